"use strict";
exports.id = 7512;
exports.ids = [7512];
exports.modules = {

/***/ 7807:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: function() { return /* binding */ analyse; }
});

// EXTERNAL MODULE: ./packages/core/src/base/group-by.es
var group_by = __webpack_require__(454);
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/contexts.es + 1 modules
var contexts = __webpack_require__(5339);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/filters.es
var filters = __webpack_require__(3611);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/analysis.es
var analysis = __webpack_require__(9522);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/folders.es
var folders = __webpack_require__(2137);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/invalid-file-statuses.es
var invalid_file_statuses = __webpack_require__(3858);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/ordinary-pull.es
var ordinary_pull = __webpack_require__(5122);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/trigger-faults.es
var trigger_faults = __webpack_require__(3670);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/dormant.es





function splitDormant(h){
const{profile:i,workflows:j,hidden:k=[],disabled:l=[]}=h;
const wouldPost=b=>(0,contexts/* contextsOf */.WO)(b,i,h.branch).filter(({trigger:a})=>(0,ordinary_pull/* concernsPulls */.S4)(a));
const m=j.ignored.map(a=>{
const{file:b,place:e,reason:g,fix:k,workflow:m,crashesEvent:n}=a;
const o=a.triggers?.every(a=>!(0,ordinary_pull/* runsForSomePull */.TV)(a,h));
const p=m?wouldPost(m):o?[]:undefined;
const isOff=l.includes((0,folders/* workflowId */.l_)(b,j.folder));
const q=isOff?[]:(0,invalid_file_statuses/* failuresPostedFor */.U)(a,j.folder,i);
const r=`${i.title} ignores ${b}: ${g}`;
return{cause:"ignored",place:e,problem:r,fix:k,contexts:p,crashesEvent:n,failures:q}});
for(const a of k){
const{reason:c,fix:d}=(0,folders/* whyHidden */.t2)(a.file,j.folder);
const e=`${i.product} never reads ${a.file}, because ${c}`;
const g=j.workflows.some(({id:b,name:c})=>b===a.id||c!==""&&c===a.name);
const k=g||!a.triggers.some(a=>(0,ordinary_pull/* runsForSomePull */.TV)(a,h));
m.push({cause:"hidden",place:a.place,problem:e,fix:d,contexts:wouldPost(a),isMeant:k})}
const n=j.workflows.flatMap(a=>{
const isOff=({event:b})=>l.includes(a.id)&&!(b==="pull_request_target"&&i.disabledWorkflowsRunForTarget);
const b=a.triggers.filter(isOff);
if(b.length>0){
const c="enable it on the repository's Actions page, or delete it";
const d=`${a.file} is disabled`;
m.push({cause:"disabled",place:a.place,problem:d,fix:c,contexts:wouldPost({...a,triggers:b})});
if(b.length===a.triggers.length)return[]}
const c=a.triggers.filter(a=>!isOff(a)).filter(b=>{
const c=(0,trigger_faults/* faultOf */.K)(b,i);
if(!c)return true;
const{place:d,reason:e,fix:f,meant:h,filtersOut:j}=c;
const k=wouldPost({...a,triggers:[h]});
m.push({cause:"trigger",place:d,problem:`this trigger never fires: ${e}`,fix:f,contexts:k,filtersOut:j});
return false});
return[{...a,triggers:c}]});
return{live:n,dormant:m}}
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/escape-search.es
var escape_search = __webpack_require__(6654);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/deferred-jobs.es
function missedWhenSkipped(a,b){
const c=new Set(a.filter(({job:a})=>a.deferred));
return[...c].filter(a=>b.requirementsOf(a).some(a=>{
const isMissed=b=>c.has(b)&&!(b.whenSkipped!==undefined&&a.matcher.matches(b.whenSkipped));
return b.runningPostersOf(a).every(isMissed)}))}
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/file-scenarios.es
var file_scenarios = __webpack_require__(1200);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/simulate-run.es + 3 modules
var simulate_run = __webpack_require__(1457);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/escapes.es





function failureJudge(f){
const{profile:g,protection:h}=f;
const i=g.judgesFirstMatchOnly&&!!h?.patterns.length;
const rowOf=({context:a,workflow:b})=>g.sharedContextsOverwrite?a:`${b.file}\0${a}`;
const j=(0,once/* oncePerKey */.G5)(b=>(0,group_by/* groupBy */.$)(f.runningPostersOf(b),rowOf));
const hiding=a=>{
const isGreen=b=>!a.has(b);
const b=[];
for(const c of a){
for(const a of f.requirementsOf(c)){
const d=j(a).get(rowOf(c))?.find(isGreen);
const e=d??(i?f.runningPostersOf(a).find(isGreen):undefined);
if(!e)return undefined;
b.push({red:c,green:e,requirement:a})}}
return b};
const k=(0,once/* oncePerKey */.G5)(b=>(0,group_by/* groupBy */.$)(b.posters,({job:a})=>a));
const l=(0,once/* oncePerKey */.G5)(b=>(0,group_by/* groupBy */.$)(b.posters,({leg:a})=>a));
const m=(0,once/* oncePerKey */.G5)(a=>a.posters.filter(a=>a.job.called||f.requirementsOf(a).length>0));
const judge=(a,b,d)=>{
const scenarioOf=a=>a===d?.run?d.scenario:a.scenario;
const brokenIn=b=>a.jobs.flatMap(c=>(a.leg?l(b).get(a.leg):k(b).get(c))??[]).filter(({job:a,leg:c})=>(0,simulate_run/* resultOfLeg */.pj)(b.fates(scenarioOf(b)),a,c)==="success");
if(a.jobs.length===1&&!hiding(new Set(b.flatMap(brokenIn))))return undefined;
const g=b.filter(a=>brokenIn(a).length>0);
const h=g.find(({posters:a})=>a.some(a=>f.requirementsOf(a).length>0))??g[0];
if(!h||h.caller&&reachesRequired(h,f))return undefined;
const i=g.map(b=>({each:b,fates:b.fatesAfter(a,scenarioOf(b))}));
const postersIn=(...a)=>i.flatMap(({each:b,fates:c})=>m(b).filter(({job:b,leg:d})=>a.includes((0,simulate_run/* resultOfLeg */.pj)(c,b,d))));
const j=hiding(new Set([...postersIn("failure","pending"),...missedWhenSkipped(postersIn("skipped"),f),...calledBy(postersIn("failure","pending","skipped"),f)]));
const n=postersIn("unknown").find(a=>f.requirementsOf(a).length>0)?.job;
const o=i.find(({each:a})=>a===h)?.fates??h.fates();
return j&&{failure:a,run:h,fates:o,hidden:j.find(({red:b})=>a.jobs.includes(b.job))??j[0],unsure:n}};
return(a,b)=>{
const c=judge(a,b);
if(!c?.unsure)return c;
const{run:e}=c;
const g=(0,file_scenarios/* fileScenariosOf */.V1)(e,f).filter(b=>a.jobs.every(a=>e.fates(b).get(a)?.result==="success"));
const h=g.flatMap(c=>judge(a,b,{run:e,scenario:c})??[]);
return g.length===0?c:h.find(({unsure:a})=>!a)??h[0]}}
function reachesRequired({caller:a,trigger:b},c){
const d=c.runsStartedBy(b).find(a=>!a.caller)?.graph;
return!!a&&[a,...d?.after(a)??[]].some(a=>c.requiredPostersOf(a).length>0)}
function calledBy(a,b){
return a.filter(({job:a})=>a.called).flatMap(({job:a,trigger:c})=>b.runsStartedBy(c).flatMap(({posters:b})=>b.filter(({caller:b})=>b===a)))}
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/requirements.es
var requirements = __webpack_require__(2812);
// EXTERNAL MODULE: ./packages/core/src/model/pulls/scenario.es
var scenario = __webpack_require__(2652);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/calls.es
var calls = __webpack_require__(5237);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/called-runs.es

function contextsOfRun(b,c,d,e){
const[{caller:f}]=c;
if(!f)return{github:b,inputs:null};
const{callable:g}=d;
const h=f.called===d&&c.every(a=>a.caller===f);
const i={...b.event,inputs:undefined};
return{
github:{...b,event:i,...e.calledJobsSeeWorkflowCall&&{event_name:"workflow_call"}},
inputs:g&&h?(0,calls/* callInputs */.Ow)(f,g,{github:b}):undefined}}
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/event-context.es
var event_context = __webpack_require__(7026);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/job-graph.es
var job_graph = __webpack_require__(4030);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/runs.es








function runsOf(l,m){
const n=(0,once/* oncePerKey */.G5)(a=>new job_graph/* JobGraph */.A(a));
return[...(0,group_by/* groupBy */.$)(l,({trigger:a})=>a)].flatMap(([h,l])=>{
if(!(0,ordinary_pull/* runsForSomePull */.TV)(h,m))return[];
const o=scenario/* usualScenarios */.Oy.find(a=>(0,ordinary_pull/* firesAt */.nM)(h,a,m))??scenario/* opened */.Sg;
const{workflow:p}=l[0];
return[...(0,group_by/* groupBy */.$)(l,({job:a,caller:b})=>b?ownerOf(a,p):p)].map(([a,c])=>{
const{caller:d}=c[0];
const i=n(a??p);
const j=(0,once/* oncePerKey */.G5)(a=>({graph:i,scenario:a,profile:m.profile,secrets:(0,event_context/* secretsAt */.l)(h,a),...contextsOfRun((0,event_context/* githubAt */.z)(h,a,m,i.workflow),c,i.workflow,m.profile)}));
const l=(0,once/* oncePerKey */.G5)(a=>(0,simulate_run/* simulateRun */.sX)(j(a)));
return{
trigger:h,
graph:i,
caller:d,
posters:c,
scenario:o,
settingAt:j,
fates:(a=o)=>l(a),
fatesAfter:(a,b=o)=>(0,simulate_run/* simulateRun */.sX)(j(b),{failure:a,good:l(b)}),
github:(a=o)=>j(a).github}})})}
function ownerOf(a,b){if(b.jobs.includes(a))return b;return b.jobs.map(({called:b})=>b&&ownerOf(a,b)).find(Boolean)}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/analyse.es










function analyse(l){
const{live:m,dormant:n}=splitDormant(l);
const o=m.flatMap(a=>(0,contexts/* contextsOf */.WO)(a,l.profile,l.branch));
const{requirements:p,dropped:q}=(0,requirements/* readRequirements */.F2)(l,m,o,n);
const r=p.flatMap(a=>a.posters.map(b=>({poster:b,requirement:a})));
const s=(0,group_by/* groupBy */.$)(r,({poster:a})=>a);
const t=(0,once/* once */.Oo)(()=>runsOf(o,l));
const u=(0,once/* once */.Oo)(()=>(0,group_by/* groupBy */.$)(t(),({trigger:a})=>a));
const v=(0,once/* once */.Oo)(()=>failureJudge(y));
const w=(0,once/* once */.Oo)(()=>(0,escape_search/* findEscapes */.w)(y));
const isRunning=({trigger:a})=>u().has(a);
const x=(0,once/* once */.Oo)(()=>(0,group_by/* groupBy */.$)([...s.keys()].filter(isRunning),({job:a})=>a));
const y={
...l,
live:m,
dormant:n,
contexts:o,
requirements:p,
dropped:q,
filteredPostsSkipped:l.profile.filteredWorkflowsPostSkipped&&!!l.protection?.patterns.length,
requirementsOf:a=>s.get(a)?.map(({requirement:a})=>a)??[],
runs:t,
runsStartedBy:a=>u().get(a)??[],
requiredPostersOf:a=>x().get(a)??[],
runningPostersOf:(0,once/* oncePerKey */.G5)(a=>a.posters.filter(isRunning)),
filteredTriggers:(0,once/* once */.Oo)(()=>p.map(a=>(0,analysis/* triggersOf */.XJ)(y.runningPostersOf(a))).filter(a=>a.every(({filters:a})=>a.some(filters/* isPathFilter */.MV))).map(a=>new Set(a))),
escapeOf:(a,b)=>v()(a,b),
escapes:()=>w().escapes,
cappedSearches:()=>w().capped};
return y}

/***/ }),

/***/ 9522:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XJ: function() { return /* binding */ triggersOf; },
/* harmony export */   gx: function() { return /* binding */ isRequired; },
/* harmony export */   rt: function() { return /* binding */ patternsMatching; },
/* harmony export */   yf: function() { return /* binding */ patternsBehind; }
/* harmony export */ });
function isRequired(a,b){return b.requiredPostersOf(a).length>0}
function triggersOf(a){return[...new Set(a.map(({trigger:a})=>a))]}
function patternsMatching(a,b){return[...new Set(a.flatMap(a=>b.requirementsOf(a)).map(({pattern:a})=>a))]}
function patternsBehind(a,b,c){
const d=new Set([...a,...b.graph.after(...a)]);
const e=[...d].flatMap(a=>c.requiredPostersOf(a));
const{caller:f,trigger:g}=b;
const h=f&&c.runsStartedBy(g).find(a=>!a.caller);
return[...new Set([...patternsMatching(e,c),...h?patternsBehind([f],h,c):[]])]}

/***/ }),

/***/ 436:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X7: function() { return /* binding */ conditionsOnLabels; },
/* harmony export */   lY: function() { return /* binding */ conditionsReading; },
/* harmony export */   ww: function() { return /* binding */ literalsIn; },
/* harmony export */   yb: function() { return /* binding */ conditionsOf; }
/* harmony export */ });
/* harmony import */ var _model_expressions_inspect_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1389);

function conditionsOf(a){return a.flatMap(a=>[a,...a.steps]).map(({condition:a})=>a?.text).filter(a=>a!==undefined)}
function literalsIn(a){
return[...a.matchAll(/'((?:[^']|'')*)'/g)].flatMap(([,a=""])=>a.trimStart().startsWith("[")?[...a.matchAll(/"([^"]*)"/g)].map(([,a=""])=>a):a.replaceAll("''","'"))}
function conditionsReading(b,c){return conditionsOf(c).filter(c=>(0,_model_expressions_inspect_es__WEBPACK_IMPORTED_MODULE_0__/* .referencesIn */ .ii)(c).some(a=>b.test(a)))}
function conditionsOnLabels(a){return conditionsReading(/\.pull_request\.labels\b/,a)}

/***/ }),

/***/ 3776:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: function() { return /* binding */ deferredOutputs; }
/* harmony export */ });
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4272);
/* harmony import */ var _model_expressions_scope_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1929);


const mostDeferredOutputs=100;
const hasFewOutputs=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .oncePerObject */ .gV)(({jobs:a})=>{const b=a.reduce((a,{steps:b})=>a+1+b.filter(({id:a})=>a!==undefined).length,0);return b<=mostDeferredOutputs});
function deferredOutputs(a,c){const d=new _model_expressions_scope_es__WEBPACK_IMPORTED_MODULE_1__/* .Deferred */ .cY(c);if(!hasFewOutputs(a))d.read();return d}

/***/ }),

/***/ 832:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Km: function() { return /* binding */ defineRule; },
/* harmony export */   cA: function() { return /* binding */ lineOf; },
/* harmony export */   n3: function() { return /* binding */ toldOnce; }
/* harmony export */ });
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4570);
/* harmony import */ var _base_group_by_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(454);


