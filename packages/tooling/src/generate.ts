// pnpm generate [--check] [action ...]
import { parseArgs } from 'node:util';
import { CannotGenerate, Keeper } from './generated/keep';
import { keepRegistry } from './registry/keep-registry';
import { root } from './root';

const { values, positionals } = parseArgs({ options: { check: { type: 'boolean' } }, allowPositionals: true });
const keep = new Keeper(root, values.check ?? false);

try {
  const registry = await keepRegistry(root, keep);
  // The gates import the lists, so they can be loaded only once the lists are up to date.
  if (!process.exitCode) await (await import('./generated/keep-manuals')).keepManuals(registry, keep, positionals);
} catch (error) {
  if (!(error instanceof CannotGenerate)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
