exports.id = 847;
exports.ids = [847];
exports.modules = {

/***/ 731:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__webpack_require__(226))[key]});

/***/ }),

/***/ 847:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createSender: function() { return /* binding */ createSender; }
/* harmony export */ });
/* unused harmony export senderOver */
/* harmony import */ var _lazy_stream_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(143);
/* harmony import */ var _lazy_stream_es__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(_lazy_stream_es__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _lazy_actions_github_js_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(731);
/* harmony import */ var _lazy_actions_github_js_es__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(_lazy_actions_github_js_es__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(620);
/* harmony import */ var _read_bytes_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(159);
/* harmony import */ var _transport_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(953);





const reply=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({status:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai(),headers:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj()),data:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5()});
const refused=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({response:reply});
function createSender(a,b,c){return senderOver((0,_transport_es__WEBPACK_IMPORTED_MODULE_1__/* .createRequester */ .R)(new URL(a),c),b)}
function senderOver(d,e){
const f=new _lazy_actions_github_js_es__WEBPACK_IMPORTED_MODULE_2__.GitHub({auth:e&&`token ${e}`});
const g={accept:"application/json","user-agent":"molecule-gates"};
return async({method:b,url:e,signal:h,body:i,bytes:j,headers:k})=>{
const fetch=async(a,b)=>forOctokit(await d(e,{...b,headers:{...b.headers,...k},body:j??b.body}));
try{
const d={fetch,signal:h,parseSuccessResponseBody:false};
const e=await f.request({method:b,url:"/",headers:g,request:d,...i&&{data:i}});
const j=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg(reply,e);
const k=j.data instanceof _lazy_stream_es__WEBPACK_IMPORTED_MODULE_3__.Readable?j.data:undefined;
if(j.status>=300)k?.destroy();
return{...j,body:k??_lazy_stream_es__WEBPACK_IMPORTED_MODULE_3__.Readable.from([])}}catch(b){if(!_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__.is(refused,b))throw b;return{...b.response,body:_lazy_stream_es__WEBPACK_IMPORTED_MODULE_3__.Readable.from([]),error:b.response.data}}}}
function forOctokit(a){const arrayBuffer=()=>(0,_read_bytes_es__WEBPACK_IMPORTED_MODULE_4__/* .readBytes */ .i)(a.body);return{...a,arrayBuffer,text:async()=>(await arrayBuffer()).toString()}}

/***/ })

};
;