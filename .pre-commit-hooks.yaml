# For https://pre-commit.com. The committed bundle needs only Node 20, so nothing is installed.
- id: gates-check
  name: gates check
  description: Judges the working tree as the job `check` will judge the pull request.
  language: script
  entry: packages/cli/dist/index.js check --tracked-only
  stages: [pre-commit, pre-push, manual]
  always_run: true
  pass_filenames: false
