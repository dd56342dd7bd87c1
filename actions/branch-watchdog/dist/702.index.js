exports.id = 702;
exports.ids = [702];
exports.modules = {

/***/ 8731:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__webpack_require__(226))[key]});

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

/***/ 7702:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createSender: function() { return /* binding */ createSender; }
});

// UNUSED EXPORTS: senderOver

// EXTERNAL MODULE: ./lazy/stream.es
var stream = __webpack_require__(1143);
// EXTERNAL MODULE: ./lazy/actions-github.js.es
var actions_github_js = __webpack_require__(8731);
// EXTERNAL MODULE: ./libraries/valibot@1.6.0/dist/index.es
var dist = __webpack_require__(8620);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/read-bytes.es
var read_bytes = __webpack_require__(9159);
// EXTERNAL MODULE: ./lazy/http.es
var http = __webpack_require__(4775);
var http_default = /*#__PURE__*/__webpack_require__.n(http);
// EXTERNAL MODULE: ./lazy/https.es
var https = __webpack_require__(5584);
var https_default = /*#__PURE__*/__webpack_require__.n(https);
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
return new Response(bodiless.includes(e)?null:c.toWeb(g),{status:e,headers:[...f]})}}
function transport_opener(c,g){
const h=(0,proxy/* proxyFor */.iJ)(c);
if(c.protocol==="https:"){const a=h?tunnelAgent(c,h,g):new (https_default()).Agent({keepAlive:true});return(c,d)=>https_default().request(c,{...d,agent:a})}
const i=new (http_default()).Agent({keepAlive:true});
if(!h)return(b,c)=>http_default().request(b,{...c,agent:i});
return(a,b)=>askProxy(h,{...b,path:a.href,headers:{...b.headers,host:a.host}})}
function headersOf({headers:a}){return new Map(Object.entries(a).map(([a,b])=>[a,String(b)]))}
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/send.es





const reply=dist/* object */.Ik({status:dist/* number */.ai(),headers:dist/* record */.g1(dist/* string */.Yj(),dist/* string */.Yj()),data:dist/* unknown */.L5()});
const refused=dist/* object */.Ik({response:reply});
function createSender(a,b,c){return senderOver(createRequester(new URL(a),c),b)}
function senderOver(d,e){
const f=new actions_github_js.GitHub({auth:e&&`token ${e}`});
const g={accept:"application/json","user-agent":"molecule-gates"};
return async({method:b,url:e,signal:h,body:i,bytes:j,headers:k})=>{
const fetch=async(a,b)=>forOctokit(await d(e,{...b,headers:{...b.headers,...k},body:j??b.body}));
try{
const d={fetch,signal:h,parseSuccessResponseBody:false};
const e=await f.request({method:b,url:"/",headers:g,request:d,...i&&{data:i}});
const j=dist/* parse */.qg(reply,e);
const k=j.data instanceof stream.Readable?j.data:undefined;
if(j.status>=300)k?.destroy();
return{...j,body:k??stream.Readable.from([])}}catch(b){if(!dist.is(refused,b))throw b;return{...b.response,body:stream.Readable.from([]),error:b.response.data}}}}
function forOctokit(a){const arrayBuffer=()=>(0,read_bytes/* readBytes */.i)(a.body);return{...a,arrayBuffer,text:async()=>(await arrayBuffer()).toString()}}

/***/ })

};
;