exports.id = 3862;
exports.ids = [3862];
exports.modules = {

/***/ 9121:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__webpack_require__(481))[key]});

/***/ }),

/***/ 3862:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: function() { return /* binding */ gate; }
});

// EXTERNAL MODULE: ./packages/core/src/gate/define-gate.es
var define_gate = __webpack_require__(6472);
// EXTERNAL MODULE: ./lazy/readline.es
var readline = __webpack_require__(9121);
// EXTERNAL MODULE: ./packages/core/src/tell/inert-text.es
var inert_text = __webpack_require__(8899);
;// CONCATENATED MODULE: ./packages/cli/src/rollout/ask.es


const pipeSeconds=3;
const askInTerminal=async(c,d)=>{
const{stdin:e,stderr:f}=process;
f.write(`${c.map(inert_text/* inertLine */.Fq).join("\n")}

${d} [y/N] `);
const g=(0,readline.createInterface)({input:e});
const h=e.isTTY?undefined:setTimeout(()=>g.close(),pipeSeconds*1e3);
const i=await new Promise(a=>{g.once("line",a).once("close",()=>a(undefined))});
clearTimeout(h);
g.close();
f.write("\n");
return i===undefined?undefined:/^y(es)?$/i.test(i.trim())};
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/gate/organisation.es
var organisation = __webpack_require__(9009);
// EXTERNAL MODULE: ./packages/core/src/gate/inputs.es
var inputs = __webpack_require__(9030);
// EXTERNAL MODULE: ./packages/cli/src/init/action-source.es
var action_source = __webpack_require__(6711);
// EXTERNAL MODULE: ./packages/cli/src/init/runner-label.es
var runner_label = __webpack_require__(812);
// EXTERNAL MODULE: ./packages/core/src/base/finding-key.es
var finding_key = __webpack_require__(9448);
// EXTERNAL MODULE: ./packages/core/src/base/group-by.es
var group_by = __webpack_require__(454);
// EXTERNAL MODULE: ./packages/cli/src/rollout/pull-text.es
var pull_text = __webpack_require__(7721);
;// CONCATENATED MODULE: ./packages/cli/src/rollout/outcome.es


const wordsFor={
planned:"a pull request is planned",
opened:"opened",
"already-open":"a pull request is already open:",
declined:"skipped, because the same changes were closed or undone before:",
unchanged:"nothing to change",
failed:"failed",
empty:"skipped, because it is empty",
archived:"skipped, because it is archived",
mirror:"skipped, because it is a mirror",
"actions-off":"skipped, because Actions is switched off",
"pulls-off":"skipped, because pull requests are switched off"};
function linesOf({repo:a,state:b,pull:c,proposal:e}){return[`${a}: ${wordsFor[b]}${c?` ${c.html_url||`#${c.number}`}`:""}`,...e?(0,pull_text/* changesIn */.N0)(e).map(a=>`  ${a}`):[]]}
function findingsOf(a){
const d=a.flatMap(({repo:a,findings:b=[]})=>b.map(b=>b.file??b.pattern?{...b,repo:a}:b));
return (0,group_by/* uniqueBy */.p)(d,a=>JSON.stringify([a.repo,a.line,(0,finding_key/* keyOf */.T)(a)]))}
function unverifiedIn(a){return a.flatMap(({repo:a,unverified:b=[]})=>b.map(b=>`${a}: ${b}`))}
function planOf(a){
const b=findingsOf(a).filter(({severity:a})=>a!=="note").map(({repo:a,message:b})=>a?`${a}: ${b}`:b);
const c=[...b,...unverifiedIn(a)].map(a=>`warning: ${a}`);
return[...a.flatMap(linesOf),...c.length>0?["",...c]:[]]}
function outcomeOf(b,c){
const count=a=>c.filter(({state:b})=>b===a).length;
const d=c.flatMap(({repo:a,proposal:b,pull:c})=>(b&&c&&(0,pull_text/* protectCommand */.TJ)(b,a,c.number))??[]);
const f=count("planned")>0?`Wrote nothing, and planned ${(0,wording/* counted */.hS)(count("planned"),"pull request")}`:`Opened ${(0,wording/* counted */.hS)(count("opened"),"pull request")}`;
const g=["","Before each merge, run its command with an administrator's token:",""];
return{
findings:findingsOf(c),
unverified:unverifiedIn(c),
lines:[...c.flatMap(linesOf),...d.length>0?[...g,...d.map(a=>`  ${a}`)]:[]],
checked:{repositories:c.length},
summary:`${f} for ${(0,wording/* counted */.hS)(c.length,"repository","repositories")} of ${b}`,
details:{
repositories:c.map(({repo:a,branch:b,state:c,pull:d,proposal:e})=>({
repo:a,
branch:b,
state:c,
pull:d?.number,
url:d?.html_url,
files:e?.files.map(({path:a})=>a),
patterns:e?.outlook.added,
patternsToRemove:e?.outlook.removed}))}}}
// EXTERNAL MODULE: ./packages/cli/src/rollout/open-pull.es + 1 modules
var open_pull = __webpack_require__(505);
// EXTERNAL MODULE: ./packages/cli/src/rollout/proposal.es
var proposal = __webpack_require__(9042);
;// CONCATENATED MODULE: ./packages/cli/src/rollout/rows.es




