exports.id = 2000;
exports.ids = [2000,704];
exports.modules = {

/***/ 7889:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__webpack_require__(6193))[key]});

/***/ }),

/***/ 2000:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: function() { return /* binding */ gate; }
});

// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/gate/define-gate.es
var define_gate = __webpack_require__(6472);
// EXTERNAL MODULE: ./packages/core/src/gate/inputs.es
var inputs = __webpack_require__(9030);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/run-statuses.es
var run_statuses = __webpack_require__(6755);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/statuses.es
var statuses = __webpack_require__(715);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/own-statuses.es
var own_statuses = __webpack_require__(9797);
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/model/protection/merge.es
var merge = __webpack_require__(5331);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/contexts.es + 1 modules
var contexts = __webpack_require__(5339);
// EXTERNAL MODULE: ./packages/core/src/model/protection/patterns.es
var patterns = __webpack_require__(2182);
// EXTERNAL MODULE: ./packages/core/src/base/nearest.es
var nearest = __webpack_require__(6685);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/analyse.es + 5 modules
var analyse = __webpack_require__(7807);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/requirements.es
var requirements = __webpack_require__(2812);
// EXTERNAL MODULE: ./packages/core/src/audit/rules/job-never-finishes.es
var job_never_finishes = __webpack_require__(1305);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/runner-labels.es
var runner_labels = __webpack_require__(3058);
// EXTERNAL MODULE: ./packages/core/src/audit/rules/needs-never-met.es
var needs_never_met = __webpack_require__(7874);
// EXTERNAL MODULE: ./packages/core/src/audit/rules/pattern-invalid.es
var pattern_invalid = __webpack_require__(6879);
// EXTERNAL MODULE: ./packages/core/src/audit/rules/required-context-missing.es + 1 modules
var required_context_missing = __webpack_require__(3198);
// EXTERNAL MODULE: ./packages/core/src/audit/rules/runner-missing.es
var runner_missing = __webpack_require__(3390);
// EXTERNAL MODULE: ./packages/core/src/audit/rules/trigger-never-fires.es
var trigger_never_fires = __webpack_require__(1320);
// EXTERNAL MODULE: ./packages/core/src/audit/rules/workflow-hidden.es
var workflow_hidden = __webpack_require__(8031);
// EXTERNAL MODULE: ./packages/core/src/audit/rules/workflow-ignored.es
var workflow_ignored = __webpack_require__(9915);
// EXTERNAL MODULE: ./packages/core/src/base/problems.es
var problems = __webpack_require__(1809);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/timeline.es
var timeline = __webpack_require__(4166);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/second-look.es
var second_look = __webpack_require__(2211);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/ordinary-pull.es
var ordinary_pull = __webpack_require__(5122);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/pulls.es
var pulls = __webpack_require__(7631);
// EXTERNAL MODULE: ./packages/core/src/read/workflows/workflow-reader.es + 2 modules
var workflow_reader = __webpack_require__(6473);
;// CONCATENATED MODULE: ./packages/cli/src/explain/other-pulls.es




const mostPulls=30;
async function findJobsElsewhere(e,f,g){
if(g.length===0)return new Map;
const[h,i]=await Promise.all([e.profile(),(0,pulls/* listOpenPulls */.jg)(await e.requireRepo())]);
const j=i.filter(({number:a,base:b})=>a!==f.number&&b.ref===f.base.ref).sort((a,b)=>b.number-a.number).slice(0,mostPulls);
const k=await Promise.all(j.map(async b=>{
const{workflows:f}=await (0,workflow_reader/* workflowsOf */.I)(e).at(await e.revisions.commits.open(b.head.sha));
const g=f.flatMap(a=>(0,contexts/* contextsOf */.WO)(a,h));
return g.filter(({trigger:b})=>(0,ordinary_pull/* concernsPulls */.S4)(b)).map(a=>({pull:b,poster:a}))}));
const l=k.flat();
return new Map(g.flatMap(({pattern:a,matcher:b})=>{const c=l.find(({poster:a})=>b.matches(a.context));return c?[[a,c]]:[]}))}
// EXTERNAL MODULE: ./packages/core/src/read/workflows/read-branch.es
var read_branch = __webpack_require__(7988);
// EXTERNAL MODULE: ./packages/core/src/read/workflows/read-change.es
var read_change = __webpack_require__(8208);
// EXTERNAL MODULE: ./packages/core/src/read/workflows/runner-reader.es + 1 modules
var runner_reader = __webpack_require__(5621);
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/jobs.es
var jobs = __webpack_require__(8021);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/tasks.es
var tasks = __webpack_require__(2381);
// EXTERNAL MODULE: ./packages/core/src/model/profile/profile.es + 2 modules
var profile = __webpack_require__(4506);
;// CONCATENATED MODULE: ./packages/cli/src/explain/job-progress.es



const stages={waiting:"blocked",queued:"queued",in_progress:"running",completed:"ended"};
const endedTasks=["success","failure","cancelled","skipped"];
const mostPagesOfTasks=10;
async function readJobProgress(j,k,l){
const{profile:m}=(0,profile/* resolveProfile */.m)(await j.gitea.version());
const n=(0,once/* once */.Oo)(()=>(0,statuses/* listStatusHistory */.j1)(j,k));
const o=(0,once/* once */.Oo)(async()=>{
const a=Date.parse((await n())[0]?.createdAt??"");
let b=0;
const isEnough=(c,d)=>++b===mostPagesOfTasks||Date.parse(d.createdAt)<a;
return (0,second_look/* unlessRefusedTwice */.T)([401,403,404],()=>new tasks/* TaskList */._(j).ofCommit(k,isEnough))});
const isOfJob=a=>a.creator===undefined&&(0,run_statuses/* jobAddressOf */.bj)(a,j)!==undefined;
const progressOf=async a=>{
const d=(0,run_statuses/* jobAddressOf */.bj)(a,j);
if(!d||!isOfJob(a)){
const own=(await n()).findLast(b=>b.context===a.context&&isOfJob(b));
return own&&(0,run_statuses/* resultOf */.Bg)(own)!=="pending"&&own.id<a.id?{stage:"overwritten"}:undefined}
if(m.targetUrlEndsInJobId){
const a=await (0,second_look/* unlessRefusedTwice */.T)([401,403,404],()=>(0,jobs/* getJob */.a)(j,d.job));
const c=a?.run_id===d.run?stages[a.status]:undefined;
return c&&{stage:c,labels:a?.labels}}
const task=(m.hasActionTasksApi?await o():undefined)?.find(({run:b,name:c})=>b===d.run&&a.context.includes(`/ ${c} (`));
const e=task&&endedTasks.includes(task.status)&&Date.parse(task.updatedAt)>=Date.parse(a.createdAt);
return e?{stage:"ended"}:task?.status==="running"?{stage:"running"}:undefined};
const p=await Promise.all(l.map(async a=>[a.id,await progressOf(a)]));
const q=new Map(p.flatMap(([a,b])=>b?[[a,b]]:[]));
if(![...q.values()].some(({stage:a})=>a==="ended"))return q;
const r=new Set((await (0,statuses/* listLatestStatuses */.m6)(j,k)).map(({id:a})=>a));
return new Map([...q].filter(([a])=>r.has(a)))}
;// CONCATENATED MODULE: ./packages/cli/src/explain/pull-state.es







const stoppingRules=[pattern_invalid/* patternInvalid */.m,required_context_missing/* requiredContextMissing */.b,workflow_ignored/* workflowIgnored */.G,workflow_hidden/* workflowHidden */.M,trigger_never_fires/* triggerNeverFires */.U,needs_never_met/* needsNeverMet */.u,job_never_finishes/* jobNeverFinishes */.p,runner_missing/* runnerMissing */.N];
async function readPullState(c,e,f,g){
const h=await c.requireRepo();
const i=g.some(({matches:a})=>a.some(a=>(0,run_statuses/* resultOf */.Bg)(a)==="pending"));
const j=i?f.filter(a=>(0,run_statuses/* resultOf */.Bg)(a)==="pending"):[];
const k=g.some(({state:a,matches:b})=>a==="missing"||b.some(isStandIn));
const[p,w,x,y=[],z,A]=await Promise.all([
(0,read_change/* readChangeFacts */.k)(c,{targetBranch:e.base.ref,headBranch:e.head.ref}),c.revisions.change().then(({base:a})=>(0,workflow_reader/* workflowsOf */.I)(c).at(a)),(0,read_branch/* readBranch */.p)(c),
k?(0,second_look/* unlessRefusedTwice */.T)([403],()=>(0,timeline/* listTimeline */.gO)(h,e.number,()=>true)):[],readJobProgress(h,e.head.sha,j),i?(0,runner_reader/* runnersOf */.r)(c).some():[]]);
const{profile:B,disabled:C=[],actionsOff:D=false,caveats:E=[]}=x;
const F=[...postersIn(p.head,B).filter(a=>!isReadFromTarget(a)),...postersIn(p.target,B).filter(isReadFromTarget)];
const G=(0,analyse/* analyse */.K)(x);
const H=stoppingRules.flatMap(a=>a.check(G));
const I=[...f,...postersIn(p.target,B)];
const J=G.requirements.filter(a=>(0,requirements/* isUnmet */._i)(a)&&a.dormant.length===0&&!I.some(({context:b})=>a.matcher.matches(b)));
const elsewhere=await new problems/* Problems */.Z().unlessUnchecked(findJobsElsewhere(c,e,J))??new Map;
const K={all:(0,runner_labels/* knownRunners */.xj)(x),some:A};
return{
pull:e,
profile:B,
statuses:f,
facts:p,
mergeBase:w,
posters:F,
disabled:C,
actionsOff:D,
timeline:y,
progress:z,
runners:K,
audit:H,
elsewhere,
caveats:E}}
function postersIn({workflows:a},b){return a.flatMap(a=>(0,contexts/* contextsOf */.WO)(a,b)).filter(({trigger:a})=>a.event==="push"||a.event.startsWith("pull_request"))}
function isReadFromTarget({trigger:a}){return a.event==="pull_request_target"}
function isStandIn(a){return (0,run_statuses/* resultOf */.Bg)(a)==="skipped"&&a.targetUrl===""}
;// CONCATENATED MODULE: ./packages/cli/src/explain/absent-job.es




