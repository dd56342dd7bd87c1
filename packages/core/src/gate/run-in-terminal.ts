import type { Environment } from '../read/subject/running-job';
import { render } from '../tell/render';
import type { Gate, Progress } from './define-gate';
import type { InputSource } from './inputs';
import { runGate, type Ending } from './run-gate';

export type Flags = Readonly<Record<string, string | readonly string[] | boolean | undefined>>;

export interface TerminalRun {
  readonly flags: Flags;
  readonly env: Environment;
  readonly dir?: string;
  readonly coloured?: boolean;
  readonly progress?: Progress;
}

/** Runs a gate as a command. Printing `output` is left to the caller. */
export async function runInTerminal(gate: Gate, run: TerminalRun): Promise<Ending & { output: string }> {
  const { flags, env, dir, coloured, progress } = run;
  const source: InputSource = (name, { aliases = [], variables = [], placeholder }) => {
    const as = (name === gate.argument && name in gate.inputs && placeholder) || `--${name}`;
    const flag = [name, ...aliases].map((key) => flags[key]).find((given) => given !== undefined);
    if (flag !== undefined) return { given: typeof flag === 'object' ? flag : [String(flag)], as };
    const variable = variables.find((key) => env[key]?.trim());
    return variable ? { given: [env[variable] ?? ''], as: variable } : { given: [], as };
  };
  const ending = await runGate(gate, { source, env, dir, progress });
  return { ...ending, output: render(ending.report, ending.format, coloured) };
}
