import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { workspacePath } from '@molecule/gates-testkit/workspace';
import { gate } from '../src/gate';
import { CONFIG, judgeChange, placesIn } from './scene';

const example = (path: string) => readFileSync(workspacePath(`examples/leaked-keys/${path}`), 'utf8');
const base = { [CONFIG]: example(CONFIG) };

// The samples are put together here, so that no text in the shape of a key is committed.
const filler = (length: number, of = 'Zq7') => of.repeat(length).slice(0, length);
const hex = filler(40, 'c4e');
const keyHeader = (kind: string) => ['-----BEGIN', `${kind}PRIVATE`, 'KEY-----'].join(' ');
const samples = [
  ...['', 'RSA ', 'OPENSSH '].map((kind) => ['private-key', `${keyHeader(kind)}${filler(20)}`]),
  ['gitea-token', `GITEA_TOKEN="${hex}"`],
  ['gitea-token', `curl -H 'Authorization: token ${hex}'`],
  ['gitea-token', `https://bot:${hex}@git.example.com/acme/app.git`],
  ['gitea-token', `gto_${filler(52, 'zq7')}`],
  ...[...'opsur'].map((kind) => ['github-token', `gh${kind}_${filler(36)}`]),
  ['github-token', `github_pat_${filler(82)}`],
  ['gitlab-token', `glpat-${filler(20)}`],
  ...['AKIA', 'ASIA'].map((kind) => ['aws-key', `id = ${kind}${filler(16, 'ZQ7')}`]),
  ['google-key', `key=AIza${filler(35)}`],
  ['slack-token', `xoxb-${filler(30)}`],
  ['slack-token', `https://hooks.slack.com/services/T01/B02/${filler(24)}`],
  ['stripe-key', `sk_live_${filler(24)}`],
  ['registry-token', `npm_${filler(36)}`],
  ['registry-token', `pypi-AgE${filler(80)}`],
  ...['ant', 'proj', 'svcacct', 'cp'].map((kind) => ['model-api-key', `sk-${kind}-${filler(64)}`]),
];

test.each(['text', 'json', 'markdown', 'sarif'])('each kind of key is found, and not shown in %s', async (format) => {
  const { report, output } = await judgeChange(
    base,
    { '.env': samples.map(([, line]) => `${line}\n`).join('') },
    { format },
  );
  expect(placesIn(report)).toEqual(samples.map(([rule], index) => `${rule} .env:${index + 1}`));
  expect(output).not.toMatch(/zq7|c4ec4e/i);
});

test('every rule of the example has a sample', () => {
  expect(base[CONFIG].match(/(?<=- id: ).*/g)).toEqual([...new Set(samples.map(([rule]) => rule))]);
});

test('text that only looks like a key passes', async () => {
  const lines = [
    `uses: acme/checkout@${hex}`,
    'GITEA_TOKEN: ${{ secrets.GITEA_TOKEN }}',
    'Authorization: token $TOKEN',
    '-----BEGIN PUBLIC KEY-----',
    'A token starts with ghp_ or sk-ant-, as in ghp_xxxx.',
    `class="task-proj-${filler(50)}"`,
    `data:image/png;base64,iVBOR/AKIA${filler(16, 'ZQ7')}/AIza${filler(50)}`,
    'npm_config_registry=https://example.com',
  ];
  const dir = tempFolder({ ...base, 'notes.md': lines.join('\n'), 'copy.yaml': base[CONFIG] });
  expect((await runGate(gate, { dir, flags: { scope: 'all' } })).report).toMatchObject({
    verdict: 'pass',
    findings: [],
  });
});

test("the README's exemption frees just its file", async () => {
  const [, exemption] = /```yaml\n(.*?)```/s.exec(example('README.md'));
  const head = { 'test/sample.pem': keyHeader('EC '), 'server.pem': keyHeader('EC ') };
  const { report } = await judgeChange({ [CONFIG]: base[CONFIG] + exemption }, head);
  expect(placesIn(report)).toEqual(['private-key server.pem:1']);
});
