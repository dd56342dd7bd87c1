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

/***/ 5217:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

module.exports = __nccwpck_require__(8971);


/***/ }),

/***/ 8971:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



var net = __nccwpck_require__(9278);
var tls = __nccwpck_require__(4756);
var http = __nccwpck_require__(8611);
var https = __nccwpck_require__(5692);
var events = __nccwpck_require__(4434);
var assert = __nccwpck_require__(2613);
var util = __nccwpck_require__(9023);


exports.httpOverHttp = httpOverHttp;
exports.httpsOverHttp = httpsOverHttp;
exports.httpOverHttps = httpOverHttps;
exports.httpsOverHttps = httpsOverHttps;


function httpOverHttp(options) {
  var agent = new TunnelingAgent(options);
  agent.request = http.request;
  return agent;
}

function httpsOverHttp(options) {
  var agent = new TunnelingAgent(options);
  agent.request = http.request;
  agent.createSocket = createSecureSocket;
  agent.defaultPort = 443;
  return agent;
}

function httpOverHttps(options) {
  var agent = new TunnelingAgent(options);
  agent.request = https.request;
  return agent;
}

function httpsOverHttps(options) {
  var agent = new TunnelingAgent(options);
  agent.request = https.request;
  agent.createSocket = createSecureSocket;
  agent.defaultPort = 443;
  return agent;
}


function TunnelingAgent(options) {
  var self = this;
  self.options = options || {};
  self.proxyOptions = self.options.proxy || {};
  self.maxSockets = self.options.maxSockets || http.Agent.defaultMaxSockets;
  self.requests = [];
  self.sockets = [];

  self.on('free', function onFree(socket, host, port, localAddress) {
    var options = toOptions(host, port, localAddress);
    for (var i = 0, len = self.requests.length; i < len; ++i) {
      var pending = self.requests[i];
      if (pending.host === options.host && pending.port === options.port) {
        // Detect the request to connect same origin server,
        // reuse the connection.
        self.requests.splice(i, 1);
        pending.request.onSocket(socket);
        return;
      }
    }
    socket.destroy();
    self.removeSocket(socket);
  });
}
util.inherits(TunnelingAgent, events.EventEmitter);

TunnelingAgent.prototype.addRequest = function addRequest(req, host, port, localAddress) {
  var self = this;
  var options = mergeOptions({request: req}, self.options, toOptions(host, port, localAddress));

  if (self.sockets.length >= this.maxSockets) {
    // We are over limit so we'll add it to the queue.
    self.requests.push(options);
    return;
  }

  // If we are under maxSockets create a new one.
  self.createSocket(options, function(socket) {
    socket.on('free', onFree);
    socket.on('close', onCloseOrRemove);
    socket.on('agentRemove', onCloseOrRemove);
    req.onSocket(socket);

    function onFree() {
      self.emit('free', socket, options);
    }

    function onCloseOrRemove(err) {
      self.removeSocket(socket);
      socket.removeListener('free', onFree);
      socket.removeListener('close', onCloseOrRemove);
      socket.removeListener('agentRemove', onCloseOrRemove);
    }
  });
};

TunnelingAgent.prototype.createSocket = function createSocket(options, cb) {
  var self = this;
  var placeholder = {};
  self.sockets.push(placeholder);

  var connectOptions = mergeOptions({}, self.proxyOptions, {
    method: 'CONNECT',
    path: options.host + ':' + options.port,
    agent: false,
    headers: {
      host: options.host + ':' + options.port
    }
  });
  if (options.localAddress) {
    connectOptions.localAddress = options.localAddress;
  }
  if (connectOptions.proxyAuth) {
    connectOptions.headers = connectOptions.headers || {};
    connectOptions.headers['Proxy-Authorization'] = 'Basic ' +
        new Buffer(connectOptions.proxyAuth).toString('base64');
  }

  debug('making CONNECT request');
  var connectReq = self.request(connectOptions);
  connectReq.useChunkedEncodingByDefault = false; // for v0.6
  connectReq.once('response', onResponse); // for v0.6
  connectReq.once('upgrade', onUpgrade);   // for v0.6
  connectReq.once('connect', onConnect);   // for v0.7 or later
  connectReq.once('error', onError);
  connectReq.end();

  function onResponse(res) {
    // Very hacky. This is necessary to avoid http-parser leaks.
    res.upgrade = true;
  }

  function onUpgrade(res, socket, head) {
    // Hacky.
    process.nextTick(function() {
      onConnect(res, socket, head);
    });
  }

  function onConnect(res, socket, head) {
    connectReq.removeAllListeners();
    socket.removeAllListeners();

    if (res.statusCode !== 200) {
      debug('tunneling socket could not be established, statusCode=%d',
        res.statusCode);
      socket.destroy();
      var error = new Error('tunneling socket could not be established, ' +
        'statusCode=' + res.statusCode);
      error.code = 'ECONNRESET';
      options.request.emit('error', error);
      self.removeSocket(placeholder);
      return;
    }
    if (head.length > 0) {
      debug('got illegal response body from proxy');
      socket.destroy();
      var error = new Error('got illegal response body from proxy');
      error.code = 'ECONNRESET';
      options.request.emit('error', error);
      self.removeSocket(placeholder);
      return;
    }
    debug('tunneling connection has established');
    self.sockets[self.sockets.indexOf(placeholder)] = socket;
    return cb(socket);
  }

  function onError(cause) {
    connectReq.removeAllListeners();

    debug('tunneling socket could not be established, cause=%s\n',
          cause.message, cause.stack);
    var error = new Error('tunneling socket could not be established, ' +
                          'cause=' + cause.message);
    error.code = 'ECONNRESET';
    options.request.emit('error', error);
    self.removeSocket(placeholder);
  }
};

TunnelingAgent.prototype.removeSocket = function removeSocket(socket) {
  var pos = this.sockets.indexOf(socket)
  if (pos === -1) {
    return;
  }
  this.sockets.splice(pos, 1);

  var pending = this.requests.shift();
  if (pending) {
    // If we have pending requests and a socket gets closed a new one
    // needs to be created to take over in the pool for the one that closed.
    this.createSocket(pending, function(socket) {
      pending.request.onSocket(socket);
    });
  }
};

function createSecureSocket(options, cb) {
  var self = this;
  TunnelingAgent.prototype.createSocket.call(self, options, function(socket) {
    var hostHeader = options.request.getHeader('host');
    var tlsOptions = mergeOptions({}, self.options, {
      socket: socket,
      servername: hostHeader ? hostHeader.replace(/:.*$/, '') : options.host
    });

    // 0 is dummy port for v0.6
    var secureSocket = tls.connect(0, tlsOptions);
    self.sockets[self.sockets.indexOf(socket)] = secureSocket;
    cb(secureSocket);
  });
}


function toOptions(host, port, localAddress) {
  if (typeof host === 'string') { // since v0.10
    return {
      host: host,
      port: port,
      localAddress: localAddress
    };
  }
  return host; // for v0.11 or later
}

function mergeOptions(target) {
  for (var i = 1, len = arguments.length; i < len; ++i) {
    var overrides = arguments[i];
    if (typeof overrides === 'object') {
      var keys = Object.keys(overrides);
      for (var j = 0, keyLen = keys.length; j < keyLen; ++j) {
        var k = keys[j];
        if (overrides[k] !== undefined) {
          target[k] = overrides[k];
        }
      }
    }
  }
  return target;
}


var debug;
if (process.env.NODE_DEBUG && /\btunnel\b/.test(process.env.NODE_DEBUG)) {
  debug = function() {
    var args = Array.prototype.slice.call(arguments);
    if (typeof args[0] === 'string') {
      args[0] = 'TUNNEL: ' + args[0];
    } else {
      args.unshift('TUNNEL:');
    }
    console.error.apply(console, args);
  }
} else {
  debug = function() {};
}
exports.debug = debug; // for test


/***/ }),

/***/ 4563:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  G: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../../packages/core/src/errors.ts
var errors = __nccwpck_require__(9179);
;// CONCATENATED MODULE: ../../packages/core/src/gate/define-gate.ts
function defineGate(gate) {
    return gate;
}

// EXTERNAL MODULE: ../../packages/core/src/gate/inputs.ts
var inputs = __nccwpck_require__(1367);
// EXTERNAL MODULE: ../../packages/core/src/report/wording.ts
var wording = __nccwpck_require__(1865);
// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __nccwpck_require__(1158);
;// CONCATENATED MODULE: ./src/shapes.ts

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

;// CONCATENATED MODULE: ./src/requests.ts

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

;// CONCATENATED MODULE: ./src/evidence.ts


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

