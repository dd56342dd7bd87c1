"use strict";
exports.id = 3589;
exports.ids = [3589];
exports.modules = {

/***/ 3589:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: function() { return /* binding */ gate; }
});

// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/base/status-gates.es
var status_gates = __webpack_require__(8766);
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/gate/inputs.es
var inputs = __webpack_require__(9030);
// EXTERNAL MODULE: ./packages/core/src/gate/define-gate.es
var define_gate = __webpack_require__(6472);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/teams.es
var teams = __webpack_require__(7813);
// EXTERNAL MODULE: ./packages/core/src/gate/own-status/team-findings.es
var team_findings = __webpack_require__(3059);
// EXTERNAL MODULE: ./packages/core/src/gate/own-status/judge-pulls.es + 5 modules
var judge_pulls = __webpack_require__(647);
// EXTERNAL MODULE: ./packages/core/src/gate/own-status/pull-judge.es
var pull_judge = __webpack_require__(2654);
// EXTERNAL MODULE: ./packages/core/src/model/approvals/labels.es
var labels = __webpack_require__(1085);
// EXTERNAL MODULE: ./packages/core/src/base/same-name.es
var same_name = __webpack_require__(8057);
// EXTERNAL MODULE: ./actions/sop-checklist-gate/src/checklist-shape.es
var checklist_shape = __webpack_require__(4767);
// EXTERNAL MODULE: ./actions/sop-checklist-gate/src/text/folded.es
var folded = __webpack_require__(4013);
// EXTERNAL MODULE: ./actions/sop-checklist-gate/src/text/shown-lines.es
var shown_lines = __webpack_require__(9502);
;// CONCATENATED MODULE: ./actions/sop-checklist-gate/src/text/commands.es



