import { counted } from '@molecule/gates-core/base';
import { defineGate } from '@molecule/gates-core/gate';
import { contextLines } from './listing';
import { ignoredWarning } from './remarks';
import { surveyAll, surveyChange } from './survey';

export const gate = defineGate({
  name: 'contexts',
  summary:
    'Lists every context (the name of a commit status) that the workflows can post. With --base, it lists those that a change will get.',
  example: 'gates contexts --base main',
  reads: ['server', 'change', 'workflows', 'branch', 'title', 'require', 'offline'],
  inputs: {},
  async run({ subject }) {
    const isChange = (subject.settings.base ?? subject.settings.pull) !== undefined;
    const { contexts, possible, ignored, notes, workflows, scope } = await (isChange ? surveyChange : surveyAll)(
      subject,
    );
    const profile = await subject.profile();
    const ifCallsAreSound = `Undecided, since ${profile.product} starts no run if it cannot find a called workflow:`;
    return {
      findings: [...ignored.map((file) => ignoredWarning(file, profile)), ...notes],
      lines: [...contextLines(contexts), ...(possible.length > 0 ? [ifCallsAreSound, ...contextLines(possible)] : [])],
      fields: { contexts, ignored, undecided: possible.length > 0 ? possible : undefined },
      checked: { workflows, contexts: contexts.length },
      summary: `Read ${counted(workflows, 'workflow')} and found ${counted(contexts.length, 'context')} ${scope}`,
    };
  },
});
