"use strict";
exports.id = 4691;
exports.ids = [4691];
exports.modules = {

/***/ 4691:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: function() { return /* binding */ gate; }
});

// EXTERNAL MODULE: ./packages/core/src/base/problems.es
var problems = __webpack_require__(1809);
// EXTERNAL MODULE: ./packages/core/src/gate/inputs.es
var inputs = __webpack_require__(9030);
// EXTERNAL MODULE: ./packages/core/src/gate/define-gate.es
var define_gate = __webpack_require__(6472);
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/base/nearest.es
var nearest = __webpack_require__(6685);
;// CONCATENATED MODULE: ./actions/tests-ran/src/findings.es

function outcomeOf({tally:b,emptyEntries:c,unread:d},e){
const{reports:f,suites:g,passed:h,failed:i,skipped:j}=b.counts;
const k=h+i;
const l=f>0&&d.length===0;
const m=`${(0,wording/* counted */.hS)(k,"test")} ran in ${(0,wording/* counted */.hS)(g,"suite")}`;
return{
findings:[...c.map(noReport),...b.failures.first.map(failure),...l?shortfalls(b,e):[],...b.unlistedSkips.first.map(unlistedSkip)],
lines:[...cutShort(b.failures,"failures"),...cutShort(b.unlistedSkips,"skips that are not listed")],
unverified:d,
summary:`Read ${(0,wording/* counted */.hS)(f,"report")}: ${m}, and ${(0,wording/* counted */.hS)(j,"was","were")} skipped`,
checked:{reports:f,suites:g,tests:k,passed:h,failed:i,skipped:j},
outputs:{tests:String(k),skipped:String(j)}}}
function shortfalls(b,{minTests:c,minSuites:d,expectedSuites:e,maySkip:f}){
const{suites:g,passed:h,failed:i,skipped:j}=b.counts;
const isUnmatched=a=>!b.matched.has(a);
const tooFew=(b,c,d)=>{
const[e,f]=b==="too-few-tests"?["min-tests","test"]:["min-suites","suite"];
const g=`only ${(0,wording/* counted */.hS)(c,f)} ran, and "${e}" is ${d}`;
const h=`find out why the others did not run, or lower "${e}" if they were removed on purpose`;
return c<d?[{rule:b,severity:"error",message:g,fix:h}]:[]};
return[
...h+i===0?[nothingRan(j)]:[...tooFew("too-few-tests",h+i,c),...tooFew("too-few-suites",g,d)],
...e.filter(isUnmatched).map(a=>missingSuite(a,b)),...f.filter(isUnmatched).map(unusedEntry)]}
function nothingRan(b){
if(b===0){
const a="correct the test command's filter and folders";
return{rule:"no-tests",severity:"error",message:"the reports contain no test",fix:a}}
return{
rule:"all-tests-skipped",
severity:"error",
message:`no test ran, and ${(0,wording/* counted */.hS)(b,"was","were")} skipped`,
fix:"give the tests what they need, such as a database, or correct the test command's filter"}}
function noReport(a){
return{
rule:"no-report",
severity:"error",
message:`there is no report at "${a}"`,
subject:a,
explanation:"The tests did not run, or they wrote their report somewhere else.",
fix:'make the test command write a report, earlier in the same job, and name that file in "reports"'}}
function failure({name:a,file:b,line:c,isSuite:d}){
return{
rule:"test-failed",
severity:"error",
message:d?`suite \`${a}\` failed to build, start or finish`:`test \`${a}\` failed`,
subject:a,
file:b,
line:c,
fix:"fix the failure. If the test step passed, also remove what hides its exit code, such as `|| true`"}}
function unlistedSkip({name:a,file:b,line:c}){
return{
rule:"unexpected-skip",
severity:"error",
message:`test \`${a}\` was skipped, and "may-skip" does not list it`,
subject:a,
file:b,
line:c,
fix:`make it run, or add "${a.replace(/\u2026$/,"*").replace(/\s#\s/g,"*")} # REASON" to "may-skip"`}}
function missingSuite({written:a},{suiteNames:c}){
const d=(0,nearest/* nearest */.p)(a,c);
return{
rule:"suite-missing",
severity:"error",
message:`no test ran in the expected suite \`${a}\``,
subject:a,
explanation:d&&`Of the suites that ran, \`${d}\` has the most similar name.`,
fix:'make the suite run, or correct "expected-suites"'}}
function unusedEntry({written:a}){
return{
rule:"unused-may-skip",
severity:"error",
message:`\`${a}\` in "may-skip" matches no skipped test`,
subject:a,
explanation:"It could hide a later skip that nobody has reviewed.",
fix:"remove the entry, or correct its name"}}
function cutShort({count:a,first:b},c){return a>b.length?[`Only the first ${b.length} of ${a} ${c} are shown.`]:[]}
// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
;// CONCATENATED MODULE: ./actions/tests-ran/src/names.es

