exports.id = 8573;
exports.ids = [8573];
exports.modules = {

/***/ 1485:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__webpack_require__(1292))[key]});

/***/ }),

/***/ 8637:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: function() { return /* binding */ summaryOver; }
/* harmony export */ });
/* harmony import */ var _summary_actions_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8730);
/* harmony import */ var _summary_jobs_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8135);


function summaryOver(a,b){
for(const c of b.runs().filter(({graph:b})=>b.workflow.jobs.includes(a))){
const d=[...c.graph.after(a)].findLast(a=>standsForNeeds(a,c,b));
if(!d)continue;
const e=c.fates().get(a)?.result==="skipped";
const f=b.escapes().filter(({failure:b,run:{graph:d}})=>e?d===c.graph:b.jobs.includes(a));
if(e&&c.fates().get(d)?.result==="skipped")continue;
if(f.every(({unsure:a})=>a))return{summary:d,run:c,isSure:f.length===0}}
return undefined}
function standsForNeeds(d,{posters:e},f){return f.requiredPostersOf(d).some(a=>e.includes(a))&&((0,_summary_jobs_es__WEBPACK_IMPORTED_MODULE_0__/* .isSummary */ .RT)(d)||(0,_summary_jobs_es__WEBPACK_IMPORTED_MODULE_0__/* .looksAtResults */ .MF)(d)||(0,_summary_actions_es__WEBPACK_IMPORTED_MODULE_1__/* .summaryActionOf */ .Si)(d)!==undefined)}

/***/ }),

/***/ 8402:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L9: function() { return /* binding */ fixedStartOfGroup; },
/* harmony export */   iT: function() { return /* binding */ groupContextOf; },
/* harmony export */   lS: function() { return /* binding */ membersOf; }
/* harmony export */ });
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4272);
/* harmony import */ var _model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7044);
/* harmony import */ var _model_pulls_scenario_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2652);
/* harmony import */ var _model_workflows_server_expressions_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5113);
/* harmony import */ var _event_context_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7026);





function membersOf(c,e,f){
return c.runs().flatMap((g,h)=>{
const[i]=g.posters;
if(!i||g.caller)return[];
const j=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(()=>groupContextOf(g.trigger,i.workflow,e,`${e}0${h}`,c));
const member=(a,e,h)=>{
if(!a||!f(a,g))return[];
const i=!h&&["","true"].includes(a.cancelInProgress);
if(c.profile.groupsCancelOrQueue&&!i)return[];
const k=(0,_model_workflows_server_expressions_es__WEBPACK_IMPORTED_MODULE_1__/* .creationScope */ .iS)(h?.leg,{github:j(),inputs:null,...h&&{needs:undefined}});
const{text:l,open:m}=(0,_model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_2__/* .interpolate */ .GW)(a.group,k);
return l===""?[]:[{concurrency:a,group:l,decided:!m,run:g,posters:e,wholeRun:!h}]};
return[
...member(i.workflow.concurrency,g.posters),
...g.posters.filter(({job:a})=>entersGroup(a,g,c)).flatMap(a=>member(a.job.concurrency,[a],a))]})}
function fixedStartOfGroup({group:a}){const b=a.indexOf("${{");return b<0?a:a.slice(0,b)}
function entersGroup(a,b,{profile:c}){
if(!a.concurrency)return false;
return!(c.serverEvaluatesBlockedJobIf&&a.needs.length>0&&b.fates().get(a)?.result==="skipped")}
function groupContextOf(a,b,d,f,g){
const{branch:h}=g;
const[i,j]=[`feature/${d}`,String(d).repeat(40)];
const k={
...(0,_event_context_es__WEBPACK_IMPORTED_MODULE_3__/* .githubAt */ .z)(a,{..._model_pulls_scenario_es__WEBPACK_IMPORTED_MODULE_4__/* .opened */ .Sg,headBranch:i},g),
workflow:b.id,
repository:"owner/repo",
repository_owner:"owner",
actor:"author",
run_id:f,
run_number:f,
sha:j};
const l={issue:null,inputs:null,merge_group:null};
if(a.event==="push")return{...k,event:{...l,after:j,number:null,pull_request:null}};
const m={id:d,number:d,head:{ref:i,sha:j},base:{ref:h}};
const n=a.event!=="pull_request_target"?{ref:`refs/pull/${d}/head`,ref_name:`${d}`}:{sha:"0".repeat(40)};
return{...k,...n,head_ref:i,event:{...l,action:"opened",number:d,pull_request:m}}}

/***/ }),

/***/ 7744:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: function() { return /* binding */ directiveForms; },
/* harmony export */   e: function() { return /* binding */ directiveJobs; }
/* harmony export */ });
/* harmony import */ var _base_group_by_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(454);
/* harmony import */ var _ordinary_pull_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5122);


function directiveJobs(c,d){
const e=c.contexts.filter(({trigger:a,job:c})=>(0,_ordinary_pull_es__WEBPACK_IMPORTED_MODULE_0__/* .concernsPulls */ .S4)(a)&&(d?.jobs.has(c)??true));
return[...(0,_base_group_by_es__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$)(e,({job:a})=>a)].map(([a,b])=>{const[c,...d]=b.filter(({trigger:a})=>a.event!=="push");return{job:a,posters:c?[c,...d]:b}})}
const directiveForms=["# bp-required: yes","# bp-required: pending #123","# bp-exempt: <reason>"];

/***/ }),

/***/ 6873:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: function() { return /* binding */ partsOf; }
/* harmony export */ });
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4272);

const partsOf=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .oncePerObject */ .gV)(({jobs:a})=>a.reduce((a,{steps:b,legs:c})=>a+1+b.length+c.length,0));

/***/ }),

/***/ 3566:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $: function() { return /* binding */ auditRules; }
});

// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/define-rule.es
var define_rule = __webpack_require__(832);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/own-statuses.es
var own_statuses = __webpack_require__(9797);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/requirements.es
var requirements = __webpack_require__(2812);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/witnesses.es
var witnesses = __webpack_require__(9179);
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/actions-switched-off.es





const actionsSwitchedOff=(0,define_rule/* defineRule */.Km)({
id:"actions-switched-off",
about:"Actions is switched off in the repository, so no workflow runs.",
severity:"error",
check:c=>{
const{actionsOff:g,live:h,requirements:i,branch:j,repository:k="this repository"}=c;
if(!g||h.length===0)return[];
const l=(0,own_statuses/* gateStatusesIn */.x)(h);
const m=i.filter(a=>a.external?l.some(({context:b})=>a.matcher.matches(b)):(0,requirements/* possiblePosters */.Qn)(a).length>0).map(({pattern:a})=>a);
const n={
message:`Actions is switched off in ${k}, so no workflow runs`,
fix:"enable Actions under Settings, Repository",
subject:"actions"};
if(m.length===0)return[{...n,severity:"warning"}];
return[
{
...n,
severity:"error",
explanation:`${j} requires ${(0,wording/* listed */.KE)(m.map(wording/* quoted */.TL))}, which a workflow should post.`,
pattern:m[0],
affects:m,
...(0,witnesses/* wedge */.JF)(c,"gets no checks, and can never merge")}]}});
// EXTERNAL MODULE: ./packages/core/src/base/group-by.es
var group_by = __webpack_require__(454);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/job-conditions.es
var job_conditions = __webpack_require__(9404);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/simulate-run.es + 3 modules
var simulate_run = __webpack_require__(1457);
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/allowed-failure-blocks.es





const allowedFailureBlocks=(0,define_rule/* defineRule */.Km)({
id:"allowed-failure-blocks",
about:"A wildcard requires a job with `continue-on-error`, whose failure still blocks the merge.",
severity:"warning",
check:d=>{
const g=d.runs().flatMap(a=>a.posters.flatMap(b=>{
const{job:c,leg:g}=b;
if(!(0,job_conditions/* mayFail */.YO)(c,g)||(0,simulate_run/* resultOfLeg */.pj)(a.fates(),c,g)!=="success")return[];
const h=d.requirementsOf(b);
return h.some(({matcher:a})=>a.literal!==undefined)?[]:h.slice(0,1).map(({pattern:a})=>({...b,pattern:a}))}));
return[...(0,group_by/* groupBy */.$)(g,({job:a})=>a)].map(([a,e])=>{
const[{context:f,pattern:g}]=e;
const h=[...new Set(e.flatMap(({leg:a})=>a?.label??[]))];
const i=h.length>0&&h.length<a.legs.length?` ${(0,wording/* listed */.KE)(h)}`:"";
return{
severity:"warning",
message:`\`${a.key}\`${i} is allowed to fail, but its failure blocks the merge`,
explanation:`On ${d.profile.product}, \`continue-on-error\` on a job leaves its status red, and ${(0,wording/* quoted */.TL)(g)} requires that status.`,
fix:"require the other jobs by name, or remove `continue-on-error` if this one must pass",
...(a.continueOnError??a).place,
job:a.key,
context:f}})}});
// EXTERNAL MODULE: ./packages/core/src/audit/remedies/pattern-remedies.es
var pattern_remedies = __webpack_require__(843);
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/branch-unprotected.es



const branchUnprotected=(0,define_rule/* defineRule */.Km)({
id:"branch-unprotected",
about:"The branch requires no check, so a red pull request can merge.",
severity:"error",
check:a=>{
const{protection:d,branch:e}=a;
if(!d||d.protected&&d.checksEnabled)return[];
const f=a.runs().flatMap(a=>a.posters.slice(0,1));
const g=f.find(({event:a})=>a!=="push")??f[0];
return[
{
severity:"error",
message:d.protected?`status checks are switched off for ${e}`:`no protection rule covers ${e}`,
explanation:"Nothing is required, so a pull request can merge although its checks fail.",
fix:`${d.protected?"enable status checks in its rule":"add a rule with status checks"} under Settings, Branches; "gates contexts" lists the patterns`,
propose:()=>[(0,pattern_remedies/* requireChecks */.Nq)(a)],
...(0,witnesses/* hole */.fk)(a,{jobs:g?[g.job]:[]},{triggers:g?[g.trigger]:[]})}]}});
// EXTERNAL MODULE: ./packages/core/src/model/edits/node-edits.es
var node_edits = __webpack_require__(7845);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/inspect.es
var inspect = __webpack_require__(1389);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/analysis.es
var analysis = __webpack_require__(9522);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/guarded-jobs.es
var guarded_jobs = __webpack_require__(8619);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/job-graph.es
var job_graph = __webpack_require__(4030);
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/called-jobs-never-run.es








const calledJobsNeverRun=(0,define_rule/* defineRule */.Km)({
id:"called-jobs-never-run",
about:"A required job calls a workflow whose jobs are all skipped for a pull request.",
severity:"error",
check:e=>(0,guarded_jobs/* guardedFiles */.O)(e).flatMap(({jobs:f,runs:g})=>f.flatMap(f=>{
const h=g.filter(a=>a.fates().get(f)?.result==="success");
const j=h.map(a=>blameInCall(f,a,e));
const[[k],[l]]=[h,j];
const m=f.called?.jobs.some(a=>(0,analysis/* isRequired */.gx)(a,e));
if(!k||!l||!j.every(Boolean)||m)return[];
const{title:n,expandsCalledWorkflows:o}=e.profile;
const p=o&&(0,inspect/* referencesIn */.ii)(l.condition?.text??"").includes("github.event_name");
return[
{
severity:"error",
message:`\`${f.key}\` always passes, because every job of the workflow that it calls is skipped for a pull request`,
explanation:`The \`if\` of \`${l.key}\` is false there.${p?` On ${n}, \`github.event_name\` is \`workflow_call\` in a called job.`:""}`,
fix:`correct or remove the \`if\` of \`${l.key}\``,
propose:()=>[{title:`remove the \`if\` of \`${l.key}\``,safe:false,edits:[(0,node_edits/* removeKey */.yE)(l,"if")]}],
...(l.condition??l).place,
related:[{...f.place,job:f.key,label:"the calling job"}],
job:f.key,
affects:(0,analysis/* patternsBehind */.yf)([f],k,e),
...(0,witnesses/* hole */.fk)(e,{jobs:[l]},{scenario:k.scenario,triggers:[k.trigger]})}]}))});
function blameInCall({called:a},b,c){
if(!a?.jobs.some(({condition:a})=>a))return undefined;
const d=[...fatesOfCall(a,b,c).values()];
return d.every(({switchedOffBy:a})=>a)?d[0]?.switchedOffBy:undefined}
function fatesOfCall(a,b,c){
const d=c.runsStartedBy(b.trigger).find(({graph:b})=>b.workflow===a);
return d?.fates()??(0,simulate_run/* simulateRun */.sX)({...b.settingAt(b.scenario),graph:new job_graph/* JobGraph */.A(a),inputs:undefined})}
// EXTERNAL MODULE: ./packages/core/src/audit/remedies/dormant-remedies.es
var dormant_remedies = __webpack_require__(7126);
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/called-workflow-broken.es





const calledWorkflowBroken=(0,define_rule/* defineRule */.Km)({
id:"called-workflow-broken",
about:"A required job calls a workflow that cannot be found or started, so the job always fails.",
severity:"error",
check:a=>{
const b=(0,guarded_jobs/* guardedFiles */.O)(a).flatMap(({jobs:b,runs:c})=>c.flatMap(c=>b.flatMap(b=>brokenCallsOf(b).flatMap(d=>describe(b,d,c,a)))));
return (0,define_rule/* toldOnce */.n3)(b,define_rule/* lineOf */.cA)}});
function brokenCallsOf(a){return a.brokenCall?[a]:a.called?.jobs.filter(({condition:a})=>!a).flatMap(brokenCallsOf)??[]}
function describe(b,c,d,e){
const j=(0,guarded_jobs/* redAfterFailureOf */.t)(b,d,e);
const[k]=j;
if(!k||!c.uses)return[];
const{text:l,place:m}=c.uses;
return[
{
severity:"error",
message:`\`${c.key}\` calls ${l}, but ${c.brokenCall}`,
explanation:`The job fails when it starts, and so does the required "${k.context}".`,
fix:"correct the call, or add the called workflow",
propose:()=>[(0,dormant_remedies/* correctCall */.HD)(c)],
...m,
assumed:(0,witnesses/* assumedJobAmong */.kt)([b],d),
job:c.key,
context:k.context,
affects:(0,analysis/* patternsMatching */.rt)(j,e),
...(0,witnesses/* wedge */.JF)(e,"can never merge",{scenario:d.scenario,triggers:[d.trigger]})}]}
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/concurrency-groups.es
var concurrency_groups = __webpack_require__(8402);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/evaluate.es
var evaluate = __webpack_require__(7044);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/server-expressions.es
var server_expressions = __webpack_require__(5113);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/review-groups.es



const laterEvents=["pull_request_review","pull_request_review_comment","issue_comment"];
function laterMembers(c){
return c.live.flatMap(d=>d.triggers.filter(({event:a})=>laterEvents.includes(a)).flatMap(e=>{
const f=c.contexts.filter(a=>a.trigger===e);
return[d,...d.jobs.filter(({condition:a})=>!a)].flatMap(g=>{
const{concurrency:h}=g;
if(!h)return[];
const[i,j]=[1,2].map(f=>(0,evaluate/* interpolate */.GW)(h.group,(0,server_expressions/* creationScope */.iS)(undefined,{github:githubOf(e,d,f,c),inputs:null})));
if(!i?.text||i.open)return[];
const k=f.filter(({job:a})=>g===d||a===g);
return[{trigger:e,concurrency:h,group:i.text,isSharedByAllPulls:i.text===j?.text,posters:k}]})}))}
function githubOf(a,b,d,e){
const f=(0,concurrency_groups/* groupContextOf */.iT)(a,b,d,`${d}9999`,e);
if(a.event!=="issue_comment")return f;
const{branch:g}=e;
const h={action:"created",number:null,pull_request:null,inputs:null,issue:{number:d}};
return{...f,ref:`refs/heads/${g}`,ref_name:g,head_ref:"",base_ref:"",sha:"0".repeat(40),event:h}}
// EXTERNAL MODULE: ./packages/core/src/model/yaml/nodes.es
var nodes = __webpack_require__(938);
// EXTERNAL MODULE: ./packages/core/src/audit/known/shipping-jobs.es
var shipping_jobs = __webpack_require__(666);
;// CONCATENATED MODULE: ./packages/core/src/audit/remedies/concurrency-remedies.es



const[concurrency_remedies_event,file]=["${{ github.event_name }}","${{ github.workflow }}"];
function separateGroup(e,{workflow:f,job:g,leg:h,trigger:i}){
const j=e===g.concurrency;
if((j?[g]:f.jobs).some(shipping_jobs/* ships */.y))return[];
const k=(0,node_edits/* fieldOf */._F)(j?g:f,"concurrency");
const l=(0,nodes/* textOf */.b6)(k?.node)===undefined?(0,node_edits/* fieldOf */._F)(k,"group"):k;
const m=i.event==="pull_request"||i.event==="push";
const n=m?"${{ github.ref }}":"${{ github.event.pull_request.number || github.ref }}";
const o=[g.key,...Object.keys(h?.values??{}).map(a=>`$\{{ matrix.${a} }}`)];
const p=[[n],[concurrency_remedies_event],[file],[concurrency_remedies_event,n],[file,concurrency_remedies_event,n]];
const{group:q}=e;
const r=q.trimEnd().length;
return[...p,...j?[o,[file,concurrency_remedies_event,n,...o]]:[]].map(a=>{
const c=a.flatMap(a=>a!==g.key&&q.includes(a)?[]:`-${a}`).join("");
return{title:`add \`${c}\` to the name of the group`,safe:false,fallback:true,edits:[(0,node_edits/* replaceInText */.td)(l,{start:r,end:r},c)]}})}
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/concurrency-shared.es








const makeUnique='make the group unique, as in "${{ github.workflow }}-${{ github.event_name }}-${{ github.head_ref || github.ref }}"';
const concurrencyShared=(0,define_rule/* defineRule */.Km)({
id:"concurrency-shared",
about:"Another run can cancel a required job, because they share a `concurrency` group.",
severity:"error",
check:c=>{
if(!c.profile.honoursConcurrency&&!c.profile.groupsCancelOrQueue)return[];
const e=nearRequiredGroups(c);
const g=(0,concurrency_groups/* membersOf */.lS)(c,1,e);
const j=(0,group_by/* groupBy */.$)(g,({group:a})=>a);
const m=(0,once/* once */.Oo)(()=>new Set((0,concurrency_groups/* membersOf */.lS)(c,2,e).map(({group:a})=>a)));
const n=g.flatMap(a=>{
const b=requiredVictimsOf(a,c);
const[e]=b;
if(!e)return[];
const f=(0,analysis/* patternsMatching */.rt)(b,c);
const g=j.get(a.group)?.find(b=>competes(a,b));
const h=m().has(a.group);
if(!g&&!h)return[];
const i=!h&&g?.run===a.run?"give each job, and each leg of a matrix, a group of its own":makeUnique;
const n={fix:i,...a.concurrency.place,job:e.job.key,context:e.context};
if(!a.decided){
return[
{
...n,
severity:"note",
message:"whether other runs share this concurrency group depends on run-time data",
doubt:{kind:"run-time-group",place:a.concurrency.place,patterns:f}}]}
if(!a.wholeRun&&a.posters.every(({job:b})=>a.run.fates().get(b)?.result==="skipped")){
const a=`\`${e.job.key}\` enters this shared concurrency group before it is skipped`;
return[
{
...n,
severity:"warning",
message:a,
explanation:explain(e.context,c),
fix:"move the job to a workflow that pull requests do not start"}]}
const o=[a.run.trigger,...g?[g.run.trigger]:[]];
return[
{
...n,
severity:"error",
message:h?"all pull requests share this concurrency group":`${nameOf(g)} of the same pull request shares this concurrency group`,
explanation:explain(e.context,c),
propose:()=>a.posters.slice(0,1).flatMap(b=>separateGroup(a.concurrency,b)),
pattern:c.requirementsOf(e)[0]?.pattern,
affects:f,
related:g&&g.concurrency!==a.concurrency?[{...g.concurrency.place,label:"the same group"}]:undefined,
...(0,witnesses/* wedge */.JF)(c,h?"turns red when another one is opened while it waits":"can turn red when its own runs cancel each other",{triggers:o,secondPull:h||undefined})}]});
const o=[...n.filter(({kind:a})=>a),...cancelledByReviews(g,c),...n];
return (0,define_rule/* toldOnce */.n3)([...new Set(o)],define_rule/* lineOf */.cA)}});
function nearRequiredGroups(a){
const d=(0,once/* oncePerKey */.G5)(b=>b.posters.some(b=>a.requirementsOf(b).length>0));
const g=(0,once/* once */.Oo)(()=>(0,concurrency_groups/* membersOf */.lS)(a,1,(a,b)=>d(b)).map(({group:a})=>a));
return(a,b)=>d(b)||g().some(b=>b.startsWith((0,concurrency_groups/* fixedStartOfGroup */.L9)(a)))}
function requiredVictimsOf({posters:a,run:b,wholeRun:c},d){
const isRequired=a=>d.requirementsOf(a).length>0;
const e=a.filter(isRequired);
if(e.length>0||c)return e;
const f=b.fatesAfter({jobs:a.map(({job:a})=>a)});
return b.posters.filter(a=>isRequired(a)&&f.get(a.job)?.result==="failure")}
function competes(a,b){
if(b.run!==a.run)return true;
const[[c],[d]]=[a.posters,b.posters];
if(b===a||a.wholeRun||b.wholeRun||!c||!d)return false;
return!a.run.graph.before(c.job).has(d.job)&&!a.run.graph.after(c.job).has(d.job)}
function nameOf(a){
const[b]=a?.posters??[];
return a?.wholeRun?`the ${a.run.trigger.event} run of ${b?.workflow.id}`:`the job "${b?.context}"`}
function explain(a,{profile:b}){
if(b.groupsCancelOrQueue){
return`On ${b.title} a push cancels the other runs of its group, unless \`cancel-in-progress\` is false. The required "${a}" then fails.`}
return`On ${b.title} a run or job that enters a group cancels the one that is waiting there, and the required "${a}" then fails.`}
function cancelledByReviews(a,b){
if(b.profile.groupsCancelOrQueue)return[];
return laterMembers(b).flatMap(({trigger:c,concurrency:d,group:e,isSharedByAllPulls:f,posters:g})=>{
const h=a.filter(a=>a.decided&&a.group===e).flatMap(a=>requiredVictimsOf(a,b));
const i=[...h,...f?g:[]];
const meets=({matcher:a},{context:b})=>a.matches(b);
const j=b.requirements.filter(a=>i.some(b=>meets(a,b)));
const m=i.find(a=>j.some(b=>meets(b,a)));
if(!m)return[];
const[n,o]=c.event==="issue_comment"?["comment","commented on"]:["review","reviewed"];
const p=h.length>0;
return[
{
severity:"warning",
message:p?`a run for a ${n} shares this concurrency group with the required jobs`:"the reviews of all pull requests share this concurrency group",
explanation:explain(m.context,b),
fix:makeUnique,
propose:()=>{
const c=a.find(a=>a.group===e&&requiredVictimsOf(a,b).length>0);
const[f]=c?.posters??g;
return f?separateGroup(c?.concurrency??d,f):[]},
...d.place,
job:m.job.key,
context:m.context,
affects:j.map(({pattern:a})=>a),
...(0,witnesses/* wedge */.JF)(b,p?`turns red when it is ${o} while its jobs wait`:"turns red when another one is reviewed while its own review's run waits",{triggers:p?[m.trigger]:[],secondPull:!p||undefined})}]})}
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/contexts.es + 1 modules
var contexts = __webpack_require__(5339);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/filters.es
var filters = __webpack_require__(3611);
// EXTERNAL MODULE: ./packages/core/src/audit/remedies/path-filter-remedies.es
var path_filter_remedies = __webpack_require__(5605);
// EXTERNAL MODULE: ./packages/core/src/audit/remedies/titles.es
var titles = __webpack_require__(2097);
;// CONCATENATED MODULE: ./packages/core/src/audit/remedies/rename-remedies.es








function nameApart(b,c,d,e){
if(b.job===c.job)return b.trigger===c.trigger?[nameLegs(b,d,e)]:[];
const f=b.workflow===c.workflow?c.job.key:external_node_path_.posix.parse(c.workflow.file).name;
const i=rename(c,`${c.job.name} (${f})`,e);
const j=[b,c].filter(({trigger:a})=>a.filters.some(filters/* isPathFilter */.MV));
if(j.length===0)return[i];
const k=j.map(({trigger:a,workflow:b})=>(0,path_filter_remedies/* skipStepsInstead */.d)(a,b,e));
const l=`${i.title}, and move the path filters into the jobs with \`changed-paths\``;
const m=[i,...k].flatMap(a=>a?.edits??[undefined]);
return[i,{...i,title:l,edits:m,fallback:true}]}
function nameLegs(a,{pattern:b,matcher:c},d){
const{name:f,legs:g}=a.job;
const h=new Set(g.flatMap(({values:a})=>Object.keys(a)));
const i=[...h].filter(a=>!(0,inspect/* referencesIn */.ii)(f).includes(`matrix.${a.toLowerCase()}`));
const j=rename(a,`${f} - ${i.map(a=>`$\{{ matrix.${a} }}`).join(", ")}`,d);
const k=d.requirements.filter(({posters:b})=>b.length>0&&b.every(({job:b})=>b===a.job));
return c.literal===undefined?j:{...j,remove:[b,...k.filter(a=>a.matcher.literal!==undefined).map(a=>a.pattern)]}}
function rename({job:a,workflow:e,trigger:g},h,k){
const l=(0,contexts/* contextsOfTrigger */.qg)({...e,jobs:[{...a,name:h}]},g,k.profile);
const m=(0,pattern_remedies/* patternsOf */.D4)(l.filter(({context:a})=>!k.requirements.some(({matcher:b})=>b.matches(a))));
const n=m.length>0&&!a.directive?[(0,node_edits/* commentAbove */.P_)((0,node_edits/* fieldOf */._F)(e,"jobs"),a.key,"bp-required: yes")]:[];
return{
title:`give \`${a.key}\` in ${e.file} the name \`${h}\`${m.length>0?`, and require ${(0,titles/* namedPatterns */.D7)(m)}`:""}`,
safe:false,
edits:[(0,node_edits/* setKey */.qL)(a,"name",h,[]),...n],
add:m}}
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/context-shared.es



