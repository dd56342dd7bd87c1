import { UsageError } from '@molecule/gates-core/base';
import { count, defineGate, list, text } from '@molecule/gates-core/gate';
import { awaitHealth } from './await-health';
import { idsNamed } from './catalogue';
import { outcomeOf } from './outcome';
import { pluginAt, type Exchange } from './plugin';
import { RetryWindow } from './retry-window';
import { runChecks } from './run-checks';

export const gate = defineGate({
  name: 'memory-plugin-conformance',
  summary: 'Checks that a running memory plugin follows the Memory Plugin v1 contract.',
  example: 'gates memory-plugin-conformance --url http://127.0.0.1:9100 --skip W14',
  reads: [],
  inputs: {
    url: text({ about: "The plugin's address, without `/v1`.", placeholder: 'URL', required: true }),
    wait: count({ about: 'How many seconds to wait for the plugin to be healthy.', default: 30, min: 0, max: 3600 }),
    skip: list({ about: 'The id of a check to leave out.', placeholder: 'ID', words: true }),
    capabilities: list({ about: 'A capability that the plugin has to state.', placeholder: 'NAME', words: true }),
    'embedding-dimension': count({ about: 'The length of the vectors to send.', default: 1536, max: 65_536 }),
    'retry-window': count({
      about: 'How many seconds may pass before a search finds a new memory.',
      default: 2,
      min: 0,
      max: 600,
    }),
    timeout: count({ about: 'How many seconds one request may take.', default: 10, max: 600 }),
  },
  async run({ inputs, clock, dryRun, progress }) {
    const [url, skip] = [addressOf(inputs.url), idsNamed(inputs.skip)];
    const plugin = pluginAt(url, inputs.timeout);
    const health = await awaitHealth(plugin, clock, { ...inputs, url });
    const stated = health.fields.capabilities;
    const bench = {
      plugin,
      health,
      clock,
      capabilities: Array.isArray(stated) ? stated.filter((name) => typeof name === 'string') : [],
      expectedCapabilities: inputs.capabilities.map((name) => name.toLowerCase()),
      skewMilliseconds: skewOf(health, clock.now()),
      retries: new RetryWindow(clock, inputs['retry-window']),
      embeddingDimension: inputs['embedding-dimension'],
    };
    return outcomeOf(await runChecks(bench, { skip, dryRun, progress }), url, bench.capabilities);
  },
});

function addressOf(given: string): string {
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (url?.username || url?.password)
    throw new UsageError('"url" contains a user name or a password. Remove it, because a plugin needs no login.');
  if (!url || !['http:', 'https:'].includes(url.protocol)) {
    throw new UsageError(`"url" must be an address such as http://127.0.0.1:9100, not "${given}".`);
  }
  return url.origin + url.pathname.replace(/\/+$/, '').replace(/\/v1(\/health)?$/, '');
}

/** The Date header counts whole seconds, so only a clear difference is believed. */
function skewOf({ headers }: Exchange, now: Date): number {
  const skew = Date.parse(headers.get('date') ?? '') + 500 - now.getTime();
  return Math.abs(skew) > 1500 ? skew : 0;
}
