name: Release

on:
  release:
    types: [released]

permissions:
  contents: write

concurrency:
  group: ${{ github.workflow }}

jobs:
  major-tag:
    runs-on: ubuntu-latest
    env:
      TAG: ${{ github.event.release.tag_name }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - name: Refuse a tag whose bundle is stale or has another version
        run: |
          npm ci
          npm run bundle
          test -z "$(git status --porcelain -- dist)"
          test "$TAG" = "v$(node dist/cli/index.js --version)"
      # A second checkout, so that no script of a dependency runs beside the token.
      - uses: actions/checkout@v7
        with:
          # GitHub may refuse GITHUB_TOKEN a tag that moves across a change to a workflow file.
          token: ${{ secrets.RELEASE_TOKEN || github.token }}
          persist-credentials: true # for `git push`
      - name: Move the major tag, unless a later release has it
        run: |
          major="${TAG%%.*}"
          newest=$(git ls-remote --tags --refs --sort=version:refname origin "$major.*" |
            grep -Eo "$major\.[0-9]+\.[0-9]+$" | tail -n 1)
          if [ "$TAG" = "$newest" ]; then
            git push --force origin "HEAD:refs/tags/$major"
          else
            echo "$major stays where it is: $newest is later than $TAG."
          fi
