"use strict";
exports.id = 8213;
exports.ids = [8213];
exports.modules = {

/***/ 4696:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: function() { return /* binding */ declinedFinding; },
/* harmony export */   W: function() { return /* binding */ findingsOf; }
/* harmony export */ });
/* harmony import */ var _core_src_audit_audit_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(752);
/* harmony import */ var _core_src_audit_remedies_with_remedies_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8573);
/* harmony import */ var _core_src_base_wording_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12);


function findingsOf({plan:c,pull:d}){
const e=c.analyses.flatMap(d=>(0,_core_src_audit_remedies_with_remedies_es__WEBPACK_IMPORTED_MODULE_0__/* .withRemedies */ .N)((0,_core_src_audit_audit_es__WEBPACK_IMPORTED_MODULE_1__/* .audit */ .sb)(d).findings.filter(({kind:a})=>a),d).map(a=>c.analyses.length>1?{...a,message:`on \`${d.branch}\`: ${a.message}`}:a));
return[
...c.blockers.map(blockerFinding),...c.declined.map(declinedFinding),
...d?.outdated.map(a=>outdatedFinding(a,d.number))??[],...e]}
function blockerFinding({message:a,file:b,line:c,excerpt:d,pattern:e}){
return{
rule:"protect-would-block",
severity:"error",
message:"the status checks stay off, because the patterns that the rule still holds would block good pull requests",
explanation:`With the checks on, ${a}.`,
fix:"if no job posts the pattern, run `gates protect --prune`; otherwise fix the workflow first",
file:b,
line:c,
excerpt:d,
pattern:e}}
function declinedFinding({action:a,pattern:b,why:c,obstacle:e,place:f,isDemanded:g}){
if(a==="remove"){
return{
rule:"protect-not-removed",
severity:"warning",
message:`${(0,_core_src_base_wording_es__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(b)} stays in the list, although ${c}`,
explanation:`It is not removed, because ${e}.`,
pattern:b}}
return{
rule:"protect-not-added",
severity:g?"error":"warning",
message:`${(0,_core_src_base_wording_es__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(b)} is not added, although ${c}`,
explanation:`It is left out, because ${e}.`,
fix:`let the job run for every pull request and run \`gates protect\` again, or mark the job \`# bp-exempt: <reason>\``,
pattern:b,
...f}}
function outdatedFinding({pull:a,lacks:b},e){
return{
rule:"protect-pull-outdated",
severity:"warning",
message:`#${a.number} must be updated, because its workflows do not post ${(0,_core_src_base_wording_es__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(b.map(_core_src_base_wording_es__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL))}`,
fix:`merge #${e}, then update #${a.number} from \`${a.base.ref}\``,
subject:`#${a.number}`,
url:a.html_url||undefined}}

/***/ }),

/***/ 8213:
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
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/gate/organisation.es
var organisation = __webpack_require__(9009);
// EXTERNAL MODULE: ./packages/cli/src/protect/findings.es
var findings = __webpack_require__(4696);
// EXTERNAL MODULE: ./packages/core/src/base/config-path.es
var config_path = __webpack_require__(3785);
// EXTERNAL MODULE: ./packages/core/src/tell/markdown-text.es
var markdown_text = __webpack_require__(6078);
// EXTERNAL MODULE: ./packages/cli/src/protect/plan.es + 5 modules
var plan = __webpack_require__(2823);
;// CONCATENATED MODULE: ./packages/cli/src/protect/outcome.es




