exports.id = 7195;
exports.ids = [7195];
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

/***/ 6755:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bg: function() { return /* binding */ resultOf; },
/* harmony export */   bj: function() { return /* binding */ jobAddressOf; },
/* harmony export */   sL: function() { return /* binding */ jobPageUrl; }
/* harmony export */ });
function jobAddressOf(a,b){
const[,c,d,e]=/\/([^/]+\/[^/]+)\/actions\/runs\/(\d+)\/jobs\/(\d+)$/.exec(a.targetUrl)??[];
return c?.toLowerCase()===b.fullName.toLowerCase()?{run:Number(d),job:Number(e)}:undefined}
function jobPageUrl(a,{run:b,job:c}){return`${a.gitea.url}/${a.fullName}/actions/runs/${b}/jobs/${c}`}
function resultOf({state:a,description:b}){
if(a==="skipped"||a==="success"&&b==="Has been skipped")return"skipped";
if(a==="success")return"success";
if(a!=="failure"&&a!=="error")return"pending";
return/^(Has been cancelled|Cancell?ed\b)/.test(b)?"cancelled":"failure"}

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

/***/ 2381:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: function() { return /* binding */ TaskList; }
/* harmony export */ });
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8620);
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4570);
/* harmony import */ var _api_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(723);
/* harmony import */ var _limits_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2449);




const task=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({
name:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),
run_number:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai(),
event:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),
status:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),
workflow_id:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),
head_sha:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),
created_at:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),""),
updated_at:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),"")}),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pd(a=>({
name:a.name,
run:a.run_number,
event:a.event,
status:a.status,
workflow:a.workflow_id,
sha:a.head_sha,
createdAt:a.created_at,
updatedAt:a.updated_at})));
const page=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({workflow_runs:(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(task),total_count:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai()});
class TaskList{
repo;
bySha=new Map;
oldest;
pages=0;
rows=0;
ended=false;
constructor(a){this.repo=a}
async ofCommit(a,b){
const found=()=>this.bySha.get(a)??[];
while(!this.ended&&!(this.oldest&&b(found(),this.oldest)))await this.readPage();
return found()}
async readPage(){
if(this.pages===_limits_es__WEBPACK_IMPORTED_MODULE_2__/* .requestLimits */ .W.pages){throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_3__/* .CouldNotCheck */ .xy(`A run lies further back in actions/tasks than the limit of ${this.pages} pages.`)}
const a=await this.repo.api.get(["actions","tasks"],page,{page:this.pages+1,limit:50});
for(const b of a.workflow_runs){const a=this.bySha.get(b.sha)??[];a.push(b);this.bySha.set(b.sha,a);this.oldest=b}
this.pages++;
this.rows+=a.workflow_runs.length;
this.ended=a.workflow_runs.length===0||this.rows>=a.total_count}}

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

/***/ 9243:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: function() { return /* binding */ asFirstPosted; },
/* harmony export */   Jj: function() { return /* binding */ restoredPrefix; },
/* harmony export */   Le: function() { return /* binding */ isRestored; },
/* harmony export */   Ym: function() { return /* binding */ compensatedPrefix; },
/* harmony export */   _8: function() { return /* binding */ isPushContext; },
/* harmony export */   lD: function() { return /* binding */ isByReaper; },
/* harmony export */   t8: function() { return /* binding */ ownRunOf; }
/* harmony export */ });
/* harmony import */ var _gitea_run_statuses_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6755);

const compensatedPrefix="Compensated by status-reaper";
const restoredPrefix="Restored by status-reaper: ";
const runDescriptions=new Map([
["pending",/^(Waiting to run|Has started running|Blocked by required conditions)$/],
["success",/^(Successful in -?\d|Has been skipped$)/],["skipped",/^Has been skipped$/],
["failure",/^(Failing after -?\d|Has been cancelled$)/]]);
function isPushContext(a){return a.endsWith(" (push)")}
function ownRunOf(b,c){
const{creator:d,state:e,description:f,targetUrl:g}=b;
const h=/^\/(?!\/)/.test(g)||g.startsWith(`${c.gitea.url}/`);
if(d!==undefined||!h||!runDescriptions.get(e)?.test(f))return undefined;
return (0,_gitea_run_statuses_es__WEBPACK_IMPORTED_MODULE_0__/* .jobAddressOf */ .bj)(b,c)?.run}
function isRestored({description:a}){return a.startsWith(restoredPrefix)}
function isByReaper(a){return isRestored(a)||a.description.startsWith(compensatedPrefix)}
function asFirstPosted(a){return isRestored(a)?{...a,description:a.description.slice(restoredPrefix.length)}:a}

