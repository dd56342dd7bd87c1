exports.id = 7987;
exports.ids = [7987];
exports.modules = {

/***/ 7987:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: function() { return /* binding */ gate; }
});

// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/gate/inputs.es
var inputs = __webpack_require__(9030);
// EXTERNAL MODULE: ./packages/core/src/gate/define-gate.es
var define_gate = __webpack_require__(6472);
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./libraries/valibot@1.6.0/dist/index.es
var dist = __webpack_require__(8620);
;// CONCATENATED MODULE: ./actions/memory-plugin-conformance/src/shapes.es

const capabilities=["embedding","fts","ttl","pin","propagation"];
const namespaceKinds=["workspace","team","org","custom"];
const memoryKinds=["fact","summary","checkpoint"];
const memorySources=["agent","runtime","user"];
function isObject(a){return typeof a==="object"&&a!==null&&!Array.isArray(a)}
const object=dist/* custom */.Ie(isObject,"an object");
const uuid=dist/* pipe */.Fs(dist/* string */.Yj(),dist/* uuid */.uR("a UUID"));
const rfc3339=/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/i;
const timestamp=dist/* pipe */.Fs(dist/* string */.Yj(),dist/* check */.z6(a=>rfc3339.test(a)&&!Number.isNaN(Date.parse(a)),"an RFC 3339 time"));
const healthShape=dist/* object */.Ik({status:dist/* picklist */.KI(["ok","degraded"]),version:dist/* string */.Yj(),capabilities:dist/* array */.YO(dist/* string */.Yj())});
const errorShape=dist/* object */.Ik({
code:dist/* picklist */.KI(["bad_request","not_found","forbidden","internal","unavailable"]),
message:dist/* string */.Yj(),
details:dist/* nullish */.cl(object)});
const namespaceShape=dist/* object */.Ik({
name:dist/* string */.Yj(),
kind:dist/* picklist */.KI(namespaceKinds),
created_at:timestamp,
expires_at:dist/* nullish */.cl(timestamp),
metadata:dist/* nullish */.cl(object)});
const receiptShape=dist/* object */.Ik({id:uuid,namespace:dist/* string */.Yj()});
const memory=dist/* object */.Ik({
id:uuid,
namespace:dist/* string */.Yj(),
content:dist/* string */.Yj(),
kind:dist/* picklist */.KI(memoryKinds),
source:dist/* picklist */.KI(memorySources),
created_at:timestamp,
expires_at:dist/* nullish */.cl(timestamp),
propagation:dist/* nullish */.cl(object),
pin:dist/* optional */.lq(dist/* boolean */.zM()),
score:dist/* nullish */.cl(dist/* number */.ai())});
const memoriesShape=dist/* object */.Ik({memories:dist/* nullish */.cl(dist/* array */.YO(memory))});
function lackOf(b,c){
if(!isObject(c))return"a JSON object";
const[d]=dist/* safeParse */.xL(b,c,{abortEarly:true}).issues??[];
if(!d)return undefined;
const e=dist/* getDotPath */.Bu(d);
if(d.input===undefined)return`the field ${e}`;
return`${d.message.startsWith("Invalid ")?d.expected:d.message} in ${e}`}
;// CONCATENATED MODULE: ./actions/memory-plugin-conformance/src/requests.es

const brokenJson='{"kind": ';
const getHealth={method:"GET",path:"/v1/health"};
function pathOf(a){return`/v1/namespaces/${encodeURIComponent(a).replaceAll("%3A",":")}`}
function putNamespace(a,c){return{method:"PUT",path:pathOf(a),body:c,mayCreate:a,success:{id:"N1",shape:namespaceShape}}}
function patchNamespace(a,c){return{method:"PATCH",path:pathOf(a),body:c,mayCreate:a,success:{id:"U1",shape:namespaceShape}}}
function deleteNamespace(a){return{method:"DELETE",path:pathOf(a)}}
function writeMemory(a,b){const d=`${pathOf(a)}/memories`;return{method:"POST",path:d,body:b,mayCreate:a,success:{id:"W1",shape:receiptShape}}}
function search(b){return{method:"POST",path:"/v1/search",body:b,success:{id:"S1",shape:memoriesShape}}}
function forgetMemory(a,b){return{method:"DELETE",path:`/v1/memories/${encodeURIComponent(a)}`,body:b}}
function textOf(a){return typeof a==="object"?JSON.stringify(a):a??""}
;// CONCATENATED MODULE: ./actions/memory-plugin-conformance/src/evidence.es


const longestBody=600;
class Mismatch extends Error{evidence;constructor(a){super("The plugin does not do what the check says."),this.evidence=a}}
class Blocked extends Error{}
function describeRequest({method:c,path:d,body:e}){return`${c} ${d} ${(0,wording/* shortened */.vI)(textOf(e),longestBody)}`.trimEnd()}
function describeAnswer({status:b,headers:c,text:d}){const e=b>=300&&b<400&&c.get("location");return`${b} ${(0,wording/* shortened */.vI)(e?`with a redirect to ${e}`:d.trim(),longestBody)}`.trimEnd()}
function evidenceOf(a,b,c=describeAnswer(a)){return{request:describeRequest(a.request),expected:b,received:c}}
function verify(a,b,c){if(!c)throw new Mismatch([evidenceOf(a,b)])}
// EXTERNAL MODULE: ./packages/core/src/read/gitea/transport.es + 1 modules
var transport = __webpack_require__(6953);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/read-bytes.es
var read_bytes = __webpack_require__(9159);
;// CONCATENATED MODULE: ./actions/memory-plugin-conformance/src/plugin.es




class NoAnswer extends errors/* CouldNotCheck */.xy{request;reason;constructor(a,b){super(`${a.method} ${a.path} got no answer: ${b}`),this.request=a,this.reason=b}}
function pluginAt(a,g){
const h=(0,transport/* createTransport */.o)(new URL(a),g);
return async(c,i=g)=>{
const j=textOf(c.body);
const k=AbortSignal.timeout(Math.ceil(i*1e3));
const l={
accept:"application/json",
"user-agent":"molecule-gates",
connection:"close",
...c.method!=="GET"&&{"content-length":String(Buffer.byteLength(j))},
...j&&{"content-type":"application/json"}};
try{
const b=await h(a+c.path,{method:c.method,headers:l,body:j,signal:k});
const e=b.body?(await (0,read_bytes/* readBytes */.i)(b.body)).toString():"";
const g=parsed(e);
return{request:c,status:b.status,headers:b.headers,text:e,json:g,fields:isObject(g)?g:{}}}catch(d){
const a=d instanceof AggregateError?d.errors[0]:d;
throw new NoAnswer(c,k.aborted?`it took longer than the limit of ${i} s`:(0,errors/* messageOf */.bD)(a))}}}
function parsed(a){try{return JSON.parse(a)}catch{return undefined}}
function succeeded({status:a}){return a>=200&&a<300}
;// CONCATENATED MODULE: ./actions/memory-plugin-conformance/src/await-health.es




