"use strict";
exports.id = 2341;
exports.ids = [2341];
exports.modules = {

/***/ 9989:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: function() { return /* binding */ patternsFor; },
/* harmony export */   x: function() { return /* binding */ intendedContext; }
/* harmony export */ });
/* harmony import */ var _base_nearest_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6685);
/* harmony import */ var _base_wording_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12);
/* harmony import */ var _model_expressions_template_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8721);
/* harmony import */ var _model_protection_patterns_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2182);
/* harmony import */ var _model_workflows_contexts_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5339);
/* harmony import */ var _likely_rename_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8305);
/* harmony import */ var _ordinary_pull_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5122);
/* harmony import */ var _requirements_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2812);








const withoutEvent=a=>a.replace(/ \((push|pull[_-]request\w*|schedule|release)\)$/,"");
const asSeen=a=>a.normalize("NFKC").replace(/\p{Cf}/gu,"");
const wordsOf=a=>a.split(/[\s,()]+/).sort().join(" ");
function patternsFor(a){return (0,_base_wording_es__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)([...new Set(a.map(a=>(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)((0,_model_workflows_contexts_es__WEBPACK_IMPORTED_MODULE_1__/* .patternOf */ .Id)(a))))],Infinity)}
function intendedContext(b,c){
const{profile:f}=c;
const j=c.contexts.filter(({trigger:a})=>(0,_ordinary_pull_es__WEBPACK_IMPORTED_MODULE_2__/* .concernsPulls */ .S4)(a)).sort((a,b)=>Number(a.event==="push")-Number(b.event==="push"));
const k=b.replace(/\\(.)/g,"$1");
const l=withoutEvent(k);
const m=(0,_model_protection_patterns_es__WEBPACK_IMPORTED_MODULE_3__/* .compilePattern */ .E)(b.toLowerCase(),f);
const stemOfJob=({context:a},b)=>`${a.slice(0,a.indexOf("/ "))}/ ${b}`;
const n=[
[({context:a})=>a===b,"A pattern is a glob, so its brackets and braces need escaping."],
[({context:a})=>a===k.trim(),"The spaces around the pattern are part of it."],
[
({context:a})=>a.normalize()===k.normalize(),
"The two look the same, but their accented letters are composed differently in Unicode."],
[
({context:a})=>asSeen(a)===asSeen(k),
"The two look alike, but one has a no-break space, an invisible character or a full-width letter."],
[({context:a})=>withoutEvent(a)===k,"The pattern lacks the event that ends every context."],
[({context:a})=>withoutEvent(a)===l,`On ${f.title} the job posts under another event.`],
[({context:a})=>"matches"in m&&m.matches(a.toLowerCase()),"The letter case differs."],
[
({context:a,leg:b})=>!!b&&wordsOf(a)===wordsOf(k),
"The server sorts matrix values by their keys, and does not keep the order in the file."],
[({job:a})=>a.name===k||a.key===k,"A context holds the workflow's name and the event, not the job's name alone."],
[
a=>!!a.leg&&a.job.hasName&&f.namedJobsGetNoMatrixSuffix&&l.startsWith(`${stemOfJob(a,a.job.name)} (`),
`${f.title} puts no matrix values after the name of a job that has a \`name\`. Use them in the name.`],
[
a=>!!a.leg&&`${l} (`.startsWith(`${stemOfJob(a,a.job.name)} (`),
"The job has a matrix, and posts one context for each leg, with its values as the server prints them."],
[
a=>a.job.computedMatrix?.open!==undefined&&stemOfJob(a,a.job.name)===l,
"The job's matrix is computed at run time, and each leg posts a context of its own, with its values."],
[
a=>f.evaluatesEveryJobName&&`${l} (`.startsWith(`${stemOfJob(a,a.job.name)} (`)&&(0,_model_expressions_template_es__WEBPACK_IMPORTED_MODULE_4__/* .hasExpression */ .xS)(a.job.name),
`${f.title} evaluates the expression in this job's name.`],
[a=>stemOfJob(a,a.job.key)===l,"The job has a `name`, which is used in place of its key."],
[
a=>!a.caller&&namesCalledJob(l,a),
f.expandsCalledWorkflows?"The calling job posts under its own name, and each called job under the called workflow's name. No context contains both names.":`On ${f.title} the jobs of a called workflow post nothing. Only the calling job does.`]];
const closest=b=>{const c=(0,_base_nearest_es__WEBPACK_IMPORTED_MODULE_5__/* .nearest */ .p)(withoutEvent(k),b.map(a=>withoutEvent(a.context)));return b.find(a=>withoutEvent(a.context)===c)};
const intended=(a,b,c)=>{
const d=j.filter(({job:b,trigger:c})=>b===a.job&&c===a.trigger);
return{poster:a,posters:a.leg&&!namesLeg(l,d)?d:[a],cause:b,certain:c}};
for(const[a,b]of n){const c=closest(j.filter(a));if(c)return intended(c,b,true)}
const o=(0,_model_protection_patterns_es__WEBPACK_IMPORTED_MODULE_3__/* .compilePattern */ .E)(b,f);
const p=[...c.renames??[]].filter(([a])=>"matches"in o&&o.matches(a));
if(p.length>0){
const a=j.filter(({context:a})=>p.some(([,b])=>b?.context===a));
const[b]=a;
const c=p.every(([,a])=>a?.isSure);
const d=`This change ${c?"renames":"seems to rename"} the job or its workflow.`;
return b&&{poster:b,posters:a,cause:d,certain:c}}
const q=j.filter(a=>c.requirementsOf(a).every(b=>(0,_requirements_es__WEBPACK_IMPORTED_MODULE_6__/* .isCatchAll */ .HE)(b,a)));
const r=closest(q.filter(a=>mayHaveBeenEvaluated(l,a)));
if(r){return intended(r,`${f.title} leaves the expression in this job's name as it is written.`,false)}
const s=(0,_likely_rename_es__WEBPACK_IMPORTED_MODULE_7__/* .likelyRename */ .$)(k,q,j);
return s&&intended(s,"The job or its workflow may have been renamed.",false)}
function namesLeg(a,b){return b.some(({job:b})=>!a.endsWith(`/ ${b.name}`)&&!a.endsWith(`/ ${b.key}`)&&(a.endsWith(")")||(0,_model_expressions_template_es__WEBPACK_IMPORTED_MODULE_4__/* .hasExpression */ .xS)(b.name)))}
function mayHaveBeenEvaluated(a,{context:b,job:c}){
if(!(0,_model_expressions_template_es__WEBPACK_IMPORTED_MODULE_4__/* .hasExpression */ .xS)(b)||!(0,_model_expressions_template_es__WEBPACK_IMPORTED_MODULE_4__/* .hasExpression */ .xS)(c.name))return false;
const[e,f]=[b.slice(0,b.indexOf("${{")),c.name.slice(c.name.lastIndexOf("}}")+2)];
return a.startsWith(e)&&a.slice(e.length).includes(f)}
function namesCalledJob(a,{context:b,job:c}){
if(!c.uses)return false;
return a.startsWith(`${withoutEvent(b)} / `)||!!c.called?.jobs.some(({name:b})=>a===`${c.called?.name} / ${b}`)}

