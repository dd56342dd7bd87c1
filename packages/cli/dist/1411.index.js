"use strict";
exports.id = 1411;
exports.ids = [1411];
exports.modules = {

/***/ 1411:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: function() { return /* binding */ gate; }
});

// EXTERNAL MODULE: ./packages/core/src/read/approvals/approval-policy.es
var approval_policy = __webpack_require__(5513);
// EXTERNAL MODULE: ./packages/core/src/read/approvals/assess-approvals.es + 4 modules
var assess_approvals = __webpack_require__(7859);
// EXTERNAL MODULE: ./packages/core/src/base/config-path.es
var config_path = __webpack_require__(3785);
// EXTERNAL MODULE: ./packages/core/src/base/status-gates.es
var status_gates = __webpack_require__(8766);
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/read/config/config.es
var config = __webpack_require__(2599);
// EXTERNAL MODULE: ./packages/core/src/gate/define-gate.es
var define_gate = __webpack_require__(6472);
// EXTERNAL MODULE: ./packages/core/src/gate/inputs.es
var inputs = __webpack_require__(9030);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/branches.es
var branches = __webpack_require__(565);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/teams.es
var teams = __webpack_require__(7813);
// EXTERNAL MODULE: ./packages/core/src/gate/own-status/team-findings.es
var team_findings = __webpack_require__(3059);
// EXTERNAL MODULE: ./packages/core/src/gate/own-status/judge-pulls.es + 5 modules
var judge_pulls = __webpack_require__(647);
// EXTERNAL MODULE: ./packages/core/src/gate/own-status/pull-judge.es
var pull_judge = __webpack_require__(2654);
// EXTERNAL MODULE: ./packages/core/src/read/sources/api-snapshot.es + 1 modules
var api_snapshot = __webpack_require__(9627);
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/model/approvals/approval-rule.es
var approval_rule = __webpack_require__(5454);
;// CONCATENATED MODULE: ./actions/required-approvals/src/findings.es


const usersKey="users";
function findingsOf({rules:a,changesRequestedBy:b}){
const c=b.map(a=>({
rule:"approval-refused",
severity:"error",
message:`${a} has requested changes`,
fix:`ask ${a} to approve, or have the review dismissed`}));
const d=a.filter(({standing:a})=>a!=="approved");
const e=new Map(d.flatMap(mistakesOf).map(a=>[a.message,a]));
return[...c,...d.flatMap(missingApprovals),...e.values()]}
function causeOf({because:{path:a,label:b}}){
if(a!==undefined)return`"${a}" changes`;
return b===undefined?"it applies to every pull request":`the label "${b}" was added`}
function missingApprovals(c){
const{rule:d,groups:e,because:f}=c;
const g=[
`The rule counts here because ${causeOf(c)}.`,
f.label!==undefined&&"If someone else added that label, the author cannot switch the rule off by removing it.",
d.distinctPeople&&e.length>1&&"One person counts for only one of its groups."];
return e.filter(({standing:a})=>a==="missing").map(({group:c,stillNeeded:e,approvedBy:f})=>({
rule:"approval-missing",
severity:"error",
message:`the rule "${d.name}" needs ${(0,wording/* counted */.hS)(e,f.length>0?"more approval":"approval")} from ${(0,approval_rule/* groupText */.V)(c,1)}`,
explanation:g.filter(Boolean).join(" "),
fix:`ask ${(0,approval_rule/* groupText */.V)(c,e)} to approve the pull request`,
file:d.place.file,
line:d.place.line}))}
function mistakesOf({rule:a,notCounted:b,ignoredLabels:c}){
const d="ask them to approve again";
const e={
author:{why:"the author cannot approve their own pull request",fix:"ask someone else"},
dismissed:{why:"it was dismissed",fix:d},
unofficial:{
why:"the server does not mark it as official",
fix:`${d}. They need write access, and a place among the branch's allowed reviewers if it has such a list`},
stale:{why:a.stale==="commit"?"it is for an earlier commit":"the change is no longer the same",fix:d}};
return[
...b.map(({user:a,reason:b})=>({rule:"approval-not-counted",severity:"warning",message:`the approval by ${a} does not count: ${e[b].why}`,fix:e[b].fix})),
...c.map(b=>({
rule:"relaxing-label-ignored",
severity:"warning",
message:`the label "${b}" does not switch off the rule "${a.name}": only the author is known to have added it`,
fix:"ask someone other than the author to remove the label and add it again"}))]}
// EXTERNAL MODULE: ./packages/core/src/tell/markdown-text.es
var markdown_text = __webpack_require__(6078);
;// CONCATENATED MODULE: ./actions/required-approvals/src/outcome.es





