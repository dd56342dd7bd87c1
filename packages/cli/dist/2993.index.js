"use strict";
exports.id = 2993;
exports.ids = [2993];
exports.modules = {

/***/ 1378:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: function() { return /* binding */ encodeChanges; }
/* harmony export */ });
/* harmony import */ var _core_src_base_errors_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4570);
/* harmony import */ var _core_src_read_sources_decode_text_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4209);


function encodeChanges(c,d){
return Promise.all(c.map(async c=>{
const e=Buffer.from(await (await d.find(c.file))?.read()??[]);
const f=(0,_core_src_read_sources_decode_text_es__WEBPACK_IMPORTED_MODULE_0__/* .encodingOf */ .P)(e);
const encode=a=>{if(f==="utf-8")return Buffer.from(a);const b=Buffer.from(a,"utf16le");return f==="utf-16be"?b.swap16():b};
const[g,h]=[encode(c.before),encode(c.after)];
if(!e.equals(g)&&!e.equals(h)){
throw new _core_src_base_errors_es__WEBPACK_IMPORTED_MODULE_1__/* .CouldNotCheck */ .xy(`Nothing was written: ${c.file} has changed since it was read, or is too long for the server to read it whole. Check the file, then run again.`)}
return{...c,isUtf8:f==="utf-8",oldBytes:g,newBytes:h}}))}

/***/ }),

/***/ 6711:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: function() { return /* binding */ sourceInputs; },
/* harmony export */   u: function() { return /* binding */ openActionSource; }
/* harmony export */ });
/* harmony import */ var _core_src_base_errors_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4570);
/* harmony import */ var _core_src_base_once_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4272);
/* harmony import */ var _core_src_gate_settings_from_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6237);
/* harmony import */ var _core_src_gate_inputs_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9030);
/* harmony import */ var _core_src_read_gitea_repositories_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(134);
/* harmony import */ var _core_src_read_gitea_gitea_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1);
/* harmony import */ var _core_src_read_gitea_tags_es__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3972);
/* harmony import */ var _core_src_read_gitea_refusal_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2039);
/* harmony import */ var _publish_org_input_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9069);




const sourceInputs={
"actions-org":_publish_org_input_es__WEBPACK_IMPORTED_MODULE_0__/* .orgInput */ .h,
"actions-url":(0,_core_src_gate_inputs_es__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({about:"The server that holds the actions, if it is not the repository's. It gets no token.",placeholder:"URL"})};
async function openActionSource(a,{"actions-org":e,"actions-url":f}){
const h=await a.gitea();
const{offline:i,silenceSeconds:j,firstRetrySeconds:k}=a.settings;
if(i&&f!==undefined)throw new _core_src_base_errors_es__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb("--actions-url names a server to ask, and --offline forbids that. Leave out one.");
const l=(0,_core_src_base_once_es__WEBPACK_IMPORTED_MODULE_3__/* .oncePerKey */ .G5)(a=>{const c=a===h?.url?h:new _core_src_read_gitea_gitea_es__WEBPACK_IMPORTED_MODULE_4__/* .Gitea */ .T({serverUrl:a,silenceSeconds:j,firstRetrySeconds:k});return (0,_core_src_base_once_es__WEBPACK_IMPORTED_MODULE_3__/* .oncePerKey */ .G5)(a=>readPublished(c,a))});
return{org:e,serverUrl:f===undefined?h?.url:(0,_core_src_gate_settings_from_es__WEBPACK_IMPORTED_MODULE_5__/* .serverUrlOf */ .G)(f),lookUp:(a,b)=>l(a)(b)}}
async function readPublished(b,c){
const d=b.repo(c);
const[e,g]=await Promise.all([(0,_core_src_read_gitea_refusal_es__WEBPACK_IMPORTED_MODULE_6__/* .unlessRefused */ .J0)([404],(0,_core_src_read_gitea_repositories_es__WEBPACK_IMPORTED_MODULE_7__/* .getRepository */ .TM)(d)),(0,_core_src_read_gitea_refusal_es__WEBPACK_IMPORTED_MODULE_6__/* .unlessRefused */ .J0)([404],(0,_core_src_read_gitea_tags_es__WEBPACK_IMPORTED_MODULE_8__/* .listTags */ .cB)(d))]);
if(!e?.empty&&!e!==!g){throw new _core_src_base_errors_es__WEBPACK_IMPORTED_MODULE_2__/* .CouldNotCheck */ .xy(`${b.url} gave conflicting answers on whether ${c} exists. Run again.`)}
return e&&{tags:g??[],isPrivate:e.private}}

/***/ }),

/***/ 2229:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: function() { return /* binding */ chooseFiles; }
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./packages/core/src/read/config/config.es
var config = __webpack_require__(2599);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/folders.es
var folders = __webpack_require__(2137);
// EXTERNAL MODULE: ./packages/core/src/read/sources/decode-text.es
var decode_text = __webpack_require__(4209);
// EXTERNAL MODULE: ./packages/core/src/read/sources/workflow-files.es
var workflow_files = __webpack_require__(8886);
// EXTERNAL MODULE: ./packages/core/src/read/workflows/workflow-reader.es + 2 modules
var workflow_reader = __webpack_require__(6473);
// EXTERNAL MODULE: ./actions/sop-checklist-gate/src/checklist.es + 1 modules
var checklist = __webpack_require__(2125);
// EXTERNAL MODULE: ./actions/sop-checklist-gate/src/read/checklist-source.es
var checklist_source = __webpack_require__(692);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/contexts.es + 1 modules
var contexts = __webpack_require__(5339);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/triggers.es
var triggers = __webpack_require__(7281);
// EXTERNAL MODULE: ./packages/cli/src/init/our-steps.es
var our_steps = __webpack_require__(9191);
// EXTERNAL MODULE: ./packages/cli/src/init/templates.es
var templates = __webpack_require__(1376);
;// CONCATENATED MODULE: ./packages/cli/src/init/choose-workflows.es




