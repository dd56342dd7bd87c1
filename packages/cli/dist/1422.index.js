"use strict";
exports.id = 1422;
exports.ids = [1422];
exports.modules = {

/***/ 2859:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FE: function() { return /* binding */ Star; },
/* harmony export */   QC: function() { return /* binding */ ContextAccess; },
/* harmony export */   R6: function() { return /* binding */ FunctionCall; },
/* harmony export */   _c: function() { return /* binding */ Unary; },
/* harmony export */   aU: function() { return /* binding */ Grouping; },
/* harmony export */   oD: function() { return /* binding */ Logical; },
/* harmony export */   p_: function() { return /* binding */ IndexAccess; },
/* harmony export */   uS: function() { return /* binding */ Literal; },
/* harmony export */   yI: function() { return /* binding */ Binary; }
/* harmony export */ });
/* unused harmony export Expr */
class Expr{}
class Literal extends Expr{constructor(a,b){super();this.literal=a;this.token=b}accept(a){return a.visitLiteral(this)}}
class Unary extends Expr{constructor(a,b){super();this.operator=a;this.expr=b}accept(a){return a.visitUnary(this)}}
class FunctionCall extends Expr{constructor(a,b){super();this.functionName=a;this.args=b}accept(a){return a.visitFunctionCall(this)}}
class Binary extends Expr{constructor(a,b,c){super();this.left=a;this.operator=b;this.right=c}accept(a){return a.visitBinary(this)}}
class Logical extends Expr{constructor(a,b){super();this.operator=a;this.args=b}accept(a){return a.visitLogical(this)}}
class Grouping extends Expr{constructor(a){super();this.group=a}accept(a){return a.visitGrouping(this)}}
class ContextAccess extends Expr{constructor(a){super();this.name=a}accept(a){return a.visitContextAccess(this)}}
class IndexAccess extends Expr{constructor(a,b){super();this.expr=a;this.index=b}accept(a){return a.visitIndexAccess(this)}}
class Star extends Expr{accept(){throw new Error("Method not implemented.")}}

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

/***/ 4688:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: function() { return /* binding */ Lines; }
/* harmony export */ });
class Lines{
text;
starts;
constructor(a){
this.text=a;
const b=[0];
for(let c=a.indexOf("\n");c>=0;c=a.indexOf("\n",c+1))b.push(c+1);
b.push(a.length+1);
this.starts=b}
get count(){return this.starts.length-1}
textOf(a){const b=this.starts[a-1];const c=this.starts[a];return b===undefined||c===undefined?"":this.text.slice(b,c-1)}
lineAt(a){let[b,c]=[1,this.count];while(b<c){const middle=b+c>>1;if(a<(this.starts[middle]??0))c=middle;else b=middle+1}return b}}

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

/***/ 6472:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: function() { return /* binding */ defineGate; }
/* harmony export */ });
function defineGate(a){return a}

/***/ }),

/***/ 7044:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AT: function() { return /* binding */ callsStatusFunction; },
/* harmony export */   F9: function() { return /* binding */ evaluateCondition; },
/* harmony export */   GW: function() { return /* binding */ interpolate; },
/* harmony export */   M1: function() { return /* binding */ evaluateTemplate; },
/* harmony export */   OV: function() { return /* binding */ possibleTexts; },
/* harmony export */   _3: function() { return /* binding */ evaluate; }
/* harmony export */ });
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4272);
/* harmony import */ var _inspect_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1389);
/* harmony import */ var _operations_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3069);
/* harmony import */ var _parse_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6908);
/* harmony import */ var _partial_evaluator_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7604);
/* harmony import */ var _scope_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1929);
/* harmony import */ var _template_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8721);







function evaluate(a,b){return evaluateParts((0,_template_es__WEBPACK_IMPORTED_MODULE_0__/* .splitCondition */ .mi)(a),b)}
function evaluateTemplate(a,b){return evaluateParts((0,_template_es__WEBPACK_IMPORTED_MODULE_0__/* .splitTemplate */ .LL)(a),b)}
function evaluateCondition(a,b){
const c=callsStatusFunction(a)||b.status?.success;
if(c===false)return false;
const d=evaluate(a,b);
if(d.kind==="invalid")return"invalid";
const e=d.kind==="value"?(0,_partial_evaluator_es__WEBPACK_IMPORTED_MODULE_1__/* .truthOf */ .D)(d.value):d.truthy;
return e===false?false:(c&&e)??"unknown"}
const callsStatusFunction=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_2__/* .oncePerText */ .Kq)(a=>{const c=(0,_inspect_es__WEBPACK_IMPORTED_MODULE_3__/* .functionsIn */ .vn)(a);return _partial_evaluator_es__WEBPACK_IMPORTED_MODULE_1__/* .statusFunctions */ .cp.some(a=>c.includes(a))});
function interpolate(a,b){const c=(0,_template_es__WEBPACK_IMPORTED_MODULE_0__/* .splitTemplate */ .LL)(a);const d=c&&fill(c,b);return d&&"text"in d?d:{text:""}}
function possibleTexts(a,b){
const h=(0,_template_es__WEBPACK_IMPORTED_MODULE_0__/* .splitTemplate */ .LL)(a)??[];
const[i]=h;
if(h.length!==1||typeof i!=="object"){const c=evaluateTemplate(a,b);return c.kind==="value"?(0,_operations_es__WEBPACK_IMPORTED_MODULE_4__/* .toText */ .fE)(c.value):_scope_es__WEBPACK_IMPORTED_MODULE_5__/* .anyText */ .Ae}
try{return (0,_scope_es__WEBPACK_IMPORTED_MODULE_5__/* .oneOf */ .yL)((0,_scope_es__WEBPACK_IMPORTED_MODULE_5__/* .choicesOf */ .cU)((0,_partial_evaluator_es__WEBPACK_IMPORTED_MODULE_1__/* .evaluatePartly */ .qA)((0,_parse_es__WEBPACK_IMPORTED_MODULE_6__/* .parseExpression */ .Y)(i.source),b))?.map(_operations_es__WEBPACK_IMPORTED_MODULE_4__/* .toText */ .fE)??[_scope_es__WEBPACK_IMPORTED_MODULE_5__/* .anyText */ .Ae])}catch(a){if(a instanceof _parse_es__WEBPACK_IMPORTED_MODULE_6__/* .InvalidExpression */ .u||a instanceof _operations_es__WEBPACK_IMPORTED_MODULE_4__/* .TooLongToEvaluate */ .PR)return _scope_es__WEBPACK_IMPORTED_MODULE_5__/* .anyText */ .Ae;throw a}}
function evaluateParts(a,b){
if(!a)return{kind:"invalid",reason:"a ${{ is not closed"};
const[c]=a;
if(a.length===1&&typeof c==="object")return evaluateSource(c.source,b);
const d=fill(a,b);
if("kind"in d)return d;
if(!d.open)return{kind:"value",value:d.text};
const e=a.some(a=>typeof a==="string")||d.open.before+d.open.after!=="";
return e?{kind:"unknown",truthy:true}:{kind:"unknown"}}
function fill(a,b){
let c="";
let e;
let f=0;
for(const g of a){
if(typeof g==="string"){c+=g;continue}
const a=evaluateSource(g.source,b);
if(a.kind==="invalid")return a;
if(a.kind==="unknown")e??={expression:g.written,before:c};
c+=a.kind==="value"?(0,_operations_es__WEBPACK_IMPORTED_MODULE_4__/* .toText */ .fE)(a.value):g.written;
if(a.kind==="unknown")f=c.length}
return e?{text:c,open:{...e,after:c.slice(f)}}:{text:c}}
function evaluateSource(a,b){
try{
const c=(0,_partial_evaluator_es__WEBPACK_IMPORTED_MODULE_1__/* .evaluatePartly */ .qA)((0,_parse_es__WEBPACK_IMPORTED_MODULE_6__/* .parseExpression */ .Y)(a),b);
if(!(c instanceof _scope_es__WEBPACK_IMPORTED_MODULE_5__/* .Unknown */ .$r))return{kind:"value",value:c};
return c.truthy===undefined?{kind:"unknown"}:{kind:"unknown",truthy:c.truthy}}catch(a){if(a instanceof _parse_es__WEBPACK_IMPORTED_MODULE_6__/* .InvalidExpression */ .u)return{kind:"invalid",reason:a.message};if(a instanceof _operations_es__WEBPACK_IMPORTED_MODULE_4__/* .TooLongToEvaluate */ .PR)return{kind:"unknown"};throw a}}

/***/ }),

/***/ 1389:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LU: function() { return /* binding */ childrenOf; },
/* harmony export */   Mr: function() { return /* binding */ pathsIn; },
/* harmony export */   ii: function() { return /* binding */ referencesIn; },
/* harmony export */   vn: function() { return /* binding */ functionsIn; }
/* harmony export */ });
/* harmony import */ var _libraries_actions_expressions_0_3_61_dist_ast_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2859);
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4272);
/* harmony import */ var _parse_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6908);
/* harmony import */ var _template_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8721);




const functionsIn=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .oncePerText */ .Kq)(a=>{
const b=new Set;
const collect=a=>{if(a instanceof _libraries_actions_expressions_0_3_61_dist_ast_es__WEBPACK_IMPORTED_MODULE_1__/* .FunctionCall */ .R6)b.add(a.functionName.lexeme.toLowerCase());childrenOf(a).forEach(collect)};
expressionsIn(a).forEach(collect);
return[...b]});
const referencesIn=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .oncePerText */ .Kq)(a=>[...new Set(expressionsIn(a).flatMap(pathsIn))]);
function pathsIn(a){const b=pathOf(a);return b===undefined?childrenOf(a).flatMap(pathsIn):[b,...keysOf(a).flatMap(pathsIn)]}
function expressionsIn(a){
if(a==="")return[];
return((0,_template_es__WEBPACK_IMPORTED_MODULE_2__/* .splitCondition */ .mi)(a)??[]).flatMap(a=>{try{return typeof a==="string"?[]:[(0,_parse_es__WEBPACK_IMPORTED_MODULE_3__/* .parseExpression */ .Y)(a.source)]}catch(a){if(a instanceof _parse_es__WEBPACK_IMPORTED_MODULE_3__/* .InvalidExpression */ .u)return[];throw a}})}
function pathOf(a){
if(a instanceof _libraries_actions_expressions_0_3_61_dist_ast_es__WEBPACK_IMPORTED_MODULE_1__/* .ContextAccess */ .QC)return a.name.lexeme.toLowerCase().replace(/^gitea$/,"github");
if(!(a instanceof _libraries_actions_expressions_0_3_61_dist_ast_es__WEBPACK_IMPORTED_MODULE_1__/* .IndexAccess */ .p_))return undefined;
const c=pathOf(a.expr);
const d=a.index instanceof _libraries_actions_expressions_0_3_61_dist_ast_es__WEBPACK_IMPORTED_MODULE_1__/* .Literal */ .uS?a.index.literal.coerceString().toLowerCase():"*";
return c===undefined?undefined:`${c}.${d}`}
function keysOf(a){return a instanceof _libraries_actions_expressions_0_3_61_dist_ast_es__WEBPACK_IMPORTED_MODULE_1__/* .IndexAccess */ .p_?[...keysOf(a.expr),a.index]:[]}
function childrenOf(b){
if(b instanceof _libraries_actions_expressions_0_3_61_dist_ast_es__WEBPACK_IMPORTED_MODULE_1__/* .IndexAccess */ .p_)return[b.expr,b.index];
if(b instanceof _libraries_actions_expressions_0_3_61_dist_ast_es__WEBPACK_IMPORTED_MODULE_1__/* .Literal */ .uS)return[];
if(b instanceof _libraries_actions_expressions_0_3_61_dist_ast_es__WEBPACK_IMPORTED_MODULE_1__/* .FunctionCall */ .R6||b instanceof _libraries_actions_expressions_0_3_61_dist_ast_es__WEBPACK_IMPORTED_MODULE_1__/* .Logical */ .oD)return b.args;
if(b instanceof _libraries_actions_expressions_0_3_61_dist_ast_es__WEBPACK_IMPORTED_MODULE_1__/* .Binary */ .yI)return[b.left,b.right];
if(b instanceof _libraries_actions_expressions_0_3_61_dist_ast_es__WEBPACK_IMPORTED_MODULE_1__/* .Unary */ ._c)return[b.expr];
return b instanceof _libraries_actions_expressions_0_3_61_dist_ast_es__WEBPACK_IMPORTED_MODULE_1__/* .Grouping */ .aU?[b.group]:[]}

/***/ }),

/***/ 3069:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lv: function() { return /* binding */ isList; },
/* harmony export */   PR: function() { return /* binding */ TooLongToEvaluate; },
/* harmony export */   Tx: function() { return /* binding */ callFunction; },
/* harmony export */   UD: function() { return /* binding */ compare; },
/* harmony export */   fE: function() { return /* binding */ toText; },
/* harmony export */   zz: function() { return /* binding */ isTruthy; }
/* harmony export */ });
/* harmony import */ var _go_text_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7271);
/* harmony import */ var _parse_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6908);


function isList(a){return Array.isArray(a)}
function isTruthy(a){return Boolean(a)}
function toText(a){
if(a===null)return"";
if(typeof a==="object")return isList(a)?"Array":"Object";
if(typeof a!=="number"||!Number.isFinite(a))return String(a);
if(Number.isSafeInteger(a))return (0,_go_text_es__WEBPACK_IMPORTED_MODULE_0__/* .printFloat */ .a5)(a,Infinity);
return (0,_go_text_es__WEBPACK_IMPORTED_MODULE_0__/* .printFloat */ .a5)(Number(a.toPrecision(15)),15).toUpperCase()}
function compare(b,d,e){
if(b===null&&e===null)return true;
if(b!==null&&e!==null&&typeof b==="object"&&typeof e==="object"){if(isList(b)===isList(e))throw new _parse_es__WEBPACK_IMPORTED_MODULE_1__/* .InvalidExpression */ .u("lists and objects cannot be compared")}
if(typeof b==="string"&&typeof e==="string"&&(d==="=="||d==="!=")){return b.toLowerCase()===e.toLowerCase()===(d==="==")}
const[f,g]=typeof b==="string"&&typeof e==="string"?[(0,_go_text_es__WEBPACK_IMPORTED_MODULE_0__/* .compareBytes */ .Xo)(b.toLowerCase(),e.toLowerCase()),0]:[toNumber(b),toNumber(e)];
if(d==="!=")return f!==g;
return d.includes("=")&&f===g||d.includes("<")&&f<g||d.includes(">")&&f>g}
function callFunction(a,[b=null,...d]){
const[e=null]=d;
const folded=a=>toText(a).toLowerCase();
switch(a){
case"contains":
if(isList(b))return b.some(a=>compare(a,"==",e));
return(b===null||typeof b!=="object")&&folded(b).includes(folded(e));
case"startswith":return folded(b).startsWith(folded(e));
case"endswith":return folded(b).endsWith(folded(e));
case"format":return format(toText(b),d);
case"join":return isList(b)?joinWithin(b.map(toText),d.length>0?toText(e):","):toText(b);
case"tojson":return joinWithin([JSON.stringify(b,sortKeys,2)],"");
case"fromjson":return fromJson(b);
default:throw new _parse_es__WEBPACK_IMPORTED_MODULE_1__/* .InvalidExpression */ .u(`there is no function ${a}()`)}}
class TooLongToEvaluate extends Error{}
const longestText=1e5;
function joinWithin(a,b){if(a.reduce((a,c)=>a+c.length+b.length,0)>longestText)throw new TooLongToEvaluate;return a.join(b)}
function toNumber(a){return a!==null&&typeof a==="object"?NaN:Number(a)}
function format(a,b){
const d=a.split(/(\{\{|\}\}|\{\d+\}|[{}])/).map((a,d)=>{
if(d%2===0)return a;
if(a==="{{"||a==="}}")return a.charAt(0);
const e=a.length>1?b[Number(a.slice(1,-1))]:undefined;
if(e===undefined)throw new _parse_es__WEBPACK_IMPORTED_MODULE_1__/* .InvalidExpression */ .u(`format() has no value for ${a}`);
return toText(e)});
return joinWithin(d,"")}
function sortKeys(b,c){
if(c===null||typeof c!=="object"||isList(c))return c;
return Object.fromEntries(Object.entries(c).sort(([b],[c])=>(0,_go_text_es__WEBPACK_IMPORTED_MODULE_0__/* .compareBytes */ .Xo)(b,c)))}
function fromJson(a){
try{if(typeof a==="string")return JSON.parse(a)}catch{}
throw new _parse_es__WEBPACK_IMPORTED_MODULE_1__/* .InvalidExpression */ .u("fromJSON() is given something that is not JSON text")}

/***/ }),

/***/ 6908:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: function() { return /* binding */ InvalidExpression; },
  Y: function() { return /* binding */ parseExpression; }
});

;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/data/expressiondata.es
var Kind;
(function(a){
a[a["String"]=0]="String";
a[a["Array"]=1]="Array";
a[a["Dictionary"]=2]="Dictionary";
a[a["Boolean"]=3]="Boolean";
a[a["Number"]=4]="Number";
a[a["CaseSensitiveDictionary"]=5]="CaseSensitiveDictionary";
a[a["Null"]=6]="Null"})(Kind||(Kind={}));
function kindStr(a){
switch(a){
case Kind.Array:return"Array";
case Kind.Boolean:return"Boolean";
case Kind.Null:return"Null";
case Kind.Number:return"Number";
case Kind.Dictionary:return"Object";
case Kind.String:return"String"}
return"unknown"}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/data/string.es

class StringData{
constructor(b){this.value=b;this.kind=Kind.String;this.primitive=true}
coerceString(){return this.value}
number(){return Number(this.value)}}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/errors.es

const MAX_PARSER_DEPTH=50;
const MAX_EXPRESSION_LENGTH=21e3;
var ErrorType;
(function(a){
a[a["ErrorUnexpectedSymbol"]=0]="ErrorUnexpectedSymbol";
a[a["ErrorUnrecognizedNamedValue"]=1]="ErrorUnrecognizedNamedValue";
a[a["ErrorUnexpectedEndOfExpression"]=2]="ErrorUnexpectedEndOfExpression";
a[a["ErrorExceededMaxDepth"]=3]="ErrorExceededMaxDepth";
a[a["ErrorExceededMaxLength"]=4]="ErrorExceededMaxLength";
a[a["ErrorTooFewParameters"]=5]="ErrorTooFewParameters";
a[a["ErrorTooManyParameters"]=6]="ErrorTooManyParameters";
a[a["ErrorEvenParameters"]=7]="ErrorEvenParameters";
a[a["ErrorUnrecognizedContext"]=8]="ErrorUnrecognizedContext";
a[a["ErrorUnrecognizedFunction"]=9]="ErrorUnrecognizedFunction"})(ErrorType||(ErrorType={}));
class ExpressionError extends Error{constructor(b,c){super(`${errorDescription(b)}: '${tokenString(c)}'`);this.typ=b;this.tok=c;this.pos=this.tok.range.start}}
function errorDescription(a){
switch(a){
case ErrorType.ErrorUnexpectedEndOfExpression:return"Unexpected end of expression";
case ErrorType.ErrorUnexpectedSymbol:return"Unexpected symbol";
case ErrorType.ErrorUnrecognizedNamedValue:return"Unrecognized named-value";
case ErrorType.ErrorExceededMaxDepth:return`Exceeded max expression depth ${MAX_PARSER_DEPTH}`;
case ErrorType.ErrorExceededMaxLength:return`Exceeded max expression length ${MAX_EXPRESSION_LENGTH}`;
case ErrorType.ErrorTooFewParameters:return"Too few parameters supplied";
case ErrorType.ErrorTooManyParameters:return"Too many parameters supplied";
case ErrorType.ErrorEvenParameters:return"Even number of parameters supplied, requires an odd number of parameters";
case ErrorType.ErrorUnrecognizedContext:return"Unrecognized named-value";
case ErrorType.ErrorUnrecognizedFunction:return"Unrecognized function";
default:return"Unknown error"}}
class ExpressionEvaluationError extends Error{}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/lexer.es


