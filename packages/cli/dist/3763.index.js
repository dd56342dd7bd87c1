exports.id = 3763;
exports.ids = [3763];
exports.modules = {

/***/ 3763:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: function() { return /* binding */ gate; }
});

// EXTERNAL MODULE: ./packages/core/src/gate/inputs.es
var inputs = __webpack_require__(9030);
// EXTERNAL MODULE: ./packages/core/src/gate/define-gate.es
var define_gate = __webpack_require__(6472);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/statuses.es
var statuses = __webpack_require__(715);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/tasks.es
var tasks = __webpack_require__(2381);
;// CONCATENATED MODULE: ./actions/rerun-stranded/src/decide.es
const passingReasons=["too-young","workflow-busy","changed","end-unknown"];
const left=a=>({action:"left",reason:a});
const abandonedAfter=24*36e5;
const isCancelled=a=>a?.conclusion==="cancelled";
const hasStarted=a=>a.startedAt!==undefined;
function decide(a,b){
const{run:c,jobs:d,stranded:e,attempts:f}=a;
if(d.some(({conclusion:a})=>a==="failure"))return left("real-failure");
if(mayHaveBeenStoppedByHand(a))return left("cancelled-after-start");
if(a.mayLackApproval)return left("maybe-unapproved");
if(b.workflows.length>0&&!b.workflows.includes(c.workflow))return left("not-listed");
if(f>=b.maxAttempts)return left("max-attempts");
const g=[...e.map(({status:a})=>Date.parse(a.createdAt)),...d.map(a=>a.endedAt??0)];
if(!g.every(a=>a<=b.oldEnough))return left("too-young");
const h=e.every(({job:a})=>isCancelled(a));
return{action:"rerun",jobs:h?"unsuccessful":"all",attempt:f+1}}
function mayHaveBeenStoppedByHand({jobs:a,queuesJobs:b}){
const c=a.filter(isCancelled);
if(c.some(hasStarted))return true;
const wasAbandoned=({createdAt:a,endedAt:b=0})=>b-a>=abandonedAfter;
return a.some(hasStarted)&&!b&&!c.every(wasAbandoned)}
;// CONCATENATED MODULE: ./actions/rerun-stranded/src/report-only.es


const taskLead=6e4;
function reportOnly(d,e,f){
const g=new tasks/* TaskList */._(d);
const reasonFor=async(b,c)=>{
const h=Date.parse(c.createdAt);
const i=c.state==="pending";
if(h>f.oldEnough)return i?undefined:"too-young";
if(!e.hasActionTasksApi)return i?"end-unknown":"no-api";
const isOwn=({run:a,name:b})=>a===c.address.run&&c.context.includes(`/ ${b} (`);
const j=Date.parse((await (0,statuses/* listStatusHistory */.j1)(d,b))[0]?.createdAt??"")-taskLead;
const k=await g.ofCommit(b,(a,b)=>a.some(isOwn)||Date.parse(b.createdAt)<j);
const l=k.find(isOwn);
if(!i)return l?.status==="cancelled"?"cancelled-after-start":"no-api";
if(!l||Date.parse(l.updatedAt)<h)return"end-unknown";
if(l.status==="running"||Date.parse(l.updatedAt)>f.oldEnough)return undefined;
return l.status==="failure"?"real-failure":"no-api"};
return async({sha:a},b)=>{
const d=[];
for(const e of b){const b=await reasonFor(a,e);if(b)d.push({statuses:[e],run:e.address.run,decision:left(b)})}
return d}}
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/base/group-by.es
var group_by = __webpack_require__(454);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/branches.es
var branches = __webpack_require__(565);
// EXTERNAL MODULE: ./libraries/valibot@1.6.0/dist/index.es
var dist = __webpack_require__(8620);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/api.es
var api = __webpack_require__(723);
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/runs.es