const teller={reportOf,noRules:{rule:"no-approval-rules",lacks:"rules for approvals"}};
function reportOf(b,f){
const{rules:i,changesRequestedBy:j,unreadableTeams:k}=b;
const l=rowsOfGroups(b);
const m=l.map(({rule:a,cause:b,needs:c,approvedBy:d})=>[a,b,c,d].map(a=>(0,markdown_text/* markdownText */.p7)(a)));
return{
summary:`Checked #${f} against ${(0,wording/* counted */.hS)(i.length,"rule that applies","rules that apply")}`,
checked:{rules:i.length},
rows:l.map(({rule:a,needs:b,approvedBy:c})=>[a,b,`approved by ${c}`]),
findings:findingsOf(b),
unverified:k.map(a=>(0,team_findings/* unreadableTeamText */.yy)(a,usersKey)),
table:m.length>0?(0,markdown_text/* markdownTable */.Qj)(["Rule","Applies because","Needs","Approved by"],m):"",
details:{
changesRequestedBy:j,
rules:i.map(({rule:a,because:b,standing:c,groups:d,notCounted:e})=>({name:a.name,because:b,standing:c,needs:d.map(({group:a,...b})=>({...a,...b})),notCounted:e}))}}}
function rowsOfGroups({rules:a}){
return a.flatMap(a=>a.groups.map(({group:c,approvedBy:d,standing:e})=>({rule:a.rule.name,cause:causeOf(a),needs:(0,approval_rule/* groupText */.V)(c,c.count),approvedBy:d.join(", ")||(e==="unknown"?"nobody known":"nobody")})))}
// EXTERNAL MODULE: ./packages/core/src/gate/own-status/description.es
var description = __webpack_require__(5835);
// EXTERNAL MODULE: ./packages/core/src/tell/inert-text.es
var inert_text = __webpack_require__(8899);
;// CONCATENATED MODULE: ./actions/required-approvals/src/status.es




function statusOf({standing:h,rules:i,changesRequestedBy:j,unreadableTeams:k}){
const l=i.flatMap(a=>a.groups);
if(h==="approved"){
const a=[...new Set(l.flatMap(({approvedBy:a})=>a))];
const b=a.length>0?(0,description/* describeWithNames */.ID)("approved by: ",a):"no rule applies";
return{state:"success",description:b}}
if(h==="unknown")return{state:"error",description:(0,description/* describeUnreadable */.D2)("not checked",k)};
const m=l.filter(({stillNeeded:a})=>a>0);
const n=[...new Set(m.map(({group:a,stillNeeded:b})=>(0,approval_rule/* groupText */.V)(a,b)))];
const o=(0,description/* teamTrouble */.J5)(k);
if(n.length===0){return{state:"failure",description:(0,description/* describeWithNames */.ID)("changes requested by: ",j)}}
const p=(0,wording/* shortened */.vI)((0,inert_text/* printable */.g$)((0,wording/* listed */.KE)(j,2)),30);
const q=p?`changes requested by: ${p} \u{2014} needs: `:"needs: ";
return{state:"failure",description:(0,description/* describeWithNames */.ID)(q,n,o)}}
;// CONCATENATED MODULE: ./actions/required-approvals/src/gate.es










