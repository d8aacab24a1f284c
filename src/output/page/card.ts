import type { Age, Badge } from '../../badges/badge.js';
import type { HistoryEntry, Manifest } from '../../badges/publication.js';
import { plural } from '../../support/words.js';
import { imageMarkup } from '../markup.js';
import { lastChange, type Point, pointsOf, type Sample, samplesOf, verdictsOf } from '../trend/series.js';
import { clip, formatDay } from '../trend/text.js';
import { lineChart, verdictChart } from './chart.js';
import { type Content, type Html, html, link, safeUrl, svgDataUri } from './html.js';
import { type CommitUrl, commitLink, originList } from './origin.js';
import { snippet } from './snippet.js';

export interface StatusPage {
  title: string;
  manifest: Manifest;
  history: HistoryEntry[];
  /** Each badge's image, by name. */
  svgs: ReadonlyMap<string, string>;
  /** Where the snippets point. */
  imageUrl: (badge: Badge) => string;
  commitUrl?: CommitUrl;
}

const MARKUPS = [
  ['markdown', 'Markdown'],
  ['html', 'HTML'],
  ['rst', 'reStructuredText'],
  ['asciidoc', 'AsciiDoc'],
] as const;

const MOST_CHANGES = 4;
const LONGEST_CHANGE = 60;

/** All that the page says about one badge. Its chart has at most `mostPoints`. */
export function card(badge: Badge, page: StatusPage, mostPoints: number): Html {
  const samples = samplesOf(badge.name, page.history);
  const points = pointsOf(samples);
  const title = badge.label || badge.name;
  const svg = page.svgs.get(badge.name);
  const past =
    points.length > 0
      ? lineChart(badge, points, page.history.length - 1, mostPoints)
      : wordHistory(badge, samples, page.commitUrl);
  const image = { alt: title, url: page.imageUrl(badge), link: safeUrl(badge.link) };
  return html`<article class="card" id="badge-${badge.name}">
    <header>
      <h2>${title}</h2>
      ${svg && link(badge.link, html`<img src="${svgDataUri(svg)}" alt="${title}: ${badge.message}">`)}
    </header>
    <p class="reading"><strong>${badge.message}</strong> ${badge.kept ? age(badge.kept) : change(badge, points)}</p>
    <div>${past}</div>
    ${originList(badge.origin, badge.kept || badge.unknown ? null : page.manifest.commit, page.commitUrl)}
    <details>
      <summary>Embed<span class="unseen"> ${title}</span></summary>
      ${MARKUPS.map(([markup, heading]) => snippet(heading, title, imageMarkup(markup, image)))}
    </details>
  </article>`;
}

function age({ days, since }: Age): Html {
  const day = formatDay(since);
  return html`<span class="tag kept">Kept${day && ` from ${day}`}${days > 0 && `, ${plural(days, 'day')} old`}</span>`;
}

function change(badge: Badge, points: readonly Point[]): Content {
  // A badge that now has no number, or one that the history lacks, did not make the last recorded change.
  const last = badge.quantity?.value === points.at(-1)?.value ? lastChange(badge, points) : undefined;
  return last && html`<span class="tag ${last.direction}">${last.text}</span>`;
}

/** The past of a badge that has no numbers: its verdicts, or else its latest changes. */
function wordHistory(badge: Badge, samples: readonly Sample[], commitUrl?: CommitUrl): Html {
  const verdicts = verdictsOf(samples);
  if (verdicts.length > 0) return verdictChart(badge, verdicts);
  if (samples.length === 0) return html`<p class="empty">No history yet</p>`;
  const changes = samples.filter(({ message }, index) => message !== samples[index - 1]?.message);
  const items = changes.slice(-MOST_CHANGES).map(
    ({ message, time, commit }) => html`<li>
      <span>${clip(message, LONGEST_CHANGE)}</span>
      <small>${formatDay(time)} ${commit && commitLink(commit, commitUrl)}</small>
    </li>`,
  );
  return html`<ol class="changes" aria-label="Latest changes">${items.reverse()}</ol>`;
}
