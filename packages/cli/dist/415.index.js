"use strict";
exports.id = 415;
exports.ids = [415];
exports.modules = {

/***/ 4642:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: function() { return /* binding */ lostFailuresIn; }
});

// UNUSED EXPORTS: playFailures

// EXTERNAL MODULE: ./packages/core/src/base/group-by.es
var group_by = __webpack_require__(454);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/template.es
var template = __webpack_require__(8721);
// EXTERNAL MODULE: ./packages/core/src/model/shell/effective-shell.es
var effective_shell = __webpack_require__(8302);
// EXTERNAL MODULE: ./packages/core/src/model/shell/masks.es
var masks = __webpack_require__(1969);
// EXTERNAL MODULE: ./packages/core/src/model/shell/parse-script.es
var parse_script = __webpack_require__(9497);
// EXTERNAL MODULE: ./packages/core/src/model/shell/shell-state.es
var shell_state = __webpack_require__(3238);
// EXTERNAL MODULE: ./packages/core/src/audit/known/check-commands.es
var check_commands = __webpack_require__(4976);
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/model/shell/evaluate-script.es + 11 modules
var evaluate_script = __webpack_require__(7453);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/result-scripts.es
var result_scripts = __webpack_require__(3520);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/failure-trial.es






class FailureTrials{
script;
text;
shell;
inherited;
calls;
played=0;
usual;
constructor(a,b,c,d){
this.script=a;
this.text=b;
this.shell=c;
this.inherited=d;
this.usual=this.play(a=>this.usualReply(a));
this.calls=this.usual?.calls}
trialOf(a){
const isTarget=b=>lineOf(b)===lineOf(a);
const b=this.calls?.every(a=>!isTarget(a)||this.usualReply(a).statuses.length===1);
const e=b?this.usual:this.play(a=>isTarget(a)?{statuses:[0],output:parse_script/* unknownText */.qL}:this.usualReply(a));
const trialWith=a=>compared(e,this.play(b=>{
if(isTarget(b))return{statuses:[a],output:shell_state/* watchedText */.A_,writes:reportsOf(b),mark:"failed"};
return b.marks.includes("failed")?this.replyAfterFailure(b,e?.calls??[]):this.usualReply(b)}));
const f=trialWith(1);
return f.failure==="kept"||!/\$\?|PIPESTATUS/.test(this.text)?f:trialWith(2)}
play(a){
const c=[];
const answer=b=>{c.push(b);return a(b)};
this.played+=this.script.commands.length;
const d=(0,evaluate_script/* evaluateScript */.z)(this.script,this.shell,{inherited:this.inherited,answer});
return d&&{calls:c,endings:d}}
usualReply(a){const b=(0,check_commands/* inspects */.y6)(a.words)||(0,result_scripts/* isAsked */.D6)(a,this.text)&&!(0,check_commands/* isNamedCheck */.kS)(a.words);return{statuses:b?[0,1]:[0],output:parse_script/* unknownText */.qL}}
replyAfterFailure(a,b){
const i=b.filter(({node:b})=>b===a.node);
const j=[a.input,...a.words].some(a=>a.includes(shell_state/* watchedText */.A_));
const k=j?shell_state/* watchedText */.A_:parse_script/* unknownText */.qL;
if(i.length>0&&!i.some(b=>lineOf(b)===lineOf(a)))return{...this.usualReply(a),output:k,mark:"handed-on"};
if(i.length>0&&!j)return this.usualReply(a);
if((0,check_commands/* isNamedCheck */.kS)(a.words)||j&&(0,check_commands/* inspects */.y6)(a.words))return{statuses:[0,1],output:k,mark:"informed"};
if((0,check_commands/* checkKindOfCommand */.Zm)(a.words)!=="no"||(0,check_commands/* startsScript */.Ty)(a.words))return{statuses:[0,1],output:k,mark:"guessed"};
return{statuses:a.isTested?[0,1]:[0],output:k}}}
function compared(a,b){
if(!a||!b)return{failure:"open",changesWork:false,good:[],bad:[]};
const c=b.endings.filter(({marks:a})=>a.includes("failed"));
const d=c.filter(({status:a})=>a===0);
const e=new Set(a.endings.filter(({status:a})=>a!==0).map(({at:a})=>a));
const f=c.filter(({status:a,at:b,marks:c})=>a!==0&&(!e.has(b)||c.includes("informed")||c.includes("guessed")));
const g=d.length===0||a.endings.every(({status:a})=>a!==0)||f.some(({marks:a})=>!a.includes("guessed"))||d.some(({marks:a})=>a.includes("handed-on"));
const[h,i]=[a,b].map(({calls:a})=>[...new Set(a.map(({node:a})=>a.pos))].sort().join());
return{failure:g?"kept":f.length>0?"open":"lost",changesWork:h!==i,bad:d,good:a.endings}}
const lineOf=(0,once/* oncePerObject */.gV)(({words:a})=>a.join(" ").replace(/[\uE000\uE001]+/g,parse_script/* unknownText */.qL));
function reportsOf({words:a}){return a.flatMap(a=>/(?:^|[=:])([^=:\s]+\.(?:xml|json|jsonl|log|txt|out|sarif|tap|trx))$/.exec(a)?.[1]??[])}
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/later-steps.es
var later_steps = __webpack_require__(6632);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/step-script.es
var step_script = __webpack_require__(3978);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/lost-failures.es










