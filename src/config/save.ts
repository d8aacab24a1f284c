import { type Document, isMap, isNode, type Node, parseDocument, visit, YAMLMap } from 'yaml';
import { decodeTextFile } from '../support/text-file.js';
import type { ReadmeSettings } from './config.js';
import { MAX_ALIAS_USES } from './workflow-file.js';

/** A valid configuration file, or a new one, with these `readme` keys set, or removed where they are undefined. */
export function withReadmeSettings(bytes: Buffer | undefined, changes: Omit<ReadmeSettings, 'brands'>): Buffer {
  const { text, eol, encode } = decodeTextFile(bytes ?? Buffer.alloc(0));
  // With every scalar read as text, the colour 007700 is not written back as 7700.
  const document: Document = parseDocument(text, { schema: 'failsafe' });
  const before = JSON.stringify(document.toJS({ maxAliasCount: MAX_ALIAS_USES }));
  if (!isMap(document.contents)) document.contents = withCommentsOf(document.contents, new YAMLMap());
  const found = document.get('readme', true);
  const section = isMap(found) ? found : withCommentsOf(found, new YAMLMap());
  document.set('readme', section);

  for (const [name, value] of Object.entries(changes)) {
    const key = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    if (value === undefined) removeKey(section, key);
    else if (Array.isArray(value)) setList(section, key, document.createNode(value, { flow: true }));
    else section.set(key, String(value));
  }
  if (bytes && JSON.stringify(document.toJS({ maxAliasCount: MAX_ALIAS_USES })) === before) return bytes;

  const indent = /^( +)\w/m.exec(text)?.[1]?.length ?? 2;
  const rewritten = document.toString({ indent, lineWidth: 0, flowCollectionPadding: false });
  return encode(restoreSpacing(text, rewritten).join(eol));
}

/** A list that already has these items keeps the layout that the user gave it. */
function setList(section: YAMLMap, key: string, list: Node): void {
  const old = section.get(key, true);
  if (JSON.stringify(old) !== JSON.stringify(list)) section.set(key, withCommentsOf(old, list));
}

/** Gives a node the comments of the one that it replaces. */
function withCommentsOf<Next extends Node>(old: unknown, next: Next): Next {
  const comments = commentsIn(old).join('\n') || undefined;
  if (isMap(next)) next.commentBefore = comments;
  else next.comment = comments;
  return next;
}

/** The key's comments move to the end of the section. */
function removeKey(section: YAMLMap, key: string): void {
  const pair = section.items.find((item) => String(item.key) === key);
  if (!pair) return;
  const comments = [...commentsIn(pair.key), ...commentsIn(pair.value), section.comment].filter(Boolean);
  section.comment = comments.join('\n') || undefined;
  section.delete(key);
}

function commentsIn(root: unknown): string[] {
  const comments: (string | null | undefined)[] = [];
  if (isNode(root)) visit(root, { Node: (_, node) => void comments.push(node.commentBefore, node.comment) });
  return comments.filter((comment) => typeof comment === 'string');
}

/** The library has its own spacing in brackets and before comments. A line that differs only in that is put back. */
function restoreSpacing(original: string, rewritten: string): string[] {
  const withoutSpacing = (line: string): string =>
    line.replace(/(?<=\S) +/g, ' ').replace(/(?<=[[{,]) | (?=[\]}]|$)/g, '');
  const originals = new Map<string, string[]>();
  for (const line of original.split(/\r?\n/).reverse()) {
    const alike = originals.get(withoutSpacing(line)) ?? [];
    alike.push(line);
    originals.set(withoutSpacing(line), alike);
  }
  return rewritten.split('\n').map((line) => originals.get(withoutSpacing(line))?.pop() ?? line);
}
