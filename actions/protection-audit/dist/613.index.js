export const id = 613;
export const ids = [613];
export const modules = {

/***/ 1613:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createSender: () => (/* binding */ createSender)
});

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(7075);
// EXTERNAL MODULE: ../../node_modules/.pnpm/@actions+github@9.1.1/node_modules/@actions/github/lib/utils.js + 21 modules
var utils = __webpack_require__(2227);
// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(1158);
// EXTERNAL MODULE: ../../packages/core/src/gitea/api.ts
var api = __webpack_require__(9963);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(7067);
var external_node_http_default = /*#__PURE__*/__webpack_require__.n(external_node_http_);
// EXTERNAL MODULE: external "node:https"
var external_node_https_ = __webpack_require__(4708);
var external_node_https_default = /*#__PURE__*/__webpack_require__.n(external_node_https_);
// EXTERNAL MODULE: ../../node_modules/.pnpm/@actions+http-client@4.0.1/node_modules/@actions/http-client/lib/index.js + 1 modules
var lib = __webpack_require__(8099);
;// CONCATENATED MODULE: ../../packages/core/src/gitea/transport.ts




const bodiless = [204, 205, 304];
/**
 * Sends requests to one server and follows no redirect. The standard `fetch` refuses ports that Giteas really use
 * (10080), and the one of @actions/github picks its proxy by GitHub's address.
 */
function createRequester(server, silenceSeconds) {
    const open = transport_opener(server);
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
function transport_opener(server) {
    if (server.protocol === 'https:') {
        const agent = new lib/* HttpClient */.Qq(undefined, [], { keepAlive: true }).getAgent(server.href);
        return (url, options) => external_node_https_default().request(url, { ...options, agent });
    }
    const agent = new (external_node_http_default()).Agent({ keepAlive: true });
    const proxy = (0,lib/* getProxyUrl */.s_)(server.href);
    if (!proxy)
        return (url, options) => external_node_http_default().request(url, { ...options, agent });
    // Most proxies refuse to tunnel to a plain HTTP port, so the request is handed to the proxy whole.
    const { protocol, host, username, password } = new URL(proxy);
    const login = Buffer.from(decodeURIComponent(`${username}:${password}`)).toString('base64');
    return (url, options) => (protocol === 'https:' ? (external_node_https_default()) : (external_node_http_default())).request(`${protocol}//${host}`, {
        ...options,
        path: url.href,
        headers: { ...options.headers, host: url.host, ...(username && { 'proxy-authorization': `Basic ${login}` }) },
    });
}
function headersOf({ headers }) {
    return new Map(Object.entries(headers).map(([name, value]) => [name, String(value)]));
}

;// CONCATENATED MODULE: ../../packages/core/src/gitea/send.ts





const reply = dist/* object */.Ikc({ status: dist/* number */.aig(), headers: dist/* record */.g1P(dist/* string */.YjP(), dist/* string */.YjP()), data: dist/* unknown */.L5J() });
const refused = dist/* object */.Ikc({ response: reply });
/** One request through Octokit. It throws only when no answer came. */
function createSender(serverUrl, token, silenceSeconds) {
    const transport = createRequester(new URL(serverUrl), silenceSeconds);
    const fetch = async (...request) => forOctokit(await transport(...request));
    const octokit = new utils/* GitHub */.gq({
        auth: token && `token ${token}`,
        baseUrl: serverUrl,
        request: { fetch },
    });
    const headers = { accept: 'application/json', 'user-agent': 'molecule-gates' };
    return async (method, url, data, signal) => {
        try {
            const request = { signal, parseSuccessResponseBody: false };
            const response = await octokit.request({ method, url, headers, request, ...(data && { data }) });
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
    const arrayBuffer = () => (0,api/* readBytes */.io)(reply.body);
    return { ...reply, arrayBuffer, text: async () => (await arrayBuffer()).toString() };
}


/***/ })

};
