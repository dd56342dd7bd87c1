exports.id = 7650;
exports.ids = [7650];
exports.modules = {

/***/ 7650:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: function() { return /* binding */ gate; }
});

// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/base/problems.es
var problems = __webpack_require__(1809);
// EXTERNAL MODULE: ./packages/core/src/gate/inputs.es
var inputs = __webpack_require__(9030);
// EXTERNAL MODULE: ./packages/core/src/gate/define-gate.es
var define_gate = __webpack_require__(6472);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/issues.es
var issues = __webpack_require__(2341);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/repositories.es + 1 modules
var repositories = __webpack_require__(134);
// EXTERNAL MODULE: ./packages/core/src/read/scheduled/status-origins.es + 2 modules
var status_origins = __webpack_require__(5147);
// EXTERNAL MODULE: ./packages/core/src/read/approvals/assess-approvals.es + 4 modules
var assess_approvals = __webpack_require__(7859);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/pulls.es
var pulls = __webpack_require__(7631);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/teams.es
var teams = __webpack_require__(7813);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/refusal.es
var refusal = __webpack_require__(2039);
// EXTERNAL MODULE: ./packages/core/src/gate/own-status/team-findings.es
var team_findings = __webpack_require__(3059);
// EXTERNAL MODULE: ./packages/core/src/tell/keep-issue.es
var keep_issue = __webpack_require__(8992);
// EXTERNAL MODULE: ./packages/core/src/tell/issue-marker.es
var issue_marker = __webpack_require__(139);
;// CONCATENATED MODULE: ./actions/branch-watchdog/src/merges/report-merges.es


const issuesOpenedMeanwhile=50;
async function reportMerges(a,c,e,i){
const{repo:j,dryRun:k}=a;
const{topic:l}=c;
const findAll=()=>findReports(j,l,e);
let m=e.length>0?await i.unlessUnchecked(a.unlessIssuesOff(findAll)):[];
const n=[];
const o=m==="off"?[keep_issue/* issuesOffText */.Jw]:[];
for(const h of e){
const{number:e}=h.pull;
const p=(0,issue_marker/* issueMarker */.Q_)(l,String(e));
const own=()=>Array.isArray(m)?m.filter(({body:a})=>(0,issue_marker/* isMarked */.rZ)(a,p)):[];
const[q]=own();
if(q){
o.push(`The merge of #${e} was reported in issue #${q.number}.`);
if(!k)await i.unlessUnchecked(closeDoubles(j,own()));
continue}
const r=h.pull.merged_by?h.pull:await i.unlessUnchecked((0,pulls/* getPull */.Cs)(j,e));
if(!r)continue;
n.push(c.finding({...h,pull:r}));
if(!Array.isArray(m))continue;
const s=c.issue({...h,pull:r},await a.links());
const find=async()=>{m=await findAll();return own()};
const t=await i.unlessUnchecked(a.opener.open({marker:p,content:s,find}));
if(t)o.push(...(0,keep_issue/* describeKeptIssue */.Lw)(t,k))}
return{findings:n,lines:o}}
async function closeDoubles(b,c){const[,...d]=c.filter(({state:a})=>a==="open");for(const{number:c}of d)await (0,issues/* editIssueUnlessDone */.Iw)(b,c,{state:"closed"})}
async function findReports(a,b,d){
const[f]=await (0,issues/* listIssues */.ts)(a,"all",1);
if(!f)return[];
const g=f.number-Math.min(...d.map(({pull:a})=>a.number));
return (0,keep_issue/* findOwnIssues */.Qm)(a,"all",(0,issue_marker/* markerStart */.Rs)(b),Math.max(0,g)+issuesOpenedMeanwhile)}
;// CONCATENATED MODULE: ./actions/branch-watchdog/src/watch.es
const emptyPart={findings:[],checked:{},unverified:[],lines:[],details:{}};
// EXTERNAL MODULE: ./packages/core/src/read/approvals/approval-policy.es
var approval_policy = __webpack_require__(5513);
// EXTERNAL MODULE: ./packages/core/src/base/config-path.es
var config_path = __webpack_require__(3785);
// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/read/config/config.es
var config = __webpack_require__(2599);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/commits.es
var commits = __webpack_require__(3557);
// EXTERNAL MODULE: ./packages/core/src/read/sources/api-snapshot.es + 1 modules
var api_snapshot = __webpack_require__(9627);
// EXTERNAL MODULE: ./packages/core/src/read/sources/decode-text.es
var decode_text = __webpack_require__(4209);
;// CONCATENATED MODULE: ./actions/branch-watchdog/src/approvals/past-rules.es





class PastRules{
repo;
snapshotAt;
constructor(a){this.repo=a;this.snapshotAt=(0,api_snapshot/* apiSnapshots */.U)(a)}
at=(0,once/* oncePerKey */.G5)(async d=>{
const g=this.snapshotAt(d);
const h=await (await g.find(config_path/* configPath */.e))?.read();
if(!h||!(0,decode_text/* decodeText */.g)(h).includes("required-approvals"))return[];
try{return (0,approval_policy/* approvalPolicyOf */.b)(await (0,config/* loadConfig */.Z)(g)).rules}catch(a){if(!(a instanceof errors/* UsageError */.eb))throw a;throw new errors/* CouldNotCheck */.xy(`The rules for approvals at ${d.slice(0,10)} cannot be read: ${a.message}`)}});
async before(a){
const{merge_commit_sha:b,merge_base:c}=a;
const[d,e]=b?(await (0,commits/* getCommit */.kO)(this.repo,b)).parents:[];
if(d===undefined)return this.at(c);
if(e!==undefined)return this.at(d);
const f=await (0,pulls/* lastHeadOf */.GL)(this.repo,a);
const changesConfig=await this.configId(f)!==await this.configId(c);
return this.at(changesConfig?c:d)}
async configId(a){return(await this.snapshotAt(a).find(config_path/* configPath */.e))?.id}}
// EXTERNAL MODULE: ./packages/core/src/model/approvals/approval-rule.es
var approval_rule = __webpack_require__(5454);
// EXTERNAL MODULE: ./packages/core/src/tell/markdown-text.es
var markdown_text = __webpack_require__(6078);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/run-statuses.es
var run_statuses = __webpack_require__(6755);
;// CONCATENATED MODULE: ./actions/branch-watchdog/src/merges/tell.es



const todaysRule="This was judged by today's rule, since the server keeps no history of rules: a check may have become required after the merge.";
function mergeIssue({pull:a,mergedAt:b,head:c,unmet:g},h){
const i=g.map(a=>[(0,markdown_text/* markdownCode */.D9)(a.pattern),a.status?(0,markdown_text/* markdownCode */.D9)(a.status.context):"none was posted",(0,markdown_text/* markdownText */.p7)(stateOf(a)),h.runMarkdown(a.status)]);
const j=`${(0,markdown_text/* markdownCode */.D9)(mergerOf(a))} merged #${a.number} (${(0,markdown_text/* markdownCode */.D9)(a.title)})`;
const k=[
`${j} into ${(0,markdown_text/* markdownCode */.D9)(a.base.ref)} at ${(0,markdown_text/* markdownCode */.D9)(b)}, while its head ${h.commitMarkdown(c)} did not meet these checks:`,
(0,markdown_text/* markdownTable */.Qj)(["Required pattern","Context","State at the merge","Run"],i),todaysRule,
"Review the change, then close this issue. branch-watchdog does not report this merge again."];
return{title:`Pull request #${a.number} was merged over its checks`,body:k.join("\n\n")}}
function mergeFinding({pull:c,unmet:d}){
const e=d.map(a=>`${(0,wording/* quoted */.TL)(a.status?.context??a.pattern)} (${stateOf(a)})`);
return{
rule:"merged-over-checks",
severity:"warning",
message:`${mergerOf(c)} merged #${c.number} over ${(0,wording/* listed */.KE)([...new Set(e)])}`,
explanation:todaysRule,
fix:"review the change, then close its issue",
url:c.html_url||undefined}}
function mergerOf(a){return a.merged_by?.login??"a deleted user"}
function stateOf({status:a}){if(!a)return"missing";return (0,run_statuses/* resultOf */.Bg)(a)==="cancelled"?"cancelled":a.state}
;// CONCATENATED MODULE: ./actions/branch-watchdog/src/approvals/tell.es




