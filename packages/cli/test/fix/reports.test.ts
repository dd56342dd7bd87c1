import { expect, test } from '@jest/globals';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { gate as audit } from '../../../../actions/protection-audit/src/gate';

const file = '.gitea/workflows/ci.yml';
const text =
  '\ufeffname: CI 😀\r\non: { pull_request: { types: [opened] } }\r\njobs:\r\n  test: { runs-on: x, steps: [run: make test] }\r\n';
const fixed = text.replace('[opened]', '[opened, synchronize]');
const require = ['CI 😀 / test (pull_request)', 'CI 😀 / Test (pull_request)'];

async function report(format, required = require.slice(0, 1)) {
  const flags = { offline: true, 'gitea-version': '1.26.3', require: required, format };
  return (await runGate(audit, { dir: tempFolder({ [file]: text }), flags })).output;
}

test('in JSON, the offsets of an edit count in the text of the file as it is read', async () => {
  const [{ fix, remedies }] = JSON.parse(await report('json')).findings;
  const [{ start, end, text: added }] = remedies[0].edits;
  expect(text.slice(0, start) + added + text.slice(end)).toBe(fixed);
  expect(remedies).toEqual([
    { title: fix, safe: false, edits: [{ file, start, end, text: added }], diff: expect.any(String) },
  ]);
});

test('SARIF carries the fix, by line and column and by offset', async () => {
  const [{ fixes }] = JSON.parse(await report('sarif')).runs[0].results;
  const [{ artifactLocation, replacements }] = fixes[0].artifactChanges;
  const column = text.split('\n')[1].indexOf(']') + 1;
  const charOffset = text.slice(1).indexOf(']');
  expect([artifactLocation, ...replacements]).toEqual([
    { uri: file },
    {
      deletedRegion: { startLine: 2, startColumn: column, endLine: 2, endColumn: column, charOffset, charLength: 0 },
      insertedContent: { text: ', synchronize' },
    },
  ]);
});

test('Markdown shows edits and patterns as diffs', async () => {
  const markdown = await report('markdown', require);
  expect(markdown).toContain(`\`\`\`diff\n--- a/${file}\n+++ b/${file}\n@@ -1,4 +1,4 @@\n name: CI 😀\n-on: `);
  expect(markdown).toContain('\n+on: { pull_request: { types: [opened, synchronize] } }\n');
  expect(markdown).toContain(`\`\`\`diff\n@@ required patterns @@\n- ${require[1]}\n\`\`\``);
});
