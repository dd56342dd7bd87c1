# Generated from src/gate.ts by "pnpm generate".
name: sop-checklist-gate
description: Blocks a pull request until a peer from the right team has acknowledged each item of the author's checklist.
author: Molecule
inputs:
  config:
    description: The checklist's path on the target branch. In a terminal it names a local file instead.
    required: false
    default: .gitea/sop-checklist-config.yaml
  status-context:
    description: The context under which the verdict is posted. It must not be the job's own.
    required: false
    default: sop-checklist / all-items-acked (pull_request)
  soft-state:
    description: What a soft tier posts while items are missing. `pending` blocks the merge.
    required: false
    default: success
  comment:
    description: Keep one comment with the state of each item.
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
