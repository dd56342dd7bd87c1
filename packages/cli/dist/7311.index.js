exports.id = 7311;
exports.ids = [7311];
exports.modules = {

/***/ 9764:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__webpack_require__(6779))[key]});

/***/ }),

/***/ 7311:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: function() { return /* binding */ gate; }
});

// EXTERNAL MODULE: ./packages/core/src/base/problems.es
var problems = __webpack_require__(1809);
// EXTERNAL MODULE: ./packages/core/src/gate/inputs.es
var inputs = __webpack_require__(9030);
// EXTERNAL MODULE: ./packages/core/src/gate/define-gate.es
var define_gate = __webpack_require__(6472);
// EXTERNAL MODULE: ./packages/core/src/gate/each-item.es
var each_item = __webpack_require__(1654);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/job-graph.es
var job_graph = __webpack_require__(4030);
// EXTERNAL MODULE: ./packages/core/src/base/group-by.es
var group_by = __webpack_require__(454);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/run-statuses.es
var run_statuses = __webpack_require__(6755);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/posted-as.es
var posted_as = __webpack_require__(6093);
// EXTERNAL MODULE: ./packages/core/src/model/protection/merge.es
var merge = __webpack_require__(5331);
// EXTERNAL MODULE: ./packages/core/src/model/protection/replay.es
var replay = __webpack_require__(3098);
// EXTERNAL MODULE: ./packages/core/src/model/protection/protection.es
var protection = __webpack_require__(8498);
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/contexts.es + 1 modules
var contexts = __webpack_require__(5339);
;// CONCATENATED MODULE: ./packages/cli/src/history/past-pull.es


function postersOf({workflows:a},c){return a.flatMap(a=>(0,contexts/* contextsOf */.WO)(a,c))}
function isShared(a,b){return new Set(b.filter(b=>b.context===a).map(({workflow:a})=>a)).size>1}
function numbersOf(b){return (0,wording/* listed */.KE)(b.map(({pull:a})=>`#${a.number}`),8)}
;// CONCATENATED MODULE: ./packages/cli/src/history/merges.es






function judgeMerge(a,c){
const{pull:d,mergedAt:j,protection:k,laterPatterns:l}=a;
if(j===undefined||!k||(0,protection/* requiredPatterns */.$)(k).length===0)return undefined;
const m=(0,replay/* unmetAtMerge */.r)(a.statuses,j,k,c).filter(({pattern:a})=>!l.includes(a)).map(a=>missedCheckOf(a,c));
const n={...a,statuses:(0,replay/* postedUntil */.Y)(a.statuses,j)};
const o=(0,merge/* decideMerge */.j)(k,n.statuses,c).patterns.flatMap(({pattern:a,matches:b})=>b.filter(({state:a})=>(0,merge/* judgeState */.d)(a,c)==="passed").flatMap(b=>missedCheckBehind(b,a,n)??[]));
return{pull:d,missedChecks:(0,group_by/* uniqueBy */.p)([...m,...o],({check:a})=>a)}}
function missedCheckOf({pattern:a,status:b},d){
if(!b)return{kind:"never-posted",check:a,pattern:a};
const e={check:b.context,pattern:a};
if((0,merge/* judgeState */.d)(b.state,d)==="pending")return{kind:"unfinished",...e};
return{kind:(0,run_statuses/* resultOf */.Bg)(b)==="cancelled"?"cancelled":"red",...e}}
function missedCheckBehind(a,b,d){
const e={check:a.context,pattern:b};
const f=(0,run_statuses/* resultOf */.Bg)(a)==="skipped";
const g=redNeedsOf(a,d).map(({context:a})=>a);
if(g.length>0)return{kind:f?"skipped-after-red":"passed-over-red",failed:g,...e};
const h=d.statuses.filter(({context:b})=>b===a.context);
if(isShared(a.context,d.posters)){
const b=[...new Map(h.map(a=>[runOf(a),a])).values()];
const f=d.posters.filter(({context:b})=>b===a.context);
const g=b.length<=f.length&&b.some(a=>(0,run_statuses/* resultOf */.Bg)(a)==="failure");
return g?{kind:"red-overwritten",...e}:undefined}
const i=h.map(run_statuses/* resultOf */.Bg).findLast(a=>a==="success"||a==="failure");
return f&&i==="failure"?{kind:"red-then-skipped",...e}:undefined}
function redNeedsOf(b,{statuses:e,posters:f}){
const g=[...new Map(e.map(a=>[a.context,a])).values()];
const h=g.filter(a=>["failure","cancelled"].includes((0,run_statuses/* resultOf */.Bg)(a)));
const i=(0,run_statuses/* resultOf */.Bg)(b)==="skipped";
const j=f.find(a=>(0,posted_as/* isPostedAs */.y)(a,b.context));
if(!j)return h.filter(a=>i&&runOf(a)!==undefined&&runOf(a)===runOf(b));
const k=new job_graph/* JobGraph */.A(j.workflow).before(j.caller??j.job);
const l=f.filter(({job:a,trigger:b})=>b===j.trigger&&k.has(a)&&(i||!a.continueOnError?.masks));
return h.filter(({context:a})=>l.some(b=>(0,posted_as/* isPostedAs */.y)(b,a)))}
function runOf({targetUrl:a}){return/\/actions\/runs\/(\d+)\/jobs\/\d+$/.exec(a)?.[1]}
// EXTERNAL MODULE: ./packages/core/src/model/profile/profile.es + 2 modules
var profile = __webpack_require__(4506);
// EXTERNAL MODULE: ./packages/core/src/model/profile/release-numbers.es
var release_numbers = __webpack_require__(2677);
// EXTERNAL MODULE: ./packages/core/src/model/profile/releases.es
var releases = __webpack_require__(4151);
;// CONCATENATED MODULE: ./packages/core/src/model/profile/earlier-profiles.es



