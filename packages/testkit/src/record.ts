import { writeFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { LiveGitea } from './live/gitea';
import { withOutcome } from './record/merge-outcome';
import { recordContexts } from './record/record-contexts';
import { recordMerge } from './record/record-merges';
import { recordObstacles } from './record/record-obstacles';
import { recordProposals } from './record/record-proposals';
import { recordProtections } from './record/record-protections';
import { hasRerunRoutes, recordReruns } from './record/record-reruns';
import { recordRoutes } from './record/record-routes';
import { essenceOf } from './record/shape';
import { contextCases, mergeCases, recordingPath, routesRecording, versionsIn, type Recorded } from './recordings';

const { GITEA_BIN: giteaBin, RUNNER_BIN: runnerBin } = process.env;
if (!giteaBin) {
  console.error('Nothing was recorded: set GITEA_BIN.\nUsage: GITEA_BIN=path/to/gitea pnpm record [PATTERN]');
  process.exit(2);
}
const wanted = new RegExp(process.argv[2] ?? '');
const live = new LiveGitea({ giteaBin });
const tally = { same: 0, changed: 0 };

function report(name: string, isSame: boolean): void {
  tally[isSame ? 'same' : 'changed']++;
  console.log(`${isSame ? 'same   ' : 'CHANGED'} ${name}`);
}

function save(file: string, content: unknown): void {
  writeFileSync(recordingPath(file), `${JSON.stringify(content, null, 1)}\n`);
}

async function updateRoutes(folder: string, record: typeof recordRoutes): Promise<void> {
  const old = versionsIn(folder).includes(live.version) ? routesRecording(live.version, folder) : {};
  const samples = await record(live);
  for (const [name, sample] of Object.entries(samples)) {
    const before = old[name];
    if (before && isDeepStrictEqual(essenceOf(before), essenceOf(sample))) samples[name] = before;
    report(`${folder}: ${name}`, samples[name] === before);
  }
  save(`${folder}/${live.version}.json`, samples);
}

/** Saves after each change, so that an interrupted run loses nothing. */
async function updateCases<Outcome extends object, Case extends Recorded<Outcome>>(
  file: string,
  cases: Case[],
  play: (live: LiveGitea, given: Case) => Promise<Outcome>,
): Promise<void> {
  for (const given of cases.filter(({ name }) => wanted.test(name))) {
    const before = given.recorded;
    given.recorded = withOutcome(before, live.version, await play(live, given));
    report(`${file}: ${given.name}`, given.recorded === before);
    if (given.recorded !== before) save(file, cases);
  }
}

process.once('SIGINT', () => process.exit(130)).once('SIGTERM', () => process.exit(143));
try {
  await live.start();
  if (wanted.test('routes')) await updateRoutes('routes', recordRoutes);
  if (wanted.test('protections')) await updateRoutes('protections', recordProtections);
  if (wanted.test('proposals')) await updateRoutes('proposals', recordProposals);
  // They show the list of runners, and so need one.
  if (wanted.test('obstacles') && runnerBin)
    await updateRoutes('obstacles', () => recordObstacles({ giteaBin, runnerBin }));
  if (wanted.test('reruns') && runnerBin && (await hasRerunRoutes(live)))
    await updateRoutes('reruns', () => recordReruns({ giteaBin, runnerBin }));
  await updateCases('contexts.json', contextCases(), recordContexts);
  await updateCases('merges.json', mergeCases(), recordMerge);
} finally {
  await live.stop();
}
if (tally.same + tally.changed === 0) {
  console.error(`Nothing was recorded: no case matches ${wanted}.`);
  process.exit(2);
}
console.log(`Gitea ${live.version}: ${tally.changed} changed, ${tally.same} as recorded.`);
