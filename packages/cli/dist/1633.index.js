"use strict";
exports.id = 1633;
exports.ids = [1633];
exports.modules = {

/***/ 1633:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: function() { return /* binding */ gate; }
});

// EXTERNAL MODULE: ./packages/core/src/audit/waivers.es
var waivers = __webpack_require__(9622);
// EXTERNAL MODULE: ./packages/core/src/audit/ignored-by-change.es
var ignored_by_change = __webpack_require__(6224);
// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/gate/inputs.es
var inputs = __webpack_require__(9030);
// EXTERNAL MODULE: ./packages/core/src/gate/define-gate.es
var define_gate = __webpack_require__(6472);
// EXTERNAL MODULE: ./packages/core/src/read/workflows/changed-workflows.es
var changed_workflows = __webpack_require__(2628);
;// CONCATENATED MODULE: ./actions/lint-pre-flip/src/flips/pair-up.es
function pairUp(a,b,c){
const d=new Map;
const e=new Set(a);
for(const a of c){
const c=new Map;
for(const b of[...e].reverse()){const d=a(b);const e=c.get(d)??[];e.push(b);if(d)c.set(d,e)}
for(const f of b){const b=d.has(f)?undefined:c.get(a(f))?.pop();if(b===undefined)continue;d.set(f,b);e.delete(b)}}
return d}
;// CONCATENATED MODULE: ./actions/lint-pre-flip/src/flips/steps.es

function isMasked({continueOnError:a}){return a?.masks??false}
function commandOf({run:a,uses:b}){return a?.trim()??b?.split("@")[0]??""}
function firstLineOf(a){return a.trimStart().split("\n",1).join("").trimEnd()}
function labelOf(a){return a.name||a.id||a.uses||firstLineOf(a.run??"")}
function runsThisGate(a){
const b=commandOf(a);
if(a.uses!==undefined)return/(^|\/)lint-pre-flip\/?$/.test(b);
return!/[\n;&|]/.test(b)&&/\bgates lint-pre-flip\b/.test(b)}
function pairSteps(b,c){
const whole=a=>JSON.stringify([a.name,commandOf(a),a.with]);
const d=b.steps.length!==c.steps.length;
return pairUp(b.steps,c.steps,[a=>a.id,a=>d?whole(a)+isMasked(a):undefined,whole,a=>a.name,commandOf])}
;// CONCATENATED MODULE: ./actions/lint-pre-flip/src/proof.es
function isConclusive({outcome:a}){return a!=="idle"&&a!=="pending"}
function isFailing({outcome:a}){return a==="red"||a==="masked"}
function isClean({outcome:a}){return a==="clean"}
function isProvenOnHead(a){return passesOnHead(a,isClean)}
function isUnderWay({runs:a,followsGate:b}){return!b&&!a.some(isFailing)&&a.some(({outcome:a})=>a==="pending")}
function weigh({flip:a,head:b,past:c}){
if(isProvenOnHead(b))return{kind:"proven"};
const d=weighPast(a,c.runs.filter(isConclusive));
if(d.kind!=="proven"&&passesOnHead(b,isConclusive)){return{kind:"unread",runs:b.runs.filter(a=>isConclusive(a)&&!isClean(a))}}
const e=b.runs.filter(isFailing);
return d.kind==="failing"||e.length===0?d:{kind:"failing-on-head",runs:e}}
function passesOnHead({runs:a,expected:b},c){
if(a.some(isFailing))return false;
const d=new Set(a.filter(c).flatMap(({posters:a})=>a));
const e=new Set(b.filter(a=>!d.has(a)).map(({trigger:a})=>a));
return b.some(({trigger:a})=>!e.has(a))}
function weighPast({before:a,after:b},c){
if(c.length===0)return{kind:"no-runs"};
if(c.some(isFailing))return{kind:"failing",runs:c.filter(isFailing)};
if(!c.every(isClean))return{kind:"unread",runs:c.filter(a=>!isClean(a))};
const d=new Set(c.flatMap(({posters:a})=>a.map(({leg:a})=>a?.label)));
const e=new Set(b.job.legs.map(({label:a})=>a));
const f=a.job.legs.map(({label:a})=>a).filter(a=>a&&e.has(a)&&!d.has(a));
return f.length>0&&!a.job.uses?{kind:"legs-missing",legs:f}:{kind:"proven"}}
;// CONCATENATED MODULE: ./actions/lint-pre-flip/src/findings.es



