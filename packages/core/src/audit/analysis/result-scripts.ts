import { referencesIn } from '../../model/expressions/inspect';
import { hasExpression, splitTemplate } from '../../model/expressions/template';
import type { Job, Step } from '../../model/workflows/workflow';

export type Reaction = 'fails' | 'passes' | 'unknown';

export function referencesOf(texts: readonly string[]): string[] {
  return texts.filter(hasExpression).flatMap(referencesIn);
}

export function onlyPrints({ run }: Step): boolean {
  return run?.split('\n').every((line) => prints(line) || onlyBranches(line)) ?? false;
}

/** Whether a step is written to end in failure, and not, say, to send a message. */
export function failsOnPurpose({ run = '', with: inputs }: Step): boolean {
  return /\bexit\W{1,2}[1-9]|^[ \t]*false\b|\bsetFailed\(|\bthrow /m.test([run, inputs.script ?? ''].join('\n'));
}

/** What a step makes of a need that failed or was skipped. `undefined` if it does no more with that result than print it. */
export function reactionOfScript(step: Step, job: Job, key: string, result: string): Reaction | undefined {
  const statements = statementsOf(step, job);
  const own = statements.filter((text) => readsResultOf(key, referencesOf([text])));
  if (own.length === 0) return undefined;
  if (result === 'failure') return 'fails';
  if (own.some(takesEitherSuccess)) return 'unknown';
  return reactionToSkipped(own.join('\n')) ?? reactionToSkipped(statements.join('\n')) ?? 'unknown';
}

/** A script cannot be run here, but the results that it names tell which it lists: the good ones or the bad ones. */
function reactionToSkipped(code: string): Reaction | undefined {
  const [success, failure, skipped] = ['success', 'failure', 'skipped'].map((word) => code.includes(word));
  if (success) return skipped ? 'passes' : 'fails';
  if (failure) return skipped ? 'fails' : 'passes';
  return undefined;
}

/** As in `[ $a = success ] || [ $b = success ]`, where a skip of one is excused by the other. */
function takesEitherSuccess(line: string): boolean {
  const joint = line.includes('!=') ? '&&' : '||';
  return line.split(joint).filter((part) => part.includes('success')).length > 1;
}

function readsResultOf(key: string, references: readonly string[]): boolean {
  const need = `needs.${key.toLowerCase()}`;
  return references.some((path) => path === 'needs' || path === need || path === `${need}.result`);
}

/** The script's lines that do more than print, with variables filled in, and the values that go to a program unseen. */
function statementsOf({ run = '', with: inputs, env }: Step, job: Job): string[] {
  const variables = new Map(Object.entries({ ...job.env, ...env }));
  const unnamed = new Map(variables);
  const lines = run.split('\n').flatMap((line) => {
    const filled = line.replace(/\$\{?(\w+)\}?/g, (written, name: string) => {
      unnamed.delete(name);
      return variables.get(name) ?? written;
    });
    return prints(line) ? [] : [filled];
  });
  // A program that the script starts sees every variable, also one that is printed.
  const handedOn = lines.some((line) => /^\s*(\.\/|(node|python3?|bash|sh|make|jq)\s)/.test(line))
    ? variables
    : unnamed;
  return [...lines, ...Object.values(inputs), ...handedOn.values()];
}

/** To the log or the job's summary. What goes to a pipe or another file may be read again. */
function prints(line: string): boolean {
  const code = withoutData(line).replace(/>&2|>> ?"?\$\{?GIT(HUB|EA)_STEP_SUMMARY\}?"?/, '');
  return /^(#.*|true|exit 0|(echo|printf)\b[^|;&`>(]*|)$/.test(code);
}

/** A condition that is false fails nothing. */
function onlyBranches(line: string): boolean {
  return /^((el)?if [^;]*; *then|else|fi)$/.test(withoutData(line));
}

function withoutData(line: string): string {
  const shell = (splitTemplate(line) ?? [line]).filter((part) => typeof part === 'string').join('');
  const isCode = (text: string): boolean => /^"/.test(text) && /\$\(|`|_STEP_SUMMARY/.test(text);
  return shell.replace(/'[^']*'|"[^"]*"/g, (text) => (isCode(text) ? text : '')).trim();
}