function defineRule(a){
const judge=(b,c)=>{
try{return a.check(b,c).map(({assumed:b,...c})=>({rule:a.id,...c,...b&&unsure(c,b)}))}catch(c){return[crashOf(a.id,c,b)]}};
return{...a,judge,check:(a,b)=>judge(a,b).filter(({notShown:a})=>!a)}}
function toldOnce(a,b){
const d=(0,_base_group_by_es__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(a,b);
return a.map(a=>{
const c=d.get(b(a))??[a];
if(a!==c[0])return{...a,notShown:true};
const e=new Set(c.filter(({kind:b})=>b&&b===a.kind).flatMap(({affects:a=[],pattern:b})=>[b??[],a].flat()));
return e.size>1?{...a,affects:[...e]}:a})}
function lineOf({file:a,line:b}){return`${a}:${b}`}
function unsure({severity:a,explanation:b=""},{key:c}){
return{
severity:a==="error"?"warning":a,
explanation:`${b} This is true only if \`${c}\` runs for pull requests, and we cannot tell that from its \`if\`.`.trim()}}
function crashOf(c,d,{requirements:e}){
const f=d instanceof _base_errors_es__WEBPACK_IMPORTED_MODULE_1__/* .CouldNotCheck */ .xy?d.message:(0,_base_errors_es__WEBPACK_IMPORTED_MODULE_1__/* .describeBug */ .WP)(d);
return{
rule:"rule-failed",
severity:"note",
message:`the rule \`${c}\` could not finish, so its findings are missing. ${f}`,
subject:c,
doubt:{kind:"rule-failed",patterns:e.map(({pattern:a})=>a)}}}

/***/ }),

/***/ 3175:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T3: function() { return /* binding */ doubtNote; },
/* harmony export */   re: function() { return /* binding */ doubtsAboutJobs; },
/* harmony export */   zG: function() { return /* binding */ doubtsAboutContexts; }
/* harmony export */ });
/* harmony import */ var _base_group_by_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(454);
/* harmony import */ var _base_wording_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12);
/* harmony import */ var _model_workflows_example_paths_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6803);
/* harmony import */ var _analysis_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9522);
/* harmony import */ var _escape_search_es__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6654);
/* harmony import */ var _mistake_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(528);
/* harmony import */ var _open_conditions_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6733);
/* harmony import */ var _ordinary_pull_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5122);
/* harmony import */ var _unread_calls_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8451);









function doubtNote(a,b){return{severity:"note",...b,...a.place,subject:b.subject??b.pattern??a.kind,doubt:a}}
function doubtsAboutContexts(a){return[...unreadCalls(a),...runTimeNames(a)]}
function doubtsAboutJobs(a){return[...a.runs().flatMap(b=>openJobs(b,a)),...openReactions(a),...reachedCaps(a)]}
function unreadCalls(b){
const c=b.requirements.flatMap(a=>(0,_unread_calls_es__WEBPACK_IMPORTED_MODULE_0__/* .unreadCallsFor */ .M)(a,b).map(b=>({call:b,each:a})));
const d=(0,_base_group_by_es__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$)(c,({call:a})=>a);
return b.workflows.undecided.map(a=>doubtNote({kind:"unread-call",place:a.place,patterns:d.get(a)?.map(({each:a})=>a.pattern)??[]},{message:`the called workflow was not checked: ${a.reason}`,subject:a.uses}))}
function runTimeNames(a){
return a.requirements.flatMap(({pattern:b,posters:c,doubtful:d})=>{
const[e]=d;
if(!e||isAlwaysPosted(c,a))return[];
if(c.length>0&&!isAlwaysPosted([...c,...d],a))return[];
const{place:f,job:g,undecided:h}=e;
const i=`whether \`${g.key}\` posts "${b}" is undecided: ${h}`;
return[doubtNote({kind:"run-time-name",place:f,patterns:[b]},{message:i,job:g.key,pattern:b})]})}
function isAlwaysPosted(a,b){const d=(0,_analysis_es__WEBPACK_IMPORTED_MODULE_2__/* .triggersOf */ .XJ)(a).filter(a=>(0,_ordinary_pull_es__WEBPACK_IMPORTED_MODULE_3__/* .runsForSomePull */ .TV)(a,b));return!(0,_ordinary_pull_es__WEBPACK_IMPORTED_MODULE_3__/* .findGap */ .UU)(d,b)&&(0,_model_workflows_example_paths_es__WEBPACK_IMPORTED_MODULE_4__/* .examplePath */ .A)({keptOut:d},b.profile)===undefined}
function openJobs(a,b){
const c=a.posters.filter(a=>b.requirementsOf(a).length>0).map(({job:a})=>a);
if(c.length===0)return[];
return[...new Set([...c,...a.graph.before(...c)])].flatMap(c=>[...unexpandedCalls(c,a,b),...openCondition(c,a,b)])}
function unexpandedCalls(a,b,c){
if(c.profile.expandsCalledWorkflows)return[];
return unfollowedCallsOf(a).map(({key:e,uses:f})=>{
const g=f.text.startsWith("./");
const h=`\`${e}\` calls a workflow${g?"":" from elsewhere"}, whose jobs were not checked`;
const i={kind:"unread-call",place:f.place,patterns:(0,_analysis_es__WEBPACK_IMPORTED_MODULE_2__/* .patternsBehind */ .yf)([a],b,c)};
return doubtNote(i,{message:h,job:e})})}
function unfollowedCallsOf({key:a,uses:b,called:c,brokenCall:d}){if(!b||d)return[];return c?c.jobs.flatMap(unfollowedCallsOf):[{key:a,uses:b}]}
function openCondition(a,b,c){
const e=(0,_open_conditions_es__WEBPACK_IMPORTED_MODULE_5__/* .openConditionOf */ .D)(a,b,c);
if(!e)return[];
const f=(0,_analysis_es__WEBPACK_IMPORTED_MODULE_2__/* .patternsBehind */ .yf)([a],b,c);
return[doubtNote({kind:"run-time-condition",place:e.condition.place,patterns:f},{...e.words,job:a.key})]}
function openReactions(c){
return[...(0,_base_group_by_es__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$)(c.escapes(),({unsure:a})=>a)].flatMap(([a,e])=>{
if(!a)return[];
const f=e.map(({failure:a})=>a.jobs.map(({key:a})=>(0,_mistake_es__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(a)).join(" and "));
const h=`the files do not show whether \`${a.key}\` fails after a failure of ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_7__/* .listed */ .KE)(f,4,"or")}`;
const i=[...new Set(e.flatMap(({failure:a,run:b})=>(0,_analysis_es__WEBPACK_IMPORTED_MODULE_2__/* .patternsBehind */ .yf)(a.jobs,b,c)))];
return[doubtNote({kind:"unknown-reaction",place:a.place,patterns:i},{message:h,job:a.key})]})}
function reachedCaps(a){
return a.cappedSearches().map(({run:b,job:c,among:e})=>doubtNote({kind:"search-cap",place:(c.condition??c).place,patterns:(0,_analysis_es__WEBPACK_IMPORTED_MODULE_2__/* .patternsBehind */ .yf)([c],b,a)},{
message:`the \`if\` of \`${c.key}\` depends on the results of ${e.length} jobs, so not every combination of their failures was tried`,
explanation:`We tried the failure of one job at a time. All combinations are tried for up to ${_escape_search_es__WEBPACK_IMPORTED_MODULE_8__/* .mostCombinedJobs */ .R} jobs.`,
fix:'write "if: always()", and let a step of the job judge the results',
job:c.key}))}

/***/ }),

/***/ 384:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: function() { return /* binding */ droppedMatrixOf; }
/* harmony export */ });
/* harmony import */ var _model_expressions_template_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8721);
/* harmony import */ var _model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(938);


function droppedMatrixOf(e){
if(e.legs.length>0||e.computedMatrix||e.deferred)return undefined;
const f=(0,_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)((0,_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)(e.node).get("strategy")?.value).get("matrix");
if(!f||(0,_model_expressions_template_es__WEBPACK_IMPORTED_MODULE_1__/* .hasExpression */ .xS)((0,_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(f.value)??""))return f;
return[...(0,_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)(f.value).values()].find(({value:a})=>(0,_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(a)!==undefined&&!(0,_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .isNull */ .kZ)(a))}

/***/ }),

/***/ 5494:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: function() { return /* binding */ endOfSteps; }
});

// EXTERNAL MODULE: ./packages/core/src/model/expressions/evaluate.es
var evaluate = __webpack_require__(7044);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/scope.es
var scope = __webpack_require__(1929);
// EXTERNAL MODULE: ./packages/core/src/model/shell/evaluate-script.es + 11 modules
var evaluate_script = __webpack_require__(7453);
// EXTERNAL MODULE: ./packages/core/src/model/shell/parse-script.es
var parse_script = __webpack_require__(9497);
// EXTERNAL MODULE: ./packages/core/src/model/shell/shell-state.es
var shell_state = __webpack_require__(3238);
// EXTERNAL MODULE: ./packages/core/src/audit/known/action-table.es
var action_table = __webpack_require__(8274);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/later-steps.es
var later_steps = __webpack_require__(6632);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/result-scripts.es
var result_scripts = __webpack_require__(3520);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/inspect.es
var inspect = __webpack_require__(1389);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/step-script.es
var step_script = __webpack_require__(3978);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/scenario-contrast.es




class Contrast{
setting;
other;
hasSpread=false;
constructor(a,b){this.setting=a;this.other=b}
leavesOut(a){
if(this.hasSpread)return false;
const[b,d]=[this.setting.scope,this.other].map(b=>givenTo(a,{...this.setting,scope:b}));
const e=(0,later_steps/* handsSomethingOn */.Em)(a,this.setting.job);
this.hasSpread=e&&b!==d;
return b===d&&!e&&a.run!==undefined}}
function givenTo(c,{scope:h,...i}){
const j={...i,scope:{...h,steps:undefined,status:{success:true}}};
const k=(0,step_script/* environmentOf */.p7)(c,j);
const l=(0,step_script/* withEnvironment */.Ec)(j,k);
const m=(0,step_script/* filledIn */.AE)(c.run??"",l);
const n=[...k.keys()].filter(a=>m.includes(a));
const o=[...n,...m.match(/\bGIT(HUB|EA)_\w+/g)??[]].map((0,step_script/* inheritedBy */._A)(c,l,k));
const p=(0,inspect/* referencesIn */.ii)(c.condition?.text??"").map(a=>(0,step_script/* filledIn */.AE)(`$\{{ toJSON(${a}) }}`,l));
const q=(0,evaluate/* evaluateCondition */.F9)(c.condition?.text??"",l.scope);
return JSON.stringify([q,q==="unknown"&&p,m,o,(0,step_script/* filledIn */.AE)(c.continueOnError?.text??"",l)])}
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/summary-actions.es
var summary_actions = __webpack_require__(8730);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/summary-jobs.es
var summary_jobs = __webpack_require__(8135);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/end-of-steps.es












function endOfSteps(c,d={}){
const{changed:e,beside:g}=d;
const{job:h,scope:i}=c;
const j={};
const k=new Map;
const o=new News(e??[],c);
const t={success:true,failure:false,cancelled:false};
const u=g&&new Contrast(c,g);
let v;
for(const g of h.steps){
const h=e?o.reaches(g):mayMatter(g);
if(!h||u?.leavesOut(g))continue;
const l={...c,scope:{...i,status:t,steps:j}};
const w=(0,step_script/* environmentOf */.p7)(g,l,k);
const x=(0,step_script/* withEnvironment */.Ec)(l,w);
const y=g.condition?.text||"success()";
const z=(0,evaluate/* evaluateCondition */.F9)(y,x.scope);
const A=z==="unknown"?(0,evaluate/* evaluateCondition */.F9)(y,(0,step_script/* scopeForWholeNeeds */.IE)(y,x)):z;
const{fails:B,endings:C}=A===false?{fails:false}:play(g,x,w,d);
o.spreadBy(g);
if(g.id!==undefined&&A===false)j[g.id]=(0,scope/* complete */.My)({outcome:"skipped",conclusion:"skipped"});
if(A===true){if(g.id!==undefined)j[g.id]=contextOf(B,C);for(const[a,b]of written(C,step_script/* runnerFiles */.O9.env).pairs)k.set(a,b)}
const D=g.continueOnError?.masks?(0,step_script/* filledIn */.AE)(g.continueOnError.text,x):"false";
if(B===false||(0,summary_actions/* isSwitchedOn */.JG)(D))continue;
if(B===true&&A===true&&(0,shell_state/* isKnown */.qE)(D))return{result:"failure",step:g};
v??=g}
return v&&e?{result:"unknown",step:v}:{result:"success"}}
function mayMatter(a){
if(a.run===undefined)return!!(0,action_table/* knownActionOf */.D)(a)?.summary||failsAtOnce(a);
return (0,result_scripts/* mayFailByItself */.uC)(a)||/GIT(HUB|EA)_(OUTPUT|ENV)/.test(a.run)&&/\bneeds\b/.test(a.run)}
function failsAtOnce(a){return/^\s*(core\.setFailed\(|throw |process\.exit\([1-9])/.test(a.with.script??"")}
function play(a,b,e,{actual:f,changed:i}){
if(a.run===undefined){
const c=(0,action_table/* knownActionOf */.D)(a);
if(c?.summary)return{fails:(0,summary_actions/* summaryActionFails */.AG)(a,c.summary,b,f)};
return{fails:failsAtOnce(a)||(c?.check==="no"?false:"unknown")}}
const j=(0,result_scripts/* scriptToPlay */.nF)(a,b,e,!!i);
if(!j)return{fails:"unknown"};
const{script:l,shell:m,world:n}=j;
if(!i&&!(0,later_steps/* handsSomethingOn */.Em)(a,b.job)&&(0,evaluate_script/* passesOnSomeWay */.K)(l,m,n))return{fails:"unknown"};
const o=(0,evaluate_script/* evaluateScript */.z)(l,m,n);
const p=o?.filter(({status:a})=>a!==0);
if(!o?.length||!p)return{fails:"unknown"};
return{fails:p.length===0?false:p.length===o.length||"unknown",endings:o}}
function contextOf(a,c){
const{pairs:d,isWhole:e}=written(c,step_script/* runnerFiles */.O9.output);
const g=Object.fromEntries([...d].filter(([,a])=>(0,shell_state/* isKnown */.qE)(a)));
const h=a==="unknown"?undefined:a?"failure":"success";
return{outcome:h,outputs:e?(0,scope/* complete */.My)(g):g}}
function written(a,b){
const c=a?.map(({files:a})=>a.get(b)??"")??[parse_script/* unknownText */.qL];
const d=c.map(step_script/* pairsIn */.jR);
const g=new Map(d.flatMap(a=>[...a]));
for(const[a,b]of g)if(d.some(c=>c.get(a)!==b))g.set(a,parse_script/* unknownText */.qL);
const h=!a?.some(({marks:a})=>a.includes("ran-a-program"));
return{pairs:g,isWhole:h&&[...c,...g.values()].every(shell_state/* isKnown */.qE)}}
let News=class News{
setting;
paths;
isInEnvironment;
isInFiles=false;
constructor(a,b){
this.setting=b;
const c=a.length===0?[]:["*",...a].map(a=>`needs.${a.toLowerCase()}`);
this.paths=new Set(c.flatMap(a=>["needs",a,`${a}.result`]));
this.isInEnvironment=this.isAmong((0,result_scripts/* referencesOf */.CL)(Object.values(b.job.env)))}
reaches(a){
if((0,action_table/* knownActionOf */.D)(a)?.summary)return true;
const b=(0,summary_jobs/* referencesOfStep */.uG)(a,{env:{}});
const c=a.run!==undefined||b.some(a=>a.startsWith("env"));
return this.isAmong(b)||this.isInEnvironment&&c||this.isInFiles&&a.run!==undefined}
spreadBy({id:a,run:b=""}){
if(a!==undefined)this.paths.add(`steps.${a.toLowerCase()}`);
this.isInEnvironment||=/GIT(HUB|EA)_ENV/.test(b);
this.isInFiles||=/\b(tee|touch)\b|[^=-]>>? *(?!["> ]*(&|\/dev\/|\$\{?GIT(HUB|EA)_))/.test(b)}
isAmong(a){return a.some(a=>this.paths.has(a)||this.paths.has(/^steps\.[^.]+/.exec(a)?.[0]??""))}};

/***/ }),

/***/ 6654:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: function() { return /* binding */ mostCombinedJobs; },
/* harmony export */   w: function() { return /* binding */ findEscapes; }
/* harmony export */ });
/* harmony import */ var _base_group_by_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(454);
/* harmony import */ var _model_expressions_inspect_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1389);
/* harmony import */ var _analysis_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9522);



