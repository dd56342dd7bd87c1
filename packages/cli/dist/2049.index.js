"use strict";
exports.id = 2049;
exports.ids = [2049];
exports.modules = {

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

/***/ 2049:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: function() { return /* binding */ gate; }
});

// EXTERNAL MODULE: ./packages/core/src/base/versions.es
var versions = __webpack_require__(316);
// EXTERNAL MODULE: ./packages/core/src/base/problems.es
var problems = __webpack_require__(1809);
// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/gate/define-gate.es
var define_gate = __webpack_require__(6472);
// EXTERNAL MODULE: ./packages/core/src/gate/inputs.es
var inputs = __webpack_require__(9030);
// EXTERNAL MODULE: ./packages/core/src/model/profile/profile.es + 2 modules
var profile = __webpack_require__(4506);
// EXTERNAL MODULE: ./libraries/p-limit@7.3.3/index.es + 1 modules
var p_limit_7_3_3 = __webpack_require__(7414);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/connection.es
var connection = __webpack_require__(7085);
// EXTERNAL MODULE: ./packages/core/src/read/sources/git.es
var git = __webpack_require__(955);
// EXTERNAL MODULE: ./packages/core/src/tell/redact.es
var redact = __webpack_require__(7978);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/proxy.es
var proxy = __webpack_require__(9519);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/limits.es
var limits = __webpack_require__(2449);
;// CONCATENATED MODULE: ./packages/cli/src/publish/git-access.es

function proxySettings(a){const d=new URL(a);const e=(0,proxy/* bypassesProxy */.Zt)(d)?"":(0,proxy/* proxyFor */.iJ)(d)?.href;return e===undefined?[]:[[`http.${a}.proxy`,e]]}
function accessTo({url:b,token:c,silenceSeconds:e}){
const f=Math.ceil((e??limits/* requestLimits */.W.silenceSeconds)*limits/* requestLimits */.W.answerFactor);
const g=[
...c===undefined?[]:[[`http.${b}.extraHeader`,""],[`http.${b}.extraHeader`,`Authorization: Basic ${(0,connection/* basicCredentials */.B)(c)}`]],
[`http.${b}.followRedirects`,"false"],[`http.${b}.lowSpeedLimit`,"1"],[`http.${b}.lowSpeedTime`,String(f)],
[`url.${b}.insteadOf`,b],[`url.${b}.pushInsteadOf`,b],["credential.helper",""],...proxySettings(b)];
const h=g.flatMap(([a="",b=""],c)=>[[`GIT_CONFIG_KEY_${c}`,a],[`GIT_CONFIG_VALUE_${c}`,b]]);
return{...Object.fromEntries(h),GIT_CONFIG_COUNT:String(g.length),GIT_TERMINAL_PROMPT:"0",GIT_ASKPASS:"",GIT_TRACE_REDACT:"1"}}
function remedyForGit(a){
if(/certificate|\b(SSL|TLS)\b/i.test(a)){return"For a private CA, name its certificate file in GIT_SSL_CAINFO too: git does not read NODE_EXTRA_CA_CERTS."}
if(/could not read Username|Authentication failed|error: 40[134]|not found|denied|declined/i.test(a)){return"Check that the token may write there, then run again: that is safe."}
return"Check the network and the server, then run again: that is safe."}
;// CONCATENATED MODULE: ./packages/cli/src/publish/read-tags.es
async function readTags(a,b=[]){
const c="--format=%(refname:strip=2) %(*objectname) %(objectname)";
const d=await a(["for-each-ref",c,...b,"refs/tags"]);
return[...d.toString().matchAll(/^(\S+) +(\w+)/gm)].map(([,a="",b=""])=>({name:a,commit:b}))}
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./lazy/os.es
var os = __webpack_require__(289);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./packages/cli/src/publish/scratch-folder.es



const signals=["SIGINT","SIGTERM","SIGHUP"];
const inUse=new Set;
function remove(a){
inUse.delete(a);
(0,external_node_fs_.rmSync)(a,{recursive:true,force:true,maxRetries:3});
if(inUse.size===0)for(const a of signals)process.off(a,interrupt)}
function interrupt(a){for(const a of inUse)remove(a);process.kill(process.pid,a)}
async function withScratchFolder(b){
if(inUse.size===0)for(const a of signals)process.on(a,interrupt);
const e=(0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,os.tmpdir)(),"gates-publish-"));
inUse.add(e);
try{return await b(e)}finally{remove(e)}}
;// CONCATENATED MODULE: ./packages/cli/src/publish/action-repository.es







