exports.id = 3148;
exports.ids = [3148];
exports.modules = {

/***/ 3148:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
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
// EXTERNAL MODULE: ./packages/core/src/gate/inputs.es
var inputs = __webpack_require__(9030);
// EXTERNAL MODULE: ./packages/core/src/gate/define-gate.es
var define_gate = __webpack_require__(6472);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/tags.es
var tags = __webpack_require__(3972);
// EXTERNAL MODULE: ./packages/core/src/model/patterns/path-glob.es
var path_glob = __webpack_require__(1947);
// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/run-statuses.es
var run_statuses = __webpack_require__(6755);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/statuses.es
var statuses = __webpack_require__(715);
// EXTERNAL MODULE: ./packages/core/src/model/profile/profile.es + 2 modules
var profile = __webpack_require__(4506);
;// CONCATENATED MODULE: ./actions/release-tag/src/commit-checks.es



const longestPauseSeconds=10;
async function readChecks({repo:a,commit:b,job:f}){
const g=await (0,statuses/* listLatestStatuses */.m6)(a,b);
const h=f&&await runInLinks(a,f);
const isPending=a=>a.state!=="warning"&&(0,run_statuses/* resultOf */.Bg)(a)==="pending";
const isOwn=b=>{
if(!f)return false;
if(b.context.startsWith(`${f.workflow} / ${f.key} (`))return true;
const d=(0,run_statuses/* jobAddressOf */.bj)(b,a)?.run===h||b.context.startsWith(`${f.workflow} / `);
return d&&isPending(b)};
const i=g.filter(a=>!isOwn(a)&&(0,run_statuses/* resultOf */.Bg)(a)!=="skipped");
const j=i.filter(a=>!isPending(a)&&(0,run_statuses/* resultOf */.Bg)(a)!=="success");
return{failed:j,pending:i.filter(isPending),count:i.length}}
async function runInLinks(a,b){return (0,profile/* resolveProfile */.m)(await a.gitea.version()).profile.targetUrlEndsInJobId?b.runId:b.runNumber}
function failure({context:a,targetUrl:b},{repo:c,commit:d},e){
return{
rule:"release-check-failed",
severity:e?"error":"warning",
message:`the check \`${a}\` did not pass on ${d.slice(0,10)}`,
fix:e?"fix the check or run it again, then run the release again":"set `require-green`, so that only a commit whose checks passed gets a tag",
context:a,
subject:a,
url:b&&URL.canParse(b,c.gitea.url)?new URL(b,c.gitea.url).href:undefined}}
const unchecked=(a,b)=>({rule:"release-unchecked",severity:"warning",message:a,...b});
async function warnOfChecks(b){
try{return(await readChecks(b)).failed.map(a=>failure(a,b,false))}catch(b){if(!(b instanceof errors/* CouldNotCheck */.xy))throw b;return[unchecked("the commit's checks could not be read",{explanation:b.message})]}}
async function awaitGreen(b,c,d){
const e=d.now().getTime()+c*1e3;
for(let f=1;;f=Math.min(f*2,longestPauseSeconds)){
const{failed:g,pending:h,count:i}=await readChecks(b);
if(i===0){
const a="run your tests on pushes to this branch too";
return[unchecked("no check ran on the commit, so `require-green` had nothing to wait for",{fix:a})]}
if(g.length>0||h.length===0)return g.map(a=>failure(a,b,true));
const j=e-d.now().getTime();
if(j<=0)throw new errors/* CouldNotCheck */.xy(stillPending(h,c));
await d.sleep(Math.min(f*1e3,j))}}
function stillPending(a,c){
return`No tag was made, because ${(0,wording/* listed */.KE)(a.map(({context:a})=>`\`${a}\``))} had not finished after ${c} s. `+"Run the release again later, or raise `wait`. "+"If this job occupies your only runner, move it into the workflow of the checks, with `needs`."}
;// CONCATENATED MODULE: ./actions/release-tag/src/tag-stem.es

const refusedByGit=/[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|^[-/]|(^|\/)\.|\.lock\//u;
function stemsOf(a){
const c=/(^|[^\p{L}\d])v$/u.test(a)?a:`${a}${/[\p{L}\d]$/u.test(a)?"/":""}v`;
if(refusedByGit.test(c)){throw new errors/* UsageError */.eb(`No git tag can begin with "${a}". Write the prefix as "app/" or "app-".`)}
return[c,...new Set([`${a}v`,a].filter(a=>a!==c))]}
function versionsAmong(b,d){return d.flatMap(a=>(0,versions/* versionTags */.OP)(b,a).map(b=>({...b,stem:a}))).sort((b,c)=>(0,versions/* compareVersions */.Zy)(c.version,b.version))}
;// CONCATENATED MODULE: ./actions/release-tag/src/major-tag.es



function misplacedMajorTags(a,b,d){
const e=versionsAmong(a,b).find(({version:a})=>d===undefined||a.major===d);
if(!e)return[];
const f=b.map(a=>`${a}${e.version.major}`);
const g=a.filter(({name:a})=>f.includes(a));
const h=g.length>0?g:[{name:`${e.stem}${e.version.major}`,commit:""}];
return h.filter(({commit:a})=>a!==e.commit).map(({name:a})=>({name:a,commit:e.commit}))}
const attempts=4;
async function placeMajorTags(c,d,e,f){
const g=new Map;
let h;
for(let i=0;;i++){
const j=await (0,tags/* listTags */.cB)(c);
const[k]=misplacedMajorTags(j,e,f);
const stands=a=>j.some(({name:b,commit:c})=>b===a.name&&c===a.commit);
if(!k)return[...g.values()].filter(stands);
const l=j.find(({name:a})=>a===k.name);
if(i===attempts){
const b=l?"was not moved":"is missing until a run succeeds";
throw new errors/* CouldNotCheck */.xy(`\`${k.name}\` ${b}. ${h?.message??"Something else keeps moving it."}`)}
await d.requireNoDraft(k.name);
g.set(k.name,k);
try{await d.write(k,l,{clearsName:true})}catch(b){if(!(b instanceof errors/* CouldNotCheck */.xy))throw b;h=b}}}
// EXTERNAL MODULE: ./packages/core/src/read/gitea/commits.es
var commits = __webpack_require__(3557);
// EXTERNAL MODULE: ./packages/core/src/read/sources/changed-files.es
var changed_files = __webpack_require__(6221);
;// CONCATENATED MODULE: ./actions/release-tag/src/choose-bump.es

