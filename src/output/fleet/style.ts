/** Each row is a grid of its own. Unlike a table's row, the browser can then skip one that is out of sight. */
export const FLEET_STYLE = /* css */ `
.fleet { margin-top: 2rem; }
.fleet h2 { margin-bottom: .75rem; font-size: 1.125rem; }
.controls, .controls div { display: flex; flex-wrap: wrap; gap: .4rem; }
.controls { gap: .5rem 1rem; margin-bottom: .75rem; font-size: .8125rem; }
:root:not(.scripted) .controls, .fleet tr[hidden] { display: none; }
.controls :is([type=search], label) { padding: .35rem .75rem; border: 1px solid var(--border); background: var(--surface); }
.controls [type=search] { flex: 1 1 12rem; min-width: 0; border-radius: 8px; color: inherit; font: inherit; font-size: .875rem; }
.controls label { position: relative; border-radius: 1rem; cursor: pointer; }
.controls b { color: var(--muted); font-weight: 600; }
.controls [type=radio] { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; border-radius: 1rem; appearance: none; cursor: pointer; }
.controls label:hover { border-color: var(--accent); }
.controls label:has(:checked) { border-color: var(--text); background: var(--text); color: var(--surface); }
.controls :checked + b { color: inherit; }
.fleet :is(table, thead, tbody) { display: block; }
.fleet table { overflow: clip; border: 1px solid var(--border); border-radius: 12px; background: var(--surface); font-size: .875rem; }
.fleet tr {
  display: grid; grid-template-columns: 5fr 2.3fr 4.4fr 2.4fr 3.2fr 2fr 2.6fr; gap: 0 1rem; align-items: baseline;
  padding: .45rem 1.125rem;
}
.fleet :is(th, td) { min-width: 0; padding: 0; font-weight: 400; text-align: left; font-variant-numeric: tabular-nums; }
.fleet thead { position: sticky; top: 0; z-index: 1; border-bottom: 1px solid var(--border); background: var(--surface); }
.fleet thead th { color: var(--muted); font-size: .8125rem; font-weight: 600; }
.fleet thead button { min-height: 1.5rem; padding: 0; border: 0; background: none; white-space: nowrap; }
.fleet thead button:hover, .fleet th[aria-sort] { color: var(--text); }
.fleet thead button::after { content: "↕" / ""; margin-left: .3em; opacity: .5; }
.fleet [aria-sort=ascending] button::after { content: "↑" / ""; opacity: 1; }
.fleet [aria-sort=descending] button::after { content: "↓" / ""; opacity: 1; }
.fleet tbody tr { margin-top: -1px; border-top: 1px solid var(--border); content-visibility: auto; contain-intrinsic-size: auto 1.5rem; }
.fleet tbody tr:hover { background: var(--sunken); }
.fleet tr.failing { box-shadow: inset 3px 0 var(--bad-mark); }
.fleet tr:is(.attention, .unreadable) { box-shadow: inset 3px 0 var(--warn); }
.fleet tbody a { display: inline-block; min-height: 1.5rem; scroll-margin-top: 3rem; font-weight: 600; text-decoration: none; }
.fleet tbody a:hover { text-decoration: underline; }
.fleet tbody a span, .fleet .unpublished td, .fleet td[colspan] { color: var(--muted); font-weight: 400; }
.fleet td[colspan] { grid-column: 3 / -1; }
.fleet td.failing { color: var(--bad); font-weight: 600; }
.fleet td.attention { color: var(--warn); }
.fleet td:nth-child(2).passing { color: var(--good); }
.fleet td.failing::before { content: "✗ " / ""; }
.fleet td:nth-child(2).attention::before { content: "⚠ " / ""; }
.fleet td:nth-child(2).passing::before { content: "✓ " / ""; }
.fleet small { display: inline-block; padding: 0 .45rem; border-radius: 1rem; background: var(--sunken); color: var(--muted); font-size: .75rem; font-weight: 400; }
.fleet td.attention small { background: var(--warn-wash); color: var(--warn); }
.shown { margin-top: .6rem; color: var(--muted); font-size: .8125rem; }
@media (max-width: 58rem) {
  .fleet thead { position: static; }
  .fleet thead tr { display: flex; flex-wrap: wrap; }
  .fleet tbody tr { grid-template-columns: repeat(auto-fill, minmax(7.5rem, 1fr)); gap: .3rem 1rem; align-items: start; contain-intrinsic-size: auto 9rem; }
  .fleet tbody :is(th, td[colspan]) { grid-column: 1 / -1; }
  .fleet td:empty { display: none; }
  .fleet tbody tr td:not([colspan])::before { display: block; color: var(--muted); font-size: .75rem; font-weight: 400; }
  .fleet tbody tr td:nth-of-type(1):not([colspan])::before { content: "Status" / ""; }
  .fleet tbody tr td:nth-of-type(2):not([colspan])::before { content: "Tests" / ""; }
  .fleet td:nth-of-type(3)::before { content: "Coverage" / ""; }
  .fleet tbody td:nth-of-type(4)::before { content: "Findings" / ""; }
  .fleet td:nth-of-type(5)::before { content: "Release" / ""; }
  .fleet td:nth-of-type(6)::before { content: "Age" / ""; }
}
`;
