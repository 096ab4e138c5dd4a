name: Test

on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: bash .ci/run
        env:
          # Ubuntu has Chromium only as a snap; the runner comes with Chrome.
          HOLDFAST_CHROMIUM: /usr/bin/google-chrome