const mostCombinedJobs=8;
const mostPairedJobs=32;
function findEscapes(b){
const c=[...(0,_base_group_by_es__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(b.runs(),({graph:a})=>a).values()].map(a=>searchIn(a,b));
return{escapes:c.flatMap(({escapes:a})=>a),capped:c.flatMap(({capped:a})=>a)}}
function searchIn(a,b){
const[c]=a;
const{graph:e}=c;
const f=new Set(e.workflow.jobs.filter(a=>(0,_analysis_es__WEBPACK_IMPORTED_MODULE_1__/* .isRequired */ .gx)(a,b)));
const g=e.before(...f);
const h=e.order.filter(a=>g.has(a)||f.has(a));
const i=h.flatMap(c=>{const d=c.legs.length>1?c.legs:[];return firstEscape([undefined,...d].map(a=>({jobs:[c],leg:a})),a,b)});
const j=h.filter(weighsResults);
const[k]=j;
if(!k||i.some(({unsure:a})=>!a))return{escapes:i,capped:[]};
const l=e.before(...j);
const m=h.filter(a=>!f.has(a)&&l.has(a));
const n=firstEscape(combinations(m,j),a,b);
const o=n.some(({unsure:a})=>!a);
return{escapes:o||i.length===0?[...i,...n]:i,capped:!o&&m.length>mostCombinedJobs?[{run:c,job:k,among:m}]:[]}}
function firstEscape(a,b,c){let d;for(const e of a){const a=c.escapeOf(e,b);if(a&&!a.unsure)return[a];d??=a}return d?[d]:[]}
function weighsResults({condition:a}){const d=a?.text??"";return (0,_model_expressions_inspect_es__WEBPACK_IMPORTED_MODULE_2__/* .referencesIn */ .ii)(d).some(a=>a.endsWith(".result"))||(0,_model_expressions_inspect_es__WEBPACK_IMPORTED_MODULE_2__/* .functionsIn */ .vn)(d).includes("failure")}
function combinations(a,b){
const d=new Set(b.flatMap(({condition:a})=>(0,_model_expressions_inspect_es__WEBPACK_IMPORTED_MODULE_2__/* .referencesIn */ .ii)(a?.text??"")));
const isNamed=({key:a})=>d.has(`needs.${a.toLowerCase()}.result`);
const e=a.length>mostCombinedJobs;
const f=e?[...new Set([...a.filter(isNamed),...a])]:a;
const g=f.slice(0,mostCombinedJobs).reduce((a,b)=>[...a,...a.map(a=>[...a,b])],[[]]);
const h=f.slice(0,mostPairedJobs).flatMap((a,b)=>b<mostCombinedJobs?[]:f.slice(0,b).map(b=>[b,a]));
return[...g,...h,...e?[a.filter(isNamed),a]:[]].filter(({length:a})=>a>1).sort((a,b)=>a.length-b.length).map(a=>({jobs:a}))}

/***/ }),

/***/ 7026:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: function() { return /* binding */ secretsAt; },
/* harmony export */   z: function() { return /* binding */ githubAt; }
/* harmony export */ });
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4272);
/* harmony import */ var _model_expressions_scope_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1929);
/* harmony import */ var _model_pulls_pull_events_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5305);
/* harmony import */ var _model_pulls_scenario_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2652);
/* harmony import */ var _condition_texts_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(436);
/* harmony import */ var _ordinary_pull_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5122);






const usualAuthor="some-contributor";
const absent=a=>Object.fromEntries(a.split(" ").map(a=>[a,null]));
const otherPayloads=absent("client_payload comment deployment inputs issue label merge_group release schedule workflow_run");
function githubAt(a,b,c,d){
const{headBranch:f,author:g=usualAuthor,fromFork:h}=b;
const j=(0,_ordinary_pull_es__WEBPACK_IMPORTED_MODULE_0__/* .lastEventFor */ .u9)(a,b,c.profile);
const k=c.repository??(d&&standInRepository(d));
const l=c.repository?.split("/")[0];
const{isDraft:m,labels:n}=(0,_model_pulls_scenario_es__WEBPACK_IMPORTED_MODULE_1__/* .stateAt */ .HK)(b,j);
const{branch:o}=c;
return githubOn({event:a.event,last:j,headBranch:f,author:g,fromFork:h,isDraft:m,labels:n,branch:o,repository:k,owner:l})}
const githubOn=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_2__/* .oncePerValue */ .cz)(a=>{
const{event:b,last:c,headBranch:e,author:f,fromFork:g,isDraft:h,labels:i,branch:j,repository:k,owner:l}=a;
const m={login:f,username:f,type:null};
const n={event_name:b,actor:f,repository:k,repository_owner:l};
const o={...otherPayloads,sender:m,repository:{full_name:k}};
if(b==="push"){
const a=`refs/heads/${e}`;
const b={ref:a,ref_name:e,ref_type:"branch",base_ref:"",head_ref:""};
return{...n,...b,event:{...o,ref:a,action:null,pull_request:null}}}
const p=g?{full_name:`${f}/fork`,fork:true,owner:m}:{full_name:k,fork:false,owner:{login:l}};
const q={
...absent("author_association auto_merge"),
merged:false,
state:"open",
draft:h,
title:h?"WIP: example":undefined,
labels:i.map(a=>({name:a})),
user:m,
base:{ref:j,repo:{full_name:k}},
head:{repo:p}};
const[r,s]=b==="pull_request_target"?[`refs/heads/${j}`,j]:["refs/pull/1/head","1"];
const t={action:_model_pulls_pull_events_es__WEBPACK_IMPORTED_MODULE_3__/* .pullEvents */ .fs[c].action,pull_request:q,changes:c==="labeled"?absent("base body title"):null};
return{...n,ref:r,ref_name:s,base_ref:j,event:{...o,...absent("commits head_commit ref review"),...t}}});
function secretsAt({event:a},{fromFork:b}){return b&&a==="pull_request"?(0,_model_expressions_scope_es__WEBPACK_IMPORTED_MODULE_4__/* .complete */ .My)({GITEA_TOKEN:"token",GITHUB_TOKEN:"token"}):undefined}
const standInRepository=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_2__/* .oncePerObject */ .gV)(({jobs:a})=>{
if(!(0,_condition_texts_es__WEBPACK_IMPORTED_MODULE_5__/* .conditionsOf */ .yb)(a).some(a=>a.includes("full_name")))return undefined;
const b=(0,_condition_texts_es__WEBPACK_IMPORTED_MODULE_5__/* .conditionsReading */ .lY)(/\.(repository|full_name)$/,a).flatMap(_condition_texts_es__WEBPACK_IMPORTED_MODULE_5__/* .literalsIn */ .ww);
return b.some(a=>/^(?!refs\/)[\w.-]*\/[\w.-]*$/.test(a))?undefined:"owner/repository"});

/***/ }),

/***/ 1200:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LZ: function() { return /* binding */ isDecidedByFiles; },
/* harmony export */   M1: function() { return /* binding */ filesThatReach; },
/* harmony export */   V1: function() { return /* binding */ fileScenariosOf; }
/* harmony export */ });
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4272);
/* harmony import */ var _model_workflows_example_paths_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6803);
/* harmony import */ var _model_workflows_folders_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2137);
/* harmony import */ var _known_paths_filters_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5921);
/* harmony import */ var _job_checks_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9799);
/* harmony import */ var _ordinary_pull_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5122);






const commonFiles=["README.md","docs/guide.md","src/main.js","LICENSE"];
const mostGlobs=40;
const fileScenariosOf=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .oncePerObject */ .gV)(findScenarios);
function isDecidedByFiles(a,b,c){const d=fileScenariosOf(a,b).map(c);return d.includes(true)&&!d.includes("unknown")}
function findScenarios({graph:a,trigger:e,scenario:g},h){
const i=a.order.flatMap(a=>a.steps).filter(a=>(0,_known_paths_filters_es__WEBPACK_IMPORTED_MODULE_1__/* .pathsFilterOf */ .k)(a,h.profile));
if(i.length===0)return[];
const j=i.flatMap(a=>examplesFor(a,h.profile));
const k=(0,_model_workflows_example_paths_es__WEBPACK_IMPORTED_MODULE_2__/* .examplePath */ .A)({through:[e]},h.profile)??[];
const l=[...new Set([...commonFiles,k,...j.slice(0,mostGlobs)].flat())];
const m=l.filter(a=>!_model_workflows_folders_es__WEBPACK_IMPORTED_MODULE_3__/* .workflowFolders */ .lk.some(b=>a.startsWith(`${b}/`)));
return[...m.map(a=>[a]),[...new Set([...l,...j])]].filter(a=>(0,_ordinary_pull_es__WEBPACK_IMPORTED_MODULE_4__/* .verdictAt */ .Bn)(e,g,a,h).outcome==="runs").map(a=>({...g,changedFiles:a}))}
function examplesFor(a,c){
const{source:e,node:f,place:g}=a;
return((0,_known_paths_filters_es__WEBPACK_IMPORTED_MODULE_1__/* .pathsFilterOf */ .k)(a,c)?.globs??[]).flatMap(a=>{
const d=[a.replace(/^!?(\.\/)?/,"").replace(/\/$/,"/**")];
const h={source:e,node:f,place:g,event:"pull_request",filters:[{source:e,node:f,place:g,key:"paths",values:d}]};
return (0,_model_workflows_example_paths_es__WEBPACK_IMPORTED_MODULE_2__/* .examplePath */ .A)({through:[h]},c)??[]})}
function filesThatReach(a,b,c){
const f=fileScenariosOf(b,c);
if(f.length===0)return undefined;
const g=[a,...b.graph.before(a)].flatMap(({steps:a})=>a).flatMap(a=>[...(0,_known_paths_filters_es__WEBPACK_IMPORTED_MODULE_1__/* .pathsFilterOf */ .k)(a,c.profile)?.answers.values()??[]]);
if(g.length===0)return undefined;
const h=f.find(c=>(0,_job_checks_es__WEBPACK_IMPORTED_MODULE_5__/* .checksRun */ .FY)(a,b,c)===true)??f.find(({changedFiles:a})=>g.some(b=>b(a)));
return h?.changedFiles}

/***/ }),

/***/ 2792:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bz: function() { return /* binding */ referenceOf; },
/* harmony export */   JF: function() { return /* binding */ masksOf; },
/* harmony export */   Nm: function() { return /* binding */ trackingIssuesOf; },
/* harmony export */   n7: function() { return /* binding */ issueReferencesIn; }
/* harmony export */ });
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4272);

function referenceOf({issue:a}){return`${a.repo??""}#${a.number}`}
function masksOf(a){return[a,...a.steps].map(a=>a.continueOnError).filter(a=>!!a?.masks)}
const trackingIssuesOf=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .oncePerObject */ .gV)(({comments:a})=>{
return a.split(/[\s,;()[\]]+/).filter(a=>/#|\/issues\//.test(a)).flatMap(a=>{
const[,b,c]=/^https?:\/\/.*\/([\w.-]+\/[\w.-]+)\/issues\/(\d{1,9})\b/.exec(a.slice(0,300))??[];
return c?[`${b}#${c}`]:/^([\w.-]+(\/[\w.-]+)?)?#\d{1,9}\b/.exec(a)?.[0]??[]})});
function issueReferencesIn(a){
return a.flatMap(({jobs:a})=>a).flatMap(a=>[...a.directive?.kind==="pending"?[referenceOf(a.directive)]:[],...masksOf(a).flatMap(trackingIssuesOf)])}

/***/ }),

/***/ 9799:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $v: function() { return /* binding */ doesChecks; },
/* harmony export */   BH: function() { return /* binding */ fatesOfStep; },
/* harmony export */   FY: function() { return /* binding */ checksRun; },
/* harmony export */   VY: function() { return /* binding */ checksNothing; },
/* harmony export */   tg: function() { return /* binding */ checksOf; },
/* harmony export */   wM: function() { return /* binding */ fatesInLegs; }
/* harmony export */ });
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4272);
/* harmony import */ var _model_shell_parse_script_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9497);
/* harmony import */ var _known_check_commands_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4976);
/* harmony import */ var _known_check_steps_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5553);
/* harmony import */ var _play_steps_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8986);
/* harmony import */ var _summary_jobs_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8135);






const checksOf=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .oncePerObject */ .gV)(findChecks);
function doesChecks(a,{graph:b}){return!!a.uses||checksOf(a,b.workflow).length>0}
function checksRun(a,b,c=b.scenario){
const f=b.fates(c).get(a);
if(!f||f.result==="skipped")return false;
const g=f.assumed?"unknown":true;
const alwaysRuns=d=>!d.condition||(0,_play_steps_es__WEBPACK_IMPORTED_MODULE_1__/* .waitsForFailure */ .at)(d)||fatesOfStep(d,a,b,c).some(({runs:a})=>a===true);
if(a.steps.every(alwaysRuns))return g;
const isSureCheck=c=>(0,_known_check_steps_es__WEBPACK_IMPORTED_MODULE_2__/* .checkKindOfStep */ .y)(c,a,b.graph.workflow)==="sure";
if(a.steps.some(a=>!a.condition&&isSureCheck(a)))return g;
const h=checksOf(a,b.graph.workflow);
const i=h.some(({condition:a})=>!a)?[true]:h.flatMap(d=>fatesOfStep(d,a,b,c).map(a=>a.runs));
if(h.length===0||i.includes(true))return g;
return i.every(a=>a===false)?false:"unknown"}
function checksNothing(a,b,c=b.scenario){
const d=b.fates(c).get(a);
if(!d||d.result==="skipped")return true;
const isSkipped=a=>!!a.condition&&!(0,_play_steps_es__WEBPACK_IMPORTED_MODULE_1__/* .waitsForFailure */ .at)(a)&&fatesInLegs(a,d).every(({runs:a})=>a===false);
return a.steps.some(isSkipped)&&checksRun(a,b,c)===false}
function fatesOfStep(a,b,c,d=c.scenario){const e=c.fates(d).get(b);return e?fatesInLegs(a,e):[]}
function fatesInLegs({index:a},{legs:b,steps:c}){return c().map((c,d)=>b[d]==="skipped"?undefined:c.steps[a]).filter(a=>a!==undefined)}
function findChecks(a,b){
const c=a.steps.filter(a=>!(0,_play_steps_es__WEBPACK_IMPORTED_MODULE_1__/* .waitsForFailure */ .at)(a)).map(c=>({step:c,kind:(0,_known_check_steps_es__WEBPACK_IMPORTED_MODULE_2__/* .checkKindOfStep */ .y)(c,a,b)}));
const f=c.some(({kind:a})=>a==="sure");
const isUnknownWork=({step:b,kind:c})=>(c==="maybe"||comparesSomething(b))&&!onlyDecides(b,a);
return c.filter(a=>a.kind==="sure"||(!f||a.step.condition)&&isUnknownWork(a)).map(({step:a})=>a)}
function comparesSomething({run:a}){
const{commands:d=[],tree:e}=a===undefined?{}:(0,_model_shell_parse_script_es__WEBPACK_IMPORTED_MODULE_3__/* .parseScript */ .tl)(a);
const f=d.map(({words:a})=>a.map(({value:a})=>a));
return!!e?.commands.some(({command:a})=>a.type==="TestCommand")||f.some(a=>["test","["].includes(a[0]??"")||(0,_known_check_commands_es__WEBPACK_IMPORTED_MODULE_4__/* .inspects */ .y6)(a))}
function onlyDecides(a,b){return/GIT(HUB|EA)_(OUTPUT|ENV)/.test(a.run??"")||(0,_summary_jobs_es__WEBPACK_IMPORTED_MODULE_5__/* .referencesOfStep */ .uG)(a,b).some(a=>/^needs(\.[^.]+(\.result)?)?$/.test(a))}

/***/ }),

