exports.id = 6167;
exports.ids = [6167];
exports.modules = {

/***/ 1485:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__webpack_require__(1292))[key]});

/***/ }),

/***/ 5156:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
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

/***/ 1378:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: function() { return /* binding */ encodeChanges; }
/* harmony export */ });
/* harmony import */ var _core_src_base_errors_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4570);
/* harmony import */ var _core_src_read_sources_decode_text_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4209);


function encodeChanges(c,d){
return Promise.all(c.map(async c=>{
const e=Buffer.from(await (await d.find(c.file))?.read()??[]);
const f=(0,_core_src_read_sources_decode_text_es__WEBPACK_IMPORTED_MODULE_0__/* .encodingOf */ .P)(e);
const encode=a=>{if(f==="utf-8")return Buffer.from(a);const b=Buffer.from(a,"utf16le");return f==="utf-16be"?b.swap16():b};
const[g,h]=[encode(c.before),encode(c.after)];
if(!e.equals(g)&&!e.equals(h)){
throw new _core_src_base_errors_es__WEBPACK_IMPORTED_MODULE_1__/* .CouldNotCheck */ .xy(`Nothing was written: ${c.file} has changed since it was read, or is too long for the server to read it whole. Check the file, then run again.`)}
return{...c,isUtf8:f==="utf-8",oldBytes:g,newBytes:h}}))}

/***/ }),

/***/ 2744:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: function() { return /* binding */ diffOf; }
/* harmony export */ });
/* harmony import */ var _lazy_crypto_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4430);
/* harmony import */ var _lazy_crypto_es__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(_lazy_crypto_es__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _lazy_zlib_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7890);
/* harmony import */ var _lazy_zlib_es__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(_lazy_zlib_es__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_src_base_unified_diff_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7827);



const base85Digits="0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";
const bytesPerLine=52;
function diffOf({file:a,before:e,after:f,isUtf8:g,oldBytes:h,newBytes:i}){
if(g)return (0,_core_src_base_unified_diff_es__WEBPACK_IMPORTED_MODULE_0__/* .unifiedDiff */ .W)(a,e,f);
const j=`index ${blobId(h)}..${blobId(i)}`;
const k=base85Lines((0,_lazy_zlib_es__WEBPACK_IMPORTED_MODULE_1__.deflateSync)(i));
return[(0,_core_src_base_unified_diff_es__WEBPACK_IMPORTED_MODULE_0__/* .diffHeader */ .b)(a),j,"GIT binary patch",`literal ${i.length}`,...k,"",""].join("\n")}
function blobId(b){return (0,_lazy_crypto_es__WEBPACK_IMPORTED_MODULE_2__.createHash)("sha1").update(`blob ${b.length}\0`).update(b).digest("hex")}
function base85Lines(a){
const b=[];
for(let c=0;c<a.length;c+=bytesPerLine){
const d=a.subarray(c,c+bytesPerLine);
const e=Buffer.concat([d],Math.ceil(d.length/4)*4);
let f=base85Digits.charAt(base85Digits.indexOf("A")+d.length-1);
for(let a=0;a<e.length;a+=4){const b=e.readUInt32BE(a);f+=[4,3,2,1,0].map(a=>base85Digits.charAt(Math.floor(b/85**a)%85)).join("")}
b.push(f)}
return b}

/***/ }),

/***/ 6711:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: function() { return /* binding */ sourceInputs; },
/* harmony export */   u: function() { return /* binding */ openActionSource; }
/* harmony export */ });
/* harmony import */ var _core_src_base_errors_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4570);
/* harmony import */ var _core_src_base_once_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4272);
/* harmony import */ var _core_src_gate_settings_from_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6237);
/* harmony import */ var _core_src_gate_inputs_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9030);
/* harmony import */ var _core_src_read_gitea_repositories_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(134);
/* harmony import */ var _core_src_read_gitea_gitea_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1);
/* harmony import */ var _core_src_read_gitea_tags_es__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3972);
/* harmony import */ var _core_src_read_gitea_refusal_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2039);
/* harmony import */ var _publish_org_input_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9069);