const skipMarker="[skip-release]";
function asksToSkip({commit:a,pulls:[b]}){return[a.message,b?.title].some(a=>a?.toLowerCase().includes(skipMarker))}
async function chooseBump(b,c){
const firstThatMatters=async a=>{for(const b of a)if(await c(b))return b;return undefined};
if(!await firstThatMatters(b.filter(a=>a.isOnBranch&&!asksToSkip(a))))return undefined;
for(const c of versions/* bumps */.kk.filter(a=>a!=="patch")){
const a=await firstThatMatters(b.filter(a=>labelledPull(a,c)));
if(a)return{bump:c,labelledPull:labelledPull(a,c)?.number}}
return{bump:"patch"}}
function labelledPull({pulls:a},b){return a.find(({labels:a})=>a.some(({name:a})=>a.replace(/\s/g,"").toLowerCase()===`release:${b}`))}
;// CONCATENATED MODULE: ./actions/release-tag/src/last-version.es


const onePage=50;
async function findStanding(a,b,d){
const e=new Set;
for(const f of d){
if(e.has(f.commit))continue;
const d=await (0,commits/* listCommits */.VE)(a,f.commit,{not:b,most:onePage});
if(d.length===0)return{reached:f};
if((await (0,commits/* listCommits */.VE)(a,b,{not:f.commit,most:1})).length===0)return{within:f};
for(const{sha:a}of d)e.add(a)}
return{}}
function countedFrom(b,c,d){
if(d.isDefault)return b.find(({version:a})=>!c||a.major===c.version.major);
if(c||!b[0])return c;
throw new errors/* CouldNotCheck */.xy(`No tag was made, because the next version is not certain: \`${b[0].name}\` exists, but the history of \`${d.name}\` holds no version. `+"Tag the first version of this branch by hand, or give the branch a `prefix` of its own.")}
function requireFree(c,d,e,f){
const g=e.find(({version:{major:a,minor:b,patch:e}})=>a===c.major&&(d==="major"||b===c.minor&&e>=c.patch));
if(!g)return;
throw new errors/* CouldNotCheck */.xy(`No tag was made, because the next version is not certain: it would be ${(0,versions/* formatVersion */.qh)(c)}, but \`${g.name}\` exists and is not on \`${f}\`. `+`Merge \`${g.name}\` into the branch, tag this commit by hand, or give the branch a \`prefix\` of its own.`)}
// EXTERNAL MODULE: ./packages/core/src/base/group-by.es
var group_by = __webpack_require__(454);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/repositories.es + 1 modules
var repositories = __webpack_require__(134);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/pulls.es
var pulls = __webpack_require__(7631);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/refusal.es
var refusal = __webpack_require__(2039);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/api.es
var api = __webpack_require__(723);
// EXTERNAL MODULE: ./libraries/valibot@1.6.0/dist/index.es
var dist = __webpack_require__(8620);
;// CONCATENATED MODULE: ./actions/release-tag/src/merged-pulls.es



