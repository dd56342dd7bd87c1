# Each gate runs as the pull request builds it, so a change that breaks one shows before it is released.
name: gates

on:
  pull_request:

permissions:
  actions: read
  contents: read
  issues: read
  pull-requests: read

jobs:
  # bp-required: yes
  protection-audit:
    runs-on: ubuntu-latest
    steps:
      - uses: https://github.com/actions/checkout@34e114876b0b11c390a56381ad16ebd13914f8d5 # v4
      - uses: ./actions/protection-audit

  # bp-required: yes
  lint-required-no-paths:
    runs-on: ubuntu-latest
    steps:
      - uses: https://github.com/actions/checkout@34e114876b0b11c390a56381ad16ebd13914f8d5 # v4
      - uses: ./actions/lint-required-no-paths

  # bp-required: yes
  lint-required-context-exists-in-bp:
    runs-on: ubuntu-latest
    steps:
      - uses: https://github.com/actions/checkout@34e114876b0b11c390a56381ad16ebd13914f8d5 # v4
      - uses: ./actions/lint-required-context-exists-in-bp

  # bp-required: yes
  lint-pre-flip:
    runs-on: ubuntu-latest
    steps:
      - uses: https://github.com/actions/checkout@34e114876b0b11c390a56381ad16ebd13914f8d5 # v4
      - uses: ./actions/lint-pre-flip
