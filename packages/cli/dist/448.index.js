"use strict";
exports.id = 448;
exports.ids = [448];
exports.modules = {

/***/ 448:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: function() { return /* binding */ gate; }
});

// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/base/problems.es
var problems = __webpack_require__(1809);
// EXTERNAL MODULE: ./packages/core/src/gate/inputs.es
var inputs = __webpack_require__(9030);
// EXTERNAL MODULE: ./packages/core/src/gate/define-gate.es
var define_gate = __webpack_require__(6472);
// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/read/workflows/workflow-reader.es + 2 modules
var workflow_reader = __webpack_require__(6473);
// EXTERNAL MODULE: ./packages/core/src/audit/ignored-by-change.es
var ignored_by_change = __webpack_require__(6224);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/predict-change.es
var predict_change = __webpack_require__(5392);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/posted-as.es
var posted_as = __webpack_require__(6093);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/folders.es
var folders = __webpack_require__(2137);
// EXTERNAL MODULE: ./packages/core/src/read/sources/workflow-files.es
var workflow_files = __webpack_require__(8886);
// EXTERNAL MODULE: ./packages/core/src/read/workflows/read-change.es
var read_change = __webpack_require__(8208);
;// CONCATENATED MODULE: ./actions/all-required/src/expect-all.es





const noExpectation={findings:[],contexts:[],judge:()=>Promise.resolve([])};
async function readExpectation(b,e){
const[f,i,j]=await Promise.all([b.pull(),b.repo(),b.profile()]);
if(!f&&b.settings.base===undefined){return{...noExpectation,findings:[unchecked("`expect-all` judges a pull request, and this run has none")]}}
const{base:k,head:l}=await b.revisions.change();
const[m,n]=await Promise.all([(0,workflow_reader/* workflowsOf */.I)(b).at(k),(0,workflow_reader/* workflowsOf */.I)(b).at(l)]);
const o=[...(0,ignored_by_change/* ignoredByChange */.y)(n,m,j),...await hiddenByChange(l,n,m,j)];
if(!f||!i){
const a="posted contexts were not looked for: that needs a server and the pull request's number";
return{...noExpectation,findings:[...o,unchecked(a)]}}
const p=await (0,read_change/* readChangeFacts */.k)(b,{targetBranch:f.base.ref,headBranch:f.head.ref});
const q=(0,predict_change/* certainContexts */.Nw)(p,e.headActions,j).filter(({caller:a})=>!a);
return{
findings:[...o,...p.head.undecided.map(({place:a,reason:b})=>({...unchecked(b),...a}))],
contexts:q,
async judge(a){
const c=q.filter(b=>!a.some(({context:a})=>(0,posted_as/* isPostedAs */.y)(b,a)));
if(c.length===0)return[];
const{ids:e,caveats:f}=await (0,workflow_reader/* workflowsOf */.I)(b).disabled();
const isOff=({workflow:a})=>e.includes(a.id);
return[...c.map(a=>isOff(a)?switchedOff(a):neverPosted(a)),...f]}}}
function unchecked(a){return{rule:"not-checked",severity:"note",message:a}}
async function hiddenByChange(a,b,c,d){
const g=await (0,workflow_files/* findHiddenWorkflowFiles */.m)(a,b.folder);
return g.filter(({path:a})=>c.workflows.some(({file:b})=>b===a)).filter(({path:a})=>!b.workflows.some(({id:b})=>b===(0,folders/* workflowId */.l_)(a))).map(({path:a})=>({
rule:"workflow-ignored",
severity:"error",
message:`${d.product} no longer reads ${a}, because this change adds ${b.folder}`,
fix:`move the file to ${b.folder}`,
file:a}))}
function neverPosted({context:a,job:c,place:d}){
return{
rule:"context-never-posted",
severity:"error",
message:`${(0,wording/* quoted */.TL)(a)} was never posted`,
explanation:"Its workflow should have started for this pull request.",
fix:"look for the workflow on the Actions page and in the server's log, then push again",
context:a,
job:c.key,
...d}}
function switchedOff({context:a,job:c,workflow:d}){
const e=`${(0,wording/* quoted */.TL)(a)} is not expected, because its workflow is disabled`;
return{...unchecked(e),context:a,job:c.key,...d.place}}
// EXTERNAL MODULE: ./packages/core/src/read/gitea/run-statuses.es
var run_statuses = __webpack_require__(6755);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/statuses.es
var statuses = __webpack_require__(715);
;// CONCATENATED MODULE: ./actions/all-required/src/run-statuses.es

