"use strict";
exports.id = 1773;
exports.ids = [1773,415];
exports.modules = {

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

/***/ 7901:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: function() { return /* binding */ patternsOf; },
/* harmony export */   K: function() { return /* binding */ requirementStatuses; }
/* harmony export */ });
/* harmony import */ var _base_finding_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3578);
/* harmony import */ var _base_group_by_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(454);
/* harmony import */ var _model_protection_protection_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8498);



function requirementStatuses(d,e){
const{protection:f,dropped:g,requirements:h}=d;
const i=e.flatMap(a=>patternsOf(a).map(b=>({pattern:b,finding:a})));
const j=(0,_base_group_by_es__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(i,({pattern:a})=>a);
const k=new Map(g.map(({pattern:a,reason:b})=>[a,b]));
const l=new Set(h.filter(({external:a})=>a).map(({pattern:a})=>a));
return[...new Set(f?(0,_model_protection_protection_es__WEBPACK_IMPORTED_MODULE_1__/* .requiredPatterns */ .$)(f):[])].map(b=>{
if(k.has(b))return{pattern:b,status:"wedge",reason:`it does not compile: ${k.get(b)}`};
const c=(0,_base_finding_es__WEBPACK_IMPORTED_MODULE_2__/* .worstFirst */ .m)(j.get(b)?.map(({finding:a})=>a)??[]);
const d=c.find(({kind:a})=>a==="wedge")??c.find(({kind:a})=>a==="hole");
if(d?.kind)return{pattern:b,status:d.kind,reason:d.message};
if(l.has(b))return{pattern:b,status:"external",reason:"it is not a job's own status"};
const e=c.find(a=>a.doubt);
return e?{pattern:b,status:"undecided",reason:e.message}:{pattern:b,status:"sound"}})}
function patternsOf({kind:a,pattern:b,affects:c=[],doubt:d}){if(!a)return d?.patterns??[];return b===undefined||c.includes(b)?c:[b,...c]}

/***/ }),

/***/ 4225:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: function() { return /* binding */ protectionUnknown; }
/* harmony export */ });
/* harmony import */ var _base_config_path_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3785);
/* harmony import */ var _base_wording_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12);
/* harmony import */ var _model_workflows_contexts_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5339);
/* harmony import */ var _analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(832);




const mostPatterns=12;
const protectionUnknown=(0,_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
id:"protection-unknown",
about:"The run is offline, and nothing says which patterns the branch requires.",
severity:"warning",
check:d=>{
if(d.protection)return[];
const e=d.runs().flatMap(a=>a.posters.filter(({job:b,event:c,caller:d})=>c!=="push"&&!d&&b.directive?.kind!=="exempt"&&a.fates().get(b)?.result!=="skipped"));
const f=[...new Set(e.map(_model_workflows_contexts_es__WEBPACK_IMPORTED_MODULE_1__/* .patternOf */ .Id))];
const g=f.length>mostPatterns?["*"]:f;
return[
{
severity:"warning",
message:`what ${d.branch} requires is not known offline, so no pattern was checked`,
...g.length>0&&{
explanation:"To see what would go wrong if the jobs of pull requests were required, run this again with:",
quote:[g.map(a=>`--require ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_2__/* .shellWord */ .r7)(a)}`).join(" ")]},
fix:`name the server with --server-url, or the patterns with --require or under "required" in ${_base_config_path_es__WEBPACK_IMPORTED_MODULE_3__/* .configPath */ .e}`}]}});

/***/ }),

/***/ 7205:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: function() { return /* binding */ requiredPathFilter; }
/* harmony export */ });
/* harmony import */ var _base_group_by_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(454);
/* harmony import */ var _model_pulls_scenario_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2652);
/* harmony import */ var _model_workflows_contexts_es__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5339);
/* harmony import */ var _model_workflows_example_paths_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6803);
/* harmony import */ var _model_workflows_filters_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3611);
/* harmony import */ var _analysis_analysis_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9522);
/* harmony import */ var _analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(832);
/* harmony import */ var _analysis_ordinary_pull_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5122);
/* harmony import */ var _analysis_requirements_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2812);
/* harmony import */ var _analysis_witnesses_es__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(9179);
/* harmony import */ var _remedies_path_filter_remedies_es__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5605);
/* harmony import */ var _remedies_pattern_remedies_es__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(843);












