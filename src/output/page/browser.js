// These run in the browser. Each is embedded as its own source text, so it can use nothing outside itself, and it
// names no inner function, which some compilers would wrap in a helper of theirs.

export function enableCopyButtons() {
  document.documentElement.classList.add('scripted');
  document.addEventListener('click', async ({ target }) => {
    if (!target.matches('button.copy')) return;
    const code = target.parentElement.querySelector('code');
    try {
      await navigator.clipboard.writeText(code.textContent);
      target.textContent = 'Copied';
    } catch {
      // A page on plain HTTP has no clipboard, and a user may refuse it.
      getSelection().selectAllChildren(code);
      target.textContent = 'Selected';
    }
    document.getElementById('announcer').textContent = target.textContent;
    setTimeout(() => {
      target.textContent = 'Copy';
      document.getElementById('announcer').textContent = '';
    }, 2000);
  });
}

/** Makes each chart a slider over its points: one tab stop, and a screen reader says each value. */
export function enableChartKeys() {
  for (const chart of document.querySelectorAll('.chart')) {
    const stops = [...chart.querySelectorAll('.stop')];
    const last = stops.length - 1;
    const cursor = {
      index: last,
      moveTo(index) {
        stops[this.index].classList.remove('current');
        this.index = Math.max(0, Math.min(last, index));
        stops[this.index].classList.add('current');
        const readout = [...stops[this.index].querySelectorAll('text')].map((text) => text.textContent);
        chart.setAttribute('aria-valuenow', this.index);
        chart.setAttribute('aria-valuetext', readout.filter(Boolean).join(', '));
      },
    };
    chart.setAttribute('role', 'slider');
    chart.setAttribute('aria-valuemin', 0);
    chart.setAttribute('aria-valuemax', last);
    cursor.moveTo(last);
    chart.addEventListener('keydown', (event) => {
      const moves = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, Home: -last, End: last };
      if (!(event.key in moves) || event.altKey || event.metaKey) return;
      event.preventDefault();
      cursor.moveTo(cursor.index + moves[event.key]);
    });
  }
}
