import type { ReadmeSettings, Style } from '../../config/config.js';
import { UserError } from '../../support/errors.js';
import { escapeMarkdown, oneLine } from '../../support/escape.js';
import type { FileTree } from '../../support/file-tree.js';
import type { Log } from '../../support/log.js';
import type { Repository } from '../../support/repository.js';
import type { BlockBadge } from '../block/block-badge.js';
import { ARRANGEMENTS } from '../block/layouts.js';
import { commentMarkup, type Markup } from '../markup.js';
import { writeBrandBlock } from './brand-block.js';
import { type BadgeChange, listChanges } from './changes.js';
import { detectBadges, inOneStyle } from './detected.js';
import { type Document, parseDocument } from './document.js';
import { takesLayout } from './fill.js';
import { findReadme, markupOf } from './find.js';
import { END_MARKER, findBlock, START_MARKER } from './markers.js';
import { inOrder, mergeBadges } from './order.js';
import { type BlockRequest, planBlock } from './plan.js';
import { findSource } from './source.js';
import { writeBlock } from './write-block.js';

export interface ReadmeUpdateRequest {
  tree: FileTree;
  /** By default, the README that GitHub shows. */
  path?: string;
  repository?: Repository;
  /** The title of a README that has to be created. */
  fallbackTitle: string;
  /** A function, because the relative path of an image depends on where the README is. */
  published(readmePath: string, style?: Style): BlockBadge[];
  isPublished(imageUrl: string): boolean;
  /** What the ledger calls this use of the action. */
  use?: string;
  settings: ReadmeSettings;
  /** Adds the badges that suit the project's files. */
  detect: boolean;
  log: Log;
}

export interface ReadmeUpdate {
  path: string;
  /** Undefined if there was no README. */
  before: Buffer | undefined;
  after: Buffer;
  /** The file that the README is generated from, if that holds the block too. */
  source?: { path: string; before: Buffer; after: Buffer };
  /** With its markers. */
  block: string;
  changes: BadgeChange[];
  /** What `order` and `trends` can name. */
  names: string[];
  /** Why some detected badges are not in the block, a sentence each. */
  leftOut: string[];
}

/** Works out the README with its blocks brought up to date. It writes nothing. */
export async function updateReadme(request: ReadmeUpdateRequest): Promise<ReadmeUpdate> {
  const { tree, repository, isPublished, log } = request;
  const { path, bytes } = await findReadme(tree, request.path);
  const original = parseDocument(bytes ?? newReadme(path, request.fallbackTitle), path);
  refuseOtherFormats(original, request.path !== undefined);

  const defaultBranch = repository?.defaultBranch;
  const { badges: detected, leftOut } = await detectBadges(request, original);
  const { published, settings } = inOneStyle(original, request, detected);
  const badges = inOrder(mergeBadges(published, detected, defaultBranch), settings.order);
  const blockRequest: BlockRequest = {
    badges,
    isPublished,
    defaultBranch,
    settings,
    use: request.use,
    slug: repository?.slug,
  };
  const brands = await renderBrandBlocks(settings, log);

  const edit = (document: Document): Document => {
    const branded = brands.reduce((result, { id, lines }) => writeBrandBlock(result, id, lines), document);
    return writeBlock(branded, planBlock(branded, blockRequest));
  };
  const updated = settle(original, edit);
  const source = await findSource(original, tree, log);
  warnOfUnmetSettings(updated, settings, log);
  return {
    path,
    before: bytes,
    after: bytesAfter(bytes, original, updated),
    source: source && {
      path: source.document.path,
      before: source.bytes,
      after: bytesAfter(source.bytes, source.document, settle(source.document, edit)),
    },
    block: blockText(updated),
    changes: listChanges(original, updated, planBlock(original, blockRequest)),
    names: badges.map(({ name }) => name),
    leftOut,
  };
}

function bytesAfter(bytes: Buffer | undefined, original: Document, updated: Document): Buffer {
  return bytes && updated === original ? bytes : updated.encode(updated.text);
}

/** The block, with its markers, as it would stand in a new Markdown README. */
export function blockFor(badges: BlockBadge[], settings: ReadmeSettings, use?: string): string {
  const empty = parseDocument(Buffer.alloc(0), 'README.md');
  const request = {
    badges: inOrder(badges, settings.order),
    isPublished: () => false,
    defaultBranch: undefined,
    use,
    settings,
  };
  return blockText(writeBlock(empty, planBlock(empty, request)));
}

const MOST_PASSES = 4;

/**
 * Repeats an edit until it changes nothing, so that the next run will not either. Once is nearly always enough, but a
 * blank line that the edit adds can end a run of raw HTML, and so turn what was text into a badge.
 */
function settle(document: Document, edit: (document: Document) => Document, passesLeft = MOST_PASSES): Document {
  const edited = edit(document);
  if (edited.text === document.text) return document;
  if (passesLeft > 1) return settle(edited, edit, passesLeft - 1);
  throw new UserError(
    'unstable-block',
    `The block in ${document.path} does not read back as it is written, so nothing was changed.`,
    'Put each marker on a line of its own, with blank lines around it.',
  );
}

const TITLES: Record<Markup, (title: string) => string> = {
  markdown: (title) => `# ${escapeMarkdown(title)}\n`,
  // A character can be two columns wide, and the underline must not be the shorter.
  rst: (title) => `${title}\n${'='.repeat(Buffer.byteLength(title))}\n`,
  asciidoc: (title) => `= ${title}\n`,
};

function newReadme(path: string, title: string): Buffer {
  return Buffer.from(TITLES[markupOf(path) ?? 'markdown'](oneLine(title)));
}

/** A file of another kind is taken for Markdown only if the user named it or put markers in it. */
function refuseOtherFormats(document: Document, isNamed: boolean): void {
  if (markupOf(document.path) || isNamed || findBlock(document)) return;
  throw new UserError(
    'unsupported-markup',
    `${document.path} is not Markdown, reStructuredText or AsciiDoc, so GitHub would show the badges as source text.`,
    'Rename it to README.md, or name the file that is to hold the block: --readme, or the readme input.',
  );
}

async function renderBrandBlocks(
  { brands = [] }: ReadmeSettings,
  log: Log,
): Promise<{ id: string; lines: string[] }[]> {
  if (brands.length === 0) return [];
  const { renderBrands } = await import('../brands/render.js');
  return Promise.all(
    brands.map(async (block) => ({ id: block.id ?? 'default', lines: await renderBrands(block, log) })),
  );
}

function warnOfUnmetSettings(document: Document, { layout = 'inline', darkMode }: ReadmeSettings, log: Log): void {
  const { path, markup } = document;
  const block = findBlock(document);
  if (darkMode && markup !== 'markdown')
    log.warn(`Dark mode needs HTML, which ${path} cannot hold, so it is left out.`);
  if (!ARRANGEMENTS[markup][layout]) {
    log.warn(`The markup of ${path} has no ${layout} layout, so the badges are inline.`);
  } else if (block && layout !== 'inline' && !takesLayout(document, block)) {
    log.warn(`The ${layout} layout is left out: in ${path}, the markers stand inside other markup.`);
  }
}

function blockText(document: Document): string {
  const block = findBlock(document);
  if (block) return document.text.slice(block.opening.start, block.closing.end);
  return [START_MARKER, END_MARKER].map((marker) => commentMarkup(document.markup, marker)).join('\n\n');
}
