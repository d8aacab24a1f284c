const MAX_ENTRIES = 100_000;
export const MAX_UNPACKED_BYTES = 4 * 1024 ** 3;

/** The limits of one artifact, which the archives inside it share. Each method throws once one is passed. */
export class ArchiveLimits {
  private entries = 0;
  private bytes = 0;

  addEntries(count: number): void {
    if (this.entries + count > MAX_ENTRIES) throw new Error('it is over the limit of 100,000 entries');
    this.entries += count;
  }

  addBytes(count: number): void {
    if (this.bytes + count > MAX_UNPACKED_BYTES) throw new Error('it is over the limit of 4 GB unpacked');
    this.bytes += count;
  }
}
