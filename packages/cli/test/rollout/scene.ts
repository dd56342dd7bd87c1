import { workflow } from '../init/repositories';

export const ci = { '.gitea/workflows/ci.yml': workflow('CI', { runsOn: 'ubuntu-latest' }) };

/** A required summary job that forgets a job, and an old pin. */
export const outdated = {
  '.gitea/workflows/ci.yml': `name: CI
on: pull_request
jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: molecule/check@v1.0.0
  lint: { runs-on: ubuntu-latest, steps: [run: make lint] }
  all:
    needs: [test]
    if: always()
    runs-on: ubuntu-latest
    steps:
      - uses: molecule/all-required@v1
        with:
          needs: \${{ toJSON(needs) }}
`,
};

export const statesIn = ({ report }) =>
  Object.fromEntries(report.details.repositories.map(({ repo, state }) => [repo, state]));
