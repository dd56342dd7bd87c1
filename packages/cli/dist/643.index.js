export const id = 643;
export const ids = [643];
export const modules = {

/***/ 3510:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createSender: () => (/* binding */ createSender)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2227);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9934);
/* harmony import */ var _transport__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75);





const reply = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ status: valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), headers: valibot__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()), data: valibot__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5J() });
const refused = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ response: reply });
/** One request through Octokit. It throws only when no answer came. */
function createSender(serverUrl, token, silenceSeconds) {
    const transport = (0,_transport__WEBPACK_IMPORTED_MODULE_3__/* .createRequester */ .R)(new URL(serverUrl), silenceSeconds);
    const fetch = async (...request) => forOctokit(await transport(...request));
    const octokit = new _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_1__/* .GitHub */ .gq({
        auth: token && `token ${token}`,
        baseUrl: serverUrl,
        request: { fetch },
    });
    const headers = { accept: 'application/json', 'user-agent': 'molecule-gates' };
    return async (method, url, data, signal) => {
        try {
            const request = { signal, parseSuccessResponseBody: false };
            const response = await octokit.request({ method, url, headers, request, ...(data && { data }) });
            const answer = valibot__WEBPACK_IMPORTED_MODULE_2__/* .parse */ .qgA(reply, response);
            const stream = answer.data instanceof node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable ? answer.data : undefined;
            if (answer.status >= 300)
                stream?.destroy();
            return { ...answer, body: stream ?? node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from([]) };
        }
        catch (error) {
            if (!valibot__WEBPACK_IMPORTED_MODULE_2__.is(refused, error))
                throw error;
            return { ...error.response, body: node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from([]), error: error.response.data };
        }
    };
}
/** Octokit hands on the body of a success, and reads that of a refusal through these two methods. */
function forOctokit(reply) {
    const arrayBuffer = () => (0,_api__WEBPACK_IMPORTED_MODULE_4__/* .readBytes */ .io)(reply.body);
    return { ...reply, arrayBuffer, text: async () => (await arrayBuffer()).toString() };
}


/***/ }),

/***/ 75:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ createRequester),
/* harmony export */   o: () => (/* binding */ createTransport)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4708);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_https__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _actions_http_client__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8099);




const bodiless = [204, 205, 304];
/**
 * Sends requests to one server and follows no redirect. The standard `fetch` refuses ports that Giteas really use
 * (10080), and the one of @actions/github picks its proxy by GitHub's address.
 */
function createRequester(server, silenceSeconds) {
    const open = opener(server);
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
        return new Response(bodiless.includes(status) ? null : node_stream__WEBPACK_IMPORTED_MODULE_2__.Readable.toWeb(body), { status, headers: [...headers] });
    };
}
function opener(server) {
    if (server.protocol === 'https:') {
        const agent = new _actions_http_client__WEBPACK_IMPORTED_MODULE_3__/* .HttpClient */ .Qq(undefined, [], { keepAlive: true }).getAgent(server.href);
        return (url, options) => node_https__WEBPACK_IMPORTED_MODULE_1___default().request(url, { ...options, agent });
    }
    const agent = new (node_http__WEBPACK_IMPORTED_MODULE_0___default().Agent)({ keepAlive: true });
    const proxy = (0,_actions_http_client__WEBPACK_IMPORTED_MODULE_3__/* .getProxyUrl */ .s_)(server.href);
    if (!proxy)
        return (url, options) => node_http__WEBPACK_IMPORTED_MODULE_0___default().request(url, { ...options, agent });
    // Most proxies refuse to tunnel to a plain HTTP port, so the request is handed to the proxy whole.
    const { protocol, host, username, password } = new URL(proxy);
    const login = Buffer.from(decodeURIComponent(`${username}:${password}`)).toString('base64');
    return (url, options) => (protocol === 'https:' ? (node_https__WEBPACK_IMPORTED_MODULE_1___default()) : (node_http__WEBPACK_IMPORTED_MODULE_0___default())).request(`${protocol}//${host}`, {
        ...options,
        path: url.href,
        headers: { ...options.headers, host: url.host, ...(username && { 'proxy-authorization': `Basic ${login}` }) },
    });
}
function headersOf({ headers }) {
    return new Map(Object.entries(headers).map(([name, value]) => [name, String(value)]));
}


/***/ }),

/***/ 5936:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ProxyAgent: () => (/* binding */ ProxyAgent),
/* harmony export */   fetch: () => (/* binding */ fetch)
/* harmony export */ });
// Takes the place of undici in the bundles. The @actions packages load that megabyte at every start for a `fetch`
// that is never called, since all requests go through core's own transport.
/** @actions/github makes one as it loads, if the environment names a proxy. */
class ProxyAgent {
}
function fetch() {
    throw new Error("The bundles hold no undici: send requests through core's transport.");
}


/***/ })

};
