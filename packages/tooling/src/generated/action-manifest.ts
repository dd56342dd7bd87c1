import { sharedInputsFor, type Gate, type Input } from '@molecule/gates-core/gate';
import { stringify } from 'yaml';

export function actionInputs(gate: Gate): [string, Input<unknown>][] {
  return [...Object.entries(gate.inputs), ...sharedInputsFor(gate.reads)].filter(([, { only }]) => only !== 'terminal');
}

export function actionOutputs(gate: Gate): [string, string][] {
  return Object.entries({ ...gate.outputs, verdict: '`pass`, `fail` or `unverified`.', report: 'The report as JSON.' });
}

export function describeInput({ about, kind }: Input<unknown>): string {
  return kind === 'list' ? `${about} One a line.` : about;
}

/** The text of `action.yml`. */
export function actionManifest(name: string, gate: Gate): string {
  const inputs = actionInputs(gate).map(([key, input]): [string, object] => [
    key,
    {
      description: describeInput(input),
      required: input.required ?? false,
      default: input.actionDefault ?? input.default,
    },
  ]);
  const outputs = actionOutputs(gate).map(([key, description]): [string, object] => [
    key,
    { description, value: gate.composite ? `\${{ steps.gate.outputs.${key} }}` : undefined },
  ]);
  const manifest = {
    name,
    description: gate.summary,
    author: 'Molecule',
    inputs: Object.fromEntries(inputs),
    outputs: Object.fromEntries(outputs),
    // Runner 0.2.12 refuses node24.
    runs: gate.composite ? compositeRuns(gate) : { using: 'node20', main: 'dist/index.js' },
  };
  return `# Generated from src/gate.ts by "pnpm generate".\n${stringify(manifest, { lineWidth: 0 })}`;
}

/** Inputs travel as environment variables, so that none can become part of the shell's command. */
function compositeRuns(gate: Gate): object {
  const inputs = actionInputs(gate).map(([key]): [string, string] => [
    `INPUT_${key.toUpperCase()}`,
    `\${{ inputs.${key} }}`,
  ]);
  const env = { ...Object.fromEntries(inputs), GATES_ACTION_PATH: '${{ github.action_path }}' };
  return {
    using: 'composite',
    steps: [{ id: 'gate', shell: 'bash', env, run: 'node "$GATES_ACTION_PATH/dist/index.js"' }],
  };
}
