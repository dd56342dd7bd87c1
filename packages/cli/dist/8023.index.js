exports.id = 8023;
exports.ids = [8023];
exports.modules = {

/***/ 9764:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__webpack_require__(6779))[key]});

/***/ }),

/***/ 8023:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: function() { return /* binding */ gate; }
});

// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/gate/define-gate.es
var define_gate = __webpack_require__(6472);
// EXTERNAL MODULE: ./packages/core/src/model/protection/patterns.es
var patterns = __webpack_require__(2182);
;// CONCATENATED MODULE: ./packages/cli/src/contexts/listing.es


function listContexts(a){
const c=new Map;
for(const{context:d,event:e,place:f,job:g,filtered:h,undecided:i}of a){
const{file:a,line:j}=f;
const k=JSON.stringify([d,a,g.key]);
if(c.has(k)&&h)continue;
const l=(0,patterns/* escapePattern */.M)(d);
c.set(k,{context:d,event:e,file:a,line:j,job:g.key,pattern:l,filtered:h||undefined,undecided:i})}
return[...c.values()]}
function listFile({file:a,place:b,reason:c,fix:d}){return{file:a,line:b.line,reason:c,fix:d}}
function contextLines(b){
return (0,wording/* aligned */.b6)(b.flatMap(({context:a,pattern:b,file:c,line:d,filtered:e})=>[[`${c}:${d}`,a],...b===a?[]:[["  as a pattern",b]],...e?[["  filtered","posted as skipped, without a run"]]:[]]))}
;// CONCATENATED MODULE: ./packages/cli/src/contexts/remarks.es

function note(a,b,c){return{rule:a,severity:"note",message:b,fix:c}}
function ignoredWarning({file:a,line:b,reason:c,fix:d},e){
const f=`${e.title} ignores ${a}: ${c}`;
return{rule:"workflow-ignored",severity:"warning",message:f,fix:d,file:a,line:b}}
function undecidedNotes(b,c){
const d=new Map(c.map(a=>[`${a.place.file}:${a.place.line}`,a]));
return[
...[...d.values()].map(({place:a,reason:b})=>({...note("undecided",b),...a})),
...b.flatMap(({context:b,undecided:c,file:d,line:e,job:f})=>c?[{...note("undecided",`${(0,wording/* quoted */.TL)(b)} is a guess: ${c}`),file:d,line:e,job:f,context:b}]:[])]}
// EXTERNAL MODULE: ./packages/core/src/model/workflows/contexts.es + 1 modules
var contexts = __webpack_require__(5339);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/predict-change.es
var predict_change = __webpack_require__(5392);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/folders.es
var folders = __webpack_require__(2137);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/predict.es
var predict = __webpack_require__(2105);
// EXTERNAL MODULE: ./packages/core/src/read/sources/workflow-files.es
var workflow_files = __webpack_require__(8886);
// EXTERNAL MODULE: ./packages/core/src/read/workflows/read-change.es
var read_change = __webpack_require__(8208);
// EXTERNAL MODULE: ./packages/core/src/read/workflows/workflow-reader.es + 2 modules
var workflow_reader = __webpack_require__(6473);
// EXTERNAL MODULE: ./packages/core/src/read/sources/git.es
var git = __webpack_require__(955);
;// CONCATENATED MODULE: ./packages/cli/src/contexts/branch-names.es

