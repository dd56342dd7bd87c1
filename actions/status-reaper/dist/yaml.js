/******/ (function() { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 288:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

module.exports = __nccwpck_require__(652);

/***/ }),

/***/ 652:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Lexer: function() { return /* reexport */ Lexer; },
  LineCounter: function() { return /* reexport */ LineCounter; },
  isMap: function() { return /* reexport */ isMap; },
  isNode: function() { return /* reexport */ isNode; },
  isScalar: function() { return /* reexport */ identity_isScalar; },
  isSeq: function() { return /* reexport */ isSeq; },
  parseDocument: function() { return /* reexport */ parseDocument; },
  visit: function() { return /* reexport */ visit; }
});

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/parse/cst.es



const BOM="\uFEFF";
const DOCUMENT="\x02";
const FLOW_END="\x18";
const SCALAR="\x1f";
const isCollection=a=>!!a&&"items"in a;
const isScalar=a=>!!a&&(a.type==="scalar"||a.type==="single-quoted-scalar"||a.type==="double-quoted-scalar"||a.type==="block-scalar");
function prettyToken(a){
switch(a){
case BOM:return"<BOM>";
case DOCUMENT:return"<DOC>";
case FLOW_END:return"<FLOW_END>";
case SCALAR:return"<SCALAR>";
default:return JSON.stringify(a)}}
function tokenType(a){
switch(a){
case BOM:return"byte-order-mark";
case DOCUMENT:return"doc-mode";
case FLOW_END:return"flow-error-end";
case SCALAR:return"scalar";
case"---":return"doc-start";
case"...":return"doc-end";
case"":
case"\n":
case"\r\n":return"newline";
case"-":return"seq-item-ind";
case"?":return"explicit-key-ind";
case":":return"map-value-ind";
case"{":return"flow-map-start";
case"}":return"flow-map-end";
case"[":return"flow-seq-start";
case"]":return"flow-seq-end";
case",":return"comma"}
switch(a[0]){
case" ":
case"	":return"space";
case"#":return"comment";
case"%":return"directive-line";
case"*":return"alias";
case"&":return"anchor";
case"!":return"tag";
case"'":return"single-quoted-scalar";
case'"':return"double-quoted-scalar";
case"|":
case">":return"block-scalar-header"}
return null}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/parse/lexer.es

function isEmpty(a){switch(a){case undefined:case" ":case"\n":case"\r":case"	":return true;default:return false}}
const hexDigits=new Set("0123456789ABCDEFabcdef");
const tagChars=new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()");
const flowIndicatorChars=new Set(",[]{}");
const invalidAnchorChars=new Set(" ,[]{}\n\r	");
const isNotAnchorChar=a=>!a||invalidAnchorChars.has(a);
let Lexer=class Lexer{
constructor(){
this.atEnd=false;
this.blockScalarIndent=-1;
this.blockScalarKeep=false;
this.buffer="";
this.flowKey=false;
this.flowLevel=0;
this.indentNext=0;
this.indentValue=0;
this.lineEndPos=null;
this.next=null;
this.pos=0}
*lex(a,b=false){
if(a){
if(typeof a!=="string")throw TypeError("source is not a string");
this.buffer=this.buffer?this.buffer+a:a;
this.lineEndPos=null}
this.atEnd=!b;
let c=this.next??"stream";
while(c&&(b||this.hasChars(1)))c=yield*this.parseNext(c)}
atLineEnd(){
let a=this.pos;
let b=this.buffer[a];
while(b===" "||b==="	")b=this.buffer[++a];
if(!b||b==="#"||b==="\n")return true;
if(b==="\r")return this.buffer[a+1]==="\n";
return false}
charAt(n){return this.buffer[this.pos+n]}
continueScalar(a){
let b=this.buffer[a];
if(this.indentNext>0){
let c=0;
while(b===" ")b=this.buffer[++c+a];
if(b==="\r"){const b=this.buffer[c+a+1];if(b==="\n"||!b&&!this.atEnd)return a+c+1}
return b==="\n"||c>=this.indentNext||!b&&!this.atEnd?a+c:-1}
if(b==="-"||b==="."){const b=this.buffer.substr(a,3);if((b==="---"||b==="...")&&isEmpty(this.buffer[a+3]))return-1}
return a}
getLine(){
let a=this.lineEndPos;
if(typeof a!=="number"||a!==-1&&a<this.pos){a=this.buffer.indexOf("\n",this.pos);this.lineEndPos=a}
if(a===-1)return this.atEnd?this.buffer.substring(this.pos):null;
if(this.buffer[a-1]==="\r")a-=1;
return this.buffer.substring(this.pos,a)}
hasChars(n){return this.pos+n<=this.buffer.length}
setNext(a){this.buffer=this.buffer.substring(this.pos);this.pos=0;this.lineEndPos=null;this.next=a;return null}
peek(n){return this.buffer.substr(this.pos,n)}
*parseNext(a){
switch(a){
case"stream":return yield*this.parseStream();
case"line-start":return yield*this.parseLineStart();
case"block-start":return yield*this.parseBlockStart();
case"doc":return yield*this.parseDocument();
case"flow":return yield*this.parseFlowCollection();
case"quoted-scalar":return yield*this.parseQuotedScalar();
case"block-scalar":return yield*this.parseBlockScalar();
case"plain-scalar":return yield*this.parsePlainScalar()}}
*parseStream(){
let c=this.getLine();
if(c===null)return this.setNext("stream");
if(c[0]===BOM){yield*this.pushCount(1);c=c.substring(1)}
if(c[0]==="%"){
let a=c.length;
let b=c.indexOf("#");
while(b!==-1){const d=c[b-1];if(d===" "||d==="	"){a=b-1;break}else{b=c.indexOf("#",b+1)}}
while(true){const b=c[a-1];if(b===" "||b==="	")a-=1;else break}
const n=(yield*this.pushCount(a))+(yield*this.pushSpaces(true));
yield*this.pushCount(c.length-n);
this.pushNewline();
return"stream"}
if(this.atLineEnd()){const a=yield*this.pushSpaces(true);yield*this.pushCount(c.length-a);yield*this.pushNewline();return"stream"}
yield DOCUMENT;
return yield*this.parseLineStart()}
*parseLineStart(){
const a=this.charAt(0);
if(!a&&!this.atEnd)return this.setNext("line-start");
if(a==="-"||a==="."){
if(!this.atEnd&&!this.hasChars(4))return this.setNext("line-start");
const a=this.peek(3);
if((a==="---"||a==="...")&&isEmpty(this.charAt(3))){yield*this.pushCount(3);this.indentValue=0;this.indentNext=0;return a==="---"?"doc":"stream"}}
this.indentValue=yield*this.pushSpaces(false);
if(this.indentNext>this.indentValue&&!isEmpty(this.charAt(1)))this.indentNext=this.indentValue;
return yield*this.parseBlockStart()}
*parseBlockStart(){
const[a,b]=this.peek(2);
if(!b&&!this.atEnd)return this.setNext("block-start");
if((a==="-"||a==="?"||a===":")&&isEmpty(b)){
const n=(yield*this.pushCount(1))+(yield*this.pushSpaces(true));
this.indentNext=this.indentValue+1;
this.indentValue+=n;
return"block-start"}
return"doc"}
*parseDocument(){
yield*this.pushSpaces(true);
const a=this.getLine();
if(a===null)return this.setNext("doc");
let n=yield*this.pushIndicators();
switch(a[n]){
case"#":yield*this.pushCount(a.length-n);
case undefined:yield*this.pushNewline();return yield*this.parseLineStart();
case"{":
case"[":yield*this.pushCount(1);this.flowKey=false;this.flowLevel=1;return"flow";
case"}":
case"]":yield*this.pushCount(1);return"doc";
case"*":yield*this.pushUntil(isNotAnchorChar);return"doc";
case'"':
case"'":return yield*this.parseQuotedScalar();
case"|":
case">":
n+=yield*this.parseBlockScalarHeader();
n+=yield*this.pushSpaces(true);
yield*this.pushCount(a.length-n);
yield*this.pushNewline();
return yield*this.parseBlockScalar();
default:return yield*this.parsePlainScalar()}}
*parseFlowCollection(){
let a,b;
let d=-1;
do{
a=yield*this.pushNewline();
if(a>0){b=yield*this.pushSpaces(false);this.indentValue=d=b}else{b=0}
b+=yield*this.pushSpaces(true)}while(a+b>0)
const e=this.getLine();
if(e===null)return this.setNext("flow");
if(d!==-1&&d<this.indentNext&&e[0]!=="#"||d===0&&(e.startsWith("---")||e.startsWith("..."))&&isEmpty(e[3])){
const a=d===this.indentNext-1&&this.flowLevel===1&&(e[0]==="]"||e[0]==="}");
if(!a){this.flowLevel=0;yield FLOW_END;return yield*this.parseLineStart()}}
let n=0;
while(e[n]===","){n+=yield*this.pushCount(1);n+=yield*this.pushSpaces(true);this.flowKey=false}
n+=yield*this.pushIndicators();
switch(e[n]){
case undefined:return"flow";
case"#":yield*this.pushCount(e.length-n);return"flow";
case"{":
case"[":yield*this.pushCount(1);this.flowKey=false;this.flowLevel+=1;return"flow";
case"}":
case"]":yield*this.pushCount(1);this.flowKey=true;this.flowLevel-=1;return this.flowLevel?"flow":"doc";
case"*":yield*this.pushUntil(isNotAnchorChar);return"flow";
case'"':
case"'":this.flowKey=true;return yield*this.parseQuotedScalar();
case":":
{
const a=this.charAt(1);
if(this.flowKey||isEmpty(a)||a===","){this.flowKey=false;yield*this.pushCount(1);yield*this.pushSpaces(true);return"flow"}}
default:this.flowKey=false;return yield*this.parsePlainScalar()}}
*parseQuotedScalar(){
const a=this.charAt(0);
let b=this.buffer.indexOf(a,this.pos+1);
if(a==="'"){while(b!==-1&&this.buffer[b+1]==="'")b=this.buffer.indexOf("'",b+2)}else{while(b!==-1){let n=0;while(this.buffer[b-1-n]==="\\")n+=1;if(n%2===0)break;b=this.buffer.indexOf('"',b+1)}}
const c=this.buffer.substring(0,b);
let d=c.indexOf("\n",this.pos);
if(d!==-1){while(d!==-1){const a=this.continueScalar(d+1);if(a===-1)break;d=c.indexOf("\n",a)}if(d!==-1){b=d-(c[d-1]==="\r"?2:1)}}
if(b===-1){if(!this.atEnd)return this.setNext("quoted-scalar");b=this.buffer.length}
yield*this.pushToIndex(b+1,false);
return this.flowLevel?"flow":"doc"}
*parseBlockScalarHeader(){
this.blockScalarIndent=-1;
this.blockScalarKeep=false;
let a=this.pos;
while(true){
const b=this.buffer[++a];
if(b==="+")this.blockScalarKeep=true;else if(b>"0"&&b<="9")this.blockScalarIndent=Number(b)-1;else if(b!=="-")break}
return yield*this.pushUntil(a=>isEmpty(a)||a==="#")}
*parseBlockScalar(){
let a=this.pos-1;
let b=0;
let c;
a:for(let d=this.pos;c=this.buffer[d];++d){
switch(c){
case" ":b+=1;break;
case"\n":a=d;b=0;break;
case"\r":{const a=this.buffer[d+1];if(!a&&!this.atEnd)return this.setNext("block-scalar");if(a==="\n")break}
default:break a}}
if(!c&&!this.atEnd)return this.setNext("block-scalar");
if(b>=this.indentNext){
if(this.blockScalarIndent===-1)this.indentNext=b;else{this.indentNext=this.blockScalarIndent+(this.indentNext===0?1:this.indentNext)}
do{const b=this.continueScalar(a+1);if(b===-1)break;a=this.buffer.indexOf("\n",b)}while(a!==-1)
if(a===-1){if(!this.atEnd)return this.setNext("block-scalar");a=this.buffer.length}}
let e=a+1;
c=this.buffer[e];
while(c===" ")c=this.buffer[++e];
if(c==="	"){while(c==="	"||c===" "||c==="\r"||c==="\n")c=this.buffer[++e];a=e-1}else if(!this.blockScalarKeep){
do{
let c=a-1;
let d=this.buffer[c];
if(d==="\r")d=this.buffer[--c];
const e=c;
while(d===" ")d=this.buffer[--c];
if(d==="\n"&&c>=this.pos&&c+1+b>e)a=c;else break}while(true)}
yield SCALAR;
yield*this.pushToIndex(a+1,true);
return yield*this.parseLineStart()}
*parsePlainScalar(){
const a=this.flowLevel>0;
let b=this.pos-1;
let c=this.pos-1;
let e;
while(e=this.buffer[++c]){
if(e===":"){const d=this.buffer[c+1];if(isEmpty(d)||a&&flowIndicatorChars.has(d))break;b=c}else if(isEmpty(e)){
let d=this.buffer[c+1];
if(e==="\r"){if(d==="\n"){c+=1;e="\n";d=this.buffer[c+1]}else b=c}
if(d==="#"||a&&flowIndicatorChars.has(d))break;
if(e==="\n"){const a=this.continueScalar(c+1);if(a===-1)break;c=Math.max(c,a-2)}}else{if(a&&flowIndicatorChars.has(e))break;b=c}}
if(!e&&!this.atEnd)return this.setNext("plain-scalar");
yield SCALAR;
yield*this.pushToIndex(b+1,true);
return a?"flow":"doc"}
*pushCount(n){if(n>0){yield this.buffer.substr(this.pos,n);this.pos+=n;return n}return 0}
*pushToIndex(a,b){const c=this.buffer.slice(this.pos,a);if(c){yield c;this.pos+=c.length;return c.length}else if(b)yield"";return 0}
*pushIndicators(){
let n=0;
a:while(true){
switch(this.charAt(0)){
case"!":n+=yield*this.pushTag();n+=yield*this.pushSpaces(true);continue a;
case"&":n+=yield*this.pushUntil(isNotAnchorChar);n+=yield*this.pushSpaces(true);continue a;
case"-":
case"?":
case":":
{
const a=this.flowLevel>0;
const b=this.charAt(1);
if(isEmpty(b)||a&&flowIndicatorChars.has(b)){
if(!a)this.indentNext=this.indentValue+1;else if(this.flowKey)this.flowKey=false;
n+=yield*this.pushCount(1);
n+=yield*this.pushSpaces(true);
continue a}}}
break a}
return n}
*pushTag(){
if(this.charAt(1)==="<"){
let a=this.pos+2;
let b=this.buffer[a];
while(!isEmpty(b)&&b!==">")b=this.buffer[++a];
return yield*this.pushToIndex(b===">"?a+1:a,false)}else{
let a=this.pos+1;
let b=this.buffer[a];
while(b){
if(tagChars.has(b))b=this.buffer[++a];else if(b==="%"&&hexDigits.has(this.buffer[a+1])&&hexDigits.has(this.buffer[a+2])){b=this.buffer[a+=3]}else break}
return yield*this.pushToIndex(a,false)}}
*pushNewline(){
const a=this.buffer[this.pos];
if(a==="\n")return yield*this.pushCount(1);else if(a==="\r"&&this.charAt(1)==="\n")return yield*this.pushCount(2);else return 0}
*pushSpaces(a){
let b=this.pos-1;
let c;
do{c=this.buffer[++b]}while(c===" "||a&&c==="	")
const n=b-this.pos;
if(n>0){yield this.buffer.substr(this.pos,n);this.pos=b}
return n}
*pushUntil(a){let b=this.pos;let c=this.buffer[b];while(!a(c))c=this.buffer[++b];return yield*this.pushToIndex(b,false)}};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/parse/line-counter.es
let LineCounter=class LineCounter{
constructor(){
this.lineStarts=[];
this.addNewLine=a=>this.lineStarts.push(a);
this.linePos=a=>{
let b=0;
let c=this.lineStarts.length;
while(b<c){const mid=b+c>>1;if(this.lineStarts[mid]<a)b=mid+1;else c=mid}
if(this.lineStarts[b]===a)return{line:b+1,col:1};
if(b===0)return{line:0,col:a};
const d=this.lineStarts[b-1];
return{line:b,col:a-d+1}}}};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/nodes/identity.es
const ALIAS=Symbol.for("yaml.alias");
const DOC=Symbol.for("yaml.document");
const MAP=Symbol.for("yaml.map");
const PAIR=Symbol.for("yaml.pair");
const identity_SCALAR=Symbol.for("yaml.scalar");
const SEQ=Symbol.for("yaml.seq");
const NODE_TYPE=Symbol.for("yaml.node.type");
const isAlias=a=>!!a&&typeof a==="object"&&a[NODE_TYPE]===ALIAS;
const isDocument=a=>!!a&&typeof a==="object"&&a[NODE_TYPE]===DOC;
const isMap=a=>!!a&&typeof a==="object"&&a[NODE_TYPE]===MAP;
const isPair=a=>!!a&&typeof a==="object"&&a[NODE_TYPE]===PAIR;
const identity_isScalar=a=>!!a&&typeof a==="object"&&a[NODE_TYPE]===identity_SCALAR;
const isSeq=a=>!!a&&typeof a==="object"&&a[NODE_TYPE]===SEQ;
function identity_isCollection(a){if(a&&typeof a==="object")switch(a[NODE_TYPE]){case MAP:case SEQ:return true}return false}
function isNode(a){if(a&&typeof a==="object")switch(a[NODE_TYPE]){case ALIAS:case MAP:case identity_SCALAR:case SEQ:return true}return false}
const hasAnchor=a=>(identity_isScalar(a)||identity_isCollection(a))&&!!a.anchor;

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/visit.es