function earlierProfiles({product:f,release:g}){
const h=parseInt(releases/* knownReleases */.o2.Forgejo.oldest);
const i=f==="Gitea"?releases/* recordedVersions */.WQ:[releases/* forgejoForkedAt */.Dc,...Array.from({length:parseInt(g)-h},(a,b)=>`${h+b}.0.0`)];
return i.map(b=>(0,profile/* resolveProfile */.m)(b).profile).filter(a=>(0,release_numbers/* compareReleases */.c0)(a.release,g)<0).reverse()}
// EXTERNAL MODULE: ./packages/core/src/model/workflows/predict-change.es
var predict_change = __webpack_require__(5392);
// EXTERNAL MODULE: ./packages/core/src/model/pulls/pull-events.es
var pull_events = __webpack_require__(5305);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/filters.es
var filters = __webpack_require__(3611);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/triggers.es
var triggers = __webpack_require__(7281);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/predict.es
var predict = __webpack_require__(2105);
;// CONCATENATED MODULE: ./packages/cli/src/history/compare.es




function differs({unexpected:a,missing:b}){return a.length+b.length>0}
function compare(c,d,e,g){
const h=c.filter(({creator:a,context:b})=>a===undefined&&jobContext.test(b));
const j=h.filter(a=>(0,run_statuses/* jobAddressOf */.bj)(a,e));
const k=h.filter(({targetUrl:a,state:b})=>a===""&&b==="skipped");
const l=postersOf(d.head,g).filter(a=>!isFromTarget(a));
const m=d.targets.map(a=>postersOf(a,g).filter(isFromTarget));
const n=[...l,...m.flat()];
const o=n.filter(a=>!isKeptOut(a,d,g));
const p=n.filter(({job:a})=>a.uses&&!a.uses.text.startsWith("./"));
const q=new Set(j.filter(a=>isAmong(p,a)).map(a=>(0,run_statuses/* jobAddressOf */.bj)(a,e)?.run));
const r=[...j.filter(a=>!isAmong(o,a)&&!q.has((0,run_statuses/* jobAddressOf */.bj)(a,e)?.run)),...k.filter(()=>!g.filteredWorkflowsPostSkipped)];
const isSettled=a=>!isFromTarget(a)||m.every(b=>b.some(({context:b})=>b===a.context));
const isAbsent=a=>!c.some(({context:b})=>(0,posted_as/* isPostedAs */.y)(a,b));
const s=[...ofStartedRuns(n,j),...certainlyStarted(d,g)].filter(a=>isPostedAtOnce(a)&&isSettled(a)&&isAbsent(a));
return{
unexpected:(0,group_by/* uniqueBy */.p)(r,({context:a})=>a),
missing:(0,group_by/* uniqueBy */.p)(s,({context:a})=>a),
hadNoRun:![...j,...k].some(({context:a})=>!a.endsWith("(push)"))}}
const jobContext=/^(?![\w.-]+\/[\w.-]+: ).*\/ .*\((push|pull_request\w*)\)$/s;
function isAmong(a,{context:b}){return a.some(a=>(0,posted_as/* isPostedAs */.y)(a,b))}
function isFromTarget({trigger:a}){return a.event==="pull_request_target"}
function isPostedAtOnce({caller:a,job:b}){return!a&&!b.deferred&&!b.computedMatrix}
function isKeptOut({trigger:a},b,c){
const{isPlain:d,targetBranch:f}=b;
if(!d)return false;
const i=(0,predict/* pullDiffStart */.Te)(c)==="merge-base"?b.changedFiles:undefined;
const j={kind:"pull",action:"opened",targetBranch:f,changedFiles:i??[]};
const k=(0,triggers/* judgeTrigger */.YX)(a,j,c);
return k.outcome==="filtered"&&k.blame.some(a=>i||!(0,filters/* isPathFilter */.MV)(a))}
function ofStartedRuns(a,b){
const c=new Set(b.flatMap(({context:b})=>{const c=a.filter(a=>(0,posted_as/* isPostedAs */.y)(a,b));return new Set(c.map(({workflow:a})=>a.file)).size===1?c.map(compare_runOf):[]}));
return a.filter(a=>c.has(compare_runOf(a)))}
function compare_runOf({workflow:a,trigger:b}){return`${b.event} ${a.file}`}
function certainlyStarted(a,b){
const{head:f,targets:g,targetBranch:h,title:i,message:j,changedFiles:k,disabled:l,wasEdited:m}=a;
if(m)return[];
const n={head:f,target:g[0]??f,targetBranch:h,title:i,message:j,changedFiles:k??[]};
return (0,predict_change/* certainContexts */.Nw)(n,pull_events/* headTypes */.uM,b).filter(({trigger:a})=>k||!a.filters.some(filters/* isPathFilter */.MV)).filter(({workflow:a})=>!l.includes(a.id))}
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/pulls.es
var pulls = __webpack_require__(7631);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/timeline.es
var timeline = __webpack_require__(4166);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/second-look.es
var second_look = __webpack_require__(2211);
// EXTERNAL MODULE: ./packages/core/src/read/workflows/workflow-reader.es + 2 modules
var workflow_reader = __webpack_require__(6473);
;// CONCATENATED MODULE: ./packages/cli/src/history/head-check.es