const time=dist/* pipe */.Fs(dist/* nullish */.cl(dist/* string */.Yj(),""),dist/* transform */.pd(Date.parse));
const datedPull=dist/* object */.Ik({...pulls/* pullShape */.Br.entries,created_at:time,updated_at:time});
async function pullsByCommit(c,d,e){
const f=await Promise.all(e.map(async({sha:a})=>{const b=await (0,refusal/* unlessRefused */.J0)([404],c.api.get(["commits",a,"pull"],datedPull));return b?[{...b,merge_commit_sha:a}]:[]}));
const h=f.flat();
const i=await listClosedPulls(c,Math.min(...h.map(({created_at:a})=>a)));
const j=(0,group_by/* uniqueBy */.p)([...h,...i.filter(a=>a.merged)],({number:a})=>String(a));
const k=(0,group_by/* groupBy */.$)(j,({merge_commit_sha:a})=>a??"");
return new Map(e.flatMap(({sha:a})=>k.has(a)?[[a,upTo(d,k.get(a))]]:[]))}
function upTo(a,b=[]){
const c=b.filter(({base:b})=>b.ref===a);
const d=Math.max(...c.map(({merged_at:a})=>Date.parse(a??"")));
const cameLater=({merged_at:a})=>c.length>0&&Date.parse(a??"")>d;
return[...c,...b.filter(a=>!c.includes(a)&&!cameLater(a))]}
async function listClosedPulls(a,b){
try{
return await a.api.list(["pulls"],(0,api/* rowsOf */.RO)(datedPull),{query:{state:"closed",sort:"recentupdate"},until:({updated_at:a})=>!(a>=b)})}catch(d){const b=d instanceof refusal/* Refusal */.P_&&[403,404].includes(d.status);if(b&&!(await (0,repositories/* getRepository */.TM)(a)).has_pull_requests)return[];throw d}}
;// CONCATENATED MODULE: ./actions/release-tag/src/merges.es


async function readMerges(a,c,d,e,f){
const g=await pullsByCommit(a,c,e);
const h=new Map(e.map(a=>[a.sha,a]));
const lineFrom=a=>{const b=[a];for(const{parents:a}of b)b.push(...a.slice(0,1).flatMap(a=>h.get(a)??[]));return b};
const i=new Set(lineFrom(d).map(({sha:a})=>a));
const isMergedHere=a=>g.get(a)?.[0]?.base.ref===c;
const j=await Promise.all(e.map(async b=>{
const c=g.get(b.sha)??[];
const[d]=c;
const[e,...i]=b.parents;
const j=d&&e&&i.length===0&&h.has(e)&&!isMergedHere(e);
return j&&f({commit:b,pulls:c})?rebasedBelow(a,d,lineFrom(b)):[]}));
const k=new Set(j.flat());
return e.flatMap((a,b)=>{
const[c,d]=[g.get(a.sha)??[],i.has(a.sha)];
if(c.length===0&&(!d||k.has(a)))return[];
return[{commit:a,pulls:c,isOnBranch:d&&!k.has(a),before:(j[b]?.at(-1)??a).parents[0]}]})}
async function rebasedBelow(b,c,[d,...e]){
const subjectOf=a=>a?.message.split("\n")[0];
const f=await (0,commits/* listCommits */.VE)(b,`refs/pull/${c.number}/head`,{not:c.merge_base});
const[g,...h]=f.filter(({parents:a})=>a.length===1);
if(subjectOf(g)!==subjectOf(d))return[];
const i=h.findIndex((a,b)=>subjectOf(a)!==subjectOf(e[b]));
return e.slice(0,i<0?h.length:i)}
// EXTERNAL MODULE: ./packages/core/src/base/nearest.es
var nearest = __webpack_require__(6685);
;// CONCATENATED MODULE: ./actions/release-tag/src/near-misses.es

const topics=["release","semver","version","bump"];
function sizeMeant(c){
const d=c.toLowerCase().replace(/major|minor/," $& ").match(/[a-z]+/g)??[];
const[e,...f]=d.filter(a=>!(0,nearest/* likelyMeant */.S)(a,topics));
if(d.length!==2||e===undefined||f.length>0)return undefined;
return versions/* bumps */.kk.find(c=>c===(0,nearest/* likelyMeant */.S)(e,versions/* bumps */.kk))}
async function nearMisses(b,c,d){
const e=[];
for(const f of b){
for(const{number:b,labels:g,html_url:h}of f.pulls){
for(const{name:i}of g){
const g=sizeMeant(i);
if(!g||versions/* bumps */.kk.indexOf(g)>=versions/* bumps */.kk.indexOf(c)||!await d(f))continue;
e.push({
rule:"release-label-near-miss",
severity:"warning",
message:`the label \`${i}\` of #${b} does not count, so this is a ${c} release`,
fix:`if it means a ${g} release, rename it to \`release:${g}\``,
subject:`#${b} ${i}`,
url:h||undefined})}}}
return e}
;// CONCATENATED MODULE: ./actions/release-tag/src/plan-release.es