const gate_inputs={
"status-context":(0,inputs/* text */.Qq)({about:"The context under which the verdict is posted. It must not be the job's own.",default:status_gates/* defaultApprovalsContext */.Pv}),
all:(0,inputs/* flag */.Jt)({about:"Judge every open pull request, as a scheduled run does.",only:"terminal"}),
"check-teams":(0,inputs/* flag */.Jt)({about:"Only check that each team of the rules exists and can be read.",only:"terminal"})};
const gate=(0,define_gate/* defineGate */.p)({
name:"required-approvals",
summary:"Blocks a pull request until the teams and people that its paths and labels require have approved it.",
example:"gates required-approvals --repo acme/app --pull 42 --dry-run",
reads:["server","pull"],
inputs: gate_inputs,
async run(a){
const{inputs:b,subject:c}=a;
if(b["check-teams"]){const{namedTeams:a}=requireRules(await c.config(),"here");return (0,team_findings/* checkTeams */.Dq)(c,a,usersKey)}
return (0,judge_pulls/* judgePulls */.Y)(a,{all:b.all,prepare:()=>prepare(c,b["status-context"]),teller:teller})}});
async function prepare(a,c){
const d=await (0,pull_judge/* statusPoster */.o)(a,c);
const{repo:g}=d;
const h=new teams/* TeamReader */.P(g,()=>a.profile());
const i=(0,api_snapshot/* apiSnapshots */.U)(g);
const l=(0,once/* oncePerKey */.G5)(async a=>requireRules(await (0,config/* loadConfig */.Z)(i((await (0,branches/* getBranch */.d)(g,a)).tip)),`on the target branch ${a}`));
return{...d,topic:"the approvals",assess:async a=>(0,assess_approvals/* assessApprovals */.n)({repo:g,teams:h},a,(await l(a.base.ref)).rules),statusOf:statusOf}}
function requireRules(b,d){
const e=(0,approval_policy/* approvalPolicyOf */.b)(b);
if(e.rules.length>0)return e;
throw new pull_judge/* NoRules */.r(`There are no rules ${d}. Add them under "required-approvals" in ${config_path/* configPath */.e}.`)}

/***/ }),

/***/ 8057:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: function() { return /* binding */ sameName; }
/* harmony export */ });
function sameName(a,b){return a.toLowerCase()===b.toLowerCase()}

/***/ }),

/***/ 5835:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D2: function() { return /* binding */ describeUnreadable; },
/* harmony export */   ID: function() { return /* binding */ describeWithNames; },
/* harmony export */   J5: function() { return /* binding */ teamTrouble; }
/* harmony export */ });
/* harmony import */ var _base_wording_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12);
/* harmony import */ var _tell_inert_text_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8899);


const longestDescription=140;
function describeWithNames(c,d,e=""){
for(let f=3;;f--){
const g=d.length>f?`, +${d.length-f}`:"";
const h=Math.max(1,longestDescription-(c+g+e).length);
const i=(0,_tell_inert_text_es__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(d.slice(0,f).join(", "));
if(i.length<=h||f===1)return c+(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_1__/* .shortened */ .vI)(i,h)+g+e}}
function describeUnreadable(a,b){
const c=b.filter(({cause:a})=>a==="no-such-team").map(({team:a})=>a);
if(c.length>0)return describeWithNames(`${a} \u{2014} no such team: `,c," \u2014 correct the config");
const d=b.map(({team:a})=>a);
const e=" \u2014 needs a member's or an owner's token with read:organization";
return describeWithNames(`${a} \u{2014} cannot read team: `,d,e)}
function teamTrouble(c){
if(c.some(({cause:a})=>a==="no-access"))return" \u2014 token cannot read teams: is its secret set?";
const d=c.find(({cause:a})=>a==="no-such-team");
return d?` \u{2014} no such team: ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_1__/* .shortened */ .vI)((0,_tell_inert_text_es__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(d.team),25)}`:""}

/***/ }),

/***/ 647:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: function() { return /* binding */ judgePulls; }
});

// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/pulls.es
var pulls = __webpack_require__(7631);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/comments.es
var comments = __webpack_require__(3703);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/refusal.es
var refusal = __webpack_require__(2039);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/users.es
var users = __webpack_require__(8587);
// EXTERNAL MODULE: ./packages/core/src/gate/own-status/status-writer.es
var status_writer = __webpack_require__(5323);
;// CONCATENATED MODULE: ./packages/core/src/gate/own-status/fork-run.es





async function readEventPull({repo:c,tokenOwner:g},h,{job:i,token:j}){
const hasNoSecret=async()=>j===undefined||await g()===users/* actionsUser */.Fb;
if(i.pull&&runsAsFork(i.pull)&&await hasNoSecret())return"fork";
try{const a=await (0,pulls/* getPull */.Cs)(c,h);return runsAsFork(a)&&await hasNoSecret()?"fork":a}catch(f){const b=!i.pull&&f instanceof refusal/* Refusal */.P_&&f.status===404&&await hasNoSecret();if(b&&!await (0,refusal/* unlessRefused */.J0)([404],(0,comments/* listComments */.fg)(c,h)))return"fork";throw f}}
async function isRefusedAsFork(a,b,{tokenOwner:c}){return a instanceof status_writer/* MayNotPost */.Tl&&runsAsFork(b)&&await c()===undefined}
function runsAsFork(a){return (0,pulls/* isFromFork */.ty)(a)||a.state==="open"&&a.head.ref.startsWith("refs/pull/")}
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/tell/markdown-text.es
var markdown_text = __webpack_require__(6078);
// EXTERNAL MODULE: ./packages/core/src/gate/own-status/pull-judge.es
var pull_judge = __webpack_require__(2654);
;// CONCATENATED MODULE: ./packages/core/src/gate/own-status/outcomes.es



