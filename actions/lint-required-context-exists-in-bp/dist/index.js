/******/ (function() { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 7405:
/***/ (function(__unused_webpack_module, __unused_webpack___webpack_exports__, __nccwpck_require__) {

"use strict";

;// CONCATENATED MODULE: external "node:fs"
var external_node_fs_namespaceObject = require("node:fs");
// EXTERNAL MODULE: ./lazy/os.es
var os = __nccwpck_require__(289);
;// CONCATENATED MODULE: ./libraries/@actions/core@3.0.1/lib/utils.es
function toCommandValue(a){
if(a===null||a===undefined){return""}else if(typeof a==="string"||a instanceof String){return a}
return JSON.stringify(a)}
function toCommandProperties(a){
if(!Object.keys(a).length){return{}}
return{title:a.title,file:a.file,line:a.startLine,endLine:a.endLine,col:a.startColumn,endColumn:a.endColumn}}
;// CONCATENATED MODULE: ./libraries/@actions/core@3.0.1/lib/command.es


function issueCommand(b,c,d){const e=new Command(b,c,d);process.stdout.write(e.toString()+os.EOL)}
function issue(a,b=""){issueCommand(a,{},b)}
const CMD_STRING="::";
let Command=class Command{
constructor(a,b,c){if(!a){a="missing.command"}this.command=a;this.properties=b;this.message=c}
toString(){
let a=CMD_STRING+this.command;
if(this.properties&&Object.keys(this.properties).length>0){
a+=" ";
let b=true;
for(const c in this.properties){
if(this.properties.hasOwnProperty(c)){const d=this.properties[c];if(d){if(b){b=false}else{a+=","}a+=`${c}=${escapeProperty(d)}`}}}}
a+=`${CMD_STRING}${escapeData(this.message)}`;
return a}};
function escapeData(a){return toCommandValue(a).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A")}
function escapeProperty(a){return toCommandValue(a).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(/:/g,"%3A").replace(/,/g,"%2C")}
// EXTERNAL MODULE: ./lazy/crypto.es
var lazy_crypto = __nccwpck_require__(4430);
;// CONCATENATED MODULE: external "fs"
var external_fs_namespaceObject = require("fs");
;// CONCATENATED MODULE: ./libraries/@actions/core@3.0.1/lib/file-command.es




function issueFileCommand(a,e){
const f=process.env[`GITHUB_${a}`];
if(!f){throw new Error(`Unable to find environment variable for file command ${a}`)}
if(!external_fs_namespaceObject.existsSync(f)){throw new Error(`Missing file at path: ${f}`)}
external_fs_namespaceObject.appendFileSync(f,`${toCommandValue(e)}${os.EOL}`,{encoding:"utf8"})}
function prepareKeyValueMessage(b,e){
const f=`ghadelimiter_${lazy_crypto.randomUUID()}`;
const g=toCommandValue(e);
if(b.includes(f)){throw new Error(`Unexpected input: name should not contain the delimiter "${f}"`)}
if(g.includes(f)){throw new Error(`Unexpected input: value should not contain the delimiter "${f}"`)}
return`${b}<<${f}${os.EOL}${g}${os.EOL}${f}`}
;// CONCATENATED MODULE: external "path"
var external_path_namespaceObject = require("path");
;// CONCATENATED MODULE: ./libraries/@actions/core@3.0.1/lib/core.es
var __awaiter=undefined&&undefined.__awaiter||function(a,b,c,d){
function adopt(a){return a instanceof c?a:new c(function(b){b(a)})}
return new(c||(c=Promise))(function(c,e){
function fulfilled(a){try{step(d.next(a))}catch(a){e(a)}}
function rejected(a){try{step(d["throw"](a))}catch(a){e(a)}}
function step(a){a.done?c(a.value):adopt(a.value).then(fulfilled,rejected)}
step((d=d.apply(a,b||[])).next())})};






var ExitCode;
(function(a){a[a["Success"]=0]="Success";a[a["Failure"]=1]="Failure"})(ExitCode||(ExitCode={}));
function exportVariable(a,e){
const g=f(e);
process.env[a]=g;
const h=process.env["GITHUB_ENV"]||"";
if(h){return c("ENV",d(a,e))}
b("set-env",{name:a},g)}
function setSecret(a){b("add-mask",{},a)}
function addPath(a){
const d=process.env["GITHUB_PATH"]||"";
if(d){c("PATH",a)}else{b("add-path",{},a)}
process.env["PATH"]=`${a}${h.delimiter}${process.env["PATH"]}`}
function getInput(a,b){
const c=process.env[`INPUT_${a.replace(/ /g,"_").toUpperCase()}`]||"";
if(b&&b.required&&!c){throw new Error(`Input required and not supplied: ${a}`)}
if(b&&b.trimWhitespace===false){return c}
return c.trim()}
function getMultilineInput(a,b){const c=getInput(a,b).split("\n").filter(a=>a!=="");if(b&&b.trimWhitespace===false){return c}return c.map(a=>a.trim())}
function getBooleanInput(a,b){
const c=["true","True","TRUE"];
const d=["false","False","FALSE"];
const e=getInput(a,b);
if(c.includes(e))return true;
if(d.includes(e))return false;
throw new TypeError(`Input does not meet YAML 1.2 "Core Schema" specification: ${a}
`+`Support boolean input list: \`true | True | TRUE | false | False | FALSE\``)}
function setOutput(a,e){
const h=process.env["GITHUB_OUTPUT"]||"";
if(h){return issueFileCommand("OUTPUT",prepareKeyValueMessage(a,e))}
process.stdout.write(os.EOL);
issueCommand("set-output",{name:a},toCommandValue(e))}
function setCommandEcho(b){a("echo",b?"on":"off")}
function setFailed(a){process.exitCode=ExitCode.Failure;error(a)}
function isDebug(){return process.env["RUNNER_DEBUG"]==="1"}
function debug(a){b("debug",{},a)}
function error(a,c={}){issueCommand("error",toCommandProperties(c),a instanceof Error?a.toString():a)}
function warning(a,c={}){issueCommand("warning",toCommandProperties(c),a instanceof Error?a.toString():a)}
function notice(a,c={}){issueCommand("notice",toCommandProperties(c),a instanceof Error?a.toString():a)}
function info(a){process.stdout.write(a+os.EOL)}
function startGroup(b){a("group",b)}
function endGroup(){a("endgroup")}
function group(a,b){return __awaiter(this,void 0,void 0,function*(){startGroup(a);let c;try{c=yield b()}finally{endGroup()}return c})}
function saveState(a,e){const g=process.env["GITHUB_STATE"]||"";if(g){return c("STATE",d(a,e))}b("save-state",{name:a},f(e))}
function getState(a){return process.env[`STATE_${a}`]||""}
function getIDToken(a){return __awaiter(this,void 0,void 0,function*(){return yield i.getIDToken(a)})}




// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __nccwpck_require__(4570);
// EXTERNAL MODULE: ./libraries/valibot@1.6.0/dist/index.es
var dist = __nccwpck_require__(8620);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/limits.es
var limits = __nccwpck_require__(2449);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/read-bytes.es
var read_bytes = __nccwpck_require__(9159);
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/api.es




const largestPage=50;
function rowsOf(b){return dist/* nullish */.cl(dist/* array */.YO(b),[])}
class Api{
connection;
prefix;
constructor(a,b){this.connection=a;this.prefix=b}
below(...a){return new Api(this.connection,[...this.prefix,...a])}
async get(a,b,c){return this.read(a,a=>readJson(a,b),{query:c})}
async read(a,b,{query:c,...d}={}){return this.connection.call({method:"GET",path:this.pathOf(a,c),...d,consume:b})}
async postToGit(a,b,c){return this.connection.call({method:"POST",path:this.pathOf(a),git:b,consume:c})}
async write(a,b,c,d){return this.connection.call({method:a,path:this.pathOf(b),body:c,consume:a=>readJson(a,d,"null")})}
async list(a,c,e={}){
const{query:f,most:g=Infinity,emptyPagesToEnd:h,hidesRows:i,until:j}=e;
const k=[];
let l=0;
for(let b=1;b<=limits/* requestLimits */.W.pages;b++){
const{rows:d,total:e}=await this.read(a,async(a,b)=>({rows:await readJson(a,c),total:Number(b["x-total-count"]??NaN)}),{query:{...f,page:b,limit:Math.min(g,largestPage)}});
k.push(...d);
l=d.length===0?l+1:0;
const m=h===undefined&&k.length>=e;
const n=k.length>=g||j!==undefined&&d.some(j);
const o=i&&k.length+l<e;
const p=l>=(h??1)&&!o;
if(m||n||p)return k.slice(0,g)}
throw new errors/* CouldNotCheck */.xy(`GET ${this.pathOf(a)} is longer than the limit of ${limits/* requestLimits */.W.pages} pages.`)}
pathOf(a,b={}){
const c=[...this.prefix,...a].map(String).map(encodeSegment).join("/");
const d=Object.entries(b).flatMap(([a,b])=>[b??[]].flat().map(b=>[a,String(b)]));
const e=new URLSearchParams(d);
return d.length===0?`/${c}`:`/${c}?${e.toString()}`}}
function encodeSegment(a){if(["",".",".."].includes(a))throw new errors/* UsageError */.eb(`"${a}" cannot be part of a name on Gitea.`);return encodeURIComponent(a)}
async function readJson(b,c,d=""){
const text=(await (0,read_bytes/* readBytes */.i)(b)).toString();
let f;
try{f=JSON.parse(text||d)}catch{throw new Error(`the answer is ${text.trimStart().startsWith("<")?"an HTML page":"not JSON"}, so not Gitea's`)}
const g=dist/* safeParse */.xL(c,f,{abortEarly:true});
if(g.success)return g.output;
throw new Error(`the answer is not shaped like Gitea's at ${dist/* getDotPath */.Bu(g.issues[0])??"its top"}`)}
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/pulls.es





const person=dist/* nullish */.cl(dist/* object */.Ik({login:dist/* string */.Yj()}));
const side=dist/* object */.Ik({ref:dist/* string */.Yj(),sha:dist/* string */.Yj(),repo_id:dist/* optional */.lq(dist/* number */.ai())});
const pullShape=dist/* object */.Ik({
number:dist/* number */.ai(),
title:dist/* string */.Yj(),
body:dist/* nullish */.cl(dist/* string */.Yj(),""),
state:dist/* string */.Yj(),
html_url:dist/* optional */.lq(dist/* string */.Yj(),""),
user:person,
labels:rowsOf(dist/* object */.Ik({name:dist/* string */.Yj()})),
base:side,
head:side,
merge_base:dist/* nullish */.cl(dist/* string */.Yj(),""),
draft:dist/* optional */.lq(dist/* boolean */.zM(),false),
mergeable:dist/* optional */.lq(dist/* boolean */.zM(),true),
merged:dist/* optional */.lq(dist/* boolean */.zM(),false),
merged_at:dist/* nullish */.cl(dist/* string */.Yj()),
merged_by:person,
merge_commit_sha:dist/* nullish */.cl(dist/* string */.Yj())});
function isFromFork({head:a,base:b,state:c,number:d}){return a.repo_id!==b.repo_id||c==="open"&&a.ref===`refs/pull/${d}/head`}
function getPull(a,b){return a.api.get(["pulls",b],pullShape)}
function listOpenPulls(a){return a.api.list(["pulls"],c(pullShape),{query:{state:"open"}})}
async function listMergedPulls(a,b,d){
const e={state:"closed",sort:"recentupdate"};
const f=await a.api.list(["pulls"],c(pullShape),{query:e,most:d});
return f.filter(a=>a.merged&&a.base.ref===b).sort((a,b)=>Date.parse(b.merged_at??"")-Date.parse(a.merged_at??""))}
async function readMerge(a,c){
const d=c.merged_at??"";
if(Number.isNaN(Date.parse(d))){throw new b(`The server does not say when #${c.number} was merged. Look at its checks yourself.`)}
return{mergedAt:d,head:await lastHeadOf(a,c)}}
async function lastHeadOf(a,b){const c=await e([404],()=>d(a,`refs/pull/${b.number}/head`));return c?.sha??b.head.sha}
function listLastPulls(a,b){return a.api.list(["pulls"],c(pullShape),{query:{state:"all"},most:b})}
const changedFile=dist/* object */.Ik({filename:dist/* string */.Yj(),previous_filename:dist/* nullish */.cl(dist/* string */.Yj(),"")});
async function listPullPaths(a,b,d){
const e=await a.api.list(["pulls",b,"files"],c(changedFile),{most:d+1});
if(e.length>d)return undefined;
return e.flatMap(({filename:a,previous_filename:b})=>b?[b,a]:[a])}
;// CONCATENATED MODULE: ./packages/core/src/read/subject/running-job.es




const eventShape=dist/* object */.Ik({
pull_request:dist/* fallback */.Np(dist/* optional */.lq(pullShape),undefined),
issue:dist/* nullish */.cl(dist/* object */.Ik({number:dist/* number */.ai(),pull_request:dist/* optional */.lq(dist/* unknown */.L5())})),
repository:dist/* nullish */.cl(dist/* object */.Ik({default_branch:dist/* optional */.lq(dist/* string */.Yj())}))});
const numberedPull=dist/* object */.Ik({pull_request:dist/* object */.Ik({number:dist/* number */.ai()})});
function readRunningJob(a){
const c=readPayload(a.GITHUB_EVENT_PATH);
const{pull_request:d,issue:e,repository:f}=dist/* parse */.qg(dist/* fallback */.Np(eventShape,{}),c);
const g=e?.pull_request?e.number:undefined;
return{
event:a.GITHUB_EVENT_NAME??"",
payload:c,
pull:d,
pullNumber:dist.is(numberedPull,c)?c.pull_request.number:g,
defaultBranch:f?.default_branch||undefined,
workflow:a.GITHUB_WORKFLOW??"",
key:a.GITHUB_JOB??"",
runId:Number(a.GITHUB_RUN_ID),
runNumber:Number(a.GITHUB_RUN_NUMBER),
sha:a.GITHUB_SHA||undefined,
ref:a.GITHUB_REF??"",
serverUrl:a.GITHUB_SERVER_URL||a.GITHUB_API_URL||undefined,
repo:a.GITHUB_REPOSITORY||undefined,
workspace:a.GITHUB_WORKSPACE||undefined}}
function readPayload(b){
try{return b?JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(b,"utf8")||"{}"):{}}catch(a){throw new errors/* CouldNotCheck */.xy(`The event's payload (GITHUB_EVENT_PATH) cannot be read: ${(0,errors/* messageOf */.bD)(a)}.`)}}
;// CONCATENATED MODULE: ./packages/core/src/base/doubt.es
const doubtKinds={
"unread-call":"A called workflow could not be read.",
"unread-file":"A file could not be read.",
"unread-issue":"An issue that a comment names could not be looked up.",
"unread-protection":"It is not known what the branch requires.",
"unread-script":"A script could not be read.",
"unsure-mask":"A script loses a command's failure, and the command may be a check.",
"run-time-name":"A job's name is known only when it runs.",
"run-time-condition":"An `if` depends on a value that is known only at run time.",
"run-time-group":"A `concurrency` group depends on a value that is known only at run time.",
"invalid-condition":"An `if` cannot be evaluated.",
"unknown-reaction":"It is not known whether a job fails after one that it needs.",
"unknown-poster":"Something other than a job may post a required context.",
"unknown-runner":"It is not known whether a runner has the labels that a job asks for.",
"unknown-fact":"It is not known what this release of the server does.",
"search-cap":"There were too many cases to try them all.",
"rule-failed":"A rule could not finish."};
;// CONCATENATED MODULE: ./packages/core/src/base/finding.es
const severities=["error","warning","note"];
function worstFirst(a){return severities.flatMap(b=>a.filter(a=>a.severity===b))}
// EXTERNAL MODULE: ./packages/core/src/base/rule-ids.es
var rule_ids = __nccwpck_require__(4868);
;// CONCATENATED MODULE: ./packages/core/src/base/finding-key.es

function keyPartsOf({rule:b,kind:c,file:d,job:e,subject:f,pattern:g}){
if((0,rule_ids/* cataloguedRule */.EJ)(b)?.faultOf==="pattern")return{rule:b,subject:f??g};
const h=c!=="wedge"||g===undefined;
return{rule:b,file:d,job:h?e:undefined,subject:f??g}}
function keyOf(a){
const{rule:b,file:c="",job:d="",subject:e=""}=keyPartsOf(a);
return[b,c,d,e].map(a=>a.replace(/[\\|]/g,"\\$&")).join("|")}
;// CONCATENATED MODULE: ./packages/core/src/base/group-by.es
function groupBy(a,b){const c=new Map;for(const d of a){const a=b(d);const e=c.get(a);if(e)e.push(d);else c.set(a,[d])}return c}
function uniqueBy(a,b){return[...groupBy(a,b).values()].map(([a])=>a)}
;// CONCATENATED MODULE: ./packages/core/src/tell/folded-notes.es





function isFolded(a,{foldsNotes:b,caveats:d=[]}){return!!b&&a.severity==="note"&&!d.some(b=>keyOf(b)===keyOf(a))}
function shownFindings(a){return worstFirst(a.findings).filter(b=>!isFolded(b,a))}
function foldedNotes(b){
const c=b.findings.filter(a=>isFolded(a,b));
return[...groupBy(c,({rule:a,doubt:b})=>`${a} ${b?.kind}`).values()].map(b=>{const[{rule:c,doubt:d}]=b;return{rule:c,count:b.length,about:d?doubtKinds[d.kind]:(0,rule_ids/* cataloguedRule */.EJ)(c)?.about??""}})}
;// CONCATENATED MODULE: ./packages/core/src/tell/inert-text.es
const unprintable=/[\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
function unicodeEscape(a){return`\\u${a.charCodeAt(0).toString(16).padStart(4,"0")}`}
function printable(a){return a.replace(unprintable,a=>({"\n":"\\n","\r":"\\r"})[a]??unicodeEscape(a))}
function inertLine(a){return printable(a).replaceAll("##[","##\\[").replace(/^(\s*)::/,"$1\\::")}
function inertJson(a,b){return JSON.stringify(a,undefined,b).replace(unprintable,a=>a==="\n"?a:unicodeEscape(a)).replaceAll("##[","##\\u005b")}
;// CONCATENATED MODULE: ./packages/core/src/tell/render-json.es


function toJson(c){
const{gate:d,verdict:e,giteaVersion:f,giteaVersionSource:g,summary:h,checked:i,unverified:j,error:k,details:l,requirements:m}=c;
return{
schema:1,
gate:d,
verdict:e,
giteaVersion:f,
giteaVersionSource:g,
summary:h,
server:c.server,
evidence:c.evidence,
findings:worstFirst(c.findings).map(a=>({...a,remedies:a.remedies?.map(a=>({...a,regions:undefined})),key:keyOf(a)})),
checked:i,
unverified:j?.length?j:undefined,
error:k,
details:m?{...l,requirements:m}:l,
...c.fields}}
;// CONCATENATED MODULE: ./packages/core/src/tell/equal-findings.es



function groupEqual(d){
const e=groupBy(worstFirst(d),a=>{const{repo:c,severity:d,message:e,fix:f}=a;return c===undefined?a:JSON.stringify([keyOf(a),d,e,f])});
return[...e.values()]}
;// CONCATENATED MODULE: ./packages/core/src/tell/markdown-text.es

const zeroWidthSpace="\u200B";
function markdownText(a){
return printable(a).replace(/[\\`*[\]|~$#]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu,"\\$&").replace(/[&<>]/g,a=>({"&":"&amp;","<":"&lt;"})[a]??"&gt;").replace(/@|[#!](?=\d)|:(?=\/\/|[\w+-]+:)|www(?=\.)/gi,`$&${zeroWidthSpace}`).replace(/^\s+/,"").replace(/^[-+=:]|(?<=^\d+)[.)](?= |$)/,"\\$&")}
function fenceFor(a,b){const longest=(a.match(/`+/g)??[]).reduce((a,b)=>Math.max(a,b.length),0);return"`".repeat(Math.max(b,longest+1))}
function markdownCode(b){const c=inertLine(b)||" ";const d=fenceFor(c,1);return d.length===1?`\`${c}\``:`${d} ${c} ${d}`}
function markdownSentence(a){
const b=a.split(/("[^"]*"|(?<![`\w])`[^`\n]+`(?![`\w]))/);
const asText=(a,b)=>b===0?markdownText(a):markdownText(`.${a}`).slice(1);
return b.map((a,b)=>b%2===1&&a.startsWith("`")?markdownCode(a.slice(1,-1)):asText(a,b)).join("")}
function markdownBlock(b,c="text"){const d=b.map(inertLine).join("\n");const e=fenceFor(d,3);return`${e}${c}
${d}
${e}`}
function markdownLink(a,b){
if(!/^https?:\/\//i.test(b)||!URL.canParse(b))return markdownText(a);
const c=new URL(b).href.replace(/[()|\\`[\]]/g,a=>`%${a.charCodeAt(0).toString(16)}`);
return`[${markdownText(a)}](${c})`}
function markdownTable(a,b){
const line=a=>`| ${a.map(a=>a.replace(/(?<!\\)\|/g,"\\|")).join(" | ")} |`;
return[line(a),line(a.map(()=>"---")),...b.map(line)].join("\n")}
// EXTERNAL MODULE: ./lazy/picocolors.js.es
var picocolors_js = __nccwpck_require__(7059);
var picocolors_js_default = /*#__PURE__*/__nccwpck_require__.n(picocolors_js);
;// CONCATENATED MODULE: ./packages/core/src/base/wording.es
function counted(a,b,c=`${b}s`){return`${a} ${a===1?b:c}`}
function listed(a,b=4,c="and"){
const d=a.length>b?[...a.slice(0,b-1),`${a.length-b+1} more`]:a;
return d.length<2?d.join(""):`${d.slice(0,-1).join(", ")} ${c} ${d.at(-1)}`}
function quoted(a){return`"${a}"`}
function shortened(a,b){const c=[...a.slice(0,b*2+1)];return c.length<=b?a:`${c.slice(0,b-1).join("")}\u{2026}`}
function aligned(a){
const b=[];
for(const c of a)c.forEach((a,c)=>b[c]=Math.max(b[c]??0,a.length));
return a.map(a=>a.map((a,c)=>a.padEnd(b[c]??0)).join("  ").trimEnd())}
function shellWord(a){return/^[\w./:@-]+$/.test(a)?a:`'${a.replaceAll("'","'\\''")}'`}
;// CONCATENATED MODULE: ./packages/core/src/base/requirement-status.es
const requirementStates=["sound","wedge","hole","undecided","external"];
;// CONCATENATED MODULE: ./packages/core/src/tell/report.es




const versionSources={flag:"",server:"",config:" (from the config)",default:" (assumed: name yours with --gitea-version)"};
function closingLine(b){
const c=severities.map(a=>({severity:a,count:b.findings.filter(b=>b.severity===a).length})).filter(({count:a})=>a>0).map(({severity:a,count:b})=>counted(b,a));
const e={pass:["No errors",...c],fail:c,unverified:["Unverified",...c]}[b.verdict];
const f=b.giteaVersion&&`, for ${b.server??`Gitea ${b.giteaVersion}`}${versionSources[b.giteaVersionSource??"flag"]}`;
const g=b.evidence==="read"?" We have not tested this release on a real server. What we know comes from its source code.":"";
const h=b.requirements?.length?` ${countStatuses(b.requirements)}.`:"";
return`${b.answer??e.join(", ")}. ${b.summary}${f??""}.${g}${h}`}
function countStatuses(a){
const e=groupBy(a,({status:a})=>a);
const f=requirementStates.flatMap(a=>{const b=e.get(a)?.length;if(!b)return[];return a==="wedge"||a==="hole"?counted(b,a):`${b} ${a}`});
return`${counted(a.length,"required pattern")}: ${f.join(", ")}`}
;// CONCATENATED MODULE: ./packages/core/src/tell/render-text.es






const noColours={bold:String,dim:String,red:String,yellow:String,green:String,cyan:String,magenta:String};
const oldProblemsTitle="Already on the target branch";
function renderText(b,c){
const d=c?picocolors_js_default().createColors(true):noColours;
if(b.error!==undefined){return b.error.split("\n").map(a=>`${d.red("error")}: ${inertLine(a)}`).join("\n")}
if(b.document!==undefined)return b.document.trimEnd().split("\n").map(inertLine).join("\n");
const e=shownFindings(b);
const g=e.filter(({preexisting:a})=>a);
const told=a=>groupEqual(a).map(([a,...b])=>findingLines(a,b,d));
const k=[
(b.requirements??[]).map(a=>requirementLine(a,d)),...told(e.filter(({preexisting:a})=>!a)),
g.length>0?[d.bold(`${oldProblemsTitle}:`)]:[],...told(g),foldedLines(b,d),(b.lines??[]).map(inertLine),
(b.unverified??[]).map(a=>`${d.magenta("could not check")}: ${inertLine(a)}`),[inertLine(closingLine(b))]];
const l=b.patch?`${b.patch}
`:"";
return l+k.filter(a=>a.length>0).map(a=>a.join("\n")).join("\n\n")}
function locationOf({repo:a,branch:b,file:c,line:d}){return[a,b&&`(${b})`,[c,d].filter(Boolean).join(":")].filter(Boolean).join(" ")}
function requirementLine({pattern:a,status:b,reason:c},d){
const{green:e,red:f,yellow:g,dim:h}=d;
const j={sound:e,wedge:f,hole:f,undecided:g,external:h}[b];
const k=b==="undecided"&&c?h(`  (${inertLine(c)})`):"";
return`${j(b.padEnd("undecided".length))}  ${inertLine(a)}${k}`}
function foldedLines(a,c){
const d=foldedNotes(a).map(({rule:a,count:d,about:e})=>`${c.cyan(`${counted(d,"note")} [${a}]`)}: ${e}`);
return d.length>0?[...d,c.dim("Add --verbose to see the notes.")]:[]}
function findingLines(a,b,f){
const{severity:g,rule:h,message:j,line:k,excerpt:l,explanation:m,quote:n=[],related:o=[],url:p,witness:q,fix:r}=a;
const s={error:f.red,warning:f.yellow,note:f.cyan}[g];
const labelled=(a,b)=>b?[`  ${f.dim(a)} ${inertLine(b)}`]:[];
return[
f.bold(`${s(`${g}[${inertLine(h)}]`)}: ${inertLine(j)}`),...labelled("--\x3e",locationOf(a)),
...labelled(`${String(k).padStart(2)} |`,l&&shortened(l,160)),...m?[`  ${inertLine(m)}`]:[],...n.flatMap(a=>labelled("   |",a||" ")),
...o.flatMap(a=>labelled("see:",`${locationOf(a)} (${a.label})`)),...labelled("see:",p),
...b.flatMap(a=>labelled("also in:",locationOf(a))),
...labelled("bears on:",a.affects&&a.affects.length>1?listed(a.affects.map(quoted)):undefined),
...(a.consequences??[]).flatMap(a=>labelled("so:",`${a.message} [${a.rule}]`)),...labelled("witness:",q?.description),
...a.remedies?.flatMap(({title:a},b)=>labelled(b===0?"fix:":" or:",a))??labelled("fix:",r)]}
;// CONCATENATED MODULE: ./packages/core/src/tell/render-markdown.es




function renderMarkdown(c){
const d=[...c.error?.split("\n")??[],...c.unverified??[]];
const f=c.findings.filter(({preexisting:a})=>a);
const told=b=>groupEqual(b).map(([a,...b])=>groupMarkdown(a,b));
return[
`## ${c.gate}: ${c.verdict}`,requirementsTable(c.requirements??[]),markdownText(closingLine(c)),...d.map(a=>`**Could not check:** ${markdownSentence(a)}`),
...told(c.findings.filter(({preexisting:a})=>!a)),f.length>0&&`## ${oldProblemsTitle}`,...told(f),c.patch&&diffBlock(c.patch),
c.markdown??(c.lines?.length?markdownBlock(c.lines):"")].filter(Boolean).join("\n\n")}
function requirementsTable(a){
const b=a.map(({pattern:a,status:b,reason:d=""})=>[markdownCode(a),b,markdownSentence(d)]);
return b.length===0?"":markdownTable(["Required pattern","Status","Why"],b)}
function findingMarkdown(a){return groupMarkdown(a,[])}
function groupMarkdown(a,f){
const{severity:g,rule:i,message:j,explanation:k,quote:l,related:m=[],url:n,witness:o,fix:p}=a;
const q=locationOf(a);
const r=[
q&&`- Where: ${markdownCode(q)}`,...f.map(a=>`- Also in: ${markdownCode(locationOf(a))}`),...m.map(a=>`- See ${markdownCode(locationOf(a))}: ${markdownSentence(a.label)}`),
n&&`- ${markdownLink("See it on the server",n)}`,...(a.consequences??[]).map(a=>`- As a result: ${markdownSentence(a.message)}`),
o&&`- Witness: ${markdownSentence(o.description)}`,p&&`- Fix: ${markdownSentence(p)}`];
return[
`### ${g} ${markdownCode(i)}: ${markdownSentence(j)}`,k&&markdownSentence(k),l?.length&&markdownBlock(l),r.filter(Boolean).join("\n"),
...(a.remedies??[]).flatMap(remedyMarkdown)].filter(Boolean).join("\n\n")}
function remedyMarkdown({title:a,safe:c,diff:d="",patterns:f}){
const{add:g=[],remove:h=[]}=f??{};
const i=[...h.map(a=>`- ${a}`),...g.map(a=>`+ ${a}`)];
return[
`**${c?"Safe remedy":"Remedy that needs your decision"}:** ${markdownSentence(a)}`,d&&diffBlock(d),
i.length>0?markdownBlock(["@@ required patterns @@",...i],"diff"):""]}
function diffBlock(a){const c=a.replaceAll("\uFEFF","").trimEnd().split(/\r?\n/);return markdownBlock(c.filter(a=>!a.startsWith("diff --git ")),"diff")}
;// CONCATENATED MODULE: ./packages/core/src/tell/render-sarif.es





function toSarif(a){
const c=worstFirst(a.findings);
const d=[...new Set(c.map(({rule:a})=>a))];
const e=[...a.error===undefined?[]:[a.error],...a.unverified??[]];
return{
$schema:"https://json.schemastore.org/sarif-2.1.0.json",
version:"2.1.0",
runs:[
{
tool:{driver:{name:"molecule-gates",rules:d.map(descriptorOf)}},
invocations:[{executionSuccessful:e.length===0,toolExecutionNotifications:e.map(a=>({level:"error",message:messageOf(a)}))}],
columnKind:"utf16CodeUnits",
results:c.map(a=>resultOf(a,d.indexOf(a.rule))),
properties:{gate:a.gate,verdict:a.verdict,giteaVersion:a.giteaVersion}}]}}
function descriptorOf(a){const b=(0,rule_ids/* cataloguedRule */.EJ)(a);return b?{id:a,shortDescription:messageOf(b.about),defaultConfiguration:{level:b.severity}}:{id:a}}
function resultOf(b,d){
const{rule:e,severity:f,message:g,explanation:h,fix:i,file:j,line:k,related:l=[],kind:m,witness:n,job:o,context:p,repo:q}=b;
return{
ruleId:e,
ruleIndex:d,
level:f,
message:messageOf([g,h,i&&`Fix: ${i}`].filter(Boolean).join("\n")),
locations:j===undefined?[]:[render_sarif_locationOf(j,k)],
relatedLocations:l.map((a,b)=>({id:b,...render_sarif_locationOf(a.file,a.line),message:messageOf(a.label)})),
fixes:fixesOf(b),
partialFingerprints:{"findingKey/v1":(0,lazy_crypto.createHash)("sha256").update(keyOf(b)).digest("hex")},
properties:{kind:m,witness:n,job:o,context:p,repo:q}}}
function fixesOf({remedies:a=[]}){
const b=a.flatMap(({title:a,safe:b,edits:c,regions:e=[],patterns:f})=>{
if(!c)return[];
const g=c.map(({file:a,text:b},c)=>({file:a,deletedRegion:e[c],insertedContent:{text:b}}));
const h=[...groupBy(g,({file:a})=>a)].map(([a,b])=>({
artifactLocation:{uri:uriOf(a)},
replacements:b.map(({deletedRegion:a,insertedContent:b})=>({deletedRegion:a,insertedContent:b}))}));
return[{description:messageOf(a),artifactChanges:h,properties:{safe:b,patterns:f}}]});
return b.length>0?b:undefined}
function messageOf(a){return{text:a.replaceAll("](","\\](").replace(/[{}]/g,"$&$&")}}
function uriOf(a){return a.split("/").map(encodeURIComponent).join("/")}
function render_sarif_locationOf(a,b){const c=uriOf(a);return{physicalLocation:{artifactLocation:{uri:c},region:b===undefined?undefined:{startLine:b}}}}
;// CONCATENATED MODULE: ./packages/core/src/tell/render.es





const formats=["text","json","markdown","sarif"];
function render(f,g,h=false){
switch(g){case"text":return renderText(f,h);case"json":return inertJson(toJson(f),2);case"markdown":return renderMarkdown(f);case"sarif":return inertJson(toSarif(f),2)}}
// EXTERNAL MODULE: ./lazy/net.es
var net = __nccwpck_require__(9462);
// EXTERNAL MODULE: ./lazy/timers/promises.es
var promises = __nccwpck_require__(7320);
;// CONCATENATED MODULE: ./packages/core/src/base/outcome.es
function verdictOf(a){if(a.findings.some(({severity:a})=>a==="error"))return"fail";return unverifiedOf(a).length>0?"unverified":"pass"}
function unverifiedOf({findings:a,unverified:b=[]}){const c=a.filter(({doubt:a})=>a?.kind==="rule-failed");return[...b,...c.map(({repo:a,message:b})=>a?`${a}: ${b}`:b)]}
// EXTERNAL MODULE: ./packages/core/src/base/rule-levels.es
var rule_levels = __nccwpck_require__(2461);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __nccwpck_require__(7975);
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __nccwpck_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/model/profile/release-numbers.es
var release_numbers = __nccwpck_require__(2677);
;// CONCATENATED MODULE: ./packages/core/src/model/profile/fact.es

function isWithin(b,{from:c,before:d}){return(c===undefined||(0,release_numbers/* compareReleases */.c0)(b,c)>=0)&&(d===undefined||(0,release_numbers/* compareReleases */.c0)(b,d)<0)}
function forgejoSpans(a,b){const c=a.forgejo??(a.gitea!==false&&isWithin(b,a));if(typeof c!=="boolean")return c;return c?[{}]:[]}
function giteaSpans({gitea:a,from:b,before:c}){return a===false?[]:[{from:b,before:c}]}
function factsIn(a,{product:b,release:c},d){
const e=Object.entries(a).map(([a,e])=>{const f=b==="Gitea"?giteaSpans(e):forgejoSpans(e,d);return[a,f.some(a=>isWithin(c,a))]});
return Object.fromEntries(e)}
function unknownIn(a,{product:b,release:c}){
return Object.entries(a).flatMap(([a,{unknown:d}])=>{const e=b==="Gitea"?d?.gitea:d?.forgejo;return e&&isWithin(c,e)?[a]:[]})}
;// CONCATENATED MODULE: ./packages/core/src/model/profile/releases.es

const newestVersion="1.27.0";
const recordedVersions=["1.22.6","1.23.8","1.24.7","1.25.4","1.26.3","1.27.0","1.28.0-dev"];
const alsoRecorded="1.25.5";
const knownReleases={Gitea:{oldest:"1.22.0",newest:"28.4.0"},Forgejo:{oldest:"7.0.0",newest:"16.0.3"}};
const forgejoForkedAt="1.22.0";
const releaseOfBuild128="1.27.1";
const lastPatch=99;
function placeVersion(a){
const c=(0,release_numbers/* splitVersion */.$J)(a);
const d=c&&(isForgejo(a,c)?placeForgejo(a,c):placeGitea(a,c));
if(d)return{...d,evidence:!d.note&&isRecorded(d)?"recorded":"read"};
const e=`the version "${a}" names no release that we know, so what depends on the release is a guess`;
return{product:"Gitea",release:newestVersion,evidence:"read",note:e,isGuess:true}}
function isRecorded({product:a,release}){return a==="Gitea"&&[...recordedVersions,alsoRecorded].includes(release)}
function isForgejo(a,{major:b}){return/[+~-]gitea-\d/.test(a)||b>=7&&b<=20}
function placeForgejo(b,{major:c,minor:d=0,patch:e=lastPatch,suffix:f}){
const release=`${c}.${d}.${e}`;
const{oldest:g,newest:h}=knownReleases.Forgejo;
if((0,release_numbers/* compareReleases */.c0)(release,g)<0){return nearest("Forgejo",g,`Forgejo ${b} is older than any known release`)}
if(c>parseInt(h))return nearest("Forgejo",h,`Forgejo ${b} is newer than any known release`);
const i=f?.startsWith("-")&&!f.startsWith("-gitea-");
if(i)return nearest("Forgejo",release,`Forgejo ${b} is not a released version`);
return{product:"Forgejo",release}}
function placeGitea(a,b){
const{major:c,minor:d,patch:e,suffix:f}=b;
if(c>=21&&c<=27){
const{release}=placeRelease(a,{major:1,minor:c,patch:d});
return nearest("Gitea",release,`${a} is assumed to be Gitea Enterprise, which is built on Gitea 1.${c}`)}
if(c===1&&d===28){
if(f)return nearest("Gitea",releaseOfBuild128,`Gitea ${a} is not a released version`);
return nearest("Gitea",`28.${e??0}.0`,"there is no Gitea 1.28: the release after 1.27 is called 28")}
const g=c<=1?d!==undefined&&(c===0||d<28):c>=28&&c<100;
return g?placeRelease(a,b):undefined}
function placeRelease(b,{major:c,minor:d,patch:e,suffix:f}){
const{oldest:g,newest:h}=knownReleases.Gitea;
const i=d===undefined?`${c}.`:`${c}.${d}.`;
const j=[...recordedVersions,h].find(a=>a.startsWith(i));
const release=e===undefined&&j||`${c}.${d??0}.${e??0}`;
if((0,release_numbers/* compareReleases */.c0)(release,g)<0){return nearest("Gitea",g,`Gitea ${b} is older than any known release`)}
if((0,release_numbers/* compareReleases */.c0)(release,h)>0){return{...nearest("Gitea",h,`Gitea ${b} is newer than any known release`),release}}
if(f)return nearest("Gitea",release,`Gitea ${b} is not a released version`);
return{product:"Gitea",release}}
function nearest(a,release,b){return{product:a,release,note:`${b}; using the nearest profile, that of ${a} ${release}`}}
;// CONCATENATED MODULE: ./packages/core/src/model/profile/facts/runner.es
const runnerFacts={
unquotedWordInIfCrashes:{
before:"3.3.0",
forgejo:false,
evidence:"recorded",
about:"A job's `if` with an unquoted word crashes the runner, with every job on it."},
expandsNeedsStar:{
from:"6.0.0",
unknown:{gitea:{from:"3.4.0"},forgejo:{from:"12.2.0"}},
evidence:"read",
about:"`needs.*.result` lists the results; before, it is empty."},
invalidIfSkipsJob:{from:"4.0.0",evidence:"read",about:"A job whose `if` cannot be evaluated is skipped, and so passes."},
needsRunsOn:{from:"5.0.0",evidence:"read",about:"A job without `runs-on` fails."},
needsNewerServer:{from:"6.0.0",evidence:"read",about:"The runner needs Gitea 1.26.2 or later."}};
;// CONCATENATED MODULE: ./packages/core/src/model/profile/runner-profile.es



const forgejoRunnerForkedAt="0.2.12";
function resolveRunner(d,f){
const g=f.version??usualRunner(d);
const{major:h=0,minor:i=0,patch:j=0}=(0,release_numbers/* splitVersion */.$J)(g)??{};
const k={product:d.product,release:`${h}.${i}.${j}`};
return{
...factsIn(runnerFacts,k,forgejoRunnerForkedAt),
version:g,
assumed:f.version===undefined,
labels:f.labels?.length?f.labels.map(labelName):undefined,
unknown:unknownIn(runnerFacts,k)}}
function usualRunner({product:a,release:b}){if(a==="Forgejo")return"12.1";return (0,release_numbers/* compareReleases */.c0)(b,"1.26.0")<0?"0.2.12":"3.3"}
function labelName(a){return a.trim().replace(/:(host|docker|lxc)(:.*)?$/,"")}
;// CONCATENATED MODULE: ./packages/core/src/model/profile/facts/api.es
const apiFacts={
hasActionTasksApi:{
from:"1.23.0",
forgejo:[{from:"8.0.0"}],
evidence:"recorded",
about:"`actions/tasks` lists the jobs that started, with their event."},
disabledWorkflowsReadable:{from:"1.24.0",evidence:"recorded",about:"`actions/workflows` tells which workflows are disabled."},
listsRunners:{from:"1.24.0",evidence:"read",about:"`actions/runners` lists runners with their labels, to an administrator."},
hasRunsApi:{from:"1.25.0",evidence:"recorded",about:"`actions/runs` and `actions/jobs` list runs and jobs with their ids."},
hasRerunApi:{from:"1.26.0",evidence:"recorded",about:"A run can be re-run through the API."},
targetUrlEndsInJobId:{from:"1.26.0",evidence:"recorded",about:"A status's `target_url` ends in the job's id, not its position."},
apiShowsRealSteps:{from:"1.26.2",evidence:"recorded",about:"The API gives each step's own result."},
logsNeedAttempt:{
gitea:false,
forgejo:[{from:"13.0.0"}],
evidence:"read",
about:"The address of a job's log holds the number of the attempt."},
hidesTeamsOfOthers:{from:"1.27.0",evidence:"recorded",about:"An organisation's list of teams is complete for its owners only."},
honoursPermissions:{from:"1.26.0",evidence:"read",about:"`permissions:` limits the job's token."},
servesRunner6:{from:"1.26.2",evidence:"read",about:"Runner 6 works with the server."}};
;// CONCATENATED MODULE: ./packages/core/src/model/profile/facts/contexts.es
const contextFacts={
namelessWorkflowUsesFileName:{from:"1.27.0",evidence:"recorded",about:"A workflow with no `name` goes by its file name."},
interpolatesMatrixNames:{from:"1.23.0",forgejo:[{from:"9.0.0"}],evidence:"recorded",about:"Expressions in a matrix job's name are evaluated."},
namesSeeGithubContext:{from:"1.25.0",evidence:"recorded",about:"A matrix job's name can use the `github` context."},
cutsJobNamesByWidth:{from:"1.24.0",evidence:"read",about:"A long job name is cut by its display width, not its bytes."},
expandsCalledWorkflows:{from:"1.27.0",evidence:"recorded",about:"Each job of a called workflow posts a context of its own."},
pullRequestTargetPostsAsPullRequest:{
before:"1.23.0",
forgejo:[{before:"9.0.0"}],
evidence:"recorded",
about:"`pull_request_target` posts as `(pull_request)`."},
labelEventsPostStatuses:{
from:"1.24.0",
forgejo:[{from:"10.0.0"}],
evidence:"recorded",
about:"Runs for a label, an assignee or a milestone post statuses."},
reviewEventsPostStatuses:{from:"1.26.0",evidence:"read",about:"Runs for a review or a review comment post statuses."},
scheduleRunsPostAsPush:{before:"1.26.0",evidence:"recorded",about:"A scheduled run posts as `(push)` on the default branch."},
sharedContextsOverwrite:{
before:"1.27.0",
evidence:"recorded",
about:"Two workflow files that post one context overwrite each other, and the last to finish wins."},
reviewRequestsPostStatuses:{from:"1.24.0",evidence:"read",about:"Runs for a review request post statuses."},
evaluatesEveryJobName:{
from:"28.0.0",
forgejo:[{from:"9.0.0"}],
evidence:"read",
about:"Expressions in a job's name are evaluated without a matrix too."},
calledJobsPostUnknownNames:{
gitea:false,
forgejo:[{from:"15.0.0"}],
evidence:"read",
about:"If the calling job has no `runs-on`, the jobs of a called workflow post too, under names that we do not know."},
publicCannotCallPrivate:{from:"28.0.0",evidence:"read",about:"A public repository cannot call a workflow of a private one."},
callsTakeSelf:{from:"28.0.0",evidence:"read",about:"A job's `uses` may start with `self:`."},
waitingJobsPostOnlyIfRequired:{from:"28.0.0",evidence:"read",about:"A job that waits for its needs posts nothing yet, unless some rule requires it."}};
;// CONCATENATED MODULE: ./packages/core/src/model/profile/facts/jobs.es
const jobFacts={
hasSkippedState:{
from:"1.25.0",
forgejo:[{from:"16.0.0"}],
evidence:"recorded",
about:"A skipped job posts `skipped`; before, it posts `success`."},
onlyBareAlwaysRunsAfterFailedNeed:{
before:"1.23.0",
forgejo:[{before:"8.0.0"}],
evidence:"recorded",
about:"After a need that did not succeed, a job runs only if its `if` is `always()` alone."},
needsResultIsLastLeg:{
before:"1.23.0",
forgejo:[{before:"10.0.0"}],
evidence:"recorded",
about:"`needs.<job>.result` of a matrix job is its last leg's alone."},
needsOutputsAreLastLeg:{
before:"1.23.0",
forgejo:[{before:"10.0.0"}],
evidence:"recorded",
about:"The outputs of a matrix job are its last leg's alone; after, each is the last that is not empty."},
callerWithoutNeedsIgnoresIf:{
from:"1.27.0",
before:"28.0.0",
evidence:"read",
about:"A job that calls a workflow and has no `needs` runs whatever its `if` says."},
calledJobsSeeWorkflowCall:{
from:"1.27.0",
unknown:{gitea:{from:"28.0.0"}},
evidence:"read",
about:"In a called workflow, `github.event_name` is `workflow_call`."},
needSkippedByServerIsMissing:{
before:"1.23.0",
forgejo:[{before:"10.0.0"}],
evidence:"recorded",
about:"A job that is skipped because a job before it did not succeed is missing from `needs`."},
serverEvaluatesBlockedJobIf:{from:"1.27.0",evidence:"read",about:"The server, not a runner, evaluates the `if` of a job with `needs`."},
cancelledFunctionHangs:{
from:"1.27.0",
before:"1.27.1",
evidence:"recorded",
about:"`cancelled()` in the `if` of a job with `needs` leaves the run pending for ever."},
continueOnErrorIsSuccessToDependants:{from:"1.27.0",evidence:"recorded",about:"A failed job with `continue-on-error` is `success` to the jobs that need it."},
honoursConcurrency:{
from:"1.26.0",
evidence:"recorded",
about:"`concurrency` is honoured; before, a newer push always cancels the older one's run."},
serverIfSeesMatrix:{
from:"1.27.3",
unknown:{gitea:{from:"1.27.1",before:"1.27.3"}},
evidence:"read",
about:"Where the server evaluates a job's `if`, it knows `matrix`."},
invalidIfSkipsJob:{from:"28.0.0",evidence:"read",about:"A job whose `if` cannot be evaluated is skipped, and so passes."},
statusFunctionsSeeAllAncestors:{
from:"28.0.0",
evidence:"read",
about:"In a job's `if`, `success()` and `failure()` also count the jobs that its needs need."},
serverExpandsNeedsStar:{
from:"29.0.0",
unknown:{gitea:{from:"28.0.0"}},
evidence:"read",
about:"In a job's `if`, `needs.*.result` lists the results."},
groupsCancelOrQueue:{
gitea:false,
forgejo:[{from:"14.0.0"}],
evidence:"read",
about:"A workflow's `concurrency` group queues its runs if `cancel-in-progress` is false. If that is unset, a push cancels them. A job's group is not honoured."}};
;// CONCATENATED MODULE: ./packages/core/src/model/profile/facts/matrix.es
const from28={gitea:{from:"28.0.0"}};
const matrixFacts={
scalarMatrixAxisIsOneValue:{
from:"1.27.0",
evidence:"recorded",
about:"A matrix axis that is not a list counts as one value; before, the whole matrix is lost."},
scalarMatrixAxisIgnoresFile:{from:"28.0.0",unknown:from28,evidence:"read",about:"A matrix axis that is not a list is refused."},
oddMatrixEntryCrashesEvent:{
before:"1.27.3",
unknown:{forgejo:{from:"12.0.0"}},
evidence:"read",
about:"An entry of `include` or `exclude` that is not a map crashes the event; later only its file is refused."},
limitsMatrix:{from:"28.0.0",evidence:"read",about:"A matrix with an empty axis, or with more than 256 combinations, is refused."},
countsMatrixBeforeExclude:{from:"29.0.0",unknown:from28,evidence:"read",about:"Combinations that `exclude` removes count towards the 256."},
includeJoinsEveryLeg:{
from:"29.0.0",
unknown:from28,
evidence:"read",
about:"An entry of `include` that names no axis joins every leg, and is no leg of its own."},
matrixSuffixFollowsGitHub:{
from:"29.0.0",
unknown:from28,
evidence:"read",
about:"A leg's values follow its name in the order in which they are written, without those that `include` adds."},
namedJobsGetNoMatrixSuffix:{
gitea:false,
forgejo:[{from:"9.0.0"}],
evidence:"read",
about:"A job that has a `name` gets no matrix values after it, so its legs can share one context."},
evaluatesMatrixExpressions:{
from:"28.0.0",
forgejo:[{from:"14.0.0"}],
evidence:"read",
about:"Expressions in a matrix are evaluated. A job whose matrix reads `needs` posts nothing while it waits."},
defersJobsThatReadNeeds:{
from:"28.0.0",
evidence:"read",
about:"So does a job whose name, `runs-on` or `continue-on-error` reads `needs`. "+"If such a job is skipped, it posts once, under its name as written."}};
;// CONCATENATED MODULE: ./packages/core/src/model/profile/facts/merging.es
const mergingFacts={
judgesFirstMatchOnly:{
before:"1.24.3",
forgejo:[{before:"11.0.10"},{from:"12.0.0",before:"14.0.0"}],
evidence:"recorded",
about:"A pattern with several matches is judged by the first alone."},
unknownStatePasses:{before:"1.25.0",evidence:"read",about:"A status in a state that Gitea does not know passes."},
warningPasses:{from:"1.25.0",before:"1.26.0",evidence:"recorded",about:"A status in the state `warning` passes."},
patternsAreRegexGlobs:{from:"1.25.0",evidence:"read",about:"In patterns a class may hold several ranges, and `\\d` is a digit."},
unclosedBraceIsInvalid:{from:"1.27.0",evidence:"read",about:"A pattern with an unclosed `{` does not compile."},
noValidPatternBlocks:{
from:"1.25.0",
evidence:"recorded",
about:"If no required pattern compiles nothing merges; before, it counts as an empty list."},
rulesHavePriority:{
from:"1.23.0",
evidence:"recorded",
about:"Protection rules apply in order of priority; before, plain names come before globs."},
requiresScopedWorkflows:{
from:"1.27.0",
evidence:"recorded",
about:"An owner or the server can require scoped workflows on protected branches, and no route shows that."}};
;// CONCATENATED MODULE: ./packages/core/src/model/profile/facts/pulls.es
const pullFacts={
titleEditsStartRuns:{
from:"1.23.0",
forgejo:[{from:"9.0.0"}],
evidence:"recorded",
about:"Changing the title is an `edited` event, also when it makes a draft ready."},
jobTokenOpensPulls:{
from:"1.26.0",
evidence:"recorded",
about:"A job's token can open a pull request, which then gets no run. Before, that request fails."},
disabledWorkflowsRunForTarget:{before:"1.27.0",evidence:"recorded",about:"A disabled workflow still runs for `pull_request_target`."},
runsOnReadsNeeds:{
from:"28.0.0",
forgejo:[{from:"14.0.0"}],
evidence:"read",
about:"`runs-on` may read the outputs of `needs`. Before, such a job stays pending."}};
;// CONCATENATED MODULE: ./packages/core/src/model/profile/facts/reading.es
const readingFacts={
scalarFilterIgnoresFile:{
from:"1.23.0",
before:"1.24.0",
evidence:"recorded",
about:"A filter given one value and not a list (`branches: main`) makes Gitea ignore the file."},
nullFilterIgnoresFile:{before:"1.24.0",evidence:"recorded",about:"A filter with no value makes Gitea ignore the file."},
readsTriggersAsNodes:{
from:"1.23.0",
evidence:"recorded",
about:"Under `on:`, dispatch inputs, numbers and repeated keys are accepted, and an alias is not."},
readsWorkflowCallInputs:{
from:"1.26.3",
forgejo:[{from:"11.0.0"}],
evidence:"recorded",
about:"`workflow_call` may declare inputs, secrets and outputs."},
scalarConcurrencyIgnoresFile:{from:"1.24.0",before:"1.25.0",evidence:"recorded",about:"`concurrency: name` makes Gitea ignore the file."},
readsConcurrency:{from:"1.24.0",evidence:"read",about:"The shape of `concurrency` is checked."},
readsRunName:{from:"1.25.0",evidence:"read",about:"The shape of `run-name` is checked."},
readsYamlWithVersion4:{from:"1.26.0",evidence:"read",about:"An unquoted value inside `[ ]` may hold a `?`, and an anchor a dot."},
leadingBlankIgnoresFile:{
before:"1.26.0",
evidence:"recorded",
about:"A step's script that starts with an empty line makes Gitea ignore the file; later it only breaks that job."},
keepsPermissions:{from:"1.25.0",evidence:"read",about:"`permissions` is kept with each job, so an alias in it must resolve."},
cutsFilesAtOneMebibyte:{from:"1.25.2",evidence:"read",about:"Only the first MiB of a workflow file is read."},
nullJobCrashesEvent:{
before:"1.26.2",
unknown:{forgejo:{from:"15.0.0"}},
evidence:"recorded",
about:"A job with no body crashes the event that starts its workflow."},
readsJobsAtDetection:{
from:"1.26.0",
evidence:"read",
about:"Jobs are read before triggers are matched, so a file that crashes the reader stops every event."},
evaluatesJobContinueOnError:{
from:"1.27.0",
evidence:"read",
about:"A job's `continue-on-error` that cannot be evaluated makes Gitea ignore the file."},
readsDispatchInputs:{from:"1.23.0",forgejo:[{from:"9.0.0"}],evidence:"recorded",about:"`workflow_dispatch` may declare inputs."},
leadingBlankBreaksJob:{before:"1.27.1",evidence:"read",about:"A job cannot run if the script of one of its steps starts with an empty line."},
readsForgejoFolder:{
gitea:false,
forgejo:true,
evidence:"read",
about:"Workflows are read from `.forgejo/workflows` if it exists, and then from no other folder."}};
;// CONCATENATED MODULE: ./packages/core/src/model/profile/facts/triggers.es
const triggerFacts={
twoDotPullDiff:{
before:"1.23.7",
evidence:"recorded",
about:"A pull request's path filters see its diff from the target's tip, not from the merge base."},
tagPushIgnoresPathFilters:{from:"1.24.0",forgejo:[{from:"12.0.0"}],evidence:"read",about:"Path filters do not apply to a pushed tag."},
filtersAreGlobs:{from:"1.27.0",evidence:"recorded",about:"In filters `{a,b}` is a choice, and `**/` matches any text."},
filteredWorkflowsPostSkipped:{
from:"1.27.0",
evidence:"recorded",
about:"A workflow that a filter keeps out posts `skipped` for its required contexts."},
forksGetNoSkipped:{
from:"1.27.3",
evidence:"read",
about:"A pull request from a fork gets no `skipped` from a filtered workflow, except on `pull_request_target`."}};
;// CONCATENATED MODULE: ./packages/core/src/model/profile/facts/validation.es
const validationFacts={
resolvesAliases:{from:"1.27.3",evidence:"read",about:"An alias works anywhere in a workflow file."},
mergeKeyIgnoresFile:{from:"1.27.3",evidence:"read",about:"A merge key (`<<`) makes the file invalid."},
stepMaskMayBeExpression:{from:"1.27.3",evidence:"read",about:"A step's `continue-on-error` may be an expression."},
settingsMayBeExpressions:{
from:"28.0.0",
evidence:"read",
about:"`strategy`, `env`, `with`, `services` and the `defaults` of a job may each be one expression."},
unknownNeedIgnoresFile:{from:"28.0.0",forgejo:[{from:"15.0.0"}],evidence:"read",about:"A need that names no job makes the file invalid."},
cycleIgnoresFile:{from:"28.0.0",evidence:"read",about:"Jobs that need each other make the file invalid."},
checksContextNames:{
from:"28.0.0",
evidence:"read",
about:"A job's `if`, or `run-name`, that reads `matrix`, `env`, `secrets` or the like makes the file invalid."},
checksCron:{from:"28.0.0",evidence:"read",about:"A bad cron or an empty `schedule` makes the file invalid."},
badNameLosesRun:{from:"28.0.0",evidence:"read",about:"If an expression in a job's name cannot be evaluated, the workflow gets no run."},
checksJobKeys:{
from:"29.0.0",
unknown:{gitea:{from:"29.0.0"}},
evidence:"read",
about:"An unknown key in a job, or a job without `runs-on`, makes the file invalid."},
invalidFileFailsPushes:{from:"28.0.0",evidence:"read",about:"On every push, an invalid file posts a failure as `ci.yml (push)`."},
invalidFileFailsRun:{
gitea:false,
forgejo:[{from:"12.0.0"}],
unknown:{forgejo:{from:"12.0.0"}},
evidence:"read",
about:"An invalid file posts a failure as `ci.yml / <the commit's title> (<event>)`."}};
;// CONCATENATED MODULE: ./packages/core/src/model/profile/server-facts.es









const serverFacts={...readingFacts,...validationFacts,...matrixFacts,...triggerFacts,...contextFacts,...jobFacts,...pullFacts,...mergingFacts,...apiFacts};
;// CONCATENATED MODULE: ./packages/core/src/model/profile/profile.es




function resolveProfile(g,h={}){
const i=placeVersion(g.trim());
const{product:j,release:k,evidence:l,note:m,isGuess:n=false}=i;
const o=factsIn(serverFacts,i,forgejoForkedAt);
const p={
...o,
version:g,
product:j,
title:`${j} ${g.replace(/[+~-]gitea-.*/,"")}`,
release:k,
evidence:l,
unknown:unknownIn(serverFacts,i),
isGuess:n,
skippedJobState:o.hasSkippedState?"skipped":"success",
runner:resolveRunner(i,h)};
return m===undefined?{profile:p}:{profile:p,note:m}}
;// CONCATENATED MODULE: external "node:path"
var external_node_path_namespaceObject = require("node:path");
// EXTERNAL MODULE: ./packages/core/src/base/config-path.es
var config_path = __nccwpck_require__(3785);
;// CONCATENATED MODULE: ./packages/core/src/read/config/config.es


const configFolder=external_node_path_namespaceObject.posix.dirname(config_path/* configPath */.e);
const nearlyConfigPath=/^\.gitea\/\.?gates\.ya?ml\s*$/i;
async function loadConfig(a){
const candidates=(await a.list(configFolder)??[]).filter(({path:a})=>nearlyConfigPath.test(a));
const c=candidates.find(({path:a})=>a===config_path/* configPath */.e)??candidates[0];
if(!c){return{value:{external:[]},unknownKeys:[],placeOf:()=>({file:config_path/* configPath */.e,line:1})}}
const{readConfigFile:d}=await __nccwpck_require__.e(/* import() */ 597).then(__nccwpck_require__.bind(__nccwpck_require__, 9597));
return d(c)}
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/branches.es


const branch=dist/* object */.Ik({
commit:dist/* object */.Ik({id:dist/* string */.Yj()}),
protected:dist/* boolean */.zM(),
enable_status_check:dist/* boolean */.zM(),
status_check_contexts:rowsOf(dist/* string */.Yj()),
required_approvals:dist/* optional */.lq(dist/* number */.ai(),0),
user_can_merge:dist/* optional */.lq(dist/* boolean */.zM(),true),
effective_branch_protection_name:dist/* nullish */.cl(dist/* string */.Yj())});
async function getBranch(a,b){
const c=await a.api.get(["branches",...b.split("/")],branch);
return{
tip:c.commit.id,
requiredApprovals:c.required_approvals,
mayMerge:c.user_can_merge,
rule:c.effective_branch_protection_name||undefined,
protection:{protected:c.protected,checksEnabled:c.enable_status_check,patterns:c.status_check_contexts}}}
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/refusal.es

class Refusal extends errors/* CouldNotCheck */.xy{
request;
status;
words;
name="Refusal";
constructor(a,b,c,d){super(`${a} was answered with ${b}${c&&` "${c}"`}. ${d}`),this.request=a,this.status=b,this.words=c}}
async function unlessRefused(a,b){try{return await b}catch(b){if(b instanceof Refusal&&a.includes(b.status))return undefined;throw b}}
const repositoryIn=a=>/\/api\/v1\/repos\/([^/]+\/[^/?]+)/.exec(a)?.[1];
function remedyForRedirect(a,b=""){
const[c,d]=[repositoryIn(a),repositoryIn(b)];
if(c&&d&&c.toLowerCase()!==d.toLowerCase()){return`The repository \`${c}\` was renamed or moved to \`${d}\`. Use the new name.`}
return"Use the address at which Gitea itself answers, with no login page or redirect in between."}
const scopes={pulls:"pull-requests",issues:"issues",labels:"issues",actions:"actions"};
function permissionFor({method:a,path:b}){
const[,c]=/^\/api\/v1\/repos\/[^/]+\/[^/]+\/(\w+)/.exec(b)??[];
return c&&`${scopes[c]??"contents"}: ${a==="GET"?"read":"write"}`}
function remedyFor(a,b,c){
if(a===429)return"The server limits requests: run again later.";
if(a>=500)return"The server, or a proxy in front of it, is failing: run again when it is back.";
if(!b&&a<=404){return"No token was sent: name the server (--server-url or GITEA_HOST) and give one (--token or GITEA_TOKEN)."}
if(a===401)return"The token is wrong or has expired: give a valid one.";
const d=permissionFor(c);
if(a===403){
const a=d?`add \`${d}\` to the job's`:"widen the job's";
return`Give a token that may do this, or ${a} \`permissions:\`.`}
if(a!==404)return"The message from the server says what to change.";
if(!d)return"Check the server, the repository and the name, and that the token may read them.";
return"The server gives the same answer when the token may not see it. "+`In a job on Gitea 1.26 or later, add \`${d}\` to \`permissions:\`. `+"Otherwise check the token's access, the repository and the name."}
function serverWords(a,b){
const c=typeof a==="object"&&a!==null&&"message"in a?a.message:a;
if(typeof c!=="string")return"";
const d=b?c.replaceAll(b,"***"):c;
return d.trimStart().startsWith("<")?"an HTML page":d.trim().slice(0,300)}
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/repositories.es




const repository=dist/* object */.Ik({
full_name:dist/* string */.Yj(),
html_url:dist/* optional */.lq(dist/* string */.Yj()),
default_branch:dist/* string */.Yj(),
private:dist/* optional */.lq(dist/* boolean */.zM(),false),
empty:dist/* optional */.lq(dist/* boolean */.zM(),false),
archived:dist/* optional */.lq(dist/* boolean */.zM(),false),
mirror:dist/* optional */.lq(dist/* boolean */.zM(),false),
has_issues:dist/* optional */.lq(dist/* boolean */.zM(),true),
external_tracker:dist/* nullish */.cl(dist/* object */.Ik({})),
has_pull_requests:dist/* optional */.lq(dist/* boolean */.zM(),true),
permissions:dist/* nullish */.cl(dist/* object */.Ik({admin:dist/* boolean */.zM()})),
has_actions:dist/* optional */.lq(dist/* boolean */.zM(),true)});
function getRepository(a){return a.api.get([],repository)}
function findRepository(a){return d([403,404],()=>getRepository(a))}
function listOrganisationRepositories(a,d){return c(a.api,["orgs",d,"repos"],b(repository))}
// EXTERNAL MODULE: ./lazy/child_process.es
var child_process = __nccwpck_require__(4949);
;// CONCATENATED MODULE: ./packages/core/src/read/sources/repository-root.es


const marksOfRoot=[".git",".forgejo",".gitea",".github"];
function repositoryRoot(b,c){
const e=foldersUpFrom(b);
if(isBareRepository(b)||!e.some(b=>(0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(b,".git"))))return b;
const f=c?[...marksOfRoot,c]:marksOfRoot;
return e.find(b=>f.some(c=>(0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(b,c))))??b}
function isBareRepository(b){return["HEAD","objects","refs"].every(c=>(0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(b,c)))}
function mayBeInRepository(c){if(process.env.GIT_DIR||!(0,external_node_fs_namespaceObject.existsSync)(c))return true;return foldersUpFrom((0,external_node_fs_namespaceObject.realpathSync)(c)).some(b=>(0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(b,".git"))||isBareRepository(b))}
function foldersUpFrom(a){return (0,external_node_path_namespaceObject.dirname)(a)===a?[a]:[a,...foldersUpFrom((0,external_node_path_namespaceObject.dirname)(a))]}
;// CONCATENATED MODULE: ./packages/core/src/read/sources/git.es



function git(c,d,{input:e,env:f}={}){
return new Promise((g,h)=>{
const i=d.find((a,b)=>a!=="-c"&&d[b-1]!=="-c");
const fail=a=>h(new errors/* CouldNotCheck */.xy(`git ${i} failed in ${c}: ${a}`));
const j=(0,child_process.spawn)("git",d,{cwd:c,env:{...process.env,GIT_LITERAL_PATHSPECS:"1",...f}});
const k=[];
const l=[];
j.stdout.on("data",a=>k.push(a));
j.stderr.on("data",a=>l.push(a));
j.on("error",a=>fail(a.message));
j.on("close",a=>a===0?g(Buffer.concat(k)):fail(Buffer.concat(l).toString().trim()));
j.stdin.on("error",()=>undefined).end(e)})}
async function askGit(a,b){if(!mayBeInRepository(a))return undefined;const d=await git(a,b).catch(()=>undefined);return d?.toString().trimEnd()}
async function canRunGit(a){return await git(a,["--version"]).catch(()=>undefined)!==undefined}
function resolveCommit(a,b){return askGit(a,["rev-parse","--verify","--quiet","--end-of-options",`${b}^{commit}`])}
;// CONCATENATED MODULE: ./packages/core/src/read/sources/plain-clone.es


const redirectsGit=/^GIT_(?!EDITOR|PAGER|SSH|SSL|ASKPASS|TERMINAL|AUTHOR|COMMITTER|CONFIG_(GLOBAL|NOSYSTEM))/;
const unusualConfig=/\[include|\[extensions|\[remote\.|worktree|bare\s*=\s*true|\\|\][ \t]*\S/i;
function readPlainOrigin(e){
if(Object.keys(process.env).some(a=>redirectsGit.test(a)))return undefined;
const inGit=a=>(0,external_node_path_namespaceObject.join)(e,".git",a);
try{
if(![e,inGit(".")].every(a=>(0,external_node_fs_namespaceObject.lstatSync)(a).uid===process.geteuid?.()))return undefined;
const d=(0,external_node_fs_namespaceObject.readFileSync)(inGit("config"),"utf8");
if(unusualConfig.test(d)||!(0,external_node_fs_namespaceObject.existsSync)(inGit("HEAD")))return undefined;
const f=d.split(/^\s*(?=\[)/m).filter(a=>/^\[remote\s+"(.*)"\]/i.exec(a)?.[1]==="origin");
const g=[...f.join("\n").matchAll(/^\s*url\s*=(.*)/gim)].at(-1)?.[1]?.trim();
if(g!==undefined&&/["#;\s]/.test(g))return undefined;
const h=inGit("refs/remotes/origin/HEAD");
if(!(0,external_node_fs_namespaceObject.lstatSync)(h,{throwIfNoEntry:false}))return{url:g};
const i=/^ref: (\S+)\s*$/.exec((0,external_node_fs_namespaceObject.readFileSync)(h,"utf8"))?.[1];
return i===undefined?undefined:{url:g,head:i}}catch{return undefined}}
;// CONCATENATED MODULE: ./packages/core/src/read/sources/remote.es


const otherForges=/(^|\.)(github\.com|gitlab\.com|bitbucket\.org|dev\.azure\.com)$/;
function parseRemote(a){
const b=a.includes("://")?a:a.replace(/^([^/:]{2,}):\/?/,"ssh://$1/");
if(!URL.canParse(b))return undefined;
const c=new URL(b);
const[,d,e]=/^(.*)\/([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(c.pathname)??[];
if(!e||!c.hostname||otherForges.test(c.hostname))return undefined;
return{serverUrl:c.protocol.startsWith("http")?c.origin+d:`https://${c.hostname}`,repo:e}}
async function originOf(c){
const d=readPlainOrigin(c);
const e=d?d.url:await askGit(c,["config","--get","remote.origin.url"]);
const f=e===undefined?undefined:parseRemote(e);
return f&&(d||await askGit(c,["rev-parse","--show-prefix"])==="")?f:undefined}
async function originBranchOf(c){
const d=readPlainOrigin(c);
const e=d?d.head:await askGit(c,["symbolic-ref","--quiet","refs/remotes/origin/HEAD"]);
return e?.replace("refs/remotes/origin/","")}
;// CONCATENATED MODULE: ./libraries/yocto-queue@1.2.2/index.es
let Node=class Node{value;next;constructor(a){this.value=a}};
class Queue{
#a;
#b;
#c;
constructor(){this.clear()}
enqueue(a){const b=new Node(a);if(this.#a){this.#b.next=b;this.#b=b}else{this.#a=b;this.#b=b}this.#c++}
dequeue(){const a=this.#a;if(!a){return}this.#a=this.#a.next;this.#c--;if(!this.#a){this.#b=undefined}return a.value}
peek(){if(!this.#a){return}return this.#a.value}
clear(){this.#a=undefined;this.#b=undefined;this.#c=0}
get size(){return this.#c}
*[Symbol.iterator](){let a=this.#a;while(a){yield a.value;a=a.next}}
*drain(){while(this.#a){yield this.dequeue()}}}
;// CONCATENATED MODULE: ./libraries/p-limit@7.3.3/index.es

function pLimit(b){
let c=false;
if(typeof b==="object"){({concurrency:b,rejectOnClear:c=false}=b)}
validateConcurrency(b);
if(typeof c!=="boolean"){throw new TypeError("Expected `rejectOnClear` to be a boolean")}
const d=new Queue;
let e=0;
const resumeNext=()=>{if(e<b&&d.size>0){e++;d.dequeue().run()}};
const next=()=>{e--;resumeNext()};
const run=async(a,b,c)=>{const result=(async()=>a(...c))();b(result);try{await result}catch{}next()};
const enqueue=(a,c,f,g)=>{const h={reject:f};new Promise(a=>{h.run=a;d.enqueue(h)}).then(run.bind(undefined,a,c,g));if(e<b){resumeNext()}};
const generator=(a,...b)=>new Promise((c,d)=>{enqueue(a,c,d,b)});
Object.defineProperties(generator,{
activeCount:{get:()=>e},
pendingCount:{get:()=>d.size},
clearQueue:{value(){if(!c){d.clear();return}const a=AbortSignal.abort().reason;while(d.size>0){d.dequeue().reject(a)}}},
concurrency:{get:()=>b,set(a){validateConcurrency(a);b=a;queueMicrotask(()=>{while(e<b&&d.size>0){resumeNext()}})}},
map:{
async value(a,b){
const c=[];
try{Array.from(a,(a,d)=>{const e=generator(b,a,d);c.push(e);return e})}catch(a){for(const a of c){a.catch(()=>{})}throw a}
return Promise.all(c)}}});
return generator}
function limitFunction(a,b){
const c=pLimit(b);
const limitedFunction=(...b)=>c(()=>a(...b));
Object.defineProperty(limitedFunction,"clearQueue",{value:c.clearQueue});
return limitedFunction}
function validateConcurrency(a){
if(!((Number.isInteger(a)||a===Number.POSITIVE_INFINITY)&&a>0)){throw new TypeError("Expected `concurrency` to be a number from 1 and up")}}
// EXTERNAL MODULE: ./packages/core/src/read/gitea/proxy.es
var proxy = __nccwpck_require__(9519);
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/connection.es







function basicCredentials(a){return Buffer.from(`${a}:x-oauth-basic`).toString("base64")}
const isWrite=({method:a,git:b})=>a!=="GET"&&!b?.onlyReads;
class Connection{
options;
inTurn=pLimit(limits/* requestLimits */.W.concurrency);
silenceSeconds;
sender=(0,once/* once */.Oo)(async()=>{const{createSender:a}=await __nccwpck_require__.e(/* import() */ 702).then(__nccwpck_require__.bind(__nccwpck_require__, 7702));return a(this.options.serverUrl,this.options.token,this.silenceSeconds)});
constructor(a){this.options=a;this.silenceSeconds=a.silenceSeconds??limits/* requestLimits */.W.silenceSeconds}
get serverUrl(){return this.options.serverUrl}
call(b){
return this.inTurn(async()=>{
for(let c=1;;c++){
const d=await this.attempt(b);
if("value"in d)return d.value;
if(isWrite(b)||c===limits/* requestLimits */.W.attempts)throw d.failure;
const backOff=(this.options.firstRetrySeconds??limits/* requestLimits */.W.firstRetrySeconds)*c**2;
const e=d.retryAfter??backOff;
if(e>limits/* requestLimits */.W.retryAfterSeconds)throw d.failure;
await (0,promises.setTimeout)(e*1e3)}})}
async attempt(a){
const b=`${a.method} ${this.serverUrl}${a.path}`;
const e=this.silenceSeconds*(a.isLog?limits/* requestLimits */.W.logFactor:limits/* requestLimits */.W.answerFactor);
const g=await this.sender();
const h=AbortSignal.timeout(Math.ceil(e*1e3));
try{
const c=await this.follow(g,a,h);
if(c.status<300)return{value:await a.consume(c.body,c.headers)};
const d=this.refusalOf(b,a,c);
if(c.status!==429&&c.status<500)throw d;
return{failure:d,retryAfter:secondsUntil(c.headers["retry-after"])}}catch(g){
if(g instanceof errors/* CouldNotCheck */.xy)throw g;
const f=h.aborted?`it took longer than the limit of ${e} s for one request`:(0,errors/* messageOf */.bD)(g);
return{failure:new errors/* CouldNotCheck */.xy(`${b} failed: ${f}. ${remedyForBreak(a,f,this.serverUrl)}`)}}}
refusalOf(a,{method:b,path:c},{status:d,headers:e,error:f}){
const{token:g}=this.options;
if(d<400){return new Refusal(a,d,`a redirect to ${e.location}`,remedyForRedirect(c,e.location))}
const l=serverWords(f,g&&basicCredentials(g));
return new Refusal(a,d,l,remedyFor(d,!!g,{method:b,path:c}))}
async follow(a,b,c){
const{method:d,body:e,git:g}=b;
const{token:h}=this.options;
const i=g&&{...g.headers,...h&&{authorization:`Basic ${basicCredentials(h)}`}};
let j=this.serverUrl+b.path;
for(let h=0;;h++){
const k=await a({method:d,url:j,body:e,bytes:g?.bytes,headers:i,signal:c});
const{location:l}=k.headers;
if(k.status<300||k.status>=400||b.method!=="GET"||!l)return k;
j=new URL(l,j).href;
if(h===limits/* requestLimits */.W.redirects||!j.startsWith(`${this.serverUrl}/api/v1/`))return k}}}
function secondsUntil(a){
if(!a)return undefined;
const b=/^\d+$/.test(a)?Number(a):(Date.parse(a)-Date.now())/1e3;
return Number.isNaN(b)?undefined:Math.max(0,b)}
function remedyForBreak(a,b,c){
if(/certificate/i.test(b))return"For a private CA, name its certificate file in NODE_EXTRA_CA_CERTS.";
if(/wrong version number|packet length/i.test(b))return"For plain HTTP, begin the address with http://.";
if(b.includes("ECONNREFUSED")&&(0,proxy/* isLoopback */.U9)(new URL(c))){
return"Check that the server runs there. In a container, this address is the container itself: name the server's address on the network with `server-url`."}
if(isWrite(a))return"The write may still have happened. It is safe to run again.";
return"Check the server's address and the network, then run again."}
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/gitea.es





class Gitea{
url;
hasToken;
api;
web;
version=(0,once/* once */.Oo)(async()=>(await this.api.get(["version"],dist/* object */.Ik({version:dist/* string */.Yj()}))).version);
constructor(a){this.url=a.serverUrl;this.hasToken=Boolean(a.token);this.web=new Api(new Connection(a),[]);this.api=this.web.below("api","v1")}
repo(a){
const[,c,d]=/^([\w.-]+)\/([\w.-]+)$/.exec(a)??[];
if(!c||!d)throw new errors/* UsageError */.eb(`"${a}" is not a repository's name: write it as owner/name.`);
return{gitea:this,owner:c,name:d,fullName:a,api:this.api.below("repos",c,d)}}}
;// CONCATENATED MODULE: ./packages/core/src/read/sources/checkout.es





function dotGitOf(b){
for(let c=(0,external_node_path_namespaceObject.resolve)(b);;c=(0,external_node_path_namespaceObject.dirname)(c)){const b=(0,external_node_path_namespaceObject.join)(c,".git");if((0,external_node_fs_namespaceObject.existsSync)(b))return isLinked(b)||(0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(b,"HEAD"))?b:undefined;if((0,external_node_path_namespaceObject.dirname)(c)===c)return undefined}}
function isLinked(a){return (0,external_node_fs_namespaceObject.statSync)(a).isFile()}
async function requireOpenCheckout(a,b){
if(gitDirOf(a)===undefined&&!isBareRepository(a))return;
try{await git(a,["rev-parse","--git-dir"])}catch(c){
const cause=await canRunGit(a)?(0,errors/* messageOf */.bD)(c).replace(/\s+/g," "):"git cannot be run. Install git.";
throw new errors/* CouldNotCheck */.xy(`The checkout cannot be read: ${cause}${b?` (${b})`:""}`)}}
function mayHaveOrigin(c){
const d=[(0,external_node_path_namespaceObject.join)(c,".git","config"),(0,external_node_path_namespaceObject.join)(c,"config")].find(b=>(0,external_node_fs_namespaceObject.existsSync)(b));
try{return d?(0,external_node_fs_namespaceObject.readFileSync)(d,"utf8").includes('[remote "origin"]'):(0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(c,".git"))}catch{return true}}
async function readIndex(b){
if(gitDirOf(b)===undefined)return undefined;
await requireOpenCheckout(b);
const rowsOf=async(...a)=>[...new Set((await git(b,a)).toString("latin1").split("\0").slice(0,-1))];
const c=await rowsOf("ls-files","-z","-t");
const d=await (c.length===0?askGit(b,["rev-parse","--git-path","index"]):undefined);
if(d&&!(0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.resolve)(b,d))&&await askGit(b,["rev-parse","--verify","--quiet","HEAD"])){
const a=await rowsOf("ls-tree","-r","-z","--name-only","HEAD");
return a.map(a=>({name:Buffer.from(a,"latin1"),isLeftOut:true}))}
return c.map(a=>({name:Buffer.from(a.slice(2),"latin1"),isLeftOut:a.startsWith("S")}))}
async function leftOutFiles(b){
const c=gitDirOf(b);
if(c===undefined)return[];
const has=b=>(0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(c,b));
if(has("index")&&!has("info/sparse-checkout"))return[];
return(await readIndex(b)??[]).filter(({isLeftOut:a})=>a).map(({name:a})=>a)}
function gitDirOf(c){
const e=dotGitOf(c);
if(e===undefined||!isLinked(e))return e;
const g=(0,external_node_path_namespaceObject.resolve)((0,external_node_path_namespaceObject.dirname)(e),(0,external_node_fs_namespaceObject.readFileSync)(e,"utf8").replace(/^gitdir: /,"").trim());
return (0,external_node_fs_namespaceObject.existsSync)(g)?g:undefined}
;// CONCATENATED MODULE: ./packages/core/src/read/subject/find-server.es



const guessSilenceSeconds=2;
async function findServer(e,f){
const{offline:g,serverUrl:h,token:i,silenceSeconds:j,firstRetrySeconds:k}=e;
if(g)return{};
if(h)return{gitea:new Gitea({serverUrl:h,token:i,silenceSeconds:j,firstRetrySeconds:k})};
const guess=(await f())?.serverUrl;
if(!guess){const{dir:a}=e;if(a&&mayHaveOrigin(a))await requireOpenCheckout(a,"Or name the server and the repository, or give --offline.");return{}}
try{
await new Gitea({serverUrl:guess,silenceSeconds:guessSilenceSeconds,firstRetrySeconds:0}).version();
return{gitea:new Gitea({serverUrl:guess,silenceSeconds:j,firstRetrySeconds:k})}}catch(c){
if(!(c instanceof errors/* CouldNotCheck */.xy))throw c;
const b=`no Gitea answers without a token at ${guess}, the origin remote's host, so this run is offline`;
return{caveat:{rule:"no-server",severity:"note",message:b,fix:"name the server with --server-url or GITEA_HOST"}}}}
;// CONCATENATED MODULE: ./packages/core/src/base/gathered.es
function gathered(a){
let b;
const begin=()=>{const c=[];const d=new Promise(a=>setImmediate(a)).then(()=>{b=undefined;return a(c)});return{items:c,result:d}};
return a=>{b??=begin();b.items.push(a);return b.result}}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/folders.es
const[forgejoFolder,giteaFolder,githubFolder]=[".forgejo/workflows",".gitea/workflows",".github/workflows"];
const workflowFolders=[forgejoFolder,giteaFolder,githubFolder];
function foldersReadBy({readsForgejoFolder:a}){return a?[forgejoFolder,giteaFolder,githubFolder]:[giteaFolder,githubFolder]}
function foldersHiddenBy(a){
if(a===undefined||a===githubFolder)return[forgejoFolder];
return workflowFolders.includes(a)?workflowFolders.filter(b=>b!==a):[]}
function misnamingOf(a,b){
if(workflowFolders.some(b=>`${b}/`.startsWith(`${a}/`))){
const a="it is a symbolic link or a file, and the server follows no link to a folder";
return{reason:a,fix:"put a real folder in its place",isLink:true}}
const[c]=/\.ya?ml\s*$/i.exec(a)??[];
if(c===undefined)return undefined;
const d=a.slice(0,-c.length)+c.trim().toLowerCase();
if(b!==undefined&&(b===""||a.startsWith(`${b}/`))){
const b="its name must end in `.yml` or `.yaml`, in lower case";
return d===a?undefined:{reason:b,fix:`rename the file to \`${d}\``}}
const[e,f]=/^(\.\w+)\/workflows?(?=\/)/i.exec(a)??[];
if(e===undefined||workflowFolders.includes(e))return undefined;
const g=`${f}/workflows`;
const h=`move the file to \`${b??g}${d.slice(e.length)}\``;
return{reason:`its folder is \`${e}\`, and not \`${g}\``,fix:h}}
function whyHidden(a,b){
const c=misnamingOf(a,b);
if(c)return{reason:c.reason,fix:c.fix};
if(!a.startsWith(`${forgejoFolder}/`)){
const c=a.startsWith(`${giteaFolder}/`)?"Gitea":"GitHub";
return{reason:`${b} exists`,fix:`move the file to ${b}, or waive this finding if the file is for ${c}`}}
return{
reason:`only Forgejo reads ${forgejoFolder}`,
fix:`move the file to ${b??giteaFolder}; if your server is Forgejo, name its release, as in --gitea-version 15.0.1`}}
function hasWorkflowSuffix(a){return a.endsWith(".yml")||a.endsWith(".yaml")}
function workflowId(a,b){const c=[b??[],workflowFolders].flat().find(b=>a.startsWith(`${b}/`));return a.slice(c===undefined?0:c.length+1)}
;// CONCATENATED MODULE: ./packages/core/src/read/sources/partial-clone.es

const withoutFetching={GIT_NO_LAZY_FETCH:"1",GIT_ALLOW_PROTOCOL:"none"};
async function listWithSizes(a,c,d){
const e=["ls-tree","-r","-l","-z",c,"--",...d];
const f=await git(a,e,{env:withoutFetching}).then(String,()=>undefined);
if(f!==undefined&&!/(^|\0)\d+ blob \w+ +BAD\t/.test(f))return f;
await fetchMissing(a,c,d);
return(await git(a,e)).toString()}
async function fetchMissing(c,d,e){
const f=await askGit(c,["config","--get-regexp","^(remote\\..*\\.promisor|extensions\\.partialclone)$"]);
const[,g,h]=/^remote\.(.*)\.promisor true$|^extensions\.partialclone (.*)$/m.exec(f??"")??[];
const i=g??h;
if(i===undefined)return;
const j=await askGit(c,["ls-tree","-r",d,"--",...e]);
const k=new Set(j?.match(/(?<=^\d+ blob )\w+/gm));
const l=await askGit(c,["rev-list","--objects","--missing=print",`${d}^{tree}`]);
const m=l?.match(/(?<=^\?)\w+/gm)?.filter(a=>k.has(a))??[];
if(m.length===0)return;
const n=["--no-tags","--no-write-fetch-head","--recurse-submodules=no","--filter=blob:none","--stdin"];
const o=["-c","fetch.negotiationAlgorithm=noop","fetch","--quiet",...n,"--",i];
await git(c,o,{input:`${m.join("\n")}
`}).catch(()=>undefined)}
;// CONCATENATED MODULE: ./packages/core/src/read/sources/snapshot.es
function filesBelow(a,b){const c=b.filter(({path:b})=>a===""||b.startsWith(`${a}/`));return c.length>0||a===""?c:undefined}
;// CONCATENATED MODULE: ./packages/core/src/read/sources/git-snapshot.es







const topOf=a=>a.split("/")[0]??"";
const workflowTops=workflowFolders.map(topOf);
function gitSnapshot(a,b){
const e=blobReader(a);
const filesIn=async c=>{
const d=await listWithSizes(a,b,c);
return d.split("\0").flatMap(a=>{const[,b,c,d]=/^\d+ blob (\w+) +(\w+)\t(.*)$/s.exec(a)??[];return b&&d?[{path:d,id:b,size:Number(c),read:()=>e(b)}]:[]})};
const f=(0,once/* oncePerKey */.G5)(a=>filesIn([a]));
const i=(0,once/* once */.Oo)(()=>filesIn(workflowTops));
let j;
const near=a=>{const b=topOf(a);if(b==="")j??=filesIn(["."]);if(j&&b!=="..")return j;return workflowTops.includes(b)?i():f(b)};
return{
origin:`commit ${b.slice(0,10)}`,
commit:b,
list:async a=>filesBelow(a,await near(a)),
find:async a=>(await near(a)).find(b=>b.path===a)}}
function blobReader(c){
const d=gathered(async a=>splitBatch(await git(c,["cat-file","--batch"],{input:`${[...new Set(a)].join("\n")}
`})));
return async b=>{
const blob=(await d(b)).get(b);
if(!blob)throw new errors/* CouldNotCheck */.xy(`The checkout in ${c} lacks the object ${b}. Fetch the whole repository.`);
return blob}}
function splitBatch(a){
const b=new Map;
for(let c=0;c<a.length;){
const d=a.indexOf("\n",c);
const[e="",,f]=a.toString("latin1",c,d).split(" ");
c=d+1;
if(f===undefined)continue;
b.set(e,a.subarray(c,c+Number(f)));
c+=Number(f)+1}
return b}
;// CONCATENATED MODULE: ./packages/core/src/read/sources/folder-snapshot.es






const slash=Buffer.from("/");
const gitsOwn=Buffer.from(".git");
function folderSnapshot(a){
const b=gitSnapshot(a,"HEAD");
const c=(0,once/* once */.Oo)(async()=>pathsNotIn(a,await leftOutFiles(a)));
const d=new Map;
const filesIn=b=>{
const c=[...d].find(([a])=>b===a||b.startsWith(`${a}/`))?.[1];
if(c)return c;
const e=attempt(()=>isBehindLink(a,b)?[]:walk(a,Buffer.from(b)));
d.set(b,e);
return e};
return{
origin:"the folder",
async list(a){
const d=filesIn(a);
const e=await c();
const f=[...e].some(b=>a===""||b.startsWith(`${a}/`));
const g=f?await b.list(a):undefined;
return filesBelow(a,[...d,...(g??[]).filter(({path:a})=>e.has(a))])},
async find(d){
const e=attempt(()=>isBehindLink(a,d)?undefined:fileAt(a,Buffer.from(d)));
return e??((await c()).has(d)?b.find(d):undefined)}}}
async function trackedFiles(a){
const b=await i(a);
if(!b)return undefined;
const c=attempt(()=>b.flatMap(({name:b})=>fileAt(a,b)??[]));
const d=pathsNotIn(a,b.flatMap(({name:a,isLeftOut:b})=>b?[a]:[]));
const e=d.size>0?await j(a,"HEAD").list(""):undefined;
return[...c,...(e??[]).filter(({path:a})=>d.has(a))]}
function pathsNotIn(a,b){return new Set(attempt(()=>b.filter(b=>!statsOf(a,b))).map(String))}
function walk(a,c){
const d=statsOf(a,c);
if(!d?.isDirectory())return[fileAt(a,c,d)??[]].flat();
return (0,external_node_fs_namespaceObject.readdirSync)(placeOf(a,c),"buffer").filter(a=>!a.equals(gitsOwn)).sort((a,b)=>a.compare(b)).flatMap(b=>walk(a,c.length>0?Buffer.concat([c,slash,b]):b))}
function fileAt(a,b,e=statsOf(a,b)){
if(!e?.isFile()&&!e?.isSymbolicLink())return undefined;
const f=placeOf(a,b);
const read=()=>attempt(()=>e.isFile()?(0,external_node_fs_namespaceObject.readFileSync)(f):(0,external_node_fs_namespaceObject.readlinkSync)(f,"buffer"));
return{path:b.toString(),size:e.size,read:()=>Promise.resolve().then(read)}}
function isBehindLink(a,b){
const c=[...b.matchAll(/\//g)].map(({index:a})=>b.slice(0,a));
return c.some(b=>statsOf(a,Buffer.from(b))?.isSymbolicLink())}
function placeOf(a,b){return Buffer.concat([Buffer.from(a),slash,b])}
function statsOf(b,c){try{return (0,external_node_fs_namespaceObject.lstatSync)(placeOf(b,c),{throwIfNoEntry:false})}catch(a){if((0,errors/* messageOf */.bD)(a).startsWith("ENOTDIR"))return undefined;throw a}}
function attempt(read){try{return read()}catch(a){throw new errors/* CouldNotCheck */.xy(`${(0,errors/* messageOf */.bD)(a)}. Make it readable, then run again.`)}}
;// CONCATENATED MODULE: ./packages/core/src/model/go-text.es
function compareBytes(a,b){if(a===b)return 0;if(!/[\ud800-\udfff]/.test(a+b))return a<b?-1:1;return Buffer.compare(Buffer.from(a),Buffer.from(b))}
function trimSpace(a){
const isSpace=b=>/[^\S\ufeff]|\x85/.test(a.charAt(b));
let[b,c]=[0,a.length];
while(b<c&&isSpace(b))b++;
while(c>b&&isSpace(c-1))c--;
return a.slice(b,c)}
function printFloat(a,b){
if(Object.is(a,-0))return"-0";
const[c,d]=a.toExponential().split("e");
const e=Number(d);
if(d===undefined||e>=-4&&e<b)return String(a);
return`${c}e${e<0?"-":"+"}${String(Math.abs(e)).padStart(2,"0")}`}
;// CONCATENATED MODULE: ./packages/core/src/read/sources/misnamed-workflows.es


async function findMisnamedWorkflows(d,e){
const f=e===undefined||workflowFolders.includes(e);
const g=f?workflowFolders.map(b=>external_node_path_namespaceObject.posix.dirname(b)):[e];
const h=await Promise.all(g.map(async a=>await d.list(a)??[await d.find(a)??[]].flat()));
const i=[];
for(const a of h.flat()){const c=misnamingOf(a.path,e);if(c&&!(c.isLink&&await leadsTo(e,a)))i.push(a)}
return i}
async function leadsTo(b,c){
if(b===undefined)return false;
const d=external_node_path_namespaceObject.posix.join(external_node_path_namespaceObject.posix.dirname(c.path),Buffer.from(await c.read()).toString(),"/");
return`${b}/`.startsWith(d)}
;// CONCATENATED MODULE: ./packages/core/src/read/sources/workflow-files.es



async function findWorkflowFiles(a,b,d){
for(const e of d===undefined?foldersReadBy(b):[tidyFolder(d)]){const b=await a.list(e);if(b)return{folder:e,files:workflowsAmong(b)}}
return{files:[]}}
async function findHiddenWorkflowFiles(a,c){const d=await Promise.all(foldersHiddenBy(c).map(b=>a.list(b)));return[...workflowsAmong(d.flatMap(a=>a??[])),...await findMisnamedWorkflows(a,c)]}
function workflowsAmong(b){return b.filter(({path:a})=>hasWorkflowSuffix(a)).sort((b,c)=>compareBytes(b.path,c.path))}
function tidyFolder(a){return a.split(/[/\\]/).filter(a=>a!==""&&a!==".").join("/")}
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/commits.es



const commit=dist/* pipe */.Fs(dist/* object */.Ik({sha:dist/* string */.Yj(),commit:dist/* object */.Ik({message:dist/* string */.Yj()}),parents:rowsOf(dist/* object */.Ik({sha:dist/* string */.Yj()}))}),dist/* transform */.pd(a=>({sha:a.sha,message:a.commit.message,parents:a.parents.map(({sha:a})=>a)})));
function listCommits(a,b,{most:d,not:e,path:f}={}){
const g={sha:b,not:e,path:f,stat:false,files:false,verification:false};
return a.api.list(["commits"],rowsOf(commit),{query:g,most:d})}
async function getCommit(a,c){
const[d]=await listCommits(a,c,{most:1});
if(!d)throw new errors/* CouldNotCheck */.xy(`${a.fullName} has no commit "${c}". Push it, or name another.`);
return d}
async function findMergeBase(a,c,d){
const e=await listCommits(a,d,{not:c});
if(e.length===0)return d;
const f=new Set(e.map(({sha:a})=>a));
const[g,...h]=new Set(e.flatMap(({parents:a})=>a).filter(a=>!f.has(a)));
if(g===undefined)throw new errors/* CouldNotCheck */.xy(`${c} and ${d} have no commit in common. Check --base.`);
let i=g;
for(const b of h){const c=await listCommits(a,i,{not:b,most:1});if(c.length===0)i=b}
return i}
// EXTERNAL MODULE: ./lazy/zlib.es
var zlib = __nccwpck_require__(7890);
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/git-pack.es



const formatOf=a=>a.length===64?"sha256":"sha1";
function blobIdOf(b,c){return (0,lazy_crypto.createHash)(c).update(`blob ${b.length}\0`).update(b).digest("hex")}
function emptyPack(b){const c=Buffer.from("PACK\0\0\0\x02\0\0\0\0","latin1");return Buffer.concat([c,a(b).update(c).digest()])}
const entryTypes={blob:3,deltaOnId:7};
function blobsOfPack(a,d){
if(a.toString("latin1",0,4)!=="PACK")throw new Error("the answer holds no pack");
const e=new Map;
let[f,g]=[12,limits/* requestLimits */.W.answerBytes];
for(let c=a.readUInt32BE(8);c>0;c--){
const type=a.readUInt8(f)>>4&7;
f=afterNumber(a,f);
const c=type===entryTypes.deltaOnId?f+(d==="sha1"?20:32):f;
const h=e.get(a.toString("hex",f,c));
if(type!==entryTypes.blob&&!h)throw new Error("the pack contains something other than files");
const{buffer:i,engine:j}=(0,zlib.inflateSync)(a.subarray(c),{info:true,maxOutputLength:g});
const k=h?applyDelta(h,i,g):i;
e.set(blobIdOf(k,d),k);
f=c+j.bytesWritten;
g-=k.length}
return e}
function afterNumber(a,b){let c=b;while(a.readUInt8(c)&128)c++;return c+1}
function applyDelta(a,b,c){
const d=[];
let e=afterNumber(b,afterNumber(b,0));
const readNumber=a=>[0,1,2,3].reduce((c,d)=>a>>d&1?c+b.readUInt8(e++)*256**d:c,0);
while(e<b.length){
const c=b.readUInt8(e++);
if(c&128){const b=readNumber(c&15);d.push(a.subarray(b,b+(readNumber(c>>4&7)||65536)))}else{d.push(b.subarray(e,e+=c))}}
if(d.reduce((a,{length:b})=>a+b,0)>c)throw new Error("the pack is too large");
return Buffer.concat(d)}
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/git-packets.es
const flushPacket="0000";
const delimiterPacket="0001";
function packet(a){return(Buffer.byteLength(a)+4).toString(16).padStart(4,"0")+a}
function splitPackets(a){
const b=[];
for(let c=0;c<a.length;){
const d=a.toString("latin1",c,c+4);
const e=Math.max(4,Number.parseInt(d,16));
if(!/^[\da-f]{4}$/.test(d)||c+e>a.length)throw new Error("the answer is not git's");
if(e>4)b.push(a.subarray(c+4,c+e));
c+=e}
return b}
const bands={data:1,messages:2};
function bandOf(a,b){return Buffer.concat(a.filter(([a])=>a===bands[b]).map(a=>a.subarray(1)))}
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/git-service.es




const gitRoutesOf=({gitea:a,owner:b,name:c})=>a.web.below(b,`${c}.git`);
const versionFor=a=>a==="git-upload-pack"?{"git-protocol":"version=2"}:{};
async function offers(a,b,c){
const greets=async a=>c.test((await (0,read_bytes/* readBytes */.i)(a)).toString("latin1",0,4096));
try{
const c={headers:{accept:"*/*",...versionFor(b)}};
return await gitRoutesOf(a).read(["info","refs"],greets,{query:{service:b},git:c})}catch(a){if(a instanceof Refusal&&a.status<500&&a.status!==429)return false;throw a}}
const offersFetch=a=>offers(a,"git-upload-pack",/000eversion 2\n/);
const offersPush=a=>offers(a,"git-receive-pack",/\0.*\breport-status\b/);
function call(a,b,c,d){
const e={"content-type":`application/x-${b}-request`,accept:`application/x-${b}-result`,...versionFor(b)};
const f={headers:e,bytes:c,onlyReads:b==="git-upload-pack"};
return gitRoutesOf(a).postToGit([b],f,async a=>d(splitPackets(await (0,read_bytes/* readBytes */.i)(a))))}
function fetchBlobs(b,h){
const i=formatOf(h[0]??"");
const j=["command=fetch\n",`object-format=${i}
`];
const k=["no-progress\n",...h.map(a=>`want ${a}
`),"done\n"];
const l=[...j.map(packet),delimiterPacket,...k.map(packet),flushPacket].join("");
return call(b,"git-upload-pack",Buffer.from(l),b=>blobsOfPack(bandOf(b,"data"),i))}
function pushRef(a,{ref:e,from:i,to:j}){
const k=c(j);
const l=`report-status side-band-64k object-format=${k}`;
const m=g(`${i??"0".repeat(j.length)} ${j} ${e}\0${l}`)+f;
return call(a,"git-receive-pack",Buffer.concat([Buffer.from(m),b(k)]),a=>{
const b=h(d(a,"data")).map(a=>a.toString().trim());
if(b.includes(`ok ${e}`))return{};
const c=b.find(a=>a.startsWith(`ng ${e} `))?.slice(`ng ${e} `.length);
if(c===undefined)throw new Error("the answer does not say whether the push succeeded");
const f=d(a,"messages").toString().replace(/^error:/gm,"").replace(/\s+/g," ").trim();
return{refused:(f||c).slice(0,300)}})}
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/blobs.es








const fewestInPack=4;
const mostInPack={files:2e3,bytes:16*1024*1024};
function serverBlobs(a){
const e=(0,once/* once */.Oo)(()=>offersFetch(a));
let f=false;
const fetchPack=async c=>{
try{const b=c.map(({id:a})=>a);return!f&&await e()?await fetchBlobs(a,b):undefined}catch(a){if(!(a instanceof errors/* CouldNotCheck */.xy))throw a;f=true;return undefined}};
const g=gathered(async a=>{const b=await Promise.all(inPacks(a).map(fetchPack));return new Map(b.flatMap(a=>[...a??[]]))});
return async b=>(await g(b)).get(b.id)??await readById(a,b.id)??(await fetchPack([b]))?.get(b.id)??readByPath(a,b)}
function inPacks(a){
const b=[];
let c=Infinity;
for(const d of a){if(c+d.size>mostInPack.bytes||b.at(-1)?.length===mostInPack.files){b.push([]);c=0}b.at(-1)?.push(d);c+=d.size}
return b.filter(({length:a})=>a>=fewestInPack)}
function verified(a,b){if(blobIdOf(a,formatOf(b))!==b)throw new Error("the answer is not the file that the commit holds");return a}
const blobShape=dist/* object */.Ik({size:dist/* number */.ai(),content:dist/* nullish */.cl(dist/* string */.Yj(),"")});
function readById(a,b){
return a.api.read(["git","blobs",b],async a=>{const{size:c,content:d}=await readJson(a,blobShape);return c>0&&d===""?undefined:verified(Buffer.from(d,"base64"),b)})}
function readByPath(a,{id:b,commit:c,path:d}){const e={ref:c};return a.api.read(["raw",...d.split("/")],async a=>verified(await (0,read_bytes/* readBytes */.i)(a),b),{query:e})}
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/trees.es




const entry=dist/* object */.Ik({path:dist/* string */.Yj(),mode:dist/* optional */.lq(dist/* string */.Yj()),type:dist/* string */.Yj(),sha:dist/* string */.Yj(),size:dist/* optional */.lq(dist/* number */.ai(),0)});
const tree=dist/* object */.Ik({tree:rowsOf(entry),total_count:dist/* number */.ai()});
async function listTree(a,c,e){
const f=[];
for(let b=1;b<=limits/* requestLimits */.W.pages;b++){
const d=await a.api.get(["git","trees",c],tree,{recursive:e||undefined,page:b});
f.push(...d.tree);
if(f.length>=d.total_count||d.tree.length===0)return f}
throw new errors/* CouldNotCheck */.xy(`The tree ${c} is longer than the limit of ${limits/* requestLimits */.W.pages} pages.`)}
;// CONCATENATED MODULE: ./packages/core/src/read/sources/api-snapshot.es




function apiSnapshots(f){
const g=(0,once/* oncePerKey */.G5)(a=>listTree(f,a,true));
const h=serverBlobs(f);
const i=new Map;
return (0,once/* oncePerKey */.G5)(c=>{
const j=(0,once/* once */.Oo)(()=>listTree(f,c,false));
const filesOf=(a,b)=>a.filter(({type:a})=>a==="blob").map(({path:a,sha:c,size:d})=>({path:b+a,id:c,size:d,read:()=>read(b+a,c,d)}));
const read=(a,b,d)=>{const e=i.get(b)?.deref()??h({id:b,size:d,commit:c,path:a});i.set(b,new WeakRef(e));return e};
const k=(0,once/* oncePerKey */.G5)(async a=>{
const folder=(await j()).find(({path:b,type:c})=>b===a&&c==="tree");
return folder?filesOf(await g(folder.sha),`${a}/`):[]});
return{
origin:`${f.fullName} at ${c.slice(0,10)}`,
commit:c,
async list(folder){if(folder==="")return filesOf(await g(c),"");return filesBelow(folder,await k(folder.split("/")[0]??""))},
async find(a){const[b="",...c]=a.split("/");const d=c.length===0?filesOf(await j(),""):await k(b);return d.find(b=>b.path===a)}}})}
;// CONCATENATED MODULE: ./packages/core/src/read/subject/commit-reader.es







const fullId=/^([0-9a-f]{40}|[0-9a-f]{64})$/;
class CommitReader{
dir;
repo;
isInJob;
local=(0,once/* oncePerKey */.G5)(async a=>this.dir?resolveCommit(this.dir,a):undefined);
fromGit=(0,once/* oncePerKey */.G5)(commit=>({...gitSnapshot(this.dir??".",commit),commit}));
fromApi=(0,once/* once */.Oo)(async()=>{const a=await this.repo();return a&&{repo:a,open:apiSnapshots(a)}});
constructor(a,b,c=false){this.dir=a;this.repo=b;this.isInJob=c}
open=(0,once/* oncePerKey */.G5)(async a=>{
const b=await this.openLocal(a);
if(b)return b;
const c=await this.fromApi();
const d=!fullId.test(a)&&(/^(HEAD\b|@)/.test(a)||!this.isInJob);
if(this.dir&&(!c||d))await requireOpenCheckout(this.dir);
if(!c||a.startsWith("-"))throw await this.whyNotLocal(a);
const commit=fullId.test(a)?a:(await getCommit(c.repo,a.replace(/^origin\//,""))).sha;
return{...c.open(commit),commit}});
async openLocal(a){
const commit=await this.local(a)??(fullId.test(a)?undefined:await this.local(`origin/${a}`));
return commit===undefined?undefined:this.fromGit(commit)}
async mergeBase(b,c,d){
const e=this.dir&&await askGit(this.dir,["merge-base",b,c]);
if(e&&!(d&&d!==e&&await this.isShallow()))return this.fromGit(e);
if(d)return this.open(d);
const g=await this.fromApi();
if(g)return this.open(await findMergeBase(g.repo,b,c));
throw new errors/* CouldNotCheck */.xy(`The checkout shows no common ancestor of ${b} and ${c}. Fetch its whole history, or name a server.`)}
async message({commit}){
const a=this.dir&&await askGit(this.dir,["log","-1","--format=%B",commit,"--"]);
const b=a===undefined?await this.fromApi():undefined;
return b?(await getCommit(b.repo,commit)).message:a??""}
async whyNotLocal(d){
const e=this.dir??".";
const f="or name a server to read it from.";
if(!await canRunGit(e)){return new errors/* CouldNotCheck */.xy(`"${d}" cannot be read, since git cannot be run. Install git, ${f}`)}
try{await git(e,["rev-parse","--git-dir"])}catch(a){return new errors/* UsageError */.eb(`"${d}" cannot be read. Name a git checkout, ${f}
${(0,errors/* messageOf */.bD)(a)}`)}
return new errors/* UsageError */.eb(`"${d}" is not a commit in ${e}. Check the name, fetch it, ${f}`)}
async isShallow(){return await askGit(this.dir??".",["rev-parse","--is-shallow-repository"])==="true"}}
;// CONCATENATED MODULE: ./packages/core/src/read/subject/revisions.es







class Revisions{
subject;
commits;
constructor(a){this.subject=a;this.commits=new CommitReader(a.settings.dir,()=>a.repo(),a.settings.job!==undefined)}
target=(0,once/* once */.Oo)(async()=>{
const a=this.subject.settings.base??(await this.subject.pull())?.base.sha;
return a===undefined?undefined:this.commits.open(a)});
files=(0,once/* once */.Oo)(async()=>{
const{base:a,job:b,dir:c}=this.subject.settings;
const f=await this.namedHead();
if(f!==undefined||a!==undefined)return this.commits.open(f??"HEAD");
if(b?.sha)return this.commits.open(b.sha);
if(c!==undefined&&isBareRepository(c))return this.commits.open("HEAD");
const g=c===undefined?undefined:folderSnapshot(c);
if(g&&await this.standsForRepo(g))return g;
return this.commits.open((await this.subject.serverBranch()).tip)});
change=(0,once/* once */.Oo)(async()=>{
const{job:a}=this.subject.settings;
const[b,c,d]=await Promise.all([
this.namedHead().then(b=>this.commits.open(b??a?.sha??"HEAD")),this.target().then(a=>a??this.branchTip()),
this.mergeBaseOfPull()]);
return{head:b,target:c,base:await this.commits.mergeBase(c.commit,b.commit,d)}});
async branchTip(){
if(await this.subject.gitea())return this.commits.open((await this.subject.serverBranch()).tip);
const b=await this.subject.branch();
const tip=await this.commits.openLocal(`origin/${b}`)??await this.commits.openLocal(b);
if(!tip&&this.subject.settings.dir)await requireOpenCheckout(this.subject.settings.dir);
if(!tip)throw new errors/* UsageError */.eb(`There is no branch ${b} here to compare with. Name the target with --base.`);
return tip}
async namedHead(){return this.subject.settings.head??(await this.subject.pull())?.head.sha}
async mergeBaseOfPull(){
const{base:a,head:b}=this.subject.settings;
if(a!==undefined||b!==undefined)return undefined;
const[c,d]=await Promise.all([this.subject.pull(),this.subject.currentPull()]);
return(d?.head.sha===c?.head.sha?d:c)?.merge_base||undefined}
async standsForRepo(a){
const{repo:b,workflowsDir:c}=this.subject.settings;
if(b===undefined||!await this.subject.gitea())return true;
const nameOf=a=>a.split("/")[1]?.toLowerCase();
const d=await this.subject.origin();
if(d)return nameOf(d.repo)===nameOf(b);
return(await findWorkflowFiles(a,{readsForgejoFolder:true},c)).folder!==undefined}}
;// CONCATENATED MODULE: ./packages/core/src/read/subject/subject.es













class Subject{
settings;
knownServer;
revisions;
parts=new Map;
constructor(a,b){this.settings=a;this.knownServer=b;this.revisions=new Revisions(this)}
origin=(0,once/* once */.Oo)(async()=>this.settings.dir?originOf(this.settings.dir):undefined);
server=(0,once/* readOnce */.WY)(async()=>this.knownServer?{gitea:this.knownServer}:findServer(this.settings,this.origin));
async gitea(){return(await this.server()).gitea}
repo=(0,once/* once */.Oo)(async()=>{
const a=await this.gitea();
if(!a)return undefined;
const c=this.settings.repo??(await this.origin())?.repo;
if(!c)throw new errors/* UsageError */.eb("Which repository? Name it with --repo owner/name or REPO.");
return a.repo(c)});
async requireGitea(){return await this.gitea()??needsServer()}
async requireRepo(){return await this.repo()??needsServer()}
repository=(0,once/* once */.Oo)(async()=>getRepository(await this.requireRepo()));
pull=(0,once/* once */.Oo)(async()=>{
const{job:a}=this.settings;
const b=this.settings.pull??a?.pullNumber;
if(b===undefined)return undefined;
if(a?.pull?.number===b)return a.pull;
return getPull(await this.requireRepo(),b)});
currentPull=(0,once/* once */.Oo)(async()=>{
const[a,b]=await Promise.all([this.pull(),this.repo()]);
if(!a||!b||a!==this.settings.job?.pull)return a;
return await unlessRefused([403,404],getPull(b,a.number))??a});
branch=(0,once/* once */.Oo)(async()=>{const{branch:a,fallbackBranch:b}=this.settings;return a??(await this.pull())?.base.ref??b??this.defaultBranch()});
defaultBranch=(0,once/* once */.Oo)(async()=>{
const{job:a,dir:b}=this.settings;
if(a?.defaultBranch)return a.defaultBranch;
if(await this.repo())return(await this.repository()).default_branch;
return b&&await originBranchOf(b)||"main"});
serverBranch=(0,once/* once */.Oo)(async()=>getBranch(await this.requireRepo(),await this.branch()));
protection=(0,once/* once */.Oo)(async()=>{
const{require:a}=this.settings;
if(a.length===0&&await this.gitea())return(await this.serverBranch()).protection;
const b=a.length>0?a:(await this.config()).value.required;
return b&&{protected:true,checksEnabled:true,patterns:b}});
config=(0,once/* readOnce */.WY)(async()=>loadConfig(await this.revisions.target()??await this.revisions.files()));
release=(0,once/* readOnce */.WY)(async()=>{
const a=await this.findVersion();
const{runnerVersion:b,runnerLabels:c}=this.settings;
return{version:a,...resolveProfile(a.giteaVersion,{version:b,labels:c})}});
async profile(){return(await this.release()).profile}
async runnerChoice(){
const{value:a}=await this.config();
return{
version:this.settings.runnerVersion??a["runner-version"],
labels:this.settings.runnerLabels??[a["runner-label"]??[],a["runner-labels"]??[]].flat()}}
profileWithRunner=(0,once/* once */.Oo)(async()=>{
const[b,c]=await Promise.all([this.profile(),this.runnerChoice()]);
const d=resolveProfile(b.version,c).profile;
return (0,external_node_util_.isDeepStrictEqual)(d.runner,b.runner)?b:d});
async pedantic(){return this.settings.pedantic||((await this.config()).value.pedantic??false)}
account(){
const{version:a,note:b,profile:c}=this.release.known()??{};
const d=b?{rule:"unknown-gitea-version",severity:"note",message:b}:[];
const e=c&&{server:c.title,evidence:c.evidence};
return{...a,...e,caveats:[this.server.known()?.caveat??[],d].flat()}}
part(a){if(!this.parts.has(a))this.parts.set(a,new a(this));return this.parts.get(a)}
async sibling(a,b){
const{giteaVersion:c,runnerVersion:d,runnerLabels:e,pedantic:f,require:g,workflowsDir:h}=this.settings;
return new Subject({offline:false,repo:a,branch:b,giteaVersion:c,runnerVersion:d,runnerLabels:e,pedantic:f,require:g,workflowsDir:h},await this.requireGitea())}
async findVersion(){
if(this.settings.giteaVersion)return{giteaVersion:this.settings.giteaVersion,giteaVersionSource:"flag"};
const a=await this.gitea();
if(a)return{giteaVersion:await a.version(),giteaVersionSource:"server"};
const configured=(await this.config()).value["gitea-version"]?.toString();
return{giteaVersion:configured??newestVersion,giteaVersionSource:configured?"config":"default"}}}
function needsServer(){throw new errors/* UsageError */.eb("This needs a server: name it with --server-url or GITEA_HOST, and leave out --offline.")}
;// CONCATENATED MODULE: ./packages/core/src/tell/redact.es
function redacted(a,b){
if(b===undefined||b.length<8)return a;
const mask=(a,c)=>typeof c==="string"?c.replaceAll(b,"***"):c;
return JSON.parse(JSON.stringify(a,mask))}
;// CONCATENATED MODULE: ./packages/core/src/gate/inputs.es

function value(b,c,d){
const parse=(e,f)=>{
const g=e.at(-1)?.trim();
if(!g&&b.required)throw new errors/* UsageError */.eb(`${f} is required. ${b.about}`);
if(!g)return b.default;
const h=d(g);
if(h===undefined)throw new errors/* UsageError */.eb(`${f} must be ${c}, not "${g}".`);
return h};
return{...b,kind:"value",default:b.default?.toString(),parse}}
function inputs_text(a){return value({placeholder:"TEXT",...a},"text",a=>a)}
function count(a){
const{min:b=1,max:c=Infinity}=a;
const d=`a whole number from ${b}${c===Infinity?" up":` to ${c}`}`;
return value({placeholder:"N",...a},d,a=>/^\d{1,15}$/.test(a)&&Number(a)>=b&&Number(a)<=c?Number(a):undefined)}
function choice(a){return value({placeholder:a.of.join("|"),...a},a.of.join(" or "),b=>a.of.find(a=>a===b.toLowerCase()))}
const truths=new Map([...["true","yes","on","1"].map(a=>[a,true]),...["false","no","off","0"].map(a=>[a,false])]);
function flag(a){const b={default:false,...a};return{...value(b,"true or false",a=>truths.get(a.toLowerCase())),kind:"switch"}}
function list(a){
const parse=b=>(a.words?b.flatMap(a=>a.split(/[\s,]+/)):b).filter(a=>a.trim()!=="");
return{placeholder:"TEXT",...a,kind:"list",parse}}
function parseInputs(a,b){
const c=Object.entries(a).map(([a,c])=>{const{given:d,as:e}=b(a,c);return[a,c.parse(d,e)]});
return Object.fromEntries(c)}
;// CONCATENATED MODULE: ./packages/core/src/gate/shared-inputs.es



function giteaVersion(b){return value({placeholder:"X.Y.Z",...b},"a release such as 1.24.7",b=>(0,release_numbers/* isVersion */.lF)(b)?b:undefined)}
const sharedInputs={
"server-url":inputs_text({
about:"The Gitea server, as a URL or a host. Default: the job's, or that of the `origin` remote.",
placeholder:"URL",
variables:["GITEA_HOST"],
aliases:["gitea-host"]}),
repo:inputs_text({
about:"The repository. Default: the job's, or that of the `origin` remote.",
placeholder:"OWNER/NAME",
variables:["REPO"]}),
owner:inputs_text({about:"The owner, if `--repo` gives only the name.",placeholder:"NAME",only:"terminal"}),
token:inputs_text({
about:"An access token. It is sent only to the server that you name.",
placeholder:"TOKEN",
variables:["GITEA_TOKEN"],
actionDefault:"${{ github.token }}"}),
branch:inputs_text({
about:"The protected branch. Default: the pull request's target, else the default branch.",
placeholder:"NAME",
variables:["BRANCH","BASE_REF","WATCH_BRANCH"]}),
base:inputs_text({about:"The commit that the change goes into. Default: the pull request's.",placeholder:"REF",variables:["BASE_SHA"]}),
head:inputs_text({about:"The commit to read. Default: the pull request's, or the event's.",placeholder:"REF",variables:["HEAD_SHA"]}),
pull:count({about:"The pull request's number. Default: the event's.",aliases:["pr"]}),
title:inputs_text({about:"The pull request's title, which may contain `[skip ci]`."}),
"workflows-dir":inputs_text({about:"The folder of the workflows. Default: as Gitea finds it.",placeholder:"DIR",variables:["WORKFLOWS_DIR"]}),
"gitea-version":giteaVersion({about:"The release to judge for. Default: the server's, else the config's, else the newest that we tested."}),
"runner-version":value({
about:"The runners' release. Default: the config's, else the usual runner of the server's release.",
placeholder:"X.Y.Z"},"a release such as 0.2.12",b=>(0,release_numbers/* isVersion */.lF)(b)?b:undefined),
"runner-label":list({about:"A label that a runner has. Name all of them. Default: the config's.",placeholder:"LABEL",words:true}),
pedantic:flag({about:"Also report findings about policy and style, and fail for a pattern that is undecided."}),
require:list({about:"A required pattern. Default: the branch's, else the config's.",placeholder:"PATTERN"}),
offline:flag({about:"Make no request: the version and the patterns come from inputs or the config."}),
format:choice({about:"The report's format.",of:formats,default:"text"}),
verbose:flag({about:"Print every note in full."}),
"dry-run":flag({about:"Write nothing, and do not fail for findings."}),
"on-unverified":choice({about:"Whether a check that could not be made fails the run.",of:["fail","warn"],default:"fail"})};
const groups={
server:["server-url","repo","token"],
change:["base","head","pull"],
workflows:["workflows-dir","gitea-version"],
runner:["runner-version","runner-label"]};
function sharedInputsFor(a){
const b=groups;
const c=new Set([...a.flatMap(a=>b[a]??[a]),"format","verbose","dry-run","on-unverified"]);
const d=Object.entries(sharedInputs);
return d.filter(([a])=>c.has(a))}
;// CONCATENATED MODULE: ./packages/core/src/gate/settings-from.es





function settingsFrom(c,{dir:d,env:e,job:j,source:k,findsRoot:l}){
if(d!==undefined&&!((0,external_node_fs_namespaceObject.existsSync)(d)&&(0,external_node_fs_namespaceObject.statSync)(d).isDirectory())){throw new errors/* UsageError */.eb(`${d} is not a folder. Name the root of a repository.`)}
if(/[^ -~]/.test(c.token??"")&&!c.offline){throw new errors/* UsageError */.eb("The token contains a line break or a character that no token has. Copy it again.")}
const m=(0,external_node_path_namespaceObject.resolve)(d??j?.workspace??".");
const n=l&&!j?repositoryRoot(m,c["workflows-dir"]):m;
const o=c["server-url"]??j?.serverUrl;
const p=c.owner&&c.repo?.includes("/")===false?`${c.owner}/${c.repo}`:c.repo;
const isVariable=a=>sharedInputs[a].variables?.includes(k(a,sharedInputs[a]).as)??false;
const commit=a=>c.pull!==undefined&&isVariable(a)?undefined:c[a];
return{
dir:n,
serverUrl:o&&serverUrlOf(o),
repo:p??j?.repo,
token:c.token,
offline:c.offline,
[isVariable("branch")?"fallbackBranch":"branch"]:c.branch?.replace(/^refs\/heads\//,""),
base:commit("base"),
head:commit("head"),
pull:c.pull,
title:c.title,
workflowsDir:c["workflows-dir"]&&folderInside(n,c["workflows-dir"]),
giteaVersion:c["gitea-version"],
runnerVersion:c["runner-version"],
runnerLabels:c["runner-label"].length>0?c["runner-label"]:undefined,
pedantic:c.pedantic,
verbose:c.verbose,
require:c.require,
silenceSeconds:secondsIn(e,"GATES_REQUEST_TIMEOUT")||undefined,
firstRetrySeconds:secondsIn(e,"GATES_RETRY_DELAY"),
job:p===undefined||p.toLowerCase()===j?.repo?.toLowerCase()?j:undefined}}
function serverUrlOf(a){
const b=a.includes("://")?a:`https://${a}`;
const c=URL.canParse(b)?new URL(b):undefined;
if(c?.username)throw new errors/* UsageError */.eb("The server's address contains a user name or a password. Remove it, and give a token instead.");
if(!c||!["http:","https:"].includes(c.protocol)){throw new errors/* UsageError */.eb(`"${a}" is not a server's address: write it as https://gitea.example.com.`)}
return c.origin+c.pathname.replace(/\/+$/,"").replace(/\/api\/v1$/,"")}
function folderInside(a,b){
const f=external_node_path_namespaceObject.posix.join(((0,external_node_path_namespaceObject.isAbsolute)(b)?(0,external_node_path_namespaceObject.relative)(a,b):b).replaceAll("\\","/"),".");
if(f.split("/")[0]==="..")throw new errors/* UsageError */.eb(`The workflows folder ${b} lies outside ${a}.`);
return f==="."?"":f}
function secondsIn(a,b){
const c=a[b]?.trim();
if(!c)return undefined;
if(!/^\d{1,4}(\.\d+)?$/.test(c))throw new errors/* UsageError */.eb(`${b} must be a number of seconds, not "${c}".`);
return Number(c)}
;// CONCATENATED MODULE: ./packages/core/src/gate/run-gate.es












const exitCodes={pass:0,fail:1,usage:2,unverified:3};
async function runGate(b,{source:c,env:p,dir:q,readJob:r,progress:s}){
const given=a=>c(a,sharedInputs[a]).given.at(-1)?.trim();
const t=formats.find(a=>a===given("format")?.toLowerCase())??"text";
let u;
let v;
let w;
let x;
try{
u=parseInputs(sharedInputs,c);
const d=parseInputs(b.inputs,c);
const e=r?.();
const f=b.reads.includes("workflows")||b.reads.includes("change");
v=new Subject(settingsFrom(u,{dir:q,env:p,job:e,source:c,findsRoot:f}));
const g={now:()=>new Date,sleep:b=>(0,promises.setTimeout)(b)};
w=await b.run({inputs:d,subject:v,job:e,dryRun:u["dry-run"],clock:g,progress:s??(()=>{})})}catch(b){
x=b instanceof errors/* UsageError */.eb?b.message:undefined;
const a=x===undefined?[reasonOf(b)]:[];
w={findings:[],checked:{},summary:"The check could not be finished",unverified:a}}
const y=v?.account();
const z=uniqueBy([...y?.caveats??[],...w.caveats??[]],keyOf);
const A=(0,rule_levels/* withLevels */.S)([...w.findings,...z],v?.config.known()?.value.rules);
const B={
...y,
...w,
gate:b.name,
unverified:unverifiedOf(w),
findings:A,
caveats:z,
foldsNotes:w.foldsNotes&&!u?.verbose,
verdict:x===undefined?verdictOf({...w,findings:A}):"unverified",
error:x};
return{report:redacted(B,given("token")),format:t,exitCode:exitCodeOf(B,u,r!==undefined)}}
function exitCodeOf(a,b,c){
if(a.error!==undefined)return exitCodes.usage;
const d=b?.["dry-run"]||c&&a.verdictPosted;
if(a.verdict==="fail"&&!d)return exitCodes.fail;
return a.unverified?.length&&b?.["on-unverified"]!=="warn"?exitCodes.unverified:exitCodes.pass}
function reasonOf(a){if(a instanceof errors/* CouldNotCheck */.xy)return a.message;return (0,errors/* describeBug */.WP)(a)}
;// CONCATENATED MODULE: ./packages/core/src/gate/exit.es



const descriptors={stdout:1,stderr:2};
let failure;
let usesStreams=false;
function noteFailure(a){if(a?.code!=="EPIPE"&&a?.code!=="ERR_STREAM_DESTROYED")failure??=a??undefined}
function watchOutput(){
if(usesStreams)return;
usesStreams=true;
const a=process.stdout;
a.on("error",noteFailure);
process.stderr.on("error",()=>undefined);
if(a instanceof net.Socket)return;
a._write=(a,b,d)=>{try{(0,external_node_fs_namespaceObject.writeFileSync)(process.stdout.fd,a)}catch(a){noteFailure(a)}d()}}
function isTerminal(c){
const d=a(descriptors[c]);
if(!d.isCharacterDevice()||d.rdev===b("/dev/null",{throwIfNoEntry:false})?.rdev)return false;
watchOutput();
return process[c].isTTY}
function print(a,b){
let c=Buffer.from(b);
try{while(!usesStreams&&c.length>0)c=c.subarray((0,external_node_fs_namespaceObject.writeSync)(descriptors[a],c))}catch(c){const b=c;if(b.code!=="EAGAIN")return a==="stdout"?noteFailure(b):undefined;watchOutput()}
if(c.length>0)process[a].write(c)}
async function exitWhenPrinted(a){
process.exitCode=exitCodes.unverified;
const b=await a;
if(usesStreams)noteFailure(await flushed("stdout"));
if(failure){
const a=`The output is not complete, because it could not be written: ${failure.message}.`;
print("stderr",`${a} Free some disk space, then run again.
`)}
if(usesStreams)await flushed("stderr");
process.exit(failure&&b===exitCodes.pass?exitCodes.unverified:b)}
function flushed(a){return new Promise(b=>process[a].write("",b))}
;// CONCATENATED MODULE: ./packages/core/src/gate/fit-output.es


const lineBytes=64*1024-2;
const cutTo=1e4;
const fits=a=>Buffer.byteLength(a)<=lineBytes;
function parsed(a){try{return JSON.parse(a)}catch{return undefined}}
function fitOutput(c){
let d=false;
const cut=b=>{d=true;return shortened(b,cutTo)};
const e=c.split("\n");
if(e.every(fits))return{text:c,isCut:d};
if(parsed(c)===undefined)return{text:e.map(a=>fits(a)?a:cut(a)).join("\n"),isCut:d};
const keep=(a,c)=>typeof c!=="string"||fits(" ".repeat(100)+inertJson([a,c]))?c:cut(c);
return{text:inertJson(JSON.parse(c,keep),1),isCut:d}}
;// CONCATENATED MODULE: ./packages/core/src/gate/run-as-action.es











const fromRunner=(a,c)=>{
const d=c.only==="terminal"?"":getInput(a);
const e=c.kind==="list"?d.split("\n").map(a=>a.trim()):[d];
return{given:e.filter(Boolean),as:`The input "${a}"`}};
function runAsAction(a){watchOutput();return exitWhenPrinted(runAndTell(a))}
async function runAndTell(e){
const{env:j}=process;
const{report:k,format:l,exitCode:n}=await runGate(e,{source:fromRunner,env:j,readJob:()=>readRunningJob(j)});
info(render(k,l));
if(l==="text")annotate(k,n!==0);
try{
const b={...k.outputs,verdict:k.verdict,report:inertJson(toJson(k))};
if(j.GITHUB_OUTPUT)for(const[a,c]of Object.entries(b))run_as_action_setOutput(a,c);
if(j.GITHUB_STEP_SUMMARY)(0,external_node_fs_namespaceObject.appendFileSync)(j.GITHUB_STEP_SUMMARY,`${render(k,"markdown")}
`)}catch(a){warning(inertLine(`The outputs or the summary could not be written: ${(0,errors/* messageOf */.bD)(a)}`))}
return n}
function run_as_action_setOutput(a,c){
const{text:d,isCut:e}=fitOutput(c);
setOutput(a,d);
if(e)warning(`A text in the output \`${a}\` was cut, since some runners cannot read a line of 64 KiB.`)}
function annotate(a,c){
const d=c?error:warning;
const annotation=({severity:a,rule:c,message:e,file:f,line:h})=>{const i={error:d,warning:warning,note:notice}[a];i(inertLine(e),{title:inertLine(c),file:f&&inertLine(f),startLine:h})};
shownFindings(a).forEach(annotation);
for(const b of a.unverified??[])d(inertLine(b),{title:"could not check"});
if(a.error!==undefined)error(inertLine(a.error),{title:"wrong usage"})}
// EXTERNAL MODULE: ./packages/core/src/base/nearest.es
var base_nearest = __nccwpck_require__(6685);
// EXTERNAL MODULE: ./packages/core/src/base/rule-catalogue.generated.es
var rule_catalogue_generated = __nccwpck_require__(492);
;// CONCATENATED MODULE: ./packages/core/src/audit/waivers.es




function applyWaivers(b,c,e){
const f=[...c.workflows,...c.ignored].flatMap(a=>a.waivers);
const g=groupBy(f.filter(({reason:a})=>a),({rule:a,place:b,appliesTo:c})=>`${a} ${b.file}:${c}`);
const h=new Set;
const i=b.filter(a=>{const[b]=waivablePlacesOf(a).flatMap(({file:b,line:c})=>g.get(`${a.rule} ${b}:${c}`)??[]);if(b)h.add(b);return!b});
const j=b.filter(({doubt:a})=>a?.kind==="rule-failed").map(({subject:a})=>a);
const isFaulty=({rule:a,reason:b})=>!b||e.includes(a)&&!j.includes(a)||!(0,rule_ids/* cataloguedRule */.EJ)(a)?.waivable;
const k=f.filter(a=>!h.has(a));
return[...i,...k.filter(isFaulty).map(warningFor)]}
function waivablePlacesOf(a){const{related:b=[]}=a;const c=b.filter(({job:b})=>b!==undefined&&b===a.job);return[a,...b.length-c.length>1?c:b]}
function warningFor({rule:a,reason:f,place:g}){
const h={rule:"unused-waiver",severity:"warning",...g,subject:a};
const i=(0,rule_ids/* cataloguedRule */.EJ)(a);
if(i&&!i.waivable)return{...h,message:`the rule "${a}" cannot be waived`,fix:"remove the waiver"};
const j=(0,base_nearest/* likelyMeant */.S)(a,rule_ids/* ruleIds */.Zl.filter(a=>rule_catalogue_generated/* ruleCatalogue */.E[a].waivable));
if(j!==a){
const b=j?`write "${j}"`:"write the id that is in brackets in the finding's first line";
return{...h,message:`this waiver names "${a}", which is not a rule`,fix:b}}
if(!f){
const b=`write "# gates-ignore: ${a} <reason>"`;
return{...h,message:"this waiver gives no reason, so it waives nothing",fix:b}}
const k="remove it, or put it on or directly above the line of the finding";
return{...h,message:`there is no \`${a}\` finding at the line of this waiver`,fix:k}}
;// CONCATENATED MODULE: ./packages/core/src/model/expressions/template.es

function hasExpression(a){return a.includes("${{")&&a.includes("}}")}
function splitTemplate(a){return hasExpression(a)?splitAtExpressions(a):[a]}
const splitAtExpressions=(0,once/* oncePerText */.Kq)(a=>{
const b=[];
let c=0;
for(let d=a.indexOf("${{");d>=0;d=a.indexOf("${{",c)){
const e=closingBraces(a,d);
if(e===undefined)return undefined;
b.push(a.slice(c,d),{source:a.slice(d+3,e),written:a.slice(d,e+2)});
c=e+2}
return[...b,a.slice(c)].filter(a=>a!=="")});
const splitCondition=(0,once/* oncePerText */.Kq)(a=>hasExpression(a)?splitTemplate(a):[{source:a.replace(/\}\}\s*$/,"")||"success()",written:a}]);
function closingBraces(a,b){
const c=/'[^']*'?|\}\}/g;
c.lastIndex=b;
for(let b=c.exec(a);b;b=c.exec(a)){if(b[0]==="}}")return b.index}
return undefined}
// EXTERNAL MODULE: ./lazy/unbash.js.es
var unbash_js = __nccwpck_require__(8411);
;// CONCATENATED MODULE: ./packages/core/src/model/shell/parse-script.es



const unknownText="\uE000";
const mostKeptScripts=2e3;
const parseScript=(0,once/* oncePerText */.Kq)(readScript,mostKeptScripts);
function readScript(c){
const e=splitTemplate(c)??[c];
const f=e.map(a=>typeof a==="string"?a:unknownText.repeat(a.written.length)).join("");
const g=(0,unbash_js.parse)(f);
const h=[];
const i=new Set;
let j;
let k;
const visit=b=>{
if(!mayHoldCommands(b))return;
const{type:d}=b;
if(d==="Script"&&b.errors?.[0])j??={message:b.errors[0].message,offset:b.errors[0].pos};
if(d==="Function")i.add(b.name.value);
if(d==="Command"&&b.name){const a=[b.name,...b.args].map(a=>new WrittenWord(a,c,f));h.push({words:a,start:b.pos,end:b.end,node:b,within:k})}
k={node:b,within:k};
(0,unbash_js.forEachChild)(b,visit);
k=k.within};
visit(g);
return{text:c,tree:g,commands:h,functions:i,error:j}}
function mayHoldCommands(a){return a.type!=="Word"||/[(`]|\$\{[\s|]/.test(a.text)}
let WrittenWord=class WrittenWord{
word;
text;
code;
constructor(a,b,c){this.word=a;this.text=b;this.code=c}
get start(){return this.word.pos}
get end(){return this.word.end}
get value(){
const{word:a,text:b,code:c}=this;
const d=a.type==="Word"?a.value:a.text;
if(!d.includes(unknownText))return d;
let e=a.pos;
return d.replace(/\uE000+/g,a=>{const d=c.indexOf(a,e);if(d<0)return a;e=d+a.length;return b.slice(d,e)})}};
;// CONCATENATED MODULE: ./packages/core/src/model/shell/shell-state.es

const watchedText="\uE001";
function changed(a,b){
const c={
status:a.status,
errexit:a.errexit,
pipefail:a.pipefail,
nounset:a.nounset,
variables:a.variables,
shadowed:a.shadowed,
args:a.args,
functions:a.functions,
traps:a.traps,
files:a.files,
input:a.input,
output:a.output,
leaving:a.leaving,
levels:a.levels,
at:a.at,
marks:a.marks};
return Object.assign(c,b)}
function isKnown(b){return!b.includes(unknownText)&&!b.includes(watchedText)}
function unknownFrom(...b){return b.some(a=>a.includes(watchedText))?watchedText:unknownText}
const longestText=1e5;
function bounded(a){return a.length>longestText?unknownFrom(a):a}
function plain(a){return new Map().set("0",a)}
function listOf(a){return new Map(a.map((a,b)=>[String(b),a]))}
function withVariable(a,b,c){return changed(a,{variables:new Map(a.variables).set(b,c)})}
function marked(a,b){return b===undefined||a.marks.includes(b)?a:changed(a,{marks:[...a.marks,b].sort()})}
function printed(a,b){return a.output===undefined?a:changed(a,{output:bounded(a.output+b)})}
function answered(a,b){
if(typeof b==="boolean")return[changed(a,{status:b?0:1})];
const c=b.includes(watchedText)?marked(a,"informed"):a;
return[0,1].map(a=>changed(c,{status:a}))}
;// CONCATENATED MODULE: ./packages/core/src/audit/known/action-table.es

const knownActions=[
{
name:/\/all-required$/,
check:"no",
summary:{results:"needs",allowSkipped:"allow-skipped",allowFailed:"allow-failed",dryRun:"dry-run",readsTheRun:true}},
{
name:/\/alls-green$/,
check:"no",
summary:{
results:"jobs",
allowSkipped:"allowed-skips",
allowFailed:"allowed-failures",
failureCoversSkip:true,
takesJsonOrCommas:true}},
{name:/\/tests-ran$/,check:"sure",judgesReports:{unless:"dry-run"}},
{name:/\/test-reporter$/,check:"maybe",judgesReports:{unlessOff:"fail-on-error"}},
{name:/\/action-junit-report$/,check:"maybe",judgesReports:{onlyIf:"fail_on_failure"}},
{name:/\/publish-unit-test-result-action(\/\w+)?$/,check:"maybe",judgesReports:{onlyIf:"action_fail"}},
{
name:/\/(checkout|cache(\/\w+)?|(gitea-)?(up|down)load-artifact|(setup|install)-[\w.-]+|[\w-]+-(setup|toolchain|cache)|toolchain)$/,
check:"no"},
{
name:/\/(paths-filter|changed-paths|changed-files|login-action|metadata-action|labeler|codecov-action|[\w-]*(comment|notify|slack)[\w-]*)$/,
check:"no"},
{
name:/\/([\w-]*(lint|shellcheck|clippy|codespell)[\w-]*|ruff-action|black|typos|gitleaks-action|govulncheck-action|build-push-action)$/,
check:"sure"},
{name:/^(pre-commit\/action|cypress-io\/github-action)$/,check:"sure"}];
function knownActionOf({uses:a}){return a===undefined?undefined:actionNamed(a)}
const actionNamed=(0,once/* oncePerKey */.G5)(a=>{const b=a.toLowerCase().replace(/^https?:\/\/[^/]+\/|@.*$|\/$/g,"");return knownActions.find(a=>a.name.test(b))});
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/ast.es
class Expr{}
class Literal extends Expr{constructor(a,b){super();this.literal=a;this.token=b}accept(a){return a.visitLiteral(this)}}
class Unary extends Expr{constructor(a,b){super();this.operator=a;this.expr=b}accept(a){return a.visitUnary(this)}}
class FunctionCall extends Expr{constructor(a,b){super();this.functionName=a;this.args=b}accept(a){return a.visitFunctionCall(this)}}
class Binary extends Expr{constructor(a,b,c){super();this.left=a;this.operator=b;this.right=c}accept(a){return a.visitBinary(this)}}
class Logical extends Expr{constructor(a,b){super();this.operator=a;this.args=b}accept(a){return a.visitLogical(this)}}
class Grouping extends Expr{constructor(a){super();this.group=a}accept(a){return a.visitGrouping(this)}}
class ContextAccess extends Expr{constructor(a){super();this.name=a}accept(a){return a.visitContextAccess(this)}}
class IndexAccess extends Expr{constructor(a,b){super();this.expr=a;this.index=b}accept(a){return a.visitIndexAccess(this)}}
class Star extends Expr{accept(){throw new Error("Method not implemented.")}}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/data/expressiondata.es
var Kind;
(function(a){
a[a["String"]=0]="String";
a[a["Array"]=1]="Array";
a[a["Dictionary"]=2]="Dictionary";
a[a["Boolean"]=3]="Boolean";
a[a["Number"]=4]="Number";
a[a["CaseSensitiveDictionary"]=5]="CaseSensitiveDictionary";
a[a["Null"]=6]="Null"})(Kind||(Kind={}));
function kindStr(a){
switch(a){
case Kind.Array:return"Array";
case Kind.Boolean:return"Boolean";
case Kind.Null:return"Null";
case Kind.Number:return"Number";
case Kind.Dictionary:return"Object";
case Kind.String:return"String"}
return"unknown"}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/data/string.es

class StringData{
constructor(b){this.value=b;this.kind=Kind.String;this.primitive=true}
coerceString(){return this.value}
number(){return Number(this.value)}}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/errors.es

const MAX_PARSER_DEPTH=50;
const MAX_EXPRESSION_LENGTH=21e3;
var ErrorType;
(function(a){
a[a["ErrorUnexpectedSymbol"]=0]="ErrorUnexpectedSymbol";
a[a["ErrorUnrecognizedNamedValue"]=1]="ErrorUnrecognizedNamedValue";
a[a["ErrorUnexpectedEndOfExpression"]=2]="ErrorUnexpectedEndOfExpression";
a[a["ErrorExceededMaxDepth"]=3]="ErrorExceededMaxDepth";
a[a["ErrorExceededMaxLength"]=4]="ErrorExceededMaxLength";
a[a["ErrorTooFewParameters"]=5]="ErrorTooFewParameters";
a[a["ErrorTooManyParameters"]=6]="ErrorTooManyParameters";
a[a["ErrorEvenParameters"]=7]="ErrorEvenParameters";
a[a["ErrorUnrecognizedContext"]=8]="ErrorUnrecognizedContext";
a[a["ErrorUnrecognizedFunction"]=9]="ErrorUnrecognizedFunction"})(ErrorType||(ErrorType={}));
class ExpressionError extends Error{constructor(b,c){super(`${errorDescription(b)}: '${tokenString(c)}'`);this.typ=b;this.tok=c;this.pos=this.tok.range.start}}
function errorDescription(a){
switch(a){
case ErrorType.ErrorUnexpectedEndOfExpression:return"Unexpected end of expression";
case ErrorType.ErrorUnexpectedSymbol:return"Unexpected symbol";
case ErrorType.ErrorUnrecognizedNamedValue:return"Unrecognized named-value";
case ErrorType.ErrorExceededMaxDepth:return`Exceeded max expression depth ${MAX_PARSER_DEPTH}`;
case ErrorType.ErrorExceededMaxLength:return`Exceeded max expression length ${MAX_EXPRESSION_LENGTH}`;
case ErrorType.ErrorTooFewParameters:return"Too few parameters supplied";
case ErrorType.ErrorTooManyParameters:return"Too many parameters supplied";
case ErrorType.ErrorEvenParameters:return"Even number of parameters supplied, requires an odd number of parameters";
case ErrorType.ErrorUnrecognizedContext:return"Unrecognized named-value";
case ErrorType.ErrorUnrecognizedFunction:return"Unrecognized function";
default:return"Unknown error"}}
class ExpressionEvaluationError extends Error{}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/lexer.es


var TokenType;
(function(a){
a[a["UNKNOWN"]=0]="UNKNOWN";
a[a["LEFT_PAREN"]=1]="LEFT_PAREN";
a[a["RIGHT_PAREN"]=2]="RIGHT_PAREN";
a[a["LEFT_BRACKET"]=3]="LEFT_BRACKET";
a[a["RIGHT_BRACKET"]=4]="RIGHT_BRACKET";
a[a["COMMA"]=5]="COMMA";
a[a["DOT"]=6]="DOT";
a[a["BANG"]=7]="BANG";
a[a["BANG_EQUAL"]=8]="BANG_EQUAL";
a[a["EQUAL_EQUAL"]=9]="EQUAL_EQUAL";
a[a["GREATER"]=10]="GREATER";
a[a["GREATER_EQUAL"]=11]="GREATER_EQUAL";
a[a["LESS"]=12]="LESS";
a[a["LESS_EQUAL"]=13]="LESS_EQUAL";
a[a["AND"]=14]="AND";
a[a["OR"]=15]="OR";
a[a["STAR"]=16]="STAR";
a[a["NUMBER"]=17]="NUMBER";
a[a["STRING"]=18]="STRING";
a[a["IDENTIFIER"]=19]="IDENTIFIER";
a[a["TRUE"]=20]="TRUE";
a[a["FALSE"]=21]="FALSE";
a[a["NULL"]=22]="NULL";
a[a["EOF"]=23]="EOF"})(TokenType||(TokenType={}));
function tokenString(a){
switch(a.type){
case TokenType.EOF:return"EOF";
case TokenType.NUMBER:return a.lexeme;
case TokenType.STRING:return a.value.toString();
default:return a.lexeme}}
class Lexer{
constructor(a){this.input=a;this.start=0;this.offset=0;this.line=0;this.lastLineOffset=0;this.tokens=[]}
lex(){
if(this.input.length>MAX_EXPRESSION_LENGTH){throw new Error("ErrorExceededMaxLength")}
while(!this.atEnd()){
this.start=this.offset;
const a=this.next();
switch(a){
case"(":this.addToken(TokenType.LEFT_PAREN);break;
case")":this.addToken(TokenType.RIGHT_PAREN);break;
case"[":this.addToken(TokenType.LEFT_BRACKET);break;
case"]":this.addToken(TokenType.RIGHT_BRACKET);break;
case",":this.addToken(TokenType.COMMA);break;
case".":
if(this.previous()!=TokenType.IDENTIFIER&&this.previous()!=TokenType.RIGHT_BRACKET&&this.previous()!=TokenType.RIGHT_PAREN&&this.previous()!=TokenType.STAR){this.consumeNumber()}else{this.addToken(TokenType.DOT)}
break;
case"-":
case"+":this.consumeNumber();break;
case"!":this.addToken(this.match("=")?TokenType.BANG_EQUAL:TokenType.BANG);break;
case"=":if(!this.match("=")){this.consumeIdentifier();break}this.addToken(TokenType.EQUAL_EQUAL);break;
case"<":this.addToken(this.match("=")?TokenType.LESS_EQUAL:TokenType.LESS);break;
case">":this.addToken(this.match("=")?TokenType.GREATER_EQUAL:TokenType.GREATER);break;
case"&":if(!this.match("&")){this.consumeIdentifier();break}this.addToken(TokenType.AND);break;
case"|":if(!this.match("|")){this.consumeIdentifier();break}this.addToken(TokenType.OR);break;
case"*":this.addToken(TokenType.STAR);break;
case" ":
case"\r":
case"	":break;
case"\n":++this.line;this.lastLineOffset=this.offset;break;
case"'":this.consumeString();break;
default:switch(true){case isDigit(a):this.consumeNumber();break;default:this.consumeIdentifier();break}}}
this.tokens.push({type:TokenType.EOF,lexeme:"",range:this.range()});
return{tokens:this.tokens}}
pos(){return{line:this.line,column:this.start-this.lastLineOffset}}
endPos(){return{line:this.line,column:this.offset-this.lastLineOffset}}
range(){return{start:this.pos(),end:this.endPos()}}
atEnd(){return this.offset>=this.input.length}
peek(){if(this.atEnd()){return"\0"}return this.input[this.offset]}
peekNext(){if(this.offset+1>=this.input.length){return"\0"}return this.input[this.offset+1]}
previous(){const a=this.tokens.length;if(a==0){return TokenType.EOF}return this.tokens[a-1].type}
next(){return this.input[this.offset++]}
match(a){if(this.atEnd()){return false}if(this.input[this.offset]!==a){return false}this.offset++;return true}
addToken(a,b){this.tokens.push({type:a,lexeme:this.input.substring(this.start,this.offset),range:this.range(),value:b})}
consumeNumber(){
while(!this.atEnd()&&(!isBoundary(this.peek())||this.peek()==".")){this.next()}
const b=this.input.substring(this.start,this.offset);
const c=new StringData(b).number();
if(isNaN(c)){throw new Error(`Unexpected symbol: '${b}'. Located at position ${this.start+1} within expression: ${this.input}`)}
this.addToken(TokenType.NUMBER,c)}
consumeString(){
while((this.peek()!=="'"||this.peekNext()==="'")&&!this.atEnd()){if(this.peek()==="\n")this.line++;if(this.peek()==="'"&&this.peekNext()==="'"){this.next()}this.next()}
if(this.atEnd()){
throw new Error(`Unexpected symbol: '${this.input.substring(this.start)}'. Located at position ${this.start+1} within expression: ${this.input}`)}
this.next();
let a=this.input.substring(this.start+1,this.offset-1);
a=a.replace("''","'");
this.addToken(TokenType.STRING,a)}
consumeIdentifier(){
while(!this.atEnd()&&!isBoundary(this.peek())){this.next()}
let a=TokenType.IDENTIFIER;
let b=undefined;
const c=this.input.substring(this.start,this.offset);
if(this.previous()!=TokenType.DOT){
switch(c){
case"true":a=TokenType.TRUE;break;
case"false":a=TokenType.FALSE;break;
case"null":a=TokenType.NULL;break;
case"NaN":a=TokenType.NUMBER;b=NaN;break;
case"Infinity":a=TokenType.NUMBER;b=Infinity;break}}
if(!isLegalIdentifier(c)){throw new Error(`Unexpected symbol: '${c}'. Located at position ${this.start+1} within expression: ${this.input}`)}
this.addToken(a,b)}}
function isDigit(a){return a>="0"&&a<="9"}
function isBoundary(a){
switch(a){case"(":case"[":case")":case"]":case",":case".":case"!":case">":case"<":case"=":case"&":case"|":return true}
return/\s/.test(a)}
function isLegalIdentifier(a){
if(a==""){return false}
const b=a[0];
if(b>="a"&&b<="z"||b>="A"&&b<="Z"||b=="_"){
for(const b of a.substring(1).split("")){if(b>="a"&&b<="z"||b>="A"&&b<="Z"||b>="0"&&b<="9"||b=="_"||b=="-"){}else{return false}}
return true}
return false}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/data/boolean.es

class BooleanData{
constructor(b){this.value=b;this.kind=Kind.Boolean;this.primitive=true}
coerceString(){if(this.value){return"true"}return"false"}
number(){if(this.value){return 1}return 0}}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/data/null.es

class Null{constructor(){this.kind=Kind.Null;this.primitive=true}coerceString(){return""}number(){return 0}}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/data/number.es

class NumberData{
constructor(b){this.value=b;this.kind=Kind.Number;this.primitive=true}
coerceString(){if(this.value===0){return"0"}return(+this.value.toFixed(15)).toString()}
number(){return this.value}}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/funcs/case.es

const caseFunc={
name:"case",
description:"`case( pred1, val1, pred2, val2, ..., default )`\n\nEvaluates predicates in order and returns the value corresponding to the first predicate that evaluates to `true`. If no predicate matches, it returns the last argument as the default value.",
minArgs:3,
maxArgs:Number.MAX_SAFE_INTEGER,
call:(...b)=>{
for(let c=0;c<b.length-1;c+=2){
const d=b[c];
if(d.kind!==Kind.Boolean){throw new Error("case predicate must evaluate to a boolean value")}
if(d.value){return b[c+1]}}
return b[b.length-1]}};
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/result.es

function falsy(b){
switch(b.kind){
case a.Kind.Null:return true;
case a.Kind.Boolean:return!b.value;
case a.Kind.Number:{const a=b.value;return a===0||isNaN(a)}
case a.Kind.String:return b.value.length===0}
return false}
function truthy(a){return!falsy(a)}
function coerceTypes(b,c){
let d=b;
let e=c;
if(b.kind===c.kind){return[d,e]}
switch(b.kind){
case Kind.Number:if(c.kind===Kind.String){e=new NumberData(c.number());return[d,e]}break;
case Kind.String:if(c.kind===Kind.Number){d=new NumberData(b.number());return[d,e]}break;
case Kind.Null:
case Kind.Boolean:d=new NumberData(b.number());return coerceTypes(d,e)}
switch(c.kind){case Kind.Null:case Kind.Boolean:e=new NumberData(c.number());return coerceTypes(d,e)}
return[d,e]}
function equals(b,c){
const[d,e]=coerceTypes(b,c);
if(d.kind!=e.kind){return false}
switch(d.kind){
case Kind.Null:return true;
case Kind.Number:{const a=d.value;const b=e.value;if(isNaN(a)||isNaN(b)){return false}return a==b}
case Kind.String:{const a=d.value;const b=e.value;return toUpperSpecial(a)===toUpperSpecial(b)}
case Kind.Boolean:{const a=d.value;const b=e.value;return a==b}
case Kind.Dictionary:
case Kind.Array:return d===e}
return false}
function greaterThan(b,c){
const[d,e]=coerceTypes(b,c);
if(d.kind!=e.kind){return false}
switch(d.kind){
case a.Kind.Number:{const a=d.value;const b=e.value;if(isNaN(a)||isNaN(b)){return false}return a>b}
case a.Kind.String:{let a=d.value;let b=e.value;a=toUpperSpecial(a);b=toUpperSpecial(b);return a>b}
case a.Kind.Boolean:{const a=d.value;const b=e.value;return a&&!b}}
return false}
function lessThan(b,c){
const[d,e]=coerceTypes(b,c);
if(d.kind!=e.kind){return false}
switch(d.kind){
case a.Kind.Number:{const a=d.value;const b=e.value;if(isNaN(a)||isNaN(b)){return false}return a<b}
case a.Kind.String:{let a=d.value;let b=e.value;a=toUpperSpecial(a);b=toUpperSpecial(b);return a<b}
case a.Kind.Boolean:{const a=d.value;const b=e.value;return!a&&b}}
return false}
function toUpperSpecial(a){
const b=[];
let c=0;
const d=a.length;
let e=a.indexOf("\u0131");
while(c<d){
if(c<e){b.push(a.substring(c,e).toUpperCase());c=e}else if(c==e){b.push(a.substring(c,c+1));c+=1;e=a.indexOf("\u0131",c)}else{b.push(a.substring(c).toUpperCase());break}}
return b.join("")}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/funcs/contains.es


const contains={
name:"contains",
description:"`contains( search, item )`\n\nReturns `true` if `search` contains `item`. If `search` is an array, this function returns `true` if the `item` is an element in the array. If `search` is a string, this function returns `true` if the `item` is a substring of `search`. This function is not case sensitive. Casts values to a string.",
minArgs:2,
maxArgs:2,
call:(...d)=>{
const e=d[0];
const f=d[1];
if(e.primitive){
const b=e.coerceString();
if(f.primitive){const c=f.coerceString();return new BooleanData(b.toLowerCase().includes(c.toLowerCase()))}}else if(e.kind===Kind.Array){const b=e;if(b.values().length===0){return new BooleanData(false)}for(const d of b.values()){if(equals(f,d)){return new BooleanData(true)}}}
return new BooleanData(false)}};
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/funcs/endswith.es


const endswith={
name:"endsWith",
description:"`endsWith( searchString, searchValue )`\n\nReturns `true` if `searchString` ends with `searchValue`. This function is not case sensitive. Casts values to a string.",
minArgs:2,
maxArgs:2,
call:(...c)=>{
const d=c[0];
if(!d.primitive){return new BooleanData(false)}
const e=c[1];
if(!e.primitive){return new BooleanData(false)}
const f=toUpperSpecial(d.coerceString());
const g=toUpperSpecial(e.coerceString());
return new BooleanData(f.endsWith(g))}};
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/funcs/format.es

const format={
name:"format",
description:"`format( string, replaceValue0, replaceValue1, ..., replaceValueN)`\n\nReplaces values in the `string`, with the variable `replaceValueN`. Variables in the `string` are specified using the `{N}` syntax, where `N` is an integer. You must specify at least one `replaceValue` and `string`. There is no maximum for the number of variables (`replaceValueN`) you can use. Escape curly braces using double braces.",
minArgs:1,
maxArgs:255,
call:(...b)=>{
const c=b[0].coerceString();
const d=[];
let e=0;
while(e<c.length){
const a=c.indexOf("{",e);
const f=c.indexOf("}",e);
if(a>=0&&(f<0||f>a)){
if(safeCharAt(c,a+1)==="{"){d.push(c.substr(e,a-e+1));e=a+2;continue}
if(f>a+1){
const g=readArgIndex(c,a+1);
if(g.success){
if(1+g.result>b.length-1){throw new Error(`The following format string references more arguments than were supplied: ${c}`)}
if(a>e){d.push(c.substr(e,a-e))}
d.push(`${b[1+g.result].coerceString()}`);
e=f+1;
continue}}
throw new Error(`The following format string is invalid: ${c}`)}else if(f>=0){
if(safeCharAt(c,f+1)==="}"){d.push(c.substr(e,f-e+1));e=f+2}else{throw new Error(`The following format string is invalid: ${c}`)}}else{d.push(c.substr(e));break}}
return new StringData(d.join(""))}};
function safeCharAt(a,b){if(a.length>b){return a[b]}return"\0"}
function readArgIndex(a,b){
let c=0;
for(;;){const d=safeCharAt(a,b+c);if(d>="0"&&d<="9"){c++}else{break}}
if(c<1){return{success:false}}
const d=b+c-1;
const e=parseInt(a.substr(b,c));
return{success:!isNaN(e),result:e,endIndex:d}}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/data/array.es

class array_Array{
constructor(...b){this.v=[];this.kind=Kind.Array;this.primitive=false;for(const a of b){this.add(a)}}
coerceString(){return kindStr(this.kind)}
number(){return NaN}
add(a){this.v.push(a)}
get(a){return this.v[a]}
values(){return this.v}}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/data/dictionary.es

class Dictionary{
constructor(...b){
this.keys=[];
this.v=[];
this.indexMap={};
this.kind=Kind.Dictionary;
this.primitive=false;
for(const a of b){this.add(a.key,a.value)}}
coerceString(){return kindStr(this.kind)}
number(){return NaN}
add(a,b){
if(a.toLowerCase()in this.indexMap){return}
this.keys.push(a);
this.v.push(b);
this.indexMap[a.toLowerCase()]=this.v.length-1}
get(a){const b=this.indexMap[a.toLowerCase()];if(b===undefined){return undefined}return this.v[b]}
values(){return this.v}
pairs(){const a=[];for(const b of this.keys){a.push({key:b,value:this.v[this.indexMap[b.toLowerCase()]]})}return a}}
function isDictionary(b){return b.kind===a.Dictionary}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/data/reviver.es






function reviver(g,h){
if(h===null){return new Null}
if(typeof h==="string"){return new StringData(h)}
if(typeof h==="number"){return new NumberData(h)}
if(typeof h==="boolean"){return new BooleanData(h)}
if(Array.isArray(h)){return new array_Array(...h)}
if(typeof h==="object"){return new Dictionary(...Object.keys(h).map(a=>({key:a,value:h[a]})))}
return h}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/funcs/fromjson.es


const fromjson={
name:"fromJson",
description:"`fromJSON(value)`\n\nReturns a JSON object or JSON data type for `value`. You can use this function to provide a JSON object as an evaluated expression or to convert environment variables from a string.",
minArgs:1,
maxArgs:1,
call:(...c)=>{
const d=c[0];
const e=d.coerceString();
if(e.trim()===""){throw new Error("empty input")}
try{return JSON.parse(e,reviver)}catch(a){throw new ExpressionEvaluationError("Error parsing JSON when evaluating fromJson",{cause:a})}}};
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/funcs/join.es

const join={
name:"join",
description:"`join( array, optionalSeparator )`\n\nThe value for `array` can be an array or a string. All values in `array` are concatenated into a string. If you provide `optionalSeparator`, it is inserted between the concatenated values. Otherwise, the default separator `,` is used. Casts values to a string.",
minArgs:1,
maxArgs:2,
call:(...c)=>{
if(c[0].primitive){return new StringData(c[0].coerceString())}
if(c[0].kind===Kind.Array){
let a=",";
if(c.length>1&&c[1].primitive){a=c[1].coerceString()}
return new StringData(c[0].values().map(a=>a.coerceString()).join(a))}
return new StringData("")}};
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/funcs/startswith.es


const startswith={
name:"startsWith",
description:"`startsWith( searchString, searchValue )`\n\nReturns `true` when `searchString` starts with `searchValue`. This function is not case sensitive. Casts values to a string.",
minArgs:2,
maxArgs:2,
call:(...c)=>{
const d=c[0];
if(!d.primitive){return new BooleanData(false)}
const e=c[1];
if(!e.primitive){return new BooleanData(false)}
const f=toUpperSpecial(d.coerceString());
const g=toUpperSpecial(e.coerceString());
return new BooleanData(f.startsWith(g))}};
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/data/replacer.es






function replacer(g,h){
if(h instanceof Null){return null}
if(h instanceof BooleanData){return h.value}
if(h instanceof NumberData){return h.number()}
if(h instanceof StringData){return h.coerceString()}
if(h instanceof array_Array){return h.values()}
if(h instanceof Dictionary){const a=h.pairs();const b={};for(const c of a){b[c.key]=c.value}return b}
return h}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/funcs/tojson.es


const tojson={
name:"toJson",
description:"`toJSON(value)`\n\nReturns a pretty-print JSON representation of `value`. You can use this function to debug the information provided in contexts.",
minArgs:1,
maxArgs:1,
call:(...c)=>{return new StringData(JSON.stringify(c[0],replacer,"  "))}};
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/funcs.es









const wellKnownFunctions={case:caseFunc,contains:contains,endswith:endswith,format:format,fromjson:fromjson,join:join,startswith:startswith,tojson:tojson};
function validateFunction(c,d,e){
const f=d.lexeme.toLowerCase();
let g;
g=wellKnownFunctions[f];
if(!g){g=c.extensionFunctions.get(f);if(!g){if(!c.allowUnknownKeywords){throw new ExpressionError(ErrorType.ErrorUnrecognizedFunction,d)}return}}
if(e<g.minArgs){throw new ExpressionError(ErrorType.ErrorTooFewParameters,d)}
if(e>g.maxArgs){throw new ExpressionError(ErrorType.ErrorTooManyParameters,d)}
if(f==="case"&&e%2===0){throw new ExpressionError(ErrorType.ErrorEvenParameters,d)}}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/parser.es





class Parser{
constructor(a,b,c){
this.tokens=a;
this.offset=0;
this.depth=0;
this.extContexts=new Map;
this.extFuncs=new Map;
for(const a of b){this.extContexts.set(a.toLowerCase(),true)}
for(const{name:a,func:b}of c.map(a=>({name:a.name,func:a}))){this.extFuncs.set(a.toLowerCase(),b)}
this.context={allowUnknownKeywords:false,extensionContexts:this.extContexts,extensionFunctions:this.extFuncs}}
parse(){
let a;
if(this.atEnd()){return a}
a=this.expression();
if(!this.atEnd()){throw this.buildError(ErrorType.ErrorUnexpectedSymbol,this.peek())}
return a}
expression(){this.incrDepth();try{return this.logicalOr()}finally{this.decrDepth()}}
logicalOr(){
let a=this.logicalAnd();
if(this.check(TokenType.OR)){
this.incrDepth();
try{const b=new Logical(this.peek(),[a]);a=b;while(this.match(TokenType.OR)){const a=this.logicalAnd();b.args.push(a)}}finally{this.decrDepth()}}
return a}
logicalAnd(){
let a=this.equality();
if(this.check(TokenType.AND)){
this.incrDepth();
try{const b=new Logical(this.peek(),[a]);a=b;while(this.match(TokenType.AND)){const a=this.equality();b.args.push(a)}}finally{this.decrDepth()}}
return a}
equality(){
let b=this.comparison();
while(this.match(TokenType.BANG_EQUAL,TokenType.EQUAL_EQUAL)){const c=this.previous();const d=this.comparison();b=new Binary(b,c,d)}
return b}
comparison(){
let b=this.unary();
while(this.match(TokenType.GREATER,TokenType.GREATER_EQUAL,TokenType.LESS,TokenType.LESS_EQUAL)){const c=this.previous();const d=this.unary();b=new Binary(b,c,d)}
return b}
unary(){
if(this.match(TokenType.BANG)){this.incrDepth();const a=this.previous();const b=this.unary();try{return new Unary(a,b)}finally{this.decrDepth()}}
return this.index()}
index(){
let a=this.call();
let g=0;
if(a instanceof Grouping||a instanceof FunctionCall||a instanceof ContextAccess){
let b=true;
while(b){
switch(true){
case this.match(TokenType.LEFT_BRACKET):
{
let b;
if(this.match(TokenType.STAR)){b=new Star}else{b=this.expression()}
this.consume(TokenType.RIGHT_BRACKET,ErrorType.ErrorUnexpectedSymbol);
this.incrDepth();
g++;
a=new IndexAccess(a,b);
break}
case this.match(TokenType.DOT):
this.incrDepth();
g++;
if(this.match(TokenType.IDENTIFIER)){const b=this.previous();a=new IndexAccess(a,new Literal(new StringData(b.lexeme),b))}else if(this.match(TokenType.STAR)){a=new IndexAccess(a,new Star)}else{throw this.buildError(ErrorType.ErrorUnexpectedSymbol,this.peek())}
break;
default:b=false}}}
for(let a=0;a<g;a++){this.decrDepth()}
return a}
call(){
if(!this.check(TokenType.IDENTIFIER)){return this.primary()}
const a=this.next();
if(!this.match(TokenType.LEFT_PAREN)){if(!this.extContexts.has(a.lexeme.toLowerCase())){throw this.buildError(ErrorType.ErrorUnrecognizedContext,a)}return new ContextAccess(a)}
const d=[];
while(!this.match(TokenType.RIGHT_PAREN)){const a=this.expression();d.push(a);if(!this.check(TokenType.RIGHT_PAREN)){this.consume(TokenType.COMMA,ErrorType.ErrorUnexpectedSymbol)}}
validateFunction(this.context,a,d.length);
return new FunctionCall(a,d)}
primary(){
switch(true){
case this.match(TokenType.FALSE):return new Literal(new BooleanData(false),this.previous());
case this.match(TokenType.TRUE):return new Literal(new BooleanData(true),this.previous());
case this.match(TokenType.NULL):return new Literal(new Null,this.previous());
case this.match(TokenType.NUMBER):return new Literal(new NumberData(this.previous().value),this.previous());
case this.match(TokenType.STRING):return new Literal(new StringData(this.previous().value),this.previous());
case this.match(TokenType.LEFT_PAREN):
{
const a=this.expression();
if(this.atEnd()){throw this.buildError(ErrorType.ErrorUnexpectedEndOfExpression,this.previous())}
this.consume(TokenType.RIGHT_PAREN,ErrorType.ErrorUnexpectedSymbol);
return new Grouping(a)}
case this.atEnd():throw this.buildError(ErrorType.ErrorUnexpectedEndOfExpression,this.previous())}
throw this.buildError(ErrorType.ErrorUnexpectedSymbol,this.peek())}
match(...a){for(const b of a){if(this.check(b)){this.next();return true}}return false}
check(a){if(this.atEnd()){return false}return this.peek().type==a}
atEnd(){return this.peek().type==TokenType.EOF}
next(){if(!this.atEnd()){this.offset++}return this.previous()}
peek(){return this.tokens[this.offset]}
previous(){return this.tokens[this.offset-1]}
consume(a,b){if(this.check(a)){this.next();return}throw this.buildError(b,this.peek())}
incrDepth(){this.depth++;if(this.depth>MAX_PARSER_DEPTH){throw this.buildError(ErrorType.ErrorExceededMaxDepth,this.peek())}}
decrDepth(){this.depth--}
buildError(a,b){return new ExpressionError(a,b)}}
;// CONCATENATED MODULE: ./packages/core/src/model/expressions/parse.es




class InvalidExpression extends Error{}
function parseExpression(a){const b=parseOnce(a);if(b instanceof InvalidExpression)throw b;return b}
const parseOnce=(0,once/* oncePerText */.Kq)(e=>{
try{
const{tokens:d}=new Lexer(e).lex();
if(d.length<=1)return new InvalidExpression("the expression is empty");
const f=d.filter(({type:a})=>a===TokenType.IDENTIFIER).map(({lexeme:a})=>a);
const g=f.map(a=>({name:a,minArgs:0,maxArgs:Infinity}));
return new Parser(d,f,g).parse()}catch(a){return new InvalidExpression((0,errors/* messageOf */.bD)(a))}});
;// CONCATENATED MODULE: ./packages/core/src/model/expressions/inspect.es




const functionsIn=(0,once/* oncePerText */.Kq)(a=>{
const b=new Set;
const collect=a=>{if(a instanceof FunctionCall)b.add(a.functionName.lexeme.toLowerCase());childrenOf(a).forEach(collect)};
expressionsIn(a).forEach(collect);
return[...b]});
const referencesIn=(0,once/* oncePerText */.Kq)(a=>[...new Set(expressionsIn(a).flatMap(pathsIn))]);
function pathsIn(a){const b=pathOf(a);return b===undefined?childrenOf(a).flatMap(pathsIn):[b,...keysOf(a).flatMap(pathsIn)]}
function expressionsIn(a){
if(a==="")return[];
return(splitCondition(a)??[]).flatMap(a=>{try{return typeof a==="string"?[]:[parseExpression(a.source)]}catch(a){if(a instanceof InvalidExpression)return[];throw a}})}
function pathOf(a){
if(a instanceof ContextAccess)return a.name.lexeme.toLowerCase().replace(/^gitea$/,"github");
if(!(a instanceof IndexAccess))return undefined;
const c=pathOf(a.expr);
const d=a.index instanceof Literal?a.index.literal.coerceString().toLowerCase():"*";
return c===undefined?undefined:`${c}.${d}`}
function keysOf(a){return a instanceof IndexAccess?[...keysOf(a.expr),a.index]:[]}
function childrenOf(b){
if(b instanceof IndexAccess)return[b.expr,b.index];
if(b instanceof Literal)return[];
if(b instanceof FunctionCall||b instanceof Logical)return b.args;
if(b instanceof Binary)return[b.left,b.right];
if(b instanceof Unary)return[b.expr];
return b instanceof Grouping?[b.group]:[]}
;// CONCATENATED MODULE: ./packages/core/src/model/expressions/operations.es


function isList(a){return Array.isArray(a)}
function isTruthy(a){return Boolean(a)}
function toText(a){
if(a===null)return"";
if(typeof a==="object")return isList(a)?"Array":"Object";
if(typeof a!=="number"||!Number.isFinite(a))return String(a);
if(Number.isSafeInteger(a))return printFloat(a,Infinity);
return printFloat(Number(a.toPrecision(15)),15).toUpperCase()}
function compare(b,d,e){
if(b===null&&e===null)return true;
if(b!==null&&e!==null&&typeof b==="object"&&typeof e==="object"){if(isList(b)===isList(e))throw new InvalidExpression("lists and objects cannot be compared")}
if(typeof b==="string"&&typeof e==="string"&&(d==="=="||d==="!=")){return b.toLowerCase()===e.toLowerCase()===(d==="==")}
const[f,g]=typeof b==="string"&&typeof e==="string"?[compareBytes(b.toLowerCase(),e.toLowerCase()),0]:[toNumber(b),toNumber(e)];
if(d==="!=")return f!==g;
return d.includes("=")&&f===g||d.includes("<")&&f<g||d.includes(">")&&f>g}
function callFunction(a,[b=null,...d]){
const[e=null]=d;
const folded=a=>toText(a).toLowerCase();
switch(a){
case"contains":
if(isList(b))return b.some(a=>compare(a,"==",e));
return(b===null||typeof b!=="object")&&folded(b).includes(folded(e));
case"startswith":return folded(b).startsWith(folded(e));
case"endswith":return folded(b).endsWith(folded(e));
case"format":return operations_format(toText(b),d);
case"join":return isList(b)?joinWithin(b.map(toText),d.length>0?toText(e):","):toText(b);
case"tojson":return joinWithin([JSON.stringify(b,sortKeys,2)],"");
case"fromjson":return fromJson(b);
default:throw new InvalidExpression(`there is no function ${a}()`)}}
class TooLongToEvaluate extends Error{}
const operations_longestText=1e5;
function joinWithin(a,b){if(a.reduce((a,c)=>a+c.length+b.length,0)>operations_longestText)throw new TooLongToEvaluate;return a.join(b)}
function toNumber(a){return a!==null&&typeof a==="object"?NaN:Number(a)}
function operations_format(a,b){
const d=a.split(/(\{\{|\}\}|\{\d+\}|[{}])/).map((a,d)=>{
if(d%2===0)return a;
if(a==="{{"||a==="}}")return a.charAt(0);
const e=a.length>1?b[Number(a.slice(1,-1))]:undefined;
if(e===undefined)throw new InvalidExpression(`format() has no value for ${a}`);
return toText(e)});
return joinWithin(d,"")}
function sortKeys(b,c){
if(c===null||typeof c!=="object"||isList(c))return c;
return Object.fromEntries(Object.entries(c).sort(([b],[c])=>compareBytes(b,c)))}
function fromJson(a){
try{if(typeof a==="string")return JSON.parse(a)}catch{}
throw new InvalidExpression("fromJSON() is given something that is not JSON text")}
;// CONCATENATED MODULE: ./packages/core/src/model/expressions/scope.es

class Unknown{truthy;among;isText;constructor(a,b,isText=false){this.truthy=a;this.among=b;this.isText=isText}}
const anyText=new Unknown(undefined,undefined,true);
const mostChoices=32;
function oneOf(a){
const b=[...new Set(a.flatMap(a=>choicesOf(a)??[]))];
const[c=null]=b;
if(b.length>mostChoices||!a.every(choicesOf)){
const isText=a=>a===anyText||!!choicesOf(a)?.every(a=>a===null||typeof a==="string");
return a.every(isText)?anyText:new Unknown}
if(b.length<=1)return c;
return new Unknown(b.every(a=>!a===!c)?!!c:undefined,b)}
function choicesOf(a){return a instanceof Unknown?a.among:[a]}
class Fields{known;others;constructor(a,b){this.known=a;this.others=b}}
class Deferred{read;constructor(b){this.read=(0,once/* once */.Oo)(b)}}
class Complete{value;constructor(a){this.value=a}}
function complete(a){return new Complete(a)}
const contextNames=["github","env","job","steps","runner","secrets","vars","strategy","matrix","needs","inputs"];
const spellings=new Map([...contextNames.map(a=>[a,a]),...["gitea","forgejo","forge"].map(a=>[a,"github"])]);
function contextNamed(a){return spellings.get(a.toLowerCase())}
;// CONCATENATED MODULE: ./packages/core/src/model/expressions/partial-evaluator.es




let OpenList=class OpenList{items;constructor(a){this.items=a}};
const unknown=new Unknown;
const trueOrFalse=oneOf([true,false]);
const mostCombinations=256;
const statusFunctions=["success","failure","cancelled","always"];
function evaluatePartly(a,b){return settle(visit(a,b))}
function truthOf(a){return a instanceof Unknown?a.truthy:isTruthy(a)}
function settle(a){
if(typeof a!=="object")return a;
if(a instanceof Fields)return new Unknown(true);
if(!(a instanceof OpenList))return a;
return allKnown(a.items.map(settle))??new Unknown(true)}
function allKnown(a){return a.every(a=>!(a instanceof Unknown))?a:undefined}
function visit(h,j){
if(h instanceof IndexAccess)return indexed(h,j);
if(h instanceof Literal)return partial_evaluator_valueOf(h);
if(h instanceof ContextAccess)return context(h.name.lexeme,j);
if(h instanceof Binary){return comparePartly(evaluatePartly(h.left,j),h.operator.lexeme,evaluatePartly(h.right,j))}
if(h instanceof Grouping)return visit(h.group,j);
if(h instanceof Logical)return logical(h,j);
if(h instanceof FunctionCall)return partial_evaluator_call(h,j);
if(!(h instanceof Unary))throw new InvalidExpression("there is a * where a value is expected");
const k=truthOf(evaluatePartly(h.expr,j));
return k===undefined?trueOrFalse:!k}
function indexed({expr:a,index:b},c){
const d=visit(a,c);
if(b instanceof Literal)return member(d,partial_evaluator_valueOf(b));
if(b instanceof Star)return spread(d,c);
const e=evaluatePartly(b,c);
return e instanceof Unknown?unknown:member(d,e)}
function partial_evaluator_valueOf({literal:a}){return"value"in a?a.value:null}
function comparePartly(a,b,c){
if(!(a instanceof Unknown||c instanceof Unknown))return compare(a,b,c);
const isTextAndTrue=a===anyText&&c===true||a===true&&c===anyText;
if(isTextAndTrue&&(b==="=="||b==="!="))return b==="!=";
return forEachChoice([a,c],([a=null,c=null])=>compare(a,b,c))??trueOrFalse}
function forEachChoice(a,b){
const c=allKnown(a);
if(c)return b(c);
let d=[[]];
for(const b of a.map(choicesOf)){if(!b||d.length*b.length>mostCombinations)return undefined;d=d.flatMap(a=>b.map(b=>[...a,b]))}
try{return oneOf(d.map(b))}catch(a){if(a instanceof InvalidExpression)return undefined;throw a}}
function context(a,b){
const c=contextNamed(a);
if(c===undefined)throw new InvalidExpression(`there is no context \`${a.toLowerCase()}\``);
const d=b[c];
const e=toOperand(d);
return c==="matrix"&&e instanceof Fields&&e!==d?e.known:e}
function toOperand(a){
if(a===undefined)return unknown;
if(a===null||typeof a!=="object"||a instanceof Fields)return a;
if(a instanceof Complete)return a.value;
if(a instanceof Deferred)return toOperand(a.read());
return a instanceof Unknown||isList(a)?a:new Fields(a,undefined)}
function spread(a,b){
if(a instanceof Unknown)return unknown;
if(a instanceof OpenList||isList(a)||a===null||typeof a!=="object")return a;
if(b.starSkipsObjects)return null;
return a instanceof Fields?new OpenList(Object.values(a.known).map(toOperand)):Object.values(a)}
function member(a,b){
if(a instanceof Fields){if(typeof b!=="string")return null;const c=spellingIn(a.known,b);return toOperand(c===undefined?a.others:a.known[c])}
if(a instanceof Unknown)return unknown;
const c=a instanceof OpenList?a.items:isList(a)?a:undefined;
if(c&&typeof b==="number")return c[b]??null;
if(a===null||typeof a!=="object"||typeof b!=="string")return null;
if(c)return new OpenList(c.map(a=>member(a,b)));
const d=spellingIn(a,b);
return d===undefined?null:a[d]??null}
function spellingIn(a,b){if(Object.hasOwn(a,b))return b;const c=b.toLowerCase();return Object.keys(a).find(a=>a.toLowerCase()===c)}
function logical({operator:a,args:b},c){
const d=a.lexeme==="||";
const e=[];
let f=null;
for(const a of b){
try{f=visit(a,c)}catch(a){if(e.length>0&&a instanceof InvalidExpression)return unknown;throw a}
const g=settle(f);
const h=truthOf(g);
if(h===d||a===b.at(-1))break;
if(h===undefined)e.push(...choicesOf(g)?.filter(a=>isTruthy(a)===d)??[g])}
if(e.length===0)return f;
const g=oneOf([...e,settle(f)]);
return!choicesOf(g)&&truthOf(settle(f))===d?new Unknown(d):g}
function partial_evaluator_call({functionName:a,args:b},c){
const d=a.lexeme.toLowerCase();
const e=statusFunctions.find(a=>a===d);
if(e)return c.status?.[e]??(e==="always"||trueOrFalse);
const f=b.map(a=>evaluatePartly(a,c));
if(d==="hashfiles")return unknown;
const g=forEachChoice(f,a=>callFunction(d,a));
if(g!==undefined)return g;
return["contains","startswith","endswith"].includes(d)?trueOrFalse:unknown}
;// CONCATENATED MODULE: ./packages/core/src/model/expressions/evaluate.es







function evaluate(a,b){return evaluateParts(splitCondition(a),b)}
function evaluateTemplate(a,b){return evaluateParts(splitTemplate(a),b)}
function evaluateCondition(a,b){
const c=callsStatusFunction(a)||b.status?.success;
if(c===false)return false;
const d=evaluate(a,b);
if(d.kind==="invalid")return"invalid";
const e=d.kind==="value"?truthOf(d.value):d.truthy;
return e===false?false:(c&&e)??"unknown"}
const callsStatusFunction=(0,once/* oncePerText */.Kq)(a=>{const c=functionsIn(a);return statusFunctions.some(a=>c.includes(a))});
function interpolate(a,b){const c=splitTemplate(a);const d=c&&fill(c,b);return d&&"text"in d?d:{text:""}}
function possibleTexts(a,b){
const h=splitTemplate(a)??[];
const[i]=h;
if(h.length!==1||typeof i!=="object"){const c=evaluateTemplate(a,b);return c.kind==="value"?toText(c.value):anyText}
try{return oneOf(choicesOf(evaluatePartly(parseExpression(i.source),b))?.map(toText)??[anyText])}catch(a){if(a instanceof InvalidExpression||a instanceof TooLongToEvaluate)return anyText;throw a}}
function evaluateParts(a,b){
if(!a)return{kind:"invalid",reason:"a ${{ is not closed"};
const[c]=a;
if(a.length===1&&typeof c==="object")return evaluateSource(c.source,b);
const d=fill(a,b);
if("kind"in d)return d;
if(!d.open)return{kind:"value",value:d.text};
const e=a.some(a=>typeof a==="string")||d.open.before+d.open.after!=="";
return e?{kind:"unknown",truthy:true}:{kind:"unknown"}}
function fill(a,b){
let c="";
let e;
let f=0;
for(const g of a){
if(typeof g==="string"){c+=g;continue}
const a=evaluateSource(g.source,b);
if(a.kind==="invalid")return a;
if(a.kind==="unknown")e??={expression:g.written,before:c};
c+=a.kind==="value"?toText(a.value):g.written;
if(a.kind==="unknown")f=c.length}
return e?{text:c,open:{...e,after:c.slice(f)}}:{text:c}}
function evaluateSource(a,b){
try{
const c=evaluatePartly(parseExpression(a),b);
if(!(c instanceof Unknown))return{kind:"value",value:c};
return c.truthy===undefined?{kind:"unknown"}:{kind:"unknown",truthy:c.truthy}}catch(a){if(a instanceof InvalidExpression)return{kind:"invalid",reason:a.message};if(a instanceof TooLongToEvaluate)return{kind:"unknown"};throw a}}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/step-script.es








const runnerFiles={output:"/runner/OUTPUT",env:"/runner/ENV",summary:"/runner/STEP_SUMMARY"};
function filledIn(a,b){const c=splitTemplate(a)??[unknownText];return c.map(a=>typeof a==="string"?a:step_script_valueOf(a.source,b)).join("")}
function step_script_valueOf(a,b){const d=evaluate(a,b.scope);const f=d.kind==="unknown"?evaluate(a,scopeForWholeNeeds(a,b)):d;return f.kind==="value"?toText(f.value):unknownText}
function scopeForWholeNeeds(a,{job:b,scope:c}){
const e=referencesIn(a).filter(a=>/^needs\b/.test(a));
const g=e.every(a=>/^needs(\.[^.]+(\.result)?)?$/.test(a));
if(e.length===0||!g)return c;
const j=/outputs/.test(b.steps.map(({run:a})=>a?.replace(/\$\{\{.*?\}\}/g,"")).join())?unknownText:{};
const k=[...shownResults({job:b,scope:c})].filter(([,a])=>a!=="");
if(!k.every(([,a])=>isKnown(a)))return c;
return{...c,needs:complete(Object.fromEntries(k.map(([a,b])=>[a,{outputs:j,result:b}])))}}
function shownResults({job:a,scope:b}){return new Map(a.needs.map(({key:a})=>{const d=evaluate(`needs['${a}'].result`,b);return[a,d.kind==="value"?toText(d.value):unknownText]}))}
function environmentOf(a,b,c=new Map){
const filled=(a,b)=>Object.entries(a).map(([a,c])=>[a,filledIn(c,b)]);
const d=new Map(filled({...b.workflow.env,...b.job.env},b));
for(const c of d.keys())if(isExportedBefore(c,a,b.job))d.set(c,unknownText);
for(const[a,b]of c)d.set(a,b);
return new Map([...d,...filled(a.env,withEnvironment(b,d))])}
function withEnvironment(a,b){const c=Object.fromEntries([...b].filter(([,a])=>isKnown(a)));return{...a,scope:{...a.scope,env:c}}}
function isExportedBefore(a,{index:b},{steps:c}){return c.slice(0,b).some(({run:b=""})=>/GIT(HUB|EA)_ENV/.test(b)&&b.includes(a))}
function inheritedBy(b,c,d){
return (0,once/* oncePerKey */.G5)(a=>{
if(d.has(a))return d.get(a);
const e=/^GIT(?:HUB|EA)_(\w+)$/.exec(a)?.[1];
if(e!==undefined){
const a=Object.values(runnerFiles).find(a=>a===`/runner/${e}`);
return a??filledIn(`$\{{ github.${e.toLowerCase()} }}`,c)}
return namesSetIn(b.run??"").has(a)&&!isExportedBefore(a,b,c.job)?undefined:unknownText})}
const namesSetIn=(0,once/* oncePerText */.Kq)(a=>{const b=a.matchAll(/\b(\w+)(?=\+?=(?!"?\$\{?\1\b[^ ])|\+\+|\[.*\]=)/g);return new Set(Array.from(b,([,a=""])=>a))});
function pairsIn(a=""){const b=[...a.matchAll(/^([\w-]+)(=|<<)(.*)$/gm)];return new Map(b.map(([,a="",b,c=""])=>[a,b==="="?c:unknownText]))}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/summary-actions.es





function summaryActionOf(a){
const c=a.steps.find(a=>knownActionOf(a)?.summary);
const e=c&&knownActionOf(c)?.summary;
const keysIn=a=>{const d=c?.with[a]??"";return hasExpression(d)?[]:summary_actions_keysOf(d,e)};
return e&&{step:c,inputs:e,skipped:keysIn(e.allowSkipped),failed:keysIn(e.allowFailed)}}
function summary_actions_keysOf(a,b){
if(!b?.takesJsonOrCommas)return a.split(/[\s,]+/);
const c=jsonOf(a);
if(c)return Array.isArray(c)?c.map(String):Object.keys(c);
return a.split(",").map(a=>a.trim())}
function jsonOf(a){try{const b=JSON.parse(a);return typeof b==="object"&&b!==null?b:undefined}catch{return undefined}}
function isSwitchedOn(a=""){return/^(true|yes|on|1)$/i.test(a.trim())}
function summaryActionFails(a,b,d,g){
const[h="",i="",j="",k=""]=[b.dryRun,b.results,b.allowSkipped,b.allowFailed].map(b=>filledIn(a.with[b??""]??"",d));
if(isSwitchedOn(h))return false;
const l=jsonOf(i);
if(!l)return isKnown(i+h)||"unknown";
const m=Object.entries(l).map(([a,b])=>[a,b?.result??""]);
const n=b.readsTheRun?[...g??shownResults(d)]:m;
const[o,p]=[summary_actions_keysOf(j,b),summary_actions_keysOf(k,b)];
const isAllowed=(a,c)=>c==="skipped"?o.includes(a)||!!b.failureCoversSkip&&p.includes(a):c==="success"||p.includes(a);
const q=n.filter(([a,b])=>!isAllowed(a,b));
if(q.length===0&&n.length>0)return false;
const r=[j,k].some(a=>!isKnown(a)&&!jsonOf(a))||!isKnown(h);
return r||q.length>0&&q.every(([,a])=>!isKnown(a))?"unknown":true}
function jobsCoveredBy(b,c,d){
const e=new Set(d.needsOf(b));
const f=new Set([...e].filter(({key:a})=>!c.includes(a)));
for(const b of f){if(a(b.condition?.text??""))continue;for(const a of d.needsOf(b)){f.add(a);if(!a.continueOnError?.masks)e.add(a)}}
return e}
;// CONCATENATED MODULE: ./packages/core/src/model/shell/effective-shell.es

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
return{dialect:hasExpression(b)||!b.includes("{0}")?"other":f,name:b,setBy:c,...g}}
function withOptions(a,b){
let{errexit:c,pipefail:d}=a;
for(const[a,e]of b.entries()){
if(e==="--")break;
if(!/^[-+][a-zA-Z]+$/.test(e))continue;
const f=e.includes("o")?b[a+1]:undefined;
if(e.includes("e")||f==="errexit")c=e.startsWith("-");
if(f==="pipefail")d=e.startsWith("-")}
return{errexit:c,pipefail:d}}
;// CONCATENATED MODULE: ./packages/core/src/audit/known/command-table.es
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
;// CONCATENATED MODULE: ./packages/core/src/audit/known/check-commands.es


function surestOf(a){return["sure","maybe"].find(b=>a.includes(b))??"no"}
function checkKindOfCommand(a){const b=kindOfCommand(a);return b==="script"?"sure":b}
function isNamedCheck(a){return kindOfCommand(a)==="sure"}
function isComputed(a){return/[$`]/.test(a)}
const telltaleWords=["test","build","pytest","--check"];
function mayTurnIntoCheck(a){
const filledWith=b=>a.map(a=>isComputed(a)?b:a);
return a.some(isComputed)&&telltaleWords.some(a=>checkKindOfCommand(filledWith(a))!=="no")}
function startsScript(a){const[c=""]=unwrapped(a);return isRepositoryPath(c)||interpreters.test(programOf(c))}
function runsNoTests(a){
const c=a.flatMap(a=>[programOf(a),...a.toLowerCase().split(/[^a-z]+/)]);
if(/test|spec|gradle|mvn/i.test(unwrapped(a).slice(0,3).join(" ")))return false;
return c.some(a=>lintersAndCompilers.has(a)||/^(lint|vet|fmt|format|typecheck|clippy|build)$/.test(a))}
const isAlwaysChore=(0,once/* oncePerText */.Kq)(a=>{
const c=[wrappers,checkPrograms,taskRunners,packageManagers];
const d=[wrapperSubcommands,checkSubcommands];
const e=c.some(b=>b.has(a))||d.some(b=>Object.hasOwn(b,a))||interpreters.test(a);
return!e&&a!=="docker-compose"&&(chorePrograms.has(a)||inspectingPrograms.has(a))});
function kindOfCommand(a){
if(isAlwaysChore(a[0]??""))return"no";
const[c,...d]=unwrapped(a);
if(c===undefined)return"no";
const e=programOf(c);
if(d.some(a=>/^--(version|help|stop|fix|write|collect-only|list-?tests)$/i.test(a)))return"no";
const f=formatters.test(`${e} ${d[0]}`)&&!taskRunners.has(e)&&!packageManagers.has(e);
if(f&&!d.some(a=>comparingOptions.test(a)))return"no";
if(checkPrograms.has(e))return/^(version|cache|clean|install)$/.test(d[0]??"")?"no":"sure";
if(taskRunners.has(e))return kindOfTasks(e,d);
if(packageManagers.has(e))return kindOfPackageCommand(d);
if(interpreters.test(e))return kindOfInterpreted(e,d);
if(Object.hasOwn(checkSubcommands,e)||e==="docker-compose")return kindOfSubcommand(e,d);
if(isRepositoryPath(c))return kindOfScript(c,d);
if(chorePrograms.has(e)||inspectingPrograms.has(e))return"no";
return[e,d[0]??""].some(a=>kindOfName(a)==="no")?"no":"maybe"}
function inspects(a){
const[c="",...d]=unwrapped(a);
const e=programOf(c);
const has=a=>d.some(b=>a.test(b));
if(/^(jq|yq)$/.test(e))return has(/^-\w*e|^--exit-status|error/);
if(/awk$/.test(e))return has(/\bexit\b/);
if(/grep$/.test(e)&&has(/^-\w*v|^--invert/))return has(/^-\w*q/);
return inspectingPrograms.has(e)||e==="git"&&has(/^--(exit-code|quiet)$/)&&has(/^diff/)}
function isPlainChore(a){
const c=programOf(unwrapped(a)[0]??"");
const d=/^(docker|podman)$/.test(c)&&!a.some(a=>/^(run|exec|build)$/.test(a));
return chorePrograms.has(c)||inspectingPrograms.has(c)||d}
function programOf(a){return a.slice(a.lastIndexOf("/")+1)}
function unwrapped(a){
const c=programOf(a[0]??"");
const d=Object.hasOwn(wrapperSubcommands,c)||c==="coverage";
if(!d&&!wrappers.has(c)&&c!=="command")return a;
const e=a.slice(1);
if(c==="command"&&/^-v$/i.test(e[0]??""))return[];
if(wrappers.has(c))return unwrapped(afterOptions(e));
const[f="",...g]=afterOptions(e);
const h=Object.hasOwn(wrapperSubcommands,c)&&wrapperSubcommands[c]?.has(f);
if(h||c==="coverage"&&f==="run")return unwrapped(afterOptions(g));
return a}
function afterOptions(a){const b=a.findIndex((b,c)=>isOperand(a,c));return b<0?[]:a.slice(b)}
function isOperand(a,c){
if(/^([-+]|\w+=|[\d.]+[smh]?$)/.test(a[c]??""))return false;
const d=a[c-1]??"";
return!optionsWithValue.has(d)||/^-[sknpw]$/.test(d)&&c===a.length-1}
function kindOfName(a){
const c=a.replace(/([a-z])([A-Z])/g,"$1 $2").toLowerCase().split(/[^a-z\d]+/);
if(/^(clean(up)?|teardown|down|up|stop|setup|install|fix|report|logs|upload|deps)$/.test(c.at(-1)??""))return"no";
const d=c.find(a=>checkWords.has(a)||checkPrograms.has(a)||choreWords.has(a));
return d===undefined?"maybe":choreWords.has(d)?"no":"sure"}
function kindOfTasks(a,c){
const d=c.filter((a,b)=>isOperand(c,b)&&!/^\$\(?nproc/.test(a));
if(d.length===0)return buildsByDefault.has(a)?"sure":"maybe";
return surestOf(d.map(b=>/^mvn/.test(a)&&b==="install"?"sure":kindOfName(b)))}
function kindOfPackageCommand(a){
const[c,...d]=afterOptions(a);
if(c===undefined||/^(ci|i)$/.test(c))return"no";
if(c==="t")return"sure";
if(c==="audit")return"maybe";
if(c==="workspace")return kindOfPackageCommand(d.slice(1));
if(/^(run|run-script|task)$/.test(c))return kindOfName(afterOptions(d)[0]??"list");
const e=checkKindOfCommand([c,...d]);
return Object.hasOwn(checkSubcommands,c)||checkPrograms.has(c)?e:kindOfName(c)}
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
if(checkSubcommands[a]?.has(e))return"sure";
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
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/result-scripts.es







function referencesOf(c){return c.filter(hasExpression).flatMap(referencesIn)}
function runsOnly(a,{run:b}){
if(b===undefined)return false;
const c=parseScript(b);
const e=c.commands.map(({words:a})=>a[0]?.value??"");
return!c.error&&e.every(b=>a.test(b)||c.functions.has(b))}
function doesNothingButDecide(a){return runsOnly(/^(echo|printf|true|false|:|set|exit|test|\[|local|return)$/,a)}
function onlyPrints(a){
const b=a.run??"";
if(!/^\s*(#|echo|printf|true|:|set|exit)/.test(b)||/\[\[|\(\(|:\?|\bexit +[^0\s]/.test(b))return false;
return runsOnly(/^(echo|printf|true|:|set|exit)$/,a)}
function mayFailByItself({run:a=""}){return/\b(exit|return|false|e?grep)\b|(^|[;&|({!]|\b(do|then|else))\s*(test\b|\[|\(\(|!)|\$\{\w+:?\?/m.test(a)}
function onlyKeepHouse(a,b,c){
const isChore=a=>h(a,b,c)==="no"&&!mayFailByItself(a);
return a.every(isChore)&&a.some(a=>!onlyPrints(a)&&!/\/checkout@/.test(a.uses??""))}
function scriptToPlay(a,b,h,k){
const l=shellOf(a,b.job,b.workflow);
if(l.dialect==="other")return undefined;
const{run:m=""}=a;
const answer=a=>{
const isChore=isPlainChore(a.words);
const b=isAsked(a,m)||inspects(a.words)||k&&!isChore;
return{statuses:b?[0,1]:[0],output:unknownText,mark:isChore?undefined:"ran-a-program"}};
const n={inherited:inheritedBy(a,b,h),answer};
return{script:parseScript(filledIn(m,b)),shell:l,world:n}}
function isAsked({isTested:a,errexit:b},c){return a||!b&&/\$\?|PIPESTATUS/.test(c)}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/summary-jobs.es





function referencesOfStep(a,b){return[...ownReferencesOf(a),...referencesOf(Object.values(b.env))]}
const ownReferencesOf=(0,once/* oncePerObject */.gV)(a=>[...referencesIn(a.condition?.text??""),...referencesOf(textsOf(a))]);
function textsOf({run:a="",with:b,env:c}){return[a,...Object.values(b),...Object.values(c)]}
function readsAnyResult(a){return a.some(a=>/^needs(\.[^.]+(\.result)?)?$/.test(a))}
function readsResults(a,b){
if(knownActionOf(a)?.summary)return true;
const e=[...textsOf(a),...Object.values(b.env)].filter(a=>/needs/i.test(a));
return readsAnyResult(referencesIn(a.condition?.text??""))||readsAnyResult(referencesOf(e))}
function doesNoWork(a){const isIdle=b=>readsResults(b,a)||/\/checkout@/.test(b.uses??"")||doesNothingButDecide(b);return!a.uses&&a.steps.every(isIdle)}
const looksAtResults=(0,once/* oncePerObject */.gV)(a=>a.steps.some(b=>readsResults(b,a)));
const isSummary=(0,once/* oncePerObject */.gV)(a=>a.needs.length>0&&(looksAtResults(a)||callsStatusFunction(a.condition?.text??""))&&doesNoWork(a));
function readsStarResults(a){
const b=[...c(a.condition?.text??""),...a.steps.flatMap(b=>referencesOfStep(b,a))];
return b.some(a=>a.startsWith("needs.*"))}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/behind-summary.es


function summaryOver(a,b){
for(const c of b.runs().filter(({graph:b})=>b.workflow.jobs.includes(a))){
const d=[...c.graph.after(a)].findLast(a=>standsForNeeds(a,c,b));
if(!d)continue;
const e=c.fates().get(a)?.result==="skipped";
const f=b.escapes().filter(({failure:b,run:{graph:d}})=>e?d===c.graph:b.jobs.includes(a));
if(e&&c.fates().get(d)?.result==="skipped")continue;
if(f.every(({unsure:a})=>a))return{summary:d,run:c,isSure:f.length===0}}
return undefined}
function standsForNeeds(d,{posters:e},f){return f.requiredPostersOf(d).some(a=>e.includes(a))&&(isSummary(d)||looksAtResults(d)||summaryActionOf(d)!==undefined)}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/define-rule.es


function defineRule(a){
const judge=(b,c)=>{
try{return a.check(b,c).map(({assumed:b,...c})=>({rule:a.id,...c,...b&&unsure(c,b)}))}catch(c){return[crashOf(a.id,c,b)]}};
return{...a,judge,check:(a,b)=>judge(a,b).filter(({notShown:a})=>!a)}}
function toldOnce(a,b){
const d=groupBy(a,b);
return a.map(a=>{
const c=d.get(b(a))??[a];
if(a!==c[0])return{...a,notShown:true};
const e=new Set(c.filter(({kind:b})=>b&&b===a.kind).flatMap(({affects:a=[],pattern:b})=>[b??[],a].flat()));
return e.size>1?{...a,affects:[...e]}:a})}
function lineOf({file:a,line:b}){return`${a}:${b}`}
function unsure({severity:a,explanation:b=""},{key:c}){
return{
severity:a==="error"?"warning":a,
explanation:`${b} This is true only if \`${c}\` runs for pull requests, and we cannot tell that from its \`if\`.`.trim()}}
function crashOf(c,d,{requirements:e}){
const f=d instanceof errors/* CouldNotCheck */.xy?d.message:(0,errors/* describeBug */.WP)(d);
return{
rule:"rule-failed",
severity:"note",
message:`the rule \`${c}\` could not finish, so its findings are missing. ${f}`,
subject:c,
doubt:{kind:"rule-failed",patterns:e.map(({pattern:a})=>a)}}}
;// CONCATENATED MODULE: ./packages/core/src/model/pulls/pull-events.es
const pullEvents={
opened:{type:"opened",action:"opened",bringsHead:true},
synchronized:{type:"synchronize",action:"synchronized",bringsHead:true},
reopened:{type:"reopened",action:"reopened"},
edited:{type:"edited",action:"edited"},
readied:{type:"edited",action:"edited"},
labeled:{type:"labeled",action:"label_updated"}};
function bringsHead(a){return"bringsHead"in pullEvents[a]}
function postsStatuses(a,b){if(a==="readied")return b.titleEditsStartRuns;return a!=="labeled"||b.labelEventsPostStatuses}
const headTypes=[pullEvents.opened.type,pullEvents.synchronized.type];
const defaultTypes=[pullEvents.opened.type,pullEvents.reopened.type,pullEvents.synchronized.type];
const mainTypes=[...defaultTypes,pullEvents.edited.type,"closed"];
const knownTypes=[
...mainTypes,
..."assigned unassigned review_requested review_request_removed milestoned demilestoned labeled unlabeled".split(" ")];
;// CONCATENATED MODULE: ./packages/core/src/model/pulls/scenario.es

const opened={headBranch:"feature/example",events:["opened"]};
const pushedAgain={...opened,events:["opened","synchronized"]};
const usualScenarios=[opened,pushedAgain];
function isPushedAgain({events:a}){return a.includes("synchronized")}
function eventsOnHead({events:b}){return b.slice(b.findLastIndex(bringsHead))}
function stateAt({events:a,label:b},c){
const d=a.slice(0,a.indexOf(c)+1);
return{isDraft:a.includes("readied")&&!d.includes("readied"),labels:d.includes("labeled")?[b??"example"]:[]}}
function storyOf({events:a,label:b}){
const c={
opened:a.includes("readied")?"open it as a draft":"open it",
synchronized:"push to it again",
reopened:"close and reopen it",
edited:"edit its description",
readied:"remove `WIP:` from its title",
labeled:b===undefined?"add any label":`add the label "${b}"`};
return a.map(a=>c[a]).join(", then ")}
// EXTERNAL MODULE: ./lazy/re2js.js.es
var re2js_js = __nccwpck_require__(9764);
;// CONCATENATED MODULE: ./packages/core/src/model/patterns/matcher.es


const matcher_anyText={wildcard:"[^\\n]*"};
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
const[h,i]=[(0,once/* once */.Oo)(()=>new RegExp(source(),"u")),(0,once/* once */.Oo)(()=>re2js_js.RE2JS.compile(source()))];
const[j,...k]=g;
const l=k.length>0?undefined:j===matcher_anyText?"\n":j===anyTextInSegment?"/":undefined;
const fitsBetween=(a,b)=>a.length>=e.length+f.length&&!a.slice(e.length,a.length-f.length).includes(b);
const matches=a=>a.startsWith(e)&&a.endsWith(f)&&(l?fitsBetween(a,l):(d&&a.length<=longestNativeText?h():i()).test(a));
return{matches,prefix:e,suffix:f}}
try{const b=re2js_js.RE2JS.compile(source());return{matches:a=>b.test(a),prefix:e,suffix:f}}catch(a){if(!(a instanceof Error))throw a;return{invalid:a.message.replace("error parsing regexp: ","").replace(/: `.*/s,"")}}}
function sourceOf(a){if("literal"in a)return a.literal.replace(/[\\^$.*+?()[\]{}|]/g,"\\$&");return"wildcard"in a?a.wildcard:a.regexp}
;// CONCATENATED MODULE: ./packages/core/src/model/patterns/act-filter.es

const token=/\*\*\/|\*\*?|\[[^\]]*\]?|\\[^]?|[\w./-]{2,100}(?![?+])|[^]/gu;
function compileActFilter(a){
const b=[];
for(const c of a.match(token)??[]){const a=pieceOf(c,b.length===0);if("invalid"in a)return a;b.push(a)}
return matcherOf(b)}
function pieceOf(c,d){
if(c==="**/")return{wildcard:"(?:[^\\n]+/)?"};
if(c==="**")return matcher_anyText;
if(c==="*")return anyTextInSegment;
if((c==="?"||c==="+")&&!d)return{regexp:c};
if(c==="\\")return{invalid:"it ends in a backslash"};
if(!c.startsWith("["))return{literal:c.replace(/^\\/,"")};
if(!/^\[(?:[A-z](?:-[A-z])*|\d(?:-\d)*)+\]$/.test(c)){return{invalid:"a [ must be closed by ], and hold only letters, digits and ranges of them"}}
return{regexp:`[${c.slice(1,-1).replace(/[\\^[]/g,"\\$&")}]`}}
;// CONCATENATED MODULE: ./packages/core/src/model/patterns/gobwas-glob.es

const gobwas_glob_token=/\*+|\[!?(?:[^]-[^]|(?:\\[^]|[^\\\]])*)\]?|\\[^]?|[^]/gu;
function compileGobwasGlob(b,c,d="/"){
const e=[];
let f=0;
for(const a of b.match(gobwas_glob_token)??[]){
if(a.startsWith("[")){const b=characterClass(a);if("invalid"in b)return b;e.push(b)}else if(a.startsWith("*")){e.push({wildcard:c&&a==="*"?`[^${d}]*`:"[\\s\\S]*"})}else if(a.startsWith("\\")){if(a.length>1)e.push({literal:a.slice(1)})}else if(a==="?"){e.push({wildcard:c?`[^${d}]`:"[\\s\\S]"})}else if(a==="{"){f++;e.push({regexp:"(?:"})}else if(f>0&&(a===","||a==="}")){if(a==="}")f--;e.push({regexp:a===","?"|":")"})}else{e.push({literal:a})}}
if(f>0)e.push({regexp:")".repeat(f)});
return matcherOf(e)}
function characterClass(a){
const[,b,c,d,e]=/^\[(!?)(?:([^])-([^])|(?![^]-)((?:\\[^]|[^\\\]])+))\]$/u.exec(a)??[];
const code=a=>`\\x{${(a.codePointAt(0)??0).toString(16)}}`;
const f=b?"[^":"[";
if(c!==undefined&&d!==undefined)return{regexp:`${f}${code(c)}-${code(d)}]`};
if(e===undefined||a==="[!]"){return{invalid:"a [ must be closed by ], and hold one range or one list of characters"}}
return{regexp:`${f}${[...e.replace(/\\([^])/gu,"$1")].map(code).join("")}]`}}
;// CONCATENATED MODULE: ./packages/core/src/model/patterns/regexp-glob.es

const regexp_glob_token=/\*\*?|\[(?:\\[^]|[^\\\]])*\]?|\\[^]?|[^]/gu;
const filterToken=new RegExp(`(?<=^|/)\\*\\*/|${regexp_glob_token.source}`,"gu");
function compileRegexpGlob(a,c){
const d=[];
const e=[];
for(const b of a.match(c.asFilter?filterToken:regexp_glob_token)??[]){
if(b==="{"){e.push(d.push({regexp:"("})-1)}else if(e.length>0&&(b===","||b==="}")){if(b==="}")e.pop();d.push({regexp:b===","?"|":")"})}else{const a=regexp_glob_pieceOf(b,c);if("invalid"in a)return a;d.push(a)}}
if(e.length===0)return matcherOf(d);
if(c.refusesUnclosedBrace)return{invalid:"a { is not closed"};
for(const a of e)d[a]={regexp:""};
return matcherOf([{regexp:""},...d,{regexp:""}])}
function regexp_glob_pieceOf(b,{inSegments:c,asFilter:d,borders:e="/"}){
if(b.startsWith("*"))return c&&b==="*"?{wildcard:`[^${e}]*`}:matcher_anyText;
if(d&&(b==="?"||b==="+"))return{regexp:b};
if(b==="?")return{wildcard:c?`[^${e}]`:"[^\\n]"};
if(b.startsWith("[")){return/^\[(?:\\[^]|[^\\\]])*\]$/.test(b)?{regexp:b.replace(/^\[!/,"[^")}:{invalid:"a [ is not closed"}}
if(b==="\\")return{invalid:"it ends in a backslash"};
if(!b.startsWith("\\"))return{literal:b};
return/[ -/:-@[-`{-~]/.test(b.slice(1))?{literal:b.slice(1)}:{regexp:b}}
;// CONCATENATED MODULE: ./packages/core/src/model/patterns/glob.es




function compileGlob(a,b,c,f="/"){
if(!b.patternsAreRegexGlobs)return compileGobwasGlob(a,c,f);
return compileRegexpGlob(a,{inSegments:c,borders:f,refusesUnclosedBrace:b.unclosedBraceIsInvalid})}
function compileTypeGlob(a,b){return typeGlobsOf(b)(a)}
const typeGlobsOf=(0,once/* oncePerObject */.gV)(a=>(0,once/* oncePerText */.Kq)(b=>compileGlob(b,a,true)));
function compileFilterPattern(a,b){
const d=a.startsWith("!");
const f=d?a.slice(1):a;
const g=d?f.replace(/^\*\*\//,"**\\/"):f;
const h=b.filtersAreGlobs?compileRegexpGlob(g,{inSegments:true,asFilter:true,refusesUnclosedBrace:true}):compileActFilter(f);
return"invalid"in h?h:{negated:d,matcher:h}}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/filters.es

const compiled=new WeakMap;
function isPathFilter({key:a}){return a==="paths"||a==="paths-ignore"}
function isBranchFilter({key:a}){return a==="branches"||a==="branches-ignore"}
function isTagFilter({key:a}){return a==="tags"||a==="tags-ignore"}
function letsThrough(a,b,c){
const d=compileFilter(a,c);
if("invalid"in d)return false;
if(d.length===0)return true;
if(a.key.endsWith("-ignore")){return b.some(a=>d.every(({negated:b,matcher:c})=>c.matches(a)===b))}
return b.some(a=>d.findLast(({matcher:b})=>b.matches(a))?.negated===false)}
function compileFilter(a,b){
const c=compiled.get(a);
if(c?.profile===b)return c.patterns;
const d=compileAll(a.values,b);
compiled.set(a,{profile:b,patterns:d});
return d}
function compileAll(b,c){const d=[];for(const e of b){const b=compileFilterPattern(e,c);if("invalid"in b)return{pattern:e,invalid:b.invalid};d.push(b)}return d}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/example-paths.es


const commonPaths=["src/main.js","docs/guide.md","LICENSE","notes.txt",".editorconfig","other/deep/example"];
const commonBranches=["feature/example","example","main","fix/deep/example","0"];
const example_paths_mostCombinations=40;
function examplePath(a,c,e=[]){
const isWorkflow=a=>workflowFolders.some(b=>a.startsWith(`${b}/`));
return firstFitting(a,isPathFilter,c,function*(a){
yield"README.md";
yield*e.filter(a=>!isWorkflow(a));
const b=[];
for(const c of a){const a=instancesOf(c,"example.txt");b.push(...a);yield*a.filter(a=>!isWorkflow(a))}
yield*commonPaths;
yield*combinations(b.slice(0,example_paths_mostCombinations)).filter(a=>!isWorkflow(a));
yield*[...e,...b].filter(isWorkflow)})}
function exampleBranch(b,c,d=[]){
return firstFitting(b,isBranchFilter,c,a=>[...d,...commonBranches.slice(0,2),...a.flatMap(a=>instancesOf(a,"example")),...commonBranches.slice(2)])}
function firstFitting({through:a=[],keptOut:b=[]},d,e,f){
const filtersOf=a=>a.filters.filter(d);
const[g,h]=[a.map(filtersOf),b.map(filtersOf)];
if(h.some(a=>a.length===0))return undefined;
const i=new Set([...g,...h].flat().flatMap(({values:a})=>a));
for(const a of f([...i])){
const passes=b=>b.every(b=>letsThrough(b,[a],e));
if(/(^|\/)\.{0,2}(\/|$)/.test(a))continue;
if(g.every(passes)&&!h.some(passes))return a}
return undefined}
function instancesOf(a,b){
const c=a.replace(/^!/,"");
const d=/\{([^{}]*)\}/.exec(c)?.[1]?.split(",")??[];
const e=d.map((a,b)=>c.replace(/\{([^{}]*)\}/g,(a,c)=>c.split(",")[b]??c.split(",")[0]??""));
return[...e.slice(0,example_paths_mostCombinations),c].flatMap(a=>["","src/"].map(c=>a.replace(/\\(.)|\[([!^]?)(.)[^[\]]*\]|\*\*\/|(?<=^|\/)\*+$|\*+|[?+]/g,(d,e,f,g)=>{
if(d==="**/")return c;
if(!d.startsWith("*"))return e??(f?"_":g)??"";
const h=a.endsWith(`/${d}`)&&a.indexOf(d)===a.length-d.length?b:"example";
return d==="*"?h:c+h})))}
function combinations(a){
const b=a.map(a=>a.lastIndexOf("/")+1);
const c=new Set(a.map((a,c)=>a.slice(0,b[c])));
const d=new Set([...a.map((a,c)=>a.slice(b[c])),"main.js","example"]);
return[...c].flatMap(a=>[...d].map(b=>a+b))}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/triggers.es



const pathAndBranchKeys=["branches","branches-ignore","paths","paths-ignore"];
const filterKeys={push:[...pathAndBranchKeys,"tags","tags-ignore"],pull:[...pathAndBranchKeys,"types"]};
function isPullTrigger({event:a}){return a==="pull_request"||a==="pull_request_target"}
function judgeTrigger(a,b,c){
const d=b.kind==="push"?a.event==="push":firesOnAction(a,b.action,c);
if(!d||a.neverFires!==undefined)return{outcome:"not-applicable"};
const e=b.kind==="push"?failingOnPush(a,b,c):failingOnPull(a,b,c);
return e.length===0?{outcome:"runs"}:{outcome:"filtered",blame:e}}
function firesOnAction(c,d,e){
if(!isPullTrigger(c))return false;
const f=c.filters.find(({key:a})=>a==="types");
if(!f)return defaultTypes.includes(d);
return f.values.some(b=>{const c=compileTypeGlob(b,e);return!("invalid"in c)&&c.matches(d)})}
function failingOnPull({filters:a},b,e){
return a.filter(a=>{if(isBranchFilter(a))return!letsThrough(a,[b.targetBranch],e);if(isPathFilter(a))return!letsThrough(a,b.changedFiles,e);return a.key!=="types"})}
function failingOnPush({filters:a},b,g){
const h=b.tag!==undefined;
const[i,j]=h?[isTagFilter,isBranchFilter]:[isBranchFilter,isTagFilter];
const k=a.filter(a=>{
if(i(a))return!letsThrough(a,[b.tag??b.branch],g);
if(!isPathFilter(a))return true;
return!(h&&g.tagPushIgnoresPathFilters)&&!letsThrough(a,b.changedFiles,g)});
const l=a.some(i)?k.find(j):undefined;
return k.filter(a=>a!==l)}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/ordinary-pull.es





function concernsPulls(a){return a.event==="push"||isPullTrigger(a)}
function verdictAt(a,c,d,{branch:e,profile:f}){
if(!isPullTrigger(a)){if(c.fromFork)return{outcome:"not-applicable"};return judgeTrigger(a,{kind:"push",branch:c.headBranch,changedFiles:d},f)}
const g=pullEvents[lastEventFor(a,c,f)].type;
return judgeTrigger(a,{kind:"pull",action:g,targetBranch:e,changedFiles:d},f)}
function lastEventFor(d,e,f){const g=eventsOnHead(e).filter(b=>postsStatuses(b,f));return g.findLast(a=>firesOnAction(d,pullEvents[a].type,f))??g[0]??"opened"}
function firesAt(a,b,c){const d=verdictAt(a,b,[],c);return d.outcome==="filtered"?d.blame.every(isPathFilter):d.outcome==="runs"}
function letsSomeFileThrough(a,{profile:b}){return!a.filters.some(isPathFilter)||examplePath({through:[a]},b)!==undefined}
function runsForSomePull(a,b){return usualScenarios.some(c=>firesAt(a,c,b))&&letsSomeFileThrough(a,b)}
function findGap(a,b){
const c=a.filter(({event:a})=>a==="push");
const f=c.length>0?exampleBranch({keptOut:c},b.profile):undefined;
const g=f===undefined||f===b.branch?[]:[f];
const h=[...usualScenarios,...g.flatMap(a=>usualScenarios.map(b=>({...b,headBranch:a})))];
return h.find(c=>!a.some(a=>firesAt(a,c,b)))}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/directive-jobs.es


function directiveJobs(c,d){
const e=c.contexts.filter(({trigger:a,job:c})=>concernsPulls(a)&&(d?.jobs.has(c)??true));
return[...groupBy(e,({job:a})=>a)].map(([a,b])=>{const[c,...d]=b.filter(({trigger:a})=>a.event!=="push");return{job:a,posters:c?[c,...d]:b}})}
const directiveForms=["# bp-required: yes","# bp-required: pending #123","# bp-exempt: <reason>"];
;// CONCATENATED MODULE: ./packages/core/src/model/protection/patterns.es

function compilePattern(b,c){return compileGlob(b,c,false)}
function escapePattern(a){return a.replace(/[*?\\[\]{}]/g,"\\$&")}
;// CONCATENATED MODULE: ./packages/core/src/model/protection/protection.es
function requiredPatterns(a){if(!a.protected||!a.checksEnabled)return[];return a.patterns.length>0?a.patterns:["*"]}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/calls.es



function parseCall(b,d){
const e=[...foldersReadBy({readsForgejoFolder:false}),".gitea/scoped_workflows",d??[]].flat();
const isWorkflow=b=>/^[^@]+\.ya?ml$/.test(b)&&external_node_path_namespaceObject.posix.normalize(b)===b&&e.some(a=>b.startsWith(`${a}/`));
const f=b.trim();
if(f.startsWith("./"))return isWorkflow(f.slice(2))?{path:f.slice(2)}:undefined;
const[,g="",h=""]=/^([^@]+)@(.+)$/.exec(f)??[];
const i=e.map(a=>g.indexOf(`/${a}/`)).find(a=>a>0);
if(i===undefined)return undefined;
const j=g.slice(i+1);
const k=g.slice(0,i).split("/");
const[l,m]=[k.slice(-2).join("/"),k.slice(0,-2).join("/")];
if(!isWorkflow(j)||!/^[-.\w]+\/[-.\w]+$/.test(l))return undefined;
if(k.length===2)return{path:j,repository:{name:l,ref:h}};
return/^https?:\/\/./.test(m)?{path:j,repository:{name:l,ref:h},server:m}:undefined}
function callMismatch(a,{inputs:b,secrets:c}){
for(const{name:c,type:d="",required:e,default:f}of b){
if(!["string","boolean","number"].includes(d)){return`its input \`${c}\` needs the \`type\` string, boolean or number`}
const b=Object.hasOwn(a.with,c)?a.with[c]:undefined;
if(e&&b===undefined&&f===undefined)return`its required input \`${c}\` is not given`;
const g=typeof b==="string"&&b.includes("${{");
const h=[f,g?undefined:b].filter(a=>a!==undefined);
if(d!=="string"&&h.some(a=>typeof a!==d))return`its input \`${c}\` takes a ${d}`}
if(!a.secrets)return undefined;
const same=(a,b)=>a.toUpperCase()===b.toUpperCase();
for(const[b,d]of Object.entries(a.secrets)){
if(!/^\$\{\{\s*secrets\.[A-Za-z_]\w*\s*\}\}$/.test(d.trim())){return`the secret \`${b}\` must be given as $\{{ secrets.NAME }}`}
if(!c.some(a=>same(a.name,b)))return`it declares no secret \`${b}\``}
const d=Object.keys(a.secrets);
const e=c.find(({name:a,required:b})=>b&&!d.some(b=>same(b,a)));
return e&&`its required secret \`${e.name}\` is not given`}
function callInputs(a,{inputs:c},d){
const e=c.flatMap(({name:c,default:e=null})=>{
const f=Object.hasOwn(a.with,c)?a.with[c]??null:e;
if(typeof f!=="string")return[[c,f]];
const g=evaluateTemplate(f,d);
return g.kind==="value"?[[c,g.value]]:[]});
return Object.fromEntries(e)}
;// CONCATENATED MODULE: ./packages/core/src/model/yaml/nodes.es
function resolved(a){return a.kind==="alias"?a.target:a}
const nulls=new Set(["","~","null","Null","NULL"]);
const longestNull="null".length;
function isNull(a){return resolved(a).kind==="scalar"&&textOf(a)===undefined}
function textOf(a){
if(a?.kind!=="scalar")return a?.kind==="alias"?textOf(a.target):undefined;
const{text:b}=a;
return b.length<=longestNull&&a.plain&&nulls.has(b)?undefined:b}
function itemsOf(a){const b=a&&resolved(a);return b?.kind==="list"?b.items:[]}
function isMergeKey(a){return a.kind==="scalar"&&a.plain&&a.text==="<<"}
function mergedNodes(a){return a.kind==="list"?a.items:[a]}
function writtenEntries(a){
const b=a&&resolved(a);
if(b?.kind!=="map")return[];
return b.pairs.map(({key:a,value:b})=>({key:textOf(a)??"",line:a.line,value:b}))}
const noEntries=new Map;
function entriesOf(a){if(a?.kind==="map")return a.entries??=mergeEntries(a);return a?.kind==="alias"?entriesOf(a.target):noEntries}
function mergeEntries(a){
const b=new Map;
const c=[];
a.pairs.forEach(({key:a,value:d})=>{const e=textOf(a);if(e==="<<"&&isMergeKey(a))c.push(d);else if(e!==undefined)b.set(e,{key:e,line:a.line,value:d})});
if(c.length===0)return b;
for(const a of c.flatMap(mergedNodes)){for(const[c,d]of entriesOf(a))if(!b.has(c))b.set(c,d)}
return b}
function textsByKey(a){
if(a===undefined)return{};
const b=[];
entriesOf(a).forEach(({key:a,value:c})=>b.push([a,textOf(c)??""]));
return Object.fromEntries(b)}
;// CONCATENATED MODULE: ./packages/core/src/model/yaml/go-values.es


function goValue(a){
const b=resolved(a);
if(b.kind==="scalar"){const a=scalarValue(b);return{...a,identity:a.type+JSON.stringify(a.printed)}}
if(b.kind==="list"){
const a=b.items.map(goValue);
return{
type:"list",
value:a.map(a=>a.value),
printed:`[${a.map(a=>a.printed).join(" ")}]`,
identity:`[${a.map(a=>a.identity).join()}]`}}
const c=goFields(b);
return{
type:"map",
value:Object.fromEntries(c.map(([a,b])=>[a,b.value])),
printed:`map[${c.map(([a,b])=>`${a}:${b.printed}`).join(" ")}]`,
identity:`{${c.map(([a,b])=>JSON.stringify(a)+b.identity).join()}}`}}
function goFields(b){return[...entriesOf(b).values()].sort((b,c)=>compareBytes(b.key,c.key)).map(({key:a,value:b})=>[a,goValue(b)])}
function goFlag(a){
const{type:b,value:c}=goValue(a);
if(b==="null"||b==="bool")return c===true;
if(typeof c!=="string")return undefined;
if(/^(y|Y|yes|Yes|YES|on|On|ON)$/.test(c))return true;
return/^(n|N|no|No|NO|off|Off|OFF)$/.test(c)?false:undefined}
function scalarValue(a){
const{text:b}=a;
if(isNull(a))return{type:"null",value:null,printed:"<nil>"};
const c=a.plain&&/^[-+.\dtTfF]/.test(b);
const e=c?go_values_boolean(b)??time(b)??integer(b)??go_values_float(b):undefined;
return e??{type:"string",value:b,printed:b}}
function go_values_boolean(a){
if(!/^(true|True|TRUE|false|False|FALSE)$/.test(a))return undefined;
return{type:"bool",value:/^t/i.test(a),printed:a.toLowerCase()}}
function time(a){
const b=/^(\d{4})-(\d\d?)-(\d\d?)(?:(?: |[Tt](?=.*Z$))(\d\d?):(\d\d?):(\d\d?)Z?)?$/.exec(a);
if(!b)return undefined;
const[c,d,e,f,g,h]=b.slice(1).map((a="")=>a.padStart(2,"0"));
const[i,j]=[`${c}-${d}-${e}`,`${f}:${g}:${h}`];
if(new Date(`${i}T${j}Z`).getUTCDate()!==Number(e))return undefined;
return{type:"time",value:a,printed:`${i} ${j} +0000 UTC`}}
function integer(a){
if(!/^[-+\d]/.test(a)||a.length>80)return undefined;
const[,b,c]=/^([-+]?)(0x[\da-f]+|0o?[0-7]+|0b[01]+|0|[1-9]\d*)$/i.exec(a.replaceAll("_",""))??[];
if(c===undefined)return undefined;
const d=BigInt(c.replace(/^0(?=\d)/,"0o"))*(b==="-"?-1n:1n);
if(d>=2n**64n||d<-(2n**63n))return undefined;
return{type:"int",value:Number(d),printed:String(d)}}
function go_values_float(a){
if(/^\.(nan|NaN|NAN)$/.test(a))return{type:"float",value:NaN,printed:"NaN"};
if(/^[-+]?\.(inf|Inf|INF)$/.test(a)){const b=a.startsWith("-");return{type:"float",value:b?-Infinity:Infinity,printed:b?"-Inf":"+Inf"}}
const c=/^[-+\d]/.test(a)?a.replaceAll("_",""):a;
if(!/^[-+]?(\.\d+|\d+(\.\d*)?)(e[-+]?\d+)?$/i.test(c))return undefined;
const d=Number(c);
return Number.isFinite(d)?{type:"float",value:d,printed:printFloat(d,6)}:undefined}
;// CONCATENATED MODULE: ./packages/core/src/model/yaml/shape.es


const kindNames={scalar:"a single value",list:"a list",map:"a map"};
function misfit(b,c,e){
if(isNull(b))return undefined;
const g=resolved(b);
if(c==="text")return g.kind==="scalar"?undefined:wrongKind(b,"scalar",e);
if(c==="flag"){
if(goFlag(g)!==undefined)return undefined;
const c="write true or false, with no quotes and no expression";
return{line:b.line,reason:`\`${e}\` is not a plain true or false`,fix:c}}
if(c==="any"){if(g.kind==="scalar")return undefined;return misfit(g,g.kind==="list"?{listOf:"any"}:{mapOf:"any"},e)}
if("listOf"in c){if(g.kind!=="list")return wrongKind(b,"list",e);return firstFault(g.items,(a,b)=>misfit(a,c.listOf,`${e}[${b}]`))}
if(g.kind==="scalar"&&"orText"in c&&c.orText)return undefined;
if(g.kind!=="map")return wrongKind(b,"map",e);
return keyFault(g)??fieldFault(g,c,e)}
function wrongKind(a,b,c){
const d=kindNames[resolved(a).kind];
return{
line:a.line,
reason:`${c?`\`${c}\``:"the file"} is ${d}, where the server needs ${kindNames[b]}`,
fix:b==="scalar"?"write it as a single value, in quotes if necessary":`write it as ${kindNames[b]}`}}
function fieldFault(a,c,d){
for(const{key:e,line:f,value:g}of entriesOf(a).values()){
const a="mapOf"in c?c.mapOf:Object.hasOwn(c.fields,e)&&c.fields[e];
if(!a||a==="text"&&g.kind==="scalar")continue;
const b=misfit(g,a,d?`${d}.${e}`:e);
if(b)return a==="text"?{...b,line:f}:b}
return undefined}
function firstFault(a,b){for(let c=0;c<a.length;c++){const d=b(a[c],c);if(d)return d}return undefined}
function keyFault(a){
if(entriesOf(a).size===a.pairs.length&&!a.pairs.some(({key:a})=>isMergeKey(a)))return undefined;
const d=new Map;
return firstFault(a.pairs,({key:a,value:b})=>{
const[{line:g},h]=[a,resolved(a)];
if(h.kind!=="scalar"){return{line:g,reason:`a key is ${kindNames[h.kind]}`,fix:"quote a value that starts with { or ["}}
const i=d.get(h.text);
if(i!==undefined){return{line:g,reason:`the key \`${h.text}\` is repeated (first on line ${i})`,fix:"keep one of the two"}}
d.set(h.text,g);
if(!isMergeKey(a))return undefined;
return firstFault(mergedNodes(b).map(resolved),a=>a.kind==="map"?keyFault(a):{line:g,reason:"`<<` merges a value that is not a map",fix:"give it a map"})})}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/server-expressions.es


function creationScope(a,b={}){const c={env:null,job:null,steps:null,runner:null,secrets:null,needs:null};return{...c,matrix:a?.values??null,...b}}
function legsOf(a){return a.legs.length>0?a.legs:[undefined]}
function expressionFault(a,c){
const inMask=a=>{
const{continueOnError:d}=a;
if(!d||!c.evaluatesJobContinueOnError||a.deferred||a.computedMatrix)return undefined;
const e={github:null,vars:null,inputs:null};
return firstFault(legsOf(a),a=>server_expressions_failure("continue-on-error",d.text,d.place.line,creationScope(a,e)))};
const inConcurrency=(a,d)=>{
if(!a||!c.honoursConcurrency)return undefined;
const e=firstFault([a.group,a.cancelInProgress],b=>server_expressions_failure("concurrency",b,a.place.line,creationScope(d)));
return e&&{...e,refusedAtRun:true}};
const inName=a=>{
if(!c.badNameLosesRun||a.deferred||a.computedMatrix?.open!==undefined)return undefined;
const d=firstFault(legsOf(a),b=>server_expressions_failure("name",a.name,a.place.line,creationScope(b)));
return d&&{...d,refusedAtRun:true}};
const d=a.jobs.filter(a=>a.needs.length===0);
return firstFault(a.jobs,inMask)??firstFault(a.jobs,inName)??inConcurrency(a.concurrency)??firstFault(d,a=>firstFault(legsOf(a),b=>inConcurrency(a.concurrency,b)))}
function server_expressions_failure(b,c,d,e){
const f=evaluateTemplate(c,e);
if(f.kind!=="invalid")return undefined;
const g=`the server cannot evaluate the expression in \`${b}\`: ${f.reason}`;
return{line:d,reason:g,fix:"correct the expression; it is evaluated before any job has run"}}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/job-names.es




const longestName=255;
function jobName(a,b,d,e){
const f=a.computedMatrix?.open;
const g=!!b?.label||f!==undefined;
const h=d.evaluatesEveryJobName||g&&d.interpolatesMatrixNames;
if(h&&hasExpression(a.name))return evaluatedName(a,nameScope(a,b,d,e),d);
if(!g||a.hasName&&d.namedJobsGetNoMatrixSuffix)return{name:shorten(a.name,d)};
if(f===undefined)return{name:shorten(`${a.name} ${b?.label}`,d)};
return openName({expression:f,before:`${a.name} (`,after:")"})}
function nameAsWritten(a,b){return shorten(a.name,b)}
function nameScope(a,b,c,e){
return creationScope(b,{
strategy:c.defersJobsThatReadNeeds?undefined:{"job-index":null,"job-total":null},
...e,
...!c.namesSeeGithubContext&&{github:null},
...a.deferred&&{needs:undefined},
...a.computedMatrix?.open!==undefined&&{matrix:undefined}})}
function evaluatedName(c,d,e){
const{text:f,open:g}=interpolate(c.name,d);
if(!g)return{name:shorten(f,e)};
const h=interpolate(c.name,{...d,vars:complete({})});
if(h.open&&e.evaluatesEveryJobName)return openName(g);
return{name:shorten(h.text,e),open:g}}
function openName(a){return{name:`${a.before}\u{2026}${a.after}`,open:a}}
function shorten(a,b){
if(Buffer.byteLength(a)<=longestName)return a;
const c=b.cutsJobNamesByWidth?displayWidth:a=>Buffer.byteLength(a);
const d=[...a.slice(0,longestName*4)];
let[e,f]=[0,0];
for(const a of d){if(f+c(a)>longestName-3)break;f+=c(a);e++}
const g=d.slice(e);
const h=g.reduce((a,b)=>a+c(b),f)<=longestName;
return h?a:`${d.slice(0,e).join("")}\u{2026}`}
function displayWidth(a){return a!=="\u3000"&&/[\0-\xff\p{M}\p{Cf}\p{Z}]/u.test(a)?1:2}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/contexts.es








function contextsOf(a,b,c){return a.triggers.flatMap(d=>{const e=c!==undefined&&isPullTrigger(d)?{base_ref:c}:{};return contextsOfTrigger(a,d,b,e)})}
function contextsOfTrigger(b,d,j,k={}){
const l=postedEvent(d,j);
if(l===undefined)return[];
const m=external_node_path_namespaceObject.posix.basename(b.file);
const postedBy=(a,n,o)=>{
const p=j.namelessWorkflowUsesFileName?trimSpace(a.name)||m:a.name;
return a.jobs.flatMap(a=>{
const q=a.garbled&&k!==null?m:p;
const contextOf=a=>trimSpace(`${q} / ${a} (${l})`);
const r={event:l,trigger:d,workflow:b,job:a,place:a.place,caller:o};
const s=contextOf(nameAsWritten(a,j));
if(k===null&&needsEventToBeNamed(a,j))return[{context:s,...r}];
const t=a.deferred&&j.defersJobsThatReadNeeds&&{whenSkipped:s};
return legsOf(a).flatMap(b=>{
const{name:d,open:g}=jobName(a,b,j,n);
const i=b?.otherLabel===undefined?d:jobName(a,{...b,label:b.otherLabel},j,n).name;
const m=g?{
undecided:`the job's name depends on ${g.expression}`,
certain:{start:`${trimSpace(`${q} /`)} ${g.before}`,end:`${g.after} (${l})`}}:i!==d&&{undecided:`we do not know whether ${j.title} names this leg "${d}" or "${i}"`,orElse:contextOf(i)};
const p={context:contextOf(d),...r,leg:b,...m,...t};
if(!a.called?.callable||!j.expandsCalledWorkflows)return[p];
const s=callInputs(a,a.called.callable,creationScope(b,{...n,needs:undefined}));
const u={...k,event_name:"workflow_call"};
return[p,...postedBy(a.called,{github:u,inputs:s},o??a)]})})};
const n={...k,event_name:d.event};
return postedBy(b,k===null?{github:null,vars:null,inputs:null}:{github:n,inputs:null})}
function needsEventToBeNamed(a,b){return b.evaluatesEveryJobName&&(a.legs.length===0||!!a.deferred||!!a.computedMatrix)}
function skippedStandInMeets(a,c,d){
const{workflow:e,trigger:f,job:g,caller:h}=c;
if(h)return false;
if(!b(g.name)&&!g.deferred&&!g.computedMatrix)return true;
return contextsOfTrigger(e,f,d,null).some(b=>!b.caller&&a.matches(b.context))}
function patternOf({context:a,certain:b}){return b?`${escapePattern(b.start)}*${escapePattern(b.end)}`:escapePattern(a)}
function postedEvent({event:a,neverFires:b},c){
if(b!==undefined)return undefined;
switch(a){
case"push":
case"pull_request":
case"release":return a;
case"pull_request_target":return c.pullRequestTargetPostsAsPullRequest?"pull_request":a;
case"pull_request_review":
case"pull_request_review_comment":return c.reviewEventsPostStatuses?a:undefined;
case"schedule":return c.scheduleRunsPostAsPush?"push":undefined;
default:return undefined}}
function mightMatch(a,{context:c,certain:d,orElse:e}){
if(!d)return a.matches(c)||e!==undefined&&a.matches(e);
const{start:f,end:g}=d;
if(a.literal!==undefined){const{literal:d}=a;if(hasExpression(d)&&!hasExpression(c))return false;return d.length>=f.length+g.length&&d.startsWith(f)&&d.endsWith(g)}
const{prefix:h,suffix:i}=a;
return(h.startsWith(f)||f.startsWith(h))&&(i.endsWith(g)||g.endsWith(i))}
;// CONCATENATED MODULE: ./packages/core/src/base/status-gates.es
const defaultChecklistContext="sop-checklist / all-items-acked (pull_request)";
const defaultApprovalsContext="required-approvals / approved (pull_request)";
const statusGates=[
{
action:"sop-checklist-gate",
defaultContext:defaultChecklistContext,
sign:"sop-checklist",
remedy:"ask for the acknowledgements that the status names"},
{
action:"required-approvals",
defaultContext:defaultApprovalsContext,
sign:"required-approvals",
remedy:"ask for the approvals that the status names. If they are there, comment on the pull request to start a run"}];
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/own-statuses.es

function gateStatusesOf({steps:b}){
return b.flatMap(b=>statusGates.filter(({sign:a})=>(b.uses??b.run)?.includes(a)).map(a=>({gate:a,context:b.with["status-context"]??a.defaultContext})))}
function gateStatusesIn(a){return a.flatMap(({jobs:a})=>a).flatMap(a=>[a,...a.called?.jobs??[]]).flatMap(gateStatusesOf)}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/requirements.es








function readRequirements(a,b,j,k){
const{profile:l,protection:m,external:n=[]}=a;
const o=j.filter(({trigger:a})=>concernsPulls(a));
const p=n.map(a=>compilePattern(a,l)).filter(a=>"matches"in a);
const q=(0,once/* once */.Oo)(()=>gateStatusesIn(b).map(({context:a})=>a));
const r=[];
const s=[];
for(const c of new Set(m?requiredPatterns(m):[])){
const e=compilePattern(c,l);
if("invalid"in e){s.push({pattern:c,reason:e.invalid});continue}
const matches=({context:a})=>e.matches(a);
const g=o.filter(matches);
const i=n.includes(c)||p.some(a=>a.matches(e.literal??c))||g.length===0&&n.some(a=>e.matches(a));
const wouldMeet=(b,{cause:c})=>matches(b)&&(c==="trigger"||!isCatchAll({matcher:e},b)||runsForSomePull(b.trigger,a));
const j=k.filter(a=>a.contexts?.some(b=>wouldMeet(b,a)));
r.push({
pattern:c,
matcher:e,
posters:g,
doubtful:o.filter(a=>a.undecided&&!matches(a)&&mightMatch(e,a)),
external:i||g.length===0&&j.length===0&&q().some(a=>e.matches(a)),
dormant:j.length>0?j:unreadableSources(c,e,b,k)})}
return{requirements:r,dropped:s}}
function isCatchAll({matcher:a},{context:b,workflow:c}){
const d=b.indexOf("/ ",b.startsWith(c.name)?c.name.length:0);
return a.matches(`${b.slice(0,d)}/ \u2026${b.slice(b.lastIndexOf(" ("))}`)}
function isUnmet({posters:a,doubtful:b,external:c}){return a.length===0&&b.length===0&&!c}
function possiblePosters({posters:a,doubtful:b}){return[...a,...b]}
function looksLikeActions(a){return/(^|\s|\*)\/ |\((push|pull_request\w*)\)$/.test(a)}
function matchesAnyJob(a){return a.prefix===""&&a.matches("any / job (pull_request)")}
function unreadableSources(c,d,e,f){
const g=f.filter(({contexts:a})=>a===undefined);
if(matchesAnyJob(d))return g;
if(!looksLikeActions(c)||e.some(({name:a})=>c.toLowerCase().startsWith(`${a} /`.trim().toLowerCase())))return[];
const stemOf=({place:b})=>external_node_path_namespaceObject.posix.parse(b.file).name;
const h=(0,base_nearest/* nearest */.p)(c.split(" / ")[0]??"",g.map(stemOf));
return g.filter(a=>stemOf(a)===h).slice(0,1)}
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/directive-missing.es




const directiveMissing=defineRule({
id:"directive-missing",
about:"A job posts a new context, and does not say whether it is required.",
severity:"error",
judges:"change",
check:(a,b)=>directiveJobs(a,b).filter(({job:a})=>!a.directive).map(({job:a,posters:c})=>({job:a,posters:c,context:b?.jobs.get(a)??c[0].context})).filter(({posters:c,context:d})=>!isAlreadyRequired(d,c,a,b?.before)).map(({job:b,posters:d,context:e})=>({
severity:"error",
message:`\`${b.key}\` posts the new context "${e}", and does not say whether it is required`,
explanation:d.every(b=>a.requirementsOf(b).length>0)&&d.some(a=>a.context===e)?"Only a wildcard requires it, so nothing would notice if a later change removed it.":"A check that is not required cannot stop a merge.",
quote:directiveForms,
fix:"put one of these three comments above the job's key",
...b.place,
job:b.key,
context:e}))});
function isAlreadyRequired(b,c,d,f){
const isOld=({job:a})=>!!f?.contexts.some(b=>b.job.key===a.key&&b.job.place.file===a.place.file);
const isCovered=b=>d.requirementsOf(b).some(a=>!isCatchAll(a,b)||isOld(b))||summaryOver(b.caller??b.job,d)?.isSure===true;
return c.some(a=>a.context===b)&&c.every(isCovered)}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/invalid-file-statuses.es


function failuresPostedFor(c,d,e){
const{file:f,workflow:g,refusedAtRun:h,mayGoUnnoticed:i,crashesEvent:j}=c;
if(e.invalidFileFailsPushes){return h??i?[]:[`${workflowId(f,d)} (push)`]}
if(!e.invalidFileFailsRun||j)return[];
return["pull_request","push"].filter(a=>!g||g.triggers.some(b=>b.event===a)).map(b=>`${external_node_path_namespaceObject.posix.basename(f)} / <the commit's title> (${b})`)}
;// CONCATENATED MODULE: ./packages/core/src/audit/ignored-by-change.es

function ignoredByChange(b,c,d){
return b.ignored.map(e=>{
const{file:f,place:g,reason:h,fix:i}=e;
const[j]=failuresPostedFor(e,b.folder,d);
const isMovedHere=a=>(a.place.excerpt??"")===(g.excerpt??"")&&!b.ignored.some(b=>b.file===a.file)&&!b.workflows.some(b=>b.file===a.file);
const k=c!==undefined&&(c.workflows.some(a=>a.file===f)||!c.ignored.some(a=>a.file===f||isMovedHere(a)));
return{
rule:"workflow-ignored",
severity:k?"error":"warning",
message:`${d.title} ignores ${f}: ${h}`,
explanation:j?`None of its jobs runs, and the server posts a failure as "${j}".`:"None of its jobs runs or posts a status, and only the log of the server says so.",
fix:i,
...g}})}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/issue-references.es

function referenceOf({issue:a}){return`${a.repo??""}#${a.number}`}
function masksOf(a){return[a,...a.steps].map(a=>a.continueOnError).filter(a=>!!a?.masks)}
const trackingIssuesOf=(0,once/* oncePerObject */.gV)(({comments:a})=>{
return a.split(/[\s,;()[\]]+/).filter(a=>/#|\/issues\//.test(a)).flatMap(a=>{
const[,b,c]=/^https?:\/\/.*\/([\w.-]+\/[\w.-]+)\/issues\/(\d{1,9})\b/.exec(a.slice(0,300))??[];
return c?[`${b}#${c}`]:/^([\w.-]+(\/[\w.-]+)?)?#\d{1,9}\b/.exec(a)?.[0]??[]})});
function issueReferencesIn(a){
return a.flatMap(({jobs:a})=>a).flatMap(a=>[...a.directive?.kind==="pending"?[referenceOf(a.directive)]:[],...masksOf(a).flatMap(trackingIssuesOf)])}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/changed-contexts.es

function contextsOnlyIn(b,c){
const onPulls=({contexts:b})=>b.filter(({trigger:b})=>concernsPulls(b));
const d=new Set(onPulls(c).map(({context:a})=>a));
return onPulls(b).filter(({context:a})=>!d.has(a))}
// EXTERNAL MODULE: ./libraries/fastest-levenshtein@1.0.16/mod.es
var mod = __nccwpck_require__(3297);
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/likely-rename.es


function likelyRename(c,d,e){
const f=namesOf(c);
const g=e.every(({context:a})=>namesOf(a).workflow!==f.workflow);
const sameWorkflow=({workflow:a})=>a===f.workflow;
const h=[
a=>wordsOf(a.workflow+a.job).join("")===wordsOf(f.workflow+f.job).join(""),a=>sameWorkflow(a)&&isTypo(f.job,a.job),
a=>g&&a.job===f.job,a=>sameWorkflow(a)&&sharesAllWords(f.job,a.job),
a=>g&&isTypo(f.workflow,a.workflow)&&isTypo(f.job,a.job)];
for(const c of h){
const e=d.filter(({context:a})=>c(namesOf(a)));
const g=uniqueBy(e,({job:a})=>a);
const edits=({context:b})=>(0,mod/* distance */.Io)(f.job,namesOf(b).job);
if(g.length>0)return g.length===1?e.sort((a,b)=>edits(a)-edits(b))[0]:undefined}
return undefined}
function namesOf(a){
const b=a.toLowerCase().replace(/ \(([a-z_]*\*?)\)$/,"");
const c=b.includes("/ ")?b.indexOf("/ "):b.indexOf("/");
return{workflow:b.slice(0,Math.max(c,0)).trim(),job:b.slice(c+1).trim()}}
function isTypo(b,c){
const letters=a=>[...a].sort().join("");
const d=(0,mod/* distance */.Io)(b,c)-Number(letters(b)===letters(c));
return d<=Math.min(2,Math.floor(Math.max(b.length,c.length)/4))}
function sharesAllWords(a,b){
const[c=[],d=[]]=[a,b].map(a=>wordsOf(a).map(a=>a.replace(/(?<=...)(s|ing)$/,""))).sort((a,b)=>a.length-b.length);
return c.length>0&&c.every(a=>d.includes(a))}
function wordsOf(a){return a.match(/[\p{L}\p{N}]+/gu)??[]}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/successors.es



function renamesBetween(d,e){
const[f,g]=[contextsOnlyIn(d,e),contextsOnlyIn(e,d)];
const successorOf=b=>{
const closest=c=>(0,base_nearest/* nearest */.p)(b.context,c.map(({context:a})=>a));
const d=closest(successorsOf(b,f,g));
const h=d??likelyRename(b.context,g,e.contexts)?.context??closest(g.filter(a=>takesPlaceOf(a,b)));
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
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/unread-calls.es

function unreadCallsFor(b,c){
const{matcher:d,posters:e}=b;
return c.workflows.undecided.filter(({file:b})=>{
const f=c.runs().flatMap(a=>a.posters.filter(({workflow:a})=>a.file===b));
if(f.some(a=>e.includes(a)))return true;
if(d.literal!==undefined&&e.length>0)return false;
return f.some(b=>mightMatch(d,{...b,certain:{start:"",end:` (${b.event})`}}))})}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/analysis.es
function isRequired(a,b){return b.requiredPostersOf(a).length>0}
function triggersOf(a){return[...new Set(a.map(({trigger:a})=>a))]}
function patternsMatching(a,b){return[...new Set(a.flatMap(a=>b.requirementsOf(a)).map(({pattern:a})=>a))]}
function patternsBehind(a,b,c){
const d=new Set([...a,...b.graph.after(...a)]);
const e=[...d].flatMap(a=>c.requiredPostersOf(a));
const{caller:f,trigger:g}=b;
const h=f&&c.runsStartedBy(g).find(a=>!a.caller);
return[...new Set([...patternsMatching(e,c),...h?patternsBehind([f],h,c):[]])]}
;// CONCATENATED MODULE: ./packages/core/src/model/patterns/path-glob.es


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
const h=compileRegexpGlob(body+(f?"**":"{/**,}"),{inSegments:true,refusesUnclosedBrace:true});
return"invalid"in h?h:a=>isNamed(a)||h.matches(a.replaceAll("\n"," "))}
function selectPaths(b){
const c=b.map(b=>{
const c=b.trim();
const d=compilePathGlob(c.replace(/^!/,""));
if("invalid"in d)throw new a(`"${c}" in paths is not a valid glob: ${d.invalid}.`);
return{matches:d,selects:!c.startsWith("!")}});
const d=c.every(({selects:a})=>!a);
return a=>c.findLast(({matches:b})=>b(a))?.selects??d}
function fixedStartOf(a){const b=a.split("/");const c=b.findIndex(a=>special.test(a));return b.slice(0,c<0?undefined:c).join("/")}
;// CONCATENATED MODULE: ./packages/core/src/model/limits.es

const workflowLimits={
bytes:{most:4*1024*1024,of:"bytes"},
values:{most:2e5,of:"YAML keys and values"},
comments:{most:2e5,of:"comments"},
nesting:{most:100,of:"levels of nesting"},
aliases:{most:1e5,of:"values reached through aliases"},
jobs:{most:1e3,of:"jobs"},
needs:{most:1e4,of:"entries under `needs`"},
legs:{most:4096,of:"matrix legs"},
legText:{most:2e6,of:"characters in the names, values and conditions of its matrix legs"},
triggers:{most:100,of:"events"},
pattern:{most:2e3,of:"characters in one pattern of a filter"},
patterns:{most:2e3,of:"patterns in its filters"},
patternText:{most:1e5,of:"characters in the patterns of its filters"},
calledLegs:{most:2e4,of:"jobs in the workflows that it calls"},
allBytes:{most:32*1024*1024,of:"bytes in all workflows together"},
allParts:{most:5e4,of:"files, jobs, matrix legs and steps in all workflows together"},
allValues:{most:1e6,of:"YAML keys and values in all workflows together"},
allScripts:{most:5e6,of:"characters in the scripts of all workflows together"},
allExpressions:{most:2e6,of:"characters in the expressions of all workflows together"}};
function enforceLimit(b,c,d){
const{most:e,of:f}=workflowLimits[b];
if(c<=e)return;
throw new errors/* CouldNotCheck */.xy(`${d} is over the limit of ${e.toLocaleString("en")} ${f}, so it was not checked; split or simplify it`)}
;// CONCATENATED MODULE: ./packages/core/src/model/yaml/block-scalar.es
const headerSyntax=/[|>](?:[-+][1-9]?|[1-9][-+]?)?/y;
function readBlockScalar(a,b){
const c=a.take(headerSyntax);
a.scalarEnd=a.position;
a.skipBlanks();
a.takeComment();
if(!a.takeLineBreak()&&a.char!==""){a.fail(`text follows \`${c}\` on its line`,"start the text on the next line, or quote the value")}
const d=Number(c.replace(/\D/g,""));
const e=d>0?Math.max(b,0)+d:detectIndent(a,b);
const f=c.startsWith(">");
let g="";
let h;
let i=skipEmptyLines(a,e);
while(a.column===e){
const b=f?a.takeRestOfLine():a.takeAlignedLines();
a.scalarEnd=a.position;
const c=f&&h!==undefined&&!/^[ \t]/.test(h)&&!/^[ \t]/.test(b);
g+=(c?"\n".repeat(i-1)||" ":"\n".repeat(i))+b;
h=b;
i=skipEmptyLines(a,e)}
if(c.includes("+"))return g+"\n".repeat(i);
return c.includes("-")||h===undefined||i===0?g:`${g}
`}
function detectIndent(a,b){
const{text:c}=a;
let d=Math.max(b+1,1);
let[e,f]=[a.position,0];
for(;c[e]===" "||c[e]==="\n";e++){f=c[e]===" "?f+1:0;d=Math.max(d,f)}
return c[e]==="	"?Infinity:d}
function skipEmptyLines(a,b){for(let c=0;;c++){a.skipSpaces(b-a.column);if(a.char==="	"&&a.column<b)a.failOnTab();if(!a.takeLineBreak())return c}}
;// CONCATENATED MODULE: ./packages/core/src/base/lines.es
class Lines{
text;
starts;
constructor(a){
this.text=a;
const b=[0];
for(let c=a.indexOf("\n");c>=0;c=a.indexOf("\n",c+1))b.push(c+1);
b.push(a.length+1);
this.starts=b}
get count(){return this.starts.length-1}
textOf(a){const b=this.starts[a-1];const c=this.starts[a];return b===undefined||c===undefined?"":this.text.slice(b,c-1)}
lineAt(a){let[b,c]=[1,this.count];while(b<c){const middle=b+c>>1;if(a<(this.starts[middle]??0))c=middle;else b=middle+1}return b}}
;// CONCATENATED MODULE: ./packages/core/src/model/yaml/comments.es
const noComment=-1;
class Comments{
lines;
columns;
constructor(a){this.lines=a;this.columns=new Int32Array(a.count+1).fill(noComment)}
add(a,b){this.columns[a]=b}
addLines(a,b){this.columns.fill(0,a,b)}
get(a){
const b=this.columns[a]??noComment;
if(b===noComment)return undefined;
const c=this.lines.textOf(a);
const d=c.indexOf("#",b);
return d<0?undefined:{text:c.slice(d+1),alone:c.slice(0,d).trim()===""}}
*[Symbol.iterator](){for(let a=1;a<=this.lines.count;a++){const b=this.get(a);if(b)yield[a,b]}}
count(){return this.columns.filter((a,b)=>this.get(b)).length}}
;// CONCATENATED MODULE: ./packages/core/src/model/yaml/cursor.es



class YamlError extends Error{line;fix;constructor(a,b,c="correct the YAML at this line or just above it"){super(b),this.line=a,this.fix=c}}
const nextComment=/[ \t\n]{1,511}(?=#)/y;
const spaces=/ +/y;
const spacesAndComments=/ *(?:#[^\n]*)?(?:\n *(?:#[^\n]*)?){0,1000}/y;
const alignedLines=(0,once/* oncePerKey */.G5)(a=>new RegExp(`[^\\n]*(?:\\n {${a}}[^\\n]+){0,1000}`,"y"));
const margins=(0,once/* oncePerKey */.G5)(a=>new RegExp(`
${" ".repeat(a)}`,"g"));
class Cursor{
file;
text;
isVersion4;
position=0;
line=1;
flowDepth=0;
mayOpenBlock=true;
scalarEnd=0;
lines;
comments;
lineStart=0;
lastToken=-1;
constructor(b,d,e){this.file=b;this.text=d;this.isVersion4=e;this.lines=new Lines(d);this.comments=new Comments(this.lines)}
get char(){return this.text.charAt(this.position)}
get column(){return this.position<this.text.length?this.position-this.lineStart:-1}
isBlankAt(a){const b=this.text.charAt(this.position+a);return b===" "||b==="\n"||b==="	"||b===""}
isAtIndicator(a){return this.char===a&&this.isBlankAt(1)}
take(a){
a.lastIndex=this.position;
if(!a.test(this.text))return"";
const b=this.position;
this.position=a.lastIndex;
return this.text.slice(b,this.position)}
takeRestOfLine(){const a=this.position;this.position=(this.lines.starts[this.line]??0)-1;return this.text.slice(a,this.position)}
takeAlignedLines(){const{column:a}=this;const b=this.take(alignedLines(a));this.countLines();return b.replace(margins(a),"\n")}
takeLineBreak(){if(this.char!=="\n")return false;this.lineStart=++this.position;this.line++;this.mayOpenBlock=true;return true}
skipSpaces(a=Infinity){
const{text:b,position:c}=this;
if(a<=0||b[c]!==" ")return;
spaces.lastIndex=c;
spaces.test(b);
this.position=Math.min(spaces.lastIndex,c+a)}
skipBlanks(){const{text:a}=this;while(a[this.position]===" "||a[this.position]==="	")this.position++}
takeComment(){if(this.char!=="#")return false;this.comments.add(this.line,this.column);this.takeRestOfLine();return true}
skipToToken(){
if(this.position===this.lastToken)return;
const{text:a,position:b,line:c,lineStart:d}=this;
spacesAndComments.lastIndex=b;
spacesAndComments.test(a);
const e=spacesAndComments.lastIndex;
const f=a[e];
if(f==="	"||f==="\n")return this.skipLineByLine();
this.position=this.lastToken=e;
const g=this.countLines();
if(g>c)this.mayOpenBlock=true;else if(f!==undefined)return;
if(b<e&&a[b]!=="\n")this.comments.add(c,b-d);
const h=f===undefined?g+1:g;
if(h>c+1)this.comments.addLines(c+1,h)}
countLines(){
const{position:a}=this;
const{starts:b}=this.lines;
let{line:c}=this;
while((b[c]??Infinity)<=a)c++;
this.lineStart=b[c-1]??0;
return this.line=c}
skipLineByLine(){
let a=0;
do{
if(this.flowDepth>0||!this.mayOpenBlock||this.position<a)this.skipBlanks();else this.skipSpaces();
if(this.char==="	")this.failOnTab();
const b=this.mayOpenBlock;
if(this.takeComment()&&b){nextComment.lastIndex=this.position;if(nextComment.test(this.text))a=nextComment.lastIndex}}while(this.takeLineBreak())}
fail(a,b){throw new YamlError(this.line,a,b)}
failOnTab(){return this.fail("a tab is used to indent","indent with spaces, also on lines that are otherwise empty")}}
;// CONCATENATED MODULE: ./packages/core/src/model/yaml/flow-scalars.es

const blockWords=/(?:[^ \t\n:]+|:(?=[^ \t\n]))(?:[^ \t\n:]+|:(?=[^ \t\n])| (?=[^ \t\n:#])){0,1000}/y;
const flowWord=/(?:[^ \t\n:,?[\]{}]+|:(?=[^ \t\n]))+/y;
const flowWordOfVersion4=/(?:[^ \t\n:,?[\]{}]+|[:?](?=[^ \t\n]))+/y;
function readPlain(a,b){
const c=a.flowDepth>0;
const d=!c?blockWords:a.isVersion4?flowWordOfVersion4:flowWord;
let e="";
let f="";
for(let g=a.take(d);g!=="";g=a.take(d)){
e+=f+g;
a.scalarEnd=a.position;
a.mayOpenBlock=false;
f=readGap(a,b);
if(a.char==="#"&&f!==""||!c&&a.mayOpenBlock&&a.column<=b)break}
return e}
const escapes={
...{0:"\0",a:"\x07",b:"\b",t:"	",n:"\n",v:"\v",f:"\f",r:"\r",e:"\x1b"},
...{N:"\x85",_:"\xa0",L:"\u2028",P:"\u2029","	":"	"," ":" ",'"':'"',"'":"'","\\":"\\"}};
const codeEscape=/x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}/y;
const singleQuotedRun=/[^' \t\n]+/y;
const doubleQuotedRun=/[^"\\ \t\n]+/y;
function readQuoted(b){
const{char:c,line:d}=b;
let e="";
b.position++;
for(;;){
e+=b.take(c==='"'?doubleQuotedRun:singleQuotedRun);
if(b.char==="")throw new YamlError(d,`the ${c} that opens here is never closed`,"close the quote");
if(b.char==="\\"){e+=readEscape(b)}else if(b.char!==c){e+=readGap(b,-1)}else if(b.text.startsWith("''",b.position)){e+=c;b.position+=2}else{b.position++;b.mayOpenBlock=false;return e}}}
function readEscape(a){
a.position++;
if(a.char==="\n")return readGap(a,-1).replace(" ","");
const b=escapes[a.char];
if(b!==undefined){a.position++;return b}
const c=`\\${a.char}`;
const d=Number.parseInt(a.take(codeEscape).slice(1),16);
if(d<55296||d>57343&&d<=1114111)return String.fromCodePoint(d);
return a.fail(`the escape ${c} is not allowed in double quotes`,"use single quotes, or double the backslash")}
function readGap(a,b){
const c=a.position;
a.skipBlanks();
let d=0;
for(;a.takeLineBreak();d++){a.skipSpaces();if(a.char==="	"&&a.column<=b)a.failOnTab();a.skipBlanks()}
if(d===0)return a.text.slice(c,a.position);
return d===1?" ":"\n".repeat(d-1)}
;// CONCATENATED MODULE: ./packages/core/src/model/yaml/properties.es

const anchorName=/[\w-]+(?=[ \t\n?:,\]}%@`]|$)/y;
const anchorNameOfVersion4=/[^\0- \x7f-\uffff,:[\]{}]+(?=[ \t\n:,\]}]|$)/y;
const tagSyntax=/!(?:<[^ \t\n>]+>|(?![\w-]+!|![ \t\n])(?:[\w;/?:@&=+$,.!~*'()[\]-]|%[\da-fA-F]{2})*)(?=[ \t\n]|$)/y;
const quoteIt="quote a value that starts with !, & or *";
function readProperties(a,b){
let c=b;
while(a.char==="&"||a.char==="!"){
const b=a.char==="&"?{anchor:readName(a)}:{tag:a.take(tagSyntax)};
if(b.tag==="")a.fail("a value starts with ! but is not a YAML tag",quoteIt);
c=mergeProperties(a,c,b);
a.mayOpenBlock=false;
a.skipBlanks()}
return c}
function mergeProperties(a,b,c){
if(!b||!c)return b??c;
if(b.anchor&&c.anchor||b.tag&&c.tag)a.fail("a value has two anchors or tags",quoteIt);
return{...b,...c}}
function readName(a){
const b=a.char;
a.position++;
const c=a.take(a.isVersion4?anchorNameOfVersion4:anchorName);
return c||a.fail(`a value starts with ${b} but names no anchor`,quoteIt)}
const charactersPerValue=100;
class Anchors{
nodes=new Map;
extents=new Map;
aliased=0;
define(a,b){this.nodes.set(a,b)}
readAlias(b,c){
const{line:d,file:e,position:f}=b;
const g=readName(b);
const h=this.nodes.get(g)??b.fail(`the alias *${g} names no anchor that ends before it`,quoteIt);
const{size:i,height:j}=this.extentOf(h);
enforceLimit("aliases",this.aliased+=i,e);
enforceLimit("nesting",c+j,e);
b.mayOpenBlock=false;
return{kind:"alias",line:d,start:f,end:b.position,name:g,target:h}}
extentOf(a){
if(a.kind==="alias")return this.extentOf(a.target);
if(a.kind==="scalar")return{size:1+Math.floor(a.text.length/charactersPerValue),height:0};
const children=()=>a.kind==="list"?a.items:a.pairs.flatMap(({key:a,value:b})=>[a,b]);
const b=this.extents.get(a)??children().map(a=>this.extentOf(a)).reduce((a,{size:b,height:c})=>({size:a.size+b,height:Math.max(a.height,c+1)}),{size:1,height:0});
this.extents.set(a,b);
return b}}
;// CONCATENATED MODULE: ./packages/core/src/model/yaml/flow-reader.es




const typedTag=/^!(!(null|bool|int|float|timestamp|merge))?$/;
const mostValues=workflowLimits.values.most;
const deepestNesting=workflowLimits.nesting.most;
const longestKey=1024;
class FlowReader{
cursor;
count=0;
hasAliases=false;
hasLeadingBlank=false;
anchors=new Anchors;
depth=0;
constructor(a){this.cursor=a}
read(a){
const{cursor:b}=this;
const{char:c,line:f,position:g}=b;
if(c==="*"){this.hasAliases=true;return this.anchors.readAlias(b,this.depth)}
if(c==='"'||c==="'")return this.delimited(readQuoted(b),f,g,b.position);
if(c==="["||c==="{")return this.collection(a);
if(!this.startsPlain())return emptyNode(f,g);
const h=readPlain(b,a);
return{kind:"scalar",line:f,start:g,end:b.scalarEnd,text:h,plain:true}}
delimited(a,b,c,d){this.hasLeadingBlank||=a!==""&&a.charAt(0)<=" ";return{kind:"scalar",line:b,start:c,end:d,text:a,plain:false}}
finish(b,c){
if(++this.count>mostValues)enforceLimit("values",this.count,this.cursor.file);
if(!c)return b;
if(b.kind==="alias")return this.cursor.fail("an alias has an anchor or a tag");
const{anchor:d,tag:e}=c;
const f=e&&b.kind==="scalar"?{...b,plain:typedTag.test(e)&&(b.plain||e!=="!")}:b;
if(d)this.anchors.define(d,f);
return f}
enter(){if(++this.depth>deepestNesting)enforceLimit("nesting",this.depth,this.cursor.file)}
leave(){this.depth--}
endsKey(a,b){
const{cursor:c}=this;
if(c.line!==a)return false;
c.skipBlanks();
const d=c.flowDepth>0?c.char===":":c.isAtIndicator(":");
return d&&c.position>b&&c.position-b<=longestKey}
startsPlain(){
const{cursor:a}=this;
const{char:b,flowDepth:c}=a;
if(a.isBlankAt(0)||",[]{}#&*!|>%@`".includes(b))return false;
if(b!=="-"&&b!=="?"&&b!==":")return true;
return!a.isBlankAt(1)&&(b==="-"||c===0||b==="?"&&a.isVersion4)}
collection(a){
const{cursor:b}=this;
const{char:d,line:e,position:f}=b;
const g=d==="["?"]":"}";
const h=[];
this.enter();
b.flowDepth++;
do{this.pass();if(b.char===g)break;h.push(this.entry(a))}while(b.char===",")
if(b.char==="")throw new YamlError(e,`the ${d} that opens here is never closed`,`add the ${g}`);
if(b.char!==g){
const a=`close the ${d} of line ${e}, and quote values that hold any of , ? [ ] { }`;
b.fail(`there is a \`${b.char}\` where a comma or ${g} is expected`,a)}
const i=++b.position;
b.flowDepth--;
this.leave();
b.mayOpenBlock=false;
const pairOf=({key:a,value:b=emptyNode(a.line,a.end)})=>({key:a,value:b});
if(d==="{")return{kind:"map",line:e,start:f,end:i,pairs:h.map(pairOf),flow:true};
const j=h.map(({key:a,value:b})=>b?{kind:"map",line:a.line,start:a.start,end:b.end,pairs:[{key:a,value:b}],flow:true}:a);
return{kind:"list",line:e,start:f,end:i,items:j,flow:true}}
entry(a){
const{cursor:b}=this;
const{char:c}=b;
const d=c==="?"&&!this.startsPlain();
if(d)this.pass();
const{line:e,position:f}=b;
const g=this.item(a);
if(b.position===f&&b.char!==""){b.fail(`a value cannot start with \`${b.char}\``,"quote the value, or remove a stray comma")}
if(d?b.char!==":":!this.endsKey(e,f)){return d?{key:g,value:emptyNode(e,g.end)}:{key:g}}
this.pass();
return{key:g,value:this.item(a)}}
item(a){
const{cursor:b}=this;
let c;
while(b.char==="&"||b.char==="!"){c=readProperties(b,c);b.skipToToken()}
const d=this.finish(this.read(a),c);
b.skipToToken();
return d}
pass(){this.cursor.position++;this.cursor.skipToToken()}}
function emptyNode(a,b){return{kind:"scalar",line:a,start:b,end:b,text:"",plain:true}}
;// CONCATENATED MODULE: ./packages/core/src/model/yaml/block-reader.es




const simpleKey=/\w[\w-]{0,200}(?=:[ \n])/y;
const simpleValue=/ [\w$.][^\t\n:#]*(?::(?![ \t\n])[^\t\n:#]*){0,100}(?<! )(?= +#|\n+( *)[\w-]|\n+ *#)/y;
class BlockReader{
cursor;
flow;
constructor(a,b){this.cursor=a;this.flow=b}
read(b,f,g){
const{cursor:h,flow:i}=this;
const{line:j,position:k}=h;
h.skipToToken();
const{column:l,line:m,position:n,mayOpenBlock:o}=h;
const p=o&&l>b?this.simpleKey():undefined;
if(p)return i.finish(this.map(l,n,p),g);
const{char:q}=h;
const r=o&&q==="-"&&h.isBlankAt(1);
if(l<b||l===b&&!(r&&f)&&!this.isAtBlockScalar())return i.finish(emptyNode(j,k),g);
if(r)return i.finish(this.list(l),g);
if(o&&q==="?"&&h.isBlankAt(1))return i.finish(this.map(l,n),g);
const s=readProperties(h);
if(s&&(h.isBlankAt(0)||h.char==="#"||this.isAtBlockScalar())){return this.read(b,f,mergeProperties(h,g,s))}
if(this.isAtBlockScalar()){const c=readBlockScalar(h,b);return i.finish(i.delimited(c,m,n,h.scalarEnd),g)}
const t=i.read(b);
if(h.position===n)this.failOnStart();
if(!o||!i.endsKey(m,n))return i.finish(t,mergeProperties(h,g,s));
const u=i.finish(t,s);
return i.finish(this.map(l,n,u),g)}
list(a){
const{cursor:b}=this;
const{line:c,position:start}=b;
const d=[];
this.flow.enter();
do{b.position++;d.push(this.read(a,false))}while(this.continuesAt(a)&&b.isAtIndicator("-"))
this.flow.leave();
return{kind:"list",line:c,start,end:d.at(-1)?.end??start,items:d,flow:false}}
map(a,start,b){
const{cursor:c}=this;
const d=b?.line??c.line;
this.flow.enter();
const e=[this.pair(a,b)];
while(this.continuesAt(a))e.push(this.pair(a));
this.flow.leave();
return{kind:"map",line:d,start,end:e.at(-1)?.value.end??start,pairs:e,flow:false}}
pair(a,b){
const{cursor:c}=this;
const d=b??this.simpleKey();
if(!d&&c.isAtIndicator("?"))return this.explicitPair(a);
const e=d??this.key(a);
c.position++;
c.mayOpenBlock=false;
return{key:e,value:this.simpleValue(a)??this.read(a,true)}}
simpleKey(){
const{cursor:a}=this;
const start=simpleKey.lastIndex=a.position;
return simpleKey.test(a.text)?this.plain(start,simpleKey.lastIndex):undefined}
simpleValue(a){
const{cursor:b}=this;
const{position:c}=b;
simpleValue.lastIndex=c;
const d=simpleValue.exec(b.text);
if(!d||(d[1]??"").length>a)return undefined;
return this.plain(c+1,simpleValue.lastIndex)}
plain(start,a){
const{cursor:b}=this;
const c=b.text.slice(start,a);
b.position=a;
return this.flow.finish({kind:"scalar",line:b.line,start,end:a,text:c,plain:true})}
key(a){
const{cursor:c,flow:d}=this;
const{line:f,position:g}=c;
const h=readProperties(c);
const i=d.finish(d.read(a),h);
if(c.position===g)this.failOnStart();
if(d.endsKey(f,g))return i;
throw new YamlError(f,"this line is not `key: value`","add the colon and a space, or indent the line further")}
explicitPair(a){
const{cursor:b}=this;
b.position++;
const d=this.read(a,true);
if(!this.continuesAt(a)||!b.isAtIndicator(":"))return{key:d,value:emptyNode(d.line,d.end)};
b.position++;
return{key:d,value:this.read(a,true)}}
continuesAt(a){
const{cursor:b}=this;
b.skipToToken();
const{column:c}=b;
if(c<a)return false;
if(c===a&&b.mayOpenBlock)return true;
if(b.mayOpenBlock)return b.fail("the indentation of this line matches no line above it","indent it like the lines around it");
if(b.char!==":")return b.fail("text follows a value that has ended","quote the whole value");
return b.fail("a value holds `: `","quote the value, or correct the indentation if this is a key")}
isAtBlockScalar(){return this.cursor.char==="|"||this.cursor.char===">"}
failOnStart(){
return this.cursor.fail(`\`${this.cursor.char}\` cannot start a key or a value here`,"quote it, or correct the indentation")}}
;// CONCATENATED MODULE: ./packages/core/src/model/yaml/parse.es




const documentStart=/---(?=[ \t\n]|$)/y;
function parseYaml(g,h,i){
const j=new Cursor(g,h,i.readsYamlWithVersion4);
try{
skipPreamble(j);
const d=new FlowReader(j);
const e=new BlockReader(j,d).read(-1,false);
if(j.char===":")j.fail("the text before this colon is not a key");
const{lines:h,comments:i}=j;
if(h.count>workflowLimits.comments.most)enforceLimit("comments",i.count(),g);
return{root:e,lines:h,comments:i,values:d.count,hasAliases:d.hasAliases,hasLeadingBlank:d.hasLeadingBlank}}catch(a){if(!(a instanceof YamlError))throw a;return{line:a.line,reason:`it is not valid YAML: ${a.message}`,fix:a.fix}}}
function skipPreamble(a){
let b=false;
for(a.skipToToken();a.column===0&&a.char==="%";a.skipToToken()){
b=true;
if(!/^%(YAML[ \t]+1\.1[ \t]*(#|$)|TAG[ \t])/.test(a.takeRestOfLine())){a.fail("the server knows no directive but `%YAML 1.1` and `%TAG`","remove the line")}}
if(a.column===0&&a.take(documentStart))a.mayOpenBlock=false;else if(b)a.fail("no `---` follows the directive","remove the directive")}
;// CONCATENATED MODULE: ./packages/core/src/audit/known/paths-filters.es








const readers=[
[/\/paths-filter(@|$)/i,readNamedFilters],[/\b(tj-actions|step-security)\/changed-files(@|$)/i,readChangedFiles],
[/\/changed-paths(@|$)/i,readChangedPaths]];
const unread={answers:new Map,globs:[]};
const pathsFilterOf=(0,once/* oncePerObject */.gV)((a,b)=>{const{uses:c}=a;return c===undefined?undefined:readers.find(([a])=>a.test(c))?.[1](a,b)});
function outputsOfFilter({answers:a,others:b},f){
const valueOf=a=>a===undefined?oneOf(["true","false"]):String(a);
return new Fields(Object.fromEntries([...(b??[]).map(a=>[a,anyText]),...[...a].map(([a,b])=>[a,valueOf(f&&b(f))])]),b?null:anyText)}
function readNamedFilters({with:a},b){
const c=listsByKey(a.filters,b);
if(!c)return unread;
const d=a["predicate-quantifier"]??"some";
const answerOf=a=>answerBy(d==="some"||d==="every"?a:[undefined],exactGlob,a=>d==="every"?a.every(({fits:a})=>a):a.some(({fits:a})=>a));
return{
answers:new Map([...c].map(([a,b])=>[a,answerOf(b)])),
others:["changes",...[...c.keys()].flatMap(a=>[`${a}_count`,`${a}_files`])],
globs:[...c.values()].flat().flatMap(a=>a??[])}}
const fileLists=`added copied deleted modified renamed type_changed unmerged unknown all_changed all_modified
  all_changed_and_modified all_old_new_renamed other_changed other_modified other_deleted`.split(/\s+/);
const changedFilesOutputs=[
...fileLists.flatMap(a=>[`${a}_files`,`${a}_files_count`]),
...["any","only"].flatMap(a=>["added","changed","modified","deleted"].map(b=>`${a}_${b}`))];
function readChangedFiles({with:a},b){
const c=a.files_yaml===undefined?new Map:listsByKey(a.files_yaml,b);
if(!c||Object.keys(a).some(a=>a.includes("from_source_file")))return unread;
const d=!Object.keys(a).some(a=>/^(path|since.*|files.*separator|files_ignore_yaml)$/.test(a));
const e=[...linesOf(a.files),...linesOf(a.files_ignore).map(a=>`!${a.replace(/^!/,"")}`)];
const f=c.size>0?[...c].map(([a,b])=>[`${a}_`,b]):[["",e]];
const g=f.flatMap(([a,b])=>{
const c=answerBy(d?b:[undefined],fileOrFolder,a=>{const b=a.filter(({negated:a})=>!a);return(b.length===0||b.some(({fits:a})=>a))&&a.every(a=>a.fits||!a.negated)});
const only=a=>b.length===0?undefined:c(a)&&a.every(a=>c([a]));
return["changed","modified"].flatMap(b=>[[`${a}any_${b}`,c],[`${a}only_${b}`,only]])});
const h=["",...f.map(([a])=>a)];
return{
answers:new Map(g),
others:["changed_keys","modified_keys",...h.flatMap(a=>changedFilesOutputs.map(b=>a+b))],
globs:f.flatMap(([,a])=>a.flatMap(a=>a??[]))}}
function readChangedPaths({with:a,source:b,node:c,place:d},e){
const g=["paths","paths-ignore"].map(e=>({key:e,values:linesOf(a[e]),source:b,node:c,place:d}));
const h=g.flatMap(({values:a})=>a);
const changed=a=>h.some(hasExpression)?undefined:g.every(b=>letsThrough(b,a,e));
return{answers:new Map([["changed",changed]]),others:["verdict","report"],globs:h}}
function listsByKey(b,c){
if(b===undefined||hasExpression(b))return undefined;
const d=parseYaml("filters",b,c);
if(!("root"in d)||resolved(d.root).kind!=="map")return undefined;
const e=(0,once/* oncePerKey */.G5)(a=>{const b=itemsOf(a).flatMap(a=>e(resolved(a)));return resolved(a).kind==="list"?[...new Set(b)]:[textOf(a)]});
return new Map([...entriesOf(d.root)].map(([a,{value:b}])=>[a,e(b)]))}
function linesOf(a=""){return a.split("\n").flatMap(a=>a.trim()||[])}
function answerBy(a,b,c){
const d=a.flatMap(a=>{
const c=a===undefined||/\(|\$\{\{/.test(a)?undefined:b(a.replace(/^!/,""));
return c?[{matches:c,negated:!!a?.startsWith("!")}]:[]});
if(d.length<a.length)return()=>undefined;
return a=>a.some(a=>c(d.map(({matches:b,negated:c})=>({negated:c,fits:b(a)!==c}))))}
function exactGlob(a){
const b=a.replace(/^\.\//,"").replace(/(?<=^|[/{,])\*\*\//g,"{**/,}");
const c=compileRegexpGlob(b,{inSegments:true,refusesUnclosedBrace:true});
return"invalid"in c?undefined:a=>c.matches(a)}
function fileOrFolder(a){const b=compilePathGlob(a);return"invalid"in b?undefined:b}
;// CONCATENATED MODULE: ./packages/core/src/audit/known/check-steps.es





const checkKindOfStep=(0,once/* oncePerObject */.gV)((a,e,f)=>{
if(a.run===undefined)return a.uses===undefined?"no":knownActionOf(a)?.check??"maybe";
if(shellOf(a,e,f).dialect==="other")return"maybe";
const g=parseScript(a.run);
let h=g.error?"maybe":"no";
for(const a of g.commands){const b=checkKindIn(g,a);if(b==="sure")return b;if(b==="maybe")h=b}
return h});
function checkKindIn(a,{words:b}){const c=b[0]?.value??"";return a.functions.has(c)||isAlwaysChore(c)?"no":checkKindOfCommand(b.map(({value:a})=>a))}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/deferred-outputs.es


const mostDeferredOutputs=100;
const hasFewOutputs=(0,once/* oncePerObject */.gV)(({jobs:a})=>{const b=a.reduce((a,{steps:b})=>a+1+b.filter(({id:a})=>a!==undefined).length,0);return b<=mostDeferredOutputs});
function deferredOutputs(a,c){const d=new Deferred(c);if(!hasFewOutputs(a))d.read();return d}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/script-outputs.es




const namesOutputFile=/GIT(HUB|EA)_OUTPUT|::set-output/;
const anyOutputs=new Fields({},anyText);
const mostTexts=32;
const outputsOfScript=(0,once/* oncePerText */.Kq)(readOutputs);
function readOutputs(a){
const{tree:e,commands:g,functions:j,error:k}=parseScript(a);
const l=new OutputReader(a,j.size===0);
const m=merge([l.walk(e,new Map,false),...l.exits]);
if(k||l.isLost||!m)return anyOutputs;
const n=g.every(({words:[a]})=>[chorePrograms,inspectingPrograms,j].some(b=>b.has(a?.value??"")));
const o=[...m].filter(([a])=>!a.startsWith("$")).map(([a,d])=>[a,n||!choicesOf(d)?.includes(null)?d:anyText]);
return new Fields(Object.fromEntries(o),n?null:anyText)}
function merge(a){
const c=[...new Set(a)].filter(a=>a!==undefined);
if(c.length<2)return c[0];
const d=new Set(c.flatMap(a=>[...a.keys()]));
const valueOf=a=>oneOf(c.map(c=>c.get(a)??(a.startsWith("$")?anyText:null)));
return new Map([...d].map(a=>[a,valueOf(a)]))}
let OutputReader=class OutputReader{
text;
followsVariables;
exits=[];
isLost=false;
constructor(a,b){this.text=a;this.followsVariables=b}
walk(a,b,c){
if(!b)return undefined;
const walk=(a,d=b)=>this.walk(a,d,c);
switch(a.type){
case"Script":
case"CompoundList":return a.commands.reduce((a,b)=>this.walk(b,a,c),b);
case"Statement":return walk(a.command);
case"BraceGroup":return walk(a.body);
case"Redirected":return this.walk(a.command,b,c||a.redirects.some(goesToFile));
case"Command":return this.run(a,b,c||a.redirects.some(goesToFile));
case"If":
{
let d=b;
const e=[a,...a.elif].map(({clause:a,then:b})=>this.walk(b,d=this.walk(a,d,c),c));
return merge([...e,a.else?this.walk(a.else,d,c):d])}
case"Case":
{
const c=a.items.some(({pattern:a})=>a.some(({text:a})=>a==="*"));
this.isLost||=a.items.some(({terminator:a})=>a?.endsWith("&"));
return merge([...a.items.map(({body:a})=>walk(a)),c?undefined:b])}
case"AndOr":
{
let[d,e]=[b,undefined];
for(const[b,f]of a.commands.entries()){
const g=a.operators[b-1]==="||";
const h=this.walk(f,g?e:d,c);
const i=f.type==="Command"&&alwaysPasses(f)?undefined:h;
[d,e]=g?[merge([d,h]),i]:[h,merge([e,i])]}
return merge([d,e])}
case"Pipeline":
{
const[c,d]=a.commands;
const e=a.commands.length===2&&d?.type==="Command"&&d.name?.value==="tee";
if(c?.type==="Command"&&e&&this.namesFile(d))return this.walk(c,b,true);
break}
default:}
this.isLost||=c||this.namesFile(a);
const d=this.text.slice(a.pos,a.end);
const e=withoutVariablesIn(d,b);
if(/\bexit\b/.test(d))this.exits.push(e);
return e}
namesFile({pos:a,end:b}){return namesOutputFile.test(this.text.slice(a,b))}
run(a,b,c){
const d=a.name?.value;
const f=a.args.filter(a=>a.type==="Word");
const h=d==="echo"&&f.length===1&&f[0]?this.textsOf(f[0],b):undefined;
const i=!c&&!!h?.every(a=>a.startsWith("::set-output name="));
if(h&&(c||i)){const a=i?h.map(a=>a.replace(/^::set-output name=(.*?)::/,"$1=")):h;return merge(a.map(a=>this.write(a,b)))}
this.isLost||=c||this.namesFile(a);
if(d==="exit"){if(!/^[1-9]/.test(f[0]?.value??""))this.exits.push(b);return undefined}
if(d!==undefined){
const c=/^(read|export|declare|local|readonly|typeset|unset|let|printf|mapfile)$/.test(d);
const e=this.text.slice(a.pos,a.end);
if(c||/\$\(\(/.test(e))return withoutVariablesIn(e,b);
return/^(eval|source|\.)$/.test(d)||/\$\{\w+:?=/.test(e)?withoutVariablesIn(this.text,b):b}
const j=new Map(b);
for(const b of a.prefix.filter(a=>a.type==="Assignment")){const a=b.value.type==="Word"&&!b.append?this.textsOf(b.value,j):[unknownText];j.set(`$${b.name}`,oneOf(a.map(valueOfText)))}
return j}
write(a,b){
const[,c,d=""]=/^([\w.-]+)=(.*)$/.exec(a)??[];
this.isLost||=c===undefined;
return c===undefined?b:new Map(b).set(c.toLowerCase(),valueOfText(d))}
textsOf(a,b){
const variable=a=>{const d=this.followsVariables?b.get(`$${a}`):undefined;return(d===undefined?undefined:choicesOf(d))?.map(String)??[unknownText]};
const joined=a=>a.map(textsOfPart).reduce((a,b)=>a.flatMap(c=>(a.length*b.length>mostTexts?[unknownText]:b).map(a=>c+a)),[""]);
const textsOfPart=a=>{
if(a.type==="Literal"||a.type==="SingleQuoted")return[a.value];
if(a.type==="DoubleQuoted")return joined(a.parts);
const b=/^\$(\w+)$|^\$\{(\w+)\}$/.exec(a.text);
return b?variable(b[1]??b[2]??""):[unknownText]};
return a.parts?joined(a.parts):[a.value]}};
function goesToFile(a){return a.type==="Redirect"&&/^"?\$\{?GIT(HUB|EA)_OUTPUT\}?"?$/.test(a.target?.text??"")}
function alwaysPasses({name:a,prefix:b}){return a?a.value==="echo":b.every(a=>a.type==="Assignment"&&!/[(`]/.test(a.text))}
function valueOfText(a){return a.includes(unknownText)?anyText:a}
function withoutVariablesIn(a,b){
const c=new Set(a.replace(/\$\{?\w+/g,"").match(/\w+/g));
return new Map([...b].filter(([a])=>!(a.startsWith("$")&&c.has(a.slice(1)))))}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/play-steps.es











const noFailure={success:true,failure:false,cancelled:false};
const noVariables=new Deferred(()=>new Fields({},undefined));
function playSteps(a,c,d){
const{workflow:e}=d.graph;
const f=withVariables(noVariables,{...e.env,...a.env},c);
let g={};
let h={...c,status:noFailure,steps:new Fields(g,null),env:f};
const j=a.steps.map(c=>{
const f=withVariables(h.env,c.env,h);
const j=f===h.env?h:{...h,env:f};
const k=c.condition?evaluateCondition(c.condition.text,j):true;
if(k!==false&&h.env!==noVariables&&mayExport(c))h={...h,env:noVariables};
if(c.id===undefined)return{step:c,runs:k,scope:j};
const l=deferredOutputs(e,()=>outputsOfStep(c,a,j,d));
g={...g,[c.id]:contextOf(c,k===false&&waitsForFailure(c)?"unknown":k,l)};
h={...h,steps:new Fields(g,null)};
return{step:c,runs:k,scope:j,outputs:l}});
return{steps:j,end:h}}
const mayExport=(0,once/* oncePerObject */.gV)(({run:a,with:b})=>/GIT(HUB|EA)_ENV|set-env|exportVariable/.test(a??b.script??""));
function waitsForFailure({condition:a}){return!!a&&functionsIn(a.text).includes("failure")}
function orMissing({known:a,others:b}){const c=Object.entries(a).map(([a,b])=>[a,oneOf([b,null])]);return new Fields(Object.fromEntries(c),b)}
function contextOf({continueOnError:a},b,c){
if(b===false)return new Fields({outcome:"skipped",conclusion:"skipped"},null);
const d=b===true&&!a?.masks?c:new Deferred(()=>orMissing(c.read()));
return new Fields({outputs:d,outcome:undefined,conclusion:undefined},null)}
function outputsOfStep(a,b,d,{graph:e,profile:h,scenario:j}){
const k=pathsFilterOf(a,h);
if(k)return outputsOfFilter(k,j.changedFiles);
if(a.run===undefined||shellOf(a,b,e.workflow).dialect==="other")return new Fields({},anyText);
const filled=(splitTemplate(a.run)??[a.run]).map(a=>{if(typeof a==="string")return a;const b=evaluateTemplate(a.written,d);return b.kind==="value"?toText(b.value):unknownText});
return outputsOfScript(filled.join(""))}
function withVariables(a,b,c){
if(Object.keys(b).length===0)return a;
return new Deferred(()=>{
const e=Object.entries(b).map(([a,b])=>{const e=possibleTexts(b,c);return[a,e===anyText?new Unknown:e]});
return new Fields({...a.read().known,...Object.fromEntries(e)},undefined)})}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/job-checks.es






const checksOf=(0,once/* oncePerObject */.gV)(findChecks);
function doesChecks(a,{graph:b}){return!!a.uses||checksOf(a,b.workflow).length>0}
function checksRun(a,b,c=b.scenario){
const f=b.fates(c).get(a);
if(!f||f.result==="skipped")return false;
const g=f.assumed?"unknown":true;
const alwaysRuns=d=>!d.condition||waitsForFailure(d)||fatesOfStep(d,a,b,c).some(({runs:a})=>a===true);
if(a.steps.every(alwaysRuns))return g;
const isSureCheck=c=>checkKindOfStep(c,a,b.graph.workflow)==="sure";
if(a.steps.some(a=>!a.condition&&isSureCheck(a)))return g;
const h=checksOf(a,b.graph.workflow);
const i=h.some(({condition:a})=>!a)?[true]:h.flatMap(d=>fatesOfStep(d,a,b,c).map(a=>a.runs));
if(h.length===0||i.includes(true))return g;
return i.every(a=>a===false)?false:"unknown"}
function checksNothing(a,b,c=b.scenario){
const d=b.fates(c).get(a);
if(!d||d.result==="skipped")return true;
const isSkipped=a=>!!a.condition&&!e(a)&&fatesInLegs(a,d).every(({runs:a})=>a===false);
return a.steps.some(isSkipped)&&checksRun(a,b,c)===false}
function fatesOfStep(a,b,c,d=c.scenario){const e=c.fates(d).get(b);return e?fatesInLegs(a,e):[]}
function fatesInLegs({index:a},{legs:b,steps:c}){return c().map((c,d)=>b[d]==="skipped"?undefined:c.steps[a]).filter(a=>a!==undefined)}
function findChecks(a,b){
const c=a.steps.filter(a=>!waitsForFailure(a)).map(c=>({step:c,kind:checkKindOfStep(c,a,b)}));
const f=c.some(({kind:a})=>a==="sure");
const isUnknownWork=({step:b,kind:c})=>(c==="maybe"||comparesSomething(b))&&!onlyDecides(b,a);
return c.filter(a=>a.kind==="sure"||(!f||a.step.condition)&&isUnknownWork(a)).map(({step:a})=>a)}
function comparesSomething({run:a}){
const{commands:d=[],tree:e}=a===undefined?{}:parseScript(a);
const f=d.map(({words:a})=>a.map(({value:a})=>a));
return!!e?.commands.some(({command:a})=>a.type==="TestCommand")||f.some(a=>["test","["].includes(a[0]??"")||inspects(a))}
function onlyDecides(a,b){return/GIT(HUB|EA)_(OUTPUT|ENV)/.test(a.run??"")||referencesOfStep(a,b).some(a=>/^needs(\.[^.]+(\.result)?)?$/.test(a))}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/file-scenarios.es






const commonFiles=["README.md","docs/guide.md","src/main.js","LICENSE"];
const mostGlobs=40;
const fileScenariosOf=(0,once/* oncePerObject */.gV)(findScenarios);
function isDecidedByFiles(a,b,c){const d=fileScenariosOf(a,b).map(c);return d.includes(true)&&!d.includes("unknown")}
function findScenarios({graph:a,trigger:e,scenario:g},h){
const i=a.order.flatMap(a=>a.steps).filter(a=>pathsFilterOf(a,h.profile));
if(i.length===0)return[];
const j=i.flatMap(a=>examplesFor(a,h.profile));
const k=examplePath({through:[e]},h.profile)??[];
const l=[...new Set([...commonFiles,k,...j.slice(0,mostGlobs)].flat())];
const m=l.filter(a=>!workflowFolders.some(b=>a.startsWith(`${b}/`)));
return[...m.map(a=>[a]),[...new Set([...l,...j])]].filter(a=>verdictAt(e,g,a,h).outcome==="runs").map(a=>({...g,changedFiles:a}))}
function examplesFor(a,c){
const{source:e,node:f,place:g}=a;
return(pathsFilterOf(a,c)?.globs??[]).flatMap(a=>{
const d=[a.replace(/^!?(\.\/)?/,"").replace(/\/$/,"/**")];
const h={source:e,node:f,place:g,event:"pull_request",filters:[{source:e,node:f,place:g,key:"paths",values:d}]};
return examplePath({through:[h]},c)??[]})}
function filesThatReach(a,b,c){
const f=fileScenariosOf(b,c);
if(f.length===0)return undefined;
const g=[a,...b.graph.before(a)].flatMap(({steps:a})=>a).flatMap(a=>[...pathsFilterOf(a,c.profile)?.answers.values()??[]]);
if(g.length===0)return undefined;
const h=f.find(c=>checksRun(a,b,c)===true)??f.find(({changedFiles:a})=>g.some(b=>b(a)));
return h?.changedFiles}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/mistake.es


function code(a){return`\`${a}\``}
function rewriteIn(a,d,e){
return[...(c(a?.node)??"").matchAll(d)].flatMap(({0:c,index:d})=>{const f=e(c);return f===undefined?[]:[b(a,{start:d,end:d+c.length},f)]})}
function conditionOf(b){return a(b,"if")}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/witnesses.es









function wedge(a,b,c={}){
const{words:d,story:e,data:f}=describe(a,c);
return{kind:"wedge",witness:{description:`${d} ${b}${e}`,...f,failingJobs:[]}}}
function hole(a,c,d={}){
const{words:e,story:f,data:g}=describe(a,d);
const h=c.jobs.map(({key:a})=>a);
const i=c.leg?` ${c.leg.label}`:c.step===undefined?"":` in step ${c.step+1}`;
const k=d.flaw??`breaks ${listed(h.map(code))||"something"}${i}`;
const l=`${e} and ${k} can merge${f}`;
return{kind:"hole",witness:{description:l,...g,failingJobs:h,failingLeg:c.leg?.label,failingStep:c.step}}}
function holeOf(b,...c){
const assumedIn=a=>assumedJobAmong(a.failure.jobs,a.run);
const d=c.find(a=>!assumedIn(a))??c[0];
const{failure:e,run:f,hidden:g}=d;
const j=[f.trigger,...g?[g.green.trigger]:[]];
const k=[...groupBy(c,a=>a.run)];
const[l]=e.jobs;
const m=l&&filesThatReach(l,f,b);
return{
...hole(b,e,{scenario:f.scenario,changedFiles:m,triggers:j}),
assumed:assumedIn(d),
affects:[...new Set(k.flatMap(([a,c])=>patternsBehind(c.flatMap(a=>a.failure.jobs),a,b)))]}}
function assumedJobAmong(a,b){
const c=b.fates();
const isAssumed=a=>c.get(a)?.assumed??false;
return a.find(isAssumed)??(b.graph.workflow.jobs.some(isAssumed)?[...b.graph.before(...a)].find(isAssumed):undefined)}
function describe(a,g){
const{scenario:h=opened,secondPull:i}=g;
const{fromFork:j=false,author:k,label:l}=h;
const m=h.events.every(bringsHead)?undefined:h.events;
const n=g.changedFiles??filesThatStart(g.triggers??[],h,a);
const o=isPushedAgain(h)||undefined;
const p=h.headBranch===opened.headBranch?undefined:h.headBranch;
const q=j?" from a fork":p?` from a branch named ${p}`:"";
const r=`a pull request${k?` by ${k}`:""}${q} that changes ${listed(n)}${o&&!m?" in a second push":""}`;
const s=m?`: ${storyOf(h)}`:"";
return{words:r,story:s,data:{changedFiles:n,fromFork:j,headBranch:p,secondPush:o,secondPull:i,events:m,label:l,author:k}}}
function filesThatStart(a,b,c){
const d=[];
const starts=a=>verdictAt(a,b,d,c).outcome==="runs";
const startOne=a=>{
const b=[...a];
const e=b.length===0||b.some(starts)?undefined:examplePath({through:b.slice(0,1)},c.profile);
if(e!==undefined&&!d.includes(e))d.push(e)};
for(const b of a)startOne([b]);
for(const b of c.filteredTriggers())if(!a.some(a=>b.has(a)))startOne(b);
return d.length>0?d:["README.md"]}
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/required-context-removed.es








const requiredContextRemoved=defineRule({
id:"required-context-removed",
about:"A change removes the last job that posts a required context.",
severity:"error",
judges:"change",
check:(a,{before:b}={before:a})=>a.protection?a.requirements.filter(isUnmet).flatMap(c=>judge(c,b,a)):unknownWhetherRequired(b,a)});
function judge(a,d,e){
const{pattern:f,dormant:h}=a;
const j=d.requirements.find(a=>a.pattern===f)??a;
const[k]=j.posters;
const[l]=k?callsOnlyIn(e,d,a):[...callsOnlyIn(d,e,j),...j.doubtful.map(doubtOf)];
if(l){
const a=`whether this change takes away the last job that posts "${f}" is undecided: ${l.reason}`;
return[{severity:"note",message:a,...l.place,pattern:f}]}
if(j.external){
return[
{
severity:"error",
message:`this change takes away the last workflow that posts "${f}", which ${e.branch} requires`,
explanation:"Every pull request would wait for it for ever.",
fix:"keep the workflow, or stop requiring the pattern first",
pattern:f,
...wedge(e,"can never merge after this change")}]}
if(!k)return[];
const m={
severity:"error",
message:`this change takes away the last job that posts "${f}", which ${e.branch} requires`,
job:k.job.key,
context:k.context,
pattern:f,
...wedge(e,"can never merge after this change")};
const n=h.find(({place:a})=>a.file===k.workflow.file);
if(n)return[{...m,explanation:`Here is why: ${n.problem}.`,fix:n.fix,...n.place}];
const o=renamesBetween(d,e).get(k.context)?.context;
const p=e.contexts.find(({context:a})=>a===o);
const q=p?quoted(escapePattern(p.context)):"the new context";
return[
{
...m,
explanation:"Every pull request would wait for it for ever.",
fix:`to rename it: first add the new job beside the old one and merge that, then require ${q} in place of "${f}", then remove the old job. To drop it: stop requiring it first`,
...(p??k).place}]}
function unknownWhetherRequired(c,e){
const f=new Set(contextsOnlyIn(c,e).map(({context:a})=>quoted(a)));
if(f.size===0)return[];
return[
{
severity:"note",
message:`whether ${e.branch} requires what this change takes away was not checked: ${listed([...f])}`,
explanation:`The run is offline, so it cannot see what ${e.branch} requires.`}]}
function callsOnlyIn(a,b,c){const d=new Set(b.workflows.undecided.map(({uses:a})=>a));return unreadCallsFor(c,a).filter(({uses:a})=>!d.has(a))}
function doubtOf({place:a,undecided:b=""}){return{place:a,reason:b}}
;// CONCATENATED MODULE: ./packages/core/src/gate/define-gate.es
function defineGate(a){return a}
;// CONCATENATED MODULE: ./packages/core/src/read/sources/changed-files.es
function compareFiles(a,b){
const c=new Map;
for(const[b,d]of keyed(a))c.set(b,{path:d.path,before:d});
for(const[a,d]of keyed(b))c.set(a,{...c.get(a),path:d.path,after:d});
return[...c.values()].filter(a=>a.before?.id===undefined||a.before.id!==a.after?.id)}
async function changedFiles(a,b){const[c=[],d=[]]=await Promise.all([a.list(""),b.list("")]);return compareFiles(c,d)}
function keyed(a){const b=new Map;for(const c of a){let a=c.path;while(b.has(a))a+="\0";b.set(a,c)}return b}
;// CONCATENATED MODULE: ./packages/core/src/read/workflows/misnamed-caveats.es


async function misnamedCaveats(c,d,e){
const f=await findMisnamedWorkflows(c,d);
const g=await Promise.all(f.map(async({path:a})=>e?.find(a)));
return f.filter(({id:a},b)=>a===undefined||a!==g[b]?.id).map(({path:b})=>{
const{reason:c,fix:e}=whyHidden(b,d);
const f=`the server never reads \`${b}\`, because ${c}`;
return{rule:"workflow-hidden",severity:"warning",message:f,fix:e,file:b,line:1}})}
;// CONCATENATED MODULE: ./packages/core/src/read/workflows/missing-folder.es
function missingFolder({workflowsDir:a},b){
if(!a||b!==undefined)return[];
return[
{
rule:"no-workflows",
severity:"warning",
message:`there is no folder ${a}, so no workflow was checked`,
fix:"correct workflows-dir, or leave it out to look where the server does"}]}
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/workflows.es


const answer=dist/* object */.Ik({workflows:rowsOf(dist/* object */.Ik({id:dist/* string */.Yj(),state:dist/* string */.Yj()}))});
async function listDisabledWorkflows(a){
const{workflows:b}=await a.api.get(["actions","workflows"],answer);
return b.filter(({state:a})=>a.startsWith("disabled")).map(({id:a})=>a)}
;// CONCATENATED MODULE: ./packages/core/src/read/workflows/disabled-workflows.es





async function readDisabledWorkflows(f,g){
const{profile:h}=resolveProfile(await f.gitea.version());
const i=f.gitea.hasToken?"this token":"a visitor without a token";
const j=`whether a workflow is disabled was not checked: ${h.title} does not tell ${i}`;
const k={ids:[],caveats:[{rule:"undecided",severity:"note",message:j,subject:"disabled-workflows"}]};
if(!h.disabledWorkflowsReadable||!f.gitea.hasToken)return k;
try{return{ids:await listDisabledWorkflows(f),caveats:[]}}catch(h){
if(!(h instanceof Refusal&&[403,404].includes(h.status)))throw h;
if(g&&isFromFork(g))return k;
if((await getRepository(f)).has_actions)throw h;
const a=`Actions is switched off in ${f.fullName}: its workflows were judged as if it were on`;
const e="enable Actions under Settings, Repository";
return{ids:[],caveats:[{rule:"undecided",severity:"warning",message:a,fix:e,subject:f.fullName}]}}}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/workflow.es
function isIgnored(a){return"reason"in a}
;// CONCATENATED MODULE: ./packages/core/src/read/workflows/resolve-calls.es







const deepestCall=10;
async function resolveCalls(a,c,e,f){
const h=[];
let i;
let j=0;
const k=(0,once/* oncePerKey */.G5)(a=>(0,once/* oncePerKey */.G5)(async b=>{const c=await a.find(b);return c&&e.read(c,f.folder)}));
async function expand(b,c,e,f){
const h=[];
for(const i of b.jobs){const b=f*legsOf(i).length;if(e.length>0)enforceLimit("calledLegs",j+=b,a.file);h.push(await expandJob(i,c,e,b))}
return{...b,jobs:h}}
async function expandJob(b,c,d,g){
if(!b.uses)return b;
const{text:j,place:l}=b.uses;
const{expandsCalledWorkflows:m,callsTakeSelf:n}=e.profile;
const o=whyNotFollowed(j,d)??await (m?n&&j.startsWith("self:")?{undecided:"and we do not know how `self:` is resolved"}:lookUp(b,j,c,k,f):lookUpAsRunner(j,c,k));
if(!o)return b;
if("called"in o)return{...b,called:await expand(o.called,o.snapshot,[...d,j],g)};
if("undecided"in o){h.push({file:a.file,uses:j,place:l,reason:`the job \`${b.key}\` calls ${j}, ${o.undecided}`})}else if(!m||d.length>0||b.needs.length>0){return{...b,brokenCall:o.refused}}else{
const c=`the job \`${b.key}\` calls ${j}, but ${o.refused}`;
const d="correct the call or the called workflow";
i??={file:a.file,reason:c,fix:d,place:l,refusedAtRun:true,workflow:a,waivers:a.waivers}}
return b}
if(!a.jobs.some(a=>a.uses))return{read:a,undecided:h};
const l=await expand(a,c,[],1);
return i?{read:i,undecided:[]}:{read:l,undecided:h}}
function whyNotFollowed(a,b){
if(b.includes(a))return{undecided:"which leads back to this call"};
return b.length<deepestCall?undefined:{undecided:`which is more than ${deepestCall} calls deep`}}
async function lookUp(a,b,c,d,g){
const i=parseCall(b,g.folder);
if(!i)return{refused:"that is not ./<workflows folder>/<file> or owner/repo/<workflows folder>/<file>@ref"};
const j=await resolve_calls_open(i,c,g);
if(!("origin"in j))return j;
const k=await d(j)(i.path);
if(!k)return{refused:"there is no such file"};
if(isIgnored(k)&&!(k.refusedAtRun&&k.workflow))return{refused:`the server cannot read it: ${k.reason}`};
const l=isIgnored(k)?k.workflow:k;
if(!l?.callable)return{refused:"it has no `workflow_call` trigger"};
const m=callMismatch(a,l.callable);
return m===undefined?{called:l,snapshot:j}:{refused:m}}
async function lookUpAsRunner(b,d,e){
if(hasExpression(b))return undefined;
if(!b.startsWith("./")){const a=/\.ya?ml@/.test(b);return a?undefined:{refused:"the runner takes only ./<file> or owner/repo/<file>@ref"}}
const f=external_node_path_namespaceObject.posix.normalize(b);
if(f.startsWith(".."))return undefined;
const g=await e(d)(f);
if(!g)return{refused:"there is no such file"};
const i=isIgnored(g)?g.workflow:g;
return i?.callable&&{called:i,snapshot:d}}
async function resolve_calls_open({repository:a,server:b},c,d){
if(!a)return c;
if(!d.openRepository)return{undecided:"which cannot be looked up without a server"};
const e=await d.openRepository(a.name,a.ref);
if(e==="missing")return{refused:"this server has no such repository or ref"};
if(e==="private")return{refused:"that repository is private, and this one is public"};
if(e==="unknown")return{undecided:"which this token cannot see"};
const f=b!==undefined&&`${b}/`.toLowerCase()!==d.serverUrl?.toLowerCase().replace(/\/?$/,"/");
return f?{undecided:"which the server refuses unless that is its own address"}:e}
;// CONCATENATED MODULE: external "node:buffer"
var external_node_buffer_namespaceObject = require("node:buffer");
;// CONCATENATED MODULE: ./packages/core/src/model/yaml/decode.es



const decode_unprintable=/[\0-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]/;
const needsCare=/[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffd-\uffff]/;
function decodeFirstDocument(a){
const c=encodingOf(a);
const d=decoderFor(c).decode(a);
if(!needsCare.test(d))return{text:firstDocument(d),original:d};
const e=firstDocument(d.slice(marksBefore(d)).replace(/\r\n?|[\x85\u2028\u2029]/g,"\n"));
const lineAt=a=>new Lines(e).lineAt(a);
const f=e.indexOf("\uFFFD");
if(f>=0&&!isWellEncoded(a,c)){
const a=`it is not valid ${c.toUpperCase()}`;
return{text:e,original:d,fault:{line:lineAt(f),reason:a,fix:"save the file as UTF-8"}}}
const g=decode_unprintable.exec(e);
if(!g)return{text:e,original:d};
const h=g[0].charCodeAt(0).toString(16).toUpperCase().padStart(4,"0");
const i=`it holds the control character U+${h}`;
return{text:e,original:d,fault:{line:lineAt(g.index),reason:i,fix:"remove it, and save the file as UTF-8"}}}
function originalOffset({original:a},b){let c=b+marksBefore(a);for(let b=a.indexOf("\r\n");b>=0&&b<c;b=a.indexOf("\r\n",b+2))c++;return c}
function marksBefore(a){return/^\ufeff{0,2}/.exec(a)?.[0].length??0}
const decoderFor=(0,once/* oncePerKey */.G5)(a=>new TextDecoder(a,{ignoreBOM:true}));
function encodingOf([a,b]){if(a===255&&b===254)return"utf-16le";return a===254&&b===255?"utf-16be":"utf-8"}
function isWellEncoded(b,c){if(c==="utf-8")return (0,external_node_buffer_namespaceObject.isUtf8)(b);try{new TextDecoder(c,{fatal:true}).decode(b);return true}catch{return false}}
function firstDocument(a){
const b=a.search(/^(?!%)[ \t]*[^\s#]/m);
if(b<0)return a;
const c=/\n(---|\.\.\.)(?=[ \t\n]|$)/g;
c.lastIndex=b;
const d=c.exec(a);
return d?a.slice(0,d.index+1):a}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/source-text.es


function placeAt({file:a,lines:b},c){return{file:a,line:c,excerpt:b.textOf(c)}}
function placeInScript({source:d,node:e},f){
const g=b(a(e).get("run")?.value??e);
if(g.kind!=="scalar")return placeAt(d,g.line);
const{start:h}=c(d.text,g,{start:f,end:f});
return placeAt(d,d.lines.lineAt(h))}
function commentBlockStart({comments:a},b){let c=b;while(a.get(c-1)?.alone)c--;return c}
function commentsAround(a,b,c=b){
const d=[];
for(let e=commentBlockStart(a,Math.min(c,b));e<=b;e++){const b=a.comments.get(e);if(b)d.push(b.text.trim())}
return d.join("\n")}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/directives.es

const nearbyLines=3;
function findDirective(c,d,e){
const f=Math.max(1,Math.min(commentBlockStart(c,d),d-nearbyLines));
for(let a=d;a>=f;a--){if(a<d&&!e&&isCode(c,a))break;const f=c.comments.get(a);const g=f&&parseDirective(f.text,placeAt(c,a));if(g)return g}
return undefined}
function parseDirective(a,b){
const[c,d,e="",f]=/^[#\s]*bp([-_ ]?)(required?|exempt(?:ed)?)\b\s*([:=]?)/i.exec(a)??[];
if(c===undefined)return undefined;
const g=a.slice(c.length).trim();
if(!f&&!/^(yes\b|no\b|pending\b|-|$)/i.test(g))return undefined;
const malformed=a=>({kind:"malformed",problem:a,place:b});
const h=/^e/i.test(e)?"exempt":"required";
if(d!=="-"||e.toLowerCase()!==h||f!==":"){return malformed(`it must start with \`bp-${h}:\``)}
if(h==="exempt")return g?{kind:"exempt",reason:g,place:b}:malformed("`bp-exempt:` gives no reason");
if(/^yes\b/i.test(g))return{kind:"required",place:b};
if(!/^pending\b/i.test(g))return malformed("`bp-required:` takes `yes` or `pending #123`");
const[,i,j]=/^pending\s*(?:\s([\w.-]+\/[\w.-]+))?#0*([1-9]\d{0,14})\b/i.exec(g)??[];
if(j===undefined)return malformed("`pending` must be followed by an issue, as `#123` or `owner/repo#123`");
return{kind:"pending",issue:{...i&&{repo:i},number:Number(j)},place:b}}
function findWaivers(a){
const c=[];
if(!/gates-ignore/i.test(a.text))return c;
let d=0;
for(const[e,{text:f}]of a.comments){
const g=/^[#\s]*gates-ignore:\s*([\w-]*)[\s:,\u2013\u2014-]*/i.exec(f);
if(!g)continue;
const[h,i=""]=g;
d=Math.max(d,e);
while(d<a.lines.count&&!isCode(a,d))d++;
const j=f.slice(h.length).trim();
c.push({rule:i.toLowerCase(),reason:j,place:placeAt(a,e),appliesTo:d})}
return c}
function isCode({lines:a,comments:b},c){return!b.get(c)?.alone&&/\S/.test(a.textOf(c))}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/leg-labels.es


function labelsOf({printed:a,own:b},c){
const d=inBrackets(a);
const e=c.unknown.includes("matrixSuffixFollowsGitHub");
if(!e&&!c.matrixSuffixFollowsGitHub)return{label:d};
const f=inBrackets(b.flatMap(flattened));
const[g,h]=c.matrixSuffixFollowsGitHub?[f,d]:[d,f];
return e&&g!==h?{label:g,otherLabel:h}:{label:g}}
function flattened(e){
const{kind:f}=resolved(e);
if(f==="list")return itemsOf(e).flatMap(flattened);
if(f==="map")return[...entriesOf(e).values()].flatMap(({value:a})=>flattened(a));
const{type:g,printed:h}=goValue(e);
return g==="null"||h===""?[]:[h]}
function inBrackets(a){return a.length===0?"":`(${a.join(", ")})`}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/matrix.es





const matrix_mostCombinations=256;
function expandMatrix(b,c,d){
const h=b&&readLists(b,c);
if(!b||!h)return{legs:[]};
const includes=(h.get("include")??[]).filter(a=>!isNull(a)).flatMap(a=>resolved(a).kind==="list"?itemsOf(a):[a]);
const i=h.get("exclude")??[];
h.delete("include");
h.delete("exclude");
const j=axisFault(b,c)??entryFault("include",includes,c)??entryFault("exclude",i,c)??excludeFault(i,h);
if(j)return{legs:[],fault:j};
const k=[...h.values()].map(a=>a.length);
const l=k.length===0||k.includes(0)?0:k.reduce((a,b)=>a*b);
const m=c.countsMatrixBeforeExclude||i.length===0;
if(c.limitsMatrix&&m&&l>matrix_mostCombinations)return{legs:[],fault:tooLarge(b)};
d(l+includes.length+i.length,widestLeg(h,includes));
const agree=(a,b)=>[...b].every(([b,c])=>!h.has(b)||a.get(b)?.identity===c.identity);
const n=i.map(combinationOf).filter(a=>a.size>0);
const legs=(l===0?[]:product(h)).filter(a=>!n.some(b=>agree(a,b)));
const o=[];
for(const a of includes.map(combinationOf)){
const b=c.includeJoinsEveryLeg||[...a.keys()].some(a=>h.has(a));
const d=b?legs.filter(b=>agree(b,a)):[];
if(d.length===0)o.push(a);
for(const b of d)a.forEach((a,c)=>b.set(c,a))}
if(c.limitsMatrix&&legs.length+o.length>matrix_mostCombinations)return{legs:[],fault:tooLarge(b)};
const p=[...legs.map(a=>toLeg(a,a=>h.has(a),c)),...o.map(a=>toLeg(a,()=>true,c))];
return{legs:p.sort((b,c)=>compareBytes(b.label,c.label))}}
function readLists(a,b){
const{kind:c}=b.resolvesAliases?resolved(a):a;
if(c!=="map"||misfit(a,"any","matrix"))return undefined;
const h=new Map;
for(const{key:c,value:i}of entriesOf(a).values()){
const{kind:a}=resolved(i);
if(a==="scalar"&&b.scalarMatrixAxisIsOneValue)h.set(c,[i]);else if(a==="list"||isNull(i))h.set(c,itemsOf(i));else return undefined}
return h}
function axisFault(a,b){
const c=[...entriesOf(a).values()].filter(({key:a})=>a!=="include"&&a!=="exclude");
return firstFault(c,({key:a,line:c,value:d})=>{
if(resolved(d).kind==="scalar"){
const d=`the matrix's axis \`${a}\` is not a list`;
return b.scalarMatrixAxisIgnoresFile?{line:c,reason:d,fix:"put its value in [ ]"}:undefined}
const e={line:c,reason:`the matrix's axis \`${a}\` is empty`,fix:"give it a value, or remove it"};
return b.limitsMatrix&&itemsOf(d).length===0?e:undefined})}
function tooLarge({line:a}){
const b=`the matrix has more than ${matrix_mostCombinations} combinations`;
return{line:a,reason:b,fix:"take values out, or split the job"}}
function entryFault(a,b,c){
const d=b.find(a=>resolved(a).kind!=="map");
const e=c.evaluatesMatrixExpressions?"":`; ${c.product} cannot take it from an expression`;
const f=`write \`${a}\` as a list of maps${e}`;
return d&&{
line:d.line,
reason:`the matrix's \`${a}\` contains an entry that is not a map`,
fix:f,
...c.oddMatrixEntryCrashesEvent&&{crashesEvent:true}}}
function excludeFault(a,b){
return firstFault(a,a=>{
const c=[...entriesOf(a).values()].find(({key:a})=>!b.has(a));
const e="name only axes of the matrix under `exclude`";
return c&&{line:c.line,reason:`the matrix excludes by \`${c.key}\`, which is not one of its axes`,fix:e}})}
function widestLeg(a,includes){
const d=new Map;
const widen=(a,{identity:b})=>d.set(a,Math.max(d.get(a)??0,b.length));
for(const[b,d]of a)for(const a of d)widen(b,goValue(a));
for(const[a,c]of includes.flatMap(goFields))widen(a,c);
return[...d.values()].reduce((a,b)=>a+b,0)}
function product(a){
let legs=[new Map];
for(const[b,d]of a){const a=d.map(a=>({...goValue(a),node:a}));legs=legs.flatMap(c=>a.map((a,d)=>(d===0?c:new Map(c)).set(b,a)))}
return legs}
function combinationOf(a){return new Map([...entriesOf(a)].map(([a,{value:b}])=>[a,{...goValue(b),node:b}]))}
function toLeg(b,c,d){
const e=[...b].sort(([b],[c])=>compareBytes(b,c));
const seen=({type:a,value:b})=>a==="time"?"<time.Time Value>":b;
return{
values:Object.fromEntries(e.map(([a,b])=>[a,seen(b)])),
...labelsOf({printed:e.map(([,a])=>a.printed),own:[...b].filter(([a])=>c(a)).map(([,{node:a}])=>a)},d)}}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/matrix-expressions.es





function evaluateMatrix(b,h){
const i=entriesOf(b).get("strategy")?.value;
const matrixOf=a=>entriesOf(a).get("matrix")?.value;
const j=h.settingsMayBeExpressions&&textOf(i)!==undefined;
const k=j?i:matrixOf(i);
if(!k||!h.evaluatesMatrixExpressions||matrix_expressions_expressionsIn(k).length===0){return{matrix:matrixOf(i)}}
let l;
let m;
const fill=b=>{
const d=resolved(b);
if(d.kind==="list")return{...d,items:d.items.map(fill)};
if(d.kind==="map"){const a=d.pairs.map(a=>({key:a.key,value:fill(a.value)}));return{...d,pairs:a,entries:undefined}}
if(!hasExpression(d.text))return d;
const f=evaluateTemplate(d.text,creationScope(undefined,{needs:undefined}));
if(f.kind==="value")return nodeOf(f.value,d);
l??=d.text.trim();
if(f.kind==="invalid"){
const a=`the server cannot evaluate an expression in the matrix: ${f.reason}`;
m??={line:d.line,reason:a,fix:"correct the expression",refusedAtRun:true}}
return d};
const n=fill(k);
if(l!==undefined)return{computed:{open:l},fault:m};
return{matrix:j?matrixOf(n):n,computed:{}}}
function isDeferred(a,c){
if(!c.evaluatesMatrixExpressions)return false;
const e=entriesOf(a);
const f=c.defersJobsThatReadNeeds?["strategy","name","runs-on","continue-on-error"].map(a=>e.get(a)):[entriesOf(e.get("strategy")?.value).get("matrix")];
const g=f.flatMap(a=>a?matrix_expressions_expressionsIn(a.value):[]).flatMap(referencesIn);
return e.has("needs")&&g.some(a=>/^needs(\.|$)/.test(a))}
function matrix_expressions_expressionsIn(a){
const b=resolved(a);
if(b.kind==="scalar")return hasExpression(b.text)?[b.text]:[];
return(b.kind==="list"?b.items:b.pairs.map(a=>a.value)).flatMap(matrix_expressions_expressionsIn)}
function nodeOf(a,b){
const c={line:b.line,start:b.start,end:b.end};
if(a===null||typeof a!=="object"){return{...c,kind:"scalar",text:String(a),plain:typeof a!=="string"}}
const d=Object.entries({...a}).map(([a,c])=>({key:nodeOf(a,b),value:nodeOf(c,b)}));
return Array.isArray(a)?{...c,kind:"list",flow:true,items:d.map(a=>a.value)}:{...c,kind:"map",flow:true,pairs:d}}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/read-settings.es


function readRunsOn(e,g){
if(!e||isNull(e.value))return undefined;
const h=entriesOf(e.value);
const i=[e.value,h.get("labels")?.value].flatMap(a=>[a,...itemsOf(a)]).flatMap(a=>textOf(a)??[]);
return{labels:i,hasExpression:i.some(a=>a.includes("${{")),place:placeAt(g,e.line)}}
function readNamed(b,c,e){const g=textOf(b?.value)??textOf(entriesOf(b?.value).get(c)?.value);return b&&g?{text:g,place:placeAt(e,b.line)}:undefined}
function readDefaults(b){
const c=entriesOf(entriesOf(b).get("run")?.value);
return{shell:textOf(c.get("shell")?.value),workingDirectory:textOf(c.get("working-directory")?.value)}}
function readPermissions(a,c){if(!a||isNull(a.value))return undefined;return{all:textOf(a.value),scopes:textsByKey(a.value),place:placeAt(c,a.line)}}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/rewriting.es


function rewritingFault(a,b,c){
const undecoded=()=>[
...pick(a,"needs","env","if"),...stepsOf(a).flatMap(a=>pick(a,"if","env")),
...pick(a,c.evaluatesJobContinueOnError&&"continue-on-error","container","secrets"),
...pick(a,c.keepsPermissions&&"permissions")];
const d=c.resolvesAliases||!b.hasAliases?undefined:strayAlias(undecoded());
if(d)return d;
if(!b.hasLeadingBlank)return undefined;
return leadingTab(a)??(c.leadingBlankIgnoresFile?leadingBlank(a):undefined)}
function storingCheck({root:a,hasAliases:b,hasLeadingBlank:c},d){
const e=d.resolvesAliases||!b?undefined:strayAlias(pick(a,"on",d.keepsPermissions&&"permissions"));
return a=>e??(d.leadingBlankBreaksJob&&c?leadingBlank(a):undefined)}
function strayAlias(undecoded){
const a=new Set;
const check=b=>{
a.add(b);
if(b.kind==="list")return firstFault(b.items,check);
if(b.kind==="map")return firstFault(b.pairs,a=>check(a.key)??check(a.value));
if(b.kind==="scalar"||a.has(b.target))return undefined;
const c=`the server copies each job out of the file, and there the alias *${b.name} has lost its anchor`;
return{line:b.line,reason:c,fix:"write the value out in place of the alias"}};
return firstFault(undecoded,({value:a})=>check(a))}
function leadingBlank(a){
const breaks=a=>/^[ \n]/.test(a)&&/^ ?[^ \n#]/m.test(a);
return blockFault(stepsOf(a).flatMap(textFields),breaks,"an empty line or a space")}
function leadingTab(b){
const inputs=b=>[...entriesOf(entriesOf(b).get("with")?.value).values()];
const c=[...pick(b,"name"),...stepsOf(b).flatMap(a=>[...textFields(a),...inputs(a)])];
return blockFault(c,a=>a.startsWith("	"),"a tab")}
function blockFault(a,breaks,b){
const d=a.find(({value:a})=>{const b=textOf(a)??"";return breaks(b)&&isWrittenAsBlock(b)});
if(!d)return undefined;
const e=`\`${d.key}\` starts with ${b}, which the server writes out as YAML that it cannot read back`;
return{line:d.line,reason:e,fix:"start the text on its first line, with nothing before it"}}
function isWrittenAsBlock(a){return a.includes("\n")&&!/ $|[^\t\n\x20-\x7e\xa0-\ud7ff\ue000-\ufefe\uff00-\ufffd]/m.test(a)}
function textFields(a){return pick(a,"name","run","uses","working-directory","shell")}
function stepsOf(c){return itemsOf(entriesOf(c).get("steps")?.value)}
function pick(b,...c){const d=entriesOf(b);return c.map(a=>a?d.get(a):undefined).filter(a=>a!==undefined)}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/read-jobs.es









function readJobs(f,r,t){
const u=entriesOf(entriesOf(f).get("jobs")?.value);
enforceLimit("jobs",u.size,r.file);
let[v,w,x]=[0,0,0];
const y=storingCheck(r,t);
let z;
let A;
const B=[...u.values()].map(({key:f,line:q,value:u})=>{
const B=entriesOf(u);
const field=a=>B.get(a)?.value;
const C=textOf(field("name"))||f;
const D=readContinueOnError(B.get("continue-on-error"),r);
const E=readConcurrency(B.get("concurrency"),r);
const F=located(B.get("if"),r);
const G=readNeeds(field("needs"),r);
enforceLimit("needs",x+=G.length,r.file);
const H=[C,F?.text,D?.text,E?.group,E?.cancelInProgress].join("");
const I=evaluateMatrix(u,t);
const J=expandMatrix(I.matrix,t,(b,c)=>{enforceLimit("legs",v+=b,r.file);enforceLimit("legText",w+=b*(c+H.length),r.file)});
const K=isDeferred(u,t);
if(!K)z??=I.fault??J.fault;
const L=q===A?undefined:findDirective(r,q,A===undefined);
A=q;
const M=y(u);
return{
key:f,
source:r,
node:u,
place:placeAt(r,q),
name:C,
hasName:!!textOf(field("name")),
needs:G,
condition:F,
continueOnError:D,
concurrency:E,
uses:located(B.get("uses"),r),
with:Object.fromEntries([...entriesOf(field("with"))].map(([a,c])=>[a,goValue(c.value).value])),
secrets:textOf(field("secrets"))?.trim()==="inherit"?undefined:textsByKey(field("secrets")),
env:textsByKey(field("env")),
outputs:textsByKey(field("outputs")),
outputPlaces:Object.fromEntries([...entriesOf(field("outputs"))].map(([a,b])=>[a,placeAt(r,b.line)])),
runsOn:readRunsOn(B.get("runs-on"),r),
container:readNamed(B.get("container"),"image",r),
environment:readNamed(B.get("environment"),"name",r),
defaults:readDefaults(field("defaults")),
permissions:readPermissions(B.get("permissions"),r),
legs:J.legs,
computedMatrix:I.computed,
deferred:K||undefined,
steps:itemsOf(field("steps")).filter(a=>!isNull(a)).map((a,b)=>readStep(a,b,r)),
directive:L,
garbled:M&&{reason:M.reason,fix:M.fix,place:placeAt(r,M.line)}}});
return{jobs:B,fault:z}}
function readConcurrency(a,b){
if(!a||isNull(a.value))return undefined;
const{group:c,"cancel-in-progress":e=""}=textsByKey(a.value);
return{group:textOf(a.value)??c??"",cancelInProgress:e,place:placeAt(b,a.line)}}
function readStep(a,b,d){
const e=entriesOf(a);
const text=a=>textOf(e.get(a)?.value);
return{
index:b,
source:d,
node:a,
id:text("id"),
name:text("name"),
uses:text("uses"),
run:text("run"),
shell:text("shell"),
workingDirectory:text("working-directory"),
with:textsByKey(e.get("with")?.value),
env:textsByKey(e.get("env")?.value),
condition:located(e.get("if"),d),
continueOnError:readContinueOnError(e.get("continue-on-error"),d,a.line),
place:placeAt(d,a.line)}}
function readNeeds(a,b){
if(!a)return[];
return(resolved(a).kind==="list"?itemsOf(a):[a]).flatMap(a=>{const c=textOf(a);return c===undefined?[]:[{key:c,place:placeAt(b,a.line)}]})}
function readContinueOnError(a,b,c){
const d=located(a,b);
if(!d)return undefined;
const e=/^(true|yes|y|on|1)$|\$\{\{(?!\s*false\s*\}\}$)/i.test(d.text.trim());
return{...d,masks:e,comments:commentsAround(b,d.place.line,c)}}
function located(a,b){const text=textOf(a?.value);return a&&text?{text,place:placeAt(b,a.line)}:undefined}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/read-triggers.es





const knownEvents=[
"push","pull_request","pull_request_target","pull_request_review","pull_request_review_comment","pull_request_comment",
"issue_comment","issues","release","schedule","create","delete","fork","gollum","registry_package","workflow_call",
"workflow_dispatch","workflow_run"];
function readTriggers(a,c,d){
const f=eventsIn(a);
enforceLimit("triggers",f.length,c.file);
const g=f.map(({key:a,line:b,value:f})=>{
const g=d.readsTriggersAsNodes?writtenEntries(f):[...entriesOf(f).values()];
const h=new Map(g.map(a=>[a.key,readFilter(a,c)]));
const k=whyNeverFires(a,f);
return{event:a,source:c,node:f,place:placeAt(c,b),filters:[...h.values()],...k&&{neverFires:k}}});
const h=g.flatMap(({filters:a})=>a).flatMap(({values:a})=>a);
enforceLimit("patterns",h.length,c.file);
for(const{length:a}of h)enforceLimit("pattern",a,c.file);
enforceLimit("patternText",h.join("").length,c.file);
return g}
function readCallable(a){
const b=eventsIn(a).find(({key:a})=>a==="workflow_call");
if(!b)return undefined;
const declared=a=>writtenEntries(entriesOf(b.value).get(a)?.value).map(({key:a,value:b})=>{
const f=entriesOf(b);
const[g,i]=[f.get("required"),f.get("default")];
return{name:a,required:g!==undefined&&goFlag(g.value)===true,type:textOf(f.get("type")?.value),default:i&&goValue(i.value).value}});
return{inputs:declared("inputs"),secrets:declared("secrets")}}
function eventsIn(a){
if(!a||resolved(a).kind==="map")return writtenEntries(a);
return(resolved(a).kind==="list"?itemsOf(a):[a]).flatMap(a=>{const b=textOf(a);return b===undefined?[]:[{key:b,line:a.line,value:a}]})}
function readFilter({key:a,line:b,value:c},d){
const e=resolved(c).kind==="scalar";
const i=e?[textOf(c)??""]:itemsOf(c).flatMap(a=>textOf(a)??[]);
return{key:a,values:i,place:placeAt(d,b),source:d,node:c}}
function whyNeverFires(b,c){
if(!knownEvents.includes(b)){const c=(0,base_nearest/* likelyMeant */.S)(b,knownEvents);return`the server has no event \`${b}\`${c?` (did you mean \`${c}\`?)`:""}`}
const d=itemsOf(c).length>0;
if(b==="schedule")return d?undefined:"`schedule` holds no list of cron entries";
return d?`\`${b}\` is given a list, which the server reads as a schedule`:undefined}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/salvage-triggers.es



function salvageTriggers(d,e,f){
const g=e.findIndex(a=>/^(['"]?)on\1 *:/.test(a));
const h=e.findIndex((a,b)=>b>g&&/^['"]?[\w-]+['"]? *:/.test(a));
if(g<0||h<0||!/^['"]?(jobs|name|run-name|env|defaults|permissions|concurrency)\b/.test(e[h]??""))return undefined;
const i=e.slice(0,h).map((a,b)=>b<g?"":a);
const j=i.join("\n");
const k=parseYaml(d,j,f);
if("reason"in k)return undefined;
const l={...k,file:d,text:j,original:j};
const m=readTriggers(entriesOf(k.root).get("on")?.value,l,f);
return m.length>0&&m.every(({neverFires:a})=>!a)?m:undefined}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/trigger-shape.es



const dispatchInput={fields:{name:"text",description:"text",required:"flag",default:"text",type:"text",options:{listOf:"text"}}};
function triggerFault(a,b){
if(!a||isNull(a.value)){
const b="name the events under `on:`, in lower case, as in `on: [push, pull_request]`";
return{line:a?.line??1,reason:a?"`on` names no event":"it has no `on` key",fix:b}}
if(a.value.kind==="alias"&&!b.resolvesAliases)return aliasFault("on",a.line);
if(resolved(a.value).kind==="list"){
const odd=itemsOf(a.value).find(a=>!isString(a));
const b="list event names only, or write `on` as a map to give an event filters";
return odd&&{line:odd.line,reason:"the list under `on` holds something that is not an event name",fix:b}}
return firstFault(writtenEntries(a.value),a=>eventFault(a,b))}
function eventFault({key:a,line:d,value:i},j){
if(a==="workflow_call"&&j.readsWorkflowCallInputs)return undefined;
const k=`on.${a}`;
const l=j.readsTriggersAsNodes;
if(l&&i.kind==="alias"&&!j.resolvesAliases)return aliasFault(k,d);
const m=resolved(i);
const n=l&&m.kind==="map"?undefined:misfit(m,"any",k);
if(n)return n;
if(m.kind==="map"){const c=l?writtenEntries(m):[...entriesOf(m).values()];return firstFault(c,b=>filterFault(a,b,j))}
if(m.kind==="list"&&a==="schedule"){
const odd=m.items.find(a=>resolved(a).kind!=="map"||[...entriesOf(a).values()].some(a=>!isString(a.value)));
return odd&&{line:odd.line,reason:`\`${k}\` holds no cron entry here`,fix:"write `- cron: '0 3 * * *'`"}}
if(l||isNull(m)||isString(m))return undefined;
const o=`\`${k}\` is given ${m.kind==="list"?"a list":"a value"}, not filters`;
return{line:d,reason:o,fix:"leave it empty, or put the values under a key such as `types` or `branches`"}}
function filterFault(a,{key:b,line:f,value:g},i){
const j=`on.${a}.${b}`;
const k=i.readsTriggersAsNodes;
if(k&&g.kind==="alias"&&!i.resolvesAliases)return aliasFault(j,f);
const{kind:l}=resolved(g);
if(l==="map"){
if(i.readsDispatchInputs&&j==="on.workflow_dispatch.inputs"){return k?inputsFault(g,j,i):undefined}
const c=a==="workflow_dispatch"||a==="workflow_call";
const d=c?`remove \`${b}\`, or upgrade ${i.product}`:"write it as a list, or indent it as an event of its own";
return{line:f,reason:`\`${j}\` is a map, which this release cannot read there`,fix:d}}
if(isNull(g)){
const a={line:f,reason:`\`${j}\` has no value`,fix:"give it a list, or remove it"};
return i.nullFilterIgnoresFile?a:undefined}
if(l==="scalar"&&i.scalarFilterIgnoresFile){return{line:f,reason:`\`${j}\` is a single value, where this release needs a list`,fix:"put it in [ ]"}}
if(k)return l==="list"?misfit(g,{listOf:"text"},j):undefined;
const odd=(l==="list"?itemsOf(g):[g]).find(a=>!isString(a));
return odd&&{line:odd.line,reason:`\`${j}\` holds a value that is not text`,fix:"put it in quotes"}}
function inputsFault(a,b,c){
return firstFault(writtenEntries(a),({key:a,line:d,value:f})=>{
const{kind:g}=c.resolvesAliases?resolved(f):f;
if(g==="map")return misfit(f,dispatchInput,`${b}.${a}`);
return{line:d,reason:`the input \`${a}\` is not written as a map`,fix:"give it a `description` or a `type`"}})}
function aliasFault(a,b){
const c="write the value out in place of the alias";
return{line:b,reason:`\`${a}\` is an alias, which this release cannot read there`,fix:c}}
function isString(b){const c=resolved(b);return c.kind==="scalar"&&scalarValue(c).type==="string"}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/cron.es
const fields=[
{least:0,most:59},{least:0,most:23},{least:1,most:31},
{least:1,most:12,names:"jan feb mar apr may jun jul aug sep oct nov dec".split(" ")},
{least:0,most:6,names:"sun mon tue wed thu fri sat".split(" ")}];
function isCron(a){
const b=a.replace(/^(CRON_)?TZ=\S* +/,"");
if(b.startsWith("@"))return/^@(yearly|annually|monthly|weekly|daily|midnight|hourly|every \S+)$/.test(b);
const c=b.trim().split(/\s+/);
return c.length===fields.length&&fields.every((a,b)=>c[b]?.split(",").every(b=>b===""||isRange(b,a)))}
function isRange(a,{least:b,most:c,names:d=[]}){
const[,e,f=e,g="1"]=/^([^-/]+)(?:-([^-/]+))?(?:\/(\d+))?$/.exec(a)??[];
if(e===undefined||f===undefined||Number(g)===0)return false;
if(e==="*"||e==="?")return true;
const valueOf=a=>/^\d+$/.test(a)?Number(a):b+d.indexOf(a.toLowerCase());
return b<=valueOf(e)&&valueOf(e)<=valueOf(f)&&valueOf(f)<=c}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/validation.es






const runNameContexts=["github","vars","inputs"];
const conditionContexts=[...runNameContexts,"needs"];
const jobKeys=[
...["name","needs","if","permissions","strategy","concurrency","cache-mode","uses","with","secrets"],
...["runs-on","steps","container","services","env","environment","defaults","outputs","snapshot"],
...["continue-on-error","timeout-minutes","cancel-timeout-minutes"]];
function validationFault(a,b){
const c=[
[b.mergeKeyIgnoresFile,({node:a})=>mergeKeyFault(a)],[b.checksCron,cronFault],
[b.unknownNeedIgnoresFile,unknownNeedFault],[b.cycleIgnoresFile,cycleFault],[b.checksContextNames,contextFault],
[b.checksJobKeys,({jobs:a})=>firstFault(a,jobKeyFault)]];
return firstFault(c,([b,c])=>b?c(a):undefined)}
function mergeKeyFault(a){
if(a.kind==="list")return firstFault(a.items,mergeKeyFault);
if(a.kind!=="map")return undefined;
const b="it has a merge key (`<<`), which this release refuses";
const c="write the merged keys out, or use an alias for each whole value";
return firstFault(a.pairs,({key:a,value:d})=>isMergeKey(a)?{line:a.line,reason:b,fix:c}:mergeKeyFault(d))}
function cronFault({node:a}){
const b=entriesOf(entriesOf(a).get("on")?.value).get("schedule");
if(!b||resolved(b.value).kind!=="list")return undefined;
const c="write five fields, as in `- cron: '0 3 * * *'`; Sunday is day 0";
const e=itemsOf(b.value);
if(e.length===0)return{line:b.line,reason:"`on.schedule` is empty",fix:c};
return firstFault(e,a=>{const b=textOf(entriesOf(a).get("cron")?.value)??"";return isCron(b)?undefined:{line:a.line,reason:`"${b}" is not a valid cron`,fix:c}})}
function unknownNeedFault({jobs:b}){
const c=new Set(b.map(({key:a})=>a));
return firstFault(b,b=>{
const d=b.needs.find(({key:a})=>!c.has(a));
if(!d)return undefined;
const e=(0,base_nearest/* likelyMeant */.S)(d.key,[...c].filter(a=>a!==b.key));
return{
line:d.place.line,
reason:`the job \`${b.key}\` needs \`${d.key}\`, which is not a job of this workflow`,
fix:e?`write "${e}"`:"remove it from `needs`"}})}
function cycleFault({jobs:a}){
const b=new Map(a.map(({key:a,needs:b})=>[a,b]));
const[c,d]=[new Set,new Set];
const visit=a=>{
if(d.has(a))return undefined;
c.add(a);
const closes=b=>({
line:b.place.line,
reason:`the job \`${a}\` needs \`${b.key}\`, so the \`needs\` form a cycle`,
fix:"remove one of the `needs` in the cycle"});
const e=firstFault(b.get(a)??[],a=>c.has(a.key)?closes(a):visit(a.key));
c.delete(a);
d.add(a);
return e};
return firstFault(a,({key:a})=>visit(a))}
function contextFault({node:a,jobs:e}){
const strangerIn=(a,c)=>referencesIn(a).map(a=>a.replace(/\..*/s,"")).find(a=>!c.includes(a));
const f=entriesOf(a).get("run-name");
const g=textOf(f?.value)??"";
const j=hasExpression(g)?strangerIn(g,runNameContexts):undefined;
if(f&&j){
const a=`\`run-name\` reads \`${j}\`, which is not known there`;
return{line:f.line,reason:a,fix:"use only `github`, `vars` and `inputs` there"}}
return firstFault(e,({key:a,condition:b})=>{
const c=b&&strangerIn(b.text,conditionContexts);
if(!b||!c)return undefined;
return{
line:b.place.line,
reason:`the \`if\` of the job \`${a}\` reads \`${c}\`, which is not known there`,
fix:"move the condition to the steps, or use only `github`, `needs`, `vars` and `inputs`; put text in single quotes"}})}
function jobKeyFault({key:a,node:b,place:c,uses:e,runsOn:f}){
const g=[...entriesOf(b).values()].find(a=>!jobKeys.includes(a.key));
if(g){
const b=`the job \`${a}\` has the unknown key \`${g.key}\``;
return{line:g.line,reason:b,fix:"correct the key, or remove it"}}
if(e??f?.labels.length)return undefined;
return{line:c.line,reason:`the job \`${a}\` has no \`runs-on\``,fix:"name a runner's label there"}}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/workflow-shape.es




const texts=(...a)=>Object.fromEntries(a.map(a=>[a,"text"]));
const textMap={mapOf:"text"};
const textList={listOf:"text"};
const defaults={fields:{run:{fields:texts("shell","working-directory")}}};
const service={
fields:{
...texts("image","options","entrypoint","args","name"),
env:textMap,
credentials:textMap,
ports:textList,
volumes:textList,
cmd:textList,
reuse:"flag"}};
const workflowShape=(0,once/* oncePerKey */.G5)(a=>{
const b=a.readsConcurrency?{fields:texts("group","cancel-in-progress"),orText:!a.scalarConcurrencyIgnoresFile}:undefined;
const unlessExpression=b=>a.settingsMayBeExpressions?"any":b;
const c={
fields:{
...texts("id","name","uses","run","working-directory","shell","timeout-minutes"),
with:unlessExpression(textMap),
"continue-on-error":a.stepMaskMayBeExpression?"any":"flag"}};
const d={
fields:{
...texts("name","timeout-minutes","uses","result"),
steps:{listOf:c},
services:unlessExpression({mapOf:service}),
strategy:{fields:texts("fail-fast","max-parallel"),orText:a.settingsMayBeExpressions},
outputs:textMap,
with:unlessExpression({mapOf:"any"}),
defaults:unlessExpression(defaults),
concurrency:b}};
const e=a.readsRunName?"text":undefined;
return{fields:{...texts("name","file"),"run-name":e,env:unlessExpression(textMap),jobs:{mapOf:d},defaults,concurrency:b}}});
function shapeFault(a,b){return misfit(a,workflowShape(b),"")}
function jobsFault(a,f){
const h=entriesOf(a.root).get("jobs");
const i="list the jobs by key under `jobs:`";
if(h?.value.kind==="alias"&&!f.resolvesAliases)return{line:h.line,reason:"`jobs` is an alias",fix:i};
const j=writtenEntries(h?.value);
if(j.length===0)return{line:h?.line??1,reason:"it has no jobs",fix:i};
return firstFault(j,({key:b,line:d,value:e})=>{
if(b==="<<")return{line:d,reason:"`<<` is directly under `jobs`",fix:i,crashesEvent:!f.mergeKeyIgnoresFile};
if(!isNull(e))return rewritingFault(e,a,f);
const h=`the job \`${b}\` has no body`;
const j={line:d,reason:h,fix:"give the job its steps, or remove it"};
return f.nullJobCrashesEvent?{...j,crashesEvent:true}:j})}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/read-workflow.es


















const mebibyte=1024*1024;
const barePath=/^[\w./-][^\n:#]*\.ya?ml$|^\.{0,2}\/[^\n:#]+$/i;
function readWorkflow(a,b,d,z){
enforceLimit("bytes",b.length,a);
const A=decodeFirstDocument(d.cutsFilesAtOneMebibyte?b.subarray(0,mebibyte):b);
const B=parseYaml(a,A.text,d);
if("reason"in B){const b=ignore(unparsedSource(a,A.text),A.fault??B);return{...b,triggers:salvageTriggers(a,A.text.split("\n"),d)}}
const{root:C}=B;
const D={...B,file:a,text:A.text,original:A.original};
if(isNull(C)){return ignore(D,A.fault??{line:1,reason:"it is empty",fix:"write a workflow, or delete the file"})}
if(barePath.test(A.text))return ignore(D,linkFault(A.text));
const E=entriesOf(C);
const F=E.get("on");
const{jobs:G,fault:H}=readJobs(C,D,d);
const I={
file:a,
source:D,
node:C,
id:workflowId(a,z),
name:textOf(E.get("name")?.value)??"",
place:placeAt(D,(E.get("name")??F)?.line??1),
triggers:readTriggers(F?.value,D,d),
env:textsByKey(E.get("env")?.value),
jobs:G,
defaults:readDefaults(E.get("defaults")?.value),
permissions:readPermissions(E.get("permissions"),D),
concurrency:readConcurrency(E.get("concurrency"),D),
callable:readCallable(F?.value),
waivers:findWaivers(D)};
const J=A.fault??shapeFault(C,d)??triggerFault(F,d)??jobsFault(B,d)??validationFault(I,d)??foundLate(H??expressionFault(I,d),A.text);
if(!J)return I;
const K=[I,...G].some(({name:a})=>A.fault&&a.includes("\uFFFD"));
return K?ignore(D,J):{...ignore(D,J),workflow:I}}
function linkFault(a){
const c=`it is a symbolic link to \`${shortened(a,200)}\`, and the server follows no link`;
return{line:1,reason:c,fix:"put a copy of that file in place of the link"}}
function foundLate(a,b){return a&&b.includes("${{")?{...a,mayGoUnnoticed:true}:a}
function ignore(a,{line:b,...c}){return{file:a.file,...c,place:placeAt(a,b),waivers:findWaivers(a)}}
function unparsedSource(b,c){
const e=new Lines(c);
const f=new Comments(e);
for(let a=1;a<=e.count;a++){const b=e.textOf(a).search(/(?<!\S)#/);if(b>=0)f.add(a,b)}
return{file:b,text:c,lines:e,comments:f}}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/totals.es


class Totals{
sums={allBytes:0,allParts:0,allValues:0,allScripts:0,allExpressions:0};
addFile(a,c){enforceLimit("bytes",c,a);this.add("allBytes",c,a);this.add("allParts",1,a)}
addWorkflow({file:a,source:b,jobs:c}){
this.add("allValues",b.values,a);
this.add("allExpressions",lengthOfExpressions(b.text),a);
for(const{legs:b,steps:d,condition:e}of c){
this.add("allParts",1+b.length+d.length,a);
this.add("allExpressions",lengthIfBare(e),a);
for(const b of d){this.add("allScripts",b.run?.length??0,a);this.add("allExpressions",lengthIfBare(b.condition),a)}}}
add(a,c,d){if(c>0)enforceLimit(a,this.sums[a]+=c,d)}}
function lengthOfExpressions(a){let b=0;for(let c=a.indexOf("${{");c>=0;){const d=a.indexOf("}}",c);if(d<0)break;b+=d-c;c=a.indexOf("${{",d)}return b}
function lengthIfBare(b){return!b||hasExpression(b.text)?0:b.text.length}
// EXTERNAL MODULE: ./packages/core/src/read/sources/decode-text.es
var decode_text = __nccwpck_require__(4209);
// EXTERNAL MODULE: ./packages/core/src/read/sources/paste-damage.es
var paste_damage = __nccwpck_require__(8234);
;// CONCATENATED MODULE: ./packages/core/src/read/workflows/workflow-parser.es







class WorkflowParser{
profile;
fetched=new Map;
constructor(a){this.profile=a}
async read(a,b){return(await this.fetch(a,b))()}
async readAll(a,b){
const c=new Totals;
for(const{path:b,size:d}of a)c.addFile(b,d);
const f=await Promise.all(a.map(a=>this.fetch(a,b)));
return f.map(a=>{const b=a();const d=isIgnored(b)?b.workflow:b;if(d)c.addWorkflow(d);return b})}
fetch(d,e){
const fetch=async()=>{enforceLimit("bytes",d.size,d.path);const f=await d.read();return (0,once/* once */.Oo)(()=>withCause(readWorkflow(d.path,f,this.profile,e),f))};
if(d.id===undefined)return fetch();
const f=JSON.stringify([d.id,d.path,e]);
const g=this.fetched.get(f)??fetch().catch(a=>{this.fetched.delete(f);throw a});
this.fetched.set(f,g);
return g}}
function withCause(a,b){
if(!isIgnored(a)||a.workflow)return a;
const c=(0,decode_text/* decodeText */.g)(b);
const d=(0,paste_damage/* pasteDamageIn */.W)(c,a.place.line);
if(!d)return a;
const{line:h,reason:i,fix:j}=d;
const k={file:a.file,line:h,excerpt:c.split(/\r\n?|\n/)[h-1]};
return{...a,place:k,reason:`it is not valid YAML: ${i}`,fix:j}}
;// CONCATENATED MODULE: ./packages/core/src/read/workflows/load-workflows.es




async function loadWorkflows(e,f,g={}){
const{folder:h,files:i}=await findWorkflowFiles(e,f,g.folder);
const{only:j,parser:k=new WorkflowParser(f)}=g;
const l=await k.readAll(j?i.filter(j):i,h);
const m=await Promise.all(l.map(async b=>{
if(isIgnored(b))return{read:servesRunners(b,f)??b,undecided:[]};
const d=await resolveCalls(b,e,k,{...g,folder:h});
return f.expandsCalledWorkflows?d:{...d,undecided:callsWithUnknownNames(b,f)}}));
const n=m.map(({read:a})=>a);
return{folder:h,workflows:n.filter(b=>!isIgnored(b)),ignored:n.filter(isIgnored),undecided:m.flatMap(({undecided:a})=>a)}}
function callsWithUnknownNames({file:a,jobs:b},c){
return b.flatMap(({key:b,uses:d,runsOn:e})=>{
if(!c.calledJobsPostUnknownNames||!d||e)return[];
const f=`the job \`${b}\` calls ${d.text}, and we do not know the names that ${c.title} gives its jobs`;
return[{file:a,uses:d.text,place:d.place,reason:f}]})}
function servesRunners({workflow:a,crashesEvent:b},c){const d=a?.callable&&a.triggers.length===1&&a.jobs.length>0;return d&&!b&&!c.expandsCalledWorkflows?a:undefined}
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/second-look.es

async function unlessRefusedTwice(b,c){return await unlessRefused(b,c())??unlessRefused(b,c())}
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/users.es


const actionsUser="gitea-actions";
const actionsUserId=-2;
const userShape=dist/* pipe */.Fs(dist/* object */.Ik({id:dist/* optional */.lq(dist/* number */.ai()),login:dist/* string */.Yj(),is_admin:dist/* optional */.lq(dist/* boolean */.zM(),false)}),dist/* transform */.pd(({id:a,login:b,is_admin:c})=>({login:a===actionsUserId?actionsUser:b,is_admin:c})));
function getTokenOwner(a){return unlessRefused([401,403],a.api.get(["user"],userShape))}
;// CONCATENATED MODULE: ./packages/core/src/read/workflows/open-repository.es






async function openRepository(g,h,i){
if(h.split("/").some(a=>a==="."||a===".."))return"missing";
const j=g.repo(h);
const k=await unlessRefused([403],unlessRefusedTwice([404,409],()=>getCommit(j,i)).then(a=>a??"absent"));
if(k===undefined)return"unknown";
if(k!=="absent")return apiSnapshots(j)(k.sha);
const l=await unlessRefused([403,404],getRepository(j));
return l||(await getTokenOwner(g))?.is_admin?"missing":"unknown"}
;// CONCATENATED MODULE: ./packages/core/src/read/workflows/workflow-reader.es






let WorkflowReader=class WorkflowReader{
subject;
parserFor=(0,once/* oncePerKey */.G5)(a=>new WorkflowParser(a));
disabled=(0,once/* once */.Oo)(async()=>{const a=await this.subject.repo();return a?readDisabledWorkflows(a,this.subject.settings.job?.pull):{ids:[],caveats:[]}});
open=(0,once/* oncePerKey */.G5)(a=>(0,once/* oncePerKey */.G5)(async b=>openRepository(await this.subject.requireGitea(),a,b)));
isMorePrivate=(0,once/* oncePerKey */.G5)(async a=>{const b=await this.subject.requireRepo();return(await getRepository(b.gitea.repo(a))).private&&!(await getRepository(b)).private});
constructor(a){this.subject=a}
async at(a,b={}){
const c=await this.subject.gitea();
const d=b.profile??await this.subject.profile();
return loadWorkflows(a,d,{
folder:this.subject.settings.workflowsDir,
only:b.only,
parser:this.parserFor(d),
serverUrl:c?.url,
openRepository:c&&(async(a,b)=>{
const c=await this.open(a)(b);
const e=typeof c!=="string"&&d.publicCannotCallPrivate&&await this.isMorePrivate(a);
return e?"private":c})})}};
function workflowsOf(a){return a.part(WorkflowReader)}
;// CONCATENATED MODULE: ./packages/core/src/read/workflows/changed-workflows.es






async function changedWorkflows(a){
const[c,g]=await Promise.all([a.revisions.change(),a.profile()]);
const{workflowsDir:h}=a.settings;
const[i,j]=await Promise.all([findWorkflowFiles(c.base,g,h),findWorkflowFiles(c.head,g,h)]);
const k=new Set(compareFiles(i.files,j.files).map(({path:a})=>a));
let l=await readSides(a,c,k);
if(g.expandsCalledWorkflows&&workflowsIn(l).some(({callable:a})=>a)){
const b=workflowsIn(await readSides(a,c)).filter(a=>calls(a,k));
l=await readSides(a,c,new Set([...k,...b.map(({file:a})=>a)]))}
const{before:m,after:n}=l;
const o=j.folder===i.folder?[]:await newlyHidden(c.head,i.files,j);
const p=[...missingFolder(a.settings,j.folder??i.folder),...await misnamedCaveats(c.head,j.folder,c.base)];
return{before:m,after:{...n,ignored:[...n.ignored,...o]},paths:k,caveats:p}}
async function readSides(a,{base:b,head:c},d){
const only=({path:a})=>d?.has(a)??true;
const[e,f]=await Promise.all([workflowsOf(a).at(b,{only}),workflowsOf(a).at(c,{only})]);
return{before:e,after:f}}
function workflowsIn({before:a,after:b}){return[a,b].flatMap(({workflows:a,ignored:b})=>[...a,...b.flatMap(({workflow:a})=>a??[])])}
function calls({jobs:a},b){return a.some(({called:a})=>a!==undefined&&(b.has(a.file)||calls(a,b)))}
async function newlyHidden(b,d,{folder:e,files:f}){
const g=new Set(d.map(({path:a})=>a));
const h=new Set(f.map(({path:b})=>workflowId(b)));
return(await findHiddenWorkflowFiles(b,e)).filter(({path:b})=>g.has(b)&&!h.has(workflowId(b))).map(({path:a})=>({
file:a,
reason:`${e} now exists, and hides its folder`,
fix:`move the file to ${e}, or delete it`,
place:{file:a,line:1},
waivers:[]}))}
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/issues.es




const issues_issue=dist/* object */.Ik({
number:dist/* number */.ai(),
title:dist/* string */.Yj(),
body:dist/* nullish */.cl(dist/* string */.Yj(),""),
state:dist/* string */.Yj(),
created_at:dist/* optional */.lq(dist/* string */.Yj()),
html_url:dist/* optional */.lq(dist/* string */.Yj(),""),
user:dist/* nullish */.cl(userShape),
assignees:rowsOf(userShape)});
function listIssues(a,c,d){return a.api.list(["issues"],rowsOf(issues_issue),{query:{state:c,type:"issues"},most:d})}
function areIssuesOff(a){return a!==undefined&&(!a.has_issues||Boolean(a.external_tracker))}
function createIssue(a,b){return a.api.write("POST",["issues"],b,issues_issue)}
function editIssue(a,b,c){return a.api.write("PATCH",["issues",b],c,issues_issue)}
async function editIssueUnlessDone(a,b,d){
try{await editIssue(a,b,d)}catch(f){
if(!(f instanceof c&&[400,409,500].includes(f.status)))throw f;
const e=await a.api.get(["issues",b],issues_issue);
if(e.body!==(d.body??e.body)||e.state!==(d.state??e.state))throw f}}
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/issue-lookup.es






const row=dist/* object */.Ik({number:dist/* number */.ai(),state:dist/* string */.Yj(),created_at:dist/* optional */.lq(dist/* string */.Yj())});
const onePage=50;
const fewestForList=3;
function lookOf(a){if(!a)return{state:"missing"};return a.state==="open"?{state:"open",createdAt:a.created_at}:{state:"closed"}}
async function readNewest(a){
const b=[];
for(const c of["issues","pulls"]){
const e={query:{state:"all",type:c},most:onePage};
const g=await unlessRefused([403,404],a.api.list(["issues"],rowsOf(row),e));
b.push(...g??[]);
if(!g||g.length===onePage)return{rows:b,isWhole:false}}
return{rows:b,isWhole:true}}
function issueLookup(a){
const d=gathered(async b=>b.length<fewestForList?undefined:readNewest(a));
let g;
async function look(b){
const ask=()=>a.api.get(["issues",b],row);
const c=await unlessRefused([403,404],ask());
if(c)return lookOf(c);
const d=await (g??=unlessRefused([403,404],listIssues(a,"open")));
if(d)return lookOf(d.find(a=>a.number===b)??await unlessRefused([404],ask()));
g=undefined;
return{state:"unreadable"}}
return (0,once/* oncePerKey */.G5)(async a=>{
const{rows:b=[],isWhole:c=false}=await d(a)??{};
const e=b.find(b=>b.number===a);
if(e||c)return lookOf(e);
const f=await look(a);
return f.state==="unreadable"?look(a):f})}
;// CONCATENATED MODULE: ./packages/core/src/read/workflows/issue-states.es


const dayMilliseconds=864e5;
let IssueLookups=class IssueLookups{subject;constructor(a){this.subject=a}in=(0,once/* oncePerKey */.G5)(async a=>issueLookup((await this.subject.requireGitea()).repo(a)))};
async function readIssues(a,b){
const c=b.length>0?await a.repo():undefined;
if(!c)return{issues:new Map,issueAges:new Map};
const d=new Map(Object.entries((await a.config()).value.repositories??{}));
const lookUp=async b=>{
const[e="",f]=b.split("#");
const g=e===""?c.fullName:d.get(e)??e;
if(!/^\w[\w.-]*\/\.*[\w-][\w.-]*$/.test(g))return{reference:b,state:"unreadable"};
const h=await a.part(IssueLookups).in(g);
return{reference:b,...await h(Number(f))}};
const e=await Promise.all([...new Set(b)].map(lookUp));
const ageOf=a=>Math.floor((Date.now()-Date.parse(a))/dayMilliseconds);
return{
issues:new Map(e.map(({reference:a,state:b})=>[a,b])),
issueAges:new Map(e.flatMap(({reference:a,createdAt:b})=>b?[[a,ageOf(b)]]:[]))}}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/trigger-faults.es






const githubEvents=`merge_group repository_dispatch check_run check_suite deployment deployment_status discussion
  discussion_comment label milestone page_build public status watch branch_protection_rule`.split(/\s+/);
function faultOf(b,c){
const{event:e,place:f,neverFires:i}=b;
if(!knownEvents.includes(e)&&!githubEvents.includes(e)){
const c=(0,base_nearest/* likelyMeant */.S)(e,knownEvents);
const g=c?`write "${c}"`:"name an event that the server has, or remove this one";
return{place:f,reason:`the server has no event "${e}"`,fix:g,meant:{...b,event:c??e,neverFires:undefined},filtersOut:false}}
if(!concernsPulls(b))return undefined;
if(i!==undefined){
const a=`put the values under a key, as in "${e}: { branches: [main] }"`;
return{place:f,reason:i,fix:a,meant:{...b,neverFires:undefined},filtersOut:false}}
const j=b.filters.flatMap(a=>{const d=trigger_faults_filterFault(a,b,c);return d?[{...d,filter:a}]:[]});
const[k]=j;
const l=b.filters.flatMap(a=>j.find(b=>b.filter===a)?.meant??[a]);
const m=j.every(({filter:a})=>a.key!=="types"||!isPullTrigger(b));
return k&&{place:k.filter.place,reason:k.reason,fix:k.fix,meant:{...b,filters:l},filtersOut:m}}
function trigger_faults_filterFault(d,h,i){
const j=filterKeys[isPullTrigger(h)?"pull":"push"];
if(!j.includes(d.key)){
const b=(0,base_nearest/* likelyMeant */.S)(d.key,j);
return{reason:`${h.event} has no filter "${d.key}"`,fix:b?`write "${b}"`:"remove the key",meant:b?[{...d,key:b}]:[]}}
if(d.key==="types"){
if(knownTypes.some(a=>firesOnAction(h,a,i)))return undefined;
const c=(0,base_nearest/* likelyMeant */.S)(d.values[0]??"",knownTypes);
return{
reason:"the server has none of these types",
fix:c?`write "${c}"`:"use `opened`, `synchronize` and `reopened`",
meant:[c?{...d,values:[c]}:d]}}
const k=compileFilter(d,i);
if(!("invalid"in k))return undefined;
return{
reason:`the pattern "${k.pattern}" does not compile (${k.invalid})`,
fix:"correct the pattern",
meant:[{...d,values:d.values.map(a=>a.replace(/[[\]{}+?\\]/g,""))}]}}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/dormant.es





function splitDormant(h){
const{profile:i,workflows:j,hidden:k=[],disabled:l=[]}=h;
const wouldPost=b=>contextsOf(b,i,h.branch).filter(({trigger:a})=>concernsPulls(a));
const m=j.ignored.map(a=>{
const{file:b,place:e,reason:g,fix:k,workflow:m,crashesEvent:n}=a;
const o=a.triggers?.every(a=>!runsForSomePull(a,h));
const p=m?wouldPost(m):o?[]:undefined;
const isOff=l.includes(workflowId(b,j.folder));
const q=isOff?[]:failuresPostedFor(a,j.folder,i);
const r=`${i.title} ignores ${b}: ${g}`;
return{cause:"ignored",place:e,problem:r,fix:k,contexts:p,crashesEvent:n,failures:q}});
for(const a of k){
const{reason:c,fix:d}=whyHidden(a.file,j.folder);
const e=`${i.product} never reads ${a.file}, because ${c}`;
const g=j.workflows.some(({id:b,name:c})=>b===a.id||c!==""&&c===a.name);
const k=g||!a.triggers.some(a=>runsForSomePull(a,h));
m.push({cause:"hidden",place:a.place,problem:e,fix:d,contexts:wouldPost(a),isMeant:k})}
const n=j.workflows.flatMap(a=>{
const isOff=({event:b})=>l.includes(a.id)&&!(b==="pull_request_target"&&i.disabledWorkflowsRunForTarget);
const b=a.triggers.filter(isOff);
if(b.length>0){
const c="enable it on the repository's Actions page, or delete it";
const d=`${a.file} is disabled`;
m.push({cause:"disabled",place:a.place,problem:d,fix:c,contexts:wouldPost({...a,triggers:b})});
if(b.length===a.triggers.length)return[]}
const c=a.triggers.filter(a=>!isOff(a)).filter(b=>{
const c=faultOf(b,i);
if(!c)return true;
const{place:d,reason:e,fix:f,meant:h,filtersOut:j}=c;
const k=wouldPost({...a,triggers:[h]});
m.push({cause:"trigger",place:d,problem:`this trigger never fires: ${e}`,fix:f,contexts:k,filtersOut:j});
return false});
return[{...a,triggers:c}]});
return{live:n,dormant:m}}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/escape-search.es



const mostCombinedJobs=8;
const mostPairedJobs=32;
function findEscapes(b){
const c=[...groupBy(b.runs(),({graph:a})=>a).values()].map(a=>searchIn(a,b));
return{escapes:c.flatMap(({escapes:a})=>a),capped:c.flatMap(({capped:a})=>a)}}
function searchIn(a,b){
const[c]=a;
const{graph:e}=c;
const f=new Set(e.workflow.jobs.filter(a=>isRequired(a,b)));
const g=e.before(...f);
const h=e.order.filter(a=>g.has(a)||f.has(a));
const i=h.flatMap(c=>{const d=c.legs.length>1?c.legs:[];return firstEscape([undefined,...d].map(a=>({jobs:[c],leg:a})),a,b)});
const j=h.filter(weighsResults);
const[k]=j;
if(!k||i.some(({unsure:a})=>!a))return{escapes:i,capped:[]};
const l=e.before(...j);
const m=h.filter(a=>!f.has(a)&&l.has(a));
const n=firstEscape(escape_search_combinations(m,j),a,b);
const o=n.some(({unsure:a})=>!a);
return{escapes:o||i.length===0?[...i,...n]:i,capped:!o&&m.length>mostCombinedJobs?[{run:c,job:k,among:m}]:[]}}
function firstEscape(a,b,c){let d;for(const e of a){const a=c.escapeOf(e,b);if(a&&!a.unsure)return[a];d??=a}return d?[d]:[]}
function weighsResults({condition:a}){const d=a?.text??"";return referencesIn(d).some(a=>a.endsWith(".result"))||functionsIn(d).includes("failure")}
function escape_search_combinations(a,b){
const d=new Set(b.flatMap(({condition:a})=>referencesIn(a?.text??"")));
const isNamed=({key:a})=>d.has(`needs.${a.toLowerCase()}.result`);
const e=a.length>mostCombinedJobs;
const f=e?[...new Set([...a.filter(isNamed),...a])]:a;
const g=f.slice(0,mostCombinedJobs).reduce((a,b)=>[...a,...a.map(a=>[...a,b])],[[]]);
const h=f.slice(0,mostPairedJobs).flatMap((a,b)=>b<mostCombinedJobs?[]:f.slice(0,b).map(b=>[b,a]));
return[...g,...h,...e?[a.filter(isNamed),a]:[]].filter(({length:a})=>a>1).sort((a,b)=>a.length-b.length).map(a=>({jobs:a}))}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/deferred-jobs.es
function missedWhenSkipped(a,b){
const c=new Set(a.filter(({job:a})=>a.deferred));
return[...c].filter(a=>b.requirementsOf(a).some(a=>{
const isMissed=b=>c.has(b)&&!(b.whenSkipped!==undefined&&a.matcher.matches(b.whenSkipped));
return b.runningPostersOf(a).every(isMissed)}))}
;// CONCATENATED MODULE: ./packages/core/src/model/expressions/may-be-invalid.es







const takeAnything=[...statusFunctions,"startswith","endswith","hashfiles"];
const mayBeInvalid=(0,once/* oncePerText */.Kq)(a=>{
try{return splitCondition(a)?.some(a=>typeof a!=="string"&&mayFail(parseExpression(a.source)))??true}catch(a){if(a instanceof InvalidExpression)return true;throw a}});
function mayFail(g){
if(g instanceof Star)return true;
if(g instanceof ContextAccess)return contextNamed(g.name.lexeme)===undefined;
if(g instanceof IndexAccess&&g.index instanceof Star)return mayFail(g.expr);
if(g instanceof Binary&&!(g.left instanceof Literal||g.right instanceof Literal))return true;
if(g instanceof FunctionCall){
const a=g.functionName.lexeme.toLowerCase();
const b=a==="contains"&&g.args[1]instanceof Literal;
if(!b&&!takeAnything.includes(a))return true}
return childrenOf(g).some(mayFail)}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/consequences.es
class Consequences{
fates=new Map;
root={next:new Map};
same(a,b){
const c=JSON.stringify([a.key,b.legs,b.reported,b.assumed,b.lineage]);
const d=this.fates.get(c)??b;
this.fates.set(c,d);
return d}
after(a,b,c){const d=b.reduce(follow,follow(this.root,a));return d.fate??=this.same(a,c())}}
function follow({next:a},b){let c=a.get(b);if(!c)a.set(b,c={next:new Map});return c}
;// CONCATENATED MODULE: ./packages/core/src/model/shell/shell-patterns.es




function matchesPattern(a,f){
const g=[a,...f.map(a=>a.text)];
if(f.length===1&&f[0]?.kind==="glob"&&f[0].text==="*")return true;
if(!g.every(isKnown))return unknownFrom(...g);
const h=f.flatMap(piecesOf);
const i=h.every(a=>a!==undefined)?matcherOf(h):undefined;
return i&&"matches"in i?i.matches(a):unknownText}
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
if(a.length>longestTrimmedText)return unknownText;
for(let c=0;c<=a.length;c++){
const e=b.length===1?c:a.length-c;
const f=b.startsWith("#")?e:a.length-e;
const[g,h]=[a.slice(0,f),a.slice(f)];
const i=matchesPattern(b.startsWith("#")?g:h,d);
if(typeof i==="string")return i;
if(i)return b.startsWith("#")?h:g}
return a}
function findsRegexp(b,f){if(!isKnown(b+f))return unknownFrom(b,f);try{return re2js_js.RE2JS.compile(f).matcher(b).find()}catch{return unknownText}}
function quotedInRegexp(a){return a.replace(/[\\^$.*+?()[\]{}|]/g,"\\$&")}
;// CONCATENATED MODULE: ./packages/core/src/model/shell/conditions.es



const comparisons={"-eq":a=>a===0,"-ne":a=>a!==0,"-lt":a=>a<0,"-le":a=>a<=0,"-gt":a=>a>0,"-ge":a=>a>=0};
const isBinary=/^(==?|!=|-(eq|ne|lt|le|gt|ge|nt|ot|ef)|[<>])$/;
function not(a){return typeof a==="boolean"?!a:a}
function combined(a,b){if(a.includes(b))return b;const c=a.filter(a=>typeof a==="string");return c.length>0?unknownFrom(...c):!b}
function testOf(a,b){
const[c="",d="",g=""]=a;
if(a.length<2)return unary("-n",c,b);
if(a.length===3&&isBinary.test(d))return binary(c,d,g);
const h=["-o","-a"].find(b=>a.indexOf(b,1)>0&&a.length>2);
if(c==="!"&&(!h||a.length<=4)){const c=testOf(a.slice(1),b);return c===undefined?undefined:not(c)}
if(a.includes("("))return unknownFrom(...a);
if(h){
const c=a.indexOf(h,1);
const d=[testOf(a.slice(0,c),b),testOf(a.slice(c+1),b)];
return d.every(a=>a!==undefined)?combined(d,h==="-o"):undefined}
if(a.length===2&&/^-[a-zA-Z]$/.test(c))return unary(c,d,b);
return a.every(isKnown)?undefined:unknownFrom(...a)}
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
if(!d.operator.endsWith("="))return binary(f||"0",d.operator,e.text(d.right)||"0")??unknownText;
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
if(d===undefined||!/^-[efrs]$/.test(a))return unknownFrom(b);
return a==="-s"?unary("-n",d,c):true}
function binary(b,c,d){
if(!isKnown(b+d))return unknownFrom(b,d);
if(c.endsWith("="))return b===d===(c!=="!=");
const g=comparisons[c];
if(!g)return unknownText;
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
function joining_states_keyOf(a){
const b=[...a.variables].map(([a,b])=>[a,b&&[...b]]);
return controlOf(a)+JSON.stringify([b,[...a.files],a.input,a.output])}
function controlOf({status:a,errexit:b,pipefail:c,nounset:d,leaving:e,levels:f,at:g,marks:h,args:i,traps:j}){return[a,b,c,d,e,f,g,h,i,[...j]].join("|")}
function blurred(d,e){
const common=(a,b)=>a===b?a??"":unknownFrom(a??"",b??"");
const textOf=a=>a&&[...a].join();
const f=new Map(e.variables);
for(const a of[...d.variables.keys(),...e.variables.keys()]){
if(d.variables.get(a)===e.variables.get(a))continue;
const[c,g]=[d,e].map(b=>textOf(b.variables.get(a)));
if(c!==g)f.set(a,plain(common(c,g)))}
const g=[...d.files.keys(),...e.files.keys()];
const h=new Map(g.map(a=>[a,common(d.files.get(a),e.files.get(a))]));
const i=e.output===undefined?undefined:common(d.output,e.output);
return changed(e,{variables:f,files:h,input:common(d.input,e.input),output:i})}
;// CONCATENATED MODULE: ./packages/core/src/model/shell/jq-functions.es
class NotFollowed extends Error{}
function isTrue(a){return a!==false&&a!==null}
function jq_functions_itemsOf(a){return jq_functions_entriesOf(a).map(([,a])=>a)}
function jq_functions_entriesOf(a){if(typeof a!=="object"||a===null)throw new NotFollowed;return Object.entries(a)}
function textsIn(a){const b=jq_functions_itemsOf(a);if(!b.every(a=>typeof a==="string"))throw new NotFollowed;return b}
const jqFunctions=new Map(Object.entries({
"not/0":a=>[!isTrue(a)],
"length/0":a=>[jq_functions_itemsOf(a).length],
"unique/0":a=>[[...new Set(textsIn(a))].sort()],
"join/1":(a,b)=>textsIn(b(a)).map(b=>textsIn(a).join(b)),
"to_entries/0":a=>[jq_functions_entriesOf(a).map(([a,b])=>({key:a,value:b}))],
"map/1":(a,b)=>[jq_functions_itemsOf(a).flatMap(b)],
"select/1":(a,b)=>b(a).flatMap(b=>isTrue(b)?[a]:[]),
"IN/1":(a,b)=>[b(a).some(b=>JSON.stringify(b)===JSON.stringify(a))],
"all/0":a=>[jq_functions_itemsOf(a).every(isTrue)],
"any/0":a=>[jq_functions_itemsOf(a).some(isTrue)],
"all/1":(a,b)=>[jq_functions_itemsOf(a).flatMap(b).every(isTrue)],
"any/1":(a,b)=>[jq_functions_itemsOf(a).flatMap(b).some(isTrue)],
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
if(this.takes("]"))return jq_functions_itemsOf;
return this.before("]",fieldNamed(JSON.parse(this.next())))}
term(){
const a=this.next();
if(a===".")return a=>[a];
if(a==="(")return this.before(")",this.pipe());
if(a==="["){const a=this.tokens[0]==="]"?()=>[]:this.pipe();return this.before("]",b=>[a(b)])}
if(/^("|\d|(true|false|null)$)/.test(a))return literal(a);
const e=[];
if(this.takes("(")){do e.push(this.pipe());while(this.takes(";"))this.before(")",jq_functions_itemsOf)}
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
return prints(b,(e.includes("\\")?e+unknownText:e)+(d.includes("n")?"":"\n"))},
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
return changed(a,{files:new Map(a.files).set(b,bounded((d?a.files.get(b)??"":"")+c))})}
function prints(a,b){return[changed(printed(a,b),{status:0})]}
function contentOf(a,{files:b,input:d}){return a.length===0?d:a.map(a=>b.get(a)??unknownText).join("")}
function formatted(a,b){
const c=a.replaceAll("\\n","\n").split(/%[sd]/);
if(c.some(a=>/[%\\]/.test(a)))return unknownFrom(a,...b);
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
if(!isKnown(l+g))return undefined;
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
return answered(printed(b,has("q")?"":s),r.length>0)}
function jq(c,d){
const e=c.filter(a=>a.startsWith("-")).map(a=>longJqOptions[a]??a).join("");
const[f=".",...g]=c.filter(a=>!a.startsWith("-"));
const k=contentOf(g,d);
const l=/^[-erc]*$/.test(e)&&isKnown(k+f)?text_commands_jsonOf(k):undefined;
const m=l===undefined?undefined:applyJq(f,l);
if(!m)return undefined;
const n=m.map(a=>typeof a==="string"&&e.includes("r")?a:JSON.stringify(a,null,e.includes("c")?0:2));
const o=m.at(-1);
const p=!e.includes("e")?0:o===undefined?4:isTrue(o)?0:1;
return[changed(printed(d,n.map(a=>`${a}
`).join("")),{status:p})]}
const longJqOptions={"--exit-status":"-e","--raw-output":"-r"};
function text_commands_jsonOf(a){try{return JSON.parse(a)}catch{return undefined}}
;// CONCATENATED MODULE: ./packages/core/src/model/shell/builtins.es




const succeeds=(a,b)=>[changed(b,{status:0})];
const builtins=new Map(Object.entries({
...textCommands,
":":succeeds,
true:succeeds,
false:(a,b)=>[changed(b,{status:1})],
test,
"[":(a,b)=>a.at(-1)==="]"?test(a.slice(0,-1),b):[changed(b,{status:2})],
exit:(a,b)=>leave("exit",a,b),
return:(a,b)=>leave("return",a,b),
break:([a="1"],b)=>[changed(b,{status:0,leaving:"break",levels:Number(a)||1})],
continue:([a="1"],b)=>[changed(b,{status:0,leaving:"continue",levels:Number(a)||1})],
shift:([a="1"],b)=>[changed(b,{status:0,args:b.args.slice(Number(a)||1)})],
unset:(a,b)=>[changed(a.reduce((a,b)=>withVariable(a,b,undefined),b),{status:0})],
set,
trap,
read,
mapfile,
readarray:mapfile,
wait}));
function test(b,e){const f=testOf(b,e);return f===undefined?[changed(e,{status:2})]:answered(e,f)}
function leave(a,[b],f){
if(b===undefined)return[changed(f,{leaving:a})];
if(!isKnown(b))return answered(changed(f,{leaving:a}),b);
return[changed(f,{leaving:a,status:/^-?\d+$/.test(b)?Number(b)&255:2})]}
function set(a,c){
const e=a.filter((b,c)=>/^[-+][a-z]*u/.test(b)||a[c+1]==="nounset");
const f=e.at(-1)?.startsWith("-")??c.nounset;
const g=a.includes("--")?a.slice(a.indexOf("--")+1):c.args;
return[changed(c,{...withOptions(c,a),nounset:f,args:g,status:0})]}
function trap([a="-",...b],c){
const e=new Map(c.traps);
for(const c of b)e.set(c==="0"?"EXIT":c.toUpperCase(),a==="-"?"":a);
return[changed(c,{traps:e,status:0})]}
function read(a,b){
const f=a.filter(a=>/^[a-z_]\w*$/i.test(a));
const assigned=a=>f.reduce((b,c,d)=>withVariable(b,c,plain(a(d))),b);
const{input:g}=b;
const k=a.every(a=>a==="-r"||f.includes(a))&&!b.variables.get("IFS")?.get("0");
if(!isKnown(g)||!k)return answered(assigned(()=>unknownFrom(g)),unknownFrom(g));
const[l="",...m]=g.split("\n");
const n=l.trim().split(/\s+/);
const o=assigned(a=>n.slice(a,a===f.length-1?undefined:a+1).join(" "));
return answered(changed(o,{input:m.join("\n")}),m.length>0)}
function mapfile(a,b){const{input:c}=b;const g=isKnown(c)?c.split("\n").slice(0,-1):[unknownFrom(c)];return[changed(withVariable(b,a.at(-1)??"MAPFILE",listOf(g)),{status:0})]}
function wait(a,b){
const e=a.at(-1);
if(e===undefined)return[changed(b,{status:0})];
const f=/^process-(\d+)$/.exec(e)?.[1];
if(f!==undefined)return[changed(b,{status:Number(f)})];
return answered(marked(b,"informed"),unknownFrom(e))}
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
default:{const d=c.read(a).trim();return/^(-?[1-9]\d*|0|)$/.test(d)?Number(d):unknownFrom(d)}}}
function apply(c,d,e){
if(typeof d==="string"||typeof e==="string")return unknownFrom(String(d),String(e));
const f=Number(operations[c]?.(d,e));
return Number.isSafeInteger(f)?f:unknownText}
;// CONCATENATED MODULE: ./packages/core/src/model/shell/expansion.es





const mostFields=2e3;
const separatorOf=(0,once/* oncePerText */.Kq)(a=>new RegExp(`[${a.replace(/[\\\]^-]/g,"\\$&")}]+`));
class Expansion{
state;
inherited;
substituted;
hasFailed=false;
constructor(a,b,c){this.state=a;this.inherited=b;this.substituted=c}
text(a){let b="";for(const c of this.segments(a))b+=c.kind==="gap"?" ":c.text;return bounded(b)}
fields(a){
if(!a.parts)return[bounded(a.value)];
const b=[undefined];
const add=a=>b.push((b.pop()??"")+a);
for(const{kind:d,text:e}of this.segments(a)){
if(d==="gap")b.push(undefined);else if(d!=="expanded")add(d==="glob"?e+unknownText:e);else{
const a=separatorOf(this.state.variables.get("IFS")?.get("0")??" 	\n");
for(const[c,d]of e.split(a).entries()){if(c>0)b.push(undefined);if(d!=="")add(d)}}}
const d=b.filter(a=>a!==undefined);
return d.length>mostFields?[unknownFrom(d.join(""))]:d.map(bounded)}
segments(a){
const{parts:b}=a;
if(!b)return[{kind:"quoted",text:a.value}];
const c=[];
for(const a of b)this.addSegments(a,false,c);
return c}
variable(a){
const{variables:b,args:d,status:e}=this.state;
if(a==="?")return plain(String(e));
if(a==="#")return plain(String(d.length));
if(a==="@"||a==="*")return listOf(d);
if(/^[1-9]\d*$/.test(a))return d.length<Number(a)?undefined:plain(d[Number(a)-1]??"");
if(b.has(a))return b.get(a);
const f=/^[a-z_]/i.test(a)?this.inherited(a):unknownText;
return f===undefined?undefined:plain(f)}
assign({name:a,value:b,append:c,index:d}){
const f=this.variable(a);
if(b.type==="Word"){const g=d?this.text(d):"0";this.set(a,new Map(f).set(g,bounded((c?f?.get(g)??"":"")+this.text(b))));return}
const g=new Map(c?f:undefined);
for(const a of b.elements){
const[,b,c=""]=a.text.startsWith("[")&&/^\[(.*?)\]=(.*)$/s.exec(this.text(a))||[];
if(b!==undefined)g.set(b,c);else for(const b of this.fields(a))g.set(String(g.size),b)}
this.set(a,g)}
calculate(a){
return calculate(a,{
read:a=>{
if(a.type==="ArithmeticCommandExpansion")return this.substituted.get(a)??unknownText;
const b=/^\$?([a-z_]\w*)$|^\$([?#\d])$/i.exec(a.value)?.slice(1).join("");
return b?this.required(this.variable(b)?.get("0")):this.text(a)},
write:(a,b)=>this.set(a,plain(b))})}
set(a,b){this.state=withVariable(this.state,a,b)}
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
case"BraceExpansion":d.push({kind:"quoted",text:unknownText});break;
default:
this.valuesOf(a).forEach((a,c)=>{if(c>0)d.push({kind:"gap",text:""});d.push({kind:b?"quoted":"expanded",text:a})})}}
valuesOf(a){
switch(a.type){
case"SimpleExpansion":return this.parameter({parameter:a.text.slice(1)});
case"ParameterExpansion":return this.parameter(a);
case"ArithmeticExpansion":return[String(this.calculate(a.expression))];
case"CommandExpansion":return[this.substituted.get(a)??unknownText]}}
parameter(a){
const{parameter:b,prefix:c,operation:d}=a;
const e=b==="@"||b==="*"?b:a.index&&this.text(a.index);
const g=e==="@"||e==="*";
const h=c==="!"&&!g?this.variable(b)?.get("0")??"":b;
if(!isKnown(h+(e??""))||d?.type==="Names")return[unknownFrom(h)];
const j=this.variable(h);
if(g){
const b=[...(c==="!"?j?.keys():j?.values())??[]];
const g=!isKnown(j?.get("0")??"")&&b.length===1;
if(c==="#")return[g?unknownFrom(...b):String(b.length)];
if(d)return[d.type==="Default"?this.operated(a,b.join(" ")):unknownFrom(...b)];
return e==="*"?[b.join(" ")]:b}
const k=j?.get(e??"0");
if(c!=="#")return[this.operated(a,k)];
return[isKnown(k??"")?String(this.required(k).length):unknownFrom(k??"")]}
operated({parameter:a="",operation:b},e){
if(!b)return this.required(e);
if(e!==undefined&&!isKnown(e))return unknownFrom(e);
if(b.type==="Remove")return withPatternRemoved(this.required(e),b.operator,this.segments(b.operand));
if(b.type==="CaseModification"&&b.operator.length===2)return b.operator==="^^"?this.required(e).toUpperCase():this.required(e).toLowerCase();
if(b.type!=="Default")return unknownText;
const{operator:g,operand:j}=b;
const k=e!==undefined&&(e!==""||!g.startsWith(":"));
if(g.endsWith("+"))return k?this.text(j):"";
if(k)return e;
if(g.endsWith("?"))this.hasFailed=true;
if(g.endsWith("="))this.set(a,plain(this.text(j)));
return this.text(j)}}
function pathOfSubstitution({pos:a}){return`/dev/fd/${a}`}
;// CONCATENATED MODULE: ./packages/core/src/model/shell/simple-command.es







const noOutputs=new Map;
function expanding(a,b,c,f,h){
const goOnFrom=b=>{
const c=new Expansion(b.state,a.world.inherited,b.outputs);
const e=h(c,b.status);
return c.hasFailed?[changed(b.state,{status:statusOfBadExpansion(a),leaving:"exit"})]:e};
const i={state:c,outputs:noOutputs,status:0};
if(b.every(a=>substitutionsOf(a).length===0))return goOnFrom(i);
let j=[i];
for(const c of b.flatMap(a=>substitutionsOf(a))){
j=j.flatMap(({state:b,outputs:d})=>{
const h=a.dialect==="bash";
const i=changed(b,{output:"",errexit:b.errexit&&!h});
const j=a.apart(i,b=>a.runAll(c.script?.commands??[],b,f&&h));
return j.map(({output:a="",files:f,marks:i,status:j})=>{
const k=changed(b,{files:f,marks:i,status:h?j:b.status});
if(c.type==="ProcessSubstitution")return{state:withFile(k,pathOfSubstitution(c),a,false),outputs:d,status:0};
return{state:k,outputs:new Map(d).set(c,a.replace(/\n+$/,"")),status:j}})})}
return j.flatMap(goOnFrom)}
function statusOfBadExpansion({dialect:a}){return a==="bash"?1:2}
const substitutionsOf=(0,once/* oncePerObject */.gV)(b=>{const c=[];const visit=b=>{if("script"in b)c.push(b);else if(mayHoldCommands(b))(0,unbash_js.forEachChild)(b,visit)};visit(b);return c});
function redirecting(a,b,c){
if(a.length===0)return c(b.state);
let d;
let e;
for(const c of a){
const{operator:a,descriptor:f}=c;
const g=c.type==="HereDoc"?{value:c.body.text,parts:c.body.parts}:c.target;
const h=g?b.text(g):"";
const i=!f||f.type==="FileDescriptor"&&f.value===1;
if(a==="<")d=b.state.files.get(h)??unknownFrom(h);else if(a.startsWith("<"))d=a==="<<<"?`${h}
`:h;else if(i)e={path:a===">&"?"/dev/stderr":h,appends:a.endsWith(">>")}}
const{state:f}=b;
return c(changed(f,{input:d??f.input,output:e?"":f.output})).map(a=>changed(e?withFile(a,e.path,a.output??"",e.appends):a,{input:d===undefined?a.input:f.input,output:e?f.output:a.output}))}
function runSimpleCommand(a,b,c,d){
return expanding(a,[b],changed(c,{at:b.pos}),d,(e,f)=>{
if(/^(export|local|declare|typeset|readonly)$/.test(b.name?.value??""))return declare(b,e);
const h=b.name?e.fields(b.name):[];
for(const a of b.args)h.push(...a.type==="Word"?e.fields(a):[a.text]);
const i=b.prefix.filter(a=>a.type==="Assignment");
for(const a of i)e.assign(a);
if(h.length===0)return redirecting(b.redirects,e,a=>[changed(a,{status:f})]);
const j=i.map(({name:a})=>e.variable(a)?.get("0")??"").join("");
const k=redirecting(b.redirects,e,c=>simple_command_call(a,{node:b,words:h,given:j,isTested:d},c));
if(i.length===0)return k;
return k.map(a=>{
const b=new Map(a.variables);
for(const{name:a}of i){if(c.variables.has(a))b.set(a,c.variables.get(a));else b.delete(a)}
return changed(a,{variables:b})})})}
function declare({name:a,args:b},c){
const d=new Map(c.state.shadowed);
for(const e of b){
const b=e.type==="Assignment"?e.name:e.value;
if(a?.value==="local"&&!d.has(b)){d.set(b,c.variable(b));if(e.type==="Word")c.state=withVariable(c.state,b,undefined)}
if(e.type==="Assignment")c.assign(e)}
return[changed(c.state,{shadowed:d,status:0})]}
function simple_command_call(a,b,d){
const{node:e,words:f,given:j,isTested:k}=b;
const[m="",...n]=f;
const o=d.functions.get(m)?.body;
if(o){
return a.run(o,changed(d,{args:n,shadowed:new Map}),k).map(a=>changed(a,{
leaving:a.leaving==="exit"?"exit":undefined,
variables:new Map([...a.variables,...a.shadowed]),
args:d.args,
shadowed:d.shadowed}))}
if(m==="exec"&&n.length>0)return simple_command_call(a,{...b,words:n},d).map(a=>changed(a,{leaving:"exit"}));
if(m==="kill"&&e.args.some(({text:a})=>/^"?\$\$"?$/.test(a)))return[changed(d,{status:143,leaving:"exit"})];
const p=builtins.get(m.replace(/^\/(usr\/)?bin\//,""))?.(n,d);
const q=a.dialect==="sh"&&/^(\[|test)$/.test(m)&&n.includes("==");
if(p)return q?[...p,changed(d,{status:2})]:p;
const r=n.map(a=>d.files.get(a)??d.files.get(a.replace(/^-[\w-]+=/,""))??"");
const s=d.input+j+r.join("");
const{errexit:t,pipefail:u,marks:v}=d;
const w=a.world.answer({node:e,words:f,input:s,isTested:k,errexit:t,pipefail:u,marks:v});
const written=(w.writes??[]).reduce((a,b)=>withFile(a,b,w.output,false),d);
const x=marked(printed(written,w.output),w.mark);
return w.statuses.map(a=>changed(x,{status:a}))}
;// CONCATENATED MODULE: ./packages/core/src/model/shell/loops.es



const mostExactRounds=40;
function runFor(a,c,j,k){
return expanding(a,c.wordlist??[],j,k,i=>{
const l=c.wordlist?.flatMap(a=>i.fields(a))??j.args;
const m=[];
let n=l.length===0?[changed(i.state,{status:0})]:[i.state];
for(const e of l){
const i=isKnown(e)?[]:n.flatMap(a=>answered(a,e).slice(0,1));
const j=n.flatMap(b=>a.run(c.body,withVariable(b,c.name.value,plain(e)),k));
n=distinct([...afterRound(j,m),...i])}
return[...m,...n]})}
function runWhile(a,b,c,d){
const test=c=>a.run(b.clause,c,true).map(a=>b.kind==="until"&&!a.leaving?negated(a):a);
return repeat(a,c,test,c=>a.run(b.body,c,d))}
function runCountingFor(a,b,c,e){
const calculated=(b,c,f=false)=>expanding(a,b?[b]:[],c,e,a=>{const c=b?a.calculate(b):1;return f?answered(a.state,typeof c==="string"?c:c!==0):[a.state]});
return calculated(b.initialize,c).flatMap(c=>repeat(a,c,a=>calculated(b.test,a,true),c=>a.run(b.body,c,e).flatMap(a=>calculated(b.update,a))))}
function negated(a){return changed(a,{status:a.status===0?1:0})}
function repeat(d,f,test,g){
const h=[];
const i=new Set;
let j=[f];
for(let f=0;j.length>0;f++){
const k=j.flatMap(b=>{
const c=afterRound(test(b),h);
h.push(...c.filter(({status:a})=>a!==0).map(a=>changed(a,{status:f&&b.status})));
const d=afterRound(c.filter(({status:a})=>a===0).flatMap(g),h);
return f<mostExactRounds?d:d.map(c=>blurred(b,c))});
if(d.follows==="hopeful ways"&&f>0&&h.some(({leaving:a})=>!a))break;
j=distinct(k).filter(a=>{const b=joining_states_keyOf(a);return!i.has(b)&&i.add(b)})}
return h}
function afterRound(a,b){
return a.flatMap(a=>{
const{leaving:c,levels:d=1}=a;
if(!c)return[a];
const f=changed(a,{leaving:undefined,levels:undefined});
if(c==="continue"&&d===1)return[f];
const g=c==="break"||c==="continue";
b.push(!g?a:d===1?f:changed(a,{levels:d-1}));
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
const evaluate_script_deepestNesting=150;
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
if(++this.steps>mostSteps||++this.depth>evaluate_script_deepestNesting)throw new TooMuchWork;
const d=this.runNode(a,b,c);
this.depth--;
return d}
apart(a,b){
const d=b(changed(a,{traps:none})).flatMap(a=>this.trapped("EXIT",changed(a,{leaving:undefined})));
return distinct(d.map(({status:b,output:c,files:d,marks:e,at:f})=>changed(a,{status:b,output:c,files:d,marks:e,at:f})))}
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
case"Function":return[changed(c,{functions:new Map(c.functions).set(a.name.value,a),status:0})];
case"Redirected":return expanding(this,a.redirects,c,d,b=>redirecting(a.redirects,b,b=>this.run(a.command,b,d)));
case"TestCommand":
case"ArithmeticCommand":
{
const e=expanding(this,[a],changed(c,{at:a.pos}),d,c=>{
const d=a.type==="TestCommand"?doubleBracketsOf(a.expression,c):c.calculate(a.expression);
return answered(c.state,typeof d==="number"?d!==0:d)});
return this.endOfCommand(this.dialect==="sh"?[...e,changed(c,{at:a.pos,status:127})]:e,d)}
default:return answered(c,unknownText)}}
endOfCommand(a,b){return this.checked(this.keepsStatuses?a.map(a=>this.withStatuses(a,[a.status])):a,b)}
checked(a,b){return b||a.every(({status:a})=>a===0)?a:a.flatMap(a=>this.afterFailure(a))}
afterFailure(a){
if(a.status===0||a.leaving)return[a];
return this.trapped("ERR",a).map(a=>a.errexit&&!a.leaving?changed(a,{leaving:"exit"}):a)}
trapped(a,b){
const c=b.traps.get(a);
if(!c||this.isInTrap)return[b];
this.isInTrap=true;
const d=this.runAll(parseScript(c).tree.commands,b,false);
this.isInTrap=false;
return d.map(a=>a.leaving==="exit"?a:changed(a,{status:b.status,at:b.at}))}
background({command:a},b){return this.apart(b,b=>this.run(a,b,false)).map(a=>changed(withVariable(a,"!",plain(`process-${a.status}`)),{status:0}))}
withStatuses(a,b){return this.keepsStatuses?withVariable(a,"PIPESTATUS",listOf(b.map(String))):a}
pipeline({commands:a},b,c){
if(a.length<2)return a.flatMap(a=>this.run(a,b,c));
let d=[{state:b,statuses:[]}];
for(const[e,f]of a.entries()){
const g=e===a.length-1?b.output:"";
d=d.flatMap(({state:a,statuses:d})=>{
const h=changed(a,{status:b.status,input:e===0?b.input:a.output??"",output:g});
const i=this.apart(h,a=>this.run(f,a,c));
return i.map(a=>({state:a,statuses:[...d,a.status]}))})}
return d.map(({state:a,statuses:c})=>changed(this.withStatuses(a,c),{input:b.input,status:a.pipefail&&c.findLast(a=>a!==0)||a.status}))}
andOr({commands:a,operators:b},d,e){
let f=[d];
for(const[d,g]of a.entries()){
const runs=({status:a})=>d===0||a===0===(b[d-1]==="&&");
const h=d===a.length-1;
f=distinct(f.flatMap(a=>runs(a)?this.run(g,a,e||!h):[a]))}
return f}
branch(a,b,c,d){
const[e,...f]=a;
if(!e)return b?this.run(b,c,d):[changed(c,{status:0})];
return this.run(e.clause,c,true).flatMap(a=>{if(a.leaving)return[a];return a.status===0?this.run(e.then,a,d):this.branch(f,b,a,d)})}
choose({word:b,items:c},d,e){
return expanding(this,[b],d,e,d=>{
const f=d.text(b);
const from=(b,g,h=false)=>{
const i=c[b];
if(!i||g.leaving)return[g];
const j=i.pattern.map(a=>matchesPattern(f,d.segments(a)));
return answered(g,h||combined(j,true)).flatMap(({status:a,marks:c})=>{
if(a!==0)return from(b+1,changed(g,{marks:c}));
const f=i.body.commands.length===0;
const h=this.run(i.body,changed(g,{marks:c,status:f?0:d.state.status}),e);
if(!i.terminator?.endsWith("&"))return h;
return h.flatMap(a=>from(b+1,a,i.terminator===";&"))})};
return from(0,changed(d.state,{status:0}))})}};
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/later-steps.es








function isReadLater({id:b,index:c},d,e){
if(b===undefined)return false;
const f=d.steps.slice(c+1).flatMap(a=>referencesOfStep(a,d));
const g=`steps.${b}.${e}.`.toLowerCase();
return[...f,...Object.values(d.outputs).flatMap(referencesIn)].some(a=>g.startsWith(`${a}.`))}
function handsSomethingOn({id:a,index:b,run:c=""},d){
const isOwn=b=>b==="steps"||[a?.toLowerCase(),"*"].includes(/^steps\.([^.]+)/.exec(b)?.[1]);
const e=a!==undefined&&d.steps.slice(b+1).some(a=>referencesOfStep(a,d).some(isOwn));
return e||/GIT(HUB|EA)_ENV/.test(c)}
function isReportJudgedLater({index:a},b,c){
return b.steps.slice(a+1).some(a=>{
const b=knownActionOf(a)?.judgesReports;
if(!b||a.continueOnError?.masks||!c(a))return false;
const{unless:d="",onlyIf:f,unlessOff:g=""}=b;
if(isSwitchedOn(a.with[d])||/^false$/i.test(a.with[g]??""))return false;
return f===undefined||isSwitchedOn(a.with[f])})}
function isHandedOn({good:a,bad:b},e,f){
const g=f.steps.slice(e.index+1);
const j=new Set([...a,...b].flatMap(({files:a})=>[...a.keys()]));
return[...j].some(j=>{
if(j===runnerFiles.summary||j.startsWith("/dev/"))return false;
const differs=c=>{
const valuesIn=a=>new Set(a.map(({files:a})=>c(a.get(j))));
const d=valuesIn(a);
return[...valuesIn(b)].some(a=>!d.has(a))};
if(j===runnerFiles.output||j===runnerFiles.env){
const c=[...a,...b].flatMap(({files:a})=>[...pairsIn(a.get(j)).keys()]);
return c.filter(a=>differs(b=>pairsIn(b).get(a))).some(a=>j===runnerFiles.output?isReadLater(e,f,`outputs.${a}`):g.some(b=>mentions(b,a)))}
if(!differs(a=>a))return false;
const k=j.slice(j.lastIndexOf("/")+1);
const l=b.some(({files:a})=>a.get(j)?.includes(watchedText));
if(!isKnown(k))return!l&&g.length>0;
return g.some(a=>mentions(a,k)&&(!l||mayJudge(a,k)))})}
function mentions({run:a,condition:b,env:c,with:d},e){return[a,b?.text,...Object.values(c),...Object.values(d)].some(a=>a?.includes(e))}
function mayJudge(a,c){
if(a.run===undefined)return!knownActionOf(a);
const d=parseScript(a.run).commands.map(({words:a})=>a.map(({value:a})=>a));
return/\bexit\s+[^0\s]/.test(a.run)||d.some(a=>inspects(a)||a.join(" ").includes(c)&&checkKindOfCommand(a)!=="no")}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/scenario-contrast.es




class Contrast{
setting;
other;
hasSpread=false;
constructor(a,b){this.setting=a;this.other=b}
leavesOut(a){
if(this.hasSpread)return false;
const[b,d]=[this.setting.scope,this.other].map(b=>givenTo(a,{...this.setting,scope:b}));
const e=handsSomethingOn(a,this.setting.job);
this.hasSpread=e&&b!==d;
return b===d&&!e&&a.run!==undefined}}
function givenTo(c,{scope:h,...i}){
const j={...i,scope:{...h,steps:undefined,status:{success:true}}};
const k=environmentOf(c,j);
const l=withEnvironment(j,k);
const m=filledIn(c.run??"",l);
const n=[...k.keys()].filter(a=>m.includes(a));
const o=[...n,...m.match(/\bGIT(HUB|EA)_\w+/g)??[]].map(inheritedBy(c,l,k));
const p=referencesIn(c.condition?.text??"").map(a=>filledIn(`$\{{ toJSON(${a}) }}`,l));
const q=evaluateCondition(c.condition?.text??"",l.scope);
return JSON.stringify([q,q==="unknown"&&p,m,o,filledIn(c.continueOnError?.text??"",l)])}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/end-of-steps.es












function endOfSteps(c,d={}){
const{changed:e,beside:g}=d;
const{job:h,scope:i}=c;
const j={};
const k=new Map;
const o=new News(e??[],c);
const t={success:true,failure:false,cancelled:false};
const u=g&&new Contrast(c,g);
let v;
for(const g of h.steps){
const h=e?o.reaches(g):mayMatter(g);
if(!h||u?.leavesOut(g))continue;
const l={...c,scope:{...i,status:t,steps:j}};
const w=environmentOf(g,l,k);
const x=withEnvironment(l,w);
const y=g.condition?.text||"success()";
const z=evaluateCondition(y,x.scope);
const A=z==="unknown"?evaluateCondition(y,scopeForWholeNeeds(y,x)):z;
const{fails:B,endings:C}=A===false?{fails:false}:play(g,x,w,d);
o.spreadBy(g);
if(g.id!==undefined&&A===false)j[g.id]=complete({outcome:"skipped",conclusion:"skipped"});
if(A===true){if(g.id!==undefined)j[g.id]=end_of_steps_contextOf(B,C);for(const[a,b]of written(C,runnerFiles.env).pairs)k.set(a,b)}
const D=g.continueOnError?.masks?filledIn(g.continueOnError.text,x):"false";
if(B===false||isSwitchedOn(D))continue;
if(B===true&&A===true&&isKnown(D))return{result:"failure",step:g};
v??=g}
return v&&e?{result:"unknown",step:v}:{result:"success"}}
function mayMatter(a){
if(a.run===undefined)return!!knownActionOf(a)?.summary||failsAtOnce(a);
return mayFailByItself(a)||/GIT(HUB|EA)_(OUTPUT|ENV)/.test(a.run)&&/\bneeds\b/.test(a.run)}
function failsAtOnce(a){return/^\s*(core\.setFailed\(|throw |process\.exit\([1-9])/.test(a.with.script??"")}
function play(a,b,e,{actual:f,changed:i}){
if(a.run===undefined){
const c=knownActionOf(a);
if(c?.summary)return{fails:summaryActionFails(a,c.summary,b,f)};
return{fails:failsAtOnce(a)||(c?.check==="no"?false:"unknown")}}
const j=scriptToPlay(a,b,e,!!i);
if(!j)return{fails:"unknown"};
const{script:l,shell:m,world:n}=j;
if(!i&&!handsSomethingOn(a,b.job)&&passesOnSomeWay(l,m,n))return{fails:"unknown"};
const o=evaluateScript(l,m,n);
const p=o?.filter(({status:a})=>a!==0);
if(!o?.length||!p)return{fails:"unknown"};
return{fails:p.length===0?false:p.length===o.length||"unknown",endings:o}}
function end_of_steps_contextOf(a,c){
const{pairs:d,isWhole:e}=written(c,runnerFiles.output);
const g=Object.fromEntries([...d].filter(([,a])=>isKnown(a)));
const h=a==="unknown"?undefined:a?"failure":"success";
return{outcome:h,outputs:e?complete(g):g}}
function written(a,b){
const c=a?.map(({files:a})=>a.get(b)??"")??[unknownText];
const d=c.map(pairsIn);
const g=new Map(d.flatMap(a=>[...a]));
for(const[a,b]of g)if(d.some(c=>c.get(a)!==b))g.set(a,unknownText);
const h=!a?.some(({marks:a})=>a.includes("ran-a-program"));
return{pairs:g,isWhole:h&&[...c,...g.values()].every(isKnown)}}
let News=class News{
setting;
paths;
isInEnvironment;
isInFiles=false;
constructor(a,b){
this.setting=b;
const c=a.length===0?[]:["*",...a].map(a=>`needs.${a.toLowerCase()}`);
this.paths=new Set(c.flatMap(a=>["needs",a,`${a}.result`]));
this.isInEnvironment=this.isAmong(referencesOf(Object.values(b.job.env)))}
reaches(a){
if(knownActionOf(a)?.summary)return true;
const b=referencesOfStep(a,{env:{}});
const c=a.run!==undefined||b.some(a=>a.startsWith("env"));
return this.isAmong(b)||this.isInEnvironment&&c||this.isInFiles&&a.run!==undefined}
spreadBy({id:a,run:b=""}){
if(a!==undefined)this.paths.add(`steps.${a.toLowerCase()}`);
this.isInEnvironment||=/GIT(HUB|EA)_ENV/.test(b);
this.isInFiles||=/\b(tee|touch)\b|[^=-]>>? *(?!["> ]*(&|\/dev\/|\$\{?GIT(HUB|EA)_))/.test(b)}
isAmong(a){return a.some(a=>this.paths.has(a)||this.paths.has(/^steps\.[^.]+/.exec(a)?.[0]??""))}};
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/dropped-matrix.es


function droppedMatrixOf(e){
if(e.legs.length>0||e.computedMatrix||e.deferred)return undefined;
const f=entriesOf(entriesOf(e.node).get("strategy")?.value).get("matrix");
if(!f||hasExpression(textOf(f.value)??""))return f;
return[...entriesOf(f.value).values()].find(({value:a})=>textOf(a)!==undefined&&!isNull(a))}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/job-conditions.es






function afterNeeds(a,b=false,c){
const e=[...a.values()];
return{
needs:new Fields(Object.fromEntries([...a].map(([a,b])=>[a,new Fields({result:b,outputs:c?.get(a)},null)])),null),
status:{success:e.every(a=>a==="success"),failure:e.includes("failure"),cancelled:false},
starSkipsObjects:!b}}
function conditionHolds(a,c,d,e){
const f=obeysCondition(a,e)&&a.condition?.text;
if(!f)return d.status?.success??"unknown";
const g=e.serverEvaluatesBlockedJobIf&&a.needs.length>0;
if(g&&c&&!e.serverIfSeesMatrix){if(evaluateCondition(f,{...d,matrix:null})===false)return false}
const h=evaluateCondition(f,{...d,matrix:matrixOf(a,c)});
const i=e.invalidIfSkipsJob||!g&&e.runner.invalidIfSkipsJob;
return h==="invalid"&&i?false:h}
function obeysCondition({uses:a,needs:b},c){return!(a&&b.length===0&&c.callerWithoutNeedsIgnoresIf)}
function matrixOf(a,b){
if(a.computedMatrix?.open!==undefined||droppedMatrixOf(a))return undefined;
if(!b)return null;
const c=Object.entries(b.values).map(([a,b])=>[a,typeof b==="string"&&hasExpression(b)?undefined:b]);
return c.every(([,a])=>a!==undefined)?b.values:new Fields(Object.fromEntries(c),null)}
function isBareAlways(a){return a.condition?.text.replace(/^\$\{\{/,"").replace(/\}\}$/,"").trim()==="always()"}
function blocksOnCancelled(b,d,e){
const f=b.condition?.text??"";
if(!e.cancelledFunctionHangs||b.needs.length===0||!functionsIn(f).includes("cancelled"))return false;
const g=f.replace(/cancelled\s*\(\s*\)/gi,"fromJSON('{')");
return evaluate(g,{...d,matrix:null}).kind!=="value"}
function hidesFailure(a,b,c){return c.continueOnErrorIsSuccessToDependants&&job_conditions_mayFail(a,b)}
function job_conditions_mayFail({continueOnError:b},c){
if(!b?.masks)return false;
if(!b.text.includes("${{"))return true;
const d=evaluate(b.text,creationScope(c));
return d.kind==="value"&&d.value===true}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/job-outputs.es


const job_outputs_noOutputs=new Fields({},null);
function outputsOfJob(b,c,e){
if(b.uses)return openOutputsOf(b);
const f=e.needsOutputsAreLastLeg?c.slice(-1):c;
const valueOf=b=>f.map(c=>c?possibleTexts(b,c.end):"").reduce(laterUnlessEmpty);
return new Fields(Object.fromEntries(Object.entries(b.outputs).map(([a,b])=>[a,valueOf(b)])),null)}
function openOutputsOf({uses:a,outputs:c}){return new Fields(Object.fromEntries(Object.keys(c).map(a=>[a,anyText])),a?anyText:null)}
function laterUnlessEmpty(a,b){const d=choicesOf(b);return d?oneOf(d.map(b=>b===""?a:b)):oneOf([a,b])}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/simulate-run.es













function resultOfLeg(a,b,c){return a.get(b)?.legs[c?b.legs.indexOf(c):0]??"pending"}
function simulateRun(a,b){
const{graph:c}=a;
const d=new Map(b?.good);
if(!b){for(const b of c.order)d.set(b,fateOf(b,d,a));return d}
const e=consequencesOf(b.good);
const f=new Set(b.failure.jobs);
for(const g of c.orderFrom(b.failure.jobs)){
const decide=()=>fateOf(g,d,a,b);
const h=c.needsOf(g);
if(f.has(g))d.set(g,e.same(g,decide()));else if(h.some(a=>d.get(a)!==b.good.get(a)))d.set(g,e.after(g,h.map(a=>d.get(a)),decide))}
return d}
const consequencesOf=(0,once/* oncePerObject */.gV)(()=>new Consequences);
function fateOf(b,c,e,g){
const{graph:j,github:x,profile:y}=e;
const resultsIn=(a,b,c)=>new Map(j.needsOf(b).map(b=>[b.key,a.get(b)?.[c]??"pending"]));
const z={github:x,starSkipsObjects:!y.runner.expandsNeedsStar};
const{scope:A,ancestors:B}=scopeOf(b,c,e);
const C=(0,once/* once */.Oo)(()=>legsOf(b).map(a=>playSteps(b,{...A,...z,matrix:matrixOf(b,a)},e)));
const starts=a=>{
const d=[...resultsIn(c,b,"result").values()];
const open=["pending","unknown"].find(a=>d.includes(a));
if(open)return open;
if(waitsForNothing(b,e)||blocksOnCancelled(b,A,y))return"pending";
const f=d.every(a=>a==="success");
if(y.onlyBareAlwaysRunsAfterFailedNeed&&!f&&!isBareAlways(b))return"skipped";
const h=b!==e.skipped&&conditionHolds(b,a,A,y);
if(typeof h==="boolean")return h?"runs":"skipped";
if(h==="invalid")return g&&!g.good.get(b)?.brokenBy?"unknown":"invalid";
const i=!g||j.needsOf(b).every(a=>c.get(a)?.reported===g.good.get(a)?.reported);
return i?"assumed":"unknown"};
const ends=(a,d)=>{
if(g?.failure.jobs.includes(b)&&(g.failure.leg??a)===a)return"failure";
const e=resultsBehind(b,c,j);
const ownSteps=c=>endOfSteps({job:b,workflow:j.workflow,scope:{...A,...z,matrix:matrixOf(b,a)}},{actual:e,changed:c}).result;
if(!g){const a=!d||[...e.values()].some(a=>a!=="success");return e.size>0&&a&&(looksAtResults(b)||isSummary(b))?ownSteps():"success"}
const f=resultOfLeg(g.good,b,a);
if(f==="skipped"&&b.steps.length>0&&b.steps.every(doesNothingButDecide))return ownSteps();
if(f!=="success")return"failure";
const isChanged=a=>["result","reported"].some(b=>c.get(a)?.[b]!==g.good.get(a)?.[b]);
return ownSteps(j.needsOf(b).filter(isChanged).map(({key:a})=>a))};
const D=legsOf(b).map(starts);
const isRunning=a=>D[a]==="runs"||D[a]==="assumed";
const E=!g&&b.steps.some(({condition:a})=>a&&mayBeInvalid(a.text));
const F=D.map((a,b)=>E&&isRunning(b)?C()[b]?.steps.find(({runs:a})=>a==="invalid")?.step:undefined);
const G=D.map((a,c)=>{
if(a==="invalid")return resultOfInvalidIf(b,y);
if(a!=="runs"&&a!=="assumed")return a;
return F[c]?"failure":ends(b.legs[c],a==="assumed")});
const H=G.map((a,c)=>a==="failure"&&hidesFailure(b,b.legs[c],y)?"success":a);
const[I,J]=[overall(G),overall(y.needsResultIsLastLeg?H.slice(-1):H)];
const K=D.includes("assumed");
const outputs=()=>{
if(I==="skipped"||!b.uses&&Object.keys(b.outputs).length===0)return job_outputs_noOutputs;
if(g)return openOutputsOf(b);
const a=outputsOfJob(b,C().map((a,b)=>isRunning(b)?a:undefined),y);
return K?orMissing(a):a};
return{
legs:G,
result:I,
reported:J,
assumed:K,
switchedOffBy:I==="skipped"&&!g?blameForSkip(b,c,e):undefined,
brokenBy:D.includes("invalid")?b:F.find(Boolean),
outputs:deferredOutputs(j.workflow,outputs),
lineage:{success:B.success&&J==="success",failure:B.failure||J==="failure"},
scope:A,
steps:C}}
function scopeOf(a,b,c){
const{graph:d,github:e,inputs:f,secrets:g,profile:h}=c;
const i=d.needsOf(a).map(a=>({need:a,key:a.key,fate:b.get(a)}));
const seenAmong=a=>afterNeeds(new Map(a.map(({key:a,fate:b})=>[a,b?.reported??"pending"])),h.serverEvaluatesBlockedJobIf?h.serverExpandsNeedsStar:h.runner.expandsNeedsStar,new Map(a.map(({key:a,fate:b})=>[a,b?.outputs])));
const k=h.needSkippedByServerIsMissing?i.filter(({need:a})=>!isSkippedByServer(a,b,d)):i;
const l=k.length===i.length?seenAmong(i):{...seenAmong(i),needs:seenAmong(k).needs};
const m={success:i.every(({fate:a})=>a?.lineage.success),failure:i.some(({fate:a})=>a?.lineage.failure)};
const n=h.statusFunctionsSeeAllAncestors&&a.condition;
const o=n?{...m,cancelled:false}:l.status;
return{scope:{...l,status:o,github:e,inputs:f,secrets:g,steps:null},ancestors:m}}
function resultsBehind(a,b,c){
const d=c.needsOf(a).map(a=>({key:a.key,...b.get(a)}));
const e=d.every(({result:a})=>a!=="failure");
return new Map(d.map(({key:a,result:b="pending",lineage:c})=>[a,b==="skipped"&&e&&c?.failure?"failure":b]))}
function isSkippedByServer(a,b,c){return b.get(a)?.result==="skipped"&&c.needsOf(a).some(a=>b.get(a)?.result!=="success")}
function resultOfInvalidIf({needs:a},b){const c=b.serverEvaluatesBlockedJobIf&&a.length>0;return c||b.runner.unquotedWordInIfCrashes?"pending":"failure"}
function waitsForNothing(a,{graph:b,profile:d}){
if(a.needs.every(({key:a})=>b.has(a)))return false;
if(b.workflow.jobs.every(({needs:a})=>a.length>0))return true;
return d.serverEvaluatesBlockedJobIf&&!!a.condition?.text&&!callsStatusFunction(a.condition.text)}
function overall(a){return["pending","failure","unknown","success"].find(b=>a.includes(b))??"skipped"}
function scopeForAnyResults(a,b,{graph:c,github:d,inputs:f}){
const g=c.needsOf(a).map(a=>{
const c=b.get(a);
const outputs=c?.result==="skipped"&&!c.switchedOffBy?openOutputsOf(a):c?.outputs;
return[a.key,new Fields({outputs,result:undefined},null)]});
return{github:d,inputs:f,steps:null,needs:new Fields(Object.fromEntries(g),null),status:{cancelled:false}}}
function blameForSkip(a,b,d){
const{graph:e,profile:g}=d;
const h=scopeForAnyResults(a,b,d);
const i=g.onlyBareAlwaysRunsAfterFailedNeed?isBareAlways(a):callsStatusFunction(a.condition?.text??"");
const j=e.needsOf(a).map(a=>b.get(a)?.switchedOffBy).find(Boolean);
if(j&&!i)return j;
return legsOf(a).every(b=>conditionHolds(a,b,h,g)===false)?a:undefined}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/escapes.es





function failureJudge(f){
const{profile:g,protection:h}=f;
const i=g.judgesFirstMatchOnly&&!!h?.patterns.length;
const rowOf=({context:a,workflow:b})=>g.sharedContextsOverwrite?a:`${b.file}\0${a}`;
const j=(0,once/* oncePerKey */.G5)(b=>groupBy(f.runningPostersOf(b),rowOf));
const hiding=a=>{
const isGreen=b=>!a.has(b);
const b=[];
for(const c of a){
for(const a of f.requirementsOf(c)){
const d=j(a).get(rowOf(c))?.find(isGreen);
const e=d??(i?f.runningPostersOf(a).find(isGreen):undefined);
if(!e)return undefined;
b.push({red:c,green:e,requirement:a})}}
return b};
const k=(0,once/* oncePerKey */.G5)(b=>groupBy(b.posters,({job:a})=>a));
const l=(0,once/* oncePerKey */.G5)(b=>groupBy(b.posters,({leg:a})=>a));
const m=(0,once/* oncePerKey */.G5)(a=>a.posters.filter(a=>a.job.called||f.requirementsOf(a).length>0));
const judge=(a,b,d)=>{
const scenarioOf=a=>a===d?.run?d.scenario:a.scenario;
const brokenIn=b=>a.jobs.flatMap(c=>(a.leg?l(b).get(a.leg):k(b).get(c))??[]).filter(({job:a,leg:c})=>resultOfLeg(b.fates(scenarioOf(b)),a,c)==="success");
if(a.jobs.length===1&&!hiding(new Set(b.flatMap(brokenIn))))return undefined;
const g=b.filter(a=>brokenIn(a).length>0);
const h=g.find(({posters:a})=>a.some(a=>f.requirementsOf(a).length>0))??g[0];
if(!h||h.caller&&reachesRequired(h,f))return undefined;
const i=g.map(b=>({each:b,fates:b.fatesAfter(a,scenarioOf(b))}));
const postersIn=(...a)=>i.flatMap(({each:b,fates:c})=>m(b).filter(({job:b,leg:d})=>a.includes(resultOfLeg(c,b,d))));
const j=hiding(new Set([...postersIn("failure","pending"),...missedWhenSkipped(postersIn("skipped"),f),...calledBy(postersIn("failure","pending","skipped"),f)]));
const n=postersIn("unknown").find(a=>f.requirementsOf(a).length>0)?.job;
const o=i.find(({each:a})=>a===h)?.fates??h.fates();
return j&&{failure:a,run:h,fates:o,hidden:j.find(({red:b})=>a.jobs.includes(b.job))??j[0],unsure:n}};
return(a,b)=>{
const c=judge(a,b);
if(!c?.unsure)return c;
const{run:e}=c;
const g=fileScenariosOf(e,f).filter(b=>a.jobs.every(a=>e.fates(b).get(a)?.result==="success"));
const h=g.flatMap(c=>judge(a,b,{run:e,scenario:c})??[]);
return g.length===0?c:h.find(({unsure:a})=>!a)??h[0]}}
function reachesRequired({caller:a,trigger:b},c){
const d=c.runsStartedBy(b).find(a=>!a.caller)?.graph;
return!!a&&[a,...d?.after(a)??[]].some(a=>c.requiredPostersOf(a).length>0)}
function calledBy(a,b){
return a.filter(({job:a})=>a.called).flatMap(({job:a,trigger:c})=>b.runsStartedBy(c).flatMap(({posters:b})=>b.filter(({caller:b})=>b===a)))}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/called-runs.es

function contextsOfRun(b,c,d,e){
const[{caller:f}]=c;
if(!f)return{github:b,inputs:null};
const{callable:g}=d;
const h=f.called===d&&c.every(a=>a.caller===f);
const i={...b.event,inputs:undefined};
return{
github:{...b,event:i,...e.calledJobsSeeWorkflowCall&&{event_name:"workflow_call"}},
inputs:g&&h?callInputs(f,g,{github:b}):undefined}}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/condition-texts.es

function conditionsOf(a){return a.flatMap(a=>[a,...a.steps]).map(({condition:a})=>a?.text).filter(a=>a!==undefined)}
function literalsIn(a){
return[...a.matchAll(/'((?:[^']|'')*)'/g)].flatMap(([,a=""])=>a.trimStart().startsWith("[")?[...a.matchAll(/"([^"]*)"/g)].map(([,a=""])=>a):a.replaceAll("''","'"))}
function conditionsReading(b,c){return conditionsOf(c).filter(c=>referencesIn(c).some(a=>b.test(a)))}
function conditionsOnLabels(a){return conditionsReading(/\.pull_request\.labels\b/,a)}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/event-context.es






const usualAuthor="some-contributor";
const absent=a=>Object.fromEntries(a.split(" ").map(a=>[a,null]));
const otherPayloads=absent("client_payload comment deployment inputs issue label merge_group release schedule workflow_run");
function githubAt(a,b,c,d){
const{headBranch:f,author:g=usualAuthor,fromFork:h}=b;
const j=lastEventFor(a,b,c.profile);
const k=c.repository??(d&&standInRepository(d));
const l=c.repository?.split("/")[0];
const{isDraft:m,labels:n}=stateAt(b,j);
const{branch:o}=c;
return githubOn({event:a.event,last:j,headBranch:f,author:g,fromFork:h,isDraft:m,labels:n,branch:o,repository:k,owner:l})}
const githubOn=(0,once/* oncePerValue */.cz)(a=>{
const{event:b,last:c,headBranch:e,author:f,fromFork:g,isDraft:h,labels:i,branch:j,repository:k,owner:l}=a;
const m={login:f,username:f,type:null};
const n={event_name:b,actor:f,repository:k,repository_owner:l};
const o={...otherPayloads,sender:m,repository:{full_name:k}};
if(b==="push"){
const a=`refs/heads/${e}`;
const b={ref:a,ref_name:e,ref_type:"branch",base_ref:"",head_ref:""};
return{...n,...b,event:{...o,ref:a,action:null,pull_request:null}}}
const p=g?{full_name:`${f}/fork`,fork:true,owner:m}:{full_name:k,fork:false,owner:{login:l}};
const q={
...absent("author_association auto_merge"),
merged:false,
state:"open",
draft:h,
title:h?"WIP: example":undefined,
labels:i.map(a=>({name:a})),
user:m,
base:{ref:j,repo:{full_name:k}},
head:{repo:p}};
const[r,s]=b==="pull_request_target"?[`refs/heads/${j}`,j]:["refs/pull/1/head","1"];
const t={action:pullEvents[c].action,pull_request:q,changes:c==="labeled"?absent("base body title"):null};
return{...n,ref:r,ref_name:s,base_ref:j,event:{...o,...absent("commits head_commit ref review"),...t}}});
function secretsAt({event:a},{fromFork:b}){return b&&a==="pull_request"?complete({GITEA_TOKEN:"token",GITHUB_TOKEN:"token"}):undefined}
const standInRepository=(0,once/* oncePerObject */.gV)(({jobs:a})=>{
if(!conditionsOf(a).some(a=>a.includes("full_name")))return undefined;
const b=conditionsReading(/\.(repository|full_name)$/,a).flatMap(literalsIn);
return b.some(a=>/^(?!refs\/)[\w.-]*\/[\w.-]*$/.test(a))?undefined:"owner/repository"});
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/job-graph.es

class JobGraph{
workflow;
order;
byKey;
dependants=new Map;
constructor(a){
this.workflow=a;
this.byKey=new Map(a.jobs.map(a=>[a.key,a]));
for(const b of a.jobs)this.dependants.set(b,[]);
for(const b of a.jobs)for(const a of this.needsOf(b))this.dependants.get(a)?.push(b);
const b=new Set(a.jobs.filter(a=>this.needsOf(a).length===0));
for(const a of b){for(const c of this.dependants.get(a)??[]){if(this.needsOf(c).every(a=>b.has(a)))b.add(c)}}
this.order=[...b]}
orderFrom(a){const b=new Set(a);const c=this.order.findIndex(a=>b.has(a));return c<0?[]:this.order.slice(c)}
has(a){return this.byKey.has(a)}
needsOf=(0,once/* oncePerKey */.G5)(a=>a.needs.flatMap(({key:a})=>this.byKey.get(a)??[]));
before(...a){return reachable(a,a=>this.needsOf(a))}
after(...a){return reachable(a,a=>this.dependants.get(a)??[])}}
function reachable(a,b){const c=new Set(a.flatMap(b));for(const a of c)for(const d of b(a))c.add(d);return c}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/runs.es








function runsOf(l,m){
const n=(0,once/* oncePerKey */.G5)(a=>new JobGraph(a));
return[...groupBy(l,({trigger:a})=>a)].flatMap(([h,l])=>{
if(!runsForSomePull(h,m))return[];
const o=usualScenarios.find(a=>firesAt(h,a,m))??opened;
const{workflow:p}=l[0];
return[...groupBy(l,({job:a,caller:b})=>b?ownerOf(a,p):p)].map(([a,c])=>{
const{caller:d}=c[0];
const i=n(a??p);
const j=(0,once/* oncePerKey */.G5)(a=>({graph:i,scenario:a,profile:m.profile,secrets:secretsAt(h,a),...contextsOfRun(githubAt(h,a,m,i.workflow),c,i.workflow,m.profile)}));
const l=(0,once/* oncePerKey */.G5)(a=>simulateRun(j(a)));
return{
trigger:h,
graph:i,
caller:d,
posters:c,
scenario:o,
settingAt:j,
fates:(a=o)=>l(a),
fatesAfter:(a,b=o)=>simulateRun(j(b),{failure:a,good:l(b)}),
github:(a=o)=>j(a).github}})})}
function ownerOf(a,b){if(b.jobs.includes(a))return b;return b.jobs.map(({called:b})=>b&&ownerOf(a,b)).find(Boolean)}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/analyse.es










function analyse(l){
const{live:m,dormant:n}=splitDormant(l);
const o=m.flatMap(a=>contextsOf(a,l.profile,l.branch));
const{requirements:p,dropped:q}=readRequirements(l,m,o,n);
const r=p.flatMap(a=>a.posters.map(b=>({poster:b,requirement:a})));
const s=groupBy(r,({poster:a})=>a);
const t=(0,once/* once */.Oo)(()=>runsOf(o,l));
const u=(0,once/* once */.Oo)(()=>groupBy(t(),({trigger:a})=>a));
const v=(0,once/* once */.Oo)(()=>failureJudge(y));
const w=(0,once/* once */.Oo)(()=>findEscapes(y));
const isRunning=({trigger:a})=>u().has(a);
const x=(0,once/* once */.Oo)(()=>groupBy([...s.keys()].filter(isRunning),({job:a})=>a));
const y={
...l,
live:m,
dormant:n,
contexts:o,
requirements:p,
dropped:q,
filteredPostsSkipped:l.profile.filteredWorkflowsPostSkipped&&!!l.protection?.patterns.length,
requirementsOf:a=>s.get(a)?.map(({requirement:a})=>a)??[],
runs:t,
runsStartedBy:a=>u().get(a)??[],
requiredPostersOf:a=>x().get(a)??[],
runningPostersOf:(0,once/* oncePerKey */.G5)(a=>a.posters.filter(isRunning)),
filteredTriggers:(0,once/* once */.Oo)(()=>p.map(a=>triggersOf(y.runningPostersOf(a))).filter(a=>a.every(({filters:a})=>a.some(isPathFilter))).map(a=>new Set(a))),
escapeOf:(a,b)=>v()(a,b),
escapes:()=>w().escapes,
cappedSearches:()=>w().capped};
return y}
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/directive-issue-not-open.es



const directiveIssueNotOpen=defineRule({
id:"directive-issue-not-open",
about:"A job is marked `bp-required: pending` with an issue that is not open.",
severity:"warning",
check:(a,d)=>directiveJobs(a,d).flatMap(({job:b})=>{
if(b.directive?.kind!=="pending")return[];
const e=referenceOf(b.directive);
const f=a.issues?.get(e);
const g={...b.directive.place,related:[{...b.place,job:b.key,label:"the job"}],job:b.key};
if(f==="open")return[];
if(f===undefined||f==="unreadable"){
const a=f?"This token cannot read that repository's issues.":"The run is offline.";
return[
{
...g,
severity:"note",
message:`whether issue ${e} is open was not checked`,
explanation:a,
doubt:{kind:"unread-issue",place:b.directive.place,patterns:[]}}]}
const h=`\`${b.key}\` is pending on issue ${e}, which ${f==="closed"?"is closed":"does not exist"}`;
const i='name an open issue, or require the job and write "# bp-required: yes"';
return[{...g,severity:d?"error":"warning",message:h,fix:i}]})});
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/directive-malformed.es


const directiveMalformed=defineRule({
id:"directive-malformed",
about:"A `bp-required` or `bp-exempt` comment cannot be read.",
severity:"warning",
check:(a,d)=>directiveJobs(a,d).flatMap(({job:a})=>{
if(a.directive?.kind!=="malformed")return[];
return[
{
severity:d?"error":"warning",
message:`the directive of \`${a.key}\` cannot be read: ${a.directive.problem}`,
quote:directiveForms,
fix:"write it in one of these three forms",
...a.directive.place,
related:[{...a.place,job:a.key,label:"the job"}],
job:a.key}]})});
;// CONCATENATED MODULE: ./packages/core/src/audit/remedies/titles.es

const mostPatternsInTitle=3;
function named(...b){return a(b.map(a=>`\`${a}\``),Infinity)}
function namedPatterns(c){return c.length>mostPatternsInTitle?`the ${c.length} listed patterns`:listed(c.map(quoted))}
;// CONCATENATED MODULE: ./packages/core/src/audit/remedies/pattern-remedies.es





function patternsOf(a){return[...new Set(a.map(patternOf))]}
function requireToo(a){const b=patternsOf(a);return{title:`require ${namedPatterns(b)} too`,safe:true,add:b}}
function requireJobs(a,b,c){
const d=c.runs().filter(({graph:a})=>a===b.graph);
const{posters:e}=d.find(({trigger:a})=>a.event==="pull_request")??b;
return requireToo(e.filter(b=>a.includes(b.job)&&c.requirementsOf(b).length===0))}
function requireInstead(a,b,c){const d=patternsOf(b);return{title:`require ${e(d)} instead`,safe:c,add:d,remove:[a]}}
function stopRequiring(...a){return{title:`stop requiring ${e(a)}`,safe:false,remove:a}}
function requireWhatRuns(b){if(b==="*")return undefined;return{title:`require "*" in place of ${a(b)}`,safe:false,add:["*"],remove:[b]}}
function correctPattern(a,b){if(!b)return[stopRequiring(a)];const c=requireInstead(a,b.posters,b.certain);return b.certain?[c]:[c,stopRequiring(a)]}
function requireEach(b,c){const d=patternsOf(c.filter(isOnEveryPull));return{title:`require ${e(d)} beside ${a(b)}`,safe:true,add:d}}
function requireChecks(a){
const b=a.runs().flatMap(a=>a.posters.filter(({job:b})=>!a.fates().get(b)?.switchedOffBy)).filter(a=>isOnEveryPull(a)&&!a.caller&&!a.undecided);
const c=b.filter(({job:a})=>a.directive?.kind==="required");
const f=b.filter(({job:a,trigger:b})=>b.event==="pull_request"&&!a.directive&&!d(a));
const g=patternsOf(c.length>0?c:f);
return{title:`switch status checks on, and require ${e(g)}`,safe:false,add:g}}
function isOnEveryPull({trigger:a}){return a.event!=="push"&&!a.filters.some(c)}
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/directive-not-required.es






const directiveNotRequired=defineRule({
id:"directive-not-required",
about:"A job is marked `bp-required: yes`, but the branch does not require it.",
severity:"error",
check:(c,g)=>{
const{protection:h,branch:i,requirements:j}=c;
const isCovered=a=>j.some(({matcher:b})=>b.matches(a));
const k=new Set(j.flatMap(a=>a.doubtful));
return directiveJobs(c,g).flatMap(({job:d,posters:g})=>{
if(d.directive?.kind!=="required")return[];
const j={...d.directive.place,related:[{...d.place,job:d.key,label:"the job"}],job:d.key};
const l=g.filter(({context:a})=>!isCovered(a));
const[m]=l;
if(!m)return[];
const n=summaryOver(m.caller??d,c);
if(n?.isSure)return[];
if(n){
const a=`Whether the required job \`${n.summary.key}\` fails with it is known only at run time.`;
return[{...j,severity:"note",message:`whether \`${d.key}\` is required was not checked`,explanation:a}]}
if(!h||l.every(a=>k.has(a))){
const a=h?`This is undecided: ${m.undecided}.`:`The run is offline, so it cannot see what ${i} requires.`;
return[
{
...j,
severity:"note",
message:`whether \`${d.key}\` is required was not checked`,
explanation:a,
doubt:{kind:h?"run-time-name":"unread-protection",place:d.directive.place,patterns:[]}}]}
const o=[...new Set(l.map(({context:b})=>escapePattern(b)))];
const p=h.protected?`the rule for ${i}`:`a new protection rule for ${i}`;
const q=h.checksEnabled?"":" and enable its status checks";
return[
{
...j,
severity:"error",
message:`\`${d.key}\` is marked "bp-required: yes", but ${i} does not require "${m.context}"`,
quote:o,
propose:()=>[{...requireToo(l),title:`add ${namedPatterns(o)} to ${p}${q}`}],
fix:`add ${o.length>1?"these patterns":"this pattern"} to ${p}${q}, or write "# bp-required: pending #<issue>" until then`,
context:m.context}]})}});
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/required-check-removed.es







const requiredCheckRemoved=defineRule({
id:"required-check-removed",
about:"A change removes a job that only a wildcard requires, so nothing will notice that it is gone.",
severity:"error",
judges:"change",
check:(e,{before:f,listed:h=[]}={before:e})=>{
const i=contextsOnlyIn(e,f);
const j=new Set(e.dormant.map(({place:a})=>a.file));
const k=contextsOnlyIn(f,e).filter(a=>!a.caller&&!j.has(a.workflow.file));
return[...groupBy(k,({job:a})=>a)].flatMap(([b,d])=>{
const j=d.find(a=>a.event!=="push"&&f.requiredPostersOf(b).includes(a));
if(!j||b.directive?.kind==="exempt"||livesOn(j,i,e))return[];
const k=f.requirementsOf(j).map(({pattern:a})=>a);
if(e.requirements.some(a=>k.includes(a.pattern)&&isUnmet(a)))return[];
const l=e.live.find(({file:a})=>a===b.place.file)?.jobs.find(({key:a})=>a===b.key);
const m=b.directive?.kind==="required";
const n=h.includes(j.context)||h.includes(patternOf(j));
const o=m?'is marked "bp-required: yes"':`is listed under "required" in ${config_path/* configPath */.e}`;
return[
{
severity:m||n?"error":"warning",
message:`this change takes the check \`${b.key}\` away from pull requests${m||n?`, and it ${o}`:""}`,
explanation:`"${k[0]}" asks only that the jobs which run pass, so nothing will notice that this one is gone.`,
fix:m?'keep the job. To drop it, first mark it "# bp-exempt: <reason>" and merge that':`keep the job${n?". To drop it, first take it out of that list and merge that":", unless you want to remove it"}`,
...(l??b).place,
job:b.key,
context:j.context,
pattern:k[0]}]})}});
function livesOn(a,b,c){
const workOf=({steps:a,uses:b})=>JSON.stringify([b?.text,a.map(a=>[a.run,a.uses])]);
const isRequired=a=>c.requiredPostersOf(a.job).includes(a);
const d=b.filter(isRequired);
return c.contexts.some(b=>b.workflow.file===a.workflow.file&&b.job.key===a.job.key&&isRequired(b))||d.some(({job:b})=>workOf(b)===workOf(a.job))||likelyRename(a.context,d,c.contexts)!==undefined}
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/summary-need-removed.es





const summaryNeedRemoved=defineRule({
id:"summary-need-removed",
about:"A change takes a job out of the required summary job, and does not exempt it.",
severity:"error",
judges:"change",
check:(a,{before:b}={before:a})=>{
const d=new Set(a.live.flatMap(({jobs:a})=>a));
const e=b.live.flatMap(({jobs:a})=>a).filter(a=>!d.has(a)).flatMap(d=>{const e=summaryOver(d,b);return e?summary_need_removed_judge(d,e,b,a).map(a=>({job:d,cover:e,finding:a})):[]});
const f=e.filter(({finding:a})=>a.severity==="error");
const g=new Set(f.flatMap(({job:a,cover:b})=>[...b.run.graph.before(a)]));
return e.filter(({job:a})=>!g.has(a)).map(({finding:a})=>a)}});
function summary_need_removed_judge(d,e,g,h){
const i=laterSelf(e.summary,g,h);
if(!i||!isRequired(i,h))return[];
const j=laterSelf(d,g,h);
if(!j)return isRequired(d,g)?[]:deleted(d,i);
if(isRequired(j,h)||isNewlyExempt(d,j)||summaryOver(j,h))return[];
const k=h.runs().filter(({graph:a})=>a.workflow.jobs.includes(j));
const isListed=({needs:a},{key:b})=>a.some(a=>a.key===b);
const l=isListed(e.summary,d)&&!isListed(i,j);
if(!l&&k.some(({graph:a})=>a.before(i).has(j)))return[];
const m=h.escapeOf({jobs:[j]},k);
const n=j.directive?.kind==="exempt";
const o={
severity:"error",
message:`this change takes \`${j.key}\` out of the required summary job \`${i.key}\``,
explanation:`Its failure would no longer stop a merge.${n?' Its "bp-exempt" comment was written while the summary still needed it, so it does not count for this change.':""}`,
fix:`put it back in the \`needs\` of \`${i.key}\`. If you want it out, ${n?'give its "bp-exempt" comment a new reason':'mark it "# bp-exempt: <reason>"'} in this change`,
...j.place,
related:[{...i.place,job:i.key,label:"the summary job"}],
job:j.key};
const p=patternsMatching(h.requiredPostersOf(i),h);
return[m?{...o,...holeOf(h,m),affects:p}:o]}
function deleted(a,b){
if(a.directive?.kind==="exempt")return[];
const c=a.directive?.kind==="required";
return[
{
severity:c?"error":"warning",
message:`this change deletes the check \`${a.key}\`, which the required summary job \`${b.key}\` waited for${c?', and it is marked "bp-required: yes"':""}`,
fix:`keep the job${c?'. To drop it, first mark it "# bp-exempt: <reason>" and merge that':", unless you want to remove it"}`,
...b.place,
job:a.key}]}
function isNewlyExempt({directive:a},{directive:b}){return b?.kind==="exempt"&&(a?.kind!=="exempt"||a.reason!==b.reason)}
function laterSelf(a,b,c){
const d=c.live.find(({file:b})=>b===a.place.file)?.jobs.find(({key:b})=>b===a.key);
if(d)return d;
const f=renamesBetween(b,c);
const g=b.contexts.filter(({job:b})=>b===a).map(({context:a})=>f.has(a)?f.get(a)?.context:a);
return c.contexts.find(({context:a})=>g.includes(a))?.job}
;// CONCATENATED MODULE: ./packages/core/src/model/shell/masks.es

function mayHoldMask(a,b){
if(!b.errexit||!b.pipefail&&a.includes("|"))return true;
const c=a.replace(/\$\{\{.*?\}\}|[<>]&|&>|\\\n/g,"");
const d=c.includes("&&")&&/[\n;]/.test(c.trim());
return d||/\|\||(?<!&)&(?!&)|[$<>]\(|`|\b(if|while|until|trap)[\s(]|\bset\b.*\s\+/.test(c)}
function mayBeMasked(a,b,c){const d={...c,isTested:false};return switchesOptionsOff(a)||isSubstituted(a,b)||maskOf(a,b,d)!==undefined}
const switchesOptionsOff=(0,once/* oncePerObject */.gV)(({commands:a})=>a.some(({words:[a,...b]})=>a?.value==="set"&&b.some(({value:a})=>/[+$]/.test(a))));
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
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/blocking-jobs.es







const blockingJobs=(0,once/* oncePerObject */.gV)(findBlockingJobs);
function findBlockingJobs(b){
const c=b.escapes().filter(({unsure:a,failure:b})=>!a&&!b.leg&&b.jobs.length===1);
const f=new Set(c.flatMap(({failure:a})=>a.jobs));
const g=b.runs().flatMap(a=>{
const c=a.posters.filter(a=>b.requirementsOf(a).length>0).map(({job:a})=>a);
const g=[...a.graph.before(...c)].filter(a=>!f.has(a));
return[...new Set([...c,...g])].flatMap(c=>{
const f=a.fates().get(c);
if(!f||f.result==="skipped")return[];
let g;
const h={job:c,workflow:a.graph.workflow,how:isRequired(c,b)?"required":"needed",run:a,fate:f,get patterns(){return g??=patternsBehind([c],a,b)}};
return[h,...blocking_jobs_calledBy(h,a.settingAt(a.scenario))]})});
return uniqueBy(g,({job:a})=>a)}
function blocking_jobs_calledBy(a,b){
const{called:d}=a.job;
if(!d)return[];
const e=d.callable&&callInputs(a.job,d.callable,a.fate.scope);
const f={...b,graph:new JobGraph(d),inputs:e};
return[...simulateRun(f)].flatMap(([b,c])=>{const e={...a,job:b,workflow:d,how:"called",fate:c};return c.result==="skipped"?[]:[e,...blocking_jobs_calledBy(e,f)]})}
function settingOfStep(a,{job:b,workflow:c,fate:d}){
const e=fatesInLegs(a,d);
const g=e.find(({runs:a})=>a!==false);
return g&&{job:b,workflow:c,scope:e.length>1?{...g.scope,matrix:undefined}:g.scope}}
function titleOf({job:a,how:b}){return`${b==="needed"?"":`${b} `}job \`${a.key}\``}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/open-conditions.es



function openConditionOf(b,c,d){
const e=openIfOfJob(b,c,d)??openIfOfChecks(b,c,d);
if(!e)return undefined;
const{condition:f,question:g,explanation:h,notShown:i}=e;
const j=referencesIn(f.text).some(a=>repositoryNames.includes(a));
if(!j||d.repository!==undefined)return{condition:f,words:{message:`${g} depends on run-time data`,explanation:h,notShown:i}};
const k=`${g} depends on the repository's name, which is not known`;
return{condition:f,words:{message:k,explanation:h,fix:"give the name with `--repo OWNER/NAME`"}}}
const repositoryNames=[
"github.repository","github.repository_owner","github.event.repository.full_name","github.event.repository.name",
"github.event.repository.owner.login"];
function openIfOfJob(a,c,d){
const runsIn=b=>{const d=c.fates(b).get(a);return d?.assumed?"unknown":d?.result!=="skipped"};
const{condition:e,key:f}=a;
if(!e||runsIn(c.scenario)!=="unknown"||isDecidedByFiles(c,d,runsIn))return undefined;
return{condition:e,question:`whether \`${f}\` runs`,explanation:"Whenever it is skipped, it passes."}}
function openIfOfChecks(f,g,h){
if(!f.steps.some(({condition:a})=>a))return undefined;
const i=checksOf(f,g.graph.workflow).flatMap(a=>fatesOfStep(a,f,g));
const j=i.find(({runs:a})=>a==="unknown")?.step.condition;
if(!j||i.some(({runs:a})=>a===true))return undefined;
if(isDecidedByFiles(g,h,a=>checksRun(f,g,a)))return undefined;
const k="Whenever they are all skipped, the job passes.";
const l=referencesIn(j.text).every(a=>/^(needs|steps)\.[^.]+\.outputs\./.test(a));
return{condition:j,question:`whether the checks of \`${f.key}\` run`,explanation:k,notShown:l}}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/doubts.es









function doubtNote(a,b){return{severity:"note",...b,...a.place,subject:b.subject??b.pattern??a.kind,doubt:a}}
function doubtsAboutContexts(a){return[...unreadCalls(a),...runTimeNames(a)]}
function doubtsAboutJobs(a){return[...a.runs().flatMap(b=>openJobs(b,a)),...openReactions(a),...reachedCaps(a)]}
function unreadCalls(b){
const c=b.requirements.flatMap(a=>unreadCallsFor(a,b).map(b=>({call:b,each:a})));
const d=groupBy(c,({call:a})=>a);
return b.workflows.undecided.map(a=>doubtNote({kind:"unread-call",place:a.place,patterns:d.get(a)?.map(({each:a})=>a.pattern)??[]},{message:`the called workflow was not checked: ${a.reason}`,subject:a.uses}))}
function runTimeNames(a){
return a.requirements.flatMap(({pattern:b,posters:c,doubtful:d})=>{
const[e]=d;
if(!e||isAlwaysPosted(c,a))return[];
if(c.length>0&&!isAlwaysPosted([...c,...d],a))return[];
const{place:f,job:g,undecided:h}=e;
const i=`whether \`${g.key}\` posts "${b}" is undecided: ${h}`;
return[doubtNote({kind:"run-time-name",place:f,patterns:[b]},{message:i,job:g.key,pattern:b})]})}
function isAlwaysPosted(a,b){const d=triggersOf(a).filter(a=>runsForSomePull(a,b));return!findGap(d,b)&&examplePath({keptOut:d},b.profile)===undefined}
function openJobs(a,b){
const c=a.posters.filter(a=>b.requirementsOf(a).length>0).map(({job:a})=>a);
if(c.length===0)return[];
return[...new Set([...c,...a.graph.before(...c)])].flatMap(c=>[...unexpandedCalls(c,a,b),...openCondition(c,a,b)])}
function unexpandedCalls(a,b,c){
if(c.profile.expandsCalledWorkflows)return[];
return unfollowedCallsOf(a).map(({key:e,uses:f})=>{
const g=f.text.startsWith("./");
const h=`\`${e}\` calls a workflow${g?"":" from elsewhere"}, whose jobs were not checked`;
const i={kind:"unread-call",place:f.place,patterns:patternsBehind([a],b,c)};
return doubtNote(i,{message:h,job:e})})}
function unfollowedCallsOf({key:a,uses:b,called:c,brokenCall:d}){if(!b||d)return[];return c?c.jobs.flatMap(unfollowedCallsOf):[{key:a,uses:b}]}
function openCondition(a,b,c){
const e=openConditionOf(a,b,c);
if(!e)return[];
const f=patternsBehind([a],b,c);
return[doubtNote({kind:"run-time-condition",place:e.condition.place,patterns:f},{...e.words,job:a.key})]}
function openReactions(c){
return[...groupBy(c.escapes(),({unsure:a})=>a)].flatMap(([a,e])=>{
if(!a)return[];
const f=e.map(({failure:a})=>a.jobs.map(({key:a})=>code(a)).join(" and "));
const h=`the files do not show whether \`${a.key}\` fails after a failure of ${listed(f,4,"or")}`;
const i=[...new Set(e.flatMap(({failure:a,run:b})=>patternsBehind(a.jobs,b,c)))];
return[doubtNote({kind:"unknown-reaction",place:a.place,patterns:i},{message:h,job:a.key})]})}
function reachedCaps(a){
return a.cappedSearches().map(({run:b,job:c,among:e})=>doubtNote({kind:"search-cap",place:(c.condition??c).place,patterns:patternsBehind([c],b,a)},{
message:`the \`if\` of \`${c.key}\` depends on the results of ${e.length} jobs, so not every combination of their failures was tried`,
explanation:`We tried the failure of one job at a time. All combinations are tried for up to ${mostCombinedJobs} jobs.`,
fix:'write "if: always()", and let a step of the job judge the results',
job:c.key}))}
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
const isTarget=b=>failure_trial_lineOf(b)===failure_trial_lineOf(a);
const b=this.calls?.every(a=>!isTarget(a)||this.usualReply(a).statuses.length===1);
const e=b?this.usual:this.play(a=>isTarget(a)?{statuses:[0],output:unknownText}:this.usualReply(a));
const trialWith=a=>compared(e,this.play(b=>{
if(isTarget(b))return{statuses:[a],output:watchedText,writes:reportsOf(b),mark:"failed"};
return b.marks.includes("failed")?this.replyAfterFailure(b,e?.calls??[]):this.usualReply(b)}));
const f=trialWith(1);
return f.failure==="kept"||!/\$\?|PIPESTATUS/.test(this.text)?f:trialWith(2)}
play(a){
const c=[];
const answer=b=>{c.push(b);return a(b)};
this.played+=this.script.commands.length;
const d=evaluateScript(this.script,this.shell,{inherited:this.inherited,answer});
return d&&{calls:c,endings:d}}
usualReply(a){const b=inspects(a.words)||isAsked(a,this.text)&&!isNamedCheck(a.words);return{statuses:b?[0,1]:[0],output:unknownText}}
replyAfterFailure(a,b){
const i=b.filter(({node:b})=>b===a.node);
const j=[a.input,...a.words].some(a=>a.includes(watchedText));
const k=j?watchedText:unknownText;
if(i.length>0&&!i.some(b=>failure_trial_lineOf(b)===failure_trial_lineOf(a)))return{...this.usualReply(a),output:k,mark:"handed-on"};
if(i.length>0&&!j)return this.usualReply(a);
if(isNamedCheck(a.words)||j&&inspects(a.words))return{statuses:[0,1],output:k,mark:"informed"};
if(checkKindOfCommand(a.words)!=="no"||startsScript(a.words))return{statuses:[0,1],output:k,mark:"guessed"};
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
const failure_trial_lineOf=(0,once/* oncePerObject */.gV)(({words:a})=>a.join(" ").replace(/[\uE000\uE001]+/g,unknownText));
function reportsOf({words:a}){return a.flatMap(a=>/(?:^|[=:])([^=:\s]+\.(?:xml|json|jsonl|log|txt|out|sarif|tap|trx))$/.exec(a)?.[1]??[])}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/lost-failures.es










function lostFailuresIn(a,b,d=Infinity){
const{run:e=""}=a;
const f=shellOf(a,b.job,b.workflow);
if(e!==""&&f.dialect==="other")return{shell:f,lost:[],unread:"other-shell"};
if(e===""||!mayHoldMask(e,f))return{shell:f,lost:[]};
const i=parseScript(e);
if(i.error)return{shell:f,lost:[],unread:"not-shell"};
const j=i.commands.some(a=>mayLoseFailure(a,i,f));
return j?playFailures(a,b,d):{shell:f,lost:[]}}
function playFailures(d,f,g=Infinity){
const{run:k=""}=d;
const[l,n]=[shellOf(d,f.job,f.workflow),parseScript(k)];
const v=environmentOf(d,f);
const w=withEnvironment(f,v);
const x=hasExpression(k)?parseScript(filledIn(k,w)):n;
const y=!x.error&&x.commands.length===n.commands.length?x:n;
const z=new FailureTrials(y,k,l,inheritedBy(d,w,v));
if(!z.calls)return{shell:l,lost:[],unread:"too-long"};
const A=uniqueBy(z.calls,a=>`${a.node.pos} ${failure_trial_lineOf(a)}`);
let B;
const C=A.flatMap(a=>{
const b=n.commands[y.commands.findIndex(({node:b})=>b===a.node)];
const c=checkKindOfCommand(a.words);
const h=c==="no"?undefined:maskOf(y,a.node,a);
if(!b||!h||h.kind==="negation"||isValueOrServer(a,h,y))return[];
if(z.played>g)B="too-many-masks";
if(B)return[];
const k=z.trialOf(a);
if(k.failure==="kept"||isQuestion(a,h,k)||isHandedOn(k,d,f.job))return[];
const l=c==="sure"&&(h.kind!=="condition"||isNamedCheck(a.words));
const o=!l?"not-a-check":k.failure==="open"?"program":undefined;
const p=a.words.every(isKnown)?a.words:b.words.map(({value:a})=>a);
return[{command:b,words:p,mask:maskOf(n,b.node,a)??h,doubt:o}]});
const D=uniqueBy(C,({words:a})=>a.join(" "));
return{shell:l,lost:uniqueBy(D,({command:a})=>a),unread:B,played:z.played}}
function mayLoseFailure(a,b,c){
const e=a.words[0]?.value??"";
if(isAlwaysChore(e)||b.functions.has(e)||!mayBeMasked(b,a.node,c))return false;
const g=a.words.map(({value:a})=>a);
if(checkKindOfCommand(g)==="no")return mayTurnIntoCheck(g);
return isNamedCheck(g)||g.some(isComputed)||!isSubstituted(b,a.node)}
function isValueOrServer({words:a,node:b},{kind:c},e){return!isNamedCheck(a)&&(c==="background"||isSubstituted(e,b))}
function isQuestion({words:a},{kind:b},{changesWork:c}){return!isNamedCheck(a)&&b==="condition"&&c}
;// CONCATENATED MODULE: ./packages/core/src/audit/analysis/blocking-scripts.es









const mostPlayedForScript=1e5;
const blockingScripts=(0,once/* oncePerObject */.gV)(a=>blockingJobs(a).flatMap(scriptsOf));
function commandsPlayedIn(a){try{return blockingScripts(a).reduce((a,{played:b=0})=>a+b,0)}catch{return 0}}
function scriptsOf(b){
const{job:e,workflow:g}=b;
const i=e.steps.flatMap(a=>{
const f=shellOf(a,e,g);
if(!a.run||f.dialect!=="other"&&!mayHoldMask(a.run,f))return[];
if(a.continueOnError?.masks&&!isReadLater(a,e,"outcome"))return[];
const i=settingOfStep(a,b);
return i?[{blocking:b,step:a,...lostFailuresIn(a,i,mostPlayedForScript)}]:[]});
const runs=a=>!!settingOfStep(a,b);
const m=(0,once/* once */.Oo)(()=>unmaskedCommands(e.steps.filter(runs),i));
const isJudgedElsewhere=({command:a,words:b},c)=>!runsNoTests(b)&&isReportJudgedLater(c,e,runs)||m().has(identityOf(a,c));
return i.map(a=>({...a,lost:a.lost.filter(b=>!isJudgedElsewhere(b,a.step))}))}
function unmaskedCommands(a,b){
const c=new Map(b.map(a=>[a.step,a]));
const d=[...new Set(b.flatMap(({lost:a})=>a.map(({command:a})=>a.words[0]?.value??"")))];
const f=a.flatMap(a=>{
const{run:b,continueOnError:f}=a;
const{lost:g=[],unread:h}=c.get(a)??{};
if(!b||f?.masks||h==="too-many-masks")return[];
if(!d.some(a=>b.includes(a)))return[];
const i=new Set(g.map(({command:b})=>identityOf(b,a)));
return parseScript(b).commands.map(b=>identityOf(b,a)).filter(a=>!i.has(a))});
return new Set(f)}
function identityOf({words:a},b){return`${blocking_scripts_placeOf(b)} ${a.map(({value:a})=>a).join(" ")}`}
const blocking_scripts_placeOf=(0,once/* oncePerObject */.gV)(({workingDirectory:a,env:b,run:c=""})=>JSON.stringify([a,b,c.match(/\bcd \S+/g)]));
function doubtsAboutScripts(a){
return blockingScripts(a).flatMap(({blocking:{job:a,patterns:b},step:c,shell:d,unread:e})=>{
if(!e)return[];
const f={
"other-shell":`it is run by \`${d.name}\`, and only bash and sh are read`,
"not-shell":"it could not be parsed as shell",
"too-long":"it has too many branches to follow",
"too-many-masks":"it has too many masked commands to try them all"}[e];
const g={
message:`the script of step ${c.index+1} in job \`${a.key}\` was not checked: ${f}`,
explanation:"If it hides the failure of a check, the audit cannot see that.",
job:a.key,
subject:`script ${c.id??c.name??c.index+1}`};
return[doubtNote({kind:"unread-script",place:c.place,patterns:b},g)]})}
;// CONCATENATED MODULE: ./packages/core/src/audit/rules/undecided.es



const undecided=defineRule({
id:"undecided",
about:"Something that the verdict depends on could not be decided.",
severity:"note",
onlyAdvises:true,
check:b=>toldOnce([...doubtsAboutContexts(b),...doubtsAboutJobs(b),...doubtsAboutScripts(b)],a=>`${lineOf(a)} ${a.job} ${a.subject}`)});
const undecidedContexts=defineRule({...undecided,check:doubtsAboutContexts});
;// CONCATENATED MODULE: ./actions/lint-required-context-exists-in-bp/src/judge-change.es


function compareSides(c,d){
const e=analyse({...d,workflows:c.before});
const f=analyse({...d,workflows:c.after});
const g=contextsOnlyIn(f,e).sort((a,b)=>Number(a.event==="push")-Number(b.event==="push"));
const h=uniqueBy(g,jobAnsweringFor);
return{before:e,after:f,newJobs:new Map(h.map(a=>[jobAnsweringFor(a),a.context]))}}
function jobAnsweringFor({job:a,caller:b}){return!b||a.directive&&b.uses?.text.startsWith("./")?a:b}
function judgeChange({before:a,after:b,newJobs:l},m,n){
const o=[directiveMissing,directiveMalformed,directiveNotRequired,directiveIssueNotOpen];
const p=new Set(undecidedContexts.check(a).map(keyOf));
return[
...o.flatMap(c=>c.check({...b,issues:m},{jobs:l,before:a})),...requiredContextRemoved.check(b,{before:a}),...requiredCheckRemoved.check(b,{before:a,listed:n}),
...summaryNeedRemoved.check(b,{before:a}),...undecidedContexts.check(b).filter(a=>!p.has(keyOf(a)))]}
;// CONCATENATED MODULE: ./actions/lint-required-context-exists-in-bp/src/gate.es





const gate=defineGate({
name:"lint-required-context-exists-in-bp",
summary:"Makes each new check say whether it is required, and blocks the removal of one that is.",
example:"gates lint-required-context-exists-in-bp --base origin/main",
reads:["server","branch","change","workflows","require","offline"],
inputs:{},
async run({subject:d}){
const f=await changedWorkflows(d);
if(f.paths.size===0)return outcome([],f,0);
const[g,i,k,l]=await Promise.all([d.profile(),d.branch(),d.protection(),d.config()]);
const m={profile:g,branch:i,protection:k,external:l.value.external};
let n=await gate_judge(d,f,m);
if(n.findings.some(({severity:a})=>a!=="note"))n=await gate_judge(d,await readSides(d,await d.revisions.change()),m);
const o=[...ignoredByChange(f.after,f.before,g),...n.findings];
const p=[directiveMissing.id,...k?[requiredContextRemoved.id]:[]];
return outcome(applyWaivers(o,f.after,p),f,n.newJobs.size)}});
async function gate_judge(a,b,c){
const e=compareSides(b,c);
const f=[...e.newJobs.keys()].flatMap(({directive:a})=>a?.kind==="pending"?[referenceOf(a)]:[]);
const[{issues:g},h]=await Promise.all([readIssues(a,f),a.config()]);
return{...e,findings:judgeChange(e,g,h.value.required)}}
function outcome(a,{paths:b,caveats:c},d){
const e=b.size;
const g=e===0?"The change touches no workflow":`Checked ${counted(d,"job")} with new contexts in ${counted(e,"changed workflow")}`;
return{findings:a,caveats:c,summary:g,checked:{workflows:e,newJobs:d}}}
;// CONCATENATED MODULE: ./actions/lint-required-context-exists-in-bp/src/main.es


void runAsAction(gate);

/***/ }),

/***/ 1288:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

module.exports = __nccwpck_require__(7405);

/***/ }),

/***/ 4949:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__nccwpck_require__(1421))[key]});

/***/ }),

/***/ 4430:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__nccwpck_require__(7598))[key]});

/***/ }),

/***/ 9462:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__nccwpck_require__(7030))[key]});

/***/ }),

/***/ 289:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__nccwpck_require__(8161))[key]});

/***/ }),

/***/ 7059:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__nccwpck_require__(5134))[key]});

/***/ }),

/***/ 9764:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__nccwpck_require__(6779))[key]});

/***/ }),

/***/ 7320:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__nccwpck_require__(8500))[key]});

/***/ }),

/***/ 8411:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__nccwpck_require__(9314))[key]});

/***/ }),

/***/ 7890:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__nccwpck_require__(8522))[key]});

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

/***/ 8620:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bp: function() { return /* binding */ minLength; },
/* harmony export */   Bu: function() { return /* binding */ getDotPath; },
/* harmony export */   Fs: function() { return /* binding */ pipe; },
/* harmony export */   Ik: function() { return /* binding */ object; },
/* harmony export */   KC: function() { return /* binding */ union; },
/* harmony export */   KI: function() { return /* binding */ picklist; },
/* harmony export */   L5: function() { return /* binding */ unknown; },
/* harmony export */   Np: function() { return /* binding */ fallback; },
/* harmony export */   Ww: function() { return /* binding */ minValue; },
/* harmony export */   YO: function() { return /* binding */ array; },
/* harmony export */   Yj: function() { return /* binding */ string; },
/* harmony export */   ai: function() { return /* binding */ number; },
/* harmony export */   cl: function() { return /* binding */ nullish; },
/* harmony export */   eu: function() { return /* binding */ literal; },
/* harmony export */   g1: function() { return /* binding */ record; },
/* harmony export */   h_: function() { return /* binding */ description; },
/* harmony export */   is: function() { return /* binding */ is; },
/* harmony export */   lq: function() { return /* binding */ optional; },
/* harmony export */   nd: function() { return /* binding */ integer; },
/* harmony export */   pd: function() { return /* binding */ transform; },
/* harmony export */   qg: function() { return /* binding */ parse; },
/* harmony export */   re: function() { return /* binding */ strictObject; },
/* harmony export */   xL: function() { return /* binding */ safeParse; },
/* harmony export */   yG: function() { return /* binding */ regex; },
/* harmony export */   zM: function() { return /* binding */ boolean; }
/* harmony export */ });
/* unused harmony exports file, includes, map, message, startsWith, trim */
let store$4;
const DEFAULT_CONFIG={lang:void 0,message:void 0,abortEarly:void 0,abortPipeEarly:void 0};
function getGlobalConfig(a){
if(!a&&!store$4)return DEFAULT_CONFIG;
return{
lang:a?.lang??store$4?.lang,
message:a?.message,
abortEarly:a?.abortEarly??store$4?.abortEarly,
abortPipeEarly:a?.abortPipeEarly??store$4?.abortPipeEarly}}
let store$3;
function getGlobalMessage(a){return store$3?.get(a)}
let store$2;
function getSchemaMessage(a){return store$2?.get(a)}
let store$1;
function getSpecificMessage(a,b){return store$1?.get(a)?.get(b)}
function _stringify(a){
const b=typeof a;
if("string"===b)return`"${a}"`;
if("number"===b||"bigint"===b||"boolean"===b)return`${a}`;
if("object"===b||"function"===b)return(a&&Object.getPrototypeOf(a)?.constructor?.name)??"null";
return b}
function _addIssue(a,b,c,d,e){
const f=e&&"input"in e?e.input:c.value;
const g=e?.expected??a.expects??null;
const h=e?.received??_stringify(f);
const i={
kind:a.kind,
type:a.type,
input:f,
expected:g,
received:h,
message:`Invalid ${b}: ${g?`Expected ${g} but r`:"R"}eceived ${h}`,
requirement:a.requirement,
path:e?.path,
issues:e?.issues,
lang:d.lang,
abortEarly:d.abortEarly,
abortPipeEarly:d.abortPipeEarly};
const j="schema"===a.kind;
const k=e?.message??a.message??getSpecificMessage(a.reference,i.lang)??(j?getSchemaMessage(i.lang):null)??d.message??getGlobalMessage(i.lang);
if(void 0!==k)i.message="function"==typeof k?k(i):k;
if(j)c.typed=false;
if(c.issues)c.issues.push(i);else c.issues=[i]}
function _isSameValueZero(a,b){return a===b||Number.isNaN(a)&&Number.isNaN(b)}
function _isValidObjectKey(a,b){return Object.prototype.hasOwnProperty.call(a,b)&&"__proto__"!==b&&"prototype"!==b&&"constructor"!==b}
function _joinExpects(a,b){const c=[...new Set(a)];if(c.length>1)return`(${c.join(` ${b} `)})`;return c[0]??"never"}
function _standardSchema(a){a["~standard"]={version:1,vendor:"valibot",validate:b=>a["~run"]({value:b},getGlobalConfig())};return a}
function getDotPath(a){
if(a.path){
let b="";
let c="";
for(const d of a.path)if("string"!=typeof d.key&&"number"!=typeof d.key)return null;else{b+=`${c}${d.key}`;c="."}
return b}
return null}
var ValiError=class extends Error{constructor(a){super(a[0].message);this.name="ValiError";this.issues=a}};
function description(a){return{kind:"metadata",type:"description",reference:description,description:a}}
function includes(a,b){
const c=_stringify(a);
return{
kind:"validation",
type:"includes",
reference:includes,
async:false,
expects:c,
requirement:a,
message:b,
"~run"(a,b){if(a.typed&&!a.value.includes(this.requirement))_addIssue(this,"content",a,b,{received:`!${c}`});return a}}}
function integer(a){
return{
kind:"validation",
type:"integer",
reference:integer,
async:false,
expects:null,
requirement:Number.isInteger,
message:a,
"~run"(a,b){if(a.typed&&!this.requirement(a.value))_addIssue(this,"integer",a,b);return a}}}
function minLength(a,b){
return{
kind:"validation",
type:"min_length",
reference:minLength,
async:false,
expects:`>=${a}`,
requirement:a,
message:b,
"~run"(a,b){if(a.typed&&a.value.length<this.requirement)_addIssue(this,"length",a,b,{received:`${a.value.length}`});return a}}}
function minValue(a,b){
return{
kind:"validation",
type:"min_value",
reference:minValue,
async:false,
expects:`>=${a instanceof Date?a.toJSON():_stringify(a)}`,
requirement:a,
message:b,
"~run"(a,b){
if(a.typed&&!(a.value>=this.requirement))_addIssue(this,"value",a,b,{received:a.value instanceof Date?a.value.toJSON():_stringify(a.value)});
return a}}}
function regex(a,b){
return{
kind:"validation",
type:"regex",
reference:regex,
async:false,
expects:`${a}`,
requirement:a,
message:b,
"~run"(a,b){if(a.typed&&!this.requirement.test(a.value))_addIssue(this,"format",a,b);return a}}}
function startsWith(a,b){
return{
kind:"validation",
type:"starts_with",
reference:startsWith,
async:false,
expects:`"${a}"`,
requirement:a,
message:b,
"~run"(a,b){
if(a.typed&&!a.value.startsWith(this.requirement))_addIssue(this,"start",a,b,{received:`"${a.value.slice(0,this.requirement.length)}"`});
return a}}}
function transform(a){
return{
kind:"transformation",
type:"transform",
reference:transform,
async:false,
operation:a,
"~run"(a){a.value=this.operation(a.value);return a}}}
function trim(){return{kind:"transformation",type:"trim",reference:trim,async:false,"~run"(a){a.value=a.value.trim();return a}}}
const ABORT_EARLY_CONFIG={abortEarly:true};
function getFallback(a,b,c){return"function"==typeof a.fallback?a.fallback(b,c):a.fallback}
function fallback(a,b){
return _standardSchema({...a,fallback:b,"~run"(b,c){const d=a["~run"](b,c);return d.issues?{typed:true,value:getFallback(this,d,c)}:d}})}
function getDefault(a,b,c){return"function"==typeof a.default?a.default(b,c):a.default}
function is(a,b){return!a["~run"]({value:b},ABORT_EARLY_CONFIG).issues}
function array(a,b){
return _standardSchema({
kind:"schema",
type:"array",
reference:array,
expects:"Array",
async:false,
item:a,
message:b,
"~run"(a,b){
const c=a.value;
if(Array.isArray(c)){
a.typed=true;
a.value=[];
for(let d=0;d<c.length;d++){
const e=c[d];
const f=this.item["~run"]({value:e},b);
if(f.issues){
const g={type:"array",origin:"value",input:c,key:d,value:e};
for(const b of f.issues){if(b.path)b.path.unshift(g);else b.path=[g];a.issues?.push(b)}
if(!a.issues)a.issues=f.issues;
if(b.abortEarly){a.typed=false;break}}
if(!f.typed)a.typed=false;
a.value.push(f.value)}}else _addIssue(this,"type",a,b);
return a}})}
function boolean(a){
return _standardSchema({
kind:"schema",
type:"boolean",
reference:boolean,
expects:"boolean",
async:false,
message:a,
"~run"(a,b){if("boolean"==typeof a.value)a.typed=true;else _addIssue(this,"type",a,b);return a}})}
function file(a){
return _standardSchema({
kind:"schema",
type:"file",
reference:file,
expects:"File",
async:false,
message:a,
"~run"(a,b){if(a.value instanceof File)a.typed=true;else _addIssue(this,"type",a,b);return a}})}
function literal(a,b){
return _standardSchema({
kind:"schema",
type:"literal",
reference:literal,
expects:_stringify(a),
async:false,
literal:a,
message:b,
"~run"(a,b){if(_isSameValueZero(a.value,this.literal))a.typed=true;else _addIssue(this,"type",a,b);return a}})}
function map(a,b,c){
return _standardSchema({
kind:"schema",
type:"map",
reference:map,
expects:"Map",
async:false,
key:a,
value:b,
message:c,
"~run"(a,b){
const c=a.value;
if(c instanceof Map){
a.typed=true;
a.value=new Map;
for(const[d,e]of c){
const f=this.key["~run"]({value:d},b);
if(f.issues){
const g={type:"map",origin:"key",input:c,key:d,value:e};
for(const b of f.issues){if(b.path)b.path.unshift(g);else b.path=[g];a.issues?.push(b)}
if(!a.issues)a.issues=f.issues;
if(b.abortEarly){a.typed=false;break}}
const g=this.value["~run"]({value:e},b);
if(g.issues){
const f={type:"map",origin:"value",input:c,key:d,value:e};
for(const b of g.issues){if(b.path)b.path.unshift(f);else b.path=[f];a.issues?.push(b)}
if(!a.issues)a.issues=g.issues;
if(b.abortEarly){a.typed=false;break}}
if(!f.typed||!g.typed)a.typed=false;
a.value.set(f.value,g.value)}}else _addIssue(this,"type",a,b);
return a}})}
function nullish(a,b){
return _standardSchema({
kind:"schema",
type:"nullish",
reference:nullish,
expects:`(${a.expects} | null | undefined)`,
async:false,
wrapped:a,
default:b,
"~run"(a,b){
if(null===a.value||void 0===a.value){if(void 0!==this.default)a.value=getDefault(this,a,b);if(null===a.value||void 0===a.value){a.typed=true;return a}}
return this.wrapped["~run"](a,b)}})}
function number(a){
return _standardSchema({
kind:"schema",
type:"number",
reference:number,
expects:"number",
async:false,
message:a,
"~run"(a,b){if("number"!=typeof a.value||isNaN(a.value))_addIssue(this,"type",a,b);else a.typed=true;return a}})}
function object(a,b){
return _standardSchema({
kind:"schema",
type:"object",
reference:object,
expects:"Object",
async:false,
entries:a,
message:b,
"~run"(a,b){
const c=a.value;
if(c&&"object"==typeof c){
a.typed=true;
a.value={};
for(const d in this.entries){
const e=this.entries[d];
const f=d in c;
if(f||("exact_optional"===e.type||"optional"===e.type||"nullish"===e.type)&&void 0!==e.default){
const g=f?c[d]:getDefault(e);
const h=e["~run"]({value:g},b);
if(h.issues){
const e={type:"object",origin:"value",input:c,key:d,value:g};
for(const b of h.issues){if(b.path)b.path.unshift(e);else b.path=[e];a.issues?.push(b)}
if(!a.issues)a.issues=h.issues;
if(b.abortEarly){a.typed=false;break}}
if(!h.typed)a.typed=false;
a.value[d]=h.value}else if(void 0!==e.fallback)a.value[d]=getFallback(e);else if("exact_optional"!==e.type&&"optional"!==e.type&&"nullish"!==e.type){
_addIssue(this,"key",a,b,{input:void 0,expected:`"${d}"`,path:[{type:"object",origin:"key",input:c,key:d,value:c[d]}]});
if(b.abortEarly)break}}}else _addIssue(this,"type",a,b);
return a}})}
function optional(a,b){
return _standardSchema({
kind:"schema",
type:"optional",
reference:optional,
expects:`(${a.expects} | undefined)`,
async:false,
wrapped:a,
default:b,
"~run"(a,b){
if(void 0===a.value){if(void 0!==this.default)a.value=getDefault(this,a,b);if(void 0===a.value){a.typed=true;return a}}
return this.wrapped["~run"](a,b)}})}
function picklist(a,b){
return _standardSchema({
kind:"schema",
type:"picklist",
reference:picklist,
expects:_joinExpects(a.map(_stringify),"|"),
async:false,
options:a,
message:b,
"~run"(a,b){if(this.options.includes(a.value))a.typed=true;else _addIssue(this,"type",a,b);return a}})}
function record(a,b,c){
return _standardSchema({
kind:"schema",
type:"record",
reference:record,
expects:"Object",
async:false,
key:a,
value:b,
message:c,
"~run"(a,b){
const c=a.value;
if(c&&"object"==typeof c){
a.typed=true;
a.value={};
for(const d in c)if(_isValidObjectKey(c,d)){
const e=c[d];
const f=this.key["~run"]({value:d},b);
if(f.issues){
const g={type:"object",origin:"key",input:c,key:d,value:e};
for(const b of f.issues){b.path=[g];a.issues?.push(b)}
if(!a.issues)a.issues=f.issues;
if(b.abortEarly){a.typed=false;break}}
const g=this.value["~run"]({value:e},b);
if(g.issues){
const f={type:"object",origin:"value",input:c,key:d,value:e};
for(const b of g.issues){if(b.path)b.path.unshift(f);else b.path=[f];a.issues?.push(b)}
if(!a.issues)a.issues=g.issues;
if(b.abortEarly){a.typed=false;break}}
if(!f.typed||!g.typed)a.typed=false;
if(f.typed)a.value[f.value]=g.value}}else _addIssue(this,"type",a,b);
return a}})}
function strictObject(a,b){
return _standardSchema({
kind:"schema",
type:"strict_object",
reference:strictObject,
expects:"Object",
async:false,
entries:a,
message:b,
"~run"(a,b){
const c=a.value;
if(c&&"object"==typeof c){
a.typed=true;
a.value={};
for(const d in this.entries){
const e=this.entries[d];
const f=d in c;
if(f||("exact_optional"===e.type||"optional"===e.type||"nullish"===e.type)&&void 0!==e.default){
const g=f?c[d]:getDefault(e);
const h=e["~run"]({value:g},b);
if(h.issues){
const e={type:"object",origin:"value",input:c,key:d,value:g};
for(const b of h.issues){if(b.path)b.path.unshift(e);else b.path=[e];a.issues?.push(b)}
if(!a.issues)a.issues=h.issues;
if(b.abortEarly){a.typed=false;break}}
if(!h.typed)a.typed=false;
a.value[d]=h.value}else if(void 0!==e.fallback)a.value[d]=getFallback(e);else if("exact_optional"!==e.type&&"optional"!==e.type&&"nullish"!==e.type){
_addIssue(this,"key",a,b,{input:void 0,expected:`"${d}"`,path:[{type:"object",origin:"key",input:c,key:d,value:c[d]}]});
if(b.abortEarly)break}}
if(!a.issues||!b.abortEarly){
for(const d in c)if(!Object.prototype.hasOwnProperty.call(this.entries,d)){
_addIssue(this,"key",a,b,{input:d,expected:"never",path:[{type:"object",origin:"key",input:c,key:d,value:c[d]}]});
break}}}else _addIssue(this,"type",a,b);
return a}})}
function string(a){
return _standardSchema({
kind:"schema",
type:"string",
reference:string,
expects:"string",
async:false,
message:a,
"~run"(a,b){if("string"==typeof a.value)a.typed=true;else _addIssue(this,"type",a,b);return a}})}
function _subIssues(a){let b;if(a)for(const c of a)if(b)for(const a of c.issues)b.push(a);else b=c.issues;return b}
function union(a,b){
return _standardSchema({
kind:"schema",
type:"union",
reference:union,
expects:_joinExpects(a.map(a=>a.expects),"|"),
async:false,
options:a,
message:b,
"~run"(a,b){
let c;
let d;
let e;
for(const f of this.options){
const g=f["~run"]({value:a.value},b);
if(g.typed)if(g.issues)if(d)d.push(g);else d=[g];else{c=g;break}else if(e)e.push(g);else e=[g]}
if(c)return c;
if(d){if(1===d.length)return d[0];_addIssue(this,"type",a,b,{issues:_subIssues(d)});a.typed=true}else{if(e?.length===1)return e[0];_addIssue(this,"type",a,b,{issues:_subIssues(e)})}
return a}})}
function unknown(){
return _standardSchema({kind:"schema",type:"unknown",reference:unknown,expects:"unknown",async:false,"~run"(a){a.typed=true;return a}})}
function message(a,b){return _standardSchema({...a,"~run"(c,d){return a["~run"](c,{...d,message:b})}})}
function parse(a,b,c){const d=a["~run"]({value:b},getGlobalConfig(c));if(d.issues)throw new ValiError(d.issues);return d.value}
function pipe(...a){
return _standardSchema({
...a[0],
pipe:a,
"~run"(b,c){
for(const d of a)if("metadata"!==d.kind){
if(b.issues&&("schema"===d.kind||"transformation"===d.kind)){b.typed=false;break}
if(!b.issues||!c.abortEarly&&!c.abortPipeEarly)b=d["~run"](b,c)}
return b}})}
function safeParse(a,b,c){const d=a["~run"]({value:b},getGlobalConfig(c));return{typed:d.typed,success:!d.issues,output:d.value,issues:d.issues}}


/***/ }),

/***/ 3785:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   e: function() { return /* binding */ configPath; }
/* harmony export */ });
const configPath=".gitea/gates.yaml";

/***/ }),

/***/ 4570:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   WP: function() { return /* binding */ describeBug; },
/* harmony export */   bD: function() { return /* binding */ messageOf; },
/* harmony export */   eb: function() { return /* binding */ UsageError; },
/* harmony export */   xy: function() { return /* binding */ CouldNotCheck; }
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);

class UsageError extends Error{name="UsageError"}
class CouldNotCheck extends Error{name="CouldNotCheck"}
function messageOf(b){return node_util__WEBPACK_IMPORTED_MODULE_0__.types.isNativeError(b)?b.message:String(b)}
function describeBug(a){
const b=a instanceof Error?a.stack?.match(/^\s+(at .*)$/m)?.[1]:undefined;
return`This is a bug in Molecule Gates; please report it: ${messageOf(a)}${b?` (${b})`:""}`}

/***/ }),

/***/ 6685:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: function() { return /* binding */ likelyMeant; },
/* harmony export */   p: function() { return /* binding */ nearest; }
/* harmony export */ });
/* harmony import */ var _libraries_fastest_levenshtein_1_0_16_mod_es__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3297);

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

/***/ 4272:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G5: function() { return /* binding */ oncePerKey; },
/* harmony export */   Kq: function() { return /* binding */ oncePerText; },
/* harmony export */   Oo: function() { return /* binding */ once; },
/* harmony export */   WY: function() { return /* binding */ readOnce; },
/* harmony export */   cz: function() { return /* binding */ oncePerValue; },
/* harmony export */   gV: function() { return /* binding */ oncePerObject; }
/* harmony export */ });
function once(a){let b;return()=>(b??={value:a()}).value}
function oncePerKey(a){const b=new Map;return c=>{const d=b.get(c);if(d!==undefined||b.has(c))return d;const e=a(c);b.set(c,e);return e}}
function oncePerObject(a){
const b=new WeakMap;
return(c,...d)=>{const e=b.get(c);if(e!==undefined||b.has(c))return e;const f=a(c,...d);b.set(c,f);return f}}
function oncePerText(a,b=5e4){
const c=new Map;
return d=>{const e=c.get(d);if(e!==undefined)return e;if(c.size>=b)c.clear();const f=a(d);c.set(d,f);return f}}
function oncePerValue(a){const b=oncePerText(b=>a(JSON.parse(b)));return a=>b(JSON.stringify(a))}
function readOnce(a){let b;return Object.assign(once(async()=>b=await a()),{known:()=>b})}

/***/ }),

/***/ 492:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: function() { return /* binding */ ruleCatalogue; }
/* harmony export */ });
const rules={
"branch-unprotected":{"about":"The branch requires no check, so a red pull request can merge.","severity":"error","waivable":true},
"protection-unknown":{
"about":"The run is offline, and nothing says which patterns the branch requires.",
"severity":"warning",
"waivable":true},
"pattern-invalid":{
"about":"A required pattern is not a valid glob, so the server drops it.",
"severity":"error",
"faultOf":"pattern",
"waivable":true},
"required-context-missing":{
"about":"No job posts a context that matches a required pattern.",
"severity":"error",
"faultOf":"pattern",
"waivable":true},
"workflow-ignored":{"about":"The server ignores a whole workflow file.","severity":"error","waivable":true},
"workflow-hidden":{
"about":"A workflow never runs, because the server does not look in its folder, or for its name.",
"severity":"error",
"waivable":true},
"actions-switched-off":{"about":"Actions is switched off in the repository, so no workflow runs.","severity":"error","waivable":true},
"workflow-disabled":{"about":"A workflow is switched off on the server.","severity":"error","waivable":true},
"trigger-never-fires":{"about":"A mistake in a trigger keeps it from ever starting a run.","severity":"error","waivable":true},
"required-path-filter":{"about":"A path filter stops a required job from running for some pull requests.","severity":"error","waivable":true},
"required-branch-filter":{
"about":"A branch filter stops a required job from running for any pull request into the branch.",
"severity":"error",
"waivable":true},
"required-types-filter":{
"about":"The `types` of a trigger leave some commits of a pull request without a required job.",
"severity":"error",
"waivable":true},
"required-push-context":{
"about":"Only a push posts a required context, and some pull requests have no such push.",
"severity":"error",
"waivable":true},
"needs-never-met":{"about":"A job needs itself, or a job that does not exist.","severity":"error","waivable":true},
"job-never-finishes":{"about":"A job stays pending for ever.","severity":"error","waivable":true},
"runner-refuses-job":{"about":"The runners' release cannot run a required job.","severity":"error","waivable":true},
"job-garbled":{
"about":"The server stores a job in a form that no runner can read, so the job stays pending.",
"severity":"error",
"waivable":true},
"runner-missing":{"about":"No runner can take a required job, so it stays pending.","severity":"error","waivable":true},
"called-workflow-broken":{
"about":"A required job calls a workflow that cannot be found or started, so the job always fails.",
"severity":"error",
"waivable":true},
"concurrency-shared":{
"about":"Another run can cancel a required job, because they share a `concurrency` group.",
"severity":"error",
"waivable":true},
"summary-job-always-fails":{"about":"A required summary job fails for every pull request.","severity":"error","waivable":true},
"summary-job-forbids-skip":{
"about":"A required summary job fails when a paths filter skips a job that it needs.",
"severity":"error",
"waivable":true},
"required-call-skipped":{
"about":"A job of a called workflow is required, and is never posted when its caller is skipped.",
"severity":"error",
"waivable":true},
"if-invalid":{
"about":"The `if` of a job or a step cannot be evaluated, so the job fails or never ends.",
"severity":"error",
"waivable":true},
"matrix-dropped":{
"about":"The server cannot expand a matrix, so the job runs once with every matrix value empty.",
"severity":"error",
"waivable":true},
"allowed-failure-blocks":{
"about":"A wildcard requires a job with `continue-on-error`, whose failure still blocks the merge.",
"severity":"warning",
"waivable":true},
"required-always-skipped":{
"about":"A filter excludes every pull request, and the server posts the required job as skipped.",
"severity":"error",
"waivable":true},
"required-job-never-runs":{
"about":"The `if` of a required job is false for pull requests, so the job always passes.",
"severity":"error",
"waivable":true},
"required-checks-never-run":{
"about":"A required job runs, but the `if` of each of its checks is false for pull requests.",
"severity":"error",
"waivable":true},
"if-never-true":{"about":"A mistake keeps the `if` of a job or a step from ever being true.","severity":"error","waivable":true},
"if-always-true":{"about":"The `if` of a job or a step is text, and so is always true.","severity":"warning","waivable":true},
"required-job-tests-other-code":{
"about":"A required job checks out the base or a fixed ref, so its checks never see the pull request.",
"severity":"error",
"waivable":true},
"called-jobs-never-run":{
"about":"A required job calls a workflow whose jobs are all skipped for a pull request.",
"severity":"error",
"waivable":true},
"required-job-skipped":{"about":"A required job is skipped, and so passes, when a job that it needs fails.","severity":"error","waivable":true},
"summary-job-lies":{"about":"A summary job passes although a job that it needs has failed.","severity":"error","waivable":true},
"summary-job-incomplete":{"about":"A job is missing from the `needs` of the required summary job.","severity":"error","waivable":true},
"pattern-first-match":{
"about":"A pattern matches several contexts, and the server judges only one of them.",
"severity":"error",
"faultOf":"pattern",
"waivable":true},
"pattern-weaker-match":{"about":"Another job can meet a pattern while the job that matters does not run.","severity":"error","waivable":true},
"context-shared":{"about":"Two jobs post the same required context, and the last to finish wins.","severity":"error","waivable":true},
"masked-step":{
"about":"A check that a required job depends on has `continue-on-error`, and nothing reads its outcome.",
"severity":"warning",
"waivable":true},
"masked-command":{"about":"A script loses the failure of a check, as `make test || true` does.","severity":"warning","waivable":true},
"required-job-only-prints":{"about":"A required job only prints, so it cannot fail.","severity":"warning","waivable":true},
"depends-on-draft":{
"about":"A required job treats a draft differently, and does not run again when the draft is made ready.",
"severity":"warning",
"waivable":true},
"depends-on-later-event":{
"about":"A later run on the same commit skips a required job, and so replaces its result.",
"severity":"warning",
"waivable":true},
"depends-on-label":{
"about":"A label skips the checks of a required job, or does not block the pull request as intended.",
"severity":"warning",
"waivable":true},
"depends-on-fork":{
"about":"A required job skips its checks for a fork's pull request, or fails there because it has no secrets.",
"severity":"warning",
"waivable":true},
"depends-on-author":{
"about":"A required job skips its checks, or fails, for an author whom an `if` names.",
"severity":"warning",
"waivable":true},
"job-token-starts-no-run":{
"about":"A job pushes to a pull request, or opens one, with its own token, so the required jobs never run for it.",
"severity":"warning",
"waivable":true},
"directive-not-required":{"about":"A job is marked `bp-required: yes`, but the branch does not require it.","severity":"error","waivable":true},
"directive-issue-not-open":{"about":"A job is marked `bp-required: pending` with an issue that is not open.","severity":"warning","waivable":true},
"directive-malformed":{"about":"A `bp-required` or `bp-exempt` comment cannot be read.","severity":"warning","waivable":true},
"job-gates-nothing":{"about":"A job runs for pull requests, but its failure does not stop a merge.","severity":"warning","waivable":true},
"mask-untracked":{"about":"A `continue-on-error` names no open issue that tracks its removal.","severity":"note","waivable":true},
"undecided":{"about":"Something that the verdict depends on could not be decided.","severity":"note","waivable":true},
"directive-missing":{"about":"A job posts a new context, and does not say whether it is required.","severity":"error","waivable":true},
"required-check-removed":{
"about":"A change removes a job that only a wildcard requires, so nothing will notice that it is gone.",
"severity":"error",
"waivable":true},
"summary-need-removed":{
"about":"A change takes a job out of the required summary job, and does not exempt it.",
"severity":"error",
"waivable":true},
"required-context-removed":{"about":"A change removes the last job that posts a required context.","severity":"error","waivable":true},
"upgrade-mends":{"about":"The upgrade of Gitea fixes a wedge or a hole.","severity":"note"},
"upgrade-revives-workflow":{"about":"A workflow that Gitea ignores today starts to run after the upgrade.","severity":"warning"},
"upgrade-narrows-token":{
"about":"After the upgrade, the `permissions:` of a job are no longer enough for one of our actions.",
"severity":"warning"},
"upgrade-changes-context":{"about":"A job posts other contexts after the upgrade.","severity":"note"},
"protect-not-added":{"about":"A pattern is left out of the plan, because requiring it would block good pull requests.","severity":"warning"},
"protect-not-removed":{"about":"A pattern stays in the list, although the plan would be better without it.","severity":"warning"},
"protect-would-block":{"about":"Switching the status checks on would block good pull requests, so nothing is changed.","severity":"error"},
"protect-pull-outdated":{"about":"Another open pull request does not post a pattern that the plan adds.","severity":"warning"},
"skip-string":{"about":"A string such as `[skip ci]` stops the workflows.","severity":"note"},
"check-failed":{"about":"A required check failed or was cancelled.","severity":"error"},
"check-never-posted":{"about":"A required check will never be posted on this pull request.","severity":"error"},
"check-never-finishes":{"about":"A required check will stay pending.","severity":"error"},
"check-pending":{"about":"A required check has not finished.","severity":"warning"},
"check-to-come":{"about":"A required check has not been posted yet, but still can be.","severity":"warning"},
"check-skipped":{"about":"A required check passes, but it was only skipped.","severity":"warning"},
"check-dropped":{"about":"A required pattern does not compile, so the server drops it.","severity":"warning"},
"check-overlooked":{"about":"A check that has not passed may not stop the merge.","severity":"warning"},
"failure-not-required":{"about":"A check failed, but no pattern requires it.","severity":"note"},
"pull-not-mergeable":{"about":"Something other than its checks keeps the pull request from merging.","severity":"warning"},
"approvals-missing":{"about":"The pull request has fewer approvals than the branch requires.","severity":"warning"},
"changes-requested":{"about":"A reviewer has requested changes.","severity":"warning"},
"review-requested":{"about":"A review was requested, and has not been given.","severity":"warning"},
"branch-outdated":{"about":"The target has commits that the pull request lacks.","severity":"warning"},
"protected-file-changed":{"about":"The pull request changes a file that the branch's rule protects.","severity":"warning"},
"dependency-open":{"about":"The pull request depends on an issue or a pull request that is still open.","severity":"warning"},
"scoped-check-open":{"about":"A scoped workflow has not passed, and may be required.","severity":"warning"},
"merge-not-allowed":{"about":"The token's user may not merge into the target branch.","severity":"note"},
"merged-over-failure":{"about":"A pull request was merged while a required check, or a job that it needs, was red.","severity":"error"},
"merged-unchecked":{
"about":"A pull request was merged while a required check was skipped after a failure, unfinished or never posted.",
"severity":"error"},
"model-mismatch":{
"about":"The server posted contexts that differ from those that we predict from the workflows of that commit.",
"severity":"warning"},
"check-flaky":{"about":"A required check failed and then passed on the same commit.","severity":"warning"},
"check-always-skipped":{"about":"A required check was skipped every time.","severity":"warning"},
"history-assumed":{"about":"The server keeps no history of a setting, so the report had to assume it.","severity":"note"},
"init-left-out":{"about":"An action is left out, because one of your workflows seems to do its work.","severity":"note"},
"init-not-pinned":{"about":"No published version of an action was found, so the workflow names `v1`.","severity":"warning"},
"init-pull-blocked":{"about":"A required pattern would block the pull request that adds the gates.","severity":"warning"},
"init-template-kept":{"about":"The repository has a pull request template, so the checklist's is not written.","severity":"note"},
"init-below-root":{"about":"The folder is not the root of its repository.","severity":"warning"},
"init-actions-off":{"about":"Actions is switched off in the repository.","severity":"warning"},
"update-unknown-version":{"about":"A pin names a commit that is not a release, and no comment gives its version.","severity":"warning"},
"update-new-major":{"about":"An action has a new major version.","severity":"note"},
"needed-job-not-successful":{"about":"A job that the summary job needs did not succeed.","severity":"error"},
"needed-job-misreported":{"about":"The status of a needed job is worse than the result that `needs` gives.","severity":"error"},
"needs-empty":{"about":"The summary job needs no job, so it proves nothing.","severity":"error"},
"job-not-in-needs":{"about":"A job of the workflow is missing from the `needs` of the summary job.","severity":"error"},
"summary-without-always":{"about":"The summary job has no `if: always()`.","severity":"warning"},
"allowance-unused":{"about":"An input allows a result for a job that is not in `needs`.","severity":"warning"},
"result-unconfirmed":{"about":"The success of a needed job could not be compared with its statuses.","severity":"warning"},
"context-never-posted":{"about":"A context that the pull request should have got was never posted.","severity":"error"},
"not-checked":{"about":"`all-required` had to leave out one of its checks.","severity":"note"},
"red-branch":{"about":"A check is red on the newest commit of the watched branch.","severity":"warning"},
"merged-over-checks":{"about":"A pull request was merged while a required check had not passed.","severity":"warning"},
"merged-without-approvals":{
"about":"A pull request was merged without the approvals that a rule of `required-approvals` asked for.",
"severity":"warning"},
"assignee-refused":{"about":"A new issue could not be assigned to a user in `assignees`.","severity":"warning"},
"label-not-found":{"about":"A label in `labels` was not found in the repository or its organisation.","severity":"warning"},
"change-unknown":{"about":"The changed files could not be read, so the steps run.","severity":"warning"},
"invalid-config":{"about":"The change makes `.gitea/gates.yaml` unreadable.","severity":"error"},
"no-rules-yet":{"about":"The target branch has no rules, so nothing was scanned.","severity":"warning"},
"no-change":{"about":"The target branch already contains this commit, so there is no change to scan.","severity":"warning"},
"nothing-scanned":{"about":"No rule applies to any tracked text file.","severity":"error"},
"idle-rule":{"about":"One of your rules applies to no file.","severity":"warning"},
"rule-cannot-match":{"about":"An expression of one of your rules cannot match what it was written for.","severity":"warning"},
"unused-exemption":{"about":"An exemption names a file in which its rule finds nothing.","severity":"warning"},
"generated-file-changed":{"about":"A generated file differs from what is committed.","severity":"error"},
"generated-file-new":{"about":"A file is generated, but is not committed.","severity":"error"},
"generated-file-deleted":{"about":"A file is committed, but is no longer generated.","severity":"error"},
"generated-path-empty":{"about":"An entry of `paths` names no file, committed or generated.","severity":"error"},
"flip-over-red-run":{"about":"The change removes a mask from a job whose recent run is red.","severity":"error","waivable":true},
"flip-over-masked-failure":{"about":"The change removes a mask where a green run hides a failure.","severity":"error","waivable":true},
"flip-unproven":{"about":"The change removes a mask, and no run shows whether the job passes.","severity":"warning","waivable":true},
"H1":{
"about":'The plugin fails "health gives a status, a version and the capabilities, without credentials".',
"severity":"error"},
"H2":{"about":'The plugin fails "the capabilities are those of the contract".',"severity":"warning"},
"H3":{"about":'The plugin fails "the version is 1.0.0".',"severity":"warning"},
"H4":{"about":'The plugin fails "the status is ok and the expected capabilities are stated".',"severity":"error"},
"H5":{"about":'The plugin fails "health gives 503 while the store is down".',"severity":"error"},
"H6":{"about":'The plugin fails "data calls give 503 while the store is down".',"severity":"warning"},
"N1":{"about":'The plugin fails "a namespace of each kind is created and echoed".',"severity":"error"},
"N2":{"about":'The plugin fails "the same PUT is accepted again".',"severity":"error"},
"N3":{"about":'The plugin fails "a repeated PUT keeps created_at and the memories".',"severity":"warning"},
"N4":{"about":'The plugin fails "metadata and a future expires_at are accepted".',"severity":"error"},
"N5":{"about":'The plugin fails "a second PUT replaces the fields".',"severity":"warning"},
"N6":{"about":'The plugin fails "every valid name is accepted".',"severity":"error"},
"N7":{"about":'The plugin fails "an invalid name is refused".',"severity":"error"},
"N8":{"about":'The plugin fails "an invalid namespace is refused".',"severity":"error"},
"U1":{"about":'The plugin fails "a PATCH of metadata gives the new value".',"severity":"error"},
"U2":{"about":'The plugin fails "a PATCH of expires_at gives the new value".',"severity":"error"},
"U3":{"about":'The plugin fails "a PATCH of metadata and expires_at gives both".',"severity":"error"},
"U4":{"about":'The plugin fails "a PATCH leaves the other fields alone".',"severity":"warning"},
"U5":{"about":'The plugin fails "a PATCH of empty metadata clears it".',"severity":"warning"},
"U6":{"about":'The plugin fails "a PATCH of an unknown namespace gives 404".',"severity":"error"},
"U7":{"about":'The plugin fails "an invalid PATCH is refused".',"severity":"warning"},
"D1":{"about":'The plugin fails "deleting a namespace gives 204".',"severity":"error"},
"D2":{"about":'The plugin fails "deleting an unknown or a deleted namespace gives 404".',"severity":"error"},
"D3":{"about":'The plugin fails "a PATCH of a deleted namespace gives 404".',"severity":"error"},
"D4":{
"about":'The plugin fails "a deleted namespace\'s memories are gone, even once the name is created again".',
"severity":"error"},
"D5":{"about":'The plugin fails "deleting a namespace keeps another\'s memories".',"severity":"error"},
"D6":{"about":'The plugin fails "deleting an invalid name is refused".',"severity":"warning"},
"W1":{"about":'The plugin fails "a write gives 201, a UUID and its namespace".',"severity":"error"},
"W2":{"about":'The plugin fails "every kind and every source is accepted".',"severity":"error"},
"W3":{"about":'The plugin fails "a memory is listed as it was written".',"severity":"error"},
"W4":{"about":'The plugin fails "the same write twice, without an id, makes two memories".',"severity":"error"},
"W5":{"about":'The plugin fails "a write with an id keeps that id".',"severity":"error"},
"W6":{"about":'The plugin fails "a write with a known id replaces that memory".',"severity":"error"},
"W7":{"about":'The plugin fails "replaying a batch with ids adds no memory".',"severity":"error"},
"W8":{"about":'The plugin fails "an incomplete or invalid write is refused".',"severity":"error"},
"W9":{"about":'The plugin fails "content of blanks alone is refused".',"severity":"warning"},
"W10":{"about":'The plugin fails "a field of the wrong type is refused".',"severity":"error"},
"W11":{"about":'The plugin fails "a write to an unknown namespace gives 404".',"severity":"error"},
"W12":{"about":'The plugin fails "a refused write stores nothing".',"severity":"warning"},
"W13":{"about":'The plugin fails "content comes back unaltered".',"severity":"warning"},
"W14":{"about":'The plugin fails "100 parallel writes all succeed, with distinct ids".',"severity":"warning"},
"S1":{"about":'The plugin fails "a search lists a namespace\'s memories".',"severity":"error"},
"S2":{"about":'The plugin fails "a search without matches gives an empty array".',"severity":"error"},
"S3":{"about":'The plugin fails "a search gives nothing from a namespace that was not asked for".',"severity":"error"},
"S4":{"about":'The plugin fails "a search of two namespaces gives the memories of both".',"severity":"error"},
"S5":{"about":'The plugin fails "a search by kinds gives those kinds alone".',"severity":"error"},
"S6":{"about":'The plugin fails "a limit from 1 to 100 holds for the whole result".',"severity":"error"},
"S7":{"about":'The plugin fails "a search without a limit gives 20 memories".',"severity":"error"},
"S8":{"about":'The plugin fails "an invalid search is refused".',"severity":"error"},
"S9":{"about":'The plugin fails "a search with an invalid name is refused".',"severity":"warning"},
"S10":{"about":'The plugin fails "a limit of 0 is accepted or refused".',"severity":"warning"},
"S11":{"about":'The plugin fails "a search of an unknown namespace gives nothing".',"severity":"warning"},
"F1":{"about":'The plugin fails "its namespace can forget a memory, and the others remain".',"severity":"error"},
"F2":{"about":'The plugin fails "forgetting an unknown or a forgotten memory gives 404".',"severity":"error"},
"F3":{"about":'The plugin fails "another namespace cannot forget a memory".',"severity":"warning"},
"F4":{"about":'The plugin fails "forgetting without a valid namespace is refused".',"severity":"warning"},
"F5":{"about":'The plugin fails "forgetting an id that is no UUID gives 400 or 404".',"severity":"warning"},
"C1":{"about":'The plugin fails "a query of one word finds the memory that holds it".',"severity":"error"},
"C2":{"about":'The plugin fails "namespaces, kinds and forgetting hold with a query".',"severity":"error"},
"C3":{"about":'The plugin fails "a memory that expires in an hour is listed".',"severity":"error"},
"C4":{"about":'The plugin fails "a memory is no longer found once it has expired".',"severity":"error"},
"C5":{"about":'The plugin fails "a pin is read back, and a memory without one is not pinned".',"severity":"error"},
"C6":{"about":'The plugin fails "a pinned memory is listed before newer ones".',"severity":"warning"},
"C7":{"about":'The plugin fails "propagation comes back as it was written".',"severity":"error"},
"C8":{
"about":'The plugin fails "a vector is accepted in a write and in a search, which keeps to its namespaces".',
"severity":"error"},
"C9":{
"about":'The plugin fails "the identical vector ranks first, unless the plugin computes its own".',
"severity":"warning"},
"C10":{"about":'The plugin fails "without fts, a query is ignored and not refused".',"severity":"warning"},
"error-shape":{"about":'The plugin fails "a refusal has a known code and a message".',"severity":"error"},
"error-code":{"about":'The plugin fails "an error\'s code goes with its status".',"severity":"warning"},
"media-type":{"about":'The plugin fails "a body is application/json, and a 204 has none".',"severity":"error"},
"left-behind":{"about":"Namespaces that the run made could not be deleted.","severity":"warning"},
"release-label-near-miss":{
"about":"A merged pull request has a label that looks like `release:major` or `release:minor`, but is neither.",
"severity":"warning"},
"release-check-failed":{"about":"A check failed on the commit that is to be released.","severity":"warning"},
"release-unchecked":{"about":"Nothing shows that the checks passed on the commit that is released.","severity":"warning"},
"approval-missing":{"about":"A rule that applies to the pull request still needs an approval.","severity":"error"},
"approval-refused":{"about":"A reviewer has requested changes.","severity":"error"},
"approval-not-counted":{"about":"An approval does not count.","severity":"warning"},
"relaxing-label-ignored":{"about":"A label that would switch off a rule does not count.","severity":"warning"},
"no-approval-rules":{"about":"A pull request was not judged, because its target branch has no rules for approvals.","severity":"warning"},
"status-stranded":{"about":"A required status has no real result, and `rerun-stranded` may not re-run its run.","severity":"warning"},
"rerun-postponed":{"about":"A required status may be stranded, and the gate will look at it again next time.","severity":"note"},
"rerun-unavailable":{"about":"This server cannot re-run a run through its API, so `rerun-stranded` only reports.","severity":"note"},
"item-unacknowledged":{"about":"Nobody has acknowledged an item of the checklist.","severity":"error"},
"item-unanswered":{"about":"The description of the pull request does not answer an item.","severity":"error"},
"ack-not-counted":{"about":"An acknowledgement does not count.","severity":"warning"},
"unknown-item":{"about":"A command in a comment names no item of the checklist.","severity":"warning"},
"command-misplaced":{"about":"A command does not begin its line, so it has no effect.","severity":"warning"},
"text-too-long":{"about":"A description or a comment is too long to be read.","severity":"warning"},
"soft-label-ignored":{"about":"A label that would soften the checklist does not count.","severity":"warning"},
"unknown-config-key":{"about":"The checklist file has a key that the gate does not know.","severity":"warning"},
"no-checklist":{"about":"A pull request was not judged, because its target branch has no checklist.","severity":"warning"},
"reaper-not-needed":{"about":"This server does not need `status-reaper`.","severity":"note"},
"schedule-unproven":{"about":"A red status was left alone, because a push may have posted it.","severity":"note"},
"no-report":{"about":"An entry of `reports` names no file.","severity":"error"},
"no-tests":{"about":"The reports contain no test.","severity":"error"},
"all-tests-skipped":{"about":"Every test in the reports was skipped.","severity":"error"},
"test-failed":{"about":"A report contains a failure.","severity":"error"},
"too-few-tests":{"about":"Fewer tests ran than `min-tests` asks for.","severity":"error"},
"too-few-suites":{"about":"Fewer suites ran than `min-suites` asks for.","severity":"error"},
"suite-missing":{"about":"No test ran in a suite that `expected-suites` names.","severity":"error"},
"unexpected-skip":{"about":"A test was skipped that `may-skip` does not list.","severity":"error"},
"unused-may-skip":{"about":"An entry of `may-skip` matches no skipped test.","severity":"error"},
"publish-foreign-repository":{"about":"The repository of an action holds something that `gates publish` did not put there.","severity":"error"},
"publish-clone-behind":{"about":"The server has a newer version of an action than this clone.","severity":"warning"},
"publish-number-taken":{
"about":"A tagged version is published under another number, because its own number is already used on the server.",
"severity":"warning"},
"publish-uncommitted":{"about":"Changes that are not committed are not published.","severity":"warning"},
"actions-not-public":{"about":"A runner cannot fetch an action that is not public.","severity":"warning"},
"actions-short-form":{"about":"A `uses:` without a URL is fetched from github.com, unless the server says otherwise.","severity":"warning"},
"no-server":{"about":"No Gitea answers at the host of the `origin` remote, so the run is offline.","severity":"note"},
"unknown-gitea-version":{"about":"The server's release is not one whose behaviour we know.","severity":"note"},
"no-workflows":{"about":"No workflow was found where the run looked.","severity":"warning"},
"unused-waiver":{"about":"A `# gates-ignore:` comment waives nothing.","severity":"warning"},
"team-unknown":{"about":"The config names a team that does not exist.","severity":"warning"},
"team-unreadable":{"about":"The members of a team cannot be read.","severity":"warning"},
"fork-run":{"about":"A run for a pull request from a fork cannot post the status.","severity":"warning"},
"shared-head":{"about":"The status stays as it is, because a blocked pull request has the same head commit.","severity":"warning"},
"rule-failed":{"about":"A rule crashed, so its result is missing.","severity":"note"}};
const ruleCatalogue=rules;

/***/ }),

/***/ 4868:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EJ: function() { return /* binding */ cataloguedRule; },
/* harmony export */   Zl: function() { return /* binding */ ruleIds; }
/* harmony export */ });
/* unused harmony export customRuleId */
/* harmony import */ var _rule_catalogue_generated_es__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(492);

function customRuleId(a){return a}
const ruleIds=Object.keys(_rule_catalogue_generated_es__WEBPACK_IMPORTED_MODULE_0__/* .ruleCatalogue */ .E);
function cataloguedRule(b){return Object.hasOwn(_rule_catalogue_generated_es__WEBPACK_IMPORTED_MODULE_0__/* .ruleCatalogue */ .E,b)?_rule_catalogue_generated_es__WEBPACK_IMPORTED_MODULE_0__/* .ruleCatalogue */ .E[b]:undefined}

/***/ }),

/***/ 2461:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: function() { return /* binding */ withLevels; },
/* harmony export */   U: function() { return /* binding */ ruleLevels; }
/* harmony export */ });
const ruleLevels=["off","note","warning","error"];
function withLevels(a,b={}){
return a.flatMap(a=>{
const c=Object.hasOwn(b,a.rule)?b[a.rule]:undefined;
if(c===undefined||a.rule==="rule-failed")return[a];
if(c==="off")return[];
const staysMild=a.doubt&&a.rule!=="undecided"||a.preexisting&&c==="error";
return[staysMild?a:{...a,severity:c}]})}

/***/ }),

/***/ 2677:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $J: function() { return /* binding */ splitVersion; },
/* harmony export */   c0: function() { return /* binding */ compareReleases; },
/* harmony export */   lF: function() { return /* binding */ isVersion; },
/* harmony export */   wv: function() { return /* binding */ versionSyntax; }
/* harmony export */ });
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4272);

const versionSyntax=/^[vV]?(\d{1,6}\.\d{1,6}(\.\d{1,6}|\.[xX*])?|([7-9]|[1-9]\d)(\.[xX*])?)([-+][\w.+~-]*)?$/;
function splitVersion(a){
const[,b,c,d,e]=/^v?(\d{1,6})(?:\.(\d{1,6}))?(?:\.(\d{1,6}))?(?!\w)([-+]\S*)?/i.exec(a.trim())??[];
const numberOf=a=>a?Number(a):undefined;
return b?{major:Number(b),minor:numberOf(c),patch:numberOf(d),suffix:e}:undefined}
function isVersion(a){return versionSyntax.test(a.trim())}
function compareReleases(a,b){const c=numbersOf(b);const d=numbersOf(a).map((a,b)=>a-(c[b]??0));return d.find(a=>a!==0)??0}
const numbersOf=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .oncePerText */ .Kq)(a=>a.split(".").map(Number));

/***/ }),

/***/ 2449:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: function() { return /* binding */ requestLimits; }
/* harmony export */ });
const requestLimits={
concurrency:6,
attempts:3,
silenceSeconds:20,
answerFactor:6,
logFactor:30,
firstRetrySeconds:.5,
retryAfterSeconds:30,
redirects:3,
answerBytes:64*1024*1024,
pages:400};

/***/ }),

/***/ 9519:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U9: function() { return /* binding */ isLoopback; },
/* harmony export */   iJ: function() { return /* binding */ proxyFor; }
/* harmony export */ });
/* unused harmony export bypassesProxy */
/* harmony import */ var _lazy_net_es__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9462);
/* harmony import */ var _lazy_net_es__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(_lazy_net_es__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4570);


const hostOf=({hostname:a})=>a.replace(/^\[|\]$|\.$/g,"");
const familyOf=a=>(0,_lazy_net_es__WEBPACK_IMPORTED_MODULE_0__.isIP)(a)===6?"ipv6":"ipv4";
function isInRange(c,d){
const[,e="",f]=/^(.*?)(?:\/(\d+))?$/.exec(d)??[];
const g=e.replace(/^\[|\]$/g,"");
const h=(0,_lazy_net_es__WEBPACK_IMPORTED_MODULE_0__.isIP)(g)===6?128:32;
if(!(0,_lazy_net_es__WEBPACK_IMPORTED_MODULE_0__.isIP)(c)||!(0,_lazy_net_es__WEBPACK_IMPORTED_MODULE_0__.isIP)(g)||Number(f??h)>h)return false;
const i=new _lazy_net_es__WEBPACK_IMPORTED_MODULE_0__.BlockList;
i.addSubnet(g,Number(f??h),familyOf(g));
return i.check(c,familyOf(c))}
function isLoopback(a){const b=hostOf(a);return/(^|\.)localhost$/.test(b)||["127.0.0.0/8","::1"].some(a=>isInRange(b,a))}
function isCoveredBy(a,c){
const[,d=c,e]=/^(\[.*\]|[^:]*):(\d+)$/.exec(c)??[];
if(e!==undefined&&e!==(a.port||(a.protocol==="https:"?"443":"80")))return false;
const f=hostOf(a);
if(d==="*")return true;
return (0,_lazy_net_es__WEBPACK_IMPORTED_MODULE_0__.isIP)(f)?isInRange(f,d):`.${f}`.endsWith(`.${d.replace(/^\*?\.|\.$/g,"")}`)}
function bypassesProxy(a,b=process.env){
const entries=(b.no_proxy||b.NO_PROXY||"").toLowerCase().match(/[^\s,]+/g)??[];
return isLoopback(a)||entries.some(b=>isCoveredBy(a,b))}
function proxyFor(a,b=process.env){
const d=a.protocol==="https:"?"https_proxy":"http_proxy";
const e=[d,d.toUpperCase()].find(a=>b[a]?.trim());
if(!e||bypassesProxy(a,b))return undefined;
const f=b[e]?.trim()??"";
const g=f.includes("://")?f:`http://${f}`;
if(URL.canParse(g)&&/^https?:\/\//i.test(g))return new URL(g);
throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_1__/* .CouldNotCheck */ .xy(`${e} is not the address of an HTTP proxy. Write it as http://proxy.example.com:3128, or add ${a.hostname} to NO_PROXY.`)}

/***/ }),

/***/ 9159:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   i: function() { return /* binding */ readBytes; }
/* harmony export */ });
/* harmony import */ var _limits_es__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2449);

async function readBytes(b){
const c=[];
let d=0;
for await(const e of b){
d+=e.length;
if(d>_limits_es__WEBPACK_IMPORTED_MODULE_0__/* .requestLimits */ .W.answerBytes){throw new Error(`the answer is larger than the limit of ${_limits_es__WEBPACK_IMPORTED_MODULE_0__/* .requestLimits */ .W.answerBytes/2**20} MiB`)}
c.push(e)}
return Buffer.concat(c)}

/***/ }),

/***/ 4209:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   g: function() { return /* binding */ decodeText; }
/* harmony export */ });
/* unused harmony export encodingOf */
function encodingOf(a){
const[b,c,d,e]=a;
if(b===255&&c===254||b&&c===0&&d&&e===0)return"utf-16le";
if(b===254&&c===255||b===0&&c&&d===0&&e)return"utf-16be";
return"utf-8"}
function decodeText(a){return new TextDecoder(encodingOf(a)).decode(a)}

/***/ }),

/***/ 8234:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: function() { return /* binding */ pasteDamageIn; }
/* harmony export */ });
const falseBlank=String.raw`[\u00a0\u2000-\u200b\u202f\u205f\u2060\u3000]`;
const key=String.raw`(?:[\w.-]+|"[^"]*"|'[^']*')`;
const falseBlankInSyntax=new RegExp(String.raw`^[ -]*(?:${key}:|${key}(?=${falseBlank}+:))?(${falseBlank})`);
const fullWidthColon=/^[ -]*[\w.-]+\uff1a/;
function pasteDamageIn(a,b){
const c=a.split(/\r\n?|\n/);
const isContent=a=>!/^ *(#|$)/.test(a);
const d=c.slice(0,b-1).findLastIndex(isContent);
const depthAt=a=>(c[a]??"").search(/[^ ]|$/);
const e=d>=0&&depthAt(d)<=depthAt(b-1)?[d,b-1]:[b-1];
const f=[c.findIndex(isContent),...e].find(a=>c[a]?.startsWith("```"));
if(f!==undefined){return{line:f+1,reason:"this line is a code fence from Markdown",fix:"remove the lines of backticks"}}
for(const a of e){
const[b="",d]=[c[a],falseBlankInSyntax.exec(c[a]??"")?.[1]];
if(d){
const b=`U+${d.charCodeAt(0).toString(16).toUpperCase().padStart(4,"0")}`;
const c=`this line has a character (${b}) that looks like a space or is invisible, and YAML reads it as text`;
return{line:a+1,reason:c,fix:"delete it, and type a plain space where one is needed"}}
if(fullWidthColon.test(b)){
const b="the colon after this key is a full-width one (U+FF1A), and YAML reads it as text";
return{line:a+1,reason:b,fix:"type a plain colon and a space in its place"}}}
return undefined}

/***/ }),

/***/ 226:
/***/ (function(module) {

"use strict";
module.exports = require("./actions-github.js");

/***/ }),

/***/ 5134:
/***/ (function(module) {

"use strict";
module.exports = require("./picocolors.js");

/***/ }),

/***/ 6779:
/***/ (function(module) {

"use strict";
module.exports = require("./re2js.js");

/***/ }),

/***/ 9314:
/***/ (function(module) {

"use strict";
module.exports = require("./unbash.js");

/***/ }),

/***/ 3804:
/***/ (function(module) {

"use strict";
module.exports = require("./yaml.js");

/***/ }),

/***/ 1421:
/***/ (function(module) {

"use strict";
module.exports = require("node:child_process");

/***/ }),

/***/ 7598:
/***/ (function(module) {

"use strict";
module.exports = require("node:crypto");

/***/ }),

/***/ 7067:
/***/ (function(module) {

"use strict";
module.exports = require("node:http");

/***/ }),

/***/ 4708:
/***/ (function(module) {

"use strict";
module.exports = require("node:https");

/***/ }),

/***/ 7030:
/***/ (function(module) {

"use strict";
module.exports = require("node:net");

/***/ }),

/***/ 8161:
/***/ (function(module) {

"use strict";
module.exports = require("node:os");

/***/ }),

/***/ 1792:
/***/ (function(module) {

"use strict";
module.exports = require("node:querystring");

/***/ }),

/***/ 7075:
/***/ (function(module) {

"use strict";
module.exports = require("node:stream");

/***/ }),

/***/ 8500:
/***/ (function(module) {

"use strict";
module.exports = require("node:timers/promises");

/***/ }),

/***/ 1692:
/***/ (function(module) {

"use strict";
module.exports = require("node:tls");

/***/ }),

/***/ 7975:
/***/ (function(module) {

"use strict";
module.exports = require("node:util");

/***/ }),

/***/ 8522:
/***/ (function(module) {

"use strict";
module.exports = require("node:zlib");

/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/compat get default export */
/******/ 	!function() {
/******/ 		// getDefaultExport function for compatibility with non-harmony modules
/******/ 		__nccwpck_require__.n = function(module) {
/******/ 			var getter = module && module.__esModule ?
/******/ 				function() { return module['default']; } :
/******/ 				function() { return module; };
/******/ 			__nccwpck_require__.d(getter, { a: getter });
/******/ 			return getter;
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	!function() {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = function(exports, definition) {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	!function() {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = function(chunkId) {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce(function(promises, key) {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	!function() {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = function(chunkId) {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.js";
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	!function() {
/******/ 		__nccwpck_require__.o = function(obj, prop) { return Object.prototype.hasOwnProperty.call(obj, prop); }
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	!function() {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = function(chunk) {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = function(chunkId, promises) {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	}();
/******/ 	
/************************************************************************/
/******/ 	
/******/ 	// startup
/******/ 	// Load entry module and return exports
/******/ 	// This entry module used 'module' so it can't be inlined
/******/ 	var __webpack_exports__ = __nccwpck_require__(1288);
/******/ 	module.exports = __webpack_exports__;
/******/ 	
/******/ })()
;