name: badges
on:
  workflow_run:
    workflows: [ci]
    types: [completed]
  workflow_dispatch:
permissions:
  actions: read
  contents: write
jobs:
  badges:
    if: github.event.workflow_run.event != 'pull_request'
    runs-on: ubuntu-latest
    concurrency: badges
    timeout-minutes: 20
    steps:
      # Only to get at the action itself, from the default branch. Other repositories need no checkout.
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./
        with:
          commit-readme: true