function whyAbsent(a,d){
const{facts:g,mergeBase:h,profile:i}=d;
const posterIn=b=>postersIn(b,i).find(b=>(0,contexts/* mightMatch */.$X)(a,b));
const[j,k,l]=[g.target,g.head,h].map(posterIn);
if(k&&isReadFromTarget(k)){
return{
outlook:"never",
why:`${i.product} reads a pull_request_target workflow from ${g.targetBranch}, which does not have this job yet`,
fix:"merge the workflow first, and require its context afterwards",
...about(k)}}
if(!j)return undefined;
if(l)return removedByChange(l,d);
return{
outlook:"never",
why:`${g.targetBranch} got the job ${(0,wording/* quoted */.TL)(j.job.key)} after this branch was created from it`,
explanation:`${i.product} reads the workflows from the pull request's head, not from the result of a merge.`,
fix:`update the branch: merge ${g.targetBranch} into it, or rebase it`,
...about(j)}}
function removedByChange(c,{facts:e,mergeBase:g,posters:h,profile:i}){
const{file:j}=c.workflow;
const k={outlook:"never",...about(c)};
const l=e.head.ignored.find(a=>a.file===j);
if(l){const a=`this pull request makes ${i.product} ignore ${j}: ${l.reason}`;return{...k,why:a,fix:l.fix,...l.place}}
const{folder:m}=e.head;
if(m!==undefined&&m!==g.folder&&!e.head.workflows.some(({id:a})=>a===c.workflow.id)){
const a=`with this pull request ${i.product} reads ${m}, and no longer ${g.folder}`;
return{...k,why:a,fix:`move ${j} to ${m}`}}
const n=new Set(postersIn(g,i).map(({context:a})=>a));
const o=new Map(h.filter(({context:a})=>!n.has(a)).map(a=>[a.context,a]));
const p=o.get((0,nearest/* nearest */.p)(c.context,o.keys())??"");
if(!p){
const a=`this pull request removes the job ${(0,wording/* quoted */.TL)(c.job.key)}, or its trigger`;
return{...k,why:a,fix:"put it back, or first take the pattern out of the branch's protection"}}
return{
...k,
why:`this pull request removes that context, and posts ${(0,wording/* quoted */.TL)(p.context)}`,
fix:`keep the old name, or have the branch require ${(0,wording/* quoted */.TL)((0,patterns/* escapePattern */.M)(p.context))} in its place`,
related:[{...c.place,label:"the job before this pull request"}],
...p.place}}
function about({context:a,job:b,place:c}){return{context:a,job:b.key,...c}}
;// CONCATENATED MODULE: ./packages/cli/src/explain/cause.es
function causeFrom(a){
const{message:b,explanation:c,fix:d,file:e,line:f,excerpt:g,job:h,context:i}=a;
return{outlook:"never",why:b,explanation:c,fix:d,file:e,line:f,excerpt:g,job:h,context:i}}
// EXTERNAL MODULE: ./packages/core/src/model/workflows/triggers.es
var triggers = __webpack_require__(7281);
// EXTERNAL MODULE: ./packages/core/src/model/pulls/pull-events.es
var pull_events = __webpack_require__(5305);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/filters.es
var filters = __webpack_require__(3611);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/posted-as.es
var posted_as = __webpack_require__(6093);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/predict-change.es
var predict_change = __webpack_require__(5392);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/predict.es
var predict = __webpack_require__(2105);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/users.es
var users = __webpack_require__(8587);
;// CONCATENATED MODULE: ./packages/cli/src/explain/no-event.es



function afterNewTarget(a,{timeline:g,facts:h,profile:i}){
const{trigger:j}=a;
if(!(0,triggers/* isPullTrigger */.Ug)(j)||(0,triggers/* firesOnAction */.tE)(j,"edited",i))return undefined;
const wasKeptOut=b=>isReadFromTarget(a)||j.filters.some(filters/* isPathFilter */.MV)||(0,triggers/* judgeTrigger */.YX)(j,{...h,kind:"pull",action:"opened",targetBranch:b},i).outcome==="filtered";
const k=g.findLast(({type:a,old_ref:b})=>a==="change_target_branch"&&b!==h.targetBranch&&wasKeptOut(b));
return k&&{
why:`the target was changed from ${k.old_ref} to ${h.targetBranch}, which starts no run`,
explanation:`The workflow did not run for ${k.old_ref}. A new target starts only workflows that have \`edited\` under \`types\`.`,
fix:wayOut(a,"push a commit",i),
...j.place}}
function runsForThisPull({trigger:a},{facts:b,profile:c}){return (0,triggers/* judgeTrigger */.YX)(a,{...b,kind:"pull",action:"opened"},c).outcome==="runs"}
function byJobToken(b,{timeline:c,pull:d,profile:e}){
const f=c.filter(({type:a})=>a==="pull_push");
const g=f.length>1;
const h=g?f.at(-1)?.user:d.user?.login;
if(h!==users/* actionsUser */.Fb||!g&&b.trigger.event==="push")return undefined;
return{
why:`${g?"the head was pushed":"the pull request was opened"} with a job's token, which starts no run`,
explanation:`To prevent this, give the job that ${g?"pushes":"opens pull requests"} the token of a user.`,
fix:wayOut(b,"push a commit yourself",e),
...b.place}}
function wayOut({trigger:a},c,d){
const e=(0,triggers/* firesOnAction */.tE)(a,"reopened",d)?"close the pull request and open it again, or ":"";
return`${e}${c}; an empty commit is enough`}
;// CONCATENATED MODULE: ./packages/cli/src/explain/silent-job.es




