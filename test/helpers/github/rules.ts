// What a branch's rules demand of each new commit. `github.guards` refuses a branch's pushes outright.
import { json } from './http.js';

const RULES = {
  required_signatures: { isMet: ({ isSigned }) => isSigned, words: 'Commits must have verified signatures.' },
  required_linear_history: {
    isMet: ({ parents }) => parents.length < 2,
    words: 'This branch must not contain merge commits.',
  },
  commit_message_pattern: {
    isMet: ({ message }, { pattern }) => pattern.test(message),
    words: 'Commit message must match a given regex pattern.',
  },
};

const rulesOf = ({ rules }, branch) => rules.filter((rule) => (rule.branch ?? branch) === branch);

/** GitHub's words for the rules that a commit on this branch would break; undefined if it breaks none. */
export function violations(github, branch, commit) {
  const broken = rulesOf(github, branch).filter((rule) => RULES[rule.type] && !RULES[rule.type].isMet(commit, rule));
  return broken.length > 0 ? broken.map(({ type }) => `- ${RULES[type].words}\n`).join('') : undefined;
}

export function mayDelete(github, branch) {
  return !rulesOf(github, branch).some(({ type }) => type === 'deletion');
}

export function listRules(github, _, branch) {
  return json(
    200,
    rulesOf(github, branch).map(({ type }) => ({ type })),
  );
}
