import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Script } from 'node:vm';
import { oncePerKey } from '@molecule/gates-core/base';
import type { CodeStore } from './store';

type Require = (id: string) => unknown;
type ModuleBody = (exports: unknown, require: Require, module: object, file: string, folder: string) => void;

/** A run that works this much more than the one that filled the cache has likely compiled more, and saves again. */
const muchMore = 1.5;
/** After this many milliseconds of work, V8 may have dropped the code that the run used at its start. */
const longRun = 10_000;

/**
 * Lets the entry of a bundle load the files beside it with the code that V8 compiled for them in an earlier run. Node has
 * this built in only from 22.8 on, and `v8-compile-cache` saves before a file runs, when few functions are compiled.
 */
export function loadCached(entry: NodeJS.Module, store: CodeStore): void {
  const plainRequire: Require = entry.require.bind(entry);
  const savers: (() => void)[] = [];
  process.once('exit', () => savers.forEach((save) => save()));

  const compile = (file: string): ModuleBody => {
    const name = `${basename(file)}.v8`;
    const source = readFileSync(file);
    const earlier = store.read(name, source);
    const wrapped = `(function(exports,require,module,__filename,__dirname){${source.toString()}\n})`;
    const script = new Script(wrapped, { filename: file, cachedData: earlier?.code });
    const used = script.cachedDataRejected ? undefined : earlier;
    savers.push(() => {
      const cpuTime = process.cpuUsage().user / 1000;
      if (cpuTime > longRun || (used && cpuTime < used.cpuTime * muchMore)) return;
      // A run that had to compile everything is no measure for later ones, so the next one saves again.
      store.write(name, source, () => ({ code: script.createCachedData(), cpuTime: used ? cpuTime : 0 }));
    });
    return script.runInThisContext() as ModuleBody;
  };

  const exportsOf = oncePerKey((id: string): unknown => {
    const [file, module] = [join(entry.path, id), { exports: {} }];
    compile(file).call(module.exports, module.exports, cachedRequire, module, file, entry.path);
    return module.exports;
  });
  const cachedRequire: Require = (id) => (id.startsWith('./') ? exportsOf(id) : plainRequire(id));
  entry.require = cachedRequire;
}
