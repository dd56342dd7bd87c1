import { expect } from '@jest/globals';
import { audit, judgeAll } from '../../src/audit/audit';
import { withRemedies } from '../../src/audit/remedies/with-remedies';
import { keyOf } from '../../src/base/finding-key';
import { analysisOf, protectionOf, sharedAnalysisOf } from './table';

/** The findings of a repository, with their remedies. */
export async function remediedFindings(repository, version) {
  const analysis = await analysisOf(repository, version);
  return withRemedies(audit(analysis).findings, analysis);
}

/** The repository as a user leaves it who follows a remedy by hand. It shares no code with the proof. */
export function followed(repository, { edits = [], patterns }) {
  const files = { ...repository.files };
  for (const { file, start, end, text } of edits.toReversed()) {
    files[file] = files[file].slice(0, start) + text + files[file].slice(end);
  }
  if (!patterns) return { ...repository, files };
  const { checksEnabled, patterns: listed = [] } = protectionOf(repository) ?? {};
  const kept = checksEnabled && listed.length === 0 ? ['*'] : listed.filter((each) => !patterns.remove.includes(each));
  return { ...repository, files, required: [...kept, ...patterns.add] };
}

/** Follows each remedy and reads the repository anew: its finding is gone, and there is no new wedge or hole. */
export async function expectRemediesToHold(repository, version, findings) {
  if (!findings.some(({ remedies }) => remedies)) return;
  const before = judgeAll(await sharedAnalysisOf(repository, version));
  const count = (among, key) => among.filter((finding) => keyOf(finding) === key).length;
  for (const finding of findings) {
    for (const remedy of finding.remedies ?? []) {
      const after = judgeAll(await sharedAnalysisOf(followed(repository, remedy), version));
      const harms = after.filter(({ kind }) => kind);
      expect({
        version,
        remedy: remedy.title,
        isGone: count(after, keyOf(finding)) < count(before, keyOf(finding)),
        added: harms.map(keyOf).filter(
          (key) =>
            count(harms, key) >
            count(
              before.filter(({ kind }) => kind),
              key,
            ),
        ),
      }).toEqual({ version, remedy: remedy.title, isGone: true, added: [] });
    }
  }
}
