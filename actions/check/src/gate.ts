import { defineGate } from '@molecule/gates-core/gate';
import { keepComment } from './comment/keep';
import { inputs } from './inputs';
import { judge } from './judge';

export const gate = defineGate({
  name: 'check',
  summary: 'Runs every gate that judges a pull request from its files, and reports each mistake once, at its cause.',
  example: 'gates check',
  reads: ['server', 'branch', 'change', 'workflows', 'runner', 'pedantic', 'require', 'offline'],
  inputs,
  async run(run) {
    const startedAt = run.clock.now().getTime();
    const outcome = await judge(run);
    return run.inputs.comment ? { ...outcome, lines: await keepComment(run, outcome, startedAt) } : outcome;
  },
});
