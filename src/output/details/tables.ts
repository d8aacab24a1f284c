// A badge's details as plain tables, which `details.md`, the status page and the job summary each write in their way.
import type { Badge } from '../../badges/badge.js';
import type { CoveredPath, Listed, RuleCount } from '../../badges/details.js';
import { percentOf } from '../../badges/sources/coverage.js';
import { levelName } from '../../badges/sources/severities.js';
import { type PathView, type Repository, urlAtCommit } from '../../support/repository.js';
import { compareRuns } from '../../support/run-record.js';
import { formatCount } from '../../support/words.js';

export interface Table {
  title: string;
  /** The heading of the names, then those of the other cells. A plain list has none. */
  columns: string[];
  rows: Row[];
  /** How many rows were left out. */
  more: number;
}

export interface Row {
  /** A path, a test or a rule. */
  name: string;
  url?: string;
  cells: string[];
}

/** Where the source files can be read. `commit` serves for a badge that no run made. */
export interface SourcePlace {
  repository?: Repository;
  commit: string | null;
}

export function tablesOf(badge: Badge, place: SourcePlace): Table[] {
  const { details = {}, measurement } = badge;
  const metric = measurement?.kind === 'coverage' && measurement.metric !== 'combined' ? measurement.metric : 'lines';
  const isLint = measurement?.kind === 'findings' && measurement.isLint === true;
  const testRow = (name: string): Row => ({ name, cells: [] });
  const pathRow =
    (view: PathView) =>
    (entry: CoveredPath): Row => ({
      name: entry.path === '.' ? '(root)' : entry.path,
      url: entry.isTracked && sourceUrl(badge, place, view, entry.path),
      cells: [`${percentOf(entry)}%`, formatCount(entry.total - entry.covered)],
    });
  const ruleRow = ({ tool, rule, severity, count }: RuleCount): Row => ({
    name: rule || '(no rule)',
    cells: [tool, levelName(severity, isLint), formatCount(count)],
  });
  return [
    ...tableOf('Failed tests', [], details.failed, testRow),
    ...tableOf('Passed after a retry', [], details.retried, testRow),
    ...tableOf('By folder', ['Folder', 'Covered', 'Missed'], details.folders, pathRow('tree')),
    ...tableOf(`Most uncovered ${metric}`, ['File', 'Covered', 'Missed'], details.files, pathRow('blob')),
    ...tableOf('By rule', ['Rule', 'Tool', 'Level', 'Count'], details.rules, ruleRow),
  ];
}

function tableOf<T>(title: string, columns: string[], list: Listed<T> | undefined, rowOf: (item: T) => Row): Table[] {
  return list ? [{ title, columns, rows: list.items.map(rowOf), more: list.more }] : [];
}

/** At the commit that was measured, so that the link outlasts a rename. */
function sourceUrl({ origin, kept }: Badge, place: SourcePlace, view: PathView, path: string): string | undefined {
  const commit = origin.runs.toSorted(compareRuns).at(-1)?.commit ?? (kept ? null : place.commit);
  if (!commit || place.repository?.host !== 'github') return undefined;
  return urlAtCommit(place.repository, commit, path, view);
}

/** Whether a column holds numbers, which line up on the right. */
export function isNumeric({ rows }: Table, cell: number): boolean {
  return rows.every(({ cells }) => /^[\d,.]+%?$/.test(cells[cell] ?? ''));
}
