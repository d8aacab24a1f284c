import type { NewFinding } from '../badges/review/new-findings.js';
import type { Patch } from '../badges/review/patch.js';
import type { Review } from '../badges/review/review.js';
import { describeFailedTests, headlineOfReview, patchFigure } from '../output/review/headline.js';
import { COLUMNS, cellsOf } from '../output/review/rows.js';
import { oneLine, withoutCommands } from '../support/escape.js';
import type { FileTree } from '../support/file-tree.js';
import { decodeTextFile } from '../support/text-file.js';
import { plural } from '../support/words.js';
import { formatTable } from './table.js';
import { printable, type Terminal, type Tint } from './terminal.js';

const LONGEST_SOURCE_LINE = 200;
const TINTS: Record<string, Tint> = { failing: 'red', attention: 'yellow', passing: 'green' };

/** The review for a terminal. The verdict comes last, where the eye is once the output has scrolled by. */
export async function formatReview(review: Review, tree: FileTree, terminal: Terminal): Promise<string> {
  const { badges, patch, failedTests, newFindings, notes } = review;
  const section = (heading: string, lines: string[]): string =>
    [terminal.paint('bold', heading), ...lines.map((line) => `  ${withoutCommands(printable(line))}`)].join('\n');
  const hasBase = badges.some(({ base }) => base);
  const rows = badges
    .map(cellsOf)
    .map(([name = '', base = '', now = '', change = '']) => (hasBase ? [name, base, now, change] : [name, now]));
  const { health, title, facts } = headlineOfReview(review);

  const blocks = [
    badges.length > 0 && printable(formatTable(hasBase ? [COLUMNS, ...rows] : rows)),
    patch && section(patchHeading(patch), await uncoveredLines(patch, tree)),
    patch?.unmeasured.length && section('Changed, and not measured', patch.unmeasured.map(oneLine)),
    failedTests.count > 0 &&
      section(
        describeFailedTests(review),
        failedTests.named.map(({ name }) => oneLine(name)),
      ),
    newFindings.length > 0 && section(plural(newFindings.length, 'new finding'), newFindings.map(describeFinding)),
    notes.length > 0 && section('Notes', notes),
    terminal.paint(TINTS[health] ?? 'bold', oneLine(facts.length > 0 ? `${title}: ${facts.join('; ')}` : title)),
  ];
  return blocks.filter(Boolean).join('\n\n');
}

function patchHeading(patch: Patch): string {
  const counts = patch.total > 0 ? `${patch.covered} of ${plural(patch.total, 'changed line')}` : 'no measured line';
  return `Patch coverage: ${patchFigure(patch)} (${counts})`;
}

/** As in `src/a.ts:19  return total;`, which an editor can open. */
async function uncoveredLines({ uncovered }: Patch, tree: FileTree): Promise<string[]> {
  const listed: string[][] = [];
  for (const { path, lines } of uncovered) {
    const bytes = await tree.read(path);
    const source = bytes ? decodeTextFile(bytes).text.split('\n') : [];
    const width = `${oneLine(path)}:${lines.at(-1)}`.length;
    const textOf = (line: number): string => (source[line - 1] ?? '').slice(0, LONGEST_SOURCE_LINE).trimEnd();
    listed.push(lines.map((line) => `${`${oneLine(path)}:${line}`.padEnd(width)}  ${textOf(line)}`));
  }
  return listed.flat();
}

function describeFinding({ path, line, position, level, rule, message }: NewFinding): string {
  return oneLine([line ? `${path}:${line}` : path, position, level, rule, message].filter(Boolean).join('  '));
}
