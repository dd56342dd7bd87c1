# Generated from src/gate.ts by "pnpm generate".
name: memory-plugin-conformance
description: Checks that a running memory plugin follows the Memory Plugin v1 contract.
author: Molecule
inputs:
  url:
    description: The plugin's address, without `/v1`.
    required: true
  wait:
    description: How many seconds to wait for the plugin to be healthy.
    required: false
    default: "30"
  skip:
    description: The id of a check to leave out. One a line.
    required: false
  capabilities:
    description: A capability that the plugin has to state. One a line.
    required: false
  embedding-dimension:
    description: The length of the vectors to send.
    required: false
    default: "1536"
  retry-window:
    description: How many seconds may pass before a search finds a new memory.
    required: false
    default: "2"
  timeout:
    description: How many seconds one request may take.
    required: false
    default: "10"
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
