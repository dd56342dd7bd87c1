import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { tempFolder, tempRepo, writeFiles } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../src/gate';

const files = {
  '.gitignore': 'dist/\n*.cache\nlock.json\n',
  '.gitattributes': '*.bat text eol=crlf\n',
  'gen/a.txt': '1\n2\n3\n4\n5\n6\n',
  'gen/run.bat': 'echo\n',
  'pkg/one/dist/index.js': 'bundle\n',
  'pkg/[id].ts': 'page\n',
  'other.txt': 'other\n',
};
const run = (command: string, paths: string[], dir = tempRepo(files).dir, flags = {}) =>
  runGate(gate, { dir, flags: { command, paths, ...flags } });
const found = ({ findings }) => findings.map(({ rule, file }) => `${rule.split('-').at(-1)} ${file ?? ''}`.trim());

test.each([
  ['the same content again', 'rm gen/a.txt; seq 6 > gen/a.txt', ['gen'], []],
  ['a change elsewhere', 'echo x > other.txt; touch gen2', ['gen/'], []],
  ['a changed file', 'echo x > gen/a.txt', ['./gen/a.txt'], ['changed gen/a.txt']],
  ['a changed mode', 'chmod +x gen/a.txt', ['gen'], ['changed gen/a.txt']],
  ['a new file', 'mkdir gen/sub; touch gen/sub/b', ['gen'], ['new gen/sub/b']],
  ['a new folder', 'mkdir out; touch out/b', ['out'], ['new out/b']],
  ['a deleted folder', 'rm -r gen', ['gen'], ['deleted gen/a.txt', 'deleted gen/run.bat']],
  [
    'a file that became a folder',
    'rm gen/a.txt; mkdir gen/a.txt; touch gen/a.txt/b',
    ['gen'],
    ['deleted gen/a.txt', 'new gen/a.txt/b'],
  ],
  ['line endings that git would undo', "printf 'echo\\r\\n' > gen/run.bat", ['gen'], []],
  ['ignored litter', 'touch gen/x.cache', ['gen'], []],
  [
    'a new file in an ignored folder that is named',
    'touch pkg/one/dist/2.js',
    ['pkg/*/dist'],
    ['new pkg/one/dist/2.js'],
  ],
  ['an ignored file that is named', 'touch lock.json', ['gen', 'lock.json'], ['new lock.json']],
  ['a glob', 'touch gen/b.txt gen/b.md top.txt', ['**/*.txt'], ['new gen/b.txt', 'new top.txt']],
  ['a name that looks like a glob', "echo x > 'pkg/[id].ts'", ['pkg/[id].ts'], ['changed pkg/[id].ts']],
  ['alternatives', 'touch gen/b.js gen/b.ts gen/b.md', ['gen/*.{js,ts}'], ['new gen/b.js', 'new gen/b.ts']],
  ['a file that is named again', 'touch gen/b gen/c', ['gen', '!gen/?', 'gen/c'], ['new gen/c']],
  ['a name that is not UTF-8', "touch $'gen/caf\\xe9'", ['gen'], ['new gen/caf\ufffd']],
  ['a name that looks like an option', 'touch ./--cached', ['--cached'], ['new --cached']],
  ['the whole checkout but one file', 'touch b c', ['.', '!c'], ['new b']],
  [
    'a command that stages and commits',
    'echo x > gen/a.txt; git -c user.name=a -c user.email=a@b commit -qam x 2>/dev/null',
    ['gen'],
    ['changed gen/a.txt'],
  ],
  ['a path that names nothing', 'true', ['gen', 'gne'], ['empty']],
])('%s', async (_name, command, paths, expected) => {
  const { exitCode, report } = await run(command, paths);
  expect([exitCode, found(report)]).toEqual([expected.length > 0 ? 1 : 0, expected]);
});

describe('the report', () => {
  test('shows the difference and the command', async () => {
    const { output } = await run('seq 5 > gen/a.txt', ['gen']);
    expect(output.split('\n')).toEqual([
      'error[generated-file-changed]: gen/a.txt differs from what is committed',
      '  --> gen/a.txt:6',
      '     | @@ -3,4 +3,3 @@',
      '     |  3',
      '     |  4',
      '     |  5',
      '     | -6',
      '  fix: run "seq 5 > gen/a.txt" and commit the result',
      '',
      '1 error. Compared 2 generated files with the commit.',
    ]);
  });

  test('says what it leaves out', async () => {
    const { output, report } = await run('for n in $(seq 205); do seq 100 > gen/$n; done', ['gen']);
    expect(report.findings.filter(({ quote }) => quote)).toHaveLength(20);
    expect(output).toContain('| … and 41 more lines');
    expect(output).toContain('Only the first 200 of 205 files that differ are shown.');
  });

  test('explains a binary file and an ignored one', async () => {
    const { output } = await run("printf '\\0' > lock.json", ['lock.json']);
    expect(output).toContain('| Binary files /dev/null and b/lock.json differ');
    expect(output).toContain('with "git add --force", since git ignores this file');
  });

  test('keeps names and content from becoming commands', async () => {
    const git = tempRepo(files);
    writeFiles(git.dir, { 'gen/é\n::error::x': '##[error]\u001b[31m\n' });
    const { output } = await run('true', ['gen'], git.dir);
    expect(output).toContain('--> gen/é\\n::error::x:1\n     | @@ -0,0 +1 @@\n     | +##\\[error]\\u001b[31m');
  });
});

test("the user's index is neither changed nor believed", async () => {
  const git = tempRepo(files);
  git.git('update-index', '--assume-unchanged', 'gen/a.txt');
  const index = () => readFileSync(join(git.dir, '.git/index'));
  const before = index();
  const { report } = await run('echo x > gen/a.txt; touch gen/b', ['gen'], git.dir);
  expect([found(report), index().equals(before)]).toEqual([['changed gen/a.txt', 'new gen/b'], true]);
});

test('in a folder of the checkout, the command and the paths start there', async () => {
  const { report } = await run('touch b ../gen/c ../d', ['.', '../gen'], join(tempRepo(files).dir, 'pkg'));
  expect(found(report)).toEqual(['new gen/c', 'new pkg/b']);
});

test.each([
  ['exit 7', 'failed with exit code 7'],
  ['false | cat\ntrue', 'failed with exit code 1'],
  ['kill -TERM $$', 'was ended by SIGTERM'],
])('the failing command %j could not be checked', async (command, words) => {
  const { exitCode, report } = await run(command, ['gen']);
  expect([exitCode, report.findings, report.unverified]).toEqual([3, [], [expect.stringContaining(words)]]);
});

test.each([
  ['no paths', [], () => tempRepo(files).dir, '"paths" is required.'],
  ['a path outside the checkout', ['../x'], () => tempRepo(files).dir, '"../x" lies outside the checkout'],
  ['a broken glob', ['gen/[a'], () => tempRepo(files).dir, 'is not a valid glob: a [ is not closed'],
  ['no checkout', ['gen'], () => tempFolder(files), 'In a job, check the repository out first.'],
])('with %s the command is not run', async (_name, paths, makeDir, words) => {
  const dir = makeDir();
  const { exitCode, output } = await run('touch ran', paths, dir);
  expect([exitCode, output, existsSync(join(dir, 'ran'))]).toEqual([2, expect.stringContaining(words), false]);
});