const contextShared=(0,define_rule/* defineRule */.Km)({
id:"context-shared",
about:"Two jobs post the same required context, and the last to finish wins.",
severity:"error",
check:a=>{
const e=a.escapes().flatMap(b=>{
if(!b.hidden||b.unsure)return[];
const{red:e,green:f,requirement:g}=b.hidden;
if(e.context!==f.context)return[];
const h=e.job===f.job;
const i=!h?"two jobs":e.trigger===f.trigger?`several legs of \`${e.job.key}\``:`two runs of \`${e.job.key}\``;
return[
{
severity:"error",
message:`${i} post the required "${e.context}"`,
explanation:"They overwrite each other, and the last to finish wins.",
fix:h?"give each its own name: use every matrix value in the job's name, and one pull request event":"rename one of them, and require both contexts",
propose:()=>nameApart(e,f,g,a),
...e.place,
related:h?undefined:[{...f.place,label:"the other job"}],
job:e.job.key,
context:e.context,
pattern:g.pattern,
...(0,witnesses/* holeOf */.CL)(a,b)}]});
return (0,define_rule/* toldOnce */.n3)(e,({context:a})=>a)}});
// EXTERNAL MODULE: ./packages/core/src/model/pulls/scenario.es
var scenario = __webpack_require__(2652);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/condition-texts.es
var condition_texts = __webpack_require__(436);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/doubts.es
var doubts = __webpack_require__(3175);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/workflow-size.es
var workflow_size = __webpack_require__(6873);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/named-scenarios.es



const mostPartsPlayed=2e4;
const fewestNames=10;
function forEachName(d,e,{graph:f,jobs:g,runs:h},i,j){
const k=Math.max(fewestNames,Math.floor(mostPartsPlayed/(0,workflow_size/* partsOf */.C)(f.workflow)));
const l=d.slice(0,k).flatMap(j);
if(d.length<=k)return l;
const m=[...new Set(h.flatMap(b=>(0,analysis/* patternsBehind */.yf)(g,b,i)))];
const n={
message:`the conditions of this workflow name ${d.length} ${e}, and only the first ${k} were tried`,
fix:`name fewer ${e}, or split the workflow`,
subject:e};
return[...l,(0,doubts/* doubtNote */.T3)({kind:"search-cap",place:f.workflow.place,patterns:m},n)]}
// EXTERNAL MODULE: ./packages/core/src/audit/known/check-steps.es
var check_steps = __webpack_require__(5553);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/end-of-steps.es + 1 modules
var end_of_steps = __webpack_require__(5494);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/job-checks.es
var job_checks = __webpack_require__(9799);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/ordinary-pull.es
var ordinary_pull = __webpack_require__(5122);
// EXTERNAL MODULE: ./packages/core/src/model/protection/merge.es
var merge = __webpack_require__(5331);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/play.es





const states={success:"success",skipped:"success",failure:"failure",pending:"pending",unknown:"pending"};
function runsIn(a,b,c){return b.filter(({trigger:b})=>(0,ordinary_pull/* firesAt */.nM)(b,a,c))}
function mergesDespite(d,f,g){
const{protection:h,profile:i,requirements:j}=g;
const k=runsIn(f,g.runs(),g).flatMap(a=>{
const b=d.jobs.some(b=>a.graph.workflow.jobs.includes(b));
const g=b?d.jobs.filter(b=>!(0,job_checks/* checksNothing */.VY)(b,a,f)):[];
const h=b?a.fatesAfter({...d,jobs:g},f):undefined;
return a.posters.map(({context:a,job:b,leg:c})=>({context:a,state:h?states[(0,simulate_run/* resultOfLeg */.pj)(h,b,c)]:"success"}))});
const l=(0,group_by/* uniqueBy */.p)([...k.filter(({state:a})=>a!=="success"),...k],({context:a})=>a);
const m=new Set(j.filter(a=>!a.external&&g.runningPostersOf(a).length>0).map(({pattern:a})=>a));
return!!h&&(0,merge/* decideMerge */.j)(h,l,i).patterns.every(({pattern:a,state:b})=>b==="passed"||!m.has(a))}
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/summary-jobs.es
var summary_jobs = __webpack_require__(8135);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/scenario-faults.es












function faultsIn(a,b,c){
const d=runsIn(a,b.runs,c).filter(({trigger:a})=>a.event!=="push");
return d.flatMap(d=>{const e=[...newlyFailing(a,d,b,c),...newlyRed(a,d,b,c)];return e.length>0?e:newlySkipped(a,d,b,c)})}
function findingOf(a,b,d){
const{scenario:e,run:f,guard:g,blamed:h,job:i}=a;
const j={scenario:e,triggers:[f.trigger]};
return{
severity:"warning",
...b,
...(g.condition??g).place,
related:[{...h.place,job:h.key,label:"the job"}],
job:h.key,
context:d.requiredPostersOf(i)[0]?.context,
affects:(0,analysis/* patternsBehind */.yf)([i],f,d),
...a.kind==="hole"?(0,witnesses/* hole */.fk)(d,{jobs:[i]},j):(0,witnesses/* wedge */.JF)(d,"is stuck",j)}}
function usually(b,c){const d=scenario/* usualScenarios */.Oy.filter(a=>(0,ordinary_pull/* firesAt */.nM)(b.trigger,a,c));return d.length>0?d:[b.scenario]}
function stepFailingOnlyIn(a,b,c,e){
const scopeIn=a=>{const b=e.fates(a).get(c);return b?.result==="success"&&!b.assumed?{...b.scope,matrix:(0,job_conditions/* matrixOf */.lQ)(c,c.legs[0])}:undefined};
const failingIn=(a,b)=>a&&(0,end_of_steps/* endOfSteps */.M)({job:c,workflow:e.graph.workflow,scope:a},{beside:b}).step;
const[f,g]=[scopeIn(a),scopeIn(b)];
const h=failingIn(f,g);
return h&&!failingIn(g)?h:undefined}
function newlyFailing(a,b,c,d){
return c.jobs.flatMap(c=>{
const f=stepFailingOnlyIn(a,b.scenario,c,b);
const[g]=f?(0,guarded_jobs/* redAfterFailureOf */.t)(c,b,d):[];
return f&&g?[{kind:"wedge",scenario:a,run:b,guard:f,blamed:c,job:g.job}]:[]})}
function newlyRed(a,b,c,d){
const[e,f]=[b.fates(),b.fates(a)];
const differs=a=>e.get(a)?.result!==f.get(a)?.result;
return b.posters.flatMap(g=>{
const{job:h}=g;
const i=f.get(h)?.result==="failure"&&e.get(h)?.result!=="failure";
if(!i||d.requirementsOf(g).length===0)return[];
const j=c.graph.before(h);
const k=c.jobs.find(a=>j.has(a)&&differs(a))??h;
const l=k===h?stepsThatDiffer(h,b,a)[0]??h:k;
return[{kind:"wedge",scenario:a,run:b,guard:l,blamed:k,job:h}]})}
function newlySkipped(a,b,c,d){
const{graph:e}=c;
const f=b.fates(a);
const h=usually(b,d);
const checksUsually=a=>h.every(c=>checksIn(a,b,c));
const hasChecks=a=>!!a.uses||(0,job_checks/* checksOf */.tg)(a,e.workflow).length>0;
const i=c.jobs.filter(e=>!checksIn(e,b,a)&&checksUsually(e)&&(hasChecks(e)||(0,summary_jobs/* isSummary */.RT)(e))&&isMeantToGate(e,c,d));
const takesOver=c=>hasChecks(c)&&checksIn(c,b,a)&&!checksIn(c,b,b.scenario);
if(i.length===0||c.jobs.some(takesOver))return[];
const isNewlySkipped=a=>f.get(a)?.result==="skipped"&&b.fates().get(a)?.result!=="skipped";
return i.flatMap(f=>{
const g=e.before(f);
const h=hasChecks(f)?f:c.jobs.find(c=>g.has(c)&&hasChecks(c)&&checksIn(c,b,a));
if(!h||!mergesDespite({jobs:[h]},a,d))return[];
const i=c.jobs.find(a=>g.has(a)&&isNewlySkipped(a))??f;
const j=isNewlySkipped(i)?i:stepsThatDiffer(f,b,a)[0]??f;
return[{kind:"hole",scenario:a,run:b,guard:j,blamed:i,job:h}]})}
function isMeantToGate(a,{graph:c},d){
if(a.directive?.kind==="exempt")return false;
const isNamed=a=>d.requiredPostersOf(a).some(a=>d.requirementsOf(a).some(b=>!(0,requirements/* isCatchAll */.HE)(b,a)));
if(isNamed(a)||a.directive?.kind==="required"||[...c.after(a)].some(a=>(0,summary_jobs/* isSummary */.RT)(a)&&isNamed(a)))return true;
return a.steps.some(d=>(0,check_steps/* checkKindOfStep */.y)(d,a,c.workflow)==="sure")}
function checksIn(a,b,c){return!(0,job_checks/* checksNothing */.VY)(a,b,c)}
function stepsThatDiffer(a,b,c){
const startsIn=(c,d)=>(0,job_checks/* fatesOfStep */.BH)(c,a,b,d)[0]?.runs;
return a.steps.filter(a=>a.condition&&startsIn(a,c)!==startsIn(a,b.scenario))}
// EXTERNAL MODULE: ./packages/core/src/audit/remedies/guard-remedies.es
var guard_remedies = __webpack_require__(1094);
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/depends-on-author.es







const readsAuthor=/^github\.(actor|event\.(sender|pull_request\.user)\.(login|username))$/;
const dependsOnAuthor=(0,define_rule/* defineRule */.Km)({
id:"depends-on-author",
about:"A required job skips its checks, or fails, for an author whom an `if` names.",
severity:"warning",
check:b=>{
const c=(0,guarded_jobs/* guardedFiles */.O)(b).flatMap(c=>forEachName(authorsNamedIn(c.jobs),"authors",c,b,d=>faultsIn({...scenario/* opened */.Sg,author:d},c,b).map(a=>depends_on_author_describe(a,b))));
return (0,define_rule/* toldOnce */.n3)(c,define_rule/* lineOf */.cA)}});
function authorsNamedIn(a){
const d=(0,condition_texts/* conditionsReading */.lY)(readsAuthor,a).flatMap(condition_texts/* literalsIn */.ww).filter(a=>/^[\w.-]+$/.test(a)).map(a=>a.replace(/^[._-]/,"example$&").replace(/[._-]$/,"$&example"));
return[...new Set(d)]}
function depends_on_author_describe(a,b){
const{kind:c,job:d,scenario:e}=a;
const f={
message:`\`${d.key}\` ${c==="hole"?"passes without checking":"fails"} for a pull request by ${e.author}`,
explanation:c==="hole"?"A skipped job or step counts as a pass.":undefined,
fix:"treat every author alike, or waive this finding if the difference is intended",
subject:e.author,
propose:()=>[(0,guard_remedies/* dropGuard */.Z4)(a)]};
return findingOf(a,f,b)}
// EXTERNAL MODULE: ./packages/core/src/model/pulls/pull-events.es
var pull_events = __webpack_require__(5305);
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/depends-on-draft.es







const draft={...scenario/* opened */.Sg,events:["opened","readied"]};
const dependsOnDraft=(0,define_rule/* defineRule */.Km)({
id:"depends-on-draft",
about:"A required job treats a draft differently, and does not run again when the draft is made ready.",
severity:"warning",
check:a=>{
const b=(0,guarded_jobs/* guardedFiles */.O)(a).filter(({jobs:a})=>(0,condition_texts/* conditionsReading */.lY)(/\.pull_request\.(draft|title)$/,a).length>0).flatMap(b=>faultsIn(draft,b,a));
return (0,define_rule/* toldOnce */.n3)(b.map(b=>depends_on_draft_describe(b,a)),define_rule/* lineOf */.cA)}});
function depends_on_draft_describe(b,c){
const{kind:d,job:e,run:f}=b;
const{title:g,titleEditsStartRuns:h}=c.profile;
const l={
message:d==="hole"?`\`${e.key}\` checks nothing for a draft, and still passes when the draft is made ready`:`\`${e.key}\` fails for a draft, and stays red when the draft is made ready`,
explanation:h?`${g} has no \`ready_for_review\` event. Making a draft ready is an \`edited\` event, and this workflow does not run for it.`:`On ${g}, making a draft ready starts no run at all.`,
fix:h?"add `edited` to the `types` of the trigger":"run the job for drafts too",
propose:()=>[(0,guard_remedies/* addType */.a2)(f.trigger,pull_events/* pullEvents */.fs.readied.type),(0,guard_remedies/* dropGuard */.Z4)(b)]};
return findingOf(b,l,c)}
// EXTERNAL MODULE: ./packages/core/src/model/expressions/template.es
var template = __webpack_require__(8721);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/job-secrets.es


function secretsIn(c){
const d=c.filter(a=>a.includes("secrets")&&(0,template/* hasExpression */.xS)(a)).flatMap(inspect/* referencesIn */.ii);
const e=d.flatMap(a=>/^secrets\.(.+)/.exec(a)?.[1]?.toUpperCase()??[]);
return[...new Set(e)].filter(a=>a!=="GITEA_TOKEN"&&a!=="GITHUB_TOKEN")}
function secretsOf(a,b,c){
const d=a.steps.slice(0,c&&c.index+1);
const e=[b.env,a.env,...d.flatMap(a=>[a.env,a.with])];
return secretsIn([...e.flatMap(a=>Object.values(a)),...d.map(({run:a=""})=>a)])}
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/depends-on-fork.es









const fromFork={...scenario/* opened */.Sg,fromFork:true};
const dependsOnFork=(0,define_rule/* defineRule */.Km)({
id:"depends-on-fork",
about:"A required job skips its checks for a fork's pull request, or fails there because it has no secrets.",
severity:"warning",
check:a=>{
const b=(0,guarded_jobs/* guardedFiles */.O)(a).filter(({jobs:a,graph:b})=>(0,condition_texts/* conditionsReading */.lY)(/\.head\.repo\b/,a).length>0||a.some(a=>secretsOf(a,b.workflow).length>0)).flatMap(b=>faultsIn(fromFork,b,a));
return (0,define_rule/* toldOnce */.n3)(b.map(b=>depends_on_fork_describe(b,a)),define_rule/* lineOf */.cA)}});
function depends_on_fork_describe(c,d){
const{kind:e,job:f,blamed:g,guard:h,run:j}=c;
const propose=()=>[(0,guard_remedies/* dropGuard */.Z4)(c)];
if(e==="hole"){
const a=`\`${f.key}\` passes without checking for a pull request from a fork`;
const b="run the checks that need no secret for forks too, or waive this finding if nobody merges from forks";
return findingOf(c,{message:a,explanation:"A skipped job or step counts as a pass.",fix:b,propose},d)}
const m=(0,inspect/* referencesIn */.ii)(h.condition?.text??"").some(a=>a.includes(".head.repo"));
const n=m?[]:secretsOf(g,j.graph.workflow);
const o={
message:`\`${f.key}\` fails for every pull request from a fork`,
...n.length>0?{
explanation:`A run for a fork gets no secrets, so ${(0,wording/* listed */.KE)(n.map(a=>`\`${a}\``))} is empty there.`,
fix:"let the job pass without the secret, or move that step to a job that is not required"}:{fix:"let the job pass for forks, or waive this finding if nobody merges from forks",propose}};
return findingOf(c,o,d)}
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/depends-on-label.es










const dependsOnLabel=(0,define_rule/* defineRule */.Km)({
id:"depends-on-label",
about:"A label skips the checks of a required job, or does not block the pull request as intended.",
severity:"warning",
check:a=>{
const b=(0,guarded_jobs/* guardedFiles */.O)(a).flatMap(b=>{const e=new Set((0,condition_texts/* conditionsOnLabels */.X7)(b.jobs).flatMap(condition_texts/* literalsIn */.ww));return forEachName([...e],"labels",b,a,c=>judgeLabel(c,b,a))});
return (0,define_rule/* toldOnce */.n3)(b,define_rule/* lineOf */.cA)}});
function judgeLabel(a,c,d){
const e={...scenario/* opened */.Sg,label:a,events:["opened","labeled"]};
const f=faultsIn(e,c,d);
const g={...e,events:[...e.events,"synchronized"]};
const h=faultsIn(g,c,d);
const i=f.some(({kind:a})=>a==="wedge");
return[
...[...f,...h].filter(({kind:a})=>a==="hole").map(b=>skipsChecks(b,a,d)),
...h.filter(({kind:a,blamed:b,guard:c})=>a==="wedge"&&c!==b&&!i).map(b=>holdsNothing({...b,kind:"hole",scenario:e},a,d)),
...notFreed(e,g,c,d).map(b=>freesNothing(b,a,d))]}
function notFreed(a,b,{jobs:c,runs:d},e){
return runsIn(a,d,e).flatMap(d=>c.flatMap(c=>{const f=stepFailingOnlyIn(a,b,c,d);const[g]=f?(0,guarded_jobs/* redAfterFailureOf */.t)(c,d,e):[];return f&&g?[{kind:"wedge",scenario:a,run:d,guard:f,blamed:c,job:g.job}]:[]}))}
function skipsChecks(a,b,c){
const d={
message:`with the label "${b}", \`${a.job.key}\` passes without checking`,
explanation:"Anyone who may set a label can merge without the checks of this job.",
fix:"run the job whatever the labels are, or waive this finding if you want the label to skip the job",
subject:b,
propose:()=>[(0,guard_remedies/* dropGuard */.Z4)(a)]};
return findingOf(a,d,c)}
function holdsNothing(a,b,c){
const{blamed:d,run:e,scenario:f}=a;
const g=`\`${d.key}\` is written to fail for the label "${b}", but stays green when the label is added`;
return{
...findingOf(a,{message:g,subject:b,...whyUnseen(e,c)},c),
...(0,witnesses/* hole */.fk)(c,{jobs:[]},{scenario:f,triggers:[e.trigger],flaw:"should be blocked"})}}
function freesNothing(a,b,c){
const d=`\`${a.blamed.key}\` fails without the label "${b}", and stays red when the label is added`;
return findingOf(a,{message:d,subject:b,...whyUnseen(a.run,c)},c)}
function whyUnseen({trigger:b},{profile:c}){
if(!c.labelEventsPostStatuses){
return{
explanation:`On ${c.title} a run for a label posts no status.`,
fix:"push a commit after each change of that label, or upgrade the server"}}
return{
explanation:"The workflow does not run when a label is added.",
fix:"add `labeled` and `unlabeled` to the `types` of the trigger",
propose:()=>[(0,guard_remedies/* addType */.a2)(b,pull_events/* pullEvents */.fs.labeled.type,"unlabeled")]}}
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/depends-on-later-event.es







const depends_on_later_event_laterEvents=["labeled","edited","reopened"];
const happens={labeled:"a label is added",edited:"the pull request is edited",reopened:"the pull request is reopened"};
const scenarios=depends_on_later_event_laterEvents.map(a=>({event:a,scenario:{...scenario/* opened */.Sg,events:["opened",a]}}));
const dependsOnLaterEvent=(0,define_rule/* defineRule */.Km)({
id:"depends-on-later-event",
about:"A later run on the same commit skips a required job, and so replaces its result.",
severity:"warning",
check:a=>{
const b=(0,guarded_jobs/* guardedFiles */.O)(a).filter(({jobs:a})=>(0,condition_texts/* conditionsReading */.lY)(/^github\.event\.(action|changes|label)\b/,a).length>0);
const d=b.flatMap(b=>scenarios.flatMap(({event:c,scenario:d})=>faultsIn(d,b,a).map(b=>depends_on_later_event_describe(b,c,a))));
return (0,define_rule/* toldOnce */.n3)(d,define_rule/* lineOf */.cA)}});
function depends_on_later_event_describe(b,c,d){
const{kind:e,job:f,run:g}=b;
const{type:h,action:l}=pull_events/* pullEvents */.fs[c];
const m=h===l?"":` For this event \`github.event.action\` is \`${l}\`.`;
const n={
message:e==="hole"?`when ${happens[c]}, \`${f.key}\` passes without checking, even if it was red`:`when ${happens[c]}, \`${f.key}\` turns red`,
explanation:`The event starts a new run on the same commit, and its statuses replace the earlier ones.${m}`,
fix:`run the job for this event too, or take \`${h}\` out of the \`types\` of the trigger`,
propose:()=>[(0,guard_remedies/* dropGuard */.Z4)(b),(0,guard_remedies/* removeType */.xS)(g.trigger,h)]};
return findingOf(b,n,d)}
// EXTERNAL MODULE: ./packages/core/src/audit/rules/directive-issue-not-open.es
var directive_issue_not_open = __webpack_require__(1747);
// EXTERNAL MODULE: ./packages/core/src/audit/rules/directive-malformed.es
var directive_malformed = __webpack_require__(1658);
// EXTERNAL MODULE: ./packages/core/src/audit/rules/directive-not-required.es
var directive_not_required = __webpack_require__(3212);
// EXTERNAL MODULE: ./libraries/@actions/expressions@0.3.61/dist/ast.es
var ast = __webpack_require__(2859);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/operations.es
var operations = __webpack_require__(3069);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/parse.es + 22 modules
var parse = __webpack_require__(6908);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/partial-evaluator.es
var partial_evaluator = __webpack_require__(7604);
;// CONCATENATED MODULE: ./packages/core/src/model/expressions/blame.es






function blameFor(a,c,g,h){
const blame=(a,c)=>{
if(a instanceof ast/* Grouping */.aU)return blame(a.group,c);
if(a instanceof ast/* Unary */._c)return blame(a.expr,!c);
const i=(0,inspect/* pathsIn */.Mr)(a).length>1&&(0,inspect/* pathsIn */.Mr)(a).every(a=>a.startsWith("matrix."));
if(!(a instanceof ast/* Logical */.oD)||i)return h(testOf(a));
const j=a.args.filter(a=>g.every(b=>truthIn(a,b)===c));
const k=j.map(a=>blame(a,c));
const oneDecides=a.operator.lexeme==="||"===c;
return oneDecides&&k.includes(undefined)?undefined:k.find(a=>a!==undefined)};
const[j,...k]=(0,template/* splitCondition */.mi)(c)??[];
if(typeof j!=="object"||k.length>0)return undefined;
const m=unlessInvalid(()=>(0,parse/* parseExpression */.Y)(j.source));
return m&&g.every(b=>truthIn(m,b)===a)?blame(m,a):undefined}
function truthIn(a,b){return unlessInvalid(()=>(0,partial_evaluator/* truthOf */.D)((0,partial_evaluator/* evaluatePartly */.qA)(a,b)))}
function unlessInvalid(a){try{return a()}catch(a){if(a instanceof parse/* InvalidExpression */.u||a instanceof operations/* TooLongToEvaluate */.PR)return undefined;throw a}}
function testOf(b){
const d=b instanceof ast/* Binary */.yI?[b.left,b.right].find(a=>a instanceof ast/* Literal */.uS):undefined;
return{reads:(0,inspect/* pathsIn */.Mr)(b),comparedWith:d&&(0,partial_evaluator/* evaluatePartly */.qA)(d,{}),isBare:!(b instanceof ast/* Binary */.yI)&&!("functionName"in b)}}
// EXTERNAL MODULE: ./packages/core/src/model/expressions/scope.es
var scope = __webpack_require__(1929);
// EXTERNAL MODULE: ./packages/core/src/base/nearest.es
var nearest = __webpack_require__(6685);
// EXTERNAL MODULE: ./packages/core/src/audit/known/paths-filters.es
var paths_filters = __webpack_require__(5921);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/mistake.es
var mistake = __webpack_require__(528);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/empty-outputs.es









