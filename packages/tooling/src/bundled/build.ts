import { createRequire } from 'node:module';
import { licencesOf } from './licences';
import type { Library } from './resolve';
import type { Entry, Stage } from './stage';

/** The files of a `dist` folder, by name. */
export type Bundle = ReadonlyMap<string, Buffer>;

interface WebpackModule {
  readonly resource?: string;
  /** Of a module that is left outside. */
  readonly userRequest?: string;
  /** Of modules that were merged into one scope. */
  readonly modules?: readonly WebpackModule[];
}

interface NccResult {
  readonly code: string;
  readonly assets: Readonly<Record<string, { source: string | Buffer }>>;
  readonly stats: {
    readonly compilation: {
      readonly warnings: readonly Error[];
      readonly chunks: Iterable<object>;
      readonly chunkGraph: { getChunkModules(chunk: object): WebpackModule[] };
    };
  };
}

/** What one run of ncc made. */
interface Part {
  readonly files: readonly (readonly [name: string, content: string | Buffer])[];
  readonly libraries: readonly Library[];
  readonly separate: readonly Entry[];
}

const ncc = createRequire(import.meta.url)('@vercel/ncc') as (entry: string, options: object) => Promise<NccResult>;

const nccOptions = {
  cache: false,
  quiet: true,
  // Node's loader for ES modules takes longer to start, and loads all that an imported builtin could ever need.
  esm: false,
  // This changes only ncc's own wrappers, from arrows to functions. V8 then reads their bodies once instead of twice.
  target: 'es5',
  externals: { '/^dist:(.+)$/': './$1' },
};

/** Makes bundles with ncc. The working directory must be the stage's folder, since the modules' ids depend on it. */
export class Builder {
  private readonly parts = new Map<string, Part>();

  constructor(private readonly stage: Stage) {}

  async build(source: string): Promise<Bundle> {
    const entries: Entry[] = [{ source, filename: 'index.js' }];
    const files = new Map([['package.json', Buffer.from('{\n  "type": "commonjs"\n}\n')]]);
    const libraries: Library[] = [];
    const add = (part: Part): void => {
      for (const [name, content] of part.files) files.set(name, Buffer.from(content));
      libraries.push(...part.libraries);
    };
    const separate = new Map<string, Entry>();
    for (const entry of entries) {
      const part = await this.partOf(entry);
      add(part);
      for (const each of part.separate) {
        // Programs in one folder share the file of a library, which must then hold what any of them uses.
        const names = each.names && [...new Set([...each.names, ...(separate.get(each.filename)?.names ?? [])])].sort();
        if (names) separate.set(each.filename, { ...each, names });
        else entries.push(each);
      }
    }
    for (const entry of separate.values()) add(await this.partOf(entry));
    return files.set('licenses.txt', Buffer.from(licencesOf(libraries)));
  }

  private async partOf(entry: Entry): Promise<Part> {
    const key = JSON.stringify(entry);
    const part = this.parts.get(key) ?? (await this.runNcc(entry));
    this.parts.set(key, part);
    return part;
  }

  private async runNcc(entry: Entry): Promise<Part> {
    const { source, filename, names } = entry;
    const staged = this.stage.prepare(entry);
    const { code, assets, stats } = await ncc(staged.path, { ...nccOptions, filename });
    const { warnings, chunks, chunkGraph } = stats.compilation;
    // An import of a name that does not exist is only a warning to ncc.
    if (warnings.length > 0) throw new Error(`ncc warns about ${source}:\n${warnings.map(String).join('\n')}`);
    const modules = [...chunks].flatMap((chunk) => chunkGraph.getChunkModules(chunk)).flatMap((m) => m.modules ?? m);
    const separate = staged.separate.filter((each) => modules.some((m) => m.userRequest === `dist:${each.filename}`));
    if (names && separate.length > 0) throw new Error(`The separate library ${source} imports another.`);
    return {
      files: [[filename, code], ...Object.entries(assets).map(([name, asset]) => [name, asset.source] as const)],
      libraries: modules.flatMap(({ resource = '' }) => staged.libraries.get(resource) ?? []),
      separate,
    };
  }
}