const todaysTeams="This was judged by today's teams, since the server keeps no history of them: a reviewer may have left a team after the merge.";
const withoutApprovals={
topic:"merged-without-approvals",
finding:b=>({
rule:"merged-without-approvals",
severity:"warning",
message:`${mergerOf(b.pull)} merged #${b.pull.number}, although ${(0,wording/* listed */.KE)(gapsOf(b))}`,
explanation:todaysTeams,
fix:"have the change reviewed now, then close its issue",
url:b.pull.html_url||undefined}),
issue(a){
const{pull:b,mergedAt:f}=a;
const g=`${(0,markdown_text/* markdownCode */.D9)(mergerOf(b))} merged #${b.number} (${(0,markdown_text/* markdownCode */.D9)(b.title)})`;
const h=[
`${g} into ${(0,markdown_text/* markdownCode */.D9)(b.base.ref)} at ${(0,markdown_text/* markdownCode */.D9)(f)}, although:`,gapsOf(a).map(a=>`- ${(0,markdown_text/* markdownText */.p7)(a)}`).join("\n"),todaysTeams,
"Have the change reviewed now, then close this issue. branch-watchdog does not report this merge again."];
return{title:`Pull request #${b.number} was merged without its approvals`,body:h.join("\n\n")}}};
function gapsOf({judgement:a}){
const{rules:c=[],changesRequestedBy:d=[]}=a??{};
const e=c.flatMap(({rule:a,groups:c})=>c.filter(({standing:a})=>a==="missing").map(({group:c,stillNeeded:d})=>`the rule "${a.name}" still needed ${(0,approval_rule/* groupText */.V)(c,d)}`));
return[...e,...d.map(a=>`${a} had requested changes`)]}
;// CONCATENATED MODULE: ./actions/branch-watchdog/src/approvals/watch-approvals.es








async function watchApprovals(e,k){
const{repo:l,profile:m}=e;
const n=new PastRules(l);
if(!await hasHadRules(e,k,n))return emptyPart;
const o=new teams/* TeamReader */.P(l,()=>Promise.resolve(m));
const judge=async b=>{
const[{mergedAt:d,head:e},f]=await Promise.all([(0,pulls/* readMerge */.hL)(l,b),n.before(b)]);
const g={...b,head:{...b.head,sha:e}};
const h=f.length>0?await (0,assess_approvals/* assessApprovals */.n)({repo:l,teams:o},g,f):undefined;
return{pull:g,mergedAt:d,judgement:h}};
const p=new problems/* Problems */.Z;
const q=await Promise.all((await e.mergedPulls()).map(a=>p.unlessUnchecked(judge(a))));
const r=q.flatMap(a=>a?.judgement?a:[]).reverse();
const s=r.filter(({judgement:a})=>a?.standing==="missing");
const t=r.flatMap(({judgement:a})=>a?.standing==="unknown"?a.unreadableTeams:[]);
return{
...await reportMerges(e,withoutApprovals,s,p),
checked:{approvals:r.length},
unverified:[...p.reasons,...t.map(a=>(0,team_findings/* unreadableTeamText */.yy)(a,"users"))],
details:{mergedWithoutApprovals:s.map(({pull:a})=>a.number)}}}
async function hasHadRules(a,b,c){
if((await c.at(b)).length>0)return true;
const oldest=(await (0,refusal/* unlessRefused */.J0)([404],a.mergedPulls()))?.at(-1);
return oldest!==undefined&&(await c.before(oldest)).length>0}
// EXTERNAL MODULE: ./libraries/valibot@1.6.0/dist/index.es
var dist = __webpack_require__(8620);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/api.es
var api = __webpack_require__(723);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/second-look.es
var second_look = __webpack_require__(2211);
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/labels.es



const label=dist/* object */.Ik({id:dist/* number */.ai(),name:dist/* string */.Yj()});
function listLabels(a){return a.api.list(["labels"],(0,api/* rowsOf */.RO)(label))}
async function listOwnerLabels(a){const[d=""]=a.fullName.split("/");return await (0,second_look/* unlessRefusedTwice */.T)([403,404],()=>a.gitea.api.list(["orgs",d,"labels"],(0,api/* rowsOf */.RO)(label)))??[]}
// EXTERNAL MODULE: ./packages/core/src/tell/open-issue.es
var open_issue = __webpack_require__(9253);
;// CONCATENATED MODULE: ./actions/branch-watchdog/src/issue-opener.es



class IssueOpener{
repo;
recipients;
dryRun;
assignees;
problems=new Map;
constructor(a,b,c){
this.repo=a;
this.recipients=b;
this.dryRun=c;
const names=b.assignees.map(a=>a.replace(/^@/,"").toLowerCase());
this.assignees=[...new Set(names)].filter(Boolean)}
get findings(){return[...this.problems.values()]}
async open(a){
const c={assignees:this.assignees,labelIds:await this.labelIds()};
if(this.dryRun)return{action:"opened"};
const{issue:d,isNew:f}=await (0,open_issue/* openIssueOnce */.X)(this.repo,{...a,audience:c});
if(!f)return{action:"unchanged",number:d.number};
const g=d.assignees.map(({login:a})=>a.toLowerCase());
for(const a of this.assignees.filter(a=>!g.includes(a))){
this.problems.set(`@${a}`,{
rule:"assignee-refused",
severity:"warning",
message:`issue #${d.number} could not be assigned to ${(0,wording/* quoted */.TL)(a)}`,
fix:"in `assignees`, name only users who may write to the repository, and give the token the right to write issues"})}
return{action:"opened",number:d.number}}
labelIds=(0,once/* once */.Oo)(async()=>{
const{repo:a,recipients:e}=this;
if(e.labels.length===0)return[];
const f=await listLabels(a);
const find=a=>f.find(b=>b.name===a)??f.find(b=>b.name.toLowerCase()===a.toLowerCase());
const names=()=>e.labels.flatMap(a=>find(a.trim())?a:a.split(",")).map(a=>a.trim()).filter(Boolean);
if(!names().every(find))f.push(...await listOwnerLabels(a));
for(const a of names().filter(a=>!find(a))){
this.problems.set(`label ${a}`,{
rule:"label-not-found",
severity:"warning",
message:`the label ${(0,wording/* quoted */.TL)(a)} was not found, so new issues do not get it`,
fix:"create the label in the repository, under Issues, Labels, or correct its name in `labels`"})}
return[...new Set(names().flatMap(a=>find(a)?.id??[]))]})}
;// CONCATENATED MODULE: ./actions/branch-watchdog/src/links.es


