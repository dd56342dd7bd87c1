# Generated from src/gate.ts by "pnpm generate".
name: all-required
description: Passes only if every job of its workflow succeeded, so that a branch needs one required pattern.
author: Molecule
inputs:
  needs:
    description: The job's `needs` context, through `toJSON`.
    required: true
  allow-skipped:
    description: Keys of the jobs that may be skipped. One a line.
    required: false
  allow-failed:
    description: Keys of the jobs that may fail or be cancelled. One a line.
    required: false
  expect-all:
    description: Also fail if a context that the pull request should get was never posted, or if the change makes Gitea ignore a workflow.
    required: false
    default: "false"
  wait:
    description: How many seconds to wait for statuses that arrive later than the results.
    required: false
    default: "10"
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
  base:
    description: "The commit that the change goes into. Default: the pull request's."
    required: false
  head:
    description: "The commit to read. Default: the pull request's, or the event's."
    required: false
  pull:
    description: "The pull request's number. Default: the event's."
    required: false
  workflows-dir:
    description: "The folder of the workflows. Default: as Gitea finds it."
    required: false
  gitea-version:
    description: "The release to judge for. Default: the server's, else the config's, else the newest that we tested."
    required: false
  offline:
    description: "Make no request: the version and the patterns come from inputs or the config."
    required: false
    default: "false"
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
  verdict:
    description: "`pass`, `fail` or `unverified`."
  report:
    description: The report as JSON.
runs:
  using: node20
  main: dist/index.js
