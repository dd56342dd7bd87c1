/**
 * The lines with which test runners report a failure. A count must be above zero. A carriage return starts a line
 * too, so they are used with the flag `m`. No pattern can try one place of a line more than a few times.
 */
export const failureLines: readonly RegExp[] = [
  /::error::|^[ \t]*::error [^:]*::/,
  // Go, unittest, Ginkgo and Deno, and with its leading blank the coloured badge of jest and Vitest
  /--- FAIL|^ ?FAIL(?:ED|ING|URES?)?(?![\w=])/,
  // gotestsum, and go test -json
  /^=== (?:FAIL: |Failed$|Errors$)|^DONE (?:\d+ \w+, ){1,4}[1-9]\d* (?:failure|error)s?\b/,
  /^\{(?:"\w+":"[^"\r]*",)?"Action":"(?:build-)?fail"/,
  // jest and Vitest
  /^[ \t]*(?:Tests|Test Suites|Test Files):? +[1-9]\d* failed/,
  /^[ \t]*(?:✕ |● Test suite failed to run|● [^›\r]+ › )/,
  // Mocha and Cypress, Playwright, Bun and AVA; Karma
  /^[ \t]*[1-9]\d* (?:failing|failed|fail|tests? failed)$|: Executed \d+ of \d+ \([1-9]\d* FAILED\)/,
  // Node's own runner, and TAP as Bats and Perl print it. There a test that is marked TODO may fail.
  /^(?:#|ℹ) (?:fail|cancelled) +[1-9]|^[ \t]*not ok \d+\b(?!.*# *(?:TODO|SKIP|todo|skip))|^Result: FAIL$/,
  // pytest
  /^=+ (?:FAILURES|ERRORS) =|^ERROR [^\s:]+\.py\b| FAILED +\[ *\d+%\]/,
  /^(?:=+ )?(?:\d+ \w+, ){0,9}[1-9]\d* (?:failed|errors?)(?:, \d+ \w+){0,9} in \d[\d.]* ?s/,
  // cargo and nextest
  /^test result: FAILED|^test .* \.\.\. FAILED|^error: (?:test failed|test run failed|could not compile)/,
  /^ *Summary \[[ \d.]+s\] [\d/]+ tests? run: .*\b[1-9]\d* failed/,
  // Maven, Gradle and sbt
  /^(?:\[\w+\] )?Tests run: \d+, Failures: (?:[1-9]|0, Errors: [1-9])|^(?:\[\w+\] )?BUILD FAIL(?:URE|ED)\b/,
  /^\d+ tests? completed, [1-9]\d* failed|^> Task \S+ FAILED$|\*\*\* \d+ TESTS? FAILED \*\*\*/,
  // RSpec, Jasmine, ExUnit and Minitest
  /^(?:\d+ (?:examples?|specs?|tests?|doctests?|propert(?:y|ies)|runs|assertions), ){1,3}(?:0 failures, )?[1-9]\d* (?:failure|error)s?\b/,
  // PHPUnit
  /^ERRORS!$|^Tests: \d+, Assertions: \d+, (?:Errors|Failures): [1-9]/,
  // .NET
  /^Failed! +- Failed: +[1-9]|^Test Run Failed\.|^Test summary: total: \d+, failed: [1-9]/,
  // GoogleTest and CTest
  /^\[ {2}FAILED {2}\] |^\d+% tests passed, [1-9]\d* tests? failed/,
  // XCTest and Dart
  /^[ \t]*Executed \d+ tests?, with (?:\d+ tests? skipped and )?[1-9]\d* failure|: Some tests failed\.$/,
];
