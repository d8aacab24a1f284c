import { encodeUrlPart, escapeHtml, escapeMarkdown } from '../support/escape.js';

export type Markup = 'markdown' | 'rst' | 'asciidoc';

export interface LinkedImage {
  alt: string;
  url: string;
  link?: string;
}

/** One badge as source text. Only reStructuredText takes several lines. */
export function imageMarkup(markup: Markup | 'html', { alt, url, link }: LinkedImage): string {
  return WRITERS[markup]({ alt, url: inertUrl(url), link: link && inertUrl(link) });
}

const WRITERS: Record<Markup | 'html', (image: LinkedImage) => string> = {
  markdown({ alt, url, link }) {
    const image = `![${escapeMarkdown(alt)}](${url})`;
    return link ? `[${image}](${link})` : image;
  },
  html({ alt, url, link }) {
    const image = `<img src="${url}" alt="${escapeHtml(alt)}">`;
    return link ? `<a href="${link}">${image}</a>` : image;
  },
  rst({ alt, url, link }) {
    return [`.. image:: ${url}`, ...(link ? [`   :target: ${link}`] : []), `   :alt: ${alt}`].join('\n');
  },
  asciidoc({ alt, url, link }) {
    const attributes = [asciidocValue(alt, /[,="']/), ...(link ? [`link=${asciidocValue(link, /,/)}`] : [])];
    return `image:${url}[${attributes.join(', ')}]`;
  },
};

/** Percent-encodes whatever would end a URL early in any of the markups, and an `&` that would start an entity. */
export function inertUrl(url: string): string {
  return url.replace(/[\s"<>()[\]{}\\`|]|&(?=#?\w+;)/g, encodeUrlPart);
}

function asciidocValue(text: string, needsQuotes: RegExp): string {
  const escaped = text.replace(/[\]{"]/g, '\\$&');
  return needsQuotes.test(text) ? `"${escaped}"` : escaped;
}