async function planRelease(a,b,c,d){
const e=versionsAmong(c,d.stems);
const f=e.find(({commit:a})=>a===b.sha);
if(f)return{tag:f,isNew:false,reason:`the commit is ${f.name} already`,major:f.version.major};
const{within:g,reached:h}=await findStanding(await a.requireRepo(),b.sha,e);
if(g)return{isNew:false,reason:`the commit is part of ${g.name} already`,major:g.version.major};
const name=await a.branch();
const i=h===e[0]||name===await a.defaultBranch();
const l=countedFrom(e,h,{name,isDefault:i});
return{major:l?.version.major,...await planNext(a,b,d,{versions:e,reached:h,last:l})}}
async function unreleasedCommits(a,b,{reached:c,last:d}){
if(!d)return[b];
const f=await (0,commits/* listCommits */.VE)(a,b.sha,{not:(c??d).commit});
if(!c||c===d)return f;
const g=new Set((await (0,commits/* listCommits */.VE)(a,b.sha,{not:d.commit})).map(({sha:a})=>a));
return f.filter(({sha:a})=>g.has(a))}
async function planNext(e,j,{stems:k,selection:o},p){
const{versions:q,last:r,reached:s=r}=p;
const none=a=>({isNew:false,reason:a});
const next=(a,b)=>{const name=(r?.stem??k[0])+(0,versions/* formatVersion */.qh)(a);return{tag:{name,commit:j.sha,version:a},isNew:true,reason:b,major:a.major}};
const filesAt=async a=>{const b=a===undefined?[]:await (await e.revisions.commits.open(a)).list("");return b?.filter(({path:a})=>o?.(a))??[]};
const differ=async(a,b)=>!o||(0,changed_files/* compareFiles */.h)(...await Promise.all([filesAt(a),filesAt(b)])).length>0;
if(!await differ(s?.commit,j.sha)){
if(s&&(await filesAt(j.sha)).length>0)return none(`no file in paths has changed since ${s.name}`);
throw new errors/* UsageError */.eb("No file of the repository is in paths. Name files, folders or globs from its root.")}
const[t,u]=[await e.requireRepo(),await e.branch()];
const v=await unreleasedCommits(t,j,p);
const w=await readMerges(t,u,j,v,a=>!!o||asksToSkip(a));
if(w.some(a=>a.commit.sha===j.sha&&asksToSkip(a))){return none(`the merge says ${skipMarker}`)}
if(!r)return next(versions/* firstVersion */.XO,"the first version");
const matters=({before:a,commit:b})=>differ(a,b.sha);
const x=await chooseBump(w,matters);
if(!x)return none(`what has changed since ${r.name} was merged with ${skipMarker}`);
const y=x.labelledPull===undefined?"":`, by the label of #${x.labelledPull}`;
const z=(0,versions/* bumped */.E5)(r.version,x.bump);
requireFree(z,x.bump,q,u);
const A=await nearMisses(w,x.bump,matters);
return{...next(z,`a ${x.bump} release after ${r.name}${y}`),findings:A}}
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/git-service.es + 1 modules
var git_service = __webpack_require__(3935);
;// CONCATENATED MODULE: ./actions/release-tag/src/write-tag.es


class TagRefused extends errors/* CouldNotCheck */.xy{}
const protectedRemedy="If the tag is protected, allow this token's user under Settings, Tags. In a job, `permissions:` needs `contents: write`.";
class TagWriter{
repo;
canPush=(0,once/* once */.Oo)(()=>(0,git_service/* offersPush */._V)(this.repo));
drafts=(0,once/* once */.Oo)(()=>(0,tags/* listDraftReleases */.iv)(this.repo));
constructor(a){this.repo=a}
async requireNoDraft(b){
const draft=(await this.drafts()).find(({tag:a})=>a.toLowerCase()===b.toLowerCase());
if(!draft)return;
throw new errors/* CouldNotCheck */.xy(`The tag \`${b}\` was not written, because the draft release "${draft.title}" has that tag name. `+"Under Releases, publish the draft, delete it, or give it another tag name. Then run again.")}
async write(a,b,{clearsName:c=false}={}){
if(!await this.canPush())return this.writeThroughApi(a,b,c);
const{refused:d}=await (0,git_service/* pushRef */.qn)(this.repo,{ref:`refs/tags/${a.name}`,from:b?.id,to:a.commit});
if(d!==undefined){throw new TagRefused(`The server refused the tag \`${a.name}\`: "${d}". ${protectedRemedy}`)}}
async writeThroughApi(a,b,e){
try{if(e)await (0,tags/* deleteTag */._R)(this.repo,a.name)}catch(c){if(!(c instanceof refusal/* Refusal */.P_&&c.status===404&&!b))throw whyNotDeleted(c,a)}
await (0,tags/* createTag */.VZ)(this.repo,a).catch(b=>{throw explained(b,a)})}}
function whyNotDeleted(a,b){
const c=a instanceof refusal/* Refusal */.P_?a.status:undefined;
if(c===409){
return new TagRefused(`The server's API cannot move \`${b.name}\` while a release is attached to it. Delete that release, then run again.`)}
if(c!==404)return explained(a,b);
return new TagRefused(`The server lists \`${b.name}\`, but its API cannot delete it, and it takes no push over HTTP. `+`Allow git over HTTP, or push the commit ${b.commit} to that tag by hand, with \`--force\`.`)}
function explained(a,{name:b}){
if(!(a instanceof refusal/* Refusal */.P_&&a.status<500))return a;
const c=a.status===422;
return new TagRefused(c?`The server refused the tag \`${b}\`: "${a.words}". ${protectedRemedy}`:a.message)}
;// CONCATENATED MODULE: ./actions/release-tag/src/make-release.es




