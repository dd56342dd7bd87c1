import { expect, test } from '@jest/globals';
import { readmeExamples } from '@molecule/gates-testkit/readme-examples';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { parseChecklist } from '../src/checklist';
import { gate } from '../src/gate';
import { checklistOf, config, configPath, startScene } from './scene';

const [readmeConfig] = readmeExamples('sop-checklist-gate');

test.each([
  [config.replace('root-cause', 'Testing'), 'config.yaml:9: duplicate slug "Testing": line 4 has it too.'],
  [config.replace('alias: 4', 'alias: 1'), 'config.yaml:10: duplicate numeric_alias "1": line 5 has it too.'],
  [config.replace('root-cause', '"1"'), 'config.yaml:9: duplicate slug "1": line 5 has it too.'],
  [config.replace('[managers, leads]', '[]'), 'config.yaml:12: nobody may acknowledge "root-cause".'],
  [config.replace('required_teams: [man', 'required_team: [man'), 'config.yaml:12: unknown key "required_team".'],
  [config.replace('[managers, leads]', 'managers'), 'config.yaml:12: "required_teams" must be a list'],
  [config.replace('root-cause', '"--"'), 'config.yaml:9: the slug "--" must begin with a letter or a digit.'],
  [config.replace('alias: 4', 'alias: 0'), 'config.yaml:10: "numeric_alias": write a whole number from 1 up'],
  [config.replace('soft', 'lax'), 'config.yaml:2: "tier:low": write hard or soft.'],
  [config.replace('version: 1', 'version: 2'), 'config.yaml:1: "version" must be 1, not 2.'],
  [
    `${config}high_risk_label: [risk]`,
    'config.yaml:14: unknown key "high_risk_label". Did you mean "high_risk_labels"?',
  ],
  [`${config}required_teams_high_risk: [leads]`, 'config.yaml:14: unknown key "required_teams_high_risk"'],
  ['version: 1\nitems: []', 'config.yaml:2: "items": the list is empty'],
  ['', 'config.yaml:1: "items" is missing.'],
])('a faulty config is refused with its line (%#)', (text, message) => {
  expect(() => checklistOf(text)).toThrow(message);
});

test('an unknown key is a warning with its place', () => {
  expect(checklistOf(`${config}reset_on_psuh: true\n`).warnings).toMatchObject([
    { severity: 'warning', line: 14, message: 'unknown key "reset_on_psuh". Did you mean "reset_on_push"?' },
  ]);
});

test("the script's keys that would loosen the checklist are named as not supported", () => {
  const { warnings } = checklistOf(
    `${config}    ai_ack_eligible: true\nn/a_gates: { qa-review: { required_teams: [qa] } }\n`,
  );
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining('"ai_ack_eligible" is not supported'),
    expect.stringContaining('"n/a_gates" is not supported'),
  ]);
});

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${config}`)],
  ['UTF-16', Buffer.from(`\ufeff${config}`, 'utf16le')],
  ['CRLF and stray blanks', Buffer.from(config.replaceAll('\n', '  \r\n'))],
  ['a number in quotes', Buffer.from(config.replace('alias: 4', 'alias: "4"'))],
  ['an @ before a login', Buffer.from(config.replace('dana', '" @dana"'))],
])('a config with %s reads the same', (_, bytes) => {
  expect(parseChecklist('config.yaml', bytes)).toEqual(checklistOf(config));
});

test("the README's config has no fault", () => expect(checklistOf(readmeConfig).warnings).toEqual([]));

test.each([
  [configPath, {}],
  ['other.yaml', { config: 'other.yaml' }],
])('--print-template reads %s with no server', async (path, flags) => {
  const dir = tempFolder({ [path]: config });
  const { output, exitCode } = await runGate(gate, { dir, flags: { ...flags, 'print-template': true } });
  expect([exitCode, output]).toEqual([0, expect.stringMatching(/^### Testing\n[^]*root-cause -->$/)]);
});

test("--print-template falls back on the server's config", async () => {
  const { run } = await startScene();
  expect((await run({ 'print-template': true })).output).toContain('### Root cause');
});

test('--config must name a file', async () => {
  const { output, exitCode } = await runGate(gate, { flags: { config: 'none.yaml', pull: '1' } });
  expect([exitCode, output]).toEqual([2, expect.stringContaining('The config none.yaml cannot be read')]);
});