function chooseWorkflows(c){
const{existing:l,profile:m,org:n}=c;
const o=(0,our_steps/* allWorkflows */.A)(l);
const p=[
...[...l.workflows,...l.ignored].map(({file:b})=>({file:b,name:external_node_path_.posix.parse(b).name})),
...o.map(({file:a,name:b})=>({file:a,name:b})),
...o.flatMap(a=>(0,contexts/* contextsOf */.WO)(a,m)).map(({workflow:a,context:b})=>({file:a.file,name:b.split(" / ")[0]??""}))].map(({file:a,name:b})=>({file:a,name:b.trim().toLowerCase()}));
const isRun=(a,b)=>(0,our_steps/* stepsFrom */.i)(n,o.filter(a=>startsOn(a,b))).some(b=>b.action===a);
const offer=(a,b)=>{const c=p.find(({name:b})=>b.includes(a.name))?.file;return b&&!isRun(a.action,a.event)?[{template:a,rival:c}]:[]};
const q=[...offer(templates/* checklist */.D4,c.hasChecklistConfig),...offer(templates/* approvals */.bc,c.hasApprovalRules)];
const r=q.some(({rival:a})=>!a)||l.workflows.some(a=>startsOn(a,"schedule"));
const s=[...offer(templates/* reaper */.Wj,m.scheduleRunsPostAsPush&&r),...offer(templates/* rerunStranded */.u6,m.hasRerunApi&&(r||l.workflows.some(canBeCancelledInQueue))),...q];
const t=templates/* partsOfCheck */.W4.filter(a=>isRun(a,templates/* check */.z6.event));
const u=!isRun(templates/* check */.z6.action,templates/* check */.z6.event)&&t.length<templates/* partsOfCheck */.W4.length;
const v=freeName(templates/* check */.z6.name,new Set(p.map(({name:a})=>a)));
const w=t.length>0?[...templates/* check */.z6.inputs,`skip: ${t.join(", ")}`]:templates/* check */.z6.inputs;
return{
templates:[...u?[{...templates/* check */.z6,name:v,inputs:w}]:[],...s.flatMap(({template:a,rival:b})=>b===undefined?[a]:[])],
findings:s.flatMap(({template:a,rival:b})=>b===undefined?[]:[leftToRival(a,b)])}}
function startsOn({triggers:a},b){return a.some(a=>a.event===b)}
function canBeCancelledInQueue(a){return a.triggers.some(triggers/* isPullTrigger */.Ug)&&[a,...a.jobs].some(({concurrency:a})=>a)}
function freeName(a,b){let c=a;for(let d=2;b.has(c);d++)c=`${a}-${d}`;return c}
function leftToRival({action:a},b){
return{
rule:"init-left-out",
severity:"note",
message:`\`${a}\` is left out, because this workflow seems to do its work`,
fix:`to use \`${a}\` in its place, delete it and run \`gates init\` again`,
file:b}}
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/base/versions.es
var versions = __webpack_require__(316);
// EXTERNAL MODULE: ./packages/cli/src/publish/findings.es
var findings = __webpack_require__(1852);
// EXTERNAL MODULE: ./packages/cli/src/publish/pin.es
var pin = __webpack_require__(389);
;// CONCATENATED MODULE: ./packages/cli/src/init/find-actions.es



async function findActions(g,h,i){
const{serverUrl:j,org:k}=g;
const l=j?await Promise.all(h.map(a=>g.lookUp(j,`${k}/${a}`))):[];
const pinOf=a=>(0,versions/* versionTags */.OP)(l[h.indexOf(a)]?.tags??[],"v")[0];
const m=h.filter(a=>!pinOf(a));
const n=h.filter((a,b)=>l[b]?.isPrivate).map(a=>`${k}/${a}`);
const o=(0,wording/* listed */.KE)(m.map(a=>`\`${a}\``));
const p={
rule:"init-not-pinned",
severity:"warning",
message:j?`${j}/${k} shows no version of ${o}, so the workflow names \`v1\``:"offline, the actions cannot be looked up, so the workflow names `v1`",
fix:`before you require the job, make sure that \`gates publish\` has put the actions into \`${k}\`, or name their place with --actions-org and --actions-url`};
return{usesLine:a=>(0,pin/* usesLine */.F)(g,a,pinOf(a)),findings:[...m.length>0?[p]:[],...n.length>0?[(0,findings/* unreadableByRunners */.MW)((0,wording/* listed */.KE)(n))]:[],...h.length>0&&!(0,pin/* takesFullUrls */.U)(g)?[(0,findings/* shortForm */.JZ)(i)]:[]]}}
// EXTERNAL MODULE: ./actions/sop-checklist-gate/src/tell/template.es
var template = __webpack_require__(8185);
;// CONCATENATED MODULE: ./packages/cli/src/init/pull-template.es

const candidates=["",".gitea/",".github/"].flatMap(a=>["PULL_REQUEST_TEMPLATE","pull_request_template"].flatMap(b=>["md","yaml","yml"].map(c=>`${a}${b}.${c}`)));
async function pullTemplateFor(b,c){
const own=(await Promise.all(candidates.map(a=>c.find(a)))).find(a=>a);
if(!own)return{files:[{path:".gitea/pull_request_template.md",content:(0,template/* templateOf */.k)(b)}],findings:[]};
const d={
rule:"init-template-kept",
severity:"note",
message:"this pull request template is kept, so the checklist's template is not written",
fix:"run `gates sop-checklist-gate --print-template`, and add the sections that this file lacks",
file:own.path};
return{files:[],findings:[d]}}
// EXTERNAL MODULE: ./packages/cli/src/init/runner-label.es
var runner_label = __webpack_require__(812);
;// CONCATENATED MODULE: ./packages/cli/src/init/choose-files.es












async function chooseFiles(o,p,q){
const{source:r}=q;
const{workflowsDir:s}=o.settings;
const t=await o.profileWithRunner();
const[u,v,w]=await Promise.all([(0,workflow_reader/* workflowsOf */.I)(o).at(p,{profile:t}),(0,config/* loadConfig */.Z)(p),p.find(checklist_source/* defaultChecklistPath */.Tv)]);
const{templates:x,findings:y}=chooseWorkflows({
existing:u,
profile:t,
org:r.org,
hasChecklistConfig:w!==undefined,
hasApprovalRules:!!v.value["required-approvals"]?.rules.length});
if(x.length===0)return{templates:x,files:[],findings:y};
const z=await findActions(r,x.map(({action:a})=>a),t);
const{files:A}=await (0,workflow_files/* findWorkflowFiles */.S)(p,t,s);
const B=q.runsOn??(0,runner_label/* runnerLabelIn */.U)(await Promise.all(A.map(async a=>(0,decode_text/* decodeText */.g)(await a.read()))));
const C=u.folder??s??(0,folders/* foldersReadBy */.fk)(t)[0];
const D=x.map(b=>({path:external_node_path_.posix.join(C,`${b.name}.yml`),content:(0,templates/* workflowText */.LS)(b,B,z.usesLine(b.action))}));
const E=w&&x.includes(templates/* checklist */.D4)?await pullTemplateFor((0,checklist/* parseChecklist */.W)(checklist_source/* defaultChecklistPath */.Tv,await w.read()),p):{files:[],findings:[]};
return{templates:x,files:[...D,...E.files],findings:[...z.findings,...y,...E.findings]}}

/***/ }),

/***/ 9191:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: function() { return /* binding */ allWorkflows; },
/* harmony export */   i: function() { return /* binding */ stepsFrom; }
/* harmony export */ });
/* harmony import */ var _core_src_audit_known_our_steps_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5639);

function allWorkflows({workflows:a,ignored:b}){return[...a,...b.flatMap(({workflow:a})=>a??[])]}
function stepsFrom(b,c){
const d=c.flatMap(({jobs:a})=>a.flatMap(({steps:a})=>a)).flatMap(({uses:a=""})=>{const[c,d]=/^(?:https?:\/\/[^/]+\/)?([^/]+)\//.exec(a)??[];return c&&d?.toLowerCase()===b.toLowerCase()?[c]:[]});
return (0,_core_src_audit_known_our_steps_es__WEBPACK_IMPORTED_MODULE_0__/* .ourStepsIn */ .d)(c,d)}

/***/ }),

