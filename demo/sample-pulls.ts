// Two pull requests on top of the sample's last commit, and what CI found for each.
import { COMMITS, reportsOf } from './sample.js';

const LAST = COMMITS.at(-1);
const NEW_LINES = 24;

const FAILED_TEST = '<testcase classname="moon" name="is full on 3 January"><failure/></testcase>';

const lineNumbers = Array.from({ length: NEW_LINES }, (_, index) => index + 1);

/** Adds one file, of which the lines in `missed` do not run. */
function pullAdding(path, { missed, passed, failure = '' }) {
  const reports = reportsOf({ ...LAST, passed });
  const hits = lineNumbers.map((line) => `DA:${line},${missed.includes(line) ? 0 : 1}\n`);
  reports['coverage/lcov.info'] += `SF:${path}\n${hits.join('')}end_of_record\n`;
  reports['junit.xml'] = reports['junit.xml'].replace('</testsuite>', `${failure}</testsuite>`);
  const files = { [path]: lineNumbers.map((line) => `// Line ${line}\n`).join('') };
  return { files, reports, conclusion: failure ? 'failure' : 'success' };
}

export const PULLS = [
  { title: 'Give heights in feet', branch: 'feet', ...pullAdding('src/units.js', { missed: [], passed: 55 }) },
  {
    title: "Show the moon's phase",
    fork: 'visitor',
    branch: 'patch-1',
    ...pullAdding('src/moon.js', { missed: [7, 8, 9, 10, 11, 12, 19, 22, 23], passed: 53, failure: FAILED_TEST }),
  },
];
