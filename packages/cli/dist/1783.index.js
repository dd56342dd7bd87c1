exports.id = 1783;
exports.ids = [1783,696];
exports.modules = {

/***/ 4240:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gate: function() { return /* binding */ gate; }
/* harmony export */ });
/* harmony import */ var _packages_core_src_gate_inputs_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9030);
/* harmony import */ var _packages_core_src_gate_define_gate_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6472);
/* harmony import */ var _check_patterns_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4770);


const gate=(0,_packages_core_src_gate_define_gate_es__WEBPACK_IMPORTED_MODULE_0__/* .defineGate */ .p)({
name:"forbidden-patterns",
summary:"Fails a change that adds text or a path that the config bans.",
example:"gates forbidden-patterns --base origin/main",
reads:["server","change","branch","offline"],
inputs:{
scope:(0,_packages_core_src_gate_inputs_es__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)({about:"Whether to look at what the change adds, or at every tracked file.",of:["change","all"],default:"change"})},
run:({inputs:a,subject:b})=>(0,_check_patterns_es__WEBPACK_IMPORTED_MODULE_2__.checkPatterns)(b,a.scope)});

/***/ }),

/***/ 1485:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__webpack_require__(1292))[key]});

/***/ }),

/***/ 9764:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__webpack_require__(6779))[key]});

/***/ }),

/***/ 3297:
/***/ (function(__unused_webpack_module, exports) {

"use strict";
var __webpack_unused_export__;

__webpack_unused_export__=true;
exports.Io=__webpack_unused_export__=void 0;
var peq=new Uint32Array(65536);
var myers_32=function(a,b){
var c=a.length;
var d=b.length;
var e=1<<c-1;
var f=-1;
var g=0;
var h=c;
var i=c;
while(i--){peq[a.charCodeAt(i)]|=1<<i}
for(i=0;i<d;i++){var j=peq[b.charCodeAt(i)];var k=j|g;j|=(j&f)+f^f;g|=~(j|f);f&=j;if(g&e){h++}if(f&e){h--}g=g<<1|1;f=f<<1|~(k|g);g&=k}
i=c;
while(i--){peq[a.charCodeAt(i)]=0}
return h};
var myers_x=function(a,b){
var c=b.length;
var d=a.length;
var e=[];
var f=[];
var g=Math.ceil(c/32);
var h=Math.ceil(d/32);
for(var i=0;i<g;i++){f[i]=-1;e[i]=0}
var j=0;
for(;j<h-1;j++){
var k=0;
var l=-1;
var m=j*32;
var n=Math.min(32,d)+m;
for(var o=m;o<n;o++){peq[a.charCodeAt(o)]|=1<<o}
for(var i=0;i<c;i++){
var p=peq[b.charCodeAt(i)];
var pb=f[i/32|0]>>>i&1;
var mb=e[i/32|0]>>>i&1;
var q=p|k;
var xh=((p|mb)&l)+l^l|p|mb;
var r=k|~(xh|l);
var s=l&xh;
if(r>>>31^pb){f[i/32|0]^=1<<i}
if(s>>>31^mb){e[i/32|0]^=1<<i}
r=r<<1|pb;
s=s<<1|mb;
l=s|~(q|r);
k=r&q}
for(var o=m;o<n;o++){peq[a.charCodeAt(o)]=0}}
var t=0;
var u=-1;
var v=j*32;
var w=Math.min(32,d-v)+v;
for(var o=v;o<w;o++){peq[a.charCodeAt(o)]|=1<<o}
var x=d;
for(var i=0;i<c;i++){
var p=peq[b.charCodeAt(i)];
var pb=f[i/32|0]>>>i&1;
var mb=e[i/32|0]>>>i&1;
var q=p|t;
var xh=((p|mb)&u)+u^u|p|mb;
var r=t|~(xh|u);
var s=u&xh;
x+=r>>>d-1&1;
x-=s>>>d-1&1;
if(r>>>31^pb){f[i/32|0]^=1<<i}
if(s>>>31^mb){e[i/32|0]^=1<<i}
r=r<<1|pb;
s=s<<1|mb;
u=s|~(q|r);
t=r&q}
for(var o=v;o<w;o++){peq[a.charCodeAt(o)]=0}
return x};
var distance=function(a,b){
if(a.length<b.length){var c=b;b=a;a=c}
if(b.length===0){return a.length}
if(a.length<=32){return myers_32(a,b)}
return myers_x(a,b)};
exports.Io=distance;
var closest=function(a,b){var c=Infinity;var d=0;for(var e=0;e<b.length;e++){var f=distance(a,b[e]);if(f<c){c=f;d=e}}return b[d]};
__webpack_unused_export__=closest;

/***/ }),

