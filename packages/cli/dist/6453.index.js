exports.id = 6453;
exports.ids = [6453];
exports.modules = {

/***/ 4949:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__webpack_require__(1421))[key]});

/***/ }),

/***/ 4430:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__webpack_require__(7598))[key]});

/***/ }),

/***/ 9462:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__webpack_require__(7030))[key]});

/***/ }),

/***/ 7059:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?true:(loaded??=__webpack_require__(5134))[key]});

/***/ }),

/***/ 7320:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__webpack_require__(8500))[key]});

/***/ }),

/***/ 7890:
/***/ (function(module, __unused_webpack_exports, __webpack_require__) {

let loaded;module.exports=new Proxy({},{get:(_,key)=>key==="__esModule"?false:(loaded??=__webpack_require__(8522))[key]});

/***/ }),

/***/ 473:
/***/ (function(__unused_webpack_module, exports, __webpack_require__) {

const{Argument:a}=__webpack_require__(9388);
const{Command:b}=__webpack_require__(9192);
const{CommanderError:c,InvalidArgumentError:d}=__webpack_require__(6491);
const{Help:e}=__webpack_require__(5728);
const{Option:f}=__webpack_require__(8698);
exports.DM=new b;
exports.gu=a=>new b(a);
exports.Ww=(a,b)=>new f(a,b);
exports.er=(b,c)=>new a(b,c);
exports.uB=b;
exports.c$=f;
exports.ef=a;
exports._V=e;
exports.b7=c;
exports.Di=d;
exports.a2=d;

/***/ }),

/***/ 9388:
/***/ (function(__unused_webpack_module, exports, __webpack_require__) {

const{InvalidArgumentError:a}=__webpack_require__(6491);
let Argument=class Argument{
constructor(a,b){
this.description=b||"";
this.variadic=false;
this.parseArg=undefined;
this.defaultValue=undefined;
this.defaultValueDescription=undefined;
this.argChoices=undefined;
switch(a[0]){
case"<":this.required=true;this._name=a.slice(1,-1);break;
case"[":this.required=false;this._name=a.slice(1,-1);break;
default:this.required=true;this._name=a;break}
if(this._name.endsWith("...")){this.variadic=true;this._name=this._name.slice(0,-3)}}
name(){return this._name}
_collectValue(a,b){if(b===this.defaultValue||!Array.isArray(b)){return[a]}b.push(a);return b}
default(a,b){this.defaultValue=a;this.defaultValueDescription=b;return this}
argParser(a){this.parseArg=a;return this}
choices(b){
this.argChoices=b.slice();
this.parseArg=(b,c)=>{
if(!this.argChoices.includes(b)){throw new a(`Allowed choices are ${this.argChoices.join(", ")}.`)}
if(this.variadic){return this._collectValue(b,c)}
return b};
return this}
argRequired(){this.required=true;return this}
argOptional(){this.required=false;return this}};
function humanReadableArgName(a){const b=a.name()+(a.variadic===true?"...":"");return a.required?"<"+b+">":"["+b+"]"}
exports.Argument=Argument;
exports.humanReadableArgName=humanReadableArgName;

/***/ }),