const ordinaryTopic="feature/topic";
const branchPrefix=/^refs\/(heads|remotes\/[^/]+)\//;
async function branchNames(a){
const{base:b,head:c="HEAD",branch:d,fallbackBranch:e}=a.settings;
const f=await a.pull();
const isTargetNamed=(d??f??e)!==undefined;
const targetBranch=(isTargetNamed?undefined:await branchCalled(b,a))??await a.branch();
const g=await branchCalled(c,a);
const h=f?.head.ref??(g===targetBranch?undefined:g);
const i=h??await branchAtHead(a,targetBranch);
return{targetBranch,headBranch:i??ordinaryTopic,isGuess:i===undefined}}
async function branchCalled(b,c){
if(b===undefined)return undefined;
for(const d of[b,`origin/${b}`]){
const b=["rev-parse","--verify","--quiet","--symbolic-full-name","--end-of-options",d];
const e=await (0,git/* askGit */.gG)(c.settings.dir??".",b);
if(e!==undefined)return branchPrefix.test(e)?e.replace(branchPrefix,""):undefined}
return/^([0-9a-f]{7,64}|refs\/(?!heads\/).*)$/.test(b)?undefined:b.replace(/^(refs\/heads|origin)\//,"")}
async function branchAtHead(b,targetBranch){
const{commit:c}=(await b.revisions.change()).head;
const d=["for-each-ref",`--points-at=${c}`,"--sort=refname","--sort=-HEAD","--format=%(refname)"];
const e=await (0,git/* askGit */.gG)(b.settings.dir??".",[...d,"refs/heads","refs/remotes"]);
const names=(e??"").split("\n").map(a=>a.replace(branchPrefix,""));
return names.find(a=>!["","HEAD",targetBranch].includes(a))}
;// CONCATENATED MODULE: ./packages/cli/src/contexts/survey.es







async function surveyAll(a){
const[c,d]=await Promise.all([a.revisions.files(),a.profile()]);
const e=await (0,workflow_reader/* workflowsOf */.I)(a).at(c);
const{branch:f}=a.settings;
const g=listContexts(e.workflows.flatMap(a=>(0,contexts/* contextsOf */.WO)(a,d,f)));
const h=note("no-workflows",`there is no workflow in ${c.origin}`,"name the root of a repository");
return{
contexts:g,
possible:[],
ignored:await ignoredFiles(c,e),
notes:[...undecidedNotes(g,e.undecided),...e.workflows.length+e.ignored.length?[]:[h]],
workflows:e.workflows.length,
scope:"that the workflows can post"}}
async function surveyChange(b){
const[d,g,h]=await Promise.all([branchNames(b),b.profile(),b.revisions.change()]);
const[j,p]=await Promise.all([(0,read_change/* readChangeFacts */.k)(b,d),g.filteredWorkflowsPostSkipped?b.protection():undefined]);
const q=p?.checksEnabled?p.patterns:[];
const r=(0,predict_change/* predictChange */.Ay)({...j,required:q},"opened",g);
const s=listContexts(r.filter(a=>!(0,predict_change/* dependsOnCall */.fJ)(a,j)));
const t=listContexts(r.filter(a=>(0,predict_change/* dependsOnCall */.fJ)(a,j)));
const u=j.target.ignored.filter(({workflow:a})=>a&&isReadFromTarget(a));
const v=await ignoredFiles(h.head,j.head);
const w=j.target.undecided.filter(({place:a})=>j.target.workflows.some(b=>b.file===a.file&&isReadFromTarget(b)));
const x=undecidedNotes(s,[...j.head.undecided,...w]);
const[y,z]=[(0,predict/* skipStringIn */.yi)(j.message),(0,predict/* skipStringIn */.yi)(j.title)];
if(y)x.push(note("skip-string",`${y} in the head commit's message stops every workflow`));else if(z)x.push(note("skip-string",`${z} in the title stops the pull request's workflows`));
if(d.isGuess){
const b=`no topic branch points at the head, so we assume that it is pushed to ${(0,wording/* quoted */.TL)(d.headBranch)}`;
x.push(note("undecided",b,"give --head as a branch's name"))}
if(g.filteredWorkflowsPostSkipped&&!p){
const a='a filtered workflow posts "skipped" for its required contexts, and none are known';
x.push(note("undecided",a,"give them with --require, or name a server"))}
return{
contexts:s,
possible:t,
ignored:[...v,...u.filter(({file:a})=>!v.some(b=>b.file===a)).map(listFile)],
notes:x,
workflows:j.head.workflows.length,
scope:`for ${j.push?`the push of ${d.headBranch} and its`:"a fork's"} pull request into ${d.targetBranch}`}}
function isReadFromTarget({triggers:a}){return a.some(({event:a})=>a==="pull_request_target")}
async function ignoredFiles(a,{ignored:b,folder:c}){
const e=await (0,workflow_files/* findHiddenWorkflowFiles */.m)(a,c);
const why=a=>c===undefined||(0,folders/* misnamingOf */.TZ)(a,c)||a.startsWith(".forgejo/")?(0,folders/* whyHidden */.t2)(a,c):{reason:`${c} exists, and hides this folder`,fix:`move the file to ${c}, or delete it`};
return[...b.map(listFile),...e.map(({path:a})=>({file:a,...why(a)}))]}
;// CONCATENATED MODULE: ./packages/cli/src/contexts/gate.es





const gate=(0,define_gate/* defineGate */.p)({
name:"contexts",
summary:"Lists every context (the name of a commit status) that the workflows can post. With --base, it lists those that a change will get.",
example:"gates contexts --base main",
reads:["server","change","workflows","branch","title","require","offline"],
inputs:{},
async run({subject:b}){
const isChange=(b.settings.base??b.settings.pull)!==undefined;
const{contexts:g,possible:h,ignored:i,notes:j,workflows:k,scope:l}=await (isChange?surveyChange:surveyAll)(b);
const m=await b.profile();
const n=`Undecided, since ${m.product} starts no run if it cannot find a called workflow:`;
return{
findings:[...i.map(a=>ignoredWarning(a,m)),...j],
lines:[...contextLines(g),...h.length>0?[n,...contextLines(h)]:[]],
fields:{contexts:g,ignored:i,undecided:h.length>0?h:undefined},
checked:{workflows:k,contexts:g.length},
summary:`Read ${(0,wording/* counted */.hS)(k,"workflow")} and found ${(0,wording/* counted */.hS)(g.length,"context")} ${l}`}}});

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

/***/ 2182:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: function() { return /* binding */ compilePattern; },
/* harmony export */   M: function() { return /* binding */ escapePattern; }
/* harmony export */ });
/* harmony import */ var _patterns_glob_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4178);