async function makeRelease(e,f){
const{subject:g,head:h,line:i,writer:j}=f;
if(!e.tag||!e.isNew)return e;
const{name:k}=e.tag;
await j.requireNoDraft(k);
const l=await tryWriting(j,e.tag);
const m=await (0,tags/* listTags */.cB)(await g.requireRepo());
const n=m.find(a=>a.name===k);
if(!n)throw l??new errors/* CouldNotCheck */.xy(`The server accepted the tag \`${k}\`, but does not list it. Run again.`);
if(n.commit===h.sha&&!(l instanceof TagRefused))return e;
return makeRelease(await planRelease(g,h,m,i),f)}
async function tryWriting(b,c){try{await b.write(c);return undefined}catch(b){if(b instanceof errors/* CouldNotCheck */.xy)return b;throw b}}
;// CONCATENATED MODULE: ./actions/release-tag/src/released-commit.es

async function findReleasedCommit(c){
const[d,e,f]=await Promise.all([c.requireRepo(),c.branch(),c.pull()]);
const{head:g,job:h}=c.settings;
if(g===undefined&&f&&!f.merged)return`#${f.number} is not merged`;
const{tip:i}=await c.serverBranch();
const j=g===undefined?undefined:(await c.revisions.commits.open(g)).commit;
const k=await (0,commits/* getCommit */.kO)(d,j??(f?.merge_commit_sha||h?.sha)??i);
const l=k.sha===i?[]:await (0,commits/* listCommits */.VE)(d,k.sha,{not:i,most:1});
return l.length===0?k:`the commit is not on ${e}`}
;// CONCATENATED MODULE: ./actions/release-tag/src/gate.es











const gate=(0,define_gate/* defineGate */.p)({
name:"release-tag",
summary:"Tags the next version after a merge, by the pull request's label.",
example:"gates release-tag --prefix app/ --paths app --major-tag --dry-run",
reads:["server","branch","head"],
inputs:{
prefix:(0,inputs/* text */.Qq)({about:"What the tags begin with: `app/` gives `app/v1.4.0`.",placeholder:"PREFIX"}),
paths:(0,inputs/* list */.p_)({
about:"A file, folder or glob whose change needs a new version. Start an entry with `!` to leave it out. Default: every commit gets a version.",
placeholder:"PATH"}),
"major-tag":(0,inputs/* flag */.Jt)({about:"Keep the major tag, such as `app/v1`, at the newest version.",aliases:["move-major"]}),
"require-green":(0,inputs/* flag */.Jt)({about:"Wait for the commit's checks, and make no tag if one of them fails."}),
wait:(0,inputs/* count */.U9)({about:"How many seconds `require-green` waits for the checks.",default:1800,min:0,max:86400})},
outputs:{
version:"The commit's version, such as `1.4.0`. Empty if it has none.",
tag:"Its tag, such as `app/v1.4.0`.",
created:"`true` if this run made the tag."},
async run({inputs:a,subject:c,job:d,dryRun:e,clock:f}){
const g=stemsOf(a.prefix??"");
const s=a.paths.length>0?(0,path_glob/* selectPaths */.LO)(a.paths):undefined;
const t=await findReleasedCommit(c);
if(typeof t==="string")return outcomeOf({isNew:false,reason:t},e);
const u=await c.requireRepo();
const v=await (0,tags/* listTags */.cB)(u);
const w={stems:g,selection:s};
const x=new TagWriter(u);
let y=await planRelease(c,t,v,w);
let z=[];
if(y.isNew&&a["require-green"]){
z=await awaitGreen({repo:u,commit:t.sha,job:d},e?0:a.wait,f);
if(z.some(({severity:a})=>a==="error")){return outcomeOf({isNew:false,reason:"the commit's checks did not pass",findings:z},e)}
if(!e)y=await planRelease(c,t,await (0,tags/* listTags */.cB)(u),w)}else if(y.isNew){z=await warnOfChecks({repo:u,commit:t.sha,job:d})}
if(!e)y=await makeRelease(y,{subject:c,head:t,line:w,writer:x});else if(y.tag&&y.isNew)await x.requireNoDraft(y.tag.name);
const A=outcomeOf({...y,findings:[...y.findings??[],...z]},e);
if(!a["major-tag"])return A;
const B=new problems/* Problems */.Z;
const C=e?misplacedMajorTags([...v,...y.tag?[y.tag]:[]],g,y.major):await B.unlessUnchecked(placeMajorTags(u,x,g,y.major));
const D=C?.map(({name:a,commit:b})=>`${e?"Would move":"Moved"} ${a} to ${b.slice(0,10)}.`);
return{...A,lines:D,unverified:B.reasons}}});
function outcomeOf({tag:b,isNew:c,reason:d,findings:e=[]},f){
const g=b&&c&&`${f?"Would tag":"Tagged"} ${b.commit.slice(0,10)} as ${b.name}`;
const h={version:b&&(0,versions/* formatVersion */.qh)(b.version),tag:b?.name,created:c&&!f};
return{
findings:e,
checked:{},
summary:`${g||"No new tag"}: ${d}`,
details:h,
outputs:{version:h.version??"",tag:h.tag??"",created:String(h.created)}}}

