/** Each part of a card draws its own frame: parts line up across a row, yet opening one card stretches no other. */
export const CARD_STYLE = /* css */ `
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 20rem), 1fr)); gap: 1rem; }
.card { display: grid; grid-row: span 5; grid-template: subgrid / minmax(0, 1fr); gap: 0; }
.card > * { padding: 0 1.125rem .6rem; border: solid var(--frame, var(--border)); border-width: 0 1px; background: var(--surface); }
.card header {
  display: flex; flex-wrap: wrap; gap: .25rem .75rem; align-items: center; justify-content: space-between;
  padding-top: 1rem; border-top-width: 1px; border-radius: 12px 12px 0 0;
}
.card header a { display: flex; align-items: center; min-height: 1.5rem; }
.card h2 { color: var(--muted); font-size: .9375rem; font-weight: 600; }
.reading { display: flex; flex-wrap: wrap; gap: .2rem .6rem; align-items: center; align-content: start; }
.reading strong { font-size: 1.5rem; font-weight: 650; line-height: 1.2; letter-spacing: -.02em; }
.tag {
  padding: .1rem .5rem; border-radius: 1rem; background: var(--sunken); color: var(--muted);
  font-size: .75rem; font-weight: 600;
}
.tag.better { background: var(--good-wash); color: var(--good); }
.tag.worse { background: var(--bad-wash); color: var(--bad); }
.tag.kept { background: var(--warn-wash); color: var(--warn); }
.changes { list-style: none; font-size: .875rem; }
.changes li { display: flex; gap: 1rem; align-items: baseline; justify-content: space-between; padding: .25rem 0; }
.changes li + li { border-top: 1px solid var(--border); }
.changes small { flex: none; color: var(--muted); font-size: .75rem; }
.origin {
  display: grid; grid-template-columns: 3.8rem 1fr; gap: 0 .5rem; align-content: start;
  font-size: .8125rem; line-height: 1.5rem;
}
.origin dt { color: var(--muted); }
.card details { align-self: start; padding-top: .5rem; border-width: 1px; border-top-color: var(--border); border-radius: 0 0 12px 12px; }
.card details[open] { padding-bottom: 1.125rem; }
.card summary { color: var(--muted); font-size: .8125rem; line-height: 1.5rem; cursor: pointer; }
.card summary:hover { color: var(--text); }
`;
