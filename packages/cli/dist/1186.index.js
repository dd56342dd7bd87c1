export const id = 1186;
export const ids = [1186];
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

/***/ 8194:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ sourceInputs),
/* harmony export */   u: () => (/* binding */ openActionSource)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7418);
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(980);
/* harmony import */ var _molecule_gates_core_gate__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4446);
/* harmony import */ var _molecule_gates_core_gate__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3899);
/* harmony import */ var _molecule_gates_core_gitea__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1427);
/* harmony import */ var _molecule_gates_core_gitea__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3125);
/* harmony import */ var _molecule_gates_core_gitea__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6909);
/* harmony import */ var _molecule_gates_core_gitea__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6832);
/* harmony import */ var _publish_org_input__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4580);




const sourceInputs = {
    'actions-org': _publish_org_input__WEBPACK_IMPORTED_MODULE_0__/* .orgInput */ .h,
    'actions-url': (0,_molecule_gates_core_gate__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({
        about: "The server that holds the actions, if it is not the repository's. It gets no token.",
        placeholder: 'URL',
    }),
};
async function openActionSource(subject, { 'actions-org': org, 'actions-url': given }) {
    const own = await subject.gitea();
    const { offline, silenceSeconds, firstRetrySeconds } = subject.settings;
    if (offline && given !== undefined)
        throw new _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('--actions-url names a server to ask, and --offline forbids that. Leave out one.');
    const server = (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_3__/* .oncePerKey */ .G5)((serverUrl) => {
        const gitea = serverUrl === own?.url ? own : new _molecule_gates_core_gitea__WEBPACK_IMPORTED_MODULE_4__/* .Gitea */ .T({ serverUrl, silenceSeconds, firstRetrySeconds });
        return (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_3__/* .oncePerKey */ .G5)((repo) => readPublished(gitea, repo));
    });
    return {
        org,
        serverUrl: given === undefined ? own?.url : (0,_molecule_gates_core_gate__WEBPACK_IMPORTED_MODULE_5__/* .serverUrlOf */ .G)(given),
        lookUp: (serverUrl, repo) => server(serverUrl)(repo),
    };
}
async function readPublished(gitea, name) {
    const repo = gitea.repo(name);
    const [repository, tags] = await Promise.all([
        (0,_molecule_gates_core_gitea__WEBPACK_IMPORTED_MODULE_6__/* .unlessRefused */ .J0)([404], (0,_molecule_gates_core_gitea__WEBPACK_IMPORTED_MODULE_7__/* .getRepository */ .TM)(repo)),
        (0,_molecule_gates_core_gitea__WEBPACK_IMPORTED_MODULE_6__/* .unlessRefused */ .J0)([404], (0,_molecule_gates_core_gitea__WEBPACK_IMPORTED_MODULE_8__/* .listTags */ .cB)(repo)),
    ]);
    if (!repository?.empty && !repository !== !tags) {
        throw new _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .CouldNotCheck */ .xy(`${gitea.url} gave conflicting answers on whether ${name} exists. Run again.`);
    }
    return repository && { tags: tags ?? [], isPrivate: repository.private };
}


/***/ }),

/***/ 7406:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ allWorkflows),
/* harmony export */   i: () => (/* binding */ stepsFrom)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1191);

/** A workflow that Gitea ignores today may be fixed tomorrow. */
function allWorkflows({ workflows, ignored }) {
    return [...workflows, ...ignored.flatMap(({ workflow }) => workflow ?? [])];
}
/** The steps that use our actions, also from the organisation `org` on any server. */
function stepsFrom(org, workflows) {
    const homes = workflows
        .flatMap(({ jobs }) => jobs.flatMap(({ steps }) => steps))
        .flatMap(({ uses = '' }) => {
        const [home, owner] = /^(?:https?:\/\/[^/]+\/)?([^/]+)\//.exec(uses) ?? [];
        return home && owner?.toLowerCase() === org.toLowerCase() ? [home] : [];
    });
    return (0,_molecule_gates_core_audit__WEBPACK_IMPORTED_MODULE_0__/* .ourStepsIn */ .d)(workflows, homes);
}


/***/ }),

/***/ 4580:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ orgInput)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_gate__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4446);