/***/ }),

/***/ 5147:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: function() { return /* binding */ StatusOrigins; }
});

// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/statuses.es
var statuses = __webpack_require__(715);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/tasks.es
var tasks = __webpack_require__(2381);
// EXTERNAL MODULE: ./packages/core/src/read/sources/api-snapshot.es + 1 modules
var api_snapshot = __webpack_require__(9627);
// EXTERNAL MODULE: ./packages/core/src/read/workflows/workflow-reader.es + 2 modules
var workflow_reader = __webpack_require__(6473);
// EXTERNAL MODULE: ./packages/core/src/read/scheduled/own-status.es
var own_status = __webpack_require__(9243);
;// CONCATENATED MODULE: ./packages/core/src/read/scheduled/last-push.es

const worstFirst=["red","undecided","green"];
function lastPushOf(a){
const{postings:b,events:c,attempts:d}=a;
const e=b.filter(({run:a})=>a!==undefined&&c.get(a)==="push");
const f=d.filter(({event:a})=>a==="push");
const g=new Map(f.map(({run:a,workflow:b})=>[a,b]));
const h=new Map(f.toReversed().map(a=>[a.workflow,a]));
const i=e.at(-1);
const j=i?.run!==undefined&&!g.has(i.run)?[asResult(i.status)]:[];
const k=[...j,...[...h.values()].map(b=>resultOfWorkflow(b,e.findLast(({run:a})=>a!==undefined&&g.get(a)===b.workflow),a))];
const l=b.some(a=>a.status.id>(i?.status.id??0)&&isDoubt(a,c));
if(l)k.push({kind:"undecided"});
return worstFirst.flatMap(a=>k.filter(b=>b.kind===a))[0]??{kind:"none"}}
function resultOfWorkflow(a,b,c){
const d=b?asResult(b.status):{kind:"undecided"};
const e=b?.run===a.run?b.status.targetUrl:`${c.runsPath}/${a.run}`;
if(a.status==="failure"||a.status==="cancelled"){
const b=a.status==="failure"?"Failing":"Has been cancelled";
return d.kind==="red"?d:{kind:"red",state:"failure",description:b,targetUrl:e}}
if(a.status!=="success"&&a.status!=="skipped")return{kind:"undecided"};
if(!b||d.kind==="green")return d;
const f=d.kind==="red"?redoes(a,b,c.attempts):b.run===a.run;
const g=c.postings.filter(({status:a})=>a.id>b.status.id);
const h=f&&g.some(({status:a})=>a.state==="success");
return h?{kind:"green",state:"success",description:"Successful",targetUrl:e}:d}
function redoes(a,b,c){const d=c.some(c=>c!==a&&c.run===b.run);return d&&Date.parse(a.createdAt)>Date.parse(b.status.createdAt)}
function asResult({state:a,description:b,targetUrl:c}){if(a==="pending")return{kind:"undecided"};return{kind:a==="failure"?"red":"green",state:a,description:b,targetUrl:c}}
function isDoubt({status:b,run:c},d){return c===undefined?b.state!=="success"&&!(0,own_status/* isByReaper */.lD)(b):d.get(c)!=="schedule"}
// EXTERNAL MODULE: ./packages/core/src/model/workflows/contexts.es + 1 modules
var contexts = __webpack_require__(5339);
;// CONCATENATED MODULE: ./packages/core/src/read/scheduled/push-posters.es


