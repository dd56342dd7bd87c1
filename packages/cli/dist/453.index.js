"use strict";
exports.id = 453;
exports.ids = [453];
exports.modules = {

/***/ 5156:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: function() { return /* binding */ changeFiles; }
/* harmony export */ });
/* harmony import */ var _lazy_crypto_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4430);
/* harmony import */ var _lazy_crypto_es__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(_lazy_crypto_es__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_src_base_errors_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4570);
/* harmony import */ var _core_src_base_wording_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12);




const signals=["SIGINT","SIGTERM","SIGHUP"];
let StagedFile=class StagedFile{
change;
path;
draft;
backup;
firstNewFolder;
isChanged=false;
constructor(b,e){
this.change=e;
this.path=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(b,e.file);
const f=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(this.path),`.gates-${(0,_lazy_crypto_es__WEBPACK_IMPORTED_MODULE_2__.randomBytes)(6).toString("hex")}`);
[this.draft,this.backup]=[`${f}-new.tmp`,`${f}-old.tmp`]}
stage(){
const{file:a,oldBytes:d,newBytes:e}=this.change;
if(!d){this.firstNewFolder=node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(this.path),{recursive:true});return node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(this.draft,e,{flag:"wx"})}
const f=node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(this.path);
if((f.mode&128)===0)throw new Error(`${a} is read-only`);
writeLike(f,this.draft,e);
writeLike(f,this.backup,d)}
apply(){
const{file:a,oldBytes:c,newBytes:d}=this.change;
const e=node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(this.path,{throwIfNoEntry:false});
const f=e?.isFile()?node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(this.path):undefined;
if(f?.equals(d))return;
if(!c&&e)throw new Error(`${a} exists already`);
if(c&&!f?.equals(c))throw new Error(`${a} has changed since it was read`);
node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(this.draft,this.path);
this.isChanged=true}
undo(){
if(!this.isChanged)return;
if(this.change.oldBytes)node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(this.backup,this.path);else node_fs__WEBPACK_IMPORTED_MODULE_0___default().unlinkSync(this.path);
this.isChanged=false}
tidy(){
for(const a of[this.draft,this.backup])ifPossible(()=>node_fs__WEBPACK_IMPORTED_MODULE_0___default().unlinkSync(a));
const{firstNewFolder:a}=this;
if(a===undefined)return;
ifPossible(()=>{for(let d=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(this.path);d.length>=a.length;d=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(d)){node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmdirSync(d)}})}};
function writeLike({mode:a,uid:c,gid:d},e,f){node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(e,f,{flag:"wx"});ifPossible(()=>node_fs__WEBPACK_IMPORTED_MODULE_0___default().chownSync(e,c,d));node_fs__WEBPACK_IMPORTED_MODULE_0___default().chmodSync(e,a)}
function ifPossible(a){try{a()}catch{}}
function changeFiles(a,b){
const c=b.map(b=>new StagedFile((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(a),b));
const passOver=()=>undefined;
for(const a of signals)process.on(a,passOver);
try{for(const a of c)a.stage();for(const a of c)a.apply()}catch(d){
for(const a of c)ifPossible(()=>a.undo());
const a=c.filter(({isChanged:a})=>a).map(({change:a})=>a.file);
const b=a.length===0?"No file was changed":`Only a part of the change was made, and it could not be undone in ${(0,_core_src_base_wording_es__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(a,Infinity)}`;
throw new _core_src_base_errors_es__WEBPACK_IMPORTED_MODULE_4__/* .CouldNotCheck */ .xy(`${b}: ${(0,_core_src_base_errors_es__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(d)}. Remove that cause, then run again.`)}finally{for(const a of c.toReversed())a.tidy();for(const a of signals)process.off(a,passOver)}}

/***/ }),

/***/ 453:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: function() { return /* binding */ gate; }
});

// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/gate/define-gate.es
var define_gate = __webpack_require__(6472);
// EXTERNAL MODULE: ./packages/core/src/gate/inputs.es
var inputs = __webpack_require__(9030);
// EXTERNAL MODULE: ./packages/core/src/read/sources/git.es
var git = __webpack_require__(955);
// EXTERNAL MODULE: ./packages/core/src/read/sources/folder-snapshot.es
var folder_snapshot = __webpack_require__(8856);
// EXTERNAL MODULE: ./packages/core/src/read/workflows/read-branch.es
var read_branch = __webpack_require__(7988);
// EXTERNAL MODULE: ./packages/cli/src/change-files.es
var change_files = __webpack_require__(5156);
// EXTERNAL MODULE: ./packages/cli/src/init/action-source.es
var action_source = __webpack_require__(6711);
// EXTERNAL MODULE: ./packages/cli/src/init/choose-files.es + 3 modules
var choose_files = __webpack_require__(2229);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/triggers.es
var triggers = __webpack_require__(7281);
// EXTERNAL MODULE: ./packages/core/src/model/shell/parse-script.es
var parse_script = __webpack_require__(9497);
;// CONCATENATED MODULE: ./packages/cli/src/init/offer-tests-ran.es