const trailer="Published-By: Molecule Gates";
class ActionRepository{
dir;
remote;
constructor(a,b){this.dir=a;this.remote=b}
static lend(a,b){
return withScratchFolder(async c=>{
const d=new ActionRepository(c,a);
await d.git(["init","--quiet","--bare","--template=","--object-format=sha1"]);
return b(d)})}
async fetch(){await this.talk("fetch",["--no-auto-gc"],["refs/heads/*:refs/heads/*","refs/tags/*:refs/tags/*"])}
async push(a,b,c){
const d=[...b.map(b=>`${a}:${b}`),`+${a}:${c}`];
try{await this.talk("push",["--atomic","--no-verify","--no-signed","--no-follow-tags"],d)}catch(e){
const d=[...b,c];
const rows=(await this.talk("ls-remote",[],d).catch(()=>"")).split("\n");
if(!d.every(b=>rows.includes(`${a}	${b}`)))throw e}}
async isEmpty(){return await this.git(["for-each-ref","--count=1"])===""}
async isOurs(){return await this.git(["rev-list","--all","--max-count=1",`--grep=^${trailer}$`])!==""}
tags(){return readTags(a=>this.git(a))}
async tipOf(a){return await this.git(["for-each-ref","--format=%(objectname)",`refs/heads/${a}`])||undefined}
treeOf(a){return this.git(["rev-parse",`${a}^{tree}`])}
async writeTree(a){
const b="refs/gates/files";
const c=[
`commit ${b}
committer gates <> 0 +0000
data 0
`,
...[...a].flatMap(([a,b])=>[`M 100644 inline ${JSON.stringify(a)}
data ${b.length}
`,b])];
const d=Buffer.concat(c.map(a=>Buffer.from(a)));
await this.git(["fast-import","--quiet","--force"],{input:d});
return this.treeOf(b)}
commit(a,b,c,d){
const e=`Molecule Gates <gates@noreply.invalid> ${d}`;
const f=[`tree ${a}`,...b?[`parent ${b}`]:[],`author ${e}`,`committer ${e}`];
const g=`${f.join("\n")}

${c}
${trailer}
`;
return this.git(["hash-object","-t","commit","-w","--stdin"],{input:g})}
async talk(d,h,i){
const{url:j,token:k}=this.remote;
try{return await this.git([d,"--quiet",...h,"--",j,...i],{env:accessTo(this.remote)})}catch(i){
const f=(0,errors/* messageOf */.bD)(i).split(`${this.dir}: `).at(-1)?.replace(/\s+/g," ");
const h=f?.includes("could not read Username")?"the server did not accept the token":f;
throw new errors/* CouldNotCheck */.xy(`git ${d} of ${j} failed: ${(0,redact/* redacted */.p)(h,k&&(0,connection/* basicCredentials */.B)(k))}. `+remedyForGit(f?.replaceAll(j,"")??""))}}
async git(a,{input:b,env:c}={}){return(await (0,git/* git */.$Y)(this.dir,a,{input:b,env:{...c,GIT_DIR:"."}})).toString().trim()}}
// EXTERNAL MODULE: ./packages/cli/src/publish/findings.es
var findings = __webpack_require__(1852);
// EXTERNAL MODULE: ./packages/cli/src/publish/org-input.es
var org_input = __webpack_require__(9069);
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/repositories.es + 1 modules
var repositories = __webpack_require__(134);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/refusal.es
var refusal = __webpack_require__(2039);
// EXTERNAL MODULE: ./libraries/valibot@1.6.0/dist/index.es
var dist = __webpack_require__(8620);
;// CONCATENATED MODULE: ./packages/cli/src/publish/organisation.es



