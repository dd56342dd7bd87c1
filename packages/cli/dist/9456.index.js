"use strict";
exports.id = 9456;
exports.ids = [9456];
exports.modules = {

/***/ 9456:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: function() { return /* binding */ gate_gate; }
});

// EXTERNAL MODULE: ./packages/core/src/gate/define-gate.es
var define_gate = __webpack_require__(6472);
// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/base/outcome.es
var outcome = __webpack_require__(1215);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/pulls.es
var pulls = __webpack_require__(7631);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/refusal.es
var refusal = __webpack_require__(2039);
// EXTERNAL MODULE: ./packages/core/src/read/subject/subject.es + 3 modules
var subject = __webpack_require__(2261);
// EXTERNAL MODULE: ./packages/core/src/tell/redact.es
var redact = __webpack_require__(7978);
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/base/problems.es
var problems = __webpack_require__(1809);
// EXTERNAL MODULE: ./packages/core/src/base/rule-levels.es
var rule_levels = __webpack_require__(2461);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/analyse.es + 5 modules
var analyse = __webpack_require__(7807);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/job-graph.es
var job_graph = __webpack_require__(4030);
// EXTERNAL MODULE: ./packages/core/src/audit/rules/needs-never-met.es
var needs_never_met = __webpack_require__(7874);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/successors.es
var successors = __webpack_require__(5763);
// EXTERNAL MODULE: ./packages/core/src/read/workflows/changed-workflows.es
var changed_workflows = __webpack_require__(2628);
// EXTERNAL MODULE: ./packages/core/src/read/workflows/read-branch.es
var read_branch = __webpack_require__(7988);
;// CONCATENATED MODULE: ./actions/check/src/causes/edits.es


async function readEdits(g){
const{base:h}=await g.revisions.change();
const[{paths:i},j,k]=await Promise.all([(0,changed_workflows/* changedWorkflows */.H)(g),(0,read_branch/* readWorkflowsAndPatterns */.n)(g,{snapshot:h}).then(analyse/* analyse */.K),(0,read_branch/* readWorkflowsAndPatterns */.n)(g).then(analyse/* analyse */.K)]);
const l=(0,successors/* renamesBetween */.a)(j,k);
const m=j.contexts.filter(({context:a})=>l.has(a));
const editOf=({workflow:a,job:b,event:c})=>{
const d=k.live.find(({file:b})=>b===a.file);
const e=d?.name===a.name&&k.contexts.some(a=>a.workflow===d&&a.event===c);
return JSON.stringify([a.file,e?b.key:null])};
const isSuccessor=({file:a,job:b},c)=>k.contexts.some(d=>d.context===l.get(c.context)?.context&&d.job.key===b&&d.job.place.file===a);
const lostPosterOf=a=>m.find(b=>j.requirementsOf(b).some(({pattern:b})=>b===a.pattern));
return{
changedFiles:i,
renameBehind(a){const b=a.pattern===undefined?m.find(b=>isSuccessor(a,b)):lostPosterOf(a);return b&&editOf(b)},
formerFileOf:a=>lostPosterOf(a)?.workflow.file,
hadSoundNeeds:({file:a})=>needs_never_met/* needsNeverMet */.u.check(j).every(b=>b.file!==a),
needs(a,c){
const d=k.live.find(({file:b})=>b===a.file&&b===c.file);
const e=d?.jobs.find(({key:b})=>b===a.job);
return!!d&&!!e&&[...new job_graph/* JobGraph */.A(d).before(e)].some(({key:a})=>a===c.job)}}}
// EXTERNAL MODULE: ./packages/core/src/base/rule-ids.es
var rule_ids = __webpack_require__(4868);
// EXTERNAL MODULE: ./packages/core/src/base/group-by.es
var group_by = __webpack_require__(454);
;// CONCATENATED MODULE: ./actions/check/src/causes/explains.es
const among=(...a)=>({rule:b})=>a.includes(b);
const stopsFile=among("workflow-ignored","workflow-hidden","workflow-disabled");
const breaksNeeds=among("needs-never-met");
const losesPattern=among("required-context-missing","required-context-removed","required-check-removed");
const leavesSummary=among("summary-job-incomplete","summary-need-removed");
const gatesNothing=among("directive-missing","directive-not-required","job-gates-nothing");
const filtersPaths=among("required-path-filter");
const breaksCall=among("workflow-ignored","called-workflow-broken");
function depthOf(a,b){
const c=b?.changedFiles.has(a.file??"")??true;
if(stopsFile(a)&&c)return 0;
if(stopsFile(a)||breaksNeeds(a)||a.rule==="trigger-never-fires")return 1;
if(gatesNothing(a))return 7;
if(leavesSummary(a))return a.rule==="summary-job-incomplete"?5:6;
if(losesPattern(a))return a.rule==="required-context-missing"?3:4;
return 2}
function explains(a,b,c){
const d=a.file!==undefined&&a.file===b.file;
const e=a.rule===b.rule;
if(d&&a.line===b.line&&e&&a.kind!==undefined)return true;
if(losesPattern(b)&&bearsOn(a,b.pattern)&&(a.kind==="wedge"||d))return true;
if(stopsFile(a)){
if(losesPattern(b)&&c?.formerFileOf(b)===a.file)return true;
if(a.rule==="workflow-hidden"&&e)return true;
const f=!!c?.changedFiles.has(a.file??"")&&!c.changedFiles.has(b.file??"");
return d?stopsFile(b)||losesPattern(b):f&&breaksCall(b)}
if(a.rule==="trigger-never-fires")return d&&(losesPattern(b)||filtersPaths(b)&&a.line===b.line);
if(filtersPaths(a))return d&&e&&bearsOn(a,b.pattern);
if(breaksNeeds(a))return d&&(leavesSummary(b)||gatesNothing(b)||b.rule==="summary-job-always-fails");
if(isOneRename(a,b,c))return true;
if(!d||!(leavesSummary(b)||gatesNothing(b)))return false;
if(leavesSummary(a)&&leavesSummary(b)&&c?.needs(a,b))return true;
return(leavesSummary(a)||gatesNothing(a)||a.kind==="hole")&&jobsLostBy(a).includes(b.job)}
function bearsOn({pattern:a,affects:b=[]},c){return c!==undefined&&(a===c||b.includes(c))}
function isOneRename(a,b,c){
if(![a,b].every(a=>losesPattern(a)||gatesNothing(a)))return false;
const d=c?.renameBehind(a);
return d!==undefined&&d===c?.renameBehind(b)}
function jobsLostBy(a){
const{job:b,witness:c,related:d=[]}=a;
if(gatesNothing(a))return[b];
return[...c?.failingJobs??[],...leavesSummary(a)?[b,...d.map(a=>a.job)]:[]]}
;// CONCATENATED MODULE: ./actions/check/src/causes/fold.es


