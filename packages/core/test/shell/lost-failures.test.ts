import { describe, expect, test } from '@jest/globals';
import { lostFailuresIn } from '../../src/audit/analysis/lost-failures';
import { analysisOf } from '../rules/table';

/** What the first step loses: `<mask>`, with `?` where it is only a note. */
async function lostIn(step, ...later) {
  const steps = [typeof step === 'string' ? { run: step } : step, ...later];
  const text = JSON.stringify({ on: 'pull_request', jobs: { test: { 'runs-on': 'ubuntu-latest', steps } } });
  const [workflow] = (await analysisOf({ files: { '.gitea/workflows/ci.yml': text }, required: [] }, '1.27.0')).live;
  const [job] = workflow.jobs;
  const { lost, unread } = lostFailuresIn(job.steps[0], { job, workflow, scope: {} });
  return unread ?? lost.map(({ mask, doubt }) => mask.kind + (doubt ? '?' : '')).join(' ');
}

const underSh = (run) => ({ run, shell: 'sh' });

describe('a failure that is lost', () => {
  test.each([
    ['make test || :', 'or'],
    ['npm test || exit 0', 'or'],
    ['pytest -q \\\n  || echo "::warning::tests failed"', 'or'],
    ['go test ./... || /bin/true', 'or'],
    ['cd app && npm run lint || true', 'or'],
    ['make test && echo ok || echo failed', 'or'],
    ['make test || { cat log; docker compose logs; }', 'or'],
    ['(cd app; cargo +nightly clippy) || true', 'or'],
    ['CI=1 timeout 10m npx jest --ci || true', 'or'],
    ['sudo -E make -j4 -C app check || true', 'or'],
    ['python3 -m pytest || true', 'or'],
    ['cargo fmt --all -- --check || true', 'or'],
    ['uv run --with x ruff check . || true', 'or'],
    ['./gradlew clean test || true', 'or'],
    ['./scripts/conformance.sh || true', 'or'],
    ['bash -x ci/run-tests.sh || true', 'or'],
    ['"$GITHUB_WORKSPACE/ci/lint.sh" || true', 'or'],
    ['docker compose run --rm app pytest || true', 'or'],
    ['pnpm --filter web test || true', 'or'],
    ['make test || make test || true', 'or'],
    ['make test || failed=1\necho "failed: $failed"', 'or'],
    ['make test || echo "failed=1" >> "$GITHUB_OUTPUT"', 'or'],
    ['for dir in a b; do make -C "$dir" test || true; done', 'or'],
    ['for dir in */; do (cd "$dir" && make test) || continue; done', 'or'],
    ['quietly() { "$@" || true; }\nquietly make test', 'or'],
    ['make test || true\ntest -f report.xml', 'or'],
    ['out=$(make test 2>&1) || true\necho "$out"', 'or'],
    ['make lint || true\nmake test || true', 'or or'],
    ['task=test\ngo $task ./... || true', 'or'],
    ['tool=pytest\ndocker exec app $tool || true', 'or'],
    ['make lint && make test\necho done', 'and-list'],
    ['for try in 1 2 3; do make test && break; sleep 5; done', 'and-list'],
    ['set +e\nmake lint\nmake test', 'no-errexit'],
    ['set +o errexit; make test; status=$?; echo "$status"', 'no-errexit'],
    ['set +e\nmake test\necho finished\nexit $?', 'no-errexit'],
    [{ run: 'make test\necho done', shell: 'bash {0}' }, 'no-errexit'],
    ['if ! make test; then echo "failed"; fi', 'condition'],
    ['if npm test; then echo good; else echo bad; fi', 'condition'],
    ['if ! make test; then exit 0; fi', 'condition'],
    ['echo "result: $(make test)"', 'substitution'],
    ['export OUT=`pytest`', 'substitution'],
    ['run() { local out=$(make test); }\nrun', 'substitution'],
    ['make test &\nwait', 'background'],
    ["trap 'exit 0' EXIT\nmake test", 'elsewhere'],
    ['all() { make test; echo done; }\nall || exit 1', 'elsewhere'],
    ['set +o pipefail\nmake test | tail -n 20', 'pipe'],
    [underSh("go test ./... | grep -v 'no test files'"), 'pipe'],
    [underSh('make test | tee log\nexit $?'), 'pipe'],
    [{ run: 'make test | tee log', shell: 'bash -e {0}' }, 'pipe'],
  ])('%j', async (step, mask) => {
    expect(await lostIn(step)).toBe(mask);
  });

  test('a log that is only uploaded does not keep it', async () => {
    const upload = { uses: 'actions/upload-artifact@v3', with: { path: 'test.log' } };
    expect(await lostIn('make test > test.log || true', upload, { run: 'tail test.log' })).toBe('or');
  });
});