/***/ 9192:
/***/ (function(__unused_webpack_module, exports, __webpack_require__) {

const EventEmitter=(__webpack_require__(8474).EventEmitter);
const childProcess=__webpack_require__(4949);
const path=__webpack_require__(6760);
const fs=__webpack_require__(3024);
const process=__webpack_require__(1708);
const{Argument:a,humanReadableArgName:b}=__webpack_require__(9388);
const{CommanderError:c}=__webpack_require__(6491);
const{Help:d,stripColor:e}=__webpack_require__(5728);
const{Option:f,DualOptions:g}=__webpack_require__(8698);
const{suggestSimilar:h}=__webpack_require__(5436);
let Command=class Command extends EventEmitter{
constructor(a){
super();
this.commands=[];
this.options=[];
this.parent=null;
this._allowUnknownOption=false;
this._allowExcessArguments=false;
this.registeredArguments=[];
this._args=this.registeredArguments;
this.args=[];
this.rawArgs=[];
this.processedArgs=[];
this._scriptPath=null;
this._name=a||"";
this._optionValues={};
this._optionValueSources={};
this._storeOptionsAsProperties=false;
this._actionHandler=null;
this._executableHandler=false;
this._executableFile=null;
this._executableDir=null;
this._defaultCommandName=null;
this._exitCallback=null;
this._aliases=[];
this._combineFlagAndOptionalValue=true;
this._description="";
this._summary="";
this._argsDescription=undefined;
this._enablePositionalOptions=false;
this._passThroughOptions=false;
this._lifeCycleHooks={};
this._showHelpAfterError=false;
this._showSuggestionAfterError=true;
this._savedState=null;
this._outputConfiguration={
writeOut:a=>process.stdout.write(a),
writeErr:a=>process.stderr.write(a),
outputError:(a,write)=>write(a),
getOutHelpWidth:()=>process.stdout.isTTY?process.stdout.columns:undefined,
getErrHelpWidth:()=>process.stderr.isTTY?process.stderr.columns:undefined,
getOutHasColors:()=>useColor()??(process.stdout.isTTY&&process.stdout.hasColors?.()),
getErrHasColors:()=>useColor()??(process.stderr.isTTY&&process.stderr.hasColors?.()),
stripColor:a=>e(a)};
this._hidden=false;
this._helpOption=undefined;
this._addImplicitHelpCommand=undefined;
this._helpCommand=undefined;
this._helpConfiguration={};
this._helpGroupHeading=undefined;
this._defaultCommandGroup=undefined;
this._defaultOptionGroup=undefined}
copyInheritedSettings(a){
this._outputConfiguration=a._outputConfiguration;
this._helpOption=a._helpOption;
this._helpCommand=a._helpCommand;
this._helpConfiguration=a._helpConfiguration;
this._exitCallback=a._exitCallback;
this._storeOptionsAsProperties=a._storeOptionsAsProperties;
this._combineFlagAndOptionalValue=a._combineFlagAndOptionalValue;
this._allowExcessArguments=a._allowExcessArguments;
this._enablePositionalOptions=a._enablePositionalOptions;
this._showHelpAfterError=a._showHelpAfterError;
this._showSuggestionAfterError=a._showSuggestionAfterError;
return this}
_getCommandAndAncestors(){const a=[];for(let b=this;b;b=b.parent){a.push(b)}return a}
command(a,b,c){
let d=b;
let e=c;
if(typeof d==="object"&&d!==null){e=d;d=null}
e=e||{};
const[,f,g]=a.match(/([^ ]+) *(.*)/);
const h=this.createCommand(f);
if(d){h.description(d);h._executableHandler=true}
if(e.isDefault)this._defaultCommandName=h._name;
h._hidden=!!(e.noHelp||e.hidden);
h._executableFile=e.executableFile||null;
if(g)h.arguments(g);
this._registerCommand(h);
h.parent=this;
h.copyInheritedSettings(this);
if(d)return this;
return h}
createCommand(a){return new Command(a)}
createHelp(){return Object.assign(new d,this.configureHelp())}
configureHelp(a){if(a===undefined)return this._helpConfiguration;this._helpConfiguration=a;return this}
configureOutput(a){
if(a===undefined)return this._outputConfiguration;
this._outputConfiguration={...this._outputConfiguration,...a};
return this}
showHelpAfterError(a=true){if(typeof a!=="string")a=!!a;this._showHelpAfterError=a;return this}
showSuggestionAfterError(a=true){this._showSuggestionAfterError=!!a;return this}
addCommand(a,b){
if(!a._name){
throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`)}
b=b||{};
if(b.isDefault)this._defaultCommandName=a._name;
if(b.noHelp||b.hidden)a._hidden=true;
this._registerCommand(a);
a.parent=this;
a._checkForBrokenPassThrough();
return this}
createArgument(b,c){return new a(b,c)}
argument(a,b,c,d){
const e=this.createArgument(a,b);
if(typeof c==="function"){e.default(d).argParser(c)}else{e.default(c)}
this.addArgument(e);
return this}
arguments(a){a.trim().split(/ +/).forEach(a=>{this.argument(a)});return this}
addArgument(a){
const b=this.registeredArguments.slice(-1)[0];
if(b?.variadic){throw new Error(`only the last argument can be variadic '${b.name()}'`)}
if(a.required&&a.defaultValue!==undefined&&a.parseArg===undefined){throw new Error(`a default value for a required argument is never used: '${a.name()}'`)}
this.registeredArguments.push(a);
return this}
helpCommand(a,b){
if(typeof a==="boolean"){
this._addImplicitHelpCommand=a;
if(a&&this._defaultCommandGroup){this._initCommandGroup(this._getHelpCommand())}
return this}
const c=a??"help [command]";
const[,d,e]=c.match(/([^ ]+) *(.*)/);
const f=b??"display help for command";
const g=this.createCommand(d);
g.helpOption(false);
if(e)g.arguments(e);
if(f)g.description(f);
this._addImplicitHelpCommand=true;
this._helpCommand=g;
if(a||b)this._initCommandGroup(g);
return this}
addHelpCommand(a,b){
if(typeof a!=="object"){this.helpCommand(a,b);return this}
this._addImplicitHelpCommand=true;
this._helpCommand=a;
this._initCommandGroup(a);
return this}
_getHelpCommand(){
const a=this._addImplicitHelpCommand??(this.commands.length&&!this._actionHandler&&!this._findCommand("help"));
if(a){if(this._helpCommand===undefined){this.helpCommand(undefined,undefined)}return this._helpCommand}
return null}
hook(a,listener){
const b=["preSubcommand","preAction","postAction"];
if(!b.includes(a)){throw new Error(`Unexpected value for event passed to hook : '${a}'.
Expecting one of '${b.join("', '")}'`)}
if(this._lifeCycleHooks[a]){this._lifeCycleHooks[a].push(listener)}else{this._lifeCycleHooks[a]=[listener]}
return this}
exitOverride(a){
if(a){this._exitCallback=a}else{this._exitCallback=a=>{if(a.code!=="commander.executeSubCommandAsync"){throw a}else{}}}
return this}
_exit(a,b,d){if(this._exitCallback){this._exitCallback(new c(a,b,d))}process.exit(a)}
action(a){
const listener=b=>{
const c=this.registeredArguments.length;
const d=b.slice(0,c);
if(this._storeOptionsAsProperties){d[c]=this}else{d[c]=this.opts()}
d.push(this);
return a.apply(this,d)};
this._actionHandler=listener;
return this}
createOption(a,b){return new f(a,b)}
_callParseArg(a,b,c,d){
try{return a.parseArg(b,c)}catch(a){
if(a.code==="commander.invalidArgument"){const b=`${d} ${a.message}`;this.error(b,{exitCode:a.exitCode,code:a.code})}
throw a}}
_registerOption(a){
const matchingOption=a.short&&this._findOption(a.short)||a.long&&this._findOption(a.long);
if(matchingOption){
const b=a.long&&this._findOption(a.long)?a.long:a.short;
throw new Error(`Cannot add option '${a.flags}'${this._name&&` to command '${this._name}'`} due to conflicting flag '${b}'
-  already used by option '${matchingOption.flags}'`)}
this._initOptionGroup(a);
this.options.push(a)}
_registerCommand(a){
const knownBy=a=>{return[a.name()].concat(a.aliases())};
const b=knownBy(a).find(a=>this._findCommand(a));
if(b){
const c=knownBy(this._findCommand(b)).join("|");
const d=knownBy(a).join("|");
throw new Error(`cannot add command '${d}' as already have command '${c}'`)}
this._initCommandGroup(a);
this.commands.push(a)}
addOption(a){
this._registerOption(a);
const b=a.name();
const c=a.attributeName();
if(a.negate){
const b=a.long.replace(/^--no-/,"--");
if(!this._findOption(b)){this.setOptionValueWithSource(c,a.defaultValue===undefined?true:a.defaultValue,"default")}}else if(a.defaultValue!==undefined){this.setOptionValueWithSource(c,a.defaultValue,"default")}
const handleOptionValue=(b,d,e)=>{
if(b==null&&a.presetArg!==undefined){b=a.presetArg}
const f=this.getOptionValue(c);
if(b!==null&&a.parseArg){b=this._callParseArg(a,b,f,d)}else if(b!==null&&a.variadic){b=a._collectValue(b,f)}
if(b==null){if(a.negate){b=false}else if(a.isBoolean()||a.optional){b=true}else{b=""}}
this.setOptionValueWithSource(c,b,e)};
this.on("option:"+b,b=>{const c=`error: option '${a.flags}' argument '${b}' is invalid.`;handleOptionValue(b,c,"cli")});
if(a.envVar){
this.on("optionEnv:"+b,b=>{const c=`error: option '${a.flags}' value '${b}' from env '${a.envVar}' is invalid.`;handleOptionValue(b,c,"env")})}
return this}
_optionEx(a,b,c,d,e){
if(typeof b==="object"&&b instanceof f){throw new Error("To add an Option object use addOption() instead of option() or requiredOption()")}
const g=this.createOption(b,c);
g.makeOptionMandatory(!!a.mandatory);
if(typeof d==="function"){g.default(e).argParser(d)}else if(d instanceof RegExp){const a=d;d=(b,c)=>{const d=a.exec(b);return d?d[0]:c};g.default(e).argParser(d)}else{g.default(d)}
return this.addOption(g)}
option(a,b,c,d){return this._optionEx({},a,b,c,d)}
requiredOption(a,b,c,d){return this._optionEx({mandatory:true},a,b,c,d)}
combineFlagAndOptionalValue(a=true){this._combineFlagAndOptionalValue=!!a;return this}
allowUnknownOption(a=true){this._allowUnknownOption=!!a;return this}
allowExcessArguments(a=true){this._allowExcessArguments=!!a;return this}
enablePositionalOptions(a=true){this._enablePositionalOptions=!!a;return this}
passThroughOptions(a=true){this._passThroughOptions=!!a;this._checkForBrokenPassThrough();return this}
_checkForBrokenPassThrough(){
if(this.parent&&this._passThroughOptions&&!this.parent._enablePositionalOptions){
throw new Error(`passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`)}}
storeOptionsAsProperties(a=true){
if(this.options.length){throw new Error("call .storeOptionsAsProperties() before adding options")}
if(Object.keys(this._optionValues).length){throw new Error("call .storeOptionsAsProperties() before setting option values")}
this._storeOptionsAsProperties=!!a;
return this}
getOptionValue(a){if(this._storeOptionsAsProperties){return this[a]}return this._optionValues[a]}
setOptionValue(a,b){return this.setOptionValueWithSource(a,b,undefined)}
setOptionValueWithSource(a,b,c){if(this._storeOptionsAsProperties){this[a]=b}else{this._optionValues[a]=b}this._optionValueSources[a]=c;return this}
getOptionValueSource(a){return this._optionValueSources[a]}
getOptionValueSourceWithGlobals(a){
let b;
this._getCommandAndAncestors().forEach(c=>{if(c.getOptionValueSource(a)!==undefined){b=c.getOptionValueSource(a)}});
return b}
_prepareUserArgs(a,b){
if(a!==undefined&&!Array.isArray(a)){throw new Error("first parameter to parse must be array or undefined")}
b=b||{};
if(a===undefined&&b.from===undefined){
if(process.versions?.electron){b.from="electron"}
const a=process.execArgv??[];
if(a.includes("-e")||a.includes("--eval")||a.includes("-p")||a.includes("--print")){b.from="eval"}}
if(a===undefined){a=process.argv}
this.rawArgs=a.slice();
let c;
switch(b.from){
case undefined:
case"node":this._scriptPath=a[1];c=a.slice(2);break;
case"electron":if(process.defaultApp){this._scriptPath=a[1];c=a.slice(2)}else{c=a.slice(1)}break;
case"user":c=a.slice(0);break;
case"eval":c=a.slice(1);break;
default:throw new Error(`unexpected parse option { from: '${b.from}' }`)}
if(!this._name&&this._scriptPath)this.nameFromFilename(this._scriptPath);
this._name=this._name||"program";
return c}
parse(a,b){this._prepareForParse();const c=this._prepareUserArgs(a,b);this._parseCommand([],c);return this}
async parseAsync(a,b){this._prepareForParse();const c=this._prepareUserArgs(a,b);await this._parseCommand([],c);return this}
_prepareForParse(){if(this._savedState===null){this.saveStateBeforeParse()}else{this.restoreStateBeforeParse()}}
saveStateBeforeParse(){
this._savedState={_name:this._name,_optionValues:{...this._optionValues},_optionValueSources:{...this._optionValueSources}}}
restoreStateBeforeParse(){
if(this._storeOptionsAsProperties)throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);
this._name=this._savedState._name;
this._scriptPath=null;
this.rawArgs=[];
this._optionValues={...this._savedState._optionValues};
this._optionValueSources={...this._savedState._optionValueSources};
this.args=[];
this.processedArgs=[]}
_checkForMissingExecutable(a,b,c){
if(fs.existsSync(a))return;
const d=b?`searched for local subcommand relative to directory '${b}'`:"no directory for search for local subcommand, use .executableDir() to supply a custom directory";
const e=`'${a}' does not exist
 - if '${c}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${d}`;
throw new Error(e)}
_executeSubCommand(a,b){
b=b.slice();
let d=false;
const e=[".js",".ts",".tsx",".mjs",".cjs"];
function findFile(a,b){
const c=path.resolve(a,b);
if(fs.existsSync(c))return c;
if(e.includes(path.extname(b)))return undefined;
const d=e.find(a=>fs.existsSync(`${c}${a}`));
if(d)return`${c}${d}`;
return undefined}
this._checkForMissingMandatoryOptions();
this._checkForConflictingOptions();
let f=a._executableFile||`${this._name}-${a._name}`;
let g=this._executableDir||"";
if(this._scriptPath){let a;try{a=fs.realpathSync(this._scriptPath)}catch{a=this._scriptPath}g=path.resolve(path.dirname(a),g)}
if(g){
let b=findFile(g,f);
if(!b&&!a._executableFile&&this._scriptPath){
const c=path.basename(this._scriptPath,path.extname(this._scriptPath));
if(c!==this._name){b=findFile(g,`${c}-${a._name}`)}}
f=b||f}
d=e.includes(path.extname(f));
let h;
if(process.platform!=="win32"){
if(d){
b.unshift(f);
b=incrementNodeInspectorPort(process.execArgv).concat(b);
h=childProcess.spawn(process.argv[0],b,{stdio:"inherit"})}else{h=childProcess.spawn(f,b,{stdio:"inherit"})}}else{
this._checkForMissingExecutable(f,g,a._name);
b.unshift(f);
b=incrementNodeInspectorPort(process.execArgv).concat(b);
h=childProcess.spawn(process.execPath,b,{stdio:"inherit"})}
if(!h.killed){
const a=["SIGUSR1","SIGUSR2","SIGTERM","SIGINT","SIGHUP"];
a.forEach(a=>{process.on(a,()=>{if(h.killed===false&&h.exitCode===null){h.kill(a)}})})}
const i=this._exitCallback;
h.on("close",a=>{a=a??1;if(!i){process.exit(a)}else{i(new c(a,"commander.executeSubCommandAsync","(close)"))}});
h.on("error",b=>{
if(b.code==="ENOENT"){this._checkForMissingExecutable(f,g,a._name)}else if(b.code==="EACCES"){throw new Error(`'${f}' not executable`)}
if(!i){process.exit(1)}else{const a=new c(1,"commander.executeSubCommandAsync","(error)");a.nestedError=b;i(a)}});
this.runningCommand=h}
_dispatchSubcommand(a,b,c){
const d=this._findCommand(a);
if(!d)this.help({error:true});
d._prepareForParse();
let e;
e=this._chainOrCallSubCommandHook(e,d,"preSubcommand");
e=this._chainOrCall(e,()=>{if(d._executableHandler){this._executeSubCommand(d,b.concat(c))}else{return d._parseCommand(b,c)}});
return e}
_dispatchHelpCommand(a){
if(!a){this.help()}
const b=this._findCommand(a);
if(b&&!b._executableHandler){b.help()}
return this._dispatchSubcommand(a,[],[this._getHelpOption()?.long??this._getHelpOption()?.short??"--help"])}
_checkNumberOfArguments(){
this.registeredArguments.forEach((a,b)=>{if(a.required&&this.args[b]==null){this.missingArgument(a.name())}});
if(this.registeredArguments.length>0&&this.registeredArguments[this.registeredArguments.length-1].variadic){return}
if(this.args.length>this.registeredArguments.length){this._excessArguments(this.args)}}
_processArguments(){
const myParseArg=(a,b,c)=>{
let d=b;
if(b!==null&&a.parseArg){const e=`error: command-argument value '${b}' is invalid for argument '${a.name()}'.`;d=this._callParseArg(a,b,c,e)}
return d};
this._checkNumberOfArguments();
const a=[];
this.registeredArguments.forEach((b,c)=>{
let d=b.defaultValue;
if(b.variadic){
if(c<this.args.length){d=this.args.slice(c);if(b.parseArg){d=d.reduce((a,c)=>{return myParseArg(b,c,a)},b.defaultValue)}}else if(d===undefined){d=[]}}else if(c<this.args.length){d=this.args[c];if(b.parseArg){d=myParseArg(b,d,b.defaultValue)}}
a[c]=d});
this.processedArgs=a}
_chainOrCall(a,b){if(a?.then&&typeof a.then==="function"){return a.then(()=>b())}return b()}
_chainOrCallHooks(a,b){
let c=a;
const d=[];
this._getCommandAndAncestors().reverse().filter(a=>a._lifeCycleHooks[b]!==undefined).forEach(a=>{a._lifeCycleHooks[b].forEach(b=>{d.push({hookedCommand:a,callback:b})})});
if(b==="postAction"){d.reverse()}
d.forEach(a=>{c=this._chainOrCall(c,()=>{return a.callback(a.hookedCommand,this)})});
return c}
_chainOrCallSubCommandHook(a,b,c){
let d=a;
if(this._lifeCycleHooks[c]!==undefined){this._lifeCycleHooks[c].forEach(a=>{d=this._chainOrCall(d,()=>{return a(this,b)})})}
return d}
_parseCommand(a,b){
const c=this.parseOptions(b);
this._parseOptionsEnv();
this._parseOptionsImplied();
a=a.concat(c.operands);
b=c.unknown;
this.args=a.concat(b);
if(a&&this._findCommand(a[0])){return this._dispatchSubcommand(a[0],a.slice(1),b)}
if(this._getHelpCommand()&&a[0]===this._getHelpCommand().name()){return this._dispatchHelpCommand(a[1])}
if(this._defaultCommandName){this._outputHelpIfRequested(b);return this._dispatchSubcommand(this._defaultCommandName,a,b)}
if(this.commands.length&&this.args.length===0&&!this._actionHandler&&!this._defaultCommandName){this.help({error:true})}
this._outputHelpIfRequested(c.unknown);
this._checkForMissingMandatoryOptions();
this._checkForConflictingOptions();
const checkForUnknownOptions=()=>{if(c.unknown.length>0){this.unknownOption(c.unknown[0])}};
const d=`command:${this.name()}`;
if(this._actionHandler){
checkForUnknownOptions();
this._processArguments();
let c;
c=this._chainOrCallHooks(c,"preAction");
c=this._chainOrCall(c,()=>this._actionHandler(this.processedArgs));
if(this.parent){c=this._chainOrCall(c,()=>{this.parent.emit(d,a,b)})}
c=this._chainOrCallHooks(c,"postAction");
return c}
if(this.parent?.listenerCount(d)){checkForUnknownOptions();this._processArguments();this.parent.emit(d,a,b)}else if(a.length){
if(this._findCommand("*")){return this._dispatchSubcommand("*",a,b)}
if(this.listenerCount("command:*")){this.emit("command:*",a,b)}else if(this.commands.length){this.unknownCommand()}else{checkForUnknownOptions();this._processArguments()}}else if(this.commands.length){checkForUnknownOptions();this.help({error:true})}else{checkForUnknownOptions();this._processArguments()}}
_findCommand(a){if(!a)return undefined;return this.commands.find(b=>b._name===a||b._aliases.includes(a))}
_findOption(a){return this.options.find(b=>b.is(a))}
_checkForMissingMandatoryOptions(){
this._getCommandAndAncestors().forEach(a=>{
a.options.forEach(b=>{if(b.mandatory&&a.getOptionValue(b.attributeName())===undefined){a.missingMandatoryOptionValue(b)}})})}
_checkForConflictingLocalOptions(){
const a=this.options.filter(a=>{
const b=a.attributeName();
if(this.getOptionValue(b)===undefined){return false}
return this.getOptionValueSource(b)!=="default"});
const b=a.filter(a=>a.conflictsWith.length>0);
b.forEach(b=>{const c=a.find(a=>b.conflictsWith.includes(a.attributeName()));if(c){this._conflictingOption(b,c)}})}
_checkForConflictingOptions(){this._getCommandAndAncestors().forEach(a=>{a._checkForConflictingLocalOptions()})}
parseOptions(a){
const b=[];
const c=[];
let d=b;
function maybeOption(a){return a.length>1&&a[0]==="-"}
const negativeNumberArg=a=>{
if(!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(a))return false;
return!this._getCommandAndAncestors().some(a=>a.options.map(a=>a.short).some(a=>/^-\d$/.test(a)))};
let e=null;
let f=null;
let g=0;
while(g<a.length||f){
const h=f??a[g++];
f=null;
if(h==="--"){if(d===c)d.push(h);d.push(...a.slice(g));break}
if(e&&(!maybeOption(h)||negativeNumberArg(h))){this.emit(`option:${e.name()}`,h);continue}
e=null;
if(maybeOption(h)){
const b=this._findOption(h);
if(b){
if(b.required){const c=a[g++];if(c===undefined)this.optionMissingArgument(b);this.emit(`option:${b.name()}`,c)}else if(b.optional){let c=null;if(g<a.length&&(!maybeOption(a[g])||negativeNumberArg(a[g]))){c=a[g++]}this.emit(`option:${b.name()}`,c)}else{this.emit(`option:${b.name()}`)}
e=b.variadic?b:null;
continue}}
if(h.length>2&&h[0]==="-"&&h[1]!=="-"){
const a=this._findOption(`-${h[1]}`);
if(a){
if(a.required||a.optional&&this._combineFlagAndOptionalValue){this.emit(`option:${a.name()}`,h.slice(2))}else{this.emit(`option:${a.name()}`);f=`-${h.slice(2)}`}
continue}}
if(/^--[^=]+=/.test(h)){
const a=h.indexOf("=");
const b=this._findOption(h.slice(0,a));
if(b&&(b.required||b.optional)){this.emit(`option:${b.name()}`,h.slice(a+1));continue}}
if(d===b&&maybeOption(h)&&!(this.commands.length===0&&negativeNumberArg(h))){d=c}
if((this._enablePositionalOptions||this._passThroughOptions)&&b.length===0&&c.length===0){
if(this._findCommand(h)){b.push(h);c.push(...a.slice(g));break}else if(this._getHelpCommand()&&h===this._getHelpCommand().name()){b.push(h,...a.slice(g));break}else if(this._defaultCommandName){c.push(h,...a.slice(g));break}}
if(this._passThroughOptions){d.push(h,...a.slice(g));break}
d.push(h)}
return{operands:b,unknown:c}}
opts(){
if(this._storeOptionsAsProperties){
const a={};
const b=this.options.length;
for(let c=0;c<b;c++){const b=this.options[c].attributeName();a[b]=b===this._versionOptionName?this._version:this[b]}
return a}
return this._optionValues}
optsWithGlobals(){return this._getCommandAndAncestors().reduce((a,b)=>Object.assign(a,b.opts()),{})}
error(a,b){
this._outputConfiguration.outputError(`${a}
`,this._outputConfiguration.writeErr);
if(typeof this._showHelpAfterError==="string"){this._outputConfiguration.writeErr(`${this._showHelpAfterError}
`)}else if(this._showHelpAfterError){this._outputConfiguration.writeErr("\n");this.outputHelp({error:true})}
const c=b||{};
const d=c.exitCode||1;
const e=c.code||"commander.error";
this._exit(d,e,a)}
_parseOptionsEnv(){
this.options.forEach(a=>{
if(a.envVar&&a.envVar in process.env){
const b=a.attributeName();
if(this.getOptionValue(b)===undefined||["default","config","env"].includes(this.getOptionValueSource(b))){
if(a.required||a.optional){this.emit(`optionEnv:${a.name()}`,process.env[a.envVar])}else{this.emit(`optionEnv:${a.name()}`)}}}})}
_parseOptionsImplied(){
const a=new g(this.options);
const hasCustomOptionValue=a=>{return this.getOptionValue(a)!==undefined&&!["default","implied"].includes(this.getOptionValueSource(a))};
this.options.filter(b=>b.implied!==undefined&&hasCustomOptionValue(b.attributeName())&&a.valueFromOption(this.getOptionValue(b.attributeName()),b)).forEach(a=>{
Object.keys(a.implied).filter(a=>!hasCustomOptionValue(a)).forEach(b=>{this.setOptionValueWithSource(b,a.implied[b],"implied")})})}
missingArgument(a){const b=`error: missing required argument '${a}'`;this.error(b,{code:"commander.missingArgument"})}
optionMissingArgument(a){const b=`error: option '${a.flags}' argument missing`;this.error(b,{code:"commander.optionMissingArgument"})}
missingMandatoryOptionValue(a){
const b=`error: required option '${a.flags}' not specified`;
this.error(b,{code:"commander.missingMandatoryOptionValue"})}
_conflictingOption(a,b){
const findBestOptionFromValue=a=>{
const b=a.attributeName();
const c=this.getOptionValue(b);
const d=this.options.find(a=>a.negate&&b===a.attributeName());
const e=this.options.find(a=>!a.negate&&b===a.attributeName());
if(d&&(d.presetArg===undefined&&c===false||d.presetArg!==undefined&&c===d.presetArg)){return d}
return e||a};
const getErrorMessage=a=>{
const b=findBestOptionFromValue(a);
const c=b.attributeName();
const d=this.getOptionValueSource(c);
if(d==="env"){return`environment variable '${b.envVar}'`}
return`option '${b.flags}'`};
const c=`error: ${getErrorMessage(a)} cannot be used with ${getErrorMessage(b)}`;
this.error(c,{code:"commander.conflictingOption"})}
unknownOption(a){
if(this._allowUnknownOption)return;
let b="";
if(a.startsWith("--")&&this._showSuggestionAfterError){
let c=[];
let d=this;
do{const a=d.createHelp().visibleOptions(d).filter(a=>a.long).map(a=>a.long);c=c.concat(a);d=d.parent}while(d&&!d._enablePositionalOptions)
b=h(a,c)}
const c=`error: unknown option '${a}'${b}`;
this.error(c,{code:"commander.unknownOption"})}
_excessArguments(a){
if(this._allowExcessArguments)return;
const b=this.registeredArguments.length;
const c=b===1?"":"s";
const d=this.parent?` for '${this.name()}'`:"";
const e=`error: too many arguments${d}. Expected ${b} argument${c} but got ${a.length}.`;
this.error(e,{code:"commander.excessArguments"})}
unknownCommand(){
const a=this.args[0];
let b="";
if(this._showSuggestionAfterError){
const c=[];
this.createHelp().visibleCommands(this).forEach(a=>{c.push(a.name());if(a.alias())c.push(a.alias())});
b=h(a,c)}
const c=`error: unknown command '${a}'${b}`;
this.error(c,{code:"commander.unknownCommand"})}
version(a,b,c){
if(a===undefined)return this._version;
this._version=a;
b=b||"-V, --version";
c=c||"output the version number";
const d=this.createOption(b,c);
this._versionOptionName=d.attributeName();
this._registerOption(d);
this.on("option:"+d.name(),()=>{this._outputConfiguration.writeOut(`${a}
`);this._exit(0,"commander.version",a)});
return this}
description(a,b){if(a===undefined&&b===undefined)return this._description;this._description=a;if(b){this._argsDescription=b}return this}
summary(a){if(a===undefined)return this._summary;this._summary=a;return this}
alias(a){
if(a===undefined)return this._aliases[0];
let b=this;
if(this.commands.length!==0&&this.commands[this.commands.length-1]._executableHandler){b=this.commands[this.commands.length-1]}
if(a===b._name)throw new Error("Command alias can't be the same as its name");
const c=this.parent?._findCommand(a);
if(c){
const b=[c.name()].concat(c.aliases()).join("|");
throw new Error(`cannot add alias '${a}' to command '${this.name()}' as already have command '${b}'`)}
b._aliases.push(a);
return this}
aliases(a){if(a===undefined)return this._aliases;a.forEach(a=>this.alias(a));return this}
usage(a){
if(a===undefined){
if(this._usage)return this._usage;
const a=this.registeredArguments.map(a=>{return b(a)});
return[].concat(this.options.length||this._helpOption!==null?"[options]":[],this.commands.length?"[command]":[],this.registeredArguments.length?a:[]).join(" ")}
this._usage=a;
return this}
name(a){if(a===undefined)return this._name;this._name=a;return this}
helpGroup(a){if(a===undefined)return this._helpGroupHeading??"";this._helpGroupHeading=a;return this}
commandsGroup(a){if(a===undefined)return this._defaultCommandGroup??"";this._defaultCommandGroup=a;return this}
optionsGroup(a){if(a===undefined)return this._defaultOptionGroup??"";this._defaultOptionGroup=a;return this}
_initOptionGroup(a){if(this._defaultOptionGroup&&!a.helpGroupHeading)a.helpGroup(this._defaultOptionGroup)}
_initCommandGroup(a){if(this._defaultCommandGroup&&!a.helpGroup())a.helpGroup(this._defaultCommandGroup)}
nameFromFilename(a){this._name=path.basename(a,path.extname(a));return this}
executableDir(a){if(a===undefined)return this._executableDir;this._executableDir=a;return this}
helpInformation(a){
const b=this.createHelp();
const c=this._getOutputContext(a);
b.prepareContext({error:c.error,helpWidth:c.helpWidth,outputHasColors:c.hasColors});
const d=b.formatHelp(this,b);
if(c.hasColors)return d;
return this._outputConfiguration.stripColor(d)}
_getOutputContext(a){
a=a||{};
const b=!!a.error;
let c;
let d;
let e;
if(b){
c=a=>this._outputConfiguration.writeErr(a);
d=this._outputConfiguration.getErrHasColors();
e=this._outputConfiguration.getErrHelpWidth()}else{
c=a=>this._outputConfiguration.writeOut(a);
d=this._outputConfiguration.getOutHasColors();
e=this._outputConfiguration.getOutHelpWidth()}
const write=a=>{if(!d)a=this._outputConfiguration.stripColor(a);return c(a)};
return{error:b,write,hasColors:d,helpWidth:e}}
outputHelp(a){
let b;
if(typeof a==="function"){b=a;a=undefined}
const c=this._getOutputContext(a);
const d={error:c.error,write:c.write,command:this};
this._getCommandAndAncestors().reverse().forEach(a=>a.emit("beforeAllHelp",d));
this.emit("beforeHelp",d);
let e=this.helpInformation({error:c.error});
if(b){
e=b(e);
if(typeof e!=="string"&&!Buffer.isBuffer(e)){throw new Error("outputHelp callback must return a string or a Buffer")}}
c.write(e);
if(this._getHelpOption()?.long){this.emit(this._getHelpOption().long)}
this.emit("afterHelp",d);
this._getCommandAndAncestors().forEach(a=>a.emit("afterAllHelp",d))}
helpOption(a,b){
if(typeof a==="boolean"){
if(a){
if(this._helpOption===null)this._helpOption=undefined;
if(this._defaultOptionGroup){this._initOptionGroup(this._getHelpOption())}}else{this._helpOption=null}
return this}
this._helpOption=this.createOption(a??"-h, --help",b??"display help for command");
if(a||b)this._initOptionGroup(this._helpOption);
return this}
_getHelpOption(){if(this._helpOption===undefined){this.helpOption(undefined,undefined)}return this._helpOption}
addHelpOption(a){this._helpOption=a;this._initOptionGroup(a);return this}
help(a){
this.outputHelp(a);
let b=Number(process.exitCode??0);
if(b===0&&a&&typeof a!=="function"&&a.error){b=1}
this._exit(b,"commander.help","(outputHelp)")}
addHelpText(a,b){
const c=["beforeAll","before","after","afterAll"];
if(!c.includes(a)){throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${c.join("', '")}'`)}
const d=`${a}Help`;
this.on(d,a=>{let c;if(typeof b==="function"){c=b({error:a.error,command:a.command})}else{c=b}if(c){a.write(`${c}
`)}});
return this}
_outputHelpIfRequested(a){
const b=this._getHelpOption();
const c=b&&a.find(a=>b.is(a));
if(c){this.outputHelp();this._exit(0,"commander.helpDisplayed","(outputHelp)")}}};
function incrementNodeInspectorPort(a){
return a.map(a=>{
if(!a.startsWith("--inspect")){return a}
let b;
let c="127.0.0.1";
let d="9229";
let e;
if((e=a.match(/^(--inspect(-brk)?)$/))!==null){b=e[1]}else if((e=a.match(/^(--inspect(-brk|-port)?)=([^:]+)$/))!==null){b=e[1];if(/^\d+$/.test(e[3])){d=e[3]}else{c=e[3]}}else if((e=a.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/))!==null){b=e[1];c=e[3];d=e[4]}
if(b&&d!=="0"){return`${b}=${c}:${parseInt(d)+1}`}
return a})}
function useColor(){
if(process.env.NO_COLOR||process.env.FORCE_COLOR==="0"||process.env.FORCE_COLOR==="false")return false;
if(process.env.FORCE_COLOR||process.env.CLICOLOR_FORCE!==undefined)return true;
return undefined}
exports.Command=Command;
exports.useColor=useColor;

/***/ }),

/***/ 6491:
/***/ (function(__unused_webpack_module, exports) {

let CommanderError=class CommanderError extends Error{
constructor(a,b,c){
super(c);
Error.captureStackTrace(this,this.constructor);
this.name=this.constructor.name;
this.code=b;
this.exitCode=a;
this.nestedError=undefined}};
let InvalidArgumentError=class InvalidArgumentError extends CommanderError{
constructor(a){super(1,"commander.invalidArgument",a);Error.captureStackTrace(this,this.constructor);this.name=this.constructor.name}};
exports.CommanderError=CommanderError;
exports.InvalidArgumentError=InvalidArgumentError;

/***/ }),

/***/ 5728:
/***/ (function(__unused_webpack_module, exports, __webpack_require__) {

const{humanReadableArgName:a}=__webpack_require__(9388);
let Help=class Help{
constructor(){
this.helpWidth=undefined;
this.minWidthToWrap=40;
this.sortSubcommands=false;
this.sortOptions=false;
this.showGlobalOptions=false}
prepareContext(a){this.helpWidth=this.helpWidth??a.helpWidth??80}
visibleCommands(a){
const b=a.commands.filter(a=>!a._hidden);
const c=a._getHelpCommand();
if(c&&!c._hidden){b.push(c)}
if(this.sortSubcommands){b.sort((a,b)=>{return a.name().localeCompare(b.name())})}
return b}
compareOptions(a,b){
const getSortKey=a=>{return a.short?a.short.replace(/^-/,""):a.long.replace(/^--/,"")};
return getSortKey(a).localeCompare(getSortKey(b))}
visibleOptions(a){
const b=a.options.filter(a=>!a.hidden);
const c=a._getHelpOption();
if(c&&!c.hidden){
const d=c.short&&a._findOption(c.short);
const e=c.long&&a._findOption(c.long);
if(!d&&!e){b.push(c)}else if(c.long&&!e){b.push(a.createOption(c.long,c.description))}else if(c.short&&!d){b.push(a.createOption(c.short,c.description))}}
if(this.sortOptions){b.sort(this.compareOptions)}
return b}
visibleGlobalOptions(a){
if(!this.showGlobalOptions)return[];
const b=[];
for(let c=a.parent;c;c=c.parent){const a=c.options.filter(a=>!a.hidden);b.push(...a)}
if(this.sortOptions){b.sort(this.compareOptions)}
return b}
visibleArguments(a){
if(a._argsDescription){a.registeredArguments.forEach(b=>{b.description=b.description||a._argsDescription[b.name()]||""})}
if(a.registeredArguments.find(a=>a.description)){return a.registeredArguments}
return[]}
subcommandTerm(b){
const c=b.registeredArguments.map(b=>a(b)).join(" ");
return b._name+(b._aliases[0]?"|"+b._aliases[0]:"")+(b.options.length?" [options]":"")+(c?" "+c:"")}
optionTerm(a){return a.flags}
argumentTerm(a){return a.name()}
longestSubcommandTermLength(a,b){
return b.visibleCommands(a).reduce((a,c)=>{return Math.max(a,this.displayWidth(b.styleSubcommandTerm(b.subcommandTerm(c))))},0)}
longestOptionTermLength(a,b){return b.visibleOptions(a).reduce((a,c)=>{return Math.max(a,this.displayWidth(b.styleOptionTerm(b.optionTerm(c))))},0)}
longestGlobalOptionTermLength(a,b){
return b.visibleGlobalOptions(a).reduce((a,c)=>{return Math.max(a,this.displayWidth(b.styleOptionTerm(b.optionTerm(c))))},0)}
longestArgumentTermLength(a,b){
return b.visibleArguments(a).reduce((a,c)=>{return Math.max(a,this.displayWidth(b.styleArgumentTerm(b.argumentTerm(c))))},0)}
commandUsage(a){
let b=a._name;
if(a._aliases[0]){b=b+"|"+a._aliases[0]}
let c="";
for(let b=a.parent;b;b=b.parent){c=b.name()+" "+c}
return c+b+" "+a.usage()}
commandDescription(a){return a.description()}
subcommandDescription(a){return a.summary()||a.description()}
optionDescription(a){
const b=[];
if(a.argChoices){b.push(`choices: ${a.argChoices.map(a=>JSON.stringify(a)).join(", ")}`)}
if(a.defaultValue!==undefined){
const c=a.required||a.optional||a.isBoolean()&&typeof a.defaultValue==="boolean";
if(c){b.push(`default: ${a.defaultValueDescription||JSON.stringify(a.defaultValue)}`)}}
if(a.presetArg!==undefined&&a.optional){b.push(`preset: ${JSON.stringify(a.presetArg)}`)}
if(a.envVar!==undefined){b.push(`env: ${a.envVar}`)}
if(b.length>0){const c=`(${b.join(", ")})`;if(a.description){return`${a.description} ${c}`}return c}
return a.description}
argumentDescription(a){
const b=[];
if(a.argChoices){b.push(`choices: ${a.argChoices.map(a=>JSON.stringify(a)).join(", ")}`)}
if(a.defaultValue!==undefined){b.push(`default: ${a.defaultValueDescription||JSON.stringify(a.defaultValue)}`)}
if(b.length>0){const c=`(${b.join(", ")})`;if(a.description){return`${a.description} ${c}`}return c}
return a.description}
formatItemList(a,b,c){if(b.length===0)return[];return[c.styleTitle(a),...b,""]}
groupItems(a,b,c){
const d=new Map;
a.forEach(a=>{const b=c(a);if(!d.has(b))d.set(b,[])});
b.forEach(a=>{const b=c(a);if(!d.has(b)){d.set(b,[])}d.get(b).push(a)});
return d}
formatHelp(a,b){
const c=b.padWidth(a,b);
const d=b.helpWidth??80;
function callFormatItem(a,d){return b.formatItem(a,c,d,b)}
let e=[`${b.styleTitle("Usage:")} ${b.styleUsage(b.commandUsage(a))}`,""];
const f=b.commandDescription(a);
if(f.length>0){e=e.concat([b.boxWrap(b.styleCommandDescription(f),d),""])}
const g=b.visibleArguments(a).map(a=>{return callFormatItem(b.styleArgumentTerm(b.argumentTerm(a)),b.styleArgumentDescription(b.argumentDescription(a)))});
e=e.concat(this.formatItemList("Arguments:",g,b));
const h=this.groupItems(a.options,b.visibleOptions(a),a=>a.helpGroupHeading??"Options:");
h.forEach((a,c)=>{
const d=a.map(a=>{return callFormatItem(b.styleOptionTerm(b.optionTerm(a)),b.styleOptionDescription(b.optionDescription(a)))});
e=e.concat(this.formatItemList(c,d,b))});
if(b.showGlobalOptions){
const c=b.visibleGlobalOptions(a).map(a=>{return callFormatItem(b.styleOptionTerm(b.optionTerm(a)),b.styleOptionDescription(b.optionDescription(a)))});
e=e.concat(this.formatItemList("Global Options:",c,b))}
const i=this.groupItems(a.commands,b.visibleCommands(a),a=>a.helpGroup()||"Commands:");
i.forEach((a,c)=>{
const d=a.map(a=>{
return callFormatItem(b.styleSubcommandTerm(b.subcommandTerm(a)),b.styleSubcommandDescription(b.subcommandDescription(a)))});
e=e.concat(this.formatItemList(c,d,b))});
return e.join("\n")}
displayWidth(a){return stripColor(a).length}
styleTitle(a){return a}
styleUsage(a){
return a.split(" ").map(a=>{
if(a==="[options]")return this.styleOptionText(a);
if(a==="[command]")return this.styleSubcommandText(a);
if(a[0]==="["||a[0]==="<")return this.styleArgumentText(a);
return this.styleCommandText(a)}).join(" ")}
styleCommandDescription(a){return this.styleDescriptionText(a)}
styleOptionDescription(a){return this.styleDescriptionText(a)}
styleSubcommandDescription(a){return this.styleDescriptionText(a)}
styleArgumentDescription(a){return this.styleDescriptionText(a)}
styleDescriptionText(a){return a}
styleOptionTerm(a){return this.styleOptionText(a)}
styleSubcommandTerm(a){
return a.split(" ").map(a=>{
if(a==="[options]")return this.styleOptionText(a);
if(a[0]==="["||a[0]==="<")return this.styleArgumentText(a);
return this.styleSubcommandText(a)}).join(" ")}
styleArgumentTerm(a){return this.styleArgumentText(a)}
styleOptionText(a){return a}
styleArgumentText(a){return a}
styleSubcommandText(a){return a}
styleCommandText(a){return a}
padWidth(a,b){
return Math.max(b.longestOptionTermLength(a,b),b.longestGlobalOptionTermLength(a,b),b.longestSubcommandTermLength(a,b),b.longestArgumentTermLength(a,b))}
preformatted(a){return/\n[^\S\r\n]/.test(a)}
formatItem(a,b,c,d){
const e=2;
const f=" ".repeat(e);
if(!c)return f+a;
const g=a.padEnd(b+a.length-d.displayWidth(a));
const h=2;
const i=this.helpWidth??80;
const j=i-b-h-e;
let k;
if(j<this.minWidthToWrap||d.preformatted(c)){k=c}else{const a=d.boxWrap(c,j);k=a.replace(/\n/g,"\n"+" ".repeat(b+h))}
return f+g+" ".repeat(h)+k.replace(/\n/g,`
${f}`)}
boxWrap(a,b){
if(b<this.minWidthToWrap)return a;
const c=a.split(/\r\n|\n/);
const d=/[\s]*[^\s]+/g;
const e=[];
c.forEach(a=>{
const c=a.match(d);
if(c===null){e.push("");return}
let f=[c.shift()];
let g=this.displayWidth(f[0]);
c.forEach(a=>{
const c=this.displayWidth(a);
if(g+c<=b){f.push(a);g+=c;return}
e.push(f.join(""));
const d=a.trimStart();
f=[d];
g=this.displayWidth(d)});
e.push(f.join(""))});
return e.join("\n")}};
function stripColor(a){const b=/\x1b\[\d*(;\d*)*m/g;return a.replace(b,"")}
exports.Help=Help;
exports.stripColor=stripColor;

/***/ }),

/***/ 8698:
/***/ (function(__unused_webpack_module, exports, __webpack_require__) {

const{InvalidArgumentError:a}=__webpack_require__(6491);
let Option=class Option{
constructor(a,b){
this.flags=a;
this.description=b||"";
this.required=a.includes("<");
this.optional=a.includes("[");
this.variadic=/\w\.\.\.[>\]]$/.test(a);
this.mandatory=false;
const c=splitOptionFlags(a);
this.short=c.shortFlag;
this.long=c.longFlag;
this.negate=false;
if(this.long){this.negate=this.long.startsWith("--no-")}
this.defaultValue=undefined;
this.defaultValueDescription=undefined;
this.presetArg=undefined;
this.envVar=undefined;
this.parseArg=undefined;
this.hidden=false;
this.argChoices=undefined;
this.conflictsWith=[];
this.implied=undefined;
this.helpGroupHeading=undefined}
default(a,b){this.defaultValue=a;this.defaultValueDescription=b;return this}
preset(a){this.presetArg=a;return this}
conflicts(a){this.conflictsWith=this.conflictsWith.concat(a);return this}
implies(a){let b=a;if(typeof a==="string"){b={[a]:true}}this.implied=Object.assign(this.implied||{},b);return this}
env(a){this.envVar=a;return this}
argParser(a){this.parseArg=a;return this}
makeOptionMandatory(a=true){this.mandatory=!!a;return this}
hideHelp(a=true){this.hidden=!!a;return this}
_collectValue(a,b){if(b===this.defaultValue||!Array.isArray(b)){return[a]}b.push(a);return b}
choices(b){
this.argChoices=b.slice();
this.parseArg=(b,c)=>{
if(!this.argChoices.includes(b)){throw new a(`Allowed choices are ${this.argChoices.join(", ")}.`)}
if(this.variadic){return this._collectValue(b,c)}
return b};
return this}
name(){if(this.long){return this.long.replace(/^--/,"")}return this.short.replace(/^-/,"")}
attributeName(){if(this.negate){return camelcase(this.name().replace(/^no-/,""))}return camelcase(this.name())}
helpGroup(a){this.helpGroupHeading=a;return this}
is(a){return this.short===a||this.long===a}
isBoolean(){return!this.required&&!this.optional&&!this.negate}};
let DualOptions=class DualOptions{
constructor(a){
this.positiveOptions=new Map;
this.negativeOptions=new Map;
this.dualOptions=new Set;
a.forEach(a=>{if(a.negate){this.negativeOptions.set(a.attributeName(),a)}else{this.positiveOptions.set(a.attributeName(),a)}});
this.negativeOptions.forEach((a,b)=>{if(this.positiveOptions.has(b)){this.dualOptions.add(b)}})}
valueFromOption(a,b){
const c=b.attributeName();
if(!this.dualOptions.has(c))return true;
const d=this.negativeOptions.get(c).presetArg;
const e=d!==undefined?d:false;
return b.negate===(e===a)}};
function camelcase(a){return a.split("-").reduce((a,b)=>{return a+b[0].toUpperCase()+b.slice(1)})}
function splitOptionFlags(a){
let b;
let c;
const d=/^-[^-]$/;
const e=/^--[^-]/;
const f=a.split(/[ |,]+/).concat("guard");
if(d.test(f[0]))b=f.shift();
if(e.test(f[0]))c=f.shift();
if(!b&&d.test(f[0]))b=f.shift();
if(!b&&e.test(f[0])){b=c;c=f.shift()}
if(f[0].startsWith("-")){
const b=f[0];
const c=`option creation failed due to '${b}' in option flags '${a}'`;
if(/^-[^-][^-]/.test(b))throw new Error(`${c}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`);
if(d.test(b))throw new Error(`${c}
- too many short flags`);
if(e.test(b))throw new Error(`${c}
- too many long flags`);
throw new Error(`${c}
- unrecognised flag format`)}
if(b===undefined&&c===undefined)throw new Error(`option creation failed due to no flags found in '${a}'.`);
return{shortFlag:b,longFlag:c}}
exports.Option=Option;
exports.DualOptions=DualOptions;

/***/ }),

/***/ 5436:
/***/ (function(__unused_webpack_module, exports) {

const maxDistance=3;
function editDistance(a,b){
if(Math.abs(a.length-b.length)>maxDistance)return Math.max(a.length,b.length);
const c=[];
for(let b=0;b<=a.length;b++){c[b]=[b]}
for(let a=0;a<=b.length;a++){c[0][a]=a}
for(let d=1;d<=b.length;d++){
for(let e=1;e<=a.length;e++){
let f=1;
if(a[e-1]===b[d-1]){f=0}else{f=1}
c[e][d]=Math.min(c[e-1][d]+1,c[e][d-1]+1,c[e-1][d-1]+f);
if(e>1&&d>1&&a[e-1]===b[d-2]&&a[e-2]===b[d-1]){c[e][d]=Math.min(c[e][d],c[e-2][d-2]+1)}}}
return c[a.length][b.length]}
function suggestSimilar(a,b){
if(!b||b.length===0)return"";
b=Array.from(new Set(b));
const c=a.startsWith("--");
if(c){a=a.slice(2);b=b.map(a=>a.slice(2))}
let d=[];
let e=maxDistance;
const f=.4;
b.forEach(b=>{
if(b.length<=1)return;
const c=editDistance(a,b);
const g=Math.max(a.length,b.length);
const similarity=(g-c)/g;
if(similarity>f){if(c<e){e=c;d=[b]}else if(c===e){d.push(b)}}});
d.sort((a,b)=>a.localeCompare(b));
if(c){d=d.map(a=>`--${a}`)}
if(d.length>1){return`
(Did you mean one of ${d.join(", ")}?)`}
if(d.length===1){return`
(Did you mean ${d[0]}?)`}
return""}
exports.suggestSimilar=suggestSimilar;

/***/ }),

/***/ 7414:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: function() { return /* binding */ pLimit; }
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./libraries/yocto-queue@1.2.2/index.es
let Node=class Node{value;next;constructor(a){this.value=a}};
class Queue{
#a;
#b;
#c;
constructor(){this.clear()}
enqueue(a){const b=new Node(a);if(this.#a){this.#b.next=b;this.#b=b}else{this.#a=b;this.#b=b}this.#c++}
dequeue(){const a=this.#a;if(!a){return}this.#a=this.#a.next;this.#c--;if(!this.#a){this.#b=undefined}return a.value}
peek(){if(!this.#a){return}return this.#a.value}
clear(){this.#a=undefined;this.#b=undefined;this.#c=0}
get size(){return this.#c}
*[Symbol.iterator](){let a=this.#a;while(a){yield a.value;a=a.next}}
*drain(){while(this.#a){yield this.dequeue()}}}
;// CONCATENATED MODULE: ./libraries/p-limit@7.3.3/index.es

function pLimit(b){
let c=false;
if(typeof b==="object"){({concurrency:b,rejectOnClear:c=false}=b)}
validateConcurrency(b);
if(typeof c!=="boolean"){throw new TypeError("Expected `rejectOnClear` to be a boolean")}
const d=new Queue;
let e=0;
const resumeNext=()=>{if(e<b&&d.size>0){e++;d.dequeue().run()}};
const next=()=>{e--;resumeNext()};
const run=async(a,b,c)=>{const result=(async()=>a(...c))();b(result);try{await result}catch{}next()};
const enqueue=(a,c,f,g)=>{const h={reject:f};new Promise(a=>{h.run=a;d.enqueue(h)}).then(run.bind(undefined,a,c,g));if(e<b){resumeNext()}};
const generator=(a,...b)=>new Promise((c,d)=>{enqueue(a,c,d,b)});
Object.defineProperties(generator,{
activeCount:{get:()=>e},
pendingCount:{get:()=>d.size},
clearQueue:{value(){if(!c){d.clear();return}const a=AbortSignal.abort().reason;while(d.size>0){d.dequeue().reject(a)}}},
concurrency:{get:()=>b,set(a){validateConcurrency(a);b=a;queueMicrotask(()=>{while(e<b&&d.size>0){resumeNext()}})}},
map:{
async value(a,b){
const c=[];
try{Array.from(a,(a,d)=>{const e=generator(b,a,d);c.push(e);return e})}catch(a){for(const a of c){a.catch(()=>{})}throw a}
return Promise.all(c)}}});
return generator}
function limitFunction(a,b){
const c=pLimit(b);
const limitedFunction=(...b)=>c(()=>a(...b));
Object.defineProperty(limitedFunction,"clearQueue",{value:c.clearQueue});
return limitedFunction}
function validateConcurrency(a){
if(!((Number.isInteger(a)||a===Number.POSITIVE_INFINITY)&&a>0)){throw new TypeError("Expected `concurrency` to be a number from 1 and up")}}

/***/ }),

/***/ 8620:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bp: function() { return /* binding */ minLength; },
/* harmony export */   Bq: function() { return /* binding */ trim; },
/* harmony export */   Bu: function() { return /* binding */ getDotPath; },
/* harmony export */   Fs: function() { return /* binding */ pipe; },
/* harmony export */   Ie: function() { return /* binding */ custom; },
/* harmony export */   Ik: function() { return /* binding */ object; },
/* harmony export */   KC: function() { return /* binding */ union; },
/* harmony export */   KI: function() { return /* binding */ picklist; },
/* harmony export */   L5: function() { return /* binding */ unknown; },
/* harmony export */   Np: function() { return /* binding */ fallback; },
/* harmony export */   Ru: function() { return /* binding */ maxLength; },
/* harmony export */   Ww: function() { return /* binding */ minValue; },
/* harmony export */   YO: function() { return /* binding */ array; },
/* harmony export */   Yj: function() { return /* binding */ string; },
/* harmony export */   _H: function() { return /* binding */ looseObject; },
/* harmony export */   ai: function() { return /* binding */ number; },
/* harmony export */   ch: function() { return /* binding */ null_; },
/* harmony export */   cl: function() { return /* binding */ nullish; },
/* harmony export */   eu: function() { return /* binding */ literal; },
/* harmony export */   g1: function() { return /* binding */ record; },
/* harmony export */   h_: function() { return /* binding */ description; },
/* harmony export */   hq: function() { return /* binding */ nonEmpty; },
/* harmony export */   is: function() { return /* binding */ is; },
/* harmony export */   lq: function() { return /* binding */ optional; },
/* harmony export */   me: function() { return /* binding */ nullable; },
/* harmony export */   nd: function() { return /* binding */ integer; },
/* harmony export */   pd: function() { return /* binding */ transform; },
/* harmony export */   qF: function() { return /* binding */ parseJson; },
/* harmony export */   qg: function() { return /* binding */ parse; },
/* harmony export */   re: function() { return /* binding */ strictObject; },
/* harmony export */   uR: function() { return /* binding */ uuid; },
/* harmony export */   xL: function() { return /* binding */ safeParse; },
/* harmony export */   yG: function() { return /* binding */ regex; },
/* harmony export */   z6: function() { return /* binding */ check; },
/* harmony export */   zM: function() { return /* binding */ boolean; }
/* harmony export */ });
/* unused harmony exports endsWith, file, includes, length, map, message, startsWith, toLowerCase */
let store$4;
const DEFAULT_CONFIG={lang:void 0,message:void 0,abortEarly:void 0,abortPipeEarly:void 0};
function getGlobalConfig(a){
if(!a&&!store$4)return DEFAULT_CONFIG;
return{
lang:a?.lang??store$4?.lang,
message:a?.message,
abortEarly:a?.abortEarly??store$4?.abortEarly,
abortPipeEarly:a?.abortPipeEarly??store$4?.abortPipeEarly}}
let store$3;
function getGlobalMessage(a){return store$3?.get(a)}
let store$2;
function getSchemaMessage(a){return store$2?.get(a)}
let store$1;
function getSpecificMessage(a,b){return store$1?.get(a)?.get(b)}
function _stringify(a){
const b=typeof a;
if("string"===b)return`"${a}"`;
if("number"===b||"bigint"===b||"boolean"===b)return`${a}`;
if("object"===b||"function"===b)return(a&&Object.getPrototypeOf(a)?.constructor?.name)??"null";
return b}
function _addIssue(a,b,c,d,e){
const f=e&&"input"in e?e.input:c.value;
const g=e?.expected??a.expects??null;
const h=e?.received??_stringify(f);
const i={
kind:a.kind,
type:a.type,
input:f,
expected:g,
received:h,
message:`Invalid ${b}: ${g?`Expected ${g} but r`:"R"}eceived ${h}`,
requirement:a.requirement,
path:e?.path,
issues:e?.issues,
lang:d.lang,
abortEarly:d.abortEarly,
abortPipeEarly:d.abortPipeEarly};
const j="schema"===a.kind;
const k=e?.message??a.message??getSpecificMessage(a.reference,i.lang)??(j?getSchemaMessage(i.lang):null)??d.message??getGlobalMessage(i.lang);
if(void 0!==k)i.message="function"==typeof k?k(i):k;
if(j)c.typed=false;
if(c.issues)c.issues.push(i);else c.issues=[i]}
function _isSameValueZero(a,b){return a===b||Number.isNaN(a)&&Number.isNaN(b)}
function _isValidObjectKey(a,b){return Object.prototype.hasOwnProperty.call(a,b)&&"__proto__"!==b&&"prototype"!==b&&"constructor"!==b}
function _joinExpects(a,b){const c=[...new Set(a)];if(c.length>1)return`(${c.join(` ${b} `)})`;return c[0]??"never"}
function _standardSchema(a){a["~standard"]={version:1,vendor:"valibot",validate:b=>a["~run"]({value:b},getGlobalConfig())};return a}
function getDotPath(a){
if(a.path){
let b="";
let c="";
for(const d of a.path)if("string"!=typeof d.key&&"number"!=typeof d.key)return null;else{b+=`${c}${d.key}`;c="."}
return b}
return null}
var ValiError=class extends Error{constructor(a){super(a[0].message);this.name="ValiError";this.issues=a}};
const UUID_REGEX=/^(?:[\da-f]{8}-[\da-f]{4}-[1-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}|0{8}-0{4}-0{4}-0{4}-0{12}|f{8}-f{4}-f{4}-f{4}-f{12})$/iu;
function check(a,b){
return{
kind:"validation",
type:"check",
reference:check,
async:false,
expects:null,
requirement:a,
message:b,
"~run"(a,b){if(a.typed&&!this.requirement(a.value))_addIssue(this,"input",a,b);return a}}}
function description(a){return{kind:"metadata",type:"description",reference:description,description:a}}
function endsWith(a,b){
return{
kind:"validation",
type:"ends_with",
reference:endsWith,
async:false,
expects:`"${a}"`,
requirement:a,
message:b,
"~run"(a,b){
if(a.typed&&!a.value.endsWith(this.requirement))_addIssue(this,"end",a,b,{received:`"${a.value.slice(-this.requirement.length)}"`});
return a}}}
function includes(a,b){
const c=_stringify(a);
return{
kind:"validation",
type:"includes",
reference:includes,
async:false,
expects:c,
requirement:a,
message:b,
"~run"(a,b){if(a.typed&&!a.value.includes(this.requirement))_addIssue(this,"content",a,b,{received:`!${c}`});return a}}}
function integer(a){
return{
kind:"validation",
type:"integer",
reference:integer,
async:false,
expects:null,
requirement:Number.isInteger,
message:a,
"~run"(a,b){if(a.typed&&!this.requirement(a.value))_addIssue(this,"integer",a,b);return a}}}
function length(a,b){
return{
kind:"validation",
type:"length",
reference:length,
async:false,
expects:`${a}`,
requirement:a,
message:b,
"~run"(a,b){if(a.typed&&a.value.length!==this.requirement)_addIssue(this,"length",a,b,{received:`${a.value.length}`});return a}}}
function maxLength(a,b){
return{
kind:"validation",
type:"max_length",
reference:maxLength,
async:false,
expects:`<=${a}`,
requirement:a,
message:b,
"~run"(a,b){if(a.typed&&a.value.length>this.requirement)_addIssue(this,"length",a,b,{received:`${a.value.length}`});return a}}}
function minLength(a,b){
return{
kind:"validation",
type:"min_length",
reference:minLength,
async:false,
expects:`>=${a}`,
requirement:a,
message:b,
"~run"(a,b){if(a.typed&&a.value.length<this.requirement)_addIssue(this,"length",a,b,{received:`${a.value.length}`});return a}}}
function minValue(a,b){
return{
kind:"validation",
type:"min_value",
reference:minValue,
async:false,
expects:`>=${a instanceof Date?a.toJSON():_stringify(a)}`,
requirement:a,
message:b,
"~run"(a,b){
if(a.typed&&!(a.value>=this.requirement))_addIssue(this,"value",a,b,{received:a.value instanceof Date?a.value.toJSON():_stringify(a.value)});
return a}}}
function nonEmpty(a){
return{
kind:"validation",
type:"non_empty",
reference:nonEmpty,
async:false,
expects:"!0",
message:a,
"~run"(a,b){if(a.typed&&0===a.value.length)_addIssue(this,"length",a,b,{received:"0"});return a}}}
function parseJson(a,b){
return{
kind:"transformation",
type:"parse_json",
reference:parseJson,
config:a,
message:b,
async:false,
"~run"(a,b){
try{a.value=JSON.parse(a.value,this.config?.reviver)}catch(c){if(c instanceof Error){_addIssue(this,"JSON",a,b,{received:`"${c.message}"`});a.typed=false}else throw c}
return a}}}
function regex(a,b){
return{
kind:"validation",
type:"regex",
reference:regex,
async:false,
expects:`${a}`,
requirement:a,
message:b,
"~run"(a,b){if(a.typed&&!this.requirement.test(a.value))_addIssue(this,"format",a,b);return a}}}
function startsWith(a,b){
return{
kind:"validation",
type:"starts_with",
reference:startsWith,
async:false,
expects:`"${a}"`,
requirement:a,
message:b,
"~run"(a,b){
if(a.typed&&!a.value.startsWith(this.requirement))_addIssue(this,"start",a,b,{received:`"${a.value.slice(0,this.requirement.length)}"`});
return a}}}
function toLowerCase(){
return{
kind:"transformation",
type:"to_lower_case",
reference:toLowerCase,
async:false,
"~run"(a){a.value=a.value.toLowerCase();return a}}}
function transform(a){
return{
kind:"transformation",
type:"transform",
reference:transform,
async:false,
operation:a,
"~run"(a){a.value=this.operation(a.value);return a}}}
function trim(){return{kind:"transformation",type:"trim",reference:trim,async:false,"~run"(a){a.value=a.value.trim();return a}}}
function uuid(a){
return{
kind:"validation",
type:"uuid",
reference:uuid,
async:false,
expects:null,
requirement:UUID_REGEX,
message:a,
"~run"(a,b){if(a.typed&&!this.requirement.test(a.value))_addIssue(this,"UUID",a,b);return a}}}
const ABORT_EARLY_CONFIG={abortEarly:true};
function getFallback(a,b,c){return"function"==typeof a.fallback?a.fallback(b,c):a.fallback}
function fallback(a,b){
return _standardSchema({...a,fallback:b,"~run"(b,c){const d=a["~run"](b,c);return d.issues?{typed:true,value:getFallback(this,d,c)}:d}})}
function getDefault(a,b,c){return"function"==typeof a.default?a.default(b,c):a.default}
function is(a,b){return!a["~run"]({value:b},ABORT_EARLY_CONFIG).issues}
function array(a,b){
return _standardSchema({
kind:"schema",
type:"array",
reference:array,
expects:"Array",
async:false,
item:a,
message:b,
"~run"(a,b){
const c=a.value;
if(Array.isArray(c)){
a.typed=true;
a.value=[];
for(let d=0;d<c.length;d++){
const e=c[d];
const f=this.item["~run"]({value:e},b);
if(f.issues){
const g={type:"array",origin:"value",input:c,key:d,value:e};
for(const b of f.issues){if(b.path)b.path.unshift(g);else b.path=[g];a.issues?.push(b)}
if(!a.issues)a.issues=f.issues;
if(b.abortEarly){a.typed=false;break}}
if(!f.typed)a.typed=false;
a.value.push(f.value)}}else _addIssue(this,"type",a,b);
return a}})}
function boolean(a){
return _standardSchema({
kind:"schema",
type:"boolean",
reference:boolean,
expects:"boolean",
async:false,
message:a,
"~run"(a,b){if("boolean"==typeof a.value)a.typed=true;else _addIssue(this,"type",a,b);return a}})}
function custom(a,b){
return _standardSchema({
kind:"schema",
type:"custom",
reference:custom,
expects:"unknown",
async:false,
check:a,
message:b,
"~run"(a,b){if(this.check(a.value))a.typed=true;else _addIssue(this,"type",a,b);return a}})}
function file(a){
return _standardSchema({
kind:"schema",
type:"file",
reference:file,
expects:"File",
async:false,
message:a,
"~run"(a,b){if(a.value instanceof File)a.typed=true;else _addIssue(this,"type",a,b);return a}})}
function literal(a,b){
return _standardSchema({
kind:"schema",
type:"literal",
reference:literal,
expects:_stringify(a),
async:false,
literal:a,
message:b,
"~run"(a,b){if(_isSameValueZero(a.value,this.literal))a.typed=true;else _addIssue(this,"type",a,b);return a}})}
function looseObject(a,b){
return _standardSchema({
kind:"schema",
type:"loose_object",
reference:looseObject,
expects:"Object",
async:false,
entries:a,
message:b,
"~run"(a,b){
const c=a.value;
if(c&&"object"==typeof c){
a.typed=true;
a.value={};
for(const d in this.entries){
const e=this.entries[d];
const f=d in c;
if(f||("exact_optional"===e.type||"optional"===e.type||"nullish"===e.type)&&void 0!==e.default){
const g=f?c[d]:getDefault(e);
const h=e["~run"]({value:g},b);
if(h.issues){
const e={type:"object",origin:"value",input:c,key:d,value:g};
for(const b of h.issues){if(b.path)b.path.unshift(e);else b.path=[e];a.issues?.push(b)}
if(!a.issues)a.issues=h.issues;
if(b.abortEarly){a.typed=false;break}}
if(!h.typed)a.typed=false;
a.value[d]=h.value}else if(void 0!==e.fallback)a.value[d]=getFallback(e);else if("exact_optional"!==e.type&&"optional"!==e.type&&"nullish"!==e.type){
_addIssue(this,"key",a,b,{input:void 0,expected:`"${d}"`,path:[{type:"object",origin:"key",input:c,key:d,value:c[d]}]});
if(b.abortEarly)break}}
if(!a.issues||!b.abortEarly){for(const b in c)if(_isValidObjectKey(c,b)&&!Object.prototype.hasOwnProperty.call(this.entries,b))a.value[b]=c[b]}}else _addIssue(this,"type",a,b);
return a}})}
function map(a,b,c){
return _standardSchema({
kind:"schema",
type:"map",
reference:map,
expects:"Map",
async:false,
key:a,
value:b,
message:c,
"~run"(a,b){
const c=a.value;
if(c instanceof Map){
a.typed=true;
a.value=new Map;
for(const[d,e]of c){
const f=this.key["~run"]({value:d},b);
if(f.issues){
const g={type:"map",origin:"key",input:c,key:d,value:e};
for(const b of f.issues){if(b.path)b.path.unshift(g);else b.path=[g];a.issues?.push(b)}
if(!a.issues)a.issues=f.issues;
if(b.abortEarly){a.typed=false;break}}
const g=this.value["~run"]({value:e},b);
if(g.issues){
const f={type:"map",origin:"value",input:c,key:d,value:e};
for(const b of g.issues){if(b.path)b.path.unshift(f);else b.path=[f];a.issues?.push(b)}
if(!a.issues)a.issues=g.issues;
if(b.abortEarly){a.typed=false;break}}
if(!f.typed||!g.typed)a.typed=false;
a.value.set(f.value,g.value)}}else _addIssue(this,"type",a,b);
return a}})}
function null_(a){
return _standardSchema({
kind:"schema",
type:"null",
reference:null_,
expects:"null",
async:false,
message:a,
"~run"(a,b){if(null===a.value)a.typed=true;else _addIssue(this,"type",a,b);return a}})}
function nullable(a,b){
return _standardSchema({
kind:"schema",
type:"nullable",
reference:nullable,
expects:`(${a.expects} | null)`,
async:false,
wrapped:a,
default:b,
"~run"(a,b){
if(null===a.value){if(void 0!==this.default)a.value=getDefault(this,a,b);if(null===a.value){a.typed=true;return a}}
return this.wrapped["~run"](a,b)}})}
function nullish(a,b){
return _standardSchema({
kind:"schema",
type:"nullish",
reference:nullish,
expects:`(${a.expects} | null | undefined)`,
async:false,
wrapped:a,
default:b,
"~run"(a,b){
if(null===a.value||void 0===a.value){if(void 0!==this.default)a.value=getDefault(this,a,b);if(null===a.value||void 0===a.value){a.typed=true;return a}}
return this.wrapped["~run"](a,b)}})}
function number(a){
return _standardSchema({
kind:"schema",
type:"number",
reference:number,
expects:"number",
async:false,
message:a,
"~run"(a,b){if("number"!=typeof a.value||isNaN(a.value))_addIssue(this,"type",a,b);else a.typed=true;return a}})}
function object(a,b){
return _standardSchema({
kind:"schema",
type:"object",
reference:object,
expects:"Object",
async:false,
entries:a,
message:b,
"~run"(a,b){
const c=a.value;
if(c&&"object"==typeof c){
a.typed=true;
a.value={};
for(const d in this.entries){
const e=this.entries[d];
const f=d in c;
if(f||("exact_optional"===e.type||"optional"===e.type||"nullish"===e.type)&&void 0!==e.default){
const g=f?c[d]:getDefault(e);
const h=e["~run"]({value:g},b);
if(h.issues){
const e={type:"object",origin:"value",input:c,key:d,value:g};
for(const b of h.issues){if(b.path)b.path.unshift(e);else b.path=[e];a.issues?.push(b)}
if(!a.issues)a.issues=h.issues;
if(b.abortEarly){a.typed=false;break}}
if(!h.typed)a.typed=false;
a.value[d]=h.value}else if(void 0!==e.fallback)a.value[d]=getFallback(e);else if("exact_optional"!==e.type&&"optional"!==e.type&&"nullish"!==e.type){
_addIssue(this,"key",a,b,{input:void 0,expected:`"${d}"`,path:[{type:"object",origin:"key",input:c,key:d,value:c[d]}]});
if(b.abortEarly)break}}}else _addIssue(this,"type",a,b);
return a}})}
function optional(a,b){
return _standardSchema({
kind:"schema",
type:"optional",
reference:optional,
expects:`(${a.expects} | undefined)`,
async:false,
wrapped:a,
default:b,
"~run"(a,b){
if(void 0===a.value){if(void 0!==this.default)a.value=getDefault(this,a,b);if(void 0===a.value){a.typed=true;return a}}
return this.wrapped["~run"](a,b)}})}
function picklist(a,b){
return _standardSchema({
kind:"schema",
type:"picklist",
reference:picklist,
expects:_joinExpects(a.map(_stringify),"|"),
async:false,
options:a,
message:b,
"~run"(a,b){if(this.options.includes(a.value))a.typed=true;else _addIssue(this,"type",a,b);return a}})}
function record(a,b,c){
return _standardSchema({
kind:"schema",
type:"record",
reference:record,
expects:"Object",
async:false,
key:a,
value:b,
message:c,
"~run"(a,b){
const c=a.value;
if(c&&"object"==typeof c){
a.typed=true;
a.value={};
for(const d in c)if(_isValidObjectKey(c,d)){
const e=c[d];
const f=this.key["~run"]({value:d},b);
if(f.issues){
const g={type:"object",origin:"key",input:c,key:d,value:e};
for(const b of f.issues){b.path=[g];a.issues?.push(b)}
if(!a.issues)a.issues=f.issues;
if(b.abortEarly){a.typed=false;break}}
const g=this.value["~run"]({value:e},b);
if(g.issues){
const f={type:"object",origin:"value",input:c,key:d,value:e};
for(const b of g.issues){if(b.path)b.path.unshift(f);else b.path=[f];a.issues?.push(b)}
if(!a.issues)a.issues=g.issues;
if(b.abortEarly){a.typed=false;break}}
if(!f.typed||!g.typed)a.typed=false;
if(f.typed)a.value[f.value]=g.value}}else _addIssue(this,"type",a,b);
return a}})}
function strictObject(a,b){
return _standardSchema({
kind:"schema",
type:"strict_object",
reference:strictObject,
expects:"Object",
async:false,
entries:a,
message:b,
"~run"(a,b){
const c=a.value;
if(c&&"object"==typeof c){
a.typed=true;
a.value={};
for(const d in this.entries){
const e=this.entries[d];
const f=d in c;
if(f||("exact_optional"===e.type||"optional"===e.type||"nullish"===e.type)&&void 0!==e.default){
const g=f?c[d]:getDefault(e);
const h=e["~run"]({value:g},b);
if(h.issues){
const e={type:"object",origin:"value",input:c,key:d,value:g};
for(const b of h.issues){if(b.path)b.path.unshift(e);else b.path=[e];a.issues?.push(b)}
if(!a.issues)a.issues=h.issues;
if(b.abortEarly){a.typed=false;break}}
if(!h.typed)a.typed=false;
a.value[d]=h.value}else if(void 0!==e.fallback)a.value[d]=getFallback(e);else if("exact_optional"!==e.type&&"optional"!==e.type&&"nullish"!==e.type){
_addIssue(this,"key",a,b,{input:void 0,expected:`"${d}"`,path:[{type:"object",origin:"key",input:c,key:d,value:c[d]}]});
if(b.abortEarly)break}}
if(!a.issues||!b.abortEarly){
for(const d in c)if(!Object.prototype.hasOwnProperty.call(this.entries,d)){
_addIssue(this,"key",a,b,{input:d,expected:"never",path:[{type:"object",origin:"key",input:c,key:d,value:c[d]}]});
break}}}else _addIssue(this,"type",a,b);
return a}})}
function string(a){
return _standardSchema({
kind:"schema",
type:"string",
reference:string,
expects:"string",
async:false,
message:a,
"~run"(a,b){if("string"==typeof a.value)a.typed=true;else _addIssue(this,"type",a,b);return a}})}
function _subIssues(a){let b;if(a)for(const c of a)if(b)for(const a of c.issues)b.push(a);else b=c.issues;return b}
function union(a,b){
return _standardSchema({
kind:"schema",
type:"union",
reference:union,
expects:_joinExpects(a.map(a=>a.expects),"|"),
async:false,
options:a,
message:b,
"~run"(a,b){
let c;
let d;
let e;
for(const f of this.options){
const g=f["~run"]({value:a.value},b);
if(g.typed)if(g.issues)if(d)d.push(g);else d=[g];else{c=g;break}else if(e)e.push(g);else e=[g]}
if(c)return c;
if(d){if(1===d.length)return d[0];_addIssue(this,"type",a,b,{issues:_subIssues(d)});a.typed=true}else{if(e?.length===1)return e[0];_addIssue(this,"type",a,b,{issues:_subIssues(e)})}
return a}})}
function unknown(){
return _standardSchema({kind:"schema",type:"unknown",reference:unknown,expects:"unknown",async:false,"~run"(a){a.typed=true;return a}})}
function message(a,b){return _standardSchema({...a,"~run"(c,d){return a["~run"](c,{...d,message:b})}})}
function parse(a,b,c){const d=a["~run"]({value:b},getGlobalConfig(c));if(d.issues)throw new ValiError(d.issues);return d.value}
function pipe(...a){
return _standardSchema({
...a[0],
pipe:a,
"~run"(b,c){
for(const d of a)if("metadata"!==d.kind){
if(b.issues&&("schema"===d.kind||"transformation"===d.kind)){b.typed=false;break}
if(!b.issues||!c.abortEarly&&!c.abortPipeEarly)b=d["~run"](b,c)}
return b}})}
function safeParse(a,b,c){const d=a["~run"]({value:b},getGlobalConfig(c));return{typed:d.typed,success:!d.issues,output:d.value,issues:d.issues}}


/***/ }),

/***/ 6453:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  startCli: function() { return /* binding */ startCli; }
});

// UNUSED EXPORTS: runCli

// EXTERNAL MODULE: ./lazy/timers/promises.es
var promises = __webpack_require__(7320);
// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/base/finding-key.es
var finding_key = __webpack_require__(9448);
// EXTERNAL MODULE: ./packages/core/src/base/group-by.es
var group_by = __webpack_require__(454);
// EXTERNAL MODULE: ./packages/core/src/base/outcome.es
var outcome = __webpack_require__(1215);
// EXTERNAL MODULE: ./packages/core/src/base/rule-levels.es
var rule_levels = __webpack_require__(2461);
// EXTERNAL MODULE: ./packages/core/src/read/subject/subject.es + 3 modules
var subject = __webpack_require__(2261);
// EXTERNAL MODULE: ./packages/core/src/tell/redact.es
var redact = __webpack_require__(7978);
// EXTERNAL MODULE: ./packages/core/src/tell/render.es + 2 modules
var render = __webpack_require__(5193);
// EXTERNAL MODULE: ./packages/core/src/gate/inputs.es
var inputs = __webpack_require__(9030);
// EXTERNAL MODULE: ./packages/core/src/gate/settings-from.es
var settings_from = __webpack_require__(6237);
// EXTERNAL MODULE: ./packages/core/src/gate/shared-inputs.es
var shared_inputs = __webpack_require__(8588);
;// CONCATENATED MODULE: ./packages/core/src/gate/run-gate.es












const exitCodes={pass:0,fail:1,usage:2,unverified:3};
async function runGate(b,{source:c,env:p,dir:q,readJob:r,progress:s}){
const given=a=>c(a,shared_inputs/* sharedInputs */.dO[a]).given.at(-1)?.trim();
const t=render/* formats */.F.find(a=>a===given("format")?.toLowerCase())??"text";
let u;
let v;
let w;
let x;
try{
u=(0,inputs/* parseInputs */.TL)(shared_inputs/* sharedInputs */.dO,c);
const d=(0,inputs/* parseInputs */.TL)(b.inputs,c);
const e=r?.();
const f=b.reads.includes("workflows")||b.reads.includes("change");
v=new subject/* Subject */.B((0,settings_from/* settingsFrom */.m)(u,{dir:q,env:p,job:e,source:c,findsRoot:f}));
const g={now:()=>new Date,sleep:b=>(0,promises.setTimeout)(b)};
w=await b.run({inputs:d,subject:v,job:e,dryRun:u["dry-run"],clock:g,progress:s??(()=>{})})}catch(b){
x=b instanceof errors/* UsageError */.eb?b.message:undefined;
const a=x===undefined?[reasonOf(b)]:[];
w={findings:[],checked:{},summary:"The check could not be finished",unverified:a}}
const y=v?.account();
const z=(0,group_by/* uniqueBy */.p)([...y?.caveats??[],...w.caveats??[]],finding_key/* keyOf */.T);
const A=(0,rule_levels/* withLevels */.S)([...w.findings,...z],v?.config.known()?.value.rules);
const B={
...y,
...w,
gate:b.name,
unverified:(0,outcome/* unverifiedOf */.t)(w),
findings:A,
caveats:z,
foldsNotes:w.foldsNotes&&!u?.verbose,
verdict:x===undefined?(0,outcome/* verdictOf */.V)({...w,findings:A}):"unverified",
error:x};
return{report:(0,redact/* redacted */.p)(B,given("token")),format:t,exitCode:exitCodeOf(B,u,r!==undefined)}}
function exitCodeOf(a,b,c){
if(a.error!==undefined)return exitCodes.usage;
const d=b?.["dry-run"]||c&&a.verdictPosted;
if(a.verdict==="fail"&&!d)return exitCodes.fail;
return a.unverified?.length&&b?.["on-unverified"]!=="warn"?exitCodes.unverified:exitCodes.pass}
function reasonOf(a){if(a instanceof errors/* CouldNotCheck */.xy)return a.message;return (0,errors/* describeBug */.WP)(a)}
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./lazy/net.es
var net = __webpack_require__(9462);
;// CONCATENATED MODULE: ./packages/core/src/gate/exit.es



const descriptors={stdout:1,stderr:2};
let failure;
let usesStreams=false;
function noteFailure(a){if(a?.code!=="EPIPE"&&a?.code!=="ERR_STREAM_DESTROYED")failure??=a??undefined}
function watchOutput(){
if(usesStreams)return;
usesStreams=true;
const a=process.stdout;
a.on("error",noteFailure);
process.stderr.on("error",()=>undefined);
if(a instanceof net.Socket)return;
a._write=(a,b,d)=>{try{(0,external_node_fs_.writeFileSync)(process.stdout.fd,a)}catch(a){noteFailure(a)}d()}}
function isTerminal(c){
const d=(0,external_node_fs_.fstatSync)(descriptors[c]);
if(!d.isCharacterDevice()||d.rdev===(0,external_node_fs_.statSync)("/dev/null",{throwIfNoEntry:false})?.rdev)return false;
watchOutput();
return process[c].isTTY}
function print(a,b){
let c=Buffer.from(b);
try{while(!usesStreams&&c.length>0)c=c.subarray((0,external_node_fs_.writeSync)(descriptors[a],c))}catch(c){const b=c;if(b.code!=="EAGAIN")return a==="stdout"?noteFailure(b):undefined;watchOutput()}
if(c.length>0)process[a].write(c)}
async function exitWhenPrinted(a){
process.exitCode=exitCodes.unverified;
const b=await a;
if(usesStreams)noteFailure(await flushed("stdout"));
if(failure){
const a=`The output is not complete, because it could not be written: ${failure.message}.`;
print("stderr",`${a} Free some disk space, then run again.
`)}
if(usesStreams)await flushed("stderr");
process.exit(failure&&b===exitCodes.pass?exitCodes.unverified:b)}
function flushed(a){return new Promise(b=>process[a].write("",b))}
// EXTERNAL MODULE: ./packages/core/src/tell/inert-text.es
var inert_text = __webpack_require__(8899);
// EXTERNAL MODULE: ./libraries/commander@14.0.3/index.es
var commander_14_0_3 = __webpack_require__(473);
;// CONCATENATED MODULE: ./libraries/commander@14.0.3/esm.es

const{/* program */ "DM": program,/* createCommand */ "gu": createCommand,/* createArgument */ "er": createArgument,/* createOption */ "Ww": createOption,/* CommanderError */ "b7": CommanderError,/* InvalidArgumentError */ "Di": InvalidArgumentError,/* InvalidOptionArgumentError */ "a2": InvalidOptionArgumentError,/* Command */ "uB": Command,/* Argument */ "ef": Argument,/* Option */ "c$": Option,/* Help */ "_V": Help}=commander_14_0_3;
;// CONCATENATED MODULE: ./manifest.json
var manifest_namespaceObject = /*#__PURE__*/JSON.parse('{"rE":"1.0.0","h_":"Gitea Actions, and a CLI, that keep a repository\'s merge checks honest."}');
;// CONCATENATED MODULE: ./packages/cli/src/commands.generated.es
const commands={
"check":{action:"check",load:()=>Promise.all(/* import() */[__webpack_require__.e(1422), __webpack_require__.e(6490), __webpack_require__.e(63), __webpack_require__.e(1773), __webpack_require__.e(7512), __webpack_require__.e(8573), __webpack_require__.e(2341), __webpack_require__.e(4120), __webpack_require__.e(1633), __webpack_require__.e(9456), __webpack_require__.e(704)]).then(__webpack_require__.bind(__webpack_require__, 9456))},
"audit":{action:"protection-audit",load:()=>Promise.all(/* import() */[__webpack_require__.e(1422), __webpack_require__.e(6490), __webpack_require__.e(63), __webpack_require__.e(1773), __webpack_require__.e(7512), __webpack_require__.e(8573), __webpack_require__.e(2341), __webpack_require__.e(4120), __webpack_require__.e(5479)]).then(__webpack_require__.bind(__webpack_require__, 5479))},
"fix":{load:()=>Promise.all(/* import() */[__webpack_require__.e(1422), __webpack_require__.e(6490), __webpack_require__.e(63), __webpack_require__.e(1773), __webpack_require__.e(7512), __webpack_require__.e(8573), __webpack_require__.e(2341), __webpack_require__.e(4120), __webpack_require__.e(377)]).then(__webpack_require__.bind(__webpack_require__, 377))},
"protect":{load:()=>Promise.all(/* import() */[__webpack_require__.e(1422), __webpack_require__.e(6490), __webpack_require__.e(63), __webpack_require__.e(1773), __webpack_require__.e(7512), __webpack_require__.e(8573), __webpack_require__.e(2341), __webpack_require__.e(4120), __webpack_require__.e(8213)]).then(__webpack_require__.bind(__webpack_require__, 8213))},
"contexts":{load:()=>Promise.all(/* import() */[__webpack_require__.e(1422), __webpack_require__.e(8023)]).then(__webpack_require__.bind(__webpack_require__, 8023))},
"explain":{load:()=>Promise.all(/* import() */[__webpack_require__.e(1422), __webpack_require__.e(6490), __webpack_require__.e(63), __webpack_require__.e(7512), __webpack_require__.e(2341), __webpack_require__.e(4120), __webpack_require__.e(2000)]).then(__webpack_require__.bind(__webpack_require__, 2000))},
"history":{load:()=>Promise.all(/* import() */[__webpack_require__.e(1422), __webpack_require__.e(7311)]).then(__webpack_require__.bind(__webpack_require__, 7311))},
"rules":{load:()=>__webpack_require__.e(/* import() */ 7180).then(__webpack_require__.bind(__webpack_require__, 7180))},
"init":{load:()=>Promise.all(/* import() */[__webpack_require__.e(1422), __webpack_require__.e(6490), __webpack_require__.e(63), __webpack_require__.e(1773), __webpack_require__.e(7512), __webpack_require__.e(8573), __webpack_require__.e(2341), __webpack_require__.e(4120), __webpack_require__.e(1692), __webpack_require__.e(2993), __webpack_require__.e(453)]).then(__webpack_require__.bind(__webpack_require__, 453))},
"update":{load:()=>Promise.all(/* import() */[__webpack_require__.e(1422), __webpack_require__.e(6167)]).then(__webpack_require__.bind(__webpack_require__, 6167))},
"all-required":{action:"all-required",load:()=>Promise.all(/* import() */[__webpack_require__.e(1422), __webpack_require__.e(6490), __webpack_require__.e(448)]).then(__webpack_require__.bind(__webpack_require__, 448))},
"branch-watchdog":{action:"branch-watchdog",load:()=>Promise.all(/* import() */[__webpack_require__.e(1422), __webpack_require__.e(7195), __webpack_require__.e(7650)]).then(__webpack_require__.bind(__webpack_require__, 7650))},
"changed-paths":{action:"changed-paths",load:()=>__webpack_require__.e(/* import() */ 2501).then(__webpack_require__.bind(__webpack_require__, 2501))},
"forbidden-patterns":{action:"forbidden-patterns",load:()=>Promise.all(/* import() */[__webpack_require__.e(4770), __webpack_require__.e(1783)]).then(__webpack_require__.bind(__webpack_require__, 4240))},
"generated-files":{action:"generated-files",load:()=>__webpack_require__.e(/* import() */ 2822).then(__webpack_require__.bind(__webpack_require__, 2822))},
"lint-pre-flip":{action:"lint-pre-flip",load:()=>Promise.all(/* import() */[__webpack_require__.e(1422), __webpack_require__.e(6490), __webpack_require__.e(63), __webpack_require__.e(1633), __webpack_require__.e(7220)]).then(__webpack_require__.bind(__webpack_require__, 1633))},
"lint-required-context-exists-in-bp":{
action:"lint-required-context-exists-in-bp",
load:()=>Promise.all(/* import() */[__webpack_require__.e(1422), __webpack_require__.e(6490), __webpack_require__.e(63), __webpack_require__.e(7512), __webpack_require__.e(1898)]).then(__webpack_require__.bind(__webpack_require__, 1898))},
"lint-required-no-paths":{action:"lint-required-no-paths",load:()=>Promise.all(/* import() */[__webpack_require__.e(1422), __webpack_require__.e(6490), __webpack_require__.e(63), __webpack_require__.e(1773), __webpack_require__.e(7512), __webpack_require__.e(2341), __webpack_require__.e(7055)]).then(__webpack_require__.bind(__webpack_require__, 7055))},
"memory-plugin-conformance":{action:"memory-plugin-conformance",load:()=>__webpack_require__.e(/* import() */ 7987).then(__webpack_require__.bind(__webpack_require__, 7987))},
"release-tag":{action:"release-tag",load:()=>__webpack_require__.e(/* import() */ 3148).then(__webpack_require__.bind(__webpack_require__, 3148))},
"required-approvals":{action:"required-approvals",load:()=>Promise.all(/* import() */[__webpack_require__.e(1422), __webpack_require__.e(1411), __webpack_require__.e(3832)]).then(__webpack_require__.bind(__webpack_require__, 1411))},
"rerun-stranded":{action:"rerun-stranded",load:()=>Promise.all(/* import() */[__webpack_require__.e(1422), __webpack_require__.e(3763)]).then(__webpack_require__.bind(__webpack_require__, 3763))},
"sop-checklist-gate":{action:"sop-checklist-gate",load:()=>Promise.all(/* import() */[__webpack_require__.e(1422), __webpack_require__.e(1692), __webpack_require__.e(3589), __webpack_require__.e(6438)]).then(__webpack_require__.bind(__webpack_require__, 3589))},
"status-reaper":{action:"status-reaper",load:()=>Promise.all(/* import() */[__webpack_require__.e(1422), __webpack_require__.e(7195), __webpack_require__.e(3876)]).then(__webpack_require__.bind(__webpack_require__, 3876))},
"tests-ran":{action:"tests-ran",load:()=>__webpack_require__.e(/* import() */ 4691).then(__webpack_require__.bind(__webpack_require__, 4691))},
"publish":{load:()=>__webpack_require__.e(/* import() */ 2049).then(__webpack_require__.bind(__webpack_require__, 2049))},
"rollout":{load:()=>Promise.all(/* import() */[__webpack_require__.e(1422), __webpack_require__.e(6490), __webpack_require__.e(63), __webpack_require__.e(1773), __webpack_require__.e(7512), __webpack_require__.e(8573), __webpack_require__.e(2341), __webpack_require__.e(4120), __webpack_require__.e(1692), __webpack_require__.e(2993), __webpack_require__.e(3862)]).then(__webpack_require__.bind(__webpack_require__, 3862))}};
;// CONCATENATED MODULE: ./packages/cli/src/help.es

const width=80;
const termWidth=24;
const firstSteps=["init","protect","check","audit","fix","explain"];
const commandGroups=["Start here:","Gates (each is also an action):","Other commands:"];
function groupOf(a,{action:b}){return commandGroups[firstSteps.includes(a)?0:b?1:2]}
function wrapped(b){return new Help().boxWrap(b,width)}
const helpLayout={
helpWidth:width,
subcommandTerm:a=>a.name(),
formatItem(a,b,c,d){
const e=" ".repeat(termWidth+4);
const f=d.boxWrap(c,width-e.length).replaceAll("\n",`
${e}`);
return a.length>termWidth?`  ${a}
${e}${f}`:`  ${a.padEnd(termWidth)}  ${f}`}};
function exampleText(a){
const b=[];
for(const c of a.match(/(?:'[^']*'|(?! --)[^'])+/g)??[]){
const a=`${b.at(-1)} ${c.trim()}`;
if(b.length>0&&a.length<=width-" \\".length)b[b.length-1]=a;else b.push(`${b.length===0?"  ":"    "}${c.trim()}`)}
return`
Example:
${b.join(" \\\n")}`}
;// CONCATENATED MODULE: ./packages/core/src/gate/run-in-terminal.es


async function runInTerminal(c,d){
const{flags:e,env:f,dir:g,coloured:h,progress:i}=d;
const source=(a,{aliases:b=[],variables:d=[],placeholder:g})=>{
const as=a===c.argument&&a in c.inputs&&g||`--${a}`;
const h=[a,...b].map(a=>e[a]).find(a=>a!==undefined);
if(h!==undefined)return{given:typeof h==="object"?h:[String(h)],as};
const i=d.find(a=>f[a]?.trim());
return i?{given:[f[i]??""],as:i}:{given:[],as}};
const j=await runGate(c,{source,env:f,dir:g,progress:i});
return{...j,output:(0,render/* render */.X)(j.report,j.format,h)}}
;// CONCATENATED MODULE: ./packages/cli/src/progress-bar.es
const progress_bar_width=30;
function progressBar(a){
return(b,c)=>{
const d=Math.floor(b/c*progress_bar_width);
const e=b<c?`[${"#".repeat(d)}${"-".repeat(progress_bar_width-d)}] ${b}/${c}`:"";
a.write(`\r\x1b[K${e}`)}}
;// CONCATENATED MODULE: ./packages/cli/src/run-command.es


function inputsOf(a){const b={...a.inputs,...shared_inputs/* sharedInputs */.dO,...a.inputs};return Object.entries(b).filter(([,a])=>a.only!=="action")}
async function runCommand(d,f){
const{env:g}=process;
const{report:h,format:i,output:j,exitCode:k}=await runInTerminal(d,{...f,env:g,coloured:isTerminal("stdout")&&!g.NO_COLOR&&g.TERM!=="dumb",progress:isTerminal("stderr")?progressBar(process.stderr):undefined});
print(h.error!==undefined&&i==="text"?"stderr":"stdout",`${j}
`);
return k}
;// CONCATENATED MODULE: ./packages/cli/src/gate-command.es




const sharedGroup="Flags that the commands share:";
function describeCommand(e,f){
e.description(f.summary).addHelpText("after",exampleText(f.example));
const g=inputsOf(f).find(([a])=>a===f.argument);
if(g){const[a,{placeholder:b,about:c}]=g;e.argument(`[${a in f.inputs&&b||a.toUpperCase()}]`,c)}
if(!f.withoutDir)e.argument("[DIR]","The repository. Default: the current folder.");
const h=new Set([...Object.keys(f.inputs).filter(a=>a!==f.argument),...(0,shared_inputs/* sharedInputsFor */.GY)(f.reads).map(([a])=>a)]);
for(const[a,c]of inputsOf(f)){
const d=a in f.inputs?"Flags of this command:":sharedGroup;
e.addOption(optionFor(a,c).helpGroup(d).hideHelp(!h.has(a)));
for(const a of c.aliases??[])e.addOption(optionFor(a,c).hideHelp());
if(c.kind==="switch")e.addOption(new Option(`--no-${a}`,`Switches --${a} off.`).helpGroup(d).hideHelp(c.default!=="true"))}
return e.addHelpOption(new Option("-h, --help","Show this help.").helpGroup(sharedGroup))}
function optionFor(a,c){
const d=[
c.about,c.kind==="list"&&"May be repeated.",c.default&&c.default!=="false"&&`Default: ${c.default}.`,
c.variables&&`[${c.variables.join(", ")}]`];
const e=c.kind==="switch"?`--${a}`:`--${a} <${c.placeholder??"VALUE"}>`;
const f=new Option(e,d.filter(Boolean).join(" "));
return c.kind==="list"?f.argParser((a,b=[])=>[...b,a]):f}
function flagsOf(a,b){
const c=a.opts();
const d=a.options.filter(({negate:a})=>!a).map(a=>[a.name(),c[a.attributeName()]]);
const[e]=a.args;
const f=b.argument==="pull"?e?.replace(/^#/,""):e;
return{...Object.fromEntries(d),...b.argument&&f&&{[b.argument]:f}}}
function withPlainSwitches(a,b){
const c=new Set(inputsOf(b).flatMap(([a,{kind:b}])=>b==="switch"?[`--${a}`]:[]));
const e=[];
for(const b of a){
const[,a,d]=/^(?:(--[\w-]+)=)?(true|false)$/.exec(b)??[];
const f=a??e.at(-1);
if(d===undefined||f===undefined||!c.has(f)){e.push(b);continue}
if(a===undefined)e.pop();
e.push(d==="true"?f:f.replace("--","--no-"))}
return e}
function withBareUnknownFlags(a,b){
const c=new Set(b.options.map(({long:a})=>a));
return a.map((d,e)=>{
const f=/^(--[\w-]+)=/.exec(d)?.[1];
const g=b.options.some(({long:b,required:c})=>c&&b===a[e-1]);
return f===undefined||c.has(f)||g?d:f})}
;// CONCATENATED MODULE: ./packages/cli/src/run-cli.es








const closingHelp=[
exampleText("gates audit --offline --gitea-version 1.24.7 --require 'CI / test (pull_request)'"),
wrapped("Exit codes: 0 no error found, 1 an error found, 2 wrong usage or config, 3 could not check.")].join("\n\n");
function startCli(a){watchOutput();return exitWhenPrinted(runCli(a))}
async function runCli(b){
let c=exitCodes.pass;
const k=machineFormatIn(b);
const o=new Command("gates").description(manifest_namespaceObject.h_).version(manifest_namespaceObject.rE).enablePositionalOptions().addHelpText("after",closingHelp).configureHelp(helpLayout).configureOutput({outputError:(a,b)=>k??b(a.split("\n").map(inert_text/* inertLine */.Fq).join("\n"))}).exitOverride();
const r=Object.entries(commands).filter(([a,{action:c}])=>b[0]&&[a,c].includes(b[0]));
let s=b;
const t=commandGroups.flatMap(a=>Object.entries(commands).filter(b=>groupOf(...b)===a));
for(const[a,d]of r.length>0?r:t){
const{gate:e}=await d.load();
const f=describeCommand(o.command(a).helpGroup(groupOf(a,d)),e);
if(d.action&&d.action!==a)f.alias(d.action);
f.action(async()=>void(c=await run(e,f)));
if(r.length>0)s=withBareUnknownFlags(withPlainSwitches(b,e),f)}
o.commandsGroup(commandGroups[2]).helpCommand("help [COMMAND]","Shows the flags of a command.");
try{await o.parseAsync(s,{from:"user"});return c}catch(b){
if(!(b instanceof CommanderError))throw b;
if(b.exitCode===0)return exitCodes.pass;
if(k)process.stdout.write(`${(0,render/* render */.X)(usageReport(r[0]?.[0]??"gates",b),k)}
`);
return exitCodes.usage}}
function machineFormatIn(a){
const b=a.flatMap((b,c)=>b==="--format"?[a[c+1]]:/^--format=(.*)/.exec(b)?.[1]??[]);
return["json","sarif"].find(a=>a===b.at(-1)?.toLowerCase())}
function usageReport(a,{message:b}){
const c=b.replace(/^error: /,"");
return{gate:a,verdict:"unverified",summary:"The check could not be finished",findings:[],checked:{},error:c}}
function run(a,b){return runCommand(a,{flags:flagsOf(b,a),dir:b.args[a.argument?1:0]})}

/***/ }),

/***/ 3785:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: function() { return /* binding */ configPath; }
/* harmony export */ });
const configPath=".gitea/gates.yaml";