/***/ 9404:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: function() { return /* binding */ conditionHolds; },
/* harmony export */   J0: function() { return /* binding */ blocksOnCancelled; },
/* harmony export */   MJ: function() { return /* binding */ hidesFailure; },
/* harmony export */   YO: function() { return /* binding */ mayFail; },
/* harmony export */   lQ: function() { return /* binding */ matrixOf; },
/* harmony export */   yN: function() { return /* binding */ afterNeeds; },
/* harmony export */   ys: function() { return /* binding */ isBareAlways; }
/* harmony export */ });
/* harmony import */ var _model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7044);
/* harmony import */ var _model_expressions_inspect_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1389);
/* harmony import */ var _model_expressions_scope_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1929);
/* harmony import */ var _model_expressions_template_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8721);
/* harmony import */ var _model_workflows_server_expressions_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5113);
/* harmony import */ var _dropped_matrix_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(384);






function afterNeeds(a,b=false,c){
const e=[...a.values()];
return{
needs:new _model_expressions_scope_es__WEBPACK_IMPORTED_MODULE_0__/* .Fields */ .C8(Object.fromEntries([...a].map(([a,b])=>[a,new _model_expressions_scope_es__WEBPACK_IMPORTED_MODULE_0__/* .Fields */ .C8({result:b,outputs:c?.get(a)},null)])),null),
status:{success:e.every(a=>a==="success"),failure:e.includes("failure"),cancelled:false},
starSkipsObjects:!b}}
function conditionHolds(a,c,d,e){
const f=obeysCondition(a,e)&&a.condition?.text;
if(!f)return d.status?.success??"unknown";
const g=e.serverEvaluatesBlockedJobIf&&a.needs.length>0;
if(g&&c&&!e.serverIfSeesMatrix){if((0,_model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_1__/* .evaluateCondition */ .F9)(f,{...d,matrix:null})===false)return false}
const h=(0,_model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_1__/* .evaluateCondition */ .F9)(f,{...d,matrix:matrixOf(a,c)});
const i=e.invalidIfSkipsJob||!g&&e.runner.invalidIfSkipsJob;
return h==="invalid"&&i?false:h}
function obeysCondition({uses:a,needs:b},c){return!(a&&b.length===0&&c.callerWithoutNeedsIgnoresIf)}
function matrixOf(a,b){
if(a.computedMatrix?.open!==undefined||(0,_dropped_matrix_es__WEBPACK_IMPORTED_MODULE_2__/* .droppedMatrixOf */ .l)(a))return undefined;
if(!b)return null;
const c=Object.entries(b.values).map(([a,b])=>[a,typeof b==="string"&&(0,_model_expressions_template_es__WEBPACK_IMPORTED_MODULE_3__/* .hasExpression */ .xS)(b)?undefined:b]);
return c.every(([,a])=>a!==undefined)?b.values:new _model_expressions_scope_es__WEBPACK_IMPORTED_MODULE_0__/* .Fields */ .C8(Object.fromEntries(c),null)}
function isBareAlways(a){return a.condition?.text.replace(/^\$\{\{/,"").replace(/\}\}$/,"").trim()==="always()"}
function blocksOnCancelled(b,d,e){
const f=b.condition?.text??"";
if(!e.cancelledFunctionHangs||b.needs.length===0||!(0,_model_expressions_inspect_es__WEBPACK_IMPORTED_MODULE_4__/* .functionsIn */ .vn)(f).includes("cancelled"))return false;
const g=f.replace(/cancelled\s*\(\s*\)/gi,"fromJSON('{')");
return (0,_model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_1__/* .evaluate */ ._3)(g,{...d,matrix:null}).kind!=="value"}
function hidesFailure(a,b,c){return c.continueOnErrorIsSuccessToDependants&&mayFail(a,b)}
function mayFail({continueOnError:b},c){
if(!b?.masks)return false;
if(!b.text.includes("${{"))return true;
const d=(0,_model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_1__/* .evaluate */ ._3)(b.text,(0,_model_workflows_server_expressions_es__WEBPACK_IMPORTED_MODULE_5__/* .creationScope */ .iS)(c));
return d.kind==="value"&&d.value===true}

/***/ }),

/***/ 4030:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: function() { return /* binding */ JobGraph; }
/* harmony export */ });
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4272);

class JobGraph{
workflow;
order;
byKey;
dependants=new Map;
constructor(a){
this.workflow=a;
this.byKey=new Map(a.jobs.map(a=>[a.key,a]));
for(const b of a.jobs)this.dependants.set(b,[]);
for(const b of a.jobs)for(const a of this.needsOf(b))this.dependants.get(a)?.push(b);
const b=new Set(a.jobs.filter(a=>this.needsOf(a).length===0));
for(const a of b){for(const c of this.dependants.get(a)??[]){if(this.needsOf(c).every(a=>b.has(a)))b.add(c)}}
this.order=[...b]}
orderFrom(a){const b=new Set(a);const c=this.order.findIndex(a=>b.has(a));return c<0?[]:this.order.slice(c)}
has(a){return this.byKey.has(a)}
needsOf=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .oncePerKey */ .G5)(a=>a.needs.flatMap(({key:a})=>this.byKey.get(a)??[]));
before(...a){return reachable(a,a=>this.needsOf(a))}
after(...a){return reachable(a,a=>this.dependants.get(a)??[])}}
function reachable(a,b){const c=new Set(a.flatMap(b));for(const a of c)for(const d of b(a))c.add(d);return c}

/***/ }),

/***/ 8305:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ likelyRename; }
/* harmony export */ });
/* harmony import */ var _libraries_fastest_levenshtein_1_0_16_mod_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3297);
/* harmony import */ var _base_group_by_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(454);


function likelyRename(c,d,e){
const f=namesOf(c);
const g=e.every(({context:a})=>namesOf(a).workflow!==f.workflow);
const sameWorkflow=({workflow:a})=>a===f.workflow;
const h=[
a=>wordsOf(a.workflow+a.job).join("")===wordsOf(f.workflow+f.job).join(""),a=>sameWorkflow(a)&&isTypo(f.job,a.job),
a=>g&&a.job===f.job,a=>sameWorkflow(a)&&sharesAllWords(f.job,a.job),
a=>g&&isTypo(f.workflow,a.workflow)&&isTypo(f.job,a.job)];
for(const c of h){
const e=d.filter(({context:a})=>c(namesOf(a)));
const g=(0,_base_group_by_es__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .p)(e,({job:a})=>a);
const edits=({context:b})=>(0,_libraries_fastest_levenshtein_1_0_16_mod_es__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(f.job,namesOf(b).job);
if(g.length>0)return g.length===1?e.sort((a,b)=>edits(a)-edits(b))[0]:undefined}
return undefined}
function namesOf(a){
const b=a.toLowerCase().replace(/ \(([a-z_]*\*?)\)$/,"");
const c=b.includes("/ ")?b.indexOf("/ "):b.indexOf("/");
return{workflow:b.slice(0,Math.max(c,0)).trim(),job:b.slice(c+1).trim()}}
function isTypo(b,c){
const letters=a=>[...a].sort().join("");
const d=(0,_libraries_fastest_levenshtein_1_0_16_mod_es__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(b,c)-Number(letters(b)===letters(c));
return d<=Math.min(2,Math.floor(Math.max(b.length,c.length)/4))}
function sharesAllWords(a,b){
const[c=[],d=[]]=[a,b].map(a=>wordsOf(a).map(a=>a.replace(/(?<=...)(s|ing)$/,""))).sort((a,b)=>a.length-b.length);
return c.length>0&&c.every(a=>d.includes(a))}
function wordsOf(a){return a.match(/[\p{L}\p{N}]+/gu)??[]}

/***/ }),

/***/ 528:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MX: function() { return /* binding */ rewriteIn; },
/* harmony export */   aY: function() { return /* binding */ code; },
/* harmony export */   rI: function() { return /* binding */ conditionOf; }
/* harmony export */ });
/* harmony import */ var _model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7845);
/* harmony import */ var _model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(938);


function code(a){return`\`${a}\``}
function rewriteIn(a,d,e){
return[...((0,_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(a?.node)??"").matchAll(d)].flatMap(({0:c,index:d})=>{const f=e(c);return f===undefined?[]:[(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_1__/* .replaceInText */ .td)(a,{start:d,end:d+c.length},f)]})}
function conditionOf(b){return (0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_1__/* .fieldOf */ ._F)(b,"if")}

/***/ }),

/***/ 6733:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: function() { return /* binding */ openConditionOf; },
/* harmony export */   L: function() { return /* binding */ repositoryNames; }
/* harmony export */ });
/* harmony import */ var _model_expressions_inspect_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1389);
/* harmony import */ var _file_scenarios_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1200);
/* harmony import */ var _job_checks_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9799);



function openConditionOf(b,c,d){
const e=openIfOfJob(b,c,d)??openIfOfChecks(b,c,d);
if(!e)return undefined;
const{condition:f,question:g,explanation:h,notShown:i}=e;
const j=(0,_model_expressions_inspect_es__WEBPACK_IMPORTED_MODULE_0__/* .referencesIn */ .ii)(f.text).some(a=>repositoryNames.includes(a));
if(!j||d.repository!==undefined)return{condition:f,words:{message:`${g} depends on run-time data`,explanation:h,notShown:i}};
const k=`${g} depends on the repository's name, which is not known`;
return{condition:f,words:{message:k,explanation:h,fix:"give the name with `--repo OWNER/NAME`"}}}
const repositoryNames=[
"github.repository","github.repository_owner","github.event.repository.full_name","github.event.repository.name",
"github.event.repository.owner.login"];
function openIfOfJob(a,c,d){
const runsIn=b=>{const d=c.fates(b).get(a);return d?.assumed?"unknown":d?.result!=="skipped"};
const{condition:e,key:f}=a;
if(!e||runsIn(c.scenario)!=="unknown"||(0,_file_scenarios_es__WEBPACK_IMPORTED_MODULE_1__/* .isDecidedByFiles */ .LZ)(c,d,runsIn))return undefined;
return{condition:e,question:`whether \`${f}\` runs`,explanation:"Whenever it is skipped, it passes."}}
function openIfOfChecks(f,g,h){
if(!f.steps.some(({condition:a})=>a))return undefined;
const i=(0,_job_checks_es__WEBPACK_IMPORTED_MODULE_2__/* .checksOf */ .tg)(f,g.graph.workflow).flatMap(a=>(0,_job_checks_es__WEBPACK_IMPORTED_MODULE_2__/* .fatesOfStep */ .BH)(a,f,g));
const j=i.find(({runs:a})=>a==="unknown")?.step.condition;
if(!j||i.some(({runs:a})=>a===true))return undefined;
if((0,_file_scenarios_es__WEBPACK_IMPORTED_MODULE_1__/* .isDecidedByFiles */ .LZ)(g,h,a=>(0,_job_checks_es__WEBPACK_IMPORTED_MODULE_2__/* .checksRun */ .FY)(f,g,a)))return undefined;
const k="Whenever they are all skipped, the job passes.";
const l=(0,_model_expressions_inspect_es__WEBPACK_IMPORTED_MODULE_0__/* .referencesIn */ .ii)(j.text).every(a=>/^(needs|steps)\.[^.]+\.outputs\./.test(a));
return{condition:j,question:`whether the checks of \`${f.key}\` run`,explanation:k,notShown:l}}

/***/ }),

/***/ 5122:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bn: function() { return /* binding */ verdictAt; },
/* harmony export */   S4: function() { return /* binding */ concernsPulls; },
/* harmony export */   TV: function() { return /* binding */ runsForSomePull; },
/* harmony export */   UU: function() { return /* binding */ findGap; },
/* harmony export */   nM: function() { return /* binding */ firesAt; },
/* harmony export */   u9: function() { return /* binding */ lastEventFor; }
/* harmony export */ });
/* harmony import */ var _model_pulls_pull_events_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5305);
/* harmony import */ var _model_pulls_scenario_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2652);
/* harmony import */ var _model_workflows_example_paths_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6803);
/* harmony import */ var _model_workflows_filters_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3611);
/* harmony import */ var _model_workflows_triggers_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7281);





function concernsPulls(a){return a.event==="push"||(0,_model_workflows_triggers_es__WEBPACK_IMPORTED_MODULE_0__/* .isPullTrigger */ .Ug)(a)}
function verdictAt(a,c,d,{branch:e,profile:f}){
if(!(0,_model_workflows_triggers_es__WEBPACK_IMPORTED_MODULE_0__/* .isPullTrigger */ .Ug)(a)){if(c.fromFork)return{outcome:"not-applicable"};return (0,_model_workflows_triggers_es__WEBPACK_IMPORTED_MODULE_0__/* .judgeTrigger */ .YX)(a,{kind:"push",branch:c.headBranch,changedFiles:d},f)}
const g=_model_pulls_pull_events_es__WEBPACK_IMPORTED_MODULE_1__/* .pullEvents */ .fs[lastEventFor(a,c,f)].type;
return (0,_model_workflows_triggers_es__WEBPACK_IMPORTED_MODULE_0__/* .judgeTrigger */ .YX)(a,{kind:"pull",action:g,targetBranch:e,changedFiles:d},f)}
function lastEventFor(d,e,f){const g=(0,_model_pulls_scenario_es__WEBPACK_IMPORTED_MODULE_2__/* .eventsOnHead */ .Bb)(e).filter(b=>(0,_model_pulls_pull_events_es__WEBPACK_IMPORTED_MODULE_1__/* .postsStatuses */ .cS)(b,f));return g.findLast(a=>(0,_model_workflows_triggers_es__WEBPACK_IMPORTED_MODULE_0__/* .firesOnAction */ .tE)(d,_model_pulls_pull_events_es__WEBPACK_IMPORTED_MODULE_1__/* .pullEvents */ .fs[a].type,f))??g[0]??"opened"}
function firesAt(a,b,c){const d=verdictAt(a,b,[],c);return d.outcome==="filtered"?d.blame.every(_model_workflows_filters_es__WEBPACK_IMPORTED_MODULE_3__/* .isPathFilter */ .MV):d.outcome==="runs"}
function letsSomeFileThrough(a,{profile:b}){return!a.filters.some(_model_workflows_filters_es__WEBPACK_IMPORTED_MODULE_3__/* .isPathFilter */ .MV)||(0,_model_workflows_example_paths_es__WEBPACK_IMPORTED_MODULE_4__/* .examplePath */ .A)({through:[a]},b)!==undefined}
function runsForSomePull(a,b){return _model_pulls_scenario_es__WEBPACK_IMPORTED_MODULE_2__/* .usualScenarios */ .Oy.some(c=>firesAt(a,c,b))&&letsSomeFileThrough(a,b)}
function findGap(a,b){
const c=a.filter(({event:a})=>a==="push");
const f=c.length>0?(0,_model_workflows_example_paths_es__WEBPACK_IMPORTED_MODULE_4__/* .exampleBranch */ .j)({keptOut:c},b.profile):undefined;
const g=f===undefined||f===b.branch?[]:[f];
const h=[..._model_pulls_scenario_es__WEBPACK_IMPORTED_MODULE_2__/* .usualScenarios */ .Oy,...g.flatMap(a=>_model_pulls_scenario_es__WEBPACK_IMPORTED_MODULE_2__/* .usualScenarios */ .Oy.map(b=>({...b,headBranch:a})))];
return h.find(c=>!a.some(a=>firesAt(a,c,b)))}

/***/ }),

/***/ 9797:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: function() { return /* binding */ gateStatusesOf; },
/* harmony export */   x: function() { return /* binding */ gateStatusesIn; }
/* harmony export */ });
/* harmony import */ var _base_status_gates_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8766);

function gateStatusesOf({steps:b}){
return b.flatMap(b=>_base_status_gates_es__WEBPACK_IMPORTED_MODULE_0__/* .statusGates */ .VE.filter(({sign:a})=>(b.uses??b.run)?.includes(a)).map(a=>({gate:a,context:b.with["status-context"]??a.defaultContext})))}
function gateStatusesIn(a){return a.flatMap(({jobs:a})=>a).flatMap(a=>[a,...a.called?.jobs??[]]).flatMap(gateStatusesOf)}

/***/ }),

/***/ 8986:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Mr: function() { return /* binding */ orMissing; },
  wQ: function() { return /* binding */ playSteps; },
  at: function() { return /* binding */ waitsForFailure; }
});

// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/evaluate.es
var evaluate = __webpack_require__(7044);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/inspect.es
var inspect = __webpack_require__(1389);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/operations.es
var operations = __webpack_require__(3069);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/scope.es
var scope = __webpack_require__(1929);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/template.es
var template = __webpack_require__(8721);
// EXTERNAL MODULE: ./packages/core/src/model/shell/effective-shell.es
var effective_shell = __webpack_require__(8302);
// EXTERNAL MODULE: ./packages/core/src/model/shell/parse-script.es
var parse_script = __webpack_require__(9497);
// EXTERNAL MODULE: ./packages/core/src/audit/known/paths-filters.es
var paths_filters = __webpack_require__(5921);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/deferred-outputs.es
var deferred_outputs = __webpack_require__(3776);
// EXTERNAL MODULE: ./packages/core/src/audit/known/command-table.es
var command_table = __webpack_require__(527);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/script-outputs.es




const namesOutputFile=/GIT(HUB|EA)_OUTPUT|::set-output/;
const anyOutputs=new scope/* Fields */.C8({},scope/* anyText */.Ae);
const mostTexts=32;
const outputsOfScript=(0,once/* oncePerText */.Kq)(readOutputs);
function readOutputs(a){
const{tree:e,commands:g,functions:j,error:k}=(0,parse_script/* parseScript */.tl)(a);
const l=new OutputReader(a,j.size===0);
const m=merge([l.walk(e,new Map,false),...l.exits]);
if(k||l.isLost||!m)return anyOutputs;
const n=g.every(({words:[a]})=>[command_table/* chorePrograms */.vo,command_table/* inspectingPrograms */.QN,j].some(b=>b.has(a?.value??"")));
const o=[...m].filter(([a])=>!a.startsWith("$")).map(([a,d])=>[a,n||!(0,scope/* choicesOf */.cU)(d)?.includes(null)?d:scope/* anyText */.Ae]);
return new scope/* Fields */.C8(Object.fromEntries(o),n?null:scope/* anyText */.Ae)}
function merge(a){
const c=[...new Set(a)].filter(a=>a!==undefined);
if(c.length<2)return c[0];
const d=new Set(c.flatMap(a=>[...a.keys()]));
const valueOf=a=>(0,scope/* oneOf */.yL)(c.map(c=>c.get(a)??(a.startsWith("$")?scope/* anyText */.Ae:null)));
return new Map([...d].map(a=>[a,valueOf(a)]))}
let OutputReader=class OutputReader{
text;
followsVariables;
exits=[];
isLost=false;
constructor(a,b){this.text=a;this.followsVariables=b}
walk(a,b,c){
if(!b)return undefined;
const walk=(a,d=b)=>this.walk(a,d,c);
switch(a.type){
case"Script":
case"CompoundList":return a.commands.reduce((a,b)=>this.walk(b,a,c),b);
case"Statement":return walk(a.command);
case"BraceGroup":return walk(a.body);
case"Redirected":return this.walk(a.command,b,c||a.redirects.some(goesToFile));
case"Command":return this.run(a,b,c||a.redirects.some(goesToFile));
case"If":
{
let d=b;
const e=[a,...a.elif].map(({clause:a,then:b})=>this.walk(b,d=this.walk(a,d,c),c));
return merge([...e,a.else?this.walk(a.else,d,c):d])}
case"Case":
{
const c=a.items.some(({pattern:a})=>a.some(({text:a})=>a==="*"));
this.isLost||=a.items.some(({terminator:a})=>a?.endsWith("&"));
return merge([...a.items.map(({body:a})=>walk(a)),c?undefined:b])}
case"AndOr":
{
let[d,e]=[b,undefined];
for(const[b,f]of a.commands.entries()){
const g=a.operators[b-1]==="||";
const h=this.walk(f,g?e:d,c);
const i=f.type==="Command"&&alwaysPasses(f)?undefined:h;
[d,e]=g?[merge([d,h]),i]:[h,merge([e,i])]}
return merge([d,e])}
case"Pipeline":
{
const[c,d]=a.commands;
const e=a.commands.length===2&&d?.type==="Command"&&d.name?.value==="tee";
if(c?.type==="Command"&&e&&this.namesFile(d))return this.walk(c,b,true);
break}
default:}
this.isLost||=c||this.namesFile(a);
const d=this.text.slice(a.pos,a.end);
const e=withoutVariablesIn(d,b);
if(/\bexit\b/.test(d))this.exits.push(e);
return e}
namesFile({pos:a,end:b}){return namesOutputFile.test(this.text.slice(a,b))}
run(a,b,c){
const d=a.name?.value;
const f=a.args.filter(a=>a.type==="Word");
const h=d==="echo"&&f.length===1&&f[0]?this.textsOf(f[0],b):undefined;
const i=!c&&!!h?.every(a=>a.startsWith("::set-output name="));
if(h&&(c||i)){const a=i?h.map(a=>a.replace(/^::set-output name=(.*?)::/,"$1=")):h;return merge(a.map(a=>this.write(a,b)))}
this.isLost||=c||this.namesFile(a);
if(d==="exit"){if(!/^[1-9]/.test(f[0]?.value??""))this.exits.push(b);return undefined}
if(d!==undefined){
const c=/^(read|export|declare|local|readonly|typeset|unset|let|printf|mapfile)$/.test(d);
const e=this.text.slice(a.pos,a.end);
if(c||/\$\(\(/.test(e))return withoutVariablesIn(e,b);
return/^(eval|source|\.)$/.test(d)||/\$\{\w+:?=/.test(e)?withoutVariablesIn(this.text,b):b}
const j=new Map(b);
for(const b of a.prefix.filter(a=>a.type==="Assignment")){const a=b.value.type==="Word"&&!b.append?this.textsOf(b.value,j):[parse_script/* unknownText */.qL];j.set(`$${b.name}`,(0,scope/* oneOf */.yL)(a.map(valueOfText)))}
return j}
write(a,b){
const[,c,d=""]=/^([\w.-]+)=(.*)$/.exec(a)??[];
this.isLost||=c===undefined;
return c===undefined?b:new Map(b).set(c.toLowerCase(),valueOfText(d))}
textsOf(a,b){
const variable=a=>{const d=this.followsVariables?b.get(`$${a}`):undefined;return(d===undefined?undefined:(0,scope/* choicesOf */.cU)(d))?.map(String)??[parse_script/* unknownText */.qL]};
const joined=a=>a.map(textsOfPart).reduce((a,b)=>a.flatMap(c=>(a.length*b.length>mostTexts?[parse_script/* unknownText */.qL]:b).map(a=>c+a)),[""]);
const textsOfPart=a=>{
if(a.type==="Literal"||a.type==="SingleQuoted")return[a.value];
if(a.type==="DoubleQuoted")return joined(a.parts);
const b=/^\$(\w+)$|^\$\{(\w+)\}$/.exec(a.text);
return b?variable(b[1]??b[2]??""):[parse_script/* unknownText */.qL]};
return a.parts?joined(a.parts):[a.value]}};
function goesToFile(a){return a.type==="Redirect"&&/^"?\$\{?GIT(HUB|EA)_OUTPUT\}?"?$/.test(a.target?.text??"")}
function alwaysPasses({name:a,prefix:b}){return a?a.value==="echo":b.every(a=>a.type==="Assignment"&&!/[(`]/.test(a.text))}
function valueOfText(a){return a.includes(parse_script/* unknownText */.qL)?scope/* anyText */.Ae:a}
function withoutVariablesIn(a,b){
const c=new Set(a.replace(/\$\{?\w+/g,"").match(/\w+/g));
return new Map([...b].filter(([a])=>!(a.startsWith("$")&&c.has(a.slice(1)))))}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/play-steps.es











const noFailure={success:true,failure:false,cancelled:false};
const noVariables=new scope/* Deferred */.cY(()=>new scope/* Fields */.C8({},undefined));
function playSteps(a,c,d){
const{workflow:e}=d.graph;
const f=withVariables(noVariables,{...e.env,...a.env},c);
let g={};
let h={...c,status:noFailure,steps:new scope/* Fields */.C8(g,null),env:f};
const j=a.steps.map(c=>{
const f=withVariables(h.env,c.env,h);
const j=f===h.env?h:{...h,env:f};
const k=c.condition?(0,evaluate/* evaluateCondition */.F9)(c.condition.text,j):true;
if(k!==false&&h.env!==noVariables&&mayExport(c))h={...h,env:noVariables};
if(c.id===undefined)return{step:c,runs:k,scope:j};
const l=(0,deferred_outputs/* deferredOutputs */.I)(e,()=>outputsOfStep(c,a,j,d));
g={...g,[c.id]:contextOf(c,k===false&&waitsForFailure(c)?"unknown":k,l)};
h={...h,steps:new scope/* Fields */.C8(g,null)};
return{step:c,runs:k,scope:j,outputs:l}});
return{steps:j,end:h}}
const mayExport=(0,once/* oncePerObject */.gV)(({run:a,with:b})=>/GIT(HUB|EA)_ENV|set-env|exportVariable/.test(a??b.script??""));
function waitsForFailure({condition:a}){return!!a&&(0,inspect/* functionsIn */.vn)(a.text).includes("failure")}
function orMissing({known:a,others:b}){const c=Object.entries(a).map(([a,b])=>[a,(0,scope/* oneOf */.yL)([b,null])]);return new scope/* Fields */.C8(Object.fromEntries(c),b)}
function contextOf({continueOnError:a},b,c){
if(b===false)return new scope/* Fields */.C8({outcome:"skipped",conclusion:"skipped"},null);
const d=b===true&&!a?.masks?c:new scope/* Deferred */.cY(()=>orMissing(c.read()));
return new scope/* Fields */.C8({outputs:d,outcome:undefined,conclusion:undefined},null)}
function outputsOfStep(a,b,d,{graph:e,profile:h,scenario:j}){
const k=(0,paths_filters/* pathsFilterOf */.k)(a,h);
if(k)return (0,paths_filters/* outputsOfFilter */.M)(k,j.changedFiles);
if(a.run===undefined||(0,effective_shell/* shellOf */.of)(a,b,e.workflow).dialect==="other")return new scope/* Fields */.C8({},scope/* anyText */.Ae);
const filled=((0,template/* splitTemplate */.LL)(a.run)??[a.run]).map(a=>{if(typeof a==="string")return a;const b=(0,evaluate/* evaluateTemplate */.M1)(a.written,d);return b.kind==="value"?(0,operations/* toText */.fE)(b.value):parse_script/* unknownText */.qL});
return outputsOfScript(filled.join(""))}
function withVariables(a,b,c){
if(Object.keys(b).length===0)return a;
return new scope/* Deferred */.cY(()=>{
const e=Object.entries(b).map(([a,b])=>{const e=(0,evaluate/* possibleTexts */.OV)(b,c);return[a,e===scope/* anyText */.Ae?new scope/* Unknown */.$r:e]});
return new scope/* Fields */.C8({...a.read().known,...Object.fromEntries(e)},undefined)})}

/***/ }),

/***/ 2812:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F2: function() { return /* binding */ readRequirements; },
/* harmony export */   HE: function() { return /* binding */ isCatchAll; },
/* harmony export */   PG: function() { return /* binding */ matchesAnyJob; },
/* harmony export */   Qn: function() { return /* binding */ possiblePosters; },
/* harmony export */   TS: function() { return /* binding */ looksLikeActions; },
/* harmony export */   _i: function() { return /* binding */ isUnmet; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_nearest_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6685);
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4272);
/* harmony import */ var _model_protection_patterns_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2182);
/* harmony import */ var _model_protection_protection_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8498);
/* harmony import */ var _model_workflows_contexts_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5339);
/* harmony import */ var _ordinary_pull_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5122);
/* harmony import */ var _own_statuses_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9797);








function readRequirements(a,b,j,k){
const{profile:l,protection:m,external:n=[]}=a;
const o=j.filter(({trigger:a})=>(0,_ordinary_pull_es__WEBPACK_IMPORTED_MODULE_1__/* .concernsPulls */ .S4)(a));
const p=n.map(a=>(0,_model_protection_patterns_es__WEBPACK_IMPORTED_MODULE_2__/* .compilePattern */ .E)(a,l)).filter(a=>"matches"in a);
const q=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(()=>(0,_own_statuses_es__WEBPACK_IMPORTED_MODULE_4__/* .gateStatusesIn */ .x)(b).map(({context:a})=>a));
const r=[];
const s=[];
for(const c of new Set(m?(0,_model_protection_protection_es__WEBPACK_IMPORTED_MODULE_5__/* .requiredPatterns */ .$)(m):[])){
const e=(0,_model_protection_patterns_es__WEBPACK_IMPORTED_MODULE_2__/* .compilePattern */ .E)(c,l);
if("invalid"in e){s.push({pattern:c,reason:e.invalid});continue}
const matches=({context:a})=>e.matches(a);
const g=o.filter(matches);
const i=n.includes(c)||p.some(a=>a.matches(e.literal??c))||g.length===0&&n.some(a=>e.matches(a));
const wouldMeet=(b,{cause:c})=>matches(b)&&(c==="trigger"||!isCatchAll({matcher:e},b)||(0,_ordinary_pull_es__WEBPACK_IMPORTED_MODULE_1__/* .runsForSomePull */ .TV)(b.trigger,a));
const j=k.filter(a=>a.contexts?.some(b=>wouldMeet(b,a)));
r.push({
pattern:c,
matcher:e,
posters:g,
doubtful:o.filter(a=>a.undecided&&!matches(a)&&(0,_model_workflows_contexts_es__WEBPACK_IMPORTED_MODULE_6__/* .mightMatch */ .$X)(e,a)),
external:i||g.length===0&&j.length===0&&q().some(a=>e.matches(a)),
dormant:j.length>0?j:unreadableSources(c,e,b,k)})}
return{requirements:r,dropped:s}}
function isCatchAll({matcher:a},{context:b,workflow:c}){
const d=b.indexOf("/ ",b.startsWith(c.name)?c.name.length:0);
return a.matches(`${b.slice(0,d)}/ \u2026${b.slice(b.lastIndexOf(" ("))}`)}
function isUnmet({posters:a,doubtful:b,external:c}){return a.length===0&&b.length===0&&!c}
function possiblePosters({posters:a,doubtful:b}){return[...a,...b]}
function looksLikeActions(a){return/(^|\s|\*)\/ |\((push|pull_request\w*)\)$/.test(a)}
function matchesAnyJob(a){return a.prefix===""&&a.matches("any / job (pull_request)")}
function unreadableSources(c,d,e,f){
const g=f.filter(({contexts:a})=>a===undefined);
if(matchesAnyJob(d))return g;
if(!looksLikeActions(c)||e.some(({name:a})=>c.toLowerCase().startsWith(`${a} /`.trim().toLowerCase())))return[];
const stemOf=({place:b})=>node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(b.file).name;
const h=(0,_base_nearest_es__WEBPACK_IMPORTED_MODULE_7__/* .nearest */ .p)(c.split(" / ")[0]??"",g.map(stemOf));
return g.filter(a=>stemOf(a)===h).slice(0,1)}

/***/ }),

/***/ 1457:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pj: function() { return /* binding */ resultOfLeg; },
  iB: function() { return /* binding */ scopeForAnyResults; },
  sX: function() { return /* binding */ simulateRun; },
  Lj: function() { return /* binding */ waitsForNothing; }
});

// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/evaluate.es
var evaluate = __webpack_require__(7044);
// EXTERNAL MODULE: ./libraries/@actions/expressions@0.3.61/dist/ast.es
var ast = __webpack_require__(2859);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/inspect.es
var inspect = __webpack_require__(1389);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/parse.es + 22 modules
var parse = __webpack_require__(6908);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/partial-evaluator.es
var partial_evaluator = __webpack_require__(7604);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/scope.es
var scope = __webpack_require__(1929);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/template.es
var template = __webpack_require__(8721);
;// CONCATENATED MODULE: ./packages/core/src/model/expressions/may-be-invalid.es







const takeAnything=[...partial_evaluator/* statusFunctions */.cp,"startswith","endswith","hashfiles"];
const mayBeInvalid=(0,once/* oncePerText */.Kq)(a=>{
try{return (0,template/* splitCondition */.mi)(a)?.some(a=>typeof a!=="string"&&mayFail((0,parse/* parseExpression */.Y)(a.source)))??true}catch(a){if(a instanceof parse/* InvalidExpression */.u)return true;throw a}});
function mayFail(g){
if(g instanceof ast/* Star */.FE)return true;
if(g instanceof ast/* ContextAccess */.QC)return (0,scope/* contextNamed */.TL)(g.name.lexeme)===undefined;
if(g instanceof ast/* IndexAccess */.p_&&g.index instanceof ast/* Star */.FE)return mayFail(g.expr);
if(g instanceof ast/* Binary */.yI&&!(g.left instanceof ast/* Literal */.uS||g.right instanceof ast/* Literal */.uS))return true;
if(g instanceof ast/* FunctionCall */.R6){
const a=g.functionName.lexeme.toLowerCase();
const b=a==="contains"&&g.args[1]instanceof ast/* Literal */.uS;
if(!b&&!takeAnything.includes(a))return true}
return (0,inspect/* childrenOf */.LU)(g).some(mayFail)}
// EXTERNAL MODULE: ./packages/core/src/model/workflows/server-expressions.es
var server_expressions = __webpack_require__(5113);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/consequences.es
class Consequences{
fates=new Map;
root={next:new Map};
same(a,b){
const c=JSON.stringify([a.key,b.legs,b.reported,b.assumed,b.lineage]);
const d=this.fates.get(c)??b;
this.fates.set(c,d);
return d}
after(a,b,c){const d=b.reduce(follow,follow(this.root,a));return d.fate??=this.same(a,c())}}
function follow({next:a},b){let c=a.get(b);if(!c)a.set(b,c={next:new Map});return c}
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/deferred-outputs.es
var deferred_outputs = __webpack_require__(3776);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/end-of-steps.es + 1 modules
var end_of_steps = __webpack_require__(5494);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/job-conditions.es
var job_conditions = __webpack_require__(9404);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/job-outputs.es


const noOutputs=new scope/* Fields */.C8({},null);
function outputsOfJob(b,c,e){
if(b.uses)return openOutputsOf(b);
const f=e.needsOutputsAreLastLeg?c.slice(-1):c;
const valueOf=b=>f.map(c=>c?(0,evaluate/* possibleTexts */.OV)(b,c.end):"").reduce(laterUnlessEmpty);
return new scope/* Fields */.C8(Object.fromEntries(Object.entries(b.outputs).map(([a,b])=>[a,valueOf(b)])),null)}
function openOutputsOf({uses:a,outputs:c}){return new scope/* Fields */.C8(Object.fromEntries(Object.keys(c).map(a=>[a,scope/* anyText */.Ae])),a?scope/* anyText */.Ae:null)}
function laterUnlessEmpty(a,b){const d=(0,scope/* choicesOf */.cU)(b);return d?(0,scope/* oneOf */.yL)(d.map(b=>b===""?a:b)):(0,scope/* oneOf */.yL)([a,b])}
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/play-steps.es + 1 modules
var play_steps = __webpack_require__(8986);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/result-scripts.es
var result_scripts = __webpack_require__(3520);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/summary-jobs.es
var summary_jobs = __webpack_require__(8135);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/simulate-run.es













function resultOfLeg(a,b,c){return a.get(b)?.legs[c?b.legs.indexOf(c):0]??"pending"}
function simulateRun(a,b){
const{graph:c}=a;
const d=new Map(b?.good);
if(!b){for(const b of c.order)d.set(b,fateOf(b,d,a));return d}
const e=consequencesOf(b.good);
const f=new Set(b.failure.jobs);
for(const g of c.orderFrom(b.failure.jobs)){
const decide=()=>fateOf(g,d,a,b);
const h=c.needsOf(g);
if(f.has(g))d.set(g,e.same(g,decide()));else if(h.some(a=>d.get(a)!==b.good.get(a)))d.set(g,e.after(g,h.map(a=>d.get(a)),decide))}
return d}
const consequencesOf=(0,once/* oncePerObject */.gV)(()=>new Consequences);
function fateOf(b,c,e,g){
const{graph:j,github:x,profile:y}=e;
const resultsIn=(a,b,c)=>new Map(j.needsOf(b).map(b=>[b.key,a.get(b)?.[c]??"pending"]));
const z={github:x,starSkipsObjects:!y.runner.expandsNeedsStar};
const{scope:A,ancestors:B}=scopeOf(b,c,e);
const C=(0,once/* once */.Oo)(()=>(0,server_expressions/* legsOf */.xi)(b).map(a=>(0,play_steps/* playSteps */.wQ)(b,{...A,...z,matrix:(0,job_conditions/* matrixOf */.lQ)(b,a)},e)));
const starts=a=>{
const d=[...resultsIn(c,b,"result").values()];
const open=["pending","unknown"].find(a=>d.includes(a));
if(open)return open;
if(waitsForNothing(b,e)||(0,job_conditions/* blocksOnCancelled */.J0)(b,A,y))return"pending";
const f=d.every(a=>a==="success");
if(y.onlyBareAlwaysRunsAfterFailedNeed&&!f&&!(0,job_conditions/* isBareAlways */.ys)(b))return"skipped";
const h=b!==e.skipped&&(0,job_conditions/* conditionHolds */.C)(b,a,A,y);
if(typeof h==="boolean")return h?"runs":"skipped";
if(h==="invalid")return g&&!g.good.get(b)?.brokenBy?"unknown":"invalid";
const i=!g||j.needsOf(b).every(a=>c.get(a)?.reported===g.good.get(a)?.reported);
return i?"assumed":"unknown"};
const ends=(a,d)=>{
if(g?.failure.jobs.includes(b)&&(g.failure.leg??a)===a)return"failure";
const e=resultsBehind(b,c,j);
const ownSteps=c=>(0,end_of_steps/* endOfSteps */.M)({job:b,workflow:j.workflow,scope:{...A,...z,matrix:(0,job_conditions/* matrixOf */.lQ)(b,a)}},{actual:e,changed:c}).result;
if(!g){const a=!d||[...e.values()].some(a=>a!=="success");return e.size>0&&a&&((0,summary_jobs/* looksAtResults */.MF)(b)||(0,summary_jobs/* isSummary */.RT)(b))?ownSteps():"success"}
const f=resultOfLeg(g.good,b,a);
if(f==="skipped"&&b.steps.length>0&&b.steps.every(result_scripts/* doesNothingButDecide */.uK))return ownSteps();
if(f!=="success")return"failure";
const isChanged=a=>["result","reported"].some(b=>c.get(a)?.[b]!==g.good.get(a)?.[b]);
return ownSteps(j.needsOf(b).filter(isChanged).map(({key:a})=>a))};
const D=(0,server_expressions/* legsOf */.xi)(b).map(starts);
const isRunning=a=>D[a]==="runs"||D[a]==="assumed";
const E=!g&&b.steps.some(({condition:a})=>a&&mayBeInvalid(a.text));
const F=D.map((a,b)=>E&&isRunning(b)?C()[b]?.steps.find(({runs:a})=>a==="invalid")?.step:undefined);
const G=D.map((a,c)=>{
if(a==="invalid")return resultOfInvalidIf(b,y);
if(a!=="runs"&&a!=="assumed")return a;
return F[c]?"failure":ends(b.legs[c],a==="assumed")});
const H=G.map((a,c)=>a==="failure"&&(0,job_conditions/* hidesFailure */.MJ)(b,b.legs[c],y)?"success":a);
const[I,J]=[overall(G),overall(y.needsResultIsLastLeg?H.slice(-1):H)];
const K=D.includes("assumed");
const outputs=()=>{
if(I==="skipped"||!b.uses&&Object.keys(b.outputs).length===0)return noOutputs;
if(g)return openOutputsOf(b);
const a=outputsOfJob(b,C().map((a,b)=>isRunning(b)?a:undefined),y);
return K?(0,play_steps/* orMissing */.Mr)(a):a};
return{
legs:G,
result:I,
reported:J,
assumed:K,
switchedOffBy:I==="skipped"&&!g?blameForSkip(b,c,e):undefined,
brokenBy:D.includes("invalid")?b:F.find(Boolean),
outputs:(0,deferred_outputs/* deferredOutputs */.I)(j.workflow,outputs),
lineage:{success:B.success&&J==="success",failure:B.failure||J==="failure"},
scope:A,
steps:C}}
function scopeOf(a,b,c){
const{graph:d,github:e,inputs:f,secrets:g,profile:h}=c;
const i=d.needsOf(a).map(a=>({need:a,key:a.key,fate:b.get(a)}));
const seenAmong=a=>(0,job_conditions/* afterNeeds */.yN)(new Map(a.map(({key:a,fate:b})=>[a,b?.reported??"pending"])),h.serverEvaluatesBlockedJobIf?h.serverExpandsNeedsStar:h.runner.expandsNeedsStar,new Map(a.map(({key:a,fate:b})=>[a,b?.outputs])));
const k=h.needSkippedByServerIsMissing?i.filter(({need:a})=>!isSkippedByServer(a,b,d)):i;
const l=k.length===i.length?seenAmong(i):{...seenAmong(i),needs:seenAmong(k).needs};
const m={success:i.every(({fate:a})=>a?.lineage.success),failure:i.some(({fate:a})=>a?.lineage.failure)};
const n=h.statusFunctionsSeeAllAncestors&&a.condition;
const o=n?{...m,cancelled:false}:l.status;
return{scope:{...l,status:o,github:e,inputs:f,secrets:g,steps:null},ancestors:m}}
function resultsBehind(a,b,c){
const d=c.needsOf(a).map(a=>({key:a.key,...b.get(a)}));
const e=d.every(({result:a})=>a!=="failure");
return new Map(d.map(({key:a,result:b="pending",lineage:c})=>[a,b==="skipped"&&e&&c?.failure?"failure":b]))}
function isSkippedByServer(a,b,c){return b.get(a)?.result==="skipped"&&c.needsOf(a).some(a=>b.get(a)?.result!=="success")}
function resultOfInvalidIf({needs:a},b){const c=b.serverEvaluatesBlockedJobIf&&a.length>0;return c||b.runner.unquotedWordInIfCrashes?"pending":"failure"}
function waitsForNothing(a,{graph:b,profile:d}){
if(a.needs.every(({key:a})=>b.has(a)))return false;
if(b.workflow.jobs.every(({needs:a})=>a.length>0))return true;
return d.serverEvaluatesBlockedJobIf&&!!a.condition?.text&&!(0,evaluate/* callsStatusFunction */.AT)(a.condition.text)}
function overall(a){return["pending","failure","unknown","success"].find(b=>a.includes(b))??"skipped"}
function scopeForAnyResults(a,b,{graph:c,github:d,inputs:f}){
const g=c.needsOf(a).map(a=>{
const c=b.get(a);
const outputs=c?.result==="skipped"&&!c.switchedOffBy?openOutputsOf(a):c?.outputs;
return[a.key,new scope/* Fields */.C8({outputs,result:undefined},null)]});
return{github:d,inputs:f,steps:null,needs:new scope/* Fields */.C8(Object.fromEntries(g),null),status:{cancelled:false}}}
function blameForSkip(a,b,d){
const{graph:e,profile:g}=d;
const h=scopeForAnyResults(a,b,d);
const i=g.onlyBareAlwaysRunsAfterFailedNeed?(0,job_conditions/* isBareAlways */.ys)(a):(0,evaluate/* callsStatusFunction */.AT)(a.condition?.text??"");
const j=e.needsOf(a).map(a=>b.get(a)?.switchedOffBy).find(Boolean);
if(j&&!i)return j;
return (0,server_expressions/* legsOf */.xi)(a).every(b=>(0,job_conditions/* conditionHolds */.C)(a,b,h,g)===false)?a:undefined}

/***/ }),

/***/ 3670:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: function() { return /* binding */ faultOf; }
/* harmony export */ });
/* harmony import */ var _base_nearest_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6685);
/* harmony import */ var _model_pulls_pull_events_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5305);
/* harmony import */ var _model_workflows_filters_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3611);
/* harmony import */ var _model_workflows_read_triggers_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8754);
/* harmony import */ var _model_workflows_triggers_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7281);
/* harmony import */ var _ordinary_pull_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5122);






const githubEvents=`merge_group repository_dispatch check_run check_suite deployment deployment_status discussion
  discussion_comment label milestone page_build public status watch branch_protection_rule`.split(/\s+/);
function faultOf(b,c){
const{event:e,place:f,neverFires:i}=b;
if(!_model_workflows_read_triggers_es__WEBPACK_IMPORTED_MODULE_0__/* .knownEvents */ .tc.includes(e)&&!githubEvents.includes(e)){
const c=(0,_base_nearest_es__WEBPACK_IMPORTED_MODULE_1__/* .likelyMeant */ .S)(e,_model_workflows_read_triggers_es__WEBPACK_IMPORTED_MODULE_0__/* .knownEvents */ .tc);
const g=c?`write "${c}"`:"name an event that the server has, or remove this one";
return{place:f,reason:`the server has no event "${e}"`,fix:g,meant:{...b,event:c??e,neverFires:undefined},filtersOut:false}}
if(!(0,_ordinary_pull_es__WEBPACK_IMPORTED_MODULE_2__/* .concernsPulls */ .S4)(b))return undefined;
if(i!==undefined){
const a=`put the values under a key, as in "${e}: { branches: [main] }"`;
return{place:f,reason:i,fix:a,meant:{...b,neverFires:undefined},filtersOut:false}}
const j=b.filters.flatMap(a=>{const d=filterFault(a,b,c);return d?[{...d,filter:a}]:[]});
const[k]=j;
const l=b.filters.flatMap(a=>j.find(b=>b.filter===a)?.meant??[a]);
const m=j.every(({filter:a})=>a.key!=="types"||!(0,_model_workflows_triggers_es__WEBPACK_IMPORTED_MODULE_3__/* .isPullTrigger */ .Ug)(b));
return k&&{place:k.filter.place,reason:k.reason,fix:k.fix,meant:{...b,filters:l},filtersOut:m}}
function filterFault(d,h,i){
const j=_model_workflows_triggers_es__WEBPACK_IMPORTED_MODULE_3__/* .filterKeys */ .X2[(0,_model_workflows_triggers_es__WEBPACK_IMPORTED_MODULE_3__/* .isPullTrigger */ .Ug)(h)?"pull":"push"];
if(!j.includes(d.key)){
const b=(0,_base_nearest_es__WEBPACK_IMPORTED_MODULE_1__/* .likelyMeant */ .S)(d.key,j);
return{reason:`${h.event} has no filter "${d.key}"`,fix:b?`write "${b}"`:"remove the key",meant:b?[{...d,key:b}]:[]}}
if(d.key==="types"){
if(_model_pulls_pull_events_es__WEBPACK_IMPORTED_MODULE_4__/* .knownTypes */ .ts.some(a=>(0,_model_workflows_triggers_es__WEBPACK_IMPORTED_MODULE_3__/* .firesOnAction */ .tE)(h,a,i)))return undefined;
const c=(0,_base_nearest_es__WEBPACK_IMPORTED_MODULE_1__/* .likelyMeant */ .S)(d.values[0]??"",_model_pulls_pull_events_es__WEBPACK_IMPORTED_MODULE_4__/* .knownTypes */ .ts);
return{
reason:"the server has none of these types",
fix:c?`write "${c}"`:"use `opened`, `synchronize` and `reopened`",
meant:[c?{...d,values:[c]}:d]}}
const k=(0,_model_workflows_filters_es__WEBPACK_IMPORTED_MODULE_5__/* .compileFilter */ .gB)(d,i);
if(!("invalid"in k))return undefined;
return{
reason:`the pattern "${k.pattern}" does not compile (${k.invalid})`,
fix:"correct the pattern",
meant:[{...d,values:d.values.map(a=>a.replace(/[[\]{}+?\\]/g,""))}]}}

/***/ }),

/***/ 8451:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: function() { return /* binding */ unreadCallsFor; }
/* harmony export */ });
/* harmony import */ var _model_workflows_contexts_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5339);

function unreadCallsFor(b,c){
const{matcher:d,posters:e}=b;
return c.workflows.undecided.filter(({file:b})=>{
const f=c.runs().flatMap(a=>a.posters.filter(({workflow:a})=>a.file===b));
if(f.some(a=>e.includes(a)))return true;
if(d.literal!==undefined&&e.length>0)return false;
return f.some(b=>(0,_model_workflows_contexts_es__WEBPACK_IMPORTED_MODULE_0__/* .mightMatch */ .$X)(d,{...b,certain:{start:"",end:` (${b.event})`}}))})}

/***/ }),

/***/ 9179:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CL: function() { return /* binding */ holeOf; },
/* harmony export */   JF: function() { return /* binding */ wedge; },
/* harmony export */   fk: function() { return /* binding */ hole; },
/* harmony export */   kt: function() { return /* binding */ assumedJobAmong; }
/* harmony export */ });
/* harmony import */ var _base_group_by_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(454);
/* harmony import */ var _base_wording_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12);
/* harmony import */ var _model_pulls_pull_events_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5305);
/* harmony import */ var _model_pulls_scenario_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2652);
/* harmony import */ var _model_workflows_example_paths_es__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6803);
/* harmony import */ var _analysis_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9522);
/* harmony import */ var _file_scenarios_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1200);
/* harmony import */ var _mistake_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(528);
/* harmony import */ var _ordinary_pull_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5122);









function wedge(a,b,c={}){
const{words:d,story:e,data:f}=describe(a,c);
return{kind:"wedge",witness:{description:`${d} ${b}${e}`,...f,failingJobs:[]}}}
function hole(a,c,d={}){
const{words:e,story:f,data:g}=describe(a,d);
const h=c.jobs.map(({key:a})=>a);
const i=c.leg?` ${c.leg.label}`:c.step===undefined?"":` in step ${c.step+1}`;
const k=d.flaw??`breaks ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(h.map(_mistake_es__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY))||"something"}${i}`;
const l=`${e} and ${k} can merge${f}`;
return{kind:"hole",witness:{description:l,...g,failingJobs:h,failingLeg:c.leg?.label,failingStep:c.step}}}
function holeOf(b,...c){
const assumedIn=a=>assumedJobAmong(a.failure.jobs,a.run);
const d=c.find(a=>!assumedIn(a))??c[0];
const{failure:e,run:f,hidden:g}=d;
const j=[f.trigger,...g?[g.green.trigger]:[]];
const k=[...(0,_base_group_by_es__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(c,a=>a.run)];
const[l]=e.jobs;
const m=l&&(0,_file_scenarios_es__WEBPACK_IMPORTED_MODULE_3__/* .filesThatReach */ .M1)(l,f,b);
return{
...hole(b,e,{scenario:f.scenario,changedFiles:m,triggers:j}),
assumed:assumedIn(d),
affects:[...new Set(k.flatMap(([a,c])=>(0,_analysis_es__WEBPACK_IMPORTED_MODULE_4__/* .patternsBehind */ .yf)(c.flatMap(a=>a.failure.jobs),a,b)))]}}
function assumedJobAmong(a,b){
const c=b.fates();
const isAssumed=a=>c.get(a)?.assumed??false;
return a.find(isAssumed)??(b.graph.workflow.jobs.some(isAssumed)?[...b.graph.before(...a)].find(isAssumed):undefined)}
function describe(a,g){
const{scenario:h=_model_pulls_scenario_es__WEBPACK_IMPORTED_MODULE_5__/* .opened */ .Sg,secondPull:i}=g;
const{fromFork:j=false,author:k,label:l}=h;
const m=h.events.every(_model_pulls_pull_events_es__WEBPACK_IMPORTED_MODULE_6__/* .bringsHead */ .u$)?undefined:h.events;
const n=g.changedFiles??filesThatStart(g.triggers??[],h,a);
const o=(0,_model_pulls_scenario_es__WEBPACK_IMPORTED_MODULE_5__/* .isPushedAgain */ .gZ)(h)||undefined;
const p=h.headBranch===_model_pulls_scenario_es__WEBPACK_IMPORTED_MODULE_5__/* .opened */ .Sg.headBranch?undefined:h.headBranch;
const q=j?" from a fork":p?` from a branch named ${p}`:"";
const r=`a pull request${k?` by ${k}`:""}${q} that changes ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(n)}${o&&!m?" in a second push":""}`;
const s=m?`: ${(0,_model_pulls_scenario_es__WEBPACK_IMPORTED_MODULE_5__/* .storyOf */ .dH)(h)}`:"";
return{words:r,story:s,data:{changedFiles:n,fromFork:j,headBranch:p,secondPush:o,secondPull:i,events:m,label:l,author:k}}}
function filesThatStart(a,b,c){
const d=[];
const starts=a=>(0,_ordinary_pull_es__WEBPACK_IMPORTED_MODULE_7__/* .verdictAt */ .Bn)(a,b,d,c).outcome==="runs";
const startOne=a=>{
const b=[...a];
const e=b.length===0||b.some(starts)?undefined:(0,_model_workflows_example_paths_es__WEBPACK_IMPORTED_MODULE_8__/* .examplePath */ .A)({through:b.slice(0,1)},c.profile);
if(e!==undefined&&!d.includes(e))d.push(e)};
for(const b of a)startOne([b]);
for(const b of c.filteredTriggers())if(!a.some(a=>b.has(a)))startOne(b);
return d.length>0?d:["README.md"]}

/***/ }),

/***/ 5921:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: function() { return /* binding */ outputsOfFilter; },
/* harmony export */   k: function() { return /* binding */ pathsFilterOf; }
/* harmony export */ });
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4272);
/* harmony import */ var _model_expressions_scope_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1929);
/* harmony import */ var _model_expressions_template_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8721);
/* harmony import */ var _model_patterns_path_glob_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1947);
/* harmony import */ var _model_patterns_regexp_glob_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6341);
/* harmony import */ var _model_workflows_filters_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3611);
/* harmony import */ var _model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(938);
/* harmony import */ var _model_yaml_parse_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3325);








const readers=[
[/\/paths-filter(@|$)/i,readNamedFilters],[/\b(tj-actions|step-security)\/changed-files(@|$)/i,readChangedFiles],
[/\/changed-paths(@|$)/i,readChangedPaths]];
const unread={answers:new Map,globs:[]};
const pathsFilterOf=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .oncePerObject */ .gV)((a,b)=>{const{uses:c}=a;return c===undefined?undefined:readers.find(([a])=>a.test(c))?.[1](a,b)});
function outputsOfFilter({answers:a,others:b},f){
const valueOf=a=>a===undefined?(0,_model_expressions_scope_es__WEBPACK_IMPORTED_MODULE_1__/* .oneOf */ .yL)(["true","false"]):String(a);
return new _model_expressions_scope_es__WEBPACK_IMPORTED_MODULE_1__/* .Fields */ .C8(Object.fromEntries([...(b??[]).map(a=>[a,_model_expressions_scope_es__WEBPACK_IMPORTED_MODULE_1__/* .anyText */ .Ae]),...[...a].map(([a,b])=>[a,valueOf(f&&b(f))])]),b?null:_model_expressions_scope_es__WEBPACK_IMPORTED_MODULE_1__/* .anyText */ .Ae)}
function readNamedFilters({with:a},b){
const c=listsByKey(a.filters,b);
if(!c)return unread;
const d=a["predicate-quantifier"]??"some";
const answerOf=a=>answerBy(d==="some"||d==="every"?a:[undefined],exactGlob,a=>d==="every"?a.every(({fits:a})=>a):a.some(({fits:a})=>a));
return{
answers:new Map([...c].map(([a,b])=>[a,answerOf(b)])),
others:["changes",...[...c.keys()].flatMap(a=>[`${a}_count`,`${a}_files`])],
globs:[...c.values()].flat().flatMap(a=>a??[])}}
const fileLists=`added copied deleted modified renamed type_changed unmerged unknown all_changed all_modified
  all_changed_and_modified all_old_new_renamed other_changed other_modified other_deleted`.split(/\s+/);
const changedFilesOutputs=[
...fileLists.flatMap(a=>[`${a}_files`,`${a}_files_count`]),
...["any","only"].flatMap(a=>["added","changed","modified","deleted"].map(b=>`${a}_${b}`))];
function readChangedFiles({with:a},b){
const c=a.files_yaml===undefined?new Map:listsByKey(a.files_yaml,b);
if(!c||Object.keys(a).some(a=>a.includes("from_source_file")))return unread;
const d=!Object.keys(a).some(a=>/^(path|since.*|files.*separator|files_ignore_yaml)$/.test(a));
const e=[...linesOf(a.files),...linesOf(a.files_ignore).map(a=>`!${a.replace(/^!/,"")}`)];
const f=c.size>0?[...c].map(([a,b])=>[`${a}_`,b]):[["",e]];
const g=f.flatMap(([a,b])=>{
const c=answerBy(d?b:[undefined],fileOrFolder,a=>{const b=a.filter(({negated:a})=>!a);return(b.length===0||b.some(({fits:a})=>a))&&a.every(a=>a.fits||!a.negated)});
const only=a=>b.length===0?undefined:c(a)&&a.every(a=>c([a]));
return["changed","modified"].flatMap(b=>[[`${a}any_${b}`,c],[`${a}only_${b}`,only]])});
const h=["",...f.map(([a])=>a)];
return{
answers:new Map(g),
others:["changed_keys","modified_keys",...h.flatMap(a=>changedFilesOutputs.map(b=>a+b))],
globs:f.flatMap(([,a])=>a.flatMap(a=>a??[]))}}
function readChangedPaths({with:a,source:b,node:c,place:d},e){
const g=["paths","paths-ignore"].map(e=>({key:e,values:linesOf(a[e]),source:b,node:c,place:d}));
const h=g.flatMap(({values:a})=>a);
const changed=a=>h.some(_model_expressions_template_es__WEBPACK_IMPORTED_MODULE_2__/* .hasExpression */ .xS)?undefined:g.every(b=>(0,_model_workflows_filters_es__WEBPACK_IMPORTED_MODULE_3__/* .letsThrough */ .AT)(b,a,e));
return{answers:new Map([["changed",changed]]),others:["verdict","report"],globs:h}}
function listsByKey(b,c){
if(b===undefined||(0,_model_expressions_template_es__WEBPACK_IMPORTED_MODULE_2__/* .hasExpression */ .xS)(b))return undefined;
const d=(0,_model_yaml_parse_es__WEBPACK_IMPORTED_MODULE_4__/* .parseYaml */ .h)("filters",b,c);
if(!("root"in d)||(0,_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_5__/* .resolved */ .L$)(d.root).kind!=="map")return undefined;
const e=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .oncePerKey */ .G5)(a=>{const b=(0,_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_5__/* .itemsOf */ .S3)(a).flatMap(a=>e((0,_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_5__/* .resolved */ .L$)(a)));return (0,_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_5__/* .resolved */ .L$)(a).kind==="list"?[...new Set(b)]:[(0,_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(a)]});
return new Map([...(0,_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_5__/* .entriesOf */ .Mc)(d.root)].map(([a,{value:b}])=>[a,e(b)]))}
function linesOf(a=""){return a.split("\n").flatMap(a=>a.trim()||[])}
function answerBy(a,b,c){
const d=a.flatMap(a=>{
const c=a===undefined||/\(|\$\{\{/.test(a)?undefined:b(a.replace(/^!/,""));
return c?[{matches:c,negated:!!a?.startsWith("!")}]:[]});
if(d.length<a.length)return()=>undefined;
return a=>a.some(a=>c(d.map(({matches:b,negated:c})=>({negated:c,fits:b(a)!==c}))))}
function exactGlob(a){
const b=a.replace(/^\.\//,"").replace(/(?<=^|[/{,])\*\*\//g,"{**/,}");
const c=(0,_model_patterns_regexp_glob_es__WEBPACK_IMPORTED_MODULE_6__/* .compileRegexpGlob */ .x)(b,{inSegments:true,refusesUnclosedBrace:true});
return"invalid"in c?undefined:a=>c.matches(a)}
function fileOrFolder(a){const b=(0,_model_patterns_path_glob_es__WEBPACK_IMPORTED_MODULE_7__/* .compilePathGlob */ .x7)(a);return"invalid"in b?undefined:b}

/***/ }),

/***/ 666:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: function() { return /* binding */ ships; }
/* harmony export */ });
const shipsByName=/(?<![a-z])(deploy|publish|releas|rollout|promote|goreleaser|gh-pages)|(?<![a-z])(ship|cd)(?![a-z])/i;
const shipsByCommand=[
/(?<![a-z])(deploy|publish|goreleaser)|(?<![a-z]|--)release(?![a-z/])/i,
/\b(docker|podman|buildah|helm|git|gem|nuget|crane|oras|make)\b[^\n;&|]*\bpush\b|[-_/]push\b/,
/\b(kubectl|terraform|tofu|pulumi|helm)\b[^\n;&|]*\b(apply|up|upgrade|install|destroy)\b/,
/\b(twine upload|ansible-playbook|aws s3 (sync|cp)|skopeo copy|rsync|scp|ssh)\s/];
function ships({key:a,name:b,environment:c,uses:d,steps:e}){return!!c||shipsByName.test(`${a} ${b} ${d?.text??""}`)||e.some(stepShips)}
function stepShips({run:a="",uses:b="",name:c="",with:d}){
const e=a.replace(/^[ \t]*(#.*|echo\b[^;&|\n]*)$/gm,"");
const f=d.push!==undefined&&d.push!=="false";
return f||shipsByName.test(`${b} ${c}`)||shipsByCommand.some(a=>a.test(e))}

/***/ }),

/***/ 843:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $O: function() { return /* binding */ stopRequiring; },
/* harmony export */   BU: function() { return /* binding */ requireEach; },
/* harmony export */   D4: function() { return /* binding */ patternsOf; },
/* harmony export */   It: function() { return /* binding */ requireJobs; },
/* harmony export */   JE: function() { return /* binding */ correctPattern; },
/* harmony export */   Nq: function() { return /* binding */ requireChecks; },
/* harmony export */   mH: function() { return /* binding */ requireToo; },
/* harmony export */   o1: function() { return /* binding */ requireWhatRuns; }
/* harmony export */ });
/* harmony import */ var _base_wording_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12);
/* harmony import */ var _model_workflows_contexts_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5339);
/* harmony import */ var _model_workflows_filters_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3611);
/* harmony import */ var _known_shipping_jobs_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(666);
/* harmony import */ var _titles_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2097);





function patternsOf(a){return[...new Set(a.map(_model_workflows_contexts_es__WEBPACK_IMPORTED_MODULE_0__/* .patternOf */ .Id))]}
function requireToo(a){const b=patternsOf(a);return{title:`require ${(0,_titles_es__WEBPACK_IMPORTED_MODULE_1__/* .namedPatterns */ .D7)(b)} too`,safe:true,add:b}}
function requireJobs(a,b,c){
const d=c.runs().filter(({graph:a})=>a===b.graph);
const{posters:e}=d.find(({trigger:a})=>a.event==="pull_request")??b;
return requireToo(e.filter(b=>a.includes(b.job)&&c.requirementsOf(b).length===0))}
function requireInstead(a,b,c){const d=patternsOf(b);return{title:`require ${(0,_titles_es__WEBPACK_IMPORTED_MODULE_1__/* .namedPatterns */ .D7)(d)} instead`,safe:c,add:d,remove:[a]}}
function stopRequiring(...a){return{title:`stop requiring ${(0,_titles_es__WEBPACK_IMPORTED_MODULE_1__/* .namedPatterns */ .D7)(a)}`,safe:false,remove:a}}
function requireWhatRuns(b){if(b==="*")return undefined;return{title:`require "*" in place of ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(b)}`,safe:false,add:["*"],remove:[b]}}
function correctPattern(a,b){if(!b)return[stopRequiring(a)];const c=requireInstead(a,b.posters,b.certain);return b.certain?[c]:[c,stopRequiring(a)]}
function requireEach(b,c){const d=patternsOf(c.filter(isOnEveryPull));return{title:`require ${(0,_titles_es__WEBPACK_IMPORTED_MODULE_1__/* .namedPatterns */ .D7)(d)} beside ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(b)}`,safe:true,add:d}}
function requireChecks(a){
const b=a.runs().flatMap(a=>a.posters.filter(({job:b})=>!a.fates().get(b)?.switchedOffBy)).filter(a=>isOnEveryPull(a)&&!a.caller&&!a.undecided);
const c=b.filter(({job:a})=>a.directive?.kind==="required");
const f=b.filter(({job:a,trigger:b})=>b.event==="pull_request"&&!a.directive&&!(0,_known_shipping_jobs_es__WEBPACK_IMPORTED_MODULE_3__/* .ships */ .y)(a));
const g=patternsOf(c.length>0?c:f);
return{title:`switch status checks on, and require ${(0,_titles_es__WEBPACK_IMPORTED_MODULE_1__/* .namedPatterns */ .D7)(g)}`,safe:false,add:g}}
function isOnEveryPull({trigger:a}){return a.event!=="push"&&!a.filters.some(_model_workflows_filters_es__WEBPACK_IMPORTED_MODULE_4__/* .isPathFilter */ .MV)}

/***/ }),

/***/ 2097:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D7: function() { return /* binding */ namedPatterns; },
/* harmony export */   KS: function() { return /* binding */ mostPatternsInTitle; },
/* harmony export */   KT: function() { return /* binding */ named; }
/* harmony export */ });
/* harmony import */ var _base_wording_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12);

const mostPatternsInTitle=3;
function named(...b){return (0,_base_wording_es__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(b.map(a=>`\`${a}\``),Infinity)}
function namedPatterns(c){return c.length>mostPatternsInTitle?`the ${c.length} listed patterns`:(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(c.map(_base_wording_es__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL))}

/***/ }),

