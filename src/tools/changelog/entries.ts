import { oneLine } from '../../support/escape.js';
import { isBot, isDependencyBump, isReleaseChore, isUpkeepBot } from './chores.js';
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
  /** The commit has a type such as `feat:`, or is marked as breaking. */
  isDeclared: boolean;
}

interface Description {
  entry: Entry;
  summary: string;
  /** It tells the project's users nothing. */
  isChore: boolean;
}

/** One version's entries: breaking ones first, else in the commits' order, and each only once. */
export function entriesOf(commits: readonly Commit[], { withChores = false } = {}): Entry[] {
  const described = (withChores ? commits : withoutReverted(commits))
    .flatMap((commit) => describe(commit) ?? [])
    .filter(({ isChore }) => withChores || !isChore);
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

const REVERT = /^Revert "(.+)"(?: \(#\d+\))?$/;

/** A change that was taken back before its release never reached the users, and neither did its revert. */
function withoutReverted(commits: readonly Commit[]): Commit[] {
  const kept: Commit[] = [];
  for (const commit of commits) {
    const reverted = REVERT.exec(commit.subject)?.[1];
    const index = reverted ? kept.findLastIndex(({ subject }) => subject === reverted) : -1;
    if (index >= 0) kept.splice(index, 1);
    else kept.push(commit);
  }
  return kept;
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
const DEPENDENCY_SCOPE = /^\w+\((?:dev-)?deps(?:-dev)?\): *(?:bump|update|upgrade|pin)\b/i;
const VULNERABILITY = /\bCVE-\d{4}-\d+|\bvulnerabilit(?:y|ies)\b/i;

function describe({ subject: written, body, author, isMerge }: Commit): Description | undefined {
  const subject = oneLine(written).replace(SKIP_CI, '').trim().replace(AUTOSQUASH, '').replace(LEADING_EMOJI, '');
  const { type, isMarkedBreaking, summary } = splitPrefix(subject);
  // A bot's message quotes the release notes of what it bumps, whose breaking changes are not this project's.
  const footers = isUpkeepBot(author) ? [] : breakingFooters(body);
  const breaking = isMarkedBreaking || footers.length > 0;

  const isNoise =
    isMerge || AUTOSQUASH.test(written) || [MERGE, WORK_IN_PROGRESS, BADGE_UPDATE].some((noise) => noise.test(subject));
  const isVulnerability = VULNERABILITY.test(subject);
  if (!breaking && isNoise) return undefined;
  const isInternal = DEPENDENCY_SCOPE.test(subject) || isUpkeep(type, summary, author);

  const text = literalMarkdown([sentence(summary), footers.join(' ')].filter(Boolean).join(': '));
  if (!/[\p{L}\d]/u.test(text)) return undefined;
  const section = isVulnerability ? 'Security' : sectionFor(type, summary);
  const entry = {
    section: section ?? 'Changed',
    text: breaking ? `${BREAKING_MARK} ${text}` : text,
    breaking,
    needsReview: !section,
    isDeclared: breaking || type !== undefined,
  };
  return { entry, summary, isChore: isInternal && !breaking && !isVulnerability };
}

function isUpkeep(type: string | undefined, summary: string, author: string): boolean {
  if (type !== undefined && SKIPPED_TYPES.has(type)) return true;
  if (isDependencyBump(summary) || isReleaseChore(summary, type !== undefined)) return true;
  if (isUpkeepBot(author)) return true;
  const isPlainChange = (sectionFor(type, summary) ?? 'Changed') === 'Changed';
  return isBot(author) && isPlainChange;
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