const fix="remove the filter, and let each job skip its steps when the action `changed-paths` finds no match; or require only what runs for every change";
const requiredPathFilter=(0,_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
id:"required-path-filter",
about:"A path filter stops a required job from running for some pull requests.",
severity:"error",
check:(a,b)=>{
const{nearMisses:c=false,strict:d=false}=b??{};
const e=[...a.requirements.flatMap(b=>keptOutOf(b,a)),...c?keptOutByBrokenFilters(a):[]];
const f=[...e.map(b=>describe(b,a,d)),...c?nearMisses(a,d):[],...d?filtersOfNamedWorkflows(a):[]];
const g=new Set([...f.filter(({severity:a})=>a==="error"),...f]);
return (0,_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .toldOnce */ .n3)([...g],({filter:a})=>a).map(({filter:a,...b})=>({...b,fix:b.severity==="note"?undefined:fix,...a.place}))}});
function pathFiltersOf(a){return a.filters.filter(a=>(0,_model_workflows_filters_es__WEBPACK_IMPORTED_MODULE_1__/* .isPathFilter */ .MV)(a)&&a.values.length>0)}
function keptOutOf(b,d){
const{pattern:f,external:h}=b;
if(h)return[];
const i=(0,_analysis_requirements_es__WEBPACK_IMPORTED_MODULE_2__/* .possiblePosters */ .Qn)(b);
const firingAt=a=>i.filter(({trigger:b})=>(0,_analysis_ordinary_pull_es__WEBPACK_IMPORTED_MODULE_3__/* .firesAt */ .nM)(b,a,d));
const k=_model_pulls_scenario_es__WEBPACK_IMPORTED_MODULE_4__/* .usualScenarios */ .Oy.every(a=>firingAt(a).length===0);
return _model_pulls_scenario_es__WEBPACK_IMPORTED_MODULE_4__/* .usualScenarios */ .Oy.flatMap(b=>{
const c=(0,_base_group_by_es__WEBPACK_IMPORTED_MODULE_5__/* .uniqueBy */ .p)(k?i:firingAt(b),({trigger:a})=>a);
if(c.some(({trigger:a})=>pathFiltersOf(a).length===0))return[];
const h=(0,_analysis_analysis_es__WEBPACK_IMPORTED_MODULE_6__/* .triggersOf */ .XJ)(c);
const j=(0,_model_workflows_example_paths_es__WEBPACK_IMPORTED_MODULE_7__/* .examplePath */ .A)({keptOut:h},d.profile);
if(j===undefined)return[];
return c.flatMap(a=>pathFiltersOf(a.trigger).flatMap((c,g,{length:i})=>{
const narrowed=b=>b===a.trigger?{...b,filters:[c]}:b;
const k=i===1?j:(0,_model_workflows_example_paths_es__WEBPACK_IMPORTED_MODULE_7__/* .examplePath */ .A)({keptOut:h.map(narrowed)},d.profile);
return k===undefined?[]:[{filter:c,pattern:f,poster:a,file:k,scenario:b}]}))})}
function keptOutByBrokenFilters({requirements:a,workflows:{workflows:c}}){
const d=c.flatMap(({triggers:a})=>a).flatMap(pathFiltersOf);
return a.filter(_analysis_requirements_es__WEBPACK_IMPORTED_MODULE_2__/* .isUnmet */ ._i).flatMap(({pattern:a,matcher:c,dormant:e})=>e.flatMap(({place:e,contexts:f})=>{
const g=d.find(a=>a.place===e);
const h=f?.find(({context:a})=>c.matches(a));
return g&&h?[{filter:g,pattern:a,poster:h,file:"README.md",scenario:_model_pulls_scenario_es__WEBPACK_IMPORTED_MODULE_4__/* .opened */ .Sg}]:[]}))}
function describe({filter:a,pattern:b,poster:c,file:e,scenario:f},g,h){
const{profile:i,branch:j,filteredPostsSkipped:k}=g;
const{job:l,context:q,caller:r}=c;
const s={filter:a,job:l.key,context:q,pattern:b};
const propose=()=>[...(0,_remedies_path_filter_remedies_es__WEBPACK_IMPORTED_MODULE_8__/* .unfilter */ .w)(c.trigger,c.workflow,g),(0,_remedies_pattern_remedies_es__WEBPACK_IMPORTED_MODULE_9__/* .requireWhatRuns */ .o1)(b),(0,_remedies_pattern_remedies_es__WEBPACK_IMPORTED_MODULE_9__/* .stopRequiring */ .$O)(b)];
const t=g.requirements.find(a=>a.pattern===b)?.matcher;
const u=k&&t&&(0,_model_workflows_contexts_es__WEBPACK_IMPORTED_MODULE_10__/* .skippedStandInMeets */ .Kj)(t,c,i);
if(u&&i.forksGetNoSkipped&&c.trigger.event==="pull_request"){
return{
...s,
severity:h?"error":"warning",
propose,
message:`a pull request from a fork that changes only ${e} can never merge`,
explanation:`${j} requires "${b}". ${i.title} posts "skipped" for a filtered workflow, but not for a pull request from a fork.`,
...(0,_analysis_witnesses_es__WEBPACK_IMPORTED_MODULE_11__/* .wedge */ .JF)(g,`waits for "${q}" for ever`,{changedFiles:[e],scenario:{...f,fromFork:true}})}}
if(u){
const a=`a pull request that changes only ${e} passes "${q}" without running it`;
const b=`${i.title} posts "skipped" for a filtered workflow, which counts as a pass.`;
return{...s,severity:h?"error":"note",message:a,explanation:b}}
const v=k?r?"the jobs that a filtered workflow calls":"it under that name if its workflow is filtered, since the name is then not evaluated":`a filtered workflow${i.filteredWorkflowsPostSkipped?" while the rule lists no pattern":""}`;
return{
...s,
severity:"error",
propose,
message:`a pull request that changes only ${e} can never merge`,
explanation:`${j} requires "${b}", and ${i.title} posts nothing for ${v}.`,
...(0,_analysis_witnesses_es__WEBPACK_IMPORTED_MODULE_11__/* .wedge */ .JF)(g,`waits for "${q}" for ever`,{changedFiles:[e],scenario:f})}}
function nearMisses(a,b){
const c=a.filteredPostsSkipped?"note":"warning";
const d=a.requirements.flatMap(({posters:a})=>a);
const e=new Set((0,_analysis_analysis_es__WEBPACK_IMPORTED_MODULE_6__/* .triggersOf */ .XJ)(d));
const f=new Map(d.map(({workflow:a,job:b})=>[a,b]));
return a.live.flatMap(a=>{
const d=f.get(a)??a.jobs.find(({directive:a})=>a?.kind==="required");
if(!d)return[];
const g=f.has(a);
return a.triggers.flatMap(a=>{
const f=e.has(a);
if(f&&!b)return[];
const h=!g?`\`${d.key}\` is marked "bp-required: yes": once it is required, the filter decides which pull requests get it.`:f?'It blocks no pull request today, but "strict" forbids path filters in a required workflow.':`The contexts of ${a.event} are not required, so it blocks no pull request today.`;
const i=b&&g?"error":c;
return pathFiltersOf(a).map(b=>{
const c=`the workflow of \`${d.key}\` has a \`${b.key}\` filter on ${a.event}`;
return{filter:b,severity:i,message:c,explanation:h,job:d.key}})})})}
function filtersOfNamedWorkflows({requirements:a,workflows:b}){
return b.workflows.flatMap(({name:b,triggers:c})=>{
const d=a.find(({pattern:a,external:c})=>!c&&a.startsWith(`${b} / `));
if(!d)return[];
const{pattern:e}=d;
return c.flatMap(a=>pathFiltersOf(a).map(c=>({
filter:c,
pattern:e,
severity:"error",
message:`the workflow "${b}" has a \`${c.key}\` filter on ${a.event}`,
explanation:`The required pattern "${e}" names this workflow, and "strict" forbids path filters in a required workflow.`})))})}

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

