"use strict";
exports.id = 63;
exports.ids = [63];
exports.modules = {

/***/ 6632:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Em: function() { return /* binding */ handsSomethingOn; },
/* harmony export */   qW: function() { return /* binding */ isReportJudgedLater; },
/* harmony export */   rx: function() { return /* binding */ isReadLater; },
/* harmony export */   wL: function() { return /* binding */ isHandedOn; }
/* harmony export */ });
/* harmony import */ var _model_expressions_inspect_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1389);
/* harmony import */ var _model_shell_parse_script_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9497);
/* harmony import */ var _model_shell_shell_state_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3238);
/* harmony import */ var _known_action_table_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8274);
/* harmony import */ var _known_check_commands_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4976);
/* harmony import */ var _step_script_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3978);
/* harmony import */ var _summary_actions_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8730);
/* harmony import */ var _summary_jobs_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8135);








function isReadLater({id:b,index:c},d,e){
if(b===undefined)return false;
const f=d.steps.slice(c+1).flatMap(a=>(0,_summary_jobs_es__WEBPACK_IMPORTED_MODULE_0__/* .referencesOfStep */ .uG)(a,d));
const g=`steps.${b}.${e}.`.toLowerCase();
return[...f,...Object.values(d.outputs).flatMap(_model_expressions_inspect_es__WEBPACK_IMPORTED_MODULE_1__/* .referencesIn */ .ii)].some(a=>g.startsWith(`${a}.`))}
function handsSomethingOn({id:a,index:b,run:c=""},d){
const isOwn=b=>b==="steps"||[a?.toLowerCase(),"*"].includes(/^steps\.([^.]+)/.exec(b)?.[1]);
const e=a!==undefined&&d.steps.slice(b+1).some(a=>(0,_summary_jobs_es__WEBPACK_IMPORTED_MODULE_0__/* .referencesOfStep */ .uG)(a,d).some(isOwn));
return e||/GIT(HUB|EA)_ENV/.test(c)}
function isReportJudgedLater({index:a},b,c){
return b.steps.slice(a+1).some(a=>{
const b=(0,_known_action_table_es__WEBPACK_IMPORTED_MODULE_2__/* .knownActionOf */ .D)(a)?.judgesReports;
if(!b||a.continueOnError?.masks||!c(a))return false;
const{unless:d="",onlyIf:f,unlessOff:g=""}=b;
if((0,_summary_actions_es__WEBPACK_IMPORTED_MODULE_3__/* .isSwitchedOn */ .JG)(a.with[d])||/^false$/i.test(a.with[g]??""))return false;
return f===undefined||(0,_summary_actions_es__WEBPACK_IMPORTED_MODULE_3__/* .isSwitchedOn */ .JG)(a.with[f])})}
function isHandedOn({good:a,bad:b},e,f){
const g=f.steps.slice(e.index+1);
const j=new Set([...a,...b].flatMap(({files:a})=>[...a.keys()]));
return[...j].some(j=>{
if(j===_step_script_es__WEBPACK_IMPORTED_MODULE_4__/* .runnerFiles */ .O9.summary||j.startsWith("/dev/"))return false;
const differs=c=>{
const valuesIn=a=>new Set(a.map(({files:a})=>c(a.get(j))));
const d=valuesIn(a);
return[...valuesIn(b)].some(a=>!d.has(a))};
if(j===_step_script_es__WEBPACK_IMPORTED_MODULE_4__/* .runnerFiles */ .O9.output||j===_step_script_es__WEBPACK_IMPORTED_MODULE_4__/* .runnerFiles */ .O9.env){
const c=[...a,...b].flatMap(({files:a})=>[...(0,_step_script_es__WEBPACK_IMPORTED_MODULE_4__/* .pairsIn */ .jR)(a.get(j)).keys()]);
return c.filter(a=>differs(b=>(0,_step_script_es__WEBPACK_IMPORTED_MODULE_4__/* .pairsIn */ .jR)(b).get(a))).some(a=>j===_step_script_es__WEBPACK_IMPORTED_MODULE_4__/* .runnerFiles */ .O9.output?isReadLater(e,f,`outputs.${a}`):g.some(b=>mentions(b,a)))}
if(!differs(a=>a))return false;
const k=j.slice(j.lastIndexOf("/")+1);
const l=b.some(({files:a})=>a.get(j)?.includes(_model_shell_shell_state_es__WEBPACK_IMPORTED_MODULE_5__/* .watchedText */ .A_));
if(!(0,_model_shell_shell_state_es__WEBPACK_IMPORTED_MODULE_5__/* .isKnown */ .qE)(k))return!l&&g.length>0;
return g.some(a=>mentions(a,k)&&(!l||mayJudge(a,k)))})}
function mentions({run:a,condition:b,env:c,with:d},e){return[a,b?.text,...Object.values(c),...Object.values(d)].some(a=>a?.includes(e))}
function mayJudge(a,c){
if(a.run===undefined)return!(0,_known_action_table_es__WEBPACK_IMPORTED_MODULE_2__/* .knownActionOf */ .D)(a);
const d=(0,_model_shell_parse_script_es__WEBPACK_IMPORTED_MODULE_6__/* .parseScript */ .tl)(a.run).commands.map(({words:a})=>a.map(({value:a})=>a));
return/\bexit\s+[^0\s]/.test(a.run)||d.some(a=>(0,_known_check_commands_es__WEBPACK_IMPORTED_MODULE_7__/* .inspects */ .y6)(a)||a.join(" ").includes(c)&&(0,_known_check_commands_es__WEBPACK_IMPORTED_MODULE_7__/* .checkKindOfCommand */ .Zm)(a)!=="no")}

/***/ }),

/***/ 3520:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A0: function() { return /* binding */ onlyKeepHouse; },
/* harmony export */   CL: function() { return /* binding */ referencesOf; },
/* harmony export */   D6: function() { return /* binding */ isAsked; },
/* harmony export */   FH: function() { return /* binding */ onlyPrints; },
/* harmony export */   nF: function() { return /* binding */ scriptToPlay; },
/* harmony export */   uC: function() { return /* binding */ mayFailByItself; },
/* harmony export */   uK: function() { return /* binding */ doesNothingButDecide; }
/* harmony export */ });
/* harmony import */ var _model_expressions_inspect_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1389);
/* harmony import */ var _model_expressions_template_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8721);
/* harmony import */ var _model_shell_effective_shell_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8302);
/* harmony import */ var _model_shell_parse_script_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9497);
/* harmony import */ var _known_check_commands_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4976);
/* harmony import */ var _known_check_steps_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5553);
/* harmony import */ var _step_script_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3978);







function referencesOf(c){return c.filter(_model_expressions_template_es__WEBPACK_IMPORTED_MODULE_0__/* .hasExpression */ .xS).flatMap(_model_expressions_inspect_es__WEBPACK_IMPORTED_MODULE_1__/* .referencesIn */ .ii)}
function runsOnly(a,{run:b}){
if(b===undefined)return false;
const c=(0,_model_shell_parse_script_es__WEBPACK_IMPORTED_MODULE_2__/* .parseScript */ .tl)(b);
const e=c.commands.map(({words:a})=>a[0]?.value??"");
return!c.error&&e.every(b=>a.test(b)||c.functions.has(b))}
function doesNothingButDecide(a){return runsOnly(/^(echo|printf|true|false|:|set|exit|test|\[|local|return)$/,a)}
function onlyPrints(a){
const b=a.run??"";
if(!/^\s*(#|echo|printf|true|:|set|exit)/.test(b)||/\[\[|\(\(|:\?|\bexit +[^0\s]/.test(b))return false;
return runsOnly(/^(echo|printf|true|:|set|exit)$/,a)}
function mayFailByItself({run:a=""}){return/\b(exit|return|false|e?grep)\b|(^|[;&|({!]|\b(do|then|else))\s*(test\b|\[|\(\(|!)|\$\{\w+:?\?/m.test(a)}
function onlyKeepHouse(a,b,c){
const isChore=a=>(0,_known_check_steps_es__WEBPACK_IMPORTED_MODULE_3__/* .checkKindOfStep */ .y)(a,b,c)==="no"&&!mayFailByItself(a);
return a.every(isChore)&&a.some(a=>!onlyPrints(a)&&!/\/checkout@/.test(a.uses??""))}
function scriptToPlay(a,b,h,k){
const l=(0,_model_shell_effective_shell_es__WEBPACK_IMPORTED_MODULE_4__/* .shellOf */ .of)(a,b.job,b.workflow);
if(l.dialect==="other")return undefined;
const{run:m=""}=a;
const answer=a=>{
const isChore=(0,_known_check_commands_es__WEBPACK_IMPORTED_MODULE_5__/* .isPlainChore */ .iY)(a.words);
const b=isAsked(a,m)||(0,_known_check_commands_es__WEBPACK_IMPORTED_MODULE_5__/* .inspects */ .y6)(a.words)||k&&!isChore;
return{statuses:b?[0,1]:[0],output:_model_shell_parse_script_es__WEBPACK_IMPORTED_MODULE_2__/* .unknownText */ .qL,mark:isChore?undefined:"ran-a-program"}};
const n={inherited:(0,_step_script_es__WEBPACK_IMPORTED_MODULE_6__/* .inheritedBy */ ._A)(a,b,h),answer};
return{script:(0,_model_shell_parse_script_es__WEBPACK_IMPORTED_MODULE_2__/* .parseScript */ .tl)((0,_step_script_es__WEBPACK_IMPORTED_MODULE_6__/* .filledIn */ .AE)(m,b)),shell:l,world:n}}
function isAsked({isTested:a,errexit:b},c){return a||!b&&/\$\?|PIPESTATUS/.test(c)}

/***/ }),

/***/ 8135:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MF: function() { return /* binding */ looksAtResults; },
/* harmony export */   RT: function() { return /* binding */ isSummary; },
/* harmony export */   _6: function() { return /* binding */ readsStarResults; },
/* harmony export */   o4: function() { return /* binding */ doesNoWork; },
/* harmony export */   uG: function() { return /* binding */ referencesOfStep; }
/* harmony export */ });
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4272);
/* harmony import */ var _model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7044);
/* harmony import */ var _model_expressions_inspect_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1389);
/* harmony import */ var _known_action_table_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8274);
/* harmony import */ var _result_scripts_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3520);





