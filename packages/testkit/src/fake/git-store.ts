import { createHash } from 'node:crypto';
import type { Files } from '../recordings';
import type { TempRepo } from '../temp-repo';

export interface TreeEntry {
  path: string;
  mode: string;
  sha: string;
}

export interface GitCommit {
  sha: string;
  tree: string;
  parents: string[];
  message: string;
  time: number;
}

export interface Change {
  path: string;
  before?: string;
  after?: string;
}

export const TREE_MODE = '40000';

/** Git's objects in memory, with the ids that git gives them. */
export class GitStore {
  private readonly objects = new Map<string, { type: string; data: Buffer }>();

  put(type: string, data: Buffer): string {
    const sha = createHash('sha1').update(`${type} ${data.length}\0`).update(data).digest('hex');
    this.objects.set(sha, { type, data });
    return sha;
  }

  get(type: string, sha: string): Buffer | undefined {
    const object = this.objects.get(sha);
    return object?.type === type ? object.data : undefined;
  }

  copyFrom(source: TempRepo): void {
    const batch = source.gitBytes('cat-file', '--batch-all-objects', '--batch');
    for (let at = 0; at < batch.length;) {
      const start = batch.indexOf('\n', at) + 1;
      const [, type = '', size] = batch.toString('utf8', at, start - 1).split(' ');
      this.put(type, batch.subarray(start, start + Number(size)));
      at = start + Number(size) + 1;
    }
  }

  commit(sha: string): GitCommit {
    const text = this.get('commit', sha)?.toString();
    if (text === undefined) throw new Error(`The fake has no commit ${sha}`);
    const head = text.slice(0, text.indexOf('\n\n'));
    return {
      sha,
      tree: head.slice('tree '.length, head.indexOf('\n')),
      parents: head.match(/(?<=^parent )\w+/gm) ?? [],
      message: text.slice(head.length + 2),
      time: Number(/^committer .* (\d+) \S+$/m.exec(head)?.[1]),
    };
  }

  /** The entries of a tree in git's order, with those of its folders if `recursive`. */
  list(tree: string, recursive: boolean, prefix = ''): TreeEntry[] {
    const data = this.get('tree', tree) ?? Buffer.alloc(0);
    const entries: TreeEntry[] = [];
    for (let at = 0; at < data.length;) {
      const [blank, end] = [data.indexOf(' ', at), data.indexOf(0, at)];
      const mode = data.toString('utf8', at, blank);
      const path = prefix + data.toString('utf8', blank + 1, end);
      const sha = data.toString('hex', end + 1, (at = end + 21));
      entries.push({ path, mode, sha });
      if (recursive && mode === TREE_MODE) entries.push(...this.list(sha, true, `${path}/`));
    }
    return entries;
  }

  entry(commit: string, path: string): TreeEntry | undefined {
    let entry: TreeEntry | undefined = { path: '', mode: TREE_MODE, sha: this.commit(commit).tree };
    for (const name of path.split('/')) entry = entry && this.list(entry.sha, false).find((one) => one.path === name);
    return entry;
  }

  files(commit: string | undefined): Map<string, TreeEntry> {
    const entries = commit === undefined ? [] : this.list(this.commit(commit).tree, true);
    return new Map(entries.filter(({ mode }) => mode !== TREE_MODE).map((entry) => [entry.path, entry]));
  }

  diff(from: string | undefined, to: string): Change[] {
    const [before, after] = [this.files(from), this.files(to)];
    return [...new Set([...before.keys(), ...after.keys()])]
      .sort()
      .map((path) => ({ path, before: before.get(path)?.sha, after: after.get(path)?.sha }))
      .filter((change) => change.before !== change.after);
  }

  /** The commit and its ancestors, newest first. */
  log(sha: string): GitCommit[] {
    const found = new Map([[sha, this.commit(sha)]]);
    for (const { parents } of found.values()) for (const parent of parents) found.set(parent, this.commit(parent));
    return [...found.values()].sort((a, b) => b.time - a.time);
  }

  /** The commits of `head` that `base` lacks, newest first. */
  range(base: string | undefined, head: string): GitCommit[] {
    const known = new Set(base === undefined ? [] : this.log(base).map(({ sha }) => sha));
    return this.log(head).filter(({ sha }) => !known.has(sha));
  }

  mergeBase(a: string, b: string): string | undefined {
    const ofA = new Set(this.log(a).map(({ sha }) => sha));
    return this.log(b).find(({ sha }) => ofA.has(sha))?.sha;
  }

  /** A commit that changes these files of its first parent. */
  createCommit(changes: Files, parents: string[], message: string, time: number): string {
    const files = this.files(parents[0]);
    for (const [path, content] of Object.entries(changes)) {
      if (content !== null) files.set(path, { path, mode: '100644', sha: this.put('blob', Buffer.from(content)) });
      else for (const old of files.keys()) if (`${old}/`.startsWith(`${path}/`)) files.delete(old);
    }
    const person = `lab <lab@example.com> ${time} +0000`;
    const head = [`tree ${this.createTree([...files.values()])}`, ...parents.map((sha) => `parent ${sha}`)];
    return this.put('commit', Buffer.from(`${head.join('\n')}\nauthor ${person}\ncommitter ${person}\n\n${message}\n`));
  }

  private createTree(files: TreeEntry[]): string {
    const entries = files.filter(({ path }) => !path.includes('/'));
    for (const folder of new Set(files.flatMap(({ path }) => /^[^/]+(?=\/)/.exec(path) ?? []))) {
      const inside = files.filter(({ path }) => path.startsWith(`${folder}/`));
      const sha = this.createTree(inside.map((file) => ({ ...file, path: file.path.slice(folder.length + 1) })));
      entries.push({ path: folder, mode: TREE_MODE, sha });
    }
    const sortKey = ({ path, mode }: TreeEntry): Buffer => Buffer.from(mode === TREE_MODE ? `${path}/` : path);
    entries.sort((a, b) => Buffer.compare(sortKey(a), sortKey(b)));
    const rows = entries.flatMap(({ path, mode, sha }) => [Buffer.from(`${mode} ${path}\0`), Buffer.from(sha, 'hex')]);
    return this.put('tree', Buffer.concat(rows));
  }
}