const sourceInputs={
"actions-org":_publish_org_input_es__WEBPACK_IMPORTED_MODULE_0__/* .orgInput */ .h,
"actions-url":(0,_core_src_gate_inputs_es__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)({about:"The server that holds the actions, if it is not the repository's. It gets no token.",placeholder:"URL"})};
async function openActionSource(a,{"actions-org":e,"actions-url":f}){
const h=await a.gitea();
const{offline:i,silenceSeconds:j,firstRetrySeconds:k}=a.settings;
if(i&&f!==undefined)throw new _core_src_base_errors_es__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb("--actions-url names a server to ask, and --offline forbids that. Leave out one.");
const l=(0,_core_src_base_once_es__WEBPACK_IMPORTED_MODULE_3__/* .oncePerKey */ .G5)(a=>{const c=a===h?.url?h:new _core_src_read_gitea_gitea_es__WEBPACK_IMPORTED_MODULE_4__/* .Gitea */ .T({serverUrl:a,silenceSeconds:j,firstRetrySeconds:k});return (0,_core_src_base_once_es__WEBPACK_IMPORTED_MODULE_3__/* .oncePerKey */ .G5)(a=>readPublished(c,a))});
return{org:e,serverUrl:f===undefined?h?.url:(0,_core_src_gate_settings_from_es__WEBPACK_IMPORTED_MODULE_5__/* .serverUrlOf */ .G)(f),lookUp:(a,b)=>l(a)(b)}}
async function readPublished(b,c){
const d=b.repo(c);
const[e,g]=await Promise.all([(0,_core_src_read_gitea_refusal_es__WEBPACK_IMPORTED_MODULE_6__/* .unlessRefused */ .J0)([404],(0,_core_src_read_gitea_repositories_es__WEBPACK_IMPORTED_MODULE_7__/* .getRepository */ .TM)(d)),(0,_core_src_read_gitea_refusal_es__WEBPACK_IMPORTED_MODULE_6__/* .unlessRefused */ .J0)([404],(0,_core_src_read_gitea_tags_es__WEBPACK_IMPORTED_MODULE_8__/* .listTags */ .cB)(d))]);
if(!e?.empty&&!e!==!g){throw new _core_src_base_errors_es__WEBPACK_IMPORTED_MODULE_2__/* .CouldNotCheck */ .xy(`${b.url} gave conflicting answers on whether ${c} exists. Run again.`)}
return e&&{tags:g??[],isPrivate:e.private}}

/***/ }),

/***/ 9191:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: function() { return /* binding */ allWorkflows; },
/* harmony export */   i: function() { return /* binding */ stepsFrom; }
/* harmony export */ });
/* harmony import */ var _core_src_audit_known_our_steps_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5639);

function allWorkflows({workflows:a,ignored:b}){return[...a,...b.flatMap(({workflow:a})=>a??[])]}
function stepsFrom(b,c){
const d=c.flatMap(({jobs:a})=>a.flatMap(({steps:a})=>a)).flatMap(({uses:a=""})=>{const[c,d]=/^(?:https?:\/\/[^/]+\/)?([^/]+)\//.exec(a)??[];return c&&d?.toLowerCase()===b.toLowerCase()?[c]:[]});
return (0,_core_src_audit_known_our_steps_es__WEBPACK_IMPORTED_MODULE_0__/* .ourStepsIn */ .d)(c,d)}

/***/ }),

/***/ 9069:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: function() { return /* binding */ orgInput; }
/* harmony export */ });
/* harmony import */ var _core_src_gate_inputs_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9030);

const options={about:"The organisation that holds the actions.",placeholder:"NAME",default:"molecule"};
const orgInput=(0,_core_src_gate_inputs_es__WEBPACK_IMPORTED_MODULE_0__/* .value */ .Uq)(options,"an organisation's name",a=>/^[a-z\d][\w.-]*$/i.test(a)?a:undefined);

/***/ }),