/***/ 6685:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: function() { return /* binding */ likelyMeant; },
/* harmony export */   p: function() { return /* binding */ nearest; }
/* harmony export */ });
/* harmony import */ var _libraries_fastest_levenshtein_1_0_16_mod_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3297);

function nearest(b,c){
let d;
for(const e of c){const c=(0,_libraries_fastest_levenshtein_1_0_16_mod_es__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(b.toLowerCase(),e.toLowerCase());if(!d||c<d.edits)d={candidate:e,edits:c}}
return d?.candidate}
function likelyMeant(b,c){
const d=nearest(b,c);
if(d===undefined)return undefined;
const e=(0,_libraries_fastest_levenshtein_1_0_16_mod_es__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(b.toLowerCase(),d.toLowerCase());
return e<=Math.max(2,Math.floor(b.length/4))?d:undefined}

/***/ }),

/***/ 6472:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: function() { return /* binding */ defineGate; }
/* harmony export */ });
function defineGate(a){return a}

/***/ }),

/***/ 721:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ae: function() { return /* binding */ anyText; },
/* harmony export */   Ke: function() { return /* binding */ matcherOf; },
/* harmony export */   Y2: function() { return /* binding */ anyTextInSegment; }
/* harmony export */ });
/* harmony import */ var _lazy_re2js_js_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9764);
/* harmony import */ var _lazy_re2js_js_es__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(_lazy_re2js_js_es__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4272);


