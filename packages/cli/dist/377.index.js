"use strict";
exports.id = 377;
exports.ids = [377];
exports.modules = {

/***/ 5156:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 377:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: function() { return /* binding */ gate; }
});

// EXTERNAL MODULE: ./packages/core/src/audit/audit.es
var audit = __webpack_require__(752);
// EXTERNAL MODULE: ./packages/core/src/audit/remedies/fix-in-passes.es
var fix_in_passes = __webpack_require__(2671);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/checked.es
var checked = __webpack_require__(5793);
// EXTERNAL MODULE: ./packages/core/src/audit/remedies/with-remedies.es + 1 modules
var with_remedies = __webpack_require__(8573);
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/gate/define-gate.es
var define_gate = __webpack_require__(6472);
// EXTERNAL MODULE: ./packages/core/src/gate/inputs.es
var inputs = __webpack_require__(9030);
// EXTERNAL MODULE: ./packages/core/src/read/sources/folder-snapshot.es
var folder_snapshot = __webpack_require__(8856);
// EXTERNAL MODULE: ./packages/core/src/read/workflows/read-branch.es
var read_branch = __webpack_require__(7988);
// EXTERNAL MODULE: ./packages/cli/src/change-files.es
var change_files = __webpack_require__(5156);
// EXTERNAL MODULE: ./packages/cli/src/fix/file-bytes.es
var file_bytes = __webpack_require__(1378);
// EXTERNAL MODULE: ./packages/cli/src/fix/file-diff.es
var file_diff = __webpack_require__(2744);
// EXTERNAL MODULE: ./packages/core/src/audit/analysis/requirements.es
var requirements = __webpack_require__(2812);
;// CONCATENATED MODULE: ./packages/cli/src/fix/lines.es


function appliedLines({applied:a},b){
if(a.length===0)return[];
const c=a.map(({finding:a,remedy:b})=>`  ${b.edits?.[0]?.file}: ${b.title} [${a.rule}]`);
return[b?"These remedies would be applied:":"These remedies were applied:",...c]}
function nextSteps(e,{requirements:f},{unsafe:g,hasEdits:h}){
const i=e.filter(({severity:a})=>a!=="note").map(({remedies:a=[]})=>a);
const j=g?[]:i.filter(([a])=>a?.edits);
const k=i.flatMap(a=>a.find(isForProtect)?.patterns??[]);
const isLive=b=>f.some(c=>c.pattern===b&&!(0,requirements/* isUnmet */._i)(c));
const l=k.filter(({add:a,remove:b})=>a.length===0&&b.some(isLive));
const m=k.filter(a=>!l.includes(a));
const n=m.some(({remove:a})=>a.length>0)?" --prune":"";
const o=h?`The required patterns must change too. Open a pull request with these edits, and run "gates protect${n} --pull N" with its number.`:`The required patterns must change. Run "gates protect${n}".`;
return[
j.length>0&&`${(0,wording/* counted */.hS)(j.length,"finding has","findings have")} a remedy that needs your decision. To see the edits, run "gates fix --unsafe --dry-run".`,
l.length>0&&`Decide whether to stop requiring ${(0,wording/* listed */.KE)(l.flatMap(({remove:a})=>a.map(wording/* quoted */.TL)),Infinity)}. That is done under Settings, Branches.`,
m.length>0&&o].filter(a=>a!==false)}
function isForProtect({edits:a,safe:b},c){return!a&&(b||c===0)}
;// CONCATENATED MODULE: ./packages/cli/src/fix/gate.es









