import { contextsOnlyIn } from '../../../src/audit/analysis/changed-contexts';
import { directiveMissing } from '../../../src/audit/rules/directive-missing';
import { ci, contexts, job, matrixJob, named } from '../sketch';
import type { Table } from '../table';

const before = ci('pull_request', job('test'));
const adding = (added) => ({ before, files: ci('pull_request', job('test'), added), required: contexts('test') });
const says = (context) => `\`lint\` posts the new context "${context}", and does not say whether it is required`;

export default {
  check: (after, old) => {
    const added = contextsOnlyIn(after, old).reverse();
    return directiveMissing.check(after, { jobs: new Map(added.map((posted) => [posted.job, posted.context])) });
  },
  fires: [
    {
      name: 'a new job',
      ...adding(job('lint')),
      finds: [
        {
          is: 'error',
          at: 'lint:',
          says: says('CI / lint (pull_request)'),
          why: 'A check that is not required cannot stop a merge.',
          fix: "put one of these three comments above the job's key",
        },
      ],
    },
    {
      name: 'a new matrix, once',
      ...adding(matrixJob('lint')),
      finds: [{ is: 'error', at: 'lint:', says: says('CI / lint (linux) (pull_request)') }],
    },
  ],
  quiet: [
    { name: 'a new job that is exempt', ...adding(job('lint', '# bp-exempt: advice only')) },
    { name: 'a malformed directive, which has its own rule', ...adding(job('lint', '# bp-required: true')) },
    {
      name: 'a new job for releases',
      before,
      files: { ...before, ...named('Release', 'release', job('publish')) },
      required: [],
    },
  ],
} satisfies Table;
