/** Colours, type and the parts that stand anywhere on a page. */
export const BASE_STYLE = /* css */ `
:root {
  color-scheme: light dark;
  --monospace: ui-monospace, SFMono-Regular, Menlo, Consolas, "Liberation Mono", monospace;
  --page: #f5f6f8; --surface: #fff; --sunken: #f5f6f8; --border: #dcdfe5;
  --text: #1b1f27; --muted: #59616e; --accent: #0b62d6;
  --good: #14702f; --good-mark: #3dab5e; --good-wash: #e1f6e7;
  --bad: #b9222c; --bad-mark: #dc3f45; --bad-wash: #fdeaea;
  --warn: #7a5200; --warn-wash: #fdf2cf;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0d1117; --surface: #161b23; --sunken: #0d1117; --border: #2c333f;
    --text: #e8ecf2; --muted: #9aa4b2; --accent: #62a8ff;
    --good: #63d585; --good-mark: #2f9750; --good-wash: #15301f;
    --bad: #ff938c; --bad-mark: #f0574f; --bad-wash: #3a1b1e;
    --warn: #ecc35a; --warn-wash: #352b12;
  }
}
* { box-sizing: border-box; }
body {
  max-width: 76rem; margin: 0 auto; padding: clamp(1.25rem, 4vw, 2.5rem) clamp(.75rem, 3vw, 2rem);
  background: var(--page); color: var(--text); overflow-wrap: anywhere;
  font: 1rem/1.5 system-ui, -apple-system, "Segoe UI", Roboto, "Liberation Sans", sans-serif;
}
h1, h2, h3, p, dl, dd, ol, ul, figure, pre { margin: 0; padding: 0; }
h1 { font-size: clamp(1.4rem, 4vw, 1.9rem); line-height: 1.2; letter-spacing: -.02em; }
code { font: .92em var(--monospace); }
img { max-width: 100%; }
a { color: var(--accent); text-decoration-thickness: 1px; text-underline-offset: .2em; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; border-radius: 3px; }
button {
  padding: .2rem .65rem; border: 1px solid var(--border); border-radius: 6px;
  background: var(--surface); color: inherit; font: inherit; font-size: .8125rem; cursor: pointer;
}
button:hover { border-color: var(--accent); }
.masthead { display: grid; gap: .4rem; margin-bottom: 1.5rem; }
.masthead p, footer { color: var(--muted); font-size: .875rem; }
footer { margin-top: 1.5rem; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
.empty {
  display: grid; place-items: center; min-height: 7.5rem; border: 1px dashed var(--border); border-radius: 8px;
  color: var(--muted); font-size: .8125rem;
}
.snippet { position: relative; margin-top: .75rem; }
.snippet figcaption { margin-bottom: .3rem; color: var(--muted); font-size: .8125rem; line-height: 1.65rem; }
.snippet pre {
  padding: .5rem .65rem; border: 1px solid var(--border); border-radius: 6px; background: var(--sunken);
  font-size: .8125rem; line-height: 1.4; white-space: pre-wrap; word-break: break-all;
}
.snippet pre[tabindex] { max-height: 12rem; overflow-y: auto; }
.copy { position: absolute; top: 0; right: 0; line-height: 1.1rem; }
:root:not(.scripted) .copy { display: none; }
:root:not(.scripted) .snippet code { user-select: all; }
`;
