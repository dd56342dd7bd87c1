"use strict";
exports.id = 4120;
exports.ids = [4120];
exports.modules = {

/***/ 9692:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: function() { return /* binding */ judgeDormant; }
});

// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/witnesses.es
var witnesses = __webpack_require__(9179);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/invalid-file-wedges.es

function wedgeByFailure({failures:b=[]},c){
const{requirements:d,branch:e,profile:f}=c;
const g=d.flatMap(({pattern:a,matcher:c})=>{const d=b.find(a=>c.matches(a));return d===undefined?[]:[{pattern:a,context:d}]});
const[h]=g;
if(!h)return undefined;
return{
...h,
affects:g.map(({pattern:a})=>a),
explanation:`${f.title} posts a failure for an invalid file, as "${h.context}". ${e} requires "${h.pattern}", which matches it.`,
...(0,witnesses/* wedge */.JF)(c,"can never merge")}}
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/ordinary-pull.es
var ordinary_pull = __webpack_require__(5122);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/requirements.es
var requirements = __webpack_require__(2812);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/dormant-findings.es





function judgeDormant(b,c,d,e){
const f=(0,once/* oncePerKey */.G5)(a=>new Set(b.runningPostersOf(a).map(({context:a})=>a)));
return b.dormant.filter(a=>a.cause===c).flatMap(a=>{
const c={message:a.problem,fix:a.fix,propose:e&&(()=>e(a,b)),...a.place};
const g=harmOf(a,b,f);
return g.length>0?g.map(a=>({...c,...a})):[{...c,severity:a.isMeant?"note":d}]})}
function harmOf(a,g,h){
const{branch:i,profile:j}=g;
const k=j.readsJobsAtDetection||a.contexts?.length!==0;
if(a.crashesEvent&&k&&g.requirements.length>0){
const a=`${j.title} crashes on this file, and drops the other workflows of the event with it.`;
const b=g.requirements.filter(({external:a})=>!a).map(({pattern:a})=>a);
return[{severity:"error",explanation:a,affects:b,...(0,witnesses/* wedge */.JF)(g,"gets no checks")}]}
const l=wedgeByFailure(a,g);
const m=g.requirements.filter(({pattern:a})=>!l?.affects?.includes(a)).filter(b=>b.dormant.includes(a)&&!b.external).flatMap(b=>{
const{pattern:k,matcher:l}=b;
const m=a.contexts?.filter(({context:a})=>l.matches(a));
const n=h(b);
const o=(0,requirements/* isUnmet */._i)(b);
const p=o?m?.[0]:m?.find(({context:a,trigger:b})=>!n.has(a)&&(0,ordinary_pull/* runsForSomePull */.TV)(b,g));
if(!o&&(a.isMeant||!p&&(m||l.literal!==undefined)))return[];
const q={severity:"error",pattern:k,job:p?.job.key,context:p?.context};
const r=a.filtersOut&&g.filteredPostsSkipped;
if(o&&!r){return[{...q,explanation:`${i} requires "${k}", which nothing else posts.`,...(0,witnesses/* wedge */.JF)(g,"can never merge")}]}
const s=o?`${i} requires "${k}", and ${j.title} posts it as skipped, which passes.`:`Other jobs meet the required "${k}", so nothing shows that these never run.`;
return[{...q,explanation:s,...(0,witnesses/* hole */.fk)(g,{jobs:p?[p.job]:[]})}]});
if(l)m.unshift({severity:"error",...l});
const n=m.filter(({kind:a})=>a==="wedge");
const o=n.length>0?n:m.slice(0,1);
return m.map(a=>o.includes(a)?a:{...a,notShown:true})}

/***/ }),

/***/ 8619:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: function() { return /* binding */ guardedFiles; },
/* harmony export */   t: function() { return /* binding */ redAfterFailureOf; }
/* harmony export */ });
/* harmony import */ var _base_group_by_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(454);
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4272);
/* harmony import */ var _analysis_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9522);



const guardedFiles=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .oncePerObject */ .gV)(b=>[...(0,_base_group_by_es__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$)(b.runs(),({graph:a})=>a)].flatMap(([a,d])=>{
const e=a.workflow.jobs.filter(a=>(0,_analysis_es__WEBPACK_IMPORTED_MODULE_2__/* .isRequired */ .gx)(a,b));
const f=new Set([...e,...a.before(...e)]);
return e.length>0?[{graph:a,runs:d,jobs:a.order.filter(a=>f.has(a))}]:[]}));
function redAfterFailureOf(a,b,c){
const d=b.fatesAfter({jobs:[a]});
const e=b.posters.filter(a=>c.requirementsOf(a).length>0&&d.get(a.job)?.result==="failure");
return[...e.filter(b=>b.job===a),...e.filter(b=>b.job!==a)]}

