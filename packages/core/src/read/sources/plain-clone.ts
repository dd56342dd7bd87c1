import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface CloneOrigin {
  readonly url?: string;
  /** The ref that `origin/HEAD` points to. */
  readonly head?: string;
}

/** Any variable of git's but these may change which repository it opens, or what it reads there. */
const redirectsGit = /^GIT_(?!EDITOR|PAGER|SSH|SSL|ASKPASS|TERMINAL|AUTHOR|COMMITTER|CONFIG_(GLOBAL|NOSYSTEM))/;
/** Settings that move the work tree, the refs or a part of the config, and quoting that only git should read. */
const unusualConfig = /\[include|\[extensions|\[remote\.|worktree|bare\s*=\s*true|\\|\][ \t]*\S/i;

/**
 * What the top of an ordinary clone knows of its origin, read from its files, since to start git takes longer than
 * the rest of a small offline run. `undefined` where only git can tell.
 */
export function readPlainOrigin(dir: string): CloneOrigin | undefined {
  if (Object.keys(process.env).some((name) => redirectsGit.test(name))) return undefined;
  const inGit = (path: string): string => join(dir, '.git', path);
  try {
    // Git refuses a clone that another user owns, unless it is told to trust it.
    if (![dir, inGit('.')].every((folder) => lstatSync(folder).uid === process.geteuid?.())) return undefined;
    const config = readFileSync(inGit('config'), 'utf8');
    if (unusualConfig.test(config) || !existsSync(inGit('HEAD'))) return undefined;
    const sections = config
      .split(/^\s*(?=\[)/m)
      .filter((section) => /^\[remote\s+"(.*)"\]/i.exec(section)?.[1] === 'origin');
    const url = [...sections.join('\n').matchAll(/^\s*url\s*=(.*)/gim)].at(-1)?.[1]?.trim();
    if (url !== undefined && /["#;\s]/.test(url)) return undefined;
    const headFile = inGit('refs/remotes/origin/HEAD');
    if (!lstatSync(headFile, { throwIfNoEntry: false })) return { url };
    const head = /^ref: (\S+)\s*$/.exec(readFileSync(headFile, 'utf8'))?.[1];
    return head === undefined ? undefined : { url, head };
  } catch {
    return undefined;
  }
}