const commandLine=/^([\t\p{Zs}\p{Cf}]*)\/sop[\p{Pd}\u2212](ack|revoke)(?=[\s:]|$):?(.*)/gimu;
const commandAnywhere=/(?<![\p{L}\p{N}/])()\/sop[\p{Pd}\u2212](ack|revoke)(?=[\s:]|$):?(.*)/gimu;
const tag="\uE000";
const taggedNumber=/\ue000(\d+)\ue000/g;
function commandsIn(a){return shownMatches(a,commandLine)}
function misplacedCommandsIn(a){const b=shownMatches(a.replace(commandLine,"$1\u2026$3"),commandAnywhere);return b==="too-long"?[]:b}
function shownMatches(a,b){
const d=[];
const e=a.replaceAll(tag,"").replace(b,(a,b,c,e)=>{const f=d.push({verb:c.toLowerCase()==="ack"?"ack":"revoke",argument:e.trim()});return`${b}${tag}${f-1}${tag}${e}`});
if(d.length===0)return[];
const f=(0,shown_lines/* shownLines */.TV)(e);
if(f==="too-long")return f;
const g=f.flatMap(({prose:a})=>[...a.matchAll(taggedNumber)]);
return g.flatMap(([,a])=>d[Number(a)]??[])}
const endOfName=/$|[\s(:\u2014\u2015]|[.\u3002](?![\p{L}\p{N}])|(?<!\d)[,;!\u2013]|[,;!\u2013](?!\d)|[\p{Pd}\u2212](?![\p{L}\p{N}])/gu;
function itemFinder(c){
const d=new Map(c.map(a=>[(0,folded/* folded */.T)(a.slug),a]));
for(const a of c)if(a.number!==undefined)d.set(String(a.number),a);
return c=>{
const e=c.replace(/[`*]/g,"").slice(0,checklist_shape/* longestSlug */.e*2).normalize("NFKC");
const f=[...e.matchAll(endOfName)].map(({index:a})=>(0,folded/* folded */.T)(e.slice(0,a)));
return f.map(a=>d.get(a)??d.get(a.replace(/^0+(?=\d+$)/,""))).findLast(Boolean)}}
;// CONCATENATED MODULE: ./actions/sop-checklist-gate/src/decide/acknowledgements.es


function compare(a,b){return a.time-b.time||a.id-b.id}
function readAcknowledgements(e,f,{author:g,lastPush:h}){
const i=itemFinder(f);
const j=new Map;
const k=[];
const l=[];
let m=[];
const objectionTo=({user:b,edited:c,dismissed:d,at:e})=>{if((0,same_name/* sameName */.q)(b,g))return"author";if(c)return"edited";if(d)return"dismissed";return h&&compare(e,h)<0?"before-push":undefined};
for(const c of e.toSorted((a,b)=>compare(a.at,b.at))){
const{user:e,url:f,body:h,edited:n}=c;
const o=j.get(e.toLowerCase())??new Map;
j.set(e.toLowerCase(),o);
const p=commandsIn(h);
if(p==="too-long")l.push(c);
for(const a of p==="too-long"?[]:p){
const b=i(a.argument);
const d=b&&o.get(b);
if(!b)k.push({...a,user:e,url:f});else if(a.verb==="revoke"){if(d)d.objection="revoked"}else if(!c.dismissed||!d||d.objection){o.set(b,{item:b,user:e,url:f,objection:objectionTo(c)})}
m=m.filter(a=>a.item!==b||a.user!==e)}
for(const{verb:b,argument:c}of misplacedCommandsIn(h)){
const d=i(c);
if(!d||(0,same_name/* sameName */.q)(e,g))continue;
const h=o.has(d)&&!o.get(d)?.objection;
if(h===(b==="revoke"))m.push({verb:b,item:d,user:e,url:f})}
if(n||p==="too-long"){for(const a of o.values())a.objection??=n?"later-edit":"later-too-long"}}
const n=[...j.values()].flatMap(a=>[...a.values()]);
return{statements:e.length,acknowledgements:n,unknownItems:k,tooLong:l,misplaced:m}}
function isByListedUser({item:b,user:c}){return b.users.some(b=>(0,same_name/* sameName */.q)(b,c))}
function teamsToLookUp(a){const b=a.filter(a=>!a.objection&&!isByListedUser(a));return[...new Set(b.flatMap(({item:a})=>a.teams))]}
// EXTERNAL MODULE: ./packages/core/src/model/approvals/roster.es
var roster = __webpack_require__(7574);
;// CONCATENATED MODULE: ./actions/sop-checklist-gate/src/text/answers.es


const answers_checkbox=/\[[ x]?\]|[\u2610\u2611\u2612]\ufe0f?/gu;
const emptyBox=/^(?:\[ ?\]|\u2610)/u;
const substance=new RegExp(`[\\p{L}\\p{N}\\p{Extended_Pictographic}\u{2713}\u{2717}${shown_lines/* picture */.li}]`,"u");
const restOfWord=/\p{LC}{0,40}/uy;
function answeredItems(b,d){
const e=(0,shown_lines/* shownLines */.TV)(b);
if(e==="too-long")return e;
const f=e.map(b=>({...b,text:(0,folded/* folded */.T)(b.text).replace(answers_checkbox,""),isUnticked:b.isFolded===true&&!b.inCodeBlock&&emptyBox.test(b.text.trim())})).filter(({text:a,heading:b,isRule:c})=>a!==""||b!==undefined||c);
const g=new Map(d.map(({marker:b})=>[(0,folded/* folded */.T)(b),spellingsOf(b)]));
const h=mostProminent(f.flatMap((a,b)=>sightingsIn(a,b,g)));
const i=h.filter((a,b)=>substance.test(textAfter(a,h[b+1],f)));
const j=new Set(i.map(({marker:a})=>a));
return new Set(d.filter(({marker:b})=>j.has((0,folded/* folded */.T)(b))))}
function spellingsOf(b){
const d=(0,shown_lines/* shownLines */.TV)(b);
const e=d==="too-long"?[]:d.map(({text:a})=>a);
const f=[b,e.join(" ")].map(b=>(0,folded/* folded */.T)(b).replace(answers_checkbox,"").trim());
return[...new Set(f)].filter(Boolean)}
function sightingsIn(a,b,c){
const{text:d,heading:e,isSummary:f,inCodeBlock:g}=a;
if(g)return[];
const h=d.search(/\p{L}|$/u);
const i=[];
for(const[a,g]of c){
for(const c of g){
for(let g=d.indexOf(c);g>=0;g=d.indexOf(c,g+c.length)){
if(/\p{LC}/u.test(d.charAt(g-1)))continue;
restOfWord.lastIndex=g+c.length;
const j=g+c.length+(/\p{LC}$/u.test(c)?restOfWord.exec(d)?.[0].length??0:0);
const k=e!==undefined||f||/^ ?(?:[:?]|$)/.test(d.slice(j,j+2));
i.push({marker:a,line:b,start:g,end:j,prominence:g>h?0:k?2:1})}}}
let j=0;
return i.sort((a,b)=>a.start-b.start||b.end-a.end).filter(({start:a,end:b})=>a>=j&&(j=b))}
function mostProminent(a){
const b=new Map;
for(const{marker:c,prominence:d}of a)b.set(c,Math.max(d,b.get(c)??0));
return a.filter(({marker:a,prominence:c})=>c===b.get(a))}
function textAfter({line:a,end:b},c,d){
const e=d[a];
const f=e?.text.slice(b,c?.line===a?c.start:undefined)??"";
const g=e?.heading?f.replace(/\p{Extended_Pictographic}/gu,""):f;
const h=d.slice(a+1,c?.line);
const i=h.findIndex(({heading:a=Infinity,isRule:b})=>b||a<=(e?.heading??6));
const j=h.slice(0,i<0?undefined:i);
const k=j.filter(({heading:a,isSummary:b,isUnticked:c})=>!a&&!b&&!c);
return[g,...k.map(({text:a})=>a)].join("\n")}
;// CONCATENATED MODULE: ./actions/sop-checklist-gate/src/decide/judgement.es



function judge(a){
const{pull:d,checklist:e,rosters:f}=a;
const g=answeredItems(d.body,e.items);
const h=e.items.map(b=>judgeItem(b,g!=="too-long"&&g.has(b),a));
const i=h.flatMap(({item:a,standing:b})=>b==="acknowledged"?[]:a.teams);
const j=(0,roster/* unreadableAmong */.g)(i,f);
const k=stateOf(h,a);
const l=h.every(({standing:a,answered:b})=>a==="acknowledged"&&(b||!e.requireAnswers));
return{...a,items:h,state:k,softened:!l&&k!=="failure"&&k!=="error",descriptionTooLong:g==="too-long",unreadableTeams:j}}
function judgeItem(a,b,{said:c,rosters:d}){
const e=c.acknowledgements.filter(b=>b.item===a).map(a=>({...a,reason:reasonAgainst(a,d)}));
const f=e.filter(({reason:a})=>!a).map(({user:a})=>a);
const g=e.flatMap(({reason:a,...b})=>a?[{...b,reason:a}]:[]);
const h=g.some(({reason:a})=>a==="membership-unknown")?"unknown":"missing";
return{item:a,answered:b,standing:f.length>0?"acknowledged":h,acknowledgedBy:f,notCounted:g}}
function reasonAgainst(b,c){
if(b.objection||isByListedUser(b))return b.objection;
const e=(0,roster/* isInAnyTeam */.p)(b.user,b.item.teams,c);
if(e===undefined)return"membership-unknown";
return e?undefined:"outsider"}
function stateOf(a,{checklist:b,tier:c,softState:d}){
const e=c.mode==="soft"?d:"failure";
if(a.some(({standing:a,answered:c})=>a==="missing"||b.requireAnswers&&!c)){return e}
return e!=="success"&&a.some(({standing:a})=>a==="unknown")?"error":"success"}
;// CONCATENATED MODULE: ./actions/sop-checklist-gate/src/decide/risk.es
function raisedForRisk(a){const b=a.items.map(a=>a.highRiskTeams.length>0?{...a,teams:a.highRiskTeams,users:[]}:a);return{...a,items:b}}
;// CONCATENATED MODULE: ./actions/sop-checklist-gate/src/decide/tier.es

function labelsIn(b,{labels:c},{tiers:d}){return c.map(({name:a})=>a).filter(c=>d.some(d=>d.mode===b&&(0,same_name/* sameName */.q)(d.label,c)))}
function tierOf(b,c,d){
const e=d.filter(({addedBy:c})=>!c||(0,same_name/* sameName */.q)(c,b.user?.login??""));
const[f]=labelsIn("hard",b,c);
if(f!==undefined)return{mode:"hard",label:f,ignored:e};
const g=d.find(a=>!e.includes(a));
return{mode:g?"soft":c.defaultMode,label:g?.name,ignored:e}}
// EXTERNAL MODULE: ./packages/core/src/read/gitea/users.es
var users = __webpack_require__(8587);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/label-history.es
var label_history = __webpack_require__(48);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/timeline.es
var timeline = __webpack_require__(4166);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/comments.es
var comments = __webpack_require__(3703);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/reviews.es
var reviews = __webpack_require__(9798);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/second-look.es
var second_look = __webpack_require__(2211);
// EXTERNAL MODULE: ./packages/core/src/tell/issue-marker.es
var issue_marker = __webpack_require__(139);
// EXTERNAL MODULE: ./packages/core/src/tell/markdown-text.es
var markdown_text = __webpack_require__(6078);
// EXTERNAL MODULE: ./actions/sop-checklist-gate/src/tell/findings.es
var findings = __webpack_require__(1525);
// EXTERNAL MODULE: ./packages/core/src/gate/own-status/description.es
var description = __webpack_require__(5835);
// EXTERNAL MODULE: ./packages/core/src/tell/inert-text.es
var inert_text = __webpack_require__(8899);
;// CONCATENATED MODULE: ./actions/sop-checklist-gate/src/tell/status.es



const longestLabel=30;
function statusDescription({items:f,state:g,softened:h,tier:i,unreadableTeams:j}){
const k=f.filter(({standing:a})=>a!=="acknowledged").map(({item:a})=>a.slug);
const l=f.filter(({answered:a})=>!a).length;
const m=i.label===undefined?"":` ${(0,wording/* shortened */.vI)((0,inert_text/* printable */.g$)(i.label),longestLabel)}`;
const n=`${h?`[soft-fail${m}] `:""}acked: ${f.length-k.length}/${f.length}`;
if(g==="error")return (0,description/* describeUnreadable */.D2)(n,j);
const end=(l>0?` \u{2014} body-unfilled: ${l}`:"")+(0,description/* teamTrouble */.J5)(j);
return k.length>0?(0,description/* describeWithNames */.ID)(`${n} \u{2014} missing: `,k,end):n+end}
;// CONCATENATED MODULE: ./actions/sop-checklist-gate/src/tell/table.es



const mostMistakes=20;
function tableMarker(b){return (0,issue_marker/* issueMarker */.Q_)("sop-checklist",b)}
function itemTable({items:a}){
const f=a.map(({item:a,answered:c,acknowledgedBy:f})=>[(0,markdown_text/* markdownText */.p7)(a.number===undefined?a.slug:`${a.slug} (${a.number})`),c?"yes":"no",(0,markdown_text/* markdownText */.p7)(f.join(", "))||"nobody",(0,markdown_text/* markdownText */.p7)((0,findings/* whoMay */.as)(a)),(0,markdown_text/* markdownCode */.D9)((0,findings/* ackCommand */.p3)(a))]);
return (0,markdown_text/* markdownTable */.Qj)(["Item","Answered","Acknowledged by","Who may","Command"],f)}
function tableComment(a,b){
const c=(0,findings/* mistakesOf */.Jy)(a).map(({message:a})=>`- ${(0,markdown_text/* markdownText */.p7)(a)}`);
const e=c.length>mostMistakes?[`- and ${c.length-mostMistakes} more, which the job's log lists`]:[];
const g=`**Checklist:** ${(0,markdown_text/* markdownText */.p7)(statusDescription(a))}`;
const i=[tableMarker(b),g,itemTable(a),[...c.slice(0,mostMistakes),...e].join("\n")];
return i.join("\n\n").trim()}
// EXTERNAL MODULE: ./packages/core/src/read/gitea/statuses.es
var statuses = __webpack_require__(715);
// EXTERNAL MODULE: ./packages/core/src/gate/own-status/status-writer.es
var status_writer = __webpack_require__(5323);
;// CONCATENATED MODULE: ./actions/sop-checklist-gate/src/read/last-push.es


async function lastPush({repo:d,context:e},f,g){
const h=g.findLastIndex(({type:a})=>a==="pull_push");
const i=g[h];
const j=g.slice(h+1).findLast(({type:a})=>a==="reopen");
const k=i&&(0,timeline/* pushedCommits */.cG)(i).at(-1);
const l=k===undefined?!j:k===f.head.sha;
if(l)return i&&{time:i.created_at,id:i.id};
const first=(await (0,statuses/* listStatusHistory */.j1)(d,f.head.sha)).find(a=>a.context===e&&a.targetUrl===(0,status_writer/* pullUrl */.XA)(d,f));
const notBefore=(j??i)?.created_at??0;
return{time:first?Math.max(notBefore,Date.parse(first.createdAt)):Infinity,id:Infinity}}
;// CONCATENATED MODULE: ./actions/sop-checklist-gate/src/read/conversation.es





async function readConversation(a,i,j){
const{repo:l}=a;
const[m,n]=await Promise.all([(0,comments/* listComments */.fg)(l,i.number),(0,second_look/* unlessRefusedTwice */.T)([404],()=>(0,reviews/* listSubmittedReviews */.V)(l,i.number))]);
const o=n??[];
const p=labelsIn("soft",i,j);
const q=m.at(-1);
const isComplete=a=>(!q||a.some(({id:a})=>a===q.id))&&withoutEntry(o,a).length===0&&p.every(b=>(0,timeline/* labelledBy */.zu)(a,b)!==undefined);
const r=p.length>0||j.highRiskLabels.length>0;
const s=n?.length!==0||r||j.resetOnPush;
const t=s?await (0,timeline/* listTimeline */.gO)(l,i.number,isComplete):[];
const u=await ownTables(m,a);
const isRead=a=>!a.original_author&&!u.has(a);
const v=t.filter(a=>a.type==="review"&&isRead(a));
return{
statements:[
...m.filter(isRead).map(statementOf),...v.map(a=>({...statementOf(a),dismissed:isDismissed(a,o)})),
...withoutEntry(o,t).filter(({body:a})=>a!=="").map(deletedStatementOf)],
softLabels:p.map(a=>({name:a,addedBy:(0,timeline/* labelledBy */.zu)(t,a)})),
labels:(0,label_history/* labelHistoryOf */.W)(i,t),
lastPush:j.resetOnPush?await lastPush(a,i,t):undefined,
tables:[...u]}}
function statementOf({id:a,user:b,body:c,html_url:d,created_at:e,updated_at:f}){return{user:b,body:c,url:d,at:{time:e,id:a},edited:f>e}}
function isDismissed({review_id:a,user:b,body:c},d){const e=d.find(b=>b.id===a)??d.findLast(a=>a.user===b&&a.body===c);return e?.dismissed??false}
function deletedStatementOf({user:a,body:b,submitted_at:c}){return{user:a,body:b,url:"",at:{time:c,id:Infinity},edited:true}}
function withoutEntry(a,b){
const wordsOf=({user:a,body:b})=>`${a}
${b}`;
const c=b.filter(({type:a})=>a==="review");
const d=new Set(c.flatMap(a=>[a.review_id,wordsOf(a)]));
return a.filter(a=>!d.has(a.id)&&!d.has(wordsOf(a)))}
async function ownTables(b,c){
const d=tableMarker(c.context);
const e=b.filter(({body:a})=>a.startsWith(d));
const f=e.every(({user:b})=>b===users/* actionsUser */.Fb)?undefined:await c.tokenOwner();
const isOwn=({user:b,body:c})=>b===users/* actionsUser */.Fb||(f===undefined?commandsIn(c).length===0:b===f);
return new Set(e.filter(isOwn))}
;// CONCATENATED MODULE: ./actions/sop-checklist-gate/src/read/assess.es






async function assess(h,i){
const j=await h.checklistOf(i.base.ref);
const{statements:k,softLabels:l,labels:m,lastPush:n,tables:o}=await readConversation(h,i,j);
const p=j.highRiskLabels.find(b=>(0,labels/* tightens */.h)(b,m));
const q=p===undefined?j:raisedForRisk(j);
const r=readAcknowledgements(k,q.items,{author:m.author,lastPush:n});
const s=q.items.flatMap(({teams:a})=>a);
const t=await h.teams.rosters(teamsToLookUp(r.acknowledgements),s);
const u=tierOf(i,q,l);
const v=judge({pull:i,checklist:q,said:r,rosters:t,tier:u,riskLabel:p,softState:h.softState});
return{judgement:v,tables:o}}
// EXTERNAL MODULE: ./actions/sop-checklist-gate/src/read/checklist-source.es
var checklist_source = __webpack_require__(692);
;// CONCATENATED MODULE: ./actions/sop-checklist-gate/src/tell/outcome.es




const teller={reportOf,noRules:{rule:"no-checklist",lacks:"checklist"}};
function reportOf({judgement:f,table:g},h){
const{state:i,tier:j,items:k,said:l,checklist:m,unreadableTeams:n,riskLabel:o}=f;
const p=i==="error"?n.map(a=>(0,team_findings/* unreadableTeamText */.yy)(a,findings/* usersKey */.E4)):[];
return{
summary:`Checked ${(0,wording/* counted */.hS)(k.length,"item")} of #${h} against ${(0,wording/* counted */.hS)(l.statements,"comment")}`,
checked:{items:k.length,comments:l.statements},
rows:k.map(({item:a,answered:b,standing:c,acknowledgedBy:d})=>[a.slug,b?"answered":"unanswered",c==="acknowledged"?`acknowledged by ${d.join(", ")}`:c]),
findings:(0,findings/* findingsOf */.WX)(f),
configWarnings:m.warnings,
unverified:[...p,...g.failures],
table:itemTable(f),
details:{
mode:j.mode,
highRiskLabel:o,
items:k.map(({item:a,answered:b,standing:c,acknowledgedBy:d,notCounted:e})=>({slug:a.slug,answered:b,standing:c,acknowledgedBy:d,notCounted:e.map(({user:a,reason:b})=>({user:a,reason:b}))}))}}}
// EXTERNAL MODULE: ./packages/core/src/base/problems.es
var problems = __webpack_require__(1809);
// EXTERNAL MODULE: ./packages/core/src/tell/keep-comment.es
var keep_comment = __webpack_require__(2074);
;// CONCATENATED MODULE: ./actions/sop-checklist-gate/src/tell/table-writer.es


class TableWriter{
repo;
number;
problems=new problems/* Problems */.Z;
lastWritten;
constructor(a,b){this.repo=a;this.number=b}
get failures(){return this.problems.reasons.map(a=>`The checklist's comment could not be kept: ${a}`)}
async keep(a,b){return this.failures.length===0&&(await this.problems.unlessUnchecked(this.write(a,b))??false)}
async write(a,c){
const d=c.filter(({user:a})=>a===c[0]?.user);
const e=await (0,keep_comment/* keepOneComment */.D)(this.repo,this.number,d,a===this.lastWritten?undefined:a);
if(e==="unchanged")return false;
this.lastWritten=a;
return true}}
// EXTERNAL MODULE: ./actions/sop-checklist-gate/src/tell/template.es
var template = __webpack_require__(8185);
;// CONCATENATED MODULE: ./actions/sop-checklist-gate/src/gate.es












const gate_inputs={
config:(0,inputs/* text */.Qq)({
about:"The checklist's path on the target branch. In a terminal it names a local file instead.",
placeholder:"FILE",
actionDefault:checklist_source/* defaultChecklistPath */.Tv}),
"status-context":(0,inputs/* text */.Qq)({about:"The context under which the verdict is posted. It must not be the job's own.",default:status_gates/* defaultChecklistContext */.N8}),
"soft-state":(0,inputs/* choice */.Yq)({
about:"What a soft tier posts while items are missing. `pending` blocks the merge.",
of:["success","pending"],
default:"success"}),
comment:(0,inputs/* flag */.Jt)({about:"Keep one comment with the state of each item."}),
all:(0,inputs/* flag */.Jt)({about:"Judge every open pull request, as a scheduled run does.",only:"terminal"}),
"check-teams":(0,inputs/* flag */.Jt)({about:"Only check that each team of the checklist exists and can be read.",only:"terminal"}),
"print-template":(0,inputs/* flag */.Jt)({about:"Print the pull request template for the checklist.",only:"terminal"})};
const gate=(0,define_gate/* defineGate */.p)({
name:"sop-checklist-gate",
summary:"Blocks a pull request until a peer from the right team has acknowledged each item of the author's checklist.",
example:"gates sop-checklist-gate --repo acme/app --pull 42 --dry-run",
reads:["server","owner","pull"],
inputs: gate_inputs,
async run(b){
const{inputs:c,subject:d}=b;
if(c["print-template"]){
const b=await (0,checklist_source/* nearestChecklist */.rC)(d,c.config);
const e=(0,template/* templateOf */.k)(b);
const f=b.items.length;
const g=`Made the template for ${(0,wording/* counted */.hS)(f,"item")}`;
const h=b.warnings;
return{findings:h,summary:g,checked:{items:f},document:e,markdown:e,details:{template:e}}}
if(c["check-teams"]){const{namedTeams:a,warnings:b}=await (0,checklist_source/* nearestChecklist */.rC)(d,c.config);const e=await (0,team_findings/* checkTeams */.Dq)(d,a,findings/* usersKey */.E4);return{...e,findings:[...e.findings,...b]}}
return (0,judge_pulls/* judgePulls */.Y)(b,{all:c.all,prepare:()=>prepare(b),teller:teller})}});
async function prepare({inputs:a,subject:b,job:d}){
const e=!d&&a.config!==undefined&&await (0,checklist_source/* localChecklist */.Y5)(a.config,b.settings.dir);
const f=await (0,pull_judge/* statusPoster */.o)(b,a["status-context"]);
const{repo:g,context:i}=f;
const j={...f,softState:a["soft-state"],checklistOf:e?()=>Promise.resolve(e):(0,checklist_source/* branchChecklists */.e8)(g,a.config),teams:new teams/* TeamReader */.P(g,()=>b.profile())};
const n=(0,once/* oncePerKey */.G5)(a=>new TableWriter(g,a));
return{
...f,
topic:"the checklist",
assess:async a=>({...await assess(j,a),table:n(a.number)}),
statusOf:({judgement:a})=>({state:a.state,description:statusDescription(a)}),
keepBeside:async({judgement:b,tables:c,table:d})=>(a.comment||b.checklist.comment)&&d.keep(tableComment(b,i),c)}}

/***/ }),

/***/ 5835:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D2: function() { return /* binding */ describeUnreadable; },
/* harmony export */   ID: function() { return /* binding */ describeWithNames; },
/* harmony export */   J5: function() { return /* binding */ teamTrouble; }
/* harmony export */ });
/* harmony import */ var _base_wording_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12);
/* harmony import */ var _tell_inert_text_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8899);


