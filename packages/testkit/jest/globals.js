// Stands in for `@jest/globals`, which works only with jest's own loader.
export let afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, jest, test;

/** Each test file gets its own. */
export function setGlobals(globals) {
  ({ afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, jest, test } = globals);
}