function foldIntoCauses(b,c){
const e=b.filter(({rule:b,severity:c})=>(0,rule_ids/* cataloguedRule */.EJ)(b)&&c!=="note");
const byDepth=(a,b)=>weightOf(b)-weightOf(a)||depthOf(a,c)-depthOf(b,c)||(a.rule==="summary-job-incomplete"?e.indexOf(b)-e.indexOf(a):0);
const f=[];
for(const a of e.toSorted(byDepth)){const b=f.find(b=>accountsFor(b,a,c));if(b)b.effects.push(a);else if(weightOf(a)>0)f.push({cause:a,effects:[]})}
const g=new Set(f.flatMap(({effects:a})=>a));
const h=new Map(f.map(a=>[a.cause,withConsequences(a)]));
return b.filter(a=>!g.has(a)).map(a=>h.get(a)??a)}
function withBrokenNeedsRaised(a,b,d={}){
const f=a.filter(({severity:a})=>a==="error");
const isCause=a=>breaksNeeds(a)&&!d[a.rule]&&!!b?.hadSoundNeeds(a)&&f.some(c=>c.kind&&explains(a,c,b));
return a.map(a=>isCause(a)?{...a,severity:"error"}:a)}
function weightOf({severity:a,preexisting:b}){return a==="error"?2:Number(b??false)}
function accountsFor({cause:a,effects:b},c,d){if(c.preexisting&&!a.preexisting)return false;return[a,...b].some(a=>explains(a,c,d))}
function withConsequences({cause:a,effects:c}){
if(c.length===0)return a;
const d=(0,group_by/* uniqueBy */.p)(c,a=>losesPattern(a)?a.pattern??a:a);
const e=d.map(({rule:b,message:c,file:d,line:e,job:f,pattern:g})=>({rule:b,message:c===a.message&&g!==undefined?`the same is true for the required "${g}"`:c,file:d,line:e,job:f,pattern:g}));
return{...a,consequences:e}}
// EXTERNAL MODULE: ./packages/core/src/base/finding-key.es
var finding_key = __webpack_require__(9448);
;// CONCATENATED MODULE: ./actions/check/src/causes/twins.es