/***/ }),

/***/ 4570:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WP: function() { return /* binding */ describeBug; },
/* harmony export */   bD: function() { return /* binding */ messageOf; },
/* harmony export */   eb: function() { return /* binding */ UsageError; },
/* harmony export */   xy: function() { return /* binding */ CouldNotCheck; }
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);

class UsageError extends Error{name="UsageError"}
class CouldNotCheck extends Error{name="CouldNotCheck"}
function messageOf(b){return node_util__WEBPACK_IMPORTED_MODULE_0__.types.isNativeError(b)?b.message:String(b)}
function describeBug(a){
const b=a instanceof Error?a.stack?.match(/^\s+(at .*)$/m)?.[1]:undefined;
return`This is a bug in Molecule Gates; please report it: ${messageOf(a)}${b?` (${b})`:""}`}

/***/ }),

/***/ 9448:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: function() { return /* binding */ keyOf; },
/* harmony export */   n: function() { return /* binding */ keyPartsOf; }
/* harmony export */ });
/* harmony import */ var _rule_ids_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4868);

function keyPartsOf({rule:b,kind:c,file:d,job:e,subject:f,pattern:g}){
if((0,_rule_ids_es__WEBPACK_IMPORTED_MODULE_0__/* .cataloguedRule */ .EJ)(b)?.faultOf==="pattern")return{rule:b,subject:f??g};
const h=c!=="wedge"||g===undefined;
return{rule:b,file:d,job:h?e:undefined,subject:f??g}}
function keyOf(a){
const{rule:b,file:c="",job:d="",subject:e=""}=keyPartsOf(a);
return[b,c,d,e].map(a=>a.replace(/[\\|]/g,"\\$&")).join("|")}

