import { json } from './http.js';
import { cursorPage, page } from './paging.js';

export function listCodeScanningAlerts({ alerts }, { url }) {
  if (!alerts.codeScanning) return json(404, { message: 'no analysis found' });
  const described = alerts.codeScanning.map(({ severity, state = 'open', tool = 'CodeQL' }, index) => ({
    number: index + 1,
    state,
    rule: { id: `rule-${index}`, severity: 'warning', security_severity_level: severity },
    tool: { name: tool },
  }));
  return page(url, inState(url, described));
}

export function listDependabotAlerts({ alerts }, { url }) {
  if (!alerts.dependabot) return json(403, { message: 'Dependabot alerts are disabled for this repository.' });
  const described = alerts.dependabot.map(({ severity, state = 'open' }, index) => ({
    number: index + 1,
    state,
    security_advisory: { severity },
  }));
  return cursorPage(url, inState(url, described));
}

function inState(url, alerts) {
  const state = url.searchParams.get('state');
  return alerts.filter((alert) => !state || alert.state === state);
}
