// Jest's `testRunner`. It runs a test file with jest-circus, as jest does, but lets Node load the modules. Jest's own
// loader gives each file a sandbox, in which all of core is loaded and optimised again.
import asyncHooks from 'node:async_hooks';
import { createRequire, register } from 'node:module';
import process from 'node:process';
import { pathToFileURL } from 'node:url';
import runWithCircus from 'jest-circus/runner';
import { setGlobals } from './globals.js';
import { formatStack } from './stack-trace.js';

register('./module-hooks.js', import.meta.url);
process.setSourceMapsEnabled(true);

const require = createRequire(import.meta.url);
// These need the hooks.
const { cleanUp } = await import('../src/cleanup.ts');
const { endShell } = await import('../src/small-shell.ts');
(await import('./git-launcher.js')).startGitFromShell();
let filesStarted = 0;

/**
 * Tells circus which test an uncaught error belongs to: the one that started last. The real `AsyncLocalStorage` makes
 * every promise slower for as long as the process lives, and each copy of circus would add one.
 */
class LatestContext {
  getStore() {
    return this.store;
  }

  async run(store, callback) {
    // A hook runs inside its test. Any other test may have ended by the time that this one does.
    const outer = this.store?.test === store.test ? this.store : undefined;
    this.store = store;
    try {
      return await callback();
    } finally {
      this.store = outer;
    }
  }
}

/** Circus keeps the state of one test file, so each file needs a new copy of it. */
function loadCircus(path) {
  const { AsyncLocalStorage } = asyncHooks;
  delete require.cache[path];
  delete globalThis[Symbol.for('EVENT_HANDLERS')];
  asyncHooks.AsyncLocalStorage = LatestContext;
  try {
    return require(path);
  } finally {
    asyncHooks.AsyncLocalStorage = AsyncLocalStorage;
  }
}

/** What circus asks of jest's runtime. Of the `jest` object, tests get only the mock functions. */
const nodeRuntime = (mockFunctions) => ({
  requireInternalModule: loadCircus,
  requireModule: require,
  unstable_shouldLoadAsEsm: () => true,
  unstable_importModule: (path) => import(`${pathToFileURL(path)}?run=${++filesStarted}`),
  setGlobalsForRuntime: (globals) => setGlobals({ ...globals, jest: mockFunctions }),
  enterTestCode() {},
  leaveTestCode() {},
});

function restoreVariables(variables) {
  for (const name of Object.keys(process.env)) if (!(name in variables)) delete process.env[name];
  Object.assign(process.env, variables);
}

export default function runTestFile(globalConfig, config, environment, _runtime, path, sendMessageToJest) {
  const { console } = globalThis;
  const variables = { ...process.env };
  const runtime = nodeRuntime(environment.moduleMocker);
  // Jest's formatter of stacks knows only the source maps of jest's loader.
  Error.prepareStackTrace = formatStack;
  // Every `expect` records a stack, and jest asks for 100 frames.
  Error.stackTraceLimit = 20;
  globalThis.console = environment.global.console;
  return runWithCircus
    .default(globalConfig, config, { global: globalThis }, runtime, path, sendMessageToJest)
    .finally(() => {
      environment.moduleMocker.restoreAllMocks();
      globalThis.console = console;
      restoreVariables(variables);
      cleanUp();
      return endShell();
    });
}