/***/ }),

/***/ 3288:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NC: function() { return /* binding */ replaceInCode; },
/* harmony export */   WP: function() { return /* binding */ both; },
/* harmony export */   ez: function() { return /* binding */ expressionOf; },
/* harmony export */   qm: function() { return /* binding */ asWritten; },
/* harmony export */   yM: function() { return /* binding */ setCondition; }
/* harmony export */ });
/* harmony import */ var _model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7845);
/* harmony import */ var _model_expressions_template_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8721);


function expressionOf(a){const[b,...c]=(0,_model_expressions_template_es__WEBPACK_IMPORTED_MODULE_0__/* .splitCondition */ .mi)(a)??[];return typeof b==="object"&&c.length===0?b.source.trim():undefined}
function asWritten(a){return a.startsWith("!")?`$\{{ ${a} }}`:a}
function setCondition(d,e){
const f=d.condition?.text.includes("${{")?`$\{{ ${e} }}`:asWritten(e);
if(d.condition)return (0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_1__/* .replace */ .HC)((0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_1__/* .fieldOf */ ._F)(d,"if"),f);
return (0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_1__/* .setKey */ .qL)(d,"if",f,"key"in d?["name","needs"]:["name","id","uses"])}
function both(a,b){return`${a} && ${b.includes("||")?`(${b})`:b}`}
function replaceInCode(a,b,c){
const d=new RegExp(`${b.source}|'(?:[^']|'')*'`,"gi");
return a.replace(d,(a,...d)=>new RegExp(`^(?:${b.source})$`,"i").test(a)?c(...d):a)}

/***/ }),

/***/ 1094:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z4: function() { return /* binding */ dropGuard; },
/* harmony export */   a2: function() { return /* binding */ addType; },
/* harmony export */   x3: function() { return /* binding */ dropFalseClauses; },
/* harmony export */   xS: function() { return /* binding */ removeType; }
/* harmony export */ });
/* harmony import */ var _base_wording_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12);
/* harmony import */ var _model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7845);
/* harmony import */ var _model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7044);
/* harmony import */ var _model_pulls_pull_events_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5305);
/* harmony import */ var _model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(938);





function dropGuard(a){return dropClauses(a,valueIn=>valueIn(a.scenario)===false&&valueIn(a.run.scenario)!==false)}
function dropFalseClauses(a){return dropClauses(a,valueIn=>valueIn(a.scenario)===false)}
function dropClauses({guard:a,blamed:b,run:c},d){
const e=a.condition?.text.trim()??"";
const g=/^\$\{\{((?:(?!\}\}).)*)\}\}$/s.exec(e)?.[1];
const valueIn=(a,b)=>(0,_model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_0__/* .evaluateCondition */ .F9)(a,{github:c.github(b),status:{success:true}});
const j=clausesOf(g??e);
const k=j.filter(a=>!d(b=>valueIn(a,b)));
if(!e||k.length===j.length)return undefined;
const l=a===b?`\`${b.key}\``:`the step of \`${b.key}\``;
if(k.length===0)return{title:`remove the \`if\` of ${l}`,safe:false,edits:[(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_1__/* .removeKey */ .yE)(a,"if")]};
const m=k.join(" && ");
const n=g===undefined&&!m.startsWith("!")?m:`$\{{ ${m} }}`;
return{title:`shorten the \`if\` of ${l} to \`${m}\``,safe:false,edits:[(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_1__/* .setKey */ .qL)(a,"if",n)]}}
function addType(c,...d){
const e=c.filters.find(({key:a})=>a==="types")?.values;
const f=d.filter(a=>!e?.includes(a));
return{
title:`add ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(f.map(a=>`\`${a}\``))} to the \`types\` of \`${c.event}\``,
safe:false,
edits:e?(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_1__/* .append */ .BC)(c,"types",f):[setTypes(c,[..._model_pulls_pull_events_es__WEBPACK_IMPORTED_MODULE_3__/* .defaultTypes */ .JJ,...f])]}}
function removeType(a,b){
const f=(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_1__/* .itemsIn */ .Un)((0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_1__/* .fieldOf */ ._F)(a,"types")).find(({node:a})=>(0,_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(a)===b);
return{title:`take \`${b}\` out of the \`types\` of \`${a.event}\``,safe:false,edits:[(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_1__/* .remove */ .TF)(f)]}}
function setTypes(a,b){
const e=(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_1__/* .fieldOf */ ._F)({source:a.source,node:a.source.root},"on");
if(e?.node.kind==="map")return a.filters.length>0?(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_1__/* .setKey */ .qL)(a,"types",b):(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_1__/* .replace */ .HC)(a,{types:b});
const f=(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_1__/* .itemsIn */ .Un)(e).flatMap(({node:a})=>(0,_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(a)??[]);
return (0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_1__/* .replace */ .HC)(e,Object.fromEntries(f.map(c=>[c,c===a.event?{types:b}:null])))}
function clausesOf(a){
const b=[0];
let c=0;
for(const{0:d,index:e}of a.matchAll(/'[^']*'|[()]|&&|\|\|/g)){
if(d==="("||d===")")c+=d==="("?1:-1;else if(c===0&&d==="||")return[a.trim()];else if(c===0&&d==="&&")b.push(e,e+d.length)}
return b.flatMap((c,d)=>d%2===0?a.slice(c,b[d+1]).trim():[])}

/***/ }),

