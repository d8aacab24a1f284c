import { basename } from 'node:path';
import { renderDocument } from '../../../output/page/document.js';
import { html } from '../../../output/page/html.js';
import { cards, PAGE_SCRIPTS, PAGE_STYLES, summaryLine } from '../../../output/page/page.js';
import type { Build } from '../build.js';
import { brandSection } from './brand-section.js';
import { followBuilds, followChoices } from './browser.js';
import { problemNotice, warningNotice } from './notices.js';
import { readmeSection } from './readme-section.js';
import { PREVIEW_STYLE } from './style.js';

/** The status page with the preview's tools around it. All of its state is in `query`. */
export async function renderPreview(folder: string, build: Build, query: URLSearchParams): Promise<string> {
  const { product, problems, warnings, version } = build;
  const title = product?.site.repository?.slug ?? basename(folder);
  const links = html`<nav>
    <a href="#readme">README block</a> <a href="#brands">Brand badges</a> <a href="/index.html">Page as published</a>
  </nav>`;
  const body = html`<header class="masthead">
      <h1>${title} <span class="tag">Preview</span></h1>
      ${product ? [summaryLine(product.page), links] : html`<p>The build stopped. Save a fix and this page follows.</p>`}
    </header>
    <main>
      <p class="notice" id="stopped" role="status" data-version="${version}" hidden>
        The preview has stopped. Run <code>badge-publisher preview</code> again.
      </p>
      ${problems.map(problemNotice)}
      ${warningNotice(warnings)}
      ${product && cards(product.page)}
      <form action="/" autocomplete="off">
        ${product && (await readmeSection(product, query))}
        ${await brandSection(query)}
      </form>
    </main>
    <footer>The preview follows your files and writes none.</footer>`;
  return renderDocument({
    title: `${title} (preview)`,
    body,
    styles: [...PAGE_STYLES, PREVIEW_STYLE],
    scripts: [...PAGE_SCRIPTS, followBuilds, followChoices],
    talksToServer: true,
  });
}