const pollMilliseconds=250;
const shortestTrySeconds=2;
const await_health_final=[200,401,403];
const notReady=[429,502,503,504];
async function awaitHealth(e,f,{url:g,wait:h,timeout:i}){
const j=f.now().getTime()+h*1e3;
const secondsLeft=()=>Math.ceil((j-f.now().getTime())/1e3);
const notUp=b=>new errors/* CouldNotCheck */.xy(`The plugin at ${g} was not healthy within ${h} s (${b}). Start it first, check "url", or raise "wait".`);
for(;;await f.sleep(pollMilliseconds)){
let f;
try{f=await e(getHealth,Math.min(i,Math.max(secondsLeft(),shortestTrySeconds)))}catch(a){if(!(a instanceof NoAnswer))throw a;if(secondsLeft()>0)continue;throw notUp(a.message)}
if(f.status>=300&&f.status<400){
const c=`${g}${getHealth.path} answers ${describeAnswer(f)}`;
throw new errors/* CouldNotCheck */.xy(`${c}, which is not followed. Give the plugin's own address as "url".`)}
if(await_health_final.includes(f.status))return f;
if(secondsLeft()>0)continue;
if(notReady.includes(f.status))throw notUp(`it answers ${describeAnswer(f)}`);
return f}}
;// CONCATENATED MODULE: ./actions/memory-plugin-conformance/src/answer-form.es



const errorBody={id:"error-shape",level:"must",claim:"a refusal has a known code and a message"};
const errorCode={id:"error-code",level:"inferred",claim:"an error's code goes with its status"};
const mediaType={id:"media-type",level:"must",claim:"a body is application/json, and a 204 has none"};
const formClaims=[errorBody,errorCode,mediaType];
const codes={400:"bad_request",403:"forbidden",404:"not_found"};
function flawsOf(e){
const{request:f,status:g,headers:h,text:i,json:j,fields:k}=e;
if(g===404&&f.mayMissRoute)return[];
const l=[];
const add=(b,c,d)=>void l.push({...b,evidence:[evidenceOf(e,c,d)]});
const m=h.get("content-type")??"none";
if(i!==""&&!/^application\/json\s*(;|$)/i.test(m)){add(mediaType,"Content-Type: application/json",`${g} with Content-Type: ${m}`)}
const n=Number(h.get("content-length"));
if(g===204&&n>0)add(mediaType,"no body",`204 with Content-Length: ${n}`);
if(!succeeded(e)){const a=lackOf(errorShape,j);if(a)add(errorBody,a);else if(k.code!==codes[g])add(errorCode,`the code ${codes[g]}`)}else if(f.success){
const a=lackOf(f.success.shape,j);
if(a)add({id:f.success.id,level:"must",claim:"the answer has the shape of the contract"},a)}
return l}
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./actions/memory-plugin-conformance/src/check.es
const checkOf=a=>(b,c,d)=>({id:b,level:a,claim:c,run:d});
const must=checkOf("must");
const should=checkOf("should");
const inferred=checkOf("inferred");
function withCapability(a,b){
const unless=({capabilities:b})=>b.includes(a)?undefined:`the plugin does not state ${a}`;
return b.map(a=>({...a,unless}))}
;// CONCATENATED MODULE: ./actions/memory-plugin-conformance/src/rows.es

function rowsIn({fields:{memories:b}}){return Array.isArray(b)?b.filter(isObject):[]}
function including(...a){return{expected:`a result with ${a.join(", ")}`,holds:b=>a.every(a=>b.some(b=>b.id===a))}}
function without(a){return{expected:`a result without ${a}`,holds:b=>b.every(b=>b.id!==a)}}
function exactly(...a){
return{expected:a.length===0?"no memory":`only ${a.join(", ")}, once`,holds:b=>b.length===a.length&&including(...a).holds(b)}}
function numbering(a){return{expected:`exactly ${a} of the memories`,holds:b=>b.length===a}}
function rowWhere(a,b,c){return{expected:`${a} with ${b}`,holds:b=>b.some(b=>b.id===a&&c(b))}}
function first(a){return{expected:`${a} first`,holds:([b])=>b?.id===a}}
function isInstant(a,b){return Date.parse(String(a))===Date.parse(String(b))}
// EXTERNAL MODULE: ./lazy/crypto.es
var lazy_crypto = __webpack_require__(4430);
;// CONCATENATED MODULE: ./actions/memory-plugin-conformance/src/trial.es






