import { defineGate } from '@molecule/gates-core/gate';
import { askInTerminal } from './ask';
import { inputs, rollOut } from './roll-out';

export const gate = defineGate({
  name: 'rollout',
  summary: 'Does `init`, `fix` and `update` in each repository of an organisation, as one pull request each.',
  example: 'gates rollout acme --server-url https://gitea.example.com --dry-run',
  reads: ['server-url', 'token', 'branch', 'gitea-version'],
  inputs,
  argument: 'org',
  withoutDir: true,
  run: (run) => rollOut(run, askInTerminal),
});
