exports.id = 1692;
exports.ids = [1692];
exports.modules = {

/***/ 4767:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: function() { return /* binding */ checklistShape; },
/* harmony export */   e: function() { return /* binding */ longestSlug; }
/* harmony export */ });
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8620);

const longestSlug=100;
const mode=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KI(["hard","soft"],"write hard or soft.");
const filled=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .trim */ .Bq(),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nonEmpty */ .hq("it is empty. Fill it in, or remove it."));
const wholeNumber="write a whole number from 1 up.";
const alias=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KC([
_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai(),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd(wholeNumber),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Ww(1,wholeNumber)),
_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .regex */ .yG(/^[1-9]\d*$/,wholeNumber),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pd(Number))],wholeNumber);
const item=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .re({
slug:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(filled,_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .maxLength */ .Ru(longestSlug,`it is longer than the limit of ${longestSlug} characters.`),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_("The item's name in a command: `/sop-ack root-cause`.")),
numeric_alias:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(alias,_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_("The item's number in a command: `/sop-ack 4`."))),
pr_section_marker:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(filled,_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_("The words that come before the answer in the pull request's description. Default: the slug."))),
required_teams:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YO(filled),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_("A member of any one of these teams may acknowledge the item.")),[]),
required_teams_high_risk:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YO(filled),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_("On a high-risk pull request, only a member of one of these teams may acknowledge the item.")),[]),
required_users:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YO(filled),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_("These people may acknowledge the item. Works with the job's own token.")),[]),
description:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_("What the author is asked for, shown in the template.")),"")});
const checklistShape=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .re({
version:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .eu(1),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_("The format of this file."))),
tier_failure_mode:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),mode),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_("For each label, whether missing items block (hard) or not (soft).")),{}),
default_mode:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(mode,_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_("The mode when no label counts.")),"hard"),
high_risk_labels:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YO(filled),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_("Any one of these labels makes a pull request high-risk.")),[]),
require_answers:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM(),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_("Whether an unanswered item blocks.")),false),
reset_on_push:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM(),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_("Whether a push cancels the earlier acknowledgements.")),false),
comment:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM(),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_("Whether to keep a comment with the state of each item, as the input does.")),false),
items:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YO(item),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .minLength */ .Bp(1,"the list is empty, so every pull request would pass. Add an item."),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_("The checklist."))});

/***/ }),

/***/ 2125:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W: function() { return /* binding */ parseChecklist; }
});

// EXTERNAL MODULE: ./packages/core/src/read/config/read-yaml-config.es
var read_yaml_config = __webpack_require__(2640);
// EXTERNAL MODULE: ./actions/sop-checklist-gate/src/checklist-shape.es
var checklist_shape = __webpack_require__(4767);
// EXTERNAL MODULE: ./actions/sop-checklist-gate/src/text/folded.es
var folded = __webpack_require__(4013);
// EXTERNAL MODULE: ./packages/core/src/base/nearest.es
var nearest = __webpack_require__(6685);
;// CONCATENATED MODULE: ./actions/sop-checklist-gate/src/unknown-keys.es

const looseningKeys=new Map([
["ai_ack_eligible","No team may acknowledge an item unless the item names it. Add that team to `required_teams`."],
["n/a_gates","`/sop-n/a` is not a command. In `required-approvals`, use `unless-labels` to switch off a rule."]]);
const highRiskKeys=["high_risk_labels","required_teams_high_risk"];
function mayTighten({key:b}){return (0,nearest/* likelyMeant */.S)(b.replaceAll("-","_"),highRiskKeys)!==undefined||highRiskKeys.includes(b)}
function unknownKeyWarning({key:a,place:b,message:c}){
const d=looseningKeys.get(a);
return{
rule:"unknown-config-key",
severity:"warning",
message:d?`the key "${a}" is not supported, so the gate is stricter than the file says`:c,
explanation:d,
...b,
fix:d?"remove the key":"correct the key or remove it: it has no effect"}}
;// CONCATENATED MODULE: ./actions/sop-checklist-gate/src/checklist.es