function outcomeOf(a){
const{plan:b,failure:c}=a;
const[d,h]=[listOf(a),remarksOn(a)];
return{
findings:(0,findings/* findingsOf */.W)(a),
caveats:b.analyses.flatMap(({caveats:a=[]})=>a),
unverified:c===undefined?[]:[c],
summary:summaryOf(a),
checked:{branches:b.analyses.length,patterns:b.after.patterns.length},
lines:[titleOf(a),...d.map(a=>`  ${a}`),...h.length>0?["",...h]:[]],
markdown:[(0,markdown_text/* markdownText */.p7)(titleOf(a)),(0,markdown_text/* markdownBlock */.dI)(d,"diff"),...h.map(markdown_text/* markdownText */.p7)].join("\n\n"),
details:detailsOf(a)}}
function detailsOf({branch:a,rule:b,plan:c,state:d,pull:e}){
return{
branch:a,
rule:b,
branches:c.analyses.map(a=>a.branch),
before:c.before.patterns,
after:c.after.patterns,
...(0,plan/* changesOf */.fs)(c),
state:d,
pullsToUpdate:e?.outdated.map(a=>a.pull.number)}}
function titleOf({branch:a,rule:b=a,plan:d}){
const e=d.analyses.map(a=>`\`${a.branch}\``);
return`Required patterns of ${b===a?"":`the rule \`${b}\`, which covers `}${(0,wording/* listed */.KE)(e,8)}:`}
function listOf({plan:a}){
const{added:b,removed:c}=(0,plan/* changesOf */.fs)(a);
const d=[...a.before.patterns,...b].flatMap(d=>{const e=b.includes(d)?"+":c.includes(d)?"-":" ";return[`${e} ${d}`,...e===" "?[]:[`    because ${a.reasons.get(d)}`]]});
if(d.length>0)return d;
return[a.after.checksEnabled?"  (an empty list, which means that every check must pass)":"  (none)"]}
function remarksOn({branch:b,rule:e,plan:f,state:g,offline:i,pull:j,configDiffers:k}){
const{before:l,after:m,analyses:n}=f;
const o=g!=="unchanged";
const p=(0,plan/* changesOf */.fs)(f).added.length>0;
const q=[
i?.knowsPatterns===false&&`The run is offline and cannot see what \`${b}\` requires, so the plan starts from a branch without a rule.`,
!i&&e===undefined&&n.length>1&&"Only an administrator is told which branches share a rule, so the plan considers every branch with the same list.",
o&&!l.protected&&`The plan creates a protection rule for \`${b}\`. The rule blocks direct pushes, also from administrators and jobs, so every change needs a pull request. You can allow pushes again under Settings, Branches.`,
o&&l.protected&&!l.checksEnabled&&"The plan switches the status checks of the rule on.",
!m.checksEnabled&&f.blockers.length===0&&"There is no job that can safely be required. Add a workflow that checks every pull request, merge it, and run this command again.",
f.prunable.length>0&&`Nothing can post ${(0,wording/* listed */.KE)(f.prunable.map(wording/* quoted */.TL),Infinity)}. Run this command with \`--prune\` to remove such patterns.`,
p&&j?.outdated.length===0&&"No other open pull request has to be updated.",
p&&j&&`Merge #${j.number} soon: a pull request without its workflows cannot meet the new patterns.`,
j?.lostAfterMerge.length&&`After the merge, run \`gates protect --prune\`, because nothing will post ${(0,wording/* listed */.KE)(j.lostAfterMerge.map(wording/* quoted */.TL))} any more.`,
p&&!j&&"An open pull request that is older than these jobs must be updated from its target branch.",
o&&k&&`Put the same list under \`required\` in ${config_path/* configPath */.e}, which offline runs use.`,
g==="planned"&&`Nothing was changed. To apply the plan, run this command ${i?"against the server":"without `--dry-run`"}, with an administrator's token.`];
return q.filter(a=>typeof a==="string")}
function summaryOf({branch:a,rule:c=a,plan:d,state:e}){
if(e==="unchanged")return`Left the required patterns of \`${c}\` as they are`;
const{added:f,removed:g}=(0,plan/* changesOf */.fs)(d);
const i=`${(0,wording/* counted */.hS)(f.length,"pattern")} added and ${g.length} removed`;
return`${e==="applied"?"Changed":"Planned a change to"} the protection of \`${c}\`, with ${i}`}
// EXTERNAL MODULE: ./packages/core/src/read/gitea/repositories.es + 1 modules
var repositories = __webpack_require__(134);
// EXTERNAL MODULE: ./packages/core/src/read/subject/subject.es + 3 modules
var subject = __webpack_require__(2261);
// EXTERNAL MODULE: ./packages/core/src/read/workflows/read-branch.es
var read_branch = __webpack_require__(7988);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/analyse.es + 5 modules
var analyse = __webpack_require__(7807);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/requirements.es
var requirements = __webpack_require__(2812);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/pulls.es
var gitea_pulls = __webpack_require__(7631);
;// CONCATENATED MODULE: ./packages/cli/src/protect/read-pull.es



