import { join } from 'node:path';
import { conformanceBadge } from '../../badges/conformance-badge.js';
import type { PlannedBadge } from '../../badges/plan.js';
import type { LocalBadges } from '../../pipelines/build.js';
import { fetchDeclaration } from '../../platform/conformance-server.js';
import { readIfExists } from '../../platform/workspace/files.js';
import { parseConformance } from '../../reports/conformance.js';
import { asRecord, jsonBytes } from '../../support/json.js';
import { decodeTextFile } from '../../support/text-file.js';
import { type Reply, textReply } from './server.js';

const BADGE_HEADERS = { 'Access-Control-Allow-Origin': '*', 'Cache-Control': 'public, max-age=300' };

/** `GET /conformance/badge`, as an OpenRiC server answers it. */
export function conformanceBadgeReply(folder: string, product: LocalBadges, profile?: string): Promise<Reply> {
  return withDocument(folder, product, (document) => ({
    ...jsonReply({ schemaVersion: 1, ...conformanceBadge(parseConformance(document), profile) }),
    headers: BADGE_HEADERS,
  }));
}

/** `GET /` for a client that wants JSON: the declaration, and nothing else of the file that holds it. */
export function declarationReply(folder: string, product: LocalBadges): Promise<Reply> {
  return withDocument(folder, product, (document) =>
    jsonReply({ openric_conformance: asRecord(document).openric_conformance }),
  );
}

/** The routes answer from the document of the first `conformance` badge. */
export function conformanceSource({ plan }: LocalBadges): PlannedBadge | undefined {
  return plan.find(({ source }) => source === 'conformance');
}

async function withDocument(folder: string, product: LocalBadges, reply: (document: unknown) => Reply): Promise<Reply> {
  const planned = conformanceSource(product);
  if (!planned) return textReply(404, 'No badge has "source: conformance". Add one to the configuration.');
  const badge = product.badges.find(({ name }) => name === planned.name);
  const unavailable = textReply(503, `The badge "${planned.name}" has no valid document. The preview's page says why.`);
  if (!badge || badge.isError || badge.kept) return unavailable;
  if (planned.settings.url) return reply(await fetchDeclaration(planned.settings.url));

  const [report] = badge.origin.reports;
  const bytes = report && (await readIfExists(join(folder, report)));
  return bytes ? reply(JSON.parse(decodeTextFile(bytes).text)) : unavailable;
}

function jsonReply(value: unknown): Reply {
  return { status: 200, type: 'application/json', body: jsonBytes(value) };
}
