import { type Html, html } from './html.js';

/** Longer text scrolls in its box, which the keyboard must then be able to reach. */
const LONGEST_SHOWN_WHOLE = 600;

/** Source text under a heading, with a button that copies it. `subject` tells this button from the others. */
export function snippet(heading: string, subject: string, text: string): Html {
  return html`<figure class="snippet">
    <figcaption>${heading}</figcaption>
    <pre${text.length > LONGEST_SHOWN_WHOLE && html` tabindex="0"`}><code>${text}</code></pre>
    <button type="button" class="copy" aria-label="Copy ${heading} for ${subject}">Copy</button>
  </figure>`;
}
