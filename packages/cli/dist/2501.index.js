exports.id = 2501;
exports.ids = [2501];
exports.modules = {

/***/ 2501:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: function() { return /* binding */ gate; }
});

// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/gate/define-gate.es
var define_gate = __webpack_require__(6472);
// EXTERNAL MODULE: ./packages/core/src/gate/inputs.es
var inputs = __webpack_require__(9030);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/trees.es
var trees = __webpack_require__(578);
// EXTERNAL MODULE: ./packages/core/src/read/sources/git.es
var git = __webpack_require__(955);
;// CONCATENATED MODULE: ./actions/changed-paths/src/changed-names.es


async function changedNames(a){
const{base:c,head:d}=await a.revisions.change();
const{dir:e}=a.settings;
const f=["diff-tree","-r","-z","--name-only","--no-renames","--ignore-submodules=none",c.commit,d.commit];
const g=e===undefined?undefined:await (0,git/* askGit */.gG)(e,f);
if(g!==undefined)return g.split("\0").filter(Boolean);
return(await differences(await a.requireRepo(),[c.commit,d.commit],"")).sort()}
async function differences(b,c,d){
const e=await Promise.all(c.map(async c=>c===undefined?[]:(0,trees/* listTree */.n)(b,c,false)));
const f=e.map(a=>new Map(a.map(a=>[a.path,a])));
const g=new Set(e.flat().map(({path:a})=>a));
const h=[...g].map(async a=>{
const c=f.map(b=>b.get(a));
const[e,g]=c;
if(e?.sha===g?.sha&&e?.mode===g?.mode)return[];
const h=c.map(a=>a?.type==="tree"?a.sha:undefined);
const i=c.some(a=>a&&a.type!=="tree")?[d+a]:[];
return h.some(Boolean)?[...i,...await differences(b,h,`${d}${a}/`)]:i});
return(await Promise.all(h)).flat()}
// EXTERNAL MODULE: ./packages/core/src/model/workflows/filters.es
var filters = __webpack_require__(3611);
;// CONCATENATED MODULE: ./actions/changed-paths/src/first-match.es


function firstMatch(d,e,f){
const g=d.filter(({values:a})=>a.length>0).map(d=>{
const g=(0,filters/* compileFilter */.gB)(d,f);
if("invalid"in g){throw new errors/* UsageError */.eb(`The pattern "${g.pattern}" under "${d.key}" does not compile: ${g.invalid}. Correct it.`)}
return e.find(a=>(0,filters/* letsThrough */.AT)(d,[a],f))});
return g.includes(undefined)?undefined:g[0]}
;// CONCATENATED MODULE: ./actions/changed-paths/src/gate.es




const gate=(0,define_gate/* defineGate */.p)({
name:"changed-paths",
summary:"Tells a job whether a pull request changes certain paths, so that a required job can skip its steps.",
example:"gates changed-paths --base origin/main --paths 'src/**'",
reads:["server","branch","change","gitea-version","offline"],
inputs:{
paths:(0,inputs/* list */.p_)({about:"A pattern, as in the `paths` filter of a workflow.",placeholder:"PATTERN"}),
"paths-ignore":(0,inputs/* list */.p_)({about:"A pattern, as in the `paths-ignore` filter of a workflow.",placeholder:"PATTERN"})},
outputs:{changed:"`false` if the filter would exclude this pull request, and `true` in every other case."},
async run({inputs:d,subject:e,job:h}){
const filters=["paths","paths-ignore"].map(a=>({key:a,values:d[a]}));
if(filters.every(({values:a})=>a.length===0)){throw new errors/* UsageError */.eb('Give "paths" or "paths-ignore", with one pattern a line.')}
if(h&&h.event!=="pull_request"&&h.event!=="pull_request_target"){return answer(true,`The event \`${h.event}\` is not a pull request, so the steps run`)}
try{
const[a,c]=await Promise.all([e.profile(),changedNames(e)]);
const d=firstMatch(filters,c,a);
const h=(0,wording/* counted */.hS)(c.length,"changed file");
const i=d===undefined?`The filter excludes all of ${h}`:`The filter lets ${d} through, of ${h}`;
return{...answer(d!==undefined,i),checked:{files:c.length}}}catch(c){
if(!h||!(c instanceof errors/* CouldNotCheck */.xy))throw c;
const b=`the changed files could not be read: ${c.message}`;
return{
...answer(true,"The change is not known, so the steps run"),
findings:[{rule:"change-unknown",severity:"warning",message:b}]}}}});
function answer(a,b){return{findings:[],checked:{},summary:b,outputs:{changed:String(a)},details:{changed:a},lines:[`changed: ${a}`]}}

/***/ }),

/***/ 9764:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__webpack_require__(6779))[key]});

/***/ }),

/***/ 6472:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: function() { return /* binding */ defineGate; }
/* harmony export */ });
function defineGate(a){return a}

/***/ }),

/***/ 4178:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qb: function() { return /* binding */ compileFilterPattern; },
  SO: function() { return /* binding */ compileGlob; },
  wP: function() { return /* binding */ compileTypeGlob; }
});

// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/model/patterns/matcher.es
var matcher = __webpack_require__(721);
;// CONCATENATED MODULE: ./packages/core/src/model/patterns/act-filter.es

