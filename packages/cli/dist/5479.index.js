"use strict";
exports.id = 5479;
exports.ids = [5479,7860];
exports.modules = {

/***/ 5479:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
// EXTERNAL MODULE: ./packages/core/src/gate/shared-inputs.es
var shared_inputs = __webpack_require__(8588);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/branches.es
var branches = __webpack_require__(565);
// EXTERNAL MODULE: ./packages/core/src/read/subject/subject.es + 3 modules
var subject = __webpack_require__(2261);
;// CONCATENATED MODULE: ./actions/protection-audit/src/audited-branch.es


async function auditedBranch(c,d){
const{settings:e}=c;
const{job:f}=e;
const g={audited:c,isBranchItself:false};
if(await c.revisions.target())return g;
const h=f?.ref.replace(/^refs\/heads\//,"");
const i=await c.repo();
if(!f||!h||!i||e.head!==undefined||h===await c.branch())return{audited:c,isBranchItself:true};
const instead=(a,c)=>({audited:new subject/* Subject */.B({...e,branch:a,head:c},i.gitea),isBranchItself:true});
if(e.branch!==undefined&&(d||f.event!=="push"))return instead(e.branch,(await c.serverBranch()).tip);
const j=d&&!h.startsWith("refs/")&&(await (0,branches/* getBranch */.d)(i,h)).protection.protected;
return j?instead(h):g}
// EXTERNAL MODULE: ./packages/core/src/base/problems.es
var problems = __webpack_require__(1809);
// EXTERNAL MODULE: ./packages/core/src/base/outcome.es
var outcome = __webpack_require__(1215);
// EXTERNAL MODULE: ./packages/core/src/gate/organisation.es
var organisation = __webpack_require__(9009);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/protection-rules.es
var protection_rules = __webpack_require__(9936);
// EXTERNAL MODULE: ./packages/core/src/audit/known/our-steps.es
var our_steps = __webpack_require__(5639);
// EXTERNAL MODULE: ./packages/core/src/base/group-by.es
var group_by = __webpack_require__(454);
// EXTERNAL MODULE: ./packages/core/src/read/workflows/workflow-reader.es + 2 modules
var workflow_reader = __webpack_require__(6473);
;// CONCATENATED MODULE: ./actions/protection-audit/src/gates-in-use.es



async function gatesInUse(d){
const[e,f]=await Promise.all([d.requireRepo(),d.revisions.files()]);
const{workflows:g}=await (0,workflow_reader/* workflowsOf */.I)(d).at(f,{profile:await d.profileWithRunner()});
const h=(0,our_steps/* ourStepsIn */.d)(g,[`${e.owner}/`,`${e.gitea.url}/`]);
return (0,group_by/* uniqueBy */.p)(h.map(({action:a,ref:b})=>({action:a,version:b})),inWords).sort((a,b)=>inWords(a).localeCompare(inWords(b),"en"))}
function inWords({action:a,version:b}){return`${a}@${/^[0-9a-f]{40,}$/.test(b)?b.slice(0,10):b}`}
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/tell/markdown-text.es
var markdown_text = __webpack_require__(6078);
;// CONCATENATED MODULE: ./actions/protection-audit/src/organisation-table.es



const header=["Repository","Branch","Verdict","Errors","Warnings","Wedges","Holes","Gates"];
function outcomeOf(g,h){
const i=h.map(({repo:a,branch:b,verdict:c,findings:d,gates:e})=>{
const count=a=>d.filter(a).length;
return{
repo:a,
branch:b,
verdict:c,
errors:count(({severity:a})=>a==="error"),
warnings:count(({severity:a})=>a==="warning"),
wedges:count(({kind:a})=>a==="wedge"),
holes:count(({kind:a})=>a==="hole"),
gates:e}});
const j=i.map(({gates:a,...b})=>[...Object.values(b).map(String),a?a.map(inWords).join(", ")||"none":""]);
const isAudited=({verdict:a})=>a==="pass"||a==="fail";
const k=[...(0,group_by/* groupBy */.$)(h,({repo:a})=>a).values()];
const l=k.filter(a=>a.every(a=>isAudited(a)&&!a.unverified?.length)).length;
const m=h.filter(isAudited).length;
const n=h.length>k.length?`, with ${(0,wording/* counted */.hS)(m,"branch","branches")}`:"";
return{
findings:h.flatMap(({findings:a})=>a),
caveats:h.flatMap(({caveats:a=[]})=>a),
unverified:h.flatMap(({unverified:a})=>a??[]),
summary:`Audited ${l} of ${(0,wording/* counted */.hS)(k.length,"repository","repositories")} of ${g}${n}`,
checked:{repositories:l,branches:m},
lines:(0,wording/* aligned */.b6)([header,...j]),
markdown:(0,markdown_text/* markdownTable */.Qj)(header,j.map(a=>a.map(markdown_text/* markdownText */.p7))),
details:{repositories:i}}}
;// CONCATENATED MODULE: ./actions/protection-audit/src/organisation.es





async function auditOrganisation(a,b,c,e){const g=await (0,organisation/* repositoriesOf */.Ub)(a,b,"a member's");const h=await (0,organisation/* eachRepository */._4)(g,e,b=>rowsOfRepository(b,a,c));return outcomeOf(b,h.flat())}
async function rowsOfRepository(a,c,d){
const{full_name:f}=a;
const h=c.settings.branch??a.default_branch;
const i=(0,organisation/* idleStateOf */.vV)(a);
if(i)return[{repo:f,branch:h,verdict:i,findings:[]}];
const j=await auditBranch(f,h,c,d);
if(c.settings.branch!==undefined)return[j];
const k=new problems/* Problems */.Z;
const l=await k.unlessUnchecked((0,protection_rules/* listRuledBranches */.RY)((await c.requireGitea()).repo(f)));
if(!l){
const a=k.reasons.map(a=>`${f}: its other branches could not be listed. ${a}`);
const b=j.verdict==="fail"?"fail":"unverified";
return[{...j,verdict:b,unverified:j.unverified?.length?j.unverified:a}]}
const m=l.filter(({name:a,protection:b})=>b.protected&&a!==h).map(({name:a})=>a);
const n=[j];
for(const a of[...new Set(m)].sort())n.push(await auditBranch(f,a,c,d));
return n}
async function auditBranch(b,d,e,f){
try{
const a=await e.sibling(b,d);
const g=await f(a);
return{
repo:b,
branch:d,
verdict:(0,outcome/* verdictOf */.V)(g),
gates:await gatesInUse(a),
caveats:g.caveats,
unverified:g.unverified?.map(a=>`${b}: ${a}`),
findings:g.findings.map(a=>({...a,repo:b,branch:d}))}}catch(c){return{repo:b,branch:d,verdict:"unverified",findings:[],unverified:[`${b}: ${(0,errors/* messageOf */.bD)(c)}`]}}}
// EXTERNAL MODULE: ./actions/protection-audit/src/repository.es + 1 modules
var repository = __webpack_require__(1077);
// EXTERNAL MODULE: ./packages/core/src/tell/keep-issue.es
var keep_issue = __webpack_require__(8992);
// EXTERNAL MODULE: ./packages/core/src/tell/render-markdown.es
var render_markdown = __webpack_require__(6279);
// EXTERNAL MODULE: ./packages/core/src/tell/issue-marker.es
var issue_marker = __webpack_require__(139);
;// CONCATENATED MODULE: ./actions/protection-audit/src/tracking-issue.es



const mostFindings=50;
async function trackInIssue(a,e,h){
if((0,outcome/* verdictOf */.V)(e)==="unverified")return e;
const[i,j]=await Promise.all([a.requireRepo(),a.branch()]);
const k=new problems/* Problems */.Z;
const l=(0,issue_marker/* issueMarker */.Q_)("protection-audit",j);
const m=await k.unlessUnchecked((0,keep_issue/* keepIssue */.px)(i,l,contentOf(e,j),h));
if(!m)return{...e,unverified:k.reasons};
return{...e,lines:(0,keep_issue/* describeKeptIssue */.Lw)(m,h),details:{...e.details,issue:m}}}
function contentOf({findings:b,markdown:c},d){
const f=b.filter(repository/* isError */.b);
if(f.length===0)return undefined;
const g=[
`The audit of ${(0,markdown_text/* markdownCode */.D9)(d)} finds ${(0,wording/* counted */.hS)(f.length,"error")}. This issue closes itself when there is none.`,
...f.slice(0,mostFindings).map(render_markdown/* findingMarkdown */.X),f.length>mostFindings&&`Run \`gates audit\` for the other ${f.length-mostFindings}.`,c];
const j=d.replace(/[@#!]/g,"$&\u200B");
return{title:`The merge checks of ${j} need attention`,body:g.filter(Boolean).join("\n\n")}}
// EXTERNAL MODULE: ./packages/core/src/audit/same-finding.es
var same_finding = __webpack_require__(3927);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/analyse.es + 5 modules
var analyse = __webpack_require__(7807);
// EXTERNAL MODULE: ./packages/core/src/audit/audit.es
var audit = __webpack_require__(752);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/checked.es
var checked = __webpack_require__(5793);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/repositories.es + 1 modules
var repositories = __webpack_require__(134);
// EXTERNAL MODULE: ./packages/core/src/model/profile/profile.es + 2 modules
var profile = __webpack_require__(4506);
// EXTERNAL MODULE: ./packages/core/src/read/workflows/read-branch.es
var read_branch = __webpack_require__(7988);
// EXTERNAL MODULE: ./actions/protection-audit/src/picture.es
var picture = __webpack_require__(5145);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./actions/protection-audit/src/upgrade-permissions.es

const reading={contents:"read","pull-requests":"read"};
const auditing={...reading,actions:"read",issues:"read"};
const permissionsNeeded={
"all-required":{contents:"read"},
"branch-watchdog":{...reading,issues:"write"},
"changed-paths":{contents:"read"},
check:auditing,
"forbidden-patterns":{contents:"read"},
"lint-pre-flip":{...reading,actions:"read"},
"lint-required-context-exists-in-bp":{...reading,issues:"read"},
"lint-required-no-paths":{contents:"read"},
"protection-audit":auditing,
"release-tag":{contents:"write","pull-requests":"read"},
"required-approvals":{contents:"write","pull-requests":"read",issues:"read"},
"rerun-stranded":{...reading,actions:"write"},
"sop-checklist-gate":{contents:"write","pull-requests":"write",issues:"write"}};
const neededByInput={issue:{issues:"write"},comment:{issues:"write","pull-requests":"write"},"expect-all":{actions:"read"}};
const commonNames=["check","release-tag"];
function permissionsLost(b,c,d){
if(b.profile.honoursPermissions||!c.profile.honoursPermissions)return[];
const e=c.live.flatMap(b=>b.jobs.flatMap(c=>c.steps.map(d=>{
const{dir:e,base:f}=external_node_path_.posix.parse(d.uses?.split("@")[0]??"");
return{job:c,step:d,home:e,action:f,permissions:c.permissions??b.permissions}})));
const f=e.filter(({action:a})=>Object.hasOwn(permissionsNeeded,a));
const g=new Set(f.filter(({action:a})=>!commonNames.includes(a)).map(({home:a})=>a));
return f.flatMap(({job:e,step:f,home:h,action:i,permissions:j})=>{
const k=g.has(h)||external_node_path_.posix.basename(h)==="molecule";
if(!k||!j||!usesJobToken(f))return[];
const l=Object.entries(needsOf(i,f)).filter(([a,b])=>!allows(j,a,b)&&!(d&&b==="read")).map(([a,b])=>`\`${a}: ${b}\``);
if(l.length===0)return[];
const m="statuses"in j.scopes?" `statuses` has no effect.":"";
return[
{
rule:"upgrade-narrows-token",
severity:"warning",
message:`these permissions will no longer be enough for \`${i}\` in the job \`${e.key}\``,
explanation:`${b.profile.title} ignores \`permissions\`. ${c.profile.title} gives the token only what is listed there.${m}`,
fix:`set ${l.join(", ")} under \`permissions\``,
...j.place,
related:[{...f.place,label:"the action"}],
job:e.key,
subject:i}]})}
function usesJobToken({with:{token:a}}){return!a||/\b(git(hub|ea)\.token|secrets\.GIT(HUB|EA)_TOKEN)\b/i.test(a)}
function needsOf(a,b){
const isOn=a=>!/^(|false|no|off|0)$/i.test(b.with[a]??"");
const c=Object.entries(neededByInput).flatMap(([a,b])=>isOn(a)?Object.entries(b):[]);
return{...permissionsNeeded[a],...Object.fromEntries(c)}}
function allows({all:a,scopes:b},c,d){const e=a?.replace(/-all$/,"")??(c==="contents"?b.code:undefined)??b[c];return e==="write"||e===d}
;// CONCATENATED MODULE: ./actions/protection-audit/src/upgrade.es







async function auditUpgrade(e,f){
const{profile:g,note:h}=(0,profile/* resolveProfile */.m)(f,await e.runnerChoice());
const l=(0,analyse/* analyse */.K)(await (0,read_branch/* readBranch */.p)(e));
const m=(0,analyse/* analyse */.K)(await (0,read_branch/* readBranch */.p)(e,{profile:g}));
const n=(0,audit/* audit */.sb)(l).findings;
const{findings:o,requirements:p}=(0,audit/* audit */.sb)(m);
const[q,r]=[(0,same_finding/* alreadyAmong */.t)(o,n),(0,same_finding/* alreadyAmong */.t)(n,o)];
const s=o.filter(a=>!q.has(a)).map(a=>withHistory(a,n));
const t=n.filter(a=>a.kind&&!r.has(a)&&!s.some(b=>b.kind&&sameSubject(a,b)));
const u=[
...s,...fileChanges(l,m),...await narrowedTokens(e,l,m),...contextChanges(l,m),
...t.map(({kind:a,message:b,file:c,line:d})=>({rule:"upgrade-mends",severity:"note",message:`the upgrade fixes this ${a}: ${b}`,file:c,line:d})),
...h?[{rule:"unknown-gitea-version",severity:"note",message:h}]:[]];
const v=o.filter(a=>a.severity==="error"&&q.has(a)).length;
const{summary:w,checked:x}=(0,checked/* whatWasChecked */.h)(m);
return{
findings:u,
requirements:p,
caveats:l.caveats,
checked:x,
summary:`${w} before and after an upgrade to ${f}`,
lines:[
...v>0?[`Errors that exist both before and after the upgrade: ${v}. "gates audit" shows them.`]:[],
...g.evidence==="read"&&!g.isGuess?[`${g.title} was not tested on a real server. What we know of its changes comes from its source code.`]:[]],
details:{from:l.profile.version,to:f,evidence:g.evidence,unchangedErrors:v},
markdown:(0,picture/* picture */.l)(m,o)}}
async function narrowedTokens(a,b,c){const d=permissionsLost(b,c,false);const e=d.length>0?await a.repo():undefined;return e&&!(await (0,repositories/* getRepository */.TM)(e)).private?permissionsLost(b,c,true):d}
function sameSubject(a,b){return["pattern","context"].some(c=>a[c]!==undefined&&a[c]===b[c])}
function withHistory(a,b){
const c=a.kind&&b.find(b=>b.kind&&b.kind!==a.kind&&sameSubject(a,b));
if(!c)return a;
return{...a,explanation:`${a.explanation??""} The upgrade turns today's ${c.kind} into this ${a.kind}.`.trim()}}
function fileChanges(a,b){
return a.workflows.ignored.filter(({file:a})=>b.live.some(b=>b.file===a)).map(({file:c,place:d,reason:e})=>({
rule:"upgrade-revives-workflow",
severity:"warning",
message:`${c} starts to run on ${b.profile.title}`,
explanation:`${a.profile.title} ignores it: ${e}.`,
fix:"make sure that it should run, or delete it",
...d}))}
function contextChanges(a,b){
const keyOf=({workflow:a,job:b,caller:c})=>JSON.stringify([a.file,(c??b).key]);
const c=(0,group_by/* groupBy */.$)(b.contexts,keyOf);
const missingFrom=(a,b)=>{const c=new Set(b.map(({context:a})=>a));return[...new Set(a.map(({context:a})=>a))].filter(a=>!c.has(a))};
return[...(0,group_by/* groupBy */.$)(a.contexts,keyOf)].flatMap(([a,d])=>{
const e=c.get(a)??[];
const[h,i]=[missingFrom(d,e),missingFrom(e,d)];
const[{job:j,place:k,workflow:l}]=d;
if(h.length+i.length===0||!b.live.some(({file:a})=>a===l.file))return[];
const[m,n]=[h,i].map(a=>(0,wording/* listed */.KE)(a.map(wording/* quoted */.TL)));
const o=!n?`${m} will no longer be posted`:!m?`${n} will be posted too`:`${m} will be renamed to ${n}`;
return[{rule:"upgrade-changes-context",severity:"note",message:o,...k,job:j.key,context:i[0]??h[0]}]})}
;// CONCATENATED MODULE: ./actions/protection-audit/src/gate.es







const gate=(0,define_gate/* defineGate */.p)({
name:"audit",
summary:"Finds how a good pull request can get stuck or a bad one can merge, and shows such a pull request.",
example:"gates audit --server-url https://gitea.example.com --repo acme/app",
reads:["server","branch","change","workflows","runner","pedantic","require","offline"],
inputs:{
issue:(0,inputs/* flag */.Jt)({about:"Outside a pull request, keep one issue for the branch open while the audit finds errors."}),
"upgrade-to":(0,shared_inputs/* giteaVersion */.NV)({about:"Show what an upgrade of the server to this release will change."}),
org:(0,inputs/* text */.Qq)({about:"Audit every repository of this organisation.",placeholder:"NAME"})},
async run({inputs:b,subject:c,dryRun:d,progress:e}){
const{issue:k,org:l,"upgrade-to":m}=b;
if(k&&(l||m))throw new errors/* UsageError */.eb('"issue" tracks one branch as it is today: leave out "org" and "upgrade-to".');
const n=m?a=>auditUpgrade(a,m):repository/* auditRepository */.Q;
if(l)return{...await auditOrganisation(c,l,n,e),foldsNotes:!m};
const{audited:o,isBranchItself:p}=await auditedBranch(c,k);
const q=withAccount(await n(o),o);
if(!k)return q;
if(p)return trackInIssue(o,q,d);
return{...q,lines:[`The issue is left alone: these files are not yet those of ${await c.branch()}.`]}}});
function withAccount(a,b){const c=b.account();return{...c,...a,caveats:[c.caveats??[],a.caveats??[]].flat()}}

/***/ }),

/***/ 5145:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: function() { return /* binding */ picture; }
/* harmony export */ });
/* harmony import */ var _packages_core_src_audit_analysis_ordinary_pull_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5122);
/* harmony import */ var _packages_core_src_audit_analysis_analysis_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9522);
/* harmony import */ var _packages_core_src_audit_analysis_requirements_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2812);
/* harmony import */ var _packages_core_src_base_wording_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12);
/* harmony import */ var _packages_core_src_base_group_by_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(454);
/* harmony import */ var _packages_core_src_tell_markdown_text_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6078);