function referencesOfStep(a,b){return[...ownReferencesOf(a),...(0,_result_scripts_es__WEBPACK_IMPORTED_MODULE_0__/* .referencesOf */ .CL)(Object.values(b.env))]}
const ownReferencesOf=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_1__/* .oncePerObject */ .gV)(a=>[...(0,_model_expressions_inspect_es__WEBPACK_IMPORTED_MODULE_2__/* .referencesIn */ .ii)(a.condition?.text??""),...(0,_result_scripts_es__WEBPACK_IMPORTED_MODULE_0__/* .referencesOf */ .CL)(textsOf(a))]);
function textsOf({run:a="",with:b,env:c}){return[a,...Object.values(b),...Object.values(c)]}
function readsAnyResult(a){return a.some(a=>/^needs(\.[^.]+(\.result)?)?$/.test(a))}
function readsResults(a,b){
if((0,_known_action_table_es__WEBPACK_IMPORTED_MODULE_3__/* .knownActionOf */ .D)(a)?.summary)return true;
const e=[...textsOf(a),...Object.values(b.env)].filter(a=>/needs/i.test(a));
return readsAnyResult((0,_model_expressions_inspect_es__WEBPACK_IMPORTED_MODULE_2__/* .referencesIn */ .ii)(a.condition?.text??""))||readsAnyResult((0,_result_scripts_es__WEBPACK_IMPORTED_MODULE_0__/* .referencesOf */ .CL)(e))}
function doesNoWork(a){const isIdle=b=>readsResults(b,a)||/\/checkout@/.test(b.uses??"")||(0,_result_scripts_es__WEBPACK_IMPORTED_MODULE_0__/* .doesNothingButDecide */ .uK)(b);return!a.uses&&a.steps.every(isIdle)}
const looksAtResults=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_1__/* .oncePerObject */ .gV)(a=>a.steps.some(b=>readsResults(b,a)));
const isSummary=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_1__/* .oncePerObject */ .gV)(a=>a.needs.length>0&&(looksAtResults(a)||(0,_model_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_4__/* .callsStatusFunction */ .AT)(a.condition?.text??""))&&doesNoWork(a));
function readsStarResults(a){
const b=[...(0,_model_expressions_inspect_es__WEBPACK_IMPORTED_MODULE_2__/* .referencesIn */ .ii)(a.condition?.text??""),...a.steps.flatMap(b=>referencesOfStep(b,a))];
return b.some(a=>a.startsWith("needs.*"))}

/***/ }),

/***/ 4976:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ty: function() { return /* binding */ startsScript; },
/* harmony export */   YQ: function() { return /* binding */ isComputed; },
/* harmony export */   ZI: function() { return /* binding */ runsNoTests; },
/* harmony export */   Zm: function() { return /* binding */ checkKindOfCommand; },
/* harmony export */   iY: function() { return /* binding */ isPlainChore; },
/* harmony export */   kS: function() { return /* binding */ isNamedCheck; },
/* harmony export */   nh: function() { return /* binding */ mayTurnIntoCheck; },
/* harmony export */   rR: function() { return /* binding */ isAlwaysChore; },
/* harmony export */   y6: function() { return /* binding */ inspects; }
/* harmony export */ });
/* unused harmony export surestOf */
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4272);
/* harmony import */ var _command_table_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(527);


