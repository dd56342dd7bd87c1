# The gates run as the pull request builds them, so a change that breaks one shows before it is released.
name: gates

on:
  pull_request:

permissions:
  actions: read
  contents: read
  issues: write
  pull-requests: write

jobs:
  # bp-required: yes
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: https://github.com/actions/checkout@34e114876b0b11c390a56381ad16ebd13914f8d5 # v4
      - uses: ./actions/check
        with:
          comment: true