/***/ 4408:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bg: function() { return /* binding */ removeNeed; },
/* harmony export */   Dx: function() { return /* binding */ runOrStopRequiring; },
/* harmony export */   X3: function() { return /* binding */ correctNeed; },
/* harmony export */   f9: function() { return /* binding */ removeMask; },
/* harmony export */   jU: function() { return /* binding */ addRunsOn; },
/* harmony export */   jY: function() { return /* binding */ dropCancelled; },
/* harmony export */   nD: function() { return /* binding */ isPlainCheck; }
/* harmony export */ });
/* harmony import */ var _base_group_by_es__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(454);
/* harmony import */ var _model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7845);
/* harmony import */ var _model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7044);
/* harmony import */ var _model_expressions_inspect_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1389);
/* harmony import */ var _model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(938);
/* harmony import */ var _analysis_requirements_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2812);
/* harmony import */ var _conditions_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3288);
/* harmony import */ var _guard_remedies_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1094);
/* harmony import */ var _pattern_remedies_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(843);









function removeNeed(a,b){
const c=a.needs.length===1?(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_0__/* .removeKey */ .yE)(a,"needs"):(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_0__/* .remove */ .TF)(itemOf(a,b));
return{title:`take \`${b.key}\` out of the needs of \`${a.key}\``,safe:b.key===a.key,edits:[c]}}
function correctNeed(a,b,c){
if(c===undefined||a.needs.some(({key:a})=>a===c))return undefined;
return{title:`write \`${c}\` for \`${b.key}\``,safe:false,edits:[(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_0__/* .replace */ .HC)(itemOf(a,b),c)]}}
function itemOf(a,d){return (0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_0__/* .itemsIn */ .Un)((0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_0__/* .fieldOf */ ._F)(a,"needs")).find(({node:a})=>(0,_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(a)===d.key)}
function dropCancelled(a){
const b=(0,_conditions_es__WEBPACK_IMPORTED_MODULE_2__/* .expressionOf */ .ez)(a.condition?.text??"");
if(b===undefined)return undefined;
const c=/!\s*(?:cancelled\s*\(\s*\)|\(\s*cancelled\s*\(\s*\)\s*\))|cancelled\s*\(\s*\)\s*(?:==\s*false|!=\s*true)/;
const d=(0,_conditions_es__WEBPACK_IMPORTED_MODULE_2__/* .replaceInCode */ .NC)(b,c,()=>"always()");
const e=(0,_conditions_es__WEBPACK_IMPORTED_MODULE_2__/* .replaceInCode */ .NC)(d,/\s*\|\|\s*cancelled\s*\(\s*\)(?!\s*&&)|cancelled\s*\(\s*\)\s*\|\|\s*/,()=>"");
const f=e.replace(/^always\(\)\s*&&\s*|\s*&&\s*always\(\)$/,"");
const g=(0,_model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_3__/* .callsStatusFunction */ .AT)(f)?f:(0,_model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_3__/* .callsStatusFunction */ .AT)(e)?e:(0,_conditions_es__WEBPACK_IMPORTED_MODULE_2__/* .both */ .WP)("always()",e);
return{title:`write \`if: ${(0,_conditions_es__WEBPACK_IMPORTED_MODULE_2__/* .asWritten */ .qm)(g)}\``,safe:true,edits:[(0,_conditions_es__WEBPACK_IMPORTED_MODULE_2__/* .setCondition */ .yM)(a,g)]}}
function removeMask(a){
const b="key"in a?`\`${a.key}\``:"the step";
return{title:`remove \`continue-on-error\` from ${b}`,safe:false,edits:[(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_0__/* .removeKey */ .yE)(a,"continue-on-error")]}}
const checkWords=/(?<![a-z])(tests?|lint|check|verify|unit|e2e|spec|vet|typecheck|pytest|jest)(?![a-z])/i;
function isPlainCheck({key:a,name:b,steps:c}){return[a,b,...c.map(({run:a=""})=>a)].some(a=>checkWords.test(a))}
function runOrStopRequiring(a,b,c){
const{blamed:d}=b;
const f=c.requiredPostersOf(a);
const g=f.flatMap(a=>c.requirementsOf(a).filter(b=>!(0,_analysis_requirements_es__WEBPACK_IMPORTED_MODULE_4__/* .isCatchAll */ .HE)(b,a)));
const h=(0,_pattern_remedies_es__WEBPACK_IMPORTED_MODULE_5__/* .stopRequiring */ .$O)(...new Set(g.map(({pattern:a})=>a)));
const j=(0,_model_expressions_inspect_es__WEBPACK_IMPORTED_MODULE_6__/* .referencesIn */ .ii)(d.condition?.text??"").some(a=>/^git(hub|ea)\.(ref|event_name|repository)/.test(a));
const l=(0,_guard_remedies_es__WEBPACK_IMPORTED_MODULE_7__/* .dropFalseClauses */ .x3)(b)??{title:`remove the \`if\` of \`${d.key}\``,safe:false,edits:[(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_0__/* .removeKey */ .yE)(d,"if")]};
return j&&!(isPlainCheck(a)&&isPlainCheck(d))?[h]:[l,h]}
function addRunsOn(b,{live:c}){
const d=c.flatMap(({jobs:a})=>a).flatMap(({runsOn:a})=>a?.labels.length===1&&!a.hasExpression?a.labels:[]);
const[[e]=[]]=[...(0,_base_group_by_es__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$)(d,a=>a)].sort(([,a],[,b])=>b.length-a.length);
if(e===undefined)return undefined;
return{title:`give \`${b.key}\` \`runs-on: ${e}\``,safe:false,edits:[(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_0__/* .setKey */ .qL)(b,"runs-on",e,["name","needs","if"])]}}

/***/ }),

