/******/ (function() { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 288:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

module.exports = __nccwpck_require__(398);

/***/ }),

/***/ 398:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  GitHub: function() { return /* reexport */ GitHub; }
});

;// CONCATENATED MODULE: external "fs"
var external_fs_namespaceObject = require("fs");
// EXTERNAL MODULE: ./lazy/os.es
var os = __nccwpck_require__(289);
;// CONCATENATED MODULE: ./libraries/@actions/github@9.1.1/lib/context.es


class Context{
constructor(){
var d,e,f;
this.payload={};
if(process.env.GITHUB_EVENT_PATH){
if((0,external_fs_namespaceObject.existsSync)(process.env.GITHUB_EVENT_PATH)){this.payload=JSON.parse((0,external_fs_namespaceObject.readFileSync)(process.env.GITHUB_EVENT_PATH,{encoding:"utf8"}))}else{const a=process.env.GITHUB_EVENT_PATH;process.stdout.write(`GITHUB_EVENT_PATH ${a} does not exist${os.EOL}`)}}
this.eventName=process.env.GITHUB_EVENT_NAME;
this.sha=process.env.GITHUB_SHA;
this.ref=process.env.GITHUB_REF;
this.workflow=process.env.GITHUB_WORKFLOW;
this.action=process.env.GITHUB_ACTION;
this.actor=process.env.GITHUB_ACTOR;
this.job=process.env.GITHUB_JOB;
this.runAttempt=parseInt(process.env.GITHUB_RUN_ATTEMPT,10);
this.runNumber=parseInt(process.env.GITHUB_RUN_NUMBER,10);
this.runId=parseInt(process.env.GITHUB_RUN_ID,10);
this.apiUrl=(d=process.env.GITHUB_API_URL)!==null&&d!==void 0?d:`https://api.github.com`;
this.serverUrl=(e=process.env.GITHUB_SERVER_URL)!==null&&e!==void 0?e:`https://github.com`;
this.graphqlUrl=(f=process.env.GITHUB_GRAPHQL_URL)!==null&&f!==void 0?f:`https://api.github.com/graphql`}
get issue(){const a=this.payload;return Object.assign(Object.assign({},this.repo),{number:(a.issue||a.pull_request||a).number})}
get repo(){
if(process.env.GITHUB_REPOSITORY){const[a,b]=process.env.GITHUB_REPOSITORY.split("/");return{owner:a,repo:b}}
if(this.payload.repository){return{owner:this.payload.repository.owner.login,repo:this.payload.repository.name}}
throw new Error("context.repo requires a GITHUB_REPOSITORY environment variable like 'owner/repo'")}}
;// CONCATENATED MODULE: ./packages/tooling/src/bundled/without-helpers.es
class HttpClient{getAgent(){}getAgentDispatcher(){}}
const restEndpointMethods=()=>({});
const paginateRest=()=>({});
;// CONCATENATED MODULE: ./packages/tooling/src/bundled/without-undici.es
class ProxyAgent{}
function fetch(){throw new Error("The bundles hold no undici: send requests through core's transport.")}
;// CONCATENATED MODULE: ./libraries/@actions/github@9.1.1/lib/internal/utils.es
var __awaiter=undefined&&undefined.__awaiter||function(a,b,c,d){
function adopt(a){return a instanceof c?a:new c(function(b){b(a)})}
return new(c||(c=Promise))(function(c,e){
function fulfilled(a){try{step(d.next(a))}catch(a){e(a)}}
function rejected(a){try{step(d["throw"](a))}catch(a){e(a)}}
function step(a){a.done?c(a.value):adopt(a.value).then(fulfilled,rejected)}
step((d=d.apply(a,b||[])).next())})};


function getAuthString(a,b){
if(!a&&!b.auth){throw new Error("Parameter token or opts.auth is required")}else if(a&&b.auth){throw new Error("Parameters token and opts.auth may not both be specified")}
return typeof b.auth==="string"?b.auth:`token ${a}`}
function getProxyAgent(b){const c=new HttpClient;return c.getAgent(b)}
function getProxyAgentDispatcher(b){const c=new HttpClient;return c.getAgentDispatcher(b)}
function getProxyFetch(a){
const c=getProxyAgentDispatcher(a);
const proxyFetch=(a,d)=>__awaiter(this,void 0,void 0,function*(){return fetch(a,Object.assign(Object.assign({},d),{dispatcher:c}))});
return proxyFetch}
function getApiBaseUrl(){return process.env["GITHUB_API_URL"]||"https://api.github.com"}
function getUserAgentWithOrchestrationId(a){
var b;
const orchId=(b=process.env["ACTIONS_ORCHESTRATION_ID"])===null||b===void 0?void 0:b.trim();
if(orchId){
const b=orchId.replace(/[^a-z0-9_.-]/gi,"_");
const c=`actions_orchestration_id/${b}`;
if(a===null||a===void 0?void 0:a.includes(c))return a;
const d=a?`${a} `:"";
return`${d}${c}`}
return a}
;// CONCATENATED MODULE: ./libraries/universal-user-agent@7.0.3/index.es
function getUserAgent(){
if(typeof navigator==="object"&&"userAgent"in navigator){return navigator.userAgent}
if(typeof process==="object"&&process.version!==undefined){return`Node.js/${process.version.substr(1)} (${process.platform}; ${process.arch})`}
return"<environment undetectable>"}
;// CONCATENATED MODULE: ./libraries/before-after-hook@4.0.0/lib/register.es
function register(a,b,c,d){
if(typeof c!=="function"){throw new Error("method for before hook must be a function")}
if(!d){d={}}
if(Array.isArray(b)){return b.reverse().reduce((b,c)=>{return register.bind(null,a,c,b,d)},c)()}
return Promise.resolve().then(()=>{if(!a.registry[b]){return c(d)}return a.registry[b].reduce((a,b)=>{return b.hook.bind(null,a,d)},c)()})}
;// CONCATENATED MODULE: ./libraries/before-after-hook@4.0.0/lib/add.es
function addHook(a,b,c,d){
const e=d;
if(!a.registry[c]){a.registry[c]=[]}
if(b==="before"){d=(a,b)=>{return Promise.resolve().then(e.bind(null,b)).then(a.bind(null,b))}}
if(b==="after"){d=(a,b)=>{let c;return Promise.resolve().then(a.bind(null,b)).then(a=>{c=a;return e(c,b)}).then(()=>{return c})}}
if(b==="error"){d=(a,b)=>{return Promise.resolve().then(a.bind(null,b)).catch(a=>{return e(a,b)})}}
a.registry[c].push({hook:d,orig:e})}
;// CONCATENATED MODULE: ./libraries/before-after-hook@4.0.0/lib/remove.es
function removeHook(a,b,c){
if(!a.registry[b]){return}
const d=a.registry[b].map(a=>{return a.orig}).indexOf(c);
if(d===-1){return}
a.registry[b].splice(d,1)}
;// CONCATENATED MODULE: ./libraries/before-after-hook@4.0.0/index.es



