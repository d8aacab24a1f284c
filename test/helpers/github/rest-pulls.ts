import { json, NOT_FOUND } from './http.js';
import { page } from './paging.js';

export function listPulls({ pulls }, { url }) {
  const { state = 'open', head, base } = Object.fromEntries(url.searchParams);
  const matching = pulls.filter(
    (pull) =>
      (state === 'all' || pull.state === state) &&
      // GitHub ignores a `head` that lacks the owner.
      (!head?.includes(':') || pull.head.label === head) &&
      (!base || pull.base.ref === base),
  );
  return page(url, matching.reverse());
}

/** A test sets `mergeable: false` on a pull request that conflicts. GitHub works that out only once it is asked. */
export function getPull({ pulls }, _, number) {
  const pull = pulls[number - 1];
  if (!pull) return NOT_FOUND;
  const mergeable = pull.wasAsked ? (pull.mergeable ?? true) : null;
  pull.wasAsked = true;
  return json(200, { ...pull, mergeable });
}

export function createPull(github, request) {
  if (!github.actionsMayOpenPulls) {
    return json(403, { message: 'GitHub Actions is not permitted to create or approve pull requests.' });
  }
  const { title, body, head, base } = JSON.parse(request.body);
  const branch = head.split(':').at(-1);
  const label = `${github.owner}:${branch}`;
  const problem = problemWith(github, label, branch, base);
  if (problem) return json(422, { message: 'Validation Failed', errors: [{ resource: 'PullRequest', ...problem }] });
  const number = github.pulls.length + 1;
  const html_url = `${github.url}/pull/${number}`;
  github.pulls.push({
    number,
    html_url,
    state: 'open',
    title,
    body,
    head: { label, ref: branch, sha: github.repository.tip(branch) },
    base: { ref: base },
  });
  return json(201, github.pulls.at(-1));
}

export function updatePull({ pulls }, request, number) {
  const pull = pulls[number - 1];
  if (!pull) return NOT_FOUND;
  const { title = pull.title, body = pull.body, state = pull.state } = JSON.parse(request.body);
  return json(200, Object.assign(pull, { title, body, state }));
}

function problemWith({ repository, pulls }, label, branch, base) {
  if (!repository.tip(branch)) return { field: 'head', code: 'invalid' };
  if (!repository.tip(base)) return { field: 'base', code: 'invalid' };
  if (pulls.some((pull) => pull.state === 'open' && pull.head.label === label && pull.base.ref === base)) {
    return { code: 'custom', message: `A pull request already exists for ${label}.` };
  }
  if (repository.log(base).some(({ sha }) => sha === repository.tip(branch))) {
    return { code: 'custom', message: `No commits between ${base} and ${branch}` };
  }
  return undefined;
}
