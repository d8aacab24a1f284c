name: badges
on:
  workflow_run:
    workflows: [ci]
    types: [completed]
  workflow_dispatch:
jobs:
  badges:
    if: github.event.workflow_run.event != 'pull_request'
    runs-on: ubuntu-latest
    permissions: { actions: read, contents: write }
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
  review:
    if: contains(fromJSON('["pull_request", "merge_group"]'), github.event.workflow_run.event)
    runs-on: ubuntu-latest
    permissions: { actions: read, contents: read, pull-requests: write, statuses: write }
    concurrency: review-${{ github.event.workflow_run.head_repository.id }}-${{ github.event.workflow_run.head_branch }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./
        with:
          mode: review
