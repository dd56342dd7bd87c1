import type { Finding, Place } from '@molecule/gates-core/base';
import type { NamedTeam } from '@molecule/gates-core/own-status';
import { configError, readYamlConfig, type KeyPath } from '@molecule/gates-core/yaml-config';
import { checklistShape } from './checklist-shape';
import { folded } from './text/folded';
import { mayTighten, unknownKeyWarning } from './unknown-keys';

export type Mode = 'hard' | 'soft';

export interface Item {
  readonly slug: string;
  readonly number?: number;
  readonly marker: string;
  readonly teams: readonly string[];
  readonly highRiskTeams: readonly string[];
  readonly users: readonly string[];
  readonly description: string;
}

export interface Checklist {
  readonly items: readonly Item[];
  readonly tiers: readonly { readonly label: string; readonly mode: Mode }[];
  readonly highRiskLabels: readonly string[];
  readonly namedTeams: readonly NamedTeam[];
  readonly defaultMode: Mode;
  readonly requireAnswers: boolean;
  readonly resetOnPush: boolean;
  readonly comment: boolean;
  readonly warnings: readonly Finding[];
}

const teamKeys = ['required_teams', 'required_teams_high_risk'] as const;

/** Throws a `UsageError` that names the file and line of each fault. */
export function parseChecklist(file: string, bytes: Uint8Array): Checklist {
  const { value, unknownKeys, placeOf } = readYamlConfig(file, bytes, checklistShape);
  const items = value.items.map((item): Item => ({
    slug: item.slug,
    number: item.numeric_alias,
    marker: item.pr_section_marker ?? item.slug,
    teams: item.required_teams,
    highRiskTeams: item.required_teams_high_risk,
    users: item.required_users.map((login) => login.replace(/^@/, '')),
    description: item.description,
  }));
  const faults = faultsOf(items, placeOf);
  // A misspelt key is often the cause of a fault.
  if (faults.length > 0 || unknownKeys.some(mayTighten)) throw configError(...faults, ...unknownKeys);
  return {
    items,
    tiers: Object.entries(value.tier_failure_mode).map(([label, mode]) => ({ label, mode })),
    highRiskLabels: value.high_risk_labels,
    namedTeams: value.items.flatMap((item, index) =>
      teamKeys.flatMap((key) =>
        item[key].map((team, at) => ({ team, place: { file, line: placeOf(['items', index, key, at]).line } })),
      ),
    ),
    defaultMode: value.default_mode,
    requireAnswers: value.require_answers,
    resetOnPush: value.reset_on_push,
    comment: value.comment,
    warnings: unknownKeys.map(unknownKeyWarning),
  };
}

function faultsOf(items: readonly Item[], placeOf: (path: KeyPath) => Place): { place: Place; message: string }[] {
  const faults: { place: Place; message: string }[] = [];
  const taken = new Map<string, KeyPath>();
  items.forEach(({ slug, number, marker, teams, users }, index) => {
    const refuse = (key: string, message: string): void => {
      faults.push({ place: placeOf(['items', index, key]), message });
    };
    const claim = (key: string, name: string): void => {
      const first = taken.get(folded(name));
      if (first) refuse(key, `duplicate ${key} "${name}": line ${placeOf(first).line} has it too. Change one of them.`);
      else taken.set(folded(name), ['items', index, key]);
    };
    if (!/^[\p{L}\p{N}]/u.test(slug)) refuse('slug', `the slug "${slug}" must begin with a letter or a digit.`);
    else if (folded(marker) === '') refuse('pr_section_marker', `the marker "${marker}" holds no word. Write one.`);
    claim('slug', slug);
    if (number !== undefined && String(number) !== slug) claim('numeric_alias', String(number));
    if (teams.length + users.length === 0) {
      refuse('required_teams', `nobody may acknowledge "${slug}". Give it required_teams or required_users.`);
    }
  });
  return faults;
}
