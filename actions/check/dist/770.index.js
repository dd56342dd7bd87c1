exports.id = 770;
exports.ids = [770];
exports.modules = {

/***/ 4770:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkPatterns: function() { return /* binding */ checkPatterns; }
});

// EXTERNAL MODULE: ./packages/core/src/base/config-path.es
var config_path = __webpack_require__(3785);
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(7631);
// EXTERNAL MODULE: ./packages/core/src/base/rule-ids.es
var rule_ids = __webpack_require__(4868);
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/limits.es
const limits={
fileBytes:64*2**20,
textBytes:16*2**20,
matchSeconds:10,
diffBytes:2**20,
diffEdits:300,
renameCandidates:200,
findings:500,
skippedNames:50};
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/secrecy.es

const longestExcerpt=200;
const mask="***";
function holdsSecret(a,{rules:b}){return b.some(({secret:b,bans:c,matches:d})=>b&&c==="lines"&&d(a))}
function printableLine(b,c){return holdsSecret(b,c)?undefined:(0,wording/* shortened */.vI)(b,longestExcerpt)}
function printablePath(a,b){
if(!holdsSecret(a,b))return a;
const c=a.split("/").map(a=>holdsSecret(a,b)?mask:a);
return holdsSecret(c.join("/"),b)?mask:c.join("/")}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/findings.es



