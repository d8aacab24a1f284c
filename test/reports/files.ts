import { readReports } from '../../src/reports/read.js';
import { figuresOfReport } from '../../src/reports/summary.js';

/** A file in memory. Like a real one, it overwrites each chunk once the next is asked for. */
export function memoryFile(path, content, chunkSize = 1 << 16) {
  const bytes = Buffer.from(
    typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
  );
  return {
    path,
    size: bytes.length,
    async *open() {
      for (let at = 0; at < bytes.length; at += chunkSize) {
        const chunk = Buffer.from(bytes.subarray(at, at + chunkSize));
        yield chunk;
        chunk.fill('?');
      }
    },
  };
}

/** Reads files given as path to content. Content that is neither text nor bytes is written as JSON. */
export function readAll(files, options = {}) {
  const inMemory = Object.entries(files).map(([path, content]) => memoryFile(path, content));
  return readReports(inMemory, options);
}

export async function readOne(content, { path = 'report', chunkSize = undefined } = {}) {
  const [report] = await readReports([memoryFile(path, content, chunkSize)]);
  return report;
}

/** The format and figures of a valid report, the problem of an invalid one, and undefined for any other file. */
export async function figures(content, options = {}) {
  const report = await readOne(content, options);
  return report?.kind === 'invalid' ? report.problem : report && { format: report.format, ...figuresOfReport(report) };
}
