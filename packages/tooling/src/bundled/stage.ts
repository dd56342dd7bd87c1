import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { basename, dirname, join, posix } from 'node:path';
import { edited, lineBreaks, withOnlyExports, type Compact, type Edit } from './compact';
import { importsIn, nameOf, namesTakenBy, type Import } from './imports';
import { isSlowBuiltin, lazyModule, separateLibraries } from './lazy';
import { folderOf, Modules, type Module } from './modules';
import { resolveImport, type Library } from './resolve';

/** What ncc makes one file of, with its chunks. */
export interface Entry {
  readonly source: string;
  /** Its name in `dist`. */
  readonly filename: string;
  /** Of a library: the exports that are used, sorted. */
  readonly names?: readonly string[];
}

export interface Staged {
  /** What ncc is given. */
  readonly path: string;
  /** The libraries by the staged files that come from them. */
  readonly libraries: ReadonlyMap<string, Library>;
  /** The other files of `dist` that this one can load. */
  readonly separate: readonly Entry[];
}

/** One module's use of another. */
interface Use {
  readonly module: Module;
  /** Known only for a library that is trimmed or separate. */
  readonly names?: readonly string[];
  /** Of a module that gets a file of its own. */
  readonly filename?: string;
}

/** ncc keeps or drops a module as a whole. These libraries are one module, of which a gate uses a small part. */
const trimmed = new Set(['valibot']);

/** Such a file is a program that shares nothing with the one that imports it. */
const programSuffix = '.program.ts';

/**
 * A folder with the modules that the bundles are made of, one file for each, as compact JavaScript.
 * Each is prepared once for all bundles, and ncc is left with the bundling.
 */
export class Stage {
  private readonly modules: Modules;
  private readonly uses = new Map<Module, readonly Use[]>();
  private readonly written = new Map<string, string>();

  constructor(
    root: string,
    readonly folder: string,
  ) {
    this.modules = new Modules(root);
    this.write('package.json', JSON.stringify({ sideEffects: false }));
    // ncc would otherwise look for one further up.
    this.write('tsconfig.json', '{}');
  }

  /** Puts all that an entry needs into the folder. It is ready for ncc until the next call. */
  prepare({ source, names }: Entry): Staged {
    const main = this.modules.at(source);
    const reached = new Set([main]);
    const uses: Use[] = [];
    for (const module of reached) {
      uses.push(...this.usesOf(module));
      for (const use of this.usesOf(module)) if (!use.filename) reached.add(use.module);
    }
    const namesOf = (module: Module): string[] =>
      [...new Set(uses.flatMap((use) => (use.module === module && use.names) || []))].sort();
    const libraries = new Map<string, Library>();
    for (const module of reached) {
      if (isTrimmed(module)) this.writeModule(module, withOnlyExports(module.source(), namesOf(module)));
      if (module.library) libraries.set(join(this.folder, module.path), module.library);
    }
    const separate = [...new Map(uses.map((use) => [use.filename, use])).values()].flatMap((use) =>
      use.filename ? { source: use.module.file, filename: use.filename, names: use.names && namesOf(use.module) } : [],
    );
    return { path: join(this.folder, this.writeEntry(main, names)), libraries, separate };
  }

  private writeEntry({ path, source }: Module, names?: readonly string[]): string {
    const inner = names ? this.write('exports.es', `export{${names.join()}}from"./${path}";`) : path;
    const [shebang = ''] = /^#!.*\n/.exec(source().code) ?? [];
    // ncc inlines an entry that does not use `module`, and for that it parses the whole bundle once more.
    return this.write('entry.es', `${shebang}module.exports=require("./${inner}");`);
  }

  private usesOf(module: Module): readonly Use[] {
    if (!this.uses.has(module)) {
      const { file, path, library } = module;
      const isData = file.endsWith('.json');
      if (isData) this.write(path, readFileSync(file, 'utf8'));
      if (library) this.write(`${folderOf(library)}/package.json`, `{"sideEffects":${library.hasSideEffects}}`);
      this.uses.set(module, isData || isTrimmed(module) ? [] : this.writeModule(module, module.source()));
    }
    return this.uses.get(module) ?? [];
  }

  private writeModule(module: Module, { code, tree }: Compact): Use[] {
    const uses: Use[] = [];
    const quote = (path: string): string => JSON.stringify(`./${posix.relative(posix.dirname(module.path), path)}`);
    const lazy = (request: string, isEsModule: boolean): string =>
      quote(this.write(`lazy/${request.replace(/^node:|^dist:/, '')}.es`, lazyModule(request, isEsModule)));

    const repoint = ({ specifier, kind, place, statement }: Import): Edit[] => {
      const pointAt = (text: string): Edit[] => [{ ...place, text }];
      if (isBuiltin(specifier)) {
        return isSlowBuiltin(specifier) ? pointAt(lazy(specifier.replace(/^(node:)?/, 'node:'), false)) : [];
      }
      const target = this.modules.at(resolveImport(specifier, module.file, kind));
      if (statement?.specifiers.length === 0 && !target.library?.hasSideEffects) {
        throw new Error(`${module.file} imports ${specifier} only for its side effects, which the bundles would lose.`);
      }
      if (target.file.endsWith(programSuffix)) {
        const filename = `${basename(target.file, programSuffix)}.js`;
        uses.push({ module: target, filename });
        return pointAt(JSON.stringify(`dist:${filename}`));
      }
      const filename = separateLibraries.get(specifier);
      if (filename || isTrimmed(target)) {
        if (!statement) throw new Error(`${module.file} must take ${specifier} with an "import" statement.`);
        uses.push({ module: target, filename, names: namesTakenBy(statement, tree) });
        return pointAt(filename ? lazy(`dist:${filename}`, true) : quote(target.path));
      }
      const named = statement?.specifiers.filter((each) => each.type === 'ImportSpecifier') ?? [];
      if (!statement || target.library || named.length < statement.specifiers.length) {
        uses.push({ module: target });
        return pointAt(quote(target.path));
      }
      // Through an entry point of core, ncc would have to read every file behind it for every bundle.
      const direct = named.map(({ imported, local }) => {
        const origin = this.modules.originOf(target, nameOf(imported));
        uses.push({ module: origin.module });
        return `import{${origin.name} as ${local.name}}from${quote(origin.module.path)};`;
      });
      return [{ ...statement, text: direct.join('') }];
    };

    this.write(module.path, edited(code, [...importsIn(tree, module.file).flatMap(repoint), ...lineBreaks(tree)]));
    return uses;
  }

  private write(path: string, text: string): string {
    if (this.written.get(path) === text) return path;
    this.written.set(path, text);
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(join(this.folder, path), text);
    return path;
  }
}

function isTrimmed({ library }: Module): boolean {
  return library !== undefined && trimmed.has(library.name);
}