const options = { about: 'The organisation that holds the actions.', placeholder: 'NAME', default: 'molecule' };
const orgInput = (0,_molecule_gates_core_gate__WEBPACK_IMPORTED_MODULE_0__/* .value */ .Uq)(options, "an organisation's name", (given) => /^[a-z\d][\w.-]*$/i.test(given) ? given : undefined);


/***/ }),

/***/ 755:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ findPins)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(744);
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6462);
/* harmony import */ var _molecule_gates_core_model__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8632);
/* harmony import */ var _molecule_gates_core_model__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1327);
/* harmony import */ var _molecule_gates_core_model__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7083);
/* harmony import */ var _init_our_steps__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7406);



const address = /^(?:(https?:\/\/[\w.:[\]-]+)\/)?([\w.-]+\/[\w.-]+)(\/[^@]+)?@/;
const versionComment = /^([\s"',}\]]*#[ \t]*(?:[\w-]+\/)?v?)(\d+\.\d+\.\d+)(?![\w.+-])/;
/** A `uses:` that names a branch, or a tag such as `v1`, moves by itself and is no pin. */
function findPins(set, org) {
    const workflows = (0,_init_our_steps__WEBPACK_IMPORTED_MODULE_0__/* .allWorkflows */ .A)(set);
    // A called workflow may belong to another repository.
    const own = new Set(workflows.map(({ source }) => source));
    const pins = (0,_init_our_steps__WEBPACK_IMPORTED_MODULE_0__/* .stepsFrom */ .i)(org, workflows).flatMap(({ step, action, ref }) => {
        const { source } = step;
        const value = (0,_molecule_gates_core_model__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(step.node).get('uses')?.value;
        const [, server, repo, folder] = address.exec(step.uses ?? '') ?? [];
        const stem = folder ? `${action}/v` : 'v';
        const commit = /^([\da-f]{40}|[\da-f]{64})$/i.test(ref) ? ref.toLowerCase() : undefined;
        const version = ref.startsWith(stem) ? (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .parseVersion */ .ot)(ref.slice(stem.length)) : undefined;
        if (!own.has(source) || !value || !repo || !(commit ?? version))
            return [];
        const node = (0,_molecule_gates_core_model__WEBPACK_IMPORTED_MODULE_1__/* .resolved */ .L$)(value);
        const text = source.original;
        const start = text.lastIndexOf(`@${ref}`, (0,_molecule_gates_core_model__WEBPACK_IMPORTED_MODULE_3__/* .originalOffset */ .Z)(source, node.end) - 1) + 1;
        if (start <= (0,_molecule_gates_core_model__WEBPACK_IMPORTED_MODULE_3__/* .originalOffset */ .Z)(source, node.start))
            return [];
        const end = start + ref.length;
        const serverUrl = server && URL.canParse(server) ? new URL(server).origin : server;
        const where = { place: (0,_molecule_gates_core_model__WEBPACK_IMPORTED_MODULE_4__/* .placeAt */ .BW)(source, node.line), text, comment: commentAfter(text, end) };
        return [{ action, serverUrl, repo, stem, ...where, ref: { start, end, commit, version } }];
    });
    // Several steps can share one text through an alias.
    return (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_5__/* .uniqueBy */ .p)(pins, ({ place, ref }) => `${ref.start}:${place.file}`);
}
function commentAfter(text, offset) {
    const [restOfLine = ''] = text.slice(offset).split(/[\r\n]/, 1);
    const [, lead = '', number = ''] = versionComment.exec(restOfLine) ?? [];
    const version = (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .parseVersion */ .ot)(number);
    return version && { start: offset + lead.length, end: offset + lead.length + number.length, version };
}


/***/ }),

/***/ 1186:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gate: () => (/* binding */ gate)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7418);
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3133);
/* harmony import */ var _molecule_gates_core_gate__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1430);
/* harmony import */ var _molecule_gates_core_sources__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2410);
/* harmony import */ var _molecule_gates_core_workflows__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3532);
/* harmony import */ var _fix_file_bytes__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5203);
/* harmony import */ var _fix_file_diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8485);
/* harmony import */ var _fix_replace_files__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1281);
/* harmony import */ var _init_action_source__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8194);
/* harmony import */ var _find_pins__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(755);
/* harmony import */ var _move_pins__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3033);










