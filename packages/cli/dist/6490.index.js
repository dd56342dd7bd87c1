exports.id = 6490;
exports.ids = [6490];
exports.modules = {

/***/ 9764:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__webpack_require__(6779))[key]});

/***/ }),

/***/ 8411:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__webpack_require__(9314))[key]});

/***/ }),

/***/ 3978:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AE: function() { return /* binding */ filledIn; },
/* harmony export */   Ec: function() { return /* binding */ withEnvironment; },
/* harmony export */   IE: function() { return /* binding */ scopeForWholeNeeds; },
/* harmony export */   O9: function() { return /* binding */ runnerFiles; },
/* harmony export */   _A: function() { return /* binding */ inheritedBy; },
/* harmony export */   _S: function() { return /* binding */ shownResults; },
/* harmony export */   jR: function() { return /* binding */ pairsIn; },
/* harmony export */   p7: function() { return /* binding */ environmentOf; }
/* harmony export */ });
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4272);
/* harmony import */ var _model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7044);
/* harmony import */ var _model_expressions_inspect_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1389);
/* harmony import */ var _model_expressions_operations_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3069);
/* harmony import */ var _model_expressions_scope_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1929);
/* harmony import */ var _model_expressions_template_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8721);
/* harmony import */ var _model_shell_parse_script_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9497);
/* harmony import */ var _model_shell_shell_state_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3238);








const runnerFiles={output:"/runner/OUTPUT",env:"/runner/ENV",summary:"/runner/STEP_SUMMARY"};
function filledIn(a,b){const c=(0,_model_expressions_template_es__WEBPACK_IMPORTED_MODULE_0__/* .splitTemplate */ .LL)(a)??[_model_shell_parse_script_es__WEBPACK_IMPORTED_MODULE_1__/* .unknownText */ .qL];return c.map(a=>typeof a==="string"?a:valueOf(a.source,b)).join("")}
function valueOf(a,b){const d=(0,_model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_2__/* .evaluate */ ._3)(a,b.scope);const f=d.kind==="unknown"?(0,_model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_2__/* .evaluate */ ._3)(a,scopeForWholeNeeds(a,b)):d;return f.kind==="value"?(0,_model_expressions_operations_es__WEBPACK_IMPORTED_MODULE_3__/* .toText */ .fE)(f.value):_model_shell_parse_script_es__WEBPACK_IMPORTED_MODULE_1__/* .unknownText */ .qL}
function scopeForWholeNeeds(a,{job:b,scope:c}){
const e=(0,_model_expressions_inspect_es__WEBPACK_IMPORTED_MODULE_4__/* .referencesIn */ .ii)(a).filter(a=>/^needs\b/.test(a));
const g=e.every(a=>/^needs(\.[^.]+(\.result)?)?$/.test(a));
if(e.length===0||!g)return c;
const j=/outputs/.test(b.steps.map(({run:a})=>a?.replace(/\$\{\{.*?\}\}/g,"")).join())?_model_shell_parse_script_es__WEBPACK_IMPORTED_MODULE_1__/* .unknownText */ .qL:{};
const k=[...shownResults({job:b,scope:c})].filter(([,a])=>a!=="");
if(!k.every(([,a])=>(0,_model_shell_shell_state_es__WEBPACK_IMPORTED_MODULE_5__/* .isKnown */ .qE)(a)))return c;
return{...c,needs:(0,_model_expressions_scope_es__WEBPACK_IMPORTED_MODULE_6__/* .complete */ .My)(Object.fromEntries(k.map(([a,b])=>[a,{outputs:j,result:b}])))}}
function shownResults({job:a,scope:b}){return new Map(a.needs.map(({key:a})=>{const d=(0,_model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_2__/* .evaluate */ ._3)(`needs['${a}'].result`,b);return[a,d.kind==="value"?(0,_model_expressions_operations_es__WEBPACK_IMPORTED_MODULE_3__/* .toText */ .fE)(d.value):_model_shell_parse_script_es__WEBPACK_IMPORTED_MODULE_1__/* .unknownText */ .qL]}))}
function environmentOf(a,b,c=new Map){
const filled=(a,b)=>Object.entries(a).map(([a,c])=>[a,filledIn(c,b)]);
const d=new Map(filled({...b.workflow.env,...b.job.env},b));
for(const c of d.keys())if(isExportedBefore(c,a,b.job))d.set(c,_model_shell_parse_script_es__WEBPACK_IMPORTED_MODULE_1__/* .unknownText */ .qL);
for(const[a,b]of c)d.set(a,b);
return new Map([...d,...filled(a.env,withEnvironment(b,d))])}
function withEnvironment(a,b){const c=Object.fromEntries([...b].filter(([,a])=>(0,_model_shell_shell_state_es__WEBPACK_IMPORTED_MODULE_5__/* .isKnown */ .qE)(a)));return{...a,scope:{...a.scope,env:c}}}
function isExportedBefore(a,{index:b},{steps:c}){return c.slice(0,b).some(({run:b=""})=>/GIT(HUB|EA)_ENV/.test(b)&&b.includes(a))}
function inheritedBy(b,c,d){
return (0,_base_once_es__WEBPACK_IMPORTED_MODULE_7__/* .oncePerKey */ .G5)(a=>{
if(d.has(a))return d.get(a);
const e=/^GIT(?:HUB|EA)_(\w+)$/.exec(a)?.[1];
if(e!==undefined){
const a=Object.values(runnerFiles).find(a=>a===`/runner/${e}`);
return a??filledIn(`$\{{ github.${e.toLowerCase()} }}`,c)}
return namesSetIn(b.run??"").has(a)&&!isExportedBefore(a,b,c.job)?undefined:_model_shell_parse_script_es__WEBPACK_IMPORTED_MODULE_1__/* .unknownText */ .qL})}
const namesSetIn=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_7__/* .oncePerText */ .Kq)(a=>{const b=a.matchAll(/\b(\w+)(?=\+?=(?!"?\$\{?\1\b[^ ])|\+\+|\[.*\]=)/g);return new Set(Array.from(b,([,a=""])=>a))});
function pairsIn(a=""){const b=[...a.matchAll(/^([\w-]+)(=|<<)(.*)$/gm)];return new Map(b.map(([,a="",b,c=""])=>[a,b==="="?c:_model_shell_parse_script_es__WEBPACK_IMPORTED_MODULE_1__/* .unknownText */ .qL]))}

/***/ }),

/***/ 8730:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AG: function() { return /* binding */ summaryActionFails; },
/* harmony export */   JG: function() { return /* binding */ isSwitchedOn; },
/* harmony export */   Si: function() { return /* binding */ summaryActionOf; },
/* harmony export */   Wu: function() { return /* binding */ jobsCoveredBy; }
/* harmony export */ });
/* harmony import */ var _model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7044);
/* harmony import */ var _model_expressions_template_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8721);
/* harmony import */ var _model_shell_shell_state_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3238);
/* harmony import */ var _known_action_table_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8274);
/* harmony import */ var _step_script_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3978);





