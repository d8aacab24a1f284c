/** A Log that keeps what it is told. */
export function recordingLog() {
  const infos = [];
  const warnings = [];
  return { infos, warnings, info: (message) => infos.push(message), warn: (message) => warnings.push(message) };
}