const longestDescription=140;
function describeWithNames(c,d,e=""){
for(let f=3;;f--){
const g=d.length>f?`, +${d.length-f}`:"";
const h=Math.max(1,longestDescription-(c+g+e).length);
const i=(0,_tell_inert_text_es__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(d.slice(0,f).join(", "));
if(i.length<=h||f===1)return c+(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_1__/* .shortened */ .vI)(i,h)+g+e}}
function describeUnreadable(a,b){
const c=b.filter(({cause:a})=>a==="no-such-team").map(({team:a})=>a);
if(c.length>0)return describeWithNames(`${a} \u{2014} no such team: `,c," \u2014 correct the config");
const d=b.map(({team:a})=>a);
const e=" \u2014 needs a member's or an owner's token with read:organization";
return describeWithNames(`${a} \u{2014} cannot read team: `,d,e)}
function teamTrouble(c){
if(c.some(({cause:a})=>a==="no-access"))return" \u2014 token cannot read teams: is its secret set?";
const d=c.find(({cause:a})=>a==="no-such-team");
return d?` \u{2014} no such team: ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_1__/* .shortened */ .vI)((0,_tell_inert_text_es__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(d.team),25)}`:""}

/***/ }),

/***/ 647:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: function() { return /* binding */ judgePulls; }
});

// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/pulls.es
var pulls = __webpack_require__(7631);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/comments.es
var comments = __webpack_require__(3703);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/refusal.es
var refusal = __webpack_require__(2039);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/users.es
var users = __webpack_require__(8587);
// EXTERNAL MODULE: ./packages/core/src/gate/own-status/status-writer.es
var status_writer = __webpack_require__(5323);
;// CONCATENATED MODULE: ./packages/core/src/gate/own-status/fork-run.es





async function readEventPull({repo:c,tokenOwner:g},h,{job:i,token:j}){
const hasNoSecret=async()=>j===undefined||await g()===users/* actionsUser */.Fb;
if(i.pull&&runsAsFork(i.pull)&&await hasNoSecret())return"fork";
try{const a=await (0,pulls/* getPull */.Cs)(c,h);return runsAsFork(a)&&await hasNoSecret()?"fork":a}catch(f){const b=!i.pull&&f instanceof refusal/* Refusal */.P_&&f.status===404&&await hasNoSecret();if(b&&!await (0,refusal/* unlessRefused */.J0)([404],(0,comments/* listComments */.fg)(c,h)))return"fork";throw f}}
async function isRefusedAsFork(a,b,{tokenOwner:c}){return a instanceof status_writer/* MayNotPost */.Tl&&runsAsFork(b)&&await c()===undefined}
function runsAsFork(a){return (0,pulls/* isFromFork */.ty)(a)||a.state==="open"&&a.head.ref.startsWith("refs/pull/")}
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/tell/markdown-text.es
var markdown_text = __webpack_require__(6078);
// EXTERNAL MODULE: ./packages/core/src/gate/own-status/pull-judge.es
var pull_judge = __webpack_require__(2654);
;// CONCATENATED MODULE: ./packages/core/src/gate/own-status/outcomes.es



