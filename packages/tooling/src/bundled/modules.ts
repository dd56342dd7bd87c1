import { readFileSync } from 'node:fs';
import { posix, relative } from 'node:path';
import { once, oncePerKey } from '@molecule/gates-core/base';
import { compact, type Compact } from './compact';
import { sourceOfExport } from './imports';
import { libraryOf, resolveImport, type Library } from './resolve';

export interface Module {
  readonly file: string;
  /** Below the stage's folder. */
  readonly path: string;
  readonly library?: Library;
  readonly source: () => Compact;
}

/** The files of our source and of the libraries, each read and compacted once. */
export class Modules {
  constructor(private readonly root: string) {}

  readonly at = oncePerKey((file: string): Module => this.describe(file));

  /** The module that declares what `module` exports under this name. */
  originOf(module: Module, name: string): { module: Module; name: string } {
    const source = module.library ? undefined : sourceOfExport(module.source().tree, name);
    if (!source) return { module, name };
    return this.originOf(this.at(resolveImport(source.specifier, module.file, 'import')), source.name);
  }

  private describe(file: string): Module {
    const library = libraryOf(file, this.root);
    const path = posix.join(
      library ? folderOf(library) : '.',
      stagedName(relative(library?.folder ?? this.root, file)),
    );
    return { file, library, path, source: once(() => compact(readFileSync(file, 'utf8'), file)) };
  }
}

/** Below the stage's folder. */
export function folderOf({ name, version }: Library): string {
  return `libraries/${name}@${version}`;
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
