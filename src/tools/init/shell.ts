// Just enough of a shell's syntax to tell which programs a script runs.

/** An expression, a substitution, a quoted text, a comment, a separator, or one other character. */
const TOKEN = /\$\{\{.*?\}\}|\$\([^)]*\)|"(?:\\.|[^"\\])*"|'[^'\n]*'|(?<!\S)#[^\n]*|&&|\|\||./gs;
const SEPARATORS = new Set(['\n', ';', '&&', '||']);
const STREAM_OPERATORS = new Set(['|', '>', '<', '`', '(', ')']);
const LOOP = /^(?:for|foreach|while|until)\b/;
const LOOP_END = /^done\b/;

/** What may stand before a command: a keyword, PowerShell's call operator, or make's signs for silence. */
const LEAD_IN = /^(?:(?:if|then|else|elif|do|&|\{) |[@+-]+)+/;
const VARIABLES = /^(?:\w+=(?:\$\{\{.*?\}\}|"[^"]*"|'[^']*'|\S)* )*/;

export interface ShellCommand {
  /** On one line. */
  text: string;
  /** It has no pipe or redirection, and is in no loop. Flags can then be added with no other effect. */
  isPlain: boolean;
}

export function splitScript(script: string): ShellCommand[] {
  const pieces: string[][] = [[]];
  for (const [token] of script.replace(/\\\r?\n/g, ' ').matchAll(TOKEN)) {
    if (SEPARATORS.has(token)) pieces.push([]);
    else if (!token.startsWith('#')) pieces.at(-1)?.push(token);
  }

  const commands: ShellCommand[] = [];
  let openLoops = 0;
  for (const tokens of pieces) {
    const text = joinTokens(tokens).replace(LEAD_IN, '');
    if (LOOP.test(text)) openLoops++;
    else if (LOOP_END.test(text)) openLoops = Math.max(0, openLoops - 1);
    else if (text) commands.push({ text, isPlain: openLoops === 0 && !tokens.some((t) => STREAM_OPERATORS.has(t)) });
  }
  return commands;
}

/** Spaces within quotes are part of their token, and so stay as they are. */
function joinTokens(tokens: string[]): string {
  const isSpace = (token = ' '): boolean => token.trim() === '';
  const kept = tokens.filter((token, index) => !(isSpace(token) && isSpace(tokens[index - 1])));
  return kept
    .map((token) => (isSpace(token) ? ' ' : token))
    .join('')
    .trim();
}

/** The assignments, such as `CI=1 `, with which a command starts. */
export function variablesOf(text: string): string {
  return VARIABLES.exec(text)?.[0] ?? '';
}

/** Programs whose job is to start another that they are given. */
const LAUNCHER =
  /^(?:npx|bunx|uvx|pnpm|yarn|(?:npm|bundle|composer) exec|(?:uv|poetry|pipenv|pdm|hatch|pixi|conda|pipx|coverage) run|python[\d.]*|py|node|php|c8|nyc|cross-env|dotenv|env|time|timeout|sudo|exec|xvfb-run) /;
const INSTALLS = /^(?:\S+ ){1,4}(?:install|add|remove|why|info) /;
const TAKES_A_NAME = /^(?:--with|--filter|--group|--extra|--from|--package|-p|-F|-e)$/;

/**
 * The command from each word on that may be the program which does the work. `npx c8 bin/mocha -b` gives itself,
 * `c8 bin/mocha -b` and `mocha -b`.
 */
export function programsIn(text: string): string[] {
  const words = text.slice(variablesOf(text).length).split(' ');
  const from = (index: number): string => [programName(words[index] ?? ''), ...words.slice(index + 1)].join(' ');
  const whole = from(0);
  if (!LAUNCHER.test(whole) || INSTALLS.test(whole)) return [whole];
  const mayBeProgram = (word: string, index: number): boolean =>
    !word.startsWith('-') && !TAKES_A_NAME.test(words[index - 1] ?? '');
  return words.flatMap((word, index) => (mayBeProgram(word, index) ? [from(index)] : []));
}

/** `./bin/jest.js` is `jest`. A variable such as `$(GO)` is taken to be named for its program. */
function programName(word: string): string {
  const variable = /^\$[({]?(\w+)[)}]?$/.exec(word)?.[1];
  return variable?.toLowerCase() ?? word.replace(/^.*[\\/]|\.(?:c?js|exe|cmd|bat)$/g, '');
}
