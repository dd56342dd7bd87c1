exports.id = 9854;
exports.ids = [9854];
exports.modules = {

/***/ 8011:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__webpack_require__(2660))[key]});

/***/ }),

/***/ 9854:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   standaloneReadme: function() { return /* binding */ standaloneReadme; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _lazy_mdast_js_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8011);
/* harmony import */ var _lazy_mdast_js_es__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(_lazy_mdast_js_es__WEBPACK_IMPORTED_MODULE_1__);


function standaloneReadme(c,d,e){
const retarget=b=>{
if(/^([a-z][a-z\d+.-]*:|\/\/|#|$)/i.test(b))return b;
const c=b.replace(/[?#].*/s,"");
const f=e.get(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(c.startsWith("/")?".":d,c));
return f&&f+b.slice(c.length)};
const f=c.replace(/^\uFEFF/,"");
const g=flatten((0,_lazy_mdast_js_es__WEBPACK_IMPORTED_MODULE_1__.fromMarkdown)(f));
const h=g.filter(a=>a.type==="definition");
const i=g.flatMap(a=>{
const b="identifier"in a&&h.find(({identifier:b})=>b===a.identifier);
const c="url"in a?a.url:b?b.url:undefined;
if(c===undefined)return[];
const d=retarget(c);
if(d===undefined)return unlink(a);
const e=f.lastIndexOf(c,spanOf(a).end-c.length);
return"url"in a&&e>=spanOf(a).start?[{start:e,end:e+c.length,text:d}]:[]});
return i.sort((a,b)=>b.start-a.start).reduce((a,b)=>a.slice(0,b.start)+b.text+a.slice(b.end),f)}
function unlink(a){
const{start:b,end:c}=spanOf(a);
const d="children"in a?a.children.map(spanOf):[];
const[e,f]=[d[0],d.at(-1)];
if(!e||!f)return[{start:b,end:c,text:"alt"in a&&a.alt||""}];
return[{start:b,end:e.start,text:""},{start:f.end,end:c,text:""}]}
function flatten(a){return[a,..."children"in a?a.children.flatMap(flatten):[]]}
function spanOf({position:a}){return{start:a?.start.offset??0,end:a?.end.offset??0}}

/***/ })

};
;