const teamKeys=["required_teams","required_teams_high_risk"];
function parseChecklist(d,g){
const{value:h,unknownKeys:i,placeOf:j}=(0,read_yaml_config/* readYamlConfig */.Q)(d,g,checklist_shape/* checklistShape */.C);
const k=h.items.map(a=>({
slug:a.slug,
number:a.numeric_alias,
marker:a.pr_section_marker??a.slug,
teams:a.required_teams,
highRiskTeams:a.required_teams_high_risk,
users:a.required_users.map(a=>a.replace(/^@/,"")),
description:a.description}));
const l=faultsOf(k,j);
if(l.length>0||i.some(mayTighten))throw (0,read_yaml_config/* configError */.F)(...l,...i);
return{
items:k,
tiers:Object.entries(h.tier_failure_mode).map(([a,b])=>({label:a,mode:b})),
highRiskLabels:h.high_risk_labels,
namedTeams:h.items.flatMap((a,b)=>teamKeys.flatMap(c=>a[c].map((a,e)=>({team:a,place:{file:d,line:j(["items",b,c,e]).line}})))),
defaultMode:h.default_mode,
requireAnswers:h.require_answers,
resetOnPush:h.reset_on_push,
comment:h.comment,
warnings:i.map(unknownKeyWarning)}}
function faultsOf(a,b){
const c=[];
const e=new Map;
a.forEach(({slug:a,number:f,marker:g,teams:h,users:i},j)=>{
const refuse=(a,d)=>{c.push({place:b(["items",j,a]),message:d})};
const claim=(a,c)=>{
const f=e.get((0,folded/* folded */.T)(c));
if(f)refuse(a,`duplicate ${a} "${c}": line ${b(f).line} has it too. Change one of them.`);else e.set((0,folded/* folded */.T)(c),["items",j,a])};
if(!/^[\p{L}\p{N}]/u.test(a))refuse("slug",`the slug "${a}" must begin with a letter or a digit.`);else if((0,folded/* folded */.T)(g)==="")refuse("pr_section_marker",`the marker "${g}" holds no word. Write one.`);
claim("slug",a);
if(f!==undefined&&String(f)!==a)claim("numeric_alias",String(f));
if(h.length+i.length===0){refuse("required_teams",`nobody may acknowledge "${a}". Give it required_teams or required_users.`)}});
return c}

/***/ }),

/***/ 692:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tv: function() { return /* binding */ defaultChecklistPath; },
/* harmony export */   Y5: function() { return /* binding */ localChecklist; },
/* harmony export */   e8: function() { return /* binding */ branchChecklists; },
/* harmony export */   rC: function() { return /* binding */ nearestChecklist; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _lazy_fs_promises_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2699);
/* harmony import */ var _lazy_fs_promises_es__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(_lazy_fs_promises_es__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _packages_core_src_base_errors_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4570);
/* harmony import */ var _packages_core_src_base_once_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4272);
/* harmony import */ var _packages_core_src_read_gitea_branches_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(565);
/* harmony import */ var _packages_core_src_gate_own_status_pull_judge_es__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2654);
/* harmony import */ var _packages_core_src_read_sources_api_snapshot_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9627);
/* harmony import */ var _checklist_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2125);








const defaultChecklistPath=".gitea/sop-checklist-config.yaml";
async function localChecklist(c,f="."){
const h=await (0,_lazy_fs_promises_es__WEBPACK_IMPORTED_MODULE_2__.readFile)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(f,c))?(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(f,c):c).catch(a=>{throw new _packages_core_src_base_errors_es__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`The config ${c} cannot be read (${(0,_packages_core_src_base_errors_es__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(a)}). Name a local file with --config.`)});
return (0,_checklist_es__WEBPACK_IMPORTED_MODULE_4__/* .parseChecklist */ .W)(c,h)}
function branchChecklists(a,b=defaultChecklistPath){
const d=(0,_packages_core_src_read_sources_api_snapshot_es__WEBPACK_IMPORTED_MODULE_5__/* .apiSnapshots */ .U)(a);
const e=node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(".",b);
return (0,_packages_core_src_base_once_es__WEBPACK_IMPORTED_MODULE_6__/* .oncePerKey */ .G5)(async b=>{
const c=await d((await (0,_packages_core_src_read_gitea_branches_es__WEBPACK_IMPORTED_MODULE_7__/* .getBranch */ .d)(a,b)).tip).find(e);
if(!c){throw new _packages_core_src_gate_own_status_pull_judge_es__WEBPACK_IMPORTED_MODULE_8__/* .NoRules */ .r(`There is no ${e} on ${b}. The checklist is read from the target branch: commit it there.`)}
return (0,_checklist_es__WEBPACK_IMPORTED_MODULE_4__/* .parseChecklist */ .W)(e,await c.read())})}
async function nearestChecklist(b,c){
const{dir:e="."}=b.settings;
const f=c!==undefined||(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(e,defaultChecklistPath))?undefined:await b.repo();
return f?branchChecklists(f)(await b.branch()):localChecklist(c??defaultChecklistPath,e)}

