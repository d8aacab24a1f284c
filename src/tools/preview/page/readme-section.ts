import { stringify } from 'yaml';
import { LAYOUTS, type ReadmeSettings, STYLES } from '../../../config/config.js';
import { type Html, html } from '../../../output/page/html.js';
import { snippet } from '../../../output/page/snippet.js';
import { UserError } from '../../../support/errors.js';
import type { PreviewProduct } from '../build.js';
import { PLACEHOLDER } from '../draw.js';
import { rendition } from '../rendition.js';
import { applyButton, chosen, select } from './controls.js';
import { problemNotice, warningNotice } from './notices.js';

const LAYOUT = { name: 'layout', label: 'Layout', values: LAYOUTS, unchosen: 'as configured' };
const STYLE = { name: 'style', label: 'Style', values: STYLES, unchosen: 'as configured' };

/** The README block as it would render, under the layout and style that `query` chooses. */
export async function readmeSection(product: PreviewProduct, query: URLSearchParams): Promise<Html> {
  const [layout, style] = [chosen(LAYOUT, query), chosen(STYLE, query)];
  const choices = { ...(layout && { layout }), ...(style && { style }) };
  const result = await blockWith(product, choices);
  return html`<section class="panel" id="readme" aria-labelledby="readme-heading">
    <h2 id="readme-heading">README block</h2>
    <p>Drawn on this machine. Where only another service knows the value, a badge says “${PLACEHOLDER}”.</p>
    <div class="fields">${select(LAYOUT, query)}${select(STYLE, query)}${applyButton('readme')}</div>
    <div class="live" id="readme-result">${result}</div>
  </section>`;
}

async function blockWith(product: PreviewProduct, choices: ReadmeSettings): Promise<Html> {
  const block = await product.block(choices);
  if (block instanceof UserError) return problemNotice(block);
  const { path, source, markdown, site, warnings } = block;
  const hasChoices = Object.keys(choices).length > 0;
  return html`${warningNotice(warnings)}
    ${await rendition(markdown.block, markdown.file, { ...product, site })}
    <div class="snippets">
      ${snippet('Block', path, source)}
      ${hasChoices && snippet('Configuration', path, stringify({ readme: choices }))}
    </div>`;
}
