import { type Alias, type Document, isAlias, isScalar, type Node, visit } from 'yaml';

/** What the aliases may add to a file, in characters. Each value counts for ten beside its text. */
const MAX_ADDED = 2_000_000;
const VALUE_SIZE = 10;

interface AliasProblem {
  alias: Alias;
  message: string;
}

/**
 * Puts in place of each alias what it stands for. The library's own guard against a file that explodes counts the uses
 * of an anchor, and so refuses one style for 120 badges. This one counts what the uses add up to.
 */
export function expandAliases(document: Document): AliasProblem | undefined {
  const anchors = new Map<string, Node>();
  const targets = new Map<Alias, Node>();
  const sizes = new Map<unknown, number>();
  let added = 0;
  let problem: AliasProblem | undefined;
  visit(document, {
    Node(_, node, ancestors) {
      let size = VALUE_SIZE + (isScalar(node) ? String(node.value).length : 0);
      if (isAlias(node)) {
        const target = anchors.get(node.source);
        size = sizes.get(target) ?? 0;
        added += size;
        const message = whyRefused(node, target, ancestors, added);
        if (message) problem = { alias: node, message };
        if (message || !target) return visit.BREAK;
        targets.set(node, target);
      } else if (node.anchor) {
        anchors.set(node.anchor, node);
        sizes.set(node, 0);
      }
      for (const holder of [node, ...ancestors]) {
        if (sizes.has(holder)) sizes.set(holder, (sizes.get(holder) ?? 0) + size);
      }
      return undefined;
    },
  });
  // Each use gets a copy, because one may be read as text and another as a number.
  if (!problem) visit(document, { Alias: (_, alias) => targets.get(alias)?.clone() as Node });
  return problem;
}

function whyRefused(
  { source }: Alias,
  target: Node | undefined,
  ancestors: readonly unknown[],
  added: number,
): string | undefined {
  if (!target) return `The alias *${source} has no anchor. Write &${source} at a value above it.`;
  if (ancestors.includes(target)) return `The alias *${source} stands inside its own anchor. Take it out of there.`;
  return added > MAX_ADDED ? 'The aliases expand to over the limit of 2 MB. Nest them less deeply.' : undefined;
}
