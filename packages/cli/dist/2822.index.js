exports.id = 2822;
exports.ids = [2822];
exports.modules = {

/***/ 2822:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: function() { return /* binding */ gate; }
});

// EXTERNAL MODULE: ./packages/core/src/gate/define-gate.es
var define_gate = __webpack_require__(6472);
// EXTERNAL MODULE: ./packages/core/src/gate/inputs.es
var inputs = __webpack_require__(9030);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/read/sources/git.es
var git = __webpack_require__(955);
// EXTERNAL MODULE: ./packages/core/src/read/sources/checkout.es
var checkout = __webpack_require__(2753);
;// CONCATENATED MODULE: ./actions/generated-files/src/checkout.es



async function openCheckout(g){
const h=await (0,git/* git */.$Y)(g,["rev-parse","--show-cdup"],{env:{LC_ALL:"C"}}).catch(a=>{if(!(0,errors/* messageOf */.bD)(a).includes("not a git repository"))throw a});
const i=h&&await (0,git/* resolveCommit */.WL)(g,"HEAD");
if(!h||!i){throw new errors/* UsageError */.eb(`${g} is not a git checkout with a commit. In a job, check the repository out first.`)}
const j=(0,external_node_path_.join)(g,h.toString().trim());
return{root:j,dir:g,commit:i,leftOut:new Set((await (0,checkout/* leftOutFiles */.RD)(j)).map(String))}}
// EXTERNAL MODULE: ./lazy/fs/promises.es
var promises = __webpack_require__(2699);
// EXTERNAL MODULE: ./lazy/os.es
var os = __webpack_require__(289);
;// CONCATENATED MODULE: ./actions/generated-files/src/compare.es




const mostPatches=20;
const withoutSparseness=["-c","core.sparseCheckout=false","-c","index.sparse=false"];
const changes={A:"new",D:"deleted"};
async function compareWithCommit({root:f,commit:g,leftOut:h},i){
const j=await (0,promises.mkdtemp)((0,external_node_path_.join)((0,os.tmpdir)(),"gates-index-"));
const k={GIT_INDEX_FILE:(0,external_node_path_.join)(j,"index"),GIT_LITERAL_PATHSPECS:"0"};
try{
const atRoot=async(a,b="")=>(await (0,git/* git */.$Y)(f,[...withoutSparseness,...a],{env:k,input:Buffer.from(b,"latin1")})).toString("latin1");
return await compare(atRoot,g,i,h)}finally{await (0,promises.rm)(j,{recursive:true,force:true})}}
async function compare(atRoot,a,b,c){
await atRoot(["read-tree",a]);
const d=new Map;
const e=[];
for(const a of b){const{paths:b,areIgnored:c}=await filesNamedBy(a,atRoot);if(b.length===0)e.push(a.entry);for(const a of b)d.set(a,c)}
const f=[...d.keys()].sort().map(a=>`${a}\0`).join("");
await atRoot(["update-index","--add","--remove","--replace","-z","--stdin"],f);
const g=await atRoot(["diff-index","--cached","--name-status","-z",a,"--"]);
const h=[];
const i=[];
for(const[,b="",e=""]of g.matchAll(/(\w)\0([^\0]+)\0/g)){
const f=asText(e);
if(b==="D"&&c.has(f)){i.push(f);continue}
const g=h.length<mostPatches&&!f.includes("\uFFFD");
h.push({
path:f,
change:changes[b]??"changed",
patch:g?asText(await atRoot(["diff-index","--cached","-p",a,"--",`:(literal)${f}`])):undefined,
isIgnored:d.get(e)??false})}
return{fileCount:d.size-i.length,differences:h,emptyEntries:e,unseen:i}}
async function filesNamedBy({start:a,names:b},c){
const list=async(...d)=>(await c(["ls-files","-z","--exclude-standard",...d,"--",`:(literal)${a}`])).split("\0").filter(a=>a!==""&&b(asText(a)));
const[d,e]=await Promise.all([list("--cached","--others"),list("--cached","--ignored")]);
if(d.length>e.length)return{paths:d,areIgnored:false};
return{paths:[...d,...await list("--others","--ignored")],areIgnored:true}}
function asText(a){return Buffer.from(a,"latin1").toString()}
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
;// CONCATENATED MODULE: ./actions/generated-files/src/findings.es