function compilePattern(b,c){return (0,_patterns_glob_es__WEBPACK_IMPORTED_MODULE_0__/* .compileGlob */ .SO)(b,c,false)}
function escapePattern(a){return a.replace(/[*?\\[\]{}]/g,"\\$&")}

/***/ }),

/***/ 5305:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JJ: function() { return /* binding */ defaultTypes; },
/* harmony export */   XF: function() { return /* binding */ mainTypes; },
/* harmony export */   cS: function() { return /* binding */ postsStatuses; },
/* harmony export */   fs: function() { return /* binding */ pullEvents; },
/* harmony export */   ts: function() { return /* binding */ knownTypes; },
/* harmony export */   u$: function() { return /* binding */ bringsHead; },
/* harmony export */   uM: function() { return /* binding */ headTypes; }
/* harmony export */ });
const pullEvents={
opened:{type:"opened",action:"opened",bringsHead:true},
synchronized:{type:"synchronize",action:"synchronized",bringsHead:true},
reopened:{type:"reopened",action:"reopened"},
edited:{type:"edited",action:"edited"},
readied:{type:"edited",action:"edited"},
labeled:{type:"labeled",action:"label_updated"}};
function bringsHead(a){return"bringsHead"in pullEvents[a]}
function postsStatuses(a,b){if(a==="readied")return b.titleEditsStartRuns;return a!=="labeled"||b.labelEventsPostStatuses}
const headTypes=[pullEvents.opened.type,pullEvents.synchronized.type];
const defaultTypes=[pullEvents.opened.type,pullEvents.reopened.type,pullEvents.synchronized.type];
const mainTypes=[...defaultTypes,pullEvents.edited.type,"closed"];
const knownTypes=[
...mainTypes,
..."assigned unassigned review_requested review_request_removed milestoned demilestoned labeled unlabeled".split(" ")];

/***/ }),

/***/ 5339:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  WO: function() { return /* binding */ contextsOf; },
  qg: function() { return /* binding */ contextsOfTrigger; },
  $X: function() { return /* binding */ mightMatch; },
  Id: function() { return /* binding */ patternOf; },
  Kj: function() { return /* binding */ skippedStandInMeets; }
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/template.es
var template = __webpack_require__(8721);
// EXTERNAL MODULE: ./packages/core/src/model/go-text.es
var go_text = __webpack_require__(7271);
// EXTERNAL MODULE: ./packages/core/src/model/protection/patterns.es
var patterns = __webpack_require__(2182);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/calls.es
var calls = __webpack_require__(5237);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/evaluate.es
var evaluate = __webpack_require__(7044);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/scope.es
var scope = __webpack_require__(1929);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/server-expressions.es
var server_expressions = __webpack_require__(5113);
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/job-names.es




const longestName=255;
function jobName(a,b,d,e){
const f=a.computedMatrix?.open;
const g=!!b?.label||f!==undefined;
const h=d.evaluatesEveryJobName||g&&d.interpolatesMatrixNames;
if(h&&(0,template/* hasExpression */.xS)(a.name))return evaluatedName(a,nameScope(a,b,d,e),d);
if(!g||a.hasName&&d.namedJobsGetNoMatrixSuffix)return{name:shorten(a.name,d)};
if(f===undefined)return{name:shorten(`${a.name} ${b?.label}`,d)};
return openName({expression:f,before:`${a.name} (`,after:")"})}
function nameAsWritten(a,b){return shorten(a.name,b)}
function nameScope(a,b,c,e){
return (0,server_expressions/* creationScope */.iS)(b,{
strategy:c.defersJobsThatReadNeeds?undefined:{"job-index":null,"job-total":null},
...e,
...!c.namesSeeGithubContext&&{github:null},
...a.deferred&&{needs:undefined},
...a.computedMatrix?.open!==undefined&&{matrix:undefined}})}
function evaluatedName(c,d,e){
const{text:f,open:g}=(0,evaluate/* interpolate */.GW)(c.name,d);
if(!g)return{name:shorten(f,e)};
const h=(0,evaluate/* interpolate */.GW)(c.name,{...d,vars:(0,scope/* complete */.My)({})});
if(h.open&&e.evaluatesEveryJobName)return openName(g);
return{name:shorten(h.text,e),open:g}}
function openName(a){return{name:`${a.before}\u{2026}${a.after}`,open:a}}
function shorten(a,b){
if(Buffer.byteLength(a)<=longestName)return a;
const c=b.cutsJobNamesByWidth?displayWidth:a=>Buffer.byteLength(a);
const d=[...a.slice(0,longestName*4)];
let[e,f]=[0,0];
for(const a of d){if(f+c(a)>longestName-3)break;f+=c(a);e++}
const g=d.slice(e);
const h=g.reduce((a,b)=>a+c(b),f)<=longestName;
return h?a:`${d.slice(0,e).join("")}\u{2026}`}
function displayWidth(a){return a!=="\u3000"&&/[\0-\xff\p{M}\p{Cf}\p{Z}]/u.test(a)?1:2}
// EXTERNAL MODULE: ./packages/core/src/model/workflows/triggers.es
var triggers = __webpack_require__(7281);
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/contexts.es








