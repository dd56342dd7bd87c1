name: Snapshots
on: pull_request
jobs:
  # bp-required: yes
  current:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: molecule/generated-files@v1
        with:
          command: node generate.mjs
          paths: snapshots
