// A report is recognised by its content. Its name matters only where the content cannot tell, or is costly to get at.
import type { Topic } from '../report.js';
import { topicOfTool } from '../scans/sarif-tools.js';

/** The first match decides, so `test-coverage.xml` is about coverage. */
const TOPIC_WORDS: [RegExp, Topic][] = [
  [/\b(?:cov|cover|coverage|lcov|cobertura|clover|jacoco|kover|opencover|resultset)\b/, 'coverage'],
  [/\b(?:trivy|grype|osv|audit|snyk|dependency check)\b/, 'supply-chain'],
  [/\b(?:bandit|semgrep|codeql)\b/, 'security'],
  [/\b(?:sbom|bom|cdx|cyclonedx|spdx)\b/, 'sbom'],
  [/\bscorecard\b/, 'scorecard'],
  [/\b(?:[jxn] ?unit|ctrf|jest|vitest|mocha|pytest|rspec|cucumber|ctest|surefire|failsafe)\b/, 'tests'],
  [/\btests? ?(?:results?|reports?)\b|^(?:unit |go )?tests(?: \d+)*$/, 'tests'],
];

const TOPIC_EXTENSIONS = new Map<string, Topic>([
  ['trx', 'tests'],
  ['tap', 'tests'],
  ['lcov', 'coverage'],
  ['coverprofile', 'coverage'],
]);

const SETTINGS_WORDS = /\b(?:config|conf|settings|schema|template|ignore|suppressions?|cache|lock)\b/;
const LINTER_WORDS = /\b\w*lint\b/;
/** A name that leaves it to its folder to say what was measured. */
const PLAIN_NAME = /^(?:(?:reports?|results?|shard|\d+) ?)+$/;
const RESULT_WORDS = /\b(?:tests?|specs?|unit|e2e|shards?|reports?|results?|scans?|security|lint|sarif)\b/;
const FIXTURE_FOLDER =
  /(?:^|\/)(?:[_.]*(?:test[-_]?)?fixtures?_*|test[-_]?data|(?:tests?|spec)\/(?:resources|data))\//i;

/** The badge that a file of this name would feed. Undefined if it is not named like a report. */
export function topicOfName(path: string): Topic | undefined {
  const folders = path.split('/');
  const name = folders.pop()?.replace(/\.gz$/i, '') ?? '';
  // macOS keeps a file's attributes in a second one, with this before its name.
  if (name.startsWith('._')) return undefined;
  const [, stem = '', suffix = ''] = /^(.*)\.(\w+)$/s.exec(name) ?? [];
  const extension = suffix.toLowerCase();
  if (/\.sarif(?:\.json)?$/i.test(name)) return topicOfTool(`${folders.at(-1) ?? ''} ${stem}`);
  if (TOPIC_EXTENSIONS.has(extension)) return TOPIC_EXTENSIONS.get(extension);
  if (!['xml', 'json', 'info', 'out', 'csv'].includes(extension)) return undefined;
  if (extension === 'xml' && stem.startsWith('TEST-')) return 'tests';

  const words = wordsOf(stem);
  if (SETTINGS_WORDS.test(words) || LINTER_WORDS.test(words)) return undefined;
  const topic = topicOfWords(words);
  if (extension === 'xml') return topic ?? topicOfXmlIn(folders, words);
  if (extension === 'json') return topic ?? (PLAIN_NAME.test(words) ? topicOfFolder(folders.at(-1)) : undefined);
  return topic === 'coverage' ? topic : undefined;
}

/** Runners name their XML files for suites and shards, in a folder that says what they are. */
function topicOfXmlIn(folders: string[], words: string): Topic | undefined {
  const topic = topicOfFolder(folders.at(-1));
  if (topic === 'tests') return topic;
  if (!PLAIN_NAME.test(words)) return undefined;
  if (LINTER_WORDS.test(wordsOf(folders.at(-1) ?? ''))) return undefined;
  return topic ?? (/^re/.test(words) ? 'tests' : undefined);
}

/** The badge that the name of a folder or an archive points to. */
export function topicOfFolder(name = ''): Topic | undefined {
  return topicOfWords(wordsOf(name));
}

/** Whether a whole word of a name or path suggests that reports are inside. */
export function suggestsReports(path: string): boolean {
  const words = wordsOf(path);
  return RESULT_WORDS.test(words) || topicOfWords(words) !== undefined;
}

/** Whether the path lies where projects keep the inputs of their tests. */
export function isFixture(path: string): boolean {
  return FIXTURE_FOLDER.test(path);
}

function topicOfWords(words: string): Topic | undefined {
  return TOPIC_WORDS.find(([pattern]) => pattern.test(words))?.[1];
}

/** `jacocoTestReport-2` gives `jacoco test report 2`. */
function wordsOf(name: string): string {
  const words = name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? [];
  return words.join(' ').toLowerCase();
}