/***/ }),

/***/ 1525:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E4: function() { return /* binding */ usersKey; },
/* harmony export */   Jy: function() { return /* binding */ mistakesOf; },
/* harmony export */   WX: function() { return /* binding */ findingsOf; },
/* harmony export */   as: function() { return /* binding */ whoMay; },
/* harmony export */   p3: function() { return /* binding */ ackCommand; }
/* harmony export */ });
/* unused harmony export slipsOf */
/* harmony import */ var _packages_core_src_base_nearest_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6685);
/* harmony import */ var _packages_core_src_base_wording_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12);
/* harmony import */ var _packages_core_src_gate_own_status_team_findings_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3059);
/* harmony import */ var _text_shown_lines_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9502);



const sizeLimit=`the limit of ${_text_shown_lines_es__WEBPACK_IMPORTED_MODULE_0__/* .markdownLimits */ .eS.characters} characters or ${_text_shown_lines_es__WEBPACK_IMPORTED_MODULE_0__/* .markdownLimits */ .eS.steps} parsing steps`;
const usersKey="required_users";
function ackCommand({slug:a}){return`/sop-ack ${a}`}
function whoMay({teams:a,users:b}){const c=[...a.map(a=>`team ${a}`),...b];return[c.slice(0,-1).join(", "),c.at(-1)].filter(Boolean).join(" or ")}
function findingsOf(a){
const{items:b,state:c,unreadableTeams:e,descriptionTooLong:f}=a;
const g=[...b.flatMap(b=>itemFindings(b,a)),...mistakesOf(a)];
if(c!=="error")g.push(...e.map(a=>(0,_packages_core_src_gate_own_status_team_findings_es__WEBPACK_IMPORTED_MODULE_1__/* .teamFinding */ .zR)(a,usersKey)));
if(f){
const a=`the description is longer than ${sizeLimit}, so its answers were not read`;
g.push({rule:"text-too-long",severity:"warning",message:a,fix:"move long text into an attachment"})}
return g}
function itemFindings({item:a,answered:b,standing:c},d){
const{checklist:e,state:f,softened:g,riskLabel:h}=d;
const i=h!==undefined&&a.highRiskTeams.length>0;
const j=[
i&&`The label "${h}" makes this a high-risk pull request, until someone other than the author removes it.`,
g&&"The tier is soft, so this is not an error."];
const k=f==="failure"?"error":"warning";
const l={
rule:"item-unacknowledged",
severity:k,
message:`nobody has acknowledged "${a.slug}"`,
explanation:j.filter(Boolean).join(" ")||undefined,
fix:`ask ${whoMay(a)} to comment: ${ackCommand(a)}`};
const m={
rule:"item-unanswered",
severity:e.requireAnswers?k:"note",
message:`the description does not answer "${a.slug}"`,
fix:`write the answer after "${a.marker}" in the pull request's description`};
return[...c==="missing"?[l]:[],...b?[]:[m]]}
function mistakesOf({items:a,said:b,tier:d}){
const e=a.map(({item:a})=>a.slug);
const f=b.unknownItems.map(({user:a,verb:b,argument:d,url:f})=>{
const g=(0,_packages_core_src_base_wording_es__WEBPACK_IMPORTED_MODULE_2__/* .shortened */ .vI)(d,60);
return{
rule:"unknown-item",
severity:"warning",
message:`"${`/sop-${b} ${g}`.trim()}" by ${a} names no item; the nearest is "${nearestSlug(g,e)}"`,
fix:"post the command again in a new comment",
url:f||undefined}});
const g=b.misplaced.map(({user:a,verb:b,item:c,url:d})=>({
rule:"command-misplaced",
severity:"warning",
message:`"/sop-${b} ${c.slug}" by ${a} has no effect, because it does not begin its line`,
explanation:b==="revoke"?"Their acknowledgement still counts.":undefined,
fix:"post the command again in a new comment, with nothing before it on its line",
url:d||undefined}));
const h=b.tooLong.map(({user:a,url:b})=>({
rule:"text-too-long",
severity:"warning",
message:`a comment by ${a} is longer than ${sizeLimit}, so its commands were not read`,
fix:"post the commands again in a short comment",
url:b||undefined}));
const i=d.ignored.map(({name:a,addedBy:b})=>({
rule:"soft-label-ignored",
severity:"warning",
message:`the label "${a}" does not count: ${b?"the author added it":"nothing shows who added it"}`,
fix:"ask someone other than the author to remove the label and add it again"}));
const j=[...a.flatMap(notCountedFindings),...f,...g,...h,...i];
return[...new Map(j.map(a=>[a.message,a])).values()]}
const slipsOf=(/* unused pure expression or super */ null && (mistakesOf));
function nearestSlug(c,d){
const e=c.split(/\s+/);
const f=e.map((a,b)=>e.slice(0,b+1).join("-"));
const g=f.map(b=>(0,_packages_core_src_base_nearest_es__WEBPACK_IMPORTED_MODULE_3__/* .likelyMeant */ .S)(b,d)).findLast(Boolean);
return g??d.find(a=>e[0]&&a.startsWith(e[0]))??(0,_packages_core_src_base_nearest_es__WEBPACK_IMPORTED_MODULE_3__/* .nearest */ .p)(e[0]??"",d)}
function notCountedFindings({item:a,notCounted:b}){
const c=`post "${ackCommand(a)}" again in a new comment`;
const d=`ask ${whoMay(a)}`;
const e={
author:{why:"the author cannot acknowledge their own pull request",fix:d},
outsider:{why:`only ${whoMay(a)} may acknowledge it`,fix:d},
"membership-unknown":{why:"their membership of its teams cannot be read"},
revoked:{why:"they revoked it"},
edited:{why:`the comment was edited, and the server does not say by whom; ${c}`},
dismissed:{why:`its review was dismissed, or replaced by a later review; ${c}`},
"later-edit":{why:`a later comment of theirs was edited, and may have revoked it; ${c}`},
"later-too-long":{why:`a later comment of theirs is too long to read, and may revoke it; ${c}`},
"before-push":{why:`it is older than the last push; ${c}`}};
return b.map(({user:b,reason:c,url:d})=>({
rule:"ack-not-counted",
severity:c==="revoked"?"note":"warning",
message:`the acknowledgement of "${a.slug}" by ${b} does not count: ${e[c].why}`,
fix:e[c].fix,
url:d||undefined}))}