var TokenType;
(function(a){
a[a["UNKNOWN"]=0]="UNKNOWN";
a[a["LEFT_PAREN"]=1]="LEFT_PAREN";
a[a["RIGHT_PAREN"]=2]="RIGHT_PAREN";
a[a["LEFT_BRACKET"]=3]="LEFT_BRACKET";
a[a["RIGHT_BRACKET"]=4]="RIGHT_BRACKET";
a[a["COMMA"]=5]="COMMA";
a[a["DOT"]=6]="DOT";
a[a["BANG"]=7]="BANG";
a[a["BANG_EQUAL"]=8]="BANG_EQUAL";
a[a["EQUAL_EQUAL"]=9]="EQUAL_EQUAL";
a[a["GREATER"]=10]="GREATER";
a[a["GREATER_EQUAL"]=11]="GREATER_EQUAL";
a[a["LESS"]=12]="LESS";
a[a["LESS_EQUAL"]=13]="LESS_EQUAL";
a[a["AND"]=14]="AND";
a[a["OR"]=15]="OR";
a[a["STAR"]=16]="STAR";
a[a["NUMBER"]=17]="NUMBER";
a[a["STRING"]=18]="STRING";
a[a["IDENTIFIER"]=19]="IDENTIFIER";
a[a["TRUE"]=20]="TRUE";
a[a["FALSE"]=21]="FALSE";
a[a["NULL"]=22]="NULL";
a[a["EOF"]=23]="EOF"})(TokenType||(TokenType={}));
function tokenString(a){
switch(a.type){
case TokenType.EOF:return"EOF";
case TokenType.NUMBER:return a.lexeme;
case TokenType.STRING:return a.value.toString();
default:return a.lexeme}}
class Lexer{
constructor(a){this.input=a;this.start=0;this.offset=0;this.line=0;this.lastLineOffset=0;this.tokens=[]}
lex(){
if(this.input.length>MAX_EXPRESSION_LENGTH){throw new Error("ErrorExceededMaxLength")}
while(!this.atEnd()){
this.start=this.offset;
const a=this.next();
switch(a){
case"(":this.addToken(TokenType.LEFT_PAREN);break;
case")":this.addToken(TokenType.RIGHT_PAREN);break;
case"[":this.addToken(TokenType.LEFT_BRACKET);break;
case"]":this.addToken(TokenType.RIGHT_BRACKET);break;
case",":this.addToken(TokenType.COMMA);break;
case".":
if(this.previous()!=TokenType.IDENTIFIER&&this.previous()!=TokenType.RIGHT_BRACKET&&this.previous()!=TokenType.RIGHT_PAREN&&this.previous()!=TokenType.STAR){this.consumeNumber()}else{this.addToken(TokenType.DOT)}
break;
case"-":
case"+":this.consumeNumber();break;
case"!":this.addToken(this.match("=")?TokenType.BANG_EQUAL:TokenType.BANG);break;
case"=":if(!this.match("=")){this.consumeIdentifier();break}this.addToken(TokenType.EQUAL_EQUAL);break;
case"<":this.addToken(this.match("=")?TokenType.LESS_EQUAL:TokenType.LESS);break;
case">":this.addToken(this.match("=")?TokenType.GREATER_EQUAL:TokenType.GREATER);break;
case"&":if(!this.match("&")){this.consumeIdentifier();break}this.addToken(TokenType.AND);break;
case"|":if(!this.match("|")){this.consumeIdentifier();break}this.addToken(TokenType.OR);break;
case"*":this.addToken(TokenType.STAR);break;
case" ":
case"\r":
case"	":break;
case"\n":++this.line;this.lastLineOffset=this.offset;break;
case"'":this.consumeString();break;
default:switch(true){case isDigit(a):this.consumeNumber();break;default:this.consumeIdentifier();break}}}
this.tokens.push({type:TokenType.EOF,lexeme:"",range:this.range()});
return{tokens:this.tokens}}
pos(){return{line:this.line,column:this.start-this.lastLineOffset}}
endPos(){return{line:this.line,column:this.offset-this.lastLineOffset}}
range(){return{start:this.pos(),end:this.endPos()}}
atEnd(){return this.offset>=this.input.length}
peek(){if(this.atEnd()){return"\0"}return this.input[this.offset]}
peekNext(){if(this.offset+1>=this.input.length){return"\0"}return this.input[this.offset+1]}
previous(){const a=this.tokens.length;if(a==0){return TokenType.EOF}return this.tokens[a-1].type}
next(){return this.input[this.offset++]}
match(a){if(this.atEnd()){return false}if(this.input[this.offset]!==a){return false}this.offset++;return true}
addToken(a,b){this.tokens.push({type:a,lexeme:this.input.substring(this.start,this.offset),range:this.range(),value:b})}
consumeNumber(){
while(!this.atEnd()&&(!isBoundary(this.peek())||this.peek()==".")){this.next()}
const b=this.input.substring(this.start,this.offset);
const c=new StringData(b).number();
if(isNaN(c)){throw new Error(`Unexpected symbol: '${b}'. Located at position ${this.start+1} within expression: ${this.input}`)}
this.addToken(TokenType.NUMBER,c)}
consumeString(){
while((this.peek()!=="'"||this.peekNext()==="'")&&!this.atEnd()){if(this.peek()==="\n")this.line++;if(this.peek()==="'"&&this.peekNext()==="'"){this.next()}this.next()}
if(this.atEnd()){
throw new Error(`Unexpected symbol: '${this.input.substring(this.start)}'. Located at position ${this.start+1} within expression: ${this.input}`)}
this.next();
let a=this.input.substring(this.start+1,this.offset-1);
a=a.replace("''","'");
this.addToken(TokenType.STRING,a)}
consumeIdentifier(){
while(!this.atEnd()&&!isBoundary(this.peek())){this.next()}
let a=TokenType.IDENTIFIER;
let b=undefined;
const c=this.input.substring(this.start,this.offset);
if(this.previous()!=TokenType.DOT){
switch(c){
case"true":a=TokenType.TRUE;break;
case"false":a=TokenType.FALSE;break;
case"null":a=TokenType.NULL;break;
case"NaN":a=TokenType.NUMBER;b=NaN;break;
case"Infinity":a=TokenType.NUMBER;b=Infinity;break}}
if(!isLegalIdentifier(c)){throw new Error(`Unexpected symbol: '${c}'. Located at position ${this.start+1} within expression: ${this.input}`)}
this.addToken(a,b)}}
function isDigit(a){return a>="0"&&a<="9"}
function isBoundary(a){
switch(a){case"(":case"[":case")":case"]":case",":case".":case"!":case">":case"<":case"=":case"&":case"|":return true}
return/\s/.test(a)}
function isLegalIdentifier(a){
if(a==""){return false}
const b=a[0];
if(b>="a"&&b<="z"||b>="A"&&b<="Z"||b=="_"){
for(const b of a.substring(1).split("")){if(b>="a"&&b<="z"||b>="A"&&b<="Z"||b>="0"&&b<="9"||b=="_"||b=="-"){}else{return false}}
return true}
return false}
// EXTERNAL MODULE: ./libraries/@actions/expressions@0.3.61/dist/ast.es
var ast = __webpack_require__(2859);
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/data/boolean.es

class BooleanData{
constructor(b){this.value=b;this.kind=Kind.Boolean;this.primitive=true}
coerceString(){if(this.value){return"true"}return"false"}
number(){if(this.value){return 1}return 0}}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/data/null.es

class Null{constructor(){this.kind=Kind.Null;this.primitive=true}coerceString(){return""}number(){return 0}}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/data/number.es

class NumberData{
constructor(b){this.value=b;this.kind=Kind.Number;this.primitive=true}
coerceString(){if(this.value===0){return"0"}return(+this.value.toFixed(15)).toString()}
number(){return this.value}}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/funcs/case.es

const caseFunc={
name:"case",
description:"`case( pred1, val1, pred2, val2, ..., default )`\n\nEvaluates predicates in order and returns the value corresponding to the first predicate that evaluates to `true`. If no predicate matches, it returns the last argument as the default value.",
minArgs:3,
maxArgs:Number.MAX_SAFE_INTEGER,
call:(...b)=>{
for(let c=0;c<b.length-1;c+=2){
const d=b[c];
if(d.kind!==Kind.Boolean){throw new Error("case predicate must evaluate to a boolean value")}
if(d.value){return b[c+1]}}
return b[b.length-1]}};
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/result.es

function falsy(b){
switch(b.kind){
case a.Kind.Null:return true;
case a.Kind.Boolean:return!b.value;
case a.Kind.Number:{const a=b.value;return a===0||isNaN(a)}
case a.Kind.String:return b.value.length===0}
return false}
function truthy(a){return!falsy(a)}
function coerceTypes(b,c){
let d=b;
let e=c;
if(b.kind===c.kind){return[d,e]}
switch(b.kind){
case Kind.Number:if(c.kind===Kind.String){e=new NumberData(c.number());return[d,e]}break;
case Kind.String:if(c.kind===Kind.Number){d=new NumberData(b.number());return[d,e]}break;
case Kind.Null:
case Kind.Boolean:d=new NumberData(b.number());return coerceTypes(d,e)}
switch(c.kind){case Kind.Null:case Kind.Boolean:e=new NumberData(c.number());return coerceTypes(d,e)}
return[d,e]}
function equals(b,c){
const[d,e]=coerceTypes(b,c);
if(d.kind!=e.kind){return false}
switch(d.kind){
case Kind.Null:return true;
case Kind.Number:{const a=d.value;const b=e.value;if(isNaN(a)||isNaN(b)){return false}return a==b}
case Kind.String:{const a=d.value;const b=e.value;return toUpperSpecial(a)===toUpperSpecial(b)}
case Kind.Boolean:{const a=d.value;const b=e.value;return a==b}
case Kind.Dictionary:
case Kind.Array:return d===e}
return false}
function greaterThan(b,c){
const[d,e]=coerceTypes(b,c);
if(d.kind!=e.kind){return false}
switch(d.kind){
case a.Kind.Number:{const a=d.value;const b=e.value;if(isNaN(a)||isNaN(b)){return false}return a>b}
case a.Kind.String:{let a=d.value;let b=e.value;a=toUpperSpecial(a);b=toUpperSpecial(b);return a>b}
case a.Kind.Boolean:{const a=d.value;const b=e.value;return a&&!b}}
return false}
function lessThan(b,c){
const[d,e]=coerceTypes(b,c);
if(d.kind!=e.kind){return false}
switch(d.kind){
case a.Kind.Number:{const a=d.value;const b=e.value;if(isNaN(a)||isNaN(b)){return false}return a<b}
case a.Kind.String:{let a=d.value;let b=e.value;a=toUpperSpecial(a);b=toUpperSpecial(b);return a<b}
case a.Kind.Boolean:{const a=d.value;const b=e.value;return!a&&b}}
return false}
function toUpperSpecial(a){
const b=[];
let c=0;
const d=a.length;
let e=a.indexOf("\u0131");
while(c<d){
if(c<e){b.push(a.substring(c,e).toUpperCase());c=e}else if(c==e){b.push(a.substring(c,c+1));c+=1;e=a.indexOf("\u0131",c)}else{b.push(a.substring(c).toUpperCase());break}}
return b.join("")}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/funcs/contains.es


const contains={
name:"contains",
description:"`contains( search, item )`\n\nReturns `true` if `search` contains `item`. If `search` is an array, this function returns `true` if the `item` is an element in the array. If `search` is a string, this function returns `true` if the `item` is a substring of `search`. This function is not case sensitive. Casts values to a string.",
minArgs:2,
maxArgs:2,
call:(...d)=>{
const e=d[0];
const f=d[1];
if(e.primitive){
const b=e.coerceString();
if(f.primitive){const c=f.coerceString();return new BooleanData(b.toLowerCase().includes(c.toLowerCase()))}}else if(e.kind===Kind.Array){const b=e;if(b.values().length===0){return new BooleanData(false)}for(const d of b.values()){if(equals(f,d)){return new BooleanData(true)}}}
return new BooleanData(false)}};
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/funcs/endswith.es


const endswith={
name:"endsWith",
description:"`endsWith( searchString, searchValue )`\n\nReturns `true` if `searchString` ends with `searchValue`. This function is not case sensitive. Casts values to a string.",
minArgs:2,
maxArgs:2,
call:(...c)=>{
const d=c[0];
if(!d.primitive){return new BooleanData(false)}
const e=c[1];
if(!e.primitive){return new BooleanData(false)}
const f=toUpperSpecial(d.coerceString());
const g=toUpperSpecial(e.coerceString());
return new BooleanData(f.endsWith(g))}};
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/funcs/format.es

const format={
name:"format",
description:"`format( string, replaceValue0, replaceValue1, ..., replaceValueN)`\n\nReplaces values in the `string`, with the variable `replaceValueN`. Variables in the `string` are specified using the `{N}` syntax, where `N` is an integer. You must specify at least one `replaceValue` and `string`. There is no maximum for the number of variables (`replaceValueN`) you can use. Escape curly braces using double braces.",
minArgs:1,
maxArgs:255,
call:(...b)=>{
const c=b[0].coerceString();
const d=[];
let e=0;
while(e<c.length){
const a=c.indexOf("{",e);
const f=c.indexOf("}",e);
if(a>=0&&(f<0||f>a)){
if(safeCharAt(c,a+1)==="{"){d.push(c.substr(e,a-e+1));e=a+2;continue}
if(f>a+1){
const g=readArgIndex(c,a+1);
if(g.success){
if(1+g.result>b.length-1){throw new Error(`The following format string references more arguments than were supplied: ${c}`)}
if(a>e){d.push(c.substr(e,a-e))}
d.push(`${b[1+g.result].coerceString()}`);
e=f+1;
continue}}
throw new Error(`The following format string is invalid: ${c}`)}else if(f>=0){
if(safeCharAt(c,f+1)==="}"){d.push(c.substr(e,f-e+1));e=f+2}else{throw new Error(`The following format string is invalid: ${c}`)}}else{d.push(c.substr(e));break}}
return new StringData(d.join(""))}};
function safeCharAt(a,b){if(a.length>b){return a[b]}return"\0"}
function readArgIndex(a,b){
let c=0;
for(;;){const d=safeCharAt(a,b+c);if(d>="0"&&d<="9"){c++}else{break}}
if(c<1){return{success:false}}
const d=b+c-1;
const e=parseInt(a.substr(b,c));
return{success:!isNaN(e),result:e,endIndex:d}}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/data/array.es

class array_Array{
constructor(...b){this.v=[];this.kind=Kind.Array;this.primitive=false;for(const a of b){this.add(a)}}
coerceString(){return kindStr(this.kind)}
number(){return NaN}
add(a){this.v.push(a)}
get(a){return this.v[a]}
values(){return this.v}}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/data/dictionary.es

class Dictionary{
constructor(...b){
this.keys=[];
this.v=[];
this.indexMap={};
this.kind=Kind.Dictionary;
this.primitive=false;
for(const a of b){this.add(a.key,a.value)}}
coerceString(){return kindStr(this.kind)}
number(){return NaN}
add(a,b){
if(a.toLowerCase()in this.indexMap){return}
this.keys.push(a);
this.v.push(b);
this.indexMap[a.toLowerCase()]=this.v.length-1}
get(a){const b=this.indexMap[a.toLowerCase()];if(b===undefined){return undefined}return this.v[b]}
values(){return this.v}
pairs(){const a=[];for(const b of this.keys){a.push({key:b,value:this.v[this.indexMap[b.toLowerCase()]]})}return a}}
function isDictionary(b){return b.kind===a.Dictionary}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/data/reviver.es






function reviver(g,h){
if(h===null){return new Null}
if(typeof h==="string"){return new StringData(h)}
if(typeof h==="number"){return new NumberData(h)}
if(typeof h==="boolean"){return new BooleanData(h)}
if(Array.isArray(h)){return new array_Array(...h)}
if(typeof h==="object"){return new Dictionary(...Object.keys(h).map(a=>({key:a,value:h[a]})))}
return h}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/funcs/fromjson.es


const fromjson={
name:"fromJson",
description:"`fromJSON(value)`\n\nReturns a JSON object or JSON data type for `value`. You can use this function to provide a JSON object as an evaluated expression or to convert environment variables from a string.",
minArgs:1,
maxArgs:1,
call:(...c)=>{
const d=c[0];
const e=d.coerceString();
if(e.trim()===""){throw new Error("empty input")}
try{return JSON.parse(e,reviver)}catch(a){throw new ExpressionEvaluationError("Error parsing JSON when evaluating fromJson",{cause:a})}}};
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/funcs/join.es

const join={
name:"join",
description:"`join( array, optionalSeparator )`\n\nThe value for `array` can be an array or a string. All values in `array` are concatenated into a string. If you provide `optionalSeparator`, it is inserted between the concatenated values. Otherwise, the default separator `,` is used. Casts values to a string.",
minArgs:1,
maxArgs:2,
call:(...c)=>{
if(c[0].primitive){return new StringData(c[0].coerceString())}
if(c[0].kind===Kind.Array){
let a=",";
if(c.length>1&&c[1].primitive){a=c[1].coerceString()}
return new StringData(c[0].values().map(a=>a.coerceString()).join(a))}
return new StringData("")}};
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/funcs/startswith.es


const startswith={
name:"startsWith",
description:"`startsWith( searchString, searchValue )`\n\nReturns `true` when `searchString` starts with `searchValue`. This function is not case sensitive. Casts values to a string.",
minArgs:2,
maxArgs:2,
call:(...c)=>{
const d=c[0];
if(!d.primitive){return new BooleanData(false)}
const e=c[1];
if(!e.primitive){return new BooleanData(false)}
const f=toUpperSpecial(d.coerceString());
const g=toUpperSpecial(e.coerceString());
return new BooleanData(f.startsWith(g))}};
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/data/replacer.es






function replacer(g,h){
if(h instanceof Null){return null}
if(h instanceof BooleanData){return h.value}
if(h instanceof NumberData){return h.number()}
if(h instanceof StringData){return h.coerceString()}
if(h instanceof array_Array){return h.values()}
if(h instanceof Dictionary){const a=h.pairs();const b={};for(const c of a){b[c.key]=c.value}return b}
return h}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/funcs/tojson.es


const tojson={
name:"toJson",
description:"`toJSON(value)`\n\nReturns a pretty-print JSON representation of `value`. You can use this function to debug the information provided in contexts.",
minArgs:1,
maxArgs:1,
call:(...c)=>{return new StringData(JSON.stringify(c[0],replacer,"  "))}};
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/funcs.es









const wellKnownFunctions={case:caseFunc,contains:contains,endswith:endswith,format:format,fromjson:fromjson,join:join,startswith:startswith,tojson:tojson};
function validateFunction(c,d,e){
const f=d.lexeme.toLowerCase();
let g;
g=wellKnownFunctions[f];
if(!g){g=c.extensionFunctions.get(f);if(!g){if(!c.allowUnknownKeywords){throw new ExpressionError(ErrorType.ErrorUnrecognizedFunction,d)}return}}
if(e<g.minArgs){throw new ExpressionError(ErrorType.ErrorTooFewParameters,d)}
if(e>g.maxArgs){throw new ExpressionError(ErrorType.ErrorTooManyParameters,d)}
if(f==="case"&&e%2===0){throw new ExpressionError(ErrorType.ErrorEvenParameters,d)}}
;// CONCATENATED MODULE: ./libraries/@actions/expressions@0.3.61/dist/parser.es





