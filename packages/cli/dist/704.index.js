exports.id = 704;
exports.ids = [704];
exports.modules = {

/***/ 7889:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__webpack_require__(6193))[key]});

/***/ }),

/***/ 5639:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: function() { return /* binding */ ourStepsIn; }
/* harmony export */ });
const distinctive=/^(protection-audit|lint-pre-flip|lint-required-[a-z-]+|sop-checklist-gate|status-reaper|rerun-stranded|branch-watchdog)$/;
const common=/^(check|all-required|changed-paths|forbidden-patterns|generated-files|memory-plugin-conformance|release-tag|required-approvals|tests-ran)$/;
const usualHome=/(^|\/)(molecule|gates\/actions)\/$/;
function ourStepsIn(a,b=[]){
const c=a.flatMap(({jobs:a})=>a.flatMap(a=>[a,...a.called?.jobs??[]])).flatMap(({steps:a})=>a).flatMap(a=>{const[,b,c,d]=/^(?!\.)([^@]*\/)([\w-]+)@(.+)$/.exec(a.uses??"")??[];return b&&c&&d?[{step:a,home:b,action:c,ref:d}]:[]});
const d=[...b,...c.filter(({action:a})=>distinctive.test(a)).map(({home:a})=>a)];
const isOurHome=a=>usualHome.test(a)||d.some(b=>a.startsWith(b));
return c.filter(({action:a,home:b})=>distinctive.test(a)||common.test(a)&&isOurHome(b))}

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

/***/ 6093:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: function() { return /* binding */ isPostedAs; }
/* harmony export */ });
function isPostedAs({context:a,certain:b,orElse:c,whenSkipped:d},e){if(e===a||e===c||e===d)return true;return b!==undefined&&e.startsWith(b.start)&&e.endsWith(b.end)}

/***/ }),

/***/ 3703:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QA: function() { return /* binding */ editComment; },
/* harmony export */   Tu: function() { return /* binding */ deleteComment; },
/* harmony export */   eT: function() { return /* binding */ createComment; },
/* harmony export */   fg: function() { return /* binding */ listComments; },
/* harmony export */   lG: function() { return /* binding */ timeShape; },
/* harmony export */   pZ: function() { return /* binding */ commentShape; },
/* harmony export */   rQ: function() { return /* binding */ loginShape; }
/* harmony export */ });
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8620);
/* harmony import */ var _api_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(723);
/* harmony import */ var _users_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8587);



const loginShape=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_users_es__WEBPACK_IMPORTED_MODULE_1__/* .userShape */ .bI,{login:""}),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pd(a=>a.login));
const timeShape=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pd(Date.parse),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai());
const commentShape=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({
id:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai(),
user:loginShape,
body:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),""),
html_url:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),""),
original_author:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),""),
created_at:timeShape,
updated_at:timeShape});
function listComments(a,c){return a.api.get(["issues",c,"comments"],(0,_api_es__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(commentShape))}
function createComment(a,b,c){return a.api.write("POST",["issues",b,"comments"],{body:c},commentShape)}
function editComment(a,b,c){return a.api.write("PATCH",["issues","comments",b],{body:c},commentShape)}
function deleteComment(b,c){return b.api.write("DELETE",["issues","comments",c],undefined,_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* ["null"] */ .ch())}

/***/ }),

/***/ 6461:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: function() { return /* binding */ JobLogs; }
});

// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/model/profile/profile.es + 2 modules
var profile = __webpack_require__(4506);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/jobs.es
var jobs = __webpack_require__(8021);
// EXTERNAL MODULE: ./lazy/string_decoder.es
var string_decoder = __webpack_require__(7889);
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/log-lines.es