async function readRunStatuses(e,f,g){
const h=await (0,statuses/* listLatestStatuses */.m6)(e,f);
if(g===undefined)return h;
const isOwn=b=>b.creator===undefined&&(0,run_statuses/* jobAddressOf */.bj)(b,e)?.run===g;
if(h.every(isOwn))return h;
const i=new Map((await (0,statuses/* listStatusHistory */.j1)(e,f)).filter(isOwn).map(a=>[a.context,a]));
const j=[...i.values()].filter(a=>(0,run_statuses/* resultOf */.Bg)(a)!=="pending"||h.some(({id:b})=>b===a.id));
const k=new Set(j.map(({context:a})=>a));
return[...j,...h.filter(({context:a})=>!k.has(a))]}
// EXTERNAL MODULE: ./packages/core/src/base/group-by.es
var group_by = __webpack_require__(454);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/contexts.es + 1 modules
var contexts = __webpack_require__(5339);
;// CONCATENATED MODULE: ./actions/all-required/src/job-results.es


function gatherEvidence(b,d,e,f){
const g=contextsOfRun(b,d,f);
const h=new Set(g.filter(({certain:a})=>!a).map(({context:a})=>a));
const rowsOf=a=>e.filter(({context:b})=>(0,posted_as/* isPostedAs */.y)(a,b)&&!(a.certain&&h.has(b)));
const i=b.jobs.flatMap(b=>{
const c=g.filter(a=>a.job===b);
if(c.length===0)return[];
const d=c.flatMap(rowsOf);
const e=g.filter(({caller:a})=>a===b).flatMap(rowsOf);
const withResult=(b,c)=>c.filter(c=>(0,run_statuses/* resultOf */.Bg)(c)===b);
const[h]=[...withResult("failure",[...d,...e]),...withResult("cancelled",d),...withResult("skipped",d)];
const i=withResult("pending",d).map(({context:a})=>a);
const j=c.filter(a=>rowsOf(a).length===0).map(({context:a})=>a);
return[{job:b,worst:h,pending:i,absent:j,doubt:doubtAbout(b,f)}]});
return new Map(i.map(a=>[a.job.key,a]))}
function contextsOfRun(a,{event:c,facts:d,sha:e},f){const g=a.triggers.find(a=>a.event===c);return g&&e!==undefined?(0,contexts/* contextsOfTrigger */.qg)(a,g,f,d):[]}
function doubtAbout(a,b){
if(b.needsResultIsLastLeg&&a.legs.length>1){return`${b.title} reports only the last leg of a matrix in \`needs\``}
if(b.continueOnErrorIsSuccessToDependants&&a.continueOnError?.masks){return`${b.title} reports a failed job with \`continue-on-error\` as a success in \`needs\``}
return undefined}
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/job-graph.es
var job_graph = __webpack_require__(4030);
// EXTERNAL MODULE: ./packages/core/src/base/nearest.es
var nearest = __webpack_require__(6685);
;// CONCATENATED MODULE: ./actions/all-required/src/judge-results.es