/***/ 9442:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: function() { return /* binding */ findPins; }
/* harmony export */ });
/* harmony import */ var _core_src_base_versions_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(316);
/* harmony import */ var _core_src_base_group_by_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(454);
/* harmony import */ var _core_src_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(938);
/* harmony import */ var _core_src_model_yaml_decode_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5555);
/* harmony import */ var _core_src_model_workflows_source_text_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7819);
/* harmony import */ var _init_our_steps_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9191);



const address=/^(?:(https?:\/\/[\w.:[\]-]+)\/)?([\w.-]+\/[\w.-]+)(\/[^@]+)?@/;
const versionComment=/^([\s"',}\]]*#[ \t]*(?:[\w-]+\/)?v?)(\d+\.\d+\.\d+)(?![\w.+-])/;
function findPins(i,j){
const k=(0,_init_our_steps_es__WEBPACK_IMPORTED_MODULE_0__/* .allWorkflows */ .A)(i);
const l=new Set(k.map(({source:a})=>a));
const m=(0,_init_our_steps_es__WEBPACK_IMPORTED_MODULE_0__/* .stepsFrom */ .i)(j,k).flatMap(({step:b,action:g,ref:h})=>{
const{source:i}=b;
const j=(0,_core_src_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(b.node).get("uses")?.value;
const[,k,m,n]=address.exec(b.uses??"")??[];
const o=n?`${g}/v`:"v";
const p=/^([\da-f]{40}|[\da-f]{64})$/i.test(h)?h.toLowerCase():undefined;
const q=h.startsWith(o)?(0,_core_src_base_versions_es__WEBPACK_IMPORTED_MODULE_2__/* .parseVersion */ .ot)(h.slice(o.length)):undefined;
if(!l.has(i)||!j||!m||!(p??q))return[];
const r=(0,_core_src_model_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_1__/* .resolved */ .L$)(j);
const s=i.original;
const t=s.lastIndexOf(`@${h}`,(0,_core_src_model_yaml_decode_es__WEBPACK_IMPORTED_MODULE_3__/* .originalOffset */ .Z)(i,r.end)-1)+1;
if(t<=(0,_core_src_model_yaml_decode_es__WEBPACK_IMPORTED_MODULE_3__/* .originalOffset */ .Z)(i,r.start))return[];
const u=t+h.length;
const v=k&&URL.canParse(k)?new URL(k).origin:k;
const w={place:(0,_core_src_model_workflows_source_text_es__WEBPACK_IMPORTED_MODULE_4__/* .placeAt */ .BW)(i,r.line),text:s,comment:commentAfter(s,u)};
return[{action:g,serverUrl:v,repo:m,stem:o,...w,ref:{start:t,end:u,commit:p,version:q}}]});
return (0,_core_src_base_group_by_es__WEBPACK_IMPORTED_MODULE_5__/* .uniqueBy */ .p)(m,({place:a,ref:b})=>`${b.start}:${a.file}`)}
function commentAfter(b,c){
const[d=""]=b.slice(c).split(/[\r\n]/,1);
const[,e="",f=""]=versionComment.exec(d)??[];
const g=(0,_core_src_base_versions_es__WEBPACK_IMPORTED_MODULE_2__/* .parseVersion */ .ot)(f);
return g&&{start:c+e.length,end:c+e.length+f.length,version:g}}

/***/ }),

/***/ 6167:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gate: function() { return /* binding */ gate; }
/* harmony export */ });
/* harmony import */ var _core_src_base_wording_es__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(12);
/* harmony import */ var _core_src_base_errors_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4570);
/* harmony import */ var _core_src_gate_define_gate_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6472);
/* harmony import */ var _core_src_read_sources_folder_snapshot_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8856);
/* harmony import */ var _core_src_read_workflows_load_workflows_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(643);
/* harmony import */ var _change_files_es__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5156);
/* harmony import */ var _fix_file_bytes_es__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1378);
/* harmony import */ var _fix_file_diff_es__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2744);
/* harmony import */ var _init_action_source_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6711);
/* harmony import */ var _find_pins_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9442);
/* harmony import */ var _move_pins_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6800);