// EXTERNAL MODULE: ../../packages/core/src/gitea/api.ts
var api = __nccwpck_require__(9963);
// EXTERNAL MODULE: ../../packages/core/src/gitea/transport.ts + 2 modules
var gitea_transport = __nccwpck_require__(2906);
;// CONCATENATED MODULE: ./src/plugin.ts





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
            // A plugin may drop the connection after refusing a body, and the next request must not pay for that.
            connection: 'close',
            // Node gives the body of a DELETE no length by itself.
            ...(request.method !== 'GET' && { 'content-length': String(Buffer.byteLength(body)) }),
            ...(body && { 'content-type': 'application/json' }),
        };
        try {
            const answer = await transport(url + request.path, { method: request.method, headers, body, signal });
            const text = answer.body ? (await (0,api/* readBytes */.io)(answer.body)).toString() : '';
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
            throw new NoAnswer(request, signal.aborted ? `it passed the limit of ${seconds} s` : (0,errors/* messageOf */.bD)(cause));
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

;// CONCATENATED MODULE: ./src/await-health.ts




const pollMilliseconds = 250;
const shortestTrySeconds = 2;
/** Waiting mends none of these. */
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

;// CONCATENATED MODULE: ./src/answer-form.ts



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
var external_node_util_ = __nccwpck_require__(7975);
;// CONCATENATED MODULE: ./src/check.ts
const checkOf = (level) => (id, claim, run) => ({ id, level, claim, run });
const must = checkOf('must');
const should = checkOf('should');
const inferred = checkOf('inferred');
function withCapability(capability, checks) {
    const unless = ({ capabilities }) => capabilities.includes(capability) ? undefined : `the plugin does not state ${capability}`;
    return checks.map((check) => ({ ...check, unless }));
}

;// CONCATENATED MODULE: ./src/rows.ts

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
var external_node_crypto_ = __nccwpck_require__(7598);
;// CONCATENATED MODULE: ./src/trial.ts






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
/** One check's dealings with the plugin, in namespaces of its own. */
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

;// CONCATENATED MODULE: ./src/checks/forgetting.ts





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

;// CONCATENATED MODULE: ./src/checks/search.ts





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

;// CONCATENATED MODULE: ./src/checks/capabilities.ts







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

;// CONCATENATED MODULE: ./src/checks/health.ts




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

;// CONCATENATED MODULE: ./src/checks/namespaces.ts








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

;// CONCATENATED MODULE: ./src/checks/writes.ts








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

;// CONCATENATED MODULE: ./src/catalogue.ts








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

;// CONCATENATED MODULE: ./src/outcome.ts


const standing = {
    must: 'The contract demands this.',
    should: 'The contract recommends this.',
    inferred: 'The contract implies this, without saying it.',
};
/** A check in two parts stands as the graver of them. */
const gravestResultFirst = ['failed', 'unverified', 'passed', 'not run'];
function outcomeOf({ results, flaws, leftBehind }, url, capabilities) {
    const findings = checkIds.flatMap((id) => {
        const own = flaws.filter((flaw) => flaw.id === id);
        const flaw = own.find(({ level }) => level === 'must') ?? own[0];
        return flaw ? [findingOf(flaw)] : [];
    });
    const checks = checkIds.flatMap((id) => {
        const parts = results.filter((part) => part.id === id);
        const [gravest] = gravestResultFirst.flatMap((result) => parts.filter((part) => part.result === result));
        if (!gravest)
            return [];
        return [findings.some(({ rule }) => rule === id) ? { ...gravest, result: 'failed', reason: undefined } : gravest];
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

;// CONCATENATED MODULE: ./src/retry-window.ts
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

;// CONCATENATED MODULE: ./src/run-checks.ts






const mostUnanswered = 3;
/** One check at a time, so that only W14 depends on how the plugin bears load. */
async function runChecks(bench, { skip, dryRun, progress }) {
    const run = { results: [], flaws: [], leftBehind: [] };
    // Nothing is written to a service that does not look like a plugin.
    const isPlugin = bench.health.status === 200 && isObject(bench.health.json);
    let unanswered = 0;
    const resultOf = async (check) => {
        if (skip.has(check.id))
            return { result: 'not run', reason: 'skipped' };
        if (!isPlugin && check.id !== 'H1')
            return { result: 'unverified', reason: "the health is not a plugin's" };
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
        const isMoot = run.results.some((earlier) => earlier.id === id && earlier.result === 'failed');
        if (!isMoot)
            run.results.push({ id, level, claim, ...(await resultOf(check)) });
        progress(checks.indexOf(check) + 1, checks.length);
    }
    return run;
}

;// CONCATENATED MODULE: ./src/gate.ts









const gate = defineGate({
    name: 'memory-plugin-conformance',
    summary: 'Checks that a running memory plugin keeps to the Memory Plugin v1 contract.',
    example: 'gates memory-plugin-conformance --url http://127.0.0.1:9100 --skip W14',
    reads: [],
    inputs: {
        url: (0,inputs/* text */.Qq)({ about: "The plugin's address, without `/v1`.", placeholder: 'URL', required: true }),
        wait: (0,inputs/* count */.U9)({ about: 'How many seconds to wait for the plugin to be healthy.', default: 30, min: 0, max: 3600 }),
        skip: (0,inputs/* list */.p_)({ about: 'The id of a check to leave out.', placeholder: 'ID', words: true }),
        capabilities: (0,inputs/* list */.p_)({ about: 'A capability that the plugin has to state.', placeholder: 'NAME', words: true }),
        'embedding-dimension': (0,inputs/* count */.U9)({ about: 'The length of the vectors to send.', default: 1536, max: 65_536 }),
        'retry-window': (0,inputs/* count */.U9)({ about: 'How many seconds a write may take to be found.', default: 2, min: 0, max: 600 }),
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
        throw new errors/* UsageError */.eb('"url" holds a login. Remove it: a plugin takes none.');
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

/***/ 1490:
/***/ ((module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var _molecule_gates_core_gate_run_as_action__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6478);
/* harmony import */ var _gate__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4563);


await (0,_molecule_gates_core_gate_run_as_action__WEBPACK_IMPORTED_MODULE_1__/* .runAsAction */ .m)(_gate__WEBPACK_IMPORTED_MODULE_0__/* .gate */ .G);

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 9179:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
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
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9179);

/** An input with one value. `read` gives `undefined` for text that is not `expected`. */
function value(options, expected, read) {
    const parse = (given, name) => {
        const text = given.at(-1)?.trim();
        if (!text && options.required)
            throw new _errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${name} is required. ${options.about}`);
        if (!text)
            return options.default;
        const result = read(text);
        if (result === undefined)
            throw new _errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${name} must be ${expected}, not "${text}".`);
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

/***/ 6478:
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
// EXTERNAL MODULE: ../../node_modules/.pnpm/@actions+http-client@4.0.1/node_modules/@actions/http-client/lib/index.js + 1 modules
var lib = __nccwpck_require__(8099);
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
// EXTERNAL MODULE: external "events"
var external_events_ = __nccwpck_require__(4434);
;// CONCATENATED MODULE: external "child_process"
const external_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");
// EXTERNAL MODULE: external "assert"
var external_assert_ = __nccwpck_require__(2613);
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
class ToolRunner extends external_events_.EventEmitter {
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
class ExecState extends external_events_.EventEmitter {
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
// EXTERNAL MODULE: ../../packages/core/src/errors.ts
var errors = __nccwpck_require__(9179);
;// CONCATENATED MODULE: ../../packages/core/src/report/inert-text.ts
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

// EXTERNAL MODULE: ../../packages/core/src/report/wording.ts
var wording = __nccwpck_require__(1865);
;// CONCATENATED MODULE: ../../packages/core/src/report/report.ts

/** An error that was found stands, even if another part could not be checked. */
function verdictOf({ findings, unverified = [] }) {
    if (findings.some(({ severity }) => severity === 'error'))
        return 'fail';
    return unverified.length > 0 ? 'unverified' : 'pass';
}
const severities = ['error', 'warning', 'note'];
function gravestFirst(findings) {
    return severities.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
}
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
    const version = report.giteaVersion && `, for Gitea ${report.giteaVersion}${versionSources[report.giteaVersionSource ?? 'flag']}`;
    return `${tally.join(', ')}. ${report.summary}${version ?? ''}.`;
}

;// CONCATENATED MODULE: ../../packages/core/src/report/render-json.ts

function toJson(report) {
    const { gate, verdict, giteaVersion, giteaVersionSource, summary, checked, unverified, error, details } = report;
    return {
        schema: 1,
        gate,
        verdict,
        giteaVersion,
        giteaVersionSource,
        summary,
        findings: gravestFirst(report.findings),
        checked,
        unverified: unverified?.length ? unverified : undefined,
        error,
        details,
        ...report.fields,
    };
}

;// CONCATENATED MODULE: ../../packages/core/src/report/markdown-text.ts

const zeroWidthSpace = '\u200b';
/** Text that Markdown shows as it is. Gitea finds mentions, references and links after it has undone the escapes. */
function markdownText(text) {
    return printable(text)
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
    const content = inertLine(text) || ' ';
    const fence = fenceFor(content, 1);
    return fence.length === 1 ? `\`${content}\`` : `${fence} ${content} ${fence}`;
}
function markdownBlock(lines, language = 'text') {
    const content = lines.map(inertLine).join('\n');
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
;// CONCATENATED MODULE: ../../packages/core/src/report/render-text.ts




function renderText(report, coloured) {
    const colours = picocolors_default().createColors(coloured);
    if (report.error !== undefined) {
        return report.error
            .split('\n')
            .map((line) => `${colours.red('error')}: ${inertLine(line)}`)
            .join('\n');
    }
    if (report.document !== undefined)
        return report.document.trimEnd().split('\n').map(inertLine).join('\n');
    const paragraphs = [
        ...gravestFirst(report.findings).map((finding) => findingLines(finding, colours)),
        (report.lines ?? []).map(inertLine),
        (report.unverified ?? []).map((reason) => `${colours.magenta('could not check')}: ${inertLine(reason)}`),
        [inertLine(closingLine(report))],
    ];
    return paragraphs
        .filter((lines) => lines.length > 0)
        .map((lines) => lines.join('\n'))
        .join('\n\n');
}
function locationOf({ repo, file, line }) {
    return [repo, [file, line].filter(Boolean).join(':')].filter(Boolean).join(' ');
}
function findingLines(finding, colours) {
    const { severity, rule, message, line, excerpt, explanation, quote = [], related = [], url, witness, fix } = finding;
    const colour = { error: colours.red, warning: colours.yellow, note: colours.cyan }[severity];
    const labelled = (label, text) => text ? [`  ${colours.dim(label)} ${inertLine(text)}`] : [];
    return [
        colours.bold(`${colour(`${severity}[${inertLine(rule)}]`)}: ${inertLine(message)}`),
        ...labelled('-->', locationOf(finding)),
        ...labelled(`${String(line).padStart(2)} |`, excerpt && (0,wording/* shortened */.vI)(excerpt, 160)),
        ...(explanation ? [`  ${inertLine(explanation)}`] : []),
        ...quote.flatMap((text) => labelled('   |', text || ' ')),
        ...related.flatMap((place) => labelled('see:', `${locationOf(place)} (${place.label})`)),
        ...labelled('see:', url),
        ...labelled('witness:', witness?.description),
        ...labelled('fix:', fix),
    ];
}

;// CONCATENATED MODULE: ../../packages/core/src/report/render-markdown.ts



function renderMarkdown(report) {
    const reasons = [...(report.error?.split('\n') ?? []), ...(report.unverified ?? [])];
    return [
        `## ${report.gate}: ${report.verdict}`,
        markdownText(closingLine(report)),
        ...reasons.map((reason) => `**Could not check:** ${markdownText(reason)}`),
        ...gravestFirst(report.findings).map(findingMarkdown),
        report.markdown ?? (report.lines?.length ? markdownBlock(report.lines) : ''),
    ]
        .filter(Boolean)
        .join('\n\n');
}
function findingMarkdown(finding) {
    const { severity, rule, message, explanation, quote, related = [], url, witness, fix } = finding;
    const location = locationOf(finding);
    const facts = [
        location && `- Where: ${markdownCode(location)}`,
        ...related.map((place) => `- See ${markdownCode(locationOf(place))}: ${markdownText(place.label)}`),
        url && `- ${markdownLink('See it on the server', url)}`,
        witness && `- Witness: ${markdownText(witness.description)}`,
        fix && `- Fix: ${markdownText(fix)}`,
    ];
    return [
        `### ${severity} ${markdownCode(rule)}: ${markdownText(message)}`,
        explanation && markdownText(explanation),
        quote?.length && markdownBlock(quote),
        facts.filter(Boolean).join('\n'),
    ]
        .filter(Boolean)
        .join('\n\n');
}

;// CONCATENATED MODULE: ../../packages/core/src/report/render-sarif.ts

/** SARIF 2.1.0. What could not be checked is a notification of a failed invocation, not a result. */
function toSarif(report) {
    const findings = gravestFirst(report.findings);
    const rules = [...new Set(findings.map(({ rule }) => rule))];
    const reasons = [...(report.error === undefined ? [] : [report.error]), ...(report.unverified ?? [])];
    return {
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'molecule-gates', rules: rules.map((id) => ({ id })) } },
                invocations: [
                    {
                        executionSuccessful: reasons.length === 0,
                        toolExecutionNotifications: reasons.map((reason) => ({ level: 'error', message: messageOf(reason) })),
                    },
                ],
                results: findings.map((finding) => resultOf(finding, rules.indexOf(finding.rule))),
                properties: { gate: report.gate, verdict: report.verdict, giteaVersion: report.giteaVersion },
            },
        ],
    };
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
        properties: { kind, witness, job, context, repo },
    };
}
/** Unescaped, `[a](b)` is a link even in SARIF's plain text. */
function messageOf(text) {
    return { text: text.replaceAll('](', '\\](') };
}
function render_sarif_locationOf(file, line) {
    const uri = file.split('/').map(encodeURIComponent).join('/');
    return {
        physicalLocation: { artifactLocation: { uri }, region: line === undefined ? undefined : { startLine: line } },
    };
}

;// CONCATENATED MODULE: ../../packages/core/src/report/render.ts





const formats = ['text', 'json', 'markdown', 'sarif'];
function render(report, format, coloured = false) {
    switch (format) {
        case 'text':
            return renderText(report, coloured);
        case 'json':
            return inertJson(toJson(report), 2);
        case 'markdown':
            return renderMarkdown(report);
        case 'sarif':
            return inertJson(toSarif(report), 2);
    }
}

;// CONCATENATED MODULE: ../../packages/core/src/gate/exit.ts
/** Ends the process once its output is out. Requests that a failure left under way would otherwise hold it open. */
function exitWhenPrinted(exitCode) {
    process.exitCode = exitCode;
    process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}

;// CONCATENATED MODULE: external "node:timers/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
;// CONCATENATED MODULE: ../../packages/core/src/report/redact.ts
/** A copy in which no text holds the secret: a server may echo the token in its own words. */
function redacted(value, secret) {
    // Masking a very short one would garble ordinary words, and Gitea's have 40 characters.
    if (secret === undefined || secret.length < 8)
        return value;
    const mask = (_key, part) => typeof part === 'string' ? part.replaceAll(secret, '***') : part;
    return JSON.parse(JSON.stringify(value, mask));
}

;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: ../../packages/core/src/profile.ts
/** Every difference between Gitea releases that the gates rely on. */
const facts = {
    // Reading a workflow file
    scalarFilterIgnoresFile: {
        from: '1.23.0',
        before: '1.24.0',
        about: 'A filter given one value and not a list (`branches: main`) makes Gitea ignore the file.',
    },
    nullFilterIgnoresFile: { before: '1.24.0', about: 'A filter with no value makes Gitea ignore the file.' },
    readsTriggersAsNodes: {
        from: '1.23.0',
        about: 'Under `on:`, dispatch inputs, numbers and repeated keys are accepted, and an alias is not.',
    },
    readsWorkflowCallInputs: { from: '1.26.3', about: '`workflow_call` may declare inputs, secrets and outputs.' },
    scalarConcurrencyIgnoresFile: {
        from: '1.24.0',
        before: '1.25.0',
        about: '`concurrency: name` makes Gitea ignore the file.',
    },
    readsConcurrency: { from: '1.24.0', about: 'The shape of `concurrency` is checked.' },
    readsRunName: { from: '1.25.0', about: 'The shape of `run-name` is checked.' },
    readsYamlWithVersion4: {
        from: '1.26.0',
        about: 'An unquoted value inside `[ ]` may hold a `?`, and an anchor a dot.',
    },
    leadingBlankIgnoresFile: {
        before: '1.26.0',
        about: "A step's script that starts with an empty line makes Gitea ignore the file; later it only breaks that job.",
    },
    keepsPermissions: { from: '1.25.0', about: '`permissions` is kept with each job, so an alias in it must resolve.' },
    cutsFilesAtOneMebibyte: { from: '1.25.2', about: 'Only the first MiB of a workflow file is read.' },
    nullJobCrashesEvent: { before: '1.26.0', about: 'A job with no body crashes the event that starts its workflow.' },
    readsJobsAtDetection: {
        from: '1.26.0',
        about: 'Jobs are read before triggers are matched, so a file that crashes the reader stops every event.',
    },
    evaluatesJobContinueOnError: {
        from: '1.27.0',
        about: "A job's `continue-on-error` that cannot be evaluated makes Gitea ignore the file.",
    },
    // Triggers
    twoDotPullDiff: {
        before: '1.23.7',
        about: "A pull request's path filters see its diff from the target's tip, not from the merge base.",
    },
    tagPushIgnoresPathFilters: { from: '1.24.0', about: 'Path filters do not apply to a pushed tag.' },
    filtersAreGlobs: { from: '1.27.0', about: 'In filters `{a,b}` is a choice, and `**/` matches any text.' },
    filteredWorkflowsPostSkipped: {
        from: '1.27.0',
        about: 'A workflow that a filter keeps out posts `skipped` for its required contexts.',
    },
    // Contexts
    namelessWorkflowUsesFileName: { from: '1.27.0', about: 'A workflow with no `name` goes by its file name.' },
    interpolatesMatrixNames: { from: '1.23.0', about: "Expressions in a matrix job's name are evaluated." },
    namesSeeGithubContext: { from: '1.25.0', about: "A matrix job's name can use the `github` context." },
    scalarMatrixAxisIsOneValue: {
        from: '1.27.0',
        about: 'A matrix axis that is not a list counts as one value; before, the whole matrix is lost.',
    },
    cutsJobNamesByWidth: { from: '1.24.0', about: 'A long job name is cut by its display width, not its bytes.' },
    expandsCalledWorkflows: { from: '1.27.0', about: 'Each job of a called workflow posts a context of its own.' },
    pullRequestTargetPostsAsPullRequest: {
        before: '1.23.0',
        about: '`pull_request_target` posts as `(pull_request)`.',
    },
    labelEventsPostStatuses: {
        from: '1.24.0',
        about: 'Runs for a label, an assignee, a milestone or a review request post statuses.',
    },
    reviewEventsPostStatuses: { from: '1.26.0', about: 'Runs for a review or a review comment post statuses.' },
    scheduleRunsPostAsPush: { before: '1.26.0', about: 'A scheduled run posts as `(push)` on the default branch.' },
    sharedContextsOverwrite: {
        before: '1.27.0',
        about: 'Two workflow files that post one context overwrite each other, and the last to finish wins.',
    },
    // Running jobs
    hasSkippedState: { from: '1.25.0', about: 'A skipped job posts `skipped`; before, it posts `success`.' },
    onlyBareAlwaysRunsAfterFailedNeed: {
        before: '1.23.0',
        about: 'After a need that did not succeed, a job runs only if its `if` is `always()` alone.',
    },
    needsResultIsLastLeg: { before: '1.23.0', about: "`needs.<job>.result` of a matrix job is its last leg's alone." },
    serverEvaluatesBlockedJobIf: {
        from: '1.27.0',
        about: 'The server, not a runner, evaluates the `if` of a job with `needs`, and without `matrix`.',
    },
    cancelledFunctionHangs: {
        from: '1.27.0',
        before: '1.27.1',
        about: '`cancelled()` in the `if` of a job with `needs` leaves the run pending for ever.',
    },
    continueOnErrorIsSuccessToDependants: {
        from: '1.27.0',
        about: 'A failed job with `continue-on-error` is `success` to the jobs that need it.',
    },
    honoursConcurrency: {
        from: '1.26.0',
        about: "`concurrency` is honoured; before, a newer push always cancels the older one's run.",
    },
    // Merging
    judgesFirstMatchOnly: { before: '1.24.3', about: 'A pattern with several matches is judged by the first alone.' },
    unknownStatePasses: { before: '1.25.0', about: 'A status in a state that Gitea does not know passes.' },
    warningPasses: { from: '1.25.0', before: '1.26.0', about: 'A status in the state `warning` passes.' },
    patternsAreRegexGlobs: {
        from: '1.25.0',
        about: 'In patterns a class may hold several ranges, and `\\d` is a digit.',
    },
    unclosedBraceIsInvalid: { from: '1.27.0', about: 'A pattern with an unclosed `{` does not compile.' },
    noValidPatternBlocks: {
        from: '1.25.0',
        about: 'If no required pattern compiles nothing merges; before, it counts as an empty list.',
    },
    rulesHavePriority: {
        from: '1.23.0',
        about: 'Protection rules apply in order of priority; before, plain names come before globs.',
    },
    // The API
    hasActionTasksApi: { from: '1.23.0', about: '`actions/tasks` lists the jobs that started, with their event.' },
    disabledWorkflowsReadable: { from: '1.24.0', about: '`actions/workflows` tells which workflows are disabled.' },
    hasRunsApi: { from: '1.25.0', about: '`actions/runs` and `actions/jobs` list runs and jobs with their ids.' },
    targetUrlEndsInJobId: { from: '1.26.0', about: "A status's `target_url` ends in the job's id, not its position." },
    apiShowsRealSteps: { from: '1.26.2', about: "The API gives each step's own result." },
};
/** The table of facts, for the docs. */
const profileFacts = Object.entries(facts).map(([name, fact]) => ({ name, ...fact }));
const oldestVersion = '1.22.0';
const newestVersion = '1.27.0';
/** The servers that the model is held to, oldest first. */
const recordedVersions = [
    '1.22.6',
    '1.23.8',
    '1.24.7',
    '1.25.4',
    '1.26.3',
    '1.27.0',
    '1.28.0-dev',
];
const versionSyntax = /^v?(\d{1,6}\.\d{1,6})(\.\d{1,6})?([-+][\w.+~-]*)?$/i;
function isVersion(text) {
    return versionSyntax.test(text.trim());
}
/** The profile for a version, and a note if it is only the nearest one. */
function resolveProfile(version) {
    const { release, doubt } = nearestRelease(version.trim());
    const holding = Object.entries(facts).map(([name, span]) => [name, holdsIn(release, span)]);
    const known = Object.fromEntries(holding);
    const profile = {
        ...known,
        version,
        release,
        skippedJobState: known.hasSkippedState ? 'skipped' : 'success',
    };
    if (doubt === undefined)
        return { profile };
    const nearest = compare(release, newestVersion) > 0 ? newestVersion : release;
    return { profile, note: `${doubt}; using the nearest profile, that of Gitea ${nearest}` };
}
function nearestRelease(version) {
    const forked = /[+~-]gitea-(\d+\.\d+\.\d+)/.exec(version)?.[1];
    if (forked !== undefined) {
        return { release: nearestRelease(forked).release, doubt: `${version} is Forgejo, which may differ from Gitea` };
    }
    const [, line, patch, suffix] = versionSyntax.exec(version) ?? [];
    if (line === undefined)
        return { release: newestVersion, doubt: `the version "${version}" cannot be read` };
    const latestOfLine = recordedVersions.find((recorded) => recorded.startsWith(`${line}.`))?.replace(/-.*/, '');
    const release = patch === undefined ? (latestOfLine ?? `${line}.0`) : line + patch;
    if (compare(release, oldestVersion) < 0) {
        return { release: oldestVersion, doubt: `Gitea ${version} is older than any known release` };
    }
    if (compare(release, newestVersion) > 0)
        return { release, doubt: `Gitea ${version} is newer than any known release` };
    return suffix === undefined ? { release } : { release, doubt: `Gitea ${version} is not a released version` };
}
function holdsIn(release, { from, before }) {
    return (from === undefined || compare(release, from) >= 0) && (before === undefined || compare(release, before) < 0);
}
function compare(left, right) {
    const others = right.split('.').map(Number);
    const gaps = left.split('.').map((part, index) => Number(part) - (others[index] ?? 0));
    return gaps.find((gap) => gap !== 0) ?? 0;
}

// EXTERNAL MODULE: ../../packages/core/src/gate/inputs.ts
var gate_inputs = __nccwpck_require__(1367);
;// CONCATENATED MODULE: ../../packages/core/src/gate/shared-inputs.ts



function giteaVersion(options) {
    return (0,gate_inputs/* value */.Uq)({ placeholder: 'X.Y.Z', ...options }, 'a release such as 1.24.7', (given) => isVersion(given) ? given : undefined);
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
    owner: (0,gate_inputs/* text */.Qq)({ about: 'The owner, where `--repo` is a bare name.', placeholder: 'NAME', only: 'terminal' }),
    token: (0,gate_inputs/* text */.Qq)({
        about: 'An access token. It is sent to the named server alone.',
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
    title: (0,gate_inputs/* text */.Qq)({ about: "The pull request's title, which may hold `[skip ci]`." }),
    'workflows-dir': (0,gate_inputs/* text */.Qq)({
        about: 'The folder of the workflows. Default: as Gitea finds it.',
        placeholder: 'DIR',
        variables: ['WORKFLOWS_DIR'],
    }),
    'gitea-version': giteaVersion({
        about: "The release to judge for. Default: the server's, else the config's, else the newest.",
    }),
    require: (0,gate_inputs/* list */.p_)({
        about: "A required pattern. Default: the branch's, else the config's.",
        placeholder: 'PATTERN',
    }),
    offline: (0,gate_inputs/* flag */.Jt)({ about: 'Make no request: the version and the patterns come from inputs or the config.' }),
    format: (0,gate_inputs/* choice */.Yq)({ about: "The report's format.", of: formats, default: 'text' }),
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
};
/** The shared inputs that a gate's docs show, in their usual order. */
function sharedInputsFor(reads) {
    const grouped = groups;
    const names = new Set([
        ...reads.flatMap((name) => grouped[name] ?? [name]),
        'format',
        'dry-run',
        'on-unverified',
    ]);
    const all = Object.entries(sharedInputs);
    return all.filter(([name]) => names.has(name));
}

;// CONCATENATED MODULE: ../../packages/core/src/sources/repository-root.ts


const marksOfRoot = ['.git', '.gitea', '.github'];
/**
 * The root for a command that is started in `dir`: inside a checkout, the nearest folder that looks like one.
 * A gate that read a sub-folder as it is would find no workflow, and pass.
 */
function repositoryRoot(dir, workflowsDir) {
    const upward = foldersUpFrom(dir);
    if (isBareRepository(dir) || !upward.some((folder) => (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(folder, '.git'))))
        return dir;
    const marks = workflowsDir ? [...marksOfRoot, workflowsDir] : marksOfRoot;
    return upward.find((folder) => marks.some((mark) => (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(folder, mark)))) ?? dir;
}
function isBareRepository(dir) {
    return ['HEAD', 'objects', 'refs'].every((name) => (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(dir, name)));
}
function foldersUpFrom(dir) {
    return (0,external_node_path_namespaceObject.dirname)(dir) === dir ? [dir] : [dir, ...foldersUpFrom((0,external_node_path_namespaceObject.dirname)(dir))];
}

;// CONCATENATED MODULE: ../../packages/core/src/subject/settings.ts





function settingsFrom(shared, { dir, env, job, source, findsRoot }) {
    if (dir !== undefined && !((0,external_node_fs_namespaceObject.existsSync)(dir) && (0,external_node_fs_namespaceObject.statSync)(dir).isDirectory())) {
        throw new errors/* UsageError */.eb(`${dir} is not a folder. Name the root of a repository.`);
    }
    if (/[^ -~]/.test(shared.token ?? '') && !shared.offline) {
        throw new errors/* UsageError */.eb('The token holds a line break or a character that no token has. Copy it again.');
    }
    const start = (0,external_node_path_namespaceObject.resolve)(dir ?? job?.workspace ?? '.');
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
        throw new errors/* UsageError */.eb("The server's address holds a login. Remove it, and give a token instead.");
    if (!url || !['http:', 'https:'].includes(url.protocol)) {
        throw new errors/* UsageError */.eb(`"${given}" is not a server's address: write it as https://gitea.example.com.`);
    }
    return url.origin + url.pathname.replace(/\/+$/, '').replace(/\/api\/v1$/, '');
}
function folderInside(root, given) {
    const folder = external_node_path_namespaceObject.posix.join(((0,external_node_path_namespaceObject.isAbsolute)(given) ? (0,external_node_path_namespaceObject.relative)(root, given) : given).replaceAll('\\', '/'), '.');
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

// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __nccwpck_require__(1158);
;// CONCATENATED MODULE: ../../packages/core/src/config/forbidden-patterns-shape.ts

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
    reason: words('Why it may.'),
});
/** The section `forbidden-patterns` of `.gitea/gates.yaml`. */
const forbiddenPatternsShape = dist/* strictObject */.rej({
    rules: dist/* optional */.lqM(dist/* array */.YOg(rule), []),
    exemptions: dist/* optional */.lqM(dist/* array */.YOg(exemption), []),
});

;// CONCATENATED MODULE: ../../packages/core/src/config/config-shape.ts


const patterns = (about) => dist/* pipe */.FsL(dist/* array */.YOg(dist/* string */.YjP()), dist/* description */.h_(about));
/** `.gitea/gates.yaml`. */
const configShape = dist/* strictObject */.rej({
    version: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* literal */.euz(1), dist/* description */.h_('The format of this file.'))),
    'gitea-version': dist/* optional */.lqM(dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^\s*v?\d+\.\d+/, 'write a release, such as 1.24.7.'), dist/* description */.h_("The server's release, for offline use."))),
    required: dist/* optional */.lqM(patterns("The branch's required patterns, for offline use.")),
    external: dist/* optional */.lqM(patterns('Patterns for the contexts that something other than Actions posts.'), []),
    'forbidden-patterns': dist/* optional */.lqM(forbiddenPatternsShape),
});

;// CONCATENATED MODULE: ../../packages/core/src/config/config.ts


const configPath = '.gitea/gates.yaml';
const misnamedConfigPath = '.gitea/gates.yml';
/** The repository's config, or the defaults if it has none. */
async function loadConfig(snapshot) {
    const file = await snapshot.find(configPath);
    if (!file && !(await snapshot.find(misnamedConfigPath))) {
        return { value: dist/* parse */.qgA(configShape, {}), unknownKeys: [], placeOf: () => ({ file: configPath, line: 1 }) };
    }
    // Loaded on demand, so that a repository without a config does not pay for the YAML library.
    const { configError, readYamlConfig } = await Promise.all(/* import() */[__nccwpck_require__.e(293), __nccwpck_require__.e(522)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4522));
    if (!file) {
        throw configError({ place: { file: misnamedConfigPath, line: 1 }, message: `rename this file to ${configPath}.` });
    }
    const config = readYamlConfig(configPath, await file.read(), configShape);
    if (config.unknownKeys.length > 0)
        throw configError(...config.unknownKeys);
    return config;
}

// EXTERNAL MODULE: ../../packages/core/src/gitea/api.ts
var api = __nccwpck_require__(9963);
;// CONCATENATED MODULE: ../../packages/core/src/gitea/branches.ts


const branch = dist/* object */.Ikc({
    commit: dist/* object */.Ikc({ id: dist/* string */.YjP() }),
    protected: dist/* boolean */.zMY(),
    enable_status_check: dist/* boolean */.zMY(),
    status_check_contexts: (0,api/* rowsOf */.RO)(dist/* string */.YjP()),
});
/** Any reader gets the rule in force here, whereas `branch_protections` needs an administrator. */
async function getBranch(repo, name) {
    const answer = await repo.api.get(['branches', ...name.split('/')], branch);
    return {
        tip: answer.commit.id,
        protection: {
            protected: answer.protected,
            checksEnabled: answer.enable_status_check,
            patterns: answer.status_check_contexts,
        },
    };
}

;// CONCATENATED MODULE: ../../packages/core/src/gitea/pulls.ts


const person = dist/* nullish */.cl6(dist/* object */.Ikc({ login: dist/* string */.YjP() }));
const side = dist/* object */.Ikc({ ref: dist/* string */.YjP(), sha: dist/* string */.YjP(), repo_id: dist/* optional */.lqM(dist/* number */.aig()) });
/** The same in the API and in an event's payload. `base.sha` is the target's tip, not the merge base. */
const pullShape = dist/* object */.Ikc({
    number: dist/* number */.aig(),
    title: dist/* string */.YjP(),
    body: dist/* nullish */.cl6(dist/* string */.YjP(), ''),
    state: dist/* string */.YjP(),
    html_url: dist/* optional */.lqM(dist/* string */.YjP(), ''),
    user: person,
    labels: (0,api/* rowsOf */.RO)(dist/* object */.Ikc({ name: dist/* string */.YjP() })),
    base: side,
    head: side,
    merge_base: dist/* nullish */.cl6(dist/* string */.YjP(), ''),
    mergeable: dist/* optional */.lqM(dist/* boolean */.zMY(), true),
    merged: dist/* optional */.lqM(dist/* boolean */.zMY(), false),
    merged_at: dist/* nullish */.cl6(dist/* string */.YjP()),
    merged_by: person,
    merge_commit_sha: dist/* nullish */.cl6(dist/* string */.YjP()),
});
function isFromFork(pull) {
    return pull.head.repo_id !== pull.base.repo_id;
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

;// CONCATENATED MODULE: ../../packages/core/src/gitea/refusal.ts

/** The server answered, and said no. */
class Refusal extends errors/* CouldNotCheck */.xy {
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
function remedyFor(status, hasToken) {
    if (status < 400)
        return 'Use the address at which Gitea itself answers, past any login page or redirect.';
    if (status === 429)
        return 'The server limits requests: run again later.';
    if (status >= 500)
        return 'The server, or a proxy before it, is failing: run again when it is back.';
    if (!hasToken && status <= 404) {
        return 'No token was sent: name the server (--server-url or GITEA_HOST) and give one (--token or GITEA_TOKEN).';
    }
    if (status === 401)
        return 'The token is wrong or has expired: give a valid one.';
    if (status === 403)
        return "Give a token that may do this, or widen the job's `permissions:`.";
    if (status === 404)
        return 'Check the server, the repository and the name, and that the token may read them.';
    return "Correct what the server's words name.";
}
/** What an error's body says, in short. */
function serverWords(body) {
    const text = typeof body === 'object' && body !== null && 'message' in body ? body.message : body;
    if (typeof text !== 'string')
        return '';
    return text.trimStart().startsWith('<') ? 'an HTML page' : text.trim().slice(0, 300);
}

;// CONCATENATED MODULE: ../../packages/core/src/gitea/repositories.ts


const repository = dist/* object */.Ikc({
    full_name: dist/* string */.YjP(),
    default_branch: dist/* string */.YjP(),
    private: dist/* optional */.lqM(dist/* boolean */.zMY(), false),
    empty: dist/* optional */.lqM(dist/* boolean */.zMY(), false),
    archived: dist/* optional */.lqM(dist/* boolean */.zMY(), false),
    mirror: dist/* optional */.lqM(dist/* boolean */.zMY(), false),
    has_actions: dist/* optional */.lqM(dist/* boolean */.zMY(), true),
});
function getRepository(repo) {
    return repo.api.get([], repository);
}
function listOrganisationRepositories(gitea, organisation) {
    return gitea.api.list(['orgs', organisation, 'repos'], rowsOf(repository));
}

;// CONCATENATED MODULE: ../../packages/core/src/once.ts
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

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
;// CONCATENATED MODULE: ../../packages/core/src/sources/git.ts


/** Runs git in a folder and gives its output. Users' text among the arguments belongs after `--end-of-options` or `--`. */
function git(dir, args, { input, env } = {}) {
    return new Promise((resolve, reject) => {
        const fail = (cause) => reject(new errors/* CouldNotCheck */.xy(`git ${args[0]} failed in ${dir}: ${cause}`));
        const child = (0,external_node_child_process_namespaceObject.spawn)('git', args, { cwd: dir, env: { ...process.env, GIT_LITERAL_PATHSPECS: '1', ...env } });
        const output = [];
        const complaints = [];
        child.stdout.on('data', (chunk) => output.push(chunk));
        child.stderr.on('data', (chunk) => complaints.push(chunk));
        child.on('error', (error) => fail(error.message));
        child.on('close', (code) => (code === 0 ? resolve(Buffer.concat(output)) : fail(complaints.join('').trim())));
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

;// CONCATENATED MODULE: ../../packages/core/src/sources/remote.ts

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

;// CONCATENATED MODULE: ../../packages/core/src/go-text.ts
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

;// CONCATENATED MODULE: ../../packages/core/src/workflows/discovery.ts

const [giteaFolder, githubFolder] = ['.gitea/workflows', '.github/workflows'];
/** Where Gitea looks. The first that exists wins, even if it holds no workflow. */
const workflowFolders = [giteaFolder, githubFolder];
function hasWorkflowSuffix(path) {
    return path.endsWith('.yml') || path.endsWith('.yaml');
}
/** The workflow files that Gitea reads, in its order. No content is read. */
async function findWorkflowFiles(snapshot, folder) {
    for (const candidate of folder === undefined ? workflowFolders : [tidyFolder(folder)]) {
        const files = await snapshot.list(candidate);
        if (files)
            return { folder: candidate, files: workflowsAmong(files) };
    }
    return { files: [] };
}
/** The files in `.github/workflows` that never run because Gitea reads `folder`, as `findWorkflowFiles` gave it. */
async function findHiddenWorkflowFiles(snapshot, folder) {
    return folder === giteaFolder ? workflowsAmong((await snapshot.list(githubFolder)) ?? []) : [];
}
/** A workflow's path below its folder. */
function workflowId(file, folder) {
    const home = [folder ?? [], workflowFolders].flat().find((candidate) => file.startsWith(`${candidate}/`));
    return file.slice(home === undefined ? 0 : home.length + 1);
}
function workflowsAmong(files) {
    return files.filter(({ path }) => hasWorkflowSuffix(path)).sort((left, right) => compareBytes(left.path, right.path));
}
function tidyFolder(folder) {
    return folder
        .split(/[/\\]/)
        .filter((part) => part !== '' && part !== '.')
        .join('/');
}

;// CONCATENATED MODULE: ../../packages/core/src/workflows/limits.ts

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
    throw new errors/* CouldNotCheck */.xy(`${file} is past the limit of ${most.toLocaleString('en')} ${of}, so it was not checked; split or simplify it`);
}

;// CONCATENATED MODULE: ../../packages/core/src/workflows/source-text.ts
function placeAt({ file, lines }, line) {
    return { file, line, excerpt: lines[line - 1] ?? '' };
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

;// CONCATENATED MODULE: ../../packages/core/src/workflows/directives.ts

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

;// CONCATENATED MODULE: ../../packages/core/src/workflows/yaml/nodes.ts
function resolved(node) {
    return node.kind === 'alias' ? node.target : node;
}
const nulls = new Set(['', '~', 'null', 'Null', 'NULL']);
function isNull(node) {
    const value = resolved(node);
    return value.kind === 'scalar' && value.plain && value.text.length <= 'null'.length && nulls.has(value.text);
}
/** A scalar as written; nothing for a null, a list or a map. */
function textOf(node) {
    if (node === undefined || isNull(node))
        return undefined;
    const value = resolved(node);
    return value.kind === 'scalar' ? value.text : undefined;
}
function itemsOf(node) {
    const value = node && resolved(node);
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
    const map = node && resolved(node);
    if (map?.kind !== 'map')
        return [];
    return map.pairs.map(({ key, value }) => ({ key: textOf(key) ?? '', line: key.line, value }));
}
const noEntries = new Map();
/** A map's keys with `<<` merged in: its own keys win, then the earlier of the merged maps. */
function entriesOf(node) {
    const map = node && resolved(node);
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
        for (const [name, entry] of entriesOf(source))
            if (!entries.has(name))
                entries.set(name, entry);
    }
    return entries;
}
function textsByKey(node) {
    if (node === undefined)
        return {};
    return Object.fromEntries([...entriesOf(node).values()].map(({ key, value }) => [key, textOf(value) ?? '']));
}

;// CONCATENATED MODULE: ../../packages/core/src/workflows/yaml/go-values.ts


function goValue(node) {
    const target = resolved(node);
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
    return [...entriesOf(node).values()]
        .sort((left, right) => compareBytes(left.key, right.key))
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
    return Number.isFinite(value) ? { type: 'float', value, printed: printFloat(value, 6) } : undefined;
}

;// CONCATENATED MODULE: ../../packages/core/src/workflows/yaml/shape.ts


const kindNames = { scalar: 'a single value', list: 'a list', map: 'a map' };
/** The first place where `node` does not fit `shape`. `path` names the node for the reader, and is empty at the top. */
function misfit(node, shape, path) {
    if (isNull(node))
        return undefined;
    const value = resolved(node);
    const needs = (kind) => ({
        line: node.line,
        reason: `${path ? `\`${path}\`` : 'the file'} is ${kindNames[value.kind]}, where Gitea needs ${kindNames[kind]}`,
        fix: kind === 'scalar' ? 'write it as a single value, in quotes if need be' : `write it as ${kindNames[kind]}`,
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
        firstFault([...entriesOf(value).values()], ({ key, line, value: field }) => {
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
        const [{ line }, name] = [key, resolved(key)];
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
        return firstFault(mergedNodes(value).map(resolved), (source) => source.kind === 'map'
            ? keyFault(source)
            : { line, reason: '`<<` merges what is not a map', fix: 'give it a map' });
    });
}

;// CONCATENATED MODULE: ../../packages/core/src/workflows/matrix.ts




/**
 * The legs that Gitea makes of a matrix, in its order. `reserve` is told how many there can be, and about how
 * many characters each, before any is made.
 * A matrix that Gitea cannot decode, an expression or an alias included, is no matrix at all.
 */
function expandMatrix(matrix, profile, reserve) {
    const axes = matrix && readLists(matrix, profile);
    if (!axes)
        return { legs: [] };
    const includes = (axes.get('include') ?? [])
        .filter((item) => !isNull(item))
        .flatMap((item) => (resolved(item).kind === 'list' ? itemsOf(item) : [item]));
    const excludes = axes.get('exclude') ?? [];
    axes.delete('include');
    axes.delete('exclude');
    const fault = entryFault('include', includes) ?? entryFault('exclude', excludes) ?? excludeFault(excludes, axes);
    if (fault)
        return { legs: [], fault };
    const sizes = [...axes.values()].map((values) => values.length);
    const size = sizes.length === 0 || sizes.includes(0) ? 0 : sizes.reduce((left, right) => left * right);
    reserve(size + includes.length + excludes.length, widestLeg(axes, includes));
    const agree = (leg, entry) => [...entry].every(([key, value]) => !axes.has(key) || leg.get(key)?.identity === value.identity);
    const unwanted = excludes.map(combinationOf).filter((entry) => entry.size > 0);
    const legs = (size === 0 ? [] : product(axes)).filter((leg) => !unwanted.some((entry) => agree(leg, entry)));
    const added = [];
    for (const entry of includes.map(combinationOf)) {
        // Unlike GitHub, Gitea makes an entry that names no axis a leg of its own.
        const extended = [...entry.keys()].some((key) => axes.has(key)) ? legs.filter((leg) => agree(leg, entry)) : [];
        if (extended.length === 0)
            added.push(entry);
        for (const leg of extended)
            entry.forEach((value, key) => leg.set(key, value));
    }
    return { legs: [...legs, ...added].map(toLeg).sort((left, right) => compareBytes(left.label, right.label)) };
}
function readLists(matrix, profile) {
    if (matrix.kind !== 'map' || misfit(matrix, 'any', 'matrix'))
        return undefined;
    const lists = new Map();
    for (const { key, value } of entriesOf(matrix).values()) {
        const { kind } = resolved(value);
        if (kind === 'scalar' && profile.scalarMatrixAxisIsOneValue)
            lists.set(key, [value]);
        else if (kind === 'list' || isNull(value))
            lists.set(key, itemsOf(value));
        else
            return undefined;
    }
    return lists;
}
function entryFault(key, entries) {
    const odd = entries.find((entry) => resolved(entry).kind !== 'map');
    const fix = `write \`${key}\` as a list of maps; Gitea cannot take it from an expression`;
    return odd && { line: odd.line, reason: `the matrix's \`${key}\` holds what is not a map`, fix, crashesEvent: true };
}
function excludeFault(excludes, axes) {
    return firstFault(excludes, (entry) => {
        const odd = [...entriesOf(entry).values()].find(({ key }) => !axes.has(key));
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
        const values = nodes.map(goValue);
        legs = legs.flatMap((leg) => values.map((value, index) => (index === 0 ? leg : new Map(leg)).set(key, value)));
    }
    return legs;
}
function combinationOf(entry) {
    return new Map(goFields(entry));
}
function toLeg(combination) {
    const fields = [...combination].sort(([left], [right]) => compareBytes(left, right));
    // An unquoted date is a time to Go, and this is all that an expression makes of one.
    const seen = ({ type, value }) => (type === 'time' ? '<time.Time Value>' : value);
    return {
        values: Object.fromEntries(fields.map(([key, field]) => [key, seen(field)])),
        label: fields.length === 0 ? '' : `(${fields.map(([, field]) => field.printed).join(', ')})`,
    };
}

;// CONCATENATED MODULE: ../../packages/core/src/workflows/rewriting.ts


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
    return strayAlias(undecoded) ?? leadingTab(job) ?? (profile.leadingBlankIgnoresFile ? leadingBlank(job) : undefined);
}
/** A check of why a job of this workflow does not survive being stored. */
function storingCheck(root, profile) {
    const shared = strayAlias(pick(root, 'on', profile.keepsPermissions && 'permissions'));
    return (job) => shared ?? leadingBlank(job);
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
        const reason = `Gitea copies each job out of the file, and there the alias *${node.name} has lost its anchor`;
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
    const inputs = (step) => [...entriesOf(entriesOf(step).get('with')?.value).values()];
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
    const reason = `\`${field.key}\` starts with ${start}, which Gitea writes out as YAML that it cannot read back`;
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
    return itemsOf(entriesOf(job).get('steps')?.value);
}
function pick(node, ...keys) {
    const entries = entriesOf(node);
    return keys.map((key) => (key ? entries.get(key) : undefined)).filter((entry) => entry !== undefined);
}

;// CONCATENATED MODULE: ../../packages/core/src/workflows/read-jobs.ts







/** The jobs, read as far as they can be, and the first matrix that Gitea refuses. */
function readJobs(root, source, profile) {
    const entries = entriesOf(entriesOf(root).get('jobs')?.value);
    enforceLimit('jobs', entries.size, source.file);
    let [allLegs, allCharacters, allNeeds] = [0, 0, 0];
    const storingFault = storingCheck(root, profile);
    let fault;
    let previousLine;
    const jobs = [...entries.values()].map(({ key, line, value }) => {
        const fields = entriesOf(value);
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
        const matrix = expandMatrix(entriesOf(field('strategy')).get('matrix')?.value, profile, (legs, characters) => {
            enforceLimit('legs', (allLegs += legs), source.file);
            enforceLimit('legText', (allCharacters += legs * (characters + evaluatedForEachLeg.length)), source.file);
        });
        fault ??= matrix.fault;
        const directive = line === previousLine ? undefined : findDirective(source, line, previousLine === undefined);
        previousLine = line;
        const garbled = storingFault(value);
        return {
            key,
            place: placeAt(source, line),
            name,
            needs,
            condition,
            continueOnError,
            concurrency,
            uses: located(fields.get('uses'), source),
            with: Object.fromEntries([...entriesOf(field('with'))].map(([name, input]) => [name, goValue(input.value).value])),
            secrets: textOf(field('secrets'))?.trim() === 'inherit' ? undefined : textsByKey(field('secrets')),
            env: textsByKey(field('env')),
            outputs: textsByKey(field('outputs')),
            legs: matrix.legs,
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
    const fields = entriesOf(node);
    const text = (name) => textOf(fields.get(name)?.value);
    return {
        index,
        id: text('id'),
        name: text('name'),
        uses: text('uses'),
        run: text('run'),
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
    return (resolved(node).kind === 'list' ? itemsOf(node) : [node]).flatMap((item) => {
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

// EXTERNAL MODULE: ../../packages/core/src/nearest.ts
var nearest = __nccwpck_require__(9428);
;// CONCATENATED MODULE: ../../packages/core/src/workflows/read-triggers.ts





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
        const entries = profile.readsTriggersAsNodes ? writtenEntries(value) : [...entriesOf(value).values()];
        const lastOfEach = new Map(entries.map((entry) => [entry.key, readFilter(entry, source)]));
        const neverFires = whyNeverFires(event, value);
        return {
            event,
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
    const declared = (key) => writtenEntries(entriesOf(call.value).get(key)?.value).map(({ key: name, value }) => {
        const fields = entriesOf(value);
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
    if (!on || resolved(on).kind === 'map')
        return writtenEntries(on);
    return (resolved(on).kind === 'list' ? itemsOf(on) : [on]).flatMap((name) => {
        const key = textOf(name);
        return key === undefined ? [] : [{ key, line: name.line, value: name }];
    });
}
function readFilter({ key, line, value }, source) {
    const isScalar = resolved(value).kind === 'scalar';
    const values = isScalar ? [textOf(value) ?? ''] : itemsOf(value).flatMap((item) => textOf(item) ?? []);
    return { key, values, place: placeAt(source, line) };
}
function whyNeverFires(event, value) {
    if (!knownEvents.includes(event)) {
        const meant = (0,nearest/* likelyMeant */.S)(event, knownEvents);
        return `Gitea has no event \`${event}\`${meant ? ` (did you mean \`${meant}\`?)` : ''}`;
    }
    const hasList = itemsOf(value).length > 0;
    if (event === 'schedule')
        return hasList ? undefined : '`schedule` holds no list of cron entries';
    return hasList ? `\`${event}\` is given a list, which Gitea takes for a schedule` : undefined;
}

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
class FunctionCall extends Expr {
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
        if (expr instanceof Grouping || expr instanceof FunctionCall || expr instanceof ContextAccess) {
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
        return new FunctionCall(identifier, args);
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
;// CONCATENATED MODULE: ../../packages/core/src/expressions/parse.ts




/** Raised where Gitea's evaluator gives an error. */
class InvalidExpression extends Error {
}
/** Any name parses, as in Gitea, which finds out that a context or a function is unknown only if it gets there. */
function parseExpression(source) {
    const result = parseOnce(source);
    if (result instanceof InvalidExpression)
        throw result;
    return result;
}
// The audit evaluates one `if` for every leg, and for every failure that it tries.
const parseOnce = oncePerKey((source) => {
    try {
        const { tokens } = new Lexer(source).lex();
        if (tokens.length <= 1)
            return new InvalidExpression('the expression is empty');
        const names = tokens.filter(({ type }) => type === TokenType.IDENTIFIER).map(({ lexeme }) => lexeme);
        const functions = names.map((name) => ({ name, minArgs: 0, maxArgs: Infinity }));
        return new Parser(tokens, names, functions).parse();
    }
    catch (error) {
        return new InvalidExpression((0,errors/* messageOf */.bD)(error));
    }
});

;// CONCATENATED MODULE: ../../packages/core/src/expressions/operations.ts


// Gitea's runner and server have an evaluator of their own, which differs from GitHub's in small ways.
function isList(value) {
    return Array.isArray(value);
}
function isTruthy(value) {
    return Boolean(value);
}
function toText(value) {
    if (value === null)
        return '';
    if (typeof value === 'object')
        return isList(value) ? 'Array' : 'Object';
    if (typeof value !== 'number' || !Number.isFinite(value))
        return String(value);
    if (Number.isSafeInteger(value))
        return printFloat(value, Infinity);
    return printFloat(Number(value.toPrecision(15)), 15).toUpperCase();
}
function operations_compare(left, operator, right) {
    // Two nulls satisfy every operator, `!=` included.
    if (left === null && right === null)
        return true;
    if (left !== null && right !== null && typeof left === 'object' && typeof right === 'object') {
        if (isList(left) === isList(right))
            throw new InvalidExpression('lists and objects cannot be compared');
    }
    const [first, second] = typeof left === 'string' && typeof right === 'string'
        ? [compareBytes(left.toLowerCase(), right.toLowerCase()), 0]
        : [toNumber(left), toNumber(right)];
    if (operator === '!=')
        return first !== second;
    return ((operator.includes('=') && first === second) ||
        (operator.includes('<') && first < second) ||
        (operator.includes('>') && first > second));
}
function callFunction(name, [first = null, ...rest]) {
    const [second = null] = rest;
    const folded = (value) => toText(value).toLowerCase();
    switch (name) {
        case 'contains':
            if (isList(first))
                return first.some((item) => operations_compare(item, '==', second));
            return (first === null || typeof first !== 'object') && folded(first).includes(folded(second));
        case 'startswith':
            return folded(first).startsWith(folded(second));
        case 'endswith':
            return folded(first).endsWith(folded(second));
        case 'format':
            return operations_format(toText(first), rest);
        case 'join':
            return isList(first) ? joinWithin(first.map(toText), rest.length > 0 ? toText(second) : ',') : toText(first);
        case 'tojson':
            return joinWithin([JSON.stringify(first, sortKeys, 2)], '');
        case 'fromjson':
            return fromJson(first);
        default:
            throw new InvalidExpression(`there is no function ${name}()`);
    }
}
/** Nested calls can double a text at each level. */
class TooLongToEvaluate extends Error {
}
const longestText = 100_000;
function joinWithin(texts, separator) {
    if (texts.reduce((length, text) => length + text.length + separator.length, 0) > longestText)
        throw new TooLongToEvaluate();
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
            throw new InvalidExpression(`format() has no value for ${token}`);
        return toText(value);
    });
    return joinWithin(texts, '');
}
function sortKeys(_key, value) {
    if (value === null || typeof value !== 'object' || isList(value))
        return value;
    return Object.fromEntries(Object.entries(value).sort(([left], [right]) => compareBytes(left, right)));
}
function fromJson(text) {
    try {
        if (typeof text === 'string')
            return JSON.parse(text);
    }
    catch {
        // Reported below, like a value that is not text.
    }
    throw new InvalidExpression('fromJSON() is given something that is not JSON text');
}

;// CONCATENATED MODULE: ../../packages/core/src/expressions/scope.ts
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

;// CONCATENATED MODULE: ../../packages/core/src/expressions/partial-evaluator.ts




/** A value that the scope does not give, of which it may still be known whether it is true. */
class Unknown {
    truthy;
    constructor(truthy) {
        this.truthy = truthy;
    }
}
/** An object of which only some keys are known. */
class OpenObject {
    fields;
    constructor(fields) {
        this.fields = fields;
    }
}
/** What `.*` makes of an open object. */
class OpenList {
    items;
    constructor(items) {
        this.items = items;
    }
}
const unknown = new Unknown();
const partial_evaluator_statusFunctions = ['success', 'failure', 'cancelled', 'always'];
/** Evaluates as far as the scope allows. Throws `InvalidExpression` only where Gitea surely gives an error. */
function evaluatePartly(expression, scope) {
    return settle(visit(expression, scope));
}
function partial_evaluator_truthOf(value) {
    return value instanceof Unknown ? value.truthy : isTruthy(value);
}
function settle(operand) {
    if (operand instanceof OpenObject)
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
    if (node instanceof FunctionCall)
        return call(node, scope);
    if (node instanceof Unary) {
        const truth = partial_evaluator_truthOf(evaluatePartly(node.expr, scope));
        return truth === undefined ? unknown : !truth;
    }
    if (node instanceof Binary) {
        const [left, right] = [evaluatePartly(node.left, scope), evaluatePartly(node.right, scope)];
        return left instanceof Unknown || right instanceof Unknown ? unknown : operations_compare(left, node.operator.lexeme, right);
    }
    if (!(node instanceof IndexAccess))
        throw new InvalidExpression('a * stands where a value belongs');
    const owner = visit(node.expr, scope);
    if (node.index instanceof Star)
        return spread(owner, scope);
    const key = evaluatePartly(node.index, scope);
    return key instanceof Unknown ? unknown : member(owner, key);
}
function context(written, scope) {
    const name = contextNames.find((candidate) => candidate === (written === 'gitea' ? 'github' : written));
    if (name === undefined)
        throw new InvalidExpression(`there is no context \`${written}\``);
    const operand = toOperand(scope[name]);
    return name === 'matrix' && operand instanceof OpenObject ? operand.fields : operand;
}
function toOperand(known) {
    if (known === undefined)
        return unknown;
    if (known instanceof Complete)
        return known.value;
    return known === null || typeof known !== 'object' || isList(known) ? known : new OpenObject(known);
}
function spread(owner, scope) {
    if (owner instanceof Unknown)
        return unknown;
    if (owner instanceof OpenList || isList(owner) || owner === null || typeof owner !== 'object')
        return owner;
    if (scope.starSkipsObjects)
        return null;
    return owner instanceof OpenObject ? new OpenList(Object.values(owner.fields).map(toOperand)) : Object.values(owner);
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
    const find = (fields) => Object.entries(fields).find(([name]) => name.toLowerCase() === key.toLowerCase())?.[1];
    return owner instanceof OpenObject ? toOperand(find(owner.fields)) : (find(owner) ?? null);
}
function logical({ operator, args }, scope) {
    const stopsAt = operator.lexeme === '||';
    let mayHaveStopped = false;
    let last = null;
    for (const argument of args) {
        try {
            last = visit(argument, scope);
        }
        catch (error) {
            if (mayHaveStopped && error instanceof InvalidExpression)
                return unknown;
            throw error;
        }
        const truth = partial_evaluator_truthOf(settle(last));
        if (truth === stopsAt)
            return mayHaveStopped ? new Unknown(stopsAt) : last;
        mayHaveStopped ||= truth === undefined;
    }
    return mayHaveStopped ? unknown : last;
}
function call({ functionName, args }, scope) {
    const name = functionName.lexeme.toLowerCase();
    const status = partial_evaluator_statusFunctions.find((candidate) => candidate === name);
    if (status)
        return scope.status?.[status] ?? (status === 'always' || unknown);
    const values = allKnown(args.map((argument) => evaluatePartly(argument, scope)));
    return values && name !== 'hashfiles' ? callFunction(name, values) : unknown;
}

;// CONCATENATED MODULE: ../../packages/core/src/expressions/template.ts
function hasExpression(text) {
    return text.includes('${{') && text.includes('}}');
}
/** Splits text at its `${{ }}`. A `}}` inside a quoted string ends nothing. `undefined` if one is not closed. */
function template_splitTemplate(text) {
    if (!hasExpression(text))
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
    return hasExpression(text) ? template_splitTemplate(text) : [{ source: text || 'success()', written: text }];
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

;// CONCATENATED MODULE: ../../packages/core/src/expressions/evaluate.ts





/** The value of an expression, with or without `${{ }}`. With text around a `${{ }}`, the value is text. */
function evaluate(text, scope) {
    return evaluateParts(splitCondition(text), scope);
}
/** The value of a field such as `concurrency`, where text with no `${{ }}` stands for itself. */
function evaluate_evaluateTemplate(text, scope) {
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
    const parts = splitTemplate(text);
    const filled = parts && fill(parts, scope);
    return filled && 'text' in filled ? filled : { text: '' };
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
        text += result.kind === 'value' ? toText(result.value) : part.written;
        if (result.kind === 'unknown')
            knownFrom = text.length;
    }
    return first ? { text, open: { ...first, after: text.slice(knownFrom) } } : { text };
}
function evaluateSource(source, scope) {
    try {
        const value = evaluatePartly(parseExpression(source), scope);
        if (!(value instanceof Unknown))
            return { kind: 'value', value };
        return value.truthy === undefined ? { kind: 'unknown' } : { kind: 'unknown', truthy: value.truthy };
    }
    catch (error) {
        if (error instanceof InvalidExpression)
            return { kind: 'invalid', reason: error.message };
        if (error instanceof TooLongToEvaluate)
            return { kind: 'unknown' };
        throw error;
    }
}

;// CONCATENATED MODULE: ../../packages/core/src/workflows/server-expressions.ts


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
        if (!mask || !profile.evaluatesJobContinueOnError)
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
    const firstJobs = workflow.jobs.filter((job) => job.needs.length === 0);
    return (firstFault(workflow.jobs, inMask) ??
        inConcurrency(workflow.concurrency) ??
        firstFault(firstJobs, (job) => firstFault(legsOf(job), (leg) => inConcurrency(job.concurrency, leg))));
}
function failure(key, text, line, scope) {
    const result = evaluate_evaluateTemplate(text, scope);
    if (result.kind !== 'invalid')
        return undefined;
    const reason = `the server cannot evaluate the expression in \`${key}\`: ${result.reason}`;
    return { line, reason, fix: 'correct the expression; it is evaluated before any job has run' };
}

;// CONCATENATED MODULE: ../../packages/core/src/workflows/trigger-shape.ts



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
    if (on.value.kind === 'alias')
        return aliasFault('on', on.line);
    if (on.value.kind === 'list') {
        const odd = on.value.items.find((item) => !isString(item));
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
    if (asNodes && value.kind === 'alias')
        return aliasFault(path, line);
    const body = resolved(value);
    const undecodable = asNodes && body.kind === 'map' ? undefined : misfit(body, 'any', path);
    if (undecodable)
        return undecodable;
    if (body.kind === 'map') {
        const filters = asNodes ? writtenEntries(body) : [...entriesOf(body).values()];
        return firstFault(filters, (filter) => filterFault(event, filter, profile));
    }
    if (body.kind === 'list' && event === 'schedule') {
        const odd = body.items.find((item) => resolved(item).kind !== 'map' || [...entriesOf(item).values()].some((field) => !isString(field.value)));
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
    if (asNodes && value.kind === 'alias')
        return aliasFault(path, line);
    const { kind } = resolved(value);
    if (kind === 'map') {
        if (asNodes && path === 'on.workflow_dispatch.inputs')
            return inputsFault(value, path);
        const declares = event === 'workflow_dispatch' || event === 'workflow_call';
        const fix = declares
            ? `remove \`${key}\`, or upgrade Gitea`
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
function inputsFault(inputs, path) {
    return firstFault(writtenEntries(inputs), ({ key, line, value }) => {
        if (value.kind === 'map')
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

;// CONCATENATED MODULE: ../../packages/core/src/workflows/workflow-shape.ts




const texts = (...keys) => Object.fromEntries(keys.map((key) => [key, 'text']));
const textMap = { mapOf: 'text' };
const textList = { listOf: 'text' };
const defaults = { fields: { run: { fields: texts('shell', 'working-directory') } } };
const step = {
    fields: {
        ...texts('id', 'name', 'uses', 'run', 'working-directory', 'shell', 'timeout-minutes'),
        with: textMap,
        'continue-on-error': 'flag',
    },
};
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
const workflowShape = oncePerKey((profile) => {
    const concurrency = profile.readsConcurrency
        ? { fields: texts('group', 'cancel-in-progress'), orText: !profile.scalarConcurrencyIgnoresFile }
        : undefined;
    const job = {
        fields: {
            ...texts('name', 'timeout-minutes', 'uses', 'result'),
            steps: { listOf: step },
            services: { mapOf: service },
            strategy: { fields: texts('fail-fast', 'max-parallel') },
            outputs: textMap,
            with: { mapOf: 'any' },
            defaults,
            concurrency,
        },
    };
    const runName = profile.readsRunName ? 'text' : undefined;
    return {
        fields: {
            ...texts('name', 'file'),
            'run-name': runName,
            env: textMap,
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
    const jobs = entriesOf(root).get('jobs');
    const fix = 'list the jobs by key under `jobs:`';
    if (jobs?.value.kind === 'alias')
        return { line: jobs.line, reason: '`jobs` is an alias', fix };
    const entries = writtenEntries(jobs?.value);
    if (entries.length === 0)
        return { line: jobs?.line ?? 1, reason: 'it has no jobs', fix };
    return firstFault(entries, ({ key, line, value }) => {
        if (key === '<<')
            return { line, reason: '`<<` stands directly under `jobs`', fix, crashesEvent: true };
        if (!isNull(value))
            return rewritingFault(value, profile);
        const reason = `the job \`${key}\` has no body`;
        const fault = { line, reason, fix: 'give the job its steps, or remove it' };
        return profile.nullJobCrashesEvent ? { ...fault, crashesEvent: true } : fault;
    });
}

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: ../../packages/core/src/workflows/yaml/decode.ts

// eslint-disable-next-line no-control-regex -- these are what it looks for
const decode_unprintable = /[\0-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]/;
/** A file's first YAML document, with `\n` for every line break, and the fault that Go's yaml finds in its bytes. */
function decodeFirstDocument(bytes) {
    const encoding = encodingOf(bytes);
    const decoded = new TextDecoder(encoding).decode(bytes).replace(/^\ufeff/, '');
    const text = firstDocument(decoded.replace(/\r\n?|[\x85\u2028\u2029]/g, '\n'));
    const lineAt = (offset) => text.slice(0, offset).split('\n').length;
    const undecoded = text.indexOf('\ufffd');
    if (undecoded >= 0 && !isWellEncoded(bytes, encoding)) {
        const reason = `it is not valid ${encoding.toUpperCase()}`;
        return { text, fault: { line: lineAt(undecoded), reason, fix: 'save the file as UTF-8' } };
    }
    const control = decode_unprintable.exec(text);
    if (!control)
        return { text };
    const code = control[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    const reason = `it holds the control character U+${code}`;
    return { text, fault: { line: lineAt(control.index), reason, fix: 'remove it, and save the file as UTF-8' } };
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

;// CONCATENATED MODULE: ../../packages/core/src/workflows/yaml/block-scalar.ts
const headerSyntax = /[|>](?:[-+][1-9]?|[1-9][-+]?)?/y;
/** A `|` or `>` scalar in a block that is indented by `parentIndent`. */
function readBlockScalar(cursor, parentIndent) {
    const header = cursor.take(headerSyntax);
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

;// CONCATENATED MODULE: ../../packages/core/src/workflows/yaml/cursor.ts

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

;// CONCATENATED MODULE: ../../packages/core/src/workflows/yaml/flow-scalars.ts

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

;// CONCATENATED MODULE: ../../packages/core/src/workflows/yaml/properties.ts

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
            cursor.fail('a value starts with ! but is no YAML tag', quoteIt);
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
        const { line, file } = cursor;
        const name = readName(cursor);
        const target = this.nodes.get(name) ?? cursor.fail(`the alias *${name} names no anchor that ends before it`, quoteIt);
        const { size, height } = this.extentOf(target);
        enforceLimit('aliases', (this.aliased += size), file);
        enforceLimit('nesting', depth + height, file);
        cursor.mayOpenBlock = false;
        return { kind: 'alias', line, name, target };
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

;// CONCATENATED MODULE: ../../packages/core/src/workflows/yaml/flow-reader.ts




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
        const { char, line } = cursor;
        if (char === '*')
            return this.anchors.readAlias(cursor, this.depth);
        if (char === '"' || char === "'")
            return { kind: 'scalar', line, text: readQuoted(cursor), plain: false };
        if (char === '[' || char === '{')
            return this.nested(() => this.collection(indent));
        if (this.startsPlain())
            return { kind: 'scalar', line, text: readPlain(cursor, indent), plain: true };
        return emptyNode(line);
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
        const { char: opener, line } = cursor;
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
            cursor.fail(`\`${cursor.char}\` stands where a comma or ${closer} belongs`, fix);
        }
        cursor.position++;
        cursor.flowDepth--;
        cursor.mayOpenBlock = false;
        const pairOf = ({ key, value = emptyNode(key.line) }) => ({ key, value });
        if (opener === '{')
            return { kind: 'map', line, pairs: entries.map(pairOf) };
        const items = entries.map((entry) => entry.value ? { kind: 'map', line: entry.key.line, pairs: [pairOf(entry)] } : entry.key);
        return { kind: 'list', line, items };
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
            return isExplicit ? { key, value: emptyNode(line) } : { key };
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
function emptyNode(line) {
    return { kind: 'scalar', line, text: '', plain: true };
}

;// CONCATENATED MODULE: ../../packages/core/src/workflows/yaml/block-reader.ts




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
        const { line: lineBefore } = cursor;
        cursor.skipToToken();
        const { column, line, position, mayOpenBlock } = cursor;
        const isAtList = mayOpenBlock && cursor.isAtIndicator('-');
        const maySitAtIndent = (isAtList && inMap) || this.isAtBlockScalar();
        if (column < indent || (column === indent && !maySitAtIndent))
            return flow.finish(emptyNode(lineBefore), outer);
        if (isAtList)
            return flow.finish(flow.nested(() => this.list(column)), outer);
        if (mayOpenBlock && cursor.isAtIndicator('?'))
            return flow.finish(flow.nested(() => this.map(column)), outer);
        const own = readProperties(cursor);
        if (own && (cursor.isBlankAt(0) || cursor.char === '#' || this.isAtBlockScalar())) {
            return this.read(indent, inMap, mergeProperties(cursor, outer, own));
        }
        if (this.isAtBlockScalar()) {
            return flow.finish({ kind: 'scalar', line, text: readBlockScalar(cursor, indent), plain: false }, outer);
        }
        const node = flow.read(indent);
        if (cursor.position === position)
            this.failOnStart();
        if (!mayOpenBlock || !flow.endsKey(line, position))
            return flow.finish(node, mergeProperties(cursor, outer, own));
        const key = flow.finish(node, own);
        return flow.finish(flow.nested(() => this.map(column, key)), outer);
    }
    list(indent) {
        const { cursor } = this;
        const { line } = cursor;
        const items = [];
        do {
            cursor.position++;
            items.push(this.read(indent, false));
        } while (this.continuesAt(indent) && cursor.isAtIndicator('-'));
        return { kind: 'list', line, items };
    }
    map(indent, firstKey) {
        const { cursor } = this;
        const line = firstKey?.line ?? cursor.line;
        const pairs = [this.pair(indent, firstKey)];
        while (this.continuesAt(indent))
            pairs.push(this.pair(indent));
        return { kind: 'map', line, pairs };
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
            return { key, value: emptyNode(key.line) };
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
            return cursor.fail('this line is indented like none above it', 'line it up with its neighbours');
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

;// CONCATENATED MODULE: ../../packages/core/src/workflows/yaml/parse.ts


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
            cursor.fail('what stands before this colon is not a key');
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
            cursor.fail('Gitea knows no directive but `%YAML 1.1` and `%TAG`', 'remove the line');
        }
    }
    if (cursor.column === 0 && cursor.take(documentStart))
        cursor.mayOpenBlock = false;
    else if (hasDirective)
        cursor.fail('no `---` follows the directive', 'remove the directive');
}

;// CONCATENATED MODULE: ../../packages/core/src/workflows/read-workflow.ts












const mebibyte = 1024 * 1024;
/**
 * A workflow file as one Gitea release reads it, or why that release ignores it.
 * `folder` is the workflows folder, where it is not one of Gitea's own.
 */
function readWorkflow(file, bytes, profile, folder) {
    enforceLimit('bytes', bytes.length, file);
    const decoded = decodeFirstDocument(profile.cutsFilesAtOneMebibyte ? bytes.subarray(0, mebibyte) : bytes);
    const lines = decoded.text.split('\n');
    const document = parseYaml(file, decoded.text, profile);
    if ('reason' in document)
        return ignore({ file, lines, comments: guessComments(lines) }, decoded.fault ?? document);
    const source = { file, lines, comments: document.comments };
    const { root } = document;
    if (isNull(root)) {
        return ignore(source, decoded.fault ?? { line: 1, reason: 'it is empty', fix: 'write a workflow, or delete the file' });
    }
    const top = entriesOf(root);
    const on = top.get('on');
    const { jobs, fault: matrixFault } = readJobs(root, source, profile);
    const workflow = {
        file,
        id: workflowId(file, folder),
        name: textOf(top.get('name')?.value) ?? '',
        place: placeAt(source, (top.get('name') ?? on)?.line ?? 1),
        triggers: readTriggers(on?.value, source, profile),
        env: textsByKey(top.get('env')?.value),
        jobs,
        concurrency: readConcurrency(top.get('concurrency'), source),
        callable: readCallable(on?.value),
        waivers: findWaivers(source),
    };
    const fault = decoded.fault ??
        shapeFault(root, profile) ??
        triggerFault(on, profile) ??
        jobsFault(root, profile) ??
        matrixFault ??
        expressionFault(workflow, profile);
    if (!fault)
        return workflow;
    // Names that could not be decoded tell nothing of the contexts that the file was meant to post.
    const isIllegible = [workflow, ...jobs].some(({ name }) => decoded.fault && name.includes('\ufffd'));
    return isIllegible ? ignore(source, fault) : { ...ignore(source, fault), workflow };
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

;// CONCATENATED MODULE: ../../packages/core/src/workflows/workflow.ts
function isIgnored(read) {
    return 'reason' in read;
}

;// CONCATENATED MODULE: ../../packages/core/src/workflows/read-cached.ts




const fetched = new WeakMap();
async function readWorkflowFile(file, profile, folder) {
    return (await fetchWorkflowFile(file, profile, folder))();
}
/** Reads files side by side. The limits on all of them together are kept between one file's parsing and the next's. */
async function readWorkflowFiles(files, profile, folder) {
    let [bytes, parts] = [0, 0];
    for (const { path, size } of files) {
        enforceLimit('bytes', size, path);
        enforceLimit('allBytes', (bytes += size), path);
        enforceLimit('allParts', ++parts, path);
    }
    return Promise.all(files.map(async (file) => {
        const parse = await fetchWorkflowFile(file, profile, folder);
        enforceLimit('allParts', parts, file.path);
        const reading = parse();
        const { jobs = [] } = (isIgnored(reading) ? reading.workflow : reading) ?? {};
        for (const { legs, steps } of jobs)
            parts += 1 + legs.length + steps.length;
        enforceLimit('allParts', parts, file.path);
        return reading;
    }));
}
/** A file is fetched and parsed once for each content and profile, so that commits share what they have in common. */
function fetchWorkflowFile(file, profile, folder) {
    const fetch = async () => {
        enforceLimit('bytes', file.size, file.path);
        const bytes = await file.read();
        return once(() => readWorkflow(file.path, bytes, profile, folder));
    };
    if (file.id === undefined)
        return fetch();
    const known = fetched.get(profile) ?? new Map();
    fetched.set(profile, known);
    const key = JSON.stringify([file.id, file.path, folder]);
    const fetching = known.get(key) ??
        fetch().catch((error) => {
            known.delete(key);
            throw error;
        });
    known.set(key, fetching);
    return fetching;
}

;// CONCATENATED MODULE: ../../packages/core/src/workflows/calls.ts



/** What a job's `uses` names, or nothing if Gitea would refuse it. */
function parseCall(uses, folder) {
    const folders = [...workflowFolders, '.gitea/scoped_workflows', folder ?? []].flat();
    const isWorkflow = (path) => /^[^@]+\.ya?ml$/.test(path) &&
        external_node_path_namespaceObject.posix.normalize(path) === path &&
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

;// CONCATENATED MODULE: ../../packages/core/src/workflows/resolve-calls.ts






const deepestCall = 10;
/** A workflow with `called` filled in, or ignored if Gitea refuses a call that it makes when it creates the run. */
async function resolveCalls(workflow, home, profile, options) {
    const undecided = [];
    let refusal;
    let calledLegs = 0;
    // A plain folder's files have no id to be cached by, and one of them may be called thousands of times.
    const readerOf = oncePerKey((snapshot) => oncePerKey(async (path) => {
        const file = await snapshot.find(path);
        return file && readWorkflowFile(file, profile, options.folder);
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
        const found = await lookUp(job, uses, snapshot, readerOf, options);
        if ('called' in found)
            return { ...job, called: await expand(found.called, found.snapshot, [...chain, uses], legs) };
        if ('undecided' in found) {
            undecided.push({ place, reason: `the job \`${job.key}\` calls ${uses}, ${found.undecided}` });
        }
        else if (chain.length === 0 && job.needs.length === 0) {
            // Any other call is expanded later, when the run exists and has posted.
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
        return { refused: `Gitea cannot read it: ${read.reason}` };
    const called = isIgnored(read) ? read.workflow : read;
    if (!called?.callable)
        return { refused: 'it has no `workflow_call` trigger' };
    const refused = callMismatch(job, called.callable);
    return refused === undefined ? { called, snapshot } : { refused };
}
async function resolve_calls_open({ repository, server }, home, options) {
    if (!repository)
        return home;
    if (!options.openRepository)
        return { undecided: 'which cannot be looked up without a server' };
    const opened = await options.openRepository(repository.name, repository.ref);
    if (opened === 'missing')
        return { refused: 'this server has no such repository or ref' };
    if (opened === 'unknown')
        return { undecided: 'which this token cannot see' };
    // A job may know the server by an internal address, so a different one proves nothing.
    const isElsewhere = server !== undefined && `${server}/`.toLowerCase() !== options.serverUrl?.toLowerCase().replace(/\/?$/, '/');
    return isElsewhere ? { undecided: "which Gitea refuses unless that is the server's own address" } : opened;
}

;// CONCATENATED MODULE: ../../packages/core/src/workflows/load-workflows.ts




/** The workflows of a snapshot as one Gitea release reads them, with their calls looked up where it expands them. */
async function loadWorkflows(snapshot, profile, options = {}) {
    const { folder, files } = await findWorkflowFiles(snapshot, options.folder);
    const readings = await readWorkflowFiles(options.only ? files.filter(options.only) : files, profile, folder);
    const loaded = await Promise.all(readings.map(async (read) => {
        if (isIgnored(read) || !profile.expandsCalledWorkflows)
            return { read, undecided: [] };
        return resolveCalls(read, snapshot, profile, { ...options, folder });
    }));
    const all = loaded.map(({ read }) => read);
    return {
        folder,
        workflows: all.filter((read) => !isIgnored(read)),
        ignored: all.filter(isIgnored),
        undecided: loaded.flatMap(({ undecided }) => undecided),
    };
}

;// CONCATENATED MODULE: ../../packages/core/src/gitea/workflows.ts


const answer = dist/* object */.Ikc({ workflows: (0,api/* rowsOf */.RO)(dist/* object */.Ikc({ id: dist/* string */.YjP(), state: dist/* string */.YjP() })) });
/** The ids of the workflows that someone switched off. From 1.24. */
async function listDisabledWorkflows(repo) {
    const { workflows } = await repo.api.get(['actions', 'workflows'], answer);
    return workflows.filter(({ state }) => state.startsWith('disabled')).map(({ id }) => id);
}

;// CONCATENATED MODULE: ../../packages/core/src/subject/disabled-workflows.ts





/** `pull` is the one that the running job is for. */
async function readDisabledWorkflows(repo, pull) {
    const { profile } = resolveProfile(await repo.gitea.version());
    const message = `whether a workflow is disabled was not checked: Gitea ${profile.version} does not tell this token`;
    const untold = { ids: [], note: { rule: 'undecided', severity: 'note', message } };
    if (!profile.disabledWorkflowsReadable)
        return untold;
    try {
        return { ids: await listDisabledWorkflows(repo) };
    }
    catch (error) {
        if (!(error instanceof Refusal && [403, 404].includes(error.status)))
            throw error;
        // From 1.26 the token of a fork's job is refused this list, and no other token is to be had there.
        if (pull && isFromFork(pull))
            return untold;
        if ((await getRepository(repo)).has_actions)
            throw error;
        const switchedOff = `Actions is switched off in ${repo.fullName}: its workflows were judged as if it were on`;
        const fix = 'enable Actions under Settings, Repository';
        return { ids: [], note: { rule: 'undecided', severity: 'warning', message: switchedOff, fix } };
    }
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

// EXTERNAL MODULE: ../../packages/core/src/gitea/limits.ts
var limits = __nccwpck_require__(4427);
;// CONCATENATED MODULE: ../../packages/core/src/gitea/connection.ts






/** The way to one server: a few requests at a time, each with a deadline, reads tried again, no other origin. */
class Connection {
    options;
    inTurn = pLimit(limits/* requestLimits */.W.concurrency);
    silenceSeconds;
    // Loaded on demand, so that an offline run does not pay for Octokit.
    sender = once(async () => {
        const { createSender } = await Promise.all(/* import() */[__nccwpck_require__.e(227), __nccwpck_require__.e(637)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8637));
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
                if (call.method !== 'GET' || attempt === limits/* requestLimits */.W.attempts)
                    throw result.failure;
                const backOff = (this.options.firstRetrySeconds ?? limits/* requestLimits */.W.firstRetrySeconds) * attempt ** 2;
                const seconds = result.retryAfter ?? backOff;
                if (seconds > limits/* requestLimits */.W.retryAfterSeconds)
                    throw result.failure;
                await (0,promises_namespaceObject.setTimeout)(seconds * 1000);
            }
        });
    }
    /** Throws what another try would not mend, and returns what it might. */
    async attempt(call) {
        const request = `${call.method} ${this.serverUrl}${call.path}`;
        const seconds = this.silenceSeconds * (call.isLog ? limits/* requestLimits */.W.logFactor : limits/* requestLimits */.W.answerFactor);
        const send = await this.sender();
        const deadline = AbortSignal.timeout(Math.ceil(seconds * 1000));
        try {
            const answer = await this.follow(send, call, deadline);
            if (answer.status < 300)
                return { value: await call.consume(answer.body, answer.headers) };
            const words = answer.status < 400 ? `a redirect to ${answer.headers.location}` : serverWords(answer.error);
            const refusal = new Refusal(request, answer.status, words, remedyFor(answer.status, !!this.options.token));
            if (answer.status !== 429 && answer.status < 500)
                throw refusal;
            return { failure: refusal, retryAfter: secondsUntil(answer.headers['retry-after']) };
        }
        catch (error) {
            if (error instanceof errors/* CouldNotCheck */.xy)
                throw error;
            const cause = deadline.aborted ? `it passed the limit of ${seconds} s for one request` : (0,errors/* messageOf */.bD)(error);
            return { failure: new errors/* CouldNotCheck */.xy(`${request} failed: ${cause}. ${remedyForBreak(call, cause)}`) };
        }
    }
    /** Follows a read within the API, as for a renamed repository. A write would turn into a GET that looks fine. */
    async follow(send, call, deadline) {
        let url = this.serverUrl + call.path;
        for (let redirects = 0;; redirects++) {
            const answer = await send(call.method, url, call.body, deadline);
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
function remedyForBreak(call, cause) {
    if (/certificate/i.test(cause))
        return 'For a private CA, name its certificate file in NODE_EXTRA_CA_CERTS.';
    if (/wrong version number|packet length/i.test(cause))
        return 'For plain HTTP, begin the address with http://.';
    if (call.method !== 'GET')
        return 'The write may have happened all the same; running again is safe.';
    return "Check the server's address and the network, then run again.";
}

;// CONCATENATED MODULE: ../../packages/core/src/gitea/gitea.ts





/** One server. The files beside this one hold its routes, a resource each. */
class Gitea {
    url;
    /** Below `/api/v1`. */
    api;
    /** The pages that browsers see. */
    web;
    version = once(async () => (await this.api.get(['version'], dist/* object */.Ikc({ version: dist/* string */.YjP() }))).version);
    constructor(options) {
        this.url = options.serverUrl;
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

;// CONCATENATED MODULE: ../../packages/core/src/subject/find-server.ts


const guessSilenceSeconds = 2;
/** The named server; else the remote's, without the token, if a Gitea answers there; else none. */
async function findServer(settings, origin) {
    const { offline, serverUrl, token, silenceSeconds, firstRetrySeconds } = settings;
    if (offline)
        return {};
    if (serverUrl)
        return { gitea: new Gitea({ serverUrl, token, silenceSeconds, firstRetrySeconds }) };
    const guess = (await origin())?.serverUrl;
    if (!guess)
        return {};
    try {
        await new Gitea({ serverUrl: guess, silenceSeconds: guessSilenceSeconds, firstRetrySeconds: 0 }).version();
        return { gitea: new Gitea({ serverUrl: guess, silenceSeconds, firstRetrySeconds }) };
    }
    catch (error) {
        if (!(error instanceof errors/* CouldNotCheck */.xy))
            throw error;
        const message = `no Gitea answers without a token at ${guess}, the origin remote's host, so this run is offline`;
        return {
            note: { rule: 'no-server', severity: 'note', message, fix: 'name the server with --server-url or GITEA_HOST' },
        };
    }
}

;// CONCATENATED MODULE: ../../packages/core/src/gitea/commits.ts



const commit = dist/* pipe */.FsL(dist/* object */.Ikc({
    sha: dist/* string */.YjP(),
    commit: dist/* object */.Ikc({ message: dist/* string */.YjP() }),
    parents: (0,api/* rowsOf */.RO)(dist/* object */.Ikc({ sha: dist/* string */.YjP() })),
}), dist/* transform */.pdi((row) => ({
    sha: row.sha,
    message: row.commit.message,
    parents: row.parents.map(({ sha }) => sha),
})));
/** The log of `ref`, newest first, without what `not` reaches. It holds the commits of merged branches too. */
function listCommits(repo, ref, { most, not, path } = {}) {
    const query = { sha: ref, not, path, stat: false, files: false, verification: false };
    return repo.api.list(['commits'], (0,api/* rowsOf */.RO)(commit), { query, most });
}
async function getCommit(repo, ref) {
    const [tip] = await listCommits(repo, ref, { most: 1 });
    if (!tip)
        throw new errors/* CouldNotCheck */.xy(`${repo.fullName} has no commit "${ref}". Push it, or name another.`);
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
        throw new errors/* CouldNotCheck */.xy(`${base} and ${head} have no commit in common. Check --base.`);
    let newest = first;
    for (const other of others) {
        const beyondOther = await listCommits(repo, newest, { not: other, most: 1 });
        if (beyondOther.length === 0)
            newest = other;
    }
    return newest;
}

;// CONCATENATED MODULE: ../../packages/core/src/gitea/second-look.ts

/** `unlessRefused`, for where a refusal is taken for an absence: a stray one must not be, so only the second counts. */
async function unlessRefusedTwice(statuses, request) {
    return (await unlessRefused(statuses, request())) ?? unlessRefused(statuses, request());
}

;// CONCATENATED MODULE: ../../packages/core/src/gitea/users.ts


/** Who writes when a job's token does. */
const actionsUser = 'gitea-actions';
const user = dist/* object */.Ikc({ login: dist/* string */.YjP(), is_admin: dist/* optional */.lqM(dist/* boolean */.zMY(), false) });
/** `undefined` without a token, or for one without the scope `read:user`. */
function getTokenOwner(gitea) {
    return unlessRefused([401, 403], gitea.api.get(['user'], user));
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
;// CONCATENATED MODULE: ../../packages/core/src/gitea/trees.ts





const entry = dist/* object */.Ikc({ path: dist/* string */.YjP(), type: dist/* string */.YjP(), sha: dist/* string */.YjP(), size: dist/* optional */.lqM(dist/* number */.aig(), 0) });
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
/** A file's bytes, held to its blob id: a proxy's page with status 200 would otherwise be read as the file. */
function readFile(repo, commit, path, blobId) {
    const verified = async (body) => {
        const bytes = await (0,api/* readBytes */.io)(body);
        const hash = (0,external_node_crypto_.createHash)(blobId.length === 64 ? 'sha256' : 'sha1').update(`blob ${bytes.length}\0`);
        if (hash.update(bytes).digest('hex') !== blobId)
            throw new Error('the answer is not the file that the commit holds');
        return bytes;
    };
    return repo.api.read(['raw', ...path.split('/')], verified, { query: { ref: commit } });
}

;// CONCATENATED MODULE: ../../packages/core/src/sources/snapshot.ts
/** As `Snapshot.list` answers: git knows a folder only by the files in it. */
function filesBelow(folder, files) {
    const below = files.filter(({ path }) => folder === '' || path.startsWith(`${folder}/`));
    return below.length > 0 || folder === '' ? below : undefined;
}

;// CONCATENATED MODULE: ../../packages/core/src/sources/api-snapshot.ts



/** Opens commits through the API. What two commits share, tree or file, is fetched once. */
function apiSnapshots(repo) {
    const wholeTree = oncePerKey((id) => listTree(repo, id, true));
    const blobs = new Map();
    return oncePerKey((commit) => {
        const root = once(() => listTree(repo, commit, false));
        const filesOf = (entries, prefix) => entries
            .filter(({ type }) => type === 'blob')
            .map(({ path, sha, size }) => ({ path: prefix + path, id: sha, size, read: () => read(prefix + path, sha) }));
        const read = (path, id) => {
            const bytes = blobs.get(id)?.deref() ?? readFile(repo, commit, path, id);
            blobs.set(id, new WeakRef(bytes));
            return bytes;
        };
        // Two tree requests cost the server a seventh of one folder listing through `contents`.
        const belowTopFolder = oncePerKey(async (name) => {
            const folder = (await root()).find(({ path, type }) => path === name && type === 'tree');
            return folder ? filesOf(await wholeTree(folder.sha), `${name}/`) : [];
        });
        return {
            origin: `${repo.fullName} at ${commit.slice(0, 10)}`,
            commit,
            async list(folder) {
                if (folder === '')
                    return filesOf(await wholeTree(commit), '');
                return filesBelow(folder, await belowTopFolder(folder.split('/')[0] ?? ''));
            },
            async find(path) {
                const [top = '', ...rest] = path.split('/');
                const files = rest.length === 0 ? filesOf(await root(), '') : await belowTopFolder(top);
                return files.find((file) => file.path === path);
            },
        };
    });
}

;// CONCATENATED MODULE: ../../packages/core/src/subject/open-repository.ts






const openedOn = new WeakMap();
/** Another repository of the server, for a workflow that is called from there. Each ref is looked up once. */
function openRepository(gitea, name, ref) {
    const known = openedOn.get(gitea) ?? new Map();
    const key = `${name}@${ref}`;
    const opened = known.get(key) ?? open_repository_lookUp(gitea, name, ref);
    openedOn.set(gitea, known.set(key, opened));
    return opened;
}
/** A 404 for the repository proves it missing only to a site administrator: others also get it for one that is hidden. */
async function open_repository_lookUp(gitea, name, ref) {
    if (name.split('/').some((part) => part === '.' || part === '..'))
        return 'missing';
    const repo = gitea.repo(name);
    const commit = await unlessRefused([403], unlessRefusedTwice([404, 409], () => getCommit(repo, ref)).then((found) => found ?? 'absent'));
    if (commit === undefined)
        return 'unknown';
    if (commit !== 'absent')
        return apiSnapshots(repo)(commit.sha);
    const visible = await unlessRefused([403, 404], getRepository(repo));
    return visible || (await getTokenOwner(gitea))?.is_admin ? 'missing' : 'unknown';
}

;// CONCATENATED MODULE: ../../packages/core/src/sources/folder-snapshot.ts




/** A folder as git would commit it: a symbolic link holds its target's name, and an empty folder does not exist. */
function folderSnapshot(dir) {
    const fileAt = (path, stats) => ({
        path,
        size: stats.size,
        read: () => attempt(() => (stats.isFile() ? (0,external_node_fs_namespaceObject.readFileSync)((0,external_node_path_namespaceObject.join)(dir, path)) : (0,external_node_fs_namespaceObject.readlinkSync)((0,external_node_path_namespaceObject.join)(dir, path), 'buffer'))),
    });
    const walk = (path) => {
        const stats = statsOf((0,external_node_path_namespaceObject.join)(dir, path || '.', path ? '' : '/'));
        if (!stats?.isDirectory())
            return isFile(stats) ? [fileAt(path, stats)] : [];
        const names = (0,external_node_fs_namespaceObject.readdirSync)((0,external_node_path_namespaceObject.join)(dir, path)).filter((name) => name !== '.git');
        return names.sort().flatMap((name) => walk(path ? `${path}/${name}` : name));
    };
    return {
        origin: 'the folder',
        list: (folder) => attempt(() => filesBelow(folder, walk(folder))),
        find: (path) => attempt(() => {
            const stats = statsOf((0,external_node_path_namespaceObject.join)(dir, path));
            return isFile(stats) ? fileAt(path, stats) : undefined;
        }),
    };
}
function isFile(stats) {
    return stats !== undefined && (stats.isFile() || stats.isSymbolicLink());
}
function statsOf(path) {
    try {
        return (0,external_node_fs_namespaceObject.lstatSync)(path);
    }
    catch (error) {
        if (/^(ENOENT|ENOTDIR)/.test((0,errors/* messageOf */.bD)(error)))
            return undefined;
        throw error;
    }
}
function attempt(read) {
    try {
        return Promise.resolve(read());
    }
    catch (error) {
        return Promise.reject(new errors/* CouldNotCheck */.xy(`${(0,errors/* messageOf */.bD)(error)}. Make it readable, then run again.`));
    }
}

;// CONCATENATED MODULE: ../../packages/core/src/sources/git-snapshot.ts




/** A commit of the checkout in `dir`, with paths relative to `dir`. */
function gitSnapshot(dir, commit) {
    const readBlob = blobReader(dir);
    const belowTop = oncePerKey(async (top) => {
        const listing = await git(dir, ['ls-tree', '-r', '-l', '-z', commit, '--', top || '.']);
        return listing
            .toString()
            .split('\0')
            .flatMap((row) => {
            const [, id, size, path] = /^\d+ blob (\w+) +(\w+)\t(.*)$/s.exec(row) ?? [];
            return id && path ? [{ path, id, size: Number(size), read: () => readBlob(id) }] : [];
        });
    });
    const near = (path) => belowTop(path.split('/')[0] ?? '');
    return {
        origin: `commit ${commit.slice(0, 10)}`,
        commit,
        list: async (folder) => filesBelow(folder, await near(folder)),
        find: async (path) => (await near(path)).find((file) => file.path === path),
    };
}
/** Reads that are asked for together share one git process. */
function blobReader(dir) {
    let gathering;
    const gather = () => {
        const ids = new Set();
        const blobs = new Promise((resolve) => setImmediate(resolve)).then(async () => {
            gathering = undefined;
            return splitBatch(await git(dir, ['cat-file', '--batch'], { input: `${[...ids].join('\n')}\n` }));
        });
        return { ids, blobs };
    };
    return async (id) => {
        const batch = (gathering ??= gather());
        batch.ids.add(id);
        const blob = (await batch.blobs).get(id);
        if (!blob)
            throw new errors/* CouldNotCheck */.xy(`The checkout in ${dir} lacks the object ${id}. Fetch it whole.`);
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

;// CONCATENATED MODULE: ../../packages/core/src/subject/commit-reader.ts






const fullId = /^([0-9a-f]{40}|[0-9a-f]{64})$/;
/** Reads commits from the checkout where it holds them, else through the API. */
class CommitReader {
    dir;
    repo;
    local = oncePerKey(async (ref) => (this.dir ? resolveCommit(this.dir, ref) : undefined));
    fromGit = oncePerKey((commit) => ({ ...gitSnapshot(this.dir ?? '.', commit), commit }));
    fromApi = once(async () => {
        const repo = await this.repo();
        return repo && { repo, open: apiSnapshots(repo) };
    });
    constructor(dir, repo) {
        this.dir = dir;
        this.repo = repo;
    }
    open = oncePerKey(async (ref) => {
        const local = await this.openLocal(ref);
        if (local)
            return local;
        const api = await this.fromApi();
        if (!api || ref.startsWith('-'))
            throw await this.whyNotLocal(ref);
        const commit = fullId.test(ref) ? ref : (await getCommit(api.repo, ref.replace(/^origin\//, ''))).sha;
        return { ...api.open(commit), commit };
    });
    /** A branch as the checkout knows it: a fresh clone has only `origin/<name>`. */
    async openLocal(ref) {
        const commit = (await this.local(ref)) ?? (fullId.test(ref) ? undefined : await this.local(`origin/${ref}`));
        return commit === undefined ? undefined : this.fromGit(commit);
    }
    /** `known` is the server's word, for where the checkout cannot tell. */
    async mergeBase(base, head, known) {
        const local = this.dir && (await askGit(this.dir, ['merge-base', base, head]));
        // In a shallow checkout git may find an older common commit than the true one.
        if (local && !(known && known !== local && (await this.isShallow())))
            return this.fromGit(local);
        if (known)
            return this.open(known);
        const api = await this.fromApi();
        if (api)
            return this.open(await findMergeBase(api.repo, base, head));
        throw new errors/* CouldNotCheck */.xy(`The checkout shows no common ancestor of ${base} and ${head}. Fetch its whole history, or name a server.`);
    }
    async message({ commit }) {
        const local = this.dir && (await askGit(this.dir, ['log', '-1', '--format=%B', commit, '--']));
        const api = local === undefined ? await this.fromApi() : undefined;
        return api ? (await getCommit(api.repo, commit)).message : (local ?? '');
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
        return new errors/* UsageError */.eb(`"${ref}" is no commit in ${dir}. Check the name, fetch it, ${otherwise}`);
    }
    async isShallow() {
        return (await askGit(this.dir ?? '.', ['rev-parse', '--is-shallow-repository'])) === 'true';
    }
}

;// CONCATENATED MODULE: ../../packages/core/src/subject/revisions.ts






/** Which files a gate looks at. */
class Revisions {
    subject;
    commits;
    constructor(subject) {
        this.subject = subject;
        this.commits = new CommitReader(subject.settings.dir, () => subject.repo());
    }
    /** The tip that the change goes into; `undefined` where neither `--base` nor a pull request names a change. */
    target = once(async () => {
        const ref = this.subject.settings.base ?? (await this.subject.pull())?.base.sha;
        return ref === undefined ? undefined : this.commits.open(ref);
    });
    /** The files under judgement: the named commit's, the event's, or the folder's. */
    files = once(async () => {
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
    change = once(async () => {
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
        return (await findWorkflowFiles(folder, workflowsDir)).folder !== undefined;
    }
}

;// CONCATENATED MODULE: ../../packages/core/src/subject/subject.ts















/** What a gate judges: a repository, its server, a protected branch, perhaps a change. Each fact is read once, on demand. */
class Subject {
    settings;
    knownServer;
    /** What the user should know about how the subject was read. The report shows them. */
    notes = [];
    revisions;
    judgedVersion;
    constructor(settings, knownServer) {
        this.settings = settings;
        this.knownServer = knownServer;
        this.revisions = new Revisions(this);
    }
    origin = once(async () => (this.settings.dir ? originOf(this.settings.dir) : undefined));
    /** `undefined` offline. */
    gitea = once(async () => {
        if (this.knownServer)
            return this.knownServer;
        const { gitea, note } = await findServer(this.settings, this.origin);
        if (note)
            this.notes.push(note);
        return gitea;
    });
    /** `undefined` offline. */
    repo = once(async () => {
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
    /** The named pull request, or the event's as it stood at the event. */
    pull = once(async () => {
        const { job } = this.settings;
        const number = this.settings.pull ?? job?.pullNumber;
        if (number === undefined)
            return undefined;
        if (job?.pull?.number === number)
            return job.pull;
        return getPull(await this.requireRepo(), number);
    });
    /** The pull request as it stands now. From 1.26 a fork's job may not read it, and gets the event's. */
    currentPull = once(async () => {
        const [pull, repo] = await Promise.all([this.pull(), this.repo()]);
        if (!pull || !repo || pull !== this.settings.job?.pull)
            return pull;
        return (await unlessRefused([403, 404], getPull(repo, pull.number))) ?? pull;
    });
    /** The protected branch's name. */
    branch = once(async () => {
        const { branch, fallbackBranch } = this.settings;
        return branch ?? (await this.pull())?.base.ref ?? fallbackBranch ?? this.defaultBranch();
    });
    defaultBranch = once(async () => {
        const { job, dir } = this.settings;
        if (job?.defaultBranch)
            return job.defaultBranch;
        const repo = await this.repo();
        if (repo)
            return (await getRepository(repo)).default_branch;
        const head = dir && (await askGit(dir, ['symbolic-ref', '--quiet', 'refs/remotes/origin/HEAD']));
        return head?.replace('refs/remotes/origin/', '') || 'main';
    });
    /** The protected branch as the server has it. */
    serverBranch = once(async () => getBranch(await this.requireRepo(), await this.branch()));
    /** `undefined` when nothing tells: offline, with no patterns in the flags or the config. */
    protection = once(async () => {
        const { require } = this.settings;
        if (require.length === 0 && (await this.gitea()))
            return (await this.serverBranch()).protection;
        const patterns = require.length > 0 ? require : (await this.config()).value.required;
        return patterns && { protected: true, checksEnabled: true, patterns };
    });
    /** From the target branch where there is a change, so that the change cannot loosen the rules it is judged by. */
    config = once(async () => loadConfig((await this.revisions.target()) ?? (await this.revisions.files())));
    profile = once(async () => {
        this.judgedVersion = await this.findVersion();
        const { profile, note } = resolveProfile(this.judgedVersion.giteaVersion ?? newestVersion);
        if (note)
            this.notes.push({ rule: 'unknown-gitea-version', severity: 'note', message: note });
        return profile;
    });
    /** Their ids. Where the server cannot tell, a note says so. */
    disabledWorkflows = once(async () => {
        const repo = await this.repo();
        const { ids, note } = repo ? await readDisabledWorkflows(repo, this.settings.job?.pull) : { ids: [] };
        if (note)
            this.notes.push(note);
        return ids;
    });
    async workflows(snapshot, { only, profile } = {}) {
        const gitea = await this.gitea();
        return loadWorkflows(snapshot, profile ?? (await this.profile()), {
            folder: this.settings.workflowsDir,
            only,
            serverUrl: gitea?.url,
            openRepository: gitea && ((name, ref) => openRepository(gitea, name, ref)),
        });
    }
    /** Another repository of the same server, read through the API alone. */
    async sibling(repo, branch) {
        const { giteaVersion, require, workflowsDir } = this.settings;
        return new Subject({ offline: false, repo, branch, giteaVersion, require, workflowsDir }, await this.requireGitea());
    }
    async findVersion() {
        if (this.settings.giteaVersion)
            return { giteaVersion: this.settings.giteaVersion, giteaVersionSource: 'flag' };
        const gitea = await this.gitea();
        if (gitea)
            return { giteaVersion: await gitea.version(), giteaVersionSource: 'server' };
        const configured = (await this.config()).value['gitea-version'];
        return { giteaVersion: configured ?? newestVersion, giteaVersionSource: configured ? 'config' : 'default' };
    }
}
function needsServer() {
    throw new errors/* UsageError */.eb('This needs a server: name it with --server-url or GITEA_HOST, and leave out --offline.');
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
    const report = {
        ...outcome,
        ...subject?.judgedVersion,
        gate: gate.name,
        findings: [...outcome.findings, ...(subject?.notes ?? [])],
        verdict: error === undefined ? verdictOf(outcome) : 'unverified',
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
    const origin = thrown instanceof Error ? thrown.stack?.match(/^\s+(at .*)$/m)?.[1] : undefined;
    return `This is a bug in Molecule Gates; please report it: ${(0,errors/* messageOf */.bD)(thrown)}${origin ? ` (${origin})` : ''}`;
}

;// CONCATENATED MODULE: ../../packages/core/src/gate/running-job.ts




const eventShape = dist/* object */.Ikc({
    pull_request: dist/* fallback */.NpB(dist/* optional */.lqM(pullShape), undefined),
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

;// CONCATENATED MODULE: ../../packages/core/src/gate/run-as-action.ts










const fromRunner = (name, input) => {
    const given = input.only === 'terminal' ? '' : getInput(name);
    const entries = input.kind === 'list' ? given.split('\n').map((entry) => entry.trim()) : [given];
    return { given: entries.filter(Boolean), as: `The input "${name}"` };
};
/** An action's whole `main`. */
async function runAsAction(gate) {
    const { env } = process;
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
        const outputs = { ...report.outputs, verdict: report.verdict, report: inertJson(toJson(report)) };
        if (env.GITHUB_OUTPUT)
            for (const [name, output] of Object.entries(outputs))
                setOutput(name, output);
        if (env.GITHUB_STEP_SUMMARY)
            (0,external_node_fs_namespaceObject.appendFileSync)(env.GITHUB_STEP_SUMMARY, `${render(report, 'markdown')}\n`);
    }
    catch (error) {
        warning(inertLine(`The outputs or the summary could not be written: ${(0,errors/* messageOf */.bD)(error)}`));
    }
    exitWhenPrinted(exitCode);
}
/** A job that succeeds gets no `::error::` line, which would read as a masked failure. */
function annotate(report, fails) {
    const gravest = fails ? error : warning;
    const annotation = ({ severity, rule, message, file, line }) => {
        const emit = { error: gravest, warning: warning, note: notice }[severity];
        emit(inertLine(message), { title: inertLine(rule), file: file && inertLine(file), startLine: line });
    };
    gravestFirst(report.findings).forEach(annotation);
    for (const reason of report.unverified ?? [])
        gravest(inertLine(reason), { title: 'could not check' });
    if (report.error !== undefined)
        error(inertLine(report.error), { title: 'wrong usage' });
}


/***/ }),

/***/ 9963:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   RO: () => (/* binding */ rowsOf),
/* harmony export */   io: () => (/* binding */ readBytes),
/* harmony export */   jI: () => (/* binding */ Api)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1158);
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9179);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4427);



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
    /** An answer that is not JSON, as it streams in. `consume` starts afresh on each try. */
    async read(route, consume, how = {}) {
        return this.connection.call({ method: 'GET', path: this.pathOf(route, how.query), isLog: how.isLog, consume });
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
        const { query, most = Infinity, emptyPagesToEnd } = paging;
        const all = [];
        let emptyPages = 0;
        for (let number = 1; number <= _limits__WEBPACK_IMPORTED_MODULE_1__/* .requestLimits */ .W.pages; number++) {
            const { rows, total } = await this.read(route, async (body, headers) => ({ rows: await readJson(body, page), total: Number(headers['x-total-count'] ?? NaN) }), { query: { ...query, page: number, limit: Math.min(most, largestPage) } });
            all.push(...rows);
            emptyPages = rows.length === 0 ? emptyPages + 1 : 0;
            const reachedTotal = emptyPagesToEnd === undefined && all.length >= total;
            if (reachedTotal || all.length >= most || emptyPages === (emptyPagesToEnd ?? 1))
                return all.slice(0, most);
        }
        throw new _errors__WEBPACK_IMPORTED_MODULE_2__/* .CouldNotCheck */ .xy(`GET ${this.pathOf(route)} is longer than the limit of ${_limits__WEBPACK_IMPORTED_MODULE_1__/* .requestLimits */ .W.pages} pages.`);
    }
    pathOf(route, query = {}) {
        const path = [...this.prefix, ...route].map(String).map(encodeSegment).join('/');
        const given = Object.entries(query).filter(([, value]) => value !== undefined);
        const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
        return given.length === 0 ? `/${path}` : `/${path}?${search.toString()}`;
    }
}
function encodeSegment(segment) {
    // Encoded or not, these would be resolved as steps in the path.
    if (['', '.', '..'].includes(segment))
        throw new _errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`"${segment}" cannot be part of a name on Gitea.`);
    return encodeURIComponent(segment);
}
async function readBytes(body) {
    const chunks = [];
    let size = 0;
    for await (const chunk of body) {
        size += chunk.length;
        if (size > _limits__WEBPACK_IMPORTED_MODULE_1__/* .requestLimits */ .W.answerBytes) {
            throw new Error(`the answer is larger than the limit of ${_limits__WEBPACK_IMPORTED_MODULE_1__/* .requestLimits */ .W.answerBytes / 2 ** 20} MiB`);
        }
        chunks.push(chunk);
    }
    return Buffer.concat(chunks);
}
async function readJson(body, shape, ifEmpty = '') {
    const text = (await readBytes(body)).toString();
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

/***/ 4427:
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

/***/ 2906:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  R: () => (/* binding */ createRequester),
  o: () => (/* binding */ createTransport)
});

;// CONCATENATED MODULE: external "node:http"
const external_node_http_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");
var external_node_http_default = /*#__PURE__*/__nccwpck_require__.n(external_node_http_namespaceObject);
;// CONCATENATED MODULE: external "node:https"
const external_node_https_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:https");
var external_node_https_default = /*#__PURE__*/__nccwpck_require__.n(external_node_https_namespaceObject);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __nccwpck_require__(7075);
// EXTERNAL MODULE: ../../node_modules/.pnpm/@actions+http-client@4.0.1/node_modules/@actions/http-client/lib/index.js + 1 modules
var lib = __nccwpck_require__(8099);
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
        return new Response(bodiless.includes(status) ? null : external_node_stream_.Readable.toWeb(body), { status, headers: [...headers] });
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


/***/ }),

/***/ 9428:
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
/** The nearest candidate, if it is near enough for `word` to be a slip of the pen. */
function likelyMeant(word, candidates) {
    const candidate = nearest(word, candidates);
    if (candidate === undefined)
        return undefined;
    const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word.toLowerCase(), candidate.toLowerCase());
    return edits <= Math.max(2, Math.floor(word.length / 4)) ? candidate : undefined;
}


/***/ }),

/***/ 1865:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   hS: () => (/* binding */ counted),
/* harmony export */   vI: () => (/* binding */ shortened)
/* harmony export */ });
/* unused harmony exports quoted, aligned */
/** "1 workflow", "2 workflows". */
function counted(count, singular, plural = `${singular}s`) {
    return `${count} ${count === 1 ? singular : plural}`;
}
/** "a", "a and b", "a, b, c and 4 more". */
function listed(items, most = 4) {
    const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
    return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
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


/***/ }),

/***/ 2245:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.r(__webpack_exports__);
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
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


/***/ }),

/***/ 2613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 9278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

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

/***/ 4756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 8099:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Qq: () => (/* binding */ HttpClient),
  s_: () => (/* binding */ lib_getProxyUrl)
});

// UNUSED EXPORTS: Headers, HttpClientError, HttpClientResponse, HttpCodes, MediaTypes, isHttps

// EXTERNAL MODULE: external "http"
var external_http_ = __nccwpck_require__(8611);
var external_http_namespaceObject = /*#__PURE__*/__nccwpck_require__.t(external_http_, 2);
// EXTERNAL MODULE: external "https"
var external_https_ = __nccwpck_require__(5692);
var external_https_namespaceObject = /*#__PURE__*/__nccwpck_require__.t(external_https_, 2);
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+http-client@4.0.1/node_modules/@actions/http-client/lib/proxy.js
function getProxyUrl(reqUrl) {
    const usingSsl = reqUrl.protocol === 'https:';
    if (checkBypass(reqUrl)) {
        return undefined;
    }
    const proxyVar = (() => {
        if (usingSsl) {
            return process.env['https_proxy'] || process.env['HTTPS_PROXY'];
        }
        else {
            return process.env['http_proxy'] || process.env['HTTP_PROXY'];
        }
    })();
    if (proxyVar) {
        try {
            return new DecodedURL(proxyVar);
        }
        catch (_a) {
            if (!proxyVar.startsWith('http://') && !proxyVar.startsWith('https://'))
                return new DecodedURL(`http://${proxyVar}`);
        }
    }
    else {
        return undefined;
    }
}
function checkBypass(reqUrl) {
    if (!reqUrl.hostname) {
        return false;
    }
    const reqHost = reqUrl.hostname;
    if (isLoopbackAddress(reqHost)) {
        return true;
    }
    const noProxy = process.env['no_proxy'] || process.env['NO_PROXY'] || '';
    if (!noProxy) {
        return false;
    }
    // Determine the request port
    let reqPort;
    if (reqUrl.port) {
        reqPort = Number(reqUrl.port);
    }
    else if (reqUrl.protocol === 'http:') {
        reqPort = 80;
    }
    else if (reqUrl.protocol === 'https:') {
        reqPort = 443;
    }
    // Format the request hostname and hostname with port
    const upperReqHosts = [reqUrl.hostname.toUpperCase()];
    if (typeof reqPort === 'number') {
        upperReqHosts.push(`${upperReqHosts[0]}:${reqPort}`);
    }
    // Compare request host against noproxy
    for (const upperNoProxyItem of noProxy
        .split(',')
        .map(x => x.trim().toUpperCase())
        .filter(x => x)) {
        if (upperNoProxyItem === '*' ||
            upperReqHosts.some(x => x === upperNoProxyItem ||
                x.endsWith(`.${upperNoProxyItem}`) ||
                (upperNoProxyItem.startsWith('.') &&
                    x.endsWith(`${upperNoProxyItem}`)))) {
            return true;
        }
    }
    return false;
}
function isLoopbackAddress(host) {
    const hostLower = host.toLowerCase();
    return (hostLower === 'localhost' ||
        hostLower.startsWith('127.') ||
        hostLower.startsWith('[::1]') ||
        hostLower.startsWith('[0:0:0:0:0:0:0:1]'));
}
class DecodedURL extends URL {
    constructor(url, base) {
        super(url, base);
        this._decodedUsername = decodeURIComponent(super.username);
        this._decodedPassword = decodeURIComponent(super.password);
    }
    get username() {
        return this._decodedUsername;
    }
    get password() {
        return this._decodedPassword;
    }
}
//# sourceMappingURL=proxy.js.map
// EXTERNAL MODULE: ../../node_modules/.pnpm/tunnel@0.0.6/node_modules/tunnel/index.js
var tunnel = __nccwpck_require__(5217);
// EXTERNAL MODULE: ../../packages/tooling/src/bundled/without-undici.ts
var without_undici = __nccwpck_require__(2245);
;// CONCATENATED MODULE: ../../node_modules/.pnpm/@actions+http-client@4.0.1/node_modules/@actions/http-client/lib/index.js
/* eslint-disable @typescript-eslint/no-explicit-any */
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};





var HttpCodes;
(function (HttpCodes) {
    HttpCodes[HttpCodes["OK"] = 200] = "OK";
    HttpCodes[HttpCodes["MultipleChoices"] = 300] = "MultipleChoices";
    HttpCodes[HttpCodes["MovedPermanently"] = 301] = "MovedPermanently";
    HttpCodes[HttpCodes["ResourceMoved"] = 302] = "ResourceMoved";
    HttpCodes[HttpCodes["SeeOther"] = 303] = "SeeOther";
    HttpCodes[HttpCodes["NotModified"] = 304] = "NotModified";
    HttpCodes[HttpCodes["UseProxy"] = 305] = "UseProxy";
    HttpCodes[HttpCodes["SwitchProxy"] = 306] = "SwitchProxy";
    HttpCodes[HttpCodes["TemporaryRedirect"] = 307] = "TemporaryRedirect";
    HttpCodes[HttpCodes["PermanentRedirect"] = 308] = "PermanentRedirect";
    HttpCodes[HttpCodes["BadRequest"] = 400] = "BadRequest";
    HttpCodes[HttpCodes["Unauthorized"] = 401] = "Unauthorized";
    HttpCodes[HttpCodes["PaymentRequired"] = 402] = "PaymentRequired";
    HttpCodes[HttpCodes["Forbidden"] = 403] = "Forbidden";
    HttpCodes[HttpCodes["NotFound"] = 404] = "NotFound";
    HttpCodes[HttpCodes["MethodNotAllowed"] = 405] = "MethodNotAllowed";
    HttpCodes[HttpCodes["NotAcceptable"] = 406] = "NotAcceptable";
    HttpCodes[HttpCodes["ProxyAuthenticationRequired"] = 407] = "ProxyAuthenticationRequired";
    HttpCodes[HttpCodes["RequestTimeout"] = 408] = "RequestTimeout";
    HttpCodes[HttpCodes["Conflict"] = 409] = "Conflict";
    HttpCodes[HttpCodes["Gone"] = 410] = "Gone";
    HttpCodes[HttpCodes["TooManyRequests"] = 429] = "TooManyRequests";
    HttpCodes[HttpCodes["InternalServerError"] = 500] = "InternalServerError";
    HttpCodes[HttpCodes["NotImplemented"] = 501] = "NotImplemented";
    HttpCodes[HttpCodes["BadGateway"] = 502] = "BadGateway";
    HttpCodes[HttpCodes["ServiceUnavailable"] = 503] = "ServiceUnavailable";
    HttpCodes[HttpCodes["GatewayTimeout"] = 504] = "GatewayTimeout";
})(HttpCodes || (HttpCodes = {}));
var Headers;
(function (Headers) {
    Headers["Accept"] = "accept";
    Headers["ContentType"] = "content-type";
})(Headers || (Headers = {}));
var MediaTypes;
(function (MediaTypes) {
    MediaTypes["ApplicationJson"] = "application/json";
})(MediaTypes || (MediaTypes = {}));
/**
 * Returns the proxy URL, depending upon the supplied url and proxy environment variables.
 * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
 */
function lib_getProxyUrl(serverUrl) {
    const proxyUrl = getProxyUrl(new URL(serverUrl));
    return proxyUrl ? proxyUrl.href : '';
}
const HttpRedirectCodes = [
    HttpCodes.MovedPermanently,
    HttpCodes.ResourceMoved,
    HttpCodes.SeeOther,
    HttpCodes.TemporaryRedirect,
    HttpCodes.PermanentRedirect
];
const HttpResponseRetryCodes = [
    HttpCodes.BadGateway,
    HttpCodes.ServiceUnavailable,
    HttpCodes.GatewayTimeout
];
const RetryableHttpVerbs = ['OPTIONS', 'GET', 'DELETE', 'HEAD'];
const ExponentialBackoffCeiling = 10;
const ExponentialBackoffTimeSlice = 5;
class HttpClientError extends Error {
    constructor(message, statusCode) {
        super(message);
        this.name = 'HttpClientError';
        this.statusCode = statusCode;
        Object.setPrototypeOf(this, HttpClientError.prototype);
    }
}
class HttpClientResponse {
    constructor(message) {
        this.message = message;
    }
    readBody() {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
                let output = Buffer.alloc(0);
                this.message.on('data', (chunk) => {
                    output = Buffer.concat([output, chunk]);
                });
                this.message.on('end', () => {
                    resolve(output.toString());
                });
            }));
        });
    }
    readBodyBuffer() {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
                const chunks = [];
                this.message.on('data', (chunk) => {
                    chunks.push(chunk);
                });
                this.message.on('end', () => {
                    resolve(Buffer.concat(chunks));
                });
            }));
        });
    }
}
function isHttps(requestUrl) {
    const parsedUrl = new URL(requestUrl);
    return parsedUrl.protocol === 'https:';
}
class HttpClient {
    constructor(userAgent, handlers, requestOptions) {
        this._ignoreSslError = false;
        this._allowRedirects = true;
        this._allowRedirectDowngrade = false;
        this._maxRedirects = 50;
        this._allowRetries = false;
        this._maxRetries = 1;
        this._keepAlive = false;
        this._disposed = false;
        this.userAgent = this._getUserAgentWithOrchestrationId(userAgent);
        this.handlers = handlers || [];
        this.requestOptions = requestOptions;
        if (requestOptions) {
            if (requestOptions.ignoreSslError != null) {
                this._ignoreSslError = requestOptions.ignoreSslError;
            }
            this._socketTimeout = requestOptions.socketTimeout;
            if (requestOptions.allowRedirects != null) {
                this._allowRedirects = requestOptions.allowRedirects;
            }
            if (requestOptions.allowRedirectDowngrade != null) {
                this._allowRedirectDowngrade = requestOptions.allowRedirectDowngrade;
            }
            if (requestOptions.maxRedirects != null) {
                this._maxRedirects = Math.max(requestOptions.maxRedirects, 0);
            }
            if (requestOptions.keepAlive != null) {
                this._keepAlive = requestOptions.keepAlive;
            }
            if (requestOptions.allowRetries != null) {
                this._allowRetries = requestOptions.allowRetries;
            }
            if (requestOptions.maxRetries != null) {
                this._maxRetries = requestOptions.maxRetries;
            }
        }
    }
    options(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('OPTIONS', requestUrl, null, additionalHeaders || {});
        });
    }
    get(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('GET', requestUrl, null, additionalHeaders || {});
        });
    }
    del(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('DELETE', requestUrl, null, additionalHeaders || {});
        });
    }
    post(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('POST', requestUrl, data, additionalHeaders || {});
        });
    }
    patch(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('PATCH', requestUrl, data, additionalHeaders || {});
        });
    }
    put(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('PUT', requestUrl, data, additionalHeaders || {});
        });
    }
    head(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('HEAD', requestUrl, null, additionalHeaders || {});
        });
    }
    sendStream(verb, requestUrl, stream, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request(verb, requestUrl, stream, additionalHeaders);
        });
    }
    /**
     * Gets a typed object from an endpoint
     * Be aware that not found returns a null.  Other errors (4xx, 5xx) reject the promise
     */
    getJson(requestUrl_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, additionalHeaders = {}) {
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            const res = yield this.get(requestUrl, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    postJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.post(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    putJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.put(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    patchJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.patch(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    /**
     * Makes a raw http request.
     * All other methods such as get, post, patch, and request ultimately call this.
     * Prefer get, del, post and patch
     */
    request(verb, requestUrl, data, headers) {
        return __awaiter(this, void 0, void 0, function* () {
            if (this._disposed) {
                throw new Error('Client has already been disposed.');
            }
            const parsedUrl = new URL(requestUrl);
            let info = this._prepareRequest(verb, parsedUrl, headers);
            // Only perform retries on reads since writes may not be idempotent.
            const maxTries = this._allowRetries && RetryableHttpVerbs.includes(verb)
                ? this._maxRetries + 1
                : 1;
            let numTries = 0;
            let response;
            do {
                response = yield this.requestRaw(info, data);
                // Check if it's an authentication challenge
                if (response &&
                    response.message &&
                    response.message.statusCode === HttpCodes.Unauthorized) {
                    let authenticationHandler;
                    for (const handler of this.handlers) {
                        if (handler.canHandleAuthentication(response)) {
                            authenticationHandler = handler;
                            break;
                        }
                    }
                    if (authenticationHandler) {
                        return authenticationHandler.handleAuthentication(this, info, data);
                    }
                    else {
                        // We have received an unauthorized response but have no handlers to handle it.
                        // Let the response return to the caller.
                        return response;
                    }
                }
                let redirectsRemaining = this._maxRedirects;
                while (response.message.statusCode &&
                    HttpRedirectCodes.includes(response.message.statusCode) &&
                    this._allowRedirects &&
                    redirectsRemaining > 0) {
                    const redirectUrl = response.message.headers['location'];
                    if (!redirectUrl) {
                        // if there's no location to redirect to, we won't
                        break;
                    }
                    const parsedRedirectUrl = new URL(redirectUrl);
                    if (parsedUrl.protocol === 'https:' &&
                        parsedUrl.protocol !== parsedRedirectUrl.protocol &&
                        !this._allowRedirectDowngrade) {
                        throw new Error('Redirect from HTTPS to HTTP protocol. This downgrade is not allowed for security reasons. If you want to allow this behavior, set the allowRedirectDowngrade option to true.');
                    }
                    // we need to finish reading the response before reassigning response
                    // which will leak the open socket.
                    yield response.readBody();
                    // strip authorization header if redirected to a different hostname
                    if (parsedRedirectUrl.hostname !== parsedUrl.hostname) {
                        for (const header in headers) {
                            // header names are case insensitive
                            if (header.toLowerCase() === 'authorization') {
                                delete headers[header];
                            }
                        }
                    }
                    // let's make the request with the new redirectUrl
                    info = this._prepareRequest(verb, parsedRedirectUrl, headers);
                    response = yield this.requestRaw(info, data);
                    redirectsRemaining--;
                }
                if (!response.message.statusCode ||
                    !HttpResponseRetryCodes.includes(response.message.statusCode)) {
                    // If not a retry code, return immediately instead of retrying
                    return response;
                }
                numTries += 1;
                if (numTries < maxTries) {
                    yield response.readBody();
                    yield this._performExponentialBackoff(numTries);
                }
            } while (numTries < maxTries);
            return response;
        });
    }
    /**
     * Needs to be called if keepAlive is set to true in request options.
     */
    dispose() {
        if (this._agent) {
            this._agent.destroy();
        }
        this._disposed = true;
    }
    /**
     * Raw request.
     * @param info
     * @param data
     */
    requestRaw(info, data) {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve, reject) => {
                function callbackForResult(err, res) {
                    if (err) {
                        reject(err);
                    }
                    else if (!res) {
                        // If `err` is not passed, then `res` must be passed.
                        reject(new Error('Unknown error'));
                    }
                    else {
                        resolve(res);
                    }
                }
                this.requestRawWithCallback(info, data, callbackForResult);
            });
        });
    }
    /**
     * Raw request with callback.
     * @param info
     * @param data
     * @param onResult
     */
    requestRawWithCallback(info, data, onResult) {
        if (typeof data === 'string') {
            if (!info.options.headers) {
                info.options.headers = {};
            }
            info.options.headers['Content-Length'] = Buffer.byteLength(data, 'utf8');
        }
        let callbackCalled = false;
        function handleResult(err, res) {
            if (!callbackCalled) {
                callbackCalled = true;
                onResult(err, res);
            }
        }
        const req = info.httpModule.request(info.options, (msg) => {
            const res = new HttpClientResponse(msg);
            handleResult(undefined, res);
        });
        let socket;
        req.on('socket', sock => {
            socket = sock;
        });
        // If we ever get disconnected, we want the socket to timeout eventually
        req.setTimeout(this._socketTimeout || 3 * 60000, () => {
            if (socket) {
                socket.end();
            }
            handleResult(new Error(`Request timeout: ${info.options.path}`));
        });
        req.on('error', function (err) {
            // err has statusCode property
            // res should have headers
            handleResult(err);
        });
        if (data && typeof data === 'string') {
            req.write(data, 'utf8');
        }
        if (data && typeof data !== 'string') {
            data.on('close', function () {
                req.end();
            });
            data.pipe(req);
        }
        else {
            req.end();
        }
    }
    /**
     * Gets an http agent. This function is useful when you need an http agent that handles
     * routing through a proxy server - depending upon the url and proxy environment variables.
     * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
     */
    getAgent(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        return this._getAgent(parsedUrl);
    }
    getAgentDispatcher(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        const proxyUrl = getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (!useProxy) {
            return;
        }
        return this._getProxyAgentDispatcher(parsedUrl, proxyUrl);
    }
    _prepareRequest(method, requestUrl, headers) {
        const info = {};
        info.parsedUrl = requestUrl;
        const usingSsl = info.parsedUrl.protocol === 'https:';
        info.httpModule = usingSsl ? external_https_namespaceObject : external_http_namespaceObject;
        const defaultPort = usingSsl ? 443 : 80;
        info.options = {};
        info.options.host = info.parsedUrl.hostname;
        info.options.port = info.parsedUrl.port
            ? parseInt(info.parsedUrl.port)
            : defaultPort;
        info.options.path =
            (info.parsedUrl.pathname || '') + (info.parsedUrl.search || '');
        info.options.method = method;
        info.options.headers = this._mergeHeaders(headers);
        if (this.userAgent != null) {
            info.options.headers['user-agent'] = this.userAgent;
        }
        info.options.agent = this._getAgent(info.parsedUrl);
        // gives handlers an opportunity to participate
        if (this.handlers) {
            for (const handler of this.handlers) {
                handler.prepareRequest(info.options);
            }
        }
        return info;
    }
    _mergeHeaders(headers) {
        if (this.requestOptions && this.requestOptions.headers) {
            return Object.assign({}, lowercaseKeys(this.requestOptions.headers), lowercaseKeys(headers || {}));
        }
        return lowercaseKeys(headers || {});
    }
    /**
     * Gets an existing header value or returns a default.
     * Handles converting number header values to strings since HTTP headers must be strings.
     * Note: This returns string | string[] since some headers can have multiple values.
     * For headers that must always be a single string (like Content-Type), use the
     * specialized _getExistingOrDefaultContentTypeHeader method instead.
     */
    _getExistingOrDefaultHeader(additionalHeaders, header, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
            const headerValue = lowercaseKeys(this.requestOptions.headers)[header];
            if (headerValue) {
                clientHeader =
                    typeof headerValue === 'number' ? headerValue.toString() : headerValue;
            }
        }
        const additionalValue = additionalHeaders[header];
        if (additionalValue !== undefined) {
            return typeof additionalValue === 'number'
                ? additionalValue.toString()
                : additionalValue;
        }
        if (clientHeader !== undefined) {
            return clientHeader;
        }
        return _default;
    }
    /**
     * Specialized version of _getExistingOrDefaultHeader for Content-Type header.
     * Always returns a single string (not an array) since Content-Type should be a single value.
     * Converts arrays to comma-separated strings and numbers to strings to ensure type safety.
     * This was split from _getExistingOrDefaultHeader to provide stricter typing for callers
     * that assign the result to places expecting a string (e.g., additionalHeaders[Headers.ContentType]).
     */
    _getExistingOrDefaultContentTypeHeader(additionalHeaders, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
            const headerValue = lowercaseKeys(this.requestOptions.headers)[Headers.ContentType];
            if (headerValue) {
                if (typeof headerValue === 'number') {
                    clientHeader = String(headerValue);
                }
                else if (Array.isArray(headerValue)) {
                    clientHeader = headerValue.join(', ');
                }
                else {
                    clientHeader = headerValue;
                }
            }
        }
        const additionalValue = additionalHeaders[Headers.ContentType];
        // Return the first non-undefined value, converting numbers or arrays to strings if necessary
        if (additionalValue !== undefined) {
            if (typeof additionalValue === 'number') {
                return String(additionalValue);
            }
            else if (Array.isArray(additionalValue)) {
                return additionalValue.join(', ');
            }
            else {
                return additionalValue;
            }
        }
        if (clientHeader !== undefined) {
            return clientHeader;
        }
        return _default;
    }
    _getAgent(parsedUrl) {
        let agent;
        const proxyUrl = getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (this._keepAlive && useProxy) {
            agent = this._proxyAgent;
        }
        if (!useProxy) {
            agent = this._agent;
        }
        // if agent is already assigned use that agent.
        if (agent) {
            return agent;
        }
        const usingSsl = parsedUrl.protocol === 'https:';
        let maxSockets = 100;
        if (this.requestOptions) {
            maxSockets = this.requestOptions.maxSockets || external_http_.globalAgent.maxSockets;
        }
        // This is `useProxy` again, but we need to check `proxyURl` directly for TypeScripts's flow analysis.
        if (proxyUrl && proxyUrl.hostname) {
            const agentOptions = {
                maxSockets,
                keepAlive: this._keepAlive,
                proxy: Object.assign(Object.assign({}, ((proxyUrl.username || proxyUrl.password) && {
                    proxyAuth: `${proxyUrl.username}:${proxyUrl.password}`
                })), { host: proxyUrl.hostname, port: proxyUrl.port })
            };
            let tunnelAgent;
            const overHttps = proxyUrl.protocol === 'https:';
            if (usingSsl) {
                tunnelAgent = overHttps ? tunnel.httpsOverHttps : tunnel.httpsOverHttp;
            }
            else {
                tunnelAgent = overHttps ? tunnel.httpOverHttps : tunnel.httpOverHttp;
            }
            agent = tunnelAgent(agentOptions);
            this._proxyAgent = agent;
        }
        // if tunneling agent isn't assigned create a new agent
        if (!agent) {
            const options = { keepAlive: this._keepAlive, maxSockets };
            agent = usingSsl ? new external_https_.Agent(options) : new external_http_.Agent(options);
            this._agent = agent;
        }
        if (usingSsl && this._ignoreSslError) {
            // we don't want to set NODE_TLS_REJECT_UNAUTHORIZED=0 since that will affect request for entire process
            // http.RequestOptions doesn't expose a way to modify RequestOptions.agent.options
            // we have to cast it to any and change it directly
            agent.options = Object.assign(agent.options || {}, {
                rejectUnauthorized: false
            });
        }
        return agent;
    }
    _getProxyAgentDispatcher(parsedUrl, proxyUrl) {
        let proxyAgent;
        if (this._keepAlive) {
            proxyAgent = this._proxyAgentDispatcher;
        }
        // if agent is already assigned use that agent.
        if (proxyAgent) {
            return proxyAgent;
        }
        const usingSsl = parsedUrl.protocol === 'https:';
        proxyAgent = new without_undici.ProxyAgent(Object.assign({ uri: proxyUrl.href, pipelining: !this._keepAlive ? 0 : 1 }, ((proxyUrl.username || proxyUrl.password) && {
            token: `Basic ${Buffer.from(`${proxyUrl.username}:${proxyUrl.password}`).toString('base64')}`
        })));
        this._proxyAgentDispatcher = proxyAgent;
        if (usingSsl && this._ignoreSslError) {
            // we don't want to set NODE_TLS_REJECT_UNAUTHORIZED=0 since that will affect request for entire process
            // http.RequestOptions doesn't expose a way to modify RequestOptions.agent.options
            // we have to cast it to any and change it directly
            proxyAgent.options = Object.assign(proxyAgent.options.requestTls || {}, {
                rejectUnauthorized: false
            });
        }
        return proxyAgent;
    }
    _getUserAgentWithOrchestrationId(userAgent) {
        const baseUserAgent = userAgent || 'actions/http-client';
        const orchId = process.env['ACTIONS_ORCHESTRATION_ID'];
        if (orchId) {
            // Sanitize the orchestration ID to ensure it contains only valid characters
            // Valid characters: 0-9, a-z, _, -, .
            const sanitizedId = orchId.replace(/[^a-z0-9_.-]/gi, '_');
            return `${baseUserAgent} actions_orchestration_id/${sanitizedId}`;
        }
        return baseUserAgent;
    }
    _performExponentialBackoff(retryNumber) {
        return __awaiter(this, void 0, void 0, function* () {
            retryNumber = Math.min(ExponentialBackoffCeiling, retryNumber);
            const ms = ExponentialBackoffTimeSlice * Math.pow(2, retryNumber);
            return new Promise(resolve => setTimeout(() => resolve(), ms));
        });
    }
    _processResponse(res, options) {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve, reject) => __awaiter(this, void 0, void 0, function* () {
                const statusCode = res.message.statusCode || 0;
                const response = {
                    statusCode,
                    result: null,
                    headers: {}
                };
                // not found leads to null obj returned
                if (statusCode === HttpCodes.NotFound) {
                    resolve(response);
                }
                // get the result from the body
                function dateTimeDeserializer(key, value) {
                    if (typeof value === 'string') {
                        const a = new Date(value);
                        if (!isNaN(a.valueOf())) {
                            return a;
                        }
                    }
                    return value;
                }
                let obj;
                let contents;
                try {
                    contents = yield res.readBody();
                    if (contents && contents.length > 0) {
                        if (options && options.deserializeDates) {
                            obj = JSON.parse(contents, dateTimeDeserializer);
                        }
                        else {
                            obj = JSON.parse(contents);
                        }
                        response.result = obj;
                    }
                    response.headers = res.message.headers;
                }
                catch (err) {
                    // Invalid resource (contents not json);  leaving result obj null
                }
                // note that 3xx redirects are handled by the http layer.
                if (statusCode > 299) {
                    let msg;
                    // if exception/error in body, attempt to get better error
                    if (obj && obj.message) {
                        msg = obj.message;
                    }
                    else if (contents && contents.length > 0) {
                        // it may be the case that the exception is in the body message as string
                        msg = contents;
                    }
                    else {
                        msg = `Failed request: (${statusCode})`;
                    }
                    const err = new HttpClientError(msg, statusCode);
                    err.result = response.result;
                    reject(err);
                }
                else {
                    resolve(response);
                }
            }));
        });
    }
}
const lowercaseKeys = (obj) => Object.keys(obj).reduce((c, k) => ((c[k.toLowerCase()] = obj[k]), c), {});
//# sourceMappingURL=index.js.map

