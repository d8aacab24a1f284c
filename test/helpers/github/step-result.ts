// What the runner makes of a step that has ended.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { toPosixPath } from '../../../src/platform/workspace/files.js';
import { unzip } from './zip.js';

const ESCAPES = { '%0D': '\r', '%0A': '\n', '%25': '%' };

/** `artifact` and `written` map paths to text: the files that were uploaded, and those of the output directory. */
export async function readResult(github, job, { status, signal, stdout, stderr }) {
  const log = `${stdout}${stderr}`;
  const commands = readCommands(log);
  const said = (name) => commands.filter((command) => command.name === name).map(({ message }) => message);
  const outputs = readOutputs(readFileSync(job.output, 'utf8'));
  const archive = github.actions.archives.get(Number(outputs['artifact-id']));
  return {
    status,
    signal,
    log,
    commands,
    errors: said('error'),
    warnings: said('warning'),
    notices: said('notice'),
    outputs,
    badges: JSON.parse(outputs.badges || '{}'),
    summary: readFileSync(job.summary, 'utf8'),
    artifact: archive && (await unzip(archive)),
    written: outputs.directory ? readFolder(job.workspace, outputs.directory) : {},
    workspace: job.workspace,
    temp: job.temp,
  };
}

/** Path to text, for every file below a folder. */
export function readFolder(...location) {
  const folder = resolve(...location);
  if (!existsSync(folder)) return {};
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map((file) => join(file.parentPath, file.name)).sort();
  return Object.fromEntries(paths.map((path) => [toPosixPath(relative(folder, path)), readFileSync(path, 'utf8')]));
}

/** The lines that the runner would obey, in either of its two syntaxes. */
function readCommands(log) {
  const commands = [];
  let resumeWord;
  for (const line of log.split(/\r\n|\r|\n/)) {
    const match = /^\s*::([^\s:]+)(?: .*?)?::(.*)$/.exec(line) ?? /##\[([\w-]+)[^\]]*\](.*)$/.exec(line);
    if (!match) continue;
    const [, name, escaped] = match;
    if (resumeWord) resumeWord = name === resumeWord ? undefined : resumeWord;
    else if (name === 'stop-commands') resumeWord = escaped;
    else commands.push({ name, message: escaped.replace(/%0D|%0A|%25/g, (code) => ESCAPES[code]) });
  }
  return commands;
}

function readOutputs(text) {
  const entries = [...text.matchAll(/^([\w-]+)<<(\S+)\r?\n(.*?)\r?\n\2\r?$/gms)];
  return Object.fromEntries(entries.map(([, name, , value]) => [name, value]));
}