const statusWords={posted:"posted",unchanged:"already posted","dry-run":"not posted: dry run",held:"not posted"};
function nothingToJudge(a,b=[]){return{findings:b,summary:a,checked:{pulls:0}}}
function forkOutcome(a){
return nothingToJudge(`Left the status of #${a} as it was`,[
{
rule:"fork-run",
severity:"warning",
message:`#${a} comes from a fork, so this run cannot post its status`,
explanation:"A run for a fork gets a read-only token. A run for a comment on such a pull request also gets no secrets.",
fix:"run this workflow on `schedule` or `workflow_dispatch`, which judges every open pull request"}])}
function settledOutcome(a,b){
const{pull:d,state:e,description:f,status:g,heldBy:h}=a;
const i=`#${d.number} at ${d.head.sha.slice(0,10)}: ${e} (${statusWords[g]}): ${f}`;
return{
findings:[...b.findings,...h===undefined?[]:[sharedHead(h)]],
unverified:b.unverified,
lines:[i],
markdown:`${(0,markdown_text/* markdownText */.p7)(i)}

${b.table}`.trim(),
details:{pull:d.number,sha:d.head.sha,state:e,description:f,status:g,...b.details},
verdictPosted:true}}
function pullOutcome(b,c,d){
const e=d.reportOf(b.judged,b.pull.number);
const f=settledOutcome(b,e);
return{
...f,
findings:[...f.findings,...e.configWarnings??[]],
summary:e.summary,
checked:{pulls:1,...e.checked},
lines:[...(0,wording/* aligned */.b6)(e.rows),...f.lines],
details:{context:c,...f.details}}}
function sweptOutcome({settled:a,failed:c},e,f){
const g=a.map(a=>{
const b=f.reportOf(a.judged,a.pull.number);
return{number:a.pull.number,configWarnings:b.configWarnings,...settledOutcome(a,b)}});
const h=c.filter(({error:a})=>a instanceof pull_judge/* NoRules */.r);
return{
findings:[
...g.flatMap(({number:a,findings:b})=>b.map(b=>({...b,message:`#${a}: ${b.message}`}))),
...h.map(({number:a,error:b})=>({
rule:f.noRules.rule,
severity:"warning",
message:`#${a} was not judged: its target branch has no ${f.noRules.lacks}`,
explanation:b.message})),
...new Set(g.flatMap(({configWarnings:a=[]})=>a))],
unverified:[
...g.flatMap(({number:a,unverified:b})=>b.map(b=>`#${a}: ${b}`)),
...c.filter(a=>!h.includes(a)).map(({number:a,error:b})=>`#${a}: ${b.message}`)],
summary:`Checked ${(0,wording/* counted */.hS)(a.length,"open pull request")}`,
checked:{pulls:a.length},
lines:g.flatMap(({lines:a})=>a),
markdown:g.map(({markdown:a})=>a).join("\n\n"),
details:{context:e,pulls:g.map(({details:a})=>a)},
verdictPosted:true}}
function sharedHead(a){
return{
rule:"shared-head",
severity:"warning",
message:`the status stays as it is, because #${a} has the same head commit and is blocked`,
explanation:"A status belongs to a commit, so a success here would let that pull request merge too.",
fix:`give #${a} what it is waiting for, close it, or push a commit to one of the two`}}
// EXTERNAL MODULE: ./packages/core/src/model/workflows/contexts.es + 1 modules
var contexts = __webpack_require__(5339);
// EXTERNAL MODULE: ./packages/core/src/read/sources/api-snapshot.es + 1 modules
var api_snapshot = __webpack_require__(9627);
// EXTERNAL MODULE: ./packages/core/src/read/workflows/workflow-reader.es + 2 modules
var workflow_reader = __webpack_require__(6473);
;// CONCATENATED MODULE: ./packages/core/src/gate/own-status/own-context.es




