/******/ (function() { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 288:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

module.exports = __nccwpck_require__(423);

/***/ }),

/***/ 423:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  fromMarkdown: function() { return /* reexport */ fromMarkdown; }
});

// NAMESPACE OBJECT: ./libraries/micromark@4.0.3/lib/constructs.es
var constructs_namespaceObject = {};
__nccwpck_require__.r(constructs_namespaceObject);
__nccwpck_require__.d(constructs_namespaceObject, {
  attentionMarkers: function() { return attentionMarkers; },
  contentInitial: function() { return contentInitial; },
  disable: function() { return disable; },
  document: function() { return constructs_document; },
  flow: function() { return constructs_flow; },
  flowInitial: function() { return flowInitial; },
  insideSpan: function() { return insideSpan; },
  string: function() { return constructs_string; },
  text: function() { return constructs_text; }
});

;// CONCATENATED MODULE: ./libraries/mdast-util-to-string@4.0.0/lib/index.es
const emptyOptions={};
function lib_toString(a,b){
const c=b||emptyOptions;
const d=typeof c.includeImageAlt==="boolean"?c.includeImageAlt:true;
const e=typeof c.includeHtml==="boolean"?c.includeHtml:true;
return one(a,d,e)}
function one(a,b,c){
if(node(a)){
if("value"in a){return a.type==="html"&&!c?"":a.value}
if(b&&"alt"in a&&a.alt){return a.alt}
if("children"in a){return lib_all(a.children,b,c)}}
if(Array.isArray(a)){return lib_all(a,b,c)}
return""}
function lib_all(a,b,c){const d=[];let e=-1;while(++e<a.length){d[e]=one(a[e],b,c)}return d.join("")}
function node(a){return Boolean(a&&typeof a==="object")}
;// CONCATENATED MODULE: ./libraries/micromark-util-chunked@2.0.1/index.es
function splice(a,b,c,d){
const e=a.length;
let f=0;
let g;
if(b<0){b=-b>e?0:e+b}else{b=b>e?e:b}
c=c>0?c:0;
if(d.length<1e4){g=Array.from(d);g.unshift(b,c);a.splice(...g)}else{if(c)a.splice(b,c);while(f<d.length){g=d.slice(f,f+1e4);g.unshift(b,0);a.splice(...g);f+=1e4;b+=1e4}}}
function push(a,b){if(a.length>0){splice(a,a.length,0,b);return a}return b}
;// CONCATENATED MODULE: ./libraries/micromark-util-subtokenize@2.1.0/lib/splice-buffer.es
class SpliceBuffer{
constructor(a){this.left=a?[...a]:[];this.right=[]}
get(a){
if(a<0||a>=this.left.length+this.right.length){
throw new RangeError("Cannot access index `"+a+"` in a splice buffer of size `"+(this.left.length+this.right.length)+"`")}
if(a<this.left.length)return this.left[a];
return this.right[this.right.length-a+this.left.length-1]}
get length(){return this.left.length+this.right.length}
shift(){this.setCursor(0);return this.right.pop()}
slice(a,b){
const c=b===null||b===undefined?Number.POSITIVE_INFINITY:b;
if(c<this.left.length){return this.left.slice(a,c)}
if(a>this.left.length){return this.right.slice(this.right.length-c+this.left.length,this.right.length-a+this.left.length).reverse()}
return this.left.slice(a).concat(this.right.slice(this.right.length-c+this.left.length).reverse())}
splice(a,b,c){
const d=b||0;
this.setCursor(Math.trunc(a));
const e=this.right.splice(this.right.length-d,Number.POSITIVE_INFINITY);
if(c)chunkedPush(this.left,c);
return e.reverse()}
pop(){this.setCursor(Number.POSITIVE_INFINITY);return this.left.pop()}
push(a){this.setCursor(Number.POSITIVE_INFINITY);this.left.push(a)}
pushMany(a){this.setCursor(Number.POSITIVE_INFINITY);chunkedPush(this.left,a)}
unshift(a){this.setCursor(0);this.right.push(a)}
unshiftMany(a){this.setCursor(0);chunkedPush(this.right,a.reverse())}
setCursor(a){
if(a===this.left.length||a>this.left.length&&this.right.length===0||a<0&&this.left.length===0)return;
if(a<this.left.length){const b=this.left.splice(a,Number.POSITIVE_INFINITY);chunkedPush(this.right,b.reverse())}else{
const b=this.right.splice(this.left.length+this.right.length-a,Number.POSITIVE_INFINITY);
chunkedPush(this.left,b.reverse())}}}
function chunkedPush(a,b){let c=0;if(b.length<1e4){a.push(...b)}else{while(c<b.length){a.push(...b.slice(c,c+1e4));c+=1e4}}}
;// CONCATENATED MODULE: ./libraries/micromark-util-subtokenize@2.1.0/index.es



function subtokenize(c){
const d={};
let e=-1;
let f;
let g;
let h;
let i;
let j;
let k;
let l;
const m=new SpliceBuffer(c);
while(++e<m.length){
while(e in d){e=d[e]}
f=m.get(e);
if(e&&f[1].type==="chunkFlow"&&m.get(e-1)[1].type==="listItemPrefix"){
k=f[1]._tokenizer.events;
h=0;
if(h<k.length&&k[h][1].type==="lineEndingBlank"){h+=2}
if(h<k.length&&k[h][1].type==="content"){
while(++h<k.length){if(k[h][1].type==="content"){break}if(k[h][1].type==="chunkText"){k[h][1]._isInFirstContentOfListItem=true;h++}}}}
if(f[0]==="enter"){if(f[1].contentType){Object.assign(d,subcontent(m,e));e=d[e];l=true}}else if(f[1]._container){
h=e;
g=undefined;
while(h--){
i=m.get(h);
if(i[1].type==="lineEnding"||i[1].type==="lineEndingBlank"){if(i[0]==="enter"){if(g){m.get(g)[1].type="lineEndingBlank"}i[1].type="lineEnding";g=h}}else if(i[1].type==="linePrefix"||i[1].type==="listItemIndent"){}else{break}}
if(g){f[1].end={...m.get(g)[1].start};j=m.slice(g,e);j.unshift(f);m.splice(g,e-g+1,j)}}}
splice(c,0,Number.POSITIVE_INFINITY,m.slice(0));
return!l}
function subcontent(a,b){
const c=a.get(b)[1];
const d=a.get(b)[2];
let e=b-1;
const f=[];
let g=c._tokenizer;
if(!g){g=d.parser[c.contentType](c.start);if(c._contentTypeTextTrailing){g._contentTypeTextTrailing=true}}
const h=g.events;
const i=[];
const j={};
let k;
let l;
let m=-1;
let n=c;
let o=0;
let p=0;
const q=[p];
while(n){
while(a.get(++e)[1]!==n){}
f.push(e);
if(!n._tokenizer){
k=d.sliceStream(n);
if(!n.next){k.push(null)}
if(l){g.defineSkip(n.start)}
if(n._isInFirstContentOfListItem){g._gfmTasklistFirstContentOfListItem=true}
g.write(k);
if(n._isInFirstContentOfListItem){g._gfmTasklistFirstContentOfListItem=undefined}}
l=n;
n=n.next}
n=c;
while(++m<h.length){
if(h[m][0]==="exit"&&h[m-1][0]==="enter"&&h[m][1].type===h[m-1][1].type&&h[m][1].start.line!==h[m][1].end.line){p=m+1;q.push(p);n._tokenizer=undefined;n.previous=undefined;n=n.next}}
g.events=[];
if(n){n._tokenizer=undefined;n.previous=undefined}else{q.pop()}
m=q.length;
while(m--){const b=h.slice(q[m],q[m+1]);const c=f.pop();i.push([c,c+b.length-1]);a.splice(c,2,b)}
i.reverse();
m=-1;
while(++m<i.length){j[o+i[m][0]]=o+i[m][1];o+=i[m][1]-i[m][0]-1}
return j}
;// CONCATENATED MODULE: ./libraries/micromark@4.0.3/lib/postprocess.es

function postprocess(b){while(!subtokenize(b)){}return b}
;// CONCATENATED MODULE: ./libraries/micromark-util-combine-extensions@2.0.1/index.es

