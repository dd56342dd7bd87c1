import { fileURLToPath } from 'node:url';

/** The top of this repository. */
export const root = fileURLToPath(new URL('../../..', import.meta.url));