function surestOf(a){return["sure","maybe"].find(b=>a.includes(b))??"no"}
function checkKindOfCommand(a){const b=kindOfCommand(a);return b==="script"?"sure":b}
function isNamedCheck(a){return kindOfCommand(a)==="sure"}
function isComputed(a){return/[$`]/.test(a)}
const telltaleWords=["test","build","pytest","--check"];
function mayTurnIntoCheck(a){
const filledWith=b=>a.map(a=>isComputed(a)?b:a);
return a.some(isComputed)&&telltaleWords.some(a=>checkKindOfCommand(filledWith(a))!=="no")}
function startsScript(a){const[c=""]=unwrapped(a);return isRepositoryPath(c)||_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .interpreters */ .U4.test(programOf(c))}
function runsNoTests(a){
const c=a.flatMap(a=>[programOf(a),...a.toLowerCase().split(/[^a-z]+/)]);
if(/test|spec|gradle|mvn/i.test(unwrapped(a).slice(0,3).join(" ")))return false;
return c.some(a=>_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .lintersAndCompilers */ .zh.has(a)||/^(lint|vet|fmt|format|typecheck|clippy|build)$/.test(a))}
const isAlwaysChore=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_1__/* .oncePerText */ .Kq)(a=>{
const c=[_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .wrappers */ .zj,_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .checkPrograms */ .uj,_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .taskRunners */ .pf,_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .packageManagers */ .NN];
const d=[_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .wrapperSubcommands */ .Ej,_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .checkSubcommands */ .BS];
const e=c.some(b=>b.has(a))||d.some(b=>Object.hasOwn(b,a))||_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .interpreters */ .U4.test(a);
return!e&&a!=="docker-compose"&&(_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .chorePrograms */ .vo.has(a)||_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .inspectingPrograms */ .QN.has(a))});
function kindOfCommand(a){
if(isAlwaysChore(a[0]??""))return"no";
const[c,...d]=unwrapped(a);
if(c===undefined)return"no";
const e=programOf(c);
if(d.some(a=>/^--(version|help|stop|fix|write|collect-only|list-?tests)$/i.test(a)))return"no";
const f=_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .formatters */ ._J.test(`${e} ${d[0]}`)&&!_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .taskRunners */ .pf.has(e)&&!_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .packageManagers */ .NN.has(e);
if(f&&!d.some(a=>_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .comparingOptions */ .Jr.test(a)))return"no";
if(_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .checkPrograms */ .uj.has(e))return/^(version|cache|clean|install)$/.test(d[0]??"")?"no":"sure";
if(_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .taskRunners */ .pf.has(e))return kindOfTasks(e,d);
if(_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .packageManagers */ .NN.has(e))return kindOfPackageCommand(d);
if(_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .interpreters */ .U4.test(e))return kindOfInterpreted(e,d);
if(Object.hasOwn(_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .checkSubcommands */ .BS,e)||e==="docker-compose")return kindOfSubcommand(e,d);
if(isRepositoryPath(c))return kindOfScript(c,d);
if(_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .chorePrograms */ .vo.has(e)||_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .inspectingPrograms */ .QN.has(e))return"no";
return[e,d[0]??""].some(a=>kindOfName(a)==="no")?"no":"maybe"}
function inspects(a){
const[c="",...d]=unwrapped(a);
const e=programOf(c);
const has=a=>d.some(b=>a.test(b));
if(/^(jq|yq)$/.test(e))return has(/^-\w*e|^--exit-status|error/);
if(/awk$/.test(e))return has(/\bexit\b/);
if(/grep$/.test(e)&&has(/^-\w*v|^--invert/))return has(/^-\w*q/);
return _command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .inspectingPrograms */ .QN.has(e)||e==="git"&&has(/^--(exit-code|quiet)$/)&&has(/^diff/)}
function isPlainChore(a){
const c=programOf(unwrapped(a)[0]??"");
const d=/^(docker|podman)$/.test(c)&&!a.some(a=>/^(run|exec|build)$/.test(a));
return _command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .chorePrograms */ .vo.has(c)||_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .inspectingPrograms */ .QN.has(c)||d}
function programOf(a){return a.slice(a.lastIndexOf("/")+1)}
function unwrapped(a){
const c=programOf(a[0]??"");
const d=Object.hasOwn(_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .wrapperSubcommands */ .Ej,c)||c==="coverage";
if(!d&&!_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .wrappers */ .zj.has(c)&&c!=="command")return a;
const e=a.slice(1);
if(c==="command"&&/^-v$/i.test(e[0]??""))return[];
if(_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .wrappers */ .zj.has(c))return unwrapped(afterOptions(e));
const[f="",...g]=afterOptions(e);
const h=Object.hasOwn(_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .wrapperSubcommands */ .Ej,c)&&_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .wrapperSubcommands */ .Ej[c]?.has(f);
if(h||c==="coverage"&&f==="run")return unwrapped(afterOptions(g));
return a}
function afterOptions(a){const b=a.findIndex((b,c)=>isOperand(a,c));return b<0?[]:a.slice(b)}
function isOperand(a,c){
if(/^([-+]|\w+=|[\d.]+[smh]?$)/.test(a[c]??""))return false;
const d=a[c-1]??"";
return!_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .optionsWithValue */ .Y.has(d)||/^-[sknpw]$/.test(d)&&c===a.length-1}
function kindOfName(a){
const c=a.replace(/([a-z])([A-Z])/g,"$1 $2").toLowerCase().split(/[^a-z\d]+/);
if(/^(clean(up)?|teardown|down|up|stop|setup|install|fix|report|logs|upload|deps)$/.test(c.at(-1)??""))return"no";
const d=c.find(a=>_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .checkWords */ .iW.has(a)||_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .checkPrograms */ .uj.has(a)||_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .choreWords */ .J3.has(a));
return d===undefined?"maybe":_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .choreWords */ .J3.has(d)?"no":"sure"}
function kindOfTasks(a,c){
const d=c.filter((a,b)=>isOperand(c,b)&&!/^\$\(?nproc/.test(a));
if(d.length===0)return _command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .buildsByDefault */ .ow.has(a)?"sure":"maybe";
return surestOf(d.map(b=>/^mvn/.test(a)&&b==="install"?"sure":kindOfName(b)))}
function kindOfPackageCommand(a){
const[c,...d]=afterOptions(a);
if(c===undefined||/^(ci|i)$/.test(c))return"no";
if(c==="t")return"sure";
if(c==="audit")return"maybe";
if(c==="workspace")return kindOfPackageCommand(d.slice(1));
if(/^(run|run-script|task)$/.test(c))return kindOfName(afterOptions(d)[0]??"list");
const e=checkKindOfCommand([c,...d]);
return Object.hasOwn(_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .checkSubcommands */ .BS,c)||_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .checkPrograms */ .uj.has(c)?e:kindOfName(c)}
function kindOfInterpreted(a,b){
if(b[0]==="--test"||b[0]==="-n"&&a.endsWith("sh"))return"sure";
const c=b.findIndex(b=>/^-[a-z]*[cm]$|^-[ep]?$|^[^-]/.test(b)&&!isShellOption(a,b));
const[d,...e]=c<0?[]:b.slice(c);
if(d==="-m")return checkKindOfCommand(e);
if(d?.endsWith("c")&&d.startsWith("-")&&a.endsWith("sh"))return surestOf((e[0]??"").split(/&&|;|\n/).map(a=>checkKindOfCommand(a.trim().split(/\s+/))));
if(d===undefined||d.startsWith("-"))return"maybe";
if(a==="source"||a===".")return kindOfName(programOf(d))==="sure"?"maybe":"no";
return/^[/~$]/.test(d)&&!isRepositoryPath(d)?"maybe":kindOfScript(d,e)}
function isShellOption(a,b){return a.endsWith("sh")&&/^(-e|pipefail)$/.test(b)}
function kindOfSubcommand(a,c){
const d=c.filter((a,b)=>a==="--build"||isOperand(c,b));
const[e="",f=""]=d;
if(_command_table_es__WEBPACK_IMPORTED_MODULE_0__/* .checkSubcommands */ .BS[a]?.has(e))return"sure";
if(e==="buildx"&&f==="build")return"sure";
if(c.some(a=>a.startsWith("--exit-code-from")))return"sure";
const g=e==="compose"?f:e;
if(!/^(run|exec)$/.test(g))return"no";
const h=c.findIndex((a,b)=>/(^|\/)(ba)?sh$/.test(a)&&/^-\w*c$/.test(c[b+1]??""));
if(h>=0)return checkKindOfCommand(c.slice(h));
const i=c.some((a,b)=>b>c.indexOf(g)+1&&/^\w+$/.test(a)&&checkKindOfCommand(c.slice(b))==="sure");
if(i&&a!=="go")return"sure";
return g==="exec"||c.some(a=>/^(-d|--detach)$/.test(a))?"no":"maybe"}
function isRepositoryPath(a){return/^(\.{1,2}\/|\.?\w[\w.-]*\/|\$\{?GIT(HUB|EA)_WORKSPACE\}?\/|[$\uE000].*\/.*\.(sh|py|m?js)$)/.test(a)}
function kindOfScript(a,b){
const c=kindOfName(programOf(a).replace(/\.\w+$/,""));
const d=/^[a-z-]+$/.test(b[0]??"")?kindOfName(b[0]??""):"maybe";
if(c==="no"||d==="no")return"no";
return c==="sure"||d==="sure"?"sure":"script"}

/***/ }),

/***/ 5553:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: function() { return /* binding */ checkKindIn; },
/* harmony export */   y: function() { return /* binding */ checkKindOfStep; }
/* harmony export */ });
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4272);
/* harmony import */ var _model_shell_effective_shell_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8302);
/* harmony import */ var _model_shell_parse_script_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9497);
/* harmony import */ var _action_table_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8274);
/* harmony import */ var _check_commands_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4976);





const checkKindOfStep=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .oncePerObject */ .gV)((a,e,f)=>{
if(a.run===undefined)return a.uses===undefined?"no":(0,_action_table_es__WEBPACK_IMPORTED_MODULE_1__/* .knownActionOf */ .D)(a)?.check??"maybe";
if((0,_model_shell_effective_shell_es__WEBPACK_IMPORTED_MODULE_2__/* .shellOf */ .of)(a,e,f).dialect==="other")return"maybe";
const g=(0,_model_shell_parse_script_es__WEBPACK_IMPORTED_MODULE_3__/* .parseScript */ .tl)(a.run);
let h=g.error?"maybe":"no";
for(const a of g.commands){const b=checkKindIn(g,a);if(b==="sure")return b;if(b==="maybe")h=b}
return h});
function checkKindIn(a,{words:b}){const c=b[0]?.value??"";return a.functions.has(c)||(0,_check_commands_es__WEBPACK_IMPORTED_MODULE_4__/* .isAlwaysChore */ .rR)(c)?"no":(0,_check_commands_es__WEBPACK_IMPORTED_MODULE_4__/* .checkKindOfCommand */ .Zm)(b.map(({value:a})=>a))}

/***/ }),

/***/ 527:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BS: function() { return /* binding */ checkSubcommands; },
/* harmony export */   Ej: function() { return /* binding */ wrapperSubcommands; },
/* harmony export */   J3: function() { return /* binding */ choreWords; },
/* harmony export */   Jr: function() { return /* binding */ comparingOptions; },
/* harmony export */   NN: function() { return /* binding */ packageManagers; },
/* harmony export */   QN: function() { return /* binding */ inspectingPrograms; },
/* harmony export */   U4: function() { return /* binding */ interpreters; },
/* harmony export */   Y: function() { return /* binding */ optionsWithValue; },
/* harmony export */   _J: function() { return /* binding */ formatters; },
/* harmony export */   iW: function() { return /* binding */ checkWords; },
/* harmony export */   ow: function() { return /* binding */ buildsByDefault; },
/* harmony export */   pf: function() { return /* binding */ taskRunners; },
/* harmony export */   uj: function() { return /* binding */ checkPrograms; },
/* harmony export */   vo: function() { return /* binding */ chorePrograms; },
/* harmony export */   zh: function() { return /* binding */ lintersAndCompilers; },
/* harmony export */   zj: function() { return /* binding */ wrappers; }
/* harmony export */ });
function setOf(a){return new Set(a.trim().split(/\s+/))}
const testRunners=setOf(`
  ava bats behave c8 ctest cucumber ginkgo gotestsum jasmine jest karma mocha nosetests nox nyc pest phpunit prove
  py.test pytest rspec tap tox unittest vitest xcodebuild`);
const lintersAndCompilers=setOf(`
  actionlint ansible-lint bandit biome black brakeman buf cc checkov checkstyle clang clang++ clang-format
  clang-tidy codespell commitlint cppcheck cpplint detekt dotenv-linter errcheck eslint flake8 g++ gcc gitleaks
  gofmt gofumpt goimports golangci-lint golint gosec govulncheck hadolint hlint isort javac jshint knip ktlint
  kubeconform kubeval luacheck markdownlint markdownlint-cli2 msbuild mypy oxlint php-cs-fixer phpcs phpstan
  pip-audit prettier psalm py_compile compileall pycodestyle pydocstyle pyflakes pylint pyright revive rubocop ruff
  rustc rustfmt semgrep shellcheck shfmt sphinx-build sqlfluff standard standardrb staticcheck stylelint
  svelte-check swiftlint tflint tfsec trivy tsc typos vale vue-tsc webpack xo yamllint zizmor`);
const checkPrograms=new Set([...testRunners,...lintersAndCompilers]);
const formatters=/^(black|isort|gofmt|gofumpt|goimports|prettier|rustfmt|shfmt|clang-format|\w+ (fmt|format))\b/;
const comparingOptions=/^--?(check(-only)?|diff|[cdln]|list-different|dry-run|verify-no-changes|check-formatted|set-exit-if-changed)$/;
const buildsByDefault=setOf("make gmake ninja rake");
const taskRunners=setOf(`
  make gmake ninja rake just task mage invoke mvn mvnw gradle gradlew sbt ant lein bazel bazelisk nx turbo lerna grunt gulp`);
const checkSubcommands={
astro:setOf("build check"),
cabal:setOf("build test check"),
cargo:setOf("test t build b check c clippy fmt nextest doc bench deny audit miri tarpaulin llvm-cov"),
cmake:setOf("--build"),
cypress:setOf("run"),
dart:setOf("test analyze format compile"),
docker:setOf("build"),
dotnet:setOf("test build format"),
flutter:setOf("test analyze build"),
gates:setOf("audit check"),
go:setOf("test vet build"),
helm:setOf("lint test unittest"),
meson:setOf("test compile"),
mix:setOf("test compile credo dialyzer format"),
mkdocs:setOf("build"),
next:setOf("build lint"),
ng:setOf("test build lint e2e"),
nix:setOf("build"),
playwright:setOf("test"),
podman:setOf("build"),
"pre-commit":setOf("run"),
rails:setOf("test"),
stack:setOf("build test"),
swift:setOf("test build"),
terraform:setOf("validate fmt test"),
tofu:setOf("validate fmt test"),
vite:setOf("build"),
zig:setOf("test build")};
const packageManagers=setOf("npm pnpm yarn bun deno composer");
const interpreters=/^((ba|da|z)?sh|python[\d.]*|node|tsx|ts-node|ruby|perl|php|pwsh|Rscript|source|\.)$/;
const wrappers=setOf(`
  sudo env time timeout nice nohup stdbuf exec command xvfb-run xargs npx pnpx bunx uvx cross-env retry`);
const wrapperSubcommands={
bun:setOf("x"),
bundle:setOf("exec"),
composer:setOf("exec"),
conda:setOf("run"),
hatch:setOf("run"),
npm:setOf("exec"),
pdm:setOf("run"),
pipenv:setOf("run"),
pipx:setOf("run"),
pnpm:setOf("exec dlx"),
poetry:setOf("run"),
uv:setOf("run"),
yarn:setOf("exec dlx")};
const optionsWithValue=setOf(`
  -C -f -u -I -P -n -s -k -p -w -F -pl --directory --file --filter --prefix --cwd --dir --workspace --with --project
  --python --package --signal --kill-after --group --extra --manifest-path`);
const checkWords=setOf(`
  test tests testing unit unittest unittests spec specs e2e integration smoke lint lints linter linters check checks
  typecheck types tsc vet verify validate build compile ci all audit analyze analyse scan clippy assemble package`);
const choreWords=setOf(`
  clean cleanup clear teardown down up stop start serve kill prune purge remove delete reset install uninstall setup
  prepare bootstrap deps download fetch pull push upload publish deploy release notify notification comment post send label
  report reports summary summarize badge log logs dump collect debug diagnostics print show list info help version cache
  warm wait seed fix add update config get set view ls outdated why store whoami login logout init link cleanall distclean`);
const inspectingPrograms=setOf("grep egrep fgrep rg diff cmp jq yq awk gawk xmllint expr");
const chorePrograms=setOf(`
  : [ alias apk apt apt-get aws az base64 basename break brew cat cd chmod chown codecov column comm continue corepack
  coveralls cp createdb curl cut date dd declare df dig dirname dnf docker-compose dpkg dropdb du echo exit export false
  file find free fuser gcloud gem getent gh git gpg gunzip gzip hash head hostname id ip journalctl kill killall kind
  kubectl let ln local ls lsof mapfile md5sum mkdir mktemp mount mv mysql mysqladmin nc netstat nl nproc nvm openssl paste
  pg_ctl pg_isready pgrep ping pip pip3 pkill popd printenv printf ps psql pushd pwd read readarray readlink readonly
  realpath redis-cli return rm rmdir rsync rustup scp sed seq service set sha1sum sha256sum shasum shift shopt sleep sort ss
  ssh ssh-add ssh-keyscan stat sync sysctl systemctl tac tail tar tea tee test touch tr trap tree true ts type typeset ulimit
  umask umount uname uniq unset unzip wait wc wget which whoami xxd yes yum zip`);

/***/ }),

/***/ 8302:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   of: function() { return /* binding */ shellOf; },
/* harmony export */   tq: function() { return /* binding */ withOptions; }
/* harmony export */ });
/* unused harmony export shellNamed */
/* harmony import */ var _expressions_template_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8721);

function shellOf(a,b,c){
if(a.shell)return shellNamed(a.shell,"step");
if(b.defaults.shell)return shellNamed(b.defaults.shell,"job");
if(c.defaults.shell)return shellNamed(c.defaults.shell,"workflow");
if(b.container?.text)return shellNamed("sh","container");
const d=b.runsOn?.labels.some(a=>/^windows/i.test(a));
return shellNamed(d?"pwsh":"bash","runner")}
function shellNamed(b,c="step"){
if(b==="bash")return{dialect:"bash",name:b,setBy:c,errexit:true,pipefail:true};
if(b==="sh")return{dialect:"sh",name:b,setBy:c,errexit:true,pipefail:false};
const[d="",...e]=b.trim().replace(/^(\S*\/)?env\s+/,"").split(/\s+/);
const f=/(^|\/)bash$/.test(d)?"bash":/(^|\/)(da|a)?sh$/.test(d)?"sh":"other";
const g=withOptions({errexit:false,pipefail:false},e);
return{dialect:(0,_expressions_template_es__WEBPACK_IMPORTED_MODULE_0__/* .hasExpression */ .xS)(b)||!b.includes("{0}")?"other":f,name:b,setBy:c,...g}}
function withOptions(a,b){
let{errexit:c,pipefail:d}=a;
for(const[a,e]of b.entries()){
if(e==="--")break;
if(!/^[-+][a-zA-Z]+$/.test(e))continue;
const f=e.includes("o")?b[a+1]:undefined;
if(e.includes("e")||f==="errexit")c=e.startsWith("-");
if(f==="pipefail")d=e.startsWith("-")}
return{errexit:c,pipefail:d}}

/***/ }),

/***/ 7453:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: function() { return /* binding */ evaluateScript; },
  K: function() { return /* binding */ passesOnSomeWay; }
});

// EXTERNAL MODULE: ./packages/core/src/model/shell/parse-script.es
var parse_script = __webpack_require__(9497);
// EXTERNAL MODULE: ./lazy/re2js.js.es
var re2js_js = __webpack_require__(9764);
// EXTERNAL MODULE: ./packages/core/src/model/patterns/matcher.es
var matcher = __webpack_require__(721);
// EXTERNAL MODULE: ./packages/core/src/model/shell/shell-state.es
var shell_state = __webpack_require__(3238);
;// CONCATENATED MODULE: ./packages/core/src/model/shell/shell-patterns.es




function matchesPattern(a,f){
const g=[a,...f.map(a=>a.text)];
if(f.length===1&&f[0]?.kind==="glob"&&f[0].text==="*")return true;
if(!g.every(shell_state/* isKnown */.qE))return (0,shell_state/* unknownFrom */.NI)(...g);
const h=f.flatMap(piecesOf);
const i=h.every(a=>a!==undefined)?(0,matcher/* matcherOf */.Ke)(h):undefined;
return i&&"matches"in i?i.matches(a):parse_script/* unknownText */.qL}
function piecesOf({kind:a,text:b}){
if(a==="quoted"||a==="gap")return[...b].map(a=>({literal:a}));
const c=/^@\(([\w|-]*)\)$/.exec(b);
if(c)return[{regexp:`(?:${c[1]})`}];
if(/^[?*+@!]\(/.test(b))return[undefined];
return(b.match(/\[[^\]]+\]+|./gs)??[]).map(a=>{
if(a==="*"||a==="?")return{wildcard:a==="*"?"[\\s\\S]*":"[\\s\\S]"};
return a.length>1?{regexp:a.replace(/^\[!/,"[^")}:{literal:a}})}
const longestTrimmedText=200;
function withPatternRemoved(a,b,d){
if(a.length>longestTrimmedText)return parse_script/* unknownText */.qL;
for(let c=0;c<=a.length;c++){
const e=b.length===1?c:a.length-c;
const f=b.startsWith("#")?e:a.length-e;
const[g,h]=[a.slice(0,f),a.slice(f)];
const i=matchesPattern(b.startsWith("#")?g:h,d);
if(typeof i==="string")return i;
if(i)return b.startsWith("#")?h:g}
return a}
function findsRegexp(b,f){if(!(0,shell_state/* isKnown */.qE)(b+f))return (0,shell_state/* unknownFrom */.NI)(b,f);try{return re2js_js.RE2JS.compile(f).matcher(b).find()}catch{return parse_script/* unknownText */.qL}}
function quotedInRegexp(a){return a.replace(/[\\^$.*+?()[\]{}|]/g,"\\$&")}
;// CONCATENATED MODULE: ./packages/core/src/model/shell/conditions.es



const comparisons={"-eq":a=>a===0,"-ne":a=>a!==0,"-lt":a=>a<0,"-le":a=>a<=0,"-gt":a=>a>0,"-ge":a=>a>=0};
const isBinary=/^(==?|!=|-(eq|ne|lt|le|gt|ge|nt|ot|ef)|[<>])$/;
function not(a){return typeof a==="boolean"?!a:a}
function combined(a,b){if(a.includes(b))return b;const c=a.filter(a=>typeof a==="string");return c.length>0?(0,shell_state/* unknownFrom */.NI)(...c):!b}
function testOf(a,b){
const[c="",d="",g=""]=a;
if(a.length<2)return unary("-n",c,b);
if(a.length===3&&isBinary.test(d))return binary(c,d,g);
const h=["-o","-a"].find(b=>a.indexOf(b,1)>0&&a.length>2);
if(c==="!"&&(!h||a.length<=4)){const c=testOf(a.slice(1),b);return c===undefined?undefined:not(c)}
if(a.includes("("))return (0,shell_state/* unknownFrom */.NI)(...a);
if(h){
const c=a.indexOf(h,1);
const d=[testOf(a.slice(0,c),b),testOf(a.slice(c+1),b)];
return d.every(a=>a!==undefined)?combined(d,h==="-o"):undefined}
if(a.length===2&&/^-[a-zA-Z]$/.test(c))return unary(c,d,b);
return a.every(shell_state/* isKnown */.qE)?undefined:(0,shell_state/* unknownFrom */.NI)(...a)}
function doubleBracketsOf(d,e){
switch(d.type){
case"TestGroup":return doubleBracketsOf(d.expression,e);
case"TestNot":{const a=doubleBracketsOf(d.operand,e);return d.negations.length%2===0?a:not(a)}
case"TestLogical":
{const a=d.operator==="||";return d.operands.reduce((b,c)=>b===a?b:combined([b,doubleBracketsOf(c,e)],a),!a)}
case"TestUnary":return unary(d.operator,e.text(d.operand),e.state);
case"TestBinary":
{
const f=e.text(d.left);
if(d.operator==="=~")return findsRegexp(f,regexpOf(d.right,e));
if(!d.operator.endsWith("="))return binary(f||"0",d.operator,e.text(d.right)||"0")??parse_script/* unknownText */.qL;
const g=matchesPattern(f,e.segments(d.right));
return d.operator==="!="?not(g):g}}}
function regexpOf({text:a,parts:b},c){
const e=b?.map(a=>{
if(a.type==="Literal"||a.type.endsWith("Glob"))return a.text;
const b=c.text({value:"",parts:[a]});
return a.type.endsWith("Quoted")?quotedInRegexp(b):b});
return e?.join("")??a}
function unary(a,b,c){
if(a==="-z")return not(unary("-n",b,c));
if(a==="-n")return/[^\uE000\uE001]/.test(b)||b!==""&&b;
const d=c.files.get(b);
if(d===undefined||!/^-[efrs]$/.test(a))return (0,shell_state/* unknownFrom */.NI)(b);
return a==="-s"?unary("-n",d,c):true}
function binary(b,c,d){
if(!(0,shell_state/* isKnown */.qE)(b+d))return (0,shell_state/* unknownFrom */.NI)(b,d);
if(c.endsWith("="))return b===d===(c!=="!=");
const g=comparisons[c];
if(!g)return parse_script/* unknownText */.qL;
return[b,d].every(a=>/^\s*-?\d+\s*$/.test(a))?g(Number(b)-Number(d)):undefined}
;// CONCATENATED MODULE: ./packages/core/src/model/shell/joining-states.es

const mostStates=24;
function distinct(a){
if(a.length<2)return a;
const b=[];
for(const c of a){const a=b.findIndex(a=>isSameState(c,a));b[a<0?b.length:a]=c}
if(b.length<=mostStates)return b;
const c=new Map;
for(const a of b){const b=controlOf(a);c.set(b,blurred(c.get(b)??a,a))}
return[...c.values()]}
const mostHopefulStates=2;
function mostHopeful(a){const b=a.filter(({leaving:a,status:b})=>a!=="exit"||b===0);return(b.length>0?b:a).slice(0,mostHopefulStates)}
function isSameState(a,b){
return a.at===b.at&&a.status===b.status&&a.leaving===b.leaving&&a.input===b.input&&a.output===b.output&&areSameMaps(a.variables,b.variables,areSameMaps)&&areSameMaps(a.files,b.files,Object.is)&&controlOf(a)===controlOf(b)}
function areSameMaps(a,b,c=Object.is){
if(a===b)return true;
if(!a||a.size!==b?.size)return false;
for(const d of a.keys())if(!b.has(d)||!c(a.get(d),b.get(d)))return false;
return true}
function keyOf(a){
const b=[...a.variables].map(([a,b])=>[a,b&&[...b]]);
return controlOf(a)+JSON.stringify([b,[...a.files],a.input,a.output])}
function controlOf({status:a,errexit:b,pipefail:c,nounset:d,leaving:e,levels:f,at:g,marks:h,args:i,traps:j}){return[a,b,c,d,e,f,g,h,i,[...j]].join("|")}
function blurred(d,e){
const common=(a,b)=>a===b?a??"":(0,shell_state/* unknownFrom */.NI)(a??"",b??"");
const textOf=a=>a&&[...a].join();
const f=new Map(e.variables);
for(const a of[...d.variables.keys(),...e.variables.keys()]){
if(d.variables.get(a)===e.variables.get(a))continue;
const[c,g]=[d,e].map(b=>textOf(b.variables.get(a)));
if(c!==g)f.set(a,(0,shell_state/* plain */.pj)(common(c,g)))}
const g=[...d.files.keys(),...e.files.keys()];
const h=new Map(g.map(a=>[a,common(d.files.get(a),e.files.get(a))]));
const i=e.output===undefined?undefined:common(d.output,e.output);
return (0,shell_state/* changed */.tD)(e,{variables:f,files:h,input:common(d.input,e.input),output:i})}
// EXTERNAL MODULE: ./lazy/unbash.js.es
var unbash_js = __webpack_require__(8411);
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/model/shell/effective-shell.es
var effective_shell = __webpack_require__(8302);
;// CONCATENATED MODULE: ./packages/core/src/model/shell/jq-functions.es
class NotFollowed extends Error{}
function isTrue(a){return a!==false&&a!==null}
function itemsOf(a){return entriesOf(a).map(([,a])=>a)}
function entriesOf(a){if(typeof a!=="object"||a===null)throw new NotFollowed;return Object.entries(a)}
function textsIn(a){const b=itemsOf(a);if(!b.every(a=>typeof a==="string"))throw new NotFollowed;return b}
const jqFunctions=new Map(Object.entries({
"not/0":a=>[!isTrue(a)],
"length/0":a=>[itemsOf(a).length],
"unique/0":a=>[[...new Set(textsIn(a))].sort()],
"join/1":(a,b)=>textsIn(b(a)).map(b=>textsIn(a).join(b)),
"to_entries/0":a=>[entriesOf(a).map(([a,b])=>({key:a,value:b}))],
"map/1":(a,b)=>[itemsOf(a).flatMap(b)],
"select/1":(a,b)=>b(a).flatMap(b=>isTrue(b)?[a]:[]),
"IN/1":(a,b)=>[b(a).some(b=>JSON.stringify(b)===JSON.stringify(a))],
"all/0":a=>[itemsOf(a).every(isTrue)],
"any/0":a=>[itemsOf(a).some(isTrue)],
"all/1":(a,b)=>[itemsOf(a).flatMap(b).every(isTrue)],
"any/1":(a,b)=>[itemsOf(a).flatMap(b).some(isTrue)],
"all/2":(a,b,c)=>[b(a).flatMap(c).every(isTrue)],
"any/2":(a,b,c)=>[b(a).flatMap(c).some(isTrue)]}));
;// CONCATENATED MODULE: ./packages/core/src/model/shell/jq-filter.es

function applyJq(a,b){
try{return new FilterReader(a).whole()(b)}catch(a){if(a instanceof NotFollowed||a instanceof SyntaxError)return undefined;throw a}}
const longestFilter=1e3;
const jq_filter_comparisons={
"==":(a,b)=>JSON.stringify(a)===JSON.stringify(b),
"!=":(a,b)=>JSON.stringify(a)!==JSON.stringify(b),
">":(a,b)=>numberOf(a)>numberOf(b),
"<":(a,b)=>numberOf(a)<numberOf(b)};
function numberOf(a){if(typeof a!=="number")throw new NotFollowed;return a}
let FilterReader=class FilterReader{
tokens;
constructor(a){if(a.length>longestFilter)throw new NotFollowed;this.tokens=a.match(/"(?:\\\([^)]*\)|\\.|[^"\\])*"|\.?\w+|[=!<>]=|\S/g)??[]}
whole(){const a=this.pipe();if(this.tokens.length>0)throw new NotFollowed;return a}
pipe(){const a=this.list();if(!this.takes("|"))return a;const b=this.pipe();return c=>a(c).flatMap(b)}
list(){const a=[this.logical("or")];while(this.takes(","))a.push(this.logical("or"));return b=>a.flatMap(a=>a(b))}
logical(b){
const c=b==="or"?this.logical("and"):this.comparison();
if(!this.takes(b))return c;
const d=this.logical(b);
return e=>c(e).flatMap(c=>isTrue(c)===(b==="or")?[isTrue(c)]:d(e).map(isTrue))}
comparison(){
const a=this.path();
const b=Object.entries(jq_filter_comparisons).find(([a])=>this.takes(a))?.[1];
if(!b)return a;
const c=this.path();
return d=>c(d).flatMap(c=>a(d).map(a=>b(a,c)))}
path(){
const a=[/^\.\w/.test(this.tokens[0]??"")?a=>[a]:this.term()];
for(let b=this.step();b;b=this.step())a.push(b);
return b=>a.reduce((a,b)=>a.flatMap(b),[b])}
step(){
if(/^\.\w/.test(this.tokens[0]??""))return fieldNamed(this.next().slice(1));
if(!this.takes("["))return undefined;
if(this.takes("]"))return itemsOf;
return this.before("]",fieldNamed(JSON.parse(this.next())))}
term(){
const a=this.next();
if(a===".")return a=>[a];
if(a==="(")return this.before(")",this.pipe());
if(a==="["){const a=this.tokens[0]==="]"?()=>[]:this.pipe();return this.before("]",b=>[a(b)])}
if(/^("|\d|(true|false|null)$)/.test(a))return literal(a);
const e=[];
if(this.takes("(")){do e.push(this.pipe());while(this.takes(";"))this.before(")",itemsOf)}
const f=jqFunctions.get(`${a}/${e.length}`);
if(!f)throw new NotFollowed;
return a=>f(a,...e)}
before(a,b){if(!this.takes(a))throw new NotFollowed;return b}
takes(a){return this.tokens[0]===a&&this.next()===a}
next(){return this.tokens.shift()??""}};
function fieldNamed(a){
return b=>{
if(b===null)return[null];
if(typeof a!=="string"||typeof b!=="object"||Array.isArray(b))throw new NotFollowed;
return[Object.hasOwn(b,a)?b[a]??null:null]}}
function literal(a){
if(!a.includes("\\("))return()=>[JSON.parse(a)];
const b=a.slice(1,-1).split(/\\\(([^)]*)\)/);
return a=>{
const c=b.map((b,c)=>c%2===0?JSON.parse(`"${b}"`):new FilterReader(b).whole()(a)[0]);
return[c.map(a=>typeof a==="string"?a:JSON.stringify(a)).join("")]}}
;// CONCATENATED MODULE: ./packages/core/src/model/shell/text-commands.es





const textCommands={
echo:(a,b)=>{
const d=/^-[neE]+$/.test(a[0]??"")?a[0]??"":"";
const e=a.slice(d?1:0).join(" ");
return prints(b,(e.includes("\\")?e+parse_script/* unknownText */.qL:e)+(d.includes("n")?"":"\n"))},
printf:([a="",...b],c)=>a==="-v"?undefined:prints(c,formatted(a,b)),
cat:(a,b)=>a.some(a=>!b.files.has(a))?undefined:prints(b,contentOf(a,b)),
tee:(a,b)=>{
const c=a.filter(a=>!a.startsWith("-"));
const d=c.reduce((c,d)=>withFile(c,d,b.input,a.includes("-a")),b);
return prints(d,b.input)},
touch:(a,b)=>prints(a.reduce((a,b)=>withFile(a,b,"",true),b),""),
jq,
grep,
egrep:(a,b)=>grep(["-E",...a],b)};
function withFile(a,b,c,d){
if(/^\/dev\/(null|std|tty)/.test(b))return a;
return (0,shell_state/* changed */.tD)(a,{files:new Map(a.files).set(b,(0,shell_state/* bounded */.Mm)((d?a.files.get(b)??"":"")+c))})}
function prints(a,b){return[(0,shell_state/* changed */.tD)((0,shell_state/* printed */.zd)(a,b),{status:0})]}
function contentOf(a,{files:b,input:d}){return a.length===0?d:a.map(a=>b.get(a)??parse_script/* unknownText */.qL).join("")}
function formatted(a,b){
const c=a.replaceAll("\\n","\n").split(/%[sd]/);
if(c.some(a=>/[%\\]/.test(a)))return (0,shell_state/* unknownFrom */.NI)(a,...b);
const d=[...b];
let e="";
do e+=c.reduce((a,b)=>a+(d.shift()??"")+b);while(d.length>0&&c.length>1)
return e}
function grep(a,b){
const c=a.filter(a=>a.startsWith("-")).join("");
const[g,...h]=a.filter(a=>!a.startsWith("-"));
const k=/^[-qvEFxwics]*$/.test(c)&&!c.includes("--");
if(g===undefined||!k||h.length>1||/\\[<>]|\n/.test(g))return undefined;
const l=contentOf(h,b);
if(!(0,shell_state/* isKnown */.qE)(l+g))return undefined;
const has=a=>c.includes(a);
const m=g.replace(/\\.|[|(){}+?]/g,a=>/[^\\|(){}+?]|\\\\/.test(a)?a:a.length===1?`\\${a}`:a.slice(1));
const n=has("F")?quotedInRegexp(g):has("E")?g:m;
const o=has("x")?`^(?:${n})$`:has("w")?`(?:^|\\W)(?:${n})(?:\\W|$)`:n;
const p=l===""?[]:l.replace(/\n$/,"").split("\n");
const q=p.map(a=>findsRegexp(a,has("i")?`(?i)${o}`:o));
if(q.some(a=>typeof a==="string"))return undefined;
const r=p.filter((a,b)=>q[b]!==has("v"));
const s=has("c")?`${r.length}
`:r.map(a=>`${a}
`).join("");
return (0,shell_state/* answered */.oQ)((0,shell_state/* printed */.zd)(b,has("q")?"":s),r.length>0)}
function jq(c,d){
const e=c.filter(a=>a.startsWith("-")).map(a=>longJqOptions[a]??a).join("");
const[f=".",...g]=c.filter(a=>!a.startsWith("-"));
const k=contentOf(g,d);
const l=/^[-erc]*$/.test(e)&&(0,shell_state/* isKnown */.qE)(k+f)?jsonOf(k):undefined;
const m=l===undefined?undefined:applyJq(f,l);
if(!m)return undefined;
const n=m.map(a=>typeof a==="string"&&e.includes("r")?a:JSON.stringify(a,null,e.includes("c")?0:2));
const o=m.at(-1);
const p=!e.includes("e")?0:o===undefined?4:isTrue(o)?0:1;
return[(0,shell_state/* changed */.tD)((0,shell_state/* printed */.zd)(d,n.map(a=>`${a}
`).join("")),{status:p})]}
const longJqOptions={"--exit-status":"-e","--raw-output":"-r"};
function jsonOf(a){try{return JSON.parse(a)}catch{return undefined}}
;// CONCATENATED MODULE: ./packages/core/src/model/shell/builtins.es




const succeeds=(a,b)=>[(0,shell_state/* changed */.tD)(b,{status:0})];
const builtins=new Map(Object.entries({
...textCommands,
":":succeeds,
true:succeeds,
false:(a,b)=>[(0,shell_state/* changed */.tD)(b,{status:1})],
test,
"[":(a,b)=>a.at(-1)==="]"?test(a.slice(0,-1),b):[(0,shell_state/* changed */.tD)(b,{status:2})],
exit:(a,b)=>leave("exit",a,b),
return:(a,b)=>leave("return",a,b),
break:([a="1"],b)=>[(0,shell_state/* changed */.tD)(b,{status:0,leaving:"break",levels:Number(a)||1})],
continue:([a="1"],b)=>[(0,shell_state/* changed */.tD)(b,{status:0,leaving:"continue",levels:Number(a)||1})],
shift:([a="1"],b)=>[(0,shell_state/* changed */.tD)(b,{status:0,args:b.args.slice(Number(a)||1)})],
unset:(a,b)=>[(0,shell_state/* changed */.tD)(a.reduce((a,b)=>(0,shell_state/* withVariable */.PF)(a,b,undefined),b),{status:0})],
set,
trap,
read,
mapfile,
readarray:mapfile,
wait}));
function test(b,e){const f=testOf(b,e);return f===undefined?[(0,shell_state/* changed */.tD)(e,{status:2})]:(0,shell_state/* answered */.oQ)(e,f)}
function leave(a,[b],f){
if(b===undefined)return[(0,shell_state/* changed */.tD)(f,{leaving:a})];
if(!(0,shell_state/* isKnown */.qE)(b))return (0,shell_state/* answered */.oQ)((0,shell_state/* changed */.tD)(f,{leaving:a}),b);
return[(0,shell_state/* changed */.tD)(f,{leaving:a,status:/^-?\d+$/.test(b)?Number(b)&255:2})]}
function set(a,c){
const e=a.filter((b,c)=>/^[-+][a-z]*u/.test(b)||a[c+1]==="nounset");
const f=e.at(-1)?.startsWith("-")??c.nounset;
const g=a.includes("--")?a.slice(a.indexOf("--")+1):c.args;
return[(0,shell_state/* changed */.tD)(c,{...(0,effective_shell/* withOptions */.tq)(c,a),nounset:f,args:g,status:0})]}
function trap([a="-",...b],c){
const e=new Map(c.traps);
for(const c of b)e.set(c==="0"?"EXIT":c.toUpperCase(),a==="-"?"":a);
return[(0,shell_state/* changed */.tD)(c,{traps:e,status:0})]}
function read(a,b){
const f=a.filter(a=>/^[a-z_]\w*$/i.test(a));
const assigned=a=>f.reduce((b,c,d)=>(0,shell_state/* withVariable */.PF)(b,c,(0,shell_state/* plain */.pj)(a(d))),b);
const{input:g}=b;
const k=a.every(a=>a==="-r"||f.includes(a))&&!b.variables.get("IFS")?.get("0");
if(!(0,shell_state/* isKnown */.qE)(g)||!k)return (0,shell_state/* answered */.oQ)(assigned(()=>(0,shell_state/* unknownFrom */.NI)(g)),(0,shell_state/* unknownFrom */.NI)(g));
const[l="",...m]=g.split("\n");
const n=l.trim().split(/\s+/);
const o=assigned(a=>n.slice(a,a===f.length-1?undefined:a+1).join(" "));
return (0,shell_state/* answered */.oQ)((0,shell_state/* changed */.tD)(o,{input:m.join("\n")}),m.length>0)}
function mapfile(a,b){const{input:c}=b;const g=(0,shell_state/* isKnown */.qE)(c)?c.split("\n").slice(0,-1):[(0,shell_state/* unknownFrom */.NI)(c)];return[(0,shell_state/* changed */.tD)((0,shell_state/* withVariable */.PF)(b,a.at(-1)??"MAPFILE",(0,shell_state/* listOf */.c3)(g)),{status:0})]}
function wait(a,b){
const e=a.at(-1);
if(e===undefined)return[(0,shell_state/* changed */.tD)(b,{status:0})];
const f=/^process-(\d+)$/.exec(e)?.[1];
if(f!==undefined)return[(0,shell_state/* changed */.tD)(b,{status:Number(f)})];
return (0,shell_state/* answered */.oQ)((0,shell_state/* marked */.xI)(b,"informed"),(0,shell_state/* unknownFrom */.NI)(e))}
;// CONCATENATED MODULE: ./packages/core/src/model/shell/arithmetic.es


const operations={
"+":(a,b)=>a+b,
"-":(a,b)=>a-b,
"*":(a,b)=>a*b,
"/":(a,b)=>Math.trunc(a/b),
"%":(a,b)=>a%b,
"|":(a,b)=>a|b,
"&":(a,b)=>a&b,
"==":(a,b)=>a===b,
"!=":(a,b)=>a!==b,
"<":(a,b)=>a<b,
"<=":(a,b)=>a<=b,
">":(a,b)=>a>b,
">=":(a,b)=>a>=b,
"&&":(a,b)=>a!==0&&b!==0,
"||":(a,b)=>a!==0||b!==0,
",":(a,b)=>b};
function calculate(a,c){
const amountOf=a=>calculate(a,c);
const store=(a,b)=>{if(a.type==="ArithmeticWord")c.write(a.value,String(b));return b};
switch(a?.type){
case undefined:return 0;
case"ArithmeticGroup":return amountOf(a.expression);
case"ArithmeticTernary":{const b=amountOf(a.test);return typeof b==="string"?b:amountOf(b===0?a.alternate:a.consequent)}
case"ArithmeticUnary":
{
const b=amountOf(a.operand);
if(a.operator==="!")return apply("==",b,0);
if(a.operator.length===1)return apply(a.operator,0,b);
const c=store(a.operand,apply(a.operator.slice(1),b,1));
return a.prefix?c:b}
case"ArithmeticBinary":
{
const{operator:b,left:c,right:d}=a;
if(b==="=")return store(c,amountOf(d));
const e=amountOf(c);
if(b==="&&"&&e===0)return 0;
if(b==="||"&&typeof e==="number"&&e!==0)return 1;
if(/^[-+*/%|&]=$/.test(b))return store(c,apply(b.slice(0,1),e,amountOf(d)));
return apply(b,e,amountOf(d))}
default:{const d=c.read(a).trim();return/^(-?[1-9]\d*|0|)$/.test(d)?Number(d):(0,shell_state/* unknownFrom */.NI)(d)}}}
function apply(c,d,e){
if(typeof d==="string"||typeof e==="string")return (0,shell_state/* unknownFrom */.NI)(String(d),String(e));
const f=Number(operations[c]?.(d,e));
return Number.isSafeInteger(f)?f:parse_script/* unknownText */.qL}
;// CONCATENATED MODULE: ./packages/core/src/model/shell/expansion.es





const mostFields=2e3;
const separatorOf=(0,once/* oncePerText */.Kq)(a=>new RegExp(`[${a.replace(/[\\\]^-]/g,"\\$&")}]+`));
class Expansion{
state;
inherited;
substituted;
hasFailed=false;
constructor(a,b,c){this.state=a;this.inherited=b;this.substituted=c}
text(a){let b="";for(const c of this.segments(a))b+=c.kind==="gap"?" ":c.text;return (0,shell_state/* bounded */.Mm)(b)}
fields(a){
if(!a.parts)return[(0,shell_state/* bounded */.Mm)(a.value)];
const b=[undefined];
const add=a=>b.push((b.pop()??"")+a);
for(const{kind:d,text:e}of this.segments(a)){
if(d==="gap")b.push(undefined);else if(d!=="expanded")add(d==="glob"?e+parse_script/* unknownText */.qL:e);else{
const a=separatorOf(this.state.variables.get("IFS")?.get("0")??" 	\n");
for(const[c,d]of e.split(a).entries()){if(c>0)b.push(undefined);if(d!=="")add(d)}}}
const d=b.filter(a=>a!==undefined);
return d.length>mostFields?[(0,shell_state/* unknownFrom */.NI)(d.join(""))]:d.map(shell_state/* bounded */.Mm)}
segments(a){
const{parts:b}=a;
if(!b)return[{kind:"quoted",text:a.value}];
const c=[];
for(const a of b)this.addSegments(a,false,c);
return c}
variable(a){
const{variables:b,args:d,status:e}=this.state;
if(a==="?")return (0,shell_state/* plain */.pj)(String(e));
if(a==="#")return (0,shell_state/* plain */.pj)(String(d.length));
if(a==="@"||a==="*")return (0,shell_state/* listOf */.c3)(d);
if(/^[1-9]\d*$/.test(a))return d.length<Number(a)?undefined:(0,shell_state/* plain */.pj)(d[Number(a)-1]??"");
if(b.has(a))return b.get(a);
const f=/^[a-z_]/i.test(a)?this.inherited(a):parse_script/* unknownText */.qL;
return f===undefined?undefined:(0,shell_state/* plain */.pj)(f)}
assign({name:a,value:b,append:c,index:d}){
const f=this.variable(a);
if(b.type==="Word"){const g=d?this.text(d):"0";this.set(a,new Map(f).set(g,(0,shell_state/* bounded */.Mm)((c?f?.get(g)??"":"")+this.text(b))));return}
const g=new Map(c?f:undefined);
for(const a of b.elements){
const[,b,c=""]=a.text.startsWith("[")&&/^\[(.*?)\]=(.*)$/s.exec(this.text(a))||[];
if(b!==undefined)g.set(b,c);else for(const b of this.fields(a))g.set(String(g.size),b)}
this.set(a,g)}
calculate(a){
return calculate(a,{
read:a=>{
if(a.type==="ArithmeticCommandExpansion")return this.substituted.get(a)??parse_script/* unknownText */.qL;
const b=/^\$?([a-z_]\w*)$|^\$([?#\d])$/i.exec(a.value)?.slice(1).join("");
return b?this.required(this.variable(b)?.get("0")):this.text(a)},
write:(a,b)=>this.set(a,(0,shell_state/* plain */.pj)(b))})}
set(a,b){this.state=(0,shell_state/* withVariable */.PF)(this.state,a,b)}
required(a){if(a===undefined&&this.state.nounset)this.hasFailed=true;return a??""}
addSegments(a,b,d){
switch(a.type){
case"Literal":
case"SingleQuoted":
case"AnsiCQuoted":d.push({kind:"quoted",text:a.value});break;
case"Glob":
case"ExtendedGlob":d.push({kind:"glob",text:a.text});break;
case"DoubleQuoted":
case"LocaleString":
if(a.parts.length===0)d.push({kind:"quoted",text:""});
for(const b of a.parts)this.addSegments(b,true,d);
break;
case"ProcessSubstitution":d.push({kind:"quoted",text:pathOfSubstitution(a)});break;
case"BraceExpansion":d.push({kind:"quoted",text:parse_script/* unknownText */.qL});break;
default:
this.valuesOf(a).forEach((a,c)=>{if(c>0)d.push({kind:"gap",text:""});d.push({kind:b?"quoted":"expanded",text:a})})}}
valuesOf(a){
switch(a.type){
case"SimpleExpansion":return this.parameter({parameter:a.text.slice(1)});
case"ParameterExpansion":return this.parameter(a);
case"ArithmeticExpansion":return[String(this.calculate(a.expression))];
case"CommandExpansion":return[this.substituted.get(a)??parse_script/* unknownText */.qL]}}
parameter(a){
const{parameter:b,prefix:c,operation:d}=a;
const e=b==="@"||b==="*"?b:a.index&&this.text(a.index);
const g=e==="@"||e==="*";
const h=c==="!"&&!g?this.variable(b)?.get("0")??"":b;
if(!(0,shell_state/* isKnown */.qE)(h+(e??""))||d?.type==="Names")return[(0,shell_state/* unknownFrom */.NI)(h)];
const j=this.variable(h);
if(g){
const b=[...(c==="!"?j?.keys():j?.values())??[]];
const g=!(0,shell_state/* isKnown */.qE)(j?.get("0")??"")&&b.length===1;
if(c==="#")return[g?(0,shell_state/* unknownFrom */.NI)(...b):String(b.length)];
if(d)return[d.type==="Default"?this.operated(a,b.join(" ")):(0,shell_state/* unknownFrom */.NI)(...b)];
return e==="*"?[b.join(" ")]:b}
const k=j?.get(e??"0");
if(c!=="#")return[this.operated(a,k)];
return[(0,shell_state/* isKnown */.qE)(k??"")?String(this.required(k).length):(0,shell_state/* unknownFrom */.NI)(k??"")]}
operated({parameter:a="",operation:b},e){
if(!b)return this.required(e);
if(e!==undefined&&!(0,shell_state/* isKnown */.qE)(e))return (0,shell_state/* unknownFrom */.NI)(e);
if(b.type==="Remove")return withPatternRemoved(this.required(e),b.operator,this.segments(b.operand));
if(b.type==="CaseModification"&&b.operator.length===2)return b.operator==="^^"?this.required(e).toUpperCase():this.required(e).toLowerCase();
if(b.type!=="Default")return parse_script/* unknownText */.qL;
const{operator:g,operand:j}=b;
const k=e!==undefined&&(e!==""||!g.startsWith(":"));
if(g.endsWith("+"))return k?this.text(j):"";
if(k)return e;
if(g.endsWith("?"))this.hasFailed=true;
if(g.endsWith("="))this.set(a,(0,shell_state/* plain */.pj)(this.text(j)));
return this.text(j)}}
function pathOfSubstitution({pos:a}){return`/dev/fd/${a}`}
;// CONCATENATED MODULE: ./packages/core/src/model/shell/simple-command.es







const noOutputs=new Map;
function expanding(a,b,c,f,h){
const goOnFrom=b=>{
const c=new Expansion(b.state,a.world.inherited,b.outputs);
const e=h(c,b.status);
return c.hasFailed?[(0,shell_state/* changed */.tD)(b.state,{status:statusOfBadExpansion(a),leaving:"exit"})]:e};
const i={state:c,outputs:noOutputs,status:0};
if(b.every(a=>substitutionsOf(a).length===0))return goOnFrom(i);
let j=[i];
for(const c of b.flatMap(a=>substitutionsOf(a))){
j=j.flatMap(({state:b,outputs:d})=>{
const h=a.dialect==="bash";
const i=(0,shell_state/* changed */.tD)(b,{output:"",errexit:b.errexit&&!h});
const j=a.apart(i,b=>a.runAll(c.script?.commands??[],b,f&&h));
return j.map(({output:a="",files:f,marks:i,status:j})=>{
const k=(0,shell_state/* changed */.tD)(b,{files:f,marks:i,status:h?j:b.status});
if(c.type==="ProcessSubstitution")return{state:withFile(k,pathOfSubstitution(c),a,false),outputs:d,status:0};
return{state:k,outputs:new Map(d).set(c,a.replace(/\n+$/,"")),status:j}})})}
return j.flatMap(goOnFrom)}
function statusOfBadExpansion({dialect:a}){return a==="bash"?1:2}
const substitutionsOf=(0,once/* oncePerObject */.gV)(b=>{const c=[];const visit=b=>{if("script"in b)c.push(b);else if((0,parse_script/* mayHoldCommands */.Pr)(b))(0,unbash_js.forEachChild)(b,visit)};visit(b);return c});
function redirecting(a,b,c){
if(a.length===0)return c(b.state);
let d;
let e;
for(const c of a){
const{operator:a,descriptor:f}=c;
const g=c.type==="HereDoc"?{value:c.body.text,parts:c.body.parts}:c.target;
const h=g?b.text(g):"";
const i=!f||f.type==="FileDescriptor"&&f.value===1;
if(a==="<")d=b.state.files.get(h)??(0,shell_state/* unknownFrom */.NI)(h);else if(a.startsWith("<"))d=a==="<<<"?`${h}
`:h;else if(i)e={path:a===">&"?"/dev/stderr":h,appends:a.endsWith(">>")}}
const{state:f}=b;
return c((0,shell_state/* changed */.tD)(f,{input:d??f.input,output:e?"":f.output})).map(a=>(0,shell_state/* changed */.tD)(e?withFile(a,e.path,a.output??"",e.appends):a,{input:d===undefined?a.input:f.input,output:e?f.output:a.output}))}
function runSimpleCommand(a,b,c,d){
return expanding(a,[b],(0,shell_state/* changed */.tD)(c,{at:b.pos}),d,(e,f)=>{
if(/^(export|local|declare|typeset|readonly)$/.test(b.name?.value??""))return declare(b,e);
const h=b.name?e.fields(b.name):[];
for(const a of b.args)h.push(...a.type==="Word"?e.fields(a):[a.text]);
const i=b.prefix.filter(a=>a.type==="Assignment");
for(const a of i)e.assign(a);
if(h.length===0)return redirecting(b.redirects,e,a=>[(0,shell_state/* changed */.tD)(a,{status:f})]);
const j=i.map(({name:a})=>e.variable(a)?.get("0")??"").join("");
const k=redirecting(b.redirects,e,c=>call(a,{node:b,words:h,given:j,isTested:d},c));
if(i.length===0)return k;
return k.map(a=>{
const b=new Map(a.variables);
for(const{name:a}of i){if(c.variables.has(a))b.set(a,c.variables.get(a));else b.delete(a)}
return (0,shell_state/* changed */.tD)(a,{variables:b})})})}
function declare({name:a,args:b},c){
const d=new Map(c.state.shadowed);
for(const e of b){
const b=e.type==="Assignment"?e.name:e.value;
if(a?.value==="local"&&!d.has(b)){d.set(b,c.variable(b));if(e.type==="Word")c.state=(0,shell_state/* withVariable */.PF)(c.state,b,undefined)}
if(e.type==="Assignment")c.assign(e)}
return[(0,shell_state/* changed */.tD)(c.state,{shadowed:d,status:0})]}
function call(a,b,d){
const{node:e,words:f,given:j,isTested:k}=b;
const[m="",...n]=f;
const o=d.functions.get(m)?.body;
if(o){
return a.run(o,(0,shell_state/* changed */.tD)(d,{args:n,shadowed:new Map}),k).map(a=>(0,shell_state/* changed */.tD)(a,{
leaving:a.leaving==="exit"?"exit":undefined,
variables:new Map([...a.variables,...a.shadowed]),
args:d.args,
shadowed:d.shadowed}))}
if(m==="exec"&&n.length>0)return call(a,{...b,words:n},d).map(a=>(0,shell_state/* changed */.tD)(a,{leaving:"exit"}));
if(m==="kill"&&e.args.some(({text:a})=>/^"?\$\$"?$/.test(a)))return[(0,shell_state/* changed */.tD)(d,{status:143,leaving:"exit"})];
const p=builtins.get(m.replace(/^\/(usr\/)?bin\//,""))?.(n,d);
const q=a.dialect==="sh"&&/^(\[|test)$/.test(m)&&n.includes("==");
if(p)return q?[...p,(0,shell_state/* changed */.tD)(d,{status:2})]:p;
const r=n.map(a=>d.files.get(a)??d.files.get(a.replace(/^-[\w-]+=/,""))??"");
const s=d.input+j+r.join("");
const{errexit:t,pipefail:u,marks:v}=d;
const w=a.world.answer({node:e,words:f,input:s,isTested:k,errexit:t,pipefail:u,marks:v});
const written=(w.writes??[]).reduce((a,b)=>withFile(a,b,w.output,false),d);
const x=(0,shell_state/* marked */.xI)((0,shell_state/* printed */.zd)(written,w.output),w.mark);
return w.statuses.map(a=>(0,shell_state/* changed */.tD)(x,{status:a}))}
;// CONCATENATED MODULE: ./packages/core/src/model/shell/loops.es



const mostExactRounds=40;
function runFor(a,c,j,k){
return expanding(a,c.wordlist??[],j,k,i=>{
const l=c.wordlist?.flatMap(a=>i.fields(a))??j.args;
const m=[];
let n=l.length===0?[(0,shell_state/* changed */.tD)(i.state,{status:0})]:[i.state];
for(const e of l){
const i=(0,shell_state/* isKnown */.qE)(e)?[]:n.flatMap(a=>(0,shell_state/* answered */.oQ)(a,e).slice(0,1));
const j=n.flatMap(b=>a.run(c.body,(0,shell_state/* withVariable */.PF)(b,c.name.value,(0,shell_state/* plain */.pj)(e)),k));
n=distinct([...afterRound(j,m),...i])}
return[...m,...n]})}
function runWhile(a,b,c,d){
const test=c=>a.run(b.clause,c,true).map(a=>b.kind==="until"&&!a.leaving?negated(a):a);
return repeat(a,c,test,c=>a.run(b.body,c,d))}
function runCountingFor(a,b,c,e){
const calculated=(b,c,f=false)=>expanding(a,b?[b]:[],c,e,a=>{const c=b?a.calculate(b):1;return f?(0,shell_state/* answered */.oQ)(a.state,typeof c==="string"?c:c!==0):[a.state]});
return calculated(b.initialize,c).flatMap(c=>repeat(a,c,a=>calculated(b.test,a,true),c=>a.run(b.body,c,e).flatMap(a=>calculated(b.update,a))))}
function negated(a){return (0,shell_state/* changed */.tD)(a,{status:a.status===0?1:0})}
function repeat(d,f,test,g){
const h=[];
const i=new Set;
let j=[f];
for(let f=0;j.length>0;f++){
const k=j.flatMap(b=>{
const c=afterRound(test(b),h);
h.push(...c.filter(({status:a})=>a!==0).map(a=>(0,shell_state/* changed */.tD)(a,{status:f&&b.status})));
const d=afterRound(c.filter(({status:a})=>a===0).flatMap(g),h);
return f<mostExactRounds?d:d.map(c=>blurred(b,c))});
if(d.follows==="hopeful ways"&&f>0&&h.some(({leaving:a})=>!a))break;
j=distinct(k).filter(a=>{const b=keyOf(a);return!i.has(b)&&i.add(b)})}
return h}
function afterRound(a,b){
return a.flatMap(a=>{
const{leaving:c,levels:d=1}=a;
if(!c)return[a];
const f=(0,shell_state/* changed */.tD)(a,{leaving:undefined,levels:undefined});
if(c==="continue"&&d===1)return[f];
const g=c==="break"||c==="continue";
b.push(!g?a:d===1?f:(0,shell_state/* changed */.tD)(a,{levels:d-1}));
return[]})}
;// CONCATENATED MODULE: ./packages/core/src/model/shell/evaluate-script.es







function evaluateScript(a,b,c){return endingsOn("all ways",a,b,c)}
function passesOnSomeWay(a,b,c){return endingsOn("hopeful ways",a,b,c)?.some(({status:a})=>a===0)??false}
function endingsOn(a,b,c,d){
const{dialect:e,errexit:f,pipefail:g}=c;
if(b.error||e==="other")return undefined;
const h={
...{variables:none,shadowed:none,functions:none,traps:none,files:none},
...{status:0,errexit:f,pipefail:g,nounset:false,args:[],input:"",at:0,marks:[]}};
const i=new Evaluator(d,e,a,e==="bash"&&b.text.includes("PIPESTATUS"));
try{return i.apart(h,a=>i.runAll(b.tree.commands,a,false))}catch(a){if(a instanceof TooMuchWork)return undefined;throw a}}
const none=new Map;
let TooMuchWork=class TooMuchWork extends Error{};
const mostSteps=5e4;
const deepestNesting=150;
let Evaluator=class Evaluator{
world;
dialect;
follows;
keepsStatuses;
steps=0;
depth=0;
isInTrap=false;
constructor(a,b,c,d){this.world=a;this.dialect=b;this.follows=c;this.keepsStatuses=d}
runAll(a,b,e){
let f=[b];
for(const b of a){const a=[];for(const c of f)a.push(...this.run(b,c,e));f=distinct(this.follows==="all ways"?a:mostHopeful(a))}
return f}
run(a,b,c){
if(b.leaving)return[b];
if(++this.steps>mostSteps||++this.depth>deepestNesting)throw new TooMuchWork;
const d=this.runNode(a,b,c);
this.depth--;
return d}
apart(a,b){
const d=b((0,shell_state/* changed */.tD)(a,{traps:none})).flatMap(a=>this.trapped("EXIT",(0,shell_state/* changed */.tD)(a,{leaving:undefined})));
return distinct(d.map(({status:b,output:c,files:d,marks:e,at:f})=>(0,shell_state/* changed */.tD)(a,{status:b,output:c,files:d,marks:e,at:f})))}
runNode(a,c,d){
switch(a.type){
case"Statement":return a.background?this.background(a,c):this.run(a.command,c,d);
case"CompoundList":return this.runAll(a.commands,c,d);
case"BraceGroup":return this.run(a.body,c,d);
case"Subshell":return this.endOfCommand(this.apart(c,b=>this.run(a.body,b,d)),d);
case"Command":return this.endOfCommand(runSimpleCommand(this,a,c,d),d);
case"Pipeline":
{
const b=a.prefixes.filter(({type:a})=>a==="Negation").length;
const f=this.pipeline(a,c,d||b>0);
if(b===0)return a.commands.length>1?this.checked(f,d):f;
const g=f.map(a=>a.leaving||b%2===0?a:negated(a));
const h=a.commands.length===1&&/^(Test|Arithmetic)Command$/.test(a.commands[0]?.type??"");
return h?this.endOfCommand(g,true):g}
case"AndOr":return this.andOr(a,c,d);
case"If":return this.branch([a,...a.elif],a.else,c,d);
case"Case":return this.choose(a,c,d);
case"For":return runFor(this,a,c,d);
case"While":return runWhile(this,a,c,d);
case"ArithmeticFor":return runCountingFor(this,a,c,d);
case"Function":return[(0,shell_state/* changed */.tD)(c,{functions:new Map(c.functions).set(a.name.value,a),status:0})];
case"Redirected":return expanding(this,a.redirects,c,d,b=>redirecting(a.redirects,b,b=>this.run(a.command,b,d)));
case"TestCommand":
case"ArithmeticCommand":
{
const e=expanding(this,[a],(0,shell_state/* changed */.tD)(c,{at:a.pos}),d,c=>{
const d=a.type==="TestCommand"?doubleBracketsOf(a.expression,c):c.calculate(a.expression);
return (0,shell_state/* answered */.oQ)(c.state,typeof d==="number"?d!==0:d)});
return this.endOfCommand(this.dialect==="sh"?[...e,(0,shell_state/* changed */.tD)(c,{at:a.pos,status:127})]:e,d)}
default:return (0,shell_state/* answered */.oQ)(c,parse_script/* unknownText */.qL)}}
endOfCommand(a,b){return this.checked(this.keepsStatuses?a.map(a=>this.withStatuses(a,[a.status])):a,b)}
checked(a,b){return b||a.every(({status:a})=>a===0)?a:a.flatMap(a=>this.afterFailure(a))}
afterFailure(a){
if(a.status===0||a.leaving)return[a];
return this.trapped("ERR",a).map(a=>a.errexit&&!a.leaving?(0,shell_state/* changed */.tD)(a,{leaving:"exit"}):a)}
trapped(a,b){
const c=b.traps.get(a);
if(!c||this.isInTrap)return[b];
this.isInTrap=true;
const d=this.runAll((0,parse_script/* parseScript */.tl)(c).tree.commands,b,false);
this.isInTrap=false;
return d.map(a=>a.leaving==="exit"?a:(0,shell_state/* changed */.tD)(a,{status:b.status,at:b.at}))}
background({command:a},b){return this.apart(b,b=>this.run(a,b,false)).map(a=>(0,shell_state/* changed */.tD)((0,shell_state/* withVariable */.PF)(a,"!",(0,shell_state/* plain */.pj)(`process-${a.status}`)),{status:0}))}
withStatuses(a,b){return this.keepsStatuses?(0,shell_state/* withVariable */.PF)(a,"PIPESTATUS",(0,shell_state/* listOf */.c3)(b.map(String))):a}
pipeline({commands:a},b,c){
if(a.length<2)return a.flatMap(a=>this.run(a,b,c));
let d=[{state:b,statuses:[]}];
for(const[e,f]of a.entries()){
const g=e===a.length-1?b.output:"";
d=d.flatMap(({state:a,statuses:d})=>{
const h=(0,shell_state/* changed */.tD)(a,{status:b.status,input:e===0?b.input:a.output??"",output:g});
const i=this.apart(h,a=>this.run(f,a,c));
return i.map(a=>({state:a,statuses:[...d,a.status]}))})}
return d.map(({state:a,statuses:c})=>(0,shell_state/* changed */.tD)(this.withStatuses(a,c),{input:b.input,status:a.pipefail&&c.findLast(a=>a!==0)||a.status}))}
andOr({commands:a,operators:b},d,e){
let f=[d];
for(const[d,g]of a.entries()){
const runs=({status:a})=>d===0||a===0===(b[d-1]==="&&");
const h=d===a.length-1;
f=distinct(f.flatMap(a=>runs(a)?this.run(g,a,e||!h):[a]))}
return f}
branch(a,b,c,d){
const[e,...f]=a;
if(!e)return b?this.run(b,c,d):[(0,shell_state/* changed */.tD)(c,{status:0})];
return this.run(e.clause,c,true).flatMap(a=>{if(a.leaving)return[a];return a.status===0?this.run(e.then,a,d):this.branch(f,b,a,d)})}
choose({word:b,items:c},d,e){
return expanding(this,[b],d,e,d=>{
const f=d.text(b);
const from=(b,g,h=false)=>{
const i=c[b];
if(!i||g.leaving)return[g];
const j=i.pattern.map(a=>matchesPattern(f,d.segments(a)));
return (0,shell_state/* answered */.oQ)(g,h||combined(j,true)).flatMap(({status:a,marks:c})=>{
if(a!==0)return from(b+1,(0,shell_state/* changed */.tD)(g,{marks:c}));
const f=i.body.commands.length===0;
const h=this.run(i.body,(0,shell_state/* changed */.tD)(g,{marks:c,status:f?0:d.state.status}),e);
if(!i.terminator?.endsWith("&"))return h;
return h.flatMap(a=>from(b+1,a,i.terminator===";&"))})};
return from(0,(0,shell_state/* changed */.tD)(d.state,{status:0}))})}};

/***/ }),

/***/ 4813:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: function() { return /* binding */ misnamedCaveats; }
/* harmony export */ });
/* harmony import */ var _model_workflows_folders_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2137);
/* harmony import */ var _sources_misnamed_workflows_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5526);


async function misnamedCaveats(c,d,e){
const f=await (0,_sources_misnamed_workflows_es__WEBPACK_IMPORTED_MODULE_0__/* .findMisnamedWorkflows */ .a)(c,d);
const g=await Promise.all(f.map(async({path:a})=>e?.find(a)));
return f.filter(({id:a},b)=>a===undefined||a!==g[b]?.id).map(({path:b})=>{
const{reason:c,fix:e}=(0,_model_workflows_folders_es__WEBPACK_IMPORTED_MODULE_1__/* .whyHidden */ .t2)(b,d);
const f=`the server never reads \`${b}\`, because ${c}`;
return{rule:"workflow-hidden",severity:"warning",message:f,fix:e,file:b,line:1}})}

/***/ }),

/***/ 5542:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: function() { return /* binding */ missingFolder; }
/* harmony export */ });
function missingFolder({workflowsDir:a},b){
if(!a||b!==undefined)return[];
return[
{
rule:"no-workflows",
severity:"warning",
message:`there is no folder ${a}, so no workflow was checked`,
fix:"correct workflows-dir, or leave it out to look where the server does"}]}

/***/ })

};
;