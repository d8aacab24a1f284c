import type { Severity } from '../report.js';
import { severityOfScore } from './scan.js';

/** The band of the highest score among CVSS vectors. Undefined if none of them is a vector. */
export async function severityOfVectors(vectors: string[]): Promise<Severity | undefined> {
  const scores = await Promise.all(vectors.filter(Boolean).map(scoreOf));
  const valid = scores.filter((score) => score !== undefined);
  if (valid.length === 0) return undefined;
  return severityOfScore(valid.reduce((a, b) => Math.max(a, b))) ?? 'low';
}

async function scoreOf(vector: string): Promise<number | undefined> {
  const { CVSS20, CVSS30, CVSS31, CVSS40 } = await import('@pandatix/js-cvss');
  try {
    if (vector.startsWith('CVSS:4')) return new CVSS40(vector).Score();
    if (vector.startsWith('CVSS:3.0/')) return new CVSS30(vector).BaseScore();
    if (vector.startsWith('CVSS:3')) return new CVSS31(vector).BaseScore();
    return new CVSS20(vector).BaseScore();
  } catch {
    // Advisories also put words where a vector belongs.
    return undefined;
  }
}
