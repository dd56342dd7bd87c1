import { createRequire } from 'node:module';
import { licencesOf } from './licences';
import type { Stage } from './stage';

/** The files of a `dist` folder, by name. */
export type Bundle = ReadonlyMap<string, Buffer>;

interface WebpackModule {
  readonly resource?: string;
  /** Of modules that were merged into one scope. */
  readonly modules?: readonly WebpackModule[];
}

interface Compilation {
  readonly warnings: readonly Error[];
  readonly chunks: Iterable<object>;
  readonly chunkGraph: { getChunkModules(chunk: object): WebpackModule[] };
}

type Ncc = (
  entry: string,
  options: { cache: false; quiet: true; esm: boolean; filename: string },
) => Promise<{
  code: string;
  assets: Record<string, { source: string | Buffer }>;
  stats: { compilation: Compilation };
}>;

const ncc = createRequire(import.meta.url)('@vercel/ncc') as Ncc;

/** Bundles one entry with ncc. The working directory must be the stage's folder, since the modules' ids depend on it. */
export async function build(stage: Stage, entry: string): Promise<Bundle> {
  // CommonJS, because Node's loader for ES modules takes longer to start, and loads all that a builtin could need.
  const options = { cache: false, quiet: true, esm: false, filename: 'index.js' } as const;
  const { code, assets, stats } = await ncc(stage.prepare(entry), options);
  const { warnings, chunks, chunkGraph } = stats.compilation;
  // An import of a name that does not exist is only a warning to ncc.
  if (warnings.length > 0) throw new Error(`ncc warns about ${entry}:\n${warnings.map(String).join('\n')}`);
  const bundled = [...chunks]
    .flatMap((chunk) => chunkGraph.getChunkModules(chunk))
    .flatMap((module) => module.modules ?? module)
    .flatMap(({ resource }) => resource ?? []);
  const files = {
    ...Object.fromEntries(Object.entries(assets).map(([name, { source }]) => [name, source])),
    'index.js': code,
    'licenses.txt': licencesOf(stage.librariesOf(bundled)),
    'package.json': '{\n  "type": "commonjs"\n}\n',
  };
  return new Map(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]));
}