const rank={note:0,warning:1,error:2};
function withoutTwins(a){
const b=[];
const c=new Map;
for(const d of a){
const a=new Map(c);
for(const e of d){
const d=signsOf(e);
const f=d.map(b=>a.get(b)).find(a=>a!==undefined)??b.length;
const g=b[f];
b[f]=g?joined(g,e):e;
for(const a of d)if(!c.has(a))c.set(a,f)}}
return b}
function signsOf(b){
const{rule:c,file:d,line:e,pattern:f}=b;
const g=c==="required-context-missing"||c==="pattern-invalid";
if(g||d===undefined)return[(0,finding_key/* keyOf */.T)(b)];
const h=c==="workflow-ignored"||c==="workflow-hidden";
const i=h?`file ${d}`:`${c} ${d}:${e}`;
return[`${i} ${f}`,i]}
function joined(a,b){
const c=rank[b.severity]>rank[a.severity];
if(!c&&!(b.preexisting&&a.severity!=="error"))return a;
const d=a.remedies||a.preexisting?a:b;
return a.preexisting&&b.severity==="error"?{...b,remedies:a.remedies}:{...d,severity:b.severity,preexisting:b.preexisting}}
// EXTERNAL MODULE: ./packages/core/src/audit/known/our-steps.es
var our_steps = __webpack_require__(5639);
;// CONCATENATED MODULE: ./actions/check/src/first-pull.es


const isNotRequired=({rule:a,severity:b})=>a==="directive-not-required"&&b==="error";
async function excuseFirstPull(a,c){
if(!a.some(isNotRequired))return a;
const{before:d,after:e}=await (0,changed_workflows/* readSides */.h)(c,await c.revisions.change());
if(checkJobsIn(d).length>0)return a;
const f=checkJobsIn(e);
const number=(await c.pull())?.number;
const g=`\`gates protect --pull ${number??"N"}\``;
const h=number?`run ${g}`:`open the pull request, and run ${g} with its number`;
return a.map(a=>isNotRequired(a)&&f.some(({file:b,key:c})=>b===a.file&&c===a.job)?{...a,severity:"warning",fix:h,remedies:undefined}:a)}
function checkJobsIn({workflows:b}){
const runsCheck=b=>(0,our_steps/* ourStepsIn */.d)([b],homesIn(b)).some(({action:a})=>a==="check");
return b.flatMap(a=>a.jobs.filter(b=>runsCheck({...a,jobs:[b]})).map(({key:b})=>({file:a.file,key:b})))}
function homesIn({jobs:a}){return a.flatMap(({key:a,steps:b})=>a==="check"&&b.length===1?/^(.*\/)check@/.exec(b[0]?.uses??"")?.[1]??[]:[])}
// EXTERNAL MODULE: ./packages/core/src/audit/same-finding.es
var same_finding = __webpack_require__(3927);
// EXTERNAL MODULE: ./packages/core/src/base/config-path.es
var config_path = __webpack_require__(3785);
// EXTERNAL MODULE: ./packages/core/src/base/nearest.es
var nearest = __webpack_require__(6685);
// EXTERNAL MODULE: ./packages/core/src/read/config/config.es
var config = __webpack_require__(2599);
// EXTERNAL MODULE: ./actions/lint-pre-flip/src/gate.es + 17 modules
var gate = __webpack_require__(1633);
// EXTERNAL MODULE: ./actions/lint-required-context-exists-in-bp/src/gate.es + 4 modules
var src_gate = __webpack_require__(1898);
// EXTERNAL MODULE: ./actions/lint-required-no-paths/src/gate.es
var lint_required_no_paths_src_gate = __webpack_require__(7055);
// EXTERNAL MODULE: ./actions/protection-audit/src/repository.es + 1 modules
var repository = __webpack_require__(1077);
;// CONCATENATED MODULE: ./actions/check/src/parts.es








const parts=[
{name:"audit",run:({subject:a},b)=>(0,repository/* auditRepository */.Q)(a,{provesOnlyErrors:b})},{name:lint_required_no_paths_src_gate.gate.name,run:pathFilters},
{name:src_gate.gate.name,run:async(a,b)=>b?src_gate.gate.run(a):undefined},{name:gate.gate.name,run:async(a,b)=>b?gate.gate.run(a):undefined},
{name:"forbidden-patterns",run:forbiddenPatterns}];
function partsWithout(a){
const b=parts.map(({name:a})=>a);
const c=a.map(a=>a==="protection-audit"?"audit":a);
const f=c.find(a=>!b.includes(a));
if(f!==undefined){
const a=`Did you mean "${(0,nearest/* nearest */.p)(f,b)}"? The gates are ${b.join(", ")}.`;
throw new errors/* UsageError */.eb(`"skip" names "${f}", which is not a gate that \`check\` runs. ${a}`)}
return parts.filter(({name:a})=>!c.includes(a))}
async function pathFilters(c,d){
const{subject:e,inputs:g}=c;
const[i,j]=await Promise.all([lint_required_no_paths_src_gate.gate.run(c),e.config()]);
const m=(0,rule_levels/* withLevels */.S)(i.findings,j.value.rules);
if(!d||!m.some(({severity:a})=>a==="error"))return i;
const{base:n}=await e.revisions.change();
const[o,p]=await Promise.all([(0,read_branch/* readWorkflowsAndPatterns */.n)(e),(0,read_branch/* readWorkflowsAndPatterns */.n)(e,{snapshot:n})]);
const q=(0,rule_levels/* withLevels */.S)((0,lint_required_no_paths_src_gate.filterFindings)((0,analyse/* analyse */.K)(p),g.strict),j.value.rules);
return{...i,findings:(0,same_finding/* excuseOld */.D)(m,q,o)}}
async function forbiddenPatterns({subject:a},b){
const isFolder=(await a.revisions.files()).commit===undefined;
if(!b&&!isFolder)return undefined;
if(!hasRules((await a.config()).value)&&!(b&&await bringsRulesOrBreaksConfig(a)))return undefined;
const{checkPatterns:c}=await __webpack_require__.e(/* import() */ 4770).then(__webpack_require__.bind(__webpack_require__, 4770));
const d=await c(a,b?"change":"all");
return{...d,findings:d.findings.filter(({rule:a})=>a!=="no-change")}}
function hasRules(a){return!!a["forbidden-patterns"]?.rules.length}
async function bringsRulesOrBreaksConfig(a){
const{base:b,head:d}=await a.revisions.change();
const[f,h]=await Promise.all([b.find(config_path/* configPath */.e),d.find(config_path/* configPath */.e)]);
if(h?.id!==undefined&&h.id===f?.id)return false;
try{return hasRules((await (0,config/* loadConfig */.Z)(d)).value)}catch(a){if(a instanceof errors/* UsageError */.eb)return true;throw a}}
;// CONCATENATED MODULE: ./actions/check/src/judge.es






