// Checks the archive of HEAD, which every job that uses the action downloads: it must be small, and complete.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const MAX_BYTES = 4_500_000;

const git = (...args) => execFileSync('git', args, { maxBuffer: Number.POSITIVE_INFINITY });
const lines = (output) => output.toString().trim().split(/\r?\n/);
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(2)} MB`;

const problems = [...checkSize('tar.gz'), ...checkSize('zip'), ...checkFiles()];
for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;

function checkSize(format) {
  const { length } = git('archive', `--format=${format}`, 'HEAD');
  console.log(`${format}: ${megabytes(length)}`);
  return length > MAX_BYTES ? [`The ${format} archive is over the limit of ${megabytes(MAX_BYTES)}.`] : [];
}

/** An install from a git URL must get the same files as one from `npm pack`. */
function checkFiles() {
  const packed = [...JSON.parse(readFileSync('package.json', 'utf8')).files, 'package.json', 'README.md', 'LICENSE'];
  const needed = lines(git('ls-tree', '-r', '--name-only', 'HEAD', '--', ...packed));
  const archived = lines(execFileSync('tar', ['-tf', '-'], { input: git('archive', '--format=tar', 'HEAD') }));
  return needed
    .filter((file) => !archived.includes(file))
    .map((file) => `The archive lacks ${file}. See export-ignore in .gitattributes.`);
}
