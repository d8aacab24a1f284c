/** The verdict, and the wide cards that list what lies behind a figure. */
export const DETAILS_STYLE = /* css */ `
.verdicts { display: flex; flex-wrap: wrap; gap: .5rem 1rem; margin-bottom: 1rem; }
.verdict {
  display: flex; flex-wrap: wrap; gap: .25rem 1.25rem; align-items: baseline; flex: 1 1 20rem; padding: .8rem 1.125rem;
  border: 1px solid var(--border); border-radius: 12px; background: var(--surface);
}
.verdict strong { font-size: 1.25rem; }
.verdict a { color: inherit; font-weight: 600; }
.verdict.is-failing { border-color: var(--bad-mark); background: var(--bad-wash); color: var(--bad); }
.verdict.is-attention { border-color: var(--warn); background: var(--warn-wash); color: var(--warn); }
.verdict.is-passing { border-color: var(--good-mark); background: var(--good-wash); color: var(--good); }
.card.is-failing { --frame: var(--bad-mark); }
.card.is-failing .reading strong { color: var(--bad); }
.card.is-attention .reading strong { color: var(--warn); }
:is(.is-failing, .is-attention, .is-passing) strong::before { margin-right: .35em; }
.is-failing strong::before { content: "✗" / ""; }
.is-attention strong::before { content: "⚠" / ""; }
.is-passing strong::before { content: "✓" / ""; color: var(--good); }
.card:target { scroll-margin-top: 1rem; }
.card:target h2 { color: var(--accent); }
.note { color: var(--muted); font-size: .8125rem; }
.reading .note { flex-basis: 100%; }
.cards + .card, .card.wide + .card { margin-top: 1rem; }
.card.wide { grid-template: none / minmax(0, 1fr); }
.lists { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 20rem), 1fr)); gap: 1rem 2rem; align-content: start; }
.card > .lists { padding-bottom: 1rem; font-size: .8125rem; }
.lists h3 { margin-bottom: .25rem; font-size: .875rem; }
.lists ul { list-style: none; }
.lists table { width: 100%; border-collapse: collapse; }
.lists th { color: var(--muted); font-weight: 400; }
.lists :is(th, td, li) { padding: .2rem 0; text-align: left; }
.lists :is(td, li), .lists .note { border-top: 1px solid var(--border); }
.lists :is(th, td) + * { padding-left: .75rem; }
.lists :is(th, td + td + td, .number) { white-space: nowrap; }
.lists td:nth-child(2) { min-width: 4.5rem; }
.lists .number { text-align: right; font-variant-numeric: tabular-nums; }
.lists .note { padding-top: .2rem; }
.lists a { display: inline-block; min-height: 1.5rem; line-height: 1.5rem; vertical-align: middle; }
@media (min-width: 52rem) {
  .card.wide { grid-template: auto auto auto 1fr auto / 23rem minmax(0, 1fr); }
  .card.wide > :is(header, details) { grid-column: 1 / -1; }
  .card.wide > :not(header, details, .lists) { grid-column: 1; border-right: 0; }
  .card.wide > .lists { grid-area: 2 / 2 / 5; border-left: 0; }
}
`;