class Links{
repo;
home;
constructor(a,b){this.repo=a;this.home=b?.html_url||`${a.gitea.url}/${a.fullName}`}
runUrl(b){
const c=b.targetUrl.startsWith("/")?(0,run_statuses/* jobAddressOf */.bj)(b,this.repo):undefined;
if(c)return`${this.home}/actions/runs/${c.run}/jobs/${c.job}`;
return/^https?:\/\//i.test(b.targetUrl)?b.targetUrl:undefined}
runMarkdown(a){const c=a&&this.runUrl(a);return c?(0,markdown_text/* markdownLink */.iQ)("open",c):""}
commitMarkdown(a){return (0,markdown_text/* markdownLink */.iQ)(a.slice(0,10),`${this.home}/commit/${a}`)}}
;// CONCATENATED MODULE: ./actions/branch-watchdog/src/merges/merged-pulls.es

async function readMergedPulls(d,e,f){
try{const a=await (0,pulls/* listMergedPulls */.hP)(d,e,f);return[...new Map(a.map(a=>[a.number,a])).values()]}catch(b){if(b instanceof refusal/* Refusal */.P_&&b.status===404&&!(await (0,repositories/* getRepository */.TM)(d)).has_pull_requests)return[];throw b}}
// EXTERNAL MODULE: ./packages/core/src/read/gitea/statuses.es
var statuses = __webpack_require__(715);
// EXTERNAL MODULE: ./packages/core/src/model/protection/protection.es
var protection = __webpack_require__(8498);
// EXTERNAL MODULE: ./packages/core/src/model/protection/replay.es
var replay = __webpack_require__(3098);
;// CONCATENATED MODULE: ./actions/branch-watchdog/src/merges/watch-merges.es






const overChecks={topic:"merged-over-checks",finding:mergeFinding,issue:mergeIssue};
async function watchMerges(b,c){
const{branch:e}=b;
if((0,protection/* requiredPatterns */.$)(c).length===0){return{...emptyPart,lines:[`${e} requires no checks, so no merge can have ignored one.`]}}
const h=await b.mergedPulls();
const i=new problems/* Problems */.Z;
const j=await Promise.all(h.map(a=>i.unlessUnchecked(watch_merges_replay(a,c,b))));
const k=j.flatMap(a=>a?.unmet.length?a:[]).reverse();
return{
...await reportMerges(b,overChecks,k,i),
checked:{merges:j.filter(Boolean).length},
unverified:i.reasons,
details:{mergedOverChecks:k.map(({pull:a})=>a.number)}}}
async function watch_merges_replay(a,d,{repo:f,profile:g}){const{mergedAt:h,head:i}=await (0,pulls/* readMerge */.hL)(f,a);const j=(0,replay/* unmetAtMerge */.r)(await (0,statuses/* listStatusHistory */.j1)(f,i),h,d,g);return{pull:a,mergedAt:h,head:i,unmet:j}}
// EXTERNAL MODULE: ./packages/core/src/read/scheduled/own-status.es
var own_status = __webpack_require__(9243);
;// CONCATENATED MODULE: ./actions/branch-watchdog/src/red/head.es



async function readHead(d,e,f,g){
const h=await (0,statuses/* listLatestStatuses */.m6)(d.repo,e);
const i=f.onCommit(e);
const j=(0,once/* oncePerKey */.G5)(a=>f.jobsOnCommit(a));
return{
sha:e,
statuses:[...new Map(h.map(a=>[a.id,a])).values()],
originOf:async a=>d.profile.scheduleRunsPostAsPush&&(0,own_status/* isPushContext */._8)(a.context)?i(a):undefined,
hasJob:async(a,b)=>(0,own_status/* isPushContext */._8)(b)&&(await j(a))(b),
reach:g}}
// EXTERNAL MODULE: ./packages/core/src/model/go-text.es
var go_text = __webpack_require__(7271);
;// CONCATENATED MODULE: ./actions/branch-watchdog/src/red/first-parents.es

async function*firstParents(c,d,e){
const f=new Map((await (0,commits/* listCommits */.VE)(c,d,{most:e})).map(a=>[a.sha,a]));
let g=d;
for(let b=0;g!==undefined&&b<e;b++){const parent=(f.get(g)??await (0,commits/* getCommit */.kO)(c,g)).parents[0];yield{sha:g,depth:b,hasParent:parent!==undefined};g=parent}}
;// CONCATENATED MODULE: ./actions/branch-watchdog/src/red/standing.es


function standingOfStatus(c){const d=(0,run_statuses/* resultOf */.Bg)((0,own_status/* asFirstPosted */.CB)(c));if(d==="failure")return"red";return d==="cancelled"||d==="skipped"||c.state==="pending"?"open":"green"}
function standingOf(a,b){const c=b.filter(b=>b.context===a).map(standingOfStatus);return["red","open","green"].find(a=>c.includes(a))??"absent"}
function haveEnded(c){const hasRun=c=>(0,run_statuses/* resultOf */.Bg)((0,own_status/* asFirstPosted */.CB)(c))!=="cancelled";return c.every(({state:a})=>a!=="pending")&&c.some(hasRun)}
;// CONCATENATED MODULE: ./actions/branch-watchdog/src/red/first-red.es



async function findFirstReds(e,f,g){
const h=new Map(g.map(a=>[a,{sha:f.sha,depth:0}]));
const i=new Set(g);
let j=false;
for await(const{sha:g,depth:k,hasParent:l}of firstParents(e,f.sha,f.reach)){
j=l;
const b=k===0?f.statuses:await (0,statuses/* listLatestStatuses */.m6)(e,g);
for(const a of i){
const e=standingOf(a,b);
if(e==="red")h.set(a,{sha:g,depth:k});
const j=e==="absent"&&haveEnded(b)&&!await f.hasJob(g,a);
if(e==="green"||j)i.delete(a)}
if(i.size===0)break}
return new Map([...h].map(([a,b])=>[a,{...b,orEarlier:j&&i.has(a)}]))}
;// CONCATENATED MODULE: ./actions/branch-watchdog/src/red/recovery.es



async function notRecovered(a,b,c){
const e=new Set;
const f=[];
for(const a of c){
const c=standingOf(a,b.statuses);
const g=b.statuses.some(b=>b.context===a&&b.state==="pending");
if(c==="red"||g)continue;
if(c==="green")e.add(a);else if(c==="open"||await b.hasJob(b.sha,a))f.push(a);else if(await hasSettled(b))e.add(a)}
for(const c of(await passedLastTime(a,b,f)))e.add(c);
return c.filter(a=>!e.has(a))}
async function hasSettled({statuses:a,originOf:b}){const d=[];for(const c of a){if(c.state!=="pending"||(await b(c))?.kind!=="schedule")d.push(c)}return haveEnded(d)}
async function passedLastTime(c,d,f){
if(f.length===0)return[];
const g=new Set(f);
const h=[];
for await(const{sha:f}of firstParents(c,d.sha,d.reach)){
const results=(await (0,statuses/* listStatusHistory */.j1)(c,f)).filter(a=>standingOfStatus(a)!=="open");
for(const a of results.reverse()){if(g.delete(a.context)&&standingOfStatus(a)==="green")h.push(a.context)}
if(g.size===0)break}
return h}
;// CONCATENATED MODULE: ./actions/branch-watchdog/src/red/tell.es


const redContextTopic="red-context";
function firstRedOf(a){
const b=a.flatMap(({first:a})=>a??[]);
return b.sort((a,b)=>b.depth-a.depth||Number(b.orEarlier)-Number(a.orEarlier))[0]}
const ownLineShapes=[
/^`.*` is red at \S+\. First red commit: (unknown|\S+( or earlier)?)\.$/,/^\| Context \| Result \| Run \| Red since \|$/,
/^(\| --- ){4}\|$/,
/^\| `.*` \| .* \| (\[open\]\S+|open)? \| (unknown|(\[[\da-f]{10}\]\S+|[\da-f]{10})( or earlier)?) \|$/,
/^Fix the cause, or run the job again\. branch-watchdog rewrites this issue on a change, and closes it on recovery\.$/,
/^<\x21-- molecule-gates:v1 red-context \S+ --\x3e$/];
function redIssue({branch:a,sha:b,reds:h},i,j){
const since=a=>a?`${j.commitMarkdown(a.sha)}${a.orEarlier?" or earlier":""}`:"unknown";
const k=h.map(({status:a,origin:b,first:d})=>[(0,markdown_text/* markdownCode */.D9)(a.context),[(0,markdown_text/* markdownText */.p7)((0,wording/* shortened */.vI)(a.description||a.state,140)),labelOf(b)].filter(Boolean).join(" \u2014 "),j.runMarkdown(a),since(d)]);
const l=[
`${(0,markdown_text/* markdownCode */.D9)(a)} is red at ${j.commitMarkdown(b)}. First red commit: ${since(firstRedOf(h))}.`,
(0,markdown_text/* markdownTable */.Qj)(["Context","Result","Run","Red since"],k),
i.length>0&&`Red on an earlier commit, and not passed since: ${i.map(markdown_text/* markdownCode */.D9).join(", ")}.`,
"Fix the cause, or run the job again. branch-watchdog updates this issue when something changes, and closes it when the branch is green again.",
[...h.map(({status:a})=>a.context),...i].map(a=>(0,issue_marker/* issueMarker */.Q_)(redContextTopic,a)).join("\n")];
return{title:`${(0,wording/* shortened */.vI)(a,200)} is red`,body:l.filter(Boolean).join("\n\n"),looksOwn:a=>ownLineShapes.some(b=>b.test(a.trim()))}}
function stillOpenLines(c,d){
const e=[`Issue #${c} stays open until the checks that were red have passed.`];
if(d.length===0)return e;
return[...e,`It waits for ${(0,wording/* listed */.KE)(d.map(wording/* quoted */.TL))}. If a check will not run again, close the issue yourself.`]}
function redFindings({branch:a,sha:c,reds:d},e){
return d.map(({status:d,origin:f,first:g})=>{
const h=labelOf(f);
const i=[g&&`It has been red since ${g.sha.slice(0,10)}${g.orEarlier?" or earlier":""}.`,h&&`It was ${h}.`];
return{
rule:"red-branch",
severity:"warning",
message:`${(0,wording/* quoted */.TL)(d.context)} is red on ${a} at ${c.slice(0,10)}`,
explanation:i.filter(Boolean).join(" "),
fix:"fix the cause, or run the job again",
context:d.context,
url:e.runUrl(d)}})}
function labelOf(a){
if(a?.kind==="either")return"left by a push or by a schedule; the server does not say which";
if(a?.kind!=="schedule")return undefined;
return`left by a scheduled run, ${a.lastPush.kind==="red"?"and the last push was red too":"not by a push"}`}
;// CONCATENATED MODULE: ./actions/branch-watchdog/src/red/watch-head.es








async function watchHead(b,c){
const{repo:d,branch:h}=b;
const i=(0,issue_marker/* issueMarker */.Q_)("red-branch",h);
const k=new problems/* Problems */.Z;
const l=await k.unlessUnchecked(b.unlessIssuesOff(()=>(0,keep_issue/* findOwnIssues */.Qm)(d,"open",i)));
const m=l==="off"?l:l&&{marker:i,open:l};
const o=c.statuses.filter(a=>standingOfStatus(a)==="red");
let p;
if(o.length>0)p=await reportRed(b,c,o,m,k);else if(m==="off")p={...emptyPart,lines:[keep_issue/* issuesOffText */.Jw],details:{red:[],issue:{action:"none"}}};else if(m)p=await k.unlessUnchecked(closeIfRecovered(b,c,m));
const{unverified:q,...r}=p??{...emptyPart,details:{red:[]}};
return{...r,unverified:[...k.reasons,...q],checked:{statuses:c.statuses.length}}}
async function reportRed(a,f,i,l,n){
const{repo:p,branch:s,dryRun:t}=a;
const u=i.map(({context:a})=>a);
const v=await n.unlessUnchecked(findFirstReds(p,f,u));
const w=[];
for(const a of i.toSorted((a,b)=>(0,go_text/* compareBytes */.Xo)(a.context,b.context))){const b=await n.unlessUnchecked(f.originOf(a));w.push({status:a,origin:b,first:v?.get(a.context)})}
const[x,y]=[{branch:s,sha:f.sha,reds:w},await a.links()];
const keep=async({marker:b,open:c})=>{
const d=await notRecovered(p,f,wereRed(c).filter(a=>!u.includes(a)));
const g=redIssue(x,d,y);
if(c.length===0)return a.opener.open({marker:b,content:g,find:()=>(0,keep_issue/* findOwnIssues */.Qm)(p,"open",b)});
return n.reasons.length===0?(0,keep_issue/* keepAmong */.OE)(c,p,b,g,t):undefined};
const z=l&&l!=="off"?await n.unlessUnchecked(keep(l)):undefined;
return{
...emptyPart,
findings:redFindings(x,y),
unverified:l==="off"?[`${(0,wording/* quoted */.TL)(s)} is red. ${keep_issue/* issuesOffText */.Jw}`]:[],
lines:z?(0,keep_issue/* describeKeptIssue */.Lw)(z,t):[],
details:{red:w.map(({status:a})=>a.context),firstRed:firstRedOf(w)?.sha,issue:z}}}
async function closeIfRecovered({repo:a,dryRun:b},c,{marker:e,open:f}){
const[g]=f;
const i=wereRed(f);
const k=await notRecovered(a,c,i);
if(g&&(i.length>0?k.length>0:!await hasSettled(c))){const a={action:"unchanged",number:g.number};return{...emptyPart,lines:stillOpenLines(g.number,k),details:{red:[],issue:a}}}
const n=await (0,keep_issue/* keepAmong */.OE)(f,a,e,undefined,b);
return{...emptyPart,lines:(0,keep_issue/* describeKeptIssue */.Lw)(n,b),details:{red:[],issue:n}}}
function wereRed(a){return[...new Set(a.flatMap(({body:a})=>(0,issue_marker/* subjectsIn */.$c)(a,redContextTopic)))].sort(go_text/* compareBytes */.Xo)}
;// CONCATENATED MODULE: ./actions/branch-watchdog/src/gate.es












const gate=(0,define_gate/* defineGate */.p)({
name:"branch-watchdog",
summary:"Opens an issue when the branch is red, and when a pull request was merged without passing checks or without its approvals.",
example:"gates branch-watchdog --server-url https://gitea.example.com --repo acme/app --dry-run",
reads:["server","branch","workflows","require"],
inputs:{
"recent-commits":(0,inputs/* count */.U9)({default:30,about:"How many commits to search for the first red one."}),
"recent-pulls":(0,inputs/* count */.U9)({default:50,about:"How many closed pull requests to search for merges, starting with the one that was updated last."}),
assignees:(0,inputs/* list */.p_)({words:true,placeholder:"USER",about:"A user to whom each new issue is assigned."}),
labels:(0,inputs/* list */.p_)({placeholder:"LABEL",about:"A label for each new issue. It must exist already."})},
async run({inputs:d,subject:e,dryRun:f}){
const r=await e.requireRepo();
const[s,t,u]=await Promise.all([e.profile(),e.branch(),e.serverBranch()]);
const protection=await e.protection()??u.protection;
const v=(0,once/* once */.Oo)(()=>readMergedPulls(r,t,d["recent-pulls"]));
const w=new IssueOpener(r,d,f);
const x=(0,once/* once */.Oo)(()=>(0,repositories/* findRepository */.W1)(r));
const y={
...{mergedPulls:v,repo:r,profile:s,branch:t,dryRun:f,opener:w},
links:async()=>new Links(r,await x()),
unlessIssuesOff:async a=>(0,issues/* areIssuesOff */.mH)(await x())?"off":a()};
const z=new status_origins/* StatusOrigins */.e(e,r,s);
const A=new problems/* Problems */.Z;
const B=await A.unlessUnchecked(readHead(y,u.tip,z,d["recent-commits"]).then(a=>watchHead(y,a)));
const C=await A.unlessUnchecked(watchMerges(y,protection));
const D=await A.unlessUnchecked(watchApprovals(y,u.tip));
const E=[B,C,D].map(a=>a??emptyPart);
const F={statuses:0,merges:0,...B?.checked,...C?.checked,...D?.checked};
return{
findings:[...E.flatMap(({findings:a})=>a),...w.findings],
summary:`Checked ${(0,wording/* counted */.hS)(F.statuses,"status","statuses")} on the head of ${t} and ${(0,wording/* counted */.hS)(F.merges,"merge")}`,
checked:F,
unverified:[...new Set([...A.reasons,...E.flatMap(({unverified:a})=>a)])],
lines:[...new Set(E.flatMap(({lines:a})=>a))],
details:{branch:t,head:u.tip,...B?.details,...C?.details,...D?.details}}}});

/***/ }),

