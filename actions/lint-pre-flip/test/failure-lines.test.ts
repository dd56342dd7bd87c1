import { expect, test } from '@jest/globals';
import { showsFailure } from '../src/log/markers';

test.each([
  ['gotestsum', '=== FAIL: cart TestTotals/two_items (0.00s)', '=== SKIP: db TestSaves (0.00s)'],
  ['gotestsum', 'DONE 4 tests, 2 failures in 0.005s', 'DONE 7 tests, 2 skipped in 0.013s'],
  ['gotestsum', 'DONE 7 tests, 2 skipped, 1 error in 0.020s', 'DONE 0 tests in 0.004s'],
  ['go test -json', '{"Time":"2026-01-01T00:00:00Z","Action":"fail","Package":"p"}', '{"Action":"pass","Test":"fail"}'],
  ['Vitest', '      Tests  1 failed | 2 passed (3)', '      Tests  3 passed (3)'],
  ['Mocha', '  2 failing', '  2 failing disks were replaced'],
  ['Playwright', '  1 failed', '  1 flaky'],
  ['Bun', ' 1 fail', ' 0 fail'],
  ['AVA', '  1 test failed', '  1 known failure'],
  ['Karma', 'Chrome 120: Executed 3 of 3 (1 FAILED) (0.1 secs)', 'Chrome 120: Executed 3 of 3 SUCCESS (0.1 secs)'],
  ['Node', 'ℹ fail 1', 'ℹ fail 0'],
  ['Node', '# fail 2', '# fail 0'],
  ['TAP', '    not ok 2 - adds', 'not ok 2 - adds # TODO later'],
  ['TAP', 'not ok 1 prints --- FAIL', 'ok 1 prints --- FAIL'],
  ['unittest', 'FAILED (failures=1)', 'OK (expected failures=1)'],
  [
    'nextest',
    '     Summary [   0.012s] 3 tests run: 2 passed, 1 failed',
    '     Summary [   0.012s] 3 tests run: 3 passed, 0 skipped',
  ],
  [
    'Maven',
    '[ERROR] Tests run: 6, Failures: 1, Errors: 1, Skipped: 1',
    '[INFO] Tests run: 6, Failures: 0, Errors: 0, Skipped: 1',
  ],
  [
    'Maven',
    '[ERROR] Tests run: 6, Failures: 0, Errors: 1, Skipped: 0',
    '[WARNING] Tests run: 1, Failures: 0, Errors: 0, Flakes: 1',
  ],
  ['Maven', '[INFO] BUILD FAILURE', '[INFO] BUILD SUCCESS'],
  ['Gradle', '3 tests completed, 1 failed', 'BUILD SUCCESSFUL in 2s'],
  ['Gradle', '> Task :app:test FAILED', '> Task :app:test UP-TO-DATE'],
  ['sbt', '[info] *** 1 TEST FAILED ***', '[info] Tests: succeeded 3, failed 0'],
  ['RSpec', '3 examples, 1 failure', '3 examples, 0 failures, 1 pending'],
  ['RSpec', '0 examples, 0 failures, 1 error occurred outside of examples', '0 examples, 0 failures'],
  ['ExUnit', '1 doctest, 3 tests, 2 failures', '1 doctest, 3 tests, 0 failures'],
  [
    'Minitest',
    '3 runs, 5 assertions, 0 failures, 1 errors, 0 skips',
    '3 runs, 5 assertions, 0 failures, 0 errors, 1 skips',
  ],
  ['PHPUnit', 'Tests: 3, Assertions: 2, Errors: 1.', 'Tests: 3, Assertions: 2, Skipped: 1.'],
  ['.NET', 'Failed!  - Failed:     1, Passed:     2', 'Passed!  - Failed:     0, Passed:     3'],
  ['.NET', 'Test summary: total: 3, failed: 1, succeeded: 2', 'Test summary: total: 3, failed: 0, succeeded: 3'],
  ['GoogleTest', '[  FAILED  ] Cart.Adds (0 ms)', '[  PASSED  ] 3 tests.'],
  ['CTest', '67% tests passed, 1 tests failed out of 3', '100% tests passed, 0 tests failed out of 3'],
  [
    'XCTest',
    '\t Executed 3 tests, with 1 failure (0 unexpected)',
    '\t Executed 3 tests, with 0 failures (0 unexpected)',
  ],
  ['Dart', '00:01 +2 -1: Some tests failed.', '00:01 +3: All tests passed!'],
])('%s: %j is a failure, and %j is none', (_runner, failed, passed) => {
  expect([showsFailure(failed, []), showsFailure(passed, [])]).toEqual([true, false]);
});
