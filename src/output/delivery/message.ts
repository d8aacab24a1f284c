export const DEFAULT_COMMIT_MESSAGE = 'chore(badges): update the badges';

const SKIP_CI = '[skip ci]';

export function subjectOf(message: string): string {
  return message.replace(/\r?\n.*/s, '');
}

/** The mark ends the subject, since some builders read no further and a rule may govern how the subject starts. */
export function withSkipCi(message: string): string {
  if (message.includes(SKIP_CI)) return message;
  const subject = subjectOf(message);
  return `${subject} ${SKIP_CI}${message.slice(subject.length)}`;
}
