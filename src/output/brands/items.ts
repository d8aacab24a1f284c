import { UsageError } from '../../support/errors.js';
import { oneLine } from '../../support/escape.js';
import type { Log } from '../../support/log.js';
import { splitList } from '../../support/words.js';
import { findIcon, type Icon, nearestSlug } from './icons.js';

/** An icon, and how the user wants it shown. */
export interface Brand {
  icon: Icon;
  /** Six digits, without `#`. */
  hex: string;
  /** Empty for the logo alone. */
  text: string;
  link: string;
}

const PARAMETERS = ['color', 'text', 'url'];

export function brandOf(icon: Icon): Brand {
  return { icon, hex: icon.hex, text: icon.title, link: '#' };
}

/** Reads items of the form `slug?color=&text=&url=`. One with an unknown slug is skipped with a warning. */
export async function readBrands(lists: readonly string[], log: Log): Promise<Brand[]> {
  const brands: Brand[] = [];
  for (const item of lists.flatMap((list) => splitList(list, /[\s,]/))) {
    const [slug = ''] = item.split('?');
    const overrides = readOverrides(item, new URLSearchParams(item.slice(slug.length)));
    const icon = await findIcon(slug);
    if (!icon) {
      const meant = await nearestSlug(slug);
      log.warn(`Simple Icons has no "${slug}", so it is skipped.${meant ? ` Did you mean "${meant}"?` : ''}`);
      continue;
    }
    if (icon.slug !== slug.toLowerCase()) log.info(`Simple Icons has dropped "${slug}"; "${icon.slug}" stands in.`);
    brands.push({ ...brandOf(icon), ...overrides });
  }
  return brands;
}

function readOverrides(item: string, query: URLSearchParams): Partial<Brand> {
  const invalid = (problem: string, hint: string): UsageError =>
    new UsageError('invalid-brand', `The brand "${item}" has ${problem}.`, hint);

  const unknown = [...query.keys()].find((key) => !PARAMETERS.includes(key));
  if (unknown !== undefined) {
    throw invalid(`the unknown parameter "${unknown}"`, 'Use color, text and url. Inside a value, write & as %26.');
  }
  const [hex, text, link] = [query.get('color')?.replace(/^#/, ''), query.get('text'), query.get('url')?.trim()];
  if (hex && !/^[\da-f]{6}$/i.test(hex)) {
    throw invalid('a color that is not six hex digits', 'Write it as in color=3178C6.');
  }
  if (link && URL.canParse(link) && !/^(https?|mailto):/i.test(link)) {
    throw invalid('a url that a README cannot link to', 'Use an http, https or mailto URL, or a relative path.');
  }
  return { ...(hex && { hex }), ...(text !== null && { text: oneLine(text) }), ...(link && { link }) };
}
