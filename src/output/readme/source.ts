import { posix } from 'node:path';
import type { FileTree } from '../../support/file-tree.js';
import type { Log } from '../../support/log.js';
import { type Document, parseDocument } from './document.js';
import { findBlock } from './markers.js';

/** The file that a README is generated from, such as `README.Rmd`. */
interface ReadmeSource {
  bytes: Buffer;
  document: Document;
}

const GENERATED_FROM = /\bgenerated from [`'"]?(readme(?:\.\w+)+)/i;

/**
 * The file that a comment in the README names as its source, if the block can be kept there too.
 * Otherwise the next rendering undoes the block, which is a warning.
 */
export async function findSource(readme: Document, tree: FileTree, log: Log): Promise<ReadmeSource | undefined> {
  const name = readme.comments.map(({ text }) => GENERATED_FROM.exec(text)?.[1]).find(Boolean);
  if (!name) return undefined;
  const path = posix.join(posix.dirname(readme.path), name);
  const bytes = path === readme.path ? undefined : await tree.read(path);
  if (!bytes) return undefined;

  const document = parseDocument(bytes, path);
  if (findBlock(readme) && findBlock(document)) return { bytes, document };
  log.warn(
    `${readme.path} is generated from ${path}, so the next rendering will undo its badges. Put the block's two markers in both files, and both are kept up to date.`,
  );
  return undefined;
}
