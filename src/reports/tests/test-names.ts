// What in a test's name tells it from other tests, and what only one run or one format adds.
import { type ByteRange, bytesOfText, textOf } from '../input/bytes.js';
import { withoutWorkspaces } from '../workspace-path.js';

const [SPACE, DOT, SLASH, BACKSLASH] = [0x20, 0x2e, 0x2f, 0x5c];

/** The forms in which formats write one test's name, in lower case and without punctuation. */
export interface Titles {
  /** Its class or group, then its own name. */
  full: string;
  own: string;
  /** The titles inside a group that counts as one test. */
  subtests?: string[];
}

const FILE = /^\S+\.(?:[cm]?[jt]sx?|py|rb|php|go|rs|exs|bats|t|dart|lua|vue)$/;
/** The angle quote is escaped: one character beyond Latin-1 makes V8 hold the bundle's whole file at twice the size. */
const LEADING_FILE = /^\S+\.\w{1,4}(?:::| [>\u203A] )/;

export function isFileName(text: string): boolean {
  return FILE.test(text);
}

export function titlesOf(className: string, name: string): Titles {
  const repeatsClass = className !== '' && name.startsWith(`${className}.`);
  const own = wordsOf(repeatsClass ? name.slice(className.length) : name.replace(LEADING_FILE, ''));
  if (className === name || isFileName(className)) return { full: own, own };
  // Formats differ in how much of a package or module they put before a class.
  const group = className.includes(' ') ? className : className.replace(/^.*[./\\]/, '');
  return { full: wordsOf(`${group} ${own}`), own };
}

function wordsOf(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
}

/** Whether a class's name says where it is, as `com.example.AppTest` and `test/app.js` do. */
export function isQualified({ bytes, start, end }: ByteRange): boolean {
  let hasSeparator = false;
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    if (byte === SPACE) return false;
    hasSeparator ||= byte === DOT || byte === SLASH || byte === BACKSLASH;
  }
  return hasSeparator;
}

/** A parameter may be a path, which starts differently on each system. */
export function withoutWorkspace(name: ByteRange): ByteRange {
  const { bytes, start, end } = name;
  let slashes = 0;
  for (let at = start; at < end; at++) if (bytes[at] === SLASH || bytes[at] === BACKSLASH) slashes++;
  return slashes < 3 ? name : bytesOfText(withoutWorkspaces(textOf(bytes, start, end)));
}