function whyIdle(a){const c=(0,organisation/* idleStateOf */.vV)(a);if(c)return c;if(!a.has_actions)return"actions-off";return a.has_pull_requests?undefined:"pulls-off"}
async function planRow(b,e,g){
const h={repo:b.full_name,branch:e.settings.branch??b.default_branch};
const i=whyIdle(b);
if(i)return{...h,state:i};
try{
const a=await e.sibling(h.repo,h.branch);
const b={repo:await a.requireRepo(),branch:h.branch};
const i=await (0,open_pull/* findOpenPull */.zl)(b);
if(i)return{...h,state:"already-open",pull:i};
const j=await (0,proposal/* propose */.B)(a,g);
if(!j.proposal)return{...h,...j,state:"unchanged"};
const k=await (0,open_pull/* findEarlierPull */.bh)(b,j.proposal);
if(k)return{...h,state:k.state==="open"?"already-open":"declined",pull:k};
return{...h,...j,state:"planned"}}catch(b){return{...h,state:"failed",unverified:[(0,errors/* messageOf */.bD)(b)]}}}
async function applyRow(b,c,d){
if(b.state!=="planned"||!b.proposal)return b;
try{
const{pull:a,isNew:f}=await (0,open_pull/* openPull */.Q_)({repo:c.repo(b.repo),branch:b.branch},b.proposal,d);
return f?{...b,state:"opened",pull:a}:{...b,state:"already-open",pull:a,proposal:undefined}}catch(c){return{...b,state:"failed",unverified:[...b.unverified??[],(0,errors/* messageOf */.bD)(c)]}}}
;// CONCATENATED MODULE: ./packages/cli/src/rollout/roll-out.es






const roll_out_inputs={
org:(0,inputs/* text */.Qq)({about:"The organisation whose repositories get the gates.",placeholder:"ORG",required:true}),
yes:(0,inputs/* flag */.Jt)({about:"Open the pull requests without asking."}),
only:(0,inputs/* list */.p_)({about:"Do only this repository of the organisation.",placeholder:"NAME",words:true}),
...action_source/* sourceInputs */.Z,
"runs-on":runner_label/* runsOnInput */.s};
async function rollOut(d,e){
const{inputs:g,subject:i,dryRun:j,progress:o}=d;
const p=await i.requireGitea();
if(!j&&!p.hasToken){throw new errors/* UsageError */.eb("Opening pull requests needs a token. Name the server, and give --token or GITEA_TOKEN.")}
const[q,r]=await Promise.all([(0,organisation/* repositoriesOf */.Ub)(i,g.org,"an owner's"),(0,action_source/* openActionSource */.u)(i,g)]);
const s={source:r,runsOn:g["runs-on"]};
const t=await (0,organisation/* eachRepository */._4)(chosen(q,g.org,g.only),o,a=>planRow(a,i,s));
const u=t.filter(({state:a})=>a==="planned").length;
if(j||u===0)return outcomeOf(g.org,t);
const v=g.yes||await e(planOf(t),`Open ${(0,wording/* counted */.hS)(u,"pull request")}?`);
if(v===undefined){
throw new errors/* UsageError */.eb("Nothing was written, because nobody answered. Give --yes to open the pull requests, or --dry-run to see only the plan.")}
return outcomeOf(g.org,v?await (0,organisation/* eachRepository */._4)(t,o,a=>applyRow(a,p,d)):t)}
function chosen(a,c,d){
const isNamed=(a,{full_name:b})=>[a,`${c}/${a}`].some(a=>a.toLowerCase()===b.toLowerCase());
const e=d.find(b=>!a.some(a=>isNamed(b,a)));
if(e!==undefined)throw new errors/* UsageError */.eb(`--only names "${e}", but this token sees no such repository in ${c}.`);
return a.filter(a=>d.length===0||d.some(b=>isNamed(b,a)))}
;// CONCATENATED MODULE: ./packages/cli/src/rollout/gate.es



const gate=(0,define_gate/* defineGate */.p)({
name:"rollout",
summary:"Does `init`, `fix` and `update` in each repository of an organisation, as one pull request each.",
example:"gates rollout acme --server-url https://gitea.example.com --dry-run",
reads:["server-url","token","branch","gitea-version"],
inputs:roll_out_inputs,
argument:"org",
withoutDir:true,
run:a=>rollOut(a,askInTerminal)});

/***/ }),

/***/ 1654:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: function() { return /* binding */ eachItem; }
/* harmony export */ });
/* harmony import */ var _libraries_p_limit_7_3_3_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7414);

function eachItem(b,{atOnce:c,progress:d},e){let f=0;d(f,b.length);return (0,_libraries_p_limit_7_3_3_index_es__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(c).map(b,a=>e(a).finally(()=>d(++f,b.length)))}

/***/ }),

/***/ 9009:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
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

/***/ })

};
;