/***/ 7904:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nw: function() { return /* binding */ needsProtect; },
/* harmony export */   dI: function() { return /* binding */ auditWarnings; },
/* harmony export */   jH: function() { return /* binding */ outlookOf; }
/* harmony export */ });
/* harmony import */ var _core_src_audit_analysis_analyse_es__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7807);
/* harmony import */ var _core_src_audit_audit_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(752);
/* harmony import */ var _core_src_audit_analysis_requirements_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2812);
/* harmony import */ var _core_src_audit_remedies_with_remedies_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8573);
/* harmony import */ var _core_src_base_finding_key_es__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9448);
/* harmony import */ var _core_src_base_wording_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12);
/* harmony import */ var _core_src_base_group_by_es__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(454);
/* harmony import */ var _core_src_model_workflows_predict_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2105);
/* harmony import */ var _protect_findings_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4696);
/* harmony import */ var _protect_plan_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2823);
/* harmony import */ var _protect_trial_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4762);






function outlookOf(a,b,c){
const d={branches:[b],protection:b.protection};
const e=b.protection?.patterns.length?(0,_protect_plan_es__WEBPACK_IMPORTED_MODULE_0__/* .planProtection */ .nj)({...d,prune:true}):undefined;
const f=!!e&&(0,_protect_plan_es__WEBPACK_IMPORTED_MODULE_0__/* .changesOf */ .fs)(e).removed.length>0;
const g=e&&f?e:(0,_protect_plan_es__WEBPACK_IMPORTED_MODULE_0__/* .planProtection */ .nj)(d);
const{added:h,removed:l}=(0,_protect_plan_es__WEBPACK_IMPORTED_MODULE_0__/* .changesOf */ .fs)(g);
return{
added:h,
removed:l,
needsPrune:f,
declined:g.declined.map(a=>({...(0,_protect_findings_es__WEBPACK_IMPORTED_MODULE_1__/* .declinedFinding */ .S)(a),severity:"warning"})),
blocked:unmetPatterns(a,b,c).map(a=>blockedBy(a,b.branch,l.includes(a))),
planned:g.analyses}}
function needsProtect({added:a,removed:b,declined:c}){return a.length+b.length+c.length>0}
function unmetPatterns(a,b,d){
const{protection:e,profile:f,branch:g}=b;
if(!e?.checksEnabled)return[];
const i=new _protect_trial_es__WEBPACK_IMPORTED_MODULE_2__/* .Trial */ .z(b,e);
const j={head:b.workflows,target:a.workflows,targetBranch:g};
const k=(0,_core_src_model_workflows_predict_es__WEBPACK_IMPORTED_MODULE_3__/* .predictPull */ .f9)({...j,action:"opened",changedFiles:d,required:e.patterns},f);
return i.analysis.requirements.filter(a=>{
const{pattern:b,posters:d,matcher:e}=a;
if(i.statusOf(b)?.status!=="wedge")return false;
const f=d.length>0&&d.every(({event:a})=>a!=="push");
return (0,_core_src_audit_analysis_requirements_es__WEBPACK_IMPORTED_MODULE_4__/* .isUnmet */ ._i)(a)||f&&!k.some(({context:a})=>e.matches(a))}).map(({pattern:a})=>a)}
function blockedBy(a,b,c){
return{
rule:"init-pull-blocked",
severity:"warning",
message:`the ${c?"stale":"required"} pattern ${(0,_core_src_base_wording_es__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(a)} would block the pull request with these files`,
explanation:`\`${b}\` requires it, and no job posts it${c?"":" for this pull request"}.`,
fix:c?"open the pull request, and run `gates protect --prune --pull N` with its number":"repair the workflow of that job in the same pull request: `gates audit` says how",
pattern:a}}
function auditWarnings(c,f){
const found=(a,c)=>(0,_core_src_audit_remedies_with_remedies_es__WEBPACK_IMPORTED_MODULE_6__/* .withRemedies */ .N)((0,_core_src_audit_audit_es__WEBPACK_IMPORTED_MODULE_7__/* .audit */ .sb)(a).findings.filter(c),a);
const isTold=({rule:a,pattern:b})=>a==="required-context-missing"&&!!f?.blocked.some(a=>a.pattern===b);
const isGrave=a=>a.severity!=="note"&&a.rule!=="protection-unknown"&&!isTold(a);
const h=f?.planned.flatMap(a=>found(a,a=>!!a.kind&&isGrave(a)))??[];
return (0,_core_src_base_group_by_es__WEBPACK_IMPORTED_MODULE_8__/* .uniqueBy */ .p)([...found((0,_core_src_audit_analysis_analyse_es__WEBPACK_IMPORTED_MODULE_9__/* .analyse */ .K)(c),isGrave),...h],_core_src_base_finding_key_es__WEBPACK_IMPORTED_MODULE_10__/* .keyOf */ .T).map(a=>({...a,severity:"warning"}))}

/***/ }),

/***/ 812:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: function() { return /* binding */ runnerLabelIn; },
/* harmony export */   s: function() { return /* binding */ runsOnInput; }
/* harmony export */ });
/* harmony import */ var _core_src_gate_inputs_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9030);

const usualLabel="ubuntu-latest";
function isLabel(a){return/^[a-z][\w.-]*$/i.test(a)&&!/^(true|false|null)$/i.test(a)}
function runnerLabelIn(a){
const b=a.flatMap(a=>[...a.matchAll(/^ +runs-on: +([^#\r\n]+)/gm)]);
const c=new Map;
for(const[,a=""]of b){
const b=a.split(",").map(a=>a.replace(/[[\]'"]/g,"").trim());
if(!b.every(isLabel)||/windows|macos/i.test(a))continue;
const d=b.length===1?b.join():`[${b.join(", ")}]`;
c.set(d,(c.get(d)??0)+1)}
const[d]=[...c].sort(([,a],[,b])=>b-a);
return d&&!c.has(usualLabel)?d[0]:usualLabel}
const runsOnInput=(0,_core_src_gate_inputs_es__WEBPACK_IMPORTED_MODULE_0__/* .value */ .Uq)({about:`The runner's label. Default: one that the workflows use, else ${usualLabel}.`,placeholder:"LABEL"},`one label, such as ${usualLabel}`,a=>isLabel(a)?a:undefined);

/***/ }),

/***/ 5792:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rb: function() { return /* binding */ stepsFor; },
/* harmony export */   Ut: function() { return /* binding */ laterSteps; },
/* harmony export */   y4: function() { return /* binding */ patternsAfterMerge; }
/* harmony export */ });
/* harmony import */ var _core_src_base_config_path_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3785);
/* harmony import */ var _core_src_base_wording_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12);
/* harmony import */ var _core_src_model_protection_patterns_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2182);
/* harmony import */ var _outlook_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7904);
/* harmony import */ var _templates_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1376);




