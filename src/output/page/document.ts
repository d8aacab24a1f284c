import { createHash } from 'node:crypto';
import { type Content, Html, html } from './html.js';

interface PageDocument {
  title: string;
  body: Content;
  styles: readonly string[];
  /** Each is sent to the browser as its source text and called there, so it can use nothing outside itself. */
  scripts: readonly (() => void)[];
  /** Lets the scripts and forms talk to the server that the page came from. */
  talksToServer?: boolean;
}

/** One self-contained file. Its policy admits its own style, its own script and embedded images, and nothing else. */
export function renderDocument({ title, body, styles, scripts, talksToServer }: PageDocument): string {
  const style = styles.join('');
  const script = scripts.map((start) => `(${start})();`).join('\n');
  const server = talksToServer ? "'self'" : "'none'";
  const policy = [
    "default-src 'none'",
    'img-src data:',
    `style-src ${hashSource(style)}`,
    `script-src ${hashSource(script)}`,
    `connect-src ${server}`,
    `form-action ${server}`,
    "base-uri 'none'",
  ];
  return html`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${new Html(policy.join('; '))}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="referrer" content="no-referrer">
      <title>${title}</title>
      <link rel="icon" href="data:,">
      <style>${new Html(style)}</style>
    </head>
    <body>
      ${body}
      <p id="announcer" class="unseen" role="status"></p>
      <script>${new Html(script)}</script>
    </body>
    </html>
  `.source;
}

function hashSource(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}