function lostFailuresIn(a,b,d=Infinity){
const{run:e=""}=a;
const f=(0,effective_shell/* shellOf */.of)(a,b.job,b.workflow);
if(e!==""&&f.dialect==="other")return{shell:f,lost:[],unread:"other-shell"};
if(e===""||!(0,masks/* mayHoldMask */.XS)(e,f))return{shell:f,lost:[]};
const i=(0,parse_script/* parseScript */.tl)(e);
if(i.error)return{shell:f,lost:[],unread:"not-shell"};
const j=i.commands.some(a=>mayLoseFailure(a,i,f));
return j?playFailures(a,b,d):{shell:f,lost:[]}}
function playFailures(d,f,g=Infinity){
const{run:k=""}=d;
const[l,n]=[(0,effective_shell/* shellOf */.of)(d,f.job,f.workflow),(0,parse_script/* parseScript */.tl)(k)];
const v=(0,step_script/* environmentOf */.p7)(d,f);
const w=(0,step_script/* withEnvironment */.Ec)(f,v);
const x=(0,template/* hasExpression */.xS)(k)?(0,parse_script/* parseScript */.tl)((0,step_script/* filledIn */.AE)(k,w)):n;
const y=!x.error&&x.commands.length===n.commands.length?x:n;
const z=new FailureTrials(y,k,l,(0,step_script/* inheritedBy */._A)(d,w,v));
if(!z.calls)return{shell:l,lost:[],unread:"too-long"};
const A=(0,group_by/* uniqueBy */.p)(z.calls,a=>`${a.node.pos} ${lineOf(a)}`);
let B;
const C=A.flatMap(a=>{
const b=n.commands[y.commands.findIndex(({node:b})=>b===a.node)];
const c=(0,check_commands/* checkKindOfCommand */.Zm)(a.words);
const h=c==="no"?undefined:(0,masks/* maskOf */._4)(y,a.node,a);
if(!b||!h||h.kind==="negation"||isValueOrServer(a,h,y))return[];
if(z.played>g)B="too-many-masks";
if(B)return[];
const k=z.trialOf(a);
if(k.failure==="kept"||isQuestion(a,h,k)||(0,later_steps/* isHandedOn */.wL)(k,d,f.job))return[];
const l=c==="sure"&&(h.kind!=="condition"||(0,check_commands/* isNamedCheck */.kS)(a.words));
const o=!l?"not-a-check":k.failure==="open"?"program":undefined;
const p=a.words.every(shell_state/* isKnown */.qE)?a.words:b.words.map(({value:a})=>a);
return[{command:b,words:p,mask:(0,masks/* maskOf */._4)(n,b.node,a)??h,doubt:o}]});
const D=(0,group_by/* uniqueBy */.p)(C,({words:a})=>a.join(" "));
return{shell:l,lost:(0,group_by/* uniqueBy */.p)(D,({command:a})=>a),unread:B,played:z.played}}
function mayLoseFailure(a,b,c){
const e=a.words[0]?.value??"";
if((0,check_commands/* isAlwaysChore */.rR)(e)||b.functions.has(e)||!(0,masks/* mayBeMasked */.Sn)(b,a.node,c))return false;
const g=a.words.map(({value:a})=>a);
if((0,check_commands/* checkKindOfCommand */.Zm)(g)==="no")return (0,check_commands/* mayTurnIntoCheck */.nh)(g);
return (0,check_commands/* isNamedCheck */.kS)(g)||g.some(check_commands/* isComputed */.YQ)||!(0,masks/* isSubstituted */.ZV)(b,a.node)}
function isValueOrServer({words:a,node:b},{kind:c},e){return!(0,check_commands/* isNamedCheck */.kS)(a)&&(c==="background"||(0,masks/* isSubstituted */.ZV)(e,b))}
function isQuestion({words:a},{kind:b},{changesWork:c}){return!(0,check_commands/* isNamedCheck */.kS)(a)&&b==="condition"&&c}

/***/ }),

/***/ 9622:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: function() { return /* binding */ applyWaivers; }
/* harmony export */ });
/* harmony import */ var _base_group_by_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(454);
/* harmony import */ var _base_nearest_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6685);
/* harmony import */ var _base_rule_catalogue_generated_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(492);
/* harmony import */ var _base_rule_ids_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4868);