function whySilent(a,c){
const d={context:a.context,job:a.job.key};
for(const b of[switchedOff,disabled,notPushed,filtered,skipString,otherActions,crash,otherName,callEnded,notStarted]){const e=b(a,c);if(e)return{outlook:"never",...d,...e}}
if(a.job.deferred){
const c=`the job ${(0,wording/* quoted */.TL)(a.job.key)} gets its name from the jobs that it needs, and posts only once they have ended`;
const e="if they have ended, it was skipped or got another name: require a summary job that needs it instead";
return{outlook:"expected",why:c,fix:e,...d,...a.place}}
if(a.caller){const c=`it is posted once the job ${(0,wording/* quoted */.TL)(a.caller.key)} starts`;return{outlook:"expected",why:c,...d,...a.caller.place}}
return{
outlook:"expected",
why:`the job ${(0,wording/* quoted */.TL)(a.job.key)} runs for this pull request`,
explanation:`${c.profile.product} posts a pending status within moments of the event. It starts no run for a new target branch, `+"an edited title or a push with a job's token.",
fix:"if it does not appear, check that Actions and this workflow are switched on, and push a commit",
...d,
...a.place}}
const switchedOff=(a,{actionsOff:b})=>{
const c="enable Actions under Settings, Repository, then push a commit";
return b?{why:"Actions is switched off in this repository",fix:c}:undefined};
const notStarted=(a,b)=>{
const c=b.posters.filter(({trigger:b})=>b===a.trigger);
const d=b.statuses.some(({context:a})=>c.some(b=>(0,posted_as/* isPostedAs */.y)(b,a)));
return d?undefined:byJobToken(a,b)??afterNewTarget(a,b)};
const disabled=({workflow:a},b)=>{
if(!b.disabled.includes(a.id))return undefined;
const c="enable it on the repository's Actions page, then push a commit";
return{why:`${a.file} is disabled`,fix:c,...a.place}};
const notPushed=({trigger:a},{facts:b})=>{
if(a.event!=="push"||b.push)return undefined;
return{
why:"it is posted for a push to this repository, and this pull request comes from a fork",
fix:"push the branch to this repository, or run the job on `pull_request` and require that context",
...a.place}};
function verdictOn({trigger:a},b,{facts:c,profile:d}){const e=a.event==="push"&&c.push?{kind:"push",...c.push}:undefined;return (0,triggers/* judgeTrigger */.YX)(a,e??{kind:"pull",action:b,...c},d)}
const filtered=(a,b)=>{
const c=pull_events/* headTypes */.uM.map(c=>verdictOn(a,c,b));
const[d]=c.flatMap(a=>a.outcome==="filtered"?a.blame:[]);
if(!d)return undefined;
const{profile:f}=b;
const g=f.filteredWorkflowsPostSkipped?`${f.title} posts "skipped" in its place only if it was required at the time, so push again to get that status.`:`${f.title} posts nothing for a filtered workflow.`;
return{...blame(d,a.trigger.event==="push",b),explanation:g,...d.place}};
function blame(b,c,{facts:e,profile:g}){
const h=`\`${b.key}\``;
if(!triggers/* filterKeys */.X2[c?"push":"pull"].includes(b.key)){return{why:`${g.product} has no filter ${h} here, so the trigger never fires`,fix:"correct or remove that key"}}
if((0,filters/* isPathFilter */.MV)(b)){
const files=(c?e.push?.changedFiles:e.changedFiles)??[];
const b=c?"the head commit":"this pull request";
return{
why:`the filter ${h} excludes ${b}, which changes ${(0,wording/* listed */.KE)(files)||"no file"}`,
fix:"remove the filter, in this pull request if you like, and skip the steps inside the job"}}
const i=c?`a push to ${e.headBranch}`:`a pull request into ${e.targetBranch}`;
const j=c?"require the job's (pull_request) context, or widen the filter":"widen or remove the filter";
return{why:`the filter ${h} excludes ${i}`,fix:j}}
const skipString=({trigger:a},{facts:b})=>{
const c=(0,predict/* skipStringIn */.yi)(b.message);
const d=a.event==="push"?undefined:(0,predict/* skipStringIn */.yi)(b.title);
if(d){
const b="take it out of the title, then push a commit without it";
return{why:`the title contains ${d}`,fix:b,...a.place}}
const e="push a commit without it; an empty commit is enough";
return c?{why:`the head commit's message contains ${c}`,fix:e,...a.place}:undefined};
const otherActions=(b,c)=>{
const{trigger:d}=b;
const f=pull_events/* headTypes */.uM.filter(a=>verdictOn(b,a,c).outcome!=="runs");
if(f.length===0)return undefined;
const g=d.filters.find(({key:a})=>a==="types");
if(d.event.startsWith("pull_request_review")||!g){
const a="submit a review of this commit, or run the job on `pull_request` and require that context";
return{why:`it is posted only for ${d.event}`,fix:a,...d.place}}
const h=`\`types\` leaves out ${(0,wording/* listed */.KE)(f)}, and no listed event has happened to this commit`;
return{why:h,fix:`add ${(0,wording/* listed */.KE)(f)} to \`types\`, and push`,...g.place}};
const crash=({trigger:a},{facts:b,profile:c})=>{
if((0,predict_change/* predictChange */.Ay)(b,"opened",c).some(b=>b.trigger===a))return undefined;
const d=[...b.head.ignored,...b.target.ignored].find(({crashesEvent:a})=>a);
return d&&{why:`${c.product} starts no run while it crashes on ${d.file}: ${d.reason}`,fix:d.fix,...d.place}};
const otherName=(a,{statuses:c})=>{
const d=a.certain&&c.find(({context:b})=>(0,posted_as/* isPostedAs */.y)(a,b));
const e="give the job a fixed name, and require that";
return d&&{why:`${a.undecided}, and the job posted ${(0,wording/* quoted */.TL)(d.context)}`,fix:e,...a.place}};
const callEnded=({caller:a,trigger:d},{posters:e,statuses:f})=>{
const h=e.filter(b=>b.job===a&&b.trigger===d);
const i=f.filter(({context:a})=>h.some(b=>(0,posted_as/* isPostedAs */.y)(b,a)));
if(!a||i.length===0||i.some(a=>(0,run_statuses/* resultOf */.Bg)(a)==="pending"))return undefined;
const j=`the job ${(0,wording/* quoted */.TL)(a.key)} ended without calling its workflow`;
return{why:j,fix:"fix what kept it from running, or require the calling job's context",...a.place}};
;// CONCATENATED MODULE: ./packages/cli/src/explain/missing.es






function whyMissing(a,e){
const g=(0,patterns/* compilePattern */.E)(a,e.profile);
if("invalid"in g)return fromAudit(a,e);
const h=e.posters.filter(a=>(0,contexts/* mightMatch */.$X)(g,a)).sort((a,b)=>Number(a.event==="push")-Number(b.event==="push")).map(a=>whySilent(a,e));
return h.find(({outlook:a})=>a!=="never")??h[0]??whyAbsent(g,e)??postedByGate(g,e)??addedElsewhere(a,e)??fromAudit(a,e)}
function postedByGate(b,{facts:c,actionsOff:d}){
const{gate:e}=(0,own_statuses/* gateStatusesIn */.x)(c.target.workflows).find(({context:a})=>b.matches(a))??{};
if(!e||d)return undefined;
return{
outlook:"external",
why:`the action \`${e.action}\` posts it, and has not judged this commit yet`,
fix:"comment on the pull request to start a run. A fork's pull request may have to wait for the scheduled run"}}
function addedElsewhere(a,{elsewhere:b,facts:c}){
const{pull:d,poster:e}=b.get(a)??{};
if(!d||!e)return undefined;
return{
outlook:"never",
why:`the open pull request #${d.number} adds the job \`${e.job.key}\`, and ${c.targetBranch} does not have it yet`,
fix:`merge #${d.number} first, and then update this branch from ${c.targetBranch}`,
url:d.html_url||undefined,
job:e.job.key,
context:e.context}}
function fromAudit(a,{audit:b}){
const c=b.filter(b=>b.pattern===a);
const d=c.find(({kind:a})=>a==="wedge");
if(d)return causeFrom(d);
return{
outlook:"external",
why:"no job posts it, so something else must",
explanation:c.find(({severity:a})=>a==="note")?.explanation,
fix:"if it does not appear, look at the service or the step that posts it"}}
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/job-graph.es
var job_graph = __webpack_require__(4030);
;// CONCATENATED MODULE: ./packages/cli/src/explain/runner-wait.es


function waitForRunner(d,e,f){
const{job:g,leg:h}=d;
const i=(0,runner_labels/* wishOf */.H_)(g,h,{},f.profile);
const j=f.progress.get(e.id)?.labels??("labels"in i?i.labels:[]);
if(j.length===0)return undefined;
const k=`${j.length>1?"the labels":"the label"} ${(0,wording/* listed */.KE)(j.map(wording/* quoted */.TL))}`;
const l={job:g.key,...(g.runsOn??g).place};
const fits=a=>j.every(b=>a.includes(b));
const m="use a label that a runner has, or register a runner with this one";
const{all:n,some:o}=f.runners;
if(n&&!n.some(fits)){
const a=[...new Set(n.flat())].map(wording/* quoted */.TL);
const d=a.length>0?`The runners have ${(0,wording/* listed */.KE)(a,12)}.`:"There is no runner.";
return{outlook:"never",why:`no runner has ${k}`,explanation:d,fix:m,...l}}
const p={outlook:"expected",why:`it waits for a runner with ${k}`,...l};
const q=o.filter(a=>fits(a.labels));
if(q.length>0&&!q.some(({online:a})=>a)){return{...p,explanation:"Each such runner that we can see is offline.",fix:"start one of them"}}
if(n??q.length>0)return p;
return{
...p,
explanation:"We cannot list all runners, so we do not know whether there is one. Without one, the job never starts.",
fix:`look under Settings, Actions, Runners; if none has it, ${m}`}}
;// CONCATENATED MODULE: ./packages/cli/src/explain/waiting.es