/***/ 1991:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: function() { return /* binding */ weighReadings; }
});

// EXTERNAL MODULE: ./packages/core/src/model/profile/facts/runner.es
var runner = __webpack_require__(8939);
// EXTERNAL MODULE: ./packages/core/src/model/profile/profile.es + 2 modules
var profile = __webpack_require__(4506);
// EXTERNAL MODULE: ./packages/core/src/model/profile/releases.es
var releases = __webpack_require__(4151);
// EXTERNAL MODULE: ./packages/core/src/model/profile/server-facts.es + 9 modules
var server_facts = __webpack_require__(7173);
;// CONCATENATED MODULE: ./packages/core/src/model/profile/other-readings.es




function otherReadings(b){
if(b.isGuess)return everyRelease(b);
const{unknown:c,runner:d}=b;
const f=[
...c.map(a=>({
profile:reversed(b,[a],[]),
question:`We have no source that says whether this is true on ${b.title}: ${server_facts/* serverFacts */.h[a].about}`,
parts:[]})),
...d.unknown.map(c=>({
profile:reversed(b,[],[c]),
question:`We have no source that says whether this is true on runner ${d.version}: ${runner/* runnerFacts */.K[c].about}`,
parts:[]}))];
if(f.length<2)return f;
const g=f.map(a=>a.question).join(" ");
return[{profile:reversed(b,c,d.unknown),question:g,parts:f}]}
function everyRelease({version:a,release:e,runner:f}){
const g={version:f.assumed?undefined:f.version,labels:f.labels};
return[...releases/* recordedVersions */.WQ,releases/* knownReleases */.o2.Gitea.newest].filter(a=>a!==e).map(c=>({
profile:(0,profile/* resolveProfile */.m)(c,g).profile,
question:`The version "${a}" names no release that we know, and this depends on the release.`,
parts:[]}))}
function reversed(a,b,c){
const{runner:d}=a;
return{
...a,
...Object.fromEntries(b.map(b=>[b,!a[b]])),
unknown:[],
runner:{...d,...Object.fromEntries(c.map(a=>[a,!d[a]])),unknown:[]}}}
// EXTERNAL MODULE: ./packages/core/src/model/workflows/read-workflow.es + 12 modules
var read_workflow = __webpack_require__(5676);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/workflow.es
var workflow = __webpack_require__(6161);
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/reread.es