/***/ 8766:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 7845:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BC: function() { return /* binding */ append; },
/* harmony export */   Bn: function() { return /* binding */ replaceInScript; },
/* harmony export */   HC: function() { return /* binding */ replace; },
/* harmony export */   Is: function() { return /* binding */ insertStep; },
/* harmony export */   P_: function() { return /* binding */ commentAbove; },
/* harmony export */   TF: function() { return /* binding */ remove; },
/* harmony export */   Un: function() { return /* binding */ itemsIn; },
/* harmony export */   _F: function() { return /* binding */ fieldOf; },
/* harmony export */   ep: function() { return /* binding */ renameKey; },
/* harmony export */   qL: function() { return /* binding */ setKey; },
/* harmony export */   td: function() { return /* binding */ replaceInText; },
/* harmony export */   yE: function() { return /* binding */ removeKey; }
/* harmony export */ });
/* unused harmony export insertItem */
/* harmony import */ var _yaml_nodes_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(938);

function fieldOf(b,...c){const d=c.reduce((b,c)=>(0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)(b).get(c)?.value,b?.node);return b&&d&&{source:b.source,node:d}}
function itemsIn(a){if(!a)return[];const b=(0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(a.node)===undefined?(0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .itemsOf */ .S3)(a.node):[a.node];return b.map(b=>({source:a.source,node:b}))}
function replace(a,b){return a&&a.node.kind!=="alias"?{...at(a),kind:"replace",value:b}:undefined}
function remove(a){return a&&{...at(a),kind:"remove"}}
function setKey(c,e,f,g){
if(!c||c.node.kind==="alias")return undefined;
if((0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .isNull */ .kZ)(c.node))return replace(c,{[e]:f});
if(c.node.kind!=="map")return undefined;
const h=c.node.pairs.map(a=>(0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(a.key)??"");
if((0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)(c.node).has(e))return h.includes(e)?replace(fieldOf(c,e),f):undefined;
const i=g?h.findLastIndex(a=>g.includes(a))+1:h.length;
return{...at(c),kind:"add",index:i,key:e,value:f}}
function removeKey(a,b){return ownKey(a,b)&&remove(fieldOf(a,b))}
function renameKey(a,b,c){return replace(ownKey(a,b),c)}
function commentAbove(a,b,c){const d=ownKey(a,b);return d&&{...d,kind:"comment",text:c}}
function append(a,d,e,f){
const g=fieldOf(a,d);
if(!g||(0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .isNull */ .kZ)(g.node))return[setKey(a,d,e,f)];
if(!ownKey(a,d))return[undefined];
if(g.node.kind==="scalar")return[replace(g,[g.node.text,...e])];
return e.map(a=>insertItem(g,(0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .itemsOf */ .S3)(g.node).length,a))}
function insertItem(a,b,c){return a?.node.kind==="list"?{...at(a),kind:"add",index:b,value:c}:undefined}
function insertStep(a,b,c){return insertItem(fieldOf(a,"steps"),b,c)}
function replaceInText(a,b,c){if(a?.node.kind!=="scalar")return undefined;return{...at(a),kind:"splice",range:{start:b.start,end:b.end},text:c}}
function replaceInScript(a,b,c){return replaceInText(fieldOf(a,"run"),b,c)}
function at({source:a,node:b}){return{source:a,node:b}}
function ownKey(a,b){
const c=a?.node.kind==="map"?a.node.pairs.findLast(a=>(0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(a.key)===b):undefined;
return a&&c&&{source:a.source,node:c.key}}

/***/ }),

/***/ 1947:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 8498:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ requiredPatterns; }
/* harmony export */ });
function requiredPatterns(a){if(!a.protected||!a.checksEnabled)return[];return a.patterns.length>0?a.patterns:["*"]}