function applyWaivers(b,c,e){
const f=[...c.workflows,...c.ignored].flatMap(a=>a.waivers);
const g=(0,_base_group_by_es__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(f.filter(({reason:a})=>a),({rule:a,place:b,appliesTo:c})=>`${a} ${b.file}:${c}`);
const h=new Set;
const i=b.filter(a=>{const[b]=waivablePlacesOf(a).flatMap(({file:b,line:c})=>g.get(`${a.rule} ${b}:${c}`)??[]);if(b)h.add(b);return!b});
const j=b.filter(({doubt:a})=>a?.kind==="rule-failed").map(({subject:a})=>a);
const isFaulty=({rule:a,reason:b})=>!b||e.includes(a)&&!j.includes(a)||!(0,_base_rule_ids_es__WEBPACK_IMPORTED_MODULE_1__/* .cataloguedRule */ .EJ)(a)?.waivable;
const k=f.filter(a=>!h.has(a));
return[...i,...k.filter(isFaulty).map(warningFor)]}
function waivablePlacesOf(a){const{related:b=[]}=a;const c=b.filter(({job:b})=>b!==undefined&&b===a.job);return[a,...b.length-c.length>1?c:b]}
function warningFor({rule:a,reason:f,place:g}){
const h={rule:"unused-waiver",severity:"warning",...g,subject:a};
const i=(0,_base_rule_ids_es__WEBPACK_IMPORTED_MODULE_1__/* .cataloguedRule */ .EJ)(a);
if(i&&!i.waivable)return{...h,message:`the rule "${a}" cannot be waived`,fix:"remove the waiver"};
const j=(0,_base_nearest_es__WEBPACK_IMPORTED_MODULE_2__/* .likelyMeant */ .S)(a,_base_rule_ids_es__WEBPACK_IMPORTED_MODULE_1__/* .ruleIds */ .Zl.filter(a=>_base_rule_catalogue_generated_es__WEBPACK_IMPORTED_MODULE_3__/* .ruleCatalogue */ .E[a].waivable));
if(j!==a){
const b=j?`write "${j}"`:"write the id that is in brackets in the finding's first line";
return{...h,message:`this waiver names "${a}", which is not a rule`,fix:b}}
if(!f){
const b=`write "# gates-ignore: ${a} <reason>"`;
return{...h,message:"this waiver gives no reason, so it waives nothing",fix:b}}
const k="remove it, or put it on or directly above the line of the finding";
return{...h,message:`there is no \`${a}\` finding at the line of this waiver`,fix:k}}

/***/ }),

/***/ 1969:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sn: function() { return /* binding */ mayBeMasked; },
/* harmony export */   XS: function() { return /* binding */ mayHoldMask; },
/* harmony export */   ZV: function() { return /* binding */ isSubstituted; },
/* harmony export */   _4: function() { return /* binding */ maskOf; }
/* harmony export */ });
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4272);

function mayHoldMask(a,b){
if(!b.errexit||!b.pipefail&&a.includes("|"))return true;
const c=a.replace(/\$\{\{.*?\}\}|[<>]&|&>|\\\n/g,"");
const d=c.includes("&&")&&/[\n;]/.test(c.trim());
return d||/\|\||(?<!&)&(?!&)|[$<>]\(|`|\b(if|while|until|trap)[\s(]|\bset\b.*\s\+/.test(c)}
function mayBeMasked(a,b,c){const d={...c,isTested:false};return switchesOptionsOff(a)||isSubstituted(a,b)||maskOf(a,b,d)!==undefined}
const switchesOptionsOff=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .oncePerObject */ .gV)(({commands:a})=>a.some(({words:[a,...b]})=>a?.value==="set"&&b.some(({value:a})=>/[+$]/.test(a))));
function maskOf(a,b,c){
const d=pathFrom(b,a);
let e=false;
for(const[a,b]of d.entries()){
const f=d[a-1];
if(!f)continue;
const g=maskBetween(b,f,d.slice(a+1),c);
if(g)return g;
e||=b.type==="Pipeline"&&b.prefixes.some(({type:a})=>a==="Negation")}
if(e)return{kind:"negation"};
if(!c.errexit)return{kind:"no-errexit"};
const f=a.commands.some(({words:a})=>a[0]?.value==="trap");
const g=d.some(({type:a})=>a==="Function");
return c.isTested||f||g?{kind:"elsewhere"}:undefined}
function maskBetween(a,b,c,d){
switch(a.type){
case"Statement":return a.background?{kind:"background"}:undefined;
case"Pipeline":return!d.pipefail&&a.commands.at(-1)!==b?{kind:"pipe"}:undefined;
case"AndOr":
{
if(c[1]&&c[2]&&"clause"in c[2]&&c[2].clause===c[1])return undefined;
const d=a.commands.findIndex(a=>a===b);
const e=a.operators.slice(d);
return e.length===0?undefined:{kind:e.includes("||")?"or":"and-list",list:a,index:d}}
case"If":
case"Elif":
case"While":return a.clause===b?{kind:"condition"}:undefined;
case"ProcessSubstitution":return{kind:"substitution"};
case"CommandExpansion":
{
const a=c.find(({type:a})=>/^(Command|For|Case|TestCommand)$/.test(a));
return a?.type==="Command"&&!a.name?undefined:{kind:"substitution"}}
default:return undefined}}
function isSubstituted(a,b){return pathFrom(b,a).some(a=>"script"in a)}
function pathFrom(a,{commands:b}){const c=[];let d=b.find(({node:b})=>b===a);for(;d;d=d.within)c.push(d.node);return c}

/***/ })

};
;