const statusWords={posted:"posted",unchanged:"already posted","dry-run":"not posted: dry run",held:"not posted"};
function nothingToJudge(a,b=[]){return{findings:b,summary:a,checked:{pulls:0}}}
function forkOutcome(a){
return nothingToJudge(`Left the status of #${a} as it was`,[
{
rule:"fork-run",
severity:"warning",
message:`#${a} comes from a fork, so this run cannot post its status`,
explanation:"A run for a fork gets a read-only token. A run for a comment on such a pull request also gets no secrets.",
fix:"run this workflow on `schedule` or `workflow_dispatch`, which judges every open pull request"}])}
function settledOutcome(a,b){
const{pull:d,state:e,description:f,status:g,heldBy:h}=a;
const i=`#${d.number} at ${d.head.sha.slice(0,10)}: ${e} (${statusWords[g]}): ${f}`;
return{
findings:[...b.findings,...h===undefined?[]:[sharedHead(h)]],
unverified:b.unverified,
lines:[i],
markdown:`${(0,markdown_text/* markdownText */.p7)(i)}

${b.table}`.trim(),
details:{pull:d.number,sha:d.head.sha,state:e,description:f,status:g,...b.details},
verdictPosted:true}}
function pullOutcome(b,c,d){
const e=d.reportOf(b.judged,b.pull.number);
const f=settledOutcome(b,e);
return{
...f,
findings:[...f.findings,...e.configWarnings??[]],
summary:e.summary,
checked:{pulls:1,...e.checked},
lines:[...(0,wording/* aligned */.b6)(e.rows),...f.lines],
details:{context:c,...f.details}}}
function sweptOutcome({settled:a,failed:c},e,f){
const g=a.map(a=>{
const b=f.reportOf(a.judged,a.pull.number);
return{number:a.pull.number,configWarnings:b.configWarnings,...settledOutcome(a,b)}});
const h=c.filter(({error:a})=>a instanceof pull_judge/* NoRules */.r);
return{
findings:[
...g.flatMap(({number:a,findings:b})=>b.map(b=>({...b,message:`#${a}: ${b.message}`}))),
...h.map(({number:a,error:b})=>({
rule:f.noRules.rule,
severity:"warning",
message:`#${a} was not judged: its target branch has no ${f.noRules.lacks}`,
explanation:b.message})),
...new Set(g.flatMap(({configWarnings:a=[]})=>a))],
unverified:[
...g.flatMap(({number:a,unverified:b})=>b.map(b=>`#${a}: ${b}`)),
...c.filter(a=>!h.includes(a)).map(({number:a,error:b})=>`#${a}: ${b.message}`)],
summary:`Checked ${(0,wording/* counted */.hS)(a.length,"open pull request")}`,
checked:{pulls:a.length},
lines:g.flatMap(({lines:a})=>a),
markdown:g.map(({markdown:a})=>a).join("\n\n"),
details:{context:e,pulls:g.map(({details:a})=>a)},
verdictPosted:true}}
function sharedHead(a){
return{
rule:"shared-head",
severity:"warning",
message:`the status stays as it is, because #${a} has the same head commit and is blocked`,
explanation:"A status belongs to a commit, so a success here would let that pull request merge too.",
fix:`give #${a} what it is waiting for, close it, or push a commit to one of the two`}}
// EXTERNAL MODULE: ./packages/core/src/model/workflows/contexts.es + 1 modules
var contexts = __webpack_require__(5339);
// EXTERNAL MODULE: ./packages/core/src/read/sources/api-snapshot.es + 1 modules
var api_snapshot = __webpack_require__(9627);
// EXTERNAL MODULE: ./packages/core/src/read/workflows/workflow-reader.es + 2 modules
var workflow_reader = __webpack_require__(6473);
;// CONCATENATED MODULE: ./packages/core/src/gate/own-status/own-context.es