const token=/\*\*\/|\*\*?|\[[^\]]*\]?|\\[^]?|[\w./-]{2,100}(?![?+])|[^]/gu;
function compileActFilter(a){
const b=[];
for(const c of a.match(token)??[]){const a=pieceOf(c,b.length===0);if("invalid"in a)return a;b.push(a)}
return (0,matcher/* matcherOf */.Ke)(b)}
function pieceOf(c,d){
if(c==="**/")return{wildcard:"(?:[^\\n]+/)?"};
if(c==="**")return matcher/* anyText */.Ae;
if(c==="*")return matcher/* anyTextInSegment */.Y2;
if((c==="?"||c==="+")&&!d)return{regexp:c};
if(c==="\\")return{invalid:"it ends in a backslash"};
if(!c.startsWith("["))return{literal:c.replace(/^\\/,"")};
if(!/^\[(?:[A-z](?:-[A-z])*|\d(?:-\d)*)+\]$/.test(c)){return{invalid:"a [ must be closed by ], and hold only letters, digits and ranges of them"}}
return{regexp:`[${c.slice(1,-1).replace(/[\\^[]/g,"\\$&")}]`}}
;// CONCATENATED MODULE: ./packages/core/src/model/patterns/gobwas-glob.es

const gobwas_glob_token=/\*+|\[!?(?:[^]-[^]|(?:\\[^]|[^\\\]])*)\]?|\\[^]?|[^]/gu;
function compileGobwasGlob(b,c,d="/"){
const e=[];
let f=0;
for(const a of b.match(gobwas_glob_token)??[]){
if(a.startsWith("[")){const b=characterClass(a);if("invalid"in b)return b;e.push(b)}else if(a.startsWith("*")){e.push({wildcard:c&&a==="*"?`[^${d}]*`:"[\\s\\S]*"})}else if(a.startsWith("\\")){if(a.length>1)e.push({literal:a.slice(1)})}else if(a==="?"){e.push({wildcard:c?`[^${d}]`:"[\\s\\S]"})}else if(a==="{"){f++;e.push({regexp:"(?:"})}else if(f>0&&(a===","||a==="}")){if(a==="}")f--;e.push({regexp:a===","?"|":")"})}else{e.push({literal:a})}}
if(f>0)e.push({regexp:")".repeat(f)});
return (0,matcher/* matcherOf */.Ke)(e)}
function characterClass(a){
const[,b,c,d,e]=/^\[(!?)(?:([^])-([^])|(?![^]-)((?:\\[^]|[^\\\]])+))\]$/u.exec(a)??[];
const code=a=>`\\x{${(a.codePointAt(0)??0).toString(16)}}`;
const f=b?"[^":"[";
if(c!==undefined&&d!==undefined)return{regexp:`${f}${code(c)}-${code(d)}]`};
if(e===undefined||a==="[!]"){return{invalid:"a [ must be closed by ], and hold one range or one list of characters"}}
return{regexp:`${f}${[...e.replace(/\\([^])/gu,"$1")].map(code).join("")}]`}}
// EXTERNAL MODULE: ./packages/core/src/model/patterns/regexp-glob.es
var regexp_glob = __webpack_require__(6341);
;// CONCATENATED MODULE: ./packages/core/src/model/patterns/glob.es




function compileGlob(a,b,c,f="/"){
if(!b.patternsAreRegexGlobs)return compileGobwasGlob(a,c,f);
return (0,regexp_glob/* compileRegexpGlob */.x)(a,{inSegments:c,borders:f,refusesUnclosedBrace:b.unclosedBraceIsInvalid})}
function compileTypeGlob(a,b){return typeGlobsOf(b)(a)}
const typeGlobsOf=(0,once/* oncePerObject */.gV)(a=>(0,once/* oncePerText */.Kq)(b=>compileGlob(b,a,true)));
function compileFilterPattern(a,b){
const d=a.startsWith("!");
const f=d?a.slice(1):a;
const g=d?f.replace(/^\*\*\//,"**\\/"):f;
const h=b.filtersAreGlobs?(0,regexp_glob/* compileRegexpGlob */.x)(g,{inSegments:true,asFilter:true,refusesUnclosedBrace:true}):compileActFilter(f);
return"invalid"in h?h:{negated:d,matcher:h}}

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

/***/ 3611:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AT: function() { return /* binding */ letsThrough; },
/* harmony export */   MV: function() { return /* binding */ isPathFilter; },
/* harmony export */   bU: function() { return /* binding */ isBranchFilter; },
/* harmony export */   gB: function() { return /* binding */ compileFilter; },
/* harmony export */   tE: function() { return /* binding */ isTagFilter; }
/* harmony export */ });
/* harmony import */ var _patterns_glob_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4178);

const compiled=new WeakMap;
function isPathFilter({key:a}){return a==="paths"||a==="paths-ignore"}
function isBranchFilter({key:a}){return a==="branches"||a==="branches-ignore"}
function isTagFilter({key:a}){return a==="tags"||a==="tags-ignore"}
function letsThrough(a,b,c){
const d=compileFilter(a,c);
if("invalid"in d)return false;
if(d.length===0)return true;
if(a.key.endsWith("-ignore")){return b.some(a=>d.every(({negated:b,matcher:c})=>c.matches(a)===b))}
return b.some(a=>d.findLast(({matcher:b})=>b.matches(a))?.negated===false)}
function compileFilter(a,b){
const c=compiled.get(a);
if(c?.profile===b)return c.patterns;
const d=compileAll(a.values,b);
compiled.set(a,{profile:b,patterns:d});
return d}
function compileAll(b,c){const d=[];for(const e of b){const b=(0,_patterns_glob_es__WEBPACK_IMPORTED_MODULE_0__/* .compileFilterPattern */ .qb)(e,c);if("invalid"in b)return{pattern:e,invalid:b.invalid};d.push(b)}return d}

/***/ })

};
;