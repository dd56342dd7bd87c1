name: Docs
on:
  pull_request:
    paths: ['docs/**']
jobs:
  links:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: make check-links