const mostFiles=200;
class HeadCheck{
past;
sharesHead;
subject;
changedFiles=(0,once/* once */.Oo)(async()=>(0,pulls/* listPullPaths */.wY)(await this.subject.requireRepo(),this.past.pull.number,mostFiles));
life=(0,once/* once */.Oo)(async()=>{
const a=await this.subject.requireRepo();
const[b,{ids:c}]=await Promise.all([(0,second_look/* unlessRefusedTwice */.T)([403],()=>(0,timeline/* listTimeline */.gO)(a,this.past.pull.number,()=>true)),(0,workflow_reader/* workflowsOf */.I)(this.subject).disabled()]);
if(!b)return{isPlain:false,wasEdited:true,disabled:c,lacksTimeline:true};
const f=b.some(({type:a,old_title:b})=>a==="change_target_branch"||a==="change_title"&&(0,predict/* skipStringIn */.yi)(b));
const g=b.filter(({type:a})=>a==="pull_push").length;
return{isPlain:!f&&g<=1&&!this.sharesHead,wasEdited:f,disabled:c}});
constructor(a,b,c){this.past=a;this.sharesHead=b;this.subject=c}
against=(0,once/* oncePerKey */.G5)(async a=>{
const{pull:b,head:c,headMessage:d,statuses:e}=this.past;
const[h,i]=await Promise.all([this.subject.requireRepo(),this.workflowsAt(c,a)]);
const l=i.workflows.some(({triggers:a})=>a.some(a=>(0,triggers/* isPullTrigger */.Ug)(a)&&a.filters.some(filters/* isPathFilter */.MV)));
const m=l?await this.changedFiles():undefined;
const n={head:i,changedFiles:m,message:d,title:b.title,targetBranch:b.base.ref};
const o={...n,targets:[i],disabled:[],isPlain:true,wasEdited:false};
const p=compare(e,o,h,a);
if(!differs(p))return{...p,workflows:i};
const q=[b.merge_base,b.merge_commit_sha||b.base.sha].filter(Boolean);
const[r,s]=await Promise.all([this.life(),Promise.all(q.map(b=>this.workflowsAt(b,a)))]);
const t=compare(e,{...n,...r,targets:s},h,a);
return{...t,workflows:i,lacksTimeline:r.lacksTimeline}});
async workflowsAt(a,b){return (0,workflow_reader/* workflowsOf */.I)(this.subject).at(await this.subject.revisions.commits.open(a),{profile:b})}}
;// CONCATENATED MODULE: ./packages/cli/src/history/mismatches.es




async function findMismatches(f,g,h){
const i=await g.profile();
const j=(0,profile/* resolveProfile */.m)(await (await g.requireGitea()).version()).profile;
const k=j.product===i.product&&j.release===i.release?i:j;
const l=earlierProfiles(i);
const m=(0,group_by/* groupBy */.$)(f,({head:a})=>a);
const n=f.map(a=>new HeadCheck(a,m.get(a.head)?.length!==1,g));
const fits=async(a,b)=>!differs(await a.against(b));
const releaseBeforeUpgrade=async a=>{
const b=n.filter(({past:b})=>startOf(b)<startOf(a.past));
for(const c of l){
if(!await fits(a,c))continue;
const isPast=async a=>await fits(a,i)&&!await fits(a,c);
if(!(await Promise.all(b.map(isPast))).includes(true))return c}
return undefined};
const resultOn=async a=>{
const{pull:b}=a.past;
const c=await a.against(i);
if(!differs(c))return{pull:b,verdict:"agrees"};
const e=k!==i&&await fits(a,k);
if(c.hadNoRun&&c.unexpected.length===0&&!e)return{pull:b,verdict:"no-run"};
const f=k===i?await releaseBeforeUpgrade(a):undefined;
if(f)return{pull:b,verdict:"before-upgrade",earlier:f};
return{pull:b,verdict:"differs",comparison:c,fitsServer:e}};
const withDoubt=async a=>({...await resultOn(a),lacksTimeline:(await a.against(i)).lacksTimeline});
const o=await Promise.all(n.map(a=>h.unlessUnchecked(withDoubt(a))));
return{judged:i,server:k,results:o.filter(a=>a!==undefined)}}
function startOf({statuses:a}){return Date.parse(a[0]?.createdAt??"")}
;// CONCATENATED MODULE: ./packages/cli/src/history/assumptions.es



