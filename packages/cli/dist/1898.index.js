"use strict";
exports.id = 1898;
exports.ids = [1898,9517,415];
exports.modules = {

/***/ 1898:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: function() { return /* binding */ gate; }
});

// EXTERNAL MODULE: ./packages/core/src/audit/waivers.es
var waivers = __webpack_require__(9622);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/behind-summary.es
var behind_summary = __webpack_require__(8637);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/define-rule.es
var define_rule = __webpack_require__(832);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/directive-jobs.es
var directive_jobs = __webpack_require__(7744);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/requirements.es
var requirements = __webpack_require__(2812);
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/directive-missing.es




const directiveMissing=(0,define_rule/* defineRule */.Km)({
id:"directive-missing",
about:"A job posts a new context, and does not say whether it is required.",
severity:"error",
judges:"change",
check:(a,b)=>(0,directive_jobs/* directiveJobs */.e)(a,b).filter(({job:a})=>!a.directive).map(({job:a,posters:c})=>({job:a,posters:c,context:b?.jobs.get(a)??c[0].context})).filter(({posters:c,context:d})=>!isAlreadyRequired(d,c,a,b?.before)).map(({job:b,posters:d,context:e})=>({
severity:"error",
message:`\`${b.key}\` posts the new context "${e}", and does not say whether it is required`,
explanation:d.every(b=>a.requirementsOf(b).length>0)&&d.some(a=>a.context===e)?"Only a wildcard requires it, so nothing would notice if a later change removed it.":"A check that is not required cannot stop a merge.",
quote:directive_jobs/* directiveForms */.V,
fix:"put one of these three comments above the job's key",
...b.place,
job:b.key,
context:e}))});
function isAlreadyRequired(b,c,d,f){
const isOld=({job:a})=>!!f?.contexts.some(b=>b.job.key===a.key&&b.job.place.file===a.place.file);
const isCovered=b=>d.requirementsOf(b).some(a=>!(0,requirements/* isCatchAll */.HE)(a,b)||isOld(b))||(0,behind_summary/* summaryOver */.B)(b.caller??b.job,d)?.isSure===true;
return c.some(a=>a.context===b)&&c.every(isCovered)}
// EXTERNAL MODULE: ./packages/core/src/audit/ignored-by-change.es
var ignored_by_change = __webpack_require__(6224);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/issue-references.es
var issue_references = __webpack_require__(2792);
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/model/protection/patterns.es
var patterns = __webpack_require__(2182);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/changed-contexts.es
var changed_contexts = __webpack_require__(4839);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/successors.es
var successors = __webpack_require__(5763);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/unread-calls.es
var unread_calls = __webpack_require__(8451);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/witnesses.es
var witnesses = __webpack_require__(9179);
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/required-context-removed.es








const requiredContextRemoved=(0,define_rule/* defineRule */.Km)({
id:"required-context-removed",
about:"A change removes the last job that posts a required context.",
severity:"error",
judges:"change",
check:(a,{before:b}={before:a})=>a.protection?a.requirements.filter(requirements/* isUnmet */._i).flatMap(c=>judge(c,b,a)):unknownWhetherRequired(b,a)});
function judge(a,d,e){
const{pattern:f,dormant:h}=a;
const j=d.requirements.find(a=>a.pattern===f)??a;
const[k]=j.posters;
const[l]=k?callsOnlyIn(e,d,a):[...callsOnlyIn(d,e,j),...j.doubtful.map(doubtOf)];
if(l){
const a=`whether this change takes away the last job that posts "${f}" is undecided: ${l.reason}`;
return[{severity:"note",message:a,...l.place,pattern:f}]}
if(j.external){
return[
{
severity:"error",
message:`this change takes away the last workflow that posts "${f}", which ${e.branch} requires`,
explanation:"Every pull request would wait for it for ever.",
fix:"keep the workflow, or stop requiring the pattern first",
pattern:f,
...(0,witnesses/* wedge */.JF)(e,"can never merge after this change")}]}
if(!k)return[];
const m={
severity:"error",
message:`this change takes away the last job that posts "${f}", which ${e.branch} requires`,
job:k.job.key,
context:k.context,
pattern:f,
...(0,witnesses/* wedge */.JF)(e,"can never merge after this change")};
const n=h.find(({place:a})=>a.file===k.workflow.file);
if(n)return[{...m,explanation:`Here is why: ${n.problem}.`,fix:n.fix,...n.place}];
const o=(0,successors/* renamesBetween */.a)(d,e).get(k.context)?.context;
const p=e.contexts.find(({context:a})=>a===o);
const q=p?(0,wording/* quoted */.TL)((0,patterns/* escapePattern */.M)(p.context)):"the new context";
return[
{
...m,
explanation:"Every pull request would wait for it for ever.",
fix:`to rename it: first add the new job beside the old one and merge that, then require ${q} in place of "${f}", then remove the old job. To drop it: stop requiring it first`,
...(p??k).place}]}
function unknownWhetherRequired(c,e){
const f=new Set((0,changed_contexts/* contextsOnlyIn */.E)(c,e).map(({context:a})=>(0,wording/* quoted */.TL)(a)));
if(f.size===0)return[];
return[
{
severity:"note",
message:`whether ${e.branch} requires what this change takes away was not checked: ${(0,wording/* listed */.KE)([...f])}`,
explanation:`The run is offline, so it cannot see what ${e.branch} requires.`}]}
function callsOnlyIn(a,b,c){const d=new Set(b.workflows.undecided.map(({uses:a})=>a));return (0,unread_calls/* unreadCallsFor */.M)(c,a).filter(({uses:a})=>!d.has(a))}
function doubtOf({place:a,undecided:b=""}){return{place:a,reason:b}}
// EXTERNAL MODULE: ./packages/core/src/gate/define-gate.es
var define_gate = __webpack_require__(6472);
// EXTERNAL MODULE: ./packages/core/src/read/workflows/changed-workflows.es
var changed_workflows = __webpack_require__(2628);
// EXTERNAL MODULE: ./packages/core/src/read/workflows/issue-states.es + 1 modules
var issue_states = __webpack_require__(8736);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/analyse.es + 5 modules
var analyse = __webpack_require__(7807);
// EXTERNAL MODULE: ./packages/core/src/audit/rules/directive-issue-not-open.es
var directive_issue_not_open = __webpack_require__(1747);
// EXTERNAL MODULE: ./packages/core/src/audit/rules/directive-malformed.es
var directive_malformed = __webpack_require__(1658);
// EXTERNAL MODULE: ./packages/core/src/audit/rules/directive-not-required.es
var directive_not_required = __webpack_require__(3212);
// EXTERNAL MODULE: ./packages/core/src/base/config-path.es
var config_path = __webpack_require__(3785);
// EXTERNAL MODULE: ./packages/core/src/base/group-by.es
var group_by = __webpack_require__(454);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/contexts.es + 1 modules
var contexts = __webpack_require__(5339);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/likely-rename.es
var likely_rename = __webpack_require__(8305);
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/required-check-removed.es