async function readPull(a,b){
const{commits:c}=a.revisions;
const[e,f,g]=await Promise.all([
(0,read_branch/* readBranch */.p)(a),c.open(b.head.sha).then(b=>(0,read_branch/* readBranch */.p)(a,{snapshot:b})),
c.mergeBase(b.base.sha,b.head.sha,b.merge_base||undefined).then(b=>(0,read_branch/* readBranch */.p)(a,{snapshot:b}))]);
return{number:b.number,base:g,tip:e,head:f,running:runningFor(f,e)}}
function runningFor(a,b){
const keeping=(a,b)=>a.workflows.workflows.flatMap(a=>{const c=a.triggers.filter(({event:a})=>a==="pull_request_target"===b);return c.length>0?[{...a,triggers:c}]:[]});
return{...a,workflows:{...a.workflows,workflows:[...keeping(a,false),...keeping(b,true)]}}}
function unmetBy(c,d){
const{requirements:e}=(0,analyse/* analyse */.K)({...c,protection:{protected:true,checksEnabled:true,patterns:d}});
return d.filter(a=>e.some(c=>c.pattern===a&&(0,requirements/* isUnmet */._i)(c)))}
function lostAfterMerge({head:a,running:b},c){const d=unmetBy(b,c);return unmetBy(a,c).filter(a=>!d.includes(a))}
async function findOutdatedPulls(a,{repo:b,branches:d},{number:f,tip:g},h){
if(h.length===0)return[];
const pulls=(await (0,gitea_pulls/* listOpenPulls */.jg)(b)).filter(a=>a.number!==f&&d.some(({name:b})=>b===a.base.ref));
const i=await Promise.all(pulls.map(async b=>{
const c=await a.revisions.commits.open(b.head.sha);
const d=await (0,read_branch/* readWorkflowsAndPatterns */.n)(a,{snapshot:c});
return{pull:b,lacks:unmetBy({...runningFor(d,g),branch:b.base.ref},h)}}));
return i.filter(({lacks:a})=>a.length>0).sort((a,b)=>a.pull.number-b.pull.number)}
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/protection-rules.es
var protection_rules = __webpack_require__(9936);
// EXTERNAL MODULE: ./packages/core/src/model/protection/patterns.es
var patterns = __webpack_require__(2182);
;// CONCATENATED MODULE: ./packages/cli/src/protect/read-rule.es