const testRunner=/^(?:\S+ ){0,3}?(?:\S*\/)?(?:jest|vitest|pytest|gotestsum|(?:go|npm|pnpm|yarn)(?: run)? test|mvnw?(?: \S+)*? (?:test|verify))(?: |$)/;
function offerTestsRan({workflows:a}){
const d=a.filter(({triggers:a})=>a.some(triggers/* isPullTrigger */.Ug)).flatMap(({file:a,jobs:b})=>b.filter(({steps:a})=>a.some(runsTests)&&!a.some(isTestsRan)).map(({key:b})=>`\`${b}\` in ${a}`));
if(d.length===0)return[];
return[
"",`A test command can pass without running a test. To catch that, add the action \`tests-ran\` to the job ${(0,wording/* listed */.KE)(d)}.`,
"Its README shows how to get the report that it reads."]}
function runsTests({run:a}){
const b=a===undefined?[]:(0,parse_script/* parseScript */.tl)(a).commands;
return b.map(({words:a})=>a.map(({value:a})=>a).join(" ")).some(a=>testRunner.test(a)&&!/^(?:echo|printf)\b|\b(?:install|add|i) (?:\S+ )*(?:jest|vitest|pytest|gotestsum)/.test(a))}
function isTestsRan({uses:b=""}){return external_node_path_.posix.basename(b.split("@")[0]??"")==="tests-ran"}
// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/cli/src/rollout/open-pull.es + 1 modules
var open_pull = __webpack_require__(505);
// EXTERNAL MODULE: ./packages/cli/src/rollout/proposal.es
var proposal = __webpack_require__(9042);
// EXTERNAL MODULE: ./packages/cli/src/rollout/pull-text.es
var pull_text = __webpack_require__(7721);
;// CONCATENATED MODULE: ./packages/cli/src/init/open-first-pull.es




async function branchOnServer({subject:a,isNew:c},d){
if(c)throw new errors/* UsageError */.eb("The server has no branch to open a pull request for. Leave out --open.");
if(!(await a.requireGitea()).hasToken&&!d){throw new errors/* UsageError */.eb("Opening a pull request needs a token. Name the server, and give --token or GITEA_TOKEN.")}
return a.revisions.branchTip()}
async function openFirstPull(b,f,g){
const h={repo:await b.subject.requireRepo(),branch:await b.subject.branch()};
const i=f.files.map(({path:a,content:b})=>({path:a,bytes:Buffer.from(b)}));
const j=(0,proposal/* idOf */.T)(h.branch,i);
const k=await (0,open_pull/* openPull */.Q_)(h,{id:j,files:i,moves:[],remedies:[],added:f,outlook:g},b);
if((0,pull_text/* proposalIdIn */.Fu)(k.pull.body)===j)return k;
throw new errors/* CouldNotCheck */.xy(`Nothing was written, because #${k.pull.number} proposes other changes to the gates. Merge it or close it, then run again.`)}
// EXTERNAL MODULE: ./packages/cli/src/init/outlook.es
var outlook = __webpack_require__(7904);
// EXTERNAL MODULE: ./packages/cli/src/init/runner-label.es
var runner_label = __webpack_require__(812);
// EXTERNAL MODULE: ./packages/core/src/read/subject/subject.es + 3 modules
var subject = __webpack_require__(2261);
;// CONCATENATED MODULE: ./packages/cli/src/init/server-state.es

