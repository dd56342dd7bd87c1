name: Release

on:
  push:
    branches: [main]

permissions:
  contents: write
  pull-requests: read

jobs:
  # bp-exempt: runs after the merge
  tag:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        action:
          # generated: actions
          - all-required
          - branch-watchdog
          - changed-paths
          - check
          - forbidden-patterns
          - generated-files
          - lint-pre-flip
          - lint-required-context-exists-in-bp
          - lint-required-no-paths
          - memory-plugin-conformance
          - protection-audit
          - release-tag
          - required-approvals
          - rerun-stranded
          - sop-checklist-gate
          - status-reaper
          - tests-ran
          # /generated
    steps:
      - uses: https://github.com/actions/checkout@34e114876b0b11c390a56381ad16ebd13914f8d5 # v4
      - uses: ./actions/release-tag
        with:
          prefix: ${{ matrix.action }}/
          major-tag: true
          require-green: true
          # The files that "gates publish" publishes, so that a tag here is a version there.
          paths: |
            actions/${{ matrix.action }}/action.yml
            actions/${{ matrix.action }}/dist
            actions/${{ matrix.action }}/README.md
            LICENSE

  # bp-exempt: runs after the merge
  publish:
    needs: tag
    runs-on: ubuntu-latest
    steps:
      - uses: https://github.com/actions/checkout@34e114876b0b11c390a56381ad16ebd13914f8d5 # v4
        with:
          fetch-depth: 0
          persist-credentials: false
      - run: node packages/cli/dist/index.js publish --tagged
        env:
          GITEA_HOST: ${{ github.server_url }}
          GITEA_TOKEN: ${{ secrets.PUBLISH_TOKEN }}
