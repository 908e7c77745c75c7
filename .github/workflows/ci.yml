name: CI

on:
  push:
    branches: [main]
  pull_request:
  # Hosts change while we do not. The slow tests install their newest versions.
  schedule:
    - cron: "17 5 * * 1"

permissions:
  contents: read

jobs:
  quick:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: node scripts/setup.js
      - run: npm run lint
      - run: npm run typecheck
      - run: npm test

  everything:
    if: github.event_name != 'pull_request'
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - uses: mamba-org/setup-micromamba@v3
      - run: bash .ci/run
