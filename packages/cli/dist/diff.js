/******/ (function() { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 288:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

module.exports = __nccwpck_require__(425);

/***/ }),

/***/ 425:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  diffArrays: function() { return /* reexport */ diffArrays; },
  diffLines: function() { return /* reexport */ diffLines; },
  structuredPatch: function() { return /* reexport */ structuredPatch; }
});

;// CONCATENATED MODULE: ./libraries/diff@9.0.0/libesm/diff/base.es
class Diff{
diff(a,b,c={}){
let d;
if(typeof c==="function"){d=c;c={}}else if("callback"in c){d=c.callback}
const e=this.castInput(a,c);
const f=this.castInput(b,c);
const g=this.removeEmpty(this.tokenize(e,c));
const h=this.removeEmpty(this.tokenize(f,c));
return this.diffWithOptionsObj(g,h,c,d)}
diffWithOptionsObj(a,b,c,d){
var e;
const done=a=>{a=this.postProcess(a,c);if(d){setTimeout(function(){d(a)},0);return undefined}else{return a}};
const f=b.length,g=a.length;
let h=1;
let i=f+g;
if(c.maxEditLength!=null){i=Math.min(i,c.maxEditLength)}
const maxExecutionTime=(e=c.timeout)!==null&&e!==void 0?e:Infinity;
const j=Date.now()+maxExecutionTime;
const k=[{oldPos:-1,lastComponent:undefined}];
let l=this.extractCommon(k[0],b,a,0,c);
if(k[0].oldPos+1>=g&&l+1>=f){return done(this.buildValues(k[0].lastComponent,b,a))}
let m=-Infinity,n=Infinity;
const execEditLength=()=>{
for(let d=Math.max(m,-h);d<=Math.min(n,h);d+=2){
let e;
const h=k[d-1],i=k[d+1];
if(h){k[d-1]=undefined}
let j=false;
if(i){const a=i.oldPos-d;j=i&&0<=a&&a<f}
const o=h&&h.oldPos+1<g;
if(!j&&!o){k[d]=undefined;continue}
if(!o||j&&h.oldPos<i.oldPos){e=this.addToPath(i,true,false,0,c)}else{e=this.addToPath(h,false,true,1,c)}
l=this.extractCommon(e,b,a,d,c);
if(e.oldPos+1>=g&&l+1>=f){return done(this.buildValues(e.lastComponent,b,a))||true}else{k[d]=e;if(e.oldPos+1>=g){n=Math.min(n,d-1)}if(l+1>=f){m=Math.max(m,d+1)}}}
h++};
if(d){(function exec(){setTimeout(function(){if(h>i||Date.now()>j){return d(undefined)}if(!execEditLength()){exec()}},0)})()}else{while(h<=i&&Date.now()<=j){const a=execEditLength();if(a){return a}}}}
addToPath(a,b,c,d,e){
const f=a.lastComponent;
if(f&&!e.oneChangePerToken&&f.added===b&&f.removed===c){return{oldPos:a.oldPos+d,lastComponent:{count:f.count+1,added:b,removed:c,previousComponent:f.previousComponent}}}else{return{oldPos:a.oldPos+d,lastComponent:{count:1,added:b,removed:c,previousComponent:f}}}}
extractCommon(a,b,c,d,e){
const f=b.length,g=c.length;
let h=a.oldPos,i=h-d,j=0;
while(i+1<f&&h+1<g&&this.equals(c[h+1],b[i+1],e)){
i++;
h++;
j++;
if(e.oneChangePerToken){a.lastComponent={count:1,previousComponent:a.lastComponent,added:false,removed:false}}}
if(j&&!e.oneChangePerToken){a.lastComponent={count:j,previousComponent:a.lastComponent,added:false,removed:false}}
a.oldPos=h;
return i}
equals(a,b,c){if(c.comparator){return c.comparator(a,b)}else{return a===b||!!c.ignoreCase&&a.toLowerCase()===b.toLowerCase()}}
removeEmpty(a){const b=[];for(let c=0;c<a.length;c++){if(a[c]){b.push(a[c])}}return b}
castInput(a,b){return a}
tokenize(a,b){return Array.from(a)}
join(a){return a.join("")}
postProcess(a,b){return a}
get useLongestToken(){return false}
buildValues(a,b,c){
const d=[];
let e;
while(a){d.push(a);e=a.previousComponent;delete a.previousComponent;a=e}
d.reverse();
const f=d.length;
let g=0,h=0,i=0;
for(;g<f;g++){
const a=d[g];
if(!a.removed){
if(!a.added&&this.useLongestToken){let d=b.slice(h,h+a.count);d=d.map(function(a,b){const d=c[i+b];return d.length>a.length?d:a});a.value=this.join(d)}else{a.value=this.join(b.slice(h,h+a.count))}
h+=a.count;
if(!a.added){i+=a.count}}else{a.value=this.join(c.slice(i,i+a.count));i+=a.count}}
return d}}
;// CONCATENATED MODULE: ./libraries/diff@9.0.0/libesm/diff/array.es