async function refuseOwnContext(b,c,d){
const e=/^\/ |\.ya?ml \/ /.test(b);
if(!e&&!b.startsWith(`${c.workflow} / `))return;
if(!(await ownContexts(c,d)).includes(b))return;
throw new errors/* UsageError */.eb(`The status-context "${b}" is this job's own context, so the job's green would overwrite the verdict. `+"Rename the workflow or the job, or choose another status-context.")}
async function ownContexts(a,e){
const[f,g]=await Promise.all([e.requireRepo(),e.profile()]);
const h=a.sha?(await (0,workflow_reader/* workflowsOf */.I)(e).at((0,api_snapshot/* apiSnapshots */.U)(f)(a.sha))).workflows:[];
const i=h.filter(({name:b,id:c})=>b===a.workflow||b===""&&c===a.workflow).flatMap(a=>(0,contexts/* contextsOf */.WO)(a,g)).filter(b=>b.job.key===a.key);
if(i.length>0)return i.map(({context:a})=>a);
const j=a.event==="pull_request"||g.pullRequestTargetPostsAsPullRequest;
return[`${a.workflow} / ${a.key} (${j?"pull_request":"pull_request_target"})`.trim()]}
;// CONCATENATED MODULE: ./packages/core/src/gate/own-status/settle.es



const mostRounds=5;
async function settle(d,e,f){
if(f){const a=await d.assess(e);return{pull:e,judged:a,...d.statusOf(a),status:"dry-run"}}
const g=new status_writer/* StatusWriter */.W(d.repo,d.context);
let h=e;
for(let a=1;a<=mostRounds;a++){
const c=h;
const e=await d.assess(c).catch(async b=>{if(a===1)await g.withdrawSuccess(c,d.topic);throw b});
const f=d.statusOf(e);
const i=await g.keep(c,f);
const wrote=await d.keepBeside?.(e)||i;
if(wrote)h=await (0,pulls/* getPull */.Cs)(d.repo,c.number);
if(!wrote||h.state!=="open"){
const{heldBy:a,hasPosted:b}=g;
const d=b?"posted":"unchanged";
return{pull:c,judged:e,...f,status:a===undefined?d:"held",heldBy:a}}}
await g.withdrawSuccess(h,d.topic);
throw new errors/* CouldNotCheck */.xy(`#${e.number} changed each of the ${mostRounds} times that it was read. Run again when it has stopped changing.`)}
;// CONCATENATED MODULE: ./packages/core/src/gate/own-status/sweep.es



async function sweep(f,g,h){
const i=[...new Set((await (0,pulls/* listOpenPulls */.jg)(f.repo)).map(({number:a})=>a))].sort((a,b)=>a-b);
const j=[];
const k=[];
for(const[d,l]of i.entries()){
try{const a=await (0,pulls/* getPull */.Cs)(f.repo,l);if(a.state==="open")j.push(await settle(f,a,g))}catch(c){if(!(c instanceof errors/* CouldNotCheck */.xy||c instanceof errors/* UsageError */.eb))throw c;k.push({number:l,error:c})}
h(d+1,i.length)}
const[l]=k;
if(l&&j.length===0&&k.every(({error:a})=>a instanceof errors/* UsageError */.eb))throw l.error;
return{settled:j,failed:k}}
;// CONCATENATED MODULE: ./packages/core/src/gate/own-status/judge-pulls.es







async function judgePulls({subject:l,job:m,dryRun:n,progress:o},p){
const{pull:q,job:r,token:s}=l.settings;
const t=q??r?.pullNumber;
const u=p.all||m?.event==="schedule"||m?.event==="workflow_dispatch";
if(t===undefined&&m?.event==="issue_comment"){return nothingToJudge("The comment is on an issue, so there is nothing to do")}
const v=await p.prepare();
if(t===undefined&&!u)throw new errors/* UsageError */.eb(m?wrongEvent(m.event):whichPull);
if(r)await refuseOwnContext(v.context,r,l);
if(t===undefined)return sweptOutcome(await sweep(v,n,o),v.context,p.teller);
const w=r?.pullNumber===t;
const x=await (w?readEventPull(v,t,{job:r,token:s}):(0,pulls/* getPull */.Cs)(v.repo,t));
if(x==="fork")return forkOutcome(t);
if(x.state!=="open")return nothingToJudge(`#${t} is closed, so there is nothing to do`);
try{return pullOutcome(await settle(v,x,n),v.context,p.teller)}catch(a){if(w&&await isRefusedAsFork(a,x,v))return forkOutcome(t);throw a}}
const whichPull="Which pull request? Name it with --pull, or judge every open one with --all.";
function wrongEvent(a){return`A "${a}" event has no pull request. Run on pull_request_target, issue_comment, schedule or workflow_dispatch.`}

