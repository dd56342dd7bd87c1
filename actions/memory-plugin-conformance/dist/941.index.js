export const id = 941;
export const ids = [941];
export const modules = {

/***/ 1642:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createSender: () => (/* binding */ createSender)
/* harmony export */ });
/* unused harmony export senderOver */
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7990);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1158);
/* harmony import */ var _read_bytes__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3838);
/* harmony import */ var _transport__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(149);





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