const judge_results_wording=new Map([["failure","failed"],["cancelled","was cancelled"],["skipped","was skipped"]]);
function judgeResults(a){
if(a.needs.size>0){const b=[...a.needs].map(([b,c])=>judgeJob(b,c,a));return[...b.filter(a=>a!==undefined),...strayAllowances(a)]}
const b="list every job of the workflow under the `needs:` of this job";
return[{rule:"needs-empty",severity:"error",message:"this job needs no job, so it proves nothing",fix:b}]}
function judgeJob(b,f,g){
const{allowances:h,workflow:i,evidence:j}=g;
const{worst:k,doubt:l}=j.get(b)??{};
const m=i?.jobs.find(a=>a.key===b);
const n={severity:"error",job:b,...m?.place};
const passes=a=>a==="success"||isAllowed(b,a,h);
if(!passes(f)){
const a=`the job ${(0,wording/* quoted */.TL)(b)} ${judge_results_wording.get(f)??`has the result ${(0,wording/* quoted */.TL)(f)}`}`;
return{...n,rule:"needed-job-not-successful",message:a,context:k?.context,fix:fixFor(f)}}
if(k&&!passes((0,run_statuses/* resultOf */.Bg)(k))){
return{
...n,
rule:"needed-job-misreported",
message:`${(0,wording/* quoted */.TL)(k.context)} ${judge_results_wording.get((0,run_statuses/* resultOf */.Bg)(k))}, though \`needs\` gives ${(0,wording/* quoted */.TL)(b)} as ${f}`,
explanation:l&&`${l}.`,
context:k.context,
fix:fixFor((0,run_statuses/* resultOf */.Bg)(k))}}
const o=f==="skipped"&&i&&m?[...new job_graph/* JobGraph */.A(i).before(m)]:[];
const p=o.map(a=>a.key).filter(a=>failedUnseen(a,g));
if(p.length===0)return undefined;
return{
...n,
rule:"needed-job-not-successful",
message:`the job ${(0,wording/* quoted */.TL)(b)} was skipped because ${(0,wording/* listed */.KE)(p.map(wording/* quoted */.TL))} failed`,
explanation:"`allow-skipped` is for a job that had no need to run, not for one that a failure kept from running.",
fix:fixFor("failure")}}
function isAllowed(a,b,c){
if(b==="skipped")return c["allow-skipped"].includes(a);
return(b==="failure"||b==="cancelled")&&c["allow-failed"].includes(a)}
function failedUnseen(a,{needs:b,evidence:c}){const d=c.get(a)?.worst;return!b.has(a)&&d!==undefined&&(0,run_statuses/* resultOf */.Bg)(d)!=="skipped"}
function fixFor(a){
if(a==="skipped")return"fix the job that kept it from running, or name it in `allow-skipped` if it need not run";
return a==="failure"?"read that job's log and fix the failure":"run that job again"}
function strayAllowances({needs:a,allowances:c}){
return["allow-skipped","allow-failed"].flatMap(e=>c[e].filter(b=>!a.has(b)).map(c=>{
const f=(0,nearest/* likelyMeant */.S)(c,[...a.keys()]);
const g=`\`${e}\` names ${(0,wording/* quoted */.TL)(c)}, which is not in \`needs\``;
const h=f?`write ${(0,wording/* quoted */.TL)(f)}`:"write the job's key, or remove the entry";
return{rule:"allowance-unused",severity:"warning",message:g,fix:h}}))}
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/summary-actions.es
var summary_actions = __webpack_require__(8730);
;// CONCATENATED MODULE: ./actions/all-required/src/judge-wiring.es


function judgeWiring(c,d,e){
const{workflow:f,job:g}=c;
const h=new job_graph/* JobGraph */.A(f);
const i=h.after(g);
const j=g.needs.map(({key:a})=>a).filter(a=>!d.has(a));
const k=(0,summary_actions/* jobsCoveredBy */.Wu)(g,[...e["allow-skipped"],...e["allow-failed"],...j],h);
const isSeen=a=>d.has(a.key)||k.has(a)&&!j.includes(a.key);
const l=f.jobs.filter(a=>a!==g&&!isSeen(a)&&!i.has(a)&&a.directive?.kind!=="exempt");
return[...l.map(a=>notNeeded(a,c)),...g.condition?[]:[neverAfterFailure(g)]]}
function notNeeded({key:a,place:b,directive:d},{job:e}){
const f=d?.kind==="malformed"?` Its directive does not count: ${d.problem}.`:"";
return{
rule:"job-not-in-needs",
severity:"error",
message:`the job ${(0,wording/* quoted */.TL)(a)} is missing from the \`needs\` of ${(0,wording/* quoted */.TL)(e.key)}`,
explanation:`Its result is not looked at, so a pull request could merge while it fails.${f}`,
fix:`add \`${a}\` to \`needs\`, or put "# bp-exempt: <reason>" above it`,
related:[{...e.needs[0]?.place??e.place,label:"the summary job"}],
job:a,
...b}}
function neverAfterFailure({key:a,place:b}){
return{
rule:"summary-without-always",
severity:"warning",
message:`the job ${(0,wording/* quoted */.TL)(a)} has no \`if: always()\``,
explanation:"When a job that it needs fails it is skipped, and a skipped job passes.",
fix:"add `if: always()`",
job:a,
...b}}
;// CONCATENATED MODULE: ./actions/all-required/src/unconfirmed.es


