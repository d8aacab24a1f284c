import { encodeUrlPart, escapeHtml, escapeMarkdown, oneLine } from '../support/escape.js';

export type Markup = 'markdown' | 'rst' | 'asciidoc';

/** How one image is written. Markdown takes HTML too. */
export type Syntax = Markup | 'html';

interface LinkedImage {
  alt: string;
  url: string;
  link?: string;
  /** The image for a dark page. Only HTML can offer it. */
  darkUrl?: string;
}

/** One badge as source text. Only reStructuredText takes several lines. */
export function imageMarkup(syntax: Syntax, { alt, url, link, darkUrl }: LinkedImage): string {
  return WRITERS[syntax]({
    alt: oneLine(alt),
    url: inertUrl(url),
    link: link && inertUrl(link),
    darkUrl: darkUrl && inertUrl(darkUrl),
  });
}

const WRITERS: Record<Syntax, (image: LinkedImage) => string> = {
  markdown({ alt, url, link }) {
    const image = `![${escapeMarkdown(alt)}](${url})`;
    return link ? `[${image}](${link})` : image;
  },
  html({ alt, url, link, darkUrl }) {
    const img = `<img src="${url}" alt="${htmlValue(alt)}">`;
    const image = darkUrl ? `<picture>${source('dark', darkUrl)}${source('light', url)}${img}</picture>` : img;
    return link ? `<a href="${link}">${image}</a>` : image;
  },
  rst({ alt, url, link }) {
    // A target that ends in an underscore would be the name of another target.
    const target = link ? [`   :target: ${link.replace(/_$/, '%5F')}`] : [];
    return [`.. image:: ${url}`, ...target, ...(alt ? [`   :alt: ${alt}`] : [])].join('\n');
  },
  asciidoc({ alt, url, link }) {
    const target = link ? [`link=${asciidocValue(asciidocUrl(link), /,/)}`] : [];
    return `image:${asciidocUrl(url)}[${[asciidocValue(alt), ...target].join(', ')}]`;
  },
};

/** Percent-encodes whatever would end a URL early in any of the markups, and an `&` that would start an entity. */
export function inertUrl(url: string): string {
  return url.replace(/[\s"<>()[\]{}\\`|]|&(?=#?\w+;)/g, encodeUrlPart);
}

const COMMENTS: Record<Markup, (text: string) => string> = {
  markdown: (text) => `<!-- ${text} -->`,
  rst: (text) => `.. ${text}`,
  asciidoc: (text) => `// ${text}`,
};

export function commentMarkup(markup: Markup, text: string): string {
  return COMMENTS[markup](text);
}

function source(scheme: 'dark' | 'light', url: string): string {
  return `<source media="(prefers-color-scheme: ${scheme})" srcset="${url}">`;
}

/** The text of an HTML attribute. A bare `|` would end the Markdown table cell around it. */
export function htmlValue(text: string): string {
  return escapeHtml(text).replaceAll('|', '&#124;');
}

/** AsciiDoc makes dashes, ellipses and emphasis of a line's punctuation before it looks for images in it. */
function asciidocUrl(url: string): string {
  return url
    .replace(/__+|\.{3,}|[~^]/g, (marks) => Buffer.from(marks).toString('hex').toUpperCase().replace(/../g, '%$&'))
    .replace(/(?<=\w)--(?=\w)/g, '\\--');
}

/** The text of an AsciiDoc macro's attribute. What could start other markup becomes a character reference. */
export function asciidocValue(text: string, needsQuotes = /[,=']/): string {
  const inert = text.replace(/[[\]{"|<>*`+]|\\(?!--)/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return needsQuotes.test(text) ? `"${inert}"` : inert;
}