const gate=(0,_core_src_gate_define_gate_es__WEBPACK_IMPORTED_MODULE_0__/* .defineGate */ .p)({
name:"update",
summary:"Moves the pins of our actions to the newest release within each major version, and changes nothing else.",
example:"gates update --dry-run",
reads:["server-url","token","workflows"],
inputs:_init_action_source_es__WEBPACK_IMPORTED_MODULE_1__/* .sourceInputs */ .Z,
async run({inputs:c,subject:j,dryRun:m}){
const{dir:n=".",offline:o,workflowsDir:p}=j.settings;
if(o)throw new _core_src_base_errors_es__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb("`gates update` asks a server for the newest releases. Leave out --offline.");
const q=(0,_core_src_read_sources_folder_snapshot_es__WEBPACK_IMPORTED_MODULE_3__/* .folderSnapshot */ .D)(n);
const[r,s]=await Promise.all([(0,_init_action_source_es__WEBPACK_IMPORTED_MODULE_1__/* .openActionSource */ .u)(j,c),j.profile()]);
const t=await (0,_core_src_read_workflows_load_workflows_es__WEBPACK_IMPORTED_MODULE_4__/* .loadWorkflows */ .N)(q,s,{folder:p});
const u=(0,_find_pins_es__WEBPACK_IMPORTED_MODULE_5__/* .findPins */ .m)(t,r.org);
const{moves:v,files:w,findings:x,unverified:y}=await (0,_move_pins_es__WEBPACK_IMPORTED_MODULE_6__/* .movePins */ .w)(u,r);
const z=await (0,_fix_file_bytes_es__WEBPACK_IMPORTED_MODULE_7__/* .encodeChanges */ .I)(w,q);
if(!m)(0,_change_files_es__WEBPACK_IMPORTED_MODULE_8__/* .changeFiles */ .G)(n,z);
const A=z.map(a=>({file:a.file,diff:(0,_fix_file_diff_es__WEBPACK_IMPORTED_MODULE_9__/* .diffOf */ .n)(a)}));
const B=t.ignored.filter(({workflow:a})=>!a).map(({place:a,reason:b})=>`${a.file}:${a.line} cannot be read (${b}), so its pins were not moved. Repair the file, then run again.`);
return{
findings:x,
unverified:[...y,...B],
patch:m?A.map(({diff:a})=>a).join(""):undefined,
lines:u.length>0?v.map(({file:a,line:b,action:c,from:d,to:e})=>`${a}:${b}: \`${c}\` from ${d} to ${e}`):[
`No workflow pins one of our actions. A tag such as \`v1\` is no pin, since it moves by itself. If the actions are not in \`${r.org}\`, give --actions-org.`],
checked:{pins:u.length},
summary:`${m?"Would move":"Moved"} ${v.length} of ${(0,_core_src_base_wording_es__WEBPACK_IMPORTED_MODULE_10__/* .counted */ .hS)(u.length,"pin")}`,
details:{files:A,updates:v}}}});

/***/ }),

/***/ 6800:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: function() { return /* binding */ movePins; }
/* harmony export */ });
/* harmony import */ var _core_src_base_remedy_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3253);
/* harmony import */ var _core_src_base_versions_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(316);
/* harmony import */ var _core_src_base_group_by_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(454);