const rerun='its run on this change has not finished: re-run this gate afterwards, or set "wait"';
const seeItPass="see it pass on this change, where the mask is gone, then re-run this gate";
function offlineFinding(a,b){
const c="name the server with --server-url or GITEA_HOST, and leave out --offline";
return unproven(a,{reason:"no run can be read offline",fix:c},b)}
function findingsFor(c,d){
const{flip:e,head:h,past:i}=c;
const j=weigh(c);
const k=isUnderWay(h)?rerun:seeItPass;
const gap=a=>[unproven(e,a,d)];
switch(j.kind){
case"proven":return[];
case"failing":
return["red","masked"].flatMap(a=>{const b=j.runs.filter(b=>b.outcome===a);return b[0]?[blocking(c,b[0],b.length-1,d)]:[]});
case"failing-on-head":
return j.runs.slice(0,1).flatMap(a=>gap({
reason:"it fails on this change",
explanation:`${ranAt(a)} shows a failure.`,
...shown(a),
fix:"fix the failure, or keep the mask for now"}));
case"unread":
return j.runs.slice(0,1).flatMap(a=>gap({...whyUnread(a.outcome,d),explanation:`${ranAt(a)} may hide a failure.${andMore(j.runs.length-1)}`,...shown(a)}));
case"legs-missing":return gap({reason:`there are no runs of ${(0,wording/* listed */.KE)(j.legs)}`,explanation:provesNothing,fix:k});
case"no-runs":
{
const b=`The last ${(0,wording/* counted */.hS)(d.commits,"commit")} of ${d.branch}`;
const c=i.pullsRefused?`${b} have none, and ${d.server} does not let the token of a fork's run read the merged pull requests.`:`${b} have none, and the last merged pull requests have none either. ${provesNothing}`;
return gap({reason:"there are no runs of it",explanation:c,fix:k})}}}
const provesNothing="Pending, skipped and cancelled runs prove nothing.";
function blocking({flip:a,head:b},c,d,{branch:e}){
const g=c.outcome==="red";
const h=c.pull===undefined?`on ${e}`:"in a merged pull request";
const i=b.followsGate?"fix the failure first, and remove the mask in a later change":"fix the failure in this change, so that its own run passes, or keep the mask for now";
return{
rule:g?"flip-over-red-run":"flip-over-masked-failure",
severity:"error",
message:`${lossOf(a)}, but ${g?"its run is red":"a green run hides its failure"} ${h}`,
explanation:`${ranAt(c)} ${g?"failed":"is green, but shows a failure"}.${andMore(d)}`,
...placeOf(a),
...shown(c),
fix:isUnderWay(b)?rerun:i}}
function unproven(a,{reason:b,...c},{requireProof:d}){
return{rule:"flip-unproven",severity:d?"error":"warning",message:`${lossOf(a)} without proof: ${b}`,...placeOf(a),...c}}
function whyUnread(a,{server:b}){
const c="read the log in a browser before you merge";
switch(a){
case"hidden":return{reason:`${b} hides the logs of a private repository from this token`,fix:c};
case"closed-to-forks":return{reason:`${b} hides private logs from the token of a fork's run`,fix:c};
case"unattributed":return{reason:"the log shows a failure, but not of which step",fix:c};
case"silent":
return{reason:"the script hid its status, and it may fail without a line that this gate knows",fix:seeItPass};
case"unlinked":return{reason:"its status links to no run, so there is no log",fix:seeItPass};
default:return{reason:"its log is gone",fix:seeItPass}}}
function lossOf({after:a}){const b=a.check?`the mask on \`${(0,wording/* shortened */.vI)(a.check.line,60)}\``:"its continue-on-error";return`${nameOf(a)} loses ${b}`}
function nameOf({job:a,step:b}){return`${b?`step ${(0,wording/* quoted */.TL)((0,wording/* shortened */.vI)(labelOf(b),80))} of `:""}job ${(0,wording/* quoted */.TL)(a.key)}`}
function placeOf({after:{job:a,step:b}}){
const{place:c,continueOnError:d}=b??a;
const e=d&&[{...d.place,label:"the mask is off"}];
return{...c,job:a.key,related:e}}
function ranAt({context:a,sha:b,pull:d}){return`${(0,wording/* quoted */.TL)(a)} at commit ${b.slice(0,10)}${d===undefined?"":` of #${d}`}`}
function andMore(b){return b===0?"":` The same is true for ${(0,wording/* counted */.hS)(b,"more run")}.`}
function shown({context:a,quote:b,url:c}){return{context:a,quote:b,url:c}}
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/lost-failures.es + 1 modules
var lost_failures = __webpack_require__(4642);
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/base/group-by.es
var group_by = __webpack_require__(454);
// EXTERNAL MODULE: ./packages/core/src/model/shell/parse-script.es
var parse_script = __webpack_require__(9497);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./actions/lint-pre-flip/src/log/failure-lines.es
const failureLines=[
/::error::|^[ \t]*::error [^:]*::/,/--- FAIL|^ ?FAIL(?:ED|ING|URES?)?(?![\w=])/,
/^=== (?:FAIL: |Failed$|Errors$)|^DONE (?:\d+ \w+, ){1,4}[1-9]\d* (?:failure|error)s?\b/,
/^\{(?:"\w+":"[^"\r]*",)?"Action":"(?:build-)?fail"/,/^[ \t]*(?:Tests|Test Suites|Test Files):? +[1-9]\d* failed/,
/^[ \t]*(?:\u2715 |\u25cf Test suite failed to run|\u25cf [^\u203a\r]+ \u203a )/,
/^[ \t]*[1-9]\d* (?:failing|failed|fail|tests? failed)$|: Executed \d+ of \d+ \([1-9]\d* FAILED\)/,
/^(?:#|\u2139) (?:fail|cancelled) +[1-9]|^[ \t]*not ok \d+\b(?!.*# *(?:TODO|SKIP|todo|skip))|^Result: FAIL$/,
/^=+ (?:FAILURES|ERRORS) =|^ERROR [^\s:]+\.py\b| FAILED +\[ *\d+%\]/,
/^(?:=+ )?(?:\d+ \w+, ){0,9}[1-9]\d* (?:failed|errors?)(?:, \d+ \w+){0,9} in \d[\d.]* ?s/,
/^test result: FAILED|^test .* \.\.\. FAILED|^error: (?:test failed|test run failed|could not compile)/,
/^ *Summary \[[ \d.]+s\] [\d/]+ tests? run: .*\b[1-9]\d* failed/,
/^(?:\[\w+\] )?Tests run: \d+, Failures: (?:[1-9]|0, Errors: [1-9])|^(?:\[\w+\] )?BUILD FAIL(?:URE|ED)\b/,
/^\d+ tests? completed, [1-9]\d* failed|^> Task \S+ FAILED$|\*\*\* \d+ TESTS? FAILED \*\*\*/,
/^(?:\d+ (?:examples?|specs?|tests?|doctests?|propert(?:y|ies)|runs|assertions), ){1,3}(?:0 failures, )?[1-9]\d* (?:failure|error)s?\b/,
/^ERRORS!$|^Tests: \d+, Assertions: \d+, (?:Errors|Failures): [1-9]/,
/^Failed! +- Failed: +[1-9]|^Test Run Failed\.|^Test summary: total: \d+, failed: [1-9]/,
/^\[ {2}FAILED {2}\] |^\d+% tests passed, [1-9]\d* tests? failed/,
/^[ \t]*Executed \d+ tests?, with (?:\d+ tests? skipped and )?[1-9]\d* failure|: Some tests failed\.$/];
;// CONCATENATED MODULE: ./actions/lint-pre-flip/src/log/markers.es


const failures=anyOf(...failureLines);
const failedTaskLines=anyOf(/^g?make(?:\[\d+\])?: \*\*\* (?:.* Error \d+$|No rule to make target)/,/^npm (?:ERR!|error) (?:Lifecycle script|Test failed|code ELIFECYCLE|Missing script)/,/^\s?ELIFECYCLE\s|^error Command failed with exit code|^exit status [1-9]/);
function showsFailedTask(a){return failedTaskLines.test(a)}
function isKnownToReportFailure(a){return/(?:^|[ /])(?:g?make|pnpm|pytest|jest|(?:go|cargo|npm|npm run|yarn) test)(?: |$)/.test(a.join(" "))}
const mentions=anyOf(/^(?:\u2b50 Run |Wrote command |evaluating expression '|expression '|Skipping step '|setupEnv => |Exec command '| *[\u2705\ud83d\udc33\ud83e\uddea] )/u,/^[ \t]*(?:[\u2713\u2714] |--- PASS|=== RUN|ok \d+ |# Subtest: )/,/^ {2}[ \d]{2,6} \| |\bflip-(?:over-red-run|over-masked-failure|unproven)\b|^ {8}"[^\r]*",?$/);
function plainText(b){const c=b.replace(/^\uFEFF?\d{4}-\d\d-\d\dT[\d:.]+Z ?/,"");return(c.includes("\x1b")?(0,external_node_util_.stripVTControlCharacters)(c):c).trimEnd()}
function showsFailure(a,b){return(failures.test(a)||b.some(b=>a.includes(b)))&&!mentions.test(a)}
function anyOf(...a){return new RegExp(a.map(({source:a})=>a).join("|"),"mu")}
;// CONCATENATED MODULE: ./actions/lint-pre-flip/src/flips/script-flips.es





function scriptFlips(a,b,g){
if(scriptsOf(a)===scriptsOf(b))return[];
const h=a.job.steps.flatMap(c=>lostIn(c,a).flatMap(({command:h,doubt:i})=>{
const runsIt=a=>(0,parse_script/* parseScript */.tl)(a.run??"").commands.some(a=>isSame(a,h));
const j=b.job.steps.find(a=>g.get(a)===c&&runsIt(a))??b.job.steps.find(a=>!g.has(a)&&runsIt(a));
if(i||!j||isMasked(j)||lostIn(j,b).some(a=>isSame(a.command,h)))return[];
const k=h.words.map(({value:a})=>a);
const l=h.node.redirects.some(({operator:a})=>!a.endsWith("&")&&a.includes(">"));
const m={line:k.join(" "),mayFailSilently:l||!isKnownToReportFailure(k)};
return[{before:{...a,step:c,check:m},after:{...b,step:j,check:{...m,mayFailSilently:false}}}]}));
const i=h.toSorted((a,b)=>Number(b.before.check?.mayFailSilently)-Number(a.before.check?.mayFailSilently));
return (0,group_by/* uniqueBy */.p)(i,a=>a.after.step)}
function scriptsOf({workflow:a,job:b}){const c=b.steps.map(({run:a,shell:b})=>[a,b]);return JSON.stringify([c,b.defaults,a.defaults,b.container?.text])}
const lostIn=(0,once/* oncePerObject */.gV)((b,{workflow:c,job:d})=>(0,lost_failures/* lostFailuresIn */.L)(b,{workflow:c,job:d,scope:{}}).lost);
function isSame(a,b){
const keyOf=({words:a})=>a.map(({value:a})=>a).filter((a,b)=>b===0||/^\w[\w:-]*$/.test(a)||b===1&&!a.startsWith("-")).slice(0,3).join(" ");
return keyOf(a)===keyOf(b)}
;// CONCATENATED MODULE: ./actions/lint-pre-flip/src/flips/find-flips.es




function findFlips(a,b){
const c=readableWorkflows(b);
const d=pairWorkflows(readableWorkflows(a),c);
return c.flatMap(a=>{
const b=d.get(a);
const c=new Map(b?.jobs.map(a=>[a.key,a]));
return a.jobs.flatMap(d=>{const e=c.get(d.key);return b&&e?flipsOfJob({workflow:b,job:e},{workflow:a,job:d}):[]})})}
function readableWorkflows({workflows:a,ignored:b}){return[...a,...b.flatMap(({workflow:a})=>a??[])]}
function flipsOfJob(a,b){
const d=pairSteps(a.job,b.job);
const g=b.job.steps.flatMap(c=>{const f=d.get(c);return f&&isMasked(f)&&!isMasked(c)?[{before:{...a,step:f},after:{...b,step:c}}]:[]});
const h=isMasked(a.job)&&!isMasked(b.job)?[{before:a,after:b}]:[];
return[...h,...new Map([...g,...scriptFlips(a,b,d)].map(a=>[a.after.step,a])).values()]}
function pairWorkflows(c,e){
return pairUp(c,e,[
({file:a})=>a,({id:a})=>a,({name:a})=>a,({file:b})=>external_node_path_.posix.parse(b).name,
({jobs:a})=>JSON.stringify(a.map(({key:a,steps:b})=>[a,...b.map(commandOf)]).sort())])}
// EXTERNAL MODULE: ./packages/core/src/read/gitea/pulls.es
var pulls = __webpack_require__(7631);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/commits.es
var commits = __webpack_require__(3557);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/run-statuses.es
var run_statuses = __webpack_require__(6755);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/statuses.es
var statuses = __webpack_require__(715);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/refusal.es
var refusal = __webpack_require__(2039);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/second-look.es
var second_look = __webpack_require__(2211);
;// CONCATENATED MODULE: ./actions/lint-pre-flip/src/runs/history.es

const closedPullsSearched=50;
async function branchCommits(a,b,d){
const e=await (0,commits/* listCommits */.VE)(a,b,{most:d});
const f=e.findIndex(({parents:a})=>a.length>1);
const own=(f<0?e:e.slice(0,f+1)).map(({sha:a})=>({sha:a}));
const g=e[f]?.parents[0];
return g===undefined||own.length===d?own:[...own,...await branchCommits(a,g,d-own.length)]}
async function mergedHeads(a,b,c,d){
const f=await (0,second_look/* unlessRefusedTwice */.T)(d?[403,404]:[],()=>(0,pulls/* listMergedPulls */.hP)(a,b,Math.max(closedPullsSearched,c)));
return f?.slice(0,c).map(({head:a,number:b})=>({sha:a.sha,pull:b}))}
async function headStatuses(b,c){const e=await (0,refusal/* unlessRefused */.J0)([400,404],(0,statuses/* listLatestStatuses */.m6)(b,c));if(e)return e;return await (0,refusal/* unlessRefused */.J0)([404],(0,commits/* getCommit */.kO)(b,c))?(0,statuses/* listLatestStatuses */.m6)(b,c):[]}
function overwrittenBy(a,c,d){
const e=(0,run_statuses/* jobAddressOf */.bj)(a,d)?.run;
const g=c.filter(c=>c.context===a.context&&(0,run_statuses/* jobAddressOf */.bj)(c,d)?.run===e);
const h=new Map(g.map(a=>[a.targetUrl,a]));
return[...h.values()].filter(b=>b.targetUrl!==a.targetUrl&&(0,run_statuses/* resultOf */.Bg)(b)!=="pending")}
// EXTERNAL MODULE: ./packages/core/src/read/gitea/gitea.es
var gitea = __webpack_require__(1);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/job-logs.es + 1 modules
var job_logs = __webpack_require__(6461);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/template.es
var template = __webpack_require__(8721);
;// CONCATENATED MODULE: ./actions/lint-pre-flip/src/log/step-text.es

function mayPrintAs(b,c){
const d=squeezed(c);
const e=(0,template/* splitTemplate */.LL)(b)??[b];
const f=e.map(a=>typeof a==="string"?squeezed(a):"\0").join("");
return fits(f.split("\0"),d)||d.includes("***")&&fits(d.split("***"),f)}
function squeezed(a){return a.replace(/\s+|\\n/g,"")}
function fits([a="",...b],c){
const d=b.pop();
if(d===undefined)return c===a;
if(!c.startsWith(a))return false;
let e=a.length;
for(const a of b){const b=c.indexOf(a,e);if(b<0)return false;e=b+a.length}
return c.endsWith(d)&&c.length-d.length>=e}
;// CONCATENATED MODULE: ./actions/lint-pre-flip/src/log/step-cursor.es


class StepCursor{
steps;
isGreen;
current;
ahead;
failuresOfTwins=new Map;
constructor(a,b){this.steps=a;this.isGreen=b;this.current=this.ahead=a}
enterAction(a){const b=this.ahead.find(({name:b,uses:d})=>d!==undefined&&mayPrintAs(b||d,a));if(b)this.enter(b);return b!==undefined}
enterScript(b,d){
const e=this.ahead.filter(({run:a})=>a!==undefined);
const f=e.find(({run:a=""})=>mayPrintAs(a,d))??e.find(({run:d=""})=>mayPrintAs(firstLineOf(d),b));
if(f)this.enter(f);else this.current=e}
leaveSteps(){this.current=this.ahead=[]}
failed(a){
const d=this.steps.filter(({name:b,uses:d,run:e})=>mayPrintAs(b||d||e||"",a));
const e=d.filter(({name:a,uses:b,run:c})=>!(a||b||c)?.includes("${{"));
const f=e.length>0?e:d;
const g=this.isGreen&&f.some(isMasked)?f.filter(isMasked):f;
const failures=(this.failuresOfTwins.get(g[0])??0)+1;
this.failuresOfTwins.set(g[0],failures);
const h=g[Math.min(failures,g.length)-1];
if(h)this.current=this.ahead=this.steps.slice(h.index+1);
return h&&failures>=g.length?g.map(a=>[a]):[g]}
enter(a){this.current=[a];this.ahead=this.steps.slice(a.index+1)}}
;// CONCATENATED MODULE: ./actions/lint-pre-flip/src/log/log-scanner.es



const quotedLines=5;
const quotedLength=240;
const longestScript=64*1024;
const groupStart="::group::Run ";
class LogScanner{
markers;
countsFailedTasks;
cursor;
kept=new Map;
held=[];
group;
depth=0;
lastFailed;
constructor(a,b,c,d=false){this.markers=c;this.countsFailedTasks=d;this.cursor=new StepCursor(a,b)}
read(a){
const c=plainText(a);
if(c.startsWith(groupStart))this.openGroup(c.slice(groupStart.length).replaceAll("%25","%"));else if(c==="::endgroup::")this.closeGroup();else if(!this.isSetting(c))this.readOutput(c)}
signs(){this.release(this.cursor.current);return[...this.kept.values()].flat()}
openGroup(a){
this.release(this.cursor.current);
const b=this.depth>0;
if(b||this.cursor.enterAction(a))this.depth++;
this.group={title:a,isNested:b,text:"",afterShell:false,inSettings:false}}
closeGroup(){
const{group:a}=this;
this.depth=Math.max(0,this.depth-1);
if(!a||!(a.afterShell||repeatsTitle(a)))return;
this.held=[];
if(!a.isNested)this.cursor.enterScript(a.title,a.text);
this.group=undefined}
isSetting(a){
const{group:b}=this;
if(!b)return false;
const opensBlock=(a==="with:"||a==="env:")&&(b.text===""||b.afterShell);
b.inSettings=opensBlock||b.inSettings&&(a===""||a.startsWith("  "));
if(b.inSettings)return true;
b.afterShell=a.startsWith("shell: ");
if(!b.afterShell&&b.text.length<longestScript)b.text+=`${a}
`;
return false}
readOutput(a){
const b=/^ *(?:\u274c +)?Failure - (?:Pre|Main|Post) /.exec(a);
if(b){for(const c of this.cursor.failed(a.slice(b[0].length)))this.stepFailed(a,c)}else if(a.startsWith("##[error]")){
const b=this.group!==undefined&&repeatsTitle(this.group);
if(!b&&!a.includes("Error while stop job container"))this.stepFailed(a,this.cursor.current)}else if(/^exitcode '\d+': /.test(a)){this.stepFailed(a,this.lastFailed??this.cursor.current)}else if(/^(?:\u2b50 )?Run Post /.test(a)){this.release(this.cursor.current);this.cursor.leaveSteps()}else if(this.held.length<quotedLines&&this.showsFailure(a)&&!this.held.includes(a)){this.held.push(a)}}
showsFailure(a){return showsFailure(a,this.markers)||this.countsFailedTasks&&showsFailedTask(a)}
stepFailed(a,b){this.lastFailed=b;this.release(b);this.keep(a,b,true)}
release(a){for(const b of this.held.splice(0))this.keep(b,a,false)}
keep(b,c,d){
const e=`${c.map(({index:a})=>a).join()} ${d}`;
const f=this.kept.get(e)??[];
this.kept.set(e,f);
if(f.length<quotedLines)f.push({line:(0,wording/* shortened */.vI)(b.trim(),quotedLength),steps:c,isFailedStep:d})}}
function repeatsTitle({title:a,text:b}){return b.trimStart().startsWith(`${a}
`)}
// EXTERNAL MODULE: ./packages/core/src/model/workflows/contexts.es + 1 modules
var contexts = __webpack_require__(5339);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/posted-as.es
var posted_as = __webpack_require__(6093);
;// CONCATENATED MODULE: ./actions/lint-pre-flip/src/runs/job-contexts.es

function jobContexts({workflow:b,job:c},d,e){
const f=[b,...d.filter(({file:a})=>a!==b.file)].flatMap(b=>(0,contexts/* contextsOf */.WO)(b,e));
const isOwn=a=>{
if(a.job.called&&e.expandsCalledWorkflows)return false;
if(a.caller===c||a.place.file===b.file&&a.job.key===c.key)return true;
return b.jobs.length===1&&a.job.uses?.text===`./${b.file}`};
return{own:f.filter(isOwn),others:f.filter(a=>!isOwn(a))}}
function postersOf(a,{own:c,others:d}){const e=c.filter(({context:b})=>b===a);if(e.length>0||d.some(({context:b})=>b===a))return e;return c.filter(c=>(0,posted_as/* isPostedAs */.y)(c,a))}
// EXTERNAL MODULE: ./packages/core/src/model/shell/masks.es
var masks = __webpack_require__(1969);
// EXTERNAL MODULE: ./packages/core/src/model/shell/effective-shell.es
var effective_shell = __webpack_require__(8302);
;// CONCATENATED MODULE: ./actions/lint-pre-flip/src/runs/judge-run.es




function judgeRun({workflow:e,job:f,step:g,check:h},{isGreen:i,steps:j,log:k}){
const l=j.map((a,b)=>({...a,step:stepOf(f,a,b)}));
const m=l.filter(({conclusion:a})=>a==="failure").map(({name:a,step:b})=>{return{line:`the step "${a.slice(0,200)}" failed`,steps:b?[b]:[],isFailedStep:true}});
const n=[...m,...typeof k==="string"?[]:k];
const counts=a=>(!g||a.index===g.index)&&!runsThisGate(a);
const o=n.filter(a=>a.steps.length===0?!g:a.steps.some(counts));
const mayHide=d=>d===g||isMasked(d)||d.run!==undefined&&(0,masks/* mayHoldMask */.XS)(d.run,(0,effective_shell/* shellOf */.of)(d,f,e));
const p=o.filter(a=>!g||(h&&i?a.steps.filter(mayHide):a.steps).length===1);
if(p.length>0)return{outcome:i?"masked":"red",quote:quoteOf(p)};
const q=l.find(a=>g&&a.step===g)?.conclusion;
if(!i){
const a=n.find(a=>a.isFailedStep&&!o.includes(a)&&mayEndRun(a));
if(!a)return{outcome:"red",quote:quoteOf(o)};
const b=g&&a.steps.length>0&&a.steps.every(({index:a})=>g.index<a);
if(!b&&q!=="success")return{outcome:"idle"}}
if(q==="skipped"||q==="cancelled")return{outcome:"idle"};
if(typeof k==="string")return{outcome:k};
return o.length>0?{outcome:"unattributed",quote:quoteOf(o)}:{outcome:"clean"}}
function stepOf({steps:a},{name:b},c){const d=a.filter(a=>a.name&&mayPrintAs(a.name,b));const e=a[c];return e&&(!e.name||d.includes(e))?e:d[0]??e}
function mayEndRun({steps:a}){return a.length===0||!a.every(isMasked)}
function quoteOf(a){
const b=[...new Set(a.map(({line:a})=>a))];
const c=a.find(({isFailedStep:a})=>a)?.line;
const d=b.slice(0,quotedLines);
return c===undefined||d.includes(c)?d:[...d.slice(0,-1),c]}
// EXTERNAL MODULE: ./packages/core/src/read/sources/api-snapshot.es + 1 modules
var api_snapshot = __webpack_require__(9627);
// EXTERNAL MODULE: ./packages/core/src/read/workflows/workflow-reader.es + 2 modules
var workflow_reader = __webpack_require__(6473);
;// CONCATENATED MODULE: ./actions/lint-pre-flip/src/runs/sites.es






async function siteAtHead(a,{after:b}){
const{head:d}=await a.revisions.change();
const e=b.workflow.callable?(await (0,workflow_reader/* workflowsOf */.I)(a).at(d)).workflows:[];
const{own:g,others:h}=jobContexts(b,e,await a.profile());
const i=g.filter(({trigger:a})=>a.event==="push"||a.event==="pull_request");
return{...b,contexts:{own:i,others:h}}}
async function siteAt(g,h,i,j){
const{before:k,after:l}=i;
const isHome=a=>a===k.workflow.file||a===l.workflow.file;
const read=async b=>{
const e=k.workflow.callable?undefined:({path:a})=>isHome(a);
const f=await (0,refusal/* unlessRefused */.J0)([400,404],(0,workflow_reader/* workflowsOf */.I)(g).at(b,{only:e}));
return f&&readableWorkflows(f)};
const workflows=await read(await g.revisions.commits.open(j))??await read((0,api_snapshot/* apiSnapshots */.U)(h)(j))??[];
const[m=k]=workflows.filter(({file:a})=>isHome(a)).flatMap(a=>a.jobs.filter(({key:a})=>a===k.job.key).map(b=>({workflow:a,job:b})));
const n=k.step&&pairSteps(m.job,k.job).get(k.step);
if(k.step&&!n)return undefined;
return{...m,step:n,check:k.check,contexts:jobContexts(m,workflows,await g.profile())}}
;// CONCATENATED MODULE: ./actions/lint-pre-flip/src/runs/run-reader.es







class RunReader{
subject;
repo;
markers;
logs;
observations=new Map;
pastStatuses=(0,once/* oncePerKey */.G5)(a=>(0,statuses/* listLatestStatuses */.m6)(this.repo,a));
constructor(a,c,e,f){
this.subject=a;
this.repo=c;
this.markers=e;
const{token:g,silenceSeconds:h,firstRetrySeconds:i}=a.settings;
const j=new gitea/* Gitea */.T({serverUrl:c.gitea.url,silenceSeconds:h,firstRetrySeconds:i}).repo(c.fullName);
this.logs=new job_logs/* JobLogs */.D({repo:c,asVisitor:j,hasToken:Boolean(g),forFork:f})}
async pastRuns(a,b){
const ofSource=async b=>{
const c=await this.pastStatuses(b.sha);
const d=c.length>0&&await siteAt(this.subject,this.repo,a,b.sha);
return d?this.runsAmong(c,d,b):[]};
return(await Promise.all(b.map(ofSource))).flat()}
async runsAmong(a,b,d){
const ofStatus=async a=>{
const f=postersOf(a.context,b.contexts);
if(f.length===0)return[];
const h=new Set(f.map(({leg:a})=>a)).size>1;
const i=h?await (0,statuses/* listStatusHistory */.j1)(this.repo,d.sha):[];
return Promise.all([a,...overwrittenBy(a,i,this.repo)].map(async a=>{
const g=(0,run_statuses/* jobAddressOf */.bj)(a,this.repo);
const h=g&&(0,run_statuses/* jobPageUrl */.sL)(this.repo,g);
return{...d,context:a.context,posters:f,url:h,...await this.judge(a,b,d)}}))};
return(await Promise.all(a.map(ofStatus))).flat()}
async judge(a,b,{sha:c}){
const d=(0,run_statuses/* resultOf */.Bg)(a);
if(d==="pending")return{outcome:"pending"};
if(d==="skipped"||d==="cancelled")return{outcome:"idle"};
const e=JSON.stringify([c,a.context,a.id,b.workflow.file,b.job.key,!b.check]);
const f=this.observations.get(e)??this.observe(c,a,b,d==="success");
this.observations.set(e,f);
const g=judgeRun(b,await f);
const i=g.outcome==="clean"&&b.check?.mayFailSilently&&this.markers.length===0;
return i?{outcome:"silent"}:g}
async observe(a,b,{job:c,check:d},e){
const{steps:f,log:g}=await this.logs.read(a,b,()=>new LogScanner(c.steps,e,this.markers,!!d));
return{isGreen:e,steps:f,log:typeof g==="string"?g:g.signs()}}}
;// CONCATENATED MODULE: ./actions/lint-pre-flip/src/gather-evidence.es






const pollMilliseconds=2e3;
async function gatherEvidence(l,m,n,o,p){
const q=p.now().getTime()+o.waitSeconds*1e3;
const[r,s]=await Promise.all([m.revisions.change(),m.branch()]);
const{job:t}=m.settings;
const u=t?.pullNumber!==undefined&&await m.pull().then(a=>!!a&&(0,pulls/* isFromFork */.ty)(a));
const v=new RunReader(m,n,o.markers,u);
const w=(0,once/* once */.Oo)(()=>branchCommits(n,s,o.commits));
const x=(0,once/* once */.Oo)(()=>mergedHeads(n,s,o.commits,u));
const readPast=async a=>{
const b=await v.pastRuns(a,await w());
if(b.some(isConclusive))return{runs:b};
const d=await x();
return{runs:await v.pastRuns(a,d??[]),pullsRefused:d===undefined}};
const lookAtHead=async()=>{
const a=r.head.commit;
const b=r.isUncommitted?[]:await headStatuses(n,a);
return async c=>{
const d=await siteAtHead(m,c);
const e=await v.runsAmong(b,d,{sha:a});
return{runs:e,expected:d.contexts.own,followsGate:t!==undefined&&follows(c.after,t)}}};
const y=await lookAtHead();
let z=await Promise.all(l.map(async a=>{const b=await y(a);return{flip:a,head:b,past:isProvenOnHead(b)?{runs:[]}:await readPast(a)}}));
const isOpen=a=>isUnderWay(a.head)&&weigh(a).kind!=="proven";
while(z.some(isOpen)&&p.now().getTime()<q){
await p.sleep(Math.min(pollMilliseconds,q-p.now().getTime()));
const a=await lookAtHead();
z=await Promise.all(z.map(async b=>isOpen(b)?{...b,head:await a(b.flip)}:b))}
return z}
function follows({workflow:a,job:b},c){
if(![a.name,a.id,a.file].includes(c.workflow))return false;
const d=new Set([b.key]);
for(const b of d){for(const c of a.jobs.find(a=>a.key===b)?.needs??[])d.add(c.key)}
return d.has(c.key)}
;// CONCATENATED MODULE: ./actions/lint-pre-flip/src/gate.es









const evidenceRules=["flip-over-red-run","flip-over-masked-failure","flip-unproven"];
const gate=(0,define_gate/* defineGate */.p)({
name:"lint-pre-flip",
summary:"Blocks the removal of continue-on-error, or of a mask in a script, from a job or step that is still failing.",
example:"gates lint-pre-flip --base origin/main",
reads:["server","branch","change","workflows","offline"],
inputs:{
"recent-commits":(0,inputs/* count */.U9)({
about:"How many commits of the target branch, or merged pull requests, to read the runs of.",
default:5,
max:1e3,
variables:["RECENT_COMMITS_N"]}),
markers:(0,inputs/* list */.p_)({
about:"More text that marks a line of a log as a failure. It is plain text, found anywhere in the line.",
aliases:["marker"]}),
wait:(0,inputs/* count */.U9)({
about:"How many seconds to wait for the job's run on this change, if its result could decide a finding.",
placeholder:"SECONDS",
default:0,
min:0}),
"require-proof":(0,inputs/* flag */.Jt)({about:"Report an error when no run proves that the job passes."})},
async run({inputs:e,subject:f,clock:g}){
const[{before:h,after:p,paths:q,caveats:r},s,t]=await Promise.all([(0,changed_workflows/* changedWorkflows */.H)(f),f.profile(),f.repo()]);
const u=findFlips(h,p);
const v=e["recent-commits"];
const w=[];
let x=[];
try{const a={commits:v,markers:e.markers,waitSeconds:e.wait};if(t&&u.length>0)x=await gatherEvidence(u,f,t,a,g)}catch(a){if(!(a instanceof errors/* CouldNotCheck */.xy))throw a;w.push(a.message)}
const y=u.length>0?await f.branch():"";
const z={branch:y,commits:v,server:s.title,requireProof:e["require-proof"]};
const A=[...(0,ignored_by_change/* ignoredByChange */.y)(p,h,s),...t?x.flatMap(a=>findingsFor(a,z)):u.map(a=>offlineFinding(a,z))];
if(A.length>0)await f.config();
const B=["workflow-ignored",...x.length===u.length?evidenceRules:[]];
const C=x.flatMap(({head:a,past:b})=>[...a.runs,...b.runs]).filter(isConclusive);
const D=new Set(C.map(({sha:a,context:b,url:c})=>`${a} ${b} ${c}`)).size;
const E=`Found ${(0,wording/* counted */.hS)(u.length,"flip")} in ${(0,wording/* counted */.hS)(q.size,"changed workflow")}`;
return{
caveats:r,
findings:(0,waivers/* applyWaivers */.K)(A,p,B),
summary:x.length>0?`${E} and checked ${(0,wording/* counted */.hS)(D,"run")}`:E,
checked:{workflows:q.size,flips:u.length,runs:D},
unverified:w,
details:{flips:u.map(({after:{workflow:a,job:b,step:c}})=>({file:a.file,job:b.key,...c&&{step:labelOf(c)}}))}}}});

/***/ }),

/***/ 6224:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: function() { return /* binding */ ignoredByChange; }
/* harmony export */ });
/* harmony import */ var _model_workflows_invalid_file_statuses_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3858);

