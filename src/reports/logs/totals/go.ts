import type { LogRunner } from '../runner.js';

/** `go tool cover -func`. The percentage that `go test` prints is one package's, and is never used. */
export const goTotal: LogRunner = {
  name: 'go tool cover',
  rules: (tally) => [[/^total:\s+\(statements\)\s+([\d.]+)%$/, (percent) => tally.addPercent(Number(percent))]],
};