function assumptions(e,{judged:f,results:g}){
const note=(a,b,c)=>({rule:"history-assumed",severity:"note",message:b,explanation:c,subject:a});
const h=g.filter(a=>a.verdict==="before-upgrade");
const i=g.filter(({verdict:a})=>a==="no-run");
const j=g.filter(({lacksTimeline:a})=>a);
const k=e.flatMap(({pull:a,laterPatterns:b})=>b.map(b=>({pull:a,pattern:b})));
const l=e.filter(({mergedAt:a,protection:b})=>a!==undefined&&(!b||(0,protection/* requiredPatterns */.$)(b).length===0));
return[
...[...(0,group_by/* groupBy */.$)(h,({earlier:a})=>a.title)].map(([a,b])=>note(a,`we assume that the server was upgraded to ${f.title} after ${numbersOf(b)}`,`The contexts there are those that we predict for ${a}.`)),
...[...(0,group_by/* groupBy */.$)(k,({pattern:a})=>a)].map(([a,c])=>note(a,`we assume that ${(0,wording/* quoted */.TL)(a)} was not yet required for ${numbersOf(c)}`,"The target branch gained its job only after the merge.")),
...[...(0,group_by/* groupBy */.$)(l,({pull:a})=>a.base.ref)].map(([a,b])=>note(`branch ${a}`,`the merge of ${numbersOf(b)} into ${a} was not judged`,`That branch ${b[0].protection?"requires no check today":"is gone"}. To name the checks that it required, use \`--require\`.`)),
...(j.length===0?[]:[j]).map(a=>note("no timeline",`the timeline of ${numbersOf(a)} cannot be read, so our prediction was checked only in part there`,"We assume that a change of the target or the title explains the contexts that are missing. Give a token with the scope `read:issue`.")),
...(i.length===0?[]:[i]).map(a=>note("no run",`no run was started for ${numbersOf(a)}, so our prediction was not checked there`,"We assume that a job's token pushed or opened it, or that Actions or the workflow was switched off."))]}
// EXTERNAL MODULE: ./packages/core/src/model/protection/patterns.es
var patterns = __webpack_require__(2182);
;// CONCATENATED MODULE: ./packages/cli/src/history/tally.es





function tallyChecks(c,d,e){
const g=(0,group_by/* uniqueBy */.p)(c.flatMap(a=>seriesOf(a,e)),({sha:a,check:b})=>`${a} ${b}`);
const h=[...(0,group_by/* groupBy */.$)(g,({check:a})=>a)].map(([a,b])=>{
const c=b.flatMap(({rows:a})=>runsIn(a,e)).sort((a,b)=>a.endedAt-b.endedAt);
const f=b.filter(a=>hasRecovered(a,e));
return{
check:a,
pattern:b[0].pattern,
endings:c.map(({ending:a})=>a),
recoveries:f.map(a=>({pull:a.past.pull,isMeant:judgesMoreThanCommit(a,d)})),
usualSeconds:median(c.flatMap(({ending:a,seconds:b})=>a==="passed"?b??[]:[]))}});
const j=new Set(c.flatMap(({protection:a})=>a?(0,protection/* requiredPatterns */.$)(a):[]));
const k=[...j].filter(a=>{const b=(0,patterns/* compilePattern */.E)(a,e);return"invalid"in b||!h.some(({check:a})=>b.matches(a))});
return[...h,...k.map(a=>({check:a,pattern:a,endings:[],recoveries:[]}))].sort((a,b)=>a.check.localeCompare(b.check,"en"))}
function countOf(a,{endings:b}){return b.filter(b=>b===a).length}
function seriesOf(b,c){
const{protection:d}=b;
if(!d)return[];
return[...b.commits].flatMap(([e,f])=>{
const h=(0,group_by/* groupBy */.$)(f,({context:a})=>a);
return (0,merge/* decideMerge */.j)(d,f,c).patterns.flatMap(({pattern:a,matches:c})=>c.map(({context:c})=>({check:c,pattern:a,sha:e,past:b,rows:h.get(c)??[]})))})}
function runsIn(a,b){
return a.flatMap((c,d)=>{
const[e,f]=[endingOf(c,b),a[d-1]];
const g=f&&endingOf(f,b)===e&&f.targetUrl===c.targetUrl;
if(e===undefined||g)return[];
const h=Date.parse(c.createdAt);
const i=f?.state==="pending"?(h-Date.parse(f.createdAt))/1e3:undefined;
return{ending:e,endedAt:h,seconds:secondsIn(c.description)??i}})}
function endingOf(a,b){const[d,e]=[(0,run_statuses/* resultOf */.Bg)(a),(0,merge/* judgeState */.d)(a.state,b)];if(d==="skipped"||d==="cancelled")return d;return e==="pending"?undefined:e}
function hasRecovered({check:a,rows:b,past:c},d){
if(isShared(a,c.posters))return false;
const e=b.map(a=>endingOf(a,d));
return e.includes("failed")&&e.lastIndexOf("passed")>e.indexOf("failed")}
function judgesMoreThanCommit({check:a,rows:b,past:c},f){
const g=c.posters.filter(b=>(0,posted_as/* isPostedAs */.y)(b,a)).map(({trigger:a})=>a);
if(g.length===0)return b.some(({targetUrl:a})=>a.includes(`/${f.fullName}/pulls/`));
return g.some(({event:a,filters:b})=>a.startsWith("pull_request_review")||b.some(({key:a,values:b})=>a==="types"&&b.some(a=>!pull_events/* defaultTypes */.JJ.includes(a))))}
function secondsIn(a){
const b=/^Successful in (?:(\d+)h)?(?:(\d+)m)?(\d+)s$/.exec(a);
if(!b)return undefined;
const[,c=0,d=0,e=0]=b;
return Number(c)*3600+Number(d)*60+Number(e)}
function median(a){return a.toSorted((a,b)=>a-b)[Math.floor((a.length-1)/2)]}
;// CONCATENATED MODULE: ./packages/cli/src/history/check-findings.es