const mostCharacters=4800;
const styles=["classDef required stroke-width:4px","classDef wedge fill:#f9d67a,color:#000","classDef hole fill:#f4a6a6,color:#000"];
function picture(f,h){
const i=f.live.filter(({triggers:b})=>b.some(_packages_core_src_audit_analysis_ordinary_pull_es__WEBPACK_IMPORTED_MODULE_0__/* .concernsPulls */ .S4));
const j=new Set(f.requirements.filter(_packages_core_src_audit_analysis_requirements_es__WEBPACK_IMPORTED_MODULE_1__/* .isUnmet */ ._i).map(({pattern:a})=>a));
const jobOf=({file:a,job:b,witness:c,pattern:d})=>d!==undefined&&j.has(d)?undefined:i.find(b=>b.file===a)?.jobs.find(({key:a})=>a===(b??c?.failingJobs[0]));
const k=(0,_packages_core_src_base_group_by_es__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(h.filter(({kind:a})=>a!==undefined),jobOf);
const marksOf=a=>[...(0,_packages_core_src_audit_analysis_analysis_es__WEBPACK_IMPORTED_MODULE_3__/* .isRequired */ .gx)(a,f)?["required"]:[],...new Set(k.get(a)?.flatMap(({kind:a})=>a??[]))];
const weightOf=({jobs:a})=>2*Number(a.some(a=>k.has(a)))+Number(a.some(a=>(0,_packages_core_src_audit_analysis_analysis_es__WEBPACK_IMPORTED_MODULE_3__/* .isRequired */ .gx)(a,f)));
const l=[
...(k.get(undefined)??[]).map((a,b)=>looseFault(a,`f${b}`,j)),
...i.sort((a,b)=>weightOf(b)-weightOf(a)).map((a,b)=>subgraph(a,`w${b}`,marksOf))];
const m=thatFit(l);
const n=l.length-m.length;
if(m.length===0)return n>0?"There are too many jobs for a picture.":undefined;
const o=`Required jobs have a thick border; wedges are yellow and holes red.${n>0?` To keep it small, the picture leaves out ${(0,_packages_core_src_base_wording_es__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(n,"part")}.`:""}`;
return`${(0,_packages_core_src_tell_markdown_text_es__WEBPACK_IMPORTED_MODULE_5__/* .markdownBlock */ .dI)(["flowchart LR",...m.flat(),...styles],"mermaid")}

${o}`}
function thatFit(a){
let b=mostCharacters-styles.join("\n").length;
return a.filter(a=>{const c=a.join("\n").length+1;if(c>b)return false;b-=c;return true})}
function looseFault({rule:a,kind:b,pattern:c,file:d},e,f){const g=c!==undefined&&f.has(c);return node(e,g?c:d??c??a,[...g?["required"]:[],b??[]].flat())}
function subgraph({id:a,jobs:b},c,marksOf){
const d=new Map(b.map(({key:a},b)=>[a,`${c}j${b}`]));
const e=b.flatMap((a,b)=>[...node(`${c}j${b}`,a.key,marksOf(a)),...a.needs.flatMap(({key:a})=>d.has(a)?[`${d.get(a)} --\x3e ${c}j${b}`]:[])]);
return[`subgraph ${c}["${label(a)}"]`,...e,"end"]}
function node(a,b,c){return[`${a}["${label(b)}${c.length>0?`: ${c.join(", ")}`:""}"]`,...c.map(b=>`class ${a} ${b}`)]}
const unsafe=/[^\p{L}\p{N} _./-]|(?<![\p{L}\p{N}])_|^[ -]|(?<=^\d+|www)\.|(?<=direction) /giu;
const plain=/^(?!.*www)[a-z][a-z\d]*(?:[-_.][a-z\d]+)*$/i;
function label(a){const b=(0,_packages_core_src_base_wording_es__WEBPACK_IMPORTED_MODULE_4__/* .shortened */ .vI)(a||" ",60);return plain.test(b)?b:b.replace(unsafe,a=>`#${a.codePointAt(0)};`)}

/***/ }),

