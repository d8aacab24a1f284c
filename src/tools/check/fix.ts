import { type Document, withText } from '../../output/readme/document.js';
import { applyEdits } from '../../output/readme/edits.js';
import { withoutImages } from '../../output/readme/removal.js';
import { audit } from './audit.js';
import type { CheckFacts } from './rule.js';
import { RULES } from './rules.js';

/**
 * The document with every sure remedy applied. A badge gets one remedy a round, because each can change what the next
 * must do: alt text should name the corrected version, and a replaced badge may repeat one that was already there.
 */
export function applyFixes(document: Document, facts: CheckFacts, roundsLeft = Object.keys(RULES).length): Document {
  const fixes = audit(document, facts).findings.flatMap(({ fix }) => fix ?? []);
  if (fixes.length === 0 || roundsLeft === 0) return document;
  const firsts = fixes.filter(({ image }, index) => image !== fixes[index - 1]?.image);
  const removed = firsts.flatMap(({ image, edits }) => (edits === 'remove' ? [image] : []));
  const edits = firsts.flatMap(({ edits }) => (edits === 'remove' ? [] : edits));
  const text = removed.length > 0 ? withoutImages(document, removed) : applyEdits(document.text, edits);
  return applyFixes(withText(document, text), facts, roundsLeft - 1);
}