const quote=a=>["",...a.map(a=>`     ${a}`),""];
function patternsAfterMerge(a){return a.flatMap(({ownStatus:a})=>a?[(0,_core_src_model_protection_patterns_es__WEBPACK_IMPORTED_MODULE_0__/* .escapePattern */ .M)(a)]:[])}
function stepsFor({files:b,templates:c},e,f){
const{branch:g,isNew:h,configListsPatterns:i}=f;
const j=(0,_outlook_es__WEBPACK_IMPORTED_MODULE_1__/* .needsProtect */ .Nw)(e);
const k=[
...f.pull===undefined?[sendStep(b,f)]:[],...j?[protectStep(e,f)]:[],
...j&&i?[[`Make the same change under \`required\` in ${_core_src_base_config_path_es__WEBPACK_IMPORTED_MODULE_2__/* .configPath */ .e}.`]]:[],
...e.added.length>0&&!h?[[`Merge it soon. Other pull requests cannot meet the new patterns until they are updated from \`${g}\`.`]]:[],
...laterSteps(c)];
const l=k.flatMap(([a,...b],c)=>[`${c+1}. ${a}`,...b]);
return l.at(-1)===""?l.slice(0,-1):l}
function sendStep(a,{branch:c,isNew:d}){
if(d)return[`Commit what was written, and push it to \`${c}\`.`];
const e=[
`git add ${a.map(({path:a})=>(0,_core_src_base_wording_es__WEBPACK_IMPORTED_MODULE_3__/* .shellWord */ .r7)(a)).join(" ")}`,"git commit -m 'Add the gates'",
"git push origin HEAD:refs/heads/add-gates"];
return["Push what was written to a new branch, and open its pull request with the link that git prints:",...quote(e)]}
function protectStep({added:a,removed:b,needsPrune:c},{branch:d,isNew:e,pull:f}){
const g=`gates protect${c?" --prune":""}${e?"":` --pull ${f??"N"}`}`;
const h=e||f?"":", and with the number of the pull request for N";
return[
`Run this with an administrator's token${h}:`,...quote([g]),
...a.length>0?[`   It makes \`${d}\` require these patterns:`,...quote(a)]:[],
...b.length>0?["   It removes these patterns:",...quote(b)]:[]]}
function laterSteps(a){
const b=[
{template:_templates_es__WEBPACK_IMPORTED_MODULE_4__/* .checklist */ .D4,what:"the checklist",secret:"CHECKLIST_TOKEN"},
{template:_templates_es__WEBPACK_IMPORTED_MODULE_4__/* .approvals */ .bc,what:"a rule for approvals",secret:"APPROVALS_TOKEN"}].filter(({template:b})=>a.includes(b));
const c=patternsAfterMerge(a);
const d="Once the files are merged, and not before, require these patterns under Settings, Branches:";
return[
...b.map(({template:a,what:b,secret:c})=>[
`If ${b} names teams, add the secret \`${c}\` with a token that sees them. Try the token with \`gates ${a.action} --check-teams\`.`]),
...c.length>0?[[d,...quote(c)]]:[]]}

/***/ }),

/***/ 1376:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: function() { return /* binding */ checklist; },
/* harmony export */   LS: function() { return /* binding */ workflowText; },
/* harmony export */   W4: function() { return /* binding */ partsOfCheck; },
/* harmony export */   Wj: function() { return /* binding */ reaper; },
/* harmony export */   bc: function() { return /* binding */ approvals; },
/* harmony export */   u6: function() { return /* binding */ rerunStranded; },
/* harmony export */   z6: function() { return /* binding */ check; }
/* harmony export */ });
/* harmony import */ var _core_src_base_status_gates_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8766);

const check={
name:"gates",
event:"pull_request",
on:["pull_request:"],
permissions:["actions: read","contents: read","issues: write","pull-requests: write"],
directive:"bp-required: yes",
job:"check",
action:"check",
inputs:["comment: true"]};
const partsOfCheck=["protection-audit","lint-required-no-paths","lint-required-context-exists-in-bp","lint-pre-flip"];
const scheduled={
event:"schedule",
on:["schedule:","  - cron: '*/10 * * * *'"],
directive:"bp-exempt: runs on a schedule, and judges no pull request",
inputs:[]};
const reaper={...scheduled,name:"status-reaper",permissions:["actions: read","contents: write"],job:"reap",action:"status-reaper"};
const rerunStranded={
...scheduled,
name:"rerun-stranded",
permissions:["actions: write","contents: read","pull-requests: read"],
job:"rerun",
action:"rerun-stranded"};
const postsOwnStatus={
event:"pull_request_target",
directive:"bp-exempt: the verdict is a status of its own, and that is the one to require",
job:"judge"};
const checklist={
...postsOwnStatus,
name:"sop-checklist",
on:[
"pull_request_target:","  types: [opened, edited, synchronize, reopened, labeled, unlabeled]","issue_comment:",
"  types: [created, edited, deleted]","schedule:",
"  - cron: '*/30 * * * *' # for pull requests from forks, whose own runs cannot post"],
permissions:["contents: write","issues: write","pull-requests: write"],
action:"sop-checklist-gate",
inputs:["token: ${{ secrets.CHECKLIST_TOKEN || github.token }}","comment: true"],
ownStatus:_core_src_base_status_gates_es__WEBPACK_IMPORTED_MODULE_0__/* .defaultChecklistContext */ .N8};
const approvals={
...postsOwnStatus,
name:"required-approvals",
on:[
"pull_request_target:","  types: [opened, edited, synchronize, reopened, labeled, unlabeled, review_requested]",
"pull_request_review:","issue_comment:","  types: [created]","schedule:",
"  - cron: '*/15 * * * *' # for dismissed reviews, and for pull requests from forks"],
permissions:["contents: write","issues: read","pull-requests: read"],
action:"required-approvals",
inputs:["token: ${{ secrets.APPROVALS_TOKEN || github.token }}"],
ownStatus:_core_src_base_status_gates_es__WEBPACK_IMPORTED_MODULE_0__/* .defaultApprovalsContext */ .Pv};
function workflowText(a,b,c){
const indented=(a,b="  ")=>a.map(a=>b+a);
const{inputs:d}=a;
const e=[
`# ${a.directive}`,`${a.job}:`,`  runs-on: ${b}`,"  steps:",`    - ${c}`,
...d.length>0?indented(["with:",...indented(d)],"      "):[]];
const f=[[`name: ${a.name}`],["on:",...indented(a.on)],["permissions:",...indented(a.permissions)],["jobs:",...indented(e)]];
return`${f.map(a=>a.join("\n")).join("\n\n")}
`}

/***/ }),

/***/ 2283:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: function() { return /* binding */ withFiles; }
/* harmony export */ });
/* harmony import */ var _core_src_read_sources_snapshot_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1477);

