import type { LogRunner } from '../runner.js';

export const mixCover: LogRunner = {
  name: 'mix test --cover',
  rules: (tally) => [[/^\|? *([\d.]+)% \| Total(?: +\|)?$/, (percent) => tally.addPercent(Number(percent))]],
};