/***/ }),

/***/ 3058:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H_: function() { return /* binding */ wishOf; },
/* harmony export */   Nm: function() { return /* binding */ defaultLabels; },
/* harmony export */   xj: function() { return /* binding */ knownRunners; }
/* harmony export */ });
/* harmony import */ var _model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7044);
/* harmony import */ var _model_expressions_inspect_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1389);
/* harmony import */ var _model_expressions_operations_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3069);
/* harmony import */ var _model_expressions_scope_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1929);
/* harmony import */ var _model_expressions_template_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8721);
/* harmony import */ var _model_workflows_server_expressions_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5113);






const defaultLabels=["ubuntu-latest","ubuntu-24.04","ubuntu-22.04","ubuntu-20.04"];
function wishOf({runsOn:g},h,i,j){
const k=[];
for(const l of g?.labels??[]){
const g=(0,_model_expressions_template_es__WEBPACK_IMPORTED_MODULE_0__/* .hasExpression */ .xS)(l)&&(0,_model_expressions_inspect_es__WEBPACK_IMPORTED_MODULE_1__/* .referencesIn */ .ii)(l).some(a=>/^needs\b/.test(a));
if(g&&j.runsOnReadsNeeds)return{open:l};
const m=(0,_model_workflows_server_expressions_es__WEBPACK_IMPORTED_MODULE_2__/* .creationScope */ .iS)(h,{github:i});
const n=(0,_model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_3__/* .evaluateTemplate */ .M1)(l,m);
const o=n.kind==="unknown"?(0,_model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_3__/* .evaluateTemplate */ .M1)(l,{...m,vars:(0,_model_expressions_scope_es__WEBPACK_IMPORTED_MODULE_4__/* .complete */ .My)({})}):n;
if(o.kind==="value"&&Array.isArray(o.value))return j.runsOnReadsNeeds?{open:l}:{unusable:"list"};
if(n.kind==="unknown")return{open:l};
const p=n.kind==="value"?(0,_model_expressions_operations_es__WEBPACK_IMPORTED_MODULE_5__/* .toText */ .fE)(n.value):"";
if(g&&p==="")return{unusable:"needs"};
k.push(p)}
return{labels:k}}
function knownRunners({runners:a,profile:b}){return b.runner.labels?[b.runner.labels]:a?.map(({labels:a})=>a)}

/***/ }),

/***/ 1105:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: function() { return /* binding */ applyRemedy; },
/* harmony export */   z: function() { return /* binding */ readableWorkflows; }
/* harmony export */ });
/* harmony import */ var _base_group_by_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(454);
/* harmony import */ var _base_remedy_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3253);
/* harmony import */ var _model_workflows_calls_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5237);
/* harmony import */ var _model_workflows_read_workflow_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5676);
/* harmony import */ var _model_workflows_workflow_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6161);





function applyRemedy(a,{edits:b=[],patterns:c}){
const d=b.length>0?editedSet(a,b):a.workflows;
const e=c?withPatterns(a.protection,c):a.protection;
return d&&{...a,workflows:d,protection:e}}
function readableWorkflows({workflows:a}){return[...a.workflows,...a.ignored.flatMap(({workflow:a})=>a??[])]}
function withPatterns(a,{add:b,remove:c}){
const{patterns:d=[],checksEnabled:e=false}=a??{};
const f=e&&d.length===0?["*"]:d;
const g=f.filter(a=>!c.includes(a));
return{protected:true,checksEnabled:true,patterns:[...new Set([...g,...b])]}}
function editedSet(g,h){
const{workflows:i,profile:j}=g;
const k=new Map(readableWorkflows(g).map(a=>[a.file,a]));
const l=new Map([...i.workflows,...i.ignored].map(a=>[a.file,a]));
const m=(0,_base_group_by_es__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(h,({file:a})=>a);
for(const[a,c]of m){const d=k.get(a)?.source.original;if(d===undefined)return undefined;l.set(a,(0,_model_workflows_read_workflow_es__WEBPACK_IMPORTED_MODULE_1__/* .readWorkflow */ .S)(a,Buffer.from((0,_base_remedy_es__WEBPACK_IMPORTED_MODULE_2__/* .applyEdits */ .c)(d,c)),j,i.folder))}
let n=true;
const isUndecided=({uses:a})=>i.undecided.some(({place:b})=>b===a?.place);
const linkJob=(a,old,b)=>{
if(!a.uses||b.includes(a.uses.text))return a;
const e=(0,_model_workflows_calls_es__WEBPACK_IMPORTED_MODULE_3__/* .parseCall */ .Mf)(a.uses.text,i.folder);
const g=old?.uses?.text===a.uses.text;
if(e?.repository&&g&&(old.called||isUndecided(old)))return{...a,called:old.called};
if(!j.expandsCalledWorkflows&&g&&!old.called)return{...a,brokenCall:old.brokenCall};
const h=e&&!e.repository?l.get(e.path):undefined;
const k=h&&!(0,_model_workflows_workflow_es__WEBPACK_IMPORTED_MODULE_4__/* .isIgnored */ .p)(h)?h:g&&!h?old.called:undefined;
if(k?.callable&&(!j.expandsCalledWorkflows||(0,_model_workflows_calls_es__WEBPACK_IMPORTED_MODULE_3__/* .callMismatch */ .RY)(a,k.callable)===undefined)){return{...a,called:link(k,[...b,a.uses.text])}}
n&&=g&&!old.called&&a.needs.length>0;
return{...a,brokenCall:old?.brokenCall}};
const link=(a,b)=>{const old=b=>k.get(a.file)?.jobs.find(a=>a.key===b);return{...a,jobs:a.jobs.map(a=>linkJob(a,old(a.key),b))}};
const reachesEdit=({file:a,jobs:b})=>m.has(a)||b.some(({called:a})=>a&&reachesEdit(a));
const o=[...l.values()];
const p=o.filter(a=>!(0,_model_workflows_workflow_es__WEBPACK_IMPORTED_MODULE_4__/* .isIgnored */ .p)(a)).map(a=>reachesEdit(a)?link(a,[]):a);
return n?{...i,workflows:p,ignored:o.filter(_model_workflows_workflow_es__WEBPACK_IMPORTED_MODULE_4__/* .isIgnored */ .p)}:undefined}

/***/ }),

