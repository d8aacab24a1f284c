import { isBadge, parseBadgeUrl, staticText } from '../../output/readme/badge-url.js';
import type { Document } from '../../output/readme/document.js';
import { identityOf, topicOf } from '../../output/readme/identity.js';
import { fingerprint } from '../../output/readme/ledger.js';
import { lineNumberAt, splitLines } from '../../output/readme/lines.js';
import type { Edit, Image } from '../../output/readme/outline.js';
import { freeStanding } from '../../output/readme/removal.js';
import { survey } from '../../output/readme/survey.js';
import { editsFor } from './repair.js';
import type { CheckFacts, Context, Fault, Suspect } from './rule.js';
import { findOriginals } from './rules/duplicate.js';
import { RULES } from './rules.js';

export interface BadgeProblem {
  rule: string;
  line: number;
  url: string;
  message: string;
  remedy: string;
  /** What `--fix` does about it, if anything. */
  fix?: { image: Image; edits: Edit[] | 'remove' };
}

interface Audit {
  badgeCount: number;
  /** By line. */
  findings: BadgeProblem[];
}

/** Holds each of a README's badges to every rule. Brand blocks are decoration, and are left alone. */
export function audit(document: Document, facts: CheckFacts): Audit {
  const badges = suspectsIn(document, facts);
  const context: Context = {
    ...facts,
    readmePath: document.path,
    slug: facts.repository?.slug.toLowerCase() ?? slugShownBy(badges, facts),
    originals: findOriginals(badges),
  };
  const images = badges.map(({ image }) => image);
  const removable = new Set(freeStanding(document, images));

  const fixFor = ({ image, isOwn }: Suspect, { repair }: Fault): BadgeProblem['fix'] => {
    if (!repair || isOwn) return undefined;
    if (repair === 'remove') return removable.has(image) ? { image, edits: repair } : undefined;
    const edits = editsFor(document, image, repair);
    return edits && { image, edits };
  };
  const findings = badges.flatMap((badge) =>
    Object.entries(RULES).flatMap(([rule, apply]): BadgeProblem[] => {
      const fault = apply(badge, context);
      if (!fault) return [];
      const remedy = badge.isOwn ? `${fault.remedy} ${OWN_BADGE}` : fault.remedy;
      return [
        { rule, line: badge.line, url: badge.image.url, message: fault.message, remedy, fix: fixFor(badge, fault) },
      ];
    }),
  );
  return { badgeCount: badges.length, findings };
}

const OWN_BADGE = 'badge-publisher wrote it, so let "badge-publisher readme" make the change.';

function suspectsIn(document: Document, { repository }: CheckFacts): Suspect[] {
  const { inside, outside, ledger } = survey(document);
  const lines = splitLines(document.text);
  const images = [...inside, ...outside.filter(({ url }) => isBadge(url))].sort((a, b) => a.start - b.start);
  return images.map((image) => {
    const url = parseBadgeUrl(image.url);
    return {
      image,
      line: lineNumberAt(lines, image.start),
      url,
      topic: topicOf(url),
      text: staticText(url),
      identity: identityOf(image.url, repository?.defaultBranch),
      isOwn: ledger.wrote.has(fingerprint(image.url)),
    };
  });
}

/** Without an origin, a project that has workflows is taken to be the one that all its workflow badges name. */
function slugShownBy(badges: Suspect[], { workflows }: CheckFacts): string | undefined {
  const slugs = badges
    .filter(({ topic }) => topic.kind === 'workflow')
    .map(({ topic }) => topic.subject?.toLowerCase());
  return workflows.length > 0 && new Set(slugs).size === 1 ? slugs[0] : undefined;
}