async function readRule(b,h){
const i=(0,once/* once */.Oo)(async()=>(await (0,protection_rules/* listRuledBranches */.RY)(b)).sort((a,b)=>a.name.localeCompare(b.name,"en")));
const j=/[*?[]/.test(h)?firstUnder(h,await i()):await (0,protection_rules/* getRuledBranch */.hL)(b,h);
const{rule:k,protection:l}=j;
if(!l.protected)return{repo:b,name:(0,patterns/* escapePattern */.M)(j.name),protection:l,branches:[j]};
const m=k===undefined?undefined:await (0,protection_rules/* getProtectionRule */.Ii)(b,k);
const sharesRule=a=>a.name!==j.name&&(k===undefined?(0,plan/* isSameProtection */.UH)(a.protection,l):a.rule===k);
const n=k!==undefined&&(0,patterns/* escapePattern */.M)(k)===k;
const o=n?[]:(await i()).filter(sharesRule);
return{repo:b,name:k,protection:m?.protection??l,stored:m,branches:[j,...o]}}
function firstUnder(a,c){
const d=c.find(b=>b.rule===a);
if(d)return d;
throw new errors/* UsageError */.eb(`No branch is known to be under a rule named "${a}". Name one of its branches with --branch, or give an administrator's token.`)}
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/refusal.es
var refusal = __webpack_require__(2039);
;// CONCATENATED MODULE: ./packages/cli/src/protect/write-rule.es




const needsAdministrator="Give the token of an administrator of the repository, with the scope `write:repository`.";
async function writeRule(i,j){
const{repo:k,name:l,stored:m,branches:n}=i;
if(l===undefined)throw new errors/* CouldNotCheck */.xy(`The plan was not applied. ${needsAdministrator}`);
const readBranch=()=>(0,protection_rules/* getRuledBranch */.hL)(k,n[0].name);
const o=await readBranch();
if((0,plan/* isSameProtection */.UH)(o.protection,j))return;
const p=m&&o.rule===l?await (0,protection_rules/* getProtectionRule */.Ii)(k,l):undefined;
if(p&&(0,plan/* isSameProtection */.UH)(p.protection,j))return;
if(o.protection.protected!==i.protection.protected||!(0,external_node_util_.isDeepStrictEqual)(p,m)){
throw new errors/* CouldNotCheck */.xy(`The protection of \`${o.name}\` has changed since it was read, so the plan was not applied. Run the command again.`)}
const q=m?protection_rules/* setRequiredPatterns */.bj:protection_rules/* createProtectionRule */.as;
try{const a=await q(k,l,j.patterns);if((0,plan/* isSameProtection */.UH)(a.protection,j))return}catch(e){
if(!(e instanceof errors/* CouldNotCheck */.xy))throw e;
const a=await readBranch().catch(()=>undefined);
if(a&&(0,plan/* isSameProtection */.UH)(a.protection,j))return;
const c=e instanceof refusal/* Refusal */.P_&&e.status===403&&a?.protection.protected===i.protection.protected;
const d=a&&e instanceof refusal/* Refusal */.P_&&e.status<500?"The plan was not applied.":"It is not known whether the plan was applied. Run the command again.";
throw new errors/* CouldNotCheck */.xy(`${d} ${c?`The server said "${e.words}". ${needsAdministrator}`:e.message}`)}
throw new errors/* CouldNotCheck */.xy(`Someone else changed the rule \`${l}\` at the same moment. Run the command again.`)}
;// CONCATENATED MODULE: ./packages/cli/src/protect/protect-branch.es








async function protectBranch(a,b){const c=await a.repo();return c&&a.settings.require.length===0?onServer(a,c,b):fromFiles(a,b)}
async function fromFiles(a,{prune:b}){
const c=await (0,read_branch/* readBranch */.p)(a);
const d=(0,plan/* planProtection */.nj)({branches:[c],protection:c.protection,prune:b});
return{...await resultOf(a,d),offline:{knowsPatterns:c.protection!==undefined}}}
async function onServer(b,g,{prune:n,dryRun:o}){
const[p,q]=await Promise.all([b.branch(),b.pull(),b.profile()]);
if(q)refuseUnfitPull(q,p);
const[r,s]=await Promise.all([readRule(g,p),(0,repositories/* getRepository */.TM)(g)]);
if(!s.has_actions){
throw new errors/* CouldNotCheck */.xy(`Actions is switched off in ${g.fullName}, so no job posts anything. Enable it in the repository's settings first.`)}
const at=({name:a,tip:c})=>new subject/* Subject */.B({...b.settings,repo:g.fullName,branch:a,head:c,base:undefined,pull:undefined},g.gitea);
const t=at(r.branches[0]);
const[u,v]=await Promise.all([q&&readPull(t,q),Promise.all(r.branches.slice(1).map(a=>(0,read_branch/* readBranch */.p)(at(a))))]);
const w=[u?.running??await (0,read_branch/* readBranch */.p)(t),...v];
const x=(0,plan/* planProtection */.nj)({branches:w,protection:r.protection,prune:n,pull:u});
const y={
...await resultOf(t,x),
rule:r.name,
pull:u&&{number:u.number,lostAfterMerge:lostAfterMerge(u,x.after.patterns),outdated:await findOutdatedPulls(t,r,u,(0,plan/* changesOf */.fs)(x).added)}};
if(o||y.state==="unchanged")return y;
try{await writeRule(r,x.after);return{...y,state:"applied"}}catch(b){if(!(b instanceof errors/* CouldNotCheck */.xy))throw b;return{...y,state:"failed",failure:b.message}}}
async function resultOf(a,b){
const{required:c}=(await a.config()).value;
const sorted=a=>JSON.stringify(a.toSorted());
return{
branch:await a.branch(),
plan:b,
state:(0,plan/* isSameProtection */.UH)(b.before,b.after)?"unchanged":"planned",
configDiffers:c!==undefined&&sorted(c)!==sorted(b.after.patterns)}}
function refuseUnfitPull({number:a,state:c,base:d},e){
if(c!=="open")throw new errors/* UsageError */.eb(`#${a} is not open. Leave out --pull to work from \`${d.ref}\` as it is.`);
if(d.ref!==e)throw new errors/* UsageError */.eb(`#${a} goes into \`${d.ref}\`, not \`${e}\`. Leave out --branch.`)}
;// CONCATENATED MODULE: ./packages/cli/src/protect/organisation.es





async function protectOrganisation(a,b,c,e){const g=await (0,organisation/* repositoriesOf */.Ub)(a,b,"an owner's");const h=await (0,organisation/* eachRepository */._4)(g,e,b=>rowOf(b,a,c));return organisation_outcomeOf(b,h,c)}
async function rowOf(a,b,d){
const f=a.full_name;
const h=b.settings.branch??a.default_branch;
const i=(0,organisation/* idleStateOf */.vV)(a);
if(i||!a.has_actions)return{repo:f,branch:h,state:i??"actions-off"};
try{
const a=await protectBranch(await b.sibling(f,h),d);
const c=(0,findings/* findingsOf */.W)(a).map(a=>({...a,repo:f}));
return{repo:f,branch:h,state:a.state,result:a,findings:c,failure:a.failure}}catch(a){return{repo:f,branch:h,state:"failed",failure:(0,errors/* messageOf */.bD)(a)}}}
function organisation_outcomeOf(c,d,{dryRun:e}){
const f=d.filter(({state:a})=>a==="applied"||a==="planned");
const g=f.filter(({result:a})=>!a?.plan.before.protected).map(({repo:a})=>a);
const j=d.flatMap(({repo:a,branch:b,state:c,result:d})=>[`${a}, \`${b}\`: ${c}`,...d&&c!=="unchanged"?listOf(d).map(a=>`  ${a}`):[]]);
const k=`A new protection rule blocks direct pushes, also from administrators and jobs. The plan creates one in ${(0,wording/* listed */.KE)(g,Infinity)}.`;
return{
findings:d.flatMap(({findings:a=[]})=>a),
caveats:d.flatMap(({result:a})=>a?.plan.analyses.flatMap(({caveats:a=[]})=>a)??[]),
unverified:d.flatMap(({repo:a,failure:b})=>b===undefined?[]:[`${a}: ${b}`]),
summary:`${e?"Planned a change to":"Changed"} ${f.length} of ${(0,wording/* counted */.hS)(d.length,"repository","repositories")} of ${c}`,
checked:{repositories:d.filter(({result:a})=>a).length},
lines:g.length>0?[...j,"",k]:j,
details:{repositories:d.map(({repo:a,branch:b,state:c,result:d})=>({repo:a,branch:b,state:c,...d&&detailsOf(d)}))}}}
;// CONCATENATED MODULE: ./packages/cli/src/protect/gate.es





const gate=(0,define_gate/* defineGate */.p)({
name:"protect",
summary:"Works out the patterns that a branch should require, shows the plan, and applies it with an administrator's token.",
example:"gates protect --server-url https://gitea.example.com --repo acme/app --dry-run",
reads:["server","branch","pull","workflows","runner","require","offline"],
inputs:{
prune:(0,inputs/* flag */.Jt)({about:"Also remove the patterns that nothing can post, and replace those that a remedy replaces."}),
org:(0,inputs/* text */.Qq)({about:"Do this for every repository of this organisation.",placeholder:"NAME"})},
async run({inputs:{prune:b,org:c},subject:d,dryRun:h,progress:i}){
const{pull:j,require:k}=d.settings;
if(c&&j!==undefined)throw new errors/* UsageError */.eb("A pull request belongs to one repository. Give --pull or --org, not both.");
if(k.length>0&&(c||j!==undefined||!h&&await d.gitea())){
throw new errors/* UsageError */.eb("--require is used in place of the list on the server, so it works only for a plan that is not applied. Leave it out, or give it with --offline or --dry-run, and without --pull and --org.")}
if(c)return protectOrganisation(d,c,{prune:b,dryRun:h},i);
return outcomeOf(await protectBranch(d,{prune:b,dryRun:h}))}});

/***/ }),

