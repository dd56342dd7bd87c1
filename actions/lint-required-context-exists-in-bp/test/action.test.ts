import { expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runAction } from '@molecule/gates-testkit/run/action';
import { gist } from '@molecule/gates-testkit/sample-workflow';
import { gate } from '../src/gate';
import { judge, openPull, withLint } from './scene';

test.each([
  ['1.22.6', false, 'error', 1],
  ['1.22.6', true, 'error', 1],
  ['1.27.0', false, 'error', 1],
  ['1.27.0', true, 'note', 0],
])("on %s (from a fork: %s) the job's token makes a closed issue: %s", async (version, fork, severity, exitCode) => {
  const pull = openPull(await startFakeGitea({ version }), withLint('# bp-required: pending #8'), { fork });
  const result = await runAction(gate.name, { pull });
  expect([gist(result.report), result.exitCode]).toEqual([[`${severity} directive-issue-not-open`], exitCode]);
});

test.each([
  ['push', 'topic', ['error directive-missing']],
  ['push', 'main', []],
  ['schedule', 'main', []],
])('a %s on %s is compared with the protected branch', async (event, branch, expected) => {
  const { repo } = openPull(await startFakeGitea(), withLint());
  expect(gist((await runAction(gate.name, { repo, event, branch })).report)).toEqual(expected);
});

test('no name or comment becomes a workflow command, a terminal escape or Markdown', async () => {
  const keys = ['name: "a\\n::add-mask::b \\e[31m <img> @peer [c](d)"'];
  const pull = openPull(await startFakeGitea(), withLint('# bp-required: yes ##[group]', { keys }));
  const { stdout, summary } = await runAction(gate.name, { pull });
  expect(stdout.match(/^\s*::[\w-]+/gm)).toEqual(['::error']);
  expect(stdout).not.toContain('##[');
  expect(stdout).not.toContain('\x1b');
  expect(summary).toContain('&lt;img&gt; @\u200bpeer \\[c\\](d)');
});

test.each(['403', '404'])('one stray %s does not pass an issue that does not exist', async (fault) => {
  const fake = await startFakeGitea();
  fake.failRequest(/\/issues\?/, fault);
  const { report } = await judge(openPull(fake, withLint('# bp-required: pending #404')));
  expect(gist(report)).toEqual(['error directive-issue-not-open']);
});
