export const id = 3025;
export const ids = [3025];
export const modules = {

/***/ 5203:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ encodeChanges)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7418);
/* harmony import */ var _molecule_gates_core_sources__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9239);


/** The new bytes of each file, in the encoding that it has now. */
function encodeChanges(files, snapshot) {
    return Promise.all(files.map(async (fixed) => {
        const oldBytes = Buffer.from((await (await snapshot.find(fixed.file))?.read()) ?? []);
        const encoding = (0,_molecule_gates_core_sources__WEBPACK_IMPORTED_MODULE_0__/* .encodingOf */ .P)(oldBytes);
        const encode = (text) => {
            if (encoding === 'utf-8')
                return Buffer.from(text);
            const bytes = Buffer.from(text, 'utf16le');
            return encoding === 'utf-16be' ? bytes.swap16() : bytes;
        };
        if (!encode(fixed.before).equals(oldBytes)) {
            throw new _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_1__/* .CouldNotCheck */ .xy(`Nothing was written: ${fixed.file} has changed since it was read, or is too long for the server to read it whole. Check the file, then run again.`);
        }
        return { ...fixed, isUtf8: encoding === 'utf-8', oldBytes, newBytes: encode(fixed.after) };
    }));
}


/***/ }),

/***/ 8485:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ diffOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3975);



const base85Digits = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~';
const bytesPerLine = 52;
/** Git takes a UTF-16 file for a binary one, and applies no text diff to it. */
function diffOf({ file, before, after, isUtf8, oldBytes, newBytes }) {
    if (isUtf8)
        return (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .unifiedDiff */ .W)(file, before, after);
    const index = `index ${blobId(oldBytes)}..${blobId(newBytes)}`;
    const data = base85Lines((0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.deflateSync)(newBytes));
    return [(0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .diffHeader */ .b)(file), index, 'GIT binary patch', `literal ${newBytes.length}`, ...data, '', ''].join('\n');
}
function blobId(bytes) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}
/** In git's own form: each line starts with a letter that counts its bytes, and four bytes make five digits. */
function base85Lines(bytes) {
    const lines = [];
    for (let start = 0; start < bytes.length; start += bytesPerLine) {
        const part = bytes.subarray(start, start + bytesPerLine);
        const padded = Buffer.concat([part], Math.ceil(part.length / 4) * 4);
        let line = base85Digits.charAt(base85Digits.indexOf('A') + part.length - 1);
        for (let at = 0; at < padded.length; at += 4) {
            const word = padded.readUInt32BE(at);
            line += [4, 3, 2, 1, 0].map((power) => base85Digits.charAt(Math.floor(word / 85 ** power) % 85)).join('');
        }
        lines.push(line);
    }
    return lines;
}


/***/ }),

/***/ 3025:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/audit/remedies/fix-in-passes.ts
var fix_in_passes = __webpack_require__(5705);
// EXTERNAL MODULE: ../core/src/audit/audit.ts
var audit = __webpack_require__(7044);
// EXTERNAL MODULE: ../core/src/audit/remedies/with-remedies.ts + 1 modules
var with_remedies = __webpack_require__(3534);
// EXTERNAL MODULE: ../core/src/audit/analysis/checked.ts
var checked = __webpack_require__(1959);
// EXTERNAL MODULE: ../core/src/base/errors.ts
var errors = __webpack_require__(7418);
// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/gate/inputs.ts
var inputs = __webpack_require__(4446);
// EXTERNAL MODULE: ../core/src/read/sources/folder-snapshot.ts
var folder_snapshot = __webpack_require__(2410);
// EXTERNAL MODULE: ../core/src/read/workflows/read-branch.ts
var read_branch = __webpack_require__(4870);
// EXTERNAL MODULE: ./src/fix/file-bytes.ts
var file_bytes = __webpack_require__(5203);
// EXTERNAL MODULE: ./src/fix/file-diff.ts
var file_diff = __webpack_require__(8485);
// EXTERNAL MODULE: ../core/src/audit/analysis/requirements.ts
var analysis_requirements = __webpack_require__(9424);
;// CONCATENATED MODULE: ./src/fix/lines.ts


