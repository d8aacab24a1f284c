// These run in the browser, under the same rules as render/page/browser.js.

/** Reloads the page when the project builds to something new, and says so when the server is gone. */
export async function followBuilds() {
  const notice = document.getElementById('stopped');
  let took = 0;
  while (true) {
    // A large project takes the server long to look over, and is asked about less often.
    await new Promise((resume) => setTimeout(resume, Math.min(5000, Math.max(500, took * 4))));
    if (document.hidden) continue;
    const start = performance.now();
    const version = await fetch('/preview/version').then(
      (reply) => (reply.ok ? reply.text() : undefined),
      () => undefined,
    );
    took = performance.now() - start;
    notice.hidden = version !== undefined;
    if (version !== undefined && version.trim() !== notice.dataset.version) return location.reload();
  }
}

/** Applies each change of the form at once, by swapping in the live parts of the page that it would lead to. */
export function followChoices() {
  const form = document.querySelector('form');
  let latest;
  form.addEventListener('submit', (event) => event.preventDefault());
  form.addEventListener('input', async () => {
    const query = `?${new URLSearchParams(new FormData(form))}`;
    latest = query;
    const source = await fetch(`/preview/choices${query}`).then(
      (reply) => (reply.ok ? reply.text() : undefined),
      () => undefined,
    );
    if (source === undefined || query !== latest) return;
    // With the choices in the address, they outlast a reload.
    history.replaceState(null, '', query);
    const fresh = new DOMParser().parseFromString(source, 'text/html');
    const focused = document.activeElement.id;
    for (const part of fresh.querySelectorAll('.live')) {
      document.getElementById(part.id)?.replaceChildren(...part.childNodes);
    }
    document.getElementById(focused)?.focus({ preventScroll: true });
  });
}