/***/ 7126:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HD: function() { return /* binding */ correctCall; },
/* harmony export */   R_: function() { return /* binding */ startScriptsAtOnce; },
/* harmony export */   rH: function() { return /* binding */ wake; }
/* harmony export */ });
/* harmony import */ var _model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7845);
/* harmony import */ var _model_pulls_pull_events_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5305);
/* harmony import */ var _model_workflows_filters_es__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3611);
/* harmony import */ var _model_yaml_go_values_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1812);
/* harmony import */ var _model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(938);
/* harmony import */ var _analysis_trigger_faults_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3670);
/* harmony import */ var _apply_remedy_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1105);
/* harmony import */ var _path_filter_remedies_es__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5605);
/* harmony import */ var _sensitive_jobs_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(353);
/* harmony import */ var _titles_es__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2097);
/* harmony import */ var _trigger_remedies_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7553);











function wake({cause:a,place:b},c){
const d=(0,_apply_remedy_es__WEBPACK_IMPORTED_MODULE_0__/* .readableWorkflows */ .z)(c).find(({file:a})=>a===b.file);
if(!d)return[];
if(a==="ignored")return[makeReadable(d,c)];
const e=d.triggers.find(a=>(0,_analysis_trigger_faults_es__WEBPACK_IMPORTED_MODULE_1__/* .faultOf */ .K)(a,c.profile)?.place===b);
return a==="trigger"&&e?correctTrigger(e,d,c):[]}
function makeReadable(a,b){
const{profile:c}=b;
const d=[
...a.triggers.flatMap(a=>filterShapes(a,c)),...[a,...a.jobs].flatMap(a=>concurrencyShape(a,c)),
...a.jobs.flatMap(a=>[...callAddress(a),...quotedFlags(a),...leadingBlanks(a)])];
const e=!a.jobs.some(c=>(0,_sensitive_jobs_es__WEBPACK_IMPORTED_MODULE_2__/* .isSensitive */ .t)(c,a,b));
return proposalOf(d,e)}
function startScriptsAtOnce(a){return proposalOf(leadingBlanks(a),true)}
function correctCall(a){return proposalOf(callAddress(a),true)}
function proposalOf(a,b){const c=[...new Set(a.map(a=>a.title))].join(", and ");return{title:c,safe:b,edits:a.map(({edit:a})=>a)}}
function filterShapes({filters:a},b){
return a.flatMap(a=>{
const{key:d,node:f,values:g}=a;
if((0,_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_3__/* .isNull */ .kZ)(f))return b.nullFilterIgnoresFile?[{title:`remove the empty \`${d}\``,edit:(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(a)}]:[];
const h=f.kind==="scalar"&&b.scalarFilterIgnoresFile;
return h?[{title:`write \`${d}\` as a list`,edit:(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .replace */ .HC)(a,g)}]:[]})}
function concurrencyShape(b,c){
const d=(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .fieldOf */ ._F)(b,"concurrency");
const f=(0,_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(d?.node);
if(f===undefined||!c.scalarConcurrencyIgnoresFile)return[];
return[{title:"put the name of the `concurrency` group under `group`",edit:(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .replace */ .HC)(d,{group:f})}]}
function callAddress(b){
const[c]=/^(\$\/|\/|)(?=\.git(ea|hub)\/[^@]*$)/.exec(b.uses?.text??"")??[];
if(c===undefined)return[];
const d=c?`write \`./\` for \`${c}\``:"start the path of the called workflow with `./`";
return[{title:d,edit:(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .replaceInText */ .td)((0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .fieldOf */ ._F)(b,"uses"),{start:0,end:c.length},"./")}]}
function quotedFlags({steps:b}){
return b.flatMap(b=>{
const c=(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .fieldOf */ ._F)(b,"continue-on-error");
const[,d]=/^(?:\$\{\{\s*)?(true|false)(?:\s*\}\})?$/i.exec((0,_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(c?.node)??"")??[];
if(!c||d===undefined||(0,_model_yaml_go_values_es__WEBPACK_IMPORTED_MODULE_5__/* .goFlag */ .P5)(c.node)!==undefined)return[];
const f=d.toLowerCase()==="true";
return[{title:`write \`continue-on-error: ${f}\` with no quotes and no expression`,edit:(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .replace */ .HC)(c,f)}]})}
function leadingBlanks({steps:b}){
return b.flatMap(b=>{
const c=b.run?.includes("\n")?b.run.search(/\S/):0;
if(c<=0)return[];
const d=(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .replace */ .HC)((0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .fieldOf */ ._F)(b,"run"),b.run?.slice(c)??"");
return[{title:"start the script on the first line of `run`",edit:d}]})}
function correctTrigger(f,i,j){
const m=(0,_analysis_trigger_faults_es__WEBPACK_IMPORTED_MODULE_1__/* .faultOf */ .K)(f,j.profile)?.meant??f;
if(m.event!==f.event){
const b=(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .fieldOf */ ._F)(i,"on");
const c=b?.node.kind==="map"?(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .renameKey */ .ep)(b,f.event,m.event):(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .replace */ .HC)(f,m.event);
return[proposalOf([{title:`write \`${m.event}\` for \`${f.event}\``,edit:c}],false)]}
if(f.neverFires!==undefined){
const a=(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .itemsIn */ .Un)(f).flatMap(({node:a})=>(0,_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(a)??[]);
const c=a.every(a=>_model_pulls_pull_events_es__WEBPACK_IMPORTED_MODULE_6__/* .knownTypes */ .ts.includes(a))?"types":"branches";
return[proposalOf([{title:`put the list under \`${c}\``,edit:(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .replace */ .HC)(f,{[c]:a})}],false)]}
const o=f.filters.filter(a=>!m.filters.includes(a)).map(a=>({filter:a,corrected:m.filters.find(({node:b})=>b===a.node)}));
if(o.length===0)return[(0,_trigger_remedies_es__WEBPACK_IMPORTED_MODULE_7__/* .addTypes */ .L7)(f,j)];
const r=o.map(({filter:a,corrected:b})=>{
if(!b)return{title:`remove \`${a.key}\``,edit:(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(a)};
if(b.key!==a.key){return{title:`write \`${b.key}\` for \`${a.key}\``,edit:(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .renameKey */ .ep)(f,a.key,b.key)}}
const g=a.key==="types"?(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .replace */ .HC)(a,b.values):undefined;
return{title:`write ${(0,_titles_es__WEBPACK_IMPORTED_MODULE_8__/* .named */ .KT)(...b.values)} under \`${a.key}\``,edit:g}});
const s=o.every(({filter:a,corrected:b})=>b&&b.key!==a.key&&(0,_model_workflows_filters_es__WEBPACK_IMPORTED_MODULE_9__/* .isPathFilter */ .MV)(b));
const t=s?(0,_path_filter_remedies_es__WEBPACK_IMPORTED_MODULE_10__/* .skipStepsInstead */ .d)(m,i,j):undefined;
const u=o.map(({filter:a})=>({title:`remove \`${a.key}\``,edit:(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(a)}));
return[proposalOf(r,false),t&&{...t,fallback:true},{...proposalOf(u,false),fallback:true}]}

/***/ }),

/***/ 353:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: function() { return /* binding */ isSensitive; }
/* harmony export */ });
/* harmony import */ var _model_workflows_calls_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5237);
/* harmony import */ var _model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(938);
/* harmony import */ var _known_shipping_jobs_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(666);



function isSensitive(b,c,d,f=[]){
if(Object.values(c.env).some(readsSecret)||holdsSecret(b.node)||(0,_known_shipping_jobs_es__WEBPACK_IMPORTED_MODULE_0__/* .ships */ .y)(b))return true;
if(!b.uses||f.includes(b))return false;
const{folder:g,workflows:h}=d.workflows;
const i=(0,_model_workflows_calls_es__WEBPACK_IMPORTED_MODULE_1__/* .parseCall */ .Mf)(b.uses.text.replace(/^(\$?\/)?(?=\.git)/,"./"),g);
const j=b.called??(i?.repository?undefined:h.find(({file:a})=>a===i?.path));
return!b.secrets||!j||j.jobs.some(a=>isSensitive(a,j,d,[...f,b]))}
function holdsSecret(a){
const e=(0,_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(a);
if(e!==undefined)return readsSecret(e);
const f=[...(0,_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(a).values()];
return (0,_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_2__/* .itemsOf */ .S3)(a).some(holdsSecret)||f.some(({key:a,value:b})=>readsSecret(a)||holdsSecret(b))}
function readsSecret(a){
if(!a.includes("${{"))return false;
const b=a.split("${{").slice(1);
return b.some(a=>/\bsecrets\b(?!\.git(hub|ea)_token\b)/i.test(a.split("}}")[0]??""))}

/***/ }),

/***/ 1305:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: function() { return /* binding */ jobNeverFinishes; }
/* harmony export */ });
/* harmony import */ var _analysis_analysis_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9522);
/* harmony import */ var _analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(832);
/* harmony import */ var _analysis_event_context_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7026);
/* harmony import */ var _analysis_job_conditions_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9404);
/* harmony import */ var _analysis_witnesses_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9179);
/* harmony import */ var _remedies_job_remedies_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4408);