const deleteAttempts=2;
function randomWord(){return`gates${String.fromCharCode(...(0,lazy_crypto.randomBytes)(20).map(a=>97+a%26))}`}
function freshName(a="workspace"){return`${a}:${randomWord()}`}
function trial_memory(a={}){return{content:`note ${(0,lazy_crypto.randomUUID)().slice(0,8)}`,kind:"fact",source:"agent",...a}}
class Trial{
bench;
flaws=[];
namespaces=new Map;
constructor(a){this.bench=a}
inSeconds(a){
const b=this.bench.clock.now().getTime()+this.bench.skewMilliseconds;
return new Date((Math.ceil(b/1e3)+a)*1e3).toISOString().replace(".000","")}
async send(a){
const{mayCreate:b}=a;
if(b===undefined)return this.bench.plugin(a);
const c=this.namespaces.get(b)??false;
this.namespaces.set(b,true);
const d=await this.bench.plugin(a);
if(!succeeded(d))this.namespaces.set(b,c);
return d}
async expect(a,...b){const d=await this.send(a);verify(d,`status ${b.join(" or ")}`,b.includes(d.status));this.flaws.push(...flawsOf(d));return d}
async expectEach(a,b){
const c=[];
for(const d of a){await this.expect(d,b,...d.mayMissRoute?[404]:[]).catch(a=>{if(!(a instanceof Mismatch))throw a;c.push(...a.evidence)})}
if(c.length>0)throw new Mismatch(c)}
async given(a){
const b=await this.send(a);
if(!succeeded(b))throw new Blocked(`a valid ${a.method} is answered with ${b.status}`);
this.flaws.push(...flawsOf(b));
return b}
async namespace(a={},b=freshName()){await this.given(putNamespace(b,{kind:"workspace",...a}));return b}
async write(a,b){
const{id:c}=(await this.given(writeMemory(a,trial_memory(b)))).fields;
if(typeof c!=="string")throw new Blocked("a write is answered without an id");
return c}
async stored(a,b){
const c=await this.write(a,b);
await this.lists(a,including(c)).catch(a=>{throw a instanceof Mismatch?new Blocked("a memory that was written is not listed"):a});
return c}
lists(a,b){return this.reads(()=>this.given(search({namespaces:[a]})),b)}
finds(a,b){return this.reads(()=>this.expect(search(a),200),b)}
async cleanUp(){
const a=[];
let b=0;
for(const[c,d]of this.namespaces){
let e=false;
for(let a=0;a<deleteAttempts&&b<deleteAttempts&&!e;a++){const a=await this.bench.plugin(deleteNamespace(c)).catch(()=>void b++);e=a!==undefined&&(!d||succeeded(a)||a.status===404)}
if(d&&!e)a.push(c)}
return{left:a,wasAnswered:b<deleteAttempts}}
async reads(a,{expected:b,holds:c}){const d=await this.bench.retries.until(a,a=>c(rowsIn(a)));if(!c(rowsIn(d)))throw new Mismatch([evidenceOf(d,b)])}}
;// CONCATENATED MODULE: ./actions/memory-plugin-conformance/src/checks/forgetting.es





function forgetAs(a,b){return forgetMemory(b,{requested_by_namespace:a})}
const forgettingChecks=[
must("F1","its namespace can forget a memory, and the others remain",async a=>{
const b=await a.namespace();
const[c,d]=[await a.stored(b),await a.stored(b)];
await a.expect(forgetAs(b,c),204);
await a.lists(b,without(c));
await a.lists(b,including(d))}),
must("F2","forgetting an unknown or a forgotten memory gives 404",async b=>{
const c=await b.namespace();
const d=await b.stored(c);
await b.given(forgetAs(c,d));
await b.lists(c,without(d));
await b.expectEach([forgetAs(c,(0,lazy_crypto.randomUUID)()),forgetAs(c,d)],404)}),
should("F3","another namespace cannot forget a memory",async a=>{
const[b,c]=[await a.namespace(),await a.namespace()];
const d=await a.stored(b);
await a.expect(forgetAs(c,d),403,404);
await a.lists(b,including(d))}),
should("F4","forgetting without a valid namespace is refused",async a=>{const b=await a.stored(await a.namespace());await a.expectEach([forgetMemory(b,undefined),forgetMemory(b,{}),forgetAs(randomWord(),b)],400)}),
inferred("F5","forgetting an id that is no UUID gives 400 or 404",async a=>{await a.expect({...forgetAs(await a.namespace(),randomWord()),mayMissRoute:true},400,404)})];
;// CONCATENATED MODULE: ./actions/memory-plugin-conformance/src/checks/search.es





const defaultLimit=20;
function onlyFrom(a){return{expected:`memories of ${a} alone`,holds:b=>b.every(b=>b.namespace===a)}}
const searchChecks=[
must("S1","a search lists a namespace's memories",async a=>{const b=await a.namespace();await a.finds({namespaces:[b]},including(await a.write(b),await a.write(b)))}),
must("S2","a search without matches gives an empty array",async a=>{
const b=await a.expect(search({namespaces:[await a.namespace()]}),200);
const{memories:c}=b.fields;
verify(b,'{"memories":[]}',Array.isArray(c)&&c.length===0)}),
must("S3","a search gives nothing from a namespace that was not asked for",async a=>{
const b=await a.namespace();
const c=await a.namespace({},`${b}:longer`);
await a.write(b);
await a.lists(c,onlyFrom(c));
await a.stored(c);
await a.lists(b,onlyFrom(b))}),
must("S4","a search of two namespaces gives the memories of both",async a=>{
const[b,c]=[await a.namespace(),await a.namespace()];
await a.finds({namespaces:[b,c]},including(await a.stored(b),await a.stored(c)))}),
must("S5","a search by kinds gives those kinds alone",async a=>{
const b=await a.namespace();
const c=await a.stored(b);
const d=await a.stored(b,{kind:"summary"});
const e=await a.stored(b,{kind:"checkpoint"});
await a.finds({namespaces:[b],kinds:["summary"]},exactly(d));
await a.finds({namespaces:[b],kinds:["fact","checkpoint"]},exactly(c,e))}),
must("S6","a limit from 1 to 100 holds for the whole result",async a=>{
const[b,c]=[await a.namespace(),await a.namespace()];
for(const d of[b,b,c,c])await a.stored(d);
await a.finds({namespaces:[b],limit:1},numbering(1));
await a.finds({namespaces:[b,c],limit:3},numbering(3));
await a.expect(search({namespaces:[b,c],limit:100}),200)}),
must("S7",`a search without a limit gives ${defaultLimit} memories`,async a=>{
const[b,c]=[await a.namespace(),await a.namespace()];
for(let c=0;c<defaultLimit+2;c++)await a.write(b);
await a.stored(c);
await a.lists(b,numbering(defaultLimit))}),
must("S8","an invalid search is refused",async a=>{
const b=[await a.namespace()];
const c=[{limit:101},{limit:-1},{kinds:["rumour"]}].map(a=>({namespaces:b,...a}));
await a.expectEach([{},{namespaces:[]},...c,undefined,brokenJson].map(search),400)}),
should("S9","a search with an invalid name is refused",async a=>{await a.expect(search({namespaces:[await a.namespace(),randomWord()]}),400)}),
should("S10","a limit of 0 is accepted or refused",async a=>{await a.expect(search({namespaces:[await a.namespace()],limit:0}),200,400)}),
inferred("S11","a search of an unknown namespace gives nothing",a=>a.finds({namespaces:[freshName()]},exactly()))];
;// CONCATENATED MODULE: ./actions/memory-plugin-conformance/src/checks/capabilities.es







