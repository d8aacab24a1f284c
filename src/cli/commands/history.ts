import { filterHistory, type HistoryFilter } from '../../tools/history/filter.js';
import { readLocalHistory } from '../../tools/history/read.js';
import { type Command, repeatable } from '../command.js';
import { existingDirectory } from '../directory.js';
import { trendsTable, valuesTable } from '../history-table.js';

const ROWS_WITHOUT_DATES = 20;

export const command: Command<HistoryFilter> = {
  summary: 'Show past values and their trends',
  examples: ['history', 'history badges --badge coverage --since 2026-01-01', 'history --until 2026-03-31 --json'],

  define(parser) {
    parser
      .argument('[dir]', 'an output directory, or a project that has one named badges (default: the current one)')
      .option('--badge <name>', 'show only this badge (repeatable)', repeatable)
      .option('--since <date>', 'start with this day or time, in UTC')
      .option('--until <date>', 'end with this day or time, in UTC');
  },

  async run({ args: [dir], flags, terminal }) {
    const history = await readLocalHistory(existingDirectory(dir), terminal);
    const filtered = filterHistory(history, flags);
    const entries = filtered.filter(({ values }) => Object.keys(values).length > 0);
    if (entries.length === 0) {
      terminal.info(history.length === 0 ? 'The history is empty.' : 'The history has no values within these filters.');
      return { json: [], text: '' };
    }
    const listed = flags.since || flags.until ? entries : entries.slice(-ROWS_WITHOUT_DATES);
    const unlisted = entries.length - listed.length;
    const note =
      unlisted > 0 ? `${terminal.paint('gray', `${unlisted} earlier; --since or --json lists them.`)}\n` : '';
    return { json: entries, text: `${note}${valuesTable(listed, terminal)}\n\n${trendsTable(filtered, terminal)}` };
  },
};
