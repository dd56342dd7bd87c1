import { shortened } from '../../base/wording';
import type { Step } from '../../model/workflows/workflow';

/** What a reader knows a step by. */
export function nameOfStep({ name, id, uses, run }: Step): string {
  return shortened(name ?? id ?? uses ?? run?.trim().split('\n')[0] ?? '', 60);
}
