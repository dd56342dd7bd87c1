# Generated from src/gate.ts by "pnpm generate".
name: check
description: Runs every gate that judges a pull request from its files, and reports each mistake once, at its cause.
author: Molecule
inputs:
  comment:
    description: Keep one comment on the pull request, with each error and its repair.
    required: false
    default: "false"
  skip:
    description: "A gate to leave out: `audit`, `lint-required-no-paths`, `lint-required-context-exists-in-bp`, `lint-pre-flip` or `forbidden-patterns`. One a line."
    required: false
  strict:
    description: Make any path filter of a required workflow an error, on any release.
    required: false
    default: "false"
  recent-commits:
    description: How many commits of the target branch, or merged pull requests, to read the runs of.
    required: false
    default: "5"
  markers:
    description: More text that marks a line of a log as a failure. It is plain text, found anywhere in the line. One a line.
    required: false
  wait:
    description: How many seconds to wait for the job's run on this change, if its result could decide a finding.
    required: false
    default: "0"
  require-proof:
    description: Report an error when no run proves that the job passes.
    required: false
    default: "false"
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
  runner-version:
    description: "The runners' release. Default: the config's, else the usual runner of the server's release."
    required: false
  runner-label:
    description: "A label that a runner has. Name all of them. Default: the config's. One a line."
    required: false
  pedantic:
    description: Also report findings about policy and style, and fail for a pattern that is undecided.
    required: false
    default: "false"
  require:
    description: "A required pattern. Default: the branch's, else the config's. One a line."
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
