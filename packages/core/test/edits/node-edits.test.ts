import { expect, test } from '@jest/globals';
import { applyEdits } from '../../src/base/remedy';
import {
  append,
  commentAbove,
  fieldOf,
  insertStep,
  remove,
  removeKey,
  renameKey,
  replaceInScript,
  setKey,
} from '../../src/model/edits/node-edits';
import { toTextEdits } from '../../src/model/edits/text-edits';
import { profileOf, read } from '../workflows/in-memory';

const head = 'on: push\njobs:\n';

/** The jobs after an edit to the last of them. */
function edited(jobs, edit) {
  const reading = read(head + jobs);
  const workflow = reading.workflow ?? reading;
  const edits = toTextEdits([edit(workflow.jobs.at(-1), workflow)].flat(), profileOf('1.27.0'));
  return edits && applyEdits(head + jobs, edits).slice(head.length);
}

const dropMask = ({ steps: [step] }) => {
  const start = step.run.indexOf(' || true');
  return replaceInScript(step, { start, end: start + ' || true'.length }, '');
};

test.each([
  [
    '  a:\n    needs: b # c\n    x: 1',
    (job) => setKey(job, 'if', 'always()', ['needs']),
    '  a:\n    needs: b # c\n    if: always()\n    x: 1',
  ],
  ['  a:\n    # c\n    x: 1\n', (job) => setKey(job, 'if', '!x', []), "  a:\n    if: '!x'\n    # c\n    x: 1\n"],
  ['  a:\n    if: "x" # c\n', (job) => setKey(job, 'if', 'y'), '  a:\n    if: "y" # c\n'],
  ['  a: { x: 1 }\n', (job) => setKey(job, 'if', '${{ y }}'), "  a: { x: 1, if: '${{ y }}' }\n"],
  ['  a:\n    needs: b\n', (job) => append(job, 'needs', ['c']), '  a:\n    needs: [b, c]\n'],
  ["  a:\n    needs: ['b']\n", (job) => append(job, 'needs', ['c']), "  a:\n    needs: ['b', 'c']\n"],
  [
    '  a:\n    needs:\n    - b # c\n',
    (job) => append(job, 'needs', ['1']),
    "  a:\n    needs:\n    - b # c\n    - '1'\n",
  ],
  ['  a:\n    x: 1\n    y: 2 # c\n    z: 3\n', (job) => removeKey(job, 'y'), '  a:\n    x: 1\n    # c\n    z: 3\n'],
  [
    '  a:\n    steps:\n    - if: x\n      run: y\n',
    ({ steps }) => removeKey(steps[0], 'if'),
    '  a:\n    steps:\n    - run: y\n',
  ],
  ['  a:\n    need: b\n', (job) => renameKey(job, 'need', 'needs'), '  a:\n    needs: b\n'],
  ['  a:\n    x: 1\n', (_, file) => commentAbove(fieldOf(file, 'jobs'), 'a', 'c'), '  # c\n  a:\n    x: 1\n'],
  [
    '  a:\n    steps:\n      - run: y\n',
    (job) => insertStep(job, 0, { uses: 'x', with: { p: 'a\nb\n' } }),
    '  a:\n    steps:\n      - uses: x\n        with:\n          p: |\n            a\n            b\n      - run: y\n',
  ],
  [
    '  a:\n    steps:\n    - run: |\n        x || true # c\n        y\n',
    dropMask,
    '  a:\n    steps:\n    - run: |\n        x # c\n        y\n',
  ],
  [
    '  a:\n    steps:\n    - run: >\n        x\n        y\n        || true\n',
    dropMask,
    '  a:\n    steps:\n    - run: >\n        x\n        y\n',
  ],
  ["  a:\n    steps:\n    - run: 'x ''y'' || true'\n", dropMask, "  a:\n    steps:\n    - run: 'x ''y'''\n"],
])('an edit of %j changes nothing else', (before, edit, after) => {
  expect(edited(before, edit)).toBe(after);
});

test.each([
  ['an alias', '  a: { needs: &n [x] }\n  b: { needs: *n }\n', (job) => append(job, 'needs', ['y'])],
  ['a job that is an alias', '  a: &j { if: x }\n  b: *j\n', (job) => setKey(job, 'if', 'y')],
  ['a value below an alias', '  a: &j { if: x, y: 1 }\n  b: *j\n', (job) => remove(fieldOf(job, 'if'))],
  ['a merge key', '  a: &j { if: x }\n  b: { <<: *j }\n', (job) => setKey(job, 'if', 'y')],
  ['an anchor that has an alias', '  a: &j { if: x }\n  b: *j\n', (_, { jobs }) => setKey(jobs[0], 'if', 'y')],
])('an edit through %s is refused', (_, before, edit) => {
  expect(edited(before, edit)).toBeUndefined();
});
