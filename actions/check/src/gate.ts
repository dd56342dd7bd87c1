import { defineGate } from '@molecule/gates-core/gate';
import { keepComment } from './comment/keep';
import { inputs } from './inputs';
import { judge } from './judge';
import { withWorkingTree } from './working-tree';

export const gate = defineGate({
  name: 'check',
  summary: 'Runs every gate that judges a pull request from its files, and reports each mistake once, at its cause.',
  example: 'gates check',
  reads: ['server', 'branch', 'change', 'workflows', 'runner', 'pedantic', 'require', 'offline'],
  inputs,
  async run(given) {
    const startedAt = given.clock.now().getTime();
    const subject = await withWorkingTree(given.subject, !given.inputs['tracked-only']);
    const run = { ...given, subject };
    const judged = await judge(run);
    // The report tells how the run's own subject was read, and the working tree's is another.
    const account = subject.account();
    const outcome = { ...account, ...judged, caveats: [account.caveats ?? [], judged.caveats ?? []].flat() };
    if (!run.inputs.comment) return outcome;
    const comment = await keepComment(run, outcome, startedAt);
    const lines = [outcome.lines ?? [], comment.reason ?? []].flat();
    return { ...outcome, lines, details: { ...outcome.details, comment } };
  },
});
