import { defineGate, text } from '@molecule/gates-core/gate';
import { explainRule, listRules } from './outcome';

export const gate = defineGate({
  name: 'rules',
  summary: 'Lists every rule that a gate can report, or explains one. It works offline.',
  example: 'gates rules required-path-filter',
  reads: [],
  inputs: { id: text({ about: 'The rule to explain. Default: list them all.', placeholder: 'ID' }) },
  argument: 'id',
  withoutDir: true,
  run: ({ inputs: { id } }) => Promise.resolve(id === undefined ? listRules() : explainRule(id)),
});