const BREAK=Symbol("break visit");
const SKIP=Symbol("skip children");
const REMOVE=Symbol("remove node");
function visit(b,c){
const d=initVisitor(c);
if(isDocument(b)){const a=visit_(null,b.contents,d,Object.freeze([b]));if(a===REMOVE)b.contents=null}else visit_(null,b,d,Object.freeze([]))}
visit.BREAK=BREAK;
visit.SKIP=SKIP;
visit.REMOVE=REMOVE;
function visit_(a,e,f,g){
const h=callVisitor(a,e,f,g);
if(isNode(h)||isPair(h)){replaceNode(a,g,h);return visit_(a,h,f,g)}
if(typeof h!=="symbol"){
if(identity_isCollection(e)){
g=Object.freeze(g.concat(e));
for(let a=0;a<e.items.length;++a){
const b=visit_(a,e.items[a],f,g);
if(typeof b==="number")a=b-1;else if(b===BREAK)return BREAK;else if(b===REMOVE){e.items.splice(a,1);a-=1}}}else if(isPair(e)){
g=Object.freeze(g.concat(e));
const a=visit_("key",e.key,f,g);
if(a===BREAK)return BREAK;else if(a===REMOVE)e.key=null;
const b=visit_("value",e.value,f,g);
if(b===BREAK)return BREAK;else if(b===REMOVE)e.value=null}}
return h}
async function visitAsync(b,c){
const d=initVisitor(c);
if(isDocument(b)){const a=await visitAsync_(null,b.contents,d,Object.freeze([b]));if(a===REMOVE)b.contents=null}else await visitAsync_(null,b,d,Object.freeze([]))}
visitAsync.BREAK=BREAK;
visitAsync.SKIP=SKIP;
visitAsync.REMOVE=REMOVE;
async function visitAsync_(a,e,f,g){
const h=await callVisitor(a,e,f,g);
if(isNode(h)||isPair(h)){replaceNode(a,g,h);return visitAsync_(a,h,f,g)}
if(typeof h!=="symbol"){
if(identity_isCollection(e)){
g=Object.freeze(g.concat(e));
for(let a=0;a<e.items.length;++a){
const b=await visitAsync_(a,e.items[a],f,g);
if(typeof b==="number")a=b-1;else if(b===BREAK)return BREAK;else if(b===REMOVE){e.items.splice(a,1);a-=1}}}else if(isPair(e)){
g=Object.freeze(g.concat(e));
const a=await visitAsync_("key",e.key,f,g);
if(a===BREAK)return BREAK;else if(a===REMOVE)e.key=null;
const b=await visitAsync_("value",e.value,f,g);
if(b===BREAK)return BREAK;else if(b===REMOVE)e.value=null}}
return h}
function initVisitor(a){
if(typeof a==="object"&&(a.Collection||a.Node||a.Value)){
return Object.assign({Alias:a.Node,Map:a.Node,Scalar:a.Node,Seq:a.Node},a.Value&&{Map:a.Value,Scalar:a.Value,Seq:a.Value},a.Collection&&{Map:a.Collection,Seq:a.Collection},a)}
return a}
function callVisitor(a,b,d,i){
if(typeof d==="function")return d(a,b,i);
if(isMap(b))return d.Map?.(a,b,i);
if(isSeq(b))return d.Seq?.(a,b,i);
if(isPair(b))return d.Pair?.(a,b,i);
if(identity_isScalar(b))return d.Scalar?.(a,b,i);
if(isAlias(b))return d.Alias?.(a,b,i);
return undefined}
function replaceNode(b,e,f){
const g=e[e.length-1];
if(identity_isCollection(g)){g.items[b]=f}else if(isPair(g)){if(b==="key")g.key=f;else g.value=f}else if(isDocument(g)){g.contents=f}else{const a=isAlias(g)?"alias":"scalar";throw new Error(`Cannot replace node with ${a} parent`)}}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/doc/directives.es


const escapeChars={"!":"%21",",":"%2C","[":"%5B","]":"%5D","{":"%7B","}":"%7D"};
const escapeTagName=a=>a.replace(/[!,[\]{}]/g,a=>escapeChars[a]);
let Directives=class Directives{
constructor(a,b){
this.docStart=null;
this.docEnd=false;
this.yaml=Object.assign({},Directives.defaultYaml,a);
this.tags=Object.assign({},Directives.defaultTags,b)}
clone(){const a=new Directives(this.yaml,this.tags);a.docStart=this.docStart;return a}
atDocument(){
const a=new Directives(this.yaml,this.tags);
switch(this.yaml.version){
case"1.1":this.atNextDocument=true;break;
case"1.2":
this.atNextDocument=false;
this.yaml={explicit:Directives.defaultYaml.explicit,version:"1.2"};
this.tags=Object.assign({},Directives.defaultTags);
break}
return a}
add(a,b){
if(this.atNextDocument){
this.yaml={explicit:Directives.defaultYaml.explicit,version:"1.1"};
this.tags=Object.assign({},Directives.defaultTags);
this.atNextDocument=false}
const c=a.trim().split(/[ \t]+/);
const d=c.shift();
switch(d){
case"%TAG":
{
if(c.length!==2){b(0,"%TAG directive should contain exactly two parts");if(c.length<2)return false}
const[a,d]=c;
this.tags[a]=d;
return true}
case"%YAML":
{
this.yaml.explicit=true;
if(c.length!==1){b(0,"%YAML directive should contain exactly one part");return false}
const[a]=c;
if(a==="1.1"||a==="1.2"){this.yaml.version=a;return true}else{const c=/^\d+\.\d+$/.test(a);b(6,`Unsupported YAML version ${a}`,c);return false}}
default:b(0,`Unknown directive ${d}`,true);return false}}
tagName(a,b){
if(a==="!")return"!";
if(a[0]!=="!"){b(`Not a valid tag: ${a}`);return null}
if(a[1]==="<"){
const c=a.slice(2,-1);
if(c==="!"||c==="!!"){b(`Verbatim tags aren't resolved, so ${a} is invalid.`);return null}
if(a[a.length-1]!==">")b("Verbatim tags must end with a >");
return c}
const[,c,d]=a.match(/^(.*!)([^!]*)$/s);
if(!d)b(`The ${a} tag has no suffix`);
const e=this.tags[c];
if(e){try{return e+decodeURIComponent(d)}catch(a){b(String(a));return null}}
if(c==="!")return a;
b(`Could not resolve tag: ${a}`);
return null}
tagString(a){
for(const[b,c]of Object.entries(this.tags)){if(a.startsWith(c))return b+escapeTagName(a.substring(c.length))}
return a[0]==="!"?a:`!<${a}>`}
toString(c){
const d=this.yaml.explicit?[`%YAML ${this.yaml.version||"1.2"}`]:[];
const e=Object.entries(this.tags);
let f;
if(c&&e.length>0&&isNode(c.contents)){const d={};visit(c.contents,(b,c)=>{if(isNode(c)&&c.tag)d[c.tag]=true});f=Object.keys(d)}else f=[];
for(const[a,b]of e){if(a==="!!"&&b==="tag:yaml.org,2002:")continue;if(!c||f.some(a=>a.startsWith(b)))d.push(`%TAG ${a} ${b}`)}
return d.join("\n")}};
Directives.defaultYaml={explicit:false,version:"1.2"};
Directives.defaultTags={"!!":"tag:yaml.org,2002:"};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/doc/anchors.es


function anchorIsValid(a){
if(/[\x00-\x19\s,[\]{}]/.test(a)){const b=JSON.stringify(a);const c=`Anchor must not contain whitespace or control characters: ${b}`;throw new Error(c)}
return true}
function anchorNames(a){const b=new Set;visit(a,{Value(a,c){if(c.anchor)b.add(c.anchor)}});return b}
function findNewAnchor(a,b){for(let c=1;true;++c){const d=`${a}${c}`;if(!b.has(d))return d}}
function createNodeAnchors(c,d){
const e=[];
const f=new Map;
let g=null;
return{
onAnchor:a=>{e.push(a);g??(g=anchorNames(c));const b=findNewAnchor(d,g);g.add(b);return b},
setAnchors:()=>{
for(const c of e){
const d=f.get(c);
if(typeof d==="object"&&d.anchor&&(identity_isScalar(d.node)||identity_isCollection(d.node))){d.node.anchor=d.anchor}else{const a=new Error("Failed to resolve repeated object (this should not happen)");a.source=c;throw a}}},
sourceObjects:f}}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/doc/applyReviver.es
function applyReviver(a,b,c,d){
if(d&&typeof d==="object"){
if(Array.isArray(d)){
for(let b=0,c=d.length;b<c;++b){const c=d[b];const e=applyReviver(a,d,String(b),c);if(e===undefined)delete d[b];else if(e!==c)d[b]=e}}else if(d instanceof Map){
for(const b of Array.from(d.keys())){const c=d.get(b);const e=applyReviver(a,d,b,c);if(e===undefined)d.delete(b);else if(e!==c)d.set(b,e)}}else if(d instanceof Set){
for(const b of Array.from(d)){const c=applyReviver(a,d,b,b);if(c===undefined)d.delete(b);else if(c!==b){d.delete(b);d.add(c)}}}else{for(const[b,c]of Object.entries(d)){const e=applyReviver(a,d,b,c);if(e===undefined)delete d[b];else if(e!==c)d[b]=e}}}
return a.call(b,c,d)}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/nodes/toJS.es

function toJS(b,c,d){
if(Array.isArray(b))return b.map((a,b)=>toJS(a,String(b),d));
if(b&&typeof b.toJSON==="function"){
if(!d||!hasAnchor(b))return b.toJSON(c,d);
const e={aliasCount:0,count:1,res:undefined};
d.anchors.set(b,e);
d.onCreate=a=>{e.res=a;delete d.onCreate};
const f=b.toJSON(c,d);
if(d.onCreate)d.onCreate(f);
return f}
if(typeof b==="bigint"&&!d?.keep)return Number(b);
return b}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/nodes/Node.es



let NodeBase=class NodeBase{
constructor(a){Object.defineProperty(this,NODE_TYPE,{value:a})}
clone(){
const a=Object.create(Object.getPrototypeOf(this),Object.getOwnPropertyDescriptors(this));
if(this.range)a.range=this.range.slice();
return a}
toJS(b,{mapAsMap:e,maxAliasCount:f,onAnchor:g,reviver:h}={}){
if(!isDocument(b))throw new TypeError("A document argument is required");
const i={anchors:new Map,doc:b,keep:true,mapAsMap:e===true,mapKeyWarned:false,maxAliasCount:typeof f==="number"?f:100};
const j=toJS(this,"",i);
if(typeof g==="function")for(const{count:a,res:b}of i.anchors.values())g(b,a);
return typeof h==="function"?applyReviver(h,{"":j},"",j):j}};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/nodes/Alias.es





let Alias=class Alias extends NodeBase{
constructor(a){super(ALIAS);this.source=a;Object.defineProperty(this,"tag",{set(){throw new Error("Alias nodes cannot have tags")}})}
resolve(a,c){
if(c?.maxAliasCount===0)throw new ReferenceError("Alias resolution is disabled");
let e;
if(c?.aliasResolveCache){e=c.aliasResolveCache}else{e=[];visit(a,{Node:(a,b)=>{if(isAlias(b)||hasAnchor(b))e.push(b)}});if(c)c.aliasResolveCache=e}
let f=undefined;
for(const a of e){if(a===this)break;if(a.anchor===this.source)f=a}
if(f&&c){
const{anchors:a,doc:b,maxAliasCount:d}=c;
let e=a.get(f);
if(!e){toJS(f,null,c);e=a.get(f)}
if(e?.res===undefined){const a="This should not happen: Alias anchor was not resolved?";throw new ReferenceError(a)}
if(d>=0){
e.count+=1;
if(e.aliasCount===0)e.aliasCount=getAliasCount(b,f,a);
if(e.count*e.aliasCount>d){const a="Excessive alias count indicates a resource exhaustion attack";throw new ReferenceError(a)}}}
return f}
toJSON(a,b){
if(!b)return{source:this.source};
const c=this.resolve(b.doc,b);
if(!c){const a=`Unresolved alias (the anchor must be set before the alias): ${this.source}`;throw new ReferenceError(a)}
return b.anchors.get(c).res}
toString(b,c,d){
const e=`*${this.source}`;
if(b){
anchorIsValid(this.source);
if(b.options.verifyAliasOrder&&!b.anchors.has(this.source)){const a=`Unresolved alias (the anchor must be set before the alias): ${this.source}`;throw new Error(a)}
if(b.implicitKey)return`${e} `}
return e}};
function getAliasCount(a,b,c){
if(isAlias(b)){const d=b.resolve(a);const e=c&&d&&c.get(d);return e?e.count*e.aliasCount:0}else if(identity_isCollection(b)){let d=0;for(const e of b.items){const b=getAliasCount(a,e,c);if(b>d)d=b}return d}else if(isPair(b)){const d=getAliasCount(a,b.key,c);const e=getAliasCount(a,b.value,c);return Math.max(d,e)}
return 1}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/nodes/Scalar.es



const isScalarValue=a=>!a||typeof a!=="function"&&typeof a!=="object";
let Scalar=class Scalar extends NodeBase{
constructor(b){super(identity_SCALAR);this.value=b}
toJSON(a,b){return b?.keep?this.value:toJS(this.value,a,b)}
toString(){return String(this.value)}};
Scalar.BLOCK_FOLDED="BLOCK_FOLDED";
Scalar.BLOCK_LITERAL="BLOCK_LITERAL";
Scalar.PLAIN="PLAIN";
Scalar.QUOTE_DOUBLE="QUOTE_DOUBLE";
Scalar.QUOTE_SINGLE="QUOTE_SINGLE";

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/doc/createNode.es



const defaultTagPrefix="tag:yaml.org,2002:";
function findTagObject(a,b,c){
if(b){const a=c.filter(a=>a.tag===b);const d=a.find(a=>!a.format)??a[0];if(!d)throw new Error(`Tag ${b} not found`);return d}
return c.find(b=>b.identify?.(a)&&!b.format)}
function createNode(h,i,j){
if(isDocument(h))h=h.contents;
if(isNode(h))return h;
if(isPair(h)){const a=j.schema[MAP].createNode?.(j.schema,null,j);a.items.push(h);return a}
if(h instanceof String||h instanceof Number||h instanceof Boolean||typeof BigInt!=="undefined"&&h instanceof BigInt){h=h.valueOf()}
const{aliasDuplicateObjects:k,onAnchor:l,onTagObj:m,schema:n,sourceObjects:o}=j;
let p=undefined;
if(k&&h&&typeof h==="object"){p=o.get(h);if(p){p.anchor??(p.anchor=l(h));return new Alias(p.anchor)}else{p={anchor:null,node:null};o.set(h,p)}}
if(i?.startsWith("!!"))i=defaultTagPrefix+i.slice(2);
let q=findTagObject(h,i,n.tags);
if(!q){
if(h&&typeof h.toJSON==="function"){h=h.toJSON()}
if(!h||typeof h!=="object"){const a=new Scalar(h);if(p)p.node=a;return a}
q=h instanceof Map?n[MAP]:Symbol.iterator in Object(h)?n[SEQ]:n[MAP]}
if(m){m(q);delete j.onTagObj}
const r=q?.createNode?q.createNode(j.schema,h,j):typeof q?.nodeClass?.from==="function"?q.nodeClass.from(j.schema,h,j):new Scalar(h);
if(i)r.tag=i;else if(!q.default)r.tag=q.tag;
if(p)p.node=r;
return r}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/nodes/Collection.es



function collectionFromPath(b,c,d){
let e=d;
for(let a=c.length-1;a>=0;--a){const b=c[a];if(typeof b==="number"&&Number.isInteger(b)&&b>=0){const a=[];a[b]=e;e=a}else{e=new Map([[b,e]])}}
return createNode(e,undefined,{
aliasDuplicateObjects:false,
keepUndefined:false,
onAnchor:()=>{throw new Error("This should not happen, please report a bug.")},
schema:b,
sourceObjects:new Map})}
const isEmptyPath=a=>a==null||typeof a==="object"&&!!a[Symbol.iterator]().next().done;
let Collection=class Collection extends NodeBase{
constructor(a,b){super(a);Object.defineProperty(this,"schema",{value:b,configurable:true,enumerable:false,writable:true})}
clone(a){
const d=Object.create(Object.getPrototypeOf(this),Object.getOwnPropertyDescriptors(this));
if(a)d.schema=a;
d.items=d.items.map(d=>isNode(d)||isPair(d)?d.clone(a):d);
if(this.range)d.range=this.range.slice();
return d}
addIn(a,b){
if(isEmptyPath(a))this.add(b);else{
const[c,...e]=a;
const f=this.get(c,true);
if(identity_isCollection(f))f.addIn(e,b);else if(f===undefined&&this.schema)this.set(c,collectionFromPath(this.schema,e,b));else throw new Error(`Expected YAML collection at ${c}. Remaining path: ${e}`)}}
deleteIn(a){
const[b,...c]=a;
if(c.length===0)return this.delete(b);
const e=this.get(b,true);
if(identity_isCollection(e))return e.deleteIn(c);else throw new Error(`Expected YAML collection at ${b}. Remaining path: ${c}`)}
getIn(a,b){
const[c,...f]=a;
const g=this.get(c,true);
if(f.length===0)return!b&&identity_isScalar(g)?g.value:g;else return identity_isCollection(g)?g.getIn(f,b):undefined}
hasAllNullValues(a){
return this.items.every(b=>{if(!isPair(b))return false;const d=b.value;return d==null||a&&identity_isScalar(d)&&d.value==null&&!d.commentBefore&&!d.comment&&!d.tag})}
hasIn(a){const[b,...c]=a;if(c.length===0)return this.has(b);const e=this.get(b,true);return identity_isCollection(e)?e.hasIn(c):false}
setIn(a,b){
const[c,...e]=a;
if(e.length===0){this.set(c,b)}else{
const a=this.get(c,true);
if(identity_isCollection(a))a.setIn(e,b);else if(a===undefined&&this.schema)this.set(c,collectionFromPath(this.schema,e,b));else throw new Error(`Expected YAML collection at ${c}. Remaining path: ${e}`)}}};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/stringify/stringifyComment.es
const stringifyComment=a=>a.replace(/^(?!$)(?: $)?/gm,"#");
function indentComment(a,b){if(/^\n+$/.test(a))return a.substring(1);return b?a.replace(/^(?! *$)/gm,b):a}
const lineComment=(a,b,c)=>a.endsWith("\n")?indentComment(c,b):c.includes("\n")?"\n"+indentComment(c,b):(a.endsWith(" ")?"":" ")+c;

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/stringify/foldFlowLines.es
const FOLD_FLOW="flow";
const FOLD_BLOCK="block";
const FOLD_QUOTED="quoted";
function foldFlowLines(a,b,c="flow",{indentAtStart:d,lineWidth:e=80,minContentWidth:f=20,onFold:g,onOverflow:h}={}){
if(!e||e<0)return a;
if(e<f)f=0;
const i=Math.max(1+f,1+e-b.length);
if(a.length<=i)return a;
const j=[];
const k={};
let l=e-b.length;
if(typeof d==="number"){if(d>e-Math.max(2,f))j.push(0);else l=e-d}
let m=undefined;
let n=undefined;
let o=false;
let p=-1;
let q=-1;
let r=-1;
if(c===FOLD_BLOCK){p=consumeMoreIndentedLines(a,p,b.length);if(p!==-1)l=p+i}
for(let d;d=a[p+=1];){
if(c===FOLD_QUOTED&&d==="\\"){q=p;switch(a[p+1]){case"x":p+=3;break;case"u":p+=5;break;case"U":p+=9;break;default:p+=1}r=p}
if(d==="\n"){if(c===FOLD_BLOCK)p=consumeMoreIndentedLines(a,p,b.length);l=p+b.length+i;m=undefined}else{
if(d===" "&&n&&n!==" "&&n!=="\n"&&n!=="	"){const b=a[p+1];if(b&&b!==" "&&b!=="\n"&&b!=="	")m=p}
if(p>=l){
if(m){j.push(m);l=m+i;m=undefined}else if(c===FOLD_QUOTED){
while(n===" "||n==="	"){n=d;d=a[p+=1];o=true}
const b=p>r+1?p-2:q-1;
if(k[b])return a;
j.push(b);
k[b]=true;
l=b+i;
m=undefined}else{o=true}}}
n=d}
if(o&&h)h();
if(j.length===0)return a;
if(g)g();
let s=a.slice(0,j[0]);
for(let d=0;d<j.length;++d){
const e=j[d];
const f=j[d+1]||a.length;
if(e===0)s=`
${b}${a.slice(0,f)}`;else{if(c===FOLD_QUOTED&&k[e])s+=`${a[e]}\\`;s+=`
${b}${a.slice(e+1,f)}`}}
return s}
function consumeMoreIndentedLines(a,b,c){
let d=b;
let e=b+1;
let f=a[e];
while(f===" "||f==="	"){if(b<e+c){f=a[++b]}else{do{f=a[++b]}while(f&&f!=="\n")d=b;e=b+1;f=a[e]}}
return d}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/stringify/stringifyString.es