/***/ 1485:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__webpack_require__(1292))[key]});

/***/ }),

/***/ 8057:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: function() { return /* binding */ sameName; }
/* harmony export */ });
function sameName(a,b){return a.toLowerCase()===b.toLowerCase()}

/***/ }),

/***/ 3059:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dq: function() { return /* binding */ checkTeams; },
/* harmony export */   yy: function() { return /* binding */ unreadableTeamText; },
/* harmony export */   zR: function() { return /* binding */ teamFinding; }
/* harmony export */ });
/* harmony import */ var _base_wording_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12);
/* harmony import */ var _model_approvals_roster_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7574);
/* harmony import */ var _read_gitea_teams_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7813);



function unreadableTeamText({team:a,cause:b,why:c},d){
if(b==="no-such-team")return`The team "${a}" does not exist: ${c} Correct the name, or create the team.`;
return`The members of the team "${a}" cannot be read: ${c} Give a token with the scope read:organization `+"whose owner is in that team or owns the organisation. The job's own token sees no team, so in a job, check that "+`the secret for the input \`token\` is set. Or list people under \`${d}\`.`}
function teamFinding(a,b){
const{team:c,cause:d,why:e}=a;
if(d==="no-such-team"){
const a=`the team "${c}" does not exist`;
return{rule:"team-unknown",severity:"warning",message:a,explanation:e,fix:"correct the name, or create the team"}}
return{
rule:"team-unreadable",
severity:"warning",
message:`the team "${c}" cannot be read, though the verdict does not depend on it yet`,
explanation:unreadableTeamText(a,b)}}
async function checkTeams(e,f,g){
const h=[...new Set(f.map(({team:a})=>a))];
const i=await new _read_gitea_teams_es__WEBPACK_IMPORTED_MODULE_0__/* .TeamReader */ .P(await e.requireRepo(),()=>e.profile()).rosters(h);
const j=(0,_model_approvals_roster_es__WEBPACK_IMPORTED_MODULE_1__/* .unreadableAmong */ .g)(h,i);
const k=j.filter(({cause:a})=>a==="no-such-team");
const stateOf=a=>{
if(a&&"members"in a)return (0,_base_wording_es__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(a.members.size,"member");
return a?.cause==="no-such-team"?"does not exist":"cannot be read"};
return{
findings:f.flatMap(({team:a,place:b})=>k.filter(b=>b.team===a).map(a=>({...teamFinding(a,g),severity:"error",...b}))),
unverified:j.filter(a=>!k.includes(a)).map(a=>unreadableTeamText(a,g)),
summary:`Checked ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(h.length,"team")}`,
checked:{teams:h.length},
lines:(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_2__/* .aligned */ .b6)(h.map(a=>[a,stateOf(i.get(a))]))}}

/***/ }),