/***/ }),

/***/ 9764:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__webpack_require__(6779))[key]});

/***/ }),

/***/ 3297:
/***/ (function(__unused_webpack_module, exports) {

"use strict";
var __webpack_unused_export__;

__webpack_unused_export__=true;
exports.Io=__webpack_unused_export__=void 0;
var peq=new Uint32Array(65536);
var myers_32=function(a,b){
var c=a.length;
var d=b.length;
var e=1<<c-1;
var f=-1;
var g=0;
var h=c;
var i=c;
while(i--){peq[a.charCodeAt(i)]|=1<<i}
for(i=0;i<d;i++){var j=peq[b.charCodeAt(i)];var k=j|g;j|=(j&f)+f^f;g|=~(j|f);f&=j;if(g&e){h++}if(f&e){h--}g=g<<1|1;f=f<<1|~(k|g);g&=k}
i=c;
while(i--){peq[a.charCodeAt(i)]=0}
return h};
var myers_x=function(a,b){
var c=b.length;
var d=a.length;
var e=[];
var f=[];
var g=Math.ceil(c/32);
var h=Math.ceil(d/32);
for(var i=0;i<g;i++){f[i]=-1;e[i]=0}
var j=0;
for(;j<h-1;j++){
var k=0;
var l=-1;
var m=j*32;
var n=Math.min(32,d)+m;
for(var o=m;o<n;o++){peq[a.charCodeAt(o)]|=1<<o}
for(var i=0;i<c;i++){
var p=peq[b.charCodeAt(i)];
var pb=f[i/32|0]>>>i&1;
var mb=e[i/32|0]>>>i&1;
var q=p|k;
var xh=((p|mb)&l)+l^l|p|mb;
var r=k|~(xh|l);
var s=l&xh;
if(r>>>31^pb){f[i/32|0]^=1<<i}
if(s>>>31^mb){e[i/32|0]^=1<<i}
r=r<<1|pb;
s=s<<1|mb;
l=s|~(q|r);
k=r&q}
for(var o=m;o<n;o++){peq[a.charCodeAt(o)]=0}}
var t=0;
var u=-1;
var v=j*32;
var w=Math.min(32,d-v)+v;
for(var o=v;o<w;o++){peq[a.charCodeAt(o)]|=1<<o}
var x=d;
for(var i=0;i<c;i++){
var p=peq[b.charCodeAt(i)];
var pb=f[i/32|0]>>>i&1;
var mb=e[i/32|0]>>>i&1;
var q=p|t;
var xh=((p|mb)&u)+u^u|p|mb;
var r=t|~(xh|u);
var s=u&xh;
x+=r>>>d-1&1;
x-=s>>>d-1&1;
if(r>>>31^pb){f[i/32|0]^=1<<i}
if(s>>>31^mb){e[i/32|0]^=1<<i}
r=r<<1|pb;
s=s<<1|mb;
u=s|~(q|r);
t=r&q}
for(var o=v;o<w;o++){peq[a.charCodeAt(o)]=0}
return x};
var distance=function(a,b){
if(a.length<b.length){var c=b;b=a;a=c}
if(b.length===0){return a.length}
if(a.length<=32){return myers_32(a,b)}
return myers_x(a,b)};
exports.Io=distance;
var closest=function(a,b){var c=Infinity;var d=0;for(var e=0;e<b.length;e++){var f=distance(a,b[e]);if(f<c){c=f;d=e}}return b[d]};
__webpack_unused_export__=closest;

/***/ }),

/***/ 6685:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: function() { return /* binding */ likelyMeant; },
/* harmony export */   p: function() { return /* binding */ nearest; }
/* harmony export */ });
/* harmony import */ var _libraries_fastest_levenshtein_1_0_16_mod_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3297);