/***/ 2823:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fs: function() { return /* binding */ changesOf; },
  UH: function() { return /* binding */ isSameProtection; },
  nj: function() { return /* binding */ planProtection; }
});

// EXTERNAL MODULE: ./packages/core/src/audit/analysis/directive-jobs.es
var directive_jobs = __webpack_require__(7744);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/summary-jobs.es
var summary_jobs = __webpack_require__(8135);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/contexts.es + 1 modules
var contexts = __webpack_require__(5339);
;// CONCATENATED MODULE: ./packages/cli/src/protect/directives.es


function followDirectives(a){a.add(a.trials().flatMap(a=>stepsFor(a,summary_jobs/* isSummary */.RT)));a.add(a.trials().flatMap(a=>stepsFor(a,a=>!(0,summary_jobs/* isSummary */.RT)(a))))}
function stepsFor(b,d){
const{analysis:e}=b;
const f=new Set(e.requirements.flatMap(a=>a.doubtful));
return (0,directive_jobs/* directiveJobs */.e)(e).flatMap(({job:a,posters:g})=>{
const{directive:h}=a;
if(h?.kind!=="required"||!d(a)||b.isBehindSummary(a))return[];
return g.filter(a=>e.requirementsOf(a).length===0&&!f.has(a)).map(b=>({pattern:(0,contexts/* patternOf */.Id)(b),why:`\`${a.key}\` says \`bp-required: yes\``,place:h.place,isDemanded:true}))})}
// EXTERNAL MODULE: ./packages/core/src/base/group-by.es
var group_by = __webpack_require__(454);
// EXTERNAL MODULE: ./packages/cli/src/protect/trial.es
var trial = __webpack_require__(4762);
;// CONCATENATED MODULE: ./packages/cli/src/protect/draft.es