const bind=Function.bind;
const bindable=bind.bind(bind);
function bindApi(a,d,e){
const f=bindable(removeHook,null).apply(null,e?[d,e]:[d]);
a.api={remove:f};
a.remove=f;
["before","error","after","wrap"].forEach(c=>{const f=e?[d,c,e]:[d,c];a[c]=a.api[c]=bindable(addHook,null).apply(null,f)})}
function Singular(){const b=Symbol("Singular");const c={registry:{}};const d=register.bind(null,c,b);bindApi(d,c,b);return d}
function Collection(){const b={registry:{}};const c=register.bind(null,b);bindApi(c,b);return c}
/* harmony default export */ var before_after_hook_4_0_0 = ({Singular,Collection});
;// CONCATENATED MODULE: ./libraries/@octokit/endpoint@11.0.6/dist-bundle/index.es

var VERSION="0.0.0-development";
var userAgent=`octokit-endpoint.js/${VERSION} ${getUserAgent()}`;
var DEFAULTS={
method:"GET",
baseUrl:"https://api.github.com",
headers:{accept:"application/vnd.github.v3+json","user-agent":userAgent},
mediaType:{format:""}};
function lowercaseKeys(a){if(!a){return{}}return Object.keys(a).reduce((b,c)=>{b[c.toLowerCase()]=a[c];return b},{})}
function isPlainObject(a){
if(typeof a!=="object"||a===null)return false;
if(Object.prototype.toString.call(a)!=="[object Object]")return false;
const b=Object.getPrototypeOf(a);
if(b===null)return true;
const c=Object.prototype.hasOwnProperty.call(b,"constructor")&&b.constructor;
return typeof c==="function"&&c instanceof c&&Function.prototype.call(c)===Function.prototype.call(a)}
function mergeDeep(a,b){
const c=Object.assign({},a);
Object.keys(b).forEach(d=>{
if(isPlainObject(b[d])){if(!(d in a))Object.assign(c,{[d]:b[d]});else c[d]=mergeDeep(a[d],b[d])}else{Object.assign(c,{[d]:b[d]})}});
return c}
function removeUndefinedProperties(a){for(const b in a){if(a[b]===void 0){delete a[b]}}return a}
function merge(a,b,c){
if(typeof b==="string"){let[a,url]=b.split(" ");c=Object.assign(url?{method:a,url}:{url:a},c)}else{c=Object.assign({},b)}
c.headers=lowercaseKeys(c.headers);
removeUndefinedProperties(c);
removeUndefinedProperties(c.headers);
const d=mergeDeep(a||{},c);
if(c.url==="/graphql"){
if(a&&a.mediaType.previews?.length){d.mediaType.previews=a.mediaType.previews.filter(a=>!d.mediaType.previews.includes(a)).concat(d.mediaType.previews)}
d.mediaType.previews=(d.mediaType.previews||[]).map(a=>a.replace(/-preview/,""))}
return d}
function addQueryParameters(url,a){
const b=/\?/.test(url)?"&":"?";
const c=Object.keys(a);
if(c.length===0){return url}
return url+b+c.map(b=>{if(b==="q"){return"q="+a.q.split("+").map(encodeURIComponent).join("+")}return`${b}=${encodeURIComponent(a[b])}`}).join("&")}
var urlVariableRegex=/\{[^{}}]+\}/g;
function removeNonChars(a){return a.replace(/(?:^\W+)|(?:(?<!\W)\W+$)/g,"").split(/,/)}
function extractUrlVariableNames(url){const a=url.match(urlVariableRegex);if(!a){return[]}return a.map(removeNonChars).reduce((a,b)=>a.concat(b),[])}
function omit(a,b){const c={__proto__:null};for(const d of Object.keys(a)){if(b.indexOf(d)===-1){c[d]=a[d]}}return c}
function encodeReserved(a){
return a.split(/(%[0-9A-Fa-f]{2})/g).map(function(a){if(!/%[0-9A-Fa-f]/.test(a)){a=encodeURI(a).replace(/%5B/g,"[").replace(/%5D/g,"]")}return a}).join("")}
function encodeUnreserved(a){return encodeURIComponent(a).replace(/[!'()*]/g,function(a){return"%"+a.charCodeAt(0).toString(16).toUpperCase()})}
function encodeValue(a,b,c){b=a==="+"||a==="#"?encodeReserved(b):encodeUnreserved(b);if(c){return encodeUnreserved(c)+"="+b}else{return b}}
function isDefined(a){return a!==void 0&&a!==null}
function isKeyOperator(a){return a===";"||a==="&"||a==="?"}
function getValues(a,b,c,d){
var e=a[c],f=[];
if(isDefined(e)&&e!==""){
if(typeof e==="string"||typeof e==="number"||typeof e==="bigint"||typeof e==="boolean"){e=e.toString();if(d&&d!=="*"){e=e.substring(0,parseInt(d,10))}f.push(encodeValue(b,e,isKeyOperator(b)?c:""))}else{
if(d==="*"){
if(Array.isArray(e)){e.filter(isDefined).forEach(function(a){f.push(encodeValue(b,a,isKeyOperator(b)?c:""))})}else{Object.keys(e).forEach(function(a){if(isDefined(e[a])){f.push(encodeValue(b,e[a],a))}})}}else{
const a=[];
if(Array.isArray(e)){e.filter(isDefined).forEach(function(c){a.push(encodeValue(b,c))})}else{
Object.keys(e).forEach(function(c){if(isDefined(e[c])){a.push(encodeUnreserved(c));a.push(encodeValue(b,e[c].toString()))}})}
if(isKeyOperator(b)){f.push(encodeUnreserved(c)+"="+a.join(","))}else if(a.length!==0){f.push(a.join(","))}}}}else{
if(b===";"){if(isDefined(e)){f.push(encodeUnreserved(c))}}else if(e===""&&(b==="&"||b==="?")){f.push(encodeUnreserved(c)+"=")}else if(e===""){f.push("")}}
return f}
function parseUrl(a){return{expand:expand.bind(null,a)}}
function expand(a,b){
var c=["+","#",".","/",";","?","&"];
a=a.replace(/\{([^\{\}]+)\}|([^\{\}]+)/g,function(a,d,e){
if(d){
let a="";
const e=[];
if(c.indexOf(d.charAt(0))!==-1){a=d.charAt(0);d=d.substr(1)}
d.split(/,/g).forEach(function(c){var d=/([^:\*]*)(?::(\d+)|(\*))?/.exec(c);e.push(...getValues(b,a,d[1],d[2]||d[3]))});
if(a&&a!=="+"){var f=",";if(a==="?"){f="&"}else if(a!=="#"){f=a}return(e.length!==0?a:"")+e.join(f)}else{return e.join(",")}}else{return encodeReserved(e)}});
if(a==="/"){return a}else{return a.replace(/\/$/,"")}}
function parse(a){
let b=a.method.toUpperCase();
let url=(a.url||"/").replace(/:([a-z]\w+)/g,"{$1}");
let c=Object.assign({},a.headers);
let d;
let e=omit(a,["method","baseUrl","url","headers","request","mediaType"]);
const f=extractUrlVariableNames(url);
url=parseUrl(url).expand(e);
if(!/^http/.test(url)){url=a.baseUrl+url}
const g=Object.keys(a).filter(a=>f.includes(a)).concat("baseUrl");
const h=omit(e,g);
const i=/application\/octet-stream/i.test(c.accept);
if(!i){
if(a.mediaType.format){
c.accept=c.accept.split(/,/).map(b=>b.replace(/application\/vnd(\.\w+)(\.v3)?(\.\w+)?(\+json)?$/,`application/vnd$1$2.${a.mediaType.format}`)).join(",")}
if(url.endsWith("/graphql")){
if(a.mediaType.previews?.length){
const b=c.accept.match(/(?<![\w-])[\w-]+(?=-preview)/g)||[];
c.accept=b.concat(a.mediaType.previews).map(b=>{const c=a.mediaType.format?`.${a.mediaType.format}`:"+json";return`application/vnd.github.${b}-preview${c}`}).join(",")}}}
if(["GET","HEAD"].includes(b)){url=addQueryParameters(url,h)}else{if("data"in h){d=h.data}else{if(Object.keys(h).length){d=h}}}
if(!c["content-type"]&&typeof d!=="undefined"){c["content-type"]="application/json; charset=utf-8"}
if(["PATCH","PUT"].includes(b)&&typeof d==="undefined"){d=""}
return Object.assign({method:b,url,headers:c},typeof d!=="undefined"?{body:d}:null,a.request?{request:a.request}:null)}
function endpointWithDefaults(a,b,c){return parse(merge(a,b,c))}
function withDefaults(a,b){
const c=merge(a,b);
const d=endpointWithDefaults.bind(null,c);
return Object.assign(d,{DEFAULTS:c,defaults:withDefaults.bind(null,c),merge:merge.bind(null,c),parse})}
var endpoint=withDefaults(null,DEFAULTS);

;// CONCATENATED MODULE: ./libraries/content-type@3.1.1/dist/index.es
const SP=32;
const HTAB=9;
const SEMI=59;
const EQ=61;
const DQUOTE=34;
const BSLASH=92;
const COMMA=44;
const LOWER_CASE=1;
const OWS=2;
const SEMI_FLAG=4;
const COMMA_FLAG=8;
const TOKEN_FLAG=16;
const NON_ASCII=65280;
const CASE_FLAGS=LOWER_CASE|NON_ASCII;
const CHAR_MAP=new Uint8Array(256);
CHAR_MAP[HTAB]|=OWS;
CHAR_MAP[SP]|=OWS;
CHAR_MAP[SEMI]|=SEMI_FLAG;
CHAR_MAP[COMMA]|=COMMA_FLAG;
for(let code=128;code<=255;code++){CHAR_MAP[code]|=LOWER_CASE}
for(const a of"!#$%&'*+-.^_`|~"){CHAR_MAP[a.charCodeAt(0)]|=TOKEN_FLAG}
for(let code=48;code<=57;code++){CHAR_MAP[code]|=TOKEN_FLAG}
for(let code=65;code<=90;code++){CHAR_MAP[code]|=LOWER_CASE|TOKEN_FLAG}
for(let code=97;code<=122;code++){CHAR_MAP[code]|=TOKEN_FLAG}
const NullObject=(()=>{const C=function(){};C.prototype=Object.create(null);return C})();
function isTypeValid(type,a=0,b=type.length){
let c=false;
for(let d=a;d<b;d++){const e=type.charCodeAt(d);if(e===47){if(c||d===a||d>=b-1)return false;c=true}else if(!isTokenCode(e)){return false}}
return c}
function isTokenValid(a,b=0,c=a.length){if(b>=c)return false;for(let d=b;d<c;d++){if(!isTokenCode(a.charCodeAt(d)))return false}return true}
function isTokenCode(a){return(CHAR_MAP[a]&TOKEN_FLAG)!==0}
function parameterValue(a){
const b=a.length;
if(b===0)return'""';
let c=0;
while(c<b&&isTokenCode(a.charCodeAt(c)))c++;
if(c===b)return a;
let d='"';
let e=0;
while(c<b){
const b=a.charCodeAt(c);
if(b!==HTAB&&(b<SP||b===127||b>255)){throw new TypeError(`Invalid parameter value: ${a}`)}
if(b===34||b===92){d+=`${a.slice(e,c)}\\`;e=c}
c++}
return`${d}${a.slice(e)}"`}
function format(a){
const{type,parameters:b}=a;
if(!type||!isTypeValid(type)){throw new TypeError(`Invalid type: ${type}`)}
let c=type;
if(b){
for(const a of Object.keys(b)){if(!isTokenValid(a)){throw new TypeError(`Invalid parameter name: ${a}`)}c+=`; ${a}=${parameterValue(b[a])}`}}
return c}
function dist_parse(a,b){
const c=SEMI_FLAG|(b?.comma===true?COMMA_FLAG:0);
const d=a.length;
let e=b?.start??0;
while((CHAR_MAP[a.charCodeAt(e)]&OWS)!==0){e++}
let f=e;
let g=0;
let h=-1;
let i=b?.parameters===false?COMMA_FLAG:0;
while(f<d){
const b=a.charCodeAt(f);
const d=CHAR_MAP[b];
if((d&c)!==0){i|=d&COMMA_FLAG;break}
if((d&OWS)!==0){if(h===-1)h=f}else{h=-1}
g|=b&NON_ASCII|d;
f++}
const j=h===-1?f:h;
const k=a.slice(e,j);
const type=(g&CASE_FLAGS)===0?k:k.toLowerCase();
if(f===d||i!==0){return{type,index:f,parameters:new NullObject}}
return parseParameters(a,type,f,d,c)}
function parseParameters(a,type,b,c,d){
const e=new NullObject;
a:while(b<c){
b++;
while((CHAR_MAP[a.charCodeAt(b)]&OWS)!==0){b++}
const f=b;
let g=0;
let h=-1;
while(b<c){
const i=a.charCodeAt(b);
const j=CHAR_MAP[i];
if((j&d)!==0){if((j&COMMA_FLAG)!==0)break a;continue a}
if(i===EQ){
const i=h===-1?b:h;
const j=a.slice(f,i);
const key=(g&CASE_FLAGS)===0?j:j.toLowerCase();
b++;
while((CHAR_MAP[a.charCodeAt(b)]&OWS)!==0){b++}
if(b<c&&a.charCodeAt(b)===DQUOTE){
const f=++b;
let g=false;
while(b<c){
const h=a.charCodeAt(b);
if(h===DQUOTE){
if(e[key]===undefined){e[key]=g?unescapeQuotedPairs(a,f,b):a.slice(f,b)}
b++;
let h=0;
while(b<c){const c=a.charCodeAt(b);const e=CHAR_MAP[c];if((e&d)!==0){h=e&COMMA_FLAG;break}b++}
if(h!==0)break a;
continue a}
if(h===BSLASH&&b+1<c){g=true;b+=2;continue}
b++}
continue a}
const k=b;
let l=0;
let m=-1;
while(b<c){
const c=a.charCodeAt(b);
const e=CHAR_MAP[c];
if((e&d)!==0){l=e&COMMA_FLAG;break}
if((e&OWS)!==0){if(m===-1)m=b}else{m=-1}
b++}
if(e[key]===undefined){const c=m===-1?b:m;e[key]=a.slice(k,c)}
if(l!==0)break a;
continue a}
if((j&OWS)!==0){if(h===-1)h=b}else{h=-1}
g|=i&NON_ASCII|j;
b++}}
return{type,index:b,parameters:e}}
function unescapeQuotedPairs(a,b,c){let d="";for(let e=b;e<c;e++){if(a.charCodeAt(e)===BSLASH){d+=a.slice(b,e);b=++e}}return d+a.slice(b,c)}
;// CONCATENATED MODULE: ./libraries/json-with-bigint@3.5.14/json-with-bigint.es
const intRegex=/^-?\d+$/;
const noiseValue=/^-?\d+n+$/;
const originalStringify=JSON.stringify;
const originalParse=JSON.parse;
const customFormat=/^-?\d+n$/;
const bigIntsStringify=/([\[:])?"(-?\d+)n"($|\s*[,\}\]])/g;
const noiseStringify=/([\[:])?("-?\d+n+)n("$|"\s*[,\}\]])/g;
const isUnstringifiable=a=>a===undefined||typeof a==="function"||typeof a==="symbol";
const isRawJSON=a=>typeof JSON.isRawJSON==="function"&&JSON.isRawJSON(a);
const decodeMarkedString=a=>{
if(typeof a!=="string")return a;
if(customFormat.test(a))return BigInt(a.slice(0,-1));
if(noiseValue.test(a))return a.slice(0,-1);
return a};
const applyUserReviver=(a,b,c,d,e)=>{if(typeof a!=="function")return d;return a.call(b,c,d,e)};
const stringifyIteratively=(a,b,c)=>{
let d="";
if(typeof c==="number"){d=" ".repeat(Math.min(10,Math.max(0,Math.floor(c))))}else if(typeof c==="string"){d=c.slice(0,10)}
const e=typeof b==="function";
const f=Array.isArray(b)?new Set(b.map(String)):null;
const g="rawJSON"in JSON;
const prepareVal=(a,c,d)=>{
const f=d!==null&&typeof d==="object";
const h=f&&typeof d.toJSON==="function";
if(h){d=d.toJSON(c)}
if(e){d=b.call(a,c,d)}
const i=d!==null&&typeof d==="object";
if(i){const a=d instanceof Number||d instanceof String||d instanceof Boolean;if(a){d=d.valueOf()}}
if(!g&&typeof d==="string"&&noiseValue.test(d)){return d+"n"}
if(typeof d==="bigint"){if(g)return JSON.rawJSON(d.toString());return d.toString()+"n"}
return d};
const h=prepareVal({"":a},"",a);
if(isUnstringifiable(h)){return undefined}
const i=h===null||typeof h!=="object";
const j=isRawJSON(h);
if(i||j){return originalStringify(h)}
const createStackNode=(a,b,c)=>{
const d=Array.isArray(c);
return{parent:a,key:b,val:c,isArray:d,length:d?c.length:0,keys:d?null:Object.keys(c),index:0,first:true}};
const k=[];
let l=0;
const m=[createStackNode({"":h},"",h)];
const n=new WeakSet([h]);
while(m.length>0){
const a=m[m.length-1];
if(a.index===0){k.push(a.isArray?"[":"{");l++}
let b=false;
if(a.isArray){
if(a.index<a.length){
if(!a.first)k.push(",");
if(d)k.push("\n"+d.repeat(l));
const b=a.val[a.index];
const c=prepareVal(a.val,String(a.index),b);
if(isUnstringifiable(c)){k.push("null");a.first=false;a.index++}else{
const b=c!==null&&typeof c==="object";
const d=isRawJSON(c);
if(b&&!d){
if(n.has(c)){throw new TypeError("Converting circular structure to JSON")}
n.add(c);
m.push(createStackNode(a.val,String(a.index),c));
a.first=false;
a.index++}else{k.push(originalStringify(c));a.first=false;a.index++}}}else{b=true}}else{
while(a.index<a.keys.length){
const b=a.keys[a.index++];
const c=f&&!f.has(b);
if(c)continue;
const e=a.val[b];
const g=prepareVal(a.val,b,e);
if(isUnstringifiable(g))continue;
if(!a.first)k.push(",");
if(d){k.push("\n"+d.repeat(l)+originalStringify(b)+": ")}else{k.push(originalStringify(b)+":")}
const h=g!==null&&typeof g==="object";
const i=isRawJSON(g);
if(h&&!i){
if(n.has(g)){throw new TypeError("Converting circular structure to JSON")}
n.add(g);
m.push(createStackNode(a.val,b,g));
a.first=false;
break}else{k.push(originalStringify(g));a.first=false}}
const c=a.index>=a.keys.length&&m[m.length-1]===a;
if(c){b=true}}
if(b){l--;if(!a.first&&d)k.push("\n"+d.repeat(l));k.push(a.isArray?"]":"}");n.delete(a.val);m.pop()}}
return k.join("")};
const createStringifyReplacer=(a,b,c)=>{
const d=typeof a==="function";
const e=Array.isArray(a)?new Set(a.map(String)):null;
let f=true;
return function(g,h){
const i=typeof this==="object"&&this!==null&&!Array.isArray(this);
const j=!f&&e!==null&&i&&!e.has(String(g));
f=false;
if(j)return undefined;
if(d){h=a.call(this,g,h)}
if(c&&typeof h==="string"&&noiseValue.test(h)){return h+"n"}
if(typeof h==="bigint"){return b(h)}
return h}};
const JSONStringify=(a,b,c)=>{
try{
const d="rawJSON"in JSON;
if(d){return originalStringify(a,createStringifyReplacer(b,a=>JSON.rawJSON(a.toString()),false),c)}
if(!a&&typeof a!=="bigint"){return originalStringify(a,b,c)}
const e=originalStringify(a,createStringifyReplacer(b,a=>a.toString()+"n",true),c);
if(e===undefined)return undefined;
const f=e.replace(bigIntsStringify,"$1$2$3");
return f.replace(noiseStringify,"$1$2$3")}catch(d){
if(d instanceof RangeError){
const d=stringifyIteratively(a,b,c);
if(d===undefined)return undefined;
const e="rawJSON"in JSON;
if(e)return d;
const f=d.replace(bigIntsStringify,"$1$2$3");
return f.replace(noiseStringify,"$1$2$3")}
throw d}};
const featureCache=new Map;
const isContextSourceSupported=()=>{
const a=JSON.parse.toString();
if(featureCache.has(a)){return featureCache.get(a)}
try{const b=JSON.parse("1",(a,b,c)=>!!c?.source&&c.source==="1");featureCache.set(a,b);return b}catch{featureCache.set(a,false);return false}};
const convertMarkedBigIntsReviver=function(a,b,c,d){b=decodeMarkedString(b);return applyUserReviver(d,this,a,b,c)};
const JSONParseV2=(a,b)=>{
return JSON.parse(a,function(a,c,d){
const e=typeof c==="number";
const f=e&&(c>Number.MAX_SAFE_INTEGER||c<Number.MIN_SAFE_INTEGER);
const g=d!==undefined&&typeof d.source==="string";
const h=g&&intRegex.test(d.source);
const i=f&&h;
if(i)c=BigInt(d.source);
return applyUserReviver(b,this,a,c,d)})};
const MAX_INT=Number.MAX_SAFE_INTEGER.toString();
const MAX_DIGITS=MAX_INT.length;
const stringsOrLargeNumbers=/"(?:[^"\\]|\\.)*"|-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?/g;
const noiseValueWithQuotes=/^"-?\d+n+"$/;
const jsonWhitespace=new Set([" ","	","\r","\n"]);
const isFollowedByColon=(a,b)=>{let c=b;while(jsonWhitespace.has(a[c])){c++}return a[c]===":"};
const applyReviverIteratively=(a,b)=>{
const c={"":a};
const d=[{parent:c,key:"",visited:false}];
while(d.length>0){
const a=d[d.length-1];
if(!a.visited){
a.visited=true;
const b=a.parent[a.key];
const c=b!==null&&typeof b==="object";
if(c){const a=Object.keys(b);for(let c=a.length-1;c>=0;c--){d.push({parent:b,key:a[c],visited:false})}}}else{
const{parent:c,key:e}=a;
let f=decodeMarkedString(c[e]);
f=applyUserReviver(b,c,e,f);
const g=f===undefined;
if(g){Reflect.deleteProperty(c,e)}else{Reflect.defineProperty(c,e,{value:f,writable:true,enumerable:true,configurable:true})}
d.pop()}}
return c[""]};
const serializeBigInts=a=>{
return a.replace(stringsOrLargeNumbers,(b,c,d,e,f)=>{
const g=b[0]==='"';
const h=g&&noiseValueWithQuotes.test(b);
if(h){const c=f+b.length;const d=isFollowedByColon(a,c);if(d)return b;return b.slice(0,-1)+'n"'}
const i=d||e;
const j=c&&(c.length<MAX_DIGITS||c.length===MAX_DIGITS&&c<=MAX_INT);
const k=g||i||j;
if(k)return b;
return'"'+b+'n"'})};
const createGuardedReviver=(a,b)=>{if(typeof a!=="function")return a;return function(...c){try{return Reflect.apply(a,this,c)}catch(a){b();throw a}}};
const JSONParse=(a,b)=>{
if(typeof a!=="string"||!a)return originalParse(a,b);
let c=false;
const d=createGuardedReviver(b,()=>{c=true});
try{
if(isContextSourceSupported())return JSONParseV2(a,d);
const b=serializeBigInts(a);
return originalParse(b,function(a,b,c){return convertMarkedBigIntsReviver.call(this,a,b,c,d)})}catch(d){
if(d instanceof RangeError&&!c){const c=serializeBigInts(a);const d=originalParse(c);return applyReviverIteratively(d,b)}
throw d}};

;// CONCATENATED MODULE: ./libraries/@octokit/request-error@7.1.2/dist-src/index.es
let RequestError=class RequestError extends Error{
name;
status;
request;
response;
constructor(a,b,c){
super(a,{cause:c.cause});
this.name="HttpError";
this.status=Number.parseInt(b);
if(Number.isNaN(this.status)){this.status=0}
if("response"in c){this.response=c.response}
const d=Object.assign({},c.request);
if(c.request.headers.authorization){
d.headers=Object.assign({},c.request.headers,{authorization:c.request.headers.authorization.replace(/(?<! ) .*$/," [REDACTED]")})}
d.url=d.url.replace(/\bclient_secret=\w+/g,"client_secret=[REDACTED]").replace(/\baccess_token=\w+/g,"access_token=[REDACTED]");
this.request=d}};

;// CONCATENATED MODULE: ./libraries/@octokit/request@10.0.19/dist-bundle/index.es


var dist_bundle_VERSION="10.0.19";
var defaults_default={headers:{"user-agent":`octokit-request.js/${dist_bundle_VERSION} ${getUserAgent()}`}};


function dist_bundle_isPlainObject(a){
if(typeof a!=="object"||a===null)return false;
if(Object.prototype.toString.call(a)!=="[object Object]")return false;
const b=Object.getPrototypeOf(a);
if(b===null)return true;
const c=Object.prototype.hasOwnProperty.call(b,"constructor")&&b.constructor;
return typeof c==="function"&&c instanceof c&&Function.prototype.call(c)===Function.prototype.call(a)}

var noop=()=>"";
async function fetchWrapper(a){
const b=a.request?.fetch||globalThis.fetch;
if(!b){
throw new Error("fetch is not set. Please pass a fetch implementation as new Octokit({ request: { fetch }}). Learn more at https://github.com/octokit/octokit.js/#fetch-missing")}
const c=a.request?.log||console;
const d=a.request?.parseSuccessResponseBody!==false;
const g=dist_bundle_isPlainObject(a.body)||Array.isArray(a.body)?JSONStringify(a.body):a.body;
const h=Object.fromEntries(Object.entries(a.headers).map(([a,b])=>[a,String(b)]));
let i;
try{
i=await b(a.url,{method:a.method,body:g,redirect:a.request?.redirect,headers:h,signal:a.request?.signal,...a.body&&{duplex:"half"}})}catch(d){
let b="Unknown Error";
if(d instanceof Error){
if(d.name==="AbortError"){d.status=500;throw d}
b=d.message;
if(d.name==="TypeError"&&"cause"in d){if(d.cause instanceof Error){b=d.cause.message}else if(typeof d.cause==="string"){b=d.cause}}}
const c=new RequestError(b,500,{request:a});
c.cause=d;
throw c}
const j=i.status;
const k=i.url;
const l=Object.fromEntries(i.headers);
const m={url:k,status:j,headers:l,data:""};
if("deprecation"in l){
const b=l.link&&l.link.match(/<([^<>]+)>; rel="deprecation"/);
const d=b&&b.pop();
c.warn(`[@octokit/request] "${a.method} ${a.url}" is deprecated. It is scheduled to be removed on ${l.sunset}${d?`. See ${d}`:""}`)}
if(j===204||j===205){return m}
if(a.method==="HEAD"){if(j<400){return m}throw new RequestError(i.statusText,j,{response:m,request:a})}
if(j===304){m.data=await getResponseData(i);throw new RequestError("Not modified",j,{response:m,request:a})}
if(j>=400){m.data=await getResponseData(i);throw new RequestError(toErrorMessage(m.data),j,{response:m,request:a})}
m.data=d?await getResponseData(i):i.body;
return m}
async function getResponseData(a){
const b=a.headers.get("content-type");
if(!b){return a.text().catch(noop)}
const e=dist_parse(b);
if(isJSONResponse(e)){let b="";try{b=await a.text();return JSONParse(b)}catch(a){return b}}else if(e.type.startsWith("text/")||e.parameters.charset?.toLowerCase()==="utf-8"&&e.type!=="application/octet-stream"){return a.text().catch(noop)}else{return a.arrayBuffer().catch(()=>new ArrayBuffer(0))}}
function isJSONResponse(a){return a.type==="application/json"||a.type==="application/graphql-response+json"||a.type==="application/scim+json"}
function toErrorMessage(a){
if(typeof a==="string"){return a}
if(a instanceof ArrayBuffer){return"Unknown error"}
if(typeof a==="object"&&a!==null&&"message"in a){
const b=a;
const c="documentation_url"in b?` - ${b.documentation_url}`:"";
return Array.isArray(b.errors)?`${b.message}: ${b.errors.map(a=>JSONStringify(a)).join(", ")}${c}`:`${b.message}${c}`}
return`Unknown error: ${JSONStringify(a)}`}
function dist_bundle_withDefaults(a,b){
const c=a.defaults(b);
const newApi=function(a,b){
const d=c.merge(a,b);
if(!d.request||!d.request.hook){return fetchWrapper(c.parse(d))}
const request2=(a,b)=>{return fetchWrapper(c.parse(c.merge(a,b)))};
Object.assign(request2,{endpoint:c,defaults:dist_bundle_withDefaults.bind(null,c)});
return d.request.hook(request2,d)};
return Object.assign(newApi,{endpoint:c,defaults:dist_bundle_withDefaults.bind(null,c)})}
var request=dist_bundle_withDefaults(endpoint,defaults_default);

;// CONCATENATED MODULE: ./libraries/@octokit/graphql@9.0.6/dist-bundle/index.es


var graphql_9_0_6_dist_bundle_VERSION="0.0.0-development";


function _buildMessageForResponseErrors(a){return`Request failed due to following response errors:
`+a.errors.map(a=>` - ${a.message}`).join("\n")}
var GraphqlResponseError=class extends Error{
constructor(a,b,c){
super(_buildMessageForResponseErrors(c));
this.request=a;
this.headers=b;
this.response=c;
this.errors=c.errors;
this.data=c.data;
if(Error.captureStackTrace){Error.captureStackTrace(this,this.constructor)}}
request;
headers;
response;
name="GraphqlResponseError";
errors;
data};
var NON_VARIABLE_OPTIONS=["method","baseUrl","url","headers","request","query","mediaType","operationName"];
var FORBIDDEN_VARIABLE_OPTIONS=["query","method","url"];
var GHES_V3_SUFFIX_REGEX=/\/api\/v3\/?$/;
function graphql(a,b,c){
if(c){
if(typeof b==="string"&&"query"in c){return Promise.reject(new Error(`[@octokit/graphql] "query" cannot be used as variable name`))}
for(const a in c){
if(!FORBIDDEN_VARIABLE_OPTIONS.includes(a))continue;
return Promise.reject(new Error(`[@octokit/graphql] "${a}" cannot be used as variable name`))}}
const d=typeof b==="string"?Object.assign({query:b},c):b;
const e=Object.keys(d).reduce((a,b)=>{if(NON_VARIABLE_OPTIONS.includes(b)){a[b]=d[b];return a}if(!a.variables){a.variables={}}a.variables[b]=d[b];return a},{});
const f=d.baseUrl||a.endpoint.DEFAULTS.baseUrl;
if(GHES_V3_SUFFIX_REGEX.test(f)){e.url=f.replace(GHES_V3_SUFFIX_REGEX,"/api/graphql")}
return a(e).then(a=>{
if(a.data.errors){const b={};for(const c of Object.keys(a.headers)){b[c]=a.headers[c]}throw new GraphqlResponseError(e,b,a.data)}
return a.data.data})}
function graphql_9_0_6_dist_bundle_withDefaults(a,b){
const c=a.defaults(b);
const newApi=(a,b)=>{return graphql(c,a,b)};
return Object.assign(newApi,{defaults:graphql_9_0_6_dist_bundle_withDefaults.bind(null,c),endpoint:c.endpoint})}
var graphql2=graphql_9_0_6_dist_bundle_withDefaults(request,{headers:{"user-agent":`octokit-graphql.js/${graphql_9_0_6_dist_bundle_VERSION} ${getUserAgent()}`},method:"POST",url:"/graphql"});
function withCustomRequest(a){return graphql_9_0_6_dist_bundle_withDefaults(a,{method:"POST",url:"/graphql"})}

;// CONCATENATED MODULE: ./libraries/@octokit/auth-token@6.0.0/dist-bundle/index.es
var b64url="(?:[a-zA-Z0-9_-]+)";
var sep="\\.";
var jwtRE=new RegExp(`^${b64url}${sep}${b64url}${sep}${b64url}$`);
var isJWT=jwtRE.test.bind(jwtRE);
async function auth(a){
const b=isJWT(a);
const c=a.startsWith("v1.")||a.startsWith("ghs_");
const d=a.startsWith("ghu_");
const e=b?"app":c?"installation":d?"user-to-server":"oauth";
return{type:"token",token:a,tokenType:e}}
function withAuthorizationPrefix(a){if(a.split(/\./).length===3){return`bearer ${a}`}return`token ${a}`}
async function hook(a,b,c,d){const e=b.endpoint.merge(c,d);e.headers.authorization=withAuthorizationPrefix(a);return b(e)}
var createTokenAuth=function createTokenAuth2(a){
if(!a){throw new Error("[@octokit/auth-token] No token passed to createTokenAuth")}
if(typeof a!=="string"){throw new Error("[@octokit/auth-token] Token passed to createTokenAuth is not a string")}
a=a.replace(/^(token|bearer) +/i,"");
return Object.assign(auth.bind(null,a),{hook:hook.bind(null,a)})};

;// CONCATENATED MODULE: ./libraries/@octokit/core@7.0.8/dist-src/version.es
const version_VERSION="7.0.8";

;// CONCATENATED MODULE: ./libraries/@octokit/core@7.0.8/dist-src/index.es






const dist_src_noop=()=>{};
const consoleWarn=console.warn.bind(console);
const consoleError=console.error.bind(console);
function createLogger(a={}){
if(typeof a.debug!=="function"){a.debug=dist_src_noop}
if(typeof a.info!=="function"){a.info=dist_src_noop}
if(typeof a.warn!=="function"){a.warn=consoleWarn}
if(typeof a.error!=="function"){a.error=consoleError}
return a}
const userAgentTrail=`octokit-core.js/${version_VERSION} ${getUserAgent()}`;
let Octokit=class Octokit{
static VERSION=version_VERSION;
static defaults(a){
const b=class extends this{
constructor(...b){
const c=b[0]||{};
if(typeof a==="function"){super(a(c));return}
super(Object.assign({},a,c,c.userAgent&&a.userAgent?{userAgent:`${c.userAgent} ${a.userAgent}`}:null))}};
return b}
static plugins=[];
static plugin(...a){const b=this.plugins;const c=class extends this{static plugins=b.concat(a.filter(a=>!b.includes(a)))};return c}
constructor(a={}){
const f=new before_after_hook_4_0_0.Collection;
const g={
baseUrl:request.endpoint.DEFAULTS.baseUrl,
headers:{},
request:Object.assign({},a.request,{hook:f.bind(null,"request")}),
mediaType:{previews:[],format:""}};
g.headers["user-agent"]=a.userAgent?`${a.userAgent} ${userAgentTrail}`:userAgentTrail;
if(a.baseUrl){g.baseUrl=a.baseUrl}
if(a.previews){g.mediaType.previews=a.previews}
if(a.timeZone){g.headers["time-zone"]=a.timeZone}
this.request=request.defaults(g);
this.graphql=withCustomRequest(this.request).defaults(g);
this.log=createLogger(a.log);
this.hook=f;
if(!a.authStrategy){if(!a.auth){this.auth=async()=>({type:"unauthenticated"})}else{const b=createTokenAuth(a.auth);f.wrap("request",b.hook);this.auth=b}}else{
const{authStrategy:b,...c}=a;
const d=b(Object.assign({request:this.request,log:this.log,octokit:this,octokitOptions:c},a.auth));
f.wrap("request",d.hook);
this.auth=d}
const h=this.constructor;
for(let b=0;b<h.plugins.length;++b){Object.assign(this,h.plugins[b](this,a))}}
request;
graphql;
log;
hook;
auth};

;// CONCATENATED MODULE: ./libraries/@actions/github@9.1.1/lib/utils.es





const context=new Context;
const baseUrl=getApiBaseUrl();
const defaults={baseUrl,request:{agent:getProxyAgent(baseUrl),fetch:getProxyFetch(baseUrl)}};
const GitHub=Octokit.plugin(restEndpointMethods,paginateRest).defaults(defaults);

function getOctokitOptions(a,c){
const d=Object.assign({},c||{});
const e=b.getAuthString(a,d);
if(e){d.auth=e}
const f=b.getUserAgentWithOrchestrationId(d.userAgent);
if(f){d.userAgent=f}
return d}
;// CONCATENATED MODULE: ./exports.es


/***/ }),

/***/ 289:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__nccwpck_require__(161))[key]});

/***/ }),

/***/ 161:
/***/ (function(module) {

"use strict";
module.exports = require("node:os");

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