const requiredCheckRemoved=(0,define_rule/* defineRule */.Km)({
id:"required-check-removed",
about:"A change removes a job that only a wildcard requires, so nothing will notice that it is gone.",
severity:"error",
judges:"change",
check:(e,{before:f,listed:h=[]}={before:e})=>{
const i=(0,changed_contexts/* contextsOnlyIn */.E)(e,f);
const j=new Set(e.dormant.map(({place:a})=>a.file));
const k=(0,changed_contexts/* contextsOnlyIn */.E)(f,e).filter(a=>!a.caller&&!j.has(a.workflow.file));
return[...(0,group_by/* groupBy */.$)(k,({job:a})=>a)].flatMap(([b,d])=>{
const j=d.find(a=>a.event!=="push"&&f.requiredPostersOf(b).includes(a));
if(!j||b.directive?.kind==="exempt"||livesOn(j,i,e))return[];
const k=f.requirementsOf(j).map(({pattern:a})=>a);
if(e.requirements.some(a=>k.includes(a.pattern)&&(0,requirements/* isUnmet */._i)(a)))return[];
const l=e.live.find(({file:a})=>a===b.place.file)?.jobs.find(({key:a})=>a===b.key);
const m=b.directive?.kind==="required";
const n=h.includes(j.context)||h.includes((0,contexts/* patternOf */.Id)(j));
const o=m?'is marked "bp-required: yes"':`is listed under "required" in ${config_path/* configPath */.e}`;
return[
{
severity:m||n?"error":"warning",
message:`this change takes the check \`${b.key}\` away from pull requests${m||n?`, and it ${o}`:""}`,
explanation:`"${k[0]}" asks only that the jobs which run pass, so nothing will notice that this one is gone.`,
fix:m?'keep the job. To drop it, first mark it "# bp-exempt: <reason>" and merge that':`keep the job${n?". To drop it, first take it out of that list and merge that":", unless you want to remove it"}`,
...(l??b).place,
job:b.key,
context:j.context,
pattern:k[0]}]})}});
function livesOn(a,b,c){
const workOf=({steps:a,uses:b})=>JSON.stringify([b?.text,a.map(a=>[a.run,a.uses])]);
const isRequired=a=>c.requiredPostersOf(a.job).includes(a);
const d=b.filter(isRequired);
return c.contexts.some(b=>b.workflow.file===a.workflow.file&&b.job.key===a.job.key&&isRequired(b))||d.some(({job:b})=>workOf(b)===workOf(a.job))||(0,likely_rename/* likelyRename */.$)(a.context,d,c.contexts)!==undefined}
// EXTERNAL MODULE: ./packages/core/src/audit/rules/summary-need-removed.es
var summary_need_removed = __webpack_require__(2759);
// EXTERNAL MODULE: ./packages/core/src/audit/rules/undecided.es
var undecided = __webpack_require__(2706);
// EXTERNAL MODULE: ./packages/core/src/base/finding-key.es
var finding_key = __webpack_require__(9448);
;// CONCATENATED MODULE: ./actions/lint-required-context-exists-in-bp/src/judge-change.es


function compareSides(c,d){
const e=(0,analyse/* analyse */.K)({...d,workflows:c.before});
const f=(0,analyse/* analyse */.K)({...d,workflows:c.after});
const g=(0,changed_contexts/* contextsOnlyIn */.E)(f,e).sort((a,b)=>Number(a.event==="push")-Number(b.event==="push"));
const h=(0,group_by/* uniqueBy */.p)(g,jobAnsweringFor);
return{before:e,after:f,newJobs:new Map(h.map(a=>[jobAnsweringFor(a),a.context]))}}
function jobAnsweringFor({job:a,caller:b}){return!b||a.directive&&b.uses?.text.startsWith("./")?a:b}
function judgeChange({before:a,after:b,newJobs:l},m,n){
const o=[directiveMissing,directive_malformed/* directiveMalformed */.h,directive_not_required/* directiveNotRequired */.i,directive_issue_not_open/* directiveIssueNotOpen */.u];
const p=new Set(undecided/* undecidedContexts */.m.check(a).map(finding_key/* keyOf */.T));
return[
...o.flatMap(c=>c.check({...b,issues:m},{jobs:l,before:a})),...requiredContextRemoved.check(b,{before:a}),...requiredCheckRemoved.check(b,{before:a,listed:n}),
...summary_need_removed/* summaryNeedRemoved */.f.check(b,{before:a}),...undecided/* undecidedContexts */.m.check(b).filter(a=>!p.has((0,finding_key/* keyOf */.T)(a)))]}
;// CONCATENATED MODULE: ./actions/lint-required-context-exists-in-bp/src/gate.es





const gate=(0,define_gate/* defineGate */.p)({
name:"lint-required-context-exists-in-bp",
summary:"Makes each new check say whether it is required, and blocks the removal of one that is.",
example:"gates lint-required-context-exists-in-bp --base origin/main",
reads:["server","branch","change","workflows","require","offline"],
inputs:{},
async run({subject:d}){
const f=await (0,changed_workflows/* changedWorkflows */.H)(d);
if(f.paths.size===0)return outcome([],f,0);
const[g,i,k,l]=await Promise.all([d.profile(),d.branch(),d.protection(),d.config()]);
const m={profile:g,branch:i,protection:k,external:l.value.external};
let n=await gate_judge(d,f,m);
if(n.findings.some(({severity:a})=>a!=="note"))n=await gate_judge(d,await (0,changed_workflows/* readSides */.h)(d,await d.revisions.change()),m);
const o=[...(0,ignored_by_change/* ignoredByChange */.y)(f.after,f.before,g),...n.findings];
const p=[directiveMissing.id,...k?[requiredContextRemoved.id]:[]];
return outcome((0,waivers/* applyWaivers */.K)(o,f.after,p),f,n.newJobs.size)}});
async function gate_judge(a,b,c){
const e=compareSides(b,c);
const f=[...e.newJobs.keys()].flatMap(({directive:a})=>a?.kind==="pending"?[(0,issue_references/* referenceOf */.Bz)(a)]:[]);
const[{issues:g},h]=await Promise.all([(0,issue_states/* readIssues */.x)(a,f),a.config()]);
return{...e,findings:judgeChange(e,g,h.value.required)}}
function outcome(a,{paths:b,caveats:c},d){
const e=b.size;
const g=e===0?"The change touches no workflow":`Checked ${(0,wording/* counted */.hS)(d,"job")} with new contexts in ${(0,wording/* counted */.hS)(e,"changed workflow")}`;
return{findings:a,caveats:c,summary:g,checked:{workflows:e,newJobs:d}}}

