/** The first row is the header. */
export function markdownTable([header = [], ...rows]: string[][]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function duration(ms: number): string {
  return ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(2)} s`;
}

export function megabytes(mb: number): string {
  return `${Math.round(mb)} MB`;
}

export function times(ratio: number): string {
  return `${ratio.toFixed(1)}×`;
}
