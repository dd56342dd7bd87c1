import type { Gate } from '@molecule/gates-core/gate';

export interface CommandEntry {
  /** On demand, so that a run pays for one gate only. */
  load(): Promise<{ gate: Gate }>;
  /** The folder under `actions/` that runs the same gate. */
  readonly action?: string;
}
