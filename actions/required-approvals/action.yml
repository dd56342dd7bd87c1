# Generated from src/gate.ts by "pnpm generate".
name: required-approvals
description: Blocks a pull request until the teams and people that its paths and labels require have approved it.
author: Molecule
inputs:
  status-context:
    description: The context under which the verdict is posted. It must not be the job's own.
    required: false
    default: required-approvals / approved (pull_request)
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
