/******/ (function() { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 4254:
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
// EXTERNAL MODULE: ./packages/core/src/base/rule-ids.es + 1 modules
var rule_ids = __nccwpck_require__(8903);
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
const{readConfigFile:d}=await __nccwpck_require__.e(/* import() */ 122).then(__nccwpck_require__.bind(__nccwpck_require__, 8122));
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
const b=await readIndex(a);
if(!b)return undefined;
const c=attempt(()=>b.flatMap(({name:b})=>fileAt(a,b)??[]));
const d=pathsNotIn(a,b.flatMap(({name:a,isLeftOut:b})=>b?[a]:[]));
const e=d.size>0?await gitSnapshot(a,"HEAD").list(""):undefined;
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
;// CONCATENATED MODULE: ./packages/core/src/read/sources/workflow-files.es



async function findWorkflowFiles(a,b,d){
for(const e of d===undefined?foldersReadBy(b):[tidyFolder(d)]){const b=await a.list(e);if(b)return{folder:e,files:workflowsAmong(b)}}
return{files:[]}}
async function findHiddenWorkflowFiles(a,c){const d=await Promise.all(b(c).map(b=>a.list(b)));return[...workflowsAmong(d.flatMap(a=>a??[])),...await e(a,c)]}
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
;// CONCATENATED MODULE: ./packages/core/src/gate/define-gate.es
function defineGate(a){return a}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/limits.es
const limits_limits={
fileBytes:64*2**20,
textBytes:16*2**20,
matchSeconds:10,
diffBytes:2**20,
diffEdits:300,
renameCandidates:200,
findings:500,
skippedNames:50};
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/secrecy.es

const longestExcerpt=200;
const mask="***";
function holdsSecret(a,{rules:b}){return b.some(({secret:b,bans:c,matches:d})=>b&&c==="lines"&&d(a))}
function printableLine(b,c){return holdsSecret(b,c)?undefined:shortened(b,longestExcerpt)}
function printablePath(a,b){
if(!holdsSecret(a,b))return a;
const c=a.split("/").map(a=>holdsSecret(a,b)?mask:a);
return holdsSecret(c.join("/"),b)?mask:c.join("/")}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/findings.es



function outcomeOf(a,c,g,h=false){
const{rules:i}=a.policy;
const{hits:j,hitCount:k,judged:l,binaries:m,tooLarge:n}=c;
const o=counted(l.size,a.edited?"changed file":"file");
const p=m.length>0?`, and skipped ${counted(m.length,"binary file")}`:"";
const q=`${limits_limits.textBytes/2**20} MiB for text or ${limits_limits.fileBytes/2**20} MiB for any file`;
return{
findings:[...j.map(hitFinding),...coverageFindings(a,c),...g.map(b=>unusedFinding(b,printablePath(b.file,a.policy)))],
lines:[
...k>j.length?[`Only the first ${j.length} of ${k} matches are shown.`]:[],...skippedLines(m,h?Infinity:limits_limits.skippedNames)],
details:{skippedBinaryFiles:m},
unverified:n.length>0?[`${listed(n)}: over the limit of ${q}. List it under "exclude".`]:[],
summary:`Checked ${o} against ${counted(i.length,"rule")}${p}`,
checked:{files:l.size,rules:i.length,binaryFilesSkipped:m.length}}}
function skippedLines(a,c){
const d=a.length-c;
return[
...a.slice(0,c).map(a=>`Skipped the binary file \`${a}\`.`),
...d>0?[`Skipped ${counted(d,"more binary file")}. Set "verbose" to see every name.`]:[]]}
function hitFinding({rule:b,file:d,line:e,excerpt:f,movedFrom:g}){
const h=[
g&&`The file was ${g}, where this rule does not apply, so all of its text counts.`,
e!==undefined&&f===undefined&&"The line is not shown, since a secret rule matches it."];
const i=b.secret?"remove it, and treat it as leaked":`remove the ${e===undefined?"file":"text"}`;
return{
rule:(0,rule_ids/* customRuleId */.vh)(b.id),
severity:"error",
message:b.message,
file:d,
line:e??1,
excerpt:f,
explanation:h.filter(Boolean).join(" ")||undefined,
fix:`${i}, or first exempt the file in ${config_path/* configPath */.e} on the target branch`}}
function coverageFindings({policy:a,files:b,edited:c,isNoChange:d},{judged:e,tooLarge:f}){
if(d){
const a="the target branch already contains this commit, so there is no change to look at";
const b='name the start of the change with "base", or set "scope" to all';
return[{rule:"no-change",severity:"warning",message:a,fix:b}]}
if(c||a.rules.length===0)return[];
const g='correct "include" and "exclude", and see that the files are tracked';
if(e.size+f.length===0){
const b="no rule applies to any tracked text file, so nothing was scanned";
return[{rule:"nothing-scanned",severity:"error",message:b,...a.rules[0]?.place,fix:g}]}
const isIdle=a=>a.bans==="lines"&&!b.some(({path:b})=>a.covers(b));
return a.rules.filter(isIdle).map(({id:a,place:b})=>({rule:"idle-rule",severity:"warning",message:`the rule "${a}" applies to no file`,...b,fix:g}))}
function unusedFinding({rule:a,place:b},c){
return{
rule:"unused-exemption",
severity:"warning",
message:`the rule "${a.id}" finds nothing in ${c}, so its exemption is unused`,
...b,
fix:'remove the exemption, or correct its "file"'}}
// EXTERNAL MODULE: ./packages/core/src/base/nearest.es
var base_nearest = __nccwpck_require__(6685);
// EXTERNAL MODULE: ./lazy/re2js.js.es
var re2js_js = __nccwpck_require__(9764);
;// CONCATENATED MODULE: ./packages/core/src/model/patterns/matcher.es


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
const[h,i]=[(0,once/* once */.Oo)(()=>new RegExp(source(),"u")),(0,once/* once */.Oo)(()=>re2js_js.RE2JS.compile(source()))];
const[j,...k]=g;
const l=k.length>0?undefined:j===anyText?"\n":j===anyTextInSegment?"/":undefined;
const fitsBetween=(a,b)=>a.length>=e.length+f.length&&!a.slice(e.length,a.length-f.length).includes(b);
const matches=a=>a.startsWith(e)&&a.endsWith(f)&&(l?fitsBetween(a,l):(d&&a.length<=longestNativeText?h():i()).test(a));
return{matches,prefix:e,suffix:f}}
try{const b=re2js_js.RE2JS.compile(source());return{matches:a=>b.test(a),prefix:e,suffix:f}}catch(a){if(!(a instanceof Error))throw a;return{invalid:a.message.replace("error parsing regexp: ","").replace(/: `.*/s,"")}}}
function sourceOf(a){if("literal"in a)return a.literal.replace(/[\\^$.*+?()[\]{}|]/g,"\\$&");return"wildcard"in a?a.wildcard:a.regexp}
;// CONCATENATED MODULE: ./packages/core/src/model/patterns/regexp-glob.es

const token=/\*\*?|\[(?:\\[^]|[^\\\]])*\]?|\\[^]?|[^]/gu;
const filterToken=new RegExp(`(?<=^|/)\\*\\*/|${token.source}`,"gu");
function compileRegexpGlob(a,c){
const d=[];
const e=[];
for(const b of a.match(c.asFilter?filterToken:token)??[]){
if(b==="{"){e.push(d.push({regexp:"("})-1)}else if(e.length>0&&(b===","||b==="}")){if(b==="}")e.pop();d.push({regexp:b===","?"|":")"})}else{const a=pieceOf(b,c);if("invalid"in a)return a;d.push(a)}}
if(e.length===0)return matcherOf(d);
if(c.refusesUnclosedBrace)return{invalid:"a { is not closed"};
for(const a of e)d[a]={regexp:""};
return matcherOf([{regexp:""},...d,{regexp:""}])}
function pieceOf(b,{inSegments:c,asFilter:d,borders:e="/"}){
if(b.startsWith("*"))return c&&b==="*"?{wildcard:`[^${e}]*`}:anyText;
if(d&&(b==="?"||b==="+"))return{regexp:b};
if(b==="?")return{wildcard:c?`[^${e}]`:"[^\\n]"};
if(b.startsWith("[")){return/^\[(?:\\[^]|[^\\\]])*\]$/.test(b)?{regexp:b.replace(/^\[!/,"[^")}:{invalid:"a [ is not closed"}}
if(b==="\\")return{invalid:"it ends in a backslash"};
if(!b.startsWith("\\"))return{literal:b};
return/[ -/:-@[-`{-~]/.test(b.slice(1))?{literal:b.slice(1)}:{regexp:b}}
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
// EXTERNAL MODULE: ./packages/core/src/read/config/read-yaml-config.es + 1 modules
var read_yaml_config = __nccwpck_require__(1305);
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/line-rule.es
const partOfLetter=/[\p{M}\u1100-\u11ff]/u;
const beyondLatin=/[\u0300-\uffff]/;
function spellingsOf(a){const b=beyondLatin.test(a)&&partOfLetter.test(a)?a.normalize():a;return b===a?[a]:[a,b]}
function literalTest(a,b){const c=b?a.toLowerCase():a;const holds=a=>(b?a.toLowerCase():a).includes(c);return{matches:holds,mayMatch:holds}}
function anyLineTest(a){
const matchesPart=b=>spellingsOf(b).some(b=>a.some(a=>a.matches(b)));
return{
matches:a=>matchesPart(a)||a.includes("\r")&&a.split("\r").some(matchesPart),
mayMatch:b=>spellingsOf(b).some(b=>a.some(a=>a.mayMatch(b))),
flaw:a.find(({flaw:a})=>a)?.flaw}}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/regex/quick-test.es
const nothing={runs:[""],rarity:0};
const longestRun=24;
function quickTest(a,b){
const c=b||a.some(({text:a})=>/^\(\?[a-zA-Z]*i/.test(a));
const{runs:d,rarity:e}=needsOfGroup(a.toReversed());
if(e===0)return()=>true;
const f=new RegExp(d.join("|"),c?"iu":"u");
return a=>f.test(a)}
function needsOfGroup(a){
const b=[needsOfBranch(a)];
while(a.pop()?.kind==="or")b.push(needsOfBranch(a));
return{runs:b.flatMap(({runs:a})=>a),rarity:Math.min(...b.map(({rarity:a})=>a))}}
function needsOfBranch(a){
let b=nothing;
let c=[];
const offer=a=>{if(a.rarity>b.rarity)b=a};
const endRun=()=>{const a=c.slice(0,longestRun);offer({runs:[a.join("")],rarity:a.reduce((a,b)=>a+(b.startsWith("[")?1:8),0)});c=[]};
for(let b=a.at(-1);b&&b.kind!=="or"&&b.kind!=="close";b=a.at(-1)){
a.pop();
const d=b.kind==="open"?needsOfGroup(a):nothing;
const e=b.kind==="atom"?inJavaScript(b.text):undefined;
const{least:f,isFixed:g}=takeRepeats(a);
if(f>0)offer(d);
if(e!==undefined)c.push(...Array(Math.min(f,longestRun)).fill(e));
if(e===undefined||!g)endRun()}
endRun();
return b}
function takeRepeats(a){
let[b,c]=[1,true];
for(let d=a.at(-1);d?.kind==="repeat"||d?.kind==="flags";d=a.at(-1)){
a.pop();
if(d.kind==="flags")continue;
b*=d.text.startsWith("+")?1:Number(/\d+/.exec(d.text)?.[0]??0);
c&&=/^\{\d+\}/.test(d.text)}
return{least:b,isFixed:c}}
function inJavaScript(a){
const escaped=a=>`\\u{${a.codePointAt(0)?.toString(16)}}`;
if(/^\\[dws]$/.test(a))return`[${a}]`;
const[,b]=/^(?:\\(?=[!-/:-@[-`{-~])|(?![.\\]))([^])$/u.exec(a)??[];
if(b!==undefined)return escaped(b);
const c=/^\[(?!\^)-?(?:a-z|A-Z|0-9|a-f|A-F|\\[dws./-](?!-[^\]])|[\w +/=.:@"'](?!-[^\]]))+-?\]$/.test(a);
return c?a.replace(/^\[-/,"[\\-").replace(/(?<!\\)-\]$/,"\\-]"):undefined}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/regex/tokens.es
const syntax=[
["flags",/\(\?[a-zA-Z-]*\)/],["open",/\((?:\?(?:[a-zA-Z-]*:|P?<\w+>))?/],["close",/\)/],["or",/\|/],
["repeat",/(?:[*+?]|\{(?:0|[1-9]\d*)(?:,(?:0|[1-9]\d*)?)?\})\??/],["assertion",/[$^]|\\[bBAz]/],
["atom",/\[\^?\]?(?:\[:\^?\w+:\]|\\[^]|[^\]])*\]|\\[pPx]\{[^}]*\}|\\x..|\\[pP].|\\[0-7]{1,3}|\\?[^]/u]];
const anyToken=new RegExp(syntax.map(([,{source:a}])=>`(${a})`).join("|"),"gu");
function tokensOf(a){
const b=a.replace(/\\Q([^]*?)(?:\\E|$)|\\[^]/g,(a,b)=>b===undefined?a:b.replace(/[!-/:-@[-^`{-~]/g,"\\$&"));
return[...b.matchAll(anyToken)].map(([a,...b])=>({kind:syntax[b.findIndex(a=>a!==undefined)]?.[0]??"atom",text:a}))}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/regex/word-edges.es
const noWordCharacter="[^\\pL\\pM\\pN_]";
function namesOtherLetters(a){return a.some(({kind:a,text:b})=>a==="atom"&&/(?![a-zA-Z])\p{L}|^(?:\[.*)?\\(?:p|x\{\w{3}|x\{?[c-fC-F]\w)/u.test(b))}
function withWordEdges(a){
const b=a.some(({kind:b},c)=>b==="close"&&a[c+1]?.text.startsWith("{"));
return a.map((c,d)=>{
if(c.text!=="\\b")return c;
const[e,f]=[a.slice(0,d).reverse(),a.slice(d+1)];
const g=e.filter(({kind:a})=>a==="open").length>e.filter(({kind:a})=>a==="close").length;
if(b&&g)return c;
if(isOutermost(e,"open")&&leadsToWord(f))return{...c,text:`(?:^|${noWordCharacter})`};
if(isOutermost(f,"close")&&leadsToWord(e))return{...c,text:`(?:$|${noWordCharacter})`};
return c})}
function isOutermost(a,b){
let c;
for(const{kind:d}of a){
if(c===undefined&&d==="or")c=0;else if(c===undefined&&d!==b&&d!=="flags")return false;else if(c!==undefined&&d===b)c=c===0?undefined:c-1;else if(c!==undefined&&(d==="open"||d==="close"))c++}
return true}
function leadsToWord(a){const b=a.find(({kind:a})=>a==="atom");return b!==undefined&&/^(?:[\p{L}\p{M}\p{N}_]|\[(?!\^)|\\[wdpx])/u.test(b.text)}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/regex/compile.es





const lineBreak=/^(?:\\n|\\x0[aA]|\\x\{0*[aA]\}|\\012|\[(?:\\r)?\\n(?:\\r)?\])$/;
function compileRegex(g,h){
const compile=a=>re2js_js.RE2JS.compile(a,h?re2js_js.RE2JS.CASE_INSENSITIVE:0);
let i;
try{i=compile(g)}catch(c){
const b=(0,errors/* messageOf */.bD)(c).replace(/^.*?error parsing regexp: |: `.*/gs,"");
return{invalid:`${b}. Write it in RE2 syntax, which has no look-around and no back-references`}}
const j=tokensOf(g);
const k=namesOtherLetters(j)&&j.some(isWordEdge)?withWordEdges(j):undefined;
const l=k?compile(k.map(({text:a})=>a).join("")):i;
const m=quickTest(j,h);
const n=needsLineBreak(j)?"line-break":k?.some(isWordEdge)?"word-edge":undefined;
return{matches:a=>m(a)&&l.test(a),mayMatch:m,flaw:n}}
function isWordEdge({text:a}){return a==="\\b"||a==="\\B"}
function needsLineBreak(a){
return a.some(({text:b},c)=>{
const[d,e]=[a[c-1]?.kind,a[c+1]];
const isOneChoice=d==="or"&&e?.kind==="close"||d==="open"&&e?.kind==="or";
return lineBreak.test(b)&&!isOneChoice&&!/^(?:[*?]|\{0)/.test(e?.text??"")})}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/policy.es






const isEmpty={invalid:"it is empty. Fill it in, or remove it"};
function appliesTo(a,b,{exemptions:c}){return b.covers(a)&&!c.some(c=>c.file===a&&c.rule===b)}
function policyOf({value:c,placeOf:d}){
const{rules:e=[],exemptions:f=[]}=c["forbidden-patterns"]??{};
const at=(...a)=>({...d(["forbidden-patterns",...a]),excerpt:undefined});
const g=e.map(({id:a})=>a);
const h=e.map((a,b)=>{
if(g.indexOf(a.id)<b)fail(at("rules",b,"id"),`two rules have the id "${a.id}". Rename one.`);
return compileRule(a,(...a)=>at("rules",b,...a))});
return{
rules:h,
exemptions:f.map(({file:c,rule:d},e)=>{
const f=g.length>0?`Did you mean "${(0,base_nearest/* nearest */.p)(d,g)}"?`:"Remove the exemption.";
return{
file:external_node_path_namespaceObject.posix.join(".",c.trim()),
rule:h.find(a=>a.id===d.trim())??fail(at("exemptions",e,"rule"),`no rule has the id "${d}". ${f}`),
place:at("exemptions",e)}})}}
function compileRule(a,at){
const{id:b,message:c,secret:d,text:i,regex:j,paths:k,include:l,"ignore-case":m}=a;
const n=i.length+j.length>0;
if(!n&&k.length===0)fail(at(),`the rule "${b}" bans nothing. Give it "text", "regex" or "paths".`);
if(n&&k.length>0){fail(at("paths"),'"paths" bans files, and needs a rule of its own. To say where text is banned, write "include".')}
const compiled=(c,d)=>a[c].flatMap((a,e)=>spellingsOf(a).map(a=>{const f=a===""?isEmpty:d(a);return"invalid"in f?fail(at(c,e),`"${c}" of the rule "${b}": ${f.invalid}.`):f}));
const anyGlob=(a,b=a=>a)=>{const c=compiled(a,a=>compileGlob(b(a)));return a=>spellingsOf(b(a)).some(a=>c.some(b=>b(a)))};
const[o,p]=[anyGlob("include"),anyGlob("exclude")];
const q=anyGlob("paths",a=>m?a.toLowerCase():a);
const r=anyLineTest([...compiled("text",a=>onOneLine(a,a=>literalTest(a,m))),...compiled("regex",a=>onOneLine(a,a=>compileRegex(a,m)))]);
return{
id:b,
message:c.trim().replace(/\s+/g," "),
secret:d,
place:at(),
covers:a=>(l.length===0||o(a))&&!p(a),
bans:n?"lines":"paths",
...r,
...!n&&{matches:q}}}
function compileGlob(a){
if(a.trim()==="")return isEmpty;
if(/^\s*!/.test(a))return{invalid:'a leading ! does not exclude files here; list the files under "exclude"'};
return compilePathGlob(a,{namesAtAnyDepth:true})}
function onOneLine(a,b){
const c=a.replace(/(?<=.)\n$/,"");
return c.includes("\n")?{invalid:"files are matched line by line. Write one line, or a list"}:b(c)}
function fail(a,b){throw (0,read_yaml_config/* configError */.F)({place:a,message:b})}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/proposed-config.es



async function judgeProposedConfig({policy:e,head:f,changesConfig:g}){
let h=e;
try{if(g)h=policyOf(await loadConfig(f))}catch(a){if(!(a instanceof errors/* UsageError */.eb))throw a;return a.message.split("\n").map(invalidConfig)}
const i=h.rules.flatMap(flawFindings);
if(e.rules.length>0)return i;
const[j]=h.rules;
if(!j){throw new errors/* UsageError */.eb(`${config_path/* configPath */.e} has no rules under "forbidden-patterns". Add one on the target branch.`)}
const k="the target branch has no rules yet, so nothing was scanned";
const l="The rules that this change adds take effect once it is merged.";
return[{rule:"no-rules-yet",severity:"warning",message:k,explanation:l,...j.place},...i]}
const flawWording={
"line-break":{
cause:"asks for a line break, and files are matched one line at a time",
fix:"match one of the lines, with `^` and `$` for its ends"},
"word-edge":{
cause:"has letters outside ASCII, and a `\\b` or `\\B` that does not count those as letters",
fix:"write `[^\\pL\\pN_]` for a character that is not part of a word, or move the `\\b` to an end of the expression"}};
function flawFindings({id:a,flaw:b,place:c}){
if(!b)return[];
const{cause:d,fix:e}=flawWording[b];
const f=`an expression of the rule "${a}" may never match: it ${d}`;
return[{rule:"rule-cannot-match",severity:"warning",message:f,subject:a,fix:e,...c}]}
function invalidConfig(b){
const[,c=config_path/* configPath */.e,d=1,e=b]=/^([^:]+):(\d+): (.*)$/.exec(b)??[];
return{
rule:"invalid-config",
severity:"error",
message:"this config cannot be read, so merging it would fail every later pull request",
file:c,
line:Number(d),
explanation:e}}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/batches.es
const batchBytes=8*2**20;
const batchFiles=500;
async function*inBatches(a,b,c=a=>a.size){
let d=[];
let e=0;
for(const[f,g]of a.entries()){
d.push(g);
e+=c(g);
if(e<batchBytes&&d.length<batchFiles&&f<a.length-1)continue;
yield*await Promise.all(d.map(async a=>[a,await b(a)]));
[d,e]=[[],0]}}
;// CONCATENATED MODULE: external "node:buffer"
var external_node_buffer_namespaceObject = require("node:buffer");
// EXTERNAL MODULE: ./packages/core/src/read/sources/decode-text.es
var decode_text = __nccwpck_require__(4209);
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/text/content.es



const sniffedBytes=8e3;
const byteOrderMark=Buffer.from("\uFEFF");
const lineFeed=10;
async function readContent(a){
if(a.size>limits_limits.fileBytes)return"too large";
const e=await a.read();
const f=Buffer.from(e.buffer,e.byteOffset,e.length);
const g=(0,decode_text/* decodeText */.g)(f.subarray(0,sniffedBytes));
if(isBinary(g))return"binary";
if(f.length>limits_limits.textBytes)return"too large";
const h=(0,decode_text/* encodingOf */.P)(f)==="utf-8"?f:Buffer.from((0,decode_text/* decodeText */.g)(f));
const i=h.subarray(0,byteOrderMark.length).equals(byteOrderMark)?h.subarray(byteOrderMark.length):h;
return endsLinesInReturn(g)?Buffer.from(i.toString("latin1").replace(/\r\n?/g,"\n"),"latin1"):i}
function isBinary(a){
if(!a.includes("\0"))return false;
const b=a.match(/[\0-\b\x0e-\x1a\x1c-\x1f]/g)?.length??0;
const c=/[\r\n]/.test(a)&&!a.slice(0,-1).includes("\uFFFD");
return b===a.length||b>1&&b/a.length>(c?.25:.03)}
function endsLinesInReturn(a){return a.includes("\r")&&a.split(/\r(?!\n)/).length>a.split("\n").length}
const windowsCharacters="\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8d\u017D\x8f\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9d\u017E\u0178";
const sequenceOrByte=/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\x9f]/g;
function decoded(b){
if((0,external_node_buffer_namespaceObject.isUtf8)(b))return b.toString();
return b.toString("latin1").replace(sequenceOrByte,a=>{if(a.length===1)return windowsCharacters.charAt(a.charCodeAt(0)-128);return Buffer.from(a,"latin1").toString()})}
function linesOf(a){const b=a.includes("\r")?a.split(/\r?\n/):a.split("\n");if(b.at(-1)==="")b.pop();return b}
function comparableLines(a){return linesOf(decoded(a).normalize())}
// EXTERNAL MODULE: ./lazy/diff.js.es
var diff_js = __nccwpck_require__(1485);
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/text/added-lines.es


function addedLines(a,b){
const c=Math.min(a.length,b.length);
let[d,e]=[0,0];
while(d<c&&a[d]===b[d])d++;
while(e<c-d&&a.at(-1-e)===b.at(-1-e))e++;
const[f,g]=[a.slice(d,a.length-e),b.slice(d,b.length-e)];
const[h,i]=[new Set(f),new Set(g)];
const j=g.flatMap((a,b)=>h.has(a)?[{line:a,index:d+b}]:[]);
const k=keptLines(f.filter(a=>i.has(a)),j.map(({line:a})=>a));
const l=new Set(g.map((a,b)=>d+b));
j.forEach(({index:a},b)=>k[b]&&l.delete(a));
return l}
function keptLines(c,d){
const e=(0,diff_js.diffArrays)(c,d,{maxEditLength:limits_limits.diffEdits});
if(e)return e.flatMap(({added:a,removed:b,count:c})=>b?[]:Array(c).fill(!a));
const f=surplusLines(c,d);
return d.map((a,b)=>!f.has(b))}
function surplusLines(a,b){
const c=new Map;
for(const b of a)c.set(b,(c.get(b)??0)+1);
const d=new Set;
b.forEach((a,b)=>{const e=c.get(a)??0;if(e===0)d.add(b);else c.set(a,e-1)});
return d}
;// CONCATENATED MODULE: external "node:vm"
var external_node_vm_namespaceObject = require("node:vm");
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/text/spans.es

const blockBytes=32*1024;
const longestAnchor=256;
const searchedBytes=4096;
function*blocksOf(a,{start:b,end:c}){for(let d=b;d<c;){const b=Math.min(c,nextLineStart(a,d+blockBytes));yield{start:d,end:b};d=b}}
function differingSpans(a,b){
const c={before:[],after:[]};
let[d,e]=[0,0];
while(d<a.length||e<b.length){
const f=equalLines(a.subarray(d),b.subarray(e));
[d,e]=[d+f,e+f];
const[g,h]=distanceToEqualLines(a.subarray(d),b.subarray(e));
c.before.push({start:d,end:d+=g});
c.after.push({start:e,end:e+=h})}
return c}
function equalLines(b,c){
const d=Math.min(b.length,c.length);
let e=0;
for(let a=blockBytes;a>=1;a/=8){while(e+a<=d&&b.compare(c,e,e+a,e,e+a)===0)e+=a}
return b.subarray(0,e).lastIndexOf(lineFeed)+1}
function distanceToEqualLines(a,b){
for(let c=0;c<b.length;c=c*2+longestAnchor){
const d=nextLineStart(b,c);
const e=b.subarray(d-1,d+longestAnchor);
const f=e.length>longestAnchor?a.subarray(0,4*c+searchedBytes).indexOf(e):-1;
if(f>=0)return[f+1,d]}
return[a.length,b.length]}
function nextLineStart(b,c){return b.indexOf(lineFeed,c)+1||b.length}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/text/search.es





class TooSlow extends errors/* CouldNotCheck */.xy{}
const search_call=new external_node_vm_namespaceObject.Script("work()");
const context=(0,external_node_vm_namespaceObject.createContext)();
function bannedLines(a,b,{spans:c=[{start:0,end:b.length}],seconds:f=limits_limits.matchSeconds}={}){
const i=new Map(a.map(a=>[a,[]]));
const j=lineCounter(b);
let k;
const searchBlock=({start:a,end:c})=>{
const d=decoded(b.subarray(a,c));
let f;
for(const[b,c]of i){k=b;if(!b.mayMatch(d))continue;(f??=linesOf(d)).forEach((d,e)=>{if(b.matches(d))c.push({rule:b,index:j(a)+e,text:d})})}};
context.work=()=>{for(const a of c)for(const c of blocksOf(b,a))searchBlock(c)};
try{if(a.length>0)search_call.runInContext(context,{timeout:f*1e3});return[...i.values()].flat()}catch(a){
if(a.code!=="ERR_SCRIPT_EXECUTION_TIMEOUT")throw a;
throw new TooSlow(`the rule "${k?.id}" took longer than the limit of ${f} s`)}finally{context.work=undefined}}
function lineCounter(a){let[b,c]=[0,0];return d=>{for(;b<d;c++)b=a.indexOf(lineFeed,b)+1;return c}}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/text/new-matches.es




function onAddedLines(b,d,e){const f=addedLines(comparableLines(d),comparableLines(e));return b.filter(({index:a})=>f.has(a))}
function surplusMatches(a,c,f){
const g=differingSpans(c,f);
const h=bannedLines(a,f,{spans:g.after});
const i=a.filter(a=>h.some(b=>b.rule===a));
const j=bannedLines(i,c,{spans:g.before});
const keyOf=({rule:a,text:b})=>`${a.id} ${b.normalize()}`;
const k=surplusLines(j.map(keyOf),h.map(keyOf));
return h.filter((a,b)=>k.has(b))}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/scan.es








async function scan(a){
const{policy:g,files:h}=a;
const i={hits:[],hitCount:0,judged:new Set,binaries:[],tooLarge:[]};
const record=a=>{if(i.hitCount++<limits_limits.findings)i.hits.push(a())};
const shown=a=>printablePath(a,g);
for(const a of h){
if(g.exemptions.some(b=>b.file===a.path))i.judged.add(a);
for(const b of rulesFor(a,"paths",g)){i.judged.add(a);if(b.matches(a.path))record(()=>({rule:b,file:shown(a.path)}))}}
const j=h.filter(a=>rulesFor(a,"lines",g).length>0);
const weigh=b=>b.size+(a.edited?.get(b)?.size??0);
for await(const[c,f]of inBatches(j,b=>judge(b,a),weigh)){
if(typeof f==="string"){(f==="binary"?i.binaries:i.tooLarge).push(shown(c.path));continue}
i.judged.add(c);
const{matches:a,earlier:b}=f;
for(const{rule:f,index:h,text:i}of a){record(()=>({rule:f,file:shown(c.path),line:h+1,excerpt:printableLine(i,g),movedFrom:b&&!appliesTo(b.path,f,g)?shown(b.path):undefined}))}}
return i}
function rulesFor({path:a},b,c){return c.rules.filter(e=>e.bans===b&&appliesTo(a,e,c))}
async function judge(a,b){
const{policy:e,edited:f,renames:k}=b;
const l=await readContent(a);
if(typeof l==="string")return l;
const m=rulesFor(a,"lines",e);
const inTime=b=>namingFile(a,e,b);
const n=f?.get(a);
const o=n&&l.length>limits_limits.diffBytes?undefined:inTime(()=>bannedLines(m,l));
if(o?.length===0)return{matches:[]};
const p=n??await k?.sourceOf(a,l);
const q=p&&(p.id===a.id?l:await readContent(p));
if(!p||typeof q!=="object")return{matches:o??inTime(()=>bannedLines(m,l)),earlier:p};
if(!o)return{matches:inTime(()=>surplusMatches(m,q,l))};
const r=m.filter(a=>appliesTo(p.path,a,e));
const s=Math.max(q.length,l.length)<=limits_limits.diffBytes;
const t=s?onAddedLines(o,q,l):inTime(()=>surplusMatches(r,q,l));
const ofRule=a=>(r.includes(a)?t:o).filter(b=>b.rule===a);
return{matches:m.flatMap(ofRule),earlier:p}}
async function unusedExemptions({policy:a,head:b}){
const c=[];
for(const d of a.exemptions){const{rule:e}=d;const f=e.covers(d.file)?await b.find(d.file):undefined;if(!f||!await mayBreak(e,f,a))c.push(d)}
return c}
async function mayBreak(a,b,c){
if(a.bans==="paths")return a.matches(b.path);
const d=await readContent(b);
if(typeof d==="string")return d==="too large";
return namingFile(b,c,()=>bannedLines([a],d)).length>0}
function namingFile(b,c,d){
try{return d()}catch(e){
if(!(e instanceof TooSlow))throw e;
const d=printablePath(b.path,c);
throw new errors/* CouldNotCheck */.xy(`In ${d}, ${e.message}. Simplify its expression, or exclude the file.`)}}
;// CONCATENATED MODULE: ./packages/core/src/read/sources/changed-files.es
function compareFiles(a,b){
const c=new Map;
for(const[b,d]of keyed(a))c.set(b,{path:d.path,before:d});
for(const[a,d]of keyed(b))c.set(a,{...c.get(a),path:d.path,after:d});
return[...c.values()].filter(a=>a.before?.id===undefined||a.before.id!==a.after?.id)}
async function changedFiles(a,b){const[c=[],d=[]]=await Promise.all([a.list(""),b.list("")]);return compareFiles(c,d)}
function keyed(a){const b=new Map;for(const c of a){let a=c.path;while(b.has(a))a+="\0";b.set(a,c)}return b}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/text/fingerprint.es


const longestLine=2**21;
function fingerprintOf(c){
const d=[];
let e=0;
for(const{start:f,end:g}of blocksOf(c,{start:0,end:c.length})){for(const b of comparableLines(c.subarray(f,g))){const a=Math.min(b.length+1,longestLine-1);d.push(hashOf(b)*longestLine+a);e+=a}}
return{lines:Float64Array.from(d).sort(),length:e}}
function similarityOf(a,b,c){
const d=Math.max(a.length,b.length);
let[e,f,g]=[0,a.length-c*d,0];
for(const c of a.lines){
while((b.lines[g]??Infinity)<c)g++;
const a=c-Math.floor(c/longestLine)*longestLine;
if(b.lines[g]===c){e+=a;g++}else if((f-=a)<0){return 0}}
return f<0?0:e/d}
function hashOf(a){let b=0x811c9dc5;for(let c=0;c<a.length;c++)b=Math.imul(b^a.charCodeAt(c),0x1000193);return b>>>0}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/renames.es





const leastSimilarity=.5;
class Renames{
unclaimed;
unchanged=new Map;
fingerprints=new Map;
lastSearch=Promise.resolve();
constructor(a){
this.unclaimed=new Set(a.flatMap(({before:a,after:b})=>a&&!b?[a]:[]));
const b=new Map;
for(const a of this.unclaimed)b.set(a.id,[...b.get(a.id)??[],a]);
for(const{before:c,after:d}of a){const source=d&&!c&&b.get(d.id)?.shift();if(source&&this.unclaimed.delete(source))this.unchanged.set(d,source)}}
async sourceOf(a,b){
const c=this.unchanged.get(a);
if(c||this.unclaimed.size===0)return c;
const d=this.lastSearch.then(()=>this.claimSource(a,fingerprintOf(b)));
this.lastSearch=d;
return d}
async claimSource(b,d){
const nearestInSize=a=>a.sort((a,c)=>Math.abs(a.size-b.size)-Math.abs(c.size-b.size)).slice(0,limits_limits.renameCandidates);
const e=`/${external_node_path_namespaceObject.posix.basename(b.path)}`;
const f=[...this.unclaimed].filter(({path:a})=>a.endsWith(e)||a===e.slice(1));
const source=await this.mostSimilar(nearestInSize(f),d)??await this.mostSimilar(nearestInSize([...this.unclaimed]),d);
if(source)this.unclaimed.delete(source);
return source}
async mostSimilar(a,c){
const g=a.filter(a=>!this.fingerprints.has(a));
for await(const[a,c]of inBatches(g,readContent)){this.fingerprints.set(a,typeof c==="string"?undefined:fingerprintOf(c))}
let h;
for(const b of a){const a=this.fingerprints.get(b);const d=a?similarityOf(a,c,leastSimilarity):0;if(d>(h?.similarity??0))h={file:b,similarity:d}}
return h?.file}}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/scope.es






const pushShape=dist/* object */.Ik({before:dist/* pipe */.Fs(dist/* string */.Yj(),dist/* regex */.yG(/^[0-9a-f]{40,64}$/))});
const isNotConfig=({path:b})=>b!==config_path/* configPath */.e;
async function everyFile(b){
const[c,d,e]=await Promise.all([b.config(),b.revisions.files(),b.revisions.target()]);
const g=policyOf(c);
const h=await filesToScan(d,b.settings.dir);
const i=e!==undefined&&(await e.find(config_path/* configPath */.e))?.id!==(await d.find(config_path/* configPath */.e))?.id;
return{policy:g,head:d,files:h.filter(isNotConfig),changesConfig:i}}
async function addedByChange(d){
const e=await changeOf(d);
if(!e)return everyFile(d);
const{base:h,head:i,target:j}=e;
const k=policyOf(await loadConfig(j));
const l=await changedFiles(h,i);
return{
policy:k,
head:i,
files:l.flatMap(({after:a})=>a??[]).filter(isNotConfig),
changesConfig:l.some(({path:b})=>b===config_path/* configPath */.e),
edited:new Map(l.flatMap(({before:a,after:b})=>a&&b?[[b,a]]:[])),
renames:new Renames(l),
isNoChange:h.commit===i.commit}}
async function changeOf(a){
const{job:b,base:c,head:d,pull:f}=a.settings;
const{commits:g,change:h}=a.revisions;
const isNamed=(c??d??f)!==undefined;
if(isNamed||b?.event!=="push"||!b.sha||!dist.is(pushShape,b.payload))return h();
if(b.ref!==`refs/heads/${await a.branch()}`)return h();
if(/^0+$/.test(b.payload.before))return undefined;
const[i,j]=await Promise.all([g.open(b.payload.before),g.open(b.sha)]);
return{target:i,head:j,base:await g.mergeBase(i.commit,j.commit)}}
async function filesToScan(a,b){const c=a.commit===undefined&&b?await trackedFiles(b):undefined;return c??await a.list("")??[]}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/check-patterns.es




async function checkPatterns(g,h="change"){
const i=await (h==="all"?everyFile(g):addedByChange(g));
const j=await judgeProposedConfig(i);
const k=outcomeOf(i,await scan(i),await unusedExemptions(i),g.settings.verbose);
return{...k,findings:[...k.findings,...j]}}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/gate.es


const gate=defineGate({
name:"forbidden-patterns",
summary:"Fails a change that adds text or a path that the config bans.",
example:"gates forbidden-patterns --base origin/main",
reads:["server","change","branch","offline"],
inputs:{
scope:choice({about:"Whether to look at what the change adds, or at every tracked file.",of:["change","all"],default:"change"})},
run:({inputs:a,subject:b})=>checkPatterns(b,a.scope)});
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/main.es


void runAsAction(gate);

/***/ }),

/***/ 1288:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

module.exports = __nccwpck_require__(4254);

/***/ }),

/***/ 4949:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__nccwpck_require__(1421))[key]});

/***/ }),

/***/ 4430:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__nccwpck_require__(7598))[key]});

/***/ }),

/***/ 1485:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__nccwpck_require__(1292))[key]});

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

/***/ 6993:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__nccwpck_require__(3804))[key]});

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
/* unused harmony exports file, includes, map, message, trim */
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
/* harmony export */   p: function() { return /* binding */ nearest; }
/* harmony export */ });
/* unused harmony export likelyMeant */
/* harmony import */ var _libraries_fastest_levenshtein_1_0_16_mod_es__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3297);

function nearest(b,c){
let d;
for(const e of c){const c=(0,_libraries_fastest_levenshtein_1_0_16_mod_es__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(b.toLowerCase(),e.toLowerCase());if(!d||c<d.edits)d={candidate:e,edits:c}}
return d?.candidate}
function likelyMeant(b,c){
const d=nearest(b,c);
if(d===undefined)return undefined;
const e=a(b.toLowerCase(),d.toLowerCase());
return e<=Math.max(2,Math.floor(b.length/4))?d:undefined}

/***/ }),

/***/ 4272:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G5: function() { return /* binding */ oncePerKey; },
/* harmony export */   Kq: function() { return /* binding */ oncePerText; },
/* harmony export */   Oo: function() { return /* binding */ once; },
/* harmony export */   WY: function() { return /* binding */ readOnce; }
/* harmony export */ });
/* unused harmony exports oncePerObject, oncePerValue */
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

/***/ 8903:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  EJ: function() { return /* binding */ cataloguedRule; },
  vh: function() { return /* binding */ customRuleId; },
  Zl: function() { return /* binding */ ruleIds; }
});

;// CONCATENATED MODULE: ./packages/core/src/base/rule-catalogue.generated.es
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
;// CONCATENATED MODULE: ./packages/core/src/base/rule-ids.es

function customRuleId(a){return a}
const ruleIds=Object.keys(ruleCatalogue);
function cataloguedRule(b){return Object.hasOwn(ruleCatalogue,b)?ruleCatalogue[b]:undefined}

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

/***/ 1305:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  F: function() { return /* binding */ configError; },
  Q: function() { return /* binding */ readYamlConfig; }
});

// EXTERNAL MODULE: ./libraries/valibot@1.6.0/dist/index.es
var dist = __nccwpck_require__(8620);
// EXTERNAL MODULE: ./lazy/yaml.js.es
var yaml_js = __nccwpck_require__(6993);
// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __nccwpck_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/base/nearest.es
var nearest = __nccwpck_require__(6685);
// EXTERNAL MODULE: ./packages/core/src/read/sources/decode-text.es
var decode_text = __nccwpck_require__(4209);
;// CONCATENATED MODULE: ./packages/core/src/read/sources/paste-damage.es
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
;// CONCATENATED MODULE: ./packages/core/src/read/config/read-yaml-config.es






const largestConfigBytes=256*1024;
const deepestNesting=100;
function configError(...a){return new errors/* UsageError */.eb(a.map(({place:a,message:b})=>`${a.file}:${a.line}: ${b}`).join("\n"))}
function readYamlConfig(b,c,d){
const fail=(a,c)=>configError({place:{file:b,line:a},message:c});
if(c.length>largestConfigBytes)throw fail(1,`the file is larger than the limit of ${largestConfigBytes/1024} KiB.`);
const e=(0,decode_text/* decodeText */.g)(c).replace(/\r\n?/g,"\n");
const f=e.split("\n");
const i=f.findIndex(a=>a.includes("\uFFFD")||a.includes("\0"));
if(i>=0)throw fail(i+1,"this line is neither UTF-8 nor UTF-16. Save the file as UTF-8.");
const k=lineNestedTooDeep(e);
if(k)throw fail(k,`this is nested more than ${deepestNesting} levels deep. Close its brackets.`);
const l=new yaml_js.LineCounter;
const o=(0,yaml_js.parseDocument)(e,{lineCounter:l,prettyErrors:false,merge:true,logLevel:"silent"});
const[p]=o.errors;
if(p){
const{line:a}=l.linePos(p.pos[0]);
const b=pasteDamageIn(e,a);
throw fail(b?.line??a,`not valid YAML: ${b?wordsFor(b):`${p.message}.`}`)}
const placeOf=a=>{const{line:c}=l.linePos(offsetOf(o.contents,a)??0);return{file:b,line:Math.max(c,1),excerpt:f[c-1]}};
const problemAt=(a,c)=>{
const d=placeOf(a);
const g=/:\s*$/.test(d.excerpt??"")&&typeof o.getIn(a)==="string"?d.line+1:d.line;
const h=pasteDamageIn(e,g);
if(!h||h.line<d.line)return{place:d,message:c};
return{place:{file:b,line:h.line,excerpt:f[h.line-1]},message:wordsFor(h)}};
let q;
try{q=plainData(o)??{}}catch(a){throw fail(1,`not valid YAML: ${(0,errors/* messageOf */.bD)(a)}.`)}
if(Array.isArray(q))throw fail(1,"the file must be a map of keys, not a list.");
const r=takeUnknownKeys(d,q,[]).map(({path:a,message:b})=>({key:String(a.at(-1)),...problemAt(a,b)}));
const s=dist/* safeParse */.xL(d,q);
if(s.success)return{value:s.output,unknownKeys:r,placeOf};
const t=s.issues.map(a=>{const b=a.path?.map(({key:a})=>typeof a==="number"?a:String(a))??[];return problemAt(b,describe(a,b))});
throw configError(...r,...t)}
function wordsFor({reason:a,fix:b}){return`${a}. To repair it, ${b}.`}
function lineNestedTooDeep(a){
let[b,c,d]=[1,0,0];
for(const e of new yaml_js.Lexer().lex(a)){
if(e==="["||e==="{")c++;else if(e==="]"||e==="}")c--;else if(e==="-"||e==="?")d++;else if(e.includes("\n"))[b,d]=[b+e.split("\n").length-1,0];
if(c+d>deepestNesting)return b}
return undefined}
function plainData(a){
(0,yaml_js.visit)(a,{
Pair:(a,{value:b})=>b===null||(0,yaml_js.isScalar)(b)&&b.value===null?yaml_js.visit.REMOVE:undefined,
Scalar(a,b){if(typeof b.value==="number"&&b.source?.includes("."))b.value=b.source}});
return a.toJS()}
function offsetOf(a,[f,...g]){
const startOf=a=>(0,yaml_js.isNode)(a)?a.range?.[0]:undefined;
if((0,yaml_js.isSeq)(a)&&typeof f==="number")return offsetOf(a.items[f],g)??startOf(a.items[f]);
if(!(0,yaml_js.isMap)(a)||f===undefined)return undefined;
const h=a.items.find(a=>(0,yaml_js.isScalar)(a.key)&&String(a.key.value)===f);
return offsetOf(h?.value,g)??startOf(h?.key)}
function takeUnknownKeys(a,b,c){
const d=a;
const{wrapped:e,item:f,entries:g}=d;
if(e)return takeUnknownKeys(e,b,c);
if(Array.isArray(b))return f?b.flatMap((a,b)=>takeUnknownKeys(f,a,[...c,b])):[];
if(!g||typeof b!=="object"||b===null)return[];
return Object.entries(b).flatMap(([a,d])=>{
const e=Object.hasOwn(g,a)&&g[a];
if(e)return takeUnknownKeys(e,d,[...c,a]);
Reflect.deleteProperty(b,a);
return[{path:[...c,a],message:`unknown key "${a}". Did you mean "${(0,nearest/* nearest */.p)(a,Object.keys(g))}"?`}]})}
const expectations={Array:"a list",Object:"a map of keys",string:"text"};
function describe(a,b){
const c=b.findLast(a=>typeof a==="string");
const d=c===undefined?"the file":typeof b.at(-1)==="number"?`each entry of "${c}"`:`"${c}"`;
if(a.input===undefined)return`${d} is missing. Add it.`;
if(isQuotedByMistake(a))return`${d}: ${a.received} is text. Remove the quotes.`;
if(!a.message.startsWith("Invalid ")||!a.expected)return`${d}: ${a.message}`;
const plainly=a=>expectations[a]??a;
return`${d} must be ${plainly(a.expected)}, not ${plainly(a.received)}.`}
function isQuotedByMistake({input:a,expected:b}){
if(typeof a!=="string")return false;
if(b==="boolean")return/^(true|false)$/i.test(a);
return/^\d+$/.test(a)&&(b==="number"||b===a)}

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
/* harmony export */   P: function() { return /* binding */ encodingOf; },
/* harmony export */   g: function() { return /* binding */ decodeText; }
/* harmony export */ });
function encodingOf(a){
const[b,c,d,e]=a;
if(b===255&&c===254||b&&c===0&&d&&e===0)return"utf-16le";
if(b===254&&c===255||b===0&&c&&d===0&&e)return"utf-16be";
return"utf-8"}
function decodeText(a){return new TextDecoder(encodingOf(a)).decode(a)}

/***/ }),

/***/ 226:
/***/ (function(module) {

"use strict";
module.exports = require("./actions-github.js");

/***/ }),

/***/ 1292:
/***/ (function(module) {

"use strict";
module.exports = require("./diff.js");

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