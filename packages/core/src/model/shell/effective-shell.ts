import { hasExpression } from '../expressions/template';
import type { Job, Step, Workflow } from '../workflows/workflow';

export interface ShellOptions {
  readonly errexit: boolean;
  readonly pipefail: boolean;
}

/** The program that runs a step's script, and the options that it starts with. */
export interface Shell extends ShellOptions {
  /** `other`: a language that is not read, or a shell that is chosen at run time. */
  readonly dialect: 'bash' | 'sh' | 'other';
  /** As the `shell` key gives it, or as the runner would. */
  readonly name: string;
  readonly setBy: 'step' | 'job' | 'workflow' | 'container' | 'runner';
}

/** From `setupShell` and `ShellCommand`, which are the same in runners 0.2.12 and 3.3. */
export function shellOf(step: Step, job: Job, workflow: Pick<Workflow, 'defaults'>): Shell {
  if (step.shell) return shellNamed(step.shell, 'step');
  if (job.defaults.shell) return shellNamed(job.defaults.shell, 'job');
  if (workflow.defaults.shell) return shellNamed(workflow.defaults.shell, 'workflow');
  if (job.container?.text) return shellNamed('sh', 'container');
  const isWindows = job.runsOn?.labels.some((label) => /^windows/i.test(label));
  return shellNamed(isWindows ? 'pwsh' : 'bash', 'runner');
}

export function shellNamed(name: string, setBy: Shell['setBy'] = 'step'): Shell {
  if (name === 'bash') return { dialect: 'bash', name, setBy, errexit: true, pipefail: true };
  if (name === 'sh') return { dialect: 'sh', name, setBy, errexit: true, pipefail: false };
  // Any other value is a whole command line, to which the runner adds no option.
  const [program = '', ...words] = name
    .trim()
    .replace(/^(\S*\/)?env\s+/, '')
    .split(/\s+/);
  const dialect = /(^|\/)bash$/.test(program) ? 'bash' : /(^|\/)(da|a)?sh$/.test(program) ? 'sh' : 'other';
  const options = withOptions({ errexit: false, pipefail: false }, words);
  return { dialect: hasExpression(name) || !name.includes('{0}') ? 'other' : dialect, name, setBy, ...options };
}

/** The options after `set` with these words, such as `-euo pipefail` or `+e`. */
export function withOptions(before: ShellOptions, words: readonly string[]): ShellOptions {
  let { errexit, pipefail } = before;
  for (const [index, word] of words.entries()) {
    if (word === '--') break;
    if (!/^[-+][a-zA-Z]+$/.test(word)) continue;
    const long = word.includes('o') ? words[index + 1] : undefined;
    if (word.includes('e') || long === 'errexit') errexit = word.startsWith('-');
    if (long === 'pipefail') pipefail = word.startsWith('-');
  }
  return { errexit, pipefail };
}
