name: Test

on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        # A release is rehearsed only where one can follow.
        part: ${{ fromJSON(github.ref == 'refs/heads/main' && '["test", "smoke", "release:rehearse"]' || '["test", "smoke"]') }}
    steps:
      - uses: actions/checkout@v7
        with:
          # The release guard reads released commits from the history.
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 20
          package-manager-cache: false
      # The smoke tests take actionlint and their Node versions from conda-forge.
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: bash .ci/run ${{ matrix.part }}
        env:
          # Ubuntu has Chromium only as a snap; the runner comes with Chrome.
          HOLDFAST_CHROMIUM: /usr/bin/google-chrome
