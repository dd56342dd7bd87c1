import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../../..', import.meta.url));

/** A path below the root of this repository. */
export const workspacePath = (...path: string[]): string => join(root, ...path);
