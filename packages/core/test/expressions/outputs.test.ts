import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { runFromShell } from '@molecule/gates-testkit/small-shell';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import fc from 'fast-check';
import { outputsOfScript } from '../../src/audit/analysis/script-outputs';
import { evaluateCondition, possibleTexts } from '../../src/model/expressions/evaluate';
import { anyText, choicesOf, Fields, oneOf } from '../../src/model/expressions/scope';

describe('a value that is one of a few', () => {
  const vars = new Fields({ answer: oneOf(['true', 'false']), text: anyText }, null);
  test.each([
    ["vars.answer == 'true'", 'unknown'],
    ['vars.answer == true', false],
    ['vars.answer == false', false],
    ['vars.answer', true],
    ["vars.answer == 'yes'", false],
    ['fromJSON(vars.answer)', 'unknown'],
    ["startsWith(vars.answer, 'y')", false],
    ["(vars.answer == 'true' && 'a' || 'b') == 'c'", false],
    ['vars.text == true', false],
    ['vars.text == false', 'unknown'],
    ["vars.text || 'main'", true],
    ['vars.other', false],
  ])('%s is %s', (text, holds) => {
    expect(evaluateCondition(text, { vars, status: { success: true } })).toBe(holds);
  });
});

/** What `code` can be after a script; `undefined` for any text. */
const codeAfter = (script) =>
  choicesOf(possibleTexts('${{ vars.code }}', { vars: outputsOfScript(script) }))?.toSorted();

describe('the outputs of a script', () => {
  test.each([
    ['echo code=a >> $GITHUB_OUTPUT; echo code=b >> "${GITEA_OUTPUT}"', ['b']],
    ['echo code=a | tee -a "$GITHUB_OUTPUT"', ['a']],
    ['{ echo other=1; echo code=a; } >> "$GITHUB_OUTPUT"', ['a']],
    ['echo code=a', ['']],
    ['grep -q x f && echo code=a >> $GITHUB_OUTPUT || echo code=b >> $GITHUB_OUTPUT', ['a', 'b']],
    ['if [ -e f ]; then exit 0; fi; echo code=a >> $GITHUB_OUTPUT', ['', 'a']],
    ['[ -e f ] || exit 1; echo code=a >> $GITHUB_OUTPUT', ['a']],
    ['echo "code=$(cat f)" >> $GITHUB_OUTPUT', undefined],
    ['echo "$NAME=a" >> $GITHUB_OUTPUT', undefined],
    ['out=$GITHUB_OUTPUT; echo code=a >> $out', undefined],
    ['cat f >> $GITHUB_OUTPUT', undefined],
    ['./detect.sh', undefined],
    ['x=a; for f in *; do x=b; done; echo code=$x >> $GITHUB_OUTPUT', undefined],
    ['x=a; : "${x:=b}" $((x = 2)); echo code=$x >> $GITHUB_OUTPUT', undefined],
  ])('%s', (script, values) => expect(codeAfter(script)).toEqual(values));

  test('hold what a real shell writes', async () => {
    const word = fc.constantFrom('a', 'b', '$x');
    const simple = fc.oneof(
      word.map((value) => `echo "code=${value}" >> "$GITHUB_OUTPUT"`),
      word.map((value) => `x=${value}`),
      fc.constantFrom('true', 'false', 'exit 0', 'exit 1'),
    );
    const { list } = fc.letrec((tie) => ({
      list: fc.array(tie('command'), { minLength: 1, maxLength: 3 }).map((commands) => commands.join('; ')),
      command: fc.oneof(
        { maxDepth: 2 },
        simple,
        fc
          .tuple(simple, fc.constantFrom('&&', '||'), simple, fc.constantFrom('&&', '||'), simple)
          .map((all) => all.join(' ')),
        fc
          .tuple(fc.boolean(), tie('list'), tie('list'))
          .map(([is, yes, no]) => `if ${is}; then ${yes}; else ${no}; fi`),
        tie('list').map((body) => `case $x in a) ${body};; esac`),
        tie('list').map((body) => `( ${body} )`),
      ),
    }));
    let decided = 0;
    const isAmong = async (script) => {
      const values = codeAfter(script);
      if (!values) return;
      const cwd = tempFolder({ out: '' });
      const file = join(cwd, 'out');
      const { status } = await runFromShell(['sh', '-ec', script], {
        cwd,
        env: { ...process.env, GITHUB_OUTPUT: file },
      });
      if (status !== 0) return;
      decided++;
      expect(values).toContain(/code=(.*)\n$/.exec(readFileSync(file, 'utf8'))?.[1] ?? '');
    };
    await fc.assert(fc.asyncProperty(list, isAmong), { seed: 12, numRuns: 200 });
    expect(decided).toBeGreaterThan(50);
  });
});
