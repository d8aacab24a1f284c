/** A stop shows its readout while pointed at. From the keyboard it is the current one; without scripts, the last. */
export const CHART_STYLE = /* css */ `
.chart { display: block; font-size: 12px; }
.chart:focus:not(:focus-visible) { outline: none; }
.chart:focus-visible { outline-offset: 5px; }
.chart path { fill: none; stroke-linecap: round; stroke-linejoin: round; vector-effect: non-scaling-stroke; }
.chart .rule { stroke: var(--border); }
.chart .area { fill: var(--accent); fill-opacity: .11; }
.chart .line { stroke: var(--accent); stroke-width: 2; }
.chart .dots { stroke: var(--accent); stroke-width: 4.5; }
.chart .bridge { stroke: var(--muted); stroke-width: 1.25; stroke-dasharray: 1 4; }
.chart .failures { stroke: var(--bad-mark); stroke-width: 3; stroke-linecap: butt; }
.chart .passing { fill: var(--good-mark); }
.chart .failing { fill: var(--bad-mark); }
.chart text { fill: var(--muted); pointer-events: none; }
.stop > :first-child { fill: var(--muted); fill-opacity: 0; }
.stop circle { fill: var(--accent); stroke: var(--surface); stroke-width: 1.5; pointer-events: none; }
.stop circle.failed { fill: var(--bad-mark); }
.stop text:first-of-type { fill: var(--text); font-size: 13px; font-weight: 600; }
.stop text, .stop:not(:last-child) circle, .chart:is(:hover, :focus-visible) .captions { visibility: hidden; }
.chart .stop:hover > *,
.chart:focus-visible:not(:hover) .current > *,
:root:not(.scripted) .chart:focus-visible:not(:hover) .stop:last-child > * { visibility: visible; }
.chart:hover:not(:has(.stop:hover)) .captions { visibility: visible; }
.stop:is(:hover, .chart:focus-visible:not(:hover) .current) rect + rect { stroke: var(--text); stroke-width: 1.5; }
`;
