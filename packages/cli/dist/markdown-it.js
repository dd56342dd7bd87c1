/******/ (function() { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 288:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

module.exports = __nccwpck_require__(163);

/***/ }),

/***/ 163:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  "default": function() { return /* reexport */ MarkdownItCallable; }
});

// NAMESPACE OBJECT: ./libraries/mdurl@2.1.0/index.es
var mdurl_2_1_0_namespaceObject = {};
__nccwpck_require__.r(mdurl_2_1_0_namespaceObject);
__nccwpck_require__.d(mdurl_2_1_0_namespaceObject, {
  decode: function() { return lib_decode; },
  encode: function() { return lib_encode; },
  format: function() { return format; },
  parse: function() { return parse; }
});

// NAMESPACE OBJECT: ./libraries/uc.micro@3.0.0/build/index.es
var build_namespaceObject = {};
__nccwpck_require__.r(build_namespaceObject);
__nccwpck_require__.d(build_namespaceObject, {
  Any: function() { return Any; },
  Cc: function() { return Cc; },
  Cf: function() { return Cf; },
  P: function() { return P; },
  S: function() { return S; },
  Z: function() { return Z; }
});

;// CONCATENATED MODULE: ./libraries/mdurl@2.1.0/lib/decode.es
const decodeCache={};
function getDecodeCache(a){
let b=decodeCache[a];
if(b){return b}
b=decodeCache[a]=[];
for(let a=0;a<128;a++){const c=String.fromCharCode(a);b.push(c)}
for(let c=0;c<a.length;c++){const d=a.charCodeAt(c);b[d]="%"+("0"+d.toString(16).toUpperCase()).slice(-2)}
return b}
function decode(a,b){
if(typeof b!=="string"){b=decode.defaultChars}
const c=getDecodeCache(b);
return a.replace(/(%[a-f0-9]{2})+/gi,function(a){
let b="";
for(let d=0,e=a.length;d<e;d+=3){
const f=parseInt(a.slice(d+1,d+3),16);
if(f<128){b+=c[f];continue}
if((f&224)===192&&d+3<e){
const c=parseInt(a.slice(d+4,d+6),16);
if((c&192)===128){const chr=f<<6&1984|c&63;if(chr<128){b+="\uFFFD\uFFFD"}else{b+=String.fromCharCode(chr)}d+=3;continue}}
if((f&240)===224&&d+6<e){
const c=parseInt(a.slice(d+4,d+6),16);
const e=parseInt(a.slice(d+7,d+9),16);
if((c&192)===128&&(e&192)===128){
const chr=f<<12&61440|c<<6&4032|e&63;
if(chr<2048||chr>=55296&&chr<=57343){b+="\uFFFD\uFFFD\uFFFD"}else{b+=String.fromCharCode(chr)}
d+=6;
continue}}
if((f&248)===240&&d+9<e){
const c=parseInt(a.slice(d+4,d+6),16);
const e=parseInt(a.slice(d+7,d+9),16);
const g=parseInt(a.slice(d+10,d+12),16);
if((c&192)===128&&(e&192)===128&&(g&192)===128){
let chr=f<<18&1835008|c<<12&258048|e<<6&4032|g&63;
if(chr<65536||chr>1114111){b+="\uFFFD\uFFFD\uFFFD\uFFFD"}else{chr-=65536;b+=String.fromCharCode(55296+(chr>>10),56320+(chr&1023))}
d+=9;
continue}}
b+="\uFFFD"}
return b})}
decode.defaultChars=";/?:@&=+$,#";
decode.componentChars="";
/* harmony default export */ var lib_decode = (decode);
;// CONCATENATED MODULE: ./libraries/mdurl@2.1.0/lib/encode.es
const encodeCache={};
function getEncodeCache(a){
let b=encodeCache[a];
if(b){return b}
b=encodeCache[a]=[];
for(let a=0;a<128;a++){
const c=String.fromCharCode(a);
if(/^[0-9a-z]$/i.test(c)){b.push(c)}else{b.push("%"+("0"+a.toString(16).toUpperCase()).slice(-2))}}
for(let c=0;c<a.length;c++){b[a.charCodeAt(c)]=a[c]}
return b}
function encode(a,b,c){
if(typeof b!=="string"){c=b;b=encode.defaultChars}
if(typeof c==="undefined"){c=true}
const d=getEncodeCache(b);
let e="";
for(let b=0,f=a.length;b<f;b++){
const g=a.charCodeAt(b);
if(c&&g===37&&b+2<f){if(/^[0-9a-f]{2}$/i.test(a.slice(b+1,b+3))){e+=a.slice(b,b+3);b+=2;continue}}
if(g<128){e+=d[g];continue}
if(g>=55296&&g<=57343){
if(g>=55296&&g<=56319&&b+1<f){const c=a.charCodeAt(b+1);if(c>=56320&&c<=57343){e+=encodeURIComponent(a[b]+a[b+1]);b++;continue}}
e+="%EF%BF%BD";
continue}
e+=encodeURIComponent(a[b])}
return e}
encode.defaultChars=";/?:@&=+$,-_.!~*'()#";
encode.componentChars="-_.!~*'()";
/* harmony default export */ var lib_encode = (encode);
;// CONCATENATED MODULE: ./libraries/mdurl@2.1.0/lib/format.es
function format(a){
let b="";
b+=a.protocol||"";
b+=a.slashes?"//":"";
b+=a.auth?a.auth+"@":"";
if(a.hostname&&a.hostname.indexOf(":")!==-1){b+="["+a.hostname+"]"}else{b+=a.hostname||""}
b+=a.port?":"+a.port:"";
b+=a.pathname||"";
b+=a.search||"";
b+=a.hash||"";
return b}
;
;// CONCATENATED MODULE: ./libraries/mdurl@2.1.0/lib/parse.es
function Url(){
this.protocol=null;
this.slashes=null;
this.auth=null;
this.port=null;
this.hostname=null;
this.hash=null;
this.search=null;
this.pathname=null}
const protocolPattern=/^([a-z0-9.+-]+:)/i;
const portPattern=/:[0-9]*$/;
const simplePathPattern=/^(\/\/?(?!\/)[^\?\s]*)(\?[^\s]*)?$/;
const delims=["<",">",'"',"`"," ","\r","\n","	"];
const unwise=["{","}","|","\\","^","`"].concat(delims);
const autoEscape=["'"].concat(unwise);
const nonHostChars=["%","/","?",";","#"].concat(autoEscape);
const hostEndingChars=["/","?","#"];
const hostnameMaxLen=255;
const hostnamePartPattern=/^[+a-z0-9A-Z_-]{0,63}$/;
const hostnamePartStart=/^([+a-z0-9A-Z_-]{0,63})(.*)$/;
const hostlessProtocol={javascript:true,"javascript:":true};
const slashedProtocol={http:true,https:true,ftp:true,gopher:true,file:true,"http:":true,"https:":true,"ftp:":true,"gopher:":true,"file:":true};
function urlParse(a,b){if(a&&a instanceof Url)return a;const c=new Url;c.parse(a,b);return c}
Url.prototype.parse=function(a,b){
let c,d,e;
let f=a;
f=f.trim();
if(!b&&a.split("#").length===1){const a=simplePathPattern.exec(f);if(a){this.pathname=a[1];if(a[2]){this.search=a[2]}return this}}
let g=protocolPattern.exec(f);
if(g){g=g[0];c=g.toLowerCase();this.protocol=g;f=f.substr(g.length)}
if(b||g||f.match(/^\/\/[^@\/]+@[^@\/]+/)){e=f.substr(0,2)==="//";if(e&&!(g&&hostlessProtocol[g])){f=f.substr(2);this.slashes=true}}
if(!hostlessProtocol[g]&&(e||g&&!slashedProtocol[g])){
let a=-1;
for(let b=0;b<hostEndingChars.length;b++){d=f.indexOf(hostEndingChars[b]);if(d!==-1&&(a===-1||d<a)){a=d}}
let b,c;
if(a===-1){c=f.lastIndexOf("@")}else{c=f.lastIndexOf("@",a)}
if(c!==-1){b=f.slice(0,c);f=f.slice(c+1);this.auth=b}
a=-1;
for(let b=0;b<nonHostChars.length;b++){d=f.indexOf(nonHostChars[b]);if(d!==-1&&(a===-1||d<a)){a=d}}
if(a===-1){a=f.length}
if(f[a-1]===":"){a--}
const e=f.slice(0,a);
f=f.slice(a);
this.parseHost(e);
this.hostname=this.hostname||"";
const g=this.hostname[0]==="["&&this.hostname[this.hostname.length-1]==="]";
if(!g){
const a=this.hostname.split(/\./);
for(let b=0,c=a.length;b<c;b++){
const c=a[b];
if(!c){continue}
if(!c.match(hostnamePartPattern)){
let d="";
for(let a=0,b=c.length;a<b;a++){if(c.charCodeAt(a)>127){d+="x"}else{d+=c[a]}}
if(!d.match(hostnamePartPattern)){
const d=a.slice(0,b);
const e=a.slice(b+1);
const g=c.match(hostnamePartStart);
if(g){d.push(g[1]);e.unshift(g[2])}
if(e.length){f=e.join(".")+f}
this.hostname=d.join(".");
break}}}}
if(this.hostname.length>hostnameMaxLen){this.hostname=""}
if(g){this.hostname=this.hostname.substr(1,this.hostname.length-2)}}
const h=f.indexOf("#");
if(h!==-1){this.hash=f.substr(h);f=f.slice(0,h)}
const i=f.indexOf("?");
if(i!==-1){this.search=f.substr(i);f=f.slice(0,i)}
if(f){this.pathname=f}
if(slashedProtocol[c]&&this.hostname&&!this.pathname){this.pathname=""}
return this};
Url.prototype.parseHost=function(a){
let b=portPattern.exec(a);
if(b){b=b[0];if(b!==":"){this.port=b.substr(1)}a=a.substr(0,a.length-b.length)}
if(a){this.hostname=a}};
/* harmony default export */ var parse = (urlParse);
;// CONCATENATED MODULE: ./libraries/mdurl@2.1.0/index.es





