export const id = 723;
export const ids = [723];
export const modules = {

/***/ 723:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/base/errors.ts
var errors = __webpack_require__(7418);
// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/gate/inputs.ts
var inputs = __webpack_require__(4446);
// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(1158);
;// CONCATENATED MODULE: ../../actions/memory-plugin-conformance/src/shapes.ts

const capabilities = ['embedding', 'fts', 'ttl', 'pin', 'propagation'];
const namespaceKinds = ['workspace', 'team', 'org', 'custom'];
const memoryKinds = ['fact', 'summary', 'checkpoint'];
const memorySources = ['agent', 'runtime', 'user'];
function isObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
const object = dist/* custom */.IeY(isObject, 'an object');
const uuid = dist/* pipe */.FsL(dist/* string */.YjP(), dist/* uuid */.uRe('a UUID'));
// valibot's own timestamp is ISO 8601's, which also allows a blank for the T and an offset without minutes.
const rfc3339 = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/i;
const timestamp = dist/* pipe */.FsL(dist/* string */.YjP(), dist/* check */.z6Y((text) => rfc3339.test(text) && !Number.isNaN(Date.parse(text)), 'an RFC 3339 time'));
const healthShape = dist/* object */.Ikc({
    status: dist/* picklist */.KIO(['ok', 'degraded']),
    version: dist/* string */.YjP(),
    capabilities: dist/* array */.YOg(dist/* string */.YjP()),
});
const errorShape = dist/* object */.Ikc({
    code: dist/* picklist */.KIO(['bad_request', 'not_found', 'forbidden', 'internal', 'unavailable']),
    message: dist/* string */.YjP(),
    details: dist/* nullish */.cl6(object),
});
const namespaceShape = dist/* object */.Ikc({
    name: dist/* string */.YjP(),
    kind: dist/* picklist */.KIO(namespaceKinds),
    created_at: timestamp,
    expires_at: dist/* nullish */.cl6(timestamp),
    metadata: dist/* nullish */.cl6(object),
});
const receiptShape = dist/* object */.Ikc({ id: uuid, namespace: dist/* string */.YjP() });
const memory = dist/* object */.Ikc({
    id: uuid,
    namespace: dist/* string */.YjP(),
    content: dist/* string */.YjP(),
    kind: dist/* picklist */.KIO(memoryKinds),
    source: dist/* picklist */.KIO(memorySources),
    created_at: timestamp,
    expires_at: dist/* nullish */.cl6(timestamp),
    propagation: dist/* nullish */.cl6(object),
    pin: dist/* optional */.lqM(dist/* boolean */.zMY()),
    score: dist/* nullish */.cl6(dist/* number */.aig()),
});
/** `null` for an empty list is left to S2, so that one fault is one finding. */
const memoriesShape = dist/* object */.Ikc({ memories: dist/* nullish */.cl6(dist/* array */.YOg(memory)) });
/** What the shape asks for and `json` lacks, or `undefined` if it fits. */
function lackOf(shape, json) {
    if (!isObject(json))
        return 'a JSON object';
    const [issue] = dist/* safeParse */.xLC(shape, json, { abortEarly: true }).issues ?? [];
    if (!issue)
        return undefined;
    const field = dist/* getDotPath */.BuJ(issue);
    if (issue.input === undefined)
        return `the field ${field}`;
    return `${issue.message.startsWith('Invalid ') ? issue.expected : issue.message} in ${field}`;
}

;// CONCATENATED MODULE: ../../actions/memory-plugin-conformance/src/requests.ts

const brokenJson = '{"kind": ';
const getHealth = { method: 'GET', path: '/v1/health' };
/** The platform's own client leaves colons as they are. */
function pathOf(namespace) {
    return `/v1/namespaces/${encodeURIComponent(namespace).replaceAll('%3A', ':')}`;
}
function putNamespace(name, body) {
    return { method: 'PUT', path: pathOf(name), body, mayCreate: name, success: { id: 'N1', shape: namespaceShape } };
}
function patchNamespace(name, body) {
    return { method: 'PATCH', path: pathOf(name), body, mayCreate: name, success: { id: 'U1', shape: namespaceShape } };
}
function deleteNamespace(name) {
    return { method: 'DELETE', path: pathOf(name) };
}
function writeMemory(namespace, body) {
    const path = `${pathOf(namespace)}/memories`;
    return { method: 'POST', path, body, mayCreate: namespace, success: { id: 'W1', shape: receiptShape } };
}
function search(body) {
    return { method: 'POST', path: '/v1/search', body, success: { id: 'S1', shape: memoriesShape } };
}
function forgetMemory(id, body) {
    return { method: 'DELETE', path: `/v1/memories/${encodeURIComponent(id)}`, body };
}
function textOf(body) {
    return typeof body === 'object' ? JSON.stringify(body) : (body ?? '');
}

;// CONCATENATED MODULE: ../../actions/memory-plugin-conformance/src/evidence.ts


const longestBody = 600;
/** The plugin does not do what a check says. */
class Mismatch extends Error {
    evidence;
    constructor(evidence) {
        super('The plugin does not do what the check says.');
        this.evidence = evidence;
    }
}
/** A step that only prepares a check failed, so the check itself shows nothing. */
class Blocked extends Error {
}
function describeRequest({ method, path, body }) {
    return `${method} ${path} ${(0,wording/* shortened */.vI)(textOf(body), longestBody)}`.trimEnd();
}
function describeAnswer({ status, headers, text }) {
    const location = status >= 300 && status < 400 && headers.get('location');
    return `${status} ${(0,wording/* shortened */.vI)(location ? `with a redirect to ${location}` : text.trim(), longestBody)}`.trimEnd();
}
function evidenceOf(exchange, expected, received = describeAnswer(exchange)) {
    return { request: describeRequest(exchange.request), expected, received };
}
function verify(exchange, expected, holds) {
    if (!holds)
        throw new Mismatch([evidenceOf(exchange, expected)]);
}

// EXTERNAL MODULE: ../core/src/read/gitea/transport.ts + 1 modules
var gitea_transport = __webpack_require__(8503);
// EXTERNAL MODULE: ../core/src/read/gitea/read-bytes.ts
var read_bytes = __webpack_require__(2967);
;// CONCATENATED MODULE: ../../actions/memory-plugin-conformance/src/plugin.ts




class NoAnswer extends errors/* CouldNotCheck */.xy {
    request;
    reason;
    constructor(request, reason) {
        super(`${request.method} ${request.path} got no answer: ${reason}`);
        this.request = request;
        this.reason = reason;
    }
}
/** It knows no token and follows no redirect. */
function pluginAt(url, timeoutSeconds) {
    const transport = (0,gitea_transport/* createTransport */.o)(new URL(url), timeoutSeconds);
    return async (request, seconds = timeoutSeconds) => {
        const body = textOf(request.body);
        const signal = AbortSignal.timeout(Math.ceil(seconds * 1000));
        const headers = {
            accept: 'application/json',
            'user-agent': 'molecule-gates',
            // A plugin may drop the connection after refusing a body, and the next request must not fail because of that.
            connection: 'close',
            // Node gives the body of a DELETE no length by itself.
            ...(request.method !== 'GET' && { 'content-length': String(Buffer.byteLength(body)) }),
            ...(body && { 'content-type': 'application/json' }),
        };
        try {
            const answer = await transport(url + request.path, { method: request.method, headers, body, signal });
            const text = answer.body ? (await (0,read_bytes/* readBytes */.i)(answer.body)).toString() : '';
            const json = parsed(text);
            return {
                request,
                status: answer.status,
                headers: answer.headers,
                text,
                json,
                fields: isObject(json) ? json : {},
            };
        }
        catch (error) {
            // A host name with several addresses fails with one error for each.
            const cause = error instanceof AggregateError ? error.errors[0] : error;
            throw new NoAnswer(request, signal.aborted ? `it took longer than the limit of ${seconds} s` : (0,errors/* messageOf */.bD)(cause));
        }
    };
}
function parsed(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
function succeeded({ status }) {
    return status >= 200 && status < 300;
}

;// CONCATENATED MODULE: ../../actions/memory-plugin-conformance/src/await-health.ts




const pollMilliseconds = 250;
const shortestTrySeconds = 2;
/** Waiting fixes none of these. */
const await_health_final = [200, 401, 403];
/** The plugin's store, or a proxy in front of it, is not ready. Any other status is for H1 to judge. */
const notReady = [429, 502, 503, 504];
/** The answer of the health route, once the plugin is up. */
async function awaitHealth(plugin, clock, { url, wait, timeout }) {
    const deadline = clock.now().getTime() + wait * 1000;
    const secondsLeft = () => Math.ceil((deadline - clock.now().getTime()) / 1000);
    const notUp = (cause) => new errors/* CouldNotCheck */.xy(`The plugin at ${url} was not healthy within ${wait} s (${cause}). Start it first, check "url", or raise "wait".`);
    for (;; await clock.sleep(pollMilliseconds)) {
        let answer;
        try {
            answer = await plugin(getHealth, Math.min(timeout, Math.max(secondsLeft(), shortestTrySeconds)));
        }
        catch (error) {
            if (!(error instanceof NoAnswer))
                throw error;
            if (secondsLeft() > 0)
                continue;
            throw notUp(error.message);
        }
        if (answer.status >= 300 && answer.status < 400) {
            const cause = `${url}${getHealth.path} answers ${describeAnswer(answer)}`;
            throw new errors/* CouldNotCheck */.xy(`${cause}, which is not followed. Give the plugin's own address as "url".`);
        }
        if (await_health_final.includes(answer.status))
            return answer;
        if (secondsLeft() > 0)
            continue;
        if (notReady.includes(answer.status))
            throw notUp(`it answers ${describeAnswer(answer)}`);
        return answer;
    }
}

;// CONCATENATED MODULE: ../../actions/memory-plugin-conformance/src/answer-form.ts



const errorBody = { id: 'error-shape', level: 'must', claim: 'a refusal has a known code and a message' };
const errorCode = { id: 'error-code', level: 'inferred', claim: "an error's code goes with its status" };
const mediaType = { id: 'media-type', level: 'must', claim: 'a body is application/json, and a 204 has none' };
/** What is asked of every answer, beside the shape of a success. */
const formClaims = [errorBody, errorCode, mediaType];
const codes = { 400: 'bad_request', 403: 'forbidden', 404: 'not_found' };
/** What is wrong with the form of an answer whose status was right. */
function flawsOf(exchange) {
    const { request, status, headers, text, json, fields } = exchange;
    if (status === 404 && request.mayMissRoute)
        return [];
    const flaws = [];
    const add = (claim, expected, received) => void flaws.push({ ...claim, evidence: [evidenceOf(exchange, expected, received)] });
    const type = headers.get('content-type') ?? 'none';
    if (text !== '' && !/^application\/json\s*(;|$)/i.test(type)) {
        add(mediaType, 'Content-Type: application/json', `${status} with Content-Type: ${type}`);
    }
    const length = Number(headers.get('content-length'));
    if (status === 204 && length > 0)
        add(mediaType, 'no body', `204 with Content-Length: ${length}`);
    if (!succeeded(exchange)) {
        const lack = lackOf(errorShape, json);
        if (lack)
            add(errorBody, lack);
        else if (fields.code !== codes[status])
            add(errorCode, `the code ${codes[status]}`);
    }
    else if (request.success) {
        const lack = lackOf(request.success.shape, json);
        if (lack)
            add({ id: request.success.id, level: 'must', claim: 'the answer has the shape of the contract' }, lack);
    }
    return flaws;
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ../../actions/memory-plugin-conformance/src/check.ts
const checkOf = (level) => (id, claim, run) => ({ id, level, claim, run });
const must = checkOf('must');
const should = checkOf('should');
const inferred = checkOf('inferred');
function withCapability(capability, checks) {
    const unless = ({ capabilities }) => capabilities.includes(capability) ? undefined : `the plugin does not state ${capability}`;
    return checks.map((check) => ({ ...check, unless }));
}

;// CONCATENATED MODULE: ../../actions/memory-plugin-conformance/src/rows.ts

/** As much as can be read: the shape of the answer is judged apart. */
function rowsIn({ fields: { memories } }) {
    return Array.isArray(memories) ? memories.filter(isObject) : [];
}
function including(...ids) {
    return {
        expected: `a result with ${ids.join(', ')}`,
        holds: (rows) => ids.every((id) => rows.some((row) => row.id === id)),
    };
}
function without(id) {
    return { expected: `a result without ${id}`, holds: (rows) => rows.every((row) => row.id !== id) };
}
function exactly(...ids) {
    return {
        expected: ids.length === 0 ? 'no memory' : `only ${ids.join(', ')}, once`,
        holds: (rows) => rows.length === ids.length && including(...ids).holds(rows),
    };
}
function numbering(count) {
    return { expected: `exactly ${count} of the memories`, holds: (rows) => rows.length === count };
}
function rowWhere(id, expected, holds) {
    return { expected: `${id} with ${expected}`, holds: (rows) => rows.some((row) => row.id === id && holds(row)) };
}
function first(id) {
    return { expected: `${id} first`, holds: ([row]) => row?.id === id };
}
function isInstant(value, timestamp) {
    return Date.parse(String(value)) === Date.parse(String(timestamp));
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ../../actions/memory-plugin-conformance/src/trial.ts






const deleteAttempts = 2;
/** Letters alone, so that it can also stand before the colon of a name. */
function randomWord() {
    return `gates${String.fromCharCode(...(0,external_node_crypto_.randomBytes)(20).map((byte) => 97 + (byte % 26)))}`;
}
function freshName(prefix = 'workspace') {
    return `${prefix}:${randomWord()}`;
}
/** A valid write whose content no other has. */
function trial_memory(fields = {}) {
    return { content: `note ${(0,external_node_crypto_.randomUUID)().slice(0, 8)}`, kind: 'fact', source: 'agent', ...fields };
}
/** One check's requests to the plugin, in namespaces of its own. */
class Trial {
    bench;
    flaws = [];
    /** Each namespace that was named, and whether the plugin may have accepted it. */
    namespaces = new Map();
    constructor(bench) {
        this.bench = bench;
    }
    /** By the plugin's clock, and in whole seconds, which any store can keep. */
    inSeconds(seconds) {
        const now = this.bench.clock.now().getTime() + this.bench.skewMilliseconds;
        return new Date((Math.ceil(now / 1000) + seconds) * 1000).toISOString().replace('.000', '');
    }
    async send(request) {
        const { mayCreate } = request;
        if (mayCreate === undefined)
            return this.bench.plugin(request);
        const existed = this.namespaces.get(mayCreate) ?? false;
        this.namespaces.set(mayCreate, true);
        const exchange = await this.bench.plugin(request);
        if (!succeeded(exchange))
            this.namespaces.set(mayCreate, existed);
        return exchange;
    }
    /** A request that the check is about. */
    async expect(request, ...statuses) {
        const exchange = await this.send(request);
        verify(exchange, `status ${statuses.join(' or ')}`, statuses.includes(exchange.status));
        this.flaws.push(...flawsOf(exchange));
        return exchange;
    }
    /** Tries them all, so that the finding shows each that went wrong. */
    async expectEach(requests, status) {
        const evidence = [];
        for (const request of requests) {
            await this.expect(request, status, ...(request.mayMissRoute ? [404] : [])).catch((error) => {
                if (!(error instanceof Mismatch))
                    throw error;
                evidence.push(...error.evidence);
            });
        }
        if (evidence.length > 0)
            throw new Mismatch(evidence);
    }
    /** A request that only prepares the check. Any success will do, since another check judges its status. */
    async given(request) {
        const exchange = await this.send(request);
        if (!succeeded(exchange))
            throw new Blocked(`a valid ${request.method} is answered with ${exchange.status}`);
        this.flaws.push(...flawsOf(exchange));
        return exchange;
    }
    async namespace(fields = {}, name = freshName()) {
        await this.given(putNamespace(name, { kind: 'workspace', ...fields }));
        return name;
    }
    /** Gives the memory's id. */
    async write(namespace, fields) {
        const { id } = (await this.given(writeMemory(namespace, trial_memory(fields)))).fields;
        if (typeof id !== 'string')
            throw new Blocked('a write is answered without an id');
        return id;
    }
    /** `write`, and waits until the memory is listed. */
    async stored(namespace, fields) {
        const id = await this.write(namespace, fields);
        await this.lists(namespace, including(id)).catch((error) => {
            throw error instanceof Mismatch ? new Blocked('a memory that was written is not listed') : error;
        });
        return id;
    }
    /** Judges what a namespace holds. */
    lists(namespace, wanted) {
        return this.reads(() => this.given(search({ namespaces: [namespace] })), wanted);
    }
    /** Judges a search: its status as well as its result. */
    finds(body, wanted) {
        return this.reads(() => this.expect(search(body), 200), wanted);
    }
    /** Deletes every namespace that was named, and gives those that may be left. */
    async cleanUp() {
        const left = [];
        let silences = 0;
        for (const [name, mayExist] of this.namespaces) {
            let isGone = false;
            for (let attempt = 0; attempt < deleteAttempts && silences < deleteAttempts && !isGone; attempt++) {
                const exchange = await this.bench.plugin(deleteNamespace(name)).catch(() => void silences++);
                isGone = exchange !== undefined && (!mayExist || succeeded(exchange) || exchange.status === 404);
            }
            if (mayExist && !isGone)
                left.push(name);
        }
        return { left, wasAnswered: silences < deleteAttempts };
    }
    async reads(read, { expected, holds }) {
        const exchange = await this.bench.retries.until(read, (answer) => holds(rowsIn(answer)));
        if (!holds(rowsIn(exchange)))
            throw new Mismatch([evidenceOf(exchange, expected)]);
    }
}

;// CONCATENATED MODULE: ../../actions/memory-plugin-conformance/src/checks/forgetting.ts





function forgetAs(namespace, id) {
    return forgetMemory(id, { requested_by_namespace: namespace });
}
const forgettingChecks = [
    must('F1', 'its namespace can forget a memory, and the others remain', async (trial) => {
        const name = await trial.namespace();
        const [forgotten, kept] = [await trial.stored(name), await trial.stored(name)];
        await trial.expect(forgetAs(name, forgotten), 204);
        await trial.lists(name, without(forgotten));
        await trial.lists(name, including(kept));
    }),
    must('F2', 'forgetting an unknown or a forgotten memory gives 404', async (trial) => {
        const name = await trial.namespace();
        const id = await trial.stored(name);
        await trial.given(forgetAs(name, id));
        await trial.lists(name, without(id));
        await trial.expectEach([forgetAs(name, (0,external_node_crypto_.randomUUID)()), forgetAs(name, id)], 404);
    }),
    should('F3', 'another namespace cannot forget a memory', async (trial) => {
        const [a, b] = [await trial.namespace(), await trial.namespace()];
        const id = await trial.stored(a);
        await trial.expect(forgetAs(b, id), 403, 404);
        await trial.lists(a, including(id));
    }),
    should('F4', 'forgetting without a valid namespace is refused', async (trial) => {
        const id = await trial.stored(await trial.namespace());
        await trial.expectEach([forgetMemory(id, undefined), forgetMemory(id, {}), forgetAs(randomWord(), id)], 400);
    }),
    inferred('F5', 'forgetting an id that is no UUID gives 400 or 404', async (trial) => {
        await trial.expect({ ...forgetAs(await trial.namespace(), randomWord()), mayMissRoute: true }, 400, 404);
    }),
];

;// CONCATENATED MODULE: ../../actions/memory-plugin-conformance/src/checks/search.ts





const defaultLimit = 20;
function onlyFrom(namespace) {
    return {
        expected: `memories of ${namespace} alone`,
        holds: (rows) => rows.every((row) => row.namespace === namespace),
    };
}
const searchChecks = [
    must('S1', "a search lists a namespace's memories", async (trial) => {
        const name = await trial.namespace();
        await trial.finds({ namespaces: [name] }, including(await trial.write(name), await trial.write(name)));
    }),
    must('S2', 'a search without matches gives an empty array', async (trial) => {
        const found = await trial.expect(search({ namespaces: [await trial.namespace()] }), 200);
        const { memories } = found.fields;
        verify(found, '{"memories":[]}', Array.isArray(memories) && memories.length === 0);
    }),
    must('S3', 'a search gives nothing from a namespace that was not asked for', async (trial) => {
        const a = await trial.namespace();
        const b = await trial.namespace({}, `${a}:longer`);
        await trial.write(a);
        // Asked before as well as after, since other people's memories could crowd ours off the page.
        await trial.lists(b, onlyFrom(b));
        await trial.stored(b);
        await trial.lists(a, onlyFrom(a));
    }),
    must('S4', 'a search of two namespaces gives the memories of both', async (trial) => {
        const [a, b] = [await trial.namespace(), await trial.namespace()];
        await trial.finds({ namespaces: [a, b] }, including(await trial.stored(a), await trial.stored(b)));
    }),
    must('S5', 'a search by kinds gives those kinds alone', async (trial) => {
        const name = await trial.namespace();
        const fact = await trial.stored(name);
        const summary = await trial.stored(name, { kind: 'summary' });
        const checkpoint = await trial.stored(name, { kind: 'checkpoint' });
        await trial.finds({ namespaces: [name], kinds: ['summary'] }, exactly(summary));
        await trial.finds({ namespaces: [name], kinds: ['fact', 'checkpoint'] }, exactly(fact, checkpoint));
    }),
    must('S6', 'a limit from 1 to 100 holds for the whole result', async (trial) => {
        const [a, b] = [await trial.namespace(), await trial.namespace()];
        for (const name of [a, a, b, b])
            await trial.stored(name);
        await trial.finds({ namespaces: [a], limit: 1 }, numbering(1));
        await trial.finds({ namespaces: [a, b], limit: 3 }, numbering(3));
        await trial.expect(search({ namespaces: [a, b], limit: 100 }), 200);
    }),
    must('S7', `a search without a limit gives ${defaultLimit} memories`, async (trial) => {
        const [name, marker] = [await trial.namespace(), await trial.namespace()];
        for (let count = 0; count < defaultLimit + 2; count++)
            await trial.write(name);
        await trial.stored(marker);
        await trial.lists(name, numbering(defaultLimit));
    }),
    must('S8', 'an invalid search is refused', async (trial) => {
        const namespaces = [await trial.namespace()];
        const wrong = [{ limit: 101 }, { limit: -1 }, { kinds: ['rumour'] }].map((fields) => ({ namespaces, ...fields }));
        await trial.expectEach([{}, { namespaces: [] }, ...wrong, undefined, brokenJson].map(search), 400);
    }),
    should('S9', 'a search with an invalid name is refused', async (trial) => {
        await trial.expect(search({ namespaces: [await trial.namespace(), randomWord()] }), 400);
    }),
    should('S10', 'a limit of 0 is accepted or refused', async (trial) => {
        await trial.expect(search({ namespaces: [await trial.namespace()], limit: 0 }), 200, 400);
    }),
    inferred('S11', 'a search of an unknown namespace gives nothing', (trial) => trial.finds({ namespaces: [freshName()] }, exactly())),
];

;// CONCATENATED MODULE: ../../actions/memory-plugin-conformance/src/checks/capabilities.ts







const query = 'xylophone';
const matching = (rest) => ({ content: `the ${query} ${rest}` });
const propagation = { scope: 'team', hops: [1, 2.5, { deep: { on: true, off: null } }] };
const hour = 3600;
/** A write that the check is about. Gives the memory's id. */
async function accepted(trial, namespace, fields) {
    return String((await trial.expect(writeMemory(namespace, trial_memory(fields)), 201)).fields.id);
}
/** Vectors for different seeds point in different directions. */
function vector({ bench }, seed) {
    return Array.from({ length: bench.embeddingDimension }, (_, at) => Number(Math.cos(seed * (at + 1)).toFixed(3)));
}
const fts = withCapability('fts', [
    must('C1', 'a query of one word finds the memory that holds it', async (trial) => {
        const name = await trial.namespace();
        await trial.finds({ namespaces: [name], query }, including(await trial.stored(name, matching('is in tune'))));
    }),
    inferred('C1', 'a query leaves out unrelated memories', async (trial) => {
        const name = await trial.namespace();
        await trial.stored(name, matching('is in tune'));
        await trial.finds({ namespaces: [name], query }, without(await trial.stored(name)));
    }),
    must('C2', 'namespaces, kinds and forgetting hold with a query', async (trial) => {
        const [a, b] = [await trial.namespace(), await trial.namespace()];
        await trial.stored(b, matching('is elsewhere'));
        const summary = await trial.stored(a, { ...matching('is summed up'), kind: 'summary' });
        const fact = await trial.stored(a, matching('is in tune'));
        await trial.finds({ namespaces: [a], query, kinds: ['fact'] }, including(fact));
        await trial.finds({ namespaces: [a], query, kinds: ['fact'] }, without(summary));
        await trial.finds({ namespaces: [a], query }, onlyFrom(a));
        await trial.given(forgetAs(a, fact));
        await trial.finds({ namespaces: [a], query }, without(fact));
    }),
]);
const ttl = withCapability('ttl', [
    must('C3', 'a memory that expires in an hour is listed', async (trial) => {
        const name = await trial.namespace();
        await trial.lists(name, including(await accepted(trial, name, { expires_at: trial.inSeconds(hour) })));
    }),
    inferred('C3', 'a memory is listed with its expires_at', async (trial) => {
        const [name, expires_at] = [await trial.namespace(), trial.inSeconds(hour)];
        const id = await trial.stored(name, { expires_at });
        const wanted = rowWhere(id, `expires_at ${expires_at}`, (row) => isInstant(row.expires_at, expires_at));
        await trial.lists(name, wanted);
    }),
    must('C4', 'a memory is no longer found once it has expired', async (trial) => {
        const name = await trial.namespace();
        const id = await accepted(trial, name, { ...matching('fades'), expires_at: trial.inSeconds(1) });
        await trial.bench.clock.sleep(3000);
        await trial.stored(name);
        await trial.lists(name, without(id));
        if (trial.bench.capabilities.includes('fts'))
            await trial.finds({ namespaces: [name], query }, without(id));
    }),
    inferred('C4', 'a memory that has already expired is refused or never listed', async (trial) => {
        const name = await trial.namespace();
        const written = await trial.expect(writeMemory(name, trial_memory({ expires_at: trial.inSeconds(-hour) })), 201, 400);
        if (written.status === 400)
            return;
        await trial.stored(name);
        await trial.lists(name, without(String(written.fields.id)));
    }),
]);
const pin = withCapability('pin', [
    must('C5', 'a pin is read back, and a memory without one is not pinned', async (trial) => {
        const name = await trial.namespace();
        const pinned = rowWhere(await accepted(trial, name, { pin: true }), 'pin true', (row) => row.pin === true);
        await trial.lists(name, pinned);
        const plain = rowWhere(await trial.stored(name), 'pin false or absent', (row) => (row.pin ?? false) === false);
        await trial.lists(name, plain);
    }),
    should('C6', 'a pinned memory is listed before newer ones', async (trial) => {
        const name = await trial.namespace();
        const id = await trial.stored(name, { pin: true });
        await trial.stored(name);
        await trial.stored(name);
        await trial.lists(name, first(id));
    }),
]);
const propagating = withCapability('propagation', [
    must('C7', 'propagation comes back as it was written', async (trial) => {
        const name = await trial.namespace();
        const id = await accepted(trial, name, { propagation });
        const isSame = (row) => (0,external_node_util_.isDeepStrictEqual)(row.propagation, propagation);
        await trial.lists(name, rowWhere(id, `propagation ${JSON.stringify(propagation)}`, isSame));
    }),
]);
const embedding = withCapability('embedding', [
    must('C8', 'a vector is accepted in a write and in a search, which keeps to its namespaces', async (trial) => {
        const [a, b, embedding] = [await trial.namespace(), await trial.namespace(), vector(trial, 1)];
        await accepted(trial, a, { embedding });
        await trial.stored(b, { embedding });
        await trial.finds({ namespaces: [a], embedding }, onlyFrom(a));
    }),
    inferred('C9', 'the identical vector ranks first, unless the plugin computes its own', async (trial) => {
        const name = await trial.namespace();
        await trial.stored(name, { embedding: vector(trial, 2) });
        const id = await trial.stored(name, { embedding: vector(trial, 1) });
        await trial.stored(name, { embedding: vector(trial, 3) });
        await trial.finds({ namespaces: [name], embedding: vector(trial, 1) }, first(id));
    }),
]);
const fieldCapabilities = ['ttl', 'pin', 'propagation', 'embedding'];
const absent = [
    {
        ...should('C10', 'without fts, a query is ignored and not refused', async (trial) => {
            const name = await trial.namespace();
            await trial.finds({ namespaces: [name], query }, including(await trial.stored(name, matching('is in tune'))));
        }),
        unless: ({ capabilities }) => (capabilities.includes('fts') ? 'the plugin states every capability' : undefined),
    },
    {
        ...inferred('C10', 'the fields of an absent capability are ignored and not refused', async (trial) => {
            const [name, embedding] = [await trial.namespace(), vector(trial, 1)];
            const fields = {
                ttl: { expires_at: trial.inSeconds(hour) },
                pin: { pin: true },
                propagation: { propagation },
                embedding: { embedding },
            };
            const lacking = fieldCapabilities.filter((capability) => !trial.bench.capabilities.includes(capability));
            const writes = lacking.map((capability) => writeMemory(name, trial_memory(fields[capability])));
            await trial.expectEach(writes, 201);
            if (lacking.includes('embedding'))
                await trial.expect(search({ namespaces: [name], embedding }), 200);
        }),
        unless: ({ capabilities }) => fieldCapabilities.every((name) => capabilities.includes(name)) ? 'the plugin states every capability' : undefined,
    },
];
const capabilityChecks = [...fts, ...ttl, ...pin, ...propagating, ...embedding, ...absent];

;// CONCATENATED MODULE: ../../actions/memory-plugin-conformance/src/checks/health.ts




const known = capabilities;
const needsOutage = { unless: () => "it needs the plugin's store to be down", run: () => undefined };
const healthChecks = [
    must('H1', 'health gives a status, a version and the capabilities, without credentials', ({ bench, flaws }) => {
        verify(bench.health, 'status 200', bench.health.status === 200);
        const lack = lackOf(healthShape, bench.health.json);
        if (lack)
            verify(bench.health, lack, false);
        flaws.push(...flawsOf(bench.health));
    }),
    should('H2', 'the capabilities are those of the contract', ({ bench }) => {
        const areKnown = bench.capabilities.every((name) => known.includes(name));
        verify(bench.health, `capabilities among ${known.join(', ')}`, areKnown);
    }),
    should('H3', 'the version is 1.0.0', ({ bench: { health } }) => {
        verify(health, 'the version "1.0.0"', health.fields.version === '1.0.0');
    }),
    {
        ...must('H4', 'the status is ok and the expected capabilities are stated', ({ bench }) => {
            const missing = bench.expectedCapabilities.filter((name) => !bench.capabilities.includes(name));
            verify(bench.health, `${missing.join(', ')} among the capabilities`, missing.length === 0);
            verify(bench.health, 'the status "ok"', bench.health.fields.status === 'ok');
        }),
        unless: ({ expectedCapabilities }) => (expectedCapabilities.length > 0 ? undefined : 'no capability is expected'),
    },
    { id: 'H5', level: 'must', claim: 'health gives 503 while the store is down', ...needsOutage },
    { id: 'H6', level: 'should', claim: 'data calls give 503 while the store is down', ...needsOutage },
];

;// CONCATENATED MODULE: ../../actions/memory-plugin-conformance/src/checks/namespaces.ts








const kind = 'workspace';
const metadata = { owner: 'gates', labels: { depth: 2 } };
const otherMetadata = { team: 'other' };
const namespaces_hour = 3600;
function verifyHolds(exchange, wanted) {
    for (const [field, value] of Object.entries(wanted)) {
        const isSame = field.endsWith('_at') ? isInstant : external_node_util_.isDeepStrictEqual;
        verify(exchange, `${field} ${JSON.stringify(value)}`, isSame(exchange.fields[field], value));
    }
}
async function patchComesBack(trial, change) {
    verifyHolds(await trial.expect(patchNamespace(await trial.namespace(), change), 200), change);
}
const namespaceChecks = [
    must('N1', 'a namespace of each kind is created and echoed', async (trial) => {
        for (const kind of namespaceKinds) {
            const name = freshName(kind);
            verifyHolds(await trial.expect(putNamespace(name, { kind }), 200), { name, kind });
        }
    }),
    must('N2', 'the same PUT is accepted again', async (trial) => {
        await trial.expect(putNamespace(await trial.namespace(), { kind }), 200);
    }),
    inferred('N3', 'a repeated PUT keeps created_at and the memories', async (trial) => {
        const name = freshName();
        const { created_at } = (await trial.given(putNamespace(name, { kind }))).fields;
        const id = await trial.stored(name);
        verifyHolds(await trial.given(putNamespace(name, { kind })), { created_at });
        await trial.lists(name, including(id));
    }),
    must('N4', 'metadata and a future expires_at are accepted', async (trial) => {
        await trial.expect(putNamespace(freshName(), { kind, metadata, expires_at: trial.inSeconds(namespaces_hour) }), 200);
    }),
    inferred('N4', 'metadata and expires_at come back', async (trial) => {
        const fields = { kind, metadata, expires_at: trial.inSeconds(namespaces_hour) };
        verifyHolds(await trial.given(putNamespace(freshName(), fields)), fields);
    }),
    inferred('N5', 'a second PUT replaces the fields', async (trial) => {
        const name = await trial.namespace({ metadata, expires_at: trial.inSeconds(namespaces_hour) });
        const fields = { kind: 'custom', metadata: otherMetadata, expires_at: trial.inSeconds(2 * namespaces_hour) };
        verifyHolds(await trial.expect(putNamespace(name, fields), 200), fields);
    }),
    must('N6', 'every valid name is accepted', (trial) => {
        const names = [
            `workspace:${(0,external_node_crypto_.randomUUID)()}`,
            ...['.with.dots', '_With_underscores', ':second'].map((end) => freshName() + end),
            freshName().padEnd(256, 'x'),
        ];
        const requests = names.map((name) => putNamespace(name, { kind }));
        return trial.expectEach(requests, 200);
    }),
    must('N7', 'an invalid name is refused', (trial) => {
        const names = [
            randomWord(),
            freshName(''),
            `${randomWord()}:`,
            freshName('Workspace'),
            freshName('workspace1'),
            `${freshName()} x`,
            freshName().padEnd(257, 'x'),
        ];
        const withSlash = { ...putNamespace(`${freshName()}/x`, { kind }), mayMissRoute: true };
        return trial.expectEach([...names.map((name) => putNamespace(name, { kind })), withSlash], 400);
    }),
    must('N8', 'an invalid namespace is refused', (trial) => {
        const wrongTypes = [
            { kind, expires_at: 'tomorrow' },
            { kind, metadata: 'text' },
            { kind, metadata: ['list'] },
        ];
        const bodies = [{}, { kind: '' }, { kind: 'galaxy' }, undefined, brokenJson, ...wrongTypes];
        const requests = bodies.map((body) => putNamespace(freshName(), body));
        return trial.expectEach(requests, 400);
    }),
    must('U1', 'a PATCH of metadata gives the new value', (trial) => patchComesBack(trial, { metadata })),
    must('U2', 'a PATCH of expires_at gives the new value', (trial) => patchComesBack(trial, { expires_at: trial.inSeconds(namespaces_hour) })),
    must('U3', 'a PATCH of metadata and expires_at gives both', (trial) => patchComesBack(trial, { metadata, expires_at: trial.inSeconds(namespaces_hour) })),
    inferred('U4', 'a PATCH leaves the other fields alone', async (trial) => {
        const expires_at = trial.inSeconds(namespaces_hour);
        const [a, b] = [await trial.namespace({ expires_at }), await trial.namespace({ metadata })];
        verifyHolds(await trial.given(patchNamespace(a, { metadata })), { kind, expires_at });
        verifyHolds(await trial.given(patchNamespace(b, { expires_at })), { kind, metadata });
    }),
    should('U5', 'a PATCH of empty metadata clears it', async (trial) => {
        const patched = await trial.expect(patchNamespace(await trial.namespace({ metadata }), { metadata: {} }), 200);
        verify(patched, 'metadata absent or empty', (0,external_node_util_.isDeepStrictEqual)(patched.fields.metadata ?? {}, {}));
    }),
    must('U6', 'a PATCH of an unknown namespace gives 404', async (trial) => {
        await trial.expect(patchNamespace(freshName(), { metadata }), 404);
    }),
    should('U7', 'an invalid PATCH is refused', async (trial) => {
        const name = await trial.namespace();
        const requests = [patchNamespace(name, {}), patchNamespace(name, brokenJson)];
        await trial.expectEach([...requests, patchNamespace(randomWord(), { metadata })], 400);
    }),
    must('D1', 'deleting a namespace gives 204', async (trial) => {
        await trial.expect(deleteNamespace(await trial.namespace()), 204);
    }),
    must('D2', 'deleting an unknown or a deleted namespace gives 404', async (trial) => {
        const name = await trial.namespace();
        await trial.given(deleteNamespace(name));
        await trial.expectEach([deleteNamespace(freshName()), deleteNamespace(name)], 404);
    }),
    must('D3', 'a PATCH of a deleted namespace gives 404', async (trial) => {
        const name = await trial.namespace();
        await trial.given(deleteNamespace(name));
        await trial.expect(patchNamespace(name, { metadata }), 404);
    }),
    must('D4', "a deleted namespace's memories are gone, even once the name is created again", async (trial) => {
        const name = await trial.namespace();
        const id = await trial.stored(name);
        await trial.given(deleteNamespace(name));
        await trial.lists(await trial.namespace({}, name), without(id));
    }),
    must('D5', "deleting a namespace keeps another's memories", async (trial) => {
        const a = await trial.namespace();
        const b = await trial.namespace({}, `${a}:longer`);
        await trial.write(a);
        const id = await trial.stored(b);
        await trial.given(deleteNamespace(a));
        await trial.lists(b, including(id));
    }),
    should('D6', 'deleting an invalid name is refused', async (trial) => {
        await trial.expect(deleteNamespace(randomWord()), 400);
    }),
];

;// CONCATENATED MODULE: ../../actions/memory-plugin-conformance/src/checks/writes.ts








const parallelWrites = 100;
const incomplete = [
    ...['content', 'kind', 'source'].flatMap((field) => [{ [field]: undefined }, { [field]: '' }]),
    { kind: 'rumour' },
    { source: 'oracle' },
];
// Put together here, so that no scanner takes this file for a leak.
const fakeSecrets = `password=hunter2 ${'sk'}-${'a1B2'.repeat(12)} ${'AKIA'}${'EXAMPLE0'.repeat(2)}`;
async function expectWrites(trial, bodies, status) {
    const name = await trial.namespace();
    const requests = bodies.map((body) => writeMemory(name, body));
    await trial.expectEach(requests, status);
}
async function twiceMakesTwo(trial, body) {
    const name = await trial.namespace();
    const [one, other] = [
        await trial.expect(writeMemory(name, body), 201),
        await trial.expect(writeMemory(name, body), 201),
    ];
    verify(other, `another id than ${String(one.fields.id)}`, one.fields.id !== other.fields.id);
    await trial.lists(name, numbering(2));
}
const writeChecks = [
    must('W1', 'a write gives 201, a UUID and its namespace', async (trial) => {
        const name = await trial.namespace();
        const written = await trial.expect(writeMemory(name, trial_memory()), 201);
        verify(written, `the namespace ${name}`, written.fields.namespace === name);
    }),
    must('W2', 'every kind and every source is accepted', (trial) => {
        const bodies = memoryKinds.flatMap((kind) => memorySources.map((source) => trial_memory({ kind, source })));
        return expectWrites(trial, bodies, 201);
    }),
    must('W3', 'a memory is listed as it was written', async (trial) => {
        const namespace = await trial.namespace();
        for (const body of [trial_memory(), trial_memory({ kind: 'summary', source: 'user' })]) {
            const wanted = { namespace, ...body };
            const isSame = (row) => Object.entries(wanted).every(([field, value]) => row[field] === value);
            await trial.lists(namespace, rowWhere(await trial.write(namespace, body), JSON.stringify(wanted), isSame));
        }
    }),
    must('W4', 'the same write twice, without an id, makes two memories', (trial) => twiceMakesTwo(trial, trial_memory())),
    inferred('W4', 'an id of null counts as none', (trial) => twiceMakesTwo(trial, trial_memory({ id: null }))),
    must('W5', 'a write with an id keeps that id', async (trial) => {
        const id = (0,external_node_crypto_.randomUUID)();
        const written = await trial.expect(writeMemory(await trial.namespace(), trial_memory({ id })), 201);
        verify(written, `the id ${id}`, written.fields.id === id);
    }),
    must('W6', 'a write with a known id replaces that memory', async (trial) => {
        const [name, id, content] = [await trial.namespace(), (0,external_node_crypto_.randomUUID)(), 'the newer content'];
        await trial.stored(name, { id });
        await trial.expect(writeMemory(name, trial_memory({ id, content })), 201);
        await trial.lists(name, {
            expected: `one memory, holding "${content}"`,
            holds: (rows) => rows.length === 1 && rows[0]?.content === content,
        });
    }),
    must('W7', 'replaying a batch with ids adds no memory', async (trial) => {
        const name = await trial.namespace();
        const batch = Array.from({ length: 3 }, () => trial_memory({ id: (0,external_node_crypto_.randomUUID)() }));
        for (const body of batch)
            await trial.write(name, body);
        for (const body of batch)
            await trial.expect(writeMemory(name, body), 201);
        // Once a later write is listed, so is whatever the replay added.
        await trial.stored(name);
        await trial.lists(name, numbering(batch.length + 1));
    }),
    must('W8', 'an incomplete or invalid write is refused', async (trial) => {
        const name = await trial.namespace();
        const bodies = [...incomplete.map((fields) => trial_memory(fields)), undefined, brokenJson];
        await trial.expectEach([...bodies.map((body) => writeMemory(name, body)), writeMemory(randomWord(), trial_memory())], 400);
    }),
    should('W9', 'content of blanks alone is refused', (trial) => expectWrites(trial, [trial_memory({ content: ' \t\n' })], 400)),
    must('W10', 'a field of the wrong type is refused', (trial) => {
        const wrong = [{ id: randomWord() }, { expires_at: 'tomorrow' }, { pin: 'yes' }, { embedding: ['one', 'two'] }];
        const bodies = wrong.map((fields) => trial_memory(fields));
        return expectWrites(trial, bodies, 400);
    }),
    must('W11', 'a write to an unknown namespace gives 404', async (trial) => {
        await trial.expect(writeMemory(freshName(), trial_memory()), 404);
    }),
    inferred('W12', 'a refused write stores nothing', async (trial) => {
        const name = freshName();
        const accepted = [];
        const attempt = async (fields) => {
            const answer = await trial.send(writeMemory(name, trial_memory(fields)));
            if (succeeded(answer))
                accepted.push(String(answer.fields.id));
        };
        await attempt();
        await trial.namespace({}, name);
        for (const fields of incomplete)
            await attempt(fields);
        await trial.lists(name, exactly(...accepted, await trial.stored(name)));
    }),
    should('W13', 'content comes back unaltered', async (trial) => {
        const name = await trial.namespace({ kind: 'org' }, freshName('org'));
        for (const content of ['Grüße, 世界 🧪 e\u0301', ' two\nlines\r\n\t"<b>" \\ ', fakeSecrets]) {
            const id = String((await trial.expect(writeMemory(name, trial_memory({ content })), 201)).fields.id);
            const unaltered = rowWhere(id, `the content ${JSON.stringify(content)}`, (row) => row.content === content);
            await trial.lists(name, unaltered);
        }
    }),
    should('W14', `${parallelWrites} parallel writes all succeed, with distinct ids`, async (trial) => {
        const name = await trial.namespace();
        const writes = Array.from({ length: parallelWrites }, () => trial.expect(writeMemory(name, trial_memory()), 201));
        // Every write has to end before its namespace is deleted.
        const ids = new Set();
        for (const result of await Promise.allSettled(writes)) {
            if (result.status === 'rejected')
                throw underLoad(result.reason);
            verify(result.value, 'an id that no other write got', !ids.has(result.value.fields.id));
            ids.add(result.value.fields.id);
        }
    }),
];
/** A connection that is dropped under load is what W14 looks for, not a plugin that is out of reach. */
function underLoad(error) {
    if (!(error instanceof NoAnswer))
        return error;
    const request = describeRequest(error.request);
    return new Mismatch([{ request, expected: 'status 201', received: `no answer: ${error.reason}` }]);
}

;// CONCATENATED MODULE: ../../actions/memory-plugin-conformance/src/catalogue.ts








/** In the order in which they run. */
const checks = [
    ...healthChecks,
    ...namespaceChecks,
    ...writeChecks,
    ...searchChecks,
    ...forgettingChecks,
    ...capabilityChecks,
];
const checkIds = [...new Set([...checks, ...formClaims].map(({ id }) => id))];
/** The ids that the user named, in any letter case. */
function idsNamed(words) {
    const idOf = (word) => {
        const id = checkIds.find((known) => known.toLowerCase() === word.toLowerCase());
        if (id)
            return id;
        throw new errors/* UsageError */.eb(`There is no check "${word}" to skip. The checks are ${checkIds.join(', ')}.`);
    };
    return new Set(words.map(idOf));
}

;// CONCATENATED MODULE: ../../actions/memory-plugin-conformance/src/claim.ts
const standing = {
    must: 'The contract demands this.',
    should: 'The contract recommends this.',
    inferred: 'The contract implies this, without saying it.',
};

;// CONCATENATED MODULE: ../../actions/memory-plugin-conformance/src/outcome.ts



/** A check in two parts gets the worse of their results. */
const worstResultFirst = ['failed', 'unverified', 'passed', 'not run'];
function outcomeOf({ results, flaws, leftBehind }, url, capabilities) {
    const findings = checkIds.flatMap((id) => {
        const own = flaws.filter((flaw) => flaw.id === id);
        const flaw = own.find(({ level }) => level === 'must') ?? own[0];
        return flaw ? [findingOf(flaw)] : [];
    });
    const checks = checkIds.flatMap((id) => {
        const parts = results.filter((part) => part.id === id);
        const [worst] = worstResultFirst.flatMap((result) => parts.filter((part) => part.result === result));
        if (!worst)
            return [];
        return [findings.some(({ rule }) => rule === id) ? { ...worst, result: 'failed', reason: undefined } : worst];
    });
    const withResult = (result) => checks.filter((check) => check.result === result);
    const [passed, failed] = [withResult('passed').length, withResult('failed').length];
    return {
        findings: [...findings, ...(leftBehind.length > 0 ? [leftBehindFinding(leftBehind)] : [])],
        unverified: byReason(withResult('unverified')).map(([reason, ids]) => `${(0,wording/* listed */.KE)(ids, 8)}: ${reason}.`),
        lines: byReason(withResult('not run')).map(([reason, ids]) => `Not run (${reason}): ${ids.join(', ')}.`),
        summary: `${passed} of ${(0,wording/* counted */.hS)(passed + failed, 'check')} passed at ${url}`,
        checked: { checks: passed + failed, passed, failed, notRun: checks.length - passed - failed },
        details: { capabilities, checks },
    };
}
function findingOf({ id, level, claim, evidence }) {
    return {
        rule: id,
        severity: level === 'must' ? 'error' : 'warning',
        message: `the plugin fails "${claim}"`,
        explanation: standing[level],
        quote: evidence.flatMap(({ request, expected, received }) => [
            `request:  ${request}`,
            `expected: ${expected}`,
            `received: ${received}`,
        ]),
        fix: `make the plugin answer as expected, or list ${id} under "skip"`,
    };
}
function leftBehindFinding(names) {
    return {
        rule: 'left-behind',
        severity: 'warning',
        message: `${(0,wording/* counted */.hS)(names.length, 'namespace')} of this run could not be deleted`,
        quote: names,
        fix: "remove them from the plugin's store",
    };
}
function byReason(results) {
    const reasons = new Set(results.map(({ reason = '' }) => reason));
    return [...reasons].map((reason) => [reason, results.filter((one) => one.reason === reason).map(({ id }) => id)]);
}

;// CONCATENATED MODULE: ../../actions/memory-plugin-conformance/src/retry-window.ts
const retry_window_pollMilliseconds = 100;
const vainWaitsInARow = 3;
/** The contract does not promise that a write can be read at once, so a read is repeated for a while. */
class RetryWindow {
    clock;
    seconds;
    vainWaits = 0;
    constructor(clock, seconds) {
        this.clock = clock;
        this.seconds = seconds;
    }
    /** The first result that holds, else the last. A plugin on which waiting never helps is not waited for. */
    async until(read, holds) {
        const deadline = this.clock.now().getTime() + (this.vainWaits < vainWaitsInARow ? this.seconds * 1000 : 0);
        for (;; await this.clock.sleep(retry_window_pollMilliseconds)) {
            const isLastTry = this.clock.now().getTime() >= deadline;
            const result = await read();
            const held = holds(result);
            if (!held && !isLastTry)
                continue;
            this.vainWaits = held ? 0 : this.vainWaits + 1;
            return result;
        }
    }
}

;// CONCATENATED MODULE: ../../actions/memory-plugin-conformance/src/run-checks.ts






const mostUnanswered = 3;
/** One check at a time, so that only W14 depends on how the plugin behaves under load. */
async function runChecks(bench, { skip, dryRun, progress }) {
    const run = { results: [], flaws: [], leftBehind: [] };
    // Nothing is written to a service that does not look like a plugin.
    const isPlugin = bench.health.status === 200 && isObject(bench.health.json);
    let unanswered = 0;
    const resultOf = async (check) => {
        if (skip.has(check.id))
            return { result: 'not run', reason: 'skipped' };
        if (!isPlugin && check.id !== 'H1')
            return { result: 'unverified', reason: 'the answer to the health request is not that of a plugin' };
        const reason = check.unless?.(bench) ?? (dryRun && !healthChecks.includes(check) ? 'a dry run' : undefined);
        if (reason)
            return { result: 'not run', reason };
        if (unanswered >= mostUnanswered)
            return { result: 'unverified', reason: 'the plugin has stopped answering' };
        const trial = new Trial(bench);
        try {
            await check.run(trial);
            return { result: 'passed' };
        }
        catch (error) {
            if (error instanceof NoAnswer)
                unanswered++;
            if (error instanceof NoAnswer || error instanceof Blocked)
                return { result: 'unverified', reason: error.message };
            if (!(error instanceof Mismatch))
                throw error;
            run.flaws.push({ id: check.id, level: check.level, claim: check.claim, evidence: error.evidence });
            return { result: 'failed' };
        }
        finally {
            // The contract fixes the form only of the answers that it demands.
            const capped = trial.flaws.map((flaw) => (check.level === 'must' ? flaw : { ...flaw, level: check.level }));
            run.flaws.push(...capped.filter(({ id }) => !skip.has(id)));
            const { left, wasAnswered } = await trial.cleanUp();
            run.leftBehind.push(...left);
            if (!wasAnswered)
                unanswered++;
        }
    };
    for (const check of checks) {
        const { id, level, claim } = check;
        const hasFailedAlready = run.results.some((earlier) => earlier.id === id && earlier.result === 'failed');
        if (!hasFailedAlready)
            run.results.push({ id, level, claim, ...(await resultOf(check)) });
        progress(checks.indexOf(check) + 1, checks.length);
    }
    return run;
}

;// CONCATENATED MODULE: ../../actions/memory-plugin-conformance/src/gate.ts








const gate = (0,define_gate/* defineGate */.p)({
    name: 'memory-plugin-conformance',
    summary: 'Checks that a running memory plugin follows the Memory Plugin v1 contract.',
    example: 'gates memory-plugin-conformance --url http://127.0.0.1:9100 --skip W14',
    reads: [],
    inputs: {
        url: (0,inputs/* text */.Qq)({ about: "The plugin's address, without `/v1`.", placeholder: 'URL', required: true }),
        wait: (0,inputs/* count */.U9)({ about: 'How many seconds to wait for the plugin to be healthy.', default: 30, min: 0, max: 3600 }),
        skip: (0,inputs/* list */.p_)({ about: 'The id of a check to leave out.', placeholder: 'ID', words: true }),
        capabilities: (0,inputs/* list */.p_)({ about: 'A capability that the plugin has to state.', placeholder: 'NAME', words: true }),
        'embedding-dimension': (0,inputs/* count */.U9)({ about: 'The length of the vectors to send.', default: 1536, max: 65_536 }),
        'retry-window': (0,inputs/* count */.U9)({
            about: 'How many seconds may pass before a search finds a new memory.',
            default: 2,
            min: 0,
            max: 600,
        }),
        timeout: (0,inputs/* count */.U9)({ about: 'How many seconds one request may take.', default: 10, max: 600 }),
    },
    async run({ inputs, clock, dryRun, progress }) {
        const [url, skip] = [addressOf(inputs.url), idsNamed(inputs.skip)];
        const plugin = pluginAt(url, inputs.timeout);
        const health = await awaitHealth(plugin, clock, { ...inputs, url });
        const stated = health.fields.capabilities;
        const bench = {
            plugin,
            health,
            clock,
            capabilities: Array.isArray(stated) ? stated.filter((name) => typeof name === 'string') : [],
            expectedCapabilities: inputs.capabilities.map((name) => name.toLowerCase()),
            skewMilliseconds: skewOf(health, clock.now()),
            retries: new RetryWindow(clock, inputs['retry-window']),
            embeddingDimension: inputs['embedding-dimension'],
        };
        return outcomeOf(await runChecks(bench, { skip, dryRun, progress }), url, bench.capabilities);
    },
});
function addressOf(given) {
    const url = URL.canParse(given) ? new URL(given) : undefined;
    if (url?.username || url?.password)
        throw new errors/* UsageError */.eb('"url" contains a user name or a password. Remove it, because a plugin needs no login.');
    if (!url || !['http:', 'https:'].includes(url.protocol)) {
        throw new errors/* UsageError */.eb(`"url" must be an address such as http://127.0.0.1:9100, not "${given}".`);
    }
    return url.origin + url.pathname.replace(/\/+$/, '').replace(/\/v1(\/health)?$/, '');
}
/** The Date header counts whole seconds, so only a clear difference is believed. */
function skewOf({ headers }, now) {
    const skew = Date.parse(headers.get('date') ?? '') + 500 - now.getTime();
    return Math.abs(skew) > 1500 ? skew : 0;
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

/***/ 8503:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: () => (/* binding */ createRequester),
  o: () => (/* binding */ createTransport)
});

// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(7067);
var external_node_http_default = /*#__PURE__*/__webpack_require__.n(external_node_http_);
// EXTERNAL MODULE: external "node:https"
var external_node_https_ = __webpack_require__(4708);
var external_node_https_default = /*#__PURE__*/__webpack_require__.n(external_node_https_);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(7075);
// EXTERNAL MODULE: ../core/src/read/gitea/proxy.ts
var gitea_proxy = __webpack_require__(5473);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(1792);
// EXTERNAL MODULE: external "node:tls"
var external_node_tls_ = __webpack_require__(1692);
var external_node_tls_default = /*#__PURE__*/__webpack_require__.n(external_node_tls_);
;// CONCATENATED MODULE: ../core/src/read/gitea/proxy-requests.ts





/** A request to the proxy itself, with the login that its address holds. */
function askProxy(proxy, options) {
    const { protocol, origin, hostname, username, password } = proxy;
    const login = Buffer.from((0,external_node_querystring_.unescape)(`${username}:${password}`)).toString('base64');
    const headers = { ...options.headers, ...(username && { 'proxy-authorization': `Basic ${login}` }) };
    if (protocol === 'http:')
        return external_node_http_default().request(origin, { ...options, headers });
    // Node would check the proxy's certificate against the Host header, which names the server.
    const servername = (0,external_node_net_.isIP)(hostname.replace(/^\[|\]$/g, '')) ? '' : hostname;
    return external_node_https_default().request(origin, { ...options, headers, servername });
}
/** Reaches an HTTPS server through a proxy's tunnel. A request's own time-out begins only once the tunnel is open. */
class TunnelAgent extends (external_node_https_default()).Agent {
    server;
    proxy;
    silenceSeconds;
    constructor(server, proxy, silenceSeconds) {
        super({ keepAlive: true });
        this.server = server;
        this.proxy = proxy;
        this.silenceSeconds = silenceSeconds;
    }
    createConnection({ host, servername, timeout }, done = () => undefined) {
        const path = `${this.server.hostname}:${this.server.port || 443}`;
        const tunnel = askProxy(this.proxy, { method: 'CONNECT', path, headers: { host: path }, agent: false });
        const fail = (cause) => {
            clearTimeout(patience);
            done(new Error(`the proxy ${this.proxy.host} ${cause}`), undefined);
        };
        const patience = setTimeout(() => tunnel.destroy(new Error(`no answer for ${this.silenceSeconds} s`)), this.silenceSeconds * 1000);
        tunnel.on('error', (error) => fail(`opened no tunnel: ${error.message}`));
        tunnel.on('connect', ({ statusCode = 0 }, socket) => {
            clearTimeout(patience);
            if (statusCode >= 200 && statusCode < 300) {
                return done(null, external_node_tls_default().connect({ socket, host: host ?? undefined, servername }).setTimeout(timeout ?? 0));
            }
            socket.destroy();
            fail(`refused the tunnel with ${statusCode}`);
        });
        tunnel.end();
        return undefined;
    }
}

;// CONCATENATED MODULE: ../core/src/read/gitea/transport.ts





const bodiless = [204, 205, 304];
/**
 * Sends requests to one server and follows no redirect. The standard `fetch` refuses ports that Giteas really use
 * (10080), and the one of @actions/github picks its proxy by GitHub's address.
 */
function createRequester(server, silenceSeconds) {
    const open = transport_opener(server, silenceSeconds);
    return (url, { method, headers, body, signal }) => new Promise((resolve, reject) => {
        let answer;
        const request = open(new URL(url), { method, headers, signal, timeout: silenceSeconds * 1000 });
        request.on('timeout', () => (answer ?? request).destroy(new Error(`no answer for ${silenceSeconds} s`)));
        request.on('error', reject);
        request.on('response', (incoming) => {
            answer = incoming;
            const status = incoming.statusCode ?? 0;
            // A connection is used again only once its answer has been read.
            if (bodiless.includes(status))
                incoming.resume();
            if (status < 200 || status > 599)
                request.destroy(new Error('the answer is not valid HTTP'));
            else
                resolve({ status, headers: headersOf(incoming), body: incoming });
        });
        request.end(body);
    });
}
/** The same, for a reader that wants a real `Response`. */
function createTransport(server, silenceSeconds) {
    const send = createRequester(server, silenceSeconds);
    return async (url, request) => {
        const { status, headers, body } = await send(url, request);
        return new Response(bodiless.includes(status) ? null : external_node_stream_.Readable.toWeb(body), { status, headers: [...headers] });
    };
}
function transport_opener(server, silenceSeconds) {
    const proxy = (0,gitea_proxy/* proxyFor */.iJ)(server);
    if (server.protocol === 'https:') {
        const agent = proxy ? new TunnelAgent(server, proxy, silenceSeconds) : new (external_node_https_default()).Agent({ keepAlive: true });
        return (url, options) => external_node_https_default().request(url, { ...options, agent });
    }
    const agent = new (external_node_http_default()).Agent({ keepAlive: true });
    if (!proxy)
        return (url, options) => external_node_http_default().request(url, { ...options, agent });
    // Most proxies refuse to tunnel to a plain HTTP port, so the request is handed to the proxy whole.
    return (url, options) => askProxy(proxy, { ...options, path: url.href, headers: { ...options.headers, host: url.host } });
}
function headersOf({ headers }) {
    return new Map(Object.entries(headers).map(([name, value]) => [name, String(value)]));
}


/***/ })

};
