export interface Shard {
  index: number;
  of: number;
  /** The command without the index, which all the shards of one suite have in common. */
  command: string;
}

const FRACTION = /(--(?:shard|partition)[= ]+["']?(?:[a-z]+:)?)(\d+)\/(\d+)/;
const PYTEST_SPLIT = { index: /--group[= ]+(\d+)/, of: /--splits[= ]+(\d+)/ };

const SIGNS_OF_SHARDING =
  /--(?:[a-z]+-)?(?:shard|partition|splits|only-group|test-group)|\b\w*(?:shard|test_partition|node_index)\w*(?::|=)|, shard \d+ of/i;

/** Whether a command, or its environment, runs only a share of the tests. */
export function isSharded(text: string): boolean {
  const shard = shardOf(text);
  return shard ? shard.of > 1 : SIGNS_OF_SHARDING.test(text);
}

/** Which share of the tests a command runs, if it says so. */
export function shardOf(command: string): Shard | undefined {
  const fraction = FRACTION.exec(command);
  if (fraction) return shard(command, fraction[2], fraction[3]);
  return shard(command, PYTEST_SPLIT.index.exec(command)?.[1], PYTEST_SPLIT.of.exec(command)?.[1]);
}

function shard(command: string, index: string | undefined, of: string | undefined): Shard | undefined {
  if (!index || !of) return undefined;
  // The index may recur, as in the name of an output file, and it may equal the number of shards.
  const shared = command.replace(FRACTION, '$1').replace(PYTEST_SPLIT.index, '').replace(PYTEST_SPLIT.of, '');
  return { index: Number(index), of: Number(of), command: shared.replace(/(?<=[-_.])\d+(?=\.[a-z]+\b)/g, '') };
}