function whyEmpty(a,b){
const[c,d="*",e="*",f="*"]=a.split(".");
if(d==="*"||c!=="needs"&&c!=="steps")return undefined;
const g=c==="needs"?["result"]:["outcome","conclusion"];
const h=c==="needs"?b.run.graph.needsOf(b.job).find(({key:a})=>same(a,d)):b.earlier.findLast(({id:a})=>same(a,d));
if(!h)return c==="needs"?notNeeded(d,b):noSuchStep(d,b);
if(e==="*"||g.includes(e))return undefined;
if(e!=="outputs")return notUnderOutputs(a,b);
if(f==="*")return undefined;
return"key"in h?emptyJobOutput(h,f,b):emptyStepOutput(h,f,b)}
function same(a,b){return a?.toLowerCase()===b}
function corrected(a,b,{value:c},d){
const e=a.slice(0,a.lastIndexOf(".")+1);
const rewrite=c=>`${c}.`.toLowerCase().startsWith(`${a}.`.toLowerCase())?c.slice(0,e.length)+b+c.slice(a.length):undefined;
return{title:`read ${(0,mistake/* code */.aY)(e+b)}`,safe:d,edits:(0,mistake/* rewriteIn */.MX)(c,/[\w.-]+/g,rewrite)}}
function corrections(b,c,d){
const e=(0,nearest/* likelyMeant */.S)(b.slice(b.lastIndexOf(".")+1),c);
const f=e??(c.length===1?c[0]:undefined);
return f===undefined?[]:[corrected(b,f,d,c.length===1)]}
function notNeeded(a,b){
const{job:d,run:e}=b;
if(d.needs.some(b=>same(b.key,a)))return undefined;
const f=e.graph.workflow.jobs.find(b=>same(b.key,a));
if(!f){
return{
explanation:`The workflow has no job ${(0,mistake/* code */.aY)(a)}, so ${(0,mistake/* code */.aY)(`needs.${a}`)} is empty.`,
fix:`name one of the jobs that ${(0,mistake/* code */.aY)(d.key)} needs`,
propose:()=>corrections(`needs.${a}`,d.needs.map(a=>a.key),b)}}
const g=`add ${(0,mistake/* code */.aY)(f.key)} to the \`needs\` of ${(0,mistake/* code */.aY)(d.key)}`;
return{
explanation:`${(0,mistake/* code */.aY)(f.key)} is not in the \`needs\` of ${(0,mistake/* code */.aY)(d.key)}, so ${(0,mistake/* code */.aY)(`needs.${f.key}`)} is empty there.`,
fix:g,
propose:()=>[{title:g,safe:true,edits:(0,node_edits/* append */.BC)(d,"needs",[f.key],["name"])}]}}
function noSuchStep(a,b){
const{job:c,earlier:d}=b;
const f=`so ${(0,mistake/* code */.aY)(`steps.${a}`)} is empty`;
if(c.steps.some(b=>same(b.id,a))){
return{explanation:`The step ${(0,mistake/* code */.aY)(a)} has not run yet at that point, ${f}.`,fix:`move the condition to a step after ${(0,mistake/* code */.aY)(a)}`}}
const g=d.flatMap(a=>a.id??[]);
return{
explanation:`No step of ${(0,mistake/* code */.aY)(c.key)} has the id ${(0,mistake/* code */.aY)(a)}, ${f}.`,
fix:`give the step that you mean ${(0,mistake/* code */.aY)(`id: ${a}`)}`,
propose:()=>{
const[c,...f]=d.filter(a=>!a.id&&(0,paths_filters/* pathsFilterOf */.k)(a,b.profile));
const h=`give the paths filter ${(0,mistake/* code */.aY)(`id: ${a}`)}`;
const i=c&&f.length===0?[{title:h,safe:true,edits:[(0,node_edits/* setKey */.qL)(c,"id",a)]}]:[];
return[...i,...corrections(`steps.${a}`,g,b)]}}}
function notUnderOutputs(a,b){
const[c,d,e="",f]=a.split(".");
const[g,h]=[`${c}.${d}`,f===undefined?`outputs.${e}`:"outputs"];
return{
explanation:`${(0,mistake/* code */.aY)(a)} is always empty. Outputs are under ${(0,mistake/* code */.aY)(`${g}.outputs`)}.`,
fix:`read the output under ${(0,mistake/* code */.aY)(`${g}.outputs`)}`,
propose:()=>[corrected(`${g}.${e}`,h,b,false)]}}
function emptyJobOutput(a,b,c){
const e=c.run.fates().get(a);
if(!e||a.uses)return undefined;
const[j,l]=Object.entries(a.outputs).find(([a])=>same(a,b))??[];
if(j===undefined||l===undefined)return notDeclared(a,b,c);
const m=e.steps().map(({end:a})=>(0,evaluate/* possibleTexts */.OV)(l,a)==="");
const n=a.outputPlaces[j]??a.place;
const o={...n,job:a.key,label:`the output ${(0,mistake/* code */.aY)(j)} is declared here`};
if(c.profile.needsOutputsAreLastLeg&&m.at(-1)&&m.includes(false)){
return{
explanation:`${c.profile.title} keeps only the outputs of the last leg of ${(0,mistake/* code */.aY)(a.key)}, and that leg leaves ${(0,mistake/* code */.aY)(j)} empty.`,
fix:`set the outputs in a job without a matrix`,
related:o}}
const p=e.steps().every(({end:a})=>(0,scope/* choicesOf */.cU)((0,evaluate/* possibleTexts */.OV)(l,a))?.length===1);
const q={...c,job:a,earlier:a.steps,value:(0,node_edits/* fieldOf */._F)(a,"outputs",j)};
const r=p&&(0,template/* hasExpression */.xS)(l)?(0,inspect/* referencesIn */.ii)(l):[];
const s=r.map(a=>whyEmpty(a,q)).find(Boolean);
return s&&{related:o,...s}}
function notDeclared(a,b,c){
const f=c.run.fates().get(a)?.steps()??[];
const g=a.steps.filter(({index:a})=>f.some(({steps:c})=>Object.keys(c[a]?.outputs?.read().known??{}).some(a=>same(a,b))));
const h=a.steps.filter(({id:a})=>a!==undefined);
const[i,...j]=g.length>0?g:h;
const l=`declare ${(0,mistake/* code */.aY)(b)} under the \`outputs\` of ${(0,mistake/* code */.aY)(a.key)}`;
const declare=()=>{
if(!i||j.length>0)return undefined;
const c=`$\{{ steps.${i.id}.outputs.${b} }}`;
const f=(0,node_edits/* fieldOf */._F)(a,"outputs");
const h=f?(0,node_edits/* setKey */.qL)(f,b,c):(0,node_edits/* setKey */.qL)(a,"outputs",{[b]:c},beforeOutputs);
return{title:l,safe:g.length>0,edits:[h]}};
const rename=()=>corrections(`needs.${a.key}.outputs.${b}`,Object.keys(a.outputs),c);
return{
explanation:`${(0,mistake/* code */.aY)(a.key)} declares no output ${(0,mistake/* code */.aY)(b)}, so the value is always empty.`,
fix:l,
related:{...a.place,job:a.key,label:`this job has no output ${(0,mistake/* code */.aY)(b)}`},
propose:()=>g.length>0?[declare()]:[...rename(),declare()]}}
const beforeOutputs=["name","needs","if","runs-on"];
function emptyStepOutput(a,c,d){
const e=d.run.fates().get(d.job)?.steps()??[];
const f=e.flatMap(({steps:b})=>b[a.index]?.outputs?.read()??[]);
const g=[...new Set(f.flatMap(({known:a})=>Object.keys(a)))];
if(f.some(({others:a})=>a!==null)||g.some(a=>same(a,c)))return undefined;
const h=(0,paths_filters/* pathsFilterOf */.k)(a,d.profile);
const i=h?[...h.answers.keys()]:g;
const l=i.length>0?` It sets ${(0,wording/* listed */.KE)(i.map(mistake/* code */.aY))}.`:"";
return{
explanation:`The ${h?"paths filter":"step"} ${(0,mistake/* code */.aY)(a.id??"")} sets no output ${(0,mistake/* code */.aY)(c)}, so the value is always empty.${l}`,
fix:`read an output that ${(0,mistake/* code */.aY)(a.id??"")} sets`,
related:{...a.place,job:d.job.key,label:`this step sets no output ${(0,mistake/* code */.aY)(c)}`},
propose:()=>corrections(`steps.${a.id}.outputs.${c}`,i,d)}}
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/open-conditions.es
var open_conditions = __webpack_require__(6733);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/condition-mistakes.es