function appliedLines({ applied }, dryRun) {
    if (applied.length === 0)
        return [];
    const lines = applied.map(({ finding, remedy }) => `  ${remedy.edits?.[0]?.file}: ${remedy.title} [${finding.rule}]`);
    return [dryRun ? 'These remedies would be applied:' : 'These remedies were applied:', ...lines];
}
/** The commands that have to follow, for the findings that are left. */
function nextSteps(left, { requirements }, { unsafe, hasEdits }) {
    const open = left.filter(({ severity }) => severity !== 'note').map(({ remedies = [] }) => remedies);
    const undecided = unsafe ? [] : open.filter(([best]) => best?.edits);
    const changes = open.flatMap((remedies) => remedies.find(isForProtect)?.patterns ?? []);
    const isLive = (pattern) => requirements.some((each) => each.pattern === pattern && !(0,analysis_requirements/* isUnmet */._i)(each));
    // `gates protect` never just drops the pattern of a job that exists.
    const byHand = changes.filter(({ add, remove }) => add.length === 0 && remove.some(isLive));
    const forProtect = changes.filter((change) => !byHand.includes(change));
    const prune = forProtect.some(({ remove }) => remove.length > 0) ? ' --prune' : '';
    const protect = hasEdits
        ? `The required patterns must change too. Open a pull request with these edits, and run "gates protect${prune} --pull N" with its number.`
        : `The required patterns must change. Run "gates protect${prune}".`;
    return [
        undecided.length > 0 &&
            `${(0,wording/* counted */.hS)(undecided.length, 'finding has', 'findings have')} a remedy that needs your decision. To see the edits, run "gates fix --unsafe --dry-run".`,
        byHand.length > 0 &&
            `Decide whether to stop requiring ${(0,wording/* listed */.KE)(byHand.flatMap(({ remove }) => remove.map(wording/* quoted */.TL)), Infinity)}. That is done under Settings, Branches.`,
        forProtect.length > 0 && protect,
    ].filter((line) => line !== false);
}
/** A pattern is the best remedy, or a safe one. */
function isForProtect({ edits, safe }, index) {
    return !edits && (safe || index === 0);
}

// EXTERNAL MODULE: ./src/fix/replace-files.ts
var replace_files = __webpack_require__(1281);
;// CONCATENATED MODULE: ./src/fix/gate.ts









const gate = (0,define_gate/* defineGate */.p)({
    name: 'fix',
    summary: 'Edits the workflow files to remove wedges and holes. Each edit is proved by a second audit first.',
    example: 'gates fix --dry-run',
    reads: ['server', 'branch', 'workflows', 'runner', 'pedantic', 'require', 'offline'],
    inputs: {
        unsafe: (0,inputs/* flag */.Jt)({ about: 'Also apply the remedies that change what runs, or that need a decision.' }),
    },
    async run({ inputs: { unsafe }, subject, dryRun }) {
        const { dir = '.', pull, base, head } = subject.settings;
        if ((pull ?? base ?? head) !== undefined) {
            throw new errors/* UsageError */.eb('"gates fix" edits the files in a folder, and not a commit. Check that commit out. Then leave out --pull, --base and --head, and unset BASE_SHA and HEAD_SHA.');
        }
        const snapshot = (0,folder_snapshot/* folderSnapshot */.D)(dir);
        const fixed = (0,fix_in_passes/* fixInPasses */.K)(await (0,read_branch/* readBranch */.p)(subject, { snapshot }), { unsafe });
        const changes = await (0,file_bytes/* encodeChanges */.I)(fixed.files, snapshot);
        if (!dryRun)
            (0,replace_files/* replaceFiles */.s)(dir, changes);
        const { analysis, applied } = fixed;
        const { findings: left, requirements } = (0,audit/* audit */.s)(analysis);
        const findings = (0,with_remedies/* withRemedies */.N)(left, analysis);
        const files = changes.map((change) => ({ file: change.file, diff: (0,file_diff/* diffOf */.n)(change) }));
        const made = `${(0,wording/* counted */.hS)(applied.length, 'remedy', 'remedies')} to ${(0,wording/* counted */.hS)(files.length, 'file')}`;
        return {
            findings,
            requirements,
            caveats: analysis.caveats,
            patch: dryRun ? files.map(({ diff }) => diff).join('') : undefined,
            lines: [...appliedLines(fixed, dryRun), ...nextSteps(findings, analysis, { unsafe, hasEdits: files.length > 0 })],
            details: {
                files,
                applied: applied.map(({ finding: { rule, file }, remedy: { title, safe } }) => ({ rule, file, title, safe })),
            },
            checked: { ...(0,checked/* whatWasChecked */.h)(analysis).checked, remedies: applied.length },
            summary: files.length === 0 ? 'Changed no file' : `${dryRun ? 'Would apply' : 'Applied'} ${made}`,
        };
    },
});


/***/ }),

/***/ 1281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ replaceFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7418);



