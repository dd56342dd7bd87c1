import { count, defineGate, list, text, value } from '@molecule/gates-core/gate';
import { reportOnly } from './report-only';
import { Rerunner } from './rerunner';
import { sweep } from './sweep';
import { readTargets } from './targets';
import { tellSweep } from './tell';

const millisecondsIn: Readonly<Record<string, number>> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

const inputs = {
  'min-age': value(
    {
      about: 'How long a status must have been stranded (left without a real result), in `s`, `m`, `h` or `d`.',
      default: '15m',
      placeholder: 'TIME',
    },
    'a time such as 90s, 15m or 2h',
    (given) => (/^(0|\d{1,6}[smhd])$/.test(given) ? given : undefined),
  ),
  'max-attempts': count({ default: 4, about: 'How many attempts a run may have, the first one included.' }),
  workflows: list({
    about: 'The file of a workflow that may be re-run, such as `ci.yml`. Default: all.',
    placeholder: 'FILE',
    aliases: ['workflow'],
    words: true,
  }),
  branch: text({ about: 'Also look at the last commit of this branch.', placeholder: 'NAME' }),
};

export const gate = defineGate({
  name: 'rerun-stranded',
  summary: 'Re-runs a run that left a required status pending, or that was cancelled before it started.',
  example: 'gates rerun-stranded --server-url https://gitea.example.com --repo acme/app --dry-run',
  reads: ['server', 'pull', 'workflows'],
  inputs,
  async run({ inputs, subject, dryRun, clock, progress }) {
    const repo = await subject.requireRepo();
    const profile = await subject.profile();
    const age = inputs['min-age'];
    const policy = {
      oldEnough: clock.now().getTime() - parseInt(age) * (millisecondsIn[age.slice(-1)] ?? 0),
      maxAttempts: inputs['max-attempts'],
      workflows: inputs.workflows.map((file) => file.replace(/^\.(gitea|github|forgejo)\/workflows\//, '')),
    };
    const rerunner = new Rerunner(subject, repo, policy, dryRun);
    const settle = profile.hasRerunApi ? rerunner.settle.bind(rerunner) : reportOnly(repo, profile, policy);
    const targets = await readTargets(subject, inputs.branch?.replace(/^refs\/heads\//, ''));
    return tellSweep(await sweep(targets, { repo, profile, settle, progress }), { repo, profile, dryRun });
  },
});