async function judge(k){
const{subject:l,inputs:m}=k;
const n=partsWithout(m.skip);
const[o,p]=await Promise.all([l.revisions.target(),l.config()]);
const q=new problems/* Problems */.Z;
const r=await Promise.all(n.map(a=>q.unlessUnchecked(a.run(k,!!o))));
const s=r.filter(a=>a!==undefined);
const t=n.filter((a,b)=>r[b]).map(({name:a})=>a);
if(t.length===0&&q.reasons.length===0)throw new errors/* UsageError */.eb('"skip" leaves no gate that has anything to check here. Leave out fewer gates.');
const u=withoutTwins(s.map(({findings:a})=>(0,rule_levels/* withLevels */.S)(a,p.value.rules)));
const found=(o&&await q.unlessUnchecked(excuseFirstPull(u,l)))??u;
const v=found.length>1&&found.some(({severity:a})=>a==="error");
const w=o&&v?await q.unlessUnchecked(readEdits(l)):undefined;
const[x]=s;
const y=t.length>1?`, and ran ${(0,wording/* listed */.KE)(t.slice(1),Infinity)}`:"";
return{
findings:foldIntoCauses(withBrokenNeedsRaised(found,w,p.value.rules),w),
foldsNotes:true,
caveats:s.flatMap(({caveats:a=[]})=>a),
unverified:[...new Set([...q.reasons,...s.flatMap(({unverified:a=[]})=>a)])],
requirements:x?.requirements,
lines:s.flatMap(({lines:a=[]})=>a),
details:s.reduce((a,{details:b})=>({...b,...a}),{gates:t}),
checked:s.reduce((a,{checked:b})=>({...b,...a}),{}),
summary:x?x.summary+y:"The check could not be finished"}}
// EXTERNAL MODULE: ./packages/core/src/tell/render-markdown.es
var render_markdown = __webpack_require__(6279);
// EXTERNAL MODULE: ./packages/core/src/tell/markdown-text.es
var markdown_text = __webpack_require__(6078);
// EXTERNAL MODULE: ./packages/core/src/tell/render-text.es + 2 modules
var render_text = __webpack_require__(6080);
;// CONCATENATED MODULE: ./actions/check/src/comment/text.es