/***/ }),

/***/ 1158:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BuJ: () => (/* binding */ getDotPath),
/* harmony export */   FsL: () => (/* binding */ pipe),
/* harmony export */   IeY: () => (/* binding */ custom),
/* harmony export */   Ikc: () => (/* binding */ object),
/* harmony export */   KCZ: () => (/* binding */ union),
/* harmony export */   KIO: () => (/* binding */ picklist),
/* harmony export */   L5J: () => (/* binding */ unknown),
/* harmony export */   NpB: () => (/* binding */ fallback),
/* harmony export */   YOg: () => (/* binding */ array),
/* harmony export */   YjP: () => (/* binding */ string),
/* harmony export */   aig: () => (/* binding */ number),
/* harmony export */   cl6: () => (/* binding */ nullish),
/* harmony export */   euz: () => (/* binding */ literal),
/* harmony export */   g1P: () => (/* binding */ record),
/* harmony export */   h_: () => (/* binding */ description),
/* harmony export */   is: () => (/* binding */ is),
/* harmony export */   lqM: () => (/* binding */ optional),
/* harmony export */   pdi: () => (/* binding */ transform),
/* harmony export */   qgA: () => (/* binding */ parse),
/* harmony export */   rej: () => (/* binding */ strictObject),
/* harmony export */   uRe: () => (/* binding */ uuid),
/* harmony export */   xLC: () => (/* binding */ safeParse),
/* harmony export */   yGV: () => (/* binding */ regex),
/* harmony export */   z6Y: () => (/* binding */ check),
/* harmony export */   zMY: () => (/* binding */ boolean)
/* harmony export */ });
/* unused harmony exports BASE64_REGEX, BIC_REGEX, CUID2_REGEX, DECIMAL_REGEX, DIGITS_REGEX, DOMAIN_REGEX, EMAIL_REGEX, EMOJI_REGEX, HEXADECIMAL_REGEX, HEX_COLOR_REGEX, IMEI_REGEX, IPV4_REGEX, IPV6_REGEX, IP_REGEX, ISO_DATE_REGEX, ISO_DATE_TIME_REGEX, ISO_DATE_TIME_SECOND_REGEX, ISO_TIMESTAMP_REGEX, ISO_TIME_REGEX, ISO_TIME_SECOND_REGEX, ISO_WEEK_REGEX, ISRC_REGEX, JWS_COMPACT_REGEX, KSUID_REGEX, MAC48_REGEX, MAC64_REGEX, MAC_REGEX, NANO_ID_REGEX, OCTAL_REGEX, RFC_EMAIL_REGEX, SLUG_REGEX, ULID_REGEX, UUID_REGEX, ValiError, _addIssue, _cloneDataset, _formatCase, _getByteCount, _getCodePointCount, _getGraphemeCount, _getLastMetadata, _getWordCount, _isLuhnAlgo, _isSameValueZero, _isValidObjectKey, _isValueMatch, _joinExpects, _standardSchema, _stringify, any, args, argsAsync, arrayAsync, assert, awaitAsync, base64, bic, bigint, blob, brand, bytes, cache, cacheAsync, checkAsync, checkItems, checkItemsAsync, codePoints, config, creditCard, cuid2, customAsync, date, decimal, deleteGlobalConfig, deleteGlobalMessage, deleteSchemaMessage, deleteSpecificMessage, digits, domain, email, emoji, empty, endsWith, entries, entriesFromList, entriesFromObjects, enum, enum_, everyItem, exactOptional, exactOptionalAsync, examples, excludes, fallbackAsync, file, filterItems, findItem, finite, flatten, flavor, forward, forwardAsync, function, function_, getDefault, getDefaults, getDefaultsAsync, getDescription, getExamples, getFallback, getFallbacks, getFallbacksAsync, getGlobalConfig, getGlobalMessage, getMetadata, getSchemaMessage, getSpecificMessage, getTitle, graphemes, gtValue, guard, hash, hexColor, hexadecimal, imei, includes, instance, integer, intersect, intersectAsync, ip, ipv4, ipv6, isOfKind, isOfType, isValiError, isbn, isoDate, isoDateTime, isoDateTimeSecond, isoTime, isoTimeSecond, isoTimestamp, isoWeek, isrc, jwsCompact, keyof, ksuid, lazy, lazyAsync, length, looseObject, looseObjectAsync, looseTuple, looseTupleAsync, ltValue, mac, mac48, mac64, map, mapAsync, mapItems, maxBytes, maxCodePoints, maxEntries, maxGraphemes, maxLength, maxSize, maxValue, maxWords, message, metadata, mimeType, minBytes, minCodePoints, minEntries, minGraphemes, minLength, minSize, minValue, minWords, multipleOf, nan, nanoid, never, nonEmpty, nonNullable, nonNullableAsync, nonNullish, nonNullishAsync, nonOptional, nonOptionalAsync, nonTrimmed, normalize, notBytes, notCodePoints, notEntries, notGraphemes, notLength, notSize, notValue, notValues, notWords, null, null_, nullable, nullableAsync, nullishAsync, objectAsync, objectWithRest, objectWithRestAsync, octal, omit, optionalAsync, parseAsync, parseBoolean, parseJson, parser, parserAsync, partial, partialAsync, partialCheck, partialCheckAsync, pick, pipeAsync, promise, rawCheck, rawCheckAsync, rawTransform, rawTransformAsync, readonly, recordAsync, reduceItems, required, requiredAsync, returns, returnsAsync, rfcEmail, safeInteger, safeParseAsync, safeParser, safeParserAsync, set, setAsync, setGlobalConfig, setGlobalMessage, setSchemaMessage, setSpecificMessage, size, slug, someItem, sortItems, startsWith, strictObjectAsync, strictTuple, strictTupleAsync, stringifyJson, summarize, symbol, title, toBigint, toBoolean, toCamelCase, toDate, toKebabCase, toLowerCase, toMaxValue, toMinValue, toNumber, toPascalCase, toSnakeCase, toString, toUpperCase, transformAsync, trim, trimEnd, trimStart, trimmed, tuple, tupleAsync, tupleWithRest, tupleWithRestAsync, ulid, undefined, undefined_, undefinedable, undefinedableAsync, unionAsync, unwrap, url, value, values, variant, variantAsync, void, void_, words */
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
/******/ 		__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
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
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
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
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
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
