import pMap from 'p-map';
import type { Skipped } from '../../badges/run.js';
import { type Artifact, downloadArtifact, listArtifacts } from '../../platform/github/downloads.js';
import type { Api } from '../../platform/github/errors.js';
import { type Archive, openArchive } from '../../platform/workspace/archive.js';
import type { CollectedFile } from '../../support/collected-file.js';
import { messageOf } from '../../support/errors.js';
import { namesArtifact } from '../../support/glob.js';
import type { Log } from '../../support/log.js';
import type { RunRecord } from '../../support/run-record.js';

const DOWNLOADS_AT_ONCE = 6;
const LARGE_BYTES = 25 * 1024 * 1024;
const SUGGESTS_REPORTS =
  /cov|test|spec|unit|report|result|sarif|scan|audit|secur|lint|sbom|spdx|cyclonedx|clover|cobertura|jacoco|ctrf|trx|trivy|grype|osv|bandit|codeql|semgrep|scorecard/i;

export interface RunFiles {
  files: CollectedFile[];
  skipped: Skipped[];
}

/** Downloads artifacts into a temporary folder and keeps them open for reading. */
export class ArtifactStore {
  private readonly archives: Archive[] = [];

  constructor(
    private readonly api: Api,
    private readonly folder: string,
    private readonly log: Log,
  ) {}

  /** The files of all of a run's artifacts. `globs` may ask for large ones by name. */
  async filesOfRun(run: RunRecord, globs: string[]): Promise<RunFiles> {
    const read = async (artifact: Artifact): Promise<CollectedFile[] | Skipped> => {
      const { name, size_in_bytes: size } = artifact;
      const isWanted = size <= LARGE_BYTES || SUGGESTS_REPORTS.test(name) || namesArtifact(globs, name);
      const result = isWanted
        ? await this.filesOf(artifact)
        : 'it is over 25 MB, and neither its name nor a "reports" glob asks for it';
      return typeof result === 'string' ? { what: `Artifact ${name} of run ${run.id}`, why: result } : result;
    };
    const results = await pMap(await listArtifacts(this.api, run.id), read, { concurrency: DOWNLOADS_AT_ONCE });
    return {
      files: results.flatMap((result) => (Array.isArray(result) ? result.map((file) => ({ ...file, run })) : [])),
      skipped: results.flatMap((result) => (Array.isArray(result) ? [] : [result])),
    };
  }

  /** An artifact's files, or why there are none. */
  async filesOf(artifact: Artifact): Promise<CollectedFile[] | string> {
    const location = await downloadArtifact(this.api, artifact, this.folder);
    if (!location) return 'it has expired';
    try {
      const archive = await openArchive(location, artifact.name);
      this.archives.push(archive);
      return archive.files;
    } catch (error) {
      const why = messageOf(error).replace(/\.$/, '');
      this.log.warn(
        `The artifact "${artifact.name}" was passed over: ${why}. Upload the reports in an artifact of their own.`,
      );
      return why;
    }
  }

  close(): void {
    for (const archive of this.archives) archive.close();
  }
}
