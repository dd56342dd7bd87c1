import { describe, expect, test } from '@jest/globals';
import { CI, job, OTHER, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { auditFolder, filter, HOLE, holed } from './scene';

async function pictureOf(files, require = [TEST]) {
  const { output } = await auditFolder(files, { format: 'markdown', require });
  return { output, lines: /```mermaid\n(.*?)\nclassDef/s.exec(output)?.[1].split('\n') };
}

describe('the picture', () => {
  test('shows jobs, needs and what is required, with wedges and holes marked', async () => {
    const files = { [CI]: holed(), [OTHER]: workflow({ name: 'Other', on: filter }) };
    const { lines } = await pictureOf(files, [TEST, 'Other / test (pull_request)', 'CI / gone (push)']);
    expect(lines?.join('\n')).toBe(`flowchart LR
f0["CI / gone #40;push#41;: required, wedge"]
class f0 required
class f0 wedge
subgraph w0["ci.yml"]
w0j0["build"]
w0j1["test: required, hole"]
class w0j1 required
class w0j1 hole
w0j0 --> w0j1
end
subgraph w1["other.yml"]
w1j0["test: required, wedge"]
class w1j0 required
class w1j0 wedge
end`);
  });

  test('marks the hole of a file that never runs', async () => {
    expect((await pictureOf({ [CI]: workflow(), [OTHER]: 'on: [' }, ['*'])).lines).toContain(`f0["${OTHER}: hole"]`);
  });

  test.each([
    ['a"] --> b', 'a#34;#93; --#62; b'],
    ['<b>&amp;', '#60;b#62;#38;amp#59;'],
    ['```\nend', '#96;#96;#96;#10;end'],
    ['%%{init}%%', '#37;#37;#123;init#125;#37;#37;'],
    ['direction TB', 'direction#32;TB'],
    ['1. _a_', '1#46; #95;a_'],
    ['www.example.com', 'www#46;example.com'],
    ['测试-é', '测试-é'],
  ])('keeps %j text', async (key, label) => {
    const { lines } = await pictureOf({ [CI]: workflow({ jobs: [job('test'), job(JSON.stringify(key))] }) });
    expect(lines).toContain(`w0j1["${label}"]`);
  });

  test('stays within what Gitea draws, the faulty workflow first', async () => {
    const many = Array.from({ length: 200 }, (_, index) => [
      `.gitea/workflows/a${index}.yml`,
      workflow({ name: `A${index}` }),
    ]);
    const { output, lines } = await pictureOf({ ...Object.fromEntries(many), [CI]: holed() });
    expect(lines?.[1]).toBe('subgraph w0["ci.yml"]');
    expect(/```mermaid(.*)```/s.exec(output)?.[1].length).toBeLessThan(5000);
    expect(output).toMatch(/the picture leaves out \d+ parts\.$/);
  });
});

test('no name becomes Markdown', async () => {
  const { output } = await pictureOf({ [CI]: workflow() }, ['CI / **a** <b> @c #1 | `d`']);
  expect(output).toContain('no job posts "CI / \\*\\*a\\*\\* &lt;b&gt; @\u200bc \\#\u200b1 \\| \\`d\\`"');
});

describe('SARIF', () => {
  test('gives each finding its rule, level, place and witness', async () => {
    const { output } = await auditFolder({ '.gitea/workflows/c i#1.yml': holed() }, { format: 'sarif' });
    const at = (startLine) => ({
      physicalLocation: { artifactLocation: { uri: '.gitea/workflows/c%20i%231.yml' }, region: { startLine } },
    });
    const result = {
      ruleId: HOLE,
      level: 'error',
      locations: [at(7)],
      relatedLocations: [at(4)],
      properties: { kind: 'hole', witness: { failingJobs: ['build'] } },
    };
    expect(JSON.parse(output)).toMatchObject({
      version: '2.1.0',
      runs: [{ tool: { driver: { rules: [{ id: HOLE }] } }, results: [result] }],
    });
  });

  test('lets no name become a link or a workflow command', async () => {
    const { output } = await auditFolder({ [CI]: workflow() }, { format: 'sarif', require: ['CI / ##[a](b)'] });
    expect(output).not.toContain('##[');
    expect(JSON.parse(output).runs[0].results[0].message.text).toContain('"CI / ##[a\\](b)"');
  });
});