/***/ 1077:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: function() { return /* binding */ auditRepository; },
  b: function() { return /* binding */ isError; }
});

// EXTERNAL MODULE: ./packages/core/src/audit/analysis/checked.es
var checked = __webpack_require__(5793);
// EXTERNAL MODULE: ./packages/core/src/audit/remedies/with-remedies.es + 1 modules
var with_remedies = __webpack_require__(8573);
// EXTERNAL MODULE: ./packages/core/src/read/workflows/read-branch.es
var read_branch = __webpack_require__(7988);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/analyse.es + 5 modules
var analyse = __webpack_require__(7807);
// EXTERNAL MODULE: ./packages/core/src/audit/waivers.es
var waivers = __webpack_require__(9622);
// EXTERNAL MODULE: ./packages/core/src/audit/audit.es
var audit = __webpack_require__(752);
// EXTERNAL MODULE: ./packages/core/src/audit/same-finding.es
var same_finding = __webpack_require__(3927);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/requirements.es
var requirements = __webpack_require__(2812);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/successors.es
var successors = __webpack_require__(5763);
// EXTERNAL MODULE: ./packages/core/src/audit/rules/summary-need-removed.es
var summary_need_removed = __webpack_require__(2759);
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/base/rule-levels.es
var rule_levels = __webpack_require__(2461);
;// CONCATENATED MODULE: ./actions/protection-audit/src/change.es