function withFiles(b,c){
const d=c.map(({path:a,bytes:b})=>({path:a,size:b.length,read:()=>Promise.resolve(b)}));
const fileAt=a=>d.find(({path:b})=>b===a);
return{
...b,
async list(c){const kept=(await b.list(c)??[]).filter(({path:a})=>!fileAt(a));return (0,_core_src_read_sources_snapshot_es__WEBPACK_IMPORTED_MODULE_0__/* .filesBelow */ .D)(c,[...kept,...d])},
find:async a=>fileAt(a)??b.find(a)}}

/***/ }),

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

/***/ 1852:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DP: function() { return /* binding */ uncommittedChanges; },
/* harmony export */   JZ: function() { return /* binding */ shortForm; },
/* harmony export */   MW: function() { return /* binding */ unreadableByRunners; },
/* harmony export */   PY: function() { return /* binding */ numberTaken; },
/* harmony export */   Rh: function() { return /* binding */ foreignRepository; },
/* harmony export */   uy: function() { return /* binding */ olderThanPublished; }
/* harmony export */ });
function foreignRepository(a){
return{
rule:"publish-foreign-repository",
severity:"error",
message:`${a} contains something that "gates publish" did not put there, so it is not changed`,
fix:"rename or delete that repository, or name another organisation with --org"}}
function olderThanPublished(a,b,c){
return{
rule:"publish-clone-behind",
severity:"warning",
message:`this clone has ${a} ${b.name} and the server has ${c.name}, so it is not published`,
fix:"update the clone; to publish the older files as a new version, give --bump"}}
function numberTaken(a,b){
return{
rule:"publish-number-taken",
severity:"warning",
message:`the files of ${a.name} become ${b}, because that number is already used on the server`,
fix:"publish with --tagged, so that no version is made between two tags"}}
const uncommittedChanges={
rule:"publish-uncommitted",
severity:"warning",
message:"changes that are not committed are not published",
fix:'run "pnpm bundle", commit, and publish again'};
function unreadableByRunners(a){
return{
rule:"actions-not-public",
severity:"warning",
message:`a runner cannot fetch an action that is not public: ${a}`,
fix:"make the organisation and the repositories of the actions public"}}
function shortForm({product:a}){
const b=a==="Forgejo"?"data.forgejo.org":"github.com";
return{
rule:"actions-short-form",
severity:"warning",
message:`a \`uses:\` without a URL is fetched from ${b} unless the server says otherwise`,
fix:"set DEFAULT_ACTIONS_URL = self under [actions] in the server's app.ini"}}

/***/ }),

/***/ 9069:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: function() { return /* binding */ orgInput; }
/* harmony export */ });
/* harmony import */ var _core_src_gate_inputs_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9030);

const options={about:"The organisation that holds the actions.",placeholder:"NAME",default:"molecule"};
const orgInput=(0,_core_src_gate_inputs_es__WEBPACK_IMPORTED_MODULE_0__/* .value */ .Uq)(options,"an organisation's name",a=>/^[a-z\d][\w.-]*$/i.test(a)?a:undefined);

/***/ }),

/***/ 389:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: function() { return /* binding */ usesLine; },
/* harmony export */   U: function() { return /* binding */ takesFullUrls; }
/* harmony export */ });
/* harmony import */ var _core_src_base_versions_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(316);

function takesFullUrls({serverUrl:a}){return a!==undefined&&new URL(a).pathname==="/"}
function usesLine(b,c,d){
const e=`${takesFullUrls(b)?`${b.serverUrl}/`:""}${b.org}/${c}`;
return`uses: ${e}@${d?`${d.commit} # v${(0,_core_src_base_versions_es__WEBPACK_IMPORTED_MODULE_0__/* .formatVersion */ .qh)(d.version)}`:"v1"}`}

/***/ }),

/***/ 505:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  bh: function() { return /* binding */ findEarlierPull; },
  zl: function() { return /* binding */ findOpenPull; },
  Q_: function() { return /* binding */ openPull; }
});

// EXTERNAL MODULE: ./lazy/crypto.es
var lazy_crypto = __webpack_require__(4430);
// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./libraries/valibot@1.6.0/dist/index.es
var dist = __webpack_require__(8620);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/pulls.es
var pulls = __webpack_require__(7631);
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/proposals.es


async function commitToNewBranch(b,{from:c,branch:d,message:e,files:f}){
const g=f.map(({path:a,bytes:b,replaces:c})=>({operation:c?"update":"create",path:a,content:Buffer.from(b).toString("base64"),sha:c}));
const h={branch:c,new_branch:d,message:e,files:g};
await b.api.write("POST",["contents"],h,dist/* object */.Ik({commit:dist/* object */.Ik({sha:dist/* string */.Yj()})}))}
function createPull(a,c){return a.api.write("POST",["pulls"],c,pulls/* pullShape */.Br)}
// EXTERNAL MODULE: ./packages/core/src/read/gitea/issues.es
var issues = __webpack_require__(2341);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/commits.es
var commits = __webpack_require__(3557);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/refusal.es
var refusal = __webpack_require__(2039);
// EXTERNAL MODULE: ./packages/core/src/read/sources/api-snapshot.es + 1 modules
var api_snapshot = __webpack_require__(9627);
// EXTERNAL MODULE: ./packages/cli/src/rollout/pull-text.es
var pull_text = __webpack_require__(7721);
;// CONCATENATED MODULE: ./packages/cli/src/rollout/open-pull.es





const lastPulls=200;
function isOurs(a,{branch:b}){return (0,pull_text/* proposalIdIn */.Fu)(a.body)!==undefined&&a.base.ref===b&&!(0,pulls/* isFromFork */.ty)(a)}
async function findOpenPull(a){const ours=(await (0,pulls/* listOpenPulls */.jg)(a.repo)).filter(b=>isOurs(b,a));return ours.sort((a,b)=>a.number-b.number)[0]}
async function findEarlierPull(a,{id:b}){const c=await (0,pulls/* listLastPulls */.fO)(a.repo,lastPulls);return c.findLast(c=>isOurs(c,a)&&(0,pull_text/* proposalIdIn */.Fu)(c.body)===b)}
async function openPull(b,d,{subject:g,clock:h}){
const{repo:i,branch:j}=b;
const pause=()=>h.sleep((g.settings.firstRetrySeconds??1)*1e3);
const l=`gates-rollout-${d.id}`;
let m=await findOpenPull(b);
const o=m?undefined:await makeBranch(b,l,d);
if(o){
await pause().then(()=>requireBranch(i,l,d,o));
for(let c=(0,lazy_crypto.randomInt)(15,40);c>0&&!m;c--)m=await pause().then(()=>findOpenPull(b))}
if(m)return{pull:m,isNew:false};
const p=await createPull(i,{base:j,head:l,title:(0,pull_text/* titleOf */.Gg)(d),body:(0,pull_text/* bodyOf */.EN)(d,i.fullName)}).catch(asFailure);
const r=await findOpenPull(b);
if(p instanceof errors/* CouldNotCheck */.xy){if(!r)throw p;return{pull:r,isNew:!(p instanceof refusal/* Refusal */.P_&&p.status===409)}}
if(!r||r.number>=p.number)return{pull:p,isNew:true};
await (0,issues/* editIssue */._e)(i,p.number,{state:"closed"});
return{pull:r,isNew:false}}
async function makeBranch(a,c,e){
const f=[(0,pull_text/* titleOf */.Gg)(e),(0,pull_text/* changesIn */.N0)(e).join("\n"),`Rollout-Run: ${(0,lazy_crypto.randomUUID)()}`].join("\n\n");
const g={from:a.branch,branch:c,message:f,files:e.files};
return commitToNewBranch(a.repo,g).then(()=>undefined,asFailure)}
async function requireBranch(a,b,{files:d},e){
const f=await (0,refusal/* unlessRefused */.J0)([404,422],(0,commits/* getCommit */.kO)(a,`refs/heads/${b}`));
if(!f)throw e;
const h=(0,api_snapshot/* apiSnapshots */.U)(a)(f.sha);
for(const{path:a,bytes:e}of d){
const d=await (await h.find(a))?.read();
if(d&&Buffer.compare(d,e)===0)continue;
throw new errors/* CouldNotCheck */.xy(`The branch \`${b}\` exists, and its ${a} is different. Delete the branch, then run again.`)}}
function asFailure(a){if(a instanceof errors/* CouldNotCheck */.xy)return a;throw a}