function mistakeOfJob(a,c,d){
if(!a.condition||c.fates().get(a)?.switchedOffBy!==a)return undefined;
const{profile:e}=d;
const f=(0,simulate_run/* scopeForAnyResults */.iB)(a,c.fates(),c.settingAt(c.scenario));
const g=(0,server_expressions/* legsOf */.xi)(a).map(b=>({...f,matrix:(0,job_conditions/* matrixOf */.lQ)(a,b)}));
const i={run:c,profile:e,job:a,earlier:[],value:(0,mistake/* conditionOf */.rI)(a)};
const j=e.serverEvaluatesBlockedJobIf&&!e.serverIfSeesMatrix&&a.needs.length>0;
const unseen=({reads:b})=>j&&a.legs.length>0&&b.some(isMatrixValue)?{
explanation:`${e.title} evaluates the \`if\` of a job with \`needs\` without its \`matrix\`.`,
fix:"move the condition to the steps, or leave the legs out with `exclude`"}:undefined;
return invalidity(a,g)??blameFor(false,a.condition.text,g,a=>condition_mistakes_explain(a,g,i,d))??blameFor(false,a.condition.text,[{...f,matrix:null}],unseen)}
function mistakeOfStep(a,c,d,e){
const f=a.condition?(0,job_checks/* fatesOfStep */.BH)(a,c,d):[];
if(!a.condition||f.length===0||f.some(({runs:a})=>a!==false))return undefined;
const{needs:g}=(0,simulate_run/* scopeForAnyResults */.iB)(c,d.fates(),d.settingAt(d.scenario));
const h=f.map(({scope:a})=>({...a,needs:g,status:{cancelled:false}}));
const i=c.steps.slice(0,a.index);
const k={run:d,profile:e.profile,job:c,earlier:i,value:(0,mistake/* conditionOf */.rI)(a)};
return blameFor(false,a.condition.text,h,a=>condition_mistakes_explain(a,h,k,e))}
function invalidity(a,b){
const d=b.map(b=>(0,evaluate/* evaluate */._3)(a.condition?.text??"",b));
const e=d.find(a=>a.kind==="invalid")?.reason;
if(e===undefined)return undefined;
const isName=a=>[...scope/* contextNames */.Mv,"gitea","true","false","null"].some(b=>b===a.split(".")[0]?.toLowerCase());
const quote=a=>{
if(a.startsWith('"'))return`'${a.slice(1,-1).replaceAll("'","''")}'`;
return a.startsWith("'")||isName(a)?undefined:`'${a}'`};
const f=(0,mistake/* rewriteIn */.MX)((0,mistake/* conditionOf */.rI)(a),/'[^']*'|"[^"]*"|(?<=[=!]=\s{0,9})[a-z_][\w./-]*(?![\w./(-])/gi,quote);
const h="put the text in single quotes";
return{
explanation:`The \`if\` cannot be evaluated: ${e.replace(/\.? Located at .*|\.$/s,"")}.`,
fix:f.length>0?h:"correct the expression",
propose:()=>[{title:h,safe:true,edits:f}]}}
function condition_mistakes_explain(a,b,c,d){return a.reads.map(a=>whyEmpty(a,c)).find(Boolean)??misreadOutput(a,b,c)??staleMatrixValue(a,c.job)??otherName(a,c,d)}
function misreadOutput({reads:a,comparedWith:b,isBare:c},g,{value:h}){
const[i=""]=a;
if(a.length>1||!/^(needs|steps)\.[\w-]+\.outputs\.[\w-]+$/.test(i))return undefined;
const j=g.flatMap(a=>(0,scope/* choicesOf */.cU)((0,evaluate/* possibleTexts */.OV)(`$\{{ ${i} }}`,a))??[null]);
if(typeof b==="boolean"){
if(j.some(a=>a==="0"||a==="1"))return undefined;
const a=`compare with the text ${(0,mistake/* code */.aY)(`'${b}'`)}`;
const c=/(?<=\.outputs\.[\w-]{1,99}\s{0,9}[=!]=\s{0,9})(true|false)\b|\b(true|false)(?=\s*[=!]=\s*[\w.-]+\.outputs\.)/gi;
return{
explanation:`An output is always text, and the text ${(0,mistake/* code */.aY)(`'${b}'`)} is not equal to ${(0,mistake/* code */.aY)(String(b))}.`,
fix:a,
propose:()=>[{title:a,safe:true,edits:(0,mistake/* rewriteIn */.MX)(h,c,a=>`'${a}'`)}]}}
const isAnswer=a=>typeof a==="string"&&/^(true|false|)$/i.test(a);
if(!j.every(isAnswer)||j.every(a=>a===""))return undefined;
const k=`compare ${(0,mistake/* code */.aY)(i)} with \`'true'\``;
if(c&&j.includes("false")){
const rewrite=a=>{const b=a.replace(/^!\s*/,"");return b.toLowerCase()===i?`${b} ${b===a?"==":"!="} 'true'`:undefined};
return{
explanation:"An output is always text, and the text `'false'` counts as true.",
fix:k,
propose:()=>[{title:k,safe:true,edits:(0,mistake/* rewriteIn */.MX)(h,/(!\s*)?[\w.-]+(?![\w.-]|\s*[=!]=)/g,rewrite)}]}}
if(b===undefined||b===null||isAnswer(b))return undefined;
return{explanation:`${(0,mistake/* code */.aY)(i)} is \`true\` or \`false\`, and never ${(0,mistake/* code */.aY)((0,operations/* toText */.fE)(b))}.`,fix:k}}
function isMatrixValue(a){return a.startsWith("matrix.")}
function staleMatrixValue({reads:b},c){
if(b.length===0||!b.every(isMatrixValue))return undefined;
const d=[...new Set(b.map(a=>a.split(".")[1]??""))].map(b=>{
const d=c.legs.flatMap(({values:a})=>Object.entries(a).filter(([a])=>a.toLowerCase()===b));
const f=[...new Set(d.map(([,a])=>(0,mistake/* code */.aY)((0,operations/* toText */.fE)(a))))];
return f.length>0?`${(0,mistake/* code */.aY)(b)} is ${(0,wording/* listed */.KE)(f,6,"or")}`:`there is no ${(0,mistake/* code */.aY)(b)}`});
return{explanation:`It is false for every leg of the matrix of ${(0,mistake/* code */.aY)(c.key)}: ${(0,wording/* listed */.KE)(d)}.`,fix:"name a value that the matrix has"}}
function otherName({reads:a,comparedWith:b},{run:d,value:f},{repository:g,profile:h}){
const[i=""]=a;
if(a.length>1||typeof b!=="string")return undefined;
if(i==="github.event_name"&&d.caller&&h.calledJobsSeeWorkflowCall&&b===d.trigger.event){
return{
explanation:`In a called workflow, ${h.title} sets \`github.event_name\` to \`workflow_call\`.`,
fix:"test `github.event.pull_request`, or pass the event as an input"}}
const j=(0,evaluate/* evaluate */._3)(i,d.settingAt(d.scenario));
if(!open_conditions/* repositoryNames */.L.includes(i)||g===undefined||j.kind!=="value")return undefined;
const k=(0,operations/* toText */.fE)(j.value);
if(k.toLowerCase()===b.toLowerCase())return undefined;
return{
explanation:`It names ${(0,mistake/* code */.aY)(b)}, and this repository is ${(0,mistake/* code */.aY)(g)}.`,
fix:`name ${(0,mistake/* code */.aY)(k)}, or remove that condition`,
isRightElsewhere:true,
propose:()=>[{title:`name ${(0,mistake/* code */.aY)(k)} in the \`if\``,safe:false,edits:(0,mistake/* rewriteIn */.MX)(f,/'[^']*'/g,a=>a===`'${b}'`?`'${k}'`:undefined)}]}}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/step-names.es

function nameOfStep({name:b,id:c,uses:d,run:e}){return (0,wording/* shortened */.vI)(b??c??d??e?.trim().split("\n")[0]??"",60)}
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/if-always-true.es









const ifAlwaysTrue=(0,define_rule/* defineRule */.Km)({
id:"if-always-true",
about:"The `if` of a job or a step is text, and so is always true.",
severity:"warning",
onlyAdvises:true,
check:a=>{
const b=a.runs().flatMap(a=>a.graph.order.flatMap(b=>[b,...b.steps].flatMap(c=>{
if(!c.condition)return[];
const d="key"in c?undefined:c;
const e=textAroundExpression(c)??bareOutput(c,b,a);
if(!e)return[];
return[
{
severity:"warning",
message:`the \`if\` of ${d?`the step "${nameOfStep(d)}" of `:""}\`${b.key}\` is always true`,
explanation:e.explanation,
fix:e.fix,
propose:e.propose,
...c.condition.place,
job:b.key,
subject:d&&nameOfStep(d)}]})));
return (0,define_rule/* toldOnce */.n3)(b,define_rule/* lineOf */.cA)}});
function textAroundExpression(b){
const e=(0,template/* splitCondition */.mi)(b.condition?.text??"")??[];
const f=e.filter(a=>typeof a==="string");
if(f.length===0)return undefined;
const g=`$\{{ ${asOneExpression(e)} }}`;
const h=(0,evaluate/* evaluate */._3)(g,{status:{cancelled:false}});
if(h.kind==="value"&&h.value)return undefined;
const i=e.length-f.length===1&&f.every(a=>a.trim()==="");
const k=i?"write the `if` with nothing after its `}}`":"put the whole condition inside one `${{ }}`";
return{
explanation:i?"There is a line break or a space outside its `${{ }}`. That makes the value text, and any text is true.":"A part of it is outside `${{ }}`. That makes the value text, and any text is true.",
fix:k,
propose:()=>h.kind==="invalid"?[]:[{title:k,safe:true,narrows:true,edits:[(0,node_edits/* replace */.HC)((0,mistake/* conditionOf */.rI)(b),g)]}]}}
function asOneExpression(a){
const isQuoted=b=>{
const[c,d,e]=[a[b-1],a[b],a[b+1]];
return typeof d==="object"&&typeof c==="string"&&typeof e==="string"&&c.endsWith("'")&&e.startsWith("'")};
const b=a.filter(a=>typeof a!=="string"||a.trim()!=="").length===1;
const c=a.map((a,c)=>{
if(typeof a==="string")return a.slice(isQuoted(c-1)?1:0,isQuoted(c+1)?-1:undefined);
const d=a.source.trim();
return b||!/[&|=<>]/.test(d)?d:`(${d})`});
return c.join("").split("\n").map(a=>a.trim()).join(" ").trim()}
function bareOutput(a,c,f){
const[g]=(0,template/* splitCondition */.mi)(a.condition?.text??"")??[];
if(typeof g!=="object"||!g.source.includes("outputs"))return undefined;
const h="key"in a?[f.fates().get(c)]:(0,job_checks/* fatesOfStep */.BH)(a,c,f);
const k=h.flatMap(a=>a?.scope??[]);
if(k.length===0)return undefined;
const l=(0,mistake/* conditionOf */.rI)(a);
return blameFor(true,g.written,k,a=>misreadOutput(a,k,{value:l}))}
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/file-scenarios.es
var file_scenarios = __webpack_require__(1200);
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/if-invalid.es










const ifInvalid=(0,define_rule/* defineRule */.Km)({
id:"if-invalid",
about:"The `if` of a job or a step cannot be evaluated, so the job fails or never ends.",
severity:"error",
check:a=>{
const b=a.runs().flatMap(b=>[...b.fates()].flatMap(([c,d])=>if_invalid_findingOf(c,d,b,a)));
return (0,define_rule/* toldOnce */.n3)([...b.filter(({kind:a})=>a),...b.filter(({kind:a})=>!a)],define_rule/* lineOf */.cA)}});
function if_invalid_findingOf(e,{brokenBy:f,scope:g},o,p){
if(!f?.condition)return[];
const q="key"in f?undefined:f;
const r=q?(0,job_checks/* fatesOfStep */.BH)(q,e,o).map(a=>a.scope):(0,server_expressions/* legsOf */.xi)(e).map(a=>({...g,matrix:(0,job_conditions/* matrixOf */.lQ)(e,a)}));
const s=invalidity(f,r);
const{outcome:t,why:u}=effectOf(e,q,p.profile);
const v={
message:`\`${e.key}\` ${t}, because ${q?`the \`if\` of its step "${nameOfStep(q)}"`:"its `if`"} is not valid`,
explanation:[s?.explanation??[],u??[]].flat().join(" "),
fix:s?.fix,
propose:s?.propose,
...f.condition.place,
job:e.key};
const w=(0,analysis/* patternsBehind */.yf)([e],o,p);
if(w.length===0)return[{...v,severity:"warning"}];
const x=new Set([e,...o.graph.after(e)]);
const y=o.posters.filter(a=>x.has(a.job)&&["failure","pending"].includes((0,simulate_run/* resultOfLeg */.pj)(o.fates(),a.job,a.leg)));
const z=o.caller?w:(0,analysis/* patternsMatching */.rt)(y,p);
const A={scenario:o.scenario,changedFiles:(0,file_scenarios/* filesThatReach */.M1)(e,o,p),triggers:[o.trigger]};
if(z.length>0)return[{...v,severity:"error",affects:z,...(0,witnesses/* wedge */.JF)(p,"can never merge",A)}];
const B=[...x].filter(a=>p.requiredPostersOf(a).length>0&&o.fates().get(a)?.result==="skipped");
if(B.length===0)return[{...v,severity:"warning"}];
return[{...v,severity:"error",affects:w,...(0,witnesses/* hole */.fk)(p,{jobs:B.slice(0,1)},A)}]}
function effectOf(a,b,c){
if(b)return{outcome:"always fails"};
if(c.serverEvaluatesBlockedJobIf&&a.needs.length>0)return{outcome:"never starts",why:`${c.title} leaves such a job blocked.`};
const{version:d,assumed:e,unquotedWordInIfCrashes:f}=c.runner;
const g=f?"crashes on it, and every job on that runner stays pending":"fails such a job";
const h=e?" We assume that release. Name yours with `--runner-version`.":"";
return{outcome:f?"crashes the runner":"always fails",why:`Runner ${d} ${g}.${h}`}}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/idle-jobs.es











const guardedJobs=(0,once/* oncePerObject */.gV)(findGuardedJobs);
function findGuardedJobs(b){
const isCounted=({posters:a})=>a.some(a=>b.requirementsOf(a).length>0);
const c=(0,guarded_jobs/* guardedFiles */.O)(b).flatMap(({jobs:a,runs:b})=>{const c=b.filter(isCounted);return a.map(a=>[a,c])});
const d=b.runs().filter(a=>a.caller&&(0,analysis/* patternsBehind */.yf)([],a,b).length>0);
const e=[...(0,group_by/* groupBy */.$)(d,({graph:a})=>a)].flatMap(([{order:a},b])=>a.map(a=>[a,b]));
return new Map([...e,...c])}
function isReliedOn(a,b){return b.requiredPostersOf(a).some(a=>b.requirementsOf(a).some(c=>!(0,requirements/* isCatchAll */.HE)(c,a)||isMetUnchecked(c,b)))}
function isTestStep(a,b,{graph:c}){return (0,check_steps/* checkKindOfStep */.y)(a,b,c.workflow)==="sure"&&!(0,shipping_jobs/* ships */.y)(b)}
const idleJobs=(0,once/* oncePerObject */.gV)(findIdleJobs);
function findIdleJobs(a){
return[...guardedJobs(a)].flatMap(([b,d])=>{
if(!b.steps.some(({condition:a})=>a))return[];
const startedAt=c=>d.filter(d=>(0,ordinary_pull/* firesAt */.nM)(d.trigger,c,a)&&d.fates(c).get(b)?.result!=="skipped");
const e=scenario/* usualScenarios */.Oy.find(a=>{
const isIdle=c=>c.fates(a).get(b)?.result==="success"&&(0,job_checks/* checksNothing */.VY)(b,c,a);
return startedAt(a).length>0&&startedAt(a).every(isIdle)});
const[f]=e?startedAt(e):[];
if(!e||!f)return[];
const h=(0,job_checks/* checksOf */.tg)(b,f.graph.workflow).map(c=>({step:c,mistake:mistakeOfStep(c,b,f,a)}));
const l=h.find(({mistake:a})=>a)??h[0];
const m=a.requiredPostersOf(b).length===0;
const n=!!l?.mistake&&!l.mistake.isRightElsewhere;
const o=h.some(({step:a})=>isTestStep(a,b,f));
const p=isReliedOn(b,a)||n||o&&(m||!!l?.mistake);
return l&&p?[{job:b,run:f,scenario:e,...l}]:[]})}
const isMetUnchecked=(0,once/* oncePerObject */.gV)((a,b)=>{
const neverChecks=(a,b)=>{const c=b.fates().get(a);return!!c&&(c.result==="skipped"?!!c.switchedOffBy:(0,job_checks/* checksNothing */.VY)(a,b))};
return b.runningPostersOf(a).every(({trigger:a,job:c})=>b.runsStartedBy(a).some(a=>neverChecks(c,a)))});
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/if-never-true.es










const ifNeverTrue=(0,define_rule/* defineRule */.Km)({
id:"if-never-true",
about:"A mistake keeps the `if` of a job or a step from ever being true.",
severity:"error",
check:b=>{
const c=guardedJobs(b);
const d=new Set(idleJobs(b).map(({job:a})=>a));
const e=b.runs().flatMap(a=>a.graph.order.map(b=>({job:b,run:a})));
return[...(0,group_by/* groupBy */.$)(e,({job:a})=>a)].flatMap(([a,e])=>{
const f=c.get(a)??e.map(({run:a})=>a);
const g=[deadJob(a,f,b),...d.has(a)?[]:a.steps.filter(readsSomething).map(c=>deadStep(c,a,f,b))];
return g.flatMap(d=>d?if_never_true_findingOf(d,c.has(a),b):[])})}});
function deadJob(a,b,d){
if(!b.every(b=>b.fates().get(a)?.switchedOffBy===a))return undefined;
const isTold=b=>!!b.caller&&[...b.fates().values()].every(({switchedOffBy:a})=>a)||[a,...b.graph.after(a)].some(e=>(0,analysis/* isRequired */.gx)(e,d)&&b.fates().get(e)?.switchedOffBy===a);
const[f]=b.flatMap(b=>{const c=mistakeOfJob(a,b,d);return c&&!isTold(b)?[{job:a,run:b,mistake:c}]:[]});
return f}
function readsSomething({condition:a}){return!!a&&(0,inspect/* referencesIn */.ii)(a.text).length>0}
function deadStep(a,b,c,d){
if(c.some(c=>(0,job_checks/* fatesOfStep */.BH)(a,b,c).some(a=>a.runs!==false)))return undefined;
const[e]=c.flatMap(c=>{const e=mistakeOfStep(a,b,c,d);return e?[{job:b,step:a,run:c,mistake:e}]:[]});
return e}
function if_never_true_findingOf({job:a,step:b,run:e,mistake:f},g,i){
const j=(0,job_checks/* checksOf */.tg)(a,e.graph.workflow).filter(a=>a===(b??a));
if(f.isRightElsewhere&&!(g&&j.some(b=>isTestStep(b,a,e))))return[];
const n={
message:`${b?`the step "${nameOfStep(b)}" of `:""}\`${a.key}\` never runs, because its \`if\` is never true`,
explanation:f.explanation,
fix:f.fix,
propose:f.propose,
...((b??a).condition??a).place,
related:f.related&&[f.related],
job:a.key,
subject:b&&nameOfStep(b)};
const q=[a,...e.graph.after(a)].some(a=>(0,analysis/* isRequired */.gx)(a,i)&&["failure","pending"].includes(e.fates().get(a)?.result??""));
const r=b?j.length>0:(0,job_checks/* doesChecks */.$v)(a,e);
if(!g||!r||q)return[{...n,severity:"warning"}];
const s={scenario:e.scenario,changedFiles:(0,file_scenarios/* filesThatReach */.M1)(a,e,i),triggers:[e.trigger]};
return[{...n,severity:"error",affects:(0,analysis/* patternsBehind */.yf)([a],e,i),...(0,witnesses/* hole */.fk)(i,{jobs:[a],step:b?.index},s)}]}
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/job-garbled.es




const jobGarbled=(0,define_rule/* defineRule */.Km)({
id:"job-garbled",
about:"The server stores a job in a form that no runner can read, so the job stays pending.",
severity:"error",
check:a=>{
const b=a.runs().flatMap(b=>b.graph.order.flatMap(c=>job_garbled_describe(c,b,a)));
return (0,define_rule/* toldOnce */.n3)([...b.filter(({kind:a})=>a),...b.filter(({kind:a})=>!a)],define_rule/* lineOf */.cA)}});
function job_garbled_describe(b,c,d){
if(!b.garbled)return[];
const{reason:g,fix:h,place:i}=b.garbled;
const j=(0,analysis/* patternsBehind */.yf)([b],c,d);
const k={
message:`\`${b.key}\` never starts: ${g}`,
explanation:`${d.profile.title} posts the job under the file's name, and it stays pending.`,
fix:h,
propose:()=>[(0,dormant_remedies/* startScriptsAtOnce */.R_)(b)],
...i,
job:b.key};
if(j.length===0)return[{...k,severity:"warning"}];
return[{...k,severity:"error",affects:j,...(0,witnesses/* wedge */.JF)(d,"can never merge",{triggers:[c.trigger]})}]}
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/intended-context.es
var intended_context = __webpack_require__(9989);
// EXTERNAL MODULE: ./packages/core/src/audit/known/bots.es
var bots = __webpack_require__(9279);
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/job-gates-nothing.es










const jobGatesNothing=(0,define_rule/* defineRule */.Km)({
id:"job-gates-nothing",
about:"A job runs for pull requests, but its failure does not stop a merge.",
severity:"warning",
onlyAdvises:true,
check:c=>{
if(c.requirements.length===0)return[];
const l=new Set(c.requirements.filter(a=>(0,requirements/* isUnmet */._i)(a)&&a.dormant.length===0).map(({pattern:a})=>(0,intended_context/* intendedContext */.x)(a,c)?.poster.job));
const m=c.runs().filter(({trigger:a,caller:b})=>a.event!=="push"&&!b);
return[...(0,group_by/* groupBy */.$)(m,({graph:a})=>a)].flatMap(([d,f])=>{
const m=d.workflow.jobs.filter(a=>[a,...a.called?.jobs??[]].some(a=>(0,analysis/* isRequired */.gx)(a,c)));
const n=m.filter(summary_jobs/* isSummary */.RT);
const[o,p]=[d.before(...m),d.after(...n)];
const q=f.flatMap(a=>a.posters.filter(({job:b})=>{
const c=m.includes(b)||o.has(b)||n.length>0&&!p.has(b);
const d=(0,own_statuses/* gateStatusesOf */.N)({steps:b.steps.filter(({uses:a})=>a)}).length>0;
return!c&&!l.has(b)&&!b.directive&&!d&&a.fates().get(b)?.result!=="skipped"}));
return[...(0,group_by/* groupBy */.$)(q,({job:a})=>a)].map(([a,b])=>({
severity:c.policy?.pedantic||!(0,bots/* isBot */.w)(a,d.workflow)?"warning":"note",
message:`\`${a.key}\` runs for pull requests, but its failure does not stop a merge`,
quote:(0,pattern_remedies/* patternsOf */.D4)(b).length>titles/* mostPatternsInTitle */.KS?(0,pattern_remedies/* patternsOf */.D4)(b):undefined,
fix:`require ${(0,titles/* namedPatterns */.D7)((0,pattern_remedies/* patternsOf */.D4)(b))}, or mark the job "# bp-exempt: <reason>"`,
...a.place,
job:a.key,
context:b[0].context}))})}});
// EXTERNAL MODULE: ./packages/core/src/audit/rules/job-never-finishes.es
var job_never_finishes = __webpack_require__(1305);
// EXTERNAL MODULE: ./packages/core/src/model/shell/effective-shell.es
var effective_shell = __webpack_require__(8302);
// EXTERNAL MODULE: ./packages/core/src/model/shell/parse-script.es
var parse_script = __webpack_require__(9497);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/source-text.es
var source_text = __webpack_require__(7819);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/token-writes.es






const pushingActions=/(^|\/)(git-auto-commit-action|add-and-commit|github-push-action)@/i;
const openingActions=/(^|\/)(create-pull-request|gitea-pr-action|action-gitea-pull-request)@/i;
const namesHead=/\bhead_ref\b|\bhead\.ref\b|\bGIT(HUB|EA)_HEAD_REF\b/;
const namesOwnRef=/\bref_name\b|\bgit(hub|ea)\.ref\b|\bGIT(HUB|EA)_REF(_NAME)?\b/;
const isWritingAction=(0,once/* oncePerText */.Kq)(a=>pushingActions.test(a)||openingActions.test(a));
function tokenWrites(a){return a.live.flatMap(b=>b.jobs.flatMap(c=>c.steps.filter(mayWrite).flatMap(d=>writesOf(d,c,b,a))))}
function writesOf(a,b,c,h){
const{run:i="",uses:j=""}=a;
if(secretsOf(b,c,a).length>0)return[];
const k=i!==""&&(0,effective_shell/* shellOf */.of)(a,b,c).dialect!=="other";
const l=k?(0,parse_script/* parseScript */.tl)(i).commands:[];
const m={...c.env,...b.env,...a.env};
const wordsOf=({words:a})=>a.map(({value:a})=>a.replace(/\$\{?(\w+)\}?/g,(a,b)=>Object.hasOwn(m,b)?m[b]??"":a));
const placeOf=b=>b?(0,source_text/* placeInScript */.kJ)(a,b.start):a.place;
const n=l.find(a=>opensPull(wordsOf(a)));
if(n||openingActions.test(j)){
const c=!n||/\.token\b|GIT(HUB|EA)_TOKEN/.test([i,...Object.values(m)].join(" "));
return c?[{does:"opens",job:b,step:a,place:placeOf(n)}]:[]}
return c.triggers.flatMap(c=>{
const[d]=h.runsStartedBy(c);
if(!d||!runsUsually(a,b,d))return[];
const e=c.event==="push"||b.steps.slice(0,a.index+1).some(a=>switchesToHead(a));
const isHead=a=>a===undefined||a==="HEAD"?e:(c.event==="push"?namesOwnRef:namesHead).test(a);
const f=l.find(a=>targetsOfPush(wordsOf(a)).some(isHead));
const g=f!==undefined||pushingActions.test(j)&&isHead(a.with.branch??a.with.new_branch);
return g?[{does:"pushes",job:b,step:a,place:placeOf(f),trigger:c}]:[]})}
const mayWrite=(0,once/* oncePerObject */.gV)(({run:a,uses:b})=>a!==undefined&&mayWriteByScript(a)||isWritingAction(b??""));
function mayWriteByScript(a){
if(!/push|tea\b|\/pulls/.test(a))return false;
const b=a.replace(/^[ \t]*(#.*|echo [^;&|`(\n]*)$/gm,"");
return/(?<![\w.-])(push|tea)(?![\w.:-])|\/pulls\/?(?![\w/?])/.test(b)}
function runsUsually({condition:a},b,d){
const e={github:d.github(),status:{success:true,failure:false,cancelled:false}};
return d.fates().get(b)?.result!=="skipped"&&(0,evaluate/* evaluateCondition */.F9)(a?.text??"",e)!==false}
function switchesToHead({uses:a="",run:b="",with:c}){
if(/\/checkout@/.test(a))return namesHead.test(c.ref??"");
return b.split("\n").some(a=>/\bgit\b.*\b(checkout|switch)\b/.test(a)&&namesHead.test(a))}
function targetsOfPush(a){
const b=a.indexOf("push");
const c=a.slice(b+1);
if(a[0]!=="git"||b<0||a.includes("stash")||c.some(a=>/^(--tags|--delete|-d|--dry-run|-n|--mirror)$/.test(a)))return[];
const[,...d]=c.filter(a=>!a.startsWith("-"));
return d.length===0?[undefined]:d.map(a=>a.slice(a.lastIndexOf(":")+1))}
function opensPull([a,...b]){
if(a==="tea")return/^(pr|pulls?)$/.test(b[0]??"")&&/^(create|c)$/.test(b[1]??"");
const c=b.some(a=>/^(-d|--data(-\w+)?|--json|POST|-XPOST)$/.test(a));
return a==="curl"&&c&&b.some(a=>/\/pulls\/?$/.test(a))}
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/job-token-starts-no-run.es




const jobTokenStartsNoRun=(0,define_rule/* defineRule */.Km)({
id:"job-token-starts-no-run",
about:"A job pushes to a pull request, or opens one, with its own token, so the required jobs never run for it.",
severity:"warning",
check:b=>{
const e=b.requirements.filter(a=>!a.external&&b.runningPostersOf(a).length>0).map(({pattern:a})=>a);
if(e.length===0)return[];
const f=tokenWrites(b).filter(({does:a})=>a==="pushes"||b.profile.jobTokenOpensPulls);
return (0,group_by/* uniqueBy */.p)(f,({step:a})=>a).map(({does:a,job:c,place:f,trigger:g})=>({
severity:"warning",
message:`\`${c.key}\` ${a==="pushes"?"pushes to the pull request":"opens a pull request"} with the job's token, so no required job runs for it`,
explanation:`${b.profile.product} starts no run for anything that a job's token does, and the new commit gets no status.`,
fix:"do it with a person's token from a secret",
...f,
job:c.key,
subject:a,
affects:e,
...(0,witnesses/* wedge */.JF)(b,`is stuck ${a==="pushes"?`once \`${c.key}\` has pushed to it`:`if \`${c.key}\` opens it`}`,{triggers:g?[g]:[]})}))}});
// EXTERNAL MODULE: ./packages/core/src/audit/rules/mask-untracked.es
var mask_untracked = __webpack_require__(6451);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/blocking-jobs.es
var blocking_jobs = __webpack_require__(2678);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/blocking-scripts.es
var blocking_scripts = __webpack_require__(4054);
;// CONCATENATED MODULE: ./packages/core/src/audit/remedies/script-remedies.es


function unmask({mask:d,command:e},f,g,h=""){
const{run:i=""}=f;
const edit=(b,c,d,e)=>({title:b,safe:false,edits:[(0,node_edits/* replaceInScript */.Bn)(f,{start:c,end:d},e)]});
const j={title:"give the step `shell: bash`",safe:false,edits:[(0,node_edits/* setKey */.qL)(f,"shell","bash")]};
switch(d.kind){
case"or":
{
const{commands:a,operators:b,end:c}=d.list;
const e=a[b.indexOf("||",d.index)]?.end??c;
const f=i.slice(e,c);
if(/^\s*\|\|\s*(true|:|exit 0|echo\b[^|&;\n]*)$/.test(f))return[edit(`remove \`${f.trim()}\``,e,c,"")];
return[]}
case"and-list":return[edit("end the list with `|| exit 1`",d.list.end,d.list.end," || exit 1")];
case"pipe":
if(g.dialect==="sh"&&/alpine|busybox/.test(h))return[edit("start the script with `set -o pipefail`",0,0,"set -o pipefail; ")];
return g.pipefail?[]:[j];
case"no-errexit":
{
const isOff=({words:a})=>a.map(({value:a})=>a).join(" ")==="set +e";
const a=(0,parse_script/* parseScript */.tl)(i).commands.findLast(a=>a.start<e.start&&isOff(a));
if(!a)return g.errexit?[]:[j];
return[edit("write `set -e` in place of `set +e`",a.start,a.end,"set -e")]}
default:return[]}}
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/masked-command.es








const maskedCommand=(0,define_rule/* defineRule */.Km)({
id:"masked-command",
about:"A script loses the failure of a check, as `make test || true` does.",
severity:"warning",
check:e=>(0,blocking_scripts/* blockingScripts */.GT)(e).flatMap(({blocking:d,step:i,shell:j,lost:k})=>k.map(k=>{
const{job:l,run:m,patterns:n}=d;
const o=(0,wording/* shortened */.vI)(k.words.join(" ").replace(/\s+/g," "),60);
const p=(0,source_text/* placeInScript */.kJ)(i,k.command.start);
const{explanation:q,fix:r}=wordsFor(k.mask,j);
const s=`${(0,blocking_jobs/* titleOf */.Gg)(d)} ${k.doubt==="program"?"may pass":"passes"} when \`${o}\` fails`;
const t={message:s,job:l.key,subject:o};
if(k.doubt){
const a=k.doubt==="program"?"That depends on a program which runs after it.":"The audit does not know whether this command is a check. If it is not, nothing is wrong.";
return (0,doubts/* doubtNote */.T3)({kind:"unsure-mask",place:p,patterns:n},{...t,explanation:`${q} ${a}`})}
return{
severity:"warning",
...t,
explanation:q,
fix:r,
propose:()=>unmask(k,i,j,l.container?.text),
...p,
related:p.line===i.place.line?undefined:[{...i.place,job:l.key,label:"the step"}],
affects:n,
context:e.requiredPostersOf(l)[0]?.context,
...(0,witnesses/* hole */.fk)(e,{jobs:[l],step:i.index},{scenario:m.scenario,triggers:[m.trigger]})}}))});
function wordsFor({kind:a},b){
const c='save its status with `|| status=$?`, and end the script with `exit "${status:-0}"`';
switch(a){
case"or":return{explanation:"The command after `||` succeeds, and nothing fails the script later.",fix:c};
case"and-list":
return{
explanation:"`set -e` ignores a failure before `&&`, and the script goes on.",
fix:"put the commands on lines of their own, or end the list with `|| exit 1`"};
case"pipe":
return{
explanation:`A pipe has the status of its last command, because \`pipefail\` is off.${whyOff(b,b.pipefail)}`,
fix:"run the step under bash with `pipefail` on, or write the output to a file in place of the pipe"};
case"no-errexit":
return{
explanation:`\`set -e\` is off, so the script goes on, and a later command decides how it ends.${whyOff(b,b.errexit)}`,
fix:c};
case"condition":
return{
explanation:"It is the condition of an `if` or a loop, and no branch fails the script.",
fix:"add `exit 1` to the branch for its failure"};
case"substitution":
return{
explanation:"It runs in a substitution inside another command, and only that command has a status.",
fix:"assign its output on a line of its own, as in `output=$(command)`, and use the variable after that"};
case"background":
return{
explanation:"It runs in the background, and no `wait` names its process.",
fix:'save `pid=$!` after it, and add `wait "$pid"`'};
default:return{explanation:"A function around it, or a trap, keeps its failure from ending the script.",fix:c}}}
function whyOff({name:a,setBy:b},c){
if(c)return"";
if(b==="container")return" Under `container:` the default shell is `sh`, which starts without it.";
return` The ${b} sets the shell \`${a}\`, which starts without it.`}
// EXTERNAL MODULE: ./packages/core/src/audit/rules/masked-step.es
var masked_step = __webpack_require__(6369);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/dropped-matrix.es
var dropped_matrix = __webpack_require__(384);
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/matrix-dropped.es











const matrixDropped=(0,define_rule/* defineRule */.Km)({
id:"matrix-dropped",
about:"The server cannot expand a matrix, so the job runs once with every matrix value empty.",
severity:"error",
check:b=>{
const g=b.runs().flatMap(g=>g.graph.order.flatMap(h=>{
const i=(0,dropped_matrix/* droppedMatrixOf */.l)(h);
if(!i||g.fates().get(h)?.result==="skipped"||!readsMatrix(h))return[];
const l=(0,nodes/* textOf */.b6)(i.value)??"";
const n=(0,template/* hasExpression */.xS)(l);
const o=n?"write the values out as a list, or loop over them in one job":`write \`${i.key}\` as a list`;
const p={
message:`\`${h.key}\` runs only once, and all of its matrix values are empty`,
explanation:`${b.profile.title} drops the whole matrix, because \`${i.key}\` is ${n?"an expression":"not a list"}. The job then fails, or tests the wrong thing.`,
fix:o,
propose:()=>n?[]:[{title:o,safe:true,edits:[(0,node_edits/* replace */.HC)({source:h.source,node:i.value},[l])]}],
...(0,source_text/* placeAt */.BW)(h.source,i.line),
job:h.key};
const q=(0,analysis/* patternsBehind */.yf)([h],g,b);
if(q.length===0)return[{...p,severity:"warning"}];
const r={scenario:g.scenario,changedFiles:(0,file_scenarios/* filesThatReach */.M1)(h,g,b),triggers:[g.trigger]};
const s=`can never merge if \`${h.key}\` needs its matrix values`;
return[{...p,severity:"error",affects:q,...(0,witnesses/* wedge */.JF)(b,s,r)}]}));
return (0,define_rule/* toldOnce */.n3)([...g.filter(({kind:a})=>a),...g.filter(({kind:a})=>!a)],define_rule/* lineOf */.cA)}});
function readsMatrix(a){
const d=[
...a.runsOn?.labels??[],...Object.values(a.with).filter(a=>typeof a==="string"),a.container?.text??"",
a.defaults.workingDirectory??"",...a.steps.map(({workingDirectory:a=""})=>a)];
return[...d.filter(template/* hasExpression */.xS).flatMap(inspect/* referencesIn */.ii),...a.steps.flatMap(b=>(0,summary_jobs/* referencesOfStep */.uG)(b,a))].some(a=>/^matrix\b/.test(a))}
// EXTERNAL MODULE: ./packages/core/src/audit/rules/needs-never-met.es
var needs_never_met = __webpack_require__(7874);
// EXTERNAL MODULE: ./packages/core/src/model/protection/patterns.es
var patterns = __webpack_require__(2182);
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/pattern-first-match.es





const patternFirstMatch=(0,define_rule/* defineRule */.Km)({
id:"pattern-first-match",
about:"A pattern matches several contexts, and the server judges only one of them.",
severity:"error",
faultOf:"pattern",
check:c=>{
const f=c.escapes().flatMap(a=>{const{hidden:b,unsure:c}=a;return b&&!c&&b.red.context!==b.green.context?[{escape:a,...b}]:[]});
return[...(0,group_by/* groupBy */.$)(f,({requirement:a})=>a)].map(([a,f])=>{
const{escape:g,red:h}=f.at(-1)??f[0];
const i=[...new Set(c.runningPostersOf(a).map(({context:a})=>a))];
return{
severity:"error",
message:`"${a.pattern}" matches ${i.length} contexts, and ${c.profile.title} judges only one of them`,
explanation:"Their order decides which one, so any of the others can be red or still running.",
quote:i.map(patterns/* escapePattern */.M),
propose:()=>[(0,pattern_remedies/* requireEach */.BU)(a.pattern,c.runningPostersOf(a))],
fix:"require each context by a pattern of its own, or one summary job, or upgrade the server",
...h.place,
context:h.context,
pattern:a.pattern,
...(0,witnesses/* holeOf */.CL)(c,g,...f.map(a=>a.escape))}})}});
// EXTERNAL MODULE: ./packages/core/src/audit/rules/pattern-invalid.es
var pattern_invalid = __webpack_require__(6879);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/example-paths.es
var example_paths = __webpack_require__(6803);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/late-posters.es




function metBeforePosted(e,f){
const g=f.runningPostersOf(e);
const h=g.find(({job:a})=>!a.deferred);
if(!h)return[];
const i=(0,group_by/* uniqueBy */.p)(g.filter(({job:a})=>a.deferred),({job:a})=>a);
return i.flatMap(a=>{
const{job:g,trigger:i,context:j,place:k}=a;
const l=f.runsStartedBy(i).find(b=>b.posters.includes(a))?.graph;
const m=l?.needsOf(g).find(a=>!(0,analysis/* isRequired */.gx)(a,f));
const n=f.requirementsOf(a).some(a=>a.posters.every(a=>a.job===g));
const o=[...l?.after(g)??[]].some(a=>!a.deferred&&(0,analysis/* isRequired */.gx)(a,f));
if(!m||n||o)return[];
return[
{
severity:"warning",
message:`\`${h.job.key}\` alone meets "${e.pattern}" while \`${g.key}\` waits for \`${m.key}\``,
explanation:`On ${f.profile.title} a job whose name or matrix comes from its needs posts nothing until they have ended.`,
fix:`require "${(0,contexts/* patternOf */.Id)(a)}" too, or a summary job that needs \`${g.key}\``,
...k,
job:g.key,
context:j,
pattern:e.pattern,
...(0,witnesses/* hole */.fk)(f,{jobs:[g]},{triggers:[i,h.trigger]})}]})}
// EXTERNAL MODULE: ./packages/core/src/audit/remedies/trigger-remedies.es
var trigger_remedies = __webpack_require__(7553);
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/pattern-weaker-match.es













const mostStandIns=8;
const patternWeakerMatch=(0,define_rule/* defineRule */.Km)({
id:"pattern-weaker-match",
about:"Another job can meet a pattern while the job that matters does not run.",
severity:"error",
check:d=>d.requirements.flatMap(e=>{
const f=(0,once/* oncePerKey */.G5)(c=>{
const f=firing(c,d.runningPostersOf(e),d);
const g=(0,group_by/* uniqueBy */.p)([...f.filter(isUnfiltered),...f],({job:a})=>a);
return{likeliest:g,byContext:(0,group_by/* groupBy */.$)(f,({context:a})=>a)}});
const g=[...(0,group_by/* groupBy */.$)(e.posters,({job:a})=>a)].flatMap(([a,b])=>standIn(a,b,e,d,f));
return[...g,...metBeforePosted(e,d)]})});
function firing(a,b,c){return b.filter(({trigger:b})=>(0,ordinary_pull/* firesAt */.nM)(b,a,c))}
function isUnfiltered({trigger:a}){return!a.filters.some(filters/* isPathFilter */.MV)}
function standIn(a,b,c,h,j){
const[k]=b;
const q=!(0,requirements/* isCatchAll */.HE)(c,k);
const r=firing(scenario/* opened */.Sg,b,h).length>0&&firing(scenario/* pushedAgain */.C6,b,h).length===0;
const s=a.directive?.kind==="exempt"||b.every(({trigger:a})=>a.event==="pull_request_target");
if(!q&&(!r||s))return[];
const t=b.some(b=>h.requirementsOf(b).some(({posters:b})=>b.every(b=>b.job===a)));
const isForPulls=({trigger:a})=>(0,ordinary_pull/* firesAt */.nM)(a,scenario/* opened */.Sg,h)||a.event!=="push"&&(0,ordinary_pull/* verdictAt */.Bn)(a,scenario/* opened */.Sg,[],h).outcome==="filtered";
if(t||!b.some(isForPulls))return[];
const u=r?scenario/* pushedAgain */.C6:scenario/* opened */.Sg;
const v=firing(u,b,h);
if(v.some(isUnfiltered))return[];
const{likeliest:w,byContext:x}=j(u);
if(v.length>0&&x.get(k.context)?.some(b=>b.job!==a))return[];
const y=w.filter(b=>b.job!==a);
for(const e of y.slice(0,mostStandIns)){
const f=(0,example_paths/* examplePath */.A)({keptOut:(0,analysis/* triggersOf */.XJ)(v),through:[e.trigger]},h.profile);
if(f===undefined)continue;
const j=r?"after a second push":v.length>0?`when only ${f} changes`:`for pull requests into ${h.branch}`;
return[
{
severity:q&&r?"error":"warning",
message:`\`${e.job.key}\` alone meets "${c.pattern}" ${j}, and \`${a.key}\` does not run`,
explanation:"A pattern checks only the matching contexts that were posted.",
fix:`let \`${a.key}\` run for every pull request, and require "${(0,patterns/* escapePattern */.M)(k.context)}"`,
propose:()=>(0,trigger_remedies/* letRun */.pJ)(b.find(({event:a})=>a!=="push")??k,c,h),
...k.trigger.place,
related:[{...e.place,label:"the job that meets the pattern in its place"}],
job:a.key,
context:k.context,
pattern:c.pattern,
...(0,witnesses/* hole */.fk)(h,{jobs:[a]},{scenario:u,changedFiles:[f]})}]}
if(y.length<=mostStandIns)return[];
const{place:z}=k.trigger;
return[
{
severity:"note",
message:`${y.length} other jobs could meet "${c.pattern}" in place of \`${a.key}\`, and only ${mostStandIns} were tried`,
fix:`require "${(0,patterns/* escapePattern */.M)(k.context)}" by a pattern of its own`,
...z,
job:a.key,
pattern:c.pattern,
doubt:{kind:"search-cap",place:z,patterns:[c.pattern]}}]}
// EXTERNAL MODULE: ./packages/core/src/audit/rules/protection-unknown.es
var protection_unknown = __webpack_require__(4225);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/gaps.es






function gapsOf(a,b){return a.requirements.flatMap(b=>gapOf(b,a)??[]).filter(a=>a.cause===b)}
function gapOf(i,j){
const k=(0,requirements/* possiblePosters */.Qn)(i);
const l=i.external?undefined:(0,ordinary_pull/* findGap */.UU)((0,analysis/* triggersOf */.XJ)(k),j);
if(!l)return undefined;
const isFiltered=({trigger:a})=>(0,ordinary_pull/* verdictAt */.Bn)(a,l,[],j).outcome==="filtered";
const m=k.toSorted((a,b)=>Number(a.event==="push")-Number(b.event==="push"));
const n=j.filteredPostsSkipped?m.find(a=>isFiltered(a)&&(0,contexts/* skippedStandInMeets */.Kj)(i.matcher,a,j.profile)):undefined;
const o=n??k.find(({trigger:b})=>scenario/* usualScenarios */.Oy.some(a=>(0,ordinary_pull/* firesAt */.nM)(b,a,j)))??k.find(({trigger:a})=>a.event!=="push")??k[0];
if(!o)return undefined;
const{trigger:p}=o;
const q=(0,ordinary_pull/* verdictAt */.Bn)(p,l,[],j);
const r=q.outcome==="filtered"?q.blame.find(a=>!(0,filters/* isPathFilter */.MV)(a)):p.filters.find(({key:a})=>a==="types");
const s=p.event==="push"?"head-branch":"target-branch";
const t=n?"skipped":q.outcome==="filtered"?s:"types";
return{requirement:i,scenario:l,poster:o,place:(r??p).place,cause:t}}
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/required-always-skipped.es







const requiredAlwaysSkipped=(0,define_rule/* defineRule */.Km)({
id:"required-always-skipped",
about:"A filter excludes every pull request, and the server posts the required job as skipped.",
severity:"error",
check:a=>[...gapsOf(a,"skipped"),...keptOutByPaths(a)].map(({requirement:b,poster:c,place:d,scenario:e})=>({
severity:"error",
message:`"${c.context}" passes without ever running`,
explanation:`This filter excludes the pull request, and ${a.profile.title} then posts "skipped" for the required "${b.pattern}".`,
fix:`let the workflow run on pull requests into ${a.branch}, and require that context`,
propose:()=>(0,trigger_remedies/* letRun */.pJ)(c,b,a),
...d,
job:c.job.key,
context:c.context,
pattern:b.pattern,
...(0,witnesses/* hole */.fk)(a,{jobs:[c.job]},{scenario:e})}))});
function keptOutByPaths(c){
if(!c.filteredPostsSkipped)return[];
return c.requirements.flatMap(d=>{
if(d.external||c.runningPostersOf(d).length>0)return[];
const f=d.posters.find(({trigger:b})=>(0,ordinary_pull/* firesAt */.nM)(b,scenario/* opened */.Sg,c));
const g=f?.trigger.filters.find(filters/* isPathFilter */.MV);
return f&&g?[{requirement:d,poster:f,place:g.place,scenario:scenario/* opened */.Sg}]:[]})}
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/required-branch-filter.es




const requiredBranchFilter=(0,define_rule/* defineRule */.Km)({
id:"required-branch-filter",
about:"A branch filter stops a required job from running for any pull request into the branch.",
severity:"error",
check:a=>gapsOf(a,"target-branch").map(({requirement:b,poster:e,place:f,scenario:g})=>({
severity:"error",
message:`no pull request into ${a.branch} gets "${e.context}"`,
explanation:`${a.branch} requires "${b.pattern}", and this filter stops the workflow from running for pull requests into it.`,
fix:`add ${a.branch} to the filter, or remove the filter`,
propose:()=>(0,trigger_remedies/* letRun */.pJ)(e,b,a),
...f,
job:e.job.key,
context:e.context,
pattern:b.pattern,
...(0,witnesses/* wedge */.JF)(a,"can never merge",{scenario:g})}))});
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/usual-skips.es




const mostSupposedJobs=32;
function usualSkipsOf(e,f){
const g=(0,file_scenarios/* fileScenariosOf */.V1)(e,f).map(a=>({fates:e.fates(a),changedFiles:a.changedFiles}));
const looksAtFiles=a=>!!(0,paths_filters/* pathsFilterOf */.k)(a,f.profile)||/\bgit\b[^\n]*\bdiff\b/.test(a.run??"");
const isBehindUnreadFilter=b=>{
if(!e.fates().get(b)?.assumed||g.length>0&&g.every(({fates:a})=>!a.get(b)?.assumed))return false;
const c=(0,inspect/* referencesIn */.ii)(b.condition?.text??"").map(a=>/^needs\.([^.]+)\.outputs\./.exec(a)?.[1]);
return e.graph.needsOf(b).some(({key:a,steps:b})=>c.includes(a.toLowerCase())&&b.some(looksAtFiles))};
const h=e.graph.order.filter(isBehindUnreadFilter).slice(0,mostSupposedJobs);
return[...g,...h.map(a=>({fates:(0,simulate_run/* simulateRun */.sX)({...e.settingAt(e.scenario),skipped:a}),supposed:a}))]}
function stuckBy({supposed:a}){return a?`can never merge if \`${a.key}\` is skipped for it`:"can never merge"}
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/required-call-skipped.es





const requiredCallSkipped=(0,define_rule/* defineRule */.Km)({
id:"required-call-skipped",
about:"A job of a called workflow is required, and is never posted when its caller is skipped.",
severity:"error",
check:a=>{
const b=a.runs().flatMap(b=>{
const c=b.graph.order.filter(({called:a})=>a);
if(c.length===0||!a.profile.expandsCalledWorkflows)return[];
const d=[{fates:b.fates()},...usualSkipsOf(b,a)];
return c.flatMap(c=>required_call_skipped_findingOf(c,d,b,a))});
return (0,define_rule/* toldOnce */.n3)(b,define_rule/* lineOf */.cA)}});
function required_call_skipped_findingOf(c,d,e,g){
const isCalledBy=(a,b)=>b.trigger===e.trigger&&b.caller===(e.caller??a)&&callsJob(a,b.job);
const unmetIn=({fates:a})=>{
const b=e.graph.order.filter(b=>b.called&&a.get(b)?.result==="skipped");
if(!b.includes(c))return[];
return g.requirements.filter(a=>{
const d=g.runningPostersOf(a);
const isLost=a=>b.some(b=>isCalledBy(b,a));
return!a.external&&d.some(a=>isCalledBy(c,a))&&d.every(isLost)})};
const i=d.find(a=>unmetIn(a).length>0);
if(!i)return[];
const j=unmetIn(i).map(({pattern:a})=>a);
const k=e.posters.filter(({job:a})=>a===c).map(contexts/* patternOf */.Id);
const l=`require "${k[0]}" in its place, which is posted even when it is skipped`;
const m=mistakeOfJob(c,e,g);
const n={scenario:e.scenario,changedFiles:i.changedFiles,triggers:[e.trigger]};
return[
{
severity:"error",
message:`the required "${j[0]}" is never posted when \`${c.key}\` is skipped`,
explanation:`${g.profile.title} posts the jobs of a called workflow only if the job that calls it runs.`,
fix:m?.fix??l,
propose:m?m.propose:()=>[{title:l,safe:true,add:k,remove:j}],
...(c.condition??c).place,
job:c.key,
pattern:j[0],
affects:j,
...(0,witnesses/* wedge */.JF)(g,stuckBy(i),n)}]}
function callsJob({called:a},b){return a?.jobs.some(a=>a===b||callsJob(a,b))??false}
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/required-checks-never-run.es








const requiredChecksNeverRun=(0,define_rule/* defineRule */.Km)({
id:"required-checks-never-run",
about:"A required job runs, but the `if` of each of its checks is false for pull requests.",
severity:"error",
check:a=>idleJobs(a).map(({job:e,run:g,scenario:k,step:l,mistake:m})=>{
const n=(0,analysis/* isRequired */.gx)(e,a)?`the required job \`${e.key}\``:`\`${e.key}\`, which a required job waits for,`;
const o=(0,scenario/* isPushedAgain */.gZ)(k)?"when a pull request is pushed to":"for a pull request";
const p=(0,file_scenarios/* filesThatReach */.M1)(e,g,a);
return{
severity:"error",
message:`${n} passes without running its checks ${o}`,
explanation:[`The \`if\` of the step "${nameOfStep(l)}" is false there, so the step is skipped.`,m?.explanation??[]].flat().join(" "),
fix:m?.fix??"correct or remove the `if` of the step",
propose:m?m.propose:()=>isTestStep(l,e,g)?[runAlways(l)]:[],
...(l.condition??l).place,
related:[{...e.place,job:e.key,label:"the job"},...m?.related?[m.related]:[]],
job:e.key,
context:a.requiredPostersOf(e)[0]?.context,
affects:(0,analysis/* patternsBehind */.yf)([e],g,a),
...(0,witnesses/* hole */.fk)(a,{jobs:[e],step:l.index},{scenario:k,changedFiles:p,triggers:[g.trigger]})}})});
function runAlways(b){return{title:`remove the \`if\` of the step "${nameOfStep(b)}"`,safe:false,edits:[(0,node_edits/* removeKey */.yE)(b,"if")]}}
// EXTERNAL MODULE: ./packages/core/src/audit/rules/required-context-missing.es + 1 modules
var required_context_missing = __webpack_require__(3198);
// EXTERNAL MODULE: ./packages/core/src/audit/remedies/job-remedies.es
var job_remedies = __webpack_require__(4408);
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/required-job-never-runs.es













const requiredJobNeverRuns=(0,define_rule/* defineRule */.Km)({
id:"required-job-never-runs",
about:"The `if` of a required job is false for pull requests, so the job always passes.",
severity:"error",
check:g=>{
const p=g.runs().flatMap(a=>a.posters.map(b=>({run:a,poster:b}))).filter(({poster:a})=>g.requirementsOf(a).length>0);
return[...(0,group_by/* groupBy */.$)(p,({poster:a})=>a.job)].flatMap(([a,p])=>{
const blameAt=b=>{
const c=p.filter(({run:a})=>(0,ordinary_pull/* firesAt */.nM)(a.trigger,b,g));
const d=c.map(({run:c})=>c.fates(b).get(a)?.switchedOffBy);
return d.every(Boolean)?d[0]:undefined};
const q=scenario/* usualScenarios */.Oy.find(blameAt);
const r=q&&blameAt(q);
if(!q||!r)return[];
const[{poster:s,run:t}]=p;
const u=mistakeOfJob(r,t,g);
const v=!!u&&!u.isRightElsewhere;
const w=isReliedOn(a,g)||v&&(0,job_checks/* doesChecks */.$v)(a,t);
const x=!!u&&a.steps.some(b=>isTestStep(b,a,t));
const y=(0,job_conditions/* conditionHolds */.C)(r,r.legs[0],{},g.profile)===false;
if(!w&&!v&&!x&&!y)return[];
const z={scenario:q,changedFiles:(0,file_scenarios/* filesThatReach */.M1)(a,t,g),triggers:[t.trigger]};
const A=(0,condition_texts/* conditionsOnLabels */.X7)([{...r,steps:[]}]).length>0;
const B=scenario/* usualScenarios */.Oy.every(blameAt)?`for a pull request${A?" without labels":""}`:`when a pull request is ${!(0,scenario/* isPushedAgain */.gZ)(q)?"opened":"pushed to"}`;
return[
{
severity:w?"error":"warning",
message:`the required job \`${a.key}\` never runs ${B}, and so always passes`,
explanation:`${r===a?"Its `if`":`It waits for \`${r.key}\`, whose \`if\``} is false there, and a skipped job meets its pattern.${u?` ${u.explanation}`:""}`,
fix:u?.fix??`stop requiring \`${a.key}\`, or correct the \`if\` of \`${r.key}\` if the job is meant for pull requests`,
propose:()=>[...u?.propose?.()??[],...(0,job_remedies/* runOrStopRequiring */.Dx)(a,{guard:r,blamed:r,run:t,scenario:q},g).map(a=>a&&{...a,fallback:!!u})],
...(r.condition??r).place,
related:[{...a.place,job:a.key,label:"the required job"},...u?.related?[u.related]:[]],
job:a.key,
context:s.context,
affects:(0,analysis/* patternsMatching */.rt)(g.requiredPostersOf(a),g),
...(0,witnesses/* hole */.fk)(g,{jobs:[a]},z)}]})}});
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/result-scripts.es
var result_scripts = __webpack_require__(3520);
// EXTERNAL MODULE: ./packages/core/src/audit/known/action-table.es
var action_table = __webpack_require__(8274);
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/required-job-only-prints.es




const requiredJobOnlyPrints=(0,define_rule/* defineRule */.Km)({
id:"required-job-only-prints",
about:"A required job only prints, so it cannot fail.",
severity:"warning",
check:b=>{
const c=b.requirements.map(a=>b.runningPostersOf(a)).flatMap(a=>a.every(({job:a})=>cannotFail(a))?a:[]);
return (0,group_by/* uniqueBy */.p)(c,({job:a})=>a).map(({job:a,context:b})=>({
severity:"warning",
message:`required job \`${a.key}\` only prints, so it cannot fail`,
explanation:"Its green status says nothing about the pull request.",
fix:"give it the check that its name promises, or stop requiring it",
...a.place,
job:a.key,
context:b}))}});
function cannotFail({needs:a,steps:b,outputs:e}){const f=b.filter(a=>(0,action_table/* knownActionOf */.D)(a)?.check!=="no");return a.length===0&&Object.keys(e).length===0&&f.length>0&&f.every(result_scripts/* onlyPrints */.FH)}
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/summary-actions.es
var summary_actions = __webpack_require__(8730);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/passed-over.es









const mostNames=4;
function passedOver(b,c){
const d=b.escapes().filter(({hidden:a,unsure:b})=>!a&&!b).flatMap(a=>decidingJobs(a,b).map(b=>({job:b,escape:a}))).filter(({job:a,escape:b})=>howOf(a,b)===c);
return[...(0,group_by/* groupBy */.$)(d,({job:a})=>a)].map(([a,[b,...d]])=>({job:a,how:c,escapes:[b.escape,...d.map(({escape:a})=>a)]}))}
function culpritsOf({escapes:a}){
const b=[...new Set(a.flatMap(({failure:a})=>a.jobs))];
const c=b.map(({key:a})=>(0,mistake/* code */.aY)(a));
const e=a.length>1;
const f=c.length>(e?mostNames:1);
return{
names:(0,wording/* listed */.KE)(c,mostNames,e?"or":"and"),
verb:f?"fail":"fails",
all:(0,wording/* listed */.KE)(c),
related:b.map(({key:a,place:b})=>({...b,job:a,label:`the failure of \`${a}\` does not stop a merge`}))}}
const decidingJobs=(0,once/* oncePerObject */.gV)(findDecidingJobs);
function findDecidingJobs({failure:a,run:c,fates:d},e){
const g=[...c.graph.after(...a.jobs)];
const h=g.filter(a=>(0,analysis/* isRequired */.gx)(a,e));
const i=(0,once/* once */.Oo)(()=>c.graph.before(...h));
const k=g.filter(a=>d.get(a)?.result==="success"&&i().has(a)&&(0,summary_jobs/* isSummary */.RT)(a));
const l=c.graph.after(...h,...k);
return[...new Set([...h,...k])].filter(a=>!l.has(a)&&!c.fates().get(a)?.switchedOffBy)}
function howOf(a,{failure:b,fates:c,run:d}){
if(isAllowedLeg(b,d))return undefined;
const f=(0,evaluate/* callsStatusFunction */.AT)(a.condition?.text.replace(/\bsuccess\(\)/gi,"true")??"");
if(c.get(a)?.result==="skipped")return f?"lies":"skipped";
if(b.jobs.every(({key:b})=>(0,summary_actions/* summaryActionOf */.Si)(a)?.failed.includes(b)))return undefined;
const isCarriedOn=b=>!!b.continueOnError?.masks&&c.get(b)?.reported==="success"&&!d.graph.needsOf(a).includes(b);
if(b.jobs.every(isCarriedOn))return undefined;
return f||(0,summary_jobs/* isSummary */.RT)(a)||(0,summary_jobs/* looksAtResults */.MF)(a)?"lies":undefined}
function isAllowedLeg({jobs:[a],leg:b},c){const{profile:d}=c.settingAt(c.scenario);return!!a&&!!b&&(0,job_conditions/* hidesFailure */.MJ)(a,b,d)&&a.legs.some(b=>!(0,job_conditions/* hidesFailure */.MJ)(a,b,d))}
// EXTERNAL MODULE: ./packages/core/src/audit/remedies/conditions.es
var conditions = __webpack_require__(3288);
// EXTERNAL MODULE: ./packages/core/src/audit/remedies/our-actions.es
var our_actions = __webpack_require__(7502);
;// CONCATENATED MODULE: ./packages/core/src/audit/remedies/star-results.es


const star=String.raw`needs\.\*\.result`;
const word=String.raw`'(?:[^'\n]|'')*'`;
const uses=new RegExp([
String.raw`contains\(\s*(?:${star}|(?:join|toJSON)\(\s*${star}\s*(?:,\s*${word}\s*)?\))\s*,\s*(?<sought>${word})\s*\)`,
String.raw`${star}\s*(?<operator>[=!]=)\s*(?<compared>${word})`,
String.raw`join\(\s*${star}\s*(?:,\s*(?<joint>${word})\s*)?\)`].join("|"),"gi");
function spellOutStars(e,f){
const valuesUnder=(b,d)=>[...(0,nodes/* entriesOf */.Mc)((0,node_edits/* fieldOf */._F)(b,d)?.node).keys()].map(c=>(0,node_edits/* fieldOf */._F)(b,d,c));
const g=[e,...e.steps].flatMap(b=>[(0,node_edits/* fieldOf */._F)(b,"if"),(0,node_edits/* fieldOf */._F)(b,"run"),...valuesUnder(b,"env"),...valuesUnder(b,"with")]);
const h=f.map(a=>`needs.${a}.result`);
const i=g.flatMap(a=>{
const c=(0,nodes/* textOf */.b6)(a?.node)??"";
return[...c.matchAll(uses)].map(({0:d,index:e,groups:f={}})=>{
const g={start:e,end:e+d.length};
const i=/(^|\{\{)\s*$/.test(c.slice(0,e))&&/^\s*($|\}\})/.test(c.slice(g.end));
return (0,node_edits/* replaceInText */.td)(a,g,spelled(f,h,i))})});
return i.length>0?i:undefined}
function spelled(a,b,c){
const{sought:d,operator:e="==",compared:f=d,joint:g="','"}=a;
if(f===undefined){const a=g.slice(1,-1).replace(/[{}]/g,"$&$&");return`format('${b.map((a,b)=>`{${b}}`).join(a)}', ${b.join(", ")})`}
const h=d===undefined&&e==="=="&&f==="'success'";
const i=b.map(a=>`${a} ${e} ${f}`).join(h?" && ":" || ");
return c?i:`(${i})`}
;// CONCATENATED MODULE: ./packages/core/src/audit/remedies/summary-remedies.es











function stopPassingOver({job:a,escapes:b},c){
const[{run:d}]=b;
const e=[...new Set(b.flatMap(({failure:a})=>a.jobs))];
const f=(0,pattern_remedies/* requireJobs */.It)(e,d,c);
if(!(0,summary_jobs/* doesNoWork */.o4)(a)||!((0,summary_jobs/* looksAtResults */.MF)(a)||(0,summary_jobs/* isSummary */.RT)(a)))return[f];
const g=d.fates().get(a)?.result!=="skipped";
const h=[g?summary_remedies_runAlways(a):undefined,addNeeds(a,e),...allowSkips(a,newSkips(a,e,d))];
const i=e.filter(({continueOnError:a})=>a?.masks).map(job_remedies/* removeMask */.f9);
const m=spellOutStars(a,[...new Set([...d.graph.needsOf(a),...e])].map(({key:a})=>a));
return[
combine(true,...h,m&&{title:"name each job in place of `needs.*.result`",edits:m}),
fallback(combine(false,...h,switchOnAction(a))),
fallback(actionStepOf(a)?undefined:combine(true,...h,checkResults(a,e,d))),
actionStepOf(a)?undefined:useAllRequired(a,d,c),f,
i.length>0?fallback(combine(false,...i.map(({title:a,edits:b=[]})=>({title:a,edits:b})))):undefined]}
function completeNeeds(a,b,c){
const d=[addNeeds(a,b),...allowSkips(a,newSkips(a,b,c))];
return[combine(true,...d),fallback(combine(true,...d,checkResults(a,b,c)))]}
function acceptSkips(a,b,c,d){
const e=b.filter(b=>c.graph.needsOf(a).includes(b));
if(actionStepOf(a))return[combine(false,...allowSkips(a,e))];
return[(0,summary_jobs/* doesNoWork */.o4)(a)?useAllRequired(a,c,d):undefined]}
function useAllRequired(a,c,d){
const f=c.graph.after(a);
const g=c.graph.order.filter(b=>b!==a&&!f.has(b));
const h=g.filter(b=>b.directive?.kind!=="exempt"||c.graph.needsOf(a).includes(b));
const i=h.filter(a=>maySkip(a,c)).map(({key:a})=>a);
const j=(0,our_actions/* usesOf */.M)("all-required",d);
const k=i.length>0?{"allow-skipped":i.join(", ")}:undefined;
const l={uses:j,with:{needs:"${{ toJSON(needs) }}",...k}};
const m=`replace the steps of \`${a.key}\` with the one step \`uses: ${j}\`, given \`needs: ${l.with.needs}\`${k?` and \`allow-skipped: ${i.join(", ")}\``:""}`;
return combine(false,summary_remedies_runAlways(a),addNeeds(a,h),{title:m,edits:[(0,node_edits/* replace */.HC)((0,node_edits/* fieldOf */._F)(a,"steps"),[l])]})}
function combine(a,...b){
const c=b.filter(a=>a!==undefined);
return{title:c.map(({title:a})=>a).join(", and "),safe:a,edits:c.flatMap(({edits:a})=>a)}}
function fallback(a){return a&&{...a,fallback:true}}
function summary_remedies_runAlways(a){
const b=a.condition?.text??"";
if((0,job_conditions/* isBareAlways */.ys)(a)||!(0,inspect/* referencesIn */.ii)(b).every(a=>a.startsWith("needs.")))return undefined;
return{title:`give \`${a.key}\` \`if: always()\``,edits:[(0,conditions/* setCondition */.yM)(a,"always()")]}}
function addNeeds(b,c){
const d=c.map(({key:a})=>a).filter(a=>!b.needs.some(b=>b.key===a));
if(d.length===0)return undefined;
return{title:`add ${(0,titles/* named */.KT)(...d)} to the needs of \`${b.key}\``,edits:(0,node_edits/* append */.BC)(b,"needs",d,["name"])}}
function checkResults(a,b,d){
const e=b.map(a=>{const b=`needs.${a.key}.result`;return maySkip(a,d)?`${b} == 'failure' || ${b} == 'cancelled'`:`${b} != 'success'`});
const f=b.map(({key:a})=>a);
return{
title:`add a step that fails when ${f.map(a=>(0,titles/* named */.KT)(a)).join(" or ")} fails`,
edits:[(0,node_edits/* insertStep */.Is)(a,a.steps.length,{name:`Check the result of ${f.join(", ")}`,if:e.join(" || "),run:"exit 1"})]}}
function maySkip(a,b){
const isSkipped=a=>{const c=b.fates().get(a);return c?.result==="skipped"||(0,inspect/* referencesIn */.ii)(a.condition?.text??"").some(a=>!a.endsWith(".result"))};
return!(0,job_conditions/* isBareAlways */.ys)(a)&&[a,...b.graph.before(a)].some(isSkipped)}
function newSkips(a,b,c){return b.filter(b=>!c.graph.needsOf(a).includes(b)&&maySkip(b,c))}
function actionStepOf({steps:a}){return a.flatMap(a=>{const b=(0,action_table/* knownActionOf */.D)(a)?.summary;return b?[{step:a,inputs:b}]:[]})[0]}
function allowSkips(a,c){
const{step:d,inputs:e}=actionStepOf(a)??{};
const h=e?.allowSkipped??"";
const i=d?.with[h]?.trimEnd()??"";
const j=c.map(({key:a})=>a).filter(a=>!i.split(/[\s,]+/).includes(a));
if(!d||j.length===0)return[];
const k=i?(0,node_edits/* replaceInText */.td)((0,node_edits/* fieldOf */._F)(d,"with",h),{start:i.length,end:i.length},`, ${j.join(", ")}`):(0,node_edits/* setKey */.qL)((0,node_edits/* fieldOf */._F)(d,"with"),h,j.join(", "));
return[{title:`name ${(0,titles/* named */.KT)(...j)} in the input \`${h}\``,edits:[k]}]}
function switchOnAction(a){
const{step:c,inputs:{dryRun:e=""}={}}=actionStepOf(a)??{};
if(!c)return undefined;
const f=c.condition&&(0,conditions/* expressionOf */.ez)(c.condition.text)!=="always()";
const g=[
...f?[{key:"if",edit:(0,node_edits/* removeKey */.yE)(c,"if")}]:[],
...c.continueOnError?.masks?[{key:"continue-on-error",edit:(0,node_edits/* removeKey */.yE)(c,"continue-on-error")}]:[],
...c.with[e]?[{key:e,edit:(0,node_edits/* removeKey */.yE)((0,node_edits/* fieldOf */._F)(c,"with"),e)}]:[]];
const h=`remove ${(0,titles/* named */.KT)(...g.map(({key:a})=>a))} from the step that judges the results`;
return g.length>0?{title:h,edits:g.map(({edit:a})=>a)}:undefined}
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/required-job-skipped.es






const requiredJobSkipped=(0,define_rule/* defineRule */.Km)({
id:"required-job-skipped",
about:"A required job is skipped, and so passes, when a job that it needs fails.",
severity:"error",
check:a=>passedOver(a,"skipped").map(d=>{
const{job:h,escapes:i}=d;
const{names:j,verb:k,related:l}=culpritsOf(d);
const m=i.flatMap(({run:b,failure:c})=>b.posters.filter(b=>c.jobs.includes(b.job)&&a.requirementsOf(b).length===0));
return{
severity:"error",
message:`the required job \`${h.key}\` passes without running when ${j} ${k}`,
explanation:"The server skips a job whose `needs` did not succeed, and a skipped job meets its pattern.",
fix:(0,summary_jobs/* isSummary */.RT)(h)?`give \`${h.key}\` "if: always()"`:`require ${(0,intended_context/* patternsFor */.n)(m)} too`,
propose:()=>stopPassingOver(d,a),
...h.place,
related:l,
job:h.key,
context:a.requiredPostersOf(h)[0]?.context,
...(0,witnesses/* holeOf */.CL)(a,...i)}})});
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/checkouts.es







function otherCodeTestedBy(a,b,c){
const mayRun=c=>(0,job_checks/* fatesOfStep */.BH)(c,a,b).filter(({runs:a})=>a!==false);
const isSuspect=a=>isCheckout(a)&&(a.with.ref!==undefined||b.trigger.event==="pull_request_target");
if(!a.steps.some(isSuspect))return undefined;
const d=(0,job_checks/* checksOf */.tg)(a,b.graph.workflow).filter(c=>testsTheFiles(c,a,b)&&mayRun(c).length>0);
const e=a.steps.slice(0,(d.at(-1)?.index??-1)+1).filter(a=>mayRun(a).length>0);
if(e.some(c=>!isCheckout(c)&&reachesThePull(c,a,b)))return undefined;
const f=e.filter(a=>isCheckout(a)&&!isOfAnotherRepository(a,c));
const g=f.flatMap(a=>mayRun(a).map(a=>otherCodeOf(a,b,c)));
return g.includes(undefined)?undefined:g[0]}
function isCheckout({uses:a}){return/\/checkout(@|$)/i.test(a??"")}
function isOfAnotherRepository({with:{repository:a}},b){return!!a&&!(0,template/* hasExpression */.xS)(a)&&a.toLowerCase()!==b.repository?.toLowerCase()}
function otherCodeOf({step:e,scope:f},{trigger:g},{branch:h}){
const{ref:i="",repository:j=""}=e.with;
if((0,template/* hasExpression */.xS)(j)&&(0,inspect/* referencesIn */.ii)(j).join()!=="github.repository")return undefined;
const k=g.event==="pull_request_target";
const l=(0,template/* hasExpression */.xS)(i)?(0,inspect/* referencesIn */.ii)(i):[];
const m=(0,evaluate/* evaluateTemplate */.M1)(i,f);
const n=m.kind==="value"?(0,operations/* toText */.fE)(m.value).trim():undefined;
if(n==="")return k?{step:e,by:"default",ref:h}:undefined;
const isBase=a=>/^github\.(base_ref|event\.pull_request\.(base\.(ref|sha)|merge_base)|event\.repository\.default_branch)$/.test(a);
const isTargetItself=a=>k&&/^github\.(sha|ref|ref_name)$/.test(a);
const o=n===undefined?l.length>0:[h,`refs/heads/${h}`].includes(n);
if(o&&l.length>0&&l.every(a=>isBase(a)||isTargetItself(a)))return{step:e,by:l.some(isBase)?"base":"default",ref:h};
const p=n!==undefined&&!/^HEAD$|^refs\/pull\//.test(n)&&e.source.text.includes(n);
return p?{step:e,by:"fixed",ref:n}:undefined}
function testsTheFiles(a,b,{graph:c}){
if(a.uses===undefined)return true;
return (0,check_steps/* checkKindOfStep */.y)(a,b,c.workflow)==="sure"&&!/molecule\/|commit|title|\bpr\b|pull/i.test(a.uses)}
function reachesThePull(a,c,{graph:h}){
const i=[a.run??"",...[a.with,a.env].flatMap(a=>Object.values(a))];
const j=[c.env,h.workflow.env].flatMap(a=>Object.values(a));
const readsOf=a=>a.filter(template/* hasExpression */.xS).flatMap(inspect/* referencesIn */.ii);
const namesPull=a=>/^github\.(head_ref|event_path|event$|event\.(number|pull_request(?!\.base)))|^needs\..*\.outputs/.test(a);
const k=(0,parse_script/* parseScript */.tl)(a.run??"");
const l=k.commands.some(({words:a})=>/^(git\b.* (checkout|switch|merge|pull|reset|clone|apply|am|worktree|cherry-pick|restore)|(gh|tea) pr|patch)( |$)/.test(a.map(({value:a})=>a).join(" ")));
const m=k.commands.some(a=>(0,check_steps/* checkKindIn */.A)(k,a)==="maybe"||a.words.slice(0,2).some(({value:a})=>/\.(sh|py|[cm]?[jt]s|rb|pl)$|^curl$/.test(a)));
const n=a.uses!==undefined&&(0,check_steps/* checkKindOfStep */.y)(a,c,h.workflow)==="no";
return l||/^\.\/|download-artifact/.test(a.uses??"")||/GIT(HUB|EA)_(EVENT_PATH|HEAD_REF)/.test(a.run??"")||!n&&readsOf(i).some(namesPull)||m&&readsOf([...i,...j]).some(a=>namesPull(a)||/^secrets\.|^github\.token$/.test(a))}
// EXTERNAL MODULE: ./packages/core/src/audit/remedies/sensitive-jobs.es
var sensitive_jobs = __webpack_require__(353);
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/required-job-tests-other-code.es








const headOfPull="${{ github.event.pull_request.head.sha }}";
const requiredJobTestsOtherCode=(0,define_rule/* defineRule */.Km)({
id:"required-job-tests-other-code",
about:"A required job checks out the base or a fixed ref, so its checks never see the pull request.",
severity:"error",
check:a=>[...guardedJobs(a)].flatMap(([b,c])=>{
const g=c.filter(a=>a.fates().get(b)?.result==="success");
const i=g.map(c=>otherCodeTestedBy(b,c,a));
const[[j],[k]]=[g,i];
if(!j||!k||i.includes(undefined)||isMeant(b,k,j,a))return[];
const m=j.trigger.event==="pull_request_target";
const n=(0,analysis/* isRequired */.gx)(b,a)?`the required job \`${b.key}\``:`\`${b.key}\`, which a required job waits for,`;
const o={scenario:j.scenario,changedFiles:(0,file_scenarios/* filesThatReach */.M1)(b,j,a),triggers:[j.trigger]};
return[
{
severity:"error",
message:`${n} tests \`${k.ref}\`, and not the pull request`,
explanation:k.by==="default"?"Under `pull_request_target`, a checkout gets the target branch unless its `ref` names the head.":`For a pull request, the \`ref\` of its checkout is \`${k.ref}\`.`,
fix:m?"run the checks on `pull_request`. Checking out the head here would give the job's secrets to a stranger's code":"remove `ref` from the checkout",
propose:()=>[m?checkOutHead(b,k,j,a):leaveRefOut(k)],
...k.step.place,
related:[{...b.place,job:b.key,label:"the job"}],
job:b.key,
context:a.requiredPostersOf(b)[0]?.context,
affects:(0,analysis/* patternsBehind */.yf)([b],j,a),
...(0,witnesses/* hole */.fk)(a,{jobs:[b]},o)}]})});
function isMeant(a,{by:b},c,d){
if(isReliedOn(a,d))return false;
const e=d.requiredPostersOf(a).flatMap(a=>d.requirementsOf(a)).some(b=>d.runningPostersOf(b).every(b=>b.job===a));
return!e&&(b==="base"||!a.steps.some(b=>isTestStep(b,a,c)))}
function leaveRefOut({step:c}){
const d=Object.keys(c.with).length===1;
const e=d?(0,node_edits/* removeKey */.yE)(c,"with"):(0,node_edits/* removeKey */.yE)((0,node_edits/* fieldOf */._F)(c,"with"),"ref");
return{title:"remove `ref` from the checkout",safe:false,edits:[e]}}
function checkOutHead(b,{step:d},{graph:e},f){
if([b,...e.after(b)].some(a=>(0,sensitive_jobs/* isSensitive */.t)(a,e.workflow,f)))return undefined;
const g=(0,node_edits/* fieldOf */._F)(d,"with");
const h=g?(0,node_edits/* setKey */.qL)(g,"ref",headOfPull):(0,node_edits/* setKey */.qL)(d,"with",{ref:headOfPull});
return{title:`give the checkout \`ref: ${headOfPull}\`, and never give this job a secret`,safe:false,edits:[h]}}
// EXTERNAL MODULE: ./packages/core/src/audit/rules/required-path-filter.es
var required_path_filter = __webpack_require__(7205);
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/required-push-context.es








const requiredPushContext=(0,define_rule/* defineRule */.Km)({
id:"required-push-context",
about:"Only a push posts a required context, and some pull requests have no such push.",
severity:"error",
check:a=>[...missedByBranches(a),...missedByForks(a)]});
function about(b,c,d){
const e=(0,patterns/* escapePattern */.M)(b.context.replace(/\(push\)$/,"(pull_request)"));
return{
fix:`run the workflow on \`pull_request\`, and require "${e}" instead`,
job:b.job.key,
context:b.context,
pattern:c.pattern,
propose:()=>[(0,trigger_remedies/* moveToPulls */.l7)(b,c,d)]}}
function missedByBranches(a){
return gapsOf(a,"head-branch").map(({requirement:b,poster:c,place:d,scenario:e})=>({
severity:"error",
message:`a pull request from ${e.headBranch} never gets "${c.context}"`,
explanation:`${a.branch} requires "${b.pattern}", which only a push of the pull request's own branch could post.`,
...about(c,b,a),
...d,
...(0,witnesses/* wedge */.JF)(a,"can never merge",{scenario:e})}))}
function missedByForks(a){
return a.requirements.flatMap(d=>{
const{pattern:e,posters:h,external:i,doubtful:j}=d;
const[k]=a.runningPostersOf(d);
const l=[...a.runningPostersOf(d),...j].every(({trigger:a})=>a.event==="push");
if(!k||i||!l||(0,ordinary_pull/* findGap */.UU)((0,analysis/* triggersOf */.XJ)(h),a))return[];
return[
{
severity:"warning",
message:`a pull request from a fork never gets "${k.context}"`,
explanation:`${a.branch} requires "${e}", and a push to a fork runs in the fork.`,
...about(k,d,a),
...k.trigger.place,
...(0,witnesses/* wedge */.JF)(a,"can never merge",{scenario:{...scenario/* opened */.Sg,fromFork:true}})}]})}
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/required-types-filter.es







const requiredTypesFilter=(0,define_rule/* defineRule */.Km)({
id:"required-types-filter",
about:"The `types` of a trigger leave some commits of a pull request without a required job.",
severity:"error",
check:c=>gapsOf(c,"types").map(({requirement:d,poster:h,place:i,scenario:j})=>({
severity:"error",
message:`a pull request does not get "${h.context}" when it is ${!(0,scenario/* isPushedAgain */.gZ)(j)?"opened":"pushed to"}`,
explanation:`${c.branch} requires "${d.pattern}" on the head commit, and these types leave out ${pull_events/* pullEvents */.fs[(0,ordinary_pull/* lastEventFor */.u9)(h.trigger,j,c.profile)].type}.`,
fix:"list both `opened` and `synchronize` under `types`",
propose:()=>(0,trigger_remedies/* letRun */.pJ)(h,d,c),
...i,
job:h.job.key,
context:h.context,
pattern:d.pattern,
...(0,witnesses/* wedge */.JF)(c,`waits for "${h.context}"`,{scenario:j})}))});
// EXTERNAL MODULE: ./packages/core/src/audit/rules/runner-missing.es
var runner_missing = __webpack_require__(3390);
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/runner-refuses-job.es




const runnerRefusesJob=(0,define_rule/* defineRule */.Km)({
id:"runner-refuses-job",
about:"The runners' release cannot run a required job.",
severity:"error",
check:a=>(0,define_rule/* toldOnce */.n3)([...withOldServer(a),...withoutRunsOn(a)],define_rule/* lineOf */.cA)});
function withOldServer(a){
const{profile:b,requirements:c}=a;
if(!b.runner.needsNewerServer||b.servesRunner6)return[];
const d=c.filter(b=>a.runningPostersOf(b).length>0).map(({pattern:a})=>a);
if(d.length===0)return[];
return[
{
severity:"error",
message:`runner ${b.runner.version} does not work with ${b.title}`,
explanation:"By its release notes it needs Gitea 1.26.2 or later.",
fix:"upgrade the server, or use a runner older than 6",
subject:"server",
affects:d,
...(0,witnesses/* wedge */.JF)(a,"can never merge")}]}
function withoutRunsOn(a){
const{runner:b}=a.profile;
if(!b.needsRunsOn)return[];
return a.runs().flatMap(c=>c.posters.flatMap(g=>{
const{job:h,leg:i,context:j,trigger:k}=g;
if(h.runsOn??h.uses)return[];
if((0,simulate_run/* resultOfLeg */.pj)(c.fates(),h,i)==="skipped")return[];
return a.requirementsOf(g).map(({pattern:c})=>({
severity:"error",
message:`the required job \`${h.key}\` always fails, because it has no \`runs-on\``,
explanation:`Runner ${b.version} fails such a job. Runners older than 5 ran it.`,
fix:"add `runs-on` with a runner's label",
propose:()=>[(0,job_remedies/* addRunsOn */.jU)(h,a)],
...h.place,
job:h.key,
context:j,
pattern:c,
...(0,witnesses/* wedge */.JF)(a,"can never merge",{triggers:[k]})}))}))}
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/summary-job-always-fails.es











const summaryJobAlwaysFails=(0,define_rule/* defineRule */.Km)({
id:"summary-job-always-fails",
about:"A required summary job fails for every pull request.",
severity:"error",
check:a=>{
const b=a.runs().flatMap(b=>b.posters.flatMap(c=>{
const{job:e,context:f}=c;
const[g]=a.requirementsOf(c);
const h=g&&b.fates().get(e);
if(!g||h?.result!=="failure"||h.brokenBy)return[];
if([...b.graph.before(e)].some(a=>b.fates().get(a)?.brokenBy))return[];
return[
{
severity:"error",
...failsOnSuccess(e,b)??failsOnSkip(e,b,a),
...e.place,
job:e.key,
context:f,
pattern:g.pattern,
affects:(0,analysis/* patternsMatching */.rt)([c],a),
...(0,witnesses/* wedge */.JF)(a,"can never merge",{scenario:b.scenario,triggers:[b.trigger]})}]}));
return (0,define_rule/* toldOnce */.n3)(b,define_rule/* lineOf */.cA)}});
function failsOnSkip(b,c,d){
const e=[...c.graph.before(b)];
const[f=[],g=[]]=["skipped","failure"].map(a=>e.filter(b=>c.fates().get(b)?.result===a));
const h=f.length>0?f:g;
const i=(0,wording/* listed */.KE)(h.map(({key:a})=>(0,mistake/* code */.aY)(a)));
const l=h.map(({key:a,place:b})=>({...b,job:a,label:`\`${a}\` ${f.length>0?"is skipped":"fails"}`}));
const n=`the required job \`${b.key}\` always fails, because it waits for ${i}`;
if(f.length===0)return{message:`${n}, which always ${h.length>1?"fail":"fails"}`,fix:`correct the steps of ${i}`,related:l};
const o=(0,summary_actions/* summaryActionOf */.Si)(b)?.inputs.allowSkipped;
return{
message:`${n}, which a pull request skips`,
fix:o?`name ${i} in the input \`${o}\``:`accept the result \`skipped\` for ${i}, or take ${h.length>1?"them":"it"} out of the \`needs\``,
propose:()=>acceptSkips(b,f,c,d),
related:l}}
function failsOnSuccess(a,d){
const e=new Map(a.needs.map(({key:a})=>[a,"success"]));
const f=d.fates().get(a)?.steps()[0]?.end;
const g=d.graph.needsOf(a).every(a=>d.fates().get(a)?.result==="success");
const j=g?{...f}:{...f,needs:(0,job_conditions/* afterNeeds */.yN)(e).needs};
const{step:k}=(0,end_of_steps/* endOfSteps */.M)({job:a,workflow:d.graph.workflow,scope:j});
if(!k)return undefined;
const l=`the required job \`${a.key}\` always fails, even when every job that it needs succeeds`;
const m=(0,template/* splitTemplate */.LL)(k.condition?.text??"")??[];
if(!k.condition||m.length<2){
const b=[{...k.place,job:a.key,label:"this step fails"}];
return{message:l,fix:"correct the step, so that it passes when each result is `success`",related:b}}
const n=m.map(a=>typeof a==="string"?a:a.source.trim()).join("").trim();
const o=m.filter(a=>typeof a!=="string"||a.trim()!=="").length===1;
return{
message:l,
explanation:"The `if` of its failing step has text outside `${{ }}`. Even a line break there makes it always true.",
fix:"write the `if` of that step without `${{ }}`",
propose:()=>[{title:"write the `if` of the failing step without `${{ }}`",safe:o,edits:[(0,node_edits/* setKey */.qL)(k,"if",n)]}],
related:[{...k.condition.place,job:a.key,label:"this is always true"}]}}
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/summary-job-forbids-skip.es









const summaryJobForbidsSkip=(0,define_rule/* defineRule */.Km)({
id:"summary-job-forbids-skip",
about:"A required summary job fails when a paths filter skips a job that it needs.",
severity:"error",
check:a=>{
const c=a.runs().flatMap(c=>{
const d=c.graph.order.filter(d=>(0,analysis/* isRequired */.gx)(d,a)&&c.fates().get(d)?.result==="success"&&(0,summary_jobs/* looksAtResults */.MF)(d));
const e=d.length>0?usualSkipsOf(c,a):[];
return d.flatMap(b=>summary_job_forbids_skip_findingOf(b,e,c,a))});
return (0,define_rule/* toldOnce */.n3)(c,define_rule/* lineOf */.cA)}});
function summary_job_forbids_skip_findingOf(b,d,e,f){
const h=[...e.graph.before(b)];
const skippedIn=({fates:a},b)=>b.filter(b=>a.get(b)?.result==="skipped"&&e.fates().get(b)?.result!=="skipped");
const j=d.filter(a=>a.fates.get(b)?.result==="failure"&&skippedIn(a,h).length>0);
const[l]=j;
if(!l)return[];
const o=[...new Set(j.flatMap(a=>skippedIn(a,e.graph.needsOf(b))))];
const p=o.filter(({key:a})=>!allowedBy(b).includes(a));
const q=p.length>0?p:skippedIn(l,h);
const r=(0,wording/* listed */.KE)(q.map(({key:a})=>(0,mistake/* code */.aY)(a)),4,"or");
const[s]=allowSkips(b,p);
const t=f.requiredPostersOf(b);
const u={scenario:e.scenario,changedFiles:l.changedFiles,triggers:[e.trigger]};
return[
{
severity:"error",
message:`the required job \`${b.key}\` fails when a paths filter skips ${r}`,
explanation:"The skip is intended for a pull request that changes none of the files of the filter.",
fix:s?.title??`accept the result \`skipped\` for ${(0,wording/* listed */.KE)(q.map(({key:a})=>(0,mistake/* code */.aY)(a)))}`,
propose:()=>s?[{...s,safe:true}]:acceptSkips(b,q,e,f),
...b.place,
related:q.map(({key:a,condition:b,place:c})=>({...b?.place??c,job:a,label:`${(0,mistake/* code */.aY)(a)} is skipped`})),
job:b.key,
context:t[0]?.context,
affects:(0,analysis/* patternsMatching */.rt)(t,f),
...(0,witnesses/* wedge */.JF)(f,stuckBy(l),u)}]}
function allowedBy({steps:a}){return a.flatMap(a=>a.with[(0,action_table/* knownActionOf */.D)(a)?.summary?.allowSkipped??""]?.match(/[\w-]+/g)??[])}
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/summary-job-incomplete.es












const summaryJobIncomplete=(0,define_rule/* defineRule */.Km)({
id:"summary-job-incomplete",
about:"A job is missing from the `needs` of the required summary job.",
severity:"error",
check:b=>{
return[...(0,group_by/* groupBy */.$)(b.runs(),({graph:a})=>a)].flatMap(([a,e])=>{
const f=a.order.filter(a=>(0,analysis/* isRequired */.gx)(a,b));
const g=f.find(a=>refusesGaps(a,e));
if(g)return refusedByAction(g,e.find(a=>posts(a,g,b))??e[0],b);
const i=f.findLast(a=>(0,summary_jobs/* isSummary */.RT)(a)&&runsForPulls(a,e));
if(!i)return[];
const j=new Set([...f,...a.before(...f),...a.after(i)]);
return a.order.flatMap(c=>{
const f=c.directive?.kind==="exempt"||c.directive?.kind==="pending";
const g=j.has(c)||f?undefined:b.escapeOf({jobs:[c]},e.filter(a=>posts(a,i,b)));
if(!g)return[];
const k={
message:`\`${c.key}\` is missing from the \`needs\` of the required summary job \`${i.key}\``,
...c.place,
related:[{...i.place,job:i.key,label:"the summary job"}],
job:c.key};
if((0,result_scripts/* onlyKeepHouse */.A0)(c.steps,c,a.workflow)){
const a="It runs no check, so this may be intended.";
return[{severity:"warning",...k,explanation:a,fix:'mark it "# bp-exempt: <reason>"'}]}
return[
{
severity:"error",
...k,
explanation:"It is not required itself, so its failure does not stop a merge.",
fix:`add it to the \`needs\` of \`${i.key}\` and check its result there, or mark it "# bp-exempt: <reason>"`,
propose:()=>[...completeNeeds(i,[c],g.run),(0,pattern_remedies/* requireJobs */.It)([c],g.run,b)],
...(0,witnesses/* holeOf */.CL)(b,g),
affects:(0,analysis/* patternsMatching */.rt)(b.requiredPostersOf(i),b)}]})})}});
function runsForPulls(a,b){return b.some(b=>b.fates().get(a)?.switchedOffBy!==a)}
function refusesGaps(a,b){
const{step:c,inputs:d}=(0,summary_actions/* summaryActionOf */.Si)(a)??{};
if(!c||!d?.readsTheRun||c.continueOnError?.masks)return false;
const e=b.some(b=>(0,job_checks/* fatesOfStep */.BH)(c,a,b).some(({runs:a})=>a!==false));
return e&&!(0,summary_actions/* isSwitchedOn */.JG)(c.with[d.dryRun??""])}
function posts(a,b,c){return c.requiredPostersOf(b).some(({trigger:b})=>b===a.trigger)}
function refusedByAction(a,c,e){
const{graph:f,trigger:h}=c;
const{skipped:i=[],failed:l=[]}=(0,summary_actions/* summaryActionOf */.Si)(a)??{};
const m=new Set([a,...(0,summary_actions/* jobsCoveredBy */.Wu)(a,[...i,...l],f),...f.after(a)]);
const o=f.order.filter(a=>!m.has(a)&&a.directive?.kind!=="exempt");
if(o.length===0)return[];
return[
{
severity:"error",
message:`the required job \`${a.key}\` always fails, because its \`needs\` leave out ${(0,wording/* listed */.KE)(o.map(({key:a})=>(0,mistake/* code */.aY)(a)))}`,
fix:'add each to the `needs`, or mark it "# bp-exempt: <reason>"',
propose:()=>completeNeeds(a,o,c),
...a.place,
related:o.map(({key:a,place:b})=>({...b,job:a,label:`\`${a}\` is left out`})),
job:a.key,
affects:(0,analysis/* patternsMatching */.rt)(e.requiredPostersOf(a),e),
...(0,witnesses/* wedge */.JF)(e,"can never merge",{triggers:[h]})}]}
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/summary-job-lies.es









const useAction='give it "if: always()" and the one step "uses: molecule/all-required@v1" with "needs: ${{ toJSON(needs) }}"';
const summaryJobLies=(0,define_rule/* defineRule */.Km)({
id:"summary-job-lies",
about:"A summary job passes although a job that it needs has failed.",
severity:"error",
check:b=>passedOver(b,"lies").map(c=>{
const{job:d,escapes:f}=c;
const{names:g,verb:h,all:k,related:n}=culpritsOf(c);
const o=!(0,summary_jobs/* doesNoWork */.o4)(d)&&!(0,summary_jobs/* looksAtResults */.MF)(d)&&f.every(({fates:a})=>a.get(d)?.result!=="skipped");
return{
severity:o?"warning":"error",
message:`the ${(0,analysis/* isRequired */.gx)(d,b)?"required":"summary"} job \`${d.key}\` passes when ${g} ${h}`,
explanation:whyOf(d,f[0],b),
fix:(0,summary_jobs/* doesNoWork */.o4)(d)?useAction:`require ${k} too`,
propose:()=>stopPassingOver(c,b),
...(d.condition??d).place,
related:[...n,...d.condition?[{...d.place,job:d.key,label:"the job"}]:[]],
job:d.key,
context:b.requiredPostersOf(d)[0]?.context,
...(0,witnesses/* holeOf */.CL)(b,...f)}})});
function whyOf(a,{failure:b,fates:c,run:e},{profile:f}){
const g=`${f.title}`;
const i=c.get(a)?.result==="skipped";
if(i&&f.onlyBareAlwaysRunsAfterFailedNeed&&!(0,job_conditions/* isBareAlways */.ys)(a)){
return`After a failure ${g} runs a job only if its whole \`if\` is \`always()\`. This job is skipped, and a skipped job passes.`}
const l=i?undefined:whyActionIsOff(a,e);
if(l)return l;
const m=b.jobs.find(a=>c.get(a)?.reported==="success");
if(m&&(i||(0,summary_jobs/* looksAtResults */.MF)(a))){
return f.needsResultIsLastLeg?`${g} reports only the last leg of a matrix as \`needs.${m.key}.result\`.`:`${g} reports \`${m.key}\` as a success, because it has \`continue-on-error\`.`}
if((0,summary_jobs/* readsStarResults */._6)(a)&&!f.runner.expandsNeedsStar)return`${f.product}'s runners do not expand \`needs.*\`, so \`needs.*.result\` is always empty.`;
if(i)return"Its `if` is false after that failure, so it is skipped, and a skipped job passes.";
if(!(0,summary_jobs/* looksAtResults */.MF)(a))return"It runs after a failure, and never looks at the results of its needs.";
const n=b.jobs.some(b=>e.graph.needsOf(a).includes(b));
const o=(0,summary_actions/* summaryActionOf */.Si)(a)?.inputs.allowSkipped;
if(!n&&o)return`The jobs between them are skipped, which the input \`${o}\` allows.`;
return n?"No step of it fails on that result.":"The jobs between them are skipped, and it does not fail on a skipped need."}
function whyActionIsOff(a,b){
const{step:d,inputs:e}=(0,summary_actions/* summaryActionOf */.Si)(a)??{};
if(!d)return undefined;
const f="The step that judges the results";
if((0,summary_actions/* isSwitchedOn */.JG)(d.with[e?.dryRun??""]))return`${f} has \`${e?.dryRun}\`, so it never fails.`;
if(d.continueOnError?.masks)return`${f} has \`continue-on-error\`.`;
const i=(0,job_checks/* fatesOfStep */.BH)(d,a,b).every(({runs:a})=>a===false);
return i?`${f} has an \`if\` that is false for a pull request.`:undefined}
// EXTERNAL MODULE: ./packages/core/src/audit/rules/trigger-never-fires.es
var trigger_never_fires = __webpack_require__(1320);
// EXTERNAL MODULE: ./packages/core/src/audit/rules/undecided.es
var undecided = __webpack_require__(2706);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/dormant-findings.es + 1 modules
var dormant_findings = __webpack_require__(9692);
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/workflow-disabled.es


const workflowDisabled=(0,define_rule/* defineRule */.Km)({
id:"workflow-disabled",
about:"A workflow is switched off on the server.",
severity:"error",
check:a=>(0,dormant_findings/* judgeDormant */.H)(a,"disabled","note")});
// EXTERNAL MODULE: ./packages/core/src/audit/rules/workflow-hidden.es
var workflow_hidden = __webpack_require__(8031);
// EXTERNAL MODULE: ./packages/core/src/audit/rules/workflow-ignored.es
var workflow_ignored = __webpack_require__(9915);
;// CONCATENATED MODULE: ./packages/core/src/audit/audit-rules.generated.es






















































const auditRules=[branchUnprotected,protection_unknown/* protectionUnknown */.E,pattern_invalid/* patternInvalid */.m,required_context_missing/* requiredContextMissing */.b,workflow_ignored/* workflowIgnored */.G,workflow_hidden/* workflowHidden */.M,actionsSwitchedOff,workflowDisabled,trigger_never_fires/* triggerNeverFires */.U,required_path_filter/* requiredPathFilter */.p,requiredBranchFilter,requiredTypesFilter,requiredPushContext,needs_never_met/* needsNeverMet */.u,job_never_finishes/* jobNeverFinishes */.p,runnerRefusesJob,jobGarbled,runner_missing/* runnerMissing */.N,calledWorkflowBroken,concurrencyShared,summaryJobAlwaysFails,summaryJobForbidsSkip,requiredCallSkipped,ifInvalid,matrixDropped,allowedFailureBlocks,requiredAlwaysSkipped,requiredJobNeverRuns,requiredChecksNeverRun,ifNeverTrue,ifAlwaysTrue,requiredJobTestsOtherCode,calledJobsNeverRun,requiredJobSkipped,summaryJobLies,summaryJobIncomplete,patternFirstMatch,patternWeakerMatch,contextShared,masked_step/* maskedStep */.E,maskedCommand,requiredJobOnlyPrints,dependsOnDraft,dependsOnLaterEvent,dependsOnLabel,dependsOnFork,dependsOnAuthor,jobTokenStartsNoRun,directive_not_required/* directiveNotRequired */.i,directive_issue_not_open/* directiveIssueNotOpen */.u,directive_malformed/* directiveMalformed */.h,jobGatesNothing,mask_untracked/* maskUntracked */.g,undecided/* undecided */.o];

/***/ }),

/***/ 752:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pb: function() { return /* binding */ judgeOf; },
/* harmony export */   Ty: function() { return /* binding */ judgeAll; },
/* harmony export */   sb: function() { return /* binding */ audit; }
/* harmony export */ });
/* harmony import */ var _base_group_by_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(454);
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4272);
/* harmony import */ var _base_rule_levels_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2461);
/* harmony import */ var _audit_rules_generated_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3566);
/* harmony import */ var _requirement_statuses_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7901);
/* harmony import */ var _rules_mask_untracked_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6451);
/* harmony import */ var _rules_required_path_filter_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7205);
/* harmony import */ var _waivers_es__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9622);
/* harmony import */ var _weigh_readings_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1991);









