import { DomUtils, ElementType, parseDocument } from 'htmlparser2';
import markdownIt from 'markdown-it';
import { type Content, type Html, html, svgDataUri } from '../../output/page/html.js';
import { drawImage, type OwnImages } from './draw.js';

type Node = ReturnType<typeof parseDocument>['children'][number];
type Attributes = Partial<Record<string, string>>;

/** Any other element, a link among them, gives way to its content. */
const KEPT = new Set('p div table thead tbody tr th td details summary picture ul ol li b strong i em code'.split(' '));

const markdown = markdownIt({ html: true });

/**
 * Markdown as a README would show it, with every image drawn here. Only layout survives of its HTML, since a block
 * may hold whatever its owner put there. `file` may define the block's references.
 */
export async function rendition(block: string, file: string, own?: OwnImages): Promise<Html> {
  const definitions = {};
  markdown.parse(file, definitions);
  const { children } = parseDocument(markdown.render(block, definitions));
  return html`<div class="rendition">${await rewriteAll(children, own)}</div>`;
}

function rewriteAll(nodes: Node[], own?: OwnImages): Promise<Content> {
  return Promise.all(nodes.map((node) => rewrite(node, own)));
}

async function rewrite(node: Node, own?: OwnImages): Promise<Content> {
  if (node.type === ElementType.Text) return node.data;
  if (node.type !== ElementType.Tag) return undefined;
  const { src = '', srcset = '', media, align }: Attributes = node.attribs;
  const alt = altOf(node);
  const drawn = async (url: string): Promise<string> => svgDataUri(await drawImage(url, alt, own));
  if (node.name === 'img') return html`<img src="${await drawn(src)}" alt="${alt}">`;
  if (node.name === 'source') return html`<source media="${media}" srcset="${await drawn(srcset)}">`;
  if (node.name === 'br') return html`<br>`;

  const content = await rewriteAll(node.children, own);
  if (!KEPT.has(node.name)) return content;
  return html`<${node.name}${align === 'center' && html` class="centered"`}>${content}</${node.name}>`;
}

/** A `<source>` has no text of its own, and takes that of the image beside it. */
function altOf(node: Node): string {
  const candidates = node.type === ElementType.Tag && node.name === 'source' ? DomUtils.getSiblings(node) : [node];
  return DomUtils.findOne(({ name }) => name === 'img', candidates, false)?.attribs.alt ?? '';
}