/***/ }),

/***/ 3578:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: function() { return /* binding */ severities; },
/* harmony export */   m: function() { return /* binding */ worstFirst; }
/* harmony export */ });
const severities=["error","warning","note"];
function worstFirst(a){return severities.flatMap(b=>a.filter(a=>a.severity===b))}

/***/ }),

/***/ 1663:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: function() { return /* binding */ gathered; }
/* harmony export */ });
function gathered(a){
let b;
const begin=()=>{const c=[];const d=new Promise(a=>setImmediate(a)).then(()=>{b=undefined;return a(c)});return{items:c,result:d}};
return a=>{b??=begin();b.items.push(a);return b.result}}

/***/ }),

/***/ 454:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ groupBy; },
/* harmony export */   p: function() { return /* binding */ uniqueBy; }
/* harmony export */ });
function groupBy(a,b){const c=new Map;for(const d of a){const a=b(d);const e=c.get(a);if(e)e.push(d);else c.set(a,[d])}return c}
function uniqueBy(a,b){return[...groupBy(a,b).values()].map(([a])=>a)}

/***/ }),

/***/ 1215:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: function() { return /* binding */ verdictOf; },
/* harmony export */   t: function() { return /* binding */ unverifiedOf; }
/* harmony export */ });
function verdictOf(a){if(a.findings.some(({severity:a})=>a==="error"))return"fail";return unverifiedOf(a).length>0?"unverified":"pass"}
function unverifiedOf({findings:a,unverified:b=[]}){const c=a.filter(({doubt:a})=>a?.kind==="rule-failed");return[...b,...c.map(({repo:a,message:b})=>a?`${a}: ${b}`:b)]}

/***/ }),

/***/ 492:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: function() { return /* binding */ ruleCatalogue; }
/* harmony export */ });
const rules={
"branch-unprotected":{"about":"The branch requires no check, so a red pull request can merge.","severity":"error","waivable":true},
"protection-unknown":{
"about":"The run is offline, and nothing says which patterns the branch requires.",
"severity":"warning",
"waivable":true},
"pattern-invalid":{
"about":"A required pattern is not a valid glob, so the server drops it.",
"severity":"error",
"faultOf":"pattern",
"waivable":true},
"required-context-missing":{
"about":"No job posts a context that matches a required pattern.",
"severity":"error",
"faultOf":"pattern",
"waivable":true},
"workflow-ignored":{"about":"The server ignores a whole workflow file.","severity":"error","waivable":true},
"workflow-hidden":{
"about":"A workflow never runs, because the server does not look in its folder, or for its name.",
"severity":"error",
"waivable":true},
"actions-switched-off":{"about":"Actions is switched off in the repository, so no workflow runs.","severity":"error","waivable":true},
"workflow-disabled":{"about":"A workflow is switched off on the server.","severity":"error","waivable":true},
"trigger-never-fires":{"about":"A mistake in a trigger keeps it from ever starting a run.","severity":"error","waivable":true},
"required-path-filter":{"about":"A path filter stops a required job from running for some pull requests.","severity":"error","waivable":true},
"required-branch-filter":{
"about":"A branch filter stops a required job from running for any pull request into the branch.",
"severity":"error",
"waivable":true},
"required-types-filter":{
"about":"The `types` of a trigger leave some commits of a pull request without a required job.",
"severity":"error",
"waivable":true},
"required-push-context":{
"about":"Only a push posts a required context, and some pull requests have no such push.",
"severity":"error",
"waivable":true},
"needs-never-met":{"about":"A job needs itself, or a job that does not exist.","severity":"error","waivable":true},
"job-never-finishes":{"about":"A job stays pending for ever.","severity":"error","waivable":true},
"runner-refuses-job":{"about":"The runners' release cannot run a required job.","severity":"error","waivable":true},
"job-garbled":{
"about":"The server stores a job in a form that no runner can read, so the job stays pending.",
"severity":"error",
"waivable":true},
"runner-missing":{"about":"No runner can take a required job, so it stays pending.","severity":"error","waivable":true},
"called-workflow-broken":{
"about":"A required job calls a workflow that cannot be found or started, so the job always fails.",
"severity":"error",
"waivable":true},
"concurrency-shared":{
"about":"Another run can cancel a required job, because they share a `concurrency` group.",
"severity":"error",
"waivable":true},
"summary-job-always-fails":{"about":"A required summary job fails for every pull request.","severity":"error","waivable":true},
"summary-job-forbids-skip":{
"about":"A required summary job fails when a paths filter skips a job that it needs.",
"severity":"error",
"waivable":true},
"required-call-skipped":{
"about":"A job of a called workflow is required, and is never posted when its caller is skipped.",
"severity":"error",
"waivable":true},
"if-invalid":{
"about":"The `if` of a job or a step cannot be evaluated, so the job fails or never ends.",
"severity":"error",
"waivable":true},
"matrix-dropped":{
"about":"The server cannot expand a matrix, so the job runs once with every matrix value empty.",
"severity":"error",
"waivable":true},
"allowed-failure-blocks":{
"about":"A wildcard requires a job with `continue-on-error`, whose failure still blocks the merge.",
"severity":"warning",
"waivable":true},
"required-always-skipped":{
"about":"A filter excludes every pull request, and the server posts the required job as skipped.",
"severity":"error",
"waivable":true},
"required-job-never-runs":{
"about":"The `if` of a required job is false for pull requests, so the job always passes.",
"severity":"error",
"waivable":true},
"required-checks-never-run":{
"about":"A required job runs, but the `if` of each of its checks is false for pull requests.",
"severity":"error",
"waivable":true},
"if-never-true":{"about":"A mistake keeps the `if` of a job or a step from ever being true.","severity":"error","waivable":true},
"if-always-true":{"about":"The `if` of a job or a step is text, and so is always true.","severity":"warning","waivable":true},
"required-job-tests-other-code":{
"about":"A required job checks out the base or a fixed ref, so its checks never see the pull request.",
"severity":"error",
"waivable":true},
"called-jobs-never-run":{
"about":"A required job calls a workflow whose jobs are all skipped for a pull request.",
"severity":"error",
"waivable":true},
"required-job-skipped":{"about":"A required job is skipped, and so passes, when a job that it needs fails.","severity":"error","waivable":true},
"summary-job-lies":{"about":"A summary job passes although a job that it needs has failed.","severity":"error","waivable":true},
"summary-job-incomplete":{"about":"A job is missing from the `needs` of the required summary job.","severity":"error","waivable":true},
"pattern-first-match":{
"about":"A pattern matches several contexts, and the server judges only one of them.",
"severity":"error",
"faultOf":"pattern",
"waivable":true},
"pattern-weaker-match":{"about":"Another job can meet a pattern while the job that matters does not run.","severity":"error","waivable":true},
"context-shared":{"about":"Two jobs post the same required context, and the last to finish wins.","severity":"error","waivable":true},
"masked-step":{
"about":"A check that a required job depends on has `continue-on-error`, and nothing reads its outcome.",
"severity":"warning",
"waivable":true},
"masked-command":{"about":"A script loses the failure of a check, as `make test || true` does.","severity":"warning","waivable":true},
"required-job-only-prints":{"about":"A required job only prints, so it cannot fail.","severity":"warning","waivable":true},
"depends-on-draft":{
"about":"A required job treats a draft differently, and does not run again when the draft is made ready.",
"severity":"warning",
"waivable":true},
"depends-on-later-event":{
"about":"A later run on the same commit skips a required job, and so replaces its result.",
"severity":"warning",
"waivable":true},
"depends-on-label":{
"about":"A label skips the checks of a required job, or does not block the pull request as intended.",
"severity":"warning",
"waivable":true},
"depends-on-fork":{
"about":"A required job skips its checks for a fork's pull request, or fails there because it has no secrets.",
"severity":"warning",
"waivable":true},
"depends-on-author":{
"about":"A required job skips its checks, or fails, for an author whom an `if` names.",
"severity":"warning",
"waivable":true},
"job-token-starts-no-run":{
"about":"A job pushes to a pull request, or opens one, with its own token, so the required jobs never run for it.",
"severity":"warning",
"waivable":true},
"directive-not-required":{"about":"A job is marked `bp-required: yes`, but the branch does not require it.","severity":"error","waivable":true},
"directive-issue-not-open":{"about":"A job is marked `bp-required: pending` with an issue that is not open.","severity":"warning","waivable":true},
"directive-malformed":{"about":"A `bp-required` or `bp-exempt` comment cannot be read.","severity":"warning","waivable":true},
"job-gates-nothing":{"about":"A job runs for pull requests, but its failure does not stop a merge.","severity":"warning","waivable":true},
"mask-untracked":{"about":"A `continue-on-error` names no open issue that tracks its removal.","severity":"note","waivable":true},
"undecided":{"about":"Something that the verdict depends on could not be decided.","severity":"note","waivable":true},
"directive-missing":{"about":"A job posts a new context, and does not say whether it is required.","severity":"error","waivable":true},
"required-check-removed":{
"about":"A change removes a job that only a wildcard requires, so nothing will notice that it is gone.",
"severity":"error",
"waivable":true},
"summary-need-removed":{
"about":"A change takes a job out of the required summary job, and does not exempt it.",
"severity":"error",
"waivable":true},
"required-context-removed":{"about":"A change removes the last job that posts a required context.","severity":"error","waivable":true},
"upgrade-mends":{"about":"The upgrade of Gitea fixes a wedge or a hole.","severity":"note"},
"upgrade-revives-workflow":{"about":"A workflow that Gitea ignores today starts to run after the upgrade.","severity":"warning"},
"upgrade-narrows-token":{
"about":"After the upgrade, the `permissions:` of a job are no longer enough for one of our actions.",
"severity":"warning"},
"upgrade-changes-context":{"about":"A job posts other contexts after the upgrade.","severity":"note"},
"protect-not-added":{"about":"A pattern is left out of the plan, because requiring it would block good pull requests.","severity":"warning"},
"protect-not-removed":{"about":"A pattern stays in the list, although the plan would be better without it.","severity":"warning"},
"protect-would-block":{"about":"Switching the status checks on would block good pull requests, so nothing is changed.","severity":"error"},
"protect-pull-outdated":{"about":"Another open pull request does not post a pattern that the plan adds.","severity":"warning"},
"skip-string":{"about":"A string such as `[skip ci]` stops the workflows.","severity":"note"},
"check-failed":{"about":"A required check failed or was cancelled.","severity":"error"},
"check-never-posted":{"about":"A required check will never be posted on this pull request.","severity":"error"},
"check-never-finishes":{"about":"A required check will stay pending.","severity":"error"},
"check-pending":{"about":"A required check has not finished.","severity":"warning"},
"check-to-come":{"about":"A required check has not been posted yet, but still can be.","severity":"warning"},
"check-skipped":{"about":"A required check passes, but it was only skipped.","severity":"warning"},
"check-dropped":{"about":"A required pattern does not compile, so the server drops it.","severity":"warning"},
"check-overlooked":{"about":"A check that has not passed may not stop the merge.","severity":"warning"},
"failure-not-required":{"about":"A check failed, but no pattern requires it.","severity":"note"},
"pull-not-mergeable":{"about":"Something other than its checks keeps the pull request from merging.","severity":"warning"},
"approvals-missing":{"about":"The pull request has fewer approvals than the branch requires.","severity":"warning"},
"changes-requested":{"about":"A reviewer has requested changes.","severity":"warning"},
"review-requested":{"about":"A review was requested, and has not been given.","severity":"warning"},
"branch-outdated":{"about":"The target has commits that the pull request lacks.","severity":"warning"},
"protected-file-changed":{"about":"The pull request changes a file that the branch's rule protects.","severity":"warning"},
"dependency-open":{"about":"The pull request depends on an issue or a pull request that is still open.","severity":"warning"},
"scoped-check-open":{"about":"A scoped workflow has not passed, and may be required.","severity":"warning"},
"merge-not-allowed":{"about":"The token's user may not merge into the target branch.","severity":"note"},
"merged-over-failure":{"about":"A pull request was merged while a required check, or a job that it needs, was red.","severity":"error"},
"merged-unchecked":{
"about":"A pull request was merged while a required check was skipped after a failure, unfinished or never posted.",
"severity":"error"},
"model-mismatch":{
"about":"The server posted contexts that differ from those that we predict from the workflows of that commit.",
"severity":"warning"},
"check-flaky":{"about":"A required check failed and then passed on the same commit.","severity":"warning"},
"check-always-skipped":{"about":"A required check was skipped every time.","severity":"warning"},
"history-assumed":{"about":"The server keeps no history of a setting, so the report had to assume it.","severity":"note"},
"init-left-out":{"about":"An action is left out, because one of your workflows seems to do its work.","severity":"note"},
"init-not-pinned":{"about":"No published version of an action was found, so the workflow names `v1`.","severity":"warning"},
"init-pull-blocked":{"about":"A required pattern would block the pull request that adds the gates.","severity":"warning"},
"init-template-kept":{"about":"The repository has a pull request template, so the checklist's is not written.","severity":"note"},
"init-below-root":{"about":"The folder is not the root of its repository.","severity":"warning"},
"init-actions-off":{"about":"Actions is switched off in the repository.","severity":"warning"},
"update-unknown-version":{"about":"A pin names a commit that is not a release, and no comment gives its version.","severity":"warning"},
"update-new-major":{"about":"An action has a new major version.","severity":"note"},
"needed-job-not-successful":{"about":"A job that the summary job needs did not succeed.","severity":"error"},
"needed-job-misreported":{"about":"The status of a needed job is worse than the result that `needs` gives.","severity":"error"},
"needs-empty":{"about":"The summary job needs no job, so it proves nothing.","severity":"error"},
"job-not-in-needs":{"about":"A job of the workflow is missing from the `needs` of the summary job.","severity":"error"},
"summary-without-always":{"about":"The summary job has no `if: always()`.","severity":"warning"},
"allowance-unused":{"about":"An input allows a result for a job that is not in `needs`.","severity":"warning"},
"result-unconfirmed":{"about":"The success of a needed job could not be compared with its statuses.","severity":"warning"},
"context-never-posted":{"about":"A context that the pull request should have got was never posted.","severity":"error"},
"not-checked":{"about":"`all-required` had to leave out one of its checks.","severity":"note"},
"red-branch":{"about":"A check is red on the newest commit of the watched branch.","severity":"warning"},
"merged-over-checks":{"about":"A pull request was merged while a required check had not passed.","severity":"warning"},
"merged-without-approvals":{
"about":"A pull request was merged without the approvals that a rule of `required-approvals` asked for.",
"severity":"warning"},
"assignee-refused":{"about":"A new issue could not be assigned to a user in `assignees`.","severity":"warning"},
"label-not-found":{"about":"A label in `labels` was not found in the repository or its organisation.","severity":"warning"},
"change-unknown":{"about":"The changed files could not be read, so the steps run.","severity":"warning"},
"invalid-config":{"about":"The change makes `.gitea/gates.yaml` unreadable.","severity":"error"},
"no-rules-yet":{"about":"The target branch has no rules, so nothing was scanned.","severity":"warning"},
"no-change":{"about":"The target branch already contains this commit, so there is no change to scan.","severity":"warning"},
"nothing-scanned":{"about":"No rule applies to any tracked text file.","severity":"error"},
"idle-rule":{"about":"One of your rules applies to no file.","severity":"warning"},
"rule-cannot-match":{"about":"An expression of one of your rules cannot match what it was written for.","severity":"warning"},
"unused-exemption":{"about":"An exemption names a file in which its rule finds nothing.","severity":"warning"},
"generated-file-changed":{"about":"A generated file differs from what is committed.","severity":"error"},
"generated-file-new":{"about":"A file is generated, but is not committed.","severity":"error"},
"generated-file-deleted":{"about":"A file is committed, but is no longer generated.","severity":"error"},
"generated-path-empty":{"about":"An entry of `paths` names no file, committed or generated.","severity":"error"},
"flip-over-red-run":{"about":"The change removes a mask from a job whose recent run is red.","severity":"error","waivable":true},
"flip-over-masked-failure":{"about":"The change removes a mask where a green run hides a failure.","severity":"error","waivable":true},
"flip-unproven":{"about":"The change removes a mask, and no run shows whether the job passes.","severity":"warning","waivable":true},
"H1":{
"about":'The plugin fails "health gives a status, a version and the capabilities, without credentials".',
"severity":"error"},
"H2":{"about":'The plugin fails "the capabilities are those of the contract".',"severity":"warning"},
"H3":{"about":'The plugin fails "the version is 1.0.0".',"severity":"warning"},
"H4":{"about":'The plugin fails "the status is ok and the expected capabilities are stated".',"severity":"error"},
"H5":{"about":'The plugin fails "health gives 503 while the store is down".',"severity":"error"},
"H6":{"about":'The plugin fails "data calls give 503 while the store is down".',"severity":"warning"},
"N1":{"about":'The plugin fails "a namespace of each kind is created and echoed".',"severity":"error"},
"N2":{"about":'The plugin fails "the same PUT is accepted again".',"severity":"error"},
"N3":{"about":'The plugin fails "a repeated PUT keeps created_at and the memories".',"severity":"warning"},
"N4":{"about":'The plugin fails "metadata and a future expires_at are accepted".',"severity":"error"},
"N5":{"about":'The plugin fails "a second PUT replaces the fields".',"severity":"warning"},
"N6":{"about":'The plugin fails "every valid name is accepted".',"severity":"error"},
"N7":{"about":'The plugin fails "an invalid name is refused".',"severity":"error"},
"N8":{"about":'The plugin fails "an invalid namespace is refused".',"severity":"error"},
"U1":{"about":'The plugin fails "a PATCH of metadata gives the new value".',"severity":"error"},
"U2":{"about":'The plugin fails "a PATCH of expires_at gives the new value".',"severity":"error"},
"U3":{"about":'The plugin fails "a PATCH of metadata and expires_at gives both".',"severity":"error"},
"U4":{"about":'The plugin fails "a PATCH leaves the other fields alone".',"severity":"warning"},
"U5":{"about":'The plugin fails "a PATCH of empty metadata clears it".',"severity":"warning"},
"U6":{"about":'The plugin fails "a PATCH of an unknown namespace gives 404".',"severity":"error"},
"U7":{"about":'The plugin fails "an invalid PATCH is refused".',"severity":"warning"},
"D1":{"about":'The plugin fails "deleting a namespace gives 204".',"severity":"error"},
"D2":{"about":'The plugin fails "deleting an unknown or a deleted namespace gives 404".',"severity":"error"},
"D3":{"about":'The plugin fails "a PATCH of a deleted namespace gives 404".',"severity":"error"},
"D4":{
"about":'The plugin fails "a deleted namespace\'s memories are gone, even once the name is created again".',
"severity":"error"},
"D5":{"about":'The plugin fails "deleting a namespace keeps another\'s memories".',"severity":"error"},
"D6":{"about":'The plugin fails "deleting an invalid name is refused".',"severity":"warning"},
"W1":{"about":'The plugin fails "a write gives 201, a UUID and its namespace".',"severity":"error"},
"W2":{"about":'The plugin fails "every kind and every source is accepted".',"severity":"error"},
"W3":{"about":'The plugin fails "a memory is listed as it was written".',"severity":"error"},
"W4":{"about":'The plugin fails "the same write twice, without an id, makes two memories".',"severity":"error"},
"W5":{"about":'The plugin fails "a write with an id keeps that id".',"severity":"error"},
"W6":{"about":'The plugin fails "a write with a known id replaces that memory".',"severity":"error"},
"W7":{"about":'The plugin fails "replaying a batch with ids adds no memory".',"severity":"error"},
"W8":{"about":'The plugin fails "an incomplete or invalid write is refused".',"severity":"error"},
"W9":{"about":'The plugin fails "content of blanks alone is refused".',"severity":"warning"},
"W10":{"about":'The plugin fails "a field of the wrong type is refused".',"severity":"error"},
"W11":{"about":'The plugin fails "a write to an unknown namespace gives 404".',"severity":"error"},
"W12":{"about":'The plugin fails "a refused write stores nothing".',"severity":"warning"},
"W13":{"about":'The plugin fails "content comes back unaltered".',"severity":"warning"},
"W14":{"about":'The plugin fails "100 parallel writes all succeed, with distinct ids".',"severity":"warning"},
"S1":{"about":'The plugin fails "a search lists a namespace\'s memories".',"severity":"error"},
"S2":{"about":'The plugin fails "a search without matches gives an empty array".',"severity":"error"},
"S3":{"about":'The plugin fails "a search gives nothing from a namespace that was not asked for".',"severity":"error"},
"S4":{"about":'The plugin fails "a search of two namespaces gives the memories of both".',"severity":"error"},
"S5":{"about":'The plugin fails "a search by kinds gives those kinds alone".',"severity":"error"},
"S6":{"about":'The plugin fails "a limit from 1 to 100 holds for the whole result".',"severity":"error"},
"S7":{"about":'The plugin fails "a search without a limit gives 20 memories".',"severity":"error"},
"S8":{"about":'The plugin fails "an invalid search is refused".',"severity":"error"},
"S9":{"about":'The plugin fails "a search with an invalid name is refused".',"severity":"warning"},
"S10":{"about":'The plugin fails "a limit of 0 is accepted or refused".',"severity":"warning"},
"S11":{"about":'The plugin fails "a search of an unknown namespace gives nothing".',"severity":"warning"},
"F1":{"about":'The plugin fails "its namespace can forget a memory, and the others remain".',"severity":"error"},
"F2":{"about":'The plugin fails "forgetting an unknown or a forgotten memory gives 404".',"severity":"error"},
"F3":{"about":'The plugin fails "another namespace cannot forget a memory".',"severity":"warning"},
"F4":{"about":'The plugin fails "forgetting without a valid namespace is refused".',"severity":"warning"},
"F5":{"about":'The plugin fails "forgetting an id that is no UUID gives 400 or 404".',"severity":"warning"},
"C1":{"about":'The plugin fails "a query of one word finds the memory that holds it".',"severity":"error"},
"C2":{"about":'The plugin fails "namespaces, kinds and forgetting hold with a query".',"severity":"error"},
"C3":{"about":'The plugin fails "a memory that expires in an hour is listed".',"severity":"error"},
"C4":{"about":'The plugin fails "a memory is no longer found once it has expired".',"severity":"error"},
"C5":{"about":'The plugin fails "a pin is read back, and a memory without one is not pinned".',"severity":"error"},
"C6":{"about":'The plugin fails "a pinned memory is listed before newer ones".',"severity":"warning"},
"C7":{"about":'The plugin fails "propagation comes back as it was written".',"severity":"error"},
"C8":{
"about":'The plugin fails "a vector is accepted in a write and in a search, which keeps to its namespaces".',
"severity":"error"},
"C9":{
"about":'The plugin fails "the identical vector ranks first, unless the plugin computes its own".',
"severity":"warning"},
"C10":{"about":'The plugin fails "without fts, a query is ignored and not refused".',"severity":"warning"},
"error-shape":{"about":'The plugin fails "a refusal has a known code and a message".',"severity":"error"},
"error-code":{"about":'The plugin fails "an error\'s code goes with its status".',"severity":"warning"},
"media-type":{"about":'The plugin fails "a body is application/json, and a 204 has none".',"severity":"error"},
"left-behind":{"about":"Namespaces that the run made could not be deleted.","severity":"warning"},
"release-label-near-miss":{
"about":"A merged pull request has a label that looks like `release:major` or `release:minor`, but is neither.",
"severity":"warning"},
"release-check-failed":{"about":"A check failed on the commit that is to be released.","severity":"warning"},
"release-unchecked":{"about":"Nothing shows that the checks passed on the commit that is released.","severity":"warning"},
"approval-missing":{"about":"A rule that applies to the pull request still needs an approval.","severity":"error"},
"approval-refused":{"about":"A reviewer has requested changes.","severity":"error"},
"approval-not-counted":{"about":"An approval does not count.","severity":"warning"},
"relaxing-label-ignored":{"about":"A label that would switch off a rule does not count.","severity":"warning"},
"no-approval-rules":{"about":"A pull request was not judged, because its target branch has no rules for approvals.","severity":"warning"},
"status-stranded":{"about":"A required status has no real result, and `rerun-stranded` may not re-run its run.","severity":"warning"},
"rerun-postponed":{"about":"A required status may be stranded, and the gate will look at it again next time.","severity":"note"},
"rerun-unavailable":{"about":"This server cannot re-run a run through its API, so `rerun-stranded` only reports.","severity":"note"},
"item-unacknowledged":{"about":"Nobody has acknowledged an item of the checklist.","severity":"error"},
"item-unanswered":{"about":"The description of the pull request does not answer an item.","severity":"error"},
"ack-not-counted":{"about":"An acknowledgement does not count.","severity":"warning"},
"unknown-item":{"about":"A command in a comment names no item of the checklist.","severity":"warning"},
"command-misplaced":{"about":"A command does not begin its line, so it has no effect.","severity":"warning"},
"text-too-long":{"about":"A description or a comment is too long to be read.","severity":"warning"},
"soft-label-ignored":{"about":"A label that would soften the checklist does not count.","severity":"warning"},
"unknown-config-key":{"about":"The checklist file has a key that the gate does not know.","severity":"warning"},
"no-checklist":{"about":"A pull request was not judged, because its target branch has no checklist.","severity":"warning"},
"reaper-not-needed":{"about":"This server does not need `status-reaper`.","severity":"note"},
"schedule-unproven":{"about":"A red status was left alone, because a push may have posted it.","severity":"note"},
"no-report":{"about":"An entry of `reports` names no file.","severity":"error"},
"no-tests":{"about":"The reports contain no test.","severity":"error"},
"all-tests-skipped":{"about":"Every test in the reports was skipped.","severity":"error"},
"test-failed":{"about":"A report contains a failure.","severity":"error"},
"too-few-tests":{"about":"Fewer tests ran than `min-tests` asks for.","severity":"error"},
"too-few-suites":{"about":"Fewer suites ran than `min-suites` asks for.","severity":"error"},
"suite-missing":{"about":"No test ran in a suite that `expected-suites` names.","severity":"error"},
"unexpected-skip":{"about":"A test was skipped that `may-skip` does not list.","severity":"error"},
"unused-may-skip":{"about":"An entry of `may-skip` matches no skipped test.","severity":"error"},
"publish-foreign-repository":{"about":"The repository of an action holds something that `gates publish` did not put there.","severity":"error"},
"publish-clone-behind":{"about":"The server has a newer version of an action than this clone.","severity":"warning"},
"publish-number-taken":{
"about":"A tagged version is published under another number, because its own number is already used on the server.",
"severity":"warning"},
"publish-uncommitted":{"about":"Changes that are not committed are not published.","severity":"warning"},
"actions-not-public":{"about":"A runner cannot fetch an action that is not public.","severity":"warning"},
"actions-short-form":{"about":"A `uses:` without a URL is fetched from github.com, unless the server says otherwise.","severity":"warning"},
"no-server":{"about":"No Gitea answers at the host of the `origin` remote, so the run is offline.","severity":"note"},
"unknown-gitea-version":{"about":"The server's release is not one whose behaviour we know.","severity":"note"},
"no-workflows":{"about":"No workflow was found where the run looked.","severity":"warning"},
"unused-waiver":{"about":"A `# gates-ignore:` comment waives nothing.","severity":"warning"},
"team-unknown":{"about":"The config names a team that does not exist.","severity":"warning"},
"team-unreadable":{"about":"The members of a team cannot be read.","severity":"warning"},
"fork-run":{"about":"A run for a pull request from a fork cannot post the status.","severity":"warning"},
"shared-head":{"about":"The status stays as it is, because a blocked pull request has the same head commit.","severity":"warning"},
"rule-failed":{"about":"A rule crashed, so its result is missing.","severity":"note"}};
const ruleCatalogue=rules;

/***/ }),

/***/ 4868:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EJ: function() { return /* binding */ cataloguedRule; },
/* harmony export */   Zl: function() { return /* binding */ ruleIds; },
/* harmony export */   vh: function() { return /* binding */ customRuleId; }
/* harmony export */ });
/* harmony import */ var _rule_catalogue_generated_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(492);

function customRuleId(a){return a}
const ruleIds=Object.keys(_rule_catalogue_generated_es__WEBPACK_IMPORTED_MODULE_0__/* .ruleCatalogue */ .E);
function cataloguedRule(b){return Object.hasOwn(_rule_catalogue_generated_es__WEBPACK_IMPORTED_MODULE_0__/* .ruleCatalogue */ .E,b)?_rule_catalogue_generated_es__WEBPACK_IMPORTED_MODULE_0__/* .ruleCatalogue */ .E[b]:undefined}

/***/ }),

/***/ 2461:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: function() { return /* binding */ withLevels; },
/* harmony export */   U: function() { return /* binding */ ruleLevels; }
/* harmony export */ });
const ruleLevels=["off","note","warning","error"];
function withLevels(a,b={}){
return a.flatMap(a=>{
const c=Object.hasOwn(b,a.rule)?b[a.rule]:undefined;
if(c===undefined||a.rule==="rule-failed")return[a];
if(c==="off")return[];
const staysMild=a.doubt&&a.rule!=="undecided"||a.preexisting&&c==="error";
return[staysMild?a:{...a,severity:c}]})}

/***/ }),

/***/ 12:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KE: function() { return /* binding */ listed; },
/* harmony export */   TL: function() { return /* binding */ quoted; },
/* harmony export */   b6: function() { return /* binding */ aligned; },
/* harmony export */   hS: function() { return /* binding */ counted; },
/* harmony export */   r7: function() { return /* binding */ shellWord; },
/* harmony export */   vI: function() { return /* binding */ shortened; }
/* harmony export */ });
function counted(a,b,c=`${b}s`){return`${a} ${a===1?b:c}`}
function listed(a,b=4,c="and"){
const d=a.length>b?[...a.slice(0,b-1),`${a.length-b+1} more`]:a;
return d.length<2?d.join(""):`${d.slice(0,-1).join(", ")} ${c} ${d.at(-1)}`}
function quoted(a){return`"${a}"`}
function shortened(a,b){const c=[...a.slice(0,b*2+1)];return c.length<=b?a:`${c.slice(0,b-1).join("")}\u{2026}`}
function aligned(a){
const b=[];
for(const c of a)c.forEach((a,c)=>b[c]=Math.max(b[c]??0,a.length));
return a.map(a=>a.map((a,c)=>a.padEnd(b[c]??0)).join("  ").trimEnd())}
function shellWord(a){return/^[\w./:@-]+$/.test(a)?a:`'${a.replaceAll("'","'\\''")}'`}

/***/ }),

/***/ 9030:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jt: function() { return /* binding */ flag; },
/* harmony export */   Qq: function() { return /* binding */ text; },
/* harmony export */   TL: function() { return /* binding */ parseInputs; },
/* harmony export */   U9: function() { return /* binding */ count; },
/* harmony export */   Uq: function() { return /* binding */ value; },
/* harmony export */   Yq: function() { return /* binding */ choice; },
/* harmony export */   p_: function() { return /* binding */ list; }
/* harmony export */ });
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4570);

function value(b,c,d){
const parse=(e,f)=>{
const g=e.at(-1)?.trim();
if(!g&&b.required)throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${f} is required. ${b.about}`);
if(!g)return b.default;
const h=d(g);
if(h===undefined)throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${f} must be ${c}, not "${g}".`);
return h};
return{...b,kind:"value",default:b.default?.toString(),parse}}
function text(a){return value({placeholder:"TEXT",...a},"text",a=>a)}
function count(a){
const{min:b=1,max:c=Infinity}=a;
const d=`a whole number from ${b}${c===Infinity?" up":` to ${c}`}`;
return value({placeholder:"N",...a},d,a=>/^\d{1,15}$/.test(a)&&Number(a)>=b&&Number(a)<=c?Number(a):undefined)}
function choice(a){return value({placeholder:a.of.join("|"),...a},a.of.join(" or "),b=>a.of.find(a=>a===b.toLowerCase()))}
const truths=new Map([...["true","yes","on","1"].map(a=>[a,true]),...["false","no","off","0"].map(a=>[a,false])]);
function flag(a){const b={default:false,...a};return{...value(b,"true or false",a=>truths.get(a.toLowerCase())),kind:"switch"}}
function list(a){
const parse=b=>(a.words?b.flatMap(a=>a.split(/[\s,]+/)):b).filter(a=>a.trim()!=="");
return{placeholder:"TEXT",...a,kind:"list",parse}}
function parseInputs(a,b){
const c=Object.entries(a).map(([a,c])=>{const{given:d,as:e}=b(a,c);return[a,c.parse(d,e)]});
return Object.fromEntries(c)}