/***/ }),

/***/ 2652:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bb: function() { return /* binding */ eventsOnHead; },
/* harmony export */   C6: function() { return /* binding */ pushedAgain; },
/* harmony export */   HK: function() { return /* binding */ stateAt; },
/* harmony export */   Oy: function() { return /* binding */ usualScenarios; },
/* harmony export */   Sg: function() { return /* binding */ opened; },
/* harmony export */   dH: function() { return /* binding */ storyOf; },
/* harmony export */   gZ: function() { return /* binding */ isPushedAgain; }
/* harmony export */ });
/* harmony import */ var _pull_events_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5305);

const opened={headBranch:"feature/example",events:["opened"]};
const pushedAgain={...opened,events:["opened","synchronized"]};
const usualScenarios=[opened,pushedAgain];
function isPushedAgain({events:a}){return a.includes("synchronized")}
function eventsOnHead({events:b}){return b.slice(b.findLastIndex(_pull_events_es__WEBPACK_IMPORTED_MODULE_0__/* .bringsHead */ .u$))}
function stateAt({events:a,label:b},c){
const d=a.slice(0,a.indexOf(c)+1);
return{isDraft:a.includes("readied")&&!d.includes("readied"),labels:d.includes("labeled")?[b??"example"]:[]}}
function storyOf({events:a,label:b}){
const c={
opened:a.includes("readied")?"open it as a draft":"open it",
synchronized:"push to it again",
reopened:"close and reopen it",
edited:"edit its description",
readied:"remove `WIP:` from its title",
labeled:b===undefined?"add any label":`add the label "${b}"`};
return a.map(a=>c[a]).join(", then ")}