function posterFinder(d){
const e=(0,once/* oncePerKey */.G5)(a=>{
const e={event:"schedule",place:a.place,filters:[],source:a.source,node:a.node};
const f=hasPushTrigger(a)?(0,contexts/* contextsOf */.WO)(a,d).filter(({event:a})=>a==="push"):(0,contexts/* contextsOfTrigger */.qg)(a,e,d);
return{
exact:new Set(f.map(({context:a})=>a)),
open:f.flatMap(({certain:a})=>a??[]),
scheduled:f.some(({trigger:a})=>a.event==="schedule")}});
return(a,b)=>{
const posts=a=>{const{exact:c,open:d}=e(a);return c.has(b)||d.some(({start:a,end:c})=>b.startsWith(a)&&b.endsWith(c))};
const c=a.workflows.filter(posts);
const d=a.ignored.flatMap(({workflow:a})=>a??[]).filter(posts);
return{onPush:[...c,...d].filter(hasPushTrigger).map(({id:a})=>a),onSchedule:c.filter(a=>e(a).scheduled).map(({id:a})=>a)}}}
function hasPushTrigger({triggers:a}){return a.some(({event:a})=>a==="push")}
;// CONCATENATED MODULE: ./packages/core/src/read/scheduled/status-origins.es








const taskLeadMilliseconds=6e4;
class StatusOrigins{
subject;
repo;
profile;
tasks;
postersOf;
open;
constructor(a,b,e){this.subject=a;this.repo=b;this.profile=e;this.tasks=new tasks/* TaskList */._(b);this.postersOf=posterFinder(e);this.open=(0,api_snapshot/* apiSnapshots */.U)(b)}
onCommit(b){
const c=(0,once/* once */.Oo)(()=>this.readWorkflows(b));
const d=(0,once/* once */.Oo)(()=>this.readHistory(b));
return async a=>{
const e=(0,own_status/* ownRunOf */.t8)(a,this.repo);
if(e===undefined)return{kind:"unknown"};
const f=this.postersOf(await c(),a.context);
if(f.onSchedule.length===0)return{kind:f.onPush.length>0?"push":"unknown"};
if(f.onPush.length===0)return{kind:"schedule",lastPush:{kind:"none"}};
if(!this.profile.hasActionTasksApi)return{kind:"either"};
return this.askServer(b,{status:a,run:e},f,await d())}}
async jobsOnCommit(a){
const b=await this.readWorkflows(a);
return a=>{const{onPush:c,onSchedule:d}=this.postersOf(b,a);return c.length>0||d.length>0}}
async askServer(a,b,c,d){
const{context:e}=b.status;
const g=d.byContext.get(e)??[];
const h=new Set([...c.onPush,...c.onSchedule]);
const isAttempt=({name:a,workflow:b})=>h.has(b)&&e.endsWith(`/ ${a} (push)`);
const i=[...new Set([b,...g].flatMap(({run:a})=>a??[]))];
const j=Math.min(...i);
const k=await this.tasks.ofCommit(a,(a,b)=>{
if(b.run<j&&Date.parse(b.createdAt)<d.began-taskLeadMilliseconds)return true;
const c=new Set(a.filter(isAttempt).map(({run:a})=>a));
return i.every(a=>c.has(a))});
const l=new Map(k.map(({run:a,event:b})=>[a,b]));
const m=l.get(b.run);
if(m!=="schedule")return{kind:m==="push"?"push":"either"};
const n=k.filter(isAttempt);
const o=n.some(({run:a,status:c})=>a===b.run&&c==="running");
const p=b.status.targetUrl.replace(/\/\d+\/jobs\/\d+$/,"");
const q=o?{kind:"undecided"}:lastPushOf({postings:g,events:l,attempts:n,runsPath:p});
return{kind:"schedule",lastPush:q}}
async readHistory(a){
const c=await (0,statuses/* listStatusHistory */.j1)(this.repo,a);
const d=new Map;
for(const a of c){const b=d.get(a.context)??[];b.push({status:a,run:(0,own_status/* ownRunOf */.t8)(a,this.repo)});d.set(a.context,b)}
return{byContext:d,began:Date.parse(c[0]?.createdAt??"")}}
async readWorkflows(a){try{return await (0,workflow_reader/* workflowsOf */.I)(this.subject).at(this.open(a))}catch(a){this.open=(0,api_snapshot/* apiSnapshots */.U)(this.repo);throw a}}}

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