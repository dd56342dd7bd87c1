name: Keys
on: pull_request
permissions:
  contents: read
jobs:
  # bp-required: yes
  scan:
    runs-on: ubuntu-latest
    steps:
      - uses: molecule/forbidden-patterns@v1
