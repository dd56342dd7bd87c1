// pnpm compare [--against COMMIT] [--workflows DIR] [--exact] [--all] [--release X.Y.Z] [NAME_PATTERN]
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { cleanEnv, parseReport } from '@molecule/gates-testkit/run/node-process';
import { filesIn } from '@molecule/gates-testkit/temp-repo';
import { realCases, recordedCases } from './compare/cases';
import { Commit } from './compare/commit';
import { describeDifferences, exitCodeFor, type Difference } from './compare/difference';
import { fieldsOf, goneFields, type Fields } from './compare/fields';
import { actionInterface, cliInterface, compareInterfaces, type Interface } from './compare/interface';
import { loadCli, type LoadedCli } from './compare/loaded-cli';
import { rememberGitAnswers } from './compare/remember-git';
import { compareAnswers, type Answer } from './compare/reports';
import { root } from './root';

const { values, positionals } = parseArgs({
  options: {
    against: { type: 'string', default: '969b455' },
    workflows: { type: 'string' },
    release: { type: 'string' },
    exact: { type: 'boolean', default: false },
    all: { type: 'boolean', default: false },
  },
  allowPositionals: true,
});
const filter = new RegExp(positionals.join('|'));
const realFolder = values.workflows && resolve(process.env.INIT_CWD ?? '.', values.workflows);
if (realFolder && !existsSync(realFolder)) throw new Error(`There is no folder "${realFolder}".`);

const commit = new Commit(values.against);
const released = await loadCli(commit.filesIn('packages/cli/dist'));
const today = await loadCli(filesIn(join(root, 'packages/cli/dist')));
const found: (Difference & { run: string })[] = [];
const note = (run: string, differences: Difference[]): void =>
  void found.push(...differences.map((difference) => ({ ...difference, run })));

async function interfaceOf(cli: LoadedCli, actions: string[], read: (path: string) => string): Promise<Interface> {
  const ofActions = actions.flatMap((name) => [...actionInterface(name, read(`actions/${name}/action.yml`))]);
  const ids = commit.ruleIds().filter((id) => cli === released || new RegExp(`['"]${id}['"]`).test(cli.code));
  return new Map([...ofActions, ...(await cliInterface(cli)), ...ids.map((id) => [`the rule ${id}`, ''] as const)]);
}

const actionsToday = readdirSync(join(root, 'actions')).filter((name) =>
  existsSync(join(root, 'actions', name, 'action.yml')),
);
const promised = await interfaceOf(released, commit.names('actions'), (path) => commit.read(path));
const offered = await interfaceOf(today, actionsToday, (path) => readFileSync(join(root, path), 'utf8'));
note('interface', compareInterfaces(promised, offered));

// Variables such as REPO would change what the commands read.
for (const name of Object.keys(process.env)) if (name !== 'TMPDIR') delete process.env[name];
Object.assign(process.env, cleanEnv);
rememberGitAnswers();

const seen = { released: new Map() as Fields, today: new Map() as Fields };
async function answer(cli: LoadedCli, args: string[], fields: Fields): Promise<Answer> {
  const { exitCode, stdout } = await cli.run(args);
  const report = parseReport(stdout);
  fieldsOf(report ?? {}, fields);
  return { exitCode, report };
}

let runs = 0;
const cases = [...recordedCases(), ...(realFolder ? realCases(realFolder) : [])].filter(({ name }) =>
  filter.test(name),
);
for (const { name, versions, prepare } of cases) {
  const commands = prepare();
  for (const version of versions.filter((version) => version.startsWith(values.release ?? ''))) {
    for (const command of commands) {
      const args = [...command, '--offline', '--gitea-version', version, '--format', 'json'];
      const run = `${name}, ${command[0]}${command.includes('--base') ? ' --base' : ''} on ${version}`;
      const before = await answer(released, args, seen.released);
      if (!before.report) throw new Error(`The released CLI gave no report for ${run}.`);
      note(run, compareAnswers(before, await answer(today, args, seen.today)));
      runs++;
    }
  }
}
if (runs === 0 && !filter.test('interface')) throw new Error('No case has such a name and release.');
// One report may lose a field that does not always apply. Only all cases together show that it is gone for good.
if (positionals.length === 0 && values.release === undefined) {
  const gone = goneFields(seen.released, seen.today);
  note(
    'all cases',
    gone.map((path) => ({ sort: 'break', what: `no report has the field ${path}` })),
  );
}

console.log(describeDifferences(found, values.all ? Infinity : 2));
console.log(`Compared with ${values.against}: ${promised.size} parts of the interface, and ${runs} reports.`);
process.exitCode = exitCodeFor(found, values.exact);
