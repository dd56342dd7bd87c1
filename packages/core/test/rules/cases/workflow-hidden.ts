import { ci, ciFile, contexts, job, named, workflow } from '../sketch';
import type { Table } from '../table';

const onGitHub = { '.github/workflows/ci.yml': workflow('CI', 'pull_request', job('test')) };
const lint = named('Lint', 'pull_request', job('lint'));
const moved = ci('pull_request', job('test'));
const required = contexts('test');
const found = {
  at: 'name: CI',
  says: 'Gitea never reads .github/workflows/ci.yml, because .gitea/workflows exists',
  fix: 'move the file to .gitea/workflows, or waive this finding if the file is for GitHub',
};

export default {
  fires: [
    {
      name: 'a required workflow behind a lone README',
      files: { ...onGitHub, '.gitea/workflows/README.md': 'soon\n' },
      required,
      fixed: { files: moved },
      finds: [{ is: 'error wedge', ...found }],
    },
    {
      name: 'under a wildcard',
      files: { ...onGitHub, ...lint },
      required: [],
      fixed: { files: { ...moved, ...lint } },
      finds: [{ is: 'error hole', ...found, witness: { failingJobs: ['test'] } }],
    },
    {
      name: 'a workflow that nothing requires',
      files: { ...onGitHub, ...lint },
      required: ['Lint / lint (pull_request)'],
      finds: [{ is: 'warning', ...found }],
    },
    {
      name: 'a copy for a mirror on GitHub',
      files: { ...onGitHub, ...moved },
      required: ['*'],
      finds: [{ is: 'note', ...found }],
    },
  ],
  quiet: [
    { name: '.github/workflows alone', files: onGitHub, required },
    { name: 'a .gitea folder without workflows', files: { ...onGitHub, '.gitea/CODEOWNERS': '.* @peer\n' }, required },
    { name: 'other files in .github', files: { ...moved, '.github/dependabot.yml': 'version: 2\n' }, required },
    {
      name: 'a waived copy',
      files: {
        '.github/workflows/ci.yml': `# gates-ignore: workflow-hidden for the mirror\n${moved[ciFile]}`,
        ...moved,
      },
      required,
    },
  ],
} satisfies Table;