function nearest(b,c){
let d;
for(const e of c){const c=(0,_libraries_fastest_levenshtein_1_0_16_mod_es__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(b.toLowerCase(),e.toLowerCase());if(!d||c<d.edits)d={candidate:e,edits:c}}
return d?.candidate}
function likelyMeant(b,c){
const d=nearest(b,c);
if(d===undefined)return undefined;
const e=(0,_libraries_fastest_levenshtein_1_0_16_mod_es__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(b.toLowerCase(),d.toLowerCase());
return e<=Math.max(2,Math.floor(b.length/4))?d:undefined}

/***/ }),

/***/ 1809:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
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

"use strict";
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

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: function() { return /* binding */ defineGate; }
/* harmony export */ });
function defineGate(a){return a}

/***/ }),

/***/ 721:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ae: function() { return /* binding */ anyText; },
/* harmony export */   Ke: function() { return /* binding */ matcherOf; },
/* harmony export */   Y2: function() { return /* binding */ anyTextInSegment; }
/* harmony export */ });
/* harmony import */ var _lazy_re2js_js_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9764);
/* harmony import */ var _lazy_re2js_js_es__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(_lazy_re2js_js_es__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4272);


const anyText={wildcard:"[^\\n]*"};
const anyTextInSegment={wildcard:"[^/]*"};
const mostNativeWildcards=2;
const longestNativeText=500;
function matcherOf(c){
const textOf=a=>a.map(a=>"literal"in a?a.literal:"").join("");
const d=c.findIndex(a=>!("literal"in a));
if(d<0){const a=textOf(c);return{matches:b=>b===a,literal:a,prefix:a,suffix:a}}
const source=()=>`^${c.map(sourceOf).join("")}$`;
const e=textOf(c.slice(0,d));
const f=textOf(c.slice(c.findLastIndex(a=>!("literal"in a))+1));
const g=c.filter(a=>!("literal"in a));
if(g.every(a=>"wildcard"in a)){
const d=g.length<=mostNativeWildcards&&textOf(c).length<=longestNativeText;
const[h,i]=[(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(()=>new RegExp(source(),"u")),(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(()=>_lazy_re2js_js_es__WEBPACK_IMPORTED_MODULE_1__.RE2JS.compile(source()))];
const[j,...k]=g;
const l=k.length>0?undefined:j===anyText?"\n":j===anyTextInSegment?"/":undefined;
const fitsBetween=(a,b)=>a.length>=e.length+f.length&&!a.slice(e.length,a.length-f.length).includes(b);
const matches=a=>a.startsWith(e)&&a.endsWith(f)&&(l?fitsBetween(a,l):(d&&a.length<=longestNativeText?h():i()).test(a));
return{matches,prefix:e,suffix:f}}
try{const b=_lazy_re2js_js_es__WEBPACK_IMPORTED_MODULE_1__.RE2JS.compile(source());return{matches:a=>b.test(a),prefix:e,suffix:f}}catch(a){if(!(a instanceof Error))throw a;return{invalid:a.message.replace("error parsing regexp: ","").replace(/: `.*/s,"")}}}
function sourceOf(a){if("literal"in a)return a.literal.replace(/[\\^$.*+?()[\]{}|]/g,"\\$&");return"wildcard"in a?a.wildcard:a.regexp}

/***/ }),

/***/ 1947:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iu: function() { return /* binding */ fixedStartOf; },
/* harmony export */   LO: function() { return /* binding */ selectPaths; },
/* harmony export */   x7: function() { return /* binding */ compilePathGlob; }
/* harmony export */ });
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4570);
/* harmony import */ var _regexp_glob_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6341);


const special=/[*?[{\\]/;
function compilePathGlob(a,{namesAtAnyDepth:c=false}={}){
const d=a.trim();
const e=d.replace(/^\.?\/|^\.$/,"");
if(e==="")return()=>true;
const f=e.endsWith("/");
const isNamed=a=>f?a.startsWith(e):`${a}/`.startsWith(`${e}/`);
const g=c&&e===d&&!e.slice(0,-1).includes("/");
if(!g&&!special.test(e))return isNamed;
const body=(g?`**/${e}`:e).replace(/(?<=^|[/{,])\*\*\//g,"{**/,}");
const h=(0,_regexp_glob_es__WEBPACK_IMPORTED_MODULE_0__/* .compileRegexpGlob */ .x)(body+(f?"**":"{/**,}"),{inSegments:true,refusesUnclosedBrace:true});
return"invalid"in h?h:a=>isNamed(a)||h.matches(a.replaceAll("\n"," "))}
function selectPaths(b){
const c=b.map(b=>{
const c=b.trim();
const d=compilePathGlob(c.replace(/^!/,""));
if("invalid"in d)throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`"${c}" in paths is not a valid glob: ${d.invalid}.`);
return{matches:d,selects:!c.startsWith("!")}});
const d=c.every(({selects:a})=>!a);
return a=>c.findLast(({matches:b})=>b(a))?.selects??d}
function fixedStartOf(a){const b=a.split("/");const c=b.findIndex(a=>special.test(a));return b.slice(0,c<0?undefined:c).join("/")}

/***/ }),

/***/ 6341:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: function() { return /* binding */ compileRegexpGlob; }
/* harmony export */ });
/* harmony import */ var _matcher_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(721);

const token=/\*\*?|\[(?:\\[^]|[^\\\]])*\]?|\\[^]?|[^]/gu;
const filterToken=new RegExp(`(?<=^|/)\\*\\*/|${token.source}`,"gu");
function compileRegexpGlob(a,c){
const d=[];
const e=[];
for(const b of a.match(c.asFilter?filterToken:token)??[]){
if(b==="{"){e.push(d.push({regexp:"("})-1)}else if(e.length>0&&(b===","||b==="}")){if(b==="}")e.pop();d.push({regexp:b===","?"|":")"})}else{const a=pieceOf(b,c);if("invalid"in a)return a;d.push(a)}}
if(e.length===0)return (0,_matcher_es__WEBPACK_IMPORTED_MODULE_0__/* .matcherOf */ .Ke)(d);
if(c.refusesUnclosedBrace)return{invalid:"a { is not closed"};
for(const a of e)d[a]={regexp:""};
return (0,_matcher_es__WEBPACK_IMPORTED_MODULE_0__/* .matcherOf */ .Ke)([{regexp:""},...d,{regexp:""}])}
function pieceOf(b,{inSegments:c,asFilter:d,borders:e="/"}){
if(b.startsWith("*"))return c&&b==="*"?{wildcard:`[^${e}]*`}:_matcher_es__WEBPACK_IMPORTED_MODULE_0__/* .anyText */ .Ae;
if(d&&(b==="?"||b==="+"))return{regexp:b};
if(b==="?")return{wildcard:c?`[^${e}]`:"[^\\n]"};
if(b.startsWith("[")){return/^\[(?:\\[^]|[^\\\]])*\]$/.test(b)?{regexp:b.replace(/^\[!/,"[^")}:{invalid:"a [ is not closed"}}
if(b==="\\")return{invalid:"it ends in a backslash"};
if(!b.startsWith("\\"))return{literal:b};
return/[ -/:-@[-`{-~]/.test(b.slice(1))?{literal:b.slice(1)}:{regexp:b}}

/***/ }),

/***/ 6755:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bg: function() { return /* binding */ resultOf; },
/* harmony export */   bj: function() { return /* binding */ jobAddressOf; },
/* harmony export */   sL: function() { return /* binding */ jobPageUrl; }
/* harmony export */ });
function jobAddressOf(a,b){
const[,c,d,e]=/\/([^/]+\/[^/]+)\/actions\/runs\/(\d+)\/jobs\/(\d+)$/.exec(a.targetUrl)??[];
return c?.toLowerCase()===b.fullName.toLowerCase()?{run:Number(d),job:Number(e)}:undefined}
function jobPageUrl(a,{run:b,job:c}){return`${a.gitea.url}/${a.fullName}/actions/runs/${b}/jobs/${c}`}
function resultOf({state:a,description:b}){
if(a==="skipped"||a==="success"&&b==="Has been skipped")return"skipped";
if(a==="success")return"success";
if(a!=="failure"&&a!=="error")return"pending";
return/^(Has been cancelled|Cancell?ed\b)/.test(b)?"cancelled":"failure"}

/***/ }),