/***/ }),

/***/ 6237:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: function() { return /* binding */ serverUrlOf; },
/* harmony export */   m: function() { return /* binding */ settingsFrom; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4570);
/* harmony import */ var _read_sources_repository_root_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5472);
/* harmony import */ var _shared_inputs_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8588);





function settingsFrom(c,{dir:d,env:e,job:j,source:k,findsRoot:l}){
if(d!==undefined&&!((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(d)&&(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(d).isDirectory())){throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${d} is not a folder. Name the root of a repository.`)}
if(/[^ -~]/.test(c.token??"")&&!c.offline){throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb("The token contains a line break or a character that no token has. Copy it again.")}
const m=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(d??j?.workspace??".");
const n=l&&!j?(0,_read_sources_repository_root_es__WEBPACK_IMPORTED_MODULE_3__/* .repositoryRoot */ .Hn)(m,c["workflows-dir"]):m;
const o=c["server-url"]??j?.serverUrl;
const p=c.owner&&c.repo?.includes("/")===false?`${c.owner}/${c.repo}`:c.repo;
const isVariable=a=>_shared_inputs_es__WEBPACK_IMPORTED_MODULE_4__/* .sharedInputs */ .dO[a].variables?.includes(k(a,_shared_inputs_es__WEBPACK_IMPORTED_MODULE_4__/* .sharedInputs */ .dO[a]).as)??false;
const commit=a=>c.pull!==undefined&&isVariable(a)?undefined:c[a];
return{
dir:n,
serverUrl:o&&serverUrlOf(o),
repo:p??j?.repo,
token:c.token,
offline:c.offline,
[isVariable("branch")?"fallbackBranch":"branch"]:c.branch?.replace(/^refs\/heads\//,""),
base:commit("base"),
head:commit("head"),
pull:c.pull,
title:c.title,
workflowsDir:c["workflows-dir"]&&folderInside(n,c["workflows-dir"]),
giteaVersion:c["gitea-version"],
runnerVersion:c["runner-version"],
runnerLabels:c["runner-label"].length>0?c["runner-label"]:undefined,
pedantic:c.pedantic,
verbose:c.verbose,
require:c.require,
silenceSeconds:secondsIn(e,"GATES_REQUEST_TIMEOUT")||undefined,
firstRetrySeconds:secondsIn(e,"GATES_RETRY_DELAY"),
job:p===undefined||p.toLowerCase()===j?.repo?.toLowerCase()?j:undefined}}
function serverUrlOf(a){
const b=a.includes("://")?a:`https://${a}`;
const c=URL.canParse(b)?new URL(b):undefined;
if(c?.username)throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb("The server's address contains a user name or a password. Remove it, and give a token instead.");
if(!c||!["http:","https:"].includes(c.protocol)){throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`"${a}" is not a server's address: write it as https://gitea.example.com.`)}
return c.origin+c.pathname.replace(/\/+$/,"").replace(/\/api\/v1$/,"")}
function folderInside(a,b){
const f=node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(((0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(b)?(0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(a,b):b).replaceAll("\\","/"),".");
if(f.split("/")[0]==="..")throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`The workflows folder ${b} lies outside ${a}.`);
return f==="."?"":f}
function secondsIn(a,b){
const c=a[b]?.trim();
if(!c)return undefined;
if(!/^\d{1,4}(\.\d+)?$/.test(c))throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${b} must be a number of seconds, not "${c}".`);
return Number(c)}

/***/ }),

/***/ 8588:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GY: function() { return /* binding */ sharedInputsFor; },
/* harmony export */   NV: function() { return /* binding */ giteaVersion; },
/* harmony export */   dO: function() { return /* binding */ sharedInputs; }
/* harmony export */ });
/* harmony import */ var _model_profile_release_numbers_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2677);
/* harmony import */ var _tell_render_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5193);
/* harmony import */ var _inputs_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9030);



function giteaVersion(b){return (0,_inputs_es__WEBPACK_IMPORTED_MODULE_0__/* .value */ .Uq)({placeholder:"X.Y.Z",...b},"a release such as 1.24.7",b=>(0,_model_profile_release_numbers_es__WEBPACK_IMPORTED_MODULE_1__/* .isVersion */ .lF)(b)?b:undefined)}
const sharedInputs={
"server-url":(0,_inputs_es__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({
about:"The Gitea server, as a URL or a host. Default: the job's, or that of the `origin` remote.",
placeholder:"URL",
variables:["GITEA_HOST"],
aliases:["gitea-host"]}),
repo:(0,_inputs_es__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({
about:"The repository. Default: the job's, or that of the `origin` remote.",
placeholder:"OWNER/NAME",
variables:["REPO"]}),
owner:(0,_inputs_es__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({about:"The owner, if `--repo` gives only the name.",placeholder:"NAME",only:"terminal"}),
token:(0,_inputs_es__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({
about:"An access token. It is sent only to the server that you name.",
placeholder:"TOKEN",
variables:["GITEA_TOKEN"],
actionDefault:"${{ github.token }}"}),
branch:(0,_inputs_es__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({
about:"The protected branch. Default: the pull request's target, else the default branch.",
placeholder:"NAME",
variables:["BRANCH","BASE_REF","WATCH_BRANCH"]}),
base:(0,_inputs_es__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({about:"The commit that the change goes into. Default: the pull request's.",placeholder:"REF",variables:["BASE_SHA"]}),
head:(0,_inputs_es__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({about:"The commit to read. Default: the pull request's, or the event's.",placeholder:"REF",variables:["HEAD_SHA"]}),
pull:(0,_inputs_es__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)({about:"The pull request's number. Default: the event's.",aliases:["pr"]}),
title:(0,_inputs_es__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({about:"The pull request's title, which may contain `[skip ci]`."}),
"workflows-dir":(0,_inputs_es__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)({about:"The folder of the workflows. Default: as Gitea finds it.",placeholder:"DIR",variables:["WORKFLOWS_DIR"]}),
"gitea-version":giteaVersion({about:"The release to judge for. Default: the server's, else the config's, else the newest that we tested."}),
"runner-version":(0,_inputs_es__WEBPACK_IMPORTED_MODULE_0__/* .value */ .Uq)({
about:"The runners' release. Default: the config's, else the usual runner of the server's release.",
placeholder:"X.Y.Z"},"a release such as 0.2.12",b=>(0,_model_profile_release_numbers_es__WEBPACK_IMPORTED_MODULE_1__/* .isVersion */ .lF)(b)?b:undefined),
"runner-label":(0,_inputs_es__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)({about:"A label that a runner has. Name all of them. Default: the config's.",placeholder:"LABEL",words:true}),
pedantic:(0,_inputs_es__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)({about:"Also report findings about policy and style, and fail for a pattern that is undecided."}),
require:(0,_inputs_es__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)({about:"A required pattern. Default: the branch's, else the config's.",placeholder:"PATTERN"}),
offline:(0,_inputs_es__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)({about:"Make no request: the version and the patterns come from inputs or the config."}),
format:(0,_inputs_es__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)({about:"The report's format.",of:_tell_render_es__WEBPACK_IMPORTED_MODULE_2__/* .formats */ .F,default:"text"}),
verbose:(0,_inputs_es__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)({about:"Print every note in full."}),
"dry-run":(0,_inputs_es__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)({about:"Write nothing, and do not fail for findings."}),
"on-unverified":(0,_inputs_es__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)({about:"Whether a check that could not be made fails the run.",of:["fail","warn"],default:"fail"})};
const groups={
server:["server-url","repo","token"],
change:["base","head","pull"],
workflows:["workflows-dir","gitea-version"],
runner:["runner-version","runner-label"]};
function sharedInputsFor(a){
const b=groups;
const c=new Set([...a.flatMap(a=>b[a]??[a]),"format","verbose","dry-run","on-unverified"]);
const d=Object.entries(sharedInputs);
return d.filter(([a])=>c.has(a))}

/***/ }),

/***/ 7271:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pd: function() { return /* binding */ trimSpace; },
/* harmony export */   Xo: function() { return /* binding */ compareBytes; },
/* harmony export */   a5: function() { return /* binding */ printFloat; }
/* harmony export */ });
function compareBytes(a,b){if(a===b)return 0;if(!/[\ud800-\udfff]/.test(a+b))return a<b?-1:1;return Buffer.compare(Buffer.from(a),Buffer.from(b))}
function trimSpace(a){
const isSpace=b=>/[^\S\ufeff]|\x85/.test(a.charAt(b));
let[b,c]=[0,a.length];
while(b<c&&isSpace(b))b++;
while(c>b&&isSpace(c-1))c--;
return a.slice(b,c)}
function printFloat(a,b){
if(Object.is(a,-0))return"-0";
const[c,d]=a.toExponential().split("e");
const e=Number(d);
if(d===undefined||e>=-4&&e<b)return String(a);
return`${c}e${e<0?"-":"+"}${String(Math.abs(e)).padStart(2,"0")}`}

/***/ }),

/***/ 8939:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: function() { return /* binding */ runnerFacts; }
/* harmony export */ });
const runnerFacts={
unquotedWordInIfCrashes:{
before:"3.3.0",
forgejo:false,
evidence:"recorded",
about:"A job's `if` with an unquoted word crashes the runner, with every job on it."},
expandsNeedsStar:{
from:"6.0.0",
unknown:{gitea:{from:"3.4.0"},forgejo:{from:"12.2.0"}},
evidence:"read",
about:"`needs.*.result` lists the results; before, it is empty."},
invalidIfSkipsJob:{from:"4.0.0",evidence:"read",about:"A job whose `if` cannot be evaluated is skipped, and so passes."},
needsRunsOn:{from:"5.0.0",evidence:"read",about:"A job without `runs-on` fails."},
needsNewerServer:{from:"6.0.0",evidence:"read",about:"The runner needs Gitea 1.26.2 or later."}};

/***/ }),

/***/ 4506:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: function() { return /* binding */ resolveProfile; }
});

// EXTERNAL MODULE: ./packages/core/src/model/profile/release-numbers.es
var release_numbers = __webpack_require__(2677);
;// CONCATENATED MODULE: ./packages/core/src/model/profile/fact.es

function isWithin(b,{from:c,before:d}){return(c===undefined||(0,release_numbers/* compareReleases */.c0)(b,c)>=0)&&(d===undefined||(0,release_numbers/* compareReleases */.c0)(b,d)<0)}
function forgejoSpans(a,b){const c=a.forgejo??(a.gitea!==false&&isWithin(b,a));if(typeof c!=="boolean")return c;return c?[{}]:[]}
function giteaSpans({gitea:a,from:b,before:c}){return a===false?[]:[{from:b,before:c}]}
function factsIn(a,{product:b,release:c},d){
const e=Object.entries(a).map(([a,e])=>{const f=b==="Gitea"?giteaSpans(e):forgejoSpans(e,d);return[a,f.some(a=>isWithin(c,a))]});
return Object.fromEntries(e)}
function unknownIn(a,{product:b,release:c}){
return Object.entries(a).flatMap(([a,{unknown:d}])=>{const e=b==="Gitea"?d?.gitea:d?.forgejo;return e&&isWithin(c,e)?[a]:[]})}
// EXTERNAL MODULE: ./packages/core/src/model/profile/releases.es
var releases = __webpack_require__(4151);
// EXTERNAL MODULE: ./packages/core/src/model/profile/facts/runner.es
var runner = __webpack_require__(8939);
;// CONCATENATED MODULE: ./packages/core/src/model/profile/runner-profile.es



const forgejoRunnerForkedAt="0.2.12";
function resolveRunner(d,f){
const g=f.version??usualRunner(d);
const{major:h=0,minor:i=0,patch:j=0}=(0,release_numbers/* splitVersion */.$J)(g)??{};
const k={product:d.product,release:`${h}.${i}.${j}`};
return{
...factsIn(runner/* runnerFacts */.K,k,forgejoRunnerForkedAt),
version:g,
assumed:f.version===undefined,
labels:f.labels?.length?f.labels.map(labelName):undefined,
unknown:unknownIn(runner/* runnerFacts */.K,k)}}
function usualRunner({product:a,release:b}){if(a==="Forgejo")return"12.1";return (0,release_numbers/* compareReleases */.c0)(b,"1.26.0")<0?"0.2.12":"3.3"}
function labelName(a){return a.trim().replace(/:(host|docker|lxc)(:.*)?$/,"")}
// EXTERNAL MODULE: ./packages/core/src/model/profile/server-facts.es + 9 modules
var server_facts = __webpack_require__(7173);
;// CONCATENATED MODULE: ./packages/core/src/model/profile/profile.es




function resolveProfile(g,h={}){
const i=(0,releases/* placeVersion */.sf)(g.trim());
const{product:j,release:k,evidence:l,note:m,isGuess:n=false}=i;
const o=factsIn(server_facts/* serverFacts */.h,i,releases/* forgejoForkedAt */.Dc);
const p={
...o,
version:g,
product:j,
title:`${j} ${g.replace(/[+~-]gitea-.*/,"")}`,
release:k,
evidence:l,
unknown:unknownIn(server_facts/* serverFacts */.h,i),
isGuess:n,
skippedJobState:o.hasSkippedState?"skipped":"success",
runner:resolveRunner(i,h)};
return m===undefined?{profile:p}:{profile:p,note:m}}

/***/ }),

/***/ 2677:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $J: function() { return /* binding */ splitVersion; },
/* harmony export */   c0: function() { return /* binding */ compareReleases; },
/* harmony export */   lF: function() { return /* binding */ isVersion; },
/* harmony export */   wv: function() { return /* binding */ versionSyntax; }
/* harmony export */ });
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4272);

const versionSyntax=/^[vV]?(\d{1,6}\.\d{1,6}(\.\d{1,6}|\.[xX*])?|([7-9]|[1-9]\d)(\.[xX*])?)([-+][\w.+~-]*)?$/;
function splitVersion(a){
const[,b,c,d,e]=/^v?(\d{1,6})(?:\.(\d{1,6}))?(?:\.(\d{1,6}))?(?!\w)([-+]\S*)?/i.exec(a.trim())??[];
const numberOf=a=>a?Number(a):undefined;
return b?{major:Number(b),minor:numberOf(c),patch:numberOf(d),suffix:e}:undefined}
function isVersion(a){return versionSyntax.test(a.trim())}
function compareReleases(a,b){const c=numbersOf(b);const d=numbersOf(a).map((a,b)=>a-(c[b]??0));return d.find(a=>a!==0)??0}
const numbersOf=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .oncePerText */ .Kq)(a=>a.split(".").map(Number));

/***/ }),

/***/ 4151:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dc: function() { return /* binding */ forgejoForkedAt; },
/* harmony export */   Rg: function() { return /* binding */ newestVersion; },
/* harmony export */   WQ: function() { return /* binding */ recordedVersions; },
/* harmony export */   o2: function() { return /* binding */ knownReleases; },
/* harmony export */   sf: function() { return /* binding */ placeVersion; }
/* harmony export */ });
/* harmony import */ var _release_numbers_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2677);

const newestVersion="1.27.0";
const recordedVersions=["1.22.6","1.23.8","1.24.7","1.25.4","1.26.3","1.27.0","1.28.0-dev"];
const alsoRecorded="1.25.5";
const knownReleases={Gitea:{oldest:"1.22.0",newest:"28.4.0"},Forgejo:{oldest:"7.0.0",newest:"16.0.3"}};
const forgejoForkedAt="1.22.0";
const releaseOfBuild128="1.27.1";
const lastPatch=99;
function placeVersion(a){
const c=(0,_release_numbers_es__WEBPACK_IMPORTED_MODULE_0__/* .splitVersion */ .$J)(a);
const d=c&&(isForgejo(a,c)?placeForgejo(a,c):placeGitea(a,c));
if(d)return{...d,evidence:!d.note&&isRecorded(d)?"recorded":"read"};
const e=`the version "${a}" names no release that we know, so what depends on the release is a guess`;
return{product:"Gitea",release:newestVersion,evidence:"read",note:e,isGuess:true}}
function isRecorded({product:a,release}){return a==="Gitea"&&[...recordedVersions,alsoRecorded].includes(release)}
function isForgejo(a,{major:b}){return/[+~-]gitea-\d/.test(a)||b>=7&&b<=20}
function placeForgejo(b,{major:c,minor:d=0,patch:e=lastPatch,suffix:f}){
const release=`${c}.${d}.${e}`;
const{oldest:g,newest:h}=knownReleases.Forgejo;
if((0,_release_numbers_es__WEBPACK_IMPORTED_MODULE_0__/* .compareReleases */ .c0)(release,g)<0){return nearest("Forgejo",g,`Forgejo ${b} is older than any known release`)}
if(c>parseInt(h))return nearest("Forgejo",h,`Forgejo ${b} is newer than any known release`);
const i=f?.startsWith("-")&&!f.startsWith("-gitea-");
if(i)return nearest("Forgejo",release,`Forgejo ${b} is not a released version`);
return{product:"Forgejo",release}}
function placeGitea(a,b){
const{major:c,minor:d,patch:e,suffix:f}=b;
if(c>=21&&c<=27){
const{release}=placeRelease(a,{major:1,minor:c,patch:d});
return nearest("Gitea",release,`${a} is assumed to be Gitea Enterprise, which is built on Gitea 1.${c}`)}
if(c===1&&d===28){
if(f)return nearest("Gitea",releaseOfBuild128,`Gitea ${a} is not a released version`);
return nearest("Gitea",`28.${e??0}.0`,"there is no Gitea 1.28: the release after 1.27 is called 28")}
const g=c<=1?d!==undefined&&(c===0||d<28):c>=28&&c<100;
return g?placeRelease(a,b):undefined}
function placeRelease(b,{major:c,minor:d,patch:e,suffix:f}){
const{oldest:g,newest:h}=knownReleases.Gitea;
const i=d===undefined?`${c}.`:`${c}.${d}.`;
const j=[...recordedVersions,h].find(a=>a.startsWith(i));
const release=e===undefined&&j||`${c}.${d??0}.${e??0}`;
if((0,_release_numbers_es__WEBPACK_IMPORTED_MODULE_0__/* .compareReleases */ .c0)(release,g)<0){return nearest("Gitea",g,`Gitea ${b} is older than any known release`)}
if((0,_release_numbers_es__WEBPACK_IMPORTED_MODULE_0__/* .compareReleases */ .c0)(release,h)>0){return{...nearest("Gitea",h,`Gitea ${b} is newer than any known release`),release}}
if(f)return nearest("Gitea",release,`Gitea ${b} is not a released version`);
return{product:"Gitea",release}}
function nearest(a,release,b){return{product:a,release,note:`${b}; using the nearest profile, that of ${a} ${release}`}}

/***/ }),

/***/ 7173:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: function() { return /* binding */ serverFacts; }
});

;// CONCATENATED MODULE: ./packages/core/src/model/profile/facts/api.es
const apiFacts={
hasActionTasksApi:{
from:"1.23.0",
forgejo:[{from:"8.0.0"}],
evidence:"recorded",
about:"`actions/tasks` lists the jobs that started, with their event."},
disabledWorkflowsReadable:{from:"1.24.0",evidence:"recorded",about:"`actions/workflows` tells which workflows are disabled."},
listsRunners:{from:"1.24.0",evidence:"read",about:"`actions/runners` lists runners with their labels, to an administrator."},
hasRunsApi:{from:"1.25.0",evidence:"recorded",about:"`actions/runs` and `actions/jobs` list runs and jobs with their ids."},
hasRerunApi:{from:"1.26.0",evidence:"recorded",about:"A run can be re-run through the API."},
targetUrlEndsInJobId:{from:"1.26.0",evidence:"recorded",about:"A status's `target_url` ends in the job's id, not its position."},
apiShowsRealSteps:{from:"1.26.2",evidence:"recorded",about:"The API gives each step's own result."},
logsNeedAttempt:{
gitea:false,
forgejo:[{from:"13.0.0"}],
evidence:"read",
about:"The address of a job's log holds the number of the attempt."},
hidesTeamsOfOthers:{from:"1.27.0",evidence:"recorded",about:"An organisation's list of teams is complete for its owners only."},
honoursPermissions:{from:"1.26.0",evidence:"read",about:"`permissions:` limits the job's token."},
servesRunner6:{from:"1.26.2",evidence:"read",about:"Runner 6 works with the server."}};
;// CONCATENATED MODULE: ./packages/core/src/model/profile/facts/contexts.es
const contextFacts={
namelessWorkflowUsesFileName:{from:"1.27.0",evidence:"recorded",about:"A workflow with no `name` goes by its file name."},
interpolatesMatrixNames:{from:"1.23.0",forgejo:[{from:"9.0.0"}],evidence:"recorded",about:"Expressions in a matrix job's name are evaluated."},
namesSeeGithubContext:{from:"1.25.0",evidence:"recorded",about:"A matrix job's name can use the `github` context."},
cutsJobNamesByWidth:{from:"1.24.0",evidence:"read",about:"A long job name is cut by its display width, not its bytes."},
expandsCalledWorkflows:{from:"1.27.0",evidence:"recorded",about:"Each job of a called workflow posts a context of its own."},
pullRequestTargetPostsAsPullRequest:{
before:"1.23.0",
forgejo:[{before:"9.0.0"}],
evidence:"recorded",
about:"`pull_request_target` posts as `(pull_request)`."},
labelEventsPostStatuses:{
from:"1.24.0",
forgejo:[{from:"10.0.0"}],
evidence:"recorded",
about:"Runs for a label, an assignee or a milestone post statuses."},
reviewEventsPostStatuses:{from:"1.26.0",evidence:"read",about:"Runs for a review or a review comment post statuses."},
scheduleRunsPostAsPush:{before:"1.26.0",evidence:"recorded",about:"A scheduled run posts as `(push)` on the default branch."},
sharedContextsOverwrite:{
before:"1.27.0",
evidence:"recorded",
about:"Two workflow files that post one context overwrite each other, and the last to finish wins."},
reviewRequestsPostStatuses:{from:"1.24.0",evidence:"read",about:"Runs for a review request post statuses."},
evaluatesEveryJobName:{
from:"28.0.0",
forgejo:[{from:"9.0.0"}],
evidence:"read",
about:"Expressions in a job's name are evaluated without a matrix too."},
calledJobsPostUnknownNames:{
gitea:false,
forgejo:[{from:"15.0.0"}],
evidence:"read",
about:"If the calling job has no `runs-on`, the jobs of a called workflow post too, under names that we do not know."},
publicCannotCallPrivate:{from:"28.0.0",evidence:"read",about:"A public repository cannot call a workflow of a private one."},
callsTakeSelf:{from:"28.0.0",evidence:"read",about:"A job's `uses` may start with `self:`."},
waitingJobsPostOnlyIfRequired:{from:"28.0.0",evidence:"read",about:"A job that waits for its needs posts nothing yet, unless some rule requires it."}};
;// CONCATENATED MODULE: ./packages/core/src/model/profile/facts/jobs.es
const jobFacts={
hasSkippedState:{
from:"1.25.0",
forgejo:[{from:"16.0.0"}],
evidence:"recorded",
about:"A skipped job posts `skipped`; before, it posts `success`."},
onlyBareAlwaysRunsAfterFailedNeed:{
before:"1.23.0",
forgejo:[{before:"8.0.0"}],
evidence:"recorded",
about:"After a need that did not succeed, a job runs only if its `if` is `always()` alone."},
needsResultIsLastLeg:{
before:"1.23.0",
forgejo:[{before:"10.0.0"}],
evidence:"recorded",
about:"`needs.<job>.result` of a matrix job is its last leg's alone."},
needsOutputsAreLastLeg:{
before:"1.23.0",
forgejo:[{before:"10.0.0"}],
evidence:"recorded",
about:"The outputs of a matrix job are its last leg's alone; after, each is the last that is not empty."},
callerWithoutNeedsIgnoresIf:{
from:"1.27.0",
before:"28.0.0",
evidence:"read",
about:"A job that calls a workflow and has no `needs` runs whatever its `if` says."},
calledJobsSeeWorkflowCall:{
from:"1.27.0",
unknown:{gitea:{from:"28.0.0"}},
evidence:"read",
about:"In a called workflow, `github.event_name` is `workflow_call`."},
needSkippedByServerIsMissing:{
before:"1.23.0",
forgejo:[{before:"10.0.0"}],
evidence:"recorded",
about:"A job that is skipped because a job before it did not succeed is missing from `needs`."},
serverEvaluatesBlockedJobIf:{from:"1.27.0",evidence:"read",about:"The server, not a runner, evaluates the `if` of a job with `needs`."},
cancelledFunctionHangs:{
from:"1.27.0",
before:"1.27.1",
evidence:"recorded",
about:"`cancelled()` in the `if` of a job with `needs` leaves the run pending for ever."},
continueOnErrorIsSuccessToDependants:{from:"1.27.0",evidence:"recorded",about:"A failed job with `continue-on-error` is `success` to the jobs that need it."},
honoursConcurrency:{
from:"1.26.0",
evidence:"recorded",
about:"`concurrency` is honoured; before, a newer push always cancels the older one's run."},
serverIfSeesMatrix:{
from:"1.27.3",
unknown:{gitea:{from:"1.27.1",before:"1.27.3"}},
evidence:"read",
about:"Where the server evaluates a job's `if`, it knows `matrix`."},
invalidIfSkipsJob:{from:"28.0.0",evidence:"read",about:"A job whose `if` cannot be evaluated is skipped, and so passes."},
statusFunctionsSeeAllAncestors:{
from:"28.0.0",
evidence:"read",
about:"In a job's `if`, `success()` and `failure()` also count the jobs that its needs need."},
serverExpandsNeedsStar:{
from:"29.0.0",
unknown:{gitea:{from:"28.0.0"}},
evidence:"read",
about:"In a job's `if`, `needs.*.result` lists the results."},
groupsCancelOrQueue:{
gitea:false,
forgejo:[{from:"14.0.0"}],
evidence:"read",
about:"A workflow's `concurrency` group queues its runs if `cancel-in-progress` is false. If that is unset, a push cancels them. A job's group is not honoured."}};
;// CONCATENATED MODULE: ./packages/core/src/model/profile/facts/matrix.es
const from28={gitea:{from:"28.0.0"}};
const matrixFacts={
scalarMatrixAxisIsOneValue:{
from:"1.27.0",
evidence:"recorded",
about:"A matrix axis that is not a list counts as one value; before, the whole matrix is lost."},
scalarMatrixAxisIgnoresFile:{from:"28.0.0",unknown:from28,evidence:"read",about:"A matrix axis that is not a list is refused."},
oddMatrixEntryCrashesEvent:{
before:"1.27.3",
unknown:{forgejo:{from:"12.0.0"}},
evidence:"read",
about:"An entry of `include` or `exclude` that is not a map crashes the event; later only its file is refused."},
limitsMatrix:{from:"28.0.0",evidence:"read",about:"A matrix with an empty axis, or with more than 256 combinations, is refused."},
countsMatrixBeforeExclude:{from:"29.0.0",unknown:from28,evidence:"read",about:"Combinations that `exclude` removes count towards the 256."},
includeJoinsEveryLeg:{
from:"29.0.0",
unknown:from28,
evidence:"read",
about:"An entry of `include` that names no axis joins every leg, and is no leg of its own."},
matrixSuffixFollowsGitHub:{
from:"29.0.0",
unknown:from28,
evidence:"read",
about:"A leg's values follow its name in the order in which they are written, without those that `include` adds."},
namedJobsGetNoMatrixSuffix:{
gitea:false,
forgejo:[{from:"9.0.0"}],
evidence:"read",
about:"A job that has a `name` gets no matrix values after it, so its legs can share one context."},
evaluatesMatrixExpressions:{
from:"28.0.0",
forgejo:[{from:"14.0.0"}],
evidence:"read",
about:"Expressions in a matrix are evaluated. A job whose matrix reads `needs` posts nothing while it waits."},
defersJobsThatReadNeeds:{
from:"28.0.0",
evidence:"read",
about:"So does a job whose name, `runs-on` or `continue-on-error` reads `needs`. "+"If such a job is skipped, it posts once, under its name as written."}};
;// CONCATENATED MODULE: ./packages/core/src/model/profile/facts/merging.es
const mergingFacts={
judgesFirstMatchOnly:{
before:"1.24.3",
forgejo:[{before:"11.0.10"},{from:"12.0.0",before:"14.0.0"}],
evidence:"recorded",
about:"A pattern with several matches is judged by the first alone."},
unknownStatePasses:{before:"1.25.0",evidence:"read",about:"A status in a state that Gitea does not know passes."},
warningPasses:{from:"1.25.0",before:"1.26.0",evidence:"recorded",about:"A status in the state `warning` passes."},
patternsAreRegexGlobs:{from:"1.25.0",evidence:"read",about:"In patterns a class may hold several ranges, and `\\d` is a digit."},
unclosedBraceIsInvalid:{from:"1.27.0",evidence:"read",about:"A pattern with an unclosed `{` does not compile."},
noValidPatternBlocks:{
from:"1.25.0",
evidence:"recorded",
about:"If no required pattern compiles nothing merges; before, it counts as an empty list."},
rulesHavePriority:{
from:"1.23.0",
evidence:"recorded",
about:"Protection rules apply in order of priority; before, plain names come before globs."},
requiresScopedWorkflows:{
from:"1.27.0",
evidence:"recorded",
about:"An owner or the server can require scoped workflows on protected branches, and no route shows that."}};
;// CONCATENATED MODULE: ./packages/core/src/model/profile/facts/pulls.es
const pullFacts={
titleEditsStartRuns:{
from:"1.23.0",
forgejo:[{from:"9.0.0"}],
evidence:"recorded",
about:"Changing the title is an `edited` event, also when it makes a draft ready."},
jobTokenOpensPulls:{
from:"1.26.0",
evidence:"recorded",
about:"A job's token can open a pull request, which then gets no run. Before, that request fails."},
disabledWorkflowsRunForTarget:{before:"1.27.0",evidence:"recorded",about:"A disabled workflow still runs for `pull_request_target`."},
runsOnReadsNeeds:{
from:"28.0.0",
forgejo:[{from:"14.0.0"}],
evidence:"read",
about:"`runs-on` may read the outputs of `needs`. Before, such a job stays pending."}};
;// CONCATENATED MODULE: ./packages/core/src/model/profile/facts/reading.es
const readingFacts={
scalarFilterIgnoresFile:{
from:"1.23.0",
before:"1.24.0",
evidence:"recorded",
about:"A filter given one value and not a list (`branches: main`) makes Gitea ignore the file."},
nullFilterIgnoresFile:{before:"1.24.0",evidence:"recorded",about:"A filter with no value makes Gitea ignore the file."},
readsTriggersAsNodes:{
from:"1.23.0",
evidence:"recorded",
about:"Under `on:`, dispatch inputs, numbers and repeated keys are accepted, and an alias is not."},
readsWorkflowCallInputs:{
from:"1.26.3",
forgejo:[{from:"11.0.0"}],
evidence:"recorded",
about:"`workflow_call` may declare inputs, secrets and outputs."},
scalarConcurrencyIgnoresFile:{from:"1.24.0",before:"1.25.0",evidence:"recorded",about:"`concurrency: name` makes Gitea ignore the file."},
readsConcurrency:{from:"1.24.0",evidence:"read",about:"The shape of `concurrency` is checked."},
readsRunName:{from:"1.25.0",evidence:"read",about:"The shape of `run-name` is checked."},
readsYamlWithVersion4:{from:"1.26.0",evidence:"read",about:"An unquoted value inside `[ ]` may hold a `?`, and an anchor a dot."},
leadingBlankIgnoresFile:{
before:"1.26.0",
evidence:"recorded",
about:"A step's script that starts with an empty line makes Gitea ignore the file; later it only breaks that job."},
keepsPermissions:{from:"1.25.0",evidence:"read",about:"`permissions` is kept with each job, so an alias in it must resolve."},
cutsFilesAtOneMebibyte:{from:"1.25.2",evidence:"read",about:"Only the first MiB of a workflow file is read."},
nullJobCrashesEvent:{
before:"1.26.2",
unknown:{forgejo:{from:"15.0.0"}},
evidence:"recorded",
about:"A job with no body crashes the event that starts its workflow."},
readsJobsAtDetection:{
from:"1.26.0",
evidence:"read",
about:"Jobs are read before triggers are matched, so a file that crashes the reader stops every event."},
evaluatesJobContinueOnError:{
from:"1.27.0",
evidence:"read",
about:"A job's `continue-on-error` that cannot be evaluated makes Gitea ignore the file."},
readsDispatchInputs:{from:"1.23.0",forgejo:[{from:"9.0.0"}],evidence:"recorded",about:"`workflow_dispatch` may declare inputs."},
leadingBlankBreaksJob:{before:"1.27.1",evidence:"read",about:"A job cannot run if the script of one of its steps starts with an empty line."},
readsForgejoFolder:{
gitea:false,
forgejo:true,
evidence:"read",
about:"Workflows are read from `.forgejo/workflows` if it exists, and then from no other folder."}};
;// CONCATENATED MODULE: ./packages/core/src/model/profile/facts/triggers.es
const triggerFacts={
twoDotPullDiff:{
before:"1.23.7",
evidence:"recorded",
about:"A pull request's path filters see its diff from the target's tip, not from the merge base."},
tagPushIgnoresPathFilters:{from:"1.24.0",forgejo:[{from:"12.0.0"}],evidence:"read",about:"Path filters do not apply to a pushed tag."},
filtersAreGlobs:{from:"1.27.0",evidence:"recorded",about:"In filters `{a,b}` is a choice, and `**/` matches any text."},
filteredWorkflowsPostSkipped:{
from:"1.27.0",
evidence:"recorded",
about:"A workflow that a filter keeps out posts `skipped` for its required contexts."},
forksGetNoSkipped:{
from:"1.27.3",
evidence:"read",
about:"A pull request from a fork gets no `skipped` from a filtered workflow, except on `pull_request_target`."}};
;// CONCATENATED MODULE: ./packages/core/src/model/profile/facts/validation.es
const validationFacts={
resolvesAliases:{from:"1.27.3",evidence:"read",about:"An alias works anywhere in a workflow file."},
mergeKeyIgnoresFile:{from:"1.27.3",evidence:"read",about:"A merge key (`<<`) makes the file invalid."},
stepMaskMayBeExpression:{from:"1.27.3",evidence:"read",about:"A step's `continue-on-error` may be an expression."},
settingsMayBeExpressions:{
from:"28.0.0",
evidence:"read",
about:"`strategy`, `env`, `with`, `services` and the `defaults` of a job may each be one expression."},
unknownNeedIgnoresFile:{from:"28.0.0",forgejo:[{from:"15.0.0"}],evidence:"read",about:"A need that names no job makes the file invalid."},
cycleIgnoresFile:{from:"28.0.0",evidence:"read",about:"Jobs that need each other make the file invalid."},
checksContextNames:{
from:"28.0.0",
evidence:"read",
about:"A job's `if`, or `run-name`, that reads `matrix`, `env`, `secrets` or the like makes the file invalid."},
checksCron:{from:"28.0.0",evidence:"read",about:"A bad cron or an empty `schedule` makes the file invalid."},
badNameLosesRun:{from:"28.0.0",evidence:"read",about:"If an expression in a job's name cannot be evaluated, the workflow gets no run."},
checksJobKeys:{
from:"29.0.0",
unknown:{gitea:{from:"29.0.0"}},
evidence:"read",
about:"An unknown key in a job, or a job without `runs-on`, makes the file invalid."},
invalidFileFailsPushes:{from:"28.0.0",evidence:"read",about:"On every push, an invalid file posts a failure as `ci.yml (push)`."},
invalidFileFailsRun:{
gitea:false,
forgejo:[{from:"12.0.0"}],
unknown:{forgejo:{from:"12.0.0"}},
evidence:"read",
about:"An invalid file posts a failure as `ci.yml / <the commit's title> (<event>)`."}};
;// CONCATENATED MODULE: ./packages/core/src/model/profile/server-facts.es









const serverFacts={...readingFacts,...validationFacts,...matrixFacts,...triggerFacts,...contextFacts,...jobFacts,...pullFacts,...mergingFacts,...apiFacts};

/***/ }),

/***/ 2137:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TZ: function() { return /* binding */ misnamingOf; },
/* harmony export */   fk: function() { return /* binding */ foldersReadBy; },
/* harmony export */   j_: function() { return /* binding */ hasWorkflowSuffix; },
/* harmony export */   jm: function() { return /* binding */ foldersHiddenBy; },
/* harmony export */   l_: function() { return /* binding */ workflowId; },
/* harmony export */   lk: function() { return /* binding */ workflowFolders; },
/* harmony export */   t2: function() { return /* binding */ whyHidden; }
/* harmony export */ });
const[forgejoFolder,giteaFolder,githubFolder]=[".forgejo/workflows",".gitea/workflows",".github/workflows"];
const workflowFolders=[forgejoFolder,giteaFolder,githubFolder];
function foldersReadBy({readsForgejoFolder:a}){return a?[forgejoFolder,giteaFolder,githubFolder]:[giteaFolder,githubFolder]}
function foldersHiddenBy(a){
if(a===undefined||a===githubFolder)return[forgejoFolder];
return workflowFolders.includes(a)?workflowFolders.filter(b=>b!==a):[]}
function misnamingOf(a,b){
if(workflowFolders.some(b=>`${b}/`.startsWith(`${a}/`))){
const a="it is a symbolic link or a file, and the server follows no link to a folder";
return{reason:a,fix:"put a real folder in its place",isLink:true}}
const[c]=/\.ya?ml\s*$/i.exec(a)??[];
if(c===undefined)return undefined;
const d=a.slice(0,-c.length)+c.trim().toLowerCase();
if(b!==undefined&&(b===""||a.startsWith(`${b}/`))){
const b="its name must end in `.yml` or `.yaml`, in lower case";
return d===a?undefined:{reason:b,fix:`rename the file to \`${d}\``}}
const[e,f]=/^(\.\w+)\/workflows?(?=\/)/i.exec(a)??[];
if(e===undefined||workflowFolders.includes(e))return undefined;
const g=`${f}/workflows`;
const h=`move the file to \`${b??g}${d.slice(e.length)}\``;
return{reason:`its folder is \`${e}\`, and not \`${g}\``,fix:h}}
function whyHidden(a,b){
const c=misnamingOf(a,b);
if(c)return{reason:c.reason,fix:c.fix};
if(!a.startsWith(`${forgejoFolder}/`)){
const c=a.startsWith(`${giteaFolder}/`)?"Gitea":"GitHub";
return{reason:`${b} exists`,fix:`move the file to ${b}, or waive this finding if the file is for ${c}`}}
return{
reason:`only Forgejo reads ${forgejoFolder}`,
fix:`move the file to ${b??giteaFolder}; if your server is Forgejo, name its release, as in --gitea-version 15.0.1`}}
function hasWorkflowSuffix(a){return a.endsWith(".yml")||a.endsWith(".yaml")}
function workflowId(a,b){const c=[b??[],workflowFolders].flat().find(b=>a.startsWith(`${b}/`));return a.slice(c===undefined?0:c.length+1)}

/***/ }),

