import { markerStart } from '@molecule/gates-core/tell';

/** Which run wrote the comment, and about which commit. */
export interface Stamp {
  readonly head: string;
  /** The run's id, which grows from run to run. It is 0 in a terminal. */
  readonly run: number;
  /** In milliseconds. A run that is started again keeps its id. */
  readonly startedAt: number;
}

const start = markerStart('check');

/** The comment's first line. Users' pull requests hold it, so its format must stay readable. */
export function markerOf({ head, run, startedAt }: Stamp): string {
  return `${start}${head} ${run} ${startedAt} -->`;
}

/** `undefined` for a comment that does not begin with our marker. */
export function stampIn(body: string): Stamp | undefined {
  const text = body.trimStart();
  if (!text.startsWith(start)) return undefined;
  const [, head = '', run = 0, startedAt = 0] = /^(\w+) (\d+) (\d+) /.exec(text.slice(start.length)) ?? [];
  return { head, run: Number(run), startedAt: Number(startedAt) };
}

export function isNewer(one: Stamp, other: Stamp): boolean {
  return one.run > 0 && other.run > 0 && one.run !== other.run ? one.run > other.run : one.startedAt > other.startedAt;
}
