#!/usr/bin/env node
/******/ (function() { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 1288:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

module.exports = __nccwpck_require__(9103);

/***/ }),

/***/ 289:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__nccwpck_require__(8161))[key]});

/***/ }),

/***/ 9549:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__nccwpck_require__(8877))[key]});

/***/ }),

/***/ 9103:
/***/ (function(__unused_webpack_module, __unused_webpack___webpack_exports__, __nccwpck_require__) {

"use strict";

;// CONCATENATED MODULE: external "node:module"
var external_node_module_namespaceObject = require("node:module");
// EXTERNAL MODULE: ./lazy/os.es
var os = __nccwpck_require__(289);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
;// CONCATENATED MODULE: ./packages/cli/src/code-cache/folder.es


function cacheFolder(a){
const b=a.GITHUB_ACTIONS||a.GITEA_ACTIONS||a.FORGEJO_ACTIONS;
if(b||a.NODE_DISABLE_COMPILE_CACHE)return undefined;
const d=absolute(a.XDG_CACHE_HOME)??absolute(a.LOCALAPPDATA)??absolute(cachesInHome(a));
return d&&(0,external_node_path_.join)(d,"molecule-gates",`node-${process.version}-${process.arch}`)}
function cachesInHome(b){try{return (0,external_node_path_.join)(b.HOME??(0,os.homedir)(),".cache")}catch{return undefined}}
function absolute(a){return a&&(0,external_node_path_.isAbsolute)(a)?a:undefined}
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __nccwpck_require__(714);
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __nccwpck_require__(4272);
;// CONCATENATED MODULE: ./packages/cli/src/code-cache/load-cached.es




const muchMore=1.5;
const longRun=1e4;
function loadCached(f,g){
const h=f.require.bind(f);
const i=[];
process.once("exit",()=>i.forEach(a=>a()));
const compile=c=>{
const e=`${(0,external_node_path_.basename)(c)}.v8`;
const f=(0,external_node_fs_.readFileSync)(c);
const h=g.read(e,f);
const j=`(function(exports,require,module,__filename,__dirname){${f.toString()}
})`;
const k=new external_node_vm_.Script(j,{filename:c,cachedData:h?.code});
const l=k.cachedDataRejected?undefined:h;
i.push(()=>{
const a=process.cpuUsage().user/1e3;
if(a>longRun||l&&a<l.cpuTime*muchMore)return;
g.write(e,f,()=>({code:k.createCachedData(),cpuTime:l?a:0}))});
return k.runInThisContext()};
const j=(0,once/* oncePerKey */.G5)(a=>{const[b,d]=[(0,external_node_path_.join)(f.path,a),{exports:{}}];compile(b).call(d.exports,d.exports,cachedRequire,d,b,f.path);return d.exports});
const cachedRequire=a=>a.startsWith("./")?j(a):h(a);
f.require=cachedRequire}
;// CONCATENATED MODULE: ./packages/cli/src/code-cache/store.es


const headerBytes=4;
class CodeStore{
folder;
constructor(a){this.folder=a}
read(a,c){try{const d=(0,external_node_fs_.openSync)((0,external_node_path_.join)(this.folder,a),"r");try{return readCompiled(d,c)}finally{(0,external_node_fs_.closeSync)(d)}}catch{return undefined}}
write(b,d,f){
const g=(0,external_node_path_.join)(this.folder,`${b}.${process.pid}`);
try{
if(!isOurs(nearestExisting(this.folder)))return;
(0,external_node_fs_.mkdirSync)(this.folder,{recursive:true,mode:448});
(0,external_node_fs_.accessSync)(this.folder,external_node_fs_.constants.W_OK);
const{code:j,cpuTime:l}=f();
const n=Buffer.alloc(headerBytes);
n.writeFloatLE(l);
try{(0,external_node_fs_.writeFileSync)(g,Buffer.concat([n,d,j,j]),{flag:"wx",mode:384});(0,external_node_fs_.renameSync)(g,(0,external_node_path_.join)(this.folder,b))}finally{(0,external_node_fs_.rmSync)(g,{force:true})}}catch{}}}
function readCompiled(a,b){
const c=(0,external_node_fs_.fstatSync)(a);
const codeBytes=(c.size-headerBytes-b.length)/2;
if(!isOurs(c)||othersMayWrite(c)||codeBytes<=0||!Number.isInteger(codeBytes))return undefined;
const[e,f]=[Buffer.alloc(headerBytes),Buffer.allocUnsafeSlow(codeBytes)];
const h=(0,external_node_fs_.readSync)(a,e)===headerBytes&&goesOnWith(a,b)&&(0,external_node_fs_.readSync)(a,f)===codeBytes&&goesOnWith(a,f);
return h?{code:f,cpuTime:e.readFloatLE()}:undefined}
const piece=Buffer.allocUnsafeSlow(64*1024);
function goesOnWith(a,b){
for(let c=0;c<b.length;c+=piece.length){const d=Math.min(c+piece.length,b.length);const e=(0,external_node_fs_.readSync)(a,piece,0,d-c,null);if(piece.compare(b,c,d,0,e)!==0)return false}
return true}
function nearestExisting(a){return (0,external_node_fs_.statSync)(a,{throwIfNoEntry:(0,external_node_path_.dirname)(a)===a})??nearestExisting((0,external_node_path_.dirname)(a))}
function isOurs({uid:a}){return!process.geteuid||a===process.geteuid()}
function othersMayWrite({mode:a}){return process.platform!=="win32"&&(a&18)!==0}
// EXTERNAL MODULE: ./lazy/v8.es
var v8 = __nccwpck_require__(9549);
;// CONCATENATED MODULE: ./packages/cli/src/quick/tune-v8.es

const forShortRun=["--interrupt-budget=1000000","--no-regexp-tier-up","--no-incremental-marking"];
function tuneForShortRun(){if(process.versions.v8.startsWith("11.3."))for(const b of forShortRun)(0,v8.setFlagsFromString)(b)}
;// CONCATENATED MODULE: ./packages/cli/src/main.es






const quickStarts=new Map([
["audit",()=>Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 3256, 23))],["lint-pre-flip",()=>Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 8236, 23))],
["lint-required-context-exists-in-bp",()=>Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 5196, 23))],
["lint-required-no-paths",()=>Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 7679, 23))]]);
async function main(f){
if(f[0]==="audit")tuneForShortRun();
const g=cacheFolder(process.env);
const h=(0,external_node_module_namespaceObject.createRequire)(__filename).main;
if(g&&h?.filename===__filename)loadCached(h,new CodeStore(g));
const i=await quickStarts.get(f[0]??"")?.();
if(i?.start(f.slice(1)))return;
const{startCli:j}=await __nccwpck_require__.e(/* import() */ 6453).then(__nccwpck_require__.bind(__nccwpck_require__, 6453));
await j(f)}
void main(process.argv.slice(2));

