import { createHash, randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { messageOf, UserError } from '../../support/errors.js';
import { retry } from '../retry.js';
import { type Api, ApiError, allPages, unlessGone } from './errors.js';

export interface Artifact {
  id: number;
  name: string;
  size_in_bytes: number;
  expired: boolean;
  created_at: string | null;
  digest?: string | null;
}

/** A run's artifacts. A partial re-run leaves two of one name, and ids do not say which is the later. */
export async function listArtifacts(api: Api, runId: number): Promise<Artifact[]> {
  const request = { path: `/actions/runs/${runId}/artifacts`, needs: 'actions: read' } as const;
  const artifacts = (await unlessGone(allPages<Artifact>(api, request))) ?? [];
  const created = (artifact: Artifact): number => Date.parse(artifact.created_at ?? '') || 0;
  const oldestFirst = artifacts.sort((a, b) => created(a) - created(b) || a.id - b.id);
  return [...new Map(oldestFirst.map((artifact) => [artifact.name, artifact])).values()];
}

/** Streams an artifact into `folder`, since a zip's index is at its end. Returns where; undefined if it has expired. */
export async function downloadArtifact(api: Api, artifact: Artifact, folder: string): Promise<string | undefined> {
  if (artifact.expired) return undefined;
  const location = join(folder, randomUUID());
  try {
    // The API client has already retried what it could see; a transfer that breaks off is retried here.
    const when = (error: unknown): boolean => !(error instanceof ApiError);
    return await unlessGone(retry(() => transfer(api, artifact, location), { attempts: 4, when }));
  } catch (error) {
    if (error instanceof ApiError) throw error;
    throw new UserError(
      'download-failed',
      `The artifact "${artifact.name}" could not be downloaded: ${messageOf(error)}.`,
      'Nothing was published from half the evidence. Run this workflow again.',
    );
  }
}

async function transfer(api: Api, artifact: Artifact, location: string): Promise<string> {
  const body = await api.download({ path: `/actions/artifacts/${artifact.id}/zip`, needs: 'actions: read' });
  const hash = createHash('sha256');
  async function* hashed(): AsyncGenerator<Uint8Array> {
    for await (const chunk of body) {
      hash.update(chunk);
      yield chunk;
    }
  }
  await pipeline(hashed, createWriteStream(location));
  if (artifact.digest?.startsWith('sha256:') && artifact.digest !== `sha256:${hash.digest('hex')}`) {
    throw new Error('its bytes do not match its digest');
  }
  return location;
}
