// Reports of any size, shaped like Jest's and Surefire's. The same arguments give the same bytes.
import { closeSync, mkdirSync, openSync, writeSync } from 'node:fs';
import { dirname } from 'node:path';

export const FORMATS = ['lcov', 'cobertura', 'junit'] as const;

export type Format = (typeof FORMATS)[number];

export interface Generated {
  /** Lines or tests. */
  total: number;
  /** Source files or test classes. */
  parts: number;
  /** What `inspect --json` prints if it read them all. */
  inspected: string;
}

/** One source file or test class. `NAME` stands for its name. */
interface Part {
  text: string;
  total: number;
  good: number;
}

const VARIANTS = 64;
const WIDTH = 12;

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** The lines of a source file: the variant decides which there are, and the shard which of them ran. */
function linesOf(variant: number, shard: number): { number: number; hits: number }[] {
  return range(40 + ((variant * 37) % 320)).map((index) => ({
    number: 1 + index + Math.floor(index / 2),
    hits: (index * 7 + variant + shard * 3) % 5 === 0 ? 0 : ((index * 13 + shard) % 120) + 1,
  }));
}

function lcovPart(variant: number, shard: number): Part {
  const lines = linesOf(variant, shard);
  const functions = lines.filter((_, index) => index % 25 === 0);
  const branches = lines.filter((_, index) => index % 16 === 3);
  const hit = (list: typeof lines): number => list.filter(({ hits }) => hits > 0).length;
  const text = [
    'TN:\nSF:src/NAME.ts',
    ...functions.map(({ number }) => `FN:${number},handler${number}`),
    `FNF:${functions.length}\nFNH:${hit(functions)}`,
    ...functions.map(({ number, hits }) => `FNDA:${hits},handler${number}`),
    ...lines.map(({ number, hits }) => `DA:${number},${hits}`),
    `LF:${lines.length}\nLH:${hit(lines)}`,
    ...branches.map(({ number, hits }, block) => `BRDA:${number},${block},0,${hits}\nBRDA:${number},${block},1,0`),
    `BRF:${branches.length * 2}\nBRH:${hit(branches)}\nend_of_record\n`,
  ].join('\n');
  return { text, total: lines.length, good: hit(lines) };
}

function coberturaPart(variant: number, shard: number): Part {
  const lines = linesOf(variant, shard);
  const tags = lines.map(({ number, hits }, index) => {
    const branch = index % 16 === 3 ? 'branch="true" condition-coverage="50% (1/2)"' : 'branch="false"';
    return `      <line number="${number}" hits="${hits}" ${branch}/>\n`;
  });
  const opening = '  <class name="NAME" filename="src/NAME.ts" line-rate="0.8" branch-rate="0.5">\n    <methods/>';
  const text = `${opening}\n    <lines>\n${tags.join('')}    </lines>\n  </class>\n`;
  return { text, total: lines.length, good: lines.filter(({ hits }) => hits > 0).length };
}

function junitPart(variant: number, shard: number): Part {
  const trace = '\n\tat com.example.Orders.total(Orders.java:42)'.repeat(6);
  const failure = `<failure message="expected &lt;1&gt; but was &lt;2&gt;" type="AssertionError">${trace}</failure>`;
  const cases = range(20 + variant).map((index) => {
    const opening = `    <testcase name="handles case ${index}" classname="com.example.NAME" time="0.0${index}"`;
    return (index + variant + shard) % 50 === 0 ? `${opening}>${failure}</testcase>\n` : `${opening}/>\n`;
  });
  const text = `  <testsuite name="com.example.NAME" tests="${cases.length}" time="1.5">\n${cases.join('')}  </testsuite>\n`;
  return { text, total: cases.length, good: cases.filter((tag) => tag.endsWith('/>\n')).length };
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

const WRITERS = {
  lcov: { part: lcovPart, header: () => '', footer: '' },
  cobertura: {
    part: coberturaPart,
    // Padded, so that the real totals can be written over it at the end.
    header: (good: number, total: number) =>
      `${DECLARATION}<coverage ${`lines-covered="${good}"`.padEnd(16 + WIDTH)} ${`lines-valid="${total}"`.padEnd(14 + WIDTH)}` +
      ' line-rate="0.8" branch-rate="0.5">\n<sources><source>/src</source></sources>\n<packages><package name="main"><classes>\n',
    footer: '</classes></package></packages>\n</coverage>\n',
  },
  junit: { part: junitPart, header: () => `${DECLARATION}<testsuites>\n`, footer: '</testsuites>\n' },
};

/** Writes a report of at least `mb` megabytes. Shards list the same lines or tests, with other results. */
export function writeReport(path: string, format: Format, mb: number, shard = 0): Generated {
  const { part, header, footer } = WRITERS[format];
  const parts = range(VARIANTS).map((variant) => part(variant, shard));
  mkdirSync(dirname(path), { recursive: true });
  const file = openSync(path, 'w');
  let [size, good, total, index] = [writeSync(file, header(0, 0)), 0, 0, 0];
  for (; size < mb * 1024 * 1024; index++) {
    const next = parts[index % VARIANTS];
    size += writeSync(file, next.text.replaceAll('NAME', `Module${index}`));
    good += next.good;
    total += next.total;
  }
  writeSync(file, footer);
  writeSync(file, header(good, total), 0);
  closeSync(file);
  return { total, parts: index, inspected: `"${format === 'junit' ? 'passed' : 'covered'}": ${good},` };
}