function auditFacts(a,c=(0,analyse/* analyse */.K)(a)){return{...(0,audit/* audit */.sb)(c),analysis:c}}
async function auditChange(c,h){
const{rules:l}=(await h.config()).value;
const m=(0,analyse/* analyse */.K)(c);
const n=(0,once/* once */.Oo)(async()=>{const d=await (0,read_branch/* readBranch */.p)(h,{snapshot:(await h.revisions.change()).base});return (0,external_node_util_.isDeepStrictEqual)(d,c)?m:(0,analyse/* analyse */.K)(d)});
const o=m.requirements.some(requirements/* isUnmet */._i)?(0,successors/* renamesBetween */.a)(await n(),m):undefined;
const p=o?.size?auditFacts({...c,renames:o}):auditFacts(c,m);
const q=hasExcusedJob(m)?leftTheSummary(await n(),p):[];
const r=(0,rule_levels/* withLevels */.S)([...p.findings,...q],l);
if(!r.some(({severity:a})=>a==="error"))return{...p,findings:r};
const s=await n();
const t=s===m?r:(0,rule_levels/* withLevels */.S)((0,audit/* audit */.sb)(s).findings,l);
return{...p,findings:(0,same_finding/* excuseOld */.D)(r,t,c)}}
function hasExcusedJob({live:a}){
return a.some(({jobs:a})=>a.some(({needs:a})=>a.length>0)&&a.some(({directive:a})=>a?.kind==="exempt"||a?.kind==="pending"))}
function leftTheSummary(a,{analysis:b,findings:d}){
const isTold=({file:a,job:b})=>d.some(c=>c.severity==="error"&&c.file===a&&[c,...c.related??[]].some(a=>a.job===b));
const e=summary_need_removed/* summaryNeedRemoved */.f.check(b,{before:a}).filter(a=>a.kind&&!isTold(a));
return (0,waivers/* applyWaivers */.K)(e,b.workflows,[]).filter(({rule:a})=>a!=="unused-waiver")}
// EXTERNAL MODULE: ./actions/protection-audit/src/picture.es
var picture = __webpack_require__(5145);
;// CONCATENATED MODULE: ./actions/protection-audit/src/repository.es