class Draft{
branches;
start;
veto;
patterns;
reasons=new Map;
declined=new Map;
requiresEverything;
known=new Map;
constructor(a,b,c){
this.branches=a;
this.start=b;
this.veto=c;
this.patterns=b.patterns;
this.requiresEverything=b.checksEnabled&&b.patterns.length===0}
trials(a=this.patterns){
const c=JSON.stringify(a);
const d=a.length>0?{protected:true,checksEnabled:true,patterns:a}:this.start;
const e=this.known.get(c)??this.branches.map(a=>new trial/* Trial */.z(a,d));
this.known.set(c,e);
return e}
add(b){
const c=(0,group_by/* uniqueBy */.p)(b,({pattern:a})=>a).filter(({pattern:a})=>!this.requires(a));
const[d]=c;
if(!d)return;
const e=[...this.requires("*")&&this.patterns.length===0?["*"]:this.patterns,...c.map(({pattern:a})=>a)];
const f=c.filter(a=>!this.decline("add",a,this.obstacleToAdding(a.pattern,e)));
if(f.length<c.length)return this.add(f);
const g=this.compare(e,(a,b)=>a.beyond(b,"wedge")[0]?.message);
if(g&&c.length>1)return c.forEach(a=>this.add([a]));
if(!this.decline("add",d,g))this.take(e,c)}
remove(a){
const b=a.filter(({pattern:a})=>this.patterns.includes(a));
const c=b.filter(a=>!this.decline("remove",a,this.veto?.("remove",a.pattern)));
const[d]=c;
if(!d)return;
const e=this.patterns.filter(a=>!c.some(({pattern:b})=>b===a));
const f=this.obstacleToRemoving(e);
if(f&&c.length>1)return c.forEach(a=>this.remove([a]));
if(!this.decline("remove",d,f))this.take(e,c)}
requires(a){return this.patterns.includes(a)||this.requiresEverything&&a==="*"}
decline(a,b,c){
if(c===undefined)return false;
if(!this.declined.get(b.pattern)?.isDemanded)this.declined.set(b.pattern,{...b,action:a,obstacle:c});
return true}
take(a,b){
this.patterns=a;
if(this.requiresEverything)this.reasons.set("*","the empty list meant that every check must pass");
for(const{pattern:a,why:c}of b){this.reasons.set(a,c);this.declined.delete(a)}}
obstacleToAdding(a,b){
const c=this.branches[0]?.profile;
if(this.requiresEverything&&c?.judgesFirstMatchOnly){return`the empty list makes every check count, and on ${c.title} no list of patterns does that`}
return this.veto?.("add",a)??this.compare(b,b=>{
const{status:c,reason:d}=b.statusOf(a)??{};
if(!b.posts(a))return"no job is known to post it for a pull request";
return c==="wedge"?`it would block good pull requests: ${d}`:undefined})}
obstacleToRemoving(a){
if(a.length===0)return"the list would be empty";
if(this.requiresEverything&&!a.includes("*"))return"the empty list meant that every check must pass";
return this.compare(a,(a,b)=>{
const[c]=a.unguardedSince(b);
if(c)return`the job \`${c.key}\` could then fail without stopping a merge`;
return[...a.beyond(b,"hole"),...a.beyond(b,"wedge")][0]?.message})}
compare(a,b){
const c=this.trials();
for(const[d,e]of this.trials(a).entries()){const a=b(e,c[d]??e);if(a)return this.branches.length>1?`on \`${e.analysis.branch}\`, ${a}`:a}
return undefined}}
// EXTERNAL MODULE: ./packages/core/src/audit/known/bots.es
var bots = __webpack_require__(9279);
;// CONCATENATED MODULE: ./packages/cli/src/protect/own-checks.es


function proposeOwnChecks(a){
const c=a.trials().flatMap(({analysis:a})=>ownChecks(a));
const d=c.filter(({isSummedUp:a})=>!a);
const e=a.trials([...a.patterns,...d.map(({pattern:a})=>a)]);
const leaks=({job:a,pattern:c})=>(0,summary_jobs/* isSummary */.RT)(a)&&e.some(a=>a.statusOf(c)?.status==="hole");
a.add(d.filter(a=>!leaks(a)));
const isCovered=b=>a.trials().some(a=>a.isBehindSummary(b));
a.add(c.filter(({job:a,isSummedUp:c})=>c&&!(0,summary_jobs/* isSummary */.RT)(a)&&!isCovered(a)))}
function ownChecks(a){
const d=a.runs().filter(({trigger:a,caller:b})=>a.event==="pull_request"&&!b);
return d.flatMap(a=>{
const d=a.posters.filter(({job:b})=>isMeantToBlock(b,a.graph.workflow)&&a.fates().get(b)?.result!=="skipped");
const e=a.graph.before(...d.map(({job:a})=>a).filter(summary_jobs/* isSummary */.RT));
return d.map(a=>({
pattern:(0,contexts/* patternOf */.Id)(a),
why:`\`${a.job.key}\` ${(0,summary_jobs/* isSummary */.RT)(a.job)?"is the summary job of its workflow":"checks pull requests"}`,
place:a.place,
job:a.job,
isSummedUp:e.has(a.job)}))})}
function isMeantToBlock(c,d){
const{directive:e,continueOnError:f,environment:g}=c;
if(e&&e.kind!=="malformed")return e.kind==="required";
return (0,summary_jobs/* isSummary */.RT)(c)||!(f?.masks||g||(0,bots/* isBot */.w)(c,d))}
// EXTERNAL MODULE: ./packages/core/src/audit/audit.es
var audit = __webpack_require__(752);
// EXTERNAL MODULE: ./packages/core/src/audit/remedies/with-remedies.es + 1 modules
var with_remedies = __webpack_require__(8573);
;// CONCATENATED MODULE: ./packages/cli/src/protect/remedies.es

