export const id = 272;
export const ids = [272];
export const modules = {

/***/ 5463:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createSender: () => (/* binding */ createSender)
/* harmony export */ });
/* unused harmony export senderOver */
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7990);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1158);
/* harmony import */ var _read_bytes__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2967);
/* harmony import */ var _transport__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8503);





const reply = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ status: valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), headers: valibot__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()), data: valibot__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5J() });
const refused = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ response: reply });
/** Requests to one server. Each throws only when no answer came. */
function createSender(serverUrl, token, silenceSeconds) {
    return senderOver((0,_transport__WEBPACK_IMPORTED_MODULE_3__/* .createRequester */ .R)(new URL(serverUrl), silenceSeconds), token);
}
function senderOver(transport, token) {
    const octokit = new _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_1__/* .GitHub */ .gq({ auth: token && `token ${token}` });
    const headers = { accept: 'application/json', 'user-agent': 'molecule-gates' };
    return async ({ method, url, signal, body: data, bytes, headers: own }) => {
        // Octokit reads a URL as a template, and would drop `:ffff` from an IPv6 address. So it never sees ours.
        const fetch = async (_filled, made) => forOctokit(await transport(url, { ...made, headers: { ...made.headers, ...own }, body: bytes ?? made.body }));
        try {
            const request = { fetch, signal, parseSuccessResponseBody: false };
            const response = await octokit.request({ method, url: '/', headers, request, ...(data && { data }) });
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
    const arrayBuffer = () => (0,_read_bytes__WEBPACK_IMPORTED_MODULE_4__/* .readBytes */ .i)(reply.body);
    return { ...reply, arrayBuffer, text: async () => (await arrayBuffer()).toString() };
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


/***/ }),

/***/ 316:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qq: () => (/* binding */ HttpClient),
/* harmony export */   _y: () => (/* binding */ restEndpointMethods),
/* harmony export */   ud: () => (/* binding */ paginateRest)
/* harmony export */ });
// Takes the place of what @actions/github sets up as it loads, and no gate calls: an agent for GitHub's address, and
// the routes and the paging of GitHub's API. Core's own client sends the requests and pages the lists.
class HttpClient {
    getAgent() { }
    getAgentDispatcher() { }
}
const restEndpointMethods = () => ({});
const paginateRest = () => ({});


/***/ }),

/***/ 5936:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ fetch)
/* harmony export */ });
/* unused harmony export ProxyAgent */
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
