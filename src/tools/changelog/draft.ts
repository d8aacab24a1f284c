import { UserError } from '../../support/errors.js';
import { isCalendarVersion, type Version } from '../../support/version.js';
import { applyLineEdits, type LineEdit } from './edits.js';
import { formatProblem, orderProblem } from './format.js';
import { type ChangelogOutline, readOutline } from './outline.js';

const SEMANTIC = '[Semantic Versioning](https://semver.org/spec/v2.0.0.html)';
const CALENDAR = '[Calendar Versioning](https://calver.org/)';

/** The text of a changelog without releases. */
export function introduction(latest: Version | undefined, eol: string): string {
  return [
    '# Changelog',
    '',
    'The notable changes of each release, newest first. This file follows',
    '[Keep a Changelog](https://keepachangelog.com/en/1.1.0/), and the versions follow',
    `${latest && isCalendarVersion(latest) ? CALENDAR : SEMANTIC}.`,
    '',
  ].join(eol);
}

/** A changelog in the middle of being edited. Each step sees the outline that the step before it left. */
export class Draft {
  text: string;
  private parsed?: ChangelogOutline;

  /** An empty text starts a new changelog. Throws for one that cannot be edited safely. */
  constructor(
    text: string,
    private readonly eol: string,
    path: string,
  ) {
    this.text = text.trim() ? text : introduction(undefined, eol);
    const problem = formatProblem(this.outline) ?? orderProblem(this.outline);
    if (problem) {
      throw new UserError(
        problem.rule,
        `${path}:${problem.line}: ${problem.message} The file was left alone.`,
        problem.rule === 'unclosed-block' ? 'Close it, then run this again.' : 'Keep writing it the way it is written.',
      );
    }
  }

  get outline(): ChangelogOutline {
    this.parsed ??= readOutline(this.text);
    return this.parsed;
  }

  edit(step: (outline: ChangelogOutline) => LineEdit[]): void {
    const edits = step(this.outline);
    if (edits.length === 0) return;
    this.text = applyLineEdits(this.outline.lines, edits, this.eol);
    this.parsed = undefined;
  }
}