/***/ }),

/***/ 8185:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: function() { return /* binding */ templateOf; }
/* harmony export */ });
/* harmony import */ var _packages_core_src_tell_markdown_text_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6078);
/* harmony import */ var _findings_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1525);


function templateOf({items:d}){
const oneLine=b=>(0,_packages_core_src_tell_markdown_text_es__WEBPACK_IMPORTED_MODULE_0__/* .markdownText */ .p7)(b.replace(/\s+/g," ").trim());
const e=d.map(a=>{
const d=[a.description,`Acknowledged by ${(0,_findings_es__WEBPACK_IMPORTED_MODULE_1__/* .whoMay */ .as)(a)} with: ${(0,_findings_es__WEBPACK_IMPORTED_MODULE_1__/* .ackCommand */ .p3)(a)}`];
const e=d.filter(Boolean).map(a=>`\x3c!-- ${oneLine(a)} --\x3e`);
return[`### ${oneLine(a.marker)}`,"",...e].join("\n")});
return`${e.join("\n\n")}
`}

/***/ }),

/***/ 4013:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: function() { return /* binding */ folded; }
/* harmony export */ });
function folded(a){return a.normalize("NFKC").toLowerCase().replace(/\p{Cf}/gu,"").replace(/[\s_\p{Pd}\u2212]+/gu," ").trim()}

