/** The file of a workflow that runs on every push. */
export function ciWorkflow(name) {
  return `name: ${JSON.stringify(name)}
on: [push, pull_request]
jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - run: npm test
`;
}

/** The file of the workflow that calls the action after the `watched` ones. */
export function badgesWorkflow(...watched) {
  return `name: badges
on:
  workflow_run: { workflows: ${JSON.stringify(watched)}, types: [completed] }
  workflow_dispatch:
permissions: { actions: read, contents: write }
concurrency: badges
jobs:
  badges:
    runs-on: ubuntu-latest
    steps:
      - uses: org/badge-publisher@v1
`;
}