/***/ }),

/***/ 8637:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 2678:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gg: function() { return /* binding */ titleOf; },
/* harmony export */   aJ: function() { return /* binding */ blockingJobs; },
/* harmony export */   ei: function() { return /* binding */ settingOfStep; }
/* harmony export */ });
/* harmony import */ var _base_group_by_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(454);
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4272);
/* harmony import */ var _model_workflows_calls_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5237);
/* harmony import */ var _analysis_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9522);
/* harmony import */ var _job_checks_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9799);
/* harmony import */ var _job_graph_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4030);
/* harmony import */ var _simulate_run_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1457);







const blockingJobs=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .oncePerObject */ .gV)(findBlockingJobs);
function findBlockingJobs(b){
const c=b.escapes().filter(({unsure:a,failure:b})=>!a&&!b.leg&&b.jobs.length===1);
const f=new Set(c.flatMap(({failure:a})=>a.jobs));
const g=b.runs().flatMap(a=>{
const c=a.posters.filter(a=>b.requirementsOf(a).length>0).map(({job:a})=>a);
const g=[...a.graph.before(...c)].filter(a=>!f.has(a));
return[...new Set([...c,...g])].flatMap(c=>{
const f=a.fates().get(c);
if(!f||f.result==="skipped")return[];
let g;
const h={job:c,workflow:a.graph.workflow,how:(0,_analysis_es__WEBPACK_IMPORTED_MODULE_1__/* .isRequired */ .gx)(c,b)?"required":"needed",run:a,fate:f,get patterns(){return g??=(0,_analysis_es__WEBPACK_IMPORTED_MODULE_1__/* .patternsBehind */ .yf)([c],a,b)}};
return[h,...calledBy(h,a.settingAt(a.scenario))]})});
return (0,_base_group_by_es__WEBPACK_IMPORTED_MODULE_2__/* .uniqueBy */ .p)(g,({job:a})=>a)}
function calledBy(a,b){
const{called:d}=a.job;
if(!d)return[];
const e=d.callable&&(0,_model_workflows_calls_es__WEBPACK_IMPORTED_MODULE_3__/* .callInputs */ .Ow)(a.job,d.callable,a.fate.scope);
const f={...b,graph:new _job_graph_es__WEBPACK_IMPORTED_MODULE_4__/* .JobGraph */ .A(d),inputs:e};
return[...(0,_simulate_run_es__WEBPACK_IMPORTED_MODULE_5__/* .simulateRun */ .sX)(f)].flatMap(([b,c])=>{const e={...a,job:b,workflow:d,how:"called",fate:c};return c.result==="skipped"?[]:[e,...calledBy(e,f)]})}
function settingOfStep(a,{job:b,workflow:c,fate:d}){
const e=(0,_job_checks_es__WEBPACK_IMPORTED_MODULE_6__/* .fatesInLegs */ .wM)(a,d);
const g=e.find(({runs:a})=>a!==false);
return g&&{job:b,workflow:c,scope:e.length>1?{...g.scope,matrix:undefined}:g.scope}}
function titleOf({job:a,how:b}){return`${b==="needed"?"":`${b} `}job \`${a.key}\``}

/***/ }),

/***/ 4054:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GT: function() { return /* binding */ blockingScripts; },
/* harmony export */   XY: function() { return /* binding */ commandsPlayedIn; },
/* harmony export */   nF: function() { return /* binding */ doubtsAboutScripts; }
/* harmony export */ });
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4272);
/* harmony import */ var _model_shell_effective_shell_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8302);
/* harmony import */ var _model_shell_masks_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1969);
/* harmony import */ var _model_shell_parse_script_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9497);
/* harmony import */ var _known_check_commands_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4976);
/* harmony import */ var _blocking_jobs_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2678);
/* harmony import */ var _doubts_es__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3175);
/* harmony import */ var _later_steps_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6632);
/* harmony import */ var _lost_failures_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4642);