async function auditRepository(g,{provesOnlyErrors:h=false}={}){
const i=await (0,read_branch/* readBranch */.p)(g);
const isChange=await g.revisions.target()!==undefined;
const{analysis:j,findings:k,requirements:l,doubts:m}=isChange?await auditChange(i,g):auditFacts(i);
const n=k.filter(a=>!isError(a)).map(a=>h?{...a,propose:undefined}:a);
const o=(0,with_remedies/* withRemedies */.N)([...k.filter(isError),...n],j);
const unverified=await g.pedantic()?undecidedAmong(l):[];
return{findings:o,requirements:l,foldsNotes:true,unverified,details:{doubts:m},caveats:j.caveats,...(0,checked/* whatWasChecked */.h)(j),markdown:(0,picture/* picture */.l)(j,o)}}
function isError({severity:a}){return a==="error"}
function undecidedAmong(a){
return a.filter(({status:a})=>a==="undecided").map(({pattern:a,reason:b})=>`The required pattern "${a}" is undecided, and "pedantic" is set: ${b}.`)}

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

/***/ 5793:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: function() { return /* binding */ whatWasChecked; }
/* harmony export */ });
/* harmony import */ var _base_wording_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12);

function whatWasChecked({requirements:b,dropped:c,contexts:d,workflows:e,protection:f,branch:g}){
const h={
patterns:b.length+c.length,
contexts:new Set(d.map(({context:a})=>a)).size,
workflows:e.workflows.length+e.ignored.length};
const i=`${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(h.contexts,"context")} in ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(h.workflows,"workflow")}`;
if(h.patterns>0)return{checked:h,summary:`Checked ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(h.patterns,"required pattern")} against ${i}`};
if(!f)return{checked:h,summary:`Read ${i}`};
const j=f.protected?"its status checks are switched off":"it is not protected";
return{checked:h,summary:`On ${g} nothing is required: ${j}. Read ${i}`}}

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