function unconfirmedResults(d,e,f){
const{needs:g,allowances:h,workflow:i,evidence:j}=d;
const k=[];
const l=[];
let m=false;
for(const d of i?.jobs??[]){
if(g.get(d.key)!=="success"||h["allow-failed"].includes(d.key))continue;
const{pending:i=[],absent:n=[]}=j.get(d.key)??{};
const o=doubtAbout(d,f);
const warn=a=>{
const c=`the success of ${(0,wording/* quoted */.TL)(d.key)} was not checked against its statuses: ${a}`;
const e=o&&`${o}.`;
k.push({rule:"result-unconfirmed",severity:"warning",message:c,explanation:e,job:d.key,...d.place})};
const p=`the commit has no status ${(0,wording/* listed */.KE)(n.map(wording/* quoted */.TL))}`;
m||=i.length>0||n.length>0&&o!==undefined;
if(i.length>0){
const c=`the commit still shows ${(0,wording/* listed */.KE)(i.map(wording/* quoted */.TL))} as pending`;
l.push(`\`needs\` gives ${(0,wording/* quoted */.TL)(d.key)} as a success, but ${c}. Run this job again.`)}else if(n.length>0&&o)l.push(`${o}, and ${p}. Run the workflow again.`);else if(n.length>0)warn(p);else if(e&&o)warn(e)}
return{findings:k,unverified:l,isAwaited:m}}
;// CONCATENATED MODULE: ./actions/all-required/src/sum-up.es





function sumUp(g,h){
const{needs:i,allowances:j,summaries:k,run:l,profile:m}=g;
const n=k.map(a=>{
const{workflow:g}=a;
const k=h?gatherEvidence(g,l,h,m):new Map;
const n={needs:withSkippedNeeds(i,a,m),allowances:j,workflow:g,evidence:k};
const o=contextsOfRun(g,l,m).length===0;
const p=h?o?"this run posts none":undefined:"they were not read";
const q=unconfirmedResults(n,p,m);
return{...q,findings:[...judgeResults(n),...judgeWiring(a,n.needs,j),...q.findings]}});
const o=k.length===0?judgeResults({needs:i,allowances:j,evidence:new Map}):[];
return{
findings:(0,group_by/* uniqueBy */.p)([...o,...n.flatMap(({findings:a})=>a)],({file:a,message:b})=>`${a} ${b}`),
unverified:[...new Set(n.flatMap(({unverified:a})=>a))],
isAwaited:n.some(({isAwaited:a})=>a)}}
function withSkippedNeeds(a,{workflow:b,job:c},d){
if(!d.needSkippedByServerIsMissing)return a;
const e=b.jobs.filter(({key:b,needs:d})=>d.length>0&&!a.has(b)&&c.needs.some(a=>a.key===b));
return new Map([...a,...e.map(({key:a})=>[a,"skipped"])])}
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./actions/all-required/src/summary-job.es

function findSummaryJobs(a,b){
const{workflow:c,key:d,event:e,needs:f}=b;
const hasTheseNeeds=({job:a})=>a.needs.every(a=>f.has(a.key))&&new Set(a.needs.map(a=>a.key)).size===f.size;
const usesThisGate=({job:a})=>a.steps.some(({uses:a})=>a?.includes("all-required"));
const hasThisEvent=({workflow:a})=>a.triggers.some(a=>a.event===e);
const g=a.filter(a=>c===undefined||goesBy(a,c)).flatMap(a=>a.jobs.map(b=>({workflow:a,job:b}))).filter(a=>d===undefined?usesThisGate(a)||f.size>0&&hasTheseNeeds(a):a.job.key===d);
return[hasThisEvent,hasTheseNeeds,usesThisGate].reduce((a,b)=>a.some(b)?a.filter(b):a,g)}
function goesBy({name:b,file:c,id:d},e){return[b.trim(),c,d,external_node_path_.posix.basename(c)].includes(e.trim())}
// EXTERNAL MODULE: ./packages/core/src/model/pulls/pull-events.es
var pull_events = __webpack_require__(5305);
// EXTERNAL MODULE: ./libraries/valibot@1.6.0/dist/index.es
var dist = __webpack_require__(8620);
;// CONCATENATED MODULE: ./actions/all-required/src/this-run.es


