import type { RunRecord } from './run-record.js';

/** A file from an artifact or from disk that may be a report. */
export interface CollectedFile {
  /** `<artifact name>/<path inside>`, or a path in the workspace, with forward slashes. */
  path: string;
  /** In bytes, as `open` yields them. */
  size: number;
  /** The run that produced it. */
  run?: RunRecord;
  /** The name of the artifact that holds it. Absent for a file in the workspace. */
  artifact?: string;
  /** The absolute path of the workspace in which it was written, if `mode: collect` recorded that. */
  workspace?: string;
  /** The start of `path` that stands for the zip or tar which holds it, inside an artifact or the workspace. */
  archive?: string;
  /** Collected only because some badge's `reports` names it, so the other badges do not see it. */
  onRequest?: boolean;
  /** Reads from the start, as often as asked. A chunk may be overwritten once the next is requested. */
  open(): AsyncIterable<Buffer>;
}

export function isNamedLikeArchive(path: string): boolean {
  return /\.(?:zip|tar|tgz|tar\.gz)$/i.test(path);
}

export async function readWhole(file: CollectedFile): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of file.open()) chunks.push(Buffer.from(chunk));
  return Buffer.concat(chunks);
}