const jobNeverFinishes=(0,_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
id:"job-never-finishes",
about:"A job stays pending for ever.",
severity:"error",
check:b=>{
const{profile:j}=b;
const k=b.runs().flatMap(({graph:c,trigger:d,scenario:k,posters:l})=>c.order.flatMap(m=>{
const n=(0,_analysis_job_conditions_es__WEBPACK_IMPORTED_MODULE_1__/* .afterNeeds */ .yN)(new Map(c.needsOf(m).map(({key:a})=>[a,"success"])));
if(!m.condition||!(0,_analysis_job_conditions_es__WEBPACK_IMPORTED_MODULE_1__/* .blocksOnCancelled */ .J0)(m,{...n,github:(0,_analysis_event_context_es__WEBPACK_IMPORTED_MODULE_2__/* .githubAt */ .z)(d,k,b)},j))return[];
const o={
message:`${j.title} never starts \`${m.key}\`, because its \`if\` calls \`cancelled()\``,
fix:"take `cancelled()` out of the `if`: write `always()` in place of `!cancelled()`",
propose:()=>[(0,_remedies_job_remedies_es__WEBPACK_IMPORTED_MODULE_3__/* .dropCancelled */ .jY)(m)],
...m.condition.place,
job:m.key};
const p=c.before(m);
const q=l.filter(a=>a.job.needs.length>0&&!p.has(a.job)&&b.requirementsOf(a).length>0);
const[r]=q;
if(!r)return[{...o,severity:"warning",explanation:"The server crashes on that call, and the run stays pending."}];
const s=`The server crashes on that call, and the required "${r.context}" stays pending for ever.`;
const t=b.requirementsOf(r)[0]?.pattern;
return[
{
...o,
severity:"error",
explanation:s,
context:r.context,
pattern:t,
affects:(0,_analysis_analysis_es__WEBPACK_IMPORTED_MODULE_4__/* .patternsMatching */ .rt)(q,b),
...(0,_analysis_witnesses_es__WEBPACK_IMPORTED_MODULE_5__/* .wedge */ .JF)(b,"can never merge",{triggers:[d]})}]}));
const l=k.sort((a,b)=>Number(b.severity==="error")-Number(a.severity==="error"));
return (0,_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .toldOnce */ .n3)(l,_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .lineOf */ .cA)}});

