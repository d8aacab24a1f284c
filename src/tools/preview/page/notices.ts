import { ProblemsError } from '../../../config/problem.js';
import { type Content, type Html, html } from '../../../output/page/html.js';
import type { UserError } from '../../../support/errors.js';

export function problemNotice(problem: UserError): Html {
  // Each mistake names its own fix, and their hint only says to run the command again.
  const hint = !(problem instanceof ProblemsError) && html`<p>${problem.hint}</p>`;
  return html`<div class="notice problem" role="alert"><pre>${problem.message}</pre>${hint}</div>`;
}

export function warningNotice(warnings: readonly string[]): Content {
  const items = warnings.map((warning) => html`<li>${warning}</li>`);
  return items.length > 0 && html`<ul class="notice" aria-label="Warnings">${items}</ul>`;
}