const gate = (0,_molecule_gates_core_gate__WEBPACK_IMPORTED_MODULE_3__/* .defineGate */ .p)({
    name: 'update',
    summary: 'Moves the pins of our actions to the newest release within each major version, and changes nothing else.',
    example: 'gates update --dry-run',
    reads: ['server-url', 'token', 'workflows'],
    inputs: _init_action_source__WEBPACK_IMPORTED_MODULE_2__/* .sourceInputs */ .Z,
    async run({ inputs, subject, dryRun }) {
        const { dir = '.', offline, workflowsDir } = subject.settings;
        if (offline)
            throw new _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb('`gates update` asks a server for the newest releases. Leave out --offline.');
        const snapshot = (0,_molecule_gates_core_sources__WEBPACK_IMPORTED_MODULE_5__/* .folderSnapshot */ .D)(dir);
        const [source, profile] = await Promise.all([(0,_init_action_source__WEBPACK_IMPORTED_MODULE_2__/* .openActionSource */ .u)(subject, inputs), subject.profile()]);
        const workflows = await (0,_molecule_gates_core_workflows__WEBPACK_IMPORTED_MODULE_6__/* .loadWorkflows */ .N)(snapshot, profile, { folder: workflowsDir });
        const pins = (0,_find_pins__WEBPACK_IMPORTED_MODULE_7__/* .findPins */ .m)(workflows, source.org);
        const { moves, files, findings, unverified } = await (0,_move_pins__WEBPACK_IMPORTED_MODULE_8__/* .movePins */ .w)(pins, source);
        const changes = await (0,_fix_file_bytes__WEBPACK_IMPORTED_MODULE_9__/* .encodeChanges */ .I)(files, snapshot);
        if (!dryRun)
            (0,_fix_replace_files__WEBPACK_IMPORTED_MODULE_1__/* .replaceFiles */ .s)(dir, changes);
        const diffs = changes.map((change) => ({ file: change.file, diff: (0,_fix_file_diff__WEBPACK_IMPORTED_MODULE_0__/* .diffOf */ .n)(change) }));
        const unread = workflows.ignored
            .filter(({ workflow }) => !workflow)
            .map(({ place, reason }) => `${place.file}:${place.line} cannot be read (${reason}), so its pins were not moved. Repair the file, then run again.`);
        return {
            findings,
            unverified: [...unverified, ...unread],
            patch: dryRun ? diffs.map(({ diff }) => diff).join('') : undefined,
            lines: pins.length > 0
                ? moves.map(({ file, line, action, from, to }) => `${file}:${line}: \`${action}\` from ${from} to ${to}`)
                : [`No workflow pins one of our actions. If they are not in \`${source.org}\`, give --actions-org.`],
            checked: { pins: pins.length },
            summary: `${dryRun ? 'Would move' : 'Moved'} ${moves.length} of ${(0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_10__/* .counted */ .hS)(pins.length, 'pin')}`,
            details: { files: diffs, updates: moves },
        };
    },
});


/***/ }),

/***/ 3033:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ movePins)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6462);
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7249);
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(744);

