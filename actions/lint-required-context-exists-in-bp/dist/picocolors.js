/******/ (function() { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 288:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

module.exports = __nccwpck_require__(851);

/***/ }),

/***/ 851:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
__nccwpck_require__.r(__webpack_exports__);
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   "default": function() { return /* reexport default from dynamic */ _libraries_picocolors_1_1_1_picocolors_es__WEBPACK_IMPORTED_MODULE_0___default.a; }
/* harmony export */ });
/* harmony import */ var _libraries_picocolors_1_1_1_picocolors_es__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(54);
/* harmony import */ var _libraries_picocolors_1_1_1_picocolors_es__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(_libraries_picocolors_1_1_1_picocolors_es__WEBPACK_IMPORTED_MODULE_0__);


/***/ }),

/***/ 54:
/***/ (function(module) {

let p=process||{},argv=p.argv||[],env=p.env||{};
let isColorSupported=!(!!env.NO_COLOR||argv.includes("--no-color"))&&(!!env.FORCE_COLOR||argv.includes("--color")||p.platform==="win32"||(p.stdout||{}).isTTY&&env.TERM!=="dumb"||!!env.CI);
let formatter=(a,b,c=a)=>d=>{let e=""+d,f=e.indexOf(b,a.length);return~f?a+replaceClose(e,b,c,f)+b:a+e+b};
let replaceClose=(a,b,c,d)=>{let e="",f=0;do{e+=a.substring(f,d)+c;f=d+b.length;d=a.indexOf(b,f)}while(~d)return e+a.substring(f)};
let createColors=(a=isColorSupported)=>{
let b=a?formatter:()=>String;
return{
isColorSupported:a,
reset:b("\x1b[0m","\x1b[0m"),
bold:b("\x1b[1m","\x1b[22m","\x1b[22m\x1b[1m"),
dim:b("\x1b[2m","\x1b[22m","\x1b[22m\x1b[2m"),
italic:b("\x1b[3m","\x1b[23m"),
underline:b("\x1b[4m","\x1b[24m"),
inverse:b("\x1b[7m","\x1b[27m"),
hidden:b("\x1b[8m","\x1b[28m"),
strikethrough:b("\x1b[9m","\x1b[29m"),
black:b("\x1b[30m","\x1b[39m"),
red:b("\x1b[31m","\x1b[39m"),
green:b("\x1b[32m","\x1b[39m"),
yellow:b("\x1b[33m","\x1b[39m"),
blue:b("\x1b[34m","\x1b[39m"),
magenta:b("\x1b[35m","\x1b[39m"),
cyan:b("\x1b[36m","\x1b[39m"),
white:b("\x1b[37m","\x1b[39m"),
gray:b("\x1b[90m","\x1b[39m"),
bgBlack:b("\x1b[40m","\x1b[49m"),
bgRed:b("\x1b[41m","\x1b[49m"),
bgGreen:b("\x1b[42m","\x1b[49m"),
bgYellow:b("\x1b[43m","\x1b[49m"),
bgBlue:b("\x1b[44m","\x1b[49m"),
bgMagenta:b("\x1b[45m","\x1b[49m"),
bgCyan:b("\x1b[46m","\x1b[49m"),
bgWhite:b("\x1b[47m","\x1b[49m"),
blackBright:b("\x1b[90m","\x1b[39m"),
redBright:b("\x1b[91m","\x1b[39m"),
greenBright:b("\x1b[92m","\x1b[39m"),
yellowBright:b("\x1b[93m","\x1b[39m"),
blueBright:b("\x1b[94m","\x1b[39m"),
magentaBright:b("\x1b[95m","\x1b[39m"),
cyanBright:b("\x1b[96m","\x1b[39m"),
whiteBright:b("\x1b[97m","\x1b[39m"),
bgBlackBright:b("\x1b[100m","\x1b[49m"),
bgRedBright:b("\x1b[101m","\x1b[49m"),
bgGreenBright:b("\x1b[102m","\x1b[49m"),
bgYellowBright:b("\x1b[103m","\x1b[49m"),
bgBlueBright:b("\x1b[104m","\x1b[49m"),
bgMagentaBright:b("\x1b[105m","\x1b[49m"),
bgCyanBright:b("\x1b[106m","\x1b[49m"),
bgWhiteBright:b("\x1b[107m","\x1b[49m")}};
module.exports=createColors();
module.exports.createColors=createColors;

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
/******/ 	/* webpack/runtime/compat get default export */
/******/ 	!function() {
/******/ 		// getDefaultExport function for compatibility with non-harmony modules
/******/ 		__nccwpck_require__.n = function(module) {
/******/ 			var getter = module && module.__esModule ?
/******/ 				function() { return module['default']; } :
/******/ 				function() { return module; };
/******/ 			__nccwpck_require__.d(getter, { a: getter });
/******/ 			return getter;
/******/ 		};
/******/ 	}();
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