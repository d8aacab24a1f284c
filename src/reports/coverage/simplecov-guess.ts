import type { SourceCoverage } from '../report.js';

/** SimpleCov guesses the lines of a file that was never loaded. Loading a Ruby file runs at least one of them. */
export function isGuess({ path, totals }: SourceCoverage): boolean {
  return totals.lines?.covered === 0 && /\.(?:rb|rake)$/.test(path);
}
