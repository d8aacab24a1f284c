name: release
on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]
permissions:
  contents: read
concurrency: release
jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - name: The tag and this repository are those that package.json names
        run: npm run check-release
      - run: npm run check-dist
      - run: npm run check-licenses
      - run: npm run check-archive
      - run: npm test

  publish:
    needs: check
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - name: Pack the CLI, and try the package
        # Without a version in its name, releases/latest/download has one lasting address for it.
        run: |
          mv "$(npm pack --silent)" badge-publisher.tgz
          npm install --global --prefix "$RUNNER_TEMP/cli" ./badge-publisher.tgz
          test "$GITHUB_REF_NAME" = "v$("$RUNNER_TEMP/cli/bin/badge-publisher" --version)"
      - name: Create the release, with the package
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          if gh release view "$GITHUB_REF_NAME"; then
            gh release upload "$GITHUB_REF_NAME" badge-publisher.tgz --clobber
          else
            gh release create "$GITHUB_REF_NAME" badge-publisher.tgz --verify-tag --generate-notes
          fi
      - name: Move the major tag to its highest release
        run: |
          major=${GITHUB_REF_NAME%%.*}
          highest=$(git tag --list "$major.*" --sort=-version:refname | grep -v -- - | head -n 1)
          if [ "$highest" = "$GITHUB_REF_NAME" ]; then
            git tag --force "$major" "$GITHUB_REF_NAME^{commit}"
            git push --force origin "refs/tags/$major"
          fi