function checkFindings(f){
const{check:g,pattern:h,recoveries:i}=f;
const j={context:g,pattern:h,subject:g};
const k=countOf("skipped",f);
if(k>0&&countOf("passed",f)+countOf("failed",f)===0){
return[
{
rule:"check-always-skipped",
severity:k>1?"warning":"note",
message:`the required check ${(0,wording/* quoted */.TL)(g)} was always skipped (${(0,wording/* counted */.hS)(k,"time")})`,
explanation:"A skipped check passes, so it has tested none of these pull requests.",
fix:"look at its `if`, its `needs` and the filters of its workflow",
...j}]}
const l=i.filter(({isMeant:a})=>!a);
if(l.length===0)return[];
return[
{
rule:"check-flaky",
severity:l.length>1?"warning":"note",
message:`the required check ${(0,wording/* quoted */.TL)(g)} looks flaky: it failed and then passed on the same commit ${(0,wording/* counted */.hS)(l.length,"time")}`,
explanation:`This happened in ${numbersOf((0,group_by/* uniqueBy */.p)(l,({pull:a})=>a))}.`,
fix:"read the log of the failed run, and remove what makes the result depend on chance",
url:l[0]?.pull.html_url||undefined,
...j}]}
;// CONCATENATED MODULE: ./packages/cli/src/history/merge-findings.es

const missedKinds={
red:{rule:"merged-over-failure",words:"had failed"},
cancelled:{rule:"merged-over-failure",words:"was cancelled"},
"red-overwritten":{rule:"merged-over-failure",words:"had failed in one of the workflows that post it"},
"passed-over-red":{rule:"merged-over-failure",words:"passed in spite of the failure of"},
"skipped-after-red":{rule:"merged-unchecked",words:"was skipped after the failure of"},
"red-then-skipped":{rule:"merged-unchecked",words:"had failed and was then skipped by a later run"},
unfinished:{rule:"merged-unchecked",words:"had not finished"},
"never-posted":{rule:"merged-unchecked",words:"was never posted"}};
function rulesBrokenBy({missedChecks:a}){return[...new Set(a.map(({kind:a})=>missedKinds[a].rule))]}
function mergeFindings(b){
const{pull:c}=b;
return rulesBrokenBy(b).map(d=>{
const e=b.missedChecks.filter(({kind:a})=>missedKinds[a].rule===d);
return{
rule:d,
severity:"error",
message:`#${c.number} was merged into ${c.base.ref} although ${(0,wording/* listed */.KE)(e.map(inWords))}`,
explanation:`This assumes that ${c.base.ref} required the same checks then as today.`,
fix:"review the change, and run `gates audit` to see whether it can happen again without force",
subject:`#${c.number}`,
pattern:e[0]?.pattern,
url:c.html_url||undefined}})}
function inWords(c){const d="failed"in c?` ${(0,wording/* listed */.KE)(c.failed.map(wording/* quoted */.TL))}`:"";return`${(0,wording/* quoted */.TL)(c.check)} ${missedKinds[c.kind].words}${d}`}
;// CONCATENATED MODULE: ./packages/cli/src/history/sendable-case.es