function contextsOf(a,b,c){return a.triggers.flatMap(d=>{const e=c!==undefined&&(0,triggers/* isPullTrigger */.Ug)(d)?{base_ref:c}:{};return contextsOfTrigger(a,d,b,e)})}
function contextsOfTrigger(b,d,j,k={}){
const l=postedEvent(d,j);
if(l===undefined)return[];
const m=external_node_path_.posix.basename(b.file);
const postedBy=(a,n,o)=>{
const p=j.namelessWorkflowUsesFileName?(0,go_text/* trimSpace */.Pd)(a.name)||m:a.name;
return a.jobs.flatMap(a=>{
const q=a.garbled&&k!==null?m:p;
const contextOf=a=>(0,go_text/* trimSpace */.Pd)(`${q} / ${a} (${l})`);
const r={event:l,trigger:d,workflow:b,job:a,place:a.place,caller:o};
const s=contextOf(nameAsWritten(a,j));
if(k===null&&needsEventToBeNamed(a,j))return[{context:s,...r}];
const t=a.deferred&&j.defersJobsThatReadNeeds&&{whenSkipped:s};
return (0,server_expressions/* legsOf */.xi)(a).flatMap(b=>{
const{name:d,open:g}=jobName(a,b,j,n);
const i=b?.otherLabel===undefined?d:jobName(a,{...b,label:b.otherLabel},j,n).name;
const m=g?{
undecided:`the job's name depends on ${g.expression}`,
certain:{start:`${(0,go_text/* trimSpace */.Pd)(`${q} /`)} ${g.before}`,end:`${g.after} (${l})`}}:i!==d&&{undecided:`we do not know whether ${j.title} names this leg "${d}" or "${i}"`,orElse:contextOf(i)};
const p={context:contextOf(d),...r,leg:b,...m,...t};
if(!a.called?.callable||!j.expandsCalledWorkflows)return[p];
const s=(0,calls/* callInputs */.Ow)(a,a.called.callable,(0,server_expressions/* creationScope */.iS)(b,{...n,needs:undefined}));
const u={...k,event_name:"workflow_call"};
return[p,...postedBy(a.called,{github:u,inputs:s},o??a)]})})};
const n={...k,event_name:d.event};
return postedBy(b,k===null?{github:null,vars:null,inputs:null}:{github:n,inputs:null})}
function needsEventToBeNamed(a,b){return b.evaluatesEveryJobName&&(a.legs.length===0||!!a.deferred||!!a.computedMatrix)}
function skippedStandInMeets(a,c,d){
const{workflow:e,trigger:f,job:g,caller:h}=c;
if(h)return false;
if(!(0,template/* hasExpression */.xS)(g.name)&&!g.deferred&&!g.computedMatrix)return true;
return contextsOfTrigger(e,f,d,null).some(b=>!b.caller&&a.matches(b.context))}
function patternOf({context:a,certain:b}){return b?`${(0,patterns/* escapePattern */.M)(b.start)}*${(0,patterns/* escapePattern */.M)(b.end)}`:(0,patterns/* escapePattern */.M)(a)}
function postedEvent({event:a,neverFires:b},c){
if(b!==undefined)return undefined;
switch(a){
case"push":
case"pull_request":
case"release":return a;
case"pull_request_target":return c.pullRequestTargetPostsAsPullRequest?"pull_request":a;
case"pull_request_review":
case"pull_request_review_comment":return c.reviewEventsPostStatuses?a:undefined;
case"schedule":return c.scheduleRunsPostAsPush?"push":undefined;
default:return undefined}}
function mightMatch(a,{context:c,certain:d,orElse:e}){
if(!d)return a.matches(c)||e!==undefined&&a.matches(e);
const{start:f,end:g}=d;
if(a.literal!==undefined){const{literal:d}=a;if((0,template/* hasExpression */.xS)(d)&&!(0,template/* hasExpression */.xS)(c))return false;return d.length>=f.length+g.length&&d.startsWith(f)&&d.endsWith(g)}
const{prefix:h,suffix:i}=a;
return(h.startsWith(f)||f.startsWith(h))&&(i.endsWith(g)||g.endsWith(i))}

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