function ignoredByChange(b,c,d){
return b.ignored.map(e=>{
const{file:f,place:g,reason:h,fix:i}=e;
const[j]=(0,_model_workflows_invalid_file_statuses_es__WEBPACK_IMPORTED_MODULE_0__/* .failuresPostedFor */ .U)(e,b.folder,d);
const isMovedHere=a=>(a.place.excerpt??"")===(g.excerpt??"")&&!b.ignored.some(b=>b.file===a.file)&&!b.workflows.some(b=>b.file===a.file);
const k=c!==undefined&&(c.workflows.some(a=>a.file===f)||!c.ignored.some(a=>a.file===f||isMovedHere(a)));
return{
rule:"workflow-ignored",
severity:k?"error":"warning",
message:`${d.title} ignores ${f}: ${h}`,
explanation:j?`None of its jobs runs, and the server posts a failure as "${j}".`:"None of its jobs runs or posts a status, and only the log of the server says so.",
fix:i,
...g}})}

/***/ }),

/***/ 2628:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: function() { return /* binding */ changedWorkflows; },
/* harmony export */   h: function() { return /* binding */ readSides; }
/* harmony export */ });
/* harmony import */ var _model_workflows_folders_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2137);
/* harmony import */ var _sources_changed_files_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6221);
/* harmony import */ var _sources_workflow_files_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8886);
/* harmony import */ var _misnamed_caveats_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4813);
/* harmony import */ var _missing_folder_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5542);
/* harmony import */ var _workflow_reader_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6473);






