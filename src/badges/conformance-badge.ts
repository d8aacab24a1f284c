import type { Conformance } from '../reports/conformance.js';

interface ConformanceBadge {
  label: string;
  message: string;
  color: string;
}

const COLORS = { full: 'brightgreen', partial: 'yellow', 'not declared': 'lightgrey' };

/** The badge for one profile, or without one for the whole document. */
export function conformanceBadge({ specVersion, profiles }: Conformance, profile?: string): ConformanceBadge {
  // The wording is that of a server's own badge route, so it does not change for one profile.
  if (!profile) return { label: 'openric', message: `${specVersion} · ${profiles.length} profiles`, color: 'blue' };
  const message = profiles.find(({ id }) => id === profile)?.conformance ?? 'not declared';
  return { label: `openric ${profile}`, message, color: COLORS[message] };
}