/***/ }),

/***/ 5392:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ay: function() { return /* binding */ predictChange; },
/* harmony export */   Nw: function() { return /* binding */ certainContexts; },
/* harmony export */   fJ: function() { return /* binding */ dependsOnCall; }
/* harmony export */ });
/* harmony import */ var _filters_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3611);
/* harmony import */ var _predict_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2105);


function predictChange(a,d,e){
const{push:f,head:g,message:h,required:i}=a;
return[...f?(0,_predict_es__WEBPACK_IMPORTED_MODULE_0__/* .predictPush */ .SB)({...f,workflows:g,message:h,required:i},e):[],...(0,_predict_es__WEBPACK_IMPORTED_MODULE_0__/* .predictPull */ .f9)({...a,action:d,fromFork:!f},e)]}
function certainContexts(b,c,d){
const[e=[],...f]=c.map(a=>predictChange(b,a,d).filter(a=>!a.filtered&&!dependsOnCall(a,b)));
const g=f.map(a=>new Set(a.map(({trigger:a})=>a)));
return e.filter(({trigger:a})=>g.every(b=>b.has(a))).filter(({job:a})=>!postsLate(a,d)).filter(({trigger:b})=>b.event!=="push"||!b.filters.some(_filters_es__WEBPACK_IMPORTED_MODULE_1__/* .isPathFilter */ .MV))}
function dependsOnCall({workflow:a,filtered:b},{head:c,target:d}){
const e=[...c.undecided,...d.undecided].map(({place:a})=>a);
return!b&&a.jobs.some(({needs:a,uses:b})=>a.length===0&&b&&e.includes(b.place))}
function postsLate({deferred:a=false,needs:b},c){return a||b.length>0&&c.waitingJobsPostOnlyIfRequired}

/***/ }),

/***/ 2105:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SB: function() { return /* binding */ predictPush; },
/* harmony export */   Te: function() { return /* binding */ pullDiffStart; },
/* harmony export */   f9: function() { return /* binding */ predictPull; },
/* harmony export */   yi: function() { return /* binding */ skipStringIn; }
/* harmony export */ });
/* harmony import */ var _go_text_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7271);
/* harmony import */ var _protection_patterns_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2182);
/* harmony import */ var _pulls_pull_events_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5305);
/* harmony import */ var _contexts_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5339);
/* harmony import */ var _triggers_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7281);
/* harmony import */ var _workflow_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6161);






