import { oncePerText } from '../../base/once';
import * as table from './command-table';

/** Whether something is a check: a test, a linter, a build, or a script of the repository. */
export type CheckKind = 'sure' | 'maybe' | 'no';

export function surestOf(kinds: readonly CheckKind[]): CheckKind {
  return (['sure', 'maybe'] as const).find((kind) => kinds.includes(kind)) ?? 'no';
}

/** Whether a command, given as its words, is a check. A program that the table lacks may be one. */
export function checkKindOfCommand(words: readonly string[]): CheckKind {
  const kind = kindOfCommand(words);
  return kind === 'script' ? 'sure' : kind;
}

/** Whether a command is a check by its name, and not just because it is a script of the repository. */
export function isNamedCheck(words: readonly string[]): boolean {
  return kindOfCommand(words) === 'sure';
}

/** Whether a word as it is written holds a variable, an expression or a substitution. */
export function isComputed(word: string): boolean {
  return /[$`]/.test(word);
}

/** One word of each kind that can make a command a check: a subcommand, a program and an option. */
const telltaleWords = ['test', 'build', 'pytest', '--check'];

/** Whether a command may be a check once its computed words are filled in, as `go $TASK` may. */
export function mayTurnIntoCheck(words: readonly string[]): boolean {
  const filledWith = (value: string): string[] => words.map((word) => (isComputed(word) ? value : word));
  return words.some(isComputed) && telltaleWords.some((value) => checkKindOfCommand(filledWith(value)) !== 'no');
}

/** Whether a command starts a file of the repository, which may end in any way. */
export function startsScript(words: readonly string[]): boolean {
  const [path = ''] = unwrapped(words);
  return isRepositoryPath(path) || table.interpreters.test(programOf(path));
}

/** Whether a check plainly runs no tests, so that a report of tests says nothing about it. */
export function runsNoTests(words: readonly string[]): boolean {
  const parts = words.flatMap((word) => [programOf(word), ...word.toLowerCase().split(/[^a-z]+/)]);
  if (/test|spec|gradle|mvn/i.test(unwrapped(words).slice(0, 3).join(' '))) return false;
  return parts.some(
    (part) => table.lintersAndCompilers.has(part) || /^(lint|vet|fmt|format|typecheck|clippy|build)$/.test(part),
  );
}

/** Whether a program is no check, whatever its arguments are. Most commands of a script are such. */
export const isAlwaysChore = oncePerText((name): boolean => {
  const sets = [table.wrappers, table.checkPrograms, table.taskRunners, table.packageManagers];
  const maps = [table.wrapperSubcommands, table.checkSubcommands];
  const mayStartCheck =
    sets.some((set) => set.has(name)) || maps.some((map) => Object.hasOwn(map, name)) || table.interpreters.test(name);
  return (
    !mayStartCheck && name !== 'docker-compose' && (table.chorePrograms.has(name) || table.inspectingPrograms.has(name))
  );
});

function kindOfCommand(words: readonly string[]): CheckKind | 'script' {
  if (isAlwaysChore(words[0] ?? '')) return 'no';
  const [path, ...args] = unwrapped(words);
  if (path === undefined) return 'no';
  const program = programOf(path);
  if (args.some((word) => /^--(version|help|stop|fix|write|collect-only|list-?tests)$/i.test(word))) return 'no';
  const formats =
    table.formatters.test(`${program} ${args[0]}`) &&
    !table.taskRunners.has(program) &&
    !table.packageManagers.has(program);
  if (formats && !args.some((word) => table.comparingOptions.test(word))) return 'no';
  if (table.checkPrograms.has(program)) return /^(version|cache|clean|install)$/.test(args[0] ?? '') ? 'no' : 'sure';
  if (table.taskRunners.has(program)) return kindOfTasks(program, args);
  if (table.packageManagers.has(program)) return kindOfPackageCommand(args);
  if (table.interpreters.test(program)) return kindOfInterpreted(program, args);
  if (Object.hasOwn(table.checkSubcommands, program) || program === 'docker-compose')
    return kindOfSubcommand(program, args);
  if (isRepositoryPath(path)) return kindOfScript(path, args);
  if (table.chorePrograms.has(program) || table.inspectingPrograms.has(program)) return 'no';
  return [program, args[0] ?? ''].some((name) => kindOfName(name) === 'no') ? 'no' : 'maybe';
}

/** Whether a command's status is an answer about the text or the files that it is given, as that of `grep` is. */
export function inspects(words: readonly string[]): boolean {
  const [path = '', ...args] = unwrapped(words);
  const program = programOf(path);
  const has = (pattern: RegExp): boolean => args.some((word) => pattern.test(word));
  // These only filter, unless they are told to give an answer.
  if (/^(jq|yq)$/.test(program)) return has(/^-\w*e|^--exit-status|error/);
  if (/awk$/.test(program)) return has(/\bexit\b/);
  if (/grep$/.test(program) && has(/^-\w*v|^--invert/)) return has(/^-\w*q/);
  return table.inspectingPrograms.has(program) || (program === 'git' && has(/^--(exit-code|quiet)$/) && has(/^diff/));
}

/** Whether a command only moves, prints or fetches things, so that its status says nothing about the code. */
export function isPlainChore(words: readonly string[]): boolean {
  const program = programOf(unwrapped(words)[0] ?? '');
  const isContainerChore = /^(docker|podman)$/.test(program) && !words.some((word) => /^(run|exec|build)$/.test(word));
  return table.chorePrograms.has(program) || table.inspectingPrograms.has(program) || isContainerChore;
}

function programOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The command that is left when `sudo`, `timeout 60`, `npx` and their like are taken off. */
function unwrapped(words: readonly string[]): readonly string[] {
  const program = programOf(words[0] ?? '');
  const hasSubcommands = Object.hasOwn(table.wrapperSubcommands, program) || program === 'coverage';
  if (!hasSubcommands && !table.wrappers.has(program) && program !== 'command') return words;
  const args = words.slice(1);
  if (program === 'command' && /^-v$/i.test(args[0] ?? '')) return [];
  if (table.wrappers.has(program)) return unwrapped(afterOptions(args));
  const [subcommand = '', ...rest] = afterOptions(args);
  const wraps = Object.hasOwn(table.wrapperSubcommands, program) && table.wrapperSubcommands[program]?.has(subcommand);
  if (wraps || (program === 'coverage' && subcommand === 'run')) return unwrapped(afterOptions(rest));
  return words;
}

/** From the first word that is no option, no option's value, no assignment and no number. */
function afterOptions(words: readonly string[]): readonly string[] {
  const first = words.findIndex((_, index) => isOperand(words, index));
  return first < 0 ? [] : words.slice(first);
}

function isOperand(words: readonly string[], index: number): boolean {
  if (/^([-+]|\w+=|[\d.]+[smh]?$)/.test(words[index] ?? '')) return false;
  const option = words[index - 1] ?? '';
  // `-s` and `-k` take a value for `timeout`, but none for `make`.
  return !table.optionsWithValue.has(option) || (/^-[sknpw]$/.test(option) && index === words.length - 1);
}

/** By the words of a name such as `test:unit` or `upload-test-results`. The first word that tells anything decides. */
function kindOfName(name: string): CheckKind {
  const parts = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z\d]+/);
  if (/^(clean(up)?|teardown|down|up|stop|setup|install|fix|report|logs|upload|deps)$/.test(parts.at(-1) ?? ''))
    return 'no';
  const telling = parts.find(
    (part) => table.checkWords.has(part) || table.checkPrograms.has(part) || table.choreWords.has(part),
  );
  return telling === undefined ? 'maybe' : table.choreWords.has(telling) ? 'no' : 'sure';
}

function kindOfTasks(program: string, args: readonly string[]): CheckKind {
  const tasks = args.filter((word, index) => isOperand(args, index) && !/^\$\(?nproc/.test(word));
  if (tasks.length === 0) return table.buildsByDefault.has(program) ? 'sure' : 'maybe';
  // Maven's `install` builds and tests first.
  return surestOf(tasks.map((task) => (/^mvn/.test(program) && task === 'install' ? 'sure' : kindOfName(task))));
}

function kindOfPackageCommand(args: readonly string[]): CheckKind {
  const [first, ...rest] = afterOptions(args);
  if (first === undefined || /^(ci|i)$/.test(first)) return 'no';
  if (first === 't') return 'sure';
  // It reports on other people's code, and is often run only to be read.
  if (first === 'audit') return 'maybe';
  if (first === 'workspace') return kindOfPackageCommand(rest.slice(1));
  if (/^(run|run-script|task)$/.test(first)) return kindOfName(afterOptions(rest)[0] ?? 'list');
  const asProgram = checkKindOfCommand([first, ...rest]);
  return Object.hasOwn(table.checkSubcommands, first) || table.checkPrograms.has(first) ? asProgram : kindOfName(first);
}

function kindOfInterpreted(program: string, args: readonly string[]): CheckKind | 'script' {
  if (args[0] === '--test' || (args[0] === '-n' && program.endsWith('sh'))) return 'sure';
  const at = args.findIndex((word) => /^-[a-z]*[cm]$|^-[ep]?$|^[^-]/.test(word) && !isShellOption(program, word));
  const [word, ...rest] = at < 0 ? [] : args.slice(at);
  if (word === '-m') return checkKindOfCommand(rest);
  if (word?.endsWith('c') && word.startsWith('-') && program.endsWith('sh'))
    return surestOf((rest[0] ?? '').split(/&&|;|\n/).map((part) => checkKindOfCommand(part.trim().split(/\s+/))));
  if (word === undefined || word.startsWith('-')) return 'maybe';
  // A file that is sourced mostly sets variables.
  if (program === 'source' || program === '.') return kindOfName(programOf(word)) === 'sure' ? 'maybe' : 'no';
  return /^[/~$]/.test(word) && !isRepositoryPath(word) ? 'maybe' : kindOfScript(word, rest);
}

function isShellOption(program: string, word: string): boolean {
  return program.endsWith('sh') && /^(-e|pipefail)$/.test(word);
}

function kindOfSubcommand(program: string, args: readonly string[]): CheckKind {
  const operands = args.filter((word, index) => word === '--build' || isOperand(args, index));
  const [first = '', second = ''] = operands;
  if (table.checkSubcommands[program]?.has(first)) return 'sure';
  if (first === 'buildx' && second === 'build') return 'sure';
  if (args.some((word) => word.startsWith('--exit-code-from'))) return 'sure';
  const verb = first === 'compose' ? second : first;
  if (!/^(run|exec)$/.test(verb)) return 'no';
  const shell = args.findIndex((word, index) => /(^|\/)(ba)?sh$/.test(word) && /^-\w*c$/.test(args[index + 1] ?? ''));
  if (shell >= 0) return checkKindOfCommand(args.slice(shell));
  // The command that a container runs comes last, after options that the table does not know.
  const runsCheck = args.some(
    (word, index) =>
      index > args.indexOf(verb) + 1 && /^\w+$/.test(word) && checkKindOfCommand(args.slice(index)) === 'sure',
  );
  if (runsCheck && program !== 'go') return 'sure';
  return verb === 'exec' || args.some((word) => /^(-d|--detach)$/.test(word)) ? 'no' : 'maybe';
}

function isRepositoryPath(path: string): boolean {
  // A script that is found through a variable is nearly always found from the root of the checkout.
  return /^(\.{1,2}\/|\.?\w[\w.-]*\/|\$\{?GIT(HUB|EA)_WORKSPACE\}?\/|[$\uE000].*\/.*\.(sh|py|m?js)$)/.test(path);
}

/** A script of the repository is a check, unless its name or its first argument says that it does a chore. */
function kindOfScript(path: string, args: readonly string[]): CheckKind | 'script' {
  const byName = kindOfName(programOf(path).replace(/\.\w+$/, ''));
  const byVerb = /^[a-z-]+$/.test(args[0] ?? '') ? kindOfName(args[0] ?? '') : 'maybe';
  if (byName === 'no' || byVerb === 'no') return 'no';
  return byName === 'sure' || byVerb === 'sure' ? 'sure' : 'script';
}
