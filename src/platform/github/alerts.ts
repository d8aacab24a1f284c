import type { Log } from '../../support/log.js';
import { type Api, ApiError, type ApiRequest, allPages } from './errors.js';

export type AlertKind = 'code-scanning' | 'dependabot';

interface Alert {
  rule?: { security_severity_level?: string | null; severity?: string | null };
  security_advisory?: { severity?: string };
}

/** The severity of each open alert, in GitHub's words. Undefined if the feature is off or has not run. */
export async function openAlerts(api: Api, kind: AlertKind, branch: string, log: Log): Promise<string[] | undefined> {
  const request: ApiRequest =
    kind === 'dependabot'
      ? { path: '/dependabot/alerts', query: { state: 'open' }, needs: 'vulnerability-alerts: read' }
      : {
          path: '/code-scanning/alerts',
          query: { state: 'open', ref: `refs/heads/${branch}` },
          needs: 'security-events: read',
        };
  try {
    const alerts = await allPages<Alert>(api, request);
    return alerts.map(
      ({ rule, security_advisory }) =>
        security_advisory?.severity ?? rule?.security_severity_level ?? rule?.severity ?? '',
    );
  } catch (error) {
    if (!(error instanceof ApiError && error.code === 'github-refused')) throw error;
    log.warn(
      `There are no ${kind} alerts to count. ${error.message} Switch the feature on in the repository's settings.`,
    );
    return undefined;
  }
}