async function refuseOwnContext(b,c,d){
const e=/^\/ |\.ya?ml \/ /.test(b);
if(!e&&!b.startsWith(`${c.workflow} / `))return;
if(!(await ownContexts(c,d)).includes(b))return;
throw new errors/* UsageError */.eb(`The status-context "${b}" is this job's own context, so the job's green would overwrite the verdict. `+"Rename the workflow or the job, or choose another status-context.")}
async function ownContexts(a,e){
const[f,g]=await Promise.all([e.requireRepo(),e.profile()]);
const h=a.sha?(await (0,workflow_reader/* workflowsOf */.I)(e).at((0,api_snapshot/* apiSnapshots */.U)(f)(a.sha))).workflows:[];
const i=h.filter(({name:b,id:c})=>b===a.workflow||b===""&&c===a.workflow).flatMap(a=>(0,contexts/* contextsOf */.WO)(a,g)).filter(b=>b.job.key===a.key);
if(i.length>0)return i.map(({context:a})=>a);
const j=a.event==="pull_request"||g.pullRequestTargetPostsAsPullRequest;
return[`${a.workflow} / ${a.key} (${j?"pull_request":"pull_request_target"})`.trim()]}
;// CONCATENATED MODULE: ./packages/core/src/gate/own-status/settle.es