const micromark_util_combine_extensions_2_0_1_hasOwnProperty={}.hasOwnProperty;
function combineExtensions(a){const b={};let c=-1;while(++c<a.length){syntaxExtension(b,a[c])}return b}
function syntaxExtension(a,b){
let c;
for(c in b){
const d=micromark_util_combine_extensions_2_0_1_hasOwnProperty.call(a,c)?a[c]:undefined;
const e=d||(a[c]={});
const f=b[c];
let g;
if(f){for(g in f){if(!micromark_util_combine_extensions_2_0_1_hasOwnProperty.call(e,g))e[g]=[];const a=f[g];constructs(e[g],Array.isArray(a)?a:a?[a]:[])}}}}
function constructs(b,c){let d=-1;const e=[];while(++d<c.length){;(c[d].add==="after"?b:e).push(c[d])}splice(b,0,0,e)}
function combineHtmlExtensions(a){const b={};let c=-1;while(++c<a.length){htmlExtension(b,a[c])}return b}
function htmlExtension(a,b){
let c;
for(c in b){const d=micromark_util_combine_extensions_2_0_1_hasOwnProperty.call(a,c)?a[c]:undefined;const e=d||(a[c]={});const f=b[c];let g;if(f){for(g in f){e[g]=f[g]}}}}
;// CONCATENATED MODULE: ./libraries/micromark-util-character@2.1.1/index.es
const asciiAlpha=regexCheck(/[A-Za-z]/);
const asciiAlphanumeric=regexCheck(/[\dA-Za-z]/);
const asciiAtext=regexCheck(/[#-'*+\--9=?A-Z^-~]/);
function asciiControl(a){return a!==null&&(a<32||a===127)}
const asciiDigit=regexCheck(/\d/);
const asciiHexDigit=regexCheck(/[\dA-Fa-f]/);
const asciiPunctuation=regexCheck(/[!-/:-@[-`{-~]/);
function markdownLineEnding(a){return a!==null&&a<-2}
function markdownLineEndingOrSpace(a){return a!==null&&(a<0||a===32)}
function markdownSpace(a){return a===-2||a===-1||a===32}
const unicodePunctuation=regexCheck(/\p{P}|\p{S}/u);
const unicodeWhitespace=regexCheck(/\s/);
function regexCheck(a){return check;function check(b){return b!==null&&b>-1&&a.test(String.fromCharCode(b))}}
;// CONCATENATED MODULE: ./libraries/micromark-factory-space@2.1.0/index.es

function factorySpace(b,c,d,e){
const f=e?e-1:Infinity;
let g=0;
return start;
function start(e){if(markdownSpace(e)){b.enter(d);return prefix(e)}return c(e)}
function prefix(e){if(markdownSpace(e)&&g++<f){b.consume(e);return prefix}b.exit(d);return c(e)}}
function factorySpaceMinMax(b,c,d,e,f,g){
let h=0;
return start;
function start(c){if(g>0&&markdownSpace(c)){b.enter(e);return prefix(c)}return after(c)}
function prefix(c){if(markdownSpace(c)&&h<g){b.consume(c);h++;return prefix}b.exit(e);return after(c)}
function after(a){return h>=f?c(a):d(a)}}
;// CONCATENATED MODULE: ./libraries/micromark@4.0.3/lib/initialize/content.es


const content={tokenize:initializeContent};
function initializeContent(c){
const d=c.attempt(this.parser.constructs.contentInitial,afterContentStartConstruct,paragraphInitial);
let e;
return d;
function afterContentStartConstruct(b){if(b===null){c.consume(b);return}c.enter("lineEnding");c.consume(b);c.exit("lineEnding");return factorySpace(c,d,"linePrefix")}
function paragraphInitial(a){c.enter("paragraph");return lineStart(a)}
function lineStart(a){const b=c.enter("chunkText",{contentType:"text",previous:e});if(e){e.next=b}e=b;return data(a)}
function data(a){
if(a===null){c.exit("chunkText");c.exit("paragraph");c.consume(a);return}
if(markdownLineEnding(a)){c.consume(a);c.exit("chunkText");return lineStart}
c.consume(a);
return data}}
;// CONCATENATED MODULE: ./libraries/micromark-util-edit-map@1.0.0/index.es
class EditMap{
constructor(){this.index=new Map;this.map=[]}
add(a,b,c){addImplementation(this,a,b,c,false)}
addBefore(a,b,c){addImplementation(this,a,b,c,true)}
consume(a){
this.map.sort(function(a,b){return a[0]-b[0]});
if(this.map.length===0){return}
let b=this.map.length;
const c=[];
while(b>0){b-=1;c.push(a.slice(this.map[b][0]+this.map[b][1]),this.map[b][2]);a.length=this.map[b][0]}
c.push(a.slice());
a.length=0;
let d=c.pop();
while(d){for(const b of d){a.push(b)}d=c.pop()}
this.map.length=0;
this.index.clear()}}
function addImplementation(a,b,c,d,e){
if(c===0&&d.length===0){return}
const f=a.index.get(b);
if(f){f[1]+=c;if(e){d.push(...f[2]);f[2]=d}else{f[2].push(...d)}return}
const g=[b,c,d];
a.map.push(g);
a.index.set(b,g)}
;// CONCATENATED MODULE: ./libraries/micromark@4.0.3/lib/initialize/document.es



const document_document={tokenize:initializeDocument};
const containerConstruct={tokenize:tokenizeContainer};
function initializeDocument(a){
const d=this;
const e=[];
let f=0;
let g;
let h;
let i;
return start;
function start(b){
if(f<e.length){const c=e[f];d.containerState=c[1];return a.attempt(c[0].continuation,documentContinue,checkNewContainers)(b)}
return checkNewContainers(b)}
function documentContinue(a){
f++;
if(d.containerState._closeFlow){
d.containerState._closeFlow=undefined;
if(g){closeFlow()}
const b=d.events.length;
let e=b;
let h;
while(e--){if(d.events[e][0]==="exit"&&d.events[e][1].type==="chunkFlow"){h=d.events[e][1].end;break}}
exitContainers(f);
let i=b;
while(i<d.events.length){d.events[i][1].end={...h};i++}
const j=new EditMap;
j.add(e+1,0,d.events.slice(b));
j.add(b,i-b,[]);
j.consume(d.events);
return checkNewContainers(a)}
return start(a)}
function checkNewContainers(b){
if(f===e.length){
if(!g){return documentContinued(b)}
if(g.currentConstruct&&g.currentConstruct.concrete){return flowStart(b)}
d.interrupt=Boolean(g.currentConstruct&&!g._gfmTableDynamicInterruptHack)}
d.containerState={};
return a.check(containerConstruct,thereIsANewContainer,thereIsNoNewContainer)(b)}
function thereIsANewContainer(a){if(g){closeFlow()}exitContainers(f);return documentContinued(a)}
function thereIsNoNewContainer(a){d.parser.lazy[d.now().line]=f!==e.length;i=d.now().offset;return flowStart(a)}
function documentContinued(b){d.containerState={};return a.attempt(containerConstruct,containerContinue,flowStart)(b)}
function containerContinue(a){f++;e.push([d.currentConstruct,d.containerState]);return documentContinued(a)}
function flowStart(b){
if(b===null){if(g){closeFlow()}exitContainers(0);a.consume(b);return}
g=g||d.parser.flow(d.now());
a.enter("chunkFlow",{_tokenizer:g,contentType:"flow",previous:h});
return flowContinue(b)}
function flowContinue(c){
if(c===null){writeToChild(a.exit("chunkFlow"),true);exitContainers(0);a.consume(c);return}
if(markdownLineEnding(c)){a.consume(c);writeToChild(a.exit("chunkFlow"));f=0;d.interrupt=undefined;return start}
a.consume(c);
return flowContinue}
function writeToChild(a,b){
const e=d.sliceStream(a);
if(b){e.push(null)}
a.previous=h;
if(h){h.next=a}
h=a;
g.defineSkip(a.start);
g.write(e);
if(d.parser.lazy[a.start.line]){
let a=g.events.length;
while(a--){if(g.events[a][1].start.offset<i&&(!g.events[a][1].end||g.events[a][1].end.offset>i)){return}}
const b=d.events.length;
let e=b;
let h;
let j;
while(e--){if(d.events[e][0]==="exit"&&d.events[e][1].type==="chunkFlow"){if(h){j=d.events[e][1].end;break}h=true}}
exitContainers(f);
a=b;
while(a<d.events.length){d.events[a][1].end={...j};a++}
const k=new EditMap;
k.add(e+1,0,d.events.slice(b));
k.add(b,a-b,[]);
k.consume(d.events)}}
function exitContainers(b){let c=e.length;while(c-- >b){const b=e[c];d.containerState=b[1];b[0].exit.call(d,a)}e.length=b}
function closeFlow(){g.write([null]);h=undefined;g=undefined;d.containerState._closeFlow=undefined}}
function tokenizeContainer(b,c,d){
return factorySpace(b,b.attempt(this.parser.constructs.document,c,d),"linePrefix",this.parser.constructs.disable.null.includes("codeIndented")?undefined:4)}
;// CONCATENATED MODULE: ./libraries/micromark-core-commonmark@2.0.4/lib/blank-line.es


const blankLine={partial:true,tokenize:tokenizeBlankLine};
function tokenizeBlankLine(d,e,f){
return start;
function start(b){return markdownSpace(b)?factorySpace(d,after,"linePrefix")(b):after(b)}
function after(a){return a===null||markdownLineEnding(a)?e(a):f(a)}}
;// CONCATENATED MODULE: ./libraries/micromark-core-commonmark@2.0.4/lib/content.es



const content_content={resolve:resolveContent,tokenize:tokenizeContent};
const continuationConstruct={partial:true,tokenize:tokenizeContinuation};
function resolveContent(a){subtokenize(a);return a}
function tokenizeContent(a,c){
let d;
return chunkStart;
function chunkStart(b){a.enter("content");d=a.enter("chunkContent",{contentType:"content"});return chunkInside(b)}
function chunkInside(c){
if(c===null){return contentEnd(c)}
if(markdownLineEnding(c)){return a.check(continuationConstruct,contentContinue,contentEnd)(c)}
a.consume(c);
return chunkInside}
function contentEnd(b){a.exit("chunkContent");a.exit("content");return c(b)}
function contentContinue(b){
a.consume(b);
a.exit("chunkContent");
d.next=a.enter("chunkContent",{contentType:"content",previous:d});
d=d.next;
return chunkInside}}
function tokenizeContinuation(c,d,e){
const f=this;
return startLookahead;
function startLookahead(b){c.exit("chunkContent");c.enter("lineEnding");c.consume(b);c.exit("lineEnding");return factorySpace(c,prefixed,"linePrefix")}
function prefixed(a){
if(a===null||markdownLineEnding(a)){return e(a)}
const g=f.events[f.events.length-1];
if(!f.parser.constructs.disable.null.includes("codeIndented")&&g&&g[1].type==="linePrefix"&&g[2].sliceSerialize(g[1],true).length>=4){return d(a)}
return c.interrupt(f.parser.constructs.flow,e,d)(a)}}
;// CONCATENATED MODULE: ./libraries/micromark@4.0.3/lib/initialize/flow.es



const flow={tokenize:initializeFlow};
function initializeFlow(d){
const e=this;
const f=d.attempt(blankLine,atBlankEnding,d.attempt(this.parser.constructs.flowInitial,afterConstruct,factorySpace(d,d.attempt(this.parser.constructs.flow,afterConstruct,d.attempt(content_content,afterConstruct)),"linePrefix")));
return f;
function atBlankEnding(a){
if(a===null){d.consume(a);return}
d.enter("lineEndingBlank");
d.consume(a);
d.exit("lineEndingBlank");
e.currentConstruct=undefined;
return f}
function afterConstruct(a){
if(a===null){d.consume(a);return}
d.enter("lineEnding");
d.consume(a);
d.exit("lineEnding");
e.currentConstruct=undefined;
return f}}
;// CONCATENATED MODULE: ./libraries/micromark@4.0.3/lib/initialize/text.es

const resolver={resolveAll:createResolver()};
const string=initializeFactory("string");
const text_text=initializeFactory("text");
function initializeFactory(a){
return{resolveAll:createResolver(a==="text"?resolveAllLineSuffixes:undefined),tokenize:initializeText};
function initializeText(b){
const c=this;
const d=this.parser.constructs[a];
const e=b.attempt(d,start,notText);
return start;
function start(a){return atBreak(a)?e(a):notText(a)}
function notText(a){if(a===null){b.consume(a);return}b.enter("data");b.consume(a);return data}
function data(a){if(atBreak(a)){b.exit("data");return e(a)}b.consume(a);return data}
function atBreak(a){
if(a===null){return true}
const b=d[a];
let e=-1;
if(b){while(++e<b.length){const a=b[e];if(!a.previous||a.previous.call(c,c.previous)){return true}}}
return false}}}
function createResolver(a){
return resolveAllText;
function resolveAllText(b,c){
let d=-1;
let e;
while(++d<=b.length){
if(e===undefined){if(b[d]&&b[d][1].type==="data"){e=d;d++}}else if(!b[d]||b[d][1].type!=="data"){if(d!==e+2){b[e][1].end=b[d-1][1].end;b.splice(e+2,d-e-2);d=e+2}e=undefined}}
return a?a(b,c):b}}
function resolveAllLineSuffixes(b,c){
const d=new EditMap;
let e=0;
while(++e<=b.length){
if((e===b.length||b[e][1].type==="lineEnding")&&b[e-1][1].type==="data"){
const a=b[e-1][1];
const f=c.sliceStream(a);
let g=f.length;
let h=-1;
let i=0;
let j;
while(g--){
const a=f[g];
if(typeof a==="string"){h=a.length;while(a.charCodeAt(h-1)===32){i++;h--}if(h){break}h=-1}else if(a===-2){j=true;i++}else if(a===-1){}else{g++;break}}
if(c._contentTypeTextTrailing&&e===b.length){i=0}
if(i){
const f={
type:e===b.length||j||i<2?"lineSuffix":"hardBreakTrailing",
start:{
_bufferIndex:g?h:a.start._bufferIndex+h,
_index:a.start._index+g,
line:a.end.line,
column:a.end.column-i,
offset:a.end.offset-i},
end:{...a.end}};
a.end={...f.start};
if(a.start.offset===a.end.offset){Object.assign(a,f)}else{d.add(e,0,[["enter",f,c],["exit",f,c]])}}
e++}}
d.consume(b);
return b}
;// CONCATENATED MODULE: ./libraries/micromark-core-commonmark@2.0.4/lib/thematic-break.es


const thematicBreak={name:"thematicBreak",tokenize:tokenizeThematicBreak};
function tokenizeThematicBreak(d,e,f){
let g=0;
let h;
return start;
function start(a){d.enter("thematicBreak");return before(a)}
function before(a){h=a;return atBreak(a)}
function atBreak(a){
if(a===h){d.enter("thematicBreakSequence");return sequence(a)}
if(g>=3&&(a===null||markdownLineEnding(a))){d.exit("thematicBreak");return e(a)}
return f(a)}
function sequence(b){
if(b===h){d.consume(b);g++;return sequence}
d.exit("thematicBreakSequence");
return markdownSpace(b)?factorySpace(d,atBreak,"whitespace")(b):atBreak(b)}}
;// CONCATENATED MODULE: ./libraries/micromark-core-commonmark@2.0.4/lib/list.es




const list={continuation:{tokenize:tokenizeListContinuation},exit:tokenizeListEnd,name:"list",tokenize:tokenizeListStart};
const listItemPrefixWhitespaceConstruct={partial:true,tokenize:tokenizeListItemPrefixWhitespace};
const indentConstruct={partial:true,tokenize:tokenizeIndent};
function tokenizeListStart(a,f,g){
const h=this;
const i=h.events[h.events.length-1];
let j=i&&i[1].type==="linePrefix"?i[2].sliceSerialize(i[1],true).length:0;
let k=0;
return start;
function start(c){
const d=h.containerState.type||(c===42||c===43||c===45?"listUnordered":"listOrdered");
if(d==="listUnordered"?!h.containerState.marker||c===h.containerState.marker:asciiDigit(c)){
if(!h.containerState.type){h.containerState.type=d;a.enter(d,{_container:true})}
if(d==="listUnordered"){a.enter("listItemPrefix");return c===42||c===45?a.check(thematicBreak,g,atMarker)(c):atMarker(c)}
if(!h.interrupt||c===49){a.enter("listItemPrefix");a.enter("listItemValue");return inside(c)}}
return g(c)}
function inside(c){
if(asciiDigit(c)&&++k<10){a.consume(c);return inside}
if((!h.interrupt||k<2)&&(h.containerState.marker?c===h.containerState.marker:c===41||c===46)){a.exit("listItemValue");return atMarker(c)}
return g(c)}
function atMarker(b){
a.enter("listItemMarker");
a.consume(b);
a.exit("listItemMarker");
h.containerState.marker=h.containerState.marker||b;
return a.check(blankLine,h.interrupt?g:onBlank,a.attempt(listItemPrefixWhitespaceConstruct,endOfPrefix,otherPrefix))}
function onBlank(a){h.containerState.initialBlankLine=true;j++;return endOfPrefix(a)}
function otherPrefix(b){
if(markdownSpace(b)){a.enter("listItemPrefixWhitespace");a.consume(b);a.exit("listItemPrefixWhitespace");return endOfPrefix}
return g(b)}
function endOfPrefix(b){h.containerState.size=j+h.sliceSerialize(a.exit("listItemPrefix"),true).length;return f(b)}}
function tokenizeListContinuation(b,e,f){
const g=this;
g.containerState._closeFlow=undefined;
return b.check(blankLine,onBlank,notBlank);
function onBlank(c){
g.containerState.furtherBlankLines=g.containerState.furtherBlankLines||g.containerState.initialBlankLine;
return factorySpace(b,e,"listItemIndent",g.containerState.size+1)(c)}
function notBlank(a){
if(g.containerState.furtherBlankLines||!markdownSpace(a)){g.containerState.furtherBlankLines=undefined;g.containerState.initialBlankLine=undefined;return notInCurrentItem(a)}
g.containerState.furtherBlankLines=undefined;
g.containerState.initialBlankLine=undefined;
return b.attempt(indentConstruct,e,notInCurrentItem)(a)}
function notInCurrentItem(c){
g.containerState._closeFlow=true;
g.interrupt=undefined;
return factorySpace(b,b.attempt(list,e,f),"linePrefix",g.parser.constructs.disable.null.includes("codeIndented")?undefined:4)(c)}}
function tokenizeIndent(b,c,d){
const e=this;
return factorySpace(b,afterPrefix,"listItemIndent",e.containerState.size+1);
function afterPrefix(a){
const b=e.events[e.events.length-1];
return b&&b[1].type==="listItemIndent"&&b[2].sliceSerialize(b[1],true).length===e.containerState.size?c(a):d(a)}}
function tokenizeListEnd(a){a.exit(this.containerState.type)}
function tokenizeListItemPrefixWhitespace(b,d,e){
const f=this;
return factorySpace(b,afterPrefix,"listItemPrefixWhitespace",f.parser.constructs.disable.null.includes("codeIndented")?undefined:4+1);
function afterPrefix(a){const b=f.events[f.events.length-1];return!markdownSpace(a)&&b&&b[1].type==="listItemPrefixWhitespace"?d(a):e(a)}}
;// CONCATENATED MODULE: ./libraries/micromark-core-commonmark@2.0.4/lib/block-quote.es


const blockQuote={continuation:{tokenize:tokenizeBlockQuoteContinuation},exit,name:"blockQuote",tokenize:tokenizeBlockQuoteStart};
function tokenizeBlockQuoteStart(a,c,d){
const e=this;
return start;
function start(b){
if(b===62){
const c=e.containerState;
if(!c.open){a.enter("blockQuote",{_container:true});c.open=true}
a.enter("blockQuotePrefix");
a.enter("blockQuoteMarker");
a.consume(b);
a.exit("blockQuoteMarker");
return after}
return d(b)}
function after(d){
if(markdownSpace(d)){
a.enter("blockQuotePrefixWhitespace");
a.consume(d);
a.exit("blockQuotePrefixWhitespace");
a.exit("blockQuotePrefix");
return c}
a.exit("blockQuotePrefix");
return c(d)}}
function tokenizeBlockQuoteContinuation(c,d,e){
const f=this;
return contStart;
function contStart(d){
if(markdownSpace(d)){return factorySpace(c,contBefore,"linePrefix",f.parser.constructs.disable.null.includes("codeIndented")?undefined:4)(d)}
return contBefore(d)}
function contBefore(a){return c.attempt(blockQuote,d,e)(a)}}
function exit(a){a.exit("blockQuote")}
;// CONCATENATED MODULE: ./libraries/micromark-factory-destination@2.0.1/index.es

function factoryDestination(d,e,f,g,h,i,j,k,l){
const m=l||Number.POSITIVE_INFINITY;
let n=0;
return start;
function start(b){
if(b===60){d.enter(g);d.enter(h);d.enter(i);d.consume(b);d.exit(i);return enclosedBefore}
if(b===null||b===32||b===41||asciiControl(b)){return f(b)}
d.enter(g);
d.enter(j);
d.enter(k);
d.enter("chunkString",{contentType:"string"});
return raw(b)}
function enclosedBefore(a){
if(a===62){d.enter(i);d.consume(a);d.exit(i);d.exit(h);d.exit(g);return e}
d.enter(k);
d.enter("chunkString",{contentType:"string"});
return enclosed(a)}
function enclosed(a){
if(a===62){d.exit("chunkString");d.exit(k);return enclosedBefore(a)}
if(a===null||a===60||markdownLineEnding(a)){return f(a)}
d.consume(a);
return a===92?enclosedEscape:enclosed}
function enclosedEscape(a){if(a===60||a===62||a===92){d.consume(a);return enclosed}return enclosed(a)}
function raw(c){
if(!n&&(c===null||c===41||markdownLineEndingOrSpace(c))){d.exit("chunkString");d.exit(k);d.exit(j);d.exit(g);return e(c)}
if(n<m&&c===40){d.consume(c);n++;return raw}
if(c===41){d.consume(c);n--;return raw}
if(c===null||c===32||c===40||asciiControl(c)){return f(c)}
d.consume(c);
return c===92?rawEscape:raw}
function rawEscape(a){if(a===40||a===41||a===92){d.consume(a);return raw}return raw(a)}}
;// CONCATENATED MODULE: ./libraries/micromark-factory-label@2.0.1/index.es

function factoryLabel(c,d,e,f,g,h){
const i=this;
let j=0;
let k;
return start;
function start(a){c.enter(f);c.enter(g);c.consume(a);c.exit(g);c.enter(h);return atBreak}
function atBreak(b){
if(j>999||b===null||b===91||b===93&&!k||b===94&&!j&&"_hiddenFootnoteSupport"in i.parser.constructs){return e(b)}
if(b===93){c.exit(h);c.enter(g);c.consume(b);c.exit(g);c.exit(f);return d}
if(markdownLineEnding(b)){c.enter("lineEnding");c.consume(b);c.exit("lineEnding");return atBreak}
c.enter("chunkString",{contentType:"string"});
return labelInside(b)}
function labelInside(d){
if(d===null||d===91||d===93||markdownLineEnding(d)||j++>999){c.exit("chunkString");return atBreak(d)}
c.consume(d);
if(!k)k=!markdownSpace(d);
return d===92?labelEscape:labelInside}
function labelEscape(a){if(a===91||a===92||a===93){c.consume(a);j++;return labelInside}return labelInside(a)}}
;// CONCATENATED MODULE: ./libraries/micromark-factory-title@2.0.1/index.es


function factoryTitle(c,d,e,f,g,h){
let i;
return start;
function start(a){if(a===34||a===39||a===40){c.enter(f);c.enter(g);c.consume(a);c.exit(g);i=a===40?41:a;return begin}return e(a)}
function begin(a){if(a===i){c.enter(g);c.consume(a);c.exit(g);c.exit(f);return d}c.enter(h);return atBreak(a)}
function atBreak(d){
if(d===i){c.exit(h);return begin(i)}
if(d===null){return e(d)}
if(markdownLineEnding(d)){c.enter("lineEnding");c.consume(d);c.exit("lineEnding");return factorySpace(c,atBreak,"linePrefix")}
c.enter("chunkString",{contentType:"string"});
return inside(d)}
function inside(a){if(a===i||a===null||markdownLineEnding(a)){c.exit("chunkString");return atBreak(a)}c.consume(a);return a===92?escape:inside}
function escape(a){if(a===i||a===92){c.consume(a);return inside}return inside(a)}}
;// CONCATENATED MODULE: ./libraries/micromark-factory-whitespace@2.0.1/index.es


function factoryWhitespace(d,e){
let f;
return start;
function start(g){
if(markdownLineEnding(g)){d.enter("lineEnding");d.consume(g);d.exit("lineEnding");f=true;return start}
if(markdownSpace(g)){return factorySpace(d,start,f?"linePrefix":"lineSuffix")(g)}
return e(g)}}
;// CONCATENATED MODULE: ./libraries/micromark-util-normalize-identifier@2.0.1/index.es
function normalizeIdentifier(a){return a.replace(/[\t\n\r ]+/g," ").replace(/^ | $/g,"").toLowerCase().toUpperCase()}
;// CONCATENATED MODULE: ./libraries/micromark-core-commonmark@2.0.4/lib/definition.es







const definition={name:"definition",tokenize:tokenizeDefinition};
const titleBefore={partial:true,tokenize:tokenizeTitleBefore};
function tokenizeDefinition(d,j,k){
const l=this;
let m;
return start;
function start(a){d.enter("definition");return before(a)}
function before(a){return factoryLabel.call(l,d,labelAfter,k,"definitionLabel","definitionLabelMarker","definitionLabelString")(a)}
function labelAfter(a){
m=normalizeIdentifier(l.sliceSerialize(l.events[l.events.length-1][1]).slice(1,-1));
if(a===58){d.enter("definitionMarker");d.consume(a);d.exit("definitionMarker");return markerAfter}
return k(a)}
function markerAfter(a){return markdownLineEndingOrSpace(a)?factoryWhitespace(d,destinationBefore)(a):destinationBefore(a)}
function destinationBefore(b){
return factoryDestination(d,destinationAfter,k,"definitionDestination","definitionDestinationLiteral","definitionDestinationLiteralMarker","definitionDestinationRaw","definitionDestinationString")(b)}
function destinationAfter(a){return d.attempt(titleBefore,after,after)(a)}
function after(a){return markdownSpace(a)?factorySpace(d,afterWhitespace,"whitespace")(a):afterWhitespace(a)}
function afterWhitespace(a){if(a===null||markdownLineEnding(a)){d.exit("definition");l.parser.defined.push(m);return j(a)}return k(a)}}
function tokenizeTitleBefore(a,b,i){
return titleBefore;
function titleBefore(b){return markdownLineEndingOrSpace(b)?factoryWhitespace(a,beforeMarker)(b):i(b)}
function beforeMarker(b){return factoryTitle(a,titleAfter,i,"definitionTitle","definitionTitleMarker","definitionTitleString")(b)}
function titleAfter(b){return markdownSpace(b)?factorySpace(a,titleAfterOptionalWhitespace,"whitespace")(b):titleAfterOptionalWhitespace(b)}
function titleAfterOptionalWhitespace(a){return a===null||markdownLineEnding(a)?b(a):i(a)}}
;// CONCATENATED MODULE: ./libraries/micromark-core-commonmark@2.0.4/lib/code-indented.es


const codeIndented={name:"codeIndented",tokenize:tokenizeCodeIndented};
const furtherStart={partial:true,tokenize:tokenizeFurtherStart};
function tokenizeCodeIndented(c,d,e){
return start;
function start(b){c.enter("codeIndented");return factorySpaceMinMax(c,atBreak,e,"linePrefix",4,4)(b)}
function atBreak(a){
if(a===null){return after(a)}
if(markdownLineEnding(a)){return c.attempt(furtherStart,atBreak,after)(a)}
c.enter("codeFlowValue");
return inside(a)}
function inside(a){if(a===null||markdownLineEnding(a)){c.exit("codeFlowValue");return atBreak(a)}c.consume(a);return inside}
function after(a){c.exit("codeIndented");return d(a)}}
function tokenizeFurtherStart(c,d,e){
const f=this;
return furtherStart;
function furtherStart(g){
if(f.parser.lazy[f.now().line]){return e(g)}
if(markdownLineEnding(g)){c.enter("lineEnding");c.consume(g);c.exit("lineEnding");return furtherStart}
return factorySpaceMinMax(c,d,onNotEnoughPrefix,"linePrefix",4,4)(g)}
function onNotEnoughPrefix(a){return markdownLineEnding(a)?furtherStart(a):e(a)}}
;// CONCATENATED MODULE: ./libraries/micromark-core-commonmark@2.0.4/lib/heading-atx.es



const headingAtx={name:"headingAtx",resolve:resolveHeadingAtx,tokenize:tokenizeHeadingAtx};
function resolveHeadingAtx(a,b){
let c=a.length-2;
let d=3;
if(a[d][1].type==="whitespace"){d+=2}
if(c-2>d&&a[c][1].type==="whitespace"){c-=2}
if(a[c][1].type==="atxHeadingSequence"&&(d===c-1||c-4>d&&a[c-2][1].type==="whitespace")){c-=d+1===c?2:4}
if(c>d){
const f={type:"atxHeadingText",start:a[d][1].start,end:a[c][1].end};
const g={type:"chunkText",start:a[d][1].start,end:a[c][1].end,contentType:"text"};
splice(a,d,c-d+1,[["enter",f,b],["enter",g,b],["exit",g,b],["exit",f,b]])}
return a}
function tokenizeHeadingAtx(e,f,g){
let h=0;
return start;
function start(a){e.enter("atxHeading");return before(a)}
function before(a){e.enter("atxHeadingSequence");return sequenceOpen(a)}
function sequenceOpen(a){
if(a===35&&h++<6){e.consume(a);return sequenceOpen}
if(a===null||markdownLineEndingOrSpace(a)){e.exit("atxHeadingSequence");return atBreak(a)}
return g(a)}
function atBreak(b){
if(b===35){e.enter("atxHeadingSequence");return sequenceFurther(b)}
if(b===null||markdownLineEnding(b)){e.exit("atxHeading");return f(b)}
if(markdownSpace(b)){return factorySpace(e,atBreak,"whitespace")(b)}
e.enter("atxHeadingText");
return data(b)}
function sequenceFurther(a){if(a===35){e.consume(a);return sequenceFurther}e.exit("atxHeadingSequence");return atBreak(a)}
function data(a){if(a===null||a===35||markdownLineEndingOrSpace(a)){e.exit("atxHeadingText");return atBreak(a)}e.consume(a);return data}}
;// CONCATENATED MODULE: ./libraries/micromark-core-commonmark@2.0.4/lib/setext-underline.es



const setextUnderline={name:"setextUnderline",resolveTo:resolveToSetextUnderline,tokenize:tokenizeSetextUnderline};
function resolveToSetextUnderline(a,b){
const c=new EditMap;
let e=a.length;
let f;
let g;
let h;
while(e--){
if(a[e][0]==="enter"){if(a[e][1].type==="content"){f=e;break}if(a[e][1].type==="paragraph"){g=e}}else{if(a[e][1].type==="content"){c.add(e,1,[])}if(!h&&a[e][1].type==="definition"){h=e}}}
const i={type:"setextHeading",start:{...a[f][1].start},end:{...a[a.length-1][1].end}};
a[g][1].type="setextHeadingText";
if(h){c.add(g,0,[["enter",i,b]]);c.add(h+1,0,[["exit",a[f][1],b]]);a[f][1].end={...a[h][1].end}}else{a[f][1]=i}
c.add(a.length,0,[["exit",i,b]]);
c.consume(a);
return a}
function tokenizeSetextUnderline(d,e,f){
const g=this;
let h;
return start;
function start(a){
let b=g.events.length;
let c;
while(b--){
if(g.events[b][1].type!=="lineEnding"&&g.events[b][1].type!=="linePrefix"&&g.events[b][1].type!=="content"){c=g.events[b][1].type==="paragraph";break}}
if(!g.parser.lazy[g.now().line]&&(g.interrupt||c)){d.enter("setextHeadingLine");h=a;return before(a)}
return f(a)}
function before(a){d.enter("setextHeadingLineSequence");return inside(a)}
function inside(b){
if(b===h){d.consume(b);return inside}
d.exit("setextHeadingLineSequence");
return markdownSpace(b)?factorySpace(d,after,"lineSuffix")(b):after(b)}
function after(a){if(a===null||markdownLineEnding(a)){d.exit("setextHeadingLine");return e(a)}return f(a)}}
;// CONCATENATED MODULE: ./libraries/micromark-util-html-tag-name@2.0.1/index.es
const htmlBlockNames=[
"address","article","aside","base","basefont","blockquote","body","caption","center","col","colgroup","dd","details",
"dialog","dir","div","dl","dt","fieldset","figcaption","figure","footer","form","frame","frameset","h1","h2","h3","h4",
"h5","h6","head","header","hr","html","iframe","legend","li","link","main","menu","menuitem","nav","noframes","ol",
"optgroup","option","p","param","search","section","summary","table","tbody","td","tfoot","th","thead","title","tr",
"track","ul"];
const htmlRawNames=["pre","script","style","textarea"];
;// CONCATENATED MODULE: ./libraries/micromark-core-commonmark@2.0.4/lib/partial-non-lazy-continuation.es

const nonLazyContinuation={partial:true,tokenize:tokenizeNonLazyContinuation};
function tokenizeNonLazyContinuation(a,b,c){
const d=this;
return start;
function start(b){if(b===null){return c(b)}a.enter("lineEnding");a.consume(b);a.exit("lineEnding");return after}
function after(a){return d.parser.lazy[d.now().line]?c(a):b(a)}}
;// CONCATENATED MODULE: ./libraries/micromark-core-commonmark@2.0.4/lib/html-flow.es




const htmlFlow={concrete:true,name:"htmlFlow",resolveTo:resolveToHtmlFlow,tokenize:tokenizeHtmlFlow};
const blankLineBefore={partial:true,tokenize:tokenizeBlankLineBefore};
function resolveToHtmlFlow(a){
let b=a.length;
while(b--){if(a[b][0]==="enter"&&a[b][1].type==="htmlFlow"){break}}
if(b>1&&a[b-2][1].type==="linePrefix"){a[b][1].start=a[b-2][1].start;a[b+1][1].start=a[b-2][1].start;a.splice(b-2,2)}
return a}
function tokenizeHtmlFlow(h,j,k){
const l=this;
let m;
let n;
let o;
let p;
let q;
return start;
function start(a){return before(a)}
function before(a){h.enter("htmlFlow");h.enter("htmlFlowData");h.consume(a);return open}
function open(a){
if(a===33){h.consume(a);return declarationOpen}
if(a===47){h.consume(a);n=true;return tagCloseStart}
if(a===63){h.consume(a);m=3;return l.interrupt?j:continuationDeclarationInside}
if(asciiAlpha(a)){h.consume(a);o=String.fromCharCode(a);return tagName}
return k(a)}
function declarationOpen(a){
if(a===45){h.consume(a);m=2;return commentOpenInside}
if(a===91){h.consume(a);m=5;p=0;return cdataOpenInside}
if(asciiAlpha(a)){h.consume(a);m=4;return l.interrupt?j:continuationDeclarationInside}
return k(a)}
function commentOpenInside(a){if(a===45){h.consume(a);return l.interrupt?j:continuationDeclarationInside}return k(a)}
function cdataOpenInside(a){
const b="CDATA[";
if(a===b.charCodeAt(p++)){h.consume(a);if(p===b.length){return l.interrupt?j:continuation}return cdataOpenInside}
return k(a)}
function tagCloseStart(a){if(asciiAlpha(a)){h.consume(a);o=String.fromCharCode(a);return tagName}return k(a)}
function tagName(b){
if(b===null||b===47||b===62||markdownLineEndingOrSpace(b)){
const a=b===47;
const c=o.toLowerCase();
if(!a&&!n&&htmlRawNames.includes(c)){m=1;return l.interrupt?j(b):continuation(b)}
if(htmlBlockNames.includes(o.toLowerCase())){m=6;if(a){h.consume(b);return basicSelfClosing}return l.interrupt?j(b):continuation(b)}
m=7;
return l.interrupt&&!l.parser.lazy[l.now().line]?k(b):n?completeClosingTagAfter(b):completeAttributeNameBefore(b)}
if(b===45||asciiAlphanumeric(b)){h.consume(b);o+=String.fromCharCode(b);return tagName}
return k(b)}
function basicSelfClosing(a){if(a===62){h.consume(a);return l.interrupt?j:continuation}return k(a)}
function completeClosingTagAfter(a){if(markdownSpace(a)){h.consume(a);return completeClosingTagAfter}return completeEnd(a)}
function completeAttributeNameBefore(a){
if(a===47){h.consume(a);return completeEnd}
if(a===58||a===95||asciiAlpha(a)){h.consume(a);return completeAttributeName}
if(markdownSpace(a)){h.consume(a);return completeAttributeNameBefore}
return completeEnd(a)}
function completeAttributeName(b){
if(b===45||b===46||b===58||b===95||asciiAlphanumeric(b)){h.consume(b);return completeAttributeName}
return completeAttributeNameAfter(b)}
function completeAttributeNameAfter(a){
if(a===61){h.consume(a);return completeAttributeValueBefore}
if(markdownSpace(a)){h.consume(a);return completeAttributeNameAfter}
return completeAttributeNameBefore(a)}
function completeAttributeValueBefore(a){
if(a===null||a===60||a===61||a===62||a===96){return k(a)}
if(a===34||a===39){h.consume(a);q=a;return completeAttributeValueQuoted}
if(markdownSpace(a)){h.consume(a);return completeAttributeValueBefore}
return completeAttributeValueUnquoted(a)}
function completeAttributeValueQuoted(a){
if(a===q){h.consume(a);q=null;return completeAttributeValueQuotedAfter}
if(a===null||markdownLineEnding(a)){return k(a)}
h.consume(a);
return completeAttributeValueQuoted}
function completeAttributeValueUnquoted(a){
if(a===null||a===34||a===39||a===47||a===60||a===61||a===62||a===96||markdownLineEndingOrSpace(a)){return completeAttributeNameAfter(a)}
h.consume(a);
return completeAttributeValueUnquoted}
function completeAttributeValueQuotedAfter(a){if(a===47||a===62||markdownSpace(a)){return completeAttributeNameBefore(a)}return k(a)}
function completeEnd(a){if(a===62){h.consume(a);return completeAfter}return k(a)}
function completeAfter(a){if(a===null||markdownLineEnding(a)){return continuation(a)}if(markdownSpace(a)){h.consume(a);return completeAfter}return k(a)}
function continuation(a){
if(a===45&&m===2){h.consume(a);return continuationCommentInside}
if(a===60&&m===1){h.consume(a);return continuationRawTagOpen}
if(a===62&&m===4){h.consume(a);return continuationClose}
if(a===63&&m===3){h.consume(a);return continuationDeclarationInside}
if(a===93&&m===5){h.consume(a);return continuationCdataInside}
if(markdownLineEnding(a)&&(m===6||m===7)){h.exit("htmlFlowData");return h.check(blankLineBefore,continuationAfter,continuationStart)(a)}
if(a===null||markdownLineEnding(a)){h.exit("htmlFlowData");return continuationStart(a)}
h.consume(a);
return continuation}
function continuationStart(a){return h.check(nonLazyContinuation,continuationStartNonLazy,continuationAfter)(a)}
function continuationStartNonLazy(a){h.enter("lineEnding");h.consume(a);h.exit("lineEnding");return continuationBefore}
function continuationBefore(a){if(a===null||markdownLineEnding(a)){return continuationStart(a)}h.enter("htmlFlowData");return continuation(a)}
function continuationCommentInside(a){if(a===45){h.consume(a);return continuationDeclarationInside}return continuation(a)}
function continuationRawTagOpen(a){if(a===47){h.consume(a);o="";return continuationRawEndTag}return continuation(a)}
function continuationRawEndTag(a){
if(a===62){const b=o.toLowerCase();if(htmlRawNames.includes(b)){h.consume(a);return continuationClose}return continuation(a)}
if(asciiAlpha(a)&&o.length<8){h.consume(a);o+=String.fromCharCode(a);return continuationRawEndTag}
return continuation(a)}
function continuationCdataInside(a){if(a===93){h.consume(a);return continuationDeclarationInside}return continuation(a)}
function continuationDeclarationInside(a){
if(a===62){h.consume(a);return continuationClose}
if(a===45&&m===2){h.consume(a);return continuationDeclarationInside}
return continuation(a)}
function continuationClose(a){if(a===null||markdownLineEnding(a)){h.exit("htmlFlowData");return continuationAfter(a)}h.consume(a);return continuationClose}
function continuationAfter(a){h.exit("htmlFlow");return j(a)}}
function tokenizeBlankLineBefore(a,b,c){return start;function start(d){a.enter("lineEnding");a.consume(d);a.exit("lineEnding");return a.attempt(blankLine,b,c)}}
;// CONCATENATED MODULE: ./libraries/micromark-core-commonmark@2.0.4/lib/code-fenced.es



const codeFenced={concrete:true,name:"codeFenced",tokenize:tokenizeCodeFenced};
function tokenizeCodeFenced(e,f,g){
const h=this;
const i={partial:true,tokenize:tokenizeCloseStart};
let j=0;
let k=0;
let l;
return start;
function start(a){return beforeSequenceOpen(a)}
function beforeSequenceOpen(a){
const b=h.events[h.events.length-1];
j=b&&b[1].type==="linePrefix"?b[2].sliceSerialize(b[1],true).length:0;
l=a;
e.enter("codeFenced");
e.enter("codeFencedFence");
e.enter("codeFencedFenceSequence");
return sequenceOpen(a)}
function sequenceOpen(b){
if(b===l){k++;e.consume(b);return sequenceOpen}
if(k<3){return g(b)}
e.exit("codeFencedFenceSequence");
return markdownSpace(b)?factorySpace(e,infoBefore,"whitespace")(b):infoBefore(b)}
function infoBefore(a){
if(a===null||markdownLineEnding(a)){e.exit("codeFencedFence");return h.interrupt?f(a):e.check(nonLazyContinuation,atNonLazyBreak,after)(a)}
e.enter("codeFencedFenceInfo");
e.enter("chunkString",{contentType:"string"});
return info(a)}
function info(d){
if(d===null||markdownLineEnding(d)){e.exit("chunkString");e.exit("codeFencedFenceInfo");return infoBefore(d)}
if(markdownSpace(d)){e.exit("chunkString");e.exit("codeFencedFenceInfo");return factorySpace(e,metaBefore,"whitespace")(d)}
if(d===96&&d===l){return g(d)}
e.consume(d);
return info}
function metaBefore(a){
if(a===null||markdownLineEnding(a)){return infoBefore(a)}
e.enter("codeFencedFenceMeta");
e.enter("chunkString",{contentType:"string"});
return meta(a)}
function meta(a){
if(a===null||markdownLineEnding(a)){e.exit("chunkString");e.exit("codeFencedFenceMeta");return infoBefore(a)}
if(a===96&&a===l){return g(a)}
e.consume(a);
return meta}
function atNonLazyBreak(a){return e.attempt(i,after,contentBefore)(a)}
function contentBefore(a){e.enter("lineEnding");e.consume(a);e.exit("lineEnding");return contentStart}
function contentStart(b){return j>0&&markdownSpace(b)?factorySpace(e,beforeContentChunk,"linePrefix",j+1)(b):beforeContentChunk(b)}
function beforeContentChunk(a){if(a===null||markdownLineEnding(a)){return e.check(nonLazyContinuation,atNonLazyBreak,after)(a)}e.enter("codeFlowValue");return contentChunk(a)}
function contentChunk(a){if(a===null||markdownLineEnding(a)){e.exit("codeFlowValue");return beforeContentChunk(a)}e.consume(a);return contentChunk}
function after(a){e.exit("codeFenced");return f(a)}
function tokenizeCloseStart(d,e,f){
let g=0;
return startBefore;
function startBefore(a){d.enter("lineEnding");d.consume(a);d.exit("lineEnding");return start}
function start(b){
d.enter("codeFencedFence");
return markdownSpace(b)?factorySpace(d,beforeSequenceClose,"linePrefix",h.parser.constructs.disable.null.includes("codeIndented")?undefined:4)(b):beforeSequenceClose(b)}
function beforeSequenceClose(a){if(a===l){d.enter("codeFencedFenceSequence");return sequenceClose(a)}return f(a)}
function sequenceClose(b){
if(b===l){g++;d.consume(b);return sequenceClose}
if(g>=k){d.exit("codeFencedFenceSequence");return markdownSpace(b)?factorySpace(d,sequenceCloseAfter,"whitespace")(b):sequenceCloseAfter(b)}
return f(b)}
function sequenceCloseAfter(a){if(a===null||markdownLineEnding(a)){d.exit("codeFencedFence");return e(a)}return f(a)}}}
;// CONCATENATED MODULE: ./libraries/character-entities@2.0.2/index.es
const characterEntities={
AElig:"\xc6",
AMP:"&",
Aacute:"\xc1",
Abreve:"\u0102",
Acirc:"\xc2",
Acy:"\u0410",
Afr:"\u{1D504}",
Agrave:"\xc0",
Alpha:"\u0391",
Amacr:"\u0100",
And:"\u2A53",
Aogon:"\u0104",
Aopf:"\u{1D538}",
ApplyFunction:"\u2061",
Aring:"\xc5",
Ascr:"\u{1D49C}",
Assign:"\u2254",
Atilde:"\xc3",
Auml:"\xc4",
Backslash:"\u2216",
Barv:"\u2AE7",
Barwed:"\u2306",
Bcy:"\u0411",
Because:"\u2235",
Bernoullis:"\u212C",
Beta:"\u0392",
Bfr:"\u{1D505}",
Bopf:"\u{1D539}",
Breve:"\u02D8",
Bscr:"\u212C",
Bumpeq:"\u224E",
CHcy:"\u0427",
COPY:"\xa9",
Cacute:"\u0106",
Cap:"\u22D2",
CapitalDifferentialD:"\u2145",
Cayleys:"\u212D",
Ccaron:"\u010C",
Ccedil:"\xc7",
Ccirc:"\u0108",
Cconint:"\u2230",
Cdot:"\u010A",
Cedilla:"\xb8",
CenterDot:"\xb7",
Cfr:"\u212D",
Chi:"\u03A7",
CircleDot:"\u2299",
CircleMinus:"\u2296",
CirclePlus:"\u2295",
CircleTimes:"\u2297",
ClockwiseContourIntegral:"\u2232",
CloseCurlyDoubleQuote:"\u201D",
CloseCurlyQuote:"\u2019",
Colon:"\u2237",
Colone:"\u2A74",
Congruent:"\u2261",
Conint:"\u222F",
ContourIntegral:"\u222E",
Copf:"\u2102",
Coproduct:"\u2210",
CounterClockwiseContourIntegral:"\u2233",
Cross:"\u2A2F",
Cscr:"\u{1D49E}",
Cup:"\u22D3",
CupCap:"\u224D",
DD:"\u2145",
DDotrahd:"\u2911",
DJcy:"\u0402",
DScy:"\u0405",
DZcy:"\u040F",
Dagger:"\u2021",
Darr:"\u21A1",
Dashv:"\u2AE4",
Dcaron:"\u010E",
Dcy:"\u0414",
Del:"\u2207",
Delta:"\u0394",
Dfr:"\u{1D507}",
DiacriticalAcute:"\xb4",
DiacriticalDot:"\u02D9",
DiacriticalDoubleAcute:"\u02DD",
DiacriticalGrave:"`",
DiacriticalTilde:"\u02DC",
Diamond:"\u22C4",
DifferentialD:"\u2146",
Dopf:"\u{1D53B}",
Dot:"\xa8",
DotDot:"\u20DC",
DotEqual:"\u2250",
DoubleContourIntegral:"\u222F",
DoubleDot:"\xa8",
DoubleDownArrow:"\u21D3",
DoubleLeftArrow:"\u21D0",
DoubleLeftRightArrow:"\u21D4",
DoubleLeftTee:"\u2AE4",
DoubleLongLeftArrow:"\u27F8",
DoubleLongLeftRightArrow:"\u27FA",
DoubleLongRightArrow:"\u27F9",
DoubleRightArrow:"\u21D2",
DoubleRightTee:"\u22A8",
DoubleUpArrow:"\u21D1",
DoubleUpDownArrow:"\u21D5",
DoubleVerticalBar:"\u2225",
DownArrow:"\u2193",
DownArrowBar:"\u2913",
DownArrowUpArrow:"\u21F5",
DownBreve:"\u0311",
DownLeftRightVector:"\u2950",
DownLeftTeeVector:"\u295E",
DownLeftVector:"\u21BD",
DownLeftVectorBar:"\u2956",
DownRightTeeVector:"\u295F",
DownRightVector:"\u21C1",
DownRightVectorBar:"\u2957",
DownTee:"\u22A4",
DownTeeArrow:"\u21A7",
Downarrow:"\u21D3",
Dscr:"\u{1D49F}",
Dstrok:"\u0110",
ENG:"\u014A",
ETH:"\xd0",
Eacute:"\xc9",
Ecaron:"\u011A",
Ecirc:"\xca",
Ecy:"\u042D",
Edot:"\u0116",
Efr:"\u{1D508}",
Egrave:"\xc8",
Element:"\u2208",
Emacr:"\u0112",
EmptySmallSquare:"\u25FB",
EmptyVerySmallSquare:"\u25AB",
Eogon:"\u0118",
Eopf:"\u{1D53C}",
Epsilon:"\u0395",
Equal:"\u2A75",
EqualTilde:"\u2242",
Equilibrium:"\u21CC",
Escr:"\u2130",
Esim:"\u2A73",
Eta:"\u0397",
Euml:"\xcb",
Exists:"\u2203",
ExponentialE:"\u2147",
Fcy:"\u0424",
Ffr:"\u{1D509}",
FilledSmallSquare:"\u25FC",
FilledVerySmallSquare:"\u25AA",
Fopf:"\u{1D53D}",
ForAll:"\u2200",
Fouriertrf:"\u2131",
Fscr:"\u2131",
GJcy:"\u0403",
GT:">",
Gamma:"\u0393",
Gammad:"\u03DC",
Gbreve:"\u011E",
Gcedil:"\u0122",
Gcirc:"\u011C",
Gcy:"\u0413",
Gdot:"\u0120",
Gfr:"\u{1D50A}",
Gg:"\u22D9",
Gopf:"\u{1D53E}",
GreaterEqual:"\u2265",
GreaterEqualLess:"\u22DB",
GreaterFullEqual:"\u2267",
GreaterGreater:"\u2AA2",
GreaterLess:"\u2277",
GreaterSlantEqual:"\u2A7E",
GreaterTilde:"\u2273",
Gscr:"\u{1D4A2}",
Gt:"\u226B",
HARDcy:"\u042A",
Hacek:"\u02C7",
Hat:"^",
Hcirc:"\u0124",
Hfr:"\u210C",
HilbertSpace:"\u210B",
Hopf:"\u210D",
HorizontalLine:"\u2500",
Hscr:"\u210B",
Hstrok:"\u0126",
HumpDownHump:"\u224E",
HumpEqual:"\u224F",
IEcy:"\u0415",
IJlig:"\u0132",
IOcy:"\u0401",
Iacute:"\xcd",
Icirc:"\xce",
Icy:"\u0418",
Idot:"\u0130",
Ifr:"\u2111",
Igrave:"\xcc",
Im:"\u2111",
Imacr:"\u012A",
ImaginaryI:"\u2148",
Implies:"\u21D2",
Int:"\u222C",
Integral:"\u222B",
Intersection:"\u22C2",
InvisibleComma:"\u2063",
InvisibleTimes:"\u2062",
Iogon:"\u012E",
Iopf:"\u{1D540}",
Iota:"\u0399",
Iscr:"\u2110",
Itilde:"\u0128",
Iukcy:"\u0406",
Iuml:"\xcf",
Jcirc:"\u0134",
Jcy:"\u0419",
Jfr:"\u{1D50D}",
Jopf:"\u{1D541}",
Jscr:"\u{1D4A5}",
Jsercy:"\u0408",
Jukcy:"\u0404",
KHcy:"\u0425",
KJcy:"\u040C",
Kappa:"\u039A",
Kcedil:"\u0136",
Kcy:"\u041A",
Kfr:"\u{1D50E}",
Kopf:"\u{1D542}",
Kscr:"\u{1D4A6}",
LJcy:"\u0409",
LT:"<",
Lacute:"\u0139",
Lambda:"\u039B",
Lang:"\u27EA",
Laplacetrf:"\u2112",
Larr:"\u219E",
Lcaron:"\u013D",
Lcedil:"\u013B",
Lcy:"\u041B",
LeftAngleBracket:"\u27E8",
LeftArrow:"\u2190",
LeftArrowBar:"\u21E4",
LeftArrowRightArrow:"\u21C6",
LeftCeiling:"\u2308",
LeftDoubleBracket:"\u27E6",
LeftDownTeeVector:"\u2961",
LeftDownVector:"\u21C3",
LeftDownVectorBar:"\u2959",
LeftFloor:"\u230A",
LeftRightArrow:"\u2194",
LeftRightVector:"\u294E",
LeftTee:"\u22A3",
LeftTeeArrow:"\u21A4",
LeftTeeVector:"\u295A",
LeftTriangle:"\u22B2",
LeftTriangleBar:"\u29CF",
LeftTriangleEqual:"\u22B4",
LeftUpDownVector:"\u2951",
LeftUpTeeVector:"\u2960",
LeftUpVector:"\u21BF",
LeftUpVectorBar:"\u2958",
LeftVector:"\u21BC",
LeftVectorBar:"\u2952",
Leftarrow:"\u21D0",
Leftrightarrow:"\u21D4",
LessEqualGreater:"\u22DA",
LessFullEqual:"\u2266",
LessGreater:"\u2276",
LessLess:"\u2AA1",
LessSlantEqual:"\u2A7D",
LessTilde:"\u2272",
Lfr:"\u{1D50F}",
Ll:"\u22D8",
Lleftarrow:"\u21DA",
Lmidot:"\u013F",
LongLeftArrow:"\u27F5",
LongLeftRightArrow:"\u27F7",
LongRightArrow:"\u27F6",
Longleftarrow:"\u27F8",
Longleftrightarrow:"\u27FA",
Longrightarrow:"\u27F9",
Lopf:"\u{1D543}",
LowerLeftArrow:"\u2199",
LowerRightArrow:"\u2198",
Lscr:"\u2112",
Lsh:"\u21B0",
Lstrok:"\u0141",
Lt:"\u226A",
Map:"\u2905",
Mcy:"\u041C",
MediumSpace:"\u205F",
Mellintrf:"\u2133",
Mfr:"\u{1D510}",
MinusPlus:"\u2213",
Mopf:"\u{1D544}",
Mscr:"\u2133",
Mu:"\u039C",
NJcy:"\u040A",
Nacute:"\u0143",
Ncaron:"\u0147",
Ncedil:"\u0145",
Ncy:"\u041D",
NegativeMediumSpace:"\u200B",
NegativeThickSpace:"\u200B",
NegativeThinSpace:"\u200B",
NegativeVeryThinSpace:"\u200B",
NestedGreaterGreater:"\u226B",
NestedLessLess:"\u226A",
NewLine:"\n",
Nfr:"\u{1D511}",
NoBreak:"\u2060",
NonBreakingSpace:"\xa0",
Nopf:"\u2115",
Not:"\u2AEC",
NotCongruent:"\u2262",
NotCupCap:"\u226D",
NotDoubleVerticalBar:"\u2226",
NotElement:"\u2209",
NotEqual:"\u2260",
NotEqualTilde:"\u2242\u0338",
NotExists:"\u2204",
NotGreater:"\u226F",
NotGreaterEqual:"\u2271",
NotGreaterFullEqual:"\u2267\u0338",
NotGreaterGreater:"\u226B\u0338",
NotGreaterLess:"\u2279",
NotGreaterSlantEqual:"\u2A7E\u0338",
NotGreaterTilde:"\u2275",
NotHumpDownHump:"\u224E\u0338",
NotHumpEqual:"\u224F\u0338",
NotLeftTriangle:"\u22EA",
NotLeftTriangleBar:"\u29CF\u0338",
NotLeftTriangleEqual:"\u22EC",
NotLess:"\u226E",
NotLessEqual:"\u2270",
NotLessGreater:"\u2278",
NotLessLess:"\u226A\u0338",
NotLessSlantEqual:"\u2A7D\u0338",
NotLessTilde:"\u2274",
NotNestedGreaterGreater:"\u2AA2\u0338",
NotNestedLessLess:"\u2AA1\u0338",
NotPrecedes:"\u2280",
NotPrecedesEqual:"\u2AAF\u0338",
NotPrecedesSlantEqual:"\u22E0",
NotReverseElement:"\u220C",
NotRightTriangle:"\u22EB",
NotRightTriangleBar:"\u29D0\u0338",
NotRightTriangleEqual:"\u22ED",
NotSquareSubset:"\u228F\u0338",
NotSquareSubsetEqual:"\u22E2",
NotSquareSuperset:"\u2290\u0338",
NotSquareSupersetEqual:"\u22E3",
NotSubset:"\u2282\u20D2",
NotSubsetEqual:"\u2288",
NotSucceeds:"\u2281",
NotSucceedsEqual:"\u2AB0\u0338",
NotSucceedsSlantEqual:"\u22E1",
NotSucceedsTilde:"\u227F\u0338",
NotSuperset:"\u2283\u20D2",
NotSupersetEqual:"\u2289",
NotTilde:"\u2241",
NotTildeEqual:"\u2244",
NotTildeFullEqual:"\u2247",
NotTildeTilde:"\u2249",
NotVerticalBar:"\u2224",
Nscr:"\u{1D4A9}",
Ntilde:"\xd1",
Nu:"\u039D",
OElig:"\u0152",
Oacute:"\xd3",
Ocirc:"\xd4",
Ocy:"\u041E",
Odblac:"\u0150",
Ofr:"\u{1D512}",
Ograve:"\xd2",
Omacr:"\u014C",
Omega:"\u03A9",
Omicron:"\u039F",
Oopf:"\u{1D546}",
OpenCurlyDoubleQuote:"\u201C",
OpenCurlyQuote:"\u2018",
Or:"\u2A54",
Oscr:"\u{1D4AA}",
Oslash:"\xd8",
Otilde:"\xd5",
Otimes:"\u2A37",
Ouml:"\xd6",
OverBar:"\u203E",
OverBrace:"\u23DE",
OverBracket:"\u23B4",
OverParenthesis:"\u23DC",
PartialD:"\u2202",
Pcy:"\u041F",
Pfr:"\u{1D513}",
Phi:"\u03A6",
Pi:"\u03A0",
PlusMinus:"\xb1",
Poincareplane:"\u210C",
Popf:"\u2119",
Pr:"\u2ABB",
Precedes:"\u227A",
PrecedesEqual:"\u2AAF",
PrecedesSlantEqual:"\u227C",
PrecedesTilde:"\u227E",
Prime:"\u2033",
Product:"\u220F",
Proportion:"\u2237",
Proportional:"\u221D",
Pscr:"\u{1D4AB}",
Psi:"\u03A8",
QUOT:'"',
Qfr:"\u{1D514}",
Qopf:"\u211A",
Qscr:"\u{1D4AC}",
RBarr:"\u2910",
REG:"\xae",
Racute:"\u0154",
Rang:"\u27EB",
Rarr:"\u21A0",
Rarrtl:"\u2916",
Rcaron:"\u0158",
Rcedil:"\u0156",
Rcy:"\u0420",
Re:"\u211C",
ReverseElement:"\u220B",
ReverseEquilibrium:"\u21CB",
ReverseUpEquilibrium:"\u296F",
Rfr:"\u211C",
Rho:"\u03A1",
RightAngleBracket:"\u27E9",
RightArrow:"\u2192",
RightArrowBar:"\u21E5",
RightArrowLeftArrow:"\u21C4",
RightCeiling:"\u2309",
RightDoubleBracket:"\u27E7",
RightDownTeeVector:"\u295D",
RightDownVector:"\u21C2",
RightDownVectorBar:"\u2955",
RightFloor:"\u230B",
RightTee:"\u22A2",
RightTeeArrow:"\u21A6",
RightTeeVector:"\u295B",
RightTriangle:"\u22B3",
RightTriangleBar:"\u29D0",
RightTriangleEqual:"\u22B5",
RightUpDownVector:"\u294F",
RightUpTeeVector:"\u295C",
RightUpVector:"\u21BE",
RightUpVectorBar:"\u2954",
RightVector:"\u21C0",
RightVectorBar:"\u2953",
Rightarrow:"\u21D2",
Ropf:"\u211D",
RoundImplies:"\u2970",
Rrightarrow:"\u21DB",
Rscr:"\u211B",
Rsh:"\u21B1",
RuleDelayed:"\u29F4",
SHCHcy:"\u0429",
SHcy:"\u0428",
SOFTcy:"\u042C",
Sacute:"\u015A",
Sc:"\u2ABC",
Scaron:"\u0160",
Scedil:"\u015E",
Scirc:"\u015C",
Scy:"\u0421",
Sfr:"\u{1D516}",
ShortDownArrow:"\u2193",
ShortLeftArrow:"\u2190",
ShortRightArrow:"\u2192",
ShortUpArrow:"\u2191",
Sigma:"\u03A3",
SmallCircle:"\u2218",
Sopf:"\u{1D54A}",
Sqrt:"\u221A",
Square:"\u25A1",
SquareIntersection:"\u2293",
SquareSubset:"\u228F",
SquareSubsetEqual:"\u2291",
SquareSuperset:"\u2290",
SquareSupersetEqual:"\u2292",
SquareUnion:"\u2294",
Sscr:"\u{1D4AE}",
Star:"\u22C6",
Sub:"\u22D0",
Subset:"\u22D0",
SubsetEqual:"\u2286",
Succeeds:"\u227B",
SucceedsEqual:"\u2AB0",
SucceedsSlantEqual:"\u227D",
SucceedsTilde:"\u227F",
SuchThat:"\u220B",
Sum:"\u2211",
Sup:"\u22D1",
Superset:"\u2283",
SupersetEqual:"\u2287",
Supset:"\u22D1",
THORN:"\xde",
TRADE:"\u2122",
TSHcy:"\u040B",
TScy:"\u0426",
Tab:"	",
Tau:"\u03A4",
Tcaron:"\u0164",
Tcedil:"\u0162",
Tcy:"\u0422",
Tfr:"\u{1D517}",
Therefore:"\u2234",
Theta:"\u0398",
ThickSpace:"\u205F\u200A",
ThinSpace:"\u2009",
Tilde:"\u223C",
TildeEqual:"\u2243",
TildeFullEqual:"\u2245",
TildeTilde:"\u2248",
Topf:"\u{1D54B}",
TripleDot:"\u20DB",
Tscr:"\u{1D4AF}",
Tstrok:"\u0166",
Uacute:"\xda",
Uarr:"\u219F",
Uarrocir:"\u2949",
Ubrcy:"\u040E",
Ubreve:"\u016C",
Ucirc:"\xdb",
Ucy:"\u0423",
Udblac:"\u0170",
Ufr:"\u{1D518}",
Ugrave:"\xd9",
Umacr:"\u016A",
UnderBar:"_",
UnderBrace:"\u23DF",
UnderBracket:"\u23B5",
UnderParenthesis:"\u23DD",
Union:"\u22C3",
UnionPlus:"\u228E",
Uogon:"\u0172",
Uopf:"\u{1D54C}",
UpArrow:"\u2191",
UpArrowBar:"\u2912",
UpArrowDownArrow:"\u21C5",
UpDownArrow:"\u2195",
UpEquilibrium:"\u296E",
UpTee:"\u22A5",
UpTeeArrow:"\u21A5",
Uparrow:"\u21D1",
Updownarrow:"\u21D5",
UpperLeftArrow:"\u2196",
UpperRightArrow:"\u2197",
Upsi:"\u03D2",
Upsilon:"\u03A5",
Uring:"\u016E",
Uscr:"\u{1D4B0}",
Utilde:"\u0168",
Uuml:"\xdc",
VDash:"\u22AB",
Vbar:"\u2AEB",
Vcy:"\u0412",
Vdash:"\u22A9",
Vdashl:"\u2AE6",
Vee:"\u22C1",
Verbar:"\u2016",
Vert:"\u2016",
VerticalBar:"\u2223",
VerticalLine:"|",
VerticalSeparator:"\u2758",
VerticalTilde:"\u2240",
VeryThinSpace:"\u200A",
Vfr:"\u{1D519}",
Vopf:"\u{1D54D}",
Vscr:"\u{1D4B1}",
Vvdash:"\u22AA",
Wcirc:"\u0174",
Wedge:"\u22C0",
Wfr:"\u{1D51A}",
Wopf:"\u{1D54E}",
Wscr:"\u{1D4B2}",
Xfr:"\u{1D51B}",
Xi:"\u039E",
Xopf:"\u{1D54F}",
Xscr:"\u{1D4B3}",
YAcy:"\u042F",
YIcy:"\u0407",
YUcy:"\u042E",
Yacute:"\xdd",
Ycirc:"\u0176",
Ycy:"\u042B",
Yfr:"\u{1D51C}",
Yopf:"\u{1D550}",
Yscr:"\u{1D4B4}",
Yuml:"\u0178",
ZHcy:"\u0416",
Zacute:"\u0179",
Zcaron:"\u017D",
Zcy:"\u0417",
Zdot:"\u017B",
ZeroWidthSpace:"\u200B",
Zeta:"\u0396",
Zfr:"\u2128",
Zopf:"\u2124",
Zscr:"\u{1D4B5}",
aacute:"\xe1",
abreve:"\u0103",
ac:"\u223E",
acE:"\u223E\u0333",
acd:"\u223F",
acirc:"\xe2",
acute:"\xb4",
acy:"\u0430",
aelig:"\xe6",
af:"\u2061",
afr:"\u{1D51E}",
agrave:"\xe0",
alefsym:"\u2135",
aleph:"\u2135",
alpha:"\u03B1",
amacr:"\u0101",
amalg:"\u2A3F",
amp:"&",
and:"\u2227",
andand:"\u2A55",
andd:"\u2A5C",
andslope:"\u2A58",
andv:"\u2A5A",
ang:"\u2220",
ange:"\u29A4",
angle:"\u2220",
angmsd:"\u2221",
angmsdaa:"\u29A8",
angmsdab:"\u29A9",
angmsdac:"\u29AA",
angmsdad:"\u29AB",
angmsdae:"\u29AC",
angmsdaf:"\u29AD",
angmsdag:"\u29AE",
angmsdah:"\u29AF",
angrt:"\u221F",
angrtvb:"\u22BE",
angrtvbd:"\u299D",
angsph:"\u2222",
angst:"\xc5",
angzarr:"\u237C",
aogon:"\u0105",
aopf:"\u{1D552}",
ap:"\u2248",
apE:"\u2A70",
apacir:"\u2A6F",
ape:"\u224A",
apid:"\u224B",
apos:"'",
approx:"\u2248",
approxeq:"\u224A",
aring:"\xe5",
ascr:"\u{1D4B6}",
ast:"*",
asymp:"\u2248",
asympeq:"\u224D",
atilde:"\xe3",
auml:"\xe4",
awconint:"\u2233",
awint:"\u2A11",
bNot:"\u2AED",
backcong:"\u224C",
backepsilon:"\u03F6",
backprime:"\u2035",
backsim:"\u223D",
backsimeq:"\u22CD",
barvee:"\u22BD",
barwed:"\u2305",
barwedge:"\u2305",
bbrk:"\u23B5",
bbrktbrk:"\u23B6",
bcong:"\u224C",
bcy:"\u0431",
bdquo:"\u201E",
becaus:"\u2235",
because:"\u2235",
bemptyv:"\u29B0",
bepsi:"\u03F6",
bernou:"\u212C",
beta:"\u03B2",
beth:"\u2136",
between:"\u226C",
bfr:"\u{1D51F}",
bigcap:"\u22C2",
bigcirc:"\u25EF",
bigcup:"\u22C3",
bigodot:"\u2A00",
bigoplus:"\u2A01",
bigotimes:"\u2A02",
bigsqcup:"\u2A06",
bigstar:"\u2605",
bigtriangledown:"\u25BD",
bigtriangleup:"\u25B3",
biguplus:"\u2A04",
bigvee:"\u22C1",
bigwedge:"\u22C0",
bkarow:"\u290D",
blacklozenge:"\u29EB",
blacksquare:"\u25AA",
blacktriangle:"\u25B4",
blacktriangledown:"\u25BE",
blacktriangleleft:"\u25C2",
blacktriangleright:"\u25B8",
blank:"\u2423",
blk12:"\u2592",
blk14:"\u2591",
blk34:"\u2593",
block:"\u2588",
bne:"=\u20E5",
bnequiv:"\u2261\u20E5",
bnot:"\u2310",
bopf:"\u{1D553}",
bot:"\u22A5",
bottom:"\u22A5",
bowtie:"\u22C8",
boxDL:"\u2557",
boxDR:"\u2554",
boxDl:"\u2556",
boxDr:"\u2553",
boxH:"\u2550",
boxHD:"\u2566",
boxHU:"\u2569",
boxHd:"\u2564",
boxHu:"\u2567",
boxUL:"\u255D",
boxUR:"\u255A",
boxUl:"\u255C",
boxUr:"\u2559",
boxV:"\u2551",
boxVH:"\u256C",
boxVL:"\u2563",
boxVR:"\u2560",
boxVh:"\u256B",
boxVl:"\u2562",
boxVr:"\u255F",
boxbox:"\u29C9",
boxdL:"\u2555",
boxdR:"\u2552",
boxdl:"\u2510",
boxdr:"\u250C",
boxh:"\u2500",
boxhD:"\u2565",
boxhU:"\u2568",
boxhd:"\u252C",
boxhu:"\u2534",
boxminus:"\u229F",
boxplus:"\u229E",
boxtimes:"\u22A0",
boxuL:"\u255B",
boxuR:"\u2558",
boxul:"\u2518",
boxur:"\u2514",
boxv:"\u2502",
boxvH:"\u256A",
boxvL:"\u2561",
boxvR:"\u255E",
boxvh:"\u253C",
boxvl:"\u2524",
boxvr:"\u251C",
bprime:"\u2035",
breve:"\u02D8",
brvbar:"\xa6",
bscr:"\u{1D4B7}",
bsemi:"\u204F",
bsim:"\u223D",
bsime:"\u22CD",
bsol:"\\",
bsolb:"\u29C5",
bsolhsub:"\u27C8",
bull:"\u2022",
bullet:"\u2022",
bump:"\u224E",
bumpE:"\u2AAE",
bumpe:"\u224F",
bumpeq:"\u224F",
cacute:"\u0107",
cap:"\u2229",
capand:"\u2A44",
capbrcup:"\u2A49",
capcap:"\u2A4B",
capcup:"\u2A47",
capdot:"\u2A40",
caps:"\u2229\uFE00",
caret:"\u2041",
caron:"\u02C7",
ccaps:"\u2A4D",
ccaron:"\u010D",
ccedil:"\xe7",
ccirc:"\u0109",
ccups:"\u2A4C",
ccupssm:"\u2A50",
cdot:"\u010B",
cedil:"\xb8",
cemptyv:"\u29B2",
cent:"\xa2",
centerdot:"\xb7",
cfr:"\u{1D520}",
chcy:"\u0447",
check:"\u2713",
checkmark:"\u2713",
chi:"\u03C7",
cir:"\u25CB",
cirE:"\u29C3",
circ:"\u02C6",
circeq:"\u2257",
circlearrowleft:"\u21BA",
circlearrowright:"\u21BB",
circledR:"\xae",
circledS:"\u24C8",
circledast:"\u229B",
circledcirc:"\u229A",
circleddash:"\u229D",
cire:"\u2257",
cirfnint:"\u2A10",
cirmid:"\u2AEF",
cirscir:"\u29C2",
clubs:"\u2663",
clubsuit:"\u2663",
colon:":",
colone:"\u2254",
coloneq:"\u2254",
comma:",",
commat:"@",
comp:"\u2201",
compfn:"\u2218",
complement:"\u2201",
complexes:"\u2102",
cong:"\u2245",
congdot:"\u2A6D",
conint:"\u222E",
copf:"\u{1D554}",
coprod:"\u2210",
copy:"\xa9",
copysr:"\u2117",
crarr:"\u21B5",
cross:"\u2717",
cscr:"\u{1D4B8}",
csub:"\u2ACF",
csube:"\u2AD1",
csup:"\u2AD0",
csupe:"\u2AD2",
ctdot:"\u22EF",
cudarrl:"\u2938",
cudarrr:"\u2935",
cuepr:"\u22DE",
cuesc:"\u22DF",
cularr:"\u21B6",
cularrp:"\u293D",
cup:"\u222A",
cupbrcap:"\u2A48",
cupcap:"\u2A46",
cupcup:"\u2A4A",
cupdot:"\u228D",
cupor:"\u2A45",
cups:"\u222A\uFE00",
curarr:"\u21B7",
curarrm:"\u293C",
curlyeqprec:"\u22DE",
curlyeqsucc:"\u22DF",
curlyvee:"\u22CE",
curlywedge:"\u22CF",
curren:"\xa4",
curvearrowleft:"\u21B6",
curvearrowright:"\u21B7",
cuvee:"\u22CE",
cuwed:"\u22CF",
cwconint:"\u2232",
cwint:"\u2231",
cylcty:"\u232D",
dArr:"\u21D3",
dHar:"\u2965",
dagger:"\u2020",
daleth:"\u2138",
darr:"\u2193",
dash:"\u2010",
dashv:"\u22A3",
dbkarow:"\u290F",
dblac:"\u02DD",
dcaron:"\u010F",
dcy:"\u0434",
dd:"\u2146",
ddagger:"\u2021",
ddarr:"\u21CA",
ddotseq:"\u2A77",
deg:"\xb0",
delta:"\u03B4",
demptyv:"\u29B1",
dfisht:"\u297F",
dfr:"\u{1D521}",
dharl:"\u21C3",
dharr:"\u21C2",
diam:"\u22C4",
diamond:"\u22C4",
diamondsuit:"\u2666",
diams:"\u2666",
die:"\xa8",
digamma:"\u03DD",
disin:"\u22F2",
div:"\xf7",
divide:"\xf7",
divideontimes:"\u22C7",
divonx:"\u22C7",
djcy:"\u0452",
dlcorn:"\u231E",
dlcrop:"\u230D",
dollar:"$",
dopf:"\u{1D555}",
dot:"\u02D9",
doteq:"\u2250",
doteqdot:"\u2251",
dotminus:"\u2238",
dotplus:"\u2214",
dotsquare:"\u22A1",
doublebarwedge:"\u2306",
downarrow:"\u2193",
downdownarrows:"\u21CA",
downharpoonleft:"\u21C3",
downharpoonright:"\u21C2",
drbkarow:"\u2910",
drcorn:"\u231F",
drcrop:"\u230C",
dscr:"\u{1D4B9}",
dscy:"\u0455",
dsol:"\u29F6",
dstrok:"\u0111",
dtdot:"\u22F1",
dtri:"\u25BF",
dtrif:"\u25BE",
duarr:"\u21F5",
duhar:"\u296F",
dwangle:"\u29A6",
dzcy:"\u045F",
dzigrarr:"\u27FF",
eDDot:"\u2A77",
eDot:"\u2251",
eacute:"\xe9",
easter:"\u2A6E",
ecaron:"\u011B",
ecir:"\u2256",
ecirc:"\xea",
ecolon:"\u2255",
ecy:"\u044D",
edot:"\u0117",
ee:"\u2147",
efDot:"\u2252",
efr:"\u{1D522}",
eg:"\u2A9A",
egrave:"\xe8",
egs:"\u2A96",
egsdot:"\u2A98",
el:"\u2A99",
elinters:"\u23E7",
ell:"\u2113",
els:"\u2A95",
elsdot:"\u2A97",
emacr:"\u0113",
empty:"\u2205",
emptyset:"\u2205",
emptyv:"\u2205",
emsp13:"\u2004",
emsp14:"\u2005",
emsp:"\u2003",
eng:"\u014B",
ensp:"\u2002",
eogon:"\u0119",
eopf:"\u{1D556}",
epar:"\u22D5",
eparsl:"\u29E3",
eplus:"\u2A71",
epsi:"\u03B5",
epsilon:"\u03B5",
epsiv:"\u03F5",
eqcirc:"\u2256",
eqcolon:"\u2255",
eqsim:"\u2242",
eqslantgtr:"\u2A96",
eqslantless:"\u2A95",
equals:"=",
equest:"\u225F",
equiv:"\u2261",
equivDD:"\u2A78",
eqvparsl:"\u29E5",
erDot:"\u2253",
erarr:"\u2971",
escr:"\u212F",
esdot:"\u2250",
esim:"\u2242",
eta:"\u03B7",
eth:"\xf0",
euml:"\xeb",
euro:"\u20AC",
excl:"!",
exist:"\u2203",
expectation:"\u2130",
exponentiale:"\u2147",
fallingdotseq:"\u2252",
fcy:"\u0444",
female:"\u2640",
ffilig:"\uFB03",
fflig:"\uFB00",
ffllig:"\uFB04",
ffr:"\u{1D523}",
filig:"\uFB01",
fjlig:"fj",
flat:"\u266D",
fllig:"\uFB02",
fltns:"\u25B1",
fnof:"\u0192",
fopf:"\u{1D557}",
forall:"\u2200",
fork:"\u22D4",
forkv:"\u2AD9",
fpartint:"\u2A0D",
frac12:"\xbd",
frac13:"\u2153",
frac14:"\xbc",
frac15:"\u2155",
frac16:"\u2159",
frac18:"\u215B",
frac23:"\u2154",
frac25:"\u2156",
frac34:"\xbe",
frac35:"\u2157",
frac38:"\u215C",
frac45:"\u2158",
frac56:"\u215A",
frac58:"\u215D",
frac78:"\u215E",
frasl:"\u2044",
frown:"\u2322",
fscr:"\u{1D4BB}",
gE:"\u2267",
gEl:"\u2A8C",
gacute:"\u01F5",
gamma:"\u03B3",
gammad:"\u03DD",
gap:"\u2A86",
gbreve:"\u011F",
gcirc:"\u011D",
gcy:"\u0433",
gdot:"\u0121",
ge:"\u2265",
gel:"\u22DB",
geq:"\u2265",
geqq:"\u2267",
geqslant:"\u2A7E",
ges:"\u2A7E",
gescc:"\u2AA9",
gesdot:"\u2A80",
gesdoto:"\u2A82",
gesdotol:"\u2A84",
gesl:"\u22DB\uFE00",
gesles:"\u2A94",
gfr:"\u{1D524}",
gg:"\u226B",
ggg:"\u22D9",
gimel:"\u2137",
gjcy:"\u0453",
gl:"\u2277",
glE:"\u2A92",
gla:"\u2AA5",
glj:"\u2AA4",
gnE:"\u2269",
gnap:"\u2A8A",
gnapprox:"\u2A8A",
gne:"\u2A88",
gneq:"\u2A88",
gneqq:"\u2269",
gnsim:"\u22E7",
gopf:"\u{1D558}",
grave:"`",
gscr:"\u210A",
gsim:"\u2273",
gsime:"\u2A8E",
gsiml:"\u2A90",
gt:">",
gtcc:"\u2AA7",
gtcir:"\u2A7A",
gtdot:"\u22D7",
gtlPar:"\u2995",
gtquest:"\u2A7C",
gtrapprox:"\u2A86",
gtrarr:"\u2978",
gtrdot:"\u22D7",
gtreqless:"\u22DB",
gtreqqless:"\u2A8C",
gtrless:"\u2277",
gtrsim:"\u2273",
gvertneqq:"\u2269\uFE00",
gvnE:"\u2269\uFE00",
hArr:"\u21D4",
hairsp:"\u200A",
half:"\xbd",
hamilt:"\u210B",
hardcy:"\u044A",
harr:"\u2194",
harrcir:"\u2948",
harrw:"\u21AD",
hbar:"\u210F",
hcirc:"\u0125",
hearts:"\u2665",
heartsuit:"\u2665",
hellip:"\u2026",
hercon:"\u22B9",
hfr:"\u{1D525}",
hksearow:"\u2925",
hkswarow:"\u2926",
hoarr:"\u21FF",
homtht:"\u223B",
hookleftarrow:"\u21A9",
hookrightarrow:"\u21AA",
hopf:"\u{1D559}",
horbar:"\u2015",
hscr:"\u{1D4BD}",
hslash:"\u210F",
hstrok:"\u0127",
hybull:"\u2043",
hyphen:"\u2010",
iacute:"\xed",
ic:"\u2063",
icirc:"\xee",
icy:"\u0438",
iecy:"\u0435",
iexcl:"\xa1",
iff:"\u21D4",
ifr:"\u{1D526}",
igrave:"\xec",
ii:"\u2148",
iiiint:"\u2A0C",
iiint:"\u222D",
iinfin:"\u29DC",
iiota:"\u2129",
ijlig:"\u0133",
imacr:"\u012B",
image:"\u2111",
imagline:"\u2110",
imagpart:"\u2111",
imath:"\u0131",
imof:"\u22B7",
imped:"\u01B5",
in:"\u2208",
incare:"\u2105",
infin:"\u221E",
infintie:"\u29DD",
inodot:"\u0131",
int:"\u222B",
intcal:"\u22BA",
integers:"\u2124",
intercal:"\u22BA",
intlarhk:"\u2A17",
intprod:"\u2A3C",
iocy:"\u0451",
iogon:"\u012F",
iopf:"\u{1D55A}",
iota:"\u03B9",
iprod:"\u2A3C",
iquest:"\xbf",
iscr:"\u{1D4BE}",
isin:"\u2208",
isinE:"\u22F9",
isindot:"\u22F5",
isins:"\u22F4",
isinsv:"\u22F3",
isinv:"\u2208",
it:"\u2062",
itilde:"\u0129",
iukcy:"\u0456",
iuml:"\xef",
jcirc:"\u0135",
jcy:"\u0439",
jfr:"\u{1D527}",
jmath:"\u0237",
jopf:"\u{1D55B}",
jscr:"\u{1D4BF}",
jsercy:"\u0458",
jukcy:"\u0454",
kappa:"\u03BA",
kappav:"\u03F0",
kcedil:"\u0137",
kcy:"\u043A",
kfr:"\u{1D528}",
kgreen:"\u0138",
khcy:"\u0445",
kjcy:"\u045C",
kopf:"\u{1D55C}",
kscr:"\u{1D4C0}",
lAarr:"\u21DA",
lArr:"\u21D0",
lAtail:"\u291B",
lBarr:"\u290E",
lE:"\u2266",
lEg:"\u2A8B",
lHar:"\u2962",
lacute:"\u013A",
laemptyv:"\u29B4",
lagran:"\u2112",
lambda:"\u03BB",
lang:"\u27E8",
langd:"\u2991",
langle:"\u27E8",
lap:"\u2A85",
laquo:"\xab",
larr:"\u2190",
larrb:"\u21E4",
larrbfs:"\u291F",
larrfs:"\u291D",
larrhk:"\u21A9",
larrlp:"\u21AB",
larrpl:"\u2939",
larrsim:"\u2973",
larrtl:"\u21A2",
lat:"\u2AAB",
latail:"\u2919",
late:"\u2AAD",
lates:"\u2AAD\uFE00",
lbarr:"\u290C",
lbbrk:"\u2772",
lbrace:"{",
lbrack:"[",
lbrke:"\u298B",
lbrksld:"\u298F",
lbrkslu:"\u298D",
lcaron:"\u013E",
lcedil:"\u013C",
lceil:"\u2308",
lcub:"{",
lcy:"\u043B",
ldca:"\u2936",
ldquo:"\u201C",
ldquor:"\u201E",
ldrdhar:"\u2967",
ldrushar:"\u294B",
ldsh:"\u21B2",
le:"\u2264",
leftarrow:"\u2190",
leftarrowtail:"\u21A2",
leftharpoondown:"\u21BD",
leftharpoonup:"\u21BC",
leftleftarrows:"\u21C7",
leftrightarrow:"\u2194",
leftrightarrows:"\u21C6",
leftrightharpoons:"\u21CB",
leftrightsquigarrow:"\u21AD",
leftthreetimes:"\u22CB",
leg:"\u22DA",
leq:"\u2264",
leqq:"\u2266",
leqslant:"\u2A7D",
les:"\u2A7D",
lescc:"\u2AA8",
lesdot:"\u2A7F",
lesdoto:"\u2A81",
lesdotor:"\u2A83",
lesg:"\u22DA\uFE00",
lesges:"\u2A93",
lessapprox:"\u2A85",
lessdot:"\u22D6",
lesseqgtr:"\u22DA",
lesseqqgtr:"\u2A8B",
lessgtr:"\u2276",
lesssim:"\u2272",
lfisht:"\u297C",
lfloor:"\u230A",
lfr:"\u{1D529}",
lg:"\u2276",
lgE:"\u2A91",
lhard:"\u21BD",
lharu:"\u21BC",
lharul:"\u296A",
lhblk:"\u2584",
ljcy:"\u0459",
ll:"\u226A",
llarr:"\u21C7",
llcorner:"\u231E",
llhard:"\u296B",
lltri:"\u25FA",
lmidot:"\u0140",
lmoust:"\u23B0",
lmoustache:"\u23B0",
lnE:"\u2268",
lnap:"\u2A89",
lnapprox:"\u2A89",
lne:"\u2A87",
lneq:"\u2A87",
lneqq:"\u2268",
lnsim:"\u22E6",
loang:"\u27EC",
loarr:"\u21FD",
lobrk:"\u27E6",
longleftarrow:"\u27F5",
longleftrightarrow:"\u27F7",
longmapsto:"\u27FC",
longrightarrow:"\u27F6",
looparrowleft:"\u21AB",
looparrowright:"\u21AC",
lopar:"\u2985",
lopf:"\u{1D55D}",
loplus:"\u2A2D",
lotimes:"\u2A34",
lowast:"\u2217",
lowbar:"_",
loz:"\u25CA",
lozenge:"\u25CA",
lozf:"\u29EB",
lpar:"(",
lparlt:"\u2993",
lrarr:"\u21C6",
lrcorner:"\u231F",
lrhar:"\u21CB",
lrhard:"\u296D",
lrm:"\u200E",
lrtri:"\u22BF",
lsaquo:"\u2039",
lscr:"\u{1D4C1}",
lsh:"\u21B0",
lsim:"\u2272",
lsime:"\u2A8D",
lsimg:"\u2A8F",
lsqb:"[",
lsquo:"\u2018",
lsquor:"\u201A",
lstrok:"\u0142",
lt:"<",
ltcc:"\u2AA6",
ltcir:"\u2A79",
ltdot:"\u22D6",
lthree:"\u22CB",
ltimes:"\u22C9",
ltlarr:"\u2976",
ltquest:"\u2A7B",
ltrPar:"\u2996",
ltri:"\u25C3",
ltrie:"\u22B4",
ltrif:"\u25C2",
lurdshar:"\u294A",
luruhar:"\u2966",
lvertneqq:"\u2268\uFE00",
lvnE:"\u2268\uFE00",
mDDot:"\u223A",
macr:"\xaf",
male:"\u2642",
malt:"\u2720",
maltese:"\u2720",
map:"\u21A6",
mapsto:"\u21A6",
mapstodown:"\u21A7",
mapstoleft:"\u21A4",
mapstoup:"\u21A5",
marker:"\u25AE",
mcomma:"\u2A29",
mcy:"\u043C",
mdash:"\u2014",
measuredangle:"\u2221",
mfr:"\u{1D52A}",
mho:"\u2127",
micro:"\xb5",
mid:"\u2223",
midast:"*",
midcir:"\u2AF0",
middot:"\xb7",
minus:"\u2212",
minusb:"\u229F",
minusd:"\u2238",
minusdu:"\u2A2A",
mlcp:"\u2ADB",
mldr:"\u2026",
mnplus:"\u2213",
models:"\u22A7",
mopf:"\u{1D55E}",
mp:"\u2213",
mscr:"\u{1D4C2}",
mstpos:"\u223E",
mu:"\u03BC",
multimap:"\u22B8",
mumap:"\u22B8",
nGg:"\u22D9\u0338",
nGt:"\u226B\u20D2",
nGtv:"\u226B\u0338",
nLeftarrow:"\u21CD",
nLeftrightarrow:"\u21CE",
nLl:"\u22D8\u0338",
nLt:"\u226A\u20D2",
nLtv:"\u226A\u0338",
nRightarrow:"\u21CF",
nVDash:"\u22AF",
nVdash:"\u22AE",
nabla:"\u2207",
nacute:"\u0144",
nang:"\u2220\u20D2",
nap:"\u2249",
napE:"\u2A70\u0338",
napid:"\u224B\u0338",
napos:"\u0149",
napprox:"\u2249",
natur:"\u266E",
natural:"\u266E",
naturals:"\u2115",
nbsp:"\xa0",
nbump:"\u224E\u0338",
nbumpe:"\u224F\u0338",
ncap:"\u2A43",
ncaron:"\u0148",
ncedil:"\u0146",
ncong:"\u2247",
ncongdot:"\u2A6D\u0338",
ncup:"\u2A42",
ncy:"\u043D",
ndash:"\u2013",
ne:"\u2260",
neArr:"\u21D7",
nearhk:"\u2924",
nearr:"\u2197",
nearrow:"\u2197",
nedot:"\u2250\u0338",
nequiv:"\u2262",
nesear:"\u2928",
nesim:"\u2242\u0338",
nexist:"\u2204",
nexists:"\u2204",
nfr:"\u{1D52B}",
ngE:"\u2267\u0338",
nge:"\u2271",
ngeq:"\u2271",
ngeqq:"\u2267\u0338",
ngeqslant:"\u2A7E\u0338",
nges:"\u2A7E\u0338",
ngsim:"\u2275",
ngt:"\u226F",
ngtr:"\u226F",
nhArr:"\u21CE",
nharr:"\u21AE",
nhpar:"\u2AF2",
ni:"\u220B",
nis:"\u22FC",
nisd:"\u22FA",
niv:"\u220B",
njcy:"\u045A",
nlArr:"\u21CD",
nlE:"\u2266\u0338",
nlarr:"\u219A",
nldr:"\u2025",
nle:"\u2270",
nleftarrow:"\u219A",
nleftrightarrow:"\u21AE",
nleq:"\u2270",
nleqq:"\u2266\u0338",
nleqslant:"\u2A7D\u0338",
nles:"\u2A7D\u0338",
nless:"\u226E",
nlsim:"\u2274",
nlt:"\u226E",
nltri:"\u22EA",
nltrie:"\u22EC",
nmid:"\u2224",
nopf:"\u{1D55F}",
not:"\xac",
notin:"\u2209",
notinE:"\u22F9\u0338",
notindot:"\u22F5\u0338",
notinva:"\u2209",
notinvb:"\u22F7",
notinvc:"\u22F6",
notni:"\u220C",
notniva:"\u220C",
notnivb:"\u22FE",
notnivc:"\u22FD",
npar:"\u2226",
nparallel:"\u2226",
nparsl:"\u2AFD\u20E5",
npart:"\u2202\u0338",
npolint:"\u2A14",
npr:"\u2280",
nprcue:"\u22E0",
npre:"\u2AAF\u0338",
nprec:"\u2280",
npreceq:"\u2AAF\u0338",
nrArr:"\u21CF",
nrarr:"\u219B",
nrarrc:"\u2933\u0338",
nrarrw:"\u219D\u0338",
nrightarrow:"\u219B",
nrtri:"\u22EB",
nrtrie:"\u22ED",
nsc:"\u2281",
nsccue:"\u22E1",
nsce:"\u2AB0\u0338",
nscr:"\u{1D4C3}",
nshortmid:"\u2224",
nshortparallel:"\u2226",
nsim:"\u2241",
nsime:"\u2244",
nsimeq:"\u2244",
nsmid:"\u2224",
nspar:"\u2226",
nsqsube:"\u22E2",
nsqsupe:"\u22E3",
nsub:"\u2284",
nsubE:"\u2AC5\u0338",
nsube:"\u2288",
nsubset:"\u2282\u20D2",
nsubseteq:"\u2288",
nsubseteqq:"\u2AC5\u0338",
nsucc:"\u2281",
nsucceq:"\u2AB0\u0338",
nsup:"\u2285",
nsupE:"\u2AC6\u0338",
nsupe:"\u2289",
nsupset:"\u2283\u20D2",
nsupseteq:"\u2289",
nsupseteqq:"\u2AC6\u0338",
ntgl:"\u2279",
ntilde:"\xf1",
ntlg:"\u2278",
ntriangleleft:"\u22EA",
ntrianglelefteq:"\u22EC",
ntriangleright:"\u22EB",
ntrianglerighteq:"\u22ED",
nu:"\u03BD",
num:"#",
numero:"\u2116",
numsp:"\u2007",
nvDash:"\u22AD",
nvHarr:"\u2904",
nvap:"\u224D\u20D2",
nvdash:"\u22AC",
nvge:"\u2265\u20D2",
nvgt:">\u20D2",
nvinfin:"\u29DE",
nvlArr:"\u2902",
nvle:"\u2264\u20D2",
nvlt:"<\u20D2",
nvltrie:"\u22B4\u20D2",
nvrArr:"\u2903",
nvrtrie:"\u22B5\u20D2",
nvsim:"\u223C\u20D2",
nwArr:"\u21D6",
nwarhk:"\u2923",
nwarr:"\u2196",
nwarrow:"\u2196",
nwnear:"\u2927",
oS:"\u24C8",
oacute:"\xf3",
oast:"\u229B",
ocir:"\u229A",
ocirc:"\xf4",
ocy:"\u043E",
odash:"\u229D",
odblac:"\u0151",
odiv:"\u2A38",
odot:"\u2299",
odsold:"\u29BC",
oelig:"\u0153",
ofcir:"\u29BF",
ofr:"\u{1D52C}",
ogon:"\u02DB",
ograve:"\xf2",
ogt:"\u29C1",
ohbar:"\u29B5",
ohm:"\u03A9",
oint:"\u222E",
olarr:"\u21BA",
olcir:"\u29BE",
olcross:"\u29BB",
oline:"\u203E",
olt:"\u29C0",
omacr:"\u014D",
omega:"\u03C9",
omicron:"\u03BF",
omid:"\u29B6",
ominus:"\u2296",
oopf:"\u{1D560}",
opar:"\u29B7",
operp:"\u29B9",
oplus:"\u2295",
or:"\u2228",
orarr:"\u21BB",
ord:"\u2A5D",
order:"\u2134",
orderof:"\u2134",
ordf:"\xaa",
ordm:"\xba",
origof:"\u22B6",
oror:"\u2A56",
orslope:"\u2A57",
orv:"\u2A5B",
oscr:"\u2134",
oslash:"\xf8",
osol:"\u2298",
otilde:"\xf5",
otimes:"\u2297",
otimesas:"\u2A36",
ouml:"\xf6",
ovbar:"\u233D",
par:"\u2225",
para:"\xb6",
parallel:"\u2225",
parsim:"\u2AF3",
parsl:"\u2AFD",
part:"\u2202",
pcy:"\u043F",
percnt:"%",
period:".",
permil:"\u2030",
perp:"\u22A5",
pertenk:"\u2031",
pfr:"\u{1D52D}",
phi:"\u03C6",
phiv:"\u03D5",
phmmat:"\u2133",
phone:"\u260E",
pi:"\u03C0",
pitchfork:"\u22D4",
piv:"\u03D6",
planck:"\u210F",
planckh:"\u210E",
plankv:"\u210F",
plus:"+",
plusacir:"\u2A23",
plusb:"\u229E",
pluscir:"\u2A22",
plusdo:"\u2214",
plusdu:"\u2A25",
pluse:"\u2A72",
plusmn:"\xb1",
plussim:"\u2A26",
plustwo:"\u2A27",
pm:"\xb1",
pointint:"\u2A15",
popf:"\u{1D561}",
pound:"\xa3",
pr:"\u227A",
prE:"\u2AB3",
prap:"\u2AB7",
prcue:"\u227C",
pre:"\u2AAF",
prec:"\u227A",
precapprox:"\u2AB7",
preccurlyeq:"\u227C",
preceq:"\u2AAF",
precnapprox:"\u2AB9",
precneqq:"\u2AB5",
precnsim:"\u22E8",
precsim:"\u227E",
prime:"\u2032",
primes:"\u2119",
prnE:"\u2AB5",
prnap:"\u2AB9",
prnsim:"\u22E8",
prod:"\u220F",
profalar:"\u232E",
profline:"\u2312",
profsurf:"\u2313",
prop:"\u221D",
propto:"\u221D",
prsim:"\u227E",
prurel:"\u22B0",
pscr:"\u{1D4C5}",
psi:"\u03C8",
puncsp:"\u2008",
qfr:"\u{1D52E}",
qint:"\u2A0C",
qopf:"\u{1D562}",
qprime:"\u2057",
qscr:"\u{1D4C6}",
quaternions:"\u210D",
quatint:"\u2A16",
quest:"?",
questeq:"\u225F",
quot:'"',
rAarr:"\u21DB",
rArr:"\u21D2",
rAtail:"\u291C",
rBarr:"\u290F",
rHar:"\u2964",
race:"\u223D\u0331",
racute:"\u0155",
radic:"\u221A",
raemptyv:"\u29B3",
rang:"\u27E9",
rangd:"\u2992",
range:"\u29A5",
rangle:"\u27E9",
raquo:"\xbb",
rarr:"\u2192",
rarrap:"\u2975",
rarrb:"\u21E5",
rarrbfs:"\u2920",
rarrc:"\u2933",
rarrfs:"\u291E",
rarrhk:"\u21AA",
rarrlp:"\u21AC",
rarrpl:"\u2945",
rarrsim:"\u2974",
rarrtl:"\u21A3",
rarrw:"\u219D",
ratail:"\u291A",
ratio:"\u2236",
rationals:"\u211A",
rbarr:"\u290D",
rbbrk:"\u2773",
rbrace:"}",
rbrack:"]",
rbrke:"\u298C",
rbrksld:"\u298E",
rbrkslu:"\u2990",
rcaron:"\u0159",
rcedil:"\u0157",
rceil:"\u2309",
rcub:"}",
rcy:"\u0440",
rdca:"\u2937",
rdldhar:"\u2969",
rdquo:"\u201D",
rdquor:"\u201D",
rdsh:"\u21B3",
real:"\u211C",
realine:"\u211B",
realpart:"\u211C",
reals:"\u211D",
rect:"\u25AD",
reg:"\xae",
rfisht:"\u297D",
rfloor:"\u230B",
rfr:"\u{1D52F}",
rhard:"\u21C1",
rharu:"\u21C0",
rharul:"\u296C",
rho:"\u03C1",
rhov:"\u03F1",
rightarrow:"\u2192",
rightarrowtail:"\u21A3",
rightharpoondown:"\u21C1",
rightharpoonup:"\u21C0",
rightleftarrows:"\u21C4",
rightleftharpoons:"\u21CC",
rightrightarrows:"\u21C9",
rightsquigarrow:"\u219D",
rightthreetimes:"\u22CC",
ring:"\u02DA",
risingdotseq:"\u2253",
rlarr:"\u21C4",
rlhar:"\u21CC",
rlm:"\u200F",
rmoust:"\u23B1",
rmoustache:"\u23B1",
rnmid:"\u2AEE",
roang:"\u27ED",
roarr:"\u21FE",
robrk:"\u27E7",
ropar:"\u2986",
ropf:"\u{1D563}",
roplus:"\u2A2E",
rotimes:"\u2A35",
rpar:")",
rpargt:"\u2994",
rppolint:"\u2A12",
rrarr:"\u21C9",
rsaquo:"\u203A",
rscr:"\u{1D4C7}",
rsh:"\u21B1",
rsqb:"]",
rsquo:"\u2019",
rsquor:"\u2019",
rthree:"\u22CC",
rtimes:"\u22CA",
rtri:"\u25B9",
rtrie:"\u22B5",
rtrif:"\u25B8",
rtriltri:"\u29CE",
ruluhar:"\u2968",
rx:"\u211E",
sacute:"\u015B",
sbquo:"\u201A",
sc:"\u227B",
scE:"\u2AB4",
scap:"\u2AB8",
scaron:"\u0161",
sccue:"\u227D",
sce:"\u2AB0",
scedil:"\u015F",
scirc:"\u015D",
scnE:"\u2AB6",
scnap:"\u2ABA",
scnsim:"\u22E9",
scpolint:"\u2A13",
scsim:"\u227F",
scy:"\u0441",
sdot:"\u22C5",
sdotb:"\u22A1",
sdote:"\u2A66",
seArr:"\u21D8",
searhk:"\u2925",
searr:"\u2198",
searrow:"\u2198",
sect:"\xa7",
semi:";",
seswar:"\u2929",
setminus:"\u2216",
setmn:"\u2216",
sext:"\u2736",
sfr:"\u{1D530}",
sfrown:"\u2322",
sharp:"\u266F",
shchcy:"\u0449",
shcy:"\u0448",
shortmid:"\u2223",
shortparallel:"\u2225",
shy:"\xad",
sigma:"\u03C3",
sigmaf:"\u03C2",
sigmav:"\u03C2",
sim:"\u223C",
simdot:"\u2A6A",
sime:"\u2243",
simeq:"\u2243",
simg:"\u2A9E",
simgE:"\u2AA0",
siml:"\u2A9D",
simlE:"\u2A9F",
simne:"\u2246",
simplus:"\u2A24",
simrarr:"\u2972",
slarr:"\u2190",
smallsetminus:"\u2216",
smashp:"\u2A33",
smeparsl:"\u29E4",
smid:"\u2223",
smile:"\u2323",
smt:"\u2AAA",
smte:"\u2AAC",
smtes:"\u2AAC\uFE00",
softcy:"\u044C",
sol:"/",
solb:"\u29C4",
solbar:"\u233F",
sopf:"\u{1D564}",
spades:"\u2660",
spadesuit:"\u2660",
spar:"\u2225",
sqcap:"\u2293",
sqcaps:"\u2293\uFE00",
sqcup:"\u2294",
sqcups:"\u2294\uFE00",
sqsub:"\u228F",
sqsube:"\u2291",
sqsubset:"\u228F",
sqsubseteq:"\u2291",
sqsup:"\u2290",
sqsupe:"\u2292",
sqsupset:"\u2290",
sqsupseteq:"\u2292",
squ:"\u25A1",
square:"\u25A1",
squarf:"\u25AA",
squf:"\u25AA",
srarr:"\u2192",
sscr:"\u{1D4C8}",
ssetmn:"\u2216",
ssmile:"\u2323",
sstarf:"\u22C6",
star:"\u2606",
starf:"\u2605",
straightepsilon:"\u03F5",
straightphi:"\u03D5",
strns:"\xaf",
sub:"\u2282",
subE:"\u2AC5",
subdot:"\u2ABD",
sube:"\u2286",
subedot:"\u2AC3",
submult:"\u2AC1",
subnE:"\u2ACB",
subne:"\u228A",
subplus:"\u2ABF",
subrarr:"\u2979",
subset:"\u2282",
subseteq:"\u2286",
subseteqq:"\u2AC5",
subsetneq:"\u228A",
subsetneqq:"\u2ACB",
subsim:"\u2AC7",
subsub:"\u2AD5",
subsup:"\u2AD3",
succ:"\u227B",
succapprox:"\u2AB8",
succcurlyeq:"\u227D",
succeq:"\u2AB0",
succnapprox:"\u2ABA",
succneqq:"\u2AB6",
succnsim:"\u22E9",
succsim:"\u227F",
sum:"\u2211",
sung:"\u266A",
sup1:"\xb9",
sup2:"\xb2",
sup3:"\xb3",
sup:"\u2283",
supE:"\u2AC6",
supdot:"\u2ABE",
supdsub:"\u2AD8",
supe:"\u2287",
supedot:"\u2AC4",
suphsol:"\u27C9",
suphsub:"\u2AD7",
suplarr:"\u297B",
supmult:"\u2AC2",
supnE:"\u2ACC",
supne:"\u228B",
supplus:"\u2AC0",
supset:"\u2283",
supseteq:"\u2287",
supseteqq:"\u2AC6",
supsetneq:"\u228B",
supsetneqq:"\u2ACC",
supsim:"\u2AC8",
supsub:"\u2AD4",
supsup:"\u2AD6",
swArr:"\u21D9",
swarhk:"\u2926",
swarr:"\u2199",
swarrow:"\u2199",
swnwar:"\u292A",
szlig:"\xdf",
target:"\u2316",
tau:"\u03C4",
tbrk:"\u23B4",
tcaron:"\u0165",
tcedil:"\u0163",
tcy:"\u0442",
tdot:"\u20DB",
telrec:"\u2315",
tfr:"\u{1D531}",
there4:"\u2234",
therefore:"\u2234",
theta:"\u03B8",
thetasym:"\u03D1",
thetav:"\u03D1",
thickapprox:"\u2248",
thicksim:"\u223C",
thinsp:"\u2009",
thkap:"\u2248",
thksim:"\u223C",
thorn:"\xfe",
tilde:"\u02DC",
times:"\xd7",
timesb:"\u22A0",
timesbar:"\u2A31",
timesd:"\u2A30",
tint:"\u222D",
toea:"\u2928",
top:"\u22A4",
topbot:"\u2336",
topcir:"\u2AF1",
topf:"\u{1D565}",
topfork:"\u2ADA",
tosa:"\u2929",
tprime:"\u2034",
trade:"\u2122",
triangle:"\u25B5",
triangledown:"\u25BF",
triangleleft:"\u25C3",
trianglelefteq:"\u22B4",
triangleq:"\u225C",
triangleright:"\u25B9",
trianglerighteq:"\u22B5",
tridot:"\u25EC",
trie:"\u225C",
triminus:"\u2A3A",
triplus:"\u2A39",
trisb:"\u29CD",
tritime:"\u2A3B",
trpezium:"\u23E2",
tscr:"\u{1D4C9}",
tscy:"\u0446",
tshcy:"\u045B",
tstrok:"\u0167",
twixt:"\u226C",
twoheadleftarrow:"\u219E",
twoheadrightarrow:"\u21A0",
uArr:"\u21D1",
uHar:"\u2963",
uacute:"\xfa",
uarr:"\u2191",
ubrcy:"\u045E",
ubreve:"\u016D",
ucirc:"\xfb",
ucy:"\u0443",
udarr:"\u21C5",
udblac:"\u0171",
udhar:"\u296E",
ufisht:"\u297E",
ufr:"\u{1D532}",
ugrave:"\xf9",
uharl:"\u21BF",
uharr:"\u21BE",
uhblk:"\u2580",
ulcorn:"\u231C",
ulcorner:"\u231C",
ulcrop:"\u230F",
ultri:"\u25F8",
umacr:"\u016B",
uml:"\xa8",
uogon:"\u0173",
uopf:"\u{1D566}",
uparrow:"\u2191",
updownarrow:"\u2195",
upharpoonleft:"\u21BF",
upharpoonright:"\u21BE",
uplus:"\u228E",
upsi:"\u03C5",
upsih:"\u03D2",
upsilon:"\u03C5",
upuparrows:"\u21C8",
urcorn:"\u231D",
urcorner:"\u231D",
urcrop:"\u230E",
uring:"\u016F",
urtri:"\u25F9",
uscr:"\u{1D4CA}",
utdot:"\u22F0",
utilde:"\u0169",
utri:"\u25B5",
utrif:"\u25B4",
uuarr:"\u21C8",
uuml:"\xfc",
uwangle:"\u29A7",
vArr:"\u21D5",
vBar:"\u2AE8",
vBarv:"\u2AE9",
vDash:"\u22A8",
vangrt:"\u299C",
varepsilon:"\u03F5",
varkappa:"\u03F0",
varnothing:"\u2205",
varphi:"\u03D5",
varpi:"\u03D6",
varpropto:"\u221D",
varr:"\u2195",
varrho:"\u03F1",
varsigma:"\u03C2",
varsubsetneq:"\u228A\uFE00",
varsubsetneqq:"\u2ACB\uFE00",
varsupsetneq:"\u228B\uFE00",
varsupsetneqq:"\u2ACC\uFE00",
vartheta:"\u03D1",
vartriangleleft:"\u22B2",
vartriangleright:"\u22B3",
vcy:"\u0432",
vdash:"\u22A2",
vee:"\u2228",
veebar:"\u22BB",
veeeq:"\u225A",
vellip:"\u22EE",
verbar:"|",
vert:"|",
vfr:"\u{1D533}",
vltri:"\u22B2",
vnsub:"\u2282\u20D2",
vnsup:"\u2283\u20D2",
vopf:"\u{1D567}",
vprop:"\u221D",
vrtri:"\u22B3",
vscr:"\u{1D4CB}",
vsubnE:"\u2ACB\uFE00",
vsubne:"\u228A\uFE00",
vsupnE:"\u2ACC\uFE00",
vsupne:"\u228B\uFE00",
vzigzag:"\u299A",
wcirc:"\u0175",
wedbar:"\u2A5F",
wedge:"\u2227",
wedgeq:"\u2259",
weierp:"\u2118",
wfr:"\u{1D534}",
wopf:"\u{1D568}",
wp:"\u2118",
wr:"\u2240",
wreath:"\u2240",
wscr:"\u{1D4CC}",
xcap:"\u22C2",
xcirc:"\u25EF",
xcup:"\u22C3",
xdtri:"\u25BD",
xfr:"\u{1D535}",
xhArr:"\u27FA",
xharr:"\u27F7",
xi:"\u03BE",
xlArr:"\u27F8",
xlarr:"\u27F5",
xmap:"\u27FC",
xnis:"\u22FB",
xodot:"\u2A00",
xopf:"\u{1D569}",
xoplus:"\u2A01",
xotime:"\u2A02",
xrArr:"\u27F9",
xrarr:"\u27F6",
xscr:"\u{1D4CD}",
xsqcup:"\u2A06",
xuplus:"\u2A04",
xutri:"\u25B3",
xvee:"\u22C1",
xwedge:"\u22C0",
yacute:"\xfd",
yacy:"\u044F",
ycirc:"\u0177",
ycy:"\u044B",
yen:"\xa5",
yfr:"\u{1D536}",
yicy:"\u0457",
yopf:"\u{1D56A}",
yscr:"\u{1D4CE}",
yucy:"\u044E",
yuml:"\xff",
zacute:"\u017A",
zcaron:"\u017E",
zcy:"\u0437",
zdot:"\u017C",
zeetrf:"\u2128",
zeta:"\u03B6",
zfr:"\u{1D537}",
zhcy:"\u0436",
zigrarr:"\u21DD",
zopf:"\u{1D56B}",
zscr:"\u{1D4CF}",
zwj:"\u200D",
zwnj:"\u200C"};
;// CONCATENATED MODULE: ./libraries/decode-named-character-reference@1.3.0/index.es

const own={}.hasOwnProperty;
function decodeNamedCharacterReference(b){return own.call(characterEntities,b)?characterEntities[b]:false}
;// CONCATENATED MODULE: ./libraries/micromark-core-commonmark@2.0.4/lib/character-reference.es


const characterReference={name:"characterReference",tokenize:tokenizeCharacterReference};
function tokenizeCharacterReference(e,f,g){
const h=this;
let i=0;
let j;
let k;
return start;
function start(a){
e.enter("characterReference");
e.enter("characterReferenceMarker");
e.consume(a);
e.exit("characterReferenceMarker");
return open}
function open(a){
if(a===35){e.enter("characterReferenceMarkerNumeric");e.consume(a);e.exit("characterReferenceMarkerNumeric");return numeric}
e.enter("characterReferenceValue");
j=31;
k=asciiAlphanumeric;
return value(a)}
function numeric(a){
if(a===88||a===120){
e.enter("characterReferenceMarkerHexadecimal");
e.consume(a);
e.exit("characterReferenceMarkerHexadecimal");
e.enter("characterReferenceValue");
j=6;
k=asciiHexDigit;
return value}
e.enter("characterReferenceValue");
j=7;
k=asciiDigit;
return value(a)}
function value(c){
if(c===59&&i){
const d=e.exit("characterReferenceValue");
if(k===asciiAlphanumeric&&!decodeNamedCharacterReference(h.sliceSerialize(d))){return g(c)}
e.enter("characterReferenceMarker");
e.consume(c);
e.exit("characterReferenceMarker");
e.exit("characterReference");
return f}
if(k(c)&&i++<j){e.consume(c);return value}
return g(c)}}
;// CONCATENATED MODULE: ./libraries/micromark-core-commonmark@2.0.4/lib/character-escape.es

const characterEscape={name:"characterEscape",tokenize:tokenizeCharacterEscape};
function tokenizeCharacterEscape(b,c,d){
return start;
function start(a){b.enter("characterEscape");b.enter("escapeMarker");b.consume(a);b.exit("escapeMarker");return inside}
function inside(e){
if(asciiPunctuation(e)){b.enter("characterEscapeValue");b.consume(e);b.exit("characterEscapeValue");b.exit("characterEscape");return c}
return d(e)}}
;// CONCATENATED MODULE: ./libraries/micromark-core-commonmark@2.0.4/lib/line-ending.es


const lineEnding={name:"lineEnding",tokenize:tokenizeLineEnding};
function tokenizeLineEnding(b,c){return start;function start(d){b.enter("lineEnding");b.consume(d);b.exit("lineEnding");return factorySpace(b,c,"linePrefix")}}
;// CONCATENATED MODULE: ./libraries/micromark-util-resolve-all@2.0.1/index.es
function resolveAll(a,b,c){const d=[];let e=-1;while(++e<a.length){const f=a[e].resolveAll;if(f&&!d.includes(f)){b=f(b,c);d.push(f)}}return b}
;// CONCATENATED MODULE: ./libraries/micromark-core-commonmark@2.0.4/lib/label-end.es








const labelEnd={name:"labelEnd",resolveAll:resolveAllLabelEnd,resolveTo:resolveToLabelEnd,tokenize:tokenizeLabelEnd};
const resourceConstruct={tokenize:tokenizeResource};
const referenceFullConstruct={tokenize:tokenizeReferenceFull};
const referenceCollapsedConstruct={tokenize:tokenizeReferenceCollapsed};
function resolveAllLabelEnd(a){
let b=-1;
const c=[];
while(++b<a.length){
const d=a[b][1];
c.push(a[b]);
if(d.type==="labelImage"||d.type==="labelLink"||d.type==="labelEnd"){const a=d.type==="labelImage"?4:2;d.type="data";b+=a}}
if(a.length!==c.length){splice(a,0,a.length,c)}
return a}
function resolveToLabelEnd(a,b){
let c=a.length;
let d=0;
let e;
let h;
let j;
while(c--){
const b=a[c][1];
if(e){
if(b.type==="link"||b.type==="labelLink"&&b._inactive){break}
if(a[c][0]==="enter"&&b.type==="labelLink"){b._inactive=true}}else if(h){
if(a[c][0]==="enter"&&(b.type==="labelImage"||b.type==="labelLink")&&!b._balanced){e=c;if(b.type!=="labelLink"){d=2;break}}}else if(b.type==="labelEnd"){h=c}}
const k={type:a[e][1].type==="labelLink"?"link":"image",start:{...a[e][1].start},end:{...a[a.length-1][1].end}};
const l={type:"label",start:{...a[e][1].start},end:{...a[h][1].end}};
const m={type:"labelText",start:{...a[e+d+2][1].end},end:{...a[h-2][1].start}};
j=[["enter",k,b],["enter",l,b]];
j=push(j,a.slice(e+1,e+d+3));
j=push(j,[["enter",m,b]]);
j=push(j,resolveAll(b.parser.constructs.insideSpan.null,a.slice(e+d+4,h-3),b));
j=push(j,[["exit",m,b],a[h-2],a[h-1],["exit",l,b]]);
j=push(j,a.slice(h+1));
j=push(j,[["exit",k,b]]);
splice(a,e,a.length,j);
return a}
function tokenizeLabelEnd(a,b,c){
const d=this;
const e=d._labelStarts;
let f;
let g;
if(e){while(e.length>0&&e[e.length-1]._balanced){e.pop()}f=e[e.length-1]}
return start;
function start(b){
if(!f){return c(b)}
if(f._inactive){return labelEndNok(b)}
g=d.parser.defined.includes(normalizeIdentifier(d.sliceSerialize({start:f.end,end:d.now()})));
a.enter("labelEnd");
a.enter("labelMarker");
a.consume(b);
a.exit("labelMarker");
a.exit("labelEnd");
return after}
function after(b){
if(b===40){return a.attempt(resourceConstruct,labelEndOk,g?labelEndOk:labelEndNok)(b)}
if(b===91){return a.attempt(referenceFullConstruct,labelEndOk,g?referenceNotFull:labelEndNok)(b)}
return g?labelEndOk(b):labelEndNok(b)}
function referenceNotFull(b){return a.attempt(referenceCollapsedConstruct,labelEndOk,labelEndNok)(b)}
function labelEndOk(a){e.pop();return b(a)}
function labelEndNok(a){f._balanced=true;return c(a)}}
function tokenizeResource(b,f,g){
return resourceStart;
function resourceStart(a){b.enter("resource");b.enter("resourceMarker");b.consume(a);b.exit("resourceMarker");return resourceBefore}
function resourceBefore(a){return markdownLineEndingOrSpace(a)?factoryWhitespace(b,resourceOpen)(a):resourceOpen(a)}
function resourceOpen(c){
if(c===41){return resourceEnd(c)}
return factoryDestination(b,resourceDestinationAfter,resourceDestinationMissing,"resourceDestination","resourceDestinationLiteral","resourceDestinationLiteralMarker","resourceDestinationRaw","resourceDestinationString",32)(c)}
function resourceDestinationAfter(a){return markdownLineEndingOrSpace(a)?factoryWhitespace(b,resourceBetween)(a):resourceEnd(a)}
function resourceDestinationMissing(a){return g(a)}
function resourceBetween(a){
if(a===34||a===39||a===40){return factoryTitle(b,resourceTitleAfter,g,"resourceTitle","resourceTitleMarker","resourceTitleString")(a)}
return resourceEnd(a)}
function resourceTitleAfter(a){return markdownLineEndingOrSpace(a)?factoryWhitespace(b,resourceEnd)(a):resourceEnd(a)}
function resourceEnd(a){if(a===41){b.enter("resourceMarker");b.consume(a);b.exit("resourceMarker");b.exit("resource");return f}return g(a)}}
function tokenizeReferenceFull(a,c,d){
const e=this;
return referenceFull;
function referenceFull(c){return factoryLabel.call(e,a,referenceFullAfter,referenceFullMissing,"reference","referenceMarker","referenceString")(c)}
function referenceFullAfter(a){return e.parser.defined.includes(normalizeIdentifier(e.sliceSerialize(e.events[e.events.length-1][1]).slice(1,-1)))?c(a):d(a)}
function referenceFullMissing(a){return d(a)}}
function tokenizeReferenceCollapsed(a,b,c){
return referenceCollapsedStart;
function referenceCollapsedStart(b){a.enter("reference");a.enter("referenceMarker");a.consume(b);a.exit("referenceMarker");return referenceCollapsedOpen}
function referenceCollapsedOpen(d){if(d===93){a.enter("referenceMarker");a.consume(d);a.exit("referenceMarker");a.exit("reference");return b}return c(d)}}
;// CONCATENATED MODULE: ./libraries/micromark-core-commonmark@2.0.4/lib/label-start-image.es

const labelStartImage={name:"labelStartImage",resolveAll:labelEnd.resolveAll,tokenize:tokenizeLabelStartImage};
function tokenizeLabelStartImage(a,b,c){
const d=this;
let e;
return start;
function start(b){a.enter("labelImage");a.enter("labelImageMarker");a.consume(b);a.exit("labelImageMarker");return open}
function open(b){if(b===91){a.enter("labelMarker");a.consume(b);a.exit("labelMarker");e=a.exit("labelImage");return after}return c(b)}
function after(a){
if(a===94&&"_hiddenFootnoteSupport"in d.parser.constructs){return c(a)}
d._labelStarts=d._labelStarts||[];
d._labelStarts.push(e);
return b(a)}}
;// CONCATENATED MODULE: ./libraries/micromark-util-classify-character@2.0.1/index.es

function classifyCharacter(d){if(d===null||markdownLineEndingOrSpace(d)||unicodeWhitespace(d)){return 1}if(unicodePunctuation(d)){return 2}}
;// CONCATENATED MODULE: ./libraries/micromark-core-commonmark@2.0.4/lib/attention.es



const attention={name:"attention",resolveAll:resolveAllAttention,tokenize:tokenizeAttention};
function resolveAllAttention(c,e){
let f=-1;
let g;
while(++f<c.length){
if(c[f][0]==="enter"&&c[f][1].type==="attentionSequence"&&c[f][1]._close){
let h=f;
while(h--){
if(c[h][0]==="exit"&&c[h][1].type==="attentionSequence"&&c[h][1]._open&&e.sliceSerialize(c[h][1]).charCodeAt(0)===e.sliceSerialize(c[f][1]).charCodeAt(0)){
if((c[h][1]._close||c[f][1]._open)&&(c[f][1].end.offset-c[f][1].start.offset)%3&&!((c[h][1].end.offset-c[h][1].start.offset+c[f][1].end.offset-c[f][1].start.offset)%3)){continue}
const i=c[h][1].end.offset-c[h][1].start.offset>1&&c[f][1].end.offset-c[f][1].start.offset>1?2:1;
const j={...c[h][1].end};
const k={...c[f][1].start};
movePoint(j,-i);
movePoint(k,i);
const l={type:i>1?"strongSequence":"emphasisSequence",start:j,end:{...c[h][1].end}};
const m={type:i>1?"strongSequence":"emphasisSequence",start:{...c[f][1].start},end:k};
const n={type:i>1?"strongText":"emphasisText",start:{...c[h][1].end},end:{...c[f][1].start}};
const o={type:i>1?"strong":"emphasis",start:{...l.start},end:{...m.end}};
c[h][1].end={...l.start};
c[f][1].start={...m.end};
g=[];
if(c[h][1].end.offset-c[h][1].start.offset){g=push(g,[["enter",c[h][1],e],["exit",c[h][1],e]])}
g=push(g,[["enter",o,e],["enter",l,e],["exit",l,e],["enter",n,e]]);
g=push(g,resolveAll(e.parser.constructs.insideSpan.null,c.slice(h+1,f),e));
g=push(g,[["exit",n,e],["enter",m,e],["exit",m,e],["exit",o,e]]);
let p=0;
if(c[f][1].end.offset-c[f][1].start.offset){p=2;g=push(g,[["enter",c[f][1],e],["exit",c[f][1],e]])}
splice(c,h-1,f-h+3,g);
f=h+g.length-p-2;
break}}}}
f=-1;
while(++f<c.length){if(c[f][1].type==="attentionSequence"){c[f][1].type="data"}}
return c}
function tokenizeAttention(a,b){
const d=this.parser.constructs.attentionMarkers.null;
const e=this.previous;
const f=classifyCharacter(e);
let g;
return start;
function start(b){g=b;a.enter("attentionSequence");return inside(b)}
function inside(h){
if(h===g){a.consume(h);return inside}
const i=a.exit("attentionSequence");
const j=classifyCharacter(h);
const k=!j||j===2&&f||d.includes(h)&&h!==42&&h!==95;
const l=!f||f===2&&j||d.includes(e)&&e!==42&&e!==95;
i._open=Boolean(g===42?k:k&&(f||!l));
i._close=Boolean(g===42?l:l&&(j||!k));
return b(h)}}
function movePoint(a,b){a.column+=b;a.offset+=b;a._bufferIndex+=b}
;// CONCATENATED MODULE: ./libraries/micromark-core-commonmark@2.0.4/lib/autolink.es

const autolink={name:"autolink",tokenize:tokenizeAutolink};
function tokenizeAutolink(e,f,g){
let h=0;
return start;
function start(a){
e.enter("autolink");
e.enter("autolinkMarker");
e.consume(a);
e.exit("autolinkMarker");
e.enter("autolinkProtocol");
return open}
function open(a){if(asciiAlpha(a)){e.consume(a);return schemeOrEmailAtext}if(a===64){return g(a)}return emailAtext(a)}
function schemeOrEmailAtext(b){if(b===43||b===45||b===46||asciiAlphanumeric(b)){h=1;return schemeInsideOrEmailAtext(b)}return emailAtext(b)}
function schemeInsideOrEmailAtext(b){
if(b===58){e.consume(b);h=0;return urlInside}
if((b===43||b===45||b===46||asciiAlphanumeric(b))&&h++<32){e.consume(b);return schemeInsideOrEmailAtext}
h=0;
return emailAtext(b)}
function urlInside(a){
if(a===62){e.exit("autolinkProtocol");e.enter("autolinkMarker");e.consume(a);e.exit("autolinkMarker");e.exit("autolink");return f}
if(a===null||a===32||a===60||asciiControl(a)){return g(a)}
e.consume(a);
return urlInside}
function emailAtext(a){if(a===64){e.consume(a);return emailAtSignOrDot}if(asciiAtext(a)){e.consume(a);return emailAtext}return g(a)}
function emailAtSignOrDot(b){return asciiAlphanumeric(b)?emailLabel(b):g(b)}
function emailLabel(a){
if(a===46){e.consume(a);h=0;return emailAtSignOrDot}
if(a===62){
e.exit("autolinkProtocol").type="autolinkEmail";
e.enter("autolinkMarker");
e.consume(a);
e.exit("autolinkMarker");
e.exit("autolink");
return f}
return emailValue(a)}
function emailValue(b){if((b===45||asciiAlphanumeric(b))&&h++<63){const a=b===45?emailValue:emailLabel;e.consume(b);return a}return g(b)}}
;// CONCATENATED MODULE: ./libraries/micromark-core-commonmark@2.0.4/lib/html-text.es


const htmlText={name:"htmlText",tokenize:tokenizeHtmlText};
function tokenizeHtmlText(g,h,i){
const j=this;
let k;
let l;
let m;
return start;
function start(a){g.enter("htmlText");g.enter("htmlTextData");g.consume(a);return open}
function open(a){
if(a===33){g.consume(a);return declarationOpen}
if(a===47){g.consume(a);return tagCloseStart}
if(a===63){g.consume(a);return instruction}
if(asciiAlpha(a)){g.consume(a);return tagOpen}
return i(a)}
function declarationOpen(a){
if(a===45){g.consume(a);return commentOpenInside}
if(a===91){g.consume(a);l=0;return cdataOpenInside}
if(asciiAlpha(a)){g.consume(a);return declaration}
return i(a)}
function commentOpenInside(a){if(a===45){g.consume(a);return commentEnd}return i(a)}
function comment(a){
if(a===null){return i(a)}
if(a===45){g.consume(a);return commentClose}
if(markdownLineEnding(a)){m=comment;return lineEndingBefore(a)}
g.consume(a);
return comment}
function commentClose(a){if(a===45){g.consume(a);return commentEnd}return comment(a)}
function commentEnd(a){return a===62?end(a):a===45?commentClose(a):comment(a)}
function cdataOpenInside(a){const b="CDATA[";if(a===b.charCodeAt(l++)){g.consume(a);return l===b.length?cdata:cdataOpenInside}return i(a)}
function cdata(a){
if(a===null){return i(a)}
if(a===93){g.consume(a);return cdataClose}
if(markdownLineEnding(a)){m=cdata;return lineEndingBefore(a)}
g.consume(a);
return cdata}
function cdataClose(a){if(a===93){g.consume(a);return cdataEnd}return cdata(a)}
function cdataEnd(a){if(a===62){return end(a)}if(a===93){g.consume(a);return cdataEnd}return cdata(a)}
function declaration(a){if(a===null||a===62){return end(a)}if(markdownLineEnding(a)){m=declaration;return lineEndingBefore(a)}g.consume(a);return declaration}
function instruction(a){
if(a===null){return i(a)}
if(a===63){g.consume(a);return instructionClose}
if(markdownLineEnding(a)){m=instruction;return lineEndingBefore(a)}
g.consume(a);
return instruction}
function instructionClose(a){return a===62?end(a):instruction(a)}
function tagCloseStart(a){if(asciiAlpha(a)){g.consume(a);return tagClose}return i(a)}
function tagClose(a){if(a===45||asciiAlphanumeric(a)){g.consume(a);return tagClose}return tagCloseBetween(a)}
function tagCloseBetween(a){if(markdownLineEnding(a)){m=tagCloseBetween;return lineEndingBefore(a)}if(markdownSpace(a)){g.consume(a);return tagCloseBetween}return end(a)}
function tagOpen(a){if(a===45||asciiAlphanumeric(a)){g.consume(a);return tagOpen}if(a===47||a===62||markdownLineEndingOrSpace(a)){return tagOpenBetween(a)}return i(a)}
function tagOpenBetween(a){
if(a===47){g.consume(a);return end}
if(a===58||a===95||asciiAlpha(a)){g.consume(a);return tagOpenAttributeName}
if(markdownLineEnding(a)){m=tagOpenBetween;return lineEndingBefore(a)}
if(markdownSpace(a)){g.consume(a);return tagOpenBetween}
return end(a)}
function tagOpenAttributeName(a){if(a===45||a===46||a===58||a===95||asciiAlphanumeric(a)){g.consume(a);return tagOpenAttributeName}return tagOpenAttributeNameAfter(a)}
function tagOpenAttributeNameAfter(a){
if(a===61){g.consume(a);return tagOpenAttributeValueBefore}
if(markdownLineEnding(a)){m=tagOpenAttributeNameAfter;return lineEndingBefore(a)}
if(markdownSpace(a)){g.consume(a);return tagOpenAttributeNameAfter}
return tagOpenBetween(a)}
function tagOpenAttributeValueBefore(a){
if(a===null||a===60||a===61||a===62||a===96){return i(a)}
if(a===34||a===39){g.consume(a);k=a;return tagOpenAttributeValueQuoted}
if(markdownLineEnding(a)){m=tagOpenAttributeValueBefore;return lineEndingBefore(a)}
if(markdownSpace(a)){g.consume(a);return tagOpenAttributeValueBefore}
g.consume(a);
return tagOpenAttributeValueUnquoted}
function tagOpenAttributeValueQuoted(a){
if(a===k){g.consume(a);k=undefined;return tagOpenAttributeValueQuotedAfter}
if(a===null){return i(a)}
if(markdownLineEnding(a)){m=tagOpenAttributeValueQuoted;return lineEndingBefore(a)}
g.consume(a);
return tagOpenAttributeValueQuoted}
function tagOpenAttributeValueUnquoted(a){
if(a===null||a===34||a===39||a===60||a===61||a===96){return i(a)}
if(a===47||a===62||markdownLineEndingOrSpace(a)){return tagOpenBetween(a)}
g.consume(a);
return tagOpenAttributeValueUnquoted}
function tagOpenAttributeValueQuotedAfter(a){if(a===47||a===62||markdownLineEndingOrSpace(a)){return tagOpenBetween(a)}return i(a)}
function end(a){if(a===62){g.consume(a);g.exit("htmlTextData");g.exit("htmlText");return h}return i(a)}
function lineEndingBefore(a){g.exit("htmlTextData");g.enter("lineEnding");g.consume(a);g.exit("lineEnding");return lineEndingAfter}
function lineEndingAfter(b){
return markdownSpace(b)?factorySpace(g,lineEndingAfterPrefix,"linePrefix",j.parser.constructs.disable.null.includes("codeIndented")?undefined:4)(b):lineEndingAfterPrefix(b)}
function lineEndingAfterPrefix(a){g.enter("htmlTextData");return m(a)}}
;// CONCATENATED MODULE: ./libraries/micromark-core-commonmark@2.0.4/lib/label-start-link.es

const labelStartLink={name:"labelStartLink",resolveAll:labelEnd.resolveAll,tokenize:tokenizeLabelStartLink};
function tokenizeLabelStartLink(a,b,c){
const d=this;
let e;
return start;
function start(b){a.enter("labelLink");a.enter("labelMarker");a.consume(b);a.exit("labelMarker");e=a.exit("labelLink");return after}
function after(a){
if(a===94&&"_hiddenFootnoteSupport"in d.parser.constructs){return c(a)}
d._labelStarts=d._labelStarts||[];
d._labelStarts.push(e);
return b(a)}}
;// CONCATENATED MODULE: ./libraries/micromark-core-commonmark@2.0.4/lib/hard-break-escape.es

const hardBreakEscape={name:"hardBreakEscape",tokenize:tokenizeHardBreakEscape};
function tokenizeHardBreakEscape(b,c,d){
return start;
function start(a){b.enter("hardBreakEscape");b.consume(a);return after}
function after(e){if(markdownLineEnding(e)){b.exit("hardBreakEscape");return c(e)}return d(e)}}
;// CONCATENATED MODULE: ./libraries/micromark-core-commonmark@2.0.4/lib/code-text.es

const codeText={name:"codeText",previous,resolve:resolveCodeText,tokenize:tokenizeCodeText};
function resolveCodeText(a){
let b=a.length-4;
let c=3;
let d;
let e;
if((a[c][1].type==="lineEnding"||a[c][1].type==="space")&&(a[b][1].type==="lineEnding"||a[b][1].type==="space")){
d=c;
while(++d<b){if(a[d][1].type==="codeTextData"){a[c][1].type="codeTextPadding";a[b][1].type="codeTextPadding";c+=2;b-=2;break}}}
d=c-1;
b++;
while(++d<=b){
if(e===undefined){if(d!==b&&a[d][1].type!=="lineEnding"){e=d}}else if(d===b||a[d][1].type==="lineEnding"){a[e][1].type="codeTextData";if(d!==e+2){a[e][1].end=a[d-1][1].end;a.splice(e+2,d-e-2);b-=d-e-2;d=e+2}e=undefined}}
return a}
function previous(a){return a!==96||this.events[this.events.length-1][1].type==="characterEscape"}
function tokenizeCodeText(b,c,d){
const e=this;
let f=0;
let g;
let h;
return start;
function start(a){b.enter("codeText");b.enter("codeTextSequence");return sequenceOpen(a)}
function sequenceOpen(a){if(a===96){b.consume(a);f++;return sequenceOpen}b.exit("codeTextSequence");return between(a)}
function between(c){
if(c===null){return d(c)}
if(c===32){b.enter("space");b.consume(c);b.exit("space");return between}
if(c===96){h=b.enter("codeTextSequence");g=0;return sequenceClose(c)}
if(markdownLineEnding(c)){b.enter("lineEnding");b.consume(c);b.exit("lineEnding");return between}
b.enter("codeTextData");
return data(c)}
function data(c){if(c===null||c===32||c===96||markdownLineEnding(c)){b.exit("codeTextData");return between(c)}b.consume(c);return data}
function sequenceClose(a){
if(a===96){b.consume(a);g++;return sequenceClose}
if(g===f){b.exit("codeTextSequence");b.exit("codeText");return c(a)}
h.type="codeTextData";
return data(a)}}
;// CONCATENATED MODULE: ./libraries/micromark@4.0.3/lib/constructs.es


const constructs_document={[42]:list,[43]:list,[45]:list,[48]:list,[49]:list,[50]:list,[51]:list,[52]:list,[53]:list,[54]:list,[55]:list,[56]:list,[57]:list,[62]:blockQuote};
const contentInitial={[91]:definition};
const flowInitial={[-2]:codeIndented,[-1]:codeIndented,[32]:codeIndented};
const constructs_flow={[35]:headingAtx,[42]:thematicBreak,[45]:[setextUnderline,thematicBreak],[60]:htmlFlow,[61]:setextUnderline,[95]:thematicBreak,[96]:codeFenced,[126]:codeFenced};
const constructs_string={[38]:characterReference,[92]:characterEscape};
const constructs_text={[-5]:lineEnding,[-4]:lineEnding,[-3]:lineEnding,[33]:labelStartImage,[38]:characterReference,[42]:attention,[60]:[autolink,htmlText],[91]:labelStartLink,[92]:[hardBreakEscape,characterEscape],[93]:labelEnd,[95]:attention,[96]:codeText};
const insideSpan={null:[attention,resolver]};
const attentionMarkers={null:[42,95]};
const disable={null:[]};
;// CONCATENATED MODULE: ./libraries/micromark@4.0.3/lib/create-tokenizer.es



function createTokenizer(e,f,g){
let h={_bufferIndex:-1,_index:0,line:g&&g.line||1,column:g&&g.column||1,offset:g&&g.offset||0};
const i={};
const j=[];
let k=[];
let l=[];
let m=true;
const n={
attempt:constructFactory(onsuccessfulconstruct),
check:constructFactory(onsuccessfulcheck),
consume,
enter,
exit,
interrupt:constructFactory(onsuccessfulcheck,{interrupt:true})};
const o={code:null,containerState:{},defineSkip,events:[],now,parser:e,previous:null,sliceSerialize,sliceStream,write};
let p=f.tokenize.call(o,n);
let q;
if(f.resolveAll){j.push(f)}
return o;
function write(a){k=push(k,a);main();if(k[k.length-1]!==null){return[]}addResult(f,0);o.events=resolveAll(j,o.events,o);return o.events}
function sliceSerialize(a,b){return serializeChunks(sliceStream(a),b)}
function sliceStream(a){return sliceChunks(k,a)}
function now(){const{_bufferIndex:a,_index:b,line:c,column:d,offset:e}=h;return{_bufferIndex:a,_index:b,line:c,column:d,offset:e}}
function defineSkip(a){i[a.line]=a.column;accountForPotentialSkip()}
function main(){
while(h._index<k.length){
const a=k[h._index];
if(typeof a==="string"){
const b=h._index;
if(h._bufferIndex<0){h._bufferIndex=0}
while(h._index===b&&h._bufferIndex<a.length){go(a.charCodeAt(h._bufferIndex))}}else{go(a)}}}
function go(a){m=undefined;q=a;p=p(a)}
function consume(b){
if(markdownLineEnding(b)){h.line++;h.column=1;h.offset+=b===-3?2:1;accountForPotentialSkip()}else if(b!==-1){h.column++;h.offset++}
if(h._bufferIndex<0){h._index++}else{h._bufferIndex++;if(h._bufferIndex===k[h._index].length){h._bufferIndex=-1;h._index++}}
o.previous=b;
m=true}
function enter(a,b){const c=b||{};c.type=a;c.start=now();o.events.push(["enter",c,o]);l.push(c);return c}
function exit(a){const b=l.pop();b.end=now();o.events.push(["exit",b,o]);return b}
function onsuccessfulconstruct(a,b){addResult(a,b.from)}
function onsuccessfulcheck(a,b){b.restore()}
function constructFactory(a,b){
return hook;
function hook(c,d,e){
let f;
let g;
let h;
let i;
return Array.isArray(c)?handleListOfConstructs(c):"tokenize"in c?handleListOfConstructs([c]):handleMapOfConstructs(c);
function handleMapOfConstructs(a){
return start;
function start(b){
const c=b!==null&&a[b];
const d=b!==null&&a.null;
const e=[...Array.isArray(c)?c:c?[c]:[],...Array.isArray(d)?d:d?[d]:[]];
return handleListOfConstructs(e)(b)}}
function handleListOfConstructs(a){f=a;g=0;if(a.length===0){return e}return handleConstruct(a[g])}
function handleConstruct(a){
return start;
function start(c){
i=store();
h=a;
if(!a.partial){o.currentConstruct=a}
if(a.name&&o.parser.constructs.disable.null.includes(a.name)){return nok(c)}
return a.tokenize.call(b?Object.assign(Object.create(o),b):o,n,ok,nok)(c)}}
function ok(b){m=true;a(h,i);return d}
function nok(a){m=true;i.restore();if(++g<f.length){return handleConstruct(f[g])}return e}}}
function addResult(a,b){
if(a.resolveAll&&!j.includes(a)){j.push(a)}
if(a.resolve){splice(o.events,b,o.events.length-b,a.resolve(o.events.slice(b),o))}
if(a.resolveTo){o.events=a.resolveTo(o.events,o)}}
function store(){
const a=now();
const b=o.previous;
const c=o.currentConstruct;
const d=o.events.length;
const e=Array.from(l);
return{from:d,restore};
function restore(){h=a;o.previous=b;o.currentConstruct=c;o.events.length=d;l=e;accountForPotentialSkip()}}
function accountForPotentialSkip(){if(h.line in i&&h.column<2){h.column=i[h.line];h.offset+=i[h.line]-1}}}
function sliceChunks(a,b){
const c=b.start._index;
const d=b.start._bufferIndex;
const e=b.end._index;
const f=b.end._bufferIndex;
let g;
if(c===e){g=[a[c].slice(d,f)]}else{
g=a.slice(c,e);
if(d>-1){const a=g[0];if(typeof a==="string"){g[0]=a.slice(d)}else{g.shift()}}
if(f>0){g.push(a[e].slice(0,f))}}
return g}
function serializeChunks(a,b){
let c=-1;
const d=[];
let e;
while(++c<a.length){
const f=a[c];
let g;
if(typeof f==="string"){g=f}else{
switch(f){
case-5:{g="\r";break}
case-4:{g="\n";break}
case-3:{g="\r"+"\n";break}
case-2:{g=b?" ":"	";break}
case-1:{if(!b&&e){continue}g=" ";break}
default:{g=String.fromCharCode(f)}}}
e=f===-2;
d.push(g)}
return d.join("")}
;// CONCATENATED MODULE: ./libraries/micromark@4.0.3/lib/parse.es







function parse(i){
const j=i||{};
const k=combineExtensions([constructs_namespaceObject,...j.extensions||[]]);
const l={constructs:k,content:create(content),defined:[],document:create(document_document),flow:create(flow),lazy:{},string:create(string),text:create(text_text)};
return l;
function create(a){return creator;function creator(b){return createTokenizer(l,a,b)}}}
;// CONCATENATED MODULE: ./libraries/micromark@4.0.3/lib/preprocess.es
const search=/[\0\t\n\r]/g;
function preprocess(){
let a=1;
let b="";
let c=true;
let d;
return preprocessor;
function preprocessor(e,f,g){
e=b+(typeof e==="string"?e.toString():new TextDecoder(f||undefined).decode(e));
const h=[];
let i=0;
b="";
if(c){if(e.charCodeAt(0)===65279){i++}c=undefined}
while(i<e.length){
search.lastIndex=i;
const c=search.exec(e);
const f=c&&c.index!==undefined?c.index:e.length;
const g=e.charCodeAt(f);
if(!c){b=e.slice(i);break}
if(g===10&&i===f&&d){h.push(-3);d=undefined}else{
if(d){h.push(-5);d=undefined}
if(i<f){h.push(e.slice(i,f));a+=f-i}
switch(g){
case 0:{h.push(65533);a++;break}
case 9:{const b=Math.ceil(a/4)*4;h.push(-2);while(a++<b){h.push(-1)}break}
case 10:{h.push(-4);a=1;break}
default:{d=true;a=1}}}
i=f+1}
if(g){if(d){h.push(-5)}if(b){h.push(b)}h.push(null)}
return h}}
;// CONCATENATED MODULE: ./libraries/micromark-util-decode-numeric-character-reference@2.0.2/index.es
function decodeNumericCharacterReference(a,b){
const c=Number.parseInt(a,b);
if(c<9||c===11||c>13&&c<32||c>126&&c<160||c>55295&&c<57344||c>64975&&c<65008||(c&65535)===65535||(c&65535)===65534||c>1114111){return"\uFFFD"}
return String.fromCodePoint(c)}
;// CONCATENATED MODULE: ./libraries/micromark-util-decode-string@2.0.1/index.es


const characterEscapeOrReference=/\\([!-/:-@[-`{-~])|&(#(?:\d{1,7}|x[\da-f]{1,6})|[\da-z]{1,31});/gi;
function decodeString(a){return a.replace(characterEscapeOrReference,decode)}
function decode(c,d,e){
if(d){return d}
const f=e.charCodeAt(0);
if(f===35){const a=e.charCodeAt(1);const c=a===120||a===88;return decodeNumericCharacterReference(e.slice(c?2:1),c?16:10)}
return decodeNamedCharacterReference(e)||c}
;// CONCATENATED MODULE: ./libraries/unist-util-stringify-position@4.0.0/lib/index.es
function stringifyPosition(a){
if(!a||typeof a!=="object"){return""}
if("position"in a||"type"in a){return position(a.position)}
if("start"in a||"end"in a){return position(a)}
if("line"in a||"column"in a){return point(a)}
return""}
function point(a){return index(a&&a.line)+":"+index(a&&a.column)}
function position(a){return point(a&&a.start)+"-"+point(a&&a.end)}
function index(a){return a&&typeof a==="number"?a:1}
;// CONCATENATED MODULE: ./libraries/mdast-util-from-markdown@2.1.0/lib/index.es







const lib_own={}.hasOwnProperty;
function fromMarkdown(a,e,f){if(e&&typeof e==="object"){f=e;e=undefined}return compiler(f)(postprocess(parse(f).document().write(preprocess()(a,e,true))))}
function compiler(b){
const c={
afterExit:[],
beforeEnter:[],
transforms:[],
canContainEols:["emphasis","fragment","heading","paragraph","strong"],
enter:{
autolink:opener(link),
autolinkProtocol:onenterdata,
autolinkEmail:onenterdata,
atxHeading:opener(heading),
blockQuote:opener(blockQuote),
characterEscape:onenterdata,
characterReference:onenterdata,
codeFenced:opener(codeFlow),
codeFencedFenceInfo:buffer,
codeFencedFenceMeta:buffer,
codeIndented:opener(codeFlow,buffer),
codeText:opener(codeText,buffer),
codeTextData:onenterdata,
data:onenterdata,
codeFlowValue:onenterdata,
definition:opener(definition),
definitionDestinationString:buffer,
definitionLabelString:buffer,
definitionTitleString:buffer,
emphasis:opener(emphasis),
hardBreakEscape:opener(hardBreak),
hardBreakTrailing:opener(hardBreak),
htmlFlow:opener(html,buffer),
htmlFlowData:onenterdata,
htmlText:opener(html,buffer),
htmlTextData:onenterdata,
image:opener(image),
label:buffer,
link:opener(link),
listItem:opener(listItem),
listItemValue:onenterlistitemvalue,
listOrdered:opener(list,onenterlistordered),
listUnordered:opener(list),
paragraph:opener(paragraph),
reference:onenterreference,
referenceString:buffer,
resourceDestinationString:buffer,
resourceTitleString:buffer,
setextHeading:opener(heading),
strong:opener(strong),
thematicBreak:opener(thematicBreak)},
exit:{
atxHeading:closer(),
atxHeadingSequence:onexitatxheadingsequence,
autolink:closer(),
autolinkEmail:onexitautolinkemail,
autolinkProtocol:onexitautolinkprotocol,
blockQuote:closer(),
characterEscapeValue:onexitdata,
characterReferenceMarkerHexadecimal:onexitcharacterreferencemarker,
characterReferenceMarkerNumeric:onexitcharacterreferencemarker,
characterReferenceValue:onexitcharacterreferencevalue,
characterReference:onexitcharacterreference,
codeFenced:closer(onexitcodefenced),
codeFencedFence:onexitcodefencedfence,
codeFencedFenceInfo:onexitcodefencedfenceinfo,
codeFencedFenceMeta:onexitcodefencedfencemeta,
codeFlowValue:onexitdata,
codeIndented:closer(onexitcodeindented),
codeText:closer(onexitcodetext),
codeTextData:onexitdata,
data:onexitdata,
definition:closer(),
definitionDestinationString:onexitdefinitiondestinationstring,
definitionLabelString:onexitdefinitionlabelstring,
definitionTitleString:onexitdefinitiontitlestring,
emphasis:closer(),
hardBreakEscape:closer(onexithardbreak),
hardBreakTrailing:closer(onexithardbreak),
htmlFlow:closer(onexithtmlflow),
htmlFlowData:onexitdata,
htmlText:closer(onexithtmltext),
htmlTextData:onexitdata,
image:closer(onexitimage),
label:onexitlabel,
labelText:onexitlabeltext,
lineEnding:onexitlineending,
link:closer(onexitlink),
listItem:closer(),
listOrdered:closer(),
listUnordered:closer(),
paragraph:closer(),
referenceString:onexitreferencestring,
resourceDestinationString:onexitresourcedestinationstring,
resourceTitleString:onexitresourcetitlestring,
resource:onexitresource,
setextHeading:closer(onexitsetextheading),
setextHeadingLineSequence:onexitsetextheadinglinesequence,
setextHeadingText:onexitsetextheadingtext,
strong:closer(),
thematicBreak:closer()}};
configure(c,(b||{}).mdastExtensions||[]);
const d={};
return compile;
function compile(a){
let b={type:"root",children:[],position:undefined};
const e={stack:[b],tokenStack:[],config:c,enter,exit,buffer,resume,data:d};
const f=[];
const g=[];
let h=-1;
while(++h<a.length){
g.push(a[h]);
if(a[h][1].type==="listOrdered"||a[h][1].type==="listUnordered"){if(a[h][0]==="enter"){f.push(g.length-1)}else{const a=f.pop();prepareList(g,a)}}}
a=g;
h=-1;
while(++h<a.length){
const b=c[a[h][0]];
if(a[h][0]==="enter"&&c.beforeEnter.length>0){callListeners(c.beforeEnter,{...e,sliceSerialize:a[h][2].sliceSerialize},a[h][1])}
if(lib_own.call(b,a[h][1].type)){b[a[h][1].type].call({...e,sliceSerialize:a[h][2].sliceSerialize},a[h][1])}
if(a[h][0]==="exit"&&c.afterExit.length>0){callListeners(c.afterExit,{...e,sliceSerialize:a[h][2].sliceSerialize},a[h][1])}}
if(e.tokenStack.length>0){const a=e.tokenStack[e.tokenStack.length-1];const b=a[1]||defaultOnError;b.call(e,undefined,a[0])}
b.position={
start:lib_point(a.length>0?a[0][1].start:{line:1,column:1,offset:0}),
end:lib_point(a.length>0?a[a.length-2][1].end:{line:1,column:1,offset:0})};
h=-1;
while(++h<c.transforms.length){b=c.transforms[h](b)||b}
return b}
function callListeners(a,b,c){let d=-1;while(++d<a.length){a[d].call(b,c)}}
function prepareList(a,b){
const c=a.length-1;
let d=b-1;
let e=-1;
let f=false;
let g;
let h;
let i;
let j;
const k=[];
while(++d<=c){
const b=a[d];
switch(b[1].type){
case"listUnordered":
case"listOrdered":
case"blockQuote":{if(b[0]==="enter"){e++}else{e--}j=undefined;break}
case"lineEndingBlank":{if(b[0]==="enter"){if(g&&!j&&!e&&!i){i=d}j=undefined}break}
case"linePrefix":
case"listItemValue":
case"listItemMarker":
case"listItemPrefix":
case"listItemPrefixWhitespace":{break}
default:{j=undefined}}
if(!e&&b[0]==="enter"&&b[1].type==="listItemPrefix"||e===-1&&b[0]==="exit"&&(b[1].type==="listUnordered"||b[1].type==="listOrdered")){
if(g){
let c=d;
h=undefined;
while(c--){
const b=a[c];
if(b[1].type==="lineEnding"||b[1].type==="lineEndingBlank"){if(b[0]==="exit")continue;if(h){a[h][1].type="lineEndingBlank";f=true}b[1].type="lineEnding";h=c}else if(b[1].type==="linePrefix"||b[1].type==="blockQuotePrefix"||b[1].type==="blockQuotePrefixWhitespace"||b[1].type==="blockQuoteMarker"||b[1].type==="listItemIndent"){}else{break}}
if(i&&(!h||i<h)){g._spread=true}
g.end=Object.assign({},h?a[h][1].start:b[1].end);
k.push({at:h||d,event:["exit",g,b[2]]})}
if(b[1].type==="listItemPrefix"){
const a={type:"listItem",_spread:false,start:Object.assign({},b[1].start),end:undefined};
g=a;
k.push({at:d,event:["enter",a,b[2]]});
i=undefined;
j=true}}}
const l=a.splice(b);
let m=0;
d=-1;
while(++d<l.length){while(m<k.length&&k[m].at===b+d){a.push(k[m++].event)}a.push(l[d])}
a[b][1]._spread=f}
function opener(a,b){return open;function open(c){enter.call(this,a(c),c);if(b)b.call(this,c)}}
function buffer(){this.stack.push({type:"fragment",children:[]})}
function enter(a,b,c){
const d=this.stack[this.stack.length-1];
const e=d.children;
e.push(a);
this.stack.push(a);
this.tokenStack.push([b,c||undefined]);
a.position={start:lib_point(b.start),end:undefined}}
function closer(a){return close;function close(b){if(a)a.call(this,b);exit.call(this,b)}}
function exit(a,b){
const c=this.stack.pop();
const d=this.tokenStack.pop();
if(!d){throw new Error("Cannot close `"+a.type+"` ("+stringifyPosition({start:a.start,end:a.end})+"): it\u2019s not open")}
if(d[0].type!==a.type){if(b){b.call(this,a,d[0])}else{const b=d[1]||defaultOnError;b.call(this,a,d[0])}}
c.position.end=lib_point(a.end)}
function resume(){return lib_toString(this.stack.pop())}
function onenterlistordered(){this.data.expectingFirstListItemValue=true}
function onenterlistitemvalue(a){
if(this.data.expectingFirstListItemValue){
const b=this.stack[this.stack.length-2];
b.start=Number.parseInt(this.sliceSerialize(a),10);
this.data.expectingFirstListItemValue=undefined}}
function onexitcodefencedfenceinfo(){const a=this.resume();const b=this.stack[this.stack.length-1];b.lang=a}
function onexitcodefencedfencemeta(){const a=this.resume();const b=this.stack[this.stack.length-1];b.meta=a}
function onexitcodefencedfence(){if(this.data.flowCodeInside)return;this.buffer();this.data.flowCodeInside=true}
function onexitcodefenced(){
const a=this.resume();
const b=this.stack[this.stack.length-1];
b.value=a.replace(/^(\r?\n|\r)|(\r?\n|\r)$/g,"");
this.data.flowCodeInside=undefined}
function onexitcodeindented(){const a=this.resume();const b=this.stack[this.stack.length-1];b.value=a.replace(/(\r?\n|\r)$/g,"")}
function onexitdefinitionlabelstring(a){
const b=this.resume();
const c=this.stack[this.stack.length-1];
c.label=b;
c.identifier=normalizeIdentifier(this.sliceSerialize(a)).toLowerCase()}
function onexitdefinitiontitlestring(){const a=this.resume();const b=this.stack[this.stack.length-1];b.title=a}
function onexitdefinitiondestinationstring(){const a=this.resume();const b=this.stack[this.stack.length-1];b.url=a}
function onexitatxheadingsequence(a){const b=this.stack[this.stack.length-1];if(!b.depth){const c=this.sliceSerialize(a).length;b.depth=c}}
function onexitsetextheadingtext(){this.data.setextHeadingSlurpLineEnding=true}
function onexitsetextheadinglinesequence(a){const b=this.stack[this.stack.length-1];b.depth=this.sliceSerialize(a).codePointAt(0)===61?1:2}
function onexitsetextheading(){this.data.setextHeadingSlurpLineEnding=undefined}
function onenterdata(a){
const b=this.stack[this.stack.length-1];
const c=b.children;
let d=c[c.length-1];
if(!d||d.type!=="text"){d=text();d.position={start:lib_point(a.start),end:undefined};c.push(d)}
this.stack.push(d)}
function onexitdata(a){const b=this.stack.pop();b.value+=this.sliceSerialize(a);b.position.end=lib_point(a.end)}
function onexitlineending(a){
const b=this.stack[this.stack.length-1];
if(this.data.atHardBreak){const c=b.children[b.children.length-1];c.position.end=lib_point(a.end);this.data.atHardBreak=undefined;return}
if(!this.data.setextHeadingSlurpLineEnding&&c.canContainEols.includes(b.type)){onenterdata.call(this,a);onexitdata.call(this,a)}}
function onexithardbreak(){this.data.atHardBreak=true}
function onexithtmlflow(){const a=this.resume();const b=this.stack[this.stack.length-1];b.value=a}
function onexithtmltext(){const a=this.resume();const b=this.stack[this.stack.length-1];b.value=a}
function onexitcodetext(){const a=this.resume();const b=this.stack[this.stack.length-1];b.value=a}
function onexitlink(){
const a=this.stack[this.stack.length-1];
if(this.data.inReference){const b=this.data.referenceType||"shortcut";a.type+="Reference";a.referenceType=b;delete a.url;delete a.title}else{delete a.identifier;delete a.label}
this.data.referenceType=undefined}
function onexitimage(){
const a=this.stack[this.stack.length-1];
if(this.data.inReference){const b=this.data.referenceType||"shortcut";a.type+="Reference";a.referenceType=b;delete a.url;delete a.title}else{delete a.identifier;delete a.label}
this.data.referenceType=undefined}
function onexitlabeltext(a){const b=this.sliceSerialize(a);const c=this.stack[this.stack.length-2];c.label=decodeString(b);c.identifier=normalizeIdentifier(b).toLowerCase()}
function onexitlabel(){
const a=this.stack[this.stack.length-1];
const b=this.resume();
const c=this.stack[this.stack.length-1];
this.data.inReference=true;
if(c.type==="link"){const b=a.children;c.children=b}else{c.alt=b}}
function onexitresourcedestinationstring(){const a=this.resume();const b=this.stack[this.stack.length-1];b.url=a}
function onexitresourcetitlestring(){const a=this.resume();const b=this.stack[this.stack.length-1];b.title=a}
function onexitresource(){this.data.inReference=undefined}
function onenterreference(){this.data.referenceType="collapsed"}
function onexitreferencestring(a){
const b=this.resume();
const c=this.stack[this.stack.length-1];
c.label=b;
c.identifier=normalizeIdentifier(this.sliceSerialize(a)).toLowerCase();
this.data.referenceType="full"}
function onexitcharacterreferencemarker(a){this.data.characterReferenceType=a.type}
function onexitcharacterreferencevalue(a){
const b=this.sliceSerialize(a);
const c=this.data.characterReferenceType;
let d;
if(c){d=decodeNumericCharacterReference(b,c==="characterReferenceMarkerNumeric"?10:16);this.data.characterReferenceType=undefined}else{const a=decodeNamedCharacterReference(b);d=a}
const f=this.stack[this.stack.length-1];
f.value+=d}
function onexitcharacterreference(a){const b=this.stack.pop();b.position.end=lib_point(a.end)}
function onexitautolinkprotocol(a){onexitdata.call(this,a);const b=this.stack[this.stack.length-1];b.url=this.sliceSerialize(a)}
function onexitautolinkemail(a){onexitdata.call(this,a);const b=this.stack[this.stack.length-1];b.url="mailto:"+this.sliceSerialize(a)}
function blockQuote(){return{type:"blockquote",children:[],position:undefined}}
function codeFlow(){return{type:"code",lang:null,meta:null,value:"",position:undefined}}
function codeText(){return{type:"inlineCode",value:"",position:undefined}}
function definition(){return{type:"definition",identifier:"",label:null,title:null,url:"",position:undefined}}
function emphasis(){return{type:"emphasis",children:[],position:undefined}}
function heading(){return{type:"heading",depth:0,children:[],position:undefined}}
function hardBreak(){return{type:"break",position:undefined}}
function html(){return{type:"html",value:"",position:undefined}}
function image(){return{type:"image",title:null,url:"",alt:null,position:undefined}}
function link(){return{type:"link",title:null,url:"",children:[],position:undefined}}
function list(a){return{type:"list",ordered:a.type==="listOrdered",start:null,spread:a._spread,children:[],position:undefined}}
function listItem(a){return{type:"listItem",spread:a._spread,checked:null,children:[],position:undefined}}
function paragraph(){return{type:"paragraph",children:[],position:undefined}}
function strong(){return{type:"strong",children:[],position:undefined}}
function text(){return{type:"text",value:"",position:undefined}}
function thematicBreak(){return{type:"thematicBreak",position:undefined}}}
function lib_point(a){return{line:a.line,column:a.column,offset:a.offset}}
function configure(a,b){let c=-1;while(++c<b.length){const d=b[c];if(Array.isArray(d)){configure(a,d)}else{extension(a,d)}}}
function extension(a,b){
let c;
for(c in b){
if(lib_own.call(b,c)){
switch(c){
case"canContainEols":{const d=b[c];if(d){a[c].push(...d)}break}
case"transforms":{const d=b[c];if(d){a[c].push(...d)}break}
case"afterExit":
case"beforeEnter":{const d=b[c];if(d){a[c].push(d)}break}
case"enter":
case"exit":{const d=b[c];if(d){Object.assign(a[c],d)}break}}}}}
function defaultOnError(a,b){
if(a){
throw new Error("Cannot close `"+a.type+"` ("+stringifyPosition({start:a.start,end:a.end})+"): a different token (`"+b.type+"`, "+stringifyPosition({start:b.start,end:b.end})+") is open")}
throw new Error("Cannot close document, a token (`"+b.type+"`, "+stringifyPosition({start:b.start,end:b.end})+") is still open")}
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