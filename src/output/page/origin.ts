import type { Origin } from '../../badges/badge.js';
import { isHidden } from '../../badges/hidden-names.js';
import type { RunRecord } from '../../support/run-record.js';
import { formatTime, shortCommit } from '../trend/text.js';
import { type Content, html, joined, link } from './html.js';

export type CommitUrl = (commit: string) => string;

const MOST_LISTED = 3;

export function commitLink(commit: string, commitUrl?: CommitUrl): Content {
  const isHash = /^[\da-f]{7,64}$/i.test(commit);
  return link(isHash ? commitUrl?.(commit) : undefined, html`<code>${shortCommit(commit)}</code>`);
}

export function timeElement(time: string | null): Content {
  const text = formatTime(time);
  return text && html`<time datetime="${text}Z">${text} UTC</time>`;
}

/** The runs, commits and reports behind a badge. With no run of its own, it describes `commit`. */
export function originList({ runs, reports }: Origin, commit: string | null, commitUrl?: CommitUrl): Content {
  const commits = new Set(runs.length > 0 ? runs.map((run) => run.commit) : [commit ?? ''].filter(Boolean));
  const facts: [term: string, items: Content[]][] = [
    ['Run', runs.map(runLink)],
    ['Commit', [...commits].map((each) => commitLink(each, commitUrl))],
    ['Report', reports.filter((report) => !isHidden(report)).map((report) => html`<code>${report}</code>`)],
  ];
  const rows = facts
    .filter(([, items]) => items.length > 0)
    .map(([term, items]) => html`<dt>${term}${items.length > 1 && 's'}</dt><dd>${shortList(items)}</dd>`);
  return html`<dl class="origin">${rows}</dl>`;
}

function runLink({ id, attempt, workflow, url }: RunRecord): Content {
  return link(url, `${workflow} (${id}${attempt > 1 ? `, attempt ${attempt}` : ''})`);
}

function shortList(items: readonly Content[]): Content {
  const unlisted = items.length - MOST_LISTED;
  return [joined(items.slice(0, MOST_LISTED), ', '), unlisted > 0 && ` and ${unlisted} more`];
}