const defaultBranch="main";
const organisation=dist/* object */.Ik({visibility:dist/* string */.Yj()});
const repository=dist/* object */.Ik({private:dist/* boolean */.zM()});
class Organisation{
gitea;
name;
visibility;
repositories;
constructor(a,b,c,d){this.gitea=a;this.name=b;this.visibility=c;this.repositories=d}
static async read(b,e){
const[f,g]=await Promise.all([(0,refusal/* unlessRefused */.J0)([404],b.api.get(["orgs",e],organisation)),(0,refusal/* unlessRefused */.J0)([404],(0,repositories/* listOrganisationRepositories */.ZN)(b,e))]);
if(!f!==!g){throw new errors/* CouldNotCheck */.xy(`${b.url} gave conflicting answers on whether the organisation ${e} exists. Run again.`)}
return new Organisation(b,e,f?.visibility,g??[])}
find(a){const b=`${this.name}/${a}`.toLowerCase();return this.repositories.find(({full_name:a})=>a.toLowerCase()===b)}
ensureExists=(0,once/* once */.Oo)(async()=>{
if(this.visibility!==undefined)return;
const{api:a}=this.gitea;
await unlessMadeAnyway(a.write("POST",["orgs"],{username:this.name,visibility:"public"},organisation),()=>a.get(["orgs",this.name],organisation))});
async prepare(a){
await this.ensureExists();
const b='A Molecule Gates action, written by "gates publish".';
const c={name:a,description:b,private:false,default_branch:defaultBranch};
const{api:d}=this.gitea.repo(`${this.name}/${a}`);
const e=this.find(a)??await unlessMadeAnyway(this.gitea.api.write("POST",["orgs",this.name,"repos"],c,repository),()=>d.get([],repository));
if(!e.private)await d.write("PATCH",[],noActions,repository);
return e}}
const noActions={has_actions:false};
async function unlessMadeAnyway(b,c){try{return await b}catch(b){if(!(b instanceof errors/* CouldNotCheck */.xy))throw b;return c().catch(()=>Promise.reject(b))}}
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/cli/src/publish/pin.es
var pin = __webpack_require__(389);
;// CONCATENATED MODULE: ./packages/cli/src/publish/outcome.es



function outcomeOf(i,j,k,l){
const m={serverUrl:j.gitea.url,org:j.name};
const n=i.map(({action:a,change:b,newest:d})=>{
const e=k&&b==="new"?undefined:d;
const f=d&&(0,versions/* formatVersion */.qh)(d.version);
return{action:a,change:b,version:f,commit:e?.commit,uses:e&&(0,pin/* usesLine */.F)(m,a,e)}});
const o={
new:k?"would be published":"published",
repaired:`unchanged; its major tag ${k?"would be":"was"} corrected`,
unchanged:"unchanged",
refused:"refused",
failed:"failed"};
const p=(0,wording/* aligned */.b6)(i.map(({action:a,change:b,newest:c})=>[a,c?.name??"",o[b]]));
const q=n.flatMap(({uses:a})=>a??[]);
const r=k&&!j.visibility?[`The organisation ${j.name} would be created.`]:[];
const hidden=(j.visibility??"public")==="public"?i.filter(({isPrivate:a})=>a):i;
const s=i.filter(({change:a})=>a==="new").length;
const t=`${k?"Would publish":"Published"} ${(0,wording/* counted */.hS)(s,"new version")}`;
return{
findings:[
...i.flatMap(({findings:a=[]})=>a),...hidden.length>0?[(0,findings/* unreadableByRunners */.MW)((0,wording/* listed */.KE)(hidden.map(({action:a})=>`${j.name}/${a}`)))]:[],
...(0,pin/* takesFullUrls */.U)(m)?[]:[(0,findings/* shortForm */.JZ)(l)]],
lines:[...r,...p,...q.length>0?["",...q]:[]],
checked:{actions:i.length,published:s},
summary:`${t} of ${(0,wording/* counted */.hS)(i.length,"action")} to ${j.gitea.url}/${j.name}`,
details:{actions:n}}}
;// CONCATENATED MODULE: ./packages/cli/src/publish/choose-version.es

function chooseVersion({published:d,tagged:e,bump:f="patch"}){if(e&&(!d||(0,versions/* compareVersions */.Zy)(e.version,d)>0)){return e.isCurrent?e.version:(0,versions/* bumped */.E5)(e.version,f)}return d?(0,versions/* bumped */.E5)(d,f):versions/* firstVersion */.XO}
;// CONCATENATED MODULE: ./packages/cli/src/publish/publish-action.es




