import { types } from 'node:util';

/** Wrong usage or config: exit 2. The message names the cause and the remedy. */
export class UsageError extends Error {
  override readonly name: string = 'UsageError';
}

/** The check could not be made (server, permission, a limit): exit 3, never a pass and never a finding. */
export class CouldNotCheck extends Error {
  override readonly name: string = 'CouldNotCheck';
}

export function messageOf(error: unknown): string {
  return types.isNativeError(error) ? error.message : String(error);
}

/** For an error that nothing should have thrown. */
export function describeBug(thrown: unknown): string {
  const origin = thrown instanceof Error ? thrown.stack?.match(/^\s+(at .*)$/m)?.[1] : undefined;
  return `This is a bug in Molecule Gates; please report it: ${messageOf(thrown)}${origin ? ` (${origin})` : ''}`;
}
