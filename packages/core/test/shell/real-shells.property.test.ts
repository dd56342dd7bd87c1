import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { runFromShell } from '@molecule/gates-testkit/small-shell';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import fc from 'fast-check';
import { shellNamed } from '../../src/model/shell/effective-shell';
import { evaluateScript, passesOnSomeWay } from '../../src/model/shell/evaluate-script';
import { parseScript } from '../../src/model/shell/parse-script';
import { environment, scriptsIn } from './generated-scripts';

// SHELL_SCRIPTS=3000 makes the long run, and SHELL_SEED another one.
const numRuns = Number(process.env.SHELL_SCRIPTS ?? 100);
const seed = Number(process.env.SHELL_SEED ?? 12);
const dir = tempFolder();

/** The only programs that the scripts start are `check 0`, which passes, and `check 3`, which fails. */
const prelude = 'check() { (exit "$1"); }\n';
const world = {
  inherited: (name) => environment[name],
  answer: ({ words }) => {
    if (words[0] !== 'check') throw new Error(`The evaluator does not know ${words.join(' ')}`);
    return { statuses: [Number(words[1])], output: '' };
  },
};

const shells = [
  { name: 'bash', dialect: 'bash', command: ['bash', '--noprofile', '--norc', '-e', '-o', 'pipefail'] },
  { name: 'bash {0}', dialect: 'bash', command: ['bash', '--noprofile', '--norc'] },
  { name: 'sh', dialect: 'sh', command: ['sh', '-e'] },
];

for (const { name, dialect, command } of shells) {
  const testIfThere = spawnSync(command[0], ['-c', ':']).status === 0 ? test : test.skip;
  testIfThere(
    `generated scripts end as they do under ${name}`,
    async () => {
      const statuses = new Set();
      const property = fc.asyncProperty(scriptsIn(dialect), async (script) => {
        writeFileSync(join(dir, 'step.sh'), prelude + script);
        const env = { PATH: process.env.PATH, ...environment };
        const { status } = await runFromShell([...command, 'step.sh'], { cwd: dir, env });
        const endings = evaluateScript(parseScript(script), shellNamed(name), world);
        expect(endings?.map((ending) => ending.status)).toEqual([status]);
        statuses.add(status);
      });
      await fc.assert(property, { seed, numRuns });
      expect(statuses.size).toBeGreaterThan(2);
    },
    30_000 + numRuns * 200,
  );
}

test('the quick search finds a way to pass only where there is one', () => {
  const openWorld = { ...world, answer: ({ words }) => ({ statuses: words[1] === '0' ? [0, 1] : [3], output: '' }) };
  const answers = fc.sample(scriptsIn('bash'), { seed, numRuns }).map((text) => {
    const given = [parseScript(text), shellNamed('bash'), openWorld] as const;
    const canPass = evaluateScript(...given)?.some(({ status }) => status === 0);
    return { text, canPass, isFound: passesOnSomeWay(...given) };
  });
  expect(answers.filter(({ canPass, isFound }) => isFound && canPass === false)).toEqual([]);
  expect(new Set(answers.map(({ isFound }) => isFound))).toEqual(new Set([true, false]));
});

test.each([
  ['! [[ a ]]', 1],
  ['! (( 1 ))', 1],
  ['! true', 0],
])('PIPESTATUS after `%s` is %i, as in bash 5.2', (command, status) => {
  const script = parseScript(`${command}\nexit "\${PIPESTATUS[0]}"`);
  expect(evaluateScript(script, shellNamed('bash'), world)).toMatchObject([{ status }]);
});
