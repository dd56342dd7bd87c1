export const id = 545;
export const ids = [545];
export const modules = {

/***/ 9342:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createSender: () => (/* binding */ createSender)
});

// UNUSED EXPORTS: senderOver

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(7075);
// EXTERNAL MODULE: ../../node_modules/.pnpm/@actions+github@9.1.1/node_modules/@actions/github/lib/utils.js + 16 modules
var utils = __webpack_require__(7990);
// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(1158);
// EXTERNAL MODULE: ../../packages/core/src/read/gitea/read-bytes.ts
var read_bytes = __webpack_require__(3838);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(7067);
var external_node_http_default = /*#__PURE__*/__webpack_require__.n(external_node_http_);
// EXTERNAL MODULE: external "node:https"
var external_node_https_ = __webpack_require__(4708);
var external_node_https_default = /*#__PURE__*/__webpack_require__.n(external_node_https_);
// EXTERNAL MODULE: ../../packages/core/src/read/gitea/proxy.ts
var gitea_proxy = __webpack_require__(670);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(1792);
// EXTERNAL MODULE: external "node:tls"
var external_node_tls_ = __webpack_require__(1692);
var external_node_tls_default = /*#__PURE__*/__webpack_require__.n(external_node_tls_);
;// CONCATENATED MODULE: ../../packages/core/src/read/gitea/proxy-requests.ts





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

;// CONCATENATED MODULE: ../../packages/core/src/read/gitea/transport.ts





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
        return new Response(bodiless.includes(status) ? null : Readable.toWeb(body), { status, headers: [...headers] });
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

;// CONCATENATED MODULE: ../../packages/core/src/read/gitea/send.ts





const reply = dist/* object */.Ikc({ status: dist/* number */.aig(), headers: dist/* record */.g1P(dist/* string */.YjP(), dist/* string */.YjP()), data: dist/* unknown */.L5J() });
const refused = dist/* object */.Ikc({ response: reply });
/** Requests to one server. Each throws only when no answer came. */
function createSender(serverUrl, token, silenceSeconds) {
    return senderOver(createRequester(new URL(serverUrl), silenceSeconds), token);
}
function senderOver(transport, token) {
    const octokit = new utils/* GitHub */.gq({ auth: token && `token ${token}` });
    const headers = { accept: 'application/json', 'user-agent': 'molecule-gates' };
    return async ({ method, url, signal, body: data, bytes, headers: own }) => {
        // Octokit reads a URL as a template, and would drop `:ffff` from an IPv6 address. So it never sees ours.
        const fetch = async (_filled, made) => forOctokit(await transport(url, { ...made, headers: { ...made.headers, ...own }, body: bytes ?? made.body }));
        try {
            const request = { fetch, signal, parseSuccessResponseBody: false };
            const response = await octokit.request({ method, url: '/', headers, request, ...(data && { data }) });
            const answer = dist/* parse */.qgA(reply, response);
            const stream = answer.data instanceof external_node_stream_.Readable ? answer.data : undefined;
            if (answer.status >= 300)
                stream?.destroy();
            return { ...answer, body: stream ?? external_node_stream_.Readable.from([]) };
        }
        catch (error) {
            if (!dist.is(refused, error))
                throw error;
            return { ...error.response, body: external_node_stream_.Readable.from([]), error: error.response.data };
        }
    };
}
/** Octokit hands on the body of a success, and reads that of a refusal through these two methods. */
function forOctokit(reply) {
    const arrayBuffer = () => (0,read_bytes/* readBytes */.i)(reply.body);
    return { ...reply, arrayBuffer, text: async () => (await arrayBuffer()).toString() };
}


/***/ }),

/***/ 5456:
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

/***/ 2245:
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
