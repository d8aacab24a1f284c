import type { Badge } from '../../badges/badge.js';
import type { HistoryEntry, Manifest } from '../../badges/publication.js';
import type { Repository } from '../../support/repository.js';
import { clip } from '../../support/words.js';
import { caveatOf, describeAge, exactCounts } from '../details/facts.js';
import { tablesOf } from '../details/tables.js';
import { healthOf } from '../details/verdict.js';
import { imageMarkup } from '../markup.js';
import { latestChange, type Sample, samplesOf, trendPointsOf, verdictsOf } from '../trend/series.js';
import { formatDay } from '../trend/text.js';
import { lineChart, verdictChart } from './chart.js';
import { type Content, type Html, html, link, safeUrl, svgDataUri } from './html.js';
import { detailList } from './lists.js';
import { type CommitUrl, commitLink, originList } from './origin.js';
import { snippet } from './snippet.js';

export interface StatusPage {
  title: string;
  repository?: Repository;
  manifest: Manifest;
  history: HistoryEntry[];
  /** Each badge's image, by name. */
  svgs: ReadonlyMap<string, string>;
  /** Where the snippets point. */
  imageUrl: (badge: Badge) => string;
  commitUrl?: CommitUrl;
  /** One more sentence about a badge, by its name. */
  notes?: ReadonlyMap<string, string>;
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
  const title = badge.label || badge.name;
  const svg = page.svgs.get(badge.name);
  const tables = tablesOf(badge, { repository: page.repository, commit: page.manifest.commit });
  const notes = [exactCounts(badge), caveatOf(badge), page.notes?.get(badge.name)].map(
    (note) => note && html`<span class="note">${note}</span>`,
  );
  const image = { alt: title, url: page.imageUrl(badge), link: safeUrl(badge.link) };
  return html`<article class="card is-${healthOf(badge)}${tables.length > 0 && ' wide'}" id="badge-${badge.name}">
    <header>
      <h2>${title}</h2>
      ${svg && link(badge.link, html`<img src="${svgDataUri(svg)}" alt="${title}: ${badge.message}">`)}
    </header>
    <p class="reading"><strong>${badge.message}</strong> ${tag(badge, samples)} ${notes}</p>
    <div>${past(badge, samples, page, mostPoints)}</div>
    ${originList(badge.origin, badge.kept || badge.unknown ? null : page.manifest.commit, page.commitUrl)}
    ${tables.length > 0 && html`<div class="lists">${tables.map(detailList)}</div>`}
    <details>
      <summary>Embed<span class="unseen"> ${title}</span></summary>
      ${MARKUPS.map(([markup, heading]) => snippet(heading, title, imageMarkup(markup, image)))}
    </details>
  </article>`;
}

function tag(badge: Badge, samples: readonly Sample[]): Content {
  if (badge.kept) return html`<span class="tag kept">${describeAge(badge.kept)}</span>`;
  const change = latestChange(badge, samples);
  return change && html`<span class="tag ${change.direction}">${change.text}</span>`;
}

/** A chart of its numbers or its verdicts, or else its latest changes. One value alone is no past. */
function past(badge: Badge, samples: readonly Sample[], page: StatusPage, mostPoints: number): Content {
  if (samples.length < 2) return undefined;
  if (trendPointsOf(samples).length > 1) return lineChart(badge, samples, page.history, mostPoints);
  const verdicts = verdictsOf(samples);
  return verdicts.length > 1 ? verdictChart(badge, verdicts) : changeList(samples, page.commitUrl);
}

function changeList(samples: readonly Sample[], commitUrl?: CommitUrl): Html {
  const changes = samples.filter(({ message }, index) => message !== samples[index - 1]?.message);
  const items = changes.slice(-MOST_CHANGES).map(
    ({ message, time, commit }) => html`<li>
      <span>${clip(message, LONGEST_CHANGE)}</span>
      <small>${formatDay(time)} ${commit && commitLink(commit, commitUrl)}</small>
    </li>`,
  );
  return html`<ol class="changes" aria-label="Latest changes">${items.reverse()}</ol>`;
}