const mostPlayedForScript=1e5;
const blockingScripts=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .oncePerObject */ .gV)(a=>(0,_blocking_jobs_es__WEBPACK_IMPORTED_MODULE_1__/* .blockingJobs */ .aJ)(a).flatMap(scriptsOf));
function commandsPlayedIn(a){try{return blockingScripts(a).reduce((a,{played:b=0})=>a+b,0)}catch{return 0}}
function scriptsOf(b){
const{job:e,workflow:g}=b;
const i=e.steps.flatMap(a=>{
const f=(0,_model_shell_effective_shell_es__WEBPACK_IMPORTED_MODULE_2__/* .shellOf */ .of)(a,e,g);
if(!a.run||f.dialect!=="other"&&!(0,_model_shell_masks_es__WEBPACK_IMPORTED_MODULE_3__/* .mayHoldMask */ .XS)(a.run,f))return[];
if(a.continueOnError?.masks&&!(0,_later_steps_es__WEBPACK_IMPORTED_MODULE_4__/* .isReadLater */ .rx)(a,e,"outcome"))return[];
const i=(0,_blocking_jobs_es__WEBPACK_IMPORTED_MODULE_1__/* .settingOfStep */ .ei)(a,b);
return i?[{blocking:b,step:a,...(0,_lost_failures_es__WEBPACK_IMPORTED_MODULE_5__/* .lostFailuresIn */ .L)(a,i,mostPlayedForScript)}]:[]});
const runs=a=>!!(0,_blocking_jobs_es__WEBPACK_IMPORTED_MODULE_1__/* .settingOfStep */ .ei)(a,b);
const m=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(()=>unmaskedCommands(e.steps.filter(runs),i));
const isJudgedElsewhere=({command:a,words:b},c)=>!(0,_known_check_commands_es__WEBPACK_IMPORTED_MODULE_6__/* .runsNoTests */ .ZI)(b)&&(0,_later_steps_es__WEBPACK_IMPORTED_MODULE_4__/* .isReportJudgedLater */ .qW)(c,e,runs)||m().has(identityOf(a,c));
return i.map(a=>({...a,lost:a.lost.filter(b=>!isJudgedElsewhere(b,a.step))}))}
function unmaskedCommands(a,b){
const c=new Map(b.map(a=>[a.step,a]));
const d=[...new Set(b.flatMap(({lost:a})=>a.map(({command:a})=>a.words[0]?.value??"")))];
const f=a.flatMap(a=>{
const{run:b,continueOnError:f}=a;
const{lost:g=[],unread:h}=c.get(a)??{};
if(!b||f?.masks||h==="too-many-masks")return[];
if(!d.some(a=>b.includes(a)))return[];
const i=new Set(g.map(({command:b})=>identityOf(b,a)));
return (0,_model_shell_parse_script_es__WEBPACK_IMPORTED_MODULE_7__/* .parseScript */ .tl)(b).commands.map(b=>identityOf(b,a)).filter(a=>!i.has(a))});
return new Set(f)}
function identityOf({words:a},b){return`${placeOf(b)} ${a.map(({value:a})=>a).join(" ")}`}
const placeOf=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .oncePerObject */ .gV)(({workingDirectory:a,env:b,run:c=""})=>JSON.stringify([a,b,c.match(/\bcd \S+/g)]));
function doubtsAboutScripts(a){
return blockingScripts(a).flatMap(({blocking:{job:a,patterns:b},step:c,shell:d,unread:e})=>{
if(!e)return[];
const f={
"other-shell":`it is run by \`${d.name}\`, and only bash and sh are read`,
"not-shell":"it could not be parsed as shell",
"too-long":"it has too many branches to follow",
"too-many-masks":"it has too many masked commands to try them all"}[e];
const g={
message:`the script of step ${c.index+1} in job \`${a.key}\` was not checked: ${f}`,
explanation:"If it hides the failure of a check, the audit cannot see that.",
job:a.key,
subject:`script ${c.id??c.name??c.index+1}`};
return[(0,_doubts_es__WEBPACK_IMPORTED_MODULE_8__/* .doubtNote */ .T3)({kind:"unread-script",place:c.place,patterns:b},g)]})}

/***/ }),

/***/ 4839:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: function() { return /* binding */ contextsOnlyIn; }
/* harmony export */ });
/* harmony import */ var _ordinary_pull_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5122);

function contextsOnlyIn(b,c){
const onPulls=({contexts:b})=>b.filter(({trigger:b})=>(0,_ordinary_pull_es__WEBPACK_IMPORTED_MODULE_0__/* .concernsPulls */ .S4)(b));
const d=new Set(onPulls(c).map(({context:a})=>a));
return onPulls(b).filter(({context:a})=>!d.has(a))}

/***/ }),

/***/ 7744:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 4642:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: function() { return /* binding */ lostFailuresIn; }
});

// UNUSED EXPORTS: playFailures

// EXTERNAL MODULE: ./packages/core/src/base/group-by.es
var group_by = __webpack_require__(454);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/template.es
var template = __webpack_require__(8721);
// EXTERNAL MODULE: ./packages/core/src/model/shell/effective-shell.es
var effective_shell = __webpack_require__(8302);
// EXTERNAL MODULE: ./packages/core/src/model/shell/masks.es
var masks = __webpack_require__(1969);
// EXTERNAL MODULE: ./packages/core/src/model/shell/parse-script.es
var parse_script = __webpack_require__(9497);
// EXTERNAL MODULE: ./packages/core/src/model/shell/shell-state.es
var shell_state = __webpack_require__(3238);
// EXTERNAL MODULE: ./packages/core/src/audit/known/check-commands.es
var check_commands = __webpack_require__(4976);
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/model/shell/evaluate-script.es + 11 modules
var evaluate_script = __webpack_require__(7453);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/result-scripts.es
var result_scripts = __webpack_require__(3520);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/failure-trial.es