/***/ 2599:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: function() { return /* binding */ loadConfig; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_config_path_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3785);


const configFolder=node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(_base_config_path_es__WEBPACK_IMPORTED_MODULE_1__/* .configPath */ .e);
const nearlyConfigPath=/^\.gitea\/\.?gates\.ya?ml\s*$/i;
async function loadConfig(a){
const candidates=(await a.list(configFolder)??[]).filter(({path:a})=>nearlyConfigPath.test(a));
const c=candidates.find(({path:a})=>a===_base_config_path_es__WEBPACK_IMPORTED_MODULE_1__/* .configPath */ .e)??candidates[0];
if(!c){return{value:{external:[]},unknownKeys:[],placeOf:()=>({file:_base_config_path_es__WEBPACK_IMPORTED_MODULE_1__/* .configPath */ .e,line:1})}}
const{readConfigFile:d}=await __webpack_require__.e(/* import() */ 8122).then(__webpack_require__.bind(__webpack_require__, 8122));
return d(c)}

/***/ }),

/***/ 723:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RO: function() { return /* binding */ rowsOf; },
/* harmony export */   Vh: function() { return /* binding */ readJson; },
/* harmony export */   jI: function() { return /* binding */ Api; }
/* harmony export */ });
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8620);
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4570);
/* harmony import */ var _limits_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2449);
/* harmony import */ var _read_bytes_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9159);




const largestPage=50;
function rowsOf(b){return _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YO(b),[])}
class Api{
connection;
prefix;
constructor(a,b){this.connection=a;this.prefix=b}
below(...a){return new Api(this.connection,[...this.prefix,...a])}
async get(a,b,c){return this.read(a,a=>readJson(a,b),{query:c})}
async read(a,b,{query:c,...d}={}){return this.connection.call({method:"GET",path:this.pathOf(a,c),...d,consume:b})}
async postToGit(a,b,c){return this.connection.call({method:"POST",path:this.pathOf(a),git:b,consume:c})}
async write(a,b,c,d){return this.connection.call({method:a,path:this.pathOf(b),body:c,consume:a=>readJson(a,d,"null")})}
async list(a,c,e={}){
const{query:f,most:g=Infinity,emptyPagesToEnd:h,hidesRows:i,until:j}=e;
const k=[];
let l=0;
for(let b=1;b<=_limits_es__WEBPACK_IMPORTED_MODULE_1__/* .requestLimits */ .W.pages;b++){
const{rows:d,total:e}=await this.read(a,async(a,b)=>({rows:await readJson(a,c),total:Number(b["x-total-count"]??NaN)}),{query:{...f,page:b,limit:Math.min(g,largestPage)}});
k.push(...d);
l=d.length===0?l+1:0;
const m=h===undefined&&k.length>=e;
const n=k.length>=g||j!==undefined&&d.some(j);
const o=i&&k.length+l<e;
const p=l>=(h??1)&&!o;
if(m||n||p)return k.slice(0,g)}
throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_2__/* .CouldNotCheck */ .xy(`GET ${this.pathOf(a)} is longer than the limit of ${_limits_es__WEBPACK_IMPORTED_MODULE_1__/* .requestLimits */ .W.pages} pages.`)}
pathOf(a,b={}){
const c=[...this.prefix,...a].map(String).map(encodeSegment).join("/");
const d=Object.entries(b).flatMap(([a,b])=>[b??[]].flat().map(b=>[a,String(b)]));
const e=new URLSearchParams(d);
return d.length===0?`/${c}`:`/${c}?${e.toString()}`}}
function encodeSegment(a){if(["",".",".."].includes(a))throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`"${a}" cannot be part of a name on Gitea.`);return encodeURIComponent(a)}
async function readJson(b,c,d=""){
const text=(await (0,_read_bytes_es__WEBPACK_IMPORTED_MODULE_3__/* .readBytes */ .i)(b)).toString();
let f;
try{f=JSON.parse(text||d)}catch{throw new Error(`the answer is ${text.trimStart().startsWith("<")?"an HTML page":"not JSON"}, so not Gitea's`)}
const g=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .safeParse */ .xL(c,f,{abortEarly:true});
if(g.success)return g.output;
throw new Error(`the answer is not shaped like Gitea's at ${_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .getDotPath */ .Bu(g.issues[0])??"its top"}`)}

/***/ }),

/***/ 565:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: function() { return /* binding */ getBranch; }
/* harmony export */ });
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8620);
/* harmony import */ var _api_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(723);


const branch=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({
commit:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({id:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj()}),
protected:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM(),
enable_status_check:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM(),
status_check_contexts:(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj()),
required_approvals:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai(),0),
user_can_merge:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM(),true),
effective_branch_protection_name:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj())});
async function getBranch(a,b){
const c=await a.api.get(["branches",...b.split("/")],branch);
return{
tip:c.commit.id,
requiredApprovals:c.required_approvals,
mayMerge:c.user_can_merge,
rule:c.effective_branch_protection_name||undefined,
protection:{protected:c.protected,checksEnabled:c.enable_status_check,patterns:c.status_check_contexts}}}

/***/ }),

/***/ 3557:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VE: function() { return /* binding */ listCommits; },
/* harmony export */   fe: function() { return /* binding */ findMergeBase; },
/* harmony export */   kO: function() { return /* binding */ getCommit; }
/* harmony export */ });
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8620);
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4570);
/* harmony import */ var _api_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(723);



const commit=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .Fs(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({sha:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),commit:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({message:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj()}),parents:(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({sha:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj()}))}),_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pd(a=>({sha:a.sha,message:a.commit.message,parents:a.parents.map(({sha:a})=>a)})));
function listCommits(a,b,{most:d,not:e,path:f}={}){
const g={sha:b,not:e,path:f,stat:false,files:false,verification:false};
return a.api.list(["commits"],(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(commit),{query:g,most:d})}
async function getCommit(a,c){
const[d]=await listCommits(a,c,{most:1});
if(!d)throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_2__/* .CouldNotCheck */ .xy(`${a.fullName} has no commit "${c}". Push it, or name another.`);
return d}
async function findMergeBase(a,c,d){
const e=await listCommits(a,d,{not:c});
if(e.length===0)return d;
const f=new Set(e.map(({sha:a})=>a));
const[g,...h]=new Set(e.flatMap(({parents:a})=>a).filter(a=>!f.has(a)));
if(g===undefined)throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_2__/* .CouldNotCheck */ .xy(`${c} and ${d} have no commit in common. Check --base.`);
let i=g;
for(const b of h){const c=await listCommits(a,i,{not:b,most:1});if(c.length===0)i=b}
return i}

/***/ }),

/***/ 7085:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: function() { return /* binding */ basicCredentials; },
/* harmony export */   N: function() { return /* binding */ Connection; }
/* harmony export */ });
/* harmony import */ var _lazy_timers_promises_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7320);
/* harmony import */ var _lazy_timers_promises_es__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(_lazy_timers_promises_es__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _libraries_p_limit_7_3_3_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7414);
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4570);
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4272);
/* harmony import */ var _limits_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2449);
/* harmony import */ var _proxy_es__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9519);
/* harmony import */ var _refusal_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2039);







function basicCredentials(a){return Buffer.from(`${a}:x-oauth-basic`).toString("base64")}
const isWrite=({method:a,git:b})=>a!=="GET"&&!b?.onlyReads;
class Connection{
options;
inTurn=(0,_libraries_p_limit_7_3_3_index_es__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(_limits_es__WEBPACK_IMPORTED_MODULE_1__/* .requestLimits */ .W.concurrency);
silenceSeconds;
sender=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(async()=>{const{createSender:a}=await __webpack_require__.e(/* import() */ 7847).then(__webpack_require__.bind(__webpack_require__, 7847));return a(this.options.serverUrl,this.options.token,this.silenceSeconds)});
constructor(a){this.options=a;this.silenceSeconds=a.silenceSeconds??_limits_es__WEBPACK_IMPORTED_MODULE_1__/* .requestLimits */ .W.silenceSeconds}
get serverUrl(){return this.options.serverUrl}
call(b){
return this.inTurn(async()=>{
for(let c=1;;c++){
const d=await this.attempt(b);
if("value"in d)return d.value;
if(isWrite(b)||c===_limits_es__WEBPACK_IMPORTED_MODULE_1__/* .requestLimits */ .W.attempts)throw d.failure;
const backOff=(this.options.firstRetrySeconds??_limits_es__WEBPACK_IMPORTED_MODULE_1__/* .requestLimits */ .W.firstRetrySeconds)*c**2;
const e=d.retryAfter??backOff;
if(e>_limits_es__WEBPACK_IMPORTED_MODULE_1__/* .requestLimits */ .W.retryAfterSeconds)throw d.failure;
await (0,_lazy_timers_promises_es__WEBPACK_IMPORTED_MODULE_3__.setTimeout)(e*1e3)}})}
async attempt(a){
const b=`${a.method} ${this.serverUrl}${a.path}`;
const e=this.silenceSeconds*(a.isLog?_limits_es__WEBPACK_IMPORTED_MODULE_1__/* .requestLimits */ .W.logFactor:_limits_es__WEBPACK_IMPORTED_MODULE_1__/* .requestLimits */ .W.answerFactor);
const g=await this.sender();
const h=AbortSignal.timeout(Math.ceil(e*1e3));
try{
const c=await this.follow(g,a,h);
if(c.status<300)return{value:await a.consume(c.body,c.headers)};
const d=this.refusalOf(b,a,c);
if(c.status!==429&&c.status<500)throw d;
return{failure:d,retryAfter:secondsUntil(c.headers["retry-after"])}}catch(g){
if(g instanceof _base_errors_es__WEBPACK_IMPORTED_MODULE_4__/* .CouldNotCheck */ .xy)throw g;
const f=h.aborted?`it took longer than the limit of ${e} s for one request`:(0,_base_errors_es__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(g);
return{failure:new _base_errors_es__WEBPACK_IMPORTED_MODULE_4__/* .CouldNotCheck */ .xy(`${b} failed: ${f}. ${remedyForBreak(a,f,this.serverUrl)}`)}}}
refusalOf(a,{method:b,path:c},{status:d,headers:e,error:f}){
const{token:g}=this.options;
if(d<400){return new _refusal_es__WEBPACK_IMPORTED_MODULE_5__/* .Refusal */ .P_(a,d,`a redirect to ${e.location}`,(0,_refusal_es__WEBPACK_IMPORTED_MODULE_5__/* .remedyForRedirect */ .Mh)(c,e.location))}
const l=(0,_refusal_es__WEBPACK_IMPORTED_MODULE_5__/* .serverWords */ .lZ)(f,g&&basicCredentials(g));
return new _refusal_es__WEBPACK_IMPORTED_MODULE_5__/* .Refusal */ .P_(a,d,l,(0,_refusal_es__WEBPACK_IMPORTED_MODULE_5__/* .remedyFor */ .wJ)(d,!!g,{method:b,path:c}))}
async follow(a,b,c){
const{method:d,body:e,git:g}=b;
const{token:h}=this.options;
const i=g&&{...g.headers,...h&&{authorization:`Basic ${basicCredentials(h)}`}};
let j=this.serverUrl+b.path;
for(let h=0;;h++){
const k=await a({method:d,url:j,body:e,bytes:g?.bytes,headers:i,signal:c});
const{location:l}=k.headers;
if(k.status<300||k.status>=400||b.method!=="GET"||!l)return k;
j=new URL(l,j).href;
if(h===_limits_es__WEBPACK_IMPORTED_MODULE_1__/* .requestLimits */ .W.redirects||!j.startsWith(`${this.serverUrl}/api/v1/`))return k}}}
function secondsUntil(a){
if(!a)return undefined;
const b=/^\d+$/.test(a)?Number(a):(Date.parse(a)-Date.now())/1e3;
return Number.isNaN(b)?undefined:Math.max(0,b)}
function remedyForBreak(a,b,c){
if(/certificate/i.test(b))return"For a private CA, name its certificate file in NODE_EXTRA_CA_CERTS.";
if(/wrong version number|packet length/i.test(b))return"For plain HTTP, begin the address with http://.";
if(b.includes("ECONNREFUSED")&&(0,_proxy_es__WEBPACK_IMPORTED_MODULE_6__/* .isLoopback */ .U9)(new URL(c))){
return"Check that the server runs there. In a container, this address is the container itself: name the server's address on the network with `server-url`."}
if(isWrite(a))return"The write may still have happened. It is safe to run again.";
return"Check the server's address and the network, then run again."}

/***/ }),

/***/ 5351:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   be: function() { return /* binding */ formatOf; },
/* harmony export */   mR: function() { return /* binding */ blobIdOf; },
/* harmony export */   pb: function() { return /* binding */ emptyPack; },
/* harmony export */   vO: function() { return /* binding */ blobsOfPack; }
/* harmony export */ });
/* harmony import */ var _lazy_crypto_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4430);
/* harmony import */ var _lazy_crypto_es__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(_lazy_crypto_es__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _lazy_zlib_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7890);
/* harmony import */ var _lazy_zlib_es__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(_lazy_zlib_es__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _limits_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2449);



const formatOf=a=>a.length===64?"sha256":"sha1";
function blobIdOf(b,c){return (0,_lazy_crypto_es__WEBPACK_IMPORTED_MODULE_0__.createHash)(c).update(`blob ${b.length}\0`).update(b).digest("hex")}
function emptyPack(b){const c=Buffer.from("PACK\0\0\0\x02\0\0\0\0","latin1");return Buffer.concat([c,(0,_lazy_crypto_es__WEBPACK_IMPORTED_MODULE_0__.createHash)(b).update(c).digest()])}
const entryTypes={blob:3,deltaOnId:7};
function blobsOfPack(a,d){
if(a.toString("latin1",0,4)!=="PACK")throw new Error("the answer holds no pack");
const e=new Map;
let[f,g]=[12,_limits_es__WEBPACK_IMPORTED_MODULE_1__/* .requestLimits */ .W.answerBytes];
for(let c=a.readUInt32BE(8);c>0;c--){
const type=a.readUInt8(f)>>4&7;
f=afterNumber(a,f);
const c=type===entryTypes.deltaOnId?f+(d==="sha1"?20:32):f;
const h=e.get(a.toString("hex",f,c));
if(type!==entryTypes.blob&&!h)throw new Error("the pack contains something other than files");
const{buffer:i,engine:j}=(0,_lazy_zlib_es__WEBPACK_IMPORTED_MODULE_2__.inflateSync)(a.subarray(c),{info:true,maxOutputLength:g});
const k=h?applyDelta(h,i,g):i;
e.set(blobIdOf(k,d),k);
f=c+j.bytesWritten;
g-=k.length}
return e}
function afterNumber(a,b){let c=b;while(a.readUInt8(c)&128)c++;return c+1}
function applyDelta(a,b,c){
const d=[];
let e=afterNumber(b,afterNumber(b,0));
const readNumber=a=>[0,1,2,3].reduce((c,d)=>a>>d&1?c+b.readUInt8(e++)*256**d:c,0);
while(e<b.length){
const c=b.readUInt8(e++);
if(c&128){const b=readNumber(c&15);d.push(a.subarray(b,b+(readNumber(c>>4&7)||65536)))}else{d.push(b.subarray(e,e+=c))}}
if(d.reduce((a,{length:b})=>a+b,0)>c)throw new Error("the pack is too large");
return Buffer.concat(d)}

/***/ }),

/***/ 3935:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  HP: function() { return /* binding */ fetchBlobs; },
  a3: function() { return /* binding */ offersFetch; },
  _V: function() { return /* binding */ offersPush; },
  qn: function() { return /* binding */ pushRef; }
});

// EXTERNAL MODULE: ./packages/core/src/read/gitea/git-pack.es
var git_pack = __webpack_require__(5351);
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/git-packets.es
const flushPacket="0000";
const delimiterPacket="0001";
function packet(a){return(Buffer.byteLength(a)+4).toString(16).padStart(4,"0")+a}
function splitPackets(a){
const b=[];
for(let c=0;c<a.length;){
const d=a.toString("latin1",c,c+4);
const e=Math.max(4,Number.parseInt(d,16));
if(!/^[\da-f]{4}$/.test(d)||c+e>a.length)throw new Error("the answer is not git's");
if(e>4)b.push(a.subarray(c+4,c+e));
c+=e}
return b}
const bands={data:1,messages:2};
function bandOf(a,b){return Buffer.concat(a.filter(([a])=>a===bands[b]).map(a=>a.subarray(1)))}
// EXTERNAL MODULE: ./packages/core/src/read/gitea/read-bytes.es
var read_bytes = __webpack_require__(9159);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/refusal.es
var refusal = __webpack_require__(2039);
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/git-service.es




const gitRoutesOf=({gitea:a,owner:b,name:c})=>a.web.below(b,`${c}.git`);
const versionFor=a=>a==="git-upload-pack"?{"git-protocol":"version=2"}:{};
async function offers(a,b,c){
const greets=async a=>c.test((await (0,read_bytes/* readBytes */.i)(a)).toString("latin1",0,4096));
try{
const c={headers:{accept:"*/*",...versionFor(b)}};
return await gitRoutesOf(a).read(["info","refs"],greets,{query:{service:b},git:c})}catch(a){if(a instanceof refusal/* Refusal */.P_&&a.status<500&&a.status!==429)return false;throw a}}
const offersFetch=a=>offers(a,"git-upload-pack",/000eversion 2\n/);
const offersPush=a=>offers(a,"git-receive-pack",/\0.*\breport-status\b/);
function call(a,b,c,d){
const e={"content-type":`application/x-${b}-request`,accept:`application/x-${b}-result`,...versionFor(b)};
const f={headers:e,bytes:c,onlyReads:b==="git-upload-pack"};
return gitRoutesOf(a).postToGit([b],f,async a=>d(splitPackets(await (0,read_bytes/* readBytes */.i)(a))))}
function fetchBlobs(b,h){
const i=(0,git_pack/* formatOf */.be)(h[0]??"");
const j=["command=fetch\n",`object-format=${i}
`];
const k=["no-progress\n",...h.map(a=>`want ${a}
`),"done\n"];
const l=[...j.map(packet),delimiterPacket,...k.map(packet),flushPacket].join("");
return call(b,"git-upload-pack",Buffer.from(l),b=>(0,git_pack/* blobsOfPack */.vO)(bandOf(b,"data"),i))}
function pushRef(a,{ref:e,from:i,to:j}){
const k=(0,git_pack/* formatOf */.be)(j);
const l=`report-status side-band-64k object-format=${k}`;
const m=packet(`${i??"0".repeat(j.length)} ${j} ${e}\0${l}`)+flushPacket;
return call(a,"git-receive-pack",Buffer.concat([Buffer.from(m),(0,git_pack/* emptyPack */.pb)(k)]),a=>{
const b=splitPackets(bandOf(a,"data")).map(a=>a.toString().trim());
if(b.includes(`ok ${e}`))return{};
const c=b.find(a=>a.startsWith(`ng ${e} `))?.slice(`ng ${e} `.length);
if(c===undefined)throw new Error("the answer does not say whether the push succeeded");
const f=bandOf(a,"messages").toString().replace(/^error:/gm,"").replace(/\s+/g," ").trim();
return{refused:(f||c).slice(0,300)}})}

/***/ }),

/***/ 1:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: function() { return /* binding */ Gitea; }
/* harmony export */ });
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8620);
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4570);
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4272);
/* harmony import */ var _api_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(723);
/* harmony import */ var _connection_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7085);





class Gitea{
url;
hasToken;
api;
web;
version=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(async()=>(await this.api.get(["version"],_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ik({version:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_1__/* .string */ .Yj()}))).version);
constructor(a){this.url=a.serverUrl;this.hasToken=Boolean(a.token);this.web=new _api_es__WEBPACK_IMPORTED_MODULE_2__/* .Api */ .jI(new _connection_es__WEBPACK_IMPORTED_MODULE_3__/* .Connection */ .N(a),[]);this.api=this.web.below("api","v1")}
repo(a){
const[,c,d]=/^([\w.-]+)\/([\w.-]+)$/.exec(a)??[];
if(!c||!d)throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`"${a}" is not a repository's name: write it as owner/name.`);
return{gitea:this,owner:c,name:d,fullName:a,api:this.api.below("repos",c,d)}}}

/***/ }),

/***/ 2449:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: function() { return /* binding */ requestLimits; }
/* harmony export */ });
const requestLimits={
concurrency:6,
attempts:3,
silenceSeconds:20,
answerFactor:6,
logFactor:30,
firstRetrySeconds:.5,
retryAfterSeconds:30,
redirects:3,
answerBytes:64*1024*1024,
pages:400};

/***/ }),

/***/ 9519:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U9: function() { return /* binding */ isLoopback; },
/* harmony export */   Zt: function() { return /* binding */ bypassesProxy; },
/* harmony export */   iJ: function() { return /* binding */ proxyFor; }
/* harmony export */ });
/* harmony import */ var _lazy_net_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9462);
/* harmony import */ var _lazy_net_es__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(_lazy_net_es__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4570);


const hostOf=({hostname:a})=>a.replace(/^\[|\]$|\.$/g,"");
const familyOf=a=>(0,_lazy_net_es__WEBPACK_IMPORTED_MODULE_0__.isIP)(a)===6?"ipv6":"ipv4";
function isInRange(c,d){
const[,e="",f]=/^(.*?)(?:\/(\d+))?$/.exec(d)??[];
const g=e.replace(/^\[|\]$/g,"");
const h=(0,_lazy_net_es__WEBPACK_IMPORTED_MODULE_0__.isIP)(g)===6?128:32;
if(!(0,_lazy_net_es__WEBPACK_IMPORTED_MODULE_0__.isIP)(c)||!(0,_lazy_net_es__WEBPACK_IMPORTED_MODULE_0__.isIP)(g)||Number(f??h)>h)return false;
const i=new _lazy_net_es__WEBPACK_IMPORTED_MODULE_0__.BlockList;
i.addSubnet(g,Number(f??h),familyOf(g));
return i.check(c,familyOf(c))}
function isLoopback(a){const b=hostOf(a);return/(^|\.)localhost$/.test(b)||["127.0.0.0/8","::1"].some(a=>isInRange(b,a))}
function isCoveredBy(a,c){
const[,d=c,e]=/^(\[.*\]|[^:]*):(\d+)$/.exec(c)??[];
if(e!==undefined&&e!==(a.port||(a.protocol==="https:"?"443":"80")))return false;
const f=hostOf(a);
if(d==="*")return true;
return (0,_lazy_net_es__WEBPACK_IMPORTED_MODULE_0__.isIP)(f)?isInRange(f,d):`.${f}`.endsWith(`.${d.replace(/^\*?\.|\.$/g,"")}`)}
function bypassesProxy(a,b=process.env){
const entries=(b.no_proxy||b.NO_PROXY||"").toLowerCase().match(/[^\s,]+/g)??[];
return isLoopback(a)||entries.some(b=>isCoveredBy(a,b))}
function proxyFor(a,b=process.env){
const d=a.protocol==="https:"?"https_proxy":"http_proxy";
const e=[d,d.toUpperCase()].find(a=>b[a]?.trim());
if(!e||bypassesProxy(a,b))return undefined;
const f=b[e]?.trim()??"";
const g=f.includes("://")?f:`http://${f}`;
if(URL.canParse(g)&&/^https?:\/\//i.test(g))return new URL(g);
throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_1__/* .CouldNotCheck */ .xy(`${e} is not the address of an HTTP proxy. Write it as http://proxy.example.com:3128, or add ${a.hostname} to NO_PROXY.`)}

/***/ }),

/***/ 7631:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Br: function() { return /* binding */ pullShape; },
/* harmony export */   Cs: function() { return /* binding */ getPull; },
/* harmony export */   GL: function() { return /* binding */ lastHeadOf; },
/* harmony export */   fO: function() { return /* binding */ listLastPulls; },
/* harmony export */   hL: function() { return /* binding */ readMerge; },
/* harmony export */   hP: function() { return /* binding */ listMergedPulls; },
/* harmony export */   jg: function() { return /* binding */ listOpenPulls; },
/* harmony export */   ty: function() { return /* binding */ isFromFork; },
/* harmony export */   wY: function() { return /* binding */ listPullPaths; }
/* harmony export */ });
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8620);
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4570);
/* harmony import */ var _api_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(723);
/* harmony import */ var _commits_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3557);
/* harmony import */ var _second_look_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2211);





const person=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({login:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj()}));
const side=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({ref:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),sha:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),repo_id:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai())});
const pullShape=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({
number:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai(),
title:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),
body:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),""),
state:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),
html_url:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),""),
user:person,
labels:(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({name:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj()})),
base:side,
head:side,
merge_base:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),""),
draft:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM(),false),
mergeable:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM(),true),
merged:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zM(),false),
merged_at:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj()),
merged_by:person,
merge_commit_sha:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj())});
function isFromFork({head:a,base:b,state:c,number:d}){return a.repo_id!==b.repo_id||c==="open"&&a.ref===`refs/pull/${d}/head`}
function getPull(a,b){return a.api.get(["pulls",b],pullShape)}
function listOpenPulls(a){return a.api.list(["pulls"],(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(pullShape),{query:{state:"open"}})}
async function listMergedPulls(a,b,d){
const e={state:"closed",sort:"recentupdate"};
const f=await a.api.list(["pulls"],(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(pullShape),{query:e,most:d});
return f.filter(a=>a.merged&&a.base.ref===b).sort((a,b)=>Date.parse(b.merged_at??"")-Date.parse(a.merged_at??""))}
async function readMerge(a,c){
const d=c.merged_at??"";
if(Number.isNaN(Date.parse(d))){throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_2__/* .CouldNotCheck */ .xy(`The server does not say when #${c.number} was merged. Look at its checks yourself.`)}
return{mergedAt:d,head:await lastHeadOf(a,c)}}
async function lastHeadOf(a,b){const c=await (0,_second_look_es__WEBPACK_IMPORTED_MODULE_3__/* .unlessRefusedTwice */ .T)([404],()=>(0,_commits_es__WEBPACK_IMPORTED_MODULE_4__/* .getCommit */ .kO)(a,`refs/pull/${b.number}/head`));return c?.sha??b.head.sha}
function listLastPulls(a,b){return a.api.list(["pulls"],(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(pullShape),{query:{state:"all"},most:b})}
const changedFile=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({filename:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),previous_filename:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),"")});
async function listPullPaths(a,b,d){
const e=await a.api.list(["pulls",b,"files"],(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(changedFile),{most:d+1});
if(e.length>d)return undefined;
return e.flatMap(({filename:a,previous_filename:b})=>b?[b,a]:[a])}

/***/ }),

/***/ 9159:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: function() { return /* binding */ readBytes; }
/* harmony export */ });
/* harmony import */ var _limits_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2449);

async function readBytes(b){
const c=[];
let d=0;
for await(const e of b){
d+=e.length;
if(d>_limits_es__WEBPACK_IMPORTED_MODULE_0__/* .requestLimits */ .W.answerBytes){throw new Error(`the answer is larger than the limit of ${_limits_es__WEBPACK_IMPORTED_MODULE_0__/* .requestLimits */ .W.answerBytes/2**20} MiB`)}
c.push(e)}
return Buffer.concat(c)}

/***/ }),

/***/ 2039:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J0: function() { return /* binding */ unlessRefused; },
/* harmony export */   Mh: function() { return /* binding */ remedyForRedirect; },
/* harmony export */   P_: function() { return /* binding */ Refusal; },
/* harmony export */   lZ: function() { return /* binding */ serverWords; },
/* harmony export */   wJ: function() { return /* binding */ remedyFor; }
/* harmony export */ });
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4570);

class Refusal extends _base_errors_es__WEBPACK_IMPORTED_MODULE_0__/* .CouldNotCheck */ .xy{
request;
status;
words;
name="Refusal";
constructor(a,b,c,d){super(`${a} was answered with ${b}${c&&` "${c}"`}. ${d}`),this.request=a,this.status=b,this.words=c}}
async function unlessRefused(a,b){try{return await b}catch(b){if(b instanceof Refusal&&a.includes(b.status))return undefined;throw b}}
const repositoryIn=a=>/\/api\/v1\/repos\/([^/]+\/[^/?]+)/.exec(a)?.[1];
function remedyForRedirect(a,b=""){
const[c,d]=[repositoryIn(a),repositoryIn(b)];
if(c&&d&&c.toLowerCase()!==d.toLowerCase()){return`The repository \`${c}\` was renamed or moved to \`${d}\`. Use the new name.`}
return"Use the address at which Gitea itself answers, with no login page or redirect in between."}
const scopes={pulls:"pull-requests",issues:"issues",labels:"issues",actions:"actions"};
function permissionFor({method:a,path:b}){
const[,c]=/^\/api\/v1\/repos\/[^/]+\/[^/]+\/(\w+)/.exec(b)??[];
return c&&`${scopes[c]??"contents"}: ${a==="GET"?"read":"write"}`}
function remedyFor(a,b,c){
if(a===429)return"The server limits requests: run again later.";
if(a>=500)return"The server, or a proxy in front of it, is failing: run again when it is back.";
if(!b&&a<=404){return"No token was sent: name the server (--server-url or GITEA_HOST) and give one (--token or GITEA_TOKEN)."}
if(a===401)return"The token is wrong or has expired: give a valid one.";
const d=permissionFor(c);
if(a===403){
const a=d?`add \`${d}\` to the job's`:"widen the job's";
return`Give a token that may do this, or ${a} \`permissions:\`.`}
if(a!==404)return"The message from the server says what to change.";
if(!d)return"Check the server, the repository and the name, and that the token may read them.";
return"The server gives the same answer when the token may not see it. "+`In a job on Gitea 1.26 or later, add \`${d}\` to \`permissions:\`. `+"Otherwise check the token's access, the repository and the name."}
function serverWords(a,b){
const c=typeof a==="object"&&a!==null&&"message"in a?a.message:a;
if(typeof c!=="string")return"";
const d=b?c.replaceAll(b,"***"):c;
return d.trimStart().startsWith("<")?"an HTML page":d.trim().slice(0,300)}