function audit(b){
const c=(0,_weigh_readings_es__WEBPACK_IMPORTED_MODULE_0__/* .weighReadings */ .O)(b,judgeAll);
return{
findings:(0,_base_rule_levels_es__WEBPACK_IMPORTED_MODULE_1__/* .withLevels */ .S)(withoutWaived(c.filter(({notShown:a})=>!a),b),b.policy?.levels),
requirements:(0,_requirement_statuses_es__WEBPACK_IMPORTED_MODULE_2__/* .requirementStatuses */ .K)(b,c),
doubts:(0,_base_group_by_es__WEBPACK_IMPORTED_MODULE_3__/* .uniqueBy */ .p)(c.flatMap(({doubt:a})=>a??[]),a=>JSON.stringify(a))}}
function judgeAll(a){return _audit_rules_generated_es__WEBPACK_IMPORTED_MODULE_4__/* .auditRules */ .$.flatMap(judgeOf(a))}
const judgeOf=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_5__/* .oncePerObject */ .gV)(a=>(0,_base_once_es__WEBPACK_IMPORTED_MODULE_5__/* .oncePerKey */ .G5)(b=>b.judge(a)));
function withoutWaived(a,b){
const{workflows:c,hidden:d=[],protection:f}=b;
const j={...c,workflows:[...c.workflows,...d]};
const k=f?_audit_rules_generated_es__WEBPACK_IMPORTED_MODULE_4__/* .auditRules */ .$.map(({id:a})=>a):[];
const isWaived=a=>j.workflows.some(({waivers:b})=>b.some(({rule:b})=>b===a));
const l=isWaived(_rules_required_path_filter_es__WEBPACK_IMPORTED_MODULE_6__/* .requiredPathFilter */ .p.id)?_rules_required_path_filter_es__WEBPACK_IMPORTED_MODULE_6__/* .requiredPathFilter */ .p.check(b,{nearMisses:true,strict:true}):[];
const m={...b,policy:{...b.policy,levels:{[_rules_mask_untracked_es__WEBPACK_IMPORTED_MODULE_7__/* .maskUntracked */ .g.id]:"error"}}};
const n=new Set([...l,...isWaived(_rules_mask_untracked_es__WEBPACK_IMPORTED_MODULE_7__/* .maskUntracked */ .g.id)?_rules_mask_untracked_es__WEBPACK_IMPORTED_MODULE_7__/* .maskUntracked */ .g.check(m):[]]);
return (0,_waivers_es__WEBPACK_IMPORTED_MODULE_8__/* .applyWaivers */ .K)([...a,...n],j,k).filter(a=>!n.has(a))}