const anyText={wildcard:"[^\\n]*"};
const anyTextInSegment={wildcard:"[^/]*"};
const mostNativeWildcards=2;
const longestNativeText=500;
function matcherOf(c){
const textOf=a=>a.map(a=>"literal"in a?a.literal:"").join("");
const d=c.findIndex(a=>!("literal"in a));
if(d<0){const a=textOf(c);return{matches:b=>b===a,literal:a,prefix:a,suffix:a}}
const source=()=>`^${c.map(sourceOf).join("")}$`;
const e=textOf(c.slice(0,d));
const f=textOf(c.slice(c.findLastIndex(a=>!("literal"in a))+1));
const g=c.filter(a=>!("literal"in a));
if(g.every(a=>"wildcard"in a)){
const d=g.length<=mostNativeWildcards&&textOf(c).length<=longestNativeText;
const[h,i]=[(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(()=>new RegExp(source(),"u")),(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(()=>_lazy_re2js_js_es__WEBPACK_IMPORTED_MODULE_1__.RE2JS.compile(source()))];
const[j,...k]=g;
const l=k.length>0?undefined:j===anyText?"\n":j===anyTextInSegment?"/":undefined;
const fitsBetween=(a,b)=>a.length>=e.length+f.length&&!a.slice(e.length,a.length-f.length).includes(b);
const matches=a=>a.startsWith(e)&&a.endsWith(f)&&(l?fitsBetween(a,l):(d&&a.length<=longestNativeText?h():i()).test(a));
return{matches,prefix:e,suffix:f}}
try{const b=_lazy_re2js_js_es__WEBPACK_IMPORTED_MODULE_1__.RE2JS.compile(source());return{matches:a=>b.test(a),prefix:e,suffix:f}}catch(a){if(!(a instanceof Error))throw a;return{invalid:a.message.replace("error parsing regexp: ","").replace(/: `.*/s,"")}}}
function sourceOf(a){if("literal"in a)return a.literal.replace(/[\\^$.*+?()[\]{}|]/g,"\\$&");return"wildcard"in a?a.wildcard:a.regexp}

/***/ }),

/***/ 1947:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iu: function() { return /* binding */ fixedStartOf; },
/* harmony export */   LO: function() { return /* binding */ selectPaths; },
/* harmony export */   x7: function() { return /* binding */ compilePathGlob; }
/* harmony export */ });
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4570);
/* harmony import */ var _regexp_glob_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6341);


const special=/[*?[{\\]/;
function compilePathGlob(a,{namesAtAnyDepth:c=false}={}){
const d=a.trim();
const e=d.replace(/^\.?\/|^\.$/,"");
if(e==="")return()=>true;
const f=e.endsWith("/");
const isNamed=a=>f?a.startsWith(e):`${a}/`.startsWith(`${e}/`);
const g=c&&e===d&&!e.slice(0,-1).includes("/");
if(!g&&!special.test(e))return isNamed;
const body=(g?`**/${e}`:e).replace(/(?<=^|[/{,])\*\*\//g,"{**/,}");
const h=(0,_regexp_glob_es__WEBPACK_IMPORTED_MODULE_0__/* .compileRegexpGlob */ .x)(body+(f?"**":"{/**,}"),{inSegments:true,refusesUnclosedBrace:true});
return"invalid"in h?h:a=>isNamed(a)||h.matches(a.replaceAll("\n"," "))}
function selectPaths(b){
const c=b.map(b=>{
const c=b.trim();
const d=compilePathGlob(c.replace(/^!/,""));
if("invalid"in d)throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`"${c}" in paths is not a valid glob: ${d.invalid}.`);
return{matches:d,selects:!c.startsWith("!")}});
const d=c.every(({selects:a})=>!a);
return a=>c.findLast(({matches:b})=>b(a))?.selects??d}
function fixedStartOf(a){const b=a.split("/");const c=b.findIndex(a=>special.test(a));return b.slice(0,c<0?undefined:c).join("/")}

/***/ }),

/***/ 6341:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: function() { return /* binding */ compileRegexpGlob; }
/* harmony export */ });
/* harmony import */ var _matcher_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(721);

const token=/\*\*?|\[(?:\\[^]|[^\\\]])*\]?|\\[^]?|[^]/gu;
const filterToken=new RegExp(`(?<=^|/)\\*\\*/|${token.source}`,"gu");
function compileRegexpGlob(a,c){
const d=[];
const e=[];
for(const b of a.match(c.asFilter?filterToken:token)??[]){
if(b==="{"){e.push(d.push({regexp:"("})-1)}else if(e.length>0&&(b===","||b==="}")){if(b==="}")e.pop();d.push({regexp:b===","?"|":")"})}else{const a=pieceOf(b,c);if("invalid"in a)return a;d.push(a)}}
if(e.length===0)return (0,_matcher_es__WEBPACK_IMPORTED_MODULE_0__/* .matcherOf */ .Ke)(d);
if(c.refusesUnclosedBrace)return{invalid:"a { is not closed"};
for(const a of e)d[a]={regexp:""};
return (0,_matcher_es__WEBPACK_IMPORTED_MODULE_0__/* .matcherOf */ .Ke)([{regexp:""},...d,{regexp:""}])}
function pieceOf(b,{inSegments:c,asFilter:d,borders:e="/"}){
if(b.startsWith("*"))return c&&b==="*"?{wildcard:`[^${e}]*`}:_matcher_es__WEBPACK_IMPORTED_MODULE_0__/* .anyText */ .Ae;
if(d&&(b==="?"||b==="+"))return{regexp:b};
if(b==="?")return{wildcard:c?`[^${e}]`:"[^\\n]"};
if(b.startsWith("[")){return/^\[(?:\\[^]|[^\\\]])*\]$/.test(b)?{regexp:b.replace(/^\[!/,"[^")}:{invalid:"a [ is not closed"}}
if(b==="\\")return{invalid:"it ends in a backslash"};
if(!b.startsWith("\\"))return{literal:b};
return/[ -/:-@[-`{-~]/.test(b.slice(1))?{literal:b.slice(1)}:{regexp:b}}

/***/ }),

/***/ 6221:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: function() { return /* binding */ changedFiles; },
/* harmony export */   h: function() { return /* binding */ compareFiles; }
/* harmony export */ });
function compareFiles(a,b){
const c=new Map;
for(const[b,d]of keyed(a))c.set(b,{path:d.path,before:d});
for(const[a,d]of keyed(b))c.set(a,{...c.get(a),path:d.path,after:d});
return[...c.values()].filter(a=>a.before?.id===undefined||a.before.id!==a.after?.id)}
async function changedFiles(a,b){const[c=[],d=[]]=await Promise.all([a.list(""),b.list("")]);return compareFiles(c,d)}
function keyed(a){const b=new Map;for(const c of a){let a=c.path;while(b.has(a))a+="\0";b.set(a,c)}return b}

/***/ }),