/***/ 715:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j1: function() { return /* binding */ listStatusHistory; },
/* harmony export */   jV: function() { return /* binding */ postStatus; },
/* harmony export */   m6: function() { return /* binding */ listLatestStatuses; }
/* harmony export */ });
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8620);
/* harmony import */ var _api_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(723);


const status=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({
id:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai(),
context:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),
status:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),
description:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),""),
target_url:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),""),
creator:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({login:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj()})),
created_at:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),"")}),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pd(a=>({
id:a.id,
context:a.context,
state:a.status,
description:a.description,
targetUrl:a.target_url,
creator:a.creator?.login,
createdAt:a.created_at})));
const combined=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({state:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),statuses:(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(status)}),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pd(({statuses:a})=>a));
async function listLatestStatuses(a,b){return inPostingOrder(await a.api.list(["commits",b,"status"],combined))}
async function listStatusHistory(a,c){const d={sort:"highestindex"};return inPostingOrder(await a.api.list(["commits",c,"statuses"],(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(status),{query:d}))}
function postStatus(a,b,{targetUrl:c,context:d,state:e,description:f}){return a.api.write("POST",["statuses",b],{context:d,state:e,description:f,target_url:c},status)}
function inPostingOrder(a){return a.sort((a,b)=>a.id-b.id)}

/***/ }),

/***/ 3972:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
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

/***/ }),

/***/ 6221:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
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

/***/ })

};
;