/***/ }),

/***/ 9502:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TV: function() { return /* binding */ shownLines; },
/* harmony export */   eS: function() { return /* binding */ markdownLimits; },
/* harmony export */   li: function() { return /* binding */ picture; }
/* harmony export */ });
/* harmony import */ var _packages_core_src_base_once_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4272);
/* harmony import */ var _lazy_markdown_it_js_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8961);
/* harmony import */ var _lazy_markdown_it_js_es__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(_lazy_markdown_it_js_es__WEBPACK_IMPORTED_MODULE_1__);


const markdownLimits={characters:256*1024,steps:5e4,levels:16};
const picture="\uFFFC";
let TooManySteps=class TooManySteps extends Error{};
function keepLimits(a,b,c,d){
const e=Number(a.env.steps??0)+1;
if(e>markdownLimits.steps)throw new TooManySteps;
a.env.steps=e;
if(d||a.level<markdownLimits.levels)return false;
a.line=b+1;
return true}
const parser=(0,_packages_core_src_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(()=>{
const a=_lazy_markdown_it_js_es__WEBPACK_IMPORTED_MODULE_1___default()({html:true}).disable("table");
a.block.ruler.before("code","limits",keepLimits,{alt:["paragraph","reference","blockquote","list"]});
a.renderer.rules.link_open=()=>"<a>";
a.renderer.rules.image=()=>"<img>";
return a});
const htmlPiece=/<\x21--(?:-?>|[^]*?(?:--!?>|$))|<(\/?)([a-z][a-z\d-]*)[^>]*>?|(\n|[^\n][^<\n]*)/gi;
function shownLines(a){
if(a.length>markdownLimits.characters)return"too-long";
try{return linesOf(parser().render(a.replace(/^\ufeff/,"")))}catch(a){if(a instanceof TooManySteps)return"too-long";throw a}}
function linesOf(a){
const blank=()=>({text:"",prose:"",inCodeBlock:false});
const b={pre:0,code:0,blockquote:0,details:0};
let c=blank();
const d=[c];
for(const[,e,f,g]of a.matchAll(htmlPiece)){
const a=f?.toLowerCase()??"";
if(g==="\n"||a==="br")d.push(c={...blank(),isSummary:c.isSummary});else if(g!==undefined){
const a=g.replace(/&#?\w+;/g,a=>parser().utils.unescapeAll(a));
c.text+=a;
if(b.pre+b.code+b.blockquote===0)c.prose+=a;
c.inCodeBlock||=b.pre>0;
c.isFolded||=b.details>0}else if(a==="pre"||a==="code"||a==="blockquote"){b[a]=Math.max(0,b[a]+(e?-1:1))}else if(a==="p")b.code=0;else if(a==="img")c.text+=picture;else if(/^h[1-6]$/.test(a)&&!e)c.heading=Number(a[1]);else if(a==="hr")d.push({...blank(),isRule:true},c=blank());else if(a==="summary"||a==="details"){if(a==="details")b.details=Math.max(0,b.details+(e?-1:1));d.push(c={...blank(),isSummary:a==="summary"&&!e})}}
return d}

/***/ }),

/***/ 2699:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__webpack_require__(1455))[key]});

/***/ }),

/***/ 8961:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__webpack_require__(874))[key]});

/***/ }),

/***/ 6993:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__webpack_require__(3804))[key]});

/***/ }),

/***/ 8057:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: function() { return /* binding */ sameName; }
/* harmony export */ });
function sameName(a,b){return a.toLowerCase()===b.toLowerCase()}

/***/ }),

/***/ 2654:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: function() { return /* binding */ statusPoster; },
/* harmony export */   r: function() { return /* binding */ NoRules; }
/* harmony export */ });
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4570);
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4272);
/* harmony import */ var _read_gitea_refusal_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2039);
/* harmony import */ var _read_gitea_users_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8587);




