import { type Html, html } from './html.js';

/** Source text under a heading, with a button that copies it. `subject` tells this button from the others. */
export function snippet(heading: string, subject: string, text: string): Html {
  return html`<figure class="snippet">
    <figcaption>${heading}</figcaption>
    <pre><code>${text}</code></pre>
    <button type="button" class="copy" aria-label="Copy ${heading} for ${subject}">Copy</button>
  </figure>`;
}
