import { posix } from 'node:path';

/** Of the languages that have a coverage tool. */
const SOURCE_EXTENSION =
  /^\.(?:[cm]?[jt]sx?|vue|svelte|py|rb|php|go|rs|java|kt|scala|groovy|clj|cs|fs|vb|c|cc|cpp|cxx|m|mm|swift|dart|ex|erl|hs|jl|lua|zig)$/;

const NOT_MEASURED = [
  /(?:^|\/)(?:tests?|specs?|__\w+__|testdata|fixtures|e2e|[^/]+\.Tests?)\//i,
  /(?:^|[/._-])(?:tests?|specs?|conftest|stories)[._-][^/]*$/,
  /[a-z\d](?:Tests?|Spec|IT)\.\w+$/,
  // Declarations, the settings of tools, and what a tool wrote or someone else did.
  /\.(?:d|config|min)\.\w+$|(?:^|\/)\.[^/]+(?:\/|$)/,
  /^(?:coverage|dist)\/|(?:^|\/)(?:lcov-report|htmlcov|jacoco-resources|node_modules|vendor|third[_-]party)\//,
];

/** Whether one would expect a coverage report to list this file, going by its name. */
export function isSourceFile(path: string, measuredExtensions: ReadonlySet<string>): boolean {
  const extension = posix.extname(path);
  const isCode = SOURCE_EXTENSION.test(extension) || (extension !== '' && measuredExtensions.has(extension));
  return isCode && !NOT_MEASURED.some((pattern) => pattern.test(path));
}