class Parser{
constructor(a,b,c){
this.tokens=a;
this.offset=0;
this.depth=0;
this.extContexts=new Map;
this.extFuncs=new Map;
for(const a of b){this.extContexts.set(a.toLowerCase(),true)}
for(const{name:a,func:b}of c.map(a=>({name:a.name,func:a}))){this.extFuncs.set(a.toLowerCase(),b)}
this.context={allowUnknownKeywords:false,extensionContexts:this.extContexts,extensionFunctions:this.extFuncs}}
parse(){
let a;
if(this.atEnd()){return a}
a=this.expression();
if(!this.atEnd()){throw this.buildError(ErrorType.ErrorUnexpectedSymbol,this.peek())}
return a}
expression(){this.incrDepth();try{return this.logicalOr()}finally{this.decrDepth()}}
logicalOr(){
let a=this.logicalAnd();
if(this.check(TokenType.OR)){
this.incrDepth();
try{const b=new ast/* Logical */.oD(this.peek(),[a]);a=b;while(this.match(TokenType.OR)){const a=this.logicalAnd();b.args.push(a)}}finally{this.decrDepth()}}
return a}
logicalAnd(){
let a=this.equality();
if(this.check(TokenType.AND)){
this.incrDepth();
try{const b=new ast/* Logical */.oD(this.peek(),[a]);a=b;while(this.match(TokenType.AND)){const a=this.equality();b.args.push(a)}}finally{this.decrDepth()}}
return a}
equality(){
let b=this.comparison();
while(this.match(TokenType.BANG_EQUAL,TokenType.EQUAL_EQUAL)){const c=this.previous();const d=this.comparison();b=new ast/* Binary */.yI(b,c,d)}
return b}
comparison(){
let b=this.unary();
while(this.match(TokenType.GREATER,TokenType.GREATER_EQUAL,TokenType.LESS,TokenType.LESS_EQUAL)){const c=this.previous();const d=this.unary();b=new ast/* Binary */.yI(b,c,d)}
return b}
unary(){
if(this.match(TokenType.BANG)){this.incrDepth();const a=this.previous();const b=this.unary();try{return new ast/* Unary */._c(a,b)}finally{this.decrDepth()}}
return this.index()}
index(){
let a=this.call();
let g=0;
if(a instanceof ast/* Grouping */.aU||a instanceof ast/* FunctionCall */.R6||a instanceof ast/* ContextAccess */.QC){
let b=true;
while(b){
switch(true){
case this.match(TokenType.LEFT_BRACKET):
{
let b;
if(this.match(TokenType.STAR)){b=new ast/* Star */.FE}else{b=this.expression()}
this.consume(TokenType.RIGHT_BRACKET,ErrorType.ErrorUnexpectedSymbol);
this.incrDepth();
g++;
a=new ast/* IndexAccess */.p_(a,b);
break}
case this.match(TokenType.DOT):
this.incrDepth();
g++;
if(this.match(TokenType.IDENTIFIER)){const b=this.previous();a=new ast/* IndexAccess */.p_(a,new ast/* Literal */.uS(new StringData(b.lexeme),b))}else if(this.match(TokenType.STAR)){a=new ast/* IndexAccess */.p_(a,new ast/* Star */.FE)}else{throw this.buildError(ErrorType.ErrorUnexpectedSymbol,this.peek())}
break;
default:b=false}}}
for(let a=0;a<g;a++){this.decrDepth()}
return a}
call(){
if(!this.check(TokenType.IDENTIFIER)){return this.primary()}
const a=this.next();
if(!this.match(TokenType.LEFT_PAREN)){if(!this.extContexts.has(a.lexeme.toLowerCase())){throw this.buildError(ErrorType.ErrorUnrecognizedContext,a)}return new ast/* ContextAccess */.QC(a)}
const d=[];
while(!this.match(TokenType.RIGHT_PAREN)){const a=this.expression();d.push(a);if(!this.check(TokenType.RIGHT_PAREN)){this.consume(TokenType.COMMA,ErrorType.ErrorUnexpectedSymbol)}}
validateFunction(this.context,a,d.length);
return new ast/* FunctionCall */.R6(a,d)}
primary(){
switch(true){
case this.match(TokenType.FALSE):return new ast/* Literal */.uS(new BooleanData(false),this.previous());
case this.match(TokenType.TRUE):return new ast/* Literal */.uS(new BooleanData(true),this.previous());
case this.match(TokenType.NULL):return new ast/* Literal */.uS(new Null,this.previous());
case this.match(TokenType.NUMBER):return new ast/* Literal */.uS(new NumberData(this.previous().value),this.previous());
case this.match(TokenType.STRING):return new ast/* Literal */.uS(new StringData(this.previous().value),this.previous());
case this.match(TokenType.LEFT_PAREN):
{
const a=this.expression();
if(this.atEnd()){throw this.buildError(ErrorType.ErrorUnexpectedEndOfExpression,this.previous())}
this.consume(TokenType.RIGHT_PAREN,ErrorType.ErrorUnexpectedSymbol);
return new ast/* Grouping */.aU(a)}
case this.atEnd():throw this.buildError(ErrorType.ErrorUnexpectedEndOfExpression,this.previous())}
throw this.buildError(ErrorType.ErrorUnexpectedSymbol,this.peek())}
match(...a){for(const b of a){if(this.check(b)){this.next();return true}}return false}
check(a){if(this.atEnd()){return false}return this.peek().type==a}
atEnd(){return this.peek().type==TokenType.EOF}
next(){if(!this.atEnd()){this.offset++}return this.previous()}
peek(){return this.tokens[this.offset]}
previous(){return this.tokens[this.offset-1]}
consume(a,b){if(this.check(a)){this.next();return}throw this.buildError(b,this.peek())}
incrDepth(){this.depth++;if(this.depth>MAX_PARSER_DEPTH){throw this.buildError(ErrorType.ErrorExceededMaxDepth,this.peek())}}
decrDepth(){this.depth--}
buildError(a,b){return new ExpressionError(a,b)}}
// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
;// CONCATENATED MODULE: ./packages/core/src/model/expressions/parse.es




class InvalidExpression extends Error{}
function parseExpression(a){const b=parseOnce(a);if(b instanceof InvalidExpression)throw b;return b}
const parseOnce=(0,once/* oncePerText */.Kq)(e=>{
try{
const{tokens:d}=new Lexer(e).lex();
if(d.length<=1)return new InvalidExpression("the expression is empty");
const f=d.filter(({type:a})=>a===TokenType.IDENTIFIER).map(({lexeme:a})=>a);
const g=f.map(a=>({name:a,minArgs:0,maxArgs:Infinity}));
return new Parser(d,f,g).parse()}catch(a){return new InvalidExpression((0,errors/* messageOf */.bD)(a))}});

/***/ }),

/***/ 7604:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: function() { return /* binding */ truthOf; },
/* harmony export */   cp: function() { return /* binding */ statusFunctions; },
/* harmony export */   qA: function() { return /* binding */ evaluatePartly; }
/* harmony export */ });
/* harmony import */ var _libraries_actions_expressions_0_3_61_dist_ast_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2859);
/* harmony import */ var _operations_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3069);
/* harmony import */ var _parse_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6908);
/* harmony import */ var _scope_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1929);




let OpenList=class OpenList{items;constructor(a){this.items=a}};
const unknown=new _scope_es__WEBPACK_IMPORTED_MODULE_0__/* .Unknown */ .$r;
const trueOrFalse=(0,_scope_es__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL)([true,false]);
const mostCombinations=256;
const statusFunctions=["success","failure","cancelled","always"];
function evaluatePartly(a,b){return settle(visit(a,b))}
function truthOf(a){return a instanceof _scope_es__WEBPACK_IMPORTED_MODULE_0__/* .Unknown */ .$r?a.truthy:(0,_operations_es__WEBPACK_IMPORTED_MODULE_1__/* .isTruthy */ .zz)(a)}
function settle(a){
if(typeof a!=="object")return a;
if(a instanceof _scope_es__WEBPACK_IMPORTED_MODULE_0__/* .Fields */ .C8)return new _scope_es__WEBPACK_IMPORTED_MODULE_0__/* .Unknown */ .$r(true);
if(!(a instanceof OpenList))return a;
return allKnown(a.items.map(settle))??new _scope_es__WEBPACK_IMPORTED_MODULE_0__/* .Unknown */ .$r(true)}
function allKnown(a){return a.every(a=>!(a instanceof _scope_es__WEBPACK_IMPORTED_MODULE_0__/* .Unknown */ .$r))?a:undefined}
function visit(h,j){
if(h instanceof _libraries_actions_expressions_0_3_61_dist_ast_es__WEBPACK_IMPORTED_MODULE_2__/* .IndexAccess */ .p_)return indexed(h,j);
if(h instanceof _libraries_actions_expressions_0_3_61_dist_ast_es__WEBPACK_IMPORTED_MODULE_2__/* .Literal */ .uS)return valueOf(h);
if(h instanceof _libraries_actions_expressions_0_3_61_dist_ast_es__WEBPACK_IMPORTED_MODULE_2__/* .ContextAccess */ .QC)return context(h.name.lexeme,j);
if(h instanceof _libraries_actions_expressions_0_3_61_dist_ast_es__WEBPACK_IMPORTED_MODULE_2__/* .Binary */ .yI){return comparePartly(evaluatePartly(h.left,j),h.operator.lexeme,evaluatePartly(h.right,j))}
if(h instanceof _libraries_actions_expressions_0_3_61_dist_ast_es__WEBPACK_IMPORTED_MODULE_2__/* .Grouping */ .aU)return visit(h.group,j);
if(h instanceof _libraries_actions_expressions_0_3_61_dist_ast_es__WEBPACK_IMPORTED_MODULE_2__/* .Logical */ .oD)return logical(h,j);
if(h instanceof _libraries_actions_expressions_0_3_61_dist_ast_es__WEBPACK_IMPORTED_MODULE_2__/* .FunctionCall */ .R6)return call(h,j);
if(!(h instanceof _libraries_actions_expressions_0_3_61_dist_ast_es__WEBPACK_IMPORTED_MODULE_2__/* .Unary */ ._c))throw new _parse_es__WEBPACK_IMPORTED_MODULE_3__/* .InvalidExpression */ .u("there is a * where a value is expected");
const k=truthOf(evaluatePartly(h.expr,j));
return k===undefined?trueOrFalse:!k}
function indexed({expr:a,index:b},c){
const d=visit(a,c);
if(b instanceof _libraries_actions_expressions_0_3_61_dist_ast_es__WEBPACK_IMPORTED_MODULE_2__/* .Literal */ .uS)return member(d,valueOf(b));
if(b instanceof _libraries_actions_expressions_0_3_61_dist_ast_es__WEBPACK_IMPORTED_MODULE_2__/* .Star */ .FE)return spread(d,c);
const e=evaluatePartly(b,c);
return e instanceof _scope_es__WEBPACK_IMPORTED_MODULE_0__/* .Unknown */ .$r?unknown:member(d,e)}
function valueOf({literal:a}){return"value"in a?a.value:null}
function comparePartly(a,b,c){
if(!(a instanceof _scope_es__WEBPACK_IMPORTED_MODULE_0__/* .Unknown */ .$r||c instanceof _scope_es__WEBPACK_IMPORTED_MODULE_0__/* .Unknown */ .$r))return (0,_operations_es__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .UD)(a,b,c);
const isTextAndTrue=a===_scope_es__WEBPACK_IMPORTED_MODULE_0__/* .anyText */ .Ae&&c===true||a===true&&c===_scope_es__WEBPACK_IMPORTED_MODULE_0__/* .anyText */ .Ae;
if(isTextAndTrue&&(b==="=="||b==="!="))return b==="!=";
return forEachChoice([a,c],([a=null,c=null])=>(0,_operations_es__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .UD)(a,b,c))??trueOrFalse}
function forEachChoice(a,b){
const c=allKnown(a);
if(c)return b(c);
let d=[[]];
for(const b of a.map(_scope_es__WEBPACK_IMPORTED_MODULE_0__/* .choicesOf */ .cU)){if(!b||d.length*b.length>mostCombinations)return undefined;d=d.flatMap(a=>b.map(b=>[...a,b]))}
try{return (0,_scope_es__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL)(d.map(b))}catch(a){if(a instanceof _parse_es__WEBPACK_IMPORTED_MODULE_3__/* .InvalidExpression */ .u)return undefined;throw a}}
function context(a,b){
const c=(0,_scope_es__WEBPACK_IMPORTED_MODULE_0__/* .contextNamed */ .TL)(a);
if(c===undefined)throw new _parse_es__WEBPACK_IMPORTED_MODULE_3__/* .InvalidExpression */ .u(`there is no context \`${a.toLowerCase()}\``);
const d=b[c];
const e=toOperand(d);
return c==="matrix"&&e instanceof _scope_es__WEBPACK_IMPORTED_MODULE_0__/* .Fields */ .C8&&e!==d?e.known:e}
function toOperand(a){
if(a===undefined)return unknown;
if(a===null||typeof a!=="object"||a instanceof _scope_es__WEBPACK_IMPORTED_MODULE_0__/* .Fields */ .C8)return a;
if(a instanceof _scope_es__WEBPACK_IMPORTED_MODULE_0__/* .Complete */ .iL)return a.value;
if(a instanceof _scope_es__WEBPACK_IMPORTED_MODULE_0__/* .Deferred */ .cY)return toOperand(a.read());
return a instanceof _scope_es__WEBPACK_IMPORTED_MODULE_0__/* .Unknown */ .$r||(0,_operations_es__WEBPACK_IMPORTED_MODULE_1__/* .isList */ .Lv)(a)?a:new _scope_es__WEBPACK_IMPORTED_MODULE_0__/* .Fields */ .C8(a,undefined)}
function spread(a,b){
if(a instanceof _scope_es__WEBPACK_IMPORTED_MODULE_0__/* .Unknown */ .$r)return unknown;
if(a instanceof OpenList||(0,_operations_es__WEBPACK_IMPORTED_MODULE_1__/* .isList */ .Lv)(a)||a===null||typeof a!=="object")return a;
if(b.starSkipsObjects)return null;
return a instanceof _scope_es__WEBPACK_IMPORTED_MODULE_0__/* .Fields */ .C8?new OpenList(Object.values(a.known).map(toOperand)):Object.values(a)}
function member(a,b){
if(a instanceof _scope_es__WEBPACK_IMPORTED_MODULE_0__/* .Fields */ .C8){if(typeof b!=="string")return null;const c=spellingIn(a.known,b);return toOperand(c===undefined?a.others:a.known[c])}
if(a instanceof _scope_es__WEBPACK_IMPORTED_MODULE_0__/* .Unknown */ .$r)return unknown;
const c=a instanceof OpenList?a.items:(0,_operations_es__WEBPACK_IMPORTED_MODULE_1__/* .isList */ .Lv)(a)?a:undefined;
if(c&&typeof b==="number")return c[b]??null;
if(a===null||typeof a!=="object"||typeof b!=="string")return null;
if(c)return new OpenList(c.map(a=>member(a,b)));
const d=spellingIn(a,b);
return d===undefined?null:a[d]??null}
function spellingIn(a,b){if(Object.hasOwn(a,b))return b;const c=b.toLowerCase();return Object.keys(a).find(a=>a.toLowerCase()===c)}
function logical({operator:a,args:b},c){
const d=a.lexeme==="||";
const e=[];
let f=null;
for(const a of b){
try{f=visit(a,c)}catch(a){if(e.length>0&&a instanceof _parse_es__WEBPACK_IMPORTED_MODULE_3__/* .InvalidExpression */ .u)return unknown;throw a}
const g=settle(f);
const h=truthOf(g);
if(h===d||a===b.at(-1))break;
if(h===undefined)e.push(...(0,_scope_es__WEBPACK_IMPORTED_MODULE_0__/* .choicesOf */ .cU)(g)?.filter(a=>(0,_operations_es__WEBPACK_IMPORTED_MODULE_1__/* .isTruthy */ .zz)(a)===d)??[g])}
if(e.length===0)return f;
const g=(0,_scope_es__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL)([...e,settle(f)]);
return!(0,_scope_es__WEBPACK_IMPORTED_MODULE_0__/* .choicesOf */ .cU)(g)&&truthOf(settle(f))===d?new _scope_es__WEBPACK_IMPORTED_MODULE_0__/* .Unknown */ .$r(d):g}
function call({functionName:a,args:b},c){
const d=a.lexeme.toLowerCase();
const e=statusFunctions.find(a=>a===d);
if(e)return c.status?.[e]??(e==="always"||trueOrFalse);
const f=b.map(a=>evaluatePartly(a,c));
if(d==="hashfiles")return unknown;
const g=forEachChoice(f,a=>(0,_operations_es__WEBPACK_IMPORTED_MODULE_1__/* .callFunction */ .Tx)(d,a));
if(g!==undefined)return g;
return["contains","startswith","endswith"].includes(d)?trueOrFalse:unknown}

/***/ }),

/***/ 1929:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: function() { return /* binding */ Unknown; },
/* harmony export */   Ae: function() { return /* binding */ anyText; },
/* harmony export */   C8: function() { return /* binding */ Fields; },
/* harmony export */   Mv: function() { return /* binding */ contextNames; },
/* harmony export */   My: function() { return /* binding */ complete; },
/* harmony export */   TL: function() { return /* binding */ contextNamed; },
/* harmony export */   cU: function() { return /* binding */ choicesOf; },
/* harmony export */   cY: function() { return /* binding */ Deferred; },
/* harmony export */   iL: function() { return /* binding */ Complete; },
/* harmony export */   yL: function() { return /* binding */ oneOf; }
/* harmony export */ });
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4272);

class Unknown{truthy;among;isText;constructor(a,b,isText=false){this.truthy=a;this.among=b;this.isText=isText}}
const anyText=new Unknown(undefined,undefined,true);
const mostChoices=32;
function oneOf(a){
const b=[...new Set(a.flatMap(a=>choicesOf(a)??[]))];
const[c=null]=b;
if(b.length>mostChoices||!a.every(choicesOf)){
const isText=a=>a===anyText||!!choicesOf(a)?.every(a=>a===null||typeof a==="string");
return a.every(isText)?anyText:new Unknown}
if(b.length<=1)return c;
return new Unknown(b.every(a=>!a===!c)?!!c:undefined,b)}
function choicesOf(a){return a instanceof Unknown?a.among:[a]}
class Fields{known;others;constructor(a,b){this.known=a;this.others=b}}
class Deferred{read;constructor(b){this.read=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(b)}}
class Complete{value;constructor(a){this.value=a}}
function complete(a){return new Complete(a)}
const contextNames=["github","env","job","steps","runner","secrets","vars","strategy","matrix","needs","inputs"];
const spellings=new Map([...contextNames.map(a=>[a,a]),...["gitea","forgejo","forge"].map(a=>[a,"github"])]);
function contextNamed(a){return spellings.get(a.toLowerCase())}

/***/ }),

/***/ 8721:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LL: function() { return /* binding */ splitTemplate; },
/* harmony export */   mi: function() { return /* binding */ splitCondition; },
/* harmony export */   xS: function() { return /* binding */ hasExpression; }
/* harmony export */ });
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4272);

function hasExpression(a){return a.includes("${{")&&a.includes("}}")}
function splitTemplate(a){return hasExpression(a)?splitAtExpressions(a):[a]}
const splitAtExpressions=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .oncePerText */ .Kq)(a=>{
const b=[];
let c=0;
for(let d=a.indexOf("${{");d>=0;d=a.indexOf("${{",c)){
const e=closingBraces(a,d);
if(e===undefined)return undefined;
b.push(a.slice(c,d),{source:a.slice(d+3,e),written:a.slice(d,e+2)});
c=e+2}
return[...b,a.slice(c)].filter(a=>a!=="")});
const splitCondition=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .oncePerText */ .Kq)(a=>hasExpression(a)?splitTemplate(a):[{source:a.replace(/\}\}\s*$/,"")||"success()",written:a}]);
function closingBraces(a,b){
const c=/'[^']*'?|\}\}/g;
c.lastIndex=b;
for(let b=c.exec(a);b;b=c.exec(a)){if(b[0]==="}}")return b.index}
return undefined}

/***/ }),

/***/ 7011:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: function() { return /* binding */ workflowLimits; },
/* harmony export */   y: function() { return /* binding */ enforceLimit; }
/* harmony export */ });
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4570);

const workflowLimits={
bytes:{most:4*1024*1024,of:"bytes"},
values:{most:2e5,of:"YAML keys and values"},
comments:{most:2e5,of:"comments"},
nesting:{most:100,of:"levels of nesting"},
aliases:{most:1e5,of:"values reached through aliases"},
jobs:{most:1e3,of:"jobs"},
needs:{most:1e4,of:"entries under `needs`"},
legs:{most:4096,of:"matrix legs"},
legText:{most:2e6,of:"characters in the names, values and conditions of its matrix legs"},
triggers:{most:100,of:"events"},
pattern:{most:2e3,of:"characters in one pattern of a filter"},
patterns:{most:2e3,of:"patterns in its filters"},
patternText:{most:1e5,of:"characters in the patterns of its filters"},
calledLegs:{most:2e4,of:"jobs in the workflows that it calls"},
allBytes:{most:32*1024*1024,of:"bytes in all workflows together"},
allParts:{most:5e4,of:"files, jobs, matrix legs and steps in all workflows together"},
allValues:{most:1e6,of:"YAML keys and values in all workflows together"},
allScripts:{most:5e6,of:"characters in the scripts of all workflows together"},
allExpressions:{most:2e6,of:"characters in the expressions of all workflows together"}};
function enforceLimit(b,c,d){
const{most:e,of:f}=workflowLimits[b];
if(c<=e)return;
throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_0__/* .CouldNotCheck */ .xy(`${d} is over the limit of ${e.toLocaleString("en")} ${f}, so it was not checked; split or simplify it`)}

