# Generated from src/gate.ts by "pnpm generate".
name: status-reaper
description: Corrects the `(push)` statuses that scheduled runs overwrite on Gitea 1.25 and older, and on Forgejo.
author: Molecule
inputs:
  limit:
    description: How many of the branch's last commits to check.
    required: false
    default: "30"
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