const skipStrings=["[skip ci]","[ci skip]","[no ci]","[skip actions]","[actions skip]"];
function skipStringIn(...a){return skipStrings.find(b=>a.some(a=>a?.includes(b)))}
function pullDiffStart(a){return a.twoDotPullDiff?"target-tip":"merge-base"}
function predictPush(a,b){
if(skipStringIn(a.message))return[];
const c=a.tag??a.branch;
const[d,e]=a.tag===undefined?["branch","heads"]:["tag","tags"];
const f={ref:`refs/${e}/${c}`,ref_name:c,ref_type:d,head_ref:"",base_ref:""};
return predict([{set:a.workflows,event:"push"}],{...a,kind:"push"},f,a.required,b)}
function predictPull(a,b){
const d=_pulls_pull_events_es__WEBPACK_IMPORTED_MODULE_0__/* .mainTypes */ .XF.includes(a.action)?skipStringIn(a.message,a.title):!(a.action.startsWith("review_request")?b.reviewRequestsPostStatuses:b.labelEventsPostStatuses);
if(d)return[];
const e={base_ref:a.targetBranch,...a.headBranch!==undefined&&{head_ref:a.headBranch}};
const f=[
{set:a.head,event:"pull_request",getsNoSkipped:a.fromFork&&b.forksGetNoSkipped},
{set:a.target,event:"pull_request_target"}];
return predict(f,{...a,kind:"pull"},e,a.required,b)}
function predict(a,c,g,h=[],i){
if(i.readsJobsAtDetection&&a.some(({set:a})=>a.ignored.some(a=>a.crashesEvent)))return[];
const j=h.map(a=>(0,_protection_patterns_es__WEBPACK_IMPORTED_MODULE_1__/* .compilePattern */ .E)(a,i)).filter(a=>"matches"in a);
const k=a.filter(({getsNoSkipped:a})=>a).map(a=>a.event);
const l=[];
for(const{read:b,workflow:h,trigger:m}of a.flatMap(({set:a,event:b})=>triggersIn(a,b))){
const{outcome:a}=(0,_triggers_es__WEBPACK_IMPORTED_MODULE_2__/* .judgeTrigger */ .YX)(m,c,i);
if(a==="runs"){if((0,_workflow_es__WEBPACK_IMPORTED_MODULE_3__/* .isIgnored */ .p)(b)&&b.crashesEvent)break;if((0,_workflow_es__WEBPACK_IMPORTED_MODULE_3__/* .isIgnored */ .p)(b))continue;l.push((0,_contexts_es__WEBPACK_IMPORTED_MODULE_4__/* .contextsOfTrigger */ .qg)(h,m,i,g).map(a=>({...a,filtered:false})))}else if(a==="filtered"&&i.filteredWorkflowsPostSkipped&&!k.includes(m.event)){
const a=(0,_contexts_es__WEBPACK_IMPORTED_MODULE_4__/* .contextsOfTrigger */ .qg)(h,m,i,null).filter(({context:a,caller:b})=>!b&&j.some(b=>b.matches(a)));
l.push(a.map(a=>({...a,filtered:true})))}}
return l.flat()}
function triggersIn(b,c){
return[...b.workflows,...b.ignored.filter(a=>a.crashesEvent??a.refusedAtRun)].sort((b,c)=>(0,_go_text_es__WEBPACK_IMPORTED_MODULE_5__/* .compareBytes */ .Xo)(b.file,c.file)).flatMap(a=>{
const b=(0,_workflow_es__WEBPACK_IMPORTED_MODULE_3__/* .isIgnored */ .p)(a)?a.workflow:a;
if(!b)return[];
return b.triggers.filter(a=>a.event===c).map(c=>({read:a,workflow:b,trigger:c}))})}

/***/ }),

/***/ 7281:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ug: function() { return /* binding */ isPullTrigger; },
/* harmony export */   X2: function() { return /* binding */ filterKeys; },
/* harmony export */   YX: function() { return /* binding */ judgeTrigger; },
/* harmony export */   tE: function() { return /* binding */ firesOnAction; }
/* harmony export */ });
/* harmony import */ var _patterns_glob_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4178);
/* harmony import */ var _pulls_pull_events_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5305);
/* harmony import */ var _filters_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3611);



const pathAndBranchKeys=["branches","branches-ignore","paths","paths-ignore"];
const filterKeys={push:[...pathAndBranchKeys,"tags","tags-ignore"],pull:[...pathAndBranchKeys,"types"]};
function isPullTrigger({event:a}){return a==="pull_request"||a==="pull_request_target"}
function judgeTrigger(a,b,c){
const d=b.kind==="push"?a.event==="push":firesOnAction(a,b.action,c);
if(!d||a.neverFires!==undefined)return{outcome:"not-applicable"};
const e=b.kind==="push"?failingOnPush(a,b,c):failingOnPull(a,b,c);
return e.length===0?{outcome:"runs"}:{outcome:"filtered",blame:e}}
function firesOnAction(c,d,e){
if(!isPullTrigger(c))return false;
const f=c.filters.find(({key:a})=>a==="types");
if(!f)return _pulls_pull_events_es__WEBPACK_IMPORTED_MODULE_0__/* .defaultTypes */ .JJ.includes(d);
return f.values.some(b=>{const c=(0,_patterns_glob_es__WEBPACK_IMPORTED_MODULE_1__/* .compileTypeGlob */ .wP)(b,e);return!("invalid"in c)&&c.matches(d)})}
function failingOnPull({filters:a},b,e){
return a.filter(a=>{if((0,_filters_es__WEBPACK_IMPORTED_MODULE_2__/* .isBranchFilter */ .bU)(a))return!(0,_filters_es__WEBPACK_IMPORTED_MODULE_2__/* .letsThrough */ .AT)(a,[b.targetBranch],e);if((0,_filters_es__WEBPACK_IMPORTED_MODULE_2__/* .isPathFilter */ .MV)(a))return!(0,_filters_es__WEBPACK_IMPORTED_MODULE_2__/* .letsThrough */ .AT)(a,b.changedFiles,e);return a.key!=="types"})}
function failingOnPush({filters:a},b,g){
const h=b.tag!==undefined;
const[i,j]=h?[_filters_es__WEBPACK_IMPORTED_MODULE_2__/* .isTagFilter */ .tE,_filters_es__WEBPACK_IMPORTED_MODULE_2__/* .isBranchFilter */ .bU]:[_filters_es__WEBPACK_IMPORTED_MODULE_2__/* .isBranchFilter */ .bU,_filters_es__WEBPACK_IMPORTED_MODULE_2__/* .isTagFilter */ .tE];
const k=a.filter(a=>{
if(i(a))return!(0,_filters_es__WEBPACK_IMPORTED_MODULE_2__/* .letsThrough */ .AT)(a,[b.tag??b.branch],g);
if(!(0,_filters_es__WEBPACK_IMPORTED_MODULE_2__/* .isPathFilter */ .MV)(a))return true;
return!(h&&g.tagPushIgnoresPathFilters)&&!(0,_filters_es__WEBPACK_IMPORTED_MODULE_2__/* .letsThrough */ .AT)(a,b.changedFiles,g)});
const l=a.some(i)?k.find(j):undefined;
return k.filter(a=>a!==l)}