const mostErrors=10;
const mostConsequences=6;
const mostOldProblems=10;
const mostBytes=5e4;
function commentText(c,{pull:d,head:g}){
const h=c.findings.filter(({severity:a})=>a==="error");
const i=(0,outcome/* unverifiedOf */.t)(c).slice(0,mostErrors);
const j=(0,markdown_text/* markdownCode */.D9)(g.slice(0,10));
if(h.length===0&&i.length===0)return`## Molecule Gates: fixed

The errors that this comment listed are fixed. Commit ${j} has no errors.`;
const k=thatFit(h.slice(0,mostErrors).map(a=>errorMarkdown(a,d)));
const l=h.length-k.length;
return[
h.length>0?`## Molecule Gates found ${(0,wording/* counted */.hS)(h.length,"error")} in commit ${j}`:`## Molecule Gates could not check commit ${j}`,
...k,l>0&&`The job's log has ${(0,wording/* counted */.hS)(l,"error")} more.`,...i.map(a=>`**Could not check:** ${(0,markdown_text/* markdownSentence */.nv)(a)}`),
oldProblems(c.findings.filter(({preexisting:a})=>a)),
"Run `gates check` in your clone to see the result before you push."].filter(Boolean).join("\n\n")}
function thatFit(a){let b=mostBytes;return a.filter(a=>{const c=Buffer.byteLength(a);if(c>b)return false;b-=c;return true})}
function errorMarkdown(a,b){
const e={...a,consequences:a.consequences?.slice(0,mostConsequences)};
const[f]=e.remedies??[];
if(!f)return (0,render_markdown/* findingMarkdown */.X)(e);
const g=commandsFor(f,b);
const h=f.edits?.length?"To apply it, run this on your branch, then commit and push:":"To apply it, an administrator runs this, and then starts this job again:";
return[(0,render_markdown/* findingMarkdown */.X)({...e,remedies:[f]}),h,(0,markdown_text/* markdownBlock */.dI)(g,"sh")].join("\n\n")}
function commandsFor({safe:a,edits:b=[],patterns:c},d){
const e=`gates protect --pull ${d}${!a&&b.length===0?" --prune":""}`;
if(b.length===0)return[e];
const f=a?"gates fix":"gates fix --unsafe";
return c?[f,"# After the push, as an administrator:",e]:[f]}
function oldProblems(a){
if(a.length===0)return"";
const b=a.slice(0,mostOldProblems).map(({rule:a,message:b})=>`- ${(0,markdown_text/* markdownCode */.D9)(a)}: ${(0,markdown_text/* markdownSentence */.nv)(b)}`);
const c=a.length-b.length;
return[
`### ${render_text/* oldProblemsTitle */.sR}`,"These problems were there before this pull request, and do not block it.",
[...b,...c>0?[`- The job's log has ${c} more.`]:[]].join("\n")].join("\n\n")}
// EXTERNAL MODULE: ./packages/core/src/read/gitea/comments.es
var comments = __webpack_require__(3703);
// EXTERNAL MODULE: ./packages/core/src/tell/keep-comment.es
var keep_comment = __webpack_require__(2074);
// EXTERNAL MODULE: ./packages/core/src/tell/keep-issue.es
var keep_issue = __webpack_require__(8992);
// EXTERNAL MODULE: ./packages/core/src/tell/issue-marker.es
var issue_marker = __webpack_require__(139);
;// CONCATENATED MODULE: ./actions/check/src/comment/stamp.es

const start=(0,issue_marker/* markerStart */.Rs)("check");
function markerOf({head:a,run:b,startedAt:c}){return`${start}${a} ${b} ${c} --\x3e`}
function stampIn(a){
const b=a.trimStart();
if(!b.startsWith(start))return undefined;
const[,c="",d=0,e=0]=/^(\w+) (\d+) (\d+) /.exec(b.slice(start.length))??[];
return{head:c,run:Number(d),startedAt:Number(e)}}
function isNewer(a,b){return a.run>0&&b.run>0&&a.run!==b.run?a.run>b.run:a.startedAt>b.startedAt}
;// CONCATENATED MODULE: ./actions/check/src/comment/write.es



const mostLooks=3;
async function writeComment(a,c,d){
const g={stamp:d.stamp,body:`${markerOf(d.stamp)}

${d.text}`};
let h;
for(let f=0;f<mostLooks;f++){
const f=await ownComments(a,c);
const[i]=f;
if(!i){if(h||!d.mayCreate)break;h=await (0,keep_comment/* keepOneComment */.D)(a,c,f,g.body);continue}
const j=f.reduce((a,b)=>isNewer(b.stamp,a.stamp)?b:a,g);
const k=j===g&&isRepeat(i,d)?undefined:j.body;
const isDue=await (0,keep_comment/* keepOneComment */.D)(a,c,f,k)==="updated";
if(isDue&&j===g)h??="updated";
if(!isDue)return h??(j===g?"unchanged":"outdated")}
return h??"none"}
function isRepeat({stamp:a,body:b},c){return c.stamp.run<=a.run&&b===`${markerOf(a)}

${c.text}`}
async function ownComments(b,e){
const marked=(await (0,comments/* listComments */.fg)(b,e)).flatMap(({id:a,user:b,body:c})=>{const e=stampIn(c);return e?[{id:a,user:b,stamp:e,body:(0,keep_comment/* writtenText */.v)({body:c})}]:[]});
return(await (0,keep_issue/* writtenByUs */.bZ)(b.gitea,marked,({user:a})=>a)).sort((a,b)=>a.id-b.id)}
;// CONCATENATED MODULE: ./actions/check/src/comment/keep.es







