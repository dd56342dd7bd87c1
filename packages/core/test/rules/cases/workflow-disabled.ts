import { chores, ci, contexts, job, named } from '../sketch';
import type { Table } from '../table';

const files = { ...ci('pull_request', job('test')), ...named('Lint', 'pull_request', job('lint')) };
const both = [...contexts('test'), 'Lint / lint (pull_request)'];
const off = { files, disabled: ['ci.yml'], fixed: { disabled: [] } };
const found = {
  on: '1.24..',
  at: 'name: CI',
  says: '.gitea/workflows/ci.yml is disabled',
  fix: "enable it on the repository's Actions page, or delete it",
};

export default {
  fires: [
    {
      name: 'a workflow for pull_request_target, which older servers run all the same',
      files: ci('pull_request_target', job('test')),
      disabled: ['ci.yml'],
      required: ['CI / test (pull_request*)'],
      fixed: { disabled: [] },
      finds: [{ is: 'error wedge', ...found, on: '1.27..' }],
    },
    { name: 'a required workflow', ...off, required: both, finds: [{ is: 'error wedge', ...found }] },
    {
      name: 'under a wildcard',
      ...off,
      required: [],
      finds: [{ is: 'error hole', ...found, witness: { failingJobs: ['test'] } }],
    },
    {
      name: 'a deploy workflow, under a wildcard',
      also: ['pattern-first-match'],
      files: { ...files, ...chores },
      disabled: ['deploy.yml'],
      required: ['*'],
      finds: [{ on: '1.24..', is: 'note', at: 'name: Deploy', says: '.gitea/workflows/deploy.yml is disabled' }],
    },
  ],
  quiet: [
    {
      name: 'a disabled workflow that still runs for pull_request_target',
      on: '..1.26',
      files: ci('pull_request_target', job('test')),
      disabled: ['ci.yml'],
      required: ['CI / test (pull_request*)'],
    },
    { name: 'none disabled', files, disabled: [], required: both },
    {
      name: 'ordinary workflows',
      also: ['pattern-first-match'],
      files: { ...files, ...chores },
      disabled: [],
      required: ['*'],
    },
    { name: 'a workflow that was deleted since', files, disabled: ['old.yml'], required: both },
  ],
} satisfies Table;
