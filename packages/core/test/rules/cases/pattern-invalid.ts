import { ci, contexts, job } from '../sketch';
import type { Table } from '../table';

const odd = job('fast', "name: 'test [fast'");
const pattern = 'CI / test [fast (pull_request)';
const escaped = 'CI / test \\[fast (pull_request)';
const lead = `the required pattern "${pattern}" does not compile:`;
const older = {
  on: '..1.24',
  at: 'fast:',
  says: `${lead} a [ must be closed by ], and hold one range or one list of characters`,
};
const newer = { on: '1.25..', at: 'fast:', says: `${lead} a [ is not closed` };
const onAll = (finding) => [
  { ...older, ...finding },
  { ...newer, ...finding },
];

export default {
  fires: [
    {
      name: 'the only pattern',
      files: ci('pull_request', odd),
      required: [pattern],
      fixed: { required: [escaped] },
      finds: [
        { ...older, is: 'warning', why: 'No pattern is left, so Gitea {version} asks every posted status to pass.' },
        {
          ...newer,
          is: 'error wedge',
          why: 'No pattern is left, and Gitea {version} then merges nothing.',
          fix: `require "${escaped}" instead`,
        },
      ],
    },
    {
      name: 'beside one that compiles',
      also: ['job-gates-nothing'],
      files: ci('pull_request', job('lint'), odd),
      required: [...contexts('lint'), pattern],
      fixed: { required: [...contexts('lint'), escaped] },
      finds: onAll({
        is: 'error hole',
        why: 'The server ignores it with no warning, and uses only the other patterns.',
        witness: { failingJobs: ['fast'] },
      }),
    },
    {
      name: 'for a job that another pattern covers',
      files: ci('pull_request', odd),
      required: [escaped, pattern],
      finds: onAll({ is: 'warning' }),
    },
  ],
  quiet: [
    { name: 'an escaped bracket', files: ci('pull_request', odd), required: [escaped] },
    {
      name: 'a choice and a class',
      also: ['pattern-first-match'],
      files: ci('pull_request', job('test1'), job('lint')),
      required: contexts('{test[0-9],lint}'),
    },
    {
      name: 'characters that are special only in a regular expression',
      files: ci('pull_request', job('cpp', 'name: c++ (a|b) $')),
      required: contexts('c++ (a|b) $'),
    },
  ],
} satisfies Table;
