import { decodeUrl } from '../../../output/readme/badge-url.js';
import { encodeUrlPart } from '../../../support/escape.js';
import type { Rule } from '../rule.js';

const INNER_URL = /[?&]ur[li]=(?=https?:\/\/)/;

/** The first of shields.io's own parameters ends the inner URL. Any other was meant as part of it. */
const OUTER_PARAMETER =
  /&(?:style|logo\w*|label\w*|color\w*|link|cacheSeconds|maxAge|query|prefix|suffix|search|replace|flags)=|#|$/;

export const unencodedUrl: Rule = ({ url, image }) => {
  const match = url.host === 'shields' ? INNER_URL.exec(image.url) : null;
  if (!match) return undefined;
  const start = match.index + match[0].length;
  const rest = image.url.slice(start);
  const length = rest.search(/^[^?&]*\?/.test(rest) ? OUTER_PARAMETER : /[&#]|$/);
  const encoded = encodeUrlPart(decodeUrl(rest.slice(0, length)));
  return {
    message: 'The URL inside the badge\'s is not percent-encoded, so any "&", "#" or "+" in it goes astray.',
    remedy: `Write it as ${encoded}.`,
    repair: { url: image.url.slice(0, start) + encoded + rest.slice(length) },
  };
};