/***/ }),

/***/ 9042:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: function() { return /* binding */ propose; },
/* harmony export */   T: function() { return /* binding */ idOf; }
/* harmony export */ });
/* harmony import */ var _lazy_crypto_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4430);
/* harmony import */ var _lazy_crypto_es__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(_lazy_crypto_es__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_src_audit_remedies_fix_in_passes_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2671);
/* harmony import */ var _core_src_read_workflows_read_branch_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7988);
/* harmony import */ var _fix_file_bytes_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1378);
/* harmony import */ var _init_choose_files_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2229);
/* harmony import */ var _init_outlook_es__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7904);
/* harmony import */ var _init_with_files_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2283);
/* harmony import */ var _update_find_pins_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9442);
/* harmony import */ var _update_move_pins_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6800);









function idOf(b,c){
const d=(0,_lazy_crypto_es__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(`${b}\0`);
for(const{path:a,bytes:b}of c)d.update(`${a}\0${b.length}\0`).update(b);
return d.digest("hex").slice(0,10)}
async function propose(a,j){
const{source:k}=j;
const[l,m]=await Promise.all([(0,_core_src_read_workflows_read_branch_es__WEBPACK_IMPORTED_MODULE_1__/* .readBranch */ .p)(a),a.revisions.files()]);
const n=new Map;
const current=()=>(0,_init_with_files_es__WEBPACK_IMPORTED_MODULE_2__/* .withFiles */ .o)(m,[...n].map(([a,b])=>({path:a,bytes:b})));
const take=async a=>{for(const{file:b,newBytes:c}of(await (0,_fix_file_bytes_es__WEBPACK_IMPORTED_MODULE_3__/* .encodeChanges */ .I)(a,current())))n.set(b,c)};
const{moves:o,unverified:p,...q}=await (0,_update_move_pins_es__WEBPACK_IMPORTED_MODULE_4__/* .movePins */ .w)((0,_update_find_pins_es__WEBPACK_IMPORTED_MODULE_5__/* .findPins */ .m)(l.workflows,k.org),k);
await take(q.files);
const r=(0,_core_src_audit_remedies_fix_in_passes_es__WEBPACK_IMPORTED_MODULE_6__/* .fixInPasses */ .K)(await (0,_core_src_read_workflows_read_branch_es__WEBPACK_IMPORTED_MODULE_1__/* .readBranch */ .p)(a,{snapshot:current()}),{unsafe:false});
await take(r.files);
const s=await (0,_init_choose_files_es__WEBPACK_IMPORTED_MODULE_7__/* .chooseFiles */ .P)(a,current(),j);
for(const{path:a,content:b}of s.files)n.set(a,Buffer.from(b));
const t=[...q.findings,...s.findings];
if(n.size===0)return{findings:t,unverified:p};
const u=(0,_init_outlook_es__WEBPACK_IMPORTED_MODULE_8__/* .outlookOf */ .jH)(l,await (0,_core_src_read_workflows_read_branch_es__WEBPACK_IMPORTED_MODULE_1__/* .readBranch */ .p)(a,{snapshot:current()}),[...n.keys()]);
const v=await Promise.all([...n].map(async([a,b])=>({path:a,bytes:b,replaces:(await m.find(a))?.id})));
return{
proposal:{id:idOf(l.branch,v),files:v,moves:o,remedies:r.applied,added:s,outlook:u},
findings:[...t,...u.blocked,...u.declined],
unverified:p}}

/***/ }),

/***/ 7721:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EN: function() { return /* binding */ bodyOf; },
/* harmony export */   Fu: function() { return /* binding */ proposalIdIn; },
/* harmony export */   Gg: function() { return /* binding */ titleOf; },
/* harmony export */   N0: function() { return /* binding */ changesIn; },
/* harmony export */   TJ: function() { return /* binding */ protectCommand; }
/* harmony export */ });
/* harmony import */ var _core_src_base_wording_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12);
/* harmony import */ var _core_src_tell_markdown_text_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6078);
/* harmony import */ var _init_outlook_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7904);
/* harmony import */ var _init_steps_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5792);