const withAction=dist/* object */.Ik({action:dist/* string */.Yj()});
const actionsInPayload=new Map([pull_events/* pullEvents */.fs.opened,pull_events/* pullEvents */.fs.reopened,pull_events/* pullEvents */.fs.synchronized].map(({action:a,type:b})=>[a,b]));
const labelLikeAction=/^(label_|(un)?assigned|(de)?milestoned)/;
async function readThisRun(b,d,e){
const{revisions:f,settings:g}=b;
const h=e.startsWith("pull_request");
const[i,j]=await Promise.all([b.profile(),h?b.pull():undefined]);
const k=await (d?.sha&&!h?f.commits.open(g.head??d.sha):f.files());
const l=dist.is(withAction,d?.payload)?d.payload.action:"";
const m=actionsInPayload.get(l);
return{
event:e,
files:(e==="pull_request_target"?await f.target():undefined)??k,
sha:postsStatuses(l,i)?k.commit??(await f.commits.openLocal("HEAD"))?.commit:undefined,
id:i.targetUrlEndsInJobId?d?.runId:d?.runNumber,
headActions:m?[m]:pull_events/* headTypes */.uM,
facts:{...d&&{ref:d.ref},...j&&{base_ref:j.base.ref,head_ref:j.head.ref}}}}
function postsStatuses(a,b){
if(a.startsWith("review_request"))return b.reviewRequestsPostStatuses;
return b.labelEventsPostStatuses||!labelLikeAction.test(a)}
;// CONCATENATED MODULE: ./actions/all-required/src/check-run.es







const secondsBetweenLooks=1;
async function checkRun(a,c,e){
const{needs:f,allowances:n,expectAll:o,waitSeconds:p,job:q,event:r}=c;
const[s,t,u]=await Promise.all([readThisRun(a,q,r),a.profile(),a.repo()]);
const{workflows:v}=await (0,workflow_reader/* workflowsOf */.I)(a).at(s.files);
const w=findSummaryJobs(v,c);
const x=new problems/* Problems */.Z;
const y=judgeSearch(w,c,s);
const expectation=o&&await x.unlessUnchecked(readExpectation(a,s))||noExpectation;
if(!u)y.push({rule:"not-checked",severity:"note",message:"offline, no status was looked at"});
const z=expectation.contexts.length>0?(await a.pull())?.head.sha:s.sha;
const A=e.now().getTime()+p*1e3;
for(;;){
const a=u&&(z?await x.unlessUnchecked(readRunStatuses(u,z,s.id)):[]);
const c=sumUp({needs:f,allowances:n,summaries:w,run:s,profile:t},a);
const absences=(a&&await x.unlessUnchecked(expectation.judge(a)))??[];
const d=[...c.findings,...expectation.findings,...y];
const g=!d.some(isError)&&(c.isAwaited||absences.some(isError));
if(g&&e.now().getTime()<A){await e.sleep(secondsBetweenLooks*1e3);continue}
const h=expectation.contexts.length;
const i=a?.length?` against ${(0,wording/* counted */.hS)(a.length,"status","statuses")}`:"";
const l=h>0?`, and looked for ${(0,wording/* counted */.hS)(h,"context")}`:"";
return{
findings:[...d,...absences],
unverified:[...x.reasons,...c.unverified],
checked:{jobs:f.size,statuses:a?.length??0,expectedContexts:h},
summary:`Checked ${(0,wording/* counted */.hS)(f.size,"needed job")}${i}${l}`}}}
function isError({severity:a}){return a==="error"}
function judgeSearch(b,{job:d,workflow:g,key:h},i){
const j={rule:"not-checked",severity:"warning"};
if(b.length===1)return[];
if(b.length>1){
const a=(0,wording/* listed */.KE)(b.map(a=>`\`${a.job.key}\` in ${a.workflow.file}`));
const e=`this job could be any of ${a}, so all were judged`;
return[{...j,message:e,fix:d?"give each workflow a name of its own":"name one with --workflow and --job"}]}
const k=`${h===undefined?"summary job":`job ${(0,wording/* quoted */.TL)(h)}`}${g?` in a workflow ${(0,wording/* quoted */.TL)(g)}`:""}`;
const l=`There is no ${k} in ${i.files.origin}`;
if(d)throw new errors/* CouldNotCheck */.xy(`${l}. If the server reads workflows from another folder, set \`workflows-dir\`.`);
if(g!==undefined||h!==undefined)throw new errors/* UsageError */.eb(`${l}. Check --workflow and --job.`);
const m="no job here has these `needs`, so only the given results were judged";
return[{...j,message:m,fix:"name the summary job with --workflow and --job"}]}
;// CONCATENATED MODULE: ./actions/all-required/src/needs.es