const neverFinishing=["job-never-finishes","needs-never-met","runner-missing"];
function posterOf({context:a},{posters:b}){return b.find(b=>b.context===a)??b.find(b=>(0,posted_as/* isPostedAs */.y)(b,a))}
function statusesOfNeeds({job:a,trigger:b},{posters:c,statuses:d}){
const f=c.filter(c=>c.trigger===b&&a.needs.some(({key:a})=>a===c.job.key));
return d.filter(({context:a})=>f.some(b=>(0,posted_as/* isPostedAs */.y)(b,a)))}
function whyPending(a,e){
const g=posterOf(a,e);
const h=g&&{job:g.job.key,...g.place};
const i=a.description?`it says ${(0,wording/* quoted */.TL)(a.description)}`:"it gives no reason";
const j=whyEnded(a,g,e);
if(j)return{...j,...h};
if(!g)return{outlook:"external",why:i};
const k=stageOf(a,e)==="running";
const l=!k&&hangOf(g,e);
if(l)return causeFrom(l);
const m=statusesOfNeeds(g,e).filter(a=>(0,run_statuses/* resultOf */.Bg)(a)==="pending");
if(m.length===0)return whyNotTaken(a,g,e)??{outlook:"expected",why:i,...h};
const n=`it waits for ${(0,wording/* listed */.KE)(m.map(({context:a})=>(0,wording/* quoted */.TL)(a)))}`;
const o=heldUpBefore(g,e);
return o?{...o,why:`${n}, and ${o.why}`}:{outlook:"expected",why:n,...h}}
function heldUpBefore({job:b,workflow:e,trigger:f},g){
const h=new job_graph/* JobGraph */.A(e).before(b);
const i=g.statuses.flatMap(a=>{
const b=(0,run_statuses/* resultOf */.Bg)(a)==="pending"?posterOf(a,g):undefined;
if(b?.trigger!==f||!h.has(b.job))return[];
const e=whyNotTaken(a,b,g);
return e?.fix?[{...e,why:`for the job ${(0,wording/* quoted */.TL)(b.job.key)} ${e.why}`}]:[]});
return i.find(({outlook:a})=>a==="never")??i[0]}
function stageOf({id:a,description:b},{progress:c}){
const d={"Blocked by required conditions":"blocked","Waiting to run":"queued"};
if(/^(Has started running|In progress)$/.test(b))return c.get(a)?.stage??"running";
return c.get(a)?.stage??Object.entries(d).find(([a])=>a===b)?.[1]}
function whyEnded(b,e,f){
const g=stageOf(b,f);
if(g==="overwritten"){
return{
outlook:"never",
why:`its run has ended, and ${b.creator?(0,wording/* quoted */.TL)(b.creator):"a job's token"} posted \`pending\` under its name afterwards`,
fix:"push a commit; an empty commit is enough"}}
const h=e&&new job_graph/* JobGraph */.A(e.workflow).after(e.job);
const i=f.statuses.some(a=>{
const c=a.id>b.id&&(0,run_statuses/* resultOf */.Bg)(a)==="success"?posterOf(a,f):undefined;
return c&&c.trigger===e?.trigger&&h?.has(c.job)&&isOfSameRun(b,a)});
if(g!=="ended"&&!i)return undefined;
const j="its run has ended without posting a result";
return{outlook:"never",why:j,fix:"run the job again, or push a commit; an empty commit is enough"}}
function isOfSameRun(...a){const[b,c]=a.map(({targetUrl:a})=>/^(.*)\/jobs\/\d+$/.exec(a)?.[1]);return b!==undefined&&b===c}
function whyNotTaken(a,b,c){
const{job:d,trigger:e,workflow:f}=b;
const h=stageOf(a,c);
if(h==="queued")return waitForRunner(b,a,c);
const i=!c.facts.push&&e.event!=="pull_request_target";
if(h!=="blocked"||d.needs.length>0||!i)return undefined;
const j=!c.profile.honoursConcurrency||!(f.concurrency??d.concurrency);
return{
outlook:"expected",
why:`the run from this fork waits for approval${j?"":", or for its concurrency group"}`,
explanation:"A first-time contributor's run does not start by itself.",
fix:"have someone with write access approve it on the run's page",
job:d.key,
...b.place}}
function hangOf({job:b,workflow:c,context:d},{audit:e}){
const f=e.filter(({rule:a,kind:b,file:d})=>b==="wedge"&&d===c.file&&neverFinishing.includes(a));
const g=f.length>0?[b,...new job_graph/* JobGraph */.A(c).before(b)]:[];
const isOfOtherLeg=a=>a.rule==="runner-missing"&&a.job===b.key&&b.legs.length>0;
return f.find(a=>!isOfOtherLeg(a)&&(a.context===d||g.some(({key:b})=>b===a.job)))}
;// CONCATENATED MODULE: ./packages/cli/src/explain/checks.es








function decideOnRows(a,b,c){
const rank=({state:a})=>["passed","pending","failed"].indexOf((0,merge/* judgeState */.d)(a,c));
const d=c.sharedContextsOverwrite?b:b.toSorted((a,b)=>rank(a)-rank(b));
return (0,merge/* decideMerge */.j)(a,d,c)}
function explainCheck(a,b,c){
const{pattern:d,matches:e}=a;
if(a.state==="dropped"){return{...a,findings:b.audit.filter(a=>a.pattern===d).map(dropped)}}
if(a.state==="missing"){const c=whyMissing(d,b);return{...a,outlook:c.outlook,findings:[{...missing(d,c),pattern:d}]}}
const h=e.filter(a=>(0,merge/* judgeState */.d)(a.state,b.profile)==="pending");
const i=new Map(h.map(a=>[a,whyPending(a,b)]));
const j=e.flatMap((e,f)=>{
const g=i.get(e);
const h=f===0||!b.profile.judgesFirstMatchOnly||a.state!=="passed";
const j=g?pending(e,g):finished(e,b);
const k=j&&!h&&j.rule!=="check-skipped"?overlooked(e,d,b):j;
return k?[{...k,context:e.context,pattern:d,url:c(e)}]:[]});
const k=[...i.values()].some(({outlook:a})=>a==="never");
return{...a,outlook:a.state==="pending"?k?"never":"expected":undefined,findings:j}}
function dropped({kind:a,message:b,explanation:c,fix:d,pattern:e}){return{rule:"check-dropped",severity:a==="wedge"?"error":"warning",message:b,explanation:c,fix:d,pattern:e}}
function missing(a,{outlook:b,why:d,...e}){
return b==="never"?{...e,rule:"check-never-posted",severity:"error",message:`${(0,wording/* quoted */.TL)(a)} will never be posted: ${d}`}:{...e,rule:"check-to-come",severity:"warning",message:`${(0,wording/* quoted */.TL)(a)} has not been posted yet: ${d}`}}
function pending({context:a},{outlook:b,why:d,...e}){
return b==="never"?{...e,rule:"check-never-finishes",severity:"error",message:`${(0,wording/* quoted */.TL)(a)} will stay pending: ${d}`}:{...e,rule:"check-pending",severity:"warning",message:`${(0,wording/* quoted */.TL)(a)} is pending: ${d}`}}
function finished(b,e){
const g=posterOf(b,e);
const m=g&&{job:g.job.key,...g.place};
const n=(0,run_statuses/* resultOf */.Bg)(b);
if((0,merge/* judgeState */.d)(b.state,e.profile)==="failed"){
const d=n==="cancelled";
const f=(0,own_statuses/* gateStatusesIn */.x)(e.facts.target.workflows).find(({context:a})=>a===b.context);
const g=f&&b.state==="failure"?f.gate.remedy:undefined;
return{
rule:"check-failed",
severity:"error",
message:`${(0,wording/* quoted */.TL)(b.context)} ${d?"was cancelled":"failed"}`,
quote:b.description?[b.description]:undefined,
fix:g??(d?"run it again":"fix the failure and push, or run it again"),
...m}}
if(n!=="skipped")return undefined;
const o=g&&isStandIn(b)&&runsForThisPull(g,e)&&afterNewTarget(g,e);
if(o){
const{why:a,...d}=o;
const e=`${(0,wording/* quoted */.TL)(b.context)} passes, but it was only skipped: ${a}`;
return{rule:"check-skipped",severity:"warning",message:e,...m,...d}}
const p=g&&whySkipped(b,statusesOfNeeds(g,e),g.job.condition?.text);
const q=`${(0,wording/* quoted */.TL)(b.context)} passes, but it was only skipped`;
return{rule:"check-skipped",severity:"warning",message:q,explanation:p,...m}}
function whySkipped({targetUrl:a},e,f){
if(a==="")return"A filter kept its workflow from running.";
const g=e.filter(a=>(0,run_statuses/* resultOf */.Bg)(a)!=="success").map(({context:a})=>(0,wording/* quoted */.TL)(a));
if(g.length>0)return`It needs ${(0,wording/* listed */.KE)(g)}, which did not succeed.`;
return f&&`Its \`if\` was false: ${f}`}
function overlooked({context:a,state:b},d,{profile:e}){
return{
rule:"check-overlooked",
severity:"warning",
message:`${(0,wording/* quoted */.TL)(a)} is in the state ${b}, and may not stop the merge`,
explanation:`${e.title} judges ${(0,wording/* quoted */.TL)(d)} only by the first context that matches it, and the order is not fixed.`,
fix:"require each context by its own name"}}
// EXTERNAL MODULE: ./packages/core/src/gate/settings-from.es
var settings_from = __webpack_require__(6237);
// EXTERNAL MODULE: ./packages/core/src/read/sources/git.es
var git = __webpack_require__(955);
// EXTERNAL MODULE: ./packages/core/src/read/subject/subject.es + 3 modules
var subject = __webpack_require__(2261);
;// CONCATENATED MODULE: ./packages/cli/src/explain/find-pull.es