const mostFindings=200;
const mostPatchLines=60;
const longestPatchLine=200;
const findings_wording={
changed:{rule:"generated-file-changed",says:"differs from what is committed"},
new:{rule:"generated-file-new",says:"is generated but not committed"},
deleted:{rule:"generated-file-deleted",says:"is committed but no longer generated"}};
function outcomeOf({fileCount:b,differences:c,emptyEntries:d,unseen:e},f){
const g=c.slice(0,mostFindings);
const h=g.length<c.length;
return{
findings:[...d.map(emptyFinding),...g.map(a=>driftFinding(a,f))],
lines:h?[`Only the first ${g.length} of ${c.length} files that differ are shown.`]:[],
unverified:e.length>0?[whyUnseen(e)]:[],
summary:`Compared ${(0,wording/* counted */.hS)(b,"generated file")} with the commit`,
checked:{files:b,differing:c.length}}}
function whyUnseen(a){
const d=`The sparse checkout leaves out ${(0,wording/* listed */.KE)(a.map(wording/* quoted */.TL))}, which the command did not write`;
return`${d}. Check out every file, for example with "git sparse-checkout disable".`}
function driftFinding({path:a,change:b,patch:c,isIgnored:d},e){
const{rule:f,says:g}=findings_wording[b];
const h=d&&b==="new"?' with "git add --force", since git ignores this file':"";
return{
rule:f,
severity:"error",
message:`${a} ${g}`,
file:a,
...c!==undefined&&excerptOf(c),
fix:`run "${e}" and commit the result${h}`}}
function excerptOf(b){
const c=b.slice(0,-1).split("\n");
const e=c.findIndex(a=>a.startsWith("@@"));
const[f,g]=e<0?[c,[]]:[c.slice(0,e),c.slice(e)];
const h=[...f.filter(a=>/^((old|new) mode|Binary files) /.test(a)),...g];
const i=g.findIndex(a=>/^[-+]/.test(a))-1;
const j=h.length-mostPatchLines;
return{
line:Math.max(1,Number(/^@@ -(\d+)/.exec(g[0]??"")?.[1]??0)+i),
quote:[...h.slice(0,mostPatchLines).map(a=>(0,wording/* shortened */.vI)(a,longestPatchLine)),...j>0?[`\u{2026} and ${(0,wording/* counted */.hS)(j,"more line")}`]:[]]}}
function emptyFinding(a){
return{
rule:"generated-path-empty",
severity:"error",
message:`"${a}" names no file, committed or generated`,
explanation:"Nothing can be compared there, so nobody would notice an outdated file.",
fix:'correct "paths": each entry is one file, folder or glob, and only ** matches inside subfolders'}}
// EXTERNAL MODULE: ./packages/core/src/model/patterns/path-glob.es
var path_glob = __webpack_require__(1947);
;// CONCATENATED MODULE: ./actions/generated-files/src/named-paths.es



function namedPaths(g,{root:h,dir:i}){
const j=[...new Set(g.map(a=>a.trim()))].map(e=>{
const f=(0,external_node_path_.relative)(h,(0,external_node_path_.resolve)(i,e.replace(/^!/,""))).split(external_node_path_.sep);
if(f[0]==="..")throw new errors/* UsageError */.eb(`"${e}" lies outside the checkout. Write it as a path from ${i}.`);
return{entry:e,path:f.join("/")||".",takesBack:e.startsWith("!")}});
const k=j.flatMap(({entry:a,path:b,takesBack:c},d)=>{const g=j.slice(d+1).flatMap(a=>a.takesBack?`!${a.path}`:[]);return c?[]:[{entry:a,start:(0,path_glob/* fixedStartOf */.Iu)(b)||".",names:(0,path_glob/* selectPaths */.LO)([b,...g])}]});
if(k.length===0)throw new errors/* UsageError */.eb('"paths" is required. Name the files or folders that are generated.');
return k}
// EXTERNAL MODULE: ./lazy/child_process.es
var child_process = __webpack_require__(4949);
// EXTERNAL MODULE: ./lazy/readline.es
var readline = __webpack_require__(9121);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./packages/core/src/tell/inert-text.es
var inert_text = __webpack_require__(8899);
;// CONCATENATED MODULE: ./actions/generated-files/src/run-command.es





const drainMilliseconds=1e3;
function runCommand(f,g){
const h=Object.fromEntries(Object.entries(process.env).filter(([a])=>!a.startsWith("INPUT_")));
const i=["--noprofile","--norc","-e","-o","pipefail","-c","--",f];
const j=(0,child_process.spawn)("bash",i,{cwd:g,env:h,stdio:["ignore","pipe","pipe"]});
const k=[j.stdout,j.stderr];
for(const a of k){(0,readline.createInterface)({input:a,crlfDelay:Infinity}).on("line",a=>process.stderr.write(`${(0,inert_text/* inertLine */.Fq)((0,external_node_util_.stripVTControlCharacters)(a))}
`))}
j.on("exit",()=>setTimeout(()=>k.forEach(a=>a.destroy()),drainMilliseconds).unref());
return new Promise((a,b)=>{
j.on("error",({message:a})=>b(new errors/* CouldNotCheck */.xy(`The command needs bash on the PATH: ${a}.`)));
j.on("close",(c,e)=>{
if(c===0)return a();
const g=e?`was ended by ${e}`:`failed with exit code ${c}`;
b(new errors/* CouldNotCheck */.xy(`The command "${f}" ${g}, so nothing was compared. Fix the command first.`))})})}
;// CONCATENATED MODULE: ./actions/generated-files/src/gate.es






const gate=(0,define_gate/* defineGate */.p)({
name:"generated-files",
summary:"Runs a generator, and fails if the files that it writes differ from those committed.",
example:"gates generated-files --command 'make generate' --paths gen --paths docs/api.md",
reads:[],
composite:true,
inputs:{
command:(0,inputs/* text */.Qq)({about:"The bash command that writes the files.",placeholder:"COMMAND",required:true}),
paths:{
...(0,inputs/* list */.p_)({about:"A generated file, folder or glob. Start an entry with `!` to leave it out.",placeholder:"PATH"}),
required:true}},
async run({inputs:{command:a,paths:b},subject:c}){const i=await openCheckout(c.settings.dir??".");const j=namedPaths(b,i);await runCommand(a,i.dir);return outcomeOf(await compareWithCommit(i,j),a)}});

/***/ }),

/***/ 2699:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__webpack_require__(1455))[key]});

/***/ }),

/***/ 9764:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__webpack_require__(6779))[key]});

/***/ }),

/***/ 9121:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__webpack_require__(481))[key]});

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

/***/ })

};
;