/***/ 5639:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 3927:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: function() { return /* binding */ excuseOld; },
/* harmony export */   t: function() { return /* binding */ alreadyAmong; }
/* harmony export */ });
/* harmony import */ var _base_finding_key_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9448);
/* harmony import */ var _base_group_by_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(454);


function faultOf(a){const{rule:c,job:d,subject:e}=(0,_base_finding_key_es__WEBPACK_IMPORTED_MODULE_0__/* .keyPartsOf */ .n)(a);return JSON.stringify([c,d,e,a.severity,a.kind])}
function alreadyAmong(b,d,e=()=>false){
const f=(0,_base_group_by_es__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$)(d,faultOf);
const g=new Set;
const h=[(a,b)=>a.file===b.file&&a.excerpt===b.excerpt,(b,c)=>(0,_base_finding_key_es__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .T)(b)===(0,_base_finding_key_es__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .T)(c),(a,b)=>b.file!==undefined&&e(b.file)];
for(const a of h){
for(const c of b.filter(a=>!g.has(a))){const b=f.get(faultOf(c))??[];const d=b.findIndex(b=>a(c,b)&&namesNoMore(c,b));if(d<0)continue;b.splice(d,1);g.add(c)}}
return g}
function excuseOld(a,b,c){
const{workflows:d,ignored:e}=c.workflows;
const f=new Set([...d,...e,...c.hidden??[]].map(({file:a})=>a));
const g=alreadyAmong(a,b,a=>!f.has(a));
return a.map(a=>{
if(a.severity!=="error"||!g.has(a))return a;
const b="The target branch already has this problem, so it does not block the change.";
const c=`${a.explanation??""} ${b}`.trim();
return{...a,severity:"warning",preexisting:true,explanation:c}})}
function namesNoMore({related:a=[]},b){const c=new Set(b.related?.map(({job:a})=>a));return a.every(({job:a})=>a===undefined||c.has(a))}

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

