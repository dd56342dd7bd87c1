import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { lostFailuresIn, playFailures } from '../../src/audit/analysis/lost-failures';
import { readWorkflow } from '../../src/model/workflows/read-workflow';
import { profileOf } from '../workflows/in-memory';
import { environment, scriptsIn } from './generated-scripts';

const numRuns = 3 * Number(process.env.SHELL_SCRIPTS ?? 100);
const seed = Number(process.env.SHELL_SEED ?? 12);

const env = { ...environment, TASK: 'test', TOOL: 'pytest', MODE: '--check' };
const programs = fc.constantFrom(
  ...['make test', './ci/run.sh', 'unheard-of', 'python3 -c pass', 'docker logs "$A"', 'timeout 5 $TOOL'],
  ...['go $TASK', 'npm run "$TASK"', 'docker exec app $TOOL', 'cargo fmt $MODE', "go ${{ 'test' }}"],
);

/** In a long script something nearly always calls for a full look, so most are short. */
const shortScripts = fc
  .array(
    fc.constantFrom(
      ...['check 3', 'check 3', 'echo done', 'set +e', 'set +o pipefail', 'set -e', 'wait', "trap 'exit 0' EXIT"],
      ...['check 3 &', 'check 3 | cat', 'check 3 && echo fine', 'check 3 || :', '! check 3', 'x=$(check 3)', 'exit 0'],
      ...['echo "$(check 3)"', 'echo `check 3`', 'cat <(check 3)', 'if check 3; then :; fi', '(check 3) 2>&1'],
      ...[
        'run() { check 3; :; }; run',
        'for i in 1 2; do check 3; done',
        'until check 3; do break; done',
        '{ check 3; }',
      ],
      ...[
        '! { check 3; }',
        'check 3 |& cat',
        'shopt -uo errexit',
        'if(check 3); then :; fi',
        'set \\\n+e',
        'eval "set +e"',
      ],
    ),
    { minLength: 1, maxLength: 3 },
  )
  .map((lines) => lines.join('\n'));

test.each(['bash', 'bash {0}', 'sh'])('under %s, a script that is not played loses no failure', (shell) => {
  const seen = { losing: 0, sound: 0 };
  const agrees = (script, program) => {
    const step = { shell, env, run: script.replaceAll('check 3', () => program).replaceAll('check 0', 'true') };
    const text = JSON.stringify({ on: 'push', jobs: { test: { 'runs-on': 'x', steps: [step] } } });
    const workflow = readWorkflow('ci.yml', Buffer.from(text), profileOf('1.27.0'));
    const [job] = workflow.jobs;
    const [quick, full] = [lostFailuresIn, playFailures].map((read) =>
      read(job.steps[0], { job, workflow, scope: {} }).lost.map(({ command, mask }) => [command.start, mask.kind]),
    );
    expect(quick).toEqual(full);
    seen[full.length > 0 ? 'losing' : 'sound']++;
  };
  const scripts = fc.oneof({ arbitrary: shortScripts, weight: 4 }, scriptsIn(shell === 'sh' ? 'sh' : 'bash'));
  fc.assert(fc.property(scripts, programs, agrees), { seed, numRuns });
  expect(Math.min(seen.losing, seen.sound)).toBeGreaterThan(numRuns / 10);
});
