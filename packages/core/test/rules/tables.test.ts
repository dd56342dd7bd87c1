import { describe, expect, test } from '@jest/globals';
import { audit } from '../../src/audit/audit';
import { recordedVersions } from '../../src/model/profile/releases';
import { expectRemediesToHold } from './follow-remedy';
import { includes, reportOf, sharedAnalysisOf, tables } from './table';

function placeOf(start, files) {
  for (const [file, text] of Object.entries(files)) {
    const index = text.split('\n').findIndex((line) => line.trim().replace(/^- /, '').startsWith(start));
    if (index >= 0) return `${file}:${index + 1}`;
  }
  throw new Error(`No line starts with ${start}`);
}

function wanted({ is, at, file, says, why, fix, remedies, quote, witness }, given) {
  const files = { ...given.before, ...given.files };
  const optional = Object.entries({ why, fix, remedies, quote, witness }).filter(([, value]) => value !== undefined);
  return { is, at: at && placeOf(at, file ? { [file]: files[file] } : files), says, ...Object.fromEntries(optional) };
}

function shown({ severity, kind, file, line, message, explanation, fix, remedies = [], quote, witness }, version) {
  const [says, why] = [message, explanation].map((text) => text?.replaceAll(version, '{version}'));
  return {
    is: [severity, kind].join(' ').trim(),
    at: file && `${file}:${line}`,
    says,
    why,
    fix,
    remedies: remedies.map(({ safe, title }) => `${safe ? 'safe' : 'unsafe'}: ${title}`),
    quote,
    witness,
  };
}

describe.each(tables)('$id', (table) => {
  test.each(table.fires)('fires: $name', async (given) => {
    const speaking = [];
    for (const version of recordedVersions) {
      const { found, others } = await reportOf(table, given, version);
      speaking.push(...others.filter((rule) => !table.also?.includes(rule)));
      const expected = given.finds.filter(({ on }) => includes(on, version));
      expect({ version, finds: found.map((finding) => shown(finding, version)) }).toMatchObject({
        version,
        finds: expected.map((finding) => wanted(finding, given)),
      });
      await expectRemediesToHold(given, version, found);
      if (found.some(({ witness }) => witness)) await expectFixToBeClean(given, version);
    }
    expectOnlyNamedRules(speaking, given);
  });

  test.each(table.quiet)('stays quiet: $name', async (given) => {
    const speaking = [];
    for (const version of recordedVersions.filter((each) => includes(given.on, each))) {
      const { found, others } = await reportOf(table, given, version);
      speaking.push(...others);
      expect({ version, finds: found }).toEqual({ version, finds: [] });
    }
    expectOnlyNamedRules(speaking, given);
  });
});

function expectOnlyNamedRules(speaking, { also = [] }) {
  expect({ also: [...new Set(speaking)].sort() }).toEqual({ also: [...also].sort() });
}

async function expectFixToBeClean(given, version) {
  expect(given).toHaveProperty('fixed');
  const { findings: left } = audit(await sharedAnalysisOf({ ...given, ...given.fixed }, version));
  expect({ version, afterFix: left.filter(({ severity }) => severity !== 'note') }).toEqual({ version, afterFix: [] });
}