const reasons={
created:"A comment on the pull request has this result.",
updated:"The comment on the pull request was updated.",
outdated:"The comment was left alone, since the pull request has a newer commit or a newer run."};
const mostCatchUps=2;
async function keepComment(b,c,d){
const{subject:e,job:f,dryRun:g}=b;
try{
const[a,h]=await Promise.all([e.pull(),e.repo()]);
if(!a||!h)return{action:"none",reason:f?undefined:"To keep a comment, name the pull request with --pull."};
if(g)return{action:"none",reason:"This is a dry run, so no comment was written."};
const i=await keepOn(h,a,b,c,d);
return{action:i,reason:reasons[i]}}catch(c){
if(!(c instanceof errors/* CouldNotCheck */.xy))throw c;
const b=`The comment could not be written. That does not change the verdict. ${c.message}`;
return{action:"failed",reason:b}}}
async function keepOn(a,j,k,l,m){
const{subject:n,job:o}=k;
const current=async()=>await (0,refusal/* unlessRefused */.J0)([403],(0,pulls/* getPull */.Cs)(a,j.number))??j;
const write=(c,head)=>writeComment(a,j.number,{stamp:{head,run:o?.runId||0,startedAt:m},text:(0,redact/* redacted */.p)(commentText(c,{pull:j.number,head}),n.settings.token),mayCreate:(0,outcome/* verdictOf */.V)(c)==="fail"});
let head=(await n.revisions.files()).commit??j.head.sha;
if((await current()).head.sha!==head)return"outdated";
const p=await write(l,head);
if(p!=="created"&&p!=="updated")return p;
for(let b=0;b<mostCatchUps;b++){
const b=await current();
if(b.head.sha===head)break;
head=b.head.sha;
const c={...n.settings,base:undefined,head:undefined,job:o&&{...o,pull:b}};
const d={...k,subject:new subject/* Subject */.B(c,a.gitea),inputs:{...k.inputs,wait:0}};
await write(await judge(d),head)}
return p}
// EXTERNAL MODULE: ./packages/core/src/gate/inputs.es
var inputs = __webpack_require__(9030);
;// CONCATENATED MODULE: ./actions/check/src/inputs.es



const inputs_inputs={
comment:(0,inputs/* flag */.Jt)({about:"Keep one comment on the pull request, with each error and its repair."}),
skip:(0,inputs/* list */.p_)({
about:"A gate to leave out: `audit`, `lint-required-no-paths`, `lint-required-context-exists-in-bp`, `lint-pre-flip` or `forbidden-patterns`.",
placeholder:"GATE",
words:true}),
"tracked-only":(0,inputs/* flag */.Jt)({about:"Leave out the files that git does not track yet.",only:"terminal"}),
...lint_required_no_paths_src_gate.gate.inputs,
...gate.gate.inputs};
// EXTERNAL MODULE: ./lazy/crypto.es
var lazy_crypto = __webpack_require__(4430);
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/read/sources/git.es
var git = __webpack_require__(955);
// EXTERNAL MODULE: ./packages/core/src/read/sources/snapshot.es
var snapshot = __webpack_require__(1477);
// EXTERNAL MODULE: ./packages/core/src/read/sources/folder-snapshot.es
var folder_snapshot = __webpack_require__(8856);
// EXTERNAL MODULE: ./packages/core/src/read/sources/repository-root.es
var repository_root = __webpack_require__(5472);
// EXTERNAL MODULE: ./packages/core/src/read/sources/checkout.es
var checkout = __webpack_require__(2753);
// EXTERNAL MODULE: ./packages/core/src/read/subject/revisions.es + 1 modules
var revisions = __webpack_require__(854);
;// CONCATENATED MODULE: ./actions/check/src/working-tree.es




