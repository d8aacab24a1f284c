import { formatCount } from '../../support/words.js';
import { isNumeric, type Row, type Table } from '../details/tables.js';
import { type Content, type Html, html, joined, link } from './html.js';

/** One list of what lies behind a badge. */
export function detailList(table: Table): Html {
  const { title, columns, rows, more } = table;
  return html`<div>
    <h3>${title}</h3>
    ${columns.length > 0 ? tableOf(table) : html`<ul>${rows.map((row) => html`<li>${nameOf(row)}</li>`)}</ul>`}
    ${more > 0 && html`<p class="note">And ${formatCount(more)} more</p>`}
  </div>`;
}

function tableOf(table: Table): Html {
  const [nameHeading, ...headings] = table.columns;
  const alignment = headings.map((_, cell) => isNumeric(table, cell) && html` class="number"`);
  const rowOf = (row: Row): Html =>
    html`<tr><td>${nameOf(row)}</td>${row.cells.map((text, cell) => html`<td${alignment[cell]}>${text}</td>`)}</tr>`;
  return html`<table>
    <thead><tr><th>${nameHeading}</th>${headings.map((text, cell) => html`<th${alignment[cell]}>${text}</th>`)}</tr></thead>
    <tbody>${table.rows.map(rowOf)}</tbody>
  </table>`;
}

/** A long path breaks after a slash where it can. */
function nameOf({ name, url }: Row): Content {
  return link(url, html`<code>${joined(name.split(/(?<=\/)/), html`<wbr>`)}</code>`);
}
