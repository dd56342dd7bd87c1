import { runGate } from '@molecule/gates-testkit/run/gate';
import { checkIds } from '../src/catalogue';
import { gate } from '../src/gate';
import type { TestPlugin } from './plugin';

/** Runs the gate on a clock that it shares with the plugin, and on which a sleep takes no time. */
export function check(plugin: TestPlugin, flags = {}, env = {}) {
  const pluginNow = plugin.now;
  let slept = 0;
  plugin.now = () => pluginNow() + slept;
  const clock = { now: () => new Date(Date.now() + slept), sleep: async (time: number) => void (slept += time) };
  const hurried = { ...gate, run: (run) => gate.run({ ...run, clock }) };
  return runGate(hurried, { flags: { url: plugin.url, 'embedding-dimension': '8', ...flags }, env });
}

export function only(...ids: string[]) {
  return { skip: checkIds.filter((id) => !ids.includes(id)) };
}