/***/ 5454:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: function() { return /* binding */ groupText; },
/* harmony export */   r: function() { return /* binding */ appliedRules; }
/* harmony export */ });
/* harmony import */ var _base_same_name_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8057);
/* harmony import */ var _base_wording_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12);
/* harmony import */ var _labels_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1085);



function appliedRules(b,e,f){
return b.flatMap(b=>{
const{coversPath:g,labels:h,unlessLabels:i}=b;
const j=g&&e.find(g);
const k=h.find(a=>(0,_labels_es__WEBPACK_IMPORTED_MODULE_0__/* .tightens */ .h)(a,f));
const l=!g&&h.length===0;
if(!l&&j===undefined&&k===undefined)return[];
if(i.some(a=>(0,_labels_es__WEBPACK_IMPORTED_MODULE_0__/* .relaxes */ .f)(a,f)))return[];
const m=i.filter(b=>f.present.some(c=>(0,_base_same_name_es__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(c,b)));
return[{rule:b,because:{path:j,label:k},ignoredLabels:m}]})}
function groupText({teams:a,users:c},d){const e=(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)([...a.map(a=>`team ${a}`),...c],Infinity,"or");return d>1?`${d} of ${e}`:e}

/***/ }),

/***/ 1085:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: function() { return /* binding */ relaxes; },
/* harmony export */   h: function() { return /* binding */ tightens; }
/* harmony export */ });
/* harmony import */ var _base_same_name_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8057);

function tightens(b,{author:c,present:d,changes:e}){if(d.some(c=>(0,_base_same_name_es__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(c,b)))return true;return e.findLast(({name:d,user:e})=>(0,_base_same_name_es__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(d,b)&&!(0,_base_same_name_es__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(e,c))?.added??false}
function relaxes(b,{author:c,present:d,changes:e}){const f=e.findLast(({name:c})=>(0,_base_same_name_es__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(c,b));return d.some(c=>(0,_base_same_name_es__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(c,b))&&f?.added===true&&!(0,_base_same_name_es__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(f.user,c)}

/***/ }),

/***/ 7574:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: function() { return /* binding */ unreadableAmong; },
/* harmony export */   p: function() { return /* binding */ isInAnyTeam; }
/* harmony export */ });
function isInAnyTeam(a,b,c){
const d=b.map(b=>{const d=c.get(b);return d&&"members"in d?d.members.has(a.toLowerCase()):undefined});
if(d.includes(true))return true;
return d.includes(undefined)?undefined:false}
function unreadableAmong(a,b){return[...new Set(a)].flatMap(a=>{const c=b.get(a);return c&&"cause"in c?[c]:[]})}

/***/ }),

/***/ 1947:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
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

/***/ 5513:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: function() { return /* binding */ approvalPolicyOf; }
/* harmony export */ });
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4570);
/* harmony import */ var _base_wording_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12);
/* harmony import */ var _model_patterns_path_glob_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1947);