/***/ }),

/***/ 7874:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: function() { return /* binding */ needsNeverMet; }
/* harmony export */ });
/* harmony import */ var _base_group_by_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(454);
/* harmony import */ var _base_nearest_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6685);
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4272);
/* harmony import */ var _analysis_analysis_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9522);
/* harmony import */ var _analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(832);
/* harmony import */ var _analysis_simulate_run_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1457);
/* harmony import */ var _analysis_witnesses_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9179);
/* harmony import */ var _remedies_job_remedies_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4408);








const needsNeverMet=(0,_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
id:"needs-never-met",
about:"A job needs itself, or a job that does not exist.",
severity:"error",
check:b=>{
const isJudged=a=>Number(a.posters.some(a=>b.requirementsOf(a).length>0));
const c=(0,_base_group_by_es__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .p)([...b.runs()].sort((a,b)=>isJudged(b)-isJudged(a)),({graph:a})=>a);
return c.flatMap(a=>[
...cycleIn(a,b),
...a.graph.workflow.jobs.flatMap(c=>c.needs.filter(({key:b})=>!a.graph.has(b)).map(d=>unknownNeed(c,d,a,b)))])}});
function waiting(a,b,c,d,f){
const g={...d,...f.place,job:a.key};
const[h]=[a,...b.graph.after(a)].flatMap(a=>c.requiredPostersOf(a));
if(!h)return{...g,severity:"warning",explanation:"The job stays pending for ever."};
const j=`The required "${h.context}" stays pending for ever.`;
const k=c.requirementsOf(h)[0]?.pattern;
return{
...g,
severity:"error",
explanation:j,
context:h.context,
pattern:k,
affects:(0,_analysis_analysis_es__WEBPACK_IMPORTED_MODULE_2__/* .patternsBehind */ .yf)([a],b,c),
...(0,_analysis_witnesses_es__WEBPACK_IMPORTED_MODULE_3__/* .wedge */ .JF)(c,"can never merge",{triggers:[b.trigger]})}}
function cycleIn(b,d){
const{graph:e}=b;
const f=new Set(e.order);
const g=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_4__/* .oncePerKey */ .G5)(a=>e.before(a));
const h=e.workflow.jobs.filter(a=>!f.has(a)&&g(a).has(a));
return (0,_base_group_by_es__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .p)(h,a=>h.find(b=>g(a).has(b)&&g(b).has(a))).flatMap(a=>{
const c=e.needsOf(a).find(b=>b===a||g(b).has(a));
const f=a.needs.find(({key:a})=>a===c?.key);
const h=`\`${a.key}\` needs ${c===a?"itself":`\`${c?.key}\`, which in turn waits for \`${a.key}\``}`;
return f?[waiting(a,b,d,{message:h,fix:"remove one of the `needs` that form the cycle",propose:()=>[(0,_remedies_job_remedies_es__WEBPACK_IMPORTED_MODULE_5__/* .removeNeed */ .Bg)(a,f)]},f)]:[]})}
function unknownNeed(a,c,f,i){
const{graph:l}=f;
const m=l.workflow.jobs.filter(b=>b!==a);
const n=(0,_base_nearest_es__WEBPACK_IMPORTED_MODULE_6__/* .likelyMeant */ .S)(c.key,m.map(({key:a})=>a));
const o={
message:`\`${a.key}\` needs \`${c.key}\`, which is not a job of this workflow`,
fix:n?`write "${n}"`:"remove it from `needs`",
propose:()=>[(0,_remedies_job_remedies_es__WEBPACK_IMPORTED_MODULE_5__/* .correctNeed */ .X3)(a,c,n)??(0,_remedies_job_remedies_es__WEBPACK_IMPORTED_MODULE_5__/* .removeNeed */ .Bg)(a,c)]};
if((0,_analysis_simulate_run_es__WEBPACK_IMPORTED_MODULE_7__/* .waitsForNothing */ .Lj)(a,{graph:l,profile:i.profile}))return waiting(a,f,i,o,c);
const p={
...o,
explanation:"The server ignores the name, and starts the job when another job of the run ends.",
...c.place,
job:a.key,
subject:c.key};
const q=m.find(({key:a})=>a===n);
const r=q&&(0,_analysis_analysis_es__WEBPACK_IMPORTED_MODULE_2__/* .isRequired */ .gx)(a,i)&&i.escapeOf({jobs:[q]},l.workflow.triggers.flatMap(a=>i.runsStartedBy(a)).filter(a=>a.graph===l));
return r&&!r.unsure?{...p,severity:"error",...(0,_analysis_witnesses_es__WEBPACK_IMPORTED_MODULE_3__/* .holeOf */ .CL)(i,r),affects:(0,_analysis_analysis_es__WEBPACK_IMPORTED_MODULE_2__/* .patternsBehind */ .yf)([a],f,i)}:{...p,severity:"warning"}}

