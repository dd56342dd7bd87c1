exports.id = 597;
exports.ids = [597];
exports.modules = {

/***/ 6993:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__webpack_require__(3804))[key]});

/***/ }),

/***/ 9597:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readConfigFile: function() { return /* binding */ readConfigFile; }
});

// EXTERNAL MODULE: ./packages/core/src/base/config-path.es
var config_path = __webpack_require__(3785);
// EXTERNAL MODULE: ./libraries/valibot@1.6.0/dist/index.es
var dist = __webpack_require__(8620);
// EXTERNAL MODULE: ./packages/core/src/base/rule-ids.es + 1 modules
var rule_ids = __webpack_require__(8903);
// EXTERNAL MODULE: ./packages/core/src/base/rule-levels.es
var rule_levels = __webpack_require__(2461);
// EXTERNAL MODULE: ./packages/core/src/model/profile/release-numbers.es
var release_numbers = __webpack_require__(2677);
;// CONCATENATED MODULE: ./packages/core/src/read/config/forbidden-patterns-shape.es

function words(b){return dist/* pipe */.Fs(dist/* string */.Yj(),dist/* regex */.yG(/\S/,"it is empty. Fill it in."),dist/* description */.h_(b))}
function oneOrMore(b){
return dist/* pipe */.Fs(dist/* union */.KC([dist/* string */.Yj(),dist/* array */.YO(dist/* string */.Yj("put it in quotes."))],"write text in quotes, or a list of such texts."),dist/* description */.h_(b),dist/* transform */.pd(a=>[a].flat()))}
function yesOrNo(b){return dist/* pipe */.Fs(dist/* boolean */.zM("write true or false."),dist/* description */.h_(b))}
const rule=dist/* strictObject */.re({
id:dist/* pipe */.Fs(dist/* string */.Yj(),dist/* regex */.yG(/^[\p{L}\p{N}][\p{L}\p{N}_./-]*$/u,"write one word of letters, digits and hyphens."),dist/* description */.h_("Names the rule in findings and exemptions.")),
message:words("What is wrong, and what to do instead."),
text:dist/* optional */.lq(oneOrMore("Banned text, taken literally."),[]),
regex:dist/* optional */.lq(oneOrMore("A banned regular expression in RE2 syntax, tried on each line."),[]),
paths:dist/* optional */.lq(oneOrMore("Globs for paths where no file may be."),[]),
include:dist/* optional */.lq(oneOrMore("Globs for the files that the rule applies to. Default: all."),[]),
exclude:dist/* optional */.lq(oneOrMore("Globs for the files that the rule does not apply to."),[]),
"ignore-case":dist/* optional */.lq(yesOrNo("Whether text, regex and paths match in any letter case."),false),
secret:dist/* optional */.lq(yesOrNo("Whether what the rule matches must never be printed."),false)});
const exemption=dist/* strictObject */.re({
file:words("One file's path from the root of the repository."),
rule:words("The id of the rule that this file may break."),
reason:words("Why this file may break the rule.")});
const forbiddenPatternsShape=dist/* strictObject */.re({rules:dist/* optional */.lq(dist/* array */.YO(rule),[]),exemptions:dist/* optional */.lq(dist/* array */.YO(exemption),[])});
;// CONCATENATED MODULE: ./packages/core/src/read/config/required-approvals-shape.es

const filled=dist/* pipe */.Fs(dist/* string */.Yj("put it in quotes."),dist/* regex */.yG(/\S/,"it is empty. Fill it in, or remove it."));
const wholeNumber="write a whole number from 1 up.";
const emptyList="the list is empty. Fill it in, or remove it.";
function names(b){
return dist/* pipe */.Fs(dist/* union */.KC([filled,dist/* pipe */.Fs(dist/* array */.YO(filled),dist/* minLength */.Bp(1,emptyList))],"write a name, or a list of names."),dist/* description */.h_(b),dist/* transform */.pd(a=>[a].flat().map(a=>a.trim())))}
const stale=dist/* pipe */.Fs(dist/* picklist */.KI(["diff","commit","allow"],"write diff, commit or allow."),dist/* description */.h_("How long an approval stays valid: while the change is the same (diff), for one commit, or always (allow)."));
const distinctPeople=dist/* pipe */.Fs(dist/* boolean */.zM("write true or false."),dist/* description */.h_("Whether one person counts for only one group of a rule."));
const group=dist/* strictObject */.re({
teams:dist/* optional */.lq(names("Members of any of these teams count.")),
users:dist/* optional */.lq(names("These people count.")),
count:dist/* optional */.lq(dist/* pipe */.Fs(dist/* number */.ai(wholeNumber),dist/* integer */.nd(wholeNumber),dist/* minValue */.Ww(1,wholeNumber),dist/* description */.h_("How many of them must approve.")),1)});
const required_approvals_shape_rule=dist/* strictObject */.re({
name:dist/* pipe */.Fs(filled,dist/* description */.h_("Names the rule in findings.")),
paths:dist/* optional */.lq(names("The rule applies if one of these files changes.")),
labels:dist/* optional */.lq(names("The rule applies if the pull request has one of these labels.")),
"unless-labels":dist/* optional */.lq(names("The rule does not apply if someone other than the author added one of these.")),
needs:dist/* pipe */.Fs(dist/* array */.YO(group),dist/* minLength */.Bp(1,"the list is empty, so the rule asks for nothing. Add a group."),dist/* description */.h_("The groups that must all approve.")),
"distinct-people":dist/* optional */.lq(distinctPeople),
stale:dist/* optional */.lq(stale)});
const requiredApprovalsShape=dist/* strictObject */.re({rules:dist/* optional */.lq(dist/* array */.YO(required_approvals_shape_rule),[]),"distinct-people":dist/* optional */.lq(distinctPeople,false),stale:dist/* optional */.lq(stale,"diff")});
;// CONCATENATED MODULE: ./packages/core/src/read/config/config-shape.es






