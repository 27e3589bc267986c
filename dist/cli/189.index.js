"use strict";exports.id=189;exports.ids=[189];exports.modules={3860:(module=>{var hasOwn=Object.prototype.hasOwnProperty;var toStr=Object.prototype.toString;var defineProperty=Object.defineProperty;var gOPD=Object.
getOwnPropertyDescriptor;var isArray=function isArray2(arr){if(typeof Array.isArray==="function"){return Array.isArray(arr)}return toStr.call(arr)==="[object Array]"};var isPlainObject=function isPlainObject2(obj){
if(!obj||toStr.call(obj)!=="[object Object]"){return false}var hasOwnConstructor=hasOwn.call(obj,"constructor");var hasIsPrototypeOf=obj.constructor&&obj.constructor.prototype&&hasOwn.call(obj.constructor.
prototype,"isPrototypeOf");if(obj.constructor&&!hasOwnConstructor&&!hasIsPrototypeOf){return false}var key;for(key in obj){}return typeof key==="undefined"||hasOwn.call(obj,key)};var setProperty=function setProperty2(target,options){
if(defineProperty&&options.name==="__proto__"){defineProperty(target,options.name,{enumerable:true,configurable:true,value:options.newValue,writable:true})}else{target[options.name]=options.newValue}};
var getProperty=function getProperty2(obj,name){if(name==="__proto__"){if(!hasOwn.call(obj,name)){return void 0}else if(gOPD){return gOPD(obj,name).value}}return obj[name]};module.exports=function extend(){
var options,name,src,copy,copyIsArray,clone;var target=arguments[0];var i=1;var length=arguments.length;var deep=false;if(typeof target==="boolean"){deep=target;target=arguments[1]||{};i=2}if(target==
null||typeof target!=="object"&&typeof target!=="function"){target={}}for(;i<length;++i){options=arguments[i];if(options!=null){for(name in options){src=getProperty(target,name);copy=getProperty(options,
name);if(target!==copy){if(deep&&copy&&(isPlainObject(copy)||(copyIsArray=isArray(copy)))){if(copyIsArray){copyIsArray=false;clone=src&&isArray(src)?src:[]}else{clone=src&&isPlainObject(src)?src:{}}setProperty(
target,{name,newValue:extend(deep,clone,copy)})}else if(typeof copy!=="undefined"){setProperty(target,{name,newValue:copy})}}}}}return target}}),7776:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{ok:()=>ok});function deprecate(fn){return fn}function equal(){}function ok(){}function unreachable(){}}),9672:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{YB:()=>structuredPatch});;class Diff{diff(oldStr,newStr,options={}){let callback;if(typeof options==="function"){callback=options;options={}}else if("callbac\
k"in options){callback=options.callback}const oldString=this.castInput(oldStr,options);const newString=this.castInput(newStr,options);const oldTokens=this.removeEmpty(this.tokenize(oldString,options));
const newTokens=this.removeEmpty(this.tokenize(newString,options));return this.diffWithOptionsObj(oldTokens,newTokens,options,callback)}diffWithOptionsObj(oldTokens,newTokens,options,callback){var _a;
const done=value=>{value=this.postProcess(value,options);if(callback){setTimeout(function(){callback(value)},0);return void 0}else{return value}};const newLen=newTokens.length,oldLen=oldTokens.length;
let editLength=1;let maxEditLength=newLen+oldLen;if(options.maxEditLength!=null){maxEditLength=Math.min(maxEditLength,options.maxEditLength)}const maxExecutionTime=(_a=options.timeout)!==null&&_a!==void 0?
_a:Infinity;const abortAfterTimestamp=Date.now()+maxExecutionTime;const bestPath=[{oldPos:-1,lastComponent:void 0}];let newPos=this.extractCommon(bestPath[0],newTokens,oldTokens,0,options);if(bestPath[0].
oldPos+1>=oldLen&&newPos+1>=newLen){return done(this.buildValues(bestPath[0].lastComponent,newTokens,oldTokens))}let minDiagonalToConsider=-Infinity,maxDiagonalToConsider=Infinity;const execEditLength=()=>{
for(let diagonalPath=Math.max(minDiagonalToConsider,-editLength);diagonalPath<=Math.min(maxDiagonalToConsider,editLength);diagonalPath+=2){let basePath;const removePath=bestPath[diagonalPath-1],addPath=bestPath[diagonalPath+
1];if(removePath){bestPath[diagonalPath-1]=void 0}let canAdd=false;if(addPath){const addPathNewPos=addPath.oldPos-diagonalPath;canAdd=addPath&&0<=addPathNewPos&&addPathNewPos<newLen}const canRemove=removePath&&
removePath.oldPos+1<oldLen;if(!canAdd&&!canRemove){bestPath[diagonalPath]=void 0;continue}if(!canRemove||canAdd&&removePath.oldPos<addPath.oldPos){basePath=this.addToPath(addPath,true,false,0,options)}else{
basePath=this.addToPath(removePath,false,true,1,options)}newPos=this.extractCommon(basePath,newTokens,oldTokens,diagonalPath,options);if(basePath.oldPos+1>=oldLen&&newPos+1>=newLen){return done(this.buildValues(
basePath.lastComponent,newTokens,oldTokens))||true}else{bestPath[diagonalPath]=basePath;if(basePath.oldPos+1>=oldLen){maxDiagonalToConsider=Math.min(maxDiagonalToConsider,diagonalPath-1)}if(newPos+1>=
newLen){minDiagonalToConsider=Math.max(minDiagonalToConsider,diagonalPath+1)}}}editLength++};if(callback){(function exec(){setTimeout(function(){if(editLength>maxEditLength||Date.now()>abortAfterTimestamp){
return callback(void 0)}if(!execEditLength()){exec()}},0)})()}else{while(editLength<=maxEditLength&&Date.now()<=abortAfterTimestamp){const ret=execEditLength();if(ret){return ret}}}}addToPath(path,added,removed,oldPosInc,options){
const last=path.lastComponent;if(last&&!options.oneChangePerToken&&last.added===added&&last.removed===removed){return{oldPos:path.oldPos+oldPosInc,lastComponent:{count:last.count+1,added,removed,previousComponent:last.
previousComponent}}}else{return{oldPos:path.oldPos+oldPosInc,lastComponent:{count:1,added,removed,previousComponent:last}}}}extractCommon(basePath,newTokens,oldTokens,diagonalPath,options){const newLen=newTokens.
length,oldLen=oldTokens.length;let oldPos=basePath.oldPos,newPos=oldPos-diagonalPath,commonCount=0;while(newPos+1<newLen&&oldPos+1<oldLen&&this.equals(oldTokens[oldPos+1],newTokens[newPos+1],options)){
newPos++;oldPos++;commonCount++;if(options.oneChangePerToken){basePath.lastComponent={count:1,previousComponent:basePath.lastComponent,added:false,removed:false}}}if(commonCount&&!options.oneChangePerToken){
basePath.lastComponent={count:commonCount,previousComponent:basePath.lastComponent,added:false,removed:false}}basePath.oldPos=oldPos;return newPos}equals(left,right,options){if(options.comparator){return options.
comparator(left,right)}else{return left===right||!!options.ignoreCase&&left.toLowerCase()===right.toLowerCase()}}removeEmpty(array){const ret=[];for(let i=0;i<array.length;i++){if(array[i]){ret.push(array[i])}}
return ret}castInput(value,options){return value}tokenize(value,options){return Array.from(value)}join(chars){return chars.join("")}postProcess(changeObjects,options){return changeObjects}get useLongestToken(){
return false}buildValues(lastComponent,newTokens,oldTokens){const components=[];let nextComponent;while(lastComponent){components.push(lastComponent);nextComponent=lastComponent.previousComponent;delete lastComponent.
previousComponent;lastComponent=nextComponent}components.reverse();const componentLen=components.length;let componentPos=0,newPos=0,oldPos=0;for(;componentPos<componentLen;componentPos++){const component=components[componentPos];
if(!component.removed){if(!component.added&&this.useLongestToken){let value=newTokens.slice(newPos,newPos+component.count);value=value.map(function(value2,i){const oldValue=oldTokens[oldPos+i];return oldValue.
length>value2.length?oldValue:value2});component.value=this.join(value)}else{component.value=this.join(newTokens.slice(newPos,newPos+component.count))}newPos+=component.count;if(!component.added){oldPos+=
component.count}}else{component.value=this.join(oldTokens.slice(oldPos,oldPos+component.count));oldPos+=component.count}}return components}};class LineDiff extends Diff{constructor(){super(...arguments);
this.tokenize=tokenize}equals(left,right,options){if(options.ignoreWhitespace){if(!options.newlineIsToken||!left.includes("\n")){left=left.trim()}if(!options.newlineIsToken||!right.includes("\n")){right=
right.trim()}}else if(options.ignoreNewlineAtEof&&!options.newlineIsToken){if(left.endsWith("\n")){left=left.slice(0,-1)}if(right.endsWith("\n")){right=right.slice(0,-1)}}return super.equals(left,right,
options)}}const lineDiff=new LineDiff;function diffLines(oldStr,newStr,options){return lineDiff.diff(oldStr,newStr,options)}function diffTrimmedLines(oldStr,newStr,options){options=generateOptions(options,
{ignoreWhitespace:true});return lineDiff.diff(oldStr,newStr,options)}function tokenize(value,options){if(options.stripTrailingCr){value=value.replace(/\r\n/g,"\n")}const retLines=[],linesAndNewlines=value.
split(/(\n|\r\n)/);if(!linesAndNewlines[linesAndNewlines.length-1]){linesAndNewlines.pop()}for(let i=0;i<linesAndNewlines.length;i++){const line=linesAndNewlines[i];if(i%2&&!options.newlineIsToken){retLines[retLines.
length-1]+=line}else{retLines.push(line)}}return retLines};function needsQuoting(s){for(let i=0;i<s.length;i++){if(s[i]<" "||s[i]>"~"||s[i]==='"'||s[i]==="\\"){return true}}return false}function quoteFileNameIfNeeded(s){
if(!needsQuoting(s)){return s}let result='"';const bytes=new TextEncoder().encode(s);let i=0;while(i<bytes.length){const b=bytes[i];if(b===7){result+="\\a"}else if(b===8){result+="\\b"}else if(b===9){
result+="\\t"}else if(b===10){result+="\\n"}else if(b===11){result+="\\v"}else if(b===12){result+="\\f"}else if(b===13){result+="\\r"}else if(b===34){result+='\\"'}else if(b===92){result+="\\\\"}else if(b>=
32&&b<=126){result+=String.fromCharCode(b)}else{result+="\\"+b.toString(8).padStart(3,"0")}i++}result+='"';return result}const INCLUDE_HEADERS={includeIndex:true,includeUnderline:true,includeFileHeaders:true};
const FILE_HEADERS_ONLY={includeIndex:false,includeUnderline:false,includeFileHeaders:true};const OMIT_HEADERS={includeIndex:false,includeUnderline:false,includeFileHeaders:false};function structuredPatch(oldFileName,newFileName,oldStr,newStr,oldHeader,newHeader,options){
let optionsObj;if(!options){optionsObj={}}else if(typeof options==="function"){optionsObj={callback:options}}else{optionsObj=options}if(typeof optionsObj.context==="undefined"){optionsObj.context=4}const context=optionsObj.
context;if(optionsObj.newlineIsToken){throw new Error("newlineIsToken may not be used with patch-generation functions, only with diffing functions")}if(!optionsObj.callback){return diffLinesResultToPatch(
diffLines(oldStr,newStr,optionsObj))}else{const{callback}=optionsObj;diffLines(oldStr,newStr,Object.assign(Object.assign({},optionsObj),{callback:diff=>{const patch=diffLinesResultToPatch(diff);callback(
patch)}}))}function diffLinesResultToPatch(diff){if(!diff){return}diff.push({value:"",lines:[]});function contextLines(lines){return lines.map(function(entry){return" "+entry})}const hunks=[];let oldRangeStart=0,
newRangeStart=0,curRange=[],oldLine=1,newLine=1;for(let i=0;i<diff.length;i++){const current=diff[i],lines=current.lines||splitLines(current.value);current.lines=lines;if(current.added||current.removed){
if(!oldRangeStart){const prev=diff[i-1];oldRangeStart=oldLine;newRangeStart=newLine;if(prev){curRange=context>0?contextLines(prev.lines.slice(-context)):[];oldRangeStart-=curRange.length;newRangeStart-=
curRange.length}}for(const line of lines){curRange.push((current.added?"+":"-")+line)}if(current.added){newLine+=lines.length}else{oldLine+=lines.length}}else{if(oldRangeStart){if(lines.length<=context*
2&&i<diff.length-2){for(const line of contextLines(lines)){curRange.push(line)}}else{const contextSize=Math.min(lines.length,context);for(const line of contextLines(lines.slice(0,contextSize))){curRange.
push(line)}const hunk={oldStart:oldRangeStart,oldLines:oldLine-oldRangeStart+contextSize,newStart:newRangeStart,newLines:newLine-newRangeStart+contextSize,lines:curRange};hunks.push(hunk);oldRangeStart=
0;newRangeStart=0;curRange=[]}}oldLine+=lines.length;newLine+=lines.length}}for(const hunk of hunks){for(let i=0;i<hunk.lines.length;i++){if(hunk.lines[i].endsWith("\n")){hunk.lines[i]=hunk.lines[i].slice(
0,-1)}else{hunk.lines.splice(i+1,0,"\\ No newline at end of file");i++}}}return{oldFileName,newFileName,oldHeader,newHeader,hunks}}}function formatPatch(patch,headerOptions){var _a,_b,_c,_d,_e,_f;if(!headerOptions){
headerOptions=INCLUDE_HEADERS}if(Array.isArray(patch)){if(patch.length>1&&!headerOptions.includeFileHeaders&&!patch.every(p=>p.isGit)){throw new Error("Cannot omit file headers on a multi-file patch. \
(The result would be unparseable; how would a tool trying to apply the patch know which changes are to which file?)")}return patch.map(p=>formatPatch(p,headerOptions)).join("\n")}const ret=[];if(patch.
isGit){headerOptions=INCLUDE_HEADERS;if(!patch.oldFileName){throw new Error("oldFileName must be specified for Git patches")}if(!patch.newFileName){throw new Error("newFileName must be specified for G\
it patches")}let gitOldName=patch.oldFileName;let gitNewName=patch.newFileName;if(patch.isCreate&&gitOldName==="/dev/null"){gitOldName=gitNewName.replace(/^b\//,"a/")}else if(patch.isDelete&&gitNewName===
"/dev/null"){gitNewName=gitOldName.replace(/^a\//,"b/")}ret.push("diff --git "+quoteFileNameIfNeeded(gitOldName)+" "+quoteFileNameIfNeeded(gitNewName));if(patch.isDelete){ret.push("deleted file mode "+
((_a=patch.oldMode)!==null&&_a!==void 0?_a:"100644"))}if(patch.isCreate){ret.push("new file mode "+((_b=patch.newMode)!==null&&_b!==void 0?_b:"100644"))}if(patch.oldMode&&patch.newMode&&!patch.isDelete&&
!patch.isCreate){ret.push("old mode "+patch.oldMode);ret.push("new mode "+patch.newMode)}if(patch.isRename){ret.push("rename from "+quoteFileNameIfNeeded(((_c=patch.oldFileName)!==null&&_c!==void 0?_c:
"").replace(/^a\//,"")));ret.push("rename to "+quoteFileNameIfNeeded(((_d=patch.newFileName)!==null&&_d!==void 0?_d:"").replace(/^b\//,"")))}if(patch.isCopy){ret.push("copy from "+quoteFileNameIfNeeded(
((_e=patch.oldFileName)!==null&&_e!==void 0?_e:"").replace(/^a\//,"")));ret.push("copy to "+quoteFileNameIfNeeded(((_f=patch.newFileName)!==null&&_f!==void 0?_f:"").replace(/^b\//,"")))}}else{if(headerOptions.
includeIndex&&patch.oldFileName==patch.newFileName&&patch.oldFileName!==void 0){ret.push("Index: "+patch.oldFileName)}if(headerOptions.includeUnderline){ret.push("=====================================\
==============================")}}const hasHunks=patch.hunks.length>0;if(headerOptions.includeFileHeaders&&patch.oldFileName!==void 0&&patch.newFileName!==void 0&&(!patch.isGit||hasHunks)){ret.push("-\
-- "+quoteFileNameIfNeeded(patch.oldFileName)+(patch.oldHeader?"	"+patch.oldHeader:""));ret.push("+++ "+quoteFileNameIfNeeded(patch.newFileName)+(patch.newHeader?"	"+patch.newHeader:""))}for(let i=0;i<
patch.hunks.length;i++){const hunk=patch.hunks[i];const oldStart=hunk.oldLines===0?hunk.oldStart-1:hunk.oldStart;const newStart=hunk.newLines===0?hunk.newStart-1:hunk.newStart;ret.push("@@ -"+oldStart+
","+hunk.oldLines+" +"+newStart+","+hunk.newLines+" @@");for(const line of hunk.lines){ret.push(line)}}return ret.join("\n")+"\n"}function createTwoFilesPatch(oldFileName,newFileName,oldStr,newStr,oldHeader,newHeader,options){
if(typeof options==="function"){options={callback:options}}if(!(options===null||options===void 0?void 0:options.callback)){const patchObj=structuredPatch(oldFileName,newFileName,oldStr,newStr,oldHeader,
newHeader,options);if(!patchObj){return}return formatPatch(patchObj,options===null||options===void 0?void 0:options.headerOptions)}else{const{callback}=options;structuredPatch(oldFileName,newFileName,
oldStr,newStr,oldHeader,newHeader,Object.assign(Object.assign({},options),{callback:patchObj=>{if(!patchObj){callback(void 0)}else{callback(formatPatch(patchObj,options.headerOptions))}}}))}}function createPatch(fileName,oldStr,newStr,oldHeader,newHeader,options){
return createTwoFilesPatch(fileName,fileName,oldStr,newStr,oldHeader,newHeader,options)}function splitLines(text){const hasTrailingNl=text.endsWith("\n");const result=text.split("\n").map(line=>line+"\
\n");if(hasTrailingNl){result.pop()}else{result.push(result.pop().slice(0,-1))}return result}}),2710:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.
d(__webpack_exports__,{A:()=>BananaSlug});;const regex=/[\0-\x1F!-,\.\/:-@\[-\^`\{-\xA9\xAB-\xB4\xB6-\xB9\xBB-\xBF\xD7\xF7\u02C2-\u02C5\u02D2-\u02DF\u02E5-\u02EB\u02ED\u02EF-\u02FF\u0375\u0378\u0379\u037E\u0380-\u0385\u0387\u038B\u038D\u03A2\u03F6\u0482\u0530\u0557\u0558\u055A-\u055F\u0589-\u0590\u05BE\u05C0\u05C3\u05C6\u05C8-\u05CF\u05EB-\u05EE\u05F3-\u060F\u061B-\u061F\u066A-\u066D\u06D4\u06DD\u06DE\u06E9\u06FD\u06FE\u0700-\u070F\u074B\u074C\u07B2-\u07BF\u07F6-\u07F9\u07FB\u07FC\u07FE\u07FF\u082E-\u083F\u085C-\u085F\u086B-\u089F\u08B5\u08C8-\u08D2\u08E2\u0964\u0965\u0970\u0984\u098D\u098E\u0991\u0992\u09A9\u09B1\u09B3-\u09B5\u09BA\u09BB\u09C5\u09C6\u09C9\u09CA\u09CF-\u09D6\u09D8-\u09DB\u09DE\u09E4\u09E5\u09F2-\u09FB\u09FD\u09FF\u0A00\u0A04\u0A0B-\u0A0E\u0A11\u0A12\u0A29\u0A31\u0A34\u0A37\u0A3A\u0A3B\u0A3D\u0A43-\u0A46\u0A49\u0A4A\u0A4E-\u0A50\u0A52-\u0A58\u0A5D\u0A5F-\u0A65\u0A76-\u0A80\u0A84\u0A8E\u0A92\u0AA9\u0AB1\u0AB4\u0ABA\u0ABB\u0AC6\u0ACA\u0ACE\u0ACF\u0AD1-\u0ADF\u0AE4\u0AE5\u0AF0-\u0AF8\u0B00\u0B04\u0B0D\u0B0E\u0B11\u0B12\u0B29\u0B31\u0B34\u0B3A\u0B3B\u0B45\u0B46\u0B49\u0B4A\u0B4E-\u0B54\u0B58-\u0B5B\u0B5E\u0B64\u0B65\u0B70\u0B72-\u0B81\u0B84\u0B8B-\u0B8D\u0B91\u0B96-\u0B98\u0B9B\u0B9D\u0BA0-\u0BA2\u0BA5-\u0BA7\u0BAB-\u0BAD\u0BBA-\u0BBD\u0BC3-\u0BC5\u0BC9\u0BCE\u0BCF\u0BD1-\u0BD6\u0BD8-\u0BE5\u0BF0-\u0BFF\u0C0D\u0C11\u0C29\u0C3A-\u0C3C\u0C45\u0C49\u0C4E-\u0C54\u0C57\u0C5B-\u0C5F\u0C64\u0C65\u0C70-\u0C7F\u0C84\u0C8D\u0C91\u0CA9\u0CB4\u0CBA\u0CBB\u0CC5\u0CC9\u0CCE-\u0CD4\u0CD7-\u0CDD\u0CDF\u0CE4\u0CE5\u0CF0\u0CF3-\u0CFF\u0D0D\u0D11\u0D45\u0D49\u0D4F-\u0D53\u0D58-\u0D5E\u0D64\u0D65\u0D70-\u0D79\u0D80\u0D84\u0D97-\u0D99\u0DB2\u0DBC\u0DBE\u0DBF\u0DC7-\u0DC9\u0DCB-\u0DCE\u0DD5\u0DD7\u0DE0-\u0DE5\u0DF0\u0DF1\u0DF4-\u0E00\u0E3B-\u0E3F\u0E4F\u0E5A-\u0E80\u0E83\u0E85\u0E8B\u0EA4\u0EA6\u0EBE\u0EBF\u0EC5\u0EC7\u0ECE\u0ECF\u0EDA\u0EDB\u0EE0-\u0EFF\u0F01-\u0F17\u0F1A-\u0F1F\u0F2A-\u0F34\u0F36\u0F38\u0F3A-\u0F3D\u0F48\u0F6D-\u0F70\u0F85\u0F98\u0FBD-\u0FC5\u0FC7-\u0FFF\u104A-\u104F\u109E\u109F\u10C6\u10C8-\u10CC\u10CE\u10CF\u10FB\u1249\u124E\u124F\u1257\u1259\u125E\u125F\u1289\u128E\u128F\u12B1\u12B6\u12B7\u12BF\u12C1\u12C6\u12C7\u12D7\u1311\u1316\u1317\u135B\u135C\u1360-\u137F\u1390-\u139F\u13F6\u13F7\u13FE-\u1400\u166D\u166E\u1680\u169B-\u169F\u16EB-\u16ED\u16F9-\u16FF\u170D\u1715-\u171F\u1735-\u173F\u1754-\u175F\u176D\u1771\u1774-\u177F\u17D4-\u17D6\u17D8-\u17DB\u17DE\u17DF\u17EA-\u180A\u180E\u180F\u181A-\u181F\u1879-\u187F\u18AB-\u18AF\u18F6-\u18FF\u191F\u192C-\u192F\u193C-\u1945\u196E\u196F\u1975-\u197F\u19AC-\u19AF\u19CA-\u19CF\u19DA-\u19FF\u1A1C-\u1A1F\u1A5F\u1A7D\u1A7E\u1A8A-\u1A8F\u1A9A-\u1AA6\u1AA8-\u1AAF\u1AC1-\u1AFF\u1B4C-\u1B4F\u1B5A-\u1B6A\u1B74-\u1B7F\u1BF4-\u1BFF\u1C38-\u1C3F\u1C4A-\u1C4C\u1C7E\u1C7F\u1C89-\u1C8F\u1CBB\u1CBC\u1CC0-\u1CCF\u1CD3\u1CFB-\u1CFF\u1DFA\u1F16\u1F17\u1F1E\u1F1F\u1F46\u1F47\u1F4E\u1F4F\u1F58\u1F5A\u1F5C\u1F5E\u1F7E\u1F7F\u1FB5\u1FBD\u1FBF-\u1FC1\u1FC5\u1FCD-\u1FCF\u1FD4\u1FD5\u1FDC-\u1FDF\u1FED-\u1FF1\u1FF5\u1FFD-\u203E\u2041-\u2053\u2055-\u2070\u2072-\u207E\u2080-\u208F\u209D-\u20CF\u20F1-\u2101\u2103-\u2106\u2108\u2109\u2114\u2116-\u2118\u211E-\u2123\u2125\u2127\u2129\u212E\u213A\u213B\u2140-\u2144\u214A-\u214D\u214F-\u215F\u2189-\u24B5\u24EA-\u2BFF\u2C2F\u2C5F\u2CE5-\u2CEA\u2CF4-\u2CFF\u2D26\u2D28-\u2D2C\u2D2E\u2D2F\u2D68-\u2D6E\u2D70-\u2D7E\u2D97-\u2D9F\u2DA7\u2DAF\u2DB7\u2DBF\u2DC7\u2DCF\u2DD7\u2DDF\u2E00-\u2E2E\u2E30-\u3004\u3008-\u3020\u3030\u3036\u3037\u303D-\u3040\u3097\u3098\u309B\u309C\u30A0\u30FB\u3100-\u3104\u3130\u318F-\u319F\u31C0-\u31EF\u3200-\u33FF\u4DC0-\u4DFF\u9FFD-\u9FFF\uA48D-\uA4CF\uA4FE\uA4FF\uA60D-\uA60F\uA62C-\uA63F\uA673\uA67E\uA6F2-\uA716\uA720\uA721\uA789\uA78A\uA7C0\uA7C1\uA7CB-\uA7F4\uA828-\uA82B\uA82D-\uA83F\uA874-\uA87F\uA8C6-\uA8CF\uA8DA-\uA8DF\uA8F8-\uA8FA\uA8FC\uA92E\uA92F\uA954-\uA95F\uA97D-\uA97F\uA9C1-\uA9CE\uA9DA-\uA9DF\uA9FF\uAA37-\uAA3F\uAA4E\uAA4F\uAA5A-\uAA5F\uAA77-\uAA79\uAAC3-\uAADA\uAADE\uAADF\uAAF0\uAAF1\uAAF7-\uAB00\uAB07\uAB08\uAB0F\uAB10\uAB17-\uAB1F\uAB27\uAB2F\uAB5B\uAB6A-\uAB6F\uABEB\uABEE\uABEF\uABFA-\uABFF\uD7A4-\uD7AF\uD7C7-\uD7CA\uD7FC-\uD7FF\uE000-\uF8FF\uFA6E\uFA6F\uFADA-\uFAFF\uFB07-\uFB12\uFB18-\uFB1C\uFB29\uFB37\uFB3D\uFB3F\uFB42\uFB45\uFBB2-\uFBD2\uFD3E-\uFD4F\uFD90\uFD91\uFDC8-\uFDEF\uFDFC-\uFDFF\uFE10-\uFE1F\uFE30-\uFE32\uFE35-\uFE4C\uFE50-\uFE6F\uFE75\uFEFD-\uFF0F\uFF1A-\uFF20\uFF3B-\uFF3E\uFF40\uFF5B-\uFF65\uFFBF-\uFFC1\uFFC8\uFFC9\uFFD0\uFFD1\uFFD8\uFFD9\uFFDD-\uFFFF]|\uD800[\uDC0C\uDC27\uDC3B\uDC3E\uDC4E\uDC4F\uDC5E-\uDC7F\uDCFB-\uDD3F\uDD75-\uDDFC\uDDFE-\uDE7F\uDE9D-\uDE9F\uDED1-\uDEDF\uDEE1-\uDEFF\uDF20-\uDF2C\uDF4B-\uDF4F\uDF7B-\uDF7F\uDF9E\uDF9F\uDFC4-\uDFC7\uDFD0\uDFD6-\uDFFF]|\uD801[\uDC9E\uDC9F\uDCAA-\uDCAF\uDCD4-\uDCD7\uDCFC-\uDCFF\uDD28-\uDD2F\uDD64-\uDDFF\uDF37-\uDF3F\uDF56-\uDF5F\uDF68-\uDFFF]|\uD802[\uDC06\uDC07\uDC09\uDC36\uDC39-\uDC3B\uDC3D\uDC3E\uDC56-\uDC5F\uDC77-\uDC7F\uDC9F-\uDCDF\uDCF3\uDCF6-\uDCFF\uDD16-\uDD1F\uDD3A-\uDD7F\uDDB8-\uDDBD\uDDC0-\uDDFF\uDE04\uDE07-\uDE0B\uDE14\uDE18\uDE36\uDE37\uDE3B-\uDE3E\uDE40-\uDE5F\uDE7D-\uDE7F\uDE9D-\uDEBF\uDEC8\uDEE7-\uDEFF\uDF36-\uDF3F\uDF56-\uDF5F\uDF73-\uDF7F\uDF92-\uDFFF]|\uD803[\uDC49-\uDC7F\uDCB3-\uDCBF\uDCF3-\uDCFF\uDD28-\uDD2F\uDD3A-\uDE7F\uDEAA\uDEAD-\uDEAF\uDEB2-\uDEFF\uDF1D-\uDF26\uDF28-\uDF2F\uDF51-\uDFAF\uDFC5-\uDFDF\uDFF7-\uDFFF]|\uD804[\uDC47-\uDC65\uDC70-\uDC7E\uDCBB-\uDCCF\uDCE9-\uDCEF\uDCFA-\uDCFF\uDD35\uDD40-\uDD43\uDD48-\uDD4F\uDD74\uDD75\uDD77-\uDD7F\uDDC5-\uDDC8\uDDCD\uDDDB\uDDDD-\uDDFF\uDE12\uDE38-\uDE3D\uDE3F-\uDE7F\uDE87\uDE89\uDE8E\uDE9E\uDEA9-\uDEAF\uDEEB-\uDEEF\uDEFA-\uDEFF\uDF04\uDF0D\uDF0E\uDF11\uDF12\uDF29\uDF31\uDF34\uDF3A\uDF45\uDF46\uDF49\uDF4A\uDF4E\uDF4F\uDF51-\uDF56\uDF58-\uDF5C\uDF64\uDF65\uDF6D-\uDF6F\uDF75-\uDFFF]|\uD805[\uDC4B-\uDC4F\uDC5A-\uDC5D\uDC62-\uDC7F\uDCC6\uDCC8-\uDCCF\uDCDA-\uDD7F\uDDB6\uDDB7\uDDC1-\uDDD7\uDDDE-\uDDFF\uDE41-\uDE43\uDE45-\uDE4F\uDE5A-\uDE7F\uDEB9-\uDEBF\uDECA-\uDEFF\uDF1B\uDF1C\uDF2C-\uDF2F\uDF3A-\uDFFF]|\uD806[\uDC3B-\uDC9F\uDCEA-\uDCFE\uDD07\uDD08\uDD0A\uDD0B\uDD14\uDD17\uDD36\uDD39\uDD3A\uDD44-\uDD4F\uDD5A-\uDD9F\uDDA8\uDDA9\uDDD8\uDDD9\uDDE2\uDDE5-\uDDFF\uDE3F-\uDE46\uDE48-\uDE4F\uDE9A-\uDE9C\uDE9E-\uDEBF\uDEF9-\uDFFF]|\uD807[\uDC09\uDC37\uDC41-\uDC4F\uDC5A-\uDC71\uDC90\uDC91\uDCA8\uDCB7-\uDCFF\uDD07\uDD0A\uDD37-\uDD39\uDD3B\uDD3E\uDD48-\uDD4F\uDD5A-\uDD5F\uDD66\uDD69\uDD8F\uDD92\uDD99-\uDD9F\uDDAA-\uDEDF\uDEF7-\uDFAF\uDFB1-\uDFFF]|\uD808[\uDF9A-\uDFFF]|\uD809[\uDC6F-\uDC7F\uDD44-\uDFFF]|[\uD80A\uD80B\uD80E-\uD810\uD812-\uD819\uD824-\uD82B\uD82D\uD82E\uD830-\uD833\uD837\uD839\uD83D\uD83F\uD87B-\uD87D\uD87F\uD885-\uDB3F\uDB41-\uDBFF][\uDC00-\uDFFF]|\uD80D[\uDC2F-\uDFFF]|\uD811[\uDE47-\uDFFF]|\uD81A[\uDE39-\uDE3F\uDE5F\uDE6A-\uDECF\uDEEE\uDEEF\uDEF5-\uDEFF\uDF37-\uDF3F\uDF44-\uDF4F\uDF5A-\uDF62\uDF78-\uDF7C\uDF90-\uDFFF]|\uD81B[\uDC00-\uDE3F\uDE80-\uDEFF\uDF4B-\uDF4E\uDF88-\uDF8E\uDFA0-\uDFDF\uDFE2\uDFE5-\uDFEF\uDFF2-\uDFFF]|\uD821[\uDFF8-\uDFFF]|\uD823[\uDCD6-\uDCFF\uDD09-\uDFFF]|\uD82C[\uDD1F-\uDD4F\uDD53-\uDD63\uDD68-\uDD6F\uDEFC-\uDFFF]|\uD82F[\uDC6B-\uDC6F\uDC7D-\uDC7F\uDC89-\uDC8F\uDC9A-\uDC9C\uDC9F-\uDFFF]|\uD834[\uDC00-\uDD64\uDD6A-\uDD6C\uDD73-\uDD7A\uDD83\uDD84\uDD8C-\uDDA9\uDDAE-\uDE41\uDE45-\uDFFF]|\uD835[\uDC55\uDC9D\uDCA0\uDCA1\uDCA3\uDCA4\uDCA7\uDCA8\uDCAD\uDCBA\uDCBC\uDCC4\uDD06\uDD0B\uDD0C\uDD15\uDD1D\uDD3A\uDD3F\uDD45\uDD47-\uDD49\uDD51\uDEA6\uDEA7\uDEC1\uDEDB\uDEFB\uDF15\uDF35\uDF4F\uDF6F\uDF89\uDFA9\uDFC3\uDFCC\uDFCD]|\uD836[\uDC00-\uDDFF\uDE37-\uDE3A\uDE6D-\uDE74\uDE76-\uDE83\uDE85-\uDE9A\uDEA0\uDEB0-\uDFFF]|\uD838[\uDC07\uDC19\uDC1A\uDC22\uDC25\uDC2B-\uDCFF\uDD2D-\uDD2F\uDD3E\uDD3F\uDD4A-\uDD4D\uDD4F-\uDEBF\uDEFA-\uDFFF]|\uD83A[\uDCC5-\uDCCF\uDCD7-\uDCFF\uDD4C-\uDD4F\uDD5A-\uDFFF]|\uD83B[\uDC00-\uDDFF\uDE04\uDE20\uDE23\uDE25\uDE26\uDE28\uDE33\uDE38\uDE3A\uDE3C-\uDE41\uDE43-\uDE46\uDE48\uDE4A\uDE4C\uDE50\uDE53\uDE55\uDE56\uDE58\uDE5A\uDE5C\uDE5E\uDE60\uDE63\uDE65\uDE66\uDE6B\uDE73\uDE78\uDE7D\uDE7F\uDE8A\uDE9C-\uDEA0\uDEA4\uDEAA\uDEBC-\uDFFF]|\uD83C[\uDC00-\uDD2F\uDD4A-\uDD4F\uDD6A-\uDD6F\uDD8A-\uDFFF]|\uD83E[\uDC00-\uDFEF\uDFFA-\uDFFF]|\uD869[\uDEDE-\uDEFF]|\uD86D[\uDF35-\uDF3F]|\uD86E[\uDC1E\uDC1F]|\uD873[\uDEA2-\uDEAF]|\uD87A[\uDFE1-\uDFFF]|\uD87E[\uDE1E-\uDFFF]|\uD884[\uDF4B-\uDFFF]|\uDB40[\uDC00-\uDCFF\uDDF0-\uDFFF]/g;
const own=Object.hasOwnProperty;class BananaSlug{constructor(){this.occurrences;this.reset()}slug(value,maintainCase){const self=this;let result=slug(value,maintainCase===true);const originalSlug=result;
while(own.call(self.occurrences,result)){self.occurrences[originalSlug]++;result=originalSlug+"-"+self.occurrences[originalSlug]}self.occurrences[result]=0;return result}reset(){this.occurrences=Object.
create(null)}}function slug(value,maintainCase){if(typeof value!=="string")return"";if(!maintainCase)value=value.toLowerCase();return value.replace(regex,"").replace(/ /g,"-")}}),4412:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{Y:()=>fromMarkdown});var constructs_namespaceObject={};__webpack_require__.r(constructs_namespaceObject);__webpack_require__.d(constructs_namespaceObject,{attentionMarkers:()=>attentionMarkers,
contentInitial:()=>contentInitial,disable:()=>disable,document:()=>constructs_document,flow:()=>constructs_flow,flowInitial:()=>flowInitial,insideSpan:()=>insideSpan,string:()=>constructs_string,text:()=>constructs_text});
;const emptyOptions={};function lib_toString(value,options){const settings=options||emptyOptions;const includeImageAlt=typeof settings.includeImageAlt==="boolean"?settings.includeImageAlt:true;const includeHtml=typeof settings.
includeHtml==="boolean"?settings.includeHtml:true;return one(value,includeImageAlt,includeHtml)}function one(value,includeImageAlt,includeHtml){if(node(value)){if("value"in value){return value.type===
"html"&&!includeHtml?"":value.value}if(includeImageAlt&&"alt"in value&&value.alt){return value.alt}if("children"in value){return lib_all(value.children,includeImageAlt,includeHtml)}}if(Array.isArray(value)){
return lib_all(value,includeImageAlt,includeHtml)}return""}function lib_all(values,includeImageAlt,includeHtml){const result=[];let index=-1;while(++index<values.length){result[index]=one(values[index],
includeImageAlt,includeHtml)}return result.join("")}function node(value){return Boolean(value&&typeof value==="object")};function splice(list2,start,remove,items){const end=list2.length;let chunkStart=0;
let parameters;if(start<0){start=-start>end?0:end+start}else{start=start>end?end:start}remove=remove>0?remove:0;if(items.length<1e4){parameters=Array.from(items);parameters.unshift(start,remove);list2.
splice(...parameters)}else{if(remove)list2.splice(start,remove);while(chunkStart<items.length){parameters=items.slice(chunkStart,chunkStart+1e4);parameters.unshift(start,0);list2.splice(...parameters);
chunkStart+=1e4;start+=1e4}}}function push(list2,items){if(list2.length>0){splice(list2,list2.length,0,items);return list2}return items};class SpliceBuffer{constructor(initial){this.left=initial?[...initial]:
[];this.right=[]}get(index){if(index<0||index>=this.left.length+this.right.length){throw new RangeError("Cannot access index `"+index+"` in a splice buffer of size `"+(this.left.length+this.right.length)+
"`")}if(index<this.left.length)return this.left[index];return this.right[this.right.length-index+this.left.length-1]}get length(){return this.left.length+this.right.length}shift(){this.setCursor(0);return this.
right.pop()}slice(start,end){const stop=end===null||end===void 0?Number.POSITIVE_INFINITY:end;if(stop<this.left.length){return this.left.slice(start,stop)}if(start>this.left.length){return this.right.
slice(this.right.length-stop+this.left.length,this.right.length-start+this.left.length).reverse()}return this.left.slice(start).concat(this.right.slice(this.right.length-stop+this.left.length).reverse())}splice(start,deleteCount,items){
const count=deleteCount||0;this.setCursor(Math.trunc(start));const removed=this.right.splice(this.right.length-count,Number.POSITIVE_INFINITY);if(items)chunkedPush(this.left,items);return removed.reverse()}pop(){
this.setCursor(Number.POSITIVE_INFINITY);return this.left.pop()}push(item){this.setCursor(Number.POSITIVE_INFINITY);this.left.push(item)}pushMany(items){this.setCursor(Number.POSITIVE_INFINITY);chunkedPush(
this.left,items)}unshift(item){this.setCursor(0);this.right.push(item)}unshiftMany(items){this.setCursor(0);chunkedPush(this.right,items.reverse())}setCursor(n){if(n===this.left.length||n>this.left.length&&
this.right.length===0||n<0&&this.left.length===0)return;if(n<this.left.length){const removed=this.left.splice(n,Number.POSITIVE_INFINITY);chunkedPush(this.right,removed.reverse())}else{const removed=this.
right.splice(this.left.length+this.right.length-n,Number.POSITIVE_INFINITY);chunkedPush(this.left,removed.reverse())}}}function chunkedPush(list2,right){let chunkStart=0;if(right.length<1e4){list2.push(
...right)}else{while(chunkStart<right.length){list2.push(...right.slice(chunkStart,chunkStart+1e4));chunkStart+=1e4}}};function subtokenize(eventsArray){const jumps={};let index=-1;let event;let lineIndex;
let otherIndex;let otherEvent;let parameters;let subevents;let more;const events=new SpliceBuffer(eventsArray);while(++index<events.length){while(index in jumps){index=jumps[index]}event=events.get(index);
if(index&&event[1].type==="chunkFlow"&&events.get(index-1)[1].type==="listItemPrefix"){subevents=event[1]._tokenizer.events;otherIndex=0;if(otherIndex<subevents.length&&subevents[otherIndex][1].type===
"lineEndingBlank"){otherIndex+=2}if(otherIndex<subevents.length&&subevents[otherIndex][1].type==="content"){while(++otherIndex<subevents.length){if(subevents[otherIndex][1].type==="content"){break}if(subevents[otherIndex][1].
type==="chunkText"){subevents[otherIndex][1]._isInFirstContentOfListItem=true;otherIndex++}}}}if(event[0]==="enter"){if(event[1].contentType){Object.assign(jumps,subcontent(events,index));index=jumps[index];
more=true}}else if(event[1]._container){otherIndex=index;lineIndex=void 0;while(otherIndex--){otherEvent=events.get(otherIndex);if(otherEvent[1].type==="lineEnding"||otherEvent[1].type==="lineEndingBl\
ank"){if(otherEvent[0]==="enter"){if(lineIndex){events.get(lineIndex)[1].type="lineEndingBlank"}otherEvent[1].type="lineEnding";lineIndex=otherIndex}}else if(otherEvent[1].type==="linePrefix"||otherEvent[1].
type==="listItemIndent"){}else{break}}if(lineIndex){event[1].end={...events.get(lineIndex)[1].start};parameters=events.slice(lineIndex,index);parameters.unshift(event);events.splice(lineIndex,index-lineIndex+
1,parameters)}}}splice(eventsArray,0,Number.POSITIVE_INFINITY,events.slice(0));return!more}function subcontent(events,eventIndex){const token=events.get(eventIndex)[1];const context=events.get(eventIndex)[2];
let startPosition=eventIndex-1;const startPositions=[];let tokenizer=token._tokenizer;if(!tokenizer){tokenizer=context.parser[token.contentType](token.start);if(token._contentTypeTextTrailing){tokenizer.
_contentTypeTextTrailing=true}}const childEvents=tokenizer.events;const jumps=[];const gaps={};let stream;let previous2;let index=-1;let current=token;let adjust=0;let start=0;const breaks=[start];while(current){
while(events.get(++startPosition)[1]!==current){}startPositions.push(startPosition);if(!current._tokenizer){stream=context.sliceStream(current);if(!current.next){stream.push(null)}if(previous2){tokenizer.
defineSkip(current.start)}if(current._isInFirstContentOfListItem){tokenizer._gfmTasklistFirstContentOfListItem=true}tokenizer.write(stream);if(current._isInFirstContentOfListItem){tokenizer._gfmTasklistFirstContentOfListItem=
void 0}}previous2=current;current=current.next}current=token;while(++index<childEvents.length){if(childEvents[index][0]==="exit"&&childEvents[index-1][0]==="enter"&&childEvents[index][1].type===childEvents[index-
1][1].type&&childEvents[index][1].start.line!==childEvents[index][1].end.line){start=index+1;breaks.push(start);current._tokenizer=void 0;current.previous=void 0;current=current.next}}tokenizer.events=
[];if(current){current._tokenizer=void 0;current.previous=void 0}else{breaks.pop()}index=breaks.length;while(index--){const slice=childEvents.slice(breaks[index],breaks[index+1]);const start2=startPositions.
pop();jumps.push([start2,start2+slice.length-1]);events.splice(start2,2,slice)}jumps.reverse();index=-1;while(++index<jumps.length){gaps[adjust+jumps[index][0]]=adjust+jumps[index][1];adjust+=jumps[index][1]-
jumps[index][0]-1}return gaps};function postprocess(events){while(!subtokenize(events)){}return events};const micromark_util_combine_extensions_hasOwnProperty={}.hasOwnProperty;function combineExtensions(extensions){
const all={};let index=-1;while(++index<extensions.length){syntaxExtension(all,extensions[index])}return all}function syntaxExtension(all,extension2){let hook;for(hook in extension2){const maybe=micromark_util_combine_extensions_hasOwnProperty.
call(all,hook)?all[hook]:void 0;const left=maybe||(all[hook]={});const right=extension2[hook];let code;if(right){for(code in right){if(!micromark_util_combine_extensions_hasOwnProperty.call(left,code))
left[code]=[];const value=right[code];constructs(left[code],Array.isArray(value)?value:value?[value]:[])}}}}function constructs(existing,list2){let index=-1;const before=[];while(++index<list2.length){
;(list2[index].add==="after"?existing:before).push(list2[index])}splice(existing,0,0,before)}function combineHtmlExtensions(htmlExtensions){const handlers={};let index=-1;while(++index<htmlExtensions.
length){htmlExtension(handlers,htmlExtensions[index])}return handlers}function htmlExtension(all,extension2){let hook;for(hook in extension2){const maybe=micromark_util_combine_extensions_hasOwnProperty.
call(all,hook)?all[hook]:void 0;const left=maybe||(all[hook]={});const right=extension2[hook];let type;if(right){for(type in right){left[type]=right[type]}}}}var micromark_factory_space=__webpack_require__(
2328);var micromark_util_character=__webpack_require__(401);;const content={tokenize:initializeContent};function initializeContent(effects){const contentStart=effects.attempt(this.parser.constructs.contentInitial,
afterContentStartConstruct,paragraphInitial);let previous2;return contentStart;function afterContentStartConstruct(code){if(code===null){effects.consume(code);return}effects.enter("lineEnding");effects.
consume(code);effects.exit("lineEnding");return(0,micromark_factory_space.N)(effects,contentStart,"linePrefix")}function paragraphInitial(code){effects.enter("paragraph");return lineStart(code)}function lineStart(code){
const token=effects.enter("chunkText",{contentType:"text",previous:previous2});if(previous2){previous2.next=token}previous2=token;return data(code)}function data(code){if(code===null){effects.exit("ch\
unkText");effects.exit("paragraph");effects.consume(code);return}if((0,micromark_util_character.HP)(code)){effects.consume(code);effects.exit("chunkText");return lineStart}effects.consume(code);return data}}
;const document_document={tokenize:initializeDocument};const containerConstruct={tokenize:tokenizeContainer};function initializeDocument(effects){const self=this;const stack=[];let continued=0;let childFlow;
let childToken;let lineStartOffset;return start;function start(code){if(continued<stack.length){const item=stack[continued];self.containerState=item[1];return effects.attempt(item[0].continuation,documentContinue,
checkNewContainers)(code)}return checkNewContainers(code)}function documentContinue(code){continued++;if(self.containerState._closeFlow){self.containerState._closeFlow=void 0;if(childFlow){closeFlow()}
const indexBeforeExits=self.events.length;let indexBeforeFlow=indexBeforeExits;let point2;while(indexBeforeFlow--){if(self.events[indexBeforeFlow][0]==="exit"&&self.events[indexBeforeFlow][1].type==="\
chunkFlow"){point2=self.events[indexBeforeFlow][1].end;break}}exitContainers(continued);let index=indexBeforeExits;while(index<self.events.length){self.events[index][1].end={...point2};index++}splice(
self.events,indexBeforeFlow+1,0,self.events.slice(indexBeforeExits));self.events.length=index;return checkNewContainers(code)}return start(code)}function checkNewContainers(code){if(continued===stack.
length){if(!childFlow){return documentContinued(code)}if(childFlow.currentConstruct&&childFlow.currentConstruct.concrete){return flowStart(code)}self.interrupt=Boolean(childFlow.currentConstruct&&!childFlow.
_gfmTableDynamicInterruptHack)}self.containerState={};return effects.check(containerConstruct,thereIsANewContainer,thereIsNoNewContainer)(code)}function thereIsANewContainer(code){if(childFlow)closeFlow();
exitContainers(continued);return documentContinued(code)}function thereIsNoNewContainer(code){self.parser.lazy[self.now().line]=continued!==stack.length;lineStartOffset=self.now().offset;return flowStart(
code)}function documentContinued(code){self.containerState={};return effects.attempt(containerConstruct,containerContinue,flowStart)(code)}function containerContinue(code){continued++;stack.push([self.
currentConstruct,self.containerState]);return documentContinued(code)}function flowStart(code){if(code===null){if(childFlow)closeFlow();exitContainers(0);effects.consume(code);return}childFlow=childFlow||
self.parser.flow(self.now());effects.enter("chunkFlow",{_tokenizer:childFlow,contentType:"flow",previous:childToken});return flowContinue(code)}function flowContinue(code){if(code===null){writeToChild(
effects.exit("chunkFlow"),true);exitContainers(0);effects.consume(code);return}if((0,micromark_util_character.HP)(code)){effects.consume(code);writeToChild(effects.exit("chunkFlow"));continued=0;self.
interrupt=void 0;return start}effects.consume(code);return flowContinue}function writeToChild(token,endOfFile){const stream=self.sliceStream(token);if(endOfFile)stream.push(null);token.previous=childToken;
if(childToken)childToken.next=token;childToken=token;childFlow.defineSkip(token.start);childFlow.write(stream);if(self.parser.lazy[token.start.line]){let index=childFlow.events.length;while(index--){if(childFlow.
events[index][1].start.offset<lineStartOffset&&(!childFlow.events[index][1].end||childFlow.events[index][1].end.offset>lineStartOffset)){return}}const indexBeforeExits=self.events.length;let indexBeforeFlow=indexBeforeExits;
let seen;let point2;while(indexBeforeFlow--){if(self.events[indexBeforeFlow][0]==="exit"&&self.events[indexBeforeFlow][1].type==="chunkFlow"){if(seen){point2=self.events[indexBeforeFlow][1].end;break}
seen=true}}exitContainers(continued);index=indexBeforeExits;while(index<self.events.length){self.events[index][1].end={...point2};index++}splice(self.events,indexBeforeFlow+1,0,self.events.slice(indexBeforeExits));
self.events.length=index}}function exitContainers(size){let index=stack.length;while(index-- >size){const entry=stack[index];self.containerState=entry[1];entry[0].exit.call(self,effects)}stack.length=
size}function closeFlow(){childFlow.write([null]);childToken=void 0;childFlow=void 0;self.containerState._closeFlow=void 0}}function tokenizeContainer(effects,ok,nok){return(0,micromark_factory_space.
N)(effects,effects.attempt(this.parser.constructs.document,ok,nok),"linePrefix",this.parser.constructs.disable.null.includes("codeIndented")?void 0:4)};const blankLine={partial:true,tokenize:tokenizeBlankLine};
function tokenizeBlankLine(effects,ok,nok){return start;function start(code){return(0,micromark_util_character.On)(code)?(0,micromark_factory_space.N)(effects,after,"linePrefix")(code):after(code)}function after(code){
return code===null||(0,micromark_util_character.HP)(code)?ok(code):nok(code)}};const content_content={resolve:resolveContent,tokenize:tokenizeContent};const continuationConstruct={partial:true,tokenize:tokenizeContinuation};
function resolveContent(events){subtokenize(events);return events}function tokenizeContent(effects,ok){let previous2;return chunkStart;function chunkStart(code){effects.enter("content");previous2=effects.
enter("chunkContent",{contentType:"content"});return chunkInside(code)}function chunkInside(code){if(code===null){return contentEnd(code)}if((0,micromark_util_character.HP)(code)){return effects.check(
continuationConstruct,contentContinue,contentEnd)(code)}effects.consume(code);return chunkInside}function contentEnd(code){effects.exit("chunkContent");effects.exit("content");return ok(code)}function contentContinue(code){
effects.consume(code);effects.exit("chunkContent");previous2.next=effects.enter("chunkContent",{contentType:"content",previous:previous2});previous2=previous2.next;return chunkInside}}function tokenizeContinuation(effects,ok,nok){
const self=this;return startLookahead;function startLookahead(code){effects.exit("chunkContent");effects.enter("lineEnding");effects.consume(code);effects.exit("lineEnding");return(0,micromark_factory_space.
N)(effects,prefixed,"linePrefix")}function prefixed(code){if(code===null||(0,micromark_util_character.HP)(code)){return nok(code)}const tail=self.events[self.events.length-1];if(!self.parser.constructs.
disable.null.includes("codeIndented")&&tail&&tail[1].type==="linePrefix"&&tail[2].sliceSerialize(tail[1],true).length>=4){return ok(code)}return effects.interrupt(self.parser.constructs.flow,nok,ok)(code)}}
;const flow={tokenize:initializeFlow};function initializeFlow(effects){const self=this;const initial=effects.attempt(blankLine,atBlankEnding,effects.attempt(this.parser.constructs.flowInitial,afterConstruct,
(0,micromark_factory_space.N)(effects,effects.attempt(this.parser.constructs.flow,afterConstruct,effects.attempt(content_content,afterConstruct)),"linePrefix")));return initial;function atBlankEnding(code){
if(code===null){effects.consume(code);return}effects.enter("lineEndingBlank");effects.consume(code);effects.exit("lineEndingBlank");self.currentConstruct=void 0;return initial}function afterConstruct(code){
if(code===null){effects.consume(code);return}effects.enter("lineEnding");effects.consume(code);effects.exit("lineEnding");self.currentConstruct=void 0;return initial}};const resolver={resolveAll:createResolver()};
const string=initializeFactory("string");const text_text=initializeFactory("text");function initializeFactory(field){return{resolveAll:createResolver(field==="text"?resolveAllLineSuffixes:void 0),tokenize:initializeText};
function initializeText(effects){const self=this;const constructs2=this.parser.constructs[field];const text=effects.attempt(constructs2,start,notText);return start;function start(code){return atBreak(
code)?text(code):notText(code)}function notText(code){if(code===null){effects.consume(code);return}effects.enter("data");effects.consume(code);return data}function data(code){if(atBreak(code)){effects.
exit("data");return text(code)}effects.consume(code);return data}function atBreak(code){if(code===null){return true}const list2=constructs2[code];let index=-1;if(list2){while(++index<list2.length){const item=list2[index];
if(!item.previous||item.previous.call(self,self.previous)){return true}}}return false}}}function createResolver(extraResolver){return resolveAllText;function resolveAllText(events,context){let index=-1;
let enter;while(++index<=events.length){if(enter===void 0){if(events[index]&&events[index][1].type==="data"){enter=index;index++}}else if(!events[index]||events[index][1].type!=="data"){if(index!==enter+
2){events[enter][1].end=events[index-1][1].end;events.splice(enter+2,index-enter-2);index=enter+2}enter=void 0}}return extraResolver?extraResolver(events,context):events}}function resolveAllLineSuffixes(events,context){
let eventIndex=0;while(++eventIndex<=events.length){if((eventIndex===events.length||events[eventIndex][1].type==="lineEnding")&&events[eventIndex-1][1].type==="data"){const data=events[eventIndex-1][1];
const chunks=context.sliceStream(data);let index=chunks.length;let bufferIndex=-1;let size=0;let tabs;while(index--){const chunk=chunks[index];if(typeof chunk==="string"){bufferIndex=chunk.length;while(chunk.
charCodeAt(bufferIndex-1)===32){size++;bufferIndex--}if(bufferIndex)break;bufferIndex=-1}else if(chunk===-2){tabs=true;size++}else if(chunk===-1){}else{index++;break}}if(context._contentTypeTextTrailing&&
eventIndex===events.length){size=0}if(size){const token={type:eventIndex===events.length||tabs||size<2?"lineSuffix":"hardBreakTrailing",start:{_bufferIndex:index?bufferIndex:data.start._bufferIndex+bufferIndex,
_index:data.start._index+index,line:data.end.line,column:data.end.column-size,offset:data.end.offset-size},end:{...data.end}};data.end={...token.start};if(data.start.offset===data.end.offset){Object.assign(
data,token)}else{events.splice(eventIndex,0,["enter",token,context],["exit",token,context]);eventIndex+=2}}eventIndex++}}return events};const thematicBreak={name:"thematicBreak",tokenize:tokenizeThematicBreak};
function tokenizeThematicBreak(effects,ok,nok){let size=0;let marker;return start;function start(code){effects.enter("thematicBreak");return before(code)}function before(code){marker=code;return atBreak(
code)}function atBreak(code){if(code===marker){effects.enter("thematicBreakSequence");return sequence(code)}if(size>=3&&(code===null||(0,micromark_util_character.HP)(code))){effects.exit("thematicBrea\
k");return ok(code)}return nok(code)}function sequence(code){if(code===marker){effects.consume(code);size++;return sequence}effects.exit("thematicBreakSequence");return(0,micromark_util_character.On)(
code)?(0,micromark_factory_space.N)(effects,atBreak,"whitespace")(code):atBreak(code)}};const list={continuation:{tokenize:tokenizeListContinuation},exit:tokenizeListEnd,name:"list",tokenize:tokenizeListStart};
const listItemPrefixWhitespaceConstruct={partial:true,tokenize:tokenizeListItemPrefixWhitespace};const indentConstruct={partial:true,tokenize:tokenizeIndent};function tokenizeListStart(effects,ok,nok){
const self=this;const tail=self.events[self.events.length-1];let initialSize=tail&&tail[1].type==="linePrefix"?tail[2].sliceSerialize(tail[1],true).length:0;let size=0;return start;function start(code){
const kind=self.containerState.type||(code===42||code===43||code===45?"listUnordered":"listOrdered");if(kind==="listUnordered"?!self.containerState.marker||code===self.containerState.marker:(0,micromark_util_character.
BM)(code)){if(!self.containerState.type){self.containerState.type=kind;effects.enter(kind,{_container:true})}if(kind==="listUnordered"){effects.enter("listItemPrefix");return code===42||code===45?effects.
check(thematicBreak,nok,atMarker)(code):atMarker(code)}if(!self.interrupt||code===49){effects.enter("listItemPrefix");effects.enter("listItemValue");return inside(code)}}return nok(code)}function inside(code){
if((0,micromark_util_character.BM)(code)&&++size<10){effects.consume(code);return inside}if((!self.interrupt||size<2)&&(self.containerState.marker?code===self.containerState.marker:code===41||code===46)){
effects.exit("listItemValue");return atMarker(code)}return nok(code)}function atMarker(code){effects.enter("listItemMarker");effects.consume(code);effects.exit("listItemMarker");self.containerState.marker=
self.containerState.marker||code;return effects.check(blankLine,self.interrupt?nok:onBlank,effects.attempt(listItemPrefixWhitespaceConstruct,endOfPrefix,otherPrefix))}function onBlank(code){self.containerState.
initialBlankLine=true;initialSize++;return endOfPrefix(code)}function otherPrefix(code){if((0,micromark_util_character.On)(code)){effects.enter("listItemPrefixWhitespace");effects.consume(code);effects.
exit("listItemPrefixWhitespace");return endOfPrefix}return nok(code)}function endOfPrefix(code){self.containerState.size=initialSize+self.sliceSerialize(effects.exit("listItemPrefix"),true).length;return ok(
code)}}function tokenizeListContinuation(effects,ok,nok){const self=this;self.containerState._closeFlow=void 0;return effects.check(blankLine,onBlank,notBlank);function onBlank(code){self.containerState.
furtherBlankLines=self.containerState.furtherBlankLines||self.containerState.initialBlankLine;return(0,micromark_factory_space.N)(effects,ok,"listItemIndent",self.containerState.size+1)(code)}function notBlank(code){
if(self.containerState.furtherBlankLines||!(0,micromark_util_character.On)(code)){self.containerState.furtherBlankLines=void 0;self.containerState.initialBlankLine=void 0;return notInCurrentItem(code)}
self.containerState.furtherBlankLines=void 0;self.containerState.initialBlankLine=void 0;return effects.attempt(indentConstruct,ok,notInCurrentItem)(code)}function notInCurrentItem(code){self.containerState.
_closeFlow=true;self.interrupt=void 0;return(0,micromark_factory_space.N)(effects,effects.attempt(list,ok,nok),"linePrefix",self.parser.constructs.disable.null.includes("codeIndented")?void 0:4)(code)}}
function tokenizeIndent(effects,ok,nok){const self=this;return(0,micromark_factory_space.N)(effects,afterPrefix,"listItemIndent",self.containerState.size+1);function afterPrefix(code){const tail=self.
events[self.events.length-1];return tail&&tail[1].type==="listItemIndent"&&tail[2].sliceSerialize(tail[1],true).length===self.containerState.size?ok(code):nok(code)}}function tokenizeListEnd(effects){
effects.exit(this.containerState.type)}function tokenizeListItemPrefixWhitespace(effects,ok,nok){const self=this;return(0,micromark_factory_space.N)(effects,afterPrefix,"listItemPrefixWhitespace",self.
parser.constructs.disable.null.includes("codeIndented")?void 0:4+1);function afterPrefix(code){const tail=self.events[self.events.length-1];return!(0,micromark_util_character.On)(code)&&tail&&tail[1].
type==="listItemPrefixWhitespace"?ok(code):nok(code)}};const blockQuote={continuation:{tokenize:tokenizeBlockQuoteContinuation},exit,name:"blockQuote",tokenize:tokenizeBlockQuoteStart};function tokenizeBlockQuoteStart(effects,ok,nok){
const self=this;return start;function start(code){if(code===62){const state=self.containerState;if(!state.open){effects.enter("blockQuote",{_container:true});state.open=true}effects.enter("blockQuoteP\
refix");effects.enter("blockQuoteMarker");effects.consume(code);effects.exit("blockQuoteMarker");return after}return nok(code)}function after(code){if((0,micromark_util_character.On)(code)){effects.enter(
"blockQuotePrefixWhitespace");effects.consume(code);effects.exit("blockQuotePrefixWhitespace");effects.exit("blockQuotePrefix");return ok}effects.exit("blockQuotePrefix");return ok(code)}}function tokenizeBlockQuoteContinuation(effects,ok,nok){
const self=this;return contStart;function contStart(code){if((0,micromark_util_character.On)(code)){return(0,micromark_factory_space.N)(effects,contBefore,"linePrefix",self.parser.constructs.disable.null.
includes("codeIndented")?void 0:4)(code)}return contBefore(code)}function contBefore(code){return effects.attempt(blockQuote,ok,nok)(code)}}function exit(effects){effects.exit("blockQuote")};function factoryDestination(effects,ok,nok,type,literalType,literalMarkerType,rawType,stringType,max){
const limit=max||Number.POSITIVE_INFINITY;let balance=0;return start;function start(code){if(code===60){effects.enter(type);effects.enter(literalType);effects.enter(literalMarkerType);effects.consume(
code);effects.exit(literalMarkerType);return enclosedBefore}if(code===null||code===32||code===41||(0,micromark_util_character.JQ)(code)){return nok(code)}effects.enter(type);effects.enter(rawType);effects.
enter(stringType);effects.enter("chunkString",{contentType:"string"});return raw(code)}function enclosedBefore(code){if(code===62){effects.enter(literalMarkerType);effects.consume(code);effects.exit(literalMarkerType);
effects.exit(literalType);effects.exit(type);return ok}effects.enter(stringType);effects.enter("chunkString",{contentType:"string"});return enclosed(code)}function enclosed(code){if(code===62){effects.
exit("chunkString");effects.exit(stringType);return enclosedBefore(code)}if(code===null||code===60||(0,micromark_util_character.HP)(code)){return nok(code)}effects.consume(code);return code===92?enclosedEscape:
enclosed}function enclosedEscape(code){if(code===60||code===62||code===92){effects.consume(code);return enclosed}return enclosed(code)}function raw(code){if(!balance&&(code===null||code===41||(0,micromark_util_character.
Ee)(code))){effects.exit("chunkString");effects.exit(stringType);effects.exit(rawType);effects.exit(type);return ok(code)}if(balance<limit&&code===40){effects.consume(code);balance++;return raw}if(code===
41){effects.consume(code);balance--;return raw}if(code===null||code===32||code===40||(0,micromark_util_character.JQ)(code)){return nok(code)}effects.consume(code);return code===92?rawEscape:raw}function rawEscape(code){
if(code===40||code===41||code===92){effects.consume(code);return raw}return raw(code)}};function factoryLabel(effects,ok,nok,type,markerType,stringType){const self=this;let size=0;let seen;return start;
function start(code){effects.enter(type);effects.enter(markerType);effects.consume(code);effects.exit(markerType);effects.enter(stringType);return atBreak}function atBreak(code){if(size>999||code===null||
code===91||code===93&&!seen||code===94&&!size&&"_hiddenFootnoteSupport"in self.parser.constructs){return nok(code)}if(code===93){effects.exit(stringType);effects.enter(markerType);effects.consume(code);
effects.exit(markerType);effects.exit(type);return ok}if((0,micromark_util_character.HP)(code)){effects.enter("lineEnding");effects.consume(code);effects.exit("lineEnding");return atBreak}effects.enter(
"chunkString",{contentType:"string"});return labelInside(code)}function labelInside(code){if(code===null||code===91||code===93||(0,micromark_util_character.HP)(code)||size++>999){effects.exit("chunkSt\
ring");return atBreak(code)}effects.consume(code);if(!seen)seen=!(0,micromark_util_character.On)(code);return code===92?labelEscape:labelInside}function labelEscape(code){if(code===91||code===92||code===
93){effects.consume(code);size++;return labelInside}return labelInside(code)}};function factoryTitle(effects,ok,nok,type,markerType,stringType){let marker;return start;function start(code){if(code===34||
code===39||code===40){effects.enter(type);effects.enter(markerType);effects.consume(code);effects.exit(markerType);marker=code===40?41:code;return begin}return nok(code)}function begin(code){if(code===
marker){effects.enter(markerType);effects.consume(code);effects.exit(markerType);effects.exit(type);return ok}effects.enter(stringType);return atBreak(code)}function atBreak(code){if(code===marker){effects.
exit(stringType);return begin(marker)}if(code===null){return nok(code)}if((0,micromark_util_character.HP)(code)){effects.enter("lineEnding");effects.consume(code);effects.exit("lineEnding");return(0,micromark_factory_space.
N)(effects,atBreak,"linePrefix")}effects.enter("chunkString",{contentType:"string"});return inside(code)}function inside(code){if(code===marker||code===null||(0,micromark_util_character.HP)(code)){effects.
exit("chunkString");return atBreak(code)}effects.consume(code);return code===92?escape:inside}function escape(code){if(code===marker||code===92){effects.consume(code);return inside}return inside(code)}}
;function factoryWhitespace(effects,ok){let seen;return start;function start(code){if((0,micromark_util_character.HP)(code)){effects.enter("lineEnding");effects.consume(code);effects.exit("lineEnding");
seen=true;return start}if((0,micromark_util_character.On)(code)){return(0,micromark_factory_space.N)(effects,start,seen?"linePrefix":"lineSuffix")(code)}return ok(code)}};function normalizeIdentifier(value){
return value.replace(/[\t\n\r ]+/g," ").replace(/^ | $/g,"").toLowerCase().toUpperCase()};const definition={name:"definition",tokenize:tokenizeDefinition};const titleBefore={partial:true,tokenize:tokenizeTitleBefore};
function tokenizeDefinition(effects,ok,nok){const self=this;let identifier;return start;function start(code){effects.enter("definition");return before(code)}function before(code){return factoryLabel.call(
self,effects,labelAfter,nok,"definitionLabel","definitionLabelMarker","definitionLabelString")(code)}function labelAfter(code){identifier=normalizeIdentifier(self.sliceSerialize(self.events[self.events.
length-1][1]).slice(1,-1));if(code===58){effects.enter("definitionMarker");effects.consume(code);effects.exit("definitionMarker");return markerAfter}return nok(code)}function markerAfter(code){return(0,
micromark_util_character.Ee)(code)?factoryWhitespace(effects,destinationBefore)(code):destinationBefore(code)}function destinationBefore(code){return factoryDestination(effects,destinationAfter,nok,"d\
efinitionDestination","definitionDestinationLiteral","definitionDestinationLiteralMarker","definitionDestinationRaw","definitionDestinationString")(code)}function destinationAfter(code){return effects.
attempt(titleBefore,after,after)(code)}function after(code){return(0,micromark_util_character.On)(code)?(0,micromark_factory_space.N)(effects,afterWhitespace,"whitespace")(code):afterWhitespace(code)}
function afterWhitespace(code){if(code===null||(0,micromark_util_character.HP)(code)){effects.exit("definition");self.parser.defined.push(identifier);return ok(code)}return nok(code)}}function tokenizeTitleBefore(effects,ok,nok){
return titleBefore2;function titleBefore2(code){return(0,micromark_util_character.Ee)(code)?factoryWhitespace(effects,beforeMarker)(code):nok(code)}function beforeMarker(code){return factoryTitle(effects,
titleAfter,nok,"definitionTitle","definitionTitleMarker","definitionTitleString")(code)}function titleAfter(code){return(0,micromark_util_character.On)(code)?(0,micromark_factory_space.N)(effects,titleAfterOptionalWhitespace,
"whitespace")(code):titleAfterOptionalWhitespace(code)}function titleAfterOptionalWhitespace(code){return code===null||(0,micromark_util_character.HP)(code)?ok(code):nok(code)}};const codeIndented={name:"\
codeIndented",tokenize:tokenizeCodeIndented};const furtherStart={partial:true,tokenize:tokenizeFurtherStart};function tokenizeCodeIndented(effects,ok,nok){const self=this;return start;function start(code){
effects.enter("codeIndented");return(0,micromark_factory_space.N)(effects,afterPrefix,"linePrefix",4+1)(code)}function afterPrefix(code){const tail=self.events[self.events.length-1];return tail&&tail[1].
type==="linePrefix"&&tail[2].sliceSerialize(tail[1],true).length>=4?atBreak(code):nok(code)}function atBreak(code){if(code===null){return after(code)}if((0,micromark_util_character.HP)(code)){return effects.
attempt(furtherStart,atBreak,after)(code)}effects.enter("codeFlowValue");return inside(code)}function inside(code){if(code===null||(0,micromark_util_character.HP)(code)){effects.exit("codeFlowValue");
return atBreak(code)}effects.consume(code);return inside}function after(code){effects.exit("codeIndented");return ok(code)}}function tokenizeFurtherStart(effects,ok,nok){const self=this;return furtherStart2;
function furtherStart2(code){if(self.parser.lazy[self.now().line]){return nok(code)}if((0,micromark_util_character.HP)(code)){effects.enter("lineEnding");effects.consume(code);effects.exit("lineEnding");
return furtherStart2}return(0,micromark_factory_space.N)(effects,afterPrefix,"linePrefix",4+1)(code)}function afterPrefix(code){const tail=self.events[self.events.length-1];return tail&&tail[1].type===
"linePrefix"&&tail[2].sliceSerialize(tail[1],true).length>=4?ok(code):(0,micromark_util_character.HP)(code)?furtherStart2(code):nok(code)}};const headingAtx={name:"headingAtx",resolve:resolveHeadingAtx,
tokenize:tokenizeHeadingAtx};function resolveHeadingAtx(events,context){let contentEnd=events.length-2;let contentStart=3;let content2;let text;if(events[contentStart][1].type==="whitespace"){contentStart+=
2}if(contentEnd-2>contentStart&&events[contentEnd][1].type==="whitespace"){contentEnd-=2}if(events[contentEnd][1].type==="atxHeadingSequence"&&(contentStart===contentEnd-1||contentEnd-4>contentStart&&
events[contentEnd-2][1].type==="whitespace")){contentEnd-=contentStart+1===contentEnd?2:4}if(contentEnd>contentStart){content2={type:"atxHeadingText",start:events[contentStart][1].start,end:events[contentEnd][1].
end};text={type:"chunkText",start:events[contentStart][1].start,end:events[contentEnd][1].end,contentType:"text"};splice(events,contentStart,contentEnd-contentStart+1,[["enter",content2,context],["ent\
er",text,context],["exit",text,context],["exit",content2,context]])}return events}function tokenizeHeadingAtx(effects,ok,nok){let size=0;return start;function start(code){effects.enter("atxHeading");return before(
code)}function before(code){effects.enter("atxHeadingSequence");return sequenceOpen(code)}function sequenceOpen(code){if(code===35&&size++<6){effects.consume(code);return sequenceOpen}if(code===null||
(0,micromark_util_character.Ee)(code)){effects.exit("atxHeadingSequence");return atBreak(code)}return nok(code)}function atBreak(code){if(code===35){effects.enter("atxHeadingSequence");return sequenceFurther(
code)}if(code===null||(0,micromark_util_character.HP)(code)){effects.exit("atxHeading");return ok(code)}if((0,micromark_util_character.On)(code)){return(0,micromark_factory_space.N)(effects,atBreak,"w\
hitespace")(code)}effects.enter("atxHeadingText");return data(code)}function sequenceFurther(code){if(code===35){effects.consume(code);return sequenceFurther}effects.exit("atxHeadingSequence");return atBreak(
code)}function data(code){if(code===null||code===35||(0,micromark_util_character.Ee)(code)){effects.exit("atxHeadingText");return atBreak(code)}effects.consume(code);return data}};const setextUnderline={
name:"setextUnderline",resolveTo:resolveToSetextUnderline,tokenize:tokenizeSetextUnderline};function resolveToSetextUnderline(events,context){let index=events.length;let content2;let text;let definition2;
while(index--){if(events[index][0]==="enter"){if(events[index][1].type==="content"){content2=index;break}if(events[index][1].type==="paragraph"){text=index}}else{if(events[index][1].type==="content"){
events.splice(index,1)}if(!definition2&&events[index][1].type==="definition"){definition2=index}}}const heading={type:"setextHeading",start:{...events[content2][1].start},end:{...events[events.length-
1][1].end}};events[text][1].type="setextHeadingText";if(definition2){events.splice(text,0,["enter",heading,context]);events.splice(definition2+1,0,["exit",events[content2][1],context]);events[content2][1].
end={...events[definition2][1].end}}else{events[content2][1]=heading}events.push(["exit",heading,context]);return events}function tokenizeSetextUnderline(effects,ok,nok){const self=this;let marker;return start;
function start(code){let index=self.events.length;let paragraph;while(index--){if(self.events[index][1].type!=="lineEnding"&&self.events[index][1].type!=="linePrefix"&&self.events[index][1].type!=="co\
ntent"){paragraph=self.events[index][1].type==="paragraph";break}}if(!self.parser.lazy[self.now().line]&&(self.interrupt||paragraph)){effects.enter("setextHeadingLine");marker=code;return before(code)}
return nok(code)}function before(code){effects.enter("setextHeadingLineSequence");return inside(code)}function inside(code){if(code===marker){effects.consume(code);return inside}effects.exit("setextHe\
adingLineSequence");return(0,micromark_util_character.On)(code)?(0,micromark_factory_space.N)(effects,after,"lineSuffix")(code):after(code)}function after(code){if(code===null||(0,micromark_util_character.
HP)(code)){effects.exit("setextHeadingLine");return ok(code)}return nok(code)}};const htmlBlockNames=["address","article","aside","base","basefont","blockquote","body","caption","center","col","colgro\
up","dd","details","dialog","dir","div","dl","dt","fieldset","figcaption","figure","footer","form","frame","frameset","h1","h2","h3","h4","h5","h6","head","header","hr","html","iframe","legend","li","\
link","main","menu","menuitem","nav","noframes","ol","optgroup","option","p","param","search","section","summary","table","tbody","td","tfoot","th","thead","title","tr","track","ul"];const htmlRawNames=[
"pre","script","style","textarea"];const htmlFlow={concrete:true,name:"htmlFlow",resolveTo:resolveToHtmlFlow,tokenize:tokenizeHtmlFlow};const blankLineBefore={partial:true,tokenize:tokenizeBlankLineBefore};
const nonLazyContinuationStart={partial:true,tokenize:tokenizeNonLazyContinuationStart};function resolveToHtmlFlow(events){let index=events.length;while(index--){if(events[index][0]==="enter"&&events[index][1].
type==="htmlFlow"){break}}if(index>1&&events[index-2][1].type==="linePrefix"){events[index][1].start=events[index-2][1].start;events[index+1][1].start=events[index-2][1].start;events.splice(index-2,2)}
return events}function tokenizeHtmlFlow(effects,ok,nok){const self=this;let marker;let closingTag;let buffer;let index;let markerB;return start;function start(code){return before(code)}function before(code){
effects.enter("htmlFlow");effects.enter("htmlFlowData");effects.consume(code);return open}function open(code){if(code===33){effects.consume(code);return declarationOpen}if(code===47){effects.consume(code);
closingTag=true;return tagCloseStart}if(code===63){effects.consume(code);marker=3;return self.interrupt?ok:continuationDeclarationInside}if((0,micromark_util_character.CW)(code)){effects.consume(code);
buffer=String.fromCharCode(code);return tagName}return nok(code)}function declarationOpen(code){if(code===45){effects.consume(code);marker=2;return commentOpenInside}if(code===91){effects.consume(code);
marker=5;index=0;return cdataOpenInside}if((0,micromark_util_character.CW)(code)){effects.consume(code);marker=4;return self.interrupt?ok:continuationDeclarationInside}return nok(code)}function commentOpenInside(code){
if(code===45){effects.consume(code);return self.interrupt?ok:continuationDeclarationInside}return nok(code)}function cdataOpenInside(code){const value="CDATA[";if(code===value.charCodeAt(index++)){effects.
consume(code);if(index===value.length){return self.interrupt?ok:continuation}return cdataOpenInside}return nok(code)}function tagCloseStart(code){if((0,micromark_util_character.CW)(code)){effects.consume(
code);buffer=String.fromCharCode(code);return tagName}return nok(code)}function tagName(code){if(code===null||code===47||code===62||(0,micromark_util_character.Ee)(code)){const slash=code===47;const name=buffer.
toLowerCase();if(!slash&&!closingTag&&htmlRawNames.includes(name)){marker=1;return self.interrupt?ok(code):continuation(code)}if(htmlBlockNames.includes(buffer.toLowerCase())){marker=6;if(slash){effects.
consume(code);return basicSelfClosing}return self.interrupt?ok(code):continuation(code)}marker=7;return self.interrupt&&!self.parser.lazy[self.now().line]?nok(code):closingTag?completeClosingTagAfter(
code):completeAttributeNameBefore(code)}if(code===45||(0,micromark_util_character.lV)(code)){effects.consume(code);buffer+=String.fromCharCode(code);return tagName}return nok(code)}function basicSelfClosing(code){
if(code===62){effects.consume(code);return self.interrupt?ok:continuation}return nok(code)}function completeClosingTagAfter(code){if((0,micromark_util_character.On)(code)){effects.consume(code);return completeClosingTagAfter}
return completeEnd(code)}function completeAttributeNameBefore(code){if(code===47){effects.consume(code);return completeEnd}if(code===58||code===95||(0,micromark_util_character.CW)(code)){effects.consume(
code);return completeAttributeName}if((0,micromark_util_character.On)(code)){effects.consume(code);return completeAttributeNameBefore}return completeEnd(code)}function completeAttributeName(code){if(code===
45||code===46||code===58||code===95||(0,micromark_util_character.lV)(code)){effects.consume(code);return completeAttributeName}return completeAttributeNameAfter(code)}function completeAttributeNameAfter(code){
if(code===61){effects.consume(code);return completeAttributeValueBefore}if((0,micromark_util_character.On)(code)){effects.consume(code);return completeAttributeNameAfter}return completeAttributeNameBefore(
code)}function completeAttributeValueBefore(code){if(code===null||code===60||code===61||code===62||code===96){return nok(code)}if(code===34||code===39){effects.consume(code);markerB=code;return completeAttributeValueQuoted}
if((0,micromark_util_character.On)(code)){effects.consume(code);return completeAttributeValueBefore}return completeAttributeValueUnquoted(code)}function completeAttributeValueQuoted(code){if(code===markerB){
effects.consume(code);markerB=null;return completeAttributeValueQuotedAfter}if(code===null||(0,micromark_util_character.HP)(code)){return nok(code)}effects.consume(code);return completeAttributeValueQuoted}
function completeAttributeValueUnquoted(code){if(code===null||code===34||code===39||code===47||code===60||code===61||code===62||code===96||(0,micromark_util_character.Ee)(code)){return completeAttributeNameAfter(
code)}effects.consume(code);return completeAttributeValueUnquoted}function completeAttributeValueQuotedAfter(code){if(code===47||code===62||(0,micromark_util_character.On)(code)){return completeAttributeNameBefore(
code)}return nok(code)}function completeEnd(code){if(code===62){effects.consume(code);return completeAfter}return nok(code)}function completeAfter(code){if(code===null||(0,micromark_util_character.HP)(
code)){return continuation(code)}if((0,micromark_util_character.On)(code)){effects.consume(code);return completeAfter}return nok(code)}function continuation(code){if(code===45&&marker===2){effects.consume(
code);return continuationCommentInside}if(code===60&&marker===1){effects.consume(code);return continuationRawTagOpen}if(code===62&&marker===4){effects.consume(code);return continuationClose}if(code===
63&&marker===3){effects.consume(code);return continuationDeclarationInside}if(code===93&&marker===5){effects.consume(code);return continuationCdataInside}if((0,micromark_util_character.HP)(code)&&(marker===
6||marker===7)){effects.exit("htmlFlowData");return effects.check(blankLineBefore,continuationAfter,continuationStart)(code)}if(code===null||(0,micromark_util_character.HP)(code)){effects.exit("htmlFl\
owData");return continuationStart(code)}effects.consume(code);return continuation}function continuationStart(code){return effects.check(nonLazyContinuationStart,continuationStartNonLazy,continuationAfter)(
code)}function continuationStartNonLazy(code){effects.enter("lineEnding");effects.consume(code);effects.exit("lineEnding");return continuationBefore}function continuationBefore(code){if(code===null||(0,
micromark_util_character.HP)(code)){return continuationStart(code)}effects.enter("htmlFlowData");return continuation(code)}function continuationCommentInside(code){if(code===45){effects.consume(code);
return continuationDeclarationInside}return continuation(code)}function continuationRawTagOpen(code){if(code===47){effects.consume(code);buffer="";return continuationRawEndTag}return continuation(code)}
function continuationRawEndTag(code){if(code===62){const name=buffer.toLowerCase();if(htmlRawNames.includes(name)){effects.consume(code);return continuationClose}return continuation(code)}if((0,micromark_util_character.
CW)(code)&&buffer.length<8){effects.consume(code);buffer+=String.fromCharCode(code);return continuationRawEndTag}return continuation(code)}function continuationCdataInside(code){if(code===93){effects.
consume(code);return continuationDeclarationInside}return continuation(code)}function continuationDeclarationInside(code){if(code===62){effects.consume(code);return continuationClose}if(code===45&&marker===
2){effects.consume(code);return continuationDeclarationInside}return continuation(code)}function continuationClose(code){if(code===null||(0,micromark_util_character.HP)(code)){effects.exit("htmlFlowDa\
ta");return continuationAfter(code)}effects.consume(code);return continuationClose}function continuationAfter(code){effects.exit("htmlFlow");return ok(code)}}function tokenizeNonLazyContinuationStart(effects,ok,nok){
const self=this;return start;function start(code){if((0,micromark_util_character.HP)(code)){effects.enter("lineEnding");effects.consume(code);effects.exit("lineEnding");return after}return nok(code)}function after(code){
return self.parser.lazy[self.now().line]?nok(code):ok(code)}}function tokenizeBlankLineBefore(effects,ok,nok){return start;function start(code){effects.enter("lineEnding");effects.consume(code);effects.
exit("lineEnding");return effects.attempt(blankLine,ok,nok)}};const nonLazyContinuation={partial:true,tokenize:tokenizeNonLazyContinuation};const codeFenced={concrete:true,name:"codeFenced",tokenize:tokenizeCodeFenced};
function tokenizeCodeFenced(effects,ok,nok){const self=this;const closeStart={partial:true,tokenize:tokenizeCloseStart};let initialPrefix=0;let sizeOpen=0;let marker;return start;function start(code){
return beforeSequenceOpen(code)}function beforeSequenceOpen(code){const tail=self.events[self.events.length-1];initialPrefix=tail&&tail[1].type==="linePrefix"?tail[2].sliceSerialize(tail[1],true).length:
0;marker=code;effects.enter("codeFenced");effects.enter("codeFencedFence");effects.enter("codeFencedFenceSequence");return sequenceOpen(code)}function sequenceOpen(code){if(code===marker){sizeOpen++;effects.
consume(code);return sequenceOpen}if(sizeOpen<3){return nok(code)}effects.exit("codeFencedFenceSequence");return(0,micromark_util_character.On)(code)?(0,micromark_factory_space.N)(effects,infoBefore,"\
whitespace")(code):infoBefore(code)}function infoBefore(code){if(code===null||(0,micromark_util_character.HP)(code)){effects.exit("codeFencedFence");return self.interrupt?ok(code):effects.check(nonLazyContinuation,
atNonLazyBreak,after)(code)}effects.enter("codeFencedFenceInfo");effects.enter("chunkString",{contentType:"string"});return info(code)}function info(code){if(code===null||(0,micromark_util_character.HP)(
code)){effects.exit("chunkString");effects.exit("codeFencedFenceInfo");return infoBefore(code)}if((0,micromark_util_character.On)(code)){effects.exit("chunkString");effects.exit("codeFencedFenceInfo");
return(0,micromark_factory_space.N)(effects,metaBefore,"whitespace")(code)}if(code===96&&code===marker){return nok(code)}effects.consume(code);return info}function metaBefore(code){if(code===null||(0,
micromark_util_character.HP)(code)){return infoBefore(code)}effects.enter("codeFencedFenceMeta");effects.enter("chunkString",{contentType:"string"});return meta(code)}function meta(code){if(code===null||
(0,micromark_util_character.HP)(code)){effects.exit("chunkString");effects.exit("codeFencedFenceMeta");return infoBefore(code)}if(code===96&&code===marker){return nok(code)}effects.consume(code);return meta}
function atNonLazyBreak(code){return effects.attempt(closeStart,after,contentBefore)(code)}function contentBefore(code){effects.enter("lineEnding");effects.consume(code);effects.exit("lineEnding");return contentStart}
function contentStart(code){return initialPrefix>0&&(0,micromark_util_character.On)(code)?(0,micromark_factory_space.N)(effects,beforeContentChunk,"linePrefix",initialPrefix+1)(code):beforeContentChunk(
code)}function beforeContentChunk(code){if(code===null||(0,micromark_util_character.HP)(code)){return effects.check(nonLazyContinuation,atNonLazyBreak,after)(code)}effects.enter("codeFlowValue");return contentChunk(
code)}function contentChunk(code){if(code===null||(0,micromark_util_character.HP)(code)){effects.exit("codeFlowValue");return beforeContentChunk(code)}effects.consume(code);return contentChunk}function after(code){
effects.exit("codeFenced");return ok(code)}function tokenizeCloseStart(effects2,ok2,nok2){let size=0;return startBefore;function startBefore(code){effects2.enter("lineEnding");effects2.consume(code);effects2.
exit("lineEnding");return start2}function start2(code){effects2.enter("codeFencedFence");return(0,micromark_util_character.On)(code)?(0,micromark_factory_space.N)(effects2,beforeSequenceClose,"linePre\
fix",self.parser.constructs.disable.null.includes("codeIndented")?void 0:4)(code):beforeSequenceClose(code)}function beforeSequenceClose(code){if(code===marker){effects2.enter("codeFencedFenceSequence");
return sequenceClose(code)}return nok2(code)}function sequenceClose(code){if(code===marker){size++;effects2.consume(code);return sequenceClose}if(size>=sizeOpen){effects2.exit("codeFencedFenceSequence");
return(0,micromark_util_character.On)(code)?(0,micromark_factory_space.N)(effects2,sequenceCloseAfter,"whitespace")(code):sequenceCloseAfter(code)}return nok2(code)}function sequenceCloseAfter(code){if(code===
null||(0,micromark_util_character.HP)(code)){effects2.exit("codeFencedFence");return ok2(code)}return nok2(code)}}}function tokenizeNonLazyContinuation(effects,ok,nok){const self=this;return start;function start(code){
if(code===null){return nok(code)}effects.enter("lineEnding");effects.consume(code);effects.exit("lineEnding");return lineStart}function lineStart(code){return self.parser.lazy[self.now().line]?nok(code):
ok(code)}};const characterEntities={AElig:"\xC6",AMP:"&",Aacute:"\xC1",Abreve:"\u0102",Acirc:"\xC2",Acy:"\u0410",Afr:"\u{1D504}",Agrave:"\xC0",Alpha:"\u0391",Amacr:"\u0100",And:"\u2A53",Aogon:"\u0104",
Aopf:"\u{1D538}",ApplyFunction:"\u2061",Aring:"\xC5",Ascr:"\u{1D49C}",Assign:"\u2254",Atilde:"\xC3",Auml:"\xC4",Backslash:"\u2216",Barv:"\u2AE7",Barwed:"\u2306",Bcy:"\u0411",Because:"\u2235",Bernoullis:"\
\u212C",Beta:"\u0392",Bfr:"\u{1D505}",Bopf:"\u{1D539}",Breve:"\u02D8",Bscr:"\u212C",Bumpeq:"\u224E",CHcy:"\u0427",COPY:"\xA9",Cacute:"\u0106",Cap:"\u22D2",CapitalDifferentialD:"\u2145",Cayleys:"\u212D",
Ccaron:"\u010C",Ccedil:"\xC7",Ccirc:"\u0108",Cconint:"\u2230",Cdot:"\u010A",Cedilla:"\xB8",CenterDot:"\xB7",Cfr:"\u212D",Chi:"\u03A7",CircleDot:"\u2299",CircleMinus:"\u2296",CirclePlus:"\u2295",CircleTimes:"\
\u2297",ClockwiseContourIntegral:"\u2232",CloseCurlyDoubleQuote:"\u201D",CloseCurlyQuote:"\u2019",Colon:"\u2237",Colone:"\u2A74",Congruent:"\u2261",Conint:"\u222F",ContourIntegral:"\u222E",Copf:"\u2102",
Coproduct:"\u2210",CounterClockwiseContourIntegral:"\u2233",Cross:"\u2A2F",Cscr:"\u{1D49E}",Cup:"\u22D3",CupCap:"\u224D",DD:"\u2145",DDotrahd:"\u2911",DJcy:"\u0402",DScy:"\u0405",DZcy:"\u040F",Dagger:"\
\u2021",Darr:"\u21A1",Dashv:"\u2AE4",Dcaron:"\u010E",Dcy:"\u0414",Del:"\u2207",Delta:"\u0394",Dfr:"\u{1D507}",DiacriticalAcute:"\xB4",DiacriticalDot:"\u02D9",DiacriticalDoubleAcute:"\u02DD",DiacriticalGrave:"\
`",DiacriticalTilde:"\u02DC",Diamond:"\u22C4",DifferentialD:"\u2146",Dopf:"\u{1D53B}",Dot:"\xA8",DotDot:"\u20DC",DotEqual:"\u2250",DoubleContourIntegral:"\u222F",DoubleDot:"\xA8",DoubleDownArrow:"\u21D3",
DoubleLeftArrow:"\u21D0",DoubleLeftRightArrow:"\u21D4",DoubleLeftTee:"\u2AE4",DoubleLongLeftArrow:"\u27F8",DoubleLongLeftRightArrow:"\u27FA",DoubleLongRightArrow:"\u27F9",DoubleRightArrow:"\u21D2",DoubleRightTee:"\
\u22A8",DoubleUpArrow:"\u21D1",DoubleUpDownArrow:"\u21D5",DoubleVerticalBar:"\u2225",DownArrow:"\u2193",DownArrowBar:"\u2913",DownArrowUpArrow:"\u21F5",DownBreve:"\u0311",DownLeftRightVector:"\u2950",
DownLeftTeeVector:"\u295E",DownLeftVector:"\u21BD",DownLeftVectorBar:"\u2956",DownRightTeeVector:"\u295F",DownRightVector:"\u21C1",DownRightVectorBar:"\u2957",DownTee:"\u22A4",DownTeeArrow:"\u21A7",Downarrow:"\
\u21D3",Dscr:"\u{1D49F}",Dstrok:"\u0110",ENG:"\u014A",ETH:"\xD0",Eacute:"\xC9",Ecaron:"\u011A",Ecirc:"\xCA",Ecy:"\u042D",Edot:"\u0116",Efr:"\u{1D508}",Egrave:"\xC8",Element:"\u2208",Emacr:"\u0112",EmptySmallSquare:"\
\u25FB",EmptyVerySmallSquare:"\u25AB",Eogon:"\u0118",Eopf:"\u{1D53C}",Epsilon:"\u0395",Equal:"\u2A75",EqualTilde:"\u2242",Equilibrium:"\u21CC",Escr:"\u2130",Esim:"\u2A73",Eta:"\u0397",Euml:"\xCB",Exists:"\
\u2203",ExponentialE:"\u2147",Fcy:"\u0424",Ffr:"\u{1D509}",FilledSmallSquare:"\u25FC",FilledVerySmallSquare:"\u25AA",Fopf:"\u{1D53D}",ForAll:"\u2200",Fouriertrf:"\u2131",Fscr:"\u2131",GJcy:"\u0403",GT:"\
>",Gamma:"\u0393",Gammad:"\u03DC",Gbreve:"\u011E",Gcedil:"\u0122",Gcirc:"\u011C",Gcy:"\u0413",Gdot:"\u0120",Gfr:"\u{1D50A}",Gg:"\u22D9",Gopf:"\u{1D53E}",GreaterEqual:"\u2265",GreaterEqualLess:"\u22DB",
GreaterFullEqual:"\u2267",GreaterGreater:"\u2AA2",GreaterLess:"\u2277",GreaterSlantEqual:"\u2A7E",GreaterTilde:"\u2273",Gscr:"\u{1D4A2}",Gt:"\u226B",HARDcy:"\u042A",Hacek:"\u02C7",Hat:"^",Hcirc:"\u0124",
Hfr:"\u210C",HilbertSpace:"\u210B",Hopf:"\u210D",HorizontalLine:"\u2500",Hscr:"\u210B",Hstrok:"\u0126",HumpDownHump:"\u224E",HumpEqual:"\u224F",IEcy:"\u0415",IJlig:"\u0132",IOcy:"\u0401",Iacute:"\xCD",
Icirc:"\xCE",Icy:"\u0418",Idot:"\u0130",Ifr:"\u2111",Igrave:"\xCC",Im:"\u2111",Imacr:"\u012A",ImaginaryI:"\u2148",Implies:"\u21D2",Int:"\u222C",Integral:"\u222B",Intersection:"\u22C2",InvisibleComma:"\
\u2063",InvisibleTimes:"\u2062",Iogon:"\u012E",Iopf:"\u{1D540}",Iota:"\u0399",Iscr:"\u2110",Itilde:"\u0128",Iukcy:"\u0406",Iuml:"\xCF",Jcirc:"\u0134",Jcy:"\u0419",Jfr:"\u{1D50D}",Jopf:"\u{1D541}",Jscr:"\
\u{1D4A5}",Jsercy:"\u0408",Jukcy:"\u0404",KHcy:"\u0425",KJcy:"\u040C",Kappa:"\u039A",Kcedil:"\u0136",Kcy:"\u041A",Kfr:"\u{1D50E}",Kopf:"\u{1D542}",Kscr:"\u{1D4A6}",LJcy:"\u0409",LT:"<",Lacute:"\u0139",
Lambda:"\u039B",Lang:"\u27EA",Laplacetrf:"\u2112",Larr:"\u219E",Lcaron:"\u013D",Lcedil:"\u013B",Lcy:"\u041B",LeftAngleBracket:"\u27E8",LeftArrow:"\u2190",LeftArrowBar:"\u21E4",LeftArrowRightArrow:"\u21C6",
LeftCeiling:"\u2308",LeftDoubleBracket:"\u27E6",LeftDownTeeVector:"\u2961",LeftDownVector:"\u21C3",LeftDownVectorBar:"\u2959",LeftFloor:"\u230A",LeftRightArrow:"\u2194",LeftRightVector:"\u294E",LeftTee:"\
\u22A3",LeftTeeArrow:"\u21A4",LeftTeeVector:"\u295A",LeftTriangle:"\u22B2",LeftTriangleBar:"\u29CF",LeftTriangleEqual:"\u22B4",LeftUpDownVector:"\u2951",LeftUpTeeVector:"\u2960",LeftUpVector:"\u21BF",
LeftUpVectorBar:"\u2958",LeftVector:"\u21BC",LeftVectorBar:"\u2952",Leftarrow:"\u21D0",Leftrightarrow:"\u21D4",LessEqualGreater:"\u22DA",LessFullEqual:"\u2266",LessGreater:"\u2276",LessLess:"\u2AA1",LessSlantEqual:"\
\u2A7D",LessTilde:"\u2272",Lfr:"\u{1D50F}",Ll:"\u22D8",Lleftarrow:"\u21DA",Lmidot:"\u013F",LongLeftArrow:"\u27F5",LongLeftRightArrow:"\u27F7",LongRightArrow:"\u27F6",Longleftarrow:"\u27F8",Longleftrightarrow:"\
\u27FA",Longrightarrow:"\u27F9",Lopf:"\u{1D543}",LowerLeftArrow:"\u2199",LowerRightArrow:"\u2198",Lscr:"\u2112",Lsh:"\u21B0",Lstrok:"\u0141",Lt:"\u226A",Map:"\u2905",Mcy:"\u041C",MediumSpace:"\u205F",
Mellintrf:"\u2133",Mfr:"\u{1D510}",MinusPlus:"\u2213",Mopf:"\u{1D544}",Mscr:"\u2133",Mu:"\u039C",NJcy:"\u040A",Nacute:"\u0143",Ncaron:"\u0147",Ncedil:"\u0145",Ncy:"\u041D",NegativeMediumSpace:"\u200B",
NegativeThickSpace:"\u200B",NegativeThinSpace:"\u200B",NegativeVeryThinSpace:"\u200B",NestedGreaterGreater:"\u226B",NestedLessLess:"\u226A",NewLine:"\n",Nfr:"\u{1D511}",NoBreak:"\u2060",NonBreakingSpace:"\
\xA0",Nopf:"\u2115",Not:"\u2AEC",NotCongruent:"\u2262",NotCupCap:"\u226D",NotDoubleVerticalBar:"\u2226",NotElement:"\u2209",NotEqual:"\u2260",NotEqualTilde:"\u2242\u0338",NotExists:"\u2204",NotGreater:"\
\u226F",NotGreaterEqual:"\u2271",NotGreaterFullEqual:"\u2267\u0338",NotGreaterGreater:"\u226B\u0338",NotGreaterLess:"\u2279",NotGreaterSlantEqual:"\u2A7E\u0338",NotGreaterTilde:"\u2275",NotHumpDownHump:"\
\u224E\u0338",NotHumpEqual:"\u224F\u0338",NotLeftTriangle:"\u22EA",NotLeftTriangleBar:"\u29CF\u0338",NotLeftTriangleEqual:"\u22EC",NotLess:"\u226E",NotLessEqual:"\u2270",NotLessGreater:"\u2278",NotLessLess:"\
\u226A\u0338",NotLessSlantEqual:"\u2A7D\u0338",NotLessTilde:"\u2274",NotNestedGreaterGreater:"\u2AA2\u0338",NotNestedLessLess:"\u2AA1\u0338",NotPrecedes:"\u2280",NotPrecedesEqual:"\u2AAF\u0338",NotPrecedesSlantEqual:"\
\u22E0",NotReverseElement:"\u220C",NotRightTriangle:"\u22EB",NotRightTriangleBar:"\u29D0\u0338",NotRightTriangleEqual:"\u22ED",NotSquareSubset:"\u228F\u0338",NotSquareSubsetEqual:"\u22E2",NotSquareSuperset:"\
\u2290\u0338",NotSquareSupersetEqual:"\u22E3",NotSubset:"\u2282\u20D2",NotSubsetEqual:"\u2288",NotSucceeds:"\u2281",NotSucceedsEqual:"\u2AB0\u0338",NotSucceedsSlantEqual:"\u22E1",NotSucceedsTilde:"\u227F\u0338",
NotSuperset:"\u2283\u20D2",NotSupersetEqual:"\u2289",NotTilde:"\u2241",NotTildeEqual:"\u2244",NotTildeFullEqual:"\u2247",NotTildeTilde:"\u2249",NotVerticalBar:"\u2224",Nscr:"\u{1D4A9}",Ntilde:"\xD1",Nu:"\
\u039D",OElig:"\u0152",Oacute:"\xD3",Ocirc:"\xD4",Ocy:"\u041E",Odblac:"\u0150",Ofr:"\u{1D512}",Ograve:"\xD2",Omacr:"\u014C",Omega:"\u03A9",Omicron:"\u039F",Oopf:"\u{1D546}",OpenCurlyDoubleQuote:"\u201C",
OpenCurlyQuote:"\u2018",Or:"\u2A54",Oscr:"\u{1D4AA}",Oslash:"\xD8",Otilde:"\xD5",Otimes:"\u2A37",Ouml:"\xD6",OverBar:"\u203E",OverBrace:"\u23DE",OverBracket:"\u23B4",OverParenthesis:"\u23DC",PartialD:"\
\u2202",Pcy:"\u041F",Pfr:"\u{1D513}",Phi:"\u03A6",Pi:"\u03A0",PlusMinus:"\xB1",Poincareplane:"\u210C",Popf:"\u2119",Pr:"\u2ABB",Precedes:"\u227A",PrecedesEqual:"\u2AAF",PrecedesSlantEqual:"\u227C",PrecedesTilde:"\
\u227E",Prime:"\u2033",Product:"\u220F",Proportion:"\u2237",Proportional:"\u221D",Pscr:"\u{1D4AB}",Psi:"\u03A8",QUOT:'"',Qfr:"\u{1D514}",Qopf:"\u211A",Qscr:"\u{1D4AC}",RBarr:"\u2910",REG:"\xAE",Racute:"\
\u0154",Rang:"\u27EB",Rarr:"\u21A0",Rarrtl:"\u2916",Rcaron:"\u0158",Rcedil:"\u0156",Rcy:"\u0420",Re:"\u211C",ReverseElement:"\u220B",ReverseEquilibrium:"\u21CB",ReverseUpEquilibrium:"\u296F",Rfr:"\u211C",
Rho:"\u03A1",RightAngleBracket:"\u27E9",RightArrow:"\u2192",RightArrowBar:"\u21E5",RightArrowLeftArrow:"\u21C4",RightCeiling:"\u2309",RightDoubleBracket:"\u27E7",RightDownTeeVector:"\u295D",RightDownVector:"\
\u21C2",RightDownVectorBar:"\u2955",RightFloor:"\u230B",RightTee:"\u22A2",RightTeeArrow:"\u21A6",RightTeeVector:"\u295B",RightTriangle:"\u22B3",RightTriangleBar:"\u29D0",RightTriangleEqual:"\u22B5",RightUpDownVector:"\
\u294F",RightUpTeeVector:"\u295C",RightUpVector:"\u21BE",RightUpVectorBar:"\u2954",RightVector:"\u21C0",RightVectorBar:"\u2953",Rightarrow:"\u21D2",Ropf:"\u211D",RoundImplies:"\u2970",Rrightarrow:"\u21DB",
Rscr:"\u211B",Rsh:"\u21B1",RuleDelayed:"\u29F4",SHCHcy:"\u0429",SHcy:"\u0428",SOFTcy:"\u042C",Sacute:"\u015A",Sc:"\u2ABC",Scaron:"\u0160",Scedil:"\u015E",Scirc:"\u015C",Scy:"\u0421",Sfr:"\u{1D516}",ShortDownArrow:"\
\u2193",ShortLeftArrow:"\u2190",ShortRightArrow:"\u2192",ShortUpArrow:"\u2191",Sigma:"\u03A3",SmallCircle:"\u2218",Sopf:"\u{1D54A}",Sqrt:"\u221A",Square:"\u25A1",SquareIntersection:"\u2293",SquareSubset:"\
\u228F",SquareSubsetEqual:"\u2291",SquareSuperset:"\u2290",SquareSupersetEqual:"\u2292",SquareUnion:"\u2294",Sscr:"\u{1D4AE}",Star:"\u22C6",Sub:"\u22D0",Subset:"\u22D0",SubsetEqual:"\u2286",Succeeds:"\
\u227B",SucceedsEqual:"\u2AB0",SucceedsSlantEqual:"\u227D",SucceedsTilde:"\u227F",SuchThat:"\u220B",Sum:"\u2211",Sup:"\u22D1",Superset:"\u2283",SupersetEqual:"\u2287",Supset:"\u22D1",THORN:"\xDE",TRADE:"\
\u2122",TSHcy:"\u040B",TScy:"\u0426",Tab:"	",Tau:"\u03A4",Tcaron:"\u0164",Tcedil:"\u0162",Tcy:"\u0422",Tfr:"\u{1D517}",Therefore:"\u2234",Theta:"\u0398",ThickSpace:"\u205F\u200A",ThinSpace:"\u2009",Tilde:"\
\u223C",TildeEqual:"\u2243",TildeFullEqual:"\u2245",TildeTilde:"\u2248",Topf:"\u{1D54B}",TripleDot:"\u20DB",Tscr:"\u{1D4AF}",Tstrok:"\u0166",Uacute:"\xDA",Uarr:"\u219F",Uarrocir:"\u2949",Ubrcy:"\u040E",
Ubreve:"\u016C",Ucirc:"\xDB",Ucy:"\u0423",Udblac:"\u0170",Ufr:"\u{1D518}",Ugrave:"\xD9",Umacr:"\u016A",UnderBar:"_",UnderBrace:"\u23DF",UnderBracket:"\u23B5",UnderParenthesis:"\u23DD",Union:"\u22C3",UnionPlus:"\
\u228E",Uogon:"\u0172",Uopf:"\u{1D54C}",UpArrow:"\u2191",UpArrowBar:"\u2912",UpArrowDownArrow:"\u21C5",UpDownArrow:"\u2195",UpEquilibrium:"\u296E",UpTee:"\u22A5",UpTeeArrow:"\u21A5",Uparrow:"\u21D1",Updownarrow:"\
\u21D5",UpperLeftArrow:"\u2196",UpperRightArrow:"\u2197",Upsi:"\u03D2",Upsilon:"\u03A5",Uring:"\u016E",Uscr:"\u{1D4B0}",Utilde:"\u0168",Uuml:"\xDC",VDash:"\u22AB",Vbar:"\u2AEB",Vcy:"\u0412",Vdash:"\u22A9",
Vdashl:"\u2AE6",Vee:"\u22C1",Verbar:"\u2016",Vert:"\u2016",VerticalBar:"\u2223",VerticalLine:"|",VerticalSeparator:"\u2758",VerticalTilde:"\u2240",VeryThinSpace:"\u200A",Vfr:"\u{1D519}",Vopf:"\u{1D54D}",
Vscr:"\u{1D4B1}",Vvdash:"\u22AA",Wcirc:"\u0174",Wedge:"\u22C0",Wfr:"\u{1D51A}",Wopf:"\u{1D54E}",Wscr:"\u{1D4B2}",Xfr:"\u{1D51B}",Xi:"\u039E",Xopf:"\u{1D54F}",Xscr:"\u{1D4B3}",YAcy:"\u042F",YIcy:"\u0407",
YUcy:"\u042E",Yacute:"\xDD",Ycirc:"\u0176",Ycy:"\u042B",Yfr:"\u{1D51C}",Yopf:"\u{1D550}",Yscr:"\u{1D4B4}",Yuml:"\u0178",ZHcy:"\u0416",Zacute:"\u0179",Zcaron:"\u017D",Zcy:"\u0417",Zdot:"\u017B",ZeroWidthSpace:"\
\u200B",Zeta:"\u0396",Zfr:"\u2128",Zopf:"\u2124",Zscr:"\u{1D4B5}",aacute:"\xE1",abreve:"\u0103",ac:"\u223E",acE:"\u223E\u0333",acd:"\u223F",acirc:"\xE2",acute:"\xB4",acy:"\u0430",aelig:"\xE6",af:"\u2061",
afr:"\u{1D51E}",agrave:"\xE0",alefsym:"\u2135",aleph:"\u2135",alpha:"\u03B1",amacr:"\u0101",amalg:"\u2A3F",amp:"&",and:"\u2227",andand:"\u2A55",andd:"\u2A5C",andslope:"\u2A58",andv:"\u2A5A",ang:"\u2220",
ange:"\u29A4",angle:"\u2220",angmsd:"\u2221",angmsdaa:"\u29A8",angmsdab:"\u29A9",angmsdac:"\u29AA",angmsdad:"\u29AB",angmsdae:"\u29AC",angmsdaf:"\u29AD",angmsdag:"\u29AE",angmsdah:"\u29AF",angrt:"\u221F",
angrtvb:"\u22BE",angrtvbd:"\u299D",angsph:"\u2222",angst:"\xC5",angzarr:"\u237C",aogon:"\u0105",aopf:"\u{1D552}",ap:"\u2248",apE:"\u2A70",apacir:"\u2A6F",ape:"\u224A",apid:"\u224B",apos:"'",approx:"\u2248",
approxeq:"\u224A",aring:"\xE5",ascr:"\u{1D4B6}",ast:"*",asymp:"\u2248",asympeq:"\u224D",atilde:"\xE3",auml:"\xE4",awconint:"\u2233",awint:"\u2A11",bNot:"\u2AED",backcong:"\u224C",backepsilon:"\u03F6",
backprime:"\u2035",backsim:"\u223D",backsimeq:"\u22CD",barvee:"\u22BD",barwed:"\u2305",barwedge:"\u2305",bbrk:"\u23B5",bbrktbrk:"\u23B6",bcong:"\u224C",bcy:"\u0431",bdquo:"\u201E",becaus:"\u2235",because:"\
\u2235",bemptyv:"\u29B0",bepsi:"\u03F6",bernou:"\u212C",beta:"\u03B2",beth:"\u2136",between:"\u226C",bfr:"\u{1D51F}",bigcap:"\u22C2",bigcirc:"\u25EF",bigcup:"\u22C3",bigodot:"\u2A00",bigoplus:"\u2A01",
bigotimes:"\u2A02",bigsqcup:"\u2A06",bigstar:"\u2605",bigtriangledown:"\u25BD",bigtriangleup:"\u25B3",biguplus:"\u2A04",bigvee:"\u22C1",bigwedge:"\u22C0",bkarow:"\u290D",blacklozenge:"\u29EB",blacksquare:"\
\u25AA",blacktriangle:"\u25B4",blacktriangledown:"\u25BE",blacktriangleleft:"\u25C2",blacktriangleright:"\u25B8",blank:"\u2423",blk12:"\u2592",blk14:"\u2591",blk34:"\u2593",block:"\u2588",bne:"=\u20E5",
bnequiv:"\u2261\u20E5",bnot:"\u2310",bopf:"\u{1D553}",bot:"\u22A5",bottom:"\u22A5",bowtie:"\u22C8",boxDL:"\u2557",boxDR:"\u2554",boxDl:"\u2556",boxDr:"\u2553",boxH:"\u2550",boxHD:"\u2566",boxHU:"\u2569",
boxHd:"\u2564",boxHu:"\u2567",boxUL:"\u255D",boxUR:"\u255A",boxUl:"\u255C",boxUr:"\u2559",boxV:"\u2551",boxVH:"\u256C",boxVL:"\u2563",boxVR:"\u2560",boxVh:"\u256B",boxVl:"\u2562",boxVr:"\u255F",boxbox:"\
\u29C9",boxdL:"\u2555",boxdR:"\u2552",boxdl:"\u2510",boxdr:"\u250C",boxh:"\u2500",boxhD:"\u2565",boxhU:"\u2568",boxhd:"\u252C",boxhu:"\u2534",boxminus:"\u229F",boxplus:"\u229E",boxtimes:"\u22A0",boxuL:"\
\u255B",boxuR:"\u2558",boxul:"\u2518",boxur:"\u2514",boxv:"\u2502",boxvH:"\u256A",boxvL:"\u2561",boxvR:"\u255E",boxvh:"\u253C",boxvl:"\u2524",boxvr:"\u251C",bprime:"\u2035",breve:"\u02D8",brvbar:"\xA6",
bscr:"\u{1D4B7}",bsemi:"\u204F",bsim:"\u223D",bsime:"\u22CD",bsol:"\\",bsolb:"\u29C5",bsolhsub:"\u27C8",bull:"\u2022",bullet:"\u2022",bump:"\u224E",bumpE:"\u2AAE",bumpe:"\u224F",bumpeq:"\u224F",cacute:"\
\u0107",cap:"\u2229",capand:"\u2A44",capbrcup:"\u2A49",capcap:"\u2A4B",capcup:"\u2A47",capdot:"\u2A40",caps:"\u2229\uFE00",caret:"\u2041",caron:"\u02C7",ccaps:"\u2A4D",ccaron:"\u010D",ccedil:"\xE7",ccirc:"\
\u0109",ccups:"\u2A4C",ccupssm:"\u2A50",cdot:"\u010B",cedil:"\xB8",cemptyv:"\u29B2",cent:"\xA2",centerdot:"\xB7",cfr:"\u{1D520}",chcy:"\u0447",check:"\u2713",checkmark:"\u2713",chi:"\u03C7",cir:"\u25CB",
cirE:"\u29C3",circ:"\u02C6",circeq:"\u2257",circlearrowleft:"\u21BA",circlearrowright:"\u21BB",circledR:"\xAE",circledS:"\u24C8",circledast:"\u229B",circledcirc:"\u229A",circleddash:"\u229D",cire:"\u2257",
cirfnint:"\u2A10",cirmid:"\u2AEF",cirscir:"\u29C2",clubs:"\u2663",clubsuit:"\u2663",colon:":",colone:"\u2254",coloneq:"\u2254",comma:",",commat:"@",comp:"\u2201",compfn:"\u2218",complement:"\u2201",complexes:"\
\u2102",cong:"\u2245",congdot:"\u2A6D",conint:"\u222E",copf:"\u{1D554}",coprod:"\u2210",copy:"\xA9",copysr:"\u2117",crarr:"\u21B5",cross:"\u2717",cscr:"\u{1D4B8}",csub:"\u2ACF",csube:"\u2AD1",csup:"\u2AD0",
csupe:"\u2AD2",ctdot:"\u22EF",cudarrl:"\u2938",cudarrr:"\u2935",cuepr:"\u22DE",cuesc:"\u22DF",cularr:"\u21B6",cularrp:"\u293D",cup:"\u222A",cupbrcap:"\u2A48",cupcap:"\u2A46",cupcup:"\u2A4A",cupdot:"\u228D",
cupor:"\u2A45",cups:"\u222A\uFE00",curarr:"\u21B7",curarrm:"\u293C",curlyeqprec:"\u22DE",curlyeqsucc:"\u22DF",curlyvee:"\u22CE",curlywedge:"\u22CF",curren:"\xA4",curvearrowleft:"\u21B6",curvearrowright:"\
\u21B7",cuvee:"\u22CE",cuwed:"\u22CF",cwconint:"\u2232",cwint:"\u2231",cylcty:"\u232D",dArr:"\u21D3",dHar:"\u2965",dagger:"\u2020",daleth:"\u2138",darr:"\u2193",dash:"\u2010",dashv:"\u22A3",dbkarow:"\u290F",
dblac:"\u02DD",dcaron:"\u010F",dcy:"\u0434",dd:"\u2146",ddagger:"\u2021",ddarr:"\u21CA",ddotseq:"\u2A77",deg:"\xB0",delta:"\u03B4",demptyv:"\u29B1",dfisht:"\u297F",dfr:"\u{1D521}",dharl:"\u21C3",dharr:"\
\u21C2",diam:"\u22C4",diamond:"\u22C4",diamondsuit:"\u2666",diams:"\u2666",die:"\xA8",digamma:"\u03DD",disin:"\u22F2",div:"\xF7",divide:"\xF7",divideontimes:"\u22C7",divonx:"\u22C7",djcy:"\u0452",dlcorn:"\
\u231E",dlcrop:"\u230D",dollar:"$",dopf:"\u{1D555}",dot:"\u02D9",doteq:"\u2250",doteqdot:"\u2251",dotminus:"\u2238",dotplus:"\u2214",dotsquare:"\u22A1",doublebarwedge:"\u2306",downarrow:"\u2193",downdownarrows:"\
\u21CA",downharpoonleft:"\u21C3",downharpoonright:"\u21C2",drbkarow:"\u2910",drcorn:"\u231F",drcrop:"\u230C",dscr:"\u{1D4B9}",dscy:"\u0455",dsol:"\u29F6",dstrok:"\u0111",dtdot:"\u22F1",dtri:"\u25BF",dtrif:"\
\u25BE",duarr:"\u21F5",duhar:"\u296F",dwangle:"\u29A6",dzcy:"\u045F",dzigrarr:"\u27FF",eDDot:"\u2A77",eDot:"\u2251",eacute:"\xE9",easter:"\u2A6E",ecaron:"\u011B",ecir:"\u2256",ecirc:"\xEA",ecolon:"\u2255",
ecy:"\u044D",edot:"\u0117",ee:"\u2147",efDot:"\u2252",efr:"\u{1D522}",eg:"\u2A9A",egrave:"\xE8",egs:"\u2A96",egsdot:"\u2A98",el:"\u2A99",elinters:"\u23E7",ell:"\u2113",els:"\u2A95",elsdot:"\u2A97",emacr:"\
\u0113",empty:"\u2205",emptyset:"\u2205",emptyv:"\u2205",emsp13:"\u2004",emsp14:"\u2005",emsp:"\u2003",eng:"\u014B",ensp:"\u2002",eogon:"\u0119",eopf:"\u{1D556}",epar:"\u22D5",eparsl:"\u29E3",eplus:"\u2A71",
epsi:"\u03B5",epsilon:"\u03B5",epsiv:"\u03F5",eqcirc:"\u2256",eqcolon:"\u2255",eqsim:"\u2242",eqslantgtr:"\u2A96",eqslantless:"\u2A95",equals:"=",equest:"\u225F",equiv:"\u2261",equivDD:"\u2A78",eqvparsl:"\
\u29E5",erDot:"\u2253",erarr:"\u2971",escr:"\u212F",esdot:"\u2250",esim:"\u2242",eta:"\u03B7",eth:"\xF0",euml:"\xEB",euro:"\u20AC",excl:"!",exist:"\u2203",expectation:"\u2130",exponentiale:"\u2147",fallingdotseq:"\
\u2252",fcy:"\u0444",female:"\u2640",ffilig:"\uFB03",fflig:"\uFB00",ffllig:"\uFB04",ffr:"\u{1D523}",filig:"\uFB01",fjlig:"fj",flat:"\u266D",fllig:"\uFB02",fltns:"\u25B1",fnof:"\u0192",fopf:"\u{1D557}",
forall:"\u2200",fork:"\u22D4",forkv:"\u2AD9",fpartint:"\u2A0D",frac12:"\xBD",frac13:"\u2153",frac14:"\xBC",frac15:"\u2155",frac16:"\u2159",frac18:"\u215B",frac23:"\u2154",frac25:"\u2156",frac34:"\xBE",
frac35:"\u2157",frac38:"\u215C",frac45:"\u2158",frac56:"\u215A",frac58:"\u215D",frac78:"\u215E",frasl:"\u2044",frown:"\u2322",fscr:"\u{1D4BB}",gE:"\u2267",gEl:"\u2A8C",gacute:"\u01F5",gamma:"\u03B3",gammad:"\
\u03DD",gap:"\u2A86",gbreve:"\u011F",gcirc:"\u011D",gcy:"\u0433",gdot:"\u0121",ge:"\u2265",gel:"\u22DB",geq:"\u2265",geqq:"\u2267",geqslant:"\u2A7E",ges:"\u2A7E",gescc:"\u2AA9",gesdot:"\u2A80",gesdoto:"\
\u2A82",gesdotol:"\u2A84",gesl:"\u22DB\uFE00",gesles:"\u2A94",gfr:"\u{1D524}",gg:"\u226B",ggg:"\u22D9",gimel:"\u2137",gjcy:"\u0453",gl:"\u2277",glE:"\u2A92",gla:"\u2AA5",glj:"\u2AA4",gnE:"\u2269",gnap:"\
\u2A8A",gnapprox:"\u2A8A",gne:"\u2A88",gneq:"\u2A88",gneqq:"\u2269",gnsim:"\u22E7",gopf:"\u{1D558}",grave:"`",gscr:"\u210A",gsim:"\u2273",gsime:"\u2A8E",gsiml:"\u2A90",gt:">",gtcc:"\u2AA7",gtcir:"\u2A7A",
gtdot:"\u22D7",gtlPar:"\u2995",gtquest:"\u2A7C",gtrapprox:"\u2A86",gtrarr:"\u2978",gtrdot:"\u22D7",gtreqless:"\u22DB",gtreqqless:"\u2A8C",gtrless:"\u2277",gtrsim:"\u2273",gvertneqq:"\u2269\uFE00",gvnE:"\
\u2269\uFE00",hArr:"\u21D4",hairsp:"\u200A",half:"\xBD",hamilt:"\u210B",hardcy:"\u044A",harr:"\u2194",harrcir:"\u2948",harrw:"\u21AD",hbar:"\u210F",hcirc:"\u0125",hearts:"\u2665",heartsuit:"\u2665",hellip:"\
\u2026",hercon:"\u22B9",hfr:"\u{1D525}",hksearow:"\u2925",hkswarow:"\u2926",hoarr:"\u21FF",homtht:"\u223B",hookleftarrow:"\u21A9",hookrightarrow:"\u21AA",hopf:"\u{1D559}",horbar:"\u2015",hscr:"\u{1D4BD}",
hslash:"\u210F",hstrok:"\u0127",hybull:"\u2043",hyphen:"\u2010",iacute:"\xED",ic:"\u2063",icirc:"\xEE",icy:"\u0438",iecy:"\u0435",iexcl:"\xA1",iff:"\u21D4",ifr:"\u{1D526}",igrave:"\xEC",ii:"\u2148",iiiint:"\
\u2A0C",iiint:"\u222D",iinfin:"\u29DC",iiota:"\u2129",ijlig:"\u0133",imacr:"\u012B",image:"\u2111",imagline:"\u2110",imagpart:"\u2111",imath:"\u0131",imof:"\u22B7",imped:"\u01B5",in:"\u2208",incare:"\u2105",
infin:"\u221E",infintie:"\u29DD",inodot:"\u0131",int:"\u222B",intcal:"\u22BA",integers:"\u2124",intercal:"\u22BA",intlarhk:"\u2A17",intprod:"\u2A3C",iocy:"\u0451",iogon:"\u012F",iopf:"\u{1D55A}",iota:"\
\u03B9",iprod:"\u2A3C",iquest:"\xBF",iscr:"\u{1D4BE}",isin:"\u2208",isinE:"\u22F9",isindot:"\u22F5",isins:"\u22F4",isinsv:"\u22F3",isinv:"\u2208",it:"\u2062",itilde:"\u0129",iukcy:"\u0456",iuml:"\xEF",
jcirc:"\u0135",jcy:"\u0439",jfr:"\u{1D527}",jmath:"\u0237",jopf:"\u{1D55B}",jscr:"\u{1D4BF}",jsercy:"\u0458",jukcy:"\u0454",kappa:"\u03BA",kappav:"\u03F0",kcedil:"\u0137",kcy:"\u043A",kfr:"\u{1D528}",
kgreen:"\u0138",khcy:"\u0445",kjcy:"\u045C",kopf:"\u{1D55C}",kscr:"\u{1D4C0}",lAarr:"\u21DA",lArr:"\u21D0",lAtail:"\u291B",lBarr:"\u290E",lE:"\u2266",lEg:"\u2A8B",lHar:"\u2962",lacute:"\u013A",laemptyv:"\
\u29B4",lagran:"\u2112",lambda:"\u03BB",lang:"\u27E8",langd:"\u2991",langle:"\u27E8",lap:"\u2A85",laquo:"\xAB",larr:"\u2190",larrb:"\u21E4",larrbfs:"\u291F",larrfs:"\u291D",larrhk:"\u21A9",larrlp:"\u21AB",
larrpl:"\u2939",larrsim:"\u2973",larrtl:"\u21A2",lat:"\u2AAB",latail:"\u2919",late:"\u2AAD",lates:"\u2AAD\uFE00",lbarr:"\u290C",lbbrk:"\u2772",lbrace:"{",lbrack:"[",lbrke:"\u298B",lbrksld:"\u298F",lbrkslu:"\
\u298D",lcaron:"\u013E",lcedil:"\u013C",lceil:"\u2308",lcub:"{",lcy:"\u043B",ldca:"\u2936",ldquo:"\u201C",ldquor:"\u201E",ldrdhar:"\u2967",ldrushar:"\u294B",ldsh:"\u21B2",le:"\u2264",leftarrow:"\u2190",
leftarrowtail:"\u21A2",leftharpoondown:"\u21BD",leftharpoonup:"\u21BC",leftleftarrows:"\u21C7",leftrightarrow:"\u2194",leftrightarrows:"\u21C6",leftrightharpoons:"\u21CB",leftrightsquigarrow:"\u21AD",
leftthreetimes:"\u22CB",leg:"\u22DA",leq:"\u2264",leqq:"\u2266",leqslant:"\u2A7D",les:"\u2A7D",lescc:"\u2AA8",lesdot:"\u2A7F",lesdoto:"\u2A81",lesdotor:"\u2A83",lesg:"\u22DA\uFE00",lesges:"\u2A93",lessapprox:"\
\u2A85",lessdot:"\u22D6",lesseqgtr:"\u22DA",lesseqqgtr:"\u2A8B",lessgtr:"\u2276",lesssim:"\u2272",lfisht:"\u297C",lfloor:"\u230A",lfr:"\u{1D529}",lg:"\u2276",lgE:"\u2A91",lhard:"\u21BD",lharu:"\u21BC",
lharul:"\u296A",lhblk:"\u2584",ljcy:"\u0459",ll:"\u226A",llarr:"\u21C7",llcorner:"\u231E",llhard:"\u296B",lltri:"\u25FA",lmidot:"\u0140",lmoust:"\u23B0",lmoustache:"\u23B0",lnE:"\u2268",lnap:"\u2A89",
lnapprox:"\u2A89",lne:"\u2A87",lneq:"\u2A87",lneqq:"\u2268",lnsim:"\u22E6",loang:"\u27EC",loarr:"\u21FD",lobrk:"\u27E6",longleftarrow:"\u27F5",longleftrightarrow:"\u27F7",longmapsto:"\u27FC",longrightarrow:"\
\u27F6",looparrowleft:"\u21AB",looparrowright:"\u21AC",lopar:"\u2985",lopf:"\u{1D55D}",loplus:"\u2A2D",lotimes:"\u2A34",lowast:"\u2217",lowbar:"_",loz:"\u25CA",lozenge:"\u25CA",lozf:"\u29EB",lpar:"(",
lparlt:"\u2993",lrarr:"\u21C6",lrcorner:"\u231F",lrhar:"\u21CB",lrhard:"\u296D",lrm:"\u200E",lrtri:"\u22BF",lsaquo:"\u2039",lscr:"\u{1D4C1}",lsh:"\u21B0",lsim:"\u2272",lsime:"\u2A8D",lsimg:"\u2A8F",lsqb:"\
[",lsquo:"\u2018",lsquor:"\u201A",lstrok:"\u0142",lt:"<",ltcc:"\u2AA6",ltcir:"\u2A79",ltdot:"\u22D6",lthree:"\u22CB",ltimes:"\u22C9",ltlarr:"\u2976",ltquest:"\u2A7B",ltrPar:"\u2996",ltri:"\u25C3",ltrie:"\
\u22B4",ltrif:"\u25C2",lurdshar:"\u294A",luruhar:"\u2966",lvertneqq:"\u2268\uFE00",lvnE:"\u2268\uFE00",mDDot:"\u223A",macr:"\xAF",male:"\u2642",malt:"\u2720",maltese:"\u2720",map:"\u21A6",mapsto:"\u21A6",
mapstodown:"\u21A7",mapstoleft:"\u21A4",mapstoup:"\u21A5",marker:"\u25AE",mcomma:"\u2A29",mcy:"\u043C",mdash:"\u2014",measuredangle:"\u2221",mfr:"\u{1D52A}",mho:"\u2127",micro:"\xB5",mid:"\u2223",midast:"\
*",midcir:"\u2AF0",middot:"\xB7",minus:"\u2212",minusb:"\u229F",minusd:"\u2238",minusdu:"\u2A2A",mlcp:"\u2ADB",mldr:"\u2026",mnplus:"\u2213",models:"\u22A7",mopf:"\u{1D55E}",mp:"\u2213",mscr:"\u{1D4C2}",
mstpos:"\u223E",mu:"\u03BC",multimap:"\u22B8",mumap:"\u22B8",nGg:"\u22D9\u0338",nGt:"\u226B\u20D2",nGtv:"\u226B\u0338",nLeftarrow:"\u21CD",nLeftrightarrow:"\u21CE",nLl:"\u22D8\u0338",nLt:"\u226A\u20D2",
nLtv:"\u226A\u0338",nRightarrow:"\u21CF",nVDash:"\u22AF",nVdash:"\u22AE",nabla:"\u2207",nacute:"\u0144",nang:"\u2220\u20D2",nap:"\u2249",napE:"\u2A70\u0338",napid:"\u224B\u0338",napos:"\u0149",napprox:"\
\u2249",natur:"\u266E",natural:"\u266E",naturals:"\u2115",nbsp:"\xA0",nbump:"\u224E\u0338",nbumpe:"\u224F\u0338",ncap:"\u2A43",ncaron:"\u0148",ncedil:"\u0146",ncong:"\u2247",ncongdot:"\u2A6D\u0338",ncup:"\
\u2A42",ncy:"\u043D",ndash:"\u2013",ne:"\u2260",neArr:"\u21D7",nearhk:"\u2924",nearr:"\u2197",nearrow:"\u2197",nedot:"\u2250\u0338",nequiv:"\u2262",nesear:"\u2928",nesim:"\u2242\u0338",nexist:"\u2204",
nexists:"\u2204",nfr:"\u{1D52B}",ngE:"\u2267\u0338",nge:"\u2271",ngeq:"\u2271",ngeqq:"\u2267\u0338",ngeqslant:"\u2A7E\u0338",nges:"\u2A7E\u0338",ngsim:"\u2275",ngt:"\u226F",ngtr:"\u226F",nhArr:"\u21CE",
nharr:"\u21AE",nhpar:"\u2AF2",ni:"\u220B",nis:"\u22FC",nisd:"\u22FA",niv:"\u220B",njcy:"\u045A",nlArr:"\u21CD",nlE:"\u2266\u0338",nlarr:"\u219A",nldr:"\u2025",nle:"\u2270",nleftarrow:"\u219A",nleftrightarrow:"\
\u21AE",nleq:"\u2270",nleqq:"\u2266\u0338",nleqslant:"\u2A7D\u0338",nles:"\u2A7D\u0338",nless:"\u226E",nlsim:"\u2274",nlt:"\u226E",nltri:"\u22EA",nltrie:"\u22EC",nmid:"\u2224",nopf:"\u{1D55F}",not:"\xAC",
notin:"\u2209",notinE:"\u22F9\u0338",notindot:"\u22F5\u0338",notinva:"\u2209",notinvb:"\u22F7",notinvc:"\u22F6",notni:"\u220C",notniva:"\u220C",notnivb:"\u22FE",notnivc:"\u22FD",npar:"\u2226",nparallel:"\
\u2226",nparsl:"\u2AFD\u20E5",npart:"\u2202\u0338",npolint:"\u2A14",npr:"\u2280",nprcue:"\u22E0",npre:"\u2AAF\u0338",nprec:"\u2280",npreceq:"\u2AAF\u0338",nrArr:"\u21CF",nrarr:"\u219B",nrarrc:"\u2933\u0338",
nrarrw:"\u219D\u0338",nrightarrow:"\u219B",nrtri:"\u22EB",nrtrie:"\u22ED",nsc:"\u2281",nsccue:"\u22E1",nsce:"\u2AB0\u0338",nscr:"\u{1D4C3}",nshortmid:"\u2224",nshortparallel:"\u2226",nsim:"\u2241",nsime:"\
\u2244",nsimeq:"\u2244",nsmid:"\u2224",nspar:"\u2226",nsqsube:"\u22E2",nsqsupe:"\u22E3",nsub:"\u2284",nsubE:"\u2AC5\u0338",nsube:"\u2288",nsubset:"\u2282\u20D2",nsubseteq:"\u2288",nsubseteqq:"\u2AC5\u0338",
nsucc:"\u2281",nsucceq:"\u2AB0\u0338",nsup:"\u2285",nsupE:"\u2AC6\u0338",nsupe:"\u2289",nsupset:"\u2283\u20D2",nsupseteq:"\u2289",nsupseteqq:"\u2AC6\u0338",ntgl:"\u2279",ntilde:"\xF1",ntlg:"\u2278",ntriangleleft:"\
\u22EA",ntrianglelefteq:"\u22EC",ntriangleright:"\u22EB",ntrianglerighteq:"\u22ED",nu:"\u03BD",num:"#",numero:"\u2116",numsp:"\u2007",nvDash:"\u22AD",nvHarr:"\u2904",nvap:"\u224D\u20D2",nvdash:"\u22AC",
nvge:"\u2265\u20D2",nvgt:">\u20D2",nvinfin:"\u29DE",nvlArr:"\u2902",nvle:"\u2264\u20D2",nvlt:"<\u20D2",nvltrie:"\u22B4\u20D2",nvrArr:"\u2903",nvrtrie:"\u22B5\u20D2",nvsim:"\u223C\u20D2",nwArr:"\u21D6",
nwarhk:"\u2923",nwarr:"\u2196",nwarrow:"\u2196",nwnear:"\u2927",oS:"\u24C8",oacute:"\xF3",oast:"\u229B",ocir:"\u229A",ocirc:"\xF4",ocy:"\u043E",odash:"\u229D",odblac:"\u0151",odiv:"\u2A38",odot:"\u2299",
odsold:"\u29BC",oelig:"\u0153",ofcir:"\u29BF",ofr:"\u{1D52C}",ogon:"\u02DB",ograve:"\xF2",ogt:"\u29C1",ohbar:"\u29B5",ohm:"\u03A9",oint:"\u222E",olarr:"\u21BA",olcir:"\u29BE",olcross:"\u29BB",oline:"\u203E",
olt:"\u29C0",omacr:"\u014D",omega:"\u03C9",omicron:"\u03BF",omid:"\u29B6",ominus:"\u2296",oopf:"\u{1D560}",opar:"\u29B7",operp:"\u29B9",oplus:"\u2295",or:"\u2228",orarr:"\u21BB",ord:"\u2A5D",order:"\u2134",
orderof:"\u2134",ordf:"\xAA",ordm:"\xBA",origof:"\u22B6",oror:"\u2A56",orslope:"\u2A57",orv:"\u2A5B",oscr:"\u2134",oslash:"\xF8",osol:"\u2298",otilde:"\xF5",otimes:"\u2297",otimesas:"\u2A36",ouml:"\xF6",
ovbar:"\u233D",par:"\u2225",para:"\xB6",parallel:"\u2225",parsim:"\u2AF3",parsl:"\u2AFD",part:"\u2202",pcy:"\u043F",percnt:"%",period:".",permil:"\u2030",perp:"\u22A5",pertenk:"\u2031",pfr:"\u{1D52D}",
phi:"\u03C6",phiv:"\u03D5",phmmat:"\u2133",phone:"\u260E",pi:"\u03C0",pitchfork:"\u22D4",piv:"\u03D6",planck:"\u210F",planckh:"\u210E",plankv:"\u210F",plus:"+",plusacir:"\u2A23",plusb:"\u229E",pluscir:"\
\u2A22",plusdo:"\u2214",plusdu:"\u2A25",pluse:"\u2A72",plusmn:"\xB1",plussim:"\u2A26",plustwo:"\u2A27",pm:"\xB1",pointint:"\u2A15",popf:"\u{1D561}",pound:"\xA3",pr:"\u227A",prE:"\u2AB3",prap:"\u2AB7",
prcue:"\u227C",pre:"\u2AAF",prec:"\u227A",precapprox:"\u2AB7",preccurlyeq:"\u227C",preceq:"\u2AAF",precnapprox:"\u2AB9",precneqq:"\u2AB5",precnsim:"\u22E8",precsim:"\u227E",prime:"\u2032",primes:"\u2119",
prnE:"\u2AB5",prnap:"\u2AB9",prnsim:"\u22E8",prod:"\u220F",profalar:"\u232E",profline:"\u2312",profsurf:"\u2313",prop:"\u221D",propto:"\u221D",prsim:"\u227E",prurel:"\u22B0",pscr:"\u{1D4C5}",psi:"\u03C8",
puncsp:"\u2008",qfr:"\u{1D52E}",qint:"\u2A0C",qopf:"\u{1D562}",qprime:"\u2057",qscr:"\u{1D4C6}",quaternions:"\u210D",quatint:"\u2A16",quest:"?",questeq:"\u225F",quot:'"',rAarr:"\u21DB",rArr:"\u21D2",rAtail:"\
\u291C",rBarr:"\u290F",rHar:"\u2964",race:"\u223D\u0331",racute:"\u0155",radic:"\u221A",raemptyv:"\u29B3",rang:"\u27E9",rangd:"\u2992",range:"\u29A5",rangle:"\u27E9",raquo:"\xBB",rarr:"\u2192",rarrap:"\
\u2975",rarrb:"\u21E5",rarrbfs:"\u2920",rarrc:"\u2933",rarrfs:"\u291E",rarrhk:"\u21AA",rarrlp:"\u21AC",rarrpl:"\u2945",rarrsim:"\u2974",rarrtl:"\u21A3",rarrw:"\u219D",ratail:"\u291A",ratio:"\u2236",rationals:"\
\u211A",rbarr:"\u290D",rbbrk:"\u2773",rbrace:"}",rbrack:"]",rbrke:"\u298C",rbrksld:"\u298E",rbrkslu:"\u2990",rcaron:"\u0159",rcedil:"\u0157",rceil:"\u2309",rcub:"}",rcy:"\u0440",rdca:"\u2937",rdldhar:"\
\u2969",rdquo:"\u201D",rdquor:"\u201D",rdsh:"\u21B3",real:"\u211C",realine:"\u211B",realpart:"\u211C",reals:"\u211D",rect:"\u25AD",reg:"\xAE",rfisht:"\u297D",rfloor:"\u230B",rfr:"\u{1D52F}",rhard:"\u21C1",
rharu:"\u21C0",rharul:"\u296C",rho:"\u03C1",rhov:"\u03F1",rightarrow:"\u2192",rightarrowtail:"\u21A3",rightharpoondown:"\u21C1",rightharpoonup:"\u21C0",rightleftarrows:"\u21C4",rightleftharpoons:"\u21CC",
rightrightarrows:"\u21C9",rightsquigarrow:"\u219D",rightthreetimes:"\u22CC",ring:"\u02DA",risingdotseq:"\u2253",rlarr:"\u21C4",rlhar:"\u21CC",rlm:"\u200F",rmoust:"\u23B1",rmoustache:"\u23B1",rnmid:"\u2AEE",
roang:"\u27ED",roarr:"\u21FE",robrk:"\u27E7",ropar:"\u2986",ropf:"\u{1D563}",roplus:"\u2A2E",rotimes:"\u2A35",rpar:")",rpargt:"\u2994",rppolint:"\u2A12",rrarr:"\u21C9",rsaquo:"\u203A",rscr:"\u{1D4C7}",
rsh:"\u21B1",rsqb:"]",rsquo:"\u2019",rsquor:"\u2019",rthree:"\u22CC",rtimes:"\u22CA",rtri:"\u25B9",rtrie:"\u22B5",rtrif:"\u25B8",rtriltri:"\u29CE",ruluhar:"\u2968",rx:"\u211E",sacute:"\u015B",sbquo:"\u201A",
sc:"\u227B",scE:"\u2AB4",scap:"\u2AB8",scaron:"\u0161",sccue:"\u227D",sce:"\u2AB0",scedil:"\u015F",scirc:"\u015D",scnE:"\u2AB6",scnap:"\u2ABA",scnsim:"\u22E9",scpolint:"\u2A13",scsim:"\u227F",scy:"\u0441",
sdot:"\u22C5",sdotb:"\u22A1",sdote:"\u2A66",seArr:"\u21D8",searhk:"\u2925",searr:"\u2198",searrow:"\u2198",sect:"\xA7",semi:";",seswar:"\u2929",setminus:"\u2216",setmn:"\u2216",sext:"\u2736",sfr:"\u{1D530}",
sfrown:"\u2322",sharp:"\u266F",shchcy:"\u0449",shcy:"\u0448",shortmid:"\u2223",shortparallel:"\u2225",shy:"\xAD",sigma:"\u03C3",sigmaf:"\u03C2",sigmav:"\u03C2",sim:"\u223C",simdot:"\u2A6A",sime:"\u2243",
simeq:"\u2243",simg:"\u2A9E",simgE:"\u2AA0",siml:"\u2A9D",simlE:"\u2A9F",simne:"\u2246",simplus:"\u2A24",simrarr:"\u2972",slarr:"\u2190",smallsetminus:"\u2216",smashp:"\u2A33",smeparsl:"\u29E4",smid:"\
\u2223",smile:"\u2323",smt:"\u2AAA",smte:"\u2AAC",smtes:"\u2AAC\uFE00",softcy:"\u044C",sol:"/",solb:"\u29C4",solbar:"\u233F",sopf:"\u{1D564}",spades:"\u2660",spadesuit:"\u2660",spar:"\u2225",sqcap:"\u2293",
sqcaps:"\u2293\uFE00",sqcup:"\u2294",sqcups:"\u2294\uFE00",sqsub:"\u228F",sqsube:"\u2291",sqsubset:"\u228F",sqsubseteq:"\u2291",sqsup:"\u2290",sqsupe:"\u2292",sqsupset:"\u2290",sqsupseteq:"\u2292",squ:"\
\u25A1",square:"\u25A1",squarf:"\u25AA",squf:"\u25AA",srarr:"\u2192",sscr:"\u{1D4C8}",ssetmn:"\u2216",ssmile:"\u2323",sstarf:"\u22C6",star:"\u2606",starf:"\u2605",straightepsilon:"\u03F5",straightphi:"\
\u03D5",strns:"\xAF",sub:"\u2282",subE:"\u2AC5",subdot:"\u2ABD",sube:"\u2286",subedot:"\u2AC3",submult:"\u2AC1",subnE:"\u2ACB",subne:"\u228A",subplus:"\u2ABF",subrarr:"\u2979",subset:"\u2282",subseteq:"\
\u2286",subseteqq:"\u2AC5",subsetneq:"\u228A",subsetneqq:"\u2ACB",subsim:"\u2AC7",subsub:"\u2AD5",subsup:"\u2AD3",succ:"\u227B",succapprox:"\u2AB8",succcurlyeq:"\u227D",succeq:"\u2AB0",succnapprox:"\u2ABA",
succneqq:"\u2AB6",succnsim:"\u22E9",succsim:"\u227F",sum:"\u2211",sung:"\u266A",sup1:"\xB9",sup2:"\xB2",sup3:"\xB3",sup:"\u2283",supE:"\u2AC6",supdot:"\u2ABE",supdsub:"\u2AD8",supe:"\u2287",supedot:"\u2AC4",
suphsol:"\u27C9",suphsub:"\u2AD7",suplarr:"\u297B",supmult:"\u2AC2",supnE:"\u2ACC",supne:"\u228B",supplus:"\u2AC0",supset:"\u2283",supseteq:"\u2287",supseteqq:"\u2AC6",supsetneq:"\u228B",supsetneqq:"\u2ACC",
supsim:"\u2AC8",supsub:"\u2AD4",supsup:"\u2AD6",swArr:"\u21D9",swarhk:"\u2926",swarr:"\u2199",swarrow:"\u2199",swnwar:"\u292A",szlig:"\xDF",target:"\u2316",tau:"\u03C4",tbrk:"\u23B4",tcaron:"\u0165",tcedil:"\
\u0163",tcy:"\u0442",tdot:"\u20DB",telrec:"\u2315",tfr:"\u{1D531}",there4:"\u2234",therefore:"\u2234",theta:"\u03B8",thetasym:"\u03D1",thetav:"\u03D1",thickapprox:"\u2248",thicksim:"\u223C",thinsp:"\u2009",
thkap:"\u2248",thksim:"\u223C",thorn:"\xFE",tilde:"\u02DC",times:"\xD7",timesb:"\u22A0",timesbar:"\u2A31",timesd:"\u2A30",tint:"\u222D",toea:"\u2928",top:"\u22A4",topbot:"\u2336",topcir:"\u2AF1",topf:"\
\u{1D565}",topfork:"\u2ADA",tosa:"\u2929",tprime:"\u2034",trade:"\u2122",triangle:"\u25B5",triangledown:"\u25BF",triangleleft:"\u25C3",trianglelefteq:"\u22B4",triangleq:"\u225C",triangleright:"\u25B9",
trianglerighteq:"\u22B5",tridot:"\u25EC",trie:"\u225C",triminus:"\u2A3A",triplus:"\u2A39",trisb:"\u29CD",tritime:"\u2A3B",trpezium:"\u23E2",tscr:"\u{1D4C9}",tscy:"\u0446",tshcy:"\u045B",tstrok:"\u0167",
twixt:"\u226C",twoheadleftarrow:"\u219E",twoheadrightarrow:"\u21A0",uArr:"\u21D1",uHar:"\u2963",uacute:"\xFA",uarr:"\u2191",ubrcy:"\u045E",ubreve:"\u016D",ucirc:"\xFB",ucy:"\u0443",udarr:"\u21C5",udblac:"\
\u0171",udhar:"\u296E",ufisht:"\u297E",ufr:"\u{1D532}",ugrave:"\xF9",uharl:"\u21BF",uharr:"\u21BE",uhblk:"\u2580",ulcorn:"\u231C",ulcorner:"\u231C",ulcrop:"\u230F",ultri:"\u25F8",umacr:"\u016B",uml:"\xA8",
uogon:"\u0173",uopf:"\u{1D566}",uparrow:"\u2191",updownarrow:"\u2195",upharpoonleft:"\u21BF",upharpoonright:"\u21BE",uplus:"\u228E",upsi:"\u03C5",upsih:"\u03D2",upsilon:"\u03C5",upuparrows:"\u21C8",urcorn:"\
\u231D",urcorner:"\u231D",urcrop:"\u230E",uring:"\u016F",urtri:"\u25F9",uscr:"\u{1D4CA}",utdot:"\u22F0",utilde:"\u0169",utri:"\u25B5",utrif:"\u25B4",uuarr:"\u21C8",uuml:"\xFC",uwangle:"\u29A7",vArr:"\u21D5",
vBar:"\u2AE8",vBarv:"\u2AE9",vDash:"\u22A8",vangrt:"\u299C",varepsilon:"\u03F5",varkappa:"\u03F0",varnothing:"\u2205",varphi:"\u03D5",varpi:"\u03D6",varpropto:"\u221D",varr:"\u2195",varrho:"\u03F1",varsigma:"\
\u03C2",varsubsetneq:"\u228A\uFE00",varsubsetneqq:"\u2ACB\uFE00",varsupsetneq:"\u228B\uFE00",varsupsetneqq:"\u2ACC\uFE00",vartheta:"\u03D1",vartriangleleft:"\u22B2",vartriangleright:"\u22B3",vcy:"\u0432",
vdash:"\u22A2",vee:"\u2228",veebar:"\u22BB",veeeq:"\u225A",vellip:"\u22EE",verbar:"|",vert:"|",vfr:"\u{1D533}",vltri:"\u22B2",vnsub:"\u2282\u20D2",vnsup:"\u2283\u20D2",vopf:"\u{1D567}",vprop:"\u221D",
vrtri:"\u22B3",vscr:"\u{1D4CB}",vsubnE:"\u2ACB\uFE00",vsubne:"\u228A\uFE00",vsupnE:"\u2ACC\uFE00",vsupne:"\u228B\uFE00",vzigzag:"\u299A",wcirc:"\u0175",wedbar:"\u2A5F",wedge:"\u2227",wedgeq:"\u2259",weierp:"\
\u2118",wfr:"\u{1D534}",wopf:"\u{1D568}",wp:"\u2118",wr:"\u2240",wreath:"\u2240",wscr:"\u{1D4CC}",xcap:"\u22C2",xcirc:"\u25EF",xcup:"\u22C3",xdtri:"\u25BD",xfr:"\u{1D535}",xhArr:"\u27FA",xharr:"\u27F7",
xi:"\u03BE",xlArr:"\u27F8",xlarr:"\u27F5",xmap:"\u27FC",xnis:"\u22FB",xodot:"\u2A00",xopf:"\u{1D569}",xoplus:"\u2A01",xotime:"\u2A02",xrArr:"\u27F9",xrarr:"\u27F6",xscr:"\u{1D4CD}",xsqcup:"\u2A06",xuplus:"\
\u2A04",xutri:"\u25B3",xvee:"\u22C1",xwedge:"\u22C0",yacute:"\xFD",yacy:"\u044F",ycirc:"\u0177",ycy:"\u044B",yen:"\xA5",yfr:"\u{1D536}",yicy:"\u0457",yopf:"\u{1D56A}",yscr:"\u{1D4CE}",yucy:"\u044E",yuml:"\
\xFF",zacute:"\u017A",zcaron:"\u017E",zcy:"\u0437",zdot:"\u017C",zeetrf:"\u2128",zeta:"\u03B6",zfr:"\u{1D537}",zhcy:"\u0436",zigrarr:"\u21DD",zopf:"\u{1D56B}",zscr:"\u{1D4CF}",zwj:"\u200D",zwnj:"\u200C"};
const own={}.hasOwnProperty;function decodeNamedCharacterReference(value){return own.call(characterEntities,value)?characterEntities[value]:false};const characterReference={name:"characterReference",tokenize:tokenizeCharacterReference};
function tokenizeCharacterReference(effects,ok,nok){const self=this;let size=0;let max;let test;return start;function start(code){effects.enter("characterReference");effects.enter("characterReferenceM\
arker");effects.consume(code);effects.exit("characterReferenceMarker");return open}function open(code){if(code===35){effects.enter("characterReferenceMarkerNumeric");effects.consume(code);effects.exit(
"characterReferenceMarkerNumeric");return numeric}effects.enter("characterReferenceValue");max=31;test=micromark_util_character.lV;return value(code)}function numeric(code){if(code===88||code===120){effects.
enter("characterReferenceMarkerHexadecimal");effects.consume(code);effects.exit("characterReferenceMarkerHexadecimal");effects.enter("characterReferenceValue");max=6;test=micromark_util_character.ok;return value}
effects.enter("characterReferenceValue");max=7;test=micromark_util_character.BM;return value(code)}function value(code){if(code===59&&size){const token=effects.exit("characterReferenceValue");if(test===
micromark_util_character.lV&&!decodeNamedCharacterReference(self.sliceSerialize(token))){return nok(code)}effects.enter("characterReferenceMarker");effects.consume(code);effects.exit("characterReferen\
ceMarker");effects.exit("characterReference");return ok}if(test(code)&&size++<max){effects.consume(code);return value}return nok(code)}};const characterEscape={name:"characterEscape",tokenize:tokenizeCharacterEscape};
function tokenizeCharacterEscape(effects,ok,nok){return start;function start(code){effects.enter("characterEscape");effects.enter("escapeMarker");effects.consume(code);effects.exit("escapeMarker");return inside}
function inside(code){if((0,micromark_util_character.ol)(code)){effects.enter("characterEscapeValue");effects.consume(code);effects.exit("characterEscapeValue");effects.exit("characterEscape");return ok}
return nok(code)}};const lineEnding={name:"lineEnding",tokenize:tokenizeLineEnding};function tokenizeLineEnding(effects,ok){return start;function start(code){effects.enter("lineEnding");effects.consume(
code);effects.exit("lineEnding");return(0,micromark_factory_space.N)(effects,ok,"linePrefix")}};function resolveAll(constructs2,events,context){const called=[];let index=-1;while(++index<constructs2.length){
const resolve=constructs2[index].resolveAll;if(resolve&&!called.includes(resolve)){events=resolve(events,context);called.push(resolve)}}return events};const labelEnd={name:"labelEnd",resolveAll:resolveAllLabelEnd,
resolveTo:resolveToLabelEnd,tokenize:tokenizeLabelEnd};const resourceConstruct={tokenize:tokenizeResource};const referenceFullConstruct={tokenize:tokenizeReferenceFull};const referenceCollapsedConstruct={
tokenize:tokenizeReferenceCollapsed};function resolveAllLabelEnd(events){let index=-1;const newEvents=[];while(++index<events.length){const token=events[index][1];newEvents.push(events[index]);if(token.
type==="labelImage"||token.type==="labelLink"||token.type==="labelEnd"){const offset=token.type==="labelImage"?4:2;token.type="data";index+=offset}}if(events.length!==newEvents.length){splice(events,0,
events.length,newEvents)}return events}function resolveToLabelEnd(events,context){let index=events.length;let offset=0;let token;let open;let close;let media;while(index--){token=events[index][1];if(open){
if(token.type==="link"||token.type==="labelLink"&&token._inactive){break}if(events[index][0]==="enter"&&token.type==="labelLink"){token._inactive=true}}else if(close){if(events[index][0]==="enter"&&(token.
type==="labelImage"||token.type==="labelLink")&&!token._balanced){open=index;if(token.type!=="labelLink"){offset=2;break}}}else if(token.type==="labelEnd"){close=index}}const group={type:events[open][1].
type==="labelLink"?"link":"image",start:{...events[open][1].start},end:{...events[events.length-1][1].end}};const label={type:"label",start:{...events[open][1].start},end:{...events[close][1].end}};const text={
type:"labelText",start:{...events[open+offset+2][1].end},end:{...events[close-2][1].start}};media=[["enter",group,context],["enter",label,context]];media=push(media,events.slice(open+1,open+offset+3));
media=push(media,[["enter",text,context]]);media=push(media,resolveAll(context.parser.constructs.insideSpan.null,events.slice(open+offset+4,close-3),context));media=push(media,[["exit",text,context],events[close-
2],events[close-1],["exit",label,context]]);media=push(media,events.slice(close+1));media=push(media,[["exit",group,context]]);splice(events,open,events.length,media);return events}function tokenizeLabelEnd(effects,ok,nok){
const self=this;let index=self.events.length;let labelStart;let defined;while(index--){if((self.events[index][1].type==="labelImage"||self.events[index][1].type==="labelLink")&&!self.events[index][1].
_balanced){labelStart=self.events[index][1];break}}return start;function start(code){if(!labelStart){return nok(code)}if(labelStart._inactive){return labelEndNok(code)}defined=self.parser.defined.includes(
normalizeIdentifier(self.sliceSerialize({start:labelStart.end,end:self.now()})));effects.enter("labelEnd");effects.enter("labelMarker");effects.consume(code);effects.exit("labelMarker");effects.exit("\
labelEnd");return after}function after(code){if(code===40){return effects.attempt(resourceConstruct,labelEndOk,defined?labelEndOk:labelEndNok)(code)}if(code===91){return effects.attempt(referenceFullConstruct,
labelEndOk,defined?referenceNotFull:labelEndNok)(code)}return defined?labelEndOk(code):labelEndNok(code)}function referenceNotFull(code){return effects.attempt(referenceCollapsedConstruct,labelEndOk,labelEndNok)(
code)}function labelEndOk(code){return ok(code)}function labelEndNok(code){labelStart._balanced=true;return nok(code)}}function tokenizeResource(effects,ok,nok){return resourceStart;function resourceStart(code){
effects.enter("resource");effects.enter("resourceMarker");effects.consume(code);effects.exit("resourceMarker");return resourceBefore}function resourceBefore(code){return(0,micromark_util_character.Ee)(
code)?factoryWhitespace(effects,resourceOpen)(code):resourceOpen(code)}function resourceOpen(code){if(code===41){return resourceEnd(code)}return factoryDestination(effects,resourceDestinationAfter,resourceDestinationMissing,
"resourceDestination","resourceDestinationLiteral","resourceDestinationLiteralMarker","resourceDestinationRaw","resourceDestinationString",32)(code)}function resourceDestinationAfter(code){return(0,micromark_util_character.
Ee)(code)?factoryWhitespace(effects,resourceBetween)(code):resourceEnd(code)}function resourceDestinationMissing(code){return nok(code)}function resourceBetween(code){if(code===34||code===39||code===40){
return factoryTitle(effects,resourceTitleAfter,nok,"resourceTitle","resourceTitleMarker","resourceTitleString")(code)}return resourceEnd(code)}function resourceTitleAfter(code){return(0,micromark_util_character.
Ee)(code)?factoryWhitespace(effects,resourceEnd)(code):resourceEnd(code)}function resourceEnd(code){if(code===41){effects.enter("resourceMarker");effects.consume(code);effects.exit("resourceMarker");effects.
exit("resource");return ok}return nok(code)}}function tokenizeReferenceFull(effects,ok,nok){const self=this;return referenceFull;function referenceFull(code){return factoryLabel.call(self,effects,referenceFullAfter,
referenceFullMissing,"reference","referenceMarker","referenceString")(code)}function referenceFullAfter(code){return self.parser.defined.includes(normalizeIdentifier(self.sliceSerialize(self.events[self.
events.length-1][1]).slice(1,-1)))?ok(code):nok(code)}function referenceFullMissing(code){return nok(code)}}function tokenizeReferenceCollapsed(effects,ok,nok){return referenceCollapsedStart;function referenceCollapsedStart(code){
effects.enter("reference");effects.enter("referenceMarker");effects.consume(code);effects.exit("referenceMarker");return referenceCollapsedOpen}function referenceCollapsedOpen(code){if(code===93){effects.
enter("referenceMarker");effects.consume(code);effects.exit("referenceMarker");effects.exit("reference");return ok}return nok(code)}};const labelStartImage={name:"labelStartImage",resolveAll:labelEnd.
resolveAll,tokenize:tokenizeLabelStartImage};function tokenizeLabelStartImage(effects,ok,nok){const self=this;return start;function start(code){effects.enter("labelImage");effects.enter("labelImageMar\
ker");effects.consume(code);effects.exit("labelImageMarker");return open}function open(code){if(code===91){effects.enter("labelMarker");effects.consume(code);effects.exit("labelMarker");effects.exit("\
labelImage");return after}return nok(code)}function after(code){return code===94&&"_hiddenFootnoteSupport"in self.parser.constructs?nok(code):ok(code)}};function classifyCharacter(code){if(code===null||
(0,micromark_util_character.Ee)(code)||(0,micromark_util_character.Ny)(code)){return 1}if((0,micromark_util_character.es)(code)){return 2}};const attention={name:"attention",resolveAll:resolveAllAttention,
tokenize:tokenizeAttention};function resolveAllAttention(events,context){let index=-1;let open;let group;let text;let openingSequence;let closingSequence;let use;let nextEvents;let offset;while(++index<
events.length){if(events[index][0]==="enter"&&events[index][1].type==="attentionSequence"&&events[index][1]._close){open=index;while(open--){if(events[open][0]==="exit"&&events[open][1].type==="attent\
ionSequence"&&events[open][1]._open&&context.sliceSerialize(events[open][1]).charCodeAt(0)===context.sliceSerialize(events[index][1]).charCodeAt(0)){if((events[open][1]._close||events[index][1]._open)&&
(events[index][1].end.offset-events[index][1].start.offset)%3&&!((events[open][1].end.offset-events[open][1].start.offset+events[index][1].end.offset-events[index][1].start.offset)%3)){continue}use=events[open][1].
end.offset-events[open][1].start.offset>1&&events[index][1].end.offset-events[index][1].start.offset>1?2:1;const start={...events[open][1].end};const end={...events[index][1].start};movePoint(start,-use);
movePoint(end,use);openingSequence={type:use>1?"strongSequence":"emphasisSequence",start,end:{...events[open][1].end}};closingSequence={type:use>1?"strongSequence":"emphasisSequence",start:{...events[index][1].
start},end};text={type:use>1?"strongText":"emphasisText",start:{...events[open][1].end},end:{...events[index][1].start}};group={type:use>1?"strong":"emphasis",start:{...openingSequence.start},end:{...closingSequence.
end}};events[open][1].end={...openingSequence.start};events[index][1].start={...closingSequence.end};nextEvents=[];if(events[open][1].end.offset-events[open][1].start.offset){nextEvents=push(nextEvents,
[["enter",events[open][1],context],["exit",events[open][1],context]])}nextEvents=push(nextEvents,[["enter",group,context],["enter",openingSequence,context],["exit",openingSequence,context],["enter",text,
context]]);nextEvents=push(nextEvents,resolveAll(context.parser.constructs.insideSpan.null,events.slice(open+1,index),context));nextEvents=push(nextEvents,[["exit",text,context],["enter",closingSequence,
context],["exit",closingSequence,context],["exit",group,context]]);if(events[index][1].end.offset-events[index][1].start.offset){offset=2;nextEvents=push(nextEvents,[["enter",events[index][1],context],
["exit",events[index][1],context]])}else{offset=0}splice(events,open-1,index-open+3,nextEvents);index=open+nextEvents.length-offset-2;break}}}}index=-1;while(++index<events.length){if(events[index][1].
type==="attentionSequence"){events[index][1].type="data"}}return events}function tokenizeAttention(effects,ok){const attentionMarkers2=this.parser.constructs.attentionMarkers.null;const previous2=this.
previous;const before=classifyCharacter(previous2);let marker;return start;function start(code){marker=code;effects.enter("attentionSequence");return inside(code)}function inside(code){if(code===marker){
effects.consume(code);return inside}const token=effects.exit("attentionSequence");const after=classifyCharacter(code);const open=!after||after===2&&before||attentionMarkers2.includes(code);const close=!before||
before===2&&after||attentionMarkers2.includes(previous2);token._open=Boolean(marker===42?open:open&&(before||!close));token._close=Boolean(marker===42?close:close&&(after||!open));return ok(code)}}function movePoint(point2,offset){
point2.column+=offset;point2.offset+=offset;point2._bufferIndex+=offset};const autolink={name:"autolink",tokenize:tokenizeAutolink};function tokenizeAutolink(effects,ok,nok){let size=0;return start;function start(code){
effects.enter("autolink");effects.enter("autolinkMarker");effects.consume(code);effects.exit("autolinkMarker");effects.enter("autolinkProtocol");return open}function open(code){if((0,micromark_util_character.
CW)(code)){effects.consume(code);return schemeOrEmailAtext}if(code===64){return nok(code)}return emailAtext(code)}function schemeOrEmailAtext(code){if(code===43||code===45||code===46||(0,micromark_util_character.
lV)(code)){size=1;return schemeInsideOrEmailAtext(code)}return emailAtext(code)}function schemeInsideOrEmailAtext(code){if(code===58){effects.consume(code);size=0;return urlInside}if((code===43||code===
45||code===46||(0,micromark_util_character.lV)(code))&&size++<32){effects.consume(code);return schemeInsideOrEmailAtext}size=0;return emailAtext(code)}function urlInside(code){if(code===62){effects.exit(
"autolinkProtocol");effects.enter("autolinkMarker");effects.consume(code);effects.exit("autolinkMarker");effects.exit("autolink");return ok}if(code===null||code===32||code===60||(0,micromark_util_character.
JQ)(code)){return nok(code)}effects.consume(code);return urlInside}function emailAtext(code){if(code===64){effects.consume(code);return emailAtSignOrDot}if((0,micromark_util_character.cx)(code)){effects.
consume(code);return emailAtext}return nok(code)}function emailAtSignOrDot(code){return(0,micromark_util_character.lV)(code)?emailLabel(code):nok(code)}function emailLabel(code){if(code===46){effects.
consume(code);size=0;return emailAtSignOrDot}if(code===62){effects.exit("autolinkProtocol").type="autolinkEmail";effects.enter("autolinkMarker");effects.consume(code);effects.exit("autolinkMarker");effects.
exit("autolink");return ok}return emailValue(code)}function emailValue(code){if((code===45||(0,micromark_util_character.lV)(code))&&size++<63){const next=code===45?emailValue:emailLabel;effects.consume(
code);return next}return nok(code)}};const htmlText={name:"htmlText",tokenize:tokenizeHtmlText};function tokenizeHtmlText(effects,ok,nok){const self=this;let marker;let index;let returnState;return start;
function start(code){effects.enter("htmlText");effects.enter("htmlTextData");effects.consume(code);return open}function open(code){if(code===33){effects.consume(code);return declarationOpen}if(code===
47){effects.consume(code);return tagCloseStart}if(code===63){effects.consume(code);return instruction}if((0,micromark_util_character.CW)(code)){effects.consume(code);return tagOpen}return nok(code)}function declarationOpen(code){
if(code===45){effects.consume(code);return commentOpenInside}if(code===91){effects.consume(code);index=0;return cdataOpenInside}if((0,micromark_util_character.CW)(code)){effects.consume(code);return declaration}
return nok(code)}function commentOpenInside(code){if(code===45){effects.consume(code);return commentEnd}return nok(code)}function comment(code){if(code===null){return nok(code)}if(code===45){effects.consume(
code);return commentClose}if((0,micromark_util_character.HP)(code)){returnState=comment;return lineEndingBefore(code)}effects.consume(code);return comment}function commentClose(code){if(code===45){effects.
consume(code);return commentEnd}return comment(code)}function commentEnd(code){return code===62?end(code):code===45?commentClose(code):comment(code)}function cdataOpenInside(code){const value="CDATA[";
if(code===value.charCodeAt(index++)){effects.consume(code);return index===value.length?cdata:cdataOpenInside}return nok(code)}function cdata(code){if(code===null){return nok(code)}if(code===93){effects.
consume(code);return cdataClose}if((0,micromark_util_character.HP)(code)){returnState=cdata;return lineEndingBefore(code)}effects.consume(code);return cdata}function cdataClose(code){if(code===93){effects.
consume(code);return cdataEnd}return cdata(code)}function cdataEnd(code){if(code===62){return end(code)}if(code===93){effects.consume(code);return cdataEnd}return cdata(code)}function declaration(code){
if(code===null||code===62){return end(code)}if((0,micromark_util_character.HP)(code)){returnState=declaration;return lineEndingBefore(code)}effects.consume(code);return declaration}function instruction(code){
if(code===null){return nok(code)}if(code===63){effects.consume(code);return instructionClose}if((0,micromark_util_character.HP)(code)){returnState=instruction;return lineEndingBefore(code)}effects.consume(
code);return instruction}function instructionClose(code){return code===62?end(code):instruction(code)}function tagCloseStart(code){if((0,micromark_util_character.CW)(code)){effects.consume(code);return tagClose}
return nok(code)}function tagClose(code){if(code===45||(0,micromark_util_character.lV)(code)){effects.consume(code);return tagClose}return tagCloseBetween(code)}function tagCloseBetween(code){if((0,micromark_util_character.
HP)(code)){returnState=tagCloseBetween;return lineEndingBefore(code)}if((0,micromark_util_character.On)(code)){effects.consume(code);return tagCloseBetween}return end(code)}function tagOpen(code){if(code===
45||(0,micromark_util_character.lV)(code)){effects.consume(code);return tagOpen}if(code===47||code===62||(0,micromark_util_character.Ee)(code)){return tagOpenBetween(code)}return nok(code)}function tagOpenBetween(code){
if(code===47){effects.consume(code);return end}if(code===58||code===95||(0,micromark_util_character.CW)(code)){effects.consume(code);return tagOpenAttributeName}if((0,micromark_util_character.HP)(code)){
returnState=tagOpenBetween;return lineEndingBefore(code)}if((0,micromark_util_character.On)(code)){effects.consume(code);return tagOpenBetween}return end(code)}function tagOpenAttributeName(code){if(code===
45||code===46||code===58||code===95||(0,micromark_util_character.lV)(code)){effects.consume(code);return tagOpenAttributeName}return tagOpenAttributeNameAfter(code)}function tagOpenAttributeNameAfter(code){
if(code===61){effects.consume(code);return tagOpenAttributeValueBefore}if((0,micromark_util_character.HP)(code)){returnState=tagOpenAttributeNameAfter;return lineEndingBefore(code)}if((0,micromark_util_character.
On)(code)){effects.consume(code);return tagOpenAttributeNameAfter}return tagOpenBetween(code)}function tagOpenAttributeValueBefore(code){if(code===null||code===60||code===61||code===62||code===96){return nok(
code)}if(code===34||code===39){effects.consume(code);marker=code;return tagOpenAttributeValueQuoted}if((0,micromark_util_character.HP)(code)){returnState=tagOpenAttributeValueBefore;return lineEndingBefore(
code)}if((0,micromark_util_character.On)(code)){effects.consume(code);return tagOpenAttributeValueBefore}effects.consume(code);return tagOpenAttributeValueUnquoted}function tagOpenAttributeValueQuoted(code){
if(code===marker){effects.consume(code);marker=void 0;return tagOpenAttributeValueQuotedAfter}if(code===null){return nok(code)}if((0,micromark_util_character.HP)(code)){returnState=tagOpenAttributeValueQuoted;
return lineEndingBefore(code)}effects.consume(code);return tagOpenAttributeValueQuoted}function tagOpenAttributeValueUnquoted(code){if(code===null||code===34||code===39||code===60||code===61||code===96){
return nok(code)}if(code===47||code===62||(0,micromark_util_character.Ee)(code)){return tagOpenBetween(code)}effects.consume(code);return tagOpenAttributeValueUnquoted}function tagOpenAttributeValueQuotedAfter(code){
if(code===47||code===62||(0,micromark_util_character.Ee)(code)){return tagOpenBetween(code)}return nok(code)}function end(code){if(code===62){effects.consume(code);effects.exit("htmlTextData");effects.
exit("htmlText");return ok}return nok(code)}function lineEndingBefore(code){effects.exit("htmlTextData");effects.enter("lineEnding");effects.consume(code);effects.exit("lineEnding");return lineEndingAfter}
function lineEndingAfter(code){return(0,micromark_util_character.On)(code)?(0,micromark_factory_space.N)(effects,lineEndingAfterPrefix,"linePrefix",self.parser.constructs.disable.null.includes("codeIn\
dented")?void 0:4)(code):lineEndingAfterPrefix(code)}function lineEndingAfterPrefix(code){effects.enter("htmlTextData");return returnState(code)}};const labelStartLink={name:"labelStartLink",resolveAll:labelEnd.
resolveAll,tokenize:tokenizeLabelStartLink};function tokenizeLabelStartLink(effects,ok,nok){const self=this;return start;function start(code){effects.enter("labelLink");effects.enter("labelMarker");effects.
consume(code);effects.exit("labelMarker");effects.exit("labelLink");return after}function after(code){return code===94&&"_hiddenFootnoteSupport"in self.parser.constructs?nok(code):ok(code)}};const hardBreakEscape={
name:"hardBreakEscape",tokenize:tokenizeHardBreakEscape};function tokenizeHardBreakEscape(effects,ok,nok){return start;function start(code){effects.enter("hardBreakEscape");effects.consume(code);return after}
function after(code){if((0,micromark_util_character.HP)(code)){effects.exit("hardBreakEscape");return ok(code)}return nok(code)}};const codeText={name:"codeText",previous,resolve:resolveCodeText,tokenize:tokenizeCodeText};
function resolveCodeText(events){let tailExitIndex=events.length-4;let headEnterIndex=3;let index;let enter;if((events[headEnterIndex][1].type==="lineEnding"||events[headEnterIndex][1].type==="space")&&
(events[tailExitIndex][1].type==="lineEnding"||events[tailExitIndex][1].type==="space")){index=headEnterIndex;while(++index<tailExitIndex){if(events[index][1].type==="codeTextData"){events[headEnterIndex][1].
type="codeTextPadding";events[tailExitIndex][1].type="codeTextPadding";headEnterIndex+=2;tailExitIndex-=2;break}}}index=headEnterIndex-1;tailExitIndex++;while(++index<=tailExitIndex){if(enter===void 0){
if(index!==tailExitIndex&&events[index][1].type!=="lineEnding"){enter=index}}else if(index===tailExitIndex||events[index][1].type==="lineEnding"){events[enter][1].type="codeTextData";if(index!==enter+
2){events[enter][1].end=events[index-1][1].end;events.splice(enter+2,index-enter-2);tailExitIndex-=index-enter-2;index=enter+2}enter=void 0}}return events}function previous(code){return code!==96||this.
events[this.events.length-1][1].type==="characterEscape"}function tokenizeCodeText(effects,ok,nok){const self=this;let sizeOpen=0;let size;let token;return start;function start(code){effects.enter("co\
deText");effects.enter("codeTextSequence");return sequenceOpen(code)}function sequenceOpen(code){if(code===96){effects.consume(code);sizeOpen++;return sequenceOpen}effects.exit("codeTextSequence");return between(
code)}function between(code){if(code===null){return nok(code)}if(code===32){effects.enter("space");effects.consume(code);effects.exit("space");return between}if(code===96){token=effects.enter("codeTex\
tSequence");size=0;return sequenceClose(code)}if((0,micromark_util_character.HP)(code)){effects.enter("lineEnding");effects.consume(code);effects.exit("lineEnding");return between}effects.enter("codeT\
extData");return data(code)}function data(code){if(code===null||code===32||code===96||(0,micromark_util_character.HP)(code)){effects.exit("codeTextData");return between(code)}effects.consume(code);return data}
function sequenceClose(code){if(code===96){effects.consume(code);size++;return sequenceClose}if(size===sizeOpen){effects.exit("codeTextSequence");effects.exit("codeText");return ok(code)}token.type="c\
odeTextData";return data(code)}};const constructs_document={[42]:list,[43]:list,[45]:list,[48]:list,[49]:list,[50]:list,[51]:list,[52]:list,[53]:list,[54]:list,[55]:list,[56]:list,[57]:list,[62]:blockQuote};
const contentInitial={[91]:definition};const flowInitial={[-2]:codeIndented,[-1]:codeIndented,[32]:codeIndented};const constructs_flow={[35]:headingAtx,[42]:thematicBreak,[45]:[setextUnderline,thematicBreak],
[60]:htmlFlow,[61]:setextUnderline,[95]:thematicBreak,[96]:codeFenced,[126]:codeFenced};const constructs_string={[38]:characterReference,[92]:characterEscape};const constructs_text={[-5]:lineEnding,[-4]:lineEnding,
[-3]:lineEnding,[33]:labelStartImage,[38]:characterReference,[42]:attention,[60]:[autolink,htmlText],[91]:labelStartLink,[92]:[hardBreakEscape,characterEscape],[93]:labelEnd,[95]:attention,[96]:codeText};
const insideSpan={null:[attention,resolver]};const attentionMarkers={null:[42,95]};const disable={null:[]};;function createTokenizer(parser,initialize,from){let point2={_bufferIndex:-1,_index:0,line:from&&
from.line||1,column:from&&from.column||1,offset:from&&from.offset||0};const columnStart={};const resolveAllConstructs=[];let chunks=[];let stack=[];let consumed=true;const effects={attempt:constructFactory(
onsuccessfulconstruct),check:constructFactory(onsuccessfulcheck),consume,enter,exit:exit2,interrupt:constructFactory(onsuccessfulcheck,{interrupt:true})};const context={code:null,containerState:{},defineSkip,
events:[],now,parser,previous:null,sliceSerialize,sliceStream,write};let state=initialize.tokenize.call(context,effects);let expectedCode;if(initialize.resolveAll){resolveAllConstructs.push(initialize)}
return context;function write(slice){chunks=push(chunks,slice);main();if(chunks[chunks.length-1]!==null){return[]}addResult(initialize,0);context.events=resolveAll(resolveAllConstructs,context.events,
context);return context.events}function sliceSerialize(token,expandTabs){return serializeChunks(sliceStream(token),expandTabs)}function sliceStream(token){return sliceChunks(chunks,token)}function now(){
const{_bufferIndex,_index,line,column,offset}=point2;return{_bufferIndex,_index,line,column,offset}}function defineSkip(value){columnStart[value.line]=value.column;accountForPotentialSkip()}function main(){
let chunkIndex;while(point2._index<chunks.length){const chunk=chunks[point2._index];if(typeof chunk==="string"){chunkIndex=point2._index;if(point2._bufferIndex<0){point2._bufferIndex=0}while(point2._index===
chunkIndex&&point2._bufferIndex<chunk.length){go(chunk.charCodeAt(point2._bufferIndex))}}else{go(chunk)}}}function go(code){consumed=void 0;expectedCode=code;state=state(code)}function consume(code){if((0,
micromark_util_character.HP)(code)){point2.line++;point2.column=1;point2.offset+=code===-3?2:1;accountForPotentialSkip()}else if(code!==-1){point2.column++;point2.offset++}if(point2._bufferIndex<0){point2.
_index++}else{point2._bufferIndex++;if(point2._bufferIndex===chunks[point2._index].length){point2._bufferIndex=-1;point2._index++}}context.previous=code;consumed=true}function enter(type,fields){const token=fields||
{};token.type=type;token.start=now();context.events.push(["enter",token,context]);stack.push(token);return token}function exit2(type){const token=stack.pop();token.end=now();context.events.push(["exit",
token,context]);return token}function onsuccessfulconstruct(construct,info){addResult(construct,info.from)}function onsuccessfulcheck(_,info){info.restore()}function constructFactory(onreturn,fields){
return hook;function hook(constructs2,returnState,bogusState){let listOfConstructs;let constructIndex;let currentConstruct;let info;return Array.isArray(constructs2)?handleListOfConstructs(constructs2):
"tokenize"in constructs2?handleListOfConstructs([constructs2]):handleMapOfConstructs(constructs2);function handleMapOfConstructs(map){return start;function start(code){const left=code!==null&&map[code];
const all=code!==null&&map.null;const list2=[...Array.isArray(left)?left:left?[left]:[],...Array.isArray(all)?all:all?[all]:[]];return handleListOfConstructs(list2)(code)}}function handleListOfConstructs(list2){
listOfConstructs=list2;constructIndex=0;if(list2.length===0){return bogusState}return handleConstruct(list2[constructIndex])}function handleConstruct(construct){return start;function start(code){info=
store();currentConstruct=construct;if(!construct.partial){context.currentConstruct=construct}if(construct.name&&context.parser.constructs.disable.null.includes(construct.name)){return nok(code)}return construct.
tokenize.call(fields?Object.assign(Object.create(context),fields):context,effects,ok,nok)(code)}}function ok(code){consumed=true;onreturn(currentConstruct,info);return returnState}function nok(code){consumed=
true;info.restore();if(++constructIndex<listOfConstructs.length){return handleConstruct(listOfConstructs[constructIndex])}return bogusState}}}function addResult(construct,from2){if(construct.resolveAll&&
!resolveAllConstructs.includes(construct)){resolveAllConstructs.push(construct)}if(construct.resolve){splice(context.events,from2,context.events.length-from2,construct.resolve(context.events.slice(from2),
context))}if(construct.resolveTo){context.events=construct.resolveTo(context.events,context)}}function store(){const startPoint=now();const startPrevious=context.previous;const startCurrentConstruct=context.
currentConstruct;const startEventsIndex=context.events.length;const startStack=Array.from(stack);return{from:startEventsIndex,restore};function restore(){point2=startPoint;context.previous=startPrevious;
context.currentConstruct=startCurrentConstruct;context.events.length=startEventsIndex;stack=startStack;accountForPotentialSkip()}}function accountForPotentialSkip(){if(point2.line in columnStart&&point2.
column<2){point2.column=columnStart[point2.line];point2.offset+=columnStart[point2.line]-1}}}function sliceChunks(chunks,token){const startIndex=token.start._index;const startBufferIndex=token.start._bufferIndex;
const endIndex=token.end._index;const endBufferIndex=token.end._bufferIndex;let view;if(startIndex===endIndex){view=[chunks[startIndex].slice(startBufferIndex,endBufferIndex)]}else{view=chunks.slice(startIndex,
endIndex);if(startBufferIndex>-1){const head=view[0];if(typeof head==="string"){view[0]=head.slice(startBufferIndex)}else{view.shift()}}if(endBufferIndex>0){view.push(chunks[endIndex].slice(0,endBufferIndex))}}
return view}function serializeChunks(chunks,expandTabs){let index=-1;const result=[];let atTab;while(++index<chunks.length){const chunk=chunks[index];let value;if(typeof chunk==="string"){value=chunk}else
switch(chunk){case-5:{value="\r";break}case-4:{value="\n";break}case-3:{value="\r\n";break}case-2:{value=expandTabs?" ":"	";break}case-1:{if(!expandTabs&&atTab)continue;value=" ";break}default:{value=
String.fromCharCode(chunk)}}atTab=chunk===-2;result.push(value)}return result.join("")};function parse(options){const settings=options||{};const constructs2=combineExtensions([constructs_namespaceObject,
...settings.extensions||[]]);const parser={constructs:constructs2,content:create(content),defined:[],document:create(document_document),flow:create(flow),lazy:{},string:create(string),text:create(text_text)};
return parser;function create(initial){return creator;function creator(from){return createTokenizer(parser,initial,from)}}};const search=/[\0\t\n\r]/g;function preprocess(){let column=1;let buffer="";
let start=true;let atCarriageReturn;return preprocessor;function preprocessor(value,encoding,end){const chunks=[];let match;let next;let startPosition;let endPosition;let code;value=buffer+(typeof value===
"string"?value.toString():new TextDecoder(encoding||void 0).decode(value));startPosition=0;buffer="";if(start){if(value.charCodeAt(0)===65279){startPosition++}start=void 0}while(startPosition<value.length){
search.lastIndex=startPosition;match=search.exec(value);endPosition=match&&match.index!==void 0?match.index:value.length;code=value.charCodeAt(endPosition);if(!match){buffer=value.slice(startPosition);
break}if(code===10&&startPosition===endPosition&&atCarriageReturn){chunks.push(-3);atCarriageReturn=void 0}else{if(atCarriageReturn){chunks.push(-5);atCarriageReturn=void 0}if(startPosition<endPosition){
chunks.push(value.slice(startPosition,endPosition));column+=endPosition-startPosition}switch(code){case 0:{chunks.push(65533);column++;break}case 9:{next=Math.ceil(column/4)*4;chunks.push(-2);while(column++<
next)chunks.push(-1);break}case 10:{chunks.push(-4);column=1;break}default:{atCarriageReturn=true;column=1}}}startPosition=endPosition+1}if(end){if(atCarriageReturn)chunks.push(-5);if(buffer)chunks.push(
buffer);chunks.push(null)}return chunks}};function decodeNumericCharacterReference(value,base){const code=Number.parseInt(value,base);if(code<9||code===11||code>13&&code<32||code>126&&code<160||code>55295&&
code<57344||code>64975&&code<65008||(code&65535)===65535||(code&65535)===65534||code>1114111){return"\uFFFD"}return String.fromCodePoint(code)};const characterEscapeOrReference=/\\([!-/:-@[-`{-~])|&(#(?:\d{1,7}|x[\da-f]{1,6})|[\da-z]{1,31});/gi;
function decodeString(value){return value.replace(characterEscapeOrReference,decode)}function decode($0,$1,$2){if($1){return $1}const head=$2.charCodeAt(0);if(head===35){const head2=$2.charCodeAt(1);const hex=head2===
120||head2===88;return decodeNumericCharacterReference($2.slice(hex?2:1),hex?16:10)}return decodeNamedCharacterReference($2)||$0}var lib=__webpack_require__(669);;const lib_own={}.hasOwnProperty;function fromMarkdown(value,encoding,options){
if(encoding&&typeof encoding==="object"){options=encoding;encoding=void 0}return compiler(options)(postprocess(parse(options).document().write(preprocess()(value,encoding,true))))}function compiler(options){
const config={afterExit:[],beforeEnter:[],transforms:[],canContainEols:["emphasis","fragment","heading","paragraph","strong"],enter:{autolink:opener(link),autolinkProtocol:onenterdata,autolinkEmail:onenterdata,
atxHeading:opener(heading),blockQuote:opener(blockQuote2),characterEscape:onenterdata,characterReference:onenterdata,codeFenced:opener(codeFlow),codeFencedFenceInfo:buffer,codeFencedFenceMeta:buffer,codeIndented:opener(
codeFlow,buffer),codeText:opener(codeText2,buffer),codeTextData:onenterdata,data:onenterdata,codeFlowValue:onenterdata,definition:opener(definition2),definitionDestinationString:buffer,definitionLabelString:buffer,
definitionTitleString:buffer,emphasis:opener(emphasis),hardBreakEscape:opener(hardBreak),hardBreakTrailing:opener(hardBreak),htmlFlow:opener(html,buffer),htmlFlowData:onenterdata,htmlText:opener(html,
buffer),htmlTextData:onenterdata,image:opener(image),label:buffer,link:opener(link),listItem:opener(listItem),listItemValue:onenterlistitemvalue,listOrdered:opener(list2,onenterlistordered),listUnordered:opener(
list2),paragraph:opener(paragraph),reference:onenterreference,referenceString:buffer,resourceDestinationString:buffer,resourceTitleString:buffer,setextHeading:opener(heading),strong:opener(strong),thematicBreak:opener(
thematicBreak2)},exit:{atxHeading:closer(),atxHeadingSequence:onexitatxheadingsequence,autolink:closer(),autolinkEmail:onexitautolinkemail,autolinkProtocol:onexitautolinkprotocol,blockQuote:closer(),characterEscapeValue:onexitdata,
characterReferenceMarkerHexadecimal:onexitcharacterreferencemarker,characterReferenceMarkerNumeric:onexitcharacterreferencemarker,characterReferenceValue:onexitcharacterreferencevalue,characterReference:onexitcharacterreference,
codeFenced:closer(onexitcodefenced),codeFencedFence:onexitcodefencedfence,codeFencedFenceInfo:onexitcodefencedfenceinfo,codeFencedFenceMeta:onexitcodefencedfencemeta,codeFlowValue:onexitdata,codeIndented:closer(
onexitcodeindented),codeText:closer(onexitcodetext),codeTextData:onexitdata,data:onexitdata,definition:closer(),definitionDestinationString:onexitdefinitiondestinationstring,definitionLabelString:onexitdefinitionlabelstring,
definitionTitleString:onexitdefinitiontitlestring,emphasis:closer(),hardBreakEscape:closer(onexithardbreak),hardBreakTrailing:closer(onexithardbreak),htmlFlow:closer(onexithtmlflow),htmlFlowData:onexitdata,
htmlText:closer(onexithtmltext),htmlTextData:onexitdata,image:closer(onexitimage),label:onexitlabel,labelText:onexitlabeltext,lineEnding:onexitlineending,link:closer(onexitlink),listItem:closer(),listOrdered:closer(),
listUnordered:closer(),paragraph:closer(),referenceString:onexitreferencestring,resourceDestinationString:onexitresourcedestinationstring,resourceTitleString:onexitresourcetitlestring,resource:onexitresource,
setextHeading:closer(onexitsetextheading),setextHeadingLineSequence:onexitsetextheadinglinesequence,setextHeadingText:onexitsetextheadingtext,strong:closer(),thematicBreak:closer()}};configure(config,
(options||{}).mdastExtensions||[]);const data={};return compile;function compile(events){let tree={type:"root",children:[],position:void 0};const context={stack:[tree],tokenStack:[],config,enter,exit:exit2,
buffer,resume,data};const listStack=[];const prepared=[];let index=-1;while(++index<events.length){prepared.push(events[index]);if(events[index][1].type==="listOrdered"||events[index][1].type==="listU\
nordered"){if(events[index][0]==="enter"){listStack.push(prepared.length-1)}else{const tail=listStack.pop();prepareList(prepared,tail)}}}events=prepared;index=-1;while(++index<events.length){const handler=config[events[index][0]];
if(events[index][0]==="enter"&&config.beforeEnter.length>0){callListeners(config.beforeEnter,{...context,sliceSerialize:events[index][2].sliceSerialize},events[index][1])}if(lib_own.call(handler,events[index][1].
type)){handler[events[index][1].type].call({...context,sliceSerialize:events[index][2].sliceSerialize},events[index][1])}if(events[index][0]==="exit"&&config.afterExit.length>0){callListeners(config.afterExit,
{...context,sliceSerialize:events[index][2].sliceSerialize},events[index][1])}}if(context.tokenStack.length>0){const tail=context.tokenStack[context.tokenStack.length-1];const handler=tail[1]||defaultOnError;
handler.call(context,void 0,tail[0])}tree.position={start:point(events.length>0?events[0][1].start:{line:1,column:1,offset:0}),end:point(events.length>0?events[events.length-2][1].end:{line:1,column:1,
offset:0})};index=-1;while(++index<config.transforms.length){tree=config.transforms[index](tree)||tree}return tree}function callListeners(listeners,context,token){let index=-1;while(++index<listeners.
length){listeners[index].call(context,token)}}function prepareList(events,start){const end=events.length-1;let index=start-1;let containerBalance=-1;let listSpread=false;let listItem2;let lineIndex;let firstBlankLineIndex;
let atMarker;const insertions=[];while(++index<=end){const event=events[index];switch(event[1].type){case"listUnordered":case"listOrdered":case"blockQuote":{if(event[0]==="enter"){containerBalance++}else{
containerBalance--}atMarker=void 0;break}case"lineEndingBlank":{if(event[0]==="enter"){if(listItem2&&!atMarker&&!containerBalance&&!firstBlankLineIndex){firstBlankLineIndex=index}atMarker=void 0}break}case"\
linePrefix":case"listItemValue":case"listItemMarker":case"listItemPrefix":case"listItemPrefixWhitespace":{break}default:{atMarker=void 0}}if(!containerBalance&&event[0]==="enter"&&event[1].type==="lis\
tItemPrefix"||containerBalance===-1&&event[0]==="exit"&&(event[1].type==="listUnordered"||event[1].type==="listOrdered")){if(listItem2){let tailIndex=index;lineIndex=void 0;while(tailIndex--){const tailEvent=events[tailIndex];
if(tailEvent[1].type==="lineEnding"||tailEvent[1].type==="lineEndingBlank"){if(tailEvent[0]==="exit")continue;if(lineIndex){events[lineIndex][1].type="lineEndingBlank";listSpread=true}tailEvent[1].type=
"lineEnding";lineIndex=tailIndex}else if(tailEvent[1].type==="linePrefix"||tailEvent[1].type==="blockQuotePrefix"||tailEvent[1].type==="blockQuotePrefixWhitespace"||tailEvent[1].type==="blockQuoteMark\
er"||tailEvent[1].type==="listItemIndent"){}else{break}}if(firstBlankLineIndex&&(!lineIndex||firstBlankLineIndex<lineIndex)){listItem2._spread=true}listItem2.end=Object.assign({},lineIndex?events[lineIndex][1].
start:event[1].end);insertions.push({at:lineIndex||index,event:["exit",listItem2,event[2]]})}if(event[1].type==="listItemPrefix"){const item={type:"listItem",_spread:false,start:Object.assign({},event[1].
start),end:void 0};listItem2=item;insertions.push({at:index,event:["enter",item,event[2]]});firstBlankLineIndex=void 0;atMarker=true}}}const listEvents=events.splice(start);let insertion=0;index=-1;while(++index<
listEvents.length){while(insertion<insertions.length&&insertions[insertion].at===start+index){events.push(insertions[insertion++].event)}events.push(listEvents[index])}events[start][1]._spread=listSpread}
function opener(create,and){return open;function open(token){enter.call(this,create(token),token);if(and)and.call(this,token)}}function buffer(){this.stack.push({type:"fragment",children:[]})}function enter(node2,token,errorHandler){
const parent=this.stack[this.stack.length-1];const siblings=parent.children;siblings.push(node2);this.stack.push(node2);this.tokenStack.push([token,errorHandler||void 0]);node2.position={start:point(token.
start),end:void 0}}function closer(and){return close;function close(token){if(and)and.call(this,token);exit2.call(this,token)}}function exit2(token,onExitError){const node2=this.stack.pop();const open=this.
tokenStack.pop();if(!open){throw new Error("Cannot close `"+token.type+"` ("+(0,lib.L)({start:token.start,end:token.end})+"): it\u2019s not open")}if(open[0].type!==token.type){if(onExitError){onExitError.
call(this,token,open[0])}else{const handler=open[1]||defaultOnError;handler.call(this,token,open[0])}}node2.position.end=point(token.end)}function resume(){return lib_toString(this.stack.pop())}function onenterlistordered(){
this.data.expectingFirstListItemValue=true}function onenterlistitemvalue(token){if(this.data.expectingFirstListItemValue){const ancestor=this.stack[this.stack.length-2];ancestor.start=Number.parseInt(
this.sliceSerialize(token),10);this.data.expectingFirstListItemValue=void 0}}function onexitcodefencedfenceinfo(){const data2=this.resume();const node2=this.stack[this.stack.length-1];node2.lang=data2}
function onexitcodefencedfencemeta(){const data2=this.resume();const node2=this.stack[this.stack.length-1];node2.meta=data2}function onexitcodefencedfence(){if(this.data.flowCodeInside)return;this.buffer();
this.data.flowCodeInside=true}function onexitcodefenced(){const data2=this.resume();const node2=this.stack[this.stack.length-1];node2.value=data2.replace(/^(\r?\n|\r)|(\r?\n|\r)$/g,"");this.data.flowCodeInside=
void 0}function onexitcodeindented(){const data2=this.resume();const node2=this.stack[this.stack.length-1];node2.value=data2.replace(/(\r?\n|\r)$/g,"")}function onexitdefinitionlabelstring(token){const label=this.
resume();const node2=this.stack[this.stack.length-1];node2.label=label;node2.identifier=normalizeIdentifier(this.sliceSerialize(token)).toLowerCase()}function onexitdefinitiontitlestring(){const data2=this.
resume();const node2=this.stack[this.stack.length-1];node2.title=data2}function onexitdefinitiondestinationstring(){const data2=this.resume();const node2=this.stack[this.stack.length-1];node2.url=data2}
function onexitatxheadingsequence(token){const node2=this.stack[this.stack.length-1];if(!node2.depth){const depth=this.sliceSerialize(token).length;node2.depth=depth}}function onexitsetextheadingtext(){
this.data.setextHeadingSlurpLineEnding=true}function onexitsetextheadinglinesequence(token){const node2=this.stack[this.stack.length-1];node2.depth=this.sliceSerialize(token).codePointAt(0)===61?1:2}function onexitsetextheading(){
this.data.setextHeadingSlurpLineEnding=void 0}function onenterdata(token){const node2=this.stack[this.stack.length-1];const siblings=node2.children;let tail=siblings[siblings.length-1];if(!tail||tail.
type!=="text"){tail=text();tail.position={start:point(token.start),end:void 0};siblings.push(tail)}this.stack.push(tail)}function onexitdata(token){const tail=this.stack.pop();tail.value+=this.sliceSerialize(
token);tail.position.end=point(token.end)}function onexitlineending(token){const context=this.stack[this.stack.length-1];if(this.data.atHardBreak){const tail=context.children[context.children.length-1];
tail.position.end=point(token.end);this.data.atHardBreak=void 0;return}if(!this.data.setextHeadingSlurpLineEnding&&config.canContainEols.includes(context.type)){onenterdata.call(this,token);onexitdata.
call(this,token)}}function onexithardbreak(){this.data.atHardBreak=true}function onexithtmlflow(){const data2=this.resume();const node2=this.stack[this.stack.length-1];node2.value=data2}function onexithtmltext(){
const data2=this.resume();const node2=this.stack[this.stack.length-1];node2.value=data2}function onexitcodetext(){const data2=this.resume();const node2=this.stack[this.stack.length-1];node2.value=data2}
function onexitlink(){const node2=this.stack[this.stack.length-1];if(this.data.inReference){const referenceType=this.data.referenceType||"shortcut";node2.type+="Reference";node2.referenceType=referenceType;
delete node2.url;delete node2.title}else{delete node2.identifier;delete node2.label}this.data.referenceType=void 0}function onexitimage(){const node2=this.stack[this.stack.length-1];if(this.data.inReference){
const referenceType=this.data.referenceType||"shortcut";node2.type+="Reference";node2.referenceType=referenceType;delete node2.url;delete node2.title}else{delete node2.identifier;delete node2.label}this.
data.referenceType=void 0}function onexitlabeltext(token){const string2=this.sliceSerialize(token);const ancestor=this.stack[this.stack.length-2];ancestor.label=decodeString(string2);ancestor.identifier=
normalizeIdentifier(string2).toLowerCase()}function onexitlabel(){const fragment=this.stack[this.stack.length-1];const value=this.resume();const node2=this.stack[this.stack.length-1];this.data.inReference=
true;if(node2.type==="link"){const children=fragment.children;node2.children=children}else{node2.alt=value}}function onexitresourcedestinationstring(){const data2=this.resume();const node2=this.stack[this.
stack.length-1];node2.url=data2}function onexitresourcetitlestring(){const data2=this.resume();const node2=this.stack[this.stack.length-1];node2.title=data2}function onexitresource(){this.data.inReference=
void 0}function onenterreference(){this.data.referenceType="collapsed"}function onexitreferencestring(token){const label=this.resume();const node2=this.stack[this.stack.length-1];node2.label=label;node2.
identifier=normalizeIdentifier(this.sliceSerialize(token)).toLowerCase();this.data.referenceType="full"}function onexitcharacterreferencemarker(token){this.data.characterReferenceType=token.type}function onexitcharacterreferencevalue(token){
const data2=this.sliceSerialize(token);const type=this.data.characterReferenceType;let value;if(type){value=decodeNumericCharacterReference(data2,type==="characterReferenceMarkerNumeric"?10:16);this.data.
characterReferenceType=void 0}else{const result=decodeNamedCharacterReference(data2);value=result}const tail=this.stack[this.stack.length-1];tail.value+=value}function onexitcharacterreference(token){
const tail=this.stack.pop();tail.position.end=point(token.end)}function onexitautolinkprotocol(token){onexitdata.call(this,token);const node2=this.stack[this.stack.length-1];node2.url=this.sliceSerialize(
token)}function onexitautolinkemail(token){onexitdata.call(this,token);const node2=this.stack[this.stack.length-1];node2.url="mailto:"+this.sliceSerialize(token)}function blockQuote2(){return{type:"bl\
ockquote",children:[],position:void 0}}function codeFlow(){return{type:"code",lang:null,meta:null,value:"",position:void 0}}function codeText2(){return{type:"inlineCode",value:"",position:void 0}}function definition2(){
return{type:"definition",identifier:"",label:null,title:null,url:"",position:void 0}}function emphasis(){return{type:"emphasis",children:[],position:void 0}}function heading(){return{type:"heading",depth:0,
children:[],position:void 0}}function hardBreak(){return{type:"break",position:void 0}}function html(){return{type:"html",value:"",position:void 0}}function image(){return{type:"image",title:null,url:"",
alt:null,position:void 0}}function link(){return{type:"link",title:null,url:"",children:[],position:void 0}}function list2(token){return{type:"list",ordered:token.type==="listOrdered",start:null,spread:token.
_spread,children:[],position:void 0}}function listItem(token){return{type:"listItem",spread:token._spread,checked:null,children:[],position:void 0}}function paragraph(){return{type:"paragraph",children:[],
position:void 0}}function strong(){return{type:"strong",children:[],position:void 0}}function text(){return{type:"text",value:"",position:void 0}}function thematicBreak2(){return{type:"thematicBreak",
position:void 0}}}function point(d){return{line:d.line,column:d.column,offset:d.offset}}function configure(combined,extensions){let index=-1;while(++index<extensions.length){const value=extensions[index];
if(Array.isArray(value)){configure(combined,value)}else{extension(combined,value)}}}function extension(combined,extension2){let key;for(key in extension2){if(lib_own.call(extension2,key)){switch(key){case"\
canContainEols":{const right=extension2[key];if(right){combined[key].push(...right)}break}case"transforms":{const right=extension2[key];if(right){combined[key].push(...right)}break}case"afterExit":case"\
beforeEnter":{const right=extension2[key];if(right){combined[key].push(right)}break}case"enter":case"exit":{const right=extension2[key];if(right){Object.assign(combined[key],right)}break}}}}}function defaultOnError(left,right){
if(left){throw new Error("Cannot close `"+left.type+"` ("+(0,lib.L)({start:left.start,end:left.end})+"): a different token (`"+right.type+"`, "+(0,lib.L)({start:right.start,end:right.end})+") is open")}
throw new Error("Cannot close document, a token (`"+right.type+"`, "+(0,lib.L)({start:right.start,end:right.end})+") is still open")}}),7421:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{c:()=>gfmTableFromMarkdown});var devlop__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(7776);function gfmTableFromMarkdown(){return{enter:{table:enterTable,
tableData:enterCell,tableHeader:enterCell,tableRow:enterRow},exit:{codeText:exitCodeText,table:exitTable,tableData:exit,tableHeader:exit,tableRow:exit}}}function enterTable(token){const align=token._align;
(0,devlop__WEBPACK_IMPORTED_MODULE_0__.ok)(align,"expected `_align` on table");this.enter({type:"table",align:align.map(function(d){return d==="none"?null:d}),children:[],position:void 0},token);this.
data.inTable=true}function exitTable(token){this.exit(token);this.data.inTable=void 0}function enterRow(token){this.enter({type:"tableRow",children:[],position:void 0},token)}function exit(token){this.
exit(token)}function enterCell(token){this.enter({type:"tableCell",children:[],position:void 0},token)}function exitCodeText(token){let value=this.resume();if(this.data.inTable){value=value.replace(/\\([\\|])/g,
replace)}const node=this.stack[this.stack.length-1];(0,devlop__WEBPACK_IMPORTED_MODULE_0__.ok)(node.type==="inlineCode");node.value=value;this.exit(token)}function replace($0,$1){return $1==="|"?$1:$0}
function gfmTableToMarkdown(options){const settings=options||{};const{tableCellPadding:padding,tablePipeAlign:alignDelimiters,stringLength}=settings;const around=padding?" ":"|";return{handlers:{inlineCode:inlineCodeWithTable,
table:handleTable,tableCell:handleTableCell,tableRow:handleTableRow},join:[joinTable],unsafe:[{character:"\r",inConstruct:"tableCell"},{character:"\n",inConstruct:"tableCell"},{atBreak:true,character:"\
|",after:"[	 :-]"},{character:"|",inConstruct:"tableCell"},{atBreak:true,character:":",after:"-"},{atBreak:true,character:"-",after:"[:|-]"}]};function handleTable(node,_,state,info){const matrix=handleTableAsData(
node,state,info);const head=matrix[0];if(head){let columns=node.align?node.align.length:0;let index=-1;if(!columns){while(++index<matrix.length){if(matrix[index].length>columns)columns=matrix[index].length}}
while(head.length<columns)head.push("")}return serializeData(matrix,node.align)}function handleTableRow(node,_,state,info){const row=handleTableRowAsData(node,state,info);const value=serializeData([row]);
return value.slice(0,value.indexOf("\n"))}function handleTableCell(node,_,state,info){const exit2=state.enter("tableCell");const subexit=state.enter("phrasing");const value=state.containerPhrasing(node,
{...info,before:around,after:around});subexit();exit2();return value}function serializeData(matrix,align){return markdownTable(matrix,{align,alignDelimiters,fillRows:false,padding,stringLength})}function handleTableAsData(node,state,info){
const{children}=node;let index=-1;const result=[];const subexit=state.enter("table");while(++index<children.length){result[index]=handleTableRowAsData(children[index],state,info)}subexit();return result}
function handleTableRowAsData(node,state,info){const{children}=node;let index=-1;const result=[];const subexit=state.enter("tableRow");while(++index<children.length){result[index]=handleTableCell(children[index],
node,state,info)}subexit();return result}function inlineCodeWithTable(node,parent,state){const value=defaultHandlers.inlineCode(node,parent,state);if(!state.stack.includes("tableCell"))return value;const result=[];
let start=0;let index=value.indexOf("|");while(index!==-1){let before=index;while(before>start&&value.charCodeAt(before-1)===92){before--}result.push(value.slice(start,index));if((index-before)%2===0)
result.push("\\");start=index;index=value.indexOf("|",index+1)}result.push(value.slice(start));return result.join("")}}function joinTable(left,right,parent,state){if(left.type==="table"&&parent.type===
"listItem"&&parent.spread===false&&(right.type==="definition"||right.type==="heading"&&formatHeadingAsSetext(right,state)||right.type==="paragraph"||right.type==="table")){return 1}}function formatHeadingAsSetext(node,state){
let literalWithBreak=false;visit(node,function(node2){if(node2.type==="break"||"value"in node2&&/\r?\n|\r/.test(node2.value)){literalWithBreak=true;return EXIT}});return Boolean((!node.depth||node.depth<
3)&&toString(node)&&(state.options.setext||literalWithBreak))}}),7749:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{x:()=>gfmTable});
var micromark_factory_space=__webpack_require__(2328);var micromark_util_character=__webpack_require__(401);;class EditMap{constructor(){this.map=[];this.index=new Map}add(index,remove,add){addImplementation(
this,index,remove,add)}consume(events){this.map.sort(function(a,b){return a[0]-b[0]});if(this.map.length===0){return}let index=this.map.length;const vecs=[];while(index>0){index-=1;vecs.push(events.slice(
this.map[index][0]+this.map[index][1]),this.map[index][2]);events.length=this.map[index][0]}vecs.push(events.slice());events.length=0;let slice=vecs.pop();while(slice){for(const element of slice){events.
push(element)}slice=vecs.pop()}this.map.length=0;this.index.clear()}}function addImplementation(editMap,at,remove,add){if(remove===0&&add.length===0){return}const existing=editMap.index.get(at);if(existing){
existing[1]+=remove;existing[2].push(...add);return}const change=[at,remove,add];editMap.map.push(change);editMap.index.set(at,change)};function gfmTableAlign(events,index){let inDelimiterRow=false;const align=[];
while(index<events.length){const event=events[index];if(inDelimiterRow){if(event[0]==="enter"){if(event[1].type==="tableContent"){align.push(events[index+1][1].type==="tableDelimiterMarker"?"left":"no\
ne")}}else if(event[1].type==="tableContent"){if(events[index-1][1].type==="tableDelimiterMarker"){const alignIndex=align.length-1;align[alignIndex]=align[alignIndex]==="left"?"center":"right"}}else if(event[1].
type==="tableDelimiterRow"){break}}else if(event[0]==="enter"&&event[1].type==="tableDelimiterRow"){inDelimiterRow=true}index+=1}return align};function gfmTable(){return{flow:{null:{name:"table",tokenize:tokenizeTable,
resolveAll:resolveTable}}}}function tokenizeTable(effects,ok,nok){const self=this;let size=0;let sizeB=0;let seen;return start;function start(code){let index=self.events.length-1;while(index>-1){const{
type}=self.events[index][1];if(type==="lineEnding"||type==="linePrefix"){index--}else{break}}const tail=index>-1?self.events[index][1].type:null;const next=tail==="tableHead"||tail==="tableRow"?bodyRowStart:
headRowBefore;if(next===bodyRowStart&&self.parser.lazy[self.now().line]){return nok(code)}return next(code)}function headRowBefore(code){effects.enter("tableHead");effects.enter("tableRow");return headRowStart(
code)}function headRowStart(code){if(code===124){return headRowBreak(code)}seen=true;sizeB+=1;return headRowBreak(code)}function headRowBreak(code){if(code===null){return nok(code)}if((0,micromark_util_character.
HP)(code)){if(sizeB>1){sizeB=0;self.interrupt=true;effects.exit("tableRow");effects.enter("lineEnding");effects.consume(code);effects.exit("lineEnding");return headDelimiterStart}return nok(code)}if((0,
micromark_util_character.On)(code)){return(0,micromark_factory_space.N)(effects,headRowBreak,"whitespace")(code)}sizeB+=1;if(seen){seen=false;size+=1}if(code===124){effects.enter("tableCellDivider");effects.
consume(code);effects.exit("tableCellDivider");seen=true;return headRowBreak}effects.enter("data");return headRowData(code)}function headRowData(code){if(code===null||code===124||(0,micromark_util_character.
Ee)(code)){effects.exit("data");return headRowBreak(code)}effects.consume(code);return code===92?headRowEscape:headRowData}function headRowEscape(code){if(code===92||code===124){effects.consume(code);
return headRowData}return headRowData(code)}function headDelimiterStart(code){self.interrupt=false;if(self.parser.lazy[self.now().line]){return nok(code)}effects.enter("tableDelimiterRow");seen=false;
if((0,micromark_util_character.On)(code)){return(0,micromark_factory_space.N)(effects,headDelimiterBefore,"linePrefix",self.parser.constructs.disable.null.includes("codeIndented")?void 0:4)(code)}return headDelimiterBefore(
code)}function headDelimiterBefore(code){if(code===45||code===58){return headDelimiterValueBefore(code)}if(code===124){seen=true;effects.enter("tableCellDivider");effects.consume(code);effects.exit("t\
ableCellDivider");return headDelimiterCellBefore}return headDelimiterNok(code)}function headDelimiterCellBefore(code){if((0,micromark_util_character.On)(code)){return(0,micromark_factory_space.N)(effects,
headDelimiterValueBefore,"whitespace")(code)}return headDelimiterValueBefore(code)}function headDelimiterValueBefore(code){if(code===58){sizeB+=1;seen=true;effects.enter("tableDelimiterMarker");effects.
consume(code);effects.exit("tableDelimiterMarker");return headDelimiterLeftAlignmentAfter}if(code===45){sizeB+=1;return headDelimiterLeftAlignmentAfter(code)}if(code===null||(0,micromark_util_character.
HP)(code)){return headDelimiterCellAfter(code)}return headDelimiterNok(code)}function headDelimiterLeftAlignmentAfter(code){if(code===45){effects.enter("tableDelimiterFiller");return headDelimiterFiller(
code)}return headDelimiterNok(code)}function headDelimiterFiller(code){if(code===45){effects.consume(code);return headDelimiterFiller}if(code===58){seen=true;effects.exit("tableDelimiterFiller");effects.
enter("tableDelimiterMarker");effects.consume(code);effects.exit("tableDelimiterMarker");return headDelimiterRightAlignmentAfter}effects.exit("tableDelimiterFiller");return headDelimiterRightAlignmentAfter(
code)}function headDelimiterRightAlignmentAfter(code){if((0,micromark_util_character.On)(code)){return(0,micromark_factory_space.N)(effects,headDelimiterCellAfter,"whitespace")(code)}return headDelimiterCellAfter(
code)}function headDelimiterCellAfter(code){if(code===124){return headDelimiterBefore(code)}if(code===null||(0,micromark_util_character.HP)(code)){if(!seen||size!==sizeB){return headDelimiterNok(code)}
effects.exit("tableDelimiterRow");effects.exit("tableHead");return ok(code)}return headDelimiterNok(code)}function headDelimiterNok(code){return nok(code)}function bodyRowStart(code){effects.enter("ta\
bleRow");return bodyRowBreak(code)}function bodyRowBreak(code){if(code===124){effects.enter("tableCellDivider");effects.consume(code);effects.exit("tableCellDivider");return bodyRowBreak}if(code===null||
(0,micromark_util_character.HP)(code)){effects.exit("tableRow");return ok(code)}if((0,micromark_util_character.On)(code)){return(0,micromark_factory_space.N)(effects,bodyRowBreak,"whitespace")(code)}effects.
enter("data");return bodyRowData(code)}function bodyRowData(code){if(code===null||code===124||(0,micromark_util_character.Ee)(code)){effects.exit("data");return bodyRowBreak(code)}effects.consume(code);
return code===92?bodyRowEscape:bodyRowData}function bodyRowEscape(code){if(code===92||code===124){effects.consume(code);return bodyRowData}return bodyRowData(code)}}function resolveTable(events,context){
let index=-1;let inFirstCellAwaitingPipe=true;let rowKind=0;let lastCell=[0,0,0,0];let cell=[0,0,0,0];let afterHeadAwaitingFirstBodyRow=false;let lastTableEnd=0;let currentTable;let currentBody;let currentCell;
const map=new EditMap;while(++index<events.length){const event=events[index];const token=event[1];if(event[0]==="enter"){if(token.type==="tableHead"){afterHeadAwaitingFirstBodyRow=false;if(lastTableEnd!==
0){flushTableEnd(map,context,lastTableEnd,currentTable,currentBody);currentBody=void 0;lastTableEnd=0}currentTable={type:"table",start:Object.assign({},token.start),end:Object.assign({},token.end)};map.
add(index,0,[["enter",currentTable,context]])}else if(token.type==="tableRow"||token.type==="tableDelimiterRow"){inFirstCellAwaitingPipe=true;currentCell=void 0;lastCell=[0,0,0,0];cell=[0,index+1,0,0];
if(afterHeadAwaitingFirstBodyRow){afterHeadAwaitingFirstBodyRow=false;currentBody={type:"tableBody",start:Object.assign({},token.start),end:Object.assign({},token.end)};map.add(index,0,[["enter",currentBody,
context]])}rowKind=token.type==="tableDelimiterRow"?2:currentBody?3:1}else if(rowKind&&(token.type==="data"||token.type==="tableDelimiterMarker"||token.type==="tableDelimiterFiller")){inFirstCellAwaitingPipe=
false;if(cell[2]===0){if(lastCell[1]!==0){cell[0]=cell[1];currentCell=flushCell(map,context,lastCell,rowKind,void 0,currentCell);lastCell=[0,0,0,0]}cell[2]=index}}else if(token.type==="tableCellDivide\
r"){if(inFirstCellAwaitingPipe){inFirstCellAwaitingPipe=false}else{if(lastCell[1]!==0){cell[0]=cell[1];currentCell=flushCell(map,context,lastCell,rowKind,void 0,currentCell)}lastCell=cell;cell=[lastCell[1],
index,0,0]}}}else if(token.type==="tableHead"){afterHeadAwaitingFirstBodyRow=true;lastTableEnd=index}else if(token.type==="tableRow"||token.type==="tableDelimiterRow"){lastTableEnd=index;if(lastCell[1]!==
0){cell[0]=cell[1];currentCell=flushCell(map,context,lastCell,rowKind,index,currentCell)}else if(cell[1]!==0){currentCell=flushCell(map,context,cell,rowKind,index,currentCell)}rowKind=0}else if(rowKind&&
(token.type==="data"||token.type==="tableDelimiterMarker"||token.type==="tableDelimiterFiller")){cell[3]=index}}if(lastTableEnd!==0){flushTableEnd(map,context,lastTableEnd,currentTable,currentBody)}map.
consume(context.events);index=-1;while(++index<context.events.length){const event=context.events[index];if(event[0]==="enter"&&event[1].type==="table"){event[1]._align=gfmTableAlign(context.events,index)}}
return events}function flushCell(map,context,range,rowKind,rowEnd,previousCell){const groupName=rowKind===1?"tableHeader":rowKind===2?"tableDelimiter":"tableData";const valueName="tableContent";if(range[0]!==
0){previousCell.end=Object.assign({},getPoint(context.events,range[0]));map.add(range[0],0,[["exit",previousCell,context]])}const now=getPoint(context.events,range[1]);previousCell={type:groupName,start:Object.
assign({},now),end:Object.assign({},now)};map.add(range[1],0,[["enter",previousCell,context]]);if(range[2]!==0){const relatedStart=getPoint(context.events,range[2]);const relatedEnd=getPoint(context.events,
range[3]);const valueToken={type:valueName,start:Object.assign({},relatedStart),end:Object.assign({},relatedEnd)};map.add(range[2],0,[["enter",valueToken,context]]);if(rowKind!==2){const start=context.
events[range[2]];const end=context.events[range[3]];start[1].end=Object.assign({},end[1].end);start[1].type="chunkText";start[1].contentType="text";if(range[3]>range[2]+1){const a=range[2]+1;const b=range[3]-
range[2]-1;map.add(a,b,[])}}map.add(range[3]+1,0,[["exit",valueToken,context]])}if(rowEnd!==void 0){previousCell.end=Object.assign({},getPoint(context.events,rowEnd));map.add(rowEnd,0,[["exit",previousCell,
context]]);previousCell=void 0}return previousCell}function flushTableEnd(map,context,index,table,tableBody){const exits=[];const related=getPoint(context.events,index);if(tableBody){tableBody.end=Object.
assign({},related);exits.push(["exit",tableBody,context])}table.end=Object.assign({},related);exits.push(["exit",table,context]);map.add(index+1,0,exits)}function getPoint(events,index){const event=events[index];
const side=event[0]==="enter"?"start":"end";return event[1][side]}}),2328:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{N:()=>factorySpace});
var micromark_util_character__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(401);function factorySpace(effects,ok,type,max){const limit=max?max-1:Infinity;let size=0;return start;function start(code){
if((0,micromark_util_character__WEBPACK_IMPORTED_MODULE_0__.On)(code)){effects.enter(type);return prefix(code)}return ok(code)}function prefix(code){if((0,micromark_util_character__WEBPACK_IMPORTED_MODULE_0__.
On)(code)&&size++<limit){effects.consume(code);return prefix}effects.exit(type);return ok(code)}}function factorySpaceMinMax(effects,ok,nok,type,min,max){let size=0;return start;function start(code){if(max>
0&&markdownSpace(code)){effects.enter(type);return prefix(code)}return after(code)}function prefix(code){if(markdownSpace(code)&&size<max){effects.consume(code);size++;return prefix}effects.exit(type);
return after(code)}function after(code){return size>=min?ok(code):nok(code)}}}),401:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,
{BM:()=>asciiDigit,CW:()=>asciiAlpha,Ee:()=>markdownLineEndingOrSpace,HP:()=>markdownLineEnding,JQ:()=>asciiControl,Ny:()=>unicodeWhitespace,On:()=>markdownSpace2,cx:()=>asciiAtext,es:()=>unicodePunctuation,
lV:()=>asciiAlphanumeric,ok:()=>asciiHexDigit,ol:()=>asciiPunctuation});const asciiAlpha=regexCheck(/[A-Za-z]/);const asciiAlphanumeric=regexCheck(/[\dA-Za-z]/);const asciiAtext=regexCheck(/[#-'*+\--9=?A-Z^-~]/);
function asciiControl(code){return code!==null&&(code<32||code===127)}const asciiDigit=regexCheck(/\d/);const asciiHexDigit=regexCheck(/[\dA-Fa-f]/);const asciiPunctuation=regexCheck(/[!-/:-@[-`{-~]/);
function markdownLineEnding(code){return code!==null&&code<-2}function markdownLineEndingOrSpace(code){return code!==null&&(code<0||code===32)}function markdownSpace2(code){return code===-2||code===-1||
code===32}const unicodePunctuation=regexCheck(new RegExp("\\p{P}|\\p{S}","u"));const unicodeWhitespace=regexCheck(/\s/);function regexCheck(regex){return check;function check(code){return code!==null&&
code>-1&&regex.test(String.fromCharCode(code))}}}),8565:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{A:()=>remarkParse});
var mdast_util_from_markdown__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(4412);function remarkParse(options){const self=this;self.parser=parser;function parser(doc){return(0,mdast_util_from_markdown__WEBPACK_IMPORTED_MODULE_0__.
Y)(doc,{...self.data("settings"),...options,extensions:self.data("micromarkExtensions")||[],mdastExtensions:self.data("fromMarkdownExtensions")||[]})}}}),3292:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{qg:()=>parse});;/*!
 * Copyright (c) Squirrel Chat et al., All rights reserved.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are met:
 *
 * 1. Redistributions of source code must retain the above copyright notice, this
 *    list of conditions and the following disclaimer.
 * 2. Redistributions in binary form must reproduce the above copyright notice,
 *    this list of conditions and the following disclaimer in the
 *    documentation and/or other materials provided with the distribution.
 * 3. Neither the name of the copyright holder nor the names of its contributors
 *    may be used to endorse or promote products derived from this software without
 *    specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
 * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
 * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
 * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
 * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
 * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
 * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
 * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
 * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */function getLineColFromPtr(string,ptr){let lines=string.slice(0,ptr).split(/\r?\n/);return[lines.length,lines.pop().length+1]}function makeCodeBlock(string,line,column){let lines=string.split(/\r?\n/);
let codeblock="";let numberLen=(Math.log10(line+1)|0)+1;for(let i=line-1;i<=line+1;i++){let l=lines[i-1];if(!l)continue;codeblock+=i.toString().padEnd(numberLen," ");codeblock+=":  ";codeblock+=l;codeblock+=
"\n";if(i===line){codeblock+=" ".repeat(numberLen+column+2);codeblock+="^\n"}}return codeblock}class TomlError extends Error{line;column;codeblock;constructor(message,options){const[line,column]=getLineColFromPtr(
options.toml,options.ptr);const codeblock=makeCodeBlock(options.toml,line,column);super(`Invalid TOML document: ${message}

${codeblock}`,options);this.line=line;this.column=column;this.codeblock=codeblock}static x(message,ctx,ptr){throw new TomlError(message,{toml:ctx.s,ptr:ptr??ctx.p})}};/*!
 * Copyright (c) Squirrel Chat et al., All rights reserved.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are met:
 *
 * 1. Redistributions of source code must retain the above copyright notice, this
 *    list of conditions and the following disclaimer.
 * 2. Redistributions in binary form must reproduce the above copyright notice,
 *    this list of conditions and the following disclaimer in the
 *    documentation and/or other materials provided with the distribution.
 * 3. Neither the name of the copyright holder nor the names of its contributors
 *    may be used to endorse or promote products derived from this software without
 *    specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
 * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
 * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
 * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
 * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
 * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
 * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
 * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
 * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */function parseString(ctx){let startPtr=ctx.p;let c=ctx.s.charCodeAt(ctx.p++);let first=c;let isLiteral=c===39;let isMultiline=c===ctx.s.charCodeAt(ctx.p)&&c===ctx.s.charCodeAt(ctx.p+1);if(isMultiline){
if((c=ctx.s.charCodeAt(ctx.p+=2))===10)ctx.p++;else if(c===13&&ctx.s.charCodeAt(ctx.p+1)===10)ctx.p+=2}let parsed="";let sliceStart=ctx.p;let state=0;for(;ctx.p<ctx.s.length;ctx.p++){c=ctx.s.charCodeAt(
ctx.p);if(isMultiline&&(c===10||c===13&&ctx.s.charCodeAt(ctx.p+1)===10)){state=state&&3}else if(c<32&&c!==9||c===127){TomlError.x("control characters are not allowed in strings",ctx)}else if((!state||
state===3)&&c===first&&(!isMultiline||ctx.s.charCodeAt(ctx.p+1)===first&&ctx.s.charCodeAt(ctx.p+2)===first)){if(isMultiline){if(ctx.s.charCodeAt(ctx.p+3)===first)ctx.p++;if(ctx.s.charCodeAt(ctx.p+3)===
first)ctx.p++}if(!state){let s=ctx.s.slice(sliceStart,ctx.p);parsed=parsed?parsed+s:s}ctx.p+=isMultiline?3:1;return parsed}else if(!state){if(!isLiteral&&c===92){parsed+=ctx.s.slice(sliceStart,sliceStart=
ctx.p);state=1}}else if(state===1){if(c===120||c===117||c===85){let errPtr=ctx.p++-1;let value=0;let len=c===120?2:c===117?4:8;for(let j=0;j<len;j++,ctx.p++){let hex=ctx.s.charCodeAt(ctx.p);let digit=hex>=
48&&hex<=57?hex-48:hex>=65&&hex<=70?hex-65+10:hex>=97&&hex<=102?hex-97+10:-1;if(digit<0)TomlError.x("invalid non-hex character in unicode escape",ctx);value=value<<4|digit}if(value<0||value>1114111||value>=
55296&&value<=57343){TomlError.x("invalid unicode escape",ctx,errPtr)}parsed+=String.fromCodePoint(value);sliceStart=ctx.p--;state=0}else if(isMultiline&&(c===32||c===9)){state=2}else{if(c===98)parsed+=
"\b";else if(c===116)parsed+="	";else if(c===110)parsed+="\n";else if(c===102)parsed+="\f";else if(c===114)parsed+="\r";else if(c===101)parsed+="\x1B";else if(c===34)parsed+='"';else if(c===92)parsed+=
"\\";else TomlError.x("unrecognised escape sequence",ctx);sliceStart=ctx.p+1;state=0}}else if(c!==32&&c!==9){if(state===2)TomlError.x("invalid escape: only line-ending whitespace may be escaped",ctx,sliceStart);
state=!isLiteral&&c===92?1:0;sliceStart=ctx.p}}TomlError.x("unfinished string",ctx,startPtr)};/*!
 * Copyright (c) Squirrel Chat et al., All rights reserved.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are met:
 *
 * 1. Redistributions of source code must retain the above copyright notice, this
 *    list of conditions and the following disclaimer.
 * 2. Redistributions in binary form must reproduce the above copyright notice,
 *    this list of conditions and the following disclaimer in the
 *    documentation and/or other materials provided with the distribution.
 * 3. Neither the name of the copyright holder nor the names of its contributors
 *    may be used to endorse or promote products derived from this software without
 *    specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
 * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
 * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
 * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
 * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
 * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
 * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
 * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
 * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */let DATE_TIME_RE=/^(\d{4}-\d{2}-\d{2})?[Tt ]?(?:(\d{2}):\d{2}(?::\d{2}(?:\.\d+)?)?)?(Z|z|[-+]\d{2}:\d{2})?$/i;class TomlDate extends Date{#hasDate=false;#hasTime=false;#offset=null;constructor(date,fasttype,unsafeDelim){
let hasDate=true;let hasTime=true;let offset="Z";let c;if(typeof date==="string"){if(fasttype)prep:{if(fasttype<3){if(+date.slice(11,13)>23){date="";break prep}if(fasttype===2){offset=null;date+="Z"}else if((c=
date.charCodeAt(date.length-1))!==90&&c!==122){offset=date.slice(date.length-6)}if(unsafeDelim)date=date.slice(0,10)+"T"+date.slice(11)}else if(fasttype===4){date=+date.slice(0,2)>23?"":`0000-01-01T${date}\
Z`}hasDate=fasttype!==4;hasTime=fasttype!==3}else{let match=date.match(DATE_TIME_RE);if(match){if(!match[1]){hasDate=false;date=`0000-01-01T${date}`}hasTime=!!match[2];hasTime&&date[10]===" "&&(date=date.
replace(" ","T"));if(match[2]&&+match[2]>23){date=""}else{offset=match[3]||null;if(!offset&&hasTime)date+="Z"}}else{date=""}}}super(date);if(!isNaN(this.getTime())){this.#hasDate=hasDate;this.#hasTime=
hasTime;this.#offset=offset}}isDateTime(){return this.#hasDate&&this.#hasTime}isLocal(){return!this.#hasDate||!this.#hasTime||!this.#offset}isDate(){return this.#hasDate&&!this.#hasTime}isTime(){return this.#hasTime&&
!this.#hasDate}isValid(){return this.#hasDate||this.#hasTime}toISOString(){let iso=super.toISOString();if(this.isDate())return iso.slice(0,10);if(this.isTime())return iso.slice(11,23);if(this.#offset===
null)return iso.slice(0,-1);if(this.#offset==="Z"||this.#offset==="z")return iso;let offset=+this.#offset.slice(1,3)*60+ +this.#offset.slice(4,6);offset=this.#offset[0]==="-"?offset:-offset;let offsetDate=new Date(
this.getTime()-offset*6e4);return offsetDate.toISOString().slice(0,-1)+this.#offset}static wrapAsOffsetDateTime(jsDate,offset="Z"){let date=new TomlDate(jsDate);date.#offset=offset;return date}static wrapAsLocalDateTime(jsDate){
let date=new TomlDate(jsDate);date.#offset=null;return date}static wrapAsLocalDate(jsDate){let date=new TomlDate(jsDate);date.#hasTime=false;date.#offset=null;return date}static wrapAsLocalTime(jsDate){
let date=new TomlDate(jsDate);date.#hasDate=false;date.#offset=null;return date}};/*!
 * Copyright (c) Squirrel Chat et al., All rights reserved.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are met:
 *
 * 1. Redistributions of source code must retain the above copyright notice, this
 *    list of conditions and the following disclaimer.
 * 2. Redistributions in binary form must reproduce the above copyright notice,
 *    this list of conditions and the following disclaimer in the
 *    documentation and/or other materials provided with the distribution.
 * 3. Neither the name of the copyright holder nor the names of its contributors
 *    may be used to endorse or promote products derived from this software without
 *    specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
 * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
 * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
 * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
 * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
 * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
 * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
 * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
 * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */function isDigit(char,base=10){return base===16?char>47&&char<58||char>64&&char<71||char>96&&char<103:char>47&&char<48+base}function isEndOfValue(char,delim){return char===32||char===9||char===10||
char===13||delim&&(char===delim||char===44)||char===35}function extractValue(ctx,end){let errPtr=ctx.p;let c=ctx.s.charCodeAt(ctx.p);if(c===91||c===123){ctx.d--||TomlError.x("document contains excessi\
vely nested structures. aborting.",ctx);let value=c===91?parseArray(ctx):parseInlineTable(ctx);ctx.d++;return value}if(c===34||c===39){return parseString(ctx)}if(c===116){if(ctx.s.charCodeAt(++ctx.p)!==
114||ctx.s.charCodeAt(++ctx.p)!==117||ctx.s.charCodeAt(++ctx.p)!==101)TomlError.x("invalid value",ctx,errPtr);return ctx.p++,true}if(c===102){if(ctx.s.charCodeAt(++ctx.p)!==97||ctx.s.charCodeAt(++ctx.
p)!==108||ctx.s.charCodeAt(++ctx.p)!==115||ctx.s.charCodeAt(++ctx.p)!==101)TomlError.x("invalid value",ctx,errPtr);return ctx.p++,false}if(c===43||c===45){return parseNumber(ctx,ctx.p,ctx.s.charCodeAt(
++ctx.p),44-c,end)}if(ctx.s.charCodeAt(ctx.p+4)===45&&ctx.s.charCodeAt(ctx.p+7)===45){return parseDate(ctx,c,end)}if(ctx.s.charCodeAt(ctx.p+2)===58){return parseTime(ctx,c,end)}return parseNumber(ctx,
ctx.p,c,0,end)}function parseNumber(ctx,startPtr,startChr,sign,endChr){let c=startChr;let state=0;let hasUnderscores=false;if(c===105){if(ctx.s.charCodeAt(++ctx.p)!==110||ctx.s.charCodeAt(++ctx.p)!==102)
TomlError.x("invalid value",ctx,startPtr);return ctx.p++,(sign||1)/0}if(c===110){if(ctx.s.charCodeAt(++ctx.p)!==97||ctx.s.charCodeAt(++ctx.p)!==110)TomlError.x("invalid value",ctx,startPtr);return ctx.
p++,NaN}if(c===48){if(++ctx.p>=ctx.s.length||isEndOfValue(c=ctx.s.charCodeAt(ctx.p),endChr))return ctx.bi===true?0n:0;if(!sign){if(c===120)return parseIntegerBaseN(ctx,startPtr,16,endChr);else if(c===
98)return parseIntegerBaseN(ctx,startPtr,2,endChr);else if(c===111)return parseIntegerBaseN(ctx,startPtr,8,endChr)}if(c===46)state=2;else if(c===101||c===69)state=4;else TomlError.x("illegal leading z\
ero",ctx,startPtr)}else if(!isDigit(c))TomlError.x("invalid value",ctx,startPtr);while(++ctx.p<ctx.s.length&&(c=ctx.s.charCodeAt(ctx.p),!isEndOfValue(c,endChr))){if(!state)state=1;if(c===95){if(!(state&
1))TomlError.x("illegal underscore",ctx);state+=11;hasUnderscores=true}else if(state===1&&c===46)state=2;else if((state===1||state===3)&&(c===101||c===69))state=4;else if(state===4&&(c===43||c===45)){
state=6}else if(!isDigit(c))TomlError.x(`illegal character in numeric literal`,ctx);else if(state>9)state-=11;else if(!(state&1))state++}if(!state){let val=(startChr-48)*(sign||1);return ctx.bi===true?
BigInt(val):val}if(!(state&1))TomlError.x("unfinished numeric value",ctx,startPtr);let str=ctx.s.slice(startPtr,ctx.p);if(hasUnderscores)str=str.replaceAll("_","");return state>1?parseFloat(str):parseInteger(
ctx,str,10,startPtr)}function parseIntegerBaseN(ctx,startPtr,base,endChr){let c,underscore=1;while(++ctx.p<ctx.s.length&&(c=ctx.s.charCodeAt(ctx.p),!isEndOfValue(c,endChr))){if(c===95){if(underscore&1)
TomlError.x("illegal underscore",ctx);underscore=3}else if(!isDigit(c,base))TomlError.x(`illegal character in numeric literal`,ctx);else if(underscore&1)underscore--}if(underscore&1)TomlError.x("unfin\
ished numeric value",ctx);let str=ctx.s.slice(startPtr+2,ctx.p);if(underscore)str=str.replaceAll("_","");return parseInteger(ctx,str,base,startPtr)}function parseInteger(ctx,str,base,startPtr){if(ctx.
bi!==true)int:{let val=parseInt(str,base);if(!Number.isSafeInteger(val)){if(ctx.bi)break int;TomlError.x("integer value cannot be represented losslessly",ctx,startPtr)}return val}return base===10?BigInt(
str):BigInt((base===2?"0b":base===8?"0o":"0x")+str)}function parseDate(ctx,c,endChr){let startPtr=ctx.p++,unsafeSeparator;if(!isDigit(c)||!isDigit(ctx.s.charCodeAt(ctx.p++))||!isDigit(ctx.s.charCodeAt(
ctx.p++))||!isDigit(ctx.s.charCodeAt(ctx.p++))){return parseNumber(ctx,ctx.p=startPtr,c,0,endChr)}ctx.p+=5;if(!isDigit(ctx.s.charCodeAt(ctx.p++)))TomlError.x("invalid date-time: date part is malformed",
ctx,startPtr);if(ctx.p>=ctx.s.length||((c=ctx.s.charCodeAt(ctx.p))!==32||(unsafeSeparator=true,!isDigit(ctx.s.charCodeAt(ctx.p+1))))&&c!==84&&c!==116){let t2=ctx.s.slice(startPtr,ctx.p);return readDate(
ctx,t2,3,false,startPtr)}if(ctx.s.charCodeAt(ctx.p+=3)!==58)TomlError.x("invalid date-time: time part is malformed",ctx,startPtr);if(ctx.s.charCodeAt(ctx.p+=3)===58)ctx.p+=3;if(ctx.s.charCodeAt(ctx.p)===
46)while(isDigit(ctx.s.charCodeAt(++ctx.p)));if(c=ctx.s.charCodeAt(ctx.p)){if(c===90||c===122){let t2=ctx.s.slice(startPtr,++ctx.p);return readDate(ctx,t2,1,unsafeSeparator,startPtr,"[+00:00]")}if(c===
43||c===45){let t2=ctx.s.slice(startPtr,ctx.p+=6);return readDate(ctx,t2,1,unsafeSeparator,startPtr,!ctx.ld&&"["+ctx.s.slice(ctx.p-6,ctx.p)+"]")}}let t=ctx.s.slice(startPtr,ctx.p);return readDate(ctx,
t,2,unsafeSeparator,startPtr)}function parseTime(ctx,c,endChr){let start=ctx.p;if(!isDigit(c)||!isDigit(ctx.s.charCodeAt(++ctx.p))){return parseNumber(ctx,--ctx.p,c,0,endChr)}if(ctx.s.charCodeAt(ctx.p+=
4)===58)ctx.p+=3;if(ctx.s.charCodeAt(ctx.p)===46)while(isDigit(ctx.s.charCodeAt(++ctx.p)));let t=ctx.s.slice(start,ctx.p);return readDate(ctx,t,4,false,start)}function readDate(ctx,str,type,unsafeDelim,errPtr,temporalSuffix){
if(ctx.ld){let date=new TomlDate(str,type,unsafeDelim);if(!date.isValid())TomlError.x("invalid date",ctx,errPtr);return date}try{if(temporalSuffix)str+=temporalSuffix;switch(type){case 1:return Temporal.
ZonedDateTime.from(str);case 2:return Temporal.PlainDateTime.from(str);case 3:return Temporal.PlainDate.from(str);case 4:return Temporal.PlainTime.from(str)}}catch(e){TomlError.x(e instanceof Error?e.
message:""+e,ctx,errPtr)}};/*!
 * Copyright (c) Squirrel Chat et al., All rights reserved.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are met:
 *
 * 1. Redistributions of source code must retain the above copyright notice, this
 *    list of conditions and the following disclaimer.
 * 2. Redistributions in binary form must reproduce the above copyright notice,
 *    this list of conditions and the following disclaimer in the
 *    documentation and/or other materials provided with the distribution.
 * 3. Neither the name of the copyright holder nor the names of its contributors
 *    may be used to endorse or promote products derived from this software without
 *    specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
 * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
 * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
 * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
 * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
 * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
 * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
 * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
 * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */function skipComment(ctx){for(;ctx.p<ctx.s.length;ctx.p++){let c=ctx.s.charCodeAt(ctx.p);if(c===10)break;if(c===13&&ctx.s.charCodeAt(ctx.p+1)===10){ctx.p++;break}if(c<32&&c!==9||c===127){TomlError.
x("control characters are not allowed in comments",ctx)}}}function skipVoid(ctx,banNewLines,banComments){let c;while(ctx.p<ctx.s.length){while(ctx.p<ctx.s.length&&((c=ctx.s.charCodeAt(ctx.p))===32||c===
9||!banNewLines&&(c===10||c===13&&ctx.s.charCodeAt(ctx.p+1)===10)))ctx.p++;if(banComments||c!==35)break;skipComment(ctx)}};/*!
 * Copyright (c) Squirrel Chat et al., All rights reserved.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are met:
 *
 * 1. Redistributions of source code must retain the above copyright notice, this
 *    list of conditions and the following disclaimer.
 * 2. Redistributions in binary form must reproduce the above copyright notice,
 *    this list of conditions and the following disclaimer in the
 *    documentation and/or other materials provided with the distribution.
 * 3. Neither the name of the copyright holder nor the names of its contributors
 *    may be used to endorse or promote products derived from this software without
 *    specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
 * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
 * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
 * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
 * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
 * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
 * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
 * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
 * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */function parseKey(ctx,end=61){let startPtr;let state=0;let parsed=[];let sliceStart;let c=ctx.s.charCodeAt(startPtr=ctx.p);do{if(c===end){if(!state)TomlError.x("unexpected end of key",ctx);if(state===
1)parsed.push(ctx.s.slice(sliceStart,ctx.p));return ctx.p++,parsed}else if(c===46){if(!state)TomlError.x("illegal empty bare key",ctx);if(state===1)parsed.push(ctx.s.slice(sliceStart,ctx.p));state=0}else if(!state&&
(c===34||c===39)){if(c===ctx.s.charCodeAt(ctx.p+1)&&c===ctx.s.charCodeAt(ctx.p+2))TomlError.x("illegal quoted key: multiline strings are not allowed",ctx);parsed.push(parseString(ctx));state=2;ctx.p--}else if(c===
32||c===9){if(state===1){parsed.push(ctx.s.slice(sliceStart,ctx.p));state=2}}else if(state===2||c<48&&c!==45||c>57&&c<65||c>90&&c<97&&c!==95||c>122){TomlError.x("illegal character in key",ctx)}else if(!state){
state=1;sliceStart=ctx.p}}while(c=ctx.s.charCodeAt(++ctx.p));TomlError.x("incomplete key-value: cannot find end of key",ctx,startPtr)}function parseInlineTable(ctx){let startPtr=ctx.p++;let res=Object.
create(null);let seen=new Set;let c;while(ctx.p<ctx.s.length){skipVoid(ctx);if((c=ctx.s.charCodeAt(ctx.p))===125){ctx.p++;return res}let k;let t=res;let hasOwn=false;let errPtr=ctx.p;let key=parseKey(
ctx);for(let i=0;i<key.length;i++){if(i)t=hasOwn?t[k]:t[k]=Object.create(null);k=key[i];if((hasOwn=Object.hasOwn(t,k))&&(typeof t[k]!=="object"||seen.has(t[k]))){TomlError.x("trying to redefine an alr\
eady defined value",ctx,errPtr)}let unsafe=k==="__proto__";if(ctx.uk&&(unsafe||k==="constructor")){t=ctx.uk!==1&&TomlError.x("document contains an unsafe property",ctx,errPtr);break}if(!hasOwn&&unsafe){
Object.defineProperty(t,k,{enumerable:true,configurable:true,writable:true})}}if(hasOwn){TomlError.x("trying to redefine an already defined value",ctx,errPtr)}skipVoid(ctx,true,true);let value=extractValue(
ctx,125);if(t&&typeof(t[k]=value)==="object")seen.add(value);skipVoid(ctx);if((c=ctx.s.charCodeAt(ctx.p++))===125){return res}if(c!==44)TomlError.x("expected comma or end of structure",ctx,ctx.p-1)}TomlError.
x("unfinished table",ctx,startPtr)}function parseArray(ctx){let startPtr=ctx.p++;let res=[];let c;while(ctx.p<ctx.s.length){skipVoid(ctx);if((c=ctx.s.charCodeAt(ctx.p))===93){ctx.p++;return res}res.push(
extractValue(ctx,93));skipVoid(ctx);if((c=ctx.s.charCodeAt(ctx.p++))===93){return res}if(c!==44)TomlError.x("expected comma or end of structure",ctx,ctx.p-1)}TomlError.x("unfinished array",ctx,startPtr)}
;/*!
 * Copyright (c) Squirrel Chat et al., All rights reserved.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are met:
 *
 * 1. Redistributions of source code must retain the above copyright notice, this
 *    list of conditions and the following disclaimer.
 * 2. Redistributions in binary form must reproduce the above copyright notice,
 *    this list of conditions and the following disclaimer in the
 *    documentation and/or other materials provided with the distribution.
 * 3. Neither the name of the copyright holder nor the names of its contributors
 *    may be used to endorse or promote products derived from this software without
 *    specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
 * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
 * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
 * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
 * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
 * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
 * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
 * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
 * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */function peekTable(ctx,key,table,meta,type){let t=table;let m=meta;let k;let hasOwn=false;let state;for(let i=0;i<key.length;i++){if(i){t=hasOwn?t[k]:t[k]=Object.create(null);m=(state=m[k]).c;if(type===
0&&(state.t===1||state.t===2)){return null}if(state.t===2){let l=t.length-1;t=t[l];m=m[l].c}}k=key[i];if((hasOwn=Object.hasOwn(t,k))&&m[k]?.t===0&&m[k]?.d){return null}if(!hasOwn){let unsafe=k==="__pr\
oto__";if(ctx.uk&&(unsafe||k==="constructor"))return false;if(unsafe){Object.defineProperty(t,k,{enumerable:true,configurable:true,writable:true});Object.defineProperty(m,k,{enumerable:true,configurable:true,
writable:true})}m[k]={t:i<key.length-1&&type===2?3:type,d:false,i:0,c:Object.create(null)}}}state=m[k];if(state.t!==type&&!(type===1&&state.t===3)){return null}if(type===2){if(!state.d){state.d=true;t[k]=
[]}t[k].push(t=Object.create(null));state.c[state.i++]=state={t:1,d:false,i:0,c:Object.create(null)}}if(state.d){return null}state.d=true;if(type===1){t=hasOwn?t[k]:t[k]=Object.create(null)}else if(type===
0&&hasOwn){return null}return[k,t,state.c]}function validateTablePeek(ctx,peek,ptr){if(peek===null||ctx.uk===2)TomlError.x(peek===null?"trying to redefine an already defined table or value":"document \
contains an unsafe property",ctx,ptr)}function parse(toml,options={}){let ctx={s:toml,p:0,d:options.maxDepth??1e3,bi:options.integersAsBigInt??false,ld:options.useLegacyDate??true,uk:options.unsafeKeyBehaviour===
"throw"?2:options.unsafeKeyBehaviour==="drop"?1:0};let res=Object.create(null);let meta=Object.create(null);let tmp;let skipping=false;let tbl=res;let m=meta;if(toml.charCodeAt(0)===65279)ctx.p++;skipVoid(
ctx);while(ctx.p<toml.length){if(toml.charCodeAt(ctx.p)===91){let isTableArray=toml.charCodeAt(++ctx.p)===91;tmp=ctx.p+=+isTableArray;skipping=false;let k=parseKey(ctx,93);if(isTableArray){if(toml.charCodeAt(
ctx.p)!==93){TomlError.x("expected end of table array declaration",ctx)}ctx.p++}let p=peekTable(ctx,k,res,meta,isTableArray?2:1);if(!p){validateTablePeek(ctx,p,tmp);skipping=true}else{m=p[2];tbl=p[1]}}else{
tmp=ctx.p;let k=parseKey(ctx);let p=peekTable(ctx,k,tbl,m,0);if(!p&&!skipping)validateTablePeek(ctx,p,tmp);skipVoid(ctx,true,true);let v=extractValue(ctx,void 0);if(p&&!skipping)p[1][p[0]]=v}skipVoid(
ctx,true);if(ctx.p<toml.length&&(tmp=toml.charCodeAt(ctx.p))!==10&&(tmp!==13||toml.charCodeAt(ctx.p+1)!==10)){TomlError.x("each key-value declaration must be followed by an end-of-line",ctx)}skipVoid(
ctx)}return res};/*!
 * Copyright (c) Squirrel Chat et al., All rights reserved.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are met:
 *
 * 1. Redistributions of source code must retain the above copyright notice, this
 *    list of conditions and the following disclaimer.
 * 2. Redistributions in binary form must reproduce the above copyright notice,
 *    this list of conditions and the following disclaimer in the
 *    documentation and/or other materials provided with the distribution.
 * 3. Neither the name of the copyright holder nor the names of its contributors
 *    may be used to endorse or promote products derived from this software without
 *    specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
 * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
 * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
 * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
 * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
 * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
 * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
 * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
 * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */let BARE_KEY=/^[a-z0-9-_]+$/i;let HAS_WELLFORMED=!!"".isWellFormed;function extendedTypeOf(obj){let type=typeof obj;if(type==="object"){if(Array.isArray(obj))return"array";if(typeof obj.getUTCDate===
"function"&&obj instanceof Date)return"date";if(globalThis.Temporal){if(obj.until){if(obj instanceof Temporal.ZonedDateTime)return"temporal/tz+uc";if(obj instanceof Temporal.PlainDateTime||obj instanceof
Temporal.PlainDate)return"temporal/uc";if(obj instanceof Temporal.PlainTime||obj instanceof Temporal.Instant)return"temporal";if(obj instanceof Temporal.PlainYearMonth)return"temporal/x"}else if(obj.toPlainDate&&
obj instanceof Temporal.PlainMonthDay||obj.negated&&obj instanceof Temporal.Duration){return"temporal/x"}}}return type}function isArrayOfTables(obj){for(let i=0;i<obj.length;i++){if(extendedTypeOf(obj[i])!==
"object")return false}return obj.length!=0}function formatWellFormedStringUnchecked(s){return JSON.stringify(s).replaceAll("\x7F","\\u007f")}function formatString(s){return formatWellFormedStringUnchecked(
HAS_WELLFORMED?s.toWellFormed():s)}function formatKey(s){if(BARE_KEY.test(s))return s;if(HAS_WELLFORMED&&!s.isWellFormed())throw new RangeError("key contains illegal lone surrogates");return formatWellFormedStringUnchecked(
s)}function stringifyValue(val,type,depth,numberAsFloat,strictTemporal){if(depth===0){throw new Error("Could not stringify the object: maximum object depth exceeded")}switch(type){case"number":if(isNaN(
val))return"nan";if(val===Infinity)return"inf";if(val===-Infinity)return"-inf";if(Number.isInteger(val)&&(numberAsFloat||!Number.isSafeInteger(val)))return val.toFixed(1);case"bigint":case"boolean":case"\
temporal":return val.toString();case"string":return formatString(val);case"date":if(isNaN(val.getTime()))throw new TypeError("cannot serialize invalid date");return val.toISOString();case"object":return stringifyInlineTable(
val,depth,numberAsFloat,strictTemporal);case"array":return stringifyArray(val,depth,numberAsFloat,strictTemporal);case"temporal/tz+uc":if(strictTemporal){let tz=val.timeZoneId;let tzc=tz.charCodeAt(0);
if(tzc!==43&&tzc!==45&&(tzc!==85&&tzc!==71&&tzc!==90&&tzc!==69||tz!=="UTC"&&tz!=="UCT"&&tz!=="Universal"&&tz!=="Zulu"&&!tz.startsWith("GMT")&&tz!=="Greenwich"&&!tz.startsWith("Etc/"))){throw new TypeError(
"Temporal objects with an IANA timezone are not allowed in Temporal strict mode")}}case"temporal/uc":if(strictTemporal&&val.calendarId!=="iso8601")throw new TypeError("Temporal objects with a non-defa\
ult calendar are not allowed in Temporal strict mode");return val.toString({calendarName:"never",timeZoneName:"never"});case"temporal/x":throw new TypeError("Unsupported "+val[Symbol.toStringTag])}}function stringifyInlineTable(obj,depth,numberAsFloat,strictTemporal){
let keys=Object.keys(obj);if(keys.length===0)return"{}";let res="{ ";for(let i=0;i<keys.length;i++){let k=keys[i];if(i)res+=", ";res+=formatKey(k)+" = "+stringifyValue(obj[k],extendedTypeOf(obj[k]),depth-
1,numberAsFloat,strictTemporal)}return res+" }"}function stringifyArray(array,depth,numberAsFloat,strictTemporal){if(array.length===0)return"[]";let res="[ ";for(let i=0;i<array.length;i++){if(i)res+=
", ";if(array[i]===null||array[i]===void 0){throw new TypeError("arrays cannot contain null or undefined values")}res+=stringifyValue(array[i],extendedTypeOf(array[i]),depth-1,numberAsFloat,strictTemporal)}
return res+" ]"}function stringifyArrayTable(array,key,depth,numberAsFloat,strictTemporal){if(depth===0){throw new Error("Could not stringify the object: maximum object depth exceeded")}let res="";for(let i=0;i<
array.length;i++){res+=`${res&&"\n"}[[${key}]]
`;res+=stringifyTable(0,array[i],key,depth,numberAsFloat,strictTemporal)}return res}function stringifyTable(tableKey,obj,prefix,depth,numberAsFloat,strictTemporal){if(depth===0){throw new Error("Could\
 not stringify the object: maximum object depth exceeded")}let preamble="";let tables="";let keys=Object.keys(obj);for(let i=0;i<keys.length;i++){let k=keys[i];if(obj[k]!==null&&obj[k]!==void 0){let type=extendedTypeOf(
obj[k]);if(type==="symbol"||type==="function"){throw new TypeError(`cannot serialize values of type '${type}'`)}let key=formatKey(k);if(type==="array"&&isArrayOfTables(obj[k])){tables+=(tables&&"\n")+
stringifyArrayTable(obj[k],prefix?`${prefix}.${key}`:key,depth-1,numberAsFloat,strictTemporal)}else if(type==="object"){let tblKey=prefix?`${prefix}.${key}`:key;tables+=(tables&&"\n")+stringifyTable(tblKey,
obj[k],tblKey,depth-1,numberAsFloat,strictTemporal)}else{preamble+=key;preamble+=" = ";preamble+=stringifyValue(obj[k],type,depth,numberAsFloat,strictTemporal);preamble+="\n"}}}if(tableKey&&(preamble||
!tables))preamble=preamble?`[${tableKey}]
${preamble}`:`[${tableKey}]`;return preamble&&tables?`${preamble}
${tables}`:preamble||tables}function stringify(obj,{maxDepth=1e3,numbersAsFloat=false,strictTemporal=false}={}){if(extendedTypeOf(obj)!=="object"){throw new TypeError("stringify can only be called wit\
h an object")}let str=stringifyTable(0,obj,"",maxDepth,numbersAsFloat,strictTemporal);if(str[str.length-1]!=="\n")return str+"\n";return str};/*!
 * Copyright (c) Squirrel Chat et al., All rights reserved.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are met:
 *
 * 1. Redistributions of source code must retain the above copyright notice, this
 *    list of conditions and the following disclaimer.
 * 2. Redistributions in binary form must reproduce the above copyright notice,
 *    this list of conditions and the following disclaimer in the
 *    documentation and/or other materials provided with the distribution.
 * 3. Neither the name of the copyright holder nor the names of its contributors
 *    may be used to endorse or promote products derived from this software without
 *    specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
 * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
 * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
 * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
 * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
 * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
 * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
 * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
 * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */const dist={parse,stringify,TomlDate,TomlError}}),8717:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{l:()=>unified});;function bail(error){
if(error){throw error}}var extend=__webpack_require__(3860);var lib_default=__webpack_require__(7776);;function isPlainObject(value){if(typeof value!=="object"||value===null){return false}const prototype=Object.
getPrototypeOf(value);return(prototype===null||prototype===Object.prototype||Object.getPrototypeOf(prototype)===null)&&!(Symbol.toStringTag in value)&&!(Symbol.iterator in value)};function trough(){const fns=[];
const pipeline={run,use};return pipeline;function run(...values){let middlewareIndex=-1;const callback=values.pop();if(typeof callback!=="function"){throw new TypeError("Expected function as last argu\
ment, not "+callback)}next(null,...values);function next(error,...output){const fn=fns[++middlewareIndex];let index=-1;if(error){callback(error);return}while(++index<values.length){if(output[index]===
null||output[index]===void 0){output[index]=values[index]}}values=output;if(fn){wrap(fn,next)(...output)}else{callback(null,...output)}}}function use(middelware){if(typeof middelware!=="function"){throw new TypeError(
"Expected `middelware` to be a function, not "+middelware)}fns.push(middelware);return pipeline}}function wrap(middleware,callback){let called;return wrapped;function wrapped(...parameters){const fnExpectsCallback=middleware.
length>parameters.length;let result;if(fnExpectsCallback){parameters.push(done)}try{result=middleware.apply(this,parameters)}catch(error){const exception=error;if(fnExpectsCallback&&called){throw exception}
return done(exception)}if(!fnExpectsCallback){if(result&&result.then&&typeof result.then==="function"){result.then(then,done)}else if(result instanceof Error){done(result)}else{then(result)}}}function done(error,...output){
if(!called){called=true;callback(error,...output)}}function then(value){done(null,value)}}var lib=__webpack_require__(8411);;const CallableInstance=(function(property){const self=this;const constr=self.
constructor;const proto=constr.prototype;const value=proto[property];const apply=function(){return value.apply(apply,arguments)};Object.setPrototypeOf(apply,proto);return apply});const own={}.hasOwnProperty;
class Processor extends CallableInstance{constructor(){super("copy");this.Compiler=void 0;this.Parser=void 0;this.attachers=[];this.compiler=void 0;this.freezeIndex=-1;this.frozen=void 0;this.namespace=
{};this.parser=void 0;this.transformers=trough()}copy(){const destination=new Processor;let index=-1;while(++index<this.attachers.length){const attacher=this.attachers[index];destination.use(...attacher)}
destination.data(extend(true,{},this.namespace));return destination}data(key,value){if(typeof key==="string"){if(arguments.length===2){assertUnfrozen("data",this.frozen);this.namespace[key]=value;return this}
return own.call(this.namespace,key)&&this.namespace[key]||void 0}if(key){assertUnfrozen("data",this.frozen);this.namespace=key;return this}return this.namespace}freeze(){if(this.frozen){return this}const self=this;
while(++this.freezeIndex<this.attachers.length){const[attacher,...options]=this.attachers[this.freezeIndex];if(options[0]===false){continue}if(options[0]===true){options[0]=void 0}const transformer=attacher.
call(self,...options);if(typeof transformer==="function"){this.transformers.use(transformer)}}this.frozen=true;this.freezeIndex=Number.POSITIVE_INFINITY;return this}parse(file){this.freeze();const realFile=vfile(
file);const parser=this.parser||this.Parser;assertParser("parse",parser);return parser(String(realFile),realFile)}process(file,done){const self=this;this.freeze();assertParser("process",this.parser||this.
Parser);assertCompiler("process",this.compiler||this.Compiler);return done?executor(void 0,done):new Promise(executor);function executor(resolve,reject){const realFile=vfile(file);const parseTree=self.
parse(realFile);self.run(parseTree,realFile,function(error,tree,file2){if(error||!tree||!file2){return realDone(error)}const compileTree=tree;const compileResult=self.stringify(compileTree,file2);if(looksLikeAValue(
compileResult)){file2.value=compileResult}else{file2.result=compileResult}realDone(error,file2)});function realDone(error,file2){if(error||!file2){reject(error)}else if(resolve){resolve(file2)}else{(0,
lib_default.ok)(done,"`done` is defined if `resolve` is not");done(void 0,file2)}}}}processSync(file){let complete=false;let result;this.freeze();assertParser("processSync",this.parser||this.Parser);assertCompiler(
"processSync",this.compiler||this.Compiler);this.process(file,realDone);assertDone("processSync","process",complete);(0,lib_default.ok)(result,"we either bailed on an error or have a tree");return result;
function realDone(error,file2){complete=true;bail(error);result=file2}}run(tree,file,done){assertNode(tree);this.freeze();const transformers=this.transformers;if(!done&&typeof file==="function"){done=
file;file=void 0}return done?executor(void 0,done):new Promise(executor);function executor(resolve,reject){;(0,lib_default.ok)(typeof file!=="function","`file` can\u2019t be a `done` anymore, we checked");
const realFile=vfile(file);transformers.run(tree,realFile,realDone);function realDone(error,outputTree,file2){const resultingTree=outputTree||tree;if(error){reject(error)}else if(resolve){resolve(resultingTree)}else{
(0,lib_default.ok)(done,"`done` is defined if `resolve` is not");done(void 0,resultingTree,file2)}}}}runSync(tree,file){let complete=false;let result;this.run(tree,file,realDone);assertDone("runSync",
"run",complete);(0,lib_default.ok)(result,"we either bailed on an error or have a tree");return result;function realDone(error,tree2){bail(error);result=tree2;complete=true}}stringify(tree,file){this.
freeze();const realFile=vfile(file);const compiler=this.compiler||this.Compiler;assertCompiler("stringify",compiler);assertNode(tree);return compiler(tree,realFile)}use(value,...parameters){const attachers=this.
attachers;const namespace=this.namespace;assertUnfrozen("use",this.frozen);if(value===null||value===void 0){}else if(typeof value==="function"){addPlugin(value,parameters)}else if(typeof value==="obje\
ct"){if(Array.isArray(value)){addList(value)}else{addPreset(value)}}else{throw new TypeError("Expected usable value, not `"+value+"`")}return this;function add(value2){if(typeof value2==="function"){addPlugin(
value2,[])}else if(typeof value2==="object"){if(Array.isArray(value2)){const[plugin,...parameters2]=value2;addPlugin(plugin,parameters2)}else{addPreset(value2)}}else{throw new TypeError("Expected usab\
le value, not `"+value2+"`")}}function addPreset(result){if(!("plugins"in result)&&!("settings"in result)){throw new Error("Expected usable value but received an empty preset, which is probably a mist\
ake: presets typically come with `plugins` and sometimes with `settings`, but this has neither")}addList(result.plugins);if(result.settings){namespace.settings=extend(true,namespace.settings,result.settings)}}
function addList(plugins){let index=-1;if(plugins===null||plugins===void 0){}else if(Array.isArray(plugins)){while(++index<plugins.length){const thing=plugins[index];add(thing)}}else{throw new TypeError(
"Expected a list of plugins, not `"+plugins+"`")}}function addPlugin(plugin,parameters2){let index=-1;let entryIndex=-1;while(++index<attachers.length){if(attachers[index][0]===plugin){entryIndex=index;
break}}if(entryIndex===-1){attachers.push([plugin,...parameters2])}else if(parameters2.length>0){let[primary,...rest]=parameters2;const currentPrimary=attachers[entryIndex][1];if(isPlainObject(currentPrimary)&&
isPlainObject(primary)){primary=extend(true,currentPrimary,primary)}attachers[entryIndex]=[plugin,primary,...rest]}}}}const unified=new Processor().freeze();function assertParser(name,value){if(typeof value!==
"function"){throw new TypeError("Cannot `"+name+"` without `parser`")}}function assertCompiler(name,value){if(typeof value!=="function"){throw new TypeError("Cannot `"+name+"` without `compiler`")}}function assertUnfrozen(name,frozen){
if(frozen){throw new Error("Cannot call `"+name+"` on a frozen processor.\nCreate a new processor first, by calling it: use `processor()` instead of `processor`.")}}function assertNode(node){if(!isPlainObject(
node)||typeof node.type!=="string"){throw new TypeError("Expected node, got `"+node+"`")}}function assertDone(name,asyncName,complete){if(!complete){throw new Error("`"+name+"` finished async. Use `"+
asyncName+"` instead")}}function vfile(value){return looksLikeAVFile(value)?value:new lib.T(value)}function looksLikeAVFile(value){return Boolean(value&&typeof value==="object"&&"message"in value&&"me\
ssages"in value)}function looksLikeAValue(value){return typeof value==="string"||isUint8Array(value)}function isUint8Array(value){return Boolean(value&&typeof value==="object"&&"byteLength"in value&&"\
byteOffset"in value)}}),669:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{L:()=>stringifyPosition});function stringifyPosition(value){
if(!value||typeof value!=="object"){return""}if("position"in value||"type"in value){return position(value.position)}if("start"in value||"end"in value){return position(value)}if("line"in value||"column"in
value){return point(value)}return""}function point(point2){return index(point2&&point2.line)+":"+index(point2&&point2.column)}function position(pos){return point(pos&&pos.start)+"-"+point(pos&&pos.end)}
function index(value){return value&&typeof value==="number"?value:1}}),8411:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{
T:()=>VFile});var lib=__webpack_require__(669);;class VFileMessage extends Error{constructor(causeOrReason,optionsOrParentOrPlace,origin){super();if(typeof optionsOrParentOrPlace==="string"){origin=optionsOrParentOrPlace;
optionsOrParentOrPlace=void 0}let reason="";let options={};let legacyCause=false;if(optionsOrParentOrPlace){if("line"in optionsOrParentOrPlace&&"column"in optionsOrParentOrPlace){options={place:optionsOrParentOrPlace}}else if("\
start"in optionsOrParentOrPlace&&"end"in optionsOrParentOrPlace){options={place:optionsOrParentOrPlace}}else if("type"in optionsOrParentOrPlace){options={ancestors:[optionsOrParentOrPlace],place:optionsOrParentOrPlace.
position}}else{options={...optionsOrParentOrPlace}}}if(typeof causeOrReason==="string"){reason=causeOrReason}else if(!options.cause&&causeOrReason){legacyCause=true;reason=causeOrReason.message;options.
cause=causeOrReason}if(!options.ruleId&&!options.source&&typeof origin==="string"){const index=origin.indexOf(":");if(index===-1){options.ruleId=origin}else{options.source=origin.slice(0,index);options.
ruleId=origin.slice(index+1)}}if(!options.place&&options.ancestors){const parent=options.ancestors[options.ancestors.length-1];if(parent){options.place=parent.position}}const start=options.place&&"sta\
rt"in options.place?options.place.start:options.place;this.ancestors=options.ancestors||void 0;this.cause=options.cause||void 0;this.column=start?start.column:void 0;this.fatal=void 0;this.file="";this.
message=reason;this.line=start?start.line:void 0;this.name=(0,lib.L)(options.place)||"1:1";this.place=options.place||void 0;this.reason=this.message;this.ruleId=options.ruleId||void 0;this.source=options.
source||void 0;this.stack=legacyCause&&options.cause&&typeof options.cause.stack==="string"?options.cause.stack:"";this.actual=void 0;this.expected=void 0;this.note=void 0;this.url=void 0}}Object.defineProperties(
VFileMessage.prototype,{file:{configurable:true,enumerable:true,value:"",writable:true},name:{configurable:true,enumerable:true,value:"",writable:true},reason:{configurable:true,enumerable:true,value:"",
writable:true},message:{configurable:true,enumerable:true,value:"",writable:true},stack:{configurable:true,enumerable:true,value:"",writable:true},column:{configurable:true,enumerable:true,writable:true},
line:{configurable:true,enumerable:true,writable:true},ancestors:{configurable:true,enumerable:true,writable:true},cause:{configurable:true,enumerable:true,writable:true},fatal:{configurable:true,enumerable:true,
writable:true},place:{configurable:true,enumerable:true,writable:true},ruleId:{configurable:true,enumerable:true,writable:true},source:{configurable:true,enumerable:true,writable:true}});var external_node_path_=__webpack_require__(
6760);var external_node_process_=__webpack_require__(1708);;function isUrl(fileUrlOrPath){return Boolean(fileUrlOrPath!==null&&typeof fileUrlOrPath==="object"&&"href"in fileUrlOrPath&&fileUrlOrPath.href&&
"protocol"in fileUrlOrPath&&fileUrlOrPath.protocol&&fileUrlOrPath.auth===void 0)}var external_node_url_=__webpack_require__(3136);;const order=["history","path","basename","stem","extname","dirname"];
class VFile{constructor(value){let options;if(!value){options={}}else if(isUrl(value)){options={path:value}}else if(typeof value==="string"||isUint8Array(value)){options={value}}else{options=value}this.
cwd="cwd"in options?"":external_node_process_.cwd();this.data={};this.history=[];this.messages=[];this.value;this.map;this.result;this.stored;let index=-1;while(++index<order.length){const field2=order[index];
if(field2 in options&&options[field2]!==void 0&&options[field2]!==null){this[field2]=field2==="history"?[...options[field2]]:options[field2]}}let field;for(field in options){if(!order.includes(field)){
this[field]=options[field]}}}get basename(){return typeof this.path==="string"?external_node_path_.basename(this.path):void 0}set basename(basename){assertNonEmpty(basename,"basename");assertPart(basename,
"basename");this.path=external_node_path_.join(this.dirname||"",basename)}get dirname(){return typeof this.path==="string"?external_node_path_.dirname(this.path):void 0}set dirname(dirname){assertPath(
this.basename,"dirname");this.path=external_node_path_.join(dirname||"",this.basename)}get extname(){return typeof this.path==="string"?external_node_path_.extname(this.path):void 0}set extname(extname){
assertPart(extname,"extname");assertPath(this.dirname,"extname");if(extname){if(extname.codePointAt(0)!==46){throw new Error("`extname` must start with `.`")}if(extname.includes(".",1)){throw new Error(
"`extname` cannot contain multiple dots")}}this.path=external_node_path_.join(this.dirname,this.stem+(extname||""))}get path(){return this.history[this.history.length-1]}set path(path){if(isUrl(path)){
path=(0,external_node_url_.fileURLToPath)(path)}assertNonEmpty(path,"path");if(this.path!==path){this.history.push(path)}}get stem(){return typeof this.path==="string"?external_node_path_.basename(this.
path,this.extname):void 0}set stem(stem){assertNonEmpty(stem,"stem");assertPart(stem,"stem");this.path=external_node_path_.join(this.dirname||"",stem+(this.extname||""))}fail(causeOrReason,optionsOrParentOrPlace,origin){
const message=this.message(causeOrReason,optionsOrParentOrPlace,origin);message.fatal=true;throw message}info(causeOrReason,optionsOrParentOrPlace,origin){const message=this.message(causeOrReason,optionsOrParentOrPlace,
origin);message.fatal=void 0;return message}message(causeOrReason,optionsOrParentOrPlace,origin){const message=new VFileMessage(causeOrReason,optionsOrParentOrPlace,origin);if(this.path){message.name=
this.path+":"+message.name;message.file=this.path}message.fatal=false;this.messages.push(message);return message}toString(encoding){if(this.value===void 0){return""}if(typeof this.value==="string"){return this.
value}const decoder=new TextDecoder(encoding||void 0);return decoder.decode(this.value)}}function assertPart(part,name){if(part&&part.includes(external_node_path_.sep)){throw new Error("`"+name+"` can\
not be a path: did not expect `"+external_node_path_.sep+"`")}}function assertNonEmpty(part,name){if(!part){throw new Error("`"+name+"` cannot be empty")}}function assertPath(path,name){if(!path){throw new Error(
"Setting `"+name+"` requires `path` to be set too")}}function isUint8Array(value){return Boolean(value&&typeof value==="object"&&"byteLength"in value&&"byteOffset"in value)}})};;
