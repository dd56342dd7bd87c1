import type { PostedContext } from './contexts';

/** Whether a status of this name can be the context's: it has the context's name, or one that an undecided name allows. */
export function isPostedAs({ context, certain }: PostedContext, name: string): boolean {
  return name === context || (certain !== undefined && name.startsWith(certain.start) && name.endsWith(certain.end));
}