const mostRounds=5;
async function settle(d,e,f){
if(f){const a=await d.assess(e);return{pull:e,judged:a,...d.statusOf(a),status:"dry-run"}}
const g=new status_writer/* StatusWriter */.W(d.repo,d.context);
let h=e;
for(let a=1;a<=mostRounds;a++){
const c=h;
const e=await d.assess(c).catch(async b=>{if(a===1)await g.withdrawSuccess(c,d.topic);throw b});
const f=d.statusOf(e);
const i=await g.keep(c,f);
const wrote=await d.keepBeside?.(e)||i;
if(wrote)h=await (0,pulls/* getPull */.Cs)(d.repo,c.number);
if(!wrote||h.state!=="open"){
const{heldBy:a,hasPosted:b}=g;
const d=b?"posted":"unchanged";
return{pull:c,judged:e,...f,status:a===undefined?d:"held",heldBy:a}}}
await g.withdrawSuccess(h,d.topic);
throw new errors/* CouldNotCheck */.xy(`#${e.number} changed each of the ${mostRounds} times that it was read. Run again when it has stopped changing.`)}
;// CONCATENATED MODULE: ./packages/core/src/gate/own-status/sweep.es



async function sweep(f,g,h){
const i=[...new Set((await (0,pulls/* listOpenPulls */.jg)(f.repo)).map(({number:a})=>a))].sort((a,b)=>a-b);
const j=[];
const k=[];
for(const[d,l]of i.entries()){
try{const a=await (0,pulls/* getPull */.Cs)(f.repo,l);if(a.state==="open")j.push(await settle(f,a,g))}catch(c){if(!(c instanceof errors/* CouldNotCheck */.xy||c instanceof errors/* UsageError */.eb))throw c;k.push({number:l,error:c})}
h(d+1,i.length)}
const[l]=k;
if(l&&j.length===0&&k.every(({error:a})=>a instanceof errors/* UsageError */.eb))throw l.error;
return{settled:j,failed:k}}
;// CONCATENATED MODULE: ./packages/core/src/gate/own-status/judge-pulls.es







async function judgePulls({subject:l,job:m,dryRun:n,progress:o},p){
const{pull:q,job:r,token:s}=l.settings;
const t=q??r?.pullNumber;
const u=p.all||m?.event==="schedule"||m?.event==="workflow_dispatch";
if(t===undefined&&m?.event==="issue_comment"){return nothingToJudge("The comment is on an issue, so there is nothing to do")}
const v=await p.prepare();
if(t===undefined&&!u)throw new errors/* UsageError */.eb(m?wrongEvent(m.event):whichPull);
if(r)await refuseOwnContext(v.context,r,l);
if(t===undefined)return sweptOutcome(await sweep(v,n,o),v.context,p.teller);
const w=r?.pullNumber===t;
const x=await (w?readEventPull(v,t,{job:r,token:s}):(0,pulls/* getPull */.Cs)(v.repo,t));
if(x==="fork")return forkOutcome(t);
if(x.state!=="open")return nothingToJudge(`#${t} is closed, so there is nothing to do`);
try{return pullOutcome(await settle(v,x,n),v.context,p.teller)}catch(a){if(w&&await isRefusedAsFork(a,x,v))return forkOutcome(t);throw a}}
const whichPull="Which pull request? Name it with --pull, or judge every open one with --all.";
function wrongEvent(a){return`A "${a}" event has no pull request. Run on pull_request_target, issue_comment, schedule or workflow_dispatch.`}

/***/ }),

/***/ 5323:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tl: function() { return /* binding */ MayNotPost; },
/* harmony export */   W: function() { return /* binding */ StatusWriter; },
/* harmony export */   XA: function() { return /* binding */ pullUrl; }
/* harmony export */ });
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4570);
/* harmony import */ var _base_problems_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1809);
/* harmony import */ var _read_gitea_pulls_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7631);
/* harmony import */ var _read_gitea_refusal_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2039);
/* harmony import */ var _read_gitea_statuses_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(715);





