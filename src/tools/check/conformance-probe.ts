import { conformanceBadge } from '../../badges/conformance-badge.js';
import { fetchDeclaration, fetchJson, routeUrl } from '../../platform/conformance-server.js';
import { HttpFailure } from '../../platform/http.js';
import { type Conformance, parseConformance } from '../../reports/conformance.js';
import { UsageError, UserError } from '../../support/errors.js';
import { asRecord } from '../../support/json.js';
import { nearest } from '../../support/nearest.js';

interface ProbeCheck {
  /** `agreement` is listed when both routes gave an answer to compare. */
  name: 'declaration' | 'badge' | 'agreement';
  passed: boolean;
  /** What was found, as a sentence. */
  message: string;
}

interface ProbeResult {
  passed: boolean;
  checks: ProbeCheck[];
}

interface ServedBadge {
  message: string;
  color: string;
}

/** Asks a live server whether it conforms fully to a profile, and whether its badge says the same. */
export async function probeConformance(base: string, profile: string | undefined): Promise<ProbeResult> {
  if (!profile?.trim()) {
    throw new UsageError(
      'usage',
      'The probe needs a profile to look for.',
      'Add --profile, as in --profile core-discovery.',
    );
  }
  const document = await answerOrError(fetchDeclaration(base).then(parseConformance));
  const badge = await answerOrError(fetchBadge(base, profile));
  const checks = [checkDeclaration(document, profile), checkBadge(badge, document, profile)];
  if (!(document instanceof UserError || badge instanceof UserError)) {
    checks.push(checkAgreement(badge, document, profile));
  }
  return { passed: checks.every((check) => check.passed), checks };
}

/** A wrong answer fails one check. No answer at all ends the probe. */
async function answerOrError<Answer>(request: Promise<Answer>): Promise<Answer | UserError> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof HttpFailure) throw new UsageError(error.code, error.message, error.hint, { cause: error });
    if (error instanceof UserError && !(error instanceof UsageError)) return error;
    throw error;
  }
}

async function fetchBadge(base: string, profile: string): Promise<ServedBadge> {
  const url = routeUrl(base, 'conformance/badge');
  url.searchParams.set('profile', profile);
  const reply = await fetchJson(url);
  const { message, color } = asRecord(reply);
  if (typeof message === 'string' && typeof color === 'string') return { message, color };
  throw new UserError(
    'unexpected-reply',
    `${url} gave no "message" and "color".`,
    'It must answer with endpoint JSON.',
  );
}

function checkDeclaration(document: Conformance | UserError, profile: string): ProbeCheck {
  const name = 'declaration';
  if (document instanceof UserError) return { name, passed: false, message: document.message };
  const declared = document.profiles.find(({ id }) => id === profile);
  if (declared) return { name, passed: true, message: `The server declares ${profile} as ${declared.conformance}.` };
  const ids = document.profiles.map(({ id }) => id);
  const meant = nearest(profile, ids);
  const offer = meant ? `Did you mean ${meant}?` : `It declares ${ids.join(', ')}.`;
  return { name, passed: false, message: `The server does not declare ${profile}. ${offer}` };
}

function checkBadge(badge: ServedBadge | UserError, document: Conformance | UserError, profile: string): ProbeCheck {
  const name = 'badge';
  if (badge instanceof UserError) return { name, passed: false, message: badge.message };
  const version = document instanceof UserError ? undefined : versionOf(document, profile);
  const passed = badge.color === 'brightgreen' && ['full', version].includes(badge.message);
  const wanted = passed ? '' : ', not "full" in brightgreen';
  return { name, passed, message: `The badge reads ${describe(badge)}${wanted}.` };
}

function checkAgreement(badge: ServedBadge, document: Conformance, profile: string): ProbeCheck {
  const due = conformanceBadge(document, profile);
  // OpenRiC's reference server sends the profile's version as the message.
  const passed = badge.color === due.color && [due.message, versionOf(document, profile)].includes(badge.message);
  const message = passed
    ? 'The badge agrees with the declaration.'
    : `This is a server bug: its declaration calls for ${describe(due)}, but its badge reads ${describe(badge)}.`;
  return { name: 'agreement', passed, message };
}

function versionOf({ profiles }: Conformance, profile: string): string | undefined {
  return profiles.find(({ id }) => id === profile)?.version;
}

function describe({ message, color }: ServedBadge): string {
  return `"${message}" in ${color}`;
}
