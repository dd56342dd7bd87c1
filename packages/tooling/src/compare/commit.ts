import { execFileSync } from 'node:child_process';
import { basename } from 'node:path';
import { root } from '../root';

const git = (...args: string[]): string =>
  execFileSync('git', args, { cwd: root, encoding: 'utf8', maxBuffer: Infinity, stdio: 'pipe' });

/** The files of one commit of this repository. */
export class Commit {
  private readonly id: string;

  constructor(name: string) {
    try {
      this.id = git('rev-parse', '--verify', '--end-of-options', `${name}^{commit}`).trim();
    } catch {
      throw new Error(`This clone has no commit "${name}". If it is shallow, run "git fetch --unshallow".`);
    }
  }

  names(folder: string): string[] {
    return git('ls-tree', '-z', '--name-only', this.id, `${folder}/`)
      .split('\0')
      .filter(Boolean)
      .map((path) => basename(path));
  }

  read(path: string): string {
    return git('show', `${this.id}:${path}`);
  }

  filesIn(folder: string): Record<string, string> {
    return Object.fromEntries(this.names(folder).map((name) => [name, this.read(`${folder}/${name}`)]));
  }

  /** The ids that the source gives to rules and findings, and those that the manual has a section for. */
  ruleIds(): string[] {
    const sources = ['actions/*/src/*', 'packages/cli/src/*', 'packages/core/src/*'];
    const inSource = git('grep', '-hoE', "\\b(rule|id): '[a-z-]+'", this.id, '--', ...sources).matchAll(/'(.+)'/g);
    const inManual = this.read('docs/rules.md').matchAll(/^#+ `?([a-z]+(?:-[a-z]+)+)`?$/gm);
    return [...new Set([...inSource, ...inManual].map(([, id = '']) => id))];
  }
}
