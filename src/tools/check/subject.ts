import { decodeUrl } from '../../output/readme/badge-url.js';

/** Whether a URL or a path has `name` as whole segments, in any letter case. `name` is in lower case. */
export function namesInPath(address: string | undefined, name: string | undefined): boolean {
  if (!address || !name) return false;
  const path = decodeUrl(address.replace(/(?:\.svg|\.png)?(?:[?#].*)?$/s, ''));
  return `${path.toLowerCase()}/`.includes(`/${name}/`);
}