/***/ }),

/***/ 8587:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fb: function() { return /* binding */ actionsUser; },
/* harmony export */   bI: function() { return /* binding */ userShape; },
/* harmony export */   z0: function() { return /* binding */ getTokenOwner; }
/* harmony export */ });
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8620);
/* harmony import */ var _refusal_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2039);


const actionsUser="gitea-actions";
const actionsUserId=-2;
const userShape=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({id:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai()),login:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),is_admin:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM(),false)}),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pd(({id:a,login:b,is_admin:c})=>({login:a===actionsUserId?actionsUser:b,is_admin:c})));
function getTokenOwner(a){return (0,_refusal_es__WEBPACK_IMPORTED_MODULE_1__/* .unlessRefused */ .J0)([401,403],a.api.get(["user"],userShape))}

/***/ }),

/***/ 5509:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: function() { return /* binding */ listDisabledWorkflows; }
/* harmony export */ });
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8620);
/* harmony import */ var _api_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(723);


const answer=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({workflows:(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({id:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),state:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj()}))});
async function listDisabledWorkflows(a){
const{workflows:b}=await a.api.get(["actions","workflows"],answer);
return b.filter(({state:a})=>a.startsWith("disabled")).map(({id:a})=>a)}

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

/***/ 8208:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: function() { return /* binding */ readChangeFacts; }
/* harmony export */ });
/* harmony import */ var _model_workflows_predict_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2105);
/* harmony import */ var _gitea_commits_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3557);
/* harmony import */ var _gitea_pulls_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7631);
/* harmony import */ var _sources_changed_files_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6221);
/* harmony import */ var _sources_git_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(955);
/* harmony import */ var _workflow_reader_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6473);






async function readChangeFacts(b,{targetBranch:d,headBranch:e}){
const{revisions:g,settings:h}=b;
const[i,j,k]=await Promise.all([g.change(),b.profile(),b.pull()]);
const l=!k||!((0,_gitea_pulls_es__WEBPACK_IMPORTED_MODULE_0__/* .isFromFork */ .ty)(k)||k.head.ref.startsWith("refs/pull/"));
const[m,n,o,p,q]=await Promise.all([
(0,_workflow_reader_es__WEBPACK_IMPORTED_MODULE_1__/* .workflowsOf */ .I)(b).at(i.head),(0,_workflow_reader_es__WEBPACK_IMPORTED_MODULE_1__/* .workflowsOf */ .I)(b).at(i.target),g.commits.message(i.head),changedPaths((0,_model_workflows_predict_es__WEBPACK_IMPORTED_MODULE_2__/* .pullDiffStart */ .Te)(j)==="target-tip"?i.target:i.base,i.head),
l?pathsOfCommit(b,i.head):undefined]);
return{
head:m,
target:n,
targetBranch:d,
headBranch:e,
message:o,
title:h.title??k?.title,
changedFiles:p,
push:q&&{branch:e,changedFiles:q}}}
async function changedPaths(a,b){return(await (0,_sources_changed_files_es__WEBPACK_IMPORTED_MODULE_3__/* .changedFiles */ .Y)(a,b)).map(({path:a})=>a)}
async function pathsOfCommit(a,b){
const[c,...d]=await parentsOf(a,b);
if(d.length>0)return[];
if(c===undefined)return(await b.list("")??[]).map(({path:a})=>a);
return changedPaths(await a.revisions.commits.open(c),b)}
async function parentsOf(a,{commit:c}){
const{dir:d}=a.settings;
const f=d&&(await (0,_sources_git_es__WEBPACK_IMPORTED_MODULE_4__/* .askGit */ .gG)(d,["cat-file","commit",c]))?.split("\n\n")[0];
return f?.match(/(?<=^parent )\w+$/gm)??(f?[]:(await (0,_gitea_commits_es__WEBPACK_IMPORTED_MODULE_5__/* .getCommit */ .kO)(await a.requireRepo(),c)).parents)}

/***/ }),

