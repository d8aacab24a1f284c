import { stringify } from 'yaml';
import { BRAND_SORTS, type BrandSettings, STYLES } from '../../../config/config.js';
import { dimmedForWhite } from '../../../output/brands/color.js';
import { findIcon, type Icon, iconDataUri, searchIcons } from '../../../output/brands/icons.js';
import { renderBrands } from '../../../output/brands/render.js';
import { type Html, html } from '../../../output/page/html.js';
import { snippet } from '../../../output/page/snippet.js';
import { spliceBrandBlock } from '../../../output/readme/brand-block.js';
import { SILENT } from '../../../support/log.js';
import { rendition } from '../rendition.js';
import { applyButton, chosen, select } from './controls.js';

const SORT = { name: 'sort', label: 'Sort', values: BRAND_SORTS, unchosen: 'default' };
const STYLE = { name: 'brand-style', label: 'Badge style', values: STYLES, unchosen: 'default' };

const MOST_RESULTS = 24;
const BEFORE_A_SEARCH = ['github', 'docker', 'python', 'typescript', 'rust', 'go', 'react', 'postgresql'];

/** The brand builder. `query` holds the search, the picks and the options. */
export async function brandSection(query: URLSearchParams): Promise<Html> {
  const search = query.get('search') ?? '';
  const picked = await iconsFor(query.getAll('brand'));
  const found = await (search.trim() ? searchIcons(search, MOST_RESULTS) : iconsFor(BEFORE_A_SEARCH));
  // A pick stays where it was made, and those that the search no longer finds follow.
  const boxes = [...new Set([...found, ...picked])].map((icon) => checkbox(icon, picked.includes(icon)));
  const settings = { slugs: picked.map(({ slug }) => slug), sort: chosen(SORT, query), style: chosen(STYLE, query) };
  const result =
    picked.length > 0 ? await blockWith(settings) : html`<p class="empty">Pick brands to see them here</p>`;
  return html`<section class="panel" id="brands" aria-labelledby="brands-heading">
    <h2 id="brands-heading">Brand badges</h2>
    <p>Pick from Simple Icons. The badges are sorted by colour.</p>
    <div class="fields">
      <div class="field">
        <label for="search">Search</label>
        <input id="search" name="search" type="search" value="${search}" autocomplete="off" spellcheck="false">
      </div>
      ${select(SORT, query)}${select(STYLE, query)}${applyButton('brands')}
    </div>
    <div class="live icons" id="brand-icons" role="group" aria-label="Brands">
      ${found.length === 0 && html`<p>No icon matches “${search}”.</p>`}${boxes}
    </div>
    <div class="live" id="brand-result">${result}</div>
  </section>`;
}

async function iconsFor(slugs: readonly string[]): Promise<Icon[]> {
  return [...new Set(await Promise.all(slugs.map(findIcon)))].filter((icon) => icon !== undefined);
}

function checkbox(icon: Icon, isPicked: boolean): Html {
  return html`<label>
    <input type="checkbox" id="icon-${icon.slug}" name="brand" value="${icon.slug}"${isPicked && ' checked'}>
    <img src="${iconDataUri(icon, dimmedForWhite(icon.hex))}" alt="">${icon.title}
  </label>`;
}

async function blockWith(settings: BrandSettings): Promise<Html> {
  const lines = await renderBrands(settings, SILENT);
  const block = spliceBrandBlock(undefined, 'README.md', 'default', lines).toString().trim();
  return html`${await rendition(block, '')}
    <div class="snippets">
      ${snippet('Block', 'the brands', block)}
      ${snippet('Configuration', 'the brands', stringify({ readme: { brands: [settings] } }))}
    </div>`;
}