const query="xylophone";
const matching=a=>({content:`the ${query} ${a}`});
const propagation={scope:"team",hops:[1,2.5,{deep:{on:true,off:null}}]};
const hour=3600;
async function accepted(a,b,c){return String((await a.expect(writeMemory(b,trial_memory(c)),201)).fields.id)}
function vector({bench:a},b){return Array.from({length:a.embeddingDimension},(a,c)=>Number(Math.cos(b*(c+1)).toFixed(3)))}
const fts=withCapability("fts",[
must("C1","a query of one word finds the memory that holds it",async a=>{const b=await a.namespace();await a.finds({namespaces:[b],query},including(await a.stored(b,matching("is in tune"))))}),
inferred("C1","a query leaves out unrelated memories",async a=>{
const b=await a.namespace();
await a.stored(b,matching("is in tune"));
await a.finds({namespaces:[b],query},without(await a.stored(b)))}),
must("C2","namespaces, kinds and forgetting hold with a query",async a=>{
const[b,c]=[await a.namespace(),await a.namespace()];
await a.stored(c,matching("is elsewhere"));
const d=await a.stored(b,{...matching("is summed up"),kind:"summary"});
const e=await a.stored(b,matching("is in tune"));
await a.finds({namespaces:[b],query,kinds:["fact"]},including(e));
await a.finds({namespaces:[b],query,kinds:["fact"]},without(d));
await a.finds({namespaces:[b],query},onlyFrom(b));
await a.given(forgetAs(b,e));
await a.finds({namespaces:[b],query},without(e))})]);
const ttl=withCapability("ttl",[
must("C3","a memory that expires in an hour is listed",async a=>{const b=await a.namespace();await a.lists(b,including(await accepted(a,b,{expires_at:a.inSeconds(hour)})))}),
inferred("C3","a memory is listed with its expires_at",async a=>{
const[b,c]=[await a.namespace(),a.inSeconds(hour)];
const d=await a.stored(b,{expires_at:c});
const e=rowWhere(d,`expires_at ${c}`,a=>isInstant(a.expires_at,c));
await a.lists(b,e)}),
must("C4","a memory is no longer found once it has expired",async a=>{
const b=await a.namespace();
const c=await accepted(a,b,{...matching("fades"),expires_at:a.inSeconds(1)});
await a.bench.clock.sleep(3e3);
await a.stored(b);
await a.lists(b,without(c));
if(a.bench.capabilities.includes("fts"))await a.finds({namespaces:[b],query},without(c))}),
inferred("C4","a memory that has already expired is refused or never listed",async a=>{
const b=await a.namespace();
const c=await a.expect(writeMemory(b,trial_memory({expires_at:a.inSeconds(-hour)})),201,400);
if(c.status===400)return;
await a.stored(b);
await a.lists(b,without(String(c.fields.id)))})]);
const pin=withCapability("pin",[
must("C5","a pin is read back, and a memory without one is not pinned",async a=>{
const b=await a.namespace();
const c=rowWhere(await accepted(a,b,{pin:true}),"pin true",a=>a.pin===true);
await a.lists(b,c);
const d=rowWhere(await a.stored(b),"pin false or absent",a=>(a.pin??false)===false);
await a.lists(b,d)}),
should("C6","a pinned memory is listed before newer ones",async a=>{
const b=await a.namespace();
const c=await a.stored(b,{pin:true});
await a.stored(b);
await a.stored(b);
await a.lists(b,first(c))})]);
const propagating=withCapability("propagation",[
must("C7","propagation comes back as it was written",async b=>{
const c=await b.namespace();
const d=await accepted(b,c,{propagation});
const isSame=b=>(0,external_node_util_.isDeepStrictEqual)(b.propagation,propagation);
await b.lists(c,rowWhere(d,`propagation ${JSON.stringify(propagation)}`,isSame))})]);
const embedding=withCapability("embedding",[
must("C8","a vector is accepted in a write and in a search, which keeps to its namespaces",async a=>{
const[b,c,d]=[await a.namespace(),await a.namespace(),vector(a,1)];
await accepted(a,b,{embedding:d});
await a.stored(c,{embedding:d});
await a.finds({namespaces:[b],embedding:d},onlyFrom(b))}),
inferred("C9","the identical vector ranks first, unless the plugin computes its own",async a=>{
const b=await a.namespace();
await a.stored(b,{embedding:vector(a,2)});
const c=await a.stored(b,{embedding:vector(a,1)});
await a.stored(b,{embedding:vector(a,3)});
await a.finds({namespaces:[b],embedding:vector(a,1)},first(c))})]);
const fieldCapabilities=["ttl","pin","propagation","embedding"];
const absent=[
{
...should("C10","without fts, a query is ignored and not refused",async a=>{const b=await a.namespace();await a.finds({namespaces:[b],query},including(await a.stored(b,matching("is in tune"))))}),
unless:({capabilities:a})=>a.includes("fts")?"the plugin states every capability":undefined},
{
...inferred("C10","the fields of an absent capability are ignored and not refused",async a=>{
const[b,c]=[await a.namespace(),vector(a,1)];
const d={ttl:{expires_at:a.inSeconds(hour)},pin:{pin:true},propagation:{propagation},embedding:{embedding:c}};
const e=fieldCapabilities.filter(b=>!a.bench.capabilities.includes(b));
const h=e.map(a=>writeMemory(b,trial_memory(d[a])));
await a.expectEach(h,201);
if(e.includes("embedding"))await a.expect(search({namespaces:[b],embedding:c}),200)}),
unless:({capabilities:a})=>fieldCapabilities.every(b=>a.includes(b))?"the plugin states every capability":undefined}];
const capabilityChecks=[...fts,...ttl,...pin,...propagating,...embedding,...absent];
;// CONCATENATED MODULE: ./actions/memory-plugin-conformance/src/checks/health.es