let ArrayDiff=class ArrayDiff extends Diff{tokenize(a){return a.slice()}join(a){return a}removeEmpty(a){return a}};
const arrayDiff=new ArrayDiff;
function diffArrays(a,b,c){return arrayDiff.diff(a,b,c)}
;// CONCATENATED MODULE: ./libraries/diff@9.0.0/libesm/diff/line.es


let LineDiff=class LineDiff extends Diff{
constructor(){super(...arguments);this.tokenize=tokenize}
equals(a,b,c){
if(c.ignoreWhitespace){if(!c.newlineIsToken||!a.includes("\n")){a=a.trim()}if(!c.newlineIsToken||!b.includes("\n")){b=b.trim()}}else if(c.ignoreNewlineAtEof&&!c.newlineIsToken){if(a.endsWith("\n")){a=a.slice(0,-1)}if(b.endsWith("\n")){b=b.slice(0,-1)}}
return super.equals(a,b,c)}};
const lineDiff=new LineDiff;
function diffLines(a,b,c){return lineDiff.diff(a,b,c)}
function diffTrimmedLines(a,c,d){d=b(d,{ignoreWhitespace:true});return lineDiff.diff(a,c,d)}
function tokenize(a,b){
if(b.stripTrailingCr){a=a.replace(/\r\n/g,"\n")}
const c=[],d=a.split(/(\n|\r\n)/);
if(!d[d.length-1]){d.pop()}
for(let a=0;a<d.length;a++){const e=d[a];if(a%2&&!b.newlineIsToken){c[c.length-1]+=e}else{c.push(e)}}
return c}
;// CONCATENATED MODULE: ./libraries/diff@9.0.0/libesm/patch/create.es

