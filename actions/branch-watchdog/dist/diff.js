/******/ (function() { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 288:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

module.exports = __nccwpck_require__(370);

/***/ }),

/***/ 370:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  diffArrays: function() { return /* reexport */ diffArrays; }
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