const writeRelease="write a release, such as 1.24.7.";
const patterns=b=>dist/* pipe */.Fs(dist/* array */.YO(dist/* string */.Yj()),dist/* description */.h_(b));
const labels=b=>dist/* pipe */.Fs(dist/* union */.KC([dist/* string */.Yj(),dist/* array */.YO(dist/* string */.Yj())],"write a label, or a list of labels."),dist/* description */.h_(b));
const level=dist/* optional */.lq(dist/* picklist */.KI(rule_levels/* ruleLevels */.U,"write off, note, warning or error."));
const configShape=dist/* strictObject */.re({
version:dist/* optional */.lq(dist/* pipe */.Fs(dist/* literal */.eu(1),dist/* description */.h_("The format of this file."))),
"gitea-version":dist/* optional */.lq(dist/* pipe */.Fs(dist/* union */.KC([dist/* pipe */.Fs(dist/* string */.Yj(),dist/* regex */.yG(/^\s*v?(\d+\.[\dx]|\d\d\s*$)/,writeRelease)),dist/* pipe */.Fs(dist/* number */.ai(),dist/* minValue */.Ww(7,writeRelease))],writeRelease),dist/* description */.h_("The server's release, for offline use."))),
"runner-version":dist/* optional */.lq(dist/* pipe */.Fs(dist/* string */.Yj(),dist/* regex */.yG(release_numbers/* versionSyntax */.wv,"write a release, such as 0.2.12."),dist/* description */.h_("The runners' release."))),
"runner-label":dist/* optional */.lq(labels("The labels that the runners have, all together.")),
"runner-labels":dist/* optional */.lq(labels("Another name for `runner-label`.")),
pedantic:dist/* optional */.lq(dist/* pipe */.Fs(dist/* boolean */.zM(),dist/* description */.h_("Also report findings about policy and style."))),
rules:dist/* optional */.lq(dist/* pipe */.Fs(dist/* strictObject */.re(Object.fromEntries(rule_ids/* ruleIds */.Zl.filter(a=>a!=="rule-failed").map(a=>[a,level]))),dist/* description */.h_("The severity of a rule, by its id."))),
repositories:dist/* optional */.lq(dist/* pipe */.Fs(dist/* record */.g1(dist/* string */.Yj(),dist/* pipe */.Fs(dist/* string */.Yj(),dist/* regex */.yG(/^[\w.-]+\/[\w.-]+$/,"write a repository as owner/name."))),dist/* description */.h_("Short names for repositories, for an issue that is written as `name#123`."))),
"mask-untracked":dist/* optional */.lq(dist/* strictObject */.re({
"max-age-days":dist/* optional */.lq(dist/* pipe */.Fs(dist/* number */.ai(),dist/* integer */.nd("write a whole number."),dist/* minValue */.Ww(0,"write 0 or more."),dist/* description */.h_("The greatest age, in days, of the issue that tracks a `continue-on-error`.")))})),
required:dist/* optional */.lq(patterns("The branch's required patterns, for offline use.")),
external:dist/* optional */.lq(patterns("Patterns for the contexts that something other than Actions posts."),[]),
"forbidden-patterns":dist/* optional */.lq(forbiddenPatternsShape),
"required-approvals":dist/* optional */.lq(requiredApprovalsShape)});
// EXTERNAL MODULE: ./lazy/yaml.js.es
var yaml_js = __webpack_require__(6993);
// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/base/nearest.es
var nearest = __webpack_require__(6685);
// EXTERNAL MODULE: ./packages/core/src/read/sources/decode-text.es
var decode_text = __webpack_require__(4209);
// EXTERNAL MODULE: ./packages/core/src/read/sources/paste-damage.es
var paste_damage = __webpack_require__(8234);
;// CONCATENATED MODULE: ./packages/core/src/read/config/read-yaml-config.es