class FailureTrials{
script;
text;
shell;
inherited;
calls;
played=0;
usual;
constructor(a,b,c,d){
this.script=a;
this.text=b;
this.shell=c;
this.inherited=d;
this.usual=this.play(a=>this.usualReply(a));
this.calls=this.usual?.calls}
trialOf(a){
const isTarget=b=>lineOf(b)===lineOf(a);
const b=this.calls?.every(a=>!isTarget(a)||this.usualReply(a).statuses.length===1);
const e=b?this.usual:this.play(a=>isTarget(a)?{statuses:[0],output:parse_script/* unknownText */.qL}:this.usualReply(a));
const trialWith=a=>compared(e,this.play(b=>{
if(isTarget(b))return{statuses:[a],output:shell_state/* watchedText */.A_,writes:reportsOf(b),mark:"failed"};
return b.marks.includes("failed")?this.replyAfterFailure(b,e?.calls??[]):this.usualReply(b)}));
const f=trialWith(1);
return f.failure==="kept"||!/\$\?|PIPESTATUS/.test(this.text)?f:trialWith(2)}
play(a){
const c=[];
const answer=b=>{c.push(b);return a(b)};
this.played+=this.script.commands.length;
const d=(0,evaluate_script/* evaluateScript */.z)(this.script,this.shell,{inherited:this.inherited,answer});
return d&&{calls:c,endings:d}}
usualReply(a){const b=(0,check_commands/* inspects */.y6)(a.words)||(0,result_scripts/* isAsked */.D6)(a,this.text)&&!(0,check_commands/* isNamedCheck */.kS)(a.words);return{statuses:b?[0,1]:[0],output:parse_script/* unknownText */.qL}}
replyAfterFailure(a,b){
const i=b.filter(({node:b})=>b===a.node);
const j=[a.input,...a.words].some(a=>a.includes(shell_state/* watchedText */.A_));
const k=j?shell_state/* watchedText */.A_:parse_script/* unknownText */.qL;
if(i.length>0&&!i.some(b=>lineOf(b)===lineOf(a)))return{...this.usualReply(a),output:k,mark:"handed-on"};
if(i.length>0&&!j)return this.usualReply(a);
if((0,check_commands/* isNamedCheck */.kS)(a.words)||j&&(0,check_commands/* inspects */.y6)(a.words))return{statuses:[0,1],output:k,mark:"informed"};
if((0,check_commands/* checkKindOfCommand */.Zm)(a.words)!=="no"||(0,check_commands/* startsScript */.Ty)(a.words))return{statuses:[0,1],output:k,mark:"guessed"};
return{statuses:a.isTested?[0,1]:[0],output:k}}}
function compared(a,b){
if(!a||!b)return{failure:"open",changesWork:false,good:[],bad:[]};
const c=b.endings.filter(({marks:a})=>a.includes("failed"));
const d=c.filter(({status:a})=>a===0);
const e=new Set(a.endings.filter(({status:a})=>a!==0).map(({at:a})=>a));
const f=c.filter(({status:a,at:b,marks:c})=>a!==0&&(!e.has(b)||c.includes("informed")||c.includes("guessed")));
const g=d.length===0||a.endings.every(({status:a})=>a!==0)||f.some(({marks:a})=>!a.includes("guessed"))||d.some(({marks:a})=>a.includes("handed-on"));
const[h,i]=[a,b].map(({calls:a})=>[...new Set(a.map(({node:a})=>a.pos))].sort().join());
return{failure:g?"kept":f.length>0?"open":"lost",changesWork:h!==i,bad:d,good:a.endings}}
const lineOf=(0,once/* oncePerObject */.gV)(({words:a})=>a.join(" ").replace(/[\uE000\uE001]+/g,parse_script/* unknownText */.qL));
function reportsOf({words:a}){return a.flatMap(a=>/(?:^|[=:])([^=:\s]+\.(?:xml|json|jsonl|log|txt|out|sarif|tap|trx))$/.exec(a)?.[1]??[])}
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/later-steps.es
var later_steps = __webpack_require__(6632);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/step-script.es
var step_script = __webpack_require__(3978);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/lost-failures.es










function lostFailuresIn(a,b,d=Infinity){
const{run:e=""}=a;
const f=(0,effective_shell/* shellOf */.of)(a,b.job,b.workflow);
if(e!==""&&f.dialect==="other")return{shell:f,lost:[],unread:"other-shell"};
if(e===""||!(0,masks/* mayHoldMask */.XS)(e,f))return{shell:f,lost:[]};
const i=(0,parse_script/* parseScript */.tl)(e);
if(i.error)return{shell:f,lost:[],unread:"not-shell"};
const j=i.commands.some(a=>mayLoseFailure(a,i,f));
return j?playFailures(a,b,d):{shell:f,lost:[]}}
function playFailures(d,f,g=Infinity){
const{run:k=""}=d;
const[l,n]=[(0,effective_shell/* shellOf */.of)(d,f.job,f.workflow),(0,parse_script/* parseScript */.tl)(k)];
const v=(0,step_script/* environmentOf */.p7)(d,f);
const w=(0,step_script/* withEnvironment */.Ec)(f,v);
const x=(0,template/* hasExpression */.xS)(k)?(0,parse_script/* parseScript */.tl)((0,step_script/* filledIn */.AE)(k,w)):n;
const y=!x.error&&x.commands.length===n.commands.length?x:n;
const z=new FailureTrials(y,k,l,(0,step_script/* inheritedBy */._A)(d,w,v));
if(!z.calls)return{shell:l,lost:[],unread:"too-long"};
const A=(0,group_by/* uniqueBy */.p)(z.calls,a=>`${a.node.pos} ${lineOf(a)}`);
let B;
const C=A.flatMap(a=>{
const b=n.commands[y.commands.findIndex(({node:b})=>b===a.node)];
const c=(0,check_commands/* checkKindOfCommand */.Zm)(a.words);
const h=c==="no"?undefined:(0,masks/* maskOf */._4)(y,a.node,a);
if(!b||!h||h.kind==="negation"||isValueOrServer(a,h,y))return[];
if(z.played>g)B="too-many-masks";
if(B)return[];
const k=z.trialOf(a);
if(k.failure==="kept"||isQuestion(a,h,k)||(0,later_steps/* isHandedOn */.wL)(k,d,f.job))return[];
const l=c==="sure"&&(h.kind!=="condition"||(0,check_commands/* isNamedCheck */.kS)(a.words));
const o=!l?"not-a-check":k.failure==="open"?"program":undefined;
const p=a.words.every(shell_state/* isKnown */.qE)?a.words:b.words.map(({value:a})=>a);
return[{command:b,words:p,mask:(0,masks/* maskOf */._4)(n,b.node,a)??h,doubt:o}]});
const D=(0,group_by/* uniqueBy */.p)(C,({words:a})=>a.join(" "));
return{shell:l,lost:(0,group_by/* uniqueBy */.p)(D,({command:a})=>a),unread:B,played:z.played}}
function mayLoseFailure(a,b,c){
const e=a.words[0]?.value??"";
if((0,check_commands/* isAlwaysChore */.rR)(e)||b.functions.has(e)||!(0,masks/* mayBeMasked */.Sn)(b,a.node,c))return false;
const g=a.words.map(({value:a})=>a);
if((0,check_commands/* checkKindOfCommand */.Zm)(g)==="no")return (0,check_commands/* mayTurnIntoCheck */.nh)(g);
return (0,check_commands/* isNamedCheck */.kS)(g)||g.some(check_commands/* isComputed */.YQ)||!(0,masks/* isSubstituted */.ZV)(b,a.node)}
function isValueOrServer({words:a,node:b},{kind:c},e){return!(0,check_commands/* isNamedCheck */.kS)(a)&&(c==="background"||(0,masks/* isSubstituted */.ZV)(e,b))}
function isQuestion({words:a},{kind:b},{changesWork:c}){return!(0,check_commands/* isNamedCheck */.kS)(a)&&b==="condition"&&c}

/***/ }),

/***/ 5763:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: function() { return /* binding */ successorsOf; },
/* harmony export */   a: function() { return /* binding */ renamesBetween; }
/* harmony export */ });
/* harmony import */ var _base_nearest_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6685);
/* harmony import */ var _changed_contexts_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4839);
/* harmony import */ var _likely_rename_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8305);