function summaryActionOf(a){
const c=a.steps.find(a=>(0,_known_action_table_es__WEBPACK_IMPORTED_MODULE_0__/* .knownActionOf */ .D)(a)?.summary);
const e=c&&(0,_known_action_table_es__WEBPACK_IMPORTED_MODULE_0__/* .knownActionOf */ .D)(c)?.summary;
const keysIn=a=>{const d=c?.with[a]??"";return (0,_model_expressions_template_es__WEBPACK_IMPORTED_MODULE_1__/* .hasExpression */ .xS)(d)?[]:keysOf(d,e)};
return e&&{step:c,inputs:e,skipped:keysIn(e.allowSkipped),failed:keysIn(e.allowFailed)}}
function keysOf(a,b){
if(!b?.takesJsonOrCommas)return a.split(/[\s,]+/);
const c=jsonOf(a);
if(c)return Array.isArray(c)?c.map(String):Object.keys(c);
return a.split(",").map(a=>a.trim())}
function jsonOf(a){try{const b=JSON.parse(a);return typeof b==="object"&&b!==null?b:undefined}catch{return undefined}}
function isSwitchedOn(a=""){return/^(true|yes|on|1)$/i.test(a.trim())}
function summaryActionFails(a,b,d,g){
const[h="",i="",j="",k=""]=[b.dryRun,b.results,b.allowSkipped,b.allowFailed].map(b=>(0,_step_script_es__WEBPACK_IMPORTED_MODULE_2__/* .filledIn */ .AE)(a.with[b??""]??"",d));
if(isSwitchedOn(h))return false;
const l=jsonOf(i);
if(!l)return (0,_model_shell_shell_state_es__WEBPACK_IMPORTED_MODULE_3__/* .isKnown */ .qE)(i+h)||"unknown";
const m=Object.entries(l).map(([a,b])=>[a,b?.result??""]);
const n=b.readsTheRun?[...g??(0,_step_script_es__WEBPACK_IMPORTED_MODULE_2__/* .shownResults */ ._S)(d)]:m;
const[o,p]=[keysOf(j,b),keysOf(k,b)];
const isAllowed=(a,c)=>c==="skipped"?o.includes(a)||!!b.failureCoversSkip&&p.includes(a):c==="success"||p.includes(a);
const q=n.filter(([a,b])=>!isAllowed(a,b));
if(q.length===0&&n.length>0)return false;
const r=[j,k].some(a=>!(0,_model_shell_shell_state_es__WEBPACK_IMPORTED_MODULE_3__/* .isKnown */ .qE)(a)&&!jsonOf(a))||!(0,_model_shell_shell_state_es__WEBPACK_IMPORTED_MODULE_3__/* .isKnown */ .qE)(h);
return r||q.length>0&&q.every(([,a])=>!(0,_model_shell_shell_state_es__WEBPACK_IMPORTED_MODULE_3__/* .isKnown */ .qE)(a))?"unknown":true}
function jobsCoveredBy(b,c,d){
const e=new Set(d.needsOf(b));
const f=new Set([...e].filter(({key:a})=>!c.includes(a)));
for(const b of f){if((0,_model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_4__/* .callsStatusFunction */ .AT)(b.condition?.text??""))continue;for(const a of d.needsOf(b)){f.add(a);if(!a.continueOnError?.masks)e.add(a)}}
return e}