const marker=/<\x21-- molecule-gates:rollout ([\da-f]+) --\x3e/;
function proposalIdIn(a){return marker.exec(a)?.[1]}
function titleOf({added:b,remedies:c,moves:d}){
const e=[b.files.length>0&&"add the gates",c.length>0&&"fix the workflows",d.length>0&&"update the pins of the gates"];
return (0,_core_src_base_wording_es__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(e.filter(a=>a!==false)).replace(/^./,a=>a.toUpperCase())}
function changesIn({added:a,remedies:b,moves:c}){
return[
...a.files.map(({path:a})=>`add ${a}`),
...b.map(({finding:a,remedy:b})=>`fix ${b.edits?.[0]?.file}: ${b.title} [${a.rule}]`),
...c.map(({file:a,action:b,from:c,to:d})=>`update ${a}: \`${b}\` from ${c} to ${d}`)]}
function protectCommand({outlook:a},b,c){if(!(0,_init_outlook_es__WEBPACK_IMPORTED_MODULE_1__/* .needsProtect */ .Nw)(a))return undefined;return`gates protect --repo ${b}${a.needsPrune?" --prune":""} --pull ${c}`}
function bodyOf(a,d){
const{id:f,outlook:g,added:h}=a;
const i=protectCommand(a,d,"N");
const j=[...g.added.map(a=>`+ ${a}`),...g.removed.map(a=>`- ${a}`)];
const k=i&&[
"Before the merge, run this with an administrator's token, and with the number of this pull request for N:",(0,_core_src_tell_markdown_text_es__WEBPACK_IMPORTED_MODULE_2__/* .markdownBlock */ .dI)([i],"sh"),
...j.length>0?["It makes this change to the required patterns:",(0,_core_src_tell_markdown_text_es__WEBPACK_IMPORTED_MODULE_2__/* .markdownBlock */ .dI)(j,"diff")]:[]];
const l=(0,_init_steps_es__WEBPACK_IMPORTED_MODULE_3__/* .laterSteps */ .Ut)(h.templates).flatMap(([a="",...c])=>{const d=c.map(a=>a.trim()).filter(Boolean);return d.length>0?[a,(0,_core_src_tell_markdown_text_es__WEBPACK_IMPORTED_MODULE_2__/* .markdownBlock */ .dI)(d,"text")]:[a]});
return[
`\x3c!-- molecule-gates:rollout ${f} --\x3e`,"Molecule Gates proposes these changes:",
changesIn(a).map(a=>`- ${(0,_core_src_tell_markdown_text_es__WEBPACK_IMPORTED_MODULE_2__/* .markdownText */ .p7)(a)}`).join("\n"),...g.blocked.map(({message:a,fix:b})=>(0,_core_src_tell_markdown_text_es__WEBPACK_IMPORTED_MODULE_2__/* .markdownText */ .p7)(`Warning: ${a}. To fix it, ${b}.`)),
...k||[],...l,"If you close this pull request, `gates rollout` does not propose the same changes again."].join("\n\n")}

/***/ }),

/***/ 9442:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: function() { return /* binding */ findPins; }
/* harmony export */ });
/* harmony import */ var _core_src_base_versions_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(316);
/* harmony import */ var _core_src_base_group_by_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(454);
/* harmony import */ var _core_src_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(938);
/* harmony import */ var _core_src_model_yaml_decode_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5555);
/* harmony import */ var _core_src_model_workflows_source_text_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7819);
/* harmony import */ var _init_our_steps_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9191);



const address=/^(?:(https?:\/\/[\w.:[\]-]+)\/)?([\w.-]+\/[\w.-]+)(\/[^@]+)?@/;
const versionComment=/^([\s"',}\]]*#[ \t]*(?:[\w-]+\/)?v?)(\d+\.\d+\.\d+)(?![\w.+-])/;
function findPins(i,j){
const k=(0,_init_our_steps_es__WEBPACK_IMPORTED_MODULE_0__/* .allWorkflows */ .A)(i);
const l=new Set(k.map(({source:a})=>a));
const m=(0,_init_our_steps_es__WEBPACK_IMPORTED_MODULE_0__/* .stepsFrom */ .i)(j,k).flatMap(({step:b,action:g,ref:h})=>{
const{source:i}=b;
const j=(0,_core_src_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(b.node).get("uses")?.value;
const[,k,m,n]=address.exec(b.uses??"")??[];
const o=n?`${g}/v`:"v";
const p=/^([\da-f]{40}|[\da-f]{64})$/i.test(h)?h.toLowerCase():undefined;
const q=h.startsWith(o)?(0,_core_src_base_versions_es__WEBPACK_IMPORTED_MODULE_2__/* .parseVersion */ .ot)(h.slice(o.length)):undefined;
if(!l.has(i)||!j||!m||!(p??q))return[];
const r=(0,_core_src_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_1__/* .resolved */ .L$)(j);
const s=i.original;
const t=s.lastIndexOf(`@${h}`,(0,_core_src_model_yaml_decode_es__WEBPACK_IMPORTED_MODULE_3__/* .originalOffset */ .Z)(i,r.end)-1)+1;
if(t<=(0,_core_src_model_yaml_decode_es__WEBPACK_IMPORTED_MODULE_3__/* .originalOffset */ .Z)(i,r.start))return[];
const u=t+h.length;
const v=k&&URL.canParse(k)?new URL(k).origin:k;
const w={place:(0,_core_src_model_workflows_source_text_es__WEBPACK_IMPORTED_MODULE_4__/* .placeAt */ .BW)(i,r.line),text:s,comment:commentAfter(s,u)};
return[{action:g,serverUrl:v,repo:m,stem:o,...w,ref:{start:t,end:u,commit:p,version:q}}]});
return (0,_core_src_base_group_by_es__WEBPACK_IMPORTED_MODULE_5__/* .uniqueBy */ .p)(m,({place:a,ref:b})=>`${b.start}:${a.file}`)}
function commentAfter(b,c){
const[d=""]=b.slice(c).split(/[\r\n]/,1);
const[,e="",f=""]=versionComment.exec(d)??[];
const g=(0,_core_src_base_versions_es__WEBPACK_IMPORTED_MODULE_2__/* .parseVersion */ .ot)(f);
return g&&{start:c+e.length,end:c+e.length+f.length,version:g}}

/***/ }),

/***/ 6800:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: function() { return /* binding */ movePins; }
/* harmony export */ });
/* harmony import */ var _core_src_base_remedy_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3253);
/* harmony import */ var _core_src_base_versions_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(316);
/* harmony import */ var _core_src_base_group_by_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(454);