describe('what is meant', () => {
  test.each([
    'make lint && make test',
    'echo start\nmake lint && make test',
    'make test || exit 1',
    'make test || exit $?',
    'make test || { cat log; exit 1; }',
    'make test || (echo failed && exit 1)',
    'make test || false',
    'die() { echo "$1"; exit 1; }\nmake test || die "tests failed"',
    'make test || make test',
    'pytest || pytest --last-failed',
    'pytest || [ $? -eq 5 ]',
    'for try in 1 2 3; do make test && exit 0; sleep 5; done\nexit 1',
    'for try in $(seq 3); do make test && break; [ "$try" = 3 ] && exit 1; done',
    'n=0\nuntil make test; do n=$((n + 1)); [ $n -lt 3 ] || exit 1; done',
    'ok=false\nfor i in {1..3}; do if make test; then ok=true; break; fi; done\n$ok',
    'make test || status=$?\nrm -rf tmp\nexit ${status:-0}',
    'FAILED=0\nmake lint || FAILED=1\nmake test || FAILED=1\n[ "$FAILED" -eq 0 ]',
    'bad=()\nfor d in a b; do make -C $d test || bad+=("$d"); done\n(( ${#bad[@]} == 0 ))',
    'set +e\nmake test\nstatus=$?\nset -e\nif [ $status -ne 0 ]; then exit $status; fi',
    'set +e\nrm stale\nset -e\nmake test\necho done',
    'set +e\necho start\nmake test',
    'set +o pipefail\nmake test | tee log\nexit "${PIPESTATUS[0]}"',
    { run: 'set -euo pipefail\nmake test | tee log', shell: 'bash {0}' },
    underSh('make test | tee log\n! grep FAIL log'),
    underSh('cat list | xargs shellcheck'),
    'make test > log || true\ngrep -q PASS log',
    'if ! make test; then echo failed; exit 1; fi',
    'if make test; then echo "it must fail"; exit 1; fi',
    'out=$(make test)\necho "$out"',
    'test -z "$(gofmt -l .)"',
    'files=$(gofmt -l . || true)\nif [ -n "$files" ]; then exit 1; fi',
    'make test &\npid=$!\nwait "$pid"',
    "trap 'docker compose down || true' EXIT\nmake test",
    "set +e\ntrap 'failed=1' ERR\nmake test\nexit ${failed:-0}",
    'docker rm -f db || true',
    'make clean || true',
    'ruff format . || true',
    'make test || kill $$',
    'docker run --rm alpine sh -c "wget -qO- http://app/health" || echo down',
    './scripts/cleanup-test-db.sh || true',
    'npm ci || true',
    'grep -r TODO src || true',
    'eslint --version || true',
    'command -v shellcheck || echo missing',
    'if ./scripts/has-changes.sh; then make test; fi',
    'echo "version=$(./scripts/next.sh)" >> "$GITHUB_OUTPUT"',
    './bin/app &\nmake test',
    'echo "make test || true"',
    '# make test || true\nmake test',
    'cat <<END\nmake test || true\nEND',
  ])('%j', async (step) => {
    expect(await lostIn(step)).toBe('');
  });

  test.each([
    [
      'make test || echo "failed=yes" >> "$GITHUB_OUTPUT"',
      { if: "steps.first.outputs.failed == 'yes'", run: 'exit 1' },
    ],
    ['set +e\nmake test\necho "CODE=$?" >> "$GITHUB_ENV"', { run: 'exit "$CODE"' }],
    [
      './detect.py || echo "all=true" >> "$GITHUB_OUTPUT"',
      { if: "steps.first.outputs.all == 'true'", run: 'make test' },
    ],
    ['make test || touch failed', { run: 'test ! -e failed' }],
    ['pytest --junitxml=out/report.xml || true', { run: 'python ci/compare.py out/report.xml' }],
  ])('%j, with a later step that reads it', async (run, later) => {
    expect(await lostIn({ id: 'first', run }, later)).toBe('');
  });
});

describe('what is not sure', () => {
  test.each([
    ['frobnicate || true', 'or?'],
    ['make frobnicate || true', 'or?'],
    ['make test || handle-it', 'or?'],
    ['make test || ./report-failure.sh', 'or?'],
    ['${{ inputs.command }} || true', 'or?'],
    [{ run: 'print(1)', shell: 'python' }, 'other-shell'],
    ['if make test; then echo', 'not-shell'],
  ])('%j', async (step, expected) => {
    expect(await lostIn(step)).toBe(expected);
  });
});