/***/ }),

/***/ 8274:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: function() { return /* binding */ knownActionOf; }
/* harmony export */ });
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4272);

const knownActions=[
{
name:/\/all-required$/,
check:"no",
summary:{results:"needs",allowSkipped:"allow-skipped",allowFailed:"allow-failed",dryRun:"dry-run",readsTheRun:true}},
{
name:/\/alls-green$/,
check:"no",
summary:{
results:"jobs",
allowSkipped:"allowed-skips",
allowFailed:"allowed-failures",
failureCoversSkip:true,
takesJsonOrCommas:true}},
{name:/\/tests-ran$/,check:"sure",judgesReports:{unless:"dry-run"}},
{name:/\/test-reporter$/,check:"maybe",judgesReports:{unlessOff:"fail-on-error"}},
{name:/\/action-junit-report$/,check:"maybe",judgesReports:{onlyIf:"fail_on_failure"}},
{name:/\/publish-unit-test-result-action(\/\w+)?$/,check:"maybe",judgesReports:{onlyIf:"action_fail"}},
{
name:/\/(checkout|cache(\/\w+)?|(gitea-)?(up|down)load-artifact|(setup|install)-[\w.-]+|[\w-]+-(setup|toolchain|cache)|toolchain)$/,
check:"no"},
{
name:/\/(paths-filter|changed-paths|changed-files|login-action|metadata-action|labeler|codecov-action|[\w-]*(comment|notify|slack)[\w-]*)$/,
check:"no"},
{
name:/\/([\w-]*(lint|shellcheck|clippy|codespell)[\w-]*|ruff-action|black|typos|gitleaks-action|govulncheck-action|build-push-action)$/,
check:"sure"},
{name:/^(pre-commit\/action|cypress-io\/github-action)$/,check:"sure"}];
function knownActionOf({uses:a}){return a===undefined?undefined:actionNamed(a)}
const actionNamed=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .oncePerKey */ .G5)(a=>{const b=a.toLowerCase().replace(/^https?:\/\/[^/]+\/|@.*$|\/$/g,"");return knownActions.find(a=>a.name.test(b))});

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

/***/ 9497:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pr: function() { return /* binding */ mayHoldCommands; },
/* harmony export */   qL: function() { return /* binding */ unknownText; },
/* harmony export */   tl: function() { return /* binding */ parseScript; }
/* harmony export */ });
/* harmony import */ var _lazy_unbash_js_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8411);
/* harmony import */ var _lazy_unbash_js_es__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(_lazy_unbash_js_es__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4272);
/* harmony import */ var _expressions_template_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8721);