/***/ }),

/***/ 134:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W1: function() { return /* binding */ findRepository; },
  TM: function() { return /* binding */ getRepository; },
  ZN: function() { return /* binding */ listOrganisationRepositories; }
});

// EXTERNAL MODULE: ./libraries/valibot@1.6.0/dist/index.es
var dist = __webpack_require__(8620);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/api.es
var api = __webpack_require__(723);
// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/limits.es
var limits = __webpack_require__(2449);
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/filtered-list.es



async function listFiltered(d,e,f){
const g=[];
let h=1;
for(let a=1;a<=limits/* requestLimits */.W.pages;a++){
const{rows:c,link:i,total:j}=await d.read(e,async(a,c)=>({rows:await (0,api/* readJson */.Vh)(a,f),link:c.link,total:Number(c["x-total-count"]??NaN)}),{query:{page:a,limit:50}});
g.push(...c);
h=Math.max(h,c.length);
const k=Number.isNaN(j)?c.length===0:a*h>=j;
if(i?!i.includes('rel="next"'):k)return g}
throw new errors/* CouldNotCheck */.xy(`The list ${e.join("/")} is longer than the limit of ${limits/* requestLimits */.W.pages} pages.`)}
// EXTERNAL MODULE: ./packages/core/src/read/gitea/second-look.es
var second_look = __webpack_require__(2211);
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/repositories.es




const repository=dist/* object */.Ik({
full_name:dist/* string */.Yj(),
html_url:dist/* optional */.lq(dist/* string */.Yj()),
default_branch:dist/* string */.Yj(),
private:dist/* optional */.lq(dist/* boolean */.zM(),false),
empty:dist/* optional */.lq(dist/* boolean */.zM(),false),
archived:dist/* optional */.lq(dist/* boolean */.zM(),false),
mirror:dist/* optional */.lq(dist/* boolean */.zM(),false),
has_issues:dist/* optional */.lq(dist/* boolean */.zM(),true),
external_tracker:dist/* nullish */.cl(dist/* object */.Ik({})),
has_pull_requests:dist/* optional */.lq(dist/* boolean */.zM(),true),
permissions:dist/* nullish */.cl(dist/* object */.Ik({admin:dist/* boolean */.zM()})),
has_actions:dist/* optional */.lq(dist/* boolean */.zM(),true)});
function getRepository(a){return a.api.get([],repository)}
function findRepository(a){return (0,second_look/* unlessRefusedTwice */.T)([403,404],()=>getRepository(a))}
function listOrganisationRepositories(a,d){return listFiltered(a.api,["orgs",d,"repos"],(0,api/* rowsOf */.RO)(repository))}

/***/ }),

/***/ 2211:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: function() { return /* binding */ unlessRefusedTwice; }
/* harmony export */ });
/* harmony import */ var _refusal_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2039);

async function unlessRefusedTwice(b,c){return await (0,_refusal_es__WEBPACK_IMPORTED_MODULE_0__/* .unlessRefused */ .J0)(b,c())??(0,_refusal_es__WEBPACK_IMPORTED_MODULE_0__/* .unlessRefused */ .J0)(b,c())}

/***/ }),

/***/ 578:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: function() { return /* binding */ listTree; }
/* harmony export */ });
/* harmony import */ var _libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8620);
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4570);
/* harmony import */ var _api_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(723);
/* harmony import */ var _limits_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2449);




const entry=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({path:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),mode:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj()),type:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),sha:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .string */ .Yj(),size:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq(_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai(),0)});
const tree=_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ik({tree:(0,_api_es__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(entry),total_count:_libraries_valibot_1_6_0_dist_index_es__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai()});
async function listTree(a,c,e){
const f=[];
for(let b=1;b<=_limits_es__WEBPACK_IMPORTED_MODULE_2__/* .requestLimits */ .W.pages;b++){
const d=await a.api.get(["git","trees",c],tree,{recursive:e||undefined,page:b});
f.push(...d.tree);
if(f.length>=d.total_count||d.tree.length===0)return f}
throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_3__/* .CouldNotCheck */ .xy(`The tree ${c} is longer than the limit of ${_limits_es__WEBPACK_IMPORTED_MODULE_2__/* .requestLimits */ .W.pages} pages.`)}

/***/ }),

/***/ 9627:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: function() { return /* binding */ apiSnapshots; }
});

// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./libraries/valibot@1.6.0/dist/index.es
var dist = __webpack_require__(8620);
// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/base/gathered.es
var gathered = __webpack_require__(1663);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/api.es
var api = __webpack_require__(723);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/git-pack.es
var git_pack = __webpack_require__(5351);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/git-service.es + 1 modules
var git_service = __webpack_require__(3935);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/read-bytes.es
var read_bytes = __webpack_require__(9159);
;// CONCATENATED MODULE: ./packages/core/src/read/gitea/blobs.es








const fewestInPack=4;
const mostInPack={files:2e3,bytes:16*1024*1024};
function serverBlobs(a){
const e=(0,once/* once */.Oo)(()=>(0,git_service/* offersFetch */.a3)(a));
let f=false;
const fetchPack=async c=>{
try{const b=c.map(({id:a})=>a);return!f&&await e()?await (0,git_service/* fetchBlobs */.HP)(a,b):undefined}catch(a){if(!(a instanceof errors/* CouldNotCheck */.xy))throw a;f=true;return undefined}};
const g=(0,gathered/* gathered */.P)(async a=>{const b=await Promise.all(inPacks(a).map(fetchPack));return new Map(b.flatMap(a=>[...a??[]]))});
return async b=>(await g(b)).get(b.id)??await readById(a,b.id)??(await fetchPack([b]))?.get(b.id)??readByPath(a,b)}
function inPacks(a){
const b=[];
let c=Infinity;
for(const d of a){if(c+d.size>mostInPack.bytes||b.at(-1)?.length===mostInPack.files){b.push([]);c=0}b.at(-1)?.push(d);c+=d.size}
return b.filter(({length:a})=>a>=fewestInPack)}
function verified(a,b){if((0,git_pack/* blobIdOf */.mR)(a,(0,git_pack/* formatOf */.be)(b))!==b)throw new Error("the answer is not the file that the commit holds");return a}
const blobShape=dist/* object */.Ik({size:dist/* number */.ai(),content:dist/* nullish */.cl(dist/* string */.Yj(),"")});
function readById(a,b){
return a.api.read(["git","blobs",b],async a=>{const{size:c,content:d}=await (0,api/* readJson */.Vh)(a,blobShape);return c>0&&d===""?undefined:verified(Buffer.from(d,"base64"),b)})}
function readByPath(a,{id:b,commit:c,path:d}){const e={ref:c};return a.api.read(["raw",...d.split("/")],async a=>verified(await (0,read_bytes/* readBytes */.i)(a),b),{query:e})}
// EXTERNAL MODULE: ./packages/core/src/read/gitea/trees.es
var trees = __webpack_require__(578);
// EXTERNAL MODULE: ./packages/core/src/read/sources/snapshot.es
var snapshot = __webpack_require__(1477);
;// CONCATENATED MODULE: ./packages/core/src/read/sources/api-snapshot.es




function apiSnapshots(f){
const g=(0,once/* oncePerKey */.G5)(a=>(0,trees/* listTree */.n)(f,a,true));
const h=serverBlobs(f);
const i=new Map;
return (0,once/* oncePerKey */.G5)(c=>{
const j=(0,once/* once */.Oo)(()=>(0,trees/* listTree */.n)(f,c,false));
const filesOf=(a,b)=>a.filter(({type:a})=>a==="blob").map(({path:a,sha:c,size:d})=>({path:b+a,id:c,size:d,read:()=>read(b+a,c,d)}));
const read=(a,b,d)=>{const e=i.get(b)?.deref()??h({id:b,size:d,commit:c,path:a});i.set(b,new WeakRef(e));return e};
const k=(0,once/* oncePerKey */.G5)(async a=>{
const folder=(await j()).find(({path:b,type:c})=>b===a&&c==="tree");
return folder?filesOf(await g(folder.sha),`${a}/`):[]});
return{
origin:`${f.fullName} at ${c.slice(0,10)}`,
commit:c,
async list(folder){if(folder==="")return filesOf(await g(c),"");return (0,snapshot/* filesBelow */.D)(folder,await k(folder.split("/")[0]??""))},
async find(a){const[b="",...c]=a.split("/");const d=c.length===0?filesOf(await j(),""):await k(b);return d.find(b=>b.path===a)}}})}

/***/ }),

/***/ 2753:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QY: function() { return /* binding */ mayHaveOrigin; },
/* harmony export */   RD: function() { return /* binding */ leftOutFiles; },
/* harmony export */   vY: function() { return /* binding */ readIndex; },
/* harmony export */   ym: function() { return /* binding */ requireOpenCheckout; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4570);
/* harmony import */ var _git_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(955);
/* harmony import */ var _repository_root_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5472);





function dotGitOf(b){
for(let c=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(b);;c=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(c)){const b=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(c,".git");if((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(b))return isLinked(b)||(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(b,"HEAD"))?b:undefined;if((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(c)===c)return undefined}}
function isLinked(a){return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(a).isFile()}
async function requireOpenCheckout(a,b){
if(gitDirOf(a)===undefined&&!(0,_repository_root_es__WEBPACK_IMPORTED_MODULE_2__/* .isBareRepository */ .R6)(a))return;
try{await (0,_git_es__WEBPACK_IMPORTED_MODULE_3__/* .git */ .$Y)(a,["rev-parse","--git-dir"])}catch(c){
const cause=await (0,_git_es__WEBPACK_IMPORTED_MODULE_3__/* .canRunGit */ .KV)(a)?(0,_base_errors_es__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(c).replace(/\s+/g," "):"git cannot be run. Install git.";
throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_4__/* .CouldNotCheck */ .xy(`The checkout cannot be read: ${cause}${b?` (${b})`:""}`)}}
function mayHaveOrigin(c){
const d=[(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(c,".git","config"),(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(c,"config")].find(b=>(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(b));
try{return d?(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(d,"utf8").includes('[remote "origin"]'):(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(c,".git"))}catch{return true}}
async function readIndex(b){
if(gitDirOf(b)===undefined)return undefined;
await requireOpenCheckout(b);
const rowsOf=async(...a)=>[...new Set((await (0,_git_es__WEBPACK_IMPORTED_MODULE_3__/* .git */ .$Y)(b,a)).toString("latin1").split("\0").slice(0,-1))];
const c=await rowsOf("ls-files","-z","-t");
const d=await (c.length===0?(0,_git_es__WEBPACK_IMPORTED_MODULE_3__/* .askGit */ .gG)(b,["rev-parse","--git-path","index"]):undefined);
if(d&&!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(b,d))&&await (0,_git_es__WEBPACK_IMPORTED_MODULE_3__/* .askGit */ .gG)(b,["rev-parse","--verify","--quiet","HEAD"])){
const a=await rowsOf("ls-tree","-r","-z","--name-only","HEAD");
return a.map(a=>({name:Buffer.from(a,"latin1"),isLeftOut:true}))}
return c.map(a=>({name:Buffer.from(a.slice(2),"latin1"),isLeftOut:a.startsWith("S")}))}
async function leftOutFiles(b){
const c=gitDirOf(b);
if(c===undefined)return[];
const has=b=>(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(c,b));
if(has("index")&&!has("info/sparse-checkout"))return[];
return(await readIndex(b)??[]).filter(({isLeftOut:a})=>a).map(({name:a})=>a)}
function gitDirOf(c){
const e=dotGitOf(c);
if(e===undefined||!isLinked(e))return e;
const g=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(e),(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(e,"utf8").replace(/^gitdir: /,"").trim());
return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(g)?g:undefined}

/***/ }),

/***/ 8856:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: function() { return /* binding */ folderSnapshot; },
/* harmony export */   O: function() { return /* binding */ trackedFiles; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4570);
/* harmony import */ var _base_once_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4272);
/* harmony import */ var _checkout_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2753);
/* harmony import */ var _git_snapshot_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(111);
/* harmony import */ var _snapshot_es__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1477);






const slash=Buffer.from("/");
const gitsOwn=Buffer.from(".git");
function folderSnapshot(a){
const b=(0,_git_snapshot_es__WEBPACK_IMPORTED_MODULE_1__/* .gitSnapshot */ .B)(a,"HEAD");
const c=(0,_base_once_es__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(async()=>pathsNotIn(a,await (0,_checkout_es__WEBPACK_IMPORTED_MODULE_3__/* .leftOutFiles */ .RD)(a)));
const d=new Map;
const filesIn=b=>{
const c=[...d].find(([a])=>b===a||b.startsWith(`${a}/`))?.[1];
if(c)return c;
const e=attempt(()=>isBehindLink(a,b)?[]:walk(a,Buffer.from(b)));
d.set(b,e);
return e};
return{
origin:"the folder",
async list(a){
const d=filesIn(a);
const e=await c();
const f=[...e].some(b=>a===""||b.startsWith(`${a}/`));
const g=f?await b.list(a):undefined;
return (0,_snapshot_es__WEBPACK_IMPORTED_MODULE_4__/* .filesBelow */ .D)(a,[...d,...(g??[]).filter(({path:a})=>e.has(a))])},
async find(d){
const e=attempt(()=>isBehindLink(a,d)?undefined:fileAt(a,Buffer.from(d)));
return e??((await c()).has(d)?b.find(d):undefined)}}}
async function trackedFiles(a){
const b=await (0,_checkout_es__WEBPACK_IMPORTED_MODULE_3__/* .readIndex */ .vY)(a);
if(!b)return undefined;
const c=attempt(()=>b.flatMap(({name:b})=>fileAt(a,b)??[]));
const d=pathsNotIn(a,b.flatMap(({name:a,isLeftOut:b})=>b?[a]:[]));
const e=d.size>0?await (0,_git_snapshot_es__WEBPACK_IMPORTED_MODULE_1__/* .gitSnapshot */ .B)(a,"HEAD").list(""):undefined;
return[...c,...(e??[]).filter(({path:a})=>d.has(a))]}
function pathsNotIn(a,b){return new Set(attempt(()=>b.filter(b=>!statsOf(a,b))).map(String))}
function walk(a,c){
const d=statsOf(a,c);
if(!d?.isDirectory())return[fileAt(a,c,d)??[]].flat();
return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(placeOf(a,c),"buffer").filter(a=>!a.equals(gitsOwn)).sort((a,b)=>a.compare(b)).flatMap(b=>walk(a,c.length>0?Buffer.concat([c,slash,b]):b))}
function fileAt(a,b,e=statsOf(a,b)){
if(!e?.isFile()&&!e?.isSymbolicLink())return undefined;
const f=placeOf(a,b);
const read=()=>attempt(()=>e.isFile()?(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(f):(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(f,"buffer"));
return{path:b.toString(),size:e.size,read:()=>Promise.resolve().then(read)}}
function isBehindLink(a,b){
const c=[...b.matchAll(/\//g)].map(({index:a})=>b.slice(0,a));
return c.some(b=>statsOf(a,Buffer.from(b))?.isSymbolicLink())}
function placeOf(a,b){return Buffer.concat([Buffer.from(a),slash,b])}
function statsOf(b,c){try{return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(placeOf(b,c),{throwIfNoEntry:false})}catch(a){if((0,_base_errors_es__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(a).startsWith("ENOTDIR"))return undefined;throw a}}
function attempt(read){try{return read()}catch(a){throw new _base_errors_es__WEBPACK_IMPORTED_MODULE_5__/* .CouldNotCheck */ .xy(`${(0,_base_errors_es__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(a)}. Make it readable, then run again.`)}}

/***/ }),

/***/ 111:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: function() { return /* binding */ gitSnapshot; }
});

// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/base/gathered.es
var gathered = __webpack_require__(1663);
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/model/workflows/folders.es
var folders = __webpack_require__(2137);
// EXTERNAL MODULE: ./packages/core/src/read/sources/git.es
var git = __webpack_require__(955);
;// CONCATENATED MODULE: ./packages/core/src/read/sources/partial-clone.es

const withoutFetching={GIT_NO_LAZY_FETCH:"1",GIT_ALLOW_PROTOCOL:"none"};
async function listWithSizes(a,c,d){
const e=["ls-tree","-r","-l","-z",c,"--",...d];
const f=await (0,git/* git */.$Y)(a,e,{env:withoutFetching}).then(String,()=>undefined);
if(f!==undefined&&!/(^|\0)\d+ blob \w+ +BAD\t/.test(f))return f;
await fetchMissing(a,c,d);
return(await (0,git/* git */.$Y)(a,e)).toString()}
async function fetchMissing(c,d,e){
const f=await (0,git/* askGit */.gG)(c,["config","--get-regexp","^(remote\\..*\\.promisor|extensions\\.partialclone)$"]);
const[,g,h]=/^remote\.(.*)\.promisor true$|^extensions\.partialclone (.*)$/m.exec(f??"")??[];
const i=g??h;
if(i===undefined)return;
const j=await (0,git/* askGit */.gG)(c,["ls-tree","-r",d,"--",...e]);
const k=new Set(j?.match(/(?<=^\d+ blob )\w+/gm));
const l=await (0,git/* askGit */.gG)(c,["rev-list","--objects","--missing=print",`${d}^{tree}`]);
const m=l?.match(/(?<=^\?)\w+/gm)?.filter(a=>k.has(a))??[];
if(m.length===0)return;
const n=["--no-tags","--no-write-fetch-head","--recurse-submodules=no","--filter=blob:none","--stdin"];
const o=["-c","fetch.negotiationAlgorithm=noop","fetch","--quiet",...n,"--",i];
await (0,git/* git */.$Y)(c,o,{input:`${m.join("\n")}
`}).catch(()=>undefined)}
// EXTERNAL MODULE: ./packages/core/src/read/sources/snapshot.es
var snapshot = __webpack_require__(1477);
;// CONCATENATED MODULE: ./packages/core/src/read/sources/git-snapshot.es







const topOf=a=>a.split("/")[0]??"";
const workflowTops=folders/* workflowFolders */.lk.map(topOf);
function gitSnapshot(a,b){
const e=blobReader(a);
const filesIn=async c=>{
const d=await listWithSizes(a,b,c);
return d.split("\0").flatMap(a=>{const[,b,c,d]=/^\d+ blob (\w+) +(\w+)\t(.*)$/s.exec(a)??[];return b&&d?[{path:d,id:b,size:Number(c),read:()=>e(b)}]:[]})};
const f=(0,once/* oncePerKey */.G5)(a=>filesIn([a]));
const i=(0,once/* once */.Oo)(()=>filesIn(workflowTops));
let j;
const near=a=>{const b=topOf(a);if(b==="")j??=filesIn(["."]);if(j&&b!=="..")return j;return workflowTops.includes(b)?i():f(b)};
return{
origin:`commit ${b.slice(0,10)}`,
commit:b,
list:async a=>(0,snapshot/* filesBelow */.D)(a,await near(a)),
find:async a=>(await near(a)).find(b=>b.path===a)}}
function blobReader(c){
const d=(0,gathered/* gathered */.P)(async a=>splitBatch(await (0,git/* git */.$Y)(c,["cat-file","--batch"],{input:`${[...new Set(a)].join("\n")}
`})));
return async b=>{
const blob=(await d(b)).get(b);
if(!blob)throw new errors/* CouldNotCheck */.xy(`The checkout in ${c} lacks the object ${b}. Fetch the whole repository.`);
return blob}}
function splitBatch(a){
const b=new Map;
for(let c=0;c<a.length;){
const d=a.indexOf("\n",c);
const[e="",,f]=a.toString("latin1",c,d).split(" ");
c=d+1;
if(f===undefined)continue;
b.set(e,a.subarray(c,c+Number(f)));
c+=Number(f)+1}
return b}

/***/ }),

/***/ 955:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: function() { return /* binding */ git; },
/* harmony export */   KV: function() { return /* binding */ canRunGit; },
/* harmony export */   WL: function() { return /* binding */ resolveCommit; },
/* harmony export */   gG: function() { return /* binding */ askGit; }
/* harmony export */ });
/* harmony import */ var _lazy_child_process_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4949);
/* harmony import */ var _lazy_child_process_es__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(_lazy_child_process_es__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4570);
/* harmony import */ var _repository_root_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5472);



function git(c,d,{input:e,env:f}={}){
return new Promise((g,h)=>{
const i=d.find((a,b)=>a!=="-c"&&d[b-1]!=="-c");
const fail=a=>h(new _base_errors_es__WEBPACK_IMPORTED_MODULE_0__/* .CouldNotCheck */ .xy(`git ${i} failed in ${c}: ${a}`));
const j=(0,_lazy_child_process_es__WEBPACK_IMPORTED_MODULE_1__.spawn)("git",d,{cwd:c,env:{...process.env,GIT_LITERAL_PATHSPECS:"1",...f}});
const k=[];
const l=[];
j.stdout.on("data",a=>k.push(a));
j.stderr.on("data",a=>l.push(a));
j.on("error",a=>fail(a.message));
j.on("close",a=>a===0?g(Buffer.concat(k)):fail(Buffer.concat(l).toString().trim()));
j.stdin.on("error",()=>undefined).end(e)})}
async function askGit(a,b){if(!(0,_repository_root_es__WEBPACK_IMPORTED_MODULE_2__/* .mayBeInRepository */ .IR)(a))return undefined;const d=await git(a,b).catch(()=>undefined);return d?.toString().trimEnd()}
async function canRunGit(a){return await git(a,["--version"]).catch(()=>undefined)!==undefined}
function resolveCommit(a,b){return askGit(a,["rev-parse","--verify","--quiet","--end-of-options",`${b}^{commit}`])}

/***/ }),

/***/ 5526:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: function() { return /* binding */ findMisnamedWorkflows; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_workflows_folders_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2137);


async function findMisnamedWorkflows(d,e){
const f=e===undefined||_model_workflows_folders_es__WEBPACK_IMPORTED_MODULE_1__/* .workflowFolders */ .lk.includes(e);
const g=f?_model_workflows_folders_es__WEBPACK_IMPORTED_MODULE_1__/* .workflowFolders */ .lk.map(b=>node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(b)):[e];
const h=await Promise.all(g.map(async a=>await d.list(a)??[await d.find(a)??[]].flat()));
const i=[];
for(const a of h.flat()){const c=(0,_model_workflows_folders_es__WEBPACK_IMPORTED_MODULE_1__/* .misnamingOf */ .TZ)(a.path,e);if(c&&!(c.isLink&&await leadsTo(e,a)))i.push(a)}
return i}
async function leadsTo(b,c){
if(b===undefined)return false;
const d=node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(c.path),Buffer.from(await c.read()).toString(),"/");
return`${b}/`.startsWith(d)}

/***/ }),

/***/ 5472:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hn: function() { return /* binding */ repositoryRoot; },
/* harmony export */   IR: function() { return /* binding */ mayBeInRepository; },
/* harmony export */   R6: function() { return /* binding */ isBareRepository; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const marksOfRoot=[".git",".forgejo",".gitea",".github"];
function repositoryRoot(b,c){
const e=foldersUpFrom(b);
if(isBareRepository(b)||!e.some(b=>(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(b,".git"))))return b;
const f=c?[...marksOfRoot,c]:marksOfRoot;
return e.find(b=>f.some(c=>(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(b,c))))??b}
function isBareRepository(b){return["HEAD","objects","refs"].every(c=>(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(b,c)))}
function mayBeInRepository(c){if(process.env.GIT_DIR||!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(c))return true;return foldersUpFrom((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(c)).some(b=>(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(b,".git"))||isBareRepository(b))}
function foldersUpFrom(a){return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(a)===a?[a]:[a,...foldersUpFrom((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(a))]}

/***/ }),

/***/ 1477:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: function() { return /* binding */ filesBelow; }
/* harmony export */ });
function filesBelow(a,b){const c=b.filter(({path:b})=>a===""||b.startsWith(`${a}/`));return c.length>0||a===""?c:undefined}

/***/ }),

/***/ 8886:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: function() { return /* binding */ findWorkflowFiles; },
/* harmony export */   m: function() { return /* binding */ findHiddenWorkflowFiles; }
/* harmony export */ });
/* harmony import */ var _model_go_text_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7271);
/* harmony import */ var _model_workflows_folders_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2137);
/* harmony import */ var _misnamed_workflows_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5526);



async function findWorkflowFiles(a,b,d){
for(const e of d===undefined?(0,_model_workflows_folders_es__WEBPACK_IMPORTED_MODULE_0__/* .foldersReadBy */ .fk)(b):[tidyFolder(d)]){const b=await a.list(e);if(b)return{folder:e,files:workflowsAmong(b)}}
return{files:[]}}
async function findHiddenWorkflowFiles(a,c){const d=await Promise.all((0,_model_workflows_folders_es__WEBPACK_IMPORTED_MODULE_0__/* .foldersHiddenBy */ .jm)(c).map(b=>a.list(b)));return[...workflowsAmong(d.flatMap(a=>a??[])),...await (0,_misnamed_workflows_es__WEBPACK_IMPORTED_MODULE_1__/* .findMisnamedWorkflows */ .a)(a,c)]}
function workflowsAmong(b){return b.filter(({path:a})=>(0,_model_workflows_folders_es__WEBPACK_IMPORTED_MODULE_0__/* .hasWorkflowSuffix */ .j_)(a)).sort((b,c)=>(0,_model_go_text_es__WEBPACK_IMPORTED_MODULE_2__/* .compareBytes */ .Xo)(b.path,c.path))}
function tidyFolder(a){return a.split(/[/\\]/).filter(a=>a!==""&&a!==".").join("/")}

/***/ }),

/***/ 854:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: function() { return /* binding */ Revisions; }
});

// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/read/sources/checkout.es
var checkout = __webpack_require__(2753);
// EXTERNAL MODULE: ./packages/core/src/read/sources/folder-snapshot.es
var folder_snapshot = __webpack_require__(8856);
// EXTERNAL MODULE: ./packages/core/src/read/sources/repository-root.es
var repository_root = __webpack_require__(5472);
// EXTERNAL MODULE: ./packages/core/src/read/sources/workflow-files.es
var workflow_files = __webpack_require__(8886);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/commits.es
var commits = __webpack_require__(3557);
// EXTERNAL MODULE: ./packages/core/src/read/sources/api-snapshot.es + 1 modules
var api_snapshot = __webpack_require__(9627);
// EXTERNAL MODULE: ./packages/core/src/read/sources/git.es
var git = __webpack_require__(955);
// EXTERNAL MODULE: ./packages/core/src/read/sources/git-snapshot.es + 1 modules
var git_snapshot = __webpack_require__(111);
;// CONCATENATED MODULE: ./packages/core/src/read/subject/commit-reader.es







const fullId=/^([0-9a-f]{40}|[0-9a-f]{64})$/;
class CommitReader{
dir;
repo;
isInJob;
local=(0,once/* oncePerKey */.G5)(async a=>this.dir?(0,git/* resolveCommit */.WL)(this.dir,a):undefined);
fromGit=(0,once/* oncePerKey */.G5)(commit=>({...(0,git_snapshot/* gitSnapshot */.B)(this.dir??".",commit),commit}));
fromApi=(0,once/* once */.Oo)(async()=>{const a=await this.repo();return a&&{repo:a,open:(0,api_snapshot/* apiSnapshots */.U)(a)}});
constructor(a,b,c=false){this.dir=a;this.repo=b;this.isInJob=c}
open=(0,once/* oncePerKey */.G5)(async a=>{
const b=await this.openLocal(a);
if(b)return b;
const c=await this.fromApi();
const d=!fullId.test(a)&&(/^(HEAD\b|@)/.test(a)||!this.isInJob);
if(this.dir&&(!c||d))await (0,checkout/* requireOpenCheckout */.ym)(this.dir);
if(!c||a.startsWith("-"))throw await this.whyNotLocal(a);
const commit=fullId.test(a)?a:(await (0,commits/* getCommit */.kO)(c.repo,a.replace(/^origin\//,""))).sha;
return{...c.open(commit),commit}});
async openLocal(a){
const commit=await this.local(a)??(fullId.test(a)?undefined:await this.local(`origin/${a}`));
return commit===undefined?undefined:this.fromGit(commit)}
async mergeBase(b,c,d){
const e=this.dir&&await (0,git/* askGit */.gG)(this.dir,["merge-base",b,c]);
if(e&&!(d&&d!==e&&await this.isShallow()))return this.fromGit(e);
if(d)return this.open(d);
const g=await this.fromApi();
if(g)return this.open(await (0,commits/* findMergeBase */.fe)(g.repo,b,c));
throw new errors/* CouldNotCheck */.xy(`The checkout shows no common ancestor of ${b} and ${c}. Fetch its whole history, or name a server.`)}
async message({commit}){
const a=this.dir&&await (0,git/* askGit */.gG)(this.dir,["log","-1","--format=%B",commit,"--"]);
const b=a===undefined?await this.fromApi():undefined;
return b?(await (0,commits/* getCommit */.kO)(b.repo,commit)).message:a??""}
async whyNotLocal(d){
const e=this.dir??".";
const f="or name a server to read it from.";
if(!await (0,git/* canRunGit */.KV)(e)){return new errors/* CouldNotCheck */.xy(`"${d}" cannot be read, since git cannot be run. Install git, ${f}`)}
try{await (0,git/* git */.$Y)(e,["rev-parse","--git-dir"])}catch(a){return new errors/* UsageError */.eb(`"${d}" cannot be read. Name a git checkout, ${f}
${(0,errors/* messageOf */.bD)(a)}`)}
return new errors/* UsageError */.eb(`"${d}" is not a commit in ${e}. Check the name, fetch it, ${f}`)}
async isShallow(){return await (0,git/* askGit */.gG)(this.dir??".",["rev-parse","--is-shallow-repository"])==="true"}}
;// CONCATENATED MODULE: ./packages/core/src/read/subject/revisions.es







class Revisions{
subject;
commits;
constructor(a){this.subject=a;this.commits=new CommitReader(a.settings.dir,()=>a.repo(),a.settings.job!==undefined)}
target=(0,once/* once */.Oo)(async()=>{
const a=this.subject.settings.base??(await this.subject.pull())?.base.sha;
return a===undefined?undefined:this.commits.open(a)});
files=(0,once/* once */.Oo)(async()=>{
const{base:a,job:b,dir:c}=this.subject.settings;
const f=await this.namedHead();
if(f!==undefined||a!==undefined)return this.commits.open(f??"HEAD");
if(b?.sha)return this.commits.open(b.sha);
if(c!==undefined&&(0,repository_root/* isBareRepository */.R6)(c))return this.commits.open("HEAD");
const g=c===undefined?undefined:(0,folder_snapshot/* folderSnapshot */.D)(c);
if(g&&await this.standsForRepo(g))return g;
return this.commits.open((await this.subject.serverBranch()).tip)});
change=(0,once/* once */.Oo)(async()=>{
const{job:a}=this.subject.settings;
const[b,c,d]=await Promise.all([
this.namedHead().then(b=>this.commits.open(b??a?.sha??"HEAD")),this.target().then(a=>a??this.branchTip()),
this.mergeBaseOfPull()]);
return{head:b,target:c,base:await this.commits.mergeBase(c.commit,b.commit,d)}});
async branchTip(){
if(await this.subject.gitea())return this.commits.open((await this.subject.serverBranch()).tip);
const b=await this.subject.branch();
const tip=await this.commits.openLocal(`origin/${b}`)??await this.commits.openLocal(b);
if(!tip&&this.subject.settings.dir)await (0,checkout/* requireOpenCheckout */.ym)(this.subject.settings.dir);
if(!tip)throw new errors/* UsageError */.eb(`There is no branch ${b} here to compare with. Name the target with --base.`);
return tip}
async namedHead(){return this.subject.settings.head??(await this.subject.pull())?.head.sha}
async mergeBaseOfPull(){
const{base:a,head:b}=this.subject.settings;
if(a!==undefined||b!==undefined)return undefined;
const[c,d]=await Promise.all([this.subject.pull(),this.subject.currentPull()]);
return(d?.head.sha===c?.head.sha?d:c)?.merge_base||undefined}
async standsForRepo(a){
const{repo:b,workflowsDir:c}=this.subject.settings;
if(b===undefined||!await this.subject.gitea())return true;
const nameOf=a=>a.split("/")[1]?.toLowerCase();
const d=await this.subject.origin();
if(d)return nameOf(d.repo)===nameOf(b);
return(await (0,workflow_files/* findWorkflowFiles */.S)(a,{readsForgejoFolder:true},c)).folder!==undefined}}

/***/ }),

/***/ 2261:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: function() { return /* binding */ Subject; }
});

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/base/once.es
var once = __webpack_require__(4272);
// EXTERNAL MODULE: ./packages/core/src/model/profile/profile.es + 2 modules
var profile = __webpack_require__(4506);
// EXTERNAL MODULE: ./packages/core/src/model/profile/releases.es
var releases = __webpack_require__(4151);
// EXTERNAL MODULE: ./packages/core/src/read/config/config.es
var config = __webpack_require__(2599);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/branches.es
var branches = __webpack_require__(565);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/pulls.es
var pulls = __webpack_require__(7631);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/refusal.es
var refusal = __webpack_require__(2039);
// EXTERNAL MODULE: ./packages/core/src/read/gitea/repositories.es + 1 modules
var repositories = __webpack_require__(134);
// EXTERNAL MODULE: ./packages/core/src/read/sources/git.es
var git = __webpack_require__(955);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./packages/core/src/read/sources/plain-clone.es