/***/ }),

/***/ 3390:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: function() { return /* binding */ runnerMissing; }
/* harmony export */ });
/* harmony import */ var _base_config_path_es__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(3785);
/* harmony import */ var _base_group_by_es__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(454);
/* harmony import */ var _base_nearest_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6685);
/* harmony import */ var _base_wording_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12);
/* harmony import */ var _model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(7845);
/* harmony import */ var _model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7044);
/* harmony import */ var _model_expressions_scope_es__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1929);
/* harmony import */ var _model_workflows_server_expressions_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5113);
/* harmony import */ var _analysis_analysis_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9522);
/* harmony import */ var _analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(832);
/* harmony import */ var _analysis_doubts_es__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(3175);
/* harmony import */ var _analysis_guarded_jobs_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8619);
/* harmony import */ var _analysis_runner_labels_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3058);
/* harmony import */ var _analysis_witnesses_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9179);














const runnerMissing=(0,_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
id:"runner-missing",
about:"No runner can take a required job, so it stays pending.",
severity:"error",
check:a=>{
const b=(0,_analysis_runner_labels_es__WEBPACK_IMPORTED_MODULE_1__/* .knownRunners */ .xj)(a);
const c=wishesOf(a);
const isTaken=a=>b?.some(b=>a.every(a=>b.includes(a)))??true;
const d=c.filter(({wish:a})=>"unusable"in a||"labels"in a&&!isTaken(a.labels));
const e=c.filter(({wish:a})=>"open"in a||!b&&"labels"in a&&a.labels.some(a=>!_analysis_runner_labels_es__WEBPACK_IMPORTED_MODULE_1__/* .defaultLabels */ .Nm.includes(a)));
return[...(0,_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .toldOnce */ .n3)(d.flatMap(c=>describe(c,b?.flat()??[],a)),_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .lineOf */ .cA),...unchecked(e,a)]}});
function wishesOf(a){
const{profile:b}=a;
return (0,_analysis_guarded_jobs_es__WEBPACK_IMPORTED_MODULE_2__/* .guardedFiles */ .O)(a).flatMap(({jobs:a,runs:c})=>c.flatMap(c=>a.flatMap(a=>{
const d=a.needs.length>0&&(!a.condition||b.serverEvaluatesBlockedJobIf);
if(!a.runsOn||d&&c.fates().get(a)?.result==="skipped")return[];
if(a.runsOn.hasExpression&&a.legs.length===0&&a.runsOn.labels.some(a=>a.includes("matrix."))){return[{job:a,run:c,wish:{open:a.runsOn.labels.join(", ")}}]}
const e=a.runsOn.hasExpression?(0,_model_workflows_server_expressions_es__WEBPACK_IMPORTED_MODULE_3__/* .legsOf */ .xi)(a):[undefined];
return e.map(d=>({job:a,leg:d,run:c,wish:(0,_analysis_runner_labels_es__WEBPACK_IMPORTED_MODULE_1__/* .wishOf */ .H_)(a,d,c.github(),b)}))})))}
function patternsOf({job:a,leg:b,run:c},d){const e=c.graph.after(a);const f=c.posters.filter(c=>e.has(c.job)||c.job===a&&(b??c.leg)===c.leg);return (0,_analysis_analysis_es__WEBPACK_IMPORTED_MODULE_4__/* .patternsMatching */ .rt)(f,d)}
function describe(a,b,c){
const{job:d,run:e,wish:f}=a;
const g=patternsOf(a,c);
if(g.length===0)return[];
return[
{
severity:"error",
..."labels"in f?aboutLabels(d,f.labels,b):aboutExpression(a,c),
...(d.runsOn??d).place,
job:d.key,
context:c.requiredPostersOf(d)[0]?.context,
affects:g,
...(0,_analysis_witnesses_es__WEBPACK_IMPORTED_MODULE_5__/* .wedge */ .JF)(c,"can never merge",{scenario:e.scenario,triggers:[e.trigger]})}]}
function aboutLabels(a,b,c){
const[g="",...h]=b;
const i=[...new Set(c)];
const j=i.filter(a=>a.startsWith(`${g}-`));
const k=h.length>0?undefined:(0,_base_nearest_es__WEBPACK_IMPORTED_MODULE_6__/* .likelyMeant */ .S)(g,i)??(j.length===1?j[0]:undefined);
return{
message:`no runner has ${h.length>0?"all of the labels":"the label"} ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_7__/* .listed */ .KE)(b.map(_base_wording_es__WEBPACK_IMPORTED_MODULE_7__/* .quoted */ .TL))}, so \`${a.key}\` stays pending`,
explanation:i.length>0?`The runners have ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_7__/* .listed */ .KE)(i.map(_base_wording_es__WEBPACK_IMPORTED_MODULE_7__/* .quoted */ .TL),12)}.`:"There is no runner.",
fix:"use a label that a runner has, or register a runner with this one",
propose:()=>k===undefined||a.runsOn?.hasExpression?[]:[runOn(a,[k])]}}
function aboutExpression({job:a,leg:b,run:c,wish:d},{profile:e}){
const f="unusable"in d&&d.unusable==="list";
const fallback=()=>{
const[d=""]=a.runsOn?.labels??[];
const e=(0,_model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_8__/* .evaluateTemplate */ .M1)(d,(0,_model_workflows_server_expressions_es__WEBPACK_IMPORTED_MODULE_3__/* .creationScope */ .iS)(b,{github:c.github(),vars:(0,_model_expressions_scope_es__WEBPACK_IMPORTED_MODULE_9__/* .complete */ .My)({})}));
return!b&&e.kind==="value"&&Array.isArray(e.value)?e.value:[]};
return{
message:`no runner can take \`${a.key}\`, because its \`runs-on\` ${f?"is an expression that gives a list":"reads `needs`"}`,
explanation:f?`${e.title} turns the list into the one label "Array".`:`${e.title} fills in \`runs-on\` before any job has run, so the label is empty.`,
fix:"write the labels out",
propose:()=>fallback().length>0?[runOn(a,fallback().map(String))]:[]}}
function runOn(a,b){
const c=`let \`${a.key}\` run on ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_7__/* .listed */ .KE)(b.map(_base_wording_es__WEBPACK_IMPORTED_MODULE_7__/* .quoted */ .TL))}`;
return{title:c,safe:false,edits:[(0,_model_edits_node_edits_es__WEBPACK_IMPORTED_MODULE_10__/* .setKey */ .qL)(a,"runs-on",b.length===1?b.join():b)]}}
function unchecked(d,g){
const h=(0,_base_group_by_es__WEBPACK_IMPORTED_MODULE_11__/* .uniqueBy */ .p)(d,({wish:a})=>JSON.stringify(a));
const i=new Set(h.flatMap(({wish:a})=>"labels"in a?a.labels:"open"in a?[a.open]:[]));
const j=[...new Set([...(0,_base_group_by_es__WEBPACK_IMPORTED_MODULE_11__/* .groupBy */ .$)(d,({run:a})=>a)].flatMap(([a,b])=>(0,_analysis_analysis_es__WEBPACK_IMPORTED_MODULE_4__/* .patternsBehind */ .yf)(b.map(({job:a})=>a),a,g)))];
if(j.length===0)return[];
return[
(0,_analysis_doubts_es__WEBPACK_IMPORTED_MODULE_12__/* .doubtNote */ .T3)({kind:"unknown-runner",place:d[0]?.job.runsOn?.place,patterns:j},{
message:`required jobs wait for runners with ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_7__/* .listed */ .KE)([...i].map(_base_wording_es__WEBPACK_IMPORTED_MODULE_7__/* .quoted */ .TL),Infinity)}, and it is not known whether there are any`,
fix:`name the runners' labels with --runner-label, or under "runner-label" in ${_base_config_path_es__WEBPACK_IMPORTED_MODULE_13__/* .configPath */ .e}`})]}

