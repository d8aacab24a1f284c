/** How the path of a live badge starts at shields.io, and how that of the same badge starts at badgen.net. */
export const BADGEN_ROUTES: readonly (readonly [shields: string, badgen: string])[] = [
  ['/github/check-runs/', '/github/checks/'],
  ['/github/v/release/', '/github/release/'],
  ['/github/license/', '/github/license/'],
  ['/github/stars/', '/github/stars/'],
  ['/github/issues/', '/github/open-issues/'],
  ['/github/last-commit/', '/github/last-commit/'],
  ['/npm/v/', '/npm/v/'],
  ['/npm/dm/', '/npm/dm/'],
  ['/pypi/v/', '/pypi/v/'],
];