/***/ }),

/***/ 9279:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: function() { return /* binding */ isBot; }
/* harmony export */ });
/* harmony import */ var _check_steps_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5553);

const chores=/(?<![a-z])(label(s|l?er)?|triage|greet\w*|welcome|assign\w*|notif\w+|comment|stale|(auto-?)merge|renovate|dependabot|bot|deploy\w*|publish|preview)(?![a-z])/i;
function isBot(b,c){return isNamedAsChore(b,c)&&b.steps.every(d=>(0,_check_steps_es__WEBPACK_IMPORTED_MODULE_0__/* .checkKindOfStep */ .y)(d,b,c)!=="sure")}
function isNamedAsChore(a,b){
if(chores.test(`${a.key} ${a.name}`))return true;
if(/test|lint|check|build/i.test(`${a.key} ${a.name}`))return false;
const c=[a.uses?.text,...a.steps.map(({uses:a})=>a)];
return chores.test(b.name)||c.some(a=>chores.test(a??""))}

/***/ }),

/***/ 1500:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X: function() { return /* binding */ Prover; }
});

// EXTERNAL MODULE: ./packages/core/src/base/group-by.es
var group_by = __webpack_require__(454);
// EXTERNAL MODULE: ./lazy/diff.js.es
var diff_js = __webpack_require__(1485);
// EXTERNAL MODULE: ./packages/core/src/base/remedy.es
var remedy = __webpack_require__(3253);
// EXTERNAL MODULE: ./packages/core/src/model/yaml/decode.es
var decode = __webpack_require__(5555);
// EXTERNAL MODULE: ./packages/core/src/model/yaml/parse.es + 6 modules
var parse = __webpack_require__(3325);
// EXTERNAL MODULE: ./packages/core/src/model/yaml/go-values.es
var go_values = __webpack_require__(1812);
;// CONCATENATED MODULE: ./packages/core/src/model/edits/write-value.es

