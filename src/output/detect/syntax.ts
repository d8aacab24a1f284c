import { Parser } from 'htmlparser2';
import { type ParseError, parse as parseJsonc, printParseErrorCode } from 'jsonc-parser';
import { parse as parseTomlText, TomlError } from 'smol-toml';
import { parse as parseYamlText } from 'yaml';
import { remember } from '../../support/remember.js';

const MAX_DEPTH = 1000;

/** Comments and trailing commas are allowed, as most tools' configuration files allow them. */
export function parseJson(text: string): unknown {
  const errors: ParseError[] = [];
  const value = parseJsonc(text, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (!first) return value;
  const problem = printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&');
  throw new SyntaxError(`${problem.toLowerCase()} at line ${text.slice(0, first.offset).split('\n').length}`);
}

export function parseToml(text: string): unknown {
  try {
    return parseTomlText(text, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    throw new SyntaxError(`${error.message.split('\n', 1)[0]} at line ${error.line}`);
  }
}

/** Every scalar is text, so that the version `1.10` does not become the number 1.1. */
export function parseYaml(text: string): unknown {
  return parseYamlText(text, { schema: 'failsafe', customTags: ['null'], merge: true, logLevel: 'error' });
}

/** `setup.cfg` and `.properties` files. Keys are `section.key`; an indented line continues the value above it. */
export function parseIni(text: string): Map<string, string> {
  const entries: { key: string; indent: number; lines: string[] }[] = [];
  let section = '';
  for (const line of text.split(/\r\n?|\n/)) {
    const content = line.trim();
    if (/^([#;]|$)/.test(content)) continue;
    const [indent, separator, last] = [line.search(/\S/), content.search(/[=:]/), entries.at(-1)];
    if (section && last?.key.startsWith(section) && indent > last.indent) last.lines.push(content);
    else if (/^\[.*\]$/.test(content)) section = `${content.slice(1, -1)}.`;
    else if (separator > 0) {
      const key = section + content.slice(0, separator).trim();
      entries.push({ key, indent, lines: [content.slice(separator + 1)] });
    }
  }
  return new Map(entries.map(({ key, lines }) => [key, lines.join('\n').trim()]));
}

/** Every text and attribute below the element `root`, by path: `modules/module`, `ItemGroup/Reference/@Include`. */
export function parseXml(text: string, root: string): Map<string, string[]> {
  const values = new Map<string, string[]>();
  const open: { path: string; text: string }[] = [];
  let isComplete = false;
  const add = (path: string, value: string): void => {
    remember(values, path, () => []).push(value);
  };
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        const parent = open.at(-1);
        if (!parent && name !== root) throw new SyntaxError(`expected <${root}>, found <${name}>`);
        if (open.length >= MAX_DEPTH) throw new SyntaxError(`nested deeper than ${MAX_DEPTH} levels`);
        const path = parent ? `${parent.path}${name}/` : '';
        open.push({ path, text: '' });
        for (const [attribute, value] of Object.entries(attributes)) add(`${path}@${attribute}`, value);
      },
      ontext(piece) {
        const element = open.at(-1);
        if (element) element.text += piece;
      },
      onclosetag(name, isImplied) {
        // The parser is forgiving: it closes an empty element and a forgotten one alike.
        if (isImplied && !text.startsWith('/>', parser.endIndex - 1)) throw new SyntaxError(`<${name}> is not closed`);
        const element = open.pop();
        if (element?.text.trim()) add(element.path.slice(0, -1), element.text.trim());
        isComplete = open.length === 0;
      },
    },
    { xmlMode: true },
  );
  parser.write(text);
  if (!isComplete) throw new SyntaxError(`no complete <${root}> element`);
  return values;
}

/** The first group of each match in a manifest that is a program, leaving out the lines that `comment` starts. */
export function captures(text: string, pattern: RegExp, comment = '#'): string[] {
  const code = text.split(/\r\n?|\n/).map((line) => line.trim());
  const matches = code
    .filter((line) => !line.startsWith(comment))
    .join('\n')
    .matchAll(pattern);
  return [...matches].flatMap((match) => match.slice(1).find((group) => group !== undefined) ?? []);
}
