import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, type Pair, parseDocument, visit } from 'yaml';
import { messageOf } from '../support/errors.js';
import { expandAliases } from './yaml-aliases.js';

/** A YAML file as plain data that can still say where a key stood. */
interface YamlFile {
  data: unknown;
  /** With any of these, `data` is undefined. */
  syntaxProblems: SyntaxProblem[];
  lineOf(path: string[]): number;
}

interface SyntaxProblem {
  line: number;
  message: string;
}

/** The keys whose values are text even where they look like numbers. */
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
    merge: true,
    prettyErrors: false,
    logLevel: 'error',
  });
  const lineAt = (offset = 0): number => Math.max(1, lines.linePos(offset).line);
  const lineOf = (path: string[]): number => lineAt(offsetOf(document, path));
  const invalid = (syntaxProblems: SyntaxProblem[]): YamlFile => ({ data: undefined, syntaxProblems, lineOf });

  if (document.errors.length > 0) {
    return invalid(document.errors.map(({ pos, message }) => ({ line: lineAt(pos[0]), message: `${message}.` })));
  }
  try {
    const repeats = repeatedKeys(document).map(({ key }) => ({
      line: lineAt(startOf(key)),
      message: `The key "${key}" is repeated. Keep one.`,
    }));
    if (repeats.length > 0) return invalid(repeats);
    const aliasProblem = expandAliases(document);
    if (aliasProblem) return invalid([{ line: lineAt(startOf(aliasProblem.alias)), message: aliasProblem.message }]);
    keepTextAsTyped(document);
    return { data: document.toJS(), syntaxProblems: [], lineOf };
  } catch (error) {
    // The library throws for a `<<` whose value is no mapping.
    return invalid([{ line: 1, message: `${messageOf(error)}.` }]);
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
    Pair(_, pair, ancestors) {
      // A badge may be called `label` or `color`. Its ancestors are the document, its root, `badges` and that mapping.
      const isBadgeName = ancestors.length === 4 && String((ancestors[2] as Pair).key) === 'badges';
      if (isBadgeName) return;
      for (const node of textNodesOf(pair)) {
        if (!isScalar(node) || node.value === null) continue;
        if (typeof node.value !== 'string') node.value = node.source;
      }
    },
  });
}

function textNodesOf({ key, value }: Pair): unknown[] {
  if (TEXT_KEYS.has(String(key))) return [value];
  if (String(key) === 'colors' && isMap(value)) return value.items.map((pair) => pair.value);
  return [];
}

/** The position in the text of the key at `path`. If it is missing, that of its nearest parent. */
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
