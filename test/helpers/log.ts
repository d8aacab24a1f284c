/** A Log that keeps what it is told. */
export function recordingLog() {
  const infos = [];
  const notices = [];
  const warnings = [];
  return {
    infos,
    notices,
    warnings,
    notice: (message) => notices.push(message),
    info: (message) => infos.push(message),
    warn: (message) => warnings.push(message),
  };
}
