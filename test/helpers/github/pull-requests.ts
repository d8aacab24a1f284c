// A contributor's pull requests, with the refs that GitHub keeps for them. They need real git.

/** Opens a pull request that commits `files` on top of `from`. `fork` is the owner of the fork that it comes from. */
export function openPull(
  github,
  { files, fork, branch = 'topic', base = github.repository.defaultBranch, from = base },
) {
  const { id, name, full_name, owner } = github.describe();
  const home = { id, full_name, owner };
  const forkId = id + 1 + github.pulls.length;
  const repo = fork ? { id: forkId, full_name: `${fork}/${name}`, owner: { login: fork } } : home;
  const number = github.pulls.length + 1;
  const pull = {
    number,
    state: 'open',
    html_url: `${github.url}/pull/${number}`,
    user: { login: repo.owner.login },
    head: { label: `${repo.owner.login}:${branch}`, ref: branch, sha: github.repository.tip(from), repo },
    base: { ref: base, repo: home },
  };
  github.pulls.push(pull);
  pushToPull(github, pull, files);
  return pull;
}

export function pushToPull(github, pull, files) {
  const ref = `refs/pull/${pull.number}/head`;
  const commit = { parents: [pull.head.sha], message: 'Propose a change', changes: Object.entries(files), ref };
  pull.head.sha = github.repository.store(commit);
  mergeAnew(github, pull);
}

/** Makes `refs/pull/N/merge` from the base branch as it is now. `pull.merge` is that commit. */
export function mergeAnew(github, pull) {
  pull.merge = github.repository.merge(`refs/pull/${pull.number}/merge`, pull.base.ref, pull.head.sha);
}

/** A run for the pull request's tip, with the options of `addRun`. */
export function addPullRun(github, { head }, options = {}) {
  const fields = { event: 'pull_request', branch: head.ref, head_sha: head.sha, head_repository: head.repo };
  return github.actions.addRun({ ...fields, ...options });
}
