name: badges
on:
  workflow_run:
    workflows: [ci]
    types: [completed]
permissions:
  actions: read
  contents: write
  security-events: read
concurrency: badges
jobs:
  badges:
    runs-on: ubuntu-latest
    steps:
      - uses: org/badge-publisher@v1
        with:
          token: ${{ github.token }}
          config: ci/badges.yml
          workflows: ci.yml
          run-id: ${{ github.event.workflow_run.id }}
          branch: main
          reports: metrics/*.json
          output-dir: site/badges
          artifact-name: shields
          retention-days: 7
          publish-branch: gh-pages
          publish-dir: status
          base-url: https://widget.example/status
          commit-readme: true
          readme: docs/index.md
          dry-run: false
          strict: true
