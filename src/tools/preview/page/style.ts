export const PREVIEW_STYLE = /* css */ `
h1 .tag { border: 1px solid var(--border); background: var(--surface); letter-spacing: 0; vertical-align: middle; }
nav { display: flex; flex-wrap: wrap; gap: 0 1.25rem; font-size: .875rem; line-height: 1.75rem; }
.notice {
  margin-bottom: 1rem; padding: .75rem 1.125rem; border-radius: 8px; background: var(--warn-wash); color: var(--warn);
  font-size: .875rem; list-style: none;
}
.notice.problem { background: var(--bad-wash); color: var(--text); }
.notice pre { color: var(--bad); font: 600 1em/1.5 var(--monospace); white-space: pre-wrap; }
.notice > * + :not(code) { margin-top: .4rem; }
#stopped { position: sticky; top: .5rem; z-index: 1; }
.panel {
  margin-top: 1rem; padding: 1rem 1.125rem 1.125rem; border: 1px solid var(--border); border-radius: 12px;
  background: var(--surface);
}
.panel h2 { font-size: 1.125rem; }
.panel > p, .icons > p { color: var(--muted); font-size: .875rem; }
.fields { display: flex; flex-wrap: wrap; gap: .75rem; align-items: end; margin: .9rem 0; }
.field { display: grid; gap: .2rem; font-size: .8125rem; }
.field label { color: var(--muted); }
.field :is(input, select), .apply {
  height: 2.1rem; padding: 0 .6rem; border: 1px solid var(--muted); border-radius: 6px;
  background: var(--surface); color: inherit; font: inherit; font-size: .875rem;
}
.scripted .apply { display: none; }
.icons { display: flex; flex-wrap: wrap; gap: .4rem; margin-bottom: .9rem; }
.icons > p { width: 100%; }
.icons label {
  display: flex; gap: .45rem; align-items: center; padding: .3rem .7rem .3rem .55rem;
  border: 1px solid var(--border); border-radius: 8px; font-size: .8125rem; cursor: pointer;
}
.icons label:is(:hover, :has(:checked)) { border-color: var(--accent); }
.icons input { margin: 0; accent-color: var(--accent); }
.icons img { width: 1.5rem; height: 1.5rem; padding: 3px; border-radius: 4px; background: #fff; }
.rendition { padding: 1.25rem; border: 1px solid var(--border); border-radius: 8px; background: light-dark(#fff, #0d1117); }
.rendition > * + *, .rendition details > p { margin-top: 1rem; }
.rendition :is(ul, ol) { padding-left: 2em; }
.rendition .centered { text-align: center; }
.rendition table { border-collapse: collapse; }
.rendition :is(th, td) { padding: .4rem .8rem; border: 1px solid var(--border); }
.snippets { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 20rem), 1fr)); gap: 0 1rem; }
`;
