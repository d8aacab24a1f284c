/** What a shell reports for a program that Ctrl-C ended. */
const INTERRUPTED = 130;

let isHeld = false;

/** Ends the process as Ctrl-C does. */
export function exitInterrupted(): never {
  process.exit(INTERRUPTED);
}

/** Makes Ctrl-C wait until the synchronous code that is running has ended. Otherwise it ends the process at once. */
export function holdInterrupt(): void {
  if (isHeld) return;
  isHeld = true;
  process.on('SIGINT', exitInterrupted);
  const release = (): void => {
    process.off('SIGINT', exitInterrupted);
    isHeld = false;
  };
  // Node reads signals once in each turn of its loop, so a whole turn has to pass or one would be lost.
  setImmediate(() => setImmediate(release));
}
