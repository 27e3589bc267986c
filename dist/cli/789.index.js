"use strict";exports.id=789;exports.ids=[789];exports.modules={2170:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{Qv:()=>a,FZ:()=>isCancel});
var external_node_util_=__webpack_require__(7975);var external_node_process_=__webpack_require__(1708);var external_node_readline_=__webpack_require__(481);;const getCodePointsLength=(()=>{const SURROGATE_PAIR_RE=/[\uD800-\uDBFF][\uDC00-\uDFFF]/g;
return input=>{let surrogatePairsNr=0;SURROGATE_PAIR_RE.lastIndex=0;while(SURROGATE_PAIR_RE.test(input)){surrogatePairsNr+=1}return input.length-surrogatePairsNr}})();const isFullWidth=x2=>{return x2===
12288||x2>=65281&&x2<=65376||x2>=65504&&x2<=65510};const isWideNotCJKTNotEmoji=x2=>{return x2===8987||x2===9001||x2>=12272&&x2<=12287||x2>=12289&&x2<=12350||x2>=12441&&x2<=12543||x2>=12549&&x2<=12591||
x2>=12593&&x2<=12686||x2>=12688&&x2<=12771||x2>=12783&&x2<=12830||x2>=12832&&x2<=12871||x2>=12880&&x2<=19903||x2>=65040&&x2<=65049||x2>=65072&&x2<=65106||x2>=65108&&x2<=65126||x2>=65128&&x2<=65131||x2>=
127488&&x2<=127490||x2>=127504&&x2<=127547||x2>=127552&&x2<=127560||x2>=131072&&x2<=196605||x2>=196608&&x2<=262141};;const ANSI_RE=/[\u001b\u009b][[()#;?]*(?:[0-9]{1,4}(?:;[0-9]{0,4})*)?[0-9A-ORZcf-nqry=><]|\u001b\]8;[^;]*;.*?(?:\u0007|\u001b\u005c)/y;
const CONTROL_RE=/[\x00-\x08\x0A-\x1F\x7F-\x9F]{1,1000}/y;const CJKT_WIDE_RE=/(?:(?![\uFF61-\uFF9F\uFF00-\uFFEF])[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Script=Tangut}]){1,1000}/yu;
const TAB_RE=/\t{1,1000}/y;const EMOJI_RE=new RegExp("[\\u{1F1E6}-\\u{1F1FF}]{2}|\\u{1F3F4}[\\u{E0061}-\\u{E007A}]{2}[\\u{E0030}-\\u{E0039}\\u{E0061}-\\u{E007A}]{1,3}\\u{E007F}|(?:\\p{Emoji}\\uFE0F\\u20E3?|\\p{Emoj\
i_Modifier_Base}\\p{Emoji_Modifier}?|\\p{Emoji_Presentation})(?:\\u200D(?:\\p{Emoji_Modifier_Base}\\p{Emoji_Modifier}?|\\p{Emoji_Presentation}|\\p{Emoji}\\uFE0F\\u20E3?))*","yu");const LATIN_RE=/(?:[\x20-\x7E\xA0-\xFF](?!\uFE0F)){1,1000}/y;
const MODIFIER_RE=new RegExp("\\p{M}+","gu");const NO_TRUNCATION={limit:Infinity,ellipsis:""};const getStringTruncatedWidth=(input,truncationOptions={},widthOptions={})=>{const LIMIT=truncationOptions.
limit??Infinity;const ELLIPSIS=truncationOptions.ellipsis??"";const ELLIPSIS_WIDTH=truncationOptions?.ellipsisWidth??(ELLIPSIS?getStringTruncatedWidth(ELLIPSIS,NO_TRUNCATION,widthOptions).width:0);const ANSI_WIDTH=0;
const CONTROL_WIDTH=widthOptions.controlWidth??0;const TAB_WIDTH=widthOptions.tabWidth??8;const EMOJI_WIDTH=widthOptions.emojiWidth??2;const FULL_WIDTH_WIDTH=2;const REGULAR_WIDTH=widthOptions.regularWidth??
1;const WIDE_WIDTH=widthOptions.wideWidth??FULL_WIDTH_WIDTH;const PARSE_BLOCKS=[[LATIN_RE,REGULAR_WIDTH],[ANSI_RE,ANSI_WIDTH],[CONTROL_RE,CONTROL_WIDTH],[TAB_RE,TAB_WIDTH],[EMOJI_RE,EMOJI_WIDTH],[CJKT_WIDE_RE,
WIDE_WIDTH]];let indexPrev=0;let index=0;let length=input.length;let lengthExtra=0;let truncationEnabled=false;let truncationIndex=length;let truncationLimit=Math.max(0,LIMIT-ELLIPSIS_WIDTH);let unmatchedStart=0;
let unmatchedEnd=0;let width=0;let widthExtra=0;outer:while(true){if(unmatchedEnd>unmatchedStart||index>=length&&index>indexPrev){const unmatched=input.slice(unmatchedStart,unmatchedEnd)||input.slice(
indexPrev,index);lengthExtra=0;for(const char of unmatched.replaceAll(MODIFIER_RE,"")){const codePoint=char.codePointAt(0)||0;if(isFullWidth(codePoint)){widthExtra=FULL_WIDTH_WIDTH}else if(isWideNotCJKTNotEmoji(
codePoint)){widthExtra=WIDE_WIDTH}else{widthExtra=REGULAR_WIDTH}if(width+widthExtra>truncationLimit){truncationIndex=Math.min(truncationIndex,Math.max(unmatchedStart,indexPrev)+lengthExtra)}if(width+widthExtra>
LIMIT){truncationEnabled=true;break outer}lengthExtra+=char.length;width+=widthExtra}unmatchedStart=unmatchedEnd=0}if(index>=length){break outer}for(let i=0,l=PARSE_BLOCKS.length;i<l;i++){const[BLOCK_RE,
BLOCK_WIDTH]=PARSE_BLOCKS[i];BLOCK_RE.lastIndex=index;if(BLOCK_RE.test(input)){lengthExtra=BLOCK_RE===CJKT_WIDE_RE?getCodePointsLength(input.slice(index,BLOCK_RE.lastIndex)):BLOCK_RE===EMOJI_RE?1:BLOCK_RE.
lastIndex-index;widthExtra=lengthExtra*BLOCK_WIDTH;if(width+widthExtra>truncationLimit){truncationIndex=Math.min(truncationIndex,index+Math.floor((truncationLimit-width)/BLOCK_WIDTH))}if(width+widthExtra>
LIMIT){truncationEnabled=true;break outer}width+=widthExtra;unmatchedStart=indexPrev;unmatchedEnd=index;index=indexPrev=BLOCK_RE.lastIndex;continue outer}}index+=1}return{width:truncationEnabled?truncationLimit:
width,index:truncationEnabled?truncationIndex:length,truncated:truncationEnabled,ellipsed:truncationEnabled&&LIMIT>=ELLIPSIS_WIDTH}};const dist=getStringTruncatedWidth;;const dist_NO_TRUNCATION={limit:Infinity,
ellipsis:"",ellipsisWidth:0};const fastStringWidth=(input,options={})=>{return dist(input,dist_NO_TRUNCATION,options).width};const fast_string_width_dist=fastStringWidth;;const ESC="\x1B";const CSI="\x9B";
const END_CODE=39;const ANSI_ESCAPE_BELL="\x07";const ANSI_CSI="[";const ANSI_OSC="]";const ANSI_SGR_TERMINATOR="m";const ANSI_ESCAPE_LINK=`${ANSI_OSC}8;;`;const GROUP_REGEX=new RegExp(`(?:\\${ANSI_CSI}\
(?<code>\\d+)m|\\${ANSI_ESCAPE_LINK}(?<uri>[^${ANSI_ESCAPE_BELL}]*)${ANSI_ESCAPE_BELL})`,"y");const ESC_REGEX=new RegExp(`[${ESC}${CSI}
]`,"g");const getClosingCode=openingCode=>{if(openingCode>=30&&openingCode<=37)return 39;if(openingCode>=90&&openingCode<=97)return 39;if(openingCode>=40&&openingCode<=47)return 49;if(openingCode>=100&&
openingCode<=107)return 49;if(openingCode===1||openingCode===2)return 22;if(openingCode===3)return 23;if(openingCode===4)return 24;if(openingCode===7)return 27;if(openingCode===8)return 28;if(openingCode===
9)return 29;if(openingCode===0)return 0;return void 0};const wrapAnsiCode=code=>`${ESC}${ANSI_CSI}${code}${ANSI_SGR_TERMINATOR}`;const wrapAnsiHyperlink=url=>`${ESC}${ANSI_ESCAPE_LINK}${url}${ANSI_ESCAPE_BELL}`;
const hasSegmenter=typeof Intl!=="undefined"&&typeof Intl.Segmenter==="function";const segmenter=hasSegmenter?new Intl.Segmenter:void 0;const NON_ASCII_REGEX=new RegExp("\\P{ASCII}","u");const wrapWord=(rows,word,columns)=>{
const characters=(segmenter&&NON_ASCII_REGEX.test(word)?Array.from(segmenter.segment(word),segment=>segment.segment):word)[Symbol.iterator]();let isInsideEscape=false;let isInsideLinkEscape=false;let lastRow=rows.
at(-1);let visible=lastRow===void 0?0:fast_string_width_dist(lastRow);let currentCharacter=characters.next();let nextCharacter=characters.next();let rawCharacterIndex=0;while(!currentCharacter.done){const character=currentCharacter.
value;const characterLength=fast_string_width_dist(character);if(visible+characterLength<=columns){rows[rows.length-1]+=character}else{rows.push(character);visible=0}if(character===ESC||character===CSI){
isInsideEscape=true;isInsideLinkEscape=word.startsWith(ANSI_ESCAPE_LINK,rawCharacterIndex+1)}if(isInsideEscape){if(isInsideLinkEscape){if(character===ANSI_ESCAPE_BELL){isInsideEscape=false;isInsideLinkEscape=
false}}else if(character[0]===ANSI_SGR_TERMINATOR){isInsideEscape=false}}else{visible+=characterLength;if(visible===columns&&!nextCharacter.done){rows.push("");visible=0}}currentCharacter=nextCharacter;
nextCharacter=characters.next();rawCharacterIndex+=character.length}lastRow=rows.at(-1);if(!visible&&lastRow!==void 0&&lastRow.length&&rows.length>1){rows[rows.length-2]+=rows.pop()}};const NON_PRINTABLE_ASCII_REGEX=/[^\x20-\x7E]/;
const stringVisibleTrimSpacesRight=string=>{if(!NON_PRINTABLE_ASCII_REGEX.test(string)){let end=string.length;while(end&&string.charCodeAt(end-1)===32){end--}return end===string.length?string:string.slice(
0,end)}const words=string.split(" ");let last=words.length;while(last){if(fast_string_width_dist(words[last-1])){break}last--}if(last===words.length){return string}return words.slice(0,last).join(" ")+
words.slice(last).join("")};const exec=(string,columns,options={})=>{if(options.trim!==false&&string.trim()===""){return""}let returnValue="";let escapeCode;let escapeUrl;const words=string.split(" ");
let rows=[""];let rowLength=0;for(let index=0;index<words.length;index++){const word=words[index];if(options.trim!==false){const row=rows.at(-1)??"";const trimmed=row.trimStart();if(row.length!==trimmed.
length){rows[rows.length-1]=trimmed;rowLength=fast_string_width_dist(trimmed)}}if(index!==0){if(rowLength>=columns&&(options.wordWrap===false||options.trim===false)){rows.push("");rowLength=0}if(rowLength||
options.trim===false){rows[rows.length-1]+=" ";rowLength++}}const wordLength=fast_string_width_dist(word);if(options.hard&&wordLength>columns){const remainingColumns=columns-rowLength;const breaksStartingThisLine=1+
Math.floor((wordLength-remainingColumns-1)/columns);const breaksStartingNextLine=Math.floor((wordLength-1)/columns);if(breaksStartingNextLine<breaksStartingThisLine){rows.push("")}wrapWord(rows,word,columns);
rowLength=fast_string_width_dist(rows.at(-1)??"");continue}if(rowLength+wordLength>columns&&rowLength&&wordLength){if(options.wordWrap===false&&rowLength<columns){wrapWord(rows,word,columns);rowLength=
fast_string_width_dist(rows.at(-1)??"");continue}rows.push("");rowLength=0}if(rowLength+wordLength>columns&&options.wordWrap===false){wrapWord(rows,word,columns);rowLength=fast_string_width_dist(rows.
at(-1)??"");continue}rows[rows.length-1]+=word;rowLength+=wordLength}if(options.trim!==false){rows=rows.map(row=>stringVisibleTrimSpacesRight(row))}const preString=rows.join("\n");const length=preString.
length;const close=()=>{if(escapeUrl){returnValue+=wrapAnsiHyperlink("")}const closingCode=escapeCode?getClosingCode(escapeCode):void 0;if(escapeCode&&closingCode){returnValue+=wrapAnsiCode(closingCode)}};
const reopen=()=>{if(escapeCode&&getClosingCode(escapeCode)){returnValue+=wrapAnsiCode(escapeCode)}if(escapeUrl){returnValue+=wrapAnsiHyperlink(escapeUrl)}};let i=0;while(i<length){ESC_REGEX.lastIndex=
i;const special=ESC_REGEX.exec(preString);if(special===null){returnValue+=preString.slice(i);break}const index=special.index;if(index>i){returnValue+=preString.slice(i,index);if(preString[index]==="\n"){
close()}}const character=preString[index];returnValue+=character;if(character==="\n"){if(preString[index+1]==="\n"){close()}else{reopen()}i=index+1;continue}let end=index;GROUP_REGEX.lastIndex=index+1;
const groupsResult=GROUP_REGEX.exec(preString);if(groupsResult){const groups=groupsResult.groups;if(groups?.code!==void 0){const code=Number.parseFloat(groups.code);escapeCode=code===END_CODE?void 0:code}else if(groups?.
uri!==void 0){escapeUrl=groups.uri.length===0?void 0:groups.uri}returnValue+=groupsResult[0];end+=groupsResult[0].length}if(preString[end+1]==="\n"){close()}i=end+1}return returnValue};const CRLF_OR_LF=/\r?\n/;
function main_wrapAnsi(string,columns,options){return String(string).normalize().split(CRLF_OR_LF).map(line=>exec(line,columns,options)).join("\n")};const dist_ESC="\x1B";const dist_CSI=`${dist_ESC}[`;
const beep="\x07";const dist_cursor={to(x2,y){if(y===void 0)return`${dist_CSI}${x2+1}G`;return`${dist_CSI}${y+1};${x2+1}H`},move(x2,y){let ret="";if(x2<0)ret+=`${dist_CSI}${-x2}D`;else if(x2>0)ret+=`${dist_CSI}${x2}\
C`;if(y<0)ret+=`${dist_CSI}${-y}A`;else if(y>0)ret+=`${dist_CSI}${y}B`;return ret},up:(count=1)=>count===0?"":`${dist_CSI}${count}A`,down:(count=1)=>count===0?"":`${dist_CSI}${count}B`,forward:(count=1)=>count===
0?"":`${dist_CSI}${count}C`,backward:(count=1)=>count===0?"":`${dist_CSI}${count}D`,nextLine:(count=1)=>`${dist_CSI}E`.repeat(count),prevLine:(count=1)=>`${dist_CSI}F`.repeat(count),left:`${dist_CSI}G`,
hide:`${dist_CSI}?25l`,show:`${dist_CSI}?25h`,save:`${dist_ESC}7`,restore:`${dist_ESC}8`};const dist_scroll={up:(count=1)=>`${dist_CSI}S`.repeat(count),down:(count=1)=>`${dist_CSI}T`.repeat(count)};const erase={
screen:`${dist_CSI}2J`,up:(count=1)=>`${dist_CSI}1J`.repeat(count),down:(count=1)=>`${dist_CSI}J`.repeat(count),line:`${dist_CSI}2K`,lineEnd:`${dist_CSI}K`,lineStart:`${dist_CSI}1K`,lines(count){let clear2="";
for(let i=0;i<count;i++)clear2+=this.line+(i<count-1?dist_cursor.up():"");if(count)clear2+=dist_cursor.left;return clear2}};const clear={screen:`${dist_ESC}c`};var external_node_tty_=__webpack_require__(
7066);;function findCursor(o2,s,l){if(!l.some(r2=>!r2.disabled))return o2;const t2=o2+s,n2=Math.max(l.length-1,0),e=t2<0?n2:t2>n2?0:t2;return l[e]?.disabled?findCursor(e,s<0?-1:1,l):e}function findTextCursor(o2,s,l,i){
const t2=i.split(`
`);let n2=0,e=o2;for(const r2 of t2){if(e<=r2.length)break;e-=r2.length+1,n2++}for(n2=Math.max(0,Math.min(t2.length-1,n2+l)),e=Math.min(e,t2[n2].length)+s;e<0&&n2>0;)n2--,e+=t2[n2].length+1;for(;e>t2[n2].
length&&n2<t2.length-1;)e-=t2[n2].length+1,n2++;e=Math.max(0,Math.min(t2[n2].length,e));let h2=0;for(let r2=0;r2<n2;r2++)h2+=t2[r2].length+1;return h2+e}const a$1=["up","down","left","right","space","\
enter","cancel"],t=["January","February","March","April","May","June","July","August","September","October","November","December"];const settings={actions:new Set(a$1),aliases:new Map([["k","up"],["j",
"down"],["h","left"],["l","right"],["","cancel"],["escape","cancel"]]),messages:{cancel:"Canceled",error:"Something went wrong"},withGuide:true,accessible:void 0,date:{monthNames:[...t],messages:{required:"\
Please enter a valid date",invalidMonth:"There are only 12 months in a year",invalidDay:(n2,e)=>`There are only ${n2} days in ${e}`,afterMin:n2=>`Date must be on or after ${n2.toISOString().slice(0,10)}`,
beforeMax:n2=>`Date must be on or before ${n2.toISOString().slice(0,10)}`}}};function updateSettings(n2){if(n2.aliases!==void 0){const e=n2.aliases;for(const s in e){if(!Object.hasOwn(e,s))continue;const i=e[s];
i===void 0||!settings.actions.has(i)||settings.aliases.has(s)||settings.aliases.set(s,i)}}if(n2.messages!==void 0){const e=n2.messages;e.cancel!==void 0&&(settings.messages.cancel=e.cancel),e.error!==
void 0&&(settings.messages.error=e.error)}if(n2.withGuide!==void 0&&(settings.withGuide=n2.withGuide!==false),n2.accessible!==void 0&&(settings.accessible=n2.accessible===true),n2.date!==void 0){const e=n2.
date;e.monthNames!==void 0&&(settings.date.monthNames=[...e.monthNames]),e.messages!==void 0&&(e.messages.required!==void 0&&(settings.date.messages.required=e.messages.required),e.messages.invalidMonth!==
void 0&&(settings.date.messages.invalidMonth=e.messages.invalidMonth),e.messages.invalidDay!==void 0&&(settings.date.messages.invalidDay=e.messages.invalidDay),e.messages.afterMin!==void 0&&(settings.
date.messages.afterMin=e.messages.afterMin),e.messages.beforeMax!==void 0&&(settings.date.messages.beforeMax=e.messages.beforeMax))}}function isAccessible(n2){if(n2!==void 0)return n2;if(settings.accessible!==
void 0)return settings.accessible;const e=process.env.ACCESSIBLE;return e!==void 0&&e!==""&&e!=="0"&&e!=="false"}function isActionKey(n2,e){if(typeof n2=="string")return settings.aliases.get(n2)===e;for(const s of n2)
if(s!==void 0&&isActionKey(s,e))return true;return false}function diffLines(i,s){if(i===s)return;const e=i.split(`
`),t2=s.split(`
`),r2=Math.max(e.length,t2.length),f2=[];for(let n2=0;n2<r2;n2++)e[n2]!==t2[n2]&&f2.push(n2);return{lines:f2,numLinesBefore:e.length,numLinesAfter:t2.length,numLines:r2}}const R=globalThis.process.platform.
startsWith("win");const CANCEL_SYMBOL=Symbol("clack:cancel");function isCancel(e){return e===CANCEL_SYMBOL}function setRawMode(e,r2){const o2=e;o2.isTTY&&o2.setRawMode(r2)}function block({input:e=stdin,
output:r2=stdout,overwrite:o2=true,hideCursor:n2=true}={}){const s=f$1.createInterface({input:e,output:r2,prompt:"",tabSize:1});f$1.emitKeypressEvents(e,s),e instanceof ReadStream&&e.isTTY&&e.setRawMode(
true);const t2=(l,{name:i,sequence:p2})=>{const w=String(l);if(isActionKey([w,i,p2],"cancel")){n2&&r2.write(cursor.show),process.exit(0);return}if(!o2)return;const c2=i==="return"?0:-1,a2=i==="return"?
-1:0;f$1.moveCursor(r2,c2,a2,()=>{f$1.clearLine(r2,1,()=>{e.once("keypress",t2)})})};return n2&&r2.write(cursor.hide),e.once("keypress",t2),()=>{e.off("keypress",t2),n2&&r2.write(cursor.show),e instanceof
ReadStream&&e.isTTY&&!R&&e.setRawMode(false),s.terminal=false,s.close()}}const getColumns=e=>"columns"in e&&typeof e.columns=="number"?e.columns:80,getRows=e=>"rows"in e&&typeof e.rows=="number"?e.rows:
20;function wrapTextWithPrefix(e,r2,o2,n2=o2,s=o2,t2){const l=getColumns(e??stdout),i=x(o2);return wrapAnsi(r2,l-i,{hard:true,trim:false}).split(`
`).map((c2,a2,g2)=>{const m2=t2?t2(c2,a2):c2;return a2===0?`${n2}${m2}`:a2===g2.length-1?`${s}${m2}`:`${o2}${m2}`}).join(`
`)}function runValidation(e,a2){if("~standard"in e){const n2=e["~standard"].validate(a2);return n2 instanceof Promise?n2.then(r2=>r2.issues?.at(0)?.message):n2.issues?.at(0)?.message}return e(a2)}let C$1=class C{input;output;_abortSignal;rl;opts;_render;_track=false;_prevFrame="";_subscribers=new Map;_cursor=0;state="\
initial";error="";value;userInput="";get accessible(){return isAccessible(this.opts.accessible)}constructor(t2,e=true){const{input:i=external_node_process_.stdin,output:s=external_node_process_.stdout,
render:r2,signal:n2,...o2}=t2;this.opts=o2,this.onKeypress=this.onKeypress.bind(this),this.close=this.close.bind(this),this.render=this.render.bind(this),this._render=r2.bind(this),this._track=e,this.
_abortSignal=n2,this.input=i,this.output=s}unsubscribe(){this._subscribers.clear()}setSubscriber(t2,e){const i=this._subscribers.get(t2)??[];i.push(e),this._subscribers.set(t2,i)}on(t2,e){this.setSubscriber(
t2,{cb:e})}once(t2,e){this.setSubscriber(t2,{cb:e,once:true})}emit(t2,...e){const i=this._subscribers.get(t2)??[],s=[];for(const r2 of i)r2.cb(...e),r2.once&&s.push(()=>i.splice(i.indexOf(r2),1));for(const r2 of s)
r2()}prompt(){return new Promise(t2=>{if(this._abortSignal){if(this._abortSignal.aborted)return this.state="cancel",this.close(),t2(CANCEL_SYMBOL);this._abortSignal.addEventListener("abort",()=>{this.
state="cancel",this.close()},{once:true})}this.rl=external_node_readline_.createInterface({input:this.input,tabSize:2,prompt:"",escapeCodeTimeout:50,terminal:true}),this.rl.prompt(),this.opts.initialUserInput!==
void 0&&this._setUserInput(this.opts.initialUserInput,true),this.input.on("keypress",this.onKeypress),setRawMode(this.input,true),this.output.on("resize",this.render),this.render(),this.once("submit",
()=>{this.output.write(dist_cursor.show),this.output.off("resize",this.render),setRawMode(this.input,false),t2(this.value)}),this.once("cancel",()=>{this.output.write(dist_cursor.show),this.output.off(
"resize",this.render),setRawMode(this.input,false),t2(CANCEL_SYMBOL)})})}_isActionKey(t2,e){return t2==="	"}_shouldSubmit(t2,e){return true}_setValue(t2){this.value=t2,this.emit("value",this.value)}_setUserInput(t2,e){
this.userInput=t2??"",this.emit("userInput",this.userInput),e&&this._track&&this.rl&&(this.rl.write(this.userInput),this._cursor=this.rl.cursor)}_clearUserInput(){this.rl?.write(null,{ctrl:true,name:"\
u"}),this._setUserInput("")}async onKeypress(t2,e){if(this.state!=="validating"){if(this._track&&e.name!=="return"&&(e.name&&this._isActionKey(t2,e)&&this.rl?.write(null,{ctrl:true,name:"h"}),this._cursor=
this.rl?.cursor??0,this._setUserInput(this.rl?.line)),this.state==="error"&&(this.state="active"),e?.name&&(!this._track&&settings.aliases.has(e.name)&&this.emit("cursor",settings.aliases.get(e.name)),
settings.actions.has(e.name)&&this.emit("cursor",e.name)),t2&&(t2.toLowerCase()==="y"||t2.toLowerCase()==="n")&&this.emit("confirm",t2.toLowerCase()==="y"),this.emit("key",t2,e),e?.name==="return"&&this.
_shouldSubmit(t2,e)){if(this.opts.validate){const i=runValidation(this.opts.validate,this.value);let s;i instanceof Promise?(this.state="validating",this.render(),s=await i):s=i,s&&(this.error=s instanceof
Error?s.message:s,this.state="error",this.rl?.write(this.userInput))}this.state!=="error"&&(this.state="submit")}isActionKey([t2,e?.name,e?.sequence],"cancel")&&(this.state="cancel"),(this.state==="su\
bmit"||this.state==="cancel")&&this.emit("finalize"),this.render(),(this.state==="submit"||this.state==="cancel")&&this.close()}}close(){this.input.unpipe(),this.input.removeListener("keypress",this.onKeypress),
this.output.write(`
`),setRawMode(this.input,false),this.rl?.close(),this.rl=void 0,this.emit(`${this.state}`,this.value),this.unsubscribe()}restoreCursor(){const t2=main_wrapAnsi(this._prevFrame,getColumns(this.output),
{hard:true,trim:false}).split(`
`).length-1;this.output.write(dist_cursor.move(-999,t2*-1))}render(){const t2=main_wrapAnsi(this._render(this)??"",getColumns(this.output),{hard:true,trim:false});if(t2!==this._prevFrame){if(this.state===
"initial")this.output.write(dist_cursor.hide);else{const e=diffLines(this._prevFrame,t2),i=getRows(this.output);if(this.restoreCursor(),e){const s=Math.max(0,e.numLinesAfter-i),r2=Math.max(0,e.numLinesBefore-
i);let n2=e.lines.find(o2=>o2>=s);if(n2===void 0){this._prevFrame=t2;return}if(e.lines.length===1){this.output.write(dist_cursor.move(0,n2-r2)),this.output.write(erase.lines(1));const o2=t2.split(`
`);this.output.write(o2[n2]),this._prevFrame=t2,this.output.write(dist_cursor.move(0,o2.length-n2-1));return}else if(e.lines.length>1){if(s<r2)n2=s;else{const h2=n2-r2;h2>0&&this.output.write(dist_cursor.
move(0,h2))}this.output.write(erase.down());const m2=t2.split(`
`).slice(n2);this.output.write(m2.join(`
`)),this._prevFrame=t2;return}}this.output.write(erase.down())}this.output.write(t2),this.state==="initial"&&(this.state="active"),this._prevFrame=t2}}};function p$1(l,e){if(l===void 0||e.length===0)return 0;
const i=e.findIndex(s=>s.value===l);return i!==-1?i:0}function m(l,e){return(e.label??String(e.value)).toLowerCase().includes(l.toLowerCase())}function g(l,e){if(e)return l?e:e[0]}let T$1=class T extends C$1{filteredOptions;multiple;isNavigating=false;selectedValues=[];focusedValue;#e=0;#s="";#t;#i;#n;#l;get cursor(){
return this.#e}get userInputWithCursor(){if(!this.userInput)return(0,external_node_util_.styleText)(["inverse","hidden"],"_");if(this._cursor>=this.userInput.length)return`${this.userInput}\u2588`;const e=this.
userInput.slice(0,this.cursor),t2=this.userInput.slice(this.cursor,this.cursor+1),i=this.userInput.slice(this.cursor+1);return`${e}${(0,external_node_util_.styleText)("inverse",t2)}${i}`}get options(){
return typeof this.#i=="function"?this.#i():this.#i}constructor(e){super(e),this.#i=e.options,this.#n=e.placeholder,this.#l=e.completeOnTab===true;const t2=this.options;this.filteredOptions=[...t2],this.
multiple=e.multiple===true,this.#t=typeof e.options=="function"?e.filter:e.filter??m;let i;if(e.initialValue&&Array.isArray(e.initialValue)?this.multiple?i=e.initialValue:i=e.initialValue.slice(0,1):!this.
multiple&&this.options.length>0&&(i=[this.options[0]?.value]),i)for(const s of i){const n2=t2.findIndex(r2=>r2.value===s);n2!==-1&&(this.toggleSelected(s),this.#e=n2)}this.focusedValue=this.options[this.#e]?.
value,this.on("key",(s,n2)=>this.#u(s,n2)),this.on("userInput",s=>this.#o(s))}_isActionKey(e,t2){return e==="	"||this.multiple&&this.isNavigating&&t2.name==="space"&&e!==void 0&&e!==""}#u(e,t2){const i=t2.
name==="up",s=t2.name==="down",n2=t2.name==="return",r2=this.userInput===""||this.userInput==="	",u2=this.#n,d=this.options,c2=u2!==void 0&&u2!==""&&d.some(o2=>!o2.disabled&&(this.#t?this.#t(u2,o2):true));
if(t2.name==="tab"&&r2&&c2){this.userInput==="	"&&this._clearUserInput(),this._setUserInput(u2,true),this.isNavigating=false;return}if(t2.name==="tab"&&this.#l&&!this.multiple&&this.focusedValue!==void 0){
const o2=String(this.focusedValue);this._clearUserInput(),this._setUserInput(o2,true),this.isNavigating=false;return}i||s?(this.#e=findCursor(this.#e,i?-1:1,this.filteredOptions),this.focusedValue=this.
filteredOptions[this.#e]?.value,this.multiple||(this.selectedValues=[this.focusedValue]),this.isNavigating=true):n2?this.value=g(this.multiple,this.selectedValues):this.multiple?this.focusedValue!==void 0&&
(t2.name==="tab"||this.isNavigating&&t2.name==="space")?this.toggleSelected(this.focusedValue):this.isNavigating=false:(this.focusedValue&&(this.selectedValues=[this.focusedValue]),this.isNavigating=false)}deselectAll(){
this.selectedValues=[]}toggleSelected(e){this.filteredOptions.length!==0&&(this.multiple?this.selectedValues.includes(e)?this.selectedValues=this.selectedValues.filter(t2=>t2!==e):this.selectedValues=
[...this.selectedValues,e]:this.selectedValues=[e])}#o(e){if(e!==this.#s){this.#s=e;const t2=this.options;e&&this.#t?this.filteredOptions=t2.filter(n2=>this.#t?.(e,n2)):this.filteredOptions=[...t2];const i=p$1(
this.focusedValue,this.filteredOptions);this.#e=findCursor(i,0,this.filteredOptions);const s=this.filteredOptions[this.#e];s&&!s.disabled?this.focusedValue=s.value:this.focusedValue=void 0,this.multiple||
(this.focusedValue!==void 0?this.toggleSelected(this.focusedValue):this.deselectAll())}}};class r extends C$1{get cursor(){return this.value?0:1}get _value(){return this.cursor===0}constructor(t2){super(
t2,false),this.value=!!t2.initialValue,this.on("userInput",()=>{this.value=this._value}),this.on("confirm",i=>{this.output.write(dist_cursor.move(0,-1)),this.value=i,this.state="submit",this.close()}),
this.on("cursor",()=>{this.value=!this.value})}}const _={Y:{type:"year",len:4},M:{type:"month",len:2},D:{type:"day",len:2}};function M(r2){return[...r2].map(t2=>_[t2])}function P(r2){const i=new Intl.
DateTimeFormat(r2,{year:"numeric",month:"2-digit",day:"2-digit"}).formatToParts(new Date(2e3,0,15)),s=[];let n2="/";for(const e of i)e.type==="literal"?n2=e.value.trim()||e.value:(e.type==="year"||e.type===
"month"||e.type==="day")&&s.push({type:e.type,len:e.type==="year"?4:2});return{segments:s,separator:n2}}function p(r2){return Number.parseInt((r2||"0").replace(/_/g,"0"),10)||0}function f(r2){return{year:p(
r2.year),month:p(r2.month),day:p(r2.day)}}function c$1(r2,t2){return new Date(r2||2001,t2||1,0).getDate()}function b(r2){const{year:t2,month:i,day:s}=f(r2);if(!t2||t2<0||t2>9999||!i||i<1||i>12||!s||s<
1)return;const n2=new Date(Date.UTC(t2,i-1,s));if(!(n2.getUTCFullYear()!==t2||n2.getUTCMonth()!==i-1||n2.getUTCDate()!==s))return{year:t2,month:i,day:s}}function C(r2){const t2=b(r2);return t2?new Date(
Date.UTC(t2.year,t2.month-1,t2.day)):void 0}function T(r2,t2,i,s){const n2=i?{year:i.getUTCFullYear(),month:i.getUTCMonth()+1,day:i.getUTCDate()}:null,e=s?{year:s.getUTCFullYear(),month:s.getUTCMonth()+
1,day:s.getUTCDate()}:null;return r2==="year"?{min:n2?.year??1,max:e?.year??9999}:r2==="month"?{min:n2&&t2.year===n2.year?n2.month:1,max:e&&t2.year===e.year?e.month:12}:{min:n2&&t2.year===n2.year&&t2.
month===n2.month?n2.day:1,max:e&&t2.year===e.year&&t2.month===e.month?e.day:c$1(t2.year,t2.month)}}class U extends C$1{#i;#o;#t;#h;#u;#e={segmentIndex:0,positionInSegment:0};#n=true;#s=null;inlineError="";get segmentCursor(){
return{...this.#e}}get segmentValues(){return{...this.#t}}get segments(){return this.#i}get separator(){return this.#o}get formattedValue(){return this.#l(this.#t)}#l(t2){return this.#i.map(i=>t2[i.type]).
join(this.#o)}#r(){this._setUserInput(this.#l(this.#t)),this._setValue(C(this.#t)??void 0)}constructor(t2){const i=t2.format?{segments:M(t2.format),separator:t2.separator??"/"}:P(t2.locale),s=t2.separator??
i.separator,n2=t2.format?M(t2.format):i.segments,e=t2.initialValue??t2.defaultValue,m2=e?{year:String(e.getUTCFullYear()).padStart(4,"0"),month:String(e.getUTCMonth()+1).padStart(2,"0"),day:String(e.getUTCDate()).
padStart(2,"0")}:{year:"____",month:"__",day:"__"},o2=n2.map(a2=>m2[a2.type]).join(s);super({...t2,initialUserInput:o2},false),this.#i=n2,this.#o=s,this.#t=m2,this.#h=t2.minDate,this.#u=t2.maxDate,this.#r(),
this.on("cursor",a2=>this.#f(a2)),this.on("key",(a2,u2)=>this.#y(a2,u2)),this.on("finalize",()=>this.#p(t2))}#a(){const t2=Math.max(0,Math.min(this.#e.segmentIndex,this.#i.length-1)),i=this.#i[t2];if(i)
return this.#e.positionInSegment=Math.max(0,Math.min(this.#e.positionInSegment,i.len-1)),{segment:i,index:t2}}#m(t2){this.inlineError="",this.#s=null;const i=this.#a();i&&(this.#e.segmentIndex=Math.max(
0,Math.min(this.#i.length-1,i.index+t2)),this.#e.positionInSegment=0,this.#n=true)}#d(t2){const i=this.#a();if(!i)return;const{segment:s}=i,n2=this.#t[s.type],e=!n2||n2.replace(/_/g,"")==="",m2=Number.
parseInt((n2||"0").replace(/_/g,"0"),10)||0,o2=T(s.type,f(this.#t),this.#h,this.#u);let a2;e?a2=t2===1?o2.min:o2.max:a2=Math.max(Math.min(o2.max,m2+t2),o2.min),this.#t={...this.#t,[s.type]:a2.toString().
padStart(s.len,"0")},this.#n=true,this.#s=null,this.#r()}#f(t2){if(t2)switch(t2){case"right":return this.#m(1);case"left":return this.#m(-1);case"up":return this.#d(1);case"down":return this.#d(-1)}}#y(t2,i){
if(i?.name==="backspace"||i?.sequence==="\x7F"||i?.sequence==="\b"||t2==="\x7F"||t2==="\b"){this.inlineError="";const n2=this.#a();if(!n2)return;if(!this.#t[n2.segment.type].replace(/_/g,"")){this.#m(
-1);return}this.#t[n2.segment.type]="_".repeat(n2.segment.len),this.#n=true,this.#e.positionInSegment=0,this.#r();return}if(i?.name==="tab"){this.inlineError="";const n2=this.#a();if(!n2)return;const e=i.
shift?-1:1,m2=n2.index+e;m2>=0&&m2<this.#i.length&&(this.#e.segmentIndex=m2,this.#e.positionInSegment=0,this.#n=true);return}if(t2&&/^[0-9]$/.test(t2)){const n2=this.#a();if(!n2)return;const{segment:e}=n2,
m2=!this.#t[e.type].replace(/_/g,"");if(this.#n&&this.#s!==null&&!m2){const h2=this.#s+t2,d={...this.#t,[e.type]:h2},g2=this.#g(d,e);if(g2){this.inlineError=g2,this.#s=null,this.#n=false;return}this.inlineError=
"",this.#t[e.type]=h2,this.#s=null,this.#n=false,this.#r(),n2.index<this.#i.length-1&&(this.#e.segmentIndex=n2.index+1,this.#e.positionInSegment=0,this.#n=true);return}this.#n&&!m2&&(this.#t[e.type]="\
_".repeat(e.len),this.#e.positionInSegment=0),this.#n=false,this.#s=null;const o2=this.#t[e.type],a2=o2.indexOf("_"),u2=a2>=0?a2:Math.min(this.#e.positionInSegment,e.len-1);if(u2<0||u2>=e.len)return;let l=o2.
slice(0,u2)+t2+o2.slice(u2+1),D=false;if(u2===0&&o2==="__"&&(e.type==="month"||e.type==="day")){const h2=Number.parseInt(t2,10);l=`0${t2}`,D=h2<=(e.type==="month"?1:2)}if(e.type==="year"&&(l=(o2.replace(
/_/g,"")+t2).padStart(e.len,"_")),!l.includes("_")){const h2={...this.#t,[e.type]:l},d=this.#g(h2,e);if(d){this.inlineError=d;return}}this.inlineError="",this.#t[e.type]=l;const y=l.includes("_")?void 0:
b(this.#t);if(y){const{year:h2,month:d}=y,g2=c$1(h2,d);this.#t={year:String(Math.max(0,Math.min(9999,h2))).padStart(4,"0"),month:String(Math.max(1,Math.min(12,d))).padStart(2,"0"),day:String(Math.max(
1,Math.min(g2,y.day))).padStart(2,"0")}}this.#r();const S=l.indexOf("_");D?(this.#n=true,this.#s=t2):S>=0?this.#e.positionInSegment=S:a2>=0&&n2.index<this.#i.length-1?(this.#e.segmentIndex=n2.index+1,
this.#e.positionInSegment=0,this.#n=true):this.#e.positionInSegment=Math.min(u2+1,e.len-1)}}#g(t2,i){const{month:s,day:n2}=f(t2);if(i.type==="month"&&(s<0||s>12))return settings.date.messages.invalidMonth;
if(i.type==="day"&&(n2<0||n2>31))return settings.date.messages.invalidDay(31,"any month")}#p(t2){const{year:i,month:s,day:n2}=f(this.#t);if(i&&s&&n2){const e=c$1(i,s);this.#t={...this.#t,day:String(Math.
min(n2,e)).padStart(2,"0")}}this.value=C(this.#t)??t2.defaultValue??void 0}}let u$1=class u extends C$1{options;cursor=0;#e;getGroupItems(t2){return this.options.filter(i=>i.group===t2)}isGroupSelected(t2){
const i=this.getGroupItems(t2),e=this.value;return e===void 0?false:i.every(s=>e.includes(s.value))}toggleValue(){const t2=this.options[this.cursor];if(t2!==void 0)if(this.value===void 0&&(this.value=
[]),t2.group===true){const i=t2.value,e=this.getGroupItems(i);this.isGroupSelected(i)?this.value=this.value.filter(s=>e.findIndex(r2=>r2.value===s)===-1):this.value=[...this.value,...e.map(s=>s.value)],
this.value=Array.from(new Set(this.value))}else{const i=this.value.includes(t2.value);this.value=i?this.value.filter(e=>e!==t2.value):[...this.value,t2.value]}}constructor(t2){super(t2,false);const{options:i}=t2;
this.#e=t2.selectableGroups!==false,this.options=Object.entries(i).flatMap(([e,s])=>[{value:e,group:true,label:e},...s.map(r2=>({...r2,group:e}))]),this.value=[...t2.initialValues??[]],this.cursor=Math.
max(this.options.findIndex(({value:e})=>e===t2.cursorAt),this.#e?0:1),this.on("key",(e,s)=>{s.name===void 0&&e==="\u3000"&&this.toggleValue()}),this.on("cursor",e=>{switch(e){case"left":case"up":{this.
cursor=this.cursor===0?this.options.length-1:this.cursor-1;const s=this.options[this.cursor]?.group===true;!this.#e&&s&&(this.cursor=this.cursor===0?this.options.length-1:this.cursor-1);break}case"dow\
n":case"right":{this.cursor=this.cursor===this.options.length-1?0:this.cursor+1;const s=this.options[this.cursor]?.group===true;!this.#e&&s&&(this.cursor=this.cursor===this.options.length-1?0:this.cursor+
1);break}case"space":this.toggleValue();break}})}};const o=new Set(["up","down","left","right"]);class h extends C$1{#t=false;#s;focused="editor";get userInputWithCursor(){if(this.state==="submit")return this.
userInput;const t2=this.userInput;if(this.cursor>=t2.length)return`${t2}\u2588`;const s=t2.slice(0,this.cursor),r2=t2.slice(this.cursor,this.cursor+1),i=t2.slice(this.cursor+1);return r2===`
`?`${s}\u2588
${i}`:`${s}${(0,external_node_util_.styleText)("inverse",r2)}${i}`}get cursor(){return this._cursor}#r(t2){if(this.userInput.length===0){this._setUserInput(t2);return}this._setUserInput(this.userInput.
slice(0,this.cursor)+t2+this.userInput.slice(this.cursor))}#i(t2){const s=this.value??"";switch(t2){case"up":this._cursor=findTextCursor(this._cursor,0,-1,s);return;case"down":this._cursor=findTextCursor(
this._cursor,0,1,s);return;case"left":this._cursor=findTextCursor(this._cursor,-1,0,s);return;case"right":this._cursor=findTextCursor(this._cursor,1,0,s);return}}_shouldSubmit(t2,s){if(this.#s)return this.
focused==="submit"?true:(this.#r(`
`),this._cursor++,false);const r2=this.#t;return this.#t=true,r2&&this.cursor===this.userInput.length?(this.userInput[this.cursor-1]===`
`&&(this._setUserInput(this.userInput.slice(0,this.cursor-1)+this.userInput.slice(this.cursor)),this._cursor--),true):(this.#r(`
`),this._cursor++,false)}constructor(t2){const s=t2.initialUserInput??t2.initialValue;super({...t2,initialUserInput:s},false),s!==void 0&&(this._cursor=s.length),this.#s=t2.showSubmit??false,this.on("\
key",(r2,i)=>{if(i?.name&&o.has(i.name)){this.#t=false,this.#i(i.name);return}if(r2==="	"&&this.#s){this.focused=this.focused==="editor"?"submit":"editor";return}if(i?.name!=="return"){if(this.#t=false,
i?.name==="backspace"&&this.cursor>0){this._setUserInput(this.userInput.slice(0,this.cursor-1)+this.userInput.slice(this.cursor)),this._cursor--;return}if(i?.name==="delete"&&this.cursor<this.userInput.
length){this._setUserInput(this.userInput.slice(0,this.cursor)+this.userInput.slice(this.cursor+1));return}r2&&(this.#s&&this.focused==="submit"&&(this.focused="editor"),this.#r(r2??""),this._cursor++)}}),
this.on("userInput",r2=>{this._setValue(r2)}),this.on("finalize",()=>{this.value||(this.value=t2.defaultValue),this.value===void 0&&(this.value="")})}}class a extends C$1{options;cursor=0;get _value(){
return this.options[this.cursor]?.value}get _enabledOptions(){return this.options.filter(e=>e.disabled!==true)}toggleAll(){const e=this._enabledOptions,i=this.value!==void 0&&this.value.length===e.length;
this.value=i?[]:e.map(t2=>t2.value)}toggleInvert(){const e=this.value;if(!e)return;const i=this._enabledOptions.filter(t2=>!e.includes(t2.value));this.value=i.map(t2=>t2.value)}toggleValue(){this.value===
void 0&&(this.value=[]);const e=this.value.includes(this._value);this.value=e?this.value.filter(i=>i!==this._value):[...this.value,this._value]}constructor(e){super(e,false),this.options=e.options,this.
value=[...e.initialValues??[]];const i=Math.max(this.options.findIndex(({value:t2})=>t2===e.cursorAt),0);this.cursor=this.options[i]?.disabled?findCursor(i,1,this.options):i,this.on("key",(t2,s)=>{s.name===
"a"&&this.toggleAll(),s.name==="i"&&this.toggleInvert(),s.name===void 0&&t2==="\u3000"&&this.toggleValue()}),this.on("cursor",t2=>{switch(t2){case"left":case"up":this.cursor=findCursor(this.cursor,-1,
this.options);break;case"down":case"right":this.cursor=findCursor(this.cursor,1,this.options);break;case"space":this.toggleValue();break}})}}class u extends C$1{_mask="\u2022";get cursor(){return this.
_cursor}get masked(){return this.userInput.replaceAll(/./g,this._mask)}get userInputWithCursor(){if(this.state==="submit"||this.state==="cancel")return this.masked;const t2=this.userInput;if(this.cursor>=
t2.length)return`${this.masked}${(0,external_node_util_.styleText)(["inverse","hidden"],"_")}`;const s=this.masked,r2=s.slice(0,this.cursor),i=s.slice(this.cursor,this.cursor+1),o2=s.slice(this.cursor+
1);return`${r2}${(0,external_node_util_.styleText)("inverse",i)}${o2}`}clear(){this._clearUserInput()}constructor({mask:t2,...s}){super(s),this._mask=t2??"\u2022",this.on("userInput",r2=>{this._setValue(
r2)}),this.on("finalize",()=>{this.value===void 0&&(this.value="")})}}let n$1=class n extends C$1{options;cursor=0;get _selectedValue(){return this.options[this.cursor]}changeValue(){const e=this._selectedValue;
this.value=e===void 0?void 0:e.value}constructor(e){super(e,false),this.options=e.options;const o2=this.options.findIndex(({value:s})=>s===e.initialValue),t2=o2===-1?0:o2;this.cursor=this.options[t2]?.
disabled?findCursor(t2,1,this.options):t2,this.changeValue(),this.on("cursor",s=>{switch(s){case"left":case"up":this.cursor=findCursor(this.cursor,-1,this.options);break;case"down":case"right":this.cursor=
findCursor(this.cursor,1,this.options);break}this.changeValue()})}};class c extends C$1{options;cursor=0;constructor(t2){super(t2,false),this.options=t2.options;const s=t2.caseSensitive===true,i=this.
options.map(({value:[e]})=>s?e:e?.toLowerCase()),n2=Math.max(i.indexOf(t2.initialValue),0);this.cursor=this.options[n2]?.disabled?0:n2,this.on("key",e=>{if(!e)return;const o2=s?e:e.toLowerCase();if(!i.
includes(o2))return;const r2=this.options.find(({value:[a2],disabled:u2})=>u2?false:s?a2===o2:a2?.toLowerCase()===o2);r2&&(this.value=r2.value,this.state="submit",this.emit("submit"))})}}class n extends C$1{get userInputWithCursor(){
if(this.state==="submit")return this.userInput;const t2=this.userInput;if(this.cursor>=t2.length)return`${this.userInput}\u2588`;const r2=t2.slice(0,this.cursor),s=t2.slice(this.cursor,this.cursor+1),
e=t2.slice(this.cursor+1);return`${r2}${(0,external_node_util_.styleText)("inverse",s)}${e}`}get cursor(){return this._cursor}constructor(t2){super({...t2,initialUserInput:t2.initialUserInput??t2.initialValue}),
this.on("userInput",r2=>{this._setValue(r2)}),this.on("finalize",()=>{this.value||(this.value=t2.defaultValue),this.value===void 0&&(this.value="")})}}})};;