class NoRules extends _base_errors_es__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb{}
async function statusPoster(a,e){
const f=await a.requireRepo();
const g=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(async()=>(await (0,_read_gitea_refusal_es__WEBPACK_IMPORTED_MODULE_2__/* .unlessRefused */ .J0)([404],(0,_read_gitea_users_es__WEBPACK_IMPORTED_MODULE_3__/* .getTokenOwner */ .z0)(f.gitea)))?.login);
return{repo:f,context:e,tokenOwner:g}}

/***/ }),

/***/ 3059:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dq: function() { return /* binding */ checkTeams; },
/* harmony export */   yy: function() { return /* binding */ unreadableTeamText; },
/* harmony export */   zR: function() { return /* binding */ teamFinding; }
/* harmony export */ });
/* harmony import */ var _base_wording_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12);
/* harmony import */ var _model_approvals_roster_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7574);
/* harmony import */ var _read_gitea_teams_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7813);



function unreadableTeamText({team:a,cause:b,why:c},d){
if(b==="no-such-team")return`The team "${a}" does not exist: ${c} Correct the name, or create the team.`;
return`The members of the team "${a}" cannot be read: ${c} Give a token with the scope read:organization `+"whose owner is in that team or owns the organisation. The job's own token sees no team, so in a job, check that "+`the secret for the input \`token\` is set. Or list people under \`${d}\`.`}
function teamFinding(a,b){
const{team:c,cause:d,why:e}=a;
if(d==="no-such-team"){
const a=`the team "${c}" does not exist`;
return{rule:"team-unknown",severity:"warning",message:a,explanation:e,fix:"correct the name, or create the team"}}
return{
rule:"team-unreadable",
severity:"warning",
message:`the team "${c}" cannot be read, though the verdict does not depend on it yet`,
explanation:unreadableTeamText(a,b)}}
async function checkTeams(e,f,g){
const h=[...new Set(f.map(({team:a})=>a))];
const i=await new _read_gitea_teams_es__WEBPACK_IMPORTED_MODULE_0__/* .TeamReader */ .P(await e.requireRepo(),()=>e.profile()).rosters(h);
const j=(0,_model_approvals_roster_es__WEBPACK_IMPORTED_MODULE_1__/* .unreadableAmong */ .g)(h,i);
const k=j.filter(({cause:a})=>a==="no-such-team");
const stateOf=a=>{
if(a&&"members"in a)return (0,_base_wording_es__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(a.members.size,"member");
return a?.cause==="no-such-team"?"does not exist":"cannot be read"};
return{
findings:f.flatMap(({team:a,place:b})=>k.filter(b=>b.team===a).map(a=>({...teamFinding(a,g),severity:"error",...b}))),
unverified:j.filter(a=>!k.includes(a)).map(a=>unreadableTeamText(a,g)),
summary:`Checked ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(h.length,"team")}`,
checked:{teams:h.length},
lines:(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_2__/* .aligned */ .b6)(h.map(a=>[a,stateOf(i.get(a))]))}}

/***/ }),

/***/ 7574:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: function() { return /* binding */ unreadableAmong; },
/* harmony export */   p: function() { return /* binding */ isInAnyTeam; }
/* harmony export */ });
function isInAnyTeam(a,b,c){
const d=b.map(b=>{const d=c.get(b);return d&&"members"in d?d.members.has(a.toLowerCase()):undefined});
if(d.includes(true))return true;
return d.includes(undefined)?undefined:false}
function unreadableAmong(a,b){return[...new Set(a)].flatMap(a=>{const c=b.get(a);return c&&"cause"in c?[c]:[]})}

/***/ }),

/***/ 2640:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: function() { return /* binding */ configError; },
/* harmony export */   Q: function() { return /* binding */ readYamlConfig; }
/* harmony export */ });
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8620);
/* harmony import */ var _lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6993);
/* harmony import */ var _lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(_lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4570);
/* harmony import */ var _base_nearest_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6685);
/* harmony import */ var _sources_decode_text_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4209);
/* harmony import */ var _sources_paste_damage_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8234);






