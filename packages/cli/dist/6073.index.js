export const id = 6073;
export const ids = [6073];
export const modules = {

/***/ 6073:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/base/problems.ts
var base_problems = __webpack_require__(3777);
// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/gate/inputs.ts
var inputs = __webpack_require__(4446);
// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
// EXTERNAL MODULE: ../core/src/base/nearest.ts
var nearest = __webpack_require__(999);
;// CONCATENATED MODULE: ../../actions/tests-ran/src/findings.ts

function outcomeOf({ tally, emptyEntries, unread }, expectations) {
    const { reports, suites, passed, failed, skipped } = tally.counts;
    const tests = passed + failed;
    // What is missing may be in the report that was not read.
    const isWhole = reports > 0 && unread.length === 0;
    const ran = `${(0,wording/* counted */.hS)(tests, 'test')} ran in ${(0,wording/* counted */.hS)(suites, 'suite')}`;
    return {
        findings: [
            ...emptyEntries.map(noReport),
            ...tally.failures.first.map(failure),
            ...(isWhole ? shortfalls(tally, expectations) : []),
            ...tally.unlistedSkips.first.map(unlistedSkip),
        ],
        lines: [...cutShort(tally.failures, 'failures'), ...cutShort(tally.unlistedSkips, 'skips that are not listed')],
        unverified: unread,
        summary: `Read ${(0,wording/* counted */.hS)(reports, 'report')}: ${ran}, and ${(0,wording/* counted */.hS)(skipped, 'was', 'were')} skipped`,
        checked: { reports, suites, tests, passed, failed, skipped },
        outputs: { tests: String(tests), skipped: String(skipped) },
    };
}
function shortfalls(tally, { minTests, minSuites, expectedSuites, maySkip }) {
    const { suites, passed, failed, skipped } = tally.counts;
    const isUnmatched = (entry) => !tally.matched.has(entry);
    const tooFew = (rule, count, least) => {
        const [input, unit] = rule === 'too-few-tests' ? ['min-tests', 'test'] : ['min-suites', 'suite'];
        const message = `only ${(0,wording/* counted */.hS)(count, unit)} ran, and "${input}" is ${least}`;
        const fix = `find out why the others did not run, or lower "${input}" if they were removed on purpose`;
        return count < least ? [{ rule, severity: 'error', message, fix }] : [];
    };
    return [
        ...(passed + failed === 0
            ? [nothingRan(skipped)]
            : [...tooFew('too-few-tests', passed + failed, minTests), ...tooFew('too-few-suites', suites, minSuites)]),
        ...expectedSuites.filter(isUnmatched).map((entry) => missingSuite(entry, tally)),
        ...maySkip.filter(isUnmatched).map(unusedEntry),
    ];
}
function nothingRan(skipped) {
    if (skipped === 0) {
        const fix = "correct the test command's filter and folders";
        return { rule: 'no-tests', severity: 'error', message: 'the reports contain no test', fix };
    }
    return {
        rule: 'all-tests-skipped',
        severity: 'error',
        message: `no test ran, and ${(0,wording/* counted */.hS)(skipped, 'was', 'were')} skipped`,
        fix: "give the tests what they need, such as a database, or correct the test command's filter",
    };
}
function noReport(entry) {
    return {
        rule: 'no-report',
        severity: 'error',
        message: `there is no report at "${entry}"`,
        subject: entry,
        explanation: 'The tests did not run, or they wrote their report somewhere else.',
        fix: 'make the test command write a report, earlier in the same job, and name that file in "reports"',
    };
}
function failure({ name, file, line, isSuite }) {
    return {
        rule: 'test-failed',
        severity: 'error',
        message: isSuite ? `suite \`${name}\` failed to build, start or finish` : `test \`${name}\` failed`,
        subject: name,
        file,
        line,
        fix: 'fix the failure. If the test step passed, also remove what hides its exit code, such as `|| true`',
    };
}
function unlistedSkip({ name, file, line }) {
    return {
        rule: 'unexpected-skip',
        severity: 'error',
        message: `test \`${name}\` was skipped, and "may-skip" does not list it`,
        subject: name,
        file,
        line,
        fix: `make it run, or add "${name.replace(/…$/, '*').replace(/\s#\s/g, '*')} # REASON" to "may-skip"`,
    };
}
function missingSuite({ written }, { suiteNames }) {
    const similar = (0,nearest/* nearest */.p)(written, suiteNames);
    return {
        rule: 'suite-missing',
        severity: 'error',
        message: `no test ran in the expected suite \`${written}\``,
        subject: written,
        explanation: similar && `Of the suites that ran, \`${similar}\` has the most similar name.`,
        fix: 'make the suite run, or correct "expected-suites"',
    };
}
function unusedEntry({ written }) {
    return {
        rule: 'unused-may-skip',
        severity: 'error',
        message: `\`${written}\` in "may-skip" matches no skipped test`,
        subject: written,
        explanation: 'It could hide a later skip that nobody has reviewed.',
        fix: 'remove the entry, or correct its name',
    };
}
function cutShort({ count, first }, what) {
    return count > first.length ? [`Only the first ${first.length} of ${count} ${what} are shown.`] : [];
}

// EXTERNAL MODULE: ../core/src/base/errors.ts
var errors = __webpack_require__(7418);
;// CONCATENATED MODULE: ../../actions/tests-ran/src/names.ts

/** Only `*` is special, since the names of tests are full of brackets and slashes. */
function namePattern(entry) {
    const written = entry.trim();
    const [first = '', ...middle] = written.normalize().split('*');
    const last = middle.pop();
    const matches = (name) => {
        if (last === undefined || !name.startsWith(first))
            return name === first;
        let at = first.length;
        for (const part of middle) {
            const found = name.indexOf(part, at);
            if (found < 0)
                return false;
            at = found + part.length;
        }
        return name.length - last.length >= at && name.endsWith(last);
    };
    return { written, matches };
}
/** The entry is `NAME # REASON`, or else `NAME: REASON`. */
function allowedSkip(entry) {
    const [, name] = /^(.*?\S)\s+#\s+\S/s.exec(entry) ?? /^(.*?\S):\s+\S/s.exec(entry) ?? [];
    if (name !== undefined)
        return namePattern(name);
    const bare = entry.trim().replace(/\s*[:#]$/, '');
    throw new errors/* UsageError */.eb(`"${bare}" in "may-skip" has no reason. Write "${bare} # why it may be skipped".`);
}
/** The suites around a test, its class and its file. All of pytest's tests are in one suite, but have classes. */
function groupsOf({ suite, className, source }) {
    const names = [className, source];
    for (let outer = suite; outer; outer = outer.parent)
        names.push(outer.name);
    return names.flatMap((name) => tidy(name) || []);
}
/** Every name by which `may-skip` can mean a test. */
function namesOf(testCase) {
    const [name, groups] = [tidy(testCase.name), groupsOf(testCase)];
    return [name, ...groups, ...groups.map((group) => `${group}.${name}`)];
}
/** The name that findings show. It is one of `namesOf`. */
function fullNameOf({ suite, className, name }) {
    const [group, own] = [tidy(className) || tidy(suite.name), tidy(name)];
    return group === own ? own : [group, own].filter(Boolean).join('.');
}
/** An entry has one line, and no blanks at its ends. */
function tidy(name = '') {
    return name
        .trim()
        .replace(/[\r\n]+/g, ' ')
        .normalize();
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ../../node_modules/.pnpm/tinyglobby@0.2.17/node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(1211);
;// CONCATENATED MODULE: ../../actions/tests-ran/src/read/find-reports.ts




/** Each file once, however many entries or links lead to it. */
function findReports(given, dir) {
    const entries = [...new Set(given.map((entry) => entry.trim()))];
    if (entries.every((entry) => entry.startsWith('!'))) {
        throw new errors/* UsageError */.eb('"reports" is required. Name the JUnit XML or `go test -json` files that the tests write.');
    }
    const matches = entries.map((entry) => ({ entry, paths: filesNamedBy(entry.replace(/^!/, ''), dir) }));
    const byRealPath = new Map();
    const emptyEntries = [];
    for (const [index, { entry, paths }] of matches.entries()) {
        if (entry.startsWith('!'))
            continue;
        const later = matches.slice(index + 1).filter((other) => other.entry.startsWith('!'));
        const takenBack = new Set(later.flatMap((other) => other.paths));
        const kept = paths.filter((path) => !takenBack.has(path));
        if (kept.length === 0)
            emptyEntries.push(entry);
        for (const path of kept)
            byRealPath.set((0,external_node_fs_.realpathSync)(path), { name: nameOf(path, dir), path });
    }
    return { files: [...byRealPath.values()], emptyEntries };
}
function filesNamedBy(entry, dir) {
    const path = (0,external_node_path_.resolve)(dir, entry);
    const kind = kindOf(path);
    if (kind === 'file')
        return [path];
    // Packages bring reports of their own, as samples.
    const ignore = ['**/.git/**', ...(entry.includes('node_modules') ? [] : ['**/node_modules/**'])];
    const options = { absolute: true, dot: true, expandDirectories: false, ignore };
    const found = kind === 'folder'
        ? (0,dist/* globSync */.AZ)('**/*.{xml,json,jsonl}', { ...options, cwd: path })
        : (0,dist/* globSync */.AZ)(entry, { ...options, cwd: dir });
    return found.map((file) => (0,external_node_path_.resolve)(file)).sort();
}
function kindOf(path) {
    try {
        return (0,external_node_fs_.statSync)(path).isDirectory() ? 'folder' : 'file';
    }
    catch {
        return undefined;
    }
}
function nameOf(path, dir) {
    const inside = (0,external_node_path_.relative)(dir, path);
    return (inside.startsWith(`..${external_node_path_.sep}`) || (0,external_node_path_.isAbsolute)(inside) ? path : inside).replaceAll(external_node_path_.sep, '/');
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ../core/src/read/sources/decode-text.ts
var decode_text = __webpack_require__(9239);
;// CONCATENATED MODULE: ../../actions/tests-ran/src/read/test-case.ts
class Malformed extends Error {
    line;
    constructor(line, cause) {
        super(cause);
        this.line = line;
    }
}
/** A copy to keep. V8 would keep a whole piece of the report in memory for one name that was cut from it. */
function detached(text) {
    return Buffer.from(text).toString();
}

;// CONCATENATED MODULE: ../../actions/tests-ran/src/read/subtests.ts

/**
 * Go reports a test as passed even if each of its subtests was skipped. Such a test has checked nothing, so it is
 * left out. In both of Go's formats a skipped subtest comes before the test that holds it.
 */
class Subtests {
    onCase;
    aboveSkipped = new Set();
    aboveRun = new Set();
    held = [];
    constructor(onCase) {
        this.onCase = onCase;
    }
    add(testCase) {
        const { name, result } = testCase;
        if (result === 'passed' && this.aboveSkipped.has(name)) {
            this.held.push(testCase);
            return;
        }
        const parents = result === 'skipped' ? this.aboveSkipped : this.aboveRun;
        for (let end = name.indexOf('/'); end > 0; end = name.indexOf('/', end + 1)) {
            if (!parents.has(name.slice(0, end)))
                parents.add(detached(name.slice(0, end)));
        }
        this.onCase(testCase);
    }
    /** To be called at the end of the package. */
    end() {
        for (const testCase of this.held)
            if (this.aboveRun.has(testCase.name))
                this.onCase(testCase);
    }
}

;// CONCATENATED MODULE: ../../actions/tests-ran/src/read/go-json.ts


const longestLine = 16 * 2 ** 20;
const results = new Map([
    ['pass', 'passed'],
    ['fail', 'failed'],
    ['skip', 'skipped'],
]);
/** Reads what `go test -json` prints: one event a line. */
class GoJsonParser {
    onCase;
    running = new Map();
    unfinishedLine = '';
    endedInReturn = false;
    line = 0;
    hasResults = false;
    constructor(onCase) {
        this.onCase = onCase;
    }
    write(text) {
        const lines = text.slice(this.endedInReturn && text.startsWith('\n') ? 1 : 0).split(/\r\n?|\n/);
        this.endedInReturn = text.endsWith('\r');
        lines[0] = this.unfinishedLine + lines[0];
        this.unfinishedLine = lines.pop() ?? '';
        for (const line of lines)
            this.readLine(line.trim());
        if (this.unfinishedLine.length > longestLine)
            throw notAnEvent(this.line + 1);
    }
    end() {
        if (this.unfinishedLine !== '')
            this.readLine(this.unfinishedLine.trim());
        const [name] = this.running.keys();
        if (name !== undefined)
            throw new Malformed(this.line, `the report is cut off: package \`${name}\` has no result`);
        if (!this.hasResults)
            throw new Malformed(this.line, 'the report is cut off: no package has a result');
    }
    readLine(text) {
        this.line++;
        if (text.startsWith('{'))
            return this.readEvent(eventIn(text, this.line));
        // Before Go 1.24, this one line is plain text.
        const [, unbuilt] = /^FAIL\s+(\S+) \[(?:build|setup) failed\]$/.exec(text) ?? [];
        if (unbuilt !== undefined)
            return this.readEvent({ Action: 'fail', Package: unbuilt });
        // `2>&1` adds the notes of the go command, such as "go: downloading".
        if (text !== '' && !/^go: (downloading|finding|extracting|found) /.test(text))
            throw notAnEvent(this.line);
    }
    readEvent({ Action: action, Package: name = '', Test: test }) {
        // A package that does not build also gets a `fail` event of its own.
        if (action.startsWith('build-'))
            return;
        const { line, onCase } = this;
        const state = this.running.get(name) ?? { suite: { name }, tests: new Subtests(onCase), hasFailedTest: false };
        this.running.set(name, state);
        const result = results.get(action);
        if (!result)
            return;
        if (test) {
            state.hasFailedTest ||= result === 'failed';
            return state.tests.add({ suite: state.suite, name: test, result, line });
        }
        state.tests.end();
        if (result === 'failed' && !state.hasFailedTest)
            onCase({ suite: state.suite, name: '', result, line });
        this.running.delete(name);
        this.hasResults = true;
    }
}
function eventIn(text, line) {
    let fields;
    try {
        fields = JSON.parse(text);
    }
    catch {
        throw notAnEvent(line);
    }
    const { Action, Package = '', Test = '' } = fields;
    if (typeof Action !== 'string' || typeof Package !== 'string' || typeof Test !== 'string')
        throw notAnEvent(line);
    return { Action, Package, Test };
}
function notAnEvent(line) {
    return new Malformed(line, 'this line is cut off, or is neither JUnit XML nor an event of `go test -json`');
}

// EXTERNAL MODULE: ../../node_modules/.pnpm/saxes@6.0.0/node_modules/saxes/saxes.js
var saxes = __webpack_require__(9517);
;// CONCATENATED MODULE: ../../actions/tests-ran/src/read/junit.ts



const longestText = 64 * 1024;
const deepestNesting = 200;
// XML forbids them, but tests print them, and some reporters copy them as they are.
const controlCharacters = /[^\0\t\n\r -~\u00a0-\uffff]/g;
class JunitParser {
    onCase;
    // Version 1.1 allows `&#27;`, with which colours begin. Saxes resolves no entity that a file declares.
    xml = new saxes/* SaxesParser */.wT({ xmlns: false, defaultXMLVersion: '1.1', forceXMLVersion: true });
    open = [];
    suite = { name: '' };
    testCase;
    subtests;
    constructor(onCase) {
        this.onCase = onCase;
        this.xml.on('opentag', ({ name, attributes }) => this.enter(name, attributes));
        this.xml.on('closetag', () => this.leave());
        this.xml.on('error', ({ message }) => this.fail(`the XML is cut off or malformed (${withoutPlace(message)})`));
    }
    write(text) {
        this.xml.write(text.replace(controlCharacters, ' '));
        // Saxes gathers a whole CDATA section or attribute, and one test's output can be most of a report.
        const gathered = Reflect.get(this.xml, 'text');
        if (typeof gathered === 'string' && gathered.length > longestText) {
            Reflect.set(this.xml, 'text', gathered.slice(0, longestText));
        }
    }
    end() {
        this.xml.close();
    }
    enter(tag, attributes) {
        const parent = this.open.at(-1);
        if (this.open.push(tag) > deepestNesting)
            this.fail(`the XML is nested more than ${deepestNesting} levels deep`);
        if (parent === undefined && tag !== 'testsuites' && tag !== 'testsuite') {
            this.fail('this is not a JUnit report, which begins with `testsuites` or `testsuite`');
        }
        if (tag === 'testsuite') {
            this.suite = { name: detached(attributes.name ?? ''), parent: this.suite };
        }
        else if (tag === 'testcase') {
            this.endCase();
            const { name, classname: className, file: source } = attributes;
            const result = resultOf(attributes);
            this.testCase = { suite: this.suite, name: name || '(no name)', className, source, result, line: this.xml.line };
        }
        else if (tag === 'failure' || tag === 'error') {
            if (this.testCase)
                this.testCase = { ...this.testCase, result: 'failed' };
            else
                this.onCase({ suite: this.suite, name: '', result: 'failed', line: this.xml.line });
        }
        else if (tag === 'skipped' && this.testCase?.result === 'passed') {
            this.testCase = { ...this.testCase, result: 'skipped' };
        }
        else if (tag === 'property' && attributes.name === 'go.version') {
            this.subtests ??= new Subtests(this.onCase);
        }
    }
    leave() {
        const tag = this.open.pop();
        if (tag === 'testcase')
            this.endCase();
        if (tag === 'testsuite' || this.open.length === 0) {
            this.subtests?.end();
            this.subtests = undefined;
            this.suite = this.suite.parent ?? this.suite;
        }
    }
    endCase() {
        if (this.testCase && this.subtests)
            this.subtests.add(this.testCase);
        else if (this.testCase)
            this.onCase(this.testCase);
        this.testCase = undefined;
    }
    fail(cause) {
        throw new Malformed(this.xml.line, cause);
    }
}
/** GoogleTest and CTest give the result in an attribute. */
function resultOf({ status = '', result = '' }) {
    const words = `${status} ${result}`;
    if (/\b(fail|failed|failure|error)\b/i.test(words))
        return 'failed';
    return /\b(notrun|skipped|disabled|suppressed|ignored|pending|todo)\b/i.test(words) ? 'skipped' : 'passed';
}
function withoutPlace(message) {
    return message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 100);
}

;// CONCATENATED MODULE: ../../actions/tests-ran/src/read/read-report.ts







/** Passes each test of a report on, and holds only a small piece of the file. Its first character tells the format. */
async function readReport({ name, path }, onCase) {
    let parser;
    let blankLines = 0;
    try {
        for await (const piece of textOf(path)) {
            const text = parser ? piece : piece.trimStart();
            if (!parser)
                blankLines += piece.slice(0, piece.length - text.length).split('\n').length - 1;
            if (text === '')
                continue;
            parser ??= text.startsWith('<') ? new JunitParser(onCase) : new GoJsonParser(onCase);
            parser.write(text);
        }
        if (!parser)
            throw new Malformed(1, 'the report is empty');
        parser.end();
    }
    catch (error) {
        if (error instanceof Malformed) {
            const remedy = 'Make sure that the test command ends before this step. If this file is not a report, leave it out of "reports".';
            throw new errors/* CouldNotCheck */.xy(`${name}:${error.line + (parser ? blankLines : 0)}: ${error.message}. ${remedy}`);
        }
        if (!(error instanceof Object && 'syscall' in error))
            throw error;
        throw new errors/* CouldNotCheck */.xy(`${name} cannot be read: ${(0,errors/* messageOf */.bD)(error)}. Make it readable, then run again.`);
    }
}
async function* textOf(path) {
    let decoder;
    for await (const bytes of (0,external_node_fs_.createReadStream)(path)) {
        decoder ??= decoderFor(bytes);
        yield decoder.decode(bytes, { stream: true });
    }
    yield decoder?.decode() ?? '';
}
/** PowerShell's `>` writes UTF-16, and an XML file may declare an older encoding. */
function decoderFor(start) {
    const [, declared] = /^<\?xml[^>]* encoding=["'](?!utf)([\w-]+)/i.exec(start.toString('latin1', 0, 200)) ?? [];
    try {
        return new external_node_util_.TextDecoder(declared ?? (0,decode_text/* encodingOf */.P)(start));
    }
    catch {
        // The tags can be read in any case.
        return new external_node_util_.TextDecoder();
    }
}

;// CONCATENATED MODULE: ../../actions/tests-ran/src/tally.ts



const mostSightings = 50;
const mostSuiteNames = 1000;
const longestName = 300;
/** Counts all, and keeps the first few. */
class Sightings {
    count = 0;
    first = [];
    add(testCase, file) {
        if (this.count++ >= mostSightings)
            return;
        const name = detached((0,wording/* shortened */.vI)(fullNameOf(testCase), longestName));
        this.first.push({ name, file, line: testCase.line, isSuite: testCase.name === '' });
    }
    include(other) {
        this.count += other.count;
        this.first.push(...other.first.slice(0, mostSightings - this.first.length));
    }
}
/** What reports hold. Its size does not grow with theirs. */
class Tally {
    expectations;
    counts = { reports: 0, suites: 0, passed: 0, failed: 0, skipped: 0 };
    failures = new Sightings();
    unlistedSkips = new Sightings();
    /** The entries of `expected-suites` in which a test ran, and those of `may-skip` that a skip matched. */
    matched = new Set();
    /** Some of the suites in which a test ran, to suggest in place of a missing one. */
    suiteNames = new Set();
    countedSuites = new WeakSet();
    constructor(expectations) {
        this.expectations = expectations;
    }
    add(testCase, file) {
        if (testCase.result === 'failed')
            this.failures.add(testCase, file);
        if (testCase.name === '')
            return;
        this.counts[testCase.result]++;
        if (testCase.result === 'skipped')
            this.addSkip(testCase, file);
        else
            this.addRun(testCase);
    }
    /** Adds the tally of one whole report. */
    include(report) {
        this.counts.reports++;
        for (const key of ['suites', 'passed', 'failed', 'skipped'])
            this.counts[key] += report.counts[key];
        this.failures.include(report.failures);
        this.unlistedSkips.include(report.unlistedSkips);
        for (const pattern of report.matched)
            this.matched.add(pattern);
        for (const name of report.suiteNames)
            this.noteSuite(name);
    }
    addSkip(testCase, file) {
        const { maySkip } = this.expectations;
        if (maySkip.length === 0)
            return;
        const names = namesOf(testCase);
        const entries = maySkip.filter((entry) => names.some((name) => entry.matches(name)));
        for (const entry of entries)
            this.matched.add(entry);
        if (entries.length === 0)
            this.unlistedSkips.add(testCase, file);
    }
    addRun(testCase) {
        if (!this.countedSuites.has(testCase.suite))
            this.counts.suites++;
        this.countedSuites.add(testCase.suite);
        const awaited = this.expectations.expectedSuites.filter((entry) => !this.matched.has(entry));
        if (awaited.length === 0)
            return;
        for (const name of groupsOf(testCase)) {
            this.noteSuite(name);
            for (const entry of awaited)
                if (entry.matches(name))
                    this.matched.add(entry);
        }
    }
    noteSuite(name) {
        const hasRoom = this.suiteNames.size < mostSuiteNames && name.length <= longestName;
        if (hasRoom && !this.suiteNames.has(name))
            this.suiteNames.add(detached(name));
    }
}

;// CONCATENATED MODULE: ../../actions/tests-ran/src/gate.ts







const gate = (0,define_gate/* defineGate */.p)({
    name: 'tests-ran',
    summary: 'Reads the test reports, and fails unless the tests really ran and passed.',
    example: "gates tests-ran --reports 'reports/*.xml' --min-tests 100",
    reads: [],
    inputs: {
        reports: {
            ...(0,inputs/* list */.p_)({
                about: 'A JUnit XML or `go test -json` report, as a file, folder or glob. Start an entry with `!` to leave it out.',
                placeholder: 'GLOB',
            }),
            required: true,
        },
        'min-tests': (0,inputs/* count */.U9)({ about: 'How many tests must have run.', default: 1 }),
        'min-suites': (0,inputs/* count */.U9)({ about: 'In how many suites a test must have run.', default: 1 }),
        'expected-suites': (0,inputs/* list */.p_)({ about: 'A suite in which a test must have run.', placeholder: 'NAME' }),
        'may-skip': (0,inputs/* list */.p_)({
            about: 'A test or suite that may be skipped, as `NAME # REASON`. If any is listed, every other skip fails.',
            placeholder: 'ENTRY',
        }),
    },
    outputs: { tests: 'How many tests ran.', skipped: 'How many tests were skipped.' },
    async run({ inputs, subject }) {
        const expectations = {
            minTests: inputs['min-tests'],
            minSuites: inputs['min-suites'],
            expectedSuites: inputs['expected-suites'].map(namePattern),
            maySkip: inputs['may-skip'].filter((entry) => !entry.trim().startsWith('# ')).map(allowedSkip),
        };
        const { files, emptyEntries } = findReports(inputs.reports, subject.settings.dir ?? '.');
        const [tally, problems] = [new Tally(expectations), new base_problems/* Problems */.Z()];
        for (const file of files) {
            // Nothing counts from a report that is not whole.
            const whole = await problems.unlessUnchecked(tallyOf(file, expectations));
            if (whole)
                tally.include(whole);
        }
        return outcomeOf({ tally, emptyEntries, unread: problems.reasons }, expectations);
    },
});
async function tallyOf(file, expectations) {
    const tally = new Tally(expectations);
    await readReport(file, (testCase) => tally.add(testCase, file.name));
    return tally;
}


/***/ }),

/***/ 999:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ likelyMeant),
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6151);

/** The candidate that is fewest edits from `word`, whatever the letter case. */
function nearest(word, candidates) {
    let best;
    for (const candidate of candidates) {
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word.toLowerCase(), candidate.toLowerCase());
        if (!best || edits < best.edits)
            best = { candidate, edits };
    }
    return best?.candidate;
}
/** The nearest candidate, if it is near enough for `word` to be a typo. */
function likelyMeant(word, candidates) {
    const candidate = nearest(word, candidates);
    if (candidate === undefined)
        return undefined;
    const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word.toLowerCase(), candidate.toLowerCase());
    return edits <= Math.max(2, Math.floor(word.length / 4)) ? candidate : undefined;
}