const moment=dist/* pipe */.Fs(dist/* nullish */.cl(dist/* string */.Yj(),""),dist/* transform */.pd(a=>Date.parse(a)>0?Date.parse(a):undefined));
const run=dist/* pipe */.Fs(dist/* object */.Ik({id:dist/* number */.ai(),path:dist/* string */.Yj(),event:dist/* string */.Yj(),head_sha:dist/* string */.Yj(),status:dist/* string */.Yj(),started_at:moment}),dist/* transform */.pd(a=>({
id:a.id,
workflow:a.path.replace(/(\.ya?ml)@.*$/is,"$1"),
event:a.event,
sha:a.head_sha,
hasStarted:a.started_at!==undefined,
hasEnded:a.status==="completed"})));
const job=dist/* pipe */.Fs(dist/* object */.Ik({
id:dist/* number */.ai(),
run_id:dist/* number */.ai(),
name:dist/* string */.Yj(),
status:dist/* string */.Yj(),
conclusion:dist/* nullish */.cl(dist/* string */.Yj(),""),
run_attempt:dist/* optional */.lq(dist/* number */.ai(),0),
created_at:moment,
started_at:moment,
completed_at:moment}),dist/* transform */.pd(a=>({
id:a.id,
run:a.run_id,
name:a.name,
conclusion:a.status==="completed"?a.conclusion:undefined,
attempt:a.run_attempt,
createdAt:a.created_at??0,
startedAt:a.started_at,
endedAt:a.completed_at})));
const jobPage=dist/* pipe */.Fs(dist/* object */.Ik({jobs:(0,api/* rowsOf */.RO)(job),total_count:dist/* number */.ai()}),dist/* transform */.pd(({jobs:a})=>a));
function getRun(a,b){return a.api.get(["actions","runs",b],run)}
function listRunJobs(a,b){return a.api.list(["actions","runs",b,"jobs"],jobPage)}
function listUnfinishedJobs(a){
const b=["queued","in_progress","waiting","pending","requested"];
return a.api.list(["actions","jobs"],jobPage,{query:{status:b}})}
async function rerun(b,c,d){const e=d==="all"?"rerun":"rerun-failed-jobs";await b.api.write("POST",["actions","runs",c,e],undefined,dist/* unknown */.L5())}
// EXTERNAL MODULE: ./packages/core/src/read/gitea/pulls.es
var pulls = __webpack_require__(7631);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/workflows.es
var workflows = __webpack_require__(5509);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/refusal.es
var refusal = __webpack_require__(2039);
// EXTERNAL MODULE: ./packages/core/src/read/sources/api-snapshot.es + 1 modules
var api_snapshot = __webpack_require__(9627);
// EXTERNAL MODULE: ./packages/core/src/read/workflows/workflow-reader.es + 2 modules
var workflow_reader = __webpack_require__(6473);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/jobs.es
var jobs = __webpack_require__(8021);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/second-look.es
var second_look = __webpack_require__(2211);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/run-statuses.es
var run_statuses = __webpack_require__(6755);
// EXTERNAL MODULE: ./packages/core/src/model/protection/merge.es
var merge = __webpack_require__(5331);
// EXTERNAL MODULE: ./packages/core/src/model/protection/protection.es
var protection = __webpack_require__(8498);
;// CONCATENATED MODULE: ./actions/rerun-stranded/src/suspects.es



function ownAddressOf(a,c){return a.creator===undefined?(0,run_statuses/* jobAddressOf */.bj)(a,c):undefined}
async function readSuspects(b,g,h){
const i=await h.protection();
if((0,protection/* requiredPatterns */.$)(i).length===0)return[];
const matches=a=>(0,merge/* decideMerge */.j)(i,[{context:a,state:"pending"}],g).patterns.some(a=>a.matches.length>0);
const isRequired=a=>h.pull?matches(a):a.endsWith("(push)")&&(matches(a)||matches(a.replace(/\(push\)$/,"(pull_request)")));
return (0,group_by/* uniqueBy */.p)(await (0,statuses/* listLatestStatuses */.m6)(b,h.sha),({id:a})=>a).flatMap(a=>{
const c=ownAddressOf(a,b);
const e=a.state==="pending"||(0,run_statuses/* resultOf */.Bg)(a)==="cancelled";
return c&&e&&isRequired(a.context)?[{...a,address:c}]:[]})}
;// CONCATENATED MODULE: ./actions/rerun-stranded/src/postings.es