const actionsOff={
rule:"init-actions-off",
severity:"warning",
message:"Actions is switched off in this repository, so no workflow runs",
fix:"enable Actions in its settings before you require the patterns"};
async function readServerState(b){
const{settings:c}=b;
if(!await b.gitea())return{subject:b,isNew:false,findings:[]};
const d=c.repo||await b.origin()?await b.repository():undefined;
const e=d?.has_actions===false?[actionsOff]:[];
if(d&&!d.empty)return{subject:b,isNew:false,findings:e};
const f=c.branch??c.fallbackBranch??d?.default_branch??"main";
const giteaVersion=(await b.profile()).version;
return{subject:new subject/* Subject */.B({...c,offline:true,branch:f,giteaVersion}),isNew:true,findings:e}}
// EXTERNAL MODULE: ./packages/cli/src/init/steps.es
var steps = __webpack_require__(5792);
// EXTERNAL MODULE: ./packages/cli/src/init/with-files.es
var with_files = __webpack_require__(2283);
;// CONCATENATED MODULE: ./packages/cli/src/init/gate.es














const gate=(0,define_gate/* defineGate */.p)({
name:"init",
summary:"Writes the workflows with the gates that suit this repository, and says how to protect the branch.",
example:"gates init --server-url https://gitea.example.com",
reads:["server","branch","workflows","require","offline"],
inputs:{
open:(0,inputs/* flag */.Jt)({about:"Open a pull request with the files on the server, and write nothing into the folder."}),
...action_source/* sourceInputs */.Z,
"actions-org":{...action_source/* sourceInputs */.Z["actions-org"],aliases:["org"]},
"runs-on":runner_label/* runsOnInput */.s},
async run({inputs:b,subject:c,dryRun:d,clock:i}){
const{dir:p="."}=c.settings;
const u=await (0,action_source/* openActionSource */.u)(c,b);
const[v]=await Promise.all([readServerState(c),c.profile()]);
const{subject:w,isNew:x,findings:y}=v;
const z=b.open?await branchOnServer(v,d):(0,folder_snapshot/* folderSnapshot */.D)(p);
const[A,B,C]=await Promise.all([(0,read_branch/* readBranch */.p)(w,{snapshot:z}),(0,choose_files/* chooseFiles */.P)(w,z,{source:u,runsOn:b["runs-on"]}),w.config()]);
const{files:D,templates:E}=B;
const F=D.map(({path:a,content:b})=>({path:a,bytes:Buffer.from(b)}));
const G=D.length>0?await (0,read_branch/* readBranch */.p)(w,{snapshot:(0,with_files/* withFiles */.o)(z,F)}):undefined;
const H=G&&(0,outlook/* outlookOf */.jH)(A,{...G,actionsOff:false},D.map(({path:a})=>a));
const I=(0,outlook/* auditWarnings */.dI)(A,H);
const J=b.open?[]:await belowRoot(p);
if(!d&&!b.open)(0,change_files/* changeFiles */.G)(p,F.map(({path:a,bytes:b})=>({file:a,newBytes:b})));
const K=!d&&b.open&&H?await openFirstPull({subject:w,clock:i},B,H):undefined;
const L=K?.pull;
const M=d?"Would write":L?"Proposed":"Wrote";
const N={branch:A.branch,isNew:x,configListsPatterns:C.value.required!==undefined,pull:L?.number};
const O=d?D.flatMap(({path:a,content:b})=>[`${M} ${a}:`,...`
${b}`.split("\n")]):[
...D.map(({path:a})=>`${M} ${a}.`),
...K?[`${K.isNew?"Opened":"The pull request was already open:"} ${K.pull.html_url}`]:[],""];
const P=D.length>E.length?" and the pull request template":"";
return{
findings:[...J,...y,...B.findings,...H?[...H.blocked,...H.declined]:[],...I],
lines:[...H?[...O,...(0,steps/* stepsFor */.Rb)(B,H,N)]:[],...I.length>0?["",auditLine(I.length)]:[],...offerTestsRan(A.workflows)],
checked:{workflows:A.workflows.workflows.length},
summary:H?`${M} ${(0,wording/* counted */.hS)(E.length,"workflow")}${P}`:"Wrote nothing: the workflows already use the gates that suit them",
details:{files:D,pull:L?.number,patterns:H?.added??[],patternsToRemove:H?.removed??[],patternsAfterMerge:(0,steps/* patternsAfterMerge */.y4)(E)}}}});
function auditLine(b){
return`The audit found ${(0,wording/* counted */.hS)(b,"problem")}, shown above. \`gates fix\` repairs workflows, and \`gates protect\` repairs patterns.`}
async function belowRoot(a){
const b=await (0,git/* askGit */.gG)(a,["rev-parse","--show-prefix"]);
if(!b)return[];
const c=`${b} is not the root of its repository, and the server reads no workflow below it`;
return[{rule:"init-below-root",severity:"warning",message:c,fix:"run `gates init` in the root"}]}

/***/ })

};
;