import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import resolver from 'enhanced-resolve';
import * as v from 'valibot';

export interface Library {
  readonly folder: string;
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly hasSideEffects: boolean;
}

const manifestShape = v.object({
  name: v.string(),
  version: v.string(),
  license: v.optional(v.string()),
  sideEffects: v.optional(v.unknown()),
});

const standIn = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
const standIns: Readonly<Record<string, string>> = {
  undici: standIn('without-undici.ts'),
  '@actions/http-client': standIn('without-helpers.ts'),
  '@octokit/plugin-rest-endpoint-methods': standIn('without-helpers.ts'),
  '@octokit/plugin-paginate-rest': standIn('without-helpers.ts'),
};

const resolverFor = (...conditionNames: string[]): resolver.ResolveFunction =>
  resolver.create.sync({ conditionNames, unsafeCache: true, extensions: ['.js', '.ts', '.json'] });
const resolvers = {
  import: resolverFor('import', 'node'),
  require: resolverFor('require', 'node'),
  portable: resolverFor('import'),
};

/** The file that the bundles take for an import. It throws if there is none. */
export function resolveImport(specifier: string, importer: string, kind: 'import' | 'require'): string {
  // The build of `yaml` for Node is CommonJS, of which ncc can leave nothing out. Its other build has the same source.
  const resolve = resolvers[specifier === 'yaml' ? 'portable' : kind];
  const file = standIns[specifier] ?? resolve(dirname(importer), specifier);
  if (!file) throw new Error(`${importer} imports ${specifier}, which cannot be found.`);
  return file;
}

/** The installed package that a file belongs to. Our own files have none. */
export function libraryOf(file: string, root: string): Library | undefined {
  const [inside] = /^.*node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/.exec(file.slice(root.length)) ?? [];
  if (inside === undefined) return undefined;
  const folder = join(root, inside);
  const manifest = v.parse(manifestShape, JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')));
  // The `@actions` packages, `diff` and `yaml` have none, but do not say so.
  const hasSideEffects = manifest.sideEffects !== false && !/^(@actions\/|diff$|yaml$)/.test(manifest.name);
  return { ...manifest, folder, hasSideEffects };
}