class Postings{
repo;
run=(0,once/* oncePerKey */.G5)(a=>(0,second_look/* unlessRefusedTwice */.T)([404],()=>getRun(this.repo,a)));
job=(0,once/* oncePerKey */.G5)(a=>(0,second_look/* unlessRefusedTwice */.T)([404],()=>(0,jobs/* getJob */.a)(this.repo,a)));
history=(0,once/* oncePerKey */.G5)(a=>(0,statuses/* listStatusHistory */.j1)(this.repo,a));
constructor(a){this.repo=a}
async ownerOf(a,b){
const c=await this.resolve(a,b.address);
const earlier=(await this.of(a,b.context)).map(({address:a})=>a).filter(({run:a})=>!c||a>c.run.id).sort((a,b)=>b.run-a.run);
for(const b of earlier){const d=await this.resolve(a,b);if(d&&(!c||d.run.workflow===c.run.workflow))return d}
return c}
async attemptsOf(a,b,c){
const d=new Set(b.map(({id:a})=>a));
const e=b.map(({attempt:a})=>a);
for(const b of c){
const isPending=(await this.of(a,b)).filter(({address:a})=>d.has(a.job)).map(({state:a})=>a==="pending");
e.push(isPending.filter((a,b)=>a&&!isPending[b-1]).length)}
return Math.max(1,...e)}
async of(a,b){
return(await this.history(a)).flatMap(a=>{const c=a.context===b?ownAddressOf(a,this.repo):undefined;return c?[{state:a.state,address:c}]:[]})}
async resolve(a,b){
const c=await this.job(b.job);
if(c?.run_id!==b.run)return undefined;
const d=await this.run(b.run);
return d?.sha===a?{run:d,name:c.name}:undefined}}
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
;// CONCATENATED MODULE: ./actions/rerun-stranded/src/targets.es


async function readTargets(b,d){
const f=await b.requireRepo();
const g=(0,once/* oncePerKey */.G5)(a=>(0,branches/* getBranch */.d)(f,a));
const target=(a,b,c)=>({sha:a,pull:c,branch:b,protection:async()=>(await g(b)).protection});
const h=await b.currentPull();
const i=new Map((h?[h]:await (0,pulls/* listOpenPulls */.jg)(f)).map(a=>[a.number,a]));
const j=[...i.values()].filter(({state:a})=>a==="open").sort((a,b)=>a.number-b.number).map(a=>target(a.head.sha,a.base.ref,a));
return d===undefined?j:[...j,target((await g(d)).tip,d)]}
async function isStillCurrent(a,{sha:b,pull:e,branch:f}){if(!e)return(await (0,branches/* getBranch */.d)(a,f)).tip===b;const{state:g,head:h}=await (0,pulls/* getPull */.Cs)(a,e.number);return g==="open"&&h.sha===b}
function nameOf({pull:a,branch:c}){return a?`#${a.number}`:`branch ${(0,wording/* quoted */.TL)(c)}`}
;// CONCATENATED MODULE: ./actions/rerun-stranded/src/rerunner.es