/***/ }),

/***/ 5237:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mf: function() { return /* binding */ parseCall; },
/* harmony export */   Ow: function() { return /* binding */ callInputs; },
/* harmony export */   RY: function() { return /* binding */ callMismatch; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7044);
/* harmony import */ var _folders_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2137);



function parseCall(b,d){
const e=[...(0,_folders_es__WEBPACK_IMPORTED_MODULE_1__/* .foldersReadBy */ .fk)({readsForgejoFolder:false}),".gitea/scoped_workflows",d??[]].flat();
const isWorkflow=b=>/^[^@]+\.ya?ml$/.test(b)&&node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(b)===b&&e.some(a=>b.startsWith(`${a}/`));
const f=b.trim();
if(f.startsWith("./"))return isWorkflow(f.slice(2))?{path:f.slice(2)}:undefined;
const[,g="",h=""]=/^([^@]+)@(.+)$/.exec(f)??[];
const i=e.map(a=>g.indexOf(`/${a}/`)).find(a=>a>0);
if(i===undefined)return undefined;
const j=g.slice(i+1);
const k=g.slice(0,i).split("/");
const[l,m]=[k.slice(-2).join("/"),k.slice(0,-2).join("/")];
if(!isWorkflow(j)||!/^[-.\w]+\/[-.\w]+$/.test(l))return undefined;
if(k.length===2)return{path:j,repository:{name:l,ref:h}};
return/^https?:\/\/./.test(m)?{path:j,repository:{name:l,ref:h},server:m}:undefined}
function callMismatch(a,{inputs:b,secrets:c}){
for(const{name:c,type:d="",required:e,default:f}of b){
if(!["string","boolean","number"].includes(d)){return`its input \`${c}\` needs the \`type\` string, boolean or number`}
const b=Object.hasOwn(a.with,c)?a.with[c]:undefined;
if(e&&b===undefined&&f===undefined)return`its required input \`${c}\` is not given`;
const g=typeof b==="string"&&b.includes("${{");
const h=[f,g?undefined:b].filter(a=>a!==undefined);
if(d!=="string"&&h.some(a=>typeof a!==d))return`its input \`${c}\` takes a ${d}`}
if(!a.secrets)return undefined;
const same=(a,b)=>a.toUpperCase()===b.toUpperCase();
for(const[b,d]of Object.entries(a.secrets)){
if(!/^\$\{\{\s*secrets\.[A-Za-z_]\w*\s*\}\}$/.test(d.trim())){return`the secret \`${b}\` must be given as $\{{ secrets.NAME }}`}
if(!c.some(a=>same(a.name,b)))return`it declares no secret \`${b}\``}
const d=Object.keys(a.secrets);
const e=c.find(({name:a,required:b})=>b&&!d.some(b=>same(b,a)));
return e&&`its required secret \`${e.name}\` is not given`}
function callInputs(a,{inputs:c},d){
const e=c.flatMap(({name:c,default:e=null})=>{
const f=Object.hasOwn(a.with,c)?a.with[c]??null:e;
if(typeof f!=="string")return[[c,f]];
const g=(0,_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_2__/* .evaluateTemplate */ .M1)(f,d);
return g.kind==="value"?[[c,g.value]]:[]});
return Object.fromEntries(e)}

/***/ }),

/***/ 8754:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zu: function() { return /* binding */ readCallable; },
/* harmony export */   kb: function() { return /* binding */ readTriggers; },
/* harmony export */   tc: function() { return /* binding */ knownEvents; }
/* harmony export */ });
/* harmony import */ var _base_nearest_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6685);
/* harmony import */ var _limits_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7011);
/* harmony import */ var _yaml_go_values_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1812);
/* harmony import */ var _yaml_nodes_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(938);
/* harmony import */ var _source_text_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7819);