const unprintable=/[^\n\x20-\x7e\xa0-\u2027\u202a-\ud7ff\ue000-\ufefe\uff00-\ufffd\u{10000}-\u{10ffff}]/u;
function isList(a){return Array.isArray(a)}
function inlineText(a,b,c){
if(typeof a==="string")return scalarText(a,b,c);
if(a===null||typeof a==="boolean")return String(a);
if(isList(a))return`[${a.map(a=>inlineText(a,true,c)).join(", ")}]`;
const d=Object.entries(a).map(([a,b])=>`${inlineText(a,true)}: ${inlineText(b,true)}`);
return d.length===0?"{}":`{ ${d.join(", ")} }`}
function takesLines(a){
if(typeof a==="string")return/^\S[^]*\n/.test(a)&&!a.endsWith("\n\n")&&!unprintable.test(a);
if(a===null||typeof a==="boolean")return false;
return isList(a)?a.some(a=>typeof a==="object"):Object.keys(a).length>0}
function afterColon(a,{column:b,step:c}){
if(a===null)return"";
if(!takesLines(a))return` ${inlineText(a,false)}`;
const d={column:b+c,step:c};
const e=`
${" ".repeat(d.column)}`;
if(typeof a!=="string")return e+entriesText(a,d).join(e);
const f=a.replace(/\n$/,"").split("\n");
return(a.endsWith("\n")?" |":" |-")+f.map(a=>a?e+a:"\n").join("")}
function afterDash(a,b,c){
if(!takesLines(a))return` ${inlineText(a,false,c)}`;
if(typeof a==="string")return afterColon(a,b);
const d=b.column+"- ".length;
return` ${entriesText(a,{...b,column:d}).join(`
${" ".repeat(d)}`)}`}
function pairText(a,b,c){return`${inlineText(a,false)}:${afterColon(b,c)}`}
function escapedFor(a,b){
if(a==="'")return b.replaceAll("'","''");
const escape=a=>`\\u${a.charCodeAt(0).toString(16).padStart(4,"0")}`;
return JSON.stringify(b).slice(1,-1).replace(new RegExp(unprintable,"gu"),escape)}
function entriesText(a,b){
if(isList(a))return a.map(a=>`-${afterDash(a,b)}`);
return Object.entries(typeof a==="object"?a??{}:{}).map(([a,c])=>pairText(a,c,b))}
function scalarText(a,b,c){
const d=a.includes("\n")||unprintable.test(a);
if(!c&&!d&&canBePlain(a,b))return a;
const e=d?'"':c??(a.includes("'")?'"':"'");
return e+escapedFor(e,a)+e}
function canBePlain(b,c){
if(/^[-?:,[\]{}#&*!|>'"%@` ]|: | #|[: ]$|^<<$/.test(b)||c&&/[,?[\]{}]/.test(b))return false;
return (0,go_values/* goValue */.Av)({kind:"scalar",line:0,start:0,end:0,text:b,plain:true}).type==="string"}
;// CONCATENATED MODULE: ./packages/core/src/model/edits/collection-splices.es


function collectionSplices(a,b,c){return a.flow?flowSplices(a,b,c):blockSplices(a,b,c)}
function blockSplices(c,{added:e,removed:f},g){
const h=g.entriesOf(c);
const i={column:g.columnOf(c.start),step:g.step};
const j=`
${" ".repeat(i.column)}`;
const k=g.quoteOf(h.at(-1)?.value);
const written=({key:a,value:c})=>a===undefined?`-${afterDash(c,i,k)}`:pairText(a,c,i);
const l=h.slice(1).map(({start:a},b)=>g.text.slice(h[b]?.end,a));
const m=l.length>0&&l.every(a=>a.includes("\n\n"))?"\n":"";
const n=h.findIndex(({value:a})=>!f.has(a));
const o=n<0?h.length:n;
const p=e.filter(({index:a})=>a<=o).map(written);
const q=[...(0,group_by/* groupBy */.$)(e,({index:a})=>a)].flatMap(([a,b])=>{
const c=a>o?h[a-1]?.end:undefined;
if(c===undefined)return[];
const d=b.map(a=>m+j+written(a)).join("");
return[{start:g.lineEnd(c),end:g.lineEnd(c),text:d}]});
const r=h.slice(o).flatMap(({start:a,end:b,value:c})=>{
if(!f.has(c))return[];
const d={start:g.lineStart(a)-1,end:g.lineEnd(b)};
const e=g.commentsIn({start:a,end:d.end});
return[{...d,text:e.map(a=>j+a).join("")}]});
const{start:s}=c;
const t=h[n]?.start;
if(o===0&&g.startsItsLine(s)){
const a=g.commentBlockStart(s);
const b=p.map(a=>`${j.slice(1)}${a}
${m}`).join("");
return[{start:a,end:a,text:b},...q,...r]}
const u={start:s,end:t??g.lineEnd(c.end)};
const v=[...g.commentsIn(u),...p];
if(t!==undefined)return[{...u,text:[...v,""].join(j)},...q,...r];
const w=v.length===0&&g.startsItsLine(s);
return[{...u,start:w?Math.max(g.lineStart(s)-1,0):s,text:v.join(j)}]}
function flowSplices(a,{added:b,removed:d},e){
const f=e.entriesOf(a);
const g=e.quoteOf(f.at(-1)?.value);
const written=({key:a,value:b})=>a===undefined?inlineText(b,true,g):`${inlineText(a,true)}: ${inlineText(b,true)}`;
const h=f.flatMap((a,b)=>d.has(a.value)?[]:[{...a,index:b}]);
const[i,j]=[h[0],h.at(-1)];
const replacing=(a,b)=>[{...a,text:b+e.commentsInFlow(a)}];
if(!i||!j){return replacing({start:a.start+1,end:a.end-1},b.map(written).join(", "))}
const k=f.every(({start:a})=>e.startsItsLine(a));
const l=k?`,
${" ".repeat(e.columnOf(i.start))}`:", ";
const addedIn=(a,c)=>b.filter(({index:b})=>b>a&&b<=c).map(written);
const m=h.flatMap(({index:a,start:b},c)=>{const d=h[c-1]?.index??-1;const e=[...addedIn(d,a),""].join(l);return replacing({start:f[d+1]?.start??b,end:b},e)});
const n=f.at(-1)?.end??j.end;
return[...m,...replacing({start:j.end,end:n},["",...addedIn(j.index,Infinity)].join(l))]}
// EXTERNAL MODULE: ./packages/core/src/model/yaml/nodes.es
var nodes = __webpack_require__(938);
;// CONCATENATED MODULE: ./packages/core/src/model/edits/expected-value.es



const noEdits=new Map;
function expectedValue(a,c=noEdits){
if(a.kind==="alias")return expectedValue(a.target);
const d=c.get(a)??[];
if(a.kind==="scalar"&&d.length===0)return comparable((0,nodes/* textOf */.b6)(a)??null);
const e=d.find(a=>a.kind==="replace");
if(e)return comparable(e.value);
if(a.kind==="scalar")return comparable(splicedText(a.text,d));
const f=d.filter(a=>a.kind==="add");
const addedAt=a=>f.filter(({index:b})=>b===a).map(({key:a,value:b})=>a===undefined?comparable(b):[a,comparable(b)]);
const g=a.kind==="map"?a.pairs:a.items.map(a=>({key:undefined,value:a}));
const h=g.flatMap(({key:a,value:d},e)=>{
if(c.get(d)?.some(({kind:a})=>a==="remove"))return addedAt(e);
const f=expectedValue(d,c);
const g=a&&(c.has(a)?expectedValue(a,c):(0,nodes/* textOf */.b6)(a)??"");
return[...addedAt(e),g===undefined?f:[g,f]]});
return tagged(a.kind,[...h,...addedAt(g.length)])}
function splicedText(b,c){const d=c.flatMap(a=>a.kind==="splice"?[{...a.range,text:a.text}]:[]);return (0,remedy/* applyEdits */.c)(b,d.sort((a,b)=>a.start-b.start))}
function comparable(a){
if(a===null)return null;
if(typeof a!=="object")return withoutLastBreaks(String(a));
if(isList(a))return tagged("list",a.map(comparable));
return tagged("map",Object.entries(a).map(([a,b])=>[a,comparable(b)]))}
function withoutLastBreaks(a){let b=a.length;while(a[b-1]==="\n")b--;return a.slice(0,b)}
function tagged(a,b){return b.length===0?null:[a,...b]}
;// CONCATENATED MODULE: ./packages/core/src/model/edits/source-layout.es
class SourceLayout{
source;
text;
step;
parents=new Map;
constructor(a){
this.source=a;
this.text=a.text;
this.adopt(a.root);
const b=childrenOf(a.root).find(a=>a.kind==="map"&&!a.flow);
this.step=b&&this.columnOf(b.start)-this.columnOf(a.root.start)||2}
parentOf(a){return this.parents.get(a)}
lineStart(a){return a===0?0:this.text.lastIndexOf("\n",a-1)+1}
lineEnd(a){const b=this.text.indexOf("\n",a);return b<0?this.text.length:b}
columnOf(a){return a-this.lineStart(a)}
startsItsLine(a){return this.text.slice(this.lineStart(a),a).trim()===""}
quoteOf(a){const b=a?.kind==="scalar"&&a.start<a.end?this.text[a.start]:undefined;return b==='"'||b==="'"?b:undefined}
entriesOf(a){
const b=a.kind==="map"?a.pairs:a.items.map(a=>({key:a,value:a}));
const c=this.columnOf(a.start);
return b.map(({key:b,value:d})=>{
if(a.flow)return{start:b.start,end:d.end,value:d};
let e=this.lineStart(b.start);
const isAtDash=()=>this.text[e+c]==="-"&&this.startsItsLine(e+c);
while(a.kind==="list"&&e>a.start&&!isAtDash())e=this.lineStart(e-1);
return{start:e+c,end:d.end,value:d}})}
commentsIn({start:a,end:b}){
const c=[];
for(let[d,e]=[a,this.source.lines.lineAt(a)];d<b;[d,e]=[this.lineEnd(d)+1,e+1]){const a=this.source.comments.get(e);if(a&&this.lineEnd(d)-a.text.length<=b)c.push(`#${a.text}`)}
return c}
commentsInFlow(a){const b=`
${" ".repeat(this.indentAt(a.end))}`;return this.commentsIn(a).map(a=>` ${a}${b}`).join("")}
commentBlockStart(a){
let b=this.lineStart(a);
for(let c=this.source.lines.lineAt(a)-1;this.source.comments.get(c)?.alone;c--){b=this.lineStart(b-1)}
return b}
commentsAbove(a,b){return{start:a,end:a,text:[...b,""].join(`
${" ".repeat(this.columnOf(a))}`)}}
indentAt(a){return this.text.slice(this.lineStart(a),this.lineEnd(a)).search(/[^ ]|$/)}
adopt(a){if(a.kind!=="list"&&a.kind!=="map")return;for(const b of childrenOf(a)){this.parents.set(b,a);this.adopt(b)}}}
function childrenOf(a){if(a.kind==="list")return a.items;return a.kind==="map"?a.pairs.flatMap(({key:a,value:b})=>[a,b]):[]}
// EXTERNAL MODULE: ./packages/core/src/model/yaml/scalar-offsets.es
var scalar_offsets = __webpack_require__(8752);
;// CONCATENATED MODULE: ./packages/core/src/model/edits/value-splices.es


function replacingSplices(a,d,g){
const h=g.parentOf(a);
if(!h)return[];
const i=h.kind==="map"?h.pairs.find(b=>b.value===a)?.key:undefined;
const j=h.kind==="map"&&!i;
const k=inlineText(d,h.flow,g.quoteOf(a));
const l=g.entriesOf(h).find(b=>b.value===a)??a;
const m=a.start===a.end;
const n=i!==undefined&&g.startsItsLine(a.start);
if(h.flow||j||!takesLines(d)&&!m&&!n){
const b=i&&m&&i.end===a.start?": ":m?" ":"";
const c={start:a.start,end:a.end,text:b+k};
if(h.flow)return[{...c,text:c.text+g.commentsInFlow(a)}];
return[g.commentsAbove(l.start,g.commentsIn(a)),c]}
const o=i?g.text.indexOf(":",i.end)+1:l.start+1;
const p={start:o,end:g.lineEnd(a.end)};
const q={column:g.columnOf(h.start),step:g.step};
const[r="",...s]=(i?afterColon(d,q):afterDash(d,q)).split("\n");
const t=g.lineEnd(o);
const u=g.commentsIn({start:o,end:t}).map(a=>` ${a}`);
const v=g.commentsAbove(l.start,g.commentsIn({start:t+1,end:p.end}));
return[v,{...p,text:[r+u.join(""),...s].join("\n")}]}
function partSplice(b,c,e,f){
if(f.text[b.start]==="|")return literalSplice(b,c,e,f);
const g=f.quoteOf(b);
const isBlank=a=>a===" "||a==="\n";
let{start:h,end:i}=(0,scalar_offsets/* rangeInScalar */.v)(f.text,b,c);
if(isBlank(b.text[c.start]))while(isBlank(f.text[h-1]))h--;
if(c.start===c.end)i=h;else if(isBlank(b.text[c.end-1]))while(i<b.end&&isBlank(f.text[i]))i++;
return{start:h,end:i,text:g?escapedFor(g,e):e}}
function literalSplice(b,c,d,e){
const f=b.text.search(/[^ \t\n]/);
const g=(0,scalar_offsets/* rangeInScalar */.v)(e.text,b,{start:f,end:f}).start;
const h=e.columnOf(g)-(f-b.text.lastIndexOf("\n",f)-1);
const offsetOf=a=>{
const c=b.text.slice(0,a).split("\n");
const d=c.reduce(a=>e.lineEnd(a)+1,b.start);
return Math.min(d+h+(c.at(-1)?.length??0),e.lineEnd(d),b.end)};
const[i,j]=[offsetOf(c.start),offsetOf(c.end)];
const k=" ".repeat(Math.max(h,0));
const l=c.end===b.text.length&&b.text.endsWith("\n");
const m=b.text[c.start-1]==="\n";
if(l&&m){
const a=c.start===c.end?b.end:e.lineStart(i)-1;
return{start:a,end:j,text:(d&&`
${d.replace(/\n$/,"")}`).replaceAll("\n",`
${k}`)}}
const n=d&&e.columnOf(i)<h?k.slice(e.columnOf(i)):"";
const o=l?d.replace(/\n$/,""):d;
return{start:i,end:j,text:n+o.replaceAll("\n",`
${k}`)}}
;// CONCATENATED MODULE: ./packages/core/src/model/edits/text-edits.es








function toTextEdits(b,c){
if(!b.every(a=>a!==undefined))return undefined;
const d=(0,group_by/* groupBy */.$)(b,({source:a})=>a);
if(new Set(b.map(({source:a})=>a.file)).size<d.size)return undefined;
const e=[...d].map(([a,b])=>editsOfFile(a,b,c));
return e.every(a=>a!==undefined)?e.flat():undefined}
function editsOfFile(c,e,g){
const i=new SourceLayout(c);
const j=(0,group_by/* groupBy */.$)(e,({node:a})=>a);
if(e.some(({node:a})=>a!==c.root&&!i.parentOf(a)))return undefined;
const k=JSON.stringify(expectedValue(c.root,j));
const givesExpected=a=>{
if(a.some(({start:b},c)=>b<(a[c-1]?.end??0)))return false;
const e=(0,parse/* parseYaml */.h)(c.file,(0,remedy/* applyEdits */.c)(c.text,a),g);
if("reason"in e||e.comments.count()<c.comments.count())return false;
return JSON.stringify(expectedValue(e.root))===k};
for(const a of e.some(({kind:a})=>a==="splice")?[false,true]:[false]){
const b=[...valueSplices(j,i,a),...memberSplices(e,i)].filter(({start:a,end:b,text:d})=>d!==c.text.slice(a,b)).sort((a,b)=>a.start-b.start||a.end-b.end);
if(givesExpected(b))return b.map(a=>inOriginal(a,c))}
return undefined}
function valueSplices(a,b,c){
return[...a].flatMap(([a,d])=>{
if(c&&a.kind==="scalar"&&d.some(({kind:a})=>a==="splice")){return replacingSplices(a,splicedText(a.text,d),b)}
return d.flatMap(c=>{
if(c.kind==="replace")return replacingSplices(a,c.value,b);
if(c.kind==="comment")return b.commentsAbove(a.start,[`# ${c.text}`]);
return c.kind==="splice"&&a.kind==="scalar"?partSplice(a,c.range,c.text,b):[]})})}
function memberSplices(b,c){
const d=(0,group_by/* groupBy */.$)(b.filter(({kind:a})=>a==="add"||a==="remove"),({kind:a,node:b})=>a==="add"?b:c.parentOf(b));
const f=[...d].sort(([a],[b])=>(b?.start??0)-(a?.start??0));
return f.flatMap(([a,b])=>{
if(a?.kind!=="list"&&a?.kind!=="map")return[];
const d=new Set(b.filter(({kind:a})=>a==="remove").map(({node:a})=>a));
const f=b.filter(a=>a.kind==="add").sort((a,b)=>a.index-b.index);
return collectionSplices(a,{added:f,removed:d},c)})}
function inOriginal(a,b){
const[d,e]=[(0,decode/* originalOffset */.Z)(b,a.start),(0,decode/* originalOffset */.Z)(b,a.end)];
const lineEndIn=a=>/\r\n?|\n/.exec(a)?.[0];
const f=lineEndIn(b.original.slice(d))??lineEndIn(b.original)??"\n";
return{file:b.file,start:d,end:e,text:a.text.replaceAll("\n",f)}}
// EXTERNAL MODULE: ./packages/core/src/audit/remedies/apply-remedy.es
var apply_remedy = __webpack_require__(1105);
;// CONCATENATED MODULE: ./packages/core/src/audit/remedies/make-remedy.es




function remedyOf({title:a,safe:b,edits:e=[],add:f=[],remove:g=[]},h){
const i=toTextEdits(e,h.profile);
const j=e.every(a=>(0,apply_remedy/* readableWorkflows */.z)(h).some(({source:b})=>b.file===a?.source.file&&b.original===a.source.original));
if(!i||!j)return undefined;
const{patterns:k=[],checksEnabled:l}=h.protection??{};
const m={add:[...new Set(f)].filter(a=>!l||!k.includes(a)),remove:[...new Set(g)].filter(a=>k.includes(a)&&!f.includes(a))};
const n=m.add.length+m.remove.length>0;
if(i.length===0&&!n)return undefined;
return{title:a,safe:b,...i.length>0&&{edits:i},...n&&{patterns:m}}}
function joinRemedies(a,c,e){
const f=(0,apply_remedy/* readableWorkflows */.z)(e).flatMap(({file:d,source:{original:e}})=>{
const[f=[],g=[]]=[a,c].map(({edits:a=[]})=>a.filter(a=>a.file===d));
if(f.length===0||g.length===0)return[...f,...g];
return editsBetween(d,e,(0,remedy/* applyEdits */.c)((0,remedy/* applyEdits */.c)(e,f),g))});
const g=[a,c].flatMap(({patterns:a})=>a?.add??[]);
const h=a.patterns?.remove??[];
return{
title:`${a.title}, and ${c.title}`,
safe:a.safe&&c.safe,
...f.length>0&&{edits:f},
...g.length+h.length>0&&{patterns:{add:g,remove:h}}}}
function editsBetween(b,c,d){
const e=[];
let f=0;
for(const{value:g,added:h,removed:i}of (0,diff_js.diffLines)(c,d)){
const a=h?f:f+g.length;
if(h||i){const{start:c=f,text:d=""}=e.at(-1)?.end===f&&e.pop()||{};e.push({file:b,start:c,end:a,text:h?d+g:d})}
f=a}
return e}
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/analyse.es + 5 modules
var analyse = __webpack_require__(7807);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/blocking-scripts.es
var blocking_scripts = __webpack_require__(4054);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/workflow-size.es
var workflow_size = __webpack_require__(6873);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/inspect.es
var inspect = __webpack_require__(1389);
// EXTERNAL MODULE: ./packages/core/src/audit/remedies/sensitive-jobs.es
var sensitive_jobs = __webpack_require__(353);
;// CONCATENATED MODULE: ./packages/core/src/audit/remedies/exposure.es



function exposesMore(a,d,e){
const f=new Map((0,apply_remedy/* readableWorkflows */.z)(a).map(a=>[a.file,a]));
return d.runs().some(b=>{
const{workflow:g}=b.graph;
const h=f.get(g.file);
if(!h||!e.has(g.file))return false;
const i=a.live.find(({file:a})=>a===g.file);
const startsAsBefore=!!b.caller||!!i?.triggers.some(a=>isSameTrigger(a,b.trigger));
if(!startsAsBefore&&startsSensitiveWorkflow(g,d))return true;
const wasSensitive=({key:b})=>h.jobs.some(d=>d.key===b&&(0,sensitive_jobs/* isSensitive */.t)(d,h,a));
return g.jobs.filter(a=>!b.fates().get(a)?.switchedOffBy&&((0,sensitive_jobs/* isSensitive */.t)(a,g,d)||wasSensitive(a))).some(a=>!startsAsBefore||!isGuardedAsBefore(a,b.graph,h))})}
function isSameTrigger(...a){const[b,c]=a.map(({event:a,filters:b})=>[a,b.map(({key:a,values:b})=>[a,b])]);return isSameData(b,c)}
function startsSensitiveWorkflow({name:a},b){
const follows=({event:b,filters:c})=>b==="workflow_run"&&c.every(({key:b,values:c})=>b!=="branches"&&(b!=="workflows"||c.includes(a)));
return b.live.some(a=>a.triggers.some(follows)&&a.jobs.some(d=>(0,sensitive_jobs/* isSensitive */.t)(d,a,b)))}
function isGuardedAsBefore(b,c,d){
const oldOf=({key:a})=>d.jobs.find(b=>b.key===a);
const e=[b,...c.before(b)];
const f=[...e,...b.steps].some(({condition:b})=>(0,inspect/* referencesIn */.ii)(b?.text??"").some(a=>a.includes(".outputs")));
const startsAsBefore=a=>{
const b=oldOf(a);
if(!b||b.condition?.text!==a.condition?.text)return false;
const c=a.needs.map(({key:a})=>a);
if(!b.needs.every(({key:a})=>c.includes(a)))return false;
return!f||isSameData(outputsOf(b),outputsOf(a))};
const g=oldOf(b);
const h=g&&guardsOf(g).every(a=>guardsOf(b).includes(a));
return!!h&&e.every(startsAsBefore)&&isSameData(refsOf(g),refsOf(b))}
function guardsOf({steps:a}){return a.flatMap(({condition:a,run:b,uses:c})=>a?[JSON.stringify([a.text,b,c])]:[])}
function refsOf({steps:a}){return a.flatMap(({with:a})=>a.ref??[])}
function outputsOf({outputs:a,needs:b,steps:c}){return[a,b.map(({key:a})=>a),c.map(a=>[a.id,a.with,a.run])]}
function isSameData(a,b){return JSON.stringify(a)===JSON.stringify(b)}
// EXTERNAL MODULE: ./packages/core/src/base/finding-key.es
var finding_key = __webpack_require__(9448);
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/audit/audit.es
var audit = __webpack_require__(752);
// EXTERNAL MODULE: ./packages/core/src/audit/audit-rules.generated.es + 59 modules
var audit_rules_generated = __webpack_require__(3566);
;// CONCATENATED MODULE: ./packages/core/src/audit/remedies/judgement.es





class Judgement{
analysis;
constructor(a){this.analysis=(0,once/* once */.Oo)(a)}
countOf(b){const c=audit_rules_generated/* auditRules */.$.find(({id:a})=>a===b.rule);const d=(0,finding_key/* keyOf */.T)(b);return c?this.foundBy(c).filter(b=>(0,finding_key/* keyOf */.T)(b)===d).length:0}
harmsSince(c){
return audit_rules_generated/* auditRules */.$.flatMap(d=>{
const e=d.onlyAdvises?[]:this.foundBy(d).filter(isHarm);
if(e.length===0)return[];
const f=(0,group_by/* groupBy */.$)(c.foundBy(d).filter(isHarm),finding_key/* keyOf */.T);
return[...(0,group_by/* groupBy */.$)(e,finding_key/* keyOf */.T)].flatMap(([a,b])=>b.slice(f.get(a)?.length))})}
foundBy(a){return (0,audit/* judgeOf */.Pb)(this.analysis())(a)}}
function isHarm({kind:a,severity:b,doubt:c}){return a!==undefined||b==="error"||c?.kind==="rule-failed"}
// EXTERNAL MODULE: ./packages/core/src/model/protection/patterns.es
var patterns = __webpack_require__(2182);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/contexts.es + 1 modules
var contexts = __webpack_require__(5339);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/concurrency-groups.es
var concurrency_groups = __webpack_require__(8402);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/requirements.es
var requirements = __webpack_require__(2812);
// EXTERNAL MODULE: ./packages/core/src/audit/requirement-statuses.es
var requirement_statuses = __webpack_require__(7901);
;// CONCATENATED MODULE: ./packages/core/src/audit/remedies/neighbourhood.es






function neighbourhoodOf(a,e,h,i){
const{profile:j,workflows:k}=h;
const l=i.workflows.workflows.filter(a=>!k.workflows.includes(a));
const m=l.flatMap(a=>(0,contexts/* contextsOf */.WO)(a,j));
const{add:n=[],remove:o=[]}=e.patterns??{};
const p=[...n,...o];
const filesOf=a=>a.map(({workflow:a})=>a.file);
const q=[...h.requirements.map(({pattern:a})=>a),...n].flatMap(a=>{
const c=h.requirements.find(b=>b.pattern===a);
const g=c?.matcher??(0,patterns/* compilePattern */.E)(a,j);
if("invalid"in g||(0,requirements/* matchesAnyJob */.PG)(g)&&!p.includes(a)&&e.edits)return[];
const i=c?[...c.posters,...c.doubtful]:h.contexts.filter(a=>(0,contexts/* mightMatch */.$X)(g,a));
return[{pattern:a,files:filesOf([...i,...m.filter(a=>(0,contexts/* mightMatch */.$X)(g,a))])}]});
const r=new Set([...p,...(0,requirement_statuses/* patternsOf */.D)(a)]);
const s=new Set([...[a,...a.related??[],...l].flatMap(({file:a})=>a??[]),...q.filter(({pattern:a})=>r.has(a)).flatMap(a=>a.files)]);
for(const a of s){
const b=i.workflows.workflows.find(b=>b.file===a);
const c=b&&l.includes(b)?k.workflows.filter(a=>mayMeet(b,a)):[];
for(const a of c)s.add(a.file);
for(const b of q)if(b.files.includes(a))b.files.forEach(a=>s.add(a))}
const t=q.filter(a=>a.files.length>0&&!a.files.some(a=>s.has(a)));
return{files:s,otherPatterns:new Set(t.map(({pattern:a})=>a))}}
const metElsewhere="met elsewhere";
function within(a,{files:b,otherPatterns:c}){
const{workflows:d,protection:e}=a;
const f=e?.patterns.filter(a=>!c.has(a))??[];
const g=c.size>0?[metElsewhere]:[];
return{
...a,
workflows:{...d,workflows:d.workflows.filter(({file:a})=>b.has(a))},
protection:e&&{...e,patterns:[...f,...g]},
external:[...a.external??[],...g]}}
function mayMeet(a,b){
if(a.name===b.name||b.triggers.some(({event:a})=>a==="workflow_run"))return true;
const c=groupStartsOf(b);
return groupStartsOf(a).some(a=>c.some(b=>a.startsWith(b)||b.startsWith(a)))}
const groupStartsOf=(0,once/* oncePerObject */.gV)(a=>[a,...a.jobs].flatMap(({concurrency:a})=>a??[]).filter(({group:a})=>!/\bgit(hub|ea)\.workflow\b/.test(a)).map(concurrency_groups/* fixedStartOfGroup */.L9));
;// CONCATENATED MODULE: ./packages/core/src/audit/remedies/trials.es







const smallBranch=150;
const reportLimits={wholeAudits:3,parts:3e4};
const commandsPerPart=10;
class Trials{
analysis;
purpose;
today;
left;
constructor(a,b){
this.analysis=a;
this.purpose=b;
this.today=new Judgement(()=>a);
this.left=b==="report"?{...reportLimits}:{wholeAudits:Infinity,parts:Infinity}}
get hasTimeLeft(){return this.left.parts>0}
try(c,i,j=false){
const k=this.hasTimeLeft?(0,apply_remedy/* applyRemedy */.l)(this.analysis,c):undefined;
if(!k||c.patterns&&k.protection?.patterns.length===0)return undefined;
const l=new Set(c.edits?.map(({file:a})=>a));
if(k.workflows.ignored.some(({file:a})=>l.has(a)))return undefined;
const compare=(c,d)=>{
if((this.left.parts-=sizeOf(d))<0)return undefined;
const g=new Judgement(()=>(0,analyse/* analyse */.K)(d));
if(!j&&exposesMore(c.analysis(),g.analysis(),l))return undefined;
this.left.parts-=(0,blocking_scripts/* commandsPlayedIn */.XY)(g.analysis())/commandsPerPart;
if(g.countOf(i)>=c.countOf(i))return undefined;
return{analysis:g.analysis(),harms:g.harmsSince(c)}};
if(sizeOf(k)<=smallBranch)return compare(this.today,k);
const m=neighbourhoodOf(i,c,this.analysis,k);
const[n,o]=[within(this.analysis,m),within(k,m)];
const p=sizeOf(o)<sizeOf(k)/2;
const q=p?new Judgement(()=>(0,analyse/* analyse */.K)(n)):undefined;
if(q?.countOf(i)){const a=compare(q,o);if(this.purpose==="report"||a?.harms.length!==0)return a}else if(m.files.size>1&&--this.left.wholeAudits<0){return undefined}
return compare(this.today,k)}}
function sizeOf({workflows:{workflows:a}}){return a.reduce((a,b)=>a+(0,workflow_size/* partsOf */.C)(b),0)}
;// CONCATENATED MODULE: ./packages/core/src/audit/remedies/prove.es



const mostUncovered=6;
class Prover{
analysis;
trials;
constructor(a,b="report"){this.analysis=a;this.trials=new Trials(a,b)}
*remediesOf(a){
if(!this.trials.hasTimeLeft)return;
let b=false;
const d=[];
for(const e of a.propose?.()??[]){
if(!e||b&&e.fallback)continue;
const f=this.attempt(remedyOf(e,this.analysis),a,e.narrows);
const g=f?.harms.length?this.grow(f,a,onlyRequiresMore):f;
if(f)d.push(f);
if(g?.harms.length!==0)continue;
b=true;
yield g.remedy}
for(const c of b?[]:d){const b=this.grow(c,a,({remove:a})=>!a?.length);if(b?.harms.length!==0)continue;yield b.remedy;return}}
bestOf(a,b){
if(!b&&!a.propose?.().some(a=>a?.safe))return undefined;
for(const c of this.remediesOf(a))if(b||c.safe)return c;
return undefined}
attempt(a,b,c){const d=a&&this.trials.try(a,b,c);return d&&{...d,remedy:a}}
grow({remedy:c,analysis:d,harms:e},f,g){
const h=(0,group_by/* uniqueBy */.p)(e,({rule:a,file:b,line:c,pattern:d})=>b?`${a} ${b}:${c}`:d);
if(h.length>mostUncovered)return undefined;
const i=h.flatMap(a=>bestFitting(a,g,d)??[]);
if(i.length<h.length)return undefined;
const j=asOneRemedy(i,d);
return this.attempt(j&&joinRemedies(c,j,this.analysis),f)}}
function bestFitting({propose:a,job:b},d,e){
for(const f of a?.()??[]){
if(!f||!d(f))continue;
const a={...f,title:f.edits&&b?`in \`${b}\`, ${f.title}`:f.title};
const g=remedyOf(a,e);
if(g)return{proposal:a,remedy:g}}
return undefined}
function asOneRemedy(a,b){
if(a.length===1)return a[0]?.remedy;
const d=a.map(({proposal:a})=>a);
return remedyOf({
title:[...new Set(d.map(({title:a})=>a))].join(", and "),
safe:d.every(({safe:a})=>a),
edits:d.flatMap(({edits:a=[]})=>a),
add:d.flatMap(({add:a=[]})=>a)},b)}
function onlyRequiresMore({safe:a,add:b,edits:c,remove:d}){return a&&!!b?.length&&!c&&!d}

/***/ }),