const known=capabilities;
const needsOutage={unless:()=>"it needs the plugin's store to be down",run:()=>undefined};
const healthChecks=[
must("H1","health gives a status, a version and the capabilities, without credentials",({bench:b,flaws:c})=>{
verify(b.health,"status 200",b.health.status===200);
const e=lackOf(healthShape,b.health.json);
if(e)verify(b.health,e,false);
c.push(...flawsOf(b.health))}),
should("H2","the capabilities are those of the contract",({bench:a})=>{const b=a.capabilities.every(a=>known.includes(a));verify(a.health,`capabilities among ${known.join(", ")}`,b)}),
should("H3","the version is 1.0.0",({bench:{health:a}})=>{verify(a,'the version "1.0.0"',a.fields.version==="1.0.0")}),
{
...must("H4","the status is ok and the expected capabilities are stated",({bench:a})=>{
const b=a.expectedCapabilities.filter(b=>!a.capabilities.includes(b));
verify(a.health,`${b.join(", ")} among the capabilities`,b.length===0);
verify(a.health,'the status "ok"',a.health.fields.status==="ok")}),
unless:({expectedCapabilities:a})=>a.length>0?undefined:"no capability is expected"},
{id:"H5",level:"must",claim:"health gives 503 while the store is down",...needsOutage},
{id:"H6",level:"should",claim:"data calls give 503 while the store is down",...needsOutage}];
;// CONCATENATED MODULE: ./actions/memory-plugin-conformance/src/checks/namespaces.es








const kind="workspace";
const metadata={owner:"gates",labels:{depth:2}};
const otherMetadata={team:"other"};
const namespaces_hour=3600;
function verifyHolds(a,c){for(const[d,e]of Object.entries(c)){const c=d.endsWith("_at")?isInstant:external_node_util_.isDeepStrictEqual;verify(a,`${d} ${JSON.stringify(e)}`,c(a.fields[d],e))}}
async function patchComesBack(a,b){verifyHolds(await a.expect(patchNamespace(await a.namespace(),b),200),b)}
const namespaceChecks=[
must("N1","a namespace of each kind is created and echoed",async a=>{for(const b of namespaceKinds){const c=freshName(b);verifyHolds(await a.expect(putNamespace(c,{kind:b}),200),{name:c,kind:b})}}),
must("N2","the same PUT is accepted again",async a=>{await a.expect(putNamespace(await a.namespace(),{kind}),200)}),
inferred("N3","a repeated PUT keeps created_at and the memories",async a=>{
const b=freshName();
const{created_at:c}=(await a.given(putNamespace(b,{kind}))).fields;
const d=await a.stored(b);
verifyHolds(await a.given(putNamespace(b,{kind})),{created_at:c});
await a.lists(b,including(d))}),
must("N4","metadata and a future expires_at are accepted",async a=>{await a.expect(putNamespace(freshName(),{kind,metadata,expires_at:a.inSeconds(namespaces_hour)}),200)}),
inferred("N4","metadata and expires_at come back",async a=>{const b={kind,metadata,expires_at:a.inSeconds(namespaces_hour)};verifyHolds(await a.given(putNamespace(freshName(),b)),b)}),
inferred("N5","a second PUT replaces the fields",async a=>{
const b=await a.namespace({metadata,expires_at:a.inSeconds(namespaces_hour)});
const c={kind:"custom",metadata:otherMetadata,expires_at:a.inSeconds(2*namespaces_hour)};
verifyHolds(await a.expect(putNamespace(b,c),200),c)}),
must("N6","every valid name is accepted",b=>{
const c=[`workspace:${(0,lazy_crypto.randomUUID)()}`,...[".with.dots","_With_underscores",":second"].map(a=>freshName()+a),freshName().padEnd(256,"x")];
const d=c.map(a=>putNamespace(a,{kind}));
return b.expectEach(d,200)}),
must("N7","an invalid name is refused",a=>{
const b=[randomWord(),freshName(""),`${randomWord()}:`,freshName("Workspace"),freshName("workspace1"),`${freshName()} x`,freshName().padEnd(257,"x")];
const c={...putNamespace(`${freshName()}/x`,{kind}),mayMissRoute:true};
return a.expectEach([...b.map(a=>putNamespace(a,{kind})),c],400)}),
must("N8","an invalid namespace is refused",a=>{
const b=[{kind,expires_at:"tomorrow"},{kind,metadata:"text"},{kind,metadata:["list"]}];
const c=[{},{kind:""},{kind:"galaxy"},undefined,brokenJson,...b];
const d=c.map(a=>putNamespace(freshName(),a));
return a.expectEach(d,400)}),
must("U1","a PATCH of metadata gives the new value",a=>patchComesBack(a,{metadata})),
must("U2","a PATCH of expires_at gives the new value",a=>patchComesBack(a,{expires_at:a.inSeconds(namespaces_hour)})),
must("U3","a PATCH of metadata and expires_at gives both",a=>patchComesBack(a,{metadata,expires_at:a.inSeconds(namespaces_hour)})),
inferred("U4","a PATCH leaves the other fields alone",async a=>{
const b=a.inSeconds(namespaces_hour);
const[c,d]=[await a.namespace({expires_at:b}),await a.namespace({metadata})];
verifyHolds(await a.given(patchNamespace(c,{metadata})),{kind,expires_at:b});
verifyHolds(await a.given(patchNamespace(d,{expires_at:b})),{kind,metadata})}),
should("U5","a PATCH of empty metadata clears it",async a=>{
const c=await a.expect(patchNamespace(await a.namespace({metadata}),{metadata:{}}),200);
verify(c,"metadata absent or empty",(0,external_node_util_.isDeepStrictEqual)(c.fields.metadata??{},{}))}),
must("U6","a PATCH of an unknown namespace gives 404",async a=>{await a.expect(patchNamespace(freshName(),{metadata}),404)}),
should("U7","an invalid PATCH is refused",async a=>{const b=await a.namespace();const c=[patchNamespace(b,{}),patchNamespace(b,brokenJson)];await a.expectEach([...c,patchNamespace(randomWord(),{metadata})],400)}),
must("D1","deleting a namespace gives 204",async a=>{await a.expect(deleteNamespace(await a.namespace()),204)}),
must("D2","deleting an unknown or a deleted namespace gives 404",async a=>{const b=await a.namespace();await a.given(deleteNamespace(b));await a.expectEach([deleteNamespace(freshName()),deleteNamespace(b)],404)}),
must("D3","a PATCH of a deleted namespace gives 404",async a=>{const b=await a.namespace();await a.given(deleteNamespace(b));await a.expect(patchNamespace(b,{metadata}),404)}),
must("D4","a deleted namespace's memories are gone, even once the name is created again",async a=>{const b=await a.namespace();const c=await a.stored(b);await a.given(deleteNamespace(b));await a.lists(await a.namespace({},b),without(c))}),
must("D5","deleting a namespace keeps another's memories",async a=>{
const b=await a.namespace();
const c=await a.namespace({},`${b}:longer`);
await a.write(b);
const d=await a.stored(c);
await a.given(deleteNamespace(b));
await a.lists(c,including(d))}),
should("D6","deleting an invalid name is refused",async a=>{await a.expect(deleteNamespace(randomWord()),400)})];
;// CONCATENATED MODULE: ./actions/memory-plugin-conformance/src/checks/writes.es








