// Commits that keep a project running and tell its users nothing: bumps of dependencies, and the steps of a release.

const BOT = /\[bot\]|[\s_-]bot$|^bot$/i;
/** Bots that only ever bump or release. Another bot may be a coding agent, whose features and fixes are real. */
const UPKEEP_BOT =
  /^(?:dependabot|renovate|greenkeeper|depfu|pyup|snyk|pre-commit-ci|scala[ -]steward|github[ -]actions?|semantic-release|release-please|allcontributors|imgbot)/i;

export function isUpkeepBot(author: string): boolean {
  return UPKEEP_BOT.test(author);
}

export function isBot(author: string): boolean {
  return BOT.test(author) || isUpkeepBot(author);
}

const BUMP = '^(?:bump|updat|upgrad|pin)(?:e|es|ed|s|ing)?';
const DEPENDENCY_BUMPS = [
  String.raw`${BUMP} \S+(?: and \S+)?(?: requirement)? from \S*\d\S* to \S*\d`,
  String.raw`${BUMP} the \S+ group\b`,
  String.raw`${BUMP} (?:dependency|module|plugin|gem|rust crate) \S+ to \S*\d`,
  String.raw`${BUMP} \S+ (?:monorepo|packages|action|digest|docker tag|orb) to \S*\d`,
  String.raw`${BUMP} (?:(?:all|the|some|dev|development|test|non-major|npm|go|cargo)[ -]?)*(?:deps|dependencies|lock ?files?)\.?$`,
  String.raw`^bump(?:s|ed)? \S+(?: version)? to (?:version )?v?\d\S*$`,
  String.raw`^lock file maintenance|^cargo update$|\bpre-commit autoupdate\b|^\[pre-commit\.ci`,
].map((pattern) => new RegExp(pattern, 'i'));

/** Raising what users must have installed is a change for them. */
const REQUIREMENT = /\b(?:msrv|minimum|minimal|required)\b/i;

export function isDependencyBump(summary: string): boolean {
  const text = withoutIssueNumbers(summary);
  return !REQUIREMENT.test(text) && DEPENDENCY_BUMPS.some((bump) => bump.test(text));
}

const RELEASE_TOOL = /^[[(](?:maven-release-plugin|gradle release plugin|cargo-release|artifactory-release)[\])]/i;
const RELEASE_OF_PACKAGE = /^(?:[\w@/.-]+: )?(?:release|publish|prepare)d? (?:[\w@/.-]+[ @-])?v?\d+\.\d[\w.+-]*$/i;

/** Words that make a subject one about releasing, if all its other words are `FILLER_WORDS`. */
const RELEASE_WORD = /^(?:bump|releas|version|publish|changelog|snapshot|development$|cycle$)/;
const FILLER_WORDS = new Set(
  `prepare prepared preparing prep cut tag tagged tagging set setting update updated updates updating increment start
   starting begin open back add added finalize finalise post pre to for from the of a an in and after on new next number
   numbers package packages major minor patch dev iteration candidate rc alpha beta stable final md rst txt notes note
   entry entries date history news changes unreleased section master main`.split(/\s+/),
);

/**
 * A step of the project's own release, as in `v1.2.0`, `Prepare next development version` or `Update CHANGELOG.md`.
 * With a type, as in `feat: new version`, only a version number makes it one.
 */
export function isReleaseChore(summary: string, hasType: boolean): boolean {
  const text = withoutIssueNumbers(summary);
  if (RELEASE_TOOL.test(text) || RELEASE_OF_PACKAGE.test(text)) return true;
  const plain = text
    .toLowerCase()
    .replace(/\[[^[\]]*\]/g, '')
    .replace('change log', 'changelog');
  const words: string[] = plain.match(/v?\d+\.\d[\w.+-]*|[\p{L}\d]+/gu) ?? [];
  const isVersion = (word: string): boolean => /^v\d+$|^v?\d+\.\d/.test(word);
  if (!words.every((word) => isVersion(word) || RELEASE_WORD.test(word) || FILLER_WORDS.has(word))) return false;
  if (words.some(isVersion)) return true;
  // `Add version` and `Add snapshots` are features. `Add changelog entry` is not.
  if (/^add/.test(plain)) return /changelog|release notes/.test(plain);
  return !hasType && words.some((word) => RELEASE_WORD.test(word));
}

function withoutIssueNumbers(summary: string): string {
  return summary.replace(/ ?\(#\d+\)/g, '').trim();
}