/***/ }),

/***/ 4272:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G5: function() { return /* binding */ oncePerKey; },
/* harmony export */   Kq: function() { return /* binding */ oncePerText; },
/* harmony export */   Oo: function() { return /* binding */ once; },
/* harmony export */   WY: function() { return /* binding */ readOnce; },
/* harmony export */   cz: function() { return /* binding */ oncePerValue; },
/* harmony export */   gV: function() { return /* binding */ oncePerObject; }
/* harmony export */ });
function once(a){let b;return()=>(b??={value:a()}).value}
function oncePerKey(a){const b=new Map;return c=>{const d=b.get(c);if(d!==undefined||b.has(c))return d;const e=a(c);b.set(c,e);return e}}
function oncePerObject(a){
const b=new WeakMap;
return(c,...d)=>{const e=b.get(c);if(e!==undefined||b.has(c))return e;const f=a(c,...d);b.set(c,f);return f}}
function oncePerText(a,b=5e4){
const c=new Map;
return d=>{const e=c.get(d);if(e!==undefined)return e;if(c.size>=b)c.clear();const f=a(d);c.set(d,f);return f}}
function oncePerValue(a){const b=oncePerText(b=>a(JSON.parse(b)));return a=>b(JSON.stringify(a))}
function readOnce(a){let b;return Object.assign(once(async()=>b=await a()),{known:()=>b})}

/***/ }),

/***/ 226:
/***/ (function(module) {

"use strict";
module.exports = require("./actions-github.js");

/***/ }),

/***/ 3256:
/***/ (function(module) {

"use strict";
module.exports = require("./audit.js");

/***/ }),

/***/ 1292:
/***/ (function(module) {

"use strict";
module.exports = require("./diff.js");

/***/ }),

/***/ 8236:
/***/ (function(module) {

"use strict";
module.exports = require("./lint-pre-flip.js");

/***/ }),

/***/ 5196:
/***/ (function(module) {

"use strict";
module.exports = require("./lint-required-context-exists-in-bp.js");

/***/ }),

/***/ 7679:
/***/ (function(module) {

"use strict";
module.exports = require("./lint-required-no-paths.js");

/***/ }),

/***/ 874:
/***/ (function(module) {

"use strict";
module.exports = require("./markdown-it.js");

/***/ }),

/***/ 2660:
/***/ (function(module) {

"use strict";
module.exports = require("./mdast.js");

/***/ }),

/***/ 5134:
/***/ (function(module) {

"use strict";
module.exports = require("./picocolors.js");

/***/ }),

/***/ 6779:
/***/ (function(module) {

"use strict";
module.exports = require("./re2js.js");

/***/ }),

