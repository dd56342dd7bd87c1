import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, posix, relative } from 'node:path';
import type { ImportDeclaration } from 'acorn';
import { compact, edited, lineBreaks, withOnlyExports, type Compact, type Edit } from './compact';
import { importsIn, nameOf, namesTakenBy, sourceOfExport, type Import } from './imports';
import { isSlowBuiltin, lazyBuiltin } from './lazy-builtins';
import { libraryOf, resolveImport, type Library } from './resolve';

interface Module {
  readonly file: string;
  /** Below the stage's folder. */
  readonly path: string;
  readonly library?: Library;
  readonly source: () => Compact;
}

/** One module's use of another. `names` is known only for a library that is trimmed. */
interface Use {
  readonly module: Module;
  readonly names: readonly string[];
}

/** ncc keeps or drops a module as a whole. These libraries are one module, of which a gate uses a small part. */
const trimmed = new Set(['valibot']);

/**
 * A folder with the modules that the bundles are made of, one file for each, as compact JavaScript.
 * Each is prepared once for all bundles, and ncc is left with the bundling.
 */
export class Stage {
  private readonly modules = new Map<string, Module>();
  private readonly uses = new Map<Module, readonly Use[]>();

  constructor(
    private readonly root: string,
    readonly folder: string,
  ) {
    this.write('package.json', JSON.stringify({ sideEffects: false }));
    // ncc would otherwise look for one further up.
    this.write('tsconfig.json', '{}');
  }

  /** Puts all that an entry needs into the folder, and gives the entry's path there. */
  prepare(entry: string): string {
    const main = this.moduleAt(entry);
    const reached = new Map([[main, new Set<string>()]]);
    for (const module of reached.keys()) {
      for (const use of this.usesOf(module)) {
        reached.set(use.module, new Set([...(reached.get(use.module) ?? []), ...use.names]));
      }
    }
    for (const [module, names] of reached) {
      if (isTrimmed(module)) this.writeModule(module, withOnlyExports(module.source(), names));
    }
    return join(this.folder, main.path);
  }

  /** The libraries that these files of the stage come from. */
  librariesOf(files: readonly string[]): Library[] {
    const given = new Set(files);
    const modules = [...this.modules.values()].filter(({ path }) => given.has(join(this.folder, path)));
    return modules.flatMap(({ library }) => library ?? []);
  }

  private moduleAt(file: string): Module {
    const known = this.modules.get(file);
    if (known) return known;
    const library = libraryOf(file, this.root);
    const top = library ? `libraries/${library.name}@${library.version}` : '.';
    if (library) this.write(`${top}/package.json`, JSON.stringify({ sideEffects: hasSideEffects(library) }));
    let source: Compact | undefined;
    const module = {
      file,
      library,
      path: posix.join(top, stagedName(relative(library?.folder ?? this.root, file))),
      source: () => (source ??= compact(readFileSync(file, 'utf8'), file)),
    };
    this.modules.set(file, module);
    return module;
  }

  private usesOf(module: Module): readonly Use[] {
    if (!this.uses.has(module)) {
      const isData = module.file.endsWith('.json');
      if (isData) this.write(module.path, readFileSync(module.file, 'utf8'));
      this.uses.set(module, isData ? [] : this.writeModule(module, module.source()));
    }
    return this.uses.get(module) ?? [];
  }

  private writeModule(module: Module, { code, tree }: Compact): Use[] {
    const uses: Use[] = [];
    const quote = (path: string): string => JSON.stringify(`./${posix.relative(posix.dirname(module.path), path)}`);
    const use = (used: Module, statement?: ImportDeclaration): string => {
      uses.push({ module: used, names: statement && isTrimmed(used) ? namesTakenBy(statement, tree) : [] });
      return quote(used.path);
    };
    const repoint = ({ specifier, kind, place, statement }: Import): Edit[] => {
      if (isBuiltin(specifier)) {
        return statement && isSlowBuiltin(specifier) ? [{ ...place, text: quote(this.writeLazy(specifier)) }] : [];
      }
      const target = this.moduleAt(resolveImport(specifier, module.file, kind));
      const names = statement?.specifiers.filter((each) => each.type === 'ImportSpecifier') ?? [];
      if (statement?.specifiers.length === 0 && !(target.library && hasSideEffects(target.library))) {
        throw new Error(`${module.file} imports ${specifier} only for its side effects, which the bundles would lose.`);
      }
      if (!statement || target.library || names.length < statement.specifiers.length) {
        return [{ ...place, text: use(target, statement) }];
      }
      // Through an entry point of core, ncc would have to read every file behind it for every bundle.
      const direct = names.map(({ imported, local }) => {
        const origin = this.originOf(target, nameOf(imported));
        return `import{${origin.name} as ${local.name}}from${use(origin.module)};`;
      });
      return [{ ...statement, text: direct.join('') }];
    };
    this.write(module.path, edited(code, [...importsIn(tree).flatMap(repoint), ...lineBreaks(tree)]));
    return uses;
  }

  /** The module that declares what `module` exports under this name. */
  private originOf(module: Module, name: string): { module: Module; name: string } {
    const source = module.library ? undefined : sourceOfExport(module.source().tree, name);
    if (!source) return { module, name };
    return this.originOf(this.moduleAt(resolveImport(source.specifier, module.file, 'import')), source.name);
  }

  private writeLazy(builtin: string): string {
    const name = builtin.replace(/^node:/, '');
    this.write(`lazy/${name}.es`, lazyBuiltin(name));
    return `lazy/${name}.es`;
  }

  private write(path: string, text: string): void {
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(join(this.folder, path), text);
  }
}

/**
 * ncc searches every `.js` and `.ts` file for assets to copy, which takes longer than to bundle it, and we have none.
 * A `package.json` that is imported as data must not take the place of the stage's own.
 */
function stagedName(path: string): string {
  return path
    .replaceAll('\\', '/')
    .replace(/\.[cm]?[jt]s$/, '.es')
    .replace(/package\.json$/, 'manifest.json');
}

function isTrimmed({ library }: Module): boolean {
  return library !== undefined && trimmed.has(library.name);
}

/** The `@actions` packages and `yaml` have none, but do not say so. */
function hasSideEffects({ name, sideEffects }: Library): boolean {
  return sideEffects !== false && !/^(@actions\/|yaml$)/.test(name);
}