function followRemedies(c,d){
const e=c.trials().flatMap(c=>(0,with_remedies/* withRemedies */.N)((0,audit/* audit */.sb)(c.analysis).findings,c.analysis).flatMap(a=>{const b=choose(a,c,d)?.patterns;return b?[{...b,why:a.message}]:[]}));
c.add(e.flatMap(({add:a,why:b})=>a.map(a=>({pattern:a,why:b}))));
if(!d)return;
for(const{add:a,remove:b,why:d}of e){if(a.every(a=>c.requires(a)))c.remove(b.map(a=>({pattern:a,why:d})))}}
function choose({remedies:a=[],kind:b},c,d){
const e=a.filter(({edits:a,patterns:b})=>b&&!a?.length);
const f=e.find(a=>a.safe);
if(f||!d||!b)return f;
return e.find(b=>{
const{add:d=[],remove:e=[]}=b.patterns??{};
const f=e.length>0&&e.every(a=>c.isDead(a));
return d.length>0&&(f||b===a[0])})}
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/analyse.es + 5 modules
var analyse = __webpack_require__(7807);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/changed-contexts.es
var changed_contexts = __webpack_require__(4839);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/successors.es
var successors = __webpack_require__(5763);
;// CONCATENATED MODULE: ./packages/cli/src/protect/renames.es


function postersOf(b,c){const d={protected:true,checksEnabled:true,patterns:[b]};return (0,analyse/* analyse */.K)({...c,protection:d}).requirements[0]?.posters??[]}
function vetoIfBehind({number:a,base:b,tip:c}){
return(d,e)=>{
const[f,g]=[b,c].map(a=>postersOf(e,a).length>0);
if(f===g||g!==(d==="remove"))return undefined;
return`\`${c.branch}\` has ${g?"gained":"lost"} that job since #${a} branched from it, so update #${a} first`}}
function followRenames(e,{number:f,base:g}){
const[h]=e.trials();
if(!h)return;
const i=(0,analyse/* analyse */.K)(g);
const[j,k]=[(0,changed_contexts/* contextsOnlyIn */.E)(i,h.analysis),(0,changed_contexts/* contextsOnlyIn */.E)(h.analysis,i)];
for(const a of e.patterns.filter(a=>h.isDead(a))){
const b=postersOf(a,g).map(a=>(0,successors/* successorsOf */.L)(a,j,k));
if(b.length===0||b.some(a=>a.length===0))continue;
const h=`#${f} renames the job`;
const i=b.flat().map(a=>({pattern:(0,contexts/* patternOf */.Id)(a),why:h,place:a.place}));
e.add(i);
if(i.every(a=>e.requires(a.pattern)))e.remove([{pattern:a,why:h}])}}
;// CONCATENATED MODULE: ./packages/cli/src/protect/plan.es






const noRule={protected:false,checksEnabled:false,patterns:[]};
const mostPasses=10;
function planProtection({branches:h,protection:i=noRule,prune:j=false,pull:k}){
const l=k&&vetoIfBehind(k);
const m=new Draft(h,i,l);
if(k)followRenames(m,k);
if(i.patterns.length===0?!i.checksEnabled:j&&isAllDead(m))proposeOwnChecks(m);
for(let b=0,c;b<mostPasses&&c!==m.patterns;b++){c=m.patterns;followDirectives(m);if(i.checksEnabled||m.patterns.length>0)followRemedies(m,j);if(j)dropDeadPatterns(m)}
const n=h.map(a=>new trial/* Trial */.z(a,i));
const o=i.checksEnabled?[]:m.trials().flatMap((a,b)=>a.beyond(n[b]??a,"wedge"));
const p=o.length>0||m.patterns.length===0;
return{
before:i,
after:p?i:{protected:true,checksEnabled:true,patterns:m.patterns},
reasons:m.reasons,
declined:[...m.declined.values()],
prunable:j?[]:deadPatterns(m).filter(a=>!l?.("remove",a)),
blockers:o,
analyses:(p?n:m.trials()).map(({analysis:a})=>a)}}
function deadPatterns(a){return a.patterns.filter(b=>a.trials().every(a=>a.isDead(b)))}
function isAllDead(a){return deadPatterns(a).length===a.patterns.length}
function dropDeadPatterns(a){a.remove(deadPatterns(a).map(a=>({pattern:a,why:"nothing can post it"})))}
function isSameProtection(a,b){
return JSON.stringify([a.protected,a.checksEnabled,a.patterns])===JSON.stringify([b.protected,b.checksEnabled,b.patterns])}
function changesOf({before:a,after:b}){return{added:b.patterns.filter(b=>!a.patterns.includes(b)),removed:a.patterns.filter(a=>!b.patterns.includes(a))}}

