import { existsSync } from 'node:fs';
import { afterTests } from '@molecule/gates-testkit/cleanup';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { analyse } from '../../src/audit/analysis/analyse';
import type { Analysis } from '../../src/audit/analysis/analysis';
import { audit } from '../../src/audit/audit';
import { withRemedies } from '../../src/audit/remedies/with-remedies';
import type { Finding, Witness } from '../../src/base/finding';
import { oncePerKey } from '../../src/base/once';
import { ruleIds } from '../../src/base/rule-ids';
import { resolveProfile } from '../../src/model/profile/profile';
import type { Protection } from '../../src/model/protection/protection';
import { Subject } from '../../src/read/subject/subject';
import { readBranch } from '../../src/read/workflows/read-branch';
import { snapshotOf } from '../workflows/in-memory';

export interface Repository {
  files: Record<string, string>;
  /** What main requires. */
  required?: string[];
  /** In place of `required`; `null` where nothing tells. */
  protection?: Protection | null;
  runnerVersion?: string;
  /** `owner/name`, where the case depends on it. */
  repository?: string;
  external?: string[];
  disabled?: string[];
  actionsOff?: boolean;
  runners?: { labels: string[] }[];
  issues?: Record<string, string>;
  /** The files before the change, for a rule that judges one. */
  before?: Record<string, string>;
}

/** Release lines: `1.24`, `1.23..1.25`, `..1.26` or `1.27..`. Every recorded release when absent. */
type Releases = string;

export interface Expected {
  on?: Releases;
  /** The severity, and the kind if there is one. */
  is: string;
  /** How the finding's line starts. The first such line of the files is meant. */
  at?: string;
  /** Where the line is not in the first file that has one like it. */
  file?: string;
  /** Texts are whole, with `{version}` for the release. */
  says: string;
  why?: string;
  /** The rule's plain advice. */
  fix?: string;
  /** Each proved remedy as `safe: <title>` or `unsafe: <title>`. All are followed, whether they are listed or not. */
  remedies?: string[];
  quote?: string[];
  witness?: Partial<Witness>;
}

export interface Case extends Repository {
  name: string;
  /** The other rules that have something to say, on any release. Every rule that is not named must stay quiet. */
  also?: string[];
  /** In place of the audit, for a rule as a lint gate runs it. */
  check?: (analysis: Analysis, before: Analysis) => Finding[];
}

export interface FiringCase extends Case {
  /** All that the rule finds. On a release that none of these names, it must stay quiet. */
  finds: Expected[];
  /** What the suggested fix changes. */
  fixed?: Partial<Repository>;
  /** Why the live suite cannot stage the witness. */
  notLive?: string;
}

export interface Table {
  check?: Case['check'];
  /** Rules that may speak beside this one in any firing case, as a consequence or on another release. */
  also?: string[];
  fires: FiringCase[];
  quiet: (Case & { on?: Releases })[];
}

/** The rules that gates declare for themselves are tested with those gates. */
export const tabledIds = ruleIds.filter((id) => existsSync(new URL(`../../src/audit/rules/${id}.ts`, import.meta.url)));

export const tables: (Table & { id: string })[] = await Promise.all(
  tabledIds.map(async (id) => ({ id, ...(await import(`./cases/${id}`)).default })),
);

export function includes(releases: Releases | undefined, version: string): boolean {
  const [from, to = from] = (releases ?? '..').split('..');
  const line = version.slice(0, '1.22'.length);
  return line >= from && line <= (to || line);
}

const dir = tempFolder();
const subjectFor = oncePerKey(
  (giteaVersion: string) => new Subject({ dir, offline: true, branch: 'main', giteaVersion, require: [] }),
);

export async function analysisOf(repository: Repository, giteaVersion: string): Promise<Analysis> {
  const { files, external, issues, runners, runnerVersion, actionsOff } = repository;
  const profile = runnerVersion ? resolveProfile(giteaVersion, { version: runnerVersion }).profile : undefined;
  const facts = await readBranch(subjectFor(giteaVersion), { snapshot: snapshotOf(files), profile });
  const disabled = facts.profile.disabledWorkflowsReadable ? repository.disabled : undefined;
  const protection = protectionOf(repository) ?? undefined;
  return analyse({
    ...facts,
    repository: repository.repository,
    protection,
    external,
    disabled,
    actionsOff,
    runners,
    issues: new Map(Object.entries(issues ?? {})),
  });
}

const latestAnalyses = new Map<string, Promise<Analysis>>();
afterTests(() => latestAnalyses.clear());

/** A case, its remedies and its neighbours often come to the same repository, which is then analysed once. */
export function sharedAnalysisOf(repository: Repository, version: string): Promise<Analysis> {
  const fields = ['files', 'repository', 'external', 'issues', 'runners', 'runnerVersion', 'actionsOff', 'disabled'];
  const key = JSON.stringify([version, protectionOf(repository), ...fields.map((field) => repository[field])]);
  const analysis = latestAnalyses.get(key) ?? analysisOf(repository, version);
  latestAnalyses.delete(key);
  latestAnalyses.set(key, analysis);
  if (latestAnalyses.size > 200) latestAnalyses.delete(latestAnalyses.keys().next().value);
  return analysis;
}

export function protectionOf({ required, protection }: Repository): Protection | null | undefined {
  return required ? { protected: true, checksEnabled: true, patterns: required } : protection;
}

/** The whole report of a case: what the table's rule finds, and the ids of the other rules that speak. */
export async function reportOf({ id, check }, given: Case, version: string) {
  const analysis = await sharedAnalysisOf(given, version);
  const before = given.before ? await sharedAnalysisOf({ ...given, files: given.before }, version) : analysis;
  const all: Finding[] = (given.check ?? check)?.(analysis, before) ?? audit(analysis).findings;
  const found = all.filter(({ rule }) => rule === id);
  return {
    found: withRemedies(found, analysis).map((finding, index) => ({ ...finding, fix: found[index].fix })),
    others: all.map(({ rule }) => rule).filter((rule) => rule !== id),
  };
}
