import type { Badge } from '../../badges/badge.js';
import { plural } from '../../support/words.js';
import { NAMES_HIDDEN } from '../details/facts.js';
import { describeConcern, type OverallHealth, verdictsOn } from '../details/verdict.js';
import { enableChartKeys, enableCopyButtons } from './browser.js';
import { card, type StatusPage } from './card.js';
import { renderDocument } from './document.js';
import { type Html, html, joined } from './html.js';
import { commitLink, timeElement } from './origin.js';
import { BASE_STYLE } from './styles/base.js';
import { CARD_STYLE } from './styles/card.js';
import { CHART_STYLE } from './styles/chart.js';
import { DETAILS_STYLE } from './styles/details.js';

export const PAGE_STYLES = [BASE_STYLE, CARD_STYLE, CHART_STYLE, DETAILS_STYLE];
export const PAGE_SCRIPTS = [enableCopyButtons, enableChartKeys];

/** The charts share `total` points, so that the page's size does not follow the length of the history. */
const POINTS = { total: 900, fewestEach: 10, mostEach: 90 };

/** `index.html`. The same input gives the same bytes. */
export function renderPage(page: StatusPage): string {
  const body = html`<header class="masthead">
      <h1>${page.title}</h1>
      ${summaryLine(page)}
    </header>
    <main>${cards(page)}</main>
    <footer>Made by badge-publisher. ${page.manifest.hidesNames && NAMES_HIDDEN}</footer>`;
  return renderDocument({ title: page.title, body, styles: PAGE_STYLES, scripts: PAGE_SCRIPTS });
}

export function summaryLine({ manifest, history, commitUrl }: StatusPage): Html {
  const time = timeElement(manifest.time);
  const facts = [
    time && ['As of ', time],
    manifest.commit && commitLink(manifest.commit, commitUrl),
    plural(manifest.badges.length, 'badge'),
    history.length > 0 && plural(history.length, 'publication'),
  ];
  return html`<p>${joined(facts, ' · ')}</p>`;
}

export function cards(page: StatusPage): Html {
  const { badges } = page.manifest;
  if (badges.length === 0) return html`<p class="empty">No badges yet</p>`;
  const share = Math.floor(POINTS.total / badges.length);
  const mostPoints = Math.min(POINTS.mostEach, Math.max(POINTS.fewestEach, share));
  const cardsOf = (some: Badge[]): Html[] => some.map((badge) => card(badge, page, mostPoints));
  // A badge with details takes a whole row, so those follow the grid of the others.
  return html`<div class="verdicts">${verdictsOn(badges).map(banner)}</div>
    <div class="cards">${cardsOf(badges.filter(({ details }) => !details))}</div>
    ${cardsOf(badges.filter(({ details }) => details))}`;
}

function banner({ health, headline, concerns }: OverallHealth): Html {
  const reasons = concerns.map(
    (badge) =>
      html`<span><a href="#badge-${badge.name}">${badge.label || badge.name}</a> ${describeConcern(badge)}</span> `,
  );
  return html`<p class="verdict is-${health}"><strong>${headline}</strong> ${reasons}</p>`;
}