const gate=(0,define_gate/* defineGate */.p)({
name:"fix",
summary:"Edits the workflow files to remove wedges and holes. Each edit is proved by a second audit first.",
example:"gates fix --dry-run",
reads:["server","branch","workflows","runner","pedantic","require","offline"],
inputs:{unsafe:(0,inputs/* flag */.Jt)({about:"Also apply the remedies that change what runs, or that need a decision."})},
async run({inputs:{unsafe:g},subject:h,dryRun:p}){
const{dir:q=".",pull:r,base:s,head:t}=h.settings;
if((r??s??t)!==undefined){
throw new errors/* UsageError */.eb('"gates fix" edits the files in a folder, and not a commit. Check that commit out. Then leave out --pull, --base and --head, and unset BASE_SHA and HEAD_SHA.')}
const u=(0,folder_snapshot/* folderSnapshot */.D)(q);
const v=(0,fix_in_passes/* fixInPasses */.K)(await (0,read_branch/* readBranch */.p)(h,{snapshot:u}),{unsafe:g});
const w=await (0,file_bytes/* encodeChanges */.I)(v.files,u);
if(!p)(0,change_files/* changeFiles */.G)(q,w);
const{analysis:x,applied:y}=v;
const{findings:z,requirements:A}=(0,audit/* audit */.sb)(x);
const B=(0,with_remedies/* withRemedies */.N)(z,x);
const C=w.map(a=>({file:a.file,diff:(0,file_diff/* diffOf */.n)(a)}));
const D=`${(0,wording/* counted */.hS)(y.length,"remedy","remedies")} to ${(0,wording/* counted */.hS)(C.length,"file")}`;
return{
findings:B,
requirements:A,
caveats:x.caveats,
patch:p?C.map(({diff:a})=>a).join(""):undefined,
lines:[...appliedLines(v,p),...nextSteps(B,x,{unsafe:g,hasEdits:C.length>0})],
details:{files:C,applied:y.map(({finding:{rule:a,file:b},remedy:{title:c,safe:d}})=>({rule:a,file:b,title:c,safe:d}))},
checked:{...(0,checked/* whatWasChecked */.h)(x).checked,remedies:y.length},
summary:C.length===0?"Changed no file":`${p?"Would apply":"Applied"} ${D}`}}});

/***/ }),

/***/ 5793:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: function() { return /* binding */ whatWasChecked; }
/* harmony export */ });
/* harmony import */ var _base_wording_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12);

function whatWasChecked({requirements:b,dropped:c,contexts:d,workflows:e,protection:f,branch:g}){
const h={
patterns:b.length+c.length,
contexts:new Set(d.map(({context:a})=>a)).size,
workflows:e.workflows.length+e.ignored.length};
const i=`${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(h.contexts,"context")} in ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(h.workflows,"workflow")}`;
if(h.patterns>0)return{checked:h,summary:`Checked ${(0,_base_wording_es__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(h.patterns,"required pattern")} against ${i}`};
if(!f)return{checked:h,summary:`Read ${i}`};
const j=f.protected?"its status checks are switched off":"it is not protected";
return{checked:h,summary:`On ${g} nothing is required: ${j}. Read ${i}`}}

/***/ }),

/***/ 2671:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: function() { return /* binding */ fixInPasses; }
/* harmony export */ });
/* harmony import */ var _base_finding_key_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9448);
/* harmony import */ var _analysis_analyse_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7807);
/* harmony import */ var _audit_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(752);
/* harmony import */ var _apply_remedy_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1105);
/* harmony import */ var _prove_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1500);





function fixInPasses(e,{unsafe:g}){
let h=(0,_analysis_analyse_es__WEBPACK_IMPORTED_MODULE_0__/* .analyse */ .K)(e);
const i=[];
const j=new Set;
const signatureOf=(b,{title:c,edits:d})=>JSON.stringify([(0,_base_finding_key_es__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .T)(b),c,d]);
const applyNext=e=>{
const{findings:k}=(0,_audit_es__WEBPACK_IMPORTED_MODULE_2__/* .audit */ .sb)(h);
const l=new _prove_es__WEBPACK_IMPORTED_MODULE_3__/* .Prover */ .X(h,"write");
for(const c of k){
const f=`${(0,_base_finding_key_es__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .T)(c)}:${c.excerpt}`;
if(c.severity==="note"||e.has(f))continue;
e.add(f);
const k=l.bestOf(c,g);
const m=k?.edits&&!j.has(signatureOf(c,k))&&(0,_apply_remedy_es__WEBPACK_IMPORTED_MODULE_4__/* .applyRemedy */ .l)(h,{edits:k.edits});
if(!m)continue;
j.add(signatureOf(c,k));
i.push({finding:c,remedy:k});
h=(0,_analysis_analyse_es__WEBPACK_IMPORTED_MODULE_0__/* .analyse */ .K)(m);
return true}
return false};
for(let a=-1;a<i.length;){a=i.length;const b=new Set;while(applyNext(b));}
return{analysis:h,applied:i,files:changedFiles(e,h)}}
function changedFiles(a,b){
const c=new Map((0,_apply_remedy_es__WEBPACK_IMPORTED_MODULE_4__/* .readableWorkflows */ .z)(b).map(({file:a,source:b})=>[a,b.original]));
return (0,_apply_remedy_es__WEBPACK_IMPORTED_MODULE_4__/* .readableWorkflows */ .z)(a).map(({file:a,source:b})=>({file:a,before:b.original,after:c.get(a)??b.original})).filter(({before:a,after:b})=>a!==b).sort((a,b)=>a.file<b.file?-1:1)}

/***/ })

};
;