async function publishAction(a,b,{org:d,bump:f,dryRun:g}){
const{action:i}=a;
const j=d.find(i);
if(j)await b.fetch();
const k=await b.isEmpty();
if(!k&&!await b.isOurs()){return{action:i,change:"refused",findings:[(0,findings/* foreignRepository */.Rh)(`${d.name}/${i}`)]}}
const l=j?.default_branch||defaultBranch;
const m=await b.tags();
const n=(0,versions/* versionTags */.OP)(m,"v");
const{newest:o,findings:p}=await planVersion(a,b,{versions:n,branch:l,bump:f});
const q=o!==n[0];
const r=`v${o.version.major}`;
const s=m.some(({name:a,commit:b})=>a===r&&b===o.commit);
const t=q?"new":s?"unchanged":"repaired";
if(g||t==="unchanged")return{action:i,change:t,newest:o,findings:p,isPrivate:j?.private};
const u=k?await d.prepare(i):j;
const v=q?[`refs/heads/${l}`,`refs/tags/${o.name}`]:[];
await b.push(o.commit,v,`refs/tags/${r}`);
return{action:i,change:t,newest:o,findings:p,isPrivate:u?.private}}
async function planVersion({action:c,files:e,commit:h,date:i,tagged:j},k,{versions:l,branch:m,bump:n}){
const o=await k.writeTree(e);
const holdsFiles=async a=>!!a&&await k.treeOf(a)===o;
const[p]=l;
if(p&&await holdsFiles(p.commit))return{newest:p,findings:[]};
const q=!!j&&(j.files===e||await k.writeTree(j.files)===o);
const r=q?l.find(({version:b})=>!(0,versions/* compareVersions */.Zy)(b,j.version)):undefined;
if(p&&r&&!n&&await holdsFiles(r.commit)){return{newest:p,findings:[(0,findings/* olderThanPublished */.uy)(c,r,p)]}}
const s=chooseVersion({published:p?.version,tagged:j&&{...j,isCurrent:q},bump:n});
const t=`v${(0,versions/* formatVersion */.qh)(s)}`;
const u=await k.tipOf(m);
const v=`${c} ${t}

Source-Commit: ${h}`;
const w=u&&await holdsFiles(u)?u:await k.commit(o,u,v,i);
const x=q&&!n&&(0,versions/* compareVersions */.Zy)(s,j.version)!==0;
return{newest:{name:t,commit:w,version:s},findings:x?[(0,findings/* numberTaken */.PY)(j,t)]:[]}}
// EXTERNAL MODULE: ./packages/core/src/read/sources/decode-text.es
var decode_text = __webpack_require__(4209);
// EXTERNAL MODULE: ./packages/core/src/read/sources/git-snapshot.es + 1 modules
var git_snapshot = __webpack_require__(111);
;// CONCATENATED MODULE: ./packages/cli/src/publish/source.es



const licence="LICENSE";
function requireComplete(b,files,c){
const d=["action.yml","dist/index.js",licence].find(a=>!files.has(a));
if(d===undefined)return;
throw new errors/* UsageError */.eb(`The commit ${c.slice(0,10)} lacks ${d} for ${b}. Commit it; "pnpm bundle" builds the bundles.`)}
class Source{
dir;
commit;
actions;
tags;
constructor(a,b,c,d){this.dir=a;this.commit=b;this.actions=c;this.tags=d}
static async open(b,c){
const d=await (0,git/* resolveCommit */.WL)(b,c);
if(!d)throw new errors/* UsageError */.eb(`"${c}" is not a commit in ${b}. Run this in a clone of Molecule Gates.`);
const files=await (0,git_snapshot/* gitSnapshot */.B)(b,d).list("actions")??[];
const i=files.flatMap(({path:a})=>/^actions\/([a-z\d][\w-]*)\/action\.yml$/.exec(a)?.[1]??[]);
if(i.length===0){throw new errors/* UsageError */.eb(`No actions/*/action.yml is committed in ${b}. Name the root of a clone of Molecule Gates.`)}
return new Source(b,d,i,await readTags(a=>(0,git/* git */.$Y)(b,a),[`--merged=${d}`]))}
lastTagOf(a){return (0,versions/* versionTags */.OP)(this.tags,`${a}/v`)[0]}
async filesOf(a,b){
const c=(0,git_snapshot/* gitSnapshot */.B)(this.dir,b);
const e=`actions/${a}`;
const own=(await c.list(e)??[]).map(a=>({file:a,path:a.path.slice(e.length+1)})).filter(({path:a})=>["action.yml","README.md"].includes(a)||a.startsWith("dist/"));
const g=await c.find(licence);
const h=[...own,...g?[{file:g,path:licence}]:[]];
const files=new Map(await Promise.all(h.map(async({file:a,path:b})=>[b,await a.read()])));
const i=files.get("README.md");
if(!i)return files;
const{standaloneReadme:j}=await __webpack_require__.e(/* import() */ 9854).then(__webpack_require__.bind(__webpack_require__, 9854));
const k=new Map(h.map(({file:a,path:b})=>[a.path,b]));
return files.set("README.md",Buffer.from(j((0,decode_text/* decodeText */.g)(i),e,k)))}
async dateOf(a){const b=await (0,git/* git */.$Y)(this.dir,["log","-1","--no-show-signature","--format=%ct +0000",a]);return b.toString().trim()}
async hasUncommittedChanges(){return Boolean(await (0,git/* askGit */.gG)(this.dir,["status","--porcelain","--","actions",licence]))}}
;// CONCATENATED MODULE: ./packages/cli/src/publish/gate.es