class Rerunner{
subject;
repo;
policy;
dryRun;
postings;
disabled=(0,once/* once */.Oo)(()=>(0,workflows/* listDisabledWorkflows */.D)(this.repo));
asked=new Set;
unfinishedAtStart=(0,once/* once */.Oo)(()=>listUnfinishedJobs(this.repo));
constructor(a,b,c,d){this.subject=a;this.repo=b;this.policy=c;this.dryRun=d;this.postings=new Postings(b)}
async settle(a,b,d){
const e=await this.unfinishedAtStart();
const isUnderWay=({address:a})=>e.some(({run:b})=>b===a.run);
const f=[];
const g=[];
for(const c of b.filter(a=>!isUnderWay(a))){
const b=await this.postings.ownerOf(a.sha,c);
if(b)g.push({status:c,...b});else f.push({statuses:[c],run:c.address.run,decision:left("no-run")})}
for(const{run:b}of (0,group_by/* uniqueBy */.p)(g,a=>a.run.id)){
const c=g.filter(a=>a.run.id===b.id);
const e=await d.unlessUnchecked(this.settleRun(a,b,c));
const h=c.map(({status:a})=>a);
if(e)f.push({statuses:h,run:b.id,workflow:b.workflow,decision:e})}
return f}
async settleRun(b,c,d){
const f=await listRunJobs(this.repo,c.id);
if(f.some(({conclusion:a})=>a===undefined))return undefined;
const g=new Set((await (0,statuses/* listLatestStatuses */.m6)(this.repo,b.sha)).map(({id:a})=>a));
const j=d.filter(({status:a})=>g.has(a.id));
if(j.length===0)return undefined;
const m=decide(await this.describe(b,c,f,j),this.policy);
if(m.action==="left")return m;
if((await this.disabled()).includes(c.workflow))return left("workflow-disabled");
if(!c.hasEnded||await this.isBusy(c.workflow))return left("workflow-busy");
const isUnchanged=async()=>(0,external_node_util_.isDeepStrictEqual)(await listRunJobs(this.repo,c.id),f);
if(!await isStillCurrent(this.repo,b)||!await isUnchanged())return left("changed");
this.asked.add(c.workflow);
try{if(!this.dryRun)await rerun(this.repo,c.id,m.jobs);return m}catch(a){if(!(a instanceof refusal/* Refusal */.P_))throw a;if((await getRun(this.repo,c.id)).hasEnded&&await isUnchanged())throw a;return left("changed")}}
async describe(a,b,c,d){
const e=d.map(({status:a})=>a.context);
const g=c.some(hasStarted);
const h=a.pull!==undefined&&(0,pulls/* isFromFork */.ty)(a.pull)&&b.event!=="pull_request_target";
return{
run:b,
jobs:c,
stranded:d.map(({status:a,name:b})=>({status:a,job:c.find(a=>a.name===b)})),
attempts:await this.postings.attemptsOf(a.sha,c,e),
queuesJobs:g&&c.some(isCancelled)&&await this.queuesJobs(a,b),
mayLackApproval:h&&!g&&!b.hasStarted}}
async queuesJobs({branch:a},b){
const c=b.event==="pull_request_target"?(await (0,branches/* getBranch */.d)(this.repo,a)).tip:b.sha;
const{workflows:e}=await (0,workflow_reader/* workflowsOf */.I)(this.subject).at((0,api_snapshot/* apiSnapshots */.U)(this.repo)(c));
const f=e.find(({id:a})=>a===b.workflow)?.jobs??[];
return f.flatMap(a=>[a,...a.called?.jobs??[]]).some(({concurrency:a})=>a)}
async isBusy(a){
if(this.asked.has(a))return true;
const b=new Set((await listUnfinishedJobs(this.repo)).map(({run:a})=>a));
const c=await Promise.all([...b].map(a=>this.postings.run(a)));
return c.some(b=>b===undefined||b.workflow===a)}}
// EXTERNAL MODULE: ./packages/core/src/base/problems.es
var problems = __webpack_require__(1809);
;// CONCATENATED MODULE: ./actions/rerun-stranded/src/sweep.es


async function sweep(c,{repo:d,profile:e,settle:f,progress:g}){
const h=await Promise.all(c.map(async c=>{const f=new problems/* Problems */.Z;return{target:c,problems:f,suspects:await f.unlessUnchecked(readSuspects(d,e,c))}}));
const i=[];
for(const{target:a,problems:b,suspects:d}of h){
const e=d?.length?await b.unlessUnchecked(f(a,d,b)):[];
i.push({target:a,settled:e??[],problems:b.reasons});
g(i.length,c.length)}
return i}
;// CONCATENATED MODULE: ./actions/rerun-stranded/src/tell.es