const knownEvents=[
"push","pull_request","pull_request_target","pull_request_review","pull_request_review_comment","pull_request_comment",
"issue_comment","issues","release","schedule","create","delete","fork","gollum","registry_package","workflow_call",
"workflow_dispatch","workflow_run"];
function readTriggers(a,c,d){
const f=eventsIn(a);
(0,_limits_es__WEBPACK_IMPORTED_MODULE_0__/* .enforceLimit */ .y)("triggers",f.length,c.file);
const g=f.map(({key:a,line:b,value:f})=>{
const g=d.readsTriggersAsNodes?(0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_1__/* .writtenEntries */ .Mp)(f):[...(0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(f).values()];
const h=new Map(g.map(a=>[a.key,readFilter(a,c)]));
const k=whyNeverFires(a,f);
return{event:a,source:c,node:f,place:(0,_source_text_es__WEBPACK_IMPORTED_MODULE_2__/* .placeAt */ .BW)(c,b),filters:[...h.values()],...k&&{neverFires:k}}});
const h=g.flatMap(({filters:a})=>a).flatMap(({values:a})=>a);
(0,_limits_es__WEBPACK_IMPORTED_MODULE_0__/* .enforceLimit */ .y)("patterns",h.length,c.file);
for(const{length:a}of h)(0,_limits_es__WEBPACK_IMPORTED_MODULE_0__/* .enforceLimit */ .y)("pattern",a,c.file);
(0,_limits_es__WEBPACK_IMPORTED_MODULE_0__/* .enforceLimit */ .y)("patternText",h.join("").length,c.file);
return g}
function readCallable(a){
const b=eventsIn(a).find(({key:a})=>a==="workflow_call");
if(!b)return undefined;
const declared=a=>(0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_1__/* .writtenEntries */ .Mp)((0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(b.value).get(a)?.value).map(({key:a,value:b})=>{
const f=(0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(b);
const[g,i]=[f.get("required"),f.get("default")];
return{name:a,required:g!==undefined&&(0,_yaml_go_values_es__WEBPACK_IMPORTED_MODULE_3__/* .goFlag */ .P5)(g.value)===true,type:(0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(f.get("type")?.value),default:i&&(0,_yaml_go_values_es__WEBPACK_IMPORTED_MODULE_3__/* .goValue */ .Av)(i.value).value}});
return{inputs:declared("inputs"),secrets:declared("secrets")}}
function eventsIn(a){
if(!a||(0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_1__/* .resolved */ .L$)(a).kind==="map")return (0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_1__/* .writtenEntries */ .Mp)(a);
return((0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_1__/* .resolved */ .L$)(a).kind==="list"?(0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_1__/* .itemsOf */ .S3)(a):[a]).flatMap(a=>{const b=(0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(a);return b===undefined?[]:[{key:b,line:a.line,value:a}]})}
function readFilter({key:a,line:b,value:c},d){
const e=(0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_1__/* .resolved */ .L$)(c).kind==="scalar";
const i=e?[(0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(c)??""]:(0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_1__/* .itemsOf */ .S3)(c).flatMap(a=>(0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(a)??[]);
return{key:a,values:i,place:(0,_source_text_es__WEBPACK_IMPORTED_MODULE_2__/* .placeAt */ .BW)(d,b),source:d,node:c}}
function whyNeverFires(b,c){
if(!knownEvents.includes(b)){const c=(0,_base_nearest_es__WEBPACK_IMPORTED_MODULE_4__/* .likelyMeant */ .S)(b,knownEvents);return`the server has no event \`${b}\`${c?` (did you mean \`${c}\`?)`:""}`}
const d=(0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_1__/* .itemsOf */ .S3)(c).length>0;
if(b==="schedule")return d?undefined:"`schedule` holds no list of cron entries";
return d?`\`${b}\` is given a list, which the server reads as a schedule`:undefined}

/***/ }),

/***/ 5676:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: function() { return /* binding */ readWorkflow; }
});

// EXTERNAL MODULE: ./packages/core/src/base/lines.es
var lines = __webpack_require__(4688);
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/model/limits.es
var limits = __webpack_require__(7011);
// EXTERNAL MODULE: ./packages/core/src/model/yaml/comments.es
var comments = __webpack_require__(1243);
// EXTERNAL MODULE: ./packages/core/src/model/yaml/decode.es
var decode = __webpack_require__(5555);
// EXTERNAL MODULE: ./packages/core/src/model/yaml/nodes.es
var nodes = __webpack_require__(938);
// EXTERNAL MODULE: ./packages/core/src/model/yaml/parse.es + 6 modules
var parse = __webpack_require__(3325);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/source-text.es
var source_text = __webpack_require__(7819);
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/directives.es

const nearbyLines=3;
function findDirective(c,d,e){
const f=Math.max(1,Math.min((0,source_text/* commentBlockStart */.JC)(c,d),d-nearbyLines));
for(let a=d;a>=f;a--){if(a<d&&!e&&isCode(c,a))break;const f=c.comments.get(a);const g=f&&parseDirective(f.text,(0,source_text/* placeAt */.BW)(c,a));if(g)return g}
return undefined}
function parseDirective(a,b){
const[c,d,e="",f]=/^[#\s]*bp([-_ ]?)(required?|exempt(?:ed)?)\b\s*([:=]?)/i.exec(a)??[];
if(c===undefined)return undefined;
const g=a.slice(c.length).trim();
if(!f&&!/^(yes\b|no\b|pending\b|-|$)/i.test(g))return undefined;
const malformed=a=>({kind:"malformed",problem:a,place:b});
const h=/^e/i.test(e)?"exempt":"required";
if(d!=="-"||e.toLowerCase()!==h||f!==":"){return malformed(`it must start with \`bp-${h}:\``)}
if(h==="exempt")return g?{kind:"exempt",reason:g,place:b}:malformed("`bp-exempt:` gives no reason");
if(/^yes\b/i.test(g))return{kind:"required",place:b};
if(!/^pending\b/i.test(g))return malformed("`bp-required:` takes `yes` or `pending #123`");
const[,i,j]=/^pending\s*(?:\s([\w.-]+\/[\w.-]+))?#0*([1-9]\d{0,14})\b/i.exec(g)??[];
if(j===undefined)return malformed("`pending` must be followed by an issue, as `#123` or `owner/repo#123`");
return{kind:"pending",issue:{...i&&{repo:i},number:Number(j)},place:b}}
function findWaivers(a){
const c=[];
if(!/gates-ignore/i.test(a.text))return c;
let d=0;
for(const[e,{text:f}]of a.comments){
const g=/^[#\s]*gates-ignore:\s*([\w-]*)[\s:,\u2013\u2014-]*/i.exec(f);
if(!g)continue;
const[h,i=""]=g;
d=Math.max(d,e);
while(d<a.lines.count&&!isCode(a,d))d++;
const j=f.slice(h.length).trim();
c.push({rule:i.toLowerCase(),reason:j,place:(0,source_text/* placeAt */.BW)(a,e),appliesTo:d})}
return c}
function isCode({lines:a,comments:b},c){return!b.get(c)?.alone&&/\S/.test(a.textOf(c))}
// EXTERNAL MODULE: ./packages/core/src/model/workflows/folders.es
var folders = __webpack_require__(2137);
// EXTERNAL MODULE: ./packages/core/src/model/yaml/go-values.es
var go_values = __webpack_require__(1812);
// EXTERNAL MODULE: ./packages/core/src/model/go-text.es
var go_text = __webpack_require__(7271);
// EXTERNAL MODULE: ./packages/core/src/model/yaml/shape.es
var shape = __webpack_require__(8702);
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/leg-labels.es


function labelsOf({printed:a,own:b},c){
const d=inBrackets(a);
const e=c.unknown.includes("matrixSuffixFollowsGitHub");
if(!e&&!c.matrixSuffixFollowsGitHub)return{label:d};
const f=inBrackets(b.flatMap(flattened));
const[g,h]=c.matrixSuffixFollowsGitHub?[f,d]:[d,f];
return e&&g!==h?{label:g,otherLabel:h}:{label:g}}
function flattened(e){
const{kind:f}=(0,nodes/* resolved */.L$)(e);
if(f==="list")return (0,nodes/* itemsOf */.S3)(e).flatMap(flattened);
if(f==="map")return[...(0,nodes/* entriesOf */.Mc)(e).values()].flatMap(({value:a})=>flattened(a));
const{type:g,printed:h}=(0,go_values/* goValue */.Av)(e);
return g==="null"||h===""?[]:[h]}
function inBrackets(a){return a.length===0?"":`(${a.join(", ")})`}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/matrix.es





const mostCombinations=256;
function expandMatrix(b,c,d){
const h=b&&readLists(b,c);
if(!b||!h)return{legs:[]};
const includes=(h.get("include")??[]).filter(a=>!(0,nodes/* isNull */.kZ)(a)).flatMap(a=>(0,nodes/* resolved */.L$)(a).kind==="list"?(0,nodes/* itemsOf */.S3)(a):[a]);
const i=h.get("exclude")??[];
h.delete("include");
h.delete("exclude");
const j=axisFault(b,c)??entryFault("include",includes,c)??entryFault("exclude",i,c)??excludeFault(i,h);
if(j)return{legs:[],fault:j};
const k=[...h.values()].map(a=>a.length);
const l=k.length===0||k.includes(0)?0:k.reduce((a,b)=>a*b);
const m=c.countsMatrixBeforeExclude||i.length===0;
if(c.limitsMatrix&&m&&l>mostCombinations)return{legs:[],fault:tooLarge(b)};
d(l+includes.length+i.length,widestLeg(h,includes));
const agree=(a,b)=>[...b].every(([b,c])=>!h.has(b)||a.get(b)?.identity===c.identity);
const n=i.map(combinationOf).filter(a=>a.size>0);
const legs=(l===0?[]:product(h)).filter(a=>!n.some(b=>agree(a,b)));
const o=[];
for(const a of includes.map(combinationOf)){
const b=c.includeJoinsEveryLeg||[...a.keys()].some(a=>h.has(a));
const d=b?legs.filter(b=>agree(b,a)):[];
if(d.length===0)o.push(a);
for(const b of d)a.forEach((a,c)=>b.set(c,a))}
if(c.limitsMatrix&&legs.length+o.length>mostCombinations)return{legs:[],fault:tooLarge(b)};
const p=[...legs.map(a=>toLeg(a,a=>h.has(a),c)),...o.map(a=>toLeg(a,()=>true,c))];
return{legs:p.sort((b,c)=>(0,go_text/* compareBytes */.Xo)(b.label,c.label))}}
function readLists(a,b){
const{kind:c}=b.resolvesAliases?(0,nodes/* resolved */.L$)(a):a;
if(c!=="map"||(0,shape/* misfit */.h)(a,"any","matrix"))return undefined;
const h=new Map;
for(const{key:c,value:i}of (0,nodes/* entriesOf */.Mc)(a).values()){
const{kind:a}=(0,nodes/* resolved */.L$)(i);
if(a==="scalar"&&b.scalarMatrixAxisIsOneValue)h.set(c,[i]);else if(a==="list"||(0,nodes/* isNull */.kZ)(i))h.set(c,(0,nodes/* itemsOf */.S3)(i));else return undefined}
return h}
function axisFault(a,b){
const c=[...(0,nodes/* entriesOf */.Mc)(a).values()].filter(({key:a})=>a!=="include"&&a!=="exclude");
return (0,shape/* firstFault */.R)(c,({key:a,line:c,value:d})=>{
if((0,nodes/* resolved */.L$)(d).kind==="scalar"){
const d=`the matrix's axis \`${a}\` is not a list`;
return b.scalarMatrixAxisIgnoresFile?{line:c,reason:d,fix:"put its value in [ ]"}:undefined}
const e={line:c,reason:`the matrix's axis \`${a}\` is empty`,fix:"give it a value, or remove it"};
return b.limitsMatrix&&(0,nodes/* itemsOf */.S3)(d).length===0?e:undefined})}
function tooLarge({line:a}){
const b=`the matrix has more than ${mostCombinations} combinations`;
return{line:a,reason:b,fix:"take values out, or split the job"}}
function entryFault(a,b,c){
const d=b.find(a=>(0,nodes/* resolved */.L$)(a).kind!=="map");
const e=c.evaluatesMatrixExpressions?"":`; ${c.product} cannot take it from an expression`;
const f=`write \`${a}\` as a list of maps${e}`;
return d&&{
line:d.line,
reason:`the matrix's \`${a}\` contains an entry that is not a map`,
fix:f,
...c.oddMatrixEntryCrashesEvent&&{crashesEvent:true}}}
function excludeFault(a,b){
return (0,shape/* firstFault */.R)(a,a=>{
const c=[...(0,nodes/* entriesOf */.Mc)(a).values()].find(({key:a})=>!b.has(a));
const e="name only axes of the matrix under `exclude`";
return c&&{line:c.line,reason:`the matrix excludes by \`${c.key}\`, which is not one of its axes`,fix:e}})}
function widestLeg(a,includes){
const d=new Map;
const widen=(a,{identity:b})=>d.set(a,Math.max(d.get(a)??0,b.length));
for(const[b,d]of a)for(const a of d)widen(b,(0,go_values/* goValue */.Av)(a));
for(const[a,c]of includes.flatMap(go_values/* goFields */.sE))widen(a,c);
return[...d.values()].reduce((a,b)=>a+b,0)}
function product(a){
let legs=[new Map];
for(const[b,d]of a){const a=d.map(a=>({...(0,go_values/* goValue */.Av)(a),node:a}));legs=legs.flatMap(c=>a.map((a,d)=>(d===0?c:new Map(c)).set(b,a)))}
return legs}
function combinationOf(a){return new Map([...(0,nodes/* entriesOf */.Mc)(a)].map(([a,{value:b}])=>[a,{...(0,go_values/* goValue */.Av)(b),node:b}]))}
function toLeg(b,c,d){
const e=[...b].sort(([b],[c])=>(0,go_text/* compareBytes */.Xo)(b,c));
const seen=({type:a,value:b})=>a==="time"?"<time.Time Value>":b;
return{
values:Object.fromEntries(e.map(([a,b])=>[a,seen(b)])),
...labelsOf({printed:e.map(([,a])=>a.printed),own:[...b].filter(([a])=>c(a)).map(([,{node:a}])=>a)},d)}}
// EXTERNAL MODULE: ./packages/core/src/model/expressions/evaluate.es
var evaluate = __webpack_require__(7044);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/inspect.es
var inspect = __webpack_require__(1389);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/template.es
var template = __webpack_require__(8721);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/server-expressions.es
var server_expressions = __webpack_require__(5113);
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/matrix-expressions.es





function evaluateMatrix(b,h){
const i=(0,nodes/* entriesOf */.Mc)(b).get("strategy")?.value;
const matrixOf=a=>(0,nodes/* entriesOf */.Mc)(a).get("matrix")?.value;
const j=h.settingsMayBeExpressions&&(0,nodes/* textOf */.b6)(i)!==undefined;
const k=j?i:matrixOf(i);
if(!k||!h.evaluatesMatrixExpressions||expressionsIn(k).length===0){return{matrix:matrixOf(i)}}
let l;
let m;
const fill=b=>{
const d=(0,nodes/* resolved */.L$)(b);
if(d.kind==="list")return{...d,items:d.items.map(fill)};
if(d.kind==="map"){const a=d.pairs.map(a=>({key:a.key,value:fill(a.value)}));return{...d,pairs:a,entries:undefined}}
if(!(0,template/* hasExpression */.xS)(d.text))return d;
const f=(0,evaluate/* evaluateTemplate */.M1)(d.text,(0,server_expressions/* creationScope */.iS)(undefined,{needs:undefined}));
if(f.kind==="value")return nodeOf(f.value,d);
l??=d.text.trim();
if(f.kind==="invalid"){
const a=`the server cannot evaluate an expression in the matrix: ${f.reason}`;
m??={line:d.line,reason:a,fix:"correct the expression",refusedAtRun:true}}
return d};
const n=fill(k);
if(l!==undefined)return{computed:{open:l},fault:m};
return{matrix:j?matrixOf(n):n,computed:{}}}
function isDeferred(a,c){
if(!c.evaluatesMatrixExpressions)return false;
const e=(0,nodes/* entriesOf */.Mc)(a);
const f=c.defersJobsThatReadNeeds?["strategy","name","runs-on","continue-on-error"].map(a=>e.get(a)):[(0,nodes/* entriesOf */.Mc)(e.get("strategy")?.value).get("matrix")];
const g=f.flatMap(a=>a?expressionsIn(a.value):[]).flatMap(inspect/* referencesIn */.ii);
return e.has("needs")&&g.some(a=>/^needs(\.|$)/.test(a))}
function expressionsIn(a){
const b=(0,nodes/* resolved */.L$)(a);
if(b.kind==="scalar")return (0,template/* hasExpression */.xS)(b.text)?[b.text]:[];
return(b.kind==="list"?b.items:b.pairs.map(a=>a.value)).flatMap(expressionsIn)}
function nodeOf(a,b){
const c={line:b.line,start:b.start,end:b.end};
if(a===null||typeof a!=="object"){return{...c,kind:"scalar",text:String(a),plain:typeof a!=="string"}}
const d=Object.entries({...a}).map(([a,c])=>({key:nodeOf(a,b),value:nodeOf(c,b)}));
return Array.isArray(a)?{...c,kind:"list",flow:true,items:d.map(a=>a.value)}:{...c,kind:"map",flow:true,pairs:d}}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/read-settings.es


function readRunsOn(e,g){
if(!e||(0,nodes/* isNull */.kZ)(e.value))return undefined;
const h=(0,nodes/* entriesOf */.Mc)(e.value);
const i=[e.value,h.get("labels")?.value].flatMap(a=>[a,...(0,nodes/* itemsOf */.S3)(a)]).flatMap(a=>(0,nodes/* textOf */.b6)(a)??[]);
return{labels:i,hasExpression:i.some(a=>a.includes("${{")),place:(0,source_text/* placeAt */.BW)(g,e.line)}}
function readNamed(b,c,e){const g=(0,nodes/* textOf */.b6)(b?.value)??(0,nodes/* textOf */.b6)((0,nodes/* entriesOf */.Mc)(b?.value).get(c)?.value);return b&&g?{text:g,place:(0,source_text/* placeAt */.BW)(e,b.line)}:undefined}
function readDefaults(b){
const c=(0,nodes/* entriesOf */.Mc)((0,nodes/* entriesOf */.Mc)(b).get("run")?.value);
return{shell:(0,nodes/* textOf */.b6)(c.get("shell")?.value),workingDirectory:(0,nodes/* textOf */.b6)(c.get("working-directory")?.value)}}
function readPermissions(a,c){if(!a||(0,nodes/* isNull */.kZ)(a.value))return undefined;return{all:(0,nodes/* textOf */.b6)(a.value),scopes:(0,nodes/* textsByKey */.Ri)(a.value),place:(0,source_text/* placeAt */.BW)(c,a.line)}}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/rewriting.es


function rewritingFault(a,b,c){
const undecoded=()=>[
...pick(a,"needs","env","if"),...stepsOf(a).flatMap(a=>pick(a,"if","env")),
...pick(a,c.evaluatesJobContinueOnError&&"continue-on-error","container","secrets"),
...pick(a,c.keepsPermissions&&"permissions")];
const d=c.resolvesAliases||!b.hasAliases?undefined:strayAlias(undecoded());
if(d)return d;
if(!b.hasLeadingBlank)return undefined;
return leadingTab(a)??(c.leadingBlankIgnoresFile?leadingBlank(a):undefined)}
function storingCheck({root:a,hasAliases:b,hasLeadingBlank:c},d){
const e=d.resolvesAliases||!b?undefined:strayAlias(pick(a,"on",d.keepsPermissions&&"permissions"));
return a=>e??(d.leadingBlankBreaksJob&&c?leadingBlank(a):undefined)}
function strayAlias(undecoded){
const a=new Set;
const check=b=>{
a.add(b);
if(b.kind==="list")return (0,shape/* firstFault */.R)(b.items,check);
if(b.kind==="map")return (0,shape/* firstFault */.R)(b.pairs,a=>check(a.key)??check(a.value));
if(b.kind==="scalar"||a.has(b.target))return undefined;
const c=`the server copies each job out of the file, and there the alias *${b.name} has lost its anchor`;
return{line:b.line,reason:c,fix:"write the value out in place of the alias"}};
return (0,shape/* firstFault */.R)(undecoded,({value:a})=>check(a))}
function leadingBlank(a){
const breaks=a=>/^[ \n]/.test(a)&&/^ ?[^ \n#]/m.test(a);
return blockFault(stepsOf(a).flatMap(textFields),breaks,"an empty line or a space")}
function leadingTab(b){
const inputs=b=>[...(0,nodes/* entriesOf */.Mc)((0,nodes/* entriesOf */.Mc)(b).get("with")?.value).values()];
const c=[...pick(b,"name"),...stepsOf(b).flatMap(a=>[...textFields(a),...inputs(a)])];
return blockFault(c,a=>a.startsWith("	"),"a tab")}
function blockFault(a,breaks,b){
const d=a.find(({value:a})=>{const b=(0,nodes/* textOf */.b6)(a)??"";return breaks(b)&&isWrittenAsBlock(b)});
if(!d)return undefined;
const e=`\`${d.key}\` starts with ${b}, which the server writes out as YAML that it cannot read back`;
return{line:d.line,reason:e,fix:"start the text on its first line, with nothing before it"}}
function isWrittenAsBlock(a){return a.includes("\n")&&!/ $|[^\t\n\x20-\x7e\xa0-\ud7ff\ue000-\ufefe\uff00-\ufffd]/m.test(a)}
function textFields(a){return pick(a,"name","run","uses","working-directory","shell")}
function stepsOf(c){return (0,nodes/* itemsOf */.S3)((0,nodes/* entriesOf */.Mc)(c).get("steps")?.value)}
function pick(b,...c){const d=(0,nodes/* entriesOf */.Mc)(b);return c.map(a=>a?d.get(a):undefined).filter(a=>a!==undefined)}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/read-jobs.es









function readJobs(f,r,t){
const u=(0,nodes/* entriesOf */.Mc)((0,nodes/* entriesOf */.Mc)(f).get("jobs")?.value);
(0,limits/* enforceLimit */.y)("jobs",u.size,r.file);
let[v,w,x]=[0,0,0];
const y=storingCheck(r,t);
let z;
let A;
const B=[...u.values()].map(({key:f,line:q,value:u})=>{
const B=(0,nodes/* entriesOf */.Mc)(u);
const field=a=>B.get(a)?.value;
const C=(0,nodes/* textOf */.b6)(field("name"))||f;
const D=readContinueOnError(B.get("continue-on-error"),r);
const E=readConcurrency(B.get("concurrency"),r);
const F=located(B.get("if"),r);
const G=readNeeds(field("needs"),r);
(0,limits/* enforceLimit */.y)("needs",x+=G.length,r.file);
const H=[C,F?.text,D?.text,E?.group,E?.cancelInProgress].join("");
const I=evaluateMatrix(u,t);
const J=expandMatrix(I.matrix,t,(b,c)=>{(0,limits/* enforceLimit */.y)("legs",v+=b,r.file);(0,limits/* enforceLimit */.y)("legText",w+=b*(c+H.length),r.file)});
const K=isDeferred(u,t);
if(!K)z??=I.fault??J.fault;
const L=q===A?undefined:findDirective(r,q,A===undefined);
A=q;
const M=y(u);
return{
key:f,
source:r,
node:u,
place:(0,source_text/* placeAt */.BW)(r,q),
name:C,
hasName:!!(0,nodes/* textOf */.b6)(field("name")),
needs:G,
condition:F,
continueOnError:D,
concurrency:E,
uses:located(B.get("uses"),r),
with:Object.fromEntries([...(0,nodes/* entriesOf */.Mc)(field("with"))].map(([a,c])=>[a,(0,go_values/* goValue */.Av)(c.value).value])),
secrets:(0,nodes/* textOf */.b6)(field("secrets"))?.trim()==="inherit"?undefined:(0,nodes/* textsByKey */.Ri)(field("secrets")),
env:(0,nodes/* textsByKey */.Ri)(field("env")),
outputs:(0,nodes/* textsByKey */.Ri)(field("outputs")),
outputPlaces:Object.fromEntries([...(0,nodes/* entriesOf */.Mc)(field("outputs"))].map(([a,b])=>[a,(0,source_text/* placeAt */.BW)(r,b.line)])),
runsOn:readRunsOn(B.get("runs-on"),r),
container:readNamed(B.get("container"),"image",r),
environment:readNamed(B.get("environment"),"name",r),
defaults:readDefaults(field("defaults")),
permissions:readPermissions(B.get("permissions"),r),
legs:J.legs,
computedMatrix:I.computed,
deferred:K||undefined,
steps:(0,nodes/* itemsOf */.S3)(field("steps")).filter(a=>!(0,nodes/* isNull */.kZ)(a)).map((a,b)=>readStep(a,b,r)),
directive:L,
garbled:M&&{reason:M.reason,fix:M.fix,place:(0,source_text/* placeAt */.BW)(r,M.line)}}});
return{jobs:B,fault:z}}
function readConcurrency(a,b){
if(!a||(0,nodes/* isNull */.kZ)(a.value))return undefined;
const{group:c,"cancel-in-progress":e=""}=(0,nodes/* textsByKey */.Ri)(a.value);
return{group:(0,nodes/* textOf */.b6)(a.value)??c??"",cancelInProgress:e,place:(0,source_text/* placeAt */.BW)(b,a.line)}}
function readStep(a,b,d){
const e=(0,nodes/* entriesOf */.Mc)(a);
const text=a=>(0,nodes/* textOf */.b6)(e.get(a)?.value);
return{
index:b,
source:d,
node:a,
id:text("id"),
name:text("name"),
uses:text("uses"),
run:text("run"),
shell:text("shell"),
workingDirectory:text("working-directory"),
with:(0,nodes/* textsByKey */.Ri)(e.get("with")?.value),
env:(0,nodes/* textsByKey */.Ri)(e.get("env")?.value),
condition:located(e.get("if"),d),
continueOnError:readContinueOnError(e.get("continue-on-error"),d,a.line),
place:(0,source_text/* placeAt */.BW)(d,a.line)}}
function readNeeds(a,b){
if(!a)return[];
return((0,nodes/* resolved */.L$)(a).kind==="list"?(0,nodes/* itemsOf */.S3)(a):[a]).flatMap(a=>{const c=(0,nodes/* textOf */.b6)(a);return c===undefined?[]:[{key:c,place:(0,source_text/* placeAt */.BW)(b,a.line)}]})}
function readContinueOnError(a,b,c){
const d=located(a,b);
if(!d)return undefined;
const e=/^(true|yes|y|on|1)$|\$\{\{(?!\s*false\s*\}\}$)/i.test(d.text.trim());
return{...d,masks:e,comments:(0,source_text/* commentsAround */.c_)(b,d.place.line,c)}}
function located(a,b){const text=(0,nodes/* textOf */.b6)(a?.value);return a&&text?{text,place:(0,source_text/* placeAt */.BW)(b,a.line)}:undefined}
// EXTERNAL MODULE: ./packages/core/src/model/workflows/read-triggers.es
var read_triggers = __webpack_require__(8754);
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/salvage-triggers.es



function salvageTriggers(d,e,f){
const g=e.findIndex(a=>/^(['"]?)on\1 *:/.test(a));
const h=e.findIndex((a,b)=>b>g&&/^['"]?[\w-]+['"]? *:/.test(a));
if(g<0||h<0||!/^['"]?(jobs|name|run-name|env|defaults|permissions|concurrency)\b/.test(e[h]??""))return undefined;
const i=e.slice(0,h).map((a,b)=>b<g?"":a);
const j=i.join("\n");
const k=(0,parse/* parseYaml */.h)(d,j,f);
if("reason"in k)return undefined;
const l={...k,file:d,text:j,original:j};
const m=(0,read_triggers/* readTriggers */.kb)((0,nodes/* entriesOf */.Mc)(k.root).get("on")?.value,l,f);
return m.length>0&&m.every(({neverFires:a})=>!a)?m:undefined}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/trigger-shape.es



const dispatchInput={fields:{name:"text",description:"text",required:"flag",default:"text",type:"text",options:{listOf:"text"}}};
function triggerFault(a,b){
if(!a||(0,nodes/* isNull */.kZ)(a.value)){
const b="name the events under `on:`, in lower case, as in `on: [push, pull_request]`";
return{line:a?.line??1,reason:a?"`on` names no event":"it has no `on` key",fix:b}}
if(a.value.kind==="alias"&&!b.resolvesAliases)return aliasFault("on",a.line);
if((0,nodes/* resolved */.L$)(a.value).kind==="list"){
const odd=(0,nodes/* itemsOf */.S3)(a.value).find(a=>!isString(a));
const b="list event names only, or write `on` as a map to give an event filters";
return odd&&{line:odd.line,reason:"the list under `on` holds something that is not an event name",fix:b}}
return (0,shape/* firstFault */.R)((0,nodes/* writtenEntries */.Mp)(a.value),a=>eventFault(a,b))}
function eventFault({key:a,line:d,value:i},j){
if(a==="workflow_call"&&j.readsWorkflowCallInputs)return undefined;
const k=`on.${a}`;
const l=j.readsTriggersAsNodes;
if(l&&i.kind==="alias"&&!j.resolvesAliases)return aliasFault(k,d);
const m=(0,nodes/* resolved */.L$)(i);
const n=l&&m.kind==="map"?undefined:(0,shape/* misfit */.h)(m,"any",k);
if(n)return n;
if(m.kind==="map"){const c=l?(0,nodes/* writtenEntries */.Mp)(m):[...(0,nodes/* entriesOf */.Mc)(m).values()];return (0,shape/* firstFault */.R)(c,b=>filterFault(a,b,j))}
if(m.kind==="list"&&a==="schedule"){
const odd=m.items.find(a=>(0,nodes/* resolved */.L$)(a).kind!=="map"||[...(0,nodes/* entriesOf */.Mc)(a).values()].some(a=>!isString(a.value)));
return odd&&{line:odd.line,reason:`\`${k}\` holds no cron entry here`,fix:"write `- cron: '0 3 * * *'`"}}
if(l||(0,nodes/* isNull */.kZ)(m)||isString(m))return undefined;
const o=`\`${k}\` is given ${m.kind==="list"?"a list":"a value"}, not filters`;
return{line:d,reason:o,fix:"leave it empty, or put the values under a key such as `types` or `branches`"}}
function filterFault(a,{key:b,line:f,value:g},i){
const j=`on.${a}.${b}`;
const k=i.readsTriggersAsNodes;
if(k&&g.kind==="alias"&&!i.resolvesAliases)return aliasFault(j,f);
const{kind:l}=(0,nodes/* resolved */.L$)(g);
if(l==="map"){
if(i.readsDispatchInputs&&j==="on.workflow_dispatch.inputs"){return k?inputsFault(g,j,i):undefined}
const c=a==="workflow_dispatch"||a==="workflow_call";
const d=c?`remove \`${b}\`, or upgrade ${i.product}`:"write it as a list, or indent it as an event of its own";
return{line:f,reason:`\`${j}\` is a map, which this release cannot read there`,fix:d}}
if((0,nodes/* isNull */.kZ)(g)){
const a={line:f,reason:`\`${j}\` has no value`,fix:"give it a list, or remove it"};
return i.nullFilterIgnoresFile?a:undefined}
if(l==="scalar"&&i.scalarFilterIgnoresFile){return{line:f,reason:`\`${j}\` is a single value, where this release needs a list`,fix:"put it in [ ]"}}
if(k)return l==="list"?(0,shape/* misfit */.h)(g,{listOf:"text"},j):undefined;
const odd=(l==="list"?(0,nodes/* itemsOf */.S3)(g):[g]).find(a=>!isString(a));
return odd&&{line:odd.line,reason:`\`${j}\` holds a value that is not text`,fix:"put it in quotes"}}
function inputsFault(a,b,c){
return (0,shape/* firstFault */.R)((0,nodes/* writtenEntries */.Mp)(a),({key:a,line:d,value:f})=>{
const{kind:g}=c.resolvesAliases?(0,nodes/* resolved */.L$)(f):f;
if(g==="map")return (0,shape/* misfit */.h)(f,dispatchInput,`${b}.${a}`);
return{line:d,reason:`the input \`${a}\` is not written as a map`,fix:"give it a `description` or a `type`"}})}
function aliasFault(a,b){
const c="write the value out in place of the alias";
return{line:b,reason:`\`${a}\` is an alias, which this release cannot read there`,fix:c}}
function isString(b){const c=(0,nodes/* resolved */.L$)(b);return c.kind==="scalar"&&(0,go_values/* scalarValue */.Um)(c).type==="string"}
// EXTERNAL MODULE: ./packages/core/src/base/nearest.es
var nearest = __webpack_require__(6685);
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/cron.es
const fields=[
{least:0,most:59},{least:0,most:23},{least:1,most:31},
{least:1,most:12,names:"jan feb mar apr may jun jul aug sep oct nov dec".split(" ")},
{least:0,most:6,names:"sun mon tue wed thu fri sat".split(" ")}];
function isCron(a){
const b=a.replace(/^(CRON_)?TZ=\S* +/,"");
if(b.startsWith("@"))return/^@(yearly|annually|monthly|weekly|daily|midnight|hourly|every \S+)$/.test(b);
const c=b.trim().split(/\s+/);
return c.length===fields.length&&fields.every((a,b)=>c[b]?.split(",").every(b=>b===""||isRange(b,a)))}
function isRange(a,{least:b,most:c,names:d=[]}){
const[,e,f=e,g="1"]=/^([^-/]+)(?:-([^-/]+))?(?:\/(\d+))?$/.exec(a)??[];
if(e===undefined||f===undefined||Number(g)===0)return false;
if(e==="*"||e==="?")return true;
const valueOf=a=>/^\d+$/.test(a)?Number(a):b+d.indexOf(a.toLowerCase());
return b<=valueOf(e)&&valueOf(e)<=valueOf(f)&&valueOf(f)<=c}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/validation.es






const runNameContexts=["github","vars","inputs"];
const conditionContexts=[...runNameContexts,"needs"];
const jobKeys=[
...["name","needs","if","permissions","strategy","concurrency","cache-mode","uses","with","secrets"],
...["runs-on","steps","container","services","env","environment","defaults","outputs","snapshot"],
...["continue-on-error","timeout-minutes","cancel-timeout-minutes"]];
function validationFault(a,b){
const c=[
[b.mergeKeyIgnoresFile,({node:a})=>mergeKeyFault(a)],[b.checksCron,cronFault],
[b.unknownNeedIgnoresFile,unknownNeedFault],[b.cycleIgnoresFile,cycleFault],[b.checksContextNames,contextFault],
[b.checksJobKeys,({jobs:a})=>(0,shape/* firstFault */.R)(a,jobKeyFault)]];
return (0,shape/* firstFault */.R)(c,([b,c])=>b?c(a):undefined)}
function mergeKeyFault(a){
if(a.kind==="list")return (0,shape/* firstFault */.R)(a.items,mergeKeyFault);
if(a.kind!=="map")return undefined;
const b="it has a merge key (`<<`), which this release refuses";
const c="write the merged keys out, or use an alias for each whole value";
return (0,shape/* firstFault */.R)(a.pairs,({key:a,value:d})=>(0,nodes/* isMergeKey */.yJ)(a)?{line:a.line,reason:b,fix:c}:mergeKeyFault(d))}
function cronFault({node:a}){
const b=(0,nodes/* entriesOf */.Mc)((0,nodes/* entriesOf */.Mc)(a).get("on")?.value).get("schedule");
if(!b||(0,nodes/* resolved */.L$)(b.value).kind!=="list")return undefined;
const c="write five fields, as in `- cron: '0 3 * * *'`; Sunday is day 0";
const e=(0,nodes/* itemsOf */.S3)(b.value);
if(e.length===0)return{line:b.line,reason:"`on.schedule` is empty",fix:c};
return (0,shape/* firstFault */.R)(e,a=>{const b=(0,nodes/* textOf */.b6)((0,nodes/* entriesOf */.Mc)(a).get("cron")?.value)??"";return isCron(b)?undefined:{line:a.line,reason:`"${b}" is not a valid cron`,fix:c}})}
function unknownNeedFault({jobs:b}){
const c=new Set(b.map(({key:a})=>a));
return (0,shape/* firstFault */.R)(b,b=>{
const d=b.needs.find(({key:a})=>!c.has(a));
if(!d)return undefined;
const e=(0,nearest/* likelyMeant */.S)(d.key,[...c].filter(a=>a!==b.key));
return{
line:d.place.line,
reason:`the job \`${b.key}\` needs \`${d.key}\`, which is not a job of this workflow`,
fix:e?`write "${e}"`:"remove it from `needs`"}})}
function cycleFault({jobs:a}){
const b=new Map(a.map(({key:a,needs:b})=>[a,b]));
const[c,d]=[new Set,new Set];
const visit=a=>{
if(d.has(a))return undefined;
c.add(a);
const closes=b=>({
line:b.place.line,
reason:`the job \`${a}\` needs \`${b.key}\`, so the \`needs\` form a cycle`,
fix:"remove one of the `needs` in the cycle"});
const e=(0,shape/* firstFault */.R)(b.get(a)??[],a=>c.has(a.key)?closes(a):visit(a.key));
c.delete(a);
d.add(a);
return e};
return (0,shape/* firstFault */.R)(a,({key:a})=>visit(a))}
function contextFault({node:a,jobs:e}){
const strangerIn=(a,c)=>(0,inspect/* referencesIn */.ii)(a).map(a=>a.replace(/\..*/s,"")).find(a=>!c.includes(a));
const f=(0,nodes/* entriesOf */.Mc)(a).get("run-name");
const g=(0,nodes/* textOf */.b6)(f?.value)??"";
const j=(0,template/* hasExpression */.xS)(g)?strangerIn(g,runNameContexts):undefined;
if(f&&j){
const a=`\`run-name\` reads \`${j}\`, which is not known there`;
return{line:f.line,reason:a,fix:"use only `github`, `vars` and `inputs` there"}}
return (0,shape/* firstFault */.R)(e,({key:a,condition:b})=>{
const c=b&&strangerIn(b.text,conditionContexts);
if(!b||!c)return undefined;
return{
line:b.place.line,
reason:`the \`if\` of the job \`${a}\` reads \`${c}\`, which is not known there`,
fix:"move the condition to the steps, or use only `github`, `needs`, `vars` and `inputs`; put text in single quotes"}})}
function jobKeyFault({key:a,node:b,place:c,uses:e,runsOn:f}){
const g=[...(0,nodes/* entriesOf */.Mc)(b).values()].find(a=>!jobKeys.includes(a.key));
if(g){
const b=`the job \`${a}\` has the unknown key \`${g.key}\``;
return{line:g.line,reason:b,fix:"correct the key, or remove it"}}
if(e??f?.labels.length)return undefined;
return{line:c.line,reason:`the job \`${a}\` has no \`runs-on\``,fix:"name a runner's label there"}}
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/workflow-shape.es




const texts=(...a)=>Object.fromEntries(a.map(a=>[a,"text"]));
const textMap={mapOf:"text"};
const textList={listOf:"text"};
const defaults={fields:{run:{fields:texts("shell","working-directory")}}};
const service={
fields:{
...texts("image","options","entrypoint","args","name"),
env:textMap,
credentials:textMap,
ports:textList,
volumes:textList,
cmd:textList,
reuse:"flag"}};
const workflowShape=(0,once/* oncePerKey */.G5)(a=>{
const b=a.readsConcurrency?{fields:texts("group","cancel-in-progress"),orText:!a.scalarConcurrencyIgnoresFile}:undefined;
const unlessExpression=b=>a.settingsMayBeExpressions?"any":b;
const c={
fields:{
...texts("id","name","uses","run","working-directory","shell","timeout-minutes"),
with:unlessExpression(textMap),
"continue-on-error":a.stepMaskMayBeExpression?"any":"flag"}};
const d={
fields:{
...texts("name","timeout-minutes","uses","result"),
steps:{listOf:c},
services:unlessExpression({mapOf:service}),
strategy:{fields:texts("fail-fast","max-parallel"),orText:a.settingsMayBeExpressions},
outputs:textMap,
with:unlessExpression({mapOf:"any"}),
defaults:unlessExpression(defaults),
concurrency:b}};
const e=a.readsRunName?"text":undefined;
return{fields:{...texts("name","file"),"run-name":e,env:unlessExpression(textMap),jobs:{mapOf:d},defaults,concurrency:b}}});
function shapeFault(a,b){return (0,shape/* misfit */.h)(a,workflowShape(b),"")}
function jobsFault(a,f){
const h=(0,nodes/* entriesOf */.Mc)(a.root).get("jobs");
const i="list the jobs by key under `jobs:`";
if(h?.value.kind==="alias"&&!f.resolvesAliases)return{line:h.line,reason:"`jobs` is an alias",fix:i};
const j=(0,nodes/* writtenEntries */.Mp)(h?.value);
if(j.length===0)return{line:h?.line??1,reason:"it has no jobs",fix:i};
return (0,shape/* firstFault */.R)(j,({key:b,line:d,value:e})=>{
if(b==="<<")return{line:d,reason:"`<<` is directly under `jobs`",fix:i,crashesEvent:!f.mergeKeyIgnoresFile};
if(!(0,nodes/* isNull */.kZ)(e))return rewritingFault(e,a,f);
const h=`the job \`${b}\` has no body`;
const j={line:d,reason:h,fix:"give the job its steps, or remove it"};
return f.nullJobCrashesEvent?{...j,crashesEvent:true}:j})}
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/read-workflow.es


















const mebibyte=1024*1024;
const barePath=/^[\w./-][^\n:#]*\.ya?ml$|^\.{0,2}\/[^\n:#]+$/i;
function readWorkflow(a,b,d,z){
(0,limits/* enforceLimit */.y)("bytes",b.length,a);
const A=(0,decode/* decodeFirstDocument */.q)(d.cutsFilesAtOneMebibyte?b.subarray(0,mebibyte):b);
const B=(0,parse/* parseYaml */.h)(a,A.text,d);
if("reason"in B){const b=ignore(unparsedSource(a,A.text),A.fault??B);return{...b,triggers:salvageTriggers(a,A.text.split("\n"),d)}}
const{root:C}=B;
const D={...B,file:a,text:A.text,original:A.original};
if((0,nodes/* isNull */.kZ)(C)){return ignore(D,A.fault??{line:1,reason:"it is empty",fix:"write a workflow, or delete the file"})}
if(barePath.test(A.text))return ignore(D,linkFault(A.text));
const E=(0,nodes/* entriesOf */.Mc)(C);
const F=E.get("on");
const{jobs:G,fault:H}=readJobs(C,D,d);
const I={
file:a,
source:D,
node:C,
id:(0,folders/* workflowId */.l_)(a,z),
name:(0,nodes/* textOf */.b6)(E.get("name")?.value)??"",
place:(0,source_text/* placeAt */.BW)(D,(E.get("name")??F)?.line??1),
triggers:(0,read_triggers/* readTriggers */.kb)(F?.value,D,d),
env:(0,nodes/* textsByKey */.Ri)(E.get("env")?.value),
jobs:G,
defaults:readDefaults(E.get("defaults")?.value),
permissions:readPermissions(E.get("permissions"),D),
concurrency:readConcurrency(E.get("concurrency"),D),
callable:(0,read_triggers/* readCallable */.Zu)(F?.value),
waivers:findWaivers(D)};
const J=A.fault??shapeFault(C,d)??triggerFault(F,d)??jobsFault(B,d)??validationFault(I,d)??foundLate(H??(0,server_expressions/* expressionFault */.BA)(I,d),A.text);
if(!J)return I;
const K=[I,...G].some(({name:a})=>A.fault&&a.includes("\uFFFD"));
return K?ignore(D,J):{...ignore(D,J),workflow:I}}
function linkFault(a){
const c=`it is a symbolic link to \`${(0,wording/* shortened */.vI)(a,200)}\`, and the server follows no link`;
return{line:1,reason:c,fix:"put a copy of that file in place of the link"}}
function foundLate(a,b){return a&&b.includes("${{")?{...a,mayGoUnnoticed:true}:a}
function ignore(a,{line:b,...c}){return{file:a.file,...c,place:(0,source_text/* placeAt */.BW)(a,b),waivers:findWaivers(a)}}
function unparsedSource(b,c){
const e=new lines/* Lines */.q(c);
const f=new comments/* Comments */.H(e);
for(let a=1;a<=e.count;a++){const b=e.textOf(a).search(/(?<!\S)#/);if(b>=0)f.add(a,b)}
return{file:b,text:c,lines:e,comments:f}}

/***/ }),

/***/ 5113:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BA: function() { return /* binding */ expressionFault; },
/* harmony export */   iS: function() { return /* binding */ creationScope; },
/* harmony export */   xi: function() { return /* binding */ legsOf; }
/* harmony export */ });
/* harmony import */ var _expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7044);
/* harmony import */ var _yaml_shape_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8702);


function creationScope(a,b={}){const c={env:null,job:null,steps:null,runner:null,secrets:null,needs:null};return{...c,matrix:a?.values??null,...b}}
function legsOf(a){return a.legs.length>0?a.legs:[undefined]}
function expressionFault(a,c){
const inMask=a=>{
const{continueOnError:d}=a;
if(!d||!c.evaluatesJobContinueOnError||a.deferred||a.computedMatrix)return undefined;
const e={github:null,vars:null,inputs:null};
return (0,_yaml_shape_es__WEBPACK_IMPORTED_MODULE_0__/* .firstFault */ .R)(legsOf(a),a=>failure("continue-on-error",d.text,d.place.line,creationScope(a,e)))};
const inConcurrency=(a,d)=>{
if(!a||!c.honoursConcurrency)return undefined;
const e=(0,_yaml_shape_es__WEBPACK_IMPORTED_MODULE_0__/* .firstFault */ .R)([a.group,a.cancelInProgress],b=>failure("concurrency",b,a.place.line,creationScope(d)));
return e&&{...e,refusedAtRun:true}};
const inName=a=>{
if(!c.badNameLosesRun||a.deferred||a.computedMatrix?.open!==undefined)return undefined;
const d=(0,_yaml_shape_es__WEBPACK_IMPORTED_MODULE_0__/* .firstFault */ .R)(legsOf(a),b=>failure("name",a.name,a.place.line,creationScope(b)));
return d&&{...d,refusedAtRun:true}};
const d=a.jobs.filter(a=>a.needs.length===0);
return (0,_yaml_shape_es__WEBPACK_IMPORTED_MODULE_0__/* .firstFault */ .R)(a.jobs,inMask)??(0,_yaml_shape_es__WEBPACK_IMPORTED_MODULE_0__/* .firstFault */ .R)(a.jobs,inName)??inConcurrency(a.concurrency)??(0,_yaml_shape_es__WEBPACK_IMPORTED_MODULE_0__/* .firstFault */ .R)(d,a=>(0,_yaml_shape_es__WEBPACK_IMPORTED_MODULE_0__/* .firstFault */ .R)(legsOf(a),b=>inConcurrency(a.concurrency,b)))}
function failure(b,c,d,e){
const f=(0,_expressions_evaluate_es__WEBPACK_IMPORTED_MODULE_1__/* .evaluateTemplate */ .M1)(c,e);
if(f.kind!=="invalid")return undefined;
const g=`the server cannot evaluate the expression in \`${b}\`: ${f.reason}`;
return{line:d,reason:g,fix:"correct the expression; it is evaluated before any job has run"}}

/***/ }),

/***/ 7819:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BW: function() { return /* binding */ placeAt; },
/* harmony export */   JC: function() { return /* binding */ commentBlockStart; },
/* harmony export */   c_: function() { return /* binding */ commentsAround; },
/* harmony export */   kJ: function() { return /* binding */ placeInScript; }
/* harmony export */ });
/* harmony import */ var _yaml_nodes_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(938);
/* harmony import */ var _yaml_scalar_offsets_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8752);


function placeAt({file:a,lines:b},c){return{file:a,line:c,excerpt:b.textOf(c)}}
function placeInScript({source:d,node:e},f){
const g=(0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .resolved */ .L$)((0,_yaml_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)(e).get("run")?.value??e);
if(g.kind!=="scalar")return placeAt(d,g.line);
const{start:h}=(0,_yaml_scalar_offsets_es__WEBPACK_IMPORTED_MODULE_1__/* .rangeInScalar */ .v)(d.text,g,{start:f,end:f});
return placeAt(d,d.lines.lineAt(h))}
function commentBlockStart({comments:a},b){let c=b;while(a.get(c-1)?.alone)c--;return c}
function commentsAround(a,b,c=b){
const d=[];
for(let e=commentBlockStart(a,Math.min(c,b));e<=b;e++){const b=a.comments.get(e);if(b)d.push(b.text.trim())}
return d.join("\n")}

/***/ }),

/***/ 6161:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: function() { return /* binding */ isIgnored; }
/* harmony export */ });
function isIgnored(a){return"reason"in a}

/***/ }),

