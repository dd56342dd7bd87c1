# Generated from src/gate.ts by "pnpm generate".
name: generated-files
description: Runs a generator, and fails if the files that it writes differ from those committed.
author: Molecule
inputs:
  command:
    description: The bash command that writes the files.
    required: true
  paths:
    description: A generated file, folder or glob. Start an entry with `!` to leave it out. One a line.
    required: true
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
    value: ${{ steps.gate.outputs.verdict }}
  report:
    description: The report as JSON.
    value: ${{ steps.gate.outputs.report }}
runs:
  using: composite
  steps:
    - id: gate
      shell: bash
      env:
        INPUT_COMMAND: ${{ inputs.command }}
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_FORMAT: ${{ inputs.format }}
        INPUT_VERBOSE: ${{ inputs.verbose }}
        INPUT_DRY-RUN: ${{ inputs.dry-run }}
        INPUT_ON-UNVERIFIED: ${{ inputs.on-unverified }}
        GATES_ACTION_PATH: ${{ github.action_path }}
      run: node "$GATES_ACTION_PATH/dist/index.js"