/***/ 7502:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: function() { return /* binding */ usesOf; }
/* harmony export */ });
const ourActions=/^(?!\.)(.*\/)((?<=(?:^|\/)(?:molecule|gates\/actions)\/)check|all-required|changed-paths|protection-audit|lint-pre-flip|lint-required-[a-z-]+|sop-checklist-gate|required-approvals|status-reaper|rerun-stranded|branch-watchdog)@/;
function usesOf(a,{workflows:{workflows:b}}){
const c=b.flatMap(({jobs:a})=>a.flatMap(({steps:a})=>a)).flatMap(({uses:a=""})=>{const[,b,c]=ourActions.exec(a)??[];return b===undefined?[]:[{uses:a,home:b,name:c}]});
return c.find(({name:b})=>b===a)?.uses??`${c[0]?.home??"molecule/"}${a}@v1`}

/***/ }),

/***/ 5605:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: function() { return /* binding */ skipStepsInstead; },
/* harmony export */   w: function() { return /* binding */ unfilter; }
/* harmony export */ });
/* harmony import */ var _base_group_by_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(454);
/* harmony import */ var _model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7845);
/* harmony import */ var _model_workflows_example_paths_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6803);
/* harmony import */ var _model_workflows_filters_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3611);
/* harmony import */ var _model_workflows_triggers_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7281);
/* harmony import */ var _analysis_summary_jobs_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8135);
/* harmony import */ var _known_shipping_jobs_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(666);
/* harmony import */ var _conditions_es__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3288);
/* harmony import */ var _our_actions_es__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7502);
/* harmony import */ var _titles_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2097);










function unfilter(a,b,d){
const f=a.filters.filter(_model_workflows_filters_es__WEBPACK_IMPORTED_MODULE_0__/* .isPathFilter */ .MV);
if(f.length===0)return[];
const g=(0,_titles_es__WEBPACK_IMPORTED_MODULE_1__/* .named */ .KT)(...f.map(({key:a})=>a));
return[
skipStepsInstead(a,b,d),
{title:`remove ${g} from \`${a.event}\`, so that every change runs the workflow`,safe:false,edits:f.map(_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_2__/* .remove */ .TF)}]}
function skipStepsInstead(b,i,j){
const k=b.filters.filter(_model_workflows_filters_es__WEBPACK_IMPORTED_MODULE_0__/* .isPathFilter */ .MV);
const n=(0,_model_workflows_triggers_es__WEBPACK_IMPORTED_MODULE_3__/* .isPullTrigger */ .Ug)(b)&&i.triggers.filter(_model_workflows_triggers_es__WEBPACK_IMPORTED_MODULE_3__/* .isPullTrigger */ .Ug).length<=1;
const o=i.jobs.filter(a=>!(0,_analysis_summary_jobs_es__WEBPACK_IMPORTED_MODULE_4__/* .isSummary */ .RT)(a)&&!(0,_known_shipping_jobs_es__WEBPACK_IMPORTED_MODULE_5__/* .ships */ .y)(a));
if(!n||k.length===0||!k.every(fitsAnInput)||!o.every(canSkipSteps))return undefined;
if((0,_model_workflows_example_paths_es__WEBPACK_IMPORTED_MODULE_6__/* .examplePath */ .A)({through:[b]},j.profile)===undefined)return undefined;
const p=[...(0,_base_group_by_es__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$)(k,({key:a})=>a)].flatMap(([a,[{values:b}]])=>b.length>0?[[a,`${b.join("\n")}
`]]:[]);
const q={uses:(0,_our_actions_es__WEBPACK_IMPORTED_MODULE_8__/* .usesOf */ .M)("changed-paths",j),with:Object.fromEntries(p)};
const r=(0,_titles_es__WEBPACK_IMPORTED_MODULE_1__/* .named */ .KT)(...k.map(({key:a})=>a));
return{
title:`move ${r} into a first step that uses \`${q.uses}\`, and skip the other steps when its output \`changed\` is false`,
safe:false,
edits:[...k.map(_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_2__/* .remove */ .TF),...o.flatMap(a=>guardSteps(a,q))]}}
function guardSteps(a,c){
let d="paths";
while(a.steps.some(a=>a.id?.toLowerCase()===d))d=`changed-${d}`;
const e=`steps.${d}.outputs.changed != 'false'`;
const f=a.steps.map(a=>{if(!a.condition)return (0,_conditions_es__WEBPACK_IMPORTED_MODULE_9__/* .setCondition */ .yM)(a,e);const b=(0,_conditions_es__WEBPACK_IMPORTED_MODULE_9__/* .expressionOf */ .ez)(a.condition.text);return b===undefined?undefined:(0,_conditions_es__WEBPACK_IMPORTED_MODULE_9__/* .setCondition */ .yM)(a,(0,_conditions_es__WEBPACK_IMPORTED_MODULE_9__/* .both */ .WP)(e,b))});
return[(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_2__/* .insertStep */ .Is)(a,0,{id:d,...c}),...f]}
function fitsAnInput({values:a}){return a.every(a=>a!==""&&a===a.trim()&&!/\n|\$\{\{/.test(a))}
function canSkipSteps({uses:a,steps:b,outputs:c,container:d}){const e=!d||b.some(a=>a.uses!==undefined);return!a&&e&&Object.keys(c).length===0}

/***/ }),

