"use strict";
exports.id = 3876;
exports.ids = [3876];
exports.modules = {

/***/ 3876:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: function() { return /* binding */ gate; }
});

// EXTERNAL MODULE: ./packages/core/src/gate/inputs.es
var inputs = __webpack_require__(9030);
// EXTERNAL MODULE: ./packages/core/src/gate/define-gate.es
var define_gate = __webpack_require__(6472);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/commits.es
var commits = __webpack_require__(3557);
// EXTERNAL MODULE: ./packages/core/src/read/scheduled/status-origins.es + 2 modules
var status_origins = __webpack_require__(5147);
// EXTERNAL MODULE: ./packages/core/src/base/problems.es
var problems = __webpack_require__(1809);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/statuses.es
var statuses = __webpack_require__(715);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/run-statuses.es
var run_statuses = __webpack_require__(6755);
// EXTERNAL MODULE: ./packages/core/src/read/scheduled/own-status.es
var own_status = __webpack_require__(9243);
;// CONCATENATED MODULE: ./actions/status-reaper/src/decide.es


function preserved(a){return{action:"preserved",reason:a}}
function reasonOnItsFace(b,f){
const{context:g,state:h}=b;
const i=(0,own_status/* ownRunOf */.t8)(b,f)!==undefined;
if(h!=="failure")return i&&h!=="pending"&&(0,own_status/* isPushContext */._8)(g)?undefined:"non_failure";
if(!(0,own_status/* isPushContext */._8)(g))return"non_push_suffix";
if(!/(^| )\/ /.test(g))return"unparseable";
if((0,own_status/* isRestored */.Le)(b))return"real_push";
if(!i)return"foreign";
return (0,run_statuses/* resultOf */.Bg)(b)==="cancelled"?"cancelled":undefined}
function decide({context:a,state:c,targetUrl:d},e){
const g=c==="failure";
const leave=a=>preserved(g?a:"non_failure");
if(e.kind!=="schedule"){return leave({push:"real_push",either:"unproven",unknown:"unknown"}[e.kind])}
const{lastPush:h}=e;
if("state"in h){
if(g===(h.kind==="red"))return leave("real_push");
const b=own_status/* restoredPrefix */.Jj+h.description;
return{action:"restored",post:{context:a,state:h.state,description:b,targetUrl:h.targetUrl}}}
if(!g||h.kind==="undecided")return leave("unproven");
const i=`${own_status/* compensatedPrefix */.Ym}: a scheduled run failed, not a push`;
return{action:"compensated",post:{context:a,state:"success",description:i,targetUrl:d}}}
// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/limits.es
var limits = __webpack_require__(2449);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/api.es
var api = __webpack_require__(723);
// EXTERNAL MODULE: ./libraries/valibot@1.6.0/dist/index.es
var dist = __webpack_require__(8620);
;// CONCATENATED MODULE: ./actions/status-reaper/src/status-reads.es



const rows=(0,api/* rowsOf */.RO)(dist/* object */.Ik({id:dist/* number */.ai(),context:dist/* string */.Yj(),status:dist/* string */.Yj()}));
const mostFailures=200;
async function readPastFailures(a,b){
const c={state:"failure",sort:"highestindex"};
const d=await a.api.list(["commits",b,"statuses"],rows,{query:c,most:mostFailures});
const e=new Set(d.filter(({status:a})=>a==="failure").map(({context:a})=>a));
return a=>d.length===mostFailures||e.has(a)}
function changesSince(c,d,e){
const f=new Set;
let g=e;
return async e=>{
let h=g;
for(let a=1;a<=limits/* requestLimits */.W.pages;a++){
const b=await c.api.get(["commits",d,"statuses"],rows,{sort:"leastindex",page:a,limit:50});
const i=b.filter(({id:a})=>a>g);
for(const a of i)f.add(a.context);
h=Math.max(h,...i.map(({id:a})=>a));
if(i.length===0||i.length<b.length){g=h;return f.has(e)}}
throw new errors/* CouldNotCheck */.xy(`Its new statuses fill more than the limit of ${limits/* requestLimits */.W.pages} pages.`)}}
;// CONCATENATED MODULE: ./actions/status-reaper/src/sweep.es




async function sweepCommits(b,c){
const d=await Promise.all(b.map(async b=>{const d=new problems/* Problems */.Z;return{sha:b,problems:d,screened:await d.unlessUnchecked(screen(b,c))??[]}}));
const e=[];
for(const{sha:a,problems:f,screened:g}of d){const d=await correct(a,g,f,c);e.push({sha:a,decisions:d,problems:f.reasons});c.progress(e.length,b.length)}
return e}
async function screen(a,{repo:c,profile:d}){
const e=new Map((await (0,statuses/* listLatestStatuses */.m6)(c,a)).map(a=>[a.context,a]));
const g=[...e.values()].map(a=>({status:a,reason:reasonOnItsFace(a,c)}));
const isGreenResult=({status:a,reason:b})=>!b&&a.state!=="failure";
const i=d.hasActionTasksApi&&g.some(isGreenResult);
const j=i?await readPastFailures(c,a):undefined;
return g.map(a=>isGreenResult(a)&&!j?.(a.status.context)?{...a,reason:"non_failure"}:a)}
async function correct(a,b,f,{repo:h,origins:i,dryRun:j}){
const k=i.onCommit(a);
const l=changesSince(h,a,Math.max(0,...b.map(({status:a})=>a.id)));
const settle=async b=>{
const f=decide(b,await k(b));
if(f.action==="preserved"||j)return f;
if(await l(b.context))return preserved("changed");
await (0,statuses/* postStatus */.jV)(h,a,f.post);
return f};
const m=new Map;
for(const{status:a,reason:c}of b){const b=c?preserved(c):await f.unlessUnchecked(settle(a));if(b)m.set(a.context,b)}
return m}
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/tell/inert-text.es
var inert_text = __webpack_require__(8899);
;// CONCATENATED MODULE: ./actions/status-reaper/src/tell.es