const parallelWrites=100;
const incomplete=[...["content","kind","source"].flatMap(a=>[{[a]:undefined},{[a]:""}]),{kind:"rumour"},{source:"oracle"}];
const fakeSecrets=`password=hunter2 ${"sk"}-${"a1B2".repeat(12)} ${"AKIA"}${"EXAMPLE0".repeat(2)}`;
async function expectWrites(a,b,c){const d=await a.namespace();const e=b.map(a=>writeMemory(d,a));await a.expectEach(e,c)}
async function twiceMakesTwo(a,b){
const c=await a.namespace();
const[d,e]=[await a.expect(writeMemory(c,b),201),await a.expect(writeMemory(c,b),201)];
verify(e,`another id than ${String(d.fields.id)}`,d.fields.id!==e.fields.id);
await a.lists(c,numbering(2))}
const writeChecks=[
must("W1","a write gives 201, a UUID and its namespace",async a=>{const b=await a.namespace();const c=await a.expect(writeMemory(b,trial_memory()),201);verify(c,`the namespace ${b}`,c.fields.namespace===b)}),
must("W2","every kind and every source is accepted",a=>{const b=memoryKinds.flatMap(a=>memorySources.map(b=>trial_memory({kind:a,source:b})));return expectWrites(a,b,201)}),
must("W3","a memory is listed as it was written",async a=>{
const b=await a.namespace();
for(const c of[trial_memory(),trial_memory({kind:"summary",source:"user"})]){
const d={namespace:b,...c};
const isSame=a=>Object.entries(d).every(([b,c])=>a[b]===c);
await a.lists(b,rowWhere(await a.write(b,c),JSON.stringify(d),isSame))}}),
must("W4","the same write twice, without an id, makes two memories",a=>twiceMakesTwo(a,trial_memory())),
inferred("W4","an id of null counts as none",a=>twiceMakesTwo(a,trial_memory({id:null}))),
must("W5","a write with an id keeps that id",async b=>{const c=(0,lazy_crypto.randomUUID)();const d=await b.expect(writeMemory(await b.namespace(),trial_memory({id:c})),201);verify(d,`the id ${c}`,d.fields.id===c)}),
must("W6","a write with a known id replaces that memory",async b=>{
const[c,d,e]=[await b.namespace(),(0,lazy_crypto.randomUUID)(),"the newer content"];
await b.stored(c,{id:d});
await b.expect(writeMemory(c,trial_memory({id:d,content:e})),201);
await b.lists(c,{expected:`one memory, holding "${e}"`,holds:a=>a.length===1&&a[0]?.content===e})}),
must("W7","replaying a batch with ids adds no memory",async b=>{
const c=await b.namespace();
const d=Array.from({length:3},()=>trial_memory({id:(0,lazy_crypto.randomUUID)()}));
for(const a of d)await b.write(c,a);
for(const a of d)await b.expect(writeMemory(c,a),201);
await b.stored(c);
await b.lists(c,numbering(d.length+1))}),
must("W8","an incomplete or invalid write is refused",async a=>{
const b=await a.namespace();
const c=[...incomplete.map(a=>trial_memory(a)),undefined,brokenJson];
await a.expectEach([...c.map(a=>writeMemory(b,a)),writeMemory(randomWord(),trial_memory())],400)}),
should("W9","content of blanks alone is refused",a=>expectWrites(a,[trial_memory({content:" 	\n"})],400)),
must("W10","a field of the wrong type is refused",a=>{
const b=[{id:randomWord()},{expires_at:"tomorrow"},{pin:"yes"},{embedding:["one","two"]}];
const c=b.map(a=>trial_memory(a));
return expectWrites(a,c,400)}),
must("W11","a write to an unknown namespace gives 404",async a=>{await a.expect(writeMemory(freshName(),trial_memory()),404)}),
inferred("W12","a refused write stores nothing",async a=>{
const b=freshName();
const c=[];
const attempt=async d=>{const e=await a.send(writeMemory(b,trial_memory(d)));if(succeeded(e))c.push(String(e.fields.id))};
await attempt();
await a.namespace({},b);
for(const a of incomplete)await attempt(a);
await a.lists(b,exactly(...c,await a.stored(b)))}),
should("W13","content comes back unaltered",async a=>{
const b=await a.namespace({kind:"org"},freshName("org"));
for(const c of["Gr\xfc\xdfe, \u4E16\u754C \u{1F9EA} e\u0301",' two\nlines\r\n	"<b>" \\ ',fakeSecrets]){
const d=String((await a.expect(writeMemory(b,trial_memory({content:c})),201)).fields.id);
const e=rowWhere(d,`the content ${JSON.stringify(c)}`,a=>a.content===c);
await a.lists(b,e)}}),
should("W14",`${parallelWrites} parallel writes all succeed, with distinct ids`,async a=>{
const b=await a.namespace();
const c=Array.from({length:parallelWrites},()=>a.expect(writeMemory(b,trial_memory()),201));
const d=new Set;
for(const a of(await Promise.allSettled(c))){
if(a.status==="rejected")throw underLoad(a.reason);
verify(a.value,"an id that no other write got",!d.has(a.value.fields.id));
d.add(a.value.fields.id)}})];
function underLoad(a){
if(!(a instanceof NoAnswer))return a;
const b=describeRequest(a.request);
return new Mismatch([{request:b,expected:"status 201",received:`no answer: ${a.reason}`}])}
;// CONCATENATED MODULE: ./actions/memory-plugin-conformance/src/catalogue.es








