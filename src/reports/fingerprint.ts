import type { CollectedFile } from '../support/collected-file.js';
import { groupBy } from '../support/group-by.js';

const BEGINNING_BYTES = 64 * 1024;

/** A hash of each file that may have a byte-identical copy among the others. No other file is read to its end. */
export async function fingerprintsOf(files: CollectedFile[]): Promise<Map<CollectedFile, string>> {
  const fingerprints = new Map<CollectedFile, string>();
  for (const sameSize of groupBy(files, (file) => file.size).values()) {
    if (sameSize.length === 1) continue;
    // Shards often have one size, but seldom one beginning.
    const beginnings = await digestsOf(sameSize, BEGINNING_BYTES);
    for (const alike of groupBy([...beginnings.keys()], (file) => beginnings.get(file)).values()) {
      if (alike.length === 1) continue;
      for (const [file, digest] of await digestsOf(alike, Number.POSITIVE_INFINITY)) fingerprints.set(file, digest);
    }
  }
  return fingerprints;
}

async function digestsOf(files: CollectedFile[], length: number): Promise<Map<CollectedFile, string>> {
  const { createHash } = await import('node:crypto');
  const digests = new Map<CollectedFile, string>();
  for (const file of files) {
    const hash = createHash('sha256');
    let missing = length;
    try {
      for await (const chunk of file.open()) {
        hash.update(chunk.subarray(0, missing));
        missing -= chunk.length;
        if (missing <= 0) break;
      }
      digests.set(file, hash.digest('hex'));
    } catch {
      // It gets no fingerprint, and the error is reported when the file is parsed.
    }
  }
  return digests;
}