/***/ 1243:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: function() { return /* binding */ Comments; }
/* harmony export */ });
const noComment=-1;
class Comments{
lines;
columns;
constructor(a){this.lines=a;this.columns=new Int32Array(a.count+1).fill(noComment)}
add(a,b){this.columns[a]=b}
addLines(a,b){this.columns.fill(0,a,b)}
get(a){
const b=this.columns[a]??noComment;
if(b===noComment)return undefined;
const c=this.lines.textOf(a);
const d=c.indexOf("#",b);
return d<0?undefined:{text:c.slice(d+1),alone:c.slice(0,d).trim()===""}}
*[Symbol.iterator](){for(let a=1;a<=this.lines.count;a++){const b=this.get(a);if(b)yield[a,b]}}
count(){return this.columns.filter((a,b)=>this.get(b)).length}}

/***/ }),

/***/ 5555:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: function() { return /* binding */ originalOffset; },
/* harmony export */   q: function() { return /* binding */ decodeFirstDocument; }
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_lines_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4688);
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4272);



const unprintable=/[\0-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]/;
const needsCare=/[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffd-\uffff]/;
function decodeFirstDocument(a){
const c=encodingOf(a);
const d=decoderFor(c).decode(a);
if(!needsCare.test(d))return{text:firstDocument(d),original:d};
const e=firstDocument(d.slice(marksBefore(d)).replace(/\r\n?|[\x85\u2028\u2029]/g,"\n"));
const lineAt=a=>new _base_lines_es__WEBPACK_IMPORTED_MODULE_1__/* .Lines */ .q(e).lineAt(a);
const f=e.indexOf("\uFFFD");
if(f>=0&&!isWellEncoded(a,c)){
const a=`it is not valid ${c.toUpperCase()}`;
return{text:e,original:d,fault:{line:lineAt(f),reason:a,fix:"save the file as UTF-8"}}}
const g=unprintable.exec(e);
if(!g)return{text:e,original:d};
const h=g[0].charCodeAt(0).toString(16).toUpperCase().padStart(4,"0");
const i=`it holds the control character U+${h}`;
return{text:e,original:d,fault:{line:lineAt(g.index),reason:i,fix:"remove it, and save the file as UTF-8"}}}
function originalOffset({original:a},b){let c=b+marksBefore(a);for(let b=a.indexOf("\r\n");b>=0&&b<c;b=a.indexOf("\r\n",b+2))c++;return c}
function marksBefore(a){return/^\ufeff{0,2}/.exec(a)?.[0].length??0}
const decoderFor=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_2__/* .oncePerKey */ .G5)(a=>new TextDecoder(a,{ignoreBOM:true}));
function encodingOf([a,b]){if(a===255&&b===254)return"utf-16le";return a===254&&b===255?"utf-16be":"utf-8"}
function isWellEncoded(b,c){if(c==="utf-8")return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(b);try{new TextDecoder(c,{fatal:true}).decode(b);return true}catch{return false}}
function firstDocument(a){
const b=a.search(/^(?!%)[ \t]*[^\s#]/m);
if(b<0)return a;
const c=/\n(---|\.\.\.)(?=[ \t\n]|$)/g;
c.lastIndex=b;
const d=c.exec(a);
return d?a.slice(0,d.index+1):a}

/***/ }),

/***/ 1812:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Av: function() { return /* binding */ goValue; },
/* harmony export */   P5: function() { return /* binding */ goFlag; },
/* harmony export */   Um: function() { return /* binding */ scalarValue; },
/* harmony export */   sE: function() { return /* binding */ goFields; }
/* harmony export */ });
/* harmony import */ var _go_text_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7271);
/* harmony import */ var _nodes_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(938);


function goValue(a){
const b=(0,_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .resolved */ .L$)(a);
if(b.kind==="scalar"){const a=scalarValue(b);return{...a,identity:a.type+JSON.stringify(a.printed)}}
if(b.kind==="list"){
const a=b.items.map(goValue);
return{
type:"list",
value:a.map(a=>a.value),
printed:`[${a.map(a=>a.printed).join(" ")}]`,
identity:`[${a.map(a=>a.identity).join()}]`}}
const c=goFields(b);
return{
type:"map",
value:Object.fromEntries(c.map(([a,b])=>[a,b.value])),
printed:`map[${c.map(([a,b])=>`${a}:${b.printed}`).join(" ")}]`,
identity:`{${c.map(([a,b])=>JSON.stringify(a)+b.identity).join()}}`}}
function goFields(b){return[...(0,_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)(b).values()].sort((b,c)=>(0,_go_text_es__WEBPACK_IMPORTED_MODULE_1__/* .compareBytes */ .Xo)(b.key,c.key)).map(({key:a,value:b})=>[a,goValue(b)])}
function goFlag(a){
const{type:b,value:c}=goValue(a);
if(b==="null"||b==="bool")return c===true;
if(typeof c!=="string")return undefined;
if(/^(y|Y|yes|Yes|YES|on|On|ON)$/.test(c))return true;
return/^(n|N|no|No|NO|off|Off|OFF)$/.test(c)?false:undefined}
function scalarValue(a){
const{text:b}=a;
if((0,_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .isNull */ .kZ)(a))return{type:"null",value:null,printed:"<nil>"};
const c=a.plain&&/^[-+.\dtTfF]/.test(b);
const e=c?boolean(b)??time(b)??integer(b)??float(b):undefined;
return e??{type:"string",value:b,printed:b}}
function boolean(a){
if(!/^(true|True|TRUE|false|False|FALSE)$/.test(a))return undefined;
return{type:"bool",value:/^t/i.test(a),printed:a.toLowerCase()}}
function time(a){
const b=/^(\d{4})-(\d\d?)-(\d\d?)(?:(?: |[Tt](?=.*Z$))(\d\d?):(\d\d?):(\d\d?)Z?)?$/.exec(a);
if(!b)return undefined;
const[c,d,e,f,g,h]=b.slice(1).map((a="")=>a.padStart(2,"0"));
const[i,j]=[`${c}-${d}-${e}`,`${f}:${g}:${h}`];
if(new Date(`${i}T${j}Z`).getUTCDate()!==Number(e))return undefined;
return{type:"time",value:a,printed:`${i} ${j} +0000 UTC`}}
function integer(a){
if(!/^[-+\d]/.test(a)||a.length>80)return undefined;
const[,b,c]=/^([-+]?)(0x[\da-f]+|0o?[0-7]+|0b[01]+|0|[1-9]\d*)$/i.exec(a.replaceAll("_",""))??[];
if(c===undefined)return undefined;
const d=BigInt(c.replace(/^0(?=\d)/,"0o"))*(b==="-"?-1n:1n);
if(d>=2n**64n||d<-(2n**63n))return undefined;
return{type:"int",value:Number(d),printed:String(d)}}
function float(a){
if(/^\.(nan|NaN|NAN)$/.test(a))return{type:"float",value:NaN,printed:"NaN"};
if(/^[-+]?\.(inf|Inf|INF)$/.test(a)){const b=a.startsWith("-");return{type:"float",value:b?-Infinity:Infinity,printed:b?"-Inf":"+Inf"}}
const c=/^[-+\d]/.test(a)?a.replaceAll("_",""):a;
if(!/^[-+]?(\.\d+|\d+(\.\d*)?)(e[-+]?\d+)?$/i.test(c))return undefined;
const d=Number(c);
return Number.isFinite(d)?{type:"float",value:d,printed:(0,_go_text_es__WEBPACK_IMPORTED_MODULE_1__/* .printFloat */ .a5)(d,6)}:undefined}

/***/ }),