const largestConfigBytes=256*1024;
const deepestNesting=100;
function configError(...a){return new _base_errors_es__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(a.map(({place:a,message:b})=>`${a.file}:${a.line}: ${b}`).join("\n"))}
function readYamlConfig(b,c,d){
const fail=(a,c)=>configError({place:{file:b,line:a},message:c});
if(c.length>largestConfigBytes)throw fail(1,`the file is larger than the limit of ${largestConfigBytes/1024} KiB.`);
const e=(0,_sources_decode_text_es__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(c).replace(/\r\n?/g,"\n");
const f=e.split("\n");
const i=f.findIndex(a=>a.includes("\uFFFD")||a.includes("\0"));
if(i>=0)throw fail(i+1,"this line is neither UTF-8 nor UTF-16. Save the file as UTF-8.");
const k=lineNestedTooDeep(e);
if(k)throw fail(k,`this is nested more than ${deepestNesting} levels deep. Close its brackets.`);
const l=new _lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2__.LineCounter;
const o=(0,_lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2__.parseDocument)(e,{lineCounter:l,prettyErrors:false,merge:true,logLevel:"silent"});
const[p]=o.errors;
if(p){
const{line:a}=l.linePos(p.pos[0]);
const b=(0,_sources_paste_damage_es__WEBPACK_IMPORTED_MODULE_3__/* .pasteDamageIn */ .W)(e,a);
throw fail(b?.line??a,`not valid YAML: ${b?wordsFor(b):`${p.message}.`}`)}
const placeOf=a=>{const{line:c}=l.linePos(offsetOf(o.contents,a)??0);return{file:b,line:Math.max(c,1),excerpt:f[c-1]}};
const problemAt=(a,c)=>{
const d=placeOf(a);
const g=/:\s*$/.test(d.excerpt??"")&&typeof o.getIn(a)==="string"?d.line+1:d.line;
const h=(0,_sources_paste_damage_es__WEBPACK_IMPORTED_MODULE_3__/* .pasteDamageIn */ .W)(e,g);
if(!h||h.line<d.line)return{place:d,message:c};
return{place:{file:b,line:h.line,excerpt:f[h.line-1]},message:wordsFor(h)}};
let q;
try{q=plainData(o)??{}}catch(a){throw fail(1,`not valid YAML: ${(0,_base_errors_es__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(a)}.`)}
if(Array.isArray(q))throw fail(1,"the file must be a map of keys, not a list.");
const r=takeUnknownKeys(d,q,[]).map(({path:a,message:b})=>({key:String(a.at(-1)),...problemAt(a,b)}));
const s=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_4__/* .safeParse */ .xL(d,q);
if(s.success)return{value:s.output,unknownKeys:r,placeOf};
const t=s.issues.map(a=>{const b=a.path?.map(({key:a})=>typeof a==="number"?a:String(a))??[];return problemAt(b,describe(a,b))});
throw configError(...r,...t)}
function wordsFor({reason:a,fix:b}){return`${a}. To repair it, ${b}.`}
function lineNestedTooDeep(a){
let[b,c,d]=[1,0,0];
for(const e of new _lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2__.Lexer().lex(a)){
if(e==="["||e==="{")c++;else if(e==="]"||e==="}")c--;else if(e==="-"||e==="?")d++;else if(e.includes("\n"))[b,d]=[b+e.split("\n").length-1,0];
if(c+d>deepestNesting)return b}
return undefined}
function plainData(a){
(0,_lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2__.visit)(a,{
Pair:(a,{value:b})=>b===null||(0,_lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2__.isScalar)(b)&&b.value===null?_lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2__.visit.REMOVE:undefined,
Scalar(a,b){if(typeof b.value==="number"&&b.source?.includes("."))b.value=b.source}});
return a.toJS()}
function offsetOf(a,[f,...g]){
const startOf=a=>(0,_lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2__.isNode)(a)?a.range?.[0]:undefined;
if((0,_lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2__.isSeq)(a)&&typeof f==="number")return offsetOf(a.items[f],g)??startOf(a.items[f]);
if(!(0,_lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2__.isMap)(a)||f===undefined)return undefined;
const h=a.items.find(a=>(0,_lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2__.isScalar)(a.key)&&String(a.key.value)===f);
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
return[{path:[...c,a],message:`unknown key "${a}". Did you mean "${(0,_base_nearest_es__WEBPACK_IMPORTED_MODULE_5__/* .nearest */ .p)(a,Object.keys(g))}"?`}]})}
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