/** Moves each pin, in memory, to the newest release within its major version. */
async function movePins(pins, source) {
    const decided = await Promise.all(pins.map(async (pin) => ({ pin, ...(await lookUpAndDecide(pin, source)) })));
    const files = [...(0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(decided, ({ pin }) => pin.place.file)].flatMap(([file, own]) => {
        const edits = own.flatMap(({ edits = [] }) => edits).sort((a, b) => a.start - b.start);
        const before = own[0]?.pin.text ?? '';
        return edits.length > 0 ? [{ file, before, after: (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_1__/* .applyEdits */ .c)(before, edits) }] : [];
    });
    return {
        moves: decided.flatMap(({ move }) => move ?? []),
        files,
        findings: decided.flatMap(({ finding }) => finding ?? []),
        unverified: [...new Set(decided.flatMap(({ unverified }) => unverified ?? []))],
    };
}
async function lookUpAndDecide(pin, source) {
    const { serverUrl = source.serverUrl, repo, stem, action } = pin;
    if (serverUrl === undefined) {
        return { unverified: `Nothing says which server holds \`${repo}\`. Name it with --server-url or --actions-url.` };
    }
    const releases = (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .versionTags */ .OP)((await source.lookUp(serverUrl, repo))?.tags ?? [], stem);
    if (releases.length > 0)
        return decide(pin, releases);
    const remedy = pin.serverUrl
        ? 'Check that it is published there, and public.'
        : 'Name its server with --actions-url.';
    return { unverified: `${serverUrl}/${repo} shows no release of \`${action}\`, so its pin was not moved. ${remedy}` };
}
/** `releases` are in order, the highest first. A comment can be wrong, so a tag on the commit comes before it. */
function decide({ action, place, ref, comment }, releases) {
    const tagged = releases.filter(({ commit }) => commit === ref.commit);
    const current = ref.version ??
        (tagged.find(({ version }) => version.major === comment?.version.major) ?? tagged[0])?.version ??
        comment?.version;
    if (!current) {
        const message = `the pin of \`${action}\` is not moved, because its commit is not a release and no comment gives its version`;
        const fix = 'write the version after the commit, as in `# v1.0.0`, and run `gates update` again';
        return { finding: { rule: 'update-unknown-version', severity: 'warning', message, fix, ...place } };
    }
    const [highest] = releases;
    const finding = highest && highest.version.major > current.major
        ? {
            rule: 'update-new-major',
            severity: 'note',
            message: `\`${action}\` has a new major version, v${(0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .formatVersion */ .qh)(highest.version)}, which may need changes to the workflow`,
            fix: `read its README, and change the pin by hand to ${highest.commit}`,
            ...place,
        }
        : undefined;
    const newest = releases.find(({ version }) => version.major === current.major);
    if (!newest || (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .compareVersions */ .Zy)(newest.version, current) <= 0)
        return { finding };
    const number = (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .formatVersion */ .qh)(newest.version);
    return {
        finding,
        move: { action, file: place.file, line: place.line, from: `v${(0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .formatVersion */ .qh)(current)}`, to: `v${number}` },
        edits: [
            { start: ref.start, end: ref.end, text: ref.commit ? newest.commit : newest.name },
            ...(comment ? [{ start: comment.start, end: comment.end, text: number }] : []),
        ],
    };
}


/***/ }),

/***/ 1191:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ ourStepsIn)
/* harmony export */ });
/** Nobody else is likely to use these names, so they are ours under any owner. */
const distinctive = /^(protection-audit|lint-pre-flip|lint-required-[a-z-]+|sop-checklist-gate|status-reaper|rerun-stranded|branch-watchdog)$/;
const common = /^(check|all-required|changed-paths|forbidden-patterns|generated-files|memory-plugin-conformance|release-tag|required-approvals|tests-ran)$/;
const usualHome = /(^|\/)(molecule|gates\/actions)\/$/;
/** The steps that use one of our actions. `homes` are further places that can hold them, as in `acme/`. */
function ourStepsIn(workflows, homes = []) {
    const candidates = workflows
        .flatMap(({ jobs }) => jobs.flatMap((job) => [job, ...(job.called?.jobs ?? [])]))
        .flatMap(({ steps }) => steps)
        .flatMap((step) => {
        const [, home, action, ref] = /^(?!\.)([^@]*\/)([\w-]+)@(.+)$/.exec(step.uses ?? '') ?? [];
        return home && action && ref ? [{ step, home, action, ref }] : [];
    });
    const known = [...homes, ...candidates.filter(({ action }) => distinctive.test(action)).map(({ home }) => home)];
    const isOurHome = (home) => usualHome.test(home) || known.some((each) => home.startsWith(each));
    return candidates.filter(({ action, home }) => distinctive.test(action) || (common.test(action) && isOurHome(home)));
}


/***/ }),

/***/ 7249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ applyEdits)
/* harmony export */ });
/** The text after these edits, which are in order and do not overlap. */
function applyEdits(text, edits) {
    const parts = edits.map(({ start, text: added }, index) => text.slice(edits[index - 1]?.end ?? 0, start) + added);
    return parts.join('') + text.slice(edits.at(-1)?.end ?? 0);
}


/***/ }),

/***/ 3975:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ unifiedDiff),
/* harmony export */   b: () => (/* binding */ diffHeader)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6427);

