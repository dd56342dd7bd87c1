import type { Finding } from './finding';

/** What makes a finding the same one in another run. It holds no words of the message and no line number. */
export function keyOf({ rule, file, job, subject, pattern }: Finding): string {
  return JSON.stringify([rule, file, job, subject ?? pattern]);
}