/***/ 7813:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: function() { return /* binding */ TeamReader; }
/* harmony export */ });
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8620);
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4570);
/* harmony import */ var _base_nearest_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6685);
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4272);
/* harmony import */ var _base_same_name_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8057);
/* harmony import */ var _base_wording_es__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(12);
/* harmony import */ var _api_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(723);
/* harmony import */ var _refusal_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2039);
/* harmony import */ var _second_look_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2211);
/* harmony import */ var _users_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8587);










const teamShape=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({id:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai(),name:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj()});
const memberShape=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({login:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj()});
class TeamReader{
repo;
profile;
constructor(a,b){this.repo=a;this.profile=b}
async rosters(a,b=[]){
const c=new Map;
for(const a of b){const b=await this.find(a);if("cause"in b&&b.cause!=="other")c.set(a,b)}
for(const b of a)c.set(b,await this.roster(b));
return c}
teams=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(()=>{const{gitea:a,owner:b}=this.repo;return (0,_second_look_es__WEBPACK_IMPORTED_MODULE_2__/* .unlessRefusedTwice */ .T)([403,404],()=>a.api.list(["orgs",b,"teams"],(0,_api_es__WEBPACK_IMPORTED_MODULE_3__/* .rowsOf */ .RO)(teamShape)))});
members=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_1__/* .oncePerKey */ .G5)(async a=>{
const b=await this.repo.gitea.api.list(["teams",a,"members"],(0,_api_es__WEBPACK_IMPORTED_MODULE_3__/* .rowsOf */ .RO)(memberShape));
return new Set(b.map(({login:a})=>a.toLowerCase()))});
seesAllTeams=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(async()=>{
if(!(await this.profile()).hidesTeamsOfOthers)return true;
const a=await (0,_users_es__WEBPACK_IMPORTED_MODULE_4__/* .getTokenOwner */ .z0)(this.repo.gitea);
const owners=(await this.teams())?.find(({name:a})=>a==="Owners");
if(!a||!owners)return false;
const b=await (0,_refusal_es__WEBPACK_IMPORTED_MODULE_5__/* .unlessRefused */ .J0)([403,404],this.members(owners.id));
return a.is_admin||(b?.has(a.login.toLowerCase())??false)});
async roster(a){
const b=await this.find(a);
if("cause"in b)return b;
try{return{members:await this.members(b.id)}}catch(b){return failedFor(a,b)}}
async find(a){
const{owner:b}=this.repo;
try{
const d=await this.teams();
if(!d)return{team:a,cause:"no-access",why:`The token may not list the teams of \`${b}\`.`};
const e=d.find(({name:b})=>(0,_base_same_name_es__WEBPACK_IMPORTED_MODULE_6__/* .sameName */ .q)(b,a));
if(e)return e;
if(!await this.seesAllTeams()){return{team:a,cause:"other",why:`\`${b}\` has no team of that name that the token can see.`}}
const i=d.map(({name:a})=>a);
const j=(0,_base_nearest_es__WEBPACK_IMPORTED_MODULE_7__/* .likelyMeant */ .S)(a,i);
const k=j?`Did you mean "${j}"?`:`Its teams are ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_8__/* .listed */ .KE)(i.map(_base_wording_es__WEBPACK_IMPORTED_MODULE_8__/* .quoted */ .TL),10)}.`;
return{team:a,cause:"no-such-team",why:`\`${b}\` has no team of that name. ${k}`}}catch(b){return failedFor(a,b)}}}
function failedFor(a,c){
if(!(c instanceof _base_errors_es__WEBPACK_IMPORTED_MODULE_9__/* .CouldNotCheck */ .xy))throw c;
const d=c instanceof _refusal_es__WEBPACK_IMPORTED_MODULE_5__/* .Refusal */ .P_&&[403,404].includes(c.status);
return{team:a,cause:"other",why:d?`${c.request} was answered with ${c.status}.`:c.message}}

/***/ })

};
;