function needsQuoting(a){for(let b=0;b<a.length;b++){if(a[b]<" "||a[b]>"~"||a[b]==='"'||a[b]==="\\"){return true}}return false}
function quoteFileNameIfNeeded(a){
if(!needsQuoting(a)){return a}
let b='"';
const c=new TextEncoder().encode(a);
let d=0;
while(d<c.length){
const a=c[d];
if(a===7){b+="\\a"}else if(a===8){b+="\\b"}else if(a===9){b+="\\t"}else if(a===10){b+="\\n"}else if(a===11){b+="\\v"}else if(a===12){b+="\\f"}else if(a===13){b+="\\r"}else if(a===34){b+='\\"'}else if(a===92){b+="\\\\"}else if(a>=32&&a<=126){b+=String.fromCharCode(a)}else{b+="\\"+a.toString(8).padStart(3,"0")}
d++}
b+='"';
return b}
const INCLUDE_HEADERS={includeIndex:true,includeUnderline:true,includeFileHeaders:true};
const FILE_HEADERS_ONLY={includeIndex:false,includeUnderline:false,includeFileHeaders:true};
const OMIT_HEADERS={includeIndex:false,includeUnderline:false,includeFileHeaders:false};
function structuredPatch(b,c,d,e,f,g,h){
let i;
if(!h){i={}}else if(typeof h==="function"){i={callback:h}}else{i=h}
if(typeof i.context==="undefined"){i.context=4}
const j=i.context;
if(i.newlineIsToken){throw new Error("newlineIsToken may not be used with patch-generation functions, only with diffing functions")}
if(!i.callback){return diffLinesResultToPatch(diffLines(d,e,i))}else{const{callback:b}=i;diffLines(d,e,Object.assign(Object.assign({},i),{callback:a=>{const c=diffLinesResultToPatch(a);b(c)}}))}
function diffLinesResultToPatch(a){
if(!a){return}
a.push({value:"",lines:[]});
function contextLines(a){return a.map(function(a){return" "+a})}
const d=[];
let e=0,h=0,i=[],k=1,l=1;
for(let b=0;b<a.length;b++){
const c=a[b],f=c.lines||splitLines(c.value);
c.lines=f;
if(c.added||c.removed){
if(!e){const c=a[b-1];e=k;h=l;if(c){i=j>0?contextLines(c.lines.slice(-j)):[];e-=i.length;h-=i.length}}
for(const a of f){i.push((c.added?"+":"-")+a)}
if(c.added){l+=f.length}else{k+=f.length}}else{
if(e){
if(f.length<=j*2&&b<a.length-2){for(const a of contextLines(f)){i.push(a)}}else{
const a=Math.min(f.length,j);
for(const b of contextLines(f.slice(0,a))){i.push(b)}
const b={oldStart:e,oldLines:k-e+a,newStart:h,newLines:l-h+a,lines:i};
d.push(b);
e=0;
h=0;
i=[]}}
k+=f.length;
l+=f.length}}
for(const a of d){
for(let b=0;b<a.lines.length;b++){
if(a.lines[b].endsWith("\n")){a.lines[b]=a.lines[b].slice(0,-1)}else{a.lines.splice(b+1,0,"\\ No newline at end of file");b++}}}
return{oldFileName:b,newFileName:c,oldHeader:f,newHeader:g,hunks:d}}}
function formatPatch(a,b){
var c,d,e,f,g,h;
if(!b){b=INCLUDE_HEADERS}
if(Array.isArray(a)){
if(a.length>1&&!b.includeFileHeaders&&!a.every(a=>a.isGit)){
throw new Error("Cannot omit file headers on a multi-file patch. "+"(The result would be unparseable; how would a tool trying to apply "+"the patch know which changes are to which file?)")}
return a.map(a=>formatPatch(a,b)).join("\n")}
const i=[];
if(a.isGit){
b=INCLUDE_HEADERS;
if(!a.oldFileName){throw new Error("oldFileName must be specified for Git patches")}
if(!a.newFileName){throw new Error("newFileName must be specified for Git patches")}
let j=a.oldFileName;
let k=a.newFileName;
if(a.isCreate&&j==="/dev/null"){j=k.replace(/^b\//,"a/")}else if(a.isDelete&&k==="/dev/null"){k=j.replace(/^a\//,"b/")}
i.push("diff --git "+quoteFileNameIfNeeded(j)+" "+quoteFileNameIfNeeded(k));
if(a.isDelete){i.push("deleted file mode "+((c=a.oldMode)!==null&&c!==void 0?c:"100644"))}
if(a.isCreate){i.push("new file mode "+((d=a.newMode)!==null&&d!==void 0?d:"100644"))}
if(a.oldMode&&a.newMode&&!a.isDelete&&!a.isCreate){i.push("old mode "+a.oldMode);i.push("new mode "+a.newMode)}
if(a.isRename){
i.push("rename from "+quoteFileNameIfNeeded(((e=a.oldFileName)!==null&&e!==void 0?e:"").replace(/^a\//,"")));
i.push("rename to "+quoteFileNameIfNeeded(((f=a.newFileName)!==null&&f!==void 0?f:"").replace(/^b\//,"")))}
if(a.isCopy){
i.push("copy from "+quoteFileNameIfNeeded(((g=a.oldFileName)!==null&&g!==void 0?g:"").replace(/^a\//,"")));
i.push("copy to "+quoteFileNameIfNeeded(((h=a.newFileName)!==null&&h!==void 0?h:"").replace(/^b\//,"")))}}else{
if(b.includeIndex&&a.oldFileName==a.newFileName&&a.oldFileName!==undefined){i.push("Index: "+a.oldFileName)}
if(b.includeUnderline){i.push("===================================================================")}}
const j=a.hunks.length>0;
if(b.includeFileHeaders&&a.oldFileName!==undefined&&a.newFileName!==undefined&&(!a.isGit||j)){
i.push("--- "+quoteFileNameIfNeeded(a.oldFileName)+(a.oldHeader?"	"+a.oldHeader:""));
i.push("+++ "+quoteFileNameIfNeeded(a.newFileName)+(a.newHeader?"	"+a.newHeader:""))}
for(let b=0;b<a.hunks.length;b++){
const c=a.hunks[b];
const d=c.oldLines===0?c.oldStart-1:c.oldStart;
const e=c.newLines===0?c.newStart-1:c.newStart;
i.push("@@ -"+d+","+c.oldLines+" +"+e+","+c.newLines+" @@");
for(const a of c.lines){i.push(a)}}
return i.join("\n")+"\n"}
function createTwoFilesPatch(a,b,c,d,e,f,g){
if(typeof g==="function"){g={callback:g}}
if(!(g===null||g===void 0?void 0:g.callback)){const h=structuredPatch(a,b,c,d,e,f,g);if(!h){return}return formatPatch(h,g===null||g===void 0?void 0:g.headerOptions)}else{
const{callback:h}=g;
structuredPatch(a,b,c,d,e,f,Object.assign(Object.assign({},g),{callback:a=>{if(!a){h(undefined)}else{h(formatPatch(a,g.headerOptions))}}}))}}
function createPatch(a,b,c,d,e,f){return createTwoFilesPatch(a,a,b,c,d,e,f)}
function splitLines(a){const b=a.endsWith("\n");const c=a.split("\n").map(a=>a+"\n");if(b){c.pop()}else{c.push(c.pop().slice(0,-1))}return c}
;// CONCATENATED MODULE: ./exports.es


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
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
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
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	!function() {
/******/ 		__nccwpck_require__.o = function(obj, prop) { return Object.prototype.hasOwnProperty.call(obj, prop); }
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	!function() {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = function(exports) {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	}();
/******/ 	
/************************************************************************/
/******/ 	
/******/ 	// startup
/******/ 	// Load entry module and return exports
/******/ 	// This entry module used 'module' so it can't be inlined
/******/ 	var __webpack_exports__ = __nccwpck_require__(288);
/******/ 	module.exports = __webpack_exports__;
/******/ 	
/******/ })()
;