const most={contexts:4,workflows:3,jobs:5,legs:3};
const syntax=new Set([
...pull_events/* knownTypes */.ts,
..."push pull_request pull_request_target pull_request_review pull_request_review_comment schedule release".split(" "),
..."workflow_dispatch workflow_call workflow_run issue_comment issues inputs outputs secrets types cron".split(" "),
..."branches tags paths ignore yml yaml gitea github workflows matrix needs vars event event_name".split(" "),
..."ref ref_name head_ref base_ref fromJSON toJSON format true false map nil Array Object".split(" ")]);
function masker(){
const a=new Map;
return b=>b.replace(/[^ !-/:-@[-^`{-~]+/gu,b=>{if(syntax.has(b))return b;const c=a.get(b)??`w${a.size+1}`;a.set(b,c);return c})}
function sendableCase(b,{judged:c,server:d}){
const e=masker();
const show=b=>JSON.stringify(e((0,wording/* shortened */.vI)(b,120)));
const list=(a,b)=>`[${a.slice(0,b).map(show).join(", ")}]`;
const jobLine=({key:a,name:b,legs:c,uses:d})=>{
const e=c.map(({label:a})=>a);
const f=[b!==a&&`name: ${show(b)}`,c.length>0&&`legs: ${list(e,most.legs)}`,d&&`uses: ${show(d.text)}`];
return`      ${show(a)}: {${f.filter(Boolean).join(", ")}}`};
const{unexpected:f,missing:g,workflows:h}=b;
const names=a=>a.map(({context:a})=>a);
const outline=a=>{
const c=a.triggers.map(({event:a,filters:b})=>{const c=b.map(({key:a})=>a);return`${show(a)}: ${list(c,c.length)}`});
return[
`  - file: ${show(a.file)}`,...h.ignored.some(({file:b})=>b===a.file)?["    predicted-to-be-ignored: true"]:[],
`    name: ${show(a.name)}`,`    on: {${c.join(", ")}}`,"    jobs:",
...involvedFirst(a.jobs,b).slice(0,most.jobs).map(jobLine)]};
return[
`server: ${d.product} ${d.release}`,`judged-for: ${c.product} ${c.release}`,
`posted-but-not-predicted: ${list(names(f),most.contexts)}`,`predicted-but-not-posted: ${list(names(g),most.contexts)}`,
"workflows:",...involvedWorkflows(b).slice(0,most.workflows).flatMap(outline)]}
function involvedWorkflows({unexpected:a,missing:c,workflows:d}){
const e=[...d.workflows,...d.ignored.flatMap(({workflow:a})=>a??[])];
const f=a.map(({context:a})=>a.slice(0,a.indexOf("/ ")).trim());
const g=e.filter(({name:a,id:b})=>f.some(c=>c===a||!a&&b.endsWith(c)));
const h=(0,group_by/* uniqueBy */.p)([...c.map(({workflow:a})=>a),...g],({file:a})=>a);
return h.length>0?h:e}
function involvedFirst(a,{unexpected:b,missing:c}){
const isInvolved=a=>c.some(b=>b.job===a)||b.some(({context:b})=>b.includes(`/ ${a.name}`));
return a.toSorted((a,b)=>Number(isInvolved(b))-Number(isInvolved(a)))}
;// CONCATENATED MODULE: ./packages/cli/src/history/mismatch-findings.es


function mismatchFindings(b){
const{judged:c,server:e,results:f}=b;
const g=f.filter(a=>a.verdict==="differs");
return[...(0,group_by/* groupBy */.$)(g,({comparison:a})=>mismatch_findings_inWords(a))].flatMap(([a,f])=>f.map(({pull:f,comparison:g,fitsServer:h},i)=>{
const j={
rule:"model-mismatch",
severity:"warning",
message:`#${f.number} got contexts that differ from those that we predict for ${c.title}: ${a}`,
subject:`#${f.number}`,
url:f.html_url||undefined};
if(i>0)return j;
const k=g.missing.length>0?"This assumes that no workflow was disabled at that time. ":"";
const l=h?`The server says that it is ${e.title}, and our prediction for that release is correct. `:"";
return{
...j,
explanation:`${k}${l}The case follows, with each of your own words replaced by a number:`,
quote:sendableCase(g,b),
fix:h?"leave out `--gitea-version`, or correct it":"please send us this case"}}))}
function mismatch_findings_inWords({unexpected:a,missing:d}){
const names=a=>(0,wording/* listed */.KE)(a.map(({context:a})=>(0,wording/* quoted */.TL)(a)));
return[a.length>0&&`the server posted ${names(a)}`,d.length>0&&`${a.length>0?"it":"the server"} did not post ${names(d)}`].filter(Boolean).join(", and ")}
// EXTERNAL MODULE: ./packages/core/src/read/gitea/branches.es
var branches = __webpack_require__(565);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/commits.es
var commits = __webpack_require__(3557);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/protection-rules.es
var protection_rules = __webpack_require__(9936);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/statuses.es
var statuses = __webpack_require__(715);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/refusal.es
var refusal = __webpack_require__(2039);
;// CONCATENATED MODULE: ./packages/cli/src/history/past-reader.es






