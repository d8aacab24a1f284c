export const CARD_STYLE = /* css */ `
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 20rem), 1fr)); gap: 1rem; }
.card {
  display: grid; grid-row: span 5; grid-template: subgrid / minmax(0, 1fr); gap: .6rem;
  padding: 1rem 1.125rem .7rem; border: 1px solid var(--border); border-radius: 12px; background: var(--surface);
}
.card:target { border-color: var(--accent); }
.card header { display: flex; flex-wrap: wrap; gap: .25rem .75rem; align-items: center; justify-content: space-between; }
.card header a { display: flex; align-items: center; min-height: 1.5rem; }
.card h2 { color: var(--muted); font-size: .9375rem; font-weight: 600; }
.reading { display: flex; flex-wrap: wrap; gap: .2rem .6rem; align-items: center; align-self: start; }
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
.origin { display: grid; grid-template-columns: 3.6rem 1fr; gap: 0 .5rem; align-content: start; font-size: .8125rem; line-height: 1.5rem; }
.origin dt { color: var(--muted); }
.card details { padding-top: .55rem; border-top: 1px solid var(--border); }
.card details[open] { padding-bottom: .4rem; }
.card summary { color: var(--muted); font-size: .8125rem; line-height: 1.5rem; cursor: pointer; }
.card summary:hover { color: var(--text); }
`;