function pullUrl(a,b){return b.html_url||`${a.gitea.url}/${a.fullName}/pulls/${b.number}`}
class MayNotPost extends _base_errors_es__WEBPACK_IMPORTED_MODULE_0__/* .CouldNotCheck */ .xy{}
class StatusWriter{
repo;
context;
heldBy;
lastPosted;
constructor(a,b){this.repo=a;this.context=b}
get hasPosted(){return this.lastPosted!==undefined}
async keep(a,{state:b,description:c}){
if(this.lastPosted===[a.head.sha,b,c].join())return false;
const d=await this.standing(a).catch(async d=>{if(b!=="success")await this.post(a,b,c);throw d});
if(d?.state===b&&d.description===c)return false;
this.heldBy=d&&b==="success"?await this.blockedTwin(a,d):undefined;
if(this.heldBy===undefined)await this.post(a,b,c);
return this.heldBy===undefined}
async withdrawSuccess(a,c){
const withdraw=async()=>{
if((await this.standing(a))?.state!=="success")return;
await this.post(a,"error",`${c} could not be checked: see the job's log, then run it again`)};
await new _base_problems_es__WEBPACK_IMPORTED_MODULE_1__/* .Problems */ .Z().unlessUnchecked(withdraw())}
async standing(a){return(await (0,_read_gitea_statuses_es__WEBPACK_IMPORTED_MODULE_2__/* .listLatestStatuses */ .m6)(this.repo,a.head.sha)).findLast(({context:a})=>a===this.context)}
async blockedTwin(a,{state:b,targetUrl:d}){
const e=Number(/\/pulls\/(\d+)$/.exec(d)?.[1]??a.number);
if(b==="success"||e===a.number)return undefined;
const f=await (0,_read_gitea_pulls_es__WEBPACK_IMPORTED_MODULE_3__/* .getPull */ .Cs)(this.repo,e);
return f.state==="open"&&f.head.sha===a.head.sha?e:undefined}
async post(a,b,c){
const{repo:e,context:g}=this;
try{await (0,_read_gitea_statuses_es__WEBPACK_IMPORTED_MODULE_2__/* .postStatus */ .jV)(e,a.head.sha,{context:g,state:b,description:c,targetUrl:pullUrl(e,a)})}catch(b){
if(!(b instanceof _read_gitea_refusal_es__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_)||b.status!==403)throw b;
const a="Posting a status needs `contents: write` in a job, or a token with the scope write:repository.";
throw new MayNotPost(`${b.message} ${a}`)}
this.lastPosted=[a.head.sha,b,c].join()}}

/***/ }),

/***/ 1085:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: function() { return /* binding */ relaxes; },
/* harmony export */   h: function() { return /* binding */ tightens; }
/* harmony export */ });
/* harmony import */ var _base_same_name_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8057);

function tightens(b,{author:c,present:d,changes:e}){if(d.some(c=>(0,_base_same_name_es__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(c,b)))return true;return e.findLast(({name:d,user:e})=>(0,_base_same_name_es__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(d,b)&&!(0,_base_same_name_es__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(e,c))?.added??false}
function relaxes(b,{author:c,present:d,changes:e}){const f=e.findLast(({name:c})=>(0,_base_same_name_es__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(c,b));return d.some(c=>(0,_base_same_name_es__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(c,b))&&f?.added===true&&!(0,_base_same_name_es__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(f.user,c)}

/***/ }),

/***/ 48:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: function() { return /* binding */ labelHistoryOf; }
/* harmony export */ });
function labelHistoryOf(a,b){
const c=a.merged?b.findIndex(({type:a})=>a==="merge_pull"):-1;
const d=c<0?b.length:c;
const e=new Set(a.labels.map(({name:a})=>a));
for(const{name:a,added:c}of changesIn(b.slice(d)).reverse()){if(c)e.delete(a);else e.add(a)}
return{author:a.user?.login??"",present:[...e],changes:changesIn(b.slice(0,d))}}
function changesIn(a){return a.flatMap(({type:a,label:b,user:c,body:d})=>a==="label"&&b?[{name:b.name,user:c,added:d==="1"}]:[])}

/***/ }),

/***/ 139:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $c: function() { return /* binding */ subjectsIn; },
/* harmony export */   Q_: function() { return /* binding */ issueMarker; },
/* harmony export */   Rs: function() { return /* binding */ markerStart; },
/* harmony export */   S0: function() { return /* binding */ splitAtMarker; },
/* harmony export */   rZ: function() { return /* binding */ isMarked; }
/* harmony export */ });
/* unused harmony export markersIn */
const anyMarker="\x3c!-- molecule-gates:v1 ";
function issueMarker(a,b){return`${markerStart(a)}${encodeURIComponent(b).replaceAll("--","%2D%2D")} --\x3e`}
function markerStart(a){return`${anyMarker}${a} `}
function markersIn(a,b){return a.split("\n").map(a=>a.trim()).filter(a=>a.startsWith(markerStart(b)))}
function subjectsIn(a,b){
return markersIn(a,b).flatMap(a=>{const[c=""]=a.slice(markerStart(b).length).split(" ");try{return decodeURIComponent(c)}catch{return[]}})}
function splitAtMarker(a){
const b=a.split(/\r?\n/);
let c=false;
const d=b.findIndex(a=>{if(/^\s*(```|~~~)[^`]*$/.test(a))c=!c;return!c&&a.trimStart().startsWith(anyMarker)});
if(d<0)return{above:a,marked:""};
return{above:b.slice(0,d).join("\n"),marked:b.slice(d).join("\n").trimStart()}}
function isMarked(a,b){return splitAtMarker(a).marked.startsWith(b)}

/***/ }),

/***/ 2074:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: function() { return /* binding */ keepOneComment; },
/* harmony export */   v: function() { return /* binding */ writtenText; }
/* harmony export */ });
/* harmony import */ var _read_gitea_comments_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3703);
/* harmony import */ var _read_gitea_refusal_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2039);


function writtenText({body:a}){return a.replaceAll("\r\n","\n").trim()}
async function keepOneComment(e,f,[g,...h],i){
const j=i!==undefined&&(!g||i!==writtenText(g));
if(j)await (g?(0,_read_gitea_comments_es__WEBPACK_IMPORTED_MODULE_0__/* .editComment */ .QA)(e,g.id,i):(0,_read_gitea_comments_es__WEBPACK_IMPORTED_MODULE_0__/* .createComment */ .eT)(e,f,i));
for(const{id:a}of h)await (0,_read_gitea_refusal_es__WEBPACK_IMPORTED_MODULE_1__/* .unlessRefused */ .J0)([404],(0,_read_gitea_comments_es__WEBPACK_IMPORTED_MODULE_0__/* .deleteComment */ .Tu)(e,a));
if(!j)return"unchanged";
return g?"updated":"created"}

/***/ })

};
;