import { escapeHtml } from '../../support/escape.js';

/** Text that is already HTML. Only `html` and the page's own styles and scripts make one. */
export class Html {
  constructor(readonly source: string) {}
}

export type Content = Html | string | number | false | null | undefined | readonly Content[];

/** A template in which every value is escaped, unless it is `Html`. Absent values and indentation are left out. */
export function html(template: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(template.map((part, index) => part.replace(/\n\s*/g, '\n') + sourceOf(values[index])).join(''));
}

function sourceOf(content: Content): string {
  if (content instanceof Html) return content.source;
  if (Array.isArray(content)) return content.map(sourceOf).join('');
  return content === false || content === null || content === undefined ? '' : escapeHtml(String(content));
}

/** Only an http(s) or a relative URL is safe to follow; `javascript:` and the like are not. */
export function safeUrl(url: string | undefined): string | undefined {
  const base = 'https://relative.invalid/';
  return url && URL.canParse(url, base) && /^https?:$/.test(new URL(url, base).protocol) ? url : undefined;
}

/** A link if `url` is safe, else the content alone. */
export function link(url: string | undefined, content: Content): Content {
  return safeUrl(url) ? html`<a href="${url}">${content}</a>` : content;
}

/** The items that are present, with `separator` between them. */
export function joined(items: readonly Content[], separator: Content): Content {
  return items.filter(Boolean).map((item, index) => [index > 0 && separator, item]);
}

/** As the source of an `<img>`, an SVG can neither run a script nor load anything. */
export function svgDataUri(svg: string): string {
  return `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
}
