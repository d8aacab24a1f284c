// Usage: node run.mjs FORMAT FILE. Prints the figure that a badge would need, as the peer for that format gives it.
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';

const sum = (items, count) => items.reduce((total, item) => total + count(item), 0);

const PEERS = {
  async lcov(file) {
    const { default: parse } = await import('lcov-parse');
    return sum(await promisify(parse)(file), ({ lines }) => lines.found);
  },
  async cobertura(file) {
    const { default: peer } = await import('@cvrg-report/cobertura-json');
    return sum(await peer.parseFile(file), ({ lines }) => lines.found);
  },
  async junit(file) {
    const { parse } = await import('junit2json');
    const { testsuite } = await parse(readFileSync(file, 'utf8'));
    return sum(testsuite, ({ testcase }) => testcase.length);
  },
};

const [format, file] = process.argv.slice(2);
console.log(await PEERS[format](file));