const isMap=a=>typeof a==="object"&&a!==null&&!Array.isArray(a);
const need=dist/* object */.Ik({result:dist/* string */.Yj()});
function parseNeeds(e){
const refuse=a=>{throw new errors/* UsageError */.eb(`"needs" ${a}. Write it as \`needs: $\{{ toJSON(needs) }}\`.`)};
let f;
try{f=JSON.parse(e)??{}}catch{f=undefined}
if(!isMap(f))return refuse(`is not a JSON object but ${(0,wording/* quoted */.TL)((0,wording/* shortened */.vI)(e,40))}`);
return new Map(Object.entries(f).map(([b,c])=>[b,dist.is(need,c)?c.result:refuse(`holds no result for the job ${(0,wording/* quoted */.TL)(b)}`)]))}
;// CONCATENATED MODULE: ./actions/all-required/src/gate.es





const gate=(0,define_gate/* defineGate */.p)({
name:"all-required",
summary:"Passes only if every job of its workflow succeeded, so that a branch needs one required pattern.",
example:`gates all-required --pull 12 --job all-required --needs '{"test": {"result": "success"}}'`,
reads:["server","change","workflows","offline"],
inputs:{
needs:(0,inputs/* text */.Qq)({about:"The job's `needs` context, through `toJSON`.",placeholder:"JSON",required:true}),
"allow-skipped":(0,inputs/* list */.p_)({about:"Keys of the jobs that may be skipped.",placeholder:"JOB",words:true}),
"allow-failed":(0,inputs/* list */.p_)({about:"Keys of the jobs that may fail or be cancelled.",placeholder:"JOB",words:true}),
"expect-all":(0,inputs/* flag */.Jt)({
about:"Also fail if a context that the pull request should get was never posted, or if the change makes Gitea ignore a workflow."}),
wait:(0,inputs/* count */.U9)({about:"How many seconds to wait for statuses that arrive later than the results.",default:10,min:0,max:600}),
workflow:(0,inputs/* text */.Qq)({about:"The summary job's workflow, by name or file.",placeholder:"NAME",only:"terminal"}),
job:(0,inputs/* text */.Qq)({about:"The summary job's key. Default: the job that has these needs.",placeholder:"KEY",only:"terminal"}),
event:(0,inputs/* text */.Qq)({about:"The event that started the run.",placeholder:"NAME",default:"pull_request",only:"terminal"})},
async run({inputs:c,subject:d,job:e,clock:f}){
const g=parseNeeds(c.needs);
const k={
needs:g,
allowances:c,
expectAll:c["expect-all"],
waitSeconds:c.wait,
workflow:e?.workflow??c.workflow,
key:e?.key??c.job,
event:e?.event??c.event,
job:e};
const l=new problems/* Problems */.Z;
return await l.unlessUnchecked(checkRun(d,k,f))??{
findings:judgeResults({needs:g,allowances:c,evidence:new Map}),
unverified:l.reasons,
checked:{jobs:g.size},
summary:`Checked the results of ${(0,wording/* counted */.hS)(g.size,"needed job")}, and nothing else`}}});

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

/***/ 1809:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: function() { return /* binding */ Problems; }
/* harmony export */ });
/* harmony import */ var _errors_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4570);

class Problems{
seen=new Set;
get reasons(){return[...this.seen]}
async unlessUnchecked(b){try{return await b}catch(b){if(!(b instanceof _errors_es__WEBPACK_IMPORTED_MODULE_0__/* .CouldNotCheck */ .xy))throw b;this.seen.add(b.message);return undefined}}}

/***/ }),

/***/ 6093:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: function() { return /* binding */ isPostedAs; }
/* harmony export */ });
function isPostedAs({context:a,certain:b,orElse:c,whenSkipped:d},e){if(e===a||e===c||e===d)return true;return b!==undefined&&e.startsWith(b.start)&&e.endsWith(b.end)}

/***/ }),

/***/ 5392:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 6755:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 8208:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ })

};
;