/***/ }),

/***/ 2654:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: function() { return /* binding */ statusPoster; },
/* harmony export */   r: function() { return /* binding */ NoRules; }
/* harmony export */ });
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4570);
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4272);
/* harmony import */ var _read_gitea_refusal_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2039);
/* harmony import */ var _read_gitea_users_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8587);




class NoRules extends _base_errors_es__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb{}
async function statusPoster(a,e){
const f=await a.requireRepo();
const g=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(async()=>(await (0,_read_gitea_refusal_es__WEBPACK_IMPORTED_MODULE_2__/* .unlessRefused */ .J0)([404],(0,_read_gitea_users_es__WEBPACK_IMPORTED_MODULE_3__/* .getTokenOwner */ .z0)(f.gitea)))?.login);
return{repo:f,context:e,tokenOwner:g}}

/***/ }),

/***/ 5323:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tl: function() { return /* binding */ MayNotPost; },
/* harmony export */   W: function() { return /* binding */ StatusWriter; },
/* harmony export */   XA: function() { return /* binding */ pullUrl; }
/* harmony export */ });
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4570);
/* harmony import */ var _base_problems_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1809);
/* harmony import */ var _read_gitea_pulls_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7631);
/* harmony import */ var _read_gitea_refusal_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2039);
/* harmony import */ var _read_gitea_statuses_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(715);





function pullUrl(a,b){return b.html_url||`${a.gitea.url}/${a.fullName}/pulls/${b.number}`}
class MayNotPost extends _base_errors_es__WEBPACK_IMPORTED_MODULE_0__/* .CouldNotCheck */ .xy{}
class StatusWriter{
repo;
context;
heldBy;
lastPosted;
constructor(a,b){this.repo=a;this.context=b}
get hasPosted(){return this.lastPosted!==undefined}
async keep(a,{state:b,description:c}){
if(this.lastPosted===[a.head.sha,b,c].join())return false;
const d=await this.standing(a).catch(async d=>{if(b!=="success")await this.post(a,b,c);throw d});
if(d?.state===b&&d.description===c)return false;
this.heldBy=d&&b==="success"?await this.blockedTwin(a,d):undefined;
if(this.heldBy===undefined)await this.post(a,b,c);
return this.heldBy===undefined}
async withdrawSuccess(a,c){
const withdraw=async()=>{
if((await this.standing(a))?.state!=="success")return;
await this.post(a,"error",`${c} could not be checked: see the job's log, then run it again`)};
await new _base_problems_es__WEBPACK_IMPORTED_MODULE_1__/* .Problems */ .Z().unlessUnchecked(withdraw())}
async standing(a){return(await (0,_read_gitea_statuses_es__WEBPACK_IMPORTED_MODULE_2__/* .listLatestStatuses */ .m6)(this.repo,a.head.sha)).findLast(({context:a})=>a===this.context)}
async blockedTwin(a,{state:b,targetUrl:d}){
const e=Number(/\/pulls\/(\d+)$/.exec(d)?.[1]??a.number);
if(b==="success"||e===a.number)return undefined;
const f=await (0,_read_gitea_pulls_es__WEBPACK_IMPORTED_MODULE_3__/* .getPull */ .Cs)(this.repo,e);
return f.state==="open"&&f.head.sha===a.head.sha?e:undefined}
async post(a,b,c){
const{repo:e,context:g}=this;
try{await (0,_read_gitea_statuses_es__WEBPACK_IMPORTED_MODULE_2__/* .postStatus */ .jV)(e,a.head.sha,{context:g,state:b,description:c,targetUrl:pullUrl(e,a)})}catch(b){
if(!(b instanceof _read_gitea_refusal_es__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_)||b.status!==403)throw b;
const a="Posting a status needs `contents: write` in a job, or a token with the scope write:repository.";
throw new MayNotPost(`${b.message} ${a}`)}
this.lastPosted=[a.head.sha,b,c].join()}}

/***/ }),

/***/ 3059:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 5513:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 48:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 7813:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ })

};
;