const redirectsGit=/^GIT_(?!EDITOR|PAGER|SSH|SSL|ASKPASS|TERMINAL|AUTHOR|COMMITTER|CONFIG_(GLOBAL|NOSYSTEM))/;
const unusualConfig=/\[include|\[extensions|\[remote\.|worktree|bare\s*=\s*true|\\|\][ \t]*\S/i;
function readPlainOrigin(e){
if(Object.keys(process.env).some(a=>redirectsGit.test(a)))return undefined;
const inGit=a=>(0,external_node_path_.join)(e,".git",a);
try{
if(![e,inGit(".")].every(a=>(0,external_node_fs_.lstatSync)(a).uid===process.geteuid?.()))return undefined;
const d=(0,external_node_fs_.readFileSync)(inGit("config"),"utf8");
if(unusualConfig.test(d)||!(0,external_node_fs_.existsSync)(inGit("HEAD")))return undefined;
const f=d.split(/^\s*(?=\[)/m).filter(a=>/^\[remote\s+"(.*)"\]/i.exec(a)?.[1]==="origin");
const g=[...f.join("\n").matchAll(/^\s*url\s*=(.*)/gim)].at(-1)?.[1]?.trim();
if(g!==undefined&&/["#;\s]/.test(g))return undefined;
const h=inGit("refs/remotes/origin/HEAD");
if(!(0,external_node_fs_.lstatSync)(h,{throwIfNoEntry:false}))return{url:g};
const i=/^ref: (\S+)\s*$/.exec((0,external_node_fs_.readFileSync)(h,"utf8"))?.[1];
return i===undefined?undefined:{url:g,head:i}}catch{return undefined}}
;// CONCATENATED MODULE: ./packages/core/src/read/sources/remote.es


const otherForges=/(^|\.)(github\.com|gitlab\.com|bitbucket\.org|dev\.azure\.com)$/;
function parseRemote(a){
const b=a.includes("://")?a:a.replace(/^([^/:]{2,}):\/?/,"ssh://$1/");
if(!URL.canParse(b))return undefined;
const c=new URL(b);
const[,d,e]=/^(.*)\/([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(c.pathname)??[];
if(!e||!c.hostname||otherForges.test(c.hostname))return undefined;
return{serverUrl:c.protocol.startsWith("http")?c.origin+d:`https://${c.hostname}`,repo:e}}
async function originOf(c){
const d=readPlainOrigin(c);
const e=d?d.url:await (0,git/* askGit */.gG)(c,["config","--get","remote.origin.url"]);
const f=e===undefined?undefined:parseRemote(e);
return f&&(d||await (0,git/* askGit */.gG)(c,["rev-parse","--show-prefix"])==="")?f:undefined}
async function originBranchOf(c){
const d=readPlainOrigin(c);
const e=d?d.head:await (0,git/* askGit */.gG)(c,["symbolic-ref","--quiet","refs/remotes/origin/HEAD"]);
return e?.replace("refs/remotes/origin/","")}
// EXTERNAL MODULE: ./packages/core/src/read/gitea/gitea.es
var gitea = __webpack_require__(1);
// EXTERNAL MODULE: ./packages/core/src/read/sources/checkout.es
var checkout = __webpack_require__(2753);
;// CONCATENATED MODULE: ./packages/core/src/read/subject/find-server.es



const guessSilenceSeconds=2;
async function findServer(e,f){
const{offline:g,serverUrl:h,token:i,silenceSeconds:j,firstRetrySeconds:k}=e;
if(g)return{};
if(h)return{gitea:new gitea/* Gitea */.T({serverUrl:h,token:i,silenceSeconds:j,firstRetrySeconds:k})};
const guess=(await f())?.serverUrl;
if(!guess){const{dir:a}=e;if(a&&(0,checkout/* mayHaveOrigin */.QY)(a))await (0,checkout/* requireOpenCheckout */.ym)(a,"Or name the server and the repository, or give --offline.");return{}}
try{
await new gitea/* Gitea */.T({serverUrl:guess,silenceSeconds:guessSilenceSeconds,firstRetrySeconds:0}).version();
return{gitea:new gitea/* Gitea */.T({serverUrl:guess,silenceSeconds:j,firstRetrySeconds:k})}}catch(c){
if(!(c instanceof errors/* CouldNotCheck */.xy))throw c;
const b=`no Gitea answers without a token at ${guess}, the origin remote's host, so this run is offline`;
return{caveat:{rule:"no-server",severity:"note",message:b,fix:"name the server with --server-url or GITEA_HOST"}}}}
// EXTERNAL MODULE: ./packages/core/src/read/subject/revisions.es + 1 modules
var revisions = __webpack_require__(854);
;// CONCATENATED MODULE: ./packages/core/src/read/subject/subject.es













class Subject{
settings;
knownServer;
revisions;
parts=new Map;
constructor(a,b){this.settings=a;this.knownServer=b;this.revisions=new revisions/* Revisions */.h(this)}
origin=(0,once/* once */.Oo)(async()=>this.settings.dir?originOf(this.settings.dir):undefined);
server=(0,once/* readOnce */.WY)(async()=>this.knownServer?{gitea:this.knownServer}:findServer(this.settings,this.origin));
async gitea(){return(await this.server()).gitea}
repo=(0,once/* once */.Oo)(async()=>{
const a=await this.gitea();
if(!a)return undefined;
const c=this.settings.repo??(await this.origin())?.repo;
if(!c)throw new errors/* UsageError */.eb("Which repository? Name it with --repo owner/name or REPO.");
return a.repo(c)});
async requireGitea(){return await this.gitea()??needsServer()}
async requireRepo(){return await this.repo()??needsServer()}
repository=(0,once/* once */.Oo)(async()=>(0,repositories/* getRepository */.TM)(await this.requireRepo()));
pull=(0,once/* once */.Oo)(async()=>{
const{job:a}=this.settings;
const b=this.settings.pull??a?.pullNumber;
if(b===undefined)return undefined;
if(a?.pull?.number===b)return a.pull;
return (0,pulls/* getPull */.Cs)(await this.requireRepo(),b)});
currentPull=(0,once/* once */.Oo)(async()=>{
const[a,b]=await Promise.all([this.pull(),this.repo()]);
if(!a||!b||a!==this.settings.job?.pull)return a;
return await (0,refusal/* unlessRefused */.J0)([403,404],(0,pulls/* getPull */.Cs)(b,a.number))??a});
branch=(0,once/* once */.Oo)(async()=>{const{branch:a,fallbackBranch:b}=this.settings;return a??(await this.pull())?.base.ref??b??this.defaultBranch()});
defaultBranch=(0,once/* once */.Oo)(async()=>{
const{job:a,dir:b}=this.settings;
if(a?.defaultBranch)return a.defaultBranch;
if(await this.repo())return(await this.repository()).default_branch;
return b&&await originBranchOf(b)||"main"});
serverBranch=(0,once/* once */.Oo)(async()=>(0,branches/* getBranch */.d)(await this.requireRepo(),await this.branch()));
protection=(0,once/* once */.Oo)(async()=>{
const{require:a}=this.settings;
if(a.length===0&&await this.gitea())return(await this.serverBranch()).protection;
const b=a.length>0?a:(await this.config()).value.required;
return b&&{protected:true,checksEnabled:true,patterns:b}});
config=(0,once/* readOnce */.WY)(async()=>(0,config/* loadConfig */.Z)(await this.revisions.target()??await this.revisions.files()));
release=(0,once/* readOnce */.WY)(async()=>{
const a=await this.findVersion();
const{runnerVersion:b,runnerLabels:c}=this.settings;
return{version:a,...(0,profile/* resolveProfile */.m)(a.giteaVersion,{version:b,labels:c})}});
async profile(){return(await this.release()).profile}
async runnerChoice(){
const{value:a}=await this.config();
return{
version:this.settings.runnerVersion??a["runner-version"],
labels:this.settings.runnerLabels??[a["runner-label"]??[],a["runner-labels"]??[]].flat()}}
profileWithRunner=(0,once/* once */.Oo)(async()=>{
const[b,c]=await Promise.all([this.profile(),this.runnerChoice()]);
const d=(0,profile/* resolveProfile */.m)(b.version,c).profile;
return (0,external_node_util_.isDeepStrictEqual)(d.runner,b.runner)?b:d});
async pedantic(){return this.settings.pedantic||((await this.config()).value.pedantic??false)}
account(){
const{version:a,note:b,profile:c}=this.release.known()??{};
const d=b?{rule:"unknown-gitea-version",severity:"note",message:b}:[];
const e=c&&{server:c.title,evidence:c.evidence};
return{...a,...e,caveats:[this.server.known()?.caveat??[],d].flat()}}
part(a){if(!this.parts.has(a))this.parts.set(a,new a(this));return this.parts.get(a)}
async sibling(a,b){
const{giteaVersion:c,runnerVersion:d,runnerLabels:e,pedantic:f,require:g,workflowsDir:h}=this.settings;
return new Subject({offline:false,repo:a,branch:b,giteaVersion:c,runnerVersion:d,runnerLabels:e,pedantic:f,require:g,workflowsDir:h},await this.requireGitea())}
async findVersion(){
if(this.settings.giteaVersion)return{giteaVersion:this.settings.giteaVersion,giteaVersionSource:"flag"};
const a=await this.gitea();
if(a)return{giteaVersion:await a.version(),giteaVersionSource:"server"};
const configured=(await this.config()).value["gitea-version"]?.toString();
return{giteaVersion:configured??releases/* newestVersion */.Rg,giteaVersionSource:configured?"config":"default"}}}
function needsServer(){throw new errors/* UsageError */.eb("This needs a server: name it with --server-url or GITEA_HOST, and leave out --offline.")}

/***/ }),

/***/ 2886:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: function() { return /* binding */ groupEqual; }
/* harmony export */ });
/* harmony import */ var _base_finding_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3578);
/* harmony import */ var _base_finding_key_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9448);
/* harmony import */ var _base_group_by_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(454);



function groupEqual(d){
const e=(0,_base_group_by_es__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)((0,_base_finding_es__WEBPACK_IMPORTED_MODULE_1__/* .worstFirst */ .m)(d),a=>{const{repo:c,severity:d,message:e,fix:f}=a;return c===undefined?a:JSON.stringify([(0,_base_finding_key_es__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .T)(a),d,e,f])});
return[...e.values()]}

/***/ }),

/***/ 8899:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fq: function() { return /* binding */ inertLine; },
/* harmony export */   g$: function() { return /* binding */ printable; },
/* harmony export */   nl: function() { return /* binding */ inertJson; }
/* harmony export */ });
const unprintable=/[\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
function unicodeEscape(a){return`\\u${a.charCodeAt(0).toString(16).padStart(4,"0")}`}
function printable(a){return a.replace(unprintable,a=>({"\n":"\\n","\r":"\\r"})[a]??unicodeEscape(a))}
function inertLine(a){return printable(a).replaceAll("##[","##\\[").replace(/^(\s*)::/,"$1\\::")}
function inertJson(a,b){return JSON.stringify(a,undefined,b).replace(unprintable,a=>a==="\n"?a:unicodeEscape(a)).replaceAll("##[","##\\u005b")}

/***/ }),

/***/ 6078:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D9: function() { return /* binding */ markdownCode; },
/* harmony export */   Qj: function() { return /* binding */ markdownTable; },
/* harmony export */   dI: function() { return /* binding */ markdownBlock; },
/* harmony export */   iQ: function() { return /* binding */ markdownLink; },
/* harmony export */   nv: function() { return /* binding */ markdownSentence; },
/* harmony export */   p7: function() { return /* binding */ markdownText; }
/* harmony export */ });
/* harmony import */ var _inert_text_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8899);

const zeroWidthSpace="\u200B";
function markdownText(a){
return (0,_inert_text_es__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(a).replace(/[\\`*[\]|~$#]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu,"\\$&").replace(/[&<>]/g,a=>({"&":"&amp;","<":"&lt;"})[a]??"&gt;").replace(/@|[#!](?=\d)|:(?=\/\/|[\w+-]+:)|www(?=\.)/gi,`$&${zeroWidthSpace}`).replace(/^\s+/,"").replace(/^[-+=:]|(?<=^\d+)[.)](?= |$)/,"\\$&")}
function fenceFor(a,b){const longest=(a.match(/`+/g)??[]).reduce((a,b)=>Math.max(a,b.length),0);return"`".repeat(Math.max(b,longest+1))}
function markdownCode(b){const c=(0,_inert_text_es__WEBPACK_IMPORTED_MODULE_0__/* .inertLine */ .Fq)(b)||" ";const d=fenceFor(c,1);return d.length===1?`\`${c}\``:`${d} ${c} ${d}`}
function markdownSentence(a){
const b=a.split(/("[^"]*"|(?<![`\w])`[^`\n]+`(?![`\w]))/);
const asText=(a,b)=>b===0?markdownText(a):markdownText(`.${a}`).slice(1);
return b.map((a,b)=>b%2===1&&a.startsWith("`")?markdownCode(a.slice(1,-1)):asText(a,b)).join("")}
function markdownBlock(b,c="text"){const d=b.map(_inert_text_es__WEBPACK_IMPORTED_MODULE_0__/* .inertLine */ .Fq).join("\n");const e=fenceFor(d,3);return`${e}${c}
${d}
${e}`}
function markdownLink(a,b){
if(!/^https?:\/\//i.test(b)||!URL.canParse(b))return markdownText(a);
const c=new URL(b).href.replace(/[()|\\`[\]]/g,a=>`%${a.charCodeAt(0).toString(16)}`);
return`[${markdownText(a)}](${c})`}
function markdownTable(a,b){
const line=a=>`| ${a.map(a=>a.replace(/(?<!\\)\|/g,"\\|")).join(" | ")} |`;
return[line(a),line(a.map(()=>"---")),...b.map(line)].join("\n")}

/***/ }),

/***/ 7978:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: function() { return /* binding */ redacted; }
/* harmony export */ });
function redacted(a,b){
if(b===undefined||b.length<8)return a;
const mask=(a,c)=>typeof c==="string"?c.replaceAll(b,"***"):c;
return JSON.parse(JSON.stringify(a,mask))}

/***/ }),

/***/ 6279:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: function() { return /* binding */ renderMarkdown; },
/* harmony export */   X: function() { return /* binding */ findingMarkdown; }
/* harmony export */ });
/* harmony import */ var _equal_findings_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2886);
/* harmony import */ var _markdown_text_es__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6078);
/* harmony import */ var _render_text_es__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6080);
/* harmony import */ var _report_es__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8415);




function renderMarkdown(c){
const d=[...c.error?.split("\n")??[],...c.unverified??[]];
const f=c.findings.filter(({preexisting:a})=>a);
const told=b=>(0,_equal_findings_es__WEBPACK_IMPORTED_MODULE_0__/* .groupEqual */ .q)(b).map(([a,...b])=>groupMarkdown(a,b));
return[
`## ${c.gate}: ${c.verdict}`,requirementsTable(c.requirements??[]),(0,_markdown_text_es__WEBPACK_IMPORTED_MODULE_1__/* .markdownText */ .p7)((0,_report_es__WEBPACK_IMPORTED_MODULE_2__/* .closingLine */ .o)(c)),...d.map(a=>`**Could not check:** ${(0,_markdown_text_es__WEBPACK_IMPORTED_MODULE_1__/* .markdownSentence */ .nv)(a)}`),
...told(c.findings.filter(({preexisting:a})=>!a)),f.length>0&&`## ${_render_text_es__WEBPACK_IMPORTED_MODULE_3__/* .oldProblemsTitle */ .sR}`,...told(f),c.patch&&diffBlock(c.patch),
c.markdown??(c.lines?.length?(0,_markdown_text_es__WEBPACK_IMPORTED_MODULE_1__/* .markdownBlock */ .dI)(c.lines):"")].filter(Boolean).join("\n\n")}
function requirementsTable(a){
const b=a.map(({pattern:a,status:b,reason:d=""})=>[(0,_markdown_text_es__WEBPACK_IMPORTED_MODULE_1__/* .markdownCode */ .D9)(a),b,(0,_markdown_text_es__WEBPACK_IMPORTED_MODULE_1__/* .markdownSentence */ .nv)(d)]);
return b.length===0?"":(0,_markdown_text_es__WEBPACK_IMPORTED_MODULE_1__/* .markdownTable */ .Qj)(["Required pattern","Status","Why"],b)}
function findingMarkdown(a){return groupMarkdown(a,[])}
function groupMarkdown(a,f){
const{severity:g,rule:i,message:j,explanation:k,quote:l,related:m=[],url:n,witness:o,fix:p}=a;
const q=(0,_render_text_es__WEBPACK_IMPORTED_MODULE_3__/* .locationOf */ .hD)(a);
const r=[
q&&`- Where: ${(0,_markdown_text_es__WEBPACK_IMPORTED_MODULE_1__/* .markdownCode */ .D9)(q)}`,...f.map(a=>`- Also in: ${(0,_markdown_text_es__WEBPACK_IMPORTED_MODULE_1__/* .markdownCode */ .D9)((0,_render_text_es__WEBPACK_IMPORTED_MODULE_3__/* .locationOf */ .hD)(a))}`),...m.map(a=>`- See ${(0,_markdown_text_es__WEBPACK_IMPORTED_MODULE_1__/* .markdownCode */ .D9)((0,_render_text_es__WEBPACK_IMPORTED_MODULE_3__/* .locationOf */ .hD)(a))}: ${(0,_markdown_text_es__WEBPACK_IMPORTED_MODULE_1__/* .markdownSentence */ .nv)(a.label)}`),
n&&`- ${(0,_markdown_text_es__WEBPACK_IMPORTED_MODULE_1__/* .markdownLink */ .iQ)("See it on the server",n)}`,...(a.consequences??[]).map(a=>`- As a result: ${(0,_markdown_text_es__WEBPACK_IMPORTED_MODULE_1__/* .markdownSentence */ .nv)(a.message)}`),
o&&`- Witness: ${(0,_markdown_text_es__WEBPACK_IMPORTED_MODULE_1__/* .markdownSentence */ .nv)(o.description)}`,p&&`- Fix: ${(0,_markdown_text_es__WEBPACK_IMPORTED_MODULE_1__/* .markdownSentence */ .nv)(p)}`];
return[
`### ${g} ${(0,_markdown_text_es__WEBPACK_IMPORTED_MODULE_1__/* .markdownCode */ .D9)(i)}: ${(0,_markdown_text_es__WEBPACK_IMPORTED_MODULE_1__/* .markdownSentence */ .nv)(j)}`,k&&(0,_markdown_text_es__WEBPACK_IMPORTED_MODULE_1__/* .markdownSentence */ .nv)(k),l?.length&&(0,_markdown_text_es__WEBPACK_IMPORTED_MODULE_1__/* .markdownBlock */ .dI)(l),r.filter(Boolean).join("\n"),
...(a.remedies??[]).flatMap(remedyMarkdown)].filter(Boolean).join("\n\n")}
function remedyMarkdown({title:a,safe:c,diff:d="",patterns:f}){
const{add:g=[],remove:h=[]}=f??{};
const i=[...h.map(a=>`- ${a}`),...g.map(a=>`+ ${a}`)];
return[
`**${c?"Safe remedy":"Remedy that needs your decision"}:** ${(0,_markdown_text_es__WEBPACK_IMPORTED_MODULE_1__/* .markdownSentence */ .nv)(a)}`,d&&diffBlock(d),
i.length>0?(0,_markdown_text_es__WEBPACK_IMPORTED_MODULE_1__/* .markdownBlock */ .dI)(["@@ required patterns @@",...i],"diff"):""]}
function diffBlock(a){const c=a.replaceAll("\uFEFF","").trimEnd().split(/\r?\n/);return (0,_markdown_text_es__WEBPACK_IMPORTED_MODULE_1__/* .markdownBlock */ .dI)(c.filter(a=>!a.startsWith("diff --git ")),"diff")}

/***/ }),

/***/ 6080:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  hD: function() { return /* binding */ locationOf; },
  sR: function() { return /* binding */ oldProblemsTitle; },
  S5: function() { return /* binding */ renderText; }
});

// EXTERNAL MODULE: ./lazy/picocolors.js.es
var picocolors_js = __webpack_require__(7059);
var picocolors_js_default = /*#__PURE__*/__webpack_require__.n(picocolors_js);
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/tell/equal-findings.es
var equal_findings = __webpack_require__(2886);
;// CONCATENATED MODULE: ./packages/core/src/base/doubt.es
const doubtKinds={
"unread-call":"A called workflow could not be read.",
"unread-file":"A file could not be read.",
"unread-issue":"An issue that a comment names could not be looked up.",
"unread-protection":"It is not known what the branch requires.",
"unread-script":"A script could not be read.",
"unsure-mask":"A script loses a command's failure, and the command may be a check.",
"run-time-name":"A job's name is known only when it runs.",
"run-time-condition":"An `if` depends on a value that is known only at run time.",
"run-time-group":"A `concurrency` group depends on a value that is known only at run time.",
"invalid-condition":"An `if` cannot be evaluated.",
"unknown-reaction":"It is not known whether a job fails after one that it needs.",
"unknown-poster":"Something other than a job may post a required context.",
"unknown-runner":"It is not known whether a runner has the labels that a job asks for.",
"unknown-fact":"It is not known what this release of the server does.",
"search-cap":"There were too many cases to try them all.",
"rule-failed":"A rule could not finish."};
// EXTERNAL MODULE: ./packages/core/src/base/finding.es
var finding = __webpack_require__(3578);
// EXTERNAL MODULE: ./packages/core/src/base/finding-key.es
var finding_key = __webpack_require__(9448);
// EXTERNAL MODULE: ./packages/core/src/base/group-by.es
var group_by = __webpack_require__(454);
// EXTERNAL MODULE: ./packages/core/src/base/rule-ids.es
var rule_ids = __webpack_require__(4868);
;// CONCATENATED MODULE: ./packages/core/src/tell/folded-notes.es





function isFolded(a,{foldsNotes:b,caveats:d=[]}){return!!b&&a.severity==="note"&&!d.some(b=>(0,finding_key/* keyOf */.T)(b)===(0,finding_key/* keyOf */.T)(a))}
function shownFindings(a){return (0,finding/* worstFirst */.m)(a.findings).filter(b=>!isFolded(b,a))}
function foldedNotes(b){
const c=b.findings.filter(a=>isFolded(a,b));
return[...(0,group_by/* groupBy */.$)(c,({rule:a,doubt:b})=>`${a} ${b?.kind}`).values()].map(b=>{const[{rule:c,doubt:d}]=b;return{rule:c,count:b.length,about:d?doubtKinds[d.kind]:(0,rule_ids/* cataloguedRule */.EJ)(c)?.about??""}})}
// EXTERNAL MODULE: ./packages/core/src/tell/inert-text.es
var inert_text = __webpack_require__(8899);
// EXTERNAL MODULE: ./packages/core/src/tell/report.es + 1 modules
var report = __webpack_require__(8415);
;// CONCATENATED MODULE: ./packages/core/src/tell/render-text.es






const noColours={bold:String,dim:String,red:String,yellow:String,green:String,cyan:String,magenta:String};
const oldProblemsTitle="Already on the target branch";
function renderText(b,c){
const d=c?picocolors_js_default().createColors(true):noColours;
if(b.error!==undefined){return b.error.split("\n").map(a=>`${d.red("error")}: ${(0,inert_text/* inertLine */.Fq)(a)}`).join("\n")}
if(b.document!==undefined)return b.document.trimEnd().split("\n").map(inert_text/* inertLine */.Fq).join("\n");
const e=shownFindings(b);
const g=e.filter(({preexisting:a})=>a);
const told=a=>(0,equal_findings/* groupEqual */.q)(a).map(([a,...b])=>findingLines(a,b,d));
const k=[
(b.requirements??[]).map(a=>requirementLine(a,d)),...told(e.filter(({preexisting:a})=>!a)),
g.length>0?[d.bold(`${oldProblemsTitle}:`)]:[],...told(g),foldedLines(b,d),(b.lines??[]).map(inert_text/* inertLine */.Fq),
(b.unverified??[]).map(a=>`${d.magenta("could not check")}: ${(0,inert_text/* inertLine */.Fq)(a)}`),[(0,inert_text/* inertLine */.Fq)((0,report/* closingLine */.o)(b))]];
const l=b.patch?`${b.patch}
`:"";
return l+k.filter(a=>a.length>0).map(a=>a.join("\n")).join("\n\n")}
function locationOf({repo:a,branch:b,file:c,line:d}){return[a,b&&`(${b})`,[c,d].filter(Boolean).join(":")].filter(Boolean).join(" ")}
function requirementLine({pattern:a,status:b,reason:c},d){
const{green:e,red:f,yellow:g,dim:h}=d;
const j={sound:e,wedge:f,hole:f,undecided:g,external:h}[b];
const k=b==="undecided"&&c?h(`  (${(0,inert_text/* inertLine */.Fq)(c)})`):"";
return`${j(b.padEnd("undecided".length))}  ${(0,inert_text/* inertLine */.Fq)(a)}${k}`}
function foldedLines(a,c){
const d=foldedNotes(a).map(({rule:a,count:d,about:e})=>`${c.cyan(`${(0,wording/* counted */.hS)(d,"note")} [${a}]`)}: ${e}`);
return d.length>0?[...d,c.dim("Add --verbose to see the notes.")]:[]}
function findingLines(a,b,f){
const{severity:g,rule:h,message:j,line:k,excerpt:l,explanation:m,quote:n=[],related:o=[],url:p,witness:q,fix:r}=a;
const s={error:f.red,warning:f.yellow,note:f.cyan}[g];
const labelled=(a,b)=>b?[`  ${f.dim(a)} ${(0,inert_text/* inertLine */.Fq)(b)}`]:[];
return[
f.bold(`${s(`${g}[${(0,inert_text/* inertLine */.Fq)(h)}]`)}: ${(0,inert_text/* inertLine */.Fq)(j)}`),...labelled("--\x3e",locationOf(a)),
...labelled(`${String(k).padStart(2)} |`,l&&(0,wording/* shortened */.vI)(l,160)),...m?[`  ${(0,inert_text/* inertLine */.Fq)(m)}`]:[],...n.flatMap(a=>labelled("   |",a||" ")),
...o.flatMap(a=>labelled("see:",`${locationOf(a)} (${a.label})`)),...labelled("see:",p),
...b.flatMap(a=>labelled("also in:",locationOf(a))),
...labelled("bears on:",a.affects&&a.affects.length>1?(0,wording/* listed */.KE)(a.affects.map(wording/* quoted */.TL)):undefined),
...(a.consequences??[]).flatMap(a=>labelled("so:",`${a.message} [${a.rule}]`)),...labelled("witness:",q?.description),
...a.remedies?.flatMap(({title:a},b)=>labelled(b===0?"fix:":" or:",a))??labelled("fix:",r)]}

/***/ }),

/***/ 5193:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F: function() { return /* binding */ formats; },
  X: function() { return /* binding */ render; }
});

// EXTERNAL MODULE: ./packages/core/src/tell/inert-text.es
var inert_text = __webpack_require__(8899);
// EXTERNAL MODULE: ./packages/core/src/base/finding.es
var finding = __webpack_require__(3578);
// EXTERNAL MODULE: ./packages/core/src/base/finding-key.es
var finding_key = __webpack_require__(9448);
;// CONCATENATED MODULE: ./packages/core/src/tell/render-json.es


function toJson(c){
const{gate:d,verdict:e,giteaVersion:f,giteaVersionSource:g,summary:h,checked:i,unverified:j,error:k,details:l,requirements:m}=c;
return{
schema:1,
gate:d,
verdict:e,
giteaVersion:f,
giteaVersionSource:g,
summary:h,
server:c.server,
evidence:c.evidence,
findings:(0,finding/* worstFirst */.m)(c.findings).map(a=>({...a,remedies:a.remedies?.map(a=>({...a,regions:undefined})),key:(0,finding_key/* keyOf */.T)(a)})),
checked:i,
unverified:j?.length?j:undefined,
error:k,
details:m?{...l,requirements:m}:l,
...c.fields}}
// EXTERNAL MODULE: ./packages/core/src/tell/render-markdown.es
var render_markdown = __webpack_require__(6279);
// EXTERNAL MODULE: ./lazy/crypto.es
var lazy_crypto = __webpack_require__(4430);
// EXTERNAL MODULE: ./packages/core/src/base/group-by.es
var group_by = __webpack_require__(454);
// EXTERNAL MODULE: ./packages/core/src/base/rule-ids.es
var rule_ids = __webpack_require__(4868);
;// CONCATENATED MODULE: ./packages/core/src/tell/render-sarif.es





function toSarif(a){
const c=(0,finding/* worstFirst */.m)(a.findings);
const d=[...new Set(c.map(({rule:a})=>a))];
const e=[...a.error===undefined?[]:[a.error],...a.unverified??[]];
return{
$schema:"https://json.schemastore.org/sarif-2.1.0.json",
version:"2.1.0",
runs:[
{
tool:{driver:{name:"molecule-gates",rules:d.map(descriptorOf)}},
invocations:[{executionSuccessful:e.length===0,toolExecutionNotifications:e.map(a=>({level:"error",message:messageOf(a)}))}],
columnKind:"utf16CodeUnits",
results:c.map(a=>resultOf(a,d.indexOf(a.rule))),
properties:{gate:a.gate,verdict:a.verdict,giteaVersion:a.giteaVersion}}]}}
function descriptorOf(a){const b=(0,rule_ids/* cataloguedRule */.EJ)(a);return b?{id:a,shortDescription:messageOf(b.about),defaultConfiguration:{level:b.severity}}:{id:a}}
function resultOf(b,d){
const{rule:e,severity:f,message:g,explanation:h,fix:i,file:j,line:k,related:l=[],kind:m,witness:n,job:o,context:p,repo:q}=b;
return{
ruleId:e,
ruleIndex:d,
level:f,
message:messageOf([g,h,i&&`Fix: ${i}`].filter(Boolean).join("\n")),
locations:j===undefined?[]:[locationOf(j,k)],
relatedLocations:l.map((a,b)=>({id:b,...locationOf(a.file,a.line),message:messageOf(a.label)})),
fixes:fixesOf(b),
partialFingerprints:{"findingKey/v1":(0,lazy_crypto.createHash)("sha256").update((0,finding_key/* keyOf */.T)(b)).digest("hex")},
properties:{kind:m,witness:n,job:o,context:p,repo:q}}}
function fixesOf({remedies:a=[]}){
const b=a.flatMap(({title:a,safe:b,edits:c,regions:e=[],patterns:f})=>{
if(!c)return[];
const g=c.map(({file:a,text:b},c)=>({file:a,deletedRegion:e[c],insertedContent:{text:b}}));
const h=[...(0,group_by/* groupBy */.$)(g,({file:a})=>a)].map(([a,b])=>({
artifactLocation:{uri:uriOf(a)},
replacements:b.map(({deletedRegion:a,insertedContent:b})=>({deletedRegion:a,insertedContent:b}))}));
return[{description:messageOf(a),artifactChanges:h,properties:{safe:b,patterns:f}}]});
return b.length>0?b:undefined}
function messageOf(a){return{text:a.replaceAll("](","\\](").replace(/[{}]/g,"$&$&")}}
function uriOf(a){return a.split("/").map(encodeURIComponent).join("/")}
function locationOf(a,b){const c=uriOf(a);return{physicalLocation:{artifactLocation:{uri:c},region:b===undefined?undefined:{startLine:b}}}}
// EXTERNAL MODULE: ./packages/core/src/tell/render-text.es + 2 modules
var render_text = __webpack_require__(6080);
;// CONCATENATED MODULE: ./packages/core/src/tell/render.es





const formats=["text","json","markdown","sarif"];
function render(f,g,h=false){
switch(g){case"text":return (0,render_text/* renderText */.S5)(f,h);case"json":return (0,inert_text/* inertJson */.nl)(toJson(f),2);case"markdown":return (0,render_markdown/* renderMarkdown */.G)(f);case"sarif":return (0,inert_text/* inertJson */.nl)(toSarif(f),2)}}

/***/ }),

/***/ 8415:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: function() { return /* binding */ closingLine; }
});

// EXTERNAL MODULE: ./packages/core/src/base/finding.es
var finding = __webpack_require__(3578);
// EXTERNAL MODULE: ./packages/core/src/base/group-by.es
var group_by = __webpack_require__(454);
;// CONCATENATED MODULE: ./packages/core/src/base/requirement-status.es
const requirementStates=["sound","wedge","hole","undecided","external"];
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
;// CONCATENATED MODULE: ./packages/core/src/tell/report.es




const versionSources={flag:"",server:"",config:" (from the config)",default:" (assumed: name yours with --gitea-version)"};
function closingLine(b){
const c=finding/* severities */.g.map(a=>({severity:a,count:b.findings.filter(b=>b.severity===a).length})).filter(({count:a})=>a>0).map(({severity:a,count:b})=>(0,wording/* counted */.hS)(b,a));
const e={pass:["No errors",...c],fail:c,unverified:["Unverified",...c]}[b.verdict];
const f=b.giteaVersion&&`, for ${b.server??`Gitea ${b.giteaVersion}`}${versionSources[b.giteaVersionSource??"flag"]}`;
const g=b.evidence==="read"?" We have not tested this release on a real server. What we know comes from its source code.":"";
const h=b.requirements?.length?` ${countStatuses(b.requirements)}.`:"";
return`${b.answer??e.join(", ")}. ${b.summary}${f??""}.${g}${h}`}
function countStatuses(a){
const e=(0,group_by/* groupBy */.$)(a,({status:a})=>a);
const f=requirementStates.flatMap(a=>{const b=e.get(a)?.length;if(!b)return[];return a==="wedge"||a==="hole"?(0,wording/* counted */.hS)(b,a):`${b} ${a}`});
return`${(0,wording/* counted */.hS)(a.length,"required pattern")}: ${f.join(", ")}`}

/***/ })

};
;