function renamesBetween(d,e){
const[f,g]=[(0,_changed_contexts_es__WEBPACK_IMPORTED_MODULE_0__/* .contextsOnlyIn */ .E)(d,e),(0,_changed_contexts_es__WEBPACK_IMPORTED_MODULE_0__/* .contextsOnlyIn */ .E)(e,d)];
const successorOf=b=>{
const closest=c=>(0,_base_nearest_es__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .p)(b.context,c.map(({context:a})=>a));
const d=closest(successorsOf(b,f,g));
const h=d??(0,_likely_rename_es__WEBPACK_IMPORTED_MODULE_2__/* .likelyRename */ .$)(b.context,g,e.contexts)?.context??closest(g.filter(a=>takesPlaceOf(a,b)));
return h===undefined?undefined:{context:h,isSure:d!==undefined}};
return new Map(f.map(a=>[a.context,successorOf(a)]))}
function takesPlaceOf({workflow:a,job:b},c){
const{file:d,jobs:e}=c.workflow;
const f=a.file===d&&a.jobs.length===e.length;
return f&&a.jobs[e.indexOf(c.job)]===b&&e.every(({key:a})=>a!==b.key)}
function successorsOf(a,b,c){
const ofEvent=b=>b.filter(({event:b})=>b===a.event);
const d=c.filter(({event:a})=>a==="pull_request");
const e=ofEvent(c).length>0?ofEvent(c):d;
const inSameFile=({place:b})=>b.file===a.place.file;
const isOnlyJob=a=>new Set(a.map(({job:a})=>a)).size===1;
const f=workOf(a.job);
const g=[
b=>inSameFile(b)&&b.job.key===a.job.key,({job:a})=>f.length>0&&workOf(a).join("\n")===f.join("\n"),
({job:b})=>b.key===a.job.key&&workOf(b).some(a=>f.includes(a)),
a=>inSameFile(a)&&isOnlyJob(ofEvent(b).filter(inSameFile))&&workOf(a.job).includes(f.at(-1)??"")];
const h=g.map(a=>e.filter(a)).find(a=>a.length>0)??[];
const i=h.filter(({job:b})=>b.key===a.job.key);
return i.length>0?i:h}
function workOf({uses:a,steps:b}){const c=[a?.text,...b.map(a=>a.run?.trim()??a.uses?.split("@")[0])];return c.filter(a=>!!a&&!a.endsWith("/checkout"))}

/***/ }),

/***/ 6224:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: function() { return /* binding */ ignoredByChange; }
/* harmony export */ });
/* harmony import */ var _model_workflows_invalid_file_statuses_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3858);

function ignoredByChange(b,c,d){
return b.ignored.map(e=>{
const{file:f,place:g,reason:h,fix:i}=e;
const[j]=(0,_model_workflows_invalid_file_statuses_es__WEBPACK_IMPORTED_MODULE_0__/* .failuresPostedFor */ .U)(e,b.folder,d);
const isMovedHere=a=>(a.place.excerpt??"")===(g.excerpt??"")&&!b.ignored.some(b=>b.file===a.file)&&!b.workflows.some(b=>b.file===a.file);
const k=c!==undefined&&(c.workflows.some(a=>a.file===f)||!c.ignored.some(a=>a.file===f||isMovedHere(a)));
return{
rule:"workflow-ignored",
severity:k?"error":"warning",
message:`${d.title} ignores ${f}: ${h}`,
explanation:j?`None of its jobs runs, and the server posts a failure as "${j}".`:"None of its jobs runs or posts a status, and only the log of the server says so.",
fix:i,
...g}})}

/***/ }),

/***/ 1747:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 2759:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: function() { return /* binding */ summaryNeedRemoved; }
/* harmony export */ });
/* harmony import */ var _analysis_analysis_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9522);
/* harmony import */ var _analysis_behind_summary_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8637);
/* harmony import */ var _analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(832);
/* harmony import */ var _analysis_successors_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5763);
/* harmony import */ var _analysis_witnesses_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9179);





const summaryNeedRemoved=(0,_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
id:"summary-need-removed",
about:"A change takes a job out of the required summary job, and does not exempt it.",
severity:"error",
judges:"change",
check:(a,{before:b}={before:a})=>{
const d=new Set(a.live.flatMap(({jobs:a})=>a));
const e=b.live.flatMap(({jobs:a})=>a).filter(a=>!d.has(a)).flatMap(d=>{const e=(0,_analysis_behind_summary_es__WEBPACK_IMPORTED_MODULE_1__/* .summaryOver */ .B)(d,b);return e?judge(d,e,b,a).map(a=>({job:d,cover:e,finding:a})):[]});
const f=e.filter(({finding:a})=>a.severity==="error");
const g=new Set(f.flatMap(({job:a,cover:b})=>[...b.run.graph.before(a)]));
return e.filter(({job:a})=>!g.has(a)).map(({finding:a})=>a)}});
function judge(d,e,g,h){
const i=laterSelf(e.summary,g,h);
if(!i||!(0,_analysis_analysis_es__WEBPACK_IMPORTED_MODULE_2__/* .isRequired */ .gx)(i,h))return[];
const j=laterSelf(d,g,h);
if(!j)return (0,_analysis_analysis_es__WEBPACK_IMPORTED_MODULE_2__/* .isRequired */ .gx)(d,g)?[]:deleted(d,i);
if((0,_analysis_analysis_es__WEBPACK_IMPORTED_MODULE_2__/* .isRequired */ .gx)(j,h)||isNewlyExempt(d,j)||(0,_analysis_behind_summary_es__WEBPACK_IMPORTED_MODULE_1__/* .summaryOver */ .B)(j,h))return[];
const k=h.runs().filter(({graph:a})=>a.workflow.jobs.includes(j));
const isListed=({needs:a},{key:b})=>a.some(a=>a.key===b);
const l=isListed(e.summary,d)&&!isListed(i,j);
if(!l&&k.some(({graph:a})=>a.before(i).has(j)))return[];
const m=h.escapeOf({jobs:[j]},k);
const n=j.directive?.kind==="exempt";
const o={
severity:"error",
message:`this change takes \`${j.key}\` out of the required summary job \`${i.key}\``,
explanation:`Its failure would no longer stop a merge.${n?' Its "bp-exempt" comment was written while the summary still needed it, so it does not count for this change.':""}`,
fix:`put it back in the \`needs\` of \`${i.key}\`. If you want it out, ${n?'give its "bp-exempt" comment a new reason':'mark it "# bp-exempt: <reason>"'} in this change`,
...j.place,
related:[{...i.place,job:i.key,label:"the summary job"}],
job:j.key};
const p=(0,_analysis_analysis_es__WEBPACK_IMPORTED_MODULE_2__/* .patternsMatching */ .rt)(h.requiredPostersOf(i),h);
return[m?{...o,...(0,_analysis_witnesses_es__WEBPACK_IMPORTED_MODULE_3__/* .holeOf */ .CL)(h,m),affects:p}:o]}
function deleted(a,b){
if(a.directive?.kind==="exempt")return[];
const c=a.directive?.kind==="required";
return[
{
severity:c?"error":"warning",
message:`this change deletes the check \`${a.key}\`, which the required summary job \`${b.key}\` waited for${c?', and it is marked "bp-required: yes"':""}`,
fix:`keep the job${c?'. To drop it, first mark it "# bp-exempt: <reason>" and merge that':", unless you want to remove it"}`,
...b.place,
job:a.key}]}
function isNewlyExempt({directive:a},{directive:b}){return b?.kind==="exempt"&&(a?.kind!=="exempt"||a.reason!==b.reason)}
function laterSelf(a,b,c){
const d=c.live.find(({file:b})=>b===a.place.file)?.jobs.find(({key:b})=>b===a.key);
if(d)return d;
const f=(0,_analysis_successors_es__WEBPACK_IMPORTED_MODULE_4__/* .renamesBetween */ .a)(b,c);
const g=b.contexts.filter(({job:b})=>b===a).map(({context:a})=>f.has(a)?f.get(a)?.context:a);
return c.contexts.find(({context:a})=>g.includes(a))?.job}