const largestConfigBytes=256*1024;
const deepestNesting=100;
function configError(...a){return new errors/* UsageError */.eb(a.map(({place:a,message:b})=>`${a.file}:${a.line}: ${b}`).join("\n"))}
function readYamlConfig(b,c,d){
const fail=(a,c)=>configError({place:{file:b,line:a},message:c});
if(c.length>largestConfigBytes)throw fail(1,`the file is larger than the limit of ${largestConfigBytes/1024} KiB.`);
const e=(0,decode_text/* decodeText */.g)(c).replace(/\r\n?/g,"\n");
const f=e.split("\n");
const i=f.findIndex(a=>a.includes("\uFFFD")||a.includes("\0"));
if(i>=0)throw fail(i+1,"this line is neither UTF-8 nor UTF-16. Save the file as UTF-8.");
const k=lineNestedTooDeep(e);
if(k)throw fail(k,`this is nested more than ${deepestNesting} levels deep. Close its brackets.`);
const l=new yaml_js.LineCounter;
const o=(0,yaml_js.parseDocument)(e,{lineCounter:l,prettyErrors:false,merge:true,logLevel:"silent"});
const[p]=o.errors;
if(p){
const{line:a}=l.linePos(p.pos[0]);
const b=(0,paste_damage/* pasteDamageIn */.W)(e,a);
throw fail(b?.line??a,`not valid YAML: ${b?wordsFor(b):`${p.message}.`}`)}
const placeOf=a=>{const{line:c}=l.linePos(offsetOf(o.contents,a)??0);return{file:b,line:Math.max(c,1),excerpt:f[c-1]}};
const problemAt=(a,c)=>{
const d=placeOf(a);
const g=/:\s*$/.test(d.excerpt??"")&&typeof o.getIn(a)==="string"?d.line+1:d.line;
const h=(0,paste_damage/* pasteDamageIn */.W)(e,g);
if(!h||h.line<d.line)return{place:d,message:c};
return{place:{file:b,line:h.line,excerpt:f[h.line-1]},message:wordsFor(h)}};
let q;
try{q=plainData(o)??{}}catch(a){throw fail(1,`not valid YAML: ${(0,errors/* messageOf */.bD)(a)}.`)}
if(Array.isArray(q))throw fail(1,"the file must be a map of keys, not a list.");
const r=takeUnknownKeys(d,q,[]).map(({path:a,message:b})=>({key:String(a.at(-1)),...problemAt(a,b)}));
const s=dist/* safeParse */.xL(d,q);
if(s.success)return{value:s.output,unknownKeys:r,placeOf};
const t=s.issues.map(a=>{const b=a.path?.map(({key:a})=>typeof a==="number"?a:String(a))??[];return problemAt(b,describe(a,b))});
throw configError(...r,...t)}
function wordsFor({reason:a,fix:b}){return`${a}. To repair it, ${b}.`}
function lineNestedTooDeep(a){
let[b,c,d]=[1,0,0];
for(const e of new yaml_js.Lexer().lex(a)){
if(e==="["||e==="{")c++;else if(e==="]"||e==="}")c--;else if(e==="-"||e==="?")d++;else if(e.includes("\n"))[b,d]=[b+e.split("\n").length-1,0];
if(c+d>deepestNesting)return b}
return undefined}
function plainData(a){
(0,yaml_js.visit)(a,{
Pair:(a,{value:b})=>b===null||(0,yaml_js.isScalar)(b)&&b.value===null?yaml_js.visit.REMOVE:undefined,
Scalar(a,b){if(typeof b.value==="number"&&b.source?.includes("."))b.value=b.source}});
return a.toJS()}
function offsetOf(a,[f,...g]){
const startOf=a=>(0,yaml_js.isNode)(a)?a.range?.[0]:undefined;
if((0,yaml_js.isSeq)(a)&&typeof f==="number")return offsetOf(a.items[f],g)??startOf(a.items[f]);
if(!(0,yaml_js.isMap)(a)||f===undefined)return undefined;
const h=a.items.find(a=>(0,yaml_js.isScalar)(a.key)&&String(a.key.value)===f);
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
return[{path:[...c,a],message:`unknown key "${a}". Did you mean "${(0,nearest/* nearest */.p)(a,Object.keys(g))}"?`}]})}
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
;// CONCATENATED MODULE: ./packages/core/src/read/config/read-config-file.es



async function readConfigFile(e){
const f={file:e.path,line:1};
if(e.path!==config_path/* configPath */.e)throw configError({place:f,message:`rename this file to ${config_path/* configPath */.e}.`});
const g=await e.read();
if(/^[\w./-][^\n:#]*\.ya?ml$/.test(Buffer.from(g).toString())){throw configError({place:f,message:"this is a symbolic link, and no link is followed. Put the file itself here."})}
const h=readYamlConfig(config_path/* configPath */.e,g,configShape);
if(h.unknownKeys.length>0)throw configError(...h.unknownKeys);
return h}

/***/ })

};
;