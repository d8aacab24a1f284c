import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, type Pair, parseDocument, visit } from 'yaml';
import { messageOf } from '../support/errors.js';

/** A YAML file as plain data that can still say where a key stood. */
export interface YamlFile {
  data: unknown;
  /** With any of these, `data` is undefined. */
  syntaxErrors: { line: number; problem: string }[];
  lineOf(path: string[]): number;
}

const TEXT_KEYS = new Set([
  'label',
  'message',
  'format',
  'color',
  'label-color',
  'logo-color',
  'discord',
  'openssf-id',
]);

export function parseYamlFile(text: string): YamlFile {
  const lines = new LineCounter();
  // The library takes no lone CR for a line end, and its own search for repeated keys is quadratic.
  const document = parseDocument(text.replace(/\r(?!\n)/g, '\n'), {
    lineCounter: lines,
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'error',
  });
  const lineAt = (offset = 0): number => Math.max(1, lines.linePos(offset).line);
  const lineOf = (path: string[]): number => lineAt(offsetOf(document, path));
  const syntaxErrors = document.errors.map(({ pos, message }) => ({ line: lineAt(pos[0]), problem: `${message}.` }));
  try {
    for (const { key } of syntaxErrors.length > 0 ? [] : repeatedKeys(document)) {
      syntaxErrors.push({ line: lineAt(startOf(key)), problem: `The key "${key}" is repeated. Keep one.` });
    }
    if (syntaxErrors.length > 0) return { data: undefined, syntaxErrors, lineOf };
    keepTextAsTyped(document);
    return { data: document.toJS(), syntaxErrors, lineOf };
  } catch (error) {
    return { data: undefined, syntaxErrors: [{ line: 1, problem: `${messageOf(error)}.` }], lineOf };
  }
}

function repeatedKeys(document: Document): Pair[] {
  const repeated: Pair[] = [];
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<string>();
      for (const pair of items) {
        if (seen.has(String(pair.key))) repeated.push(pair);
        seen.add(String(pair.key));
      }
    },
  });
  return repeated;
}

/** YAML would turn the colour `007700` into 7700, and the message `1.10` into 1.1. */
function keepTextAsTyped(document: Document): void {
  visit(document, {
    Pair(_, { key, value }, ancestors) {
      const isBadgeName = ancestors.length === 4 && String((ancestors[2] as Pair).key) === 'badges';
      if (isBadgeName) return;
      const nodes = String(key) === 'colors' && isMap(value) ? value.items.map((pair) => pair.value) : [];
      for (const node of TEXT_KEYS.has(String(key)) ? [value] : nodes) {
        if (isScalar(node) && node.value !== null && typeof node.value !== 'string') node.value = node.source;
      }
    },
  });
}

/** Where the deepest key of `path` that exists stands. */
function offsetOf(document: Document, path: string[]): number | undefined {
  let node: unknown = document.contents;
  let offset = startOf(node);
  for (const step of path) {
    const pair = isMap(node) ? node.items.find(({ key }) => String(key) === step) : undefined;
    node = isSeq(node) ? node.items[Number(step)] : pair?.value;
    offset = startOf(pair?.key ?? node) ?? offset;
  }
  return offset;
}

function startOf(node: unknown): number | undefined {
  return isNode(node) ? node.range?.[0] : undefined;
}