const byHand="re-run it from its page, or push a commit";
const reasons={
"too-young":{explanation:"It is not yet as old as `min-age`."},
"workflow-busy":{explanation:"Its workflow has a run in progress, which a re-run could cancel."},
changed:{explanation:"The run was re-run by someone else, or its commit was replaced, while this gate ran."},
"end-unknown":{explanation:"This server does not show whether the job still waits or has ended."},
"real-failure":{explanation:"A job of this run really failed, and a re-run could hide that.",fix:"fix the failure, and push a commit"},
"cancelled-after-start":{explanation:"The run was cancelled after it started, so a person may have stopped it on purpose.",fix:byHand},
"maybe-unapproved":{
explanation:"The run is for a fork and never started, so it may lack approval. A re-run would skip that approval.",
fix:"read the changes, and if they are safe to run, re-run it from its page"},
"max-attempts":{
explanation:"The run has had as many attempts as `max-attempts` allows.",
fix:`check its \`concurrency\` group and that a runner has its labels; then ${byHand}`},
"not-listed":{explanation:"The input `workflows` does not list its workflow.",fix:`add the workflow to \`workflows\`, or ${byHand}`},
"workflow-disabled":{
explanation:"Its workflow is disabled, and the server refuses to re-run it.",
fix:"enable the workflow, or stop requiring the status"},
"no-run":{
explanation:"No run of this commit has that job. The run was deleted, or the server posted a job of another commit here.",
fix:"push a commit"},
"no-api":{explanation:"This server cannot re-run a run through its API.",fix:byHand}};
function tellSweep(c,d){
const{profile:f,dryRun:g}=d;
const h=c.flatMap(({target:a,settled:b})=>b.map(b=>({target:a,...b})));
const i=h.filter(({decision:a})=>a.action==="rerun");
const j=c.filter(({target:a})=>a.pull).length;
const k=c.filter(({target:a})=>!a.pull).map(({target:a})=>nameOf(a));
const l=(0,wording/* listed */.KE)([(0,wording/* counted */.hS)(j,"open pull request"),...k]);
const m=g?"would re-run":"re-ran";
const rowOf=({target:a,statuses:b,run:c,workflow:d,decision:e})=>({
...a.pull?{pull:a.pull.number}:{branch:a.branch},
...{sha:a.sha,run:c,workflow:d,contexts:b.map(({context:a})=>a)},
...e.action==="left"?{reason:e.reason}:{attempt:e.attempt}});
return{
findings:[...f.hasRerunApi?[]:[unavailable(f)],...h.flatMap(a=>findingFor(a.target,a,d))],
summary:`Looked at ${l}, and ${m} ${(0,wording/* counted */.hS)(i.length,"run")}`,
checked:{pulls:j,branches:k.length},
unverified:c.flatMap(({target:a,problems:b})=>b.map(b=>`On ${nameOf(a)}: ${b}`)),
details:{dryRun:g,reruns:i.map(rowOf),left:h.filter(a=>!i.includes(a)).map(rowOf)},
lines:i.map(a=>`${nameOf(a.target)}: ${m} ${pageOf(a,d)} for ${contextsOf(a)}`)}}
function findingFor(a,b,f){
const{decision:g,statuses:h,workflow:i}=b;
if(g.action!=="left")return[];
const j=passingReasons.some(a=>a===g.reason);
const k=i===undefined?"the run":`the run of ${(0,wording/* quoted */.TL)(i)}`;
return[
{
rule:j?"rerun-postponed":"status-stranded",
severity:j?"note":"warning",
message:`${nameOf(a)} has no result for ${contextsOf(b)}, and ${k} was not re-run`,
...reasons[g.reason],
context:h[0]?.context,
subject:`${nameOf(a)} ${h[0]?.context}`,
url:pageOf(b,f)}]}
function unavailable({title:a}){
return{
rule:"rerun-unavailable",
severity:"note",
message:`this gate only reports: ${a} cannot re-run a run through its API`,
explanation:"Only Gitea can do that, from 1.26 on."}}
function contextsOf({statuses:a}){return (0,wording/* listed */.KE)(a.map(({context:a,state:b})=>`${(0,wording/* quoted */.TL)(a)} (${b==="pending"?b:"cancelled"})`))}
function pageOf({run:a},{repo:b}){return`${b.gitea.url}/${b.fullName}/actions/runs/${a}`}
;// CONCATENATED MODULE: ./actions/rerun-stranded/src/gate.es






const millisecondsIn={s:1e3,m:6e4,h:36e5,d:864e5};
const gate_inputs={
"min-age":(0,inputs/* value */.Uq)({
about:"How long a status must have been stranded (left without a real result), in `s`, `m`, `h` or `d`.",
default:"15m",
placeholder:"TIME"},"a time such as 90s, 15m or 2h",a=>/^(0|\d{1,6}[smhd])$/.test(a)?a:undefined),
"max-attempts":(0,inputs/* count */.U9)({default:4,about:"How many attempts a run may have, the first one included."}),
workflows:(0,inputs/* list */.p_)({
about:"The file of a workflow that may be re-run, such as `ci.yml`. Default: all.",
placeholder:"FILE",
aliases:["workflow"],
words:true}),
branch:(0,inputs/* text */.Qq)({about:"Also look at the last commit of this branch.",placeholder:"NAME"})};
const gate=(0,define_gate/* defineGate */.p)({
name:"rerun-stranded",
summary:"Re-runs a run that left a required status pending, or that was cancelled before it started.",
example:"gates rerun-stranded --server-url https://gitea.example.com --repo acme/app --dry-run",
reads:["server","pull","workflows"],
inputs: gate_inputs,
async run({inputs:a,subject:b,dryRun:c,clock:d,progress:e}){
const k=await b.requireRepo();
const l=await b.profile();
const m=a["min-age"];
const n={
oldEnough:d.now().getTime()-parseInt(m)*(millisecondsIn[m.slice(-1)]??0),
maxAttempts:a["max-attempts"],
workflows:a.workflows.map(a=>a.replace(/^\.(gitea|github|forgejo)\/workflows\//,""))};
const o=new Rerunner(b,k,n,c);
const p=l.hasRerunApi?o.settle.bind(o):reportOnly(k,l,n);
const q=await readTargets(b,a.branch?.replace(/^refs\/heads\//,""));
return tellSweep(await sweep(q,{repo:k,profile:l,settle:p,progress:e}),{repo:k,profile:l,dryRun:c})}});

/***/ }),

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

/***/ 5331:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: function() { return /* binding */ judgeState; },
/* harmony export */   j: function() { return /* binding */ decideMerge; }
/* harmony export */ });
/* harmony import */ var _go_text_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7271);
/* harmony import */ var _patterns_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2182);
/* harmony import */ var _protection_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8498);



