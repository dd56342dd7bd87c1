import { posix } from 'node:path';
import { evaluateTemplate } from '../expressions/evaluate';
import type { Known, Scope } from '../expressions/scope';
import { foldersReadBy } from './folders';
import type { Callable, Job } from './workflow';

export interface CallTarget {
  readonly path: string;
  /** Absent for a workflow of the caller's own commit. */
  readonly repository?: { readonly name: string; readonly ref: string };
  /** The address of the server, where `uses` is a URL. */
  readonly server?: string;
}

/** What a job's `uses` names, or nothing if Gitea would refuse it. */
export function parseCall(uses: string, folder: string | undefined): CallTarget | undefined {
  const folders = [...foldersReadBy({ readsForgejoFolder: false }), '.gitea/scoped_workflows', folder ?? []].flat();
  const isWorkflow = (path: string): boolean =>
    /^[^@]+\.ya?ml$/.test(path) &&
    posix.normalize(path) === path &&
    folders.some((home) => path.startsWith(`${home}/`));
  const text = uses.trim();
  if (text.startsWith('./')) return isWorkflow(text.slice(2)) ? { path: text.slice(2) } : undefined;

  const [, address = '', ref = ''] = /^([^@]+)@(.+)$/.exec(text) ?? [];
  const pathStart = folders.map((home) => address.indexOf(`/${home}/`)).find((index) => index > 0);
  if (pathStart === undefined) return undefined;
  const path = address.slice(pathStart + 1);
  const segments = address.slice(0, pathStart).split('/');
  const [name, server] = [segments.slice(-2).join('/'), segments.slice(0, -2).join('/')];
  if (!isWorkflow(path) || !/^[-.\w]+\/[-.\w]+$/.test(name)) return undefined;
  if (segments.length === 2) return { path, repository: { name, ref } };
  return /^https?:\/\/./.test(server) ? { path, repository: { name, ref }, server } : undefined;
}

/** How a call breaks what the called workflow declares. */
export function callMismatch(job: Job, { inputs, secrets }: Callable): string | undefined {
  for (const { name, type = '', required, default: fallback } of inputs) {
    if (!['string', 'boolean', 'number'].includes(type)) {
      return `its input \`${name}\` needs the \`type\` string, boolean or number`;
    }
    const given = Object.hasOwn(job.with, name) ? job.with[name] : undefined;
    if (required && given === undefined && fallback === undefined) return `its required input \`${name}\` is not given`;
    const isExpression = typeof given === 'string' && given.includes('${{');
    const values = [fallback, isExpression ? undefined : given].filter((value) => value !== undefined);
    if (type !== 'string' && values.some((value) => typeof value !== type))
      return `its input \`${name}\` takes a ${type}`;
  }
  if (!job.secrets) return undefined;
  const same = (left: string, right: string): boolean => left.toUpperCase() === right.toUpperCase();
  for (const [name, value] of Object.entries(job.secrets)) {
    if (!/^\$\{\{\s*secrets\.[A-Za-z_]\w*\s*\}\}$/.test(value.trim())) {
      return `the secret \`${name}\` must be given as \${{ secrets.NAME }}`;
    }
    if (!secrets.some((secret) => same(secret.name, name))) return `it declares no secret \`${name}\``;
  }
  const passed = Object.keys(job.secrets);
  const missing = secrets.find(({ name, required }) => required && !passed.some((given) => same(given, name)));
  return missing && `its required secret \`${missing.name}\` is not given`;
}

/** The `inputs` that the called workflow sees; one that depends on what `scope` does not know is left out. */
export function callInputs(job: Job, { inputs }: Callable, scope: Scope): Known {
  const known = inputs.flatMap(({ name, default: fallback = null }): [string, Known][] => {
    const given = Object.hasOwn(job.with, name) ? (job.with[name] ?? null) : fallback;
    if (typeof given !== 'string') return [[name, given]];
    const result = evaluateTemplate(given, scope);
    return result.kind === 'value' ? [[name, result.value]] : [];
  });
  return Object.fromEntries(known);
}