const getFoldOptions=(a,b)=>({
indentAtStart:b?a.indent.length:a.indentAtStart,
lineWidth:a.options.lineWidth,
minContentWidth:a.options.minContentWidth});
const containsDocumentMarker=a=>/^(%|---|\.\.\.)/m.test(a);
function lineLengthOverLimit(a,b,c){
if(!b||b<0)return false;
const d=b-c;
const e=a.length;
if(e<=d)return false;
for(let b=0,c=0;b<e;++b){if(a[b]==="\n"){if(b-c>d)return true;c=b+1;if(e-c<=d)return false}}
return true}
function doubleQuotedString(a,c){
const e=JSON.stringify(a);
if(c.options.doubleQuotedAsJSON)return e;
const{implicitKey:f}=c;
const g=c.options.doubleQuotedMinMultiLineLength;
const h=c.indent||(containsDocumentMarker(a)?"  ":"");
let i="";
let j=0;
for(let a=0,b=e[a];b;b=e[++a]){
if(b===" "&&e[a+1]==="\\"&&e[a+2]==="n"){i+=e.slice(j,a)+"\\ ";a+=1;j=a;b="\\"}
if(b==="\\")switch(e[a+1]){
case"u":
{
i+=e.slice(j,a);
const b=e.substr(a+2,4);
switch(b){
case"0000":i+="\\0";break;
case"0007":i+="\\a";break;
case"000b":i+="\\v";break;
case"001b":i+="\\e";break;
case"0085":i+="\\N";break;
case"00a0":i+="\\_";break;
case"2028":i+="\\L";break;
case"2029":i+="\\P";break;
default:if(b.substr(0,2)==="00")i+="\\x"+b.substr(2);else i+=e.substr(a,6)}
a+=5;
j=a+1}
break;
case"n":
if(f||e[a+2]==='"'||e.length<g){a+=1}else{
i+=e.slice(j,a)+"\n\n";
while(e[a+2]==="\\"&&e[a+3]==="n"&&e[a+4]!=='"'){i+="\n";a+=2}
i+=h;
if(e[a+2]===" ")i+="\\";
a+=1;
j=a+1}
break;
default:a+=1}}
i=j?i+e.slice(j):e;
return f?i:foldFlowLines(i,h,FOLD_QUOTED,getFoldOptions(c,false))}
function singleQuotedString(a,d){
if(d.options.singleQuote===false||d.implicitKey&&a.includes("\n")||/[ \t]\n|\n[ \t]/.test(a))return doubleQuotedString(a,d);
const e=d.indent||(containsDocumentMarker(a)?"  ":"");
const f="'"+a.replace(/'/g,"''").replace(/\n+/g,`$&
${e}`)+"'";
return d.implicitKey?f:foldFlowLines(f,e,FOLD_FLOW,getFoldOptions(d,false))}
function quotedString(a,b){
const{singleQuote:c}=b.options;
let d;
if(c===false)d=doubleQuotedString;else{
const b=a.includes('"');
const e=a.includes("'");
if(b&&!e)d=singleQuotedString;else if(e&&!b)d=doubleQuotedString;else d=c?singleQuotedString:doubleQuotedString}
return d(a,b)}
let blockEndNewlines;
try{blockEndNewlines=new RegExp("(^|(?<!\n))\n+(?!\n|$)","g")}catch{blockEndNewlines=/\n+(?!\n|$)/g}
function blockString({comment:c,type:d,value:f},g,h,i){
const{blockQuote:j,commentString:k,lineWidth:l}=g.options;
if(!j||/\n[\t ]+$/.test(f)){return quotedString(f,g)}
const m=g.indent||(g.forceBlockIndent||containsDocumentMarker(f)?"  ":"");
const n=j==="literal"?true:j==="folded"||d===Scalar.BLOCK_FOLDED?false:d===Scalar.BLOCK_LITERAL?true:!lineLengthOverLimit(f,l,m.length);
if(!f)return n?"|\n":">\n";
let o;
let p;
for(p=f.length;p>0;--p){const a=f[p-1];if(a!=="\n"&&a!=="	"&&a!==" ")break}
let q=f.substring(p);
const r=q.indexOf("\n");
if(r===-1){o="-"}else if(f===q||r!==q.length-1){o="+";if(i)i()}else{o=""}
if(q){f=f.slice(0,-q.length);if(q[q.length-1]==="\n")q=q.slice(0,-1);q=q.replace(blockEndNewlines,`$&${m}`)}
let s=false;
let u;
let v=-1;
for(u=0;u<f.length;++u){const a=f[u];if(a===" ")s=true;else if(a==="\n")v=u;else break}
let w=f.substring(0,v<u?v+1:u);
if(w){f=f.substring(w.length);w=w.replace(/\n+/g,`$&${m}`)}
const x=m?"2":"1";
let header=(s?x:"")+o;
if(c){header+=" "+k(c.replace(/ ?[\r\n]+/g," "));if(h)h()}
if(!n){
const c=f.replace(/\n+/g,"\n$&").replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g,"$1$2").replace(/\n+/g,`$&${m}`);
let h=false;
const i=getFoldOptions(g,true);
if(j!=="folded"&&d!==Scalar.BLOCK_FOLDED){i.onOverflow=()=>{h=true}}
const k=foldFlowLines(`${w}${c}${q}`,m,FOLD_BLOCK,i);
if(!h)return`>${header}
${m}${k}`}
f=f.replace(/\n+/g,`$&${m}`);
return`|${header}
${m}${w}${f}${q}`}
function plainString(d,e,f,g){
const{type:h,value:i}=d;
const{actualString:j,implicitKey:k,indent:l,indentStep:m,inFlow:n}=e;
if(k&&i.includes("\n")||n&&/[[\]{},]/.test(i)){return quotedString(i,e)}
if(/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(i)){return k||n||!i.includes("\n")?quotedString(i,e):blockString(d,e,f,g)}
if(!k&&!n&&h!==Scalar.PLAIN&&i.includes("\n")){return blockString(d,e,f,g)}
if(containsDocumentMarker(i)){if(l===""){e.forceBlockIndent=true;return blockString(d,e,f,g)}else if(k&&l===m){return quotedString(i,e)}}
const o=i.replace(/\n+/g,`$&
${l}`);
if(j){
const test=a=>a.default&&a.tag!=="tag:yaml.org,2002:str"&&a.test?.test(o);
const{compat:a,tags:b}=e.doc.schema;
if(b.some(test)||a?.some(test))return quotedString(i,e)}
return k?o:foldFlowLines(o,l,FOLD_FLOW,getFoldOptions(e,false))}
function stringifyString(b,c,d,e){
const{implicitKey:f,inFlow:g}=c;
const h=typeof b.value==="string"?b:Object.assign({},b,{value:String(b.value)});
let{type:i}=b;
if(i!==Scalar.QUOTE_DOUBLE){if(/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.test(h.value))i=Scalar.QUOTE_DOUBLE}
const _stringify=b=>{
switch(b){
case Scalar.BLOCK_FOLDED:
case Scalar.BLOCK_LITERAL:return f||g?quotedString(h.value,c):blockString(h,c,d,e);
case Scalar.QUOTE_DOUBLE:return doubleQuotedString(h.value,c);
case Scalar.QUOTE_SINGLE:return singleQuotedString(h.value,c);
case Scalar.PLAIN:return plainString(h,c,d,e);
default:return null}};
let j=_stringify(i);
if(j===null){
const{defaultKeyType:a,defaultStringType:b}=c.options;
const t=f&&a||b;
j=_stringify(t);
if(j===null)throw new Error(`Unsupported default string type ${t}`)}
return j}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/stringify/stringify.es




function createStringifyContext(a,b){
const c=Object.assign({
blockQuote:true,
commentString:stringifyComment,
defaultKeyType:null,
defaultStringType:"PLAIN",
directives:null,
doubleQuotedAsJSON:false,
doubleQuotedMinMultiLineLength:40,
falseStr:"false",
flowCollectionPadding:true,
indentSeq:true,
lineWidth:80,
minContentWidth:20,
nullStr:"null",
simpleKeys:false,
singleQuote:null,
trailingComma:false,
trueStr:"true",
verifyAliasOrder:true},a.schema.toStringOptions,b);
let d;
switch(c.collectionStyle){case"block":d=false;break;case"flow":d=true;break;default:d=null}
return{
anchors:new Set,
doc:a,
flowCollectionPadding:c.flowCollectionPadding?" ":"",
indent:"",
indentStep:typeof c.indent==="number"?" ".repeat(c.indent):"  ",
inFlow:d,
options:c}}
function getTagObject(a,b){
if(b.tag){const c=a.filter(a=>a.tag===b.tag);if(c.length>0)return c.find(a=>a.format===b.format)??c[0]}
let c=undefined;
let d;
if(identity_isScalar(b)){
d=b.value;
let e=a.filter(a=>a.identify?.(d));
if(e.length>1){const a=e.filter(a=>a.test);if(a.length>0)e=a}
c=e.find(a=>a.format===b.format)??e.find(a=>!a.format)}else{d=b;c=a.find(a=>a.nodeClass&&d instanceof a.nodeClass)}
if(!c){const a=d?.constructor?.name??(d===null?"null":typeof d);throw new Error(`Tag not resolved for ${a} value`)}
return c}
function stringifyProps(b,c,{anchors:d,doc:g}){
if(!g.directives)return"";
const h=[];
const anchor=(identity_isScalar(b)||identity_isCollection(b))&&b.anchor;
if(anchor&&anchorIsValid(anchor)){d.add(anchor);h.push(`&${anchor}`)}
const i=b.tag??(c.default?null:c.tag);
if(i)h.push(g.directives.tagString(i));
return h.join(" ")}
function stringify(a,f,g,i){
if(isPair(a))return a.toString(f,g,i);
if(isAlias(a)){
if(f.doc.directives)return a.toString(f);
if(f.resolvedAliases?.has(a)){throw new TypeError(`Cannot stringify circular structure without alias nodes`)}else{if(f.resolvedAliases)f.resolvedAliases.add(a);else f.resolvedAliases=new Set([a]);a=a.resolve(f.doc)}}
let j=undefined;
const k=isNode(a)?a:f.doc.createNode(a,{onTagObj:a=>j=a});
j??(j=getTagObject(f.doc.schema.tags,k));
const l=stringifyProps(k,j,f);
if(l.length>0)f.indentAtStart=(f.indentAtStart??0)+l.length+1;
const m=typeof j.stringify==="function"?j.stringify(k,f,g,i):identity_isScalar(k)?stringifyString(k,f,g,i):k.toString(f,g,i);
if(!l)return m;
return identity_isScalar(k)||m[0]==="{"||m[0]==="["?`${l} ${m}`:`${l}
${f.indent}${m}`}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/stringify/stringifyPair.es




function stringifyPair({key:i,value:j},k,l,m){
const{allNullValues:n,doc:o,indent:p,indentStep:q,options:{commentString:r,indentSeq:s,simpleKeys:t}}=k;
let keyComment=isNode(i)&&i.comment||null;
if(t){
if(keyComment){throw new Error("With simple keys, key nodes cannot have comments")}
if(identity_isCollection(i)||!isNode(i)&&typeof i==="object"){const a="With simple keys, collection cannot be used as a key value";throw new Error(a)}}
let u=!t&&(!i||keyComment&&j==null&&!k.inFlow||identity_isCollection(i)||(identity_isScalar(i)?i.type===Scalar.BLOCK_FOLDED||i.type===Scalar.BLOCK_LITERAL:typeof i==="object"));
k=Object.assign({},k,{allNullValues:false,implicitKey:!u&&(t||!n),indent:p+q});
let v=false;
let w=false;
let x=stringify(i,k,()=>v=true,()=>w=true);
if(!u&&!k.inFlow&&x.length>1024){if(t)throw new Error("With simple keys, single line scalar must not span more than 1024 characters");u=true}
if(k.inFlow){if(n||j==null){if(v&&l)l();return x===""?"?":u?`? ${x}`:x}}else if(n&&!t||j==null&&u){x=`? ${x}`;if(keyComment&&!v){x+=lineComment(x,k.indent,r(keyComment))}else if(w&&m)m();return x}
if(v)keyComment=null;
if(u){if(keyComment)x+=lineComment(x,k.indent,r(keyComment));x=`? ${x}
${p}:`}else{x=`${x}:`;if(keyComment)x+=lineComment(x,k.indent,r(keyComment))}
let y,z,A;
if(isNode(j)){y=!!j.spaceBefore;z=j.commentBefore;A=j.comment}else{y=false;z=null;A=null;if(j&&typeof j==="object")j=o.createNode(j)}
k.implicitKey=false;
if(!u&&!keyComment&&identity_isScalar(j))k.indentAtStart=x.length+1;
w=false;
if(!s&&q.length>=2&&!k.inFlow&&!u&&isSeq(j)&&!j.flow&&!j.tag&&!j.anchor){k.indent=k.indent.substring(2)}
let B=false;
const C=stringify(j,k,()=>B=true,()=>w=true);
let D=" ";
if(keyComment||y||z){
D=y?"\n":"";
if(z){const a=r(z);D+=`
${indentComment(a,k.indent)}`}
if(C===""&&!k.inFlow){if(D==="\n"&&A)D="\n\n"}else{D+=`
${k.indent}`}}else if(!u&&identity_isCollection(j)){
const a=C[0];
const b=C.indexOf("\n");
const c=b!==-1;
const d=k.inFlow??j.flow??j.items.length===0;
if(c||!d){
let d=false;
if(c&&(a==="&"||a==="!")){let c=C.indexOf(" ");if(a==="&"&&c!==-1&&c<b&&C[c+1]==="!"){c=C.indexOf(" ",c+1)}if(c===-1||b<c)d=true}
if(!d)D=`
${k.indent}`}}else if(C===""||C[0]==="\n"){D=""}
x+=D+C;
if(k.inFlow){if(B&&l)l()}else if(A&&!B){x+=lineComment(x,k.indent,r(A))}else if(w&&m){m()}
return x}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/log.es
function debug(a,...b){if(a==="debug")console.log(...b)}
function warn(a,b){if(a==="debug"||a==="warn"){console.warn(b)}}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/schema/yaml-1.1/merge.es


const MERGE_KEY="<<";
const merge={
identify:a=>a===MERGE_KEY||typeof a==="symbol"&&a.description===MERGE_KEY,
default:"key",
tag:"tag:yaml.org,2002:merge",
test:/^<<$/,
resolve:()=>Object.assign(new Scalar(Symbol(MERGE_KEY)),{addToJSMap:addMergeToJSMap}),
stringify:()=>MERGE_KEY};
const isMergeKey=(b,c)=>(merge.identify(c)||identity_isScalar(c)&&(!c.type||c.type===Scalar.PLAIN)&&merge.identify(c.value))&&b?.doc.schema.tags.some(a=>a.tag===merge.tag&&a.default);
function addMergeToJSMap(a,c,d){
const e=resolveAliasValue(a,d);
if(isSeq(e))for(const b of e.items)mergeValue(a,c,b);else if(Array.isArray(e))for(const b of e)mergeValue(a,c,b);else mergeValue(a,c,e)}
function mergeValue(a,b,c){
const e=resolveAliasValue(a,c);
if(!isMap(e))throw new Error("Merge sources must be maps or map aliases");
const f=e.toJSON(null,a,Map);
for(const[a,c]of f){
if(b instanceof Map){if(!b.has(a))b.set(a,c)}else if(b instanceof Set){b.add(a)}else if(!Object.prototype.hasOwnProperty.call(b,a)){Object.defineProperty(b,a,{value:c,writable:true,enumerable:true,configurable:true})}}
return b}
function resolveAliasValue(a,b){return a&&isAlias(b)?b.resolve(a.doc,a):b}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/nodes/addPairToJSMap.es





function addPairToJSMap(a,d,{key:g,value:h}){
if(isNode(g)&&g.addToJSMap)g.addToJSMap(a,d,h);else if(isMergeKey(a,g))addMergeToJSMap(a,d,h);else{
const b=toJS(g,"",a);
if(d instanceof Map){d.set(b,toJS(h,b,a))}else if(d instanceof Set){d.add(b)}else{
const c=stringifyKey(g,b,a);
const e=toJS(h,c,a);
if(c in d)Object.defineProperty(d,c,{value:e,writable:true,enumerable:true,configurable:true});else d[c]=e}}
return d}
function stringifyKey(b,c,f){
if(c===null)return"";
if(typeof c!=="object")return String(c);
if(isNode(b)&&f?.doc){
const c=createStringifyContext(f.doc,{});
c.anchors=new Set;
for(const a of f.anchors.keys())c.anchors.add(a.anchor);
c.inFlow=true;
c.inStringifyKey=true;
const e=b.toString(c);
if(!f.mapKeyWarned){
let b=JSON.stringify(e);
if(b.length>40)b=b.substring(0,36)+'..."';
warn(f.doc.options.logLevel,`Keys with collection values will be stringified due to JS Object restrictions: ${b}. Set mapAsMap: true to use object keys.`);
f.mapKeyWarned=true}
return e}
return JSON.stringify(c)}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/nodes/Pair.es




function createPair(b,c,d){const e=createNode(b,undefined,d);const f=createNode(c,undefined,d);return new Pair(e,f)}
let Pair=class Pair{
constructor(a,b=null){Object.defineProperty(this,NODE_TYPE,{value:PAIR});this.key=a;this.value=b}
clone(a){let{key:b,value:c}=this;if(isNode(b))b=b.clone(a);if(isNode(c))c=c.clone(a);return new Pair(b,c)}
toJSON(a,b){const d=b?.mapAsMap?new Map:{};return addPairToJSMap(b,d,this)}
toString(a,c,d){return a?.doc?stringifyPair(this,a,c,d):JSON.stringify(this)}};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/stringify/stringifyCollection.es



function stringifyCollection(a,b,c){const d=b.inFlow??a.flow;const e=d?stringifyFlowCollection:stringifyBlockCollection;return e(a,b,c)}
function stringifyBlockCollection({comment:f,items:g},h,{blockItemPrefix:i,flowChars:j,itemIndent:k,onChompKeep:l,onComment:m}){
const{indent:n,options:{commentString:o}}=h;
const p=Object.assign({},h,{indent:k,type:null});
let q=false;
const r=[];
for(let e=0;e<g.length;++e){
const f=g[e];
let j=null;
if(isNode(f)){if(!q&&f.spaceBefore)r.push("");addCommentBefore(h,r,f.commentBefore,q);if(f.comment)j=f.comment}else if(isPair(f)){const b=isNode(f.key)?f.key:null;if(b){if(!q&&b.spaceBefore)r.push("");addCommentBefore(h,r,b.commentBefore,q)}}
q=false;
let l=stringify(f,p,()=>j=null,()=>q=true);
if(j)l+=lineComment(l,k,o(j));
if(q&&j)q=false;
r.push(i+l)}
let s;
if(r.length===0){s=j.start+j.end}else{s=r[0];for(let a=1;a<r.length;++a){const b=r[a];s+=b?`
${n}${b}`:"\n"}}
if(f){s+="\n"+indentComment(o(f),n);if(m)m()}else if(q&&l)l();
return s}
function stringifyFlowCollection({items:e},f,{flowChars:g,itemIndent:h}){
const{indent:i,indentStep:j,flowCollectionPadding:k,options:{commentString:l}}=f;
h+=j;
const m=Object.assign({},f,{indent:h,inFlow:true,type:null});
let n=false;
let o=0;
const p=[];
for(let g=0;g<e.length;++g){
const i=e[g];
let j=null;
if(isNode(i)){if(i.spaceBefore)p.push("");addCommentBefore(f,p,i.commentBefore,false);if(i.comment)j=i.comment}else if(isPair(i)){
const b=isNode(i.key)?i.key:null;
if(b){if(b.spaceBefore)p.push("");addCommentBefore(f,p,b.commentBefore,false);if(b.comment)n=true}
const c=isNode(i.value)?i.value:null;
if(c){if(c.comment)j=c.comment;if(c.commentBefore)n=true}else if(i.value==null&&b?.comment){j=b.comment}}
if(j)n=true;
let k=stringify(i,m,()=>j=null);
n||(n=p.length>o||k.includes("\n"));
if(g<e.length-1){k+=","}else if(f.options.trailingComma){if(f.options.lineWidth>0){n||(n=p.reduce((a,b)=>a+b.length+2,2)+(k.length+2)>f.options.lineWidth)}if(n){k+=","}}
if(j)k+=lineComment(k,h,l(j));
p.push(k);
o=p.length}
const{start:q,end:r}=g;
if(p.length===0){return q+r}else{
if(!n){const a=p.reduce((a,b)=>a+b.length+2,2);n=f.options.lineWidth>0&&a>f.options.lineWidth}
if(n){let a=q;for(const b of p)a+=b?`
${j}${i}${b}`:"\n";return`${a}
${i}${r}`}else{return`${q}${k}${p.join(" ")}${k}${r}`}}}
function addCommentBefore({indent:a,options:{commentString:b}},c,d,f){if(d&&f)d=d.replace(/^\n+/,"");if(d){const f=indentComment(b(d),a);c.push(f.trimStart())}}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/nodes/YAMLMap.es






function findPair(a,b){
const c=identity_isScalar(b)?b.value:b;
for(const d of a){if(isPair(d)){if(d.key===b||d.key===c)return d;if(identity_isScalar(d.key)&&d.key.value===c)return d}}
return undefined}
let YAMLMap=class YAMLMap extends Collection{
static get tagName(){return"tag:yaml.org,2002:map"}
constructor(a){super(MAP,a);this.items=[]}
static from(a,b,c){
const{keepUndefined:d,replacer:e}=c;
const f=new this(a);
const add=(a,g)=>{
if(typeof e==="function")g=e.call(b,a,g);else if(Array.isArray(e)&&!e.includes(a))return;
if(g!==undefined||d)f.items.push(createPair(a,g,c))};
if(b instanceof Map){for(const[a,c]of b)add(a,c)}else if(b&&typeof b==="object"){for(const a of Object.keys(b))add(a,b[a])}
if(typeof a.sortMapEntries==="function"){f.items.sort(a.sortMapEntries)}
return f}
add(a,b){
let c;
if(isPair(a))c=a;else if(!a||typeof a!=="object"||!("key"in a)){c=new Pair(a,a?.value)}else c=new Pair(a.key,a.value);
const d=findPair(this.items,c.key);
const h=this.schema?.sortMapEntries;
if(d){if(!b)throw new Error(`Key ${c.key} already set`);if(identity_isScalar(d.value)&&isScalarValue(c.value))d.value.value=c.value;else d.value=c.value}else if(h){const a=this.items.findIndex(a=>h(c,a)<0);if(a===-1)this.items.push(c);else this.items.splice(a,0,c)}else{this.items.push(c)}}
delete(a){const b=findPair(this.items,a);if(!b)return false;const c=this.items.splice(this.items.indexOf(b),1);return c.length>0}
get(a,b){const c=findPair(this.items,a);const d=c?.value;return(!b&&identity_isScalar(d)?d.value:d)??undefined}
has(a){return!!findPair(this.items,a)}
set(a,b){this.add(new Pair(a,b),true)}
toJSON(a,c,d){const e=d?new d:c?.mapAsMap?new Map:{};if(c?.onCreate)c.onCreate(e);for(const a of this.items)addPairToJSMap(c,e,a);return e}
toString(b,c,d){
if(!b)return JSON.stringify(this);
for(const a of this.items){if(!isPair(a))throw new Error(`Map items must all be pairs; found ${JSON.stringify(a)} instead`)}
if(!b.allNullValues&&this.hasAllNullValues(false))b=Object.assign({},b,{allNullValues:true});
return stringifyCollection(this,b,{blockItemPrefix:"",flowChars:{start:"{",end:"}"},itemIndent:b.indent||"",onChompKeep:d,onComment:c})}};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/schema/common/map.es


const map={
collection:"map",
default:true,
nodeClass:YAMLMap,
tag:"tag:yaml.org,2002:map",
resolve(b,c){if(!isMap(b))c("Expected a mapping for this tag");return b},
createNode:(a,c,d)=>YAMLMap.from(a,c,d)};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/nodes/YAMLSeq.es






let YAMLSeq=class YAMLSeq extends Collection{
static get tagName(){return"tag:yaml.org,2002:seq"}
constructor(a){super(SEQ,a);this.items=[]}
add(a){this.items.push(a)}
delete(a){const b=asItemIndex(a);if(typeof b!=="number")return false;const c=this.items.splice(b,1);return c.length>0}
get(a,b){const c=asItemIndex(a);if(typeof c!=="number")return undefined;const d=this.items[c];return!b&&identity_isScalar(d)?d.value:d}
has(a){const b=asItemIndex(a);return typeof b==="number"&&b<this.items.length}
set(a,b){
const c=asItemIndex(a);
if(typeof c!=="number")throw new Error(`Expected a valid index, not ${a}.`);
const d=this.items[c];
if(identity_isScalar(d)&&isScalarValue(b))d.value=b;else this.items[c]=b}
toJSON(a,b){const c=[];if(b?.onCreate)b.onCreate(c);let d=0;for(const a of this.items)c.push(toJS(a,String(d++),b));return c}
toString(a,c,d){
if(!a)return JSON.stringify(this);
return stringifyCollection(this,a,{blockItemPrefix:"- ",flowChars:{start:"[",end:"]"},itemIndent:(a.indent||"")+"  ",onChompKeep:d,onComment:c})}
static from(b,c,d){
const{replacer:e}=d;
const f=new this(b);
if(c&&Symbol.iterator in Object(c)){
let b=0;
for(let g of c){if(typeof e==="function"){const a=c instanceof Set?g:String(b++);g=e.call(c,a,g)}f.items.push(createNode(g,undefined,d))}}
return f}};
function asItemIndex(a){
let b=identity_isScalar(a)?a.value:a;
if(b&&typeof b==="string")b=Number(b);
return typeof b==="number"&&Number.isInteger(b)&&b>=0?b:null}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/schema/common/seq.es


const seq={
collection:"seq",
default:true,
nodeClass:YAMLSeq,
tag:"tag:yaml.org,2002:seq",
resolve(b,c){if(!isSeq(b))c("Expected a sequence for this tag");return b},
createNode:(a,c,d)=>YAMLSeq.from(a,c,d)};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/schema/common/string.es

const string={
identify:a=>typeof a==="string",
default:true,
tag:"tag:yaml.org,2002:str",
resolve:a=>a,
stringify(b,c,d,e){c=Object.assign({actualString:true},c);return stringifyString(b,c,d,e)}};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/schema/common/null.es

const nullTag={
identify:a=>a==null,
createNode:()=>new Scalar(null),
default:true,
tag:"tag:yaml.org,2002:null",
test:/^(?:~|[Nn]ull|NULL)?$/,
resolve:()=>new Scalar(null),
stringify:({source:a},b)=>typeof a==="string"&&nullTag.test.test(a)?a:b.options.nullStr};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/schema/core/bool.es

const boolTag={
identify:a=>typeof a==="boolean",
default:true,
tag:"tag:yaml.org,2002:bool",
test:/^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,
resolve:b=>new Scalar(b[0]==="t"||b[0]==="T"),
stringify({source:a,value:b},c){
if(a&&boolTag.test.test(a)){const c=a[0]==="t"||a[0]==="T";if(b===c)return a}
return b?c.options.trueStr:c.options.falseStr}};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/stringify/stringifyNumber.es
function stringifyNumber({format:a,minFractionDigits:b,tag:c,value:d}){
if(typeof d==="bigint")return String(d);
const e=typeof d==="number"?d:Number(d);
if(!isFinite(e))return isNaN(e)?".nan":e<0?"-.inf":".inf";
let f=Object.is(d,-0)?"-0":JSON.stringify(d);
if(!a&&b&&(!c||c==="tag:yaml.org,2002:float")&&/^-?\d/.test(f)&&!f.includes("e")){let a=f.indexOf(".");if(a<0){a=f.length;f+="."}let c=b-(f.length-a-1);while(c-- >0)f+="0"}
return f}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/schema/core/float.es


const floatNaN={
identify:a=>typeof a==="number",
default:true,
tag:"tag:yaml.org,2002:float",
test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
resolve:a=>a.slice(-3).toLowerCase()==="nan"?NaN:a[0]==="-"?Number.NEGATIVE_INFINITY:Number.POSITIVE_INFINITY,
stringify:stringifyNumber};
const floatExp={
identify:a=>typeof a==="number",
default:true,
tag:"tag:yaml.org,2002:float",
format:"EXP",
test:/^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,
resolve:a=>parseFloat(a),
stringify(a){const c=Number(a.value);return isFinite(c)?c.toExponential():stringifyNumber(a)}};
const float_float={
identify:a=>typeof a==="number",
default:true,
tag:"tag:yaml.org,2002:float",
test:/^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,
resolve(b){
const c=new Scalar(parseFloat(b));
const d=b.indexOf(".");
if(d!==-1&&b[b.length-1]==="0")c.minFractionDigits=b.length-d-1;
return c},
stringify:stringifyNumber};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/schema/core/int.es

const intIdentify=a=>typeof a==="bigint"||Number.isInteger(a);
const intResolve=(a,b,c,{intAsBigInt:d})=>d?BigInt(a):parseInt(a.substring(b),c);
function intStringify(b,c,d){const{value:e}=b;if(intIdentify(e)&&e>=0)return d+e.toString(c);return stringifyNumber(b)}
const intOct={
identify:a=>intIdentify(a)&&a>=0,
default:true,
tag:"tag:yaml.org,2002:int",
format:"OCT",
test:/^0o[0-7]+$/,
resolve:(a,b,c)=>intResolve(a,2,8,c),
stringify:a=>intStringify(a,8,"0o")};
const int_int={
identify:intIdentify,
default:true,
tag:"tag:yaml.org,2002:int",
test:/^[-+]?[0-9]+$/,
resolve:(a,b,c)=>intResolve(a,0,10,c),
stringify:stringifyNumber};
const intHex={
identify:a=>intIdentify(a)&&a>=0,
default:true,
tag:"tag:yaml.org,2002:int",
format:"HEX",
test:/^0x[0-9a-fA-F]+$/,
resolve:(a,b,c)=>intResolve(a,2,16,c),
stringify:a=>intStringify(a,16,"0x")};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/schema/core/schema.es







const schema=[map,seq,string,nullTag,boolTag,intOct,int_int,intHex,floatNaN,floatExp,float_float];

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/schema/json/schema.es



function schema_intIdentify(a){return typeof a==="bigint"||Number.isInteger(a)}
const stringifyJSON=({value:a})=>JSON.stringify(a);
const jsonScalars=[
{identify:a=>typeof a==="string",default:true,tag:"tag:yaml.org,2002:str",resolve:a=>a,stringify:stringifyJSON},
{
identify:a=>a==null,
createNode:()=>new Scalar(null),
default:true,
tag:"tag:yaml.org,2002:null",
test:/^null$/,
resolve:()=>null,
stringify:stringifyJSON},
{
identify:a=>typeof a==="boolean",
default:true,
tag:"tag:yaml.org,2002:bool",
test:/^true$|^false$/,
resolve:a=>a==="true",
stringify:stringifyJSON},
{
identify:schema_intIdentify,
default:true,
tag:"tag:yaml.org,2002:int",
test:/^-?(?:0|[1-9][0-9]*)$/,
resolve:(a,b,{intAsBigInt:c})=>c?BigInt(a):parseInt(a,10),
stringify:({value:a})=>schema_intIdentify(a)?a.toString():JSON.stringify(a)},
{
identify:a=>typeof a==="number",
default:true,
tag:"tag:yaml.org,2002:float",
test:/^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
resolve:a=>parseFloat(a),
stringify:stringifyJSON}];
const jsonError={default:true,tag:"",test:/^/,resolve(a,b){b(`Unresolved plain scalar ${JSON.stringify(a)}`);return a}};
const schema_schema=[map,seq].concat(jsonScalars,jsonError);

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/schema/yaml-1.1/binary.es


const binary={
identify:a=>a instanceof Uint8Array,
default:false,
tag:"tag:yaml.org,2002:binary",
resolve(a,b){
if(typeof atob==="function"){
const b=atob(a.replace(/[\n\r]/g,""));
const c=new Uint8Array(b.length);
for(let a=0;a<b.length;++a)c[a]=b.charCodeAt(a);
return c}else{b("This environment does not support reading binary tags; either Buffer or atob is required");return a}},
stringify({comment:c,type:d,value:e},f,g,h){
if(!e)return"";
const i=e;
let j;
if(typeof btoa==="function"){let a="";for(let b=0;b<i.length;++b)a+=String.fromCharCode(i[b]);j=btoa(a)}else{throw new Error("This environment does not support writing binary tags; either Buffer or btoa is required")}
d??(d=Scalar.BLOCK_LITERAL);
if(d!==Scalar.QUOTE_DOUBLE){
const b=Math.max(f.options.lineWidth-f.indent.length,f.options.minContentWidth);
const c=Math.ceil(j.length/b);
const e=new Array(c);
for(let a=0,d=0;a<c;++a,d+=b){e[a]=j.substr(d,b)}
j=e.join(d===Scalar.BLOCK_LITERAL?"\n":" ")}
return stringifyString({comment:c,type:d,value:j},f,g,h)}};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/schema/yaml-1.1/pairs.es




function resolvePairs(d,g){
if(isSeq(d)){
for(let a=0;a<d.items.length;++a){
let h=d.items[a];
if(isPair(h))continue;else if(isMap(h)){
if(h.items.length>1)g("Each pair must have its own sequence indicator");
const a=h.items[0]||new Pair(new Scalar(null));
if(h.commentBefore)a.key.commentBefore=a.key.commentBefore?`${h.commentBefore}
${a.key.commentBefore}`:h.commentBefore;
if(h.comment){const b=a.value??a.key;b.comment=b.comment?`${h.comment}
${b.comment}`:h.comment}
h=a}
d.items[a]=isPair(h)?h:new Pair(h)}}else g("Expected a sequence for this tag");
return d}
function createPairs(a,b,c){
const{replacer:e}=c;
const f=new YAMLSeq(a);
f.tag="tag:yaml.org,2002:pairs";
let h=0;
if(b&&Symbol.iterator in Object(b))for(let a of b){
if(typeof e==="function")a=e.call(b,String(h++),a);
let g,i;
if(Array.isArray(a)){if(a.length===2){g=a[0];i=a[1]}else throw new TypeError(`Expected [key, value] tuple: ${a}`)}else if(a&&a instanceof Object){
const b=Object.keys(a);
if(b.length===1){g=b[0];i=a[g]}else{throw new TypeError(`Expected tuple with one key, not ${b.length} keys`)}}else{g=a}
f.items.push(createPair(g,i,c))}
return f}
const pairs={collection:"seq",default:false,tag:"tag:yaml.org,2002:pairs",resolve:resolvePairs,createNode:createPairs};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/schema/yaml-1.1/omap.es





let YAMLOMap=class YAMLOMap extends YAMLSeq{
constructor(){
super();
this.add=YAMLMap.prototype.add.bind(this);
this.delete=YAMLMap.prototype.delete.bind(this);
this.get=YAMLMap.prototype.get.bind(this);
this.has=YAMLMap.prototype.has.bind(this);
this.set=YAMLMap.prototype.set.bind(this);
this.tag=YAMLOMap.tag}
toJSON(a,d){
if(!d)return super.toJSON(a);
const e=new Map;
if(d?.onCreate)d.onCreate(e);
for(const a of this.items){
let f,g;
if(isPair(a)){f=toJS(a.key,"",d);g=toJS(a.value,f,d)}else{f=toJS(a,"",d)}
if(e.has(f))throw new Error("Ordered maps must not include duplicate keys");
e.set(f,g)}
return e}
static from(a,b,c){const d=createPairs(a,b,c);const e=new this;e.items=d.items;return e}};
YAMLOMap.tag="tag:yaml.org,2002:omap";
const omap={
collection:"seq",
identify:a=>a instanceof Map,
nodeClass:YAMLOMap,
default:false,
tag:"tag:yaml.org,2002:omap",
resolve(b,c){
const d=resolvePairs(b,c);
const e=[];
for(const{key:b}of d.items){if(identity_isScalar(b)){if(e.includes(b.value)){c(`Ordered maps must not include duplicate keys: ${b.value}`)}else{e.push(b.value)}}}
return Object.assign(new YAMLOMap,d)},
createNode:(a,b,c)=>YAMLOMap.from(a,b,c)};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/schema/yaml-1.1/bool.es

function boolStringify({value:a,source:b},c){const d=a?trueTag:falseTag;if(b&&d.test.test(b))return b;return a?c.options.trueStr:c.options.falseStr}
const trueTag={
identify:a=>a===true,
default:true,
tag:"tag:yaml.org,2002:bool",
test:/^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,
resolve:()=>new Scalar(true),
stringify:boolStringify};
const falseTag={
identify:a=>a===false,
default:true,
tag:"tag:yaml.org,2002:bool",
test:/^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,
resolve:()=>new Scalar(false),
stringify:boolStringify};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/schema/yaml-1.1/float.es


const float_floatNaN={
identify:a=>typeof a==="number",
default:true,
tag:"tag:yaml.org,2002:float",
test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
resolve:a=>a.slice(-3).toLowerCase()==="nan"?NaN:a[0]==="-"?Number.NEGATIVE_INFINITY:Number.POSITIVE_INFINITY,
stringify:stringifyNumber};
const float_floatExp={
identify:a=>typeof a==="number",
default:true,
tag:"tag:yaml.org,2002:float",
format:"EXP",
test:/^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,
resolve:a=>parseFloat(a.replace(/_/g,"")),
stringify(a){const c=Number(a.value);return isFinite(c)?c.toExponential():stringifyNumber(a)}};
const yaml_1_1_float_float={
identify:a=>typeof a==="number",
default:true,
tag:"tag:yaml.org,2002:float",
test:/^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,
resolve(b){
const c=new Scalar(parseFloat(b.replace(/_/g,"")));
const d=b.indexOf(".");
if(d!==-1){const a=b.substring(d+1).replace(/_/g,"");if(a[a.length-1]==="0")c.minFractionDigits=a.length}
return c},
stringify:stringifyNumber};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/schema/yaml-1.1/int.es

const int_intIdentify=a=>typeof a==="bigint"||Number.isInteger(a);
function int_intResolve(a,b,c,{intAsBigInt:d}){
const e=a[0];
if(e==="-"||e==="+")b+=1;
a=a.substring(b).replace(/_/g,"");
if(d){
switch(c){case 2:a=`0b${a}`;break;case 8:a=`0o${a}`;break;case 16:a=`0x${a}`;break}
const b=BigInt(a);
return e==="-"?BigInt(-1)*b:b}
const f=parseInt(a,c);
return e==="-"?-1*f:f}
function int_intStringify(b,c,d){const{value:e}=b;if(int_intIdentify(e)){const a=e.toString(c);return e<0?"-"+d+a.substr(1):d+a}return stringifyNumber(b)}
const intBin={
identify:int_intIdentify,
default:true,
tag:"tag:yaml.org,2002:int",
format:"BIN",
test:/^[-+]?0b[0-1_]+$/,
resolve:(a,b,c)=>int_intResolve(a,2,2,c),
stringify:a=>int_intStringify(a,2,"0b")};
const int_intOct={
identify:int_intIdentify,
default:true,
tag:"tag:yaml.org,2002:int",
format:"OCT",
test:/^[-+]?0[0-7_]+$/,
resolve:(a,b,c)=>int_intResolve(a,1,8,c),
stringify:a=>int_intStringify(a,8,"0")};
const yaml_1_1_int_int={
identify:int_intIdentify,
default:true,
tag:"tag:yaml.org,2002:int",
test:/^[-+]?[0-9][0-9_]*$/,
resolve:(a,b,c)=>int_intResolve(a,0,10,c),
stringify:stringifyNumber};
const int_intHex={
identify:int_intIdentify,
default:true,
tag:"tag:yaml.org,2002:int",
format:"HEX",
test:/^[-+]?0x[0-9a-fA-F_]+$/,
resolve:(a,b,c)=>int_intResolve(a,2,16,c),
stringify:a=>int_intStringify(a,16,"0x")};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/schema/yaml-1.1/set.es



let YAMLSet=class YAMLSet extends YAMLMap{
constructor(a){super(a);this.tag=YAMLSet.tag}
add(a){
let c;
if(isPair(a))c=a;else if(a&&typeof a==="object"&&"key"in a&&"value"in a&&a.value===null)c=new Pair(a.key,null);else c=new Pair(a,null);
const e=findPair(this.items,c.key);
if(!e)this.items.push(c)}
get(a,d){const e=findPair(this.items,a);return!d&&isPair(e)?identity_isScalar(e.key)?e.key.value:e.key:e}
set(a,b){
if(typeof b!=="boolean")throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof b}`);
const c=findPair(this.items,a);
if(c&&!b){this.items.splice(this.items.indexOf(c),1)}else if(!c&&b){this.items.push(new Pair(a))}}
toJSON(a,b){return super.toJSON(a,b,Set)}
toString(a,b,c){
if(!a)return JSON.stringify(this);
if(this.hasAllNullValues(true))return super.toString(Object.assign({},a,{allNullValues:true}),b,c);else throw new Error("Set items must all have null values")}
static from(a,b,c){
const{replacer:d}=c;
const f=new this(a);
if(b&&Symbol.iterator in Object(b))for(let a of b){if(typeof d==="function")a=d.call(b,a,a);f.items.push(createPair(a,null,c))}
return f}};
YAMLSet.tag="tag:yaml.org,2002:set";
const set={
collection:"map",
identify:a=>a instanceof Set,
nodeClass:YAMLSet,
default:false,
tag:"tag:yaml.org,2002:set",
createNode:(a,b,c)=>YAMLSet.from(a,b,c),
resolve(b,c){
if(isMap(b)){if(b.hasAllNullValues(true))return Object.assign(new YAMLSet,b);else c("Set items must all have null values")}else c("Expected a mapping for this tag");
return b}};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/schema/yaml-1.1/timestamp.es