const checks=[...healthChecks,...namespaceChecks,...writeChecks,...searchChecks,...forgettingChecks,...capabilityChecks];
const checkIds=[...new Set([...checks,...formClaims].map(({id:a})=>a))];
function idsNamed(b){
const idOf=b=>{
const c=checkIds.find(a=>a.toLowerCase()===b.toLowerCase());
if(c)return c;
throw new errors/* UsageError */.eb(`There is no check "${b}" to skip. The checks are ${checkIds.join(", ")}.`)};
return new Set(b.map(idOf))}
;// CONCATENATED MODULE: ./actions/memory-plugin-conformance/src/claim.es
const standing={
must:"The contract demands this.",
should:"The contract recommends this.",
inferred:"The contract implies this, without saying it."};
;// CONCATENATED MODULE: ./actions/memory-plugin-conformance/src/outcome.es



const worstResultFirst=["failed","unverified","passed","not run"];
function outcomeOf({results:d,flaws:e,leftBehind:f},g,h){
const i=checkIds.flatMap(a=>{const b=e.filter(b=>b.id===a);const c=b.find(({level:a})=>a==="must")??b[0];return c?[findingOf(c)]:[]});
const j=checkIds.flatMap(a=>{
const b=d.filter(b=>b.id===a);
const[c]=worstResultFirst.flatMap(a=>b.filter(b=>b.result===a));
if(!c)return[];
return[i.some(({rule:b})=>b===a)?{...c,result:"failed",reason:undefined}:c]});
const withResult=a=>j.filter(b=>b.result===a);
const[k,l]=[withResult("passed").length,withResult("failed").length];
return{
findings:[...i,...f.length>0?[leftBehindFinding(f)]:[]],
unverified:byReason(withResult("unverified")).map(([a,c])=>`${(0,wording/* listed */.KE)(c,8)}: ${a}.`),
lines:byReason(withResult("not run")).map(([a,b])=>`Not run (${a}): ${b.join(", ")}.`),
summary:`${k} of ${(0,wording/* counted */.hS)(k+l,"check")} passed at ${g}`,
checked:{checks:k+l,passed:k,failed:l,notRun:j.length-k-l},
details:{capabilities:h,checks:j}}}
function findingOf({id:a,level:b,claim:c,evidence:e}){
return{
rule:a,
severity:b==="must"?"error":"warning",
message:`the plugin fails "${c}"`,
explanation:standing[b],
quote:e.flatMap(({request:a,expected:b,received:c})=>[`request:  ${a}`,`expected: ${b}`,`received: ${c}`]),
fix:`make the plugin answer as expected, or list ${a} under "skip"`}}
function leftBehindFinding(b){
return{
rule:"left-behind",
severity:"warning",
message:`${(0,wording/* counted */.hS)(b.length,"namespace")} of this run could not be deleted`,
quote:b,
fix:"remove them from the plugin's store"}}
function byReason(a){const b=new Set(a.map(({reason:a=""})=>a));return[...b].map(b=>[b,a.filter(a=>a.reason===b).map(({id:a})=>a)])}
;// CONCATENATED MODULE: ./actions/memory-plugin-conformance/src/retry-window.es
const retry_window_pollMilliseconds=100;
const vainWaitsInARow=3;
class RetryWindow{
clock;
seconds;
vainWaits=0;
constructor(a,b){this.clock=a;this.seconds=b}
async until(a,b){
const c=this.clock.now().getTime()+(this.vainWaits<vainWaitsInARow?this.seconds*1e3:0);
for(;;await this.clock.sleep(retry_window_pollMilliseconds)){
const d=this.clock.now().getTime()>=c;
const e=await a();
const f=b(e);
if(!f&&!d)continue;
this.vainWaits=f?0:this.vainWaits+1;
return e}}}
;// CONCATENATED MODULE: ./actions/memory-plugin-conformance/src/run-checks.es






const mostUnanswered=3;
async function runChecks(h,{skip:i,dryRun:j,progress:k}){
const l={results:[],flaws:[],leftBehind:[]};
const m=h.health.status===200&&isObject(h.health.json);
let n=0;
const resultOf=async a=>{
if(i.has(a.id))return{result:"not run",reason:"skipped"};
if(!m&&a.id!=="H1")return{result:"unverified",reason:"the answer to the health request is not that of a plugin"};
const f=a.unless?.(h)??(j&&!healthChecks.includes(a)?"a dry run":undefined);
if(f)return{result:"not run",reason:f};
if(n>=mostUnanswered)return{result:"unverified",reason:"the plugin has stopped answering"};
const k=new Trial(h);
try{await a.run(k);return{result:"passed"}}catch(b){
if(b instanceof NoAnswer)n++;
if(b instanceof NoAnswer||b instanceof Blocked)return{result:"unverified",reason:b.message};
if(!(b instanceof Mismatch))throw b;
l.flaws.push({id:a.id,level:a.level,claim:a.claim,evidence:b.evidence});
return{result:"failed"}}finally{
const b=k.flaws.map(b=>a.level==="must"?b:{...b,level:a.level});
l.flaws.push(...b.filter(({id:a})=>!i.has(a)));
const{left:c,wasAnswered:d}=await k.cleanUp();
l.leftBehind.push(...c);
if(!d)n++}};
for(const b of checks){
const{id:c,level:d,claim:e}=b;
const f=l.results.some(a=>a.id===c&&a.result==="failed");
if(!f)l.results.push({id:c,level:d,claim:e,...await resultOf(b)});
k(checks.indexOf(b)+1,checks.length)}
return l}
;// CONCATENATED MODULE: ./actions/memory-plugin-conformance/src/gate.es