function rereadWorkflows(c,d,e){
const read=({file:b,source:d},e)=>(0,read_workflow/* readWorkflow */.S)(b,Buffer.from(d.text),e,c.folder);
const reread=a=>{
const c=read(a,e);
if((0,workflow/* isIgnored */.p)(c))return c;
const d=new Map(a.jobs.map(a=>[a.key,a]));
const f=c.jobs.map(a=>{
const{called:c,brokenCall:e}=d.get(a.key)??{};
const f=c&&reread(c);
return{...a,called:f&&((0,workflow/* isIgnored */.p)(f)?f.workflow:f),brokenCall:e}});
return{...c,jobs:f}};
const f=[...c.workflows.map(reread),...c.ignored.map(a=>a.workflow&&(0,workflow/* isIgnored */.p)(read(a.workflow,d))?reread(a.workflow):a)];
return{...c,workflows:f.filter(a=>!(0,workflow/* isIgnored */.p)(a)),ignored:f.filter(workflow/* isIgnored */.p)}}
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/analyse.es + 5 modules
var analyse = __webpack_require__(7807);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/doubts.es
var doubts = __webpack_require__(3175);
// EXTERNAL MODULE: ./packages/core/src/audit/requirement-statuses.es
var requirement_statuses = __webpack_require__(7901);
;// CONCATENATED MODULE: ./packages/core/src/audit/weigh-readings.es





function weighReadings(d,e){
const f=e(d);
if(d.requirements.length===0)return f;
const g=faultsAmong(f);
const disputesWith=({profile:a,question:f,parts:h})=>{
const i=rereadWorkflows(d.workflows,d.profile,a);
const j=faultsAmong(e((0,analyse/* analyse */.K)({...d,profile:a,workflows:i})));
const k=[...g,...j].filter(([a])=>g.has(a)!==j.has(a)).map(([a,b])=>({pattern:a,fault:b,question:f}));
return k.length>0?[...k,...h.flatMap(disputesWith)]:[]};
const h=new Map(otherReadings(d.profile).flatMap(disputesWith).map(a=>[a.pattern,a]));
return[...f.flatMap(a=>undisputedPart(a,h)),...[...h.values()].map(noteOn)]}
function isFault({kind:a,severity:b}){return a!==undefined&&b==="error"}
function faultsAmong(a){const b=a.filter(isFault).flatMap(a=>(0,requirement_statuses/* patternsOf */.D)(a).map(b=>[b,a]));return new Map(b.toReversed())}
function undisputedPart(a,b){
const c=isFault(a)?(0,requirement_statuses/* patternsOf */.D)(a):[];
const d=c.filter(a=>!b.has(a));
if(d.length===c.length)return[a];
return d.length===0?[]:[{...a,pattern:d[0],affects:d}]}
function noteOn({pattern:a,fault:b,question:c}){
const{file:e,line:f,excerpt:g,kind:h,message:i,job:j}=b;
const k=e===undefined||f===undefined?undefined:{file:e,line:f,excerpt:g};
const l={
message:`"${a}" may have a ${h}: ${i}`,
explanation:`${c} We tried both possibilities, and only one of them has this ${h}.`,
fix:'open a pull request and look at its checks; "gates history" compares the server with what we predict',
job:j,
pattern:a,
subject:`unknown-fact ${a}`};
return{rule:"undecided",...(0,doubts/* doubtNote */.T3)({kind:"unknown-fact",place:k,patterns:[a]},l)}}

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

/***/ })

};
;