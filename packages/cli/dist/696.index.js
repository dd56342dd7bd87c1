exports.id = 696;
exports.ids = [696];
exports.modules = {

/***/ 4240:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gate: function() { return /* binding */ gate; }
/* harmony export */ });
/* harmony import */ var _packages_core_src_gate_inputs_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9030);
/* harmony import */ var _packages_core_src_gate_define_gate_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6472);
/* harmony import */ var _check_patterns_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4770);


const gate=(0,_packages_core_src_gate_define_gate_es__WEBPACK_IMPORTED_MODULE_0__/* .defineGate */ .p)({
name:"forbidden-patterns",
summary:"Fails a change that adds text or a path that the config bans.",
example:"gates forbidden-patterns --base origin/main",
reads:["server","change","branch","offline"],
inputs:{
scope:(0,_packages_core_src_gate_inputs_es__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)({about:"Whether to look at what the change adds, or at every tracked file.",of:["change","all"],default:"change"})},
run:({inputs:a,subject:b})=>(0,_check_patterns_es__WEBPACK_IMPORTED_MODULE_2__.checkPatterns)(b,a.scope)});

/***/ }),

/***/ 1485:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__webpack_require__(1292))[key]});

/***/ })

};
;