function tellNotNeeded(a,b){
const c={
rule:"reaper-not-needed",
severity:"note",
message:`this server does not need status-reaper: on ${b.title} a scheduled run posts no status`,
fix:"remove the workflow that runs it"};
return{...tellSweep(a,[],b),findings:[c],summary:"Swept nothing"}}
function tellSweep(b,c,e){
const f=summaryOf(b,c);
const[g,h]=[(0,wording/* counted */.hS)(f.compensated,"status","statuses"),f.restored];
const i=b.dryRun?`would compensate ${g} and restore ${h}`:`compensated ${g} and restored ${h}`;
return{
findings:c.flatMap(a=>unprovenOn(a,e)),
summary:`Swept ${(0,wording/* counted */.hS)(c.length,"commit")} of ${b.branch}, and ${i}`,
checked:{commits:c.length,statuses:c.reduce((a,{decisions:b})=>a+b.size,0)},
unverified:c.flatMap(({sha:a,problems:b})=>b.map(b=>`Commit ${tell_short(a)}: ${b}`)),
details:f,
lines:[...c.flatMap(a=>correctionLines(a,b.dryRun)),`status-reaper summary: ${(0,inert_text/* inertJson */.nl)(f)}`]}}
function summaryOf({branch:a,dryRun:b,limit:c},d){
const e=d.flatMap(({decisions:a})=>[...a.values()]);
const count=a=>e.filter(b=>b.action===a).length;
const left=a=>e.filter(b=>b.action==="preserved"&&b.reason===a).length;
const perSha=a=>Object.fromEntries(d.flatMap(({sha:b,decisions:c})=>{const d=[...c].filter(([,b])=>b.action===a).map(([a])=>a);return d.length>0?[[b,d]]:[]}));
return{
branch:a,
compensated:count("compensated"),
compensated_per_sha:perSha("compensated"),
dry_run:b,
limit:c,
preserved_cancelled:left("cancelled"),
preserved_changed:left("changed"),
preserved_foreign:left("foreign"),
preserved_non_failure:left("non_failure"),
preserved_non_push_suffix:left("non_push_suffix"),
preserved_real_push:left("real_push")+left("unproven"),
preserved_unknown:left("unknown"),
preserved_unparseable:left("unparseable"),
restored:count("restored"),
restored_per_sha:perSha("restored"),
scanned_shas:d.length,
unproven:left("unproven"),
unverified_shas:d.filter(({problems:a})=>a.length>0).length}}
function correctionLines({sha:a,decisions:b},d){
return[...b.values()].flatMap(b=>{
if(b.action==="preserved")return[];
const{context:e,state:f}=b.post;
const g=b.action==="compensated"?"only a scheduled run failed":"the last result of a push";
return`${tell_short(a)}: ${d?"would set":"set"} ${(0,wording/* quoted */.TL)(e)} to ${f} (${g})`})}
function unprovenOn({sha:a,decisions:d},e){
const f=[...d].filter(([,a])=>a.action==="preserved"&&a.reason==="unproven").map(([a])=>(0,wording/* quoted */.TL)(a));
if(f.length===0)return[];
const g=e.hasActionTasksApi?"a push run has not finished, or the server does not list one of the runs":`${e.title} does not say which did`;
return[
{
rule:"schedule-unproven",
severity:"note",
message:`left ${(0,wording/* listed */.KE)(f)} red on ${tell_short(a)}`,
explanation:`Both a push and a schedule can post there, and ${g}.`,
fix:"move the schedule into a workflow with its own name and no push trigger"}]}
function tell_short(a){return a.slice(0,10)}
;// CONCATENATED MODULE: ./actions/status-reaper/src/gate.es





const gate=(0,define_gate/* defineGate */.p)({
name:"status-reaper",
summary:"Corrects the `(push)` statuses that scheduled runs overwrite on Gitea 1.25 and older, and on Forgejo.",
example:"gates status-reaper --server-url https://gitea.example.com --repo acme/app --dry-run",
reads:["server","branch","workflows"],
inputs:{limit:(0,inputs/* count */.U9)({default:30,about:"How many of the branch's last commits to check."})},
async run({inputs:{limit:a},subject:b,dryRun:h,progress:i}){
const j=await b.requireRepo();
const[k,l]=await Promise.all([b.profile(),b.branch()]);
const m={branch:l,dryRun:h,limit:a};
if(!k.scheduleRunsPostAsPush)return tellNotNeeded(m,k);
const n=[...new Set((await (0,commits/* listCommits */.VE)(j,l,{most:a})).map(({sha:a})=>a))];
const o=new status_origins/* StatusOrigins */.e(b,j,k);
return tellSweep(m,await sweepCommits(n,{repo:j,profile:k,origins:o,dryRun:h,progress:i}),k)}});

/***/ })

};
;