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
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: npm run check-dist
      - run: npm run check-licenses
      - run: npm run check-archive
      - run: npm test
      - name: The tag is the package's version
        run: test "$GITHUB_REF_NAME" = "v$(node dist/cli.js --version)"

  publish:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - name: Create the release
        env:
          GH_TOKEN: ${{ github.token }}
        run: gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
      - name: Move the major tag to its highest release
        run: |
          major=${GITHUB_REF_NAME%%.*}
          highest=$(git tag --list "$major.*" --sort=-version:refname | grep -v -- - | head -n 1)
          if [ "$highest" = "$GITHUB_REF_NAME" ]; then
            git tag --force "$major" "$GITHUB_REF_NAME^{commit}"
            git push --force origin "refs/tags/$major"
          fi
