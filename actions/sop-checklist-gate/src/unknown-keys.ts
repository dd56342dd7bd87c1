import { likelyMeant, type Finding } from '@molecule/gates-core/base';
import type { ConfigFile } from '@molecule/gates-core/yaml-config';

type UnknownKey = ConfigFile<unknown>['unknownKeys'][number];

/** The script that this gate replaces knows these. Each lets more people pass a pull request, so it is safe to leave out. */
const looseningKeys = new Map([
  ['ai_ack_eligible', 'No team may acknowledge an item unless the item names it. Add that team to `required_teams`.'],
  ['n/a_gates', '`/sop-n/a` is not a command. In `required-approvals`, use `unless-labels` to switch off a rule.'],
]);

const highRiskKeys = ['high_risk_labels', 'required_teams_high_risk'];

/** A high-risk key that is misspelt, or in the wrong place, would make the gate ask for less than the author meant. */
export function mayTighten({ key }: UnknownKey): boolean {
  return likelyMeant(key.replaceAll('-', '_'), highRiskKeys) !== undefined || highRiskKeys.includes(key);
}

export function unknownKeyWarning({ key, place, message }: UnknownKey): Finding {
  const instead = looseningKeys.get(key);
  return {
    rule: 'unknown-config-key',
    severity: 'warning',
    message: instead ? `the key "${key}" is not supported, so the gate is stricter than the file says` : message,
    explanation: instead,
    ...place,
    fix: instead ? 'remove the key' : 'correct the key or remove it: it has no effect',
  };
}