async function movePins(b,c){
const e=await Promise.all(b.map(async a=>({pin:a,...await lookUpAndDecide(a,c)})));
const f=[...(0,_core_src_base_group_by_es__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(e,({pin:a})=>a.place.file)].flatMap(([b,c])=>{
const d=c.flatMap(({edits:a=[]})=>a).sort((a,b)=>a.start-b.start);
const e=c[0]?.pin.text??"";
return d.length>0?[{file:b,before:e,after:(0,_core_src_base_remedy_es__WEBPACK_IMPORTED_MODULE_1__/* .applyEdits */ .c)(e,d)}]:[]});
return{
moves:e.flatMap(({move:a})=>a??[]),
files:f,
findings:e.flatMap(({finding:a})=>a??[]),
unverified:[...new Set(e.flatMap(({unverified:a})=>a??[]))]}}
async function lookUpAndDecide(a,b){
const{serverUrl:c=b.serverUrl,repo:d,stem:f,action:g}=a;
if(c===undefined){return{unverified:`Nothing says which server holds \`${d}\`. Name it with --server-url or --actions-url.`}}
const h=(0,_core_src_base_versions_es__WEBPACK_IMPORTED_MODULE_2__/* .versionTags */ .OP)((await b.lookUp(c,d))?.tags??[],f);
if(h.length>0)return decide(a,h);
const i=a.serverUrl?"Check that it is published there, and public.":"Name its server with --actions-url.";
return{unverified:`${c}/${d} shows no release of \`${g}\`, so its pin was not moved. ${i}`}}
function decide({action:a,place:d,ref:e,comment:f},g){
const h=g.filter(({commit:a})=>a===e.commit);
const i=e.version??(h.find(({version:a})=>a.major===f?.version.major)??h[0])?.version??f?.version;
if(!i){
const b=`the pin of \`${a}\` is not moved, because its commit is not a release and no comment gives its version`;
const c="write the version after the commit, as in `# v1.0.0`, and run `gates update` again";
return{finding:{rule:"update-unknown-version",severity:"warning",message:b,fix:c,...d}}}
const[j]=g;
const k=j&&j.version.major>i.major?{
rule:"update-new-major",
severity:"note",
message:`\`${a}\` has a new major version, v${(0,_core_src_base_versions_es__WEBPACK_IMPORTED_MODULE_2__/* .formatVersion */ .qh)(j.version)}, which may need changes to the workflow`,
fix:`read its README, and change the pin by hand to ${j.commit}`,
...d}:undefined;
const l=g.find(({version:a})=>a.major===i.major);
if(!l||(0,_core_src_base_versions_es__WEBPACK_IMPORTED_MODULE_2__/* .compareVersions */ .Zy)(l.version,i)<=0)return{finding:k};
const m=(0,_core_src_base_versions_es__WEBPACK_IMPORTED_MODULE_2__/* .formatVersion */ .qh)(l.version);
return{
finding:k,
move:{action:a,file:d.file,line:d.line,from:`v${(0,_core_src_base_versions_es__WEBPACK_IMPORTED_MODULE_2__/* .formatVersion */ .qh)(i)}`,to:`v${m}`},
edits:[{start:e.start,end:e.end,text:e.commit?l.commit:l.name},...f?[{start:f.start,end:f.end,text:m}]:[]]}}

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

/***/ 2671:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: function() { return /* binding */ fixInPasses; }
/* harmony export */ });
/* harmony import */ var _base_finding_key_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9448);
/* harmony import */ var _analysis_analyse_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7807);
/* harmony import */ var _audit_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(752);
/* harmony import */ var _apply_remedy_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1105);
/* harmony import */ var _prove_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1500);





function fixInPasses(e,{unsafe:g}){
let h=(0,_analysis_analyse_es__WEBPACK_IMPORTED_MODULE_0__/* .analyse */ .K)(e);
const i=[];
const j=new Set;
const signatureOf=(b,{title:c,edits:d})=>JSON.stringify([(0,_base_finding_key_es__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .T)(b),c,d]);
const applyNext=e=>{
const{findings:k}=(0,_audit_es__WEBPACK_IMPORTED_MODULE_2__/* .audit */ .sb)(h);
const l=new _prove_es__WEBPACK_IMPORTED_MODULE_3__/* .Prover */ .X(h,"write");
for(const c of k){
const f=`${(0,_base_finding_key_es__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .T)(c)}:${c.excerpt}`;
if(c.severity==="note"||e.has(f))continue;
e.add(f);
const k=l.bestOf(c,g);
const m=k?.edits&&!j.has(signatureOf(c,k))&&(0,_apply_remedy_es__WEBPACK_IMPORTED_MODULE_4__/* .applyRemedy */ .l)(h,{edits:k.edits});
if(!m)continue;
j.add(signatureOf(c,k));
i.push({finding:c,remedy:k});
h=(0,_analysis_analyse_es__WEBPACK_IMPORTED_MODULE_0__/* .analyse */ .K)(m);
return true}
return false};
for(let a=-1;a<i.length;){a=i.length;const b=new Set;while(applyNext(b));}
return{analysis:h,applied:i,files:changedFiles(e,h)}}
function changedFiles(a,b){
const c=new Map((0,_apply_remedy_es__WEBPACK_IMPORTED_MODULE_4__/* .readableWorkflows */ .z)(b).map(({file:a,source:b})=>[a,b.original]));
return (0,_apply_remedy_es__WEBPACK_IMPORTED_MODULE_4__/* .readableWorkflows */ .z)(a).map(({file:a,source:b})=>({file:a,before:b.original,after:c.get(a)??b.original})).filter(({before:a,after:b})=>a!==b).sort((a,b)=>a.file<b.file?-1:1)}

/***/ }),

/***/ 316:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E5: function() { return /* binding */ bumped; },
/* harmony export */   OP: function() { return /* binding */ versionTags; },
/* harmony export */   XO: function() { return /* binding */ firstVersion; },
/* harmony export */   Zy: function() { return /* binding */ compareVersions; },
/* harmony export */   kk: function() { return /* binding */ bumps; },
/* harmony export */   ot: function() { return /* binding */ parseVersion; },
/* harmony export */   qh: function() { return /* binding */ formatVersion; }
/* harmony export */ });
const bumps=["major","minor","patch"];
const firstVersion={major:1,minor:0,patch:0};
function parseVersion(a){
const b=a.split(".");
if(b.length!==3||!b.every(a=>/^(0|[1-9]\d{0,14})$/.test(a)))return undefined;
const[c=0,d=0,e=0]=b.map(Number);
return{major:c,minor:d,patch:e}}
function formatVersion({major:a,minor:b,patch:c}){return`${a}.${b}.${c}`}
function compareVersions(a,b){return a.major-b.major||a.minor-b.minor||a.patch-b.patch}
function bumped({major:a,minor:b,patch:c},d){
if(d==="major")return{major:a+1,minor:0,patch:0};
return d==="minor"?{major:a,minor:b+1,patch:0}:{major:a,minor:b,patch:c+1}}
const buildMetadata=/\+[\w.-]+$/;
function versionTags(a,b){
return a.flatMap(a=>{
const c=a.name.startsWith(b)?parseVersion(a.name.slice(b.length).replace(buildMetadata,"")):undefined;
return c?[{...a,version:c}]:[]}).sort((a,b)=>compareVersions(b.version,a.version))}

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

/***/ 3972:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VZ: function() { return /* binding */ createTag; },
/* harmony export */   _R: function() { return /* binding */ deleteTag; },
/* harmony export */   cB: function() { return /* binding */ listTags; },
/* harmony export */   iv: function() { return /* binding */ listDraftReleases; }
/* harmony export */ });
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8620);
/* harmony import */ var _api_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(723);
/* harmony import */ var _second_look_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2211);



const tag=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({name:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),id:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj()),commit:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({sha:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj()})}),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pd(({name:a,id:b,commit:c})=>({name:a,commit:c.sha,id:b||c.sha})));
function listTags(a){return a.api.list(["tags"],(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(tag))}
const release=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({tag_name:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),name:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),draft:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM()});
async function listDraftReleases(a){
const list=()=>a.api.list(["releases"],(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(release),{query:{draft:true}});
const releases=await (0,_second_look_es__WEBPACK_IMPORTED_MODULE_2__/* .unlessRefusedTwice */ .T)([403,404],list)??[];
return releases.filter(({draft:a})=>a).map(({tag_name:a,name:b})=>({tag:a,title:b}))}
function createTag(a,{name:b,commit:c}){return a.api.write("POST",["tags"],{tag_name:b,target:c},tag)}
async function deleteTag(b,c){await b.api.write("DELETE",["tags",...c.split("/")],undefined,_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* ["null"] */ .ch())}

/***/ })

};
;