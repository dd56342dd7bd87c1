import type { Finding, Place } from '@molecule/gates-core/base';
import { configError, readYamlConfig, type KeyPath } from '@molecule/gates-core/yaml-config';
import { checklistShape } from './checklist-shape';
import { folded } from './text/folded';

export type Mode = 'hard' | 'soft';

export interface Item {
  readonly slug: string;
  readonly number?: number;
  readonly marker: string;
  readonly teams: readonly string[];
  readonly users: readonly string[];
  readonly description: string;
}

export interface Checklist {
  readonly items: readonly Item[];
  readonly tiers: readonly { readonly label: string; readonly mode: Mode }[];
  readonly defaultMode: Mode;
  readonly requireAnswers: boolean;
  readonly resetOnPush: boolean;
  readonly comment: boolean;
  readonly warnings: readonly Finding[];
}

/** Throws a `UsageError` that names the file and line of each fault. */
export function parseChecklist(file: string, bytes: Uint8Array): Checklist {
  const { value, unknownKeys, placeOf } = readYamlConfig(file, bytes, checklistShape);
  const items = value.items.map((item): Item => ({
    slug: item.slug,
    number: item.numeric_alias,
    marker: item.pr_section_marker ?? item.slug,
    teams: item.required_teams,
    users: item.required_users.map((login) => login.replace(/^@/, '')),
    description: item.description,
  }));
  const faults = faultsOf(items, placeOf);
  // A misspelt key is often the cause of a fault.
  if (faults.length > 0) throw configError(...faults, ...unknownKeys);
  return {
    items,
    tiers: Object.entries(value.tier_failure_mode).map(([label, mode]) => ({ label, mode })),
    defaultMode: value.default_mode,
    requireAnswers: value.require_answers,
    resetOnPush: value.reset_on_push,
    comment: value.comment,
    warnings: unknownKeys.map(({ place, message }) => ({
      rule: 'unknown-config-key',
      severity: 'warning',
      message,
      ...place,
      fix: 'correct the key or remove it: it has no effect',
    })),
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