/***/ 9314:
/***/ (function(module) {

"use strict";
module.exports = require("./unbash.js");

/***/ }),

/***/ 3804:
/***/ (function(module) {

"use strict";
module.exports = require("./yaml.js");

/***/ }),

/***/ 9896:
/***/ (function(module) {

"use strict";
module.exports = require("fs");

/***/ }),

/***/ 3339:
/***/ (function(module) {

"use strict";
module.exports = require("module");

/***/ }),

/***/ 4573:
/***/ (function(module) {

"use strict";
module.exports = require("node:buffer");

/***/ }),

/***/ 1421:
/***/ (function(module) {

"use strict";
module.exports = require("node:child_process");

/***/ }),

/***/ 7598:
/***/ (function(module) {

"use strict";
module.exports = require("node:crypto");

/***/ }),

/***/ 8474:
/***/ (function(module) {

"use strict";
module.exports = require("node:events");

/***/ }),

/***/ 3024:
/***/ (function(module) {

"use strict";
module.exports = require("node:fs");

/***/ }),

/***/ 1455:
/***/ (function(module) {

"use strict";
module.exports = require("node:fs/promises");

/***/ }),

/***/ 7067:
/***/ (function(module) {

"use strict";
module.exports = require("node:http");

/***/ }),

/***/ 4708:
/***/ (function(module) {

"use strict";
module.exports = require("node:https");

/***/ }),

/***/ 7030:
/***/ (function(module) {

"use strict";
module.exports = require("node:net");

/***/ }),

/***/ 8161:
/***/ (function(module) {

"use strict";
module.exports = require("node:os");

/***/ }),

/***/ 6760:
/***/ (function(module) {

"use strict";
module.exports = require("node:path");

/***/ }),

/***/ 1708:
/***/ (function(module) {

"use strict";
module.exports = require("node:process");

/***/ }),

/***/ 1792:
/***/ (function(module) {

"use strict";
module.exports = require("node:querystring");

/***/ }),

/***/ 481:
/***/ (function(module) {

"use strict";
module.exports = require("node:readline");

/***/ }),

/***/ 7075:
/***/ (function(module) {

"use strict";
module.exports = require("node:stream");

/***/ }),

/***/ 6193:
/***/ (function(module) {

"use strict";
module.exports = require("node:string_decoder");

/***/ }),

/***/ 8500:
/***/ (function(module) {

"use strict";
module.exports = require("node:timers/promises");

/***/ }),

/***/ 1692:
/***/ (function(module) {

"use strict";
module.exports = require("node:tls");

/***/ }),

/***/ 7975:
/***/ (function(module) {

"use strict";
module.exports = require("node:util");

/***/ }),

/***/ 8877:
/***/ (function(module) {

"use strict";
module.exports = require("node:v8");

/***/ }),

/***/ 714:
/***/ (function(module) {

"use strict";
module.exports = require("node:vm");

/***/ }),

/***/ 8522:
/***/ (function(module) {

"use strict";
module.exports = require("node:zlib");

/***/ }),

/***/ 6928:
/***/ (function(module) {

"use strict";
module.exports = require("path");

/***/ }),

/***/ 7016:
/***/ (function(module) {

"use strict";
module.exports = require("url");

/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/compat get default export */
/******/ 	!function() {
/******/ 		// getDefaultExport function for compatibility with non-harmony modules
/******/ 		__nccwpck_require__.n = function(module) {
/******/ 			var getter = module && module.__esModule ?
/******/ 				function() { return module['default']; } :
/******/ 				function() { return module; };
/******/ 			__nccwpck_require__.d(getter, { a: getter });
/******/ 			return getter;
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	!function() {
/******/ 		var getProto = Object.getPrototypeOf ? function(obj) { return Object.getPrototypeOf(obj); } : function(obj) { return obj.__proto__; };
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach(function(key) { def[key] = function() { return value[key]; }; });
/******/ 			}
/******/ 			def['default'] = function() { return value; };
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	!function() {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = function(exports, definition) {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	!function() {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = function(chunkId) {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce(function(promises, key) {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	!function() {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = function(chunkId) {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.js";
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	!function() {
/******/ 		__nccwpck_require__.o = function(obj, prop) { return Object.prototype.hasOwnProperty.call(obj, prop); }
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	!function() {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = function(exports) {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	!function() {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			8792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = function(chunk) {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = function(chunkId, promises) {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	}();
/******/ 	
/************************************************************************/
/******/ 	
/******/ 	// startup
/******/ 	// Load entry module and return exports
/******/ 	// This entry module used 'module' so it can't be inlined
/******/ 	var __webpack_exports__ = __nccwpck_require__(1288);
/******/ 	module.exports = __webpack_exports__;
/******/ 	
/******/ })()
;