function parseSexagesimal(a,b){
const c=a[0];
const d=c==="-"||c==="+"?a.substring(1):a;
const num=a=>b?BigInt(a):Number(a);
const e=d.replace(/_/g,"").split(":").reduce((a,b)=>a*num(60)+num(b),num(0));
return c==="-"?num(-1)*e:e}
function stringifySexagesimal(b){
let{value:c}=b;
let num=a=>a;
if(typeof c==="bigint")num=a=>BigInt(a);else if(isNaN(c)||!isFinite(c))return stringifyNumber(b);
let d="";
if(c<0){d="-";c*=num(-1)}
const e=num(60);
const f=[c%e];
if(c<60){f.unshift(0)}else{c=(c-f[0])/e;f.unshift(c%e);if(c>=60){c=(c-f[0])/e;f.unshift(c)}}
return d+f.map(a=>String(a).padStart(2,"0")).join(":").replace(/000000\d*$/,"")}
const intTime={
identify:a=>typeof a==="bigint"||Number.isInteger(a),
default:true,
tag:"tag:yaml.org,2002:int",
format:"TIME",
test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,
resolve:(a,b,{intAsBigInt:c})=>parseSexagesimal(a,c),
stringify:stringifySexagesimal};
const floatTime={
identify:a=>typeof a==="number",
default:true,
tag:"tag:yaml.org,2002:float",
format:"TIME",
test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,
resolve:a=>parseSexagesimal(a,false),
stringify:stringifySexagesimal};
const timestamp={
identify:a=>a instanceof Date,
default:true,
tag:"tag:yaml.org,2002:timestamp",
test:RegExp("^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})"+"(?:"+"(?:t|T|[ \\t]+)"+"([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)"+"(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?"+")?$"),
resolve(a){
const b=a.match(timestamp.test);
if(!b)throw new Error("!!timestamp expects a date, starting with yyyy-mm-dd");
const[,c,d,e,f,g,h]=b.map(Number);
const i=b[7]?Number((b[7]+"00").substr(1,3)):0;
let j=Date.UTC(c,d-1,e,f||0,g||0,h||0,i);
const k=b[8];
if(k&&k!=="Z"){let a=parseSexagesimal(k,false);if(Math.abs(a)<30)a*=60;j-=6e4*a}
return new Date(j)},
stringify:({value:a})=>a?.toISOString().replace(/(T00:00:00)?\.000Z$/,"")??""};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/schema/yaml-1.1/schema.es













