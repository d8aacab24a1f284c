import { oneLine } from '../../support/escape.js';
import { BREAKING_MARK, entryKey, literalMarkdown, sentence } from './entry-text.js';
import type { Commit } from './history.js';
import { SECTION_BY_TYPE, SECTION_BY_WORD, type SectionName, SKIPPED_TYPES } from './sections.js';

export interface Entry {
  section: SectionName;
  /** Markdown on one line, without the bullet. */
  text: string;
  breaking: boolean;
  /** Nothing in the commit said which section it belongs in. */
  needsReview: boolean;
}

/** One version's entries: breaking ones first, else in the commits' order, and each only once. */
export function entriesOf(commits: readonly Commit[]): Entry[] {
  const described = commits.flatMap((commit) => describe(commit) ?? []);
  const entries = new Map<string, Entry>();
  for (const { entry, summary } of described.sort((a, b) => Number(b.entry.breaking) - Number(a.entry.breaking))) {
    const key = `${entry.section} ${entryKey(summary)}`;
    const first = entries.get(key);
    // Two breaking changes with one subject are still two if their footers differ.
    if (!first) entries.set(key, entry);
    else if (entry.breaking && entry.text !== first.text) entries.set(`${key} ${entry.text}`, entry);
  }
  return [...entries.values()];
}

const LEADING_EMOJI = /^(?:(?::[a-z_]+:|\p{Extended_Pictographic}|\uFE0F|\u200D) *)+/u;
const AUTOSQUASH = /^(?:(?:fixup|squash|amend)! *)+/;
const WORK_IN_PROGRESS = /^[[(]?wip\b|[[(]wip[\])]$|^\w+(?:\([^()]*\))?: wip\b/i;
/** A shallow clone cuts off parents, and so does a rebase; the subject still tells. */
const MERGE = /^Merge (?:pull request #|(?:remote-tracking )?branch(?:es)? '|tag ')/;
/** The subjects of the action's own commits. */
const BADGE_UPDATE =
  /^Update (?:badges|the set of badge files|the badges (?:in the README|beside other changes))(?: \(#\d+\))?$/;
const SKIP_CI = / ?\[(?:skip ci|ci skip|no ci|skip actions|actions skip)\]/gi;
const PREFIX = /^([a-z]+|BREAKING[ -]CHANGE)(?:\([^()]*\))?(!)?: */i;
const VULNERABILITY = /\bCVE-\d{4}-\d+|\bvulnerabilit(?:y|ies)\b/i;

function describe({ subject: written, body, isMerge }: Commit): { entry: Entry; summary: string } | undefined {
  const subject = oneLine(written).replace(SKIP_CI, '').trim().replace(AUTOSQUASH, '').replace(LEADING_EMOJI, '');
  const { type, isMarkedBreaking, summary } = splitPrefix(subject);
  const footers = breakingFooters(body);
  const breaking = isMarkedBreaking || footers.length > 0;

  const isNoise =
    isMerge || AUTOSQUASH.test(written) || [MERGE, WORK_IN_PROGRESS, BADGE_UPDATE].some((noise) => noise.test(subject));
  const isInternal = (type !== undefined && SKIPPED_TYPES.has(type)) || isVersionBump(type, summary);
  const isVulnerability = VULNERABILITY.test(subject);
  if (!breaking && (isNoise || (isInternal && !isVulnerability))) return undefined;

  const text = literalMarkdown([sentence(summary), footers.join(' ')].filter(Boolean).join(': '));
  if (!text) return undefined;
  const section = isVulnerability ? 'Security' : sectionFor(type, summary);
  const entry = {
    section: section ?? 'Changed',
    text: breaking ? `${BREAKING_MARK} ${text}` : text,
    breaking,
    needsReview: !section,
  };
  return { entry, summary };
}

/** An unknown prefix, as in `parser: handle tabs`, is part of the summary. */
function splitPrefix(subject: string): { type?: string; isMarkedBreaking: boolean; summary: string } {
  const [prefix = '', word = '', bang] = PREFIX.exec(subject) ?? [];
  const [type, rest] = [word.toLowerCase(), subject.slice(prefix.length).replace(LEADING_EMOJI, '')];
  const isMarkedBreaking = bang !== undefined;
  if (/^breaking(.change)?$/.test(type)) return { isMarkedBreaking: true, summary: rest };
  if (SECTION_BY_TYPE.has(type) || SKIPPED_TYPES.has(type)) return { type, isMarkedBreaking, summary: rest };
  return { isMarkedBreaking, summary: isMarkedBreaking ? `${prefix.replace(/!(?=: *$)/, '')}${rest}` : subject };
}

function sectionFor(type: string | undefined, summary: string): SectionName | undefined {
  if (type) return SECTION_BY_TYPE.get(type) ?? 'Changed';
  return SECTION_BY_WORD.get(/\p{L}+/u.exec(summary)?.[0].toLowerCase() ?? '');
}

const BUMP_WORDS = new Set(
  `bump bumped bumping bumps release released releasing version versions prepare prep preparing cut tag publish set
   update updated increment to for from the of new next number package packages major minor patch`.split(/\s+/),
);

/** The project's own version, as in `v1.2.0` or `Bump version to 1.2.0`. Naming a dependency makes it a change. */
function isVersionBump(type: string | undefined, summary: string): boolean {
  const plain = summary.toLowerCase().replace(/\(#\d+\)|\[[^[\]]*\]/g, '');
  const words = plain.match(/v?\d+\.\d[\w.+-]*|[\p{L}\d]+/gu) ?? [];
  const isVersion = (word: string): boolean => /^v\d+$|^v?\d+\.\d/.test(word);
  const namesVersion = words.some((word) => isVersion(word) || (!type && /^(bump|release|version)/.test(word)));
  return namesVersion && words.every((word) => isVersion(word) || BUMP_WORDS.has(word));
}

const BREAKING_FOOTER = /^BREAKING[ -]CHANGES?:/;
const NEXT_FOOTER = /^(?:[A-Z][\w-]*: |[A-Z][\w-]* #\d)/;

/** The first paragraph of each `BREAKING CHANGE:` footer. */
function breakingFooters(body: string): string[] {
  const footers: string[][] = [];
  let open: string[] | undefined;
  for (const line of body.split('\n')) {
    const text = oneLine(line.replace(BREAKING_FOOTER, ''));
    if (BREAKING_FOOTER.test(line)) {
      open = [];
      footers.push(open);
    } else if (NEXT_FOOTER.test(line) || (!text && open?.length)) open = undefined;
    if (text) open?.push(text);
  }
  return footers.map((lines) => lines.join(' '));
}