const unknownText="\uE000";
const mostKeptScripts=2e3;
const parseScript=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .oncePerText */ .Kq)(readScript,mostKeptScripts);
function readScript(c){
const e=(0,_expressions_template_es__WEBPACK_IMPORTED_MODULE_1__/* .splitTemplate */ .LL)(c)??[c];
const f=e.map(a=>typeof a==="string"?a:unknownText.repeat(a.written.length)).join("");
const g=(0,_lazy_unbash_js_es__WEBPACK_IMPORTED_MODULE_2__.parse)(f);
const h=[];
const i=new Set;
let j;
let k;
const visit=b=>{
if(!mayHoldCommands(b))return;
const{type:d}=b;
if(d==="Script"&&b.errors?.[0])j??={message:b.errors[0].message,offset:b.errors[0].pos};
if(d==="Function")i.add(b.name.value);
if(d==="Command"&&b.name){const a=[b.name,...b.args].map(a=>new WrittenWord(a,c,f));h.push({words:a,start:b.pos,end:b.end,node:b,within:k})}
k={node:b,within:k};
(0,_lazy_unbash_js_es__WEBPACK_IMPORTED_MODULE_2__.forEachChild)(b,visit);
k=k.within};
visit(g);
return{text:c,tree:g,commands:h,functions:i,error:j}}
function mayHoldCommands(a){return a.type!=="Word"||/[(`]|\$\{[\s|]/.test(a.text)}
let WrittenWord=class WrittenWord{
word;
text;
code;
constructor(a,b,c){this.word=a;this.text=b;this.code=c}
get start(){return this.word.pos}
get end(){return this.word.end}
get value(){
const{word:a,text:b,code:c}=this;
const d=a.type==="Word"?a.value:a.text;
if(!d.includes(unknownText))return d;
let e=a.pos;
return d.replace(/\uE000+/g,a=>{const d=c.indexOf(a,e);if(d<0)return a;e=d+a.length;return b.slice(d,e)})}};

/***/ }),

/***/ 3238:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: function() { return /* binding */ watchedText; },
/* harmony export */   Mm: function() { return /* binding */ bounded; },
/* harmony export */   NI: function() { return /* binding */ unknownFrom; },
/* harmony export */   PF: function() { return /* binding */ withVariable; },
/* harmony export */   c3: function() { return /* binding */ listOf; },
/* harmony export */   oQ: function() { return /* binding */ answered; },
/* harmony export */   pj: function() { return /* binding */ plain; },
/* harmony export */   qE: function() { return /* binding */ isKnown; },
/* harmony export */   tD: function() { return /* binding */ changed; },
/* harmony export */   xI: function() { return /* binding */ marked; },
/* harmony export */   zd: function() { return /* binding */ printed; }
/* harmony export */ });
/* harmony import */ var _parse_script_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9497);

const watchedText="\uE001";
function changed(a,b){
const c={
status:a.status,
errexit:a.errexit,
pipefail:a.pipefail,
nounset:a.nounset,
variables:a.variables,
shadowed:a.shadowed,
args:a.args,
functions:a.functions,
traps:a.traps,
files:a.files,
input:a.input,
output:a.output,
leaving:a.leaving,
levels:a.levels,
at:a.at,
marks:a.marks};
return Object.assign(c,b)}
function isKnown(b){return!b.includes(_parse_script_es__WEBPACK_IMPORTED_MODULE_0__/* .unknownText */ .qL)&&!b.includes(watchedText)}
function unknownFrom(...b){return b.some(a=>a.includes(watchedText))?watchedText:_parse_script_es__WEBPACK_IMPORTED_MODULE_0__/* .unknownText */ .qL}
const longestText=1e5;
function bounded(a){return a.length>longestText?unknownFrom(a):a}
function plain(a){return new Map().set("0",a)}
function listOf(a){return new Map(a.map((a,b)=>[String(b),a]))}
function withVariable(a,b,c){return changed(a,{variables:new Map(a.variables).set(b,c)})}
function marked(a,b){return b===undefined||a.marks.includes(b)?a:changed(a,{marks:[...a.marks,b].sort()})}
function printed(a,b){return a.output===undefined?a:changed(a,{output:bounded(a.output+b)})}
function answered(a,b){
if(typeof b==="boolean")return[changed(a,{status:b?0:1})];
const c=b.includes(watchedText)?marked(a,"informed"):a;
return[0,1].map(a=>changed(c,{status:a}))}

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

/***/ 3858:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: function() { return /* binding */ failuresPostedFor; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _folders_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2137);


function failuresPostedFor(c,d,e){
const{file:f,workflow:g,refusedAtRun:h,mayGoUnnoticed:i,crashesEvent:j}=c;
if(e.invalidFileFailsPushes){return h??i?[]:[`${(0,_folders_es__WEBPACK_IMPORTED_MODULE_1__/* .workflowId */ .l_)(f,d)} (push)`]}
if(!e.invalidFileFailsRun||j)return[];
return["pull_request","push"].filter(a=>!g||g.triggers.some(b=>b.event===a)).map(b=>`${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(f)} / <the commit's title> (${b})`)}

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