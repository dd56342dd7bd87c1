exports.id = 3832;
exports.ids = [3832,6438];
exports.modules = {

/***/ 9764:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__webpack_require__(6779))[key]});

/***/ }),

/***/ 1809:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: function() { return /* binding */ Problems; }
/* harmony export */ });
/* harmony import */ var _errors_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4570);

class Problems{
seen=new Set;
get reasons(){return[...this.seen]}
async unlessUnchecked(b){try{return await b}catch(b){if(!(b instanceof _errors_es__WEBPACK_IMPORTED_MODULE_0__/* .CouldNotCheck */ .xy))throw b;this.seen.add(b.message);return undefined}}}

/***/ }),

/***/ 8766:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N8: function() { return /* binding */ defaultChecklistContext; },
/* harmony export */   Pv: function() { return /* binding */ defaultApprovalsContext; },
/* harmony export */   VE: function() { return /* binding */ statusGates; }
/* harmony export */ });
const defaultChecklistContext="sop-checklist / all-items-acked (pull_request)";
const defaultApprovalsContext="required-approvals / approved (pull_request)";
const statusGates=[
{
action:"sop-checklist-gate",
defaultContext:defaultChecklistContext,
sign:"sop-checklist",
remedy:"ask for the acknowledgements that the status names"},
{
action:"required-approvals",
defaultContext:defaultApprovalsContext,
sign:"required-approvals",
remedy:"ask for the approvals that the status names. If they are there, comment on the pull request to start a run"}];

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

/***/ 3703:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QA: function() { return /* binding */ editComment; },
/* harmony export */   Tu: function() { return /* binding */ deleteComment; },
/* harmony export */   eT: function() { return /* binding */ createComment; },
/* harmony export */   fg: function() { return /* binding */ listComments; },
/* harmony export */   lG: function() { return /* binding */ timeShape; },
/* harmony export */   pZ: function() { return /* binding */ commentShape; },
/* harmony export */   rQ: function() { return /* binding */ loginShape; }
/* harmony export */ });
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8620);
/* harmony import */ var _api_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(723);
/* harmony import */ var _users_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8587);



const loginShape=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_users_es__WEBPACK_IMPORTED_MODULE_1__/* .userShape */ .bI,{login:""}),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pd(a=>a.login));
const timeShape=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pd(Date.parse),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai());
const commentShape=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({
id:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai(),
user:loginShape,
body:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),""),
html_url:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),""),
original_author:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),""),
created_at:timeShape,
updated_at:timeShape});
function listComments(a,c){return a.api.get(["issues",c,"comments"],(0,_api_es__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(commentShape))}
function createComment(a,b,c){return a.api.write("POST",["issues",b,"comments"],{body:c},commentShape)}
function editComment(a,b,c){return a.api.write("PATCH",["issues","comments",b],{body:c},commentShape)}
function deleteComment(b,c){return b.api.write("DELETE",["issues","comments",c],undefined,_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* ["null"] */ .ch())}

/***/ }),

/***/ 9798:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: function() { return /* binding */ listSubmittedReviews; },
/* harmony export */   a: function() { return /* binding */ listReviews; }
/* harmony export */ });
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8620);
/* harmony import */ var _api_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(723);
/* harmony import */ var _comments_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3703);



const review=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({
id:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai(),
user:_comments_es__WEBPACK_IMPORTED_MODULE_1__/* .loginShape */ .rQ,
team:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({name:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj()})),
state:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),
official:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM(),false),
stale:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM(),false),
dismissed:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM(),false),
body:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),""),
commit_id:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),""),
submitted_at:_comments_es__WEBPACK_IMPORTED_MODULE_1__/* .timeShape */ .lG});
function listReviews(a,c){return a.api.list(["pulls",c,"reviews"],(0,_api_es__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(review),{hidesRows:true})}
async function listSubmittedReviews(a,b){const c=await listReviews(a,b);return c.filter(({state:a})=>a!=="PENDING"&&a!=="REQUEST_REVIEW")}

/***/ }),

/***/ 715:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j1: function() { return /* binding */ listStatusHistory; },
/* harmony export */   jV: function() { return /* binding */ postStatus; },
/* harmony export */   m6: function() { return /* binding */ listLatestStatuses; }
/* harmony export */ });
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8620);
/* harmony import */ var _api_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(723);


const status=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({
id:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai(),
context:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),
status:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),
description:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),""),
target_url:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),""),
creator:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({login:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj()})),
created_at:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),"")}),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pd(a=>({
id:a.id,
context:a.context,
state:a.status,
description:a.description,
targetUrl:a.target_url,
creator:a.creator?.login,
createdAt:a.created_at})));
const combined=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({state:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),statuses:(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(status)}),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pd(({statuses:a})=>a));
async function listLatestStatuses(a,b){return inPostingOrder(await a.api.list(["commits",b,"status"],combined))}
async function listStatusHistory(a,c){const d={sort:"highestindex"};return inPostingOrder(await a.api.list(["commits",c,"statuses"],(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(status),{query:d}))}
function postStatus(a,b,{targetUrl:c,context:d,state:e,description:f}){return a.api.write("POST",["statuses",b],{context:d,state:e,description:f,target_url:c},status)}
function inPostingOrder(a){return a.sort((a,b)=>a.id-b.id)}

/***/ }),

/***/ 4166:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cG: function() { return /* binding */ pushedCommits; },
/* harmony export */   gO: function() { return /* binding */ listTimeline; },
/* harmony export */   zu: function() { return /* binding */ labelledBy; }
/* harmony export */ });
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8620);
/* harmony import */ var _api_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(723);
/* harmony import */ var _comments_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3703);



const entry=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({
..._comments_es__WEBPACK_IMPORTED_MODULE_1__/* .commentShape */ .pZ.entries,
type:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),
review_id:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai()),
old_ref:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),""),
new_ref:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),""),
old_title:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),""),
label:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({name:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj()}))});
const emptyPagesToEnd={atFirst:3,whileIncomplete:40};
async function listTimeline(c,d,e){
const read=async e=>{
const f=(0,_api_es__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .me(entry));
const g=await c.api.list(["issues",d,"timeline"],f,{emptyPagesToEnd:e});
return g.filter(a=>a!==null)};
const f=await read(emptyPagesToEnd.atFirst);
return e(f)?f:read(emptyPagesToEnd.whileIncomplete)}
function labelledBy(a,b){const c=a.findLast(({type:a,label:c})=>a==="label"&&c?.name===b);return c?.body==="1"?c.user:undefined}
const push=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF(),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({commit_ids:(0,_api_es__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj())}));
function pushedCommits({body:b}){return _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .fallback */ .Np(push,{commit_ids:[]}),b).commit_ids}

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