# Generated from src/gate.ts by "pnpm generate".
name: rerun-stranded
description: Re-runs a run that left a required status pending, or that was cancelled before it started.
author: Molecule
inputs:
  min-age:
    description: How long a status must have been stranded (left without a real result), in `s`, `m`, `h` or `d`.
    required: false
    default: 15m
  max-attempts:
    description: How many attempts a run may have, the first one included.
    required: false
    default: "4"
  workflows:
    description: "The file of a workflow that may be re-run, such as `ci.yml`. Default: all. One a line."
    required: false
  branch:
    description: Also look at the last commit of this branch.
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
  pull:
    description: "The pull request's number. Default: the event's."
    required: false
  workflows-dir:
    description: "The folder of the workflows. Default: as Gitea finds it."
    required: false
  gitea-version:
    description: "The release to judge for. Default: the server's, else the config's, else the newest that we tested."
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
  verdict:
    description: "`pass`, `fail` or `unverified`."
  report:
    description: The report as JSON.
runs:
  using: node20
  main: dist/index.js
