const LF = 0x0a;

/** No closing line is this long. The rest of a longer line is dropped, so that one line cannot fill the memory. */
const LONGEST_LINE_BYTES = 2000;

/** A byte-order mark starts every block of a log, and `gh run view --log` puts the job and the step before the time. */
const TIME = /^(?:[^\t]*\t[^\t]*\t)??\uFEFF?\d{4}-\d\d-\d\dT[\d:.]+Z ?|^\uFEFF/;

/** A masked secret can stand for a digit of a colour code. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: colour codes start with the escape character.
const COLOR_CODE = /\x1b\[[\d;?*]*[A-Za-z]/g;

/** Calls `read` with each line, without its time. Each is a string of its own, so keeping one does not keep its chunk. */
export async function forEachLine(chunks: AsyncIterable<Uint8Array>, read: (line: string) => void): Promise<void> {
  let carried = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    const joined = (start: number, end: number): Buffer<ArrayBuffer> =>
      Buffer.concat([carried, bytes.subarray(start, end)], Math.min(LONGEST_LINE_BYTES, carried.length + end - start));
    let start = 0;
    for (let end = bytes.indexOf(LF); end >= 0; end = bytes.indexOf(LF, start)) {
      if (carried.length > 0) {
        read(joined(start, end).toString().replace(TIME, ''));
        carried = Buffer.alloc(0);
      } else {
        read(bytes.toString('utf8', start, Math.min(end, start + LONGEST_LINE_BYTES)).replace(TIME, ''));
      }
      start = end + 1;
    }
    carried = joined(start, bytes.length);
  }
  read(carried.toString().replace(TIME, ''));
}

/** The line as a terminal would show it: without colours, and without what a carriage return wrote over. */
export function visibleText(line: string): string {
  const text = (line.includes('\x1b') ? line.replace(COLOR_CODE, '') : line).trimEnd();
  return text.includes('\r') ? text.slice(text.lastIndexOf('\r') + 1) : text;
}