const yaml_1_1_schema_schema=[map,seq,string,nullTag,trueTag,falseTag,intBin,int_intOct,yaml_1_1_int_int,int_intHex,float_floatNaN,float_floatExp,yaml_1_1_float_float,binary,merge,omap,pairs,set,intTime,floatTime,timestamp];

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/schema/tags.es
















const schemas=new Map([["core",schema],["failsafe",[map,seq,string]],["json",schema_schema],["yaml11",yaml_1_1_schema_schema],["yaml-1.1",yaml_1_1_schema_schema]]);
const tagsByName={
binary:binary,
bool:boolTag,
float:float_float,
floatExp:floatExp,
floatNaN:floatNaN,
floatTime:floatTime,
int:int_int,
intHex:intHex,
intOct:intOct,
intTime:intTime,
map:map,
merge:merge,
null:nullTag,
omap:omap,
pairs:pairs,
seq:seq,
set:set,
timestamp:timestamp};
const coreKnownTags={
"tag:yaml.org,2002:binary":binary,
"tag:yaml.org,2002:merge":merge,
"tag:yaml.org,2002:omap":omap,
"tag:yaml.org,2002:pairs":pairs,
"tag:yaml.org,2002:set":set,
"tag:yaml.org,2002:timestamp":timestamp};
function getTags(a,b,c){
const d=schemas.get(b);
if(d&&!a){return c&&!d.includes(merge)?d.concat(merge):d.slice()}
let e=d;
if(!e){
if(Array.isArray(a))e=[];else{
const a=Array.from(schemas.keys()).filter(a=>a!=="yaml11").map(a=>JSON.stringify(a)).join(", ");
throw new Error(`Unknown schema "${b}"; use one of ${a} or define customTags array`)}}
if(Array.isArray(a)){for(const b of a)e=e.concat(b)}else if(typeof a==="function"){e=a(e.slice())}
if(c)e=e.concat(merge);
return e.reduce((a,b)=>{
const c=typeof b==="string"?tagsByName[b]:b;
if(!c){
const a=JSON.stringify(b);
const c=Object.keys(tagsByName).map(a=>JSON.stringify(a)).join(", ");
throw new Error(`Unknown custom tag ${a}; use one of ${c}`)}
if(!a.includes(c))a.push(c);
return a},[])}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/schema/Schema.es





const sortMapEntriesByKey=(a,b)=>a.key<b.key?-1:a.key>b.key?1:0;
let Schema=class Schema{
constructor({compat:i,customTags:j,merge:k,resolveKnownTags:l,schema:m,sortMapEntries:n,toStringDefaults:o}){
this.compat=Array.isArray(i)?getTags(i,"compat"):i?getTags(null,i):null;
this.name=typeof m==="string"&&m||"core";
this.knownTags=l?coreKnownTags:{};
this.tags=getTags(j,this.name,k);
this.toStringOptions=o??null;
Object.defineProperty(this,MAP,{value:map});
Object.defineProperty(this,identity_SCALAR,{value:string});
Object.defineProperty(this,SEQ,{value:seq});
this.sortMapEntries=typeof n==="function"?n:n===true?sortMapEntriesByKey:null}
clone(){const a=Object.create(Schema.prototype,Object.getOwnPropertyDescriptors(this));a.tags=this.tags.slice();return a}};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/stringify/stringifyDocument.es



function stringifyDocument(f,g){
const h=[];
let i=g.directives===true;
if(g.directives!==false&&f.directives){const a=f.directives.toString(f);if(a){h.push(a);i=true}else if(f.directives.docStart)i=true}
if(i)h.push("---");
const j=createStringifyContext(f,g);
const{commentString:k}=j.options;
if(f.commentBefore){if(h.length!==1)h.unshift("");const a=k(f.commentBefore);h.unshift(indentComment(a,""))}
let l=false;
let m=null;
if(f.contents){
if(isNode(f.contents)){
if(f.contents.spaceBefore&&i)h.push("");
if(f.contents.commentBefore){const a=k(f.contents.commentBefore);h.push(indentComment(a,""))}
j.forceBlockIndent=!!f.comment;
m=f.contents.comment}
const b=m?undefined:()=>l=true;
let g=stringify(f.contents,j,()=>m=null,b);
if(m)g+=lineComment(g,"",k(m));
if((g[0]==="|"||g[0]===">")&&h[h.length-1]==="---"){h[h.length-1]=`--- ${g}`}else h.push(g)}else{h.push(stringify(f.contents,j))}
if(f.directives?.docEnd){
if(f.comment){const a=k(f.comment);if(a.includes("\n")){h.push("...");h.push(indentComment(a,""))}else{h.push(`... ${a}`)}}else{h.push("...")}}else{let a=f.comment;if(a&&l)a=a.replace(/^\n+/,"");if(a){if((!l||m)&&h[h.length-1]!=="")h.push("");h.push(indentComment(k(a),""))}}
return h.join("\n")+"\n"}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/doc/Document.es











let Document=class Document{
constructor(a,b,c){
this.commentBefore=null;
this.comment=null;
this.errors=[];
this.warnings=[];
Object.defineProperty(this,NODE_TYPE,{value:DOC});
let f=null;
if(typeof b==="function"||Array.isArray(b)){f=b}else if(c===undefined&&b){c=b;b=undefined}
const g=Object.assign({
intAsBigInt:false,
keepSourceTokens:false,
logLevel:"warn",
prettyErrors:true,
strict:true,
stringKeys:false,
uniqueKeys:true,
version:"1.2"},c);
this.options=g;
let{version:h}=g;
if(c?._directives){this.directives=c._directives.atDocument();if(this.directives.yaml.explicit)h=this.directives.yaml.version}else this.directives=new Directives({version:h});
this.setSchema(h,c);
this.contents=a===undefined?null:this.createNode(a,f,c)}
clone(){
const a=Object.create(Document.prototype,{[NODE_TYPE]:{value:DOC}});
a.commentBefore=this.commentBefore;
a.comment=this.comment;
a.errors=this.errors.slice();
a.warnings=this.warnings.slice();
a.options=Object.assign({},this.options);
if(this.directives)a.directives=this.directives.clone();
a.schema=this.schema.clone();
a.contents=isNode(this.contents)?this.contents.clone(a.schema):this.contents;
if(this.range)a.range=this.range.slice();
return a}
add(a){if(assertCollection(this.contents))this.contents.add(a)}
addIn(a,b){if(assertCollection(this.contents))this.contents.addIn(a,b)}
createAlias(b,c){if(!b.anchor){const a=anchorNames(this);b.anchor=!c||a.has(c)?findNewAnchor(c||"a",a):c}return new Alias(b.anchor)}
createNode(a,b,c){
let d=undefined;
if(typeof b==="function"){a=b.call({"":a},"",a);d=b}else if(Array.isArray(b)){
const keyToStr=a=>typeof a==="number"||a instanceof String||a instanceof Number;
const a=b.filter(keyToStr).map(String);
if(a.length>0)b=b.concat(a);
d=b}else if(c===undefined&&b){c=b;b=undefined}
const{aliasDuplicateObjects:e,anchorPrefix:f,flow:h,keepUndefined:i,onTagObj:j,tag:k}=c??{};
const{onAnchor:l,setAnchors:m,sourceObjects:n}=createNodeAnchors(this,f||"a");
const p={
aliasDuplicateObjects:e??true,
keepUndefined:i??false,
onAnchor:l,
onTagObj:j,
replacer:d,
schema:this.schema,
sourceObjects:n};
const r=createNode(a,k,p);
if(h&&identity_isCollection(r))r.flow=true;
m();
return r}
createPair(a,b,c={}){const d=this.createNode(a,null,c);const e=this.createNode(b,null,c);return new Pair(d,e)}
delete(a){return assertCollection(this.contents)?this.contents.delete(a):false}
deleteIn(a){
if(isEmptyPath(a)){if(this.contents==null)return false;this.contents=null;return true}
return assertCollection(this.contents)?this.contents.deleteIn(a):false}
get(a,b){return identity_isCollection(this.contents)?this.contents.get(a,b):undefined}
getIn(a,c){
if(isEmptyPath(a))return!c&&identity_isScalar(this.contents)?this.contents.value:this.contents;
return identity_isCollection(this.contents)?this.contents.getIn(a,c):undefined}
has(a){return identity_isCollection(this.contents)?this.contents.has(a):false}
hasIn(a){if(isEmptyPath(a))return this.contents!==undefined;return identity_isCollection(this.contents)?this.contents.hasIn(a):false}
set(a,b){
if(this.contents==null){this.contents=collectionFromPath(this.schema,[a],b)}else if(assertCollection(this.contents)){this.contents.set(a,b)}}
setIn(a,d){
if(isEmptyPath(a)){this.contents=d}else if(this.contents==null){this.contents=collectionFromPath(this.schema,Array.from(a),d)}else if(assertCollection(this.contents)){this.contents.setIn(a,d)}}
setSchema(a,b={}){
if(typeof a==="number")a=String(a);
let c;
switch(a){
case"1.1":
if(this.directives)this.directives.yaml.version="1.1";else this.directives=new Directives({version:"1.1"});
c={resolveKnownTags:false,schema:"yaml-1.1"};
break;
case"1.2":
case"next":
if(this.directives)this.directives.yaml.version=a;else this.directives=new Directives({version:a});
c={resolveKnownTags:true,schema:"core"};
break;
case null:if(this.directives)delete this.directives;c=null;break;
default:{const b=JSON.stringify(a);throw new Error(`Expected '1.1', '1.2' or null as first argument, but found: ${b}`)}}
if(b.schema instanceof Object)this.schema=b.schema;else if(c)this.schema=new Schema(Object.assign(c,b));else throw new Error(`With a null YAML version, the { schema: Schema } option is required`)}
toJS({json:a,jsonArg:b,mapAsMap:c,maxAliasCount:d,onAnchor:e,reviver:f}={}){
const g={anchors:new Map,doc:this,keep:!a,mapAsMap:c===true,mapKeyWarned:false,maxAliasCount:typeof d==="number"?d:100};
const h=toJS(this.contents,b??"",g);
if(typeof e==="function")for(const{count:a,res:b}of g.anchors.values())e(b,a);
return typeof f==="function"?applyReviver(f,{"":h},"",h):h}
toJSON(a,b){return this.toJS({json:true,jsonArg:a,mapAsMap:false,onAnchor:b})}
toString(a={}){
if(this.errors.length>0)throw new Error("Document with errors cannot be stringified");
if("indent"in a&&(!Number.isInteger(a.indent)||Number(a.indent)<=0)){const b=JSON.stringify(a.indent);throw new Error(`"indent" option must be a positive integer, not ${b}`)}
return stringifyDocument(this,a)}};
function assertCollection(a){if(identity_isCollection(a))return true;throw new Error("Expected a YAML collection as document contents")}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/errors.es
let YAMLError=class YAMLError extends Error{constructor(a,b,c,d){super();this.name=a;this.code=c;this.message=d;this.pos=b}};
let YAMLParseError=class YAMLParseError extends YAMLError{constructor(a,b,c){super("YAMLParseError",a,b,c)}};
let YAMLWarning=class YAMLWarning extends YAMLError{constructor(a,b,c){super("YAMLWarning",a,b,c)}};
const prettifyError=(a,b)=>c=>{
if(c.pos[0]===-1)return;
c.linePos=c.pos.map(a=>b.linePos(a));
const{line:d,col:e}=c.linePos[0];
c.message+=` at line ${d}, column ${e}`;
let f=e-1;
let g=a.substring(b.lineStarts[d-1],b.lineStarts[d]).replace(/[\n\r]+$/,"");
if(f>=60&&g.length>80){const a=Math.min(f-39,g.length-79);g="\u2026"+g.substring(a);f-=a-1}
if(g.length>80)g=g.substring(0,79)+"\u2026";
if(d>1&&/^ *$/.test(g.substring(0,f))){let c=a.substring(b.lineStarts[d-2],b.lineStarts[d-1]);if(c.length>80)c=c.substring(0,79)+"\u2026\n";g=c+g}
if(/[^ ]/.test(g)){
let a=1;
const b=c.linePos[1];
if(b?.line===d&&b.col>e){a=Math.max(1,Math.min(b.col-e,80-f))}
const h=" ".repeat(f)+"^".repeat(a);
c.message+=`:

${g}
${h}
`}};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/compose/resolve-props.es
function resolveProps(a,{flow:b,indicator:c,next:d,offset:e,onError:f,parentIndent:g,startOnNewline:h}){
let i=false;
let j=h;
let k=h;
let l="";
let m="";
let n=false;
let o=false;
let p=null;
let q=null;
let r=null;
let s=null;
let t=null;
let u=null;
let v=null;
for(const e of a){
if(o){
if(e.type!=="space"&&e.type!=="newline"&&e.type!=="comma")f(e.offset,"MISSING_CHAR","Tags and anchors must be separated from the next token by white space");
o=false}
if(p){if(j&&e.type!=="comment"&&e.type!=="newline"){f(p,"TAB_AS_INDENT","Tabs are not allowed as indentation")}p=null}
switch(e.type){
case"space":if(!b&&(c!=="doc-start"||d?.type!=="flow-collection")&&e.source.includes("	")){p=e}k=true;break;
case"comment":
{
if(!k)f(e,"MISSING_CHAR","Comments must be separated from other tokens by white space characters");
const a=e.source.substring(1)||" ";
if(!l)l=a;else l+=m+a;
m="";
j=false;
break}
case"newline":
if(j){if(l)l+=e.source;else if(!u||c!=="seq-item-ind")i=true}else m+=e.source;
j=true;
n=true;
if(q||r)s=e;
k=true;
break;
case"anchor":
if(q)f(e,"MULTIPLE_ANCHORS","A node can have at most one anchor");
if(e.source.endsWith(":"))f(e.offset+e.source.length-1,"BAD_ALIAS","Anchor ending in : is ambiguous",true);
q=e;
v??(v=e.offset);
j=false;
k=false;
o=true;
break;
case"tag":{if(r)f(e,"MULTIPLE_TAGS","A node can have at most one tag");r=e;v??(v=e.offset);j=false;k=false;o=true;break}
case c:
if(q||r)f(e,"BAD_PROP_ORDER",`Anchors and tags must be after the ${e.source} indicator`);
if(u)f(e,"UNEXPECTED_TOKEN",`Unexpected ${e.source} in ${b??"collection"}`);
u=e;
j=c==="seq-item-ind"||c==="explicit-key-ind";
k=false;
break;
case"comma":if(b){if(t)f(e,"UNEXPECTED_TOKEN",`Unexpected , in ${b}`);t=e;j=false;k=false;break}
default:f(e,"UNEXPECTED_TOKEN",`Unexpected ${e.type} token`);j=false;k=false}}
const w=a[a.length-1];
const x=w?w.offset+w.source.length:e;
if(o&&d&&d.type!=="space"&&d.type!=="newline"&&d.type!=="comma"&&(d.type!=="scalar"||d.source!=="")){f(d.offset,"MISSING_CHAR","Tags and anchors must be separated from the next token by white space")}
if(p&&(j&&p.indent<=g||d?.type==="block-map"||d?.type==="block-seq"))f(p,"TAB_AS_INDENT","Tabs are not allowed as indentation");
return{comma:t,found:u,spaceBefore:i,comment:l,hasNewline:n,anchor:q,tag:r,newlineAfterProp:s,end:x,start:v??x}}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/compose/util-contains-newline.es
function containsNewline(a){
if(!a)return null;
switch(a.type){
case"alias":
case"scalar":
case"double-quoted-scalar":
case"single-quoted-scalar":
if(a.source.includes("\n"))return true;
if(a.end){for(const b of a.end)if(b.type==="newline")return true}
return false;
case"flow-collection":
for(const b of a.items){
for(const a of b.start)if(a.type==="newline")return true;
if(b.sep){for(const a of b.sep)if(a.type==="newline")return true}
if(containsNewline(b.key)||containsNewline(b.value))return true}
return false;
default:return true}}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/compose/util-flow-indent-check.es

