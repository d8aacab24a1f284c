import { posix } from 'node:path';
import type { Build } from './build.js';
import { conformanceBadgeReply, conformanceSource, declarationReply } from './conformance-route.js';
import { renderPreview } from './page/page.js';
import { type Reply, type Request, textReply } from './server.js';

/** Where the page's script fetches the page for other choices. */
export const CHOICES_PATH = '/preview/choices';

const HTML = 'text/html; charset=utf-8';

const TYPES = new Map([
  ['.html', HTML],
  ['.json', 'application/json'],
  ['.svg', 'image/svg+xml'],
]);

/** Files come from the build's memory by their exact names, so no request can name a place on disk. */
export async function answer({ path, query, accept }: Request, folder: string, build: Build): Promise<Reply> {
  const { product, problems, version } = build;
  if (path === '/' || path === CHOICES_PATH) {
    const wantsDeclaration = accept.startsWith('application/json') && product && conformanceSource(product);
    if (wantsDeclaration) return declarationReply(folder, product);
    return { status: 200, type: HTML, body: await renderPreview(folder, build, query) };
  }
  if (path === '/preview/version') return textReply(200, version);
  if (!product) return textReply(503, problems.map(({ message }) => message).join('\n'));
  if (path === '/conformance/badge') return conformanceBadgeReply(folder, product, query.get('profile') ?? undefined);

  const body = product.files.get(path.slice(1));
  if (!body) return textReply(404, 'The build has no such file.');
  return { status: 200, type: TYPES.get(posix.extname(path)) ?? 'text/plain; charset=utf-8', body };
}
