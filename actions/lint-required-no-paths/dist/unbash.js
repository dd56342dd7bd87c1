/******/ (function() { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 288:
/***/ (function(module, __unused_webpack_exports, __nccwpck_require__) {

module.exports = __nccwpck_require__(33);

/***/ }),

/***/ 33:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

"use strict";
// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  forEachChild: function() { return /* reexport */ forEachChild; },
  parse: function() { return /* reexport */ parse; }
});

;// CONCATENATED MODULE: ./libraries/unbash@6.0.6/dist/traversal.es
function forEachChild(a,b){
switch(a.type){
case"Script":
case"CompoundList":
case"AndOr":for(const c of a.commands)b(c);return;
case"Statement":b(a.command);return;
case"Command":for(const c of a.prefix)b(c);if(a.name)b(a.name);for(const c of a.suffix)b(c);return;
case"Pipeline":for(const c of a.prefixes)b(c);for(const c of a.commands)b(c);return;
case"Redirected":b(a.command);for(const c of a.redirects)b(c);return;
case"If":b(a.clause);b(a.then);for(const c of a.elif)b(c);if(a.else)b(a.else);return;
case"Elif":b(a.clause);b(a.then);return;
case"For":
case"Select":b(a.name);if(a.wordlist)for(const c of a.wordlist)b(c);b(a.body);return;
case"While":b(a.clause);b(a.body);return;
case"Function":
case"Coproc":if(a.name)b(a.name);b(a.body);return;
case"Subshell":
case"BraceGroup":b(a.body);return;
case"Case":b(a.word);for(const c of a.items)b(c);return;
case"CaseItem":for(const c of a.pattern)b(c);b(a.body);return;
case"ArithmeticFor":
{const c=a.initialize;if(c)b(c);const d=a.test;if(d)b(d);const e=a.update;if(e)b(e);b(a.body);return}
case"Word":
case"Glob":
case"ArithmeticWord":
case"HereDocBody":
case"BraceExpansion":
case"ExtendedGlob":{const c=a.parts;if(c)for(const a of c)b(a);return}
case"DoubleQuoted":
case"LocaleString":for(const c of a.parts)b(c);return;
case"ParameterExpansion":if(a.index)b(a.index);if(a.operation)b(a.operation);return;
case"Default":
case"Remove":
case"Transform":b(a.operand);return;
case"CaseModification":if(a.operand)b(a.operand);return;
case"Replace":b(a.pattern);b(a.replacement);return;
case"Slice":b(a.offset);if(a.length)b(a.length);return;
case"Assignment":{const c=a.index;if(c)b(c);b(a.value);return}
case"ArrayValue":for(const c of a.elements)b(c);return;
case"Redirect":
case"HereString":if(a.descriptor)b(a.descriptor);if(a.target)b(a.target);return;
case"HereDoc":if(a.descriptor)b(a.descriptor);if(a.delimiter)b(a.delimiter);b(a.body);return;
case"CommandExpansion":
case"ProcessSubstitution":
case"ArithmeticCommandExpansion":{const c=a.script;if(c)b(c);return}
case"ArithmeticExpansion":
case"ArithmeticCommand":
case"ArithmeticGroup":
case"TestCommand":
case"TestGroup":{const c=a.expression;if(c)b(c);return}
case"ArithmeticBinary":
case"TestBinary":b(a.left);b(a.right);return;
case"ArithmeticUnary":
case"TestUnary":b(a.operand);return;
case"ArithmeticTernary":b(a.test);b(a.consequent);b(a.alternate);return;
case"TestLogical":for(const c of a.operands)b(c);return;
case"TestNot":for(const c of a.negations)b(c);b(a.operand);return;
case"Literal":
case"SingleQuoted":
case"AnsiCQuoted":
case"SimpleExpansion":
case"Names":
case"Unknown":
case"FileDescriptor":
case"FileDescriptorVariable":
case"HereDocDelimiter":
case"Time":
case"Negation":return;
default:{const b=a;throw new TypeError(`Unexpected syntax node: ${b}`)}}}
;// CONCATENATED MODULE: ./libraries/unbash@6.0.6/dist/ansi-c.es
function isOctal(a){return a>=48&&a<=55}
function isHex(a){return a>=48&&a<=57||a>=65&&a<=70||a>=97&&a<=102}
function unicodeEscape(a){
if(a<=1114111)return String.fromCodePoint(a);
if(a>0x7fffffff)return"";
return"\uFFFD".repeat(a<2097152?4:a<0x4000000?5:6)}
const utf8=new TextDecoder("utf-8",{ignoreBOM:true});
function decodeBytes(a){return utf8.decode(new Uint8Array(a))}
function readByteEscape(a,b,c){
if(a.charCodeAt(b)!==92||b+2>c)return undefined;
const d=a.charCodeAt(b+1);
const e=b+2;
let f=e;
if(d===120){
if(e<c&&a.charCodeAt(e)===123){
f++;
while(f<c&&isHex(a.charCodeAt(f)))f++;
const b=Number.parseInt(a.slice(Math.max(e+1,f-2),f)||"0",16);
return{value:b,end:f<c&&a.charCodeAt(f)===125?f+1:f}}
while(f<c&&f-e<2&&isHex(a.charCodeAt(f)))f++;
if(f===e)return undefined;
return{value:Number.parseInt(a.slice(e,f),16),end:f}}
if(!isOctal(d))return undefined;
while(f<c&&f-e<2&&isOctal(a.charCodeAt(f)))f++;
return{value:Number.parseInt(a.slice(b+1,f),8)&255,end:f}}
function decodeAnsiCQuoted(a,b,c){
let d=b;
let e="";
let f=[];
let g=-1;
while(d<c&&a.charCodeAt(d)!==39){
const b=d;
const h=readByteEscape(a,d,c);
if(h&&h.value>=128){f.push(h.value);d=h.end;continue}
if(f.length>0){e+=decodeBytes(f);f=[]}
if(h){if(h.value===0&&g===-1)g=e.length;e+=String.fromCharCode(h.value);d=h.end;continue}
if(a.charCodeAt(d)!==92||d+1>=c){const b=d;while(d<c){const b=a.charCodeAt(d);if(b===39||b===92&&d+1<c)break;d++}e+=a.slice(b,d);continue}
d++;
const i=a[d++];
switch(i){
case"a":e+="\x07";break;
case"b":e+="\b";break;
case"e":
case"E":e+="\x1b";break;
case"f":e+="\f";break;
case"n":e+="\n";break;
case"r":e+="\r";break;
case"t":e+="	";break;
case"v":e+="\v";break;
case"\\":e+="\\";break;
case"'":e+="'";break;
case'"':e+='"';break;
case"?":e+="?";break;
case"\n":break;
case"c":
{
const f=d<c?a.charCodeAt(d):39;
if(f===39){e+=a.slice(b,d);break}
d++;
if(f===92){const b=d<c&&a.charCodeAt(d)===92;if(b)d++;e+="\x1c";if(!b&&d<c){e+=a[d];d++}break}
const h=f===63?127:f&31;
if(h===0&&f<128&&g===-1)g=e.length;
e+=String.fromCharCode(h);
break}
case"u":
case"U":
{
const b=d;
const f=i==="u"?4:8;
while(d<c&&d-b<f&&isHex(a.charCodeAt(d)))d++;
if(d===b){e+=`\\${i}`;break}
const h=Number.parseInt(a.slice(b,d),16);
if(h===0&&g===-1)g=e.length;
e+=unicodeEscape(h);
break}
default:e+=`\\${i}`;break}}
if(f.length>0)e+=decodeBytes(f);
if(g!==-1)e=e.slice(0,g);
const h=d<c;
if(h)d++;
return{value:e,end:d,closed:h}}
;// CONCATENATED MODULE: ./libraries/unbash@6.0.6/dist/expansion.es
class ScriptExpansionImpl{
static _resolveScript;
type;
pos;
end;
text;
#a;
#b=undefined;
constructor(a,b,c,d,e){this.type=a;this.pos=b;this.end=c;this.text=d;this.#a=e}
get script(){
const a=this.#a;
if(a!==undefined){
const b=ScriptExpansionImpl._resolveScript(a.source,a.start,a.end,a.depth,a.parenBoundary,a.context);
if(a.context===undefined)b.source=a.source;
this.script=b}
return this.#b}
set script(a){this.#b=a;this.#a=undefined}
toJSON(){return{type:this.type,pos:this.pos,end:this.end,text:this.text,script:this.script}}}
class ProcessSubstitutionImpl extends ScriptExpansionImpl{
operator;
constructor(a,b,c,d,e){super("ProcessSubstitution",a,b,c,e);this.operator=d}
toJSON(){return{type:this.type,pos:this.pos,end:this.end,text:this.text,operator:this.operator,script:this.script}}}
class ArithmeticExpansionImpl{
static _resolveExpression;
type="ArithmeticExpansion";
pos;
end;
text;
#a;
#c=undefined;
constructor(a,b,c,d){this.pos=a;this.end=b;this.text=c;this.#a=d}
get expression(){
const a=this.#a;
if(a!==undefined){this.expression=ArithmeticExpansionImpl._resolveExpression(a.body,a.offset,a.source,a.depth,a.context,a.depth+1)}
return this.#c}
set expression(a){this.#c=a;this.#a=undefined}
toJSON(){return{type:this.type,pos:this.pos,end:this.end,text:this.text,expression:this.expression}}}
;// CONCATENATED MODULE: ./libraries/unbash@6.0.6/dist/limits.es
const MAX_SYNTAX_NESTING=256;
;// CONCATENATED MODULE: ./libraries/unbash@6.0.6/dist/word-value.es
function dequoteValue(a){let b="";for(const c of a)b+=c.type==="Literal"?c.value:c.text;return b}
function unescapeBareValue(a){
const b=a.indexOf("\\");
if(b===-1)return a;
let c="";
let d=0;
for(let e=b;e<a.length;e++){
if(a.charCodeAt(e)!==92)continue;
c+=a.slice(d,e);
e++;
if(e>=a.length){c+="\\";d=e;break}
if(a.charCodeAt(e)!==10)c+=a[e];
d=e+1}
return c+a.slice(d)}
function continuedExpansionValue(a){let b=1;while(a[b]==="\\"&&a[b+1]==="\n")b+=2;return b===1||a[b]!=="("?a:a[0]+a.slice(b)}
function wordPartsValue(a){
let b="";
for(const c of a){
switch(c.type){
case"Literal":
case"Glob":
case"SingleQuoted":
case"AnsiCQuoted":b+=c.value;break;
case"DoubleQuoted":
case"LocaleString":b+=dequoteValue(c.parts);break;
case"CommandExpansion":b+=c.text[0]==="$"?continuedExpansionValue(c.text):c.text;break;
case"ExtendedGlob":b+=continuedExpansionValue(c.text);break;
default:b+=c.text;break}}
return b}
;// CONCATENATED MODULE: ./libraries/unbash@6.0.6/dist/word.es

class WordImpl{
type="Word";
text;
pos;
end;
#a;
#b;
#c;
#d;
#e=null;
constructor(a,b,c,d,e,f=0){this.text=a;this.pos=b;this.end=c;this.#a=d;this.#b=e;this.#c=f;this.#d=e===undefined?undefined:null}
get value(){
if(this.#e===null){const c=this.#a===undefined&&this.#d===null?undefined:this.parts;this.#e=c?wordPartsValue(c):unescapeBareValue(this.text)}
return this.#e}
get parts(){if(this.#d===null){this.#d=this.#b?.(this.#a??"",this,this.#c)??undefined}return this.#d}
set parts(a){this.#d=a??undefined}
toJSON(){return{type:this.type,text:this.text,pos:this.pos,end:this.end,parts:this.parts,value:this.value}}}
;// CONCATENATED MODULE: ./libraries/unbash@6.0.6/dist/substitution-context.es
function createSubstitutionContext(a){
const b=a===undefined?undefined:substitutionBoundaries(a);
const c=a===undefined?undefined:substitutionFailures(a);
return{boundaries:b,failures:c,wordParts:undefined,embeddedParts:undefined,arrayParts:undefined}}
function substitutionBoundaries(a){return a.boundaries??(a.boundaries=new Map)}
function substitutionFailures(a){return a.failures??(a.failures=new Map)}
;// CONCATENATED MODULE: ./libraries/unbash@6.0.6/dist/chars.es
const CH_TAB=9;
const CH_NL=10;
const CH_SPACE=32;
const CH_BANG=33;
const CH_DQUOTE=34;
const CH_HASH=35;
const CH_DOLLAR=36;
const CH_PERCENT=37;
const CH_AMP=38;
const CH_SQUOTE=39;
const CH_LPAREN=40;
const CH_RPAREN=41;
const CH_STAR=42;
const CH_PLUS=43;
const CH_COMMA=44;
const CH_DASH=45;
const CH_DOT=46;
const CH_SLASH=47;
const CH_0=48;
const CH_9=57;
const CH_COLON=58;
const CH_SEMI=59;
const CH_LT=60;
const CH_EQ=61;
const CH_GT=62;
const CH_QUESTION=63;
const CH_AT=64;
const CH_A=65;
const CH_Z=90;
const CH_LBRACKET=91;
const CH_BACKSLASH=92;
const CH_RBRACKET=93;
const CH_CARET=94;
const CH_UNDERSCORE=95;
const CH_BACKTICK=96;
const CH_a=97;
const CH_z=122;
const CH_LBRACE=123;
const CH_PIPE=124;
const CH_RBRACE=125;
const CH_TILDE=126;
function skipLineContinuations(a,b,c){while(b+1<c&&a.charCodeAt(b)===CH_BACKSLASH&&a.charCodeAt(b+1)===CH_NL)b+=2;return b}
;// CONCATENATED MODULE: ./libraries/unbash@6.0.6/dist/glob.es


function hasGlobCharacters(a){return/[*?[]/.test(a)}
const bracketSyntax=new Uint8Array(128);
bracketSyntax[CH_BANG]=1;
bracketSyntax[CH_CARET]=1;
bracketSyntax[CH_LBRACKET]=1;
bracketSyntax[CH_RBRACKET]=1;
bracketSyntax[CH_COLON]=1;
bracketSyntax[CH_DOT]=1;
bracketSyntax[CH_EQ]=1;
bracketSyntax[CH_DASH]=1;
bracketSyntax[CH_BACKSLASH]=1;
function bracketEnds(a,b,k,m,o){
let p=k-1;
while(p>b&&a.charCodeAt(p)!==CH_RBRACKET)p--;
if(p===b)return null;
const q=[];
const r=[];
const s=[];
let t=0;
let u=false;
for(let d=b;d<k;d++){
while(m&&t<m.length&&m[t].end<=d+o)t++;
const b=m?.[t];
const e=d;
let g=0;
if(b&&b.pos<=d+o&&b.type!=="Literal"){d=b.end-o-1}else{g=a.charCodeAt(d);if(g===CH_BACKSLASH&&d+1<k&&a.charCodeAt(d+1)===CH_NL){d++;continue}if(g>=128||!bracketSyntax[g])g=0}
const n=r.length-1;
if(g===0&&n>=0&&r[n]===0){s[n]++;continue}
if(n>=0&&r[n]===CH_LBRACKET&&(g===CH_COLON||g===CH_EQ||g===CH_DOT)){u=true}
q.push(e);
r.push(g);
s.push(1)}
const v=r.length;
let w;
if(u){
w=new Int32Array(v).fill(-1);
let a=-1;
let b=-1;
let c=-1;
let d=-1;
for(let e=v-1;e>=0;e--){
const g=r[e+2];
if(g===CH_RBRACKET)a=e+2;else if(r[e+3]===CH_RBRACKET){if(g===CH_COLON)b=e+2;else if(g===CH_EQ)c=e+2;else if(g===CH_DOT)d=e+2}
if(r[e]!==CH_LBRACKET)continue;
const k=r[e+1];
const l=k===CH_COLON?b:k===CH_EQ?c:k===CH_DOT?d:-1;
if(l!==-1&&(k===CH_DOT||a===-1||a>l))w[e]=l+2}}
const subBracket=a=>w===undefined?-1:w[a];
const x=new Int32Array(v+2).fill(-1);
const resume=(a,b)=>{
if(a>=v)return-1;
if(b&&r[a]===CH_DASH&&a+1<v&&r[a+1]!==CH_RBRACKET){
let b=a+1;
if(r[b]===CH_BACKSLASH){if(b+1>=v)return-1;b++}
let d=b+1;
if(r[b]===CH_LBRACKET&&r[b+1]===CH_DOT){const a=subBracket(b);if(a!==-1)d=a}else if(r[b]===0&&s[b]>1){return x[b]}
if(d>=v)return-1;
return r[d]===CH_RBRACKET?d+1:x[d]}
return r[a]===CH_RBRACKET?a+1:x[a]};
for(let a=v-1;a>=0;a--){
const b=r[a];
let d=a+1;
let e=true;
if(b===CH_BACKSLASH){if(a+1>=v)continue;d=a+2}else if(b===CH_LBRACKET){const b=r[a+1];if(b===CH_COLON||b===CH_EQ||b===CH_DOT){const c=subBracket(a);if(c!==-1){d=c;e=b===CH_DOT}}}
x[a]=resume(d,e)}
const y=new Map;
for(let a=0;a<v;a++){
if(r[a]!==CH_LBRACKET)continue;
let b=a+1;
if(r[b]===CH_BANG||r[b]===CH_CARET)b++;
if(b>=v)continue;
const c=r[b]===CH_RBRACKET?resume(b+1,true):x[b];
if(c!==-1)y.set(q[a],q[c-1]+1)}
return y}
function appendRange(b,c,d,e,f,g,h){
while(c<d){
while(e&&f<e.length&&e[f].end<=c+g)f++;
const i=e?.[f];
if(i&&i.pos===c+g&&i.end<=d+g){h.push(i);c=i.end-g;f++;continue}
const j=i?Math.min(d,(i.pos>c+g?i.pos:i.end)-g):d;
const k=b.slice(c,j);
h.push({type:"Literal",pos:c+g,end:j+g,text:k,value:unescapeBareValue(k)});
c=j}
return f}
function parseGlobParts(a,d,e,f,g=0){
let h;
let i;
let l=0;
let n=0;
let q=d;
for(let r=d;r<e;r++){
while(f&&l<f.length&&f[l].end<=r+g)l++;
const d=f?.[l];
if(d&&d.pos<=r+g&&d.type!=="Literal"){r=d.end-g-1;continue}
const s=a.charCodeAt(r);
if(s===CH_BACKSLASH){r++;continue}
let t;
if(s===CH_STAR||s===CH_QUESTION){
const b=d?Math.min(e,d.end-g):e;
const c=skipLineContinuations(a,r+1,b);
if(c<b&&a.charCodeAt(c)===CH_LPAREN)continue;
t=r+1;
if(s===CH_STAR){while(t<b&&a.charCodeAt(t)===CH_STAR){const c=skipLineContinuations(a,t+1,b);if(c<b&&a.charCodeAt(c)===CH_LPAREN)break;t++}}}else if(s===CH_LBRACKET){if(i===undefined)i=bracketEnds(a,r,e,f,g);const b=i?.get(r);if(b===undefined)continue;t=b}else{continue}
if(!h)h=[];
n=appendRange(a,q,r,f,n,g,h);
const u=a.slice(r,t);
let v;
if(s===CH_LBRACKET){
const c=[];
n=appendRange(a,r+1,t-1,f,n,g,c);
v={type:"Glob",kind:"bracket",pos:r+g,end:t+g,text:u,value:"["+wordPartsValue(c)+"]",parts:c}}else{v={type:"Glob",kind:s===CH_STAR?"star":"question",pos:r+g,end:t+g,text:u,value:u,parts:undefined}}
h.push(v);
q=t;
r=t-1}
if(!h)return f??undefined;
appendRange(a,q,e,f,n,g,h);
return h}
;// CONCATENATED MODULE: ./libraries/unbash@6.0.6/dist/lexer.es







const Token={
Word:0,
Assignment:1,
Semi:2,
Newline:3,
Pipe:4,
And:5,
Or:6,
Amp:7,
LParen:8,
RParen:9,
LBrace:10,
RBrace:11,
Bang:12,
If:13,
Then:14,
Else:15,
Elif:16,
Fi:17,
Do:18,
Done:19,
For:20,
While:21,
Until:22,
In:23,
Case:24,
Esac:25,
Function:26,
DoubleSemi:27,
SemiAmp:28,
DoubleSemiAmp:29,
Select:30,
DblLBracket:31,
DblRBracket:32,
EOF:33,
ArithCmd:34,
Coproc:35,
Redirect:36};
class TokenValue{
token=Token.EOF;
_value="";
_owner;
pos=0;
end=0;
fileDescriptor=undefined;
variableName=undefined;
descriptorEnd=0;
delimiterQuoted=false;
content=undefined;
targetPos=0;
targetEnd=0;
assignmentOperatorPos=-1;
raw=false;
keywordEligible=false;
constructor(a=null){this._owner=a}
get value(){return this._value??(this._value=this._owner===null?"":this._owner._tokenValue(this.pos,this.end,this.raw))}
set value(a){this._value=a}
reset(){
this.token=Token.EOF;
this._value="";
this.pos=0;
this.end=0;
this.fileDescriptor=undefined;
this.variableName=undefined;
this.descriptorEnd=0;
this.delimiterQuoted=false;
this.content=undefined;
this.targetPos=0;
this.targetEnd=0;
this.assignmentOperatorPos=-1;
this.raw=false;
this.keywordEligible=false}
copyFrom(a){
this.token=a.token;
this._value=a._value;
this.pos=a.pos;
this.end=a.end;
this.fileDescriptor=a.fileDescriptor;
this.variableName=a.variableName;
this.descriptorEnd=a.descriptorEnd;
this.delimiterQuoted=a.delimiterQuoted;
this.content=a.content;
this.targetPos=a.targetPos;
this.targetEnd=a.targetEnd;
this.assignmentOperatorPos=a.assignmentOperatorPos;
this.raw=a.raw;
this.keywordEligible=a.keywordEligible}}
const RESERVED_WORDS=new Map([
["if",Token.If],["then",Token.Then],["else",Token.Else],["elif",Token.Elif],["fi",Token.Fi],["do",Token.Do],
["done",Token.Done],["for",Token.For],["while",Token.While],["until",Token.Until],["in",Token.In],["case",Token.Case],
["esac",Token.Esac],["function",Token.Function],["select",Token.Select],["coproc",Token.Coproc],["!",Token.Bang],
["{",Token.LBrace],["}",Token.RBrace]]);
function requiresFunctionKeyword(a){return RESERVED_WORDS.has(a)||a==="time"||a==="[["||a==="]]"||a.includes("=")}
const charType=new Uint8Array(128);
charType[CH_PIPE]=1;
charType[CH_AMP]=1;
charType[CH_SEMI]=1;
charType[CH_LPAREN]=1;
charType[CH_RPAREN]=1;
charType[CH_LT]=1;
charType[CH_GT]=1;
charType[CH_SPACE]=1;
charType[CH_TAB]=1;
charType[CH_NL]=1;
charType[CH_BACKSLASH]=2;
charType[CH_SQUOTE]=2;
charType[CH_DQUOTE]=2;
charType[CH_DOLLAR]=2;
charType[CH_BACKTICK]=2;
charType[CH_LBRACE]=2;
function skipBlanks(a,b,c){
while(b<c){const d=a.charCodeAt(b);if(d===CH_SPACE||d===CH_TAB)b++;else if(d===CH_BACKSLASH&&b+1<c&&a.charCodeAt(b+1)===CH_NL)b+=2;else break}
return b}
function isMetachar(a){return a<128&&(charType[a]&1)!==0}
function opensCaseStatement(a,b,c){
let d=skipLineContinuations(a,b,c);
if(d<c&&!isMetachar(a.charCodeAt(d)))return false;
const subject=d=skipBlanks(a,d,c);
while(d<c&&(a.charCodeAt(d)>=128||charType[a.charCodeAt(d)]===0))d++;
if(d>=c)return true;
const e=a.charCodeAt(d);
if(e===CH_SEMI||e===CH_AMP||e===CH_PIPE||e===CH_RPAREN)return false;
if(d===subject)return e!==CH_NL;
if(e!==CH_SPACE&&e!==CH_TAB&&e!==CH_NL)return true;
for(d=skipBlanks(a,d,c);d<c&&a.charCodeAt(d)===CH_NL;)d=skipBlanks(a,d+1,c);
if(d>=c||a.charCodeAt(d)===CH_HASH)return true;
const f=skipLineContinuations(a,d+2,c);
return a.startsWith("in",d)&&(f>=c||isMetachar(a.charCodeAt(f)))}
const arithmeticWordDelimiter=new Uint8Array(128);
for(const a of[CH_TAB,CH_NL,CH_SPACE,CH_BANG,CH_PERCENT,CH_AMP,CH_LPAREN,CH_RPAREN,CH_STAR,CH_PLUS,CH_COMMA,CH_DASH,CH_SLASH,CH_COLON,CH_LT,CH_EQ,CH_GT,CH_QUESTION,CH_CARET,CH_PIPE]){arithmeticWordDelimiter[a]=1}
function hasEmbeddedWordStructure(a,b,c){
for(let d=b;d<c;d++){
const b=a.charCodeAt(d);
if(b===CH_BACKSLASH||b===CH_SQUOTE||b===CH_DQUOTE||b===CH_DOLLAR||b===CH_BACKTICK||(b===CH_LT||b===CH_GT)&&d+1<c&&a.charCodeAt(d+1)===CH_LPAREN){return true}}
return false}
function findUnnested(a,b,c=false,d){
let e=0;
let f=0;
for(let g=0;g<a.length;g++){
const h=a.charCodeAt(g);
if(h===CH_BACKSLASH){g++;continue}
if(h===CH_LBRACE){e++;continue}
if(h===CH_RBRACE){if(e>0)e--;continue}
if(h===CH_SQUOTE){g++;while(g<a.length&&a.charCodeAt(g)!==CH_SQUOTE)g++;continue}
if(h===CH_DQUOTE){
g++;
while(g<a.length){const b=a.charCodeAt(g);if(b===CH_DQUOTE)break;if(b===CH_BACKSLASH){g+=2;continue}const c=d?.(g,true)??g;if(c>g){g=c;continue}g++}
continue}
const j=d?.(g,false)??g;
if(j>g){g=j-1;continue}
if(c&&e===0){if(h===CH_QUESTION){f++;continue}if(h===CH_COLON&&f>0){f--;continue}}
if(h===b&&e===0)return g}
return-1}
const isIdChar=new Uint8Array(128);
for(let i=CH_a;i<=CH_z;i++)isIdChar[i]=3;
for(let i=CH_A;i<=CH_Z;i++)isIdChar[i]=3;
for(let i=CH_0;i<=CH_9;i++)isIdChar[i]=2;
isIdChar[CH_UNDERSCORE]=3;
const extglobPrefix=new Uint8Array(128);
extglobPrefix[CH_QUESTION]=1;
extglobPrefix[CH_AT]=1;
extglobPrefix[CH_STAR]=1;
extglobPrefix[CH_PLUS]=1;
extglobPrefix[CH_BANG]=1;
extglobPrefix[CH_EQ]=1;
function isExtglobOpen(a){return a<128&&a!==CH_EQ&&extglobPrefix[a]===1}
const extglobOp={[CH_QUESTION]:"?",[CH_AT]:"@",[CH_STAR]:"*",[CH_PLUS]:"+",[CH_BANG]:"!"};
function isDQChild(a){
const b=a.type;
return b==="Literal"||b==="SimpleExpansion"||b==="ParameterExpansion"||b==="CommandExpansion"||b==="ArithmeticExpansion"}
function isAllDigitsRange(a,b,c){for(let d=b;d<c;d++){const b=a.charCodeAt(d);if(b<CH_0||b>CH_9)return false}return c>b}
const ASSIGNMENT_INVALID=-1;
const ASSIGNMENT_NAME_START=0;
const ASSIGNMENT_NAME=1;
const ASSIGNMENT_AFTER_INDEX=2;
const ASSIGNMENT_AFTER_PLUS=3;
const ASSIGNMENT_INDEX_BASE=4;
function joinWordParts(a,b){
const c=a[a.length-1];
const d=b[0];
let e=0;
if(c?.type==="Literal"&&d?.type==="Literal"&&c.end===d.pos){a[a.length-1]={type:"Literal",pos:c.pos,end:d.end,text:c.text+d.text,value:c.value+d.value};e=1}
for(let c=e;c<b.length;c++)a.push(b[c]);
return a}
function isMatchedAssignment(a){return a<ASSIGNMENT_INVALID}
function assignmentOperatorPos(a){return-a-2}
function scanAssignmentPrefix(a,b,c,d){
let e=d;
for(let d=b;d<c&&e>=0;d++){
const b=a.charCodeAt(d);
if(e>=ASSIGNMENT_INDEX_BASE){if(b===CH_LBRACKET)e++;else if(b===CH_RBRACKET&&--e===ASSIGNMENT_INDEX_BASE)e=ASSIGNMENT_AFTER_INDEX}else if(e===ASSIGNMENT_NAME_START){e=b<128&&isIdChar[b]&1?ASSIGNMENT_NAME:ASSIGNMENT_INVALID}else if(e===ASSIGNMENT_NAME){
if(b<128&&isIdChar[b]&2)continue;
if(b===CH_LBRACKET)e=ASSIGNMENT_INDEX_BASE+1;else if(b===CH_PLUS)e=ASSIGNMENT_AFTER_PLUS;else e=b===CH_EQ?-d-2:ASSIGNMENT_INVALID}else if(e===ASSIGNMENT_AFTER_INDEX){if(b===CH_PLUS)e=ASSIGNMENT_AFTER_PLUS;else e=b===CH_EQ?-d-2:ASSIGNMENT_INVALID}else{e=b===CH_EQ?-d-2:ASSIGNMENT_INVALID}}
return e}
function setToken(a,b,c,d=0,e=0){
a.token=b;
a._value=c;
a.pos=d;
a.end=e;
a.fileDescriptor=undefined;
a.variableName=undefined;
a.descriptorEnd=0;
a.delimiterQuoted=false;
a.content=undefined;
a.assignmentOperatorPos=-1;
a.raw=false;
a.keywordEligible=false}
function setSpanToken(a,b,c,d,e){
a.token=b;
a._value=null;
a.pos=c;
a.end=d;
a.fileDescriptor=undefined;
a.variableName=undefined;
a.descriptorEnd=0;
a.delimiterQuoted=false;
a.content=undefined;
a.assignmentOperatorPos=-1;
a.raw=e;
a.keywordEligible=false}
function matchReservedWord(a,b,c){
switch(a.charCodeAt(b)){
case CH_BANG:return c===1?Token.Bang:undefined;
case CH_LBRACE:return c===1?Token.LBrace:undefined;
case CH_RBRACE:return c===1?Token.RBrace:undefined;
case 105:{if(c!==2)return undefined;const d=a.charCodeAt(b+1);return d===102?Token.If:d===110?Token.In:undefined}
case 102:
if(c===2)return a.charCodeAt(b+1)===105?Token.Fi:undefined;
if(c===3)return a.startsWith("for",b)?Token.For:undefined;
if(c===8)return a.startsWith("function",b)?Token.Function:undefined;
return undefined;
case 116:return c===4&&a.startsWith("then",b)?Token.Then:undefined;
case 101:
if(c!==4)return undefined;
if(a.startsWith("else",b))return Token.Else;
if(a.startsWith("elif",b))return Token.Elif;
if(a.startsWith("esac",b))return Token.Esac;
return undefined;
case 100:
if(c===2)return a.charCodeAt(b+1)===111?Token.Do:undefined;
if(c===4)return a.startsWith("done",b)?Token.Done:undefined;
return undefined;
case 99:
if(c===4)return a.startsWith("case",b)?Token.Case:undefined;
if(c===6)return a.startsWith("coproc",b)?Token.Coproc:undefined;
return undefined;
case 119:return c===5&&a.startsWith("while",b)?Token.While:undefined;
case 117:return c===5&&a.startsWith("until",b)?Token.Until:undefined;
case 115:return c===6&&a.startsWith("select",b)?Token.Select:undefined;
default:return undefined}}
const LexContext={
Normal:0,
CommandStart:1,
TestMode:2,
CommandPrefix:3,
Declaration:4,
ArrayElement:5,
FunctionName:6,
CasePattern:7,
EvalArgument:8};
function isBraceCommandOpener(a){return a===CH_SPACE||a===CH_TAB||a===CH_NL||a===CH_PIPE}
class Lexer{
static _findSubstitutionEnd;
src;
srcEnd;
parenBoundary;
pos;
current;
nextState;
hasPeek;
pendingHereDocs;
substitutionContext;
_errors=null;
_buildParts=false;
_buildValue=false;
_nestingDepth=0;
constructor(a,b=0,c=a.length,d=false,e=createSubstitutionContext()){
this.src=a;
this.srcEnd=c;
this.parenBoundary=d;
this.pos=b;
this.current=new TokenValue(this);
this.nextState=new TokenValue(this);
this.hasPeek=false;
this.pendingHereDocs=null;
this.substitutionContext=e;
if(b===0&&a.charCodeAt(0)===CH_HASH&&a.charCodeAt(1)===CH_BANG){const b=a.indexOf("\n");this.pos=b===-1?this.srcEnd:b+1}}
getSource(){return this.src}
fork(a,b,c=false){const d=new Lexer(this.src,a,b,c,this.substitutionContext);d._nestingDepth=this._nestingDepth;return d}
getSubstitutionContext(){return this.substitutionContext}
get errors(){return this._errors??(this._errors=[])}
commandExpansion(a,b,c,e,f=false){const g=this.scriptWindow(this.src,c,c+e.length,f);return new ScriptExpansionImpl("CommandExpansion",a,this.pos,b,g)}
decodedCommandExpansion(a,b,c){const e=this.scriptWindow(c,0,c.length,false,true);return new ScriptExpansionImpl("CommandExpansion",a,this.pos,b,e)}
processSubstitution(a,b,d,e){const f=this.scriptWindow(this.src,a+2,a+2+e.length,!this._unbalanced);return new ProcessSubstitutionImpl(a,this.pos,b,d,f)}
scriptWindow(a,b,c,d,f=false){
if(this._nestingDepth>MAX_SYNTAX_NESTING)return undefined;
const g=f?undefined:this.substitutionContext;
return{source:a,start:b,end:c,depth:this._nestingDepth+1,parenBoundary:d,context:g}}
getPos(){return this.pos}
findSubstitutionEnd(a,b,c=this._nestingDepth+1){
if(Lexer._findSubstitutionEnd===undefined)return-1;
return Lexer._findSubstitutionEnd(this.src,a,b,c,this.substitutionContext)}
_tokenValue(a,b,c){return c?this.src.slice(a,b):this.wordValueOf(a,b)}
wordValueOf(a,b){
const c=this.pos;
const d=this.srcEnd;
const e=this._bracketWindow;
const f=this._arithmeticBracketWindow;
const g=this._buildValue;
const h=this._unbalanced;
const j=this._errors===null?0:this._errors.length;
this.pos=a;
this.srcEnd=b;
this._buildValue=true;
this.readWordText();
if(this.pos<b&&this._wordAssignmentState!==undefined&&this._wordAssignmentState>=ASSIGNMENT_INDEX_BASE){this.pos=a;this.readWordText(true)}
const k=this._wordText;
this.pos=c;
this.srcEnd=d;
this._bracketWindow=e;
this._arithmeticBracketWindow=f;
this._buildValue=g;
this._unbalanced=h;
if(this._errors!==null)this._errors.length=j;
return k}
findClosingBracket(a,b=this.srcEnd){
const c=Math.min(b,this.srcEnd);
let d=this._bracketWindow;
if(!d||d.limit!==c){d={limit:c,depth:this._nestingDepth,last:this.src.lastIndexOf("]",c-1)};this._bracketWindow=d}
if(a>d.last)return-1;
if(d.depth!==this._nestingDepth){d={limit:c,depth:this._nestingDepth,last:d.last};this._bracketWindow=d}
if(d.failed?.has(a))return-1;
const e=[];
const f=this.findClosingShellDelimiter(a,b,CH_RBRACKET,false,true,e);
if(f===-1){const a=d.failed??(d.failed=new Set);for(const b of e)for(const c of b)a.add(c)}
return f}
findClosingArithmeticBracket(a,b=this.srcEnd){
const c=Math.min(b,this.srcEnd);
let d=this._arithmeticBracketWindow;
if(!d||d.end!==c||d.depth!==this._nestingDepth){d={end:c,depth:this._nestingDepth,failed:new Set};this._arithmeticBracketWindow=d}
if(d.failed.has(a))return-1;
return this.findClosingShellDelimiter(a,b,CH_RBRACKET,false,false,undefined,d.failed)}
findClosingBrace(a,b=this.srcEnd){return this.findClosingShellDelimiter(a,b,CH_RBRACE)}
findClosingParenthesis(a,b=this.srcEnd){
const c=this.pos;
const d=this.srcEnd;
const e=this._bracketWindow;
const f=this._arithmeticBracketWindow;
const g=this._unbalanced;
this.pos=a;
this.srcEnd=Math.min(b,this.srcEnd);
this.extractBalanced();
const h=this._unbalanced?-1:this.pos-1;
this.pos=c;
this.srcEnd=d;
this._bracketWindow=e;
this._arithmeticBracketWindow=f;
this._unbalanced=g;
return h}
findArithmeticExpansionEnd(a,b=this.srcEnd){const c=this.fork(a,b);c.pos=a+1;c.scanArithmeticBody();return c.pos}
findArithmeticWordEnd(a,b=this.srcEnd){const c=this.fork(a,b);c.pos=a;return c.scanArithmeticWordEnd()}
scanArithmeticWordEnd(){
while(this.pos<this.srcEnd){
const a=this.src.charCodeAt(this.pos);
if(a===CH_DOLLAR){this.readDollar();continue}
if(a===CH_BACKTICK){this.readBacktickExpansion();continue}
if(a===CH_SQUOTE){this.pos++;this.skipSQ();continue}
if(a===CH_DQUOTE){this.pos++;this.skipDQ();continue}
if(a===CH_BACKSLASH){this.pos+=2;continue}
if(a===CH_LBRACKET){const a=this.findClosingBracket(this.pos+1);if(a!==-1){this.pos=a+1;continue}}
if((a===CH_LT||a===CH_GT)&&this.src.charCodeAt(this.pos+1)===CH_LPAREN){this.pos+=2;this.extractBalanced();continue}
if(a<128&&arithmeticWordDelimiter[a])break;
this.pos++}
return this.pos}
findExtglobEnd(b){
const c=this.src;
const d=this.srcEnd;
const e=this.pos;
const f=this._unbalanced;
let g=1;
let h=b;
while(h<d){
const b=c.charCodeAt(h);
if(b===CH_RPAREN&&--g===0)break;
if(b===CH_LPAREN)g++;
if(b===CH_BACKSLASH){h+=2}else if(b===CH_SQUOTE||b===CH_DQUOTE){this.pos=h+1;if(b===CH_SQUOTE)this.skipSQ();else this.skipDQ();h=this.pos}else if(b===CH_BACKTICK){h++;while(h<d&&c.charCodeAt(h)!==CH_BACKTICK)h+=c.charCodeAt(h)===CH_BACKSLASH?2:1;h++}else if(b===CH_DOLLAR&&c.charCodeAt(h+1)===CH_SQUOTE){h=decodeAnsiCQuoted(c,h+2,d).end}else{h+=b===CH_DOLLAR&&c.charCodeAt(h+1)===CH_DOLLAR?2:1}}
this.pos=e;
this._unbalanced=f;
return h<d?h:-1}
findClosingShellDelimiter(b,c,d,e=false,f=true,g,h){
const j=this.pos;
const k=this.srcEnd;
const l=this._bracketWindow;
const n=this._arithmeticBracketWindow;
const o=this._unbalanced;
this.srcEnd=Math.min(c,this.srcEnd);
const s=[d];
g?.push([]);
const x=h?[b]:undefined;
let y=b;
let z=true;
let A=-1;
while(y<this.srcEnd){
const b=s[s.length-1];
if(g&&b===CH_RBRACKET)g[g.length-1].push(y);
const c=this.src.charCodeAt(y);
if(c===CH_BACKSLASH){if(y+1<this.srcEnd&&this.src.charCodeAt(y+1)!==CH_NL)z=false;y+=2;continue}
if(c===CH_HASH&&e&&s.length===1&&z){while(y<this.srcEnd&&this.src.charCodeAt(y)!==CH_NL)y++;continue}
if(c===CH_SQUOTE){this.pos=y+1;this.skipSQ();y=this.pos;z=false;continue}
if(c===CH_DQUOTE){this.pos=y+1;this.skipDQ();y=this.pos;z=false;continue}
if(c===CH_BACKTICK){
y++;
while(y<this.srcEnd&&this.src.charCodeAt(y)!==CH_BACKTICK){if(this.src.charCodeAt(y)===CH_BACKSLASH)y++;y++}
if(y<this.srcEnd)y++;
z=false;
continue}
if(c===CH_DOLLAR&&y+1<this.srcEnd&&this.src.charCodeAt(y+1)===CH_LPAREN||(c===CH_LT||c===CH_GT)&&y+1<this.srcEnd&&this.src.charCodeAt(y+1)===CH_LPAREN){this.pos=y+2;this.extractBalanced();y=this.pos;z=false;continue}
if(c===CH_DOLLAR&&y+1<this.srcEnd){
const b=this.src.charCodeAt(y+1);
if(b===CH_SQUOTE){y=decodeAnsiCQuoted(this.src,y+2,this.srcEnd).end;z=false;continue}
if(b===CH_DOLLAR){y+=2;z=false;continue}
if(b===CH_LBRACE&&f){s.push(CH_RBRACE);g?.push([]);y+=2;z=false;continue}}
if(e&&s.length===1){
if(c===CH_LBRACKET&&z){s.push(CH_RBRACKET);g?.push([])}else if(A===-1&&(c===CH_SEMI||c===CH_AMP||c===CH_PIPE||c===CH_LT||c===CH_GT||c===CH_LPAREN&&!isExtglobOpen(this.src.charCodeAt(y-1)))){A=y}}
if(b===CH_RBRACKET&&c===CH_LBRACKET){s.push(CH_RBRACKET);g?.push([]);x?.push(y+1)}else if(b===CH_RPAREN&&c===CH_LPAREN){s.push(CH_RPAREN);g?.push([])}else if(c===b){
s.pop();
x?.pop();
g?.pop();
if(s.length===0){
this.pos=j;
this.srcEnd=k;
this._bracketWindow=l;
this._arithmeticBracketWindow=n;
this._unbalanced=o;
if(A!==-1)this.errors.push({message:`unexpected '${this.src[A]}' in array assignment`,pos:A});
return y}
z=false;
y++;
continue}
z=c<128&&(charType[c]&1)!==0;
y++}
if(x)for(const a of x)h.add(a);
this.pos=j;
this.srcEnd=k;
this._bracketWindow=l;
this._arithmeticBracketWindow=n;
this._unbalanced=o;
return-1}
scanBraceExpansion(b,c){
const d=this.src;
const e=this.srcEnd;
const f=c.get(b);
if(f!==undefined)return f;
const g=this.pos;
const h=this._unbalanced;
const j=this._errors===null?0:this._errors.length;
const k=[b,0];
let l=b+1;
while(l<e){
const b=d.charCodeAt(l);
const f=b<128?charType[b]:0;
if(f===0){
l++;
if(b===CH_RBRACE){const a=k.pop();c.set(k.pop(),a?l:-1);if(k.length===0)break}else if(b===44||b===46&&d.charCodeAt(l)===46){k[k.length-1]=1}
continue}
const g=l+1<e?d.charCodeAt(l+1):0;
if(f&1){
if(g===CH_LPAREN&&(b===CH_LT||b===CH_GT)){this.pos=l+2;this.extractBalanced();l=this.pos}else if(b===CH_LPAREN&&isExtglobOpen(d.charCodeAt(l-1))){const a=this.findExtglobEnd(l+1);if(a===-1)break;l=a+1}else{break}}else if(b===CH_BACKSLASH){l+=2}else if(b===CH_SQUOTE){this.pos=l+1;this.skipSQ();l=this.pos}else if(b===CH_DQUOTE){this.pos=l+1;this.skipDQ();l=this.pos}else if(b===CH_BACKTICK){l++;while(l<e&&d.charCodeAt(l)!==CH_BACKTICK)l+=d.charCodeAt(l)===CH_BACKSLASH?2:1;l++}else if(b===CH_LBRACE){k.push(l,0);l++}else if(g===CH_SQUOTE){l=decodeAnsiCQuoted(d,l+2,e).end}else if(g===CH_LBRACE){const a=this.findClosingBrace(l+2,e);if(a===-1)break;l=a+1}else if(g===CH_LPAREN){this.pos=l+2;this.extractBalanced();l=this.pos}else{l++}}
this.pos=g;
this._unbalanced=h;
if(this._errors!==null)this._errors.length=j;
for(let a=0;a<k.length;a+=2)c.set(k[a],-1);
return c.get(b)}
skipSubshellBody(){this.extractBalanced(false);return this._unbalanced?-1:this.pos}
skipCompoundBody(a){
const b=[{close:a,phase:a===Token.Esac?"case-pattern":"commands"}];
let c=true;
for(;;){
const a=b[b.length-1].phase;
let d=c?LexContext.CommandStart:LexContext.Normal;
if(a==="function-name")d=LexContext.FunctionName;else if(a==="case-pattern"&&c)d=LexContext.CasePattern;
const e=this.next(d);
const f=e.token;
if(f===Token.EOF)return-1;
const g=b.length-1;
const h=b[g];
if(h.phase==="function-name"){if(f===Token.Newline)continue;h.phase="function-body";c=true;continue}else if(h.phase==="function-body"){
if(f===Token.Newline)continue;
h.phase="commands";
c=true;
if(f===Token.LParen&&this.peek(LexContext.Normal).token===Token.RParen){this.next(LexContext.Normal);h.phase="function-body";continue}}else if(h.phase==="coproc-command"){if(f===Token.Newline)continue;if(f===Token.Word){h.phase="coproc-body";c=true;continue}h.phase="commands";c=true}else if(h.phase==="coproc-body"){
if(f===Token.Newline)continue;
h.phase=f===Token.Word&&e.keywordEligible&&e.value==="time"?"time-command":"commands";
c=true;
if(h.phase==="time-command")continue}else if(h.phase==="time-command"){
if(f===Token.Word&&e.keywordEligible&&e.value==="-p"){h.phase="time-command-after-p";continue}
if(f===Token.Word&&e.keywordEligible&&e.value==="--"){h.phase="commands";continue}
h.phase="commands";
c=true}else if(h.phase==="time-command-after-p"){if(f===Token.Word&&e.keywordEligible&&e.value==="--"){h.phase="commands";continue}h.phase="commands";c=true}else if(h.phase==="for-header"){
if(f===Token.ArithCmd||f===Token.Semi||f===Token.Newline){c=true;continue}
if(f===Token.Do||f===Token.LBrace){h.close=f===Token.Do?Token.Done:Token.RBrace;h.phase="commands";c=true;continue}}else if(h.phase==="case-word"){if(f===Token.Newline)continue;h.phase="case-in";c=false;continue}else if(h.phase==="case-in"){if(f===Token.Newline){c=true;continue}h.phase="case-pattern";c=true;continue}else if(h.phase==="case-pattern"){
if(f===Token.Esac&&c){b.pop();if(b.length===0)return e.end;c=false;continue}
if(f===Token.RParen){h.phase="commands";c=true}else{c=f===Token.Newline}
continue}
if(f===h.close){b.pop();if(b.length===0)return e.end;c=false;continue}
if(c){
switch(f){
case Token.LParen:b.push({close:Token.RParen,phase:"commands"});break;
case Token.LBrace:b.push({close:Token.RBrace,phase:"commands"});break;
case Token.If:b.push({close:Token.Fi,phase:"commands"});break;
case Token.For:b.push({close:Token.Done,phase:"for-header"});break;
case Token.While:
case Token.Until:
case Token.Select:b.push({close:Token.Done,phase:"commands"});break;
case Token.Case:b.push({close:Token.Esac,phase:"case-word"});break;
case Token.DblLBracket:if(!this.skipTestCommandBody())return-1;c=false;continue;
case Token.Assignment:
case Token.Redirect:
case Token.Bang:
case Token.Then:
case Token.Else:
case Token.Elif:
case Token.Do:
case Token.In:break;
case Token.Semi:
case Token.Newline:
case Token.Pipe:
case Token.And:
case Token.Or:
case Token.Amp:
case Token.DoubleSemi:
case Token.SemiAmp:
case Token.DoubleSemiAmp:break;
case Token.Function:h.phase="function-name";break;
case Token.Coproc:h.phase="coproc-command";break;
default:if(f===Token.Word&&e.keywordEligible&&e.value==="time"){h.phase="time-command";c=true}else{c=false}continue}}
switch(f){
case Token.Semi:
case Token.Newline:
case Token.Pipe:
case Token.And:
case Token.Or:
case Token.Amp:c=true;break;
case Token.DoubleSemi:
case Token.SemiAmp:
case Token.DoubleSemiAmp:if(h.close===Token.Esac)h.phase="case-pattern";c=true;break;
case Token.RParen:c=true;break}}}
skipTestGroup(){
let a=1;
for(;;){
const b=this.next(LexContext.TestMode);
if(b.token===Token.EOF)return-1;
if(b.token===Token.DblRBracket){this.unshift(b);return-1}
if(b.token===Token.LParen)a++;else if(b.token===Token.RParen&&--a===0)return b.end}}
skipTestCommandBody(){
for(;;){const a=this.next(LexContext.TestMode).token;if(a===Token.DblRBracket)return true;if(a===Token.EOF)return false}}
buildWordParts(a){
this._buildParts=true;
this.pos=a;
this.readWordText();
if(this.pos<this.srcEnd&&this._wordAssignmentState!==undefined&&this._wordAssignmentState>=ASSIGNMENT_INDEX_BASE){this.pos=a;this.readWordText(true)}
return this._wordParts}
buildEmbeddedWordParts(a,b=false){this._buildParts=true;this.pos=a;this.readInnerWordText(false,b);return this._wordParts}
buildArrayElementParts(a){
const b=this.findClosingBracket(a+1);
if(b===-1)return this.buildWordParts(a);
const c=this.src;
this._buildParts=true;
const d=hasEmbeddedWordStructure(c,a,b+1)?this.parseSubFieldWord(a,b+1,"embedded"):undefined;
this.pos=b+1;
this.readWordText(false,LexContext.ArrayElement);
const e=this.pos;
const f=skipLineContinuations(c,b+1,e);
const g=c.charCodeAt(f);
const h=g===CH_EQ||g===CH_PLUS&&c.charCodeAt(f+1)===CH_EQ;
let l=d?.parts;
let m=this._wordParts;
if(h)m=parseGlobParts(c,b+1,e,m)??m;
if(!l&&!m)return h?null:parseGlobParts(c,a,e,undefined)??null;
const n=c.slice(a,b+1);
if(!l)l=[{type:"Literal",pos:a,end:b+1,text:n,value:d?.value??n}];
if(!m)m=e>b+1?[{type:"Literal",pos:b+1,end:e,text:c.slice(b+1,e),value:this._wordText}]:[];
let o=joinWordParts(l,m);
if(!h)o=parseGlobParts(c,a,e,o)??o;
return o.length>1||o[0].type!=="Literal"?o:null}
buildHereDocParts(a,b){
this._buildParts=true;
const c=this.src;
const d=[];
let e=false;
let f="";
let g=a;
let h=a;
const flushLit=()=>{if(h>g){d.push({type:"Literal",pos:g,end:h,value:f,text:c.slice(g,h)});f=""}};
while(h<b){
const a=c.charCodeAt(h);
if(a===92){
if(h+1<b){const a=c.charCodeAt(h+1);if(a===CH_NL){h+=2;continue}if(a===36||a===96||a===92){f+=String.fromCharCode(a);h+=2;continue}}
f+="\\";
h++;
continue}
if(a===36&&c.charCodeAt(h+1)!==CH_SQUOTE&&c.charCodeAt(h+1)!==CH_DQUOTE){
flushLit();
g=h;
this.pos=h;
this.readDollar();
if(this._resultPart){e=true;d.push(this._resultPart);g=this.pos}else{f+=c.slice(h,this.pos)}
h=this.pos;
continue}
if(a===96){
flushLit();
g=h;
this.pos=h;
this.readBacktickExpansion();
if(this._resultPart){e=true;d.push(this._resultPart);g=this.pos}else{f+=c.slice(h,this.pos)}
h=this.pos;
continue}
f+=c[h];
h++}
flushLit();
return e?d:null}
registerHereDocTarget(a){if(this.pendingHereDocs===null)return;for(const b of this.pendingHereDocs){if(!b.target){b.target=a;return}}}
readTestRegexWord(){
this.hasPeek=false;
this.skipSpacesAndTabs();
const a=this.src;
const b=this.srcEnd;
const c=this.pos;
let d=0;
while(this.pos<b){
const e=a.charCodeAt(this.pos);
if(e===CH_LPAREN){d++;this.pos++;continue}
if(e===CH_BACKSLASH){this.pos+=this.pos+1<b?2:1;continue}
if(e===CH_SQUOTE){
const d=this.pos++;
const e=d>c&&a.charCodeAt(d-1)===CH_DOLLAR;
while(this.pos<b&&a.charCodeAt(this.pos)!==CH_SQUOTE){if(e&&a.charCodeAt(this.pos)===CH_BACKSLASH&&this.pos+1<b)this.pos++;this.pos++}
if(this.pos<b)this.pos++;else this.errors.push({message:e?"unterminated ANSI-C quote":"unterminated single quote",pos:d});
continue}
if(e===CH_DQUOTE){this.pos++;this.readDoubleQuoted();continue}
if(e===CH_BACKTICK){this.readBacktickExpansion();continue}
if(d>0){if(e===CH_RPAREN)d--;this.pos++;continue}
if(e===CH_DOLLAR){this.readDollar();continue}
if((e===CH_LT||e===CH_GT)&&this.pos+1<b&&a.charCodeAt(this.pos+1)===CH_LPAREN){
const a=this.pos;
this.pos+=2;
this.extractBalanced();
if(this._unbalanced)this.errors.push({message:"unterminated process substitution",pos:a});
continue}
if(e<128&&charType[e]&1&&e!==CH_PIPE)break;
this.pos++}
setToken(this.current,Token.Word,a.slice(c,this.pos),c,this.pos);
return this.current}
readCStyleForExprs(){
this.hasPeek=false;
const a=this.src;
const b=this.srcEnd;
while(this.pos<b&&(a.charCodeAt(this.pos)===CH_SPACE||a.charCodeAt(this.pos)===CH_TAB))this.pos++;
const c=this.pos;
if(this.pos<b&&a.charCodeAt(this.pos)===CH_LPAREN)this.pos++;
const d=[this.pos,0,0];
const e=["","","",0,0,0];
let f=0;
let g=1;
let h=this.pos;
let j=false;
const setPart=b=>{const c=a.slice(h,b);e[f]=c.trim();e[3+f]=d[f]+c.length-c.trimStart().length};
while(this.pos<b&&g>0){
const c=a.charCodeAt(this.pos);
if(c===CH_LPAREN){g++;this.pos++}else if(c===CH_RPAREN){
g--;
if(g===0){
if(!j)setPart(this.pos);
if(f<2)this.errors.push({message:"expected three arithmetic expressions in for header",pos:this.pos});
this.pos++;
while(this.pos<b&&(a.charCodeAt(this.pos)===CH_SPACE||a.charCodeAt(this.pos)===CH_TAB))this.pos++;
if(this.pos<b&&a.charCodeAt(this.pos)===CH_RPAREN)this.pos++;
break}
this.pos++}else if(c===CH_SEMI&&g===1){
if(f===2){
if(!j){setPart(this.pos);this.errors.push({message:"expected three arithmetic expressions in for header",pos:this.pos})}
j=true;
this.pos++;
continue}
setPart(this.pos);
f++;
this.pos++;
h=this.pos;
d[f]=h}else if(c===CH_DOLLAR){this.readDollar()}else if(c===CH_BACKTICK){this.readBacktickExpansion()}else if(c===CH_BACKSLASH){this.pos+=this.pos+1<b?2:1}else if(c===CH_SQUOTE){this.pos++;this.skipSQ()}else if(c===CH_DQUOTE){this.pos++;this.skipDQ()}else{this.pos++}}
if(g>0){if(!j)setPart(this.pos);this.errors.push({message:"unterminated arithmetic for header",pos:c})}
return e}
peek(a=LexContext.Normal){if(!this.hasPeek){this.readNext(this.nextState,a);this.hasPeek=true}return this.nextState}
peekFollow(a){
if(!this.hasPeek){
const b=a[this.current.token]?LexContext.CommandStart:LexContext.Normal;
this.readNext(this.nextState,b);
this.hasPeek=true}
return this.nextState}
next(a=LexContext.Normal){
if(this.hasPeek){this.hasPeek=false;const a=this.current;this.current=this.nextState;this.nextState=a;return this.current}
this.readNext(this.current,a);
return this.current}
unshift(a){this.nextState.copyFrom(a);this.hasPeek=true}
readNext(a,b){
const c=this.src;
const d=this.srcEnd;
let e=this.pos;
let f=0;
while(true){
e=skipBlanks(c,e,d);
if(e>=d)break;
f=c.charCodeAt(e);
if(f===CH_NL&&b===LexContext.TestMode){this.pos=e+1;this.consumePendingHereDocs();e=this.pos;continue}
if(f!==CH_HASH)break;
do e++;while(e<d&&c.charCodeAt(e)!==CH_NL)}
this.pos=e;
if(e>=d){this.consumePendingHereDocs();setToken(a,Token.EOF,"",e,e);return}
const g=e;
if(f===CH_NL){this.pos++;this.consumePendingHereDocs();setToken(a,Token.Newline,"\n",g,this.pos);return}
if(b===LexContext.TestMode&&(f===CH_LT||f===CH_GT)&&!(this.pos+1<this.srcEnd&&c.charCodeAt(this.pos+1)===CH_LPAREN)){this.pos++;setToken(a,Token.Word,f===CH_LT?"<":">",g,this.pos);a.keywordEligible=true;return}
if(f<128&&charType[f]&1&&this.tryReadOperator(a,f,b,g))return;
if(f===CH_LBRACKET&&b===LexContext.ArrayElement&&this.readArrayElement(a,g))return;
this.readWord(a,b,g)}
tryReadOperator(a,b,c,d){
const e=this.src;
const f=this.pos;
switch(b){
case CH_LPAREN:
if(c===LexContext.CommandStart&&f+1<this.srcEnd&&e.charCodeAt(f+1)===CH_LPAREN){
const b=this.errors.length;
this.readArithmeticCommand(a,d);
if(!this._notArithmetic)return true;
this.errors.length=b;
this.pos=d}
this.pos++;
setToken(a,Token.LParen,"(",d,this.pos);
return true;
case CH_RPAREN:this.pos++;setToken(a,Token.RParen,")",d,this.pos);return true;
case CH_LT:
case CH_GT:return this.readRedirection(a,b,d)}
const g=skipLineContinuations(e,f+1,this.srcEnd);
const h=g<this.srcEnd?e.charCodeAt(g):0;
switch(b){
case CH_SEMI:
if(h===CH_SEMI){
const b=skipLineContinuations(e,g+1,this.srcEnd);
if(b<this.srcEnd&&e.charCodeAt(b)===CH_AMP){this.pos=b+1;setToken(a,Token.DoubleSemiAmp,";;&",d,this.pos);return true}
this.pos=g+1;
setToken(a,Token.DoubleSemi,";;",d,this.pos);
return true}
if(h===CH_AMP){this.pos=g+1;setToken(a,Token.SemiAmp,";&",d,this.pos);return true}
this.pos++;
setToken(a,Token.Semi,";",d,this.pos);
return true;
case CH_PIPE:
if(h===CH_PIPE){this.pos=g+1;setToken(a,Token.Or,"||",d,this.pos);return true}
if(h===CH_AMP){this.pos=g+1;setToken(a,Token.Pipe,"|&",d,this.pos);return true}
this.pos++;
setToken(a,Token.Pipe,"|",d,this.pos);
return true;
case CH_AMP:
if(h===CH_AMP){this.pos=g+1;setToken(a,Token.And,"&&",d,this.pos);return true}
if(h===CH_GT){
this.pos=g+1;
const b=skipLineContinuations(e,this.pos,this.srcEnd);
const c=b<this.srcEnd&&e.charCodeAt(b)===CH_GT;
if(c)this.pos=b+1;
return this.readRedirectTarget(a,c?"&>>":"&>",d)}
this.pos++;
setToken(a,Token.Amp,"&",d,this.pos);
return true;
default:return false}}
readHereOperator(a){
this.pos=a+1;
const b=skipLineContinuations(this.src,this.pos,this.srcEnd);
const c=b<this.srcEnd?this.src.charCodeAt(b):0;
if(c!==CH_LT&&c!==CH_DASH)return"<<";
this.pos=b+1;
return c===CH_LT?"<<<":"<<-"}
readRedirection(a,b,c){
const d=this.src;
this.pos++;
const e=skipLineContinuations(d,this.pos,this.srcEnd);
const f=e<this.srcEnd?d.charCodeAt(e):0;
if(f===CH_LPAREN&&e===this.pos){this.readProcessSubstitution(a,c);return true}
let g="";
if(b===CH_LT){
if(f===CH_LT){
g=this.readHereOperator(e);
if(g!=="<<<"){
this.skipSpacesAndTabs();
const b=this.pos;
if(this.pos>=this.srcEnd||d.charCodeAt(this.pos)!==CH_HASH)this.readHereDocDelimiter();
const e=this.pos>b;
if(e){
(this.pendingHereDocs??(this.pendingHereDocs=[])).push({delimiter:this._hereDelim,strip:g==="<<-",quoted:this._hereQuoted})}
setToken(a,Token.Redirect,g,c,this.pos);
a.content=e?this._hereDelim:undefined;
a.delimiterQuoted=e&&this._hereQuoted;
a.targetPos=b;
a.targetEnd=e?this.pos:b;
return true}}else if(f===CH_GT){g="<>";this.pos=e+1}else if(f===CH_AMP){g="<&";this.pos=e+1}else{g="<"}}else{if(f===CH_GT){g=">>";this.pos=e+1}else if(f===CH_AMP){g=">&";this.pos=e+1}else if(f===CH_PIPE){g=">|";this.pos=e+1}else{g=">"}}
return this.readRedirectTarget(a,g,c)}
readRedirectTarget(a,b,c){
const d=this.src;
this.skipSpacesAndTabs();
if(this.pos<this.srcEnd){
const e=d.charCodeAt(this.pos);
const f=this.pos;
if(e!==CH_NL&&e!==CH_HASH)this.readRedirectTargetText();
this.redirectToken(a,b,c,f);
return true}
this.redirectToken(a,b,c,this.pos);
return true}
readRedirectTargetText(){const a=this._buildValue;this._buildValue=true;this.readWordText();this._buildValue=a}
redirectToken(a,b,c,d){
const e=this.pos>d&&(this._wordText.length>0||this._wordQuoted);
setToken(a,Token.Redirect,b,c,this.pos);
a.content=e?this._wordText:undefined;
a.targetPos=d;
a.targetEnd=e?this.pos:d}
readProcessSubstitution(a,b){this.pos=b;this.readWordText(false,LexContext.Normal,true);setSpanToken(a,Token.Word,b,this.pos,this._wordRaw)}
readHereDocDelimiter(){
const a=this.src;
const b=this.srcEnd;
const c=this._buildValue;
this._buildValue=true;
let d="";
let e=false;
while(this.pos<b){
const c=a.charCodeAt(this.pos);
if(c===CH_SQUOTE){e=true;this.pos++;while(this.pos<b&&a.charCodeAt(this.pos)!==CH_SQUOTE){d+=a[this.pos];this.pos++}if(this.pos<b)this.pos++}else if(c===CH_DQUOTE){
e=true;
this.pos++;
while(this.pos<b&&a.charCodeAt(this.pos)!==CH_DQUOTE){
if(a.charCodeAt(this.pos)===CH_BACKSLASH&&this.pos+1<b){const b=a.charCodeAt(this.pos+1);if(b===CH_NL){this.pos+=2;continue}if(b===CH_DOLLAR||b===CH_BACKTICK||b===CH_DQUOTE||b===CH_BACKSLASH)this.pos++}
d+=a[this.pos];
this.pos++}
if(this.pos<b)this.pos++}else if(c===CH_BACKSLASH){
if(this.pos+1<b&&a.charCodeAt(this.pos+1)===CH_NL){this.pos+=2;continue}
e=true;
this.pos++;
if(this.pos<b){d+=a[this.pos];this.pos++}else{d+="\\"}}else if(c===CH_BACKTICK){
const c=this.pos;
this.pos++;
while(this.pos<b&&a.charCodeAt(this.pos)!==CH_BACKTICK){if(a.charCodeAt(this.pos)===CH_BACKSLASH)this.pos++;this.pos++}
if(this.pos<b)this.pos++;
d+=a.slice(c,this.pos)}else if(c===CH_DOLLAR){const c=this.pos+1<b?a.charCodeAt(this.pos+1):0;if(c===CH_SQUOTE||c===CH_DQUOTE)e=true;this.readDollar();d+=this._resultText}else if(c<128&&charType[c]&1){break}else{d+=a[this.pos];this.pos++}}
this._buildValue=c;
this._hereDelim=d;
this._hereQuoted=e}
consumePendingHereDocs(){
const a=this.pendingHereDocs;
if(a===null||a.length===0)return;
for(const b of a){
const a=this.pos;
const c=this.skipHereDocBody(b.delimiter,b.strip,this.parenBoundary,b.quoted);
if(b.target){
b.target.body.pos=a;
b.target.body.end=c;
b.target.body.text=this.src.slice(a,c);
if(this.hereDocClosingPos!==-1)b.target.closing={pos:this.hereDocClosingPos,end:this.hereDocClosingEnd}}}
a.length=0}
hereDocClosingPos=-1;
hereDocClosingEnd=-1;
matchHereDocDelimiter(a,b,c,d){
const e=this.src;
let f=b;
for(let b=0;b<a.length;){
if(d&&e.charCodeAt(f)===CH_BACKSLASH&&f+1<c&&e.charCodeAt(f+1)===CH_NL){f+=2;continue}
if(f>=c||e.charCodeAt(f)!==a.charCodeAt(b))return-1;
f++;
b++}
return f}
logicalLineEnd(a,b,c){
const d=this.src;
let e=d.indexOf("\n",a);
while(e!==-1&&e<b){if(!c)return e;let b=e;while(b>a&&d.charCodeAt(b-1)===CH_BACKSLASH)b--;if((e-b)%2===0)return e;a=e+1;e=d.indexOf("\n",a)}
return b}
skipHereDocBody(a,b,c=false,d=false){
this.hereDocClosingPos=-1;
this.hereDocClosingEnd=-1;
const e=this.src;
const f=this.srcEnd;
while(this.pos<f){
let g=this.pos;
const h=this.logicalLineEnd(g,f,!d);
for(;;){const a=g;if(b)while(g<h&&e.charCodeAt(g)===CH_TAB)g++;if(!d)g=skipLineContinuations(e,g,h);if(g===a)break}
let j=this.matchHereDocDelimiter(a,g,h,!d);
if(j!==-1&&!d)j=skipLineContinuations(e,j,h);
if(j===h){
const a=this.pos;
if(!c||!this.parenBoundary||h!==f){this.hereDocClosingPos=g;this.hereDocClosingEnd=h}
this.pos=h<f?h+1:h;
return a}
if(c&&j!==-1){let a=j;while(a<h&&e.charCodeAt(a)!==CH_RPAREN)a++;if(a<h||this.parenBoundary&&h===f){const a=this.pos;this.pos=j;return a}}
this.pos=h<f?h+1:h}
return this.pos}
_wordText="";
_wordRaw=false;
_wordQuoted=false;
_wordHasExpansions=false;
_wordKeywordEligible=false;
_wordAssignmentState;
_bracketWindow;
_arithmeticBracketWindow;
_wordParts=null;
_resultText="";
_resultIsRaw=true;
_resultHasExpansion=false;
_resultPart;
_unbalanced=false;
_notArithmetic=false;
_arithUnterminated=false;
_dqText="";
_dqHasExpansions=false;
_dqParts=null;
_dqEnd=0;
_hereDelim="";
_hereQuoted=false;
readWord(a,b,c=0){
const d=this._errors===null?0:this._errors.length;
this.readWordText(false,b,true);
if(b===LexContext.Normal){
const b=this.pos<this.srcEnd?this.src.charCodeAt(this.pos):0;
if(!this._wordRaw||b!==CH_LT&&b!==CH_GT){setSpanToken(a,Token.Word,c,this.pos,this._wordRaw);a.keywordEligible=this._wordKeywordEligible;return}}
this.classifyWord(a,b,c,d)}
isRedirectVariable(a,b){
const c=this.src;
for(let d=a;d<b;d++){
const e=c.charCodeAt(d);
if(e===CH_LBRACKET&&d>a){return d+2<b&&c.charCodeAt(b-1)===CH_RBRACKET&&this.findClosingShellDelimiter(d+1,b,CH_RBRACKET)===b-1}
if(e>=128||!(isIdChar[e]&(d===a?1:2)))return false}
return b>a}
readArrayElement(a,b){
const c=this.findClosingBracket(b+1);
if(c===-1)return false;
this.pos=c+1;
this.readWordText();
setSpanToken(a,Token.Word,b,this.pos,true);
return true}
classifyWord(a,b,c,d){
const e=this.src;
const f=this._wordRaw;
const g=this._wordHasExpansions;
const h=this._wordQuoted;
const j=this._wordKeywordEligible;
let k=this._wordAssignmentState;
const l=this.pos;
const m=l-c;
if(b===LexContext.CasePattern){
let b=Token.Word;
if(j){const a=f?matchReservedWord(e,c,m):RESERVED_WORDS.get(this.wordValueOf(c,l));if(a===Token.Esac)b=a}
setSpanToken(a,b,c,l,f);
a.keywordEligible=j;
return}
let n=null;
if(!f&&!g&&j&&(b===LexContext.CommandStart||b===LexContext.TestMode)){const a=l<this.srcEnd?e.charCodeAt(l):0;if(!h||a===CH_LT||a===CH_GT){n=this.wordValueOf(c,l)}}
if(b===LexContext.CommandStart&&j){
if(f){
if(m<=8){const b=matchReservedWord(e,c,m);if(b!==undefined){setSpanToken(a,b,c,l,true);return}}
if(m===2&&e.charCodeAt(c)===CH_LBRACKET&&e.charCodeAt(c+1)===CH_LBRACKET){setSpanToken(a,Token.DblLBracket,c,l,true);return}}else if(n!==null&&n.length>0){
const b=n.charCodeAt(0);
if(b>=CH_a&&b<=CH_z&&n.length<=8||b===CH_BANG||b===CH_LBRACE||b===CH_RBRACE){const b=RESERVED_WORDS.get(n);if(b!==undefined){setToken(a,b,n,c,l);return}}
if(b===CH_LBRACKET&&n==="[["){setToken(a,Token.DblLBracket,n,c,l);return}}}
if(b===LexContext.CommandStart||b===LexContext.CommandPrefix||b===LexContext.Declaration){
if(k===undefined){
let a=-1;
let d=false;
for(let b=c+1;b<l;b++){const c=e.charCodeAt(b);if(c===CH_EQ){a=b;break}if(c===CH_LBRACKET)d=true}
if(a!==-1||b!==LexContext.Declaration&&d){k=scanAssignmentPrefix(e,c,l,ASSIGNMENT_NAME_START)}}
if(k!==undefined){
if(b!==LexContext.Declaration&&k>=ASSIGNMENT_INDEX_BASE){
if(l<this.srcEnd){
if(this._errors!==null)this._errors.length=d;
this.pos=c;
this.readWordText(true,b,true);
if(this.pos>l){this.classifyWord(a,b,c,d);return}}
if(this._errors===null||this._errors.length===d){this.errors.push({message:"unterminated array subscript",pos:e.indexOf("[",c)})}}
if(isMatchedAssignment(k)){setSpanToken(a,Token.Assignment,c,l,f);if(n!==null)a._value=n;a.assignmentOperatorPos=assignmentOperatorPos(k);return}}}
if((b===LexContext.CommandStart||b===LexContext.TestMode)&&j){
if(f){if(m===2&&e.charCodeAt(c)===CH_RBRACKET&&e.charCodeAt(c+1)===CH_RBRACKET){setSpanToken(a,Token.DblRBracket,c,l,true);return}}else if(n==="]]"){setToken(a,Token.DblRBracket,n,c,l);return}}
if(!g&&this.pos<this.srcEnd){
const b=e.charCodeAt(this.pos);
if(b===CH_LT||b===CH_GT){
if(f){
const d=e.charCodeAt(c);
if(d>=CH_0&&d<=CH_9&&isAllDigitsRange(e,c,l)){const d=Number.parseInt(e.slice(c,l),10);if(this.readRedirection(a,b,c)){a.fileDescriptor=d;a.descriptorEnd=l;return}}
if(d===CH_LBRACE&&e.charCodeAt(l-1)===CH_RBRACE&&this.isRedirectVariable(c+1,l-1)){const d=e.slice(c+1,l-1);if(this.readRedirection(a,b,c)){a.variableName=d;a.descriptorEnd=l;return}}}}}
setSpanToken(a,Token.Word,c,l,f);
if(n!==null)a._value=n;
a.keywordEligible=j}
readWordText(a=false,b=LexContext.Normal,c=false){
const d=this.src;
const e=this.srcEnd;
let f=this.pos;
const g=f;
let l=0;
while(f<e){const a=d.charCodeAt(f);if(a<128&&charType[a]){l=a;break}f++}
if(f>=e||charType[l]&1&&!(l===CH_LPAREN&&f>g&&extglobPrefix[d.charCodeAt(f-1)])&&!((l===CH_LT||l===CH_GT)&&d.charCodeAt(f+1)===CH_LPAREN)&&!a){
this.pos=f;
this._wordText=(this._buildParts||this._buildValue)&&f>g?d.slice(g,f):"";
this._wordRaw=true;
this._wordQuoted=false;
this._wordHasExpansions=false;
this._wordKeywordEligible=true;
this._wordAssignmentState=undefined;
if(this._buildParts){this._wordParts=hasGlobCharacters(this._wordText)&&b!==LexContext.ArrayElement?parseGlobParts(d,g,f,undefined)??null:null}
return}
const q=this._buildParts;
const s=q||this._buildValue;
let t=s&&f>g?d.slice(g,f):"";
let x=false;
let y=false;
let z=true;
let A=true;
let B=f>g?d.charCodeAt(f-1):0;
let C=scanAssignmentPrefix(d,g,f,ASSIGNMENT_NAME_START);
let D;
let E="";
let F=0;
let J=false;
let K;
if(q){D=[];E=t;F=g;J=t.length>0&&hasGlobCharacters(t)}
while(f<e){
const j=d.charCodeAt(f);
if(j>=128||!charType[j]){
const a=f;
f++;
while(f<e){const a=d.charCodeAt(f);if(a<128&&charType[a])break;f++}
B=d.charCodeAt(f-1);
C=scanAssignmentPrefix(d,a,f,C);
if(s){const b=d.slice(a,f);t+=b;if(q){E+=b;J=J||hasGlobCharacters(b)}}
continue}
if(charType[j]&1){
if(a&&C>=ASSIGNMENT_INDEX_BASE){
const a=this.findClosingBracket(f);
if(a!==-1){
const b=a+1;
C=C===ASSIGNMENT_INDEX_BASE+1?ASSIGNMENT_AFTER_INDEX:C-1;
B=d.charCodeAt(a);
if(s){const a=d.slice(f,b);t+=a;if(q){E+=a;J=J||hasGlobCharacters(a)}}
f=b;
continue}}
if(j===CH_LPAREN&&B<128&&extglobPrefix[B]){
if(b===LexContext.FunctionName||C>=ASSIGNMENT_INDEX_BASE&&(b===LexContext.CommandStart||b===LexContext.CommandPrefix))break;
if(b===LexContext.CommandStart&&B===CH_BANG&&z&&d.charCodeAt(g)===CH_BANG&&skipLineContinuations(d,g+1,e)===f)break;
const j=B;
if(j===CH_EQ&&c&&!((b===LexContext.CommandStart||b===LexContext.CommandPrefix||b===LexContext.Declaration||b===LexContext.EvalArgument)&&isMatchedAssignment(C)&&skipLineContinuations(d,assignmentOperatorPos(C)+1,e)===f))break;
const l=f+1;
const n=j===CH_EQ?this.findClosingShellDelimiter(l,e,CH_RPAREN,true):this.findExtglobEnd(l);
if(n===-1&&!c&&!a&&C>=ASSIGNMENT_INDEX_BASE)break;
if(b===LexContext.CommandStart&&j!==CH_EQ&&n!==-1&&skipBlanks(d,l,n)===n)break;
z=false;
const p=n===-1?e:n;
f=n===-1?e:n+1;
if(n===-1)this.errors.push({message:"unterminated extended glob",pos:l-2});
B=d.charCodeAt(f-1);
if(s){
const a="("+d.slice(l,f);
t+=a;
if(q&&j!==CH_EQ){
let a=l-2;
while(d.charCodeAt(a)===CH_NL&&d.charCodeAt(a-1)===CH_BACKSLASH){a-=2}
if(E.length>0){const b=E.slice(0,-1);if(a>F)D.push({type:"Literal",pos:F,end:a,value:b,text:d.slice(F,a)});E=""}
const b=extglobOp[j];
D.push({type:"ExtendedGlob",pos:a,end:f,text:d.slice(a,f),operator:b,pattern:d.slice(l,p),parts:this.subFieldParts(l,p)});
F=f}else if(q){E+=a;J=J||hasGlobCharacters(a)}}
continue}
if((j===CH_LT||j===CH_GT)&&f+1<e&&d.charCodeAt(f+1)===CH_LPAREN){
const a=f;
if(C>=0&&C<ASSIGNMENT_INDEX_BASE)C=ASSIGNMENT_INVALID;
z=false;
y=true;
this.pos=f+2;
const b=this.extractBalanced();
if(this._unbalanced)this.errors.push({message:"unterminated process substitution",pos:a});
f=this.pos;
B=d.charCodeAt(f-1);
if(s){
const c=d.slice(a,f);
t+=c;
if(q){
if(a>F){D.push({type:"Literal",pos:F,end:a,value:E,text:d.slice(F,a)});E=""}
D.push(this.processSubstitution(a,c,j===CH_LT?"<":">",b));
F=f}}
continue}
break}
if(j===CH_BACKSLASH){
f++;
if(f<e){
if(d.charCodeAt(f)===CH_NL){f++;A=false}else{
if(C>=0&&C<ASSIGNMENT_INDEX_BASE)C=ASSIGNMENT_INVALID;
x=true;
z=false;
A=false;
B=d.charCodeAt(f);
if(s){t+=d[f];if(q)E+=d[f]}
f++}}else{if(C>=0&&C<ASSIGNMENT_INDEX_BASE)C=ASSIGNMENT_INVALID;x=true;z=false;B=CH_BACKSLASH;if(s){t+="\\";if(q)E+="\\"}}
continue}
if(j===CH_SQUOTE){
const a=f;
if(C>=0&&C<ASSIGNMENT_INDEX_BASE)C=ASSIGNMENT_INVALID;
x=true;
z=false;
A=false;
f++;
const b=f;
while(f<e&&d.charCodeAt(f)!==CH_SQUOTE)f++;
if(f>b)B=d.charCodeAt(f-1);
const c=s?d.slice(b,f):"";
if(s)t+=c;
if(f<e)f++;else this.errors.push({message:"unterminated single quote",pos:b-1});
if(q){
if(a>F){D.push({type:"Literal",pos:F,end:a,value:E,text:d.slice(F,a)});E=""}
D.push({type:"SingleQuoted",pos:a,end:f,value:c,text:d.slice(a,f)});
F=f}
continue}
if(j===CH_DQUOTE){
const a=f;
if(C>=0&&C<ASSIGNMENT_INDEX_BASE)C=ASSIGNMENT_INVALID;
x=true;
z=false;
A=false;
f++;
this.pos=f;
this.readDoubleQuoted();
f=this.pos;
if(this._dqEnd>a+1)B=d.charCodeAt(this._dqEnd-1);
if(this._dqHasExpansions)y=true;
if(s)t+=this._dqText;
if(q){
if(a>F){D.push({type:"Literal",pos:F,end:a,value:E,text:d.slice(F,a)});E=""}
const b=d.slice(a,f);
D.push({
type:"DoubleQuoted",
pos:a,
end:f,
text:b,
parts:this._dqParts??[{type:"Literal",pos:a+1,end:this._dqEnd,value:this._dqText,text:d.slice(a+1,this._dqEnd)}]});
F=f}
continue}
if(j===CH_DOLLAR){
z=false;
const a=f;
if(C>=0&&C<ASSIGNMENT_INDEX_BASE)C=ASSIGNMENT_INVALID;
const b=f+1<e?d.charCodeAt(f+1):0;
if(b===CH_SQUOTE||b===CH_DQUOTE)x=true;
this.pos=f;
this.readDollar();
f=this.pos;
if(!this._resultIsRaw)A=false;
if(f>a)B=d.charCodeAt(f-1);
if(this._resultHasExpansion)y=true;
if(s)t+=this._resultText;
if(q){
if(this._resultPart){if(a>F){D.push({type:"Literal",pos:F,end:a,value:E,text:d.slice(F,a)});E=""}D.push(this._resultPart);F=f}else{E+=this._resultText}}
continue}
if(j===CH_BACKTICK){
z=false;
const a=f;
if(C>=0&&C<ASSIGNMENT_INDEX_BASE)C=ASSIGNMENT_INVALID;
this.pos=f;
this.readBacktickExpansion();
f=this.pos;
A=false;
B=d.charCodeAt(f-1);
y=true;
if(s)t+=this._resultText;
if(q){if(a>F){D.push({type:"Literal",pos:F,end:a,value:E,text:d.slice(F,a)});E=""}D.push(this._resultPart);F=f}
continue}
if(j===CH_LBRACE){
if(C>=0&&C<ASSIGNMENT_INDEX_BASE)C=ASSIGNMENT_INVALID;
const a=f+1<e?d.charCodeAt(f+1):0;
const b=a<=CH_SPACE||a===CH_RBRACE?-1:this.scanBraceExpansion(f,K??(K=new Map));
if(b>0){
z=false;
B=d.charCodeAt(b-1);
if(s){
const a=d.slice(f,b);
t+=a;
if(q){
if(f>F){D.push({type:"Literal",pos:F,end:f,value:E,text:d.slice(F,f)});E=""}
D.push({type:"BraceExpansion",pos:f,end:b,text:a,parts:this.subFieldParts(f+1,b-1)});
F=b}}
f=b;
continue}
B=CH_LBRACE;
if(s){t+="{";if(q)E+="{"}
f++;
continue}
f++}
if(q&&f>F)D.push({type:"Literal",pos:F,end:f,value:E,text:d.slice(F,f)});
this.pos=f;
this._wordText=t;
this._wordRaw=A;
this._wordQuoted=x;
this._wordHasExpansions=y;
this._wordKeywordEligible=z;
this._wordAssignmentState=C;
if(q){
this._wordParts=D.length>1||D.length===1&&D[0].type!=="Literal"?D:null;
if(J&&b!==LexContext.ArrayElement)this._wordParts=parseGlobParts(d,g,f,this._wordParts)??null}}
readInnerWordText(a=false,b=false,c=false){
const d=this.src;
const e=this.srcEnd;
let f=this.pos;
const g=f;
let h="";
const k=this._buildParts;
let l;
let n="";
let o=0;
let q=false;
let s=false;
let t=false;
if(k){l=[];o=f}
while(f<e){
const g=d.charCodeAt(f);
if(g===CH_BACKSLASH){
f++;
if(f<e){
if(d.charCodeAt(f)===CH_NL){f++}else{
const b=d.charCodeAt(f);
if(a&&b!==CH_DOLLAR&&b!==CH_BACKTICK&&b!==CH_DQUOTE&&b!==CH_BACKSLASH&&b!==CH_RBRACE){h+="\\";if(k)n+="\\";q=true}
const c=d[f++];
h+=c;
if(k)n+=c}}
continue}
if(g===CH_SQUOTE&&!a){
const a=f;
f++;
const b=f;
while(f<e&&d.charCodeAt(f)!==CH_SQUOTE)f++;
const c=d.slice(b,f);
h+=c;
if(f<e)f++;
if(k){
if(a>o){l.push({type:"Literal",pos:o,end:a,value:n,text:d.slice(o,a)});n=""}
l.push({type:"SingleQuoted",pos:a,end:f,value:c,text:d.slice(a,f)});
o=f}
continue}
if(g===CH_DQUOTE){
const b=f;
f++;
this.pos=f;
this.readDoubleQuoted(a);
f=this.pos;
h+=this._dqText;
if(k){
if(b>o){l.push({type:"Literal",pos:o,end:b,value:n,text:d.slice(o,b)});n=""}
const a=d.slice(b,f);
l.push({
type:"DoubleQuoted",
pos:b,
end:f,
text:a,
parts:this._dqParts??[{type:"Literal",pos:b+1,end:this._dqEnd,value:this._dqText,text:d.slice(b+1,this._dqEnd)}]});
o=f}
continue}
if(g===CH_DOLLAR&&!(t&&d.charCodeAt(f+1)===CH_SQUOTE)){
const b=f;
this.pos=f;
this.readDollar(a);
f=this.pos;
h+=this._resultText;
if(k){
if(this._resultPart){if(b>o){l.push({type:"Literal",pos:o,end:b,value:n,text:d.slice(o,b)});n=""}l.push(this._resultPart);o=f}else{n+=this._resultText}}
continue}
if(g===CH_BACKTICK){
const b=f;
this.pos=f;
this.readBacktickExpansion(a);
f=this.pos;
h+=this._resultText;
if(k){if(b>o){l.push({type:"Literal",pos:o,end:b,value:n,text:d.slice(o,b)});n=""}l.push(this._resultPart);o=f}
continue}
if(!a&&!b&&(g===CH_LT||g===CH_GT)&&f+1<e&&d.charCodeAt(f+1)===CH_LPAREN){
const a=f;
this.pos=f+2;
const b=this.extractBalanced();
f=this.pos;
const c=d.slice(a,f);
h+=c;
if(k){
if(a>o){l.push({type:"Literal",pos:o,end:a,value:n,text:d.slice(o,a)});n=""}
l.push(this.processSubstitution(a,c,g===CH_LT?"<":">",b));
o=f}
continue}
if(g===CH_SQUOTE)t=!t;
h+=d[f];
if(k){n+=d[f];if(c&&(g===CH_STAR||g===CH_QUESTION||g===CH_LBRACKET))s=true}
f++}
if(k&&f>o)l.push({type:"Literal",pos:o,end:f,value:n,text:d.slice(o,f)});
this.pos=f;
this._wordText=h;
this._wordRaw=false;
this._wordQuoted=false;
this._wordHasExpansions=false;
this._wordKeywordEligible=false;
if(k){
this._wordParts=l.length>1||l.length===1&&(l[0].type!=="Literal"||q)?l:null;
if(s)this._wordParts=parseGlobParts(d,g,f,this._wordParts)??null}}
subFieldParts(a,b){
if(this._nestingDepth>=MAX_SYNTAX_NESTING)return undefined;
return hasEmbeddedWordStructure(this.src,a,b)?this.parseSubFieldWord(a,b).parts:parseGlobParts(this.src,a,b,undefined)}
parseSubFieldWord(a,b,c="word",d=false){
if(a>=b)return new WordImpl("",a,a);
if(this._nestingDepth>=MAX_SYNTAX_NESTING)return new WordImpl(this.src.slice(a,b),a,b);
this._nestingDepth++;
const g=this.srcEnd;
const h=this._bracketWindow;
const j=this._arithmeticBracketWindow;
const k=this.pos;
const l=this._wordText;
const m=this._wordParts;
const n=this._wordQuoted;
const o=this._wordKeywordEligible;
this.srcEnd=b;
this.pos=a;
this.readInnerWordText(c==="quoted",d,c==="word");
const p=new WordImpl(this.src.slice(a,b),a,b);
if(this._buildParts){p.parts=this._wordParts??undefined}
this.srcEnd=g;
this._bracketWindow=h;
this._arithmeticBracketWindow=j;
this.pos=k;
this._wordText=l;
this._wordParts=m;
this._wordQuoted=n;
this._wordKeywordEligible=o;
this._nestingDepth--;
return p}
skipSQ(){while(this.pos<this.srcEnd&&this.src.charCodeAt(this.pos)!==CH_SQUOTE)this.pos++;if(this.pos<this.srcEnd)this.pos++}
skipAnsiCQuoted(){
const b=this.pos-1;
const c=decodeAnsiCQuoted(this.src,this.pos,this.srcEnd);
this.pos=c.end;
if(!c.closed)this.errors.push({message:"unterminated ANSI-C quote",pos:b})}
skipDQ(){
const a=this.src;
const b=this.srcEnd;
this._unbalanced=false;
if(this._nestingDepth<MAX_SYNTAX_NESTING){
while(this.pos<b){
const c=a.charCodeAt(this.pos);
if(c===CH_DQUOTE){this.pos++;return}
if(c===CH_BACKSLASH){this.pos=Math.min(this.pos+2,b);continue}
if(c===CH_BACKTICK)break;
if(c===CH_DOLLAR){const b=a.charCodeAt(this.pos+1);if(b===CH_LPAREN||b===CH_LBRACE||b===CH_DOLLAR)break}
this.pos++}}
this.extractBalanced(true,true)}
skipSpacesAndTabs(){this.pos=skipBlanks(this.src,this.pos,this.srcEnd)}
readDoubleQuoted(a=false){
const b=this.src;
const c=this.srcEnd;
const d=this.pos;
let e=false;
const f=this._buildParts;
const g=f||this._buildValue;
if(!f){
let a=this.pos;
while(a<c){
const c=b.charCodeAt(a);
if(c===CH_DQUOTE){this._dqText=g?b.slice(d,a):"";this._dqEnd=a;this.pos=a+1;this._dqHasExpansions=false;this._dqParts=null;return}
if(c===CH_DOLLAR||c===CH_BACKTICK||c===CH_BACKSLASH)break;
a++}}
let h="";
let j=null;
let k="";
let l=f?this.pos:0;
while(this.pos<c&&b.charCodeAt(this.pos)!==CH_DQUOTE){
const d=this.pos;
while(this.pos<c){const a=b.charCodeAt(this.pos);if(a===CH_DQUOTE||a===CH_BACKSLASH||a===CH_DOLLAR||a===CH_BACKTICK)break;this.pos++}
if(g&&this.pos>d){const a=b.slice(d,this.pos);h+=a;if(f)k+=a}
if(this.pos>=c||b.charCodeAt(this.pos)===CH_DQUOTE)break;
const n=b.charCodeAt(this.pos);
if(n===CH_BACKSLASH){
this.pos++;
if(this.pos<c){
const c=b.charCodeAt(this.pos);
if(c===CH_NL){this.pos++;continue}
if(g){if(a||c===CH_DOLLAR||c===CH_BACKTICK||c===CH_DQUOTE||c===CH_BACKSLASH){const a=b[this.pos];h+=a;if(f)k+=a}else{const a="\\"+b[this.pos];h+=a;if(f)k+=a}}
this.pos++}
continue}
if(n===CH_DOLLAR){
const a=this.pos+1<c?b.charCodeAt(this.pos+1):0;
if(a===CH_DQUOTE||a===CH_SQUOTE){if(g){h+="$";if(f)k+="$"}this.pos++;continue}
const d=this.pos;
this.readDollar(true);
if(g)h+=this._resultText;
if(this._resultHasExpansion)e=true;
if(f){
const a=this._resultPart;
if(a&&isDQChild(a)){if(!j)j=[];if(d>l){j.push({type:"Literal",pos:l,end:d,value:k,text:b.slice(l,d)});k=""}j.push(a);l=this.pos}else{k+=this._resultText}}
continue}
if(n===CH_BACKTICK){
const a=this.pos;
this.readBacktickExpansion(true);
if(g)h+=this._resultText;
e=true;
if(f&&this._resultPart&&isDQChild(this._resultPart)){
if(!j)j=[];
if(a>l){j.push({type:"Literal",pos:l,end:a,value:k,text:b.slice(l,a)});k=""}
j.push(this._resultPart);
l=this.pos}
continue}}
if(f&&j&&this.pos>l)j.push({type:"Literal",pos:l,end:this.pos,value:k,text:b.slice(l,this.pos)});
this._dqEnd=this.pos;
if(this.pos<c)this.pos++;else this.errors.push({message:"unterminated double quote",pos:d-1});
this._dqText=h;
this._dqHasExpansions=e;
this._dqParts=j}
readDollar(a=false){
const b=this.pos;
this.pos++;
const c=this.src;
const d=this.srcEnd;
const e=this._buildParts||this._buildValue;
if(this.pos>=d){this._resultText="$";this._resultIsRaw=true;this._resultHasExpansion=false;this._resultPart=undefined;return}
const f=skipLineContinuations(c,this.pos,d);
if(f>this.pos&&c.charCodeAt(f)===CH_LPAREN&&c.charCodeAt(f+1)!==CH_LPAREN)this.pos=f;
const g=c.charCodeAt(this.pos);
if(g===CH_LPAREN){
if(this.pos+1<d&&c.charCodeAt(this.pos+1)===CH_LPAREN){
const a=this.pos;
const c=this.errors.length;
this.readArithmeticExpansion(b);
if(!this._notArithmetic)return;
this.errors.length=c;
this.pos=a}
this.readCommandSubstitution(b);
return}
if(g===CH_LBRACE){
const b=this.pos+1<d?c.charCodeAt(this.pos+1):0;
if(b===CH_SPACE||b===CH_TAB||b===CH_NL){this.readBraceCommandSubstitution();return}
if(b===CH_PIPE){this.readValueSubstitution();return}
this.readParameterExpansion(a);
return}
if(g===CH_SQUOTE){
this.pos++;
if(e){
const a=this.readAnsiCQuoted();
this._resultText=a;
this._resultPart=this._buildParts?{type:"AnsiCQuoted",pos:b,end:this.pos,text:c.slice(b,this.pos),value:a}:undefined}else{this.skipAnsiCQuoted();this._resultText="";this._resultPart=undefined}
this._resultIsRaw=false;
this._resultHasExpansion=false;
return}
if(g===CH_DQUOTE){
this.pos++;
this.readDoubleQuoted(a);
this._resultText=this._dqText;
this._resultIsRaw=false;
this._resultHasExpansion=this._dqHasExpansions;
if(this._buildParts){
const a=c.slice(b,this.pos);
this._resultPart={
type:"LocaleString",
pos:b,
end:this.pos,
text:a,
parts:this._dqParts??[{type:"Literal",pos:b+2,end:this._dqEnd,value:this._dqText,text:c.slice(b+2,this._dqEnd)}]}}else{this._resultPart=undefined}
return}
if(g===CH_AT||g===CH_STAR||g===CH_HASH||g===CH_QUESTION||g===CH_DASH||g===CH_DOLLAR||g===CH_BANG||g>=CH_0&&g<=CH_9){
this.pos++;
const a=e?c.slice(this.pos-2,this.pos):"";
this._resultText=a;
this._resultIsRaw=true;
this._resultHasExpansion=false;
this._resultPart=this._buildParts?{type:"SimpleExpansion",pos:b,end:this.pos,text:a}:undefined;
return}
if(g<128&&isIdChar[g]&1){
const a=this.pos-1;
while(this.pos<d){const a=c.charCodeAt(this.pos);if(a<128&&isIdChar[a]&2)this.pos++;else break}
const f=e?c.slice(a,this.pos):"";
this._resultText=f;
this._resultIsRaw=true;
this._resultHasExpansion=false;
this._resultPart=this._buildParts?{type:"SimpleExpansion",pos:b,end:this.pos,text:f}:undefined;
return}
if(g===CH_LBRACKET){
const a=this._errors===null?0:this._errors.length;
const d=this.findClosingArithmeticBracket(this.pos+1);
if(d!==-1){
const a=this.pos+1;
const f=c.slice(a,d);
this.pos=d+1;
const g=e?c.slice(b,this.pos):"";
this._resultText=g;
this._resultIsRaw=true;
this._resultHasExpansion=false;
this._resultPart=this._buildParts?this.arithmeticExpansion(a-2,g,f,a):undefined;
return}
if(this._errors!==null)this._errors.length=a}
this._resultText="$";
this._resultIsRaw=true;
this._resultHasExpansion=false;
this._resultPart=undefined}
scanArithmeticBody(){
this._notArithmetic=false;
this._arithUnterminated=false;
this.pos+=2;
let a=1;
let b=0;
let c=0;
let d;
let f=false;
const g=this.src;
const h=this.srcEnd;
const j=this.pos;
while(this.pos<h&&a>0){
const j=g.charCodeAt(this.pos);
if(j===CH_BACKSLASH){this.pos+=this.pos+1<h?2:1}else if(j===CH_SQUOTE){this.pos++;this.skipSQ()}else if(j===CH_DQUOTE){this.pos++;this.skipDQ()}else if(j===CH_BACKTICK){
this.pos++;
while(this.pos<h&&g.charCodeAt(this.pos)!==CH_BACKTICK){if(g.charCodeAt(this.pos)===CH_BACKSLASH)this.pos++;this.pos++}
if(this.pos<h)this.pos++}else if(j===CH_DOLLAR&&this.pos+2<h&&g.charCodeAt(this.pos+1)===CH_LPAREN&&g.charCodeAt(this.pos+2)!==CH_LPAREN){
const a=this.pos;
this.pos+=2;
this.extractBalanced();
if(this._unbalanced)this.errors.push({message:"unterminated command substitution",pos:a})}else if(j===CH_DOLLAR&&this.pos+1<h&&g.charCodeAt(this.pos+1)===CH_LBRACE){const a=this.findClosingBrace(this.pos+2,h);this.pos=a===-1?h:a+1}else if((j===CH_LT||j===CH_GT)&&this.pos+1<h&&g.charCodeAt(this.pos+1)===CH_LPAREN){this.pos+=2;this.extractBalanced()}else if(j===CH_LPAREN){
if(g.charCodeAt(this.pos-1)===CH_DOLLAR&&g.charCodeAt(this.pos+1)===CH_LPAREN){
if(a===1)c=b;else(d??(d=[])).push(b);
a++;
b=0;
if(a+this._nestingDepth>MAX_SYNTAX_NESTING&&!f){this.errors.push({message:"maximum arithmetic expansion nesting depth exceeded",pos:this.pos-1});f=true}
this.pos+=2}else{
if(++b+a-1+this._nestingDepth>MAX_SYNTAX_NESTING&&!f){this.errors.push({message:"maximum arithmetic expression nesting depth exceeded",pos:this.pos});f=true}
this.pos++}}else if(j===CH_RPAREN&&b>0){b--;this.pos++}else if(j===CH_RPAREN&&this.pos+1<h&&g.charCodeAt(this.pos+1)===CH_RPAREN){if(--a===0){this.pos+=2;break}b=a===1?c:d.pop();this.pos+=2}else if(j===CH_RPAREN&&a===1){this._notArithmetic=true;return""}else{this.pos++}}
const k=this._buildParts||this._buildValue;
if(a>0){this._arithUnterminated=true;return k?g.slice(j,this.pos):""}
return k?g.slice(j,this.pos-2):""}
readArithmeticExpansion(a){
const b=this.pos+2;
const c=this.scanArithmeticBody();
if(this._notArithmetic)return;
if(this._arithUnterminated)this.errors.push({message:"unterminated arithmetic expansion",pos:a});
const d=this._buildParts||this._buildValue?this.src.slice(a,this.pos):"";
this._resultText=d;
this._resultIsRaw=true;
this._resultHasExpansion=false;
this._resultPart=this._buildParts?this.arithmeticExpansion(a,d,c,b):undefined}
arithmeticExpansion(a,c,d,e){return new ArithmeticExpansionImpl(a,this.pos,c,{source:this.src,body:d,offset:e,depth:this._nestingDepth,context:this.substitutionContext})}
readArithmeticCommand(a,b){
const c=this._buildValue;
this._buildValue=true;
const d=this.scanArithmeticBody();
this._buildValue=c;
if(this._arithUnterminated)this.errors.push({message:"unterminated arithmetic command",pos:b});
setToken(a,Token.ArithCmd,d,b,this.pos)}
readCommandSubstitution(a){
const b=this.pos;
this.pos++;
const c=this.extractBalanced();
if(this._unbalanced)this.errors.push({message:"unterminated command substitution",pos:a});
const d=this._buildParts||this._buildValue;
const e=d?this.src.slice(a,this.pos):"";
const f=!d||b===a+1?e:"$"+this.src.slice(b,this.pos);
this._resultText=f;
this._resultIsRaw=b===a+1;
this._resultHasExpansion=true;
if(this._buildParts){this._resultPart=this.commandExpansion(a,e,b+1,c,!this._unbalanced)}else{this._resultPart=undefined}}
readBraceCommandSubstitution(){this.readBraceSubstitution(1)}
readValueSubstitution(){this.readBraceSubstitution(2)}
readBraceSubstitution(a){
const b=this.pos-1;
this.pos+=a;
const c=this.src;
const d=this.srcEnd;
let e=1;
const f=this.pos;
while(this.pos<d){
const a=c.charCodeAt(this.pos);
if(a===CH_LBRACE)e++;else if(a===CH_RBRACE){if(--e===0){this.pos++;break}}else if(a===CH_SQUOTE){this.pos++;this.skipSQ();continue}else if(a===CH_DQUOTE){this.pos++;this.skipDQ();continue}else if(a===CH_BACKSLASH)this.pos++;
this.pos++}
this._resultIsRaw=true;
this._resultHasExpansion=true;
if(this._buildParts||this._buildValue){
const a=c.slice(f,this.pos-1);
const d=a.trim();
const e=c.slice(b,this.pos);
this._resultText=e;
if(this._buildParts){const c=f+(a.length-a.trimStart().length);this._resultPart=this.commandExpansion(b,e,c,d)}else{this._resultPart=undefined}}else{this._resultText="";this._resultPart=undefined}}
readBacktickExpansion(a=false){
this.pos++;
const b=this.src;
const c=this.srcEnd;
const d=this.pos;
if(!this._buildParts&&!this._buildValue){
while(this.pos<c&&b.charCodeAt(this.pos)!==CH_BACKTICK){if(b.charCodeAt(this.pos)===CH_BACKSLASH&&this.pos+1<c)this.pos++;this.pos++}
if(this.pos<c)this.pos++;else this.errors.push({message:"unterminated backtick",pos:d-1});
this._resultText="";
this._resultIsRaw=false;
this._resultHasExpansion=true;
this._resultPart=undefined;
return}
let e="";
let f=false;
while(this.pos<c&&b.charCodeAt(this.pos)!==CH_BACKTICK){if(b.charCodeAt(this.pos)===CH_BACKSLASH){f=true;break}this.pos++}
if(!f){e=b.slice(d,this.pos)}else{
e=b.slice(d,this.pos);
while(this.pos<c&&b.charCodeAt(this.pos)!==CH_BACKTICK){
if(b.charCodeAt(this.pos)===CH_BACKSLASH){
this.pos++;
if(this.pos<c){const c=b.charCodeAt(this.pos);if(c===CH_DOLLAR||c===CH_BACKTICK||c===CH_BACKSLASH||a&&c===CH_DQUOTE){e+=b[this.pos]}else{e+="\\"+b[this.pos]}this.pos++}}else{
const a=this.pos;
while(this.pos<c){const a=b.charCodeAt(this.pos);if(a===CH_BACKTICK||a===CH_BACKSLASH)break;this.pos++}
e+=b.slice(a,this.pos)}}}
if(this.pos<c)this.pos++;else this.errors.push({message:"unterminated backtick",pos:d-1});
const g=b.slice(d-1,this.pos);
this._resultText=e;
this._resultHasExpansion=true;
if(this._buildParts){this._resultPart=f?this.decodedCommandExpansion(d-1,g,e):this.commandExpansion(d-1,g,d,e)}else{this._resultPart=undefined}}
readParameterExpansion(a){
const b=this.src;
const c=this.srcEnd;
const d=this.pos;
this.pos++;
let f=1;
let g=false;
while(this.pos<c&&f>0){
const a=b.charCodeAt(this.pos);
if(a===CH_DOLLAR){
const a=this.pos+1<c?b.charCodeAt(this.pos+1):0;
if(a===CH_LBRACE){
f++;
if(this._nestingDepth+f>MAX_SYNTAX_NESTING&&!g){this.errors.push({message:"maximum parameter expansion nesting depth exceeded",pos:this.pos});g=true}
this.pos+=2;
continue}
if(a===CH_DOLLAR){this.pos+=2;continue}
if(a===CH_LPAREN){
const a=this.pos;
this.pos+=2;
this.extractBalanced();
if(this._unbalanced)this.errors.push({message:"unterminated command substitution",pos:a});
continue}}else if(a===CH_BACKTICK){
this.pos++;
while(this.pos<c&&b.charCodeAt(this.pos)!==CH_BACKTICK){if(b.charCodeAt(this.pos)===CH_BACKSLASH)this.pos++;this.pos++}
if(this.pos<c)this.pos++;
continue}else if(a===CH_RBRACE){if(--f===0){this.pos++;break}}else if(a===CH_BACKSLASH){if(this.pos+1<c)this.pos++}else if(a===CH_SQUOTE){this.pos++;if(this.pos>d+1&&b.charCodeAt(this.pos-2)===CH_DOLLAR)this.skipAnsiCQuoted();else this.skipSQ();continue}else if(a===CH_DQUOTE){this.pos++;this.skipDQ();continue}
this.pos++}
const h=f===0;
if(!h)this.errors.push({message:"unterminated parameter expansion",pos:d-1});
const j=this._buildParts||this._buildValue?b.slice(d-1,this.pos):"";
this._resultText=j;
this._resultIsRaw=true;
this._resultHasExpansion=false;
if(this._buildParts){const c=b.slice(d+1,h?this.pos-1:this.pos);this._resultPart=this.parseParamInner(j,c,d+1,a)}else{this._resultPart=undefined}}
parseParamInner(a,b,c,d){
const e={
type:"ParameterExpansion",
pos:c-2,
end:this.pos,
text:a,
parameter:"",
parameterPos:c,
parameterEnd:c,
prefix:undefined,
index:undefined,
operation:undefined};
const f=b.length;
if(f===0)return e;
const sub=(a,b,d="word")=>this.parseSubFieldWord(c+a,c+b,d);
const closeBracket=a=>{const b=this.findClosingBracket(c+a,c+f);return b===-1?-1:b-c};
let g=0;
if(f>1&&b.charCodeAt(0)===CH_BANG){e.prefix="!";g=1}
if(f>1&&b.charCodeAt(0)===CH_HASH){
const a=this.scanParamName(b,1);
let d=a;
let g=-1;
if(d<f&&b.charCodeAt(d)===CH_LBRACKET){g=closeBracket(d+1);if(g!==-1)d=g+1}
if(a>1&&d===f){
e.prefix="#";
e.parameter=b.slice(1,a);
e.parameterPos=c+1;
e.parameterEnd=c+a;
if(g!==-1)e.index=sub(a+1,g,"embedded");
return e}}
const h=g;
g=this.scanParamName(b,g);
e.parameter=b.slice(h,g);
e.parameterPos=c+h;
e.parameterEnd=c+g;
if(g<f&&b.charCodeAt(g)===CH_LBRACKET){const a=closeBracket(g+1);if(a!==-1){e.index=sub(g+1,a,"embedded");g=a+1}}
if(g>=f)return e;
const j=c+g;
const l=c+f;
const m=b.charCodeAt(g);
const n=b.charCodeAt(g+1);
const p=b[m===CH_COLON?g+1:g];
if(p==="-"||p==="="||p==="+"||p==="?"){
const a=g+(m===CH_COLON?2:1);
e.operation={type:"Default",pos:j,end:l,operatorEnd:c+a,operator:m===CH_COLON?`:${p}`:p,operand:sub(a,f,d?"quoted":"word")};
return e}
if(m===CH_COLON){
g++;
const a=c+g;
const d=findUnnested(b.slice(g),CH_COLON,true,(b,c)=>{return this.findNestedShellEnd(a+b,l,c)-a});
e.operation={
type:"Slice",
pos:j,
end:l,
operatorEnd:a,
operator:":",
offset:sub(g,d===-1?f:g+d,"embedded"),
length:d===-1?undefined:sub(g+d+1,f,"embedded")};
return e}
if(m===CH_HASH||m===CH_PERCENT){
const a=n===m;
const b=m===CH_HASH?a?"##":"#":a?"%%":"%";
const d=g+(a?2:1);
e.operation={type:"Remove",pos:j,end:l,operatorEnd:c+d,operator:b,operand:sub(d,f)};
return e}
if(m===CH_SLASH){
g++;
let a="/";
if(n===CH_SLASH||n===CH_HASH||n===CH_PERCENT){a=n===CH_SLASH?"//":n===CH_HASH?"/#":"/%";g++}
let d=g;
if(n===CH_SLASH){d=skipLineContinuations(b,g,f);if(b.charCodeAt(d)===CH_SLASH)d++}
const h=findUnnested(b.slice(d),CH_SLASH);
const m=h===-1?f:d+h;
e.operation={type:"Replace",pos:j,end:l,operatorEnd:c+g,operator:a,pattern:sub(g,m),replacement:sub(h===-1?f:m+1,f)};
return e}
if(m===CH_CARET||m===CH_COMMA){
const a=n===m;
const b=m===CH_CARET?a?"^^":"^":a?",,":",";
const d=g+(a?2:1);
e.operation={type:"CaseModification",pos:j,end:l,operatorEnd:c+d,operator:b,operand:d===f?undefined:sub(d,f)};
return e}
if(e.prefix==="!"&&e.index===undefined&&g+1===f&&(m===CH_AT||m===CH_STAR)){e.operation={type:"Names",pos:j,end:l,operatorEnd:l,operator:m===CH_AT?"@":"*"};return e}
if(m===CH_AT){e.operation={type:"Transform",pos:j,end:l,operatorEnd:j+1,operator:"@",operand:sub(g+1,f)};return e}
e.operation={type:"Unknown",pos:j,end:l,operatorEnd:l,operator:b.slice(g)};
return e}
findNestedShellEnd(a,b,c){
const d=this.src.charCodeAt(a);
if(d===CH_BACKTICK){let c=a+1;while(c<b){const a=this.src.charCodeAt(c);if(a===CH_BACKSLASH){c+=2;continue}c++;if(a===CH_BACKTICK)return c}return b}
let e;
if(d===CH_DOLLAR){
const c=a+1;
if(c<b&&this.src.charCodeAt(c)===CH_LBRACE){e=this.findClosingBrace(c+1,b)}else{const d=skipLineContinuations(this.src,c,b);if(d>=b||this.src.charCodeAt(d)!==CH_LPAREN)return a;e=this.findClosingParenthesis(d+1,b)}}else{const f=a+1;if(c||d!==CH_LT&&d!==CH_GT||f>=b||this.src.charCodeAt(f)!==CH_LPAREN){return a}e=this.findClosingParenthesis(f+1,b)}
return e===-1?b:e+1}
scanParamName(a,b){
let c=b;
if(c>=a.length)return c;
const d=a.charCodeAt(c);
if(d===CH_AT||d===CH_STAR||d===CH_HASH||d===CH_QUESTION||d===CH_DASH||d===CH_DOLLAR||d===CH_BANG){return c+1}
if(d>=CH_0&&d<=CH_9){while(c<a.length&&a.charCodeAt(c)>=CH_0&&a.charCodeAt(c)<=CH_9)c++;return c}
if(d>=CH_a&&d<=CH_z||d>=CH_A&&d<=CH_Z||d===CH_UNDERSCORE){c++;while(c<a.length){const b=a.charCodeAt(c);if(b>=CH_a&&b<=CH_z||b>=CH_A&&b<=CH_Z||b>=CH_0&&b<=CH_9||b===CH_UNDERSCORE)c++;else break}}
return c}
readAnsiCQuoted(){
const b=this.pos-1;
const c=decodeAnsiCQuoted(this.src,this.pos,this.srcEnd);
this.pos=c.end;
if(!c.closed)this.errors.push({message:"unterminated ANSI-C quote",pos:b});
return c.value}
extractBalanced(a=true,b=false){
const c=this.src;
const d=this.srcEnd;
const f=this._buildParts||this._buildValue;
let g=b?0:1;
const h=this.pos;
this._unbalanced=false;
const j=a&&!b?this.substitutionContext.boundaries?.get(h):undefined;
if(j!==undefined&&j<=d&&this._nestingDepth<MAX_SYNTAX_NESTING){this.pos=j;return f?c.slice(h,j-1):""}
let l=true;
while(!b&&this.pos<d){
const a=c.charCodeAt(this.pos);
if(a===CH_RPAREN){const a=f?c.slice(h,this.pos):"";this.pos++;return a}else if(a===CH_LPAREN||a===CH_BACKSLASH||a===CH_SQUOTE||a===CH_DQUOTE||a===CH_BACKTICK||a===CH_DOLLAR&&(c.charCodeAt(this.pos+1)===CH_SQUOTE||c.charCodeAt(this.pos+1)===CH_DOLLAR||c.charCodeAt(this.pos+1)===CH_LBRACE)){break}else if(a===CH_HASH&&l){break}else if(a===99&&l&&this.pos+3<d&&c.charCodeAt(this.pos+1)===97&&c.charCodeAt(this.pos+2)===115&&c.charCodeAt(this.pos+3)===101&&(this.pos+4>=d||c.charCodeAt(this.pos+4)<128&&charType[c.charCodeAt(this.pos+4)]&1)){break}else{if(a===CH_LT&&this.pos+1<d){const a=c.charCodeAt(this.pos+1);if(a===CH_LT||a===CH_BACKSLASH)break}l=a<128&&(charType[a]&1)!==0;this.pos++}}
const n=this._errors?.length??0;
let s=0;
let t=0;
let z=0;
const A=[];
let B=null;
let C;
let D=-1;
let E=h>=2&&c.charCodeAt(h)===CH_LPAREN&&c.charCodeAt(h-1)===CH_LPAREN&&c.charCodeAt(h-2)===CH_DOLLAR;
let F=0;
let L=false;
const M=b?[{close:CH_DQUOTE,depth:0}]:[];
let N=b?1:0;
let P=0;
let Q;
let R=-1;
let T=-1;
let U=-1;
let W=-1;
let Y=false;
while(this.pos<d&&(g>0||M.length>0)){
let j=c.charCodeAt(this.pos);
const n=M.length===0?undefined:M[M.length-1];
if(n!==undefined&&n.depth===g){
let a=false;
if(j===CH_BACKSLASH){this.pos=Math.min(this.pos+2,d);continue}
if(j===n.close){M.pop();if(j===CH_DQUOTE)N--;else P--;this.pos++;if(b&&g===0&&M.length===0)return"";continue}
if(j===CH_DQUOTE){M.push({close:CH_DQUOTE,depth:g});N++}else if(j===CH_SQUOTE&&n.close===CH_RBRACE){this.pos++;this.skipSQ();continue}else if(j===CH_BACKTICK){
this.pos++;
while(this.pos<d&&c.charCodeAt(this.pos)!==CH_BACKTICK){if(c.charCodeAt(this.pos)===CH_BACKSLASH)this.pos++;if(this.pos<d)this.pos++}
if(this.pos<d)this.pos++;
continue}else if(j===CH_DOLLAR){
const b=c.charCodeAt(this.pos+1);
if(b===CH_SQUOTE&&n.close===CH_RBRACE){this.pos+=2;this.skipAnsiCQuoted();continue}
if(b===CH_LBRACE){M.push({close:CH_RBRACE,depth:g});P++;this.pos++}else if(b===CH_LPAREN){this.pos++;j=CH_LPAREN;a=true}else if(b===CH_DOLLAR){this.pos+=c.charCodeAt(this.pos+2)===CH_LPAREN?1:2;continue}}
if(!L&&this._nestingDepth+Math.max(N,P)>MAX_SYNTAX_NESTING){this.errors.push({message:"maximum word nesting depth exceeded",pos:this.pos});L=true}
if(!a){
this.pos++;
while(this.pos<d){const a=c.charCodeAt(this.pos);if(a===CH_BACKSLASH||a===CH_DQUOTE||a===CH_DOLLAR||a===CH_BACKTICK||a===CH_RBRACE||a===CH_SQUOTE)break;this.pos++}
continue}}
if(j===CH_HASH&&W!==-1&&!E&&D<0&&a&&!Y&&this._nestingDepth+(C?.length??0)<MAX_SYNTAX_NESTING&&skipBlanks(c,W,d)===this.pos){
Y=true;
const a=C?.[C.length-1];
const b=this.findSubstitutionEnd(a?.start??h,d,this._nestingDepth+(C?.length??0)+1);
if(b!==-1){if(a===undefined){this.pos=b;return f?c.slice(h,b-1):""}this.pos=b-1;g=a.depth+1;s=0;t=0;z=0;A.length=a.parens+1;j=CH_RPAREN}}
if(j===CH_LPAREN){
const a=this.pos>h&&this.pos!==U?c.charCodeAt(this.pos-1):0;
const f=a===CH_DOLLAR?this.pos-1:this.pos===T?R:-1;
const j=f!==-1||a===CH_LT||a===CH_GT||a===CH_EQ||a===CH_AT||a===CH_QUESTION||a===CH_STAR||a===CH_PLUS||a===CH_BANG||a===CH_LPAREN&&A[A.length-1]===false||E&&this.pos===h;
const script=f!==-1&&c.charCodeAt(this.pos+1)!==CH_LPAREN||(a===CH_LT||a===CH_GT)&&D<0&&!E;
if(script){
(C??(C=[])).push({
start:this.pos+1,
dollar:f,
depth:g,
parens:A.length,
caseDepth:s,
caseParens:t,
argumentCases:z,
arithBase:D,
arithExtent:E,
substitutions:F,
checkedGrammar:Y,
pendingDelims:B});
s=0;
t=0;
z=0;
D=-1;
E=false;
Y=false;
B=null}
A.push(!j);
l=true;
if(!script&&D<0&&this.pos+1<d&&c.charCodeAt(this.pos+1)===CH_LPAREN){D=g}
if(f!==-1){
if(script)F++;else(Q??(Q=[])).push(g);
if(F+(Q?.length??0)+this._nestingDepth+(b?0:1)>MAX_SYNTAX_NESTING&&!L){this.errors.push({message:"maximum command substitution nesting depth exceeded",pos:f});L=true}}
R=-1;
T=-1;
g++;
if(s>0)t++;
this.pos++}else if(j===CH_RPAREN){
if(s>0&&t===0){this.pos++;l=true}else{
if(s>0)t--;
g--;
if(g===0&&!b){const a=f?c.slice(h,this.pos):"";this.pos++;return a}
if(g<=D)D=-1;
if(Q!==undefined){while(Q.length>0&&Q[Q.length-1]>=g)Q.pop()}
l=A.pop()??true;
this.pos++;
const a=C?.[C.length-1];
if(a!==undefined&&a.depth===g){
C.pop();
s=a.caseDepth;
t=a.caseParens;
z=a.argumentCases;
D=a.arithBase;
E=a.arithExtent;
F=a.substitutions;
Y=a.checkedGrammar;
B=a.pendingDelims}}
W=this.pos}else if(j===CH_BACKSLASH){
if(this.pos>h&&c.charCodeAt(this.pos-1)===CH_DOLLAR){const a=skipLineContinuations(c,this.pos,d);if(a>this.pos&&c.charCodeAt(a)===CH_LPAREN&&c.charCodeAt(a+1)!==CH_LPAREN){R=this.pos-1;T=a}}
this.pos++;
if(this.pos<d){if(c.charCodeAt(this.pos)!==CH_NL){l=false}this.pos++}
U=this.pos}else if(j===CH_DOLLAR){
const a=c.charCodeAt(++this.pos);
if(a===CH_SQUOTE){this.pos++;this.skipAnsiCQuoted()}else if(a===CH_DOLLAR){this.pos++}else if(a===CH_LBRACE&&!isBraceCommandOpener(c.charCodeAt(this.pos+1))){M.push({close:CH_RBRACE,depth:g});P++;this.pos++}
l=false}else if(j===CH_SQUOTE){this.pos++;this.skipSQ();l=false}else if(j===CH_DQUOTE){M.push({close:CH_DQUOTE,depth:g});N++;this.pos++;l=false}else if(j===CH_BACKTICK){
this.pos++;
while(this.pos<d&&c.charCodeAt(this.pos)!==CH_BACKTICK){if(c.charCodeAt(this.pos)===CH_BACKSLASH)this.pos++;if(this.pos<d)this.pos++}
if(this.pos<d)this.pos++;
l=false}else if(j===CH_LT&&D<0){
const a=skipLineContinuations(c,this.pos+1,d);
if(a>=d||c.charCodeAt(a)!==CH_LT){this.pos++;l=true;continue}
const b=this.readHereOperator(a);
if(b!=="<<<"){
this.skipSpacesAndTabs();
this.readHereDocDelimiter();
if(this._hereDelim||this._hereQuoted){(B??(B=[])).push({delimiter:this._hereDelim,strip:b==="<<-",quoted:this._hereQuoted})}}
l=false}else if(j===CH_NL&&B){this.pos++;for(const a of B)this.skipHereDocBody(a.delimiter,a.strip,true,a.quoted);B=null;l=true}else if(j===CH_HASH&&D<0&&!E&&l){while(this.pos<d&&c.charCodeAt(this.pos)!==CH_NL)this.pos++}else{
const a=this.pos;
while(this.pos<d){const a=c.charCodeAt(this.pos);if(a<128&&charType[a])break;this.pos++}
if(this.pos>a){
const b=this.pos-a;
if(b===4&&l&&D<0&&!E){
const b=c.charCodeAt(a);
if(b===99&&c.charCodeAt(a+1)===97&&c.charCodeAt(a+2)===115&&c.charCodeAt(a+3)===101){if(opensCaseStatement(c,this.pos,d))s++;else z++}else if(b===101&&c.charCodeAt(a+1)===115&&c.charCodeAt(a+2)===97&&c.charCodeAt(a+3)===99){if(z>0)z--;else if(s>0&&--s===0)t=0}}
l=false}else{const a=c.charCodeAt(this.pos);l=a<128&&(charType[a]&1)!==0;this.pos++}}}
if(a&&!b&&this._nestingDepth<MAX_SYNTAX_NESTING){
const a=this.findSubstitutionEnd(h,d);
if(a!==-1){
const b=this._errors;
if(b!==null&&b.length>n){const c=b.slice(n).filter(b=>b.pos<a);b.length=n;b.push(...c)}
this.pos=a;
return f?c.slice(h,a-1):""}}
this._unbalanced=true;
if(b&&C!==undefined&&C.length>0){this.errors.push({message:"unterminated command substitution",pos:C[0].dollar})}
return f?c.slice(h,this.pos):""}}
;// CONCATENATED MODULE: ./libraries/unbash@6.0.6/dist/arithmetic.es



function opPrec(a){
switch(a){
case",":return 1;
case"=":
case"+=":
case"-=":
case"*=":
case"/=":
case"%=":
case"<<=":
case">>=":
case"&=":
case"|=":
case"^=":return 2;
case"||":return 4;
case"&&":return 5;
case"|":return 6;
case"^":return 7;
case"&":return 8;
case"==":
case"!=":return 9;
case"<":
case"<=":
case">":
case">=":return 10;
case"<<":
case">>":return 11;
case"+":
case"-":return 12;
case"*":
case"/":
case"%":return 13;
case"**":return 14;
case"?":return 3;
default:return-1}}
function trimEnd(a,b,f){while(f>b){const b=a.charCodeAt(f-1);if(b!==CH_SPACE&&b!==CH_TAB&&b!==CH_NL)break;f--}return f}
function opRightAssoc(a){
switch(a){
case"=":
case"+=":
case"-=":
case"*=":
case"/=":
case"%=":
case"<<=":
case">>=":
case"&=":
case"|=":
case"^=":
case"**":return true;
default:return false}}
function parseArithmeticExpression(J,K=0,L,M=0){
let N=0;
const O=J.length;
const P=L?.embeddedWords.length??0;
function makeWord(a,b,c=false){
const d={type:"ArithmeticWord",pos:a+K,end:b+K,value:J.slice(a,b),parts:undefined};
if(c)L?.embeddedWords.push(d);
return d}
function skipWS(){while(N<O){const a=J.charCodeAt(N);if(a===CH_SPACE||a===CH_TAB||a===CH_NL)N++;else break}}
function tryReadBinOp(){
if(N>=O)return null;
const a=J.charCodeAt(N);
const b=N+1<O?J.charCodeAt(N+1):0;
const c=N+2<O?J.charCodeAt(N+2):0;
switch(a){
case CH_COMMA:N++;return",";
case CH_EQ:if(b===CH_EQ){N+=2;return"=="}N++;return"=";
case CH_BANG:if(b===CH_EQ){N+=2;return"!="}return null;
case CH_LT:if(b===CH_LT){if(c===CH_EQ){N+=3;return"<<="}N+=2;return"<<"}if(b===CH_EQ){N+=2;return"<="}N++;return"<";
case CH_GT:if(b===CH_GT){if(c===CH_EQ){N+=3;return">>="}N+=2;return">>"}if(b===CH_EQ){N+=2;return">="}N++;return">";
case CH_PLUS:if(b===CH_EQ){N+=2;return"+="}if(b===CH_PLUS)return null;N++;return"+";
case CH_DASH:if(b===CH_EQ){N+=2;return"-="}if(b===CH_DASH)return null;N++;return"-";
case CH_STAR:if(b===CH_STAR){N+=2;return"**"}if(b===CH_EQ){N+=2;return"*="}N++;return"*";
case CH_SLASH:if(b===CH_EQ){N+=2;return"/="}N++;return"/";
case CH_PERCENT:if(b===CH_EQ){N+=2;return"%="}N++;return"%";
case CH_PIPE:if(b===CH_PIPE){N+=2;return"||"}if(b===CH_EQ){N+=2;return"|="}N++;return"|";
case CH_AMP:if(b===CH_AMP){N+=2;return"&&"}if(b===CH_EQ){N+=2;return"&="}N++;return"&";
case CH_CARET:if(b===CH_EQ){N+=2;return"^="}N++;return"^";
case CH_QUESTION:N++;return"?";
default:return null}}
function skipTruncatedUnary(){
skipWS();
while(N<O){const a=J.charCodeAt(N);if(a!==CH_BANG&&a!==CH_TILDE&&a!==CH_PLUS&&a!==CH_DASH)break;if(J.charCodeAt(N+1)===CH_EQ)break;N++;skipWS()}
if(J.charCodeAt(N)===CH_LPAREN){
let a=1;
N++;
while(N<O&&a>0){
const b=L?.findArithmeticWordEnd?.(N+K,K+O)??N+K;
if(b>N+K){N=b-K;continue}
const c=J.charCodeAt(N++);
if(c===CH_LPAREN)a++;else if(c===CH_RPAREN)a--}}else if(N<O&&J.charCodeAt(N)!==CH_RPAREN&&J.charCodeAt(N)!==CH_COLON){parseAtom(0)}
skipWS();
const a=J.charCodeAt(N);
if((a===CH_PLUS||a===CH_DASH)&&J.charCodeAt(N+1)===a)N+=2}
function recoverExpression(a){
skipWS();
const b=N;
if(b===O)return makeWord(b,b);
const c=L?.embeddedWords.length??0;
let d=0;
for(;;){
skipTruncatedUnary();
skipWS();
if(J.charCodeAt(N)===CH_COLON&&d>0){d--;N++;continue}
const b=N;
const c=tryReadBinOp();
if(c===null||d===0&&opPrec(c)<a){N=b;break}
if(c==="?")d++}
if(L)L.embeddedWords.length=c;
return makeWord(b,trimEnd(J,b,N))}
function parseBinExpr(a,c){
if(c>MAX_SYNTAX_NESTING)return recoverExpression(a);
let d=parseUnaryExpr(c);
while(true){
skipWS();
if(N>=O)break;
const b=N;
const e=tryReadBinOp();
if(!e)break;
if(e==="?"){
if(opPrec(e)<a){N=b;break}
const f=parseBinExpr(1,c+1);
skipWS();
if(N<O&&J.charCodeAt(N)===CH_COLON)N++;
const g=parseBinExpr(3,c+1);
d={type:"ArithmeticTernary",pos:d.pos,end:g.end,test:d,consequent:f,alternate:g};
continue}
const f=opPrec(e);
if(f<a){N=b;break}
const g=opRightAssoc(e)?f:f+1;
const h=parseBinExpr(g,c+1);
d={type:"ArithmeticBinary",pos:d.pos,end:h.end,operator:e,left:d,right:h}}
return d}
function parseUnaryExpr(a){
skipWS();
if(a>MAX_SYNTAX_NESTING)return recoverExpression(15);
if(N>=O)return makeWord(N,N);
const c=N;
const d=J.charCodeAt(N);
const e=N+1<O?J.charCodeAt(N+1):0;
if(d===CH_PLUS&&e===CH_PLUS){N+=2;const b=parseUnaryExpr(a+1);return{type:"ArithmeticUnary",pos:c+K,end:b.end,operator:"++",operand:b,prefix:true}}
if(d===CH_DASH&&e===CH_DASH){N+=2;const b=parseUnaryExpr(a+1);return{type:"ArithmeticUnary",pos:c+K,end:b.end,operator:"--",operand:b,prefix:true}}
if(d===CH_BANG){N++;const b=parseUnaryExpr(a+1);return{type:"ArithmeticUnary",pos:c+K,end:b.end,operator:"!",operand:b,prefix:true}}
if(d===CH_TILDE){N++;const b=parseUnaryExpr(a+1);return{type:"ArithmeticUnary",pos:c+K,end:b.end,operator:"~",operand:b,prefix:true}}
if(d===CH_PLUS&&e!==CH_PLUS&&e!==CH_EQ){N++;const b=parseUnaryExpr(a+1);return{type:"ArithmeticUnary",pos:c+K,end:b.end,operator:"+",operand:b,prefix:true}}
if(d===CH_DASH&&e!==CH_DASH&&e!==CH_EQ){N++;const b=parseUnaryExpr(a+1);return{type:"ArithmeticUnary",pos:c+K,end:b.end,operator:"-",operand:b,prefix:true}}
return parsePostfixExpr(a)}
function parsePostfixExpr(a){
const b=parseAtom(a);
skipWS();
if(N+1<O){
const a=J.charCodeAt(N);
const c=J.charCodeAt(N+1);
if(a===CH_PLUS&&c===CH_PLUS){N+=2;return{type:"ArithmeticUnary",pos:b.pos,end:N+K,operator:"++",operand:b,prefix:false}}
if(a===CH_DASH&&c===CH_DASH){N+=2;return{type:"ArithmeticUnary",pos:b.pos,end:N+K,operator:"--",operand:b,prefix:false}}}
return b}
function parseAtom(a){
skipWS();
if(N>=O)return makeWord(N,N);
const b=J.charCodeAt(N);
if(b===CH_LPAREN){
const b=N;
N++;
const c=parseBinExpr(0,a+1);
skipWS();
if(N<O&&J.charCodeAt(N)===CH_RPAREN)N++;
return{type:"ArithmeticGroup",pos:b+K,end:N+K,expression:c}}
if(b===CH_DOLLAR){
const a=N;
const b=L?.embeddedWords.length??0;
const c=readDollarAtom();
const d=L?.findArithmeticWordEnd?.(a+K,K+O)??N+K;
if(d>N+K){if(L)L.embeddedWords.length=b;N=d-K;return makeWord(a,N,true)}
return c}
if(b===96||b===34||b===39){const a=N;N=(L?.findArithmeticWordEnd?.(a+K,K+O)??a+K+1)-K;return makeWord(a,N,true)}
const c=N;
const d=L?.embeddedWords.length??0;
const e=readWordAtom();
const f=L?.findArithmeticWordEnd?.(c+K,K+O)??N+K;
if(f>N+K){if(L)L.embeddedWords.length=d;N=f-K;return makeWord(c,N,true)}
return e}
function readDollarAtom(){
const b=N;
N++;
if(N>=O)return makeWord(b,N);
const c=J.charCodeAt(N);
if(c===CH_LPAREN){
if(N+1<O&&J.charCodeAt(N+1)===CH_LPAREN){
const a=L?.findArithmeticExpansionEnd(b+K,K+O)??-1;
if(a!==-1){N=a-K}else{
N+=2;
let a=1;
while(N<O&&a>0){
if(J.charCodeAt(N)===CH_LPAREN&&J.charCodeAt(N+1)===CH_LPAREN){a++;N+=2}else if(J.charCodeAt(N)===CH_RPAREN&&J.charCodeAt(N+1)===CH_RPAREN){a--;N+=2}else{N++}}}}else{
N++;
const c=L?.findClosingParenthesis(N+K,K+O)??-1;
if(c!==-1){N=c-K+1}else{let a=1;while(N<O&&a>0){const b=J.charCodeAt(N++);if(b===CH_LPAREN)a++;else if(b===CH_RPAREN)a--}}
const d=J.slice(b,N);
return L?L.commandExpansion(b+K,N+K,d):new ScriptExpansionImpl("ArithmeticCommandExpansion",b+K,N+K,d)}}else if(c===CH_LBRACE){
const a=L?.findClosingBrace(N+K+1,K+O)??-1;
if(a!==-1){N=a-K+1}else{N++;let a=1;while(N<O&&a>0){const b=J.charCodeAt(N++);if(b===CH_LBRACE)a++;else if(b===CH_RBRACE)a--}}}else{while(N<O){const a=J.charCodeAt(N);if(a>=CH_a&&a<=CH_z||a>=CH_A&&a<=CH_Z||a>=CH_0&&a<=CH_9||a===CH_UNDERSCORE)N++;else break}}
return makeWord(b,N,c===CH_LPAREN||c===CH_LBRACE)}
function readWordAtom(){
const a=N;
while(N<O){const a=J.charCodeAt(N);if(a>=CH_0&&a<=CH_9||a>=CH_A&&a<=CH_Z||a>=CH_a&&a<=CH_z||a===CH_UNDERSCORE||a===35){N++}else break}
if(N>a&&N<O&&J.charCodeAt(N)===CH_LBRACKET){
const b=L?.findClosingBracket?.(N+K+1,K+O)??-1;
if(b!==-1){N=b-K+1}else{N++;let a=1;while(N<O&&a>0){const b=J.charCodeAt(N);if(b===CH_LBRACKET)a++;else if(b===CH_RBRACKET)a--;N++}}
return makeWord(a,N,true)}
if(N===a){N++;return makeWord(a,N)}
return makeWord(a,N)}
skipWS();
if(N>=O)return null;
const Q=N;
const R=parseBinExpr(0,M);
skipWS();
if(N<O){if(L)L.embeddedWords.length=P;return makeWord(Q,trimEnd(J,Q,O),L!==undefined)}
return R}
;// CONCATENATED MODULE: ./libraries/unbash@6.0.6/dist/parts.es



const computeBareWordParts=(a,b)=>hasGlobCharacters(b.text)?parseGlobParts(b.text,0,b.text.length,undefined,b.pos):undefined;
function wordPartsResolver(a){return a.wordParts??(a.wordParts=(b,c,d)=>computeWordParts(b,c,d,a))}
function embeddedPartsResolver(a){return a.embeddedParts??(a.embeddedParts=(b,c,d)=>computeEmbeddedWordParts(b,c,d,a))}
function arrayPartsResolver(a){return a.arrayParts??(a.arrayParts=(b,c,d)=>computeArrayElementParts(b,c,d,a))}
function computeWordParts(a,d,e=0,f=createSubstitutionContext()){const g=new Lexer(a,d.pos,d.end,false,f);g._nestingDepth=e;const h=g.buildWordParts(d.pos);return h??undefined}
function computeEmbeddedWordParts(c,d,e=0,f,g=false){
if(!hasEmbeddedWordStructure(c,d.pos,d.end))return undefined;
const h=new Lexer(c,d.pos,d.end,false,f);
h._nestingDepth=e;
const i=h.buildEmbeddedWordParts(d.pos,g);
return i??undefined}
function computeArrayElementParts(a,c,d=0,e){const f=new Lexer(a,c.pos,c.end,false,e);f._nestingDepth=d;const g=f.buildArrayElementParts(c.pos);return g??undefined}
function computeHereDocBodyParts(a,c,d=0,e){const f=new Lexer(a,c.pos,c.end,false,e);f._nestingDepth=d;const g=f.buildHereDocParts(c.pos,c.end);return g??undefined}
;// CONCATENATED MODULE: ./libraries/unbash@6.0.6/dist/arithmetic-parts.es





function parseArithmeticWithParts(g,h,i,j,k,l=j){
if(!hasEmbeddedWordStructure(i,h,h+g.length)){return parseArithmeticExpression(g,h,undefined,j)??undefined}
const m=[];
const n=new Lexer(i,0,i.length,false,k);
n._nestingDepth=j;
const o=parseArithmeticExpression(g,h,{
embeddedWords:m,
commandExpansion:(a,b,c)=>new ScriptExpansionImpl("ArithmeticCommandExpansion",a,b,c,{source:i,start:a+2,end:b-1,depth:j+1,parenBoundary:true,context:k}),
findClosingBracket:(a,b)=>n.findClosingBracket(a,b),
findClosingBrace:(a,b)=>n.findClosingBrace(a,b),
findClosingParenthesis:(a,b)=>n.findClosingParenthesis(a,b),
findArithmeticExpansionEnd:(a,b)=>n.findArithmeticExpansionEnd(a,b),
findArithmeticWordEnd:(a,b)=>n.findArithmeticWordEnd(a,b)},j)??undefined;
if(l<=MAX_SYNTAX_NESTING){for(const a of m)a.parts=computeEmbeddedWordParts(i,a,l,k,true)}
return o}
;// CONCATENATED MODULE: ./libraries/unbash@6.0.6/dist/assignment.es




let ArrayValueImpl=class ArrayValueImpl{
type="ArrayValue";
pos;
end;
#a;
#b;
#c;
#d;
constructor(a,b,c,d,e){this.pos=b;this.end=c;this.#a=a;this.#b=d;this.#c=e}
get elements(){
if(this.#d)return this.#d;
const d=new Lexer(this.#a,this.pos+1,this.end-1,false,this.#c);
d._nestingDepth=this.#b;
const g=[];
while(d.peek(LexContext.ArrayElement).token!==Token.EOF){
const a=d.next(LexContext.ArrayElement);
if(a.token!==Token.Word&&a.token!==Token.Assignment)continue;
const j=a.raw?a.value:this.#a.slice(a.pos,a.end);
const k=j.charCodeAt(0)===91;
const l=d.getSubstitutionContext();
const m=!k&&a.raw&&a.keywordEligible?undefined:this.#a;
const n=m===undefined?computeBareWordParts:k?arrayPartsResolver(l):wordPartsResolver(l);
g.push(new WordImpl(j,a.pos,a.end,m,n,this.#b))}
this.#d=g;
return g}
toJSON(){return{type:this.type,pos:this.pos,end:this.end,elements:this.elements}}};
class AssignmentImpl{
type="Assignment";
pos;
end;
text;
#a;
#b;
#c;
#e;
#f=null;
#g;
#h;
#i=null;
constructor(a,b,c,d,e,f,g){this.pos=b;this.end=c;this.text=a;this.#a=d;this.#e=e;this.#b=f;this.#c=g}
get name(){return this.#f??this.resolveTarget()}
get append(){if(this.#f===null)this.resolveTarget();return this.#g}
get index(){if(this.#f===null)this.resolveTarget();return this.#h}
get value(){
if(this.#i!==null)return this.#i;
const a=this.#e+1;
const b=skipLineContinuations(this.#a,a,this.end);
this.#i=this.#a.charCodeAt(b)===40&&this.#a.charCodeAt(this.end-1)===41?new ArrayValueImpl(this.#a,b,this.end,this.#b,this.#c):new WordImpl(this.#a.slice(a,this.end),a,this.end,this.#a,wordPartsResolver(this.#c),this.#b);
return this.#i}
resolveTarget(){
const a=this.#e-this.pos;
let b=a;
let c=a;
while(c>=2&&this.text.charCodeAt(c-2)===92&&this.text.charCodeAt(c-1)===10)c-=2;
if(this.text.charCodeAt(c-1)===43){this.#g=true;b=c-1}
const d=this.text.indexOf("[");
if(d>0&&d<b){
const c=this.text.lastIndexOf("]",a);
if(c>d){const a=this.pos+d+1;const e=this.pos+c;this.#h=new WordImpl(this.#a.slice(a,e),a,e,this.#a,embeddedPartsResolver(this.#c),this.#b);b=d}}
const e=this.text.slice(0,b);
return this.#f=e.includes("\\\n")?e.split("\\\n").join(""):e}
toJSON(){
return{
type:this.type,
pos:this.pos,
end:this.end,
text:this.text,
name:this.name,
append:this.append,
index:this.index,
value:this.value}}}
;// CONCATENATED MODULE: ./libraries/unbash@6.0.6/dist/command.es
const isArgument=a=>a.type==="Word"||a.type==="Assignment";
class CommandImpl{
type="Command";
pos;
end;
name;
prefix;
suffix;
#a;
#b;
constructor(a,b,c,d,e){this.pos=a;this.end=b;this.name=c;this.prefix=d;this.suffix=e}
get args(){if(this.#a===undefined){const a=this.suffix;this.#a=a.every(isArgument)?a:a.filter(isArgument)}return this.#a}
get redirects(){
if(this.#b===undefined){
const a=[];
for(const b of this.prefix)if(b.type!=="Assignment")a.push(b);
for(const b of this.suffix)if(!isArgument(b))a.push(b);
this.#b=a}
return this.#b}
toJSON(){return{type:this.type,pos:this.pos,end:this.end,name:this.name,prefix:this.prefix,suffix:this.suffix}}}
;// CONCATENATED MODULE: ./libraries/unbash@6.0.6/dist/heredoc.es

class HereDocBodyImpl{
type="HereDocBody";
pos;
end;
text="";
#a;
#b;
#c;
#d;
constructor(a,b,c,d,e){this.pos=b;this.end=b;this.#a=a;this.#b=d;this.#c=e;this.#d=c?undefined:null}
get parts(){if(this.#d===null)this.#d=computeHereDocBodyParts(this.#a,this,this.#b,this.#c);return this.#d}
toJSON(){return{type:this.type,pos:this.pos,end:this.end,text:this.text,parts:this.parts}}}
;// CONCATENATED MODULE: ./libraries/unbash@6.0.6/dist/parser.es











Lexer._findSubstitutionEnd=findSubstitutionEnd;
ScriptExpansionImpl._resolveScript=parseRegion;
ArithmeticExpansionImpl._resolveExpression=parseArithmeticWithParts;
function isDeclarationCommand(a){
switch(a.length){
case 5:return a==="local"||a==="alias";
case 6:return a==="export";
case 7:return a==="declare"||a==="typeset";
case 8:return a==="readonly";
default:return false}}
let ArithmeticCommandImpl=class ArithmeticCommandImpl{
type="ArithmeticCommand";
pos;
end;
body;
#a;
#b;
#c;
#d=null;
constructor(a,b,c,d,e,f){this.pos=a;this.end=b;this.body=c;this.#a=d;this.#b=e;this.#c=f}
get expression(){if(this.#d===null){this.#d=parseArithmeticWithParts(this.body,this.pos+2,this.#a,this.#b,this.#c)}return this.#d}
set expression(a){this.#d=a??undefined}
toJSON(){return{type:this.type,pos:this.pos,end:this.end,expression:this.expression,body:this.body}}};
let ArithmeticForImpl=class ArithmeticForImpl{
type="ArithmeticFor";
pos;
end;
body;
#e;
#f;
#g;
#h;
#i;
#j;
#a;
#b;
#c;
#k=null;
#l=null;
#m=null;
constructor(a,b,c,d,e,f,g,h,i,j,k,l){
this.pos=a;
this.end=b;
this.body=c;
this.#e=d;
this.#f=e;
this.#g=f;
this.#h=g;
this.#i=h;
this.#j=i;
this.#a=j;
this.#b=k;
this.#c=l}
get initialize(){
if(this.#k===null){if(this.#e){this.#k=parseArithmeticWithParts(this.#e,this.#h,this.#a,this.#b,this.#c)}else{this.#k=undefined}}
return this.#k}
set initialize(a){this.#k=a??undefined}
get test(){
if(this.#l===null){if(this.#f){this.#l=parseArithmeticWithParts(this.#f,this.#i,this.#a,this.#b,this.#c)}else{this.#l=undefined}}
return this.#l}
set test(a){this.#l=a??undefined}
get update(){
if(this.#m===null){if(this.#g){this.#m=parseArithmeticWithParts(this.#g,this.#j,this.#a,this.#b,this.#c)}else{this.#m=undefined}}
return this.#m}
set update(a){this.#m=a??undefined}
toJSON(){
return{type:this.type,pos:this.pos,end:this.end,initialize:this.initialize,test:this.test,update:this.update,body:this.body}}};
const CASE_TERMINATORS={[Token.DoubleSemi]:";;",[Token.SemiAmp]:";&",[Token.DoubleSemiAmp]:";;&"};
const REDIRECT_OPS={">":">",">>":">>","<":"<","<>":"<>","<&":"<&",">&":">&",">|":">|","&>":"&>","&>>":"&>>"};
const listTerminators=new Uint8Array(37);
listTerminators[Token.EOF]=1;
listTerminators[Token.RParen]=1;
listTerminators[Token.RBrace]=1;
listTerminators[Token.Then]=1;
listTerminators[Token.Else]=1;
listTerminators[Token.Elif]=1;
listTerminators[Token.Fi]=1;
listTerminators[Token.Do]=1;
listTerminators[Token.Done]=1;
listTerminators[Token.Esac]=1;
listTerminators[Token.DoubleSemi]=1;
listTerminators[Token.SemiAmp]=1;
listTerminators[Token.DoubleSemiAmp]=1;
const compoundClosers=new Uint8Array(37);
compoundClosers[Token.RParen]=1;
compoundClosers[Token.RBrace]=1;
compoundClosers[Token.DblRBracket]=1;
compoundClosers[Token.Fi]=1;
compoundClosers[Token.Done]=1;
compoundClosers[Token.Esac]=1;
compoundClosers[Token.ArithCmd]=1;
function isTestNegation(a){return a.token===Token.Word&&a.keywordEligible&&a.value==="!"}
const commandStarts=new Uint8Array(37);
commandStarts[Token.Word]=1;
commandStarts[Token.Assignment]=1;
commandStarts[Token.Bang]=1;
commandStarts[Token.LParen]=1;
commandStarts[Token.LBrace]=1;
commandStarts[Token.DblLBracket]=1;
commandStarts[Token.If]=1;
commandStarts[Token.For]=1;
commandStarts[Token.While]=1;
commandStarts[Token.Until]=1;
commandStarts[Token.Case]=1;
commandStarts[Token.Function]=1;
commandStarts[Token.Select]=1;
commandStarts[Token.ArithCmd]=1;
commandStarts[Token.Coproc]=1;
commandStarts[Token.Redirect]=1;
const UNARY_TEST_OPS={
"-a":1,
"-b":1,
"-c":1,
"-d":1,
"-e":1,
"-f":1,
"-g":1,
"-h":1,
"-k":1,
"-p":1,
"-r":1,
"-s":1,
"-t":1,
"-u":1,
"-v":1,
"-w":1,
"-x":1,
"-z":1,
"-n":1,
"-o":1,
"-N":1,
"-S":1,
"-L":1,
"-G":1,
"-O":1,
"-R":1};
const BINARY_TEST_OPS={"==":1,"!=":1,"=~":1,"=":1,"-eq":1,"-ne":1,"-lt":1,"-le":1,"-gt":1,"-ge":1,"-nt":1,"-ot":1,"-ef":1,"<":1,">":1};
const EMPTY_REDIRECTS=[];
const EMPTY_PREFIXES=[];
const EMPTY_ELIFS=[];
function parse(a){return new Parser(a,0,a.length).run()}
function parseRegion(a,b,c,d=0,e=false,f){return new Parser(a,b,c,d,e,undefined,f).run()}
let SubstitutionLexer=class SubstitutionLexer extends Lexer{
boundaries;
pending;
context;
constructor(a,b,c,d,e,f=true){super(a,b.start,b.end,f,e);this._nestingDepth=b.depth;this.boundaries=c;this.pending=d;this.context=e}
fork(a,b,c=false){
return new SubstitutionLexer(this.getSource(),{start:a,end:b,depth:this._nestingDepth},this.boundaries,this.pending,this.context,c)}
findSubstitutionEnd(a,b,c=this._nestingDepth+1){
const d=this.context.boundaries?.get(a);
if(d!==undefined)return d<=b?d:-1;
const e=this.boundaries.get(a);
if(e!==undefined)return e<=b?e:-1;
if(!this.boundaries.has(a)){this.boundaries.set(a,undefined);this.pending.push({start:a,end:b,depth:c})}
return-1}};
function findSubstitutionEnd(a,b,c,d,e){
if(c<=(e.failures?.get(b)??-1))return-1;
const f=new Map([[b,undefined]]);
const g=[{start:b,end:c,depth:d}];
while(g.length>0){
const b=g.length;
const c=g[b-1];
const d=new SubstitutionLexer(a,c,f,g,e);
const h=new Parser(a,c.start,c.end,c.depth,true,d).findSubstitutionEnd();
if(g.length===b){
f.set(c.start,h);
if(h!==-1)substitutionBoundaries(e).set(c.start,h);else{const a=substitutionFailures(e);a.set(c.start,Math.max(a.get(c.start)??-1,c.end))}
g.pop()}}
return f.get(b)??-1}
let Parser=class Parser{
tok;
source;
start;
end;
depth;
errors=null;
syntaxDepth=0;
constructor(a,b,d,e=0,f=false,g,h){this.tok=g??new Lexer(a,b,d,f,createSubstitutionContext(h));this.tok._nestingDepth=e;this.source=a;this.start=b;this.end=d;this.depth=e}
run(){
const c=this.start;
if(this.depth>MAX_SYNTAX_NESTING)this.error("maximum substitution nesting depth exceeded",c);
let d;
if(c===0&&this.source.charCodeAt(0)===35&&this.source.charCodeAt(1)===33){const a=this.source.indexOf("\n");d=a===-1?this.source:this.source.slice(0,a)}
const f=this.list();
for(;;){
const c=this.tok.peek(LexContext.CommandStart);
if(c.token===Token.EOF)break;
this.unexpectedToken(c);
if(!listTerminators[c.token]&&c.token!==Token.In)break;
this.tok.next(LexContext.CommandStart);
let d=this.tok.peek(LexContext.CommandStart).token;
if(d!==Token.Semi&&d!==Token.Newline&&d!==Token.Amp)break;
while(d===Token.Semi||d===Token.Newline||d===Token.Amp){this.tok.next(LexContext.CommandStart);d=this.tok.peek(LexContext.CommandStart).token}
const e=this.list();
for(let a=0;a<e.length;a++)f.push(e[a])}
const g=this.tok._errors;
if(g!==null&&g.length>0){const a=this.errors??(this.errors=[]);for(let b=0;b<g.length;b++)a.push(g[b])}
if(this.errors!==null&&this.errors.length>1)this.errors.sort((a,b)=>a.pos-b.pos);
return{type:"Script",pos:c,end:this.end,shebang:d,commands:f,errors:this.errors??undefined}}
error(a,b){(this.errors??(this.errors=[])).push({message:a,pos:b})}
unexpectedToken(a){this.error(`unexpected token '${a.token===Token.Newline?"newline":a.value}'`,a.pos)}
findSubstitutionEnd(){this.list();return this.acceptEnd(Token.RParen)}
skipSemi(){if(this.tok.peek(LexContext.Normal).token===Token.Semi)this.tok.next(LexContext.Normal)}
accept(b,c=LexContext.Normal){if(this.tok.peek(c).token===b)return this.tok.next(c);return null}
acceptEnd(b,c=LexContext.Normal){if(this.tok.peek(c).token===b)return this.tok.next(c).end;return-1}
skipNewlines(c=LexContext.Normal){while(this.tok.peek(c).token===Token.Newline)this.tok.next(c)}
doBody(a){const b=this.list();const c=a?this.emptyListPos(b):-1;if(c>=0)this.error("expected command after 'do'",c);return b}
emptyListPos(b){return b.length===0?this.tok.peek(LexContext.CommandStart).pos:-1}
makeStatement(a){return{type:"Statement",pos:a.pos,end:a.end,command:a,background:undefined}}
list(){
const c=[];
this.skipNewlines(LexContext.CommandStart);
let d=this.tok.peek(LexContext.CommandStart).token;
if(listTerminators[d]||!commandStarts[d])return c;
const e=this.andOr();
if(e)c.push(this.makeStatement(e));
for(;;){
d=this.tok.peekFollow(compoundClosers).token;
if(d!==Token.Semi&&d!==Token.Newline&&d!==Token.Amp)break;
const e=d===Token.Amp;
const f=this.tok.next(LexContext.Normal).end;
if(e){const a=c[c.length-1];a.background=true;a.end=f}
this.skipNewlines(LexContext.CommandStart);
d=this.tok.peek(LexContext.CommandStart).token;
if(listTerminators[d]||!commandStarts[d])break;
const g=this.andOr();
if(g)c.push(this.makeStatement(g))}
return c}
andOr(){
const c=this.pipeline();
if(!c)return null;
let d=this.tok.peek(LexContext.Normal).token;
if(d!==Token.And&&d!==Token.Or)return c;
const e=[c];
const f=[];
do{
const c=this.tok.next(LexContext.Normal);
const g=c.token===Token.And?"&&":"||";
this.skipNewlines(LexContext.CommandStart);
const h=this.pipeline();
if(!h){this.error(`expected command after '${g}'`,c.end);break}
f.push(g);
e.push(h);
d=this.tok.peek(LexContext.Normal).token}while(d===Token.And||d===Token.Or)
return{type:"AndOr",pos:c.pos,end:e[e.length-1].end,commands:e,operators:f}}
withRedirects(a){
const b=this.collectTrailingRedirects();
if(b.length===0)return a;
return{type:"Redirected",pos:a.pos,end:b[b.length-1].end,command:a,redirects:b}}
pipeline(){
let c;
for(;;){
const d=this.tok.peek(LexContext.CommandStart);
const e=d.token===Token.Word&&d.keywordEligible&&d.value==="time";
if(d.token!==Token.Bang&&!e)break;
const f=this.tok.next(LexContext.CommandStart);
const g=f.pos;
const h=f.end;
let i;
let j;
if(e){
let c=this.tok.peek(LexContext.CommandStart);
if(c.token===Token.Word&&c.keywordEligible&&c.value==="-p"){this.tok.next(LexContext.CommandStart);i={pos:c.pos,end:c.end};c=this.tok.peek(LexContext.CommandStart)}
if(c.token===Token.Word&&c.keywordEligible&&c.value==="--"){this.tok.next(LexContext.CommandStart);j={pos:c.pos,end:c.end}}}
if(c===undefined)c=[];
c.push(e?{type:"Time",pos:g,end:j?.end??i?.end??h,keywordEnd:h,posix:i,endOfOptions:j}:{type:"Negation",pos:g,end:h})}
const d=this.pipelineCommands();
if(!c)return d;
const e=c[0].pos;
if(d?.type==="Pipeline"){d.prefixes=c;d.pos=e;return d}
return{type:"Pipeline",pos:e,end:d?d.end:c[c.length-1].end,prefixes:c,commands:d?[d]:[],operators:[]}}
pipelineCommands(){
const c=this.command();
if(!c)return null;
if(this.tok.peek(LexContext.Normal).token!==Token.Pipe)return c;
const d=[c];
const e=[];
while(this.tok.peek(LexContext.Normal).token===Token.Pipe){
const b=this.tok.next(LexContext.Normal);
const c=b.value==="|&"?"|&":"|";
this.skipNewlines(LexContext.CommandStart);
const f=this.command();
if(!f){this.error(`expected command after '${c}'`,b.end);break}
e.push(c);
d.push(f)}
if(d.length===1){return d[0]}
const f={type:"Pipeline",pos:c.pos,end:d[d.length-1].end,prefixes:EMPTY_PREFIXES,commands:d,operators:e};
return f}
command(){
let c;
switch(this.tok.peek(LexContext.CommandStart).token){
case Token.LParen:c=this.subshell();break;
case Token.LBrace:c=this.braceGroup();break;
case Token.If:c=this.ifClause();break;
case Token.For:c=this.forClause();break;
case Token.While:c=this.whileClause();break;
case Token.Until:c=this.untilClause();break;
case Token.Case:c=this.caseClause();break;
case Token.Function:return this.functionDef();
case Token.Select:c=this.selectClause();break;
case Token.DblLBracket:c=this.testCommand();break;
case Token.ArithCmd:c=this.arithCommand();break;
case Token.Coproc:return this.coprocCommand();
case Token.Word:
case Token.Assignment:
case Token.Redirect:return this.simpleCommandOrFunction(false);
default:return null}
return this.withRedirects(c)}
collectTrailingRedirects(){
let c=EMPTY_REDIRECTS;
while(this.tok.peekFollow(compoundClosers).token===Token.Redirect){if(c===EMPTY_REDIRECTS)c=[];c.push(this.readRedirect(LexContext.Normal))}
return c}
arithCommand(){
const b=this.tok.next(LexContext.CommandStart);
return new ArithmeticCommandImpl(b.pos,b.end,b.value,this.source,this.depth,this.tok.getSubstitutionContext())}
coprocCommand(){
const c=this.tok.next(LexContext.CommandStart);
const d=c.pos;
const e=this.tok.peek(LexContext.CommandStart);
let f;
if(e.token===Token.Word){
const c=this.tok.fork(e.end,this.end);
switch(c.peek(LexContext.CommandStart).token){
case Token.LParen:c.next(LexContext.CommandStart);if(c.peek(LexContext.Normal).token!==Token.RParen)f=this.readWord(LexContext.CommandStart);break;
case Token.LBrace:
case Token.If:
case Token.For:
case Token.While:
case Token.Until:
case Token.Case:
case Token.Select:
case Token.DblLBracket:
case Token.ArithCmd:f=this.readWord(LexContext.CommandStart)}}
const g=e.token===Token.Word&&f===undefined?this.simpleCommandOrFunction(true):this.command();
if(g&&g.type!=="Function"&&g.type!=="Coproc"){return{type:"Coproc",pos:d,end:g.end,name:f,body:g}}
this.error("expected command after 'coproc'",g?.pos??c.end);
const h=g?this.makeCompoundList([this.makeStatement(g)]):{type:"CompoundList",pos:c.end,end:c.end,commands:[]};
return{type:"Coproc",pos:d,end:h.end,name:f,body:h}}
subshell(){return this.subshellBody(this.tok.next(LexContext.CommandStart).pos)}
subshellBody(c){
if(this.syntaxDepth>=MAX_SYNTAX_NESTING){
this.error("maximum subshell nesting depth exceeded",c);
const a=this.tok.skipSubshellBody();
if(a<0)this.error("expected ')' to close subshell",this.tok.getPos());
const b=a>=0?a:c;
return{type:"Subshell",pos:c,end:b,body:this.makeCompoundList([])}}
this.syntaxDepth++;
const d=this.list();
this.syntaxDepth--;
if(d.length===0)this.error("expected command in subshell",c);
const f=this.acceptEnd(Token.RParen,LexContext.Normal);
if(f<0)this.error("expected ')' to close subshell",this.tok.getPos());
const g=f>=0?f:c;
return{type:"Subshell",pos:c,end:g,body:this.makeCompoundList(d)}}
braceGroup(){
const c=this.tok.next(LexContext.CommandStart).pos;
if(this.syntaxDepth>=MAX_SYNTAX_NESTING){
this.error("maximum brace group nesting depth exceeded",c);
const a=this.tok.skipCompoundBody(Token.RBrace);
if(a<0)this.error("expected '}' to close brace group",this.tok.getPos());
const d=a>=0?a:c;
return{type:"BraceGroup",pos:c,end:d,body:this.makeCompoundList([])}}
this.syntaxDepth++;
const d=this.list();
this.syntaxDepth--;
if(d.length===0)this.error("expected command in brace group",c);
const f=this.acceptEnd(Token.RBrace,LexContext.Normal);
if(f<0)this.error("expected '}' to close brace group",this.tok.getPos());
const g=f>=0?f:c;
return{type:"BraceGroup",pos:c,end:g,body:this.makeCompoundList(d)}}
ifClause(){
const c=this.tok.next(LexContext.CommandStart).pos;
if(this.syntaxDepth>=MAX_SYNTAX_NESTING){
this.error("maximum if nesting depth exceeded",c);
const a=this.tok.skipCompoundBody(Token.Fi);
if(a<0)this.error("expected 'fi' to close 'if'",this.tok.getPos());
const d=a>=0?a:c;
return{type:"If",pos:c,end:d,clause:this.makeCompoundList([]),then:this.makeCompoundList([]),elif:EMPTY_ELIFS,else:undefined}}
this.syntaxDepth++;
let d;
let f=c;
for(;;){
const e=this.list();
const g=this.emptyListPos(e);
const h=this.makeCompoundList(e);
this.skipSemi();
const i=this.accept(Token.Then,LexContext.CommandStart);
if(!i)this.error("expected 'then'",this.tok.getPos());else if(g>=0)this.error(`expected command after '${f===c?"if":"elif"}'`,g);
const j=this.list();
const k=this.makeCompoundList(j);
if(i&&j.length===0){this.error("expected command after 'then'",this.tok.peek(LexContext.CommandStart).pos);k.pos=i.end;k.end=i.end}
if(d){if(d.elif===EMPTY_ELIFS)d.elif=[];d.elif.push({type:"Elif",pos:f,end:k.end,clause:h,then:k})}else{d={type:"If",pos:c,end:c,clause:h,then:k,elif:EMPTY_ELIFS,else:undefined}}
this.skipSemi();
const l=this.accept(Token.Elif,LexContext.CommandStart);
if(!l)break;
f=l.pos}
if(this.accept(Token.Else,LexContext.CommandStart)){
const a=this.list();
const b=this.emptyListPos(a);
if(b>=0)this.error("expected command after 'else'",b);
d.else=this.makeCompoundList(a);
this.skipSemi()}
const g=this.acceptEnd(Token.Fi,LexContext.CommandStart);
if(g<0)this.error("expected 'fi' to close 'if'",this.tok.getPos());
d.end=g>=0?g:f;
this.syntaxDepth--;
return d}
forClause(){
const c=this.tok.next(LexContext.CommandStart).pos;
if(this.tok.peek(LexContext.Normal).token===Token.LParen){return this.cStyleFor(c)}
const d=this.readRequiredWord("for");
let f;
this.skipNewlines(LexContext.CommandStart);
if(this.tok.peek(LexContext.CommandStart).token===Token.In){this.tok.next(LexContext.CommandStart);f=[];while(this.tok.peek(LexContext.Normal).token===Token.Word){f.push(this.readWord(LexContext.Normal))}}
this.skipSemi();
this.skipNewlines(LexContext.CommandStart);
if(this.tok.peek(LexContext.CommandStart).token===Token.LBrace){const a=this.braceGroup();return{type:"For",pos:c,end:a.end,name:d,wordlist:f,body:a.body}}
const g=this.accept(Token.Do,LexContext.CommandStart)!==null;
if(!g)this.error("expected 'do'",this.tok.getPos());
if(this.syntaxDepth>=MAX_SYNTAX_NESTING){
this.error("maximum for nesting depth exceeded",c);
const a=this.tok.skipCompoundBody(Token.Done);
if(a<0)this.error("expected 'done' to close 'for'",this.tok.getPos());
const e=a>=0?a:c;
return{type:"For",pos:c,end:e,name:d,wordlist:f,body:this.makeCompoundList([])}}
this.syntaxDepth++;
const h=this.doBody(g);
this.syntaxDepth--;
this.skipSemi();
const i=this.acceptEnd(Token.Done,LexContext.CommandStart);
if(i<0)this.error("expected 'done' to close 'for'",this.tok.getPos());
const j=i>=0?i:c;
return{type:"For",pos:c,end:j,name:d,wordlist:f,body:this.makeCompoundList(h)}}
cStyleFor(c){
const[d,f,g,h,i,j]=this.tok.readCStyleForExprs();
if(this.tok.peek(LexContext.CommandStart).token===Token.Semi)this.tok.next(LexContext.CommandStart);
this.skipNewlines(LexContext.CommandStart);
if(this.tok.peek(LexContext.CommandStart).token===Token.LBrace){
const a=this.braceGroup();
return new ArithmeticForImpl(c,a.end,a.body,d,f,g,h,i,j,this.source,this.depth,this.tok.getSubstitutionContext())}
const k=this.accept(Token.Do,LexContext.CommandStart)!==null;
if(!k)this.error("expected 'do'",this.tok.getPos());
if(this.syntaxDepth>=MAX_SYNTAX_NESTING){
this.error("maximum for nesting depth exceeded",c);
const a=this.tok.skipCompoundBody(Token.Done);
if(a<0)this.error("expected 'done' to close 'for'",this.tok.getPos());
const e=a>=0?a:c;
return new ArithmeticForImpl(c,e,this.makeCompoundList([]),d,f,g,h,i,j,this.source,this.depth,this.tok.getSubstitutionContext())}
this.syntaxDepth++;
const l=this.doBody(k);
this.syntaxDepth--;
const m=this.acceptEnd(Token.Done,LexContext.CommandStart);
if(m<0)this.error("expected 'done' to close 'for'",this.tok.getPos());
const n=m>=0?m:c;
return new ArithmeticForImpl(c,n,this.makeCompoundList(l),d,f,g,h,i,j,this.source,this.depth,this.tok.getSubstitutionContext())}
whileClause(){return this.whileOrUntil("while")}
untilClause(){return this.whileOrUntil("until")}
whileOrUntil(c){
const d=this.tok.next(LexContext.CommandStart).pos;
if(this.syntaxDepth>=MAX_SYNTAX_NESTING){
this.error(`maximum ${c} nesting depth exceeded`,d);
const a=this.tok.skipCompoundBody(Token.Done);
if(a<0)this.error(`expected 'done' to close '${c}'`,this.tok.getPos());
const e=a>=0?a:d;
return{type:"While",pos:d,end:e,kind:c,clause:this.makeCompoundList([]),body:this.makeCompoundList([])}}
this.syntaxDepth++;
const f=this.list();
const g=this.emptyListPos(f);
const h=this.makeCompoundList(f);
this.skipSemi();
const i=this.accept(Token.Do,LexContext.CommandStart)!==null;
if(!i)this.error("expected 'do'",this.tok.getPos());else if(g>=0)this.error(`expected command after '${c}'`,g);
const j=this.doBody(i);
this.skipSemi();
const k=this.acceptEnd(Token.Done,LexContext.CommandStart);
if(k<0)this.error(`expected 'done' to close '${c}'`,this.tok.getPos());
const l=k>=0?k:d;
this.syntaxDepth--;
return{type:"While",pos:d,end:l,kind:c,clause:h,body:this.makeCompoundList(j)}}
caseClause(){
const c=this.tok.next(LexContext.CommandStart).pos;
const d=this.readRequiredWord("case");
this.skipNewlines(LexContext.CommandStart);
if(!this.accept(Token.In,LexContext.CommandStart))this.error("expected 'in' after 'case' word",this.tok.getPos());
this.skipNewlines(LexContext.CasePattern);
if(this.syntaxDepth>=MAX_SYNTAX_NESTING){
this.error("maximum case nesting depth exceeded",c);
const a=this.tok.skipCompoundBody(Token.Esac);
if(a<0)this.error("expected 'esac' to close 'case'",this.tok.getPos());
const e=a>=0?a:c;
return{type:"Case",pos:c,end:e,word:d,items:[]}}
this.syntaxDepth++;
const f=[];
let g=false;
let h=this.tok.peek(LexContext.CasePattern).token;
while(h!==Token.Esac&&h!==Token.EOF){
const c=this.tok.peek(LexContext.Normal).pos;
this.accept(Token.LParen,LexContext.Normal);
const d=[];
let e=true;
let i=this.tok.peek(LexContext.Normal);
while(i.token!==Token.RParen&&i.token!==Token.EOF){
const c=i.token===(e?Token.Word:Token.Pipe);
if(c)e=!e;else if(!g){this.unexpectedToken(i);g=true}
const f=this.tok.next(LexContext.Normal);
if(f.token===Token.Word)d.push(this.toWord(f));
i=this.tok.peek(LexContext.Normal)}
if(e&&i.token===Token.RParen&&!g){this.unexpectedToken(i);g=true}
const j=this.acceptEnd(Token.RParen,LexContext.Normal);
const k=this.list();
const l=j>=0?j:d.length>0?d[d.length-1].end:c;
const m=k.length>0?k[k.length-1].end:l;
const n={
type:"CaseItem",
pos:c,
end:m,
pattern:d,
body:k.length>0?this.makeCompoundList(k):{type:"CompoundList",pos:l,end:l,commands:[]},
terminator:undefined};
const o=this.tok.peek(LexContext.CommandStart);
h=o.token;
if(h===Token.DoubleSemi||h===Token.SemiAmp||h===Token.DoubleSemiAmp){const b=this.tok.next(LexContext.CommandStart);n.terminator=CASE_TERMINATORS[b.token];n.end=b.end}else if(h!==Token.Esac&&h!==Token.EOF&&!g){this.unexpectedToken(o);g=true}
f.push(n);
this.skipNewlines(LexContext.CasePattern);
h=this.tok.peek(LexContext.CasePattern).token}
const i=this.acceptEnd(Token.Esac,LexContext.CommandStart);
if(i<0)this.error("expected 'esac' to close 'case'",this.tok.getPos());
const j=i>=0?i:c;
this.syntaxDepth--;
return{type:"Case",pos:c,end:j,word:d,items:f}}
selectClause(){
const c=this.tok.next(LexContext.CommandStart).pos;
const d=this.readRequiredWord("select");
let f;
this.skipNewlines(LexContext.CommandStart);
if(this.tok.peek(LexContext.CommandStart).token===Token.In){this.tok.next(LexContext.CommandStart);f=[];while(this.tok.peek(LexContext.Normal).token===Token.Word){f.push(this.readWord(LexContext.Normal))}}
this.skipSemi();
this.skipNewlines(LexContext.CommandStart);
if(this.tok.peek(LexContext.CommandStart).token===Token.LBrace){const a=this.braceGroup();return{type:"Select",pos:c,end:a.end,name:d,wordlist:f,body:a.body}}
const g=this.accept(Token.Do,LexContext.CommandStart)!==null;
if(!g)this.error("expected 'do'",this.tok.getPos());
if(this.syntaxDepth>=MAX_SYNTAX_NESTING){
this.error("maximum select nesting depth exceeded",c);
const a=this.tok.skipCompoundBody(Token.Done);
if(a<0)this.error("expected 'done' to close 'select'",this.tok.getPos());
const e=a>=0?a:c;
return{type:"Select",pos:c,end:e,name:d,wordlist:f,body:this.makeCompoundList([])}}
this.syntaxDepth++;
const h=this.doBody(g);
this.syntaxDepth--;
this.skipSemi();
const i=this.acceptEnd(Token.Done,LexContext.CommandStart);
if(i<0)this.error("expected 'done' to close 'select'",this.tok.getPos());
const j=i>=0?i:c;
return{type:"Select",pos:c,end:j,name:d,wordlist:f,body:this.makeCompoundList(h)}}
testCommand(){
const c=this.tok.next(LexContext.CommandStart).pos;
const d=this.parseTestOr();
const e=this.acceptEnd(Token.DblRBracket,LexContext.TestMode);
if(e<0)this.error("expected ']]' to close '[['",this.tok.getPos());
const f=e>=0?e:c;
return{type:"TestCommand",pos:c,end:f,expression:d}}
parseTestOr(){
const c=this.parseTestAnd();
if(this.tok.peek(LexContext.TestMode).token!==Token.Or)return c;
const d=[c];
do{this.tok.next(LexContext.TestMode);d.push(this.parseTestAnd())}while(this.tok.peek(LexContext.TestMode).token===Token.Or)
return{type:"TestLogical",pos:c.pos,end:d[d.length-1].end,operator:"||",operands:d}}
parseTestAnd(){
const c=this.parseTestNot();
if(this.tok.peek(LexContext.TestMode).token!==Token.And)return c;
const d=[c];
do{this.tok.next(LexContext.TestMode);d.push(this.parseTestNot())}while(this.tok.peek(LexContext.TestMode).token===Token.And)
return{type:"TestLogical",pos:c.pos,end:d[d.length-1].end,operator:"&&",operands:d}}
parseTestNot(){
let b=this.tok.peek(LexContext.TestMode);
if(!isTestNegation(b))return this.parseTestPrimary();
const c=[];
while(isTestNegation(b)){const d=this.tok.next(LexContext.TestMode);c.push({type:"Negation",pos:d.pos,end:d.end});b=this.tok.peek(LexContext.TestMode)}
const d=this.parseTestPrimary();
return{type:"TestNot",pos:c[0].pos,end:d.end,negations:c,operand:d}}
parseTestPrimary(){
if(this.tok.peek(LexContext.TestMode).token===Token.LParen){
const c=this.tok.next(LexContext.TestMode).pos;
if(this.syntaxDepth>=MAX_SYNTAX_NESTING){
this.error("maximum test group nesting depth exceeded",c);
const a=this.tok.skipTestGroup();
if(a<0)this.error("expected ')' to close test group",this.tok.getPos());
const b=a>=0?a:c;
const d=new WordImpl("",c,c);
const e={type:"TestUnary",pos:c,end:c,operator:"-n",operand:d};
return{type:"TestGroup",pos:c,end:b,expression:e}}
this.syntaxDepth++;
const d=this.parseTestOr();
this.syntaxDepth--;
const f=this.acceptEnd(Token.RParen,LexContext.TestMode);
if(f<0)this.error("expected ')' to close test group",this.tok.getPos());
const g=f>=0?f:c;
return{type:"TestGroup",pos:c,end:g,expression:d}}
const c=this.tok.next(LexContext.TestMode);
if(c.token===Token.And||c.token===Token.Or)this.unexpectedToken(c);
const d=c.value;
const f=c.pos;
const g=c.end;
if(c.keywordEligible&&UNARY_TEST_OPS[d]===1){
if(this.tok.peek(LexContext.TestMode).token===Token.Word){const a=this.readTestOperand();return{type:"TestUnary",pos:f,end:a.end,operator:d,operand:a}}
this.error("expected operand after unary test operator",g);
const c=new WordImpl("",g,g);
return{type:"TestUnary",pos:f,end:g,operator:d,operand:c}}
const h=this.tok.peek(LexContext.TestMode);
if(h.token===Token.Word&&h.keywordEligible&&BINARY_TEST_OPS[h.value]===1){
const b=this.tok.next(LexContext.TestMode).value;
let d;
if(b==="=~"){
const a=this.tok.readTestRegexWord();
d=new WordImpl(this.source.slice(a.pos,a.end),a.pos,a.end,this.source,embeddedPartsResolver(this.tok.getSubstitutionContext()),this.depth)}else{d=this.readTestOperand()}
const e=this.toWordFromPosEnd(c,f,g);
return{type:"TestBinary",pos:f,end:d.end,operator:b,left:e,right:d}}
const j=this.toWordFromPosEnd(c,f,g);
return{type:"TestUnary",pos:f,end:j.end,operator:"-n",operand:j}}
readTestOperand(){
const b=this.tok.next(LexContext.TestMode);
if(b.keywordEligible&&(b.value==="<"||b.value===">"))this.error(`unexpected argument '${b.value}' to conditional operator`,b.pos);
return this.toWord(b)}
functionDef(){
const c=this.tok.next(LexContext.CommandStart).pos;
const d=this.readWord(LexContext.FunctionName);
let e;
if(this.tok.peek(LexContext.CommandStart).token===Token.LParen){
const c=this.tok.next(LexContext.CommandStart).pos;
if(this.tok.peek(LexContext.CommandStart).token===Token.RParen){this.tok.next(LexContext.CommandStart);this.skipNewlines(LexContext.CommandStart);e=this.commandAsBody()}else{e=this.withRedirects(this.subshellBody(c))}}else{this.skipNewlines(LexContext.CommandStart);e=this.commandAsBody()}
return{type:"Function",pos:c,end:e.end,name:d,body:e}}
simpleCommandOrFunction(c){
const d=[];
const e=this.tok.peek(LexContext.CommandStart).pos;
let f=e;
let g=LexContext.CommandStart;
for(;;){
const c=this.tok.peek(g).token;
if(c===Token.Assignment){const a=this.tok.next(g);f=a.end;d.push(this.parseAssignment(a))}else if(c===Token.Redirect){const a=this.readRedirect(g);d.push(a);f=a.end}else{break}
g=LexContext.CommandPrefix}
if(this.tok.peek(LexContext.Normal).token!==Token.Word){return new CommandImpl(e,f,undefined,d,[])}
const h=this.tok.next(LexContext.Normal);
const i=h.keywordEligible?h.value:"";
const j=this.toWord(h);
g=isDeclarationCommand(i)?LexContext.Declaration:i==="eval"||i==="let"?LexContext.EvalArgument:LexContext.Normal;
f=j.end;
const k=[];
if(c){
while(this.tok.peek(LexContext.CommandPrefix).token===Token.Assignment){
const b=this.tok.next(LexContext.CommandPrefix);
const c=g===LexContext.Declaration?this.parseAssignment(b):this.toWord(b);
k.push(c);
f=c.end}}
if(this.tok.peek(g).token===Token.LParen&&k.length===0){
this.tok.next(LexContext.Normal);
if(this.tok.peek(LexContext.Normal).token===Token.RParen){
this.tok.next(LexContext.Normal);
this.skipNewlines(LexContext.CommandStart);
const b=this.commandAsBody();
return{type:"Function",pos:j.pos,end:b.end,name:j,body:b}}}
for(;;){
const a=this.tok.peek(g).token;
if(a===Token.Word||a===Token.Assignment){const c=this.tok.next(g);const d=a===Token.Assignment?this.parseAssignment(c):this.toWord(c);k.push(d);f=d.end}else if(a===Token.Redirect){const a=this.readRedirect(g);k.push(a);f=a.end}else{break}}
return new CommandImpl(e,f,j,d,k)}
readRedirect(a){
const b=this.tok.next(a);
const c=b.pos;
const d=b.end;
const e=b.fileDescriptor!==undefined?{type:"FileDescriptor",pos:c,end:b.descriptorEnd,value:b.fileDescriptor}:b.variableName!==undefined?{type:"FileDescriptorVariable",pos:c,end:b.descriptorEnd,name:b.variableName}:undefined;
const f=b.targetEnd>b.targetPos;
if(!f)this.error("expected redirect target",b.targetPos);
if(b.value==="<<"||b.value==="<<-"){
const a={
type:"HereDoc",
pos:c,
end:d,
operator:b.value,
descriptor:e,
delimiter:f?{
type:"HereDocDelimiter",
pos:b.targetPos,
end:b.targetEnd,
text:this.source.slice(b.targetPos,b.targetEnd),
value:b.content??"",
quoted:b.delimiterQuoted}:undefined,
body:new HereDocBodyImpl(this.source,d,b.delimiterQuoted,this.depth,this.tok.getSubstitutionContext()),
closing:undefined};
if(f)this.tok.registerHereDocTarget(a);
return a}
const g=f?new WordImpl(this.source.slice(b.targetPos,b.targetEnd),b.targetPos,b.targetEnd,this.source,wordPartsResolver(this.tok.getSubstitutionContext()),this.depth):undefined;
return b.value==="<<<"?{type:"HereString",pos:c,end:d,operator:"<<<",descriptor:e,target:g}:{type:"Redirect",pos:c,end:d,operator:REDIRECT_OPS[b.value]??">",descriptor:e,target:g}}
commandAsBody(){
const a=this.command();
if(a&&a.type!=="Command"&&a.type!=="Function"&&a.type!=="Coproc")return a;
this.error("expected compound command as function body",a?.pos??this.tok.getPos());
return this.makeCompoundList(a?[this.makeStatement(a)]:[])}
readWord(a){return this.toWord(this.tok.next(a))}
readRequiredWord(c){
const d=this.tok.peek(LexContext.Normal);
if(d.token===Token.Word)return this.toWord(this.tok.next(LexContext.Normal));
if(d.token!==Token.EOF)this.error(`expected word after '${c}'`,d.pos);
return new WordImpl("",d.pos,d.pos)}
toWord(a){
const b=a.raw?a.value:this.source.slice(a.pos,a.end);
const c=a.raw&&a.keywordEligible?undefined:this.source;
return new WordImpl(b,a.pos,a.end,c,c===undefined?computeBareWordParts:wordPartsResolver(this.tok.getSubstitutionContext()),this.depth)}
toWordFromPosEnd(a,b,c){
if(a.pos===b&&a.end===c)return this.toWord(a);
return new WordImpl(this.source.slice(b,c),b,c,this.source,wordPartsResolver(this.tok.getSubstitutionContext()),this.depth)}
parseAssignment(a){
const b=a.raw?a.value:this.source.slice(a.pos,a.end);
return new AssignmentImpl(b,a.pos,a.end,this.source,a.assignmentOperatorPos,this.depth,this.tok.getSubstitutionContext())}
makeCompoundList(a){
const b=this.tok.getPos();
const c=a.length>0?a[0].pos:b;
const d=a.length>0?a[a.length-1].end:b;
return{type:"CompoundList",pos:c,end:d,commands:a}}};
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