function flowIndentCheck(b,c,d){
if(c?.type==="flow-collection"){
const e=c.end[0];
if(e.indent===b&&(e.source==="]"||e.source==="}")&&containsNewline(c)){const a="Flow end indicator should be more indented than parent";d(e,"BAD_INDENT",a,true)}}}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/compose/util-map-includes.es

function mapIncludes(b,c,d){
const{uniqueKeys:e}=b.options;
if(e===false)return false;
const f=typeof e==="function"?e:(b,c)=>b===c||identity_isScalar(b)&&identity_isScalar(c)&&b.value===c.value;
return c.some(a=>f(a.key,d))}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/compose/resolve-block-map.es






const startColMsg="All mapping items must start at the same column";
function resolveBlockMap({composeNode:g,composeEmptyNode:h},i,j,k,l){
const m=l?.nodeClass??YAMLMap;
const n=new m(i.schema);
if(i.atRoot)i.atRoot=false;
let o=j.offset;
let p=null;
for(const b of j.items){
const{start:l,key:m,sep:q,value:r}=b;
const s=resolveProps(l,{indicator:"explicit-key-ind",next:m??q?.[0],offset:o,onError:k,parentIndent:j.indent,startOnNewline:true});
const t=!s.found;
if(t){
if(m){
if(m.type==="block-seq")k(o,"BLOCK_AS_IMPLICIT_KEY","A block sequence may not be used as an implicit map key");else if("indent"in m&&m.indent!==j.indent)k(o,"BAD_INDENT",startColMsg)}
if(!s.anchor&&!s.tag&&!q){p=s.end;if(s.comment){if(n.comment)n.comment+="\n"+s.comment;else n.comment=s.comment}continue}
if(s.newlineAfterProp||containsNewline(m)){k(m??l[l.length-1],"MULTILINE_IMPLICIT_KEY","Implicit keys need to be on a single line")}}else if(s.found?.indent!==j.indent){k(o,"BAD_INDENT",startColMsg)}
i.atKey=true;
const u=s.end;
const v=m?g(i,m,s,k):h(i,u,l,null,s,k);
if(i.schema.compat)flowIndentCheck(j.indent,m,k);
i.atKey=false;
if(mapIncludes(i,n.items,v))k(u,"DUPLICATE_KEY","Map keys must be unique");
const w=resolveProps(q??[],{
indicator:"map-value-ind",
next:r,
offset:v.range[2],
onError:k,
parentIndent:j.indent,
startOnNewline:!m||m.type==="block-scalar"});
o=w.end;
if(w.found){
if(t){
if(r?.type==="block-map"&&!w.hasNewline)k(o,"BLOCK_AS_IMPLICIT_KEY","Nested mappings are not allowed in compact mappings");
if(i.options.strict&&s.start<w.found.offset-1024)k(v.range,"KEY_OVER_1024_CHARS","The : indicator must be at most 1024 chars after the start of an implicit block mapping key")}
const c=r?g(i,r,w,k):h(i,o,q,null,w,k);
if(i.schema.compat)flowIndentCheck(j.indent,r,k);
o=c.range[2];
const d=new Pair(v,c);
if(i.options.keepSourceTokens)d.srcToken=b;
n.items.push(d)}else{
if(t)k(v.range,"MISSING_CHAR","Implicit map keys need to be followed by map values");
if(w.comment){if(v.comment)v.comment+="\n"+w.comment;else v.comment=w.comment}
const c=new Pair(v);
if(i.options.keepSourceTokens)c.srcToken=b;
n.items.push(c)}}
if(p&&p<o)k(p,"IMPOSSIBLE","Map comment with trailing content");
n.range=[j.offset,o,p??o];
return n}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/compose/resolve-block-seq.es



function resolveBlockSeq({composeNode:d,composeEmptyNode:e},f,g,h,i){
const j=i?.nodeClass??YAMLSeq;
const k=new j(f.schema);
if(f.atRoot)f.atRoot=false;
if(f.atKey)f.atKey=false;
let l=g.offset;
let m=null;
for(const{start:a,value:i}of g.items){
const j=resolveProps(a,{indicator:"seq-item-ind",next:i,offset:l,onError:h,parentIndent:g.indent,startOnNewline:true});
if(!j.found){
if(j.anchor||j.tag||i){
if(i?.type==="block-seq")h(j.end,"BAD_INDENT","All sequence items must start at the same column");else h(l,"MISSING_CHAR","Sequence item without - indicator")}else{m=j.end;if(j.comment)k.comment=j.comment;continue}}
const n=i?d(f,i,j,h):e(f,j.end,a,null,j,h);
if(f.schema.compat)flowIndentCheck(g.indent,i,h);
l=n.range[2];
k.items.push(n)}
k.range=[g.offset,l,m??l];
return k}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/compose/resolve-end.es
function resolveEnd(a,b,c,d){
let e="";
if(a){
let f=false;
let g="";
for(const h of a){
const{source:a,type:i}=h;
switch(i){
case"space":f=true;break;
case"comment":
{
if(c&&!f)d(h,"MISSING_CHAR","Comments must be separated from other tokens by white space characters");
const b=a.substring(1)||" ";
if(!e)e=b;else e+=g+b;
g="";
break}
case"newline":if(e)g+=a;f=true;break;
default:d(h,"UNEXPECTED_TOKEN",`Unexpected ${i} at node end`)}
b+=a.length}}
return{comment:e,offset:b}}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/compose/resolve-flow-collection.es