const howToName="Give its number or its URL: gates explain 123.";
async function subjectOfPull(a,b){
if(a!==undefined&&!/^#?[1-9]\d{0,14}$/.test(a))return fromUrl(a,b);
if(a===undefined&&await b.pull())return b;
const c=a===undefined?(await ofCurrentBranch(b)).number:Number(a.replace("#",""));
return find_pull_about(b,{pull:c},await b.requireGitea())}
function find_pull_about({settings:a},b,c){return new subject/* Subject */.B({...a,base:undefined,head:undefined,...b},c)}
function fromUrl(a,b){
const[,e,f,g]=/^(https?:\/\/[^?#]+?)\/([\w.-]+\/[\w.-]+)\/pulls\/([1-9]\d{0,14})(?:[/?#].*)?$/i.exec(a)??[];
if(!e)throw new errors/* UsageError */.eb(`"${a}" is neither the number nor the URL of a pull request. ${howToName}`);
const h=(0,settings_from/* serverUrlOf */.G)(e);
const isElsewhere=(b.settings.serverUrl??h)!==h;
const i=isElsewhere?undefined:b.settings.token;
return find_pull_about(b,{serverUrl:h,repo:f,token:i,pull:Number(g),job:undefined})}
async function ofCurrentBranch(d){
const{dir:h="."}=d.settings;
const i=await (0,git/* askGit */.gG)(h,["rev-parse","--verify","--quiet","HEAD"]);
if(!i)throw new errors/* UsageError */.eb(`Which pull request? ${howToName}`);
const j=await d.requireRepo();
const k=await (0,git/* askGit */.gG)(h,["symbolic-ref","--quiet","HEAD"]);
const l=k?.replace(/^refs\/heads\//,"");
const m=l&&(await (0,git/* askGit */.gG)(h,["config",`branch.${l}.merge`]))?.replace(/^refs\/heads\//,"");
const n=await (0,pulls/* listOpenPulls */.jg)(j);
const isOwn=async a=>!(0,pulls/* isFromFork */.ty)(a)||await d.revisions.commits.openLocal(a.head.sha)!==undefined;
const o=[];
for(const a of n)if(a.head.ref===l&&await isOwn(a))o.push(a);
const p=n.some(({base:a})=>a.ref===m)||m===await d.defaultBranch();
const q=p?[]:n.filter(a=>a.head.ref===m&&!(0,pulls/* isFromFork */.ty)(a));
const[r,...s]=[o,q,n.filter(({head:a})=>a.sha===i)].find(a=>a.length>0)??[];
const t=l?`the branch ${(0,wording/* quoted */.TL)(l)}`:"this commit";
if(!r)throw new errors/* UsageError */.eb(`${j.fullName} has no open pull request for ${t}. ${howToName}`);
if(s.length===0)return r;
const u=(0,wording/* listed */.KE)([r,...s].map(({number:a,base:b})=>`#${a} into ${b.ref}`));
throw new errors/* UsageError */.eb(`${j.fullName} has several open pull requests for ${t}: ${u}. ${howToName}`)}
// EXTERNAL MODULE: ./packages/core/src/audit/known/our-steps.es
var our_steps = __webpack_require__(5639);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/gitea.es
var gitea = __webpack_require__(1);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/job-logs.es + 1 modules
var job_logs = __webpack_require__(6461);
;// CONCATENATED MODULE: ./packages/cli/src/explain/gate-report.es





const reruns={
check:{load:()=>Promise.all(/* import() */[__webpack_require__.e(1773), __webpack_require__.e(8573), __webpack_require__.e(1633), __webpack_require__.e(9456)]).then(__webpack_require__.bind(__webpack_require__, 9456)),inputs:["skip","strict","recent-commits","markers","require-proof"]},
"protection-audit":{load:()=>Promise.all(/* import() */[__webpack_require__.e(1773), __webpack_require__.e(8573), __webpack_require__.e(7860)]).then(__webpack_require__.bind(__webpack_require__, 5479)),inputs:[]},
"lint-required-no-paths":{load:()=>Promise.all(/* import() */[__webpack_require__.e(1773), __webpack_require__.e(9436)]).then(__webpack_require__.bind(__webpack_require__, 7055)),inputs:["strict"]},
"lint-required-context-exists-in-bp":{load:()=>__webpack_require__.e(/* import() */ 9517).then(__webpack_require__.bind(__webpack_require__, 1898)),inputs:[]},
"lint-pre-flip":{load:()=>Promise.all(/* import() */[__webpack_require__.e(1633), __webpack_require__.e(415)]).then(__webpack_require__.bind(__webpack_require__, 1633)),inputs:["recent-commits","markers","require-proof"]},
"forbidden-patterns":{load:()=>Promise.all(/* import() */[__webpack_require__.e(4770), __webpack_require__.e(696)]).then(__webpack_require__.bind(__webpack_require__, 4240)),inputs:["scope"]},
"sop-checklist-gate":{load:()=>Promise.all(/* import() */[__webpack_require__.e(1692), __webpack_require__.e(3589)]).then(__webpack_require__.bind(__webpack_require__, 3589)),inputs:["status-context","soft-state"]},
"required-approvals":{load:()=>__webpack_require__.e(/* import() */ 1411).then(__webpack_require__.bind(__webpack_require__, 1411)),inputs:["status-context"]}};
const mostLines=30;
async function readGateReports(a,e,f){
const g=await e.requireRepo();
const l=(0,our_steps/* ourStepsIn */.d)([...a.facts.head.workflows,...a.facts.target.workflows],[`${g.owner}/`]);
const{silenceSeconds:m,firstRetrySeconds:n}=e.settings;
const o=new gitea/* Gitea */.T({serverUrl:g.gitea.url,silenceSeconds:m,firstRetrySeconds:n}).repo(g.fullName);
const p=new job_logs/* JobLogs */.D({repo:g,asVisitor:o,hasToken:g.gitea.hasToken,forFork:false});
const reportOn=async b=>{
const g=posterOf(b,a)?.job;
const h=l.filter(a=>g?g.steps.includes(a.step):postsAs(a,b));
if(h.length===0)return undefined;
const i=(0,wording/* listed */.KE)([...new Set(h.map(({action:a})=>`\`${a}\``))]);
const j=new problems/* Problems */.Z;
const m=g&&await j.unlessUnchecked(p.read(a.pull.head.sha,b,()=>new ReportReader));
const n=typeof m?.log==="object"?m.log.lines:[];
if(n.length>0)return{explanation:`The log of ${i} says:`,quote:n};
const o=await Promise.all(h.map(a=>j.unlessUnchecked(orNothing(runAgain(a,e,f)))));
const q=o.flatMap((a=[])=>a.flatMap(findingInLines)).slice(0,mostLines);
const r=`We ran ${i} on this pull request again. It says:`;
if(q.length>0)return{explanation:r,quote:q};
const[s]=j.reasons;
return s===undefined?undefined:{explanation:`The report of ${i} could not be read. ${s}`}};
const q=a.statuses.filter(a=>(0,run_statuses/* resultOf */.Bg)(a)==="failure");
const r=await Promise.all(q.map(async a=>[a.context,await reportOn(a)]));
return new Map(r.flatMap(([a,b])=>b?[[a,b]]:[]))}
function postsAs({step:b},{context:c}){return (0,own_statuses/* gateStatusesOf */.N)({steps:[b]}).some(a=>a.context===c)}
async function orNothing(a){try{return await a}catch(a){if(a instanceof errors/* UsageError */.eb)return undefined;throw a}}
async function runAgain({action:a,step:b},c,d){
const e=reruns[a];
if(!e||"config"in b.with)return[];
const{gate:f}=await e.load();
const h=(0,inputs/* parseInputs */.TL)(f.inputs,a=>({given:e.inputs.includes(a)?b.with[a]?.split("\n").filter(Boolean)??[]:[],as:a}));
const{findings:i}=await f.run({inputs:h,subject:c,dryRun:true,clock:d,progress:()=>{}});
return i.filter(({severity:a})=>a==="error")}
function findingInLines({rule:a,message:b,file:c,line:d,fix:e}){const f=[c,d].filter(Boolean).join(":");return[`error[${a}]: ${b}`,...f?[`  --\x3e ${f}`]:[],...e?[`  fix: ${e}`]:[]]}
let ReportReader=class ReportReader{
lines=[];
isInError=false;
read(a){
const b=a.replace(/^\d{4}-\S+Z /,"").trimEnd();
this.isInError=/^(error(\[[\w/:.-]+\])?|could not check): /.test(b)||this.isInError&&b.startsWith("  ");
if(this.isInError&&this.lines.length<mostLines)this.lines.push((0,wording/* shortened */.vI)(b,400))}};
// EXTERNAL MODULE: ./libraries/valibot@1.6.0/dist/index.es
var dist = __webpack_require__(8620);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/protection-rules.es
var protection_rules = __webpack_require__(9936);
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/merge-rule.es



const switchedOn=dist/* fallback */.Np(dist/* boolean */.zM(),false);
const settings=dist/* object */.Ik({
block_on_rejected_reviews:switchedOn,
block_on_official_review_requests:switchedOn,
block_on_outdated_branch:switchedOn,
ignore_stale_approvals:switchedOn,
require_signed_commits:switchedOn,
protected_file_patterns:dist/* fallback */.Np(dist/* string */.Yj(),"")});
async function getMergeRule(d,{protection:e,rule:f}){
if(!e.protected)return dist/* parse */.qg(settings,{});
const g=f&&await (0,second_look/* unlessRefusedTwice */.T)([403],()=>(0,protection_rules/* getProtectionRule */.Ii)(d,f));
return g?dist/* parse */.qg(settings,g.settings):undefined}
// EXTERNAL MODULE: ./packages/core/src/read/gitea/api.es
var api = __webpack_require__(723);
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/dependencies.es


const dependency=dist/* object */.Ik({
number:dist/* number */.ai(),
state:dist/* string */.Yj(),
html_url:dist/* optional */.lq(dist/* string */.Yj(),""),
repository:dist/* nullish */.cl(dist/* object */.Ik({full_name:dist/* string */.Yj()}))});
function listDependencies(a,c){return a.api.list(["issues",c,"dependencies"],(0,api/* rowsOf */.RO)(dependency))}
// EXTERNAL MODULE: ./packages/core/src/read/gitea/reviews.es
var reviews = __webpack_require__(9798);
// EXTERNAL MODULE: ./packages/core/src/read/sources/changed-files.es
var changed_files = __webpack_require__(6221);
;// CONCATENATED MODULE: ./packages/cli/src/explain/merge-state.es


const conflictCheckMilliseconds=1e3;
const refusals=[401,403,404];
async function readMergeState(b,g,h){
const[i,j,k,{base:l,head:m,target:n}]=await Promise.all([b.requireRepo(),b.profile(),b.serverBranch(),b.revisions.change()]);
const o=g.state==="open";
const p={profile:j,branch:k,isBehind:l.commit!==n.commit,hasToken:i.gitea.hasToken};
if(!o)return{...p,pull:g,changedFiles:[]};
const[q,r,s,t]=await Promise.all([afterConflictCheck(g,i,h),getMergeRule(i,k),k.protection.protected?(0,second_look/* unlessRefusedTwice */.T)(refusals,()=>(0,reviews/* listReviews */.a)(i,g.number)):[],(0,second_look/* unlessRefusedTwice */.T)(refusals,()=>listDependencies(i,g.number))]);
const u=r?.protected_file_patterns?await (0,changed_files/* changedFiles */.Y)(l,m):[];
return{...p,pull:q,rule:r,reviews:s,dependencies:t,changedFiles:u.map(({path:a})=>a)}}
async function afterConflictCheck(a,c,d){
if(a.mergeable||a.draft)return a;
await d.sleep(conflictCheckMilliseconds);
return{...a,mergeable:(await (0,pulls/* getPull */.Cs)(c,a.number)).mergeable}}
// EXTERNAL MODULE: ./packages/core/src/base/group-by.es
var group_by = __webpack_require__(454);
;// CONCATENATED MODULE: ./packages/cli/src/explain/obstacle.es

const ruleOfKind={
closed:"pull-not-mergeable",
draft:"pull-not-mergeable",
conflict:"pull-not-mergeable",
approvals:"approvals-missing",
"changes-requested":"changes-requested",
"review-requested":"review-requested",
outdated:"branch-outdated",
"protected-files":"protected-file-changed",
dependencies:"dependency-open",
"scoped-check":"scoped-check-open"};
function obstacleFinding({kind:a,blocks:b,words:c,...d},e){
const f=`#${e} ${c}${b==="maybe"?", which may block the merge":""}`;
return{rule:ruleOfKind[a],severity:"warning",message:f,subject:a,...d}}
function underSetting(b,c,d){
if(b!==undefined)return b?{...d,blocks:"yes"}:undefined;
const e=`It does if the branch's rule has ${(0,wording/* quoted */.TL)(c)}. Only an administrator's token can read that.`;
return{...d,blocks:"maybe",explanation:e}}
// EXTERNAL MODULE: ./packages/core/src/model/patterns/glob.es + 2 modules
var glob = __webpack_require__(4178);
;// CONCATENATED MODULE: ./packages/core/src/model/protection/protected-files.es

function protectedAmong(b,c,d){
const e=c.toLowerCase().split(";").map(a=>a.trim()).filter(a=>a!=="").map(b=>(0,glob/* compileGlob */.SO)(b,d,true,"./")).filter(a=>"matches"in a);
return b.filter(a=>e.some(b=>b.matches(a.toLowerCase())))}
;// CONCATENATED MODULE: ./packages/cli/src/explain/review-obstacles.es


function reviewObstacles(b){
const{reviews:c,rule:e,branch:f}=b;
if(!c){
const b=`needs ${(0,wording/* counted */.hS)(f.requiredApprovals,"approval")}, and its reviews cannot be read`;
return f.requiredApprovals>0?[{kind:"approvals",blocks:"maybe",words:b}]:[]}
const g=c.filter(({state:a})=>["APPROVED","REQUEST_CHANGES","REQUEST_REVIEW"].includes(a));
const h=[...new Map(g.map(a=>[reviewerOf(a),a])).values()];
const counting=a=>h.filter(b=>b.state===a&&counts(b));
const[i,j]=[counting("REQUEST_CHANGES"),counting("REQUEST_REVIEW")];
return[
approvals(h.filter(a=>a.state==="APPROVED"),b),
i.length===0?undefined:underSetting(e?.block_on_rejected_reviews,"Block merge on rejected reviews",{
kind:"changes-requested",
words:`has changes requested by ${namesOf(i)}`,
fix:"make the changes and ask for an approval, or have an administrator dismiss the review"}),
j.length===0?undefined:underSetting(e?.block_on_official_review_requests,"Block merge on official review requests",{kind:"review-requested",words:`waits for a review by ${namesOf(j)}`,fix:"get that review, or remove the request"})]}
function approvals(b,{branch:c,rule:e,pull:f}){
const g=c.requiredApprovals;
const h=b.filter(a=>counts(a)&&a.stale);
const i=b.filter(a=>counts(a)&&!(a.stale&&e?.ignore_stale_approvals));
const j=`ask for an approval from someone who may approve for ${f.base.ref}`;
if(i.length>=g){
if(e||i.length-h.length>=g)return undefined;
const a=`has changed since the approval by ${namesOf(h)}`;
return underSetting(undefined,"Ignore stale approvals",{kind:"approvals",words:a,fix:j})}
const whyNot=({dismissed:a,official:b})=>{if(a)return"was dismissed";return b?"is older than the last change":"does not count under the branch's rule"};
const k=b.filter(a=>!i.includes(a));
return{
kind:"approvals",
blocks:"yes",
words:`has ${i.length} of the ${(0,wording/* counted */.hS)(g,"approval")} that it needs`,
explanation:k.map(a=>`The approval by ${namesOf([a])} ${whyNot(a)}.`).join(" ")||undefined,
fix:j}}
function counts({official:a,dismissed:b}){return a&&!b}
function reviewerOf({user:a,team:b}){return b?`the team ${(0,wording/* quoted */.TL)(b.name)}`:(0,wording/* quoted */.TL)(a)}
function namesOf(a){return (0,wording/* listed */.KE)(a.map(reviewerOf))}
;// CONCATENATED MODULE: ./packages/cli/src/explain/obstacles.es




function findObstacles(a,b){
if(a.pull.merged)return[];
if(a.pull.state!=="open")return[{kind:"closed",blocks:"yes",words:"is closed",fix:"open it again"}];
return[draftOrConflict(a),scopedChecks(a,b),...reviewObstacles(a),outdated(a),protectedFiles(a),dependencies(a)].filter(a=>a!==undefined)}
function findUnseen(a){
const{pull:b,rule:c,reviews:d,dependencies:e,profile:f,isBehind:g}=a;
if(b.state!=="open")return[];
return[
b.draft&&g&&{what:"conflicts",why:"the server does not report them for a draft"},
!d&&{what:"reviews",why:"the token may not read them"},
!c&&{what:"protected files and required signatures",why:"only an administrator may read the branch's rule"},
c?.require_signed_commits&&{
what:"signatures",
why:"the rule requires signed commits, and whether a merge gets them depends on its style and on who merges"},
!e&&{what:"dependencies",why:"they are switched off, or the token lacks the scope `read:issue`"},
mayRequireScoped(a)&&{
what:"required scoped workflows",
why:`the owner or the server can require them on any protected branch, and ${f.title} does not show that to any token`}].filter(a=>!!a)}
function isScoped({context:a}){return/^[\w.-]+\/[\w.-]+: /.test(a)}
function mayRequireScoped({profile:a,branch:b}){return a.requiresScopedWorkflows&&b.protection.protected}
function draftOrConflict({pull:a,isBehind:b}){
if(a.draft){
const a="mark it as ready, by taking the prefix such as `WIP:` out of its title";
return{kind:"draft",blocks:"yes",words:"is a draft",fix:a}}
if(a.mergeable)return undefined;
if(!b){
const a="wait a moment; if nothing changes, push a commit";
return{kind:"conflict",blocks:"for-now",words:"has a conflict check that is not finished",fix:a}}
return{
kind:"conflict",
blocks:"yes",
words:`has a conflict with ${a.base.ref}`,
explanation:"The server gives the same answer while it still looks for conflicts, just after a push.",
fix:`merge ${a.base.ref} into the branch, resolve the conflict, and push`}}
function scopedChecks(d,e){
const f=e.filter(a=>isScoped(a)&&(0,merge/* judgeState */.d)(a.state,d.profile)!=="passed");
if(!mayRequireScoped(d)||f.length===0)return undefined;
return{
kind:"scoped-check",
blocks:"maybe",
words:`has not passed ${(0,wording/* listed */.KE)(f.map(({context:a})=>(0,wording/* quoted */.TL)(a)))}`,
explanation:"That is a scoped workflow. It blocks if the owner or the server requires it, which no token can see.",
fix:"look on the pull request's page, which marks the required checks"}}
function outdated({pull:a,rule:b,isBehind:c}){
if(!c)return undefined;
return underSetting(b?.block_on_outdated_branch,"Block merge if pull request is outdated",{kind:"outdated",words:`is behind ${a.base.ref}`,fix:`update the branch: merge ${a.base.ref} into it, or rebase it`})}
function protectedFiles({rule:c,changedFiles:e,profile:f}){
const g=protectedAmong(e,c?.protected_file_patterns??"",f);
if(g.length===0)return undefined;
return{
kind:"protected-files",
blocks:"yes",
words:`changes the protected ${g.length>1?"files":"file"} ${(0,wording/* listed */.KE)(g.map(wording/* quoted */.TL))}`,
fix:"take that change out, or have an administrator force the merge"}}
function dependencies({dependencies:b=[]}){
const c=b.filter(({state:a,number:b})=>a==="open"&&b>0);
const d="close what it depends on, or remove the dependency";
if(c.length>0){
const b=(0,wording/* listed */.KE)(c.map(({repository:a,number:b})=>`${a?.full_name??""}#${b}`));
const e=`depends on ${b}, still open`;
return{kind:"dependencies",blocks:"yes",words:e,fix:d,url:c[0]?.html_url||undefined}}
const e="depends on an issue that this token may not see";
return b.some(({number:a})=>a===0)?{kind:"dependencies",blocks:"maybe",words:e,fix:d}:undefined}
;// CONCATENATED MODULE: ./packages/cli/src/explain/answer.es


function answerOf(d,e,f){
const g=findObstacles(d,f);
const h=findUnseen(d);
const wordsOf=a=>g.filter(b=>b.blocks===a).map(({words:a})=>`it ${a}`);
const[i,j]=[wordsOf("yes"),wordsOf("maybe")];
const conclude=()=>{
if(d.pull.merged)return["merged","is already merged"];
if(i.length>0)return["blocked",`cannot merge: ${i.join("; ")}`];
if(e==="blocked")return["blocked","cannot merge"];
if(wordsOf("for-now").length>0)return["waiting",`cannot merge yet: ${wordsOf("for-now").join("; ")}`];
if(e==="waiting")return["waiting","cannot merge yet"];
if(j.length>0)return["maybe-blocked",`may be blocked: ${j.join("; ")}`];
if(h.length===0)return["ready","can merge"];
return[
"ready-as-far-as-seen",`can merge, unless something that we could not see stops it (${h.map(({what:a})=>a).join("; ")})`]};
const[k,l]=conclude();
const m=g.filter(({kind:a,blocks:b})=>a!=="outdated"||b==="yes"||e!=="blocked");
const n=[...m.map(b=>obstacleFinding(b,d.pull.number)),...notesOn(d)];
return{state:k,sentence:`#${d.pull.number} ${l}`,obstacles:g,unseen:h,findings:n}}
function notesOn({pull:a,branch:b,hasToken:c}){
if(a.merged){
const b=`#${a.number} is already merged; its checks are judged by today's protection`;
return[{rule:"pull-not-mergeable",severity:"note",message:b}]}
if(!c||b.mayMerge||a.state!=="open")return[];
const d=`the user of this token may not merge into ${a.base.ref}`;
return[{rule:"merge-not-allowed",severity:"note",message:d,fix:"ask someone who may"}]}
;// CONCATENATED MODULE: ./packages/cli/src/explain/outcome.es




const conclusions={passing:"pass",waiting:"do not let it merge yet",blocked:"block the merge"};
function outcomeOf(c){
const{merge:d,allowed:f,checks:i,statuses:j,reports:k}=c;
const{pull:l}=d;
const m=(0,group_by/* uniqueBy */.p)(i.flatMap(({findings:a})=>a),({message:a})=>a);
const n=f?"passing":m.some(({severity:a})=>a==="error")?"blocked":"waiting";
const o=new Set(i.flatMap(({matches:a})=>a.map(({context:a})=>a)));
const p=j.filter(({context:a})=>!o.has(a));
const q=answerOf(d,n,p);
const withReport=a=>a.rule==="check-failed"?{...a,...k.get(a.context??"")}:a;
const isObstacle=a=>isScoped(a)&&q.obstacles.some(({kind:a})=>a==="scoped-check");
const[r,s]=[(0,wording/* aligned */.b6)(i.flatMap(rowsOf)),q.unseen.map(({what:a,why:b})=>`Could not see ${a}: ${b}.`)];
return{
findings:[...m.map(withReport),...q.findings,...notRequired(p.filter(a=>!isObstacle(a)),k)],
lines:[...r,...r.length>0&&s.length>0?[""]:[],...s],
answer:q.sentence,
summary:i.length===0?`${l.base.ref} requires no status of #${l.number}`:`The checks of #${l.number} ${conclusions[n]}: ${l.base.ref} requires ${(0,wording/* counted */.hS)(i.length,"pattern")}`,
checked:{patterns:i.length,statuses:j.length},
details:{
pull:l.number,
head:l.head.sha,
state:n,
merge:{state:q.state,answer:q.sentence,obstacles:q.obstacles.map(({kind:a,blocks:b})=>({kind:a,blocks:b})),unseen:q.unseen},
patterns:i.map(({pattern:a,state:b,outlook:c,matches:d})=>({pattern:a,state:b,outlook:c,matches:d.map(a=>({context:a.context,state:stateOf(a)}))}))}}}
function stateOf(a){const b=(0,run_statuses/* resultOf */.Bg)(a);return b==="skipped"||b==="cancelled"?b:a.state}
function rowsOf({pattern:a,state:b,outlook:c,matches:d}){
const e=b==="passed"&&d.every(a=>stateOf(a)==="skipped");
const f=c==="never"?", for good":b==="missing"?", still to come":"";
const g=d.length===1&&d[0]?.context===a;
return[[e?"skipped":b+f,a],...g?[]:d.map(a=>[`  ${stateOf(a)}`,`  ${a.context}`])]}
function notRequired(a,b){
const e=a.filter(a=>(0,run_statuses/* resultOf */.Bg)(a)==="failure").map(({context:a})=>a);
if(e.length===0)return[];
const g=`${(0,wording/* listed */.KE)(e.map(wording/* quoted */.TL))} failed, but no pattern requires that`;
const h=e.flatMap(a=>b.get(a)?.quote??[]);
const i=h.length>0?{explanation:"Our gates in that job report:",quote:h}:{};
return[{rule:"failure-not-required",severity:"note",message:g,...i}]}
;// CONCATENATED MODULE: ./packages/cli/src/explain/gate.es









const gate=(0,define_gate/* defineGate */.p)({
name:"explain",
summary:"Tells why a pull request can or cannot merge, and what to do.",
example:"gates explain 123",
reads:["server","workflows","runner-label","require"],
argument:"which",
inputs:{which:(0,inputs/* text */.Qq)({about:"The pull request's number or URL. Default: the open one of the current branch.",placeholder:"PULL"})},
async run({inputs:b,subject:c,clock:n}){
const o=await subjectOfPull(b.which,c);
const p=await o.requireRepo();
const q=await o.pull();
if(!q)throw new errors/* UsageError */.eb("Which pull request? Give its number: gates explain 123.");
const[r,s,t]=await Promise.all([o.profile(),o.protection().then(async a=>a??(await o.serverBranch()).protection),(0,statuses/* listLatestStatuses */.m6)(p,q.head.sha)]);
const{allowed:u,patterns:v}=decideOnRows(s,t,r);
const[w,x]=await Promise.all([readPullState(o,q,t,v),readMergeState(o,q,n)]);
const y=await readGateReports(w,o,n);
const linkOf=a=>{const b=(0,run_statuses/* jobAddressOf */.bj)(a,p);return b&&(0,run_statuses/* jobPageUrl */.sL)(p,b)};
const z=v.map(a=>explainCheck(a,w,linkOf));
const{caveats:A=[],...B}=o.account();
return{...B,...outcomeOf({merge:x,allowed:u,statuses:t,checks:z,reports:y}),caveats:[...A,...w.caveats]}}});

/***/ }),

/***/ 5639:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: function() { return /* binding */ ourStepsIn; }
/* harmony export */ });
const distinctive=/^(protection-audit|lint-pre-flip|lint-required-[a-z-]+|sop-checklist-gate|status-reaper|rerun-stranded|branch-watchdog)$/;
const common=/^(check|all-required|changed-paths|forbidden-patterns|generated-files|memory-plugin-conformance|release-tag|required-approvals|tests-ran)$/;
const usualHome=/(^|\/)(molecule|gates\/actions)\/$/;
function ourStepsIn(a,b=[]){
const c=a.flatMap(({jobs:a})=>a.flatMap(a=>[a,...a.called?.jobs??[]])).flatMap(({steps:a})=>a).flatMap(a=>{const[,b,c,d]=/^(?!\.)([^@]*\/)([\w-]+)@(.+)$/.exec(a.uses??"")??[];return b&&c&&d?[{step:a,home:b,action:c,ref:d}]:[]});
const d=[...b,...c.filter(({action:a})=>distinctive.test(a)).map(({home:a})=>a)];
const isOurHome=a=>usualHome.test(a)||d.some(b=>a.startsWith(b));
return c.filter(({action:a,home:b})=>distinctive.test(a)||common.test(a)&&isOurHome(b))}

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

/***/ 6093:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: function() { return /* binding */ isPostedAs; }
/* harmony export */ });
function isPostedAs({context:a,certain:b,orElse:c,whenSkipped:d},e){if(e===a||e===c||e===d)return true;return b!==undefined&&e.startsWith(b.start)&&e.endsWith(b.end)}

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

