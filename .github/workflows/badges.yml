name: badges
on:
  workflow_run:
    workflows: [ci]
    types: [completed]
  workflow_dispatch:
permissions:
  actions: read
  contents: write
concurrency: badges
jobs:
  badges:
    runs-on: ubuntu-latest
    steps:
      # Only to get at the action itself, from the default branch. Other repositories need no checkout.
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./
        with:
          commit-readme: true