const blockMsg="Block collections are not allowed within flow collections";
const isBlock=a=>a&&(a.type==="block-map"||a.type==="block-seq");
function resolveFlowCollection({composeNode:i,composeEmptyNode:j},k,l,m,n){
const o=l.start.source==="{";
const p=o?"flow map":"flow sequence";
const NodeClass=n?.nodeClass??(o?YAMLMap:YAMLSeq);
const q=new NodeClass(k.schema);
q.flow=true;
const r=k.atRoot;
if(r)k.atRoot=false;
if(k.atKey)k.atKey=false;
let s=l.offset+l.start.source.length;
for(let d=0;d<l.items.length;++d){
const e=l.items[d];
const{start:n,key:r,sep:t,value:u}=e;
const v=resolveProps(n,{flow:p,indicator:"explicit-key-ind",next:r??t?.[0],offset:s,onError:m,parentIndent:l.indent,startOnNewline:false});
if(!v.found){
if(!v.anchor&&!v.tag&&!t&&!u){
if(d===0&&v.comma)m(v.comma,"UNEXPECTED_TOKEN",`Unexpected , in ${p}`);else if(d<l.items.length-1)m(v.start,"UNEXPECTED_TOKEN",`Unexpected empty item in ${p}`);
if(v.comment){if(q.comment)q.comment+="\n"+v.comment;else q.comment=v.comment}
s=v.end;
continue}
if(!o&&k.options.strict&&containsNewline(r))m(r,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequence pairs need to be on a single line")}
if(d===0){if(v.comma)m(v.comma,"UNEXPECTED_TOKEN",`Unexpected , in ${p}`)}else{
if(!v.comma)m(v.start,"MISSING_CHAR",`Missing , between ${p} items`);
if(v.comment){
let b="";
a:for(const a of n){switch(a.type){case"comma":case"space":break;case"comment":b=a.source.substring(1);break a;default:break a}}
if(b){
let c=q.items[q.items.length-1];
if(isPair(c))c=c.value??c.key;
if(c.comment)c.comment+="\n"+b;else c.comment=b;
v.comment=v.comment.substring(b.length+1)}}}
if(!o&&!t&&!v.found){
const a=u?i(k,u,v,m):j(k,v.end,t,null,v,m);
q.items.push(a);
s=a.range[2];
if(isBlock(u))m(a.range,"BLOCK_IN_FLOW",blockMsg)}else{
k.atKey=true;
const a=v.end;
const d=r?i(k,r,v,m):j(k,a,n,null,v,m);
if(isBlock(r))m(d.range,"BLOCK_IN_FLOW",blockMsg);
k.atKey=false;
const g=resolveProps(t??[],{flow:p,indicator:"map-value-ind",next:u,offset:d.range[2],onError:m,parentIndent:l.indent,startOnNewline:false});
if(g.found){
if(!o&&!v.found&&k.options.strict){
if(t)for(const a of t){
if(a===g.found)break;
if(a.type==="newline"){m(a,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequence pairs need to be on a single line");break}}
if(v.start<g.found.offset-1024)m(g.found,"KEY_OVER_1024_CHARS","The : indicator must be at most 1024 chars after the start of an implicit flow sequence key")}}else if(u){
if("source"in u&&u.source?.[0]===":")m(u,"MISSING_CHAR",`Missing space after : in ${p}`);else m(g.start,"MISSING_CHAR",`Missing , or : between ${p} items`)}
const w=u?i(k,u,g,m):g.found?j(k,g.end,t,null,g,m):null;
if(w){if(isBlock(u))m(w.range,"BLOCK_IN_FLOW",blockMsg)}else if(g.comment){if(d.comment)d.comment+="\n"+g.comment;else d.comment=g.comment}
const x=new Pair(d,w);
if(k.options.keepSourceTokens)x.srcToken=e;
if(o){const b=q;if(mapIncludes(k,b.items,d))m(a,"DUPLICATE_KEY","Map keys must be unique");b.items.push(x)}else{
const a=new YAMLMap(k.schema);
a.flow=true;
a.items.push(x);
const endRange=(w??d).range;
a.range=[d.range[0],endRange[1],endRange[2]];
q.items.push(a)}
s=w?w.range[2]:g.end}}
const t=o?"}":"]";
const[u,...v]=l.end;
let w=s;
if(u?.source===t)w=u.offset+u.source.length;else{
const a=p[0].toUpperCase()+p.substring(1);
const b=r?`${a} must end with a ${t}`:`${a} in block collection must be sufficiently indented and end with a ${t}`;
m(s,r?"MISSING_CHAR":"BAD_INDENT",b);
if(u&&u.source.length!==1)v.unshift(u)}
if(v.length>0){
const a=resolveEnd(v,w,k.options.strict,m);
if(a.comment){if(q.comment)q.comment+="\n"+a.comment;else q.comment=a.comment}
q.range=[l.offset,w,a.offset]}else{q.range=[l.offset,w,w]}
return q}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/compose/compose-collection.es







function resolveCollection(a,b,c,d,h,i){
const j=c.type==="block-map"?resolveBlockMap(a,b,c,d,i):c.type==="block-seq"?resolveBlockSeq(a,b,c,d,i):resolveFlowCollection(a,b,c,d,i);
const k=j.constructor;
if(h==="!"||h===k.tagName){j.tag=k.tagName;return j}
if(h)j.tag=h;
return j}
function composeCollection(e,f,g,h,i){
const j=h.tag;
const k=!j?null:f.directives.tagName(j.source,a=>i(j,"TAG_RESOLVE_FAILED",a));
if(g.type==="block-seq"){
const{anchor:a,newlineAfterProp:b}=h;
const c=a&&j?a.offset>j.offset?a:j:a??j;
if(c&&(!b||b.offset<c.offset)){const a="Missing newline after block sequence props";i(c,"MISSING_CHAR",a)}}
const l=g.type==="block-map"?"map":g.type==="block-seq"?"seq":g.start.source==="{"?"map":"seq";
if(!j||!k||k==="!"||k===YAMLMap.tagName&&l==="map"||k===YAMLSeq.tagName&&l==="seq"){return resolveCollection(e,f,g,i,k)}
let m=f.schema.tags.find(a=>a.tag===k&&a.collection===l);
if(!m){
const a=f.schema.knownTags[k];
if(a?.collection===l){f.schema.tags.push(Object.assign({},a,{default:false}));m=a}else{
if(a){i(j,"BAD_COLLECTION_TYPE",`${a.tag} used for ${l} collection, but expects ${a.collection??"scalar"}`,true)}else{i(j,"TAG_RESOLVE_FAILED",`Unresolved tag: ${k}`,true)}
return resolveCollection(e,f,g,i,k)}}
const n=resolveCollection(e,f,g,i,k,m);
const o=m.resolve?.(n,a=>i(j,"TAG_RESOLVE_FAILED",a),f.options)??n;
const p=isNode(o)?o:new Scalar(o);
p.range=n.range;
p.tag=k;
if(m?.format)p.format=m.format;
return p}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/compose/resolve-block-scalar.es

function resolveBlockScalar(b,c,d){
const e=c.offset;
const f=parseBlockScalarHeader(c,b.options.strict,d);
if(!f)return{value:"",type:null,comment:"",range:[e,e,e]};
const g=f.mode===">"?Scalar.BLOCK_FOLDED:Scalar.BLOCK_LITERAL;
const h=c.source?splitLines(c.source):[];
let i=h.length;
for(let a=h.length-1;a>=0;--a){const b=h[a][1];if(b===""||b==="\r")i=a;else break}
if(i===0){
const a=f.chomp==="+"&&h.length>0?"\n".repeat(Math.max(1,h.length-1)):"";
let b=e+f.length;
if(c.source)b+=c.source.length;
return{value:a,type:g,comment:f.comment,range:[e,b,b]}}
let j=c.indent+f.indent;
let k=c.offset+f.length;
let l=0;
for(let a=0;a<i;++a){
const[c,e]=h[a];
if(e===""||e==="\r"){if(f.indent===0&&c.length>j)j=c.length}else{
if(c.length<j){
const a="Block scalars with more-indented leading empty lines must use an explicit indentation indicator";
d(k+c.length,"MISSING_CHAR",a)}
if(f.indent===0)j=c.length;
l=a;
if(j===0&&!b.atRoot){const a="Block scalar values in collections must be indented";d(k,"BAD_INDENT",a)}
break}
k+=c.length+e.length+1}
for(let a=h.length-1;a>=i;--a){if(h[a][0].length>j)i=a+1}
let m="";
let n="";
let o=false;
for(let a=0;a<l;++a)m+=h[a][0].slice(j)+"\n";
for(let b=l;b<i;++b){
let[c,e]=h[b];
k+=c.length+e.length+1;
const i=e[e.length-1]==="\r";
if(i)e=e.slice(0,-1);
if(e&&c.length<j){
const a=f.indent?"explicit indentation indicator":"first line";
const b=`Block scalar lines must not be less indented than their ${a}`;
d(k-e.length-(i?2:1),"BAD_INDENT",b);
c=""}
if(g===Scalar.BLOCK_LITERAL){m+=n+c.slice(j)+e;n="\n"}else if(c.length>j||e[0]==="	"){if(n===" ")n="\n";else if(!o&&n==="\n")n="\n\n";m+=n+c.slice(j)+e;n="\n";o=true}else if(e===""){if(n==="\n")m+="\n";else n="\n"}else{m+=n+e;n=" ";o=false}}
switch(f.chomp){
case"-":break;
case"+":for(let a=i;a<h.length;++a)m+="\n"+h[a][0].slice(j);if(m[m.length-1]!=="\n")m+="\n";break;
default:m+="\n"}
const p=e+f.length+c.source.length;
return{value:m,type:g,comment:f.comment,range:[e,p,p]}}
function parseBlockScalarHeader({offset:a,props:b},c,d){
if(b[0].type!=="block-scalar-header"){d(b[0],"IMPOSSIBLE","Block scalar header not found");return null}
const{source:e}=b[0];
const f=e[0];
let g=0;
let h="";
let i=-1;
for(let b=1;b<e.length;++b){const c=e[b];if(!h&&(c==="-"||c==="+"))h=c;else{const d=Number(c);if(!g&&d)g=d;else if(i===-1)i=a+b}}
if(i!==-1)d(i,"UNEXPECTED_TOKEN",`Block scalar header includes extra characters: ${e}`);
let j=false;
let k="";
let l=e.length;
for(let a=1;a<b.length;++a){
const e=b[a];
switch(e.type){
case"space":j=true;
case"newline":l+=e.source.length;break;
case"comment":
if(c&&!j){const a="Comments must be separated from other tokens by white space characters";d(e,"MISSING_CHAR",a)}
l+=e.source.length;
k=e.source.substring(1);
break;
case"error":d(e,"UNEXPECTED_TOKEN",e.message);l+=e.source.length;break;
default:
{
const a=`Unexpected token in block scalar header: ${e.type}`;
d(e,"UNEXPECTED_TOKEN",a);
const b=e.source;
if(b&&typeof b==="string")l+=b.length}}}
return{mode:f,indent:g,chomp:h,comment:k,length:l}}
function splitLines(a){
const b=a.split(/\n( *)/);
const c=b[0];
const d=c.match(/^( *)/);
const e=d?.[1]?[d[1],c.slice(d[1].length)]:["",c];
const f=[e];
for(let a=1;a<b.length;a+=2)f.push([b[a],b[a+1]]);
return f}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/compose/resolve-flow-scalar.es


function resolveFlowScalar(c,d,e){
const{offset:f,type:g,source:h,end:i}=c;
let j;
let k;
const _onError=(a,b,c)=>e(f+a,b,c);
switch(g){
case"scalar":j=Scalar.PLAIN;k=plainValue(h,_onError);break;
case"single-quoted-scalar":j=Scalar.QUOTE_SINGLE;k=singleQuotedValue(h,_onError);break;
case"double-quoted-scalar":j=Scalar.QUOTE_DOUBLE;k=doubleQuotedValue(h,_onError);break;
default:
e(c,"UNEXPECTED_TOKEN",`Expected a flow scalar value, but found: ${g}`);
return{value:"",type:null,comment:"",range:[f,f+h.length,f+h.length]}}
const l=f+h.length;
const m=resolveEnd(i,l,d,e);
return{value:k,type:j,comment:m.comment,range:[f,l,m.offset]}}
function plainValue(a,b){
let c="";
switch(a[0]){
case"	":c="a tab character";break;
case",":c="flow indicator character ,";break;
case"%":c="directive indicator character %";break;
case"|":
case">":{c=`block scalar indicator ${a[0]}`;break}
case"@":
case"`":{c=`reserved character ${a[0]}`;break}}
if(c)b(0,"BAD_SCALAR_START",`Plain value cannot start with ${c}`);
return unfoldLines(a)}
function singleQuotedValue(a,b){
if(a[a.length-1]!=="'"||a.length===1)b(a.length,"MISSING_CHAR","Missing closing 'quote");
return unfoldLines(a.slice(1,-1)).replace(/''/g,"'")}
function unfoldLines(a){
const b=/(.*?)\r?\n/sy;
let c=b.exec(a);
if(!c)return a;
let d,e;
try{d=new RegExp("(?<![ 	])[ 	]+$");e=new RegExp("^[ 	]+|(?<![ 	])[ 	]+$","g")}catch{d=/[ \t]+$/;e=/^[ \t]+|[ \t]+$/g}
let f=c[1].replace(d,"");
let g=" ";
let h=b.lastIndex;
while(c=b.exec(a)){const a=c[1].replace(e,"");if(a===""){if(g==="\n")f+=g;else g="\n"}else{f+=g+a;g=" "}h=b.lastIndex}
const i=/[ \t]*(.*)/sy;
i.lastIndex=h;
c=i.exec(a);
return f+g+(c?.[1]??"")}
function doubleQuotedValue(a,b){
let c="";
for(let d=1;d<a.length-1;++d){
const e=a[d];
if(e==="\r"&&a[d+1]==="\n")continue;
if(e==="\n"){const{fold:b,offset:e}=foldNewline(a,d);c+=b;d=e}else if(e==="\\"){
let e=a[++d];
const f=escapeCodes[e];
if(f)c+=f;else if(e==="\n"){e=a[d+1];while(e===" "||e==="	")e=a[++d+1]}else if(e==="\r"&&a[d+1]==="\n"){e=a[++d+1];while(e===" "||e==="	")e=a[++d+1]}else if(e==="x"||e==="u"||e==="U"){const f=e==="x"?2:e==="u"?4:8;c+=parseCharCode(a,d+1,f,b);d+=f}else{const e=a.substr(d-1,2);b(d-1,"BAD_DQ_ESCAPE",`Invalid escape sequence ${e}`);c+=e}}else if(e===" "||e==="	"){
const b=d;
let f=a[d+1];
while(f===" "||f==="	")f=a[++d+1];
if(f!=="\n"&&!(f==="\r"&&a[d+2]==="\n"))c+=d>b?a.slice(b,d+1):e}else{c+=e}}
if(a[a.length-1]!=='"'||a.length===1)b(a.length,"MISSING_CHAR",'Missing closing "quote');
return c}
function foldNewline(a,b){
let c="";
let d=a[b+1];
while(d===" "||d==="	"||d==="\n"||d==="\r"){if(d==="\r"&&a[b+2]!=="\n")break;if(d==="\n")c+="\n";b+=1;d=a[b+1]}
if(!c)c=" ";
return{fold:c,offset:b}}
const escapeCodes={
"0":"\0",
a:"\x07",
b:"\b",
e:"\x1b",
f:"\f",
n:"\n",
r:"\r",
t:"	",
v:"\v",
N:"\x85",
_:"\xa0",
L:"\u2028",
P:"\u2029",
" ":" ",
'"':'"',
"/":"/",
"\\":"\\",
"	":"	"};
function parseCharCode(a,b,c,d){
const e=a.substr(b,c);
const f=e.length===c&&/^[0-9a-fA-F]+$/.test(e);
const g=f?parseInt(e,16):NaN;
try{return String.fromCodePoint(g)}catch{const e=a.substr(b-2,c+2);d(b-2,"BAD_DQ_ESCAPE",`Invalid escape sequence ${e}`);return e}}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/compose/compose-scalar.es




function composeScalar(f,g,h,i){
const{value:j,type:k,comment:l,range:m}=g.type==="block-scalar"?resolveBlockScalar(f,g,i):resolveFlowScalar(g,f.options.strict,i);
const n=h?f.directives.tagName(h.source,a=>i(h,"TAG_RESOLVE_FAILED",a)):null;
let o;
if(f.options.stringKeys&&f.atKey){o=f.schema[identity_SCALAR]}else if(n)o=findScalarTagByName(f.schema,j,n,h,i);else if(g.type==="scalar")o=findScalarTagByTest(f,j,g,i);else o=f.schema[identity_SCALAR];
let p;
try{const b=o.resolve(j,a=>i(h??g,"TAG_RESOLVE_FAILED",a),f.options);p=identity_isScalar(b)?b:new Scalar(b)}catch(b){const a=b instanceof Error?b.message:String(b);i(h??g,"TAG_RESOLVE_FAILED",a);p=new Scalar(j)}
p.range=m;
p.source=j;
if(k)p.type=k;
if(n)p.tag=n;
if(o.format)p.format=o.format;
if(l)p.comment=l;
return p}
function findScalarTagByName(a,c,d,e,f){
if(d==="!")return a[identity_SCALAR];
const g=[];
for(const b of a.tags){if(!b.collection&&b.tag===d){if(b.default&&b.test)g.push(b);else return b}}
for(const a of g)if(a.test?.test(c))return a;
const h=a.knownTags[d];
if(h&&!h.collection){a.tags.push(Object.assign({},h,{default:false,test:undefined}));return h}
f(e,"TAG_RESOLVE_FAILED",`Unresolved tag: ${d}`,d!=="tag:yaml.org,2002:str");
return a[identity_SCALAR]}
function findScalarTagByTest({atKey:a,directives:c,schema:d},e,f,g){
const h=d.tags.find(b=>(b.default===true||a&&b.default==="key")&&b.test?.test(e))||d[identity_SCALAR];
if(d.compat){
const a=d.compat.find(a=>a.default&&a.test?.test(e))??d[identity_SCALAR];
if(h.tag!==a.tag){
const b=c.tagString(h.tag);
const d=c.tagString(a.tag);
const e=`Value may be parsed as either ${b} or ${d}`;
g(f,"TAG_RESOLVE_FAILED",e,true)}}
return h}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/compose/util-empty-scalar-position.es
function emptyScalarPosition(a,b,c){
if(b){
c??(c=b.length);
for(let d=c-1;d>=0;--d){
let c=b[d];
switch(c.type){case"space":case"comment":case"newline":a-=c.source.length;continue}
c=b[++d];
while(c?.type==="space"){a+=c.source.length;c=b[++d]}
break}}
return a}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/compose/compose-node.es






const CN={composeNode,composeEmptyNode};
function composeNode(a,e,f,g){
const h=a.atKey;
const{spaceBefore:i,comment:j,anchor:k,tag:l}=f;
let m;
let n=true;
switch(e.type){
case"alias":m=composeAlias(a,e,g);if(k||l)g(e,"ALIAS_PROPS","An alias node must not specify any properties");break;
case"scalar":
case"single-quoted-scalar":
case"double-quoted-scalar":
case"block-scalar":m=composeScalar(a,e,l,g);if(k)m.anchor=k.source.substring(1);break;
case"block-map":
case"block-seq":
case"flow-collection":
try{m=composeCollection(CN,a,e,f,g);if(k)m.anchor=k.source.substring(1)}catch(b){const a=b instanceof Error?b.message:String(b);g(e,"RESOURCE_EXHAUSTION",a)}
break;
default:{const a=e.type==="error"?e.message:`Unsupported token (type: ${e.type})`;g(e,"UNEXPECTED_TOKEN",a);n=false}}
m??(m=composeEmptyNode(a,e.offset,undefined,null,f,g));
if(k&&m.anchor==="")g(k,"BAD_ALIAS","Anchor cannot be an empty string");
if(h&&a.options.stringKeys&&(!identity_isScalar(m)||typeof m.value!=="string"||m.tag&&m.tag!=="tag:yaml.org,2002:str")){const a="With stringKeys, all keys must be strings";g(l??e,"NON_STRING_KEY",a)}
if(i)m.spaceBefore=true;
if(j){if(e.type==="scalar"&&e.source==="")m.comment=j;else m.commentBefore=j}
if(a.options.keepSourceTokens&&n)m.srcToken=e;
return m}
function composeEmptyNode(a,b,c,e,{spaceBefore:g,comment:h,anchor:i,tag:j,end:k},l){
const m={type:"scalar",offset:emptyScalarPosition(b,c,e),indent:-1,source:""};
const n=composeScalar(a,m,j,l);
if(i){n.anchor=i.source.substring(1);if(n.anchor==="")l(i,"BAD_ALIAS","Anchor cannot be an empty string")}
if(g)n.spaceBefore=true;
if(h){n.comment=h;n.range[2]=k}
return n}
function composeAlias({options:b},{offset:c,source:d,end:f},g){
const h=new Alias(d.substring(1));
if(h.source==="")g(c,"BAD_ALIAS","Alias cannot be an empty string");
if(h.source.endsWith(":"))g(c+d.length-1,"BAD_ALIAS","Alias ending in : is ambiguous",true);
const i=c+d.length;
const j=resolveEnd(f,i,b.strict,g);
h.range=[c,i,j.offset];
if(j.comment)h.comment=j.comment;
return h}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/compose/compose-doc.es




function composeDoc(f,g,{offset:h,start:i,value:j,end:k},l){
const m=Object.assign({_directives:g},f);
const n=new Document(undefined,m);
const o={atKey:false,atRoot:true,directives:n.directives,options:n.options,schema:n.schema};
const p=resolveProps(i,{indicator:"doc-start",next:j??k?.[0],offset:h,onError:l,parentIndent:0,startOnNewline:true});
if(p.found){
n.directives.docStart=true;
if(j&&(j.type==="block-map"||j.type==="block-seq")&&!p.hasNewline)l(p.end,"MISSING_CHAR","Block collection cannot start on same line with directives-end marker")}
n.contents=j?composeNode(o,j,p,l):composeEmptyNode(o,p.end,i,null,p,l);
const q=n.contents.range[2];
const r=resolveEnd(k,q,false,l);
if(r.comment)n.comment=r.comment;
n.range=[h,q,r.offset];
return n}

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/compose/composer.es






function getErrorPos(a){
if(typeof a==="number")return[a,a+1];
if(Array.isArray(a))return a.length===2?a:[a[0],a[1]];
const{offset:b,source:c}=a;
return[b,b+(typeof c==="string"?c.length:1)]}
function parsePrelude(a){
let b="";
let c=false;
let d=false;
for(let e=0;e<a.length;++e){
const f=a[e];
switch(f[0]){
case"#":b+=(b===""?"":d?"\n\n":"\n")+(f.substring(1)||" ");c=true;d=false;break;
case"%":if(a[e+1]?.[0]!=="#")e+=1;c=false;break;
default:if(!c)d=true;c=false}}
return{comment:b,afterEmptyLine:d}}
let Composer=class Composer{
constructor(b={}){
this.doc=null;
this.atDirectives=false;
this.prelude=[];
this.errors=[];
this.warnings=[];
this.onError=(a,b,e,f)=>{const g=getErrorPos(a);if(f)this.warnings.push(new YAMLWarning(g,b,e));else this.errors.push(new YAMLParseError(g,b,e))};
this.directives=new Directives({version:b.version||"1.2"});
this.options=b}
decorate(a,b){
const{comment:c,afterEmptyLine:d}=parsePrelude(this.prelude);
if(c){
const g=a.contents;
if(b){a.comment=a.comment?`${a.comment}
${c}`:c}else if(d||a.directives.docStart||!g){a.commentBefore=c}else if(identity_isCollection(g)&&!g.flow&&g.items.length>0){let a=g.items[0];if(isPair(a))a=a.key;const b=a.commentBefore;a.commentBefore=b?`${c}
${b}`:c}else{const a=g.commentBefore;g.commentBefore=a?`${c}
${a}`:c}}
if(b){
for(let b=0;b<this.errors.length;++b)a.errors.push(this.errors[b]);
for(let b=0;b<this.warnings.length;++b)a.warnings.push(this.warnings[b])}else{a.errors=this.errors;a.warnings=this.warnings}
this.prelude=[];
this.errors=[];
this.warnings=[]}
streamInfo(){
return{comment:parsePrelude(this.prelude).comment,directives:this.directives,errors:this.errors,warnings:this.warnings}}
*compose(a,b=false,c=-1){for(const b of a)yield*this.next(b);yield*this.end(b,c)}
*next(a){
switch(a.type){
case"directive":
this.directives.add(a.source,(b,c,d)=>{const e=getErrorPos(a);e[0]+=b;this.onError(e,"BAD_DIRECTIVE",c,d)});
this.prelude.push(a.source);
this.atDirectives=true;
break;
case"document":
{
const b=composeDoc(this.options,this.directives,a,this.onError);
if(this.atDirectives&&!b.directives.docStart)this.onError(a,"MISSING_CHAR","Missing directives-end/doc-start indicator line");
this.decorate(b,false);
if(this.doc)yield this.doc;
this.doc=b;
this.atDirectives=false;
break}
case"byte-order-mark":
case"space":break;
case"comment":
case"newline":this.prelude.push(a.source);break;
case"error":
{
const b=a.source?`${a.message}: ${JSON.stringify(a.source)}`:a.message;
const c=new YAMLParseError(getErrorPos(a),"UNEXPECTED_TOKEN",b);
if(this.atDirectives||!this.doc)this.errors.push(c);else this.doc.errors.push(c);
break}
case"doc-end":
{
if(!this.doc){
const b="Unexpected doc-end without preceding document";
this.errors.push(new YAMLParseError(getErrorPos(a),"UNEXPECTED_TOKEN",b));
break}
this.doc.directives.docEnd=true;
const b=resolveEnd(a.end,a.offset+a.source.length,this.doc.options.strict,this.onError);
this.decorate(this.doc,true);
if(b.comment){const a=this.doc.comment;this.doc.comment=a?`${a}
${b.comment}`:b.comment}
this.doc.range[2]=b.offset;
break}
default:this.errors.push(new YAMLParseError(getErrorPos(a),"UNEXPECTED_TOKEN",`Unsupported token ${a.type}`))}}
*end(a=false,c=-1){
if(this.doc){this.decorate(this.doc,true);yield this.doc;this.doc=null}else if(a){
const a=Object.assign({_directives:this.directives},this.options);
const d=new Document(undefined,a);
if(this.atDirectives)this.onError(c,"MISSING_CHAR","Missing directives-end indicator line");
d.range=[0,c,c];
this.decorate(d,false);
yield d}}};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/parse/parser.es


function includesToken(a,b){for(let c=0;c<a.length;++c)if(a[c].type===b)return true;return false}
function findNonEmptyIndex(a){for(let b=0;b<a.length;++b){switch(a[b].type){case"space":case"comment":case"newline":break;default:return b}}return-1}
function isFlowToken(a){
switch(a?.type){
case"alias":
case"scalar":
case"single-quoted-scalar":
case"double-quoted-scalar":
case"flow-collection":return true;
default:return false}}
function getPrevProps(a){
switch(a.type){
case"document":return a.start;
case"block-map":{const b=a.items[a.items.length-1];return b.sep??b.start}
case"block-seq":return a.items[a.items.length-1].start;
default:return[]}}
function getFirstKeyStartProps(a){
if(a.length===0)return[];
let b=a.length;
a:while(--b>=0){switch(a[b].type){case"doc-start":case"explicit-key-ind":case"map-value-ind":case"seq-item-ind":case"newline":break a}}
while(a[++b]?.type==="space"){}
return a.splice(b,a.length)}
function arrayPushArray(a,b){if(b.length<1e5)Array.prototype.push.apply(a,b);else for(let c=0;c<b.length;++c)a.push(b[c])}
function fixFlowSeqItems(a){
if(a.start.type==="flow-seq-start"){
for(const b of a.items){
if(b.sep&&!b.value&&!includesToken(b.start,"explicit-key-ind")&&!includesToken(b.sep,"map-value-ind")){
if(b.key)b.value=b.key;
delete b.key;
if(isFlowToken(b.value)){if(b.value.end)arrayPushArray(b.value.end,b.sep);else b.value.end=b.sep}else arrayPushArray(b.start,b.sep);
delete b.sep}}}}
let Parser=class Parser{
constructor(a){
this.atNewLine=true;
this.atScalar=false;
this.indent=0;
this.offset=0;
this.onKeyLine=false;
this.stack=[];
this.source="";
this.type="";
this.lexer=new Lexer;
this.onNewLine=a}
*parse(a,b=false){
if(this.onNewLine&&this.offset===0)this.onNewLine(0);
for(const c of this.lexer.lex(a,b))yield*this.next(c);
if(!b)yield*this.end()}
*next(b){
this.source=b;
if(this.atScalar){this.atScalar=false;yield*this.step();this.offset+=b.length;return}
const c=tokenType(b);
if(!c){
const a=`Not a YAML token: ${b}`;
yield*this.pop({type:"error",offset:this.offset,message:a,source:b});
this.offset+=b.length}else if(c==="scalar"){this.atNewLine=false;this.atScalar=true;this.type="scalar"}else{
this.type=c;
yield*this.step();
switch(c){
case"newline":this.atNewLine=true;this.indent=0;if(this.onNewLine)this.onNewLine(this.offset+b.length);break;
case"space":if(this.atNewLine&&b[0]===" ")this.indent+=b.length;break;
case"explicit-key-ind":
case"map-value-ind":
case"seq-item-ind":if(this.atNewLine)this.indent+=b.length;break;
case"doc-mode":
case"flow-error-end":return;
default:this.atNewLine=false}
this.offset+=b.length}}
*end(){while(this.stack.length>0)yield*this.pop()}
get sourceToken(){const a={type:this.type,offset:this.offset,indent:this.indent,source:this.source};return a}
*step(){
const a=this.peek(1);
if(this.type==="doc-end"&&a?.type!=="doc-end"){
while(this.stack.length>0)yield*this.pop();
this.stack.push({type:"doc-end",offset:this.offset,source:this.source});
return}
if(!a)return yield*this.stream();
switch(a.type){
case"document":return yield*this.document(a);
case"alias":
case"scalar":
case"single-quoted-scalar":
case"double-quoted-scalar":return yield*this.scalar(a);
case"block-scalar":return yield*this.blockScalar(a);
case"block-map":return yield*this.blockMap(a);
case"block-seq":return yield*this.blockSequence(a);
case"flow-collection":return yield*this.flowCollection(a);
case"doc-end":return yield*this.documentEnd(a)}
yield*this.pop()}
peek(a){return this.stack[this.stack.length-a]}
*pop(a){
const b=a??this.stack.pop();
if(!b){const a="Tried to pop an empty stack";yield{type:"error",offset:this.offset,source:"",message:a}}else if(this.stack.length===0){yield b}else{
const a=this.peek(1);
if(b.type==="block-scalar"){b.indent="indent"in a?a.indent:0}else if(b.type==="flow-collection"&&a.type==="document"){b.indent=0}
if(b.type==="flow-collection")fixFlowSeqItems(b);
switch(a.type){
case"document":a.value=b;break;
case"block-scalar":a.props.push(b);break;
case"block-map":
{
const c=a.items[a.items.length-1];
if(c.value){a.items.push({start:[],key:b,sep:[]});this.onKeyLine=true;return}else if(c.sep){c.value=b}else{Object.assign(c,{key:b,sep:[]});this.onKeyLine=!c.explicitKey;return}
break}
case"block-seq":{const c=a.items[a.items.length-1];if(c.value)a.items.push({start:[],value:b});else c.value=b;break}
case"flow-collection":
{
const c=a.items[a.items.length-1];
if(!c||c.value)a.items.push({start:[],key:b,sep:[]});else if(c.sep)c.value=b;else Object.assign(c,{key:b,sep:[]});
return}
default:yield*this.pop();yield*this.pop(b)}
if((a.type==="document"||a.type==="block-map"||a.type==="block-seq")&&(b.type==="block-map"||b.type==="block-seq")){
const c=b.items[b.items.length-1];
if(c&&!c.sep&&!c.value&&c.start.length>0&&findNonEmptyIndex(c.start)===-1&&(b.indent===0||c.start.every(a=>a.type!=="comment"||a.indent<b.indent))){if(a.type==="document")a.end=c.start;else a.items.push({start:c.start});b.items.splice(-1,1)}}}}
*stream(){
switch(this.type){
case"directive-line":yield{type:"directive",offset:this.offset,source:this.source};return;
case"byte-order-mark":
case"space":
case"comment":
case"newline":yield this.sourceToken;return;
case"doc-mode":
case"doc-start":
{
const a={type:"document",offset:this.offset,start:[]};
if(this.type==="doc-start")a.start.push(this.sourceToken);
this.stack.push(a);
return}}
yield{type:"error",offset:this.offset,message:`Unexpected ${this.type} token in YAML stream`,source:this.source}}
*document(a){
if(a.value)return yield*this.lineEnd(a);
switch(this.type){
case"doc-start":
{if(findNonEmptyIndex(a.start)!==-1){yield*this.pop();yield*this.step()}else a.start.push(this.sourceToken);return}
case"anchor":
case"tag":
case"space":
case"comment":
case"newline":a.start.push(this.sourceToken);return}
const b=this.startBlockValue(a);
if(b)this.stack.push(b);else{yield{type:"error",offset:this.offset,message:`Unexpected ${this.type} token in YAML document`,source:this.source}}}
*scalar(a){
if(this.type==="map-value-ind"){
const b=getPrevProps(this.peek(2));
const c=getFirstKeyStartProps(b);
let d;
if(a.end){d=a.end;d.push(this.sourceToken);delete a.end}else d=[this.sourceToken];
const e={type:"block-map",offset:a.offset,indent:a.indent,items:[{start:c,key:a,sep:d}]};
this.onKeyLine=true;
this.stack[this.stack.length-1]=e}else yield*this.lineEnd(a)}
*blockScalar(a){
switch(this.type){
case"space":
case"comment":
case"newline":a.props.push(this.sourceToken);return;
case"scalar":
a.source=this.source;
this.atNewLine=true;
this.indent=0;
if(this.onNewLine){let a=this.source.indexOf("\n")+1;while(a!==0){this.onNewLine(this.offset+a);a=this.source.indexOf("\n",a)+1}}
yield*this.pop();
break;
default:yield*this.pop();yield*this.step()}}
*blockMap(a){
const b=a.items[a.items.length-1];
switch(this.type){
case"newline":
this.onKeyLine=false;
if(b.value){
const c="end"in b.value?b.value.end:undefined;
const d=Array.isArray(c)?c[c.length-1]:undefined;
if(d?.type==="comment")c?.push(this.sourceToken);else a.items.push({start:[this.sourceToken]})}else if(b.sep){b.sep.push(this.sourceToken)}else{b.start.push(this.sourceToken)}
return;
case"space":
case"comment":
if(b.value){a.items.push({start:[this.sourceToken]})}else if(b.sep){b.sep.push(this.sourceToken)}else{
if(this.atIndentedComment(b.start,a.indent)){
const c=a.items[a.items.length-2];
const d=c?.value?.end;
if(Array.isArray(d)){arrayPushArray(d,b.start);d.push(this.sourceToken);a.items.pop();return}}
b.start.push(this.sourceToken)}
return}
if(this.indent>=a.indent){
const c=!this.onKeyLine&&this.indent===a.indent;
const d=c&&(b.sep||b.explicitKey)&&this.type!=="seq-item-ind";
let e=[];
if(d&&b.sep&&!b.value){
const c=[];
for(let d=0;d<b.sep.length;++d){
const e=b.sep[d];
switch(e.type){
case"newline":c.push(d);break;
case"space":break;
case"comment":if(e.indent>a.indent)c.length=0;break;
default:c.length=0}}
if(c.length>=2)e=b.sep.splice(c[1])}
switch(this.type){
case"anchor":
case"tag":
if(d||b.value){e.push(this.sourceToken);a.items.push({start:e});this.onKeyLine=true}else if(b.sep){b.sep.push(this.sourceToken)}else{b.start.push(this.sourceToken)}
return;
case"explicit-key-ind":
if(!b.sep&&!b.explicitKey){b.start.push(this.sourceToken);b.explicitKey=true}else if(d||b.value){e.push(this.sourceToken);a.items.push({start:e,explicitKey:true})}else{
this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:[this.sourceToken],explicitKey:true}]})}
this.onKeyLine=true;
return;
case"map-value-ind":
if(b.explicitKey){
if(!b.sep){
if(includesToken(b.start,"newline")){Object.assign(b,{key:null,sep:[this.sourceToken]})}else{
const a=getFirstKeyStartProps(b.start);
this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:a,key:null,sep:[this.sourceToken]}]})}}else if(b.value){a.items.push({start:[],key:null,sep:[this.sourceToken]})}else if(includesToken(b.sep,"map-value-ind")){
this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:e,key:null,sep:[this.sourceToken]}]})}else if(isFlowToken(b.key)&&!includesToken(b.sep,"newline")){
const a=getFirstKeyStartProps(b.start);
const c=b.key;
const d=b.sep;
d.push(this.sourceToken);
delete b.key;
delete b.sep;
this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:a,key:c,sep:d}]})}else if(e.length>0){b.sep=b.sep.concat(e,this.sourceToken)}else{b.sep.push(this.sourceToken)}}else{
if(!b.sep){Object.assign(b,{key:null,sep:[this.sourceToken]})}else if(b.value||d){a.items.push({start:e,key:null,sep:[this.sourceToken]})}else if(includesToken(b.sep,"map-value-ind")){
this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:[],key:null,sep:[this.sourceToken]}]})}else{b.sep.push(this.sourceToken)}}
this.onKeyLine=true;
return;
case"alias":
case"scalar":
case"single-quoted-scalar":
case"double-quoted-scalar":
{
const c=this.flowScalar(this.type);
if(d||b.value){a.items.push({start:e,key:c,sep:[]});this.onKeyLine=true}else if(b.sep){this.stack.push(c)}else{Object.assign(b,{key:c,sep:[]});this.onKeyLine=true}
return}
default:
{
const d=this.startBlockValue(a);
if(d){
if(d.type==="block-seq"){
if(!b.explicitKey&&b.sep&&!includesToken(b.sep,"newline")){
yield*this.pop({type:"error",offset:this.offset,message:"Unexpected block-seq-ind on same line with key",source:this.source});
return}}else if(c){a.items.push({start:e})}
this.stack.push(d);
return}}}}
yield*this.pop();
yield*this.step()}
*blockSequence(a){
const b=a.items[a.items.length-1];
switch(this.type){
case"newline":
if(b.value){
const c="end"in b.value?b.value.end:undefined;
const d=Array.isArray(c)?c[c.length-1]:undefined;
if(d?.type==="comment")c?.push(this.sourceToken);else a.items.push({start:[this.sourceToken]})}else b.start.push(this.sourceToken);
return;
case"space":
case"comment":
if(b.value)a.items.push({start:[this.sourceToken]});else{
if(this.atIndentedComment(b.start,a.indent)){
const c=a.items[a.items.length-2];
const d=c?.value?.end;
if(Array.isArray(d)){arrayPushArray(d,b.start);d.push(this.sourceToken);a.items.pop();return}}
b.start.push(this.sourceToken)}
return;
case"anchor":
case"tag":if(b.value||this.indent<=a.indent)break;b.start.push(this.sourceToken);return;
case"seq-item-ind":
if(this.indent!==a.indent)break;
if(b.value||includesToken(b.start,"seq-item-ind"))a.items.push({start:[this.sourceToken]});else b.start.push(this.sourceToken);
return}
if(this.indent>a.indent){const b=this.startBlockValue(a);if(b){this.stack.push(b);return}}
yield*this.pop();
yield*this.step()}
*flowCollection(a){
const b=a.items[a.items.length-1];
if(this.type==="flow-error-end"){let a;do{yield*this.pop();a=this.peek(1)}while(a?.type==="flow-collection")}else if(a.end.length===0){
switch(this.type){
case"comma":
case"explicit-key-ind":if(!b||b.sep)a.items.push({start:[this.sourceToken]});else b.start.push(this.sourceToken);return;
case"map-value-ind":
if(!b||b.value)a.items.push({start:[],key:null,sep:[this.sourceToken]});else if(b.sep)b.sep.push(this.sourceToken);else Object.assign(b,{key:null,sep:[this.sourceToken]});
return;
case"space":
case"comment":
case"newline":
case"anchor":
case"tag":
if(!b||b.value)a.items.push({start:[this.sourceToken]});else if(b.sep)b.sep.push(this.sourceToken);else b.start.push(this.sourceToken);
return;
case"alias":
case"scalar":
case"single-quoted-scalar":
case"double-quoted-scalar":
{
const c=this.flowScalar(this.type);
if(!b||b.value)a.items.push({start:[],key:c,sep:[]});else if(b.sep)this.stack.push(c);else Object.assign(b,{key:c,sep:[]});
return}
case"flow-map-end":
case"flow-seq-end":a.end.push(this.sourceToken);return}
const c=this.startBlockValue(a);
if(c)this.stack.push(c);else{yield*this.pop();yield*this.step()}}else{
const b=this.peek(2);
if(b.type==="block-map"&&(this.type==="map-value-ind"&&b.indent===a.indent||this.type==="newline"&&!b.items[b.items.length-1].sep)){yield*this.pop();yield*this.step()}else if(this.type==="map-value-ind"&&b.type!=="flow-collection"){
const c=getPrevProps(b);
const d=getFirstKeyStartProps(c);
fixFlowSeqItems(a);
const e=a.end.splice(1,a.end.length);
e.push(this.sourceToken);
const f={type:"block-map",offset:a.offset,indent:a.indent,items:[{start:d,key:a,sep:e}]};
this.onKeyLine=true;
this.stack[this.stack.length-1]=f}else{yield*this.lineEnd(a)}}}
flowScalar(a){
if(this.onNewLine){let a=this.source.indexOf("\n")+1;while(a!==0){this.onNewLine(this.offset+a);a=this.source.indexOf("\n",a)+1}}
return{type:a,offset:this.offset,indent:this.indent,source:this.source}}
startBlockValue(a){
switch(this.type){
case"alias":
case"scalar":
case"single-quoted-scalar":
case"double-quoted-scalar":return this.flowScalar(this.type);
case"block-scalar-header":
return{type:"block-scalar",offset:this.offset,indent:this.indent,props:[this.sourceToken],source:""};
case"flow-map-start":
case"flow-seq-start":
return{type:"flow-collection",offset:this.offset,indent:this.indent,start:this.sourceToken,items:[],end:[]};
case"seq-item-ind":return{type:"block-seq",offset:this.offset,indent:this.indent,items:[{start:[this.sourceToken]}]};
case"explicit-key-ind":
{
this.onKeyLine=true;
const b=getPrevProps(a);
const c=getFirstKeyStartProps(b);
c.push(this.sourceToken);
return{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:c,explicitKey:true}]}}
case"map-value-ind":
{
this.onKeyLine=true;
const b=getPrevProps(a);
const c=getFirstKeyStartProps(b);
return{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:c,key:null,sep:[this.sourceToken]}]}}}
return null}
atIndentedComment(a,b){
if(this.type!=="comment")return false;
if(this.indent<=b)return false;
return a.every(a=>a.type==="newline"||a.type==="space")}
*documentEnd(a){
if(this.type!=="doc-mode"){if(a.end)a.end.push(this.sourceToken);else a.end=[this.sourceToken];if(this.type==="newline")yield*this.pop()}}
*lineEnd(a){
switch(this.type){
case"comma":
case"doc-start":
case"doc-end":
case"flow-seq-end":
case"flow-map-end":
case"map-value-ind":yield*this.pop();yield*this.step();break;
case"newline":this.onKeyLine=false;
case"space":
case"comment":
default:if(a.end)a.end.push(this.sourceToken);else a.end=[this.sourceToken];if(this.type==="newline")yield*this.pop()}}};