/***/ 6461:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: function() { return /* binding */ JobLogs; }
});

// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/model/profile/profile.es + 2 modules
var profile = __webpack_require__(4506);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/jobs.es
var jobs = __webpack_require__(8021);
// EXTERNAL MODULE: ./lazy/string_decoder.es
var string_decoder = __webpack_require__(7889);
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/log-lines.es

const longestLine=65*1024;
async function forEachLogLine(b,c){
const d=new string_decoder.StringDecoder("utf8");
let e=false;
let f="";
for await(const a of b){
const b=d.write(a);
if(!e&&/^\s*[<{]/.test(b))throw new Error("the answer is an HTML page or JSON, so not a log");
e||=b.trim()!=="";
b.split("\n").forEach((a,b)=>{if(b>0){c(f);f=""}f+=a.slice(0,longestLine-f.length)})}
if(f!=="")c(f);
return e}
// EXTERNAL MODULE: ./packages/core/src/read/gitea/refusal.es
var refusal = __webpack_require__(2039);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/repositories.es + 1 modules
var repositories = __webpack_require__(134);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/run-statuses.es
var run_statuses = __webpack_require__(6755);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/second-look.es
var second_look = __webpack_require__(2211);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/statuses.es
var statuses = __webpack_require__(715);
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/job-logs.es









const redirects=[301,302,303,307,308];
class JobLogs{
access;
profile=(0,once/* once */.Oo)(async()=>(0,profile/* resolveProfile */.m)(await this.access.repo.gitea.version()).profile);
isHidden=(0,once/* once */.Oo)(async()=>{const{repo:a,asVisitor:b}=this.access;if((await (0,repositories/* getRepository */.TM)(a)).private)return true;return!await (0,second_look/* unlessRefusedTwice */.T)([401,403,404],()=>(0,repositories/* getRepository */.TM)(b))});
constructor(a){this.access=a}
async read(a,b,d){
const{repo:e,hasToken:f,forFork:g}=this.access;
const h=(0,run_statuses/* jobAddressOf */.bj)(b,e);
if(!h)return{steps:[],log:"unlinked"};
const k=await this.profile();
if(k.targetUrlEndsInJobId&&f){
const byId=()=>this.readById(h,b,d);
const a=await (g?(0,second_look/* unlessRefusedTwice */.T)([403],byId):byId());
if(a)return a;
const c=await this.readAsVisitor(h,d);
return{steps:[],log:c==="hidden"?"closed-to-forks":c}}
const l=k.logsNeedAttempt?await this.attemptOf(a,b):undefined;
const m=await this.readAsVisitor(h,d,l);
if(m!=="hidden"||!k.hasRunsApi||!f)return{steps:[],log:m};
const n=await (0,second_look/* unlessRefusedTwice */.T)([403,404],()=>(0,jobs/* findJobId */.E)(e,a,h));
return{steps:[],log:n===undefined?m:await this.readFromApi(n,d)}}
async readById(a,{context:b},c){
const e=await (0,second_look/* unlessRefusedTwice */.T)([404],()=>(0,jobs/* getJob */.a)(this.access.repo,a.job));
if(e&&e.run_id!==a.run&&!b.includes(`/ ${e.name} (`))return{steps:[],log:"gone"};
const f=e&&(await this.profile()).apiShowsRealSteps?e.steps:[];
return{steps:f,log:await this.readFromApi(a.job,c)}}
async readFromApi(a,b){const c=["actions","jobs",a,"logs"];return await (0,second_look/* unlessRefusedTwice */.T)([404],()=>stream(this.access.repo.api,c,b))??"gone"}
async attemptOf(a,{id:b,targetUrl:c}){
const starts=(await (0,statuses/* listStatusHistory */.j1)(this.access.repo,a)).filter(a=>a.id<=b&&a.targetUrl===c&&a.description==="Has started running");
return Math.max(1,starts.length)}
async readAsVisitor({run:a,job:b},c,d){
const{gitea:e,owner:h,name:i}=this.access.repo;
const j=[h,i,"actions","runs",a,"jobs",b,...d?["attempt",d]:[],"logs"];
try{return await stream(e.web,j,c)}catch(a){
if(!(a instanceof refusal/* Refusal */.P_&&[404,...redirects].includes(a.status)))throw a;
if(await this.isHidden())return"hidden";
return await (0,refusal/* unlessRefused */.J0)([404],stream(e.web,j,c))??"gone"}}}
function stream(a,b,c){const consume=async a=>{const b=c();return await forEachLogLine(a,a=>b.read(a))?b:"gone"};return a.read(b,consume,{isLog:true})}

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

/***/ 9936:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ii: function() { return /* binding */ getProtectionRule; },
/* harmony export */   RY: function() { return /* binding */ listRuledBranches; },
/* harmony export */   as: function() { return /* binding */ createProtectionRule; },
/* harmony export */   bj: function() { return /* binding */ setRequiredPatterns; },
/* harmony export */   hL: function() { return /* binding */ getRuledBranch; }
/* harmony export */ });
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8620);
/* harmony import */ var _api_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(723);


const checks={enable_status_check:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM(),status_check_contexts:(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj())};
const ruledBranch=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({
name:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),
commit:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({id:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj()}),
protected:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM(),
effective_branch_protection_name:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj()),
...checks}),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pd(a=>({
name:a.name,
tip:a.commit.id,
protection:{protected:a.protected,checksEnabled:a.enable_status_check,patterns:a.status_check_contexts},
rule:a.effective_branch_protection_name||undefined})));
const protectionRule=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H(checks),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pd(a=>({protection:{protected:true,checksEnabled:a.enable_status_check,patterns:a.status_check_contexts},settings:a})));
function getRuledBranch(a,b){return a.api.get(["branches",...b.split("/")],ruledBranch)}
function listRuledBranches(a){return a.api.list(["branches"],(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(ruledBranch))}
function getProtectionRule(a,b){return a.api.get(["branch_protections",b],protectionRule)}
function createProtectionRule(a,b,c){return a.api.write("POST",["branch_protections"],{rule_name:b,...requiring(c)},protectionRule)}
function setRequiredPatterns(a,b,c){return a.api.write("PATCH",["branch_protections",b],requiring(c),protectionRule)}
function requiring(a){return{enable_status_check:true,status_check_contexts:a}}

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

/***/ })

};
;