/***/ }),

/***/ 1320:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: function() { return /* binding */ triggerNeverFires; }
/* harmony export */ });
/* harmony import */ var _analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(832);
/* harmony import */ var _analysis_dormant_findings_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9692);
/* harmony import */ var _remedies_dormant_remedies_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7126);



const triggerNeverFires=(0,_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
id:"trigger-never-fires",
about:"A mistake in a trigger keeps it from ever starting a run.",
severity:"error",
check:a=>(0,_analysis_dormant_findings_es__WEBPACK_IMPORTED_MODULE_1__/* .judgeDormant */ .H)(a,"trigger","warning",_remedies_dormant_remedies_es__WEBPACK_IMPORTED_MODULE_2__/* .wake */ .rH)});

/***/ }),

/***/ 8031:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: function() { return /* binding */ workflowHidden; }
/* harmony export */ });
/* harmony import */ var _analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(832);
/* harmony import */ var _analysis_dormant_findings_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9692);


const workflowHidden=(0,_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
id:"workflow-hidden",
about:"A workflow never runs, because the server does not look in its folder, or for its name.",
severity:"error",
check:a=>(0,_analysis_dormant_findings_es__WEBPACK_IMPORTED_MODULE_1__/* .judgeDormant */ .H)(a,"hidden","warning")});

/***/ }),

/***/ 9915:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: function() { return /* binding */ workflowIgnored; }
/* harmony export */ });
/* harmony import */ var _analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(832);
/* harmony import */ var _analysis_dormant_findings_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9692);
/* harmony import */ var _remedies_dormant_remedies_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7126);



const workflowIgnored=(0,_analysis_define_rule_es__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
id:"workflow-ignored",
about:"The server ignores a whole workflow file.",
severity:"error",
check:a=>(0,_analysis_dormant_findings_es__WEBPACK_IMPORTED_MODULE_1__/* .judgeDormant */ .H)(a,"ignored","warning",_remedies_dormant_remedies_es__WEBPACK_IMPORTED_MODULE_2__/* .wake */ .rH)});

/***/ }),

/***/ 3253:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: function() { return /* binding */ applyEdits; }
/* harmony export */ });
function applyEdits(a,b){const c=b.map(({start:c,text:d},e)=>a.slice(b[e-1]?.end??0,c)+d);return c.join("")+a.slice(b.at(-1)?.end??0)}

/***/ }),

/***/ 5331:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ })

};
;