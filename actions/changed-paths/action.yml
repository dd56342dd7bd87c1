# Generated from src/gate.ts by "pnpm generate".
name: changed-paths
description: Tells a job whether a pull request changes certain paths, so that a required job can skip its steps.
author: Molecule
inputs:
  paths:
    description: A pattern, as in the `paths` filter of a workflow. One a line.
    required: false
  paths-ignore:
    description: A pattern, as in the `paths-ignore` filter of a workflow. One a line.
    required: false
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
  changed:
    description: "`false` if the filter would exclude this pull request, and `true` in every other case."
  verdict:
    description: "`pass`, `fail` or `unverified`."
  report:
    description: The report as JSON.
runs:
  using: node20
  main: dist/index.js
