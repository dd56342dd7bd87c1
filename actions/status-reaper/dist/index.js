import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 6151:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 4099:
/***/ ((module) => {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ }),

/***/ 2133:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  G: () => (/* binding */ gate)
});

;// CONCATENATED MODULE: ../../packages/core/src/gate/define-gate.ts
function defineGate(gate) {
    return gate;
}

// EXTERNAL MODULE: ../../packages/core/src/gate/inputs.ts
var inputs = __nccwpck_require__(1367);
// EXTERNAL MODULE: ../../packages/core/src/read/gitea/commits.ts
var commits = __nccwpck_require__(9448);
// EXTERNAL MODULE: ../../packages/core/src/base/once.ts
var once = __nccwpck_require__(97);
// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __nccwpck_require__(1158);
// EXTERNAL MODULE: ../../packages/core/src/read/gitea/api.ts
var api = __nccwpck_require__(5362);
;// CONCATENATED MODULE: ../../packages/core/src/read/gitea/statuses.ts


const statuses_status = dist/* pipe */.FsL(dist/* object */.Ikc({
    id: dist/* number */.aig(),
    context: dist/* string */.YjP(),
    status: dist/* string */.YjP(),
    description: dist/* nullish */.cl6(dist/* string */.YjP(), ''),
    target_url: dist/* nullish */.cl6(dist/* string */.YjP(), ''),
    creator: dist/* nullish */.cl6(dist/* object */.Ikc({ login: dist/* string */.YjP() })),
    created_at: dist/* optional */.lqM(dist/* string */.YjP(), ''),
}), dist/* transform */.pdi((row) => ({
    id: row.id,
    context: row.context,
    state: row.status,
    description: row.description,
    targetUrl: row.target_url,
    creator: row.creator?.login,
    createdAt: row.created_at,
})));
// The answer's own `state` and `total_count` describe one page only.
const combined = dist/* pipe */.FsL(dist/* object */.Ikc({ state: dist/* string */.YjP(), statuses: (0,api/* rowsOf */.RO)(statuses_status) }), dist/* transform */.pdi(({ statuses }) => statuses));
/** The latest status of each context, in the order of posting. From 1.27 two workflows can each have a row under one. */
async function listLatestStatuses(repo, sha) {
    return inPostingOrder(await repo.api.list(['commits', sha, 'status'], combined));
}
/** Every status that was ever posted on the commit, in the order of posting. */
async function listStatusHistory(repo, sha) {
    // The default order goes by whole seconds, and so repeats and loses rows between pages. This one is oldest first.
    const query = { sort: 'highestindex' };
    return inPostingOrder(await repo.api.list(['commits', sha, 'statuses'], (0,api/* rowsOf */.RO)(statuses_status), { query }));
}
function postStatus(repo, sha, { targetUrl, context, state, description }) {
    return repo.api.write('POST', ['statuses', sha], { context, state, description, target_url: targetUrl }, statuses_status);
}
function inPostingOrder(statuses) {
    return statuses.sort((a, b) => a.id - b.id);
}

// EXTERNAL MODULE: ../../packages/core/src/base/errors.ts
var errors = __nccwpck_require__(6499);
// EXTERNAL MODULE: ../../packages/core/src/read/gitea/limits.ts
var limits = __nccwpck_require__(7760);
;// CONCATENATED MODULE: ../../packages/core/src/read/gitea/tasks.ts




const task = dist/* pipe */.FsL(dist/* object */.Ikc({
    name: dist/* string */.YjP(),
    run_number: dist/* number */.aig(),
    event: dist/* string */.YjP(),
    status: dist/* string */.YjP(),
    workflow_id: dist/* string */.YjP(),
    head_sha: dist/* string */.YjP(),
    created_at: dist/* optional */.lqM(dist/* string */.YjP(), ''),
    updated_at: dist/* optional */.lqM(dist/* string */.YjP(), ''),
}), dist/* transform */.pdi((row) => ({
    name: row.name,
    run: row.run_number,
    event: row.event,
    status: row.status,
    workflow: row.workflow_id,
    sha: row.head_sha,
    createdAt: row.created_at,
    updatedAt: row.updated_at,
})));
const page = dist/* object */.Ikc({ workflow_runs: (0,api/* rowsOf */.RO)(task), total_count: dist/* number */.aig() });
/** A repository's tasks, from 1.23. The route has no filter, so pages are read on demand and kept. Ask one thing at a time. */
class TaskList {
    repo;
    bySha = new Map();
    oldest;
    pages = 0;
    rows = 0;
    ended = false;
    constructor(repo) {
        this.repo = repo;
    }
    /** A commit's tasks, newest first, once `enough` holds for them and the oldest task read, or the list has ended. */
    async ofCommit(sha, enough) {
        const found = () => this.bySha.get(sha) ?? [];
        while (!this.ended && !(this.oldest && enough(found(), this.oldest)))
            await this.readPage();
        return found();
    }
    async readPage() {
        if (this.pages === limits/* requestLimits */.W.pages) {
            throw new errors/* CouldNotCheck */.xy(`A run lies further back in actions/tasks than the limit of ${this.pages} pages.`);
        }
        const answer = await this.repo.api.get(['actions', 'tasks'], page, { page: this.pages + 1, limit: 50 });
        for (const row of answer.workflow_runs) {
            const tasks = this.bySha.get(row.sha) ?? [];
            tasks.push(row);
            this.bySha.set(row.sha, tasks);
            this.oldest = row;
        }
        this.pages++;
        this.rows += answer.workflow_runs.length;
        this.ended = answer.workflow_runs.length === 0 || this.rows >= answer.total_count;
    }
}

// EXTERNAL MODULE: ../../packages/core/src/read/sources/api-snapshot.ts + 6 modules
var api_snapshot = __nccwpck_require__(5284);
// EXTERNAL MODULE: ../../packages/core/src/read/gitea/repositories.ts
var repositories = __nccwpck_require__(868);
// EXTERNAL MODULE: ../../packages/core/src/model/profile/profile.ts + 13 modules
var profile_profile = __nccwpck_require__(136);
// EXTERNAL MODULE: ../../packages/core/src/read/gitea/pulls.ts
var pulls = __nccwpck_require__(3290);
// EXTERNAL MODULE: ../../packages/core/src/read/gitea/refusal.ts
var refusal = __nccwpck_require__(4026);
;// CONCATENATED MODULE: ../../packages/core/src/read/gitea/workflows.ts


const answer = dist/* object */.Ikc({ workflows: (0,api/* rowsOf */.RO)(dist/* object */.Ikc({ id: dist/* string */.YjP(), state: dist/* string */.YjP() })) });
/** The ids of the workflows that someone switched off. From 1.24. */
async function listDisabledWorkflows(repo) {
    const { workflows } = await repo.api.get(['actions', 'workflows'], answer);
    return workflows.filter(({ state }) => state.startsWith('disabled')).map(({ id }) => id);
}

;// CONCATENATED MODULE: ../../packages/core/src/read/workflows/disabled-workflows.ts





/** `pull` is the one that the running job is for. */
async function readDisabledWorkflows(repo, pull) {
    const { profile } = (0,profile_profile/* resolveProfile */.m)(await repo.gitea.version());
    const asker = repo.gitea.hasToken ? 'this token' : 'a visitor without a token';
    const message = `whether a workflow is disabled was not checked: ${profile.title} does not tell ${asker}`;
    const unknown = {
        ids: [],
        caveats: [{ rule: 'undecided', severity: 'note', message, subject: 'disabled-workflows' }],
    };
    if (!profile.disabledWorkflowsReadable || !repo.gitea.hasToken)
        return unknown;
    try {
        return { ids: await listDisabledWorkflows(repo), caveats: [] };
    }
    catch (error) {
        if (!(error instanceof refusal/* Refusal */.P_ && [403, 404].includes(error.status)))
            throw error;
        // From 1.26 the token of a fork's job is refused this list, and no other token is available there.
        if (pull && (0,pulls/* isFromFork */.ty)(pull))
            return unknown;
        if ((await (0,repositories/* getRepository */.TM)(repo)).has_actions)
            throw error;
        const switchedOff = `Actions is switched off in ${repo.fullName}: its workflows were judged as if it were on`;
        const fix = 'enable Actions under Settings, Repository';
        return {
            ids: [],
            caveats: [{ rule: 'undecided', severity: 'warning', message: switchedOff, fix, subject: repo.fullName }],
        };
    }
}

;// CONCATENATED MODULE: ../../packages/core/src/model/workflows/workflow.ts
function isIgnored(read) {
    return 'reason' in read;
}

// EXTERNAL MODULE: ../../packages/core/src/read/sources/workflow-files.ts
var workflow_files = __nccwpck_require__(4979);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
;// CONCATENATED MODULE: ../../packages/core/src/model/expressions/template.ts
function template_hasExpression(text) {
    return text.includes('${{') && text.includes('}}');
}
/** Splits text at its `${{ }}`. A `}}` inside a quoted string ends nothing. `undefined` if one is not closed. */
function template_splitTemplate(text) {
    if (!template_hasExpression(text))
        return [text];
    const parts = [];
    let position = 0;
    for (let start = text.indexOf('${{'); start >= 0; start = text.indexOf('${{', position)) {
        const end = closingBraces(text, start);
        if (end === undefined)
            return undefined;
        parts.push(text.slice(position, start), {
            source: text.slice(start + 3, end),
            written: text.slice(start, end + 2),
        });
        position = end + 2;
    }
    return [...parts, text.slice(position)].filter((part) => part !== '');
}
/** The parts of an `if:`, which is an expression even with no `${{ }}`. */
function template_splitCondition(text) {
    // The runner stops reading at a stray `}}`.
    return template_hasExpression(text)
        ? template_splitTemplate(text)
        : [{ source: text.replace(/\}\}\s*$/, '') || 'success()', written: text }];
}
function closingBraces(text, start) {
    let quoted = false;
    for (let index = start; index < text.length; index++) {
        if (text[index] === "'")
            quoted = !quoted;
        else if (!quoted && text.startsWith('}}', index))
            return index;
    }
    return undefined;
}

;// CONCATENATED MODULE: ../../packages/core/src/model/limits.ts

/** What one workflow file may hold, and what all of a commit's may. Each is far above real use. */
const workflowLimits = {
    bytes: { most: 4 * 1024 * 1024, of: 'bytes' },
    values: { most: 200_000, of: 'YAML keys and values' },
    comments: { most: 200_000, of: 'comments' },
    nesting: { most: 100, of: 'levels of nesting' },
    aliases: { most: 100_000, of: 'values reached through aliases' },
    jobs: { most: 1000, of: 'jobs' },
    needs: { most: 10_000, of: 'entries under `needs`' },
    legs: { most: 4096, of: 'matrix legs' },
    legText: { most: 2_000_000, of: 'characters in the names, values and conditions of its matrix legs' },
    triggers: { most: 100, of: 'events' },
    pattern: { most: 2000, of: 'characters in one pattern of a filter' },
    patterns: { most: 2000, of: 'patterns in its filters' },
    patternText: { most: 100_000, of: 'characters in the patterns of its filters' },
    calledLegs: { most: 20_000, of: 'jobs in the workflows that it calls' },
    allBytes: { most: 32 * 1024 * 1024, of: 'bytes in all workflows together' },
    allParts: { most: 50_000, of: 'files, jobs, matrix legs and steps in all workflows together' },
};
function enforceLimit(limit, amount, file) {
    const { most, of } = workflowLimits[limit];
    if (amount <= most)
        return;
    throw new errors/* CouldNotCheck */.xy(`${file} is over the limit of ${most.toLocaleString('en')} ${of}, so it was not checked; split or simplify it`);
}

// EXTERNAL MODULE: ../../packages/core/src/model/go-text.ts
var go_text = __nccwpck_require__(794);
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/data/expressiondata.js
var expressiondata_Kind;
(function (Kind) {
    Kind[Kind["String"] = 0] = "String";
    Kind[Kind["Array"] = 1] = "Array";
    Kind[Kind["Dictionary"] = 2] = "Dictionary";
    Kind[Kind["Boolean"] = 3] = "Boolean";
    Kind[Kind["Number"] = 4] = "Number";
    Kind[Kind["CaseSensitiveDictionary"] = 5] = "CaseSensitiveDictionary";
    Kind[Kind["Null"] = 6] = "Null";
})(expressiondata_Kind || (expressiondata_Kind = {}));
function kindStr(k) {
    switch (k) {
        case expressiondata_Kind.Array:
            return "Array";
        case expressiondata_Kind.Boolean:
            return "Boolean";
        case expressiondata_Kind.Null:
            return "Null";
        case expressiondata_Kind.Number:
            return "Number";
        case expressiondata_Kind.Dictionary:
            return "Object";
        case expressiondata_Kind.String:
            return "String";
    }
    return "unknown";
}
//# sourceMappingURL=expressiondata.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/data/array.js

class array_Array {
    constructor(...data) {
        this.v = [];
        this.kind = expressiondata_Kind.Array;
        this.primitive = false;
        for (const d of data) {
            this.add(d);
        }
    }
    coerceString() {
        return kindStr(this.kind);
    }
    number() {
        return NaN;
    }
    add(value) {
        this.v.push(value);
    }
    get(index) {
        return this.v[index];
    }
    values() {
        return this.v;
    }
}
//# sourceMappingURL=array.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/data/boolean.js

class BooleanData {
    constructor(value) {
        this.value = value;
        this.kind = expressiondata_Kind.Boolean;
        this.primitive = true;
    }
    coerceString() {
        if (this.value) {
            return "true";
        }
        return "false";
    }
    number() {
        if (this.value) {
            return 1;
        }
        return 0;
    }
}
//# sourceMappingURL=boolean.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/data/dictionary.js

class Dictionary {
    constructor(...pairs) {
        this.keys = [];
        this.v = [];
        this.indexMap = {};
        this.kind = expressiondata_Kind.Dictionary;
        this.primitive = false;
        for (const p of pairs) {
            this.add(p.key, p.value);
        }
    }
    coerceString() {
        return kindStr(this.kind);
    }
    number() {
        return NaN;
    }
    add(key, value) {
        if (key.toLowerCase() in this.indexMap) {
            return;
        }
        this.keys.push(key);
        this.v.push(value);
        this.indexMap[key.toLowerCase()] = this.v.length - 1;
    }
    get(key) {
        const index = this.indexMap[key.toLowerCase()];
        if (index === undefined) {
            return undefined;
        }
        return this.v[index];
    }
    values() {
        return this.v;
    }
    pairs() {
        const result = [];
        for (const key of this.keys) {
            result.push({ key, value: this.v[this.indexMap[key.toLowerCase()]] });
        }
        return result;
    }
}
function isDictionary(x) {
    return x.kind === Kind.Dictionary;
}
//# sourceMappingURL=dictionary.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/data/null.js

class Null {
    constructor() {
        this.kind = expressiondata_Kind.Null;
        this.primitive = true;
    }
    coerceString() {
        return "";
    }
    number() {
        return 0;
    }
}
//# sourceMappingURL=null.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/data/number.js

class NumberData {
    constructor(value) {
        this.value = value;
        this.kind = expressiondata_Kind.Number;
        this.primitive = true;
    }
    coerceString() {
        if (this.value === 0) {
            return "0";
        }
        // Workaround to limit the precision to at most 15 digits. Format the number to a string, then parse
        // it back to a number to remove trailing zeroes to prevent numbers to be converted to 1.200000000...
        return (+this.value.toFixed(15)).toString();
    }
    number() {
        return this.value;
    }
}
//# sourceMappingURL=number.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/data/string.js

class StringData {
    constructor(value) {
        this.value = value;
        this.kind = expressiondata_Kind.String;
        this.primitive = true;
    }
    coerceString() {
        return this.value;
    }
    number() {
        return Number(this.value);
    }
}
//# sourceMappingURL=string.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/data/replacer.js






/**
 * Replacer can be passed to JSON.stringify to convert an ExpressionData object into plain JSON
 *
 * See: https://developer.mozilla.org/en-US/docs/Web/JavaScript/Reference/Global_Objects/JSON/stringify#replacer
 */
function replacer(_key, value) {
    if (value instanceof Null) {
        return null;
    }
    if (value instanceof BooleanData) {
        return value.value;
    }
    if (value instanceof NumberData) {
        return value.number();
    }
    if (value instanceof StringData) {
        return value.coerceString();
    }
    if (value instanceof array_Array) {
        return value.values();
    }
    if (value instanceof Dictionary) {
        const pairs = value.pairs();
        const r = {};
        for (const p of pairs) {
            r[p.key] = p.value;
        }
        return r;
    }
    return value;
}
//# sourceMappingURL=replacer.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/data/reviver.js






/**
 * Reviver can be passed to `JSON.parse` to convert plain JSON into an `ExpressionData` object.
 *
 * See: https://developer.mozilla.org/en-US/docs/Web/JavaScript/Reference/Global_Objects/JSON/parse#reviver
 */
function reviver(_key, val) {
    if (val === null) {
        return new Null();
    }
    if (typeof val === "string") {
        return new StringData(val);
    }
    if (typeof val === "number") {
        return new NumberData(val);
    }
    if (typeof val === "boolean") {
        return new BooleanData(val);
    }
    if (Array.isArray(val)) {
        return new array_Array(...val);
    }
    if (typeof val === "object") {
        return new Dictionary(...Object.keys(val).map(k => ({
            key: k,
            value: val[k]
        })));
    }
    // Pass through value
    return val;
}
//# sourceMappingURL=reviver.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/data/index.js









//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/errors.js

const MAX_PARSER_DEPTH = 50;
const MAX_EXPRESSION_LENGTH = 21000;
var ErrorType;
(function (ErrorType) {
    ErrorType[ErrorType["ErrorUnexpectedSymbol"] = 0] = "ErrorUnexpectedSymbol";
    ErrorType[ErrorType["ErrorUnrecognizedNamedValue"] = 1] = "ErrorUnrecognizedNamedValue";
    ErrorType[ErrorType["ErrorUnexpectedEndOfExpression"] = 2] = "ErrorUnexpectedEndOfExpression";
    ErrorType[ErrorType["ErrorExceededMaxDepth"] = 3] = "ErrorExceededMaxDepth";
    ErrorType[ErrorType["ErrorExceededMaxLength"] = 4] = "ErrorExceededMaxLength";
    ErrorType[ErrorType["ErrorTooFewParameters"] = 5] = "ErrorTooFewParameters";
    ErrorType[ErrorType["ErrorTooManyParameters"] = 6] = "ErrorTooManyParameters";
    ErrorType[ErrorType["ErrorEvenParameters"] = 7] = "ErrorEvenParameters";
    ErrorType[ErrorType["ErrorUnrecognizedContext"] = 8] = "ErrorUnrecognizedContext";
    ErrorType[ErrorType["ErrorUnrecognizedFunction"] = 9] = "ErrorUnrecognizedFunction";
})(ErrorType || (ErrorType = {}));
class ExpressionError extends Error {
    constructor(typ, tok) {
        super(`${errorDescription(typ)}: '${tokenString(tok)}'`);
        this.typ = typ;
        this.tok = tok;
        this.pos = this.tok.range.start;
    }
}
function errorDescription(typ) {
    switch (typ) {
        case ErrorType.ErrorUnexpectedEndOfExpression:
            return "Unexpected end of expression";
        case ErrorType.ErrorUnexpectedSymbol:
            return "Unexpected symbol";
        case ErrorType.ErrorUnrecognizedNamedValue:
            return "Unrecognized named-value";
        case ErrorType.ErrorExceededMaxDepth:
            return `Exceeded max expression depth ${MAX_PARSER_DEPTH}`;
        case ErrorType.ErrorExceededMaxLength:
            return `Exceeded max expression length ${MAX_EXPRESSION_LENGTH}`;
        case ErrorType.ErrorTooFewParameters:
            return "Too few parameters supplied";
        case ErrorType.ErrorTooManyParameters:
            return "Too many parameters supplied";
        case ErrorType.ErrorEvenParameters:
            return "Even number of parameters supplied, requires an odd number of parameters";
        case ErrorType.ErrorUnrecognizedContext:
            return "Unrecognized named-value";
        case ErrorType.ErrorUnrecognizedFunction:
            return "Unrecognized function";
        default: // Should never reach here.
            return "Unknown error";
    }
}
class ExpressionEvaluationError extends Error {
}
//# sourceMappingURL=errors.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/lexer.js


var TokenType;
(function (TokenType) {
    TokenType[TokenType["UNKNOWN"] = 0] = "UNKNOWN";
    TokenType[TokenType["LEFT_PAREN"] = 1] = "LEFT_PAREN";
    TokenType[TokenType["RIGHT_PAREN"] = 2] = "RIGHT_PAREN";
    TokenType[TokenType["LEFT_BRACKET"] = 3] = "LEFT_BRACKET";
    TokenType[TokenType["RIGHT_BRACKET"] = 4] = "RIGHT_BRACKET";
    TokenType[TokenType["COMMA"] = 5] = "COMMA";
    TokenType[TokenType["DOT"] = 6] = "DOT";
    TokenType[TokenType["BANG"] = 7] = "BANG";
    TokenType[TokenType["BANG_EQUAL"] = 8] = "BANG_EQUAL";
    TokenType[TokenType["EQUAL_EQUAL"] = 9] = "EQUAL_EQUAL";
    TokenType[TokenType["GREATER"] = 10] = "GREATER";
    TokenType[TokenType["GREATER_EQUAL"] = 11] = "GREATER_EQUAL";
    TokenType[TokenType["LESS"] = 12] = "LESS";
    TokenType[TokenType["LESS_EQUAL"] = 13] = "LESS_EQUAL";
    TokenType[TokenType["AND"] = 14] = "AND";
    TokenType[TokenType["OR"] = 15] = "OR";
    TokenType[TokenType["STAR"] = 16] = "STAR";
    TokenType[TokenType["NUMBER"] = 17] = "NUMBER";
    TokenType[TokenType["STRING"] = 18] = "STRING";
    TokenType[TokenType["IDENTIFIER"] = 19] = "IDENTIFIER";
    TokenType[TokenType["TRUE"] = 20] = "TRUE";
    TokenType[TokenType["FALSE"] = 21] = "FALSE";
    TokenType[TokenType["NULL"] = 22] = "NULL";
    TokenType[TokenType["EOF"] = 23] = "EOF";
})(TokenType || (TokenType = {}));
function tokenString(tok) {
    switch (tok.type) {
        case TokenType.EOF:
            return "EOF";
        case TokenType.NUMBER:
            return tok.lexeme;
        case TokenType.STRING:
            // eslint-disable-next-line @typescript-eslint/no-non-null-assertion
            return tok.value.toString();
        default:
            return tok.lexeme;
    }
}
class Lexer {
    constructor(input) {
        this.input = input;
        this.start = 0;
        this.offset = 0;
        this.line = 0;
        this.lastLineOffset = 0;
        this.tokens = [];
    }
    lex() {
        if (this.input.length > MAX_EXPRESSION_LENGTH) {
            throw new Error("ErrorExceededMaxLength");
        }
        while (!this.atEnd()) {
            this.start = this.offset;
            const c = this.next();
            switch (c) {
                case "(":
                    this.addToken(TokenType.LEFT_PAREN);
                    break;
                case ")":
                    this.addToken(TokenType.RIGHT_PAREN);
                    break;
                case "[":
                    this.addToken(TokenType.LEFT_BRACKET);
                    break;
                case "]":
                    this.addToken(TokenType.RIGHT_BRACKET);
                    break;
                case ",":
                    this.addToken(TokenType.COMMA);
                    break;
                case ".":
                    if (this.previous() != TokenType.IDENTIFIER &&
                        this.previous() != TokenType.RIGHT_BRACKET &&
                        this.previous() != TokenType.RIGHT_PAREN &&
                        this.previous() != TokenType.STAR) {
                        this.consumeNumber();
                    }
                    else {
                        this.addToken(TokenType.DOT);
                    }
                    break;
                case "-":
                case "+":
                    this.consumeNumber();
                    break;
                case "!":
                    this.addToken(this.match("=") ? TokenType.BANG_EQUAL : TokenType.BANG);
                    break;
                case "=":
                    if (!this.match("=")) {
                        // Illegal; continue reading until we hit a boundary character and return an error
                        this.consumeIdentifier();
                        break;
                    }
                    this.addToken(TokenType.EQUAL_EQUAL);
                    break;
                case "<":
                    this.addToken(this.match("=") ? TokenType.LESS_EQUAL : TokenType.LESS);
                    break;
                case ">":
                    this.addToken(this.match("=") ? TokenType.GREATER_EQUAL : TokenType.GREATER);
                    break;
                case "&":
                    if (!this.match("&")) {
                        // Illegal; continue reading until we hit a boundary character and return an error
                        this.consumeIdentifier();
                        break;
                    }
                    this.addToken(TokenType.AND);
                    break;
                case "|":
                    if (!this.match("|")) {
                        // Illegal; continue reading until we hit a boundary character and return an error
                        this.consumeIdentifier();
                        break;
                    }
                    this.addToken(TokenType.OR);
                    break;
                case "*":
                    this.addToken(TokenType.STAR);
                    break;
                // Ignore whitespace.
                case " ":
                case "\r":
                case "\t":
                    break;
                case "\n":
                    ++this.line;
                    this.lastLineOffset = this.offset;
                    break;
                case "'":
                    this.consumeString();
                    break;
                default:
                    switch (true) {
                        case isDigit(c):
                            this.consumeNumber();
                            break;
                        default:
                            this.consumeIdentifier();
                            break;
                    }
            }
        }
        this.tokens.push({
            type: TokenType.EOF,
            lexeme: "",
            range: this.range()
        });
        return {
            tokens: this.tokens
        };
    }
    pos() {
        return {
            line: this.line,
            column: this.start - this.lastLineOffset
        };
    }
    endPos() {
        return {
            line: this.line,
            column: this.offset - this.lastLineOffset
        };
    }
    range() {
        return {
            start: this.pos(),
            end: this.endPos()
        };
    }
    atEnd() {
        return this.offset >= this.input.length;
    }
    peek() {
        if (this.atEnd()) {
            return "\0";
        }
        return this.input[this.offset];
    }
    peekNext() {
        if (this.offset + 1 >= this.input.length) {
            return "\0";
        }
        return this.input[this.offset + 1];
    }
    previous() {
        const l = this.tokens.length;
        if (l == 0) {
            return TokenType.EOF;
        }
        return this.tokens[l - 1].type;
    }
    next() {
        return this.input[this.offset++];
    }
    match(expected) {
        if (this.atEnd()) {
            return false;
        }
        if (this.input[this.offset] !== expected) {
            return false;
        }
        this.offset++;
        return true;
    }
    addToken(type, value) {
        this.tokens.push({
            type,
            lexeme: this.input.substring(this.start, this.offset),
            range: this.range(),
            value
        });
    }
    consumeNumber() {
        while (!this.atEnd() && (!isBoundary(this.peek()) || this.peek() == ".")) {
            this.next();
        }
        const lexeme = this.input.substring(this.start, this.offset);
        const value = new StringData(lexeme).number();
        if (isNaN(value)) {
            throw new Error(`Unexpected symbol: '${lexeme}'. Located at position ${this.start + 1} within expression: ${this.input}`);
        }
        this.addToken(TokenType.NUMBER, value);
    }
    consumeString() {
        while ((this.peek() !== "'" || this.peekNext() === "'") && !this.atEnd()) {
            if (this.peek() === "\n")
                this.line++;
            if (this.peek() === "'" && this.peekNext() === "'") {
                // Escaped "'", consume
                this.next();
            }
            this.next();
        }
        if (this.atEnd()) {
            // Unterminated string
            throw new Error(`Unexpected symbol: '${this.input.substring(this.start)}'. Located at position ${this.start + 1} within expression: ${this.input}`);
        }
        // Closing '
        this.next();
        // Trim the surrounding quotes.
        let value = this.input.substring(this.start + 1, this.offset - 1);
        value = value.replace("''", "'");
        this.addToken(TokenType.STRING, value);
    }
    consumeIdentifier() {
        while (!this.atEnd() && !isBoundary(this.peek())) {
            this.next();
        }
        let tokenType = TokenType.IDENTIFIER;
        let tokenValue = undefined;
        const lexeme = this.input.substring(this.start, this.offset);
        if (this.previous() != TokenType.DOT) {
            switch (lexeme) {
                case "true":
                    tokenType = TokenType.TRUE;
                    break;
                case "false":
                    tokenType = TokenType.FALSE;
                    break;
                case "null":
                    tokenType = TokenType.NULL;
                    break;
                case "NaN":
                    tokenType = TokenType.NUMBER;
                    tokenValue = NaN;
                    break;
                case "Infinity":
                    tokenType = TokenType.NUMBER;
                    tokenValue = Infinity;
                    break;
            }
        }
        if (!isLegalIdentifier(lexeme)) {
            throw new Error(`Unexpected symbol: '${lexeme}'. Located at position ${this.start + 1} within expression: ${this.input}`);
        }
        this.addToken(tokenType, tokenValue);
    }
}
function isDigit(c) {
    return c >= "0" && c <= "9";
}
function isBoundary(c) {
    switch (c) {
        case "(":
        case "[":
        case ")":
        case "]":
        case ",":
        case ".":
        case "!":
        case ">":
        case "<":
        case "=":
        case "&":
        case "|":
            return true;
    }
    return /\s/.test(c);
}
function isLegalIdentifier(str) {
    if (str == "") {
        return false;
    }
    const first = str[0];
    if ((first >= "a" && first <= "z") || (first >= "A" && first <= "Z") || first == "_") {
        for (const c of str.substring(1).split("")) {
            if ((c >= "a" && c <= "z") || (c >= "A" && c <= "Z") || (c >= "0" && c <= "9") || c == "_" || c == "-") {
                // OK
            }
            else {
                return false;
            }
        }
        return true;
    }
    return false;
}
//# sourceMappingURL=lexer.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/ast.js
class Expr {
}
class Literal extends Expr {
    constructor(literal, token) {
        super();
        this.literal = literal;
        this.token = token;
    }
    accept(v) {
        return v.visitLiteral(this);
    }
}
class Unary extends Expr {
    constructor(operator, expr) {
        super();
        this.operator = operator;
        this.expr = expr;
    }
    accept(v) {
        return v.visitUnary(this);
    }
}
class ast_FunctionCall extends Expr {
    constructor(functionName, args) {
        super();
        this.functionName = functionName;
        this.args = args;
    }
    accept(v) {
        return v.visitFunctionCall(this);
    }
}
class Binary extends Expr {
    constructor(left, operator, right) {
        super();
        this.left = left;
        this.operator = operator;
        this.right = right;
    }
    accept(v) {
        return v.visitBinary(this);
    }
}
class Logical extends Expr {
    constructor(operator, args) {
        super();
        this.operator = operator;
        this.args = args;
    }
    accept(v) {
        return v.visitLogical(this);
    }
}
class Grouping extends Expr {
    constructor(group) {
        super();
        this.group = group;
    }
    accept(v) {
        return v.visitGrouping(this);
    }
}
class ContextAccess extends Expr {
    constructor(name) {
        super();
        this.name = name;
    }
    accept(v) {
        return v.visitContextAccess(this);
    }
}
class IndexAccess extends Expr {
    constructor(expr, index) {
        super();
        this.expr = expr;
        this.index = index;
    }
    accept(v) {
        return v.visitIndexAccess(this);
    }
}
class Star extends Expr {
    accept() {
        throw new Error("Method not implemented.");
    }
}
//# sourceMappingURL=ast.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/funcs/case.js

const caseFunc = {
    name: "case",
    description: "`case( pred1, val1, pred2, val2, ..., default )`\n\nEvaluates predicates in order and returns the value corresponding to the first predicate that evaluates to `true`. If no predicate matches, it returns the last argument as the default value.",
    minArgs: 3,
    maxArgs: Number.MAX_SAFE_INTEGER,
    call: (...args) => {
        // Evaluate predicate-result pairs
        for (let i = 0; i < args.length - 1; i += 2) {
            const predicate = args[i];
            // Predicate must be a boolean
            if (predicate.kind !== expressiondata_Kind.Boolean) {
                throw new Error("case predicate must evaluate to a boolean value");
            }
            // If predicate is true, return the corresponding result
            if (predicate.value) {
                return args[i + 1];
            }
        }
        // No predicate matched, return default (last argument)
        return args[args.length - 1];
    }
};
//# sourceMappingURL=case.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/result.js

function falsy(d) {
    switch (d.kind) {
        case data.Kind.Null:
            return true;
        case data.Kind.Boolean:
            return !d.value;
        case data.Kind.Number: {
            const dv = d.value;
            return dv === 0 || isNaN(dv);
        }
        case data.Kind.String:
            return d.value.length === 0;
    }
    return false;
}
function truthy(d) {
    return !falsy(d);
}
// Similar to the Javascript abstract equality comparison algorithm http://www.ecma-international.org/ecma-262/5.1/#sec-11.9.3.
// Except objects are not coerced to primitives.
function coerceTypes(li, ri) {
    let lv = li;
    let rv = ri;
    // Do nothing, same kind
    if (li.kind === ri.kind) {
        return [lv, rv];
    }
    switch (li.kind) {
        // Number, String
        case expressiondata_Kind.Number:
            if (ri.kind === expressiondata_Kind.String) {
                rv = new NumberData(ri.number());
                return [lv, rv];
            }
            break;
        // String, Number
        case expressiondata_Kind.String:
            if (ri.kind === expressiondata_Kind.Number) {
                lv = new NumberData(li.number());
                return [lv, rv];
            }
            break;
        // Boolean|Null, Any
        case expressiondata_Kind.Null:
        case expressiondata_Kind.Boolean:
            lv = new NumberData(li.number());
            return coerceTypes(lv, rv);
    }
    // Any, Boolean|Null
    switch (ri.kind) {
        case expressiondata_Kind.Null:
        case expressiondata_Kind.Boolean:
            rv = new NumberData(ri.number());
            return coerceTypes(lv, rv);
    }
    return [lv, rv];
}
// Similar to the Javascript abstract equality comparison algorithm http://www.ecma-international.org/ecma-262/5.1/#sec-11.9.3.
// Except string comparison is OrdinalIgnoreCase, and objects are not coerced to primitives.
function equals(lhs, rhs) {
    const [lv, rv] = coerceTypes(lhs, rhs);
    if (lv.kind != rv.kind) {
        return false;
    }
    switch (lv.kind) {
        // Null, Null
        case expressiondata_Kind.Null:
            return true;
        // Number, Number
        case expressiondata_Kind.Number: {
            const ld = lv.value;
            const rd = rv.value;
            if (isNaN(ld) || isNaN(rd)) {
                return false;
            }
            return ld == rd;
        }
        // String, String
        case expressiondata_Kind.String: {
            const ls = lv.value;
            const rs = rv.value;
            return toUpperSpecial(ls) === toUpperSpecial(rs);
        }
        // Boolean, Boolean
        case expressiondata_Kind.Boolean: {
            const lb = lv.value;
            const rb = rv.value;
            return lb == rb;
        }
        // Object, Object
        case expressiondata_Kind.Dictionary:
        case expressiondata_Kind.Array:
            // Check reference equality
            return lv === rv;
    }
    return false;
}
// Similar to the Javascript abstract equality comparison algorithm http://www.ecma-international.org/ecma-262/5.1/#sec-11.9.3.
// Except string comparison is OrdinalIgnoreCase, and objects are not coerced to primitives.
function greaterThan(lhs, rhs) {
    const [lv, rv] = coerceTypes(lhs, rhs);
    if (lv.kind != rv.kind) {
        return false;
    }
    switch (lv.kind) {
        // Number, Number
        case data.Kind.Number: {
            const lf = lv.value;
            const rf = rv.value;
            if (isNaN(lf) || isNaN(rf)) {
                return false;
            }
            return lf > rf;
        }
        // String, String
        case data.Kind.String: {
            let ls = lv.value;
            let rs = rv.value;
            ls = toUpperSpecial(ls);
            rs = toUpperSpecial(rs);
            return ls > rs;
        }
        // Boolean, Boolean
        case data.Kind.Boolean: {
            const lb = lv.value;
            const rb = rv.value;
            return lb && !rb;
        }
    }
    return false;
}
// Similar to the Javascript abstract equality comparison algorithm http://www.ecma-international.org/ecma-262/5.1/#sec-11.9.3.
// Except string comparison is OrdinalIgnoreCase, and objects are not coerced to primitives.
function lessThan(lhs, rhs) {
    const [lv, rv] = coerceTypes(lhs, rhs);
    if (lv.kind != rv.kind) {
        return false;
    }
    switch (lv.kind) {
        // Number, Number
        case data.Kind.Number: {
            const lf = lv.value;
            const rf = rv.value;
            if (isNaN(lf) || isNaN(rf)) {
                return false;
            }
            return lf < rf;
        }
        // String, String
        case data.Kind.String: {
            let ls = lv.value;
            let rs = rv.value;
            ls = toUpperSpecial(ls);
            rs = toUpperSpecial(rs);
            return ls < rs;
        }
        // Boolean, Boolean
        case data.Kind.Boolean: {
            const lb = lv.value;
            const rb = rv.value;
            return !lb && rb;
        }
    }
    return false;
}
// Do not toUpper the small-dotless-ı
function toUpperSpecial(s) {
    const sb = [];
    let i = 0;
    const len = s.length;
    let found = s.indexOf("ı");
    while (i < len) {
        if (i < found) {
            sb.push(s.substring(i, found).toUpperCase()); // Append upper segment
            i = found;
        }
        else if (i == found) {
            sb.push(s.substring(i, i + 1));
            i += 1;
            found = s.indexOf("ı", i);
        }
        else {
            sb.push(s.substring(i).toUpperCase()); // Append upper remaining
            break;
        }
    }
    return sb.join("");
}
//# sourceMappingURL=result.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/funcs/contains.js


const contains = {
    name: "contains",
    description: "`contains( search, item )`\n\nReturns `true` if `search` contains `item`. If `search` is an array, this function returns `true` if the `item` is an element in the array. If `search` is a string, this function returns `true` if the `item` is a substring of `search`. This function is not case sensitive. Casts values to a string.",
    minArgs: 2,
    maxArgs: 2,
    call: (...args) => {
        const left = args[0];
        const right = args[1];
        if (left.primitive) {
            const ls = left.coerceString();
            if (right.primitive) {
                const rs = right.coerceString();
                return new BooleanData(ls.toLowerCase().includes(rs.toLowerCase()));
            }
        }
        else if (left.kind === expressiondata_Kind.Array) {
            const la = left;
            if (la.values().length === 0) {
                return new BooleanData(false);
            }
            for (const v of la.values()) {
                if (equals(right, v)) {
                    return new BooleanData(true);
                }
            }
        }
        return new BooleanData(false);
    }
};
//# sourceMappingURL=contains.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/funcs/endswith.js


const endswith = {
    name: "endsWith",
    description: "`endsWith( searchString, searchValue )`\n\nReturns `true` if `searchString` ends with `searchValue`. This function is not case sensitive. Casts values to a string.",
    minArgs: 2,
    maxArgs: 2,
    call: (...args) => {
        const left = args[0];
        if (!left.primitive) {
            return new BooleanData(false);
        }
        const right = args[1];
        if (!right.primitive) {
            return new BooleanData(false);
        }
        const ls = toUpperSpecial(left.coerceString());
        const rs = toUpperSpecial(right.coerceString());
        return new BooleanData(ls.endsWith(rs));
    }
};
//# sourceMappingURL=endswith.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/funcs/format.js

const format = {
    name: "format",
    description: "`format( string, replaceValue0, replaceValue1, ..., replaceValueN)`\n\nReplaces values in the `string`, with the variable `replaceValueN`. Variables in the `string` are specified using the `{N}` syntax, where `N` is an integer. You must specify at least one `replaceValue` and `string`. There is no maximum for the number of variables (`replaceValueN`) you can use. Escape curly braces using double braces.",
    minArgs: 1,
    maxArgs: 255 /*MAX_ARGUMENTS*/,
    call: (...args) => {
        const fs = args[0].coerceString();
        const result = [];
        let index = 0;
        while (index < fs.length) {
            const lbrace = fs.indexOf("{", index);
            const rbrace = fs.indexOf("}", index);
            // Left brace
            if (lbrace >= 0 && (rbrace < 0 || rbrace > lbrace)) {
                // Escaped left brace
                if (safeCharAt(fs, lbrace + 1) === "{") {
                    result.push(fs.substr(index, lbrace - index + 1));
                    index = lbrace + 2;
                    continue;
                }
                // Left brace, number, optional format specifiers, right brace
                if (rbrace > lbrace + 1) {
                    const argIndex = readArgIndex(fs, lbrace + 1);
                    if (argIndex.success) {
                        // Check parameter count
                        if (1 + argIndex.result > args.length - 1) {
                            throw new Error(`The following format string references more arguments than were supplied: ${fs}`);
                        }
                        // Append the portion before the left brace
                        if (lbrace > index) {
                            result.push(fs.substr(index, lbrace - index));
                        }
                        // Append the arg
                        result.push(`${args[1 + argIndex.result].coerceString()}`);
                        index = rbrace + 1;
                        continue;
                    }
                }
                throw new Error(`The following format string is invalid: ${fs}`);
            }
            // Right brace
            else if (rbrace >= 0) {
                // Escaped right brace
                if (safeCharAt(fs, rbrace + 1) === "}") {
                    result.push(fs.substr(index, rbrace - index + 1));
                    index = rbrace + 2;
                }
                else {
                    throw new Error(`The following format string is invalid: ${fs}`);
                }
            }
            // Last segment
            else {
                result.push(fs.substr(index));
                break;
            }
        }
        return new StringData(result.join(""));
    }
};
function safeCharAt(string, index) {
    if (string.length > index) {
        return string[index];
    }
    return "\0";
}
function readArgIndex(string, startIndex) {
    // Count the number of digits
    let length = 0;
    for (;;) {
        const nextChar = safeCharAt(string, startIndex + length);
        if (nextChar >= "0" && nextChar <= "9") {
            length++;
        }
        else {
            break;
        }
    }
    // Validate at least one digit
    if (length < 1) {
        return {
            success: false
        };
    }
    // Parse the number
    const endIndex = startIndex + length - 1;
    const result = parseInt(string.substr(startIndex, length));
    return {
        success: !isNaN(result),
        result: result,
        endIndex: endIndex
    };
}
//# sourceMappingURL=format.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/funcs/fromjson.js


const fromjson = {
    name: "fromJson",
    description: "`fromJSON(value)`\n\nReturns a JSON object or JSON data type for `value`. You can use this function to provide a JSON object as an evaluated expression or to convert environment variables from a string.",
    minArgs: 1,
    maxArgs: 1,
    call: (...args) => {
        const input = args[0];
        const is = input.coerceString();
        if (is.trim() === "") {
            throw new Error("empty input");
        }
        try {
            return JSON.parse(is, reviver);
        }
        catch (e) {
            throw new ExpressionEvaluationError("Error parsing JSON when evaluating fromJson", { cause: e });
        }
    }
};
//# sourceMappingURL=fromjson.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/funcs/join.js

const join = {
    name: "join",
    description: "`join( array, optionalSeparator )`\n\nThe value for `array` can be an array or a string. All values in `array` are concatenated into a string. If you provide `optionalSeparator`, it is inserted between the concatenated values. Otherwise, the default separator `,` is used. Casts values to a string.",
    minArgs: 1,
    maxArgs: 2,
    call: (...args) => {
        // Primitive
        if (args[0].primitive) {
            return new StringData(args[0].coerceString());
        }
        // Array
        if (args[0].kind === expressiondata_Kind.Array) {
            // Separator
            let separator = ",";
            if (args.length > 1 && args[1].primitive) {
                separator = args[1].coerceString();
            }
            // Convert items to strings
            return new StringData(args[0]
                .values()
                .map(item => item.coerceString())
                .join(separator));
        }
        return new StringData("");
    }
};
//# sourceMappingURL=join.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/funcs/startswith.js


const startswith = {
    name: "startsWith",
    description: "`startsWith( searchString, searchValue )`\n\nReturns `true` when `searchString` starts with `searchValue`. This function is not case sensitive. Casts values to a string.",
    minArgs: 2,
    maxArgs: 2,
    call: (...args) => {
        const left = args[0];
        if (!left.primitive) {
            return new BooleanData(false);
        }
        const right = args[1];
        if (!right.primitive) {
            return new BooleanData(false);
        }
        const ls = toUpperSpecial(left.coerceString());
        const rs = toUpperSpecial(right.coerceString());
        return new BooleanData(ls.startsWith(rs));
    }
};
//# sourceMappingURL=startswith.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/funcs/tojson.js


const tojson = {
    name: "toJson",
    description: "`toJSON(value)`\n\nReturns a pretty-print JSON representation of `value`. You can use this function to debug the information provided in contexts.",
    minArgs: 1,
    maxArgs: 1,
    call: (...args) => {
        return new StringData(JSON.stringify(args[0], replacer, "  "));
    }
};
//# sourceMappingURL=tojson.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/funcs.js









const wellKnownFunctions = {
    case: caseFunc,
    contains: contains,
    endswith: endswith,
    format: format,
    fromjson: fromjson,
    join: join,
    startswith: startswith,
    tojson: tojson
};
// validateFunction returns the function definition for the given function name.
// If the function does not exist or an incorrect number of arguments is provided,
// an error is returned.
function validateFunction(context, identifier, argCount) {
    // Expression function names are case-insensitive.
    const name = identifier.lexeme.toLowerCase();
    let f;
    f = wellKnownFunctions[name];
    if (!f) {
        f = context.extensionFunctions.get(name);
        if (!f) {
            if (!context.allowUnknownKeywords) {
                throw new ExpressionError(ErrorType.ErrorUnrecognizedFunction, identifier);
            }
            // Skip argument validation for unknown functions
            return;
        }
    }
    if (argCount < f.minArgs) {
        throw new ExpressionError(ErrorType.ErrorTooFewParameters, identifier);
    }
    if (argCount > f.maxArgs) {
        throw new ExpressionError(ErrorType.ErrorTooManyParameters, identifier);
    }
    // case function requires an odd number of arguments
    if (name === "case" && argCount % 2 === 0) {
        throw new ExpressionError(ErrorType.ErrorEvenParameters, identifier);
    }
}
//# sourceMappingURL=funcs.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/parser.js





class Parser {
    /**
     * Constructs a new parser for the given tokens
     *
     * @param tokens Tokens to build a parse tree from
     * @param extensionContexts Available context names
     * @param extensionFunctions Available functions (beyond the built-in ones)
     */
    constructor(tokens, extensionContexts, extensionFunctions) {
        this.tokens = tokens;
        this.offset = 0;
        this.depth = 0;
        this.extContexts = new Map();
        this.extFuncs = new Map();
        for (const contextName of extensionContexts) {
            this.extContexts.set(contextName.toLowerCase(), true);
        }
        for (const { name, func } of extensionFunctions.map(x => ({
            name: x.name,
            func: x
        }))) {
            this.extFuncs.set(name.toLowerCase(), func);
        }
        this.context = {
            allowUnknownKeywords: false,
            extensionContexts: this.extContexts,
            extensionFunctions: this.extFuncs
        };
    }
    parse() {
        // eslint-disable-next-line prefer-const
        let result;
        // No tokens
        if (this.atEnd()) {
            return result;
        }
        result = this.expression();
        if (!this.atEnd()) {
            throw this.buildError(ErrorType.ErrorUnexpectedSymbol, this.peek());
        }
        return result;
    }
    expression() {
        this.incrDepth();
        try {
            return this.logicalOr();
        }
        finally {
            this.decrDepth();
        }
    }
    logicalOr() {
        // && is higher precedence than ||
        let expr = this.logicalAnd();
        if (this.check(TokenType.OR)) {
            // Track depth
            this.incrDepth();
            try {
                const logical = new Logical(this.peek(), [expr]);
                expr = logical;
                while (this.match(TokenType.OR)) {
                    const right = this.logicalAnd();
                    logical.args.push(right);
                }
            }
            finally {
                this.decrDepth();
            }
        }
        return expr;
    }
    logicalAnd() {
        // == and != are higher precedence than &&
        let expr = this.equality();
        if (this.check(TokenType.AND)) {
            // Track depth
            this.incrDepth();
            try {
                const logical = new Logical(this.peek(), [expr]);
                expr = logical;
                while (this.match(TokenType.AND)) {
                    const right = this.equality();
                    logical.args.push(right);
                }
            }
            finally {
                this.decrDepth();
            }
        }
        return expr;
    }
    equality() {
        // >, >=, <, <= are higher precedence than == and !=
        let expr = this.comparison();
        while (this.match(TokenType.BANG_EQUAL, TokenType.EQUAL_EQUAL)) {
            const operator = this.previous();
            const right = this.comparison();
            expr = new Binary(expr, operator, right);
        }
        return expr;
    }
    comparison() {
        // ! is higher precedence than >, >=, <, <=
        let expr = this.unary();
        while (this.match(TokenType.GREATER, TokenType.GREATER_EQUAL, TokenType.LESS, TokenType.LESS_EQUAL)) {
            const operator = this.previous();
            const right = this.unary();
            expr = new Binary(expr, operator, right);
        }
        return expr;
    }
    unary() {
        if (this.match(TokenType.BANG)) {
            // Track depth
            this.incrDepth();
            const operator = this.previous();
            const unary = this.unary();
            try {
                return new Unary(operator, unary);
            }
            finally {
                this.decrDepth();
            }
        }
        return this.index();
    }
    index() {
        let expr = this.call();
        let depthIncreased = 0;
        if (expr instanceof Grouping || expr instanceof ast_FunctionCall || expr instanceof ContextAccess) {
            let cont = true;
            while (cont) {
                switch (true) {
                    case this.match(TokenType.LEFT_BRACKET): {
                        let indexExpr;
                        if (this.match(TokenType.STAR)) {
                            indexExpr = new Star();
                        }
                        else {
                            indexExpr = this.expression();
                        }
                        this.consume(TokenType.RIGHT_BRACKET, ErrorType.ErrorUnexpectedSymbol);
                        // Track depth
                        this.incrDepth();
                        depthIncreased++;
                        expr = new IndexAccess(expr, indexExpr);
                        break;
                    }
                    case this.match(TokenType.DOT):
                        // Track depth
                        this.incrDepth();
                        depthIncreased++;
                        if (this.match(TokenType.IDENTIFIER)) {
                            const property = this.previous();
                            expr = new IndexAccess(expr, new Literal(new StringData(property.lexeme), property));
                        }
                        else if (this.match(TokenType.STAR)) {
                            expr = new IndexAccess(expr, new Star());
                        }
                        else {
                            throw this.buildError(ErrorType.ErrorUnexpectedSymbol, this.peek());
                        }
                        break;
                    default:
                        cont = false;
                }
            }
        }
        for (let i = 0; i < depthIncreased; i++) {
            this.decrDepth();
        }
        return expr;
    }
    call() {
        if (!this.check(TokenType.IDENTIFIER)) {
            return this.primary();
        }
        const identifier = this.next();
        if (!this.match(TokenType.LEFT_PAREN)) {
            if (!this.extContexts.has(identifier.lexeme.toLowerCase())) {
                throw this.buildError(ErrorType.ErrorUnrecognizedContext, identifier);
            }
            return new ContextAccess(identifier);
        }
        // Function call
        const args = [];
        // Arguments
        while (!this.match(TokenType.RIGHT_PAREN)) {
            const aexp = this.expression();
            args.push(aexp);
            if (!this.check(TokenType.RIGHT_PAREN)) {
                this.consume(TokenType.COMMA, ErrorType.ErrorUnexpectedSymbol);
            }
        }
        validateFunction(this.context, identifier, args.length);
        return new ast_FunctionCall(identifier, args);
    }
    primary() {
        switch (true) {
            case this.match(TokenType.FALSE):
                return new Literal(new BooleanData(false), this.previous());
            case this.match(TokenType.TRUE):
                return new Literal(new BooleanData(true), this.previous());
            case this.match(TokenType.NULL):
                return new Literal(new Null(), this.previous());
            case this.match(TokenType.NUMBER):
                return new Literal(new NumberData(this.previous().value), this.previous());
            case this.match(TokenType.STRING):
                return new Literal(new StringData(this.previous().value), this.previous());
            case this.match(TokenType.LEFT_PAREN): {
                const expr = this.expression();
                if (this.atEnd()) {
                    throw this.buildError(ErrorType.ErrorUnexpectedEndOfExpression, this.previous()); // Back up to get the last token before the EOF
                }
                this.consume(TokenType.RIGHT_PAREN, ErrorType.ErrorUnexpectedSymbol);
                return new Grouping(expr);
            }
            case this.atEnd():
                throw this.buildError(ErrorType.ErrorUnexpectedEndOfExpression, this.previous()); // Back up to get the last token before the EOF
        }
        throw this.buildError(ErrorType.ErrorUnexpectedSymbol, this.peek());
    }
    // match consumes the next token if it matches any of the given types
    match(...tokenTypes) {
        for (const tokenType of tokenTypes) {
            if (this.check(tokenType)) {
                this.next();
                return true;
            }
        }
        return false;
    }
    // check peeks whether the next token is of the given type
    check(tokenType) {
        if (this.atEnd()) {
            return false;
        }
        return this.peek().type == tokenType;
    }
    // atEnd peeks whether the next token is EOF
    atEnd() {
        return this.peek().type == TokenType.EOF;
    }
    next() {
        if (!this.atEnd()) {
            this.offset++;
        }
        return this.previous();
    }
    peek() {
        return this.tokens[this.offset];
    }
    // previous returns the previous token
    previous() {
        return this.tokens[this.offset - 1];
    }
    // consume attempts to consume the next token if it matches the given type. It returns an error of
    // the given ParseErrorKind otherwise.
    consume(tokenType, errorType) {
        if (this.check(tokenType)) {
            this.next();
            return;
        }
        throw this.buildError(errorType, this.peek());
    }
    incrDepth() {
        this.depth++;
        if (this.depth > MAX_PARSER_DEPTH) {
            throw this.buildError(ErrorType.ErrorExceededMaxDepth, this.peek());
        }
    }
    decrDepth() {
        this.depth--;
    }
    buildError(errType, token) {
        return new ExpressionError(errType, token);
    }
}
//# sourceMappingURL=parser.js.map
;// CONCATENATED MODULE: ../../packages/core/src/model/expressions/parse.ts




/** Raised where Gitea's evaluator gives an error. */
class parse_InvalidExpression extends Error {
}
/** Any name parses, as in Gitea, which finds out that a context or a function is unknown only if it gets there. */
function parse_parseExpression(source) {
    const result = parseOnce(source);
    if (result instanceof parse_InvalidExpression)
        throw result;
    return result;
}
// The audit evaluates one `if` for every leg, and for every failure that it tries.
const parseOnce = (0,once/* oncePerKey */.G5)((source) => {
    try {
        const { tokens } = new Lexer(source).lex();
        if (tokens.length <= 1)
            return new parse_InvalidExpression('the expression is empty');
        const names = tokens.filter(({ type }) => type === TokenType.IDENTIFIER).map(({ lexeme }) => lexeme);
        const functions = names.map((name) => ({ name, minArgs: 0, maxArgs: Infinity }));
        return new Parser(tokens, names, functions).parse();
    }
    catch (error) {
        return new parse_InvalidExpression((0,errors/* messageOf */.bD)(error));
    }
});

;// CONCATENATED MODULE: ../../packages/core/src/model/expressions/operations.ts


// Gitea's runner and server have an evaluator of their own, which differs from GitHub's in small ways.
function isList(value) {
    return Array.isArray(value);
}
function isTruthy(value) {
    return Boolean(value);
}
function operations_toText(value) {
    if (value === null)
        return '';
    if (typeof value === 'object')
        return isList(value) ? 'Array' : 'Object';
    if (typeof value !== 'number' || !Number.isFinite(value))
        return String(value);
    if (Number.isSafeInteger(value))
        return (0,go_text/* printFloat */.a5)(value, Infinity);
    return (0,go_text/* printFloat */.a5)(Number(value.toPrecision(15)), 15).toUpperCase();
}
function compare(left, operator, right) {
    // Two nulls satisfy every operator, `!=` included.
    if (left === null && right === null)
        return true;
    if (left !== null && right !== null && typeof left === 'object' && typeof right === 'object') {
        if (isList(left) === isList(right))
            throw new parse_InvalidExpression('lists and objects cannot be compared');
    }
    const [first, second] = typeof left === 'string' && typeof right === 'string'
        ? [(0,go_text/* compareBytes */.Xo)(left.toLowerCase(), right.toLowerCase()), 0]
        : [toNumber(left), toNumber(right)];
    if (operator === '!=')
        return first !== second;
    return ((operator.includes('=') && first === second) ||
        (operator.includes('<') && first < second) ||
        (operator.includes('>') && first > second));
}
function callFunction(name, [first = null, ...rest]) {
    const [second = null] = rest;
    const folded = (value) => operations_toText(value).toLowerCase();
    switch (name) {
        case 'contains':
            if (isList(first))
                return first.some((item) => compare(item, '==', second));
            return (first === null || typeof first !== 'object') && folded(first).includes(folded(second));
        case 'startswith':
            return folded(first).startsWith(folded(second));
        case 'endswith':
            return folded(first).endsWith(folded(second));
        case 'format':
            return operations_format(operations_toText(first), rest);
        case 'join':
            return isList(first) ? joinWithin(first.map(operations_toText), rest.length > 0 ? operations_toText(second) : ',') : operations_toText(first);
        case 'tojson':
            return joinWithin([JSON.stringify(first, sortKeys, 2)], '');
        case 'fromjson':
            return fromJson(first);
        default:
            throw new parse_InvalidExpression(`there is no function ${name}()`);
    }
}
/** Nested calls can double a text at each level. */
class operations_TooLongToEvaluate extends Error {
}
const longestText = 100_000;
function joinWithin(texts, separator) {
    if (texts.reduce((length, text) => length + text.length + separator.length, 0) > longestText)
        throw new operations_TooLongToEvaluate();
    return texts.join(separator);
}
function toNumber(value) {
    return value !== null && typeof value === 'object' ? NaN : Number(value);
}
function operations_format(template, values) {
    const texts = template.split(/(\{\{|\}\}|\{\d+\}|[{}])/).map((token, index) => {
        if (index % 2 === 0)
            return token;
        if (token === '{{' || token === '}}')
            return token.charAt(0);
        const value = token.length > 1 ? values[Number(token.slice(1, -1))] : undefined;
        if (value === undefined)
            throw new parse_InvalidExpression(`format() has no value for ${token}`);
        return operations_toText(value);
    });
    return joinWithin(texts, '');
}
function sortKeys(_key, value) {
    if (value === null || typeof value !== 'object' || isList(value))
        return value;
    return Object.fromEntries(Object.entries(value).sort(([left], [right]) => (0,go_text/* compareBytes */.Xo)(left, right)));
}
function fromJson(text) {
    try {
        if (typeof text === 'string')
            return JSON.parse(text);
    }
    catch {
        // Reported below, like a value that is not text.
    }
    throw new parse_InvalidExpression('fromJSON() is given something that is not JSON text');
}

;// CONCATENATED MODULE: ../../packages/core/src/model/expressions/scope.ts
/** A value that is not known in full. Each field that is set says something that is still certain about it. */
class Unknown {
    truthy;
    among;
    isText;
    constructor(truthy, 
    /** It is one of these. */
    among, isText = false) {
        this.truthy = truthy;
        this.among = among;
        this.isText = isText;
    }
}
/** What an output is when nothing more is known about it. */
const scope_anyText = new Unknown(undefined, undefined, true);
const mostChoices = 32;
/** One of these values, and it is not known which. */
function scope_oneOf(choices) {
    const values = [...new Set(choices.flatMap((choice) => scope_choicesOf(choice) ?? []))];
    const [first = null] = values;
    if (values.length > mostChoices || !choices.every(scope_choicesOf)) {
        const isText = (choice) => choice === scope_anyText || !!scope_choicesOf(choice)?.every((value) => value === null || typeof value === 'string');
        return choices.every(isText) ? scope_anyText : new Unknown();
    }
    if (values.length <= 1)
        return first;
    return new Unknown(values.every((value) => !value === !first) ? !!first : undefined, values);
}
/** Everything that a value can be, if that is a short list. */
function scope_choicesOf(value) {
    return value instanceof Unknown ? value.among : [value];
}
/** An object that also says what its other keys hold: `null` if it has no others. */
class Fields {
    known;
    others;
    constructor(known, others) {
        this.known = known;
        this.others = others;
    }
}
class Complete {
    value;
    constructor(value) {
        this.value = value;
    }
}
/** Marks a value as known in full: a key that it lacks, at any depth, is null. */
function complete(value) {
    return new Complete(value);
}
const contextNames = [
    'github',
    'env',
    'job',
    'steps',
    'runner',
    'secrets',
    'vars',
    'strategy',
    'matrix',
    'needs',
    'inputs',
];

;// CONCATENATED MODULE: ../../packages/core/src/model/expressions/partial-evaluator.ts




/** What `.*` makes of an open object. */
class OpenList {
    items;
    constructor(items) {
        this.items = items;
    }
}
const unknown = new Unknown();
const trueOrFalse = scope_oneOf([true, false]);
const mostCombinations = 256;
const partial_evaluator_statusFunctions = ['success', 'failure', 'cancelled', 'always'];
/** Evaluates as far as the scope allows. Throws `InvalidExpression` only where Gitea surely gives an error. */
function partial_evaluator_evaluatePartly(expression, scope) {
    return settle(visit(expression, scope));
}
function partial_evaluator_truthOf(value) {
    return value instanceof Unknown ? value.truthy : isTruthy(value);
}
function settle(operand) {
    if (operand instanceof Fields)
        return new Unknown(true);
    if (!(operand instanceof OpenList))
        return operand;
    return allKnown(operand.items.map(settle)) ?? new Unknown(true);
}
function allKnown(values) {
    return values.every((value) => !(value instanceof Unknown)) ? values : undefined;
}
function visit(node, scope) {
    if (node instanceof Literal)
        return 'value' in node.literal ? node.literal.value : null;
    if (node instanceof Grouping)
        return visit(node.group, scope);
    if (node instanceof ContextAccess)
        return context(node.name.lexeme.toLowerCase(), scope);
    if (node instanceof Logical)
        return logical(node, scope);
    if (node instanceof ast_FunctionCall)
        return call(node, scope);
    if (node instanceof Unary) {
        const truth = partial_evaluator_truthOf(partial_evaluator_evaluatePartly(node.expr, scope));
        return truth === undefined ? trueOrFalse : !truth;
    }
    if (node instanceof Binary) {
        const [left, right] = [partial_evaluator_evaluatePartly(node.left, scope), partial_evaluator_evaluatePartly(node.right, scope)];
        return comparePartly(left, node.operator.lexeme, right);
    }
    if (!(node instanceof IndexAccess))
        throw new parse_InvalidExpression('there is a * where a value is expected');
    const owner = visit(node.expr, scope);
    if (node.index instanceof Star)
        return spread(owner, scope);
    const key = partial_evaluator_evaluatePartly(node.index, scope);
    return key instanceof Unknown ? unknown : member(owner, key);
}
function comparePartly(left, operator, right) {
    // Both sides become numbers, and `'true'` is none. Only `'1'` would be equal, and we do not assume that an unknown output is that.
    const isTextAndTrue = (left === scope_anyText && right === true) || (left === true && right === scope_anyText);
    if (isTextAndTrue && (operator === '==' || operator === '!='))
        return operator === '!=';
    return (forEachChoice([left, right], ([first = null, second = null]) => compare(first, operator, second)) ?? trueOrFalse);
}
/** Applies an operation to every combination of what its operands can be. `undefined` if they cannot be listed. */
function forEachChoice(operands, operation) {
    const values = allKnown(operands);
    if (values)
        return operation(values);
    let combinations = [[]];
    for (const choices of operands.map(scope_choicesOf)) {
        if (!choices || combinations.length * choices.length > mostCombinations)
            return undefined;
        combinations = combinations.flatMap((start) => choices.map((choice) => [...start, choice]));
    }
    try {
        return scope_oneOf(combinations.map(operation));
    }
    catch (error) {
        if (error instanceof parse_InvalidExpression)
            return undefined;
        throw error;
    }
}
function context(written, scope) {
    const name = contextNames.find((candidate) => candidate === (['gitea', 'forgejo', 'forge'].includes(written) ? 'github' : written));
    if (name === undefined)
        throw new parse_InvalidExpression(`there is no context \`${written}\``);
    const given = scope[name];
    const operand = toOperand(given);
    return name === 'matrix' && operand instanceof Fields && operand !== given ? operand.known : operand;
}
function toOperand(known) {
    if (known === undefined)
        return unknown;
    if (known instanceof Complete)
        return known.value;
    if (known instanceof Unknown || known instanceof Fields)
        return known;
    return known === null || typeof known !== 'object' || isList(known) ? known : new Fields(known, undefined);
}
function spread(owner, scope) {
    if (owner instanceof Unknown)
        return unknown;
    if (owner instanceof OpenList || isList(owner) || owner === null || typeof owner !== 'object')
        return owner;
    if (scope.starSkipsObjects)
        return null;
    return owner instanceof Fields ? new OpenList(Object.values(owner.known).map(toOperand)) : Object.values(owner);
}
function member(owner, key) {
    if (owner instanceof Unknown)
        return unknown;
    const items = owner instanceof OpenList ? owner.items : isList(owner) ? owner : undefined;
    if (items && typeof key === 'number')
        return items[key] ?? null;
    if (owner === null || typeof owner !== 'object' || typeof key !== 'string')
        return null;
    if (items)
        return new OpenList(items.map((item) => member(item, key)));
    const find = (fields) => Object.entries(fields).find(([name]) => name.toLowerCase() === key.toLowerCase());
    if (!(owner instanceof Fields))
        return find(owner)?.[1] ?? null;
    const field = find(owner.known);
    return toOperand(field ? field[1] : owner.others);
}
function logical({ operator, args }, scope) {
    const stopsAt = operator.lexeme === '||';
    /** The values at which it may have stopped so far. */
    const stops = [];
    let last = null;
    for (const [index, argument] of args.entries()) {
        try {
            last = visit(argument, scope);
        }
        catch (error) {
            if (stops.length > 0 && error instanceof parse_InvalidExpression)
                return unknown;
            throw error;
        }
        const value = settle(last);
        const truth = partial_evaluator_truthOf(value);
        if (truth === stopsAt || index === args.length - 1)
            break;
        if (truth === undefined)
            stops.push(...(scope_choicesOf(value)?.filter((each) => isTruthy(each) === stopsAt) ?? [value]));
    }
    if (stops.length === 0)
        return last;
    const result = scope_oneOf([...stops, settle(last)]);
    return !scope_choicesOf(result) && partial_evaluator_truthOf(settle(last)) === stopsAt ? new Unknown(stopsAt) : result;
}
function call({ functionName, args }, scope) {
    const name = functionName.lexeme.toLowerCase();
    const status = partial_evaluator_statusFunctions.find((candidate) => candidate === name);
    if (status)
        return scope.status?.[status] ?? (status === 'always' || trueOrFalse);
    const operands = args.map((argument) => partial_evaluator_evaluatePartly(argument, scope));
    if (name === 'hashfiles')
        return unknown;
    const result = forEachChoice(operands, (values) => callFunction(name, values));
    if (result !== undefined)
        return result;
    return ['contains', 'startswith', 'endswith'].includes(name) ? trueOrFalse : unknown;
}

;// CONCATENATED MODULE: ../../packages/core/src/model/expressions/evaluate.ts






/** The value of an expression, with or without `${{ }}`. With text around a `${{ }}`, the value is text. */
function evaluate(text, scope) {
    return evaluateParts(splitCondition(text), scope);
}
/** The value of a field such as `concurrency`, where text with no `${{ }}` stands for itself. */
function evaluateTemplate(text, scope) {
    return evaluateParts(template_splitTemplate(text), scope);
}
/**
 * Whether an `if:` holds. One that calls no status function also needs `success()`, so give that in the scope.
 * Any text around a `${{ }}`, even the line break that ends a block scalar, makes it text and therefore true.
 */
function evaluateCondition(text, scope) {
    const success = callsStatusFunction(text) || scope.status?.success;
    if (success === false)
        return false;
    const result = evaluate(text, scope);
    if (result.kind === 'invalid')
        return 'invalid';
    const truth = result.kind === 'value' ? truthOf(result.value) : result.truthy;
    return truth === false ? false : ((success && truth) ?? 'unknown');
}
function callsStatusFunction(text) {
    const called = functionsIn(text);
    return statusFunctions.some((name) => called.includes(name));
}
/** Fills in each `${{ }}` of a name or a concurrency group. As in Gitea, one error makes the whole text empty. */
function interpolate(text, scope) {
    const parts = template_splitTemplate(text);
    const filled = parts && fill(parts, scope);
    return filled && 'text' in filled ? filled : { text: '' };
}
/** The texts that a field such as an output can end up as. */
function possibleTexts(text, scope) {
    const parts = splitTemplate(text) ?? [];
    const [first] = parts;
    if (parts.length !== 1 || typeof first !== 'object') {
        const result = evaluateTemplate(text, scope);
        return result.kind === 'value' ? toText(result.value) : anyText;
    }
    try {
        return oneOf(choicesOf(evaluatePartly(parseExpression(first.source), scope))?.map(toText) ?? [anyText]);
    }
    catch (error) {
        if (error instanceof InvalidExpression || error instanceof TooLongToEvaluate)
            return anyText;
        throw error;
    }
}
function evaluateParts(parts, scope) {
    if (!parts)
        return { kind: 'invalid', reason: 'a ${{ is not closed' };
    const [first] = parts;
    if (parts.length === 1 && typeof first === 'object')
        return evaluateSource(first.source, scope);
    const filled = fill(parts, scope);
    if ('kind' in filled)
        return filled;
    if (!filled.open)
        return { kind: 'value', value: filled.text };
    const hasText = parts.some((part) => typeof part === 'string') || filled.open.before + filled.open.after !== '';
    return hasText ? { kind: 'unknown', truthy: true } : { kind: 'unknown' };
}
function fill(parts, scope) {
    let text = '';
    let first;
    let knownFrom = 0;
    for (const part of parts) {
        if (typeof part === 'string') {
            text += part;
            continue;
        }
        const result = evaluateSource(part.source, scope);
        if (result.kind === 'invalid')
            return result;
        if (result.kind === 'unknown')
            first ??= { expression: part.written, before: text };
        text += result.kind === 'value' ? operations_toText(result.value) : part.written;
        if (result.kind === 'unknown')
            knownFrom = text.length;
    }
    return first ? { text, open: { ...first, after: text.slice(knownFrom) } } : { text };
}
function evaluateSource(source, scope) {
    try {
        const value = partial_evaluator_evaluatePartly(parse_parseExpression(source), scope);
        if (!(value instanceof Unknown))
            return { kind: 'value', value };
        return value.truthy === undefined ? { kind: 'unknown' } : { kind: 'unknown', truthy: value.truthy };
    }
    catch (error) {
        if (error instanceof parse_InvalidExpression)
            return { kind: 'invalid', reason: error.message };
        if (error instanceof operations_TooLongToEvaluate)
            return { kind: 'unknown' };
        throw error;
    }
}

// EXTERNAL MODULE: ../../packages/core/src/model/workflows/folders.ts
var workflows_folders = __nccwpck_require__(4512);
;// CONCATENATED MODULE: ../../packages/core/src/model/workflows/calls.ts



/** What a job's `uses` names, or nothing if Gitea would refuse it. */
function parseCall(uses, folder) {
    const folders = [...(0,workflows_folders/* foldersReadBy */.fk)({ readsForgejoFolder: false }), '.gitea/scoped_workflows', folder ?? []].flat();
    const isWorkflow = (path) => /^[^@]+\.ya?ml$/.test(path) &&
        external_node_path_.posix.normalize(path) === path &&
        folders.some((home) => path.startsWith(`${home}/`));
    const text = uses.trim();
    if (text.startsWith('./'))
        return isWorkflow(text.slice(2)) ? { path: text.slice(2) } : undefined;
    const [, address = '', ref = ''] = /^([^@]+)@(.+)$/.exec(text) ?? [];
    const pathStart = folders.map((home) => address.indexOf(`/${home}/`)).find((index) => index > 0);
    if (pathStart === undefined)
        return undefined;
    const path = address.slice(pathStart + 1);
    const segments = address.slice(0, pathStart).split('/');
    const [name, server] = [segments.slice(-2).join('/'), segments.slice(0, -2).join('/')];
    if (!isWorkflow(path) || !/^[-.\w]+\/[-.\w]+$/.test(name))
        return undefined;
    if (segments.length === 2)
        return { path, repository: { name, ref } };
    return /^https?:\/\/./.test(server) ? { path, repository: { name, ref }, server } : undefined;
}
/** How a call breaks what the called workflow declares. */
function callMismatch(job, { inputs, secrets }) {
    for (const { name, type = '', required, default: fallback } of inputs) {
        if (!['string', 'boolean', 'number'].includes(type)) {
            return `its input \`${name}\` needs the \`type\` string, boolean or number`;
        }
        const given = Object.hasOwn(job.with, name) ? job.with[name] : undefined;
        if (required && given === undefined && fallback === undefined)
            return `its required input \`${name}\` is not given`;
        const isExpression = typeof given === 'string' && given.includes('${{');
        const values = [fallback, isExpression ? undefined : given].filter((value) => value !== undefined);
        if (type !== 'string' && values.some((value) => typeof value !== type))
            return `its input \`${name}\` takes a ${type}`;
    }
    if (!job.secrets)
        return undefined;
    const same = (left, right) => left.toUpperCase() === right.toUpperCase();
    for (const [name, value] of Object.entries(job.secrets)) {
        if (!/^\$\{\{\s*secrets\.[A-Za-z_]\w*\s*\}\}$/.test(value.trim())) {
            return `the secret \`${name}\` must be given as \${{ secrets.NAME }}`;
        }
        if (!secrets.some((secret) => same(secret.name, name)))
            return `it declares no secret \`${name}\``;
    }
    const passed = Object.keys(job.secrets);
    const missing = secrets.find(({ name, required }) => required && !passed.some((given) => same(given, name)));
    return missing && `its required secret \`${missing.name}\` is not given`;
}
/** The `inputs` that the called workflow sees; one that depends on what `scope` does not know is left out. */
function callInputs(job, { inputs }, scope) {
    const known = inputs.flatMap(({ name, default: fallback = null }) => {
        const given = Object.hasOwn(job.with, name) ? (job.with[name] ?? null) : fallback;
        if (typeof given !== 'string')
            return [[name, given]];
        const result = evaluateTemplate(given, scope);
        return result.kind === 'value' ? [[name, result.value]] : [];
    });
    return Object.fromEntries(known);
}

;// CONCATENATED MODULE: ../../packages/core/src/model/yaml/nodes.ts
function nodes_resolved(node) {
    return node.kind === 'alias' ? node.target : node;
}
const nulls = new Set(['', '~', 'null', 'Null', 'NULL']);
function isNull(node) {
    const value = nodes_resolved(node);
    return value.kind === 'scalar' && value.plain && value.text.length <= 'null'.length && nulls.has(value.text);
}
/** A scalar as written; nothing for a null, a list or a map. */
function textOf(node) {
    if (node === undefined || isNull(node))
        return undefined;
    const value = nodes_resolved(node);
    return value.kind === 'scalar' ? value.text : undefined;
}
function itemsOf(node) {
    const value = node && nodes_resolved(node);
    return value?.kind === 'list' ? value.items : [];
}
function isMergeKey(key) {
    return key.kind === 'scalar' && key.plain && key.text === '<<';
}
function mergedNodes(value) {
    return value.kind === 'list' ? value.items : [value];
}
/** A map's keys as they stand, repeats and `<<` included. */
function writtenEntries(node) {
    const map = node && nodes_resolved(node);
    if (map?.kind !== 'map')
        return [];
    return map.pairs.map(({ key, value }) => ({ key: textOf(key) ?? '', line: key.line, value }));
}
const noEntries = new Map();
/** A map's keys with `<<` merged in: its own keys win, then the earlier of the merged maps. */
function nodes_entriesOf(node) {
    const map = node && nodes_resolved(node);
    if (map?.kind !== 'map')
        return noEntries;
    return (map.entries ??= mergeEntries(map));
}
function mergeEntries(map) {
    const entries = new Map();
    const merged = [];
    for (const { key, value } of map.pairs) {
        const name = textOf(key);
        if (isMergeKey(key))
            merged.push(value);
        else if (name !== undefined)
            entries.set(name, { key: name, line: key.line, value });
    }
    for (const source of merged.flatMap(mergedNodes)) {
        for (const [name, entry] of nodes_entriesOf(source))
            if (!entries.has(name))
                entries.set(name, entry);
    }
    return entries;
}
function textsByKey(node) {
    if (node === undefined)
        return {};
    return Object.fromEntries([...nodes_entriesOf(node).values()].map(({ key, value }) => [key, textOf(value) ?? '']));
}

;// CONCATENATED MODULE: ../../packages/core/src/model/yaml/go-values.ts


function goValue(node) {
    const target = nodes_resolved(node);
    if (target.kind === 'scalar') {
        const scalar = scalarValue(target);
        return { ...scalar, identity: scalar.type + JSON.stringify(scalar.printed) };
    }
    if (target.kind === 'list') {
        const items = target.items.map(goValue);
        return {
            type: 'list',
            value: items.map((item) => item.value),
            printed: `[${items.map((item) => item.printed).join(' ')}]`,
            identity: `[${items.map((item) => item.identity).join()}]`,
        };
    }
    const fields = goFields(target);
    return {
        type: 'map',
        value: Object.fromEntries(fields.map(([key, field]) => [key, field.value])),
        printed: `map[${fields.map(([key, field]) => `${key}:${field.printed}`).join(' ')}]`,
        identity: `{${fields.map(([key, field]) => JSON.stringify(key) + field.identity).join()}}`,
    };
}
/** A map's values, ordered by key as Go orders them. */
function goFields(node) {
    return [...nodes_entriesOf(node).values()]
        .sort((left, right) => (0,go_text/* compareBytes */.Xo)(left.key, right.key))
        .map(({ key, value }) => [key, goValue(value)]);
}
/** A node where Go asks for a boolean, which also takes the words of YAML 1.1, quoted or not. */
function goFlag(node) {
    const { type, value } = goValue(node);
    if (type === 'null' || type === 'bool')
        return value === true;
    if (typeof value !== 'string')
        return undefined;
    if (/^(y|Y|yes|Yes|YES|on|On|ON)$/.test(value))
        return true;
    return /^(n|N|no|No|NO|off|Off|OFF)$/.test(value) ? false : undefined;
}
function scalarValue(node) {
    const { text } = node;
    if (isNull(node))
        return { type: 'null', value: null, printed: '<nil>' };
    const typed = node.plain ? (go_values_boolean(text) ?? time(text) ?? integer(text) ?? go_values_float(text)) : undefined;
    return typed ?? { type: 'string', value: text, printed: text };
}
function go_values_boolean(text) {
    if (!/^(true|True|TRUE|false|False|FALSE)$/.test(text))
        return undefined;
    return { type: 'bool', value: /^t/i.test(text), printed: text.toLowerCase() };
}
function time(text) {
    const parts = /^(\d{4})-(\d\d?)-(\d\d?)(?:(?: |[Tt](?=.*Z$))(\d\d?):(\d\d?):(\d\d?)Z?)?$/.exec(text);
    if (!parts)
        return undefined;
    const [year, month, day, hour, minute, second] = parts.slice(1).map((part = '') => part.padStart(2, '0'));
    const [date, clock] = [`${year}-${month}-${day}`, `${hour}:${minute}:${second}`];
    if (new Date(`${date}T${clock}Z`).getUTCDate() !== Number(day))
        return undefined;
    return { type: 'time', value: text, printed: `${date} ${clock} +0000 UTC` };
}
function integer(text) {
    if (!/^[-+\d]/.test(text) || text.length > 80)
        return undefined;
    const [, sign, digits] = /^([-+]?)(0x[\da-f]+|0o?[0-7]+|0b[01]+|0|[1-9]\d*)$/i.exec(text.replaceAll('_', '')) ?? [];
    if (digits === undefined)
        return undefined;
    const whole = BigInt(digits.replace(/^0(?=\d)/, '0o')) * (sign === '-' ? -1n : 1n);
    if (whole >= 2n ** 64n || whole < -(2n ** 63n))
        return undefined;
    return { type: 'int', value: Number(whole), printed: String(whole) };
}
function go_values_float(text) {
    if (/^\.(nan|NaN|NAN)$/.test(text))
        return { type: 'float', value: NaN, printed: 'NaN' };
    if (/^[-+]?\.(inf|Inf|INF)$/.test(text)) {
        const negative = text.startsWith('-');
        return { type: 'float', value: negative ? -Infinity : Infinity, printed: negative ? '-Inf' : '+Inf' };
    }
    const digits = /^[-+\d]/.test(text) ? text.replaceAll('_', '') : text;
    if (!/^[-+]?(\.\d+|\d+(\.\d*)?)(e[-+]?\d+)?$/i.test(digits))
        return undefined;
    const value = Number(digits);
    return Number.isFinite(value) ? { type: 'float', value, printed: (0,go_text/* printFloat */.a5)(value, 6) } : undefined;
}

;// CONCATENATED MODULE: ../../packages/core/src/model/yaml/shape.ts


const kindNames = { scalar: 'a single value', list: 'a list', map: 'a map' };
/** The first place where `node` does not fit `shape`. `path` names the node for the reader, and is empty at the top. */
function misfit(node, shape, path) {
    if (isNull(node))
        return undefined;
    const value = nodes_resolved(node);
    const needs = (kind) => ({
        line: node.line,
        reason: `${path ? `\`${path}\`` : 'the file'} is ${kindNames[value.kind]}, where the server needs ${kindNames[kind]}`,
        fix: kind === 'scalar' ? 'write it as a single value, in quotes if necessary' : `write it as ${kindNames[kind]}`,
    });
    if (shape === 'text')
        return value.kind === 'scalar' ? undefined : needs('scalar');
    if (shape === 'flag') {
        if (goFlag(value) !== undefined)
            return undefined;
        const fix = 'write true or false, with no quotes and no expression';
        return { line: node.line, reason: `\`${path}\` is not a plain true or false`, fix };
    }
    if (shape === 'any') {
        if (value.kind === 'scalar')
            return undefined;
        return misfit(value, value.kind === 'list' ? { listOf: 'any' } : { mapOf: 'any' }, path);
    }
    if ('listOf' in shape) {
        if (value.kind !== 'list')
            return needs('list');
        return firstFault(value.items, (item, index) => misfit(item, shape.listOf, `${path}[${index}]`));
    }
    if (value.kind === 'scalar' && 'orText' in shape && shape.orText)
        return undefined;
    if (value.kind !== 'map')
        return needs('map');
    return (keyFault(value) ??
        firstFault([...nodes_entriesOf(value).values()], ({ key, line, value: field }) => {
            const fieldShape = 'mapOf' in shape ? shape.mapOf : Object.hasOwn(shape.fields, key) && shape.fields[key];
            if (!fieldShape)
                return undefined;
            const fault = misfit(field, fieldShape, path ? `${path}.${key}` : key);
            return fault && fieldShape === 'text' ? { ...fault, line } : fault;
        }));
}
function firstFault(items, check) {
    let fault;
    items.some((item, index) => (fault = check(item, index)));
    return fault;
}
function keyFault(map) {
    const lines = new Map();
    return firstFault(map.pairs, ({ key, value }) => {
        const [{ line }, name] = [key, nodes_resolved(key)];
        if (name.kind !== 'scalar') {
            return { line, reason: `a key is ${kindNames[name.kind]}`, fix: 'quote a value that starts with { or [' };
        }
        const first = lines.get(name.text);
        if (first !== undefined) {
            return {
                line,
                reason: `the key \`${name.text}\` is repeated (first on line ${first})`,
                fix: 'keep one of the two',
            };
        }
        lines.set(name.text, line);
        if (!isMergeKey(key))
            return undefined;
        return firstFault(mergedNodes(value).map(nodes_resolved), (source) => source.kind === 'map'
            ? keyFault(source)
            : { line, reason: '`<<` merges a value that is not a map', fix: 'give it a map' });
    });
}

;// CONCATENATED MODULE: ../../packages/core/src/model/workflows/server-expressions.ts


/** What the server knows when it creates a run: no job has run, and there is no runner. */
function creationScope(leg, known = {}) {
    const absent = { env: null, job: null, steps: null, runner: null, secrets: null, needs: null };
    return { ...absent, matrix: leg?.values ?? null, ...known };
}
function legsOf(job) {
    return job.legs.length > 0 ? job.legs : [undefined];
}
/** An expression that the server must evaluate to create the run, and cannot. */
function expressionFault(workflow, profile) {
    const inMask = (job) => {
        const { continueOnError: mask } = job;
        if (!mask || !profile.evaluatesJobContinueOnError || job.deferred || job.computedMatrix)
            return undefined;
        // The file is first read with no event at all.
        const known = { github: null, vars: null, inputs: null };
        return firstFault(legsOf(job), (leg) => failure('continue-on-error', mask.text, mask.place.line, creationScope(leg, known)));
    };
    const inConcurrency = (concurrency, leg) => {
        if (!concurrency || !profile.honoursConcurrency)
            return undefined;
        const fault = firstFault([concurrency.group, concurrency.cancelInProgress], (text) => failure('concurrency', text, concurrency.place.line, creationScope(leg)));
        return fault && { ...fault, refusedAtRun: true };
    };
    const inName = (job) => {
        if (!profile.badNameLosesRun || job.deferred || job.computedMatrix?.open !== undefined)
            return undefined;
        const fault = firstFault(legsOf(job), (leg) => failure('name', job.name, job.place.line, creationScope(leg)));
        return fault && { ...fault, refusedAtRun: true };
    };
    const firstJobs = workflow.jobs.filter((job) => job.needs.length === 0);
    return (firstFault(workflow.jobs, inMask) ??
        firstFault(workflow.jobs, inName) ??
        inConcurrency(workflow.concurrency) ??
        firstFault(firstJobs, (job) => firstFault(legsOf(job), (leg) => inConcurrency(job.concurrency, leg))));
}
function failure(key, text, line, scope) {
    const result = evaluateTemplate(text, scope);
    if (result.kind !== 'invalid')
        return undefined;
    const reason = `the server cannot evaluate the expression in \`${key}\`: ${result.reason}`;
    return { line, reason, fix: 'correct the expression; it is evaluated before any job has run' };
}

;// CONCATENATED MODULE: ../../packages/core/src/read/workflows/resolve-calls.ts








const deepestCall = 10;
/** A workflow with `called` filled in, or ignored if Gitea refuses a call that it makes when it creates the run. */
async function resolveCalls(workflow, home, parser, options) {
    const undecided = [];
    let refusal;
    let calledLegs = 0;
    // A plain folder's files have no id to be cached by, and one of them may be called thousands of times.
    const readerOf = (0,once/* oncePerKey */.G5)((snapshot) => (0,once/* oncePerKey */.G5)(async (path) => {
        const file = await snapshot.find(path);
        return file && parser.read(file, options.folder);
    }));
    async function expand(caller, snapshot, chain, copies) {
        const jobs = [];
        for (const job of caller.jobs) {
            const legs = copies * legsOf(job).length;
            if (chain.length > 0)
                enforceLimit('calledLegs', (calledLegs += legs), workflow.file);
            jobs.push(await expandJob(job, snapshot, chain, legs));
        }
        return { ...caller, jobs };
    }
    async function expandJob(job, snapshot, chain, legs) {
        if (!job.uses || chain.includes(job.uses.text) || chain.length >= deepestCall)
            return job;
        const { text: uses, place } = job.uses;
        const { expandsCalledWorkflows, callsTakeSelf } = parser.profile;
        const found = await (expandsCalledWorkflows
            ? callsTakeSelf && uses.startsWith('self:')
                ? { undecided: 'and we do not know how `self:` is resolved' }
                : lookUp(job, uses, snapshot, readerOf, options)
            : lookUpAsRunner(uses, snapshot, readerOf));
        if (!found)
            return job;
        if ('called' in found)
            return { ...job, called: await expand(found.called, found.snapshot, [...chain, uses], legs) };
        if ('undecided' in found) {
            undecided.push({
                file: workflow.file,
                uses,
                place,
                reason: `the job \`${job.key}\` calls ${uses}, ${found.undecided}`,
            });
        }
        else if (!expandsCalledWorkflows || chain.length > 0 || job.needs.length > 0) {
            // This call is made later, when the run exists and has posted.
            return { ...job, brokenCall: found.refused };
        }
        else {
            const reason = `the job \`${job.key}\` calls ${uses}, but ${found.refused}`;
            const fix = 'correct the call or the called workflow';
            refusal ??= { file: workflow.file, reason, fix, place, refusedAtRun: true, workflow, waivers: workflow.waivers };
        }
        return job;
    }
    if (!workflow.jobs.some((job) => job.uses))
        return { read: workflow, undecided };
    const expanded = await expand(workflow, home, [], 1);
    return refusal ? { read: refusal, undecided: [] } : { read: expanded, undecided };
}
async function lookUp(job, uses, home, readerOf, options) {
    const target = parseCall(uses, options.folder);
    if (!target)
        return { refused: 'that is not ./<workflows folder>/<file> or owner/repo/<workflows folder>/<file>@ref' };
    const snapshot = await resolve_calls_open(target, home, options);
    if (!('origin' in snapshot))
        return snapshot;
    const read = await readerOf(snapshot)(target.path);
    if (!read)
        return { refused: 'there is no such file' };
    if (isIgnored(read) && !(read.refusedAtRun && read.workflow))
        return { refused: `the server cannot read it: ${read.reason}` };
    const called = isIgnored(read) ? read.workflow : read;
    if (!called?.callable)
        return { refused: 'it has no `workflow_call` trigger' };
    const refused = callMismatch(job, called.callable);
    return refused === undefined ? { called, snapshot } : { refused };
}
/** Where the server does not expand calls, the runner makes them. Only one within the repository is followed. */
async function lookUpAsRunner(uses, home, readerOf) {
    if (template_hasExpression(uses))
        return undefined;
    if (!uses.startsWith('./')) {
        const isRemote = /\.ya?ml@/.test(uses);
        return isRemote ? undefined : { refused: 'the runner takes only ./<file> or owner/repo/<file>@ref' };
    }
    const path = external_node_path_.posix.normalize(uses);
    if (path.startsWith('..'))
        return undefined;
    const read = await readerOf(home)(path);
    if (!read)
        return { refused: 'there is no such file' };
    const called = isIgnored(read) ? read.workflow : read;
    return called?.callable && { called, snapshot: home };
}
async function resolve_calls_open({ repository, server }, home, options) {
    if (!repository)
        return home;
    if (!options.openRepository)
        return { undecided: 'which cannot be looked up without a server' };
    const opened = await options.openRepository(repository.name, repository.ref);
    if (opened === 'missing')
        return { refused: 'this server has no such repository or ref' };
    if (opened === 'private')
        return { refused: 'that repository is private, and this one is public' };
    if (opened === 'unknown')
        return { undecided: 'which this token cannot see' };
    // A job may know the server by an internal address, so a different one proves nothing.
    const isElsewhere = server !== undefined && `${server}/`.toLowerCase() !== options.serverUrl?.toLowerCase().replace(/\/?$/, '/');
    return isElsewhere ? { undecided: 'which the server refuses unless that is its own address' } : opened;
}

// EXTERNAL MODULE: ../../packages/core/src/base/wording.ts
var wording = __nccwpck_require__(7294);
;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: ../../packages/core/src/model/yaml/decode.ts

// eslint-disable-next-line no-control-regex -- these are what it looks for
const unprintable = /[\0-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]/;
/** A file's text, and the fault that Go's yaml finds in its bytes. */
function decodeFirstDocument(bytes) {
    const encoding = encodingOf(bytes);
    const original = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
    const text = firstDocument(original.slice(marksBefore(original)).replace(/\r\n?|[\x85\u2028\u2029]/g, '\n'));
    const lineAt = (offset) => text.slice(0, offset).split('\n').length;
    const undecoded = text.indexOf('\ufffd');
    if (undecoded >= 0 && !isWellEncoded(bytes, encoding)) {
        const reason = `it is not valid ${encoding.toUpperCase()}`;
        return { text, original, fault: { line: lineAt(undecoded), reason, fix: 'save the file as UTF-8' } };
    }
    const control = unprintable.exec(text);
    if (!control)
        return { text, original };
    const code = control[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    const reason = `it holds the control character U+${code}`;
    return {
        text,
        original,
        fault: { line: lineAt(control.index), reason, fix: 'remove it, and save the file as UTF-8' },
    };
}
/** Where an offset of `text` lies in `original`. */
function originalOffset({ original }, offset) {
    let moved = offset + marksBefore(original);
    for (let at = original.indexOf('\r\n'); at >= 0 && at < moved; at = original.indexOf('\r\n', at + 2))
        moved++;
    return moved;
}
/** Go's yaml drops one byte-order mark when it decodes a file, and another when it starts to read. */
function marksBefore(original) {
    return /^\ufeff{0,2}/.exec(original)?.[0].length ?? 0;
}
function encodingOf([first, second]) {
    if (first === 0xff && second === 0xfe)
        return 'utf-16le';
    return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}
function isWellEncoded(bytes, encoding) {
    if (encoding === 'utf-8')
        return (0,external_node_buffer_namespaceObject.isUtf8)(bytes);
    try {
        new TextDecoder(encoding, { fatal: true }).decode(bytes);
        return true;
    }
    catch {
        return false;
    }
}
function firstDocument(text) {
    const start = text.search(/^(?!%)[ \t]*[^\s#]/m);
    if (start < 0)
        return text;
    const marker = /\n(---|\.\.\.)(?=[ \t\n]|$)/g;
    marker.lastIndex = start;
    const end = marker.exec(text);
    return end ? text.slice(0, end.index + 1) : text;
}

;// CONCATENATED MODULE: ../../packages/core/src/model/yaml/block-scalar.ts
const headerSyntax = /[|>](?:[-+][1-9]?|[1-9][-+]?)?/y;
/** A `|` or `>` scalar in a block that is indented by `parentIndent`. */
function readBlockScalar(cursor, parentIndent) {
    const header = cursor.take(headerSyntax);
    cursor.scalarEnd = cursor.position;
    cursor.skipBlanks();
    cursor.takeComment();
    if (!cursor.takeLineBreak() && cursor.char !== '') {
        cursor.fail(`text follows \`${header}\` on its line`, 'start the text on the next line, or quote the value');
    }
    const stated = Number(header.replace(/\D/g, ''));
    const indent = stated > 0 ? Math.max(parentIndent, 0) + stated : detectIndent(cursor, parentIndent);
    const folds = header.startsWith('>');
    let text = '';
    let previous;
    let breaks = skipEmptyLines(cursor, indent);
    while (cursor.column === indent) {
        const line = cursor.takeRestOfLine();
        cursor.scalarEnd = cursor.position;
        const isFolded = folds && previous !== undefined && !/^[ \t]/.test(previous) && !/^[ \t]/.test(line);
        text += (isFolded ? '\n'.repeat(breaks - 1) || ' ' : '\n'.repeat(breaks)) + line;
        previous = line;
        breaks = skipEmptyLines(cursor, indent);
    }
    if (header.includes('+'))
        return text + '\n'.repeat(breaks);
    return header.includes('-') || previous === undefined || breaks === 0 ? text : `${text}\n`;
}
/** The deepest indentation up to the first line of text. Go's yaml refuses a tab there, even one that is text. */
function detectIndent(cursor, parentIndent) {
    const { text } = cursor;
    let deepest = Math.max(parentIndent + 1, 1);
    let [position, column] = [cursor.position, 0];
    for (; text[position] === ' ' || text[position] === '\n'; position++) {
        column = text[position] === ' ' ? column + 1 : 0;
        deepest = Math.max(deepest, column);
    }
    return text[position] === '\t' ? Infinity : deepest;
}
/** Moves to the text of the next line that has any, and counts the line breaks on the way. */
function skipEmptyLines(cursor, indent) {
    for (let breaks = 0;; breaks++) {
        cursor.skipSpaces(indent - cursor.column);
        if (cursor.char === '\t' && cursor.column < indent)
            cursor.failOnTab();
        if (!cursor.takeLineBreak())
            return breaks;
    }
}

;// CONCATENATED MODULE: ../../packages/core/src/model/yaml/cursor.ts

class YamlError extends Error {
    line;
    fix;
    constructor(line, problem, fix = 'correct the YAML at this line or just above it') {
        super(problem);
        this.line = line;
        this.fix = fix;
    }
}
/** Go's yaml looks this far for a comment that continues a block of them, over tabs too. */
const nextComment = /[ \t\n]{1,511}(?=#)/y;
const spaces = / +/y;
/** A position in YAML text, which collects the comments that it passes. */
class Cursor {
    file;
    text;
    isVersion4;
    position = 0;
    line = 1;
    /** How many flow collections are open. */
    flowDepth = 0;
    /** Whether a block map or list may start here: at the start of a line, or after `-`, `?` or a lone `:`. */
    mayOpenBlock = true;
    /** Where the text of the last plain or block scalar ended. Its reader moves on over the blanks that follow. */
    scalarEnd = 0;
    comments = new Map();
    lineStart = 0;
    constructor(file, text, 
    /** Version 4 of Go's yaml allows more in anchors and in the plain scalars of a flow collection. */
    isVersion4) {
        this.file = file;
        this.text = text;
        this.isVersion4 = isVersion4;
    }
    /** Empty at the end of the text. */
    get char() {
        return this.text.charAt(this.position);
    }
    /** -1 at the end of the text, which closes every block. */
    get column() {
        return this.position < this.text.length ? this.position - this.lineStart : -1;
    }
    isBlankAt(offset) {
        const char = this.text.charAt(this.position + offset);
        return char === ' ' || char === '\n' || char === '\t' || char === '';
    }
    /** At `char` with a blank after it. */
    isAtIndicator(char) {
        return this.char === char && this.isBlankAt(1);
    }
    /** Takes what a sticky expression matches here, which must not be a line break. */
    take(expression) {
        expression.lastIndex = this.position;
        if (!expression.test(this.text))
            return '';
        const start = this.position;
        this.position = expression.lastIndex;
        return this.text.slice(start, this.position);
    }
    takeRestOfLine() {
        const [start, end] = [this.position, this.text.indexOf('\n', this.position)];
        this.position = end < 0 ? this.text.length : end;
        return this.text.slice(start, this.position);
    }
    takeLineBreak() {
        if (this.char !== '\n')
            return false;
        this.lineStart = ++this.position;
        this.line++;
        this.mayOpenBlock = true;
        return true;
    }
    skipSpaces(most = Infinity) {
        const { text, position } = this;
        if (most <= 0 || text[position] !== ' ')
            return;
        spaces.lastIndex = position;
        spaces.test(text);
        this.position = Math.min(spaces.lastIndex, position + most);
    }
    skipBlanks() {
        while (this.char === ' ' || this.char === '\t')
            this.position++;
    }
    takeComment() {
        if (this.char !== '#')
            return undefined;
        const alone = this.text.slice(this.lineStart, this.position).trim() === '';
        const comment = { text: this.takeRestOfLine().slice(1), alone };
        enforceLimit('comments', this.comments.set(this.line, comment).size, this.file);
        return comment;
    }
    /** Moves over blanks, comments and line breaks. */
    skipToToken() {
        let tabsAllowedUpTo = 0;
        do {
            if (this.flowDepth > 0 || !this.mayOpenBlock || this.position < tabsAllowedUpTo)
                this.skipBlanks();
            else
                this.skipSpaces();
            if (this.char === '\t')
                this.failOnTab();
            const continuesBlock = this.mayOpenBlock;
            if (this.takeComment() && continuesBlock) {
                nextComment.lastIndex = this.position;
                if (nextComment.test(this.text))
                    tabsAllowedUpTo = nextComment.lastIndex;
            }
        } while (this.takeLineBreak());
    }
    fail(problem, fix) {
        throw new YamlError(this.line, problem, fix);
    }
    failOnTab() {
        return this.fail('a tab is used to indent', 'indent with spaces, also on lines that are otherwise empty');
    }
}

;// CONCATENATED MODULE: ../../packages/core/src/model/yaml/flow-scalars.ts

// One word of a plain scalar. A colon ends it only before a blank.
const blockWord = /(?:[^ \t\n:]+|:(?=[^ \t\n]))+/y;
const flowWord = /(?:[^ \t\n:,?[\]{}]+|:(?=[^ \t\n]))+/y;
const flowWordOfVersion4 = /(?:[^ \t\n:,?[\]{}]+|[:?](?=[^ \t\n]))+/y;
/** An unquoted scalar, which goes on over the lines that are indented more than `indent`. */
function readPlain(cursor, indent) {
    const inFlow = cursor.flowDepth > 0;
    const word = !inFlow ? blockWord : cursor.isVersion4 ? flowWordOfVersion4 : flowWord;
    let [text, gap] = ['', ''];
    for (let next = cursor.take(word); next !== ''; next = cursor.take(word)) {
        text += gap + next;
        cursor.scalarEnd = cursor.position;
        cursor.mayOpenBlock = false;
        gap = readGap(cursor, indent);
        if (cursor.char === '#' || (!inFlow && cursor.mayOpenBlock && cursor.column <= indent))
            break;
    }
    return text;
}
const escapes = {
    ...{ 0: '\0', a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r', e: '\x1b' },
    ...{ N: '\x85', _: '\xa0', L: '\u2028', P: '\u2029', '\t': '\t', ' ': ' ', '"': '"', "'": "'", '\\': '\\' },
};
const codeEscape = /x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}/y;
const singleQuotedRun = /[^' \t\n]+/y;
const doubleQuotedRun = /[^"\\ \t\n]+/y;
/** A scalar in single or double quotes. Go's yaml lets its later lines have any indentation. */
function readQuoted(cursor) {
    const { char: quote, line } = cursor;
    let text = '';
    cursor.position++;
    for (;;) {
        text += cursor.take(quote === '"' ? doubleQuotedRun : singleQuotedRun);
        if (cursor.char === '')
            throw new YamlError(line, `the ${quote} that opens here is never closed`, 'close the quote');
        if (cursor.char === '\\') {
            text += readEscape(cursor);
        }
        else if (cursor.char !== quote) {
            text += readGap(cursor, -1);
        }
        else if (cursor.text.startsWith("''", cursor.position)) {
            text += quote;
            cursor.position += 2;
        }
        else {
            cursor.position++;
            cursor.mayOpenBlock = false;
            return text;
        }
    }
}
function readEscape(cursor) {
    cursor.position++;
    if (cursor.char === '\n')
        return readGap(cursor, -1).replace(' ', '');
    const named = escapes[cursor.char];
    if (named !== undefined) {
        cursor.position++;
        return named;
    }
    const written = `\\${cursor.char}`;
    const code = Number.parseInt(cursor.take(codeEscape).slice(1), 16);
    if (code < 0xd800 || (code > 0xdfff && code <= 0x10ffff))
        return String.fromCodePoint(code);
    return cursor.fail(`the escape ${written} is not allowed in double quotes`, 'use single quotes, or double the backslash');
}
/** The blanks between two words, folded: one line break becomes a space, and each further one stays. */
function readGap(cursor, indent) {
    const start = cursor.position;
    cursor.skipBlanks();
    let breaks = 0;
    for (; cursor.takeLineBreak(); breaks++) {
        cursor.skipSpaces();
        if (cursor.char === '\t' && cursor.column <= indent)
            cursor.failOnTab();
        cursor.skipBlanks();
    }
    if (breaks === 0)
        return cursor.text.slice(start, cursor.position);
    return breaks === 1 ? ' ' : '\n'.repeat(breaks - 1);
}

;// CONCATENATED MODULE: ../../packages/core/src/model/yaml/properties.ts

const anchorName = /[\w-]+(?=[ \t\n?:,\]}%@`]|$)/y;
const anchorNameOfVersion4 = /[^\0- \x7f-\uffff,:[\]{}]+(?=[ \t\n:,\]}]|$)/y;
const tagSyntax = /!(?:<[^ \t\n>]+>|(?![\w-]+!|![ \t\n])(?:[\w;/?:@&=+$,.!~*'()[\]-]|%[\da-fA-F]{2})*)(?=[ \t\n]|$)/y;
const quoteIt = 'quote a value that starts with !, & or *';
/** The anchor and the tag that stand here on this line, added to those of an earlier line. */
function readProperties(cursor, earlier) {
    let properties = earlier;
    while (cursor.char === '&' || cursor.char === '!') {
        const own = cursor.char === '&' ? { anchor: readName(cursor) } : { tag: cursor.take(tagSyntax) };
        if (own.tag === '')
            cursor.fail('a value starts with ! but is not a YAML tag', quoteIt);
        properties = mergeProperties(cursor, properties, own);
        cursor.mayOpenBlock = false;
        cursor.skipBlanks();
    }
    return properties;
}
function mergeProperties(cursor, first, second) {
    if (!first || !second)
        return first ?? second;
    if ((first.anchor && second.anchor) || (first.tag && second.tag))
        cursor.fail('a value has two anchors or tags', quoteIt);
    return { ...first, ...second };
}
function readName(cursor) {
    const sign = cursor.char;
    cursor.position++;
    const name = cursor.take(cursor.isVersion4 ? anchorNameOfVersion4 : anchorName);
    return name || cursor.fail(`a value starts with ${sign} but names no anchor`, quoteIt);
}
/** An alias of a long text costs as much as one of many short ones. */
const charactersPerValue = 100;
/** The anchors so far, and the limits on what their aliases may bring in. */
class Anchors {
    nodes = new Map();
    extents = new Map();
    aliased = 0;
    define(name, node) {
        this.nodes.set(name, node);
    }
    readAlias(cursor, depth) {
        const { line, file, position: start } = cursor;
        const name = readName(cursor);
        const target = this.nodes.get(name) ?? cursor.fail(`the alias *${name} names no anchor that ends before it`, quoteIt);
        const { size, height } = this.extentOf(target);
        enforceLimit('aliases', (this.aliased += size), file);
        enforceLimit('nesting', depth + height, file);
        cursor.mayOpenBlock = false;
        return { kind: 'alias', line, start, end: cursor.position, name, target };
    }
    extentOf(node) {
        if (node.kind === 'alias')
            return this.extentOf(node.target);
        if (node.kind === 'scalar')
            return { size: 1 + Math.floor(node.text.length / charactersPerValue), height: 0 };
        const children = () => node.kind === 'list' ? node.items : node.pairs.flatMap(({ key, value }) => [key, value]);
        const extent = this.extents.get(node) ??
            children()
                .map((child) => this.extentOf(child))
                .reduce((sum, { size, height }) => ({ size: sum.size + size, height: Math.max(sum.height, height + 1) }), {
                size: 1,
                height: 0,
            });
        this.extents.set(node, extent);
        return extent;
    }
}

;// CONCATENATED MODULE: ../../packages/core/src/model/yaml/flow-reader.ts




const typedTag = /^!(!(null|bool|int|float|timestamp|merge))?$/;
const longestKey = 1024;
/** Reads the nodes that need no indentation: aliases, plain and quoted scalars, `[...]` and `{...}`. */
class FlowReader {
    cursor;
    anchors = new Anchors();
    depth = 0;
    count = 0;
    constructor(cursor) {
        this.cursor = cursor;
    }
    /** The node that starts here, in a block that is indented by `indent`. Empty if none does. */
    read(indent) {
        const { cursor } = this;
        const { char, line, position: start } = cursor;
        if (char === '*')
            return this.anchors.readAlias(cursor, this.depth);
        if (char === '"' || char === "'") {
            const text = readQuoted(cursor);
            return { kind: 'scalar', line, start, end: cursor.position, text, plain: false };
        }
        if (char === '[' || char === '{')
            return this.nested(() => this.collection(indent));
        if (!this.startsPlain())
            return emptyNode(line, start);
        const text = readPlain(cursor, indent);
        return { kind: 'scalar', line, start, end: cursor.scalarEnd, text, plain: true };
    }
    /** Gives a node that has been read its anchor and its tag. Every node passes through here. */
    finish(node, properties) {
        enforceLimit('values', ++this.count, this.cursor.file);
        if (!properties)
            return node;
        if (node.kind === 'alias')
            return this.cursor.fail('an alias has an anchor or a tag');
        const { anchor, tag } = properties;
        const tagged = tag && node.kind === 'scalar' ? { ...node, plain: typedTag.test(tag) && (node.plain || tag !== '!') } : node;
        if (anchor)
            this.anchors.define(anchor, tagged);
        return tagged;
    }
    nested(read) {
        enforceLimit('nesting', ++this.depth, this.cursor.file);
        const node = read();
        this.depth--;
        return node;
    }
    /** Whether what began at `start`, on `line`, is a key: short, on one line, and followed by a colon. */
    endsKey(line, start) {
        const { cursor } = this;
        if (cursor.line !== line)
            return false;
        cursor.skipBlanks();
        const isAtColon = cursor.flowDepth > 0 ? cursor.char === ':' : cursor.isAtIndicator(':');
        return isAtColon && cursor.position > start && cursor.position - start <= longestKey;
    }
    startsPlain() {
        const { cursor } = this;
        const { char, flowDepth } = cursor;
        if (cursor.isBlankAt(0) || ',[]{}#&*!|>%@`'.includes(char))
            return false;
        if (char !== '-' && char !== '?' && char !== ':')
            return true;
        return !cursor.isBlankAt(1) && (char === '-' || flowDepth === 0 || (char === '?' && cursor.isVersion4));
    }
    collection(indent) {
        const { cursor } = this;
        const { char: opener, line, position: start } = cursor;
        const closer = opener === '[' ? ']' : '}';
        const entries = [];
        cursor.flowDepth++;
        do {
            this.pass();
            if (cursor.char === closer)
                break;
            entries.push(this.entry(indent));
        } while (cursor.char === ',');
        if (cursor.char === '')
            throw new YamlError(line, `the ${opener} that opens here is never closed`, `add the ${closer}`);
        if (cursor.char !== closer) {
            const fix = `close the ${opener} of line ${line}, and quote values that hold any of , ? [ ] { }`;
            cursor.fail(`there is a \`${cursor.char}\` where a comma or ${closer} is expected`, fix);
        }
        const end = ++cursor.position;
        cursor.flowDepth--;
        cursor.mayOpenBlock = false;
        const pairOf = ({ key, value = emptyNode(key.line, key.end) }) => ({ key, value });
        if (opener === '{')
            return { kind: 'map', line, start, end, pairs: entries.map(pairOf), flow: true };
        const items = entries.map(({ key, value }) => value
            ? { kind: 'map', line: key.line, start: key.start, end: value.end, pairs: [{ key, value }], flow: true }
            : key);
        return { kind: 'list', line, start, end, items, flow: true };
    }
    entry(indent) {
        const { cursor } = this;
        const { char: first } = cursor;
        const isExplicit = first === '?' && !this.startsPlain();
        if (isExplicit)
            this.pass();
        const { line, position } = cursor;
        const key = this.item(indent);
        if (cursor.position === position && cursor.char !== '') {
            cursor.fail(`a value cannot start with \`${cursor.char}\``, 'quote the value, or remove a stray comma');
        }
        if (isExplicit ? cursor.char !== ':' : !this.endsKey(line, position)) {
            return isExplicit ? { key, value: emptyNode(line, key.end) } : { key };
        }
        this.pass();
        return { key, value: this.item(indent) };
    }
    item(indent) {
        const { cursor } = this;
        let properties;
        while (cursor.char === '&' || cursor.char === '!') {
            properties = readProperties(cursor, properties);
            cursor.skipToToken();
        }
        const node = this.finish(this.read(indent), properties);
        cursor.skipToToken();
        return node;
    }
    /** Moves over one sign and on to what follows it. */
    pass() {
        this.cursor.position++;
        this.cursor.skipToToken();
    }
}
function emptyNode(line, at) {
    return { kind: 'scalar', line, start: at, end: at, text: '', plain: true };
}

;// CONCATENATED MODULE: ../../packages/core/src/model/yaml/block-reader.ts




/** Reads the nodes that indentation shapes. */
class BlockReader {
    cursor;
    flow;
    constructor(cursor) {
        this.cursor = cursor;
        this.flow = new FlowReader(cursor);
    }
    /** The next node of a block that is indented by `indent`. In a map, a list may stand at that same indentation. */
    read(indent, inMap, outer) {
        const { cursor, flow } = this;
        const { line: lineBefore, position: positionBefore } = cursor;
        cursor.skipToToken();
        const { column, line, position, mayOpenBlock } = cursor;
        const isAtList = mayOpenBlock && cursor.isAtIndicator('-');
        const maySitAtIndent = (isAtList && inMap) || this.isAtBlockScalar();
        if (column < indent || (column === indent && !maySitAtIndent))
            return flow.finish(emptyNode(lineBefore, positionBefore), outer);
        if (isAtList)
            return flow.finish(flow.nested(() => this.list(column)), outer);
        if (mayOpenBlock && cursor.isAtIndicator('?'))
            return flow.finish(flow.nested(() => this.map(column, position)), outer);
        const own = readProperties(cursor);
        if (own && (cursor.isBlankAt(0) || cursor.char === '#' || this.isAtBlockScalar())) {
            return this.read(indent, inMap, mergeProperties(cursor, outer, own));
        }
        if (this.isAtBlockScalar()) {
            const text = readBlockScalar(cursor, indent);
            return flow.finish({ kind: 'scalar', line, start: position, end: cursor.scalarEnd, text, plain: false }, outer);
        }
        const node = flow.read(indent);
        if (cursor.position === position)
            this.failOnStart();
        if (!mayOpenBlock || !flow.endsKey(line, position))
            return flow.finish(node, mergeProperties(cursor, outer, own));
        const key = flow.finish(node, own);
        return flow.finish(flow.nested(() => this.map(column, position, key)), outer);
    }
    list(indent) {
        const { cursor } = this;
        const { line, position: start } = cursor;
        const items = [];
        do {
            cursor.position++;
            items.push(this.read(indent, false));
        } while (this.continuesAt(indent) && cursor.isAtIndicator('-'));
        return { kind: 'list', line, start, end: items.at(-1)?.end ?? start, items, flow: false };
    }
    map(indent, start, firstKey) {
        const { cursor } = this;
        const line = firstKey?.line ?? cursor.line;
        const pairs = [this.pair(indent, firstKey)];
        while (this.continuesAt(indent))
            pairs.push(this.pair(indent));
        return { kind: 'map', line, start, end: pairs.at(-1)?.value.end ?? start, pairs, flow: false };
    }
    pair(indent, firstKey) {
        const { cursor } = this;
        if (!firstKey && cursor.isAtIndicator('?'))
            return this.explicitPair(indent);
        const key = firstKey ?? this.key(indent);
        cursor.position++;
        cursor.mayOpenBlock = false;
        return { key, value: this.read(indent, true) };
    }
    key(indent) {
        const { cursor, flow } = this;
        const { line, position } = cursor;
        const properties = readProperties(cursor);
        const key = flow.finish(flow.read(indent), properties);
        if (cursor.position === position)
            this.failOnStart();
        if (flow.endsKey(line, position))
            return key;
        throw new YamlError(line, 'this line is not `key: value`', 'add the colon and a space, or indent the line further');
    }
    explicitPair(indent) {
        const { cursor } = this;
        cursor.position++;
        const key = this.read(indent, true);
        if (!this.continuesAt(indent) || !cursor.isAtIndicator(':'))
            return { key, value: emptyNode(key.line, key.end) };
        cursor.position++;
        return { key, value: this.read(indent, true) };
    }
    /** Whether the block has another entry. What is indented further by now belongs to nothing. */
    continuesAt(indent) {
        const { cursor } = this;
        cursor.skipToToken();
        if (cursor.column < indent)
            return false;
        if (cursor.column === indent && cursor.mayOpenBlock)
            return true;
        if (cursor.mayOpenBlock)
            return cursor.fail('the indentation of this line matches no line above it', 'indent it like the lines around it');
        if (cursor.char !== ':')
            return cursor.fail('text follows a value that has ended', 'quote the whole value');
        return cursor.fail('a value holds `: `', 'quote the value, or correct the indentation if this is a key');
    }
    isAtBlockScalar() {
        return this.cursor.char === '|' || this.cursor.char === '>';
    }
    failOnStart() {
        return this.cursor.fail(`\`${this.cursor.char}\` cannot start a key or a value here`, 'quote it, or correct the indentation');
    }
}

;// CONCATENATED MODULE: ../../packages/core/src/model/yaml/parse.ts


const documentStart = /---(?=[ \t\n]|$)/y;
/**
 * One YAML document as Go's yaml reads it. A library that follows the standard will not do: Gitea runs files that the
 * standard forbids (a list or a quote that goes on at a lesser indentation) and ignores ones that it allows (a tab on
 * an empty line, `"\/"`), and either mistake would be a wrong verdict.
 */
function parseYaml(file, text, profile) {
    const cursor = new Cursor(file, text, profile.readsYamlWithVersion4);
    try {
        skipPreamble(cursor);
        const root = new BlockReader(cursor).read(-1, false);
        if (cursor.char === ':')
            cursor.fail('the text before this colon is not a key');
        // Whatever else follows the root is never read, such as the rest of a file whose first line is indented.
        return { root, comments: cursor.comments };
    }
    catch (error) {
        if (!(error instanceof YamlError))
            throw error;
        return { line: error.line, reason: `it is not valid YAML: ${error.message}`, fix: error.fix };
    }
}
function skipPreamble(cursor) {
    let hasDirective = false;
    for (cursor.skipToToken(); cursor.column === 0 && cursor.char === '%'; cursor.skipToToken()) {
        hasDirective = true;
        if (!/^%(YAML[ \t]+1\.1[ \t]*(#|$)|TAG[ \t])/.test(cursor.takeRestOfLine())) {
            cursor.fail('the server knows no directive but `%YAML 1.1` and `%TAG`', 'remove the line');
        }
    }
    if (cursor.column === 0 && cursor.take(documentStart))
        cursor.mayOpenBlock = false;
    else if (hasDirective)
        cursor.fail('no `---` follows the directive', 'remove the directive');
}

;// CONCATENATED MODULE: ../../packages/core/src/model/workflows/source-text.ts


function placeAt({ file, lines }, line) {
    return { file, line, excerpt: lines[line - 1] ?? '' };
}
/** The line that holds the character at `offset` of a step's `run` script. */
function placeInScript({ source, node }, offset) {
    const script = resolved(entriesOf(node).get('run')?.value ?? node);
    if (script.kind !== 'scalar')
        return placeAt(source, script.line);
    const { start } = rangeInScalar(source.text, script, { start: offset, end: offset });
    return placeAt(source, script.line + source.text.slice(script.start, start).split('\n').length - 1);
}
/** The first line of the run of comment lines that ends just above `line`; `line` itself if there is none. */
function commentBlockStart({ comments }, line) {
    let start = line;
    while (comments.get(start - 1)?.alone)
        start--;
    return start;
}
/** The comments from the block above `first` down to `line`. */
function commentsAround(source, line, first = line) {
    const texts = [];
    for (let at = commentBlockStart(source, Math.min(first, line)); at <= line; at++) {
        const comment = source.comments.get(at);
        if (comment)
            texts.push(comment.text.trim());
    }
    return texts.join('\n');
}

;// CONCATENATED MODULE: ../../packages/core/src/model/workflows/directives.ts

const nearbyLines = 3;
/**
 * The directive nearest to a job's key: on its line, in the comment block above it, or within three lines above it.
 * The search ends at the previous job's last line, so that no directive serves two jobs.
 */
function findDirective(source, keyLine, isFirstJob) {
    const top = Math.max(1, Math.min(commentBlockStart(source, keyLine), keyLine - nearbyLines));
    for (let line = keyLine; line >= top; line--) {
        if (line < keyLine && !isFirstJob && isCode(source, line))
            break;
        const comment = source.comments.get(line);
        const directive = comment && parseDirective(comment.text, placeAt(source, line));
        if (directive)
            return directive;
    }
    return undefined;
}
/** The directive that a comment starts with, if it starts with one or with a near miss of one. */
function parseDirective(comment, place) {
    const [head, separator, name = '', colon] = /^[#\s]*bp([-_ ]?)(required?|exempt(?:ed)?)\b\s*([:=]?)/i.exec(comment) ?? [];
    if (head === undefined)
        return undefined;
    const rest = comment.slice(head.length).trim();
    // Without a colon, a comment that goes on in other words is prose about directives.
    if (!colon && !/^(yes\b|no\b|pending\b|-|$)/i.test(rest))
        return undefined;
    const malformed = (problem) => ({ kind: 'malformed', problem, place });
    const meant = /^e/i.test(name) ? 'exempt' : 'required';
    if (separator !== '-' || name.toLowerCase() !== meant || colon !== ':') {
        return malformed(`it must start with \`bp-${meant}:\``);
    }
    if (meant === 'exempt')
        return rest ? { kind: 'exempt', reason: rest, place } : malformed('`bp-exempt:` gives no reason');
    if (/^yes\b/i.test(rest))
        return { kind: 'required', place };
    if (!/^pending\b/i.test(rest))
        return malformed('`bp-required:` takes `yes` or `pending #123`');
    const [, repo, number] = /^pending\s*(?:\s([\w.-]+\/[\w.-]+))?#0*([1-9]\d{0,14})\b/i.exec(rest) ?? [];
    if (number === undefined)
        return malformed('`pending` must be followed by an issue, as `#123` or `owner/repo#123`');
    return { kind: 'pending', issue: { ...(repo && { repo }), number: Number(number) }, place };
}
function findWaivers(source) {
    const waivers = [];
    let codeLine = 0;
    source.comments.forEach(({ text }, line) => {
        const match = /^[#\s]*gates-ignore:\s*([\w-]*)[\s:,–—-]*/i.exec(text);
        if (!match)
            return;
        const [head, rule = ''] = match;
        codeLine = Math.max(codeLine, line);
        while (codeLine < source.lines.length && !isCode(source, codeLine))
            codeLine++;
        const reason = text.slice(head.length).trim();
        waivers.push({ rule: rule.toLowerCase(), reason, place: placeAt(source, line), appliesTo: codeLine });
    });
    return waivers;
}
function isCode({ lines, comments }, line) {
    return !comments.get(line)?.alone && /\S/.test(lines[line - 1] ?? '');
}

;// CONCATENATED MODULE: ../../packages/core/src/model/workflows/leg-labels.ts


/** The label that follows a job's name and, where it is not known how the release makes it, the other one. */
function labelsOf({ printed, own }, profile) {
    const byKey = inBrackets(printed);
    const isUnknown = profile.unknown.includes('matrixSuffixFollowsGitHub');
    if (!isUnknown && !profile.matrixSuffixFollowsGitHub)
        return { label: byKey };
    const asWritten = inBrackets(own.flatMap(flattened));
    const [label, otherLabel] = profile.matrixSuffixFollowsGitHub ? [asWritten, byKey] : [byKey, asWritten];
    return isUnknown && label !== otherLabel ? { label, otherLabel } : { label };
}
function flattened(node) {
    const { kind } = nodes_resolved(node);
    if (kind === 'list')
        return itemsOf(node).flatMap(flattened);
    if (kind === 'map')
        return [...nodes_entriesOf(node).values()].flatMap(({ value }) => flattened(value));
    const { type, printed } = goValue(node);
    return type === 'null' || printed === '' ? [] : [printed];
}
function inBrackets(values) {
    return values.length === 0 ? '' : `(${values.join(', ')})`;
}

;// CONCATENATED MODULE: ../../packages/core/src/model/workflows/matrix.ts





const matrix_mostCombinations = 256;
/**
 * The legs that Gitea makes of a matrix, in its order. `reserve` is told how many there can be, and about how
 * many characters each, before any is made.
 * A matrix that the release cannot decode is no matrix at all. For older ones that includes an expression or an alias.
 */
function expandMatrix(matrix, profile, reserve) {
    const axes = matrix && readLists(matrix, profile);
    if (!matrix || !axes)
        return { legs: [] };
    const includes = (axes.get('include') ?? [])
        .filter((item) => !isNull(item))
        .flatMap((item) => (nodes_resolved(item).kind === 'list' ? itemsOf(item) : [item]));
    const excludes = axes.get('exclude') ?? [];
    axes.delete('include');
    axes.delete('exclude');
    const fault = axisFault(matrix, profile) ??
        entryFault('include', includes, profile) ??
        entryFault('exclude', excludes, profile) ??
        excludeFault(excludes, axes);
    if (fault)
        return { legs: [], fault };
    const sizes = [...axes.values()].map((values) => values.length);
    const size = sizes.length === 0 || sizes.includes(0) ? 0 : sizes.reduce((left, right) => left * right);
    const isCountedNow = profile.countsMatrixBeforeExclude || excludes.length === 0;
    if (profile.limitsMatrix && isCountedNow && size > matrix_mostCombinations)
        return { legs: [], fault: tooLarge(matrix) };
    reserve(size + includes.length + excludes.length, widestLeg(axes, includes));
    const agree = (leg, entry) => [...entry].every(([key, value]) => !axes.has(key) || leg.get(key)?.identity === value.identity);
    const unwanted = excludes.map(combinationOf).filter((entry) => entry.size > 0);
    const legs = (size === 0 ? [] : product(axes)).filter((leg) => !unwanted.some((entry) => agree(leg, entry)));
    const added = [];
    for (const entry of includes.map(combinationOf)) {
        // Unlike GitHub, older releases make an entry that names no axis a leg of its own.
        const canJoin = profile.includeJoinsEveryLeg || [...entry.keys()].some((key) => axes.has(key));
        const extended = canJoin ? legs.filter((leg) => agree(leg, entry)) : [];
        if (extended.length === 0)
            added.push(entry);
        for (const leg of extended)
            entry.forEach((value, key) => leg.set(key, value));
    }
    if (profile.limitsMatrix && legs.length + added.length > matrix_mostCombinations)
        return { legs: [], fault: tooLarge(matrix) };
    const all = [
        ...legs.map((leg) => toLeg(leg, (key) => axes.has(key), profile)),
        ...added.map((leg) => toLeg(leg, () => true, profile)),
    ];
    return { legs: all.sort((left, right) => (0,go_text/* compareBytes */.Xo)(left.label, right.label)) };
}
function readLists(matrix, profile) {
    const { kind: ownKind } = profile.resolvesAliases ? nodes_resolved(matrix) : matrix;
    if (ownKind !== 'map' || misfit(matrix, 'any', 'matrix'))
        return undefined;
    const lists = new Map();
    for (const { key, value } of nodes_entriesOf(matrix).values()) {
        const { kind } = nodes_resolved(value);
        if (kind === 'scalar' && profile.scalarMatrixAxisIsOneValue)
            lists.set(key, [value]);
        else if (kind === 'list' || isNull(value))
            lists.set(key, itemsOf(value));
        else
            return undefined;
    }
    return lists;
}
function axisFault(matrix, profile) {
    const axes = [...nodes_entriesOf(matrix).values()].filter(({ key }) => key !== 'include' && key !== 'exclude');
    return firstFault(axes, ({ key, line, value }) => {
        if (nodes_resolved(value).kind === 'scalar') {
            const reason = `the matrix's axis \`${key}\` is not a list`;
            return profile.scalarMatrixAxisIgnoresFile ? { line, reason, fix: 'put its value in [ ]' } : undefined;
        }
        const fault = { line, reason: `the matrix's axis \`${key}\` is empty`, fix: 'give it a value, or remove it' };
        return profile.limitsMatrix && itemsOf(value).length === 0 ? fault : undefined;
    });
}
function tooLarge({ line }) {
    const reason = `the matrix has more than ${matrix_mostCombinations} combinations`;
    return { line, reason, fix: 'take values out, or split the job' };
}
function entryFault(key, entries, profile) {
    const odd = entries.find((entry) => nodes_resolved(entry).kind !== 'map');
    const limit = profile.evaluatesMatrixExpressions ? '' : `; ${profile.product} cannot take it from an expression`;
    const fix = `write \`${key}\` as a list of maps${limit}`;
    return (odd && {
        line: odd.line,
        reason: `the matrix's \`${key}\` contains an entry that is not a map`,
        fix,
        ...(profile.oddMatrixEntryCrashesEvent && { crashesEvent: true }),
    });
}
function excludeFault(excludes, axes) {
    return firstFault(excludes, (entry) => {
        const odd = [...nodes_entriesOf(entry).values()].find(({ key }) => !axes.has(key));
        const fix = 'name only axes of the matrix under `exclude`';
        return (odd && { line: odd.line, reason: `the matrix excludes by \`${odd.key}\`, which is not one of its axes`, fix });
    });
}
function widestLeg(axes, includes) {
    const widths = new Map();
    const widen = (key, { identity }) => widths.set(key, Math.max(widths.get(key) ?? 0, identity.length));
    for (const [key, values] of axes)
        for (const value of values)
            widen(key, goValue(value));
    for (const [key, value] of includes.flatMap(goFields))
        widen(key, value);
    return [...widths.values()].reduce((sum, width) => sum + width, 0);
}
function product(axes) {
    let legs = [new Map()];
    for (const [key, nodes] of axes) {
        const values = nodes.map((node) => ({ ...goValue(node), node }));
        legs = legs.flatMap((leg) => values.map((value, index) => (index === 0 ? leg : new Map(leg)).set(key, value)));
    }
    return legs;
}
function combinationOf(entry) {
    return new Map([...nodes_entriesOf(entry)].map(([key, { value: node }]) => [key, { ...goValue(node), node }]));
}
function toLeg(combination, isOwn, profile) {
    const fields = [...combination].sort(([left], [right]) => (0,go_text/* compareBytes */.Xo)(left, right));
    // An unquoted date is a time to Go, and this is all that an expression makes of one.
    const seen = ({ type, value }) => (type === 'time' ? '<time.Time Value>' : value);
    return {
        values: Object.fromEntries(fields.map(([key, field]) => [key, seen(field)])),
        ...labelsOf({
            printed: fields.map(([, field]) => field.printed),
            own: [...combination].filter(([key]) => isOwn(key)).map(([, { node }]) => node),
        }, profile),
    };
}

;// CONCATENATED MODULE: ../../packages/core/src/model/expressions/inspect.ts



/** The functions that an `if:`, or the `${{ }}` in any text, call: in lower case, each once. */
function inspect_functionsIn(text) {
    const names = (node) => [
        ...(node instanceof FunctionCall ? [node.functionName.lexeme.toLowerCase()] : []),
        ...childrenOf(node).flatMap(names),
    ];
    return [...new Set(expressionsIn(text).flatMap(names))];
}
/**
 * What an `if:`, or the `${{ }}` in any text, read: whole dotted paths in lower case, such as `needs.a.result`,
 * `needs.*.result` or `needs`. A computed key shows as `*`, and `gitea` as `github`.
 * For a script or an input, where bare text is no expression, ask `hasExpression` first.
 */
function referencesIn(text) {
    return [...new Set(expressionsIn(text).flatMap(pathsIn))];
}
/** As `referencesIn`, for a part of an expression. */
function pathsIn(node) {
    const path = pathOf(node);
    return path === undefined ? childrenOf(node).flatMap(pathsIn) : [path, ...keysOf(node).flatMap(pathsIn)];
}
function expressionsIn(text) {
    if (text === '')
        return [];
    return (template_splitCondition(text) ?? []).flatMap((part) => {
        try {
            return typeof part === 'string' ? [] : [parse_parseExpression(part.source)];
        }
        catch (error) {
            if (error instanceof parse_InvalidExpression)
                return [];
            throw error;
        }
    });
}
function pathOf(node) {
    if (node instanceof ContextAccess)
        return node.name.lexeme.toLowerCase().replace(/^gitea$/, 'github');
    if (!(node instanceof IndexAccess))
        return undefined;
    const owner = pathOf(node.expr);
    const key = node.index instanceof Literal ? node.index.literal.coerceString().toLowerCase() : '*';
    return owner === undefined ? undefined : `${owner}.${key}`;
}
function keysOf(node) {
    return node instanceof IndexAccess ? [...keysOf(node.expr), node.index] : [];
}
function childrenOf(node) {
    if (node instanceof ast_FunctionCall || node instanceof Logical)
        return node.args;
    if (node instanceof Binary)
        return [node.left, node.right];
    if (node instanceof IndexAccess)
        return [node.expr, node.index];
    if (node instanceof Unary)
        return [node.expr];
    return node instanceof Grouping ? [node.group] : [];
}

;// CONCATENATED MODULE: ../../packages/core/src/model/workflows/matrix-expressions.ts





/** A job's matrix, as far as the release and the files let its expressions be evaluated. */
function evaluateMatrix(job, profile) {
    const strategy = nodes_entriesOf(job).get('strategy')?.value;
    const matrixOf = (node) => nodes_entriesOf(node).get('matrix')?.value;
    const isOneExpression = profile.settingsMayBeExpressions && textOf(strategy) !== undefined;
    const written = isOneExpression ? strategy : matrixOf(strategy);
    if (!written || !profile.evaluatesMatrixExpressions || matrix_expressions_expressionsIn(written).length === 0) {
        return { matrix: matrixOf(strategy) };
    }
    let open;
    let fault;
    const fill = (node) => {
        const value = nodes_resolved(node);
        if (value.kind === 'list')
            return { ...value, items: value.items.map(fill) };
        if (value.kind === 'map') {
            const pairs = value.pairs.map((pair) => ({ key: pair.key, value: fill(pair.value) }));
            return { ...value, pairs, entries: undefined };
        }
        if (!template_hasExpression(value.text))
            return value;
        const result = evaluateTemplate(value.text, creationScope(undefined, { needs: undefined }));
        if (result.kind === 'value')
            return nodeOf(result.value, value);
        open ??= value.text.trim();
        if (result.kind === 'invalid') {
            const reason = `the server cannot evaluate an expression in the matrix: ${result.reason}`;
            fault ??= { line: value.line, reason, fix: 'correct the expression', refusedAtRun: true };
        }
        return value;
    };
    const filled = fill(written);
    if (open !== undefined)
        return { computed: { open }, fault };
    return { matrix: isOneExpression ? matrixOf(filled) : filled, computed: {} };
}
/** Whether the server makes and names the job's legs only when its needs have ended. */
function isDeferred(job, profile) {
    if (!profile.evaluatesMatrixExpressions)
        return false;
    const fields = nodes_entriesOf(job);
    const parts = profile.defersJobsThatReadNeeds
        ? ['strategy', 'name', 'runs-on', 'continue-on-error'].map((key) => fields.get(key))
        : [nodes_entriesOf(fields.get('strategy')?.value).get('matrix')];
    const references = parts.flatMap((part) => (part ? matrix_expressions_expressionsIn(part.value) : [])).flatMap(referencesIn);
    return fields.has('needs') && references.some((path) => /^needs(\.|$)/.test(path));
}
function matrix_expressions_expressionsIn(node) {
    const value = nodes_resolved(node);
    if (value.kind === 'scalar')
        return template_hasExpression(value.text) ? [value.text] : [];
    return (value.kind === 'list' ? value.items : value.pairs.map((pair) => pair.value)).flatMap(matrix_expressions_expressionsIn);
}
/** A value as if it were written in the place of the expression that gave it. */
function nodeOf(value, expression) {
    const at = { line: expression.line, start: expression.start, end: expression.end };
    if (value === null || typeof value !== 'object') {
        return { ...at, kind: 'scalar', text: String(value), plain: typeof value !== 'string' };
    }
    const pairs = Object.entries({ ...value }).map(([key, field]) => ({
        key: nodeOf(key, expression),
        value: nodeOf(field, expression),
    }));
    return Array.isArray(value)
        ? { ...at, kind: 'list', flow: true, items: pairs.map((pair) => pair.value) }
        : { ...at, kind: 'map', flow: true, pairs };
}

;// CONCATENATED MODULE: ../../packages/core/src/model/workflows/read-settings.ts


/** One label, a list of labels, or a map with `labels`. */
function readRunsOn(entry, source) {
    if (!entry || isNull(entry.value))
        return undefined;
    const fields = nodes_entriesOf(entry.value);
    const labels = [entry.value, fields.get('labels')?.value]
        .flatMap((node) => [node, ...itemsOf(node)])
        .flatMap((node) => textOf(node) ?? []);
    return { labels, hasExpression: labels.some((label) => label.includes('${{')), place: placeAt(source, entry.line) };
}
/** A setting that is written as a name alone, or as a map that holds the name under `nameKey`. */
function readNamed(entry, nameKey, source) {
    const text = textOf(entry?.value) ?? textOf(nodes_entriesOf(entry?.value).get(nameKey)?.value);
    return entry && text ? { text, place: placeAt(source, entry.line) } : undefined;
}
function readDefaults(node) {
    const run = nodes_entriesOf(nodes_entriesOf(node).get('run')?.value);
    return { shell: textOf(run.get('shell')?.value), workingDirectory: textOf(run.get('working-directory')?.value) };
}
function readPermissions(entry, source) {
    if (!entry || isNull(entry.value))
        return undefined;
    return { all: textOf(entry.value), scopes: textsByKey(entry.value), place: placeAt(source, entry.line) };
}

;// CONCATENATED MODULE: ../../packages/core/src/model/workflows/rewriting.ts


// Gitea writes each job out as YAML twice: alone, and then with the workflow's own keys, to store it for a runner.
// If it cannot read the first back it ignores the file. If it cannot read the second, the job posts under the file's
// name, and no runner can run it.
/** Why the job does not survive being written out alone. */
function rewritingFault(job, profile) {
    const undecoded = [
        ...pick(job, 'needs', 'env', 'if'),
        ...stepsOf(job).flatMap((step) => pick(step, 'if', 'env')),
        ...pick(job, profile.evaluatesJobContinueOnError && 'continue-on-error', 'container', 'secrets'),
        ...pick(job, profile.keepsPermissions && 'permissions'),
    ];
    const lostAlias = profile.resolvesAliases ? undefined : strayAlias(undecoded);
    return lostAlias ?? leadingTab(job) ?? (profile.leadingBlankIgnoresFile ? leadingBlank(job) : undefined);
}
/** A check of why a job of this workflow does not survive being stored. */
function storingCheck(root, profile) {
    const shared = profile.resolvesAliases
        ? undefined
        : strayAlias(pick(root, 'on', profile.keepsPermissions && 'permissions'));
    return (job) => shared ?? (profile.leadingBlankBreaksJob ? leadingBlank(job) : undefined);
}
/** The fields that Gitea does not decode keep their aliases, while every anchor outside them is lost. */
function strayAlias(undecoded) {
    const written = new Set();
    const check = (node) => {
        written.add(node);
        if (node.kind === 'list')
            return firstFault(node.items, check);
        if (node.kind === 'map')
            return firstFault(node.pairs, (pair) => check(pair.key) ?? check(pair.value));
        if (node.kind === 'scalar' || written.has(node.target))
            return undefined;
        const reason = `the server copies each job out of the file, and there the alias *${node.name} has lost its anchor`;
        return { line: node.line, reason, fix: 'write the value out in place of the alias' };
    };
    return firstFault(undecoded, ({ value }) => check(value));
}
/** Go's yaml writes such a text two columns left of where it says that it starts, when it stands in a list item. */
function leadingBlank(job) {
    const breaks = (text) => /^[ \n]/.test(text) && /^ ?[^ \n#]/m.test(text);
    return blockFault(stepsOf(job).flatMap(textFields), breaks, 'an empty line or a space');
}
function leadingTab(job) {
    const inputs = (step) => [...nodes_entriesOf(nodes_entriesOf(step).get('with')?.value).values()];
    const fields = [...pick(job, 'name'), ...stepsOf(job).flatMap((step) => [...textFields(step), ...inputs(step)])];
    return blockFault(fields, (text) => text.startsWith('\t'), 'a tab');
}
function blockFault(fields, breaks, start) {
    const field = fields.find(({ value }) => {
        const text = textOf(value) ?? '';
        return breaks(text) && isWrittenAsBlock(text);
    });
    if (!field)
        return undefined;
    const reason = `\`${field.key}\` starts with ${start}, which the server writes out as YAML that it cannot read back`;
    return { line: field.line, reason, fix: 'start the text on its first line, with nothing before it' };
}
/** A text with a space at the end of a line, or with an emoji or a control character, is written in quotes. */
function isWrittenAsBlock(text) {
    return text.includes('\n') && !/ $|[^\t\n\x20-\x7e\xa0-\ud7ff\ue000-\ufefe\uff00-\ufffd]/m.test(text);
}
function textFields(step) {
    return pick(step, 'name', 'run', 'uses', 'working-directory', 'shell');
}
function stepsOf(job) {
    return itemsOf(nodes_entriesOf(job).get('steps')?.value);
}
function pick(node, ...keys) {
    const entries = nodes_entriesOf(node);
    return keys.map((key) => (key ? entries.get(key) : undefined)).filter((entry) => entry !== undefined);
}

;// CONCATENATED MODULE: ../../packages/core/src/model/workflows/read-jobs.ts









/** The jobs, read as far as they can be, and the first matrix that Gitea refuses. */
function readJobs(root, source, profile) {
    const entries = nodes_entriesOf(nodes_entriesOf(root).get('jobs')?.value);
    enforceLimit('jobs', entries.size, source.file);
    let [allLegs, allCharacters, allNeeds] = [0, 0, 0];
    const storingFault = storingCheck(root, profile);
    let fault;
    let previousLine;
    const jobs = [...entries.values()].map(({ key, line, value }) => {
        const fields = nodes_entriesOf(value);
        const field = (name) => fields.get(name)?.value;
        const name = textOf(field('name')) || key;
        const continueOnError = readContinueOnError(fields.get('continue-on-error'), source);
        const concurrency = readConcurrency(fields.get('concurrency'), source);
        const condition = located(fields.get('if'), source);
        const needs = readNeeds(field('needs'), source);
        enforceLimit('needs', (allNeeds += needs.length), source.file);
        const evaluatedForEachLeg = [
            name,
            condition?.text,
            continueOnError?.text,
            concurrency?.group,
            concurrency?.cancelInProgress,
        ].join('');
        const evaluated = evaluateMatrix(value, profile);
        const matrix = expandMatrix(evaluated.matrix, profile, (legs, characters) => {
            enforceLimit('legs', (allLegs += legs), source.file);
            enforceLimit('legText', (allCharacters += legs * (characters + evaluatedForEachLeg.length)), source.file);
        });
        const deferred = isDeferred(value, profile);
        // The matrix of a deferred job is first read when the run exists.
        if (!deferred)
            fault ??= evaluated.fault ?? matrix.fault;
        const directive = line === previousLine ? undefined : findDirective(source, line, previousLine === undefined);
        previousLine = line;
        const garbled = storingFault(value);
        return {
            key,
            source,
            node: value,
            place: placeAt(source, line),
            name,
            hasName: !!textOf(field('name')),
            needs,
            condition,
            continueOnError,
            concurrency,
            uses: located(fields.get('uses'), source),
            with: Object.fromEntries([...nodes_entriesOf(field('with'))].map(([name, input]) => [name, goValue(input.value).value])),
            secrets: textOf(field('secrets'))?.trim() === 'inherit' ? undefined : textsByKey(field('secrets')),
            env: textsByKey(field('env')),
            outputs: textsByKey(field('outputs')),
            outputPlaces: Object.fromEntries([...nodes_entriesOf(field('outputs'))].map(([name, output]) => [name, placeAt(source, output.line)])),
            runsOn: readRunsOn(fields.get('runs-on'), source),
            container: readNamed(fields.get('container'), 'image', source),
            environment: readNamed(fields.get('environment'), 'name', source),
            defaults: readDefaults(field('defaults')),
            permissions: readPermissions(fields.get('permissions'), source),
            legs: matrix.legs,
            computedMatrix: evaluated.computed,
            ...(deferred && { deferred }),
            steps: itemsOf(field('steps'))
                .filter((step) => !isNull(step))
                .map((step, index) => readStep(step, index, source)),
            directive,
            garbled: garbled && { reason: garbled.reason, fix: garbled.fix, place: placeAt(source, garbled.line) },
        };
    });
    return { jobs, fault };
}
function readConcurrency(entry, source) {
    if (!entry || isNull(entry.value))
        return undefined;
    const { group, 'cancel-in-progress': cancelInProgress = '' } = textsByKey(entry.value);
    return { group: textOf(entry.value) ?? group ?? '', cancelInProgress, place: placeAt(source, entry.line) };
}
function readStep(node, index, source) {
    const fields = nodes_entriesOf(node);
    const text = (name) => textOf(fields.get(name)?.value);
    return {
        index,
        source,
        node,
        id: text('id'),
        name: text('name'),
        uses: text('uses'),
        run: text('run'),
        shell: text('shell'),
        workingDirectory: text('working-directory'),
        with: textsByKey(fields.get('with')?.value),
        env: textsByKey(fields.get('env')?.value),
        condition: located(fields.get('if'), source),
        continueOnError: readContinueOnError(fields.get('continue-on-error'), source, node.line),
        place: placeAt(source, node.line),
    };
}
function readNeeds(node, source) {
    if (!node)
        return [];
    return (nodes_resolved(node).kind === 'list' ? itemsOf(node) : [node]).flatMap((item) => {
        const key = textOf(item);
        return key === undefined ? [] : [{ key, place: placeAt(source, item.line) }];
    });
}
function readContinueOnError(entry, source, stepLine) {
    const value = located(entry, source);
    if (!value)
        return undefined;
    const masks = /^(true|yes|y|on|1)$|\$\{\{(?!\s*false\s*\}\}$)/i.test(value.text.trim());
    return { ...value, masks, comments: commentsAround(source, value.place.line, stepLine) };
}
function located(entry, source) {
    const text = textOf(entry?.value);
    return entry && text ? { text, place: placeAt(source, entry.line) } : undefined;
}

// EXTERNAL MODULE: ../../packages/core/src/base/nearest.ts
var nearest = __nccwpck_require__(6700);
;// CONCATENATED MODULE: ../../packages/core/src/model/workflows/read-triggers.ts





/** The events that some Gitea release fires. */
const knownEvents = [
    'push',
    'pull_request',
    'pull_request_target',
    'pull_request_review',
    'pull_request_review_comment',
    'pull_request_comment',
    'issue_comment',
    'issues',
    'release',
    'schedule',
    'create',
    'delete',
    'fork',
    'gollum',
    'registry_package',
    'workflow_call',
    'workflow_dispatch',
    'workflow_run',
];
function readTriggers(on, source, profile) {
    const events = eventsIn(on);
    enforceLimit('triggers', events.length, source.file);
    const triggers = events.map(({ key: event, line, value }) => {
        const entries = profile.readsTriggersAsNodes ? writtenEntries(value) : [...nodes_entriesOf(value).values()];
        const lastOfEach = new Map(entries.map((entry) => [entry.key, readFilter(entry, source)]));
        const neverFires = whyNeverFires(event, value);
        return {
            event,
            source,
            node: value,
            place: placeAt(source, line),
            filters: [...lastOfEach.values()],
            ...(neverFires && { neverFires }),
        };
    });
    const patterns = triggers.flatMap(({ filters }) => filters).flatMap(({ values }) => values);
    enforceLimit('patterns', patterns.length, source.file);
    for (const { length } of patterns)
        enforceLimit('pattern', length, source.file);
    enforceLimit('patternText', patterns.join('').length, source.file);
    return triggers;
}
function readCallable(on) {
    const call = eventsIn(on).find(({ key }) => key === 'workflow_call');
    if (!call)
        return undefined;
    const declared = (key) => writtenEntries(nodes_entriesOf(call.value).get(key)?.value).map(({ key: name, value }) => {
        const fields = nodes_entriesOf(value);
        const [required, fallback] = [fields.get('required'), fields.get('default')];
        return {
            name,
            required: required !== undefined && goFlag(required.value) === true,
            type: textOf(fields.get('type')?.value),
            default: fallback && goValue(fallback.value).value,
        };
    });
    return { inputs: declared('inputs'), secrets: declared('secrets') };
}
function eventsIn(on) {
    if (!on || nodes_resolved(on).kind === 'map')
        return writtenEntries(on);
    return (nodes_resolved(on).kind === 'list' ? itemsOf(on) : [on]).flatMap((name) => {
        const key = textOf(name);
        return key === undefined ? [] : [{ key, line: name.line, value: name }];
    });
}
function readFilter({ key, line, value }, source) {
    const isScalar = nodes_resolved(value).kind === 'scalar';
    const values = isScalar ? [textOf(value) ?? ''] : itemsOf(value).flatMap((item) => textOf(item) ?? []);
    return { key, values, place: placeAt(source, line), source, node: value };
}
function whyNeverFires(event, value) {
    if (!knownEvents.includes(event)) {
        const meant = (0,nearest/* likelyMeant */.S)(event, knownEvents);
        return `the server has no event \`${event}\`${meant ? ` (did you mean \`${meant}\`?)` : ''}`;
    }
    const hasList = itemsOf(value).length > 0;
    if (event === 'schedule')
        return hasList ? undefined : '`schedule` holds no list of cron entries';
    return hasList ? `\`${event}\` is given a list, which the server reads as a schedule` : undefined;
}

;// CONCATENATED MODULE: ../../packages/core/src/model/workflows/salvage-triggers.ts



/** The triggers of a file that is not YAML, which tell whether it was meant to run for pull requests at all. */
function salvageTriggers(file, all, profile) {
    const start = all.findIndex((line) => /^(['"]?)on\1 *:/.test(line));
    const end = all.findIndex((line, index) => index > start && /^['"]?[\w-]+['"]? *:/.test(line));
    // Without a key after it, the part under `on` may be cut short or hold the rest of the file.
    if (start < 0 || end < 0 || !/^['"]?(jobs|name|run-name|env|defaults|permissions|concurrency)\b/.test(all[end] ?? ''))
        return undefined;
    const lines = all.slice(0, end).map((line, index) => (index < start ? '' : line));
    const text = lines.join('\n');
    const document = parseYaml(file, text, profile);
    if ('reason' in document)
        return undefined;
    const source = { ...document, file, lines, text, original: text };
    const triggers = readTriggers(nodes_entriesOf(document.root).get('on')?.value, source, profile);
    return triggers.length > 0 && triggers.every(({ neverFires }) => !neverFires) ? triggers : undefined;
}

;// CONCATENATED MODULE: ../../packages/core/src/model/workflows/trigger-shape.ts



const dispatchInput = {
    fields: {
        name: 'text',
        description: 'text',
        required: 'flag',
        default: 'text',
        type: 'text',
        options: { listOf: 'text' },
    },
};
/** What under `on` makes this release ignore the file. */
function triggerFault(on, profile) {
    if (!on || isNull(on.value)) {
        const fix = 'name the events under `on:`, in lower case, as in `on: [push, pull_request]`';
        return { line: on?.line ?? 1, reason: on ? '`on` names no event' : 'it has no `on` key', fix };
    }
    if (on.value.kind === 'alias' && !profile.resolvesAliases)
        return aliasFault('on', on.line);
    if (nodes_resolved(on.value).kind === 'list') {
        const odd = itemsOf(on.value).find((item) => !isString(item));
        const fix = 'list event names only, or write `on` as a map to give an event filters';
        return odd && { line: odd.line, reason: 'the list under `on` holds something that is not an event name', fix };
    }
    return firstFault(writtenEntries(on.value), (event) => eventFault(event, profile));
}
function eventFault({ key: event, line, value }, profile) {
    if (event === 'workflow_call' && profile.readsWorkflowCallInputs)
        return undefined;
    const path = `on.${event}`;
    const asNodes = profile.readsTriggersAsNodes;
    if (asNodes && value.kind === 'alias' && !profile.resolvesAliases)
        return aliasFault(path, line);
    const body = nodes_resolved(value);
    const undecodable = asNodes && body.kind === 'map' ? undefined : misfit(body, 'any', path);
    if (undecodable)
        return undecodable;
    if (body.kind === 'map') {
        const filters = asNodes ? writtenEntries(body) : [...nodes_entriesOf(body).values()];
        return firstFault(filters, (filter) => filterFault(event, filter, profile));
    }
    if (body.kind === 'list' && event === 'schedule') {
        const odd = body.items.find((item) => nodes_resolved(item).kind !== 'map' || [...nodes_entriesOf(item).values()].some((field) => !isString(field.value)));
        return (odd && { line: odd.line, reason: `\`${path}\` holds no cron entry here`, fix: "write `- cron: '0 3 * * *'`" });
    }
    if (asNodes || isNull(body) || isString(body))
        return undefined;
    const reason = `\`${path}\` is given ${body.kind === 'list' ? 'a list' : 'a value'}, not filters`;
    return { line, reason, fix: 'leave it empty, or put the values under a key such as `types` or `branches`' };
}
function filterFault(event, { key, line, value }, profile) {
    const path = `on.${event}.${key}`;
    const asNodes = profile.readsTriggersAsNodes;
    if (asNodes && value.kind === 'alias' && !profile.resolvesAliases)
        return aliasFault(path, line);
    const { kind } = nodes_resolved(value);
    if (kind === 'map') {
        if (profile.readsDispatchInputs && path === 'on.workflow_dispatch.inputs') {
            return asNodes ? inputsFault(value, path, profile) : undefined;
        }
        const declares = event === 'workflow_dispatch' || event === 'workflow_call';
        const fix = declares
            ? `remove \`${key}\`, or upgrade ${profile.product}`
            : 'write it as a list, or indent it as an event of its own';
        return { line, reason: `\`${path}\` is a map, which this release cannot read there`, fix };
    }
    if (isNull(value)) {
        const fault = { line, reason: `\`${path}\` has no value`, fix: 'give it a list, or remove it' };
        return profile.nullFilterIgnoresFile ? fault : undefined;
    }
    if (kind === 'scalar' && profile.scalarFilterIgnoresFile) {
        return { line, reason: `\`${path}\` is a single value, where this release needs a list`, fix: 'put it in [ ]' };
    }
    if (asNodes)
        return kind === 'list' ? misfit(value, { listOf: 'text' }, path) : undefined;
    const odd = (kind === 'list' ? itemsOf(value) : [value]).find((item) => !isString(item));
    return odd && { line: odd.line, reason: `\`${path}\` holds a value that is not text`, fix: 'put it in quotes' };
}
function inputsFault(inputs, path, profile) {
    return firstFault(writtenEntries(inputs), ({ key, line, value }) => {
        const { kind } = profile.resolvesAliases ? nodes_resolved(value) : value;
        if (kind === 'map')
            return misfit(value, dispatchInput, `${path}.${key}`);
        return { line, reason: `the input \`${key}\` is not written as a map`, fix: 'give it a `description` or a `type`' };
    });
}
function aliasFault(path, line) {
    const fix = 'write the value out in place of the alias';
    return { line, reason: `\`${path}\` is an alias, which this release cannot read there`, fix };
}
function isString(node) {
    return goValue(node).type === 'string';
}

;// CONCATENATED MODULE: ../../packages/core/src/model/workflows/cron.ts
const fields = [
    { least: 0, most: 59 },
    { least: 0, most: 23 },
    { least: 1, most: 31 },
    { least: 1, most: 12, names: 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ') },
    { least: 0, most: 6, names: 'sun mon tue wed thu fri sat'.split(' ') },
];
/** Whether the server's cron library takes this text. Unlike most, it has no day 7. A time zone's name is not checked. */
function isCron(text) {
    const spec = text.replace(/^(CRON_)?TZ=\S* +/, '');
    if (spec.startsWith('@'))
        return /^@(yearly|annually|monthly|weekly|daily|midnight|hourly|every \S+)$/.test(spec);
    const written = spec.trim().split(/\s+/);
    return (written.length === fields.length &&
        fields.every((field, index) => written[index]?.split(',').every((range) => range === '' || isRange(range, field))));
}
function isRange(text, { least, most, names = [] }) {
    const [, first, last = first, step = '1'] = /^([^-/]+)(?:-([^-/]+))?(?:\/(\d+))?$/.exec(text) ?? [];
    if (first === undefined || last === undefined || Number(step) === 0)
        return false;
    if (first === '*' || first === '?')
        return true;
    const valueOf = (word) => /^\d+$/.test(word) ? Number(word) : least + names.indexOf(word.toLowerCase());
    return least <= valueOf(first) && valueOf(first) <= valueOf(last) && valueOf(last) <= most;
}

;// CONCATENATED MODULE: ../../packages/core/src/model/workflows/validation.ts






const runNameContexts = ['github', 'vars', 'inputs'];
const conditionContexts = [...runNameContexts, 'needs'];
const jobKeys = [
    ...['name', 'needs', 'if', 'permissions', 'strategy', 'concurrency', 'cache-mode', 'uses', 'with', 'secrets'],
    ...['runs-on', 'steps', 'container', 'services', 'env', 'environment', 'defaults', 'outputs', 'snapshot'],
    ...['continue-on-error', 'timeout-minutes', 'cancel-timeout-minutes'],
];
/** What newer servers refuse before they look at the event, and older ones let through. */
function validationFault(workflow, profile) {
    const checks = [
        [profile.mergeKeyIgnoresFile, ({ node }) => mergeKeyFault(node)],
        [profile.checksCron, cronFault],
        [profile.unknownNeedIgnoresFile, unknownNeedFault],
        [profile.cycleIgnoresFile, cycleFault],
        [profile.checksContextNames, contextFault],
        [profile.checksJobKeys, ({ jobs }) => firstFault(jobs, jobKeyFault)],
    ];
    return firstFault(checks, ([applies, check]) => (applies ? check(workflow) : undefined));
}
function mergeKeyFault(node) {
    if (node.kind === 'list')
        return firstFault(node.items, mergeKeyFault);
    if (node.kind !== 'map')
        return undefined;
    const reason = 'it has a merge key (`<<`), which this release refuses';
    const fix = 'write the merged keys out, or use an alias for each whole value';
    return firstFault(node.pairs, ({ key, value }) => isMergeKey(key) ? { line: key.line, reason, fix } : mergeKeyFault(value));
}
function cronFault({ node }) {
    const schedule = nodes_entriesOf(nodes_entriesOf(node).get('on')?.value).get('schedule');
    if (!schedule || nodes_resolved(schedule.value).kind !== 'list')
        return undefined;
    const fix = "write five fields, as in `- cron: '0 3 * * *'`; Sunday is day 0";
    const entries = itemsOf(schedule.value);
    if (entries.length === 0)
        return { line: schedule.line, reason: '`on.schedule` is empty', fix };
    return firstFault(entries, (entry) => {
        const cron = textOf(nodes_entriesOf(entry).get('cron')?.value) ?? '';
        return isCron(cron) ? undefined : { line: entry.line, reason: `"${cron}" is not a valid cron`, fix };
    });
}
function unknownNeedFault({ jobs }) {
    const keys = new Set(jobs.map(({ key }) => key));
    return firstFault(jobs, (job) => {
        const need = job.needs.find(({ key }) => !keys.has(key));
        if (!need)
            return undefined;
        const meant = (0,nearest/* likelyMeant */.S)(need.key, [...keys].filter((key) => key !== job.key));
        return {
            line: need.place.line,
            reason: `the job \`${job.key}\` needs \`${need.key}\`, which is not a job of this workflow`,
            fix: meant ? `write "${meant}"` : 'remove it from `needs`',
        };
    });
}
function cycleFault({ jobs }) {
    const needsOf = new Map(jobs.map(({ key, needs }) => [key, needs]));
    const [onPath, done] = [new Set(), new Set()];
    const visit = (key) => {
        if (done.has(key))
            return undefined;
        onPath.add(key);
        const closes = (need) => ({
            line: need.place.line,
            reason: `the job \`${key}\` needs \`${need.key}\`, so the \`needs\` form a cycle`,
            fix: 'remove one of the `needs` in the cycle',
        });
        const fault = firstFault(needsOf.get(key) ?? [], (need) => (onPath.has(need.key) ? closes(need) : visit(need.key)));
        onPath.delete(key);
        done.add(key);
        return fault;
    };
    return firstFault(jobs, ({ key }) => visit(key));
}
function contextFault({ node, jobs }) {
    const strangerIn = (text, allowed) => referencesIn(text)
        .map((path) => path.replace(/\..*/s, ''))
        .find((name) => !allowed.includes(name));
    const runName = nodes_entriesOf(node).get('run-name');
    const title = textOf(runName?.value) ?? '';
    const inTitle = template_hasExpression(title) ? strangerIn(title, runNameContexts) : undefined;
    if (runName && inTitle) {
        const reason = `\`run-name\` reads \`${inTitle}\`, which is not known there`;
        return { line: runName.line, reason, fix: 'use only `github`, `vars` and `inputs` there' };
    }
    return firstFault(jobs, ({ key, condition }) => {
        const stranger = condition && strangerIn(condition.text, conditionContexts);
        if (!condition || !stranger)
            return undefined;
        return {
            line: condition.place.line,
            reason: `the \`if\` of the job \`${key}\` reads \`${stranger}\`, which is not known there`,
            fix: 'move the condition to the steps, or use only `github`, `needs`, `vars` and `inputs`; put text in single quotes',
        };
    });
}
function jobKeyFault({ key, node, place, uses, runsOn }) {
    const odd = [...nodes_entriesOf(node).values()].find((entry) => !jobKeys.includes(entry.key));
    if (odd) {
        const reason = `the job \`${key}\` has the unknown key \`${odd.key}\``;
        return { line: odd.line, reason, fix: 'correct the key, or remove it' };
    }
    if (uses ?? runsOn?.labels.length)
        return undefined;
    return { line: place.line, reason: `the job \`${key}\` has no \`runs-on\``, fix: "name a runner's label there" };
}

;// CONCATENATED MODULE: ../../packages/core/src/model/workflows/workflow-shape.ts




const texts = (...keys) => Object.fromEntries(keys.map((key) => [key, 'text']));
const textMap = { mapOf: 'text' };
const textList = { listOf: 'text' };
const defaults = { fields: { run: { fields: texts('shell', 'working-directory') } } };
const service = {
    fields: {
        ...texts('image', 'options', 'entrypoint', 'args', 'name'),
        env: textMap,
        credentials: textMap,
        ports: textList,
        volumes: textList,
        cmd: textList,
        reuse: 'flag',
    },
};
const workflowShape = (0,once/* oncePerKey */.G5)((profile) => {
    const concurrency = profile.readsConcurrency
        ? { fields: texts('group', 'cancel-in-progress'), orText: !profile.scalarConcurrencyIgnoresFile }
        : undefined;
    const unlessExpression = (shape) => (profile.settingsMayBeExpressions ? 'any' : shape);
    const step = {
        fields: {
            ...texts('id', 'name', 'uses', 'run', 'working-directory', 'shell', 'timeout-minutes'),
            with: unlessExpression(textMap),
            'continue-on-error': profile.stepMaskMayBeExpression ? 'any' : 'flag',
        },
    };
    const job = {
        fields: {
            ...texts('name', 'timeout-minutes', 'uses', 'result'),
            steps: { listOf: step },
            services: unlessExpression({ mapOf: service }),
            strategy: { fields: texts('fail-fast', 'max-parallel'), orText: profile.settingsMayBeExpressions },
            outputs: textMap,
            with: unlessExpression({ mapOf: 'any' }),
            defaults: unlessExpression(defaults),
            concurrency,
        },
    };
    const runName = profile.readsRunName ? 'text' : undefined;
    return {
        fields: {
            ...texts('name', 'file'),
            'run-name': runName,
            env: unlessExpression(textMap),
            jobs: { mapOf: job },
            defaults,
            concurrency,
        },
    };
});
/** A value of the wrong type or a repeated key, anywhere but under `on`. */
function shapeFault(root, profile) {
    return misfit(root, workflowShape(profile), '');
}
/** What stops Gitea from splitting `jobs` into single jobs. */
function jobsFault(root, profile) {
    const jobs = nodes_entriesOf(root).get('jobs');
    const fix = 'list the jobs by key under `jobs:`';
    if (jobs?.value.kind === 'alias' && !profile.resolvesAliases)
        return { line: jobs.line, reason: '`jobs` is an alias', fix };
    const entries = writtenEntries(jobs?.value);
    if (entries.length === 0)
        return { line: jobs?.line ?? 1, reason: 'it has no jobs', fix };
    return firstFault(entries, ({ key, line, value }) => {
        if (key === '<<')
            return { line, reason: '`<<` is directly under `jobs`', fix, crashesEvent: !profile.mergeKeyIgnoresFile };
        if (!isNull(value))
            return rewritingFault(value, profile);
        const reason = `the job \`${key}\` has no body`;
        const fault = { line, reason, fix: 'give the job its steps, or remove it' };
        return profile.nullJobCrashesEvent ? { ...fault, crashesEvent: true } : fault;
    });
}

;// CONCATENATED MODULE: ../../packages/core/src/model/workflows/read-workflow.ts
















const mebibyte = 1024 * 1024;
const barePath = /^[\w./-][^\n:#]*\.ya?ml$|^\.{0,2}\/[^\n:#]+$/i;
/**
 * A workflow file as one Gitea release reads it, or why that release ignores it.
 * `folder` is the workflows folder, where it is not one of Gitea's own.
 */
function readWorkflow(file, bytes, profile, folder) {
    enforceLimit('bytes', bytes.length, file);
    const decoded = decodeFirstDocument(profile.cutsFilesAtOneMebibyte ? bytes.subarray(0, mebibyte) : bytes);
    const lines = decoded.text.split('\n');
    const document = parseYaml(file, decoded.text, profile);
    if ('reason' in document) {
        const ignored = ignore({ file, lines, comments: guessComments(lines) }, decoded.fault ?? document);
        return { ...ignored, triggers: salvageTriggers(file, lines, profile) };
    }
    const { root, comments } = document;
    const source = { file, lines, comments, root, text: decoded.text, original: decoded.original };
    if (isNull(root)) {
        return ignore(source, decoded.fault ?? { line: 1, reason: 'it is empty', fix: 'write a workflow, or delete the file' });
    }
    if (barePath.test(decoded.text))
        return ignore(source, linkFault(decoded.text));
    const top = nodes_entriesOf(root);
    const on = top.get('on');
    const { jobs, fault: matrixFault } = readJobs(root, source, profile);
    const workflow = {
        file,
        source,
        node: root,
        id: (0,workflows_folders/* workflowId */.l_)(file, folder),
        name: textOf(top.get('name')?.value) ?? '',
        place: placeAt(source, (top.get('name') ?? on)?.line ?? 1),
        triggers: readTriggers(on?.value, source, profile),
        env: textsByKey(top.get('env')?.value),
        jobs,
        defaults: readDefaults(top.get('defaults')?.value),
        permissions: readPermissions(top.get('permissions'), source),
        concurrency: readConcurrency(top.get('concurrency'), source),
        callable: readCallable(on?.value),
        waivers: findWaivers(source),
    };
    const fault = decoded.fault ??
        shapeFault(root, profile) ??
        triggerFault(on, profile) ??
        jobsFault(root, profile) ??
        validationFault(workflow, profile) ??
        foundLate(matrixFault ?? expressionFault(workflow, profile), decoded.text);
    if (!fault)
        return workflow;
    // Names that could not be decoded tell nothing of the contexts that the file was meant to post.
    const isIllegible = [workflow, ...jobs].some(({ name }) => decoded.fault && name.includes('\ufffd'));
    return isIllegible ? ignore(source, fault) : { ...ignore(source, fault), workflow };
}
/** Git stores a symbolic link as the path of its target, with no line break, and the server reads just that. */
function linkFault(target) {
    const reason = `it is a symbolic link to \`${(0,wording/* shortened */.vI)(target, 200)}\`, and the server follows no link`;
    return { line: 1, reason, fix: 'put a copy of that file in place of the link' };
}
function foundLate(fault, text) {
    return fault && text.includes('${{') ? { ...fault, mayGoUnnoticed: true } : fault;
}
function ignore(source, { line, ...fault }) {
    return { file: source.file, ...fault, place: placeAt(source, line), waivers: findWaivers(source) };
}
/** In a file that is not YAML, any `#` after a blank may start a comment. */
function guessComments(lines) {
    const comments = new Map();
    lines.forEach((line, index) => {
        const start = line.search(/(?<!\S)#/);
        if (start >= 0)
            comments.set(index + 1, { text: line.slice(start + 1), alone: line.search(/\S/) === start });
    });
    return comments;
}

;// CONCATENATED MODULE: ../../packages/core/src/read/workflows/workflow-parser.ts




/** Reads workflow files as one release does. It parses each content once, so that commits share what they have in common. */
class WorkflowParser {
    profile;
    fetched = new Map();
    constructor(profile) {
        this.profile = profile;
    }
    async read(file, folder) {
        return (await this.fetch(file, folder))();
    }
    /** Reads files side by side. The limits on all of them together are kept between one file's parsing and the next's. */
    async readAll(files, folder) {
        let [bytes, parts] = [0, 0];
        for (const { path, size } of files) {
            enforceLimit('bytes', size, path);
            enforceLimit('allBytes', (bytes += size), path);
            enforceLimit('allParts', ++parts, path);
        }
        return Promise.all(files.map(async (file) => {
            const parse = await this.fetch(file, folder);
            enforceLimit('allParts', parts, file.path);
            const reading = parse();
            const { jobs = [] } = (isIgnored(reading) ? reading.workflow : reading) ?? {};
            for (const { legs, steps } of jobs)
                parts += 1 + legs.length + steps.length;
            enforceLimit('allParts', parts, file.path);
            return reading;
        }));
    }
    fetch(file, folder) {
        const fetch = async () => {
            enforceLimit('bytes', file.size, file.path);
            const bytes = await file.read();
            return (0,once/* once */.Oo)(() => readWorkflow(file.path, bytes, this.profile, folder));
        };
        if (file.id === undefined)
            return fetch();
        const key = JSON.stringify([file.id, file.path, folder]);
        const fetching = this.fetched.get(key) ??
            fetch().catch((error) => {
                this.fetched.delete(key);
                throw error;
            });
        this.fetched.set(key, fetching);
        return fetching;
    }
}

;// CONCATENATED MODULE: ../../packages/core/src/read/workflows/load-workflows.ts




/** The workflows of a snapshot as one Gitea release reads them, with their calls looked up where it expands them. */
async function loadWorkflows(snapshot, profile, options = {}) {
    const { folder, files } = await (0,workflow_files/* findWorkflowFiles */.S)(snapshot, profile, options.folder);
    const { only, parser = new WorkflowParser(profile) } = options;
    const readings = await parser.readAll(only ? files.filter(only) : files, folder);
    const loaded = await Promise.all(readings.map(async (read) => {
        if (isIgnored(read))
            return { read: servesRunners(read, profile) ?? read, undecided: [] };
        const resolved = await resolveCalls(read, snapshot, parser, { ...options, folder });
        return profile.expandsCalledWorkflows
            ? resolved
            : { ...resolved, undecided: callsWithUnknownNames(read, profile) };
    }));
    const all = loaded.map(({ read }) => read);
    return {
        folder,
        workflows: all.filter((read) => !isIgnored(read)),
        ignored: all.filter(isIgnored),
        undecided: loaded.flatMap(({ undecided }) => undecided),
    };
}
function callsWithUnknownNames({ file, jobs }, profile) {
    return jobs.flatMap(({ key, uses, runsOn }) => {
        if (!profile.calledJobsPostUnknownNames || !uses || runsOn)
            return [];
        const reason = `the job \`${key}\` calls ${uses.text}, and we do not know the names that ${profile.title} gives its jobs`;
        return [{ file, uses: uses.text, place: uses.place, reason }];
    });
}
/** Where the runner reads a called file, it does no harm that the server ignores one which is only ever called. */
function servesRunners({ workflow, crashesEvent }, profile) {
    const isOnlyCalled = workflow?.callable && workflow.triggers.length === 1 && workflow.jobs.length > 0;
    return isOnlyCalled && !crashesEvent && !profile.expandsCalledWorkflows ? workflow : undefined;
}

;// CONCATENATED MODULE: ../../packages/core/src/read/gitea/second-look.ts

/** `unlessRefused`, for where a refusal is taken for an absence: a stray one must not be, so only the second counts. */
async function unlessRefusedTwice(statuses, request) {
    return (await (0,refusal/* unlessRefused */.J0)(statuses, request())) ?? (0,refusal/* unlessRefused */.J0)(statuses, request());
}

;// CONCATENATED MODULE: ../../packages/core/src/read/gitea/users.ts


/** Who writes when a job's token does. */
const actionsUser = 'gitea-actions';
const actionsUserId = -2;
/** Forgejo calls the job's user `forgejo-actions`, a name that anyone may take on Gitea. So its id tells who it is. */
const userShape = dist/* pipe */.FsL(dist/* object */.Ikc({ id: dist/* optional */.lqM(dist/* number */.aig()), login: dist/* string */.YjP(), is_admin: dist/* optional */.lqM(dist/* boolean */.zMY(), false) }), dist/* transform */.pdi(({ id, login, is_admin }) => ({ login: id === actionsUserId ? actionsUser : login, is_admin })));
/** `undefined` without a token, or for one without the scope `read:user`. */
function getTokenOwner(gitea) {
    return (0,refusal/* unlessRefused */.J0)([401, 403], gitea.api.get(['user'], userShape));
}

;// CONCATENATED MODULE: ../../packages/core/src/read/workflows/open-repository.ts






/**
 * Another repository of the server, for a workflow that is called from there.
 * A 404 for the repository proves it missing only to a site administrator: others also get it for one that is hidden.
 */
async function openRepository(gitea, name, ref) {
    if (name.split('/').some((part) => part === '.' || part === '..'))
        return 'missing';
    const repo = gitea.repo(name);
    const commit = await (0,refusal/* unlessRefused */.J0)([403], unlessRefusedTwice([404, 409], () => (0,commits/* getCommit */.kO)(repo, ref)).then((found) => found ?? 'absent'));
    if (commit === undefined)
        return 'unknown';
    if (commit !== 'absent')
        return (0,api_snapshot/* apiSnapshots */.U)(repo)(commit.sha);
    const visible = await (0,refusal/* unlessRefused */.J0)([403, 404], (0,repositories/* getRepository */.TM)(repo));
    return visible || (await getTokenOwner(gitea))?.is_admin ? 'missing' : 'unknown';
}

;// CONCATENATED MODULE: ../../packages/core/src/read/workflows/workflow-reader.ts







/** A subject's workflows, at any commit. Each file, and each repository that is called, is read once. */
class WorkflowReader {
    subject;
    parserFor = (0,once/* oncePerKey */.G5)((profile) => new WorkflowParser(profile));
    /** Their ids, and a caveat where the server cannot tell. */
    disabled = (0,once/* once */.Oo)(async () => {
        const repo = await this.subject.repo();
        return repo ? readDisabledWorkflows(repo, this.subject.settings.job?.pull) : { ids: [], caveats: [] };
    });
    open = (0,once/* oncePerKey */.G5)((name) => (0,once/* oncePerKey */.G5)(async (ref) => openRepository(await this.subject.requireGitea(), name, ref)));
    /** Whether another repository is private while the subject's is public. */
    isMorePrivate = (0,once/* oncePerKey */.G5)(async (name) => {
        const own = await this.subject.requireRepo();
        return (await (0,repositories/* getRepository */.TM)(own.gitea.repo(name))).private && !(await (0,repositories/* getRepository */.TM)(own)).private;
    });
    constructor(subject) {
        this.subject = subject;
    }
    async at(snapshot, which = {}) {
        const gitea = await this.subject.gitea();
        const profile = which.profile ?? (await this.subject.profile());
        return loadWorkflows(snapshot, profile, {
            folder: this.subject.settings.workflowsDir,
            only: which.only,
            parser: this.parserFor(profile),
            serverUrl: gitea?.url,
            openRepository: gitea &&
                (async (name, ref) => {
                    const opened = await this.open(name)(ref);
                    const isClosed = typeof opened !== 'string' && profile.publicCannotCallPrivate && (await this.isMorePrivate(name));
                    return isClosed ? 'private' : opened;
                }),
        });
    }
}
function workflowsOf(subject) {
    return subject.part(WorkflowReader);
}

;// CONCATENATED MODULE: ../../packages/core/src/read/gitea/run-statuses.ts
/** The job of this repository that a status links to. Only the numbers are taken, so the link's host is never asked. */
function jobAddressOf(status, repo) {
    const [, name, run, job] = /\/([^/]+\/[^/]+)\/actions\/runs\/(\d+)\/jobs\/(\d+)$/.exec(status.targetUrl) ?? [];
    return name?.toLowerCase() === repo.fullName.toLowerCase() ? { run: Number(run), job: Number(job) } : undefined;
}
function jobPageUrl(repo, { run, job }) {
    return `${repo.gitea.url}/${repo.fullName}/actions/runs/${run}/jobs/${job}`;
}
/** What became of the job. The state alone hides a cancelled job as `failure`, and up to 1.24 a skipped one as `success`. */
function resultOf({ state, description }) {
    if (state === 'skipped' || (state === 'success' && description === 'Has been skipped'))
        return 'skipped';
    if (state === 'success')
        return 'success';
    if (state !== 'failure' && state !== 'error')
        return 'pending';
    return /^(Has been cancelled|Cancell?ed\b)/.test(description) ? 'cancelled' : 'failure';
}

;// CONCATENATED MODULE: ../../packages/core/src/read/scheduled/own-status.ts

/** Descriptions of `status-reaper` begin with these. They stay on users' commits, so they must stay readable. */
const compensatedPrefix = 'Compensated by status-reaper';
const restoredPrefix = 'Restored by status-reaper: ';
// Up to 1.25, the releases in which a scheduled run posts.
const runDescriptions = new Map([
    ['pending', /^(Waiting to run|Has started running|Blocked by required conditions)$/],
    ['success', /^(Successful in -?\d|Has been skipped$)/],
    ['skipped', /^Has been skipped$/],
    ['failure', /^(Failing after -?\d|Has been cancelled$)/],
]);
function isPushContext(context) {
    return context.endsWith(' (push)');
}
/** The number of the run that posted the status itself. A job's token leaves no creator either, so the link and the words count too. */
function ownRunOf(status, repo) {
    const { creator, state, description, targetUrl } = status;
    const linksHere = /^\/(?!\/)/.test(targetUrl) || targetUrl.startsWith(`${repo.gitea.url}/`);
    if (creator !== undefined || !linksHere || !runDescriptions.get(state)?.test(description))
        return undefined;
    return jobAddressOf(status, repo)?.run;
}
function isRestored({ description }) {
    return description.startsWith(restoredPrefix);
}
function isByReaper(status) {
    return isRestored(status) || status.description.startsWith(compensatedPrefix);
}
/** A status that the reaper put back, in the words of its run; any other as it is. */
function asFirstPosted(status) {
    return isRestored(status) ? { ...status, description: status.description.slice(restoredPrefix.length) } : status;
}

;// CONCATENATED MODULE: ../../packages/core/src/read/scheduled/last-push.ts

const worstFirst = ['red', 'undecided', 'green'];
/** The worst result of the workflows that share the context. In doubt only a failure counts: a wrong success would hide one. */
function lastPushOf(evidence) {
    const { postings, events, attempts } = evidence;
    const pushed = postings.filter(({ run }) => run !== undefined && events.get(run) === 'push');
    const pushAttempts = attempts.filter(({ event }) => event === 'push');
    const workflowOfRun = new Map(pushAttempts.map(({ run, workflow }) => [run, workflow]));
    const newestByWorkflow = new Map(pushAttempts.toReversed().map((attempt) => [attempt.workflow, attempt]));
    // A job that never started names no workflow, and decides only if it posted last.
    const last = pushed.at(-1);
    const neverStarted = last?.run !== undefined && !workflowOfRun.has(last.run) ? [asResult(last.status)] : [];
    const results = [
        ...neverStarted,
        ...[...newestByWorkflow.values()].map((attempt) => resultOfWorkflow(attempt, pushed.findLast(({ run }) => run !== undefined && workflowOfRun.get(run) === attempt.workflow), evidence)),
    ];
    const inDoubt = postings.some((posting) => posting.status.id > (last?.status.id ?? 0) && isDoubt(posting, events));
    if (inDoubt)
        results.push({ kind: 'undecided' });
    return worstFirst.flatMap((kind) => results.filter((result) => result.kind === kind))[0] ?? { kind: 'none' };
}
/**
 * Up to 1.25 a job posts only if that changes the context's state. A push that ends just as a scheduled run did leaves
 * no status, so its task is asked too.
 */
function resultOfWorkflow(attempt, posting, evidence) {
    const posted = posting ? asResult(posting.status) : { kind: 'undecided' };
    const targetUrl = posting?.run === attempt.run ? posting.status.targetUrl : `${evidence.runsPath}/${attempt.run}`;
    if (attempt.status === 'failure' || attempt.status === 'cancelled') {
        const description = attempt.status === 'failure' ? 'Failing' : 'Has been cancelled';
        return posted.kind === 'red' ? posted : { kind: 'red', state: 'failure', description, targetUrl };
    }
    if (attempt.status !== 'success' && attempt.status !== 'skipped')
        return { kind: 'undecided' };
    if (!posting || posted.kind === 'green')
        return posted;
    const isOutdated = posted.kind === 'red' ? redoes(attempt, posting, evidence.attempts) : posting.run === attempt.run;
    const later = evidence.postings.filter(({ status }) => status.id > posting.status.id);
    const successLeftNoStatus = isOutdated && later.some(({ status }) => status.state === 'success');
    return successLeftNoStatus ? { kind: 'green', state: 'success', description: 'Successful', targetUrl } : posted;
}
/** Whether an attempt is a re-run that began after the failure, and not a job of the same name beside it. */
function redoes(attempt, failure, attempts) {
    const hadAnother = attempts.some((other) => other !== attempt && other.run === failure.run);
    return hadAnother && Date.parse(attempt.createdAt) > Date.parse(failure.status.createdAt);
}
function asResult({ state, description, targetUrl }) {
    if (state === 'pending')
        return { kind: 'undecided' };
    return { kind: state === 'failure' ? 'red' : 'green', state, description, targetUrl };
}
/** A run that may have been a push, or someone else's objection. */
function isDoubt({ status, run }, events) {
    return run === undefined ? status.state !== 'success' && !isByReaper(status) : events.get(run) !== 'schedule';
}

;// CONCATENATED MODULE: ../../packages/core/src/model/workflows/job-names.ts




const longestName = 255;
/** The name under which the server posts a job or one leg of it. `known` is what the event tells. */
function jobName(job, leg, profile, known) {
    const openMatrix = job.computedMatrix?.open;
    const hasMatrix = !!leg?.label || openMatrix !== undefined;
    const isEvaluated = profile.evaluatesEveryJobName || (hasMatrix && profile.interpolatesMatrixNames);
    if (isEvaluated && template_hasExpression(job.name))
        return evaluatedName(job, nameScope(job, leg, profile, known), profile);
    if (!hasMatrix || (job.hasName && profile.namedJobsGetNoMatrixSuffix))
        return { name: shorten(job.name, profile) };
    if (openMatrix === undefined)
        return { name: shorten(`${job.name} ${leg?.label}`, profile) };
    return openName({ expression: openMatrix, before: `${job.name} (`, after: ')' });
}
/** The name of a job whose expressions the server has not evaluated. */
function nameAsWritten(job, profile) {
    return shorten(job.name, profile);
}
function nameScope(job, leg, profile, known) {
    return creationScope(leg, {
        strategy: profile.defersJobsThatReadNeeds ? undefined : { 'job-index': null, 'job-total': null },
        ...known,
        ...(!profile.namesSeeGithubContext && { github: null }),
        ...(job.deferred && { needs: undefined }),
        ...(job.computedMatrix?.open !== undefined && { matrix: undefined }),
    });
}
function evaluatedName(job, scope, profile) {
    const { text, open } = interpolate(job.name, scope);
    if (!open)
        return { name: shorten(text, profile) };
    const withNoVariableSet = interpolate(job.name, { ...scope, vars: complete({}) });
    // Older releases post an expression as it is written, so a guess that keeps one would meet their patterns.
    if (withNoVariableSet.open && profile.evaluatesEveryJobName)
        return openName(open);
    return { name: shorten(withNoVariableSet.text, profile), open };
}
function openName(open) {
    return { name: `${open.before}…${open.after}`, open };
}
function shorten(name, profile) {
    if (Buffer.byteLength(name) <= longestName)
        return name;
    const widthOf = profile.cutsJobNamesByWidth ? displayWidth : (character) => Buffer.byteLength(character);
    const characters = [...name.slice(0, longestName * 4)];
    let [kept, used] = [0, 0];
    for (const character of characters) {
        if (used + widthOf(character) > longestName - 3)
            break;
        used += widthOf(character);
        kept++;
    }
    const rest = characters.slice(kept);
    const restFits = rest.reduce((width, character) => width + widthOf(character), used) <= longestName;
    return restFits ? name : `${characters.slice(0, kept).join('')}…`;
}
function displayWidth(character) {
    return character !== '\u3000' && /[\0-\xff\p{M}\p{Cf}\p{Z}]/u.test(character) ? 1 : 2;
}

;// CONCATENATED MODULE: ../../packages/core/src/model/workflows/triggers.ts



const pathAndBranchKeys = ['branches', 'branches-ignore', 'paths', 'paths-ignore'];
/** The filter keys that Gitea knows for a push or a pull request. With any other key the trigger never matches. */
const filterKeys = {
    push: [...pathAndBranchKeys, 'tags', 'tags-ignore'],
    pull: [...pathAndBranchKeys, 'types'],
};
function isPullTrigger({ event }) {
    return event === 'pull_request' || event === 'pull_request_target';
}
/** Whether an event starts a trigger's workflow, is kept out by its filters, or is not its concern. */
function judgeTrigger(trigger, event, profile) {
    const applies = event.kind === 'push' ? trigger.event === 'push' : firesOnAction(trigger, event.action, profile);
    if (!applies || trigger.neverFires !== undefined)
        return { outcome: 'not-applicable' };
    const blame = event.kind === 'push' ? failingOnPush(trigger, event, profile) : failingOnPull(trigger, event, profile);
    return blame.length === 0 ? { outcome: 'runs' } : { outcome: 'filtered', blame };
}
/** Whether a pull request trigger's `types` include an action. */
function firesOnAction(trigger, action, profile) {
    if (!isPullTrigger(trigger))
        return false;
    const types = trigger.filters.find(({ key }) => key === 'types');
    if (!types)
        return defaultTypes.includes(action);
    return types.values.some((type) => {
        const glob = compileGlob(type, profile, true);
        return !('invalid' in glob) && glob.matches(action);
    });
}
function failingOnPull({ filters }, event, profile) {
    return filters.filter((filter) => {
        if (isBranchFilter(filter))
            return !letsThrough(filter, [event.targetBranch], profile);
        if (isPathFilter(filter))
            return !letsThrough(filter, event.changedFiles, profile);
        return filter.key !== 'types';
    });
}
function failingOnPush({ filters }, event, profile) {
    const isTag = event.tag !== undefined;
    const [isOwnKind, isOtherKind] = isTag ? [isTagFilter, isBranchFilter] : [isBranchFilter, isTagFilter];
    const failing = filters.filter((filter) => {
        if (isOwnKind(filter))
            return !letsThrough(filter, [event.tag ?? event.branch], profile);
        if (!isPathFilter(filter))
            return true;
        return !(isTag && profile.tagPushIgnoresPathFilters) && !letsThrough(filter, event.changedFiles, profile);
    });
    // With filters for both branches and tags, Gitea ignores exactly one failing key, however many the other kind has.
    const ignored = filters.some(isOwnKind) ? failing.find(isOtherKind) : undefined;
    return failing.filter((filter) => filter !== ignored);
}

;// CONCATENATED MODULE: ../../packages/core/src/model/workflows/contexts.ts








/** Every context that a workflow can post, by trigger, job and leg. `target` is the branch that pull requests go into. */
function contextsOf(workflow, profile, target) {
    return workflow.triggers.flatMap((trigger) => {
        const facts = target !== undefined && isPullTrigger(trigger) ? { base_ref: target } : {};
        return contextsOfTrigger(workflow, trigger, profile, facts);
    });
}
/** The contexts that a run started by one trigger posts. `facts` is `null` for names made with no event at all. */
function contextsOfTrigger(workflow, trigger, profile, facts = {}) {
    const event = postedEvent(trigger, profile);
    if (event === undefined)
        return [];
    const fileName = external_node_path_.posix.basename(workflow.file);
    const postedBy = (owner, known, caller) => {
        const ownTitle = profile.namelessWorkflowUsesFileName ? (0,go_text/* trimSpace */.Pd)(owner.name) || fileName : owner.name;
        return owner.jobs.flatMap((job) => {
            const title = job.garbled && facts !== null ? fileName : ownTitle;
            const contextOf = (name) => (0,go_text/* trimSpace */.Pd)(`${title} / ${name} (${event})`);
            const about = { event, trigger, workflow, job, place: job.place, caller };
            const asWritten = contextOf(nameAsWritten(job, profile));
            if (facts === null && needsEventToBeNamed(job, profile))
                return [{ context: asWritten, ...about }];
            const whenSkipped = job.deferred && profile.defersJobsThatReadNeeds && { whenSkipped: asWritten };
            return legsOf(job).flatMap((leg) => {
                const { name, open } = jobName(job, leg, profile, known);
                const other = leg?.otherLabel === undefined ? name : jobName(job, { ...leg, label: leg.otherLabel }, profile, known).name;
                const doubt = open
                    ? {
                        undecided: `the job's name depends on ${open.expression}`,
                        certain: { start: `${(0,go_text/* trimSpace */.Pd)(`${title} /`)} ${open.before}`, end: `${open.after} (${event})` },
                    }
                    : other !== name && {
                        undecided: `we do not know whether ${profile.title} names this leg "${name}" or "${other}"`,
                        orElse: contextOf(other),
                    };
                const own = { context: contextOf(name), ...about, leg, ...doubt, ...whenSkipped };
                if (!job.called?.callable || !profile.expandsCalledWorkflows)
                    return [own];
                const inputs = callInputs(job, job.called.callable, creationScope(leg, { ...known, needs: undefined }));
                const github = { ...facts, event_name: 'workflow_call' };
                return [own, ...postedBy(job.called, { github, inputs }, caller ?? job)];
            });
        });
    };
    const github = { ...facts, event_name: trigger.event };
    return postedBy(workflow, facts === null ? { github: null, vars: null, inputs: null } : { github, inputs: null });
}
function needsEventToBeNamed(job, profile) {
    return profile.evaluatesEveryJobName && (job.legs.length === 0 || !!job.deferred || !!job.computedMatrix);
}
/** Whether the `skipped` that stands in for a filtered workflow's job meets a pattern. Its name is made with no event. */
function skippedStandInMeets(matcher, posted, profile) {
    const { workflow, trigger, job, caller } = posted;
    if (caller)
        return false;
    if (!hasExpression(job.name) && !job.deferred && !job.computedMatrix)
        return true;
    return contextsOfTrigger(workflow, trigger, profile, null).some((each) => !each.caller && matcher.matches(each.context));
}
/** The pattern that requires a context. It has a `*` for the part of the name that is made at run time. */
function patternOf({ context, certain }) {
    return certain ? `${escapePattern(certain.start)}*${escapePattern(certain.end)}` : escapePattern(context);
}
/** The suffix under which runs of a trigger post, if they post at all. */
function postedEvent({ event, neverFires }, profile) {
    if (neverFires !== undefined)
        return undefined;
    switch (event) {
        case 'push':
        case 'pull_request':
        case 'release':
            return event;
        case 'pull_request_target':
            return profile.pullRequestTargetPostsAsPullRequest ? 'pull_request' : event;
        case 'pull_request_review':
        case 'pull_request_review_comment':
            return profile.reviewEventsPostStatuses ? event : undefined;
        case 'schedule':
            return profile.scheduleRunsPostAsPush ? 'push' : undefined;
        default:
            return undefined;
    }
}
/** Whether a pattern matches a context or, where the context is undecided, some name that it may turn out to have. */
function mightMatch(matcher, { context, certain, orElse }) {
    if (!certain)
        return matcher.matches(context) || (orElse !== undefined && matcher.matches(orElse));
    const { start, end } = certain;
    if (matcher.literal !== undefined) {
        const { literal } = matcher;
        if (hasExpression(literal) && !hasExpression(context))
            return false;
        return literal.length >= start.length + end.length && literal.startsWith(start) && literal.endsWith(end);
    }
    const { prefix, suffix } = matcher;
    return (prefix.startsWith(start) || start.startsWith(prefix)) && (suffix.endsWith(end) || end.endsWith(suffix));
}

;// CONCATENATED MODULE: ../../packages/core/src/read/scheduled/push-posters.ts


/** Ties contexts to workflows. In doubt a context counts as a push's, since a push's failure is never made green. */
function posterFinder(profile) {
    const pushContextsOf = (0,once/* oncePerKey */.G5)((workflow) => {
        // Whatever a workflow without a push trigger has under `(push)` can only be a scheduled run's.
        const schedule = {
            event: 'schedule',
            place: workflow.place,
            filters: [],
            source: workflow.source,
            node: workflow.node,
        };
        const posted = hasPushTrigger(workflow)
            ? contextsOf(workflow, profile).filter(({ event }) => event === 'push')
            : contextsOfTrigger(workflow, schedule, profile);
        return {
            exact: new Set(posted.map(({ context }) => context)),
            open: posted.flatMap(({ certain }) => certain ?? []),
            scheduled: posted.some(({ trigger }) => trigger.event === 'schedule'),
        };
    });
    return (set, context) => {
        const posts = (workflow) => {
            const { exact, open } = pushContextsOf(workflow);
            return exact.has(context) || open.some(({ start, end }) => context.startsWith(start) && context.endsWith(end));
        };
        const running = set.workflows.filter(posts);
        const ignored = set.ignored.flatMap(({ workflow }) => workflow ?? []).filter(posts);
        return {
            onPush: [...running, ...ignored].filter(hasPushTrigger).map(({ id }) => id),
            onSchedule: running.filter((workflow) => pushContextsOf(workflow).scheduled).map(({ id }) => id),
        };
    };
}
function hasPushTrigger({ triggers }) {
    return triggers.some(({ event }) => event === 'push');
}

;// CONCATENATED MODULE: ../../packages/core/src/read/scheduled/status-origins.ts








// A task is stored a moment before the status that announces it.
const taskLeadMilliseconds = 60_000;
/** Tells a scheduled run's status from a push's, in the releases where both post as `(push)`. Ask one thing at a time. */
class StatusOrigins {
    subject;
    repo;
    profile;
    tasks;
    postersOf;
    open;
    constructor(subject, repo, profile) {
        this.subject = subject;
        this.repo = repo;
        this.profile = profile;
        this.tasks = new TaskList(repo);
        this.postersOf = posterFinder(profile);
        this.open = (0,api_snapshot/* apiSnapshots */.U)(repo);
    }
    /** Judges by the workflows as they stood at the commit. Nothing is read until a status needs it. */
    onCommit(sha) {
        const workflows = (0,once/* once */.Oo)(() => this.readWorkflows(sha));
        const history = (0,once/* once */.Oo)(() => this.readHistory(sha));
        return async (status) => {
            const run = ownRunOf(status, this.repo);
            if (run === undefined)
                return { kind: 'unknown' };
            const posters = this.postersOf(await workflows(), status.context);
            if (posters.onSchedule.length === 0)
                return { kind: posters.onPush.length > 0 ? 'push' : 'unknown' };
            if (posters.onPush.length === 0)
                return { kind: 'schedule', lastPush: { kind: 'none' } };
            if (!this.profile.hasActionTasksApi)
                return { kind: 'either' };
            return this.askServer(sha, { status, run }, posters, await history());
        };
    }
    /** Tells whether a workflow at the commit has a job that posts a `(push)` context. */
    async jobsOnCommit(sha) {
        const workflows = await this.readWorkflows(sha);
        return (context) => {
            const { onPush, onSchedule } = this.postersOf(workflows, context);
            return onPush.length > 0 || onSchedule.length > 0;
        };
    }
    async askServer(sha, top, posters, history) {
        const { context } = top.status;
        const postings = history.byContext.get(context) ?? [];
        const ids = new Set([...posters.onPush, ...posters.onSchedule]);
        const isAttempt = ({ name, workflow }) => ids.has(workflow) && context.endsWith(`/ ${name} (push)`);
        const runs = [...new Set([top, ...postings].flatMap(({ run }) => run ?? []))];
        const firstRun = Math.min(...runs);
        const tasks = await this.tasks.ofCommit(sha, (found, oldest) => {
            if (oldest.run < firstRun && Date.parse(oldest.createdAt) < history.began - taskLeadMilliseconds)
                return true;
            const attempted = new Set(found.filter(isAttempt).map(({ run }) => run));
            return runs.every((run) => attempted.has(run));
        });
        const events = new Map(tasks.map(({ run, event }) => [run, event]));
        const event = events.get(top.run);
        if (event !== 'schedule')
            return { kind: event === 'push' ? 'push' : 'either' };
        const attempts = tasks.filter(isAttempt);
        // Tasks that were read while this run went on may lack a push that ended since.
        const stale = attempts.some(({ run, status }) => run === top.run && status === 'running');
        const runsPath = top.status.targetUrl.replace(/\/\d+\/jobs\/\d+$/, '');
        const lastPush = stale ? { kind: 'undecided' } : lastPushOf({ postings, events, attempts, runsPath });
        return { kind: 'schedule', lastPush };
    }
    async readHistory(sha) {
        const statuses = await listStatusHistory(this.repo, sha);
        const byContext = new Map();
        for (const status of statuses) {
            const postings = byContext.get(status.context) ?? [];
            postings.push({ status, run: ownRunOf(status, this.repo) });
            byContext.set(status.context, postings);
        }
        return { byContext, began: Date.parse(statuses[0]?.createdAt ?? '') };
    }
    async readWorkflows(sha) {
        try {
            return await workflowsOf(this.subject).at(this.open(sha));
        }
        catch (error) {
            // Snapshots share failed requests too, and the next commit should be tried again.
            this.open = (0,api_snapshot/* apiSnapshots */.U)(this.repo);
            throw error;
        }
    }
}

;// CONCATENATED MODULE: ../../packages/core/src/base/problems.ts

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
            if (!(error instanceof errors/* CouldNotCheck */.xy))
                throw error;
            this.seen.add(error.message);
            return undefined;
        }
    }
}

;// CONCATENATED MODULE: ./src/decide.ts


function preserved(reason) {
    return { action: 'preserved', reason };
}
/** Why a status stays whatever run it came from; `undefined` for the result of a run under `(push)`. */
function reasonOnItsFace(status, repo) {
    const { context, state } = status;
    const isOwn = ownRunOf(status, repo) !== undefined;
    if (state !== 'failure')
        return isOwn && state !== 'pending' && isPushContext(context) ? undefined : 'non_failure';
    if (!isPushContext(context))
        return 'non_push_suffix';
    // A workflow with no name posts "/ job (push)".
    if (!/(^| )\/ /.test(context))
        return 'unparseable';
    if (isRestored(status))
        return 'real_push';
    if (!isOwn)
        return 'foreign';
    return resultOf(status) === 'cancelled' ? 'cancelled' : undefined;
}
/** What to do about the result of a run under `(push)`. */
function decide({ context, state, targetUrl }, origin) {
    const isRed = state === 'failure';
    const leave = (reason) => preserved(isRed ? reason : 'non_failure');
    if (origin.kind !== 'schedule') {
        return leave({ push: 'real_push', either: 'unproven', unknown: 'unknown' }[origin.kind]);
    }
    const { lastPush } = origin;
    if ('state' in lastPush) {
        if (isRed === (lastPush.kind === 'red'))
            return leave('real_push');
        const description = restoredPrefix + lastPush.description;
        return { action: 'restored', post: { context, state: lastPush.state, description, targetUrl: lastPush.targetUrl } };
    }
    if (!isRed || lastPush.kind === 'undecided')
        return leave('unproven');
    const description = `${compensatedPrefix}: a scheduled run failed, not a push`;
    return { action: 'compensated', post: { context, state: 'success', description, targetUrl } };
}

;// CONCATENATED MODULE: ./src/status-reads.ts



const rows = (0,api/* rowsOf */.RO)(dist/* object */.Ikc({ id: dist/* number */.aig(), context: dist/* string */.YjP(), status: dist/* string */.YjP() }));
const mostFailures = 200;
/** Whether a context ever failed on the commit. Past a few pages of failures, any may have. */
async function readPastFailures(repo, sha) {
    const query = { state: 'failure', sort: 'highestindex' };
    const failures = await repo.api.list(['commits', sha, 'statuses'], rows, { query, most: mostFailures });
    const contexts = new Set(failures.filter(({ status }) => status === 'failure').map(({ context }) => context));
    return (context) => failures.length === mostFailures || contexts.has(context);
}
/**
 * Asks the server again, on each call, whether a context has had a status since the one numbered `seen`. It reads
 * newest first and only what is new, so a write costs one request however many contexts the commit has.
 */
function changesSince(repo, sha, seen) {
    const changed = new Set();
    let readUpTo = seen;
    return async (context) => {
        let newest = readUpTo;
        for (let page = 1; page <= limits/* requestLimits */.W.pages; page++) {
            const answer = await repo.api.get(['commits', sha, 'statuses'], rows, { sort: 'leastindex', page, limit: 50 });
            const fresh = answer.filter(({ id }) => id > readUpTo);
            for (const row of fresh)
                changed.add(row.context);
            newest = Math.max(newest, ...fresh.map(({ id }) => id));
            if (fresh.length === 0 || fresh.length < answer.length) {
                readUpTo = newest;
                return changed.has(context);
            }
        }
        throw new errors/* CouldNotCheck */.xy(`Its new statuses fill more than the limit of ${limits/* requestLimits */.W.pages} pages.`);
    };
}

;// CONCATENATED MODULE: ./src/sweep.ts




/** Commits are screened side by side, then corrected in turn, so that no request comes between a last look and its write. */
async function sweepCommits(shas, sweep) {
    const commits = await Promise.all(shas.map(async (sha) => {
        const problems = new Problems();
        return { sha, problems, screened: (await problems.unlessUnchecked(screen(sha, sweep))) ?? [] };
    }));
    const swept = [];
    for (const { sha, problems, screened } of commits) {
        const decisions = await correct(sha, screened, problems, sweep);
        swept.push({ sha, decisions, problems: problems.reasons });
        sweep.progress(swept.length, shas.length);
    }
    return swept;
}
async function screen(sha, { repo, profile }) {
    // A status that arrives between two pages makes a row come twice.
    const latest = new Map((await listLatestStatuses(repo, sha)).map((status) => [status.context, status]));
    const screened = [...latest.values()].map((status) => ({ status, reason: reasonOnItsFace(status, repo) }));
    const isGreenResult = ({ status, reason }) => !reason && status.state !== 'failure';
    // A green result can hide only a failure, and only a server that lists its tasks can show that it does.
    const mayHide = profile.hasActionTasksApi && screened.some(isGreenResult);
    const everFailed = mayHide ? await readPastFailures(repo, sha) : undefined;
    return screened.map((entry) => isGreenResult(entry) && !everFailed?.(entry.status.context) ? { ...entry, reason: 'non_failure' } : entry);
}
async function correct(sha, screened, problems, { repo, origins, dryRun }) {
    const originOf = origins.onCommit(sha);
    const hasChanged = changesSince(repo, sha, Math.max(0, ...screened.map(({ status }) => status.id)));
    const settle = async (status) => {
        const decision = decide(status, await originOf(status));
        if (decision.action === 'preserved' || dryRun)
            return decision;
        if (await hasChanged(status.context))
            return preserved('changed');
        await postStatus(repo, sha, decision.post);
        return decision;
    };
    const decisions = new Map();
    for (const { status, reason } of screened) {
        const decision = reason ? preserved(reason) : await problems.unlessUnchecked(settle(status));
        if (decision)
            decisions.set(status.context, decision);
    }
    return decisions;
}

// EXTERNAL MODULE: ../../packages/core/src/tell/inert-text.ts
var inert_text = __nccwpck_require__(9762);
;// CONCATENATED MODULE: ./src/tell.ts


function tellNotNeeded(asked, profile) {
    const finding = {
        rule: 'reaper-not-needed',
        severity: 'note',
        message: `this server does not need status-reaper: on ${profile.title} a scheduled run posts no status`,
        fix: 'remove the workflow that runs it',
    };
    return { ...tellSweep(asked, [], profile), findings: [finding], summary: 'Swept nothing' };
}
function tellSweep(asked, commits, profile) {
    const details = summaryOf(asked, commits);
    const [compensated, restored] = [(0,wording/* counted */.hS)(details.compensated, 'status', 'statuses'), details.restored];
    const done = asked.dryRun
        ? `would compensate ${compensated} and restore ${restored}`
        : `compensated ${compensated} and restored ${restored}`;
    return {
        findings: commits.flatMap((commit) => unprovenOn(commit, profile)),
        summary: `Swept ${(0,wording/* counted */.hS)(commits.length, 'commit')} of ${asked.branch}, and ${done}`,
        checked: { commits: commits.length, statuses: commits.reduce((sum, { decisions }) => sum + decisions.size, 0) },
        unverified: commits.flatMap(({ sha, problems }) => problems.map((text) => `Commit ${tell_short(sha)}: ${text}`)),
        details,
        lines: [
            ...commits.flatMap((commit) => correctionLines(commit, asked.dryRun)),
            `status-reaper summary: ${(0,inert_text/* inertJson */.nl)(details)}`,
        ],
    };
}
/** Log pipelines parse this, so its keys stay as they are, sorted. */
function summaryOf({ branch, dryRun, limit }, commits) {
    const all = commits.flatMap(({ decisions }) => [...decisions.values()]);
    const count = (action) => all.filter((decision) => decision.action === action).length;
    const left = (reason) => all.filter((decision) => decision.action === 'preserved' && decision.reason === reason).length;
    const perSha = (action) => Object.fromEntries(commits.flatMap(({ sha, decisions }) => {
        const contexts = [...decisions].filter(([, decision]) => decision.action === action).map(([name]) => name);
        return contexts.length > 0 ? [[sha, contexts]] : [];
    }));
    return {
        branch,
        compensated: count('compensated'),
        compensated_per_sha: perSha('compensated'),
        dry_run: dryRun,
        limit,
        preserved_cancelled: left('cancelled'),
        preserved_changed: left('changed'),
        preserved_foreign: left('foreign'),
        preserved_non_failure: left('non_failure'),
        preserved_non_push_suffix: left('non_push_suffix'),
        preserved_real_push: left('real_push') + left('unproven'),
        preserved_unknown: left('unknown'),
        preserved_unparseable: left('unparseable'),
        restored: count('restored'),
        restored_per_sha: perSha('restored'),
        scanned_shas: commits.length,
        unproven: left('unproven'),
        unverified_shas: commits.filter(({ problems }) => problems.length > 0).length,
    };
}
function correctionLines({ sha, decisions }, dryRun) {
    return [...decisions.values()].flatMap((decision) => {
        if (decision.action === 'preserved')
            return [];
        const { context, state } = decision.post;
        const why = decision.action === 'compensated' ? 'only a scheduled run failed' : 'the last result of a push';
        return `${tell_short(sha)}: ${dryRun ? 'would set' : 'set'} ${(0,wording/* quoted */.TL)(context)} to ${state} (${why})`;
    });
}
function unprovenOn({ sha, decisions }, profile) {
    const contexts = [...decisions]
        .filter(([, decision]) => decision.action === 'preserved' && decision.reason === 'unproven')
        .map(([context]) => (0,wording/* quoted */.TL)(context));
    if (contexts.length === 0)
        return [];
    const doubt = profile.hasActionTasksApi
        ? 'a push run has not finished, or the server does not list one of the runs'
        : `${profile.title} does not say which did`;
    return [
        {
            rule: 'schedule-unproven',
            severity: 'note',
            message: `left ${(0,wording/* listed */.KE)(contexts)} red on ${tell_short(sha)}`,
            explanation: `Both a push and a schedule can post there, and ${doubt}.`,
            fix: 'move the schedule into a workflow with its own name and no push trigger',
        },
    ];
}
function tell_short(sha) {
    return sha.slice(0, 10);
}

;// CONCATENATED MODULE: ./src/gate.ts





const gate = defineGate({
    name: 'status-reaper',
    summary: 'Corrects the `(push)` statuses that scheduled runs overwrite on Gitea 1.25 and older.',
    example: 'gates status-reaper --server-url https://gitea.example.com --repo acme/app --dry-run',
    reads: ['server', 'branch', 'workflows'],
    inputs: { limit: (0,inputs/* count */.U9)({ default: 30, about: "How many of the branch's last commits to check." }) },
    async run({ inputs: { limit }, subject, dryRun, progress }) {
        const repo = await subject.requireRepo();
        const [profile, branch] = await Promise.all([subject.profile(), subject.branch()]);
        const asked = { branch, dryRun, limit };
        if (!profile.scheduleRunsPostAsPush)
            return tellNotNeeded(asked, profile);
        // A push between two pages makes a commit come twice.
        const shas = [...new Set((await (0,commits/* listCommits */.VE)(repo, branch, { most: limit })).map(({ sha }) => sha))];
        const origins = new StatusOrigins(subject, repo, profile);
        return tellSweep(asked, await sweepCommits(shas, { repo, profile, origins, dryRun, progress }), profile);
    },
});


/***/ }),

/***/ 1490:
/***/ ((module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var _molecule_gates_core_action__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7708);
/* harmony import */ var _gate__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2133);


await (0,_molecule_gates_core_action__WEBPACK_IMPORTED_MODULE_1__/* .runAsAction */ .m)(_gate__WEBPACK_IMPORTED_MODULE_0__/* .gate */ .G);

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 6499:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   WP: () => (/* binding */ describeBug),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   xy: () => (/* binding */ CouldNotCheck)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);

/** Wrong usage or config: exit 2. The message names the cause and the remedy. */
class UsageError extends Error {
    name = 'UsageError';
}
/** The check could not be made (server, permission, a limit): exit 3, never a pass and never a finding. */
class CouldNotCheck extends Error {
    name = 'CouldNotCheck';
}
function messageOf(error) {
    return node_util__WEBPACK_IMPORTED_MODULE_0__.types.isNativeError(error) ? error.message : String(error);
}
/** For an error that nothing should have thrown. */
function describeBug(thrown) {
    const origin = thrown instanceof Error ? thrown.stack?.match(/^\s+(at .*)$/m)?.[1] : undefined;
    return `This is a bug in Molecule Gates; please report it: ${messageOf(thrown)}${origin ? ` (${origin})` : ''}`;
}


/***/ }),

/***/ 6222:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ gathered)
/* harmony export */ });
/** Calls that are made in the same turn of the event loop share one run of `work`, and each gets its whole result. */
function gathered(work) {
    let batch;
    const begin = () => {
        const items = [];
        const result = new Promise((resolve) => setImmediate(resolve)).then(() => {
            batch = undefined;
            return work(items);
        });
        return { items, result };
    };
    return (item) => {
        batch ??= begin();
        batch.items.push(item);
        return batch.result;
    };
}


/***/ }),

/***/ 6700:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ likelyMeant),
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6151);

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

/***/ 97:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G5: () => (/* binding */ oncePerKey),
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   WY: () => (/* binding */ readOnce)
/* harmony export */ });
/** A function that computes its value on the first call and repeats it after. */
function once(compute) {
    let computed;
    return () => (computed ??= { value: compute() }).value;
}
/** `once`, for each key. */
function oncePerKey(compute) {
    const computed = new Map();
    return (key) => {
        const entry = computed.get(key) ?? { value: compute(key) };
        computed.set(key, entry);
        return entry.value;
    };
}
/** `once` for a read. `known` gives the value if it has arrived, and never starts the read. */
function readOnce(read) {
    let known;
    return Object.assign(once(async () => (known = await read())), { known: () => known });
}


/***/ }),

/***/ 7294:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   hS: () => (/* binding */ counted),
/* harmony export */   vI: () => (/* binding */ shortened)
/* harmony export */ });
/* unused harmony exports aligned, shellWord */
/** "1 workflow", "2 workflows". */
function counted(count, singular, plural = `${singular}s`) {
    return `${count} ${count === 1 ? singular : plural}`;
}
/** "a", "a and b", "a, b, c and 4 more". */
function listed(items, most = 4, joint = 'and') {
    const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
    return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${joint} ${shown.at(-1)}`;
}
function quoted(text) {
    return `"${text}"`;
}
/** Cut to `most` characters, the ellipsis included. */
function shortened(text, most) {
    const characters = [...text.slice(0, most * 2 + 1)];
    return characters.length <= most ? text : `${characters.slice(0, most - 1).join('')}…`;
}
/** Rows as lines, with their columns aligned. */
function aligned(rows) {
    const widths = [];
    for (const row of rows)
        row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
    return rows.map((row) => row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd());
}
/** Text as one word of a shell command. */
function shellWord(text) {
    return /^[\w./:@-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}


/***/ }),

/***/ 1367:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   TL: () => (/* binding */ parseInputs),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   Uq: () => (/* binding */ value),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   p_: () => (/* binding */ list)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6499);

/** An input with one value. `read` gives `undefined` for text that is not `expected`. */
function value(options, expected, read) {
    const parse = (given, name) => {
        const text = given.at(-1)?.trim();
        if (!text && options.required)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${name} is required. ${options.about}`);
        if (!text)
            return options.default;
        const result = read(text);
        if (result === undefined)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${name} must be ${expected}, not "${text}".`);
        return result;
    };
    return { ...options, kind: 'value', default: options.default?.toString(), parse };
}
function text(options) {
    return value({ placeholder: 'TEXT', ...options }, 'text', (given) => given);
}
function count(options) {
    const { min = 1, max = Infinity } = options;
    const expected = `a whole number from ${min}${max === Infinity ? ' up' : ` to ${max}`}`;
    return value({ placeholder: 'N', ...options }, expected, (given) => /^\d{1,15}$/.test(given) && Number(given) >= min && Number(given) <= max ? Number(given) : undefined);
}
function choice(options) {
    return value({ placeholder: options.of.join('|'), ...options }, options.of.join(' or '), (given) => options.of.find((known) => known === given.toLowerCase()));
}
const truths = new Map([
    ...['true', 'yes', 'on', '1'].map((word) => [word, true]),
    ...['false', 'no', 'off', '0'].map((word) => [word, false]),
]);
function flag(options) {
    const given = { default: false, ...options };
    return {
        ...value(given, 'true or false', (word) => truths.get(word.toLowerCase())),
        kind: 'switch',
    };
}
/** A flag that repeats, and in an action one entry a line. Entries that are `words` may also be set apart by commas or blanks. */
function list(options) {
    const parse = (given) => (options.words ? given.flatMap((entry) => entry.split(/[\s,]+/)) : given).filter((entry) => entry.trim() !== '');
    return { placeholder: 'TEXT', ...options, kind: 'list', parse };
}
function parseInputs(inputs, source) {
    const entries = Object.entries(inputs).map(([name, input]) => {
        const { given, as } = source(name, input);
        return [name, input.parse(given, as)];
    });
    return Object.fromEntries(entries);
}


/***/ }),

/***/ 7708:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  m: () => (/* binding */ runAsAction)
});

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(857);
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+core@3.0.1/node_modules/@actions/core/lib/utils.js
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */
/**
 * Sanitizes an input into a string so it can be passed into issueCommand safely
 * @param input input to sanitize into a string
 */
function utils_toCommandValue(input) {
    if (input === null || input === undefined) {
        return '';
    }
    else if (typeof input === 'string' || input instanceof String) {
        return input;
    }
    return JSON.stringify(input);
}
/**
 *
 * @param annotationProperties
 * @returns The command properties to send with the actual annotation command
 * See IssueCommandProperties: https://github.com/actions/runner/blob/main/src/Runner.Worker/ActionCommandManager.cs#L646
 */
function toCommandProperties(annotationProperties) {
    if (!Object.keys(annotationProperties).length) {
        return {};
    }
    return {
        title: annotationProperties.title,
        file: annotationProperties.file,
        line: annotationProperties.startLine,
        endLine: annotationProperties.endLine,
        col: annotationProperties.startColumn,
        endColumn: annotationProperties.endColumn
    };
}
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+core@3.0.1/node_modules/@actions/core/lib/command.js


/**
 * Issues a command to the GitHub Actions runner
 *
 * @param command - The command name to issue
 * @param properties - Additional properties for the command (key-value pairs)
 * @param message - The message to include with the command
 * @remarks
 * This function outputs a specially formatted string to stdout that the Actions
 * runner interprets as a command. These commands can control workflow behavior,
 * set outputs, create annotations, mask values, and more.
 *
 * Command Format:
 *   ::name key=value,key=value::message
 *
 * @example
 * ```typescript
 * // Issue a warning annotation
 * issueCommand('warning', {}, 'This is a warning message');
 * // Output: ::warning::This is a warning message
 *
 * // Set an environment variable
 * issueCommand('set-env', { name: 'MY_VAR' }, 'some value');
 * // Output: ::set-env name=MY_VAR::some value
 *
 * // Add a secret mask
 * issueCommand('add-mask', {}, 'secretValue123');
 * // Output: ::add-mask::secretValue123
 * ```
 *
 * @internal
 * This is an internal utility function that powers the public API functions
 * such as setSecret, warning, error, and exportVariable.
 */
function command_issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + external_os_.EOL);
}
function command_issue(name, message = '') {
    command_issueCommand(name, {}, message);
}
const CMD_STRING = '::';
class Command {
    constructor(command, properties, message) {
        if (!command) {
            command = 'missing.command';
        }
        this.command = command;
        this.properties = properties;
        this.message = message;
    }
    toString() {
        let cmdStr = CMD_STRING + this.command;
        if (this.properties && Object.keys(this.properties).length > 0) {
            cmdStr += ' ';
            let first = true;
            for (const key in this.properties) {
                if (this.properties.hasOwnProperty(key)) {
                    const val = this.properties[key];
                    if (val) {
                        if (first) {
                            first = false;
                        }
                        else {
                            cmdStr += ',';
                        }
                        cmdStr += `${key}=${escapeProperty(val)}`;
                    }
                }
            }
        }
        cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
        return cmdStr;
    }
}
function escapeData(s) {
    return utils_toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A');
}
function escapeProperty(s) {
    return utils_toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A')
        .replace(/:/g, '%3A')
        .replace(/,/g, '%2C');
}
//# sourceMappingURL=command.js.map
;// CONCATENATED MODULE: external "crypto"
const external_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(9896);
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+core@3.0.1/node_modules/@actions/core/lib/file-command.js
// For internal use, subject to change.
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */




function file_command_issueFileCommand(command, message) {
    const filePath = process.env[`GITHUB_${command}`];
    if (!filePath) {
        throw new Error(`Unable to find environment variable for file command ${command}`);
    }
    if (!external_fs_.existsSync(filePath)) {
        throw new Error(`Missing file at path: ${filePath}`);
    }
    external_fs_.appendFileSync(filePath, `${utils_toCommandValue(message)}${external_os_.EOL}`, {
        encoding: 'utf8'
    });
}
function file_command_prepareKeyValueMessage(key, value) {
    const delimiter = `ghadelimiter_${external_crypto_namespaceObject.randomUUID()}`;
    const convertedValue = utils_toCommandValue(value);
    // These should realistically never happen, but just in case someone finds a
    // way to exploit uuid generation let's not allow keys or values that contain
    // the delimiter.
    if (key.includes(delimiter)) {
        throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
    }
    if (convertedValue.includes(delimiter)) {
        throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
    }
    return `${key}<<${delimiter}${external_os_.EOL}${convertedValue}${external_os_.EOL}${delimiter}`;
}
//# sourceMappingURL=file-command.js.map
;// CONCATENATED MODULE: external "path"
const external_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+http-client@4.0.1/node_modules/@actions/http-client/lib/auth.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};
class BasicCredentialHandler {
    constructor(username, password) {
        this.username = username;
        this.password = password;
    }
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`${this.username}:${this.password}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return __awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class auth_BearerCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Bearer ${this.token}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return __awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class PersonalAccessTokenCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`PAT:${this.token}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return __awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
//# sourceMappingURL=auth.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+core@3.0.1/node_modules/@actions/core/lib/oidc-utils.js
var oidc_utils_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



class oidc_utils_OidcClient {
    static createHttpClient(allowRetry = true, maxRetry = 10) {
        const requestOptions = {
            allowRetries: allowRetry,
            maxRetries: maxRetry
        };
        return new HttpClient('actions/oidc-client', [new BearerCredentialHandler(oidc_utils_OidcClient.getRequestToken())], requestOptions);
    }
    static getRequestToken() {
        const token = process.env['ACTIONS_ID_TOKEN_REQUEST_TOKEN'];
        if (!token) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_TOKEN env variable');
        }
        return token;
    }
    static getIDTokenUrl() {
        const runtimeUrl = process.env['ACTIONS_ID_TOKEN_REQUEST_URL'];
        if (!runtimeUrl) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_URL env variable');
        }
        return runtimeUrl;
    }
    static getCall(id_token_url) {
        return oidc_utils_awaiter(this, void 0, void 0, function* () {
            var _a;
            const httpclient = oidc_utils_OidcClient.createHttpClient();
            const res = yield httpclient
                .getJson(id_token_url)
                .catch(error => {
                throw new Error(`Failed to get ID Token. \n 
        Error Code : ${error.statusCode}\n 
        Error Message: ${error.message}`);
            });
            const id_token = (_a = res.result) === null || _a === void 0 ? void 0 : _a.value;
            if (!id_token) {
                throw new Error('Response json body do not have ID Token field');
            }
            return id_token;
        });
    }
    static getIDToken(audience) {
        return oidc_utils_awaiter(this, void 0, void 0, function* () {
            try {
                // New ID Token is requested from action service
                let id_token_url = oidc_utils_OidcClient.getIDTokenUrl();
                if (audience) {
                    const encodedAudience = encodeURIComponent(audience);
                    id_token_url = `${id_token_url}&audience=${encodedAudience}`;
                }
                debug(`ID token url is ${id_token_url}`);
                const id_token = yield oidc_utils_OidcClient.getCall(id_token_url);
                setSecret(id_token);
                return id_token;
            }
            catch (error) {
                throw new Error(`Error message: ${error.message}`);
            }
        });
    }
}
//# sourceMappingURL=oidc-utils.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+core@3.0.1/node_modules/@actions/core/lib/summary.js
var summary_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { access, appendFile, writeFile } = external_fs_.promises;
const SUMMARY_ENV_VAR = 'GITHUB_STEP_SUMMARY';
const SUMMARY_DOCS_URL = 'https://docs.github.com/actions/using-workflows/workflow-commands-for-github-actions#adding-a-job-summary';
class Summary {
    constructor() {
        this._buffer = '';
    }
    /**
     * Finds the summary file path from the environment, rejects if env var is not found or file does not exist
     * Also checks r/w permissions.
     *
     * @returns step summary file path
     */
    filePath() {
        return summary_awaiter(this, void 0, void 0, function* () {
            if (this._filePath) {
                return this._filePath;
            }
            const pathFromEnv = process.env[SUMMARY_ENV_VAR];
            if (!pathFromEnv) {
                throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
            }
            try {
                yield access(pathFromEnv, external_fs_.constants.R_OK | external_fs_.constants.W_OK);
            }
            catch (_a) {
                throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
            }
            this._filePath = pathFromEnv;
            return this._filePath;
        });
    }
    /**
     * Wraps content in an HTML tag, adding any HTML attributes
     *
     * @param {string} tag HTML tag to wrap
     * @param {string | null} content content within the tag
     * @param {[attribute: string]: string} attrs key-value list of HTML attributes to add
     *
     * @returns {string} content wrapped in HTML element
     */
    wrap(tag, content, attrs = {}) {
        const htmlAttrs = Object.entries(attrs)
            .map(([key, value]) => ` ${key}="${value}"`)
            .join('');
        if (!content) {
            return `<${tag}${htmlAttrs}>`;
        }
        return `<${tag}${htmlAttrs}>${content}</${tag}>`;
    }
    /**
     * Writes text in the buffer to the summary buffer file and empties buffer. Will append by default.
     *
     * @param {SummaryWriteOptions} [options] (optional) options for write operation
     *
     * @returns {Promise<Summary>} summary instance
     */
    write(options) {
        return summary_awaiter(this, void 0, void 0, function* () {
            const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
            const filePath = yield this.filePath();
            const writeFunc = overwrite ? writeFile : appendFile;
            yield writeFunc(filePath, this._buffer, { encoding: 'utf8' });
            return this.emptyBuffer();
        });
    }
    /**
     * Clears the summary buffer and wipes the summary file
     *
     * @returns {Summary} summary instance
     */
    clear() {
        return summary_awaiter(this, void 0, void 0, function* () {
            return this.emptyBuffer().write({ overwrite: true });
        });
    }
    /**
     * Returns the current summary buffer as a string
     *
     * @returns {string} string of summary buffer
     */
    stringify() {
        return this._buffer;
    }
    /**
     * If the summary buffer is empty
     *
     * @returns {boolen} true if the buffer is empty
     */
    isEmptyBuffer() {
        return this._buffer.length === 0;
    }
    /**
     * Resets the summary buffer without writing to summary file
     *
     * @returns {Summary} summary instance
     */
    emptyBuffer() {
        this._buffer = '';
        return this;
    }
    /**
     * Adds raw text to the summary buffer
     *
     * @param {string} text content to add
     * @param {boolean} [addEOL=false] (optional) append an EOL to the raw text (default: false)
     *
     * @returns {Summary} summary instance
     */
    addRaw(text, addEOL = false) {
        this._buffer += text;
        return addEOL ? this.addEOL() : this;
    }
    /**
     * Adds the operating system-specific end-of-line marker to the buffer
     *
     * @returns {Summary} summary instance
     */
    addEOL() {
        return this.addRaw(external_os_.EOL);
    }
    /**
     * Adds an HTML codeblock to the summary buffer
     *
     * @param {string} code content to render within fenced code block
     * @param {string} lang (optional) language to syntax highlight code
     *
     * @returns {Summary} summary instance
     */
    addCodeBlock(code, lang) {
        const attrs = Object.assign({}, (lang && { lang }));
        const element = this.wrap('pre', this.wrap('code', code), attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML list to the summary buffer
     *
     * @param {string[]} items list of items to render
     * @param {boolean} [ordered=false] (optional) if the rendered list should be ordered or not (default: false)
     *
     * @returns {Summary} summary instance
     */
    addList(items, ordered = false) {
        const tag = ordered ? 'ol' : 'ul';
        const listItems = items.map(item => this.wrap('li', item)).join('');
        const element = this.wrap(tag, listItems);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML table to the summary buffer
     *
     * @param {SummaryTableCell[]} rows table rows
     *
     * @returns {Summary} summary instance
     */
    addTable(rows) {
        const tableBody = rows
            .map(row => {
            const cells = row
                .map(cell => {
                if (typeof cell === 'string') {
                    return this.wrap('td', cell);
                }
                const { header, data, colspan, rowspan } = cell;
                const tag = header ? 'th' : 'td';
                const attrs = Object.assign(Object.assign({}, (colspan && { colspan })), (rowspan && { rowspan }));
                return this.wrap(tag, data, attrs);
            })
                .join('');
            return this.wrap('tr', cells);
        })
            .join('');
        const element = this.wrap('table', tableBody);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds a collapsable HTML details element to the summary buffer
     *
     * @param {string} label text for the closed state
     * @param {string} content collapsable content
     *
     * @returns {Summary} summary instance
     */
    addDetails(label, content) {
        const element = this.wrap('details', this.wrap('summary', label) + content);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML image tag to the summary buffer
     *
     * @param {string} src path to the image you to embed
     * @param {string} alt text description of the image
     * @param {SummaryImageOptions} options (optional) addition image attributes
     *
     * @returns {Summary} summary instance
     */
    addImage(src, alt, options) {
        const { width, height } = options || {};
        const attrs = Object.assign(Object.assign({}, (width && { width })), (height && { height }));
        const element = this.wrap('img', null, Object.assign({ src, alt }, attrs));
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML section heading element
     *
     * @param {string} text heading text
     * @param {number | string} [level=1] (optional) the heading level, default: 1
     *
     * @returns {Summary} summary instance
     */
    addHeading(text, level) {
        const tag = `h${level}`;
        const allowedTag = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].includes(tag)
            ? tag
            : 'h1';
        const element = this.wrap(allowedTag, text);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML thematic break (<hr>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addSeparator() {
        const element = this.wrap('hr', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML line break (<br>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addBreak() {
        const element = this.wrap('br', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML blockquote to the summary buffer
     *
     * @param {string} text quote text
     * @param {string} cite (optional) citation url
     *
     * @returns {Summary} summary instance
     */
    addQuote(text, cite) {
        const attrs = Object.assign({}, (cite && { cite }));
        const element = this.wrap('blockquote', text, attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML anchor tag to the summary buffer
     *
     * @param {string} text link text/content
     * @param {string} href hyperlink
     *
     * @returns {Summary} summary instance
     */
    addLink(text, href) {
        const element = this.wrap('a', text, { href });
        return this.addRaw(element).addEOL();
    }
}
const _summary = new Summary();
/**
 * @deprecated use `core.summary`
 */
const markdownSummary = (/* unused pure expression or super */ null && (_summary));
const summary = (/* unused pure expression or super */ null && (_summary));
//# sourceMappingURL=summary.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+core@3.0.1/node_modules/@actions/core/lib/path-utils.js

/**
 * toPosixPath converts the given path to the posix form. On Windows, \\ will be
 * replaced with /.
 *
 * @param pth. Path to transform.
 * @return string Posix path.
 */
function toPosixPath(pth) {
    return pth.replace(/[\\]/g, '/');
}
/**
 * toWin32Path converts the given path to the win32 form. On Linux, / will be
 * replaced with \\.
 *
 * @param pth. Path to transform.
 * @return string Win32 path.
 */
function toWin32Path(pth) {
    return pth.replace(/[/]/g, '\\');
}
/**
 * toPlatformPath converts the given path to a platform-specific path. It does
 * this by replacing instances of / and \ with the platform-specific path
 * separator.
 *
 * @param pth The path to platformize.
 * @return string The platform-specific path.
 */
function toPlatformPath(pth) {
    return pth.replace(/[/\\]/g, path.sep);
}
//# sourceMappingURL=path-utils.js.map
;// CONCATENATED MODULE: external "string_decoder"
const external_string_decoder_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");
;// CONCATENATED MODULE: external "events"
const external_events_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");
;// CONCATENATED MODULE: external "child_process"
const external_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");
;// CONCATENATED MODULE: external "assert"
const external_assert_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+io@3.0.2/node_modules/@actions/io/lib/io-util.js
var io_util_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename, rm, rmdir, stat, symlink, unlink } = external_fs_.promises;
// export const {open} = 'fs'
const IS_WINDOWS = process.platform === 'win32';
/**
 * Custom implementation of readlink to ensure Windows junctions
 * maintain trailing backslash for backward compatibility with Node.js < 24
 *
 * In Node.js 20, Windows junctions (directory symlinks) always returned paths
 * with trailing backslashes. Node.js 24 removed this behavior, which breaks
 * code that relied on this format for path operations.
 *
 * This implementation restores the Node 20 behavior by adding a trailing
 * backslash to all junction results on Windows.
 */
function readlink(fsPath) {
    return io_util_awaiter(this, void 0, void 0, function* () {
        const result = yield fs.promises.readlink(fsPath);
        // On Windows, restore Node 20 behavior: add trailing backslash to all results
        // since junctions on Windows are always directory links
        if (IS_WINDOWS && !result.endsWith('\\')) {
            return `${result}\\`;
        }
        return result;
    });
}
// See https://github.com/nodejs/node/blob/d0153aee367422d0858105abec186da4dff0a0c5/deps/uv/include/uv/win.h#L691
const UV_FS_O_EXLOCK = 0x10000000;
const READONLY = external_fs_.constants.O_RDONLY;
function exists(fsPath) {
    return io_util_awaiter(this, void 0, void 0, function* () {
        try {
            yield stat(fsPath);
        }
        catch (err) {
            if (err.code === 'ENOENT') {
                return false;
            }
            throw err;
        }
        return true;
    });
}
function isDirectory(fsPath_1) {
    return io_util_awaiter(this, arguments, void 0, function* (fsPath, useStat = false) {
        const stats = useStat ? yield stat(fsPath) : yield lstat(fsPath);
        return stats.isDirectory();
    });
}
/**
 * On OSX/Linux, true if path starts with '/'. On Windows, true for paths like:
 * \, \hello, \\hello\share, C:, and C:\hello (and corresponding alternate separator cases).
 */
function isRooted(p) {
    p = normalizeSeparators(p);
    if (!p) {
        throw new Error('isRooted() parameter "p" cannot be empty');
    }
    if (IS_WINDOWS) {
        return (p.startsWith('\\') || /^[A-Z]:/i.test(p) // e.g. \ or \hello or \\hello
        ); // e.g. C: or C:\hello
    }
    return p.startsWith('/');
}
/**
 * Best effort attempt to determine whether a file exists and is executable.
 * @param filePath    file path to check
 * @param extensions  additional file extensions to try
 * @return if file exists and is executable, returns the file path. otherwise empty string.
 */
function tryGetExecutablePath(filePath, extensions) {
    return io_util_awaiter(this, void 0, void 0, function* () {
        let stats = undefined;
        try {
            // test file exists
            stats = yield stat(filePath);
        }
        catch (err) {
            if (err.code !== 'ENOENT') {
                // eslint-disable-next-line no-console
                console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
            }
        }
        if (stats && stats.isFile()) {
            if (IS_WINDOWS) {
                // on Windows, test for valid extension
                const upperExt = external_path_namespaceObject.extname(filePath).toUpperCase();
                if (extensions.some(validExt => validExt.toUpperCase() === upperExt)) {
                    return filePath;
                }
            }
            else {
                if (isUnixExecutable(stats)) {
                    return filePath;
                }
            }
        }
        // try each extension
        const originalFilePath = filePath;
        for (const extension of extensions) {
            filePath = originalFilePath + extension;
            stats = undefined;
            try {
                stats = yield stat(filePath);
            }
            catch (err) {
                if (err.code !== 'ENOENT') {
                    // eslint-disable-next-line no-console
                    console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
                }
            }
            if (stats && stats.isFile()) {
                if (IS_WINDOWS) {
                    // preserve the case of the actual file (since an extension was appended)
                    try {
                        const directory = external_path_namespaceObject.dirname(filePath);
                        const upperName = external_path_namespaceObject.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = external_path_namespaceObject.join(directory, actualName);
                                break;
                            }
                        }
                    }
                    catch (err) {
                        // eslint-disable-next-line no-console
                        console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
                    }
                    return filePath;
                }
                else {
                    if (isUnixExecutable(stats)) {
                        return filePath;
                    }
                }
            }
        }
        return '';
    });
}
function normalizeSeparators(p) {
    p = p || '';
    if (IS_WINDOWS) {
        // convert slashes on Windows
        p = p.replace(/\//g, '\\');
        // remove redundant slashes
        return p.replace(/\\\\+/g, '\\');
    }
    // remove redundant slashes
    return p.replace(/\/\/+/g, '/');
}
// on Mac/Linux, test the execute bit
//     R   W  X  R  W X R W X
//   256 128 64 32 16 8 4 2 1
function isUnixExecutable(stats) {
    return ((stats.mode & 1) > 0 ||
        ((stats.mode & 8) > 0 &&
            process.getgid !== undefined &&
            stats.gid === process.getgid()) ||
        ((stats.mode & 64) > 0 &&
            process.getuid !== undefined &&
            stats.uid === process.getuid()));
}
// Get the path of cmd.exe in windows
function getCmdPath() {
    var _a;
    return (_a = process.env['COMSPEC']) !== null && _a !== void 0 ? _a : `cmd.exe`;
}
//# sourceMappingURL=io-util.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+io@3.0.2/node_modules/@actions/io/lib/io.js
var io_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



/**
 * Copies a file or folder.
 * Based off of shelljs - https://github.com/shelljs/shelljs/blob/9237f66c52e5daa40458f94f9565e18e8132f5a6/src/cp.js
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See CopyOptions.
 */
function cp(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        const { force, recursive, copySourceDirectory } = readCopyOptions(options);
        const destStat = (yield ioUtil.exists(dest)) ? yield ioUtil.stat(dest) : null;
        // Dest is an existing file, but not forcing
        if (destStat && destStat.isFile() && !force) {
            return;
        }
        // If dest is an existing directory, should copy inside.
        const newDest = destStat && destStat.isDirectory() && copySourceDirectory
            ? path.join(dest, path.basename(source))
            : dest;
        if (!(yield ioUtil.exists(source))) {
            throw new Error(`no such file or directory: ${source}`);
        }
        const sourceStat = yield ioUtil.stat(source);
        if (sourceStat.isDirectory()) {
            if (!recursive) {
                throw new Error(`Failed to copy. ${source} is a directory, but tried to copy without recursive flag.`);
            }
            else {
                yield cpDirRecursive(source, newDest, 0, force);
            }
        }
        else {
            if (path.relative(source, newDest) === '') {
                // a file cannot be copied to itself
                throw new Error(`'${newDest}' and '${source}' are the same file`);
            }
            yield io_copyFile(source, newDest, force);
        }
    });
}
/**
 * Moves a path.
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See MoveOptions.
 */
function mv(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        if (yield ioUtil.exists(dest)) {
            let destExists = true;
            if (yield ioUtil.isDirectory(dest)) {
                // If dest is directory copy src into dest
                dest = path.join(dest, path.basename(source));
                destExists = yield ioUtil.exists(dest);
            }
            if (destExists) {
                if (options.force == null || options.force) {
                    yield rmRF(dest);
                }
                else {
                    throw new Error('Destination already exists');
                }
            }
        }
        yield mkdirP(path.dirname(dest));
        yield ioUtil.rename(source, dest);
    });
}
/**
 * Remove a path recursively with force
 *
 * @param inputPath path to remove
 */
function rmRF(inputPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (ioUtil.IS_WINDOWS) {
            // Check for invalid characters
            // https://docs.microsoft.com/en-us/windows/win32/fileio/naming-a-file
            if (/[*"<>|]/.test(inputPath)) {
                throw new Error('File path must not contain `*`, `"`, `<`, `>` or `|` on Windows');
            }
        }
        try {
            // note if path does not exist, error is silent
            yield ioUtil.rm(inputPath, {
                force: true,
                maxRetries: 3,
                recursive: true,
                retryDelay: 300
            });
        }
        catch (err) {
            throw new Error(`File was unable to be removed ${err}`);
        }
    });
}
/**
 * Make a directory.  Creates the full path with folders in between
 * Will throw if it fails
 *
 * @param   fsPath        path to create
 * @returns Promise<void>
 */
function mkdirP(fsPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        ok(fsPath, 'a path argument must be provided');
        yield ioUtil.mkdir(fsPath, { recursive: true });
    });
}
/**
 * Returns path of a tool had the tool actually been invoked.  Resolves via paths.
 * If you check and the tool does not exist, it will throw.
 *
 * @param     tool              name of the tool
 * @param     check             whether to check if tool exists
 * @returns   Promise<string>   path to tool
 */
function which(tool, check) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // recursive when check=true
        if (check) {
            const result = yield which(tool, false);
            if (!result) {
                if (IS_WINDOWS) {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
                }
                else {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
                }
            }
            return result;
        }
        const matches = yield findInPath(tool);
        if (matches && matches.length > 0) {
            return matches[0];
        }
        return '';
    });
}
/**
 * Returns a list of all occurrences of the given tool on the system path.
 *
 * @returns   Promise<string[]>  the paths of the tool
 */
function findInPath(tool) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // build the list of extensions to try
        const extensions = [];
        if (IS_WINDOWS && process.env['PATHEXT']) {
            for (const extension of process.env['PATHEXT'].split(external_path_namespaceObject.delimiter)) {
                if (extension) {
                    extensions.push(extension);
                }
            }
        }
        // if it's rooted, return it if exists. otherwise return empty.
        if (isRooted(tool)) {
            const filePath = yield tryGetExecutablePath(tool, extensions);
            if (filePath) {
                return [filePath];
            }
            return [];
        }
        // if any path separators, return empty
        if (tool.includes(external_path_namespaceObject.sep)) {
            return [];
        }
        // build the list of directories
        //
        // Note, technically "where" checks the current directory on Windows. From a toolkit perspective,
        // it feels like we should not do this. Checking the current directory seems like more of a use
        // case of a shell, and the which() function exposed by the toolkit should strive for consistency
        // across platforms.
        const directories = [];
        if (process.env.PATH) {
            for (const p of process.env.PATH.split(external_path_namespaceObject.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield tryGetExecutablePath(external_path_namespaceObject.join(directory, tool), extensions);
            if (filePath) {
                matches.push(filePath);
            }
        }
        return matches;
    });
}
function readCopyOptions(options) {
    const force = options.force == null ? true : options.force;
    const recursive = Boolean(options.recursive);
    const copySourceDirectory = options.copySourceDirectory == null
        ? true
        : Boolean(options.copySourceDirectory);
    return { force, recursive, copySourceDirectory };
}
function cpDirRecursive(sourceDir, destDir, currentDepth, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        // Ensure there is not a run away recursive copy
        if (currentDepth >= 255)
            return;
        currentDepth++;
        yield mkdirP(destDir);
        const files = yield ioUtil.readdir(sourceDir);
        for (const fileName of files) {
            const srcFile = `${sourceDir}/${fileName}`;
            const destFile = `${destDir}/${fileName}`;
            const srcFileStat = yield ioUtil.lstat(srcFile);
            if (srcFileStat.isDirectory()) {
                // Recurse
                yield cpDirRecursive(srcFile, destFile, currentDepth, force);
            }
            else {
                yield io_copyFile(srcFile, destFile, force);
            }
        }
        // Change the mode for the newly created directory
        yield ioUtil.chmod(destDir, (yield ioUtil.stat(sourceDir)).mode);
    });
}
// Buffered file copy
function io_copyFile(srcFile, destFile, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        if ((yield ioUtil.lstat(srcFile)).isSymbolicLink()) {
            // unlink/re-link it
            try {
                yield ioUtil.lstat(destFile);
                yield ioUtil.unlink(destFile);
            }
            catch (e) {
                // Try to override file permission
                if (e.code === 'EPERM') {
                    yield ioUtil.chmod(destFile, '0666');
                    yield ioUtil.unlink(destFile);
                }
                // other errors = it doesn't exist, no work to do
            }
            // Copy over symlink
            const symlinkFull = yield ioUtil.readlink(srcFile);
            yield ioUtil.symlink(symlinkFull, destFile, ioUtil.IS_WINDOWS ? 'junction' : null);
        }
        else if (!(yield ioUtil.exists(destFile)) || force) {
            yield ioUtil.copyFile(srcFile, destFile);
        }
    });
}
//# sourceMappingURL=io.js.map
;// CONCATENATED MODULE: external "timers"
const external_timers_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+exec@3.0.0/node_modules/@actions/exec/lib/toolrunner.js
var toolrunner_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};







/* eslint-disable @typescript-eslint/unbound-method */
const toolrunner_IS_WINDOWS = process.platform === 'win32';
/*
 * Class for running command line tools. Handles quoting and arg parsing in a platform agnostic way.
 */
class ToolRunner extends external_events_namespaceObject.EventEmitter {
    constructor(toolPath, args, options) {
        super();
        if (!toolPath) {
            throw new Error("Parameter 'toolPath' cannot be null or empty.");
        }
        this.toolPath = toolPath;
        this.args = args || [];
        this.options = options || {};
    }
    _debug(message) {
        if (this.options.listeners && this.options.listeners.debug) {
            this.options.listeners.debug(message);
        }
    }
    _getCommandString(options, noPrefix) {
        const toolPath = this._getSpawnFileName();
        const args = this._getSpawnArgs(options);
        let cmd = noPrefix ? '' : '[command]'; // omit prefix when piped to a second tool
        if (toolrunner_IS_WINDOWS) {
            // Windows + cmd file
            if (this._isCmdFile()) {
                cmd += toolPath;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows + verbatim
            else if (options.windowsVerbatimArguments) {
                cmd += `"${toolPath}"`;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows (regular)
            else {
                cmd += this._windowsQuoteCmdArg(toolPath);
                for (const a of args) {
                    cmd += ` ${this._windowsQuoteCmdArg(a)}`;
                }
            }
        }
        else {
            // OSX/Linux - this can likely be improved with some form of quoting.
            // creating processes on Unix is fundamentally different than Windows.
            // on Unix, execvp() takes an arg array.
            cmd += toolPath;
            for (const a of args) {
                cmd += ` ${a}`;
            }
        }
        return cmd;
    }
    _processLineBuffer(data, strBuffer, onLine) {
        try {
            let s = strBuffer + data.toString();
            let n = s.indexOf(external_os_.EOL);
            while (n > -1) {
                const line = s.substring(0, n);
                onLine(line);
                // the rest of the string ...
                s = s.substring(n + external_os_.EOL.length);
                n = s.indexOf(external_os_.EOL);
            }
            return s;
        }
        catch (err) {
            // streaming lines to console is best effort.  Don't fail a build.
            this._debug(`error processing line. Failed with error ${err}`);
            return '';
        }
    }
    _getSpawnFileName() {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                return process.env['COMSPEC'] || 'cmd.exe';
            }
        }
        return this.toolPath;
    }
    _getSpawnArgs(options) {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                let argline = `/D /S /C "${this._windowsQuoteCmdArg(this.toolPath)}`;
                for (const a of this.args) {
                    argline += ' ';
                    argline += options.windowsVerbatimArguments
                        ? a
                        : this._windowsQuoteCmdArg(a);
                }
                argline += '"';
                return [argline];
            }
        }
        return this.args;
    }
    _endsWith(str, end) {
        return str.endsWith(end);
    }
    _isCmdFile() {
        const upperToolPath = this.toolPath.toUpperCase();
        return (this._endsWith(upperToolPath, '.CMD') ||
            this._endsWith(upperToolPath, '.BAT'));
    }
    _windowsQuoteCmdArg(arg) {
        // for .exe, apply the normal quoting rules that libuv applies
        if (!this._isCmdFile()) {
            return this._uvQuoteCmdArg(arg);
        }
        // otherwise apply quoting rules specific to the cmd.exe command line parser.
        // the libuv rules are generic and are not designed specifically for cmd.exe
        // command line parser.
        //
        // for a detailed description of the cmd.exe command line parser, refer to
        // http://stackoverflow.com/questions/4094699/how-does-the-windows-command-interpreter-cmd-exe-parse-scripts/7970912#7970912
        // need quotes for empty arg
        if (!arg) {
            return '""';
        }
        // determine whether the arg needs to be quoted
        const cmdSpecialChars = [
            ' ',
            '\t',
            '&',
            '(',
            ')',
            '[',
            ']',
            '{',
            '}',
            '^',
            '=',
            ';',
            '!',
            "'",
            '+',
            ',',
            '`',
            '~',
            '|',
            '<',
            '>',
            '"'
        ];
        let needsQuotes = false;
        for (const char of arg) {
            if (cmdSpecialChars.some(x => x === char)) {
                needsQuotes = true;
                break;
            }
        }
        // short-circuit if quotes not needed
        if (!needsQuotes) {
            return arg;
        }
        // the following quoting rules are very similar to the rules that by libuv applies.
        //
        // 1) wrap the string in quotes
        //
        // 2) double-up quotes - i.e. " => ""
        //
        //    this is different from the libuv quoting rules. libuv replaces " with \", which unfortunately
        //    doesn't work well with a cmd.exe command line.
        //
        //    note, replacing " with "" also works well if the arg is passed to a downstream .NET console app.
        //    for example, the command line:
        //          foo.exe "myarg:""my val"""
        //    is parsed by a .NET console app into an arg array:
        //          [ "myarg:\"my val\"" ]
        //    which is the same end result when applying libuv quoting rules. although the actual
        //    command line from libuv quoting rules would look like:
        //          foo.exe "myarg:\"my val\""
        //
        // 3) double-up slashes that precede a quote,
        //    e.g.  hello \world    => "hello \world"
        //          hello\"world    => "hello\\""world"
        //          hello\\"world   => "hello\\\\""world"
        //          hello world\    => "hello world\\"
        //
        //    technically this is not required for a cmd.exe command line, or the batch argument parser.
        //    the reasons for including this as a .cmd quoting rule are:
        //
        //    a) this is optimized for the scenario where the argument is passed from the .cmd file to an
        //       external program. many programs (e.g. .NET console apps) rely on the slash-doubling rule.
        //
        //    b) it's what we've been doing previously (by deferring to node default behavior) and we
        //       haven't heard any complaints about that aspect.
        //
        // note, a weakness of the quoting rules chosen here, is that % is not escaped. in fact, % cannot be
        // escaped when used on the command line directly - even though within a .cmd file % can be escaped
        // by using %%.
        //
        // the saving grace is, on the command line, %var% is left as-is if var is not defined. this contrasts
        // the line parsing rules within a .cmd file, where if var is not defined it is replaced with nothing.
        //
        // one option that was explored was replacing % with ^% - i.e. %var% => ^%var^%. this hack would
        // often work, since it is unlikely that var^ would exist, and the ^ character is removed when the
        // variable is used. the problem, however, is that ^ is not removed when %* is used to pass the args
        // to an external program.
        //
        // an unexplored potential solution for the % escaping problem, is to create a wrapper .cmd file.
        // % can be escaped within a .cmd file.
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\'; // double the slash
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '"'; // double the quote
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _uvQuoteCmdArg(arg) {
        // Tool runner wraps child_process.spawn() and needs to apply the same quoting as
        // Node in certain cases where the undocumented spawn option windowsVerbatimArguments
        // is used.
        //
        // Since this function is a port of quote_cmd_arg from Node 4.x (technically, lib UV,
        // see https://github.com/nodejs/node/blob/v4.x/deps/uv/src/win/process.c for details),
        // pasting copyright notice from Node within this function:
        //
        //      Copyright Joyent, Inc. and other Node contributors. All rights reserved.
        //
        //      Permission is hereby granted, free of charge, to any person obtaining a copy
        //      of this software and associated documentation files (the "Software"), to
        //      deal in the Software without restriction, including without limitation the
        //      rights to use, copy, modify, merge, publish, distribute, sublicense, and/or
        //      sell copies of the Software, and to permit persons to whom the Software is
        //      furnished to do so, subject to the following conditions:
        //
        //      The above copyright notice and this permission notice shall be included in
        //      all copies or substantial portions of the Software.
        //
        //      THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
        //      IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
        //      FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
        //      AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
        //      LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING
        //      FROM, OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS
        //      IN THE SOFTWARE.
        if (!arg) {
            // Need double quotation for empty argument
            return '""';
        }
        if (!arg.includes(' ') && !arg.includes('\t') && !arg.includes('"')) {
            // No quotation needed
            return arg;
        }
        if (!arg.includes('"') && !arg.includes('\\')) {
            // No embedded double quotes or backslashes, so I can just wrap
            // quote marks around the whole thing.
            return `"${arg}"`;
        }
        // Expected input/output:
        //   input : hello"world
        //   output: "hello\"world"
        //   input : hello""world
        //   output: "hello\"\"world"
        //   input : hello\world
        //   output: hello\world
        //   input : hello\\world
        //   output: hello\\world
        //   input : hello\"world
        //   output: "hello\\\"world"
        //   input : hello\\"world
        //   output: "hello\\\\\"world"
        //   input : hello world\
        //   output: "hello world\\" - note the comment in libuv actually reads "hello world\"
        //                             but it appears the comment is wrong, it should be "hello world\\"
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\';
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '\\';
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _cloneExecOptions(options) {
        options = options || {};
        const result = {
            cwd: options.cwd || process.cwd(),
            env: options.env || process.env,
            silent: options.silent || false,
            windowsVerbatimArguments: options.windowsVerbatimArguments || false,
            failOnStdErr: options.failOnStdErr || false,
            ignoreReturnCode: options.ignoreReturnCode || false,
            delay: options.delay || 10000
        };
        result.outStream = options.outStream || process.stdout;
        result.errStream = options.errStream || process.stderr;
        return result;
    }
    _getSpawnOptions(options, toolPath) {
        options = options || {};
        const result = {};
        result.cwd = options.cwd;
        result.env = options.env;
        result['windowsVerbatimArguments'] =
            options.windowsVerbatimArguments || this._isCmdFile();
        if (options.windowsVerbatimArguments) {
            result.argv0 = `"${toolPath}"`;
        }
        return result;
    }
    /**
     * Exec a tool.
     * Output will be streamed to the live console.
     * Returns promise with return code
     *
     * @param     tool     path to tool to exec
     * @param     options  optional exec options.  See ExecOptions
     * @returns   number
     */
    exec() {
        return toolrunner_awaiter(this, void 0, void 0, function* () {
            // root the tool path if it is unrooted and contains relative pathing
            if (!isRooted(this.toolPath) &&
                (this.toolPath.includes('/') ||
                    (toolrunner_IS_WINDOWS && this.toolPath.includes('\\')))) {
                // prefer options.cwd if it is specified, however options.cwd may also need to be rooted
                this.toolPath = external_path_namespaceObject.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
            }
            // if the tool is only a file name, then resolve it from the PATH
            // otherwise verify it exists (add extension on Windows if necessary)
            this.toolPath = yield which(this.toolPath, true);
            return new Promise((resolve, reject) => toolrunner_awaiter(this, void 0, void 0, function* () {
                this._debug(`exec tool: ${this.toolPath}`);
                this._debug('arguments:');
                for (const arg of this.args) {
                    this._debug(`   ${arg}`);
                }
                const optionsNonNull = this._cloneExecOptions(this.options);
                if (!optionsNonNull.silent && optionsNonNull.outStream) {
                    optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + external_os_.EOL);
                }
                const state = new ExecState(optionsNonNull, this.toolPath);
                state.on('debug', (message) => {
                    this._debug(message);
                });
                if (this.options.cwd && !(yield exists(this.options.cwd))) {
                    return reject(new Error(`The cwd: ${this.options.cwd} does not exist!`));
                }
                const fileName = this._getSpawnFileName();
                const cp = external_child_process_namespaceObject.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
                let stdbuffer = '';
                if (cp.stdout) {
                    cp.stdout.on('data', (data) => {
                        if (this.options.listeners && this.options.listeners.stdout) {
                            this.options.listeners.stdout(data);
                        }
                        if (!optionsNonNull.silent && optionsNonNull.outStream) {
                            optionsNonNull.outStream.write(data);
                        }
                        stdbuffer = this._processLineBuffer(data, stdbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.stdline) {
                                this.options.listeners.stdline(line);
                            }
                        });
                    });
                }
                let errbuffer = '';
                if (cp.stderr) {
                    cp.stderr.on('data', (data) => {
                        state.processStderr = true;
                        if (this.options.listeners && this.options.listeners.stderr) {
                            this.options.listeners.stderr(data);
                        }
                        if (!optionsNonNull.silent &&
                            optionsNonNull.errStream &&
                            optionsNonNull.outStream) {
                            const s = optionsNonNull.failOnStdErr
                                ? optionsNonNull.errStream
                                : optionsNonNull.outStream;
                            s.write(data);
                        }
                        errbuffer = this._processLineBuffer(data, errbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.errline) {
                                this.options.listeners.errline(line);
                            }
                        });
                    });
                }
                cp.on('error', (err) => {
                    state.processError = err.message;
                    state.processExited = true;
                    state.processClosed = true;
                    state.CheckComplete();
                });
                cp.on('exit', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    this._debug(`Exit code ${code} received from tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                cp.on('close', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    state.processClosed = true;
                    this._debug(`STDIO streams have closed for tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                state.on('done', (error, exitCode) => {
                    if (stdbuffer.length > 0) {
                        this.emit('stdline', stdbuffer);
                    }
                    if (errbuffer.length > 0) {
                        this.emit('errline', errbuffer);
                    }
                    cp.removeAllListeners();
                    if (error) {
                        reject(error);
                    }
                    else {
                        resolve(exitCode);
                    }
                });
                if (this.options.input) {
                    if (!cp.stdin) {
                        throw new Error('child process missing stdin');
                    }
                    cp.stdin.end(this.options.input);
                }
            }));
        });
    }
}
/**
 * Convert an arg string to an array of args. Handles escaping
 *
 * @param    argString   string of arguments
 * @returns  string[]    array of arguments
 */
function argStringToArray(argString) {
    const args = [];
    let inQuotes = false;
    let escaped = false;
    let arg = '';
    function append(c) {
        // we only escape double quotes.
        if (escaped && c !== '"') {
            arg += '\\';
        }
        arg += c;
        escaped = false;
    }
    for (let i = 0; i < argString.length; i++) {
        const c = argString.charAt(i);
        if (c === '"') {
            if (!escaped) {
                inQuotes = !inQuotes;
            }
            else {
                append(c);
            }
            continue;
        }
        if (c === '\\' && escaped) {
            append(c);
            continue;
        }
        if (c === '\\' && inQuotes) {
            escaped = true;
            continue;
        }
        if (c === ' ' && !inQuotes) {
            if (arg.length > 0) {
                args.push(arg);
                arg = '';
            }
            continue;
        }
        append(c);
    }
    if (arg.length > 0) {
        args.push(arg.trim());
    }
    return args;
}
class ExecState extends external_events_namespaceObject.EventEmitter {
    constructor(options, toolPath) {
        super();
        this.processClosed = false; // tracks whether the process has exited and stdio is closed
        this.processError = '';
        this.processExitCode = 0;
        this.processExited = false; // tracks whether the process has exited
        this.processStderr = false; // tracks whether stderr was written to
        this.delay = 10000; // 10 seconds
        this.done = false;
        this.timeout = null;
        if (!toolPath) {
            throw new Error('toolPath must not be empty');
        }
        this.options = options;
        this.toolPath = toolPath;
        if (options.delay) {
            this.delay = options.delay;
        }
    }
    CheckComplete() {
        if (this.done) {
            return;
        }
        if (this.processClosed) {
            this._setResult();
        }
        else if (this.processExited) {
            this.timeout = (0,external_timers_namespaceObject.setTimeout)(ExecState.HandleTimeout, this.delay, this);
        }
    }
    _debug(message) {
        this.emit('debug', message);
    }
    _setResult() {
        // determine whether there is an error
        let error;
        if (this.processExited) {
            if (this.processError) {
                error = new Error(`There was an error when attempting to execute the process '${this.toolPath}'. This may indicate the process failed to start. Error: ${this.processError}`);
            }
            else if (this.processExitCode !== 0 && !this.options.ignoreReturnCode) {
                error = new Error(`The process '${this.toolPath}' failed with exit code ${this.processExitCode}`);
            }
            else if (this.processStderr && this.options.failOnStdErr) {
                error = new Error(`The process '${this.toolPath}' failed because one or more lines were written to the STDERR stream`);
            }
        }
        // clear the timeout
        if (this.timeout) {
            clearTimeout(this.timeout);
            this.timeout = null;
        }
        this.done = true;
        this.emit('done', error, this.processExitCode);
    }
    static HandleTimeout(state) {
        if (state.done) {
            return;
        }
        if (!state.processClosed && state.processExited) {
            const message = `The STDIO streams did not close within ${state.delay / 1000} seconds of the exit event from process '${state.toolPath}'. This may indicate a child process inherited the STDIO streams and has not yet exited.`;
            state._debug(message);
        }
        state._setResult();
    }
}
//# sourceMappingURL=toolrunner.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+exec@3.0.0/node_modules/@actions/exec/lib/exec.js
var exec_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


/**
 * Exec a command.
 * Output will be streamed to the live console.
 * Returns promise with return code
 *
 * @param     commandLine        command to execute (can include additional args). Must be correctly escaped.
 * @param     args               optional arguments for tool. Escaping is handled by the lib.
 * @param     options            optional exec options.  See ExecOptions
 * @returns   Promise<number>    exit code
 */
function exec_exec(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        const commandArgs = tr.argStringToArray(commandLine);
        if (commandArgs.length === 0) {
            throw new Error(`Parameter 'commandLine' cannot be null or empty.`);
        }
        // Path to tool to execute should be first arg
        const toolPath = commandArgs[0];
        args = commandArgs.slice(1).concat(args || []);
        const runner = new tr.ToolRunner(toolPath, args, options);
        return runner.exec();
    });
}
/**
 * Exec a command and get the output.
 * Output will be streamed to the live console.
 * Returns promise with the exit code and collected stdout and stderr
 *
 * @param     commandLine           command to execute (can include additional args). Must be correctly escaped.
 * @param     args                  optional arguments for tool. Escaping is handled by the lib.
 * @param     options               optional exec options.  See ExecOptions
 * @returns   Promise<ExecOutput>   exit code, stdout, and stderr
 */
function getExecOutput(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        var _a, _b;
        let stdout = '';
        let stderr = '';
        //Using string decoder covers the case where a mult-byte character is split
        const stdoutDecoder = new StringDecoder('utf8');
        const stderrDecoder = new StringDecoder('utf8');
        const originalStdoutListener = (_a = options === null || options === void 0 ? void 0 : options.listeners) === null || _a === void 0 ? void 0 : _a.stdout;
        const originalStdErrListener = (_b = options === null || options === void 0 ? void 0 : options.listeners) === null || _b === void 0 ? void 0 : _b.stderr;
        const stdErrListener = (data) => {
            stderr += stderrDecoder.write(data);
            if (originalStdErrListener) {
                originalStdErrListener(data);
            }
        };
        const stdOutListener = (data) => {
            stdout += stdoutDecoder.write(data);
            if (originalStdoutListener) {
                originalStdoutListener(data);
            }
        };
        const listeners = Object.assign(Object.assign({}, options === null || options === void 0 ? void 0 : options.listeners), { stdout: stdOutListener, stderr: stdErrListener });
        const exitCode = yield exec_exec(commandLine, args, Object.assign(Object.assign({}, options), { listeners }));
        //flush any remaining characters
        stdout += stdoutDecoder.end();
        stderr += stderrDecoder.end();
        return {
            exitCode,
            stdout,
            stderr
        };
    });
}
//# sourceMappingURL=exec.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+core@3.0.1/node_modules/@actions/core/lib/platform.js
var platform_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const getWindowsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout: version } = yield exec.getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Version"', undefined, {
        silent: true
    });
    const { stdout: name } = yield exec.getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Caption"', undefined, {
        silent: true
    });
    return {
        name: name.trim(),
        version: version.trim()
    };
});
const getMacOsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    var _a, _b, _c, _d;
    const { stdout } = yield exec.getExecOutput('sw_vers', undefined, {
        silent: true
    });
    const version = (_b = (_a = stdout.match(/ProductVersion:\s*(.+)/)) === null || _a === void 0 ? void 0 : _a[1]) !== null && _b !== void 0 ? _b : '';
    const name = (_d = (_c = stdout.match(/ProductName:\s*(.+)/)) === null || _c === void 0 ? void 0 : _c[1]) !== null && _d !== void 0 ? _d : '';
    return {
        name,
        version
    };
});
const getLinuxInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout } = yield exec.getExecOutput('lsb_release', ['-i', '-r', '-s'], {
        silent: true
    });
    const [name, version] = stdout.trim().split('\n');
    return {
        name,
        version
    };
});
const platform = external_os_.platform();
const arch = external_os_.arch();
const isWindows = platform === 'win32';
const isMacOS = platform === 'darwin';
const isLinux = platform === 'linux';
function getDetails() {
    return platform_awaiter(this, void 0, void 0, function* () {
        return Object.assign(Object.assign({}, (yield (isWindows
            ? getWindowsInfo()
            : isMacOS
                ? getMacOsInfo()
                : getLinuxInfo()))), { platform,
            arch,
            isWindows,
            isMacOS,
            isLinux });
    });
}
//# sourceMappingURL=platform.js.map
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+core@3.0.1/node_modules/@actions/core/lib/core.js
var core_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};






/**
 * The code to exit an action
 */
var ExitCode;
(function (ExitCode) {
    /**
     * A code indicating that the action was successful
     */
    ExitCode[ExitCode["Success"] = 0] = "Success";
    /**
     * A code indicating that the action was a failure
     */
    ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
//-----------------------------------------------------------------------
// Variables
//-----------------------------------------------------------------------
/**
 * Sets env variable for this action and future actions in the job
 * @param name the name of the variable to set
 * @param val the value of the variable. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function exportVariable(name, val) {
    const convertedVal = toCommandValue(val);
    process.env[name] = convertedVal;
    const filePath = process.env['GITHUB_ENV'] || '';
    if (filePath) {
        return issueFileCommand('ENV', prepareKeyValueMessage(name, val));
    }
    issueCommand('set-env', { name }, convertedVal);
}
/**
 * Registers a secret which will get masked from logs
 *
 * @param secret - Value of the secret to be masked
 * @remarks
 * This function instructs the Actions runner to mask the specified value in any
 * logs produced during the workflow run. Once registered, the secret value will
 * be replaced with asterisks (***) whenever it appears in console output, logs,
 * or error messages.
 *
 * This is useful for protecting sensitive information such as:
 * - API keys
 * - Access tokens
 * - Authentication credentials
 * - URL parameters containing signatures (SAS tokens)
 *
 * Note that masking only affects future logs; any previous appearances of the
 * secret in logs before calling this function will remain unmasked.
 *
 * @example
 * ```typescript
 * // Register an API token as a secret
 * const apiToken = "abc123xyz456";
 * setSecret(apiToken);
 *
 * // Now any logs containing this value will show *** instead
 * console.log(`Using token: ${apiToken}`); // Outputs: "Using token: ***"
 * ```
 */
function core_setSecret(secret) {
    issueCommand('add-mask', {}, secret);
}
/**
 * Prepends inputPath to the PATH (for this action and future actions)
 * @param inputPath
 */
function addPath(inputPath) {
    const filePath = process.env['GITHUB_PATH'] || '';
    if (filePath) {
        issueFileCommand('PATH', inputPath);
    }
    else {
        issueCommand('add-path', {}, inputPath);
    }
    process.env['PATH'] = `${inputPath}${path.delimiter}${process.env['PATH']}`;
}
/**
 * Gets the value of an input.
 * Unless trimWhitespace is set to false in InputOptions, the value is also trimmed.
 * Returns an empty string if the value is not defined.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string
 */
function getInput(name, options) {
    const val = process.env[`INPUT_${name.replace(/ /g, '_').toUpperCase()}`] || '';
    if (options && options.required && !val) {
        throw new Error(`Input required and not supplied: ${name}`);
    }
    if (options && options.trimWhitespace === false) {
        return val;
    }
    return val.trim();
}
/**
 * Gets the values of an multiline input.  Each value is also trimmed.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string[]
 *
 */
function getMultilineInput(name, options) {
    const inputs = getInput(name, options)
        .split('\n')
        .filter(x => x !== '');
    if (options && options.trimWhitespace === false) {
        return inputs;
    }
    return inputs.map(input => input.trim());
}
/**
 * Gets the input value of the boolean type in the YAML 1.2 "core schema" specification.
 * Support boolean input list: `true | True | TRUE | false | False | FALSE` .
 * The return value is also in boolean type.
 * ref: https://yaml.org/spec/1.2/spec.html#id2804923
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   boolean
 */
function getBooleanInput(name, options) {
    const trueValue = ['true', 'True', 'TRUE'];
    const falseValue = ['false', 'False', 'FALSE'];
    const val = getInput(name, options);
    if (trueValue.includes(val))
        return true;
    if (falseValue.includes(val))
        return false;
    throw new TypeError(`Input does not meet YAML 1.2 "Core Schema" specification: ${name}\n` +
        `Support boolean input list: \`true | True | TRUE | false | False | FALSE\``);
}
/**
 * Sets the value of an output.
 *
 * @param     name     name of the output to set
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function setOutput(name, value) {
    const filePath = process.env['GITHUB_OUTPUT'] || '';
    if (filePath) {
        return file_command_issueFileCommand('OUTPUT', file_command_prepareKeyValueMessage(name, value));
    }
    process.stdout.write(external_os_.EOL);
    command_issueCommand('set-output', { name }, utils_toCommandValue(value));
}
/**
 * Enables or disables the echoing of commands into stdout for the rest of the step.
 * Echoing is disabled by default if ACTIONS_STEP_DEBUG is not set.
 *
 */
function setCommandEcho(enabled) {
    issue('echo', enabled ? 'on' : 'off');
}
//-----------------------------------------------------------------------
// Results
//-----------------------------------------------------------------------
/**
 * Sets the action status to failed.
 * When the action exits it will be with an exit code of 1
 * @param message add error issue message
 */
function setFailed(message) {
    process.exitCode = ExitCode.Failure;
    error(message);
}
//-----------------------------------------------------------------------
// Logging Commands
//-----------------------------------------------------------------------
/**
 * Gets whether Actions Step Debug is on or not
 */
function isDebug() {
    return process.env['RUNNER_DEBUG'] === '1';
}
/**
 * Writes debug message to user log
 * @param message debug message
 */
function core_debug(message) {
    issueCommand('debug', {}, message);
}
/**
 * Adds an error issue
 * @param message error issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function error(message, properties = {}) {
    command_issueCommand('error', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a warning issue
 * @param message warning issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function warning(message, properties = {}) {
    command_issueCommand('warning', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a notice issue
 * @param message notice issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function notice(message, properties = {}) {
    command_issueCommand('notice', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Writes info to log with console.log.
 * @param message info message
 */
function info(message) {
    process.stdout.write(message + external_os_.EOL);
}
/**
 * Begin an output group.
 *
 * Output until the next `groupEnd` will be foldable in this group
 *
 * @param name The name of the output group
 */
function startGroup(name) {
    issue('group', name);
}
/**
 * End an output group.
 */
function endGroup() {
    issue('endgroup');
}
/**
 * Wrap an asynchronous function call in a group.
 *
 * Returns the same type as the function itself.
 *
 * @param name The name of the group
 * @param fn The function to wrap in the group
 */
function group(name, fn) {
    return core_awaiter(this, void 0, void 0, function* () {
        startGroup(name);
        let result;
        try {
            result = yield fn();
        }
        finally {
            endGroup();
        }
        return result;
    });
}
//-----------------------------------------------------------------------
// Wrapper action state
//-----------------------------------------------------------------------
/**
 * Saves state for current action, the state can only be retrieved by this action's post job execution.
 *
 * @param     name     name of the state to store
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function saveState(name, value) {
    const filePath = process.env['GITHUB_STATE'] || '';
    if (filePath) {
        return issueFileCommand('STATE', prepareKeyValueMessage(name, value));
    }
    issueCommand('save-state', { name }, toCommandValue(value));
}
/**
 * Gets the value of an state set by this action's main execution.
 *
 * @param     name     name of the state to get
 * @returns   string
 */
function getState(name) {
    return process.env[`STATE_${name}`] || '';
}
function getIDToken(aud) {
    return core_awaiter(this, void 0, void 0, function* () {
        return yield OidcClient.getIDToken(aud);
    });
}
/**
 * Summary exports
 */

/**
 * @deprecated use core.summary
 */

/**
 * Path exports
 */

/**
 * Platform utilities exports
 */

//# sourceMappingURL=core.js.map
// EXTERNAL MODULE: ../../packages/core/src/base/errors.ts
var errors = __nccwpck_require__(6499);
// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __nccwpck_require__(1158);
// EXTERNAL MODULE: ../../packages/core/src/read/gitea/pulls.ts
var pulls = __nccwpck_require__(3290);
;// CONCATENATED MODULE: ../../packages/core/src/read/subject/running-job.ts




const eventShape = dist/* object */.Ikc({
    pull_request: dist/* fallback */.NpB(dist/* optional */.lqM(pulls/* pullShape */.Br), undefined),
    issue: dist/* nullish */.cl6(dist/* object */.Ikc({ number: dist/* number */.aig(), pull_request: dist/* optional */.lqM(dist/* unknown */.L5J()) })),
    repository: dist/* nullish */.cl6(dist/* object */.Ikc({ default_branch: dist/* optional */.lqM(dist/* string */.YjP()) })),
});
const numberedPull = dist/* object */.Ikc({ pull_request: dist/* object */.Ikc({ number: dist/* number */.aig() }) });
function readRunningJob(env) {
    const payload = readPayload(env.GITHUB_EVENT_PATH);
    const { pull_request: pull, issue, repository } = dist/* parse */.qgA(dist/* fallback */.NpB(eventShape, {}), payload);
    const commentedPull = issue?.pull_request ? issue.number : undefined;
    return {
        event: env.GITHUB_EVENT_NAME ?? '',
        payload,
        pull,
        pullNumber: dist.is(numberedPull, payload) ? payload.pull_request.number : commentedPull,
        defaultBranch: repository?.default_branch || undefined,
        workflow: env.GITHUB_WORKFLOW ?? '',
        key: env.GITHUB_JOB ?? '',
        runId: Number(env.GITHUB_RUN_ID),
        runNumber: Number(env.GITHUB_RUN_NUMBER),
        sha: env.GITHUB_SHA || undefined,
        ref: env.GITHUB_REF ?? '',
        serverUrl: env.GITHUB_SERVER_URL || env.GITHUB_API_URL || undefined,
        repo: env.GITHUB_REPOSITORY || undefined,
        workspace: env.GITHUB_WORKSPACE || undefined,
    };
}
function readPayload(path) {
    try {
        return path ? JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(path, 'utf8') || '{}') : {};
    }
    catch (error) {
        throw new errors/* CouldNotCheck */.xy(`The event's payload (GITHUB_EVENT_PATH) cannot be read: ${(0,errors/* messageOf */.bD)(error)}.`);
    }
}

;// CONCATENATED MODULE: ../../packages/core/src/base/doubt.ts
/** Each kind of doubt, with what a report says where it only counts them. */
const doubtKinds = {
    'unread-call': 'A called workflow could not be read.',
    'unread-file': 'A file could not be read.',
    'unread-issue': 'An issue that a comment names could not be looked up.',
    'unread-protection': 'It is not known what the branch requires.',
    'unread-script': 'A script could not be read.',
    'unsure-mask': "A script loses a command's failure, and the command may be a check.",
    'run-time-name': "A job's name is known only when it runs.",
    'run-time-condition': 'An `if` depends on a value that is known only at run time.',
    'run-time-group': 'A `concurrency` group depends on a value that is known only at run time.',
    'invalid-condition': 'An `if` cannot be evaluated.',
    'unknown-reaction': 'It is not known whether a job fails after one that it needs.',
    'unknown-poster': 'Something other than a job may post a required context.',
    'unknown-runner': 'It is not known whether a runner has the labels that a job asks for.',
    'unknown-fact': 'It is not known what this release of the server does.',
    'search-cap': 'There were too many cases to try them all.',
    'rule-failed': 'A rule could not finish.',
};

;// CONCATENATED MODULE: ../../packages/core/src/base/finding.ts
const severities = ['error', 'warning', 'note'];
function worstFirst(findings) {
    return severities.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
}

;// CONCATENATED MODULE: ../../packages/core/src/base/rule-catalogue.generated.ts
const rules = {
    "branch-unprotected": { "about": "The branch requires no check, so a red pull request can merge.", "severity": "error", "waivable": true },
    "protection-unknown": { "about": "The run is offline, and nothing says which patterns the branch requires.", "severity": "warning", "waivable": true },
    "pattern-invalid": { "about": "A required pattern is not a valid glob, so the server drops it.", "severity": "error", "faultOf": "pattern", "waivable": true },
    "required-context-missing": { "about": "No job posts a context that matches a required pattern.", "severity": "error", "faultOf": "pattern", "waivable": true },
    "workflow-ignored": { "about": "The server ignores a whole workflow file.", "severity": "error", "waivable": true },
    "workflow-hidden": { "about": "A workflow never runs, because the server does not look in its folder, or for its name.", "severity": "error", "waivable": true },
    "actions-switched-off": { "about": "Actions is switched off in the repository, so no workflow runs.", "severity": "error", "waivable": true },
    "workflow-disabled": { "about": "A workflow is switched off on the server.", "severity": "error", "waivable": true },
    "trigger-never-fires": { "about": "A mistake in a trigger keeps it from ever starting a run.", "severity": "error", "waivable": true },
    "required-path-filter": { "about": "A path filter stops a required job from running for some pull requests.", "severity": "error", "waivable": true },
    "required-branch-filter": { "about": "A branch filter stops a required job from running for any pull request into the branch.", "severity": "error", "waivable": true },
    "required-types-filter": { "about": "The `types` of a trigger leave some commits of a pull request without a required job.", "severity": "error", "waivable": true },
    "required-push-context": { "about": "Only a push posts a required context, and some pull requests have no such push.", "severity": "error", "waivable": true },
    "needs-never-met": { "about": "A job needs itself, or a job that does not exist.", "severity": "error", "waivable": true },
    "job-never-finishes": { "about": "A job stays pending for ever.", "severity": "error", "waivable": true },
    "runner-refuses-job": { "about": "The runners' release cannot run a required job.", "severity": "error", "waivable": true },
    "job-garbled": { "about": "The server stores a job in a form that no runner can read, so the job stays pending.", "severity": "error", "waivable": true },
    "runner-missing": { "about": "No runner can take a required job, so it stays pending.", "severity": "error", "waivable": true },
    "called-workflow-broken": { "about": "A required job calls a workflow that cannot be found or started, so the job always fails.", "severity": "error", "waivable": true },
    "concurrency-shared": { "about": "Another run can cancel a required job, because they share a `concurrency` group.", "severity": "error", "waivable": true },
    "summary-job-always-fails": { "about": "A required summary job fails for every pull request.", "severity": "error", "waivable": true },
    "summary-job-forbids-skip": { "about": "A required summary job fails when a paths filter skips a job that it needs.", "severity": "error", "waivable": true },
    "required-call-skipped": { "about": "A job of a called workflow is required, and is never posted when its caller is skipped.", "severity": "error", "waivable": true },
    "if-invalid": { "about": "The `if` of a job or a step cannot be evaluated, so the job fails or never ends.", "severity": "error", "waivable": true },
    "matrix-dropped": { "about": "The server cannot expand a matrix, so the job runs once with every matrix value empty.", "severity": "error", "waivable": true },
    "allowed-failure-blocks": { "about": "A wildcard requires a job with `continue-on-error`, whose failure still blocks the merge.", "severity": "warning", "waivable": true },
    "required-always-skipped": { "about": "A filter excludes every pull request, and the server posts the required job as skipped.", "severity": "error", "waivable": true },
    "required-job-never-runs": { "about": "The `if` of a required job is false for pull requests, so the job always passes.", "severity": "error", "waivable": true },
    "required-checks-never-run": { "about": "A required job runs, but the `if` of each of its checks is false for pull requests.", "severity": "error", "waivable": true },
    "if-never-true": { "about": "A mistake keeps the `if` of a job or a step from ever being true.", "severity": "error", "waivable": true },
    "if-always-true": { "about": "The `if` of a job or a step is text, and so is always true.", "severity": "warning", "waivable": true },
    "required-job-tests-other-code": { "about": "A required job checks out the base or a fixed ref, so its checks never see the pull request.", "severity": "error", "waivable": true },
    "called-jobs-never-run": { "about": "A required job calls a workflow whose jobs are all skipped for a pull request.", "severity": "error", "waivable": true },
    "required-job-skipped": { "about": "A required job is skipped, and so passes, when a job that it needs fails.", "severity": "error", "waivable": true },
    "summary-job-lies": { "about": "A summary job passes although a job that it needs has failed.", "severity": "error", "waivable": true },
    "summary-job-incomplete": { "about": "A job is missing from the `needs` of the required summary job.", "severity": "error", "waivable": true },
    "pattern-first-match": { "about": "A pattern matches several contexts, and the server judges only one of them.", "severity": "error", "faultOf": "pattern", "waivable": true },
    "pattern-weaker-match": { "about": "Another job can meet a pattern while the job that matters does not run.", "severity": "error", "waivable": true },
    "context-shared": { "about": "Two jobs post the same required context, and the last to finish wins.", "severity": "error", "waivable": true },
    "masked-step": { "about": "A check that a required job depends on has `continue-on-error`, and nothing reads its outcome.", "severity": "warning", "waivable": true },
    "masked-command": { "about": "A script loses the failure of a check, as `make test || true` does.", "severity": "warning", "waivable": true },
    "required-job-only-prints": { "about": "A required job only prints, so it cannot fail.", "severity": "warning", "waivable": true },
    "depends-on-draft": { "about": "A required job treats a draft differently, and does not run again when the draft is made ready.", "severity": "warning", "waivable": true },
    "depends-on-later-event": { "about": "A later run on the same commit skips a required job, and so replaces its result.", "severity": "warning", "waivable": true },
    "depends-on-label": { "about": "A label skips the checks of a required job, or does not block the pull request as intended.", "severity": "warning", "waivable": true },
    "depends-on-fork": { "about": "A required job skips its checks for a fork's pull request, or fails there because it has no secrets.", "severity": "warning", "waivable": true },
    "depends-on-author": { "about": "A required job skips its checks, or fails, for an author whom an `if` names.", "severity": "warning", "waivable": true },
    "job-token-starts-no-run": { "about": "A job pushes to a pull request, or opens one, with its own token, so the required jobs never run for it.", "severity": "warning", "waivable": true },
    "directive-not-required": { "about": "A job is marked `bp-required: yes`, but the branch does not require it.", "severity": "error", "waivable": true },
    "directive-issue-not-open": { "about": "A job is marked `bp-required: pending` with an issue that is not open.", "severity": "warning", "waivable": true },
    "directive-malformed": { "about": "A `bp-required` or `bp-exempt` comment cannot be read.", "severity": "warning", "waivable": true },
    "job-gates-nothing": { "about": "A job runs for pull requests, but its failure does not stop a merge.", "severity": "warning", "waivable": true },
    "mask-untracked": { "about": "A `continue-on-error` names no open issue that tracks its removal.", "severity": "note", "waivable": true },
    "undecided": { "about": "Something that the verdict depends on could not be decided.", "severity": "note", "waivable": true },
    "directive-missing": { "about": "A job posts a new context, and does not say whether it is required.", "severity": "error", "waivable": true },
    "required-check-removed": { "about": "A change removes a job that only a wildcard requires, so nothing will notice that it is gone.", "severity": "error", "waivable": true },
    "summary-need-removed": { "about": "A change takes a job out of the required summary job, and does not exempt it.", "severity": "error", "waivable": true },
    "required-context-removed": { "about": "A change removes the last job that posts a required context.", "severity": "error", "waivable": true },
    "upgrade-mends": { "about": "The upgrade of Gitea fixes a wedge or a hole.", "severity": "note" },
    "upgrade-revives-workflow": { "about": "A workflow that Gitea ignores today starts to run after the upgrade.", "severity": "warning" },
    "upgrade-narrows-token": { "about": "After the upgrade, the `permissions:` of a job are no longer enough for one of our actions.", "severity": "warning" },
    "upgrade-changes-context": { "about": "A job posts other contexts after the upgrade.", "severity": "note" },
    "protect-not-added": { "about": "A pattern is left out of the plan, because requiring it would block good pull requests.", "severity": "warning" },
    "protect-not-removed": { "about": "A pattern stays in the list, although the plan would be better without it.", "severity": "warning" },
    "protect-would-block": { "about": "Switching the status checks on would block good pull requests, so nothing is changed.", "severity": "error" },
    "protect-pull-outdated": { "about": "Another open pull request does not post a pattern that the plan adds.", "severity": "warning" },
    "skip-string": { "about": "A string such as `[skip ci]` stops the workflows.", "severity": "note" },
    "check-failed": { "about": "A required check failed or was cancelled.", "severity": "error" },
    "check-never-posted": { "about": "A required check will never be posted on this pull request.", "severity": "error" },
    "check-never-finishes": { "about": "A required check will stay pending.", "severity": "error" },
    "check-pending": { "about": "A required check has not finished.", "severity": "warning" },
    "check-to-come": { "about": "A required check has not been posted yet, but still can be.", "severity": "warning" },
    "check-skipped": { "about": "A required check passes, but it was only skipped.", "severity": "warning" },
    "check-dropped": { "about": "A required pattern does not compile, so Gitea drops it.", "severity": "warning" },
    "check-overlooked": { "about": "A check that has not passed may not stop the merge.", "severity": "warning" },
    "failure-not-required": { "about": "A check failed, but no pattern requires it.", "severity": "note" },
    "pull-not-mergeable": { "about": "Something other than its checks keeps the pull request from merging.", "severity": "warning" },
    "approvals-missing": { "about": "The pull request has fewer approvals than the branch requires.", "severity": "warning" },
    "changes-requested": { "about": "A reviewer has requested changes.", "severity": "warning" },
    "review-requested": { "about": "A review was requested, and has not been given.", "severity": "warning" },
    "branch-outdated": { "about": "The target has commits that the pull request lacks.", "severity": "warning" },
    "protected-file-changed": { "about": "The pull request changes a file that the branch's rule protects.", "severity": "warning" },
    "dependency-open": { "about": "The pull request depends on an issue or a pull request that is still open.", "severity": "warning" },
    "scoped-check-open": { "about": "A scoped workflow has not passed, and may be required.", "severity": "warning" },
    "merge-not-allowed": { "about": "The token's user may not merge into the target branch.", "severity": "note" },
    "merged-over-failure": { "about": "A pull request was merged while a required check, or a job that it needs, was red.", "severity": "error" },
    "merged-unchecked": { "about": "A pull request was merged while a required check was skipped after a failure, unfinished or never posted.", "severity": "error" },
    "model-mismatch": { "about": "The server posted contexts that differ from those that we predict from the workflows of that commit.", "severity": "warning" },
    "check-flaky": { "about": "A required check failed and then passed on the same commit.", "severity": "warning" },
    "check-always-skipped": { "about": "A required check was skipped every time.", "severity": "warning" },
    "history-assumed": { "about": "The server keeps no history of a setting, so the report had to assume it.", "severity": "note" },
    "init-left-out": { "about": "An action is left out, because one of your workflows seems to do its work.", "severity": "note" },
    "init-not-pinned": { "about": "No published version of an action was found, so the workflow names `v1`.", "severity": "warning" },
    "init-pull-blocked": { "about": "A required pattern would block the pull request that adds the gates.", "severity": "warning" },
    "init-template-kept": { "about": "The repository has a pull request template, so the checklist's is not written.", "severity": "note" },
    "init-below-root": { "about": "The folder is not the root of its repository.", "severity": "warning" },
    "init-actions-off": { "about": "Actions is switched off in the repository.", "severity": "warning" },
    "update-unknown-version": { "about": "A pin names a commit that is not a release, and no comment gives its version.", "severity": "warning" },
    "update-new-major": { "about": "An action has a new major version.", "severity": "note" },
    "needed-job-not-successful": { "about": "A job that the summary job needs did not succeed.", "severity": "error" },
    "needed-job-misreported": { "about": "The status of a needed job is worse than the result that `needs` gives.", "severity": "error" },
    "needs-empty": { "about": "The summary job needs no job, so it proves nothing.", "severity": "error" },
    "job-not-in-needs": { "about": "A job of the workflow is missing from the `needs` of the summary job.", "severity": "error" },
    "summary-without-always": { "about": "The summary job has no `if: always()`.", "severity": "warning" },
    "allowance-unused": { "about": "An input allows a result for a job that is not in `needs`.", "severity": "warning" },
    "result-unconfirmed": { "about": "The success of a needed job could not be compared with its statuses.", "severity": "warning" },
    "context-never-posted": { "about": "A context that the pull request should have got was never posted.", "severity": "error" },
    "not-checked": { "about": "`all-required` had to leave out one of its checks.", "severity": "note" },
    "red-branch": { "about": "A check is red on the newest commit of the watched branch.", "severity": "warning" },
    "merged-over-checks": { "about": "A pull request was merged while a required check had not passed.", "severity": "warning" },
    "merged-without-approvals": { "about": "A pull request was merged without the approvals that a rule of `required-approvals` asked for.", "severity": "warning" },
    "assignee-refused": { "about": "A new issue could not be assigned to a user in `assignees`.", "severity": "warning" },
    "label-not-found": { "about": "A label in `labels` was not found in the repository or its organisation.", "severity": "warning" },
    "change-unknown": { "about": "The changed files could not be read, so the steps run.", "severity": "warning" },
    "invalid-config": { "about": "The change makes `.gitea/gates.yaml` unreadable.", "severity": "error" },
    "no-rules-yet": { "about": "The target branch has no rules, so nothing was scanned.", "severity": "warning" },
    "no-change": { "about": "The target branch already contains this commit, so there is no change to scan.", "severity": "warning" },
    "nothing-scanned": { "about": "No rule applies to any tracked text file.", "severity": "error" },
    "idle-rule": { "about": "One of your rules applies to no file.", "severity": "warning" },
    "rule-cannot-match": { "about": "An expression of one of your rules cannot match what it was written for.", "severity": "warning" },
    "unused-exemption": { "about": "An exemption names a file in which its rule finds nothing.", "severity": "warning" },
    "generated-file-changed": { "about": "A generated file differs from what is committed.", "severity": "error" },
    "generated-file-new": { "about": "A file is generated, but is not committed.", "severity": "error" },
    "generated-file-deleted": { "about": "A file is committed, but is no longer generated.", "severity": "error" },
    "generated-path-empty": { "about": "An entry of `paths` names no file, committed or generated.", "severity": "error" },
    "flip-over-red-run": { "about": "The change removes a mask from a job whose recent run is red.", "severity": "error", "waivable": true },
    "flip-over-masked-failure": { "about": "The change removes a mask where a green run hides a failure.", "severity": "error", "waivable": true },
    "flip-unproven": { "about": "The change removes a mask, and no run shows whether the job passes.", "severity": "warning", "waivable": true },
    "H1": { "about": "The plugin fails \"health gives a status, a version and the capabilities, without credentials\".", "severity": "error" },
    "H2": { "about": "The plugin fails \"the capabilities are those of the contract\".", "severity": "warning" },
    "H3": { "about": "The plugin fails \"the version is 1.0.0\".", "severity": "warning" },
    "H4": { "about": "The plugin fails \"the status is ok and the expected capabilities are stated\".", "severity": "error" },
    "H5": { "about": "The plugin fails \"health gives 503 while the store is down\".", "severity": "error" },
    "H6": { "about": "The plugin fails \"data calls give 503 while the store is down\".", "severity": "warning" },
    "N1": { "about": "The plugin fails \"a namespace of each kind is created and echoed\".", "severity": "error" },
    "N2": { "about": "The plugin fails \"the same PUT is accepted again\".", "severity": "error" },
    "N3": { "about": "The plugin fails \"a repeated PUT keeps created_at and the memories\".", "severity": "warning" },
    "N4": { "about": "The plugin fails \"metadata and a future expires_at are accepted\".", "severity": "error" },
    "N5": { "about": "The plugin fails \"a second PUT replaces the fields\".", "severity": "warning" },
    "N6": { "about": "The plugin fails \"every valid name is accepted\".", "severity": "error" },
    "N7": { "about": "The plugin fails \"an invalid name is refused\".", "severity": "error" },
    "N8": { "about": "The plugin fails \"an invalid namespace is refused\".", "severity": "error" },
    "U1": { "about": "The plugin fails \"a PATCH of metadata gives the new value\".", "severity": "error" },
    "U2": { "about": "The plugin fails \"a PATCH of expires_at gives the new value\".", "severity": "error" },
    "U3": { "about": "The plugin fails \"a PATCH of metadata and expires_at gives both\".", "severity": "error" },
    "U4": { "about": "The plugin fails \"a PATCH leaves the other fields alone\".", "severity": "warning" },
    "U5": { "about": "The plugin fails \"a PATCH of empty metadata clears it\".", "severity": "warning" },
    "U6": { "about": "The plugin fails \"a PATCH of an unknown namespace gives 404\".", "severity": "error" },
    "U7": { "about": "The plugin fails \"an invalid PATCH is refused\".", "severity": "warning" },
    "D1": { "about": "The plugin fails \"deleting a namespace gives 204\".", "severity": "error" },
    "D2": { "about": "The plugin fails \"deleting an unknown or a deleted namespace gives 404\".", "severity": "error" },
    "D3": { "about": "The plugin fails \"a PATCH of a deleted namespace gives 404\".", "severity": "error" },
    "D4": { "about": "The plugin fails \"a deleted namespace's memories are gone, even once the name is created again\".", "severity": "error" },
    "D5": { "about": "The plugin fails \"deleting a namespace keeps another's memories\".", "severity": "error" },
    "D6": { "about": "The plugin fails \"deleting an invalid name is refused\".", "severity": "warning" },
    "W1": { "about": "The plugin fails \"a write gives 201, a UUID and its namespace\".", "severity": "error" },
    "W2": { "about": "The plugin fails \"every kind and every source is accepted\".", "severity": "error" },
    "W3": { "about": "The plugin fails \"a memory is listed as it was written\".", "severity": "error" },
    "W4": { "about": "The plugin fails \"the same write twice, without an id, makes two memories\".", "severity": "error" },
    "W5": { "about": "The plugin fails \"a write with an id keeps that id\".", "severity": "error" },
    "W6": { "about": "The plugin fails \"a write with a known id replaces that memory\".", "severity": "error" },
    "W7": { "about": "The plugin fails \"replaying a batch with ids adds no memory\".", "severity": "error" },
    "W8": { "about": "The plugin fails \"an incomplete or invalid write is refused\".", "severity": "error" },
    "W9": { "about": "The plugin fails \"content of blanks alone is refused\".", "severity": "warning" },
    "W10": { "about": "The plugin fails \"a field of the wrong type is refused\".", "severity": "error" },
    "W11": { "about": "The plugin fails \"a write to an unknown namespace gives 404\".", "severity": "error" },
    "W12": { "about": "The plugin fails \"a refused write stores nothing\".", "severity": "warning" },
    "W13": { "about": "The plugin fails \"content comes back unaltered\".", "severity": "warning" },
    "W14": { "about": "The plugin fails \"100 parallel writes all succeed, with distinct ids\".", "severity": "warning" },
    "S1": { "about": "The plugin fails \"a search lists a namespace's memories\".", "severity": "error" },
    "S2": { "about": "The plugin fails \"a search without matches gives an empty array\".", "severity": "error" },
    "S3": { "about": "The plugin fails \"a search gives nothing from a namespace that was not asked for\".", "severity": "error" },
    "S4": { "about": "The plugin fails \"a search of two namespaces gives the memories of both\".", "severity": "error" },
    "S5": { "about": "The plugin fails \"a search by kinds gives those kinds alone\".", "severity": "error" },
    "S6": { "about": "The plugin fails \"a limit from 1 to 100 holds for the whole result\".", "severity": "error" },
    "S7": { "about": "The plugin fails \"a search without a limit gives 20 memories\".", "severity": "error" },
    "S8": { "about": "The plugin fails \"an invalid search is refused\".", "severity": "error" },
    "S9": { "about": "The plugin fails \"a search with an invalid name is refused\".", "severity": "warning" },
    "S10": { "about": "The plugin fails \"a limit of 0 is accepted or refused\".", "severity": "warning" },
    "S11": { "about": "The plugin fails \"a search of an unknown namespace gives nothing\".", "severity": "warning" },
    "F1": { "about": "The plugin fails \"its namespace can forget a memory, and the others remain\".", "severity": "error" },
    "F2": { "about": "The plugin fails \"forgetting an unknown or a forgotten memory gives 404\".", "severity": "error" },
    "F3": { "about": "The plugin fails \"another namespace cannot forget a memory\".", "severity": "warning" },
    "F4": { "about": "The plugin fails \"forgetting without a valid namespace is refused\".", "severity": "warning" },
    "F5": { "about": "The plugin fails \"forgetting an id that is no UUID gives 400 or 404\".", "severity": "warning" },
    "C1": { "about": "The plugin fails \"a query of one word finds the memory that holds it\".", "severity": "error" },
    "C2": { "about": "The plugin fails \"namespaces, kinds and forgetting hold with a query\".", "severity": "error" },
    "C3": { "about": "The plugin fails \"a memory that expires in an hour is listed\".", "severity": "error" },
    "C4": { "about": "The plugin fails \"a memory is no longer found once it has expired\".", "severity": "error" },
    "C5": { "about": "The plugin fails \"a pin is read back, and a memory without one is not pinned\".", "severity": "error" },
    "C6": { "about": "The plugin fails \"a pinned memory is listed before newer ones\".", "severity": "warning" },
    "C7": { "about": "The plugin fails \"propagation comes back as it was written\".", "severity": "error" },
    "C8": { "about": "The plugin fails \"a vector is accepted in a write and in a search, which keeps to its namespaces\".", "severity": "error" },
    "C9": { "about": "The plugin fails \"the identical vector ranks first, unless the plugin computes its own\".", "severity": "warning" },
    "C10": { "about": "The plugin fails \"without fts, a query is ignored and not refused\".", "severity": "warning" },
    "error-shape": { "about": "The plugin fails \"a refusal has a known code and a message\".", "severity": "error" },
    "error-code": { "about": "The plugin fails \"an error's code goes with its status\".", "severity": "warning" },
    "media-type": { "about": "The plugin fails \"a body is application/json, and a 204 has none\".", "severity": "error" },
    "left-behind": { "about": "Namespaces that the run made could not be deleted.", "severity": "warning" },
    "release-label-near-miss": { "about": "A merged pull request has a label that looks like `release:major` or `release:minor`, but is neither.", "severity": "warning" },
    "release-check-failed": { "about": "A check failed on the commit that is to be released.", "severity": "warning" },
    "release-unchecked": { "about": "Nothing shows that the checks passed on the commit that is released.", "severity": "warning" },
    "approval-missing": { "about": "A rule that applies to the pull request still needs an approval.", "severity": "error" },
    "approval-refused": { "about": "A reviewer has requested changes.", "severity": "error" },
    "approval-not-counted": { "about": "An approval does not count.", "severity": "warning" },
    "relaxing-label-ignored": { "about": "A label that would switch off a rule does not count.", "severity": "warning" },
    "no-approval-rules": { "about": "A pull request was not judged, because its target branch has no rules for approvals.", "severity": "warning" },
    "status-stranded": { "about": "A required status has no real result, and `rerun-stranded` may not re-run its run.", "severity": "warning" },
    "rerun-postponed": { "about": "A required status may be stranded, and the gate will look at it again next time.", "severity": "note" },
    "rerun-unavailable": { "about": "This server cannot re-run a run through its API, so `rerun-stranded` only reports.", "severity": "note" },
    "item-unacknowledged": { "about": "Nobody has acknowledged an item of the checklist.", "severity": "error" },
    "item-unanswered": { "about": "The description of the pull request does not answer an item.", "severity": "error" },
    "ack-not-counted": { "about": "An acknowledgement does not count.", "severity": "warning" },
    "unknown-item": { "about": "A command in a comment names no item of the checklist.", "severity": "warning" },
    "command-misplaced": { "about": "A command does not begin its line, so it has no effect.", "severity": "warning" },
    "text-too-long": { "about": "A description or a comment is too long to be read.", "severity": "warning" },
    "soft-label-ignored": { "about": "A label that would soften the checklist does not count.", "severity": "warning" },
    "unknown-config-key": { "about": "The checklist file has a key that the gate does not know.", "severity": "warning" },
    "no-checklist": { "about": "A pull request was not judged, because its target branch has no checklist.", "severity": "warning" },
    "reaper-not-needed": { "about": "This server does not need `status-reaper`.", "severity": "note" },
    "schedule-unproven": { "about": "A red status was left alone, because a push may have posted it.", "severity": "note" },
    "no-report": { "about": "An entry of `reports` names no file.", "severity": "error" },
    "no-tests": { "about": "The reports contain no test.", "severity": "error" },
    "all-tests-skipped": { "about": "Every test in the reports was skipped.", "severity": "error" },
    "test-failed": { "about": "A report contains a failure.", "severity": "error" },
    "too-few-tests": { "about": "Fewer tests ran than `min-tests` asks for.", "severity": "error" },
    "too-few-suites": { "about": "Fewer suites ran than `min-suites` asks for.", "severity": "error" },
    "suite-missing": { "about": "No test ran in a suite that `expected-suites` names.", "severity": "error" },
    "unexpected-skip": { "about": "A test was skipped that `may-skip` does not list.", "severity": "error" },
    "unused-may-skip": { "about": "An entry of `may-skip` matches no skipped test.", "severity": "error" },
    "publish-foreign-repository": { "about": "The repository of an action holds something that `gates publish` did not put there.", "severity": "error" },
    "publish-clone-behind": { "about": "The server has a newer version of an action than this clone.", "severity": "warning" },
    "publish-number-taken": { "about": "A tagged version is published under another number, because its own number is already used on the server.", "severity": "warning" },
    "publish-uncommitted": { "about": "Changes that are not committed are not published.", "severity": "warning" },
    "actions-not-public": { "about": "A runner cannot fetch an action that is not public.", "severity": "warning" },
    "actions-short-form": { "about": "A `uses:` without a URL is fetched from github.com, unless the server says otherwise.", "severity": "warning" },
    "no-server": { "about": "No Gitea answers at the host of the `origin` remote, so the run is offline.", "severity": "note" },
    "unknown-gitea-version": { "about": "The server's release is not one whose behaviour we know.", "severity": "note" },
    "no-workflows": { "about": "No workflow was found where the run looked.", "severity": "warning" },
    "unused-waiver": { "about": "A `# gates-ignore:` comment waives nothing.", "severity": "warning" },
    "team-unknown": { "about": "The config names a team that does not exist.", "severity": "warning" },
    "team-unreadable": { "about": "The members of a team cannot be read.", "severity": "warning" },
    "fork-run": { "about": "A run for a pull request from a fork cannot post the status.", "severity": "warning" },
    "shared-head": { "about": "The status stays as it is, because a blocked pull request has the same head commit.", "severity": "warning" },
    "rule-failed": { "about": "A rule crashed, so its result is missing.", "severity": "note" },
};
const ruleCatalogue = rules;

;// CONCATENATED MODULE: ../../packages/core/src/base/rule-ids.ts

function customRuleId(id) {
    return id;
}
const ruleIds = Object.keys(ruleCatalogue);
/** The catalogue's entry for an id, which may be one that a user wrote. */
function cataloguedRule(id) {
    return Object.hasOwn(ruleCatalogue, id) ? ruleCatalogue[id] : undefined;
}

;// CONCATENATED MODULE: ../../packages/core/src/base/finding-key.ts

function keyPartsOf({ rule, kind, file, job, subject, pattern }) {
    // The job and the place of such a fault only illustrate it, and shift as other jobs come and go.
    if (cataloguedRule(rule)?.faultOf === 'pattern')
        return { rule, subject: subject ?? pattern };
    // Any of the jobs that could meet a pattern can stand for its wedge.
    const isOfJob = kind !== 'wedge' || pattern === undefined;
    return { rule, file, job: isOfJob ? job : undefined, subject: subject ?? pattern };
}
function keyOf(finding) {
    const { rule, file = '', job = '', subject = '' } = keyPartsOf(finding);
    return [rule, file, job, subject].map((part) => part.replace(/[\\|]/g, '\\$&')).join('|');
}

;// CONCATENATED MODULE: ../../packages/core/src/base/group-by.ts
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
/** The first item of each key. */
function uniqueBy(items, keyOf) {
    return [...groupBy(items, keyOf).values()].map(([first]) => first);
}

;// CONCATENATED MODULE: ../../packages/core/src/tell/folded-notes.ts





/** A note about how the repository was read concerns the whole report, and is always shown. */
function isFolded(finding, { foldsNotes, caveats = [] }) {
    return !!foldsNotes && finding.severity === 'note' && !caveats.some((caveat) => keyOf(caveat) === keyOf(finding));
}
/** What a report for people shows in full, the worst first. */
function shownFindings(report) {
    return worstFirst(report.findings).filter((finding) => !isFolded(finding, report));
}
function foldedNotes(report) {
    const folded = report.findings.filter((finding) => isFolded(finding, report));
    return [...groupBy(folded, ({ rule, doubt }) => `${rule} ${doubt?.kind}`).values()].map((notes) => {
        const [{ rule, doubt }] = notes;
        return { rule, count: notes.length, about: doubt ? doubtKinds[doubt.kind] : (cataloguedRule(rule)?.about ?? '') };
    });
}

// EXTERNAL MODULE: ../../packages/core/src/tell/inert-text.ts
var inert_text = __nccwpck_require__(9762);
;// CONCATENATED MODULE: ../../packages/core/src/tell/render-json.ts


function toJson(report) {
    const { gate, verdict, giteaVersion, giteaVersionSource, summary, checked, unverified, error, details, requirements, } = report;
    return {
        schema: 1,
        gate,
        verdict,
        giteaVersion,
        giteaVersionSource,
        summary,
        server: report.server,
        evidence: report.evidence,
        findings: worstFirst(report.findings).map((finding) => ({
            ...finding,
            remedies: finding.remedies?.map((remedy) => ({ ...remedy, regions: undefined })),
            key: keyOf(finding),
        })),
        checked,
        unverified: unverified?.length ? unverified : undefined,
        error,
        details: requirements ? { ...details, requirements } : details,
        ...report.fields,
    };
}

;// CONCATENATED MODULE: ../../packages/core/src/tell/equal-findings.ts



/** The worst first. A finding that several repositories or branches have alike is one group, to be shown once. */
function groupEqual(findings) {
    const groups = groupBy(worstFirst(findings), (finding) => {
        const { repo, severity, message, fix } = finding;
        return repo === undefined ? finding : JSON.stringify([keyOf(finding), severity, message, fix]);
    });
    return [...groups.values()];
}

;// CONCATENATED MODULE: ../../packages/core/src/tell/markdown-text.ts

const zeroWidthSpace = '\u200b';
/** Text that Markdown shows as it is. Gitea finds mentions, references and links after it has undone the escapes. */
function markdownText(text) {
    return (0,inert_text/* printable */.g$)(text)
        .replace(/[\\`*[\]|~$#]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&')
        .replace(/[&<>]/g, (character) => ({ '&': '&amp;', '<': '&lt;' })[character] ?? '&gt;')
        .replace(/@|[#!](?=\d)|:(?=\/\/|[\w+-]+:)|www(?=\.)/gi, `$&${zeroWidthSpace}`)
        .replace(/^\s+/, '')
        .replace(/^[-+=:]|(?<=^\d+)[.)](?= |$)/, '\\$&');
}
function fenceFor(text, shortest) {
    const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
    return '`'.repeat(Math.max(shortest, longest + 1));
}
function markdownCode(text) {
    const content = (0,inert_text/* inertLine */.Fq)(text) || ' ';
    const fence = fenceFor(content, 1);
    return fence.length === 1 ? `\`${content}\`` : `${fence} ${content} ${fence}`;
}
/** One of our sentences. What it puts in backticks is shown as code, and the rest as it is, quoted names included. */
function markdownSentence(sentence) {
    const pieces = sentence.split(/("[^"]*"|(?<![`\w])`[^`\n]+`(?![`\w]))/);
    // The full stop keeps a later piece from being treated as the start of a line.
    const asText = (piece, index) => index === 0 ? markdownText(piece) : markdownText(`.${piece}`).slice(1);
    return pieces
        .map((piece, index) => index % 2 === 1 && piece.startsWith('`') ? markdownCode(piece.slice(1, -1)) : asText(piece, index))
        .join('');
}
function markdownBlock(lines, language = 'text') {
    const content = lines.map(inert_text/* inertLine */.Fq).join('\n');
    const fence = fenceFor(content, 3);
    return `${fence}${language}\n${content}\n${fence}`;
}
/** A link if the address is a web page's, else the label alone. */
function markdownLink(label, url) {
    if (!/^https?:\/\//i.test(url) || !URL.canParse(url))
        return markdownText(label);
    const address = new URL(url).href.replace(/[()|\\`[\]]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
    return `[${markdownText(label)}](${address})`;
}
/** The cells are Markdown already. A bar ends a cell even inside a code span. */
function markdownTable(header, rows) {
    const line = (cells) => `| ${cells.map((cell) => cell.replace(/(?<!\\)\|/g, '\\|')).join(' | ')} |`;
    return [line(header), line(header.map(() => '---')), ...rows.map(line)].join('\n');
}

// EXTERNAL MODULE: ../../node_modules/.pnpm/picocolors@1.1.1/node_modules/picocolors/picocolors.js
var picocolors = __nccwpck_require__(4099);
var picocolors_default = /*#__PURE__*/__nccwpck_require__.n(picocolors);
// EXTERNAL MODULE: ../../packages/core/src/base/wording.ts
var wording = __nccwpck_require__(7294);
;// CONCATENATED MODULE: ../../packages/core/src/base/requirement-status.ts
/** In the order in which a report counts them. */
const requirementStates = ['sound', 'wedge', 'hole', 'undecided', 'external'];

;// CONCATENATED MODULE: ../../packages/core/src/tell/report.ts




const versionSources = {
    flag: '',
    server: '',
    config: ' (from the config)',
    default: ' (assumed: name yours with --gitea-version)',
};
/** "1 error. Checked 3 workflows, for Gitea 1.24.7." */
function closingLine(report) {
    const counts = severities
        .map((severity) => ({ severity, count: report.findings.filter((found) => found.severity === severity).length }))
        .filter(({ count }) => count > 0)
        .map(({ severity, count }) => (0,wording/* counted */.hS)(count, severity));
    const tally = { pass: ['No errors', ...counts], fail: counts, unverified: ['Unverified', ...counts] }[report.verdict];
    const version = report.giteaVersion &&
        `, for ${report.server ?? `Gitea ${report.giteaVersion}`}${versionSources[report.giteaVersionSource ?? 'flag']}`;
    const trust = report.evidence === 'read'
        ? ' We have not tested this release on a real server. What we know comes from its source code.'
        : '';
    const statuses = report.requirements?.length ? ` ${countStatuses(report.requirements)}.` : '';
    return `${report.answer ?? tally.join(', ')}. ${report.summary}${version ?? ''}.${trust}${statuses}`;
}
/** "3 required patterns: 1 sound, 1 wedge, 1 undecided" */
function countStatuses(requirements) {
    const byStatus = groupBy(requirements, ({ status }) => status);
    const counts = requirementStates.flatMap((status) => {
        const count = byStatus.get(status)?.length;
        if (!count)
            return [];
        return status === 'wedge' || status === 'hole' ? (0,wording/* counted */.hS)(count, status) : `${count} ${status}`;
    });
    return `${(0,wording/* counted */.hS)(requirements.length, 'required pattern')}: ${counts.join(', ')}`;
}

;// CONCATENATED MODULE: ../../packages/core/src/tell/render-text.ts






const oldProblemsTitle = 'Already on the target branch';
function renderText(report, coloured) {
    const colours = picocolors_default().createColors(coloured);
    if (report.error !== undefined) {
        return report.error
            .split('\n')
            .map((line) => `${colours.red('error')}: ${(0,inert_text/* inertLine */.Fq)(line)}`)
            .join('\n');
    }
    if (report.document !== undefined)
        return report.document.trimEnd().split('\n').map(inert_text/* inertLine */.Fq).join('\n');
    const shown = shownFindings(report);
    const old = shown.filter(({ preexisting }) => preexisting);
    const told = (findings) => groupEqual(findings).map(([finding, ...equal]) => findingLines(finding, equal, colours));
    const paragraphs = [
        (report.requirements ?? []).map((requirement) => requirementLine(requirement, colours)),
        ...told(shown.filter(({ preexisting }) => !preexisting)),
        old.length > 0 ? [colours.bold(`${oldProblemsTitle}:`)] : [],
        ...told(old),
        foldedLines(report, colours),
        (report.lines ?? []).map(inert_text/* inertLine */.Fq),
        (report.unverified ?? []).map((reason) => `${colours.magenta('could not check')}: ${(0,inert_text/* inertLine */.Fq)(reason)}`),
        [(0,inert_text/* inertLine */.Fq)(closingLine(report))],
    ];
    const patch = report.patch ? `${report.patch}\n` : '';
    return (patch +
        paragraphs
            .filter((lines) => lines.length > 0)
            .map((lines) => lines.join('\n'))
            .join('\n\n'));
}
function locationOf({ repo, branch, file, line }) {
    return [repo, branch && `(${branch})`, [file, line].filter(Boolean).join(':')].filter(Boolean).join(' ');
}
/** A wedge or a hole has its finding below, so only a doubt is spelt out here. */
function requirementLine({ pattern, status, reason }, colours) {
    const { green, red, yellow, dim } = colours;
    const colour = { sound: green, wedge: red, hole: red, undecided: yellow, external: dim }[status];
    const why = status === 'undecided' && reason ? dim(`  (${(0,inert_text/* inertLine */.Fq)(reason)})`) : '';
    return `${colour(status.padEnd('undecided'.length))}  ${(0,inert_text/* inertLine */.Fq)(pattern)}${why}`;
}
function foldedLines(report, colours) {
    const counts = foldedNotes(report).map(({ rule, count, about }) => `${colours.cyan(`${(0,wording/* counted */.hS)(count, 'note')} [${rule}]`)}: ${about}`);
    return counts.length > 0 ? [...counts, colours.dim('Add --verbose to see the notes.')] : [];
}
function findingLines(finding, equal, colours) {
    const { severity, rule, message, line, excerpt, explanation, quote = [], related = [], url, witness, fix } = finding;
    const colour = { error: colours.red, warning: colours.yellow, note: colours.cyan }[severity];
    const labelled = (label, text) => text ? [`  ${colours.dim(label)} ${(0,inert_text/* inertLine */.Fq)(text)}`] : [];
    return [
        colours.bold(`${colour(`${severity}[${(0,inert_text/* inertLine */.Fq)(rule)}]`)}: ${(0,inert_text/* inertLine */.Fq)(message)}`),
        ...labelled('-->', locationOf(finding)),
        ...labelled(`${String(line).padStart(2)} |`, excerpt && (0,wording/* shortened */.vI)(excerpt, 160)),
        ...(explanation ? [`  ${(0,inert_text/* inertLine */.Fq)(explanation)}`] : []),
        ...quote.flatMap((text) => labelled('   |', text || ' ')),
        ...related.flatMap((place) => labelled('see:', `${locationOf(place)} (${place.label})`)),
        ...labelled('see:', url),
        ...equal.flatMap((other) => labelled('also in:', locationOf(other))),
        ...labelled('bears on:', finding.affects && finding.affects.length > 1 ? (0,wording/* listed */.KE)(finding.affects.map(wording/* quoted */.TL)) : undefined),
        ...(finding.consequences ?? []).flatMap((each) => labelled('so:', `${each.message} [${each.rule}]`)),
        ...labelled('witness:', witness?.description),
        ...(finding.remedies?.flatMap(({ title }, index) => labelled(index === 0 ? 'fix:' : ' or:', title)) ??
            labelled('fix:', fix)),
    ];
}

;// CONCATENATED MODULE: ../../packages/core/src/tell/render-markdown.ts




function renderMarkdown(report) {
    const reasons = [...(report.error?.split('\n') ?? []), ...(report.unverified ?? [])];
    const old = report.findings.filter(({ preexisting }) => preexisting);
    const told = (findings) => groupEqual(findings).map(([finding, ...equal]) => groupMarkdown(finding, equal));
    return [
        `## ${report.gate}: ${report.verdict}`,
        requirementsTable(report.requirements ?? []),
        markdownText(closingLine(report)),
        ...reasons.map((reason) => `**Could not check:** ${markdownSentence(reason)}`),
        ...told(report.findings.filter(({ preexisting }) => !preexisting)),
        old.length > 0 && `## ${oldProblemsTitle}`,
        ...told(old),
        report.patch && diffBlock(report.patch),
        report.markdown ?? (report.lines?.length ? markdownBlock(report.lines) : ''),
    ]
        .filter(Boolean)
        .join('\n\n');
}
function requirementsTable(requirements) {
    const rows = requirements.map(({ pattern, status, reason = '' }) => [
        markdownCode(pattern),
        status,
        markdownSentence(reason),
    ]);
    return rows.length === 0 ? '' : markdownTable(['Required pattern', 'Status', 'Why'], rows);
}
function findingMarkdown(finding) {
    return groupMarkdown(finding, []);
}
function groupMarkdown(finding, equal) {
    const { severity, rule, message, explanation, quote, related = [], url, witness, fix } = finding;
    const location = locationOf(finding);
    const facts = [
        location && `- Where: ${markdownCode(location)}`,
        ...equal.map((other) => `- Also in: ${markdownCode(locationOf(other))}`),
        ...related.map((place) => `- See ${markdownCode(locationOf(place))}: ${markdownSentence(place.label)}`),
        url && `- ${markdownLink('See it on the server', url)}`,
        ...(finding.consequences ?? []).map((each) => `- As a result: ${markdownSentence(each.message)}`),
        witness && `- Witness: ${markdownSentence(witness.description)}`,
        fix && `- Fix: ${markdownSentence(fix)}`,
    ];
    return [
        `### ${severity} ${markdownCode(rule)}: ${markdownSentence(message)}`,
        explanation && markdownSentence(explanation),
        quote?.length && markdownBlock(quote),
        facts.filter(Boolean).join('\n'),
        ...(finding.remedies ?? []).flatMap(remedyMarkdown),
    ]
        .filter(Boolean)
        .join('\n\n');
}
function remedyMarkdown({ title, safe, diff = '', patterns }) {
    const { add = [], remove = [] } = patterns ?? {};
    const list = [...remove.map((pattern) => `- ${pattern}`), ...add.map((pattern) => `+ ${pattern}`)];
    return [
        `**${safe ? 'Safe remedy' : 'Remedy that needs your decision'}:** ${markdownSentence(title)}`,
        diff && diffBlock(diff),
        list.length > 0 ? markdownBlock(['@@ required patterns @@', ...list], 'diff') : '',
    ];
}
/** For reading: line ends and the byte-order mark would only show as noise. */
function diffBlock(diff) {
    const lines = diff.replaceAll('\ufeff', '').trimEnd().split(/\r?\n/);
    return markdownBlock(lines.filter((line) => !line.startsWith('diff --git ')), 'diff');
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
;// CONCATENATED MODULE: ../../packages/core/src/tell/render-sarif.ts





/** SARIF 2.1.0. What could not be checked is a notification of a failed invocation, not a result. */
function toSarif(report) {
    const findings = worstFirst(report.findings);
    const rules = [...new Set(findings.map(({ rule }) => rule))];
    const reasons = [...(report.error === undefined ? [] : [report.error]), ...(report.unverified ?? [])];
    return {
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'molecule-gates', rules: rules.map(descriptorOf) } },
                invocations: [
                    {
                        executionSuccessful: reasons.length === 0,
                        toolExecutionNotifications: reasons.map((reason) => ({ level: 'error', message: messageOf(reason) })),
                    },
                ],
                columnKind: 'utf16CodeUnits',
                results: findings.map((finding) => resultOf(finding, rules.indexOf(finding.rule))),
                properties: { gate: report.gate, verdict: report.verdict, giteaVersion: report.giteaVersion },
            },
        ],
    };
}
/** The catalogue has no entry for a rule that the user defined. */
function descriptorOf(id) {
    const rule = cataloguedRule(id);
    return rule
        ? { id, shortDescription: messageOf(rule.about), defaultConfiguration: { level: rule.severity } }
        : { id };
}
function resultOf(finding, ruleIndex) {
    const { rule, severity, message, explanation, fix, file, line, related = [], kind, witness, job, context, repo, } = finding;
    return {
        ruleId: rule,
        ruleIndex,
        level: severity,
        message: messageOf([message, explanation, fix && `Fix: ${fix}`].filter(Boolean).join('\n')),
        locations: file === undefined ? [] : [render_sarif_locationOf(file, line)],
        relatedLocations: related.map((place, id) => ({
            id,
            ...render_sarif_locationOf(place.file, place.line),
            message: messageOf(place.label),
        })),
        fixes: fixesOf(finding),
        partialFingerprints: { 'findingKey/v1': (0,external_node_crypto_.createHash)('sha256').update(keyOf(finding)).digest('hex') },
        properties: { kind, witness, job, context, repo },
    };
}
/** A remedy that only changes patterns has no fix in SARIF, and stands in the message. */
function fixesOf({ remedies = [] }) {
    const fixes = remedies.flatMap(({ title, safe, edits, regions = [], patterns }) => {
        if (!edits)
            return [];
        const replacements = edits.map(({ file, text }, index) => ({
            file,
            deletedRegion: regions[index],
            insertedContent: { text },
        }));
        const artifactChanges = [...groupBy(replacements, ({ file }) => file)].map(([file, own]) => ({
            artifactLocation: { uri: uriOf(file) },
            replacements: own.map(({ deletedRegion, insertedContent }) => ({ deletedRegion, insertedContent })),
        }));
        return [{ description: messageOf(title), artifactChanges, properties: { safe, patterns } }];
    });
    return fixes.length > 0 ? fixes : undefined;
}
/** Unescaped, `[a](b)` is a link even in SARIF's plain text, and `{0}` is a placeholder (section 3.11.5). */
function messageOf(text) {
    return { text: text.replaceAll('](', '\\](').replace(/[{}]/g, '$&$&') };
}
function uriOf(file) {
    return file.split('/').map(encodeURIComponent).join('/');
}
function render_sarif_locationOf(file, line) {
    const uri = uriOf(file);
    return {
        physicalLocation: { artifactLocation: { uri }, region: line === undefined ? undefined : { startLine: line } },
    };
}

;// CONCATENATED MODULE: ../../packages/core/src/tell/render.ts





const formats = ['text', 'json', 'markdown', 'sarif'];
function render(report, format, coloured = false) {
    switch (format) {
        case 'text':
            return renderText(report, coloured);
        case 'json':
            return (0,inert_text/* inertJson */.nl)(toJson(report), 2);
        case 'markdown':
            return renderMarkdown(report);
        case 'sarif':
            return (0,inert_text/* inertJson */.nl)(toSarif(report), 2);
    }
}

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __nccwpck_require__(7030);
;// CONCATENATED MODULE: external "node:timers/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
;// CONCATENATED MODULE: ../../packages/core/src/base/outcome.ts
/** An error that was found stands, even if another part could not be checked. */
function verdictOf(outcome) {
    if (outcome.findings.some(({ severity }) => severity === 'error'))
        return 'fail';
    return unverifiedOf(outcome).length > 0 ? 'unverified' : 'pass';
}
/** Each part that could not be checked, a rule that crashed included. */
function unverifiedOf({ findings, unverified = [] }) {
    const crashes = findings.filter(({ doubt }) => doubt?.kind === 'rule-failed');
    return [...unverified, ...crashes.map(({ repo, message }) => (repo ? `${repo}: ${message}` : message))];
}

;// CONCATENATED MODULE: ../../packages/core/src/base/rule-levels.ts
const ruleLevels = ['off', 'note', 'warning', 'error'];
function withLevels(findings, levels = {}) {
    return findings.flatMap((finding) => {
        const level = Object.hasOwn(levels, finding.rule) ? levels[finding.rule] : undefined;
        if (level === undefined || finding.rule === 'rule-failed')
            return [finding];
        if (level === 'off')
            return [];
        // What a rule could not check is no fault, and what was there before a change does not block it.
        const staysMild = (finding.doubt && finding.rule !== 'undecided') || (finding.preexisting && level === 'error');
        return [staysMild ? finding : { ...finding, severity: level }];
    });
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __nccwpck_require__(7975);
// EXTERNAL MODULE: ../../packages/core/src/base/once.ts
var once = __nccwpck_require__(97);
// EXTERNAL MODULE: ../../packages/core/src/model/profile/profile.ts + 13 modules
var profile_profile = __nccwpck_require__(136);
// EXTERNAL MODULE: ../../packages/core/src/model/profile/releases.ts
var releases = __nccwpck_require__(2922);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
;// CONCATENATED MODULE: ../../packages/core/src/base/config-path.ts
/** Our own config, relative to the repository's root. */
const configPath = '.gitea/gates.yaml';

// EXTERNAL MODULE: ../../packages/core/src/model/profile/release-numbers.ts
var release_numbers = __nccwpck_require__(4952);
;// CONCATENATED MODULE: ../../packages/core/src/read/config/forbidden-patterns-shape.ts

function words(about) {
    return dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/\S/, 'it is empty. Fill it in.'), dist/* description */.h_(about));
}
/** The message is our own because valibot's would repeat the value, which may be a secret. */
function oneOrMore(about) {
    return dist/* pipe */.FsL(dist/* union */.KCZ([dist/* string */.YjP(), dist/* array */.YOg(dist/* string */.YjP('put it in quotes.'))], 'write text in quotes, or a list of such texts.'), dist/* description */.h_(about), dist/* transform */.pdi((given) => [given].flat()));
}
function yesOrNo(about) {
    return dist/* pipe */.FsL(dist/* boolean */.zMY('write true or false.'), dist/* description */.h_(about));
}
const rule = dist/* strictObject */.rej({
    id: dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^[\p{L}\p{N}][\p{L}\p{N}_./-]*$/u, 'write one word of letters, digits and hyphens.'), dist/* description */.h_('Names the rule in findings and exemptions.')),
    message: words('What is wrong, and what to do instead.'),
    text: dist/* optional */.lqM(oneOrMore('Banned text, taken literally.'), []),
    regex: dist/* optional */.lqM(oneOrMore('A banned regular expression in RE2 syntax, tried on each line.'), []),
    paths: dist/* optional */.lqM(oneOrMore('Globs for paths where no file may be.'), []),
    include: dist/* optional */.lqM(oneOrMore('Globs for the files that the rule applies to. Default: all.'), []),
    exclude: dist/* optional */.lqM(oneOrMore('Globs for the files that the rule does not apply to.'), []),
    'ignore-case': dist/* optional */.lqM(yesOrNo('Whether text, regex and paths match in any letter case.'), false),
    secret: dist/* optional */.lqM(yesOrNo('Whether what the rule matches must never be printed.'), false),
});
const exemption = dist/* strictObject */.rej({
    file: words("One file's path from the root of the repository."),
    rule: words('The id of the rule that this file may break.'),
    reason: words('Why this file may break the rule.'),
});
/** The section `forbidden-patterns` of `.gitea/gates.yaml`. */
const forbiddenPatternsShape = dist/* strictObject */.rej({
    rules: dist/* optional */.lqM(dist/* array */.YOg(rule), []),
    exemptions: dist/* optional */.lqM(dist/* array */.YOg(exemption), []),
});

;// CONCATENATED MODULE: ../../packages/core/src/read/config/required-approvals-shape.ts

const filled = dist/* pipe */.FsL(dist/* string */.YjP('put it in quotes.'), dist/* regex */.yGV(/\S/, 'it is empty. Fill it in, or remove it.'));
const wholeNumber = 'write a whole number from 1 up.';
const emptyList = 'the list is empty. Fill it in, or remove it.';
function names(about) {
    return dist/* pipe */.FsL(dist/* union */.KCZ([filled, dist/* pipe */.FsL(dist/* array */.YOg(filled), dist/* minLength */.BpQ(1, emptyList))], 'write a name, or a list of names.'), dist/* description */.h_(about), dist/* transform */.pdi((given) => [given].flat().map((name) => name.trim())));
}
const stale = dist/* pipe */.FsL(dist/* picklist */.KIO(['diff', 'commit', 'allow'], 'write diff, commit or allow.'), dist/* description */.h_('How long an approval stays valid: while the change is the same (diff), for one commit, or always (allow).'));
const distinctPeople = dist/* pipe */.FsL(dist/* boolean */.zMY('write true or false.'), dist/* description */.h_('Whether one person counts for only one group of a rule.'));
const required_approvals_shape_group = dist/* strictObject */.rej({
    teams: dist/* optional */.lqM(names('Members of any of these teams count.')),
    users: dist/* optional */.lqM(names('These people count.')),
    count: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* number */.aig(wholeNumber), dist/* integer */.ndf(wholeNumber), dist/* minValue */.Wwf(1, wholeNumber), dist/* description */.h_('How many of them must approve.')), 1),
});
const required_approvals_shape_rule = dist/* strictObject */.rej({
    name: dist/* pipe */.FsL(filled, dist/* description */.h_('Names the rule in findings.')),
    paths: dist/* optional */.lqM(names('The rule applies if one of these files changes.')),
    labels: dist/* optional */.lqM(names('The rule applies if the pull request has one of these labels.')),
    'unless-labels': dist/* optional */.lqM(names('The rule does not apply if someone other than the author added one of these.')),
    needs: dist/* pipe */.FsL(dist/* array */.YOg(required_approvals_shape_group), dist/* minLength */.BpQ(1, 'the list is empty, so the rule asks for nothing. Add a group.'), dist/* description */.h_('The groups that must all approve.')),
    'distinct-people': dist/* optional */.lqM(distinctPeople),
    stale: dist/* optional */.lqM(stale),
});
/** The section `required-approvals` of `.gitea/gates.yaml`. Its own `stale` and `distinct-people` are the rules' defaults. */
const requiredApprovalsShape = dist/* strictObject */.rej({
    rules: dist/* optional */.lqM(dist/* array */.YOg(required_approvals_shape_rule), []),
    'distinct-people': dist/* optional */.lqM(distinctPeople, false),
    stale: dist/* optional */.lqM(stale, 'diff'),
});

;// CONCATENATED MODULE: ../../packages/core/src/read/config/config-shape.ts






const writeRelease = 'write a release, such as 1.24.7.';
const patterns = (about) => dist/* pipe */.FsL(dist/* array */.YOg(dist/* string */.YjP()), dist/* description */.h_(about));
const labels = (about) => dist/* pipe */.FsL(dist/* union */.KCZ([dist/* string */.YjP(), dist/* array */.YOg(dist/* string */.YjP())], 'write a label, or a list of labels.'), dist/* description */.h_(about));
const level = dist/* optional */.lqM(dist/* picklist */.KIO(ruleLevels, 'write off, note, warning or error.'));
/** `.gitea/gates.yaml`. */
const configShape = dist/* strictObject */.rej({
    version: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* literal */.euz(1), dist/* description */.h_('The format of this file.'))),
    'gitea-version': dist/* optional */.lqM(dist/* pipe */.FsL(dist/* union */.KCZ([
        dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^\s*v?(\d+\.[\dx]|\d\d\s*$)/, writeRelease)),
        dist/* pipe */.FsL(dist/* number */.aig(), dist/* minValue */.Wwf(7, writeRelease)),
    ], writeRelease), dist/* description */.h_("The server's release, for offline use."))),
    'runner-version': dist/* optional */.lqM(dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(release_numbers/* versionSyntax */.wv, 'write a release, such as 0.2.12.'), dist/* description */.h_("The runners' release."))),
    'runner-label': dist/* optional */.lqM(labels('The labels that the runners have, all together.')),
    'runner-labels': dist/* optional */.lqM(labels('Another name for `runner-label`.')),
    pedantic: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* boolean */.zMY(), dist/* description */.h_('Also report findings about policy and style.'))),
    rules: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* strictObject */.rej(Object.fromEntries(ruleIds.filter((id) => id !== 'rule-failed').map((id) => [id, level]))), dist/* description */.h_('The severity of a rule, by its id.'))),
    repositories: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* record */.g1P(dist/* string */.YjP(), dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^[\w.-]+\/[\w.-]+$/, 'write a repository as owner/name.'))), dist/* description */.h_('Short names for repositories, for an issue that is written as `name#123`.'))),
    'mask-untracked': dist/* optional */.lqM(dist/* strictObject */.rej({
        'max-age-days': dist/* optional */.lqM(dist/* pipe */.FsL(dist/* number */.aig(), dist/* integer */.ndf('write a whole number.'), dist/* minValue */.Wwf(0, 'write 0 or more.'), dist/* description */.h_('The greatest age, in days, of the issue that tracks a `continue-on-error`.'))),
    })),
    required: dist/* optional */.lqM(patterns("The branch's required patterns, for offline use.")),
    external: dist/* optional */.lqM(patterns('Patterns for the contexts that something other than Actions posts.'), []),
    'forbidden-patterns': dist/* optional */.lqM(forbiddenPatternsShape),
    'required-approvals': dist/* optional */.lqM(requiredApprovalsShape),
});

;// CONCATENATED MODULE: ../../packages/core/src/read/config/config.ts




const configFolder = external_node_path_.posix.dirname(configPath);
const nearlyConfigPath = /^\.gitea\/\.?gates\.ya?ml\s*$/i;
/** The repository's config, or the defaults if it has none. */
async function loadConfig(snapshot) {
    // The listing has each name as it is spelt, also on a disk that ignores letter case.
    const candidates = ((await snapshot.list(configFolder)) ?? []).filter(({ path }) => nearlyConfigPath.test(path));
    const file = candidates.find(({ path }) => path === configPath) ?? candidates[0];
    if (!file) {
        return { value: dist/* parse */.qgA(configShape, {}), unknownKeys: [], placeOf: () => ({ file: configPath, line: 1 }) };
    }
    // Loaded on demand, so that a repository without a config does not pay for the YAML library.
    const { configError, readYamlConfig } = await Promise.all(/* import() */[__nccwpck_require__.e(293), __nccwpck_require__.e(488)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8488));
    const place = { file: file.path, line: 1 };
    if (file.path !== configPath)
        throw configError({ place, message: `rename this file to ${configPath}.` });
    const bytes = await file.read();
    // Git stores a symbolic link as the path of its target.
    if (/^[\w./-][^\n:#]*\.ya?ml$/.test(Buffer.from(bytes).toString())) {
        throw configError({
            place,
            message: 'this is a symbolic link, and no link is followed. Put the file itself here.',
        });
    }
    const config = readYamlConfig(configPath, bytes, configShape);
    if (config.unknownKeys.length > 0)
        throw configError(...config.unknownKeys);
    return config;
}

// EXTERNAL MODULE: ../../packages/core/src/read/gitea/api.ts
var api = __nccwpck_require__(5362);
;// CONCATENATED MODULE: ../../packages/core/src/read/gitea/branches.ts


const branch = dist/* object */.Ikc({
    commit: dist/* object */.Ikc({ id: dist/* string */.YjP() }),
    protected: dist/* boolean */.zMY(),
    enable_status_check: dist/* boolean */.zMY(),
    status_check_contexts: (0,api/* rowsOf */.RO)(dist/* string */.YjP()),
    required_approvals: dist/* optional */.lqM(dist/* number */.aig(), 0),
    user_can_merge: dist/* optional */.lqM(dist/* boolean */.zMY(), true),
    effective_branch_protection_name: dist/* nullish */.cl6(dist/* string */.YjP()),
});
/** Any reader gets the rule in force here, whereas `branch_protections` needs an administrator. */
async function getBranch(repo, name) {
    const answer = await repo.api.get(['branches', ...name.split('/')], branch);
    return {
        tip: answer.commit.id,
        requiredApprovals: answer.required_approvals,
        mayMerge: answer.user_can_merge,
        rule: answer.effective_branch_protection_name || undefined,
        protection: {
            protected: answer.protected,
            checksEnabled: answer.enable_status_check,
            patterns: answer.status_check_contexts,
        },
    };
}

// EXTERNAL MODULE: ../../packages/core/src/read/gitea/refusal.ts
var refusal = __nccwpck_require__(4026);
// EXTERNAL MODULE: ../../packages/core/src/read/gitea/repositories.ts
var repositories = __nccwpck_require__(868);
;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
;// CONCATENATED MODULE: ../../packages/core/src/read/sources/git.ts


/** Runs git in a folder and gives its output. Users' text among the arguments belongs after `--end-of-options` or `--`. */
function git(dir, args, { input, env } = {}) {
    return new Promise((resolve, reject) => {
        const verb = args.find((arg, index) => arg !== '-c' && args[index - 1] !== '-c');
        const fail = (cause) => reject(new errors/* CouldNotCheck */.xy(`git ${verb} failed in ${dir}: ${cause}`));
        const child = (0,external_node_child_process_namespaceObject.spawn)('git', args, { cwd: dir, env: { ...process.env, GIT_LITERAL_PATHSPECS: '1', ...env } });
        const output = [];
        const complaints = [];
        child.stdout.on('data', (chunk) => output.push(chunk));
        child.stderr.on('data', (chunk) => complaints.push(chunk));
        child.on('error', (error) => fail(error.message));
        child.on('close', (code) => code === 0 ? resolve(Buffer.concat(output)) : fail(Buffer.concat(complaints).toString().trim()));
        // A git that ends before it has read its input says why through its exit code.
        child.stdin.on('error', () => undefined).end(input);
    });
}
/** Git's answer as text, or `undefined` where there is none: no git, no checkout, no such thing. */
async function askGit(dir, args) {
    const output = await git(dir, args).catch(() => undefined);
    return output?.toString().trimEnd();
}
function resolveCommit(dir, ref) {
    return askGit(dir, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
}

;// CONCATENATED MODULE: ../../packages/core/src/read/sources/remote.ts

const otherForges = /(^|\.)(github\.com|gitlab\.com|bitbucket\.org|dev\.azure\.com)$/;
/** The server and repository that a remote's URL suggests. Credentials in it are dropped. */
function parseRemote(remote) {
    const written = remote.includes('://') ? remote : remote.replace(/^([^/:]{2,}):\/?/, 'ssh://$1/');
    if (!URL.canParse(written))
        return undefined;
    const url = new URL(written);
    const [, subPath, repo] = /^(.*)\/([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(url.pathname) ?? [];
    if (!repo || !url.hostname || otherForges.test(url.hostname))
        return undefined;
    return { serverUrl: url.protocol.startsWith('http') ? url.origin + subPath : `https://${url.hostname}`, repo };
}
/** Only for the top of a checkout: a folder inside one is not that repository. */
async function originOf(dir) {
    const url = await askGit(dir, ['config', '--get', 'remote.origin.url']);
    const remote = url === undefined ? undefined : parseRemote(url);
    return remote && (await askGit(dir, ['rev-parse', '--show-prefix'])) === '' ? remote : undefined;
}

;// CONCATENATED MODULE: ../../node_modules/.pnpm/yocto-queue@1.2.2/node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ../../node_modules/.pnpm/p-limit@7.3.3/node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}

// EXTERNAL MODULE: ../../packages/core/src/read/gitea/limits.ts
var limits = __nccwpck_require__(7760);
// EXTERNAL MODULE: ../../packages/core/src/read/gitea/proxy.ts
var proxy = __nccwpck_require__(670);
;// CONCATENATED MODULE: ../../packages/core/src/read/gitea/connection.ts







/** The login with which git's routes take a token. */
function basicCredentials(token) {
    return Buffer.from(`${token}:x-oauth-basic`).toString('base64');
}
const isWrite = ({ method, git }) => method !== 'GET' && !git?.onlyReads;
/** The way to one server: a few requests at a time, each with a deadline, reads tried again, no other origin. */
class Connection {
    options;
    inTurn = pLimit(limits/* requestLimits */.W.concurrency);
    silenceSeconds;
    // Loaded on demand, so that an offline run does not pay for Octokit.
    sender = (0,once/* once */.Oo)(async () => {
        const { createSender } = await Promise.all(/* import() */[__nccwpck_require__.e(990), __nccwpck_require__.e(545)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9342));
        return createSender(this.options.serverUrl, this.options.token, this.silenceSeconds);
    });
    constructor(options) {
        this.options = options;
        this.silenceSeconds = options.silenceSeconds ?? limits/* requestLimits */.W.silenceSeconds;
    }
    get serverUrl() {
        return this.options.serverUrl;
    }
    call(call) {
        return this.inTurn(async () => {
            for (let attempt = 1;; attempt++) {
                const result = await this.attempt(call);
                if ('value' in result)
                    return result.value;
                if (isWrite(call) || attempt === limits/* requestLimits */.W.attempts)
                    throw result.failure;
                const backOff = (this.options.firstRetrySeconds ?? limits/* requestLimits */.W.firstRetrySeconds) * attempt ** 2;
                const seconds = result.retryAfter ?? backOff;
                if (seconds > limits/* requestLimits */.W.retryAfterSeconds)
                    throw result.failure;
                await (0,promises_namespaceObject.setTimeout)(seconds * 1000);
            }
        });
    }
    /** Throws an error that another try cannot fix, and returns one that it might fix. */
    async attempt(call) {
        const request = `${call.method} ${this.serverUrl}${call.path}`;
        const seconds = this.silenceSeconds * (call.isLog ? limits/* requestLimits */.W.logFactor : limits/* requestLimits */.W.answerFactor);
        const send = await this.sender();
        const deadline = AbortSignal.timeout(Math.ceil(seconds * 1000));
        try {
            const answer = await this.follow(send, call, deadline);
            if (answer.status < 300)
                return { value: await call.consume(answer.body, answer.headers) };
            const refusal = this.refusalOf(request, call, answer);
            if (answer.status !== 429 && answer.status < 500)
                throw refusal;
            return { failure: refusal, retryAfter: secondsUntil(answer.headers['retry-after']) };
        }
        catch (error) {
            if (error instanceof errors/* CouldNotCheck */.xy)
                throw error;
            const cause = deadline.aborted
                ? `it took longer than the limit of ${seconds} s for one request`
                : (0,errors/* messageOf */.bD)(error);
            return {
                failure: new errors/* CouldNotCheck */.xy(`${request} failed: ${cause}. ${remedyForBreak(call, cause, this.serverUrl)}`),
            };
        }
    }
    refusalOf(request, { method, path }, { status, headers, error }) {
        const { token } = this.options;
        if (status < 400) {
            return new refusal/* Refusal */.P_(request, status, `a redirect to ${headers.location}`, (0,refusal/* remedyForRedirect */.Mh)(path, headers.location));
        }
        // The report masks the token itself, but would not know it in this form.
        const words = (0,refusal/* serverWords */.lZ)(error, token && basicCredentials(token));
        return new refusal/* Refusal */.P_(request, status, words, (0,refusal/* remedyFor */.wJ)(status, !!token, { method, path }));
    }
    /** Follows a read within the API, as for a renamed repository. A write would turn into a GET that looks fine. */
    async follow(send, call, deadline) {
        const { method, body, git } = call;
        const { token } = this.options;
        const headers = git && { ...git.headers, ...(token && { authorization: `Basic ${basicCredentials(token)}` }) };
        let url = this.serverUrl + call.path;
        for (let redirects = 0;; redirects++) {
            const answer = await send({ method, url, body, bytes: git?.bytes, headers, signal: deadline });
            const { location } = answer.headers;
            if (answer.status < 300 || answer.status >= 400 || call.method !== 'GET' || !location)
                return answer;
            url = new URL(location, url).href;
            if (redirects === limits/* requestLimits */.W.redirects || !url.startsWith(`${this.serverUrl}/api/v1/`))
                return answer;
        }
    }
}
function secondsUntil(retryAfter) {
    if (!retryAfter)
        return undefined;
    const seconds = /^\d+$/.test(retryAfter) ? Number(retryAfter) : (Date.parse(retryAfter) - Date.now()) / 1000;
    return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}
function remedyForBreak(call, cause, serverUrl) {
    if (/certificate/i.test(cause))
        return 'For a private CA, name its certificate file in NODE_EXTRA_CA_CERTS.';
    if (/wrong version number|packet length/i.test(cause))
        return 'For plain HTTP, begin the address with http://.';
    if (cause.includes('ECONNREFUSED') && (0,proxy/* isLoopback */.U9)(new URL(serverUrl))) {
        return "Check that the server runs there. In a container, this address is the container itself: name the server's address on the network with `server-url`.";
    }
    if (isWrite(call))
        return 'The write may still have happened. It is safe to run again.';
    return "Check the server's address and the network, then run again.";
}

;// CONCATENATED MODULE: ../../packages/core/src/read/gitea/gitea.ts





/** One server. The files beside this one hold its routes, a resource each. */
class Gitea {
    url;
    hasToken;
    /** Below `/api/v1`. */
    api;
    /** The pages that browsers see. */
    web;
    version = (0,once/* once */.Oo)(async () => (await this.api.get(['version'], dist/* object */.Ikc({ version: dist/* string */.YjP() }))).version);
    constructor(options) {
        this.url = options.serverUrl;
        this.hasToken = Boolean(options.token);
        this.web = new api/* Api */.jI(new Connection(options), []);
        this.api = this.web.below('api', 'v1');
    }
    repo(fullName) {
        const [, owner, name] = /^([\w.-]+)\/([\w.-]+)$/.exec(fullName) ?? [];
        if (!owner || !name)
            throw new errors/* UsageError */.eb(`"${fullName}" is not a repository's name: write it as owner/name.`);
        return { gitea: this, owner, name, fullName, api: this.api.below('repos', owner, name) };
    }
}

;// CONCATENATED MODULE: ../../packages/core/src/read/sources/repository-root.ts


const marksOfRoot = ['.git', '.forgejo', '.gitea', '.github'];
/**
 * The root for a command that is started in `dir`: inside a checkout, the nearest folder that looks like one.
 * A gate that read a sub-folder as it is would find no workflow, and pass.
 */
function repositoryRoot(dir, workflowsDir) {
    const upward = foldersUpFrom(dir);
    if (isBareRepository(dir) || !upward.some((folder) => (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_.join)(folder, '.git'))))
        return dir;
    const marks = workflowsDir ? [...marksOfRoot, workflowsDir] : marksOfRoot;
    return upward.find((folder) => marks.some((mark) => (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_.join)(folder, mark)))) ?? dir;
}
function isBareRepository(dir) {
    return ['HEAD', 'objects', 'refs'].every((name) => (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_.join)(dir, name)));
}
function foldersUpFrom(dir) {
    return (0,external_node_path_.dirname)(dir) === dir ? [dir] : [dir, ...foldersUpFrom((0,external_node_path_.dirname)(dir))];
}

;// CONCATENATED MODULE: ../../packages/core/src/read/sources/checkout.ts





/** The `.git` of the checkout that holds `dir`. It is found without git, which may be missing or may refuse. */
function dotGitOf(dir) {
    for (let folder = (0,external_node_path_.resolve)(dir);; folder = (0,external_node_path_.dirname)(folder)) {
        const dotGit = (0,external_node_path_.join)(folder, '.git');
        if ((0,external_node_fs_namespaceObject.existsSync)(dotGit))
            return isLinked(dotGit) || (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_.join)(dotGit, 'HEAD')) ? dotGit : undefined;
        if ((0,external_node_path_.dirname)(folder) === folder)
            return undefined;
    }
}
/** In a linked work tree and in a submodule, `.git` is a file that names the real folder. */
function isLinked(dotGit) {
    return (0,external_node_fs_namespaceObject.statSync)(dotGit).isFile();
}
/**
 * Throws where `dir` is in a checkout that git cannot open, such as one that another user owns. Git answers every
 * question about it with "no", which must not be taken for the truth. `otherwise` is a second remedy.
 */
async function requireOpenCheckout(dir, otherwise) {
    if (gitDirOf(dir) === undefined && !isBareRepository(dir))
        return;
    try {
        await git(dir, ['rev-parse', '--git-dir']);
    }
    catch (error) {
        const hasGit = (await askGit(dir, ['--version'])) !== undefined;
        const cause = hasGit ? (0,errors/* messageOf */.bD)(error).replace(/\s+/g, ' ') : 'git cannot be run. Install git.';
        throw new errors/* CouldNotCheck */.xy(`The checkout cannot be read: ${cause}${otherwise ? ` (${otherwise})` : ''}`);
    }
}
/** `false` only where it is certain that `dir` is not the top of a clone. */
function mayHaveOrigin(dir) {
    const config = [(0,external_node_path_.join)(dir, '.git', 'config'), (0,external_node_path_.join)(dir, 'config')].find((path) => (0,external_node_fs_namespaceObject.existsSync)(path));
    try {
        return config ? (0,external_node_fs_namespaceObject.readFileSync)(config, 'utf8').includes('[remote "origin"]') : (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_.join)(dir, '.git'));
    }
    catch {
        return true;
    }
}
/** The files that git tracks below `dir`, or `undefined` if that is in no checkout. */
async function checkout_readIndex(dir) {
    if (gitDirOf(dir) === undefined)
        return undefined;
    await requireOpenCheckout(dir);
    const rowsOf = async (...args) => [
        ...new Set((await git(dir, args)).toString('latin1').split('\0').slice(0, -1)),
    ];
    const rows = await rowsOf('ls-files', '-z', '-t');
    const index = await (rows.length === 0 ? askGit(dir, ['rev-parse', '--git-path', 'index']) : undefined);
    // `git clone --no-checkout` writes no index, and leaves every file out.
    if (index && !(0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_.resolve)(dir, index)) && (await askGit(dir, ['rev-parse', '--verify', '--quiet', 'HEAD']))) {
        const names = await rowsOf('ls-tree', '-r', '-z', '--name-only', 'HEAD');
        return names.map((name) => ({ name: Buffer.from(name, 'latin1'), isLeftOut: true }));
    }
    return rows.map((row) => ({ name: Buffer.from(row.slice(2), 'latin1'), isLeftOut: row.startsWith('S') }));
}
/** The tracked files that are left out of the folder. An ordinary checkout is told without running git. */
async function leftOutFiles(dir) {
    const gitDir = gitDirOf(dir);
    if (gitDir === undefined)
        return [];
    const has = (path) => (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_.join)(gitDir, path));
    if (has('index') && !has('info/sparse-checkout'))
        return [];
    return ((await checkout_readIndex(dir)) ?? []).filter(({ isLeftOut }) => isLeftOut).map(({ name }) => name);
}
function gitDirOf(dir) {
    const dotGit = dotGitOf(dir);
    if (dotGit === undefined || !isLinked(dotGit))
        return dotGit;
    const linked = (0,external_node_path_.resolve)((0,external_node_path_.dirname)(dotGit), (0,external_node_fs_namespaceObject.readFileSync)(dotGit, 'utf8')
        .replace(/^gitdir: /, '')
        .trim());
    // A work tree that is mounted into a container without its repository is a plain folder there.
    return (0,external_node_fs_namespaceObject.existsSync)(linked) ? linked : undefined;
}

;// CONCATENATED MODULE: ../../packages/core/src/read/subject/find-server.ts



const guessSilenceSeconds = 2;
/** The named server; else the remote's, without the token, if a Gitea answers there; else none. */
async function findServer(settings, origin) {
    const { offline, serverUrl, token, silenceSeconds, firstRetrySeconds } = settings;
    if (offline)
        return {};
    if (serverUrl)
        return { gitea: new Gitea({ serverUrl, token, silenceSeconds, firstRetrySeconds }) };
    const guess = (await origin())?.serverUrl;
    if (!guess) {
        // An offline run knows no required pattern, so it would pass what a run with the server fails.
        const { dir } = settings;
        if (dir && mayHaveOrigin(dir))
            await requireOpenCheckout(dir, 'Or name the server and the repository, or give --offline.');
        return {};
    }
    try {
        await new Gitea({ serverUrl: guess, silenceSeconds: guessSilenceSeconds, firstRetrySeconds: 0 }).version();
        return { gitea: new Gitea({ serverUrl: guess, silenceSeconds, firstRetrySeconds }) };
    }
    catch (error) {
        if (!(error instanceof errors/* CouldNotCheck */.xy))
            throw error;
        const message = `no Gitea answers without a token at ${guess}, the origin remote's host, so this run is offline`;
        return {
            caveat: { rule: 'no-server', severity: 'note', message, fix: 'name the server with --server-url or GITEA_HOST' },
        };
    }
}

// EXTERNAL MODULE: ../../packages/core/src/base/gathered.ts
var gathered = __nccwpck_require__(6222);
;// CONCATENATED MODULE: ../../packages/core/src/read/sources/partial-clone.ts

// Git before 2.39.4 does not know the first. There the second makes each fetch fail at once.
const withoutFetching = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };
/**
 * The output of `git ls-tree -l -z` for all below a path. A clone made with `--filter` lacks files, and git would fetch
 * them one by one to tell their sizes. So those are fetched first, all at once.
 */
async function listWithSizes(dir, commit, path) {
    const args = ['ls-tree', '-r', '-l', '-z', commit, '--', path];
    const atHand = await git(dir, args, { env: withoutFetching }).then(String, () => undefined);
    if (atHand !== undefined && !/(^|\0)\d+ blob \w+ +BAD\t/.test(atHand))
        return atHand;
    await fetchMissing(dir, commit, path);
    return (await git(dir, args)).toString();
}
/** Does what it can. What is still missing after it is reported when it is read. */
async function fetchMissing(dir, commit, path) {
    const promisors = await askGit(dir, [
        'config',
        '--get-regexp',
        '^(remote\\..*\\.promisor|extensions\\.partialclone)$',
    ]);
    const [, marked, named] = /^remote\.(.*)\.promisor true$|^extensions\.partialclone (.*)$/m.exec(promisors ?? '') ?? [];
    const remote = marked ?? named;
    if (remote === undefined)
        return;
    const listing = await askGit(dir, ['ls-tree', '-r', commit, '--', path]);
    const wanted = new Set(listing?.match(/(?<=^\d+ blob )\w+/gm));
    const objects = await askGit(dir, ['rev-list', '--objects', '--missing=print', `${commit}^{tree}`]);
    const missing = objects?.match(/(?<=^\?)\w+/gm)?.filter((id) => wanted.has(id)) ?? [];
    if (missing.length === 0)
        return;
    // As git's own fetch of a missing object does it.
    const flags = ['--no-tags', '--no-write-fetch-head', '--recurse-submodules=no', '--filter=blob:none', '--stdin'];
    const args = ['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', '--quiet', ...flags, '--', remote];
    await git(dir, args, { input: `${missing.join('\n')}\n` }).catch(() => undefined);
}

// EXTERNAL MODULE: ../../packages/core/src/read/sources/snapshot.ts
var snapshot = __nccwpck_require__(4880);
;// CONCATENATED MODULE: ../../packages/core/src/read/sources/git-snapshot.ts






/** A commit of the checkout in `dir`, with paths relative to `dir`. */
function git_snapshot_gitSnapshot(dir, commit) {
    const readBlob = blobReader(dir);
    const belowTop = (0,once/* oncePerKey */.G5)(async (top) => {
        const listing = await listWithSizes(dir, commit, top || '.');
        return listing.split('\0').flatMap((row) => {
            const [, id, size, path] = /^\d+ blob (\w+) +(\w+)\t(.*)$/s.exec(row) ?? [];
            return id && path ? [{ path, id, size: Number(size), read: () => readBlob(id) }] : [];
        });
    });
    const near = (path) => belowTop(path.split('/')[0] ?? '');
    return {
        origin: `commit ${commit.slice(0, 10)}`,
        commit,
        list: async (folder) => (0,snapshot/* filesBelow */.D)(folder, await near(folder)),
        find: async (path) => (await near(path)).find((file) => file.path === path),
    };
}
/** Reads that are asked for together share one git process. */
function blobReader(dir) {
    const withOthers = (0,gathered/* gathered */.P)(async (ids) => splitBatch(await git(dir, ['cat-file', '--batch'], { input: `${[...new Set(ids)].join('\n')}\n` })));
    return async (id) => {
        const blob = (await withOthers(id)).get(id);
        if (!blob)
            throw new errors/* CouldNotCheck */.xy(`The checkout in ${dir} lacks the object ${id}. Fetch the whole repository.`);
        return blob;
    };
}
function splitBatch(output) {
    const blobs = new Map();
    for (let at = 0; at < output.length;) {
        const headerEnd = output.indexOf('\n', at);
        const [id = '', , size] = output.toString('latin1', at, headerEnd).split(' ');
        at = headerEnd + 1;
        if (size === undefined)
            continue;
        blobs.set(id, output.subarray(at, at + Number(size)));
        at += Number(size) + 1;
    }
    return blobs;
}

;// CONCATENATED MODULE: ../../packages/core/src/read/sources/folder-snapshot.ts






const slash = Buffer.from('/');
const gitsOwn = Buffer.from('.git');
/**
 * A folder as git would commit it: a symbolic link holds its target's name, and an empty folder does not exist.
 * What a sparse checkout leaves out is read from `HEAD`.
 */
function folderSnapshot(dir) {
    const head = git_snapshot_gitSnapshot(dir, 'HEAD');
    const leftOut = (0,once/* once */.Oo)(async () => pathsNotIn(dir, await leftOutFiles(dir)));
    return {
        origin: 'the folder',
        async list(folder) {
            const present = attempt(() => (isBehindLink(dir, folder) ? [] : walk(dir, Buffer.from(folder))));
            const missing = await leftOut();
            const isAnyBelow = [...missing].some((path) => folder === '' || path.startsWith(`${folder}/`));
            const committed = isAnyBelow ? await head.list(folder) : undefined;
            return (0,snapshot/* filesBelow */.D)(folder, [...present, ...(committed ?? []).filter(({ path }) => missing.has(path))]);
        },
        async find(path) {
            const present = attempt(() => (isBehindLink(dir, path) ? undefined : fileAt(dir, Buffer.from(path))));
            return present ?? ((await leftOut()).has(path) ? head.find(path) : undefined);
        },
    };
}
/** The files that git tracks, as they are in the folder. `undefined` if the folder is in no checkout. */
async function trackedFiles(dir) {
    const index = await readIndex(dir);
    if (!index)
        return undefined;
    const present = attempt(() => index.flatMap(({ name }) => fileAt(dir, name) ?? []));
    const missing = pathsNotIn(dir, index.flatMap(({ name, isLeftOut }) => (isLeftOut ? [name] : [])));
    const committed = missing.size > 0 ? await gitSnapshot(dir, 'HEAD').list('') : undefined;
    return [...present, ...(committed ?? []).filter(({ path }) => missing.has(path))];
}
function pathsNotIn(dir, names) {
    return new Set(attempt(() => names.filter((name) => !statsOf(dir, name))).map(String));
}
/** Names stay bytes on the way to the disk, since one that is not UTF-8 would not be found again from its text. */
function walk(dir, name) {
    const stats = statsOf(dir, name);
    if (!stats?.isDirectory())
        return [fileAt(dir, name, stats) ?? []].flat();
    return (0,external_node_fs_namespaceObject.readdirSync)(placeOf(dir, name), 'buffer')
        .filter((child) => !child.equals(gitsOwn))
        .sort((left, right) => left.compare(right))
        .flatMap((child) => walk(dir, name.length > 0 ? Buffer.concat([name, slash, child]) : child));
}
function fileAt(dir, name, stats = statsOf(dir, name)) {
    if (!stats?.isFile() && !stats?.isSymbolicLink())
        return undefined;
    const place = placeOf(dir, name);
    const read = () => attempt(() => (stats.isFile() ? (0,external_node_fs_namespaceObject.readFileSync)(place) : (0,external_node_fs_namespaceObject.readlinkSync)(place, 'buffer')));
    return { path: name.toString(), size: stats.size, read: () => Promise.resolve().then(read) };
}
/** Git, and so the server, never looks through a link to a folder. */
function isBehindLink(dir, path) {
    const parents = [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
    return parents.some((parent) => statsOf(dir, Buffer.from(parent))?.isSymbolicLink());
}
function placeOf(dir, name) {
    return Buffer.concat([Buffer.from(dir), slash, name]);
}
function statsOf(dir, name) {
    try {
        return (0,external_node_fs_namespaceObject.lstatSync)(placeOf(dir, name), { throwIfNoEntry: false });
    }
    catch (error) {
        if ((0,errors/* messageOf */.bD)(error).startsWith('ENOTDIR'))
            return undefined;
        throw error;
    }
}
function attempt(read) {
    try {
        return read();
    }
    catch (error) {
        throw new errors/* CouldNotCheck */.xy(`${(0,errors/* messageOf */.bD)(error)}. Make it readable, then run again.`);
    }
}

// EXTERNAL MODULE: ../../packages/core/src/read/sources/workflow-files.ts
var workflow_files = __nccwpck_require__(4979);
// EXTERNAL MODULE: ../../packages/core/src/read/gitea/commits.ts
var commits = __nccwpck_require__(9448);
// EXTERNAL MODULE: ../../packages/core/src/read/sources/api-snapshot.ts + 6 modules
var api_snapshot = __nccwpck_require__(5284);
;// CONCATENATED MODULE: ../../packages/core/src/read/subject/commit-reader.ts







const fullId = /^([0-9a-f]{40}|[0-9a-f]{64})$/;
/** Reads commits from the checkout where it holds them, else through the API. */
class CommitReader {
    dir;
    repo;
    isInJob;
    local = (0,once/* oncePerKey */.G5)(async (ref) => (this.dir ? resolveCommit(this.dir, ref) : undefined));
    fromGit = (0,once/* oncePerKey */.G5)((commit) => ({ ...git_snapshot_gitSnapshot(this.dir ?? '.', commit), commit }));
    fromApi = (0,once/* once */.Oo)(async () => {
        const repo = await this.repo();
        return repo && { repo, open: (0,api_snapshot/* apiSnapshots */.U)(repo) };
    });
    constructor(dir, repo, isInJob = false) {
        this.dir = dir;
        this.repo = repo;
        this.isInJob = isInJob;
    }
    open = (0,once/* oncePerKey */.G5)(async (ref) => {
        const local = await this.openLocal(ref);
        if (local)
            return local;
        const api = await this.fromApi();
        // The server's `HEAD` is its default branch, and its `topic` may lack commits that are here.
        const meansCheckout = !fullId.test(ref) && (/^(HEAD\b|@)/.test(ref) || !this.isInJob);
        if (this.dir && (!api || meansCheckout))
            await requireOpenCheckout(this.dir);
        if (!api || ref.startsWith('-'))
            throw await this.whyNotLocal(ref);
        const commit = fullId.test(ref) ? ref : (await (0,commits/* getCommit */.kO)(api.repo, ref.replace(/^origin\//, ''))).sha;
        return { ...api.open(commit), commit };
    });
    /** A branch as the checkout knows it: a fresh clone has only `origin/<name>`. */
    async openLocal(ref) {
        const commit = (await this.local(ref)) ?? (fullId.test(ref) ? undefined : await this.local(`origin/${ref}`));
        return commit === undefined ? undefined : this.fromGit(commit);
    }
    /** `known` is the server's answer, for where the checkout cannot tell. */
    async mergeBase(base, head, known) {
        const local = this.dir && (await askGit(this.dir, ['merge-base', base, head]));
        // In a shallow checkout git may find an older common commit than the true one.
        if (local && !(known && known !== local && (await this.isShallow())))
            return this.fromGit(local);
        if (known)
            return this.open(known);
        const api = await this.fromApi();
        if (api)
            return this.open(await (0,commits/* findMergeBase */.fe)(api.repo, base, head));
        throw new errors/* CouldNotCheck */.xy(`The checkout shows no common ancestor of ${base} and ${head}. Fetch its whole history, or name a server.`);
    }
    async message({ commit }) {
        const local = this.dir && (await askGit(this.dir, ['log', '-1', '--format=%B', commit, '--']));
        const api = local === undefined ? await this.fromApi() : undefined;
        return api ? (await (0,commits/* getCommit */.kO)(api.repo, commit)).message : (local ?? '');
    }
    async whyNotLocal(ref) {
        const dir = this.dir ?? '.';
        const otherwise = 'or name a server to read it from.';
        if ((await askGit(dir, ['--version'])) === undefined) {
            return new errors/* CouldNotCheck */.xy(`"${ref}" cannot be read, since git cannot be run. Install git, ${otherwise}`);
        }
        try {
            await git(dir, ['rev-parse', '--git-dir']);
        }
        catch (error) {
            return new errors/* UsageError */.eb(`"${ref}" cannot be read. Name a git checkout, ${otherwise}\n${(0,errors/* messageOf */.bD)(error)}`);
        }
        return new errors/* UsageError */.eb(`"${ref}" is not a commit in ${dir}. Check the name, fetch it, ${otherwise}`);
    }
    async isShallow() {
        return (await askGit(this.dir ?? '.', ['rev-parse', '--is-shallow-repository'])) === 'true';
    }
}

;// CONCATENATED MODULE: ../../packages/core/src/read/subject/revisions.ts








/** Which files a gate looks at. */
class Revisions {
    subject;
    commits;
    constructor(subject) {
        this.subject = subject;
        this.commits = new CommitReader(subject.settings.dir, () => subject.repo(), subject.settings.job !== undefined);
    }
    /** The tip that the change goes into; `undefined` where neither `--base` nor a pull request names a change. */
    target = (0,once/* once */.Oo)(async () => {
        const ref = this.subject.settings.base ?? (await this.subject.pull())?.base.sha;
        return ref === undefined ? undefined : this.commits.open(ref);
    });
    /** The files under judgement: the named commit's, the event's, or the folder's. */
    files = (0,once/* once */.Oo)(async () => {
        const { base, job, dir } = this.subject.settings;
        const named = await this.namedHead();
        if (named !== undefined || base !== undefined)
            return this.commits.open(named ?? 'HEAD');
        if (job?.sha)
            return this.commits.open(job.sha);
        if (dir !== undefined && isBareRepository(dir))
            return this.commits.open('HEAD');
        const folder = dir === undefined ? undefined : folderSnapshot(dir);
        if (folder && (await this.standsForRepo(folder)))
            return folder;
        return this.commits.open((await this.subject.serverBranch()).tip);
    });
    /** For a gate that judges a change. In a terminal with nothing named, it is `HEAD` against the protected branch. */
    change = (0,once/* once */.Oo)(async () => {
        const { job } = this.subject.settings;
        const [head, target, known] = await Promise.all([
            this.namedHead().then((named) => this.commits.open(named ?? job?.sha ?? 'HEAD')),
            this.target().then((named) => named ?? this.branchTip()),
            this.mergeBaseOfPull(),
        ]);
        return { head, target, base: await this.commits.mergeBase(target.commit, head.commit, known) };
    });
    /** The protected branch's tip: the server's, else the checkout's. */
    async branchTip() {
        if (await this.subject.gitea())
            return this.commits.open((await this.subject.serverBranch()).tip);
        const branch = await this.subject.branch();
        const tip = (await this.commits.openLocal(`origin/${branch}`)) ?? (await this.commits.openLocal(branch));
        if (!tip && this.subject.settings.dir)
            await requireOpenCheckout(this.subject.settings.dir);
        if (!tip)
            throw new errors/* UsageError */.eb(`There is no branch ${branch} here to compare with. Name the target with --base.`);
        return tip;
    }
    async namedHead() {
        return this.subject.settings.head ?? (await this.subject.pull())?.head.sha;
    }
    /** Up to 1.25.2 an event's merge base is from before the push, so the server's present one is preferred. */
    async mergeBaseOfPull() {
        const { base, head } = this.subject.settings;
        if (base !== undefined || head !== undefined)
            return undefined;
        const [pull, current] = await Promise.all([this.subject.pull(), this.subject.currentPull()]);
        return (current?.head.sha === pull?.head.sha ? current : pull)?.merge_base || undefined;
    }
    /** `--repo` can name a repository of which the folder is no checkout. */
    async standsForRepo(folder) {
        const { repo, workflowsDir } = this.subject.settings;
        if (repo === undefined || !(await this.subject.gitea()))
            return true;
        const nameOf = (fullName) => fullName.split('/')[1]?.toLowerCase();
        const origin = await this.subject.origin();
        if (origin)
            return nameOf(origin.repo) === nameOf(repo);
        return (await (0,workflow_files/* findWorkflowFiles */.S)(folder, { readsForgejoFolder: true }, workflowsDir)).folder !== undefined;
    }
}

;// CONCATENATED MODULE: ../../packages/core/src/read/subject/subject.ts














/** What a gate judges: a repository, its server, a protected branch, perhaps a change. Each fact is read once, on demand. */
class Subject {
    settings;
    knownServer;
    revisions;
    parts = new Map();
    constructor(settings, knownServer) {
        this.settings = settings;
        this.knownServer = knownServer;
        this.revisions = new Revisions(this);
    }
    origin = (0,once/* once */.Oo)(async () => (this.settings.dir ? originOf(this.settings.dir) : undefined));
    server = (0,once/* readOnce */.WY)(async () => this.knownServer ? { gitea: this.knownServer } : findServer(this.settings, this.origin));
    /** `undefined` offline. */
    async gitea() {
        return (await this.server()).gitea;
    }
    /** `undefined` offline. */
    repo = (0,once/* once */.Oo)(async () => {
        const gitea = await this.gitea();
        if (!gitea)
            return undefined;
        const name = this.settings.repo ?? (await this.origin())?.repo;
        if (!name)
            throw new errors/* UsageError */.eb('Which repository? Name it with --repo owner/name or REPO.');
        return gitea.repo(name);
    });
    /** For a gate that cannot work offline. */
    async requireGitea() {
        return (await this.gitea()) ?? needsServer();
    }
    async requireRepo() {
        return (await this.repo()) ?? needsServer();
    }
    /** The repository's settings on the server. */
    repository = (0,once/* once */.Oo)(async () => (0,repositories/* getRepository */.TM)(await this.requireRepo()));
    /** The named pull request, or the event's as it stood at the event. */
    pull = (0,once/* once */.Oo)(async () => {
        const { job } = this.settings;
        const number = this.settings.pull ?? job?.pullNumber;
        if (number === undefined)
            return undefined;
        if (job?.pull?.number === number)
            return job.pull;
        return (0,pulls/* getPull */.Cs)(await this.requireRepo(), number);
    });
    /** The pull request as it stands now. From 1.26 a fork's job may not read it, and gets the event's. */
    currentPull = (0,once/* once */.Oo)(async () => {
        const [pull, repo] = await Promise.all([this.pull(), this.repo()]);
        if (!pull || !repo || pull !== this.settings.job?.pull)
            return pull;
        return (await (0,refusal/* unlessRefused */.J0)([403, 404], (0,pulls/* getPull */.Cs)(repo, pull.number))) ?? pull;
    });
    /** The protected branch's name. */
    branch = (0,once/* once */.Oo)(async () => {
        const { branch, fallbackBranch } = this.settings;
        return branch ?? (await this.pull())?.base.ref ?? fallbackBranch ?? this.defaultBranch();
    });
    defaultBranch = (0,once/* once */.Oo)(async () => {
        const { job, dir } = this.settings;
        if (job?.defaultBranch)
            return job.defaultBranch;
        if (await this.repo())
            return (await this.repository()).default_branch;
        const head = dir && (await askGit(dir, ['symbolic-ref', '--quiet', 'refs/remotes/origin/HEAD']));
        return head?.replace('refs/remotes/origin/', '') || 'main';
    });
    /** The protected branch as the server has it. */
    serverBranch = (0,once/* once */.Oo)(async () => getBranch(await this.requireRepo(), await this.branch()));
    /** `undefined` when nothing tells: offline, with no patterns in the flags or the config. */
    protection = (0,once/* once */.Oo)(async () => {
        const { require } = this.settings;
        if (require.length === 0 && (await this.gitea()))
            return (await this.serverBranch()).protection;
        const patterns = require.length > 0 ? require : (await this.config()).value.required;
        return patterns && { protected: true, checksEnabled: true, patterns };
    });
    /** From the target branch where there is a change, so that the change cannot loosen the rules it is judged by. */
    config = (0,once/* readOnce */.WY)(async () => loadConfig((await this.revisions.target()) ?? (await this.revisions.files())));
    release = (0,once/* readOnce */.WY)(async () => {
        const version = await this.findVersion();
        const { runnerVersion, runnerLabels } = this.settings;
        return { version, ...(0,profile_profile/* resolveProfile */.m)(version.giteaVersion, { version: runnerVersion, labels: runnerLabels }) };
    });
    /** The server's profile. It leaves out what the config says about the runners, so that it needs no config. */
    async profile() {
        return (await this.release()).profile;
    }
    /** What the flags say about the runners, else what the config says. */
    async runnerChoice() {
        const { value } = await this.config();
        return {
            version: this.settings.runnerVersion ?? value['runner-version'],
            labels: this.settings.runnerLabels ?? [value['runner-label'] ?? [], value['runner-labels'] ?? []].flat(),
        };
    }
    /** The profile for whatever looks at `profile.runner`. */
    profileWithRunner = (0,once/* once */.Oo)(async () => {
        const [profile, choice] = await Promise.all([this.profile(), this.runnerChoice()]);
        const withRunner = (0,profile_profile/* resolveProfile */.m)(profile.version, choice).profile;
        // Workflows are parsed once for each profile, so an equal one must be the same object.
        return (0,external_node_util_.isDeepStrictEqual)(withRunner.runner, profile.runner) ? profile : withRunner;
    });
    async pedantic() {
        return this.settings.pedantic || ((await this.config()).value.pedantic ?? false);
    }
    /** What a report says about the server and the release, as far as they were asked for. */
    account() {
        const { version, note, profile } = this.release.known() ?? {};
        const unknownVersion = note ? { rule: 'unknown-gitea-version', severity: 'note', message: note } : [];
        const release = profile && { server: profile.title, evidence: profile.evidence };
        return { ...version, ...release, caveats: [this.server.known()?.caveat ?? [], unknownVersion].flat() };
    }
    /** This subject's one instance of a reader that only some gates need, and that the others therefore do not bundle. */
    part(Kind) {
        if (!this.parts.has(Kind))
            this.parts.set(Kind, new Kind(this));
        return this.parts.get(Kind);
    }
    /** Another repository of the same server, read through the API alone. */
    async sibling(repo, branch) {
        const { giteaVersion, runnerVersion, runnerLabels, pedantic, require, workflowsDir } = this.settings;
        return new Subject({ offline: false, repo, branch, giteaVersion, runnerVersion, runnerLabels, pedantic, require, workflowsDir }, await this.requireGitea());
    }
    async findVersion() {
        if (this.settings.giteaVersion)
            return { giteaVersion: this.settings.giteaVersion, giteaVersionSource: 'flag' };
        const gitea = await this.gitea();
        if (gitea)
            return { giteaVersion: await gitea.version(), giteaVersionSource: 'server' };
        const configured = (await this.config()).value['gitea-version']?.toString();
        return { giteaVersion: configured ?? releases/* newestVersion */.Rg, giteaVersionSource: configured ? 'config' : 'default' };
    }
}
function needsServer() {
    throw new errors/* UsageError */.eb('This needs a server: name it with --server-url or GITEA_HOST, and leave out --offline.');
}

;// CONCATENATED MODULE: ../../packages/core/src/tell/redact.ts
/** A copy in which no text holds the secret: a server may echo the token in its own words. */
function redacted(value, secret) {
    // Masking a very short one would garble ordinary words, and Gitea's have 40 characters.
    if (secret === undefined || secret.length < 8)
        return value;
    const mask = (_key, part) => typeof part === 'string' ? part.replaceAll(secret, '***') : part;
    return JSON.parse(JSON.stringify(value, mask));
}

// EXTERNAL MODULE: ../../packages/core/src/gate/inputs.ts
var gate_inputs = __nccwpck_require__(1367);
;// CONCATENATED MODULE: ../../packages/core/src/gate/shared-inputs.ts



function giteaVersion(options) {
    return (0,gate_inputs/* value */.Uq)({ placeholder: 'X.Y.Z', ...options }, 'a release such as 1.24.7', (given) => (0,release_numbers/* isVersion */.lF)(given) ? given : undefined);
}
/** Every gate accepts all of these, and lists those that it reads. */
const sharedInputs = {
    'server-url': (0,gate_inputs/* text */.Qq)({
        about: "The Gitea server, as a URL or a host. Default: the job's, or that of the `origin` remote.",
        placeholder: 'URL',
        variables: ['GITEA_HOST'],
        aliases: ['gitea-host'],
    }),
    repo: (0,gate_inputs/* text */.Qq)({
        about: "The repository. Default: the job's, or that of the `origin` remote.",
        placeholder: 'OWNER/NAME',
        variables: ['REPO'],
    }),
    owner: (0,gate_inputs/* text */.Qq)({ about: 'The owner, if `--repo` gives only the name.', placeholder: 'NAME', only: 'terminal' }),
    token: (0,gate_inputs/* text */.Qq)({
        about: 'An access token. It is sent only to the server that you name.',
        placeholder: 'TOKEN',
        variables: ['GITEA_TOKEN'],
        actionDefault: '${{ github.token }}',
    }),
    branch: (0,gate_inputs/* text */.Qq)({
        about: "The protected branch. Default: the pull request's target, else the default branch.",
        placeholder: 'NAME',
        variables: ['BRANCH', 'BASE_REF', 'WATCH_BRANCH'],
    }),
    base: (0,gate_inputs/* text */.Qq)({
        about: "The commit that the change goes into. Default: the pull request's.",
        placeholder: 'REF',
        variables: ['BASE_SHA'],
    }),
    head: (0,gate_inputs/* text */.Qq)({
        about: "The commit to read. Default: the pull request's, or the event's.",
        placeholder: 'REF',
        variables: ['HEAD_SHA'],
    }),
    pull: (0,gate_inputs/* count */.U9)({ about: "The pull request's number. Default: the event's.", aliases: ['pr'] }),
    title: (0,gate_inputs/* text */.Qq)({ about: "The pull request's title, which may contain `[skip ci]`." }),
    'workflows-dir': (0,gate_inputs/* text */.Qq)({
        about: 'The folder of the workflows. Default: as Gitea finds it.',
        placeholder: 'DIR',
        variables: ['WORKFLOWS_DIR'],
    }),
    'gitea-version': giteaVersion({
        about: "The release to judge for. Default: the server's, else the config's, else the newest.",
    }),
    'runner-version': (0,gate_inputs/* value */.Uq)({
        about: "The runners' release. Default: the config's, else the usual runner of the server's release.",
        placeholder: 'X.Y.Z',
    }, 'a release such as 0.2.12', (given) => ((0,release_numbers/* isVersion */.lF)(given) ? given : undefined)),
    'runner-label': (0,gate_inputs/* list */.p_)({
        about: "A label that a runner has. Name all of them. Default: the config's.",
        placeholder: 'LABEL',
        words: true,
    }),
    pedantic: (0,gate_inputs/* flag */.Jt)({ about: 'Also report findings about policy and style, and fail for a pattern that is undecided.' }),
    require: (0,gate_inputs/* list */.p_)({
        about: "A required pattern. Default: the branch's, else the config's.",
        placeholder: 'PATTERN',
    }),
    offline: (0,gate_inputs/* flag */.Jt)({ about: 'Make no request: the version and the patterns come from inputs or the config.' }),
    format: (0,gate_inputs/* choice */.Yq)({ about: "The report's format.", of: formats, default: 'text' }),
    verbose: (0,gate_inputs/* flag */.Jt)({ about: 'Print every note in full.' }),
    'dry-run': (0,gate_inputs/* flag */.Jt)({ about: 'Write nothing, and do not fail for findings.' }),
    'on-unverified': (0,gate_inputs/* choice */.Yq)({
        about: 'Whether a check that could not be made fails the run.',
        of: ['fail', 'warn'],
        default: 'fail',
    }),
};
const groups = {
    server: ['server-url', 'repo', 'token'],
    change: ['base', 'head', 'pull'],
    workflows: ['workflows-dir', 'gitea-version'],
    runner: ['runner-version', 'runner-label'],
};
/** The shared inputs that a gate's docs show, in their usual order. */
function sharedInputsFor(reads) {
    const grouped = groups;
    const names = new Set([
        ...reads.flatMap((name) => grouped[name] ?? [name]),
        'format',
        'verbose',
        'dry-run',
        'on-unverified',
    ]);
    const all = Object.entries(sharedInputs);
    return all.filter(([name]) => names.has(name));
}

;// CONCATENATED MODULE: ../../packages/core/src/gate/settings-from.ts





function settingsFrom(shared, { dir, env, job, source, findsRoot }) {
    if (dir !== undefined && !((0,external_node_fs_namespaceObject.existsSync)(dir) && (0,external_node_fs_namespaceObject.statSync)(dir).isDirectory())) {
        throw new errors/* UsageError */.eb(`${dir} is not a folder. Name the root of a repository.`);
    }
    if (/[^ -~]/.test(shared.token ?? '') && !shared.offline) {
        throw new errors/* UsageError */.eb('The token contains a line break or a character that no token has. Copy it again.');
    }
    const start = (0,external_node_path_.resolve)(dir ?? job?.workspace ?? '.');
    const root = findsRoot && !job ? repositoryRoot(start, shared['workflows-dir']) : start;
    const serverUrl = shared['server-url'] ?? job?.serverUrl;
    const repo = shared.owner && shared.repo?.includes('/') === false ? `${shared.owner}/${shared.repo}` : shared.repo;
    const isVariable = (name) => sharedInputs[name].variables?.includes(source(name, sharedInputs[name]).as) ?? false;
    // A variable that is left over in the shell must not stand in for a commit of the named pull request.
    const commit = (name) => shared.pull !== undefined && isVariable(name) ? undefined : shared[name];
    return {
        dir: root,
        serverUrl: serverUrl && serverUrlOf(serverUrl),
        repo: repo ?? job?.repo,
        token: shared.token,
        offline: shared.offline,
        [isVariable('branch') ? 'fallbackBranch' : 'branch']: shared.branch?.replace(/^refs\/heads\//, ''),
        base: commit('base'),
        head: commit('head'),
        pull: shared.pull,
        title: shared.title,
        workflowsDir: shared['workflows-dir'] && folderInside(root, shared['workflows-dir']),
        giteaVersion: shared['gitea-version'],
        runnerVersion: shared['runner-version'],
        runnerLabels: shared['runner-label'].length > 0 ? shared['runner-label'] : undefined,
        pedantic: shared.pedantic,
        verbose: shared.verbose,
        require: shared.require,
        silenceSeconds: secondsIn(env, 'GATES_REQUEST_TIMEOUT') || undefined,
        firstRetrySeconds: secondsIn(env, 'GATES_RETRY_DELAY'),
        job: repo === undefined || repo.toLowerCase() === job?.repo?.toLowerCase() ? job : undefined,
    };
}
/** A host or a URL, as the server's address without a trailing slash. */
function serverUrlOf(given) {
    const written = given.includes('://') ? given : `https://${given}`;
    const url = URL.canParse(written) ? new URL(written) : undefined;
    if (url?.username)
        throw new errors/* UsageError */.eb("The server's address contains a user name or a password. Remove it, and give a token instead.");
    if (!url || !['http:', 'https:'].includes(url.protocol)) {
        throw new errors/* UsageError */.eb(`"${given}" is not a server's address: write it as https://gitea.example.com.`);
    }
    return url.origin + url.pathname.replace(/\/+$/, '').replace(/\/api\/v1$/, '');
}
function folderInside(root, given) {
    const folder = external_node_path_.posix.join(((0,external_node_path_.isAbsolute)(given) ? (0,external_node_path_.relative)(root, given) : given).replaceAll('\\', '/'), '.');
    if (folder.split('/')[0] === '..')
        throw new errors/* UsageError */.eb(`The workflows folder ${given} lies outside ${root}.`);
    return folder === '.' ? '' : folder;
}
function secondsIn(env, variable) {
    const given = env[variable]?.trim();
    if (!given)
        return undefined;
    if (!/^\d{1,4}(\.\d+)?$/.test(given))
        throw new errors/* UsageError */.eb(`${variable} must be a number of seconds, not "${given}".`);
    return Number(given);
}

;// CONCATENATED MODULE: ../../packages/core/src/gate/run-gate.ts












const exitCodes = { pass: 0, fail: 1, usage: 2, unverified: 3 };
/** Runs a gate to its report and exit code. It never throws: whatever goes wrong is a verdict of its own. */
async function runGate(gate, { source, env, dir, readJob, progress }) {
    const given = (name) => source(name, sharedInputs[name]).given.at(-1)?.trim();
    const format = formats.find((known) => known === given('format')?.toLowerCase()) ?? 'text';
    let shared;
    let subject;
    let outcome;
    let error;
    try {
        shared = (0,gate_inputs/* parseInputs */.TL)(sharedInputs, source);
        const inputs = (0,gate_inputs/* parseInputs */.TL)(gate.inputs, source);
        const job = readJob?.();
        const findsRoot = gate.reads.includes('workflows') || gate.reads.includes('change');
        subject = new Subject(settingsFrom(shared, { dir, env, job, source, findsRoot }));
        const clock = { now: () => new Date(), sleep: promises_namespaceObject.setTimeout };
        outcome = await gate.run({
            inputs,
            subject,
            job,
            dryRun: shared['dry-run'],
            clock,
            progress: progress ?? (() => { }),
        });
    }
    catch (thrown) {
        error = thrown instanceof errors/* UsageError */.eb ? thrown.message : undefined;
        const unverified = error === undefined ? [reasonOf(thrown)] : [];
        outcome = { findings: [], checked: {}, summary: 'The check could not be finished', unverified };
    }
    const account = subject?.account();
    const caveats = uniqueBy([...(account?.caveats ?? []), ...(outcome.caveats ?? [])], keyOf);
    const findings = withLevels([...outcome.findings, ...caveats], subject?.config.known()?.value.rules);
    const report = {
        ...account,
        ...outcome,
        gate: gate.name,
        unverified: unverifiedOf(outcome),
        findings,
        caveats,
        foldsNotes: outcome.foldsNotes && !shared?.verbose,
        verdict: error === undefined ? verdictOf({ ...outcome, findings }) : 'unverified',
        error,
    };
    return {
        report: redacted(report, given('token')),
        format,
        exitCode: exitCodeOf(report, shared, readJob !== undefined),
    };
}
function exitCodeOf(report, shared, asAction) {
    if (report.error !== undefined)
        return exitCodes.usage;
    const excused = shared?.['dry-run'] || (asAction && report.verdictPosted);
    if (report.verdict === 'fail' && !excused)
        return exitCodes.fail;
    return report.unverified?.length && shared?.['on-unverified'] !== 'warn' ? exitCodes.unverified : exitCodes.pass;
}
function reasonOf(thrown) {
    if (thrown instanceof errors/* CouldNotCheck */.xy)
        return thrown.message;
    return (0,errors/* describeBug */.WP)(thrown);
}

;// CONCATENATED MODULE: ../../packages/core/src/gate/exit.ts



let failure;
function noteFailure(error) {
    // A reader such as `head` may close the pipe early. It has all that it wants.
    if (error?.code !== 'EPIPE' && error?.code !== 'ERR_STREAM_DESTROYED')
        failure ??= error ?? undefined;
}
/** Call this before anything is printed, so that `exitWhenPrinted` knows whether all of it came out. */
function watchOutput() {
    const stdout = process.stdout;
    stdout.on('error', noteFailure);
    process.stderr.on('error', () => undefined);
    if (stdout instanceof external_node_net_.Socket)
        return;
    // Where a file takes only a part of a write, Node drops the rest without an error.
    stdout._write = (chunk, _encoding, done) => {
        try {
            (0,external_node_fs_namespaceObject.writeFileSync)(process.stdout.fd, chunk);
        }
        catch (error) {
            noteFailure(error);
        }
        done();
    };
}
/** Ends the process once its output is out. Requests that are still running after a failure would otherwise hold it open. */
function exitWhenPrinted(exitCode) {
    process.exitCode = exitCode;
    process.stdout.write('', (error) => {
        noteFailure(error);
        if (failure && exitCode === exitCodes.pass)
            process.exitCode = exitCodes.unverified;
        const complaint = failure &&
            `The output is not complete, because it could not be written: ${failure.message}. Free some disk space, then run again.\n`;
        process.stderr.write(complaint ?? '', () => process.exit());
    });
}

;// CONCATENATED MODULE: ../../packages/core/src/gate/fit-output.ts


/** Runner 0.2.12 reads outputs in lines of under 64 KiB. A longer line fails the job, and loses every output. */
const lineBytes = 64 * 1024 - 2;
/** Written as an escape, a character takes six bytes. */
const cutTo = 10_000;
const fits = (line) => Buffer.byteLength(line) <= lineBytes;
function parsed(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/**
 * An output that every runner can read. Long JSON is spread over lines, and keeps its value.
 * Only a single text that is too long for a line is cut, and `isCut` says so.
 */
function fitOutput(output) {
    let isCut = false;
    const cut = (text) => {
        isCut = true;
        return (0,wording/* shortened */.vI)(text, cutTo);
    };
    const lines = output.split('\n');
    if (lines.every(fits))
        return { text: output, isCut };
    if (parsed(output) === undefined)
        return { text: lines.map((line) => (fits(line) ? line : cut(line))).join('\n'), isCut };
    // The margin is for the indentation and the key before the text.
    const keep = (key, value) => typeof value !== 'string' || fits(' '.repeat(100) + (0,inert_text/* inertJson */.nl)([key, value])) ? value : cut(value);
    return { text: (0,inert_text/* inertJson */.nl)(JSON.parse(output, keep), 1), isCut };
}

;// CONCATENATED MODULE: ../../packages/core/src/gate/run-as-action.ts











const fromRunner = (name, input) => {
    const given = input.only === 'terminal' ? '' : getInput(name);
    const entries = input.kind === 'list' ? given.split('\n').map((entry) => entry.trim()) : [given];
    return { given: entries.filter(Boolean), as: `The input "${name}"` };
};
/** An action's whole `main`. */
async function runAsAction(gate) {
    const { env } = process;
    watchOutput();
    const { report, format, exitCode } = await runGate(gate, {
        source: fromRunner,
        env,
        readJob: () => readRunningJob(env),
    });
    // The log carries everything, since most Gitea releases show neither annotations nor summaries.
    info(render(report, format));
    if (format === 'text')
        annotate(report, exitCode !== 0);
    try {
        const outputs = { ...report.outputs, verdict: report.verdict, report: (0,inert_text/* inertJson */.nl)(toJson(report)) };
        if (env.GITHUB_OUTPUT)
            for (const [name, output] of Object.entries(outputs))
                run_as_action_setOutput(name, output);
        if (env.GITHUB_STEP_SUMMARY)
            (0,external_node_fs_namespaceObject.appendFileSync)(env.GITHUB_STEP_SUMMARY, `${render(report, 'markdown')}\n`);
    }
    catch (error) {
        warning((0,inert_text/* inertLine */.Fq)(`The outputs or the summary could not be written: ${(0,errors/* messageOf */.bD)(error)}`));
    }
    exitWhenPrinted(exitCode);
}
function run_as_action_setOutput(name, output) {
    const { text, isCut } = fitOutput(output);
    setOutput(name, text);
    if (isCut)
        warning(`A text in the output \`${name}\` was cut, since some runners cannot read a line of 64 KiB.`);
}
/** A job that succeeds gets no `::error::` line, which would read as a masked failure. */
function annotate(report, fails) {
    const worst = fails ? error : warning;
    const annotation = ({ severity, rule, message, file, line }) => {
        const emit = { error: worst, warning: warning, note: notice }[severity];
        emit((0,inert_text/* inertLine */.Fq)(message), { title: (0,inert_text/* inertLine */.Fq)(rule), file: file && (0,inert_text/* inertLine */.Fq)(file), startLine: line });
    };
    shownFindings(report).forEach(annotation);
    for (const reason of report.unverified ?? [])
        worst((0,inert_text/* inertLine */.Fq)(reason), { title: 'could not check' });
    if (report.error !== undefined)
        error((0,inert_text/* inertLine */.Fq)(report.error), { title: 'wrong usage' });
}


/***/ }),

/***/ 794:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Pd: () => (/* binding */ trimSpace),
/* harmony export */   Xo: () => (/* binding */ compareBytes),
/* harmony export */   a5: () => (/* binding */ printFloat)
/* harmony export */ });
// Gitea is written in Go, so the names that it posts are ordered, trimmed and printed in Go's way.
function compareBytes(left, right) {
    return Buffer.compare(Buffer.from(left), Buffer.from(right));
}
/** Go's blanks differ from JavaScript's in two characters: the next-line mark is one, the byte-order mark is not. */
function trimSpace(text) {
    const isSpace = (index) => /\p{White_Space}/u.test(text.charAt(index));
    let [start, end] = [0, text.length];
    while (start < end && isSpace(start))
        start++;
    while (end > start && isSpace(end - 1))
        end--;
    return text.slice(start, end);
}
/** Go's `%g`: plain digits, but an exponent of two digits or more for the very small and from `10 ** plainDigits`. */
function printFloat(value, plainDigits) {
    if (Object.is(value, -0))
        return '-0';
    const [mantissa, power] = value.toExponential().split('e');
    const exponent = Number(power);
    if (power === undefined || (exponent >= -4 && exponent < plainDigits))
        return String(value);
    return `${mantissa}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}


/***/ }),

/***/ 136:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  m: () => (/* binding */ resolveProfile)
});

// EXTERNAL MODULE: ../../packages/core/src/model/profile/release-numbers.ts
var release_numbers = __nccwpck_require__(4952);
;// CONCATENATED MODULE: ../../packages/core/src/model/profile/fact.ts

function isWithin(release, { from, before }) {
    return ((from === undefined || (0,release_numbers/* compareReleases */.c0)(release, from) >= 0) &&
        (before === undefined || (0,release_numbers/* compareReleases */.c0)(release, before) < 0));
}
/** Where a fact holds in Forgejo. `forkedAt` is the release of Gitea, or of its runner, that Forgejo's started from. */
function forgejoSpans(fact, forkedAt) {
    const spans = fact.forgejo ?? (fact.gitea !== false && isWithin(forkedAt, fact));
    if (typeof spans !== 'boolean')
        return spans;
    return spans ? [{}] : [];
}
function giteaSpans({ gitea, from, before }) {
    return gitea === false ? [] : [{ from, before }];
}
/** Whether each fact holds in a release. */
function factsIn(facts, { product, release }, forkedAt) {
    const holding = Object.entries(facts).map(([name, fact]) => {
        const spans = product === 'Gitea' ? giteaSpans(fact) : forgejoSpans(fact, forkedAt);
        return [name, spans.some((span) => isWithin(release, span))];
    });
    return Object.fromEntries(holding);
}
/** The facts of which no source tells whether they hold in a release. */
function unknownIn(facts, { product, release }) {
    return Object.entries(facts).flatMap(([name, { unknown }]) => {
        const span = product === 'Gitea' ? unknown?.gitea : unknown?.forgejo;
        return span && isWithin(release, span) ? [name] : [];
    });
}

// EXTERNAL MODULE: ../../packages/core/src/model/profile/releases.ts
var releases = __nccwpck_require__(2922);
;// CONCATENATED MODULE: ../../packages/core/src/model/profile/facts/runner.ts
/** What differs between releases of the runner. Here `from` and `before` are the runner's own versions. */
const runnerFacts = {
    unquotedWordInIfCrashes: {
        before: '3.3.0',
        forgejo: false,
        evidence: 'recorded',
        about: "A job's `if` with an unquoted word crashes the runner, with every job on it.",
    },
    expandsNeedsStar: {
        from: '6.0.0',
        unknown: { gitea: { from: '3.4.0' }, forgejo: { from: '12.2.0' } },
        evidence: 'read',
        about: '`needs.*.result` lists the results; before, it is empty.',
    },
    invalidIfSkipsJob: {
        from: '4.0.0',
        evidence: 'read',
        about: 'A job whose `if` cannot be evaluated is skipped, and so passes.',
    },
    needsRunsOn: { from: '5.0.0', evidence: 'read', about: 'A job without `runs-on` fails.' },
    needsNewerServer: { from: '6.0.0', evidence: 'read', about: 'The runner needs Gitea 1.26.2 or later.' },
};

;// CONCATENATED MODULE: ../../packages/core/src/model/profile/runner-profile.ts



/** Of the runners that we know, this one is the nearest to where Forgejo's started. */
const forgejoRunnerForkedAt = '0.2.12';
function resolveRunner(server, choice) {
    const version = choice.version ?? usualRunner(server);
    const { major = 0, minor = 0, patch = 0 } = (0,release_numbers/* splitVersion */.$J)(version) ?? {};
    const runner = { product: server.product, release: `${major}.${minor}.${patch}` };
    return {
        ...factsIn(runnerFacts, runner, forgejoRunnerForkedAt),
        version,
        assumed: choice.version === undefined,
        labels: choice.labels?.length ? choice.labels.map(labelName) : undefined,
        unknown: unknownIn(runnerFacts, runner),
    };
}
function usualRunner({ product, release }) {
    if (product === 'Forgejo')
        return '12.1';
    return (0,release_numbers/* compareReleases */.c0)(release, '1.26.0') < 0 ? '0.2.12' : '3.3';
}
/** A runner's own config writes a label as `ubuntu-latest:docker://node:20`, and jobs ask for the first part. */
function labelName(label) {
    return label.trim().replace(/:(host|docker|lxc)(:.*)?$/, '');
}

;// CONCATENATED MODULE: ../../packages/core/src/model/profile/facts/api.ts
/** What the API can tell. */
const apiFacts = {
    hasActionTasksApi: {
        from: '1.23.0',
        forgejo: [{ from: '8.0.0' }],
        evidence: 'recorded',
        about: '`actions/tasks` lists the jobs that started, with their event.',
    },
    disabledWorkflowsReadable: {
        from: '1.24.0',
        evidence: 'recorded',
        about: '`actions/workflows` tells which workflows are disabled.',
    },
    listsRunners: {
        from: '1.24.0',
        evidence: 'read',
        about: '`actions/runners` lists runners with their labels, to an administrator.',
    },
    hasRunsApi: {
        from: '1.25.0',
        evidence: 'recorded',
        about: '`actions/runs` and `actions/jobs` list runs and jobs with their ids.',
    },
    hasRerunApi: { from: '1.26.0', evidence: 'recorded', about: 'A run can be re-run through the API.' },
    targetUrlEndsInJobId: {
        from: '1.26.0',
        evidence: 'recorded',
        about: "A status's `target_url` ends in the job's id, not its position.",
    },
    apiShowsRealSteps: { from: '1.26.2', evidence: 'recorded', about: "The API gives each step's own result." },
    logsNeedAttempt: {
        gitea: false,
        forgejo: [{ from: '13.0.0' }],
        evidence: 'read',
        about: "The address of a job's log holds the number of the attempt.",
    },
    hidesTeamsOfOthers: {
        from: '1.27.0',
        evidence: 'recorded',
        about: "An organisation's list of teams is complete for its owners only.",
    },
    honoursPermissions: { from: '1.26.0', evidence: 'read', about: "`permissions:` limits the job's token." },
    servesRunner6: { from: '1.26.2', evidence: 'read', about: 'Runner 6 works with the server.' },
};

;// CONCATENATED MODULE: ../../packages/core/src/model/profile/facts/contexts.ts
/** Which contexts are posted, and under which names. */
const contextFacts = {
    namelessWorkflowUsesFileName: {
        from: '1.27.0',
        evidence: 'recorded',
        about: 'A workflow with no `name` goes by its file name.',
    },
    interpolatesMatrixNames: {
        from: '1.23.0',
        forgejo: [{ from: '9.0.0' }],
        evidence: 'recorded',
        about: "Expressions in a matrix job's name are evaluated.",
    },
    namesSeeGithubContext: {
        from: '1.25.0',
        evidence: 'recorded',
        about: "A matrix job's name can use the `github` context.",
    },
    cutsJobNamesByWidth: {
        from: '1.24.0',
        evidence: 'read',
        about: 'A long job name is cut by its display width, not its bytes.',
    },
    expandsCalledWorkflows: {
        from: '1.27.0',
        evidence: 'recorded',
        about: 'Each job of a called workflow posts a context of its own.',
    },
    pullRequestTargetPostsAsPullRequest: {
        before: '1.23.0',
        forgejo: [{ before: '9.0.0' }],
        evidence: 'recorded',
        about: '`pull_request_target` posts as `(pull_request)`.',
    },
    labelEventsPostStatuses: {
        from: '1.24.0',
        forgejo: [{ from: '10.0.0' }],
        evidence: 'recorded',
        about: 'Runs for a label, an assignee or a milestone post statuses.',
    },
    reviewEventsPostStatuses: {
        from: '1.26.0',
        evidence: 'read',
        about: 'Runs for a review or a review comment post statuses.',
    },
    scheduleRunsPostAsPush: {
        before: '1.26.0',
        evidence: 'recorded',
        about: 'A scheduled run posts as `(push)` on the default branch.',
    },
    sharedContextsOverwrite: {
        before: '1.27.0',
        evidence: 'recorded',
        about: 'Two workflow files that post one context overwrite each other, and the last to finish wins.',
    },
    reviewRequestsPostStatuses: { from: '1.24.0', evidence: 'read', about: 'Runs for a review request post statuses.' },
    evaluatesEveryJobName: {
        from: '28.0.0',
        forgejo: [{ from: '9.0.0' }],
        evidence: 'read',
        about: "Expressions in a job's name are evaluated without a matrix too.",
    },
    calledJobsPostUnknownNames: {
        gitea: false,
        forgejo: [{ from: '15.0.0' }],
        evidence: 'read',
        about: 'If the calling job has no `runs-on`, the jobs of a called workflow post too, under names that we do not know.',
    },
    publicCannotCallPrivate: {
        from: '28.0.0',
        evidence: 'read',
        about: 'A public repository cannot call a workflow of a private one.',
    },
    callsTakeSelf: { from: '28.0.0', evidence: 'read', about: "A job's `uses` may start with `self:`." },
    waitingJobsPostOnlyIfRequired: {
        from: '28.0.0',
        evidence: 'read',
        about: 'A job that waits for its needs posts nothing yet, unless some rule requires it.',
    },
};

;// CONCATENATED MODULE: ../../packages/core/src/model/profile/facts/jobs.ts
/** Which jobs run, and what they post. */
const jobFacts = {
    hasSkippedState: {
        from: '1.25.0',
        forgejo: [{ from: '16.0.0' }],
        evidence: 'recorded',
        about: 'A skipped job posts `skipped`; before, it posts `success`.',
    },
    onlyBareAlwaysRunsAfterFailedNeed: {
        before: '1.23.0',
        forgejo: [{ before: '8.0.0' }],
        evidence: 'recorded',
        about: 'After a need that did not succeed, a job runs only if its `if` is `always()` alone.',
    },
    needsResultIsLastLeg: {
        before: '1.23.0',
        forgejo: [{ before: '10.0.0' }],
        evidence: 'recorded',
        about: "`needs.<job>.result` of a matrix job is its last leg's alone.",
    },
    needsOutputsAreLastLeg: {
        before: '1.23.0',
        forgejo: [{ before: '10.0.0' }],
        evidence: 'recorded',
        about: "The outputs of a matrix job are its last leg's alone; after, each is the last that is not empty.",
    },
    callerWithoutNeedsIgnoresIf: {
        from: '1.27.0',
        before: '28.0.0',
        evidence: 'read',
        about: 'A job that calls a workflow and has no `needs` runs whatever its `if` says.',
    },
    calledJobsSeeWorkflowCall: {
        from: '1.27.0',
        unknown: { gitea: { from: '28.0.0' } },
        evidence: 'read',
        about: 'In a called workflow, `github.event_name` is `workflow_call`.',
    },
    needSkippedByServerIsMissing: {
        before: '1.23.0',
        forgejo: [{ before: '10.0.0' }],
        evidence: 'recorded',
        about: 'A job that is skipped because a job before it did not succeed is missing from `needs`.',
    },
    serverEvaluatesBlockedJobIf: {
        from: '1.27.0',
        evidence: 'read',
        about: 'The server, not a runner, evaluates the `if` of a job with `needs`.',
    },
    cancelledFunctionHangs: {
        from: '1.27.0',
        before: '1.27.1',
        evidence: 'recorded',
        about: '`cancelled()` in the `if` of a job with `needs` leaves the run pending for ever.',
    },
    continueOnErrorIsSuccessToDependants: {
        from: '1.27.0',
        evidence: 'recorded',
        about: 'A failed job with `continue-on-error` is `success` to the jobs that need it.',
    },
    honoursConcurrency: {
        from: '1.26.0',
        evidence: 'recorded',
        about: "`concurrency` is honoured; before, a newer push always cancels the older one's run.",
    },
    serverIfSeesMatrix: {
        from: '1.27.3',
        unknown: { gitea: { from: '1.27.1', before: '1.27.3' } },
        evidence: 'read',
        about: "Where the server evaluates a job's `if`, it knows `matrix`.",
    },
    invalidIfSkipsJob: {
        from: '28.0.0',
        evidence: 'read',
        about: 'A job whose `if` cannot be evaluated is skipped, and so passes.',
    },
    statusFunctionsSeeAllAncestors: {
        from: '28.0.0',
        evidence: 'read',
        about: "In a job's `if`, `success()` and `failure()` also count the jobs that its needs need.",
    },
    serverExpandsNeedsStar: {
        from: '29.0.0',
        unknown: { gitea: { from: '28.0.0' } },
        evidence: 'read',
        about: "In a job's `if`, `needs.*.result` lists the results.",
    },
    groupsCancelOrQueue: {
        gitea: false,
        forgejo: [{ from: '14.0.0' }],
        evidence: 'read',
        about: "A workflow's `concurrency` group queues its runs if `cancel-in-progress` is false. If that is unset, a push cancels them. A job's group is not honoured.",
    },
};

;// CONCATENATED MODULE: ../../packages/core/src/model/profile/facts/matrix.ts
const from28 = { gitea: { from: '28.0.0' } };
/** How a matrix becomes jobs, and how those are named. */
const matrixFacts = {
    scalarMatrixAxisIsOneValue: {
        from: '1.27.0',
        evidence: 'recorded',
        about: 'A matrix axis that is not a list counts as one value; before, the whole matrix is lost.',
    },
    scalarMatrixAxisIgnoresFile: {
        from: '28.0.0',
        unknown: from28,
        evidence: 'read',
        about: 'A matrix axis that is not a list is refused.',
    },
    oddMatrixEntryCrashesEvent: {
        before: '1.27.3',
        unknown: { forgejo: { from: '12.0.0' } },
        evidence: 'read',
        about: 'An entry of `include` or `exclude` that is not a map crashes the event; later only its file is refused.',
    },
    limitsMatrix: {
        from: '28.0.0',
        evidence: 'read',
        about: 'A matrix with an empty axis, or with more than 256 combinations, is refused.',
    },
    countsMatrixBeforeExclude: {
        from: '29.0.0',
        unknown: from28,
        evidence: 'read',
        about: 'Combinations that `exclude` removes count towards the 256.',
    },
    includeJoinsEveryLeg: {
        from: '29.0.0',
        unknown: from28,
        evidence: 'read',
        about: 'An entry of `include` that names no axis joins every leg, and is no leg of its own.',
    },
    matrixSuffixFollowsGitHub: {
        from: '29.0.0',
        unknown: from28,
        evidence: 'read',
        about: "A leg's values follow its name in the order in which they are written, without those that `include` adds.",
    },
    namedJobsGetNoMatrixSuffix: {
        gitea: false,
        forgejo: [{ from: '9.0.0' }],
        evidence: 'read',
        about: 'A job that has a `name` gets no matrix values after it, so its legs can share one context.',
    },
    evaluatesMatrixExpressions: {
        from: '28.0.0',
        forgejo: [{ from: '14.0.0' }],
        evidence: 'read',
        about: 'Expressions in a matrix are evaluated. A job whose matrix reads `needs` posts nothing while it waits.',
    },
    defersJobsThatReadNeeds: {
        from: '28.0.0',
        evidence: 'read',
        about: 'So does a job whose name, `runs-on` or `continue-on-error` reads `needs`. ' +
            'If such a job is skipped, it posts once, under its name as written.',
    },
};

;// CONCATENATED MODULE: ../../packages/core/src/model/profile/facts/merging.ts
/** How a server decides whether a pull request can merge. */
const mergingFacts = {
    judgesFirstMatchOnly: {
        before: '1.24.3',
        forgejo: [{ before: '11.0.10' }, { from: '12.0.0', before: '14.0.0' }],
        evidence: 'recorded',
        about: 'A pattern with several matches is judged by the first alone.',
    },
    unknownStatePasses: {
        before: '1.25.0',
        evidence: 'read',
        about: 'A status in a state that Gitea does not know passes.',
    },
    warningPasses: {
        from: '1.25.0',
        before: '1.26.0',
        evidence: 'recorded',
        about: 'A status in the state `warning` passes.',
    },
    patternsAreRegexGlobs: {
        from: '1.25.0',
        evidence: 'read',
        about: 'In patterns a class may hold several ranges, and `\\d` is a digit.',
    },
    unclosedBraceIsInvalid: {
        from: '1.27.0',
        evidence: 'read',
        about: 'A pattern with an unclosed `{` does not compile.',
    },
    noValidPatternBlocks: {
        from: '1.25.0',
        evidence: 'recorded',
        about: 'If no required pattern compiles nothing merges; before, it counts as an empty list.',
    },
    rulesHavePriority: {
        from: '1.23.0',
        evidence: 'recorded',
        about: 'Protection rules apply in order of priority; before, plain names come before globs.',
    },
    requiresScopedWorkflows: {
        from: '1.27.0',
        evidence: 'recorded',
        about: 'An owner or the server can require scoped workflows on protected branches, and no route shows that.',
    },
};

;// CONCATENATED MODULE: ../../packages/core/src/model/profile/facts/pulls.ts
/** What happens in the life of a pull request, and to the jobs that wait for a runner. */
const pullFacts = {
    titleEditsStartRuns: {
        from: '1.23.0',
        forgejo: [{ from: '9.0.0' }],
        evidence: 'recorded',
        about: 'Changing the title is an `edited` event, also when it makes a draft ready.',
    },
    jobTokenOpensPulls: {
        from: '1.26.0',
        evidence: 'recorded',
        about: "A job's token can open a pull request, which then gets no run. Before, that request fails.",
    },
    disabledWorkflowsRunForTarget: {
        before: '1.27.0',
        evidence: 'recorded',
        about: 'A disabled workflow still runs for `pull_request_target`.',
    },
    runsOnReadsNeeds: {
        from: '28.0.0',
        forgejo: [{ from: '14.0.0' }],
        evidence: 'read',
        about: '`runs-on` may read the outputs of `needs`. Before, such a job stays pending.',
    },
};

;// CONCATENATED MODULE: ../../packages/core/src/model/profile/facts/reading.ts
/** How a server reads a workflow file, and which files it refuses. */
const readingFacts = {
    scalarFilterIgnoresFile: {
        from: '1.23.0',
        before: '1.24.0',
        evidence: 'recorded',
        about: 'A filter given one value and not a list (`branches: main`) makes Gitea ignore the file.',
    },
    nullFilterIgnoresFile: {
        before: '1.24.0',
        evidence: 'recorded',
        about: 'A filter with no value makes Gitea ignore the file.',
    },
    readsTriggersAsNodes: {
        from: '1.23.0',
        evidence: 'recorded',
        about: 'Under `on:`, dispatch inputs, numbers and repeated keys are accepted, and an alias is not.',
    },
    readsWorkflowCallInputs: {
        from: '1.26.3',
        forgejo: [{ from: '11.0.0' }],
        evidence: 'recorded',
        about: '`workflow_call` may declare inputs, secrets and outputs.',
    },
    scalarConcurrencyIgnoresFile: {
        from: '1.24.0',
        before: '1.25.0',
        evidence: 'recorded',
        about: '`concurrency: name` makes Gitea ignore the file.',
    },
    readsConcurrency: { from: '1.24.0', evidence: 'read', about: 'The shape of `concurrency` is checked.' },
    readsRunName: { from: '1.25.0', evidence: 'read', about: 'The shape of `run-name` is checked.' },
    readsYamlWithVersion4: {
        from: '1.26.0',
        evidence: 'read',
        about: 'An unquoted value inside `[ ]` may hold a `?`, and an anchor a dot.',
    },
    leadingBlankIgnoresFile: {
        before: '1.26.0',
        evidence: 'recorded',
        about: "A step's script that starts with an empty line makes Gitea ignore the file; later it only breaks that job.",
    },
    keepsPermissions: {
        from: '1.25.0',
        evidence: 'read',
        about: '`permissions` is kept with each job, so an alias in it must resolve.',
    },
    cutsFilesAtOneMebibyte: { from: '1.25.2', evidence: 'read', about: 'Only the first MiB of a workflow file is read.' },
    nullJobCrashesEvent: {
        before: '1.26.2',
        unknown: { forgejo: { from: '15.0.0' } },
        evidence: 'recorded',
        about: 'A job with no body crashes the event that starts its workflow.',
    },
    readsJobsAtDetection: {
        from: '1.26.0',
        evidence: 'read',
        about: 'Jobs are read before triggers are matched, so a file that crashes the reader stops every event.',
    },
    evaluatesJobContinueOnError: {
        from: '1.27.0',
        evidence: 'read',
        about: "A job's `continue-on-error` that cannot be evaluated makes Gitea ignore the file.",
    },
    readsDispatchInputs: {
        from: '1.23.0',
        forgejo: [{ from: '9.0.0' }],
        evidence: 'recorded',
        about: '`workflow_dispatch` may declare inputs.',
    },
    leadingBlankBreaksJob: {
        before: '1.27.1',
        evidence: 'read',
        about: 'A job cannot run if the script of one of its steps starts with an empty line.',
    },
    readsForgejoFolder: {
        gitea: false,
        forgejo: true,
        evidence: 'read',
        about: 'Workflows are read from `.forgejo/workflows` if it exists, and then from no other folder.',
    },
};

;// CONCATENATED MODULE: ../../packages/core/src/model/profile/facts/triggers.ts
/** Which events start a workflow. */
const triggerFacts = {
    twoDotPullDiff: {
        before: '1.23.7',
        evidence: 'recorded',
        about: "A pull request's path filters see its diff from the target's tip, not from the merge base.",
    },
    tagPushIgnoresPathFilters: {
        from: '1.24.0',
        forgejo: [{ from: '12.0.0' }],
        evidence: 'read',
        about: 'Path filters do not apply to a pushed tag.',
    },
    filtersAreGlobs: {
        from: '1.27.0',
        evidence: 'recorded',
        about: 'In filters `{a,b}` is a choice, and `**/` matches any text.',
    },
    filteredWorkflowsPostSkipped: {
        from: '1.27.0',
        evidence: 'recorded',
        about: 'A workflow that a filter keeps out posts `skipped` for its required contexts.',
    },
    forksGetNoSkipped: {
        from: '1.27.3',
        evidence: 'read',
        about: 'A pull request from a fork gets no `skipped` from a filtered workflow, except on `pull_request_target`.',
    },
};

;// CONCATENATED MODULE: ../../packages/core/src/model/profile/facts/validation.ts
/** What Gitea after 1.27.0, and Forgejo, check before they take a workflow file. */
const validationFacts = {
    resolvesAliases: { from: '1.27.3', evidence: 'read', about: 'An alias works anywhere in a workflow file.' },
    mergeKeyIgnoresFile: { from: '1.27.3', evidence: 'read', about: 'A merge key (`<<`) makes the file invalid.' },
    stepMaskMayBeExpression: {
        from: '1.27.3',
        evidence: 'read',
        about: "A step's `continue-on-error` may be an expression.",
    },
    settingsMayBeExpressions: {
        from: '28.0.0',
        evidence: 'read',
        about: '`strategy`, `env`, `with`, `services` and the `defaults` of a job may each be one expression.',
    },
    unknownNeedIgnoresFile: {
        from: '28.0.0',
        forgejo: [{ from: '15.0.0' }],
        evidence: 'read',
        about: 'A need that names no job makes the file invalid.',
    },
    cycleIgnoresFile: { from: '28.0.0', evidence: 'read', about: 'Jobs that need each other make the file invalid.' },
    checksContextNames: {
        from: '28.0.0',
        evidence: 'read',
        about: "A job's `if`, or `run-name`, that reads `matrix`, `env`, `secrets` or the like makes the file invalid.",
    },
    checksCron: { from: '28.0.0', evidence: 'read', about: 'A bad cron or an empty `schedule` makes the file invalid.' },
    badNameLosesRun: {
        from: '28.0.0',
        evidence: 'read',
        about: "If an expression in a job's name cannot be evaluated, the workflow gets no run.",
    },
    checksJobKeys: {
        from: '29.0.0',
        unknown: { gitea: { from: '29.0.0' } },
        evidence: 'read',
        about: 'An unknown key in a job, or a job without `runs-on`, makes the file invalid.',
    },
    invalidFileFailsPushes: {
        from: '28.0.0',
        evidence: 'read',
        about: 'On every push, an invalid file posts a failure as `ci.yml (push)`.',
    },
    invalidFileFailsRun: {
        gitea: false,
        forgejo: [{ from: '12.0.0' }],
        unknown: { forgejo: { from: '12.0.0' } },
        evidence: 'read',
        about: "An invalid file posts a failure as `ci.yml / <the commit's title> (<event>)`.",
    },
};

;// CONCATENATED MODULE: ../../packages/core/src/model/profile/server-facts.ts









/** Every difference between server releases that the gates rely on. */
const serverFacts = {
    ...readingFacts,
    ...validationFacts,
    ...matrixFacts,
    ...triggerFacts,
    ...contextFacts,
    ...jobFacts,
    ...pullFacts,
    ...mergingFacts,
    ...apiFacts,
};

;// CONCATENATED MODULE: ../../packages/core/src/model/profile/profile.ts




/** The profile for a version, and a note if it is only the nearest one. */
function resolveProfile(version, runner = {}) {
    const placed = (0,releases/* placeVersion */.sf)(version.trim());
    const { product, release, evidence, note, isGuess = false } = placed;
    const known = factsIn(serverFacts, placed, releases/* forgejoForkedAt */.Dc);
    const profile = {
        ...known,
        version,
        product,
        title: `${product} ${version.replace(/[+~-]gitea-.*/, '')}`,
        release,
        evidence,
        unknown: unknownIn(serverFacts, placed),
        isGuess,
        skippedJobState: known.hasSkippedState ? 'skipped' : 'success',
        runner: resolveRunner(placed, runner),
    };
    return note === undefined ? { profile } : { profile, note };
}


/***/ }),

/***/ 4952:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $J: () => (/* binding */ splitVersion),
/* harmony export */   c0: () => (/* binding */ compareReleases),
/* harmony export */   lF: () => (/* binding */ isVersion),
/* harmony export */   wv: () => (/* binding */ versionSyntax)
/* harmony export */ });
/** `X.Y.Z`, `X.Y` or `X.Y.x`, perhaps with a suffix. From Forgejo 7 and Gitea 28 on, `X` alone names a line too. */
const versionSyntax = /^[vV]?(\d{1,6}\.\d{1,6}(\.\d{1,6}|\.[xX*])?|([7-9]|[1-9]\d)(\.[xX*])?)([-+][\w.+~-]*)?$/;
/** The numbers that a text starts with. Words after them are allowed, as in `1.24.7 (LTS)`. */
function splitVersion(text) {
    const [, major, minor, patch, suffix] = /^v?(\d{1,6})(?:\.(\d{1,6}))?(?:\.(\d{1,6}))?(?!\w)([-+]\S*)?/i.exec(text.trim()) ?? [];
    const numberOf = (digits) => (digits ? Number(digits) : undefined);
    return major ? { major: Number(major), minor: numberOf(minor), patch: numberOf(patch), suffix } : undefined;
}
function isVersion(text) {
    return versionSyntax.test(text.trim());
}
/** Compares two releases that are written as `X.Y.Z`. */
function compareReleases(left, right) {
    const others = right.split('.').map(Number);
    const gaps = left.split('.').map((part, index) => Number(part) - (others[index] ?? 0));
    return gaps.find((gap) => gap !== 0) ?? 0;
}


/***/ }),

/***/ 2922:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dc: () => (/* binding */ forgejoForkedAt),
/* harmony export */   Rg: () => (/* binding */ newestVersion),
/* harmony export */   sf: () => (/* binding */ placeVersion)
/* harmony export */ });
/* unused harmony exports recordedVersions, knownReleases */
/* harmony import */ var _release_numbers__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4952);

/** The newest recorded release. It is the one to judge for when nothing names a release. */
const newestVersion = '1.27.0';
/** The servers that the model is tested against, oldest first. */
const recordedVersions = [
    '1.22.6',
    '1.23.8',
    '1.24.7',
    '1.25.4',
    '1.26.3',
    '1.27.0',
    '1.28.0-dev',
];
/** The recorded set-ups come from this release in place of 1.25.4. */
const alsoRecorded = '1.25.5';
/** The releases that we know, from a recording or from their source. */
const knownReleases = {
    Gitea: { oldest: '1.22.0', newest: '28.4.0' },
    Forgejo: { oldest: '7.0.0', newest: '16.0.3' },
};
/** The release of Gitea whose behaviour Forgejo has, where no fact says otherwise. */
const forgejoForkedAt = '1.22.0';
/** The builds that called themselves 1.28 came after 1.27.0. The one that was recorded behaves as this release. */
const releaseOfBuild128 = '1.27.1';
/** Stands for the last patch release of a line, whichever that is. */
const lastPatch = 99;
/** The product and the release whose facts stand for a version. */
function placeVersion(version) {
    const parts = (0,_release_numbers__WEBPACK_IMPORTED_MODULE_0__/* .splitVersion */ .$J)(version);
    const placed = parts && (isForgejo(version, parts) ? placeForgejo(version, parts) : placeGitea(version, parts));
    if (placed)
        return { ...placed, evidence: !placed.note && isRecorded(placed) ? 'recorded' : 'read' };
    const note = `the version "${version}" names no release that we know, so what depends on the release is a guess`;
    return { product: 'Gitea', release: newestVersion, evidence: 'read', note, isGuess: true };
}
function isRecorded({ product, release }) {
    return product === 'Gitea' && [...recordedVersions, alsoRecorded].includes(release);
}
/** Forgejo calls itself `15.0.1+gitea-1.22.0`. Gitea never had the numbers 7 to 20. */
function isForgejo(version, { major }) {
    return /[+~-]gitea-\d/.test(version) || (major >= 7 && major <= 20);
}
function placeForgejo(version, { major, minor = 0, patch = lastPatch, suffix }) {
    const release = `${major}.${minor}.${patch}`;
    const { oldest, newest } = knownReleases.Forgejo;
    if ((0,_release_numbers__WEBPACK_IMPORTED_MODULE_0__/* .compareReleases */ .c0)(release, oldest) < 0) {
        return nearest('Forgejo', oldest, `Forgejo ${version} is older than any known release`);
    }
    if (major > parseInt(newest))
        return nearest('Forgejo', newest, `Forgejo ${version} is newer than any known release`);
    const isBuild = suffix?.startsWith('-') && !suffix.startsWith('-gitea-');
    if (isBuild)
        return nearest('Forgejo', release, `Forgejo ${version} is not a released version`);
    return { product: 'Forgejo', release };
}
function placeGitea(version, parts) {
    const { major, minor, patch, suffix } = parts;
    if (major >= 21 && major <= 27) {
        // Gitea Enterprise 24.7.0 is built on 1.24.7. Gitea's own numbers jump from 1.27 to 28.
        const { release } = placeRelease(version, { major: 1, minor: major, patch: minor });
        return nearest('Gitea', release, `${version} is assumed to be Gitea Enterprise, which is built on Gitea 1.${major}`);
    }
    if (major === 1 && minor === 28) {
        if (suffix)
            return nearest('Gitea', releaseOfBuild128, `Gitea ${version} is not a released version`);
        return nearest('Gitea', `28.${patch ?? 0}.0`, 'there is no Gitea 1.28: the release after 1.27 is called 28');
    }
    const namesLine = major <= 1 ? minor !== undefined && (major === 0 || minor < 28) : major >= 28 && major < 100;
    return namesLine ? placeRelease(version, parts) : undefined;
}
function placeRelease(version, { major, minor, patch, suffix }) {
    const { oldest, newest } = knownReleases.Gitea;
    const line = minor === undefined ? `${major}.` : `${major}.${minor}.`;
    const latestOfLine = [...recordedVersions, newest].find((known) => known.startsWith(line));
    const release = (patch === undefined && latestOfLine) || `${major}.${minor ?? 0}.${patch ?? 0}`;
    if ((0,_release_numbers__WEBPACK_IMPORTED_MODULE_0__/* .compareReleases */ .c0)(release, oldest) < 0) {
        return nearest('Gitea', oldest, `Gitea ${version} is older than any known release`);
    }
    if ((0,_release_numbers__WEBPACK_IMPORTED_MODULE_0__/* .compareReleases */ .c0)(release, newest) > 0) {
        // The release stays as it is, since some facts say what later releases probably do.
        return { ...nearest('Gitea', newest, `Gitea ${version} is newer than any known release`), release };
    }
    if (suffix)
        return nearest('Gitea', release, `Gitea ${version} is not a released version`);
    return { product: 'Gitea', release };
}
function nearest(product, release, why) {
    return { product, release, note: `${why}; using the nearest profile, that of ${product} ${release}` };
}


/***/ }),

/***/ 4512:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   fk: () => (/* binding */ foldersReadBy),
/* harmony export */   j_: () => (/* binding */ hasWorkflowSuffix),
/* harmony export */   l_: () => (/* binding */ workflowId)
/* harmony export */ });
/* unused harmony exports workflowFolders, foldersHiddenBy, misnamingOf, whyHidden */
const [forgejoFolder, giteaFolder, githubFolder] = ['.forgejo/workflows', '.gitea/workflows', '.github/workflows'];
/** Every folder that some server reads. */
const workflowFolders = [forgejoFolder, giteaFolder, githubFolder];
/** Where a server looks. The first that exists wins, even if it holds no workflow. */
function foldersReadBy({ readsForgejoFolder }) {
    return readsForgejoFolder ? [forgejoFolder, giteaFolder, githubFolder] : [giteaFolder, githubFolder];
}
/** The usual folders that a server leaves unread, given the one that it found. Gitea never reads Forgejo's. */
function foldersHiddenBy(found) {
    if (found === undefined || found === githubFolder)
        return [forgejoFolder];
    return workflowFolders.includes(found) ? workflowFolders.filter((folder) => folder !== found) : [];
}
/** Why no server finds a file that looks like a workflow, or like the folder of the workflows. */
function misnamingOf(file, found) {
    if (workflowFolders.some((folder) => `${folder}/`.startsWith(`${file}/`))) {
        const reason = 'it is a symbolic link or a file, and the server follows no link to a folder';
        return { reason, fix: 'put a real folder in its place', isLink: true };
    }
    const [suffix] = /\.ya?ml\s*$/i.exec(file) ?? [];
    if (suffix === undefined)
        return undefined;
    const renamed = file.slice(0, -suffix.length) + suffix.trim().toLowerCase();
    if (found !== undefined && (found === '' || file.startsWith(`${found}/`))) {
        const reason = 'its name must end in `.yml` or `.yaml`, in lower case';
        return renamed === file ? undefined : { reason, fix: `rename the file to \`${renamed}\`` };
    }
    const [written, top] = /^(\.\w+)\/workflows?(?=\/)/i.exec(file) ?? [];
    if (written === undefined || workflowFolders.includes(written))
        return undefined;
    const meant = `${top}/workflows`;
    const fix = `move the file to \`${found ?? meant}${renamed.slice(written.length)}\``;
    return { reason: `its folder is \`${written}\`, and not \`${meant}\``, fix };
}
/** Why a misnamed file, or one in those folders, never runs, and what to do about it. */
function whyHidden(file, found) {
    const misnaming = misnamingOf(file, found);
    if (misnaming)
        return { reason: misnaming.reason, fix: misnaming.fix };
    if (!file.startsWith(`${forgejoFolder}/`)) {
        const meantFor = file.startsWith(`${giteaFolder}/`) ? 'Gitea' : 'GitHub';
        return {
            reason: `${found} exists`,
            fix: `move the file to ${found}, or waive this finding if the file is for ${meantFor}`,
        };
    }
    return {
        reason: `only Forgejo reads ${forgejoFolder}`,
        fix: `move the file to ${found ?? giteaFolder}; if your server is Forgejo, name its release, as in --gitea-version 15.0.1`,
    };
}
function hasWorkflowSuffix(path) {
    return path.endsWith('.yml') || path.endsWith('.yaml');
}
/** A workflow's path below its folder. */
function workflowId(file, folder) {
    const home = [folder ?? [], workflowFolders].flat().find((candidate) => file.startsWith(`${candidate}/`));
    return file.slice(home === undefined ? 0 : home.length + 1);
}


/***/ }),

/***/ 5362:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   RO: () => (/* binding */ rowsOf),
/* harmony export */   Vh: () => (/* binding */ readJson),
/* harmony export */   jI: () => (/* binding */ Api)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1158);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6499);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7760);
/* harmony import */ var _read_bytes__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3838);




const largestPage = 50;
/** A list as Gitea sends it: `null` when there is nothing in it. */
function rowsOf(row) {
    return valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(row), []);
}
/** Typed requests below one path of a server. */
class Api {
    connection;
    prefix;
    constructor(connection, prefix) {
        this.connection = connection;
        this.prefix = prefix;
    }
    below(...route) {
        return new Api(this.connection, [...this.prefix, ...route]);
    }
    async get(route, shape, query) {
        return this.read(route, (body) => readJson(body, shape), { query });
    }
    /** An answer that is not JSON, as it streams in. `consume` starts from the beginning on each try. */
    async read(route, consume, { query, ...how } = {}) {
        return this.connection.call({ method: 'GET', path: this.pathOf(route, query), ...how, consume });
    }
    async postToGit(route, git, consume) {
        return this.connection.call({ method: 'POST', path: this.pathOf(route), git, consume });
    }
    /** Sent once, whatever happens. An answer without a body is read as `null`. */
    async write(method, route, body, shape) {
        return this.connection.call({
            method,
            path: this.pathOf(route),
            body,
            consume: (answer) => readJson(answer, shape, 'null'),
        });
    }
    /**
     * Every row of a paged route. The server may cap a page at any size and often sends no Link, so a short page proves
     * nothing: only the total, or an empty page, ends the list.
     */
    async list(route, page, paging = {}) {
        const { query, most = Infinity, emptyPagesToEnd, hidesRows, until } = paging;
        const all = [];
        let emptyPages = 0;
        for (let number = 1; number <= _limits__WEBPACK_IMPORTED_MODULE_1__/* .requestLimits */ .W.pages; number++) {
            const { rows, total } = await this.read(route, async (body, headers) => ({ rows: await readJson(body, page), total: Number(headers['x-total-count'] ?? NaN) }), { query: { ...query, page: number, limit: Math.min(most, largestPage) } });
            all.push(...rows);
            emptyPages = rows.length === 0 ? emptyPages + 1 : 0;
            const reachedTotal = emptyPagesToEnd === undefined && all.length >= total;
            const hasEnough = all.length >= most || (until !== undefined && rows.some(until));
            // An empty page before the end holds at least one hidden row.
            const mayHideMore = hidesRows && all.length + emptyPages < total;
            const ranOut = emptyPages >= (emptyPagesToEnd ?? 1) && !mayHideMore;
            if (reachedTotal || hasEnough || ranOut)
                return all.slice(0, most);
        }
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .CouldNotCheck */ .xy(`GET ${this.pathOf(route)} is longer than the limit of ${_limits__WEBPACK_IMPORTED_MODULE_1__/* .requestLimits */ .W.pages} pages.`);
    }
    pathOf(route, query = {}) {
        const path = [...this.prefix, ...route].map(String).map(encodeSegment).join('/');
        const given = Object.entries(query).flatMap(([name, value]) => [value ?? []].flat().map((entry) => [name, String(entry)]));
        const search = new URLSearchParams(given);
        return given.length === 0 ? `/${path}` : `/${path}?${search.toString()}`;
    }
}
function encodeSegment(segment) {
    // Encoded or not, these would be resolved as steps in the path.
    if (['', '.', '..'].includes(segment))
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`"${segment}" cannot be part of a name on Gitea.`);
    return encodeURIComponent(segment);
}
async function readJson(body, shape, ifEmpty = '') {
    const text = (await (0,_read_bytes__WEBPACK_IMPORTED_MODULE_3__/* .readBytes */ .i)(body)).toString();
    let json;
    try {
        json = JSON.parse(text || ifEmpty);
    }
    catch {
        throw new Error(`the answer is ${text.trimStart().startsWith('<') ? 'an HTML page' : 'not JSON'}, so not Gitea's`);
    }
    const result = valibot__WEBPACK_IMPORTED_MODULE_0__/* .safeParse */ .xLC(shape, json, { abortEarly: true });
    if (result.success)
        return result.output;
    throw new Error(`the answer is not shaped like Gitea's at ${valibot__WEBPACK_IMPORTED_MODULE_0__/* .getDotPath */ .BuJ(result.issues[0]) ?? 'its top'}`);
}


/***/ }),

/***/ 9448:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   VE: () => (/* binding */ listCommits),
/* harmony export */   fe: () => (/* binding */ findMergeBase),
/* harmony export */   kO: () => (/* binding */ getCommit)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1158);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6499);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5362);



const commit = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    sha: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    commit: valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ message: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
    parents: (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ sha: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
}), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((row) => ({
    sha: row.sha,
    message: row.commit.message,
    parents: row.parents.map(({ sha }) => sha),
})));
/** The log of `ref`, newest first, without what `not` reaches. It holds the commits of merged branches too. */
function listCommits(repo, ref, { most, not, path } = {}) {
    const query = { sha: ref, not, path, stat: false, files: false, verification: false };
    return repo.api.list(['commits'], (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(commit), { query, most });
}
async function getCommit(repo, ref) {
    const [tip] = await listCommits(repo, ref, { most: 1 });
    if (!tip)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .CouldNotCheck */ .xy(`${repo.fullName} has no commit "${ref}". Push it, or name another.`);
    return tip;
}
/** Found from the log, because up to 1.25 `compare` is closed to a job's token in a private repository. */
async function findMergeBase(repo, base, head) {
    const own = await listCommits(repo, head, { not: base });
    if (own.length === 0)
        return head;
    const ownIds = new Set(own.map(({ sha }) => sha));
    const [first, ...others] = new Set(own.flatMap(({ parents }) => parents).filter((sha) => !ownIds.has(sha)));
    if (first === undefined)
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .CouldNotCheck */ .xy(`${base} and ${head} have no commit in common. Check --base.`);
    let newest = first;
    for (const other of others) {
        const beyondOther = await listCommits(repo, newest, { not: other, most: 1 });
        if (beyondOther.length === 0)
            newest = other;
    }
    return newest;
}


/***/ }),

/***/ 7760:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ requestLimits)
/* harmony export */ });
const requestLimits = {
    /** Requests under way at once. */
    concurrency: 6,
    /** Tries of one read. A write is tried once, since its answer may be all that was lost. */
    attempts: 3,
    /** How long the server may stay silent. */
    silenceSeconds: 20,
    /** How long one whole answer may take, as a multiple of the silence; a log gets longer. */
    answerFactor: 6,
    logFactor: 30,
    firstRetrySeconds: 0.5,
    retryAfterSeconds: 30,
    redirects: 3,
    answerBytes: 64 * 1024 * 1024,
    pages: 400,
};


/***/ }),

/***/ 670:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U9: () => (/* binding */ isLoopback),
/* harmony export */   iJ: () => (/* binding */ proxyFor)
/* harmony export */ });
/* unused harmony export bypassesProxy */
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6499);


const hostOf = ({ hostname }) => hostname.replace(/^\[|\]$|\.$/g, '');
const familyOf = (address) => ((0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(address) === 6 ? 'ipv6' : 'ipv4');
/** `range` is an address, or a network such as `10.0.0.0/8`. A name is never looked up. */
function isInRange(host, range) {
    const [, written = '', bits] = /^(.*?)(?:\/(\d+))?$/.exec(range) ?? [];
    const address = written.replace(/^\[|\]$/g, '');
    const size = (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(address) === 6 ? 128 : 32;
    if (!(0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host) || !(0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(address) || Number(bits ?? size) > size)
        return false;
    const list = new node_net__WEBPACK_IMPORTED_MODULE_0__.BlockList();
    list.addSubnet(address, Number(bits ?? size), familyOf(address));
    return list.check(host, familyOf(host));
}
function isLoopback(server) {
    const host = hostOf(server);
    return /(^|\.)localhost$/.test(host) || ['127.0.0.0/8', '::1'].some((range) => isInRange(host, range));
}
function isCoveredBy(server, entry) {
    const [, name = entry, port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
    if (port !== undefined && port !== (server.port || (server.protocol === 'https:' ? '443' : '80')))
        return false;
    const host = hostOf(server);
    if (name === '*')
        return true;
    return (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host) ? isInRange(host, name) : `.${host}`.endsWith(`.${name.replace(/^\*?\.|\.$/g, '')}`);
}
/** Whether the server must be reached without a proxy, whichever is set. */
function bypassesProxy(server, env = process.env) {
    const entries = (env.no_proxy || env.NO_PROXY || '').toLowerCase().match(/[^\s,]+/g) ?? [];
    return isLoopback(server) || entries.some((entry) => isCoveredBy(server, entry));
}
/** The proxy that the environment names for this server. */
function proxyFor(server, env = process.env) {
    const lower = server.protocol === 'https:' ? 'https_proxy' : 'http_proxy';
    const variable = [lower, lower.toUpperCase()].find((name) => env[name]?.trim());
    if (!variable || bypassesProxy(server, env))
        return undefined;
    const given = env[variable]?.trim() ?? '';
    const written = given.includes('://') ? given : `http://${given}`;
    if (URL.canParse(written) && /^https?:\/\//i.test(written))
        return new URL(written);
    // The value may hold a password, so it is not repeated.
    throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .CouldNotCheck */ .xy(`${variable} is not the address of an HTTP proxy. Write it as http://proxy.example.com:3128, or add ${server.hostname} to NO_PROXY.`);
}


/***/ }),

/***/ 3290:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Br: () => (/* binding */ pullShape),
/* harmony export */   Cs: () => (/* binding */ getPull),
/* harmony export */   ty: () => (/* binding */ isFromFork)
/* harmony export */ });
/* unused harmony exports listOpenPulls, listMergedPulls, readMerge, lastHeadOf, listLastPulls, listPullPaths */
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5362);





const person = valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ login: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }));
const side = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ ref: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), sha: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), repo_id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()) });
/** The same in the API and in an event's payload. `base.sha` is the target's tip, not the merge base. */
const pullShape = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    number: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    title: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    body: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    state: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    html_url: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    user: person,
    labels: (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
    base: side,
    head: side,
    merge_base: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    draft: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), false),
    /** False for a conflict, for a draft, and while the server looks for conflicts. It ignores protection. */
    mergeable: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), true),
    merged: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), false),
    merged_at: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    merged_by: person,
    merge_commit_sha: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
});
/** One that was pushed to `refs/for/…` has no branch, and Actions treats it as a fork's. */
function isFromFork({ head, base, state, number }) {
    return head.repo_id !== base.repo_id || (state === 'open' && head.ref === `refs/pull/${number}/head`);
}
function getPull(repo, number) {
    return repo.api.get(['pulls', number], pullShape);
}
function listOpenPulls(repo) {
    return repo.api.list(['pulls'], rowsOf(pullShape), { query: { state: 'open' } });
}
/** Those merged into `branch`, last merged first, among the `most` closed pull requests that were last updated. */
async function listMergedPulls(repo, branch, most) {
    const query = { state: 'closed', sort: 'recentupdate' };
    const closed = await repo.api.list(['pulls'], rowsOf(pullShape), { query, most });
    return closed
        .filter((pull) => pull.merged && pull.base.ref === branch)
        .sort((a, b) => Date.parse(b.merged_at ?? '') - Date.parse(a.merged_at ?? ''));
}
/** When a merged pull request was merged, and its head at that time. */
async function readMerge(repo, pull) {
    const mergedAt = pull.merged_at ?? '';
    if (Number.isNaN(Date.parse(mergedAt))) {
        throw new CouldNotCheck(`The server does not say when #${pull.number} was merged. Look at its checks yourself.`);
    }
    return { mergedAt, head: await lastHeadOf(repo, pull) };
}
/** Up to 1.23 `head.sha` follows the branch after a merge too. The pull request's own ref stays, unless it is pruned. */
async function lastHeadOf(repo, pull) {
    const kept = await unlessRefusedTwice([404], () => getCommit(repo, `refs/pull/${pull.number}/head`));
    return kept?.sha ?? pull.head.sha;
}
/** Open and closed ones, newest first. */
function listLastPulls(repo, most) {
    return repo.api.list(['pulls'], rowsOf(pullShape), { query: { state: 'all' }, most });
}
const changedFile = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ filename: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), previous_filename: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), '') });
/** The paths that differ from the merge base, with both names of a renamed file. `undefined` for more than `most` files. */
async function listPullPaths(repo, number, most) {
    const files = await repo.api.list(['pulls', number, 'files'], rowsOf(changedFile), { most: most + 1 });
    if (files.length > most)
        return undefined;
    return files.flatMap(({ filename, previous_filename: before }) => (before ? [before, filename] : [filename]));
}


/***/ }),

/***/ 3838:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ readBytes)
/* harmony export */ });
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7760);

async function readBytes(body) {
    const chunks = [];
    let size = 0;
    for await (const chunk of body) {
        size += chunk.length;
        if (size > _limits__WEBPACK_IMPORTED_MODULE_0__/* .requestLimits */ .W.answerBytes) {
            throw new Error(`the answer is larger than the limit of ${_limits__WEBPACK_IMPORTED_MODULE_0__/* .requestLimits */ .W.answerBytes / 2 ** 20} MiB`);
        }
        chunks.push(chunk);
    }
    return Buffer.concat(chunks);
}


/***/ }),

/***/ 4026:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J0: () => (/* binding */ unlessRefused),
/* harmony export */   Mh: () => (/* binding */ remedyForRedirect),
/* harmony export */   P_: () => (/* binding */ Refusal),
/* harmony export */   lZ: () => (/* binding */ serverWords),
/* harmony export */   wJ: () => (/* binding */ remedyFor)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6499);

/** The server answered, and said no. */
class Refusal extends _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .CouldNotCheck */ .xy {
    request;
    status;
    words;
    name = 'Refusal';
    constructor(request, status, words, remedy) {
        super(`${request} was answered with ${status}${words && ` "${words}"`}. ${remedy}`);
        this.request = request;
        this.status = status;
        this.words = words;
    }
}
/** The result, or `undefined` if the server refused with one of these statuses. A 404 alone proves no absence. */
async function unlessRefused(statuses, request) {
    try {
        return await request;
    }
    catch (error) {
        if (error instanceof Refusal && statuses.includes(error.status))
            return undefined;
        throw error;
    }
}
const repositoryIn = (address) => /\/api\/v1\/repos\/([^/]+\/[^/?]+)/.exec(address)?.[1];
function remedyForRedirect(path, location = '') {
    const [asked, offered] = [repositoryIn(path), repositoryIn(location)];
    if (asked && offered && asked.toLowerCase() !== offered.toLowerCase()) {
        return `The repository \`${asked}\` was renamed or moved to \`${offered}\`. Use the new name.`;
    }
    return 'Use the address at which Gitea itself answers, with no login page or redirect in between.';
}
const scopes = {
    pulls: 'pull-requests',
    issues: 'issues',
    labels: 'issues',
    actions: 'actions',
};
/** The line of a job's `permissions:` that a request to a repository takes. */
function permissionFor({ method, path }) {
    const [, part] = /^\/api\/v1\/repos\/[^/]+\/[^/]+\/(\w+)/.exec(path) ?? [];
    return part && `${scopes[part] ?? 'contents'}: ${method === 'GET' ? 'read' : 'write'}`;
}
function remedyFor(status, hasToken, asked) {
    if (status === 429)
        return 'The server limits requests: run again later.';
    if (status >= 500)
        return 'The server, or a proxy in front of it, is failing: run again when it is back.';
    if (!hasToken && status <= 404) {
        return 'No token was sent: name the server (--server-url or GITEA_HOST) and give one (--token or GITEA_TOKEN).';
    }
    if (status === 401)
        return 'The token is wrong or has expired: give a valid one.';
    const permission = permissionFor(asked);
    if (status === 403) {
        const widen = permission ? `add \`${permission}\` to the job's` : "widen the job's";
        return `Give a token that may do this, or ${widen} \`permissions:\`.`;
    }
    if (status !== 404)
        return 'The message from the server says what to change.';
    if (!permission)
        return 'Check the server, the repository and the name, and that the token may read them.';
    return ('Gitea gives the same answer when the token may not see it. ' +
        `In a job on Gitea 1.26 or later, add \`${permission}\` to \`permissions:\`. ` +
        "Otherwise check the token's access, the repository and the name.");
}
/** What an error's body says, in short. */
function serverWords(body, secret) {
    const text = typeof body === 'object' && body !== null && 'message' in body ? body.message : body;
    if (typeof text !== 'string')
        return '';
    const masked = secret ? text.replaceAll(secret, '***') : text;
    return masked.trimStart().startsWith('<') ? 'an HTML page' : masked.trim().slice(0, 300);
}


/***/ }),

/***/ 868:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   TM: () => (/* binding */ getRepository)
/* harmony export */ });
/* unused harmony exports findRepository, listOrganisationRepositories */
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1158);




const repository = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    full_name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    html_url: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    default_branch: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    private: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), false),
    empty: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), false),
    archived: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), false),
    mirror: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), false),
    /** Also true with an external tracker. */
    has_issues: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), true),
    external_tracker: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({})),
    has_pull_requests: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), true),
    /** What the token may do. */
    permissions: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ admin: valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY() })),
    has_actions: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), true),
});
function getRepository(repo) {
    return repo.api.get([], repository);
}
/** `undefined` for a token that may not read the repository's settings. */
function findRepository(repo) {
    return unlessRefusedTwice([403, 404], () => getRepository(repo));
}
function listOrganisationRepositories(gitea, organisation) {
    return listFiltered(gitea.api, ['orgs', organisation, 'repos'], rowsOf(repository));
}


/***/ }),

/***/ 5284:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  U: () => (/* binding */ apiSnapshots)
});

// EXTERNAL MODULE: ../../packages/core/src/base/once.ts
var once = __nccwpck_require__(97);
// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __nccwpck_require__(1158);
// EXTERNAL MODULE: ../../packages/core/src/base/errors.ts
var errors = __nccwpck_require__(6499);
// EXTERNAL MODULE: ../../packages/core/src/base/gathered.ts
var gathered = __nccwpck_require__(6222);
// EXTERNAL MODULE: ../../packages/core/src/read/gitea/api.ts
var api = __nccwpck_require__(5362);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
;// CONCATENATED MODULE: external "node:zlib"
const external_node_zlib_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");
// EXTERNAL MODULE: ../../packages/core/src/read/gitea/limits.ts
var limits = __nccwpck_require__(7760);
;// CONCATENATED MODULE: ../../packages/core/src/read/gitea/git-pack.ts



const git_pack_formatOf = (id) => (id.length === 64 ? 'sha256' : 'sha1');
function blobIdOf(bytes, format) {
    return (0,external_node_crypto_.createHash)(format).update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}
/** What a push sends when the server has every object already. */
function git_pack_emptyPack(format) {
    const header = Buffer.from('PACK\0\0\0\x02\0\0\0\0', 'latin1');
    return Buffer.concat([header, createHash(format).update(header).digest()]);
}
const entryTypes = { blob: 3, deltaOnId: 7 };
/** The blobs of a pack, by the ids that their contents give. So a damaged blob is never found under a wanted id. */
function blobsOfPack(pack, format) {
    if (pack.toString('latin1', 0, 4) !== 'PACK')
        throw new Error('the answer holds no pack');
    const blobs = new Map();
    let [at, room] = [12, limits/* requestLimits */.W.answerBytes];
    for (let left = pack.readUInt32BE(8); left > 0; left--) {
        const type = (pack.readUInt8(at) >> 4) & 7;
        at = afterNumber(pack, at);
        // Git puts the base of a delta before it, and names it by id unless it is asked for offsets.
        const idEnd = type === entryTypes.deltaOnId ? at + (format === 'sha1' ? 20 : 32) : at;
        const base = blobs.get(pack.toString('hex', at, idEnd));
        if (type !== entryTypes.blob && !base)
            throw new Error('the pack contains something other than files');
        const { buffer, engine } = (0,external_node_zlib_namespaceObject.inflateSync)(pack.subarray(idEnd), { info: true, maxOutputLength: room });
        const blob = base ? applyDelta(base, buffer, room) : buffer;
        blobs.set(blobIdOf(blob, format), blob);
        at = idEnd + engine.bytesWritten;
        room -= blob.length;
    }
    return blobs;
}
/** In git's numbers, the top bit of a byte says that another follows. */
function afterNumber(bytes, start) {
    let at = start;
    while (bytes.readUInt8(at) & 0x80)
        at++;
    return at + 1;
}
/** A delta holds two sizes, and then steps. Each step copies a part of the base, or inserts the bytes after it. */
function applyDelta(base, delta, room) {
    const parts = [];
    let at = afterNumber(delta, afterNumber(delta, 0));
    // The bits say which bytes of the number are written, lowest first.
    const readNumber = (bits) => [0, 1, 2, 3].reduce((sum, place) => ((bits >> place) & 1 ? sum + delta.readUInt8(at++) * 256 ** place : sum), 0);
    while (at < delta.length) {
        const step = delta.readUInt8(at++);
        if (step & 0x80) {
            const start = readNumber(step & 0x0f);
            parts.push(base.subarray(start, start + (readNumber((step >> 4) & 7) || 0x10000)));
        }
        else {
            parts.push(delta.subarray(at, (at += step)));
        }
    }
    if (parts.reduce((sum, { length }) => sum + length, 0) > room)
        throw new Error('the pack is too large');
    return Buffer.concat(parts);
}

;// CONCATENATED MODULE: ../../packages/core/src/read/gitea/git-packets.ts
// The framing of git's protocol: each packet begins with its length, in four hexadecimal digits.
const git_packets_flushPacket = '0000';
const delimiterPacket = '0001';
function git_packets_packet(text) {
    return (Buffer.byteLength(text) + 4).toString(16).padStart(4, '0') + text;
}
/** The contents of the packets, without those that only mark an end. */
function git_packets_splitPackets(bytes) {
    const packets = [];
    for (let at = 0; at < bytes.length;) {
        const digits = bytes.toString('latin1', at, at + 4);
        const length = Math.max(4, Number.parseInt(digits, 16));
        if (!/^[\da-f]{4}$/.test(digits) || at + length > bytes.length)
            throw new Error("the answer is not git's");
        if (length > 4)
            packets.push(bytes.subarray(at + 4, at + length));
        at += length;
    }
    return packets;
}
const bands = { data: 1, messages: 2 };
/** What the packets carry in one band. Their first byte names it. */
function git_packets_bandOf(packets, band) {
    return Buffer.concat(packets.filter(([first]) => first === bands[band]).map((content) => content.subarray(1)));
}

// EXTERNAL MODULE: ../../packages/core/src/read/gitea/read-bytes.ts
var read_bytes = __nccwpck_require__(3838);
// EXTERNAL MODULE: ../../packages/core/src/read/gitea/refusal.ts
var refusal = __nccwpck_require__(4026);
;// CONCATENATED MODULE: ../../packages/core/src/read/gitea/git-service.ts




const gitRoutesOf = ({ gitea, owner, name }) => gitea.web.below(owner, `${name}.git`);
/** Version 2 of the protocol lets us ask for blobs by id. Pushes have no such version. */
const versionFor = (service) => service === 'git-upload-pack' ? { 'git-protocol': 'version=2' } : {};
/** A server may have git over HTTP switched off, and a proxy before it may let only the API through. */
async function offers(repo, service, sign) {
    const greets = async (body) => sign.test((await (0,read_bytes/* readBytes */.i)(body)).toString('latin1', 0, 4096));
    try {
        const git = { headers: { accept: '*/*', ...versionFor(service) } };
        return await gitRoutesOf(repo).read(['info', 'refs'], greets, { query: { service }, git });
    }
    catch (error) {
        if (error instanceof refusal/* Refusal */.P_ && error.status < 500 && error.status !== 429)
            return false;
        throw error;
    }
}
const offersFetch = (repo) => offers(repo, 'git-upload-pack', /000eversion 2\n/);
const offersPush = (repo) => offers(repo, 'git-receive-pack', /\0.*\breport-status\b/);
function call(repo, service, bytes, read) {
    const headers = {
        'content-type': `application/x-${service}-request`,
        accept: `application/x-${service}-result`,
        ...versionFor(service),
    };
    const git = { headers, bytes, onlyReads: service === 'git-upload-pack' };
    return gitRoutesOf(repo).postToGit([service], git, async (body) => read(git_packets_splitPackets(await (0,read_bytes/* readBytes */.i)(body))));
}
/** Many files in one request, by their ids. */
function fetchBlobs(repo, ids) {
    const format = git_pack_formatOf(ids[0] ?? '');
    const command = ['command=fetch\n', `object-format=${format}\n`];
    const wishes = ['no-progress\n', ...ids.map((id) => `want ${id}\n`), 'done\n'];
    const request = [...command.map(git_packets_packet), delimiterPacket, ...wishes.map(git_packets_packet), git_packets_flushPacket].join('');
    return call(repo, 'git-upload-pack', Buffer.from(request), (packets) => blobsOfPack(git_packets_bandOf(packets, 'data'), format));
}
/** Sets a ref in one step, and only if it is as expected. Gives the server's message if it refuses. */
function pushRef(repo, { ref, from, to }) {
    const format = formatOf(to);
    const wishes = `report-status side-band-64k object-format=${format}`;
    const command = packet(`${from ?? '0'.repeat(to.length)} ${to} ${ref}\0${wishes}`) + flushPacket;
    return call(repo, 'git-receive-pack', Buffer.concat([Buffer.from(command), emptyPack(format)]), (packets) => {
        const report = splitPackets(bandOf(packets, 'data')).map((line) => line.toString().trim());
        if (report.includes(`ok ${ref}`))
            return {};
        const reason = report.find((line) => line.startsWith(`ng ${ref} `))?.slice(`ng ${ref} `.length);
        if (reason === undefined)
            throw new Error('the answer does not say whether the push succeeded');
        // A hook's own words say more than git's "hook declined".
        const words = bandOf(packets, 'messages')
            .toString()
            .replace(/^error:/gm, '')
            .replace(/\s+/g, ' ')
            .trim();
        return { refused: (words || reason).slice(0, 300) };
    });
}

;// CONCATENATED MODULE: ../../packages/core/src/read/gitea/blobs.ts








/** Fewer files are as quickly read one by one. */
const fewestInPack = 4;
const mostInPack = { files: 2000, bytes: 16 * 1024 * 1024 };
/** Reads files by their ids. Those that are asked for together come in one request, where the server allows it. */
function serverBlobs(repo) {
    const isOffered = (0,once/* once */.Oo)(() => offersFetch(repo));
    let hasFailed = false;
    const fetchPack = async (blobs) => {
        try {
            const ids = blobs.map(({ id }) => id);
            return !hasFailed && (await isOffered()) ? await fetchBlobs(repo, ids) : undefined;
        }
        catch (error) {
            if (!(error instanceof errors/* CouldNotCheck */.xy))
                throw error;
            hasFailed = true;
            return undefined;
        }
    };
    const withOthers = (0,gathered/* gathered */.P)(async (blobs) => {
        const packs = await Promise.all(inPacks(blobs).map(fetchPack));
        return new Map(packs.flatMap((pack) => [...(pack ?? [])]));
    });
    return async (blob) => (await withOthers(blob)).get(blob.id) ??
        (await readById(repo, blob.id)) ??
        (await fetchPack([blob]))?.get(blob.id) ??
        readByPath(repo, blob);
}
function inPacks(blobs) {
    const packs = [];
    let bytes = Infinity;
    for (const blob of blobs) {
        if (bytes + blob.size > mostInPack.bytes || packs.at(-1)?.length === mostInPack.files) {
            packs.push([]);
            bytes = 0;
        }
        packs.at(-1)?.push(blob);
        bytes += blob.size;
    }
    return packs.filter(({ length }) => length >= fewestInPack);
}
/** A proxy's page with status 200 would otherwise be read as the file. */
function verified(bytes, id) {
    if (blobIdOf(bytes, git_pack_formatOf(id)) !== id)
        throw new Error('the answer is not the file that the commit holds');
    return bytes;
}
const blobShape = dist/* object */.Ikc({ size: dist/* number */.aig(), content: dist/* nullish */.cl6(dist/* string */.YjP(), '') });
/** `undefined` for a large file: Gitea leaves out the content above a size that its administrator sets. */
function readById(repo, id) {
    return repo.api.read(['git', 'blobs', id], async (body) => {
        const { size, content } = await (0,api/* readJson */.Vh)(body, blobShape);
        return size > 0 && content === '' ? undefined : verified(Buffer.from(content, 'base64'), id);
    });
}
/** The last resort, since Gitea does not find a name such as `:w` this way. */
function readByPath(repo, { id, commit, path }) {
    const query = { ref: commit };
    return repo.api.read(['raw', ...path.split('/')], async (body) => verified(await (0,read_bytes/* readBytes */.i)(body), id), { query });
}

;// CONCATENATED MODULE: ../../packages/core/src/read/gitea/trees.ts




const entry = dist/* object */.Ikc({
    path: dist/* string */.YjP(),
    mode: dist/* optional */.lqM(dist/* string */.YjP()),
    type: dist/* string */.YjP(),
    sha: dist/* string */.YjP(),
    size: dist/* optional */.lqM(dist/* number */.aig(), 0),
});
const tree = dist/* object */.Ikc({ tree: (0,api/* rowsOf */.RO)(entry), total_count: dist/* number */.aig() });
async function listTree(repo, id, recursive) {
    const entries = [];
    for (let page = 1; page <= limits/* requestLimits */.W.pages; page++) {
        const answer = await repo.api.get(['git', 'trees', id], tree, { recursive: recursive || undefined, page });
        entries.push(...answer.tree);
        // Before 1.24.4 `truncated` stays true on the last page.
        if (entries.length >= answer.total_count || answer.tree.length === 0)
            return entries;
    }
    throw new errors/* CouldNotCheck */.xy(`The tree ${id} is longer than the limit of ${limits/* requestLimits */.W.pages} pages.`);
}

// EXTERNAL MODULE: ../../packages/core/src/read/sources/snapshot.ts
var snapshot = __nccwpck_require__(4880);
;// CONCATENATED MODULE: ../../packages/core/src/read/sources/api-snapshot.ts




/** Opens commits through the API. What two commits share, tree or file, is fetched once. */
function apiSnapshots(repo) {
    const wholeTree = (0,once/* oncePerKey */.G5)((id) => listTree(repo, id, true));
    const readBlob = serverBlobs(repo);
    const blobs = new Map();
    return (0,once/* oncePerKey */.G5)((commit) => {
        const root = (0,once/* once */.Oo)(() => listTree(repo, commit, false));
        const filesOf = (entries, prefix) => entries
            .filter(({ type }) => type === 'blob')
            .map(({ path, sha, size }) => ({
            path: prefix + path,
            id: sha,
            size,
            read: () => read(prefix + path, sha, size),
        }));
        const read = (path, id, size) => {
            const bytes = blobs.get(id)?.deref() ?? readBlob({ id, size, commit, path });
            blobs.set(id, new WeakRef(bytes));
            return bytes;
        };
        // Two tree requests cost the server a seventh of one folder listing through `contents`.
        const belowTopFolder = (0,once/* oncePerKey */.G5)(async (name) => {
            const folder = (await root()).find(({ path, type }) => path === name && type === 'tree');
            return folder ? filesOf(await wholeTree(folder.sha), `${name}/`) : [];
        });
        return {
            origin: `${repo.fullName} at ${commit.slice(0, 10)}`,
            commit,
            async list(folder) {
                if (folder === '')
                    return filesOf(await wholeTree(commit), '');
                return (0,snapshot/* filesBelow */.D)(folder, await belowTopFolder(folder.split('/')[0] ?? ''));
            },
            async find(path) {
                const [top = '', ...rest] = path.split('/');
                const files = rest.length === 0 ? filesOf(await root(), '') : await belowTopFolder(top);
                return files.find((file) => file.path === path);
            },
        };
    });
}


/***/ }),

/***/ 4880:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ filesBelow)
/* harmony export */ });
/** As `Snapshot.list` answers: git knows a folder only by the files in it. */
function filesBelow(folder, files) {
    const below = files.filter(({ path }) => folder === '' || path.startsWith(`${folder}/`));
    return below.length > 0 || folder === '' ? below : undefined;
}


/***/ }),

/***/ 4979:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ findWorkflowFiles)
/* harmony export */ });
/* unused harmony export findHiddenWorkflowFiles */
/* harmony import */ var _model_go_text__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(794);
/* harmony import */ var _model_workflows_folders__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4512);



/** The workflow files that a server reads, in its order. No content is read. */
async function findWorkflowFiles(snapshot, profile, folder) {
    for (const candidate of folder === undefined ? (0,_model_workflows_folders__WEBPACK_IMPORTED_MODULE_0__/* .foldersReadBy */ .fk)(profile) : [tidyFolder(folder)]) {
        const files = await snapshot.list(candidate);
        if (files)
            return { folder: candidate, files: workflowsAmong(files) };
    }
    return { files: [] };
}
/**
 * The files that never run: misnamed ones, and those in the other usual folders. `folder` is the one that the server
 * reads, as `findWorkflowFiles` gave it.
 */
async function findHiddenWorkflowFiles(snapshot, folder) {
    const lists = await Promise.all(foldersHiddenBy(folder).map((hidden) => snapshot.list(hidden)));
    return [...workflowsAmong(lists.flatMap((files) => files ?? [])), ...(await findMisnamedWorkflows(snapshot, folder))];
}
function workflowsAmong(files) {
    return files.filter(({ path }) => (0,_model_workflows_folders__WEBPACK_IMPORTED_MODULE_0__/* .hasWorkflowSuffix */ .j_)(path)).sort((left, right) => (0,_model_go_text__WEBPACK_IMPORTED_MODULE_1__/* .compareBytes */ .Xo)(left.path, right.path));
}
function tidyFolder(folder) {
    return folder
        .split(/[/\\]/)
        .filter((part) => part !== '' && part !== '.')
        .join('/');
}


/***/ }),

/***/ 9762:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fq: () => (/* binding */ inertLine),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   nl: () => (/* binding */ inertJson)
/* harmony export */ });
// Control characters but the tab, line separators, and the marks that reorder text.
const unprintable = /[^\P{Cc}\t]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
function unicodeEscape(character) {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
/** Text on one line, with whatever a terminal would obey spelt out. */
function printable(text) {
    return text.replace(unprintable, (character) => ({ '\n': '\\n', '\r': '\\r' })[character] ?? unicodeEscape(character));
}
/** One line of a log that no terminal and no runner takes for a command. */
function inertLine(text) {
    return printable(text)
        .replaceAll('##[', '##\\[')
        .replace(/^(\s*)::/, '$1\\::');
}
/** JSON that is as safe in a log as `inertLine`, and still parses to the same value. */
function inertJson(value, indent) {
    return JSON.stringify(value, undefined, indent)
        .replace(unprintable, (character) => (character === '\n' ? character : unicodeEscape(character)))
        .replaceAll('##[', '##\\u005b');
}


/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 7067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 4708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:https");

/***/ }),

/***/ 7030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 1792:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 1692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tls");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 1158:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BpQ: () => (/* binding */ minLength),
/* harmony export */   BuJ: () => (/* binding */ getDotPath),
/* harmony export */   FsL: () => (/* binding */ pipe),
/* harmony export */   Ikc: () => (/* binding */ object),
/* harmony export */   KCZ: () => (/* binding */ union),
/* harmony export */   KIO: () => (/* binding */ picklist),
/* harmony export */   L5J: () => (/* binding */ unknown),
/* harmony export */   NpB: () => (/* binding */ fallback),
/* harmony export */   Wwf: () => (/* binding */ minValue),
/* harmony export */   YOg: () => (/* binding */ array),
/* harmony export */   YjP: () => (/* binding */ string),
/* harmony export */   aig: () => (/* binding */ number),
/* harmony export */   cl6: () => (/* binding */ nullish),
/* harmony export */   euz: () => (/* binding */ literal),
/* harmony export */   g1P: () => (/* binding */ record),
/* harmony export */   h_: () => (/* binding */ description),
/* harmony export */   is: () => (/* binding */ is),
/* harmony export */   lqM: () => (/* binding */ optional),
/* harmony export */   ndf: () => (/* binding */ integer),
/* harmony export */   pdi: () => (/* binding */ transform),
/* harmony export */   qgA: () => (/* binding */ parse),
/* harmony export */   rej: () => (/* binding */ strictObject),
/* harmony export */   xLC: () => (/* binding */ safeParse),
/* harmony export */   yGV: () => (/* binding */ regex),
/* harmony export */   zMY: () => (/* binding */ boolean)
/* harmony export */ });
/* unused harmony exports BASE64_REGEX, BIC_REGEX, CUID2_REGEX, DECIMAL_REGEX, DIGITS_REGEX, DOMAIN_REGEX, EMAIL_REGEX, EMOJI_REGEX, HEXADECIMAL_REGEX, HEX_COLOR_REGEX, IMEI_REGEX, IPV4_REGEX, IPV6_REGEX, IP_REGEX, ISO_DATE_REGEX, ISO_DATE_TIME_REGEX, ISO_DATE_TIME_SECOND_REGEX, ISO_TIMESTAMP_REGEX, ISO_TIME_REGEX, ISO_TIME_SECOND_REGEX, ISO_WEEK_REGEX, ISRC_REGEX, JWS_COMPACT_REGEX, KSUID_REGEX, MAC48_REGEX, MAC64_REGEX, MAC_REGEX, NANO_ID_REGEX, OCTAL_REGEX, RFC_EMAIL_REGEX, SLUG_REGEX, ULID_REGEX, UUID_REGEX, ValiError, _addIssue, _cloneDataset, _formatCase, _getByteCount, _getCodePointCount, _getGraphemeCount, _getLastMetadata, _getWordCount, _isLuhnAlgo, _isSameValueZero, _isValidObjectKey, _isValueMatch, _joinExpects, _standardSchema, _stringify, any, args, argsAsync, arrayAsync, assert, awaitAsync, base64, bic, bigint, blob, brand, bytes, cache, cacheAsync, check, checkAsync, checkItems, checkItemsAsync, codePoints, config, creditCard, cuid2, custom, customAsync, date, decimal, deleteGlobalConfig, deleteGlobalMessage, deleteSchemaMessage, deleteSpecificMessage, digits, domain, email, emoji, empty, endsWith, entries, entriesFromList, entriesFromObjects, enum, enum_, everyItem, exactOptional, exactOptionalAsync, examples, excludes, fallbackAsync, file, filterItems, findItem, finite, flatten, flavor, forward, forwardAsync, function, function_, getDefault, getDefaults, getDefaultsAsync, getDescription, getExamples, getFallback, getFallbacks, getFallbacksAsync, getGlobalConfig, getGlobalMessage, getMetadata, getSchemaMessage, getSpecificMessage, getTitle, graphemes, gtValue, guard, hash, hexColor, hexadecimal, imei, includes, instance, intersect, intersectAsync, ip, ipv4, ipv6, isOfKind, isOfType, isValiError, isbn, isoDate, isoDateTime, isoDateTimeSecond, isoTime, isoTimeSecond, isoTimestamp, isoWeek, isrc, jwsCompact, keyof, ksuid, lazy, lazyAsync, length, looseObject, looseObjectAsync, looseTuple, looseTupleAsync, ltValue, mac, mac48, mac64, map, mapAsync, mapItems, maxBytes, maxCodePoints, maxEntries, maxGraphemes, maxLength, maxSize, maxValue, maxWords, message, metadata, mimeType, minBytes, minCodePoints, minEntries, minGraphemes, minSize, minWords, multipleOf, nan, nanoid, never, nonEmpty, nonNullable, nonNullableAsync, nonNullish, nonNullishAsync, nonOptional, nonOptionalAsync, nonTrimmed, normalize, notBytes, notCodePoints, notEntries, notGraphemes, notLength, notSize, notValue, notValues, notWords, null, null_, nullable, nullableAsync, nullishAsync, objectAsync, objectWithRest, objectWithRestAsync, octal, omit, optionalAsync, parseAsync, parseBoolean, parseJson, parser, parserAsync, partial, partialAsync, partialCheck, partialCheckAsync, pick, pipeAsync, promise, rawCheck, rawCheckAsync, rawTransform, rawTransformAsync, readonly, recordAsync, reduceItems, required, requiredAsync, returns, returnsAsync, rfcEmail, safeInteger, safeParseAsync, safeParser, safeParserAsync, set, setAsync, setGlobalConfig, setGlobalMessage, setSchemaMessage, setSpecificMessage, size, slug, someItem, sortItems, startsWith, strictObjectAsync, strictTuple, strictTupleAsync, stringifyJson, summarize, symbol, title, toBigint, toBoolean, toCamelCase, toDate, toKebabCase, toLowerCase, toMaxValue, toMinValue, toNumber, toPascalCase, toSnakeCase, toString, toUpperCase, transformAsync, trim, trimEnd, trimStart, trimmed, tuple, tupleAsync, tupleWithRest, tupleWithRestAsync, ulid, undefined, undefined_, undefinedable, undefinedableAsync, unionAsync, unwrap, url, uuid, value, values, variant, variantAsync, void, void_, words */
//#region src/storages/globalConfig/globalConfig.ts
let store$4;
const DEFAULT_CONFIG = {
	lang: void 0,
	message: void 0,
	abortEarly: void 0,
	abortPipeEarly: void 0
};
/**
* Sets the global configuration.
*
* @param config The configuration.
*/
function setGlobalConfig(config$1) {
	store$4 = {
		...store$4,
		...config$1
	};
}
/**
* Returns the global configuration.
*
* @param config The config to merge.
*
* @returns The configuration.
*/
/* @__NO_SIDE_EFFECTS__ */
function getGlobalConfig(config$1) {
	if (!config$1 && !store$4) return DEFAULT_CONFIG;
	return {
		lang: config$1?.lang ?? store$4?.lang,
		message: config$1?.message,
		abortEarly: config$1?.abortEarly ?? store$4?.abortEarly,
		abortPipeEarly: config$1?.abortPipeEarly ?? store$4?.abortPipeEarly
	};
}
/**
* Deletes the global configuration.
*/
function deleteGlobalConfig() {
	store$4 = void 0;
}

//#endregion
//#region src/storages/globalMessage/globalMessage.ts
let store$3;
/**
* Sets a global error message.
*
* @param message The error message.
* @param lang The language of the message.
*/
function setGlobalMessage(message$1, lang) {
	if (!store$3) store$3 = /* @__PURE__ */ new Map();
	store$3.set(lang, message$1);
}
/**
* Returns a global error message.
*
* @param lang The language of the message.
*
* @returns The error message.
*/
/* @__NO_SIDE_EFFECTS__ */
function getGlobalMessage(lang) {
	return store$3?.get(lang);
}
/**
* Deletes a global error message.
*
* @param lang The language of the message.
*/
function deleteGlobalMessage(lang) {
	store$3?.delete(lang);
}

//#endregion
//#region src/storages/schemaMessage/schemaMessage.ts
let store$2;
/**
* Sets a schema error message.
*
* @param message The error message.
* @param lang The language of the message.
*/
function setSchemaMessage(message$1, lang) {
	if (!store$2) store$2 = /* @__PURE__ */ new Map();
	store$2.set(lang, message$1);
}
/**
* Returns a schema error message.
*
* @param lang The language of the message.
*
* @returns The error message.
*/
/* @__NO_SIDE_EFFECTS__ */
function getSchemaMessage(lang) {
	return store$2?.get(lang);
}
/**
* Deletes a schema error message.
*
* @param lang The language of the message.
*/
function deleteSchemaMessage(lang) {
	store$2?.delete(lang);
}

//#endregion
//#region src/storages/specificMessage/specificMessage.ts
let store$1;
/**
* Sets a specific error message.
*
* @param reference The identifier reference.
* @param message The error message.
* @param lang The language of the message.
*/
function setSpecificMessage(reference, message$1, lang) {
	if (!store$1) store$1 = /* @__PURE__ */ new Map();
	if (!store$1.get(reference)) store$1.set(reference, /* @__PURE__ */ new Map());
	store$1.get(reference).set(lang, message$1);
}
/**
* Returns a specific error message.
*
* @param reference The identifier reference.
* @param lang The language of the message.
*
* @returns The error message.
*/
/* @__NO_SIDE_EFFECTS__ */
function getSpecificMessage(reference, lang) {
	return store$1?.get(reference)?.get(lang);
}
/**
* Deletes a specific error message.
*
* @param reference The identifier reference.
* @param lang The language of the message.
*/
function deleteSpecificMessage(reference, lang) {
	store$1?.get(reference)?.delete(lang);
}

//#endregion
//#region src/utils/_stringify/_stringify.ts
/**
* Stringifies an unknown input to a literal or type string.
*
* @param input The unknown input.
*
* @returns A literal or type string.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _stringify(input) {
	const type = typeof input;
	if (type === "string") return `"${input}"`;
	if (type === "number" || type === "bigint" || type === "boolean") return `${input}`;
	if (type === "object" || type === "function") return (input && Object.getPrototypeOf(input)?.constructor?.name) ?? "null";
	return type;
}

//#endregion
//#region src/utils/_addIssue/_addIssue.ts
/**
* Adds an issue to the dataset.
*
* @param context The issue context.
* @param label The issue label.
* @param dataset The input dataset.
* @param config The configuration.
* @param other The optional props.
*
* @internal
*/
function _addIssue(context, label, dataset, config$1, other) {
	const input = other && "input" in other ? other.input : dataset.value;
	const expected = other?.expected ?? context.expects ?? null;
	const received = other?.received ?? /* @__PURE__ */ _stringify(input);
	const issue = {
		kind: context.kind,
		type: context.type,
		input,
		expected,
		received,
		message: `Invalid ${label}: ${expected ? `Expected ${expected} but r` : "R"}eceived ${received}`,
		requirement: context.requirement,
		path: other?.path,
		issues: other?.issues,
		lang: config$1.lang,
		abortEarly: config$1.abortEarly,
		abortPipeEarly: config$1.abortPipeEarly
	};
	const isSchema = context.kind === "schema";
	const message$1 = other?.message ?? context.message ?? /* @__PURE__ */ getSpecificMessage(context.reference, issue.lang) ?? (isSchema ? /* @__PURE__ */ getSchemaMessage(issue.lang) : null) ?? config$1.message ?? /* @__PURE__ */ getGlobalMessage(issue.lang);
	if (message$1 !== void 0) issue.message = typeof message$1 === "function" ? message$1(issue) : message$1;
	if (isSchema) dataset.typed = false;
	if (dataset.issues) dataset.issues.push(issue);
	else dataset.issues = [issue];
}

//#endregion
//#region src/utils/_cloneDataset/_cloneDataset.ts
/**
* Creates a shallow copy of a dataset.
*
* Hint: The `value` is copied by reference, but the `issues` array, its issues
* and their `path` arrays are cloned to avoid reusing mutable dataset state
* across multiple runs. Mutating a returned object or array value can
* therefore affect later cache hits that reuse the same cached output.
*
* @param dataset The output dataset.
*
* @returns The copied output dataset.
*/
/* @__NO_SIDE_EFFECTS__ */
function _cloneDataset(dataset) {
	return {
		typed: dataset.typed,
		value: dataset.value,
		issues: dataset.issues?.map((issue) => ({
			...issue,
			path: issue.path && [...issue.path]
		}))
	};
}

//#endregion
//#region src/utils/_formatCase/_formatCase.ts
/**
* Splits a string into lowercase words and rejoins them with the given
* separator and capitalization rules.
*
* Words are separated by `_`, `-` and ASCII whitespace, as well as by case
* and acronym boundaries. Whether the first or subsequent words are
* capitalized is controlled by `capFirst` and `capRest`.
*
* Hint: Implemented in a single pass that emits directly to the result
* string to avoid an intermediate `string[]` allocation. ASCII chars are
* classified via char codes to skip `.toLowerCase()` and `.toUpperCase()`
* method calls in the common case.
*
* Hint: Digits are treated as a separate character class, so `item2Name`
* yields `item2` and `name` rather than `item`, `2` and `name`.
*
* @param input The input string.
* @param separator The string inserted between words.
* @param capFirst Whether to capitalize the first word.
* @param capRest Whether to capitalize subsequent words.
*
* @returns The formatted string.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _formatCase(input, separator, capFirst, capRest) {
	let result = "";
	let firstWord = true;
	let start = 0;
	let prev = 0;
	let prevPrev = 0;
	let prevStart = 0;
	const flush = (end) => {
		if (end > start) {
			let word = input.slice(start, end).toLowerCase();
			if (firstWord ? capFirst : capRest) {
				const firstCode = word.charCodeAt(0);
				if (firstCode >= 97 && firstCode <= 122) word = String.fromCharCode(firstCode - 32) + word.slice(1);
				else {
					const charLen = firstCode >= 55296 && firstCode <= 56319 ? 2 : 1;
					word = word.slice(0, charLen).toUpperCase() + word.slice(charLen);
				}
			}
			result += firstWord ? word : separator + word;
			firstWord = false;
		}
	};
	for (let index = 0; index < input.length; index++) {
		const code = input.charCodeAt(index);
		let type;
		let charLen = 1;
		if (code === 32 || code === 9 || code === 10 || code === 11 || code === 12 || code === 13 || code === 45 || code === 95) {
			flush(index);
			start = index + 1;
			type = 0;
		} else if (code < 128) type = code >= 65 && code <= 90 ? 1 : code >= 97 && code <= 122 ? 2 : 3;
		else {
			const char = String.fromCodePoint(input.codePointAt(index));
			charLen = char.length;
			const charLower = char.toLowerCase();
			type = charLower === char.toUpperCase() ? 3 : char === charLower ? 2 : 1;
		}
		if (type === 1 && (prev === 2 || prev === 3) && index > start) {
			flush(index);
			start = index;
		} else if (type === 2 && prev === 1 && prevPrev === 1 && prevStart > start) {
			flush(prevStart);
			start = prevStart;
		}
		prevPrev = prev;
		prev = type;
		prevStart = index;
		index += charLen - 1;
	}
	flush(input.length);
	return result;
}

//#endregion
//#region src/utils/_getByteCount/_getByteCount.ts
let textEncoder;
/**
* Returns the byte count of the input.
*
* @param input The input to be measured.
*
* @returns The byte count.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _getByteCount(input) {
	if (!textEncoder) textEncoder = new TextEncoder();
	return textEncoder.encode(input).length;
}

//#endregion
//#region src/utils/_getCodePointCount/_getCodePointCount.ts
/**
* Returns the code point count of the input.
*
* @param input The input to be measured.
*
* @returns The code point count.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _getCodePointCount(input) {
	let count = input.length;
	const lengthMinus1 = input.length - 1;
	for (let i = 0; i < lengthMinus1;) if (input.codePointAt(i) <= 65535) i++;
	else {
		i += 2;
		count--;
	}
	return count;
}

//#endregion
//#region src/utils/_getGraphemeCount/_getGraphemeCount.ts
let segmenter;
/**
* Returns the grapheme count of the input.
*
* @param input The input to be measured.
*
* @returns The grapheme count.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _getGraphemeCount(input) {
	if (!segmenter) segmenter = new Intl.Segmenter();
	const segments = segmenter.segment(input);
	let count = 0;
	for (const _ of segments) count++;
	return count;
}

//#endregion
//#region src/utils/_getLastMetadata/_getLastMetadata.ts
/**
* Returns the last top-level value of a given metadata type from a schema
* using a breadth-first search that starts with the last item in the pipeline.
*
* @param schema The schema to search.
* @param type The metadata type.
*
* @returns The value, if any.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _getLastMetadata(schema, type) {
	if ("pipe" in schema) {
		const nestedSchemas = [];
		for (let index = schema.pipe.length - 1; index >= 0; index--) {
			const item = schema.pipe[index];
			if (item.kind === "schema" && "pipe" in item) nestedSchemas.push(item);
			else if (item.kind === "metadata" && item.type === type) return item[type];
		}
		for (const nestedSchema of nestedSchemas) {
			const result = /* @__PURE__ */ _getLastMetadata(nestedSchema, type);
			if (result !== void 0) return result;
		}
	}
}

//#endregion
//#region src/utils/_getWordCount/_getWordCount.ts
let store;
/**
* Returns the word count of the input.
*
* @param locales The locales to be used.
* @param input The input to be measured.
*
* @returns The word count.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _getWordCount(locales, input) {
	if (!store) store = /* @__PURE__ */ new Map();
	const key = String(locales);
	let segmenter$1 = store.get(key);
	if (!segmenter$1) {
		segmenter$1 = new Intl.Segmenter(locales, { granularity: "word" });
		store.set(key, segmenter$1);
	}
	const segments = segmenter$1.segment(input);
	let count = 0;
	for (const segment of segments) if (segment.isWordLike) count++;
	return count;
}

//#endregion
//#region src/utils/_isLuhnAlgo/_isLuhnAlgo.ts
/**
* Checks whether a string with numbers corresponds to the luhn algorithm.
*
* @param input The input to be checked.
*
* @returns Whether input is valid.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _isLuhnAlgo(input) {
	let index = input.length;
	let bit = 1;
	let sum = 0;
	while (index) {
		const charCode = input.charCodeAt(--index);
		if (charCode >= 48 && charCode <= 57) {
			const value$1 = charCode - 48;
			bit ^= 1;
			sum += bit ? value$1 > 4 ? value$1 * 2 - 9 : value$1 * 2 : value$1;
		}
	}
	return sum % 10 === 0;
}

//#endregion
//#region src/utils/_isSameValueZero/_isSameValueZero.ts
/**
* Compares two values using the SameValueZero algorithm, which treats `NaN`
* as equal to itself unlike `===`.
*
* @param value1 The first value.
* @param value2 The second value.
*
* @returns Whether the values are equal.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _isSameValueZero(value1, value2) {
	return value1 === value2 || Number.isNaN(value1) && Number.isNaN(value2);
}

//#endregion
//#region src/utils/_isValidObjectKey/_isValidObjectKey.ts
/**
* Disallows inherited object properties and prevents object prototype
* pollution by disallowing certain keys.
*
* @param object The object to check.
* @param key The key to check.
*
* @returns Whether the key is allowed.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _isValidObjectKey(object$1, key) {
	return Object.prototype.hasOwnProperty.call(object$1, key) && key !== "__proto__" && key !== "prototype" && key !== "constructor";
}

//#endregion
//#region src/utils/_isValueMatch/_isValueMatch.ts
/**
* Checks whether a value matches a value action requirement.
*
* @param requirement The value action requirement.
* @param value The value to check.
*
* @returns Whether the value matches the requirement.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _isValueMatch(requirement, value$1) {
	return Number.isNaN(requirement) && Number.isNaN(value$1) || requirement <= value$1 && requirement >= value$1;
}

//#endregion
//#region src/utils/_joinExpects/_joinExpects.ts
/**
* Joins multiple `expects` values with the given separator.
*
* @param values The `expects` values.
* @param separator The separator.
*
* @returns The joined `expects` property.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _joinExpects(values$1, separator) {
	const list = [...new Set(values$1)];
	if (list.length > 1) return `(${list.join(` ${separator} `)})`;
	return list[0] ?? "never";
}

//#endregion
//#region src/utils/_standardSchema/_standardSchema.ts
/**
* Eagerly creates and attaches the Standard Schema properties of a schema.
*
* Hint: The contextual `this` type includes the standard properties that are
* attached before the schema is returned.
*
* @param schema The schema to attach standard properties to.
*
* @returns The schema with standard properties attached.
*
* @internal
*/
function _standardSchema(schema) {
	schema["~standard"] = {
		version: 1,
		vendor: "valibot",
		validate: (value$1) => schema["~run"]({ value: value$1 }, /* @__PURE__ */ getGlobalConfig())
	};
	return schema;
}

//#endregion
//#region src/utils/entriesFromList/entriesFromList.ts
/**
* Creates an object entries definition from a list of keys and a schema.
*
* @param list A list of keys.
* @param schema The schema of the keys.
*
* @returns The object entries.
*/
/* @__NO_SIDE_EFFECTS__ */
function entriesFromList(list, schema) {
	const entries$1 = {};
	for (const key of list) entries$1[key] = schema;
	return entries$1;
}

//#endregion
//#region src/utils/entriesFromObjects/entriesFromObjects.ts
/* @__NO_SIDE_EFFECTS__ */
function entriesFromObjects(schemas) {
	const entries$1 = {};
	for (const schema of schemas) Object.assign(entries$1, schema.entries);
	return entries$1;
}

//#endregion
//#region src/utils/getDotPath/getDotPath.ts
/* @__NO_SIDE_EFFECTS__ */
function getDotPath(issue) {
	if (issue.path) {
		let key = "";
		let separator = "";
		for (const item of issue.path) if (typeof item.key === "string" || typeof item.key === "number") {
			key += `${separator}${item.key}`;
			separator = ".";
		} else return null;
		return key;
	}
	return null;
}

//#endregion
//#region src/utils/isOfKind/isOfKind.ts
/**
* A generic type guard to check the kind of an object.
*
* @param kind The kind to check for.
* @param object The object to check.
*
* @returns Whether it matches.
*/
/* @__NO_SIDE_EFFECTS__ */
function isOfKind(kind, object$1) {
	return object$1.kind === kind;
}

//#endregion
//#region src/utils/isOfType/isOfType.ts
/**
* A generic type guard to check the type of an object.
*
* @param type The type to check for.
* @param object The object to check.
*
* @returns Whether it matches.
*/
/* @__NO_SIDE_EFFECTS__ */
function isOfType(type, object$1) {
	return object$1.type === type;
}

//#endregion
//#region src/utils/ValiError/ValiError.ts
/**
* A Valibot error with useful information.
*/
var ValiError = class extends Error {
	/**
	* Creates a Valibot error with useful information.
	*
	* @param issues The error issues.
	*/
	constructor(issues) {
		super(issues[0].message);
		this.name = "ValiError";
		this.issues = issues;
	}
};

//#endregion
//#region src/utils/isValiError/isValiError.ts
/**
* A type guard to check if an error is a ValiError.
*
* @param error The error to check.
*
* @returns Whether its a ValiError.
*/
/* @__NO_SIDE_EFFECTS__ */
function isValiError(error) {
	return error instanceof ValiError;
}

//#endregion
//#region src/actions/args/args.ts
/* @__NO_SIDE_EFFECTS__ */
function args(schema) {
	return {
		kind: "transformation",
		type: "args",
		reference: args,
		async: false,
		schema,
		"~run"(dataset, config$1) {
			const func = dataset.value;
			dataset.value = (...args_) => {
				const argsDataset = this.schema["~run"]({ value: args_ }, config$1);
				if (argsDataset.issues) throw new ValiError(argsDataset.issues);
				return func(...argsDataset.value);
			};
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/args/argsAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function argsAsync(schema) {
	return {
		kind: "transformation",
		type: "args",
		reference: argsAsync,
		async: false,
		schema,
		"~run"(dataset, config$1) {
			const func = dataset.value;
			dataset.value = async (...args$1) => {
				const argsDataset = await schema["~run"]({ value: args$1 }, config$1);
				if (argsDataset.issues) throw new ValiError(argsDataset.issues);
				return func(...argsDataset.value);
			};
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/await/awaitAsync.ts
/**
* Creates an await transformation action.
*
* @returns An await action.
*/
/* @__NO_SIDE_EFFECTS__ */
function awaitAsync() {
	return {
		kind: "transformation",
		type: "await",
		reference: awaitAsync,
		async: true,
		async "~run"(dataset) {
			dataset.value = await dataset.value;
			return dataset;
		}
	};
}

//#endregion
//#region src/regex.ts
/**
* [Base64](https://en.wikipedia.org/wiki/Base64) regex.
*
* Hint: We decided against the `i` flag to avoid matching non-ASCII characters.
* The group is written out instead of using `{4}` because V8 otherwise throws a
* `RangeError` for inputs longer than a few megabytes.
*/
const BASE64_REGEX = /^(?:[\da-zA-Z+/][\da-zA-Z+/][\da-zA-Z+/][\da-zA-Z+/])*(?:[\da-zA-Z+/]{2}==|[\da-zA-Z+/]{3}=)?$/u;
/**
* [BIC](https://en.wikipedia.org/wiki/ISO_9362) regex.
*/
const BIC_REGEX = /^[A-Z]{6}(?!00)[\dA-Z]{2}(?:[\dA-Z]{3})?$/u;
/**
* [Cuid2](https://github.com/paralleldrive/cuid2) regex.
*/
const CUID2_REGEX = /^[a-z][\da-z]*$/u;
/**
* [Decimal](https://en.wikipedia.org/wiki/Decimal) regex.
*/
const DECIMAL_REGEX = /^[+-]?(?:\d*\.)?\d+$/u;
/**
* [Digits](https://en.wikipedia.org/wiki/Numerical_digit) regex.
*/
const DIGITS_REGEX = /^\d+$/u;
/**
* [Domain name](https://en.wikipedia.org/wiki/Domain_name) regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
* ASCII-only validation. Internationalized domain names (IDNs) are not
* supported, including Punycode-encoded labels.
*/
const DOMAIN_REGEX = /^(?=.{1,253}$)(?:(?![Xx][Nn]--)[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?\.)+[A-Za-z]{2,63}$/u;
/**
* [Email address](https://en.wikipedia.org/wiki/Email_address) regex.
*
* Hint: We decided against the `i` flag to avoid matching non-ASCII characters.
*/
const EMAIL_REGEX = /^[\w+-]+(?:\.[\w+-]+)*@[\da-zA-Z]+(?:[.-][\da-zA-Z]+)*\.[a-zA-Z]{2,}$/u;
/**
* Emoji regex from [emoji-regex-xs](https://github.com/slevithan/emoji-regex-xs) v1.0.0 (MIT license).
*
* Hint: We decided against the newer `/^\p{RGI_Emoji}+$/v` regex because it is
* not supported in older runtimes and does not match all emoji.
*/
const EMOJI_REGEX = /^(?:[\u{1F1E6}-\u{1F1FF}]{2}|\u{1F3F4}[\u{E0061}-\u{E007A}]{2}[\u{E0030}-\u{E0039}\u{E0061}-\u{E007A}]{1,3}\u{E007F}|(?:\p{Emoji}\uFE0F\u20E3?|\p{Emoji_Modifier_Base}\p{Emoji_Modifier}?|(?![\p{Emoji_Modifier_Base}\u{1F1E6}-\u{1F1FF}])\p{Emoji_Presentation})(?:\u200D(?:\p{Emoji}\uFE0F\u20E3?|\p{Emoji_Modifier_Base}\p{Emoji_Modifier}?|(?![\p{Emoji_Modifier_Base}\u{1F1E6}-\u{1F1FF}])\p{Emoji_Presentation}))*)+$/u;
/**
* [Hexadecimal](https://en.wikipedia.org/wiki/Hexadecimal) regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
*/
const HEXADECIMAL_REGEX = /^(?:0[hHxX])?[\da-fA-F]+$/u;
/**
* [Hex color](https://en.wikipedia.org/wiki/Web_colors#Hex_triplet) regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
*/
const HEX_COLOR_REGEX = /^#(?:[\da-fA-F]{3,4}|[\da-fA-F]{6}|[\da-fA-F]{8})$/u;
/**
* [IMEI](https://en.wikipedia.org/wiki/International_Mobile_Equipment_Identity) regex.
*/
const IMEI_REGEX = /^\d{15}$|^\d{2}-\d{6}-\d{6}-\d$/u;
/**
* [IPv4](https://en.wikipedia.org/wiki/IPv4) regex.
*/
const IPV4_REGEX = /^(?:(?:[1-9]|1\d|2[0-4])?\d|25[0-5])(?:\.(?:(?:[1-9]|1\d|2[0-4])?\d|25[0-5])){3}$/u;
/**
* [IPv6](https://en.wikipedia.org/wiki/IPv6) regex.
*
* Hint: We decided against the `i` flag to avoid matching non-ASCII characters.
*/
const IPV6_REGEX = /^(?:(?:[\da-fA-F]{1,4}:){7}[\da-fA-F]{1,4}|(?:[\da-fA-F]{1,4}:){1,7}:|(?:[\da-fA-F]{1,4}:){1,6}:[\da-fA-F]{1,4}|(?:[\da-fA-F]{1,4}:){1,5}(?::[\da-fA-F]{1,4}){1,2}|(?:[\da-fA-F]{1,4}:){1,4}(?::[\da-fA-F]{1,4}){1,3}|(?:[\da-fA-F]{1,4}:){1,3}(?::[\da-fA-F]{1,4}){1,4}|(?:[\da-fA-F]{1,4}:){1,2}(?::[\da-fA-F]{1,4}){1,5}|[\da-fA-F]{1,4}:(?::[\da-fA-F]{1,4}){1,6}|:(?:(?::[\da-fA-F]{1,4}){1,7}|:)|[fF][eE]80:(?::[\da-fA-F]{0,4}){0,4}%[\da-zA-Z]+|::(?:[fF]{4}(?::0{1,4})?:)?(?:(?:25[0-5]|(?:2[0-4]|1?\d)?\d)\.){3}(?:25[0-5]|(?:2[0-4]|1?\d)?\d)|(?:[\da-fA-F]{1,4}:){1,4}:(?:(?:25[0-5]|(?:2[0-4]|1?\d)?\d)\.){3}(?:25[0-5]|(?:2[0-4]|1?\d)?\d))$/u;
/**
* [IP](https://en.wikipedia.org/wiki/IP_address) regex.
*
* Hint: We decided against the `i` flag to avoid matching non-ASCII characters.
*/
const IP_REGEX = /^(?:(?:[1-9]|1\d|2[0-4])?\d|25[0-5])(?:\.(?:(?:[1-9]|1\d|2[0-4])?\d|25[0-5])){3}$|^(?:(?:[\da-fA-F]{1,4}:){7}[\da-fA-F]{1,4}|(?:[\da-fA-F]{1,4}:){1,7}:|(?:[\da-fA-F]{1,4}:){1,6}:[\da-fA-F]{1,4}|(?:[\da-fA-F]{1,4}:){1,5}(?::[\da-fA-F]{1,4}){1,2}|(?:[\da-fA-F]{1,4}:){1,4}(?::[\da-fA-F]{1,4}){1,3}|(?:[\da-fA-F]{1,4}:){1,3}(?::[\da-fA-F]{1,4}){1,4}|(?:[\da-fA-F]{1,4}:){1,2}(?::[\da-fA-F]{1,4}){1,5}|[\da-fA-F]{1,4}:(?::[\da-fA-F]{1,4}){1,6}|:(?:(?::[\da-fA-F]{1,4}){1,7}|:)|[fF][eE]80:(?::[\da-fA-F]{0,4}){0,4}%[\da-zA-Z]+|::(?:[fF]{4}(?::0{1,4})?:)?(?:(?:25[0-5]|(?:2[0-4]|1?\d)?\d)\.){3}(?:25[0-5]|(?:2[0-4]|1?\d)?\d)|(?:[\da-fA-F]{1,4}:){1,4}:(?:(?:25[0-5]|(?:2[0-4]|1?\d)?\d)\.){3}(?:25[0-5]|(?:2[0-4]|1?\d)?\d))$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) date regex.
*/
const ISO_DATE_REGEX = /^\d{4}-(?:0[1-9]|1[0-2])-(?:[12]\d|0[1-9]|3[01])$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) date-time regex.
*/
const ISO_DATE_TIME_REGEX = /^\d{4}-(?:0[1-9]|1[0-2])-(?:[12]\d|0[1-9]|3[01])[T ](?:0\d|1\d|2[0-3]):[0-5]\d$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) date-time with seconds regex.
*/
const ISO_DATE_TIME_SECOND_REGEX = /^\d{4}-(?:0[1-9]|1[0-2])-(?:[12]\d|0[1-9]|3[01])[T ](?:0\d|1\d|2[0-3])(?::[0-5]\d){2}$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) time regex.
*/
const ISO_TIME_REGEX = /^(?:0\d|1\d|2[0-3]):[0-5]\d$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) time with seconds regex.
*/
const ISO_TIME_SECOND_REGEX = /^(?:0\d|1\d|2[0-3])(?::[0-5]\d){2}$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) timestamp regex. Allows a
* space as a date/time separator and an optional space before the UTC offset.
*/
const ISO_TIMESTAMP_REGEX = /^\d{4}-(?:0[1-9]|1[0-2])-(?:[12]\d|0[1-9]|3[01])[T ](?:0\d|1\d|2[0-3])(?::[0-5]\d){2}(?:\.\d{1,9})?(?:Z| ?[+-](?:0\d|1\d|2[0-3])(?::?[0-5]\d)?)$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) week regex.
*/
const ISO_WEEK_REGEX = /^\d{4}-W(?:0[1-9]|[1-4]\d|5[0-3])$/u;
/**
* [JWS compact serialization](https://datatracker.ietf.org/doc/html/rfc7515#section-3.1)
* regex.
*
* Hint: Empty payload and signature segments are allowed because the
* Base64URL-encoded representation of an empty octet sequence is an empty
* string. The groups are written out instead of using `{4}` because V8
* otherwise throws a `RangeError` for inputs longer than a few megabytes.
*/
const JWS_COMPACT_REGEX = /^(?:[\w-]{2,3}|(?:[\w-][\w-][\w-][\w-])+(?:[\w-]{2,3})?)\.(?:[\w-]{2,3}|(?:[\w-][\w-][\w-][\w-])+(?:[\w-]{2,3})?)?\.(?:[\w-]{2,3}|(?:[\w-][\w-][\w-][\w-])+(?:[\w-]{2,3})?)?$/u;
/**
* [ISRC](https://en.wikipedia.org/wiki/International_Standard_Recording_Code) regex.
*/
const ISRC_REGEX = /^(?:[A-Z]{2}[A-Z\d]{3}\d{7}|[A-Z]{2}-[A-Z\d]{3}-\d{2}-\d{5})$/u;
/**
* [KSUID](https://github.com/segmentio/ksuid) regex.
*/
const KSUID_REGEX = /^[a-zA-Z0-9]{27}$/u;
/**
* [MAC](https://en.wikipedia.org/wiki/MAC_address) 48 bit regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
*/
const MAC48_REGEX = /^(?:[\da-fA-F]{2}:){5}[\da-fA-F]{2}$|^(?:[\da-fA-F]{2}-){5}[\da-fA-F]{2}$|^(?:[\da-fA-F]{4}\.){2}[\da-fA-F]{4}$/u;
/**
* [MAC](https://en.wikipedia.org/wiki/MAC_address) 64 bit regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
*/
const MAC64_REGEX = /^(?:[\da-fA-F]{2}:){7}[\da-fA-F]{2}$|^(?:[\da-fA-F]{2}-){7}[\da-fA-F]{2}$|^(?:[\da-fA-F]{4}\.){3}[\da-fA-F]{4}$|^(?:[\da-fA-F]{4}:){3}[\da-fA-F]{4}$/u;
/**
* [MAC](https://en.wikipedia.org/wiki/MAC_address) regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
*/
const MAC_REGEX = /^(?:[\da-fA-F]{2}:){5}[\da-fA-F]{2}$|^(?:[\da-fA-F]{2}-){5}[\da-fA-F]{2}$|^(?:[\da-fA-F]{4}\.){2}[\da-fA-F]{4}$|^(?:[\da-fA-F]{2}:){7}[\da-fA-F]{2}$|^(?:[\da-fA-F]{2}-){7}[\da-fA-F]{2}$|^(?:[\da-fA-F]{4}\.){3}[\da-fA-F]{4}$|^(?:[\da-fA-F]{4}:){3}[\da-fA-F]{4}$/u;
/**
* [Nano ID](https://github.com/ai/nanoid) regex.
*/
const NANO_ID_REGEX = /^[\w-]+$/u;
/**
* [Octal](https://en.wikipedia.org/wiki/Octal) regex.
*/
const OCTAL_REGEX = /^(?:0[oO])?[0-7]+$/u;
/**
* [RFC 5322 email address](https://datatracker.ietf.org/doc/html/rfc5322#section-3.4.1) regex.
*
* Hint: This regex was taken from the [HTML Living Standard Specification](https://html.spec.whatwg.org/multipage/input.html#valid-e-mail-address) and does not perfectly represent RFC 5322.
*/
const RFC_EMAIL_REGEX = /^[a-zA-Z0-9.!#$%&'*+\/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$/;
/**
* [Slug](https://en.wikipedia.org/wiki/Clean_URL#Slug) regex.
*/
const SLUG_REGEX = /^[\da-z]+(?:[-_][\da-z]+)*$/u;
/**
* [ULID](https://github.com/ulid/spec) regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
* Hint: The first character is restricted to `[0-7]` because the 48-bit
* timestamp cannot exceed 2^48-1, making the maximum valid ULID
* `7ZZZZZZZZZZZZZZZZZZZZZZZZZ` in Crockford's Base32 encoding.
*/
const ULID_REGEX = /^[0-7][\da-hjkmnp-tv-zA-HJKMNP-TV-Z]{25}$/u;
/**
* [UUID](https://en.wikipedia.org/wiki/Universally_unique_identifier) regex.
*
* Hint: Following [RFC 9562](https://www.rfc-editor.org/rfc/rfc9562), the version must be 1 to 8 and the variant must be `8`, `9`, `a` or `b`. The Nil and Max UUIDs follow neither rule but are valid as special cases.
*/
const UUID_REGEX = /^(?:[\da-f]{8}-[\da-f]{4}-[1-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}|0{8}-0{4}-0{4}-0{4}-0{12}|f{8}-f{4}-f{4}-f{4}-f{12})$/iu;

//#endregion
//#region src/actions/base64/base64.ts
/* @__NO_SIDE_EFFECTS__ */
function base64(message$1) {
	return {
		kind: "validation",
		type: "base64",
		reference: base64,
		async: false,
		expects: null,
		requirement: BASE64_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "Base64", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/bic/bic.ts
/* @__NO_SIDE_EFFECTS__ */
function bic(message$1) {
	return {
		kind: "validation",
		type: "bic",
		reference: bic,
		async: false,
		expects: null,
		requirement: BIC_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "BIC", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/brand/brand.ts
/**
* Creates a brand transformation action.
*
* @param name The brand name.
*
* @returns A brand action.
*/
/* @__NO_SIDE_EFFECTS__ */
function brand(name) {
	return {
		kind: "transformation",
		type: "brand",
		reference: brand,
		async: false,
		name,
		"~run"(dataset) {
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/bytes/bytes.ts
/* @__NO_SIDE_EFFECTS__ */
function bytes(requirement, message$1) {
	return {
		kind: "validation",
		type: "bytes",
		reference: bytes,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const length$1 = /* @__PURE__ */ _getByteCount(dataset.value);
				if (length$1 !== this.requirement) _addIssue(this, "bytes", dataset, config$1, { received: `${length$1}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/check/check.ts
/* @__NO_SIDE_EFFECTS__ */
function check(requirement, message$1) {
	return {
		kind: "validation",
		type: "check",
		reference: check,
		async: false,
		expects: null,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/check/checkAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function checkAsync(requirement, message$1) {
	return {
		kind: "validation",
		type: "check",
		reference: checkAsync,
		async: true,
		expects: null,
		requirement,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (dataset.typed && !await this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/checkItems/checkItems.ts
/* @__NO_SIDE_EFFECTS__ */
function checkItems(requirement, message$1) {
	return {
		kind: "validation",
		type: "check_items",
		reference: checkItems,
		async: false,
		expects: null,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) for (let index = 0; index < dataset.value.length; index++) {
				const item = dataset.value[index];
				if (!this.requirement(item, index, dataset.value)) {
					_addIssue(this, "item", dataset, config$1, {
						input: item,
						path: [{
							type: "array",
							origin: "value",
							input: dataset.value,
							key: index,
							value: item
						}]
					});
					if (config$1.abortEarly) break;
				}
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/checkItems/checkItemsAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function checkItemsAsync(requirement, message$1) {
	return {
		kind: "validation",
		type: "check_items",
		reference: checkItemsAsync,
		async: true,
		expects: null,
		requirement,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (dataset.typed) {
				const requirementResults = await Promise.all(dataset.value.map(this.requirement));
				for (let index = 0; index < dataset.value.length; index++) if (!requirementResults[index]) {
					const item = dataset.value[index];
					_addIssue(this, "item", dataset, config$1, {
						input: item,
						path: [{
							type: "array",
							origin: "value",
							input: dataset.value,
							key: index,
							value: item
						}]
					});
					if (config$1.abortEarly) break;
				}
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/codePoints/codePoints.ts
/* @__NO_SIDE_EFFECTS__ */
function codePoints(requirement, message$1) {
	return {
		kind: "validation",
		type: "code_points",
		reference: codePoints,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getCodePointCount(dataset.value);
				if (count !== this.requirement) _addIssue(this, "code points", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/creditCard/creditCard.ts
/**
* Credit card regex.
*/
const CREDIT_CARD_REGEX = /^(?:\d{13,19}|\d{4}(?: \d{3,6}){2,4}|\d{4}(?:-\d{3,6}){2,4})$/u;
/**
* Sanitize regex.
*/
const SANITIZE_REGEX = /[- ]/gu;
/**
* Provider regex list.
*/
const PROVIDER_REGEX_LIST = (/* unused pure expression or super */ null && ([
	/^3[47]\d{13}$/u,
	/^3(?:0[0-5]|[68]\d)\d{11,13}$/u,
	/^6(?:011|4[4-9]\d|5\d{2})\d{12,15}$/u,
	/^(?:2131|1800|35\d{3})\d{11}$/u,
	/^(?:5[1-5]\d{2}|222\d|22[3-9]\d|2[3-6]\d{2}|27[01]\d|2720)\d{12}$/u,
	/^(?:6[27]\d{14,17}|81\d{14,17})$/u,
	/^4\d{12}(?:\d{3,6})?$/u
]));
/* @__NO_SIDE_EFFECTS__ */
function creditCard(message$1) {
	return {
		kind: "validation",
		type: "credit_card",
		reference: creditCard,
		async: false,
		expects: null,
		requirement(input) {
			let sanitized;
			return CREDIT_CARD_REGEX.test(input) && (sanitized = input.replace(SANITIZE_REGEX, "")) && PROVIDER_REGEX_LIST.some((regex$1) => regex$1.test(sanitized)) && /* @__PURE__ */ _isLuhnAlgo(sanitized);
		},
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "credit card", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/cuid2/cuid2.ts
/* @__NO_SIDE_EFFECTS__ */
function cuid2(message$1) {
	return {
		kind: "validation",
		type: "cuid2",
		reference: cuid2,
		async: false,
		expects: null,
		requirement: CUID2_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "Cuid2", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/decimal/decimal.ts
/* @__NO_SIDE_EFFECTS__ */
function decimal(message$1) {
	return {
		kind: "validation",
		type: "decimal",
		reference: decimal,
		async: false,
		expects: null,
		requirement: DECIMAL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "decimal", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/description/description.ts
/**
* Creates a description metadata action.
*
* @param description_ The description text.
*
* @returns A description action.
*/
/* @__NO_SIDE_EFFECTS__ */
function description(description_) {
	return {
		kind: "metadata",
		type: "description",
		reference: description,
		description: description_
	};
}

//#endregion
//#region src/actions/digits/digits.ts
/* @__NO_SIDE_EFFECTS__ */
function digits(message$1) {
	return {
		kind: "validation",
		type: "digits",
		reference: digits,
		async: false,
		expects: null,
		requirement: DIGITS_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "digits", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/domain/domain.ts
/* @__NO_SIDE_EFFECTS__ */
function domain(message$1) {
	return {
		kind: "validation",
		type: "domain",
		reference: domain,
		expects: null,
		async: false,
		requirement: DOMAIN_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "domain", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/email/email.ts
/* @__NO_SIDE_EFFECTS__ */
function email(message$1) {
	return {
		kind: "validation",
		type: "email",
		reference: email,
		expects: null,
		async: false,
		requirement: EMAIL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "email", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/emoji/emoji.ts
/* @__NO_SIDE_EFFECTS__ */
function emoji(message$1) {
	return {
		kind: "validation",
		type: "emoji",
		reference: emoji,
		async: false,
		expects: null,
		requirement: EMOJI_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "emoji", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/empty/empty.ts
/* @__NO_SIDE_EFFECTS__ */
function empty(message$1) {
	return {
		kind: "validation",
		type: "empty",
		reference: empty,
		async: false,
		expects: "0",
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length > 0) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/endsWith/endsWith.ts
/* @__NO_SIDE_EFFECTS__ */
function endsWith(requirement, message$1) {
	return {
		kind: "validation",
		type: "ends_with",
		reference: endsWith,
		async: false,
		expects: `"${requirement}"`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.endsWith(this.requirement)) _addIssue(this, "end", dataset, config$1, { received: `"${dataset.value.slice(-this.requirement.length)}"` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/entries/entries.ts
/* @__NO_SIDE_EFFECTS__ */
function entries(requirement, message$1) {
	return {
		kind: "validation",
		type: "entries",
		reference: entries,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (!dataset.typed) return dataset;
			const count = Object.keys(dataset.value).length;
			if (dataset.typed && count !== this.requirement) _addIssue(this, "entries", dataset, config$1, { received: `${count}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/everyItem/everyItem.ts
/* @__NO_SIDE_EFFECTS__ */
function everyItem(requirement, message$1) {
	return {
		kind: "validation",
		type: "every_item",
		reference: everyItem,
		async: false,
		expects: null,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.every(this.requirement)) _addIssue(this, "item", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/examples/examples.ts
/**
* Creates an examples metadata action.
*
* @param examples_ The examples.
*
* @returns An examples action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function examples(examples_) {
	return {
		kind: "metadata",
		type: "examples",
		reference: examples,
		examples: examples_
	};
}

//#endregion
//#region src/actions/excludes/excludes.ts
/* @__NO_SIDE_EFFECTS__ */
function excludes(requirement, message$1) {
	const received = /* @__PURE__ */ _stringify(requirement);
	return {
		kind: "validation",
		type: "excludes",
		reference: excludes,
		async: false,
		expects: `!${received}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.includes(this.requirement)) _addIssue(this, "content", dataset, config$1, { received });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/filterItems/filterItems.ts
/* @__NO_SIDE_EFFECTS__ */
function filterItems(operation) {
	return {
		kind: "transformation",
		type: "filter_items",
		reference: filterItems,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = dataset.value.filter(this.operation);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/findItem/findItem.ts
/* @__NO_SIDE_EFFECTS__ */
function findItem(operation) {
	return {
		kind: "transformation",
		type: "find_item",
		reference: findItem,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = dataset.value.find(this.operation);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/finite/finite.ts
/* @__NO_SIDE_EFFECTS__ */
function finite(message$1) {
	return {
		kind: "validation",
		type: "finite",
		reference: finite,
		async: false,
		expects: null,
		requirement: Number.isFinite,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "finite", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/flavor/flavor.ts
/**
* Creates a flavor transformation action.
*
* @param name The flavor name.
*
* @returns A flavor action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function flavor(name) {
	return {
		kind: "transformation",
		type: "flavor",
		reference: flavor,
		async: false,
		name,
		"~run"(dataset) {
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/graphemes/graphemes.ts
/* @__NO_SIDE_EFFECTS__ */
function graphemes(requirement, message$1) {
	return {
		kind: "validation",
		type: "graphemes",
		reference: graphemes,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getGraphemeCount(dataset.value);
				if (count !== this.requirement) _addIssue(this, "graphemes", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/gtValue/gtValue.ts
/* @__NO_SIDE_EFFECTS__ */
function gtValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "gt_value",
		reference: gtValue,
		async: false,
		expects: `>${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value > this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/guard/guard.ts
/* @__NO_SIDE_EFFECTS__ */
function guard(requirement, message$1) {
	return {
		kind: "transformation",
		type: "guard",
		reference: guard,
		async: false,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) {
				_addIssue(this, "input", dataset, config$1);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/hash/hash.ts
/**
* Hash lengths object.
*/
const HASH_LENGTHS = {
	md4: 32,
	md5: 32,
	sha1: 40,
	sha256: 64,
	sha384: 96,
	sha512: 128,
	ripemd128: 32,
	ripemd160: 40,
	tiger128: 32,
	tiger160: 40,
	tiger192: 48,
	crc32: 8,
	crc32b: 8,
	adler32: 8
};
/* @__NO_SIDE_EFFECTS__ */
function hash(types, message$1) {
	return {
		kind: "validation",
		type: "hash",
		reference: hash,
		expects: null,
		async: false,
		requirement: RegExp(types.map((type) => `^[a-fA-F0-9]{${HASH_LENGTHS[type]}}$`).join("|"), "u"),
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "hash", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/hexadecimal/hexadecimal.ts
/* @__NO_SIDE_EFFECTS__ */
function hexadecimal(message$1) {
	return {
		kind: "validation",
		type: "hexadecimal",
		reference: hexadecimal,
		async: false,
		expects: null,
		requirement: HEXADECIMAL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "hexadecimal", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/hexColor/hexColor.ts
/* @__NO_SIDE_EFFECTS__ */
function hexColor(message$1) {
	return {
		kind: "validation",
		type: "hex_color",
		reference: hexColor,
		async: false,
		expects: null,
		requirement: HEX_COLOR_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "hex color", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/imei/imei.ts
/* @__NO_SIDE_EFFECTS__ */
function imei(message$1) {
	return {
		kind: "validation",
		type: "imei",
		reference: imei,
		async: false,
		expects: null,
		requirement(input) {
			return IMEI_REGEX.test(input) && /* @__PURE__ */ _isLuhnAlgo(input);
		},
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "IMEI", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/includes/includes.ts
/* @__NO_SIDE_EFFECTS__ */
function includes(requirement, message$1) {
	const expects = /* @__PURE__ */ _stringify(requirement);
	return {
		kind: "validation",
		type: "includes",
		reference: includes,
		async: false,
		expects,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.includes(this.requirement)) _addIssue(this, "content", dataset, config$1, { received: `!${expects}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/integer/integer.ts
/* @__NO_SIDE_EFFECTS__ */
function integer(message$1) {
	return {
		kind: "validation",
		type: "integer",
		reference: integer,
		async: false,
		expects: null,
		requirement: Number.isInteger,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "integer", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ip/ip.ts
/* @__NO_SIDE_EFFECTS__ */
function ip(message$1) {
	return {
		kind: "validation",
		type: "ip",
		reference: ip,
		async: false,
		expects: null,
		requirement: IP_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "IP", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ipv4/ipv4.ts
/* @__NO_SIDE_EFFECTS__ */
function ipv4(message$1) {
	return {
		kind: "validation",
		type: "ipv4",
		reference: ipv4,
		async: false,
		expects: null,
		requirement: IPV4_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "IPv4", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ipv6/ipv6.ts
/* @__NO_SIDE_EFFECTS__ */
function ipv6(message$1) {
	return {
		kind: "validation",
		type: "ipv6",
		reference: ipv6,
		async: false,
		expects: null,
		requirement: IPV6_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "IPv6", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isbn/utils/_isIsbn10.ts
/**
* [Validates an ISBN-10](https://en.wikipedia.org/wiki/ISBN#ISBN-10_check_digits).
*
* @param input The input value.
*
* @returns `true` if the input is a valid ISBN-10, `false` otherwise.
*
* @internal
*/
function _isIsbn10(input) {
	let sum = 0;
	for (let i = 0; i < 10; i++) {
		const charCode = input.charCodeAt(i);
		if (charCode === 88) sum += 10 * (10 - i);
		else if (charCode >= 48 && charCode <= 57) sum += (charCode - 48) * (10 - i);
		else return false;
	}
	return sum % 11 === 0;
}

//#endregion
//#region src/actions/isbn/utils/_isIsbn13.ts
/**
* [Validates an ISBN-13](https://en.wikipedia.org/wiki/ISBN#ISBN-13_check_digit_calculation).
*
* @param input The input value.
*
* @returns `true` if the input is a valid ISBN-13, `false` otherwise.
*
* @internal
*/
function _isIsbn13(input) {
	let sum = 0;
	for (let i = 0; i < 13; i++) {
		const charCode = input.charCodeAt(i);
		if (charCode < 48 || charCode > 57) return false;
		sum += (charCode - 48) * (i % 2 === 0 ? 1 : 3);
	}
	return sum % 10 === 0;
}

//#endregion
//#region src/actions/isbn/isbn.ts
/**
* ISBN separator regex.
*/
const ISBN_SEPARATOR_REGEX = /[- ]/gu;
/**
* ISBN-10 detection regex.
*/
const ISBN_10_DETECTION_REGEX = /^\d{9}[\dX]$/u;
/**
* ISBN-13 detection regex (978 or 979 prefix).
*/
const ISBN_13_DETECTION_REGEX = /^97[89]\d{10}$/u;
/* @__NO_SIDE_EFFECTS__ */
function isbn(message$1) {
	return {
		kind: "validation",
		type: "isbn",
		reference: isbn,
		async: false,
		expects: null,
		requirement(input) {
			const replacedInput = input.replace(ISBN_SEPARATOR_REGEX, "");
			if (ISBN_10_DETECTION_REGEX.test(replacedInput)) return _isIsbn10(replacedInput);
			else if (ISBN_13_DETECTION_REGEX.test(replacedInput)) return _isIsbn13(replacedInput);
			return false;
		},
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "ISBN", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isrc/isrc.ts
/* @__NO_SIDE_EFFECTS__ */
function isrc(message$1) {
	return {
		kind: "validation",
		type: "isrc",
		reference: isrc,
		async: false,
		expects: null,
		requirement: ISRC_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "ISRC", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoDate/isoDate.ts
/* @__NO_SIDE_EFFECTS__ */
function isoDate(message$1) {
	return {
		kind: "validation",
		type: "iso_date",
		reference: isoDate,
		async: false,
		expects: null,
		requirement: ISO_DATE_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "date", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoDateTime/isoDateTime.ts
/* @__NO_SIDE_EFFECTS__ */
function isoDateTime(message$1) {
	return {
		kind: "validation",
		type: "iso_date_time",
		reference: isoDateTime,
		async: false,
		expects: null,
		requirement: ISO_DATE_TIME_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "date-time", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoDateTimeSecond/isoDateTimeSecond.ts
/* @__NO_SIDE_EFFECTS__ */
function isoDateTimeSecond(message$1) {
	return {
		kind: "validation",
		type: "iso_date_time_second",
		reference: isoDateTimeSecond,
		async: false,
		expects: null,
		requirement: ISO_DATE_TIME_SECOND_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "date-time-second", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoTime/isoTime.ts
/* @__NO_SIDE_EFFECTS__ */
function isoTime(message$1) {
	return {
		kind: "validation",
		type: "iso_time",
		reference: isoTime,
		async: false,
		expects: null,
		requirement: ISO_TIME_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "time", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoTimeSecond/isoTimeSecond.ts
/* @__NO_SIDE_EFFECTS__ */
function isoTimeSecond(message$1) {
	return {
		kind: "validation",
		type: "iso_time_second",
		reference: isoTimeSecond,
		async: false,
		expects: null,
		requirement: ISO_TIME_SECOND_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "time-second", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoTimestamp/isoTimestamp.ts
/* @__NO_SIDE_EFFECTS__ */
function isoTimestamp(message$1) {
	return {
		kind: "validation",
		type: "iso_timestamp",
		reference: isoTimestamp,
		async: false,
		expects: null,
		requirement: ISO_TIMESTAMP_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "timestamp", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoWeek/isoWeek.ts
/* @__NO_SIDE_EFFECTS__ */
function isoWeek(message$1) {
	return {
		kind: "validation",
		type: "iso_week",
		reference: isoWeek,
		async: false,
		expects: null,
		requirement: ISO_WEEK_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "week", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/jwsCompact/jwsCompact.ts
/* @__NO_SIDE_EFFECTS__ */
function jwsCompact(message$1) {
	return {
		kind: "validation",
		type: "jws_compact",
		reference: jwsCompact,
		async: false,
		expects: null,
		requirement: JWS_COMPACT_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "JWS compact", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ksuid/ksuid.ts
/* @__NO_SIDE_EFFECTS__ */
function ksuid(message$1) {
	return {
		kind: "validation",
		type: "ksuid",
		reference: ksuid,
		async: false,
		expects: null,
		requirement: KSUID_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "KSUID", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/length/length.ts
/* @__NO_SIDE_EFFECTS__ */
function length(requirement, message$1) {
	return {
		kind: "validation",
		type: "length",
		reference: length,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length !== this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ltValue/ltValue.ts
/* @__NO_SIDE_EFFECTS__ */
function ltValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "lt_value",
		reference: ltValue,
		async: false,
		expects: `<${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value < this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/mac/mac.ts
/* @__NO_SIDE_EFFECTS__ */
function mac(message$1) {
	return {
		kind: "validation",
		type: "mac",
		reference: mac,
		async: false,
		expects: null,
		requirement: MAC_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "MAC", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/mac48/mac48.ts
/* @__NO_SIDE_EFFECTS__ */
function mac48(message$1) {
	return {
		kind: "validation",
		type: "mac48",
		reference: mac48,
		async: false,
		expects: null,
		requirement: MAC48_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "48-bit MAC", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/mac64/mac64.ts
/* @__NO_SIDE_EFFECTS__ */
function mac64(message$1) {
	return {
		kind: "validation",
		type: "mac64",
		reference: mac64,
		async: false,
		expects: null,
		requirement: MAC64_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "64-bit MAC", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/mapItems/mapItems.ts
/* @__NO_SIDE_EFFECTS__ */
function mapItems(operation) {
	return {
		kind: "transformation",
		type: "map_items",
		reference: mapItems,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = dataset.value.map(this.operation);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxBytes/maxBytes.ts
/* @__NO_SIDE_EFFECTS__ */
function maxBytes(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_bytes",
		reference: maxBytes,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const length$1 = /* @__PURE__ */ _getByteCount(dataset.value);
				if (length$1 > this.requirement) _addIssue(this, "bytes", dataset, config$1, { received: `${length$1}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxCodePoints/maxCodePoints.ts
/* @__NO_SIDE_EFFECTS__ */
function maxCodePoints(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_code_points",
		reference: maxCodePoints,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getCodePointCount(dataset.value);
				if (count > this.requirement) _addIssue(this, "code points", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxEntries/maxEntries.ts
/* @__NO_SIDE_EFFECTS__ */
function maxEntries(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_entries",
		reference: maxEntries,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (!dataset.typed) return dataset;
			const count = Object.keys(dataset.value).length;
			if (dataset.typed && count > this.requirement) _addIssue(this, "entries", dataset, config$1, { received: `${count}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxGraphemes/maxGraphemes.ts
/* @__NO_SIDE_EFFECTS__ */
function maxGraphemes(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_graphemes",
		reference: maxGraphemes,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getGraphemeCount(dataset.value);
				if (count > this.requirement) _addIssue(this, "graphemes", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxLength/maxLength.ts
/* @__NO_SIDE_EFFECTS__ */
function maxLength(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_length",
		reference: maxLength,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length > this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxSize/maxSize.ts
/* @__NO_SIDE_EFFECTS__ */
function maxSize(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_size",
		reference: maxSize,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.size > this.requirement) _addIssue(this, "size", dataset, config$1, { received: `${dataset.value.size}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxValue/maxValue.ts
/* @__NO_SIDE_EFFECTS__ */
function maxValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_value",
		reference: maxValue,
		async: false,
		expects: `<=${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value <= this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxWords/maxWords.ts
/* @__NO_SIDE_EFFECTS__ */
function maxWords(locales, requirement, message$1) {
	return {
		kind: "validation",
		type: "max_words",
		reference: maxWords,
		async: false,
		expects: `<=${requirement}`,
		locales,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getWordCount(this.locales, dataset.value);
				if (count > this.requirement) _addIssue(this, "words", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/metadata/metadata.ts
/**
* Creates a custom metadata action.
*
* @param metadata_ The metadata object.
*
* @returns A metadata action.
*/
/* @__NO_SIDE_EFFECTS__ */
function metadata(metadata_) {
	return {
		kind: "metadata",
		type: "metadata",
		reference: metadata,
		metadata: metadata_
	};
}

//#endregion
//#region src/actions/mimeType/mimeType.ts
/* @__NO_SIDE_EFFECTS__ */
function mimeType(requirement, message$1) {
	return {
		kind: "validation",
		type: "mime_type",
		reference: mimeType,
		async: false,
		expects: /* @__PURE__ */ _joinExpects(requirement.map((option) => `"${option}"`), "|"),
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.includes(dataset.value.type)) _addIssue(this, "MIME type", dataset, config$1, { received: `"${dataset.value.type}"` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minBytes/minBytes.ts
/* @__NO_SIDE_EFFECTS__ */
function minBytes(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_bytes",
		reference: minBytes,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const length$1 = /* @__PURE__ */ _getByteCount(dataset.value);
				if (length$1 < this.requirement) _addIssue(this, "bytes", dataset, config$1, { received: `${length$1}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minCodePoints/minCodePoints.ts
/* @__NO_SIDE_EFFECTS__ */
function minCodePoints(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_code_points",
		reference: minCodePoints,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getCodePointCount(dataset.value);
				if (count < this.requirement) _addIssue(this, "code points", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minEntries/minEntries.ts
/* @__NO_SIDE_EFFECTS__ */
function minEntries(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_entries",
		reference: minEntries,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (!dataset.typed) return dataset;
			const count = Object.keys(dataset.value).length;
			if (dataset.typed && count < this.requirement) _addIssue(this, "entries", dataset, config$1, { received: `${count}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minGraphemes/minGraphemes.ts
/* @__NO_SIDE_EFFECTS__ */
function minGraphemes(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_graphemes",
		reference: minGraphemes,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getGraphemeCount(dataset.value);
				if (count < this.requirement) _addIssue(this, "graphemes", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minLength/minLength.ts
/* @__NO_SIDE_EFFECTS__ */
function minLength(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_length",
		reference: minLength,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length < this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minSize/minSize.ts
/* @__NO_SIDE_EFFECTS__ */
function minSize(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_size",
		reference: minSize,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.size < this.requirement) _addIssue(this, "size", dataset, config$1, { received: `${dataset.value.size}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minValue/minValue.ts
/* @__NO_SIDE_EFFECTS__ */
function minValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_value",
		reference: minValue,
		async: false,
		expects: `>=${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value >= this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minWords/minWords.ts
/* @__NO_SIDE_EFFECTS__ */
function minWords(locales, requirement, message$1) {
	return {
		kind: "validation",
		type: "min_words",
		reference: minWords,
		async: false,
		expects: `>=${requirement}`,
		locales,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getWordCount(this.locales, dataset.value);
				if (count < this.requirement) _addIssue(this, "words", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/multipleOf/multipleOf.ts
/* @__NO_SIDE_EFFECTS__ */
function multipleOf(requirement, message$1) {
	return {
		kind: "validation",
		type: "multiple_of",
		reference: multipleOf,
		async: false,
		expects: `%${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value % this.requirement != 0) _addIssue(this, "multiple", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/nanoid/nanoid.ts
/* @__NO_SIDE_EFFECTS__ */
function nanoid(message$1) {
	return {
		kind: "validation",
		type: "nanoid",
		reference: nanoid,
		async: false,
		expects: null,
		requirement: NANO_ID_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "Nano ID", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/nonEmpty/nonEmpty.ts
/* @__NO_SIDE_EFFECTS__ */
function nonEmpty(message$1) {
	return {
		kind: "validation",
		type: "non_empty",
		reference: nonEmpty,
		async: false,
		expects: "!0",
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length === 0) _addIssue(this, "length", dataset, config$1, { received: "0" });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/nonTrimmed/nonTrimmed.ts
/* @__NO_SIDE_EFFECTS__ */
function nonTrimmed(message$1) {
	return {
		kind: "validation",
		type: "non_trimmed",
		reference: nonTrimmed,
		async: false,
		expects: null,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value === dataset.value.trim()) _addIssue(this, "whitespace", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/normalize/normalize.ts
/* @__NO_SIDE_EFFECTS__ */
function normalize(form) {
	return {
		kind: "transformation",
		type: "normalize",
		reference: normalize,
		async: false,
		form,
		"~run"(dataset) {
			dataset.value = dataset.value.normalize(this.form);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notBytes/notBytes.ts
/* @__NO_SIDE_EFFECTS__ */
function notBytes(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_bytes",
		reference: notBytes,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const length$1 = /* @__PURE__ */ _getByteCount(dataset.value);
				if (length$1 === this.requirement) _addIssue(this, "bytes", dataset, config$1, { received: `${length$1}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notCodePoints/notCodePoints.ts
/* @__NO_SIDE_EFFECTS__ */
function notCodePoints(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_code_points",
		reference: notCodePoints,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getCodePointCount(dataset.value);
				if (count === this.requirement) _addIssue(this, "code points", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notEntries/notEntries.ts
/* @__NO_SIDE_EFFECTS__ */
function notEntries(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_entries",
		reference: notEntries,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (!dataset.typed) return dataset;
			const count = Object.keys(dataset.value).length;
			if (dataset.typed && count === this.requirement) _addIssue(this, "entries", dataset, config$1, { received: `${count}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notGraphemes/notGraphemes.ts
/* @__NO_SIDE_EFFECTS__ */
function notGraphemes(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_graphemes",
		reference: notGraphemes,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getGraphemeCount(dataset.value);
				if (count === this.requirement) _addIssue(this, "graphemes", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notLength/notLength.ts
/* @__NO_SIDE_EFFECTS__ */
function notLength(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_length",
		reference: notLength,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length === this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notSize/notSize.ts
/* @__NO_SIDE_EFFECTS__ */
function notSize(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_size",
		reference: notSize,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.size === this.requirement) _addIssue(this, "size", dataset, config$1, { received: `${dataset.value.size}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notValue/notValue.ts
/* @__NO_SIDE_EFFECTS__ */
function notValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_value",
		reference: notValue,
		async: false,
		expects: requirement instanceof Date ? `!${requirement.toJSON()}` : `!${/* @__PURE__ */ _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && /* @__PURE__ */ _isValueMatch(this.requirement, dataset.value)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notValues/notValues.ts
/* @__NO_SIDE_EFFECTS__ */
function notValues(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_values",
		reference: notValues,
		async: false,
		expects: `!${/* @__PURE__ */ _joinExpects(requirement.map((value$1) => value$1 instanceof Date ? value$1.toJSON() : /* @__PURE__ */ _stringify(value$1)), "|")}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && this.requirement.some((requirement$1) => /* @__PURE__ */ _isValueMatch(requirement$1, dataset.value))) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notWords/notWords.ts
/* @__NO_SIDE_EFFECTS__ */
function notWords(locales, requirement, message$1) {
	return {
		kind: "validation",
		type: "not_words",
		reference: notWords,
		async: false,
		expects: `!${requirement}`,
		locales,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getWordCount(this.locales, dataset.value);
				if (count === this.requirement) _addIssue(this, "words", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/octal/octal.ts
/* @__NO_SIDE_EFFECTS__ */
function octal(message$1) {
	return {
		kind: "validation",
		type: "octal",
		reference: octal,
		async: false,
		expects: null,
		requirement: OCTAL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "octal", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/parseBoolean/parseBoolean.ts
const TRUTHY = (/* unused pure expression or super */ null && ([
	true,
	1,
	"true",
	"1",
	"yes",
	"y",
	"on",
	"enabled"
]));
const FALSY = (/* unused pure expression or super */ null && ([
	false,
	0,
	"false",
	"0",
	"no",
	"n",
	"off",
	"disabled"
]));
/* @__NO_SIDE_EFFECTS__ */
function parseBoolean(config$1, message$1) {
	const normalize$1 = (v) => typeof v === "string" ? v.toLowerCase() : v;
	const truthyRaw = config$1?.truthy ?? TRUTHY;
	const falsyRaw = config$1?.falsy ?? FALSY;
	const truthy = config$1?.truthy ? config$1.truthy.map(normalize$1) : TRUTHY;
	const falsy = config$1?.falsy ? config$1.falsy.map(normalize$1) : FALSY;
	return {
		kind: "transformation",
		type: "parse_boolean",
		reference: parseBoolean,
		expects: /* @__PURE__ */ _joinExpects([...truthyRaw, ...falsyRaw].map(_stringify), "|"),
		config: config$1,
		message: message$1,
		async: false,
		"~run"(dataset, config$2) {
			const input = normalize$1(dataset.value);
			if (truthy.includes(input)) dataset.value = true;
			else if (falsy.includes(input)) dataset.value = false;
			else {
				_addIssue(this, "boolean", dataset, config$2);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/parseJson/parseJson.ts
/* @__NO_SIDE_EFFECTS__ */
function parseJson(config$1, message$1) {
	return {
		kind: "transformation",
		type: "parse_json",
		reference: parseJson,
		config: config$1,
		message: message$1,
		async: false,
		"~run"(dataset, config$2) {
			try {
				dataset.value = JSON.parse(dataset.value, this.config?.reviver);
			} catch (error) {
				if (error instanceof Error) {
					_addIssue(this, "JSON", dataset, config$2, { received: `"${error.message}"` });
					dataset.typed = false;
				} else throw error;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/partialCheck/utils/_isPartiallyTyped/_isPartiallyTyped.ts
/**
* Checks if a dataset is partially typed.
*
* @param dataset The dataset to check.
* @param paths The paths to check.
*
* @returns Whether it is partially typed.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _isPartiallyTyped(dataset, paths) {
	if (dataset.issues) for (const path of paths) for (const issue of dataset.issues) {
		let typed = false;
		const bound = Math.min(path.length, issue.path?.length ?? 0);
		for (let index = 0; index < bound; index++) if (path[index] !== issue.path[index].key && (path[index] !== "$" || issue.path[index].type !== "array")) {
			typed = true;
			break;
		}
		if (!typed) return false;
	}
	return true;
}

//#endregion
//#region src/actions/partialCheck/partialCheck.ts
/* @__NO_SIDE_EFFECTS__ */
function partialCheck(paths, requirement, message$1) {
	return {
		kind: "validation",
		type: "partial_check",
		reference: partialCheck,
		async: false,
		expects: null,
		paths,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if ((dataset.typed || /* @__PURE__ */ _isPartiallyTyped(dataset, paths)) && !this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/partialCheck/partialCheckAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function partialCheckAsync(paths, requirement, message$1) {
	return {
		kind: "validation",
		type: "partial_check",
		reference: partialCheckAsync,
		async: true,
		expects: null,
		paths,
		requirement,
		message: message$1,
		async "~run"(dataset, config$1) {
			if ((dataset.typed || /* @__PURE__ */ _isPartiallyTyped(dataset, paths)) && !await this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/rawCheck/rawCheck.ts
/**
* Creates a raw check validation action.
*
* @param action The validation action.
*
* @returns A raw check action.
*/
/* @__NO_SIDE_EFFECTS__ */
function rawCheck(action) {
	return {
		kind: "validation",
		type: "raw_check",
		reference: rawCheck,
		async: false,
		expects: null,
		"~run"(dataset, config$1) {
			action({
				dataset,
				config: config$1,
				addIssue: (info) => _addIssue(this, info?.label ?? "input", dataset, config$1, info)
			});
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/rawCheck/rawCheckAsync.ts
/**
* Creates a raw check validation action.
*
* @param action The validation action.
*
* @returns A raw check action.
*/
/* @__NO_SIDE_EFFECTS__ */
function rawCheckAsync(action) {
	return {
		kind: "validation",
		type: "raw_check",
		reference: rawCheckAsync,
		async: true,
		expects: null,
		async "~run"(dataset, config$1) {
			await action({
				dataset,
				config: config$1,
				addIssue: (info) => _addIssue(this, info?.label ?? "input", dataset, config$1, info)
			});
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/rawTransform/rawTransform.ts
/**
* Creates a raw transformation action.
*
* @param action The transformation action.
*
* @returns A raw transform action.
*/
/* @__NO_SIDE_EFFECTS__ */
function rawTransform(action) {
	return {
		kind: "transformation",
		type: "raw_transform",
		reference: rawTransform,
		async: false,
		"~run"(dataset, config$1) {
			const output = action({
				dataset,
				config: config$1,
				addIssue: (info) => _addIssue(this, info?.label ?? "input", dataset, config$1, info),
				NEVER: null
			});
			if (dataset.issues) dataset.typed = false;
			else dataset.value = output;
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/rawTransform/rawTransformAsync.ts
/**
* Creates a raw transformation action.
*
* @param action The transformation action.
*
* @returns A raw transform action.
*/
/* @__NO_SIDE_EFFECTS__ */
function rawTransformAsync(action) {
	return {
		kind: "transformation",
		type: "raw_transform",
		reference: rawTransformAsync,
		async: true,
		async "~run"(dataset, config$1) {
			const output = await action({
				dataset,
				config: config$1,
				addIssue: (info) => _addIssue(this, info?.label ?? "input", dataset, config$1, info),
				NEVER: null
			});
			if (dataset.issues) dataset.typed = false;
			else dataset.value = output;
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/readonly/readonly.ts
/* @__NO_SIDE_EFFECTS__ */
function readonly() {
	return {
		kind: "transformation",
		type: "readonly",
		reference: readonly,
		async: false,
		"~run"(dataset) {
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/reduceItems/reduceItems.ts
/* @__NO_SIDE_EFFECTS__ */
function reduceItems(operation, initial) {
	return {
		kind: "transformation",
		type: "reduce_items",
		reference: reduceItems,
		async: false,
		operation,
		initial,
		"~run"(dataset) {
			dataset.value = dataset.value.reduce(this.operation, this.initial);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/regex/regex.ts
/* @__NO_SIDE_EFFECTS__ */
function regex(requirement, message$1) {
	return {
		kind: "validation",
		type: "regex",
		reference: regex,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "format", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/returns/returns.ts
/* @__NO_SIDE_EFFECTS__ */
function returns(schema) {
	return {
		kind: "transformation",
		type: "returns",
		reference: returns,
		async: false,
		schema,
		"~run"(dataset, config$1) {
			const func = dataset.value;
			dataset.value = (...args_) => {
				const returnsDataset = this.schema["~run"]({ value: func(...args_) }, config$1);
				if (returnsDataset.issues) throw new ValiError(returnsDataset.issues);
				return returnsDataset.value;
			};
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/returns/returnsAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function returnsAsync(schema) {
	return {
		kind: "transformation",
		type: "returns",
		reference: returnsAsync,
		async: false,
		schema,
		"~run"(dataset, config$1) {
			const func = dataset.value;
			dataset.value = async (...args_) => {
				const returnsDataset = await this.schema["~run"]({ value: await func(...args_) }, config$1);
				if (returnsDataset.issues) throw new ValiError(returnsDataset.issues);
				return returnsDataset.value;
			};
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/rfcEmail/rfcEmail.ts
/* @__NO_SIDE_EFFECTS__ */
function rfcEmail(message$1) {
	return {
		kind: "validation",
		type: "rfc_email",
		reference: rfcEmail,
		expects: null,
		async: false,
		requirement: RFC_EMAIL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "email", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/safeInteger/safeInteger.ts
/* @__NO_SIDE_EFFECTS__ */
function safeInteger(message$1) {
	return {
		kind: "validation",
		type: "safe_integer",
		reference: safeInteger,
		async: false,
		expects: null,
		requirement: Number.isSafeInteger,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "safe integer", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/size/size.ts
/* @__NO_SIDE_EFFECTS__ */
function size(requirement, message$1) {
	return {
		kind: "validation",
		type: "size",
		reference: size,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.size !== this.requirement) _addIssue(this, "size", dataset, config$1, { received: `${dataset.value.size}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/slug/slug.ts
/* @__NO_SIDE_EFFECTS__ */
function slug(message$1) {
	return {
		kind: "validation",
		type: "slug",
		reference: slug,
		async: false,
		expects: null,
		requirement: SLUG_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "slug", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/someItem/someItem.ts
/* @__NO_SIDE_EFFECTS__ */
function someItem(requirement, message$1) {
	return {
		kind: "validation",
		type: "some_item",
		reference: someItem,
		async: false,
		expects: null,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.some(this.requirement)) _addIssue(this, "item", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/sortItems/sortItems.ts
/* @__NO_SIDE_EFFECTS__ */
function sortItems(operation) {
	return {
		kind: "transformation",
		type: "sort_items",
		reference: sortItems,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = dataset.value.sort(this.operation);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/startsWith/startsWith.ts
/* @__NO_SIDE_EFFECTS__ */
function startsWith(requirement, message$1) {
	return {
		kind: "validation",
		type: "starts_with",
		reference: startsWith,
		async: false,
		expects: `"${requirement}"`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.startsWith(this.requirement)) _addIssue(this, "start", dataset, config$1, { received: `"${dataset.value.slice(0, this.requirement.length)}"` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/stringifyJson/stringifyJson.ts
/* @__NO_SIDE_EFFECTS__ */
function stringifyJson(config$1, message$1) {
	return {
		kind: "transformation",
		type: "stringify_json",
		reference: stringifyJson,
		message: message$1,
		config: config$1,
		async: false,
		"~run"(dataset, config$2) {
			try {
				const output = JSON.stringify(dataset.value, this.config?.replacer, this.config?.space);
				if (output === void 0) {
					_addIssue(this, "JSON", dataset, config$2);
					dataset.typed = false;
				} else dataset.value = output;
			} catch (error) {
				if (error instanceof Error) {
					_addIssue(this, "JSON", dataset, config$2, { received: `"${error.message}"` });
					dataset.typed = false;
				} else throw error;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/title/title.ts
/**
* Creates a title metadata action.
*
* @param title_ The title text.
*
* @returns A title action.
*/
/* @__NO_SIDE_EFFECTS__ */
function title(title_) {
	return {
		kind: "metadata",
		type: "title",
		reference: title,
		title: title_
	};
}

//#endregion
//#region src/actions/toBigint/toBigint.ts
/* @__NO_SIDE_EFFECTS__ */
function toBigint(message$1) {
	return {
		kind: "transformation",
		type: "to_bigint",
		reference: toBigint,
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			try {
				dataset.value = BigInt(dataset.value);
			} catch {
				_addIssue(this, "bigint", dataset, config$1);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toBoolean/toBoolean.ts
/**
* Creates a to boolean transformation action.
*
* @returns A to boolean action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function toBoolean() {
	return {
		kind: "transformation",
		type: "to_boolean",
		reference: toBoolean,
		async: false,
		"~run"(dataset) {
			dataset.value = Boolean(dataset.value);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toCamelCase/toCamelCase.ts
/**
* Creates a to camel case transformation action.
*
* Words are separated by `_`, `-` and ASCII whitespace, as well as by case
* and acronym boundaries.
*
* Hint: Acronym runs are normalized to lowercase (e.g. `parseURLValue` →
* `parseUrlValue`) and digits stay attached to the preceding token (e.g.
* `item2Name` → `item2Name`).
*
* @returns A to camel case action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function toCamelCase() {
	return {
		kind: "transformation",
		type: "to_camel_case",
		reference: toCamelCase,
		async: false,
		"~run"(dataset) {
			dataset.value = /* @__PURE__ */ _formatCase(dataset.value, "", false, true);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toDate/toDate.ts
/* @__NO_SIDE_EFFECTS__ */
function toDate(message$1) {
	return {
		kind: "transformation",
		type: "to_date",
		reference: toDate,
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			try {
				dataset.value = new Date(dataset.value);
				if (isNaN(dataset.value)) {
					_addIssue(this, "date", dataset, config$1, { received: "\"Invalid Date\"" });
					dataset.typed = false;
				}
			} catch {
				_addIssue(this, "date", dataset, config$1);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toKebabCase/toKebabCase.ts
/**
* Creates a to kebab case transformation action.
*
* Words are separated by `_`, `-` and ASCII whitespace, as well as by case
* and acronym boundaries.
*
* Hint: Acronym runs are normalized to lowercase (e.g. `parseURLValue` →
* `parse-url-value`) and digits stay attached to the preceding token (e.g.
* `item2Name` → `item2-name`).
*
* @returns A to kebab case action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function toKebabCase() {
	return {
		kind: "transformation",
		type: "to_kebab_case",
		reference: toKebabCase,
		async: false,
		"~run"(dataset) {
			dataset.value = /* @__PURE__ */ _formatCase(dataset.value, "-", false, false);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toLowerCase/toLowerCase.ts
/**
* Creates a to lower case transformation action.
*
* @returns A to lower case action.
*/
/* @__NO_SIDE_EFFECTS__ */
function toLowerCase() {
	return {
		kind: "transformation",
		type: "to_lower_case",
		reference: toLowerCase,
		async: false,
		"~run"(dataset) {
			dataset.value = dataset.value.toLowerCase();
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toMaxValue/toMaxValue.ts
/**
* Creates a to max value transformation action.
*
* @param requirement The maximum value.
*
* @returns A to max value action.
*/
/* @__NO_SIDE_EFFECTS__ */
function toMaxValue(requirement) {
	return {
		kind: "transformation",
		type: "to_max_value",
		reference: toMaxValue,
		async: false,
		requirement,
		"~run"(dataset) {
			dataset.value = dataset.value > this.requirement ? this.requirement : dataset.value;
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toMinValue/toMinValue.ts
/**
* Creates a to min value transformation action.
*
* @param requirement The minimum value.
*
* @returns A to min value action.
*/
/* @__NO_SIDE_EFFECTS__ */
function toMinValue(requirement) {
	return {
		kind: "transformation",
		type: "to_min_value",
		reference: toMinValue,
		async: false,
		requirement,
		"~run"(dataset) {
			dataset.value = dataset.value < this.requirement ? this.requirement : dataset.value;
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toNumber/toNumber.ts
/* @__NO_SIDE_EFFECTS__ */
function toNumber(message$1) {
	return {
		kind: "transformation",
		type: "to_number",
		reference: toNumber,
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			try {
				dataset.value = Number(dataset.value);
				if (isNaN(dataset.value)) {
					_addIssue(this, "number", dataset, config$1);
					dataset.typed = false;
				}
			} catch {
				_addIssue(this, "number", dataset, config$1);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toPascalCase/toPascalCase.ts
/**
* Creates a to pascal case transformation action.
*
* Words are separated by `_`, `-` and ASCII whitespace, as well as by case
* and acronym boundaries.
*
* Hint: Acronym runs are normalized to lowercase (e.g. `parseURLValue` →
* `ParseUrlValue`) and digits stay attached to the preceding token (e.g.
* `item2Name` → `Item2Name`).
*
* @returns A to pascal case action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function toPascalCase() {
	return {
		kind: "transformation",
		type: "to_pascal_case",
		reference: toPascalCase,
		async: false,
		"~run"(dataset) {
			dataset.value = /* @__PURE__ */ _formatCase(dataset.value, "", true, true);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toSnakeCase/toSnakeCase.ts
/**
* Creates a to snake case transformation action.
*
* Words are separated by `_`, `-` and ASCII whitespace, as well as by case
* and acronym boundaries.
*
* Hint: Acronym runs are normalized to lowercase (e.g. `parseURLValue` →
* `parse_url_value`) and digits stay attached to the preceding token (e.g.
* `item2Name` → `item2_name`).
*
* @returns A to snake case action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function toSnakeCase() {
	return {
		kind: "transformation",
		type: "to_snake_case",
		reference: toSnakeCase,
		async: false,
		"~run"(dataset) {
			dataset.value = /* @__PURE__ */ _formatCase(dataset.value, "_", false, false);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toString/toString.ts
/* @__NO_SIDE_EFFECTS__ */
function toString(message$1) {
	return {
		kind: "transformation",
		type: "to_string",
		reference: toString,
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			try {
				dataset.value = String(dataset.value);
			} catch {
				_addIssue(this, "string", dataset, config$1);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toUpperCase/toUpperCase.ts
/**
* Creates a to upper case transformation action.
*
* @returns A to upper case action.
*/
/* @__NO_SIDE_EFFECTS__ */
function toUpperCase() {
	return {
		kind: "transformation",
		type: "to_upper_case",
		reference: toUpperCase,
		async: false,
		"~run"(dataset) {
			dataset.value = dataset.value.toUpperCase();
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/transform/transform.ts
/**
* Creates a custom transformation action.
*
* @param operation The transformation operation.
*
* @returns A transform action.
*/
/* @__NO_SIDE_EFFECTS__ */
function transform(operation) {
	return {
		kind: "transformation",
		type: "transform",
		reference: transform,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = this.operation(dataset.value);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/transform/transformAsync.ts
/**
* Creates a custom transformation action.
*
* @param operation The transformation operation.
*
* @returns A transform action.
*/
/* @__NO_SIDE_EFFECTS__ */
function transformAsync(operation) {
	return {
		kind: "transformation",
		type: "transform",
		reference: transformAsync,
		async: true,
		operation,
		async "~run"(dataset) {
			dataset.value = await this.operation(dataset.value);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/trim/trim.ts
/**
* Creates a trim transformation action.
*
* @returns A trim action.
*/
/* @__NO_SIDE_EFFECTS__ */
function trim() {
	return {
		kind: "transformation",
		type: "trim",
		reference: trim,
		async: false,
		"~run"(dataset) {
			dataset.value = dataset.value.trim();
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/trimEnd/trimEnd.ts
/**
* Creates a trim end transformation action.
*
* @returns A trim end action.
*/
/* @__NO_SIDE_EFFECTS__ */
function trimEnd() {
	return {
		kind: "transformation",
		type: "trim_end",
		reference: trimEnd,
		async: false,
		"~run"(dataset) {
			dataset.value = dataset.value.trimEnd();
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/trimmed/trimmed.ts
/* @__NO_SIDE_EFFECTS__ */
function trimmed(message$1) {
	return {
		kind: "validation",
		type: "trimmed",
		reference: trimmed,
		async: false,
		expects: null,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value !== dataset.value.trim()) _addIssue(this, "whitespace", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/trimStart/trimStart.ts
/**
* Creates a trim start transformation action.
*
* @returns A trim start action.
*/
/* @__NO_SIDE_EFFECTS__ */
function trimStart() {
	return {
		kind: "transformation",
		type: "trim_start",
		reference: trimStart,
		async: false,
		"~run"(dataset) {
			dataset.value = dataset.value.trimStart();
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ulid/ulid.ts
/* @__NO_SIDE_EFFECTS__ */
function ulid(message$1) {
	return {
		kind: "validation",
		type: "ulid",
		reference: ulid,
		async: false,
		expects: null,
		requirement: ULID_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "ULID", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/url/url.ts
/* @__NO_SIDE_EFFECTS__ */
function url(message$1) {
	return {
		kind: "validation",
		type: "url",
		reference: url,
		async: false,
		expects: null,
		requirement(input) {
			try {
				if (URL.canParse) return URL.canParse(input);
				new URL(input);
				return true;
			} catch {
				return false;
			}
		},
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "URL", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/uuid/uuid.ts
/* @__NO_SIDE_EFFECTS__ */
function uuid(message$1) {
	return {
		kind: "validation",
		type: "uuid",
		reference: uuid,
		async: false,
		expects: null,
		requirement: UUID_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "UUID", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/value/value.ts
/* @__NO_SIDE_EFFECTS__ */
function value(requirement, message$1) {
	return {
		kind: "validation",
		type: "value",
		reference: value,
		async: false,
		expects: requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement),
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !/* @__PURE__ */ _isValueMatch(this.requirement, dataset.value)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/values/values.ts
/* @__NO_SIDE_EFFECTS__ */
function values(requirement, message$1) {
	return {
		kind: "validation",
		type: "values",
		reference: values,
		async: false,
		expects: `${/* @__PURE__ */ _joinExpects(requirement.map((value$1) => value$1 instanceof Date ? value$1.toJSON() : /* @__PURE__ */ _stringify(value$1)), "|")}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.some((requirement$1) => /* @__PURE__ */ _isValueMatch(requirement$1, dataset.value))) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/words/words.ts
/* @__NO_SIDE_EFFECTS__ */
function words(locales, requirement, message$1) {
	return {
		kind: "validation",
		type: "words",
		reference: words,
		async: false,
		expects: `${requirement}`,
		locales,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getWordCount(this.locales, dataset.value);
				if (count !== this.requirement) _addIssue(this, "words", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/const.ts
const ABORT_EARLY_CONFIG = { abortEarly: true };

//#endregion
//#region src/methods/assert/assert.ts
/**
* Checks if the input matches the schema. As this is an assertion function, it
* can be used as a type guard.
*
* @param schema The schema to be used.
* @param input The input to be tested.
*/
function assert(schema, input) {
	const issues = schema["~run"]({ value: input }, ABORT_EARLY_CONFIG).issues;
	if (issues) throw new ValiError(issues);
}

//#endregion
//#region src/methods/cache/_LruCache.ts
/**
* Efficient LRU cache using Map iteration order.
*/
var _LruCache = class {
	constructor(config$1) {
		this.refCount = 0;
		this.maxSize = config$1?.maxSize ?? 1e3;
		this.maxAge = config$1?.maxAge ?? Infinity;
		this.hasMaxAge = isFinite(this.maxAge);
	}
	/**
	* Stringifies an unknown input to a cache key component.
	*
	* @param input The unknown input.
	*
	* @returns A cache key component.
	*/
	stringify(input) {
		const type = typeof input;
		if (type === "string") return JSON.stringify(input);
		if (type === "number" || type === "boolean") return `${input}`;
		if (type === "bigint") return `${input}n`;
		if (type === "object" || type === "function") {
			if (input) {
				this.refIds ?? (this.refIds = /* @__PURE__ */ new WeakMap());
				let id = this.refIds.get(input);
				if (!id) {
					id = ++this.refCount;
					this.refIds.set(input, id);
				}
				return `#${id}`;
			}
			return "null";
		}
		return type;
	}
	/**
	* Creates a cache key from input and config.
	*
	* @param input The input value.
	* @param config The parse configuration.
	*
	* @returns The cache key.
	*/
	key(input, config$1 = {}) {
		return `${this.stringify(input)}|${this.stringify(config$1.lang)}|${this.stringify(config$1.message)}|${this.stringify(config$1.abortEarly)}|${this.stringify(config$1.abortPipeEarly)}`;
	}
	/**
	* Gets a value from the cache by key.
	*
	* @param key The cache key.
	*
	* @returns The cached value.
	*/
	get(key) {
		if (!this.store) return void 0;
		const entry = this.store.get(key);
		if (!entry) return void 0;
		if (this.hasMaxAge && Date.now() - entry[1] > this.maxAge) {
			this.store.delete(key);
			return;
		}
		this.store.delete(key);
		this.store.set(key, entry);
		return entry[0];
	}
	/**
	* Sets a value in the cache by key.
	*
	* @param key The cache key.
	* @param value The cached value.
	*/
	set(key, value$1) {
		this.store ?? (this.store = /* @__PURE__ */ new Map());
		this.store.delete(key);
		const timestamp = this.hasMaxAge ? Date.now() : 0;
		this.store.set(key, [value$1, timestamp]);
		if (this.store.size > this.maxSize) this.store.delete(this.store.keys().next().value);
	}
	/**
	* Clears all entries from the cache.
	*/
	clear() {
		this.store?.clear();
	}
};

//#endregion
//#region src/methods/cache/cache.ts
/* @__NO_SIDE_EFFECTS__ */
function cache(schema, config$1) {
	return _standardSchema({
		...schema,
		cacheConfig: config$1,
		cache: new _LruCache(config$1),
		"~run"(dataset, runConfig) {
			const key = this.cache.key(dataset.value, runConfig);
			let outputDataset = this.cache.get(key);
			if (!outputDataset) this.cache.set(key, outputDataset = schema["~run"](dataset, runConfig));
			return /* @__PURE__ */ _cloneDataset(outputDataset);
		}
	});
}

//#endregion
//#region src/methods/cache/cacheAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function cacheAsync(schema, config$1) {
	let activeRuns;
	return _standardSchema({
		...schema,
		async: true,
		cacheConfig: config$1,
		cache: new _LruCache(config$1),
		async "~run"(dataset, runConfig) {
			const key = this.cache.key(dataset.value, runConfig);
			const cached = this.cache.get(key);
			if (cached) return /* @__PURE__ */ _cloneDataset(cached);
			let promise$1 = activeRuns?.get(key);
			if (!promise$1) {
				activeRuns ?? (activeRuns = /* @__PURE__ */ new Map());
				promise$1 = Promise.resolve(schema["~run"](dataset, runConfig));
				activeRuns.set(key, promise$1);
			}
			try {
				const outputDataset = await promise$1;
				this.cache.set(key, outputDataset);
				return /* @__PURE__ */ _cloneDataset(outputDataset);
			} finally {
				activeRuns?.delete(key);
			}
		}
	});
}

//#endregion
//#region src/methods/config/config.ts
/**
* Changes the local configuration of a schema.
*
* @param schema The schema to configure.
* @param config The parse configuration.
*
* @returns The configured schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function config(schema, config$1) {
	return _standardSchema({
		...schema,
		"~run"(dataset, config_) {
			return schema["~run"](dataset, {
				...config_,
				...config$1
			});
		}
	});
}

//#endregion
//#region src/methods/getFallback/getFallback.ts
/**
* Returns the fallback value of the schema.
*
* @param schema The schema to get it from.
* @param dataset The output dataset if available.
* @param config The config if available.
*
* @returns The fallback value.
*/
/* @__NO_SIDE_EFFECTS__ */
function getFallback(schema, dataset, config$1) {
	return typeof schema.fallback === "function" ? schema.fallback(dataset, config$1) : schema.fallback;
}

//#endregion
//#region src/methods/fallback/fallback.ts
/**
* Returns a fallback value as output if the input does not match the schema.
*
* @param schema The schema to catch.
* @param fallback The fallback value.
*
* @returns The passed schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function fallback(schema, fallback$1) {
	return _standardSchema({
		...schema,
		fallback: fallback$1,
		"~run"(dataset, config$1) {
			const outputDataset = schema["~run"](dataset, config$1);
			return outputDataset.issues ? {
				typed: true,
				value: /* @__PURE__ */ getFallback(this, outputDataset, config$1)
			} : outputDataset;
		}
	});
}

//#endregion
//#region src/methods/fallback/fallbackAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function fallbackAsync(schema, fallback$1) {
	return _standardSchema({
		...schema,
		fallback: fallback$1,
		async: true,
		async "~run"(dataset, config$1) {
			const outputDataset = await schema["~run"](dataset, config$1);
			return outputDataset.issues ? {
				typed: true,
				value: await /* @__PURE__ */ getFallback(this, outputDataset, config$1)
			} : outputDataset;
		}
	});
}

//#endregion
//#region src/methods/flatten/flatten.ts
/* @__NO_SIDE_EFFECTS__ */
function flatten(issues) {
	const flatErrors = {};
	for (const issue of issues) if (issue.path) {
		const dotPath = /* @__PURE__ */ getDotPath(issue);
		if (dotPath !== null) {
			if (!flatErrors.nested) flatErrors.nested = {};
			if (Object.prototype.hasOwnProperty.call(flatErrors.nested, dotPath)) flatErrors.nested[dotPath].push(issue.message);
			else flatErrors.nested[dotPath] = [issue.message];
		} else if (flatErrors.other) flatErrors.other.push(issue.message);
		else flatErrors.other = [issue.message];
	} else if (flatErrors.root) flatErrors.root.push(issue.message);
	else flatErrors.root = [issue.message];
	return flatErrors;
}

//#endregion
//#region src/methods/forward/forward.ts
/**
* Forwards the issues of the passed validation action.
*
* @param action The validation action.
* @param path The path to forward the issues to.
*
* @returns The modified action.
*/
/* @__NO_SIDE_EFFECTS__ */
function forward(action, path) {
	return {
		...action,
		"~run"(dataset, config$1) {
			const prevIssues = dataset.issues && [...dataset.issues];
			dataset = action["~run"](dataset, config$1);
			if (dataset.issues) {
				for (const issue of dataset.issues) if (!prevIssues?.includes(issue)) {
					let pathInput = dataset.value;
					for (const key of path) {
						const pathValue = pathInput[key];
						const pathItem = {
							type: "unknown",
							origin: "value",
							input: pathInput,
							key,
							value: pathValue
						};
						if (issue.path) issue.path.push(pathItem);
						else issue.path = [pathItem];
						if (!pathValue) break;
						pathInput = pathValue;
					}
				}
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/methods/forward/forwardAsync.ts
/**
* Forwards the issues of the passed validation action.
*
* @param action The validation action.
* @param path The path to forward the issues to.
*
* @returns The modified action.
*/
/* @__NO_SIDE_EFFECTS__ */
function forwardAsync(action, path) {
	return {
		...action,
		async: true,
		async "~run"(dataset, config$1) {
			const prevIssues = dataset.issues && [...dataset.issues];
			dataset = await action["~run"](dataset, config$1);
			if (dataset.issues) {
				for (const issue of dataset.issues) if (!prevIssues?.includes(issue)) {
					let pathInput = dataset.value;
					for (const key of path) {
						const pathValue = pathInput[key];
						const pathItem = {
							type: "unknown",
							origin: "value",
							input: pathInput,
							key,
							value: pathValue
						};
						if (issue.path) issue.path.push(pathItem);
						else issue.path = [pathItem];
						if (!pathValue) break;
						pathInput = pathValue;
					}
				}
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/methods/getDefault/getDefault.ts
/**
* Returns the default value of the schema.
*
* @param schema The schema to get it from.
* @param dataset The input dataset if available.
* @param config The config if available.
*
* @returns The default value.
*/
/* @__NO_SIDE_EFFECTS__ */
function getDefault(schema, dataset, config$1) {
	return typeof schema.default === "function" ? schema.default(dataset, config$1) : schema.default;
}

//#endregion
//#region src/methods/getDefaults/getDefaults.ts
/**
* Returns the default values of the schema.
*
* Hint: The difference to `getDefault` is that for object and tuple schemas
* this function recursively returns the default values of the subschemas
* instead of `undefined`.
*
* @param schema The schema to get them from.
*
* @returns The default values.
*/
/* @__NO_SIDE_EFFECTS__ */
function getDefaults(schema) {
	if ("entries" in schema) {
		const object$1 = {};
		for (const key in schema.entries) object$1[key] = /* @__PURE__ */ getDefaults(schema.entries[key]);
		return object$1;
	}
	if ("items" in schema) return schema.items.map(getDefaults);
	return /* @__PURE__ */ getDefault(schema);
}

//#endregion
//#region src/methods/getDefaults/getDefaultsAsync.ts
/**
* Returns the default values of the schema.
*
* Hint: The difference to `getDefault` is that for object and tuple schemas
* this function recursively returns the default values of the subschemas
* instead of `undefined`.
*
* @param schema The schema to get them from.
*
* @returns The default values.
*/
/* @__NO_SIDE_EFFECTS__ */
async function getDefaultsAsync(schema) {
	if ("entries" in schema) return Object.fromEntries(await Promise.all(Object.entries(schema.entries).map(async ([key, value$1]) => [key, await /* @__PURE__ */ getDefaultsAsync(value$1)])));
	if ("items" in schema) return Promise.all(schema.items.map(getDefaultsAsync));
	return /* @__PURE__ */ getDefault(schema);
}

//#endregion
//#region src/methods/getDescription/getDescription.ts
/**
* Returns the description of the schema.
*
* If multiple descriptions are defined, the last one of the highest level is
* returned. If no description is defined, `undefined` is returned.
*
* @param schema The schema to get the description from.
*
* @returns The description, if any.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function getDescription(schema) {
	return /* @__PURE__ */ _getLastMetadata(schema, "description");
}

//#endregion
//#region src/methods/getExamples/getExamples.ts
/**
* Returns the examples of a schema.
*
* If multiple examples are defined, it concatenates them using depth-first
* search. If no examples are defined, an empty array is returned.
*
* @param schema The schema to get the examples from.
*
* @returns The examples, if any.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function getExamples(schema) {
	const examples$1 = [];
	function depthFirstCollect(schema$1) {
		if ("pipe" in schema$1) {
			for (const item of schema$1.pipe) if (item.kind === "schema" && "pipe" in item) depthFirstCollect(item);
			else if (item.kind === "metadata" && item.type === "examples") for (const example of item.examples) examples$1.push(example);
		}
	}
	depthFirstCollect(schema);
	return examples$1;
}

//#endregion
//#region src/methods/getFallbacks/getFallbacks.ts
/**
* Returns the fallback values of the schema.
*
* Hint: The difference to `getFallback` is that for object and tuple schemas
* this function recursively returns the fallback values of the subschemas
* instead of `undefined`.
*
* @param schema The schema to get them from.
*
* @returns The fallback values.
*/
/* @__NO_SIDE_EFFECTS__ */
function getFallbacks(schema) {
	if ("entries" in schema) {
		const object$1 = {};
		for (const key in schema.entries) object$1[key] = /* @__PURE__ */ getFallbacks(schema.entries[key]);
		return object$1;
	}
	if ("items" in schema) return schema.items.map(getFallbacks);
	return /* @__PURE__ */ getFallback(schema);
}

//#endregion
//#region src/methods/getFallbacks/getFallbacksAsync.ts
/**
* Returns the fallback values of the schema.
*
* Hint: The difference to `getFallback` is that for object and tuple schemas
* this function recursively returns the fallback values of the subschemas
* instead of `undefined`.
*
* @param schema The schema to get them from.
*
* @returns The fallback values.
*/
/* @__NO_SIDE_EFFECTS__ */
async function getFallbacksAsync(schema) {
	if ("entries" in schema) return Object.fromEntries(await Promise.all(Object.entries(schema.entries).map(async ([key, value$1]) => [key, await /* @__PURE__ */ getFallbacksAsync(value$1)])));
	if ("items" in schema) return Promise.all(schema.items.map(getFallbacksAsync));
	return /* @__PURE__ */ getFallback(schema);
}

//#endregion
//#region src/methods/getMetadata/getMetadata.ts
/**
* Returns the metadata of a schema.
*
* If multiple metadata are defined, it shallowly merges them using depth-first
* search. If no metadata is defined, an empty object is returned.
*
* @param schema Schema to get the metadata from.
*
* @returns The metadata, if any.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function getMetadata(schema) {
	const result = {};
	function depthFirstMerge(schema$1) {
		if ("pipe" in schema$1) {
			for (const item of schema$1.pipe) if (item.kind === "schema" && "pipe" in item) depthFirstMerge(item);
			else if (item.kind === "metadata" && item.type === "metadata") Object.assign(result, item.metadata);
		}
	}
	depthFirstMerge(schema);
	return result;
}

//#endregion
//#region src/methods/getTitle/getTitle.ts
/**
* Returns the title of the schema.
*
* If multiple titles are defined, the last one of the highest level is
* returned. If no title is defined, `undefined` is returned.
*
* @param schema The schema to get the title from.
*
* @returns The title, if any.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function getTitle(schema) {
	return /* @__PURE__ */ _getLastMetadata(schema, "title");
}

//#endregion
//#region src/methods/is/is.ts
/**
* Checks if the input matches the schema. By using a type predicate, this
* function can be used as a type guard.
*
* @param schema The schema to be used.
* @param input The input to be tested.
*
* @returns Whether the input matches the schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function is(schema, input) {
	return !schema["~run"]({ value: input }, ABORT_EARLY_CONFIG).issues;
}

//#endregion
//#region src/schemas/any/any.ts
/**
* Creates an any schema.
*
* Hint: This schema function exists only for completeness and is not
* recommended in practice. Instead, `unknown` should be used to accept
* unknown data.
*
* @returns An any schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function any() {
	return _standardSchema({
		kind: "schema",
		type: "any",
		reference: any,
		expects: "any",
		async: false,
		"~run"(dataset) {
			dataset.typed = true;
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/array/array.ts
/* @__NO_SIDE_EFFECTS__ */
function array(item, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "array",
		reference: array,
		expects: "Array",
		async: false,
		item,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < input.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.item["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/array/arrayAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function arrayAsync(item, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "array",
		reference: arrayAsync,
		expects: "Array",
		async: true,
		item,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				const itemDatasets = await Promise.all(input.map((value$1) => this.item["~run"]({ value: value$1 }, config$1)));
				for (let key = 0; key < itemDatasets.length; key++) {
					const itemDataset = itemDatasets[key];
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: input[key]
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/bigint/bigint.ts
/* @__NO_SIDE_EFFECTS__ */
function bigint(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "bigint",
		reference: bigint,
		expects: "bigint",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "bigint") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/blob/blob.ts
/* @__NO_SIDE_EFFECTS__ */
function blob(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "blob",
		reference: blob,
		expects: "Blob",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value instanceof Blob) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/boolean/boolean.ts
/* @__NO_SIDE_EFFECTS__ */
function boolean(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "boolean",
		reference: boolean,
		expects: "boolean",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "boolean") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/custom/custom.ts
/* @__NO_SIDE_EFFECTS__ */
function custom(check$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "custom",
		reference: custom,
		expects: "unknown",
		async: false,
		check: check$1,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.check(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/custom/customAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function customAsync(check$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "custom",
		reference: customAsync,
		expects: "unknown",
		async: true,
		check: check$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (await this.check(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/date/date.ts
/* @__NO_SIDE_EFFECTS__ */
function date(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "date",
		reference: date,
		expects: "Date",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value instanceof Date) if (!isNaN(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1, { received: "\"Invalid Date\"" });
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/enum/enum.ts
/* @__NO_SIDE_EFFECTS__ */
function enum_(enum__, message$1) {
	const options = [];
	for (const key in enum__) if (`${+key}` !== key || typeof enum__[key] !== "string" || !Object.is(enum__[enum__[key]], +key)) options.push(enum__[key]);
	return _standardSchema({
		kind: "schema",
		type: "enum",
		reference: enum_,
		expects: /* @__PURE__ */ _joinExpects(options.map(_stringify), "|"),
		async: false,
		enum: enum__,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.options.includes(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/exactOptional/exactOptional.ts
/* @__NO_SIDE_EFFECTS__ */
function exactOptional(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "exact_optional",
		reference: exactOptional,
		expects: wrapped.expects,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/exactOptional/exactOptionalAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function exactOptionalAsync(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "exact_optional",
		reference: exactOptionalAsync,
		expects: wrapped.expects,
		async: true,
		wrapped,
		default: default_,
		async "~run"(dataset, config$1) {
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/file/file.ts
/* @__NO_SIDE_EFFECTS__ */
function file(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "file",
		reference: file,
		expects: "File",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value instanceof File) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/function/function.ts
/* @__NO_SIDE_EFFECTS__ */
function function_(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "function",
		reference: function_,
		expects: "Function",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "function") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/instance/instance.ts
/* @__NO_SIDE_EFFECTS__ */
function instance(class_, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "instance",
		reference: instance,
		expects: class_.name,
		async: false,
		class: class_,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value instanceof this.class) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/intersect/utils/_merge/_merge.ts
/**
* Merges two values into one single output.
*
* @param value1 First value.
* @param value2 Second value.
*
* @returns The merge dataset.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _merge(value1, value2) {
	if (typeof value1 === typeof value2) {
		if (/* @__PURE__ */ _isSameValueZero(value1, value2) || value1 instanceof Date && value2 instanceof Date && /* @__PURE__ */ _isSameValueZero(+value1, +value2)) return { value: value1 };
		if (value1 && value2 && value1.constructor === Object && value2.constructor === Object) {
			const nextValue = {
				...value1,
				...value2
			};
			for (const key in value2) if (Object.prototype.hasOwnProperty.call(value1, key) && Object.prototype.hasOwnProperty.call(value2, key)) {
				const dataset = /* @__PURE__ */ _merge(value1[key], value2[key]);
				if (dataset.issue) return dataset;
				nextValue[key] = dataset.value;
			}
			return { value: nextValue };
		}
		if (Array.isArray(value1) && Array.isArray(value2)) {
			if (value1.length === value2.length) {
				const nextValue = [...value1];
				for (let index = 0; index < value1.length; index++) {
					const dataset = /* @__PURE__ */ _merge(value1[index], value2[index]);
					if (dataset.issue) return dataset;
					nextValue[index] = dataset.value;
				}
				return { value: nextValue };
			}
		}
	}
	return { issue: true };
}

//#endregion
//#region src/schemas/intersect/intersect.ts
/* @__NO_SIDE_EFFECTS__ */
function intersect(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "intersect",
		reference: intersect,
		expects: /* @__PURE__ */ _joinExpects(options.map((option) => option.expects), "&"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.options.length) {
				const input = dataset.value;
				let outputs;
				dataset.typed = true;
				for (const schema of this.options) {
					const optionDataset = schema["~run"]({ value: input }, config$1);
					if (optionDataset.issues) {
						if (dataset.issues) for (const issue of optionDataset.issues) dataset.issues.push(issue);
						else dataset.issues = optionDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!optionDataset.typed) dataset.typed = false;
					if (dataset.typed) if (outputs) outputs.push(optionDataset.value);
					else outputs = [optionDataset.value];
				}
				if (dataset.typed) {
					dataset.value = outputs[0];
					for (let index = 1; index < outputs.length; index++) {
						const mergeDataset = /* @__PURE__ */ _merge(dataset.value, outputs[index]);
						if (mergeDataset.issue) {
							_addIssue(this, "type", dataset, config$1, { received: "unknown" });
							break;
						}
						dataset.value = mergeDataset.value;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/intersect/intersectAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function intersectAsync(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "intersect",
		reference: intersectAsync,
		expects: /* @__PURE__ */ _joinExpects(options.map((option) => option.expects), "&"),
		async: true,
		options,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (this.options.length) {
				const input = dataset.value;
				let outputs;
				dataset.typed = true;
				const optionDatasets = await Promise.all(this.options.map((schema) => schema["~run"]({ value: input }, config$1)));
				for (const optionDataset of optionDatasets) {
					if (optionDataset.issues) {
						if (dataset.issues) for (const issue of optionDataset.issues) dataset.issues.push(issue);
						else dataset.issues = optionDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!optionDataset.typed) dataset.typed = false;
					if (dataset.typed) if (outputs) outputs.push(optionDataset.value);
					else outputs = [optionDataset.value];
				}
				if (dataset.typed) {
					dataset.value = outputs[0];
					for (let index = 1; index < outputs.length; index++) {
						const mergeDataset = /* @__PURE__ */ _merge(dataset.value, outputs[index]);
						if (mergeDataset.issue) {
							_addIssue(this, "type", dataset, config$1, { received: "unknown" });
							break;
						}
						dataset.value = mergeDataset.value;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/lazy/lazy.ts
/**
* Creates a lazy schema.
*
* @param getter The schema getter.
*
* @returns A lazy schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function lazy(getter) {
	return _standardSchema({
		kind: "schema",
		type: "lazy",
		reference: lazy,
		expects: "unknown",
		async: false,
		getter,
		"~run"(dataset, config$1) {
			return this.getter(dataset.value)["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/lazy/lazyAsync.ts
/**
* Creates a lazy schema.
*
* @param getter The schema getter.
*
* @returns A lazy schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function lazyAsync(getter) {
	return _standardSchema({
		kind: "schema",
		type: "lazy",
		reference: lazyAsync,
		expects: "unknown",
		async: true,
		getter,
		async "~run"(dataset, config$1) {
			return (await this.getter(dataset.value))["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/literal/literal.ts
/* @__NO_SIDE_EFFECTS__ */
function literal(literal_, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "literal",
		reference: literal,
		expects: /* @__PURE__ */ _stringify(literal_),
		async: false,
		literal: literal_,
		message: message$1,
		"~run"(dataset, config$1) {
			if (/* @__PURE__ */ _isSameValueZero(dataset.value, this.literal)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/looseObject/looseObject.ts
/* @__NO_SIDE_EFFECTS__ */
function looseObject(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "loose_object",
		reference: looseObject,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (/* @__PURE__ */ _isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)) dataset.value[key] = input[key];
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/looseObject/looseObjectAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function looseObjectAsync(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "loose_object",
		reference: looseObjectAsync,
		expects: "Object",
		async: true,
		entries: entries$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				const valueDatasets = await Promise.all(Object.entries(this.entries).map(async ([key, valueSchema]) => {
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : await /* @__PURE__ */ getDefault(valueSchema);
						return [
							key,
							value$1,
							valueSchema,
							await valueSchema["~run"]({ value: value$1 }, config$1)
						];
					}
					return [
						key,
						input[key],
						valueSchema,
						null
					];
				}));
				for (const [key, value$1, valueSchema, valueDataset] of valueDatasets) if (valueDataset) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value[key] = valueDataset.value;
				} else if (valueSchema.fallback !== void 0) dataset.value[key] = await /* @__PURE__ */ getFallback(valueSchema);
				else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
					_addIssue(this, "key", dataset, config$1, {
						input: void 0,
						expected: `"${key}"`,
						path: [{
							type: "object",
							origin: "key",
							input,
							key,
							value: value$1
						}]
					});
					if (config$1.abortEarly) break;
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (/* @__PURE__ */ _isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)) dataset.value[key] = input[key];
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/looseTuple/looseTuple.ts
/* @__NO_SIDE_EFFECTS__ */
function looseTuple(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "loose_tuple",
		reference: looseTuple,
		expects: "Array",
		async: false,
		items,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < this.items.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.items[key]["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!dataset.issues || !config$1.abortEarly) for (let key = this.items.length; key < input.length; key++) dataset.value.push(input[key]);
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/looseTuple/looseTupleAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function looseTupleAsync(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "loose_tuple",
		reference: looseTupleAsync,
		expects: "Array",
		async: true,
		items,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				const itemDatasets = await Promise.all(this.items.map(async (item, key) => {
					const value$1 = input[key];
					return [
						key,
						value$1,
						await item["~run"]({ value: value$1 }, config$1)
					];
				}));
				for (const [key, value$1, itemDataset] of itemDatasets) {
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!dataset.issues || !config$1.abortEarly) for (let key = this.items.length; key < input.length; key++) dataset.value.push(input[key]);
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/map/map.ts
/* @__NO_SIDE_EFFECTS__ */
function map(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "map",
		reference: map,
		expects: "Map",
		async: false,
		key,
		value: value$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input instanceof Map) {
				dataset.typed = true;
				dataset.value = /* @__PURE__ */ new Map();
				for (const [inputKey, inputValue] of input) {
					const keyDataset = this.key["~run"]({ value: inputKey }, config$1);
					if (keyDataset.issues) {
						const pathItem = {
							type: "map",
							origin: "key",
							input,
							key: inputKey,
							value: inputValue
						};
						for (const issue of keyDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					const valueDataset = this.value["~run"]({ value: inputValue }, config$1);
					if (valueDataset.issues) {
						const pathItem = {
							type: "map",
							origin: "value",
							input,
							key: inputKey,
							value: inputValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					dataset.value.set(keyDataset.value, valueDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/map/mapAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function mapAsync(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "map",
		reference: mapAsync,
		expects: "Map",
		async: true,
		key,
		value: value$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input instanceof Map) {
				dataset.typed = true;
				dataset.value = /* @__PURE__ */ new Map();
				const datasets = await Promise.all([...input].map(([inputKey, inputValue]) => Promise.all([
					inputKey,
					inputValue,
					this.key["~run"]({ value: inputKey }, config$1),
					this.value["~run"]({ value: inputValue }, config$1)
				])));
				for (const [inputKey, inputValue, keyDataset, valueDataset] of datasets) {
					if (keyDataset.issues) {
						const pathItem = {
							type: "map",
							origin: "key",
							input,
							key: inputKey,
							value: inputValue
						};
						for (const issue of keyDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (valueDataset.issues) {
						const pathItem = {
							type: "map",
							origin: "value",
							input,
							key: inputKey,
							value: inputValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					dataset.value.set(keyDataset.value, valueDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nan/nan.ts
/* @__NO_SIDE_EFFECTS__ */
function nan(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "nan",
		reference: nan,
		expects: "NaN",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (Number.isNaN(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/never/never.ts
/* @__NO_SIDE_EFFECTS__ */
function never(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "never",
		reference: never,
		expects: "never",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			_addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonNullable/nonNullable.ts
/* @__NO_SIDE_EFFECTS__ */
function nonNullable(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_nullable",
		reference: nonNullable,
		expects: "!null",
		async: false,
		wrapped,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value !== null) dataset = this.wrapped["~run"](dataset, config$1);
			if (dataset.value === null) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonNullable/nonNullableAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function nonNullableAsync(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_nullable",
		reference: nonNullableAsync,
		expects: "!null",
		async: true,
		wrapped,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (dataset.value !== null) dataset = await this.wrapped["~run"](dataset, config$1);
			if (dataset.value === null) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonNullish/nonNullish.ts
/* @__NO_SIDE_EFFECTS__ */
function nonNullish(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_nullish",
		reference: nonNullish,
		expects: "(!null & !undefined)",
		async: false,
		wrapped,
		message: message$1,
		"~run"(dataset, config$1) {
			if (!(dataset.value === null || dataset.value === void 0)) dataset = this.wrapped["~run"](dataset, config$1);
			if (dataset.value === null || dataset.value === void 0) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonNullish/nonNullishAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function nonNullishAsync(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_nullish",
		reference: nonNullishAsync,
		expects: "(!null & !undefined)",
		async: true,
		wrapped,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (!(dataset.value === null || dataset.value === void 0)) dataset = await this.wrapped["~run"](dataset, config$1);
			if (dataset.value === null || dataset.value === void 0) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonOptional/nonOptional.ts
/* @__NO_SIDE_EFFECTS__ */
function nonOptional(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_optional",
		reference: nonOptional,
		expects: "!undefined",
		async: false,
		wrapped,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value !== void 0) dataset = this.wrapped["~run"](dataset, config$1);
			if (dataset.value === void 0) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonOptional/nonOptionalAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function nonOptionalAsync(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_optional",
		reference: nonOptionalAsync,
		expects: "!undefined",
		async: true,
		wrapped,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (dataset.value !== void 0) dataset = await this.wrapped["~run"](dataset, config$1);
			if (dataset.value === void 0) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/null/null.ts
/* @__NO_SIDE_EFFECTS__ */
function null_(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "null",
		reference: null_,
		expects: "null",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value === null) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nullable/nullable.ts
/* @__NO_SIDE_EFFECTS__ */
function nullable(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullable",
		reference: nullable,
		expects: `(${wrapped.expects} | null)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === null) {
				if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === null) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/nullable/nullableAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function nullableAsync(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullable",
		reference: nullableAsync,
		expects: `(${wrapped.expects} | null)`,
		async: true,
		wrapped,
		default: default_,
		async "~run"(dataset, config$1) {
			if (dataset.value === null) {
				if (this.default !== void 0) dataset.value = await /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === null) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/nullish/nullish.ts
/* @__NO_SIDE_EFFECTS__ */
function nullish(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullish",
		reference: nullish,
		expects: `(${wrapped.expects} | null | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === null || dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === null || dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/nullish/nullishAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function nullishAsync(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullish",
		reference: nullishAsync,
		expects: `(${wrapped.expects} | null | undefined)`,
		async: true,
		wrapped,
		default: default_,
		async "~run"(dataset, config$1) {
			if (dataset.value === null || dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = await /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === null || dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/number/number.ts
/* @__NO_SIDE_EFFECTS__ */
function number(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "number",
		reference: number,
		expects: "number",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "number" && !isNaN(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/object/object.ts
/* @__NO_SIDE_EFFECTS__ */
function object(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object",
		reference: object,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/object/objectAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function objectAsync(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object",
		reference: objectAsync,
		expects: "Object",
		async: true,
		entries: entries$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				const valueDatasets = await Promise.all(Object.entries(this.entries).map(async ([key, valueSchema]) => {
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : await /* @__PURE__ */ getDefault(valueSchema);
						return [
							key,
							value$1,
							valueSchema,
							await valueSchema["~run"]({ value: value$1 }, config$1)
						];
					}
					return [
						key,
						input[key],
						valueSchema,
						null
					];
				}));
				for (const [key, value$1, valueSchema, valueDataset] of valueDatasets) if (valueDataset) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value[key] = valueDataset.value;
				} else if (valueSchema.fallback !== void 0) dataset.value[key] = await /* @__PURE__ */ getFallback(valueSchema);
				else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
					_addIssue(this, "key", dataset, config$1, {
						input: void 0,
						expected: `"${key}"`,
						path: [{
							type: "object",
							origin: "key",
							input,
							key,
							value: value$1
						}]
					});
					if (config$1.abortEarly) break;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/objectWithRest/objectWithRest.ts
/* @__NO_SIDE_EFFECTS__ */
function objectWithRest(entries$1, rest, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object_with_rest",
		reference: objectWithRest,
		expects: "Object",
		async: false,
		entries: entries$1,
		rest,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (/* @__PURE__ */ _isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)) {
						const valueDataset = this.rest["~run"]({ value: input[key] }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: input[key]
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/objectWithRest/objectWithRestAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function objectWithRestAsync(entries$1, rest, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object_with_rest",
		reference: objectWithRestAsync,
		expects: "Object",
		async: true,
		entries: entries$1,
		rest,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				const [normalDatasets, restDatasets] = await Promise.all([Promise.all(Object.entries(this.entries).map(async ([key, valueSchema]) => {
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : await /* @__PURE__ */ getDefault(valueSchema);
						return [
							key,
							value$1,
							valueSchema,
							await valueSchema["~run"]({ value: value$1 }, config$1)
						];
					}
					return [
						key,
						input[key],
						valueSchema,
						null
					];
				})), Promise.all(Object.entries(input).filter(([key]) => /* @__PURE__ */ _isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)).map(async ([key, value$1]) => [
					key,
					value$1,
					await this.rest["~run"]({ value: value$1 }, config$1)
				]))]);
				for (const [key, value$1, valueSchema, valueDataset] of normalDatasets) if (valueDataset) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value[key] = valueDataset.value;
				} else if (valueSchema.fallback !== void 0) dataset.value[key] = await /* @__PURE__ */ getFallback(valueSchema);
				else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
					_addIssue(this, "key", dataset, config$1, {
						input: void 0,
						expected: `"${key}"`,
						path: [{
							type: "object",
							origin: "key",
							input,
							key,
							value: value$1
						}]
					});
					if (config$1.abortEarly) break;
				}
				if (!dataset.issues || !config$1.abortEarly) for (const [key, value$1, valueDataset] of restDatasets) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value[key] = valueDataset.value;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/optional/optional.ts
/* @__NO_SIDE_EFFECTS__ */
function optional(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "optional",
		reference: optional,
		expects: `(${wrapped.expects} | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/optional/optionalAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function optionalAsync(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "optional",
		reference: optionalAsync,
		expects: `(${wrapped.expects} | undefined)`,
		async: true,
		wrapped,
		default: default_,
		async "~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = await /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/picklist/picklist.ts
/* @__NO_SIDE_EFFECTS__ */
function picklist(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "picklist",
		reference: picklist,
		expects: /* @__PURE__ */ _joinExpects(options.map(_stringify), "|"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.options.includes(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/promise/promise.ts
/* @__NO_SIDE_EFFECTS__ */
function promise(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "promise",
		reference: promise,
		expects: "Promise",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value instanceof Promise) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/record/record.ts
/* @__NO_SIDE_EFFECTS__ */
function record(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "record",
		reference: record,
		expects: "Object",
		async: false,
		key,
		value: value$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const entryKey in input) if (/* @__PURE__ */ _isValidObjectKey(input, entryKey)) {
					const entryValue = input[entryKey];
					const keyDataset = this.key["~run"]({ value: entryKey }, config$1);
					if (keyDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "key",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of keyDataset.issues) {
							issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					const valueDataset = this.value["~run"]({ value: entryValue }, config$1);
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					if (keyDataset.typed) dataset.value[keyDataset.value] = valueDataset.value;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/record/recordAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function recordAsync(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "record",
		reference: recordAsync,
		expects: "Object",
		async: true,
		key,
		value: value$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				const datasets = await Promise.all(Object.entries(input).filter(([key$1]) => /* @__PURE__ */ _isValidObjectKey(input, key$1)).map(([entryKey, entryValue]) => Promise.all([
					entryKey,
					entryValue,
					this.key["~run"]({ value: entryKey }, config$1),
					this.value["~run"]({ value: entryValue }, config$1)
				])));
				for (const [entryKey, entryValue, keyDataset, valueDataset] of datasets) {
					if (keyDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "key",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of keyDataset.issues) {
							issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					if (keyDataset.typed) dataset.value[keyDataset.value] = valueDataset.value;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/set/set.ts
/* @__NO_SIDE_EFFECTS__ */
function set(value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "set",
		reference: set,
		expects: "Set",
		async: false,
		value: value$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input instanceof Set) {
				dataset.typed = true;
				dataset.value = /* @__PURE__ */ new Set();
				for (const inputValue of input) {
					const valueDataset = this.value["~run"]({ value: inputValue }, config$1);
					if (valueDataset.issues) {
						const pathItem = {
							type: "set",
							origin: "value",
							input,
							key: null,
							value: inputValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value.add(valueDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/set/setAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function setAsync(value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "set",
		reference: setAsync,
		expects: "Set",
		async: true,
		value: value$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input instanceof Set) {
				dataset.typed = true;
				dataset.value = /* @__PURE__ */ new Set();
				const valueDatasets = await Promise.all([...input].map(async (inputValue) => [inputValue, await this.value["~run"]({ value: inputValue }, config$1)]));
				for (const [inputValue, valueDataset] of valueDatasets) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "set",
							origin: "value",
							input,
							key: null,
							value: inputValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value.add(valueDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/strictObject/strictObject.ts
/* @__NO_SIDE_EFFECTS__ */
function strictObject(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "strict_object",
		reference: strictObject,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (!Object.prototype.hasOwnProperty.call(this.entries, key)) {
						_addIssue(this, "key", dataset, config$1, {
							input: key,
							expected: "never",
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						break;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/strictObject/strictObjectAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function strictObjectAsync(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "strict_object",
		reference: strictObjectAsync,
		expects: "Object",
		async: true,
		entries: entries$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				const valueDatasets = await Promise.all(Object.entries(this.entries).map(async ([key, valueSchema]) => {
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : await /* @__PURE__ */ getDefault(valueSchema);
						return [
							key,
							value$1,
							valueSchema,
							await valueSchema["~run"]({ value: value$1 }, config$1)
						];
					}
					return [
						key,
						input[key],
						valueSchema,
						null
					];
				}));
				for (const [key, value$1, valueSchema, valueDataset] of valueDatasets) if (valueDataset) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value[key] = valueDataset.value;
				} else if (valueSchema.fallback !== void 0) dataset.value[key] = await /* @__PURE__ */ getFallback(valueSchema);
				else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
					_addIssue(this, "key", dataset, config$1, {
						input: void 0,
						expected: `"${key}"`,
						path: [{
							type: "object",
							origin: "key",
							input,
							key,
							value: value$1
						}]
					});
					if (config$1.abortEarly) break;
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (!Object.prototype.hasOwnProperty.call(this.entries, key)) {
						_addIssue(this, "key", dataset, config$1, {
							input: key,
							expected: "never",
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						break;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/strictTuple/strictTuple.ts
/* @__NO_SIDE_EFFECTS__ */
function strictTuple(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "strict_tuple",
		reference: strictTuple,
		expects: "Array",
		async: false,
		items,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < this.items.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.items[key]["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!(dataset.issues && config$1.abortEarly) && this.items.length < input.length) _addIssue(this, "type", dataset, config$1, {
					input: input[this.items.length],
					expected: "never",
					path: [{
						type: "array",
						origin: "value",
						input,
						key: this.items.length,
						value: input[this.items.length]
					}]
				});
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/strictTuple/strictTupleAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function strictTupleAsync(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "strict_tuple",
		reference: strictTupleAsync,
		expects: "Array",
		async: true,
		items,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				const itemDatasets = await Promise.all(this.items.map(async (item, key) => {
					const value$1 = input[key];
					return [
						key,
						value$1,
						await item["~run"]({ value: value$1 }, config$1)
					];
				}));
				for (const [key, value$1, itemDataset] of itemDatasets) {
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!(dataset.issues && config$1.abortEarly) && this.items.length < input.length) _addIssue(this, "type", dataset, config$1, {
					input: input[this.items.length],
					expected: "never",
					path: [{
						type: "array",
						origin: "value",
						input,
						key: this.items.length,
						value: input[this.items.length]
					}]
				});
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/string/string.ts
/* @__NO_SIDE_EFFECTS__ */
function string(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "string",
		reference: string,
		expects: "string",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "string") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/symbol/symbol.ts
/* @__NO_SIDE_EFFECTS__ */
function symbol(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "symbol",
		reference: symbol,
		expects: "symbol",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "symbol") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/tuple/tuple.ts
/* @__NO_SIDE_EFFECTS__ */
function tuple(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "tuple",
		reference: tuple,
		expects: "Array",
		async: false,
		items,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < this.items.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.items[key]["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/tuple/tupleAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function tupleAsync(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "tuple",
		reference: tupleAsync,
		expects: "Array",
		async: true,
		items,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				const itemDatasets = await Promise.all(this.items.map(async (item, key) => {
					const value$1 = input[key];
					return [
						key,
						value$1,
						await item["~run"]({ value: value$1 }, config$1)
					];
				}));
				for (const [key, value$1, itemDataset] of itemDatasets) {
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/tupleWithRest/tupleWithRest.ts
/* @__NO_SIDE_EFFECTS__ */
function tupleWithRest(items, rest, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "tuple_with_rest",
		reference: tupleWithRest,
		expects: "Array",
		async: false,
		items,
		rest,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < this.items.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.items[key]["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!dataset.issues || !config$1.abortEarly) for (let key = this.items.length; key < input.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.rest["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/tupleWithRest/tupleWithRestAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function tupleWithRestAsync(items, rest, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "tuple_with_rest",
		reference: tupleWithRestAsync,
		expects: "Array",
		async: true,
		items,
		rest,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				const [normalDatasets, restDatasets] = await Promise.all([Promise.all(this.items.map(async (item, key) => {
					const value$1 = input[key];
					return [
						key,
						value$1,
						await item["~run"]({ value: value$1 }, config$1)
					];
				})), Promise.all(input.slice(this.items.length).map(async (value$1, key) => {
					return [
						key + this.items.length,
						value$1,
						await this.rest["~run"]({ value: value$1 }, config$1)
					];
				}))]);
				for (const [key, value$1, itemDataset] of normalDatasets) {
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!dataset.issues || !config$1.abortEarly) for (const [key, value$1, itemDataset] of restDatasets) {
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/undefined/undefined.ts
/* @__NO_SIDE_EFFECTS__ */
function undefined_(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "undefined",
		reference: undefined_,
		expects: "undefined",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/undefinedable/undefinedable.ts
/* @__NO_SIDE_EFFECTS__ */
function undefinedable(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "undefinedable",
		reference: undefinedable,
		expects: `(${wrapped.expects} | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/undefinedable/undefinedableAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function undefinedableAsync(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "undefinedable",
		reference: undefinedableAsync,
		expects: `(${wrapped.expects} | undefined)`,
		async: true,
		wrapped,
		default: default_,
		async "~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = await /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/union/utils/_subIssues/_subIssues.ts
/**
* Returns the sub issues of the provided datasets for the union issue.
*
* @param datasets The datasets.
*
* @returns The sub issues.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _subIssues(datasets) {
	let issues;
	if (datasets) for (const dataset of datasets) if (issues) for (const issue of dataset.issues) issues.push(issue);
	else issues = dataset.issues;
	return issues;
}

//#endregion
//#region src/schemas/union/union.ts
/* @__NO_SIDE_EFFECTS__ */
function union(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "union",
		reference: union,
		expects: /* @__PURE__ */ _joinExpects(options.map((option) => option.expects), "|"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			let validDataset;
			let typedDatasets;
			let untypedDatasets;
			for (const schema of this.options) {
				const optionDataset = schema["~run"]({ value: dataset.value }, config$1);
				if (optionDataset.typed) if (optionDataset.issues) if (typedDatasets) typedDatasets.push(optionDataset);
				else typedDatasets = [optionDataset];
				else {
					validDataset = optionDataset;
					break;
				}
				else if (untypedDatasets) untypedDatasets.push(optionDataset);
				else untypedDatasets = [optionDataset];
			}
			if (validDataset) return validDataset;
			if (typedDatasets) {
				if (typedDatasets.length === 1) return typedDatasets[0];
				_addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(typedDatasets) });
				dataset.typed = true;
			} else if (untypedDatasets?.length === 1) return untypedDatasets[0];
			else _addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(untypedDatasets) });
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/union/unionAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function unionAsync(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "union",
		reference: unionAsync,
		expects: /* @__PURE__ */ _joinExpects(options.map((option) => option.expects), "|"),
		async: true,
		options,
		message: message$1,
		async "~run"(dataset, config$1) {
			let validDataset;
			let typedDatasets;
			let untypedDatasets;
			for (const schema of this.options) {
				const optionDataset = await schema["~run"]({ value: dataset.value }, config$1);
				if (optionDataset.typed) if (optionDataset.issues) if (typedDatasets) typedDatasets.push(optionDataset);
				else typedDatasets = [optionDataset];
				else {
					validDataset = optionDataset;
					break;
				}
				else if (untypedDatasets) untypedDatasets.push(optionDataset);
				else untypedDatasets = [optionDataset];
			}
			if (validDataset) return validDataset;
			if (typedDatasets) {
				if (typedDatasets.length === 1) return typedDatasets[0];
				_addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(typedDatasets) });
				dataset.typed = true;
			} else if (untypedDatasets?.length === 1) return untypedDatasets[0];
			else _addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(untypedDatasets) });
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/unknown/unknown.ts
/**
* Creates a unknown schema.
*
* @returns A unknown schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function unknown() {
	return _standardSchema({
		kind: "schema",
		type: "unknown",
		reference: unknown,
		expects: "unknown",
		async: false,
		"~run"(dataset) {
			dataset.typed = true;
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/variant/variant.ts
/* @__NO_SIDE_EFFECTS__ */
function variant(key, options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "variant",
		reference: variant,
		expects: "Object",
		async: false,
		key,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				let outputDataset;
				let maxDiscriminatorPriority = 0;
				let invalidDiscriminatorKey = this.key;
				let expectedDiscriminators = [];
				const parseOptions = (variant$1, allKeys) => {
					for (const schema of variant$1.options) {
						if (schema.type === "variant") parseOptions(schema, new Set(allKeys).add(schema.key));
						else {
							let keysAreValid = true;
							let currentPriority = 0;
							for (const currentKey of allKeys) {
								const discriminatorSchema = schema.entries[currentKey];
								if (currentKey in input ? discriminatorSchema["~run"]({
									typed: false,
									value: input[currentKey]
								}, ABORT_EARLY_CONFIG).issues : discriminatorSchema.type !== "exact_optional" && discriminatorSchema.type !== "optional" && discriminatorSchema.type !== "nullish") {
									keysAreValid = false;
									if (invalidDiscriminatorKey !== currentKey && (maxDiscriminatorPriority < currentPriority || maxDiscriminatorPriority === currentPriority && currentKey in input && !(invalidDiscriminatorKey in input))) {
										maxDiscriminatorPriority = currentPriority;
										invalidDiscriminatorKey = currentKey;
										expectedDiscriminators = [];
									}
									if (invalidDiscriminatorKey === currentKey) expectedDiscriminators.push(schema.entries[currentKey].expects);
									break;
								}
								currentPriority++;
							}
							if (keysAreValid) {
								const optionDataset = schema["~run"]({ value: input }, config$1);
								if (!outputDataset || !outputDataset.typed && optionDataset.typed) outputDataset = optionDataset;
							}
						}
						if (outputDataset && !outputDataset.issues) break;
					}
				};
				parseOptions(this, new Set([this.key]));
				if (outputDataset) return outputDataset;
				_addIssue(this, "type", dataset, config$1, {
					input: input[invalidDiscriminatorKey],
					expected: /* @__PURE__ */ _joinExpects(expectedDiscriminators, "|"),
					path: [{
						type: "object",
						origin: "value",
						input,
						key: invalidDiscriminatorKey,
						value: input[invalidDiscriminatorKey]
					}]
				});
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/variant/variantAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function variantAsync(key, options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "variant",
		reference: variantAsync,
		expects: "Object",
		async: true,
		key,
		options,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				let outputDataset;
				let maxDiscriminatorPriority = 0;
				let invalidDiscriminatorKey = this.key;
				let expectedDiscriminators = [];
				const parseOptions = async (variant$1, allKeys) => {
					for (const schema of variant$1.options) {
						if (schema.type === "variant") await parseOptions(schema, new Set(allKeys).add(schema.key));
						else {
							let keysAreValid = true;
							let currentPriority = 0;
							for (const currentKey of allKeys) {
								const discriminatorSchema = schema.entries[currentKey];
								if (currentKey in input ? (await discriminatorSchema["~run"]({
									typed: false,
									value: input[currentKey]
								}, ABORT_EARLY_CONFIG)).issues : discriminatorSchema.type !== "exact_optional" && discriminatorSchema.type !== "optional" && discriminatorSchema.type !== "nullish") {
									keysAreValid = false;
									if (invalidDiscriminatorKey !== currentKey && (maxDiscriminatorPriority < currentPriority || maxDiscriminatorPriority === currentPriority && currentKey in input && !(invalidDiscriminatorKey in input))) {
										maxDiscriminatorPriority = currentPriority;
										invalidDiscriminatorKey = currentKey;
										expectedDiscriminators = [];
									}
									if (invalidDiscriminatorKey === currentKey) expectedDiscriminators.push(schema.entries[currentKey].expects);
									break;
								}
								currentPriority++;
							}
							if (keysAreValid) {
								const optionDataset = await schema["~run"]({ value: input }, config$1);
								if (!outputDataset || !outputDataset.typed && optionDataset.typed) outputDataset = optionDataset;
							}
						}
						if (outputDataset && !outputDataset.issues) break;
					}
				};
				await parseOptions(this, new Set([this.key]));
				if (outputDataset) return outputDataset;
				_addIssue(this, "type", dataset, config$1, {
					input: input[invalidDiscriminatorKey],
					expected: /* @__PURE__ */ _joinExpects(expectedDiscriminators, "|"),
					path: [{
						type: "object",
						origin: "value",
						input,
						key: invalidDiscriminatorKey,
						value: input[invalidDiscriminatorKey]
					}]
				});
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/void/void.ts
/* @__NO_SIDE_EFFECTS__ */
function void_(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "void",
		reference: void_,
		expects: "void",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/methods/keyof/keyof.ts
/* @__NO_SIDE_EFFECTS__ */
function keyof(schema, message$1) {
	return /* @__PURE__ */ picklist(Object.keys(schema.entries), message$1);
}

//#endregion
//#region src/methods/message/message.ts
/**
* Changes the local message configuration of a schema.
*
* @param schema The schema to configure.
* @param message_ The error message.
*
* @returns The configured schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function message(schema, message_) {
	return _standardSchema({
		...schema,
		"~run"(dataset, config$1) {
			return schema["~run"](dataset, {
				...config$1,
				message: message_
			});
		}
	});
}

//#endregion
//#region src/methods/omit/omit.ts
/**
* Creates a modified copy of an object schema that does not contain the
* selected entries.
*
* @param schema The schema to omit from.
* @param keys The selected entries.
*
* @returns An object schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function omit(schema, keys) {
	const entries$1 = { ...schema.entries };
	for (const key of keys) delete entries$1[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/parse/parse.ts
/**
* Parses an unknown input based on a schema.
*
* @param schema The schema to be used.
* @param input The input to be parsed.
* @param config The parse configuration.
*
* @returns The parsed input.
*/
function parse(schema, input, config$1) {
	const dataset = schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
	if (dataset.issues) throw new ValiError(dataset.issues);
	return dataset.value;
}

//#endregion
//#region src/methods/parse/parseAsync.ts
/**
* Parses an unknown input based on a schema.
*
* @param schema The schema to be used.
* @param input The input to be parsed.
* @param config The parse configuration.
*
* @returns The parsed input.
*/
async function parseAsync(schema, input, config$1) {
	const dataset = await schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
	if (dataset.issues) throw new ValiError(dataset.issues);
	return dataset.value;
}

//#endregion
//#region src/methods/parser/parser.ts
/* @__NO_SIDE_EFFECTS__ */
function parser(schema, config$1) {
	const func = (input) => parse(schema, input, config$1);
	func.schema = schema;
	func.config = config$1;
	return func;
}

//#endregion
//#region src/methods/parser/parserAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function parserAsync(schema, config$1) {
	const func = (input) => parseAsync(schema, input, config$1);
	func.schema = schema;
	func.config = config$1;
	return func;
}

//#endregion
//#region src/methods/partial/partial.ts
/* @__NO_SIDE_EFFECTS__ */
function partial(schema, keys) {
	const entries$1 = {};
	for (const key in schema.entries) entries$1[key] = !keys || keys.includes(key) ? /* @__PURE__ */ optional(schema.entries[key]) : schema.entries[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/partial/partialAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function partialAsync(schema, keys) {
	const entries$1 = {};
	for (const key in schema.entries) entries$1[key] = !keys || keys.includes(key) ? /* @__PURE__ */ optionalAsync(schema.entries[key]) : schema.entries[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/pick/pick.ts
/**
* Creates a modified copy of an object schema that contains only the selected
* entries.
*
* @param schema The schema to pick from.
* @param keys The selected entries.
*
* @returns An object schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function pick(schema, keys) {
	const entries$1 = {};
	for (const key of keys) entries$1[key] = schema.entries[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/pipe/pipe.ts
/* @__NO_SIDE_EFFECTS__ */
function pipe(...pipe$1) {
	return _standardSchema({
		...pipe$1[0],
		pipe: pipe$1,
		"~run"(dataset, config$1) {
			for (const item of pipe$1) if (item.kind !== "metadata") {
				if (dataset.issues && (item.kind === "schema" || item.kind === "transformation")) {
					dataset.typed = false;
					break;
				}
				if (!dataset.issues || !config$1.abortEarly && !config$1.abortPipeEarly) dataset = item["~run"](dataset, config$1);
			}
			return dataset;
		}
	});
}

//#endregion
//#region src/methods/pipe/pipeAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function pipeAsync(...pipe$1) {
	return _standardSchema({
		...pipe$1[0],
		pipe: pipe$1,
		async: true,
		async "~run"(dataset, config$1) {
			for (const item of pipe$1) if (item.kind !== "metadata") {
				if (dataset.issues && (item.kind === "schema" || item.kind === "transformation")) {
					dataset.typed = false;
					break;
				}
				if (!dataset.issues || !config$1.abortEarly && !config$1.abortPipeEarly) dataset = await item["~run"](dataset, config$1);
			}
			return dataset;
		}
	});
}

//#endregion
//#region src/methods/required/required.ts
/* @__NO_SIDE_EFFECTS__ */
function required(schema, arg2, arg3) {
	const keys = Array.isArray(arg2) ? arg2 : void 0;
	const message$1 = Array.isArray(arg2) ? arg3 : arg2;
	const entries$1 = {};
	for (const key in schema.entries) entries$1[key] = !keys || keys.includes(key) ? /* @__PURE__ */ nonOptional(schema.entries[key], message$1) : schema.entries[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/required/requiredAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function requiredAsync(schema, arg2, arg3) {
	const keys = Array.isArray(arg2) ? arg2 : void 0;
	const message$1 = Array.isArray(arg2) ? arg3 : arg2;
	const entries$1 = {};
	for (const key in schema.entries) entries$1[key] = !keys || keys.includes(key) ? /* @__PURE__ */ nonOptionalAsync(schema.entries[key], message$1) : schema.entries[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/safeParse/safeParse.ts
/**
* Parses an unknown input based on a schema.
*
* @param schema The schema to be used.
* @param input The input to be parsed.
* @param config The parse configuration.
*
* @returns The parse result.
*/
/* @__NO_SIDE_EFFECTS__ */
function safeParse(schema, input, config$1) {
	const dataset = schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
	return {
		typed: dataset.typed,
		success: !dataset.issues,
		output: dataset.value,
		issues: dataset.issues
	};
}

//#endregion
//#region src/methods/safeParse/safeParseAsync.ts
/**
* Parses an unknown input based on a schema.
*
* @param schema The schema to be used.
* @param input The input to be parsed.
* @param config The parse configuration.
*
* @returns The parse result.
*/
/* @__NO_SIDE_EFFECTS__ */
async function safeParseAsync(schema, input, config$1) {
	const dataset = await schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
	return {
		typed: dataset.typed,
		success: !dataset.issues,
		output: dataset.value,
		issues: dataset.issues
	};
}

//#endregion
//#region src/methods/safeParser/safeParser.ts
/* @__NO_SIDE_EFFECTS__ */
function safeParser(schema, config$1) {
	const func = (input) => /* @__PURE__ */ safeParse(schema, input, config$1);
	func.schema = schema;
	func.config = config$1;
	return func;
}

//#endregion
//#region src/methods/safeParser/safeParserAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function safeParserAsync(schema, config$1) {
	const func = (input) => /* @__PURE__ */ safeParseAsync(schema, input, config$1);
	func.schema = schema;
	func.config = config$1;
	return func;
}

//#endregion
//#region src/methods/summarize/summarize.ts
/**
* Summarize the error messages of issues in a pretty-printable multi-line string.
*
* @param issues The list of issues.
*
* @returns A summary of the issues.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function summarize(issues) {
	let summary = "";
	for (const issue of issues) {
		if (summary) summary += "\n";
		summary += `× ${issue.message}`;
		const dotPath = /* @__PURE__ */ getDotPath(issue);
		if (dotPath) summary += `\n  → at ${dotPath}`;
	}
	return summary;
}

//#endregion
//#region src/methods/unwrap/unwrap.ts
/**
* Unwraps the wrapped schema.
*
* @param schema The schema to be unwrapped.
*
* @returns The unwrapped schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function unwrap(schema) {
	return schema.wrapped;
}

//#endregion


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(1490);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
