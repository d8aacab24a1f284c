// This runs in the browser, under the rules at the top of ../page/browser.js.

export function enableFleetTable() {
  const section = document.querySelector('.fleet');
  const body = section.querySelector('tbody');
  const headings = [...section.querySelectorAll('thead th')];
  const collator = new Intl.Collator('en', { numeric: true });
  const rows = [...body.rows].map((element) => ({
    element,
    text: [...element.cells].map((cell) => cell.textContent.toLowerCase()).join(' '),
  }));

  const table = {
    filter() {
      const words = section.querySelector('[type=search]').value.toLowerCase().split(/\s+/);
      const wanted = section.querySelector(':checked').value;
      let shown = 0;
      for (const { element, text } of rows) {
        const isWanted = !wanted || element.classList.contains(wanted);
        element.hidden = !(isWanted && words.every((word) => text.includes(word)));
        if (!element.hidden) shown += 1;
      }
      const counts = [shown, rows.length].map((count) => count.toLocaleString('en'));
      section.querySelector('.shown').textContent = `Showing ${counts.join(' of ')}`;
    },

    /** A cell that is empty, or that holds the cause of an unreadable row, comes last in either direction. */
    sorted(column, sign) {
      const keyed = rows.map(({ element }) => {
        const cell = element.cells[column];
        return { element, text: cell?.colSpan === 1 ? cell.textContent : '', rank: Number(cell?.dataset.rank) };
      });
      const filled = keyed.filter(({ text }) => text);
      filled.sort((a, b) => sign * (Number.isNaN(a.rank) ? collator.compare(a.text, b.text) : a.rank - b.rank));
      return [...filled, ...keyed.filter(({ text }) => !text)];
    },

    /** A heading sorts upwards, then downwards, and then gives back the page's own order. */
    sortBy(heading) {
      const order = { none: 'ascending', ascending: 'descending' }[heading.getAttribute('aria-sort') ?? 'none'];
      for (const other of headings) other.removeAttribute('aria-sort');
      if (order) heading.setAttribute('aria-sort', order);
      const sorted = order ? this.sorted(heading.cellIndex, order === 'ascending' ? 1 : -1) : rows;
      // Taking all rows out at once spares the browser a search of the table for each one that moves.
      body.replaceChildren();
      for (const { element } of sorted) body.append(element);
    },
  };

  for (const heading of headings) {
    const button = document.createElement('button');
    button.append(...heading.childNodes);
    button.addEventListener('click', () => table.sortBy(heading));
    heading.append(button);
  }
  section.addEventListener('input', () => table.filter());
  // Coming back to the page, a browser fills in the controls as they were, and fires no input event.
  window.addEventListener('pageshow', () => table.filter());
}