;// CONCATENATED MODULE: ./libraries/uc.micro@3.0.0/build/index.es
const Any=/[\0-\uD7FF\uE000-\uFFFF]|[\uD800-\uDBFF][\uDC00-\uDFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?:[^\uD800-\uDBFF]|^)[\uDC00-\uDFFF]/;
const Cc=/[\0-\x1F\x7F-\x9F]/;
const Cf=/[\xAD\u0600-\u0605\u061C\u06DD\u070F\u0890\u0891\u08E2\u180E\u200B-\u200F\u202A-\u202E\u2060-\u2064\u2066-\u206F\uFEFF\uFFF9-\uFFFB]|\uD804[\uDCBD\uDCCD]|\uD80D[\uDC30-\uDC3F]|\uD82F[\uDCA0-\uDCA3]|\uD834[\uDD73-\uDD7A]|\uDB40[\uDC01\uDC20-\uDC7F]/;
const P=/[!-#%-\*,-\/:;\?@\[-\]_\{\}\xA1\xA7\xAB\xB6\xB7\xBB\xBF\u037E\u0387\u055A-\u055F\u0589\u058A\u05BE\u05C0\u05C3\u05C6\u05F3\u05F4\u0609\u060A\u060C\u060D\u061B\u061D-\u061F\u066A-\u066D\u06D4\u0700-\u070D\u07F7-\u07F9\u0830-\u083E\u085E\u0964\u0965\u0970\u09FD\u0A76\u0AF0\u0C77\u0C84\u0DF4\u0E4F\u0E5A\u0E5B\u0F04-\u0F12\u0F14\u0F3A-\u0F3D\u0F85\u0FD0-\u0FD4\u0FD9\u0FDA\u104A-\u104F\u10FB\u1360-\u1368\u1400\u166E\u169B\u169C\u16EB-\u16ED\u1735\u1736\u17D4-\u17D6\u17D8-\u17DA\u1800-\u180A\u1944\u1945\u1A1E\u1A1F\u1AA0-\u1AA6\u1AA8-\u1AAD\u1B4E\u1B4F\u1B5A-\u1B60\u1B7D-\u1B7F\u1BFC-\u1BFF\u1C3B-\u1C3F\u1C7E\u1C7F\u1CC0-\u1CC7\u1CD3\u2010-\u2027\u2030-\u2043\u2045-\u2051\u2053-\u205E\u207D\u207E\u208D\u208E\u2308-\u230B\u2329\u232A\u2768-\u2775\u27C5\u27C6\u27E6-\u27EF\u2983-\u2998\u29D8-\u29DB\u29FC\u29FD\u2CF9-\u2CFC\u2CFE\u2CFF\u2D70\u2E00-\u2E2E\u2E30-\u2E4F\u2E52-\u2E5D\u3001-\u3003\u3008-\u3011\u3014-\u301F\u3030\u303D\u30A0\u30FB\uA4FE\uA4FF\uA60D-\uA60F\uA673\uA67E\uA6F2-\uA6F7\uA874-\uA877\uA8CE\uA8CF\uA8F8-\uA8FA\uA8FC\uA92E\uA92F\uA95F\uA9C1-\uA9CD\uA9DE\uA9DF\uAA5C-\uAA5F\uAADE\uAADF\uAAF0\uAAF1\uABEB\uFD3E\uFD3F\uFE10-\uFE19\uFE30-\uFE52\uFE54-\uFE61\uFE63\uFE68\uFE6A\uFE6B\uFF01-\uFF03\uFF05-\uFF0A\uFF0C-\uFF0F\uFF1A\uFF1B\uFF1F\uFF20\uFF3B-\uFF3D\uFF3F\uFF5B\uFF5D\uFF5F-\uFF65]|\uD800[\uDD00-\uDD02\uDF9F\uDFD0]|\uD801\uDD6F|\uD802[\uDC57\uDD1F\uDD3F\uDE50-\uDE58\uDE7F\uDEF0-\uDEF6\uDF39-\uDF3F\uDF99-\uDF9C]|\uD803[\uDD6E\uDEAD\uDED0\uDF55-\uDF59\uDF86-\uDF89]|\uD804[\uDC47-\uDC4D\uDCBB\uDCBC\uDCBE-\uDCC1\uDD40-\uDD43\uDD74\uDD75\uDDC5-\uDDC8\uDDCD\uDDDB\uDDDD-\uDDDF\uDE38-\uDE3D\uDEA9\uDFD4\uDFD5\uDFD7\uDFD8]|\uD805[\uDC4B-\uDC4F\uDC5A\uDC5B\uDC5D\uDCC6\uDDC1-\uDDD7\uDE41-\uDE43\uDE60-\uDE6C\uDEB9\uDF3C-\uDF3E]|\uD806[\uDC3B\uDD44-\uDD46\uDDE2\uDE3F-\uDE46\uDE9A-\uDE9C\uDE9E-\uDEA2\uDF00-\uDF09\uDFE1]|\uD807[\uDC41-\uDC45\uDC70\uDC71\uDEF7\uDEF8\uDF43-\uDF4F\uDFFF]|\uD809[\uDC70-\uDC74]|\uD80B[\uDFF1\uDFF2]|\uD81A[\uDE6E\uDE6F\uDEF5\uDF37-\uDF3B\uDF44]|\uD81B[\uDD6D-\uDD6F\uDE97-\uDE9A\uDFE2]|\uD82F\uDC9F|\uD836[\uDE87-\uDE8B]|\uD839\uDDFF|\uD83A[\uDD5E\uDD5F]/;
const S=/[\$\+<->\^`\|~\xA2-\xA6\xA8\xA9\xAC\xAE-\xB1\xB4\xB8\xD7\xF7\u02C2-\u02C5\u02D2-\u02DF\u02E5-\u02EB\u02ED\u02EF-\u02FF\u0375\u0384\u0385\u03F6\u0482\u058D-\u058F\u0606-\u0608\u060B\u060E\u060F\u06DE\u06E9\u06FD\u06FE\u07F6\u07FE\u07FF\u0888\u09F2\u09F3\u09FA\u09FB\u0AF1\u0B70\u0BF3-\u0BFA\u0C7F\u0D4F\u0D79\u0E3F\u0F01-\u0F03\u0F13\u0F15-\u0F17\u0F1A-\u0F1F\u0F34\u0F36\u0F38\u0FBE-\u0FC5\u0FC7-\u0FCC\u0FCE\u0FCF\u0FD5-\u0FD8\u109E\u109F\u1390-\u1399\u166D\u17DB\u1940\u19DE-\u19FF\u1B61-\u1B6A\u1B74-\u1B7C\u1FBD\u1FBF-\u1FC1\u1FCD-\u1FCF\u1FDD-\u1FDF\u1FED-\u1FEF\u1FFD\u1FFE\u2044\u2052\u207A-\u207C\u208A-\u208C\u20A0-\u20C1\u2100\u2101\u2103-\u2106\u2108\u2109\u2114\u2116-\u2118\u211E-\u2123\u2125\u2127\u2129\u212E\u213A\u213B\u2140-\u2144\u214A-\u214D\u214F\u218A\u218B\u2190-\u2307\u230C-\u2328\u232B-\u2429\u2440-\u244A\u249C-\u24E9\u2500-\u2767\u2794-\u27C4\u27C7-\u27E5\u27F0-\u2982\u2999-\u29D7\u29DC-\u29FB\u29FE-\u2B73\u2B76-\u2BFF\u2CE5-\u2CEA\u2E50\u2E51\u2E80-\u2E99\u2E9B-\u2EF3\u2F00-\u2FD5\u2FF0-\u2FFF\u3004\u3012\u3013\u3020\u3036\u3037\u303E\u303F\u309B\u309C\u3190\u3191\u3196-\u319F\u31C0-\u31E5\u31EF\u3200-\u321E\u322A-\u3247\u3250\u3260-\u327F\u328A-\u32B0\u32C0-\u33FF\u4DC0-\u4DFF\uA490-\uA4C6\uA700-\uA716\uA720\uA721\uA789\uA78A\uA828-\uA82B\uA836-\uA839\uAA77-\uAA79\uAB5B\uAB6A\uAB6B\uFB29\uFBB2-\uFBD2\uFD40-\uFD4F\uFD90\uFD91\uFDC8-\uFDCF\uFDFC-\uFDFF\uFE62\uFE64-\uFE66\uFE69\uFF04\uFF0B\uFF1C-\uFF1E\uFF3E\uFF40\uFF5C\uFF5E\uFFE0-\uFFE6\uFFE8-\uFFEE\uFFFC\uFFFD]|\uD800[\uDD37-\uDD3F\uDD79-\uDD89\uDD8C-\uDD8E\uDD90-\uDD9C\uDDA0\uDDD0-\uDDFC]|\uD802[\uDC77\uDC78\uDEC8]|\uD803[\uDD8E\uDD8F\uDED1-\uDED8]|\uD805\uDF3F|\uD807[\uDFD5-\uDFF1]|\uD81A[\uDF3C-\uDF3F\uDF45]|\uD82F\uDC9C|\uD833[\uDC00-\uDCEF\uDCFA-\uDCFC\uDD00-\uDEB3\uDEBA-\uDED0\uDEE0-\uDEF0\uDF50-\uDFC3]|\uD834[\uDC00-\uDCF5\uDD00-\uDD26\uDD29-\uDD64\uDD6A-\uDD6C\uDD83\uDD84\uDD8C-\uDDA9\uDDAE-\uDDEA\uDE00-\uDE41\uDE45\uDF00-\uDF56]|\uD835[\uDEC1\uDEDB\uDEFB\uDF15\uDF35\uDF4F\uDF6F\uDF89\uDFA9\uDFC3]|\uD836[\uDC00-\uDDFF\uDE37-\uDE3A\uDE6D-\uDE74\uDE76-\uDE83\uDE85\uDE86]|\uD838[\uDD4F\uDEFF]|\uD83B[\uDCAC\uDCB0\uDD2E\uDEF0\uDEF1]|\uD83C[\uDC00-\uDC2B\uDC30-\uDC93\uDCA0-\uDCAE\uDCB1-\uDCBF\uDCC1-\uDCCF\uDCD1-\uDCF5\uDD0D-\uDDAD\uDDE6-\uDE02\uDE10-\uDE3B\uDE40-\uDE48\uDE50\uDE51\uDE60-\uDE65\uDF00-\uDFFF]|\uD83D[\uDC00-\uDED8\uDEDC-\uDEEC\uDEF0-\uDEFC\uDF00-\uDFD9\uDFE0-\uDFEB\uDFF0]|\uD83E[\uDC00-\uDC0B\uDC10-\uDC47\uDC50-\uDC59\uDC60-\uDC87\uDC90-\uDCAD\uDCB0-\uDCBB\uDCC0\uDCC1\uDCD0-\uDCD8\uDD00-\uDE57\uDE60-\uDE6D\uDE70-\uDE7C\uDE80-\uDE8A\uDE8E-\uDEC6\uDEC8\uDECD-\uDEDC\uDEDF-\uDEEA\uDEEF-\uDEF8\uDF00-\uDF92\uDF94-\uDFEF\uDFFA]/;
const Z=/[ \xA0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000]/;

;// CONCATENATED MODULE: ./libraries/entities@8.1.0/dist/decode-codepoint.es
const c1=[
8364,0,8218,402,8222,8230,8224,8225,710,8240,352,8249,338,0,381,0,0,8216,8217,8220,8221,8226,8211,8212,732,8482,353,8250,
339,0,382,376];
function isInvalidCodePoint(a){return a===0||a>=55296&&a<=57343||a>1114111}
function replaceCodePoint(a){if(isInvalidCodePoint(a)){return 65533}if(a>=128&&a<=159){return c1[a-128]||a}return a}
function replaceCodePointXML(a){return isInvalidCodePoint(a)?65533:a}
function codePointToString(a){return a-1>>>0<127||a-160>>>0<55136?String.fromCharCode(a):String.fromCodePoint(replaceCodePoint(a))}
;// CONCATENATED MODULE: ./libraries/entities@8.1.0/dist/internal/decode-shared.es
const BASE91_INVERSE=(()=>{const a=new Uint8Array(127);let b=0;for(let c=33;c<=126;c++){if(c!==34&&c!==36&&c!==92){a[c]=b++}}return a})();
function decodeTrieDict(a,b,c,d,e,f){
const g=91;
const h=a.length;
const i=f*(g-1);
let j=0;
const readSlotCode=()=>{const b=BASE91_INVERSE[a.charCodeAt(j++)];return b<f?b:b*g-i+BASE91_INVERSE[a.charCodeAt(j++)]};
const k=c-d;
const l=c+e;
const m=new Int32Array(l);
m.fill(-1,d,f);
m.fill(-1,f+k,l);
const n=new Int32Array(l);
const o=new Int32Array(l);
function decodeDelta(b,c){
let d=0;
let e=c;
const f=c+b;
while(e<f){
const b=BASE91_INVERSE[a.charCodeAt(j++)];
if(b<89){d+=b;m[e++]=d}else if(b===89){let b=BASE91_INVERSE[a.charCodeAt(j++)]+2;while(b--)m[e++]=++d}else{
const b=BASE91_INVERSE[a.charCodeAt(j++)];
d+=89+(b<90?b*g+BASE91_INVERSE[a.charCodeAt(j++)]:BASE91_INVERSE[a.charCodeAt(j++)]*8281+BASE91_INVERSE[a.charCodeAt(j++)]*g+BASE91_INVERSE[a.charCodeAt(j++)]);
m[e++]=d}}}
decodeDelta(d,0);
decodeDelta(k,f);
const p=new Int32Array(e*2);
let q=0;
let r=0;
function readNgramReferences(a,b){
for(let c=0;c<a;c++){
const a=b+c;
const d=readSlotCode();
const e=readSlotCode();
p[r*2]=d;
p[r*2+1]=e;
r+=1;
n[a]=q;
const entryLength=(m[d]<0?o[d]:1)+(m[e]<0?o[e]:1);
o[a]=entryLength;
q+=entryLength}}
readNgramReferences(e-f+d,f+k);
readNgramReferences(f-d,d);
const s=new Uint16Array(q);
let t=0;
for(let a=0;a<r;a++){
for(let b=0;b<2;b++){const c=p[a*2+b];const d=m[c];if(d<0){let a=n[c];const b=a+o[c];while(a<b)s[t++]=s[a++]}else{s[t++]=d}}}
const u=new Uint16Array(b);
let v=0;
while(j<h){
let b=BASE91_INVERSE[a.charCodeAt(j++)];
if(b>=f){b=b*g-i+BASE91_INVERSE[a.charCodeAt(j++)]}
const c=m[b];
if(c<0){let a=n[b];const c=a+o[b];while(a<c)u[v++]=s[a++]}else{u[v++]=c}}
return u}
;// CONCATENATED MODULE: ./libraries/entities@8.1.0/dist/generated/decode-data-html.es

const htmlDecodeTree=decodeTrieDict("!}.&u%}'&}*'~!6*)%&,~!J~!J~%L~y<~!R,~~%Lu~~#GD~~#|)1#%}^%}2%+#.##%##%}&%##%'#%##&%#%#'%#&#%#&#'#%%#&#%##%#)%''%&%#%#'%#%%#%%}%%%#%#&(23#%%#&-%0%('1#(##%#'##+%'*.:1}#%#6-+(%'%%#%%%}#L'2351&('%}&/N'(0(/*-%(%%}#'+&T%7.2}#&%&#%#36/5##%&%%#&#%%#))2%%##%&&'0~!#*+&'%1~!%).'3q?&%'1~!.##%6(~!+%%%(Gw'rT~!E#<nA%#jZ~!H%(~!42##~!*31&~!G%U~#)5~#`3~!J~!Z~%]~%Y~%C~!q~!u~#kz~%#~!6'~!D~!U~!?~#T~!c%~!G#'~%7|~!G~!J~!G&~#pb~(Df}#%}*&}#%##%##%##&#-}&'#'&%#.++}%mI,#,@&(}*%}*'%&##&#%##%}&0}#.},U},%}+%}&%}#%##&}B%(}(%}+%)})%##%#&}&%##%&}<%}>%#%&}*%}(%}9%}/%})%}*%}*%}?&}&%}3%}&*#%})%#%#)}#&#-#+*%E%%'%'#%}#*V##&##I}#&&##%&%#&&Qf%%))w/0+&%#(#.%-''''++++7}>%4'',##1,#%#&%##&#'##&#*#9)%&%}#*}%,#+P(%A&%#'&##wSD',9E00#y#@}(+}&%&>~!#~!X}#*}(&&}(&}(,%}%&#+&}#&}I%#%}%)#(},'%#*}4%%#%}(''}#/##(##),%-##%%)#&}(.}&%#&}%%}*&#%},&&}&%}#%*'#%})%}D&}&%}-&}6&#&}-,%}#%})-(~+`~,=?~I9'9%~!,#%})%})%}@%}?%}(~!?~#<~#pP~#BG~#=1#%K+~#?#~%;)~#A~#mF1~#A'~'X%'~#lR~#N~'N~#r~#m#-~#i'?%#'%~#B%##%,%#~#_%#0%~#]732~,w~2+#:&#%&'0%&>%}#>##F+)#%&&#(+_}4&}-%}(&}@&}O7Fdf0@+/v4}&WU##&/0#&'('B#%}.%}'+#%}#%%&#&%#%##+#&#)#6#'#.},%}c%},%#%##%&#&%#&~#>'*-.%##%##%}#%%}%'~#)D1}#%*&~#_%%'(~#S2%'.}#~#=##*'*-%}&'%'##&&~'E%.#&~#M4}%%##&'%#~#O1##%&#'+~#<B%##%%'%+~#;#@%}#&%#&&%#(~#H1}'%'##&&~#?A}&'~#D#%32}'&&&&~#[}'(#%}'~#;C})&}%%#%~#=&%,3}%'(#%%~#^'#&&)#%'~#Y%-~#d-%'~#^%%&#&&&}#~#b~2t*&'~&(~&@~0%~e~3}%*''0})&}+~!9##-}#%-hD*)1fC#%/&/fB#40~!+#)*4~!+~!K'&:~!/*7~!.#~!H~!L':~%x&~!H#~!*~%1~!I#~!+A~#p'~!F~~#-#~,,(~.Z~!V~%;'B'mq-W~!N~%I%#&&#&}#%},%%}'%}+X#%}#&}(%}'%}<%}#%}%%'}'%}:~![)9@~%>~#UA%-%##&~!C%~!-.9:~!1~!-^2/:a~!y,D*J#-5)/4~%23,~#G~!L1~!0X3`~!2+~!!0-~&E~!W~!o,>Y&]~%cZx_&~#O*9#A#'#+I'%#)~!0B*-5A+-((F&*M#)(-7-5+'-3a5Vi~!Y~!?+[)%3),ERHm~!+:D,VG.+)?fB%%*(%)'(#&80%1'8`K8?`+'Z#&O&'H5#*9)A%%5&3))0%39+.*7#()&&*=4@**L)<'_&*+..;(#*+)./&0#3)%')-8(4ixD(&.}%,('aI:,)%,k2231T)I'#/-W7,/'Q#.'Y24+h')37</31&83##&0#),H(?'&?/1##%#&&#%''-%&&&#(&''&#.-'%#%%(,')*'&#&#'##%(%(#%('#&##%%%%('%#%#%%#%#&%##h>w+v<ayvyvcg.uuhKr}g/v|g>u9i[~>g5uI~=RvdwEg;v/g;uk!!TTSx]@RT!U!#!@VBRUU!'UTe-d0c`e&gSdicedFcrdTaqb.kYcAohdYd@a3e+d}dMdtd.aJ#bqcK`dle/e.e'dwdPdodddjbEb}ogd^ofdpduc6j?l%d{drdqc)d7bacOdQ%T#Y)X.sR[yH>6Vyv3[xwLu>vo'!*.[yBacahoj>6Rew3[xqdZa#!a&#^(X-[yG>6Vyu3[xvg3sEr|g.u/Ri9db0T#^(Xa)!-[y;>6Vylg4wKs{JwNZt3@3r=c4Z([xlg;wKt!cpq's@v7A'*a(a+!-a#[y<3Dt?3Dt'>6Vym3[xmg9rxsNJwLZt4~?r?db1T#`-!(Xa,!0[yS>6Vz%NuQs.g4wKtnJwNZtS@3r>c4Z([y%g;wKtrdga8!a(!#&T*Y-Xa#!a0<or[yc3Dtq>6Vz43[y3JwNZtf@3s!Ju}!%Dti:pm3c_%X#tjB5pkd6q!r]u?voC'*-a.a2!0a&a+[yI3DtI3Ds~3DtH>6Vyw3[xx;:s#~<5pKJwNZtE@3r~d`a)!a2T#a.(!+U.X1[yT3Dt`3Dtv>6Vz&3[y&g9rxwzcxstPu.<rAJwLZtT~?r@dZa%!a.&^*Za(/Reu[ya>6Vz23[y1g3sEr}wkg{NuQRg{ci(U#5@b`~,cg#U(2WnH5wugcRh7dX#T(Y,a'Ta!!a,[yZ<]mj>6Vz,3[y+Pv#5ReZKu+=,%!H}7ABwkaS?Rh:BcW(X#<]mrj:ubv/ARekdg%!(!a.*Ta(Y.X1!#sP>Rl*Dt6[y>>6Vyo3Wf*jOvuumvuRgRJuq*!:9<B@bX~3jVv&v@s@5Re[d/rQt{uAvo&a&a*)a2!,0Wf!3Dt0=Bs'>6Re}3[xy~<5s%JwJZt1~Gs)c;&!#2sJkNuXvzq7rxu,Re8dka4!a8(aEZ+a@Y.X1Xa)[yd=Bs(3DtP>6Vz53[y4cX#X&Re:avRe9~<5s&JwJZtQ~Gs*i^rzvdRg+Jv{%!2sbB@bX}kdga,!Za?&^*T1/!a'Dt+[y6>6Vyf3Wf%g/u;s4hGu6?Rh-JvZ,!c%#&RoX54Rivj7uyvf8RgTKvZB%*!2sGh<vu5Rgq<=C::9bb~#dZ#T&Ta6Y.X*Dt>[y93Wf)coZ(T,6VyifluvRgC@95@B@bX~/hFu34cC#T,k/unq8w8Q5RkUklwQuzunq8w8Q5Rk8d/rJu?v8w9)-&!a0a;a&aIWejg3sEr/h1s<DtDJvyZqY5aws3Jvy!&Wei~Hr1:au5@Bag>23E~5c:Z&bX};kKv?w&unuVu5Rjc;>bs)#~@:Rh.=ay<a]C;b`}Vd6s/t{uAvoaxa()!a,a7%-a#a2Dt,[yF2Wo[>6Vyt3[xuNuPRi&NuPwpi#RoWh?vf8Ri%Jv]!%Ri:KvxD!.'2WeAjZu`q9rxu,Re7woeAg-unLq(qA_/*2Wg_g3u5q^9:4E}/jTrxrzv=Wkkd~0UX#^^Xa-a1a5T&a=U1a'*aEa]!a*aPaA-adok[y54Rn>;:p3~Dp5g9rpsFNvZqjg3uJp4~<5p0Pw;5qlJwNZt*@3p1Pw:5p/Ou!5p2JvG'!6Vye=<qnJvh_[xhg3v,Rh3kOwOw-sDuev/Re^dha[a%!%!a+#Ta7)-5TaCaO!aka!a)sf[yb2>Rl!9ARiq5E}Qg=ucRkBE|oJrJ_@Wk~@Wk{JrJ_@Wk|@WkyJrJ_@Wk}@WkzJvO_[y2g-vMRmiKuYC!)&>Ri;>Ri<@3RkNc](X#@9Rk=g5vuRmhKvDB!+'=]meg3u4Rmgd)#Y'Vz3CARmfd`a+!%T'!+#Ta1Ta6TaM-sTDt9[yA9sYd'%Y#s[[xpj:ueunaXRgEjRq,v-vuqdd2'`#6Rev<32@5>:2<E}5xIo9a*X#Y(;5RePJvD_g>vyRgNj8w)v8<wggs:RgXiZt|vjx,hSq3ah!-(~@:Ro/Ou!5RhWj^v(pyw8unRhUdx-UY#^Ua.a3a70!)%UX1TaDa)'omRiRRhE[y:3Dsz=Br,>6Vyj3[xkg6ruwjcqsrPw;5r*Ku]D'Zt-@3r(~?r.i[vwv]dU1a--U#`a4(g/vsRhPOu!5RhLj:rmu9Wo!~@:wdh@g/vsRiTjXuvvNr}:RhBj^v(pyw8unRn]dz1UYa'a+^Y(!aETZalaRY.Ta?a4[yDJw1!#qLsW>6Vyrfzq-pLflpwRe|Js>%!Dt@3Dt&Jvy_[xs~HrnjMuwpsw'RecKu+D#'!t<~Grl~?rjg5u-x,gwp{ah!-(~@:Rg~Ou!5Rh'jXuvvNr}:Rh#cW#X/c;&!#2sLi[v7u7RgpJv)(!iLrxu,Re6j7v@s@5Se[e7d`aW!Za(a`T.a#!a3!&aDa-!9)Dt_=6s+3[x~~DR|h~DS6avhGun5RkZj3w)v-]mkKunB!&*]kb97R|i<ARk<c:Z(6Vy}Juh'!wziMRoS:F|vkLuauJv5vtvQRh1d='T+Y#VyO~DR|jcF#T'7R|g97R|kJv3'!ay<Rj,Jvh&!:ReXcsa6*a+#a#_aIRf9aLRf?c,Z&Rf5Rf7c.Z&Rf;Rf>cQ#%T'p-Rf8Rf=ct#%'(*!,p,Rf4p+Rf6Rf:Rf<d~'Ua%U*^UYa(!a,-!#a4YaTalaEX0a8a<Weo3Dt/3Dsx=Br93Wen~Dr;~<5p<JwNZt2@3p=Pw:5p;Ou!5r3c7&!#:p>3Ds}KvGB)_6Vyk2sM=<r7x'eovA(!hFu1ARf}cV#X&@r5j6rvwQa^Rf3c=Za'wkghJv__g;unRggA53B9=b^}%j6uduo5Jq;!(hIv%2Re`Ou4ARe_e%a#^^^Xa&!a*a2!&a6YaP!*ad!#a:aE/5Rn?[y@>6Vyp;:pE~DrY~<5pBJwNZt8@3pCh=rt3rWPw:5pAJup_[xoNuPpF9c!#'45pD5ARn)d8#X'X*3@rU72s]h>v<<sSjJpqvewOJq/(!hNw'5ReBk0s2u3w/w'5ReE5@Jq.!a+JQ!&WeU23d(#Y&RjG5]jBk!u7w&u0udARjEe#+^^^Ub#!a2/a`Z(agT1!a-a;|@TaG!aS[yV=Re~fow'RguNuPRe?bz#'>RoUWeL>:Cbb|?JwPZtVg6ruRmzJvD'!6Vz(g/vmRh~Jvy_[y(g9voRgyx*cy(#2>Ri2B9b]~9kIw9u7rluJu3Rg]dI#a%UY'@=p%CAx.gQZ&RhwwygtRm{x5g_Z'+ABqR9Woa=Bp&dV#^*Xa'!&@o{g4v]Rk;Jv{!%Rk[wkkiA5RkiwwfUB=x,fUuqC&*!>RfTg8v0RfV~ARfSd;rJsAuAv9wR'ae+/aO!a@aza/a#[yQ@Wg!2Wemg3sEr0JvB_g>uvReWg2v+Re=KupB_+[y!2AbY~-~Hr2AJwD!(h<~El>h<~El?Kun@+_:9b`}Kg-v/Ri3g;vtwyk_9]k_d=&T#*U.6qh@Ab`|K9:H|CJv[!&3Dtex'fDwC%!Rf[9WlMd[(^X,!a%Z06Vz!@WgBg=v~Rgvg,QRe@awd,#Y+jTv|Q~EfWj]uNr|~FRfXdy#Y&^Ua%!aO.!(a)Ua;=!a@aKap!a-,a!Ta]a[rSa]p?[y82sK=Bq~;:p:~<5p8Pw:5p7d'#Y'Wf(;RnRi[u4w&RgJJvG'!6Vyh=<r#ijuuv/sIKuYD'ZtG@3p9~Gr&d2#`(g<vtRgFj`u5w&rqpxRf2CJuY!+:wfnTOu!5Rg}jNs1ucv&RfwJvA!&3@q|BDcC#T,k/unq8w8Q5RkTklwQuzunq8w8Q5Rk9dga#!a'!a=#a0!:+Tb*b@aO.a4!aba8aFJv^}?!VyR~Dr<g;u%Rn.~<5p[x'e`wNZtR@3p]Pw:5pZhNvjBp.woe_g5u-r4JwF!%DtO3:ooc7&!#:p^3DtpLuGw(!+%)Dtk6Vz#2sd=<r8d'#Y([y#<x3gJt`w@!)%}MRiowzikRij=]ilxAf3,U(#B2Rf#g0v-Rm[ck{`U#]giKv3>)!&6Ri154s,KuGB_%@r68r:dJ|t`#X(9<E|u2@H|rx3gJu?w'!+'1Nu7Reg4=H~+9<wxgY95Rm]xLggZ-`(X}U2:Ri4h<uOawRmsJv__5@bb{jbV~3dka#a'a]!,#a+U=a>b6a3b%!/aKa/)!arwve^VyJ;:pR~DpTg3uJpS~<5pOPw;5qmPw:5pNOu!5pQJvG'!6Vyx=<qoJvA!{~Jup!%@qk7Rn/KvyD!}''[xz;>wkh'?Rh,x8gyt`w5D!&),(SgyccRgztJ@3pPB5p#d'(Y#<]mmifubw&RgoJvE&!82s^JvF&!8Rf,ADb]~;x=h'rNu]vK!,%'*0RnORh)4Rh*AqQg-vaRnNg;wHwkh'ba~4cE#Ta*x3gctyw@'!+%RnFRnD<4Rn@hFvK5RnCxWg[#`&a0Ua()`1Rm75Rg[c]%X#qi8Rg^NvdRj>BwzgZauwji7Rm6A4wgg]d1#&(*,.0a#Rm;Rm<Rm=Rm>Rm?Rm@RmARmBe%#^^^Xaea?aC/b+(,!a+a#!a/!>a&Ta<aKbD!2wphBRnk[yPw}hE|.=Br-3Dtm>6Vy~g6urRf.x,hPrNav!%'RnqRo%Ro#Nu;q[Pw;5r+JwNZtM@3r)d'#Y'Weh;xChL#`&RnmRnoKu}>%(!Rne~Bs-;2wjcussJv+'!aYSO}6@B<5?ba~8LrNvj!.%*ROwungw~ng~:9;Ri^>wtnig;wHRnixDh@|(UZ.x1h@|)!#:2<H|*xHn]#-UX'3Ro)z=iT}6ARns=Bwsn_wpnaRncw]aR(#UXa&Ua*a/=]iPd'#Y&Ro'WnXf{QRm2hNvj]nZd`'T~&1`{|`#9b]{}c:'!#Wl{>@=be}]?cl{{U#:5Abb}Jds#^YaF!a*b4a#a3aPa>&Tb!bH!*a_!Eau?/a&RjY<]gj>6Vz*;:pe~DrZg,QRj1JwNZtX@wihspcJvZ&!VyX9WmOJu|!|N2WmHJvh&!]ht~Bpbcn&T(!#RmQ<s7Nu;padH#X'`+WmJ@>RmKCARhnKup=!)&Wf+:RhqNuPpf9c!#'45pd5AwghpARn(Ls@w!%,)!RmP@Wfe<E|IJva!&WmNg8vsRmLd`*.`#Y'Xa!axRn*]hrA8Rhug5s@rXg8u!RmMd8#X'X*3@rV72smdI*#UY&RmICARho~GsgxVgd)Ta'U-Y&Xa!T#RnEWnA@Wffg1uDRi0hFvK5RnBxGnG&#`%owp)@wsf+bX}Ze-*1!a*^^^Ua|!#a.aq&Ya2!a>.a6!a:aO`aJDtL[y`@Wg#>6Vz12@wzoYRoZNuPRi!NuPRhzg=ucRi,@=b`{Yg=ucRi-ACJvB!&Sh[ebSh]ebi`wUuFRm4Jw2_[y0JvB!.<Ju(!&SoG}6Shd}6<Ju(!&SoH}6She}6Kur@._g5vHRieJvx!{L2G{Kx6gd'T#?Rh82Wi5cZ#X(g1w)Rm5dW-Y(Ta#!a)!#aYa=wnfE=su2>>bU{0j9udv:<svj8uQv-7RgHdE%#^'sq9sp=>Bb_{TJv`!&g/r|snj6v(us5d,#Y(56H}[978H}]Jw5!&g1rushJvB!+j;v{u5?zDhd}6}bj;v{u5?zDhe}6}ce*#`(^^^a[aea!=!a6a*aoXb1a.!aAbL!b>,b'aL!aV@Wf|2Wlg3[y/JwNZt^@3piPw:5pgJunZou3@rsJva&!Vy_g<v~Rm#JvG'!6Vz0=<r{Ju{%!:pj@WfsiXuJu3Rm:JvZ&!WfA~Bph@c4Z&Dtwax5rubx(#:awRk1@d,#Y&RfjRfid1#,Y(@Wfp2Wlrg5s@ryKu[@!,'=]ig9wlk?Rk>g5u-rqJvy'!@9RkQcH(T#=>Ri~@<wkj(Wj(KuZB*!&<7rw@9RkRcH(T#=>Ri}@<wkj)Wj)dg(Ta2Xa9X#`-!a*CARhg@@=I}d9x;c~#X%so=<sj>2@@=aybb}XjWv0Q~EfEj3vLv;<d,#Y(56H}`978H}_dgaPaFa'a/!#a3Y0a_a;a|!1(a7-[yE3[xt;:pJNvZrrg3uJrvJwNZt=@3pIh=rt3rxPw:5pGOu!5rpJvG'!6Vys=<rz@c4Z&Dt(ax5rtJvZ!&~BpH@wsfNg-vaRlNci*U#=<wei<F}a5@Jq.!a*JQ!%@qZ23d(#Y&RjH5]jCk!u7w&u0udARjFd/prq=tyvpaEa(a:.!a1aZ(@@=I}:9wpd%=<sX55w_h}@@=I{t=ay<aU@@=I}T=ay<2@@=I})?C9:9au@9Cb]}DP~=x-fAZ(2Wl1=ay<aU@@=I}>5@d##Y+jTv|vV~EfFj]uNpn~FRfGdgaK!Z2&!a8a-Tb({E!acTbM*!a(DtY[yYd'%Y#sl[y*hHvh>Re5x2c{Z}.j4uCvcawRiMd+#X+_x&d!},<5RkX;2Hzw@x,gavfB-!{CcF&T#Roe;RodwWbBg5urRgaKvHC*_6Vz+<4opieuew&Rmq@d]&Y)X,T#X0Rh}<BqP=4qS9:ReMg/ujReNJw0!/<Jui%!bd{kawwnemRelAxUa?a3#*.&UX(Ya+a/RhvRnQ<o}9Wmtd-#Y&RgSRmw9;Rmxay=Rmyg-vaRmuxEhSrNu,v-voC!%(aR.a(a7+1Ro1>Ro5CE{A9b]{@;5x#eO{:g;urRi+KrNA!%(Ro3>Ro79;Ri_Ku@>{;&!x%gX|{KunA_+g5QRj/g3u5Rj#g>uERj%wio/xRhS&!,!#^1U}wba{8>>@=be}qC@:D5ba{7Ku+A&!}x?ba}t>>@=be}se(aA^^^Uat!b0#{pa+awUazbGa#aLb9bgaWac'a5TbS=Br!d1#`%scp_Jvl!#rT>Re0JvX&!VyN=H{Fcm#U&:pY=ReaJv2&!]h0=]nUJvG'!6Vy|=<r%JrM_=]h2@Wlud'#)U'Wf'b]{i=]h/Jvh!&~BpWg=v]RnMx+ny#'Nu;pVwjnu=]nwxJnx,T#`&Reqwjnt=]nvieu9vrRjLLuYwP(#+!th@wih5pX~Gr'g5v/Rh4KunA'!-CARnP@wwiN:Rm_9x'cvw>!|l=<saKvAA!0&3@q}>w^e1bp#&Re2Re3BDx7gH#T|f5H|eKuZ>!%(:qNAH{]Jv6!+3B2B9=b^{X<5<B92:E{ZLvhwA(a;a%!igQuyRmad+#Y}m@3Rh5d8#X'X*:AqUAHzmaxwbh<aXRnVcF}RT#Nw&cj#U(BWnug/vsRntdka)(a3+.Zb7aYYan1!bVa@Xa}[y^@b[{G=H{+hFu73Rj&Pv#5ReQcK%T#sig1v{Rj'Ku+D#'!t]~Grm~?rkKuMB!01d5#`'Vy.ta3Dtu~Hroc8#'{^45s85AwZbP&!#Rn!wghxWn#KvEA!)&2RlA2RlBx:h|#(T,=]j09Wobz>x]z/@awRoTd+#Y(az]hFhCrm4d,#Y+jTv|Q~EfMj]uNr|~FRfOdCa!Xa9_X#@<plJvf!%b`{(9;Rgwc;.!#2x7cw#T|UDb]|T5Ju={(!=@E{&Jv)&!Ab`{'awJvf!~*>>@=be{#KuY>!+&4Ezyi[ugv&RjIdea+T)#UXa&T-T&a!Rh9auRmW=]kLg5vuRn+g3u4Rn-Ow6ARn,hHus5xNk?#UX(U~)/g8v0RkD~AwkkF?Ri.OuNBwkkA?Ri/d|a2`a*^UYa.!aBTZaTa'Xa;!(!2!-a#b2[yC>6Vyq3[xr2Wi?g1rusVh%s?DtF~<5rbJs;%!DtBfswKtCj[uvuSsEu3RgVx3o:u+wN'*Zt;@3rd~Grh~?rfg8w)Lq)qE&-a%!>bI|`jWv0vV~EfCjTv|vV~Ef@j]uNpn~FRfBcK#T']gWNu7x,k7q4ai(0!hHv8<RhmkMu9vrsBuev/RhlCJvB!,g<v{wchh~@:Rhji[vrv{wchi~@:RhkdS&a5UY#Ta!RgPwwiI5BwciI~@:Rh`x'iJvj'!5]iJPu8Bwch]~@:Rhach)U#h3rp]gLh@t|Ax,hTq3ah!-(~@:Ro0Ou!5RhXj^v(pyw8unRhVd|)`,^UYas!a?/a2Z'a^Ta{Tb7Ta(a#!a,Wf&9sZ3DtAadamov=Bqt3[xig8vsRm~>waiL2b`{QJv*_Ouv2qgj<v]v2BqfdR'X*X#Y-@3qr~Gqv~?p6hHv-]glPup5Lq+q?_%*b_{qF{n9b^{rOu4ARhpKvCD!+&~Bqp:5Dbb}nwoiKl&unuTuBv]v+ueunaXRf0=Jvh!0nKufu8v1w&w7q%w&uHrz:Rgnj5w,uxDJq/(!hNw'5ReCk0s2u3w/w'5ReFd>Za&!*UaA=<wkgsRnSJv^!%Refifw3vyRgOKu_B'!,<]gkiiu:w&Rh<=C@a^<B57@2F{[<B5@aW:=3away9A5aW=<B=C@a^<B57@2F{Ie-#`(^^^bCara.b8aza6!/bZ,!adTbnTbOb+aFaS!aAT9@Wf~2Wli3Dtl2@d,#Y&RfnRfmJwJZtN~GqyJva&!VyMg<v~Rm%iXuJu3Rm9Jv[_=]ih9wlkDRkCd1#`(@Wg>2Wls3cH#T(@<Rj*=>Ri|b~'#23s9h<~El.d'#Y&Dtxi^rzvdRl#d*#U%(o|B2s`hJwSaxRmDKv4B&!1:Rmdd5#`'Vx}to~Hq{x'f1v3(!BA5ba|bJv_&!Wfug1v]ReIdO+U/Y#&G}-8wze=Rh{g1v]ReHg/uQRf/by#)ibQwERl/cH#T(@<Rj+=>Ri{cNu+vlax-!(#a0qa9<Rii2;;bU{H;x<i=&X#Rk`<4wwi=C9H~8xAI(Y#<azRi@45wXI<B9;5bb~7dL(X#Xa(+!aL6Vy{g5QqOau:5au2@ay547EzbxOcU(UX-T#Ta#:Cbb|A?wjh/b_|SOw6ARgtihr}u7Rhy<d1#T)X1@@=I|~=ay<2@@=aybb}Sj3vLv;<d,#Y(56H}A978H}@dGpvs@uAu`vcw9*!aFa+ai%(b!aXa8.a?a[ozWey=sU2@G}Nch&U#Rf_WexKu+D#'!t:~Gr`~?r^j]uNr|~FRg*j^psurwJt|RmcKv)@&!)7Rkv~Br[@wxfO:Rl3co#U'6Rezj_q#vIuavjRltwzeyh@vr5JqD0!>aY?C9:9au@9Cb]}9cl#U*5;5<H||jbuus1ucv&Rfvg1v~d/pppzqFr^a--a~!aMat1(hFv;Wiz@@=Izoj5uuv-7Rix~Cw`fk2WlVcZ#X,k)u3vWs@u2]ktg;wEx'fBq(_2Wg/jTv|vV~EfoJv]!15x'hzqG!(P~EfU~CRl_j6v(us5x4i-#T(2WmZ?C2F|d>Kq<aj1!*jTqIsBv=Wl`~Cw`fi2WlWj`v0u*~>RlR=c>Z,k#u3vWs@u2]kr<c1Z+jTqIsBv=Wla~Cw`fm2WlXdmb3!a{(arZa`bkTa%TbQTa-a9+c'!aM!/[yL=Bqug.w'RifhFvyDRj.g>vgwyk^9]k^Jv3_@WfbAARkhJw2_[x|JvB_wkoIRoKwkoJRoLd'(Y#<]gm=<9<H|yd'%_X#skDtb3awwqkgNulRkgdB#^',9:p'hJwSaxRmEBwVb8@4=H|qLu+w50&!)@3qs~?pU>Awwn;;Rn=c:Z'ARn<=<qwKvC@!/&~BqqJv6!&]eVb^z^xRge'/a%+^`#Sge}6<4Rn3=]n0Pw2>Rn8Jw0!&>Rn:>Rn6cY#a7+!a&=<wkaNw~h3z_c5Z{=wjh#=]nLKv^D!&)Vyz=bW|swYb<WetcG#T(2wxa@qVx@gD#Y&b^|V5JwG&!5bb|pg/w&RgD@x=kHs=uAvn!a%%/'+RmSRh694Ro`g-vaRmRhHv-]mlxCcS#`&ba~.5cD#Ta)P~=d,#Y(56H{>978H{Dd_#{2^Y%_+qbbb{6g3sERhsbU{?dfa.,`a(Xa<!aiX#(55RiG54RiHcI#T'WiU3RiVNvdwtfcRlKNvdd,#Y&RlHRlExQgf.1*^T'X#Sgf}6Wn4=]hfPrk>Rn7Jw0!&>Rn5>Rn9Lunw?&a2!,5<oq@@wqfdRlJj5Q~=d,#Y(~ARfcOuN]fdDKw;ay(}i!547E}j?cI#T(@5bV}iCbV}hdv(^^Tb?a40,b##Tbo!a*bR!a<b|a/!aKai!aU[yK=]o^g:v>ReGJwPZtK<7Rh+h<~El,Pv#5ReR@awwxjCg,ulRjDJv6&!]j!z?aQeeg>w=Sh<eeJw;!&axEzOg,Qosc!#*:wkeJ]eJ>x'h-u(!%Ro.w~h.zPdNZ(X,Ya![x{;9ReY;wkgxRiF:x?ap#Y&RmUg<s2Rkod]+UY0TZ'!a&A9sw<=bczLNvuw{gqzNhJwSaxRmCKuLay!#&s_Rf-55b^{uJvZa!!c%#(55Ri654wmiu5RiuawLu,vp!+}^%b_}Y9;wkgxba}o>A9:=b^}zKuh=a''!3awRk3c*'!#aHRk6c+Z&Rk5Rk4Jv)&!awRjSawd9*`#0?C2@EzMj8u<uJ5RmbjQrquJu3x,k>uq@_+=ayb^|W~ARkEOuN]k@7dhzV^X/X&a-#zRzSb`zXcJzTT#2WkVKvDBzW!%FzY9;5bbzWjQrquJu3Jw3%!b`zU=ayb^zQd:#X(T-a!6Vyywxh}=b]{Jg=u1RiAdGp~qHtzv!w(wA+a+a;<!aJaYai'anasb(=azRmV:Cbb{MLq2vb!%')RjuRjrRjtRjqx3jnqCw3!%')Rk(Rk+Rk&Rk)Lq2vb!%')Rj{RjxRjzRjwLq2vb!%')RjsRjpRjfRjex3jcqCw3!%')Rk'Rk*RjkRjl9<CbbzfOu4ARhxLq2vb!%')RjyRjvRjhRjgx=joq*uKvb!%')+-Rk.Rk%Rj~Rk-Rk#Rj}x=jdq*uKvb!%')+-Rk,Rk!Rj|RjmRjjRjidAq&qKs@uAv8Aa.'*-a@a&0!aM@a5[y73Dsy3Ds|3Dt):wxgI2sHJwJZt.~Gqxwsf0ikrzt}Rl0Jvy_[xj~HqzKv_A|D!&WfP8axRoVcf,U#k(v]v+ueunaXRf1Ju}'!g8u#Ri=jQw!sCunLprq>!,')~<5qeGzq9F{W=c##%s5au:5aU3CBE|;d4#X(D!a&6Vygx(b;#(=]ed?C2F{N<capoq2r[a&!aPa9,'Pw;5s:@@=I|,55w_h|@@=IzcP~=x'fCqB_2Wl2>aU@@=I|1OuNBc1Z+jTqIsBv=Wlc~Cw`fl2WlZ~AcTa%!Z+jTqIsBv=Wlb~Cw`fh2WlYk+uNqJsBv=WlSg,u3dca3#UXaMYa)TaB-=cM|7T#<bI}l5@B932:aV2G{BOuNBJq:|M!5Ezt=<B=C@a^<B57@2F{v>cB{/T#=ay<bI{3Jv6!a.6BKq0ah&+!5E}HP~Ef{978BaU@@=Iza<7d#.Y#978BaU@@=IzH~AJq0!(@@=IzG978BaU@@=IzFe,aU*Y&^^^bvJb,b:bFad!a,c2Ta>aL.bo6!a#CbTa'T#Re{2Wlh2@G{yg6t~Ro_NvdRfticuRQRllJv3&!x&c|zs@Jw3!%RflwpfkRlpKuL;%(!Re<@G|C2GzdhIvuBwgjAg-u0RjAKQB%!(GzZ@G|5NuuRl7d='T+Y#Vy[g<v~Rm!==G|>JvA!)@wma=]m1ifuaw&RmnLs@vT'!|/+[y,g:v>ReTJw1!#qX=x!eC{bLu+wT&)ZtZauq_~Graci&U#F|89:r_Lupvq!.)&2RlG8RfaC=x!eF{_h?rpWlmd&'!#X|&]k::xJey#`'T|+<E|&2@H|%dE#(^,g;u.RiEg6vjRiC9xCkA{O|zY#g=ucRmXKs0@!&*@G|m@awRknJuh!,3d(}gY}eJvj!%Rm):Jw3!%Rm+Rm-Ls0w(&!a(a#@b[|6cZ#X'7RkxWgAOu4ARn'dH'U#Y*Vz-Wm'CARm}d]*#a%^a*T'aK!a<9bV{PC=p*Jw4!&SgxcbB5r]idw(wBRmF7xFkt#&`(Rm/Rm8E|!JuY_9:Rl5=wrgr2:bbxd@xXfB(a*#T+!.X0X1Ta/a'T&RlDRfL>RlyARl9b[z[>RfZ:RlL:RfRwlg/ARl;9;RlxKv,A/!%7s69<74=BA5ba{-8Bde#`a<XaKYa1,a'P~=wxfB2bZ}}?C972@@=I}r8@55B9;5bb}G978B2@@=aybb}3j3vLv;<Jw3&!>Rfk=ayb^}4~Ad1#`*@@=aybb{w2@>==<bbz]dx+UY#^UaF!a9!bB'Ya1.!ajXa#%olRhD[y=3Dt#Ov5BrHKuMB%!(Rf^Wep~HrJwkiQjKr|~FRg)Ku+D#'!t5~GrF~?rDdV)UY,Z/_7RkuG{<~BrBg,rlsO:235B@bX}|d?a1!#`(6Vyn5@d##Y+jTv|vV~EfIj]uNpn~FRfH7Lq2vb1!a9-978BaU@@=Iz9978BbU}#~AJq0!(@@=Iz8978BaU@@=Iz7~AJQ|}!978BbU}!JvkaK!AdUa21-U#`a+(g/vsRn~Ou!5RPj:rmu9WhOjXuvvNr}:RhAj^v(pyw8unRn[kPr}p|u7vwv]RiSBd;pppzq@qHQa?(b.!a.a`@.|xa(hFv;Wiyj5uuv-7Riw~Cw`fg2WlU978BbU|wOuNBJqG!(P~EfD~CRlQcZ#X,k)u3vWs@u2]ksg;wEx'f@q1_2Wg.j]uNpn~FRfqJv]!15x'h{qG!(@@=IzK~CRl^j6v(us5x4i,#T(2WmY?C2F{1>Kq<aj1!*jTqIsBv=Wld~Cw`fj2Wl[j`v0u*~>RlT=c>Z,k#u3vWs@u2]kq<c1Z+jTqIsBv=Wle~Cw`fn2Wl]dn1#c(a(b^a2!b/bAT(bj!aDa7bu,a_a{c0!2T0g:v>ReD2@G{42@G{5~DpM~<5rc=Bx6i>{RT#RnI@zCx]y]z:2Jv[!zr5Awyk]9]k]dD(Y+X#6Vz.g=wKtgwhaCwgmTWj2Lu,w%_+/[y-B;b^xeg3u3Rj-2@bX{*KrJ<!+'@Wg(g?QRlC@Jv`!%b[zIwsfII}8JQ_@w|kW|=Jv(%!AqcOuNBJvEzh!bYzjLs@wP#(0!oy@>RkdJwMZtc3Dtd@BcG#T'9bWxg2@2Fznd*#Y+;2x'c}w<zizixNgwa#Z'U+!/!a'!a+w~g~z6wcn{Rn}wcnzRn|5Rh%=]nJg5vuRmvNvdRlvcprJu}w*az*a#!%.a.'Bot9qT]kj@Wg'ay2Gzv@Jv`!%b[zEwsfHI}1;ck#Ux`<Cbbx_Lu+w!a&0*!wko*wwo,So,}6Juqxf!E}PigQuyRm`d3(`#8>Rn%:A5B;bZ~%KvhCa!a2!x>k7#Uxb@b{#xaRk7Jw0!)>wwhlShl}6>wwhmShm}6CJvB!.x'hhvj{!!5Bwkhhbaz}x'hivjz~!5Bwkhibaz|xEhTrNu,v-vpD!a%&/)a3a.,%Ro2t[CE{)@3re9b]{%wjo09:rgc:Z&Ro6=<riifuaw&RmoKrNA!%(Ro4>Ro89;Ri`dSaL'UYzxZb)7Rka3xRhT&!,!#^1U}vbaz{>>@=be}yC@:D5bazzKu+A&!}{?ba}y>>@=be}wxBh[t`u~vJvr!%a!a()a,a0a4RoC=]o;Ju(!%RoGRhdwjh`=]oAg>w#Ro?g5vuRo=NvdRl|Ku]C.!&;RoEJvB!%RoORoMBx'h[v+_?w~h`}~5?w~hd~!xKh]oiptu-utv.vp!#%&a30a@a'a+(a/aOp(o~p!RoDJu(!%RoHRhewjha=]oBNvdRl}g>w#Ro@g5vuRo>c[#X']o<CauRoRAd-#Y':RkpauRoQKu]C.!&;RoFJvB!%RoNRoPBx'h]v+_?w~ha}t5?w~he}ue!/UbhYacXaW^Tc&a;b:a-c/#b&aja1(!cL+!bKbt!bmcRc9aIc?8[yW3Dtt94Rg`Jv}!&SiRMzBhEebShEMNuPRe>x7gL#TzuwjirRipc<Z&>on;>z=h-MSh.Mwqczx'a7vj&!>Re4@=ResJt__NuPRi*NuPRi)j]uNr|~FRfzKrJ>_+@Wfy@Wf]2WocKrJ<!+'@Wg%g/QRl@@Jv`!&awRl<wsfFIzgLu(w*!.*&ShBMwvhIRhI9;RhNx1hK'!#Sn]Mx1hK~0!#:2<H~7cNu+w7D*'1ZtW>Rn1~?rOc:Z&Rn2=<rQ<7wjh&=BSnLMc]#X(6Vz)w[b=a!U#9wzgMc3#&(RgMRitRis<x,gKt`ax!&+SioM=BSilMc3#&(RgKRinRimKurB,!&SiQMzBhDebShDM6BJQ!(P~Efx978B2@@=I}WLrJw!!,a*&@G}O@9wkibRid@@x'fKwC!&SlDMSfLMjUv~Q~EfKKv3@a+!(hFv-]mpx/hYZ(C5RiWz<o/MwkhY?So/M@x,gbvfB*&!SgEM:SoeeehFu3:Rgbda(,^TZa)X/7Sg[eb:2RgI~BrMC@wgkc:wwkcRerx3h(uUvK!&*,SnOM4Sh*MArRg;wHRh(x=h;rJvPwI!a4',a'0@Wg&=BSh/Mg>w=Rh=g3w*wwgGRgGcW(X#;Sg}M2Gzk@Jv`!&awRl=wsfGIz`dKZ*T'Y-:RhR7RhQg5u-p`j6v(us5d,#Y+~Awkia?RicOuNBwkibba}Ld6p~tyu_vbAa'a+!a/'a3aEa8a!>Sh,ebJv{!&Sh@ebSaReb9;SgwebNuPRi(NvdRl)NuPRi'hHu^<Rm^Jvv_@Wl(g;u1Si/ebKu'B&!*Sh?eb@Wl'z@aPeb95Si.ebcpputyvjB)!,&a+0a%ShAMWeK@G}C@WfJ9;RhMwvhH9w{ia}ix,hJvRA1(!zAn[MRhHx1hJ~*!#hFv(BSn[MBJQ!(@@=I~'978B2@@=I}2db.Ua<'X}+T#a0XaG2G}E;wkg|wuh!Rh!x,hZu,@)!&So0MVy)C5RiXACJvB!&5RiY5RiZg8w)cG}*T#2@bU}=KsA>(!a.3wkhZba~(x,h^u(A!&(SoCMRhb5Bz=h[eb?w~hb~6x,h_u(A!&(SoDMRhc5Bz=h]eb?w~hc~6e)aA1T#T,^^^c-bMb&blcPaP(a/!0!bA=b5c@a(!bfbrc#2afwmhARnjwchORnp2Wlf3DtsNvdRl-2@wpa<]m0bx(#:awRk2@Jw3!%RfhwpfgRlnKQB%!(G{V@G|'NuuRl6d='T+Y#VyUg<v~Rl~==G|<Jv+'!aYShC}6@B<5?ba~8@Jw3'!g2QRljhLrpWlOd+#Y'g.w'rIg>w*wgj@g-u0Rj@Lu+wT&)ZtUauq]~GrGci&U#F|39:rELrNvj!.%*RhCwunfw~nf~:9;Ri]>wtnhg;wHRnhx3hDs@v~!/+'@Wfr@9RkSNu&Rlo=@<5GzoKs0@_+@Wl+@awRkmJuh!-3d(}pY#qWJvj!%Rm(:Jw3!%Rm,Rm*de&!1U-U#`)Re;@G|.@9Ri82@wjfvRlq=@<5GzpLvOvr!).&2RlF8Rf`C=x!eE{.Jw3_g2QRlkhLrpWlPde(!#U{s,UXa*Ta'[y'g:v>ReS;x0PZ&RnlRnn~HrKJw1}f!=x!eB|2w]aP(#Xa&a*Ta.Ua2a7=]iOd'#Y&Ro&WnWg;u.RiDg6vjRiBNvdRlzhNvj]nYJuW_2Wm3x)kFze{9d])!a.!,Y01!#&aC!a3RndC=ox~BrC@2b^{pg,rlse7x'ksuq!%Rm.E{xidw(wBRmGx9o+)X#wwo-So-}69:Rl4@xSf@a#XZ'X)X,Ta(/ARl8b[xc>RfY:RlI:RfQwlg.ARl:9;Rlwdn'#^XafaQa1X1TaHTa)@b[{zcZ#X'7RkwWg@Ou4ARn&x)kG#{,g7u/RkGdH'U#Y*Vz'Wm&CARm|bx#(A]gUbUzJj9Q~=d,#Y(56H}l978H{U7d,0#U*2>ABb_xZ978BbU{e~AJQ{g!978BbU{hxMh?ad{oUYZ.x1h?{l!#:2<H{mx3n[t{vl!,&a%3Ro(z=iS}6ARnr=Bwsn^wvn`Rnbd`*T}B0!#^X'BG{c9b]{a>>@=be}F?JvS!&BG{d7BG}(Bde#`a1X,Ya@!a'P~=wxf@2bZ}I56B2@@=aybb}08@55B9;5bb}<j3vLv;<Jw3&!>Rfg=ayb^}&OuNBKuLA!)a!P~=x#fD{f2@>==<bbzl?C972@@=Ix^d6rSu,v7w*C(0a)a6#B+a%!sQ[y?3Dt%3[xn~<5rLOu!5p@Ku+D#'!t7~GrP~?rNKvlaya7'!h+v-5qMg=t|cd,U#5AAaa5Abb{S@52B5@a[@52B5Gx[iXueu;d<#`a(!/549C;ag>23ExY5@Dah89b^~689Jv)!~2b[~1Lv'w(%*!a#bX|aPrmawRe]keu7uhv-q6rxu,q`xTo]/a5aU!bNaDXbi!b-!ao!b<bwA!#5@B932:aV2G|:d-)Y#hJrL>RhG<7@C5<H|_=Cau:5aj5@B932:bJ|ng>vIbs)#?C2F|9jPv0w.vISh-MKvUaz(.!9ABbb|[5;5<H|Eg>unwfh;9:4E|YjQsBt|vjx'hYq3!(?C2F|J:2<BaY?C2F|GOu!5x,g|p{ah!-(?C2F|c9:4E|OjXuvvNr}:Rh&i[w*t|cd+U#jJvsu)vsSn~Mkfrmu9p}u7vwv]So!McW#Xa!ax5@A5aY:5;5<H|>kJv~vYrquJu3x4ib#T)2@SmZM?C2F|Bj:rmu9@xPhI(a*a#U#`a3-5Abb|L~@:RhK9:4E|0@52B5G|#C::aY?C2F|-:2<BaY?C2F|.5Jvk!a)javYrquJu3x4ia#T)2@SmYM?C2F|HAxPhH(!a#U#`a*-5Abb|4~@:RhJ9:4E|R@52B5G|F:2<BaY?C2F|Sc^#Xa2j=Qq5CJvB!-g<v{z;hhM?C2F|Zi[vrv{z;hiM?C2F|XKsA>!a)-g<v{z;h[eb?C2F|]i[vrv{z;h]eb?C2F|^iZu.vix,hZq3ah!.(?C2F|QOu!5ShXM:2<BaY?C2F|P",13494,2713,49,25,61);
;// CONCATENATED MODULE: ./libraries/entities@8.1.0/dist/internal/bin-trie-flags.es
var BinTrieFlags;
(function(a){
a[a["VALUE_LENGTH"]=49152]="VALUE_LENGTH";
a[a["FLAG13"]=8192]="FLAG13";
a[a["BRANCH_LENGTH"]=8064]="BRANCH_LENGTH";
a[a["JUMP_TABLE"]=127]="JUMP_TABLE";
a[a["VALUE_MASK"]=8191]="VALUE_MASK"})(BinTrieFlags||(BinTrieFlags={}));
;// CONCATENATED MODULE: ./libraries/entities@8.1.0/dist/decode.es




var CharCodes;
(function(a){
a[a["AMP"]=38]="AMP";
a[a["NUM"]=35]="NUM";
a[a["SEMI"]=59]="SEMI";
a[a["EQUALS"]=61]="EQUALS";
a[a["ZERO"]=48]="ZERO";
a[a["NINE"]=57]="NINE";
a[a["LOWER_A"]=97]="LOWER_A";
a[a["LOWER_X"]=120]="LOWER_X"})(CharCodes||(CharCodes={}));
const TO_LOWER_BIT=32;
const CONSUMED_SHIFT=21;
const CODE_POINT_MASK=2097151;
const CONSUMED_OVERFLOW=2047;
let longNumericConsumed=0;
function unpackConsumed(a){const b=a>>>CONSUMED_SHIFT;return b===CONSUMED_OVERFLOW?longNumericConsumed:b}
function isNumber(a){return a-CharCodes.ZERO>>>0<=9}
function isHexadecimalCharacter(a){return(a|TO_LOWER_BIT)-CharCodes.LOWER_A>>>0<=5}
function isAlpha(a){return(a|TO_LOWER_BIT)-CharCodes.LOWER_A>>>0<=25}
function isEntityInAttributeInvalidEnd(a){return a===CharCodes.EQUALS||isAlpha(a)||isNumber(a)}
var EntityDecoderState;
(function(a){
a[a["EntityStart"]=0]="EntityStart";
a[a["NumericStart"]=1]="NumericStart";
a[a["NumericDecimal"]=2]="NumericDecimal";
a[a["NumericHex"]=3]="NumericHex";
a[a["NamedEntity"]=4]="NamedEntity"})(EntityDecoderState||(EntityDecoderState={}));
var DecodingMode;
(function(a){a[a["Legacy"]=0]="Legacy";a[a["Strict"]=1]="Strict";a[a["Attribute"]=2]="Attribute"})(DecodingMode||(DecodingMode={}));
class EntityDecoder{
decodeTree;
emitCodePoint;
errors;
state=EntityDecoderState.EntityStart;
consumed=1;
result=0;
treeIndex=0;
excess=1;
decodeMode=DecodingMode.Strict;
runConsumed=0;
constructor(a,b,c){this.decodeTree=a;this.emitCodePoint=b;this.errors=c}
startEntity(a){
this.decodeMode=a;
this.state=EntityDecoderState.EntityStart;
this.result=0;
this.treeIndex=0;
this.excess=1;
this.consumed=1;
this.runConsumed=0}
write(a,b){
switch(this.state){
case EntityDecoderState.EntityStart:
{
if(a.charCodeAt(b)===CharCodes.NUM){this.state=EntityDecoderState.NumericStart;this.consumed+=1;return this.stateNumericStart(a,b+1)}
this.state=EntityDecoderState.NamedEntity;
return this.stateNamedEntity(a,b)}
case EntityDecoderState.NumericStart:{return this.stateNumericStart(a,b)}
case EntityDecoderState.NumericDecimal:{return this.stateNumericDecimal(a,b)}
case EntityDecoderState.NumericHex:{return this.stateNumericHex(a,b)}
default:{return this.stateNamedEntity(a,b)}}}
stateNumericStart(a,b){
if(b>=a.length){return-1}
if((a.charCodeAt(b)|TO_LOWER_BIT)===CharCodes.LOWER_X){this.state=EntityDecoderState.NumericHex;this.consumed+=1;return this.stateNumericHex(a,b+1)}
this.state=EntityDecoderState.NumericDecimal;
return this.stateNumericDecimal(a,b)}
stateNumericHex(a,b){
const c=a.length;
let{result:d}=this;
let{consumed:e}=this;
while(b<c){
const c=a.charCodeAt(b);
if(isNumber(c)||isHexadecimalCharacter(c)){const a=c<=CharCodes.NINE?c-CharCodes.ZERO:(c|TO_LOWER_BIT)-CharCodes.LOWER_A+10;d=d*16+a;e+=1;b+=1}else{this.result=d;this.consumed=e;return this.emitNumericEntity(c,3)}}
this.result=d;
this.consumed=e;
return-1}
stateNumericDecimal(a,b){
const c=a.length;
let{result:d}=this;
let{consumed:e}=this;
while(b<c){
const c=a.charCodeAt(b)-CharCodes.ZERO;
if(c>>>0>9){this.result=d;this.consumed=e;return this.emitNumericEntity(c+CharCodes.ZERO,2)}
d=d*10+c;
e+=1;
b+=1}
this.result=d;
this.consumed=e;
return-1}
emitNumericEntity(a,d){
if(this.consumed<=d){this.errors?.absenceOfDigitsInNumericCharacterReference(this.consumed);return 0}
if(a===CharCodes.SEMI){this.consumed+=1}else if(this.decodeMode===DecodingMode.Strict){return 0}
this.emitCodePoint((this.decodeTree===e?c:b)(this.result),this.consumed);
if(this.errors){
if(a!==CharCodes.SEMI){this.errors.missingSemicolonAfterCharacterReference()}
this.errors.validateNumericCharacterReference(this.result)}
return this.consumed}
flushAndEmitLegacyOrReject(a,b,c,d){
this.consumed=a;
this.excess=b;
return this.result===0||this.decodeMode===DecodingMode.Attribute&&(d===0||b>1||isEntityInAttributeInvalidEnd(c))?0:this.emitNotTerminatedNamedEntity()}
stateNamedEntity(a,b){
const{decodeTree:c}=this;
const d=a.length;
const e=this.decodeMode===DecodingMode.Strict;
let{treeIndex:g}=this;
let{excess:h}=this;
let{consumed:i}=this;
let j=c[g];
while(b<d){
while((j&(f.VALUE_LENGTH|f.FLAG13))===0&&(j&f.JUMP_TABLE)!==0){
const e=a.charCodeAt(b);
const k=j&f.JUMP_TABLE;
const branchCount=(j&f.BRANCH_LENGTH)>>7;
if(branchCount===0){if(e!==k){return this.flushAndEmitLegacyOrReject(i,h,e,0)}g+=1}else{
const a=e-k;
if(a>>>0>=branchCount){return this.flushAndEmitLegacyOrReject(i,h,e,0)}
const b=c[g+1+a];
if(b===0){return this.flushAndEmitLegacyOrReject(i,h,e,0)}
g=g+branchCount+b&65535}
j=c[g];
b+=1;
h+=1;
if(b>=d)break}
if(b>=d)break;
if((j&(f.VALUE_LENGTH|f.FLAG13))===f.FLAG13){
const runLength=(j&f.BRANCH_LENGTH)>>7;
let{runConsumed:e}=this;
if(e===0){const c=a.charCodeAt(b);if(c!==(j&f.JUMP_TABLE)){return this.flushAndEmitLegacyOrReject(i,h,c,0)}b+=1;h+=1;e=1}
while(e<runLength){
if(b>=d){this.treeIndex=g;this.excess=h;this.consumed=i;this.runConsumed=e;return-1}
const f=e-1;
const j=c[g+1+(f>>1)];
const expectedChar=j>>((f&1)<<3)&255;
const k=a.charCodeAt(b);
if(k!==expectedChar){this.runConsumed=0;return this.flushAndEmitLegacyOrReject(i,h,k,0)}
b+=1;
h+=1;
e+=1}
this.runConsumed=0;
g+=1+(runLength>>1);
j=c[g];
continue}
const k=j>>>14;
const l=a.charCodeAt(b);
if(k!==0){
if(!e&&(j&f.FLAG13)===0){this.result=g;i+=h-1;h=1}
if(l===CharCodes.SEMI){return this.emitNamedEntityData(g,k,i+h)}
if(k===1){return this.flushAndEmitLegacyOrReject(i,h,l,k)}}
const m=determineBranch(c,j,g+(k||1),l);
if(m<0){return this.flushAndEmitLegacyOrReject(i,h,l,k)}
g=m;
j=c[g];
b+=1;
h+=1}
if(!e&&j>>>14!==0&&(j&f.FLAG13)===0){this.result=g;i+=h-1;h=1}
this.treeIndex=g;
this.excess=h;
this.consumed=i;
return-1}
emitNotTerminatedNamedEntity(){
const{result:a,decodeTree:b}=this;
const c=b[a]>>>14;
this.emitNamedEntityData(a,c,this.consumed);
this.errors?.missingSemicolonAfterCharacterReference();
return this.consumed}
emitNamedEntityData(a,b,c){
const{decodeTree:d}=this;
this.emitCodePoint(b===1?d[a]&f.VALUE_MASK:d[a+1],c);
if(b===3){this.emitCodePoint(d[a+2],c)}
return c}
end(){
switch(this.state){
case EntityDecoderState.NamedEntity:
{
return this.result!==0&&(this.decodeMode!==DecodingMode.Attribute||this.result===this.treeIndex)?this.emitNotTerminatedNamedEntity():0}
case EntityDecoderState.NumericDecimal:{return this.emitNumericEntity(0,2)}
case EntityDecoderState.NumericHex:{return this.emitNumericEntity(0,3)}
case EntityDecoderState.NumericStart:{this.errors?.absenceOfDigitsInNumericCharacterReference(this.consumed);return 0}
default:{return 0}}}}
function determineBranch(a,b,c,d){
const branchCount=(b&BinTrieFlags.BRANCH_LENGTH)>>7;
const e=b&BinTrieFlags.JUMP_TABLE;
if(e){
if(branchCount===0){return d===e?c:-1}
const b=d-e;
if(b>>>0>=branchCount)return-1;
const f=a[c+b];
return f===0?-1:c+branchCount+f-1&65535}
if(branchCount===0)return-1;
const packedKeySlots=branchCount+1>>1;
const g=c+packedKeySlots+branchCount;
for(let b=0;b<branchCount;b++){
const e=a[c+(b>>1)];
const key=e>>((b&1)<<3)&255;
if(key===d){const d=c+packedKeySlots+b;return g+a[d]&65535}
if(key>d)return-1}
return-1}
function readTrieValue(a,b,c){
if(c===1){return String.fromCharCode(a[b]&BinTrieFlags.VALUE_MASK)}
if(c===2){return String.fromCharCode(a[b+1])}
return String.fromCharCode(a[b+1],a[b+2])}
function parseNumericEntity(a,b,c){
let d=b+1;
let e=0;
let f=d;
if(d<c&&(a.charCodeAt(d)|TO_LOWER_BIT)===CharCodes.LOWER_X){
d+=1;
f=d;
while(d<c){
const b=a.charCodeAt(d);
if(isNumber(b)){e=e*16+(b-CharCodes.ZERO)}else if(isHexadecimalCharacter(b)){e=e*16+((b|TO_LOWER_BIT)-CharCodes.LOWER_A+10)}else{break}
d+=1}}else{while(d<c){const b=a.charCodeAt(d)-CharCodes.ZERO;if(b>>>0>9)break;e=e*10+b;d+=1}}
if(d===f)return 0;
if(d<c&&a.charCodeAt(d)===CharCodes.SEMI){d+=1}
if(e>1114111)e=1114112;
let g=d-b;
if(g>=CONSUMED_OVERFLOW){longNumericConsumed=g;g=CONSUMED_OVERFLOW}
return g<<CONSUMED_SHIFT|e}
function decodeWithTrie(b,c,e){
const g=htmlDecodeTree;
let h=b.indexOf("&");
if(h<0)return b;
const i=b.length;
let j=0;
let k="";
const l=g[0];
const m=l&BinTrieFlags.JUMP_TABLE;
const rootBranchCount=(l&BinTrieFlags.BRANCH_LENGTH)>>7;
do{
const d=h+1;
const l=b.charCodeAt(d);
let n;
let o;
if(l===CharCodes.NUM){
const e=parseNumericEntity(b,d,i);
n=unpackConsumed(e);
if(c&&n>0&&b.charCodeAt(d+n-1)!==CharCodes.SEMI){n=0}
o=n===0?"":codePointToString(e&CODE_POINT_MASK)}else if(isAlpha(l)){
n=0;
o="";
const a=l-m;
let e;
if(a>>>0<rootBranchCount){const b=g[1+a];e=b===0?-1:rootBranchCount+b&65535}else{e=-1}
let h=0;
let j=0;
let k=e<0?0:g[e];
let p=d+1;
a:while(p<i){
while((k&(BinTrieFlags.VALUE_LENGTH|BinTrieFlags.FLAG13))===0&&(k&BinTrieFlags.JUMP_TABLE)!==0){
const a=k&BinTrieFlags.JUMP_TABLE;
const branchCount=(k&BinTrieFlags.BRANCH_LENGTH)>>7;
if(branchCount===0){if(b.charCodeAt(p)!==a)break a;e+=1}else{const c=b.charCodeAt(p)-a;if(c>>>0>=branchCount)break a;const d=g[e+1+c];if(d===0)break a;e=e+branchCount+d&65535}
k=g[e];
p+=1;
if(p>=i)break a}
if((k&(BinTrieFlags.VALUE_LENGTH|BinTrieFlags.FLAG13))===BinTrieFlags.FLAG13){
const runLength=(k&BinTrieFlags.BRANCH_LENGTH)>>7;
if(b.charCodeAt(p)!==(k&BinTrieFlags.JUMP_TABLE)){break}
p+=1;
const a=runLength-1;
let c=e+1;
let d=0;
for(;d+1<a;d+=2){const a=g[c];if(b.charCodeAt(p)!==(a&255))break a;p+=1;if(b.charCodeAt(p)!==(a>>8&255))break a;p+=1;c+=1}
if(d<a){if(b.charCodeAt(p)!==(g[c]&255))break;p+=1}
e+=1+(runLength>>1);
k=g[e];
continue}
const a=k>>>14;
const l=b.charCodeAt(p);
if(a!==0){
if(l===CharCodes.SEMI){n=p-d+1;o=a===1?String.fromCharCode(k&BinTrieFlags.VALUE_MASK):readTrieValue(g,e,a);break}
if(!c&&(k&BinTrieFlags.FLAG13)===0){n=p-d;h=e;j=a}
if(a===1)break}
const m=determineBranch(g,k,e+(a||1),l);
if(m<0)break;
e=m;
k=g[e];
p+=1}
if(o===""){const a=k>>>14;if(a!==0&&!c&&(k&BinTrieFlags.FLAG13)===0){n=p-d;h=e;j=a}if(n>0){o=readTrieValue(g,h,j)}}}else{n=0;o=""}
if(n===0||e&&l!==CharCodes.NUM&&b.charCodeAt(d+n-1)!==CharCodes.SEMI&&d+n<i&&isEntityInAttributeInvalidEnd(b.charCodeAt(d+n))){h=d}else{if(j<h){k+=b.slice(j,h)}k+=o;h=j=d+n}
if(b.charCodeAt(h)!==CharCodes.AMP){h=b.indexOf("&",h)}}while(h>=0)
return k+b.slice(j)}
function decodeHTML(a,b=DecodingMode.Legacy){return decodeWithTrie(a,b===DecodingMode.Strict,b===DecodingMode.Attribute)}
function decodeHTMLAttribute(a){return decodeWithTrie(a,false,true)}
function decodeHTMLStrict(a){return decodeWithTrie(a,true,false)}
function decodeXML(a){
let b=a.indexOf("&");
if(b<0)return a;
let d=0;
let e="";
do{
const f=b+1;
let g=0;
let h="";
const i=a.charCodeAt(f);
if(i===CharCodes.NUM){
const b=parseNumericEntity(a,f,a.length);
g=unpackConsumed(b);
if(g===0||a.charCodeAt(f+g-1)!==CharCodes.SEMI){g=0}else{const a=b&CODE_POINT_MASK;h=a-1>>>0<55295?String.fromCharCode(a):String.fromCodePoint(c(a))}}else{
switch(i){
case 108:
case 103:{if(a.charCodeAt(f+1)===116&&a.charCodeAt(f+2)===CharCodes.SEMI){g=3;h=i===108?"<":">"}break}
case 97:
{
const b=a.charCodeAt(f+1);
if(b===109&&a.charCodeAt(f+2)===112&&a.charCodeAt(f+3)===CharCodes.SEMI){g=4;h="&"}else if(b===112&&a.charCodeAt(f+2)===111&&a.charCodeAt(f+3)===115&&a.charCodeAt(f+4)===CharCodes.SEMI){g=5;h="'"}
break}
case 113:
{
if(a.charCodeAt(f+1)===117&&a.charCodeAt(f+2)===111&&a.charCodeAt(f+3)===116&&a.charCodeAt(f+4)===CharCodes.SEMI){g=5;h='"'}
break}}}
if(g>0){if(d<b)e+=a.slice(d,b);e+=h;b=d=f+g}else{b=f}
b=a.charCodeAt(b)===CharCodes.AMP?b:a.indexOf("&",b)}while(b>=0)
return e+a.slice(d)}



;// CONCATENATED MODULE: ./libraries/linkify-it@6.1.0/build/index.es

var REBuilder=class{
src_Any=Any.source;
src_Cc=Cc.source;
src_Z=Z.source;
src_P=P.source;
src_ZPCc=[this.src_Z,this.src_P,this.src_Cc].join("|");
src_ZCc=[this.src_Z,this.src_Cc].join("|");
cache={};
opts={maxLength:1e4,urlAuth:false,schema_names:[]};
constructor(a={}){this.opts={...this.opts,...a}}
set(a={}){this.opts={...this.opts,...a};this.cache={};return this}
escapeRE(a){return a.replace(/[.?*+^$[\]\\(){}|-]/g,"\\$&")}
nestedPairRE(a,b,c=4){
const d=this.escapeRE(a);
const e=this.escapeRE(b);
const f=`(?:(?!${this.src_ZCc}|${d}|${e}).)`;
let g=`${d}${f}{0,1000}${e}`;
for(let a=2;a<=c;a++)g=`${d}(?:${f}|${g}){0,1000}${e}`;
return g}
get_text_separators(){return this.cache.text_separators??=/[><\uff5c]/}
get_pseudo_letter(){
return this.cache.src_pseudo_letter??=new RegExp(`(?:(?!${this.get_text_separators().source}|${this.src_ZPCc})${this.src_Any})`)}
get_ipv4_addr(){
return this.cache.src_ip4??=new RegExp("(?:(?:25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9][0-9]|[0-9])[.]){3}(?:25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9][0-9]|[0-9])")}
get_ipv6_addr(){
const a="[0-9A-Fa-f]{1,4}";
const b=`(?:(?:${a}:${a})|${this.get_ipv4_addr().source})`;
return this.cache.src_ip6_addr??=new RegExp(`(?:(?:${a}:){6}${b}|::(?:${a}:){5}${b}|(?:${a})?::(?:${a}:){4}${b}|(?:(?:${a}:){0,1}${a})?::(?:${a}:){3}${b}|(?:(?:${a}:){0,2}${a})?::(?:${a}:){2}${b}|(?:(?:${a}:){0,3}${a})?::${a}:${b}|(?:(?:${a}:){0,4}${a})?::${b}|(?:(?:${a}:){0,5}${a})?::${a}|(?:(?:${a}:){0,6}${a})?::)`)}
get_ipv6_url_host(){return this.cache.src_ip6_host??=new RegExp(`\\[${this.get_ipv6_addr().source}\\]`)}
get_ipv6_mail_host(){return this.cache.src_ipv6_mail_host??=new RegExp(`\\[IPv6:${this.get_ipv6_addr().source}\\]`)}
get_auth(){return this.cache.src_auth??=new RegExp(`(?:(?:(?!${this.src_ZCc}|[@/\\[\\]()]).){1,50}@)?`)}
get_port(){
return this.cache.src_port??=new RegExp("(?::(?:6(?:[0-4]\\d{3}|5(?:[0-4]\\d{2}|5(?:[0-2]\\d|3[0-5])))|[1-5]?\\d{1,4}))?")}
get_host_terminator(){
return this.cache.src_host_terminator??=new RegExp(`(?=$|${this.get_text_separators().source}|${this.src_ZPCc})(?!${this.opts["---"]?"-(?!--)|":"-|"}_|:\\d|\\.-|\\.(?!$|${this.src_ZPCc}))`)}
get_path_terminator(){return this.cache.src_path_terminator??=new RegExp(`${this.src_ZPCc}|${this.get_text_separators().source}`)}
get_path(){
return this.cache.src_path??=new RegExp(`(?:[/?#](?:${this.nestedPairRE("[","]")}|${this.nestedPairRE("(",")")}|${this.nestedPairRE("{","}")}|\\"(?:(?!${this.src_ZCc}|["]).){1,100}\\"|\\'(?:(?!${this.src_ZCc}|[']).){1,100}\\'|\\'(?=${this.get_pseudo_letter().source}|[-])|\\.{2,20}[:]?[a-zA-Z0-9%/&]|\\.(?!${this.src_ZCc}|[.]|$)|`+(this.opts["---"]?"\\-(?!--(?:[^-]|$))(?:-{0,19})|":"\\-{1,20}|")+`,(?!${this.src_ZCc}|$)|;(?!${this.src_ZCc}|$)|\\!{1,20}(?!${this.src_ZCc}|[!]|$)|\\?(?!${this.src_ZCc}|[?]|$)|`+this.get_path_extra().source+`[\\\\/:%@#&=_~*]|(?!${this.get_path_terminator().source}).){1,${this.opts.maxLength}}|\\/)?`)}
get_mail_name(){
return this.cache.src_mail_name??=new RegExp("[-!#$%&'*+/=?^_`{|}~a-zA-Z0-9](?:[-!#$%&'*+/=?^_`{|}~a-zA-Z0-9]|[.](?=[-!#$%&'*+/=?^_`{|}~a-zA-Z0-9])){0,63}")}
get_xn(){return this.cache.src_xn??=new RegExp("xn--[a-z0-9\\-]{1,59}")}
get_tld(){
if(this.cache.tld)return this.cache.tld;
const a=[...new Set(this.opts.tlds||[])].sort().reverse().join("|");
this.cache.tld=new RegExp(`${a||"$#none#$"}|${this.get_xn().source}`);
return this.cache.tld}
get_domain_root(){
return this.cache.src_domain_root??=new RegExp("(?:"+this.get_xn().source+`|${this.get_pseudo_letter().source}{1,63})`)}
get_domain(){
return this.cache.src_domain??=new RegExp("(?:"+this.get_xn().source+`|(?:${this.get_pseudo_letter().source})|(?:${this.get_pseudo_letter().source}(?:-|${this.get_pseudo_letter().source}){0,61}${this.get_pseudo_letter().source}))`)}
get_url_host_port(){
return this.cache.url_host_port??=new RegExp("(?:"+this.get_ipv6_url_host().source+`|(?:(?:(?:${this.get_domain().source})\\.){0,10}${this.get_domain().source}))`+this.get_port().source+this.get_host_terminator().source)}
get_fuzzy_url_host_port(){
return this.cache.fuzzy_url_host_port??=new RegExp("(?:"+(this.opts.fuzzyIP?this.get_ipv4_addr().source+"|":"")+`(?:(?:(?:${this.get_domain().source})\\.){1,10}(?:${this.get_tld().source})))`+this.get_host_terminator().source)}
get_mail_host(){
return this.cache.src_mail_host??=new RegExp("(?:"+this.get_ipv6_mail_host().source+`|(?:(?:(?:${this.get_domain().source})\\.){0,4}${this.get_domain().source}))`+this.get_host_terminator().source)}
get_fuzzy_mail_host(){
return this.cache.src_fuzzy_mail_host??=new RegExp("(?:"+this.get_ipv6_mail_host().source+`|(?:(?:(?:${this.get_domain().source})[.]){1,4}${this.get_domain_root().source}))`+this.get_host_terminator().source)}
get_path_extra(){return this.cache.src_path_extra??=new RegExp("")}
get_fuzzy_mail_host_search(){return this.cache.mail_fuzzy_host_search??=new RegExp(`@${this.get_fuzzy_mail_host().source}`,"ig")}
get_fuzzy_link_search(){
return this.cache.link_fuzzy_search??=new RegExp(`(^|(?![.:/\\-_@])(?:[$+<=>^\`|\uff5c]|${this.src_ZPCc}))(?:(?![$+<=>^\`|\uff5c])${this.get_fuzzy_url_host_port().source}${this.get_path().source})`,"ig")}
get_http_validator(){
return this.cache.http_validator??=new RegExp("\\/\\/"+(this.opts.urlAuth?this.get_auth().source:"")+this.get_url_host_port().source+this.get_path().source,"iy")}
get_relative_proto_validator(){
return this.cache.relative_proto_validator??=new RegExp((this.opts.urlAuth?this.get_auth().source:"")+`(?:localhost|${this.get_ipv6_url_host().source}|(?:(?:${this.get_domain().source})[.]){1,10}${this.get_domain_root().source})`+this.get_port().source+this.get_host_terminator().source+this.get_path().source,"iy")}
get_mail_name_validator(){
return this.cache.mail_name_validator??=new RegExp(`(?:^|${this.get_text_separators().source}|"|\\(|${this.src_ZCc})(${this.get_mail_name().source})$`)}
get_mailto_validator(){return this.cache.mailto_validator??=new RegExp(`${this.get_mail_name().source}@${this.get_mail_host().source}`,"iy")}
get_schema_names(){return this.cache.schema_names??=new RegExp((this.opts.schema_names||[]).map(a=>this.escapeRE(a)).join("|"))}
get_schema_search(){
return this.cache.schema_search??=new RegExp(`(^|(?!_)(?:[><\uff5c]|${this.src_ZPCc}))(${this.get_schema_names().source})`,"ig")}
get_schema_at_start(){return this.cache.schema_at_start??=new RegExp(`^${this.get_schema_search().source}`,"i")}};
var web_schema={
validate:(a,b,c)=>{const d=c.re.get_http_validator();d.lastIndex=b;const e=d.exec(a);return e?e[0].length:0},
normalize:(a,b)=>b.normalize(a)};
var defaultSchemas={
"http:":web_schema,
"https:":web_schema,
"ftp:":web_schema,
"//":{
validate:function(a,b,c){
const d=c.re.get_relative_proto_validator();
d.lastIndex=b;
const e=d.exec(a);
if(e){if(b>=3&&a[b-3]===":")return 0;if(b>=3&&a[b-3]==="/")return 0;return e[0].length}
return 0},
normalize:(a,b)=>b.normalize(a)},
"mailto:":{
validate:function(a,b,c){const d=c.re.get_mailto_validator();d.lastIndex=b;const e=d.exec(a);return e?e[0].length:0},
normalize:(a,b)=>b.normalize(a)}};
var tlds_2ch="a:cdefgilmnoqrstuwxz|b:abdefghijmnorstvwyz|c:acdfghiklmnoruvwxyz|d:ejkmoz|e:cegrstu|f:ijkmor|g:abdefghilmnpqrstuwy|h:kmnrtu|i:delmnoqrst|j:emop|k:eghimnprwyz|l:abcikrstuvy|m:acdeghklmnopqrstuvwxyz|n:acefgilopruz|o:m|p:aefghklmnrstwy|q:a|r:eosuw|s:abcdeghijklmnortuvxyz|t:cdfghjklmnortvwz|u:agksyz|v:aceginu|w:fs|y:et|z:amw";
var tlds_default="biz|com|edu|gov|net|org|pro|web|xxx|aero|asia|coop|info|museum|name|shop|\u0440\u0444";
function unpackTlds(){
const a=tlds_default.split("|");
tlds_2ch.split("|").forEach(b=>{const c=b.indexOf(":");const d=b.slice(0,c);for(const e of b.slice(c+1))a.push(d+e)});
return a}
var defaultOptions={fuzzyLink:false,fuzzyEmail:true,fuzzyIP:false,"---":false,tlds:unpackTlds(),urlAuth:false,maxLength:1e4};
var Match=class{
schema;
index;
lastIndex;
raw;
text;
url;
constructor(a,b,c,d){const e=a.slice(c,d);this.schema=b.toLowerCase();this.index=c;this.lastIndex=d;this.raw=e;this.text=e;this.url=e}};
var LinkifyIt=class{
__opts__;
__schemas__;
re;
constructor(a={}){
const{rebuilder:b,...c}=a;
this.__opts__={...defaultOptions,...c};
this.__schemas__={...defaultSchemas};
this.re=b||new REBuilder;
this.re.set({...this.__opts__,schema_names:Object.keys(this.__schemas__)})}
add(a,b=null){
if(!b)delete this.__schemas__[a];else{const c={normalize:(a,b)=>b.normalize(a),...b};this.__schemas__[a]=c}
this.re.set({...this.__opts__,schema_names:Object.keys(this.__schemas__)});
return this}
set(a={}){
this.__opts__={...this.__opts__,...a};
this.re.set({...this.__opts__,schema_names:Object.keys(this.__schemas__)});
return this}
test(a){
if(!a.length)return false;
let b,c;
c=this.re.get_schema_search();
c.lastIndex=0;
while((b=c.exec(a))!==null)if(this.testSchemaAt(a,b[2],c.lastIndex))return true;
if(this.__opts__.fuzzyLink&&this.__schemas__["http:"]){c=this.re.get_fuzzy_link_search();c.lastIndex=0;if(c.exec(a)!==null)return true}
if(this.__opts__.fuzzyEmail&&this.__schemas__["mailto:"]){
if(a.indexOf("@")>=0){
const c=this.re.get_fuzzy_mail_host_search();
const d=this.re.get_mail_name_validator();
c.lastIndex=0;
while((b=c.exec(a))!==null){const c=a.slice(Math.max(0,b.index-65),b.index);if(d.test(c))return true}}}
return false}
testSchemaAt(a,b,c){
if(!this.__schemas__[b.toLowerCase()])return 0;
return this.__schemas__[b.toLowerCase()].validate(a.slice(0,c+this.__opts__.maxLength),c,this)}
match(a){
const b=[];
const c=this.re.get_schema_search();
let d;
let e;
let f;
let g;
let h;
let i;
let j=false;
let k=false;
let l=false;
let m=0;
if(!a.length)return null;
c.lastIndex=0;
if(this.__opts__.fuzzyLink&&this.__schemas__["http:"]){d=this.re.get_fuzzy_link_search();d.lastIndex=0}
if(this.__opts__.fuzzyEmail&&this.__schemas__["mailto:"]){e=this.re.get_fuzzy_mail_host_search();e.lastIndex=0;f=this.re.get_mail_name_validator()}
for(;;){
const n=Math.max(m-1,0);
if(e&&f&&!l&&(!h||h.index<m)){
if(e.lastIndex<n)e.lastIndex=n;
for(;;){
const b=e.exec(a);
if(!b){l=true;h=void 0;break}
const c=f.exec(a.slice(Math.max(0,b.index-65),b.index));
if(!c)continue;
h={schema:"mailto:",index:b.index-c[1].length,lastIndex:b.index+b[0].length};
if(h.index>=m)break;
if(e.lastIndex<n)e.lastIndex=n}}
if(d&&!k&&(!g||g.index<m)){
if(d.lastIndex<n)d.lastIndex=n;
for(;;){
const b=d.exec(a);
if(!b){k=true;g=void 0;break}
g={schema:"",index:b.index+b[1].length,lastIndex:b.index+b[0].length};
if(g.index>=m)break;
if(d.lastIndex<n)d.lastIndex=n}}
let o=h;
if(!o||g&&(g.index<o.index||g.index===o.index&&g.lastIndex>o.lastIndex))o=g;
let p;
if(!j)for(;;){
if(!i){
if(c.lastIndex<n)c.lastIndex=n;
const b=c.exec(a);
if(!b){j=true;break}
i={schema:b[2],index:b.index+b[1].length,lastIndex:b.index+b[0].length}}
if(i.index<m){i=void 0;continue}
if(o&&i.index>o.index)break;
const b=i;
i=void 0;
const d=this.testSchemaAt(a,b.schema,b.lastIndex);
if(d){p={schema:b.schema,index:b.index,lastIndex:b.lastIndex+d};break}}
let q=p;
if(!q||h&&(h.index<q.index||h.index===q.index&&h.lastIndex>q.lastIndex))q=h;
if(!q||g&&(g.index<q.index||g.index===q.index&&g.lastIndex>q.lastIndex))q=g;
if(!q)break;
if(q===h)h=void 0;else if(q===g)g=void 0;
const r=new Match(a,q.schema,q.index,q.lastIndex);
if(r.schema)this.__schemas__[r.schema].normalize(r,this);else this.normalize(r);
b.push(r);
m=q.lastIndex}
if(b.length)return b;
return null}
matchAtStart(a){
if(!a.length)return null;
const b=this.re.get_schema_at_start().exec(a);
if(!b)return null;
const c=this.testSchemaAt(a,b[2],b[0].length);
if(!c)return null;
const d=new Match(a,b[2],b.index+b[1].length,b.index+b[0].length+c);
this.__schemas__[d.schema].normalize(d,this);
return d}
tlds(a,b=false){
a=Array.isArray(a)?a:[a];
if(!b)this.__opts__.tlds=a;else this.__opts__.tlds=this.__opts__.tlds.concat(a);
this.re.set({...this.__opts__,schema_names:Object.keys(this.__schemas__)});
return this}
normalize(a){if(!a.schema)a.url=`http://${a.url}`;if(a.schema==="mailto:"&&!/^mailto:/i.test(a.url))a.url=`mailto:${a.url}`}};
function linkifyit(a={}){return new LinkifyIt(a)}

// EXTERNAL MODULE: ./libraries/punycode.js@2.3.1/punycode.es
var punycode = __nccwpck_require__(506);
var punycode_default = /*#__PURE__*/__nccwpck_require__.n(punycode);
;// CONCATENATED MODULE: ./libraries/markdown-it@15.0.3/dist/markdown-it.es





var __defProp=Object.defineProperty;
var __exportAll=(a,b)=>{
let c={};
for(var d in a)__defProp(c,d,{get:a[d],enumerable:true});
if(!b)__defProp(c,Symbol.toStringTag,{value:"Module"});
return c};
var utils_exports=__exportAll({
arrayReplaceAt:()=>arrayReplaceAt,
asciiTrim:()=>asciiTrim,
callable:()=>callable,
escapeHtml:()=>escapeHtml,
escapeRE:()=>escapeRE,
fromCodePoint:()=>fromCodePoint,
isMdAsciiPunct:()=>isMdAsciiPunct,
isPunctChar:()=>isPunctChar,
isPunctCharCode:()=>isPunctCharCode,
isSpace:()=>isSpace,
isValidEntityCode:()=>isValidEntityCode,
isWhiteSpace:()=>isWhiteSpace,
lib:()=>lib,
normalizeReference:()=>normalizeReference,
unescapeAll:()=>unescapeAll,
unescapeMd:()=>unescapeMd});
function callable(a){
const wrapper=function(...b){return Reflect.construct(a,b,new.target&&new.target!==wrapper?new.target:a)};
Object.defineProperty(wrapper,"name",{value:a.name});
Object.setPrototypeOf(wrapper,a);
wrapper.prototype=a.prototype;
return wrapper}
function arrayReplaceAt(a,b,c){return[].concat(a.slice(0,b),c,a.slice(b+1))}
function isValidEntityCode(a){
if(a>=55296&&a<=57343)return false;
if(a>=64976&&a<=65007)return false;
if((a&65535)===65535||(a&65535)===65534)return false;
if(a>=0&&a<=8)return false;
if(a===11)return false;
if(a>=14&&a<=31)return false;
if(a>=127&&a<=159)return false;
if(a>1114111)return false;
return true}
function fromCodePoint(a){
if(a>65535){a-=65536;const b=55296+(a>>10);const c=56320+(a&1023);return String.fromCharCode(b,c)}
return String.fromCharCode(a)}
var UNESCAPE_MD_RE=/\\([!"#$%&'()*+,\-./:;<=>?@[\\\]^_`{|}~])/g;
var UNESCAPE_ALL_RE=new RegExp(`${UNESCAPE_MD_RE.source}|${/&([a-z#][a-z0-9]{1,31});/gi.source}`,"gi");
var DIGITAL_ENTITY_TEST_RE=/^#((?:x[a-f0-9]{1,8}|[0-9]{1,8}))$/i;
function replaceEntityPattern(a,b){
if(b.charCodeAt(0)===35&&DIGITAL_ENTITY_TEST_RE.test(b)){
const c=b[1].toLowerCase()==="x"?parseInt(b.slice(2),16):parseInt(b.slice(1),10);
if(isValidEntityCode(c))return fromCodePoint(c);
return a}
const d=decodeHTMLStrict(a);
if(d!==a)return d;
return a}
function unescapeMd(a){if(a.indexOf("\\")<0)return a;return a.replace(UNESCAPE_MD_RE,"$1")}
function unescapeAll(a){
if(a.indexOf("\\")<0&&a.indexOf("&")<0)return a;
return a.replace(UNESCAPE_ALL_RE,function(a,b,c){if(b)return b;return replaceEntityPattern(a,c)})}
var HTML_ESCAPE_TEST_RE=/[&<>"]/;
var HTML_ESCAPE_REPLACE_RE=/[&<>"]/g;
var HTML_REPLACEMENTS={"&":"&amp;","<":"&lt;",">":"&gt;",'"':"&quot;"};
function replaceUnsafeChar(a){return HTML_REPLACEMENTS[a]}
function escapeHtml(a){if(HTML_ESCAPE_TEST_RE.test(a))return a.replace(HTML_ESCAPE_REPLACE_RE,replaceUnsafeChar);return a}
var REGEXP_ESCAPE_RE=/[.?*+^$[\]\\(){}|-]/g;
function escapeRE(a){return a.replace(REGEXP_ESCAPE_RE,"\\$&")}
function isSpace(a){switch(a){case 9:case 32:return true}return false}
function isWhiteSpace(a){
if(a>=8192&&a<=8202)return true;
switch(a){case 9:case 10:case 11:case 12:case 13:case 32:case 160:case 5760:case 8239:case 8287:case 12288:return true}
return false}
function isPunctChar(a){return P.test(a)||S.test(a)}
function isPunctCharCode(a){return isPunctChar(fromCodePoint(a))}
function isMdAsciiPunct(a){
switch(a){
case 33:
case 34:
case 35:
case 36:
case 37:
case 38:
case 39:
case 40:
case 41:
case 42:
case 43:
case 44:
case 45:
case 46:
case 47:
case 58:
case 59:
case 60:
case 61:
case 62:
case 63:
case 64:
case 91:
case 92:
case 93:
case 94:
case 95:
case 96:
case 123:
case 124:
case 125:
case 126:return true;
default:return false}}
function normalizeReference(a){a=a.trim().replace(/\s+/g," ");return a.toLowerCase().toUpperCase()}
function isAsciiTrimmable(a){return a===32||a===9||a===10||a===13}
function asciiTrim(a){
let b=0;
for(;b<a.length;b++)if(!isAsciiTrimmable(a.charCodeAt(b)))break;
let c=a.length-1;
for(;c>=b;c--)if(!isAsciiTrimmable(a.charCodeAt(c)))break;
return a.slice(b,c+1)}
var lib={mdurl:mdurl_2_1_0_namespaceObject,ucmicro:build_namespaceObject};
function parseLinkLabel(a,b,c){
let d,e,f,g;
const h=a.posMax;
const j=a.pos;
a.pos=b+1;
d=1;
while(a.pos<h){
f=a.src.charCodeAt(a.pos);
if(f===93){d--;if(d===0){e=true;break}}
g=a.pos;
a.md.inline.skipToken(a);
if(f===91){if(g===a.pos-1)d++;else if(c){a.pos=j;return-1}}}
let k=-1;
if(e)k=a.pos;
a.pos=j;
return k}
function parseLinkDestination(a,b,c){
let d;
let e=b;
const f={ok:false,pos:0,str:""};
if(a.charCodeAt(e)===60){
e++;
while(e<c){
d=a.charCodeAt(e);
if(d===10)return f;
if(d===60)return f;
if(d===62){f.pos=e+1;f.str=unescapeAll(a.slice(b+1,e));f.ok=true;return f}
if(d===92&&e+1<c){e+=2;continue}
e++}
return f}
let g=0;
while(e<c){
d=a.charCodeAt(e);
if(d===32)break;
if(d<32||d===127)break;
if(d===92&&e+1<c){if(a.charCodeAt(e+1)===32){e++;continue}e+=2;continue}
if(d===40){g++;if(g>32)return f}
if(d===41){if(g===0)break;g--}
e++}
if(b===e)return f;
if(g!==0)return f;
f.str=unescapeAll(a.slice(b,e));
f.pos=e;
f.ok=true;
return f}
function parseLinkTitle(a,b,c,d){
let e;
let f=b;
const g={ok:false,can_continue:false,pos:0,str:"",marker:0};
if(d){g.str=d.str;g.marker=d.marker}else{if(f>=c)return g;let d=a.charCodeAt(f);if(d!==34&&d!==39&&d!==40)return g;b++;f++;if(d===40)d=41;g.marker=d}
while(f<c){
e=a.charCodeAt(f);
if(e===g.marker){g.pos=f+1;g.str+=unescapeAll(a.slice(b,f));g.ok=true;return g}else if(e===40&&g.marker===41)return g;else if(e===92&&f+1<c)f++;
f++}
g.can_continue=true;
g.str+=unescapeAll(a.slice(b,f));
return g}
var helpers_exports=__exportAll({parseLinkDestination:()=>parseLinkDestination,parseLinkLabel:()=>parseLinkLabel,parseLinkTitle:()=>parseLinkTitle});
function _typeof(a){
"@babel/helpers - typeof";
return _typeof="function"==typeof Symbol&&"symbol"==typeof Symbol.iterator?function(a){return typeof a}:function(a){return a&&"function"==typeof Symbol&&a.constructor===Symbol&&a!==Symbol.prototype?"symbol":typeof a},_typeof(a)}
function toPrimitive(a,b){
if("object"!=_typeof(a)||!a)return a;
var c=a[Symbol.toPrimitive];
if(void 0!==c){
var d=c.call(a,b||"default");
if("object"!=_typeof(d))return d;
throw new TypeError("@@toPrimitive must return a primitive value.")}
return("string"===b?String:Number)(a)}
function toPropertyKey(a){var b=toPrimitive(a,"string");return"symbol"==_typeof(b)?b:b+""}
function _defineProperty(a,b,c){return(b=toPropertyKey(b))in a?Object.defineProperty(a,b,{value:c,enumerable:!0,configurable:!0,writable:!0}):a[b]=c,a}
var Token=class{
constructor(a,b,c){
_defineProperty(this,"map",null);
_defineProperty(this,"level",0);
_defineProperty(this,"children",null);
_defineProperty(this,"content","");
_defineProperty(this,"markup","");
_defineProperty(this,"info","");
_defineProperty(this,"block",false);
_defineProperty(this,"hidden",false);
this.type=a;
this.tag=b;
this.attrs=null;
this.nesting=c;
this.meta=null}
attrIndex(a){if(!this.attrs)return-1;const b=this.attrs;for(let c=0,d=b.length;c<d;c++)if(b[c][0]===a)return c;return-1}
attrPush(a){if(this.attrs)this.attrs.push(a);else this.attrs=[a]}
attrSet(a,b){const c=this.attrIndex(a);const d=[a,b];if(c<0)this.attrPush(d);else this.attrs[c]=d}
attrGet(a){const b=this.attrIndex(a);let c=null;if(b>=0)c=this.attrs[b][1];return c}
attrJoin(a,b){const c=this.attrIndex(a);if(c<0)this.attrPush([a,b]);else this.attrs[c][1]=`${this.attrs[c][1]} ${b}`}};
var Ruler=class{
constructor(){_defineProperty(this,"__rules__",[]);_defineProperty(this,"__cache__",null)}
__find__(a){for(let b=0;b<this.__rules__.length;b++)if(this.__rules__[b].name===a)return b;return-1}
__compile__(){
const a=new Set;
this.__rules__.forEach(b=>{if(!b.enabled)return;b.alt.forEach(b=>{if(b)a.add(b)})});
this.__cache__=Object.create(null);
this.__cache__[""]=[];
this.__rules__.forEach(a=>{if(a.enabled)this.__cache__[""].push(a.fn)});
a.forEach(a=>{this.__cache__[a]=[];this.__rules__.forEach(b=>{if(b.enabled&&b.alt.indexOf(a)>=0)this.__cache__[a].push(b.fn)})})}
at(a,b,c={}){
const d=this.__find__(a);
if(d===-1)throw new Error(`Parser rule not found: ${a}`);
this.__rules__[d].fn=b;
this.__rules__[d].alt=c.alt||[];
this.__cache__=null}
before(a,b,c,d={}){
const e=this.__find__(a);
if(e===-1)throw new Error(`Parser rule not found: ${a}`);
this.__rules__.splice(e,0,{name:b,enabled:true,fn:c,alt:d.alt||[]});
this.__cache__=null}
after(a,b,c,d={}){
const e=this.__find__(a);
if(e===-1)throw new Error(`Parser rule not found: ${a}`);
this.__rules__.splice(e+1,0,{name:b,enabled:true,fn:c,alt:d.alt||[]});
this.__cache__=null}
push(a,b,c={}){this.__rules__.push({name:a,enabled:true,fn:b,alt:c.alt||[]});this.__cache__=null}
enable(a,b=false){
if(!Array.isArray(a))a=[a];
const c=[];
a.forEach(a=>{
const d=this.__find__(a);
if(d<0){if(b)return;throw new Error(`Rules manager: invalid rule name ${a}`)}
this.__rules__[d].enabled=true;
c.push(a)});
this.__cache__=null;
return c}
enableOnly(a,b=false){if(!Array.isArray(a))a=[a];this.__rules__.forEach(a=>{a.enabled=false});this.enable(a,b)}
disable(a,b=false){
if(!Array.isArray(a))a=[a];
const c=[];
a.forEach(a=>{
const d=this.__find__(a);
if(d<0){if(b)return;throw new Error(`Rules manager: invalid rule name ${a}`)}
this.__rules__[d].enabled=false;
c.push(a)});
this.__cache__=null;
return c}
getRules(a){if(!this.__cache__)this.__compile__();return this.__cache__[a]||[]}};
var default_rules={};
default_rules.code_inline=function(a,b,c,d,e){const f=a[b];return`<code${e.renderAttrs(f)}>${escapeHtml(f.content)}</code>`};
default_rules.code_block=function(a,b,c,d,e){const f=a[b];return`<pre${e.renderAttrs(f)}><code>${escapeHtml(a[b].content)}</code></pre>
`};
default_rules.fence=function(a,b,c,d,e){
const f=a[b];
const g=f.info?unescapeAll(f.info).trim():"";
let h="";
let j="";
if(g){const a=g.split(/(\s+)/g);h=a[0];j=a.slice(2).join("")}
let k;
if(c.highlight)k=c.highlight(f.content,h,j)||escapeHtml(f.content);else k=escapeHtml(f.content);
if(k.indexOf("<pre")===0)return k+"\n";
if(g){
const a=f.attrIndex("class");
const b=f.attrs?f.attrs.slice():[];
if(a<0)b.push(["class",`${c.langPrefix}${h}`]);else{b[a]=[b[a][0],b[a][1]];b[a][1]+=` ${c.langPrefix}${h}`}
const d={attrs:b};
return`<pre><code${e.renderAttrs(d)}>${k}</code></pre>
`}
return`<pre><code${e.renderAttrs(f)}>${k}</code></pre>
`};
default_rules.image=function(a,b,c,d,e){const f=a[b];f.attrs[f.attrIndex("alt")][1]=e.renderInlineAsText(f.children,c,d);return e.renderToken(a,b,c)};
default_rules.hardbreak=function(a,b,c){return c.xhtmlOut?"<br />\n":"<br>\n"};
default_rules.softbreak=function(a,b,c){return c.breaks?c.xhtmlOut?"<br />\n":"<br>\n":"\n"};
default_rules.text=function(a,b){return escapeHtml(a[b].content)};
default_rules.html_block=function(a,b){return a[b].content};
default_rules.html_inline=function(a,b){return a[b].content};
var Renderer=class{
constructor(){_defineProperty(this,"rules",Object.assign({},default_rules))}
renderAttrs(a){
let b,c,d;
if(!a.attrs)return"";
d="";
for(b=0,c=a.attrs.length;b<c;b++)d+=` ${escapeHtml(a.attrs[b][0])}="${escapeHtml(String(a.attrs[b][1]))}"`;
return d}
renderToken(a,b,c){
const d=a[b];
let e="";
if(d.hidden)return"";
let f=b-1;
while(f>=0&&a[f].hidden&&a[f].nesting===0)f--;
if(d.block&&d.nesting!==-1&&f>=0&&a[f].hidden&&a[f].nesting===-1)e+="\n";
e+=(d.nesting===-1?"</":"<")+d.tag;
e+=this.renderAttrs(d);
if(d.nesting===0&&c.xhtmlOut)e+=" /";
let g=false;
if(d.block){
g=true;
if(d.nesting===1){
let c=b+1;
while(c<a.length&&a[c].hidden&&a[c].nesting===0)c++;
if(c<a.length){const b=a[c];if(b.type==="inline"||b.hidden)g=false;else if(b.nesting===-1&&b.tag===d.tag)g=false}}}
e+=g?">\n":">";
return e}
renderInline(a,b,c){
let d="";
const rules=this.rules;
for(let e=0,f=a.length;e<f;e++){const f=a[e].type;if(typeof rules[f]!=="undefined")d+=rules[f](a,e,b,c,this);else d+=this.renderToken(a,e,b)}
return d}
renderInlineAsText(a,b,c){
let d="";
for(let e=0,f=a.length;e<f;e++)switch(a[e].type){
case"text":
case"code_inline":d+=a[e].content;break;
case"image":d+=this.renderInlineAsText(a[e].children,b,c);break;
case"html_inline":
case"html_block":d+=a[e].content;break;
case"softbreak":
case"hardbreak":d+="\n"}
return d}
render(a,b,c){
let d="";
const rules=this.rules;
for(let e=0,f=a.length;e<f;e++){
const f=a[e].type;
if(f==="inline")d+=this.renderInline(a[e].children,b,c);else if(typeof rules[f]!=="undefined")d+=rules[f](a,e,b,c,this);else d+=this.renderToken(a,e,b)}
return d}};
var StateCore=class{
constructor(a,b,c){
_defineProperty(this,"tokens",[]);
_defineProperty(this,"inlineMode",false);
_defineProperty(this,"Token",Token);
this.src=a;
this.env=c;
this.md=b}};
var UNNORMALIZED_NEWLINE_RE=/\r\n?/g;
var NULL_RE=/\0/g;
function normalize(a){let b;b=a.src.replace(UNNORMALIZED_NEWLINE_RE,"\n");b=b.replace(NULL_RE,"\uFFFD");a.src=b}
function block(a){
let b;
if(a.inlineMode){b=new a.Token("inline","",0);b.content=a.src;b.map=[0,1];b.children=[];a.tokens.push(b)}else a.md.block.parse(a.src,a.md,a.env,a.tokens)}
function strip_references(a){
const b=a.tokens;
let c=0;
for(let a=0;a<b.length;a++){if(b[a].type==="reference_definition")continue;if(a!==c)b[c]=b[a];c++}
if(b.length!==c)b.length=c}
function inline(a){
const b=a.tokens;
for(let c=0,d=b.length;c<d;c++){const d=b[c];if(d.type==="inline")a.md.inline.parse(d.content,a.md,a.env,d.children)}}
function isLinkOpen$1(a){return/^<a[>\s]/i.test(a)}
function isLinkClose$1(a){return/^<\/a\s*>/i.test(a)}
function linkify$1(a){
const b=a.tokens;
if(!a.md.options.linkify)return;
for(let c=0,d=b.length;c<d;c++){
if(b[c].type!=="inline"||!a.md.linkify.test(b[c].content))continue;
const d=b[c].children;
const e=[];
let f=0;
for(let b=d.length-1;b>=0;b--){
const c=d[b];
if(c.type==="link_close"){b--;while(d[b].level!==c.level&&d[b].type!=="link_open")b--;continue}
if(c.type==="html_inline"){if(isLinkOpen$1(c.content)&&f>0)f--;if(isLinkClose$1(c.content))f++}
if(f>0)continue;
if(c.type==="text"&&a.md.linkify.test(c.content)){
const f=c.content;
let g=a.md.linkify.match(f);
const h=[];
let j=c.level;
let k=0;
if(g.length>0&&g[0].index===0&&b>0&&d[b-1].type==="text_special")g=g.slice(1);
for(let b=0;b<g.length;b++){
const c=g[b].url;
const d=a.md.normalizeLink(c);
if(!a.md.validateLink(d))continue;
let e=g[b].text;
if(!g[b].schema)e=a.md.normalizeLinkText(`http://${e}`).replace(/^http:\/\//,"");else if(g[b].schema==="mailto:"&&!/^mailto:/i.test(e))e=a.md.normalizeLinkText(`mailto:${e}`).replace(/^mailto:/,"");else e=a.md.normalizeLinkText(e);
const l=g[b].index;
if(l>k){const b=new a.Token("text","",0);b.content=f.slice(k,l);b.level=j;h.push(b)}
const m=new a.Token("link_open","a",1);
m.attrs=[["href",d]];
m.level=j++;
m.markup="linkify";
m.info="auto";
h.push(m);
const n=new a.Token("text","",0);
n.content=e;
n.level=j;
h.push(n);
const o=new a.Token("link_close","a",-1);
o.level=--j;
o.markup="linkify";
o.info="auto";
h.push(o);
k=g[b].lastIndex}
if(k<f.length){const b=new a.Token("text","",0);b.content=f.slice(k);b.level=j;h.push(b)}
e.push({index:b,nodes:h})}}
if(e.length>0){
let a=d.length;
for(const b of e)a+=b.nodes.length-1;
const f=new Array(a);
let g=0;
let h=0;
e.reverse();
for(let a=0;a<d.length;a++){const b=e[g];if((b===null||b===void 0?void 0:b.index)===a){for(const a of b.nodes)f[h++]=a;g++}else f[h++]=d[a]}
b[c].children=f}}}
var RARE_RE=/\+-|\.\.|\?\?\?\?|!!!!|,,|--/;
var SCOPED_ABBR_TEST_RE=/\((c|tm|r)\)/i;
var SCOPED_ABBR_RE=/\((c|tm|r)\)/gi;
var SCOPED_ABBR={c:"\xa9",r:"\xae",tm:"\u2122"};
function replaceFn(a,b){return SCOPED_ABBR[b.toLowerCase()]}
function replace_scoped(a){
let b=0;
for(let c=a.length-1;c>=0;c--){
const d=a[c];
if(d.type==="text"&&!b)d.content=d.content.replace(SCOPED_ABBR_RE,replaceFn);
if(d.type==="link_open"&&d.info==="auto")b--;
if(d.type==="link_close"&&d.info==="auto")b++}}
function replace_rare(a){
let b=0;
for(let c=a.length-1;c>=0;c--){
const d=a[c];
if(d.type==="text"&&!b){
if(RARE_RE.test(d.content))d.content=d.content.replace(/\+-/g,"\xb1").replace(/\.{2,}/g,"\u2026").replace(/([?!])\u2026/g,"$1..").replace(/([?!]){4,}/g,"$1$1$1").replace(/,{2,}/g,",").replace(/(^|[^-])---(?=[^-]|$)/gm,"$1\u2014").replace(/(^|\s)--(?=\s|$)/gm,"$1\u2013").replace(/(^|[^-\s])--(?=[^-\s]|$)/gm,"$1\u2013")}
if(d.type==="link_open"&&d.info==="auto")b--;
if(d.type==="link_close"&&d.info==="auto")b++}}
function replace(a){
let b;
if(!a.md.options.typographer)return;
for(b=a.tokens.length-1;b>=0;b--){
if(a.tokens[b].type!=="inline")continue;
if(SCOPED_ABBR_TEST_RE.test(a.tokens[b].content))replace_scoped(a.tokens[b].children);
if(RARE_RE.test(a.tokens[b].content))replace_rare(a.tokens[b].children)}}
var QUOTE_TEST_RE=/['"]/;
var QUOTE_RE=/['"]/g;
var APOSTROPHE="\u2019";
var MAX_OPENERS=1e3;
function truncateStack(a,b,c){while(a.length>c){const c=a.pop();if(c.isSingleQuote)b.single=c.prevSameQuoteIdx;else b.double=c.prevSameQuoteIdx}}
function addReplacement(a,b,c,d){if(!a[b])a[b]=[];a[b].push({pos:c,ch:d})}
function applyReplacements(a,b){
let c="";
let d=0;
b.sort((a,b)=>a.pos-b.pos);
for(let e=0;e<b.length;e++){const f=b[e];c+=a.slice(d,f.pos)+f.ch;d=f.pos+1}
return c+a.slice(d)}
function process_inlines(a,b){
let c;
const d=[];
const e={single:-1,double:-1};
const f={};
for(let g=0;g<a.length;g++){
const h=a[g];
const j=a[g].level;
for(c=d.length-1;c>=0;c--)if(d[c].level<=j)break;
truncateStack(d,e,c+1);
if(h.type!=="text")continue;
const k=h.content;
let l=0;
const m=k.length;
a:while(l<m){
QUOTE_RE.lastIndex=l;
const h=QUOTE_RE.exec(k);
if(!h)break;
let n=true;
let o=true;
l=h.index+1;
const p=h[0]==="'";
let q=32;
if(h.index-1>=0)q=k.charCodeAt(h.index-1);else for(c=g-1;c>=0;c--){
if(a[c].type==="softbreak"||a[c].type==="hardbreak")break;
if(!a[c].content)continue;
q=a[c].content.charCodeAt(a[c].content.length-1);
break}
let r=32;
if(l<m)r=k.charCodeAt(l);else for(c=g+1;c<a.length;c++){if(a[c].type==="softbreak"||a[c].type==="hardbreak")break;if(!a[c].content)continue;r=a[c].content.charCodeAt(0);break}
const s=isMdAsciiPunct(q)||isPunctCharCode(q);
const t=isMdAsciiPunct(r)||isPunctCharCode(r);
const u=isWhiteSpace(q);
const v=isWhiteSpace(r);
if(v)n=false;else if(t){if(!(u||s))n=false}
if(u)o=false;else if(s){if(!(v||t))o=false}
if(r===34&&h[0]==='"'){if(q>=48&&q<=57)o=n=false}
if(n&&o){n=s;o=t}
if(!n&&!o){if(p)addReplacement(f,g,h.index,APOSTROPHE);continue}
if(o){
c=p?e.single:e.double;
if(c>=0&&d[c].level===j){
const a=d[c];
let j;
let k;
if(p){j=b.md.options.quotes[2];k=b.md.options.quotes[3]}else{j=b.md.options.quotes[0];k=b.md.options.quotes[1]}
addReplacement(f,g,h.index,k);
addReplacement(f,a.tokenIdx,a.contentPos,j);
truncateStack(d,e,c);
continue a}}
if(n){
if(d.length>=MAX_OPENERS)return;
d.push({tokenIdx:g,contentPos:h.index,isSingleQuote:p,level:j,prevSameQuoteIdx:p?e.single:e.double});
if(p)e.single=d.length-1;else e.double=d.length-1}else if(o&&p)addReplacement(f,g,h.index,APOSTROPHE)}}
Object.keys(f).forEach(function(b){const c=Number(b);a[c].content=applyReplacements(a[c].content,f[b])})}
function smartquotes(a){
if(!a.md.options.typographer)return;
for(let b=a.tokens.length-1;b>=0;b--){
if(a.tokens[b].type!=="inline"||!QUOTE_TEST_RE.test(a.tokens[b].content))continue;
process_inlines(a.tokens[b].children,a)}}
function join_alt(a){
let b,c;
const d=a.length;
for(b=0;b<d;b++)if(a[b].type==="text_special")a[b].type="text";
for(b=c=0;b<d;b++)if(a[b].type==="text"&&b+1<d&&a[b+1].type==="text")a[b+1].content=a[b].content+a[b+1].content;else{if(b!==c)a[c]=a[b];c++}
if(b!==c)a.length=c}
function text_join(a){
let b,c;
const d=a.tokens;
const e=d.length;
for(let a=0;a<e;a++){
if(d[a].type!=="inline")continue;
const e=d[a].children;
const f=e.length;
for(b=0;b<f;b++){if(e[b].type==="text_special")e[b].type="text";if(e[b].children)join_alt(e[b].children)}
for(b=c=0;b<f;b++)if(e[b].type==="text"&&b+1<f&&e[b+1].type==="text")e[b+1].content=e[b].content+e[b+1].content;else{if(b!==c)e[c]=e[b];c++}
if(b!==c)e.length=c}}
var _rules$2=[
["normalize",normalize],["block",block],["strip_references",strip_references],["inline",inline],["linkify",linkify$1],
["replacements",replace],["smartquotes",smartquotes],["text_join",text_join]];
var ParserCore=class{
constructor(){
_defineProperty(this,"ruler",new Ruler);
_defineProperty(this,"State",StateCore);
for(let a=0;a<_rules$2.length;a++)this.ruler.push(_rules$2[a][0],_rules$2[a][1])}
process(a){const rules=this.ruler.getRules("");for(let b=0,c=rules.length;b<c;b++)rules[b](a)}};
var StateBlock=class{
constructor(a,b,c,d){
_defineProperty(this,"bMarks",[]);
_defineProperty(this,"eMarks",[]);
_defineProperty(this,"tShift",[]);
_defineProperty(this,"sCount",[]);
_defineProperty(this,"bsCount",[]);
_defineProperty(this,"blkIndent",0);
_defineProperty(this,"line",0);
_defineProperty(this,"lineMax",0);
_defineProperty(this,"tight",false);
_defineProperty(this,"listIndent",-1);
_defineProperty(this,"parentType","root");
_defineProperty(this,"level",0);
_defineProperty(this,"Token",Token);
this.src=a;
this.md=b;
this.env=c;
this.tokens=d;
const e=this.src;
for(let a=0,b=0,c=0,d=0,f=e.length,g=false;b<f;b++){
const h=e.charCodeAt(b);
if(!g){if(isSpace(h)){c++;if(h===9)d+=4-d%4;else d++;continue}else g=true}
if(h===10||b===f-1){
if(h!==10)b++;
this.bMarks.push(a);
this.eMarks.push(b);
this.tShift.push(c);
this.sCount.push(d);
this.bsCount.push(0);
g=false;
c=0;
d=0;
a=b+1}}
this.bMarks.push(e.length);
this.eMarks.push(e.length);
this.tShift.push(0);
this.sCount.push(0);
this.bsCount.push(0);
this.lineMax=this.bMarks.length-1}
push(a,b,c){
const d=new Token(a,b,c);
d.block=true;
if(c<0)this.level--;
d.level=this.level;
if(c>0)this.level++;
this.tokens.push(d);
return d}
isEmpty(a){return this.bMarks[a]+this.tShift[a]>=this.eMarks[a]}
skipEmptyLines(a){for(let b=this.lineMax;a<b;a++)if(this.bMarks[a]+this.tShift[a]<this.eMarks[a])break;return a}
skipSpaces(a){for(let b=this.src.length;a<b;a++)if(!isSpace(this.src.charCodeAt(a)))break;return a}
skipSpacesBack(a,b){if(a<=b)return a;while(a>b)if(!isSpace(this.src.charCodeAt(--a)))return a+1;return a}
skipChars(a,b){for(let c=this.src.length;a<c;a++)if(this.src.charCodeAt(a)!==b)break;return a}
skipCharsBack(a,b,c){if(a<=c)return a;while(a>c)if(b!==this.src.charCodeAt(--a))return a+1;return a}
getLines(a,b,c,d){
if(a>=b)return"";
const e=new Array(b-a);
for(let f=0,g=a;g<b;g++,f++){
let a=0;
const h=this.bMarks[g];
let j=h;
let k;
if(g+1<b||d)k=this.eMarks[g]+1;else k=this.eMarks[g];
while(j<k&&a<c){
const b=this.src.charCodeAt(j);
if(isSpace(b)){if(b===9)a+=4-(a+this.bsCount[g])%4;else a++}else if(j-h<this.tShift[g])a++;else break;
j++}
if(a>c)e[f]=new Array(a-c+1).join(" ")+this.src.slice(j,k);else e[f]=this.src.slice(j,k)}
return e.join("")}};
var MAX_AUTOCOMPLETED_CELLS=65536;
function getLine(a,b){const c=a.bMarks[b]+a.tShift[b];const d=a.eMarks[b];return a.src.slice(c,d)}
function escapedSplit(a){
const b=[];
const c=a.length;
let d=0;
let e=a.charCodeAt(d);
let f=false;
let g=0;
let h="";
while(d<c){
if(e===124){if(!f){b.push(h+a.substring(g,d));h="";g=d+1}else{h+=a.substring(g,d-1);g=d}}
f=e===92;
d++;
e=a.charCodeAt(d)}
b.push(h+a.substring(g));
return b}
function table(a,b,c,d){
if(b+2>c)return false;
let e=b+1;
if(a.sCount[e]<a.blkIndent)return false;
if(a.sCount[e]-a.blkIndent>=4)return false;
let f=a.bMarks[e]+a.tShift[e];
if(f>=a.eMarks[e])return false;
const g=a.src.charCodeAt(f++);
if(g!==124&&g!==45&&g!==58)return false;
if(f>=a.eMarks[e])return false;
const h=a.src.charCodeAt(f++);
if(h!==124&&h!==45&&h!==58&&!isSpace(h))return false;
if(g===45&&isSpace(h))return false;
while(f<a.eMarks[e]){const b=a.src.charCodeAt(f);if(b!==124&&b!==45&&b!==58&&!isSpace(b))return false;f++}
let j=getLine(a,b+1);
let k=j.split("|");
const l=[];
for(let a=0;a<k.length;a++){
const b=k[a].trim();
if(!b){if(a===0||a===k.length-1)continue;else return false}
if(!/^:?-+:?$/.test(b))return false;
if(b.charCodeAt(b.length-1)===58)l.push(b.charCodeAt(0)===58?"center":"right");else if(b.charCodeAt(0)===58)l.push("left");else l.push("")}
j=getLine(a,b).trim();
if(j.indexOf("|")===-1)return false;
if(a.sCount[b]-a.blkIndent>=4)return false;
k=escapedSplit(j);
if(k.length&&k[0]==="")k.shift();
if(k.length&&k[k.length-1]==="")k.pop();
const m=k.length;
if(m===0||m!==l.length)return false;
if(d)return true;
const n=a.parentType;
a.parentType="table";
const o=a.md.block.ruler.getRules("blockquote");
const p=a.push("table_open","table",1);
const q=[b,0];
p.map=q;
const r=a.push("thead_open","thead",1);
r.map=[b,b+1];
const s=a.push("tr_open","tr",1);
s.map=[b,b+1];
for(let b=0;b<k.length;b++){
const c=a.push("th_open","th",1);
if(l[b])c.attrs=[["style",`text-align:${l[b]}`]];
const d=a.push("inline","",0);
d.content=k[b].trim();
d.children=[];
a.push("th_close","th",-1)}
a.push("tr_close","tr",-1);
a.push("thead_close","thead",-1);
let t;
let u=0;
for(e=b+2;e<c;e++){
if(a.sCount[e]<a.blkIndent)break;
let d=false;
for(let b=0,f=o.length;b<f;b++)if(o[b](a,e,c,true)){d=true;break}
if(d)break;
j=getLine(a,e).trim();
if(!j)break;
if(a.sCount[e]-a.blkIndent>=4)break;
k=escapedSplit(j);
if(k.length&&k[0]==="")k.shift();
if(k.length&&k[k.length-1]==="")k.pop();
u+=m-k.length;
if(u>MAX_AUTOCOMPLETED_CELLS)break;
if(e===b+2){const c=a.push("tbody_open","tbody",1);c.map=t=[b+2,0]}
const f=a.push("tr_open","tr",1);
f.map=[e,e+1];
for(let b=0;b<m;b++){
const c=a.push("td_open","td",1);
if(l[b])c.attrs=[["style",`text-align:${l[b]}`]];
const d=a.push("inline","",0);
d.content=k[b]?k[b].trim():"";
d.children=[];
a.push("td_close","td",-1)}
a.push("tr_close","tr",-1)}
if(t){a.push("tbody_close","tbody",-1);t[1]=e}
a.push("table_close","table",-1);
q[1]=e;
a.parentType=n;
a.line=e;
return true}
function code(a,b,c){
if(a.sCount[b]-a.blkIndent<4)return false;
let d=b+1;
let e=d;
while(d<c){if(a.isEmpty(d)){d++;continue}if(a.sCount[d]-a.blkIndent>=4){d++;e=d;continue}break}
a.line=e;
const f=a.push("code_block","code",0);
f.content=a.getLines(b,e,4+a.blkIndent,false)+"\n";
f.map=[b,a.line];
return true}
function fence(a,b,c,d){
let e=a.bMarks[b]+a.tShift[b];
let f=a.eMarks[b];
if(a.sCount[b]-a.blkIndent>=4)return false;
if(e+3>f)return false;
const g=a.src.charCodeAt(e);
if(g!==126&&g!==96)return false;
let h=e;
e=a.skipChars(e,g);
let j=e-h;
if(j<3)return false;
const k=a.src.slice(h,e);
const l=a.src.slice(e,f);
if(g===96){if(l.indexOf(String.fromCharCode(g))>=0)return false}
if(d)return true;
let m=b;
let n=false;
for(;;){
m++;
if(m>=c)break;
e=h=a.bMarks[m]+a.tShift[m];
f=a.eMarks[m];
if(e<f&&a.sCount[m]<a.blkIndent)break;
if(a.src.charCodeAt(e)!==g)continue;
if(a.sCount[m]-a.blkIndent>=4)continue;
e=a.skipChars(e,g);
if(e-h<j)continue;
e=a.skipSpaces(e);
if(e<f)continue;
n=true;
break}
j=a.sCount[b];
a.line=m+(n?1:0);
const o=a.push("fence","code",0);
o.info=l;
o.content=a.getLines(b+1,m,j,true);
o.markup=k;
o.map=[b,a.line];
return true}
function blockquote(a,b,c,d){
let e=a.bMarks[b]+a.tShift[b];
let f=a.eMarks[b];
const g=a.lineMax;
if(a.sCount[b]-a.blkIndent>=4)return false;
if(a.src.charCodeAt(e)!==62)return false;
if(d)return true;
const h=[];
const j=[];
const k=[];
const l=[];
const m=a.md.block.ruler.getRules("blockquote");
const n=a.parentType;
a.parentType="blockquote";
let o=false;
let p;
for(p=b;p<c;p++){
const b=a.sCount[p]<a.blkIndent;
e=a.bMarks[p]+a.tShift[p];
f=a.eMarks[p];
if(e>=f)break;
if(a.src.charCodeAt(e++)===62&&!b){
let b=a.sCount[p]+1;
let c;
let d;
if(a.src.charCodeAt(e)===32){e++;b++;d=false;c=true}else if(a.src.charCodeAt(e)===9){c=true;if((a.bsCount[p]+b)%4===3){e++;b++;d=false}else d=true}else c=false;
let g=b;
h.push(a.bMarks[p]);
a.bMarks[p]=e;
while(e<f){const b=a.src.charCodeAt(e);if(isSpace(b)){if(b===9)g+=4-(g+a.bsCount[p]+(d?1:0))%4;else g++}else break;e++}
o=e>=f;
j.push(a.bsCount[p]);
a.bsCount[p]=a.sCount[p]+1+(c?1:0);
k.push(a.sCount[p]);
a.sCount[p]=g-b;
l.push(a.tShift[p]);
a.tShift[p]=e-a.bMarks[p];
continue}
if(o)break;
let d=false;
for(let b=0,e=m.length;b<e;b++)if(m[b](a,p,c,true)){d=true;break}
if(d){
a.lineMax=p;
if(a.blkIndent!==0){h.push(a.bMarks[p]);j.push(a.bsCount[p]);l.push(a.tShift[p]);k.push(a.sCount[p]);a.sCount[p]-=a.blkIndent}
break}
h.push(a.bMarks[p]);
j.push(a.bsCount[p]);
l.push(a.tShift[p]);
k.push(a.sCount[p]);
a.sCount[p]=-1}
const q=a.blkIndent;
a.blkIndent=0;
const r=a.push("blockquote_open","blockquote",1);
r.markup=">";
const s=[b,0];
r.map=s;
a.md.block.tokenize(a,b,p);
const t=a.push("blockquote_close","blockquote",-1);
t.markup=">";
a.lineMax=g;
a.parentType=n;
s[1]=a.line;
for(let c=0;c<l.length;c++){a.bMarks[c+b]=h[c];a.tShift[c+b]=l[c];a.sCount[c+b]=k[c];a.bsCount[c+b]=j[c]}
a.blkIndent=q;
return true}
function hr(a,b,c,d){
const e=a.eMarks[b];
if(a.sCount[b]-a.blkIndent>=4)return false;
let f=a.bMarks[b]+a.tShift[b];
const g=a.src.charCodeAt(f++);
if(g!==42&&g!==45&&g!==95)return false;
let h=1;
while(f<e){const b=a.src.charCodeAt(f++);if(b!==g&&!isSpace(b))return false;if(b===g)h++}
if(h<3)return false;
if(d)return true;
a.line=b+1;
const j=a.push("hr","hr",0);
j.map=[b,a.line];
j.markup=Array(h+1).join(String.fromCharCode(g));
return true}
function skipBulletListMarker(a,b){
const c=a.eMarks[b];
let d=a.bMarks[b]+a.tShift[b];
const e=a.src.charCodeAt(d++);
if(e!==42&&e!==45&&e!==43)return-1;
if(d<c){if(!isSpace(a.src.charCodeAt(d)))return-1}
return d}
function skipOrderedListMarker(a,b){
const c=a.bMarks[b]+a.tShift[b];
const d=a.eMarks[b];
let e=c;
if(e+1>=d)return-1;
let f=a.src.charCodeAt(e++);
if(f<48||f>57)return-1;
for(;;){
if(e>=d)return-1;
f=a.src.charCodeAt(e++);
if(f>=48&&f<=57){if(e-c>=10)return-1;continue}
if(f===41||f===46)break;
return-1}
if(e<d){f=a.src.charCodeAt(e);if(!isSpace(f))return-1}
return e}
function markTightParagraphs(a,b){
const c=a.level+2;
for(let d=b+2,e=a.tokens.length-2;d<e;d++)if(a.tokens[d].level===c&&a.tokens[d].type==="paragraph_open"){a.tokens[d+2].hidden=true;a.tokens[d].hidden=true;d+=2}}
function list(a,b,c,d){
let e,f,g,h;
let j=b;
let k=true;
if(a.sCount[j]-a.blkIndent>=4)return false;
if(a.listIndent>=0&&a.sCount[j]-a.listIndent>=4&&a.sCount[j]<a.blkIndent)return false;
let l=false;
if(d&&a.parentType==="paragraph"){if(a.sCount[j]>=a.blkIndent)l=true}
let m;
let n;
let o;
if((o=skipOrderedListMarker(a,j))>=0){m=true;g=a.bMarks[j]+a.tShift[j];n=Number(a.src.slice(g,o-1));if(l&&n!==1)return false}else if((o=skipBulletListMarker(a,j))>=0)m=false;else return false;
if(l){if(a.skipSpaces(o)>=a.eMarks[j])return false}
if(d)return true;
const p=a.src.charCodeAt(o-1);
const q=a.tokens.length;
if(m){h=a.push("ordered_list_open","ol",1);if(n!==1)h.attrs=[["start",n]]}else h=a.push("bullet_list_open","ul",1);
const r=[j,0];
h.map=r;
h.markup=String.fromCharCode(p);
let s=false;
const t=a.md.block.ruler.getRules("list");
const u=a.parentType;
a.parentType="list";
while(j<c){
f=o;
e=a.eMarks[j];
const b=a.sCount[j]+o-(a.bMarks[j]+a.tShift[j]);
let d=b;
while(f<e){const b=a.src.charCodeAt(f);if(b===9)d+=4-(d+a.bsCount[j])%4;else if(b===32)d++;else break;f++}
const l=f;
let n;
if(l>=e)n=1;else n=d-b;
if(n>4)n=1;
const q=b+n;
h=a.push("list_item_open","li",1);
h.markup=String.fromCharCode(p);
const r=[j,0];
h.map=r;
if(m)h.info=a.src.slice(g,o-1);
const u=a.tight;
const v=a.tShift[j];
const w=a.sCount[j];
const x=a.listIndent;
a.listIndent=a.blkIndent;
a.blkIndent=q;
a.tight=true;
a.tShift[j]=l-a.bMarks[j];
a.sCount[j]=d;
if(l>=e&&a.isEmpty(j+1))a.line=Math.min(a.line+2,c);else a.md.block.tokenize(a,j,c);
if(!a.tight||s)k=false;
s=a.line-j>1&&a.isEmpty(a.line-1);
a.blkIndent=a.listIndent;
a.listIndent=x;
a.tShift[j]=v;
a.sCount[j]=w;
a.tight=u;
h=a.push("list_item_close","li",-1);
h.markup=String.fromCharCode(p);
j=a.line;
r[1]=j;
if(j>=c)break;
if(a.sCount[j]<a.blkIndent)break;
if(a.sCount[j]-a.blkIndent>=4)break;
let y=false;
for(let b=0,d=t.length;b<d;b++)if(t[b](a,j,c,true)){y=true;break}
if(y)break;
if(m){o=skipOrderedListMarker(a,j);if(o<0)break;g=a.bMarks[j]+a.tShift[j]}else{o=skipBulletListMarker(a,j);if(o<0)break}
if(p!==a.src.charCodeAt(o-1))break}
if(m)h=a.push("ordered_list_close","ol",-1);else h=a.push("bullet_list_close","ul",-1);
h.markup=String.fromCharCode(p);
r[1]=j;
a.line=j;
a.parentType=u;
if(k)markTightParagraphs(a,q);
return true}
var MAX_LABEL_LENGTH=999;
function countCodePoints(a){
let b=a.length;
for(let c=0;c<a.length-1;c++){const d=a.charCodeAt(c);if(d<55296||d>56319)continue;const e=a.charCodeAt(c+1);if(e>=56320&&e<=57343){b--;c++}}
return b}
function lineEnd(a,b){return Math.min(a.eMarks[b]+1,a.src.length)}
function getNextLinePos(a,b){
const c=a.lineMax;
if(b>=c||a.isEmpty(b))return-1;
let d=false;
if(a.sCount[b]-a.blkIndent>3)d=true;
if(a.sCount[b]<0)d=true;
if(!d){
const d=a.md.block.ruler.getRules("reference");
const e=a.parentType;
a.parentType="reference";
let f=false;
for(let e=0,g=d.length;e<g;e++)if(d[e](a,b,c,true)){f=true;break}
a.parentType=e;
if(f)return-1}
return a.bMarks[b]+a.tShift[b]}
function reference(a,b,c,d){
const e=a.src;
let f=a.bMarks[b]+a.tShift[b];
let g=b+1;
if(a.sCount[b]-a.blkIndent>=4)return false;
if(e.charCodeAt(f)!==91)return false;
let h=lineEnd(a,b);
let j="";
let k=-1;
let l=++f;
while(f<h){
if(j.length+f-l>MAX_LABEL_LENGTH*2)return false;
let b=e.charCodeAt(f);
if(b===91)return false;
if(b===93){k=f;break}
if(b===92)b=e.charCodeAt(++f);
if(b===10&&f<h){const b=getNextLinePos(a,g);if(b<0)return false;j+=e.slice(l,h);f=l=b;h=lineEnd(a,g++);continue}
f++}
if(k<0||e.charCodeAt(k+1)!==58)return false;
j+=e.slice(l,k);
if(j.length>MAX_LABEL_LENGTH&&countCodePoints(j)>MAX_LABEL_LENGTH)return false;
f=k+2;
while(f<h){
const b=e.charCodeAt(f);
if(b===10){const b=getNextLinePos(a,g);if(b<0)break;f=b;h=lineEnd(a,g++)}else if(isSpace(b))f++;else break}
const m=a.md.helpers.parseLinkDestination(e,f,h);
if(!m.ok)return false;
const n=a.md.normalizeLink(m.str);
if(!a.md.validateLink(n))return false;
f=m.pos;
const o=f;
const p=h;
const q=g;
while(f<h){
const b=e.charCodeAt(f);
if(b===10){const b=getNextLinePos(a,g);if(b<0)break;f=b;h=lineEnd(a,g++)}else if(isSpace(b))f++;else break}
const r=f;
let s=a.md.helpers.parseLinkTitle(e,f,h);
while(s.can_continue){const b=getNextLinePos(a,g);if(b<0)break;f=b;h=lineEnd(a,g++);s=a.md.helpers.parseLinkTitle(e,f,h,s)}
let t;
if(r!==o&&s.ok){t=s.str;f=s.pos}else{t="";f=o;h=p;g=q}
while(f<h){if(!isSpace(e.charCodeAt(f)))break;f++}
if(f<h&&e.charCodeAt(f)!==10){if(t){t="";f=o;h=p;g=q;while(f<h){if(!isSpace(e.charCodeAt(f)))break;f++}}}
if(f<h&&e.charCodeAt(f)!==10)return false;
const u=normalizeReference(j);
if(!u)return false;
if(d)return true;
if(typeof a.env.references==="undefined")a.env.references={};
if(typeof a.env.references[u]==="undefined")a.env.references[u]={title:t,href:n};
const v=a.push("reference_definition","",0);
v.map=[b,g];
v.hidden=true;
const w=Object.create(null);
w.label=u;
v.meta=w;
a.line=g;
return true}
var html_blocks_default=[
"address","article","aside","base","basefont","blockquote","body","caption","center","col","colgroup","dd","details",
"dialog","dir","div","dl","dt","fieldset","figcaption","figure","footer","form","frame","frameset","h1","h2","h3","h4",
"h5","h6","head","header","hr","html","iframe","legend","li","link","main","menu","menuitem","nav","noframes","ol",
"optgroup","option","p","param","search","section","summary","table","tbody","td","tfoot","th","thead","title","tr",
"track","ul"];
var open_tag=`<[A-Za-z][A-Za-z0-9\\-]*(?:\\s+[a-zA-Z_:][a-zA-Z0-9:._-]*(?:\\s*=\\s*(?:[^"'=<>\`\\x00-\\x20]+|'[^']*'|"[^"]*"))?)*\\s*\\/?>`;
var close_tag="<\\/[A-Za-z][A-Za-z0-9\\-]*\\s*>";
new RegExp(`^(?:${open_tag}|${close_tag}|\x3c!---?>|\x3c!--(?:[^-]|-[^-]|--[^>])*--\x3e|<[?][\\s\\S]*?[?]>|<![A-Za-z][^>]*>|<!\\[CDATA\\[[\\s\\S]*?\\]\\]>)`);
var HTML_OPEN_CLOSE_TAG_RE=new RegExp(`^(?:${open_tag}|${close_tag})`);
var HTML_SEQUENCES=[
[/^<(script|pre|style|textarea)(?=(\s|>|$))/i,/<\/(script|pre|style|textarea)>/i,true],[/^<\x21--/,/--\x3e/,true],
[/^<\?/,/\?>/,true],[/^<![A-Za-z]/,/>/,true],[/^<!\[CDATA\[/,/\]\]>/,true],
[new RegExp(`^</?(${html_blocks_default.join("|")})(?=(\\s|/?>|$))`,"i"),/^$/,true],
[new RegExp(`${HTML_OPEN_CLOSE_TAG_RE.source}\\s*$`),/^$/,false]];
function html_block(a,b,c,d){
let e=a.bMarks[b]+a.tShift[b];
let f=a.eMarks[b];
if(a.sCount[b]-a.blkIndent>=4)return false;
if(!a.md.options.html)return false;
if(a.src.charCodeAt(e)!==60)return false;
let g=a.src.slice(e,f);
let h=0;
for(;h<HTML_SEQUENCES.length;h++)if(HTML_SEQUENCES[h][0].test(g))break;
if(h===HTML_SEQUENCES.length)return false;
if(d)return HTML_SEQUENCES[h][2];
let j=b+1;
const k=HTML_SEQUENCES[h][1].test("");
if(!HTML_SEQUENCES[h][1].test(g))for(;j<c;j++){
if(a.sCount[j]<a.blkIndent){if(k||!a.isEmpty(j))break}
e=a.bMarks[j]+a.tShift[j];
f=a.eMarks[j];
g=a.src.slice(e,f);
if(HTML_SEQUENCES[h][1].test(g)){if(g.length!==0)j++;break}}
a.line=j;
const l=a.push("html_block","",0);
l.map=[b,j];
l.content=a.getLines(b,j,a.blkIndent,true);
return true}
function heading(a,b,c,d){
let e=a.bMarks[b]+a.tShift[b];
let f=a.eMarks[b];
if(a.sCount[b]-a.blkIndent>=4)return false;
let g=a.src.charCodeAt(e);
if(g!==35||e>=f)return false;
let h=1;
g=a.src.charCodeAt(++e);
while(g===35&&e<f&&h<=6){h++;g=a.src.charCodeAt(++e)}
if(h>6||e<f&&!isSpace(g))return false;
if(d)return true;
f=a.skipSpacesBack(f,e);
const j=a.skipCharsBack(f,35,e);
if(j>e&&isSpace(a.src.charCodeAt(j-1)))f=j;
a.line=b+1;
const k=a.push("heading_open",`h${h}`,1);
k.markup="########".slice(0,h);
k.map=[b,a.line];
const l=a.push("inline","",0);
l.content=asciiTrim(a.src.slice(e,f));
l.map=[b,a.line];
l.children=[];
const m=a.push("heading_close",`h${h}`,-1);
m.markup="########".slice(0,h);
return true}
function lheading(a,b,c){
const d=a.md.block.ruler.getRules("paragraph");
if(a.sCount[b]-a.blkIndent>=4)return false;
const e=a.parentType;
a.parentType="paragraph";
let f=0;
let g;
let h=b+1;
for(;h<c&&!a.isEmpty(h);h++){
if(a.sCount[h]-a.blkIndent>3)continue;
if(a.sCount[h]>=a.blkIndent){
let b=a.bMarks[h]+a.tShift[h];
const c=a.eMarks[h];
if(b<c){g=a.src.charCodeAt(b);if(g===45||g===61){b=a.skipChars(b,g);b=a.skipSpaces(b);if(b>=c){f=g===61?1:2;break}}}}
if(a.sCount[h]<0)continue;
let b=false;
for(let e=0,f=d.length;e<f;e++)if(d[e](a,h,c,true)){b=true;break}
if(b)break}
if(!f){a.parentType=e;return false}
const j=asciiTrim(a.getLines(b,h,a.blkIndent,false));
a.line=h+1;
const k=a.push("heading_open",`h${f}`,1);
k.markup=String.fromCharCode(g);
k.map=[b,a.line];
const l=a.push("inline","",0);
l.content=j;
l.map=[b,a.line-1];
l.children=[];
const m=a.push("heading_close",`h${f}`,-1);
m.markup=String.fromCharCode(g);
a.parentType=e;
return true}
function paragraph(a,b,c){
const d=a.md.block.ruler.getRules("paragraph");
const e=a.parentType;
let f=b+1;
a.parentType="paragraph";
for(;f<c&&!a.isEmpty(f);f++){
if(a.sCount[f]-a.blkIndent>3)continue;
if(a.sCount[f]<0)continue;
let b=false;
for(let e=0,g=d.length;e<g;e++)if(d[e](a,f,c,true)){b=true;break}
if(b)break}
const g=asciiTrim(a.getLines(b,f,a.blkIndent,false));
a.line=f;
const h=a.push("paragraph_open","p",1);
h.map=[b,a.line];
const j=a.push("inline","",0);
j.content=g;
j.map=[b,a.line];
j.children=[];
a.push("paragraph_close","p",-1);
a.parentType=e;
return true}
var _rules$1=[
["table",table,["paragraph","reference"]],["code",code],["fence",fence,["paragraph","reference","blockquote","list"]],
["blockquote",blockquote,["paragraph","reference","blockquote","list"]],
["hr",hr,["paragraph","reference","blockquote","list"]],["list",list,["paragraph","reference","blockquote"]],
["reference",reference],["html_block",html_block,["paragraph","reference","blockquote"]],
["heading",heading,["paragraph","reference","blockquote"]],["lheading",lheading],["paragraph",paragraph]];
var ParserBlock=class{
constructor(){
_defineProperty(this,"ruler",new Ruler);
_defineProperty(this,"State",StateBlock);
for(let a=0;a<_rules$1.length;a++)this.ruler.push(_rules$1[a][0],_rules$1[a][1],{alt:(_rules$1[a][2]||[]).slice()})}
tokenize(a,b,c){
const rules=this.ruler.getRules("");
const d=rules.length;
const e=a.md.options.maxNesting;
let f=b;
let g=false;
while(f<c){
a.line=f=a.skipEmptyLines(f);
if(f>=c)break;
if(a.sCount[f]<a.blkIndent)break;
if(a.level>=e){a.line=c;break}
const b=a.line;
let h=false;
for(let e=0;e<d;e++){h=rules[e](a,f,c,false);if(h){if(b>=a.line)throw new Error("block rule didn't increment state.line");break}}
if(!h)throw new Error("none of the block rules matched");
a.tight=!g;
if(a.isEmpty(a.line-1))g=true;
f=a.line;
if(f<c&&a.isEmpty(f)){g=true;f++;a.line=f}}}
parse(a,b,c,d){if(!a)return;const e=new this.State(a,b,c,d);this.tokenize(e,e.line,e.lineMax)}};
var StateInline=class{
constructor(a,b,c,d){
_defineProperty(this,"pos",0);
_defineProperty(this,"level",0);
_defineProperty(this,"pending","");
_defineProperty(this,"pendingLevel",0);
_defineProperty(this,"cache",{});
_defineProperty(this,"backticks",{});
_defineProperty(this,"backticksScanned",false);
_defineProperty(this,"skipHtmlSpecial",false);
_defineProperty(this,"linkLevel",0);
_defineProperty(this,"delimiters",[]);
_defineProperty(this,"_prev_delimiters",[]);
_defineProperty(this,"Token",Token);
this.src=a;
this.env=c;
this.md=b;
this.tokens=d;
this.tokens_meta=Array(d.length);
this.posMax=this.src.length}
pushPending(){
const a=new Token("text","",0);
a.content=this.pending;
a.level=this.pendingLevel;
this.tokens.push(a);
this.pending="";
return a}
push(a,b,c){
if(this.pending)this.pushPending();
const d=new Token(a,b,c);
let e=void 0;
if(c<0){this.level--;this.delimiters=this._prev_delimiters.pop()}
d.level=this.level;
if(c>0){this.level++;this._prev_delimiters.push(this.delimiters);this.delimiters=[];e={delimiters:this.delimiters}}
this.pendingLevel=this.level;
this.tokens.push(d);
this.tokens_meta.push(e);
return d}
scanDelims(a,b){
const c=this.posMax;
const d=this.src.charCodeAt(a);
let e;
if(a===0)e=32;else if(a===1){e=this.src.charCodeAt(0);if((e&63488)===55296)e=65533}else{
e=this.src.charCodeAt(a-1);
if((e&64512)===56320){const b=this.src.charCodeAt(a-2);e=(b&64512)===55296?65536+(b-55296<<10)+(e-56320):65533}else if((e&64512)===55296)e=65533}
let f=a;
while(f<c&&this.src.charCodeAt(f)===d)f++;
const g=f-a;
let h=f<c?this.src.charCodeAt(f):32;
if((h&64512)===55296){const a=this.src.charCodeAt(f+1);h=(a&64512)===56320?65536+(h-55296<<10)+(a-56320):65533}else if((h&64512)===56320)h=65533;
const j=isMdAsciiPunct(e)||isPunctCharCode(e);
const k=isMdAsciiPunct(h)||isPunctCharCode(h);
const l=isWhiteSpace(e);
const m=isWhiteSpace(h);
const n=!m&&(!k||l||j);
const o=!l&&(!j||m||k);
return{can_open:n&&(b||!o||j),can_close:o&&(b||!n||k),length:g}}};
function isTerminatorChar(a){
switch(a){
case 10:
case 33:
case 35:
case 36:
case 37:
case 38:
case 42:
case 43:
case 45:
case 58:
case 60:
case 61:
case 62:
case 64:
case 91:
case 92:
case 93:
case 94:
case 95:
case 96:
case 123:
case 125:
case 126:return true;
default:return false}}
function markdown_it_text(a,b){
let c=a.pos;
while(c<a.posMax&&!isTerminatorChar(a.src.charCodeAt(c)))c++;
if(c===a.pos)return false;
if(!b)a.pending+=a.src.slice(a.pos,c);
a.pos=c;
return true}
function isAsciiAlpha(a){return a>=65&&a<=90||a>=97&&a<=122}
function isSchemeChar(a){return a>=65&&a<=90||a>=97&&a<=122||a>=48&&a<=57||a===43||a===45||a===46}
function linkify(a,b){
if(!a.md.options.linkify)return false;
if(a.linkLevel>0)return false;
const c=a.pos;
const d=a.posMax;
if(c+3>d)return false;
if(a.src.charCodeAt(c)!==58)return false;
if(a.src.charCodeAt(c+1)!==47)return false;
if(a.src.charCodeAt(c+2)!==47)return false;
const e=c-Math.min(10,a.pending.length,c);
let f=c;
while(f>e&&isSchemeChar(a.src.charCodeAt(f-1)))f--;
if(f===c||!isAsciiAlpha(a.src.charCodeAt(f)))return false;
const g=c-f;
const h=a.md.linkify.matchAtStart(a.src.slice(f));
if(!h)return false;
let j=h.url;
if(j.length<=g)return false;
let k=j.length;
while(k>0&&j.charCodeAt(k-1)===42)k--;
if(k!==j.length)j=j.slice(0,k);
const l=a.md.normalizeLink(j);
if(!a.md.validateLink(l))return false;
if(!b){
a.pending=a.pending.slice(0,-g);
const b=a.push("link_open","a",1);
b.attrs=[["href",l]];
b.markup="linkify";
b.info="auto";
const c=a.push("text","",0);
c.content=a.md.normalizeLinkText(j);
const d=a.push("link_close","a",-1);
d.markup="linkify";
d.info="auto"}
a.pos+=j.length-g;
return true}
function newline(a,b){
let c=a.pos;
if(a.src.charCodeAt(c)!==10)return false;
const d=a.pending.length-1;
const e=a.posMax;
if(!b){
if(d>=0&&a.pending.charCodeAt(d)===32){
if(d>=1&&a.pending.charCodeAt(d-1)===32){let b=d-1;while(b>=1&&a.pending.charCodeAt(b-1)===32)b--;a.pending=a.pending.slice(0,b);a.push("hardbreak","br",0)}else{a.pending=a.pending.slice(0,-1);a.push("softbreak","br",0)}}else a.push("softbreak","br",0)}
c++;
while(c<e&&isSpace(a.src.charCodeAt(c)))c++;
a.pos=c;
return true}
var ESCAPED=[];
for(let i=0;i<256;i++)ESCAPED.push(0);
"\\!\"#$%&'()*+,./:;<=>?@[]^_`{|}~-".split("").forEach(function(a){ESCAPED[a.charCodeAt(0)]=1});
function markdown_it_escape(a,b){
let c=a.pos;
const d=a.posMax;
if(a.src.charCodeAt(c)!==92)return false;
c++;
if(c>=d)return false;
let e=a.src.charCodeAt(c);
if(e===10){if(!b)a.push("hardbreak","br",0);c++;while(c<d){e=a.src.charCodeAt(c);if(!isSpace(e))break;c++}a.pos=c;return true}
if(e===32){if(!b){const b=a.push("text_special","",0);b.content="\\";b.markup="\\";b.info="escape"}a.pos=c;return true}
let f=a.src[c];
if(e>=55296&&e<=56319&&c+1<d){const b=a.src.charCodeAt(c+1);if(b>=56320&&b<=57343){f+=a.src[c+1];c++}}
const g="\\"+f;
if(!b){const b=a.push("text_special","",0);if(e<256&&ESCAPED[e]!==0)b.content=f;else b.content=g;b.markup=g;b.info="escape"}
a.pos=c+1;
return true}
function buildLastRuns(a){const b={};let c=0;while((c=a.indexOf("`",c))!==-1){const d=c;while(a.charCodeAt(++c)===96);b[c-d]=d}return b}
function backtick(a,b){
var c;
const d=a.pos;
if(a.src.charCodeAt(d)!==96)return false;
const e=a.posMax;
let f=d+1;
while(f<e&&a.src.charCodeAt(f)===96)f++;
const g=a.src.slice(d,f);
const h=g.length;
if(!a.backticksScanned){a.backticks=buildLastRuns(a.src);a.backticksScanned=true}
if(((c=a.backticks[h])!==null&&c!==void 0?c:-1)>=f){
let c=f;
let d;
while((d=a.src.indexOf("`",c))!==-1&&d<e){
c=d+1;
while(a.src.charCodeAt(c)===96)c++;
if(c>e)break;
if(c-d===h){
if(!b){
const b=a.push("code_inline","code",0);
b.markup=g;
let c=a.src.slice(f,d).replace(/\n/g," ");
if(c.startsWith(" ")&&c.endsWith(" ")&&/[^ ]/.test(c))c=c.slice(1,-1);
b.content=c}
a.pos=c;
return true}}}
if(!b)a.pending+=g;
a.pos=f;
return true}
function strikethrough_tokenize(a,b){
const c=a.pos;
const d=a.src.charCodeAt(c);
if(b)return false;
if(d!==126)return false;
const e=a.scanDelims(a.pos,true);
let f=e.length;
const g=String.fromCharCode(d);
if(f<2)return false;
let h;
if(f%2){h=a.push("text","",0);h.content=g;f--}
for(let b=0;b<f;b+=2){
h=a.push("text","",0);
h.content=g+g;
a.delimiters.push({marker:d,length:0,token:a.tokens.length-1,end:-1,open:e.can_open,close:e.can_close})}
a.pos+=e.length;
return true}
function postProcess$1(a,delimiters){
let b;
const c=[];
const d=delimiters.length;
for(let e=0;e<d;e++){
const d=delimiters[e];
if(d.marker!==126)continue;
if(d.end===-1)continue;
const f=delimiters[d.end];
b=a.tokens[d.token];
b.type="s_open";
b.tag="s";
b.nesting=1;
b.markup="~~";
b.content="";
b=a.tokens[f.token];
b.type="s_close";
b.tag="s";
b.nesting=-1;
b.markup="~~";
b.content="";
if(a.tokens[f.token-1].type==="text"&&a.tokens[f.token-1].content==="~")c.push(f.token-1)}
while(c.length){
const d=c.pop();
let e=d+1;
while(e<a.tokens.length&&a.tokens[e].type==="s_close")e++;
e--;
if(d!==e){b=a.tokens[e];a.tokens[e]=a.tokens[d];a.tokens[d]=b}}}
function strikethrough_postProcess(a){
const b=a.tokens_meta;
const c=a.tokens_meta.length;
postProcess$1(a,a.delimiters);
for(let e=0;e<c;e++){var d;const delimiters=(d=b[e])===null||d===void 0?void 0:d.delimiters;if(delimiters)postProcess$1(a,delimiters)}}
var strikethrough_default={tokenize:strikethrough_tokenize,postProcess:strikethrough_postProcess};
function emphasis_tokenize(a,b){
const c=a.pos;
const d=a.src.charCodeAt(c);
if(b)return false;
if(d!==95&&d!==42)return false;
const e=a.scanDelims(a.pos,d===42);
for(let b=0;b<e.length;b++){
const b=a.push("text","",0);
b.content=String.fromCharCode(d);
a.delimiters.push({marker:d,length:e.length,token:a.tokens.length-1,end:-1,open:e.can_open,close:e.can_close})}
a.pos+=e.length;
return true}
function postProcess(a,delimiters){
const b=delimiters.length;
for(let c=b-1;c>=0;c--){
const b=delimiters[c];
if(b.marker!==95&&b.marker!==42)continue;
if(b.end===-1)continue;
const d=delimiters[b.end];
const e=c>0&&delimiters[c-1].end===b.end+1&&delimiters[c-1].marker===b.marker&&delimiters[c-1].token===b.token-1&&delimiters[b.end+1].token===d.token+1;
const f=String.fromCharCode(b.marker);
const g=a.tokens[b.token];
g.type=e?"strong_open":"em_open";
g.tag=e?"strong":"em";
g.nesting=1;
g.markup=e?f+f:f;
g.content="";
const h=a.tokens[d.token];
h.type=e?"strong_close":"em_close";
h.tag=e?"strong":"em";
h.nesting=-1;
h.markup=e?f+f:f;
h.content="";
if(e){a.tokens[delimiters[c-1].token].content="";a.tokens[delimiters[b.end+1].token].content="";c--}}}
function emphasis_post_process(a){
const b=a.tokens_meta;
const c=a.tokens_meta.length;
postProcess(a,a.delimiters);
for(let e=0;e<c;e++){var d;const delimiters=(d=b[e])===null||d===void 0?void 0:d.delimiters;if(delimiters)postProcess(a,delimiters)}}
var emphasis_default={tokenize:emphasis_tokenize,postProcess:emphasis_post_process};
function markdown_it_link(a,b){
let c,d,e,f;
let g="";
let h="";
let j=a.pos;
let k=true;
if(a.src.charCodeAt(a.pos)!==91)return false;
const l=a.pos;
const m=a.posMax;
const n=a.pos+1;
const o=a.md.helpers.parseLinkLabel(a,a.pos,true);
if(o<0)return false;
let p=o+1;
if(p<m&&a.src.charCodeAt(p)===40){
k=false;
p++;
for(;p<m;p++){c=a.src.charCodeAt(p);if(!isSpace(c)&&c!==10)break}
if(p>=m)return false;
j=p;
e=a.md.helpers.parseLinkDestination(a.src,p,a.posMax);
if(e.ok){
g=a.md.normalizeLink(e.str);
if(a.md.validateLink(g))p=e.pos;else g="";
j=p;
for(;p<m;p++){c=a.src.charCodeAt(p);if(!isSpace(c)&&c!==10)break}
e=a.md.helpers.parseLinkTitle(a.src,p,a.posMax);
if(p<m&&j!==p&&e.ok){h=e.str;p=e.pos;for(;p<m;p++){c=a.src.charCodeAt(p);if(!isSpace(c)&&c!==10)break}}}
if(p>=m||a.src.charCodeAt(p)!==41)k=true;
p++}
if(k){
if(typeof a.env.references==="undefined")return false;
if(p<m&&a.src.charCodeAt(p)===91){j=p+1;p=a.md.helpers.parseLinkLabel(a,p);if(p>=0)d=a.src.slice(j,p++);else p=o+1}else p=o+1;
if(!d)d=a.src.slice(n,o);
d=normalizeReference(d);
f=a.env.references[d];
if(!f){a.pos=l;return false}
g=f.href;
h=f.title}
if(!b){
a.pos=n;
a.posMax=o;
const b=a.push("link_open","a",1);
const c=[["href",g]];
b.attrs=c;
if(h)c.push(["title",h]);
if(d){const a=Object.create(null);a.label=d;b.meta=a}
a.linkLevel++;
a.md.inline.tokenize(a);
a.linkLevel--;
a.push("link_close","a",-1)}
a.pos=p;
a.posMax=m;
return true}
function markdown_it_image(a,b){
let c,d,e,f,g,h,j,k;
let l="";
const m=a.pos;
const n=a.posMax;
if(a.src.charCodeAt(a.pos)!==33)return false;
if(a.src.charCodeAt(a.pos+1)!==91)return false;
const o=a.pos+2;
const p=a.md.helpers.parseLinkLabel(a,a.pos+1,false);
if(p<0)return false;
f=p+1;
if(f<n&&a.src.charCodeAt(f)===40){
f++;
for(;f<n;f++){c=a.src.charCodeAt(f);if(!isSpace(c)&&c!==10)break}
if(f>=n)return false;
k=f;
h=a.md.helpers.parseLinkDestination(a.src,f,a.posMax);
if(h.ok){l=a.md.normalizeLink(h.str);if(a.md.validateLink(l))f=h.pos;else l=""}
k=f;
for(;f<n;f++){c=a.src.charCodeAt(f);if(!isSpace(c)&&c!==10)break}
h=a.md.helpers.parseLinkTitle(a.src,f,a.posMax);
if(f<n&&k!==f&&h.ok){j=h.str;f=h.pos;for(;f<n;f++){c=a.src.charCodeAt(f);if(!isSpace(c)&&c!==10)break}}else j="";
if(f>=n||a.src.charCodeAt(f)!==41){a.pos=m;return false}
f++}else{
if(typeof a.env.references==="undefined")return false;
if(f<n&&a.src.charCodeAt(f)===91){k=f+1;f=a.md.helpers.parseLinkLabel(a,f);if(f>=0)e=a.src.slice(k,f++);else f=p+1}else f=p+1;
if(!e)e=a.src.slice(o,p);
e=normalizeReference(e);
g=a.env.references[e];
if(!g){a.pos=m;return false}
l=g.href;
j=g.title}
if(!b){
d=a.src.slice(o,p);
const b=[];
a.md.inline.parse(d,a.md,a.env,b);
const c=a.push("image","img",0);
const f=[["src",l],["alt",""]];
c.attrs=f;
c.children=b;
c.content=d;
if(j)f.push(["title",j]);
if(e){const a=Object.create(null);a.label=e;c.meta=a}}
a.pos=f;
a.posMax=n;
return true}
var EMAIL_RE=/^([a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*)$/;
var AUTOLINK_RE=/^([a-zA-Z][a-zA-Z0-9+.-]{1,31}):([^<>\x00-\x20]*)$/;
function autolink(a,b){
let c=a.pos;
if(a.src.charCodeAt(c)!==60)return false;
const d=a.pos;
const e=a.posMax;
for(;;){if(++c>=e)return false;const b=a.src.charCodeAt(c);if(b===60)return false;if(b===62)break}
const f=a.src.slice(d+1,c);
if(AUTOLINK_RE.test(f)){
const c=a.md.normalizeLink(f);
if(!a.md.validateLink(c))return false;
if(!b){
const b=a.push("link_open","a",1);
b.attrs=[["href",c]];
b.markup="autolink";
b.info="auto";
const d=a.push("text","",0);
d.content=a.md.normalizeLinkText(f);
const e=a.push("link_close","a",-1);
e.markup="autolink";
e.info="auto"}
a.pos+=f.length+2;
return true}
if(EMAIL_RE.test(f)){
const c=a.md.normalizeLink(`mailto:${f}`);
if(!a.md.validateLink(c))return false;
if(!b){
const b=a.push("link_open","a",1);
b.attrs=[["href",c]];
b.markup="autolink";
b.info="auto";
const d=a.push("text","",0);
d.content=a.md.normalizeLinkText(f);
const e=a.push("link_close","a",-1);
e.markup="autolink";
e.info="auto"}
a.pos+=f.length+2;
return true}
return false}
function isLinkOpen(a){return/^<a[>\s]/i.test(a)}
function isLinkClose(a){return/^<\/a\s*>/i.test(a)}
function isLetter(a){const b=a|32;return b>=97&&b<=122}
function scanSpecial(a,b){
const c=a.src;
let d;
let e;
if(c.startsWith("\x3c!--",b)){if(c.startsWith(">",b+4))return b+5;if(c.startsWith("->",b+4))return b+6;d=b+4;e="--\x3e"}else if(c.startsWith("<![CDATA[",b)){d=b+9;e="]]>"}else if(c.charCodeAt(b+1)===63){d=b+2;e="?>"}else if(isLetter(c.charCodeAt(b+2))){d=b+3;e=">"}else return-1;
if(a.skipHtmlSpecial)return-1;
const f=c.indexOf(e,d);
if(f<0){a.skipHtmlSpecial=true;return-1}
return f+e.length}
function html_inline(a,b){
if(!a.md.options.html)return false;
const c=a.posMax;
const d=a.pos;
if(a.src.charCodeAt(d)!==60||d+2>=c)return false;
let e;
const f=a.src.charCodeAt(d+1);
if(f===33||f===63)e=scanSpecial(a,d);else if(f===47||isLetter(f)){const b=a.src.slice(d).match(HTML_OPEN_CLOSE_TAG_RE);e=b?d+b[0].length:-1}else return false;
if(e<0)return false;
if(!b){
const b=a.push("html_inline","",0);
b.content=a.src.slice(d,e);
if(isLinkOpen(b.content))a.linkLevel++;
if(isLinkClose(b.content))a.linkLevel--}
a.pos=e;
return true}
var DIGITAL_RE=/^&#((?:x[a-f0-9]{1,6}|[0-9]{1,7}));/i;
var NAMED_RE=/^&([a-z][a-z0-9]{1,31});/i;
function entity(a,b){
const d=a.pos;
const e=a.posMax;
if(a.src.charCodeAt(d)!==38)return false;
if(d+1>=e)return false;
if(a.src.charCodeAt(d+1)===35){
const c=a.src.slice(d).match(DIGITAL_RE);
if(c){
if(!b){
const b=c[1][0].toLowerCase()==="x"?parseInt(c[1].slice(1),16):parseInt(c[1],10);
const d=a.push("text_special","",0);
d.content=isValidEntityCode(b)?fromCodePoint(b):fromCodePoint(65533);
d.markup=c[0];
d.info="entity"}
a.pos+=c[0].length;
return true}}else{
const e=a.src.slice(d).match(NAMED_RE);
if(e){
const d=decodeHTMLStrict(e[0]);
if(d!==e[0]){if(!b){const b=a.push("text_special","",0);b.content=d;b.markup=e[0];b.info="entity"}a.pos+=e[0].length;return true}}}
return false}
function processDelimiters(delimiters){
const a={};
const b=delimiters.length;
if(!b)return;
let c=0;
let d=-2;
const e=[];
for(let f=0;f<b;f++){
const b=delimiters[f];
e.push(0);
if(delimiters[c].marker!==b.marker||d!==b.token-1)c=f;
d=b.token;
b.length=b.length||0;
if(!b.close)continue;
if(!a.hasOwnProperty(b.marker))a[b.marker]=[-1,-1,-1,-1,-1,-1];
const g=a[b.marker][(b.open?3:0)+b.length%3];
let h=c-e[c]-1;
let j=h;
for(;h>g;h-=e[h]+1){
const a=delimiters[h];
if(a.marker!==b.marker)continue;
if(a.open&&a.end<0){
let c=false;
if(a.close||b.open){if((a.length+b.length)%3===0){if(a.length%3!==0||b.length%3!==0)c=true}}
if(!c){const c=h>0&&!delimiters[h-1].open?e[h-1]+1:0;e[f]=f-h+c;e[h]=c;b.open=false;a.end=f;a.close=false;j=-1;d=-2;break}}}
if(j!==-1)a[b.marker][(b.open?3:0)+(b.length||0)%3]=j}}
function link_pairs(a){
const b=a.tokens_meta;
const c=a.tokens_meta.length;
processDelimiters(a.delimiters);
for(let a=0;a<c;a++){var d;const delimiters=(d=b[a])===null||d===void 0?void 0:d.delimiters;if(delimiters)processDelimiters(delimiters)}}
function fragments_join(a){
let b,c;
let d=0;
const e=a.tokens;
const f=a.tokens.length;
for(b=c=0;b<f;b++){
if(e[b].nesting<0)d--;
e[b].level=d;
if(e[b].nesting>0)d++;
if(e[b].type==="text"&&b+1<f&&e[b+1].type==="text")e[b+1].content=e[b].content+e[b+1].content;else{if(b!==c)e[c]=e[b];c++}}
if(b!==c)e.length=c}
var _rules=[
["text",markdown_it_text],["linkify",linkify],["newline",newline],["escape",markdown_it_escape],["backticks",backtick],
["strikethrough",strikethrough_default.tokenize],["emphasis",emphasis_default.tokenize],["link",markdown_it_link],["image",markdown_it_image],
["autolink",autolink],["html_inline",html_inline],["entity",entity]];
var _rules2=[
["balance_pairs",link_pairs],["strikethrough",strikethrough_default.postProcess],
["emphasis",emphasis_default.postProcess],["fragments_join",fragments_join]];
var ParserInline=class{
constructor(){
_defineProperty(this,"ruler",new Ruler);
_defineProperty(this,"ruler2",new Ruler);
_defineProperty(this,"State",StateInline);
for(let a=0;a<_rules.length;a++)this.ruler.push(_rules[a][0],_rules[a][1]);
for(let a=0;a<_rules2.length;a++)this.ruler2.push(_rules2[a][0],_rules2[a][1])}
skipToken(a){
const b=a.pos;
const rules=this.ruler.getRules("");
const c=rules.length;
const d=a.md.options.maxNesting;
const e=a.cache;
if(typeof e[b]!=="undefined"){a.pos=e[b];return}
let f=false;
if(a.level<d)for(let d=0;d<c;d++){
a.level++;
f=rules[d](a,true);
a.level--;
if(f){if(b>=a.pos)throw new Error("inline rule didn't increment state.pos");break}}else a.pos=a.posMax;
if(!f)a.pos++;
e[b]=a.pos}
tokenize(a){
const rules=this.ruler.getRules("");
const b=rules.length;
const c=a.posMax;
const d=a.md.options.maxNesting;
while(a.pos<c){
const e=a.pos;
let f=false;
if(a.level<d)for(let c=0;c<b;c++){f=rules[c](a,false);if(f){if(e>=a.pos)throw new Error("inline rule didn't increment state.pos");break}}
if(f){if(a.pos>=c)break;continue}
a.pending+=a.src[a.pos++]}
if(a.pending)a.pushPending()}
parse(a,b,c,d){
const e=new this.State(a,b,c,d);
this.tokenize(e);
const rules=this.ruler2.getRules("");
const f=rules.length;
for(let a=0;a<f;a++)rules[a](e)}};
var config={
default:{
options:{
html:false,
xhtmlOut:false,
breaks:false,
langPrefix:"language-",
linkify:false,
typographer:false,
quotes:"\u201C\u201D\u2018\u2019",
highlight:null,
maxNesting:100},
components:{core:{},block:{},inline:{}}},
zero:{
options:{
html:false,
xhtmlOut:false,
breaks:false,
langPrefix:"language-",
linkify:false,
typographer:false,
quotes:"\u201C\u201D\u2018\u2019",
highlight:null,
maxNesting:20},
components:{
core:{rules:["normalize","block","strip_references","inline","text_join"]},
block:{rules:["paragraph"]},
inline:{rules:["text"],rules2:["balance_pairs","fragments_join"]}}},
commonmark:{
options:{
html:true,
xhtmlOut:true,
breaks:false,
langPrefix:"language-",
linkify:false,
typographer:false,
quotes:"\u201C\u201D\u2018\u2019",
highlight:null,
maxNesting:20},
components:{
core:{rules:["normalize","block","strip_references","inline","text_join"]},
block:{rules:["blockquote","code","fence","heading","hr","html_block","lheading","list","reference","paragraph"]},
inline:{
rules:["autolink","backticks","emphasis","entity","escape","html_inline","image","link","newline","text"],
rules2:["balance_pairs","emphasis","fragments_join"]}}}};
var BAD_PROTO_RE=/^(vbscript|javascript|file|data):/;
var GOOD_DATA_RE=/^data:image\/(gif|png|jpeg|webp);/;
var RECODE_HOSTNAME_FOR=["http:","https:","mailto:"];
var MarkdownIt=class{
validateLink(a){const b=a.trim().toLowerCase();return BAD_PROTO_RE.test(b)?GOOD_DATA_RE.test(b):true}
normalizeLink(b){
const c=parse(b,true);
if(c.hostname){if(!c.protocol||RECODE_HOSTNAME_FOR.indexOf(c.protocol)>=0)try{c.hostname=punycode_default().toASCII(c.hostname)}catch(a){}}
if(c.auth)c.auth=lib_encode(c.auth);
if(c.hostname)c.hostname=lib_encode(c.hostname);
if(c.pathname)c.pathname=lib_encode(c.pathname);
if(c.search)c.search=lib_encode(c.search);
if(c.hash)c.hash=lib_encode(c.hash);
return format(c)}
normalizeLinkText(b){
const c=parse(b,true);
if(c.hostname){if(!c.protocol||RECODE_HOSTNAME_FOR.indexOf(c.protocol)>=0)try{c.hostname=punycode_default().toUnicode(c.hostname)}catch(a){}}
return lib_decode(format(c),lib_decode.defaultChars+"%")}
constructor(...a){
_defineProperty(this,"inline",new ParserInline);
_defineProperty(this,"block",new ParserBlock);
_defineProperty(this,"core",new ParserCore);
_defineProperty(this,"renderer",new Renderer);
_defineProperty(this,"linkify",new LinkifyIt);
_defineProperty(this,"utils",utils_exports);
_defineProperty(this,"helpers",Object.assign({},helpers_exports));
const[b,c]=a;
if(typeof b==="string"){this.configure(b);if(c)this.set(c)}else{this.configure("default");this.set(b||{})}}
set(a){Object.assign(this.options,a);return this}
configure(a){
let b;
if(typeof a==="string"){const c=a;b=config[c];if(!b)throw new Error(`Wrong 'markdown-it' preset "${c}", check name`)}else b=a;
if(!b)throw new Error("Wrong `markdown-it` preset, can't be empty");
if(b.options)this.options={...b.options};
const c=b.components;
if(c){
var d;
["core","block","inline"].forEach(a=>{var b;const rules=(b=c[a])===null||b===void 0?void 0:b.rules;if(rules)this[a].ruler.enableOnly(rules)});
const rules2=(d=c.inline)===null||d===void 0?void 0:d.rules2;
if(rules2)this.inline.ruler2.enableOnly(rules2)}
return this}
enable(a,b=false){
let c=[];
if(!Array.isArray(a))a=[a];
["core","block","inline"].forEach(b=>{c=c.concat(this[b].ruler.enable(a,true))});
c=c.concat(this.inline.ruler2.enable(a,true));
const d=a.filter(a=>c.indexOf(a)<0);
if(d.length&&!b)throw new Error(`MarkdownIt. Failed to enable unknown rule(s): ${d}`);
return this}
disable(a,b=false){
let c=[];
if(!Array.isArray(a))a=[a];
["core","block","inline"].forEach(b=>{c=c.concat(this[b].ruler.disable(a,true))});
c=c.concat(this.inline.ruler2.disable(a,true));
const d=a.filter(a=>c.indexOf(a)<0);
if(d.length&&!b)throw new Error(`MarkdownIt. Failed to disable unknown rule(s): ${d}`);
return this}
use(a,...b){a.apply(a,[this,...b]);return this}
parse(a,b){
if(typeof a!=="string")throw new Error("Input data should be a String");
const c=new this.core.State(a,this,b);
this.core.process(c);
return c.tokens}
render(a,b={}){return this.renderer.render(this.parse(a,b),this.options,b)}
parseInline(a,b){const c=new this.core.State(a,this,b);c.inlineMode=true;this.core.process(c);return c.tokens}
renderInline(a,b={}){return this.renderer.render(this.parseInline(a,b),this.options,b)}};
_defineProperty(MarkdownIt,"Token",Token);
_defineProperty(MarkdownIt,"Ruler",Ruler);
_defineProperty(MarkdownIt,"Renderer",Renderer);
_defineProperty(MarkdownIt,"ParserCore",ParserCore);
_defineProperty(MarkdownIt,"StateCore",StateCore);
_defineProperty(MarkdownIt,"ParserBlock",ParserBlock);
_defineProperty(MarkdownIt,"StateBlock",StateBlock);
_defineProperty(MarkdownIt,"ParserInline",ParserInline);
_defineProperty(MarkdownIt,"StateInline",StateInline);
var MarkdownItCallable=callable(MarkdownIt);

;// CONCATENATED MODULE: ./exports.es


/***/ }),

/***/ 506:
/***/ (function(module) {

"use strict";

const maxInt=0x7fffffff;
const base=36;
const tMin=1;
const tMax=26;
const skew=38;
const damp=700;
const initialBias=72;
const initialN=128;
const delimiter="-";
const regexPunycode=/^xn--/;
const regexNonASCII=/[^\0-\x7F]/;
const regexSeparators=/[\x2E\u3002\uFF0E\uFF61]/g;
const errors={
"overflow":"Overflow: input needs wider integers to process",
"not-basic":"Illegal input >= 0x80 (not a basic code point)",
"invalid-input":"Invalid input"};
const baseMinusTMin=base-tMin;
const floor=Math.floor;
const stringFromCharCode=String.fromCharCode;
function error(a){throw new RangeError(errors[a])}
function map(a,b){const c=[];let d=a.length;while(d--){c[d]=b(a[d])}return c}
function mapDomain(a,b){
const c=a.split("@");
let d="";
if(c.length>1){d=c[0]+"@";a=c[1]}
a=a.replace(regexSeparators,".");
const e=a.split(".");
const f=map(e,b).join(".");
return d+f}
function ucs2decode(a){
const b=[];
let c=0;
const d=a.length;
while(c<d){
const e=a.charCodeAt(c++);
if(e>=55296&&e<=56319&&c<d){const d=a.charCodeAt(c++);if((d&64512)==56320){b.push(((e&1023)<<10)+(d&1023)+65536)}else{b.push(e);c--}}else{b.push(e)}}
return b}
const ucs2encode=a=>String.fromCodePoint(...a);
const basicToDigit=function(a){if(a>=48&&a<58){return 26+(a-48)}if(a>=65&&a<91){return a-65}if(a>=97&&a<123){return a-97}return base};
const digitToBasic=function(a,b){return a+22+75*(a<26)-((b!=0)<<5)};
const adapt=function(a,b,c){
let d=0;
a=c?floor(a/damp):a>>1;
a+=floor(a/b);
for(;a>baseMinusTMin*tMax>>1;d+=base){a=floor(a/baseMinusTMin)}
return floor(d+(baseMinusTMin+1)*a/(a+skew))};
const decode=function(a){
const b=[];
const c=a.length;
let d=0;
let e=initialN;
let f=initialBias;
let g=a.lastIndexOf(delimiter);
if(g<0){g=0}
for(let c=0;c<g;++c){if(a.charCodeAt(c)>=128){error("not-basic")}b.push(a.charCodeAt(c))}
for(let h=g>0?g+1:0;h<c;){
const g=d;
for(let b=1,e=base;;e+=base){
if(h>=c){error("invalid-input")}
const g=basicToDigit(a.charCodeAt(h++));
if(g>=base){error("invalid-input")}
if(g>floor((maxInt-d)/b)){error("overflow")}
d+=g*b;
const i=e<=f?tMin:e>=f+tMax?tMax:e-f;
if(g<i){break}
const j=base-i;
if(b>floor(maxInt/j)){error("overflow")}
b*=j}
const i=b.length+1;
f=adapt(d-g,i,g==0);
if(floor(d/i)>maxInt-e){error("overflow")}
e+=floor(d/i);
d%=i;
b.splice(d++,0,e)}
return String.fromCodePoint(...b)};
const encode=function(a){
const b=[];
a=ucs2decode(a);
const c=a.length;
let d=initialN;
let e=0;
let f=initialBias;
for(const c of a){if(c<128){b.push(stringFromCharCode(c))}}
const g=b.length;
let h=g;
if(g){b.push(delimiter)}
while(h<c){
let c=maxInt;
for(const b of a){if(b>=d&&b<c){c=b}}
const i=h+1;
if(c-d>floor((maxInt-e)/i)){error("overflow")}
e+=(c-d)*i;
d=c;
for(const c of a){
if(c<d&&++e>maxInt){error("overflow")}
if(c===d){
let a=e;
for(let c=base;;c+=base){
const d=c<=f?tMin:c>=f+tMax?tMax:c-f;
if(a<d){break}
const e=a-d;
const g=base-d;
b.push(stringFromCharCode(digitToBasic(d+e%g,0)));
a=floor(e/g)}
b.push(stringFromCharCode(digitToBasic(a,0)));
f=adapt(e,i,h===g);
e=0;
++h}}
++e;
++d}
return b.join("")};
const toUnicode=function(a){return mapDomain(a,function(a){return regexPunycode.test(a)?decode(a.slice(4).toLowerCase()):a})};
const toASCII=function(a){return mapDomain(a,function(a){return regexNonASCII.test(a)?"xn--"+encode(a):a})};
const punycode={
"version":"2.3.1",
"ucs2":{"decode":ucs2decode,"encode":ucs2encode},
"decode":decode,
"encode":encode,
"toASCII":toASCII,
"toUnicode":toUnicode};
module.exports=punycode;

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