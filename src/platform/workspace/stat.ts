import { existsSync, statSync } from 'node:fs';

interface Entry {
  /** `special` is a pipe, a socket or a device. */
  kind: 'file' | 'directory' | 'special';
  size: number;
}

export function exists(path: string): boolean {
  return existsSync(path);
}

/** What is at `path`, once symbolic links are followed. Undefined if there is nothing. */
export function entryAt(path: string): Entry | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return undefined;
  if (stats.isDirectory()) return { kind: 'directory', size: stats.size };
  return { kind: stats.isFile() ? 'file' : 'special', size: stats.size };
}

export function isDirectory(path: string): boolean {
  return entryAt(path)?.kind === 'directory';
}

/** Text that changes whenever the file is written, created or removed. */
export async function changeStamp(path: string): Promise<string> {
  const { stat } = await import('node:fs/promises');
  const stats = await stat(path).catch(() => undefined);
  return `${path} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
}
