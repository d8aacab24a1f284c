import { type Html, html } from '../../../output/page/html.js';

/** A choice among fixed values, kept in the page's address under `name`. */
interface Choice<Value extends string> {
  name: string;
  label: string;
  values: readonly Value[];
  /** What it says while nothing is chosen. */
  unchosen: string;
}

export function chosen<Value extends string>(
  { name, values }: Choice<Value>,
  query: URLSearchParams,
): Value | undefined {
  return values.find((value) => value === query.get(name));
}

export function select(choice: Choice<string>, query: URLSearchParams): Html {
  const { name, label, values, unchosen } = choice;
  const options = values.map(
    (value) => html`<option${value === chosen(choice, query) && ' selected'}>${value}</option>`,
  );
  return html`<div class="field">
    <label for="${name}">${label}</label>
    <select id="${name}" name="${name}"><option value="">${unchosen}</option>${options}</select>
  </div>`;
}

/** For a browser without scripts; with them, a change applies at once. */
export function applyButton(section: string): Html {
  return html`<button class="apply" formaction="/#${section}">Apply</button>`;
}