/***/ 938:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L$: function() { return /* binding */ resolved; },
/* harmony export */   Mc: function() { return /* binding */ entriesOf; },
/* harmony export */   Mp: function() { return /* binding */ writtenEntries; },
/* harmony export */   Ri: function() { return /* binding */ textsByKey; },
/* harmony export */   S3: function() { return /* binding */ itemsOf; },
/* harmony export */   b6: function() { return /* binding */ textOf; },
/* harmony export */   kZ: function() { return /* binding */ isNull; },
/* harmony export */   wA: function() { return /* binding */ mergedNodes; },
/* harmony export */   yJ: function() { return /* binding */ isMergeKey; }
/* harmony export */ });
function resolved(a){return a.kind==="alias"?a.target:a}
const nulls=new Set(["","~","null","Null","NULL"]);
const longestNull="null".length;
function isNull(a){return resolved(a).kind==="scalar"&&textOf(a)===undefined}
function textOf(a){
if(a?.kind!=="scalar")return a?.kind==="alias"?textOf(a.target):undefined;
const{text:b}=a;
return b.length<=longestNull&&a.plain&&nulls.has(b)?undefined:b}
function itemsOf(a){const b=a&&resolved(a);return b?.kind==="list"?b.items:[]}
function isMergeKey(a){return a.kind==="scalar"&&a.plain&&a.text==="<<"}
function mergedNodes(a){return a.kind==="list"?a.items:[a]}
function writtenEntries(a){
const b=a&&resolved(a);
if(b?.kind!=="map")return[];
return b.pairs.map(({key:a,value:b})=>({key:textOf(a)??"",line:a.line,value:b}))}
const noEntries=new Map;
function entriesOf(a){if(a?.kind==="map")return a.entries??=mergeEntries(a);return a?.kind==="alias"?entriesOf(a.target):noEntries}
function mergeEntries(a){
const b=new Map;
const c=[];
a.pairs.forEach(({key:a,value:d})=>{const e=textOf(a);if(e==="<<"&&isMergeKey(a))c.push(d);else if(e!==undefined)b.set(e,{key:e,line:a.line,value:d})});
if(c.length===0)return b;
for(const a of c.flatMap(mergedNodes)){for(const[c,d]of entriesOf(a))if(!b.has(c))b.set(c,d)}
return b}
function textsByKey(a){
if(a===undefined)return{};
const b=[];
entriesOf(a).forEach(({key:a,value:c})=>b.push([a,textOf(c)??""]));
return Object.fromEntries(b)}

/***/ }),

/***/ 3325:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: function() { return /* binding */ parseYaml; }
});

// EXTERNAL MODULE: ./packages/core/src/model/limits.es
var limits = __webpack_require__(7011);
;// CONCATENATED MODULE: ./packages/core/src/model/yaml/block-scalar.es
const headerSyntax=/[|>](?:[-+][1-9]?|[1-9][-+]?)?/y;
function readBlockScalar(a,b){
const c=a.take(headerSyntax);
a.scalarEnd=a.position;
a.skipBlanks();
a.takeComment();
if(!a.takeLineBreak()&&a.char!==""){a.fail(`text follows \`${c}\` on its line`,"start the text on the next line, or quote the value")}
const d=Number(c.replace(/\D/g,""));
const e=d>0?Math.max(b,0)+d:detectIndent(a,b);
const f=c.startsWith(">");
let g="";
let h;
let i=skipEmptyLines(a,e);
while(a.column===e){
const b=f?a.takeRestOfLine():a.takeAlignedLines();
a.scalarEnd=a.position;
const c=f&&h!==undefined&&!/^[ \t]/.test(h)&&!/^[ \t]/.test(b);
g+=(c?"\n".repeat(i-1)||" ":"\n".repeat(i))+b;
h=b;
i=skipEmptyLines(a,e)}
if(c.includes("+"))return g+"\n".repeat(i);
return c.includes("-")||h===undefined||i===0?g:`${g}
`}
function detectIndent(a,b){
const{text:c}=a;
let d=Math.max(b+1,1);
let[e,f]=[a.position,0];
for(;c[e]===" "||c[e]==="\n";e++){f=c[e]===" "?f+1:0;d=Math.max(d,f)}
return c[e]==="	"?Infinity:d}
function skipEmptyLines(a,b){for(let c=0;;c++){a.skipSpaces(b-a.column);if(a.char==="	"&&a.column<b)a.failOnTab();if(!a.takeLineBreak())return c}}
// EXTERNAL MODULE: ./packages/core/src/base/lines.es
var lines = __webpack_require__(4688);
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/model/yaml/comments.es
var comments = __webpack_require__(1243);
;// CONCATENATED MODULE: ./packages/core/src/model/yaml/cursor.es



class YamlError extends Error{line;fix;constructor(a,b,c="correct the YAML at this line or just above it"){super(b),this.line=a,this.fix=c}}
const nextComment=/[ \t\n]{1,511}(?=#)/y;
const spaces=/ +/y;
const spacesAndComments=/ *(?:#[^\n]*)?(?:\n *(?:#[^\n]*)?){0,1000}/y;
const alignedLines=(0,once/* oncePerKey */.G5)(a=>new RegExp(`[^\\n]*(?:\\n {${a}}[^\\n]+){0,1000}`,"y"));
const margins=(0,once/* oncePerKey */.G5)(a=>new RegExp(`
${" ".repeat(a)}`,"g"));
class Cursor{
file;
text;
isVersion4;
position=0;
line=1;
flowDepth=0;
mayOpenBlock=true;
scalarEnd=0;
lines;
comments;
lineStart=0;
lastToken=-1;
constructor(b,d,e){this.file=b;this.text=d;this.isVersion4=e;this.lines=new lines/* Lines */.q(d);this.comments=new comments/* Comments */.H(this.lines)}
get char(){return this.text.charAt(this.position)}
get column(){return this.position<this.text.length?this.position-this.lineStart:-1}
isBlankAt(a){const b=this.text.charAt(this.position+a);return b===" "||b==="\n"||b==="	"||b===""}
isAtIndicator(a){return this.char===a&&this.isBlankAt(1)}
take(a){
a.lastIndex=this.position;
if(!a.test(this.text))return"";
const b=this.position;
this.position=a.lastIndex;
return this.text.slice(b,this.position)}
takeRestOfLine(){const a=this.position;this.position=(this.lines.starts[this.line]??0)-1;return this.text.slice(a,this.position)}
takeAlignedLines(){const{column:a}=this;const b=this.take(alignedLines(a));this.countLines();return b.replace(margins(a),"\n")}
takeLineBreak(){if(this.char!=="\n")return false;this.lineStart=++this.position;this.line++;this.mayOpenBlock=true;return true}
skipSpaces(a=Infinity){
const{text:b,position:c}=this;
if(a<=0||b[c]!==" ")return;
spaces.lastIndex=c;
spaces.test(b);
this.position=Math.min(spaces.lastIndex,c+a)}
skipBlanks(){const{text:a}=this;while(a[this.position]===" "||a[this.position]==="	")this.position++}
takeComment(){if(this.char!=="#")return false;this.comments.add(this.line,this.column);this.takeRestOfLine();return true}
skipToToken(){
if(this.position===this.lastToken)return;
const{text:a,position:b,line:c,lineStart:d}=this;
spacesAndComments.lastIndex=b;
spacesAndComments.test(a);
const e=spacesAndComments.lastIndex;
const f=a[e];
if(f==="	"||f==="\n")return this.skipLineByLine();
this.position=this.lastToken=e;
const g=this.countLines();
if(g>c)this.mayOpenBlock=true;else if(f!==undefined)return;
if(b<e&&a[b]!=="\n")this.comments.add(c,b-d);
const h=f===undefined?g+1:g;
if(h>c+1)this.comments.addLines(c+1,h)}
countLines(){
const{position:a}=this;
const{starts:b}=this.lines;
let{line:c}=this;
while((b[c]??Infinity)<=a)c++;
this.lineStart=b[c-1]??0;
return this.line=c}
skipLineByLine(){
let a=0;
do{
if(this.flowDepth>0||!this.mayOpenBlock||this.position<a)this.skipBlanks();else this.skipSpaces();
if(this.char==="	")this.failOnTab();
const b=this.mayOpenBlock;
if(this.takeComment()&&b){nextComment.lastIndex=this.position;if(nextComment.test(this.text))a=nextComment.lastIndex}}while(this.takeLineBreak())}
fail(a,b){throw new YamlError(this.line,a,b)}
failOnTab(){return this.fail("a tab is used to indent","indent with spaces, also on lines that are otherwise empty")}}
;// CONCATENATED MODULE: ./packages/core/src/model/yaml/flow-scalars.es

const blockWords=/(?:[^ \t\n:]+|:(?=[^ \t\n]))(?:[^ \t\n:]+|:(?=[^ \t\n])| (?=[^ \t\n:#])){0,1000}/y;
const flowWord=/(?:[^ \t\n:,?[\]{}]+|:(?=[^ \t\n]))+/y;
const flowWordOfVersion4=/(?:[^ \t\n:,?[\]{}]+|[:?](?=[^ \t\n]))+/y;
function readPlain(a,b){
const c=a.flowDepth>0;
const d=!c?blockWords:a.isVersion4?flowWordOfVersion4:flowWord;
let e="";
let f="";
for(let g=a.take(d);g!=="";g=a.take(d)){
e+=f+g;
a.scalarEnd=a.position;
a.mayOpenBlock=false;
f=readGap(a,b);
if(a.char==="#"&&f!==""||!c&&a.mayOpenBlock&&a.column<=b)break}
return e}
const escapes={
...{0:"\0",a:"\x07",b:"\b",t:"	",n:"\n",v:"\v",f:"\f",r:"\r",e:"\x1b"},
...{N:"\x85",_:"\xa0",L:"\u2028",P:"\u2029","	":"	"," ":" ",'"':'"',"'":"'","\\":"\\"}};
const codeEscape=/x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}/y;
const singleQuotedRun=/[^' \t\n]+/y;
const doubleQuotedRun=/[^"\\ \t\n]+/y;
function readQuoted(b){
const{char:c,line:d}=b;
let e="";
b.position++;
for(;;){
e+=b.take(c==='"'?doubleQuotedRun:singleQuotedRun);
if(b.char==="")throw new YamlError(d,`the ${c} that opens here is never closed`,"close the quote");
if(b.char==="\\"){e+=readEscape(b)}else if(b.char!==c){e+=readGap(b,-1)}else if(b.text.startsWith("''",b.position)){e+=c;b.position+=2}else{b.position++;b.mayOpenBlock=false;return e}}}
function readEscape(a){
a.position++;
if(a.char==="\n")return readGap(a,-1).replace(" ","");
const b=escapes[a.char];
if(b!==undefined){a.position++;return b}
const c=`\\${a.char}`;
const d=Number.parseInt(a.take(codeEscape).slice(1),16);
if(d<55296||d>57343&&d<=1114111)return String.fromCodePoint(d);
return a.fail(`the escape ${c} is not allowed in double quotes`,"use single quotes, or double the backslash")}
function readGap(a,b){
const c=a.position;
a.skipBlanks();
let d=0;
for(;a.takeLineBreak();d++){a.skipSpaces();if(a.char==="	"&&a.column<=b)a.failOnTab();a.skipBlanks()}
if(d===0)return a.text.slice(c,a.position);
return d===1?" ":"\n".repeat(d-1)}
;// CONCATENATED MODULE: ./packages/core/src/model/yaml/properties.es

const anchorName=/[\w-]+(?=[ \t\n?:,\]}%@`]|$)/y;
const anchorNameOfVersion4=/[^\0- \x7f-\uffff,:[\]{}]+(?=[ \t\n:,\]}]|$)/y;
const tagSyntax=/!(?:<[^ \t\n>]+>|(?![\w-]+!|![ \t\n])(?:[\w;/?:@&=+$,.!~*'()[\]-]|%[\da-fA-F]{2})*)(?=[ \t\n]|$)/y;
const quoteIt="quote a value that starts with !, & or *";
function readProperties(a,b){
let c=b;
while(a.char==="&"||a.char==="!"){
const b=a.char==="&"?{anchor:readName(a)}:{tag:a.take(tagSyntax)};
if(b.tag==="")a.fail("a value starts with ! but is not a YAML tag",quoteIt);
c=mergeProperties(a,c,b);
a.mayOpenBlock=false;
a.skipBlanks()}
return c}
function mergeProperties(a,b,c){
if(!b||!c)return b??c;
if(b.anchor&&c.anchor||b.tag&&c.tag)a.fail("a value has two anchors or tags",quoteIt);
return{...b,...c}}
function readName(a){
const b=a.char;
a.position++;
const c=a.take(a.isVersion4?anchorNameOfVersion4:anchorName);
return c||a.fail(`a value starts with ${b} but names no anchor`,quoteIt)}
const charactersPerValue=100;
class Anchors{
nodes=new Map;
extents=new Map;
aliased=0;
define(a,b){this.nodes.set(a,b)}
readAlias(b,c){
const{line:d,file:e,position:f}=b;
const g=readName(b);
const h=this.nodes.get(g)??b.fail(`the alias *${g} names no anchor that ends before it`,quoteIt);
const{size:i,height:j}=this.extentOf(h);
(0,limits/* enforceLimit */.y)("aliases",this.aliased+=i,e);
(0,limits/* enforceLimit */.y)("nesting",c+j,e);
b.mayOpenBlock=false;
return{kind:"alias",line:d,start:f,end:b.position,name:g,target:h}}
extentOf(a){
if(a.kind==="alias")return this.extentOf(a.target);
if(a.kind==="scalar")return{size:1+Math.floor(a.text.length/charactersPerValue),height:0};
const children=()=>a.kind==="list"?a.items:a.pairs.flatMap(({key:a,value:b})=>[a,b]);
const b=this.extents.get(a)??children().map(a=>this.extentOf(a)).reduce((a,{size:b,height:c})=>({size:a.size+b,height:Math.max(a.height,c+1)}),{size:1,height:0});
this.extents.set(a,b);
return b}}
;// CONCATENATED MODULE: ./packages/core/src/model/yaml/flow-reader.es




const typedTag=/^!(!(null|bool|int|float|timestamp|merge))?$/;
const mostValues=limits/* workflowLimits */.i.values.most;
const deepestNesting=limits/* workflowLimits */.i.nesting.most;
const longestKey=1024;
class FlowReader{
cursor;
count=0;
hasAliases=false;
hasLeadingBlank=false;
anchors=new Anchors;
depth=0;
constructor(a){this.cursor=a}
read(a){
const{cursor:b}=this;
const{char:c,line:f,position:g}=b;
if(c==="*"){this.hasAliases=true;return this.anchors.readAlias(b,this.depth)}
if(c==='"'||c==="'")return this.delimited(readQuoted(b),f,g,b.position);
if(c==="["||c==="{")return this.collection(a);
if(!this.startsPlain())return emptyNode(f,g);
const h=readPlain(b,a);
return{kind:"scalar",line:f,start:g,end:b.scalarEnd,text:h,plain:true}}
delimited(a,b,c,d){this.hasLeadingBlank||=a!==""&&a.charAt(0)<=" ";return{kind:"scalar",line:b,start:c,end:d,text:a,plain:false}}
finish(b,c){
if(++this.count>mostValues)(0,limits/* enforceLimit */.y)("values",this.count,this.cursor.file);
if(!c)return b;
if(b.kind==="alias")return this.cursor.fail("an alias has an anchor or a tag");
const{anchor:d,tag:e}=c;
const f=e&&b.kind==="scalar"?{...b,plain:typedTag.test(e)&&(b.plain||e!=="!")}:b;
if(d)this.anchors.define(d,f);
return f}
enter(){if(++this.depth>deepestNesting)(0,limits/* enforceLimit */.y)("nesting",this.depth,this.cursor.file)}
leave(){this.depth--}
endsKey(a,b){
const{cursor:c}=this;
if(c.line!==a)return false;
c.skipBlanks();
const d=c.flowDepth>0?c.char===":":c.isAtIndicator(":");
return d&&c.position>b&&c.position-b<=longestKey}
startsPlain(){
const{cursor:a}=this;
const{char:b,flowDepth:c}=a;
if(a.isBlankAt(0)||",[]{}#&*!|>%@`".includes(b))return false;
if(b!=="-"&&b!=="?"&&b!==":")return true;
return!a.isBlankAt(1)&&(b==="-"||c===0||b==="?"&&a.isVersion4)}
collection(a){
const{cursor:b}=this;
const{char:d,line:e,position:f}=b;
const g=d==="["?"]":"}";
const h=[];
this.enter();
b.flowDepth++;
do{this.pass();if(b.char===g)break;h.push(this.entry(a))}while(b.char===",")
if(b.char==="")throw new YamlError(e,`the ${d} that opens here is never closed`,`add the ${g}`);
if(b.char!==g){
const a=`close the ${d} of line ${e}, and quote values that hold any of , ? [ ] { }`;
b.fail(`there is a \`${b.char}\` where a comma or ${g} is expected`,a)}
const i=++b.position;
b.flowDepth--;
this.leave();
b.mayOpenBlock=false;
const pairOf=({key:a,value:b=emptyNode(a.line,a.end)})=>({key:a,value:b});
if(d==="{")return{kind:"map",line:e,start:f,end:i,pairs:h.map(pairOf),flow:true};
const j=h.map(({key:a,value:b})=>b?{kind:"map",line:a.line,start:a.start,end:b.end,pairs:[{key:a,value:b}],flow:true}:a);
return{kind:"list",line:e,start:f,end:i,items:j,flow:true}}
entry(a){
const{cursor:b}=this;
const{char:c}=b;
const d=c==="?"&&!this.startsPlain();
if(d)this.pass();
const{line:e,position:f}=b;
const g=this.item(a);
if(b.position===f&&b.char!==""){b.fail(`a value cannot start with \`${b.char}\``,"quote the value, or remove a stray comma")}
if(d?b.char!==":":!this.endsKey(e,f)){return d?{key:g,value:emptyNode(e,g.end)}:{key:g}}
this.pass();
return{key:g,value:this.item(a)}}
item(a){
const{cursor:b}=this;
let c;
while(b.char==="&"||b.char==="!"){c=readProperties(b,c);b.skipToToken()}
const d=this.finish(this.read(a),c);
b.skipToToken();
return d}
pass(){this.cursor.position++;this.cursor.skipToToken()}}
function emptyNode(a,b){return{kind:"scalar",line:a,start:b,end:b,text:"",plain:true}}
;// CONCATENATED MODULE: ./packages/core/src/model/yaml/block-reader.es




const simpleKey=/\w[\w-]{0,200}(?=:[ \n])/y;
const simpleValue=/ [\w$.][^\t\n:#]*(?::(?![ \t\n])[^\t\n:#]*){0,100}(?<! )(?= +#|\n+( *)[\w-]|\n+ *#)/y;
class BlockReader{
cursor;
flow;
constructor(a,b){this.cursor=a;this.flow=b}
read(b,f,g){
const{cursor:h,flow:i}=this;
const{line:j,position:k}=h;
h.skipToToken();
const{column:l,line:m,position:n,mayOpenBlock:o}=h;
const p=o&&l>b?this.simpleKey():undefined;
if(p)return i.finish(this.map(l,n,p),g);
const{char:q}=h;
const r=o&&q==="-"&&h.isBlankAt(1);
if(l<b||l===b&&!(r&&f)&&!this.isAtBlockScalar())return i.finish(emptyNode(j,k),g);
if(r)return i.finish(this.list(l),g);
if(o&&q==="?"&&h.isBlankAt(1))return i.finish(this.map(l,n),g);
const s=readProperties(h);
if(s&&(h.isBlankAt(0)||h.char==="#"||this.isAtBlockScalar())){return this.read(b,f,mergeProperties(h,g,s))}
if(this.isAtBlockScalar()){const c=readBlockScalar(h,b);return i.finish(i.delimited(c,m,n,h.scalarEnd),g)}
const t=i.read(b);
if(h.position===n)this.failOnStart();
if(!o||!i.endsKey(m,n))return i.finish(t,mergeProperties(h,g,s));
const u=i.finish(t,s);
return i.finish(this.map(l,n,u),g)}
list(a){
const{cursor:b}=this;
const{line:c,position:start}=b;
const d=[];
this.flow.enter();
do{b.position++;d.push(this.read(a,false))}while(this.continuesAt(a)&&b.isAtIndicator("-"))
this.flow.leave();
return{kind:"list",line:c,start,end:d.at(-1)?.end??start,items:d,flow:false}}
map(a,start,b){
const{cursor:c}=this;
const d=b?.line??c.line;
this.flow.enter();
const e=[this.pair(a,b)];
while(this.continuesAt(a))e.push(this.pair(a));
this.flow.leave();
return{kind:"map",line:d,start,end:e.at(-1)?.value.end??start,pairs:e,flow:false}}
pair(a,b){
const{cursor:c}=this;
const d=b??this.simpleKey();
if(!d&&c.isAtIndicator("?"))return this.explicitPair(a);
const e=d??this.key(a);
c.position++;
c.mayOpenBlock=false;
return{key:e,value:this.simpleValue(a)??this.read(a,true)}}
simpleKey(){
const{cursor:a}=this;
const start=simpleKey.lastIndex=a.position;
return simpleKey.test(a.text)?this.plain(start,simpleKey.lastIndex):undefined}
simpleValue(a){
const{cursor:b}=this;
const{position:c}=b;
simpleValue.lastIndex=c;
const d=simpleValue.exec(b.text);
if(!d||(d[1]??"").length>a)return undefined;
return this.plain(c+1,simpleValue.lastIndex)}
plain(start,a){
const{cursor:b}=this;
const c=b.text.slice(start,a);
b.position=a;
return this.flow.finish({kind:"scalar",line:b.line,start,end:a,text:c,plain:true})}
key(a){
const{cursor:c,flow:d}=this;
const{line:f,position:g}=c;
const h=readProperties(c);
const i=d.finish(d.read(a),h);
if(c.position===g)this.failOnStart();
if(d.endsKey(f,g))return i;
throw new YamlError(f,"this line is not `key: value`","add the colon and a space, or indent the line further")}
explicitPair(a){
const{cursor:b}=this;
b.position++;
const d=this.read(a,true);
if(!this.continuesAt(a)||!b.isAtIndicator(":"))return{key:d,value:emptyNode(d.line,d.end)};
b.position++;
return{key:d,value:this.read(a,true)}}
continuesAt(a){
const{cursor:b}=this;
b.skipToToken();
const{column:c}=b;
if(c<a)return false;
if(c===a&&b.mayOpenBlock)return true;
if(b.mayOpenBlock)return b.fail("the indentation of this line matches no line above it","indent it like the lines around it");
if(b.char!==":")return b.fail("text follows a value that has ended","quote the whole value");
return b.fail("a value holds `: `","quote the value, or correct the indentation if this is a key")}
isAtBlockScalar(){return this.cursor.char==="|"||this.cursor.char===">"}
failOnStart(){
return this.cursor.fail(`\`${this.cursor.char}\` cannot start a key or a value here`,"quote it, or correct the indentation")}}
;// CONCATENATED MODULE: ./packages/core/src/model/yaml/parse.es




const documentStart=/---(?=[ \t\n]|$)/y;
function parseYaml(g,h,i){
const j=new Cursor(g,h,i.readsYamlWithVersion4);
try{
skipPreamble(j);
const d=new FlowReader(j);
const e=new BlockReader(j,d).read(-1,false);
if(j.char===":")j.fail("the text before this colon is not a key");
const{lines:h,comments:i}=j;
if(h.count>limits/* workflowLimits */.i.comments.most)(0,limits/* enforceLimit */.y)("comments",i.count(),g);
return{root:e,lines:h,comments:i,values:d.count,hasAliases:d.hasAliases,hasLeadingBlank:d.hasLeadingBlank}}catch(a){if(!(a instanceof YamlError))throw a;return{line:a.line,reason:`it is not valid YAML: ${a.message}`,fix:a.fix}}}
function skipPreamble(a){
let b=false;
for(a.skipToToken();a.column===0&&a.char==="%";a.skipToToken()){
b=true;
if(!/^%(YAML[ \t]+1\.1[ \t]*(#|$)|TAG[ \t])/.test(a.takeRestOfLine())){a.fail("the server knows no directive but `%YAML 1.1` and `%TAG`","remove the line")}}
if(a.column===0&&a.take(documentStart))a.mayOpenBlock=false;else if(b)a.fail("no `---` follows the directive","remove the directive")}

/***/ }),

/***/ 8752:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: function() { return /* binding */ rangeInScalar; }
/* harmony export */ });
const doubleQuotedUnit=/\\(?:x..|u.{4}|U.{8}|[^])|[^ \t\n]/g;
const singleQuotedUnit=/''|[^ \t\n]/g;
const bareUnit=/[^ \t\n]/g;
const escapedBlank=/^\\(?:[ \t\nnt]|(?:x|u00|U0{6})(?:20|09|0[aA]))$/;
const escapedPair=/^\\U(?!0000)/;
function rangeInScalar(a,b,c){
const countBefore=a=>b.text.slice(0,a).replace(/[ \t\n]+/g,"").length;
const[d,e]=[countBefore(c.start),countBefore(c.end)];
const{body:f,unit:g}=bodyOf(a,b);
let[h,i]=[0,f.end];
for(const{0:b,index:c}of a.slice(f.start,f.end).matchAll(g)){
if(escapedBlank.test(b))continue;
if(h<=d)i=f.start+c;
h+=escapedPair.test(b)?2:1;
if(h<=d||h<e)continue;
return{start:i,end:e>d?f.start+c+b.length:i}}
return{start:f.end,end:f.end}}
function bodyOf(a,{start:b,end:c}){
const d=b<c?a[b]:"";
if(d==='"'||d==="'"){return{body:{start:b+1,end:c-1},unit:d==='"'?doubleQuotedUnit:singleQuotedUnit}}
if(d!=="|"&&d!==">")return{body:{start:b,end:c},unit:bareUnit};
const e=a.indexOf("\n",b);
return{body:{start:e<0?c:Math.min(e,c),end:c},unit:bareUnit}}

/***/ }),

/***/ 8702:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: function() { return /* binding */ firstFault; },
/* harmony export */   h: function() { return /* binding */ misfit; }
/* harmony export */ });
/* harmony import */ var _go_values_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1812);
/* harmony import */ var _nodes_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(938);