/** Replaces all files or none. Each is first written beside its target, so that a full disk leaves no file half written. */
function replaceFiles(dir, changes) {
    const drafts = [];
    const replaced = [];
    try {
        for (const { file, oldBytes, newBytes } of changes) {
            const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, file);
            const { mode } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
            if ((mode & 0o200) === 0)
                throw new Error(`${file} is read-only`);
            const draft = `${path}.${process.pid}.tmp`;
            drafts.push({ path, draft, oldBytes });
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(draft, newBytes, { flag: 'wx' });
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(draft, mode);
        }
        for (const each of drafts) {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(each.draft, each.path);
            replaced.push(each);
        }
    }
    catch (error) {
        for (const { path, oldBytes } of replaced)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, oldBytes);
        for (const { draft } of drafts)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(draft, { force: true });
        throw new _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .CouldNotCheck */ .xy(`No file was changed: ${(0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}. Make the workflow files writable, then run again.`);
    }
}


/***/ }),

/***/ 1959:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ whatWasChecked)
/* harmony export */ });
/* harmony import */ var _base_wording__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3133);

/** The closing words of a report on a branch's requirements. */
function whatWasChecked({ requirements, dropped, contexts, workflows: set, protection, branch, }) {
    const checked = {
        patterns: requirements.length + dropped.length,
        contexts: new Set(contexts.map(({ context }) => context)).size,
        workflows: set.workflows.length + set.ignored.length,
    };
    const read = `${(0,_base_wording__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(checked.contexts, 'context')} in ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(checked.workflows, 'workflow')}`;
    if (checked.patterns > 0)
        return { checked, summary: `Checked ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(checked.patterns, 'required pattern')} against ${read}` };
    if (!protection)
        return { checked, summary: `Read ${read}` };
    const why = protection.protected ? 'its status checks are switched off' : 'it is not protected';
    return { checked, summary: `On ${branch} nothing is required: ${why}. Read ${read}` };
}


/***/ }),

/***/ 5705:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ fixInPasses)
/* harmony export */ });
/* harmony import */ var _base_finding_key__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9466);
/* harmony import */ var _analysis_analyse__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7174);
/* harmony import */ var _audit__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7044);
/* harmony import */ var _apply_remedy__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4961);
/* harmony import */ var _prove__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5363);





/**
 * Applies the best remedy of each finding to the files, in memory, until nothing changes. One remedy is applied at a
 * time, so that each is proved against the files as they then are. A finding whose best remedy is a pattern is left.
 */
function fixInPasses(facts, { unsafe }) {
    let analysis = (0,_analysis_analyse__WEBPACK_IMPORTED_MODULE_0__/* .analyse */ .K)(facts);
    const applied = [];
    // Should two remedies undo each other, each is applied only once.
    const made = new Set();
    const signatureOf = (finding, { title, edits }) => JSON.stringify([(0,_base_finding_key__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .T)(finding), title, edits]);
    const applyNext = (tried) => {
        const { findings } = (0,_audit__WEBPACK_IMPORTED_MODULE_2__/* .audit */ .s)(analysis);
        const prover = new _prove__WEBPACK_IMPORTED_MODULE_3__/* .Prover */ .X(analysis, 'write');
        for (const finding of findings) {
            const place = `${(0,_base_finding_key__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .T)(finding)}:${finding.excerpt}`;
            if (finding.severity === 'note' || tried.has(place))
                continue;
            tried.add(place);
            const remedy = prover.bestOf(finding, unsafe);
            const next = remedy?.edits && !made.has(signatureOf(finding, remedy)) && (0,_apply_remedy__WEBPACK_IMPORTED_MODULE_4__/* .applyRemedy */ .l)(analysis, { edits: remedy.edits });
            if (!next)
                continue;
            made.add(signatureOf(finding, remedy));
            applied.push({ finding, remedy });
            analysis = (0,_analysis_analyse__WEBPACK_IMPORTED_MODULE_0__/* .analyse */ .K)(next);
            return true;
        }
        return false;
    };
    for (let before = -1; before < applied.length;) {
        before = applied.length;
        const tried = new Set();
        while (applyNext(tried))
            ;
    }
    return { analysis, applied, files: changedFiles(facts, analysis) };
}
function changedFiles(old, now) {
    const texts = new Map((0,_apply_remedy__WEBPACK_IMPORTED_MODULE_4__/* .readableWorkflows */ .z)(now).map(({ file, source }) => [file, source.original]));
    return (0,_apply_remedy__WEBPACK_IMPORTED_MODULE_4__/* .readableWorkflows */ .z)(old)
        .map(({ file, source }) => ({ file, before: source.original, after: texts.get(file) ?? source.original }))
        .filter(({ before, after }) => before !== after)
        .sort((a, b) => (a.file < b.file ? -1 : 1));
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
