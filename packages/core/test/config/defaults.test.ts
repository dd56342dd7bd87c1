import { expect, test } from '@jest/globals';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { loadConfig } from '../../src/read/config/config';
import { folderSnapshot } from '../../src/read/sources/folder-snapshot';

const load = async (files) => (await loadConfig(folderSnapshot(tempFolder(files)))).value;

test('a repository without a config has the defaults of an empty one', async () => {
  expect(await load({})).toStrictEqual(await load({ '.gitea/gates.yaml': '{}' }));
});