async function movePins(b,c){
const e=await Promise.all(b.map(async a=>({pin:a,...await lookUpAndDecide(a,c)})));
const f=[...(0,_core_src_base_group_by_es__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(e,({pin:a})=>a.place.file)].flatMap(([b,c])=>{
const d=c.flatMap(({edits:a=[]})=>a).sort((a,b)=>a.start-b.start);
const e=c[0]?.pin.text??"";
return d.length>0?[{file:b,before:e,after:(0,_core_src_base_remedy_es__WEBPACK_IMPORTED_MODULE_1__/* .applyEdits */ .c)(e,d)}]:[]});
return{
moves:e.flatMap(({move:a})=>a??[]),
files:f,
findings:e.flatMap(({finding:a})=>a??[]),
unverified:[...new Set(e.flatMap(({unverified:a})=>a??[]))]}}
async function lookUpAndDecide(a,b){
const{serverUrl:c=b.serverUrl,repo:d,stem:f,action:g}=a;
if(c===undefined){return{unverified:`Nothing says which server holds \`${d}\`. Name it with --server-url or --actions-url.`}}
const h=(0,_core_src_base_versions_es__WEBPACK_IMPORTED_MODULE_2__/* .versionTags */ .OP)((await b.lookUp(c,d))?.tags??[],f);
if(h.length>0)return decide(a,h);
const i=a.serverUrl?"Check that it is published there, and public.":"Name its server with --actions-url.";
return{unverified:`${c}/${d} shows no release of \`${g}\`, so its pin was not moved. ${i}`}}
function decide({action:a,place:d,ref:e,comment:f},g){
const h=g.filter(({commit:a})=>a===e.commit);
const i=e.version??(h.find(({version:a})=>a.major===f?.version.major)??h[0])?.version??f?.version;
if(!i){
const b=`the pin of \`${a}\` is not moved, because its commit is not a release and no comment gives its version`;
const c="write the version after the commit, as in `# v1.0.0`, and run `gates update` again";
return{finding:{rule:"update-unknown-version",severity:"warning",message:b,fix:c,...d}}}
const[j]=g;
const k=j&&j.version.major>i.major?{
rule:"update-new-major",
severity:"note",
message:`\`${a}\` has a new major version, v${(0,_core_src_base_versions_es__WEBPACK_IMPORTED_MODULE_2__/* .formatVersion */ .qh)(j.version)}, which may need changes to the workflow`,
fix:`read its README, and change the pin by hand to ${j.commit}`,
...d}:undefined;
const l=g.find(({version:a})=>a.major===i.major);
if(!l||(0,_core_src_base_versions_es__WEBPACK_IMPORTED_MODULE_2__/* .compareVersions */ .Zy)(l.version,i)<=0)return{finding:k};
const m=(0,_core_src_base_versions_es__WEBPACK_IMPORTED_MODULE_2__/* .formatVersion */ .qh)(l.version);
return{
finding:k,
move:{action:a,file:d.file,line:d.line,from:`v${(0,_core_src_base_versions_es__WEBPACK_IMPORTED_MODULE_2__/* .formatVersion */ .qh)(i)}`,to:`v${m}`},
edits:[{start:e.start,end:e.end,text:e.commit?l.commit:l.name},...f?[{start:f.start,end:f.end,text:m}]:[]]}}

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

/***/ 3253:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: function() { return /* binding */ applyEdits; }
/* harmony export */ });
function applyEdits(a,b){const c=b.map(({start:c,text:d},e)=>a.slice(b[e-1]?.end??0,c)+d);return c.join("")+a.slice(b.at(-1)?.end??0)}

/***/ }),

/***/ 7827:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: function() { return /* binding */ unifiedDiff; },
/* harmony export */   b: function() { return /* binding */ diffHeader; }
/* harmony export */ });
/* harmony import */ var _lazy_diff_js_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1485);
/* harmony import */ var _lazy_diff_js_es__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(_lazy_diff_js_es__WEBPACK_IMPORTED_MODULE_0__);

function unifiedDiff(b,c,d,e=3){
const{hunks:f}=(0,_lazy_diff_js_es__WEBPACK_IMPORTED_MODULE_0__.structuredPatch)(b,b,c,d,undefined,undefined,{context:e});
const range=(a,b)=>`${b===0?a-1:a},${b}`;
const g=f.flatMap(({oldStart:a,oldLines:b,newStart:c,newLines:d,lines:e})=>[`@@ -${range(a,b)} +${range(c,d)} @@`,...e]);
const h=b.includes(" ")?"	":"";
const[i,j]=[gitName(`a/${b}`),gitName(`b/${b}`)];
return[diffHeader(b),`--- ${i}${h}`,`+++ ${j}${h}`,...g,""].join("\n")}
function diffHeader(a){return`diff --git ${gitName(`a/${a}`)} ${gitName(`b/${a}`)}`}
function gitName(a){
const octal=a=>[...Buffer.from(a)].map(a=>`\\${a.toString(8).padStart(3,"0")}`).join("");
const b=a.replace(/["\\\p{Cc}]/gu,octal);
return b===a?a:`"${b}"`}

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

/***/ })

};
;