/***/ 4209:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: function() { return /* binding */ encodingOf; },
/* harmony export */   g: function() { return /* binding */ decodeText; }
/* harmony export */ });
function encodingOf(a){
const[b,c,d,e]=a;
if(b===255&&c===254||b&&c===0&&d&&e===0)return"utf-16le";
if(b===254&&c===255||b===0&&c&&d===0&&e)return"utf-16be";
return"utf-8"}
function decodeText(a){return new TextDecoder(encodingOf(a)).decode(a)}

/***/ }),

/***/ 8234:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: function() { return /* binding */ pasteDamageIn; }
/* harmony export */ });
const falseBlank=String.raw`[\u00a0\u2000-\u200b\u202f\u205f\u2060\u3000]`;
const key=String.raw`(?:[\w.-]+|"[^"]*"|'[^']*')`;
const falseBlankInSyntax=new RegExp(String.raw`^[ -]*(?:${key}:|${key}(?=${falseBlank}+:))?(${falseBlank})`);
const fullWidthColon=/^[ -]*[\w.-]+\uff1a/;
function pasteDamageIn(a,b){
const c=a.split(/\r\n?|\n/);
const isContent=a=>!/^ *(#|$)/.test(a);
const d=c.slice(0,b-1).findLastIndex(isContent);
const depthAt=a=>(c[a]??"").search(/[^ ]|$/);
const e=d>=0&&depthAt(d)<=depthAt(b-1)?[d,b-1]:[b-1];
const f=[c.findIndex(isContent),...e].find(a=>c[a]?.startsWith("```"));
if(f!==undefined){return{line:f+1,reason:"this line is a code fence from Markdown",fix:"remove the lines of backticks"}}
for(const a of e){
const[b="",d]=[c[a],falseBlankInSyntax.exec(c[a]??"")?.[1]];
if(d){
const b=`U+${d.charCodeAt(0).toString(16).toUpperCase().padStart(4,"0")}`;
const c=`this line has a character (${b}) that looks like a space or is invisible, and YAML reads it as text`;
return{line:a+1,reason:c,fix:"delete it, and type a plain space where one is needed"}}
if(fullWidthColon.test(b)){
const b="the colon after this key is a full-width one (U+FF1A), and YAML reads it as text";
return{line:a+1,reason:b,fix:"type a plain colon and a space in its place"}}}
return undefined}

/***/ })

};
;