function approvalPolicyOf({value:a,placeOf:b}){
const c=a["required-approvals"];
if(!c)return{rules:[],namedTeams:[]};
const at=(...a)=>b(["required-approvals","rules",...a]);
const d=c.rules.map((a,b)=>{
if(c.rules.findIndex(({name:b})=>b.trim()===a.name.trim())<b){fail(at(b,"name"),`two rules have the name "${a.name}". Rename one.`)}
return compileRule(a,c,(...a)=>at(b,...a))});
const e=d.flatMap(({needs:a},b)=>a.flatMap(({teams:a},c)=>a.map(a=>({team:a,place:at(b,"needs",c,"teams")}))));
return{rules:d,namedTeams:e}}
function compileRule(a,c,at){
const d=a.name.trim();
const e=a.needs.map(({teams:a=[],users:c=[],count:e},f)=>{
const g=c.map(a=>a.replace(/^@/,""));
const h=new Set(g.map(a=>a.toLowerCase())).size;
if(a.length+h===0){fail(at("needs",f),`a group of the rule "${d}" names nobody. Give it "teams" or "users".`)}
if(a.length===0&&h<e){
const a=`a group of the rule "${d}" needs ${e} approvals from ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(h,"person","people")}`;
fail(at("needs",f,"count"),`${a}. Lower "count", or add people.`)}
return{teams:a,users:g,count:e}});
return{
name:d,
place:at(),
coversPath:a.paths&&compilePaths(a.paths,a=>at("paths",a)),
labels:a.labels??[],
unlessLabels:a["unless-labels"]??[],
needs:e,
distinctPeople:a["distinct-people"]??c["distinct-people"],
stale:a.stale??c.stale}}
function compilePaths(a,at){
const b=a.map((a,b)=>{
const d=(0,_model_patterns_path_glob_es__WEBPACK_IMPORTED_MODULE_1__/* .compilePathGlob */ .x7)(a.replace(/^!/,""),{namesAtAnyDepth:true});
if("invalid"in d)fail(at(b),`"${a}" is not a valid glob: ${d.invalid}.`);
return{matches:d,covers:!a.startsWith("!")}});
const d=b.every(({covers:a})=>!a);
return a=>b.findLast(({matches:b})=>b(a))?.covers??d}
function fail({file:b,line:c},d){throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${b}:${c}: ${d}`)}

/***/ }),

/***/ 7859:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: function() { return /* binding */ assessApprovals; }
});

// EXTERNAL MODULE: ./packages/core/src/base/same-name.es
var same_name = __webpack_require__(8057);
// EXTERNAL MODULE: ./packages/core/src/model/approvals/approval-rule.es
var approval_rule = __webpack_require__(5454);
// EXTERNAL MODULE: ./packages/core/src/model/approvals/roster.es
var roster = __webpack_require__(7574);
;// CONCATENATED MODULE: ./packages/core/src/model/approvals/seat-people.es
function seatPeople(a){
const b=new Map;
const fill=(a,c)=>a.candidates.some(d=>{const e=b.get(d);if(e===a||c.has(d))return false;c.add(d);if(e&&!fill(e,c))return false;b.set(d,a);return true});
for(const b of a){let a=0;while(a<b.count&&fill(b,new Set))a++}
return a.map(a=>a.candidates.filter(c=>b.get(c)===a))}
;// CONCATENATED MODULE: ./packages/core/src/model/approvals/votes.es

function latestOfEach(a){return[...new Map(a.map(a=>[a.user.toLowerCase(),a])).values()]}
function objectionToVote(b,c,d){
if((0,same_name/* sameName */.q)(b.user,c))return"author";
if(b.dismissed)return"dismissed";
if(!b.official)return"unofficial";
const e={allow:true,diff:b.age!=="changed",commit:b.age==="head"}[d];
return e||!b.approves?undefined:"stale"}
;// CONCATENATED MODULE: ./packages/core/src/model/approvals/judge-approvals.es




function judgeApprovals(a){
const{applied:b,author:d,votes:f,rosters:g}=a;
const h=b.map(b=>judgeRule(b,a));
const i=f.filter(a=>!a.approves&&!objectionToVote(a,d,"allow")).map(({user:a})=>a);
const j=h.flatMap(({groups:a})=>a).filter(({standing:a})=>a!=="approved");
const k=h.filter(({rule:a,standing:b})=>a.distinctPeople&&b==="unknown");
const l=[...j,...k.flatMap(({groups:a})=>a)].flatMap(({group:a})=>a.teams);
return{standing:i.length>0?"missing":worstOf(h),rules:h,changesRequestedBy:i,unreadableTeams:(0,roster/* unreadableAmong */.g)(l,g)}}
function judgeRule(c,{author:f,votes:g,rosters:h}){
const{needs:i,distinctPeople:j,stale:k}=c.rule;
const l=g.filter(({approves:a})=>a).map(a=>({user:a.user,reason:objectionToVote(a,f,k)}));
const m=l.filter(({reason:a})=>!a).map(({user:a})=>a);
const fits=(c,{users:d,teams:e})=>d.some(b=>(0,same_name/* sameName */.q)(b,c))||(0,roster/* isInAnyTeam */.p)(c,e,h);
const peopleByGroup=a=>{const b=i.map(b=>({count:b.count,candidates:m.filter(c=>fits(c,b)??a)}));return j?seatPeople(b):b.map(({candidates:a})=>a)};
const[n,o]=[peopleByGroup(false),peopleByGroup(true)];
const p=i.every(({count:a},b)=>(o[b]?.length??0)>=a);
const q=i.map((a,b)=>{
const c=n[b]??[];
const d=Math.max(0,a.count-c.length);
const e=p||m.some(b=>fits(b,a)===undefined);
const f=e?"unknown":"missing";
return{group:a,approvedBy:c,stillNeeded:d,standing:d===0?"approved":f}});
const r=l.flatMap(({user:a,reason:b})=>b?[{user:a,reason:b}]:[]);
return{...c,standing:worstOf(q),groups:q,notCounted:r}}
function worstOf(a){const b=["missing","unknown"];return b.find(b=>a.some(({standing:a})=>a===b))??"approved"}
// EXTERNAL MODULE: ./packages/core/src/read/gitea/label-history.es
var label_history = __webpack_require__(48);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/reviews.es
var reviews = __webpack_require__(9798);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/timeline.es
var timeline = __webpack_require__(4166);
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/commits.es
var commits = __webpack_require__(3557);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/pulls.es
var pulls = __webpack_require__(7631);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/second-look.es
var second_look = __webpack_require__(2211);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/trees.es
var trees = __webpack_require__(578);
;// CONCATENATED MODULE: ./packages/core/src/read/approvals/pull-change.es





const mostListedFiles=500;
class PullChange{
repo;
pull;
constructor(a,b){this.repo=a;this.pull=b}
async paths(){
const{repo:a,pull:b}=this;
const isListCurrent=await (0,pulls/* lastHeadOf */.GL)(a,b)===b.head.sha;
const c=isListCurrent?await (0,pulls/* listPullPaths */.wY)(a,b.number,mostListedFiles):undefined;
return c??[...(await this.editsAt(b.head.sha)).keys()]}
async isSameAsAt(a){
if(!a||!await (0,second_look/* unlessRefusedTwice */.T)([404],()=>(0,commits/* getCommit */.kO)(this.repo,a)))return undefined;
const[b,d]=await Promise.all([this.editsAt(a),this.editsAt(this.pull.head.sha)]);
return b.size===d.size&&[...b].every(([a,b])=>d.get(a)===b)}
editsAt=(0,once/* oncePerKey */.G5)(async a=>{
const{merged:c,merge_base:d,base:e}=this.pull;
const f=await (0,commits/* findMergeBase */.fe)(this.repo,c?d:e.sha,a);
const[g,h]=await Promise.all([this.filesAt(f),this.filesAt(a)]);
const i=[...new Set([...g.keys(),...h.keys()])];
const j=i.filter(a=>g.get(a)!==h.get(a));
return new Map(j.map(a=>[a,[g.get(a),h.get(a)].join()]))});
filesAt=(0,once/* oncePerKey */.G5)(async a=>{
const entries=(await (0,trees/* listTree */.n)(this.repo,a,true)).filter(({type:a})=>a!=="tree");
return new Map(entries.map(({path:a,mode:b,sha:c})=>[a,`${b} ${c}`]))})}
;// CONCATENATED MODULE: ./packages/core/src/read/approvals/assess-approvals.es








async function assessApprovals({repo:a,teams:e},g,h){
const j=new PullChange(a,g);
const[k,l,m]=await Promise.all([h.some(({coversPath:a})=>a)?j.paths():[],readLabels(a,g,h),(0,reviews/* listSubmittedReviews */.V)(a,g.number)]);
const n=(0,approval_rule/* appliedRules */.r)(h,k,l);
const o=n.some(({rule:a})=>a.stale==="diff");
const ageOf=async a=>{
if(a.commit_id===g.head.sha)return"head";
const b=o&&a.state==="APPROVED"&&a.official&&!a.dismissed;
if(a.stale||!b)return"changed";
return await j.isSameAsAt(a.commit_id)===false?"changed":"same-change"};
const p=m.filter(({state:a,user:b})=>b!==""&&["APPROVED","REQUEST_CHANGES"].includes(a));
const q=await Promise.all(latestOfEach(p).map(async a=>{
const{user:b,state:c,official:d,dismissed:e}=a;
return{user:b,approves:c==="APPROVED",official:d,dismissed:e,age:await ageOf(a)}}));
const r=n.flatMap(({rule:a})=>a.needs).flatMap(a=>a.teams);
const s=await e.rosters(q.some(({approves:a})=>a)?r:[],r);
return judgeApprovals({applied:n,author:l.author,votes:q,rosters:s})}
async function readLabels(b,c,d){
const f=d.flatMap(({labels:a,unlessLabels:b})=>[...a,...b]);
const i=c.labels.map(({name:a})=>a).filter(b=>f.some(c=>(0,same_name/* sameName */.q)(c,b)));
const isComplete=a=>i.every(b=>(0,timeline/* labelledBy */.zu)(a,b)!==undefined);
return (0,label_history/* labelHistoryOf */.W)(c,f.length>0?await (0,timeline/* listTimeline */.gO)(b,c.number,isComplete):[])}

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

/***/ 2341:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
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

/***/ 48:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: function() { return /* binding */ labelHistoryOf; }
/* harmony export */ });
function labelHistoryOf(a,b){
const c=a.merged?b.findIndex(({type:a})=>a==="merge_pull"):-1;
const d=c<0?b.length:c;
const e=new Set(a.labels.map(({name:a})=>a));
for(const{name:a,added:c}of changesIn(b.slice(d)).reverse()){if(c)e.delete(a);else e.add(a)}
return{author:a.user?.login??"",present:[...e],changes:changesIn(b.slice(0,d))}}
function changesIn(a){return a.flatMap(({type:a,label:b,user:c,body:d})=>a==="label"&&b?[{name:b.name,user:c,added:d==="1"}]:[])}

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

/***/ 7813:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: function() { return /* binding */ TeamReader; }
/* harmony export */ });
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8620);
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4570);
/* harmony import */ var _base_nearest_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6685);
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4272);
/* harmony import */ var _base_same_name_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8057);
/* harmony import */ var _base_wording_es__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(12);
/* harmony import */ var _api_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(723);
/* harmony import */ var _refusal_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2039);
/* harmony import */ var _second_look_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2211);
/* harmony import */ var _users_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8587);










const teamShape=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({id:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai(),name:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj()});
const memberShape=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({login:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj()});
class TeamReader{
repo;
profile;
constructor(a,b){this.repo=a;this.profile=b}
async rosters(a,b=[]){
const c=new Map;
for(const a of b){const b=await this.find(a);if("cause"in b&&b.cause!=="other")c.set(a,b)}
for(const b of a)c.set(b,await this.roster(b));
return c}
teams=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(()=>{const{gitea:a,owner:b}=this.repo;return (0,_second_look_es__WEBPACK_IMPORTED_MODULE_2__/* .unlessRefusedTwice */ .T)([403,404],()=>a.api.list(["orgs",b,"teams"],(0,_api_es__WEBPACK_IMPORTED_MODULE_3__/* .rowsOf */ .RO)(teamShape)))});
members=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_1__/* .oncePerKey */ .G5)(async a=>{
const b=await this.repo.gitea.api.list(["teams",a,"members"],(0,_api_es__WEBPACK_IMPORTED_MODULE_3__/* .rowsOf */ .RO)(memberShape));
return new Set(b.map(({login:a})=>a.toLowerCase()))});
seesAllTeams=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(async()=>{
if(!(await this.profile()).hidesTeamsOfOthers)return true;
const a=await (0,_users_es__WEBPACK_IMPORTED_MODULE_4__/* .getTokenOwner */ .z0)(this.repo.gitea);
const owners=(await this.teams())?.find(({name:a})=>a==="Owners");
if(!a||!owners)return false;
const b=await (0,_refusal_es__WEBPACK_IMPORTED_MODULE_5__/* .unlessRefused */ .J0)([403,404],this.members(owners.id));
return a.is_admin||(b?.has(a.login.toLowerCase())??false)});
async roster(a){
const b=await this.find(a);
if("cause"in b)return b;
try{return{members:await this.members(b.id)}}catch(b){return failedFor(a,b)}}
async find(a){
const{owner:b}=this.repo;
try{
const d=await this.teams();
if(!d)return{team:a,cause:"no-access",why:`The token may not list the teams of \`${b}\`.`};
const e=d.find(({name:b})=>(0,_base_same_name_es__WEBPACK_IMPORTED_MODULE_6__/* .sameName */ .q)(b,a));
if(e)return e;
if(!await this.seesAllTeams()){return{team:a,cause:"other",why:`\`${b}\` has no team of that name that the token can see.`}}
const i=d.map(({name:a})=>a);
const j=(0,_base_nearest_es__WEBPACK_IMPORTED_MODULE_7__/* .likelyMeant */ .S)(a,i);
const k=j?`Did you mean "${j}"?`:`Its teams are ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_8__/* .listed */ .KE)(i.map(_base_wording_es__WEBPACK_IMPORTED_MODULE_8__/* .quoted */ .TL),10)}.`;
return{team:a,cause:"no-such-team",why:`\`${b}\` has no team of that name. ${k}`}}catch(b){return failedFor(a,b)}}}
function failedFor(a,c){
if(!(c instanceof _base_errors_es__WEBPACK_IMPORTED_MODULE_9__/* .CouldNotCheck */ .xy))throw c;
const d=c instanceof _refusal_es__WEBPACK_IMPORTED_MODULE_5__/* .Refusal */ .P_&&[403,404].includes(c.status);
return{team:a,cause:"other",why:d?`${c.request} was answered with ${c.status}.`:c.message}}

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

