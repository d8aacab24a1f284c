// browser.js is plain JavaScript so that the DOM's globals stay out of the types that Node code sees.

export function enableCopyButtons(): void;
export function enableChartKeys(): void;