const mostHashedBytes=16*2**20;
async function withWorkingTree(a,b){
const{settings:c,revisions:d}=a;
const{dir:e,job:f,base:i}=c;
if(f||e===undefined||(c.head??c.pull)!==undefined||(0,repository_root/* isBareRepository */.R6)(e))return a;
if(i===undefined&&(await d.files()).commit!==undefined)return a;
const j=await d.commits.openLocal("HEAD");
if(j)return new WorkingTreeSubject(c,await a.gitea(),{dir:e,head:j,withUntracked:b});
if(i===undefined)await (0,checkout/* requireOpenCheckout */.ym)(e);
return a}
let WorkingTreeSubject=class WorkingTreeSubject extends subject/* Subject */.B{revisions;constructor(a,b,c){super({...a,offline:b===undefined},b);this.revisions=new WorkingTreeRevisions(this,c)}};
let WorkingTreeRevisions=class WorkingTreeRevisions extends revisions/* Revisions */.h{
owner;
checkout;
constructor(a,b){super(a),this.owner=a,this.checkout=b}
target=(0,once/* once */.Oo)(async()=>{
const{base:a}=this.owner.settings;
if(a!==undefined)return this.commits.open(a);
const b=await this.branchTip();
const c=await this.owner.branch();
for(const a of[b.commit,`origin/${c}`,c]){const b=await this.commits.openLocal(a);if(b)return b}
return b});
files=(0,once/* once */.Oo)(async()=>(await this.change()).head);
change=(0,once/* once */.Oo)(async()=>{
const{dir:a,head:b}=this.checkout;
const[d,e]=await Promise.all([this.target(),editedPaths(this.checkout)]);
const f=await (0,git/* askGit */.gG)(a,["merge-base",d.commit,b.commit,"MERGE_HEAD"]);
const g=await (f?this.commits.open(f):this.commits.mergeBase(d.commit,b.commit));
if(e.size===0)return{base:g,target:d,head:b};
return{base:g,target:d,head:await withEdits(this.checkout,e),isUncommitted:true}})};
async function editedPaths({dir:a,withUntracked:b}){
const names=async(...b)=>(await (0,git/* git */.$Y)(a,b,{env:{GIT_OPTIONAL_LOCKS:"0"}})).toString().split("\0").slice(0,-1);
const c=await Promise.all([
names("diff","--name-only","--no-renames","--relative","--ignore-submodules","-z","HEAD","--"),
b?names("ls-files","--others","--exclude-standard","-z"):[]]);
return new Set(c.flat())}
async function withEdits({dir:a,head:b},c){
const f=(0,folder_snapshot/* folderSnapshot */.D)(a);
const g=[];
for(const a of c){const c=await f.find(a);if(c)g.push(c.size>mostHashedBytes?c:{...c,id:blobId(await c.read(),b.commit)})}
return{
origin:"the working tree",
commit:b.commit,
async list(a){
const kept=(await b.list(a)??[]).filter(({path:a})=>!c.has(a));
return (0,snapshot/* filesBelow */.D)(a,[...kept,...g].sort((a,b)=>a.path<b.path?-1:1))},
find:async a=>c.has(a)?g.find(b=>b.path===a):b.find(a)}}
function blobId(b,c){const d=(0,lazy_crypto.createHash)(c.length===40?"sha1":"sha256");return d.update(`blob ${b.length}\0`).update(b).digest("hex")}
;// CONCATENATED MODULE: ./actions/check/src/gate.es





const gate_gate=(0,define_gate/* defineGate */.p)({
name:"check",
summary:"Runs every gate that judges a pull request from its files, and reports each mistake once, at its cause.",
example:"gates check",
reads:["server","branch","change","workflows","runner","pedantic","require","offline"],
inputs:inputs_inputs,
async run(a){
const c=a.clock.now().getTime();
const f=await withWorkingTree(a.subject,!a.inputs["tracked-only"]);
const g={...a,subject:f};
const h=await judge(g);
const i=f.account();
const j={...i,...h,caveats:[i.caveats??[],h.caveats??[]].flat()};
if(!g.inputs.comment)return j;
const k=await keepComment(g,j,c);
const l=[j.lines??[],k.reason??[]].flat();
return{...j,lines:l,details:{...j.details,comment:k}}}});

/***/ }),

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

/***/ 7055:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   filterFindings: function() { return /* binding */ filterFindings; },
/* harmony export */   gate: function() { return /* binding */ gate; }
/* harmony export */ });
/* harmony import */ var _packages_core_src_audit_analysis_analyse_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7807);
/* harmony import */ var _packages_core_src_audit_waivers_es__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9622);
/* harmony import */ var _packages_core_src_audit_ignored_by_change_es__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(6224);
/* harmony import */ var _packages_core_src_audit_rules_pattern_invalid_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6879);
/* harmony import */ var _packages_core_src_audit_rules_protection_unknown_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4225);
/* harmony import */ var _packages_core_src_audit_rules_required_context_missing_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3198);
/* harmony import */ var _packages_core_src_audit_rules_required_path_filter_es__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7205);
/* harmony import */ var _packages_core_src_audit_rules_undecided_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2706);
/* harmony import */ var _packages_core_src_audit_weigh_readings_es__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1991);
/* harmony import */ var _packages_core_src_audit_analysis_checked_es__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5793);
/* harmony import */ var _packages_core_src_gate_define_gate_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6472);
/* harmony import */ var _packages_core_src_gate_inputs_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9030);
/* harmony import */ var _packages_core_src_read_sources_workflow_files_es__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(8886);
/* harmony import */ var _packages_core_src_read_workflows_changed_workflows_es__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(2628);
/* harmony import */ var _packages_core_src_read_workflows_read_branch_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7988);




