import { once } from '../../base/once';
import { enforceLimit } from '../../model/limits';
import type { Profile } from '../../model/profile/profile';
import { readWorkflow } from '../../model/workflows/read-workflow';
import { Totals } from '../../model/workflows/totals';
import { isIgnored, type IgnoredWorkflow, type Workflow } from '../../model/workflows/workflow';
import { decodeText } from '../sources/decode-text';
import { pasteDamageIn } from '../sources/paste-damage';
import type { SnapshotFile } from '../sources/snapshot';

type Reading = Workflow | IgnoredWorkflow;
type Fetched = Promise<() => Reading>;

/** Reads workflow files as one release does. It parses each content once, so that commits share what they have in common. */
export class WorkflowParser {
  private readonly fetched = new Map<string, Fetched>();

  constructor(readonly profile: Profile) {}

  async read(file: SnapshotFile, folder?: string): Promise<Reading> {
    return (await this.fetch(file, folder))();
  }

  /** Reads files side by side. The limits on all of them together are kept between one file's parsing and the next's. */
  async readAll(files: readonly SnapshotFile[], folder?: string): Promise<Reading[]> {
    const totals = new Totals();
    for (const { path, size } of files) totals.addFile(path, size);
    const parsers = await Promise.all(files.map((file) => this.fetch(file, folder)));
    return parsers.map((parse) => {
      const reading = parse();
      const workflow = isIgnored(reading) ? reading.workflow : reading;
      if (workflow) totals.addWorkflow(workflow);
      return reading;
    });
  }

  private fetch(file: SnapshotFile, folder?: string): Fetched {
    const fetch = async (): Fetched => {
      enforceLimit('bytes', file.size, file.path);
      const bytes = await file.read();
      return once(() => withCause(readWorkflow(file.path, bytes, this.profile, folder), bytes));
    };
    if (file.id === undefined) return fetch();

    const key = JSON.stringify([file.id, file.path, folder]);
    const fetching =
      this.fetched.get(key) ??
      fetch().catch((error: unknown) => {
        this.fetched.delete(key);
        throw error;
      });
    this.fetched.set(key, fetching);
    return fetching;
  }
}

/** Where a file was damaged by copying, the parser's own words send the reader to the wrong line. */
function withCause(reading: Reading, bytes: Uint8Array): Reading {
  if (!isIgnored(reading) || reading.workflow) return reading;
  const text = decodeText(bytes);
  const damage = pasteDamageIn(text, reading.place.line);
  if (!damage) return reading;
  const { line, reason, fix } = damage;
  const place = { file: reading.file, line, excerpt: text.split(/\r\n?|\n/)[line - 1] };
  return { ...reading, place, reason: `it is not valid YAML: ${reason}`, fix };
}