const actionsAtOnce=3;
const gate=(0,define_gate/* defineGate */.p)({
name:"publish",
summary:"Publishes the actions of a clone of Molecule Gates to an organisation, a repository for each.",
example:"gates publish --server-url https://gitea.example.com --org molecule --dry-run",
reads:["server-url","token","head"],
inputs:{
org:org_input/* orgInput */.h,
tagged:(0,inputs/* flag */.Jt)({about:"Publish each action as it is at its last `<action>/vX.Y.Z` tag, and nothing newer."}),
bump:(0,inputs/* value */.Uq)({about:"Which part of the version to raise when the clone has no tag for it. Default: patch.",placeholder:versions/* bumps */.kk.join("|")},versions/* bumps */.kk.join(" or "),b=>versions/* bumps */.kk.find(a=>a===b.toLowerCase()))},
async run({inputs:a,subject:d,dryRun:e,progress:f}){
const{dir:k=".",head:o,serverUrl:q,token:r,silenceSeconds:s}=d.settings;
if(!q)throw new errors/* UsageError */.eb("Publish to which server? Name it with --server-url or GITEA_HOST.");
if(!r&&!e){throw new errors/* UsageError */.eb("Publishing needs GITEA_TOKEN, with the scopes write:organization and write:repository.")}
const t=await Source.open(k,o??"HEAD");
const u=(0,p_limit_7_3_3/* default */.A)(actionsAtOnce);
const v=await u.map(t.actions,b=>candidateOf(t,b,a.tagged));
const w=await Organisation.read(await d.requireGitea(),a.org);
const{profile:x}=(0,profile/* resolveProfile */.m)(await w.gitea.version());
const y={org:w,bump:a.bump,dryRun:e};
const z=new problems/* Problems */.Z;
let A=0;
const B=await u.map(v,async a=>{
const{action:b}=a;
const c={url:`${q}/${w.name}/${b}.git`,token:r,silenceSeconds:s};
const d=ActionRepository.lend(c,b=>publishAction(a,b,y));
const e=await z.unlessUnchecked(d);
f(++A,v.length);
return e??{action:b,change:"failed"}});
const C=outcomeOf(B,w,e,x);
const D=o===undefined&&!a.tagged&&await t.hasUncommittedChanges();
const E=[...C.findings,...D?[findings/* uncommittedChanges */.DP]:[]];
return{...C,findings:E,unverified:z.reasons}}});
async function candidateOf(a,b,d){
const e=a.lastTagOf(b);
if(d&&!e){throw new errors/* UsageError */.eb(`The history has no tag ${b}/vX.Y.Z. Fetch the whole history with its tags, or leave out --tagged.`)}
const f=d&&e?e.commit:a.commit;
const g=await a.filesOf(b,f);
requireComplete(b,g,f);
const h=e&&{...e,files:e.commit===f?g:await a.filesOf(b,e.commit)};
return{action:b,files:g,commit:f,date:await a.dateOf(f),tagged:h}}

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

/***/ 1809:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: function() { return /* binding */ Problems; }
/* harmony export */ });
/* harmony import */ var _errors_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4570);

class Problems{
seen=new Set;
get reasons(){return[...this.seen]}
async unlessUnchecked(b){try{return await b}catch(b){if(!(b instanceof _errors_es__WEBPACK_IMPORTED_MODULE_0__/* .CouldNotCheck */ .xy))throw b;this.seen.add(b.message);return undefined}}}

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

/***/ 6472:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: function() { return /* binding */ defineGate; }
/* harmony export */ });
function defineGate(a){return a}

/***/ }),

/***/ 4209:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: function() { return /* binding */ encodingOf; },
/* harmony export */   g: function() { return /* binding */ decodeText; }
/* harmony export */ });
function encodingOf(a){
const[b,c,d,e]=a;
if(b===255&&c===254||b&&c===0&&d&&e===0)return"utf-16le";
if(b===254&&c===255||b===0&&c&&d===0&&e)return"utf-16be";
return"utf-8"}
function decodeText(a){return new TextDecoder(encodingOf(a)).decode(a)}

/***/ })

};
;