/***/ }),

/***/ 6803:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: function() { return /* binding */ examplePath; },
/* harmony export */   j: function() { return /* binding */ exampleBranch; }
/* harmony export */ });
/* harmony import */ var _filters_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3611);
/* harmony import */ var _folders_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2137);


const commonPaths=["src/main.js","docs/guide.md","LICENSE","notes.txt",".editorconfig","other/deep/example"];
const commonBranches=["feature/example","example","main","fix/deep/example","0"];
const mostCombinations=40;
function examplePath(a,c,e=[]){
const isWorkflow=a=>_folders_es__WEBPACK_IMPORTED_MODULE_0__/* .workflowFolders */ .lk.some(b=>a.startsWith(`${b}/`));
return firstFitting(a,_filters_es__WEBPACK_IMPORTED_MODULE_1__/* .isPathFilter */ .MV,c,function*(a){
yield"README.md";
yield*e.filter(a=>!isWorkflow(a));
const b=[];
for(const c of a){const a=instancesOf(c,"example.txt");b.push(...a);yield*a.filter(a=>!isWorkflow(a))}
yield*commonPaths;
yield*combinations(b.slice(0,mostCombinations)).filter(a=>!isWorkflow(a));
yield*[...e,...b].filter(isWorkflow)})}
function exampleBranch(b,c,d=[]){
return firstFitting(b,_filters_es__WEBPACK_IMPORTED_MODULE_1__/* .isBranchFilter */ .bU,c,a=>[...d,...commonBranches.slice(0,2),...a.flatMap(a=>instancesOf(a,"example")),...commonBranches.slice(2)])}
function firstFitting({through:a=[],keptOut:b=[]},d,e,f){
const filtersOf=a=>a.filters.filter(d);
const[g,h]=[a.map(filtersOf),b.map(filtersOf)];
if(h.some(a=>a.length===0))return undefined;
const i=new Set([...g,...h].flat().flatMap(({values:a})=>a));
for(const a of f([...i])){
const passes=b=>b.every(b=>(0,_filters_es__WEBPACK_IMPORTED_MODULE_1__/* .letsThrough */ .AT)(b,[a],e));
if(/(^|\/)\.{0,2}(\/|$)/.test(a))continue;
if(g.every(passes)&&!h.some(passes))return a}
return undefined}
function instancesOf(a,b){
const c=a.replace(/^!/,"");
const d=/\{([^{}]*)\}/.exec(c)?.[1]?.split(",")??[];
const e=d.map((a,b)=>c.replace(/\{([^{}]*)\}/g,(a,c)=>c.split(",")[b]??c.split(",")[0]??""));
return[...e.slice(0,mostCombinations),c].flatMap(a=>["","src/"].map(c=>a.replace(/\\(.)|\[([!^]?)(.)[^[\]]*\]|\*\*\/|(?<=^|\/)\*+$|\*+|[?+]/g,(d,e,f,g)=>{
if(d==="**/")return c;
if(!d.startsWith("*"))return e??(f?"_":g)??"";
const h=a.endsWith(`/${d}`)&&a.indexOf(d)===a.length-d.length?b:"example";
return d==="*"?h:c+h})))}
function combinations(a){
const b=a.map(a=>a.lastIndexOf("/")+1);
const c=new Set(a.map((a,c)=>a.slice(0,b[c])));
const d=new Set([...a.map((a,c)=>a.slice(b[c])),"main.js","example"]);
return[...c].flatMap(a=>[...d].map(b=>a+b))}

/***/ }),

/***/ 2341:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iw: function() { return /* binding */ editIssueUnlessDone; },
/* harmony export */   Ko: function() { return /* binding */ createIssue; },
/* harmony export */   _e: function() { return /* binding */ editIssue; },
/* harmony export */   mH: function() { return /* binding */ areIssuesOff; },
/* harmony export */   ts: function() { return /* binding */ listIssues; }
/* harmony export */ });
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8620);
/* harmony import */ var _api_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(723);
/* harmony import */ var _refusal_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2039);
/* harmony import */ var _users_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8587);




const issue=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({
number:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai(),
title:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),
body:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),""),
state:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),
created_at:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj()),
html_url:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),""),
user:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_users_es__WEBPACK_IMPORTED_MODULE_1__/* .userShape */ .bI),
assignees:(0,_api_es__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(_users_es__WEBPACK_IMPORTED_MODULE_1__/* .userShape */ .bI)});
function listIssues(a,c,d){return a.api.list(["issues"],(0,_api_es__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(issue),{query:{state:c,type:"issues"},most:d})}
function areIssuesOff(a){return a!==undefined&&(!a.has_issues||Boolean(a.external_tracker))}
function createIssue(a,b){return a.api.write("POST",["issues"],b,issue)}
function editIssue(a,b,c){return a.api.write("PATCH",["issues",b],c,issue)}
async function editIssueUnlessDone(a,b,d){
try{await editIssue(a,b,d)}catch(f){
if(!(f instanceof _refusal_es__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P_&&[400,409,500].includes(f.status)))throw f;
const e=await a.api.get(["issues",b],issue);
if(e.body!==(d.body??e.body)||e.state!==(d.state??e.state))throw f}}

/***/ }),

/***/ 8736:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: function() { return /* binding */ readIssues; }
});

// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./libraries/valibot@1.6.0/dist/index.es
var dist = __webpack_require__(8620);
// EXTERNAL MODULE: ./packages/core/src/base/gathered.es
var gathered = __webpack_require__(1663);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/api.es
var api = __webpack_require__(723);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/issues.es
var issues = __webpack_require__(2341);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/refusal.es
var refusal = __webpack_require__(2039);
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/issue-lookup.es






const row=dist/* object */.Ik({number:dist/* number */.ai(),state:dist/* string */.Yj(),created_at:dist/* optional */.lq(dist/* string */.Yj())});
const onePage=50;
const fewestForList=3;
function lookOf(a){if(!a)return{state:"missing"};return a.state==="open"?{state:"open",createdAt:a.created_at}:{state:"closed"}}
async function readNewest(a){
const b=[];
for(const c of["issues","pulls"]){
const e={query:{state:"all",type:c},most:onePage};
const g=await (0,refusal/* unlessRefused */.J0)([403,404],a.api.list(["issues"],(0,api/* rowsOf */.RO)(row),e));
b.push(...g??[]);
if(!g||g.length===onePage)return{rows:b,isWhole:false}}
return{rows:b,isWhole:true}}
function issueLookup(a){
const d=(0,gathered/* gathered */.P)(async b=>b.length<fewestForList?undefined:readNewest(a));
let g;
async function look(b){
const ask=()=>a.api.get(["issues",b],row);
const c=await (0,refusal/* unlessRefused */.J0)([403,404],ask());
if(c)return lookOf(c);
const d=await (g??=(0,refusal/* unlessRefused */.J0)([403,404],(0,issues/* listIssues */.ts)(a,"open")));
if(d)return lookOf(d.find(a=>a.number===b)??await (0,refusal/* unlessRefused */.J0)([404],ask()));
g=undefined;
return{state:"unreadable"}}
return (0,once/* oncePerKey */.G5)(async a=>{
const{rows:b=[],isWhole:c=false}=await d(a)??{};
const e=b.find(b=>b.number===a);
if(e||c)return lookOf(e);
const f=await look(a);
return f.state==="unreadable"?look(a):f})}
;// CONCATENATED MODULE: ./packages/core/src/read/workflows/issue-states.es


const dayMilliseconds=864e5;
let IssueLookups=class IssueLookups{subject;constructor(a){this.subject=a}in=(0,once/* oncePerKey */.G5)(async a=>issueLookup((await this.subject.requireGitea()).repo(a)))};
async function readIssues(a,b){
const c=b.length>0?await a.repo():undefined;
if(!c)return{issues:new Map,issueAges:new Map};
const d=new Map(Object.entries((await a.config()).value.repositories??{}));
const lookUp=async b=>{
const[e="",f]=b.split("#");
const g=e===""?c.fullName:d.get(e)??e;
if(!/^\w[\w.-]*\/\.*[\w-][\w.-]*$/.test(g))return{reference:b,state:"unreadable"};
const h=await a.part(IssueLookups).in(g);
return{reference:b,...await h(Number(f))}};
const e=await Promise.all([...new Set(b)].map(lookUp));
const ageOf=a=>Math.floor((Date.now()-Date.parse(a))/dayMilliseconds);
return{
issues:new Map(e.map(({reference:a,state:b})=>[a,b])),
issueAges:new Map(e.flatMap(({reference:a,createdAt:b})=>b?[[a,ageOf(b)]]:[]))}}

/***/ })

};
;