/***/ 7553:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L7: function() { return /* binding */ addTypes; },
/* harmony export */   W2: function() { return /* binding */ addEvent; },
/* harmony export */   l7: function() { return /* binding */ moveToPulls; },
/* harmony export */   pJ: function() { return /* binding */ letRun; }
/* harmony export */ });
/* harmony import */ var _model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7845);
/* harmony import */ var _model_pulls_pull_events_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5305);
/* harmony import */ var _model_workflows_contexts_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5339);
/* harmony import */ var _model_workflows_filters_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3611);
/* harmony import */ var _model_workflows_triggers_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7281);
/* harmony import */ var _model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(938);
/* harmony import */ var _path_filter_remedies_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5605);
/* harmony import */ var _pattern_remedies_es__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(843);
/* harmony import */ var _titles_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2097);









function letRun(a,b,c){
const{trigger:d,workflow:e}=a;
if(d.event==="push")return[moveToPulls(a,b,c)];
const f=[addTypes(d,c),takeInBranch(d,c)].filter(a=>a!==undefined);
if(f.length===0)return[stripDots(d),...(0,_path_filter_remedies_es__WEBPACK_IMPORTED_MODULE_0__/* .unfilter */ .w)(d,e,c)];
const g=f.map(a=>a.title).join(", and ");
return[{title:g,safe:false,edits:f.flatMap(({edits:a=[]})=>a)}]}
function addTypes(b,{profile:c}){
const d=_model_pulls_pull_events_es__WEBPACK_IMPORTED_MODULE_1__/* .headTypes */ .uM.filter(a=>!(0,_model_workflows_triggers_es__WEBPACK_IMPORTED_MODULE_2__/* .firesOnAction */ .tE)(b,a,c));
const e=`add ${(0,_titles_es__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(...d)} to the \`types\` of \`${b.event}\``;
return d.length>0?{title:e,safe:false,edits:(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .append */ .BC)(b,"types",d)}:undefined}
function takeInBranch(b,{branch:e,profile:f}){
const keepsOut=a=>(0,_model_workflows_filters_es__WEBPACK_IMPORTED_MODULE_5__/* .isBranchFilter */ .bU)(a)&&!(0,_model_workflows_filters_es__WEBPACK_IMPORTED_MODULE_5__/* .letsThrough */ .AT)(a,[e],f);
const g=b.filters.filter(keepsOut);
const h=g.flatMap(f=>{
if(f.key==="branches")return (0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .append */ .BC)(b,f.key,[e]);
const g=(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .itemsIn */ .Un)(f);
const h=g.filter(({node:a})=>keepsOut({...f,values:[(0,_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_6__/* .textOf */ .b6)(a)??""]}));
return h.length===g.length?[(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(f)]:h.map(_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)});
const j=g.map(({key:a})=>a==="branches"?`add \`${e}\` to the \`${a}\``:`take \`${e}\` out of the \`${a}\``).join(" and ");
return g.length>0?{title:`${j} of \`${b.event}\``,safe:false,edits:h}:undefined}
function stripDots({filters:a}){
const b=a.filter(_model_workflows_filters_es__WEBPACK_IMPORTED_MODULE_5__/* .isPathFilter */ .MV).flatMap(_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .itemsIn */ .Un).flatMap(a=>{const b=(0,_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_6__/* .textOf */ .b6)(a.node)??"";const c=b.replace(/^(!?)\.?\//,"$1");return c===b?[]:[(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .replace */ .HC)(a,c)]});
return{title:"write the paths without `./` or `/` at their start",safe:false,edits:b}}
function moveToPulls(a,{pattern:b,matcher:c},d){
const{workflow:e,trigger:f,event:g}=a;
const i=e.triggers.find(a=>a.event==="pull_request");
const j=(0,_model_workflows_contexts_es__WEBPACK_IMPORTED_MODULE_7__/* .contextsOfTrigger */ .qg)(e,i??{...f,event:"pull_request",filters:[]},d.profile);
const k=j.filter(({context:a})=>c.matches(a.replace(/\(pull_request\)$/,`(${g})`)));
const l=k.every(({context:a})=>c.matches(a));
const m=b.replace(`(${g})`,"(pull_request)");
const n=l?[]:c.literal===undefined&&m!==b?[m]:(0,_pattern_remedies_es__WEBPACK_IMPORTED_MODULE_8__/* .patternsOf */ .D4)(k);
const p=`require ${(0,_titles_es__WEBPACK_IMPORTED_MODULE_3__/* .namedPatterns */ .D7)(n)} instead`;
const r=n.length>0?{add:n,remove:[b]}:{};
if(i)return{title:p,safe:true,...r};
const s=`run the workflow on \`pull_request\` too${n.length>0?`, and ${p}`:""}`;
return{title:s,safe:false,edits:addEvent(e,"pull_request"),...r}}
function addEvent(c,d){const e=(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .fieldOf */ ._F)(c,"on");if(e?.node.kind!=="map")return (0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .append */ .BC)(c,"on",[d]);return[(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .setKey */ .qL)(e,d,e.node.flow?{}:null)]}

/***/ }),

/***/ 6879:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: function() { return /* binding */ patternInvalid; }
/* harmony export */ });
/* harmony import */ var _model_protection_patterns_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2182);
/* harmony import */ var _analysis_analysis_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9522);
/* harmony import */ var _analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(832);
/* harmony import */ var _analysis_intended_context_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9989);
/* harmony import */ var _analysis_witnesses_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9179);
/* harmony import */ var _remedies_pattern_remedies_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(843);






