import { isUtf8 } from 'node:buffer';
import { UserError } from './errors.js';

export interface TextFile {
  /** Without the byte-order mark; line ends are as they were. */
  text: string;
  /** The line end that the file mostly uses. */
  eol: '\n' | '\r\n';
  /** False for a file in a legacy code page, whose letters beyond ASCII are a guess. */
  isUnicode: boolean;
  /** Encodes as the file was encoded, so that `encode(text)` gives the original bytes. */
  encode(text: string): Buffer;
}

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** The encoding that a file's first bytes show: by a byte-order mark, or by the zero bytes of ASCII in UTF-16. */
export function sniffEncoding(head: Uint8Array): { encoding: Encoding; markLength: number } {
  const [first, second, third, fourth] = head;
  if (first === 0xef && second === 0xbb && third === 0xbf) return { encoding: 'utf-8', markLength: 3 };
  if (first === 0xff && second === 0xfe) return { encoding: 'utf-16le', markLength: 2 };
  if (first === 0xfe && second === 0xff) return { encoding: 'utf-16be', markLength: 2 };
  if (first && second === 0 && third && fourth === 0) return { encoding: 'utf-16le', markLength: 0 };
  if (first === 0 && second && third === 0 && fourth) return { encoding: 'utf-16be', markLength: 0 };
  return { encoding: 'utf-8', markLength: 0 };
}

/** Reads UTF-8 and UTF-16. Anything else is taken as Windows-1252, which gives every byte back unchanged. */
export function decodeTextFile(bytes: Buffer): TextFile {
  const { encoding, markLength } = sniffEncoding(bytes);
  // A tool that knows no UTF-16 may have left one more byte at the end.
  const end = bytes.length - (encoding === 'utf-8' ? 0 : bytes.length % 2);
  const body = bytes.subarray(markLength, end);
  const codec = encoding === 'utf-8' && !isUtf8(body) ? WINDOWS_1252 : CODECS[encoding];
  const text = codec.decode(body);
  const crlfCount = text.split('\r\n').length - 1;
  return {
    text,
    isUnicode: codec !== WINDOWS_1252,
    eol: crlfCount * 2 > text.split('\n').length - 1 ? '\r\n' : '\n',
    encode: (edited) => Buffer.concat([bytes.subarray(0, markLength), codec.encode(edited), bytes.subarray(end)]),
  };
}

interface Codec {
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

const CODECS: Record<Encoding, Codec> = {
  'utf-8': { decode: (bytes) => bytes.toString(), encode: (text) => Buffer.from(text) },
  'utf-16le': { decode: (bytes) => bytes.toString('utf16le'), encode: (text) => Buffer.from(text, 'utf16le') },
  'utf-16be': {
    decode: (bytes) => Buffer.from(bytes).swap16().toString('utf16le'),
    encode: (text) => Buffer.from(text, 'utf16le').swap16(),
  },
};

// Node 20's TextDecoder reads Windows-1252 as Latin-1, from which it differs in these 32 characters.
const FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const WINDOWS_1252: Codec = {
  decode: (bytes) => bytes.toString('latin1').replace(/[\x80-\x9f]/g, (c) => FROM_0X80.charAt(c.charCodeAt(0) - 0x80)),
  encode: (text) => Buffer.from(text.replace(/[\u0100-\u{10ffff}]/gu, toLatin1), 'latin1'),
};

function toLatin1(character: string): string {
  const index = FROM_0X80.indexOf(character);
  if (index >= 0) return String.fromCharCode(0x80 + index);
  throw new UserError(
    'unencodable-text',
    `The file is in a legacy code page, which cannot hold "${character}".`,
    'Save the file as UTF-8 and run again.',
  );
}