/***/ 1654:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: function() { return /* binding */ eachItem; }
/* harmony export */ });
/* harmony import */ var _libraries_p_limit_7_3_3_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7414);

function eachItem(b,{atOnce:c,progress:d},e){let f=0;d(f,b.length);return (0,_libraries_p_limit_7_3_3_index_es__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(c).map(b,a=>e(a).finally(()=>d(++f,b.length)))}

/***/ }),

/***/ 9009:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ub: function() { return /* binding */ repositoriesOf; },
/* harmony export */   _4: function() { return /* binding */ eachRepository; },
/* harmony export */   vV: function() { return /* binding */ idleStateOf; }
/* harmony export */ });
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4570);
/* harmony import */ var _read_gitea_repositories_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(134);
/* harmony import */ var _each_item_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1654);



const repositoriesAtOnce=3;
async function repositoriesOf(c,d,e){
const f=await c.requireGitea();
const[g]=await Promise.all([(0,_read_gitea_repositories_es__WEBPACK_IMPORTED_MODULE_0__/* .listOrganisationRepositories */ .ZN)(f,d),c.profile()]);
if(g.length===0){throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_1__/* .CouldNotCheck */ .xy(`${d} has no repository that this token can see. Give ${e} token.`)}
return g.sort((a,b)=>a.full_name.localeCompare(b.full_name,"en"))}
function eachRepository(a,b,d){return (0,_each_item_es__WEBPACK_IMPORTED_MODULE_2__/* .eachItem */ .X)(a,{atOnce:repositoriesAtOnce,progress:b},d)}
function idleStateOf(a){return["empty","archived","mirror"].find(b=>a[b])}

/***/ }),

/***/ 9936:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 4637:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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