/***/ }),

/***/ 3777:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ Problems)
/* harmony export */ });
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7418);

/** Gathers what could not be checked, for a gate that goes on with the rest and ends as unverified. */
class Problems {
    seen = new Set();
    /** Each reason once. */
    get reasons() {
        return [...this.seen];
    }
    /** The result, or `undefined` with the reason noted. */
    async unlessUnchecked(work) {
        try {
            return await work;
        }
        catch (error) {
            if (!(error instanceof _errors__WEBPACK_IMPORTED_MODULE_0__/* .CouldNotCheck */ .xy))
                throw error;
            this.seen.add(error.message);
            return undefined;
        }
    }
}


/***/ }),

/***/ 1430:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ defineGate)
/* harmony export */ });
function defineGate(gate) {
    return gate;
}


/***/ }),

/***/ 9239:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ encodingOf),
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
/** UTF-8, or UTF-16 by its byte-order mark or by the zero bytes of its first characters. */
function encodingOf(bytes) {
    const [a, b, c, d] = bytes;
    if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0))
        return 'utf-16le';
    if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d))
        return 'utf-16be';
    return 'utf-8';
}
/** The text without its byte-order mark. Bytes that are not valid in its encoding become U+FFFD. */
function decodeText(bytes) {
    return new TextDecoder(encodingOf(bytes)).decode(bytes);
}


/***/ })

};
