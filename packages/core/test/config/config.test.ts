import { expect, test } from '@jest/globals';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { loadConfig } from '../../src/read/config/config';
import { folderSnapshot } from '../../src/read/sources/folder-snapshot';

const load = async (content, file = '.gitea/gates.yaml') =>
  (await loadConfig(folderSnapshot(tempFolder({ [file]: content })))).value;
const clean = 'gitea-version: 1.30\nrequired: ["Prüfung / テスト (pull_request)"]\nexternal:\n';

test.each([
  ['as it is', clean],
  ['with a byte-order mark', `\ufeff${clean}`],
  ['with CRLF', clean.replaceAll('\n', '\r\n')],
  ['with CR', clean.replaceAll('\n', '\r')],
  ['with stray blanks', `\n\n${clean.replaceAll('\n', ' \t\n')}`],
  ['in UTF-16 LE', Buffer.from(`\ufeff${clean}`, 'utf16le')],
  ['in UTF-16 BE', Buffer.from(`\ufeff${clean}`, 'utf16le').swap16()],
  ['in UTF-16 without a mark', Buffer.from(clean, 'utf16le')],
])('the config reads the same %s', async (_how, content) => {
  expect(await load(content)).toMatchObject({
    'gitea-version': '1.30',
    required: ['Prüfung / テスト (pull_request)'],
    external: [],
  });
});

test.each(['', '# nothing yet\n'])('%j is a config with the defaults', async (content) => {
  expect(await load(content)).toMatchObject({ external: [] });
});

test.each([
  ['external: []\nrequierd: []\n', '.gitea/gates.yaml:2: unknown key "requierd". Did you mean "required"?'],
  ['Required: []\n', '.gitea/gates.yaml:1: unknown key "Required". Did you mean "required"?'],
  ['__proto__: []\n', 'unknown key "__proto__"'],
  ['\nrequired: CI / test\n', '.gitea/gates.yaml:2: "required" must be a list, not "CI / test".'],
  ['required:\n  - a\n  - b: c\n', '.gitea/gates.yaml:3: each entry of "required" must be text, not a map of keys.'],
  ['gitea-version: latest\n', '.gitea/gates.yaml:1: "gitea-version": write a release, such as 1.24.7.'],
  ['version: 2\n', '.gitea/gates.yaml:1: "version" must be 1, not 2.'],
  ['external: []\nexternal: []\n', '.gitea/gates.yaml:2: not valid YAML: Map keys must be unique.'],
  ['required:\n  - *\n', '.gitea/gates.yaml:2: not valid YAML'],
  ['- required\n', '.gitea/gates.yaml:1: the file must be a map of keys, not a list.'],
  ['required: &a [*a]\n', '.gitea/gates.yaml:1: '],
  [
    Buffer.from('required: []\n# caf\xe9\n', 'latin1'),
    '.gitea/gates.yaml:2: this line is neither UTF-8 nor UTF-16. Save the file as UTF-8.',
  ],
  [`required: ${'['.repeat(50_000)}`, '.gitea/gates.yaml:1: this is nested more than 100 levels deep'],
  [`required:\n${'- '.repeat(50_000)}`, '.gitea/gates.yaml:2: this is nested more than 100 levels deep'],
  ['#'.repeat(300_000), '.gitea/gates.yaml:1: the file is larger than the limit of 256 KiB.'],
])('bad config %# names the file, the line and the cause', async (content, message) => {
  await expect(load(content)).rejects.toMatchObject({ name: 'UsageError', message: expect.stringContaining(message) });
});

test('a config under the other suffix is not passed over in silence', async () => {
  await expect(load(clean, '.gitea/gates.yml')).rejects.toThrow(
    '.gitea/gates.yml:1: rename this file to .gitea/gates.yaml.',
  );
});
