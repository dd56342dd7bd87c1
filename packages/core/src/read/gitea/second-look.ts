import { unlessRefused } from './refusal';

/** `unlessRefused`, for where a refusal is taken for an absence: a stray one must not be, so only the second counts. */
export async function unlessRefusedTwice<T>(
  statuses: readonly number[],
  request: () => Promise<T>,
): Promise<T | undefined> {
  return (await unlessRefused(statuses, request())) ?? unlessRefused(statuses, request());
}