const commitsPerPull=5;
const listedPerWanted=10;
class PastReader{
subject;
repo;
statusesOf=(0,once/* oncePerKey */.G5)(a=>(0,statuses/* listStatusHistory */.j1)(this.repo,a));
branches=(0,once/* once */.Oo)(()=>(0,protection_rules/* listRuledBranches */.RY)(this.repo));
targetOf=(0,once/* oncePerKey */.G5)(async a=>await (0,refusal/* unlessRefused */.J0)([404],(0,branches/* getBranch */.d)(this.repo,a))??(await this.branches()).find(b=>b.name===a));
constructor(a,b){this.subject=a;this.repo=b}
async lastPulls(a){
const{branch:b}=this.subject.settings;
if(b!==undefined)await this.subject.serverBranch();
const d=await (0,pulls/* listLastPulls */.fO)(this.repo,b===undefined?a:a*listedPerWanted);
return (0,group_by/* uniqueBy */.p)(d,({number:a})=>a).filter(({base:a})=>b===undefined||a.ref===b).slice(0,a)}
async read(a){
const b=a.merged?await (0,pulls/* readMerge */.hL)(this.repo,a):undefined;
const c=b?.head??(a.state==="open"?a.head.sha:await (0,pulls/* lastHeadOf */.GL)(this.repo,a));
const[d,g,h,i]=await Promise.all([
(0,commits/* listCommits */.VE)(this.repo,c,{not:a.merge_base||undefined,most:a.merge_base?commitsPerPull:1}),this.statusesOf(c),this.postersAt(c),
this.protectionOf(a)]);
const k=[c,...d.map(({sha:a})=>a)];
const l=new Map(await Promise.all(k.map(async a=>[a,await this.statusesOf(a)])));
const m={pull:a,head:c,headMessage:d[0]?.message??"",statuses:g,commits:l,posters:h,protection:i};
return{...m,mergedAt:b?.mergedAt,laterPatterns:b?await this.laterPatterns(m):[]}}
async protectionOf({base:a}){
if(this.subject.settings.require.length>0)return this.subject.protection();
return(await this.targetOf(a.ref))?.protection}
async postersAt(a){
const b=await (0,workflow_reader/* workflowsOf */.I)(this.subject).at(await this.subject.revisions.commits.open(a));
return postersOf(b,await this.subject.profile())}
async laterPatterns(a){
const{pull:b,protection:c,statuses:d,posters:e}=a;
if(!c)return[];
const f=await this.subject.profile();
const hasJob=(a,b)=>{const c=(0,patterns/* compilePattern */.E)(a,f);return"matches"in c&&b.some(a=>(0,contexts/* mightMatch */.$X)(c,a))};
const g=(0,merge/* decideMerge */.j)(c,d,f).patterns.filter(({state:a,pattern:b})=>a==="missing"&&!hasJob(b,e)).map(({pattern:a})=>a);
const h=g.length>0?(await this.targetOf(b.base.ref))?.tip:undefined;
if(h===undefined)return[];
const i=[b.merge_base,b.merge_commit_sha].flatMap(a=>a||[]);
const[j=[],...k]=await Promise.all([h,...i].map(a=>this.postersAt(a)));
return g.filter(a=>hasJob(a,j)&&!hasJob(a,k.flat()))}}
// EXTERNAL MODULE: ./packages/core/src/tell/markdown-text.es
var markdown_text = __webpack_require__(6078);
;// CONCATENATED MODULE: ./packages/cli/src/history/tables.es




const header=["Required check","Passed","Failed","Skipped","Cancelled","Failed, then passed","Usual time"];
const squares={passed:"\u{1F7E9}",failed:"\u{1F7E5}",skipped:"\u2B1C",cancelled:"\u2B1B"};
const mostSquares=20;
function checkLines(b){return b.length===0?[]:(0,wording/* aligned */.b6)([header,...b.map(a=>[a.check,...figuresOf(a)])])}
function drawing(a,f){
const g=a.map(a=>{const b=a.endings.slice(-mostSquares).map(a=>squares[a]);return[(0,markdown_text/* markdownCode */.D9)(a.check),...figuresOf(a),b.join("")]});
const h=Object.entries(squares).map(([a,b])=>`${b} ${a}`);
const i=[...(0,group_by/* groupBy */.$)(f,sliceOf)].map(([a,b])=>`"${a}": ${b.length}`);
return[
...g.length>0?[(0,markdown_text/* markdownTable */.Qj)([...header,"Last runs"],g),`The newest run is on the right: ${h.join(", ")}.`]:[],
...i.length>0?[(0,markdown_text/* markdownBlock */.dI)(["pie showData title Merged pull requests",...i],"mermaid")]:[]]}
function sliceOf(a){const b=rulesBrokenBy(a);if(b.includes("merged-over-failure"))return"Over a failure";return b.length>0?"Unchecked":"Checks met"}
function figuresOf(a){
const counts=["passed","failed","skipped","cancelled"].map(b=>countOf(b,a));
return[...counts,a.recoveries.length,timeInWords(a.usualSeconds)].map(String)}
function timeInWords(a){if(a===undefined)return"-";return a<60?`${a} s`:`${Math.floor(a/60)} min ${a%60} s`}
;// CONCATENATED MODULE: ./packages/cli/src/history/outcome.es








