import { UsageError } from '../../base/errors';
import type { Place } from '../../base/place';
import { counted } from '../../base/wording';
import type { ApprovalRule, ApproverGroup } from '../../model/approvals/approval-rule';
import { compilePathGlob, type PathTest } from '../../model/patterns/path-glob';
import type { Config } from '../config/config-shape';
import type { ConfigFile, KeyPath } from '../config/read-yaml-config';

export interface ApprovalPolicy {
  readonly rules: readonly ApprovalRule[];
  /** Every team that a rule names, with its line. */
  readonly namedTeams: readonly { readonly team: string; readonly place: Place }[];
}

type Section = NonNullable<Config['required-approvals']>;
type Locate = (...path: KeyPath) => Place;

/** Throws a `UsageError` that names the line of a rule that makes no sense. */
export function approvalPolicyOf({ value, placeOf }: ConfigFile<Config>): ApprovalPolicy {
  const section = value['required-approvals'];
  if (!section) return { rules: [], namedTeams: [] };
  const at: Locate = (...path) => placeOf(['required-approvals', 'rules', ...path]);
  const rules = section.rules.map((written, index) => {
    if (section.rules.findIndex(({ name }) => name.trim() === written.name.trim()) < index) {
      fail(at(index, 'name'), `two rules have the name "${written.name}". Rename one.`);
    }
    return compileRule(written, section, (...path) => at(index, ...path));
  });
  const namedTeams = rules.flatMap(({ needs }, rule) =>
    needs.flatMap(({ teams }, group) => teams.map((team) => ({ team, place: at(rule, 'needs', group, 'teams') }))),
  );
  return { rules, namedTeams };
}

function compileRule(written: Section['rules'][number], section: Section, at: Locate): ApprovalRule {
  const name = written.name.trim();
  const needs = written.needs.map(({ teams = [], users: logins = [], count }, index): ApproverGroup => {
    const users = logins.map((login) => login.replace(/^@/, ''));
    const people = new Set(users.map((login) => login.toLowerCase())).size;
    if (teams.length + people === 0) {
      fail(at('needs', index), `a group of the rule "${name}" names nobody. Give it "teams" or "users".`);
    }
    if (teams.length === 0 && people < count) {
      const problem = `a group of the rule "${name}" needs ${count} approvals from ${counted(people, 'person', 'people')}`;
      fail(at('needs', index, 'count'), `${problem}. Lower "count", or add people.`);
    }
    return { teams, users, count };
  });
  return {
    name,
    place: at(),
    coversPath: written.paths && compilePaths(written.paths, (index) => at('paths', index)),
    labels: written.labels ?? [],
    unlessLabels: written['unless-labels'] ?? [],
    needs,
    distinctPeople: written['distinct-people'] ?? section['distinct-people'],
    stale: written.stale ?? section.stale,
  };
}

/** The last entry that matches decides. Where all entries begin with `!`, every other path is covered. */
function compilePaths(entries: readonly string[], at: (index: number) => Place): PathTest {
  const tests = entries.map((entry, index) => {
    const matches = compilePathGlob(entry.replace(/^!/, ''), { namesAtAnyDepth: true });
    if ('invalid' in matches) fail(at(index), `"${entry}" is not a valid glob: ${matches.invalid}.`);
    return { matches, covers: !entry.startsWith('!') };
  });
  const byDefault = tests.every(({ covers }) => !covers);
  return (path) => tests.findLast(({ matches }) => matches(path))?.covers ?? byDefault;
}

function fail({ file, line }: Place, message: string): never {
  throw new UsageError(`${file}:${line}: ${message}`);
}