const patternInvalid=(0,_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
id:"pattern-invalid",
about:"A required pattern is not a valid glob, so the server drops it.",
severity:"error",
faultOf:"pattern",
check:c=>c.dropped.map(({pattern:h,reason:i})=>{
const{profile:j,requirements:k}=c;
const l=(0,_analysis_intended_context_es__WEBPACK_IMPORTED_MODULE_1__/* .intendedContext */ .x)(h,c);
const m=l?.poster;
const n={
message:`the required pattern "${h}" does not compile: ${i}`,
fix:m?`require "${(0,_model_protection_patterns_es__WEBPACK_IMPORTED_MODULE_2__/* .escapePattern */ .M)(m.context)}" instead`:"put a backslash before each of * ? \\ [ ] { } that stands for itself",
propose:()=>l?(0,_remedies_pattern_remedies_es__WEBPACK_IMPORTED_MODULE_3__/* .correctPattern */ .JE)(h,l).slice(0,1):[],
...m?.place,
pattern:h};
if(k.length===0&&j.noValidPatternBlocks){
const a=`No pattern is left, and ${j.title} then merges nothing.`;
return{...n,severity:"error",explanation:a,...(0,_analysis_witnesses_es__WEBPACK_IMPORTED_MODULE_4__/* .wedge */ .JF)(c,"can never merge")}}
if(k.length===0){return{...n,severity:"warning",explanation:`No pattern is left, so ${j.title} asks every posted status to pass.`}}
const o=c.runs().filter(({graph:a})=>m&&a.workflow.jobs.includes(m.job));
const p=m&&!(0,_analysis_analysis_es__WEBPACK_IMPORTED_MODULE_5__/* .isRequired */ .gx)(m.job,c)&&c.escapeOf({jobs:[m.job]},o);
const q="The server ignores it with no warning, and uses only the other patterns.";
return p?{...n,severity:"error",explanation:q,job:m.job.key,context:m.context,...(0,_analysis_witnesses_es__WEBPACK_IMPORTED_MODULE_4__/* .holeOf */ .CL)(c,p)}:{...n,severity:"warning",explanation:q}})});

/***/ }),

/***/ 3198:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b: function() { return /* binding */ requiredContextMissing; }
});

// EXTERNAL MODULE: ./packages/core/src/base/config-path.es
var config_path = __webpack_require__(3785);
// EXTERNAL MODULE: ./packages/core/src/base/status-gates.es
var status_gates = __webpack_require__(8766);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/define-rule.es
var define_rule = __webpack_require__(832);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/intended-context.es
var intended_context = __webpack_require__(9989);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/ordinary-pull.es
var ordinary_pull = __webpack_require__(5122);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/requirements.es
var requirements = __webpack_require__(2812);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/unread-calls.es
var unread_calls = __webpack_require__(8451);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/witnesses.es
var witnesses = __webpack_require__(9179);
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/triggers.es
var triggers = __webpack_require__(7281);
// EXTERNAL MODULE: ./packages/core/src/audit/remedies/job-remedies.es
var job_remedies = __webpack_require__(4408);
// EXTERNAL MODULE: ./packages/core/src/audit/remedies/pattern-remedies.es
var pattern_remedies = __webpack_require__(843);
// EXTERNAL MODULE: ./packages/core/src/audit/remedies/trigger-remedies.es
var trigger_remedies = __webpack_require__(7553);
;// CONCATENATED MODULE: ./packages/core/src/audit/remedies/missing-context-remedies.es







function meetPattern(j,k){
const{pattern:l,matcher:m}=j;
if((0,requirements/* matchesAnyJob */.PG)(m)){
const c=k.live.filter(({jobs:a,triggers:c})=>a.some(job_remedies/* isPlainCheck */.nD)&&!c.some(triggers/* isPullTrigger */.Ug));
const d=`run ${(0,wording/* listed */.KE)(c.map(({file:a})=>a))} on \`pull_request\` too`;
return[{title:d,safe:false,edits:c.flatMap(a=>(0,trigger_remedies/* addEvent */.W2)(a,"pull_request"))}]}
const n=(0,intended_context/* intendedContext */.x)(l,k);
const o=n?.certain?undefined:k.contexts.find(({context:a})=>m.matches(a));
return o?[(0,trigger_remedies/* moveToPulls */.l7)(o,j,k),(0,pattern_remedies/* stopRequiring */.$O)(l)]:(0,pattern_remedies/* correctPattern */.JE)(l,n)}
// EXTERNAL MODULE: ./packages/core/src/audit/remedies/titles.es
var titles = __webpack_require__(2097);
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/required-context-missing.es