function outcomeOf(a,c,g,h=false){
const{rules:i}=a.policy;
const{hits:j,hitCount:k,judged:l,binaries:m,tooLarge:n}=c;
const o=(0,wording/* counted */.hS)(l.size,a.edited?"changed file":"file");
const p=m.length>0?`, and skipped ${(0,wording/* counted */.hS)(m.length,"binary file")}`:"";
const q=`${limits.textBytes/2**20} MiB for text or ${limits.fileBytes/2**20} MiB for any file`;
return{
findings:[...j.map(hitFinding),...coverageFindings(a,c),...g.map(b=>unusedFinding(b,printablePath(b.file,a.policy)))],
lines:[
...k>j.length?[`Only the first ${j.length} of ${k} matches are shown.`]:[],...skippedLines(m,h?Infinity:limits.skippedNames)],
details:{skippedBinaryFiles:m},
unverified:n.length>0?[`${(0,wording/* listed */.KE)(n)}: over the limit of ${q}. List it under "exclude".`]:[],
summary:`Checked ${o} against ${(0,wording/* counted */.hS)(i.length,"rule")}${p}`,
checked:{files:l.size,rules:i.length,binaryFilesSkipped:m.length}}}
function skippedLines(a,c){
const d=a.length-c;
return[
...a.slice(0,c).map(a=>`Skipped the binary file \`${a}\`.`),
...d>0?[`Skipped ${(0,wording/* counted */.hS)(d,"more binary file")}. Set "verbose" to see every name.`]:[]]}
function hitFinding({rule:b,file:d,line:e,excerpt:f,movedFrom:g}){
const h=[
g&&`The file was ${g}, where this rule does not apply, so all of its text counts.`,
e!==undefined&&f===undefined&&"The line is not shown, since a secret rule matches it."];
const i=b.secret?"remove it, and treat it as leaked":`remove the ${e===undefined?"file":"text"}`;
return{
rule:(0,rule_ids/* customRuleId */.vh)(b.id),
severity:"error",
message:b.message,
file:d,
line:e??1,
excerpt:f,
explanation:h.filter(Boolean).join(" ")||undefined,
fix:`${i}, or first exempt the file in ${config_path/* configPath */.e} on the target branch`}}
function coverageFindings({policy:a,files:b,edited:c,isNoChange:d},{judged:e,tooLarge:f}){
if(d){
const a="the target branch already contains this commit, so there is no change to look at";
const b='name the start of the change with "base", or set "scope" to all';
return[{rule:"no-change",severity:"warning",message:a,fix:b}]}
if(c||a.rules.length===0)return[];
const g='correct "include" and "exclude", and see that the files are tracked';
if(e.size+f.length===0){
const b="no rule applies to any tracked text file, so nothing was scanned";
return[{rule:"nothing-scanned",severity:"error",message:b,...a.rules[0]?.place,fix:g}]}
const isIdle=a=>a.bans==="lines"&&!b.some(({path:b})=>a.covers(b));
return a.rules.filter(isIdle).map(({id:a,place:b})=>({rule:"idle-rule",severity:"warning",message:`the rule "${a}" applies to no file`,...b,fix:g}))}
function unusedFinding({rule:a,place:b},c){
return{
rule:"unused-exemption",
severity:"warning",
message:`the rule "${a.id}" finds nothing in ${c}, so its exemption is unused`,
...b,
fix:'remove the exemption, or correct its "file"'}}
// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/read/config/config.es
var config = __webpack_require__(2599);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./packages/core/src/base/nearest.es
var nearest = __webpack_require__(6685);
// EXTERNAL MODULE: ./packages/core/src/model/patterns/path-glob.es
var path_glob = __webpack_require__(1947);
// EXTERNAL MODULE: ./packages/core/src/read/config/read-yaml-config.es
var read_yaml_config = __webpack_require__(2640);
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/line-rule.es
const partOfLetter=/[\p{M}\u1100-\u11ff]/u;
const beyondLatin=/[\u0300-\uffff]/;
function spellingsOf(a){const b=beyondLatin.test(a)&&partOfLetter.test(a)?a.normalize():a;return b===a?[a]:[a,b]}
function literalTest(a,b){const c=b?a.toLowerCase():a;const holds=a=>(b?a.toLowerCase():a).includes(c);return{matches:holds,mayMatch:holds}}
function anyLineTest(a){
const matchesPart=b=>spellingsOf(b).some(b=>a.some(a=>a.matches(b)));
return{
matches:a=>matchesPart(a)||a.includes("\r")&&a.split("\r").some(matchesPart),
mayMatch:b=>spellingsOf(b).some(b=>a.some(a=>a.mayMatch(b))),
flaw:a.find(({flaw:a})=>a)?.flaw}}
// EXTERNAL MODULE: ./lazy/re2js.js.es
var re2js_js = __webpack_require__(9764);
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/regex/quick-test.es
const nothing={runs:[""],rarity:0};
const longestRun=24;
function quickTest(a,b){
const c=b||a.some(({text:a})=>/^\(\?[a-zA-Z]*i/.test(a));
const{runs:d,rarity:e}=needsOfGroup(a.toReversed());
if(e===0)return()=>true;
const f=new RegExp(d.join("|"),c?"iu":"u");
return a=>f.test(a)}
function needsOfGroup(a){
const b=[needsOfBranch(a)];
while(a.pop()?.kind==="or")b.push(needsOfBranch(a));
return{runs:b.flatMap(({runs:a})=>a),rarity:Math.min(...b.map(({rarity:a})=>a))}}
function needsOfBranch(a){
let b=nothing;
let c=[];
const offer=a=>{if(a.rarity>b.rarity)b=a};
const endRun=()=>{const a=c.slice(0,longestRun);offer({runs:[a.join("")],rarity:a.reduce((a,b)=>a+(b.startsWith("[")?1:8),0)});c=[]};
for(let b=a.at(-1);b&&b.kind!=="or"&&b.kind!=="close";b=a.at(-1)){
a.pop();
const d=b.kind==="open"?needsOfGroup(a):nothing;
const e=b.kind==="atom"?inJavaScript(b.text):undefined;
const{least:f,isFixed:g}=takeRepeats(a);
if(f>0)offer(d);
if(e!==undefined)c.push(...Array(Math.min(f,longestRun)).fill(e));
if(e===undefined||!g)endRun()}
endRun();
return b}
function takeRepeats(a){
let[b,c]=[1,true];
for(let d=a.at(-1);d?.kind==="repeat"||d?.kind==="flags";d=a.at(-1)){
a.pop();
if(d.kind==="flags")continue;
b*=d.text.startsWith("+")?1:Number(/\d+/.exec(d.text)?.[0]??0);
c&&=/^\{\d+\}/.test(d.text)}
return{least:b,isFixed:c}}
function inJavaScript(a){
const escaped=a=>`\\u{${a.codePointAt(0)?.toString(16)}}`;
if(/^\\[dws]$/.test(a))return`[${a}]`;
const[,b]=/^(?:\\(?=[!-/:-@[-`{-~])|(?![.\\]))([^])$/u.exec(a)??[];
if(b!==undefined)return escaped(b);
const c=/^\[(?!\^)-?(?:a-z|A-Z|0-9|a-f|A-F|\\[dws./-](?!-[^\]])|[\w +/=.:@"'](?!-[^\]]))+-?\]$/.test(a);
return c?a.replace(/^\[-/,"[\\-").replace(/(?<!\\)-\]$/,"\\-]"):undefined}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/regex/tokens.es
const syntax=[
["flags",/\(\?[a-zA-Z-]*\)/],["open",/\((?:\?(?:[a-zA-Z-]*:|P?<\w+>))?/],["close",/\)/],["or",/\|/],
["repeat",/(?:[*+?]|\{(?:0|[1-9]\d*)(?:,(?:0|[1-9]\d*)?)?\})\??/],["assertion",/[$^]|\\[bBAz]/],
["atom",/\[\^?\]?(?:\[:\^?\w+:\]|\\[^]|[^\]])*\]|\\[pPx]\{[^}]*\}|\\x..|\\[pP].|\\[0-7]{1,3}|\\?[^]/u]];
const anyToken=new RegExp(syntax.map(([,{source:a}])=>`(${a})`).join("|"),"gu");
function tokensOf(a){
const b=a.replace(/\\Q([^]*?)(?:\\E|$)|\\[^]/g,(a,b)=>b===undefined?a:b.replace(/[!-/:-@[-^`{-~]/g,"\\$&"));
return[...b.matchAll(anyToken)].map(([a,...b])=>({kind:syntax[b.findIndex(a=>a!==undefined)]?.[0]??"atom",text:a}))}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/regex/word-edges.es
const noWordCharacter="[^\\pL\\pM\\pN_]";
function namesOtherLetters(a){return a.some(({kind:a,text:b})=>a==="atom"&&/(?![a-zA-Z])\p{L}|^(?:\[.*)?\\(?:p|x\{\w{3}|x\{?[c-fC-F]\w)/u.test(b))}
function withWordEdges(a){
const b=a.some(({kind:b},c)=>b==="close"&&a[c+1]?.text.startsWith("{"));
return a.map((c,d)=>{
if(c.text!=="\\b")return c;
const[e,f]=[a.slice(0,d).reverse(),a.slice(d+1)];
const g=e.filter(({kind:a})=>a==="open").length>e.filter(({kind:a})=>a==="close").length;
if(b&&g)return c;
if(isOutermost(e,"open")&&leadsToWord(f))return{...c,text:`(?:^|${noWordCharacter})`};
if(isOutermost(f,"close")&&leadsToWord(e))return{...c,text:`(?:$|${noWordCharacter})`};
return c})}
function isOutermost(a,b){
let c;
for(const{kind:d}of a){
if(c===undefined&&d==="or")c=0;else if(c===undefined&&d!==b&&d!=="flags")return false;else if(c!==undefined&&d===b)c=c===0?undefined:c-1;else if(c!==undefined&&(d==="open"||d==="close"))c++}
return true}
function leadsToWord(a){const b=a.find(({kind:a})=>a==="atom");return b!==undefined&&/^(?:[\p{L}\p{M}\p{N}_]|\[(?!\^)|\\[wdpx])/u.test(b.text)}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/regex/compile.es





const lineBreak=/^(?:\\n|\\x0[aA]|\\x\{0*[aA]\}|\\012|\[(?:\\r)?\\n(?:\\r)?\])$/;
function compileRegex(g,h){
const compile=a=>re2js_js.RE2JS.compile(a,h?re2js_js.RE2JS.CASE_INSENSITIVE:0);
let i;
try{i=compile(g)}catch(c){
const b=(0,errors/* messageOf */.bD)(c).replace(/^.*?error parsing regexp: |: `.*/gs,"");
return{invalid:`${b}. Write it in RE2 syntax, which has no look-around and no back-references`}}
const j=tokensOf(g);
const k=namesOtherLetters(j)&&j.some(isWordEdge)?withWordEdges(j):undefined;
const l=k?compile(k.map(({text:a})=>a).join("")):i;
const m=quickTest(j,h);
const n=needsLineBreak(j)?"line-break":k?.some(isWordEdge)?"word-edge":undefined;
return{matches:a=>m(a)&&l.test(a),mayMatch:m,flaw:n}}
function isWordEdge({text:a}){return a==="\\b"||a==="\\B"}
function needsLineBreak(a){
return a.some(({text:b},c)=>{
const[d,e]=[a[c-1]?.kind,a[c+1]];
const isOneChoice=d==="or"&&e?.kind==="close"||d==="open"&&e?.kind==="or";
return lineBreak.test(b)&&!isOneChoice&&!/^(?:[*?]|\{0)/.test(e?.text??"")})}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/policy.es






const isEmpty={invalid:"it is empty. Fill it in, or remove it"};
function appliesTo(a,b,{exemptions:c}){return b.covers(a)&&!c.some(c=>c.file===a&&c.rule===b)}
function policyOf({value:c,placeOf:d}){
const{rules:e=[],exemptions:f=[]}=c["forbidden-patterns"]??{};
const at=(...a)=>({...d(["forbidden-patterns",...a]),excerpt:undefined});
const g=e.map(({id:a})=>a);
const h=e.map((a,b)=>{
if(g.indexOf(a.id)<b)fail(at("rules",b,"id"),`two rules have the id "${a.id}". Rename one.`);
return compileRule(a,(...a)=>at("rules",b,...a))});
return{
rules:h,
exemptions:f.map(({file:c,rule:d},e)=>{
const f=g.length>0?`Did you mean "${(0,nearest/* nearest */.p)(d,g)}"?`:"Remove the exemption.";
return{
file:external_node_path_.posix.join(".",c.trim()),
rule:h.find(a=>a.id===d.trim())??fail(at("exemptions",e,"rule"),`no rule has the id "${d}". ${f}`),
place:at("exemptions",e)}})}}
function compileRule(a,at){
const{id:b,message:c,secret:d,text:i,regex:j,paths:k,include:l,"ignore-case":m}=a;
const n=i.length+j.length>0;
if(!n&&k.length===0)fail(at(),`the rule "${b}" bans nothing. Give it "text", "regex" or "paths".`);
if(n&&k.length>0){fail(at("paths"),'"paths" bans files, and needs a rule of its own. To say where text is banned, write "include".')}
const compiled=(c,d)=>a[c].flatMap((a,e)=>spellingsOf(a).map(a=>{const f=a===""?isEmpty:d(a);return"invalid"in f?fail(at(c,e),`"${c}" of the rule "${b}": ${f.invalid}.`):f}));
const anyGlob=(a,b=a=>a)=>{const c=compiled(a,a=>compileGlob(b(a)));return a=>spellingsOf(b(a)).some(a=>c.some(b=>b(a)))};
const[o,p]=[anyGlob("include"),anyGlob("exclude")];
const q=anyGlob("paths",a=>m?a.toLowerCase():a);
const r=anyLineTest([...compiled("text",a=>onOneLine(a,a=>literalTest(a,m))),...compiled("regex",a=>onOneLine(a,a=>compileRegex(a,m)))]);
return{
id:b,
message:c.trim().replace(/\s+/g," "),
secret:d,
place:at(),
covers:a=>(l.length===0||o(a))&&!p(a),
bans:n?"lines":"paths",
...r,
...!n&&{matches:q}}}
function compileGlob(a){
if(a.trim()==="")return isEmpty;
if(/^\s*!/.test(a))return{invalid:'a leading ! does not exclude files here; list the files under "exclude"'};
return (0,path_glob/* compilePathGlob */.x7)(a,{namesAtAnyDepth:true})}
function onOneLine(a,b){
const c=a.replace(/(?<=.)\n$/,"");
return c.includes("\n")?{invalid:"files are matched line by line. Write one line, or a list"}:b(c)}
function fail(a,b){throw (0,read_yaml_config/* configError */.F)({place:a,message:b})}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/proposed-config.es



async function judgeProposedConfig({policy:e,head:f,changesConfig:g}){
let h=e;
try{if(g)h=policyOf(await (0,config/* loadConfig */.Z)(f))}catch(a){if(!(a instanceof errors/* UsageError */.eb))throw a;return a.message.split("\n").map(invalidConfig)}
const i=h.rules.flatMap(flawFindings);
if(e.rules.length>0)return i;
const[j]=h.rules;
if(!j){throw new errors/* UsageError */.eb(`${config_path/* configPath */.e} has no rules under "forbidden-patterns". Add one on the target branch.`)}
const k="the target branch has no rules yet, so nothing was scanned";
const l="The rules that this change adds take effect once it is merged.";
return[{rule:"no-rules-yet",severity:"warning",message:k,explanation:l,...j.place},...i]}
const flawWording={
"line-break":{
cause:"asks for a line break, and files are matched one line at a time",
fix:"match one of the lines, with `^` and `$` for its ends"},
"word-edge":{
cause:"has letters outside ASCII, and a `\\b` or `\\B` that does not count those as letters",
fix:"write `[^\\pL\\pN_]` for a character that is not part of a word, or move the `\\b` to an end of the expression"}};
function flawFindings({id:a,flaw:b,place:c}){
if(!b)return[];
const{cause:d,fix:e}=flawWording[b];
const f=`an expression of the rule "${a}" may never match: it ${d}`;
return[{rule:"rule-cannot-match",severity:"warning",message:f,subject:a,fix:e,...c}]}
function invalidConfig(b){
const[,c=config_path/* configPath */.e,d=1,e=b]=/^([^:]+):(\d+): (.*)$/.exec(b)??[];
return{
rule:"invalid-config",
severity:"error",
message:"this config cannot be read, so merging it would fail every later pull request",
file:c,
line:Number(d),
explanation:e}}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/batches.es
const batchBytes=8*2**20;
const batchFiles=500;
async function*inBatches(a,b,c=a=>a.size){
let d=[];
let e=0;
for(const[f,g]of a.entries()){
d.push(g);
e+=c(g);
if(e<batchBytes&&d.length<batchFiles&&f<a.length-1)continue;
yield*await Promise.all(d.map(async a=>[a,await b(a)]));
[d,e]=[[],0]}}
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./packages/core/src/read/sources/decode-text.es
var decode_text = __webpack_require__(4209);
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/text/content.es



const sniffedBytes=8e3;
const byteOrderMark=Buffer.from("\uFEFF");
const lineFeed=10;
async function readContent(a){
if(a.size>limits.fileBytes)return"too large";
const e=await a.read();
const f=Buffer.from(e.buffer,e.byteOffset,e.length);
const g=(0,decode_text/* decodeText */.g)(f.subarray(0,sniffedBytes));
if(isBinary(g))return"binary";
if(f.length>limits.textBytes)return"too large";
const h=(0,decode_text/* encodingOf */.P)(f)==="utf-8"?f:Buffer.from((0,decode_text/* decodeText */.g)(f));
const i=h.subarray(0,byteOrderMark.length).equals(byteOrderMark)?h.subarray(byteOrderMark.length):h;
return endsLinesInReturn(g)?Buffer.from(i.toString("latin1").replace(/\r\n?/g,"\n"),"latin1"):i}
function isBinary(a){
if(!a.includes("\0"))return false;
const b=a.match(/[\0-\b\x0e-\x1a\x1c-\x1f]/g)?.length??0;
const c=/[\r\n]/.test(a)&&!a.slice(0,-1).includes("\uFFFD");
return b===a.length||b>1&&b/a.length>(c?.25:.03)}
function endsLinesInReturn(a){return a.includes("\r")&&a.split(/\r(?!\n)/).length>a.split("\n").length}
const windowsCharacters="\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8d\u017D\x8f\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9d\u017E\u0178";
const sequenceOrByte=/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\x9f]/g;
function decoded(b){
if((0,external_node_buffer_.isUtf8)(b))return b.toString();
return b.toString("latin1").replace(sequenceOrByte,a=>{if(a.length===1)return windowsCharacters.charAt(a.charCodeAt(0)-128);return Buffer.from(a,"latin1").toString()})}
function linesOf(a){const b=a.includes("\r")?a.split(/\r?\n/):a.split("\n");if(b.at(-1)==="")b.pop();return b}
function comparableLines(a){return linesOf(decoded(a).normalize())}
// EXTERNAL MODULE: ./lazy/diff.js.es
var diff_js = __webpack_require__(1485);
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/text/added-lines.es


function addedLines(a,b){
const c=Math.min(a.length,b.length);
let[d,e]=[0,0];
while(d<c&&a[d]===b[d])d++;
while(e<c-d&&a.at(-1-e)===b.at(-1-e))e++;
const[f,g]=[a.slice(d,a.length-e),b.slice(d,b.length-e)];
const[h,i]=[new Set(f),new Set(g)];
const j=g.flatMap((a,b)=>h.has(a)?[{line:a,index:d+b}]:[]);
const k=keptLines(f.filter(a=>i.has(a)),j.map(({line:a})=>a));
const l=new Set(g.map((a,b)=>d+b));
j.forEach(({index:a},b)=>k[b]&&l.delete(a));
return l}
function keptLines(c,d){
const e=(0,diff_js.diffArrays)(c,d,{maxEditLength:limits.diffEdits});
if(e)return e.flatMap(({added:a,removed:b,count:c})=>b?[]:Array(c).fill(!a));
const f=surplusLines(c,d);
return d.map((a,b)=>!f.has(b))}
function surplusLines(a,b){
const c=new Map;
for(const b of a)c.set(b,(c.get(b)??0)+1);
const d=new Set;
b.forEach((a,b)=>{const e=c.get(a)??0;if(e===0)d.add(b);else c.set(a,e-1)});
return d}
// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(714);
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/text/spans.es

const blockBytes=32*1024;
const longestAnchor=256;
const searchedBytes=4096;
function*blocksOf(a,{start:b,end:c}){for(let d=b;d<c;){const b=Math.min(c,nextLineStart(a,d+blockBytes));yield{start:d,end:b};d=b}}
function differingSpans(a,b){
const c={before:[],after:[]};
let[d,e]=[0,0];
while(d<a.length||e<b.length){
const f=equalLines(a.subarray(d),b.subarray(e));
[d,e]=[d+f,e+f];
const[g,h]=distanceToEqualLines(a.subarray(d),b.subarray(e));
c.before.push({start:d,end:d+=g});
c.after.push({start:e,end:e+=h})}
return c}
function equalLines(b,c){
const d=Math.min(b.length,c.length);
let e=0;
for(let a=blockBytes;a>=1;a/=8){while(e+a<=d&&b.compare(c,e,e+a,e,e+a)===0)e+=a}
return b.subarray(0,e).lastIndexOf(lineFeed)+1}
function distanceToEqualLines(a,b){
for(let c=0;c<b.length;c=c*2+longestAnchor){
const d=nextLineStart(b,c);
const e=b.subarray(d-1,d+longestAnchor);
const f=e.length>longestAnchor?a.subarray(0,4*c+searchedBytes).indexOf(e):-1;
if(f>=0)return[f+1,d]}
return[a.length,b.length]}
function nextLineStart(b,c){return b.indexOf(lineFeed,c)+1||b.length}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/text/search.es





class TooSlow extends errors/* CouldNotCheck */.xy{}
const call=new external_node_vm_.Script("work()");
const context=(0,external_node_vm_.createContext)();
function bannedLines(a,b,{spans:c=[{start:0,end:b.length}],seconds:f=limits.matchSeconds}={}){
const i=new Map(a.map(a=>[a,[]]));
const j=lineCounter(b);
let k;
const searchBlock=({start:a,end:c})=>{
const d=decoded(b.subarray(a,c));
let f;
for(const[b,c]of i){k=b;if(!b.mayMatch(d))continue;(f??=linesOf(d)).forEach((d,e)=>{if(b.matches(d))c.push({rule:b,index:j(a)+e,text:d})})}};
context.work=()=>{for(const a of c)for(const c of blocksOf(b,a))searchBlock(c)};
try{if(a.length>0)call.runInContext(context,{timeout:f*1e3});return[...i.values()].flat()}catch(a){
if(a.code!=="ERR_SCRIPT_EXECUTION_TIMEOUT")throw a;
throw new TooSlow(`the rule "${k?.id}" took longer than the limit of ${f} s`)}finally{context.work=undefined}}
function lineCounter(a){let[b,c]=[0,0];return d=>{for(;b<d;c++)b=a.indexOf(lineFeed,b)+1;return c}}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/text/new-matches.es




function onAddedLines(b,d,e){const f=addedLines(comparableLines(d),comparableLines(e));return b.filter(({index:a})=>f.has(a))}
function surplusMatches(a,c,f){
const g=differingSpans(c,f);
const h=bannedLines(a,f,{spans:g.after});
const i=a.filter(a=>h.some(b=>b.rule===a));
const j=bannedLines(i,c,{spans:g.before});
const keyOf=({rule:a,text:b})=>`${a.id} ${b.normalize()}`;
const k=surplusLines(j.map(keyOf),h.map(keyOf));
return h.filter((a,b)=>k.has(b))}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/scan.es








async function scan(a){
const{policy:g,files:h}=a;
const i={hits:[],hitCount:0,judged:new Set,binaries:[],tooLarge:[]};
const record=a=>{if(i.hitCount++<limits.findings)i.hits.push(a())};
const shown=a=>printablePath(a,g);
for(const a of h){
if(g.exemptions.some(b=>b.file===a.path))i.judged.add(a);
for(const b of rulesFor(a,"paths",g)){i.judged.add(a);if(b.matches(a.path))record(()=>({rule:b,file:shown(a.path)}))}}
const j=h.filter(a=>rulesFor(a,"lines",g).length>0);
const weigh=b=>b.size+(a.edited?.get(b)?.size??0);
for await(const[c,f]of inBatches(j,b=>judge(b,a),weigh)){
if(typeof f==="string"){(f==="binary"?i.binaries:i.tooLarge).push(shown(c.path));continue}
i.judged.add(c);
const{matches:a,earlier:b}=f;
for(const{rule:f,index:h,text:i}of a){record(()=>({rule:f,file:shown(c.path),line:h+1,excerpt:printableLine(i,g),movedFrom:b&&!appliesTo(b.path,f,g)?shown(b.path):undefined}))}}
return i}
function rulesFor({path:a},b,c){return c.rules.filter(e=>e.bans===b&&appliesTo(a,e,c))}
async function judge(a,b){
const{policy:e,edited:f,renames:k}=b;
const l=await readContent(a);
if(typeof l==="string")return l;
const m=rulesFor(a,"lines",e);
const inTime=b=>namingFile(a,e,b);
const n=f?.get(a);
const o=n&&l.length>limits.diffBytes?undefined:inTime(()=>bannedLines(m,l));
if(o?.length===0)return{matches:[]};
const p=n??await k?.sourceOf(a,l);
const q=p&&(p.id===a.id?l:await readContent(p));
if(!p||typeof q!=="object")return{matches:o??inTime(()=>bannedLines(m,l)),earlier:p};
if(!o)return{matches:inTime(()=>surplusMatches(m,q,l))};
const r=m.filter(a=>appliesTo(p.path,a,e));
const s=Math.max(q.length,l.length)<=limits.diffBytes;
const t=s?onAddedLines(o,q,l):inTime(()=>surplusMatches(r,q,l));
const ofRule=a=>(r.includes(a)?t:o).filter(b=>b.rule===a);
return{matches:m.flatMap(ofRule),earlier:p}}
async function unusedExemptions({policy:a,head:b}){
const c=[];
for(const d of a.exemptions){const{rule:e}=d;const f=e.covers(d.file)?await b.find(d.file):undefined;if(!f||!await mayBreak(e,f,a))c.push(d)}
return c}
async function mayBreak(a,b,c){
if(a.bans==="paths")return a.matches(b.path);
const d=await readContent(b);
if(typeof d==="string")return d==="too large";
return namingFile(b,c,()=>bannedLines([a],d)).length>0}
function namingFile(b,c,d){
try{return d()}catch(e){
if(!(e instanceof TooSlow))throw e;
const d=printablePath(b.path,c);
throw new errors/* CouldNotCheck */.xy(`In ${d}, ${e.message}. Simplify its expression, or exclude the file.`)}}
// EXTERNAL MODULE: ./packages/core/src/read/sources/changed-files.es
var changed_files = __webpack_require__(6221);
// EXTERNAL MODULE: ./packages/core/src/read/sources/folder-snapshot.es
var folder_snapshot = __webpack_require__(8856);
// EXTERNAL MODULE: ./libraries/valibot@1.6.0/dist/index.es
var dist = __webpack_require__(8620);
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/text/fingerprint.es


const longestLine=2**21;
function fingerprintOf(c){
const d=[];
let e=0;
for(const{start:f,end:g}of blocksOf(c,{start:0,end:c.length})){for(const b of comparableLines(c.subarray(f,g))){const a=Math.min(b.length+1,longestLine-1);d.push(hashOf(b)*longestLine+a);e+=a}}
return{lines:Float64Array.from(d).sort(),length:e}}
function similarityOf(a,b,c){
const d=Math.max(a.length,b.length);
let[e,f,g]=[0,a.length-c*d,0];
for(const c of a.lines){
while((b.lines[g]??Infinity)<c)g++;
const a=c-Math.floor(c/longestLine)*longestLine;
if(b.lines[g]===c){e+=a;g++}else if((f-=a)<0){return 0}}
return f<0?0:e/d}
function hashOf(a){let b=0x811c9dc5;for(let c=0;c<a.length;c++)b=Math.imul(b^a.charCodeAt(c),0x1000193);return b>>>0}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/renames.es





const leastSimilarity=.5;
class Renames{
unclaimed;
unchanged=new Map;
fingerprints=new Map;
lastSearch=Promise.resolve();
constructor(a){
this.unclaimed=new Set(a.flatMap(({before:a,after:b})=>a&&!b?[a]:[]));
const b=new Map;
for(const a of this.unclaimed)b.set(a.id,[...b.get(a.id)??[],a]);
for(const{before:c,after:d}of a){const source=d&&!c&&b.get(d.id)?.shift();if(source&&this.unclaimed.delete(source))this.unchanged.set(d,source)}}
async sourceOf(a,b){
const c=this.unchanged.get(a);
if(c||this.unclaimed.size===0)return c;
const d=this.lastSearch.then(()=>this.claimSource(a,fingerprintOf(b)));
this.lastSearch=d;
return d}
async claimSource(b,d){
const nearestInSize=a=>a.sort((a,c)=>Math.abs(a.size-b.size)-Math.abs(c.size-b.size)).slice(0,limits.renameCandidates);
const e=`/${external_node_path_.posix.basename(b.path)}`;
const f=[...this.unclaimed].filter(({path:a})=>a.endsWith(e)||a===e.slice(1));
const source=await this.mostSimilar(nearestInSize(f),d)??await this.mostSimilar(nearestInSize([...this.unclaimed]),d);
if(source)this.unclaimed.delete(source);
return source}
async mostSimilar(a,c){
const g=a.filter(a=>!this.fingerprints.has(a));
for await(const[a,c]of inBatches(g,readContent)){this.fingerprints.set(a,typeof c==="string"?undefined:fingerprintOf(c))}
let h;
for(const b of a){const a=this.fingerprints.get(b);const d=a?similarityOf(a,c,leastSimilarity):0;if(d>(h?.similarity??0))h={file:b,similarity:d}}
return h?.file}}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/scope.es






const pushShape=dist/* object */.Ik({before:dist/* pipe */.Fs(dist/* string */.Yj(),dist/* regex */.yG(/^[0-9a-f]{40,64}$/))});
const isNotConfig=({path:b})=>b!==config_path/* configPath */.e;
async function everyFile(b){
const[c,d,e]=await Promise.all([b.config(),b.revisions.files(),b.revisions.target()]);
const g=policyOf(c);
const h=await filesToScan(d,b.settings.dir);
const i=e!==undefined&&(await e.find(config_path/* configPath */.e))?.id!==(await d.find(config_path/* configPath */.e))?.id;
return{policy:g,head:d,files:h.filter(isNotConfig),changesConfig:i}}
async function addedByChange(d){
const e=await changeOf(d);
if(!e)return everyFile(d);
const{base:h,head:i,target:j}=e;
const k=policyOf(await (0,config/* loadConfig */.Z)(j));
const l=await (0,changed_files/* changedFiles */.Y)(h,i);
return{
policy:k,
head:i,
files:l.flatMap(({after:a})=>a??[]).filter(isNotConfig),
changesConfig:l.some(({path:b})=>b===config_path/* configPath */.e),
edited:new Map(l.flatMap(({before:a,after:b})=>a&&b?[[b,a]]:[])),
renames:new Renames(l),
isNoChange:h.commit===i.commit}}
async function changeOf(a){
const{job:b,base:c,head:d,pull:f}=a.settings;
const{commits:g,change:h}=a.revisions;
const isNamed=(c??d??f)!==undefined;
if(isNamed||b?.event!=="push"||!b.sha||!dist.is(pushShape,b.payload))return h();
if(b.ref!==`refs/heads/${await a.branch()}`)return h();
if(/^0+$/.test(b.payload.before))return undefined;
const[i,j]=await Promise.all([g.open(b.payload.before),g.open(b.sha)]);
return{target:i,head:j,base:await g.mergeBase(i.commit,j.commit)}}
async function filesToScan(a,b){const c=a.commit===undefined&&b?await (0,folder_snapshot/* trackedFiles */.O)(b):undefined;return c??await a.list("")??[]}
;// CONCATENATED MODULE: ./actions/forbidden-patterns/src/check-patterns.es




async function checkPatterns(g,h="change"){
const i=await (h==="all"?everyFile(g):addedByChange(g));
const j=await judgeProposedConfig(i);
const k=outcomeOf(i,await scan(i),await unusedExemptions(i),g.settings.verbose);
return{...k,findings:[...k.findings,...j]}}

/***/ }),

/***/ 6993:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__webpack_require__(3804))[key]});

/***/ }),

/***/ 2640:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: function() { return /* binding */ configError; },
/* harmony export */   Q: function() { return /* binding */ readYamlConfig; }
/* harmony export */ });
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8620);
/* harmony import */ var _lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6993);
/* harmony import */ var _lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(_lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4570);
/* harmony import */ var _base_nearest_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6685);
/* harmony import */ var _sources_decode_text_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4209);
/* harmony import */ var _sources_paste_damage_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8234);






const largestConfigBytes=256*1024;
const deepestNesting=100;
function configError(...a){return new _base_errors_es__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(a.map(({place:a,message:b})=>`${a.file}:${a.line}: ${b}`).join("\n"))}
function readYamlConfig(b,c,d){
const fail=(a,c)=>configError({place:{file:b,line:a},message:c});
if(c.length>largestConfigBytes)throw fail(1,`the file is larger than the limit of ${largestConfigBytes/1024} KiB.`);
const e=(0,_sources_decode_text_es__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(c).replace(/\r\n?/g,"\n");
const f=e.split("\n");
const i=f.findIndex(a=>a.includes("\uFFFD")||a.includes("\0"));
if(i>=0)throw fail(i+1,"this line is neither UTF-8 nor UTF-16. Save the file as UTF-8.");
const k=lineNestedTooDeep(e);
if(k)throw fail(k,`this is nested more than ${deepestNesting} levels deep. Close its brackets.`);
const l=new _lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2__.LineCounter;
const o=(0,_lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2__.parseDocument)(e,{lineCounter:l,prettyErrors:false,merge:true,logLevel:"silent"});
const[p]=o.errors;
if(p){
const{line:a}=l.linePos(p.pos[0]);
const b=(0,_sources_paste_damage_es__WEBPACK_IMPORTED_MODULE_3__/* .pasteDamageIn */ .W)(e,a);
throw fail(b?.line??a,`not valid YAML: ${b?wordsFor(b):`${p.message}.`}`)}
const placeOf=a=>{const{line:c}=l.linePos(offsetOf(o.contents,a)??0);return{file:b,line:Math.max(c,1),excerpt:f[c-1]}};
const problemAt=(a,c)=>{
const d=placeOf(a);
const g=/:\s*$/.test(d.excerpt??"")&&typeof o.getIn(a)==="string"?d.line+1:d.line;
const h=(0,_sources_paste_damage_es__WEBPACK_IMPORTED_MODULE_3__/* .pasteDamageIn */ .W)(e,g);
if(!h||h.line<d.line)return{place:d,message:c};
return{place:{file:b,line:h.line,excerpt:f[h.line-1]},message:wordsFor(h)}};
let q;
try{q=plainData(o)??{}}catch(a){throw fail(1,`not valid YAML: ${(0,_base_errors_es__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(a)}.`)}
if(Array.isArray(q))throw fail(1,"the file must be a map of keys, not a list.");
const r=takeUnknownKeys(d,q,[]).map(({path:a,message:b})=>({key:String(a.at(-1)),...problemAt(a,b)}));
const s=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_4__/* .safeParse */ .xL(d,q);
if(s.success)return{value:s.output,unknownKeys:r,placeOf};
const t=s.issues.map(a=>{const b=a.path?.map(({key:a})=>typeof a==="number"?a:String(a))??[];return problemAt(b,describe(a,b))});
throw configError(...r,...t)}
function wordsFor({reason:a,fix:b}){return`${a}. To repair it, ${b}.`}
function lineNestedTooDeep(a){
let[b,c,d]=[1,0,0];
for(const e of new _lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2__.Lexer().lex(a)){
if(e==="["||e==="{")c++;else if(e==="]"||e==="}")c--;else if(e==="-"||e==="?")d++;else if(e.includes("\n"))[b,d]=[b+e.split("\n").length-1,0];
if(c+d>deepestNesting)return b}
return undefined}
function plainData(a){
(0,_lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2__.visit)(a,{
Pair:(a,{value:b})=>b===null||(0,_lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2__.isScalar)(b)&&b.value===null?_lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2__.visit.REMOVE:undefined,
Scalar(a,b){if(typeof b.value==="number"&&b.source?.includes("."))b.value=b.source}});
return a.toJS()}
function offsetOf(a,[f,...g]){
const startOf=a=>(0,_lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2__.isNode)(a)?a.range?.[0]:undefined;
if((0,_lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2__.isSeq)(a)&&typeof f==="number")return offsetOf(a.items[f],g)??startOf(a.items[f]);
if(!(0,_lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2__.isMap)(a)||f===undefined)return undefined;
const h=a.items.find(a=>(0,_lazy_yaml_js_es__WEBPACK_IMPORTED_MODULE_2__.isScalar)(a.key)&&String(a.key.value)===f);
return offsetOf(h?.value,g)??startOf(h?.key)}
function takeUnknownKeys(a,b,c){
const d=a;
const{wrapped:e,item:f,entries:g}=d;
if(e)return takeUnknownKeys(e,b,c);
if(Array.isArray(b))return f?b.flatMap((a,b)=>takeUnknownKeys(f,a,[...c,b])):[];
if(!g||typeof b!=="object"||b===null)return[];
return Object.entries(b).flatMap(([a,d])=>{
const e=Object.hasOwn(g,a)&&g[a];
if(e)return takeUnknownKeys(e,d,[...c,a]);
Reflect.deleteProperty(b,a);
return[{path:[...c,a],message:`unknown key "${a}". Did you mean "${(0,_base_nearest_es__WEBPACK_IMPORTED_MODULE_5__/* .nearest */ .p)(a,Object.keys(g))}"?`}]})}
const expectations={Array:"a list",Object:"a map of keys",string:"text"};
function describe(a,b){
const c=b.findLast(a=>typeof a==="string");
const d=c===undefined?"the file":typeof b.at(-1)==="number"?`each entry of "${c}"`:`"${c}"`;
if(a.input===undefined)return`${d} is missing. Add it.`;
if(isQuotedByMistake(a))return`${d}: ${a.received} is text. Remove the quotes.`;
if(!a.message.startsWith("Invalid ")||!a.expected)return`${d}: ${a.message}`;
const plainly=a=>expectations[a]??a;
return`${d} must be ${plainly(a.expected)}, not ${plainly(a.received)}.`}
function isQuotedByMistake({input:a,expected:b}){
if(typeof a!=="string")return false;
if(b==="boolean")return/^(true|false)$/i.test(a);
return/^\d+$/.test(a)&&(b==="number"||b===a)}

/***/ })

};
;