const longestLine=65*1024;
async function forEachLogLine(b,c){
const d=new string_decoder.StringDecoder("utf8");
let e=false;
let f="";
for await(const a of b){
const b=d.write(a);
if(!e&&/^\s*[<{]/.test(b))throw new Error("the answer is an HTML page or JSON, so not a log");
e||=b.trim()!=="";
b.split("\n").forEach((a,b)=>{if(b>0){c(f);f=""}f+=a.slice(0,longestLine-f.length)})}
if(f!=="")c(f);
return e}
// EXTERNAL MODULE: ./packages/core/src/read/gitea/refusal.es
var refusal = __webpack_require__(2039);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/repositories.es + 1 modules
var repositories = __webpack_require__(134);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/run-statuses.es
var run_statuses = __webpack_require__(6755);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/second-look.es
var second_look = __webpack_require__(2211);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/statuses.es
var statuses = __webpack_require__(715);
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/job-logs.es









const redirects=[301,302,303,307,308];
class JobLogs{
access;
profile=(0,once/* once */.Oo)(async()=>(0,profile/* resolveProfile */.m)(await this.access.repo.gitea.version()).profile);
isHidden=(0,once/* once */.Oo)(async()=>{const{repo:a,asVisitor:b}=this.access;if((await (0,repositories/* getRepository */.TM)(a)).private)return true;return!await (0,second_look/* unlessRefusedTwice */.T)([401,403,404],()=>(0,repositories/* getRepository */.TM)(b))});
constructor(a){this.access=a}
async read(a,b,d){
const{repo:e,hasToken:f,forFork:g}=this.access;
const h=(0,run_statuses/* jobAddressOf */.bj)(b,e);
if(!h)return{steps:[],log:"unlinked"};
const k=await this.profile();
if(k.targetUrlEndsInJobId&&f){
const byId=()=>this.readById(h,b,d);
const a=await (g?(0,second_look/* unlessRefusedTwice */.T)([403],byId):byId());
if(a)return a;
const c=await this.readAsVisitor(h,d);
return{steps:[],log:c==="hidden"?"closed-to-forks":c}}
const l=k.logsNeedAttempt?await this.attemptOf(a,b):undefined;
const m=await this.readAsVisitor(h,d,l);
if(m!=="hidden"||!k.hasRunsApi||!f)return{steps:[],log:m};
const n=await (0,second_look/* unlessRefusedTwice */.T)([403,404],()=>(0,jobs/* findJobId */.E)(e,a,h));
return{steps:[],log:n===undefined?m:await this.readFromApi(n,d)}}
async readById(a,{context:b},c){
const e=await (0,second_look/* unlessRefusedTwice */.T)([404],()=>(0,jobs/* getJob */.a)(this.access.repo,a.job));
if(e&&e.run_id!==a.run&&!b.includes(`/ ${e.name} (`))return{steps:[],log:"gone"};
const f=e&&(await this.profile()).apiShowsRealSteps?e.steps:[];
return{steps:f,log:await this.readFromApi(a.job,c)}}
async readFromApi(a,b){const c=["actions","jobs",a,"logs"];return await (0,second_look/* unlessRefusedTwice */.T)([404],()=>stream(this.access.repo.api,c,b))??"gone"}
async attemptOf(a,{id:b,targetUrl:c}){
const starts=(await (0,statuses/* listStatusHistory */.j1)(this.access.repo,a)).filter(a=>a.id<=b&&a.targetUrl===c&&a.description==="Has started running");
return Math.max(1,starts.length)}
async readAsVisitor({run:a,job:b},c,d){
const{gitea:e,owner:h,name:i}=this.access.repo;
const j=[h,i,"actions","runs",a,"jobs",b,...d?["attempt",d]:[],"logs"];
try{return await stream(e.web,j,c)}catch(a){
if(!(a instanceof refusal/* Refusal */.P_&&[404,...redirects].includes(a.status)))throw a;
if(await this.isHidden())return"hidden";
return await (0,refusal/* unlessRefused */.J0)([404],stream(e.web,j,c))??"gone"}}}
function stream(a,b,c){const consume=async a=>{const b=c();return await forEachLogLine(a,a=>b.read(a))?b:"gone"};return a.read(b,consume,{isLog:true})}

/***/ }),

/***/ 8021:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: function() { return /* binding */ findJobId; },
/* harmony export */   a: function() { return /* binding */ getJob; }
/* harmony export */ });
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8620);
/* harmony import */ var _api_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(723);


const step=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({name:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),conclusion:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),"")});
const job=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({
id:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai(),
run_id:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai(),
name:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),
html_url:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),""),
status:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),""),
labels:(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj()),
steps:(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(step)});
const jobPage=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({jobs:(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(job),total_count:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai()}),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pd(({jobs:a})=>a));
const runPage=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({workflow_runs:(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({id:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai(),run_number:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai()})),total_count:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai()}),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pd(({workflow_runs:a})=>a));
function getJob(a,b){return a.api.get(["actions","jobs",b],job)}
async function findJobId(a,b,c){
const d=await a.api.list(["actions","runs"],runPage,{query:{head_sha:b}});
const e=d.find(({run_number:a})=>a===c.run);
const f=e?await a.api.list(["actions","runs",e.id,"jobs"],jobPage):[];
return f.find(({html_url:a})=>a.endsWith(`/runs/${c.run}/jobs/${c.job}`))?.id}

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