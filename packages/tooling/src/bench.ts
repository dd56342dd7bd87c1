// pnpm bench [peers] [jobs] [scale] [large] [options], as docs/performance.md describes.
import { cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { againstPeers } from './bench/against-peers';
import { atScale } from './bench/at-scale';
import { largeInputs } from './bench/large-inputs';
import { onRunner } from './bench/on-runner';
import { generateWorkflows, readWorkflows } from './bench/workflows';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '9' },
    only: { type: 'string' },
    repo: { type: 'string' },
    workflows: { type: 'string', default: '77' },
    python: { type: 'string', default: 'python3' },
    'pre-flip-script': { type: 'string' },
    'no-paths-script': { type: 'string' },
    'context-script': { type: 'string' },
    actionlint: { type: 'string' },
  },
});

function countOf(option: 'rounds' | 'workflows'): number {
  if (!/^[1-9]\d*$/.test(values[option])) throw new Error(`--${option} must be a whole number from 1 up.`);
  return Number(values[option]);
}

function program(variable: 'GITEA_BIN' | 'RUNNER_BIN'): string {
  const path = process.env[variable];
  if (!path) throw new Error(`Set ${variable}, or run "pnpm bench scale", which needs no real server.`);
  return path;
}

const [rounds, size] = [countOf('rounds'), countOf('workflows')];
const suites: Record<string, () => Promise<string>> = {
  peers: () =>
    againstPeers({
      giteaBin: program('GITEA_BIN'),
      workflows: values.repo === undefined ? generateWorkflows(size) : readWorkflows(values.repo),
      peers: values,
      only: values.only,
      rounds,
    }),
  // Never the workflows of --repo, which a runner would run.
  jobs: () => onRunner({ giteaBin: program('GITEA_BIN'), runnerBin: program('RUNNER_BIN'), size, rounds }),
  scale: () => atScale({ size, rounds }),
  large: () => largeInputs({ rounds, only: values.only }),
};
const chosen = (positionals.length > 0 ? positionals : Object.keys(suites)).map((name) => {
  const suite = suites[name];
  if (!suite) throw new Error(`There is no suite "${name}". Choose from ${Object.keys(suites).join(', ')}.`);
  return suite;
});

console.log(`Medians of ${rounds} rounds on ${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}.`);
for (const suite of chosen) console.log(`\n${await suite()}\nLoad average: ${loadavg()[0]?.toFixed(1)}`);
// The fake Gitea stops with the process, and would otherwise hold it open.
process.stdout.write('', () => process.exit());
