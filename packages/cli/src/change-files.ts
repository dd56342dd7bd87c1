import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { CouldNotCheck, listed, messageOf } from '@molecule/gates-core/base';

export interface FileToWrite {
  readonly file: string;
  /** What the file holds now. Without it, the file must not exist. */
  readonly oldBytes?: Buffer;
  readonly newBytes: Buffer;
}

const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** One file's change. All that needs room on the disk is done first, so that making or undoing it is one rename. */
class StagedFile {
  private readonly path: string;
  private readonly draft: string;
  private readonly backup: string;
  private firstNewFolder?: string;
  isChanged = false;

  constructor(
    dir: string,
    readonly change: FileToWrite,
  ) {
    this.path = join(dir, change.file);
    const stem = join(dirname(this.path), `.gates-${randomBytes(6).toString('hex')}`);
    [this.draft, this.backup] = [`${stem}-new.tmp`, `${stem}-old.tmp`];
  }

  stage(): void {
    const { file, oldBytes, newBytes } = this.change;
    if (!oldBytes) {
      this.firstNewFolder = fs.mkdirSync(dirname(this.path), { recursive: true });
      return fs.writeFileSync(this.draft, newBytes, { flag: 'wx' });
    }
    const stats = fs.statSync(this.path);
    if ((stats.mode & 0o200) === 0) throw new Error(`${file} is read-only`);
    writeLike(stats, this.draft, newBytes);
    writeLike(stats, this.backup, oldBytes);
  }

  /** Another run may have made the very same change, and that counts as done. */
  apply(): void {
    const { file, oldBytes, newBytes } = this.change;
    const stats = fs.lstatSync(this.path, { throwIfNoEntry: false });
    const present = stats?.isFile() ? fs.readFileSync(this.path) : undefined;
    if (present?.equals(newBytes)) return;
    if (!oldBytes && stats) throw new Error(`${file} exists already`);
    if (oldBytes && !present?.equals(oldBytes)) throw new Error(`${file} has changed since it was read`);
    fs.renameSync(this.draft, this.path);
    this.isChanged = true;
  }

  undo(): void {
    if (!this.isChanged) return;
    if (this.change.oldBytes) fs.renameSync(this.backup, this.path);
    else fs.unlinkSync(this.path);
    this.isChanged = false;
  }

  /** A folder that was made for the file goes too, if it is empty. */
  tidy(): void {
    for (const path of [this.draft, this.backup]) ifPossible(() => fs.unlinkSync(path));
    const { firstNewFolder } = this;
    if (firstNewFolder === undefined) return;
    ifPossible(() => {
      for (let folder = dirname(this.path); folder.length >= firstNewFolder.length; folder = dirname(folder)) {
        fs.rmdirSync(folder);
      }
    });
  }
}

function writeLike({ mode, uid, gid }: fs.Stats, path: string, bytes: Buffer): void {
  fs.writeFileSync(path, bytes, { flag: 'wx' });
  // Only root may give a file away, and only root would otherwise take it from its owner.
  ifPossible(() => fs.chownSync(path, uid, gid));
  fs.chmodSync(path, mode);
}

function ifPossible(step: () => void): void {
  try {
    step();
  } catch {
    // The caller goes on without it.
  }
}

/** Changes all files or none. A request to stop that comes in the middle is passed over, since the work is nearly done. */
export function changeFiles(dir: string, changes: readonly FileToWrite[]): void {
  const files = changes.map((change) => new StagedFile(resolve(dir), change));
  const passOver = (): void => undefined;
  for (const signal of signals) process.on(signal, passOver);
  try {
    for (const file of files) file.stage();
    for (const file of files) file.apply();
  } catch (error) {
    for (const file of files) ifPossible(() => file.undo());
    const changed = files.filter(({ isChanged }) => isChanged).map(({ change }) => change.file);
    const result =
      changed.length === 0
        ? 'No file was changed'
        : `Only a part of the change was made, and it could not be undone in ${listed(changed, Infinity)}`;
    throw new CouldNotCheck(`${result}: ${messageOf(error)}. Remove that cause, then run again.`);
  } finally {
    for (const file of files.toReversed()) file.tidy();
    for (const signal of signals) process.off(signal, passOver);
  }
}