/***/ 8573:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: function() { return /* binding */ withRemedies; }
});

// EXTERNAL MODULE: ./packages/core/src/base/group-by.es
var group_by = __webpack_require__(454);
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/base/remedy.es
var remedy = __webpack_require__(3253);
// EXTERNAL MODULE: ./packages/core/src/base/unified-diff.es
var unified_diff = __webpack_require__(7827);
// EXTERNAL MODULE: ./packages/core/src/base/rule-ids.es
var rule_ids = __webpack_require__(4868);
// EXTERNAL MODULE: ./packages/core/src/audit/audit-rules.generated.es + 59 modules
var audit_rules_generated = __webpack_require__(3566);
;// CONCATENATED MODULE: ./packages/core/src/audit/one-for-each-cause.es



function oneForEachCause(d){
const e=new Set(audit_rules_generated/* auditRules */.$.filter(({oneFindingFor:a})=>a).map(({id:a})=>a));
const causeOf=a=>{
const{rule:c,severity:d,kind:f,file:g,line:h,job:i,doubt:j,repo:k}=a;
if(j||g===undefined||(0,rule_ids/* cataloguedRule */.EJ)(c)?.faultOf==="pattern")return a;
if(e.has(c))return JSON.stringify([c,d,f,k,g,i]);
return f&&a.pattern!==undefined?JSON.stringify([c,d,f,k,g,h]):a};
return[...(0,group_by/* groupBy */.$)(d,causeOf).values()].map(a=>a.length>1?joined(a):a[0])}
function joined(a){
const[b,...c]=a;
const d=c.flatMap(({file:a,line:c,excerpt:d})=>a!==undefined&&c!==undefined&&c!==b.line?[{file:a,line:c,excerpt:d,label:"the same problem is here"}]:[]);
const e=[...new Set(a.flatMap(({pattern:a,affects:b=[]})=>[a??[],b].flat()))];
return{
...b,
...d.length>0&&{related:[...b.related??[],...d]},
...b.kind&&{affects:e},
propose:b.propose&&(()=>together(a.map(({propose:a})=>a?.()??[]),d.length>0))}}
function together([a=[],...b],c){
return a.map((a,d)=>{
if(!a)return undefined;
const e=[a,...b.flatMap(a=>a[d]??[])];
const f=[...new Set(e.map(({title:a})=>a))];
const g=e.some(({add:a,remove:b})=>a?.length||b?.length);
return{
...a,
title:g?f.join(", and "):c?`${a.title}, and the same in the other places`:a.title,
safe:e.every(({safe:a})=>a),
edits:c?e.flatMap(({edits:a=[]})=>a):a.edits,
add:e.flatMap(({add:a=[]})=>a),
remove:e.flatMap(({remove:a=[]})=>a)}})}
// EXTERNAL MODULE: ./packages/core/src/audit/remedies/apply-remedy.es
var apply_remedy = __webpack_require__(1105);
// EXTERNAL MODULE: ./packages/core/src/audit/remedies/prove.es + 11 modules
var prove = __webpack_require__(1500);
// EXTERNAL MODULE: ./packages/core/src/audit/remedies/titles.es
var titles = __webpack_require__(2097);
;// CONCATENATED MODULE: ./packages/core/src/audit/remedies/with-remedies.es








function withRemedies(a,b){
const c=new prove/* Prover */.X(b);
const d=new Map((0,apply_remedy/* readableWorkflows */.z)(b).map(({file:a,source:b})=>[a,b.original]));
const i=oneForEachCause(a);
const j=i.map(a=>c.remediesOf(a));
const k=j.map(a=>a.next());
return i.map((a,b)=>{
const c=k[b];
const{propose:e,...f}=a;
const remedies=(e&&c?.done===false?[c.value,...j[b]??[]]:[]).map(a=>withViews(a,d));
if(remedies.length===0)return f;
const g=remedies.map(({patterns:a})=>a?.add??[]).find(({length:a},b)=>a>(b===0?1:titles/* mostPatternsInTitle */.KS))??f.quote;
return{...f,...g&&{quote:g},fix:remedies.map(({title:a})=>a).join("; or "),remedies}})}
function withViews(e,f){
const{edits:g}=e;
if(!g)return e;
const diffOf=([a,b])=>{const e=f.get(a)??"";return (0,unified_diff/* unifiedDiff */.W)(a,e,(0,remedy/* applyEdits */.c)(e,b))};
const h=(0,once/* once */.Oo)(()=>[...(0,group_by/* groupBy */.$)(g,({file:a})=>a)].map(diffOf).join(""));
const i=(0,once/* once */.Oo)(()=>g.map(a=>regionOf(a,f.get(a.file)??"")));
return{...e,get diff(){return h()},get regions(){return i()}}}
function regionOf({start:a,end:b},c){
const d=Number(c.startsWith("\uFEFF"));
const positionOf=a=>{const b=c.slice(d,a);return[b.split("\n").length,b.length-b.lastIndexOf("\n")]};
const[[e,f],[g,h]]=[positionOf(a),positionOf(b)];
return{startLine:e,startColumn:f,endLine:g,endColumn:h,charOffset:a-d,charLength:b-a}}

/***/ }),

/***/ 1747:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: function() { return /* binding */ directiveIssueNotOpen; }
/* harmony export */ });
/* harmony import */ var _analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(832);
/* harmony import */ var _analysis_directive_jobs_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7744);
/* harmony import */ var _analysis_issue_references_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2792);



const directiveIssueNotOpen=(0,_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
id:"directive-issue-not-open",
about:"A job is marked `bp-required: pending` with an issue that is not open.",
severity:"warning",
check:(a,d)=>(0,_analysis_directive_jobs_es__WEBPACK_IMPORTED_MODULE_1__/* .directiveJobs */ .e)(a,d).flatMap(({job:b})=>{
if(b.directive?.kind!=="pending")return[];
const e=(0,_analysis_issue_references_es__WEBPACK_IMPORTED_MODULE_2__/* .referenceOf */ .Bz)(b.directive);
const f=a.issues?.get(e);
const g={...b.directive.place,related:[{...b.place,job:b.key,label:"the job"}],job:b.key};
if(f==="open")return[];
if(f===undefined||f==="unreadable"){
const a=f?"This token cannot read that repository's issues.":"The run is offline.";
return[
{
...g,
severity:"note",
message:`whether issue ${e} is open was not checked`,
explanation:a,
doubt:{kind:"unread-issue",place:b.directive.place,patterns:[]}}]}
const h=`\`${b.key}\` is pending on issue ${e}, which ${f==="closed"?"is closed":"does not exist"}`;
const i='name an open issue, or require the job and write "# bp-required: yes"';
return[{...g,severity:d?"error":"warning",message:h,fix:i}]})});

/***/ }),

/***/ 1658:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: function() { return /* binding */ directiveMalformed; }
/* harmony export */ });
/* harmony import */ var _analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(832);
/* harmony import */ var _analysis_directive_jobs_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7744);


const directiveMalformed=(0,_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
id:"directive-malformed",
about:"A `bp-required` or `bp-exempt` comment cannot be read.",
severity:"warning",
check:(a,d)=>(0,_analysis_directive_jobs_es__WEBPACK_IMPORTED_MODULE_1__/* .directiveJobs */ .e)(a,d).flatMap(({job:a})=>{
if(a.directive?.kind!=="malformed")return[];
return[
{
severity:d?"error":"warning",
message:`the directive of \`${a.key}\` cannot be read: ${a.directive.problem}`,
quote:_analysis_directive_jobs_es__WEBPACK_IMPORTED_MODULE_1__/* .directiveForms */ .V,
fix:"write it in one of these three forms",
...a.directive.place,
related:[{...a.place,job:a.key,label:"the job"}],
job:a.key}]})});

/***/ }),

/***/ 3212:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: function() { return /* binding */ directiveNotRequired; }
/* harmony export */ });
/* harmony import */ var _model_protection_patterns_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2182);
/* harmony import */ var _analysis_behind_summary_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8637);
/* harmony import */ var _analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(832);
/* harmony import */ var _analysis_directive_jobs_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7744);
/* harmony import */ var _remedies_pattern_remedies_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(843);
/* harmony import */ var _remedies_titles_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2097);






const directiveNotRequired=(0,_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
id:"directive-not-required",
about:"A job is marked `bp-required: yes`, but the branch does not require it.",
severity:"error",
check:(c,g)=>{
const{protection:h,branch:i,requirements:j}=c;
const isCovered=a=>j.some(({matcher:b})=>b.matches(a));
const k=new Set(j.flatMap(a=>a.doubtful));
return (0,_analysis_directive_jobs_es__WEBPACK_IMPORTED_MODULE_1__/* .directiveJobs */ .e)(c,g).flatMap(({job:d,posters:g})=>{
if(d.directive?.kind!=="required")return[];
const j={...d.directive.place,related:[{...d.place,job:d.key,label:"the job"}],job:d.key};
const l=g.filter(({context:a})=>!isCovered(a));
const[m]=l;
if(!m)return[];
const n=(0,_analysis_behind_summary_es__WEBPACK_IMPORTED_MODULE_2__/* .summaryOver */ .B)(m.caller??d,c);
if(n?.isSure)return[];
if(n){
const a=`Whether the required job \`${n.summary.key}\` fails with it is known only at run time.`;
return[{...j,severity:"note",message:`whether \`${d.key}\` is required was not checked`,explanation:a}]}
if(!h||l.every(a=>k.has(a))){
const a=h?`This is undecided: ${m.undecided}.`:`The run is offline, so it cannot see what ${i} requires.`;
return[
{
...j,
severity:"note",
message:`whether \`${d.key}\` is required was not checked`,
explanation:a,
doubt:{kind:h?"run-time-name":"unread-protection",place:d.directive.place,patterns:[]}}]}
const o=[...new Set(l.map(({context:b})=>(0,_model_protection_patterns_es__WEBPACK_IMPORTED_MODULE_3__/* .escapePattern */ .M)(b)))];
const p=h.protected?`the rule for ${i}`:`a new protection rule for ${i}`;
const q=h.checksEnabled?"":" and enable its status checks";
return[
{
...j,
severity:"error",
message:`\`${d.key}\` is marked "bp-required: yes", but ${i} does not require "${m.context}"`,
quote:o,
propose:()=>[{...(0,_remedies_pattern_remedies_es__WEBPACK_IMPORTED_MODULE_4__/* .requireToo */ .mH)(l),title:`add ${(0,_remedies_titles_es__WEBPACK_IMPORTED_MODULE_5__/* .namedPatterns */ .D7)(o)} to ${p}${q}`}],
fix:`add ${o.length>1?"these patterns":"this pattern"} to ${p}${q}, or write "# bp-required: pending #<issue>" until then`,
context:m.context}]})}});

/***/ }),

/***/ 6451:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: function() { return /* binding */ maskUntracked; }
/* harmony export */ });
/* harmony import */ var _base_config_path_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3785);
/* harmony import */ var _base_group_by_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(454);
/* harmony import */ var _base_wording_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12);
/* harmony import */ var _analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(832);
/* harmony import */ var _analysis_doubts_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3175);
/* harmony import */ var _analysis_issue_references_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2792);
/* harmony import */ var _analysis_later_steps_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6632);
/* harmony import */ var _masked_step_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6369);








const maskUntracked=(0,_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
id:"mask-untracked",
about:"A `continue-on-error` names no open issue that tracks its removal.",
severity:"note",
oneFindingFor:"job",
check:c=>{
const{issues:e}=c;
const f=(0,_base_group_by_es__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .p)(masksToTrack(c),({mask:{place:a}})=>`${a.file}:${a.line}`).filter(({mask:a})=>!(0,_analysis_issue_references_es__WEBPACK_IMPORTED_MODULE_2__/* .trackingIssuesOf */ .Nm)(a).some(a=>e?.get(a)==="open"&&!isTooOld(a,c)));
const unreadOf=({mask:a})=>(0,_analysis_issue_references_es__WEBPACK_IMPORTED_MODULE_2__/* .trackingIssuesOf */ .Nm)(a).filter(a=>(e?.get(a)??"unreadable")==="unreadable");
const h=f.filter(a=>unreadOf(a).length===0).map(a=>describe(a,c));
const j=[...new Set(f.flatMap(unreadOf))];
if(j.length===0)return h;
const k=j.some(a=>/^[^/#]+#/.test(a));
const l={
message:`whether the tracking issues of \`continue-on-error\` are open was not checked: ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(j,8)}`,
explanation:"The run is offline, or the token cannot read them.",
fix:k?`say which repository each short name stands for, under "repositories" in ${_base_config_path_es__WEBPACK_IMPORTED_MODULE_4__/* .configPath */ .e}`:undefined};
return[...h,(0,_analysis_doubts_es__WEBPACK_IMPORTED_MODULE_5__/* .doubtNote */ .T3)({kind:"unread-issue",patterns:[]},l)]}});
function masksToTrack(a){
const{live:b,policy:c}=a;
const d=c?.levels?.["mask-untracked"]!==undefined;
const e=new Set(a.runs().flatMap(({graph:a})=>a.workflow.jobs.flatMap(a=>[a,...a.called?.jobs??[]])).map(({place:a})=>a.file));
const g=new Set(d?[]:_masked_step_es__WEBPACK_IMPORTED_MODULE_6__/* .maskedStep */ .E.check(a).map(_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .lineOf */ .cA));
return b.filter(({file:a})=>d||e.has(a)).flatMap(({jobs:a})=>a).flatMap(a=>{
const b=a.steps.filter(b=>b.continueOnError?.masks&&!(0,_analysis_later_steps_es__WEBPACK_IMPORTED_MODULE_7__/* .isReadLater */ .rx)(b,a,"outcome"));
return (0,_analysis_issue_references_es__WEBPACK_IMPORTED_MODULE_2__/* .masksOf */ .JF)({...a,steps:b}).map(b=>({job:a,mask:b}))}).filter(({mask:a})=>!g.has((0,_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .lineOf */ .cA)(a.place)))}
function isTooOld(a,{issueAges:b,policy:c}){return(b?.get(a)??0)>(c?.maxMaskAgeDays??Infinity)}
function describe({job:a,mask:b},e){
const f=(0,_analysis_issue_references_es__WEBPACK_IMPORTED_MODULE_2__/* .trackingIssuesOf */ .Nm)(b);
const g=f.find(a=>isTooOld(a,e));
const h={severity:e.policy?.pedantic?"warning":"note",...b.place,job:a.key};
if(g!==undefined){
return{
...h,
message:`\`continue-on-error\` in \`${a.key}\` is tracked by ${g}, which is ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(e.issueAges?.get(g)??0,"day")} old`,
explanation:`The config allows ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(e.policy?.maxMaskAgeDays??0,"day")}.`,
fix:"remove it, or open a new issue that says why it is still needed, and name that one"}}
return{
...h,
message:`\`continue-on-error\` in \`${a.key}\` has no open tracking issue`,
explanation:f.length>0?`Its comment names ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(f)}, and no such issue is open.`:undefined,
fix:'remove it, or name an open issue in a comment beside it, as in "# until #123"'}}

/***/ }),

/***/ 6369:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: function() { return /* binding */ maskedStep; }
/* harmony export */ });
/* harmony import */ var _base_wording_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12);
/* harmony import */ var _model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7044);
/* harmony import */ var _analysis_blocking_jobs_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2678);
/* harmony import */ var _analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(832);
/* harmony import */ var _analysis_later_steps_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6632);
/* harmony import */ var _analysis_result_scripts_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3520);
/* harmony import */ var _analysis_witnesses_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9179);
/* harmony import */ var _known_check_commands_es__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4976);
/* harmony import */ var _remedies_job_remedies_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4408);









const maskedStep=(0,_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
id:"masked-step",
about:"A check that a required job depends on has `continue-on-error`, and nothing reads its outcome.",
severity:"warning",
oneFindingFor:"job",
check:b=>(0,_analysis_blocking_jobs_es__WEBPACK_IMPORTED_MODULE_1__/* .blockingJobs */ .aJ)(b).flatMap(c=>c.job.steps.flatMap(d=>{
const{job:e,how:f,run:g}=c;
if(!d.continueOnError?.masks||!hidesCheck(d,c))return[];
const h=(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_2__/* .shortened */ .vI)(d.name??d.id??d.uses??d.run?.trim().split("\n")[0]??"",60);
return[
{
severity:"warning",
message:`the ${f} job \`${e.key}\` passes when its step "${h}" fails`,
explanation:"The step has `continue-on-error`, and nothing reads its outcome.",
fix:"remove `continue-on-error`, or give the step an `id` and check `steps.<id>.outcome`",
propose:()=>[(0,_remedies_job_remedies_es__WEBPACK_IMPORTED_MODULE_3__/* .removeMask */ .f9)(d)],
...d.continueOnError.place,
job:e.key,
subject:d.id??h,
affects:c.patterns,
context:b.requiredPostersOf(e)[0]?.context,
...(0,_analysis_witnesses_es__WEBPACK_IMPORTED_MODULE_4__/* .hole */ .fk)(b,{jobs:[e],step:d.index},{scenario:g.scenario,triggers:[g.trigger]})}]}))});
function hidesCheck(a,c){
const{job:e,workflow:i}=c;
if((0,_analysis_later_steps_es__WEBPACK_IMPORTED_MODULE_5__/* .isReadLater */ .rx)(a,e,"outcome"))return false;
if((0,_analysis_result_scripts_es__WEBPACK_IMPORTED_MODULE_6__/* .onlyKeepHouse */ .A0)([a],e,i))return false;
const k=(0,_analysis_blocking_jobs_es__WEBPACK_IMPORTED_MODULE_1__/* .settingOfStep */ .ei)(a,c);
const l=k&&(0,_model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_7__/* .evaluateTemplate */ .M1)(a.continueOnError?.text??"",k.scope);
if(!l||l.kind==="value"&&!l.value)return false;
const m=!(0,_known_check_commands_es__WEBPACK_IMPORTED_MODULE_8__/* .runsNoTests */ .ZI)((a.run??a.uses??"").trim().split(/\s+/));
return!(m&&(0,_analysis_later_steps_es__WEBPACK_IMPORTED_MODULE_5__/* .isReportJudgedLater */ .qW)(a,e,a=>!!(0,_analysis_blocking_jobs_es__WEBPACK_IMPORTED_MODULE_1__/* .settingOfStep */ .ei)(a,c)))}

/***/ }),

/***/ 7827:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: function() { return /* binding */ unifiedDiff; },
/* harmony export */   b: function() { return /* binding */ diffHeader; }
/* harmony export */ });
/* harmony import */ var _lazy_diff_js_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1485);
/* harmony import */ var _lazy_diff_js_es__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(_lazy_diff_js_es__WEBPACK_IMPORTED_MODULE_0__);

function unifiedDiff(b,c,d,e=3){
const{hunks:f}=(0,_lazy_diff_js_es__WEBPACK_IMPORTED_MODULE_0__.structuredPatch)(b,b,c,d,undefined,undefined,{context:e});
const range=(a,b)=>`${b===0?a-1:a},${b}`;
const g=f.flatMap(({oldStart:a,oldLines:b,newStart:c,newLines:d,lines:e})=>[`@@ -${range(a,b)} +${range(c,d)} @@`,...e]);
const h=b.includes(" ")?"	":"";
const[i,j]=[gitName(`a/${b}`),gitName(`b/${b}`)];
return[diffHeader(b),`--- ${i}${h}`,`+++ ${j}${h}`,...g,""].join("\n")}
function diffHeader(a){return`diff --git ${gitName(`a/${a}`)} ${gitName(`b/${a}`)}`}
function gitName(a){
const octal=a=>[...Buffer.from(a)].map(a=>`\\${a.toString(8).padStart(3,"0")}`).join("");
const b=a.replace(/["\\\p{Cc}]/gu,octal);
return b===a?a:`"${b}"`}

/***/ })

};
;