const kindNames={scalar:"a single value",list:"a list",map:"a map"};
function misfit(b,c,e){
if((0,_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .isNull */ .kZ)(b))return undefined;
const g=(0,_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .resolved */ .L$)(b);
if(c==="text")return g.kind==="scalar"?undefined:wrongKind(b,"scalar",e);
if(c==="flag"){
if((0,_go_values_es__WEBPACK_IMPORTED_MODULE_1__/* .goFlag */ .P5)(g)!==undefined)return undefined;
const c="write true or false, with no quotes and no expression";
return{line:b.line,reason:`\`${e}\` is not a plain true or false`,fix:c}}
if(c==="any"){if(g.kind==="scalar")return undefined;return misfit(g,g.kind==="list"?{listOf:"any"}:{mapOf:"any"},e)}
if("listOf"in c){if(g.kind!=="list")return wrongKind(b,"list",e);return firstFault(g.items,(a,b)=>misfit(a,c.listOf,`${e}[${b}]`))}
if(g.kind==="scalar"&&"orText"in c&&c.orText)return undefined;
if(g.kind!=="map")return wrongKind(b,"map",e);
return keyFault(g)??fieldFault(g,c,e)}
function wrongKind(a,b,c){
const d=kindNames[(0,_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .resolved */ .L$)(a).kind];
return{
line:a.line,
reason:`${c?`\`${c}\``:"the file"} is ${d}, where the server needs ${kindNames[b]}`,
fix:b==="scalar"?"write it as a single value, in quotes if necessary":`write it as ${kindNames[b]}`}}
function fieldFault(a,c,d){
for(const{key:e,line:f,value:g}of (0,_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)(a).values()){
const a="mapOf"in c?c.mapOf:Object.hasOwn(c.fields,e)&&c.fields[e];
if(!a||a==="text"&&g.kind==="scalar")continue;
const b=misfit(g,a,d?`${d}.${e}`:e);
if(b)return a==="text"?{...b,line:f}:b}
return undefined}
function firstFault(a,b){for(let c=0;c<a.length;c++){const d=b(a[c],c);if(d)return d}return undefined}
function keyFault(a){
if((0,_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)(a).size===a.pairs.length&&!a.pairs.some(({key:a})=>(0,_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .isMergeKey */ .yJ)(a)))return undefined;
const d=new Map;
return firstFault(a.pairs,({key:a,value:b})=>{
const[{line:g},h]=[a,(0,_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .resolved */ .L$)(a)];
if(h.kind!=="scalar"){return{line:g,reason:`a key is ${kindNames[h.kind]}`,fix:"quote a value that starts with { or ["}}
const i=d.get(h.text);
if(i!==undefined){return{line:g,reason:`the key \`${h.text}\` is repeated (first on line ${i})`,fix:"keep one of the two"}}
d.set(h.text,g);
if(!(0,_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .isMergeKey */ .yJ)(a))return undefined;
return firstFault((0,_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .mergedNodes */ .wA)(b).map(_nodes_es__WEBPACK_IMPORTED_MODULE_0__/* .resolved */ .L$),a=>a.kind==="map"?keyFault(a):{line:g,reason:"`<<` merges a value that is not a map",fix:"give it a map"})})}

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

/***/ }),

/***/ 8234:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: function() { return /* binding */ pasteDamageIn; }
/* harmony export */ });
const falseBlank=String.raw`[\u00a0\u2000-\u200b\u202f\u205f\u2060\u3000]`;
const key=String.raw`(?:[\w.-]+|"[^"]*"|'[^']*')`;
const falseBlankInSyntax=new RegExp(String.raw`^[ -]*(?:${key}:|${key}(?=${falseBlank}+:))?(${falseBlank})`);
const fullWidthColon=/^[ -]*[\w.-]+\uff1a/;
function pasteDamageIn(a,b){
const c=a.split(/\r\n?|\n/);
const isContent=a=>!/^ *(#|$)/.test(a);
const d=c.slice(0,b-1).findLastIndex(isContent);
const depthAt=a=>(c[a]??"").search(/[^ ]|$/);
const e=d>=0&&depthAt(d)<=depthAt(b-1)?[d,b-1]:[b-1];
const f=[c.findIndex(isContent),...e].find(a=>c[a]?.startsWith("```"));
if(f!==undefined){return{line:f+1,reason:"this line is a code fence from Markdown",fix:"remove the lines of backticks"}}
for(const a of e){
const[b="",d]=[c[a],falseBlankInSyntax.exec(c[a]??"")?.[1]];
if(d){
const b=`U+${d.charCodeAt(0).toString(16).toUpperCase().padStart(4,"0")}`;
const c=`this line has a character (${b}) that looks like a space or is invisible, and YAML reads it as text`;
return{line:a+1,reason:c,fix:"delete it, and type a plain space where one is needed"}}
if(fullWidthColon.test(b)){
const b="the colon after this key is a full-width one (U+FF1A), and YAML reads it as text";
return{line:a+1,reason:b,fix:"type a plain colon and a space in its place"}}}
return undefined}

/***/ }),

/***/ 643:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: function() { return /* binding */ loadWorkflows; }
});

// EXTERNAL MODULE: ./packages/core/src/model/workflows/workflow.es
var workflow = __webpack_require__(6161);
// EXTERNAL MODULE: ./packages/core/src/read/sources/workflow-files.es
var workflow_files = __webpack_require__(8886);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/template.es
var template = __webpack_require__(8721);
// EXTERNAL MODULE: ./packages/core/src/model/limits.es
var limits = __webpack_require__(7011);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/calls.es
var calls = __webpack_require__(5237);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/server-expressions.es
var server_expressions = __webpack_require__(5113);
;// CONCATENATED MODULE: ./packages/core/src/read/workflows/resolve-calls.es







const deepestCall=10;
async function resolveCalls(a,c,e,f){
const h=[];
let i;
let j=0;
const k=(0,once/* oncePerKey */.G5)(a=>(0,once/* oncePerKey */.G5)(async b=>{const c=await a.find(b);return c&&e.read(c,f.folder)}));
async function expand(b,c,e,f){
const h=[];
for(const i of b.jobs){const b=f*(0,server_expressions/* legsOf */.xi)(i).length;if(e.length>0)(0,limits/* enforceLimit */.y)("calledLegs",j+=b,a.file);h.push(await expandJob(i,c,e,b))}
return{...b,jobs:h}}
async function expandJob(b,c,d,g){
if(!b.uses)return b;
const{text:j,place:l}=b.uses;
const{expandsCalledWorkflows:m,callsTakeSelf:n}=e.profile;
const o=whyNotFollowed(j,d)??await (m?n&&j.startsWith("self:")?{undecided:"and we do not know how `self:` is resolved"}:lookUp(b,j,c,k,f):lookUpAsRunner(j,c,k));
if(!o)return b;
if("called"in o)return{...b,called:await expand(o.called,o.snapshot,[...d,j],g)};
if("undecided"in o){h.push({file:a.file,uses:j,place:l,reason:`the job \`${b.key}\` calls ${j}, ${o.undecided}`})}else if(!m||d.length>0||b.needs.length>0){return{...b,brokenCall:o.refused}}else{
const c=`the job \`${b.key}\` calls ${j}, but ${o.refused}`;
const d="correct the call or the called workflow";
i??={file:a.file,reason:c,fix:d,place:l,refusedAtRun:true,workflow:a,waivers:a.waivers}}
return b}
if(!a.jobs.some(a=>a.uses))return{read:a,undecided:h};
const l=await expand(a,c,[],1);
return i?{read:i,undecided:[]}:{read:l,undecided:h}}
function whyNotFollowed(a,b){
if(b.includes(a))return{undecided:"which leads back to this call"};
return b.length<deepestCall?undefined:{undecided:`which is more than ${deepestCall} calls deep`}}
async function lookUp(a,b,c,d,g){
const i=(0,calls/* parseCall */.Mf)(b,g.folder);
if(!i)return{refused:"that is not ./<workflows folder>/<file> or owner/repo/<workflows folder>/<file>@ref"};
const j=await resolve_calls_open(i,c,g);
if(!("origin"in j))return j;
const k=await d(j)(i.path);
if(!k)return{refused:"there is no such file"};
if((0,workflow/* isIgnored */.p)(k)&&!(k.refusedAtRun&&k.workflow))return{refused:`the server cannot read it: ${k.reason}`};
const l=(0,workflow/* isIgnored */.p)(k)?k.workflow:k;
if(!l?.callable)return{refused:"it has no `workflow_call` trigger"};
const m=(0,calls/* callMismatch */.RY)(a,l.callable);
return m===undefined?{called:l,snapshot:j}:{refused:m}}
async function lookUpAsRunner(b,d,e){
if((0,template/* hasExpression */.xS)(b))return undefined;
if(!b.startsWith("./")){const a=/\.ya?ml@/.test(b);return a?undefined:{refused:"the runner takes only ./<file> or owner/repo/<file>@ref"}}
const f=external_node_path_.posix.normalize(b);
if(f.startsWith(".."))return undefined;
const g=await e(d)(f);
if(!g)return{refused:"there is no such file"};
const i=(0,workflow/* isIgnored */.p)(g)?g.workflow:g;
return i?.callable&&{called:i,snapshot:d}}
async function resolve_calls_open({repository:a,server:b},c,d){
if(!a)return c;
if(!d.openRepository)return{undecided:"which cannot be looked up without a server"};
const e=await d.openRepository(a.name,a.ref);
if(e==="missing")return{refused:"this server has no such repository or ref"};
if(e==="private")return{refused:"that repository is private, and this one is public"};
if(e==="unknown")return{undecided:"which this token cannot see"};
const f=b!==undefined&&`${b}/`.toLowerCase()!==d.serverUrl?.toLowerCase().replace(/\/?$/,"/");
return f?{undecided:"which the server refuses unless that is its own address"}:e}
// EXTERNAL MODULE: ./packages/core/src/read/workflows/workflow-parser.es + 1 modules
var workflow_parser = __webpack_require__(1036);
;// CONCATENATED MODULE: ./packages/core/src/read/workflows/load-workflows.es




async function loadWorkflows(e,f,g={}){
const{folder:h,files:i}=await (0,workflow_files/* findWorkflowFiles */.S)(e,f,g.folder);
const{only:j,parser:k=new workflow_parser/* WorkflowParser */.B(f)}=g;
const l=await k.readAll(j?i.filter(j):i,h);
const m=await Promise.all(l.map(async b=>{
if((0,workflow/* isIgnored */.p)(b))return{read:servesRunners(b,f)??b,undecided:[]};
const d=await resolveCalls(b,e,k,{...g,folder:h});
return f.expandsCalledWorkflows?d:{...d,undecided:callsWithUnknownNames(b,f)}}));
const n=m.map(({read:a})=>a);
return{folder:h,workflows:n.filter(b=>!(0,workflow/* isIgnored */.p)(b)),ignored:n.filter(workflow/* isIgnored */.p),undecided:m.flatMap(({undecided:a})=>a)}}
function callsWithUnknownNames({file:a,jobs:b},c){
return b.flatMap(({key:b,uses:d,runsOn:e})=>{
if(!c.calledJobsPostUnknownNames||!d||e)return[];
const f=`the job \`${b}\` calls ${d.text}, and we do not know the names that ${c.title} gives its jobs`;
return[{file:a,uses:d.text,place:d.place,reason:f}]})}
function servesRunners({workflow:a,crashesEvent:b},c){const d=a?.callable&&a.triggers.length===1&&a.jobs.length>0;return d&&!b&&!c.expandsCalledWorkflows?a:undefined}

/***/ }),

/***/ 1036:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: function() { return /* binding */ WorkflowParser; }
});

// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/model/limits.es
var limits = __webpack_require__(7011);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/read-workflow.es + 12 modules
var read_workflow = __webpack_require__(5676);
// EXTERNAL MODULE: ./packages/core/src/model/expressions/template.es
var template = __webpack_require__(8721);
;// CONCATENATED MODULE: ./packages/core/src/model/workflows/totals.es


class Totals{
sums={allBytes:0,allParts:0,allValues:0,allScripts:0,allExpressions:0};
addFile(a,c){(0,limits/* enforceLimit */.y)("bytes",c,a);this.add("allBytes",c,a);this.add("allParts",1,a)}
addWorkflow({file:a,source:b,jobs:c}){
this.add("allValues",b.values,a);
this.add("allExpressions",lengthOfExpressions(b.text),a);
for(const{legs:b,steps:d,condition:e}of c){
this.add("allParts",1+b.length+d.length,a);
this.add("allExpressions",lengthIfBare(e),a);
for(const b of d){this.add("allScripts",b.run?.length??0,a);this.add("allExpressions",lengthIfBare(b.condition),a)}}}
add(a,c,d){if(c>0)(0,limits/* enforceLimit */.y)(a,this.sums[a]+=c,d)}}
function lengthOfExpressions(a){let b=0;for(let c=a.indexOf("${{");c>=0;){const d=a.indexOf("}}",c);if(d<0)break;b+=d-c;c=a.indexOf("${{",d)}return b}
function lengthIfBare(b){return!b||(0,template/* hasExpression */.xS)(b.text)?0:b.text.length}
// EXTERNAL MODULE: ./packages/core/src/model/workflows/workflow.es
var workflow = __webpack_require__(6161);
// EXTERNAL MODULE: ./packages/core/src/read/sources/decode-text.es
var decode_text = __webpack_require__(4209);
// EXTERNAL MODULE: ./packages/core/src/read/sources/paste-damage.es
var paste_damage = __webpack_require__(8234);
;// CONCATENATED MODULE: ./packages/core/src/read/workflows/workflow-parser.es







class WorkflowParser{
profile;
fetched=new Map;
constructor(a){this.profile=a}
async read(a,b){return(await this.fetch(a,b))()}
async readAll(a,b){
const c=new Totals;
for(const{path:b,size:d}of a)c.addFile(b,d);
const f=await Promise.all(a.map(a=>this.fetch(a,b)));
return f.map(a=>{const b=a();const d=(0,workflow/* isIgnored */.p)(b)?b.workflow:b;if(d)c.addWorkflow(d);return b})}
fetch(d,e){
const fetch=async()=>{(0,limits/* enforceLimit */.y)("bytes",d.size,d.path);const f=await d.read();return (0,once/* once */.Oo)(()=>withCause((0,read_workflow/* readWorkflow */.S)(d.path,f,this.profile,e),f))};
if(d.id===undefined)return fetch();
const f=JSON.stringify([d.id,d.path,e]);
const g=this.fetched.get(f)??fetch().catch(a=>{this.fetched.delete(f);throw a});
this.fetched.set(f,g);
return g}}
function withCause(a,b){
if(!(0,workflow/* isIgnored */.p)(a)||a.workflow)return a;
const c=(0,decode_text/* decodeText */.g)(b);
const d=(0,paste_damage/* pasteDamageIn */.W)(c,a.place.line);
if(!d)return a;
const{line:h,reason:i,fix:j}=d;
const k={file:a.file,line:h,excerpt:c.split(/\r\n?|\n/)[h-1]};
return{...a,place:k,reason:`it is not valid YAML: ${i}`,fix:j}}

/***/ })

};
;