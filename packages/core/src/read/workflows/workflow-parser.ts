import { once } from '../../base/once';
import { enforceLimit } from '../../model/limits';
import type { Profile } from '../../model/profile/profile';
import { readWorkflow } from '../../model/workflows/read-workflow';
import { isIgnored, type IgnoredWorkflow, type Workflow } from '../../model/workflows/workflow';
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
    let [bytes, parts] = [0, 0];
    for (const { path, size } of files) {
      enforceLimit('bytes', size, path);
      enforceLimit('allBytes', (bytes += size), path);
      enforceLimit('allParts', ++parts, path);
    }
    return Promise.all(
      files.map(async (file) => {
        const parse = await this.fetch(file, folder);
        enforceLimit('allParts', parts, file.path);
        const reading = parse();
        const { jobs = [] } = (isIgnored(reading) ? reading.workflow : reading) ?? {};
        for (const { legs, steps } of jobs) parts += 1 + legs.length + steps.length;
        enforceLimit('allParts', parts, file.path);
        return reading;
      }),
    );
  }

  private fetch(file: SnapshotFile, folder?: string): Fetched {
    const fetch = async (): Fetched => {
      enforceLimit('bytes', file.size, file.path);
      const bytes = await file.read();
      return once(() => readWorkflow(file.path, bytes, this.profile, folder));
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