;// CONCATENATED MODULE: ./libraries/yaml@2.9.1/browser/dist/public-api.es







function parseOptions(a){const b=a.prettyErrors!==false;const c=a.lineCounter||b&&new LineCounter||null;return{lineCounter:c,prettyErrors:b}}
function parseAllDocuments(b,d={}){
const{lineCounter:e,prettyErrors:f}=parseOptions(d);
const g=new h(e?.addNewLine);
const i=new a(d);
const j=Array.from(i.compose(g.parse(b)));
if(f&&e)for(const a of j){a.errors.forEach(c(b,e));a.warnings.forEach(c(b,e))}
if(j.length>0)return j;
return Object.assign([],{empty:true},i.streamInfo())}
function parseDocument(b,e={}){
const{lineCounter:f,prettyErrors:g}=parseOptions(e);
const i=new Parser(f?.addNewLine);
const j=new Composer(e);
let k=null;
for(const a of j.compose(i.parse(b),true,b.length)){
if(!k)k=a;else if(k.options.logLevel!=="silent"){
k.errors.push(new YAMLParseError(a.range.slice(0,2),"MULTIPLE_DOCS","Source contains multiple documents; please use YAML.parseAllDocuments()"));
break}}
if(g&&f){k.errors.forEach(prettifyError(b,f));k.warnings.forEach(prettifyError(b,f))}
return k}
function parse(a,b,c){
let d=undefined;
if(typeof b==="function"){d=b}else if(c===undefined&&b&&typeof b==="object"){c=b}
const f=parseDocument(a,c);
if(!f)return null;
f.warnings.forEach(a=>e(f.options.logLevel,a));
if(f.errors.length>0){if(f.options.logLevel!=="silent")throw f.errors[0];else f.errors=[]}
return f.toJS(Object.assign({reviver:d},c))}
function public_api_stringify(a,c,d){
let e=null;
if(typeof c==="function"||Array.isArray(c)){e=c}else if(d===undefined&&c){d=c}
if(typeof d==="string")d=d.length;
if(typeof d==="number"){const a=Math.round(d);d=a<1?undefined:a>8?{indent:8}:{indent:a}}
if(a===undefined){const{keepUndefined:a}=d??c??{};if(!a)return undefined}
if(f(a)&&!e)return a.toString(d);
return new b(a,e,d).toString(d)}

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