const requiredContextMissing=(0,define_rule/* defineRule */.Km)({
id:"required-context-missing",
about:"No job posts a context that matches a required pattern.",
severity:"error",
faultOf:"pattern",
check:(a,b)=>a.requirements.filter(a=>(0,requirements/* isUnmet */._i)(a)&&(b?.evenIfExplained||a.dormant.length===0)).map(b=>describe(b,a))});
function describe(b,c){
const{pattern:f,matcher:g,dormant:h}=b;
const i=`no job posts "${f}", which ${c.branch} requires`;
const[n]=h;
if(n)return{severity:"error",message:i,explanation:`Here is why: ${n.problem}.`,fix:n.fix,pattern:f,...n.place};
const propose=()=>meetPattern(b,c);
const o=withoutPoster(b,c);
if(o)return{severity:"error",message:i,pattern:f,propose,...o,...(0,witnesses/* wedge */.JF)(c,"can never merge")};
const p=c.contexts.find(({context:a})=>g.matches(a));
const q=(0,intended_context/* intendedContext */.x)(f,c);
const r=q&&` The nearest context is "${q.poster.context}".`;
const s=doubtAbout(b,p?.trigger.event,!!q?.certain,c);
if(s){
const b=`if something else posts it, list it under "external" in ${config_path/* configPath */.e}`;
return{severity:"note",message:i,explanation:s+(r??""),fix:b,pattern:f,doubt:{kind:"unknown-poster",patterns:[f]}}}
const t={severity:"error",message:i,pattern:f,propose,...(0,witnesses/* wedge */.JF)(c,"can never merge")};
if(p&&!q?.certain){
const{trigger:a,job:b,context:c}=p;
const d=`Only a run for ${a.event} posts it, and never on a pull request's head.`;
return{...t,explanation:d,fix:"add a `pull_request` trigger and require that context",...a.place,job:b.key,context:c}}
if(!q){
const a=c.contexts.some(({trigger:a})=>(0,ordinary_pull/* concernsPulls */.S4)(a));
return{
...t,
explanation:a?"No job has a name like it, so the job may have been removed.":"No workflow runs on a push or a pull request.",
fix:"add the job, or stop requiring it"}}
const{poster:u,posters:v,cause:w}=q;
return{
...t,
explanation:w+r,
quote:v.length>1?(0,pattern_remedies/* patternsOf */.D4)(v):undefined,
fix:`require ${(0,titles/* namedPatterns */.D7)((0,pattern_remedies/* patternsOf */.D4)(v))} instead${q.certain?"":", or stop requiring it"}`,
...u.place,
job:u.job.key,
context:u.context}}
function withoutPoster({pattern:c,matcher:d},e){
const f=status_gates/* statusGates */.VE.find(({defaultContext:a})=>a===(d.literal??c));
if(f&&e.workflows.undecided.length===0){
return{
explanation:`The action \`${f.action}\` posts it, and no workflow uses that action.`,
fix:`add the workflow from the README of \`${f.action}\`, or stop requiring it`}}
if(!(0,requirements/* matchesAnyJob */.PG)(d)||e.runs().length>0||e.external?.length)return undefined;
return{
explanation:"It needs at least one status, and no workflow runs for a pull request.",
fix:`let a workflow run on \`pull_request\`. If another system posts the statuses, list them under "external" in ${config_path/* configPath */.e}`}}
function doubtAbout(a,b,c,d){
const{pattern:e,matcher:f}=a;
if(b?.startsWith("pull_request_review"))return"It is posted once someone reviews the pull request.";
if(!(0,requirements/* looksLikeActions */.TS)(e)&&!c)return"It does not look like a job's context, so we assume that another system posts it.";
if(c)return undefined;
if((0,unread_calls/* unreadCallsFor */.M)(a,d).length>0)return"A called workflow that could not be read may post it.";
const{literal:h}=f;
const j=d.live.some(({env:a,jobs:b})=>b.some(b=>b.steps.some(c=>{
const d=[c.run??"",...[a,b.env,c.env,c.with].flatMap(a=>Object.values(a))];
return h!==undefined&&c.run?.includes("/statuses/")&&d.some(a=>a.includes(h))})));
return j?"A script seems to post it through the API, which cannot be checked from the files.":undefined}

/***/ }),

/***/ 7988:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: function() { return /* binding */ readWorkflowsAndPatterns; },
/* harmony export */   p: function() { return /* binding */ readBranch; }
/* harmony export */ });
/* harmony import */ var _audit_analysis_issue_references_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2792);
/* harmony import */ var _model_workflows_workflow_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6161);
/* harmony import */ var _sources_workflow_files_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8886);
/* harmony import */ var _issue_states_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8736);
/* harmony import */ var _misnamed_caveats_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4813);
/* harmony import */ var _missing_folder_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5542);
/* harmony import */ var _runner_reader_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5621);
/* harmony import */ var _workflow_reader_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6473);








