import type { Runner } from '../runner.js';

export const mixCover: Runner = {
  name: 'mix test --cover',
  rules: (tally) => [[/^\|? *([\d.]+)% \| Total(?: +\|)?$/, (percent) => tally.addPercent(Number(percent))]],
};