/***/ }),

/***/ 2706:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: function() { return /* binding */ undecidedContexts; },
/* harmony export */   o: function() { return /* binding */ undecided; }
/* harmony export */ });
/* harmony import */ var _analysis_blocking_scripts_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4054);
/* harmony import */ var _analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(832);
/* harmony import */ var _analysis_doubts_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3175);



const undecided=(0,_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
id:"undecided",
about:"Something that the verdict depends on could not be decided.",
severity:"note",
onlyAdvises:true,
check:b=>(0,_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .toldOnce */ .n3)([...(0,_analysis_doubts_es__WEBPACK_IMPORTED_MODULE_1__/* .doubtsAboutContexts */ .zG)(b),...(0,_analysis_doubts_es__WEBPACK_IMPORTED_MODULE_1__/* .doubtsAboutJobs */ .re)(b),...(0,_analysis_blocking_scripts_es__WEBPACK_IMPORTED_MODULE_2__/* .doubtsAboutScripts */ .nF)(b)],a=>`${(0,_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .lineOf */ .cA)(a)} ${a.job} ${a.subject}`)});
const undecidedContexts=(0,_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({...undecided,check:_analysis_doubts_es__WEBPACK_IMPORTED_MODULE_1__/* .doubtsAboutContexts */ .zG});

/***/ }),

/***/ 9622:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: function() { return /* binding */ applyWaivers; }
/* harmony export */ });
/* harmony import */ var _base_group_by_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(454);
/* harmony import */ var _base_nearest_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6685);
/* harmony import */ var _base_rule_catalogue_generated_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(492);
/* harmony import */ var _base_rule_ids_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4868);




function applyWaivers(b,c,e){
const f=[...c.workflows,...c.ignored].flatMap(a=>a.waivers);
const g=(0,_base_group_by_es__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(f.filter(({reason:a})=>a),({rule:a,place:b,appliesTo:c})=>`${a} ${b.file}:${c}`);
const h=new Set;
const i=b.filter(a=>{const[b]=waivablePlacesOf(a).flatMap(({file:b,line:c})=>g.get(`${a.rule} ${b}:${c}`)??[]);if(b)h.add(b);return!b});
const j=b.filter(({doubt:a})=>a?.kind==="rule-failed").map(({subject:a})=>a);
const isFaulty=({rule:a,reason:b})=>!b||e.includes(a)&&!j.includes(a)||!(0,_base_rule_ids_es__WEBPACK_IMPORTED_MODULE_1__/* .cataloguedRule */ .EJ)(a)?.waivable;
const k=f.filter(a=>!h.has(a));
return[...i,...k.filter(isFaulty).map(warningFor)]}
function waivablePlacesOf(a){const{related:b=[]}=a;const c=b.filter(({job:b})=>b!==undefined&&b===a.job);return[a,...b.length-c.length>1?c:b]}
function warningFor({rule:a,reason:f,place:g}){
const h={rule:"unused-waiver",severity:"warning",...g,subject:a};
const i=(0,_base_rule_ids_es__WEBPACK_IMPORTED_MODULE_1__/* .cataloguedRule */ .EJ)(a);
if(i&&!i.waivable)return{...h,message:`the rule "${a}" cannot be waived`,fix:"remove the waiver"};
const j=(0,_base_nearest_es__WEBPACK_IMPORTED_MODULE_2__/* .likelyMeant */ .S)(a,_base_rule_ids_es__WEBPACK_IMPORTED_MODULE_1__/* .ruleIds */ .Zl.filter(a=>_base_rule_catalogue_generated_es__WEBPACK_IMPORTED_MODULE_3__/* .ruleCatalogue */ .E[a].waivable));
if(j!==a){
const b=j?`write "${j}"`:"write the id that is in brackets in the finding's first line";
return{...h,message:`this waiver names "${a}", which is not a rule`,fix:b}}
if(!f){
const b=`write "# gates-ignore: ${a} <reason>"`;
return{...h,message:"this waiver gives no reason, so it waives nothing",fix:b}}
const k="remove it, or put it on or directly above the line of the finding";
return{...h,message:`there is no \`${a}\` finding at the line of this waiver`,fix:k}}

/***/ }),

/***/ 1969:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sn: function() { return /* binding */ mayBeMasked; },
/* harmony export */   XS: function() { return /* binding */ mayHoldMask; },
/* harmony export */   ZV: function() { return /* binding */ isSubstituted; },
/* harmony export */   _4: function() { return /* binding */ maskOf; }
/* harmony export */ });
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4272);