/** The change to one text file, as `git apply` takes it. Line ends and a byte-order mark stay as they are. */
function unifiedDiff(file, before, after, context = 3) {
    const { hunks } = (0,diff__WEBPACK_IMPORTED_MODULE_0__/* .structuredPatch */ .YB)(file, file, before, after, undefined, undefined, { context });
    const range = (start, count) => `${count === 0 ? start - 1 : start},${count}`;
    const body = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
        `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
        ...lines,
    ]);
    // Git reads a name with a blank up to a tab.
    const end = file.includes(' ') ? '\t' : '';
    const [old, now] = [gitName(`a/${file}`), gitName(`b/${file}`)];
    return [diffHeader(file), `--- ${old}${end}`, `+++ ${now}${end}`, ...body, ''].join('\n');
}
function diffHeader(file) {
    return `diff --git ${gitName(`a/${file}`)} ${gitName(`b/${file}`)}`;
}
function gitName(path) {
    const octal = (character) => [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
    const escaped = path.replace(/["\\\p{Cc}]/gu, octal);
    return escaped === path ? path : `"${escaped}"`;
}


/***/ }),

/***/ 744:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E5: () => (/* binding */ bumped),
/* harmony export */   OP: () => (/* binding */ versionTags),
/* harmony export */   XO: () => (/* binding */ firstVersion),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   kk: () => (/* binding */ bumps),
/* harmony export */   ot: () => (/* binding */ parseVersion),
/* harmony export */   qh: () => (/* binding */ formatVersion)
/* harmony export */ });
/** Greatest first. */
const bumps = ['major', 'minor', 'patch'];
const firstVersion = { major: 1, minor: 0, patch: 0 };
/** `X.Y.Z` and nothing else: a pre-release is no version to count from. */
function parseVersion(text) {
    const numbers = text.split('.');
    if (numbers.length !== 3 || !numbers.every((number) => /^(0|[1-9]\d{0,14})$/.test(number)))
        return undefined;
    const [major = 0, minor = 0, patch = 0] = numbers.map(Number);
    return { major, minor, patch };
}
function formatVersion({ major, minor, patch }) {
    return `${major}.${minor}.${patch}`;
}
function compareVersions(left, right) {
    return left.major - right.major || left.minor - right.minor || left.patch - right.patch;
}
function bumped({ major, minor, patch }, bump) {
    if (bump === 'major')
        return { major: major + 1, minor: 0, patch: 0 };
    return bump === 'minor' ? { major, minor: minor + 1, patch: 0 } : { major, minor, patch: patch + 1 };
}
/** As in `3.4.0+build.7`. It is no part of the version. */
const buildMetadata = /\+[\w.-]+$/;
/** The tags that are `stem` and a version, such as `app/v` and `1.4.0`, highest first. */
function versionTags(tags, stem) {
    return tags
        .flatMap((tag) => {
        const version = tag.name.startsWith(stem)
            ? parseVersion(tag.name.slice(stem.length).replace(buildMetadata, ''))
            : undefined;
        return version ? [{ ...tag, version }] : [];
    })
        .sort((left, right) => compareVersions(right.version, left.version));
}


/***/ }),

/***/ 6832:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VZ: () => (/* binding */ createTag),
/* harmony export */   _R: () => (/* binding */ deleteTag),
/* harmony export */   cB: () => (/* binding */ listTags),
/* harmony export */   iv: () => (/* binding */ listDraftReleases)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4449);
/* harmony import */ var _second_look__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2049);



const tag = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), commit: valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ sha: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }) }), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi(({ name, id, commit }) => ({ name, commit: commit.sha, id: id || commit.sha })));
function listTags(repo) {
    return repo.api.list(['tags'], (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(tag));
}
const release = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ tag_name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), draft: valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY() });
/** Gitea shows drafts to those who may write releases. There are none where releases are switched off. */
async function listDraftReleases(repo) {
    const list = () => repo.api.list(['releases'], (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(release), { query: { draft: true } });
    const releases = (await (0,_second_look__WEBPACK_IMPORTED_MODULE_2__/* .unlessRefusedTwice */ .T)([403, 404], list)) ?? [];
    return releases.filter(({ draft }) => draft).map(({ tag_name, name }) => ({ tag: tag_name, title: name }));
}
/** Where git has the tag and Gitea's database does not, this answers with that tag as it is. */
function createTag(repo, { name, commit }) {
    return repo.api.write('POST', ['tags'], { tag_name: name, target: commit }, tag);
}
/** Refused with 409 while a release is attached to the tag. */
async function deleteTag(repo, name) {
    await repo.api.write('DELETE', ['tags', ...name.split('/')], undefined, valibot__WEBPACK_IMPORTED_MODULE_0__/* ["null"] */ .chJ());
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
