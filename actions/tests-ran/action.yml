# Generated from src/gate.ts by "pnpm generate".
name: tests-ran
description: Reads the test reports, and fails unless the tests really ran and passed.
author: Molecule
inputs:
  reports:
    description: A JUnit XML or `go test -json` report, as a file, folder or glob. Start an entry with `!` to leave it out. One a line.
    required: true
  min-tests:
    description: How many tests must have run.
    required: false
    default: "1"
  min-suites:
    description: In how many suites a test must have run.
    required: false
    default: "1"
  expected-suites:
    description: A suite in which a test must have run. One a line.
    required: false
  may-skip:
    description: "A test or suite that may be skipped, as `NAME # REASON`. If any is listed, every other skip fails. One a line."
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
  tests:
    description: How many tests ran.
  skipped:
    description: How many tests were skipped.
  verdict:
    description: "`pass`, `fail` or `unverified`."
  report:
    description: The report as JSON.
runs:
  using: node20
  main: dist/index.js
