import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { runBundle, runProgram, type Env, type Finished } from './node-process';

interface Step {
  id?: string;
  shell?: string;
  run?: string;
  env?: Record<string, string>;
}

interface Manifest {
  inputs?: Record<string, { default?: string | number | boolean }>;
  outputs?: Record<string, { value?: string }>;
  runs: { main: string } | { steps: Step[] };
}

export interface Job {
  workspace: string;
  inputs: Record<string, string>;
  env: Env;
  token: string;
}

/** Values by the expression that names them, such as `inputs.paths`. */
type Contexts = Env;

function mapValues<Value>(record: Record<string, Value>, change: (value: Value) => string): Record<string, string> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value)]));
}

function renamed(record: Env, rename: (name: string) => string): Env {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [rename(name), value]));
}

function evaluate(text: string, contexts: Contexts): string {
  return text.replace(/\$\{\{\s*(.*?)\s*\}\}/g, (_, expression: string) => {
    const value = contexts[expression] ?? (expression.startsWith('steps.') ? '' : undefined);
    if (value === undefined) throw new Error(`runAction cannot evaluate ${expression} in action.yml`);
    return value;
  });
}

function readOutputs({ GITHUB_OUTPUT: file = '' }: Env): Record<string, string> {
  const written = readFileSync(file, 'utf8');
  if (written.split('\n').some((line) => Buffer.byteLength(line) >= 64 * 1024)) {
    throw new Error('An output has a line of 64 KiB or more, for which runner 0.2.12 fails the job');
  }
  const outputs = written.matchAll(/^([\w-]+)(?:<<(.+)\n([^]*?)\n\2$|=(.*))/gm);
  return Object.fromEntries([...outputs].map(([, name = '', , block, line = '']) => [name, block ?? line]));
}

/** Does what the `action.yml` in `home` says: starts its bundle, or the one bash step of a composite action. */
export async function runManifest(home: string, job: Job): Promise<Finished & { outputs: Record<string, string> }> {
  const { workspace, env } = job;
  const manifest = parse(readFileSync(join(home, 'action.yml'), 'utf8')) as Manifest;
  const github = renamed({ ...env, GITHUB_TOKEN: job.token, GITHUB_ACTION_PATH: home }, (name) =>
    name.toLowerCase().replace('_', '.'),
  );
  const defaults = mapValues(manifest.inputs ?? {}, (input) => evaluate(String(input.default ?? ''), github));
  const inputs = { ...defaults, ...job.inputs };

  if ('main' in manifest.runs) {
    const variables = { ...env, ...renamed(inputs, (name) => `INPUT_${name.toUpperCase()}`) };
    const finished = await runBundle(join(home, manifest.runs.main), [], workspace, variables);
    return { ...finished, outputs: readOutputs(env) };
  }
  const [step, ...others] = manifest.runs.steps;
  if (!step?.run || step.shell !== 'bash' || others.length > 0) {
    throw new Error('runAction starts only a composite action of one bash step');
  }
  const contexts = { ...github, ...renamed(inputs, (name) => `inputs.${name}`) };
  const variables = { ...env, ...mapValues(step.env ?? {}, (text) => evaluate(text, contexts)) };
  const args = ['--noprofile', '--norc', '-e', '-o', 'pipefail', '-c', evaluate(step.run, contexts)];
  const finished = await runProgram('bash', args, workspace, variables);
  const ofStep = renamed(readOutputs(env), (name) => `steps.${step.id}.outputs.${name}`);
  return { ...finished, outputs: mapValues(manifest.outputs ?? {}, ({ value = '' }) => evaluate(value, ofStep)) };
}