function mayHoldMask(a,b){
if(!b.errexit||!b.pipefail&&a.includes("|"))return true;
const c=a.replace(/\$\{\{.*?\}\}|[<>]&|&>|\\\n/g,"");
const d=c.includes("&&")&&/[\n;]/.test(c.trim());
return d||/\|\||(?<!&)&(?!&)|[$<>]\(|`|\b(if|while|until|trap)[\s(]|\bset\b.*\s\+/.test(c)}
function mayBeMasked(a,b,c){const d={...c,isTested:false};return switchesOptionsOff(a)||isSubstituted(a,b)||maskOf(a,b,d)!==undefined}
const switchesOptionsOff=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .oncePerObject */ .gV)(({commands:a})=>a.some(({words:[a,...b]})=>a?.value==="set"&&b.some(({value:a})=>/[+$]/.test(a))));
function maskOf(a,b,c){
const d=pathFrom(b,a);
let e=false;
for(const[a,b]of d.entries()){
const f=d[a-1];
if(!f)continue;
const g=maskBetween(b,f,d.slice(a+1),c);
if(g)return g;
e||=b.type==="Pipeline"&&b.prefixes.some(({type:a})=>a==="Negation")}
if(e)return{kind:"negation"};
if(!c.errexit)return{kind:"no-errexit"};
const f=a.commands.some(({words:a})=>a[0]?.value==="trap");
const g=d.some(({type:a})=>a==="Function");
return c.isTested||f||g?{kind:"elsewhere"}:undefined}
function maskBetween(a,b,c,d){
switch(a.type){
case"Statement":return a.background?{kind:"background"}:undefined;
case"Pipeline":return!d.pipefail&&a.commands.at(-1)!==b?{kind:"pipe"}:undefined;
case"AndOr":
{
if(c[1]&&c[2]&&"clause"in c[2]&&c[2].clause===c[1])return undefined;
const d=a.commands.findIndex(a=>a===b);
const e=a.operators.slice(d);
return e.length===0?undefined:{kind:e.includes("||")?"or":"and-list",list:a,index:d}}
case"If":
case"Elif":
case"While":return a.clause===b?{kind:"condition"}:undefined;
case"ProcessSubstitution":return{kind:"substitution"};
case"CommandExpansion":
{
const a=c.find(({type:a})=>/^(Command|For|Case|TestCommand)$/.test(a));
return a?.type==="Command"&&!a.name?undefined:{kind:"substitution"}}
default:return undefined}}
function isSubstituted(a,b){return pathFrom(b,a).some(a=>"script"in a)}
function pathFrom(a,{commands:b}){const c=[];let d=b.find(({node:b})=>b===a);for(;d;d=d.within)c.push(d.node);return c}

/***/ }),

/***/ 6221:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 2628:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: function() { return /* binding */ changedWorkflows; },
/* harmony export */   h: function() { return /* binding */ readSides; }
/* harmony export */ });
/* harmony import */ var _model_workflows_folders_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2137);
/* harmony import */ var _sources_changed_files_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6221);
/* harmony import */ var _sources_workflow_files_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8886);
/* harmony import */ var _misnamed_caveats_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4813);
/* harmony import */ var _missing_folder_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5542);
/* harmony import */ var _workflow_reader_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6473);






async function changedWorkflows(a){
const[c,g]=await Promise.all([a.revisions.change(),a.profile()]);
const{workflowsDir:h}=a.settings;
const[i,j]=await Promise.all([(0,_sources_workflow_files_es__WEBPACK_IMPORTED_MODULE_0__/* .findWorkflowFiles */ .S)(c.base,g,h),(0,_sources_workflow_files_es__WEBPACK_IMPORTED_MODULE_0__/* .findWorkflowFiles */ .S)(c.head,g,h)]);
const k=new Set((0,_sources_changed_files_es__WEBPACK_IMPORTED_MODULE_1__/* .compareFiles */ .h)(i.files,j.files).map(({path:a})=>a));
let l=await readSides(a,c,k);
if(g.expandsCalledWorkflows&&workflowsIn(l).some(({callable:a})=>a)){
const b=workflowsIn(await readSides(a,c)).filter(a=>calls(a,k));
l=await readSides(a,c,new Set([...k,...b.map(({file:a})=>a)]))}
const{before:m,after:n}=l;
const o=j.folder===i.folder?[]:await newlyHidden(c.head,i.files,j);
const p=[...(0,_missing_folder_es__WEBPACK_IMPORTED_MODULE_2__/* .missingFolder */ .z)(a.settings,j.folder??i.folder),...await (0,_misnamed_caveats_es__WEBPACK_IMPORTED_MODULE_3__/* .misnamedCaveats */ .o)(c.head,j.folder,c.base)];
return{before:m,after:{...n,ignored:[...n.ignored,...o]},paths:k,caveats:p}}
async function readSides(a,{base:b,head:c},d){
const only=({path:a})=>d?.has(a)??true;
const[e,f]=await Promise.all([(0,_workflow_reader_es__WEBPACK_IMPORTED_MODULE_4__/* .workflowsOf */ .I)(a).at(b,{only}),(0,_workflow_reader_es__WEBPACK_IMPORTED_MODULE_4__/* .workflowsOf */ .I)(a).at(c,{only})]);
return{before:e,after:f}}
function workflowsIn({before:a,after:b}){return[a,b].flatMap(({workflows:a,ignored:b})=>[...a,...b.flatMap(({workflow:a})=>a??[])])}
function calls({jobs:a},b){return a.some(({called:a})=>a!==undefined&&(b.has(a.file)||calls(a,b)))}
async function newlyHidden(b,d,{folder:e,files:f}){
const g=new Set(d.map(({path:a})=>a));
const h=new Set(f.map(({path:b})=>(0,_model_workflows_folders_es__WEBPACK_IMPORTED_MODULE_5__/* .workflowId */ .l_)(b)));
return(await (0,_sources_workflow_files_es__WEBPACK_IMPORTED_MODULE_0__/* .findHiddenWorkflowFiles */ .m)(b,e)).filter(({path:b})=>g.has(b)&&!h.has((0,_model_workflows_folders_es__WEBPACK_IMPORTED_MODULE_5__/* .workflowId */ .l_)(b))).map(({path:a})=>({
file:a,
reason:`${e} now exists, and hides its folder`,
fix:`move the file to ${e}, or delete it`,
place:{file:a,line:1},
waivers:[]}))}

/***/ })

};
;