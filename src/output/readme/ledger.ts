import { createHash } from 'node:crypto';
import { decodeUrl } from './badge-url.js';

/** The comment in the block that tells the product's images from a person's. Users store it: see docs/readme-block.md. */
export interface Ledger {
  /** Fingerprints of the images that the product made. */
  wrote: Set<string>;
  /** Fingerprints of a person's images that `replace` brought into the block, and so must not drop from it. */
  moved: Set<string>;
  /** The name of the use of the action that it belongs to. The usual use has none. */
  use?: string;
}

const PREFIX = 'badge-publisher ';
const LISTS = ['wrote', 'moved'] as const;

/** The URL is decoded first, because each markup encodes other characters of it. */
export function fingerprint(imageUrl: string): string {
  return createHash('sha256').update(decodeUrl(imageUrl)).digest('hex').slice(0, 6);
}

export function isLedger(comment: string): boolean {
  return LISTS.some((list) => comment.startsWith(`${PREFIX}${list} `));
}

/** A merge of two branches can leave several ledgers in a block. All of them count. */
export function parseLedgers(comments: string[]): Ledger {
  const lists = comments
    .flatMap((comment) => comment.slice(PREFIX.length).split(';'))
    .map((list) => list.trim().split(/\s+/));
  const entries = (name: string): Set<string> =>
    new Set(lists.flatMap(([first, ...rest]) => (first === name ? rest : [])));
  return { wrote: entries('wrote'), moved: entries('moved'), use: [...entries('for')][0] };
}

/** Undefined if there is nothing to record. */
export function formatLedger(ledger: Ledger): string | undefined {
  const lists = LISTS.filter((list) => ledger[list].size > 0).map((list) => [list, ...ledger[list]].join(' '));
  if (lists.length === 0) return undefined;
  return PREFIX + [...lists, ...(ledger.use ? [`for ${ledger.use}`] : [])].join('; ');
}