const gate=(0,_packages_core_src_gate_define_gate_es__WEBPACK_IMPORTED_MODULE_0__/* .defineGate */ .p)({
name:"lint-required-no-paths",
summary:"Blocks a path filter on a required check, which leaves other pull requests waiting for ever.",
example:"gates lint-required-no-paths --offline --gitea-version 1.24.7 --require 'CI / test (pull_request)'",
reads:["server","branch","change","workflows","require","offline"],
inputs:{strict:(0,_packages_core_src_gate_inputs_es__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)({about:"Make any path filter of a required workflow an error, on any release."})},
async run({inputs:c,subject:i}){
const k=(0,_packages_core_src_audit_analysis_analyse_es__WEBPACK_IMPORTED_MODULE_2__/* .analyse */ .K)(await (0,_packages_core_src_read_workflows_read_branch_es__WEBPACK_IMPORTED_MODULE_3__/* .readWorkflowsAndPatterns */ .n)(i));
const l=[..._packages_core_src_audit_rules_required_context_missing_es__WEBPACK_IMPORTED_MODULE_4__/* .requiredContextMissing */ .b.check(k,{evenIfExplained:true}),..._packages_core_src_audit_rules_pattern_invalid_es__WEBPACK_IMPORTED_MODULE_5__/* .patternInvalid */ .m.check(k)];
const m=[
..._packages_core_src_audit_rules_protection_unknown_es__WEBPACK_IMPORTED_MODULE_6__/* .protectionUnknown */ .E.check(k),...filterFindings(k,c.strict),...l.map(a=>({...a,severity:"warning"})),...await ignoredWorkflows(i,k),
..._packages_core_src_audit_rules_undecided_es__WEBPACK_IMPORTED_MODULE_7__/* .undecidedContexts */ .m.check(k)];
const n=k.protection?[_packages_core_src_audit_rules_required_path_filter_es__WEBPACK_IMPORTED_MODULE_8__/* .requiredPathFilter */ .p.id]:[];
return{findings:(0,_packages_core_src_audit_waivers_es__WEBPACK_IMPORTED_MODULE_9__/* .applyWaivers */ .K)(m,k.workflows,n),caveats:k.caveats,...(0,_packages_core_src_audit_analysis_checked_es__WEBPACK_IMPORTED_MODULE_10__/* .whatWasChecked */ .h)(k)}}});
function filterFindings(a,b){return (0,_packages_core_src_audit_weigh_readings_es__WEBPACK_IMPORTED_MODULE_11__/* .weighReadings */ .O)(a,a=>_packages_core_src_audit_rules_required_path_filter_es__WEBPACK_IMPORTED_MODULE_8__/* .requiredPathFilter */ .p.check(a,{nearMisses:true,strict:b}))}
async function ignoredWorkflows(a,{workflows:b,profile:d}){
if(!await a.revisions.target())return (0,_packages_core_src_audit_ignored_by_change_es__WEBPACK_IMPORTED_MODULE_12__/* .ignoredByChange */ .y)(b,undefined,d);
const e=await (0,_packages_core_src_read_sources_workflow_files_es__WEBPACK_IMPORTED_MODULE_13__/* .findHiddenWorkflowFiles */ .m)(await a.revisions.files(),b.folder);
if(b.ignored.length===0&&e.length===0)return[];
const{before:f,after:g}=await (0,_packages_core_src_read_workflows_changed_workflows_es__WEBPACK_IMPORTED_MODULE_14__/* .changedWorkflows */ .H)(a);
const h=new Set(g.ignored.map(({file:a})=>a));
const i={...b,ignored:b.ignored.filter(({file:a})=>!h.has(a))};
return[...(0,_packages_core_src_audit_ignored_by_change_es__WEBPACK_IMPORTED_MODULE_12__/* .ignoredByChange */ .y)(g,f,d),...(0,_packages_core_src_audit_ignored_by_change_es__WEBPACK_IMPORTED_MODULE_12__/* .ignoredByChange */ .y)(i,undefined,d)]}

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

/***/ 2074:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: function() { return /* binding */ keepOneComment; },
/* harmony export */   v: function() { return /* binding */ writtenText; }
/* harmony export */ });
/* harmony import */ var _read_gitea_comments_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3703);
/* harmony import */ var _read_gitea_refusal_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2039);


function writtenText({body:a}){return a.replaceAll("\r\n","\n").trim()}
async function keepOneComment(e,f,[g,...h],i){
const j=i!==undefined&&(!g||i!==writtenText(g));
if(j)await (g?(0,_read_gitea_comments_es__WEBPACK_IMPORTED_MODULE_0__/* .editComment */ .QA)(e,g.id,i):(0,_read_gitea_comments_es__WEBPACK_IMPORTED_MODULE_0__/* .createComment */ .eT)(e,f,i));
for(const{id:a}of h)await (0,_read_gitea_refusal_es__WEBPACK_IMPORTED_MODULE_1__/* .unlessRefused */ .J0)([404],(0,_read_gitea_comments_es__WEBPACK_IMPORTED_MODULE_0__/* .deleteComment */ .Tu)(e,a));
if(!j)return"unchanged";
return g?"updated":"created"}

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