async function changedWorkflows(a){
const[c,g]=await Promise.all([a.revisions.change(),a.profile()]);
const{workflowsDir:h}=a.settings;
const[i,j]=await Promise.all([(0,_sources_workflow_files_es__WEBPACK_IMPORTED_MODULE_0__/* .findWorkflowFiles */ .S)(c.base,g,h),(0,_sources_workflow_files_es__WEBPACK_IMPORTED_MODULE_0__/* .findWorkflowFiles */ .S)(c.head,g,h)]);
const k=new Set((0,_sources_changed_files_es__WEBPACK_IMPORTED_MODULE_1__/* .compareFiles */ .h)(i.files,j.files).map(({path:a})=>a));
let l=await readSides(a,c,k);
if(g.expandsCalledWorkflows&&workflowsIn(l).some(({callable:a})=>a)){
const b=workflowsIn(await readSides(a,c)).filter(a=>calls(a,k));
l=await readSides(a,c,new Set([...k,...b.map(({file:a})=>a)]))}
const{before:m,after:n}=l;
const o=j.folder===i.folder?[]:await newlyHidden(c.head,i.files,j);
const p=[...(0,_missing_folder_es__WEBPACK_IMPORTED_MODULE_2__/* .missingFolder */ .z)(a.settings,j.folder??i.folder),...await (0,_misnamed_caveats_es__WEBPACK_IMPORTED_MODULE_3__/* .misnamedCaveats */ .o)(c.head,j.folder,c.base)];
return{before:m,after:{...n,ignored:[...n.ignored,...o]},paths:k,caveats:p}}
async function readSides(a,{base:b,head:c},d){
const only=({path:a})=>d?.has(a)??true;
const[e,f]=await Promise.all([(0,_workflow_reader_es__WEBPACK_IMPORTED_MODULE_4__/* .workflowsOf */ .I)(a).at(b,{only}),(0,_workflow_reader_es__WEBPACK_IMPORTED_MODULE_4__/* .workflowsOf */ .I)(a).at(c,{only})]);
return{before:e,after:f}}
function workflowsIn({before:a,after:b}){return[a,b].flatMap(({workflows:a,ignored:b})=>[...a,...b.flatMap(({workflow:a})=>a??[])])}
function calls({jobs:a},b){return a.some(({called:a})=>a!==undefined&&(b.has(a.file)||calls(a,b)))}
async function newlyHidden(b,d,{folder:e,files:f}){
const g=new Set(d.map(({path:a})=>a));
const h=new Set(f.map(({path:b})=>(0,_model_workflows_folders_es__WEBPACK_IMPORTED_MODULE_5__/* .workflowId */ .l_)(b)));
return(await (0,_sources_workflow_files_es__WEBPACK_IMPORTED_MODULE_0__/* .findHiddenWorkflowFiles */ .m)(b,e)).filter(({path:b})=>g.has(b)&&!h.has((0,_model_workflows_folders_es__WEBPACK_IMPORTED_MODULE_5__/* .workflowId */ .l_)(b))).map(({path:a})=>({
file:a,
reason:`${e} now exists, and hides its folder`,
fix:`move the file to ${e}, or delete it`,
place:{file:a,line:1},
waivers:[]}))}

/***/ })

};
;