import { posix } from 'node:path';
import type { Skipped } from '../../badges/run.js';
import { ArchiveLimits, MAX_UNPACKED_BYTES } from '../../platform/workspace/archive-limits.js';
import type { ScratchFile } from '../../platform/workspace/scratch-file.js';
import { ReportError } from '../../reports/errors.js';
import {
  type ArchiveKind,
  archiveKindOf,
  isForeign,
  LARGE_ARCHIVE_BYTES,
  mayBeArchive,
  showsPackage,
  worthOpening,
} from '../../reports/files/archives.js';
import type { DamagedArchive } from '../../reports/files/damaged-archive.js';
import { isFixture, suggestsReports } from '../../reports/files/names.js';
import { unpack } from '../../reports/input/decode.js';
import { recognise } from '../../reports/recognise.js';
import { type CollectedFile, isNamedLikeArchive } from '../../support/collected-file.js';
import { messageOf } from '../../support/errors.js';
import { once, remember } from '../../support/remember.js';

interface OpenedArchives {
  /** The files that are no archives. */
  loose: CollectedFile[];
  /** The files inside the others, as `<archive>/<path inside>`. */
  inner: CollectedFile[];
  damaged: DamagedArchive[];
  skipped: Skipped[];
}

/** Opens one level of zip and tar. An archive that the user has named is opened even if it is large, or a package. */
export async function openArchives(
  files: CollectedFile[],
  isNamed: (archive: CollectedFile) => boolean,
): Promise<OpenedArchives> {
  const opened: OpenedArchives = { loose: [], inner: [], damaged: [], skipped: [] };
  const scratch = once(async () => new (await import('../../platform/workspace/scratch-file.js')).ScratchFile());
  const limitsByOrigin = new Map<string, ArchiveLimits>();

  for (const file of files) {
    const entries: CollectedFile[] = [];
    try {
      const kind = await kindOf(file);
      if (!kind) {
        opened.loose.push(file);
        continue;
      }
      if (file.size > LARGE_ARCHIVE_BYTES && !suggestsReports(file.path) && !isNamed(file)) {
        const why = 'it is over 25 MB, and neither its path nor a "reports" glob asks for it';
        opened.skipped.push({ what: `Archive ${file.path}`, why });
        continue;
      }
      const origin = file.artifact === undefined ? file.path : `${file.run?.id} ${file.artifact}`;
      const limits = remember(limitsByOrigin, origin, () => new ArchiveLimits());
      await collectEntries(file, await entriesOf(file, kind, await scratch(), limits), isNamed(file), entries);
      for (const entry of isNamed(file) ? entries : worthOpening(entries, file.path)) opened.inner.push(entry);
    } catch (error) {
      opened.damaged.push({ file, entries, problem: problemOf(error) });
    }
  }
  return opened;
}

/** Undefined for a file that is no archive. Throws for one that is named like an archive and cannot be read as one. */
async function kindOf(file: CollectedFile): Promise<ArchiveKind | undefined> {
  if (!mayBeArchive(file) && !isWholeArtifact(file)) return undefined;
  // The error of a file that is not named like an archive comes again when it is read as a report.
  if (!isNamedLikeArchive(file.path)) return archiveKindOf(file).catch(() => undefined);
  const kind = await archiveKindOf(file);
  if (kind || (await recognise(file))) return kind;
  throw new Error(file.size === 0 ? 'it is empty' : 'it is neither a zip nor a tar');
}

async function entriesOf(
  file: CollectedFile,
  kind: ArchiveKind,
  scratch: ScratchFile,
  limits: ArchiveLimits,
): Promise<AsyncIterable<CollectedFile>> {
  const read =
    kind === 'zip'
      ? (await import('../../platform/workspace/zip.js')).readZip
      : (await import('../../platform/workspace/tar.js')).readTar;
  return read(unpack(file, MAX_UNPACKED_BYTES), scratch, limits);
}

/** Fills `collected` as it goes, so that the caller knows what a damaged archive held. A package leaves it empty. */
async function collectEntries(
  file: CollectedFile,
  entries: AsyncIterable<CollectedFile>,
  isNamed: boolean,
  collected: CollectedFile[],
): Promise<void> {
  const archive = isWholeArtifact(file) ? posix.dirname(file.path) : file.path;
  const places = new Map<string, number>();
  for await (const { path: written, size, open } of entries) {
    const path = posix.normalize(`/${written.replaceAll('\\', '/')}`).slice(1);
    if (!isNamed && showsPackage(path, file.path)) {
      collected.length = 0;
      return;
    }
    if (isForeign(path)) continue;
    if (!isNamed && isFixture(path)) continue;
    // Of two entries with one name, unpacking would leave the later.
    const place = remember(places, path, () => collected.length);
    collected[place] = { ...file, path: `${archive}/${path}`, archive, size, open };
  }
}

/** An artifact that was uploaded without a zip around it. Its files are known as `<artifact>/<path inside>` too. */
function isWholeArtifact({ path, artifact }: CollectedFile): boolean {
  return artifact !== undefined && path === `${artifact}/${artifact}`;
}

function problemOf(error: unknown): string {
  if (error instanceof ReportError) return `The archive cannot be read. ${error.message}`;
  const cause = messageOf(error).replace(/\.$/, '');
  return `The archive cannot be read (${cause}). Pack it again, or leave the reports unpacked.`;
}
