"use strict";exports.id=374;exports.ids=[374];exports.modules={6374:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__);__webpack_require__.d(
__webpack_exports__,{runTree:()=>runTree});var external_node_fs_=__webpack_require__(3024);var external_node_tty_=__webpack_require__(7066);var collections=__webpack_require__(895);var base_options=__webpack_require__(
4084);var paths=__webpack_require__(2142);var phrases=__webpack_require__(7372);var problem=__webpack_require__(2469);var version=__webpack_require__(4846);var help=__webpack_require__(9464);var scope=__webpack_require__(
8243);var tags=__webpack_require__(3413);var repository_disk=__webpack_require__(5870);var select_walk=__webpack_require__(2998);var terminal=__webpack_require__(8215);var writing_connectors=__webpack_require__(
1680);var writing_metadata=__webpack_require__(4261);var rows=__webpack_require__(7192);var totals=__webpack_require__(4395);var markup=__webpack_require__(7896);;const SUBPAGE="00Tree.html";function htmlHeader({
options,machine}){const title=(0,markup.ZD)(options.title);return`<!DOCTYPE html>
<html>
<head>
<meta charset="${(0,markup.ZD)(machine?.charset??"UTF-8")}">
<meta name="generator" content="treekeeper">
<title>${title}</title>
<style>
body { font-family: ui-monospace, monospace; }
a { text-decoration: none; }
a[href]:hover { text-decoration: underline; }
.NORM { color: inherit; }
.DIR { color: #0550ae; }
.EXEC { color: #116329; }
.FIFO { color: #8250df; }
</style>
</head>
<body>
	<h1>${title}</h1><p>
`}const HTML_FOOTER="</body>\n</html>\n";function html_anchor({node,name,depth},{options}){const base=options.baseHref.replace(/(?<=.)\/$/,"");const metadata=node.link?node.link.leadsTo:node.metadata;
const plain=metadata?.kind==="fifo"?"FIFO":"NORM";const kind=node.isFolder?"DIR":(metadata?.mode??0)&73?"EXEC":plain;const path=(0,markup.a)(node.entry.path,/[^\w!$&'()*,./:;=@~-]/gu);const page=options.
rerun&&node.isFolder&&depth===options.level?SUBPAGE:"";const href=`${base==="/"?"":base}/${path}${node.isFolder&&depth>0?`/${page}`:""}`;const attributes=[options.color&&`class="${kind}"`,node.info&&`\
title="${(0,markup.ZD)(node.info.join("\n"))}"`,options.links&&`href="${(0,markup.ZD)(href)}"`];const isAbsent=depth===0&&!node.metadata;return`<${["a",...isAbsent?[]:attributes.filter(Boolean)].join(
" ")}>${(0,markup.ZD)(depth===0?base:name)}</a>`}function formatHtml(trees,style){const{options}=style;const connectors={...(0,writing_connectors.Gg)({...options,ansiLines:false}),gap:"&nbsp;&nbsp;&nb\
sp; "};const lines=trees.flatMap(tree=>(0,rows.RO)((0,select_walk._p)(tree),style,connectors).map(row=>{const column=(0,writing_metadata.mJ)(row.node.metadata,style);const metadata=column&&`${column.replaceAll(
" ","&nbsp;")}&nbsp;&nbsp;`;const branch=options.indent&&(row.depth>0||row.node.metadata)?`	${row.branch}`:"";return`${options.metaFirst?metadata+branch:branch+metadata}${html_anchor(row,style)}${(0,rows.
UP)(row.node)}<br>
`}));return lines.join("")+(options.report?`<br><br><p>

${(0,totals.BS)((0,totals.vA)(trees),options)}

</p>
`:"")}var tree_machine=__webpack_require__(6729);var bytes=__webpack_require__(8545);var json=__webpack_require__(6007);var drawing=__webpack_require__(9782);var xml=__webpack_require__(112);;function fileOr(path,usual){
return path===void 0?usual:(0,repository_disk.dC)(()=>(0,bytes.yj)((0,external_node_fs_.readFileSync)(path)))??""}function formatWhole(trees,style){const{format,htmlIntro,htmlOutro}=style.options;const commentOf=({
info:info2})=>info2;if(format==="json")return(0,json.I)(trees,style,commentOf);if(format==="xml")return(0,xml.b)(trees,style,commentOf);return fileOr(htmlIntro,htmlHeader(style))+formatHtml(trees,style)+
fileOr(htmlOutro,HTML_FOOTER)}function writeListing(walks,style,write){if(style.options.format==="text")(0,drawing.Cy)(walks,style,write);else write(formatWhole(walks.map(walk=>(0,select_walk.Ih)(walk)),
style))}function isListingError({closed,metadata},depth,options){if(!closed)return false;if(depth===0)return!metadata;const{du,prune,dirsOnly,matchDirs,fromFile}=options;return closed.reason!=="recurs\
ive"&&!(du||prune&&!dirsOnly||matchDirs||fromFile)}var external_node_path_=__webpack_require__(6760);var gitignore=__webpack_require__(7765);var locate=__webpack_require__(653);var repository_source=__webpack_require__(
9430);var info=__webpack_require__(4863);var select_select=__webpack_require__(7291);;function pathListSource(text,readsLinks,own){const folders=new Map([["",new Map]]);const targets=new Map;for(const line of text.
split("\n").map(raw=>raw.replace(/\r+$/,""))){const arrow=readsLinks?line.indexOf(" -> "):-1;const path=arrow<0?line:line.slice(0,arrow);const names=path.split("/").filter(Boolean);let folder="";names.
forEach((name,at)=>{const isLast=at===names.length-1;const siblings=folders.get(folder)??new Map;folders.set(folder,siblings);folder=(0,paths.cm)(folder,name);const entry=siblings.get(name)??{name,path:folder,
kind:"file"};siblings.set(name,entry);if(isLast&&arrow>=0){entry.kind="link";targets.set(folder,line.slice(arrow+" -> ".length))}else if(!isLast||path.endsWith("/")){entry.kind="folder"}})}return{list:folder=>[
...folders.get(folder)?.values()??[]],stat:({kind,path})=>path===""&&own||{...(0,repository_source.n)(kind,false,0),mode:0},target:({path})=>targets.get(path)??"",read:()=>void 0}};const GLOBAL_INFO="\
/usr/share/finfo/global_info";function optionalFile(file){const bytes2=(0,repository_disk.dC)(()=>(0,external_node_fs_.readFileSync)(file));return bytes2?[{file,folder:"",bytes:bytes2}]:[]}function requiredFile(file){
const found=optionalFile(file);if(found.length===0)throw new problem.yo(`${(0,phrases.TL)(file)} cannot be read. Name a file that exists.`);return found}function gitJudge(directory,options){const named=options.
gitFiles.flatMap(requiredFile);const real=(0,repository_disk.dC)(()=>external_node_fs_.realpathSync.native(directory));if(real===void 0||!options.gitignore&&named.length===0)return()=>void 0;const top=(0,
locate.rW)(real)??real;const below=(0,locate._f)(top,real);const excluded=optionalFile((0,external_node_path_.join)(process.env.GIT_DIR??(0,external_node_path_.join)(top,".git"),"info","exclude"));const isIgnored=(0,
gitignore.T)((0,repository_disk.jx)(top),[...excluded,...named.map(file=>({...file,folder:below}))]);return entry=>isIgnored({...entry,path:(0,paths.cm)(below,entry.path)})?"hide":void 0}function sourceFor(operand,options){
const disk=(0,repository_disk.jx)(operand,options.sort==="none"?"disk":"any");const list2=options.fromFile?(0,repository_disk.dC)(()=>(0,external_node_fs_.readFileSync)(operand==="."?0:operand)):void 0;
if(!options.fromFile)return disk;return list2?pathListSource((0,bytes.yj)(list2),options.fromFileLinks,disk.stat(repository_source.D)):{...disk,list:()=>void 0}}function asPrefix(operand){const path=(0,
locate.sq)(operand);const{root}=(0,external_node_path_.parse)(path);return root+path.slice(root.length).replace(/\/+$/,"")}function walkAt(operand,options,visited){const name=options.fullPath?asPrefix(
operand):operand;const source=sourceFor(name,options);const infoFiles=options.infoFiles.flatMap(requiredFile);const judge=gitJudge(options.fromFile?".":name,options);const walk=(0,select_select.c)({source,
root:repository_source.D,options:options.fromFile?{...options,all:true,sort:options.sort==="none"?"name":options.sort}:options,judge:options.format==="html"?entry=>entry.name===SUBPAGE?"hide":judge(entry):
judge,info:options.info||infoFiles.length>0?(0,info.l)(source,[...optionalFile(GLOBAL_INFO),...infoFiles],false):void 0,collate:(0,tree_machine.iT)(),visited});const{root}=walk;return{...walk,root:{...root,
name,metadata:root.metadata??source.stat(repository_source.D)}}};const TREE_EXIT={fine:0,usage:1,unreadable:2};const USUAL_DATA_DESCRIPTOR=3;function dataDescriptor(){const asked=process.env.STDDATA_FD;
const descriptor=Number(asked)>0?Number(asked):USUAL_DATA_DESCRIPTOR;const stats=asked===void 0?void 0:(0,repository_disk.dC)(()=>(0,external_node_fs_.fstatSync)(descriptor));return stats&&(stats.isFile()||
stats.isFIFO()||stats.isSocket()||stats.isCharacterDevice())?descriptor:void 0}function intoFile(path,list2){const descriptor=(0,repository_disk.dC)(()=>(0,external_node_fs_.openSync)((0,repository_disk.
BX)(path),"w"));if(descriptor===void 0)throw new problem.yo(`${(0,phrases.TL)(path)} cannot be written. Name a file in a writable folder.`);try{return list2(descriptor)}finally{(0,external_node_fs_.closeSync)(
descriptor)}}function isAtLastLevel({entry},{level}){return entry.kind==="folder"&&entry.path.split("/").length===level}function writeSubpage(operand,path,options,visited){const folder=(0,paths.cm)(operand,
path);const baseHref=options.baseHref==="."?".":`${options.baseHref.replace(/\/$/,"")}/${path}`;(0,problem.jA)(()=>intoFile(`${folder}/${SUBPAGE}`,descriptor=>list([folder],{...options,baseHref},descriptor,
visited)))}function list(operands,given,descriptor,visited=new Set){const colored={...given,color:given.format==="html"?given.color:(0,tree_machine.zK)(given,(0,external_node_tty_.isatty)(descriptor))};
const machine=(0,tree_machine.LF)(colored);const options={...colored,charset:machine.charset??"ascii"};const subpages=[];let code=TREE_EXIT.fine;const walks=operands.map(operand=>{const walk=walkAt(operand,
options,visited);return(0,select_walk.VI)(walk,(node,depth)=>{if(isListingError(node,depth,options))code=TREE_EXIT.unreadable;if(options.rerun&&!options.fromFile&&depth>0&&isAtLastLevel(node,options))
subpages.push([walk.root.name,node.entry.path])})});writeListing(walks,{options,machine},text=>{(0,terminal.f4)(descriptor,text)});for(const[operand,path]of subpages)writeSubpage(operand,path,given,visited);
return code}function runTree(args){const problems=[];const parsed=(0,tags.rL)(args.map(text=>({text})),problems);const data=dataDescriptor();const options=(0,tags.MU)(data===void 0?base_options.G:{...base_options.
G,format:"json",indent:false},parsed.tags);const operands=parsed.operands.length>0?parsed.operands.map(({text})=>text):["."];(0,collections.BC)(problems,(0,scope.c)(parsed.tags,"tree",options));let code=TREE_EXIT.
fine;if(problems.length>0)code=void 0;else if(options.help)(0,terminal.cv)(`Usage: treekeeper tree [FLAG\u2026] [--] [DIR\u2026]

Lists folders as tree(1) 2.1.0 does.

${(0,help.L)(["all","disk","tree"])}`);else if(options.version)(0,terminal.cv)(`treekeeper ${version.x}, standing in for tree v2.1.0`);else{const{output}=options;const listTo=descriptor=>list(operands,
options,descriptor);code=(0,problem.CD)(problems,void 0,()=>output===void 0?listTo(data??terminal.UU):intoFile(output,listTo))}(0,terminal.xx)(problems);return code??TREE_EXIT.usage}}),6729:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{iT:()=>localeCollation,LF:()=>machineFor,zK:()=>wantsColor});var external_node_child_process_=__webpack_require__(1421);var external_node_os_=__webpack_require__(
8161);var collections=__webpack_require__(895);var disk=__webpack_require__(5870);var programs=__webpack_require__(3454);;function suffixes(color,extensions){return extensions.replace(/(\S+) ?/g,`*.$1\
=${color}:`)}const DEFAULT_COLORS=["no=00:fi=00:di=01;34:ln=01;36:pi=40;33:so=01;35:bd=40;33;01:cd=40;33;01:or=40;31;01:ex=01;32:",suffixes("01;32","BAT BTM CMD COM DLL EXE bat btm cmd com dll exe"),suffixes(
"01;31","Z arj bz2 deb gz lzh rpm tar taz tb2 tbz tbz2 tgz tz2 z zip zoo"),suffixes("01;35","asf avi bmp flac gif jpeg jpg m2a m2v mov mp3 mpeg mpg ogg ppm rm tga tif wav wmv xbm xpm")].join("");const KIND_KEYS={
folder:"di",file:"fi",link:"ln",fifo:"pi",socket:"so",char:"cd",block:"bd"};function paletteOf(definition){const pairs=definition.split(":").flatMap(pair=>{const[key="",value]=pair.split("=");return value?
[[key,value]]:[]});const colors=new Map(pairs);const bySuffix=pairs.filter(([key])=>key.startsWith("*")).reverse();const[left,right]=[colors.get("lc")??"\x1B[",colors.get("rc")??"m"];const end=colors.
get("ec")??left+(colors.get("rs")??"0")+right;const paint=(text,color)=>color===void 0?text:left+color+right+text+end;function colorOf(name,{kind,mode}){const when=(bits,key)=>(mode&bits)===bits?colors.
get(key):void 0;const special=kind==="folder"?when(514,"tw")??(mode&2?void 0:when(512,"st"))??when(2,"ow"):kind==="file"?when(2048,"su")??when(1024,"sg")??(mode&73?colors.get("ex"):void 0)??bySuffix.find(
([key])=>name.endsWith(key.slice(1)))?.[1]:void 0;return special??colors.get(KIND_KEYS[kind])}return{entry(text,name,metadata,link){if(link&&!link.leadsTo)return paint(text,colors.get("or")??colors.get(
"ln"));return paint(text,colorOf(name,link?.leadsTo&&colors.get("ln")==="target"?link.leadsTo:metadata))},target:(text,name,leadsTo)=>paint(text,leadsTo?colorOf(name,leadsTo):colors.get("mi")??colors.
get("no"))}};const DAYS="Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");const MONTHS="January February March April May June July August September October November December".split(
" ");const DAY=864e5;const COMPOSITES={c:"%a %b %e %H:%M:%S %Y",D:"%m/%d/%y",F:"%Y-%m-%d",r:"%I:%M:%S %p",R:"%H:%M",T:"%H:%M:%S",x:"%m/%d/%y",X:"%H:%M:%S"};function dayOfYear(date){return(Date.UTC(date.
getFullYear(),date.getMonth(),date.getDate())-Date.UTC(date.getFullYear(),0))/DAY}function thursdayOf(date){return new Date(date.getFullYear(),date.getMonth(),date.getDate()+3-(date.getDay()+6)%7)}function zoneOffset(date){
const minutes=Math.abs(date.getTimezoneOffset());return(date.getTimezoneOffset()>0?"-":"+")+String(Math.floor(minutes/60)*100+minutes%60).padStart(4,"0")}function zoneName(date){const names=["en-US","\
en-GB","en-AU","en-IN","ja"].map(locale=>new Intl.DateTimeFormat(locale,{timeZoneName:"short"}).formatToParts(date).find(({type})=>type==="timeZoneName"));return names.find(name=>/^[A-Z]+$/.test(name?.
value??""))?.value??zoneOffset(date).replace(/00$/,"")}const CONVERSIONS={a:date=>(DAYS[date.getDay()]??"").slice(0,3),A:date=>DAYS[date.getDay()]??"",b:date=>(MONTHS[date.getMonth()]??"").slice(0,3),
h:date=>(MONTHS[date.getMonth()]??"").slice(0,3),B:date=>MONTHS[date.getMonth()]??"",C:date=>[Math.floor(date.getFullYear()/100),2],d:date=>[date.getDate(),2],e:date=>[date.getDate(),2," "],g:date=>[thursdayOf(
date).getFullYear()%100,2],G:date=>[thursdayOf(date).getFullYear(),1],H:date=>[date.getHours(),2],I:date=>[date.getHours()%12||12,2],j:date=>[dayOfYear(date)+1,3],k:date=>[date.getHours(),2," "],l:date=>[
date.getHours()%12||12,2," "],m:date=>[date.getMonth()+1,2],M:date=>[date.getMinutes(),2],n:()=>"\n",p:date=>date.getHours()<12?"AM":"PM",P:date=>date.getHours()<12?"am":"pm",s:date=>[date.getTime()/1e3,
1," "],S:date=>[date.getSeconds(),2],t:()=>"	",u:date=>[date.getDay()||7,1],U:date=>[Math.floor((dayOfYear(date)+7-date.getDay())/7),2],V:date=>[Math.floor(dayOfYear(thursdayOf(date))/7)+1,2],w:date=>[
date.getDay(),1],W:date=>[Math.floor((dayOfYear(date)+7-(date.getDay()+6)%7)/7),2],y:date=>[date.getFullYear()%100,2],Y:date=>[date.getFullYear(),1],z:zoneOffset,Z:zoneName,"%":()=>"%"};function strftime(format,date){
return format.replace(/%([-_0^#]*)(\d{0,3})[EO]?([^])/g,(whole,flags,width,letter)=>{const composite=COMPOSITES[letter];const result=composite?strftime(composite,date):CONVERSIONS[letter]?.(date);if(result===
void 0)return whole;const chosenPad=flags.includes("0")?"0":flags.includes("_")?" ":void 0;if(typeof result==="string")return(flags.includes("^")?result.toUpperCase():result).padStart(Number(width),chosenPad);
const[value,usualWidth,pad="0"]=result;return flags.includes("-")?String(value).padStart(Number(width)):String(value).padStart(Math.max(Number(width),usualWidth),chosenPad??pad)})};const HALF_A_YEAR=6*
31*24*60*60;function localeFor(category){return[process.env.LC_ALL,process.env[category],process.env.LANG].find(Boolean)??"C"}function localeCollation(){const language=/^[a-z]{2,3}(?:_[A-Z]{2})?(?=[.@]|$)/.
exec(localeFor("LC_COLLATE"))?.[0];if(language===void 0)return void 0;const collator=new Intl.Collator(language.replace("_","-"),{ignorePunctuation:true});return(left,right)=>collator.compare(left,right)}
function accountName(database,id){const getent=(0,programs.K)("getent");const record=getent&&(0,external_node_child_process_.spawnSync)(getent,[database,String(id)],{encoding:"utf8"}).stdout;const own=database===
"passwd"?(0,disk.dC)(()=>(0,external_node_os_.userInfo)()):void 0;return/^[^:]+/.exec(record??"")?.[0]??(own?.uid===id?own.username:String(id))}function wantsColor({color,noColor},isTerminal){const{NO_COLOR,
CLICOLOR,CLICOLOR_FORCE,LS_COLORS,TREE_COLORS}=process.env;if(color||noColor||NO_COLOR)return color;return CLICOLOR_FORCE!==void 0||isTerminal&&(CLICOLOR!==void 0||Boolean(TREE_COLORS??LS_COLORS))}function machineFor(options){
const{env}=process;const multibyte=/utf-?8/i.test(localeFor("LC_CTYPE"))||process.platform==="win32"&&localeFor("LC_CTYPE")==="C";const now=Date.now()/1e3;const colors=env.TREE_COLORS??env.LS_COLORS??
"";return{multibyte,charset:options.charset??env.TREE_CHARSET??(multibyte?"UTF-8":void 0),userName:(0,collections.Bj)(uid=>accountName("passwd",uid)),groupName:(0,collections.Bj)(gid=>accountName("gro\
up",gid)),formatTime:(0,collections.Bj)(seconds=>{const isRecent=seconds<=now&&seconds+HALF_A_YEAR>=now;return strftime(options.timeFormat??(isRecent?"%b %e %H:%M":"%b %e  %Y"),new Date(seconds*1e3))}),
palette:options.color&&env.TERM!==void 0?paletteOf(colors||DEFAULT_COLORS):void 0}}}),9464:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,
{L:()=>optionHelp});var _table_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8248);function usageOf({flags,value,optional}){const joint=flags.at(-1)?.startsWith("--")?"=":" ";return flags.join("\
, ")+(value===void 0?"":optional?`[=${value}]`:joint+value)}function optionHelp(scopes){const sections=_table_js__WEBPACK_IMPORTED_MODULE_0__.z.flatMap(({section,specs})=>{const lines=specs.filter(({scope})=>scopes.
includes(scope)).map(spec=>`  ${usageOf(spec).padEnd(24)} ${spec.help}`);return lines.length>0?[`${section}:`,...lines].join("\n"):[]});return sections.join("\n\n")}})};;
