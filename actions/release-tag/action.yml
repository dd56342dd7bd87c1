# Generated from src/gate.ts by "pnpm generate".
name: release-tag
description: Tags the next version after a merge, by the pull request's label.
author: Molecule
inputs:
  prefix:
    description: "What the tags begin with: `app/` gives `app/v1.4.0`."
    required: false
  paths:
    description: "A file, folder or glob whose change needs a new version. Start an entry with `!` to leave it out. Default: every commit gets a version. One a line."
    required: false
  major-tag:
    description: Keep the major tag, such as `app/v1`, at the newest version.
    required: false
    default: "false"
  require-green:
    description: Wait for the commit's checks, and make no tag if one of them fails.
    required: false
    default: "false"
  wait:
    description: How many seconds `require-green` waits for the checks.
    required: false
    default: "1800"
  server-url:
    description: "The Gitea server, as a URL or a host. Default: the job's, or that of the `origin` remote."
    required: false
  repo:
    description: "The repository. Default: the job's, or that of the `origin` remote."
    required: false
  token:
    description: An access token. It is sent only to the server that you name.
    required: false
    default: ${{ github.token }}
  branch:
    description: "The protected branch. Default: the pull request's target, else the default branch."
    required: false
  head:
    description: "The commit to read. Default: the pull request's, or the event's."
    required: false
  format:
    description: The report's format.
    required: false
    default: text
  verbose:
    description: Print every note in full.
    required: false
    default: "false"
  dry-run:
    description: Write nothing, and do not fail for findings.
    required: false
    default: "false"
  on-unverified:
    description: Whether a check that could not be made fails the run.
    required: false
    default: fail
outputs:
  version:
    description: The commit's version, such as `1.4.0`. Empty if it has none.
  tag:
    description: Its tag, such as `app/v1.4.0`.
  created:
    description: "`true` if this run made the tag."
  verdict:
    description: "`pass`, `fail` or `unverified`."
  report:
    description: The report as JSON.
runs:
  using: node20
  main: dist/index.js
