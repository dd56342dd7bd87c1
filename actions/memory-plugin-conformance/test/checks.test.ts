import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { formClaims } from '../src/answer-form';
import { checkIds, checks } from '../src/catalogue';
import { breakingMusts, breakingTheRest, saying } from './broken-plugins';
import { everyCapability, startPlugin } from './plugin';
import { check, only } from './run';

const verdicts = (report) => report.findings.map(({ rule, severity }) => `${severity} ${rule}`);
/** The form of answers is judged during other checks. */
const alone = (id: string) => ({ ...only(id, ...(id.includes('-') ? ['U6'] : [])), capabilities: ['fts'] });

describe('a conforming plugin', () => {
  test.each([
    [everyCapability, '63 of 63', ['H4', 'H5', 'H6', 'C10']],
    [[], '55 of 55', ['H4', 'H5', 'H6', 'C1', 'C2', 'C3', 'C4', 'C5', 'C6', 'C7', 'C8', 'C9']],
  ])('with the capabilities %j passes, and its store is as it was', async (capabilities, tally, notRun) => {
    const plugin = await startPlugin();
    plugin.capabilities = capabilities;
    plugin.namespaces.set('team:theirs', { name: 'team:theirs' });
    plugin.memories = [{ id: 'theirs', namespace: 'team:theirs' }];

    const { exitCode, report, output } = await check(plugin, {}, { GITEA_TOKEN: 'the-token-of-the-job' });

    expect({ exitCode, findings: report.findings }).toEqual({ exitCode: 0, findings: [] });
    expect(output).toContain("Not run (it needs the plugin's store to be down): H5, H6.");
    expect(output).toContain(`No errors. ${tally} checks passed at ${plugin.url}.`);
    expect(report.details.checks.filter(({ result }) => result === 'not run').map(({ id }) => id)).toEqual(notRun);
    expect([...plugin.namespaces.keys()]).toEqual(['team:theirs']);
    expect(plugin.memories).toEqual([{ id: 'theirs', namespace: 'team:theirs' }]);
    expect(JSON.stringify(plugin.calls)).not.toMatch(/theirs|the-token-of-the-job|authorization/);
  });

  test('passes though a write takes a second to be found', async () => {
    const plugin = await startPlugin((call, self) => {
      const isSettled = (row) => Date.parse(row.created_at) < self.now() - 1000;
      return saying('search', ({ memories }) => ({ memories: memories.filter(isSettled) }))(call, self);
    });
    const some = only('W3', 'W6', 'W7', 'S4', 'S7', 'F1');
    expect((await check(plugin, some)).report).toMatchObject({ verdict: 'pass', checked: { passed: 6 } });
    expect(verdicts((await check(plugin, { ...only('W3'), 'retry-window': '0' })).report)).toEqual(['error W3']);
  });

  test.each([-7200, 7200])('passes though its clock is %i s off', async (seconds) => {
    const plugin = await startPlugin();
    plugin.now = () => Date.now() + seconds * 1000;
    expect((await check(plugin, only('C3', 'C4'))).report).toMatchObject({ findings: [], checked: { passed: 2 } });
  });
});

describe('every check can fail', () => {
  test.each(Object.entries(breakingMusts))('%s is an error', async (id, fault) => {
    const { exitCode, report } = await check(await startPlugin(fault), alone(id));
    expect([exitCode, ...verdicts(report)]).toEqual([1, `error ${id}`]);
  });

  test.each(Object.entries(breakingTheRest))('%s is a warning', async (id, fault) => {
    const { exitCode, report } = await check(await startPlugin(fault), alone(id));
    expect([exitCode, ...verdicts(report)]).toEqual([0, `warning ${id}`]);
  });

  test('no check lacks its broken plugin', () => {
    const runnable = [...checks, ...formClaims].filter(({ id }) => !['H5', 'H6'].includes(id));
    const unproven = runnable.filter(({ id, level }) => !(level === 'must' ? breakingMusts : breakingTheRest)[id]);
    expect(unproven).toEqual([]);
  });
});

test('the README names every check', () => {
  const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8');
  expect(checkIds.filter((id) => !readme.includes(`\`${id}\``))).toEqual([]);
});