/***/ 6473:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: function() { return /* binding */ workflowsOf; }
});

// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/repositories.es + 1 modules
var repositories = __webpack_require__(134);
// EXTERNAL MODULE: ./packages/core/src/model/profile/profile.es + 2 modules
var profile = __webpack_require__(4506);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/pulls.es
var pulls = __webpack_require__(7631);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/refusal.es
var refusal = __webpack_require__(2039);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/workflows.es
var workflows = __webpack_require__(5509);
;// CONCATENATED MODULE: ./packages/core/src/read/workflows/disabled-workflows.es





async function readDisabledWorkflows(f,g){
const{profile:h}=(0,profile/* resolveProfile */.m)(await f.gitea.version());
const i=f.gitea.hasToken?"this token":"a visitor without a token";
const j=`whether a workflow is disabled was not checked: ${h.title} does not tell ${i}`;
const k={ids:[],caveats:[{rule:"undecided",severity:"note",message:j,subject:"disabled-workflows"}]};
if(!h.disabledWorkflowsReadable||!f.gitea.hasToken)return k;
try{return{ids:await (0,workflows/* listDisabledWorkflows */.D)(f),caveats:[]}}catch(h){
if(!(h instanceof refusal/* Refusal */.P_&&[403,404].includes(h.status)))throw h;
if(g&&(0,pulls/* isFromFork */.ty)(g))return k;
if((await (0,repositories/* getRepository */.TM)(f)).has_actions)throw h;
const a=`Actions is switched off in ${f.fullName}: its workflows were judged as if it were on`;
const e="enable Actions under Settings, Repository";
return{ids:[],caveats:[{rule:"undecided",severity:"warning",message:a,fix:e,subject:f.fullName}]}}}
// EXTERNAL MODULE: ./packages/core/src/read/workflows/load-workflows.es + 1 modules
var load_workflows = __webpack_require__(643);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/commits.es
var commits = __webpack_require__(3557);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/second-look.es
var second_look = __webpack_require__(2211);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/users.es
var users = __webpack_require__(8587);
// EXTERNAL MODULE: ./packages/core/src/read/sources/api-snapshot.es + 1 modules
var api_snapshot = __webpack_require__(9627);
;// CONCATENATED MODULE: ./packages/core/src/read/workflows/open-repository.es






async function openRepository(g,h,i){
if(h.split("/").some(a=>a==="."||a===".."))return"missing";
const j=g.repo(h);
const k=await (0,refusal/* unlessRefused */.J0)([403],(0,second_look/* unlessRefusedTwice */.T)([404,409],()=>(0,commits/* getCommit */.kO)(j,i)).then(a=>a??"absent"));
if(k===undefined)return"unknown";
if(k!=="absent")return (0,api_snapshot/* apiSnapshots */.U)(j)(k.sha);
const l=await (0,refusal/* unlessRefused */.J0)([403,404],(0,repositories/* getRepository */.TM)(j));
return l||(await (0,users/* getTokenOwner */.z0)(g))?.is_admin?"missing":"unknown"}
// EXTERNAL MODULE: ./packages/core/src/read/workflows/workflow-parser.es + 1 modules
var workflow_parser = __webpack_require__(1036);
;// CONCATENATED MODULE: ./packages/core/src/read/workflows/workflow-reader.es






let WorkflowReader=class WorkflowReader{
subject;
parserFor=(0,once/* oncePerKey */.G5)(a=>new workflow_parser/* WorkflowParser */.B(a));
disabled=(0,once/* once */.Oo)(async()=>{const a=await this.subject.repo();return a?readDisabledWorkflows(a,this.subject.settings.job?.pull):{ids:[],caveats:[]}});
open=(0,once/* oncePerKey */.G5)(a=>(0,once/* oncePerKey */.G5)(async b=>openRepository(await this.subject.requireGitea(),a,b)));
isMorePrivate=(0,once/* oncePerKey */.G5)(async a=>{const b=await this.subject.requireRepo();return(await (0,repositories/* getRepository */.TM)(b.gitea.repo(a))).private&&!(await (0,repositories/* getRepository */.TM)(b)).private});
constructor(a){this.subject=a}
async at(a,b={}){
const c=await this.subject.gitea();
const d=b.profile??await this.subject.profile();
return (0,load_workflows/* loadWorkflows */.N)(a,d,{
folder:this.subject.settings.workflowsDir,
only:b.only,
parser:this.parserFor(d),
serverUrl:c?.url,
openRepository:c&&(async(a,b)=>{
const c=await this.open(a)(b);
const e=typeof c!=="string"&&d.publicCannotCallPrivate&&await this.isMorePrivate(a);
return e?"private":c})})}};
function workflowsOf(a){return a.part(WorkflowReader)}

/***/ })

};
;