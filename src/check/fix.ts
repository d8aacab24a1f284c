import { type Document, withText } from '../readme/document.js';
import { applyEdits } from '../readme/edits.js';
import { withoutImages } from '../readme/removal.js';
import { audit } from './audit.js';
import type { Facts } from './rule.js';
import { RULES } from './rules.js';

/**
 * The document with every sure remedy applied. It goes in rounds, because two remedies can touch the same text and
 * one can call for another: a replaced badge may repeat one that was already there. No rule needs more than a round.
 */
export function applyFixes(original: Document, facts: Facts): Document {
  let document = original;
  for (const _ of Object.keys(RULES)) {
    const fixes = audit(document, facts).findings.flatMap(({ fix }) => fix ?? []);
    if (fixes.length === 0) break;
    const removed = fixes.flatMap((fix) => ('removes' in fix ? [fix.removes] : []));
    const edits = fixes.flatMap((fix) => ('edits' in fix ? fix.edits : []));
    document = withText(
      document,
      removed.length > 0 ? withoutImages(document, removed) : applyEdits(document.text, edits),
    );
  }
  return document;
}
