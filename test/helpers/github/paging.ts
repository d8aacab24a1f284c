import { json } from './http.js';

const pageSize = (url) => Math.min(Number(url.searchParams.get('per_page') ?? 30), 100);

/** One numbered page of `items`: under `key` beside `total_count`, or as a bare array. */
export function page(url, items, key = undefined) {
  const number = Number(url.searchParams.get('page') ?? 1);
  const end = number * pageSize(url);
  const shown = items.slice(end - pageSize(url), end);
  const body = key ? { total_count: items.length, [key]: shown } : shown;
  return json(200, body, end < items.length ? nextLink(url, 'page', number + 1) : {});
}

/** One page of a list that is paged by cursor alone. */
export function cursorPage(url, items) {
  if (url.searchParams.has('page'))
    return json(400, { message: 'Pagination using the `page` parameter is not supported.' });
  const start = Number(atob(url.searchParams.get('after') ?? ''));
  const end = start + pageSize(url);
  return json(200, items.slice(start, end), end < items.length ? nextLink(url, 'after', btoa(end)) : {});
}

function nextLink(url, parameter, value) {
  const next = new URL(url);
  next.searchParams.set(parameter, value);
  return { link: `<${next}>; rel="next"` };
}