/***/ 4637:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ newBody; },
/* harmony export */   V: function() { return /* binding */ rewrittenBody; }
/* harmony export */ });
/* harmony import */ var _lazy_crypto_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4430);
/* harmony import */ var _lazy_crypto_es__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(_lazy_crypto_es__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _lazy_diff_js_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1485);
/* harmony import */ var _lazy_diff_js_es__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(_lazy_diff_js_es__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _issue_marker_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(139);



const ownLinesTopic="own-lines";
const hashOf=b=>(0,_lazy_crypto_es__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(b.trim()).digest("hex").slice(0,8);
const isBlank=a=>a.trim()==="";
const hashesOf=a=>a.filter(a=>!isBlank(a)).map(hashOf);
function newBody(a,{body:b}){return[a,b.trim(),(0,_issue_marker_es__WEBPACK_IMPORTED_MODULE_1__/* .issueMarker */ .Q_)(ownLinesTopic,hashesOf(b.split("\n")).join("."))].join("\n\n")}
function rewrittenBody(a,b,c){
const{above:g,marked:h}=(0,_issue_marker_es__WEBPACK_IMPORTED_MODULE_1__/* .splitAtMarker */ .S0)(a);
const i=h.slice(b.length);
const j=i.split("\n").filter(a=>!a.trimStart().startsWith((0,_issue_marker_es__WEBPACK_IMPORTED_MODULE_1__/* .markerStart */ .Rs)(ownLinesTopic)));
const k=hashesOf(c.body.split("\n"));
const l=(0,_issue_marker_es__WEBPACK_IMPORTED_MODULE_1__/* .subjectsIn */ .$c)(i,ownLinesTopic).at(-1)?.split(".")??guessWritten(j,k,c);
if(l.join()===k.join())return undefined;
const m=[g.trimEnd(),newBody(b,c),notesAmong(j,l)];
return m.filter(Boolean).join("\n\n")}
function guessWritten(a,c,{looksOwn:d}){if(d)return hashesOf(a.filter(d));const e=hashesOf(a);return (0,_lazy_diff_js_es__WEBPACK_IMPORTED_MODULE_2__.diffArrays)(c,e).some(({removed:a})=>a)?e:c}
function notesAmong(a,c){
const d=(0,_lazy_diff_js_es__WEBPACK_IMPORTED_MODULE_2__.diffArrays)(c,hashesOf(a)).flatMap(({value:a,added:b,removed:c})=>c?[]:a.map(()=>!b));
const e=[[]];
let f=0;
for(const b of a){if(!isBlank(b)&&d[f++])e.push([]);else e.at(-1)?.push(b)}
return e.map(a=>a.join("\n").replace(/^\s*\n/,"").trimEnd()).filter(Boolean).join("\n\n")}

/***/ }),