/***/ }),

/***/ 4762:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: function() { return /* binding */ Trial; }
/* harmony export */ });
/* harmony import */ var _core_src_audit_analysis_analyse_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7807);
/* harmony import */ var _core_src_audit_analysis_analysis_es__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9522);
/* harmony import */ var _core_src_audit_analysis_summary_jobs_es__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8135);
/* harmony import */ var _core_src_audit_analysis_requirements_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2812);
/* harmony import */ var _core_src_audit_audit_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(752);
/* harmony import */ var _core_src_audit_requirement_statuses_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7901);
/* harmony import */ var _core_src_base_errors_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4570);
/* harmony import */ var _core_src_base_finding_key_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9448);
/* harmony import */ var _core_src_base_once_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4272);
/* harmony import */ var _core_src_model_workflows_contexts_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5339);



class Trial{
analysis;
constructor(b,c){this.analysis=(0,_core_src_audit_analysis_analyse_es__WEBPACK_IMPORTED_MODULE_0__/* .analyse */ .K)({...b,protection:c})}
findings=(0,_core_src_base_once_es__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(()=>{
const a=(0,_core_src_audit_audit_es__WEBPACK_IMPORTED_MODULE_2__/* .judgeAll */ .Ty)(this.analysis);
const b=a.find(({doubt:a})=>a?.kind==="rule-failed");
if(b)throw new _core_src_base_errors_es__WEBPACK_IMPORTED_MODULE_3__/* .CouldNotCheck */ .xy(`The plan could not be checked, so nothing was changed: ${b.message}`);
return a});
statuses=(0,_core_src_base_once_es__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(()=>new Map((0,_core_src_audit_requirement_statuses_es__WEBPACK_IMPORTED_MODULE_4__/* .requirementStatuses */ .K)(this.analysis,this.findings()).map(a=>[a.pattern,a])));
escaping=(0,_core_src_base_once_es__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(()=>new Set(this.analysis.escapes().flatMap(({failure:a})=>a.jobs)));
statusOf(a){return this.statuses().get(a)}
beyond(a,b){
const ofKind=a=>a.findings().filter(a=>a.kind===b);
const c=new Set(ofKind(a).map(_core_src_base_finding_key_es__WEBPACK_IMPORTED_MODULE_5__/* .keyOf */ .T));
return ofKind(this).filter(a=>!c.has((0,_core_src_base_finding_key_es__WEBPACK_IMPORTED_MODULE_5__/* .keyOf */ .T)(a)))}
posts(a){const b=this.requirementOf(a);return!!b&&this.analysis.runningPostersOf(b).some(b=>!b.undecided||(0,_core_src_model_workflows_contexts_es__WEBPACK_IMPORTED_MODULE_6__/* .patternOf */ .Id)(b)===a)}
isDead(a){
const b=this.requirementOf(a);
if(!b)return!this.analysis.external?.includes(a);
return (0,_core_src_audit_analysis_requirements_es__WEBPACK_IMPORTED_MODULE_7__/* .isUnmet */ ._i)(b)&&b.dormant.length===0&&this.statusOf(a)?.status==="wedge"}
isBehindSummary(a){
const isGate=a=>(0,_core_src_audit_analysis_summary_jobs_es__WEBPACK_IMPORTED_MODULE_8__/* .isSummary */ .RT)(a)&&(0,_core_src_audit_analysis_analysis_es__WEBPACK_IMPORTED_MODULE_9__/* .isRequired */ .gx)(a,this.analysis);
return this.runsOf(a).some(({graph:b})=>[...b.after(a)].some(isGate))&&!this.escaping().has(a)}
unguardedSince(a){
const c=new Set(this.analysis.contexts.map(({job:a})=>a));
return[...c].filter(c=>c.directive?.kind!=="exempt"&&(0,_core_src_audit_analysis_analysis_es__WEBPACK_IMPORTED_MODULE_9__/* .isRequired */ .gx)(c,a.analysis)&&!(0,_core_src_audit_analysis_analysis_es__WEBPACK_IMPORTED_MODULE_9__/* .isRequired */ .gx)(c,this.analysis)&&this.analysis.escapeOf({jobs:[c]},this.runsOf(c)))}
requirementOf(a){return this.analysis.requirements.find(b=>b.pattern===a)}
runsOf(a){return this.analysis.runs().filter(({graph:b})=>b.workflow.jobs.includes(a))}}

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

/***/ })

};
;