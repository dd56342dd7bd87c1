export const id = 637;
export const ids = [637];
export const modules = {

/***/ 8637:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createSender: () => (/* binding */ createSender)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2227);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9963);
/* harmony import */ var _transport__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2906);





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


/***/ })

};