/***/ 139:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $c: function() { return /* binding */ subjectsIn; },
/* harmony export */   Q_: function() { return /* binding */ issueMarker; },
/* harmony export */   Rs: function() { return /* binding */ markerStart; },
/* harmony export */   S0: function() { return /* binding */ splitAtMarker; },
/* harmony export */   rZ: function() { return /* binding */ isMarked; }
/* harmony export */ });
/* unused harmony export markersIn */
const anyMarker="\x3c!-- molecule-gates:v1 ";
function issueMarker(a,b){return`${markerStart(a)}${encodeURIComponent(b).replaceAll("--","%2D%2D")} --\x3e`}
function markerStart(a){return`${anyMarker}${a} `}
function markersIn(a,b){return a.split("\n").map(a=>a.trim()).filter(a=>a.startsWith(markerStart(b)))}
function subjectsIn(a,b){
return markersIn(a,b).flatMap(a=>{const[c=""]=a.slice(markerStart(b).length).split(" ");try{return decodeURIComponent(c)}catch{return[]}})}
function splitAtMarker(a){
const b=a.split(/\r?\n/);
let c=false;
const d=b.findIndex(a=>{if(/^\s*(```|~~~)[^`]*$/.test(a))c=!c;return!c&&a.trimStart().startsWith(anyMarker)});
if(d<0)return{above:a,marked:""};
return{above:b.slice(0,d).join("\n"),marked:b.slice(d).join("\n").trimStart()}}
function isMarked(a,b){return splitAtMarker(a).marked.startsWith(b)}

/***/ }),

/***/ 8992:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jw: function() { return /* binding */ issuesOffText; },
/* harmony export */   Lw: function() { return /* binding */ describeKeptIssue; },
/* harmony export */   OE: function() { return /* binding */ keepAmong; },
/* harmony export */   Qm: function() { return /* binding */ findOwnIssues; },
/* harmony export */   bZ: function() { return /* binding */ writtenByUs; },
/* harmony export */   px: function() { return /* binding */ keepIssue; }
/* harmony export */ });
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4570);
/* harmony import */ var _read_gitea_issues_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2341);
/* harmony import */ var _read_gitea_repositories_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(134);
/* harmony import */ var _read_gitea_users_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8587);
/* harmony import */ var _issue_body_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4637);
/* harmony import */ var _issue_marker_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(139);
/* harmony import */ var _open_issue_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9253);







const issuesOffText="The repository's issues are switched off, or kept in another tracker, so none can be opened. To get them, use the built-in tracker under Settings, Repository.";
async function findOwnIssues(a,b,c,e){
const f=new Map((await (0,_read_gitea_issues_es__WEBPACK_IMPORTED_MODULE_0__/* .listIssues */ .ts)(a,b,e)).map(a=>[a.number,a]));
const g=[...f.values()].filter(({body:a})=>(0,_issue_marker_es__WEBPACK_IMPORTED_MODULE_1__/* .isMarked */ .rZ)(a,c));
return(await writtenByUs(a.gitea,g,({user:a})=>a?.login)).sort((a,b)=>a.number-b.number)}
async function writtenByUs(a,b,c){
const byActions=a=>c(a)===_read_gitea_users_es__WEBPACK_IMPORTED_MODULE_2__/* .actionsUser */ .Fb;
const d=b.every(byActions)?undefined:await (0,_read_gitea_users_es__WEBPACK_IMPORTED_MODULE_2__/* .getTokenOwner */ .z0)(a);
return b.filter(a=>!d||byActions(a)||c(a)===d.login)}
async function keepIssue(c,d,f,g){
if((0,_read_gitea_issues_es__WEBPACK_IMPORTED_MODULE_0__/* .areIssuesOff */ .mH)(await (0,_read_gitea_repositories_es__WEBPACK_IMPORTED_MODULE_3__/* .findRepository */ .W1)(c))){if(f)throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_4__/* .CouldNotCheck */ .xy(issuesOffText);return{action:"none"}}
return keepAmong(await findOwnIssues(c,"open",d),c,d,f,g)}
async function keepAmong(a,b,d,e,f){
const[g]=a;
const i=e?a.slice(1):a;
if(!f)for(const{number:a}of i)await (0,_read_gitea_issues_es__WEBPACK_IMPORTED_MODULE_0__/* .editIssueUnlessDone */ .Iw)(b,a,{state:"closed"});
if(!e)return g?{action:"closed",number:g.number}:{action:"none"};
if(!g){
if(f)return{action:"opened"};
const find=()=>findOwnIssues(b,"open",d);
const{issue:a,isNew:c}=await (0,_open_issue_es__WEBPACK_IMPORTED_MODULE_5__/* .openIssueOnce */ .X)(b,{marker:d,content:e,find});
return{action:c?"opened":"unchanged",number:a.number}}
const k=(0,_issue_body_es__WEBPACK_IMPORTED_MODULE_6__/* .rewrittenBody */ .V)(g.body,d,e);
if(k!==undefined&&!f)await (0,_read_gitea_issues_es__WEBPACK_IMPORTED_MODULE_0__/* .editIssueUnlessDone */ .Iw)(b,g.number,{body:k});
return{action:k===undefined?"unchanged":"updated",number:g.number}}
function describeKeptIssue({action:a,number:b},c){
if(a==="none")return[];
const d=b===undefined?"An issue":`Issue #${b}`;
return[a==="unchanged"?`${d} is up to date.`:`${d} ${c?"would be":"was"} ${a}.`]}

/***/ }),

/***/ 9253:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: function() { return /* binding */ openIssueOnce; }
/* harmony export */ });
/* harmony import */ var _read_gitea_issues_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2341);
/* harmony import */ var _read_gitea_refusal_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2039);
/* harmony import */ var _issue_body_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4637);



const assigneeRefusals=[400,403,422,500];
async function openIssueOnce(a,c){
const{issue:d,isNew:e}=await create(a,c);
const[f]=e?await c.find():[];
if(!f||f.number>=d.number)return{issue:d,isNew:e};
const g=`Two runs opened an issue at the same moment. See #${f.number}.`;
await (0,_read_gitea_issues_es__WEBPACK_IMPORTED_MODULE_0__/* .editIssue */ ._e)(a,d.number,{title:`Duplicate of #${f.number}`,body:g,state:"closed"});
return{issue:f,isNew:false}}
async function create(e,f){
const{marker:g,content:h,audience:i,find:j}=f;
const{assignees:k=[],labelIds:l=[]}=i??{};
const m={title:h.title,body:(0,_issue_body_es__WEBPACK_IMPORTED_MODULE_1__/* .newBody */ .$)(g,h),...l.length>0&&{labels:l}};
if(k.length>0){
const b=await (0,_read_gitea_refusal_es__WEBPACK_IMPORTED_MODULE_2__/* .unlessRefused */ .J0)(assigneeRefusals,(0,_read_gitea_issues_es__WEBPACK_IMPORTED_MODULE_0__/* .createIssue */ .Ko)(e,{...m,assignees:k}));
if(b)return{issue:b,isNew:true};
const[d]=await j();
if(d)return{issue:d,isNew:false}}
let n=await (0,_read_gitea_issues_es__WEBPACK_IMPORTED_MODULE_0__/* .createIssue */ .Ko)(e,m);
for(const a of k){const d={assignees:[...n.assignees.map(({login:a})=>a),a]};n=await (0,_read_gitea_refusal_es__WEBPACK_IMPORTED_MODULE_2__/* .unlessRefused */ .J0)(assigneeRefusals,(0,_read_gitea_issues_es__WEBPACK_IMPORTED_MODULE_0__/* .editIssue */ ._e)(e,n.number,d))??n}
return{issue:n,isNew:true}}

/***/ })

};
;