import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  contextCases,
  decodeFiles,
  recordedVersions,
  setupCases,
  verdictCases,
  type ContextCase,
  type Recorded,
  type VerdictCase,
} from '@molecule/gates-testkit/recordings';
import { tempFolder, tempRepo } from '@molecule/gates-testkit/temp-repo';

export interface Case {
  readonly name: string;
  readonly versions: readonly string[];
  /** Writes the case's files, and gives the arguments of each command that fits it. */
  readonly prepare: () => string[][];
}

const versionsOf = ({ recorded }: Recorded<object>): string[] => recorded.flatMap(({ versions }) => versions);
const requiring = (patterns: readonly string[]): string[] => patterns.map((pattern) => `--require=${pattern}`);

function commandsOnFolder(dir: string, required: readonly string[]): string[][] {
  return ['audit', 'lint-required-no-paths', 'contexts'].map((command) => [command, dir, ...requiring(required)]);
}

function setUp(group: string, given: VerdictCase): Case {
  const prepare = (): string[][] => commandsOnFolder(tempFolder(decodeFiles(given.files)), given.required);
  return { name: `${group}/${given.name}`, versions: versionsOf(given), prepare };
}

function change(given: ContextCase): Case {
  const { base, head, base_after, then, target = 'main', message, title, required } = given;
  const prepare = (): string[][] => {
    const repo = tempRepo();
    if (target !== 'main') repo.git('symbolic-ref', 'HEAD', `refs/heads/${target}`);
    const start = repo.commit(decodeFiles(base));
    if (base_after) repo.commit(decodeFiles(base_after));
    repo.commit(decodeFiles(head), { branch: 'feature/x', from: start, message });
    if (then) repo.commit(decodeFiles(then));

    const branch = [repo.dir, '--branch', target];
    const judged = [...branch, ...requiring(required ?? ['*'])];
    const pull = ['--base', target, '--head', 'feature/x'];
    const editsWorkflows = Object.keys({ ...head, ...then }).some((path) => path.includes('/workflows/'));
    const ofChange = editsWorkflows ? ['audit', 'lint-required-context-exists-in-bp', 'lint-pre-flip'] : [];
    return [
      ['contexts', ...branch, ...pull, ...requiring(required ?? []), ...(title ? [`--title=${title}`] : [])],
      ['audit', ...judged],
      ...ofChange.map((command) => [command, ...judged, ...pull]),
    ];
  };
  return { name: `contexts/${given.name}`, versions: versionsOf(given), prepare };
}

export function recordedCases(): Case[] {
  return [
    ...contextCases().map(change),
    ...verdictCases().map((given) => setUp('verdicts', given)),
    ...setupCases().map((given) => setUp('setups', given)),
  ];
}

/** A real repository, under `*` and under the contexts that its `.gitea/required-contexts.txt` lists. */
export function realCases(dir: string): Case[] {
  const under = (name: string, required: string[]): Case => ({
    name: `workflows/${name}`,
    versions: recordedVersions,
    prepare: () => commandsOnFolder(dir, required),
  });
  const list = join(dir, '.gitea/required-contexts.txt');
  if (!existsSync(list)) return [under('star', ['*'])];
  const listed = readFileSync(list, 'utf8')
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((name) => (/ \((push|pull_request\w*)\)$/.test(name) ? name : `${name} (pull_request)`));
  return [under('star', ['*']), under('listed', listed)];
}