function decideMerge(d,e,f){
if((0,_protection_es__WEBPACK_IMPORTED_MODULE_0__/* .requiredPatterns */ .$)(d).length===0)return{allowed:true,patterns:[]};
const g=latestByContext(e);
const h=d.patterns.map(c=>{
const d=(0,_patterns_es__WEBPACK_IMPORTED_MODULE_1__/* .compilePattern */ .E)(c,f);
if("invalid"in d)return{pattern:c,state:"dropped",matches:[],dropped:d.invalid};
const e=g.filter(({context:b})=>d.matches((0,_go_text_es__WEBPACK_IMPORTED_MODULE_2__/* .trimSpace */ .Pd)(b)));
return{pattern:c,state:worstOf(f.judgesFirstMatchOnly?e.slice(0,1):e,f),matches:e}});
const i=h.filter(({state:a})=>a!=="dropped");
if(i.length>0)return{allowed:i.every(({state:a})=>a==="passed"),patterns:h};
if(h.length>0&&f.noValidPatternBlocks)return{allowed:false,patterns:h};
const j=worstOf(g,f);
const k=f.unknownStatePasses&&!g.some(({state:a})=>a==="success");
const l=j==="passed"&&k?"pending":j;
return{allowed:l==="passed",patterns:[...h,{pattern:"*",state:l,matches:g}]}}
function judgeState(a,b){
if(a==="success"||a==="skipped")return"passed";
if(a==="failure"||a==="error")return"failed";
if(a==="warning")return b.warningPasses?"passed":"failed";
return a!=="pending"&&b.unknownStatePasses?"passed":"pending"}
function latestByContext(b){const c=new Map;for(const d of b){const b=(0,_go_text_es__WEBPACK_IMPORTED_MODULE_2__/* .trimSpace */ .Pd)(d.context);c.delete(b);c.set(b,d)}return[...c.values()]}
function worstOf(a,b){const c=a.map(({state:a})=>judgeState(a,b));return["failed","pending","passed"].find(a=>c.includes(a))??"missing"}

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

/***/ 8498:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ requiredPatterns; }
/* harmony export */ });
function requiredPatterns(a){if(!a.protected||!a.checksEnabled)return[];return a.patterns.length>0?a.patterns:["*"]}

/***/ }),

/***/ 8021:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: function() { return /* binding */ findJobId; },
/* harmony export */   a: function() { return /* binding */ getJob; }
/* harmony export */ });
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8620);
/* harmony import */ var _api_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(723);


const step=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({name:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),conclusion:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),"")});
const job=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({
id:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai(),
run_id:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai(),
name:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),
html_url:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),""),
status:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),""),
labels:(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj()),
steps:(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(step)});
const jobPage=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({jobs:(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(job),total_count:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai()}),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pd(({jobs:a})=>a));
const runPage=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({workflow_runs:(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({id:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai(),run_number:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai()})),total_count:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai()}),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pd(({workflow_runs:a})=>a));
function getJob(a,b){return a.api.get(["actions","jobs",b],job)}
async function findJobId(a,b,c){
const d=await a.api.list(["actions","runs"],runPage,{query:{head_sha:b}});
const e=d.find(({run_number:a})=>a===c.run);
const f=e?await a.api.list(["actions","runs",e.id,"jobs"],jobPage):[];
return f.find(({html_url:a})=>a.endsWith(`/runs/${c.run}/jobs/${c.job}`))?.id}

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