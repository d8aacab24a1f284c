/** The lines of one step, as the runner frames them. */
export function step(script, ...output) {
  const lines = script.split('\n');
  const header = [...lines.map((line) => `\x1b[36;1m${line}\x1b[0m`), 'shell: /usr/bin/bash -e {0}'];
  return [`##[group]Run ${lines[0]}`, ...header, '##[endgroup]', ...output];
}

export function checkout(repository) {
  return ['##[group]Run actions/checkout@v4', 'with:', `  repository: ${repository}`, '##[endgroup]'];
}

export const EXIT_1 = '##[error]Process completed with exit code 1.';

/** A whole log of these steps. */
export function jobLog(...steps) {
  const lines = [...steps.flat(), 'Cleaning up orphan processes'];
  return `\uFEFF${lines.map((line) => `2026-03-02T09:00:00.0000000Z ${line}\n`).join('')}`;
}
