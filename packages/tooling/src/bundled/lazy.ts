/** Node has loaded these before it reads a bundle. */
const loadedAtStart = new Set(['buffer', 'events', 'fs', 'module', 'path', 'process', 'timers', 'url', 'util', 'vm']);

/** Libraries that are slow to load, and that many runs do not need. ncc makes a file of each, once for all the bundles that use it alike. */
export const separateLibraries: ReadonlyMap<string, string> = new Map([
  ['@actions/github/lib/utils', 'actions-github.js'],
  ['diff', 'diff.js'],
  ['markdown-it', 'markdown-it.js'],
  ['mdast-util-from-markdown', 'mdast.js'],
  ['picocolors', 'picocolors.js'],
  ['re2js', 're2js.js'],
  ['unbash', 'unbash.js'],
  ['yaml', 'yaml.js'],
]);

export function isSlowBuiltin(specifier: string): boolean {
  return !loadedAtStart.has(specifier.replace(/^node:/, ''));
}

/**
 * A module that stands for another, and loads it when one of its exports is first read. ncc asks at once whether it
 * is an ES module: if not, a default import means the whole module.
 */
export function lazyModule(request: string, isEsModule: boolean): string {
  const get = `(_,key)=>key==="__esModule"?${isEsModule}:(loaded??=require(${JSON.stringify(request)}))[key]`;
  return `let loaded;module.exports=new Proxy({},{get:${get}});`;
}