function outcomeOf({repo:j,pulls:k,merges:l,checks:m,model:n,unverified:o}){
const p=n.results.filter(({verdict:a})=>a==="agrees"||a==="differs");
const q=p.filter(({verdict:a})=>a==="agrees");
const r=k.filter(({mergedAt:a})=>a!==undefined);
const s=k.length===0?[]:[
`The checks are counted on the last ${commitsPerPull} commits of each pull request.`,
"The server keeps no history of protection, so we assume that today's required patterns applied throughout.",
`The contexts are as we predict on ${q.length} of the ${(0,wording/* counted */.hS)(p.length,"pull request")} that we could compare.`];
const t=checkLines(m);
return{
findings:[...l.flatMap(mergeFindings),...mismatchFindings(n),...m.flatMap(checkFindings),...assumptions(k,n)],
unverified:o,
summary:`Read ${(0,wording/* counted */.hS)(k.length,"pull request")} of ${j.fullName}, ${r.length} of them merged`,
checked:{pulls:k.length,merges:l.length,compared:p.length,checks:m.length},
lines:[...t,...t.length>0?[""]:[],...s],
markdown:[...drawing(m,l),s.join(" ")].join("\n\n"),
details:{
checks:m.map(a=>({
context:a.check,
pattern:a.pattern,
passed:countOf("passed",a),
failed:countOf("failed",a),
skipped:countOf("skipped",a),
cancelled:countOf("cancelled",a),
failedThenPassed:a.recoveries.length,
usualSeconds:a.usualSeconds})),
pulls:k.map(({pull:a,head:b})=>({
number:a.number,
url:a.html_url,
target:a.base.ref,
head:b,
state:a.merged?"merged":a.state,
model:n.results.find(b=>b.pull===a)?.verdict}))}}}
;// CONCATENATED MODULE: ./packages/cli/src/history/gate.es







const pullsAtOnce=4;
const gate=(0,define_gate/* defineGate */.p)({
name:"history",
summary:"Tells what really happened to the last pull requests, and checks our predictions against your server.",
example:"gates history --pulls 50",
reads:["server","branch","workflows","require"],
inputs:{pulls:(0,inputs/* count */.U9)({about:"How many of the last pull requests to read.",default:30,max:500})},
async run({inputs:b,subject:c,progress:j}){
const[k,l]=await Promise.all([c.requireRepo(),c.profile()]);
const m=new PastReader(c,k);
const n=await m.lastPulls(b.pulls);
const o=new problems/* Problems */.Z;
const p=await (0,each_item/* eachItem */.X)(n,{atOnce:pullsAtOnce,progress:j},a=>o.unlessUnchecked(m.read(a)));
const q=p.filter(a=>a!==undefined);
const r=await findMismatches(q,c,o);
return outcomeOf({repo:k,pulls:q,model:r,merges:q.flatMap(a=>judgeMerge(a,l)??[]),checks:tallyChecks(q,k,l),unverified:o.reasons})}});

/***/ }),

/***/ 4030:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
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

/***/ 1654:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: function() { return /* binding */ eachItem; }
/* harmony export */ });
/* harmony import */ var _libraries_p_limit_7_3_3_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7414);

function eachItem(b,{atOnce:c,progress:d},e){let f=0;d(f,b.length);return (0,_libraries_p_limit_7_3_3_index_es__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(c).map(b,a=>e(a).finally(()=>d(++f,b.length)))}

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

/***/ 3098:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: function() { return /* binding */ postedUntil; },
/* harmony export */   r: function() { return /* binding */ unmetAtMerge; }
/* harmony export */ });
/* harmony import */ var _merge_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5331);

function postedUntil(a,b){return a.filter(({createdAt:a})=>Date.parse(a)<=Date.parse(b))}
function unmetAtMerge(c,d,e,f){
const g={...f,judgesFirstMatchOnly:false};
const h=Date.parse(d);
const i=postedUntil(c,d);
const after=b=>(0,_merge_es__WEBPACK_IMPORTED_MODULE_0__/* .decideMerge */ .j)(e,i.slice(0,b),g);
const j=i.filter(({createdAt:a})=>Date.parse(a)<h).length;
for(let a=j;a<=i.length;a++)if(after(a).allowed)return[];
const{patterns:k}=after(i.length);
const l=k.filter(({state:a})=>a!=="dropped");
return(l.length>0?l:k).flatMap(({pattern:a,state:c,matches:d})=>{
if(c==="passed")return[];
const e=d.filter(a=>(0,_merge_es__WEBPACK_IMPORTED_MODULE_0__/* .judgeState */ .d)(a.state,g)!=="passed");
return e.length>0?e.map(b=>({pattern:a,status:b})):[{pattern:a}]})}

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