function namePattern(a){
const b=a.trim();
const[c="",...d]=b.normalize().split("*");
const e=d.pop();
const matches=a=>{
if(e===undefined||!a.startsWith(c))return a===c;
let b=c.length;
for(const c of d){const d=a.indexOf(c,b);if(d<0)return false;b=d+c.length}
return a.length-e.length>=b&&a.endsWith(e)};
return{written:b,matches}}
function allowedSkip(b){
const[,c]=/^(.*?\S)\s+#\s+\S/s.exec(b)??/^(.*?\S):\s+\S/s.exec(b)??[];
if(c!==undefined)return namePattern(c);
const d=b.trim().replace(/\s*[:#]$/,"");
throw new errors/* UsageError */.eb(`"${d}" in "may-skip" has no reason. Write "${d} # why it may be skipped".`)}
function groupsOf({suite:a,className:b,source:c}){const d=[b,c];for(let b=a;b;b=b.parent)d.push(b.name);return d.flatMap(a=>tidy(a)||[])}
function namesOf(a){const[b,c]=[tidy(a.name),groupsOf(a)];return[b,...c,...c.map(a=>`${a}.${b}`)]}
function fullNameOf({suite:a,className:b,name:c}){const[d,e]=[tidy(b)||tidy(a.name),tidy(c)];return d===e?e:[d,e].filter(Boolean).join(".")}
function tidy(a=""){return a.trim().replace(/[\r\n]+/g," ").normalize()}
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "fs"
var external_fs_ = __webpack_require__(9896);
// EXTERNAL MODULE: external "path"
var external_path_ = __webpack_require__(6928);
// EXTERNAL MODULE: external "url"
var external_url_ = __webpack_require__(7016);
// EXTERNAL MODULE: external "module"
var external_module_ = __webpack_require__(3339);
;// CONCATENATED MODULE: ./libraries/fdir@6.5.0/dist/index.es



var __require=(0,external_module_.createRequire)(require("url").pathToFileURL(__filename).href);
function cleanPath(a){let b=(0,external_path_.normalize)(a);if(b.length>1&&b[b.length-1]===external_path_.sep)b=b.substring(0,b.length-1);return b}
const SLASHES_REGEX=/[\\/]/g;
function convertSlashes(a,b){return a.replace(SLASHES_REGEX,b)}
const WINDOWS_ROOT_DIR_REGEX=/^[a-z]:[\\/]$/i;
function isRootDirectory(a){return a==="/"||WINDOWS_ROOT_DIR_REGEX.test(a)}
function normalizePath(a,b){
const{resolvePaths:c,normalizePath:d,pathSeparator:e}=b;
const g=process.platform==="win32"&&a.includes("/")||a.startsWith(".");
if(c)a=(0,external_path_.resolve)(a);
if(d||g)a=cleanPath(a);
if(a===".")return"";
const h=a[a.length-1]!==e;
return convertSlashes(h?a+e:a,e)}
function joinPathWithBasePath(a,b){return b+a}
function joinPathWithRelativePath(a,b){
return function(c,d){
const f=d.startsWith(a);
if(f)return d.slice(a.length)+c;else return convertSlashes((0,external_path_.relative)(a,d),b.pathSeparator)+b.pathSeparator+c}}
function joinPath(a){return a}
function joinDirectoryPath(a,b,c){return b+a+c}
function build$7(a,b){const{relativePaths:c,includeBasePath:d}=b;return c&&a?joinPathWithRelativePath(a,b):d?joinPathWithBasePath:joinPath}
function pushDirectoryWithRelativePath(a){return function(b,c){c.push(b.substring(a.length)||".")}}
function pushDirectoryFilterWithRelativePath(a){return function(b,c,d){const e=b.substring(a.length)||".";if(d.every(a=>a(e,true)))c.push(e)}}
const pushDirectory=(a,b)=>{b.push(a||".")};
const pushDirectoryFilter=(a,b,c)=>{const d=a||".";if(c.every(a=>a(d,true)))b.push(d)};
const empty$2=()=>{};
function build$6(a,b){
const{includeDirs:c,filters:d,relativePaths:e}=b;
if(!c)return empty$2;
if(e)return d&&d.length?pushDirectoryFilterWithRelativePath(a):pushDirectoryWithRelativePath(a);
return d&&d.length?pushDirectoryFilter:pushDirectory}
const pushFileFilterAndCount=(a,b,c,d)=>{if(d.every(b=>b(a,false)))c.files++};
const pushFileFilter=(a,b,c,d)=>{if(d.every(b=>b(a,false)))b.push(a)};
const pushFileCount=(a,b,c,d)=>{c.files++};
const pushFile=(a,b)=>{b.push(a)};
const empty$1=()=>{};
function build$5(a){
const{excludeFiles:b,filters:c,onlyCounts:d}=a;
if(b)return empty$1;
if(c&&c.length)return d?pushFileFilterAndCount:pushFileFilter;else if(d)return pushFileCount;else return pushFile}
const getArray=a=>{return a};
const getArrayGroup=()=>{return[""].slice(0,0)};
function build$4(a){return a.group?getArrayGroup:getArray}
const groupFiles=(a,b,c)=>{a.push({directory:b,files:c,dir:b})};
const empty=()=>{};
function build$3(a){return a.group?groupFiles:empty}
const resolveSymlinksAsync=function(a,b,c){
const{queue:d,fs:e,options:{suppressErrors:f}}=b;
d.enqueue();
e.realpath(a,(g,h)=>{
if(g)return d.dequeue(f?null:g,b);
e.stat(h,(e,g)=>{
if(e)return d.dequeue(f?null:e,b);
if(g.isDirectory()&&isRecursive(a,h,b))return d.dequeue(null,b);
c(g,h);
d.dequeue(null,b)})})};
const resolveSymlinks=function(a,b,c){
const{queue:d,fs:e,options:{suppressErrors:f}}=b;
d.enqueue();
try{const d=e.realpathSync(a);const f=e.statSync(d);if(f.isDirectory()&&isRecursive(a,d,b))return;c(f,d)}catch(a){if(!f)throw a}};
function build$2(a,b){if(!a.resolveSymlinks||a.excludeSymlinks)return null;return b?resolveSymlinks:resolveSymlinksAsync}
function isRecursive(a,b,d){
if(d.options.useRealPaths)return isRecursiveUsingRealPaths(b,d);
let e=(0,external_path_.dirname)(a);
let f=1;
while(e!==d.root&&f<2){const a=d.symlinks.get(e);const g=!!a&&(a===b||a.startsWith(b)||b.startsWith(a));if(g)f++;else e=(0,external_path_.dirname)(e)}
d.symlinks.set(a,b);
return f>1}
function isRecursiveUsingRealPaths(a,b){return b.visited.includes(a+b.options.pathSeparator)}
const onlyCountsSync=a=>{return a.counts};
const groupsSync=a=>{return a.groups};
const defaultSync=a=>{return a.paths};
const limitFilesSync=a=>{return a.paths.slice(0,a.options.maxFiles)};
const onlyCountsAsync=(a,b,c)=>{report(b,c,a.counts,a.options.suppressErrors);return null};
const defaultAsync=(a,b,c)=>{report(b,c,a.paths,a.options.suppressErrors);return null};
const limitFilesAsync=(a,b,c)=>{report(b,c,a.paths.slice(0,a.options.maxFiles),a.options.suppressErrors);return null};
const groupsAsync=(a,b,c)=>{report(b,c,a.groups,a.options.suppressErrors);return null};
function report(a,b,c,d){if(a&&!d)b(a,c);else b(null,c)}
function build$1(a,b){
const{onlyCounts:c,group:d,maxFiles:e}=a;
if(c)return b?onlyCountsSync:onlyCountsAsync;else if(d)return b?groupsSync:groupsAsync;else if(e)return b?limitFilesSync:limitFilesAsync;else return b?defaultSync:defaultAsync}
const readdirOpts={withFileTypes:true};
const walkAsync=(a,b,c,d,e)=>{
a.queue.enqueue();
if(d<0)return a.queue.dequeue(null,a);
const{fs:f}=a;
a.visited.push(b);
a.counts.directories++;
f.readdir(b||".",readdirOpts,(b,f=[])=>{e(f,c,d);a.queue.dequeue(a.options.suppressErrors?null:b,a)})};
const walkSync=(a,b,c,d,e)=>{
const{fs:f}=a;
if(d<0)return;
a.visited.push(b);
a.counts.directories++;
let g=[];
try{g=f.readdirSync(b||".",readdirOpts)}catch(b){if(!a.options.suppressErrors)throw b}
e(g,c,d)};
function build(a){return a?walkSync:walkAsync}
var Queue=class{
count=0;
constructor(a){this.onQueueEmpty=a}
enqueue(){this.count++;return this.count}
dequeue(a,b){
if(this.onQueueEmpty&&(--this.count<=0||a)){this.onQueueEmpty(a,b);if(a){b.controller.abort();this.onQueueEmpty=void 0}}}};
var Counter=class{
_files=0;
_directories=0;
set files(a){this._files=a}
get files(){return this._files}
set directories(a){this._directories=a}
get directories(){return this._directories}
get dirs(){return this._directories}};
var Aborter=class{aborted=false;abort(){this.aborted=true}};
var Walker=class{
root;
isSynchronous;
state;
joinPath;
pushDirectory;
pushFile;
getArray;
groupFiles;
resolveSymlink;
walkDirectory;
callbackInvoker;
constructor(a,b,c){
this.isSynchronous=!c;
this.callbackInvoker=build$1(b,this.isSynchronous);
this.root=normalizePath(a,b);
this.state={
root:isRootDirectory(this.root)?this.root:this.root.slice(0,-1),
paths:[""].slice(0,0),
groups:[],
counts:new Counter,
options:b,
queue:new Queue((a,b)=>this.callbackInvoker(b,a,c)),
symlinks:new Map,
visited:[""].slice(0,0),
controller:new Aborter,
fs:b.fs||external_fs_};
this.joinPath=build$7(this.root,b);
this.pushDirectory=build$6(this.root,b);
this.pushFile=build$5(b);
this.getArray=build$4(b);
this.groupFiles=build$3(b);
this.resolveSymlink=build$2(b,this.isSynchronous);
this.walkDirectory=build(this.isSynchronous)}
start(){
this.pushDirectory(this.root,this.state.paths,this.state.options.filters);
this.walkDirectory(this.state,this.root,this.root,this.state.options.maxDepth,this.walk);
return this.isSynchronous?this.callbackInvoker(this.state,null):null}
walk=(a,d,e)=>{
const{paths:f,options:{filters:g,resolveSymlinks:h,excludeSymlinks:i,exclude:j,maxFiles:k,signal:l,useRealPaths:m,pathSeparator:n},controller:o}=this.state;
if(o.aborted||l&&l.aborted||k&&f.length>k)return;
const p=this.getArray(this.state.paths);
for(let k=0;k<a.length;++k){
const l=a[k];
if(l.isFile()||l.isSymbolicLink()&&!h&&!i){const a=this.joinPath(l.name,d);this.pushFile(a,p,this.state.counts,g)}else if(l.isDirectory()){
let a=joinDirectoryPath(l.name,d,this.state.options.pathSeparator);
if(j&&j(l.name,a))continue;
this.pushDirectory(a,f,g);
this.walkDirectory(this.state,a,a,e-1,this.walk)}else if(this.resolveSymlink&&l.isSymbolicLink()){
let a=joinPathWithBasePath(l.name,d);
this.resolveSymlink(a,this.state,(d,f)=>{
if(d.isDirectory()){
f=normalizePath(f,this.state.options);
if(j&&j(l.name,m?f:a+n))return;
this.walkDirectory(this.state,f,m?f:a+n,e-1,this.walk)}else{
f=m?f:a;
const d=(0,external_path_.basename)(f);
const e=normalizePath((0,external_path_.dirname)(f),this.state.options);
f=this.joinPath(d,e);
this.pushFile(f,p,this.state.counts,g)}})}}
this.groupFiles(this.state.groups,d,p)}};
function promise(a,b){return new Promise((c,d)=>{callback(a,b,(a,b)=>{if(a)return d(a);c(b)})})}
function callback(a,b,c){let d=new Walker(a,b,c);d.start()}
function sync(a,b){const c=new Walker(a,b);return c.start()}
var APIBuilder=class{
constructor(a,b){this.root=a;this.options=b}
withPromise(){return promise(this.root,this.options)}
withCallback(a){callback(this.root,this.options,a)}
sync(){return sync(this.root,this.options)}};
let pm=null;
try{__require.resolve("picomatch");pm=__require("picomatch")}catch{}
var Builder=class{
globCache={};
options={maxDepth:Infinity,suppressErrors:true,pathSeparator:external_path_.sep,filters:[]};
globFunction;
constructor(a){this.options={...this.options,...a};this.globFunction=this.options.globFunction}
group(){this.options.group=true;return this}
withPathSeparator(a){this.options.pathSeparator=a;return this}
withBasePath(){this.options.includeBasePath=true;return this}
withRelativePaths(){this.options.relativePaths=true;return this}
withDirs(){this.options.includeDirs=true;return this}
withMaxDepth(a){this.options.maxDepth=a;return this}
withMaxFiles(a){this.options.maxFiles=a;return this}
withFullPaths(){this.options.resolvePaths=true;this.options.includeBasePath=true;return this}
withErrors(){this.options.suppressErrors=false;return this}
withSymlinks({resolvePaths:a=true}={}){this.options.resolveSymlinks=true;this.options.useRealPaths=a;return this.withFullPaths()}
withAbortSignal(a){this.options.signal=a;return this}
normalize(){this.options.normalizePath=true;return this}
filter(a){this.options.filters.push(a);return this}
onlyDirs(){this.options.excludeFiles=true;this.options.includeDirs=true;return this}
exclude(a){this.options.exclude=a;return this}
onlyCounts(){this.options.onlyCounts=true;return this}
crawl(a){return new APIBuilder(a||".",this.options)}
withGlobFunction(a){this.globFunction=a;return this}
crawlWithOptions(a,b){this.options={...this.options,...b};return new APIBuilder(a||".",this.options)}
glob(...a){if(this.globFunction)return this.globWithOptions(a);return this.globWithOptions(a,...[{dot:true}])}
globWithOptions(a,...b){
const c=this.globFunction||pm;
if(!c)throw new Error("Please specify a glob function to use glob matching.");
var d=this.globCache[a.join("\0")];
if(!d){d=c(a,...b);this.globCache[a.join("\0")]=d}
this.options.filters.push(a=>d(a));
return this}};

// EXTERNAL MODULE: ./libraries/picomatch@4.0.7/index.es
var picomatch_4_0_7 = __webpack_require__(3756);
var picomatch_4_0_7_default = /*#__PURE__*/__webpack_require__.n(picomatch_4_0_7);
;// CONCATENATED MODULE: ./libraries/tinyglobby@0.2.17/dist/index.es





const isReadonlyArray=Array.isArray;
const BACKSLASHES=/\\/g;
const DRIVE_RELATIVE_PATH=/^[A-Za-z]:$/;
const isWin=process.platform==="win32";
const ONLY_PARENT_DIRECTORIES=/^(\/?\.\.)+$/;
function getPartialMatcher(a,b={}){
const c=a.length;
const d=Array(c);
const e=Array(c);
let f,g;
for(f=0;f<c;f++){const c=splitPattern(a[f]);d[f]=c;const h=c.length;const i=Array(h);for(g=0;g<h;g++)i[g]=picomatch_4_0_7_default()(c[g],b);e[f]=i}
return a=>{
const h=a.split("/");
if(h[0]===".."&&ONLY_PARENT_DIRECTORIES.test(a))return true;
for(f=0;f<c;f++){
const a=d[f];
const c=e[f];
const i=h.length;
const j=Math.min(i,a.length);
g=0;
while(g<j){const d=a[g];if(d.includes("/"))return true;if(!c[g](h[g]))break;if(!b.noglobstar&&d==="**")return true;g++}
if(g===i)return true}
return false}}
const WIN32_ROOT_DIR=/^[A-Z]:\/$/i;
const isRoot=isWin?a=>WIN32_ROOT_DIR.test(a):a=>a==="/";
function buildFormat(a,b,c){
if(a===b||b.startsWith(`${a}/`)){
if(c){const b=a.length+ +!isRoot(a);return(a,c)=>a.slice(b,c?-1:void 0)||"."}
const d=b.slice(a.length+1);
if(d)return(a,b)=>{if(a===".")return d;const c=`${d}/${a}`;return b?c.slice(0,-1):c};
return(a,b)=>b&&a!=="."?a.slice(0,-1):a}
if(c)return b=>external_path_.posix.relative(a,b)||".";
return c=>external_path_.posix.relative(a,`${b}/${c}`)||"."}
function buildRelative(a,b){
if(b.startsWith(`${a}/`)){const c=b.slice(a.length+1);return a=>`${c}/${a}`}
return c=>{const d=external_path_.posix.relative(a,`${b}/${c}`);return c[c.length-1]==="/"&&d!==""?`${d}/`:d||"."}}
function ensureNonDriveRelativePath(a){return a.replace(DRIVE_RELATIVE_PATH,a=>`${a}/`)}
const splitPatternOptions={parts:true};
function splitPattern(a){var b;const c=picomatch_4_0_7_default().scan(a,splitPatternOptions);return((b=c.parts)===null||b===void 0?void 0:b.length)?c.parts:[a]}
const ESCAPED_WIN32_BACKSLASHES=/\\(?![()[\]{}!+@])/g;
function convertPosixPathToPattern(a){return escapePosixPath(a)}
function convertWin32PathToPattern(a){return escapeWin32Path(a).replace(ESCAPED_WIN32_BACKSLASHES,"/")}
const convertPathToPattern=(/* unused pure expression or super */ null && (isWin?convertWin32PathToPattern:convertPosixPathToPattern));
const POSIX_UNESCAPED_GLOB_SYMBOLS=/(?<!\\)([()[\]{}*?|]|^!|[!+@](?=\()|\\(?![()[\]{}!*+?@|]))/g;
const WIN32_UNESCAPED_GLOB_SYMBOLS=/(?<!\\)([()[\]{}]|^!|[!+@](?=\())/g;
const escapePosixPath=a=>a.replace(POSIX_UNESCAPED_GLOB_SYMBOLS,"\\$&");
const escapeWin32Path=a=>a.replace(WIN32_UNESCAPED_GLOB_SYMBOLS,"\\$&");
const escapePath=isWin?escapeWin32Path:escapePosixPath;
function isDynamicPattern(a,b){if((b===null||b===void 0?void 0:b.caseSensitiveMatch)===false)return true;const c=picomatch_4_0_7_default().scan(a);return c.isGlob||c.negated}
function log(...a){console.log(`[tinyglobby ${(new Date).toLocaleTimeString("es")}]`,...a)}
function ensureStringArray(a){return typeof a==="string"?[a]:a!==null&&a!==void 0?a:[]}
const PARENT_DIRECTORY=/^(\/?\.\.)+/;
const ESCAPING_BACKSLASHES=/\\(?=[()[\]{}!*+?@|])/g;
function normalizePattern(a,b,c,d){
var e;
const f=b.cwd;
let i=a;
if(a[a.length-1]==="/")i=a.slice(0,-1);
if(i[i.length-1]!=="*"&&b.expandDirectories)i+="/**";
const j=escapePath(f);
i=(0,external_path_.isAbsolute)(i.replace(ESCAPING_BACKSLASHES,""))?external_path_.posix.relative(j,i):external_path_.posix.normalize(i);
const parentDir=(e=PARENT_DIRECTORY.exec(i))===null||e===void 0?void 0:e[0];
const k=splitPattern(i);
if(parentDir){
const n=(parentDir.length+1)/3;
let a=0;
const b=j.split("/");
while(a<n&&k[a+n]===b[b.length+a-n]){i=i.slice(0,(n-a-1)*3)+i.slice((n-a)*3+k[a+n].length+1)||".";a++}
const d=external_path_.posix.join(f,parentDir.slice(a*3));
if(d[0]!=="."&&c.root.length>d.length){c.root=ensureNonDriveRelativePath(d);c.depthOffset=-n+a}}
if(!d&&c.depthOffset>=0){
var l;
(l=c.commonPath)!==null&&l!==void 0||(c.commonPath=k);
const a=[];
const b=Math.min(c.commonPath.length,k.length);
for(let d=0;d<b;d++){
const b=k[d];
if(b==="**"&&!k[d+1]){a.pop();break}
if(d===k.length-1||b!==c.commonPath[d]||isDynamicPattern(b))break;
a.push(b)}
c.depthOffset=a.length;
c.commonPath=a;
c.root=ensureNonDriveRelativePath(a.length>0?external_path_.posix.join(f,...a):f)}
return i}
function processPatterns(a,b,c){
const d=[];
const e=[];
for(const b of a.ignore){if(!b)continue;if(b[0]!=="!"||b[1]==="(")e.push(normalizePattern(b,a,c,true))}
for(const f of b){
if(!f)continue;
if(f[0]!=="!"||f[1]==="(")d.push(normalizePattern(f,a,c,false));else if(f[1]!=="!"||f[2]==="(")e.push(normalizePattern(f.slice(1),a,c,true))}
return{match:d,ignore:e}}
function buildCrawler(a,b){
const c=a.cwd;
const d={root:c,depthOffset:0};
const e=processPatterns(a,b,d);
if(a.debug)log("internal processing patterns:",e);
const{absolute:f,caseSensitiveMatch:g,debug:h,dot:i,followSymbolicLinks:j,onlyDirectories:m}=a;
const o=d.root.replace(BACKSLASHES,"");
const p={dot:i,nobrace:a.braceExpansion===false,nocase:!g,noextglob:a.extglob===false,noglobstar:a.globstar===false,posix:true};
const q=picomatch_4_0_7_default()(e.match,p);
const r=picomatch_4_0_7_default()(e.ignore,p);
const s=getPartialMatcher(e.match,p);
const t=buildFormat(c,o,f);
const u=f?t:buildFormat(c,o,true);
const excludePredicate=(a,b)=>{const c=u(b,true);return c!=="."&&!s(c)||r(c)};
let v;
if(a.deep!==void 0)v=Math.round(a.deep-d.depthOffset);
const w=new Builder({
filters:[
h?(a,b)=>{const c=t(a,b);const d=q(c)&&!r(c);if(d)log(`matched ${c}`);return d}:(a,b)=>{const c=t(a,b);return q(c)&&!r(c)}],
exclude:h?(a,b)=>{const c=excludePredicate(a,b);log(`${c?"skipped":"crawling"} ${b}`);return c}:excludePredicate,
fs:a.fs,
pathSeparator:"/",
relativePaths:!f,
resolvePaths:f,
includeBasePath:f,
resolveSymlinks:j,
excludeSymlinks:!j,
excludeFiles:m,
includeDirs:m||!a.onlyFiles,
maxDepth:v,
signal:a.signal}).crawl(o);
if(a.debug)log("internal properties:",{...d,root:o});
return[w,c!==o&&!f&&buildRelative(c,o)]}
function formatPaths(a,b){if(b)for(let c=a.length-1;c>=0;c--)a[c]=b(a[c]);return a}
const defaultOptions={
caseSensitiveMatch:true,
debug:!!process.env.TINYGLOBBY_DEBUG,
expandDirectories:true,
followSymbolicLinks:true,
onlyFiles:true};
function getOptions(g){
const h=Object.assign({},g);
for(const a in defaultOptions)if(h[a]===void 0)Object.assign(h,{[a]:defaultOptions[a]});
h.cwd=(h.cwd instanceof URL?(0,external_url_.fileURLToPath)(h.cwd):(0,external_path_.resolve)(h.cwd||process.cwd())).replace(BACKSLASHES,"/");
h.ignore=ensureStringArray(h.ignore);
h.fs&&(h.fs={
readdir:h.fs.readdir||external_fs_.readdir,
readdirSync:h.fs.readdirSync||external_fs_.readdirSync,
realpath:h.fs.realpath||external_fs_.realpath,
realpathSync:h.fs.realpathSync||external_fs_.realpathSync,
stat:h.fs.stat||external_fs_.stat,
statSync:h.fs.statSync||external_fs_.statSync});
if(h.debug)log("globbing with options:",h);
return h}
function getCrawler(a,b={}){
var c;
if(a&&(b===null||b===void 0?void 0:b.patterns))throw new Error("Cannot pass patterns as both an argument and an option");
const d=isReadonlyArray(a)||typeof a==="string";
const e=ensureStringArray((c=d?a:a.patterns)!==null&&c!==void 0?c:"**/*");
const f=getOptions(d?b:a);
return e.length>0?buildCrawler(f,e):[]}
async function glob(a,b){const[c,d]=getCrawler(a,b);return c?formatPaths(await c.withPromise(),d):[]}
function globSync(a,b){const[c,d]=getCrawler(a,b);return c?formatPaths(c.sync(),d):[]}

;// CONCATENATED MODULE: ./actions/tests-ran/src/read/find-reports.es




function findReports(b,c){
const d=[...new Set(b.map(a=>a.trim()))];
if(d.every(a=>a.startsWith("!"))){throw new errors/* UsageError */.eb('"reports" is required. Name the JUnit XML or `go test -json` files that the tests write.')}
const e=d.map(a=>({entry:a,paths:filesNamedBy(a.replace(/^!/,""),c)}));
const f=new Map;
const h=[];
for(const[b,{entry:d,paths:g}]of e.entries()){
if(d.startsWith("!"))continue;
const i=e.slice(b+1).filter(a=>a.entry.startsWith("!"));
const j=new Set(i.flatMap(a=>a.paths));
const k=g.filter(a=>!j.has(a));
if(k.length===0)h.push(d);
for(const b of k)f.set((0,external_node_fs_.realpathSync)(b),{name:nameOf(b,c),path:b})}
return{files:[...f.values()],emptyEntries:h}}
function filesNamedBy(a,b){
const c=(0,external_node_path_.resolve)(b,a);
const d=kindOf(c);
if(d==="file")return[c];
const f=["**/.git/**",...a.includes("node_modules")?[]:["**/node_modules/**"]];
const g={absolute:true,dot:true,expandDirectories:false,ignore:f};
const i=d==="folder"?globSync("**/*.{xml,json,jsonl}",{...g,cwd:c}):globSync(a,{...g,cwd:b});
return i.map(a=>(0,external_node_path_.resolve)(a)).sort()}
function kindOf(a){try{return (0,external_node_fs_.statSync)(a).isDirectory()?"folder":"file"}catch{return undefined}}
function nameOf(a,b){const e=(0,external_node_path_.relative)(b,a);return(e.startsWith(`..${external_node_path_.sep}`)||(0,external_node_path_.isAbsolute)(e)?a:e).replaceAll(external_node_path_.sep,"/")}
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./packages/core/src/read/sources/decode-text.es
var decode_text = __webpack_require__(4209);
;// CONCATENATED MODULE: ./actions/tests-ran/src/read/test-case.es
class Malformed extends Error{line;constructor(a,b){super(b),this.line=a}}
function detached(a){return Buffer.from(a).toString()}
;// CONCATENATED MODULE: ./actions/tests-ran/src/read/subtests.es

class Subtests{
onCase;
aboveSkipped=new Set;
aboveRun=new Set;
held=[];
constructor(a){this.onCase=a}
add(b){
const{name:c,result:d}=b;
if(d==="passed"&&this.aboveSkipped.has(c)){this.held.push(b);return}
const e=d==="skipped"?this.aboveSkipped:this.aboveRun;
for(let b=c.indexOf("/");b>0;b=c.indexOf("/",b+1)){if(!e.has(c.slice(0,b)))e.add(detached(c.slice(0,b)))}
this.onCase(b)}
end(){for(const a of this.held)if(this.aboveRun.has(a.name))this.onCase(a)}}
;// CONCATENATED MODULE: ./actions/tests-ran/src/read/go-json.es


const longestLine=16*2**20;
const results=new Map([["pass","passed"],["fail","failed"],["skip","skipped"]]);
class GoJsonParser{
onCase;
running=new Map;
unfinishedLine="";
endedInReturn=false;
line=0;
hasResults=false;
constructor(a){this.onCase=a}
write(a){
const b=a.slice(this.endedInReturn&&a.startsWith("\n")?1:0).split(/\r\n?|\n/);
this.endedInReturn=a.endsWith("\r");
b[0]=this.unfinishedLine+b[0];
this.unfinishedLine=b.pop()??"";
for(const a of b)this.readLine(a.trim());
if(this.unfinishedLine.length>longestLine)throw notAnEvent(this.line+1)}
end(){
if(this.unfinishedLine!=="")this.readLine(this.unfinishedLine.trim());
const[a]=this.running.keys();
if(a!==undefined)throw new Malformed(this.line,`the report is cut off: package \`${a}\` has no result`);
if(!this.hasResults)throw new Malformed(this.line,"the report is cut off: no package has a result")}
readLine(a){
this.line++;
if(a.startsWith("{"))return this.readEvent(eventIn(a,this.line));
const[,b]=/^FAIL\s+(\S+) \[(?:build|setup) failed\]$/.exec(a)??[];
if(b!==undefined)return this.readEvent({Action:"fail",Package:b});
if(a!==""&&!/^go: (downloading|finding|extracting|found) /.test(a))throw notAnEvent(this.line)}
readEvent({Action:b,Package:c="",Test:d}){
if(b.startsWith("build-"))return;
const{line:e,onCase:f}=this;
const g=this.running.get(c)??{suite:{name:c},tests:new Subtests(f),hasFailedTest:false};
this.running.set(c,g);
const h=results.get(b);
if(!h)return;
if(d){g.hasFailedTest||=h==="failed";return g.tests.add({suite:g.suite,name:d,result:h,line:e})}
g.tests.end();
if(h==="failed"&&!g.hasFailedTest)f({suite:g.suite,name:"",result:h,line:e});
this.running.delete(c);
this.hasResults=true}}
function eventIn(a,b){
let c;
try{c=JSON.parse(a)}catch{throw notAnEvent(b)}
const{Action:d,Package:e="",Test:f=""}=c;
if(typeof d!=="string"||typeof e!=="string"||typeof f!=="string")throw notAnEvent(b);
return{Action:d,Package:e,Test:f}}
function notAnEvent(a){return new Malformed(a,"this line is cut off, or is neither JUnit XML nor an event of `go test -json`")}
// EXTERNAL MODULE: ./libraries/saxes@6.0.0/saxes.es
var saxes = __webpack_require__(1341);
;// CONCATENATED MODULE: ./actions/tests-ran/src/read/junit.es



const longestText=64*1024;
const deepestNesting=200;
const controlCharacters=/[^\0\t\n\r -~\u00a0-\uffff]/g;
class JunitParser{
onCase;
xml=new saxes/* SaxesParser */.wT({xmlns:false,defaultXMLVersion:"1.1",forceXMLVersion:true});
open=[];
suite={name:""};
testCase;
subtests;
constructor(a){
this.onCase=a;
this.xml.on("opentag",({name:a,attributes:b})=>this.enter(a,b));
this.xml.on("closetag",()=>this.leave());
this.xml.on("error",({message:a})=>this.fail(`the XML is cut off or malformed (${withoutPlace(a)})`))}
write(a){
this.xml.write(a.replace(controlCharacters," "));
const b=Reflect.get(this.xml,"text");
if(typeof b==="string"&&b.length>longestText){Reflect.set(this.xml,"text",b.slice(0,longestText))}}
end(){this.xml.close()}
enter(a,d){
const e=this.open.at(-1);
if(this.open.push(a)>deepestNesting)this.fail(`the XML is nested more than ${deepestNesting} levels deep`);
if(e===undefined&&a!=="testsuites"&&a!=="testsuite"){this.fail("this is not a JUnit report, which begins with `testsuites` or `testsuite`")}
if(a==="testsuite"){this.suite={name:detached(d.name??""),parent:this.suite}}else if(a==="testcase"){
this.endCase();
const{name:a,classname:b,file:c}=d;
const e=resultOf(d);
this.testCase={suite:this.suite,name:a||"(no name)",className:b,source:c,result:e,line:this.xml.line}}else if(a==="failure"||a==="error"){
if(this.testCase)this.testCase={...this.testCase,result:"failed"};else this.onCase({suite:this.suite,name:"",result:"failed",line:this.xml.line})}else if(a==="skipped"&&this.testCase?.result==="passed"){this.testCase={...this.testCase,result:"skipped"}}else if(a==="property"&&d.name==="go.version"){this.subtests??=new Subtests(this.onCase)}}
leave(){
const a=this.open.pop();
if(a==="testcase")this.endCase();
if(a==="testsuite"||this.open.length===0){this.subtests?.end();this.subtests=undefined;this.suite=this.suite.parent??this.suite}}
endCase(){
if(this.testCase&&this.subtests)this.subtests.add(this.testCase);else if(this.testCase)this.onCase(this.testCase);
this.testCase=undefined}
fail(a){throw new Malformed(this.xml.line,a)}}
function resultOf({status:a="",result:b=""}){
const c=`${a} ${b}`;
if(/\b(fail|failed|failure|error)\b/i.test(c))return"failed";
return/\b(notrun|skipped|disabled|suppressed|ignored|pending|todo)\b/i.test(c)?"skipped":"passed"}
function withoutPlace(a){return a.replace(/^\d+:\d+: |\.$/g,"").slice(0,100)}
;// CONCATENATED MODULE: ./actions/tests-ran/src/read/read-report.es







async function readReport({name:a,path:b},e){
let i;
let j=0;
try{
for await(const a of textOf(b)){
const b=i?a:a.trimStart();
if(!i)j+=a.slice(0,a.length-b.length).split("\n").length-1;
if(b==="")continue;
i??=b.startsWith("<")?new JunitParser(e):new GoJsonParser(e);
i.write(b)}
if(!i)throw new Malformed(1,"the report is empty");
i.end()}catch(b){
if(b instanceof Malformed){
const d='Make sure that the test command ends before this step. If this file is not a report, leave it out of "reports".';
throw new errors/* CouldNotCheck */.xy(`${a}:${b.line+(i?j:0)}: ${b.message}. ${d}`)}
if(!(b instanceof Object&&"syscall"in b))throw b;
throw new errors/* CouldNotCheck */.xy(`${a} cannot be read: ${(0,errors/* messageOf */.bD)(b)}. Make it readable, then run again.`)}}
async function*textOf(b){let c;for await(const d of (0,external_node_fs_.createReadStream)(b)){c??=decoderFor(d);yield c.decode(d,{stream:true})}yield c?.decode()??""}
function decoderFor(a){
const[,c]=/^<\?xml[^>]* encoding=["'](?!utf)([\w-]+)/i.exec(a.toString("latin1",0,200))??[];
try{return new external_node_util_.TextDecoder(c??(0,decode_text/* encodingOf */.P)(a))}catch{return new external_node_util_.TextDecoder}}
;// CONCATENATED MODULE: ./actions/tests-ran/src/tally.es



const mostSightings=50;
const mostSuiteNames=1e3;
const longestName=300;
class Sightings{
count=0;
first=[];
add(c,d){
if(this.count++>=mostSightings)return;
const f=detached((0,wording/* shortened */.vI)(fullNameOf(c),longestName));
this.first.push({name:f,file:d,line:c.line,isSuite:c.name===""})}
include(a){this.count+=a.count;this.first.push(...a.first.slice(0,mostSightings-this.first.length))}}
class Tally{
expectations;
counts={reports:0,suites:0,passed:0,failed:0,skipped:0};
failures=new Sightings;
unlistedSkips=new Sightings;
matched=new Set;
suiteNames=new Set;
countedSuites=new WeakSet;
constructor(a){this.expectations=a}
add(a,b){
if(a.result==="failed")this.failures.add(a,b);
if(a.name==="")return;
this.counts[a.result]++;
if(a.result==="skipped")this.addSkip(a,b);else this.addRun(a)}
include(a){
this.counts.reports++;
for(const b of["suites","passed","failed","skipped"])this.counts[b]+=a.counts[b];
this.failures.include(a.failures);
this.unlistedSkips.include(a.unlistedSkips);
for(const b of a.matched)this.matched.add(b);
for(const b of a.suiteNames)this.noteSuite(b)}
addSkip(a,b){
const{maySkip:c}=this.expectations;
if(c.length===0)return;
const e=namesOf(a);
const f=c.filter(a=>e.some(b=>a.matches(b)));
for(const a of f)this.matched.add(a);
if(f.length===0)this.unlistedSkips.add(a,b)}
addRun(a){
if(!this.countedSuites.has(a.suite))this.counts.suites++;
this.countedSuites.add(a.suite);
const b=this.expectations.expectedSuites.filter(a=>!this.matched.has(a));
if(b.length===0)return;
for(const d of groupsOf(a)){this.noteSuite(d);for(const a of b)if(a.matches(d))this.matched.add(a)}}
noteSuite(a){
const b=this.suiteNames.size<mostSuiteNames&&a.length<=longestName;
if(b&&!this.suiteNames.has(a))this.suiteNames.add(detached(a))}}
;// CONCATENATED MODULE: ./actions/tests-ran/src/gate.es







const gate=(0,define_gate/* defineGate */.p)({
name:"tests-ran",
summary:"Reads the test reports, and fails unless the tests really ran and passed.",
example:"gates tests-ran --reports 'reports/*.xml' --min-tests 100",
reads:[],
inputs:{
reports:{
...(0,inputs/* list */.p_)({
about:"A JUnit XML or `go test -json` report, as a file, folder or glob. Start an entry with `!` to leave it out.",
placeholder:"GLOB"}),
required:true},
"min-tests":(0,inputs/* count */.U9)({about:"How many tests must have run.",default:1}),
"min-suites":(0,inputs/* count */.U9)({about:"In how many suites a test must have run.",default:1}),
"expected-suites":(0,inputs/* list */.p_)({about:"A suite in which a test must have run.",placeholder:"NAME"}),
"may-skip":(0,inputs/* list */.p_)({
about:"A test or suite that may be skipped, as `NAME # REASON`. If any is listed, every other skip fails.",
placeholder:"ENTRY"})},
outputs:{tests:"How many tests ran.",skipped:"How many tests were skipped."},
async run({inputs:b,subject:c}){
const d={
minTests:b["min-tests"],
minSuites:b["min-suites"],
expectedSuites:b["expected-suites"].map(namePattern),
maySkip:b["may-skip"].filter(a=>!a.trim().startsWith("# ")).map(allowedSkip)};
const{files:i,emptyEntries:k}=findReports(b.reports,c.settings.dir??".");
const[l,m]=[new Tally(d),new problems/* Problems */.Z];
for(const a of i){const b=await m.unlessUnchecked(tallyOf(a,d));if(b)l.include(b)}
return outcomeOf({tally:l,emptyEntries:k,unread:m.reasons},d)}});
async function tallyOf(a,b){const c=new Tally(b);await readReport(a,b=>c.add(b,a.name));return c}

/***/ }),

/***/ 3297:
/***/ (function(__unused_webpack_module, exports) {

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

/***/ 3756:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {


const pico=__webpack_require__(7510);
const utils=__webpack_require__(4249);
function picomatch(a,b,c=false){if(b&&(b.windows===null||b.windows===undefined)){b={...b,windows:utils.isWindows()}}return pico(a,b,c)}
Object.assign(picomatch,pico);
module.exports=picomatch;

/***/ }),

/***/ 2189:
/***/ (function(module) {


const WIN_SLASH="\\\\/";
const WIN_NO_SLASH=`[^${WIN_SLASH}]`;
const DEFAULT_MAX_EXTGLOB_RECURSION=0;
const DOT_LITERAL="\\.";
const PLUS_LITERAL="\\+";
const QMARK_LITERAL="\\?";
const SLASH_LITERAL="\\/";
const ONE_CHAR="(?=.)";
const QMARK="[^/]";
const END_ANCHOR=`(?:${SLASH_LITERAL}|$)`;
const START_ANCHOR=`(?:^|${SLASH_LITERAL})`;
const DOTS_SLASH=`${DOT_LITERAL}{1,2}${END_ANCHOR}`;
const NO_DOT=`(?!${DOT_LITERAL})`;
const NO_DOTS=`(?!${START_ANCHOR}${DOTS_SLASH})`;
const NO_DOT_SLASH=`(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
const NO_DOTS_SLASH=`(?!${DOTS_SLASH})`;
const QMARK_NO_DOT=`[^.${SLASH_LITERAL}]`;
const STAR=`${QMARK}*?`;
const SEP="/";
const POSIX_CHARS={
DOT_LITERAL,
PLUS_LITERAL,
QMARK_LITERAL,
SLASH_LITERAL,
ONE_CHAR,
QMARK,
END_ANCHOR,
DOTS_SLASH,
NO_DOT,
NO_DOTS,
NO_DOT_SLASH,
NO_DOTS_SLASH,
QMARK_NO_DOT,
STAR,
START_ANCHOR,
SEP};
const WINDOWS_CHARS={
...POSIX_CHARS,
SLASH_LITERAL:`[${WIN_SLASH}]`,
QMARK:WIN_NO_SLASH,
STAR:`${WIN_NO_SLASH}*?`,
DOTS_SLASH:`${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
NO_DOT:`(?!${DOT_LITERAL})`,
NO_DOTS:`(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
NO_DOT_SLASH:`(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
NO_DOTS_SLASH:`(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
QMARK_NO_DOT:`[^.${WIN_SLASH}]`,
START_ANCHOR:`(?:^|[${WIN_SLASH}])`,
END_ANCHOR:`(?:[${WIN_SLASH}]|$)`,
SEP:"\\"};
const POSIX_REGEX_SOURCE={
__proto__:null,
alnum:"a-zA-Z0-9",
alpha:"a-zA-Z",
ascii:"\\x00-\\x7F",
blank:" \\t",
cntrl:"\\x00-\\x1F\\x7F",
digit:"0-9",
graph:"\\x21-\\x7E",
lower:"a-z",
print:"\\x20-\\x7E ",
punct:"\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
space:" \\t\\r\\n\\v\\f",
upper:"A-Z",
word:"A-Za-z0-9_",
xdigit:"A-Fa-f0-9"};
module.exports={
DEFAULT_MAX_EXTGLOB_RECURSION,
MAX_LENGTH:1024*64,
POSIX_REGEX_SOURCE,
REGEX_BACKSLASH:/\\(?![*+?^${}(|)[\]])/g,
REGEX_NON_SPECIAL_CHARS:/^[^@![\].,$*+?^{}()|\\/]+/,
REGEX_SPECIAL_CHARS:/[-*+?.^${}(|)[\]]/,
REGEX_SPECIAL_CHARS_BACKREF:/(\\?)((\W)(\3*))/g,
REGEX_SPECIAL_CHARS_GLOBAL:/([-*+?.^${}(|)[\]])/g,
REGEX_REMOVE_BACKSLASH:/(?:\[.*?[^\\]\]|\\(?=.))/g,
REPLACEMENTS:{__proto__:null,"***":"*","**/**":"**","**/**/**":"**"},
CHAR_0:48,
CHAR_9:57,
CHAR_UPPERCASE_A:65,
CHAR_LOWERCASE_A:97,
CHAR_UPPERCASE_Z:90,
CHAR_LOWERCASE_Z:122,
CHAR_LEFT_PARENTHESES:40,
CHAR_RIGHT_PARENTHESES:41,
CHAR_ASTERISK:42,
CHAR_AMPERSAND:38,
CHAR_AT:64,
CHAR_BACKWARD_SLASH:92,
CHAR_CARRIAGE_RETURN:13,
CHAR_CIRCUMFLEX_ACCENT:94,
CHAR_COLON:58,
CHAR_COMMA:44,
CHAR_DOT:46,
CHAR_DOUBLE_QUOTE:34,
CHAR_EQUAL:61,
CHAR_EXCLAMATION_MARK:33,
CHAR_FORM_FEED:12,
CHAR_FORWARD_SLASH:47,
CHAR_GRAVE_ACCENT:96,
CHAR_HASH:35,
CHAR_HYPHEN_MINUS:45,
CHAR_LEFT_ANGLE_BRACKET:60,
CHAR_LEFT_CURLY_BRACE:123,
CHAR_LEFT_SQUARE_BRACKET:91,
CHAR_LINE_FEED:10,
CHAR_NO_BREAK_SPACE:160,
CHAR_PERCENT:37,
CHAR_PLUS:43,
CHAR_QUESTION_MARK:63,
CHAR_RIGHT_ANGLE_BRACKET:62,
CHAR_RIGHT_CURLY_BRACE:125,
CHAR_RIGHT_SQUARE_BRACKET:93,
CHAR_SEMICOLON:59,
CHAR_SINGLE_QUOTE:39,
CHAR_SPACE:32,
CHAR_TAB:9,
CHAR_UNDERSCORE:95,
CHAR_VERTICAL_LINE:124,
CHAR_ZERO_WIDTH_NOBREAK_SPACE:65279,
extglobChars(a){
return{
"!":{type:"negate",open:"(?:(?!(?:",close:`))${a.STAR})`},
"?":{type:"qmark",open:"(?:",close:")?"},
"+":{type:"plus",open:"(?:",close:")+"},
"*":{type:"star",open:"(?:",close:")*"},
"@":{type:"at",open:"(?:",close:")"}}},
globChars(a){return a===true?WINDOWS_CHARS:POSIX_CHARS}};

/***/ }),

/***/ 7943:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {


const constants=__webpack_require__(2189);
const utils=__webpack_require__(4249);
const{MAX_LENGTH:a,POSIX_REGEX_SOURCE:b,REGEX_NON_SPECIAL_CHARS:c,REGEX_SPECIAL_CHARS_BACKREF:d,REPLACEMENTS:e}=constants;
const expandRange=(a,b)=>{
if(typeof b.expandRange==="function"){return b.expandRange(...a,b)}
a.sort();
const c=`[${a.join("-")}]`;
try{new RegExp(c)}catch(b){return a.map(a=>utils.escapeRegex(a)).join("..")}
return c};
const syntaxError=(a,b)=>{return`Missing ${a}: "${b}" - use "\\\\${b}" to match literal characters`};
const splitTopLevel=a=>{
const b=[];
let c=0;
let d=0;
let e=0;
let f="";
let g=false;
for(const h of a){
if(g===true){f+=h;g=false;continue}
if(h==="\\"){f+=h;g=true;continue}
if(h==='"'){e=e===1?0:1;f+=h;continue}
if(e===0){
if(h==="["){c++}else if(h==="]"&&c>0){c--}else if(c===0){if(h==="("){d++}else if(h===")"&&d>0){d--}else if(h==="|"&&d===0){b.push(f);f="";continue}}}
f+=h}
b.push(f);
return b};
const isPlainBranch=a=>{
let b=false;
for(const c of a){if(b===true){b=false;continue}if(c==="\\"){b=true;continue}if(/[?*+@!()[\]{}]/.test(c)){return false}}
return true};
const normalizeSimpleBranch=a=>{
let b=a.trim();
let c=true;
while(c===true){c=false;if(/^@\([^\\()[\]{}|]+\)$/.test(b)){b=b.slice(2,-1);c=true}}
if(!isPlainBranch(b)){return}
return b.replace(/\\(.)/g,"$1")};
const hasRepeatedCharPrefixOverlap=a=>{
const b=a.map(normalizeSimpleBranch).filter(Boolean);
for(let a=0;a<b.length;a++){
for(let c=a+1;c<b.length;c++){
const d=b[a];
const e=b[c];
const f=d[0];
if(!f||d!==f.repeat(d.length)||e!==f.repeat(e.length)){continue}
if(d===e||d.startsWith(e)||e.startsWith(d)){return true}}}
return false};
const parseRepeatedExtglob=(a,b=true)=>{
if(a[0]!=="+"&&a[0]!=="*"||a[1]!=="("){return}
let c=0;
let d=0;
let e=0;
let f=false;
for(let g=1;g<a.length;g++){
const h=a[g];
if(f===true){f=false;continue}
if(h==="\\"){f=true;continue}
if(h==='"'){e=e===1?0:1;continue}
if(e===1){continue}
if(h==="["){c++;continue}
if(h==="]"&&c>0){c--;continue}
if(c>0){continue}
if(h==="("){d++;continue}
if(h===")"){d--;if(d===0){if(b===true&&g!==a.length-1){return}return{type:a[0],body:a.slice(2,g),end:g}}}}};
const buildCharClassStar=a=>{const b=a.length===1?utils.escapeRegex(a[0]):`[${a.map(a=>utils.escapeRegex(a)).join("")}]`;return`${b}*`};
const getStarExtglobSequenceChars=a=>{
let b=0;
const c=[];
while(b<a.length){
const d=parseRepeatedExtglob(a.slice(b),false);
if(!d||d.type!=="*"){return}
const e=splitTopLevel(d.body).map(a=>a.trim());
if(e.length!==1){return}
const f=normalizeSimpleBranch(e[0]);
if(!f||f.length!==1){return}
c.push(f);
b+=d.end+1}
if(c.length<1){return}
return c};
const repeatedExtglobRecursion=a=>{let b=0;let c=a.trim();let d=parseRepeatedExtglob(c);while(d){b++;c=d.body.trim();d=parseRepeatedExtglob(c)}return b};
const analyzeRepeatedExtglob=(a,b)=>{
if(b.maxExtglobRecursion===false){return{risky:false}}
const c=typeof b.maxExtglobRecursion==="number"?b.maxExtglobRecursion:constants.DEFAULT_MAX_EXTGLOB_RECURSION;
const d=splitTopLevel(a).map(a=>a.trim());
if(d.length>1){if(d.some(a=>a==="")||d.some(a=>/^[*?]+$/.test(a))||hasRepeatedCharPrefixOverlap(d)){return{risky:true}}}
const e=[];
let f=false;
let g=true;
for(const a of d){
const b=getStarExtglobSequenceChars(a);
if(b){f=true;e.push(...b);continue}
const d=normalizeSimpleBranch(a);
if(d&&d.length===1){e.push(d);continue}
g=false;
if(repeatedExtglobRecursion(a)>c){return{risky:true}}}
if(f){return g?{risky:true,safeOutput:buildCharClassStar([...new Set(e)])}:{risky:true}}
return{risky:false}};
const parse=(f,g)=>{
if(typeof f!=="string"){throw new TypeError("Expected a string")}
f=e[f]||f;
const h={...g};
const i=typeof h.maxLength==="number"?Math.min(a,h.maxLength):a;
let j=f.length;
if(j>i){throw new SyntaxError(`Input length: ${j}, exceeds maximum allowed length: ${i}`)}
const k={type:"bos",value:"",output:h.prepend||""};
const l=[k];
const m=h.capture?"":"?:";
const n=constants.globChars(h.windows);
const o=constants.extglobChars(n);
const{DOT_LITERAL:p,PLUS_LITERAL:q,SLASH_LITERAL:r,ONE_CHAR:s,DOTS_SLASH:t,NO_DOT:u,NO_DOT_SLASH:v,NO_DOTS_SLASH:w,QMARK:x,QMARK_NO_DOT:y,STAR:z,START_ANCHOR:A}=n;
const globstar=a=>{return`(${m}(?:(?!${A}${a.dot?t:p}).)*?)`};
const B=h.dot?"":u;
const C=h.dot?x:y;
let D=h.bash===true?globstar(h):z;
if(h.capture){D=`(${D})`}
if(typeof h.noext==="boolean"){h.noextglob=h.noext}
const E={
input:f,
index:-1,
start:0,
dot:h.dot===true,
consumed:"",
output:"",
prefix:"",
backtrack:false,
negated:false,
brackets:0,
braces:0,
parens:0,
quotes:0,
globstar:false,
tokens:l};
f=utils.removePrefix(f,E);
j=f.length;
const F=[];
const G=[];
const H=[];
let I=k;
let J;
const eos=()=>E.index===j-1;
const K=E.peek=(a=1)=>f[E.index+a];
const L=E.advance=()=>f[++E.index]||"";
const remaining=()=>f.slice(E.index+1);
const consume=(a="",b=0)=>{E.consumed+=a;E.index+=b};
const append=a=>{E.output+=a.output!=null?a.output:a.value;consume(a.value)};
const negate=()=>{
let a=1;
while(K()==="!"&&(K(2)!=="("||K(3)==="?")){L();E.start++;a++}
if(a%2===0){return false}
E.negated=true;
E.start++;
return true};
const increment=a=>{E[a]++;H.push(a)};
const decrement=a=>{E[a]--;H.pop()};
const push=a=>{
if(I.type==="globstar"){
const b=E.braces>0&&(a.type==="comma"||a.type==="brace");
const c=a.extglob===true||F.length&&(a.type==="pipe"||a.type==="paren");
if(a.type!=="slash"&&a.type!=="paren"&&!b&&!c){E.output=E.output.slice(0,-I.output.length);I.type="star";I.value="*";I.output=D;E.output+=I.output}}
if(F.length&&a.type!=="paren"){F[F.length-1].inner+=a.value}
if(a.value||a.output)append(a);
if(I&&I.type==="text"&&a.type==="text"){I.output=(I.output||I.value)+a.value;I.value+=a.value;return}
a.prev=I;
l.push(a);
I=a};
const extglobOpen=(a,b)=>{
const c={...o[b],conditions:1,inner:""};
c.prev=I;
c.parens=E.parens;
c.output=E.output;
c.startIndex=E.index;
c.tokensIndex=l.length;
const output=(h.capture?"(":"")+c.open;
increment("parens");
push({type:a,value:b,output:E.output?"":s});
push({type:"paren",extglob:true,value:L(),output});
F.push(c)};
const extglobClose=a=>{
const b=f.slice(a.startIndex,E.index+1);
const c=f.slice(a.startIndex+2,E.index);
const d=analyzeRepeatedExtglob(c,h);
if((a.type==="plus"||a.type==="star")&&d.risky){
const c=d.safeOutput?(a.output?"":s)+(h.capture?`(${d.safeOutput})`:d.safeOutput):undefined;
const e=l[a.tokensIndex];
e.type="text";
e.value=b;
e.output=c||utils.escapeRegex(b);
for(let b=a.tokensIndex+1;b<l.length;b++){l[b].value="";l[b].output="";delete l[b].suffix}
E.output=a.output+e.output;
E.backtrack=true;
push({type:"paren",extglob:true,value:J,output:""});
decrement("parens");
return}
let output=a.close+(h.capture?")":"");
let e;
if(a.type==="negate"){
let b=D;
if(a.inner&&a.inner.length>1&&a.inner.includes("/")){b=globstar(h)}
if(b!==D||eos()||/^\)+$/.test(remaining())){output=a.close=`)$))${b}`}
if(a.inner.includes("*")&&(e=remaining())&&/^\.[^\\/.]+$/.test(e)){const c=parse(e,{...g,fastpaths:false}).output;output=a.close=`)${c})${b})`}
if(a.prev.type==="bos"){E.negatedExtglob=true}}
push({type:"paren",extglob:true,value:J,output});
decrement("parens")};
if(h.fastpaths!==false&&!/(^[*!]|[/()[\]{}"])/.test(f)){
let a=false;
let output=f.replace(d,(b,c,d,e,f,g)=>{
if(e==="\\"){a=true;return b}
if(e==="?"){if(c){return c+e+(f?x.repeat(f.length):"")}if(g===0){return C+(f?x.repeat(f.length):"")}return x.repeat(d.length)}
if(e==="."){return p.repeat(d.length)}
if(e==="*"){if(c){return c+e+(f?D:"")}return D}
return c?b:`\\${b}`});
if(a===true){
if(h.unescape===true){output=output.replace(/\\/g,"")}else{output=output.replace(/\\+/g,a=>{return a.length%2===0?"\\\\":a?"\\":""})}}
if(output===f&&h.contains===true){E.output=f;return E}
E.output=utils.wrapOutput(output,E,g);
return E}
while(!eos()){
J=L();
if(J==="\0"){continue}
if(J==="\\"){
const a=K();
if(a==="/"&&h.bash!==true){continue}
if(a==="."||a===";"){continue}
if(!a){J+="\\";push({type:"text",value:J});continue}
const b=/^\\+/.exec(remaining());
let c=0;
if(b&&b[0].length>2){c=b[0].length;E.index+=c;if(c%2!==0){J+="\\"}}
if(h.unescape===true){J=L()}else{J+=L()}
if(E.brackets===0){push({type:"text",value:J});continue}}
if(E.brackets>0&&(J!=="]"||I.value==="["||I.value==="[^")){
if(h.posix!==false&&J===":"){
const a=I.value.slice(1);
if(a.includes("[")){
I.posix=true;
if(a.includes(":")){
const a=I.value.lastIndexOf("[");
const c=I.value.slice(0,a);
const d=I.value.slice(a+2);
const e=b[d];
if(e){I.value=c+e;E.backtrack=true;L();if(!k.output&&l.indexOf(I)===1){k.output=s}continue}}}}
if(J==="["&&K()!==":"||J==="-"&&K()==="]"){J=`\\${J}`}
if(J==="]"&&(I.value==="["||I.value==="[^")){J=`\\${J}`}
if(h.posix===true&&J==="!"&&I.value==="["){J="^"}
I.value+=J;
append({value:J});
continue}
if(E.quotes===1&&J!=='"'){J=utils.escapeRegex(J);I.value+=J;append({value:J});continue}
if(J==='"'){E.quotes=E.quotes===1?0:1;if(h.keepQuotes===true){push({type:"text",value:J})}continue}
if(J==="("){increment("parens");push({type:"paren",value:J});continue}
if(J===")"){
if(E.parens===0&&h.strictBrackets===true){throw new SyntaxError(syntaxError("opening","("))}
const a=F[F.length-1];
if(a&&E.parens===a.parens+1){extglobClose(F.pop());continue}
push({type:"paren",value:J,output:E.parens?")":"\\)"});
decrement("parens");
continue}
if(J==="["){
if(h.nobracket===true||!remaining().includes("]")){if(h.nobracket!==true&&h.strictBrackets===true){throw new SyntaxError(syntaxError("closing","]"))}J=`\\${J}`}else{increment("brackets")}
push({type:"bracket",value:J});
continue}
if(J==="]"){
if(h.nobracket===true||I&&I.type==="bracket"&&I.value.length===1){push({type:"text",value:J,output:`\\${J}`});continue}
if(E.brackets===0){
if(h.strictBrackets===true){throw new SyntaxError(syntaxError("opening","["))}
push({type:"text",value:J,output:`\\${J}`});
continue}
decrement("brackets");
const a=I.value.slice(1);
if(I.posix!==true&&a[0]==="^"&&!a.includes("/")){J=`/${J}`}
I.value+=J;
append({value:J});
if(h.literalBrackets===false||utils.hasRegexChars(a)){continue}
const b=utils.escapeRegex(I.value);
E.output=E.output.slice(0,-I.value.length);
if(h.literalBrackets===true){E.output+=b;I.value=b;continue}
I.value=`(${m}${b}|${I.value})`;
E.output+=I.value;
continue}
if(J==="{"&&h.nobrace!==true){
increment("braces");
const a={type:"brace",value:J,output:"(",outputIndex:E.output.length,tokensIndex:E.tokens.length};
G.push(a);
push(a);
continue}
if(J==="}"){
const a=G[G.length-1];
if(h.nobrace===true||!a){push({type:"text",value:J,output:J});continue}
let output=")";
if(a.dots===true){
const a=l.slice();
const b=[];
for(let c=a.length-1;c>=0;c--){l.pop();if(a[c].type==="brace"){break}if(a[c].type!=="dots"){b.unshift(a[c].value)}}
output=expandRange(b,h);
E.backtrack=true}
if(a.comma!==true&&a.dots!==true){
const b=E.output.slice(0,a.outputIndex);
const c=E.tokens.slice(a.tokensIndex);
a.value=a.output="\\{";
J=output="\\}";
E.output=b;
for(const a of c){E.output+=a.output||a.value}}
push({type:"brace",value:J,output});
decrement("braces");
G.pop();
continue}
if(J==="|"){if(F.length>0){F[F.length-1].conditions++}push({type:"text",value:J});continue}
if(J===","){
let output=J;
const a=G[G.length-1];
if(a&&H[H.length-1]==="braces"){a.comma=true;output="|"}
push({type:"comma",value:J,output});
continue}
if(J==="/"){
if(I.type==="dot"&&E.index===E.start+1){E.start=E.index+1;E.consumed="";E.output="";l.pop();I=k;continue}
push({type:"slash",value:J,output:r});
continue}
if(J==="."){
if(E.braces>0&&I.type==="dot"){if(I.value===".")I.output=p;const a=G[G.length-1];I.type="dots";I.output+=J;I.value+=J;a.dots=true;continue}
if(E.braces+E.parens===0&&I.type!=="bos"&&I.type!=="slash"){push({type:"text",value:J,output:p});continue}
push({type:"dot",value:J,output:p});
continue}
if(J==="?"){
const a=I&&I.value==="(";
if(!a&&h.noextglob!==true&&K()==="("&&K(2)!=="?"){extglobOpen("qmark",J);continue}
if(I&&I.type==="paren"){
const a=K();
let output=J;
if(I.value==="("&&!/[!=<:]/.test(a)||a==="<"&&!/<([!=]|\w+>)/.test(remaining())){output=`\\${J}`}
push({type:"text",value:J,output});
continue}
if(h.dot!==true&&(I.type==="slash"||I.type==="bos")){push({type:"qmark",value:J,output:y});continue}
push({type:"qmark",value:J,output:x});
continue}
if(J==="!"){
if(h.noextglob!==true&&K()==="("){if(K(2)!=="?"||!/[!=<:]/.test(K(3))){extglobOpen("negate",J);continue}}
if(h.nonegate!==true&&E.index===0){negate();continue}}
if(J==="+"){
if(h.noextglob!==true&&K()==="("&&K(2)!=="?"){extglobOpen("plus",J);continue}
if(I&&I.value==="("||h.regex===false){push({type:"plus",value:J,output:q});continue}
if(I&&(I.type==="bracket"||I.type==="paren"||I.type==="brace")||E.parens>0){push({type:"plus",value:J});continue}
push({type:"plus",value:q});
continue}
if(J==="@"){
if(h.noextglob!==true&&K()==="("&&K(2)!=="?"){push({type:"at",extglob:true,value:J,output:""});continue}
push({type:"text",value:J});
continue}
if(J!=="*"){
if(J==="$"||J==="^"){J=`\\${J}`}
const a=c.exec(remaining());
if(a){J+=a[0];E.index+=a[0].length}
push({type:"text",value:J});
continue}
if(I&&(I.type==="globstar"||I.star===true)){I.type="star";I.star=true;I.value+=J;I.output=D;E.backtrack=true;E.globstar=true;consume(J);continue}
let a=remaining();
if(h.noextglob!==true&&/^\([^?]/.test(a)){extglobOpen("star",J);continue}
if(I.type==="star"){
if(h.noglobstar===true){consume(J);continue}
const b=I.prev;
const c=b.prev;
const d=b.type==="slash"||b.type==="bos";
const e=c&&(c.type==="star"||c.type==="globstar");
if(h.bash===true&&(!d||a[0]&&a[0]!=="/")){push({type:"star",value:J,output:""});continue}
const g=E.braces>0&&(b.type==="comma"||b.type==="brace");
const i=F.length&&(b.type==="pipe"||b.type==="paren");
if(!d&&b.type!=="paren"&&!g&&!i){push({type:"star",value:J,output:""});continue}
while(a.slice(0,3)==="/**"){const b=f[E.index+4];if(b&&b!=="/"){break}a=a.slice(3);consume("/**",3)}
const j=eos()||E.parens>0&&a===")".repeat(E.parens)&&!F.some(a=>a.type==="negate");
if(b.type==="bos"&&eos()){I.type="globstar";I.value+=J;I.output=globstar(h);E.output=I.output;E.globstar=true;consume(J);continue}
if(b.type==="slash"&&b.prev.type!=="bos"&&!e&&j){
E.output=E.output.slice(0,-(b.output+I.output).length);
b.output=`(?:${b.output}`;
I.type="globstar";
I.output=globstar(h)+(h.strictSlashes?")":"|$)");
I.value+=J;
E.globstar=true;
E.output+=b.output+I.output;
consume(J);
continue}
if(b.type==="slash"&&b.prev.type!=="bos"&&a[0]==="/"){
const c=a[1]!==void 0?"|$":"";
E.output=E.output.slice(0,-(b.output+I.output).length);
b.output=`(?:${b.output}`;
I.type="globstar";
I.output=`${globstar(h)}${r}|${r}${c})`;
I.value+=J;
E.output+=b.output+I.output;
E.globstar=true;
consume(J+L());
push({type:"slash",value:"/",output:""});
continue}
if(b.type==="bos"&&a[0]==="/"){
I.type="globstar";
I.value+=J;
I.output=`(?:^|${r}|${globstar(h)}${r})`;
E.output=I.output;
E.globstar=true;
consume(J+L());
push({type:"slash",value:"/",output:""});
continue}
E.output=E.output.slice(0,-I.output.length);
I.type="globstar";
I.output=globstar(h);
I.value+=J;
E.output+=I.output;
E.globstar=true;
consume(J);
continue}
const d={type:"star",value:J,output:D};
if(h.bash===true){d.output=".*?";if(I.type==="bos"||I.type==="slash"){d.output=B+d.output}push(d);continue}
if(I&&(I.type==="bracket"||I.type==="paren")&&h.regex===true){d.output=J;push(d);continue}
if(E.index===E.start||I.type==="slash"||I.type==="dot"){
if(I.type==="dot"){E.output+=v;I.output+=v}else if(h.dot===true){E.output+=w;I.output+=w}else{E.output+=B;I.output+=B}
if(K()!=="*"){E.output+=s;I.output+=s}}
push(d)}
while(E.brackets>0){
if(h.strictBrackets===true)throw new SyntaxError(syntaxError("closing","]"));
E.output=utils.escapeLast(E.output,"[");
decrement("brackets")}
while(E.parens>0){
if(h.strictBrackets===true)throw new SyntaxError(syntaxError("closing",")"));
E.output=utils.escapeLast(E.output,"(");
decrement("parens")}
while(E.braces>0){
if(h.strictBrackets===true)throw new SyntaxError(syntaxError("closing","}"));
E.output=utils.escapeLast(E.output,"{");
decrement("braces")}
if(h.strictSlashes!==true&&(I.type==="star"||I.type==="bracket")){push({type:"maybe_slash",value:"",output:`${r}?`})}
if(E.backtrack===true){E.output="";for(const a of E.tokens){E.output+=a.output!=null?a.output:a.value;if(a.suffix){E.output+=a.suffix}}}
return E};
parse.fastpaths=(b,c)=>{
const d={...c};
const f=typeof d.maxLength==="number"?Math.min(a,d.maxLength):a;
const g=b.length;
if(g>f){throw new SyntaxError(`Input length: ${g}, exceeds maximum allowed length: ${f}`)}
b=e[b]||b;
const{DOT_LITERAL:h,SLASH_LITERAL:i,ONE_CHAR:j,DOTS_SLASH:k,NO_DOT:l,NO_DOTS:m,NO_DOTS_SLASH:n,STAR:o,START_ANCHOR:p}=constants.globChars(d.windows);
const q=d.dot?m:l;
const r=d.dot?n:l;
const s=d.capture?"":"?:";
const t={negated:false,prefix:""};
let u=d.bash===true?".*?":o;
if(d.capture){u=`(${u})`}
const globstar=a=>{if(a.noglobstar===true)return u;return`(${s}(?:(?!${p}${a.dot?k:h}).)*?)`};
const create=a=>{
switch(a){
case"*":return`${q}${j}${u}`;
case".*":return`${h}${j}${u}`;
case"*.*":return`${q}${u}${h}${j}${u}`;
case"*/*":return`${q}${u}${i}${j}${r}${u}`;
case"**":return q+globstar(d);
case"**/*":return`(?:${q}${globstar(d)}${i})?${r}${j}${u}`;
case"**/*.*":return`(?:${q}${globstar(d)}${i})?${r}${u}${h}${j}${u}`;
case"**/.*":return`(?:${q}${globstar(d)}${i})?${h}${j}${u}`;
default:{const b=/^(.*?)\.(\w+)$/.exec(a);if(!b)return;const c=create(b[1]);if(!c)return;return c+h+b[2]}}};
const output=utils.removePrefix(b,t);
let v=create(output);
if(v&&d.strictSlashes!==true){v+=`${i}?`}
return v};
module.exports=parse;

/***/ }),

/***/ 7510:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {


const scan=__webpack_require__(9553);
const parse=__webpack_require__(7943);
const utils=__webpack_require__(4249);
const constants=__webpack_require__(2189);
const isObject=a=>a&&typeof a==="object"&&!Array.isArray(a);
const picomatch=(a,b,c=false)=>{
if(Array.isArray(a)){
const d=a.map(a=>picomatch(a,b,c));
const arrayMatcher=a=>{for(const b of d){const c=b(a);if(c)return c}return false};
return arrayMatcher}
const d=isObject(a)&&a.tokens&&a.input;
if(a===""||typeof a!=="string"&&!d){throw new TypeError("Expected pattern to be a non-empty string")}
const e=b||{};
const f=e.windows;
const g=d?picomatch.compileRe(a,b):picomatch.makeRe(a,b,false,true);
const h=g.state;
delete g.state;
let isIgnored=()=>false;
if(e.ignore){const a={...b,ignore:null,onMatch:null,onResult:null};isIgnored=picomatch(e.ignore,a,c)}
const matcher=(c,d=false)=>{
const{isMatch:i,match:j,output:k}=picomatch.test(c,g,b,{glob:a,posix:f});
const l={glob:a,state:h,regex:g,posix:f,input:c,output:k,match:j,isMatch:i};
if(typeof e.onResult==="function"){e.onResult(l)}
if(i===false){l.isMatch=false;return d?l:false}
if(isIgnored(c)){if(typeof e.onIgnore==="function"){e.onIgnore(l)}l.isMatch=false;return d?l:false}
if(typeof e.onMatch==="function"){e.onMatch(l)}
return d?l:true};
if(c){matcher.state=h}
return matcher};
picomatch.test=(a,b,c,{glob:d,posix:e}={})=>{
if(typeof a!=="string"){throw new TypeError("Expected input to be a string")}
if(a===""){return{isMatch:false,output:""}}
const f=c||{};
const g=f.format||(e?utils.toPosixSlashes:null);
let h=a===d;
let output=h&&g?g(a):a;
if(h===false){output=g?g(a):a;h=output===d}
if(h===false||f.capture===true){if(f.matchBase===true||f.basename===true){h=picomatch.matchBase(a,b,c,e)}else{h=b.exec(output)}}
return{isMatch:Boolean(h),match:h,output}};
picomatch.matchBase=(a,b,c,d=c&&c.windows)=>{const e=b instanceof RegExp?b:picomatch.makeRe(b,c);return e.test(utils.basename(a,{windows:d}))};
picomatch.isMatch=(a,b,c)=>picomatch(b,c)(a);
picomatch.parse=(a,b)=>{if(Array.isArray(a))return a.map(a=>picomatch.parse(a,b));return parse(a,{...b,fastpaths:false})};
picomatch.scan=(a,b)=>scan(a,b);
picomatch.compileRe=(a,b,c=false,d=false)=>{
if(c===true){return a.output}
const e=b||{};
const f=e.contains?"":"^";
const g=e.contains?"":"$";
let h=`${f}(?:${a.output})${g}`;
if(a&&a.negated===true){h=`^(?!${h}).*$`}
const i=picomatch.toRegex(h,b);
if(d===true){i.state=a}
return i};
picomatch.makeRe=(a,b={},c=false,d=false)=>{
if(!a||typeof a!=="string"){throw new TypeError("Expected a non-empty string")}
let e={negated:false,fastpaths:true};
if(b.fastpaths!==false&&(a[0]==="."||a[0]==="*")){e.output=parse.fastpaths(a,b)}
if(!e.output){e=parse(a,b)}
return picomatch.compileRe(e,b,c,d)};
picomatch.toRegex=(a,b)=>{try{const c=b||{};return new RegExp(a,c.flags||(c.nocase?"i":""))}catch(a){if(b&&b.debug===true)throw a;return/$^/}};
picomatch.constants=constants;
module.exports=picomatch;

/***/ }),

/***/ 9553:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {


const utils=__webpack_require__(4249);
const{CHAR_ASTERISK:a,CHAR_AT:b,CHAR_BACKWARD_SLASH:c,CHAR_COMMA:d,CHAR_DOT:e,CHAR_EXCLAMATION_MARK:f,CHAR_FORWARD_SLASH:g,CHAR_LEFT_CURLY_BRACE:h,CHAR_LEFT_PARENTHESES:i,CHAR_LEFT_SQUARE_BRACKET:j,CHAR_PLUS:k,CHAR_QUESTION_MARK:l,CHAR_RIGHT_CURLY_BRACE:m,CHAR_RIGHT_PARENTHESES:n,CHAR_RIGHT_SQUARE_BRACKET:o}=__webpack_require__(2189);
const isPathSeparator=a=>{return a===g||a===c};
const depth=a=>{if(a.isPrefix!==true){a.depth=a.isGlobstar?Infinity:1}};
const scan=(p,q)=>{
const r=q||{};
const s=p.length-1;
const t=r.parts===true||r.tokens===true||r.scanToEnd===true;
const u=[];
const v=[];
const w=[];
let x=p;
let y=-1;
let z=0;
let A=0;
let B=false;
let C=false;
let D=false;
let E=false;
let F=false;
let G=false;
let H=false;
let I=false;
let J=false;
let K=false;
let L=0;
let M;
let N;
let O={value:"",depth:0,isGlob:false};
const eos=()=>y>=s;
const peek=()=>x.charCodeAt(y+1);
const advance=()=>{M=N;return x.charCodeAt(++y)};
while(y<s){
N=advance();
let p;
if(N===c){H=O.backslashes=true;N=advance();if(N===h){G=true}continue}
if(G===true||N===h){
L++;
while(eos()!==true&&(N=advance())){
if(N===c){H=O.backslashes=true;advance();continue}
if(N===h){L++;continue}
if(G!==true&&N===e&&(N=advance())===e){B=O.isBrace=true;D=O.isGlob=true;K=true;if(t===true){continue}break}
if(G!==true&&N===d){B=O.isBrace=true;D=O.isGlob=true;K=true;if(t===true){continue}break}
if(N===m){L--;if(L===0){G=false;B=O.isBrace=true;K=true;break}}}
if(t===true){continue}
break}
if(N===g){
u.push(y);
v.push(O);
O={value:"",depth:0,isGlob:false};
if(K===true)continue;
if(M===e&&y===z+1){z+=2;continue}
A=y+1;
continue}
if(r.noext!==true){
const d=N===k||N===b||N===a||N===l||N===f;
if(d===true&&peek()===i){
D=O.isGlob=true;
E=O.isExtglob=true;
K=true;
if(N===f&&y===z){J=true}
if(t===true){
let a=0;
while(eos()!==true&&(N=advance())){if(N===c){H=O.backslashes=true;advance();continue}if(N===i){a++;continue}if(N===n&&--a===0){K=true;break}}
continue}
break}}
if(N===a){if(M===a)F=O.isGlobstar=true;D=O.isGlob=true;K=true;if(t===true){continue}break}
if(N===l){D=O.isGlob=true;K=true;if(t===true){continue}break}
if(N===j){
while(eos()!==true&&(p=advance())){if(p===c){H=O.backslashes=true;advance();continue}if(p===o){C=O.isBracket=true;D=O.isGlob=true;K=true;break}}
if(t===true){continue}
break}
if(r.nonegate!==true&&N===f&&y===z){I=O.negated=true;z++;continue}
if(r.noparen!==true&&N===i){
D=O.isGlob=true;
if(t===true){
let a=1;
while(eos()!==true&&(N=advance())){if(N===c){H=O.backslashes=true;advance();continue}if(N===i){a++;continue}if(N===n&&--a===0){K=true;break}}
continue}
break}
if(D===true){K=true;if(t===true){continue}break}}
if(r.noext===true){E=false;D=false}
let P=x;
let Q="";
let R="";
if(z>0){Q=x.slice(0,z);x=x.slice(z);A-=z}
if(P&&D===true&&A>0){P=x.slice(0,A);R=x.slice(A)}else if(D===true){P="";R=x}else{P=x}
if(P&&P!==""&&P!=="/"&&P!==x){if(isPathSeparator(P.charCodeAt(P.length-1))){P=P.slice(0,-1)}}
if(r.unescape===true){if(R)R=utils.removeBackslashes(R);if(P&&H===true){P=utils.removeBackslashes(P)}}
const S={
prefix:Q,
input:p,
start:z,
base:P,
glob:R,
isBrace:B,
isBracket:C,
isGlob:D,
isExtglob:E,
isGlobstar:F,
negated:I,
negatedExtglob:J};
if(r.tokens===true){S.maxDepth=0;if(!isPathSeparator(N)){v.push(O)}S.tokens=v}
if(r.parts===true||r.tokens===true){
let a;
for(let b=0;b<u.length;b++){
const c=a!==undefined?a+1:z;
const d=u[b];
const e=p.slice(c,d);
if(r.tokens){if(b===0&&z!==0){v[b].isPrefix=true;v[b].value=Q}else{v[b].value=e}depth(v[b]);S.maxDepth+=v[b].depth}
if(d>=z){w.push(e);a=d}}
const b=a!==undefined?a+1:z;
const c=p.slice(b);
w.push(c);
if(r.tokens&&a&&a+1<p.length){v[v.length-1].value=c;depth(v[v.length-1]);S.maxDepth+=v[v.length-1].depth}
S.slashes=u;
S.parts=w}
return S};
module.exports=scan;

/***/ }),

/***/ 4249:
/***/ (function(__unused_webpack_module, exports, __webpack_require__) {


const{REGEX_BACKSLASH:a,REGEX_REMOVE_BACKSLASH:b,REGEX_SPECIAL_CHARS:c,REGEX_SPECIAL_CHARS_GLOBAL:d}=__webpack_require__(2189);
exports.isObject=a=>a!==null&&typeof a==="object"&&!Array.isArray(a);
exports.hasRegexChars=a=>c.test(a);
exports.isRegexChar=a=>a.length===1&&exports.hasRegexChars(a);
exports.escapeRegex=a=>a.replace(d,"\\$1");
exports.toPosixSlashes=b=>b.replace(a,"/");
exports.isWindows=()=>{
if(typeof navigator!=="undefined"&&navigator.platform){const a=navigator.platform.toLowerCase();return a==="win32"||a==="windows"}
if(typeof process!=="undefined"&&process.platform){return process.platform==="win32"}
return false};
exports.removeBackslashes=a=>{return a.replace(b,a=>{return a==="\\"?"":a})};
exports.escapeLast=(a,b,c)=>{
const d=a.lastIndexOf(b,c);
if(d===-1)return a;
if(a[d-1]==="\\")return exports.escapeLast(a,b,d-1);
return`${a.slice(0,d)}\\${a.slice(d)}`};
exports.removePrefix=(a,b={})=>{let c=a;if(c.startsWith("./")){c=c.slice(2);b.prefix="./"}return c};
exports.wrapOutput=(a,b={},c={})=>{
const d=c.contains?"":"^";
const e=c.contains?"":"$";
let f=`${d}(?:${a})${e}`;
if(b.negated===true){f=`(?:^(?!${f}).*$)`}
return f};
exports.basename=(a,{windows:b}={})=>{const c=a.split(b?/[\\/]/:"/");const d=c[c.length-1];if(d===""){return c[c.length-2]}return d};

/***/ }),

/***/ 1341:
/***/ (function(__unused_webpack_module, exports, __webpack_require__) {

var __webpack_unused_export__;

__webpack_unused_export__ = ({value:true});
exports.wT=__webpack_unused_export__=void 0;
const ed5=__webpack_require__(697);
const ed2=__webpack_require__(4171);
const NSed3=__webpack_require__(2264);
var isS=ed5.isS;
var isChar10=ed5.isChar;
var isNameStartChar=ed5.isNameStartChar;
var isNameChar=ed5.isNameChar;
var S_LIST=ed5.S_LIST;
var NAME_RE=ed5.NAME_RE;
var isChar11=ed2.isChar;
var isNCNameStartChar=NSed3.isNCNameStartChar;
var isNCNameChar=NSed3.isNCNameChar;
var NC_NAME_RE=NSed3.NC_NAME_RE;
const XML_NAMESPACE="http://www.w3.org/XML/1998/namespace";
const XMLNS_NAMESPACE="http://www.w3.org/2000/xmlns/";
const rootNS={__proto__:null,xml:XML_NAMESPACE,xmlns:XMLNS_NAMESPACE};
const XML_ENTITIES={__proto__:null,amp:"&",gt:">",lt:"<",quot:'"',apos:"'"};
const EOC=-1;
const NL_LIKE=-2;
const S_BEGIN=0;
const S_BEGIN_WHITESPACE=1;
const S_DOCTYPE=2;
const S_DOCTYPE_QUOTE=3;
const S_DTD=4;
const S_DTD_QUOTED=5;
const S_DTD_OPEN_WAKA=6;
const S_DTD_OPEN_WAKA_BANG=7;
const S_DTD_COMMENT=8;
const S_DTD_COMMENT_ENDING=9;
const S_DTD_COMMENT_ENDED=10;
const S_DTD_PI=11;
const S_DTD_PI_ENDING=12;
const S_TEXT=13;
const S_ENTITY=14;
const S_OPEN_WAKA=15;
const S_OPEN_WAKA_BANG=16;
const S_COMMENT=17;
const S_COMMENT_ENDING=18;
const S_COMMENT_ENDED=19;
const S_CDATA=20;
const S_CDATA_ENDING=21;
const S_CDATA_ENDING_2=22;
const S_PI_FIRST_CHAR=23;
const S_PI_REST=24;
const S_PI_BODY=25;
const S_PI_ENDING=26;
const S_XML_DECL_NAME_START=27;
const S_XML_DECL_NAME=28;
const S_XML_DECL_EQ=29;
const S_XML_DECL_VALUE_START=30;
const S_XML_DECL_VALUE=31;
const S_XML_DECL_SEPARATOR=32;
const S_XML_DECL_ENDING=33;
const S_OPEN_TAG=34;
const S_OPEN_TAG_SLASH=35;
const S_ATTRIB=36;
const S_ATTRIB_NAME=37;
const S_ATTRIB_NAME_SAW_WHITE=38;
const S_ATTRIB_VALUE=39;
const S_ATTRIB_VALUE_QUOTED=40;
const S_ATTRIB_VALUE_CLOSED=41;
const S_ATTRIB_VALUE_UNQUOTED=42;
const S_CLOSE_TAG=43;
const S_CLOSE_TAG_SAW_WHITE=44;
const TAB=9;
const NL=10;
const CR=13;
const SPACE=32;
const BANG=33;
const DQUOTE=34;
const AMP=38;
const SQUOTE=39;
const MINUS=45;
const FORWARD_SLASH=47;
const SEMICOLON=59;
const LESS=60;
const EQUAL=61;
const GREATER=62;
const QUESTION=63;
const OPEN_BRACKET=91;
const CLOSE_BRACKET=93;
const NEL=133;
const LS=8232;
const isQuote=a=>a===DQUOTE||a===SQUOTE;
const QUOTES=[DQUOTE,SQUOTE];
const DOCTYPE_TERMINATOR=[...QUOTES,OPEN_BRACKET,GREATER];
const DTD_TERMINATOR=[...QUOTES,LESS,CLOSE_BRACKET];
const XML_DECL_NAME_TERMINATOR=[EQUAL,QUESTION,...S_LIST];
const ATTRIB_VALUE_UNQUOTED_TERMINATOR=[...S_LIST,GREATER,AMP,LESS];
function nsPairCheck(a,b,c){
switch(b){
case"xml":if(c!==XML_NAMESPACE){a.fail(`xml prefix must be bound to ${XML_NAMESPACE}.`)}break;
case"xmlns":if(c!==XMLNS_NAMESPACE){a.fail(`xmlns prefix must be bound to ${XMLNS_NAMESPACE}.`)}break;
default:}
switch(c){
case XMLNS_NAMESPACE:
a.fail(b===""?`the default namespace may not be set to ${c}.`:`may not assign a prefix (even "xmlns") to the URI \
${XMLNS_NAMESPACE}.`);
break;
case XML_NAMESPACE:
switch(b){
case"xml":break;
case"":a.fail(`the default namespace may not be set to ${c}.`);break;
default:a.fail("may not assign the xml namespace to another prefix.")}
break;
default:}}
function nsMappingCheck(a,b){for(const c of Object.keys(b)){nsPairCheck(a,c,b[c])}}
const isNCName=a=>NC_NAME_RE.test(a);
const isName=a=>NAME_RE.test(a);
const FORBIDDEN_START=0;
const FORBIDDEN_BRACKET=1;
const FORBIDDEN_BRACKET_BRACKET=2;
__webpack_unused_export__=[
"xmldecl","text","processinginstruction","doctype","comment","opentagstart","attribute","opentag","closetag","cdata",
"error","end","ready"];
const EVENT_NAME_TO_HANDLER_NAME={
xmldecl:"xmldeclHandler",
text:"textHandler",
processinginstruction:"piHandler",
doctype:"doctypeHandler",
comment:"commentHandler",
opentagstart:"openTagStartHandler",
attribute:"attributeHandler",
opentag:"openTagHandler",
closetag:"closeTagHandler",
cdata:"cdataHandler",
error:"errorHandler",
end:"endHandler",
ready:"readyHandler"};
let SaxesParser=class SaxesParser{
constructor(a){
this.opt=a!==null&&a!==void 0?a:{};
this.fragmentOpt=!!this.opt.fragment;
const b=this.xmlnsOpt=!!this.opt.xmlns;
this.trackPosition=this.opt.position!==false;
this.fileName=this.opt.fileName;
if(b){
this.nameStartCheck=isNCNameStartChar;
this.nameCheck=isNCNameChar;
this.isName=isNCName;
this.processAttribs=this.processAttribsNS;
this.pushAttrib=this.pushAttribNS;
this.ns=Object.assign({__proto__:null},rootNS);
const a=this.opt.additionalNamespaces;
if(a!=null){nsMappingCheck(this,a);Object.assign(this.ns,a)}}else{
this.nameStartCheck=isNameStartChar;
this.nameCheck=isNameChar;
this.isName=isName;
this.processAttribs=this.processAttribsPlain;
this.pushAttrib=this.pushAttribPlain}
this.stateTable=[
this.sBegin,this.sBeginWhitespace,this.sDoctype,this.sDoctypeQuote,this.sDTD,this.sDTDQuoted,this.sDTDOpenWaka,
this.sDTDOpenWakaBang,this.sDTDComment,this.sDTDCommentEnding,this.sDTDCommentEnded,this.sDTDPI,this.sDTDPIEnding,
this.sText,this.sEntity,this.sOpenWaka,this.sOpenWakaBang,this.sComment,this.sCommentEnding,this.sCommentEnded,
this.sCData,this.sCDataEnding,this.sCDataEnding2,this.sPIFirstChar,this.sPIRest,this.sPIBody,this.sPIEnding,
this.sXMLDeclNameStart,this.sXMLDeclName,this.sXMLDeclEq,this.sXMLDeclValueStart,this.sXMLDeclValue,
this.sXMLDeclSeparator,this.sXMLDeclEnding,this.sOpenTag,this.sOpenTagSlash,this.sAttrib,this.sAttribName,
this.sAttribNameSawWhite,this.sAttribValue,this.sAttribValueQuoted,this.sAttribValueClosed,this.sAttribValueUnquoted,
this.sCloseTag,this.sCloseTagSawWhite];
this._init()}
get closed(){return this._closed}
_init(){
var a;
this.openWakaBang="";
this.text="";
this.name="";
this.piTarget="";
this.entity="";
this.q=null;
this.tags=[];
this.tag=null;
this.topNS=null;
this.chunk="";
this.chunkPosition=0;
this.i=0;
this.prevI=0;
this.carriedFromPrevious=undefined;
this.forbiddenState=FORBIDDEN_START;
this.attribList=[];
const{fragmentOpt:b}=this;
this.state=b?S_TEXT:S_BEGIN;
this.reportedTextBeforeRoot=this.reportedTextAfterRoot=this.closedRoot=this.sawRoot=b;
this.xmlDeclPossible=!b;
this.xmlDeclExpects=["version"];
this.entityReturnState=undefined;
let{defaultXMLVersion:c}=this.opt;
if(c===undefined){if(this.opt.forceXMLVersion===true){throw new Error("forceXMLVersion set but defaultXMLVersion is not set")}c="1.0"}
this.setXMLVersion(c);
this.positionAtNewLine=0;
this.doctype=false;
this._closed=false;
this.xmlDecl={version:undefined,encoding:undefined,standalone:undefined};
this.line=1;
this.column=0;
this.ENTITIES=Object.create(XML_ENTITIES);
(a=this.readyHandler)===null||a===void 0?void 0:a.call(this)}
get position(){return this.chunkPosition+this.i}
get columnIndex(){return this.position-this.positionAtNewLine}
on(a,b){this[EVENT_NAME_TO_HANDLER_NAME[a]]=b}
off(a){this[EVENT_NAME_TO_HANDLER_NAME[a]]=undefined}
makeError(a){
var b;
let msg=(b=this.fileName)!==null&&b!==void 0?b:"";
if(this.trackPosition){if(msg.length>0){msg+=":"}msg+=`${this.line}:${this.column}`}
if(msg.length>0){msg+=": "}
return new Error(msg+a)}
fail(a){const b=this.makeError(a);const c=this.errorHandler;if(c===undefined){throw b}else{c(b)}return this}
write(a){
if(this.closed){return this.fail("cannot write after close; assign an onready handler.")}
let b=false;
if(a===null){b=true;a=""}else if(typeof a==="object"){a=a.toString()}
if(this.carriedFromPrevious!==undefined){a=`${this.carriedFromPrevious}${a}`;this.carriedFromPrevious=undefined}
let c=a.length;
const d=a.charCodeAt(c-1);
if(!b&&(d===CR||d>=55296&&d<=56319)){this.carriedFromPrevious=a[c-1];c--;a=a.slice(0,c)}
const{stateTable:e}=this;
this.chunk=a;
this.i=0;
while(this.i<c){e[this.state].call(this)}
this.chunkPosition+=c;
return b?this.end():this}
close(){return this.write(null)}
getCode10(){
const{chunk:a,i:b}=this;
this.prevI=b;
this.i=b+1;
if(b>=a.length){return EOC}
const c=a.charCodeAt(b);
this.column++;
if(c<55296){
if(c>=SPACE||c===TAB){return c}
switch(c){
case NL:this.line++;this.column=0;this.positionAtNewLine=this.position;return NL;
case CR:
if(a.charCodeAt(b+1)===NL){this.i=b+2}
this.line++;
this.column=0;
this.positionAtNewLine=this.position;
return NL_LIKE;
default:this.fail("disallowed character.");return c}}
if(c>56319){if(!(c>=57344&&c<=65533)){this.fail("disallowed character.")}return c}
const d=65536+(c-55296)*1024+(a.charCodeAt(b+1)-56320);
this.i=b+2;
if(d>1114111){this.fail("disallowed character.")}
return d}
getCode11(){
const{chunk:a,i:b}=this;
this.prevI=b;
this.i=b+1;
if(b>=a.length){return EOC}
const c=a.charCodeAt(b);
this.column++;
if(c<55296){
if(c>31&&c<127||c>159&&c!==LS||c===TAB){return c}
switch(c){
case NL:this.line++;this.column=0;this.positionAtNewLine=this.position;return NL;
case CR:{const c=a.charCodeAt(b+1);if(c===NL||c===NEL){this.i=b+2}}
case NEL:
case LS:this.line++;this.column=0;this.positionAtNewLine=this.position;return NL_LIKE;
default:this.fail("disallowed character.");return c}}
if(c>56319){if(!(c>=57344&&c<=65533)){this.fail("disallowed character.")}return c}
const d=65536+(c-55296)*1024+(a.charCodeAt(b+1)-56320);
this.i=b+2;
if(d>1114111){this.fail("disallowed character.")}
return d}
getCodeNorm(){const a=this.getCode();return a===NL_LIKE?NL:a}
unget(){this.i=this.prevI;this.column--}
captureTo(a){
let{i:b}=this;
const{chunk:c}=this;
while(true){
const d=this.getCode();
const e=d===NL_LIKE;
const f=e?NL:d;
if(f===EOC||a.includes(f)){this.text+=c.slice(b,this.prevI);return f}
if(e){this.text+=`${c.slice(b,this.prevI)}
`;b=this.i}}}
captureToChar(a){
let{i:b}=this;
const{chunk:c}=this;
while(true){
let d=this.getCode();
switch(d){
case NL_LIKE:this.text+=`${c.slice(b,this.prevI)}
`;b=this.i;d=NL;break;
case EOC:this.text+=c.slice(b);return false;
default:}
if(d===a){this.text+=c.slice(b,this.prevI);return true}}}
captureNameChars(){
const{chunk:a,i:b}=this;
while(true){
const c=this.getCode();
if(c===EOC){this.name+=a.slice(b);return EOC}
if(!isNameChar(c)){this.name+=a.slice(b,this.prevI);return c===NL_LIKE?NL:c}}}
skipSpaces(){while(true){const a=this.getCodeNorm();if(a===EOC||!isS(a)){return a}}}
setXMLVersion(a){
this.currentXMLVersion=a;
if(a==="1.0"){this.isChar=isChar10;this.getCode=this.getCode10}else{this.isChar=isChar11;this.getCode=this.getCode11}}
sBegin(){if(this.chunk.charCodeAt(0)===65279){this.i++;this.column++}this.state=S_BEGIN_WHITESPACE}
sBeginWhitespace(){
const a=this.i;
const b=this.skipSpaces();
if(this.prevI!==a){this.xmlDeclPossible=false}
switch(b){
case LESS:this.state=S_OPEN_WAKA;if(this.text.length!==0){throw new Error("no-empty text at start")}break;
case EOC:break;
default:this.unget();this.state=S_TEXT;this.xmlDeclPossible=false}}
sDoctype(){
var a;
const b=this.captureTo(DOCTYPE_TERMINATOR);
switch(b){
case GREATER:
{
(a=this.doctypeHandler)===null||a===void 0?void 0:a.call(this,this.text);
this.text="";
this.state=S_TEXT;
this.doctype=true;
break}
case EOC:break;
default:
this.text+=String.fromCodePoint(b);
if(b===OPEN_BRACKET){this.state=S_DTD}else if(isQuote(b)){this.state=S_DOCTYPE_QUOTE;this.q=b}}}
sDoctypeQuote(){const a=this.q;if(this.captureToChar(a)){this.text+=String.fromCodePoint(a);this.q=null;this.state=S_DOCTYPE}}
sDTD(){
const a=this.captureTo(DTD_TERMINATOR);
if(a===EOC){return}
this.text+=String.fromCodePoint(a);
if(a===CLOSE_BRACKET){this.state=S_DOCTYPE}else if(a===LESS){this.state=S_DTD_OPEN_WAKA}else if(isQuote(a)){this.state=S_DTD_QUOTED;this.q=a}}
sDTDQuoted(){const a=this.q;if(this.captureToChar(a)){this.text+=String.fromCodePoint(a);this.state=S_DTD;this.q=null}}
sDTDOpenWaka(){
const a=this.getCodeNorm();
this.text+=String.fromCodePoint(a);
switch(a){
case BANG:this.state=S_DTD_OPEN_WAKA_BANG;this.openWakaBang="";break;
case QUESTION:this.state=S_DTD_PI;break;
default:this.state=S_DTD}}
sDTDOpenWakaBang(){
const a=String.fromCodePoint(this.getCodeNorm());
const b=this.openWakaBang+=a;
this.text+=a;
if(b!=="-"){this.state=b==="--"?S_DTD_COMMENT:S_DTD;this.openWakaBang=""}}
sDTDComment(){if(this.captureToChar(MINUS)){this.text+="-";this.state=S_DTD_COMMENT_ENDING}}
sDTDCommentEnding(){const a=this.getCodeNorm();this.text+=String.fromCodePoint(a);this.state=a===MINUS?S_DTD_COMMENT_ENDED:S_DTD_COMMENT}
sDTDCommentEnded(){
const a=this.getCodeNorm();
this.text+=String.fromCodePoint(a);
if(a===GREATER){this.state=S_DTD}else{this.fail("malformed comment.");this.state=S_DTD_COMMENT}}
sDTDPI(){if(this.captureToChar(QUESTION)){this.text+="?";this.state=S_DTD_PI_ENDING}}
sDTDPIEnding(){const a=this.getCodeNorm();this.text+=String.fromCodePoint(a);if(a===GREATER){this.state=S_DTD}}
sText(){if(this.tags.length!==0){this.handleTextInRoot()}else{this.handleTextOutsideRoot()}}
sEntity(){
let{i:a}=this;
const{chunk:b}=this;
a:while(true){
switch(this.getCode()){
case NL_LIKE:this.entity+=`${b.slice(a,this.prevI)}
`;a=this.i;break;
case SEMICOLON:
{
const{entityReturnState:c}=this;
const d=this.entity+b.slice(a,this.prevI);
this.state=c;
let e;
if(d===""){this.fail("empty entity name.");e="&;"}else{e=this.parseEntity(d);this.entity=""}
if(c!==S_TEXT||this.textHandler!==undefined){this.text+=e}
break a}
case EOC:this.entity+=b.slice(a);break a;
default:}}}
sOpenWaka(){
const a=this.getCode();
if(isNameStartChar(a)){this.state=S_OPEN_TAG;this.unget();this.xmlDeclPossible=false}else{
switch(a){
case FORWARD_SLASH:this.state=S_CLOSE_TAG;this.xmlDeclPossible=false;break;
case BANG:this.state=S_OPEN_WAKA_BANG;this.openWakaBang="";this.xmlDeclPossible=false;break;
case QUESTION:this.state=S_PI_FIRST_CHAR;break;
default:this.fail("disallowed character in tag name");this.state=S_TEXT;this.xmlDeclPossible=false}}}
sOpenWakaBang(){
this.openWakaBang+=String.fromCodePoint(this.getCodeNorm());
switch(this.openWakaBang){
case"[CDATA[":
if(!this.sawRoot&&!this.reportedTextBeforeRoot){this.fail("text data outside of root node.");this.reportedTextBeforeRoot=true}
if(this.closedRoot&&!this.reportedTextAfterRoot){this.fail("text data outside of root node.");this.reportedTextAfterRoot=true}
this.state=S_CDATA;
this.openWakaBang="";
break;
case"--":this.state=S_COMMENT;this.openWakaBang="";break;
case"DOCTYPE":
this.state=S_DOCTYPE;
if(this.doctype||this.sawRoot){this.fail("inappropriately located doctype declaration.")}
this.openWakaBang="";
break;
default:if(this.openWakaBang.length>=7){this.fail("incorrect syntax.")}}}
sComment(){if(this.captureToChar(MINUS)){this.state=S_COMMENT_ENDING}}
sCommentEnding(){
var a;
const b=this.getCodeNorm();
if(b===MINUS){this.state=S_COMMENT_ENDED;(a=this.commentHandler)===null||a===void 0?void 0:a.call(this,this.text);this.text=""}else{this.text+=`-${String.fromCodePoint(b)}`;this.state=S_COMMENT}}
sCommentEnded(){
const a=this.getCodeNorm();
if(a!==GREATER){this.fail("malformed comment.");this.text+=`--${String.fromCodePoint(a)}`;this.state=S_COMMENT}else{this.state=S_TEXT}}
sCData(){if(this.captureToChar(CLOSE_BRACKET)){this.state=S_CDATA_ENDING}}
sCDataEnding(){
const a=this.getCodeNorm();
if(a===CLOSE_BRACKET){this.state=S_CDATA_ENDING_2}else{this.text+=`]${String.fromCodePoint(a)}`;this.state=S_CDATA}}
sCDataEnding2(){
var a;
const b=this.getCodeNorm();
switch(b){
case GREATER:
{(a=this.cdataHandler)===null||a===void 0?void 0:a.call(this,this.text);this.text="";this.state=S_TEXT;break}
case CLOSE_BRACKET:this.text+="]";break;
default:this.text+=`]]${String.fromCodePoint(b)}`;this.state=S_CDATA}}
sPIFirstChar(){
const a=this.getCodeNorm();
if(this.nameStartCheck(a)){this.piTarget+=String.fromCodePoint(a);this.state=S_PI_REST}else if(a===QUESTION||isS(a)){this.fail("processing instruction without a target.");this.state=a===QUESTION?S_PI_ENDING:S_PI_BODY}else{
this.fail("disallowed character in processing instruction name.");
this.piTarget+=String.fromCodePoint(a);
this.state=S_PI_REST}}
sPIRest(){
const{chunk:a,i:b}=this;
while(true){
const c=this.getCodeNorm();
if(c===EOC){this.piTarget+=a.slice(b);return}
if(!this.nameCheck(c)){
this.piTarget+=a.slice(b,this.prevI);
const d=c===QUESTION;
if(d||isS(c)){
if(this.piTarget==="xml"){
if(!this.xmlDeclPossible){this.fail("an XML declaration must be at the start of the document.")}
this.state=d?S_XML_DECL_ENDING:S_XML_DECL_NAME_START}else{this.state=d?S_PI_ENDING:S_PI_BODY}}else{this.fail("disallowed character in processing instruction name.");this.piTarget+=String.fromCodePoint(c)}
break}}}
sPIBody(){
if(this.text.length===0){const a=this.getCodeNorm();if(a===QUESTION){this.state=S_PI_ENDING}else if(!isS(a)){this.text=String.fromCodePoint(a)}}else if(this.captureToChar(QUESTION)){this.state=S_PI_ENDING}}
sPIEnding(){
var a;
const b=this.getCodeNorm();
if(b===GREATER){
const{piTarget:b}=this;
if(b.toLowerCase()==="xml"){this.fail("the XML declaration must appear at the start of the document.")}
(a=this.piHandler)===null||a===void 0?void 0:a.call(this,{target:b,body:this.text});
this.piTarget=this.text="";
this.state=S_TEXT}else if(b===QUESTION){this.text+="?"}else{this.text+=`?${String.fromCodePoint(b)}`;this.state=S_PI_BODY}
this.xmlDeclPossible=false}
sXMLDeclNameStart(){
const a=this.skipSpaces();
if(a===QUESTION){this.state=S_XML_DECL_ENDING;return}
if(a!==EOC){this.state=S_XML_DECL_NAME;this.name=String.fromCodePoint(a)}}
sXMLDeclName(){
const a=this.captureTo(XML_DECL_NAME_TERMINATOR);
if(a===QUESTION){this.state=S_XML_DECL_ENDING;this.name+=this.text;this.text="";this.fail("XML declaration is incomplete.");return}
if(!(isS(a)||a===EQUAL)){return}
this.name+=this.text;
this.text="";
if(!this.xmlDeclExpects.includes(this.name)){
switch(this.name.length){
case 0:this.fail("did not expect any more name/value pairs.");break;
case 1:this.fail(`expected the name ${this.xmlDeclExpects[0]}.`);break;
default:this.fail(`expected one of ${this.xmlDeclExpects.join(", ")}`)}}
this.state=a===EQUAL?S_XML_DECL_VALUE_START:S_XML_DECL_EQ}
sXMLDeclEq(){
const a=this.getCodeNorm();
if(a===QUESTION){this.state=S_XML_DECL_ENDING;this.fail("XML declaration is incomplete.");return}
if(isS(a)){return}
if(a!==EQUAL){this.fail("value required.")}
this.state=S_XML_DECL_VALUE_START}
sXMLDeclValueStart(){
const a=this.getCodeNorm();
if(a===QUESTION){this.state=S_XML_DECL_ENDING;this.fail("XML declaration is incomplete.");return}
if(isS(a)){return}
if(!isQuote(a)){this.fail("value must be quoted.");this.q=SPACE}else{this.q=a}
this.state=S_XML_DECL_VALUE}
sXMLDeclValue(){
const a=this.captureTo([this.q,QUESTION]);
if(a===QUESTION){this.state=S_XML_DECL_ENDING;this.text="";this.fail("XML declaration is incomplete.");return}
if(a===EOC){return}
const b=this.text;
this.text="";
switch(this.name){
case"version":
{
this.xmlDeclExpects=["encoding","standalone"];
const a=b;
this.xmlDecl.version=a;
if(!/^1\.[0-9]+$/.test(a)){this.fail("version number must match /^1\\.[0-9]+$/.")}else if(!this.opt.forceXMLVersion){this.setXMLVersion(a)}
break}
case"encoding":
if(!/^[A-Za-z][A-Za-z0-9._-]*$/.test(b)){this.fail("encoding value must match /^[A-Za-z0-9][A-Za-z0-9._-]*$/.")}
this.xmlDeclExpects=["standalone"];
this.xmlDecl.encoding=b;
break;
case"standalone":
if(b!=="yes"&&b!=="no"){this.fail('standalone value must match "yes" or "no".')}
this.xmlDeclExpects=[];
this.xmlDecl.standalone=b;
break;
default:}
this.name="";
this.state=S_XML_DECL_SEPARATOR}
sXMLDeclSeparator(){
const a=this.getCodeNorm();
if(a===QUESTION){this.state=S_XML_DECL_ENDING;return}
if(!isS(a)){this.fail("whitespace required.");this.unget()}
this.state=S_XML_DECL_NAME_START}
sXMLDeclEnding(){
var a;
const b=this.getCodeNorm();
if(b===GREATER){
if(this.piTarget!=="xml"){this.fail("processing instructions are not allowed before root.")}else if(this.name!=="version"&&this.xmlDeclExpects.includes("version")){this.fail("XML declaration must contain a version.")}
(a=this.xmldeclHandler)===null||a===void 0?void 0:a.call(this,this.xmlDecl);
this.name="";
this.piTarget=this.text="";
this.state=S_TEXT}else{this.fail("The character ? is disallowed anywhere in XML declarations.")}
this.xmlDeclPossible=false}
sOpenTag(){
var a;
const b=this.captureNameChars();
if(b===EOC){return}
const c=this.tag={name:this.name,attributes:Object.create(null)};
this.name="";
if(this.xmlnsOpt){this.topNS=c.ns=Object.create(null)}
(a=this.openTagStartHandler)===null||a===void 0?void 0:a.call(this,c);
this.sawRoot=true;
if(!this.fragmentOpt&&this.closedRoot){this.fail("documents may contain only one root.")}
switch(b){
case GREATER:this.openTag();break;
case FORWARD_SLASH:this.state=S_OPEN_TAG_SLASH;break;
default:if(!isS(b)){this.fail("disallowed character in tag name.")}this.state=S_ATTRIB}}
sOpenTagSlash(){
if(this.getCode()===GREATER){this.openSelfClosingTag()}else{this.fail("forward-slash in opening tag not followed by >.");this.state=S_ATTRIB}}
sAttrib(){
const a=this.skipSpaces();
if(a===EOC){return}
if(isNameStartChar(a)){this.unget();this.state=S_ATTRIB_NAME}else if(a===GREATER){this.openTag()}else if(a===FORWARD_SLASH){this.state=S_OPEN_TAG_SLASH}else{this.fail("disallowed character in attribute name.")}}
sAttribName(){
const a=this.captureNameChars();
if(a===EQUAL){this.state=S_ATTRIB_VALUE}else if(isS(a)){this.state=S_ATTRIB_NAME_SAW_WHITE}else if(a===GREATER){this.fail("attribute without value.");this.pushAttrib(this.name,this.name);this.name=this.text="";this.openTag()}else if(a!==EOC){this.fail("disallowed character in attribute name.")}}
sAttribNameSawWhite(){
const a=this.skipSpaces();
switch(a){
case EOC:return;
case EQUAL:this.state=S_ATTRIB_VALUE;break;
default:
this.fail("attribute without value.");
this.text="";
this.name="";
if(a===GREATER){this.openTag()}else if(isNameStartChar(a)){this.unget();this.state=S_ATTRIB_NAME}else{this.fail("disallowed character in attribute name.");this.state=S_ATTRIB}}}
sAttribValue(){
const a=this.getCodeNorm();
if(isQuote(a)){this.q=a;this.state=S_ATTRIB_VALUE_QUOTED}else if(!isS(a)){this.fail("unquoted attribute value.");this.state=S_ATTRIB_VALUE_UNQUOTED;this.unget()}}
sAttribValueQuoted(){
const{q:a,chunk:b}=this;
let{i:c}=this;
while(true){
switch(this.getCode()){
case a:
this.pushAttrib(this.name,this.text+b.slice(c,this.prevI));
this.name=this.text="";
this.q=null;
this.state=S_ATTRIB_VALUE_CLOSED;
return;
case AMP:this.text+=b.slice(c,this.prevI);this.state=S_ENTITY;this.entityReturnState=S_ATTRIB_VALUE_QUOTED;return;
case NL:
case NL_LIKE:
case TAB:this.text+=`${b.slice(c,this.prevI)} `;c=this.i;break;
case LESS:this.text+=b.slice(c,this.prevI);this.fail("disallowed character.");return;
case EOC:this.text+=b.slice(c);return;
default:}}}
sAttribValueClosed(){
const a=this.getCodeNorm();
if(isS(a)){this.state=S_ATTRIB}else if(a===GREATER){this.openTag()}else if(a===FORWARD_SLASH){this.state=S_OPEN_TAG_SLASH}else if(isNameStartChar(a)){this.fail("no whitespace between attributes.");this.unget();this.state=S_ATTRIB_NAME}else{this.fail("disallowed character in attribute name.")}}
sAttribValueUnquoted(){
const a=this.captureTo(ATTRIB_VALUE_UNQUOTED_TERMINATOR);
switch(a){
case AMP:this.state=S_ENTITY;this.entityReturnState=S_ATTRIB_VALUE_UNQUOTED;break;
case LESS:this.fail("disallowed character.");break;
case EOC:break;
default:
if(this.text.includes("]]>")){this.fail('the string "]]>" is disallowed in char data.')}
this.pushAttrib(this.name,this.text);
this.name=this.text="";
if(a===GREATER){this.openTag()}else{this.state=S_ATTRIB}}}
sCloseTag(){
const a=this.captureNameChars();
if(a===GREATER){this.closeTag()}else if(isS(a)){this.state=S_CLOSE_TAG_SAW_WHITE}else if(a!==EOC){this.fail("disallowed character in closing tag.")}}
sCloseTagSawWhite(){
switch(this.skipSpaces()){
case GREATER:this.closeTag();break;
case EOC:break;
default:this.fail("disallowed character in closing tag.")}}
handleTextInRoot(){
let{i:a,forbiddenState:b}=this;
const{chunk:c,textHandler:d}=this;
b:while(true){
switch(this.getCode()){
case LESS:
{
this.state=S_OPEN_WAKA;
if(d!==undefined){const{text:b}=this;const e=c.slice(a,this.prevI);if(b.length!==0){d(b+e);this.text=""}else if(e.length!==0){d(e)}}
b=FORBIDDEN_START;
break b}
case AMP:
this.state=S_ENTITY;
this.entityReturnState=S_TEXT;
if(d!==undefined){this.text+=c.slice(a,this.prevI)}
b=FORBIDDEN_START;
break b;
case CLOSE_BRACKET:
switch(b){
case FORBIDDEN_START:b=FORBIDDEN_BRACKET;break;
case FORBIDDEN_BRACKET:b=FORBIDDEN_BRACKET_BRACKET;break;
case FORBIDDEN_BRACKET_BRACKET:break;
default:throw new Error("impossible state")}
break;
case GREATER:
if(b===FORBIDDEN_BRACKET_BRACKET){this.fail('the string "]]>" is disallowed in char data.')}
b=FORBIDDEN_START;
break;
case NL_LIKE:if(d!==undefined){this.text+=`${c.slice(a,this.prevI)}
`}a=this.i;b=FORBIDDEN_START;break;
case EOC:if(d!==undefined){this.text+=c.slice(a)}break b;
default:b=FORBIDDEN_START}}
this.forbiddenState=b}
handleTextOutsideRoot(){
let{i:a}=this;
const{chunk:b,textHandler:c}=this;
let d=false;
c:while(true){
const e=this.getCode();
switch(e){
case LESS:
{
this.state=S_OPEN_WAKA;
if(c!==undefined){const{text:d}=this;const e=b.slice(a,this.prevI);if(d.length!==0){c(d+e);this.text=""}else if(e.length!==0){c(e)}}
break c}
case AMP:
this.state=S_ENTITY;
this.entityReturnState=S_TEXT;
if(c!==undefined){this.text+=b.slice(a,this.prevI)}
d=true;
break c;
case NL_LIKE:if(c!==undefined){this.text+=`${b.slice(a,this.prevI)}
`}a=this.i;break;
case EOC:if(c!==undefined){this.text+=b.slice(a)}break c;
default:if(!isS(e)){d=true}}}
if(!d){return}
if(!this.sawRoot&&!this.reportedTextBeforeRoot){this.fail("text data outside of root node.");this.reportedTextBeforeRoot=true}
if(this.closedRoot&&!this.reportedTextAfterRoot){this.fail("text data outside of root node.");this.reportedTextAfterRoot=true}}
pushAttribNS(a,b){
var c;
const{prefix:d,local:e}=this.qname(a);
const f={name:a,prefix:d,local:e,value:b};
this.attribList.push(f);
(c=this.attributeHandler)===null||c===void 0?void 0:c.call(this,f);
if(d==="xmlns"){
const a=b.trim();
if(this.currentXMLVersion==="1.0"&&a===""){this.fail("invalid attempt to undefine prefix in XML 1.0")}
this.topNS[e]=a;
nsPairCheck(this,e,a)}else if(a==="xmlns"){const a=b.trim();this.topNS[""]=a;nsPairCheck(this,"",a)}}
pushAttribPlain(a,b){
var c;
const d={name:a,value:b};
this.attribList.push(d);
(c=this.attributeHandler)===null||c===void 0?void 0:c.call(this,d)}
end(){
var a,b;
if(!this.sawRoot){this.fail("document must contain a root element.")}
const{tags:c}=this;
while(c.length>0){const a=c.pop();this.fail(`unclosed tag: ${a.name}`)}
if(this.state!==S_BEGIN&&this.state!==S_TEXT){this.fail("unexpected end.")}
const{text:d}=this;
if(d.length!==0){(a=this.textHandler)===null||a===void 0?void 0:a.call(this,d);this.text=""}
this._closed=true;
(b=this.endHandler)===null||b===void 0?void 0:b.call(this);
this._init();
return this}
resolve(a){
var b,c;
let d=this.topNS[a];
if(d!==undefined){return d}
const{tags:e}=this;
for(let b=e.length-1;b>=0;b--){d=e[b].ns[a];if(d!==undefined){return d}}
d=this.ns[a];
if(d!==undefined){return d}
return(c=(b=this.opt).resolvePrefix)===null||c===void 0?void 0:c.call(b,a)}
qname(a){
const b=a.indexOf(":");
if(b===-1){return{prefix:"",local:a}}
const c=a.slice(b+1);
const d=a.slice(0,b);
if(d===""||c===""||c.includes(":")){this.fail(`malformed name: ${a}.`)}
return{prefix:d,local:c}}
processAttribsNS(){
var a;
const{attribList:b}=this;
const c=this.tag;
{
const{prefix:b,local:d}=this.qname(c.name);
c.prefix=b;
c.local=d;
const e=c.uri=(a=this.resolve(b))!==null&&a!==void 0?a:"";
if(b!==""){
if(b==="xmlns"){this.fail('tags may not have "xmlns" as prefix.')}
if(e===""){this.fail(`unbound namespace prefix: ${JSON.stringify(b)}.`);c.uri=b}}}
if(b.length===0){return}
const{attributes:d}=c;
const e=new Set;
for(const a of b){
const{name:b,prefix:c,local:f}=a;
let g;
let h;
if(c===""){g=b==="xmlns"?XMLNS_NAMESPACE:"";h=b}else{g=this.resolve(c);if(g===undefined){this.fail(`unbound namespace prefix: ${JSON.stringify(c)}.`);g=c}h=`{${g}}${f}`}
if(e.has(h)){this.fail(`duplicate attribute: ${h}.`)}
e.add(h);
a.uri=g;
d[b]=a}
this.attribList=[]}
processAttribsPlain(){
const{attribList:a}=this;
const b=this.tag.attributes;
for(const{name:c,value:d}of a){if(b[c]!==undefined){this.fail(`duplicate attribute: ${c}.`)}b[c]=d}
this.attribList=[]}
openTag(){
var a;
this.processAttribs();
const{tags:b}=this;
const c=this.tag;
c.isSelfClosing=false;
(a=this.openTagHandler)===null||a===void 0?void 0:a.call(this,c);
b.push(c);
this.state=S_TEXT;
this.name=""}
openSelfClosingTag(){
var a,b,c;
this.processAttribs();
const{tags:d}=this;
const e=this.tag;
e.isSelfClosing=true;
(a=this.openTagHandler)===null||a===void 0?void 0:a.call(this,e);
(b=this.closeTagHandler)===null||b===void 0?void 0:b.call(this,e);
const f=this.tag=(c=d[d.length-1])!==null&&c!==void 0?c:null;
if(f===null){this.closedRoot=true}
this.state=S_TEXT;
this.name=""}
closeTag(){
const{tags:a,name:b}=this;
this.state=S_TEXT;
this.name="";
if(b===""){this.fail("weird empty close tag.");this.text+="</>";return}
const c=this.closeTagHandler;
let d=a.length;
while(d-- >0){
const d=this.tag=a.pop();
this.topNS=d.ns;
c===null||c===void 0?void 0:c(d);
if(d.name===b){break}
this.fail("unexpected close tag.")}
if(d===0){this.closedRoot=true}else if(d<0){this.fail(`unmatched closing tag: ${b}.`);this.text+=`</${b}>`}}
parseEntity(a){
if(a[0]!=="#"){
const b=this.ENTITIES[a];
if(b!==undefined){return b}
this.fail(this.isName(a)?"undefined entity.":"disallowed character in entity name.");
return`&${a};`}
let b=NaN;
if(a[1]==="x"&&/^#x[0-9a-f]+$/i.test(a)){b=parseInt(a.slice(2),16)}else if(/^#[0-9]+$/.test(a)){b=parseInt(a.slice(1),10)}
if(!this.isChar(b)){this.fail("malformed character entity.");return`&${a};`}
return String.fromCodePoint(b)}};
exports.wT=SaxesParser;

/***/ }),

/***/ 697:
/***/ (function(__unused_webpack_module, exports) {


Object.defineProperty(exports, "__esModule", ({value:true}));
exports.CHAR="	\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}";
exports.S=" 	\r\n";
exports.NAME_START_CHAR=":A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\u{10000}-\u{EFFFF}";
exports.NAME_CHAR="-"+exports.NAME_START_CHAR+".0-9\xb7\u0300-\u036F\u203F-\u2040";
exports.CHAR_RE=new RegExp("^["+exports.CHAR+"]$","u");
exports.S_RE=new RegExp("^["+exports.S+"]+$","u");
exports.NAME_START_CHAR_RE=new RegExp("^["+exports.NAME_START_CHAR+"]$","u");
exports.NAME_CHAR_RE=new RegExp("^["+exports.NAME_CHAR+"]$","u");
exports.NAME_RE=new RegExp("^["+exports.NAME_START_CHAR+"]["+exports.NAME_CHAR+"]*$","u");
exports.NMTOKEN_RE=new RegExp("^["+exports.NAME_CHAR+"]+$","u");
var TAB=9;
var NL=10;
var CR=13;
var SPACE=32;
exports.S_LIST=[SPACE,NL,CR,TAB];
function isChar(a){return a>=SPACE&&a<=55295||a===NL||a===CR||a===TAB||a>=57344&&a<=65533||a>=65536&&a<=1114111}
exports.isChar=isChar;
function isS(a){return a===SPACE||a===NL||a===CR||a===TAB}
exports.isS=isS;
function isNameStartChar(a){
return a>=65&&a<=90||a>=97&&a<=122||a===58||a===95||a===8204||a===8205||a>=192&&a<=214||a>=216&&a<=246||a>=248&&a<=767||a>=880&&a<=893||a>=895&&a<=8191||a>=8304&&a<=8591||a>=11264&&a<=12271||a>=12289&&a<=55295||a>=63744&&a<=64975||a>=65008&&a<=65533||a>=65536&&a<=983039}
exports.isNameStartChar=isNameStartChar;
function isNameChar(a){return isNameStartChar(a)||a>=48&&a<=57||a===45||a===46||a===183||a>=768&&a<=879||a>=8255&&a<=8256}
exports.isNameChar=isNameChar;

/***/ }),

/***/ 4171:
/***/ (function(__unused_webpack_module, exports) {


Object.defineProperty(exports, "__esModule", ({value:true}));
exports.CHAR="\x01-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}";
exports.RESTRICTED_CHAR="\x01-\b\v\f\x0e-\x1f\x7f-\x84\x86-\x9f";
exports.S=" 	\r\n";
exports.NAME_START_CHAR=":A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\u{10000}-\u{EFFFF}";
exports.NAME_CHAR="-"+exports.NAME_START_CHAR+".0-9\xb7\u0300-\u036F\u203F-\u2040";
exports.CHAR_RE=new RegExp("^["+exports.CHAR+"]$","u");
exports.RESTRICTED_CHAR_RE=new RegExp("^["+exports.RESTRICTED_CHAR+"]$","u");
exports.S_RE=new RegExp("^["+exports.S+"]+$","u");
exports.NAME_START_CHAR_RE=new RegExp("^["+exports.NAME_START_CHAR+"]$","u");
exports.NAME_CHAR_RE=new RegExp("^["+exports.NAME_CHAR+"]$","u");
exports.NAME_RE=new RegExp("^["+exports.NAME_START_CHAR+"]["+exports.NAME_CHAR+"]*$","u");
exports.NMTOKEN_RE=new RegExp("^["+exports.NAME_CHAR+"]+$","u");
var TAB=9;
var NL=10;
var CR=13;
var SPACE=32;
exports.S_LIST=[SPACE,NL,CR,TAB];
function isChar(a){return a>=1&&a<=55295||a>=57344&&a<=65533||a>=65536&&a<=1114111}
exports.isChar=isChar;
function isRestrictedChar(a){return a>=1&&a<=8||a===11||a===12||a>=14&&a<=31||a>=127&&a<=132||a>=134&&a<=159}
exports.isRestrictedChar=isRestrictedChar;
function isCharAndNotRestricted(a){return a===9||a===10||a===13||a>31&&a<127||a===133||a>159&&a<=55295||a>=57344&&a<=65533||a>=65536&&a<=1114111}
exports.isCharAndNotRestricted=isCharAndNotRestricted;
function isS(a){return a===SPACE||a===NL||a===CR||a===TAB}
exports.isS=isS;
function isNameStartChar(a){
return a>=65&&a<=90||a>=97&&a<=122||a===58||a===95||a===8204||a===8205||a>=192&&a<=214||a>=216&&a<=246||a>=248&&a<=767||a>=880&&a<=893||a>=895&&a<=8191||a>=8304&&a<=8591||a>=11264&&a<=12271||a>=12289&&a<=55295||a>=63744&&a<=64975||a>=65008&&a<=65533||a>=65536&&a<=983039}
exports.isNameStartChar=isNameStartChar;
function isNameChar(a){return isNameStartChar(a)||a>=48&&a<=57||a===45||a===46||a===183||a>=768&&a<=879||a>=8255&&a<=8256}
exports.isNameChar=isNameChar;

/***/ }),

/***/ 2264:
/***/ (function(__unused_webpack_module, exports) {


Object.defineProperty(exports, "__esModule", ({value:true}));
exports.NC_NAME_START_CHAR="A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C-\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\u{10000}-\u{EFFFF}";
exports.NC_NAME_CHAR="-"+exports.NC_NAME_START_CHAR+".0-9\xb7\u0300-\u036F\u203F-\u2040";
exports.NC_NAME_START_CHAR_RE=new RegExp("^["+exports.NC_NAME_START_CHAR+"]$","u");
exports.NC_NAME_CHAR_RE=new RegExp("^["+exports.NC_NAME_CHAR+"]$","u");
exports.NC_NAME_RE=new RegExp("^["+exports.NC_NAME_START_CHAR+"]["+exports.NC_NAME_CHAR+"]*$","u");
function isNCNameStartChar(a){
return a>=65&&a<=90||a===95||a>=97&&a<=122||a>=192&&a<=214||a>=216&&a<=246||a>=248&&a<=767||a>=880&&a<=893||a>=895&&a<=8191||a>=8204&&a<=8205||a>=8304&&a<=8591||a>=11264&&a<=12271||a>=12289&&a<=55295||a>=63744&&a<=64975||a>=65008&&a<=65533||a>=65536&&a<=983039}
exports.isNCNameStartChar=isNCNameStartChar;
function isNCNameChar(a){return isNCNameStartChar(a)||a===45||a===46||a>=48&&a<=57||a===183||a>=768&&a<=879||a>=8255&&a<=8256}
exports.isNCNameChar=isNCNameChar;

/***/ }),

/***/ 6685:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: function() { return /* binding */ Problems; }
/* harmony export */ });
/* harmony import */ var _errors_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4570);

class Problems{
seen=new Set;
get reasons(){return[...this.seen]}
async unlessUnchecked(b){try{return await b}catch(b){if(!(b instanceof _errors_es__WEBPACK_IMPORTED_MODULE_0__/* .CouldNotCheck */ .xy))throw b;this.seen.add(b.message);return undefined}}}

/***/ }),

/***/ 6472:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: function() { return /* binding */ defineGate; }
/* harmony export */ });
function defineGate(a){return a}

/***/ }),

/***/ 4209:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: function() { return /* binding */ encodingOf; },
/* harmony export */   g: function() { return /* binding */ decodeText; }
/* harmony export */ });
function encodingOf(a){
const[b,c,d,e]=a;
if(b===255&&c===254||b&&c===0&&d&&e===0)return"utf-16le";
if(b===254&&c===255||b===0&&c&&d===0&&e)return"utf-16be";
return"utf-8"}
function decodeText(a){return new TextDecoder(encodingOf(a)).decode(a)}

/***/ })

};
;