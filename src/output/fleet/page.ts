import { formatCount } from '../../support/words.js';
import { card, type StatusPage } from '../page/card.js';
import { renderDocument } from '../page/document.js';
import { type Content, type Html, html, link } from '../page/html.js';
import { timeElement } from '../page/origin.js';
import { PAGE_SCRIPTS, PAGE_STYLES } from '../page/page.js';
import { enableFleetTable } from './browser.js';
import { type Cell, describeStates, FLEET_COLUMNS, type FleetRow, STALE_DAYS } from './rows.js';
import { FLEET_STYLE } from './style.js';

const MOST_POINTS = 90;

/** Each filter is named for a class of the rows that it keeps. */
const FILTERS = [
  ['failing', 'Failing'],
  ['unreadable', 'Unreadable'],
  ['attention', 'Needs attention'],
  ['stale', 'Stale'],
  ['passing', 'Passing'],
  ['neutral', 'No verdict'],
  ['unpublished', 'Unpublished'],
] as const;

/** The fleet's `index.html`. It holds every row, so that it can be read without scripts. */
export function renderFleetPage(page: StatusPage, rows: FleetRow[]): string {
  const { title, manifest } = page;
  const headings = ['Repository', ...FLEET_COLUMNS].map((heading) => html`<th scope="col">${heading}</th>`);
  const body = html`<header class="masthead">
      <h1>${title}</h1>
      <p>As of ${timeElement(manifest.time)} · ${describeStates(rows.map(({ member }) => member))}</p>
    </header>
    <main>
      <div class="cards">${manifest.badges.map((badge) => card(badge, page, MOST_POINTS))}</div>
      <section class="fleet" aria-labelledby="repositories">
        <h2 id="repositories">Repositories</h2>
        ${controls(rows)}
        <table aria-labelledby="repositories">
          <thead><tr>${headings}</tr></thead>
          <tbody>${rows.map(tableRow)}</tbody>
        </table>
        <p class="shown" role="status">${rows.length === 0 && 'No repository was found.'}</p>
      </section>
    </main>
    <footer>
      Made by badge-publisher, from what each repository has published. A row is stale after ${STALE_DAYS} days.
    </footer>`;
  const [styles, scripts] = [
    [...PAGE_STYLES, FLEET_STYLE],
    [...PAGE_SCRIPTS, enableFleetTable],
  ];
  return renderDocument({ title, body, styles, scripts });
}

function controls(rows: FleetRow[]): Html {
  const filter = (value: string, label: string, count: number): Html =>
    html`<label><input type="radio" name="filter" value="${value}"${!value && html` checked`}>${label}
      <b>${formatCount(count)}</b></label>`;
  const filters = FILTERS.map(([value, label]) => {
    const count = rows.filter((row) => classesOf(row).includes(value)).length;
    return count > 0 && filter(value, label, count);
  });
  return html`<div class="controls">
    <input type="search" placeholder="Search" aria-label="Search the repositories">
    <div role="radiogroup" aria-label="Show">${filter('', 'All', rows.length)}${filters}</div>
  </div>`;
}

function classesOf({ condition, isStale }: FleetRow): string[] {
  return isStale ? [condition, 'stale'] : [condition];
}

function tableRow(row: FleetRow): Content {
  const { name, url, cause } = row.member;
  const [owner, shortName] = name.split('/');
  const [status, ...others] = row.cells.map(tableCell);
  const heading = html`<th scope="row">${link(url, html`<span>${owner}/</span>${shortName}`)}</th>`;
  const rest = cause ? html`<td colspan="${others.length}">${cause}</td>` : others;
  return html`<tr class="${classesOf(row).join(' ')}">${heading}${status}${rest}</tr>\n`;
}

function tableCell(cell: Cell | undefined): Html {
  if (!cell) return html`<td></td>`;
  const { text, note, health, rank } = cell;
  const attributes = [
    health !== 'neutral' && html` class="${health}"`,
    rank !== undefined && html` data-rank="${rank}"`,
  ];
  return html`<td${attributes}>${text}${note && html` <small>${note}</small>`}</td>`;
}
