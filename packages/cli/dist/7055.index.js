"use strict";
exports.id = 7055;
exports.ids = [7055,9436];
exports.modules = {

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

/***/ 2628:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: function() { return /* binding */ changedWorkflows; },
/* harmony export */   h: function() { return /* binding */ readSides; }
/* harmony export */ });
/* harmony import */ var _model_workflows_folders_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2137);
/* harmony import */ var _sources_changed_files_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6221);
/* harmony import */ var _sources_workflow_files_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8886);
/* harmony import */ var _misnamed_caveats_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4813);
/* harmony import */ var _missing_folder_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5542);
/* harmony import */ var _workflow_reader_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6473);






async function changedWorkflows(a){
const[c,g]=await Promise.all([a.revisions.change(),a.profile()]);
const{workflowsDir:h}=a.settings;
const[i,j]=await Promise.all([(0,_sources_workflow_files_es__WEBPACK_IMPORTED_MODULE_0__/* .findWorkflowFiles */ .S)(c.base,g,h),(0,_sources_workflow_files_es__WEBPACK_IMPORTED_MODULE_0__/* .findWorkflowFiles */ .S)(c.head,g,h)]);
const k=new Set((0,_sources_changed_files_es__WEBPACK_IMPORTED_MODULE_1__/* .compareFiles */ .h)(i.files,j.files).map(({path:a})=>a));
let l=await readSides(a,c,k);
if(g.expandsCalledWorkflows&&workflowsIn(l).some(({callable:a})=>a)){
const b=workflowsIn(await readSides(a,c)).filter(a=>calls(a,k));
l=await readSides(a,c,new Set([...k,...b.map(({file:a})=>a)]))}
const{before:m,after:n}=l;
const o=j.folder===i.folder?[]:await newlyHidden(c.head,i.files,j);
const p=[...(0,_missing_folder_es__WEBPACK_IMPORTED_MODULE_2__/* .missingFolder */ .z)(a.settings,j.folder??i.folder),...await (0,_misnamed_caveats_es__WEBPACK_IMPORTED_MODULE_3__/* .misnamedCaveats */ .o)(c.head,j.folder,c.base)];
return{before:m,after:{...n,ignored:[...n.ignored,...o]},paths:k,caveats:p}}
async function readSides(a,{base:b,head:c},d){
const only=({path:a})=>d?.has(a)??true;
const[e,f]=await Promise.all([(0,_workflow_reader_es__WEBPACK_IMPORTED_MODULE_4__/* .workflowsOf */ .I)(a).at(b,{only}),(0,_workflow_reader_es__WEBPACK_IMPORTED_MODULE_4__/* .workflowsOf */ .I)(a).at(c,{only})]);
return{before:e,after:f}}
function workflowsIn({before:a,after:b}){return[a,b].flatMap(({workflows:a,ignored:b})=>[...a,...b.flatMap(({workflow:a})=>a??[])])}
function calls({jobs:a},b){return a.some(({called:a})=>a!==undefined&&(b.has(a.file)||calls(a,b)))}
async function newlyHidden(b,d,{folder:e,files:f}){
const g=new Set(d.map(({path:a})=>a));
const h=new Set(f.map(({path:b})=>(0,_model_workflows_folders_es__WEBPACK_IMPORTED_MODULE_5__/* .workflowId */ .l_)(b)));
return(await (0,_sources_workflow_files_es__WEBPACK_IMPORTED_MODULE_0__/* .findHiddenWorkflowFiles */ .m)(b,e)).filter(({path:b})=>g.has(b)&&!h.has((0,_model_workflows_folders_es__WEBPACK_IMPORTED_MODULE_5__/* .workflowId */ .l_)(b))).map(({path:a})=>({
file:a,
reason:`${e} now exists, and hides its folder`,
fix:`move the file to ${e}, or delete it`,
place:{file:a,line:1},
waivers:[]}))}

/***/ })

};
;