const gate=(0,define_gate/* defineGate */.p)({
name:"memory-plugin-conformance",
summary:"Checks that a running memory plugin follows the Memory Plugin v1 contract.",
example:"gates memory-plugin-conformance --url http://127.0.0.1:9100 --skip W14",
reads:[],
inputs:{
url:(0,inputs/* text */.Qq)({about:"The plugin's address, without `/v1`.",placeholder:"URL",required:true}),
wait:(0,inputs/* count */.U9)({about:"How many seconds to wait for the plugin to be healthy.",default:30,min:0,max:3600}),
skip:(0,inputs/* list */.p_)({about:"The id of a check to leave out.",placeholder:"ID",words:true}),
capabilities:(0,inputs/* list */.p_)({about:"A capability that the plugin has to state.",placeholder:"NAME",words:true}),
"embedding-dimension":(0,inputs/* count */.U9)({about:"The length of the vectors to send.",default:1536,max:65536}),
"retry-window":(0,inputs/* count */.U9)({about:"How many seconds may pass before a search finds a new memory.",default:2,min:0,max:600}),
timeout:(0,inputs/* count */.U9)({about:"How many seconds one request may take.",default:10,max:600})},
async run({inputs:a,clock:b,dryRun:c,progress:d}){
const[e,l]=[addressOf(a.url),idsNamed(a.skip)];
const m=pluginAt(e,a.timeout);
const n=await awaitHealth(m,b,{...a,url:e});
const o=n.fields.capabilities;
const p={
plugin:m,
health:n,
clock:b,
capabilities:Array.isArray(o)?o.filter(a=>typeof a==="string"):[],
expectedCapabilities:a.capabilities.map(a=>a.toLowerCase()),
skewMilliseconds:skewOf(n,b.now()),
retries:new RetryWindow(b,a["retry-window"]),
embeddingDimension:a["embedding-dimension"]};
return outcomeOf(await runChecks(p,{skip:l,dryRun:c,progress:d}),e,p.capabilities)}});
function addressOf(b){
const c=URL.canParse(b)?new URL(b):undefined;
if(c?.username||c?.password)throw new errors/* UsageError */.eb('"url" contains a user name or a password. Remove it, because a plugin needs no login.');
if(!c||!["http:","https:"].includes(c.protocol)){throw new errors/* UsageError */.eb(`"url" must be an address such as http://127.0.0.1:9100, not "${b}".`)}
return c.origin+c.pathname.replace(/\/+$/,"").replace(/\/v1(\/health)?$/,"")}
function skewOf({headers:a},b){const c=Date.parse(a.get("date")??"")+500-b.getTime();return Math.abs(c)>1500?c:0}

/***/ }),

/***/ 4775:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__webpack_require__(7067))[key]});

/***/ }),

/***/ 5584:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__webpack_require__(4708))[key]});

/***/ }),

/***/ 4324:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__webpack_require__(1792))[key]});

/***/ }),

/***/ 1143:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__webpack_require__(7075))[key]});

/***/ }),

/***/ 4392:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__webpack_require__(1692))[key]});

/***/ }),

/***/ 6472:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: function() { return /* binding */ defineGate; }
/* harmony export */ });
function defineGate(a){return a}

/***/ }),

/***/ 6953:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: function() { return /* binding */ createRequester; },
  o: function() { return /* binding */ createTransport; }
});

// EXTERNAL MODULE: ./lazy/http.es
var http = __webpack_require__(4775);
var http_default = /*#__PURE__*/__webpack_require__.n(http);
// EXTERNAL MODULE: ./lazy/https.es
var https = __webpack_require__(5584);
var https_default = /*#__PURE__*/__webpack_require__.n(https);
// EXTERNAL MODULE: ./lazy/stream.es
var stream = __webpack_require__(1143);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/proxy.es
var proxy = __webpack_require__(9519);
// EXTERNAL MODULE: ./lazy/net.es
var net = __webpack_require__(9462);
// EXTERNAL MODULE: ./lazy/querystring.es
var querystring = __webpack_require__(4324);
// EXTERNAL MODULE: ./lazy/tls.es
var tls = __webpack_require__(4392);
var tls_default = /*#__PURE__*/__webpack_require__.n(tls);
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/proxy-requests.es





function askProxy(e,f){
const{protocol:g,origin:h,hostname:i,username:j,password:k}=e;
const l=Buffer.from((0,querystring.unescape)(`${j}:${k}`)).toString("base64");
const m={...f.headers,...j&&{"proxy-authorization":`Basic ${l}`}};
if(g==="http:")return http_default().request(h,{...f,headers:m});
const n=(0,net.isIP)(i.replace(/^\[|\]$/g,""))?"":i;
return https_default().request(h,{...f,headers:m,servername:n})}
function tunnelAgent(a,c,d){
const f=new (https_default()).Agent({keepAlive:true});
f.createConnection=({host:b,servername:f,timeout:g},h=()=>undefined)=>{
const i=`${a.hostname}:${a.port||443}`;
const j=askProxy(c,{method:"CONNECT",path:i,headers:{host:i},agent:false});
const fail=a=>{clearTimeout(k);h(new Error(`the proxy ${c.host} ${a}`),undefined)};
const k=setTimeout(()=>j.destroy(new Error(`no answer for ${d} s`)),d*1e3);
j.on("error",a=>fail(`opened no tunnel: ${a.message}`));
j.on("connect",({statusCode:a=0},c)=>{
clearTimeout(k);
if(a>=200&&a<300){return h(null,tls_default().connect({socket:c,host:b??undefined,servername:f}).setTimeout(g??0))}
c.destroy();
fail(`refused the tunnel with ${a}`)});
j.end();
return undefined};
return f}
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/transport.es





const bodiless=[204,205,304];
function createRequester(a,b){
const c=transport_opener(a,b);
return(a,{method:d,headers:e,body:f,signal:g})=>new Promise((h,i)=>{
let j;
const k=c(new URL(a),{method:d,headers:e,signal:g,timeout:b*1e3});
k.on("timeout",()=>(j??k).destroy(new Error(`no answer for ${b} s`)));
k.on("error",i);
k.on("response",a=>{
j=a;
const b=a.statusCode??0;
if(bodiless.includes(b))a.resume();
if(b<200||b>599)k.destroy(new Error("the answer is not valid HTTP"));else h({status:b,headers:headersOf(a),body:a})});
k.end(f)})}
function createTransport(a,b){
const d=createRequester(a,b);
return async(a,b)=>{
const{status:e,headers:f,body:g}=await d(a,b);
return new Response(bodiless.includes(e)?null:stream.Readable.toWeb(g),{status:e,headers:[...f]})}}
function transport_opener(c,g){
const h=(0,proxy/* proxyFor */.iJ)(c);
if(c.protocol==="https:"){const a=h?tunnelAgent(c,h,g):new (https_default()).Agent({keepAlive:true});return(c,d)=>https_default().request(c,{...d,agent:a})}
const i=new (http_default()).Agent({keepAlive:true});
if(!h)return(b,c)=>http_default().request(b,{...c,agent:i});
return(a,b)=>askProxy(h,{...b,path:a.href,headers:{...b.headers,host:a.host}})}
function headersOf({headers:a}){return new Map(Object.entries(a).map(([a,b])=>[a,String(b)]))}

/***/ })

};
;