async function readWorkflowsAndPatterns(a,b={}){
const c=b.profile??a.profileWithRunner();
const[d,g,i,j,k]=await Promise.all([
c,a.branch(),a.protection(),a.config(),
Promise.all([b.snapshot??a.revisions.files(),c]).then(([b,c])=>(0,_workflow_reader_es__WEBPACK_IMPORTED_MODULE_0__/* .workflowsOf */ .I)(a).at(b,{profile:c}))]);
const l=await (0,_misnamed_caveats_es__WEBPACK_IMPORTED_MODULE_1__/* .misnamedCaveats */ .o)(b.snapshot??await a.revisions.files(),k.folder);
const caveats=[...(0,_missing_folder_es__WEBPACK_IMPORTED_MODULE_2__/* .missingFolder */ .z)(a.settings,k.folder),...l];
const m=a.settings.repo??(await a.origin())?.repo;
const{rules:n,"mask-untracked":o}=j.value;
const p={pedantic:await a.pedantic(),levels:n,maxMaskAgeDays:o?.["max-age-days"]};
return{profile:d,branch:g,repository:m,policy:p,protection:i,external:j.value.external,workflows:k,caveats}}
async function readBranch(e,f={}){
const[g,i]=await Promise.all([readWorkflowsAndPatterns(e,f),readActionsState(e)]);
const{folder:j,workflows:k}=g.workflows;
const l=await (0,_sources_workflow_files_es__WEBPACK_IMPORTED_MODULE_3__/* .findHiddenWorkflowFiles */ .m)(f.snapshot??await e.revisions.files(),j);
const[m,n]=await Promise.all([(0,_workflow_reader_es__WEBPACK_IMPORTED_MODULE_0__/* .workflowsOf */ .I)(e).parserFor(g.profile).readAll(l),(0,_issue_states_es__WEBPACK_IMPORTED_MODULE_4__/* .readIssues */ .x)(e,(0,_audit_analysis_issue_references_es__WEBPACK_IMPORTED_MODULE_5__/* .issueReferencesIn */ .n7)(k))]);
const o=m.flatMap(a=>(0,_model_workflows_workflow_es__WEBPACK_IMPORTED_MODULE_6__/* .isIgnored */ .p)(a)?a.workflow??[]:a);
const caveats=(g.caveats??[]).filter(({file:a})=>!o.some(b=>b.file===a));
return{...g,...i,hidden:o,...n,caveats:[...caveats,...i.caveats??[]]}}
async function readActionsState(a){
if(!await a.repo())return{disabled:[]};
if(!(await a.repository()).has_actions)return{actionsOff:true,disabled:[]};
const[{ids:b,caveats:c},d]=await Promise.all([(0,_workflow_reader_es__WEBPACK_IMPORTED_MODULE_0__/* .workflowsOf */ .I)(a).disabled(),a.settings.runnerLabels?.length?undefined:(0,_runner_reader_es__WEBPACK_IMPORTED_MODULE_7__/* .runnersOf */ .r)(a).all()]);
return{disabled:b,runners:d,caveats:c}}

/***/ }),

/***/ 5621:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: function() { return /* binding */ runnersOf; }
});

// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/model/profile/profile.es + 2 modules
var profile = __webpack_require__(4506);
// EXTERNAL MODULE: ./libraries/valibot@1.6.0/dist/index.es
var dist = __webpack_require__(8620);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/api.es
var api = __webpack_require__(723);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/second-look.es
var second_look = __webpack_require__(2211);
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/runners.es



const runner=dist/* pipe */.Fs(dist/* object */.Ik({
id:dist/* number */.ai(),
status:dist/* string */.Yj(),
disabled:dist/* optional */.lq(dist/* boolean */.zM(),false),
ephemeral:dist/* optional */.lq(dist/* boolean */.zM(),false),
labels:(0,api/* rowsOf */.RO)(dist/* object */.Ik({name:dist/* string */.Yj()}))}),dist/* transform */.pd(({status:a,labels:b,...c})=>({...c,online:a!=="offline",labels:b.map(({name:a})=>a)})));
const page=dist/* pipe */.Fs(dist/* object */.Ik({runners:(0,api/* rowsOf */.RO)(runner),total_count:dist/* number */.ai()}),dist/* transform */.pd(({runners:a})=>a));
function listAllRunners({gitea:a}){return listBelow(a.api.below("admin"))}
async function listOwnRunners(a){const b=await Promise.all([a.api,a.gitea.api.below("orgs",a.owner)].map(listBelow));return b.flatMap(a=>a??[])}
function listBelow(a){return (0,second_look/* unlessRefusedTwice */.T)([403,404],()=>a.list(["actions","runners"],page))}
;// CONCATENATED MODULE: ./packages/core/src/read/workflows/runner-reader.es



let RunnerReader=class RunnerReader{
subject;
listable=(0,once/* once */.Oo)(async()=>{
const a=await this.subject.repo();
if(!a||!(0,profile/* resolveProfile */.m)(await a.gitea.version()).profile.listsRunners)return undefined;
return(await this.subject.repository()).permissions?.admin?a:undefined});
ofServer=(0,once/* once */.Oo)(async()=>{const a=await this.listable();return a&&listAllRunners(a)});
all=(0,once/* once */.Oo)(async()=>{
const a=await this.ofServer();
if(!a||a.some(({ephemeral:a})=>a))return undefined;
return new Set(a.map(({id:a})=>a)).size===a.length?enabled(a):undefined});
some=(0,once/* once */.Oo)(async()=>{const a=await this.listable();return enabled(await this.ofServer()??(a?await listOwnRunners(a):[]))});
constructor(a){this.subject=a}};
function enabled(a){return a.filter(({disabled:a})=>!a)}
function runnersOf(a){return a.part(RunnerReader)}

/***/ })

};
;