/** Node has loaded these before it reads a bundle. */
const loadedAtStart = new Set(['buffer', 'events', 'fs', 'module', 'path', 'process', 'timers', 'url', 'util']);

export function isSlowBuiltin(specifier: string): boolean {
  return !loadedAtStart.has(specifier.replace(/^node:/, ''));
}

/**
 * A module that stands for one of Node's, and loads it when one of its exports is first used. `node:crypto` and
 * `node:http` take several milliseconds each, and most runs that import them never call them.
 */
export function lazyBuiltin(name: string): string {
  // ncc's code for a default import reads `__esModule` at once.
  return `let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=require("node:${name}"))[key]});`;
}
