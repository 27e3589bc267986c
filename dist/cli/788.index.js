"use strict";exports.id=788;exports.ids=[788];exports.modules={3788:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__);__webpack_require__.d(
__webpack_exports__,{runInit:()=>runInit});var external_node_fs_=__webpack_require__(3024);var external_node_tty_=__webpack_require__(7066);var external_node_util_=__webpack_require__(7975);var external_node_util_namespaceObject=__webpack_require__.
t(external_node_util_,2);var collections=__webpack_require__(895);var base_encoding=__webpack_require__(5341);var problem=__webpack_require__(2469);var splice=__webpack_require__(5272);var blocks_plugin=__webpack_require__(
386);var markdown_document=__webpack_require__(2177);var markdown_markers=__webpack_require__(7649);var limits=__webpack_require__(1476);var base_lines=__webpack_require__(129);var paths=__webpack_require__(
2142);var update_block=__webpack_require__(2783);var parse=__webpack_require__(8021);var kind=__webpack_require__(8101);var lookup=__webpack_require__(3993);var config_settings=__webpack_require__(3204);
var mend=__webpack_require__(2288);var layout_layout=__webpack_require__(723);var reading_names=__webpack_require__(2330);var growing_gaps=__webpack_require__(1730);var wanted=__webpack_require__(1024);
;const[PICKED,SUBFOLDERS,WHOLE]=[0,1,2];function mayGainRows({outline,all},gaps){const leadsWithPath=item=>!/\S.*\|/.test(item.raw.line.margin.replace(/^\s*\|/,""))&&`/${item.path}`.endsWith(`/${(0,reading_names.
EJ)((0,layout_layout.lD)(item))}`);const isIndex=all.every(({path})=>/\.mdx?$/i.test(path));return all.every(item=>!item.entry||leadsWithPath(item))&&!isIndex&&(!outline.isFlat||gaps.length===1)}function patternsFor(shares,root,slash){
const leastBelow=new Map;for(const[folder,share]of shares)for(const above of folder===""?[]:(0,paths.tD)((0,paths.gN)(folder)))leastBelow.set(above,Math.min(share,leastBelow.get(above)??WHOLE));const covered=new Set;
return[...shares].flatMap(([folder,share])=>{if(share===PICKED||(0,paths.tD)(folder).some(at=>covered.has(at)))return[];const start=folder===root.path?"":(0,wanted.uo)(root,folder);if(share===SUBFOLDERS)
return`${start}/${slash}`;if(leastBelow.get(folder)!==WHOLE)return`${start}/*`;covered.add(folder);return start===""?"*":`${start}/**`})}function exceptionsFor(shares,root,slash){const exceptions=[...shares].
flatMap(([folder,share])=>{const start=folder===root.path?"":(0,wanted.uo)(root,folder);return share===WHOLE?[]:[`!${start}/*`,...share===SUBFOLDERS?[`${start}/${slash}`]:[]]});return["*",...exceptions]}
function completenessOf(layout,selection,mdx){const{gaps}=(0,growing_gaps.d)(layout,selection);if(layout.outline.isMarkup&&!mayGainRows(layout,gaps))return void 0;const isLeftOut=(0,wanted.iK)(layout);
function shareOf2({folder,lacking,lines}){if(lacking.some(({kind:kind2})=>kind2==="folder"))return PICKED;const hasFolder=lines.some(({entry})=>entry?.kind==="folder"||entry&&(0,paths.gN)(entry.path)!==
folder);const isWhole=lacking.every(isLeftOut)&&(lines.length>1||!hasFolder);return isWhole?WHOLE:hasFolder?SUBFOLDERS:PICKED}const shares=new Map;for(const gap of gaps.toSorted((a,b)=>(0,collections.
UF)(a.folder,b.folder)))shares.set(gap.folder,Math.min(shareOf2(gap),shares.get(gap.folder)??WHOLE));const having=share=>[...shares.keys()].filter(folder=>shares.get(folder)===share);const[each="",allBut=""]=[
patternsFor,exceptionsFor].map(write2=>write2(shares,layout.root,mdx?"*?/":"*/").join(","));const patterns=!layout.outline.isFlat&&allBut.length*2<each.length?allBut:each;const isFit=patterns!==""&&patterns.
length<limits.F.markerLength/2;return isFit?{patterns,whole:having(WHOLE),withSubfolders:having(SUBFOLDERS)}:void 0}var reading_read=__webpack_require__(8634);var keep=__webpack_require__(285);var containers=__webpack_require__(
5972);var fences=__webpack_require__(1294);var options_words=__webpack_require__(3938);;function markerText(words,mdx){return[mdx?"{/* tree":"<!-- tree",...words,mdx?"*/}":"-->"].join(" ")}function pathsToKeep({
layout:{root},verdicts,fates,former},source){const above=root.path===""?[]:(0,paths.tD)((0,paths.gN)(root.path));const wasHere=new Set(former);const kept=new Map;for(const item of verdicts.missing){const isFromAbove=!wasHere.
has(item)&&item.folder===root.path&&above.some(folder=>(0,lookup.w4)(source,(0,paths.Br)(root.path,item.path),folder));const isGuess=!fates.destinations.has(item)&&fates.evidence.get(item)?.certainty!==
"proven";if(kept.has(item.parent)&&item.parent)kept.set(item,void 0);else if(isFromAbove||isGuess)kept.set(item,(0,keep.m0)(item,fates))}return[...new Set(kept.values())].filter(path=>path!==void 0&&(0,
paths.FK)(root.path,path))}function openerFor(found,syntax,{settings}){const{layout,document,formerRoot,fates}=found;const from=(0,paths.gN)(document);const{root}=layout;const path=formerRoot===void 0&&
root.path===settings.defaultRoot(from)?[]:[(0,options_words.XW)((0,config_settings.A)(from,formerRoot??root.path))];const selection=settings.select({use:"block",from,path:`/${root.path}`,profile:void 0,
tags:[]});const kept=pathsToKeep(found,selection.source);const isMended=item=>!(0,paths.tD)((0,keep.m0)(item,fates)).some(at=>kept.includes(at));const{lines}=(0,mend.X)(layout,{...found.verdicts,missing:found.
verdicts.missing.filter(isMended)},{...fates,destinations:new Map([...fates.destinations].filter(([item])=>isMended(item)))},syntax);const mended=(0,reading_read.T)(syntax.read(lines),selection.source,
root);const complete=completenessOf(mended,selection,(0,markdown_document.zi)(document));const words=[...path,"--curated",...complete?[`--complete=${(0,options_words.XW)(complete.patterns)}`]:[],...kept.
map(one=>`--keep=${(0,options_words.XW)((0,keep.E0)(root,one))}`)];return{opener:markerText(words,(0,markdown_document.zi)(document)),kept,complete}}function wrap(excerpt,opener,{path,text},region){const{
start,end,prefix,kind:kind2,lines,fence}=excerpt;const lineBreak=(0,base_lines.pn)(text,start);const newLine=lineBreak+prefix;const blankLine=lineBreak+(0,containers.Fe)(prefix,"")+newLine;const closer=(0,
markdown_markers.Y4)({mdx:(0,markdown_document.zi)(path)});const marks=fence?.marks??(0,fences.Lt)((0,base_lines.b6)(lines));const opening=kind2==="unfenced"?`${marks}text${newLine}`:"";const closing=kind2===
"unfenced"||kind2==="unclosed"?newLine+marks:"";const isSpaced=(side,pattern)=>kind2==="code"||pattern.test(side);const before=isSpaced(text.slice(Math.max(0,start-200),start),/(?:^|[\r\n][ \t>]*[\r\n])[ \t>]*$/)||
/[^\s>]/.test(text.slice((0,base_lines.PT)(text,start),start))?"":newLine;const after=isSpaced(text.slice(end,end+200),/^[ \t]*(?:(?:\r\n?|\n)[ \t>]*)?(?:[\r\n]|$)/)?"":lineBreak+(0,containers.Fe)(prefix,
"");const head={start,end:start,text:before+opener+blankLine+opening};const foot={start:end,end,text:closing+blankLine+closer+after};if(!region)return[head,foot];const isBlankBetween=(from,to)=>!/[^\s>]/.
test(text.slice(from,to));const removed=({start:from,end:to})=>({start:from,end:to,text:""});return[...isBlankBetween(region.opener.end,start)?[{...head,start:region.opener.start}]:[removed(region.opener),
head],...isBlankBetween(end,region.closer.start)?[{...foot,end:region.closer.end}]:[foot,removed(region.closer)]]}var external_node_path_=__webpack_require__(6760);var phrases=__webpack_require__(7372);
var update_files=__webpack_require__(7497);var scan=__webpack_require__(8241);var options=__webpack_require__(4084);var drawing_syntax=__webpack_require__(2406);var follow=__webpack_require__(6900);var markup_syntax=__webpack_require__(
5765);var near=__webpack_require__(7878);var name_reader=__webpack_require__(4607);var prefixes=__webpack_require__(6948);var judge=__webpack_require__(9572);var trace=__webpack_require__(2879);;const MOST_ROOTS_TRIED=30;
const MOST_ROOTS_ASKED=2;function nameOn({name,line:{body}}){const text=body.slice((0,prefixes.E3)(body).icon.length);return(0,reading_names.EJ)(name?.text??text.slice(0,(0,reading_names.wU)(text)))}function byScore(one,other){
const score=({known,isNamed,isNearby})=>known.length+(isNamed&&known.length>0?1.5:0)+(isNearby?.25:0);return score(other)-score(one)}function pathsAbove({heading,lead}){const words=`${lead} ${heading}`.
match(/(?<=`)[^`\s]+(?=`)|[\w.@-]*\/[\w.@/-]*/g)??[];return words.map(reading_names.EJ).filter(Boolean)}function rootFinder(surroundings,entries){const{source,history}=surroundings;const byStem=(0,collections.
RZ)(()=>(0,collections.$z)(entries(),({name})=>(0,paths.Vc)(name).toLowerCase()));const lowerNamesIn=(0,collections.Bj)(folder=>new Set((0,lookup.s9)(source,folder).map(({name})=>name.toLowerCase())));
const named=name=>byStem().get((0,paths.Vc)(name).toLowerCase())??[];const parentsOf=(0,collections.Bj)(name=>[...new Set(named(name).map(({path})=>(0,paths.gN)(path)))].slice(0,1e3));function votedFor({
top}){const names=[...top,...top.flatMap(({children})=>children)].map(raw=>nameOn(raw).split("/",1)[0]??"");const votes=(0,collections.$z)([...new Set(names)].flatMap(parentsOf),String);return[...votes].
filter(([,voters])=>voters.length>1||votes.size<=MOST_ROOTS_ASKED||names.length<=2).sort((a,b)=>b[1].length-a[1].length).slice(0,MOST_ROOTS_TRIED).map(([folder])=>folder)}return(outline,from,excerpt,isPromising)=>{
const nearby=(0,paths.tD)(from);const first=outline.top[0]?nameOn(outline.top[0]):"";const above=pathsAbove(excerpt);function read(folder,moved2){const root=(0,lookup.w4)(source,folder);const isNearby=nearby.
includes(folder);if(root?.kind!=="folder"||(0,paths.Ee)(`${folder}/`)&&!isNearby)return[];const layout=(0,reading_read.T)(outline,source,{...root,name:(0,paths.Fl)(folder)});const verdicts=(0,judge._h)(
layout,source,surroundings);const label=(0,layout_layout.cM)(layout);const formerRoot=label&&moved2;const path=formerRoot??folder;const names=label&&(outline.top.length===1||!outline.isMarkup)&&(0,name_reader.
Q)(label)!==""?[(0,name_reader.Q)(label)]:above;const exact=verdicts.found.filter(item=>item.entry&&(0,paths.FK)(folder,item.path));const isNamed=names.some(name=>`/${path}`.endsWith(`/${name}`));const short=new Set(
verdicts.found);const alike=(isNearby||isNamed?layout.all:[]).filter(item=>!item.entry&&(short.has(item)||lowerNamesIn((0,paths.gN)(item.path)).has((0,paths.Fl)(item.path).toLowerCase())));return{layout,
verdicts,exact,former:[],known:[...exact,...alike],isNamed,isNamedWhole:names.some(name=>nearby.some(one=>(0,paths.cm)(one,name)===folder)),formerRoot,isNearby}}const isAbsolute=outline.isMarkup&&outline.
top.every(({line})=>/^[*`[]*\//.test(line.body));const labelled=[first,...above].flatMap(name=>[...nearby.map(folder=>(0,paths.cm)(folder,name)),...named((0,paths.Fl)(name)).slice(0,MOST_ROOTS_TRIED).
map(({path})=>path)]);const folders=new Set([...nearby,...isAbsolute?[]:[...labelled,...votedFor(outline)]]);const tried=[...folders].flatMap(folder=>read(folder)).sort(byScore);if(!isPromising(tried[0]?.
known.length??0))return[];const moved=(outline.top.length===1&&first!=="."?nearby:[]).flatMap(folder=>{const former=(0,paths.cm)(folder,first);const entry=(0,lookup.w4)(source,former)?void 0:(0,trace.
uP)(history,source,former)?.entry;return entry?read(entry.path,former):[]});const all=(0,collections.pD)([...tried,...moved],({layout})=>layout.root.path).sort(byScore);const asked=all.filter(({isNearby,
isNamed},at)=>isNearby||isNamed||at<MOST_ROOTS_ASKED);const pathsOf=({layout,formerRoot},{path})=>formerRoot===void 0?[path]:[path,(0,paths.cm)(formerRoot,(0,paths.Br)(layout.root.path,path))];history.
inBulk(asked.flatMap(rooted=>rooted.verdicts.missing.flatMap(item=>pathsOf(rooted,item))).map(path=>()=>history.departure(path,"full")));for(const rooted of asked){rooted.former=rooted.verdicts.missing.
filter(item=>pathsOf(rooted,item).some(path=>history.departure(path,"full")));rooted.known=[...new Set([...rooted.known,...rooted.former])]}return all.sort(byScore)}};const LAYOUT=/\bstru[ck]tur|estru|layout|organi[sz]ation|\bdirectories|\bfolders|структур|结构|結構|構成|構造|구조/i;
const ELSEWHERE=/\b(?:examples?|e\.g|sample|your|each|every|should|could|will|would|proposed|planned|generate[sd]|create[sd]|before|old|deprecated|legacy|removed)\b|пример|示例|例如|예시/i;
function namesLayout(words){return LAYOUT.test(words)}function wordsAbove({heading,lead}){return`${heading} ${lead}`.replace(/`[^`]*`|\]\([^)]*\)/g,"")}function isCalledLayout(excerpt){return namesLayout(
wordsAbove(excerpt))}function hedgeAbove(excerpt){return ELSEWHERE.exec(wordsAbove(excerpt))?.[0]};const DATA_LANGUAGES=/^\s*(?:(?:git|docker|npm)?ignore|diff|patch|mermaid|json5?|toml|csv|ini|http|sql|log)\b/i;
const SHELLS=/^\s*(?:(?:ba|z|fi)?sh|shell\S*|console|powershell|ps1?|cmd|bat)\b/i;const FIRST_WORD=/(?:^|\|)[^\p{L}\p{N}_./|]*([\p{L}\p{N}_./\\-]+)(?!\S* ?=)/gu;function leadingNames(lines,has){const nameIn=line=>[
...line.matchAll(FIRST_WORD)].find(([,word=""])=>word.split(/[/\\]/).some(has))?.[1]??[];return new Set(lines.flatMap(nameIn)).size}function isMost(items,test){return items.filter(test).length*2>items.
length}function everyRaw(raws){return raws.flatMap(raw=>[raw,...everyRaw(raw.children)])}function isLinkToPage(raw){const{text="",target=nameOn(raw)}=raw.name??{};const isPage=/\.(?:mdx?|rst|html|pdf)$/i.
test(target)&&!text.endsWith("/");return/^\W{0,6}\[.*\][([]/.test(raw.line.body)&&(isPage||/\s/.test(text))}function mayBeLayout(excerpt,{top,lines,connected,isMarkup}){const raws=everyRaw(top);if(raws.
length<2)return false;if(isMarkup)return!top.some(({line})=>/[\d[]/.test(line.connector))&&!isMost(raws,isLinkToPage);const texts=lines.map(({text})=>text.trim()).filter(Boolean);if(isMost(texts,text=>/^[|│┃+┌└├].*\S.*[|│┃+┐┘┤]$/.
test(text)))return false;if(isMost(raws,({line})=>new RegExp("\\d\\s?%|^\\S+\\s+\\([\\d,.]+\\s?\\p{L}+\\)\\s*$","u").test(line.body)))return false;if(raws.some(({line})=>/^(?:(?:GET|POST|PUT|PATCH|DELETE) +\/|\S*\/:\w)/.
test(line.body)))return false;const language=excerpt.fence?.info??"";const isYaml=/^\s*ya?ml\b/i.test(language)&&isMost(raws,({line})=>/^[\w.-]+:(?:\s|$)/.test(line.body));return connected||!(isYaml||
DATA_LANGUAGES.test(language))}function namesFiles({top,connected,isMarkup}){const raws=everyRaw(top);const paths2=raws.filter(({name,line})=>{const text=name?.text??line.body.slice((0,prefixes.E3)(line.
body).icon.length);const written=name?text:text.slice(0,(0,reading_names.wU)(text));return(0,reading_names.j8)(written)&&(0,reading_names.sh)(written,"")});const isNested=raws.some(({line,children})=>children.
length>0&&/^[^\s"'(]+[/\\](?:\s|$)/.test(line.body));return paths2.length>=2&&paths2.length*(connected?4:2)>=raws.length&&(connected||isNested||isMarkup===true)}function rowsOf({layout:{all,outline},known}){
const named=new Set(known);const isNote=item=>outline.isMarkup===true&&item.parent!==void 0&&!named.has(item)&&!(0,reading_names.j8)((0,layout_layout.lD)(item));return all.filter(item=>!item.isLabel&&
!item.isHeading&&!isNote(item))}function isSurvey({known}){return!isMost(known,({entry})=>entry?.kind==="file")||new Set(known.map(({path})=>(0,paths.gN)(path))).size===1}function isOtherText({fence},rows,isNested){
const head=item=>(0,layout_layout.lD)(item)+(0,layout_layout.B7)(item).split(/\s\s|\t|\s(?:#|\/\/|<-|-+>?\s)|[←—–]/,1).join();const isCode=item=>/\s--?[a-z]|\s[=|]\s|[;{(]$|\s\\$|^[\w$]+,$|^!/i.
test(head(item));const isRun=item=>/\S \S/.test(head(item))||item.entry?.kind!=="folder"&&/^\.\/|\.(?:sh|bat|ps1)$/.test((0,layout_layout.lD)(item));const isFigure=item=>/^[\s:|]*[\d.,]+\s?(?:%|[a-z]{1,2}\b|\s|$)|^\s*:\d/i.
test((0,layout_layout.B7)(item));return rows.some(isCode)||isMost(rows,isFigure)||!isNested&&SHELLS.test(fence?.info??"")&&isMost(rows,isRun)}function hasWordsBeside(markup,item){return new RegExp("\\p\
{L}","u").test((0,layout_layout.gA)(item).join().replace(markup,""))}function readsAsLayout(excerpt,rooted,isNamedPage){const{layout,verdicts,known}=rooted;const{outline,all}=layout;if(outline.connected)
return known.length>0||namesFiles(outline);const rows=rowsOf(rooted);const checked=new Set([...known,...verdicts.found,...verdicts.missing]);const names=rows.filter(item=>{const name=(0,layout_layout.
lD)(item);const isPath=(0,reading_names.j8)(name)||/^\S+\/\S+$/.test(name);return checked.has(item)||isPath||!(outline.isMarkup??/\s/.test(name))});const isRepeating=new Set(known.map(({path})=>path)).
size*4<=known.length*3;if(names.length*3<rows.length*2||known.length>1&&isRepeating)return false;const isNested=all.some(({children})=>children.length>0);const isExplained=item=>hasWordsBeside(/\[.{0,999}\]\([^)]*\)/g,
item);if(outline.isMarkup)return isNested||isMost(rows,isExplained)||isNamedPage&&namesLayout(excerpt.heading);const isAnnotated=rows.some(item=>(0,layout_layout.gA)(item).length>0&&!(0,layout_layout.
Pu)(item));const isProven=known.length>=(isNested||isAnnotated?2:3)&&known.length*2>=names.length;return!isOtherText(excerpt,all,isNested)&&(isProven||isNested&&namesFiles(outline))};function unknownOf({
verdicts,known}){const isKnown=new Set(known);return verdicts.missing.filter(item=>!isKnown.has(item))}const MANY_NAMES=10;function standsElsewhere(found){const{page,document,layout}=found;if(page==="\
front"||page==="named")return void 0;if(page==="other")return"it is not on a front page";const isOwn=page==="sample"&&(0,kind.B4)(document)&&(0,kind.zT)(layout.root.path);return isOwn&&unknownOf(found).
length===0?void 0:"its page is a template or an example"}function proofNeeded({known,excerpt,isNearby,isNamed,page,layout}){const isList=layout.outline.isMarkup===true;const isCalled=isCalledLayout(excerpt)||
page==="named";if(!isCalled&&!isList&&excerpt.isInSection&&known.length<MANY_NAMES)return MANY_NAMES;if(known.every(({path})=>(0,near.Jx)((0,paths.Fl)(path))))return 4;return isCalled&&(isNearby||isNamed)&&
known.length>=5?1:2}function isLittleKnown(found){const[known,unknown]=[found.known.length,unknownOf(found)];const needed=proofNeeded(found);const isProven=({length})=>known>=Math.max(2,length*needed);
const isLost=item=>needed===MANY_NAMES||!found.fates().destinations.has(item);return isProven(unknown)||isProven(unknown.filter(isLost))?void 0:`only ${known} of its ${known+unknown.length} names are \
here or in history`}function namesAnotherRoot({layout,isNamed,isNearby}){const label=(0,layout_layout.cM)(layout);const name=label?(0,name_reader.Q)(label):"";const{path}=layout.root;if(name===""||isNamed||
/\s/.test(name)&&!name.includes("/"))return void 0;const isPlaceholder=(0,reading_names.gZ)(name)!==void 0&&!/root|repo|home/i.test(name);const isAbsolute=label!==void 0&&/^[~/].*\/./.test((0,layout_layout.
lD)(label));const isRepository=!isPlaceholder&&!isAbsolute&&!/^\./.test(name)&&!(0,near.Jx)(name.split("/",1).join());const isRight=path===""?isRepository:isNearby&&name.endsWith(`/${path}`);return isRight?
void 0:`its root line, ${(0,phrases.TL)(name)}, is not the folder that it fits`}function isUnplaced(found){const{layout,isNearby,isNamed,formerRoot,rivals,exact,page}=found;const{path}=layout.root;if(isNearby)
return void 0;if((0,kind.zT)(path)&&!(isNamed&&formerRoot===void 0))return`it fits ${(0,phrases.TL)(path)}, which is a template or an example`;if(isNamed&&found.isNamedWhole)return void 0;const own=new Set(
exact.map(item=>item.path));const share=page==="named"?1:.7;const rival=rivals.find(other=>other.exact.filter(item=>!own.has(item.path)).length>=Math.max(2,own.size*share)&&(other.isNamed||!isNamed));
if(rival)return`it fits both ${(0,phrases.TL)(path)} and ${(0,phrases.TL)(rival.layout.root.path||".")}`;return isNamed||!layout.outline.isMarkup||page==="named"?void 0:`it fits ${(0,phrases.TL)(path)}\
, which the page does not name`}function isHedged({excerpt,layout,verdicts,exact,page}){const word=hedgeAbove(excerpt);const isTrue=!layout.outline.isMarkup&&verdicts.missing.length*10<=exact.length;return word===
void 0||isTrue||page==="named"?void 0:`${(0,phrases.TL)(word)} above it suggests an example, a plan or an old state`}function coverage({known,source}){const folder=(0,paths.tD)((0,paths.gN)(known[0]?.
path??"")).find(one=>known.every(({path})=>(0,paths.FK)(one,path)))??"";const covered=new Set(known.flatMap(({path})=>(0,paths.tD)(path)));const entries=(0,lookup.s9)(source,folder).filter(({name})=>!/^\.|^readme/i.
test(name));const kinds=new Set(entries.filter(({path})=>covered.has(path)).map(({kind:kind2})=>kind2));const wanted2=entries.filter(({kind:kind2})=>kinds.has(kind2));return wanted2.filter(({path})=>covered.
has(path)).length/wanted2.length}function isUncalledList({layout:{outline,all},excerpt}){const isFlat=!outline.connected&&all.every(({parent})=>!parent);return(outline.isMarkup===true||isFlat)&&!isCalledLayout(
excerpt)}function isSelection(found){const{layout,known,verdicts,page,isNamed,document}=found;if(!isUncalledList(found)||page==="named")return void 0;const names=new Set([...known,...verdicts.found,...verdicts.
missing]);const isAllNames=!layout.all.some(({isHeading})=>isHeading)&&rowsOf(found).filter(row=>!names.has(row)).length*2<=names.size;const home=(0,paths.gN)(document);const isGiven=isNamed||home!==""&&
known.every(({path})=>(0,paths.gN)(path)===home);const isWhole=isSurvey(found)&&coverage(found)>(known.length>2?.5:.9);const hasNotes=layout.all.some(item=>item.parent??hasWordsBeside(/`.*?`/g,item));
const isIndex=known.every(({path})=>/\.mdx?$/i.test(path));return isAllNames&&hasNotes&&!isIndex&&(isWhole||isGiven&&known.length-found.former.length>2)?void 0:"it picks some paths, and no heading cal\
ls it the layout"}function hasMarkup({excerpt:{kind:kind2,lines}}){const isMarked=kind2==="unfenced"&&lines.some(line=>/<br|\\$|\*\*|\]\(|&\w+;|`[^-]|\\_/.test(line));return isMarked?"it holds Markdow\
n and is not in a code block; put it in a fence":void 0}function doubtAbout(found){return hasMarkup(found)??isLittleKnown(found)??namesAnotherRoot(found)??isUnplaced(found)??isHedged(found)??isSelection(
found)??standsElsewhere(found)}function isWorthOffering(found){const{layout,known,page}=found;const count=known.length+Number(found.isNamed&&(0,layout_layout.cM)(layout)!==void 0);const isSparse=count<
3&&count*4<layout.all.length-1;if(isSparse||count<Math.max(2,unknownOf(found).length))return false;const isList=isUncalledList(found);const isLookUp=layout.top.some(({raw})=>/[\p{L}\p{N}]/u.test(raw.line.
margin));if(isLookUp&&(isList||!isSurvey(found)))return false;if(namesAnotherRoot(found))return known.length>=MANY_NAMES;if(page==="foreign")return layout.root.path===(0,paths.gN)(found.document);if(!isList)
return true;if(isUnplaced(found)&&!isMost(known,item=>(0,reading_names.j8)((0,layout_layout.lD)(item))))return false;return page!=="other"||isSurvey(found)&&known.length>2};function withoutAdvice(message){
return message.split(". ",1).join()}function examiner(project){const{repository,isGitignored}=project.settings;const{history}=repository;const{source}=repository.treeSource(options.zY);const entries=(0,
collections.RZ)(()=>(0,lookup.yO)(source,"",entry=>isGitignored(entry)||(0,paths.Ee)(entry.path)));const findRoots=rootFinder({source,history,isGitignored,isKept:()=>false},entries);const names=(0,collections.
RZ)(()=>new Set(entries().map(({name})=>name)));const has=name=>names().has((0,paths.Fl)(name));function trial({kind:kind2,lines},opener,document){const edge=kind2==="list"||kind2==="table"?"":"~".repeat(
20);const text=[opener,edge,...lines,edge,(0,markdown_markers.Y4)({mdx:(0,markdown_document.zi)(document)})].join("\n");const error=(0,blocks_plugin.qb)((0,markdown_document.lM)(document,text),project).
problems.find(({severity})=>severity==="error");return error&&withoutAdvice(error.message)}function fatesOf({layout,verdicts,known},page){const candidates=()=>entries().filter(({path})=>(0,paths.FK)(layout.
root.path,path));const missing=known.length>0?verdicts.missing:[];return(0,follow.y)(layout,missing,{source,history,page,candidates,isPartial:true})}function examine(excerpt,setting){const{document,page,
voucher}=setting;const isMarkup=excerpt.kind==="list"||excerpt.kind==="table";const isVouched=voucher==="user";const fewest=excerpt.kind==="list"?2:Math.max(2,excerpt.lines.length/5);if(page!=="front"&&
page!=="named"&&leadingNames(excerpt.lines,has)<fewest)return void 0;const folder=(0,paths.gN)(document);const syntax=isMarkup?(0,markup_syntax.A)(excerpt.lines,{folder,source,has,check:()=>void 0}):(0,
drawing_syntax.W)(String);const outline=syntax.read(excerpt.lines);if(!isVouched&&!mayBeLayout(excerpt,outline))return void 0;const isPromising=known=>isVouched||namesFiles(outline)||known>Number(!outline.
connected);const[best,...rivals]=findRoots(outline,folder,excerpt,isPromising);if(!best||!isVouched&&!readsAsLayout(excerpt,best,page==="named"))return void 0;const isSure=isVouched||voucher==="tool"&&
best.known.length>0;const fates=(0,collections.RZ)(()=>fatesOf(best,document));const found={...best,...setting,excerpt,rivals,source,fates};if(!isSure&&page!=="named"&&!isWorthOffering(found))return void 0;
const{found:here,missing}=best.verdicts;if(!isSure&&best.known.length+missing.length===0)return void 0;return{folder:best.layout.root.path,names:here.length+missing.length,stale:missing.length,reason:isSure?
void 0:doubtAbout(found),marker:(0,collections.RZ)(()=>{const opener=openerFor({...best,document,fates:fates()},syntax,project);return{...opener,error:trial(excerpt,opener.opener,document)}})}}return{
has,examine}}var not_ours=__webpack_require__(614);var content=__webpack_require__(3595);var contexts=__webpack_require__(8960);var fragment=__webpack_require__(3472);;const DRAWN=/^[\s│|┃]*(?:[├└┣┗]|[|`+\\]--\s*[\w.])/;
function inCode(lines,start,end){const{body}=(0,content.c)(lines);if(body)return body.lines.some(line=>line.includes("<a "))?[]:[{start,end,kind:"code",lines:body.lines,fence:body.fence}];const fence=(0,
fences.sv)(lines[0]??"");const inside=lines.slice(1,lines.findLastIndex(line=>!(0,base_lines.z3)(line))+1);const isWhole=fence&&!inside.slice(1).some((line,at)=>(0,base_lines.z3)(inside[at]??"")&&!DRAWN.
test(line));return isWhole?[{start,end,kind:"unclosed",lines:inside,fence}]:[]}function inParagraph(lines,starts){const piece=(kind2,from,to)=>({kind:kind2,start:starts[from]??0,end:(starts[to-1]??0)+
(lines[to-1]??"").length,lines:lines.slice(from,to)});const header=lines.findIndex((line,at)=>line.includes("|")&&(0,fragment.Eh)(lines,at));if(header>=0)return[piece("table",header,lines.length)];if(lines.
filter(line=>DRAWN.test(line)).length<2)return[];const first=lines.findIndex(line=>DRAWN.test(line));const hasRootLine=/^\S*[^\s:：]\s*$/.test(lines[first-1]??"");return[piece("unfenced",first-Number(
hasRootLine),lines.findLastIndex(line=>DRAWN.test(line))+1)]}function drawnPrefix(written,container){const unprefixed=(0,containers.Tz)(container);const drawn=written.slice(1).filter(line=>line.includes(
"|")||DRAWN.test(unprefixed(line)));let prefix=container;while(!drawn.every(line=>line.startsWith(prefix)))prefix=prefix.slice(0,-1);return prefix}function lastSentence(text){return text.slice(-400).trim().
split(new RegExp("(?<=[.!?\u3002])\\s+(?=\\P{Ll})","u")).at(-1)??""}function findExcerpts(root,{text}){const lists=(0,contexts.Ly)(root,({type})=>type==="list");const leaves=(0,contexts.Ly)(root,({type})=>[
"code","html","paragraph","heading"].includes(type));const place={heading:"",lead:"",section:0,isInSection:false};return[...lists,...leaves].sort((a,b)=>a.start-b.start).flatMap(({node,start,end})=>{const source=text.
slice(start,end).trimEnd();if(node.type==="heading"){Object.assign(place,{heading:source,lead:"",section:start,isInSection:place.heading!==""});return[]}const isIndentedList=node.type==="list"&&(0,base_lines.
z3)(text.slice((0,base_lines.PT)(text,start),start));const from=isIndentedList?(0,base_lines.PT)(text,start):start;const container=(0,containers.U2)(text,from);const written=(0,base_lines.uz)(text.slice(
from,start)+source);const prefix=node.type==="paragraph"?drawnPrefix(written,container):container;const unprefixed=(0,containers.Tz)(prefix);const lines=written.map((line,at)=>at===0?line:unprefixed(line));
let next=from;const starts=written.map((line,at)=>{const offset=next+line.length-(lines[at]??"").length;next=(0,base_lines.mt)(text,next+line.length);return offset});const pieces=node.type==="list"?[{
kind:"list",start:from,end:start+source.length,lines}]:node.type==="paragraph"?inParagraph(lines,starts).filter(piece=>prefix===container||piece.kind==="unfenced"&&piece.start>start):inCode(lines,start,
start+source.length);const excerpts=pieces.map(piece=>({...place,...piece,prefix,lead:piece.start>start?lastSentence(text.slice(start,piece.start)):place.lead}));if(!source.startsWith("<!--"))place.lead=
node.type==="paragraph"&&pieces.length===0?lastSentence(source):"";return excerpts})};const COMMENT=/^[ \t>]*(?:<!--(.{1,999})-->|\{\/\*(.{1,999})\*\/\}|\[(?:\/\/|comment)\]: (?:#|<>) \((.{1,999})\))[ \t]*$/gm;
const SWITCH=/ignore|lint/i;const ABOUT_TREES=/tree|dree|structure/i;const OPENS=/(?:\b|_)(?:start|begin)(?:\b|_)|^(?:automd:|doc-gen |docs )|^dir-?tree\b/i;const CLOSES=/(?:\b|_)(?:end|stop)(?:\b|_)|^\//i;
const MOST_LINES_BETWEEN=4;const PROGRAMS=[[/^automd/i,/automd/i],[/^(?:auto-generated-content|doc-gen|docs )/i,/markdown-magic|md-magic/i],[/dree/i,/ga-dree/i],[/readme-tree/i,/readme-tree/i]];function edgesIn(text,excerpts){
const code=excerpts.filter(({kind:kind2})=>kind2==="code");return[...text.matchAll(COMMENT)].flatMap(({0:line,1:html,2:mdx,3:label,index})=>{const words=(html??mdx??label??"").trim();const isEdge=(OPENS.
test(words)||CLOSES.test(words))&&!SWITCH.test(words)&&!code.some(({start,end})=>start<=index&&index<end);return isEdge?{start:index+line.search(/[^\s>]/),end:index+line.length,words}:[]})}function regionFinder(text,excerpts){
const edges=edgesIn(text,excerpts);const isLittle=between=>!/^\s*(?:```|~~~|#+ )/m.test(between)&&(between.match(/[^\s>].*/g)?.length??0)<=MOST_LINES_BETWEEN;return({start,end})=>{const at=(0,collections.
wE)(0,edges.length,index=>(edges[index]?.start??0)>=start);const[opener,closer]=[edges[at-1],edges[at]];if(!opener||!closer||!OPENS.test(opener.words)||!CLOSES.test(closer.words))return void 0;const isTree=ABOUT_TREES.
test(opener.words)&&[text.slice(opener.end,start),text.slice(end,closer.start)].every(isLittle);return{opener,closer,isTree}}}const SCRIPT=/(?:^|\/)(?:package\.json|makefile|justfile|taskfile\.ya?ml|\.husky\/[^/]+)$|\.(?:ya?ml|sh|bash|ps1|py|rb|[cm]?[jt]s|toml)$/i;
const MOST_SCRIPTS_READ=2e3;function mentionsOf({opener:{words}},repository){const literal=new RegExp(/^[^(]*/.exec(words)?.[0].trim().replace(/\W/g,"\\$&")??"","i");const mention=PROGRAMS.find(([marker])=>marker.
test(words))?.[1]??literal;const scripts=[...new Set(repository.paths())].filter(path=>SCRIPT.test(path)&&!(0,paths.Ee)(path)&&!/lock\./.test(path));return scripts.sort((a,b)=>a.split("/").length-b.split(
"/").length).slice(0,MOST_SCRIPTS_READ).filter(path=>mention.test((0,problem.J0)(()=>(0,lookup.xO)(repository.documents,"",path))?.toString()??""))};const FEWEST_PATHS=3;function depthOf(node){return node.
type==="heading"?node.depth:0}function findLayoutInProse(root,{path,text,placeAt},source){const headings=(0,contexts.Ly)(root,({type})=>type==="heading");const folders=(0,paths.tD)((0,paths.gN)(path));
const exists=name=>folders.some(folder=>(0,lookup.w4)(source(),(0,reading_names.EJ)(name),folder));const heading=headings.find(({node:own,start,end},at)=>{if(!namesLayout(text.slice(start,end)))return false;
const next=headings.slice(at+1).find(({node})=>depthOf(node)<=depthOf(own));const section=text.slice(end,next?.start);const names=[...new Set(section.match(/(?<=`)[^`\s]+(?=`)/g))].filter(reading_names.
j8);const here=names.filter(exists).length;return here>=FEWEST_PATHS&&here*2>names.length});return heading&&placeAt(heading.start)};function isReminder({opener,closer}){return!closer&&opener.profile===
void 0&&!/--(?:curated|complete|format|level|root|keep|collapse|describe)/.test(opener.words)}function isInBlock({start,end},block,text){const{opener,closer}=block;if(opener.offset>=start)return opener.
offset<end;return closer?start<closer.offset:!isReminder(block)&&!/[^\s>]/.test(text.slice(opener.lineEnd,start))}function excerptsAt(lines,all,{path,placeAt},problems){return lines.flatMap(line=>{const excerpt=all.
findLast(({start,end})=>placeAt(start).line<=line&&line<=placeAt(end).line);const message="Found no code block, list or table at this line that is not in a block already. Name a line of the layout.";if(!excerpt)
problems.push({severity:"error",message,place:{...(0,problem.GH)(path),line}});return excerpt??[]})}function isBeside({offset},all,at,text){const{section=0,end=0}=all[at]??{};const isBetweenOthers=offset>=
Math.max(section,all[at-1]?.end??0)&&offset<(all[at+1]?.start??Infinity);return isBetweenOthers&&!/^#{1,6} /m.test(text.slice(end,Math.max(end,offset)))}function remarksOn({kind:kind2},region,repository){
return[...kind2==="unfenced"?["put it in a fence"]:kind2==="unclosed"?["closed its fence"]:[],...region?[`replaced the markers of another tool, ${(0,phrases.TL)(region.opener.words)}`]:[],...(region?mentionsOf(
region,repository):[]).map(path=>`${path} still mentions that tool; remove it there`)]}function emptyRegions(markers,{text,placeAt,isMdx}){return markers.flatMap(({opener:{offset,lineEnd}},at)=>{const end=markers[at+
1]?.opener;if(!end||!(0,not_ours.jy)(end)||/[^\s>]/.test(text.slice(lineEnd,end.offset)))return[];const opener=markerText(["--level=2"],isMdx);const splices=[{start:offset,end:lineEnd,text:opener},{start:end.
offset,end:end.lineEnd,text:(0,markdown_markers.Y4)(end)}];const remarks=["replaced the markers of another tool"];const mark=()=>({opener,kept:[],splices,remarks});return{place:placeAt(offset),offset,
heading:"",folder:"",names:0,stale:0,mark}})}function searchDocument(document,{page,lines},settings,{examine,has},problems){const{path,text,placeAt}=document;const{repository}=settings;const isIdle=section=>leadingNames(
section,has)<2;const isFront=page==="front"||page==="named";const root=(0,parse.h)(document,"whole",isFront?void 0:isIdle);const marked=(0,collections.$z)((0,blocks_plugin.AP)(root,document,repository,
[]),block=>(0,not_ours.wL)(block,document,settings));const blocks=marked.get(false)??[];const reminders=new Set(blocks.filter(isReminder).map(({opener})=>opener));const all=findExcerpts(root,document).
filter(excerpt=>!blocks.some(block=>isInBlock(excerpt,block,text)));const named=lines&&excerptsAt(lines,all,document,problems);const regionAround=regionFinder(text,all);const search={found:[],left:[]};
let reached=0;all.forEach((excerpt,at)=>{if(excerpt.start<reached||named&&!named.includes(excerpt))return;const around=regionAround(excerpt);const region=around?.isTree?around:void 0;const voucher=named?
"user":region&&"tool";const finding=examine(excerpt,{document:path,page,voucher});if(!finding)return;const place=placeAt(excerpt.start);if(around&&!region&&page!=="named"){search.left.push({place,reason:`\
another tool writes this part, from ${(0,phrases.TL)(around.opener.words)} on`});return}reached=excerpt.end;const beside=[...reminders].filter(reminder=>isBeside(reminder,all,at,text));for(const reminder of beside)
reminders.delete(reminder);const words=beside.map(({offset})=>offset+text.slice(offset).search(/tree/i));const mark=()=>({...finding.marker(),splices:[...words.map(start=>({start,end:start,text:"$ "})),
...wrap(excerpt,finding.marker().opener,document,region)],remarks:[...remarksOn(excerpt,region,repository),...words.map(word=>`made the comment on line ${placeAt(word).line} plain text; as a marker, i\
t would draw a tree of its own`)]});const heading=excerpt.heading.replace(/^#+\s*|\s*\n[^]*/g,"");search.found.push({...finding,place,offset:excerpt.start,heading,mark})});if(!named)(0,collections.BC)(
search.found,emptyRegions(marked.get(true)??[],document));if(page!=="sample"&&page!=="foreign")search.prose=findLayoutInProse(root,document,()=>repository.treeSource(options.zY).source);return search}
;const OTHER_MARKUP=/\.(?:rst|rest|adoc|asciidoc|org|pod|rdoc|textile|tex|html?)$|(?:^|\/)readme(?:\.txt)?$/i;function whyGenerated({source}){return`its page is generated${source===void 0?"":` from ${(0,
phrases.TL)(source)}`}`}function filesToSearch(repository,choice,problems){const wantsVendored=choice.patterns.some(one=>(0,paths.Ee)(`${choice.from}/${one}/`));const files=(0,scan.k$)(repository,choice,
()=>true,problems).filter(({path})=>wantsVendored||!(0,paths.Ee)(path));const markdown=(0,collections.RZ)(()=>(0,update_files.P)(repository,{patterns:[],from:"",within:""},[]));const message="This fil\
e is not Markdown, so it cannot hold markers. Name a Markdown file.";for(const{path}of files)if(OTHER_MARKUP.test(path)&&!markdown().some(entry=>entry.path===path))problems.push({severity:"error",message,
place:(0,problem.GH)(path)});return(0,problem.Cs)(problems)?[]:files}function surveyRepository(repository,choice,named,progress){const project=(0,blocks_plugin.v8)(repository);repository.history.expectMany?.();
const[examine,pageOf]=[examiner(project),(0,kind.vb)(repository.documents)];const problems=[];const files=filesToSearch(repository,choice,problems);const isNarrowed=choice.patterns.length>0;const survey={
project,files,isNarrowed,found:[],left:[],problems};const asked=new Set(choice.patterns.map(one=>external_node_path_.posix.resolve("/",choice.from,one)));function search({path,text}){const lines=named.
get(path);const own=pageOf(path,text);const page=lines||asked.has(`/${path}`)||(0,paths.Ee)(path)?"named":own.kind;const mayHoldLayout=()=>(0,markdown_markers.B2)(text)||text.split(/^(?=##+ )/m).map(base_lines.
uz).some(section=>namesLayout(section[0]??"")||leadingNames(section,examine.has)>=2);if(page==="record"||page!=="front"&&page!=="named"&&!mayHoldLayout())return;const document=(0,markdown_document.lM)(
path,text);const{found,left,prose}=searchDocument(document,{page,lines},project.settings,examine,problems);survey.prose??=prose;(0,collections.BC)(survey.left,left);for(const one of found){const error=one.
reason===void 0&&page!=="generated"?one.mark().error:void 0;const{place}=one;if(page==="generated")survey.left.push({place,reason:whyGenerated(own)});else if(error===void 0)survey.found.push(one);else if(!lines)
survey.left.push({place,reason:error});else problems.push({severity:"error",message:`This cannot be adopted: ${error}.`,place})}}files.forEach((file,at)=>{progress(at,files.length);const refusals=[];(0,
problem.CD)(refusals,(0,problem.GH)(file.path),()=>{search(file)});for(const{place,message}of refusals)problems.push({severity:"warning",place,message:`Not searched for drawings: ${withoutAdvice(message)}\
.`})});return survey};const MOST_LINES=30;const FEWEST_LINES=4;const SIZES=[["--level=2"],["--level=2","-d"],["--level=1"],["--level=1","-d"]];const CLOSING=/li[cz]en[csz]|contribu|acknowledg|credits|thanks|authors?\b|citation|sponsor|contact|лиценз|许可|协议|贡献|ライセンス|라이선스/i;
function findReadme(documents){for(const folder of[".github","","docs"]){const readme=(0,lookup.s9)(documents,folder).find(({name})=>/^readme\.(?:md|markdown|mdx)$/i.test(name));const real=readme&&(0,
problem.J0)(()=>(0,lookup.LI)(documents,"",readme.path));if(real?.kind==="file")return real}return void 0}function placeForSection(document){const{text}=document;const nodes=(0,problem.J0)(()=>(0,parse.
h)(document,"whole"))?.children??[];const headings=nodes.filter(node=>node.type==="heading");const depth=headings.reduce((least,one,at)=>at>0||one.depth>1?Math.min(least,one.depth):least,6);const sections=headings.
filter((one,at)=>one.depth===depth&&(at>0||depth>1));const textOf=({position})=>text.slice(position?.start.offset,position?.end.offset);const closes=sections.map(heading=>CLOSING.test(textOf(heading)));
const last=closes.indexOf(true,sections.length>>1);const first=sections[closes.lastIndexOf(false,last)+1];if(last<0||!first)return{offset:text.length,depth:sections.length>0?depth:2};const isPart=node=>/^<(?:a [^>]*>(?:<\/a>)?$|!--(?!.*(?:\/|end\b)))/i.
test(textOf(node));const start=nodes.slice(0,nodes.indexOf(first)).findLastIndex(node=>!isPart(node))+1;return{offset:(0,base_lines.PT)(text,nodes[start]?.position?.start.offset??0),depth}}function sectionAdder(document){
const{offset,depth}=placeForSection(document);const[before,after]=[document.text.slice(0,offset),document.text.slice(offset)];const lineBreak=(0,base_lines.pn)(document.text,0);const endsInBreak=before===
""||/[\r\n]$/.test(before);const above=/^$|\n\r?\n$/.test(before)?0:endsInBreak?1:2;const below=after===""?Number(endsInBreak):2;return opener=>before+lineBreak.repeat(above)+[`${"#".repeat(depth)} La\
yout`,"",opener].join(lineBreak)+lineBreak.repeat(below)+after}function withNewFile(repository,name){return{...repository,treeSource(options2){const{source,origin}=repository.treeSource(options2);const top=[
...source.list("")??[],{name,path:name,kind:"file"}];return{origin,source:{...source,list:folder=>folder===""?top:source.list(folder)}}}}}function fileForFirstTree(documents,named){const readme=findReadme(
documents);const chosen=named.find(({path})=>path===readme?.path)??named[0];if(chosen)return chosen;if(readme)return{path:readme.path,bytes:documents.read(readme,limits.F.markdownBytes)};if(!(0,lookup.
w4)(documents,"README.md"))return{path:"README.md"};throw new problem.yo("README.md is not a file that can take a tree. Name one: `treekeeper init FILE`.")}function addFirstTree(project,named,problems){
const{settings}=project;const{documents}=settings.repository;const{path,bytes}=fileForFirstTree(documents,named);const other=bytes?void 0:[".github","","docs"].flatMap(folder=>(0,lookup.s9)(documents,
folder)).find(({name,kind:kind2})=>kind2!=="folder"&&/^readme(?:\.|$)/i.test(name));if(other){const message="This README is not Markdown, so it cannot hold a tree, and none was added. To put one in a \
Markdown file, run `treekeeper init FILE`.";problems.push({severity:"warning",message,place:(0,problem.GH)(other.path)});return void 0}const{text,encoding}=(0,base_encoding.JG)(bytes??Buffer.alloc(0));
const page=(0,kind.vb)(documents)(path,text);if(page.kind==="generated"&&named.length===0){const message=`No tree was added, since ${whyGenerated(page)}. To put one in another file, run \`treekeeper in\
it FILE\`.`;problems.push({severity:"warning",message,place:(0,problem.GH)(path)});return void 0}const root=settings.defaultRoot((0,paths.gN)(path))===""?[]:["/"];const withSection=sectionAdder((0,markdown_document.
lM)(path,text));const after=bytes?project:(0,blocks_plugin.v8)(withNewFile(settings.repository,path));const draw=tags2=>{const marked2=withSection(markerText([...root,...tags2],(0,markdown_document.zi)(
path)));return{marked:marked2,findings:(0,blocks_plugin.qb)((0,markdown_document.lM)(path,marked2),after)}};const{marked,findings}=draw(SIZES.find((tags2,at)=>{const lines=draw(tags2).findings.stale[0]?.
splice.text.match(/^[ │|]*[├└|`][─-]/gm)?.length??0;return lines<MOST_LINES&&(at===0||lines>=FEWEST_LINES)})??["--level=1",`--max-entries=${MOST_LINES-5}`]);if(findings.blocks===0){throw new problem.
yo("This file ends inside a code block, so no tree can follow. Close the block.",(0,problem.GH)(path))}(0,collections.BC)(problems,findings.problems);return{path,before:bytes,after:(0,base_encoding.rN)(
(0,update_block.r)(marked,findings.stale),encoding)}};function offsetAfter(splices,offset){return splices.filter(({start})=>start<offset).reduce((sum,{start,end,text})=>sum+text.length-(end-start),offset)}
function record(adoption,{path,text,bytes,encoding},layouts,{project}){const splices=layouts.flatMap(({marking})=>marking?.error===void 0?marking?.splices??[]:[]).sort((a,b)=>a.start-b.start);const updated=(0,
splice.U)(text,splices);if(layouts.length===0&&!(0,markdown_markers.B2)(updated))return;const document=(0,markdown_document.lM)(path,updated);for(const{marking,...found}of layouts){const start=(marking?.
splices??[]).reduce((at,one)=>Math.min(at,one.start),found.offset);const placeAfter=document.placeAt(offsetAfter(splices,start));const reason=marking?.error??found.reason??"you left it unticked";if(marking&&
marking.error===void 0)adoption.adopted.push({...found,...marking,placeAfter});else adoption.offered.push({...found,reason,placeAfter})}if(!(0,markdown_markers.B2)(updated))return;const findings=(0,problem.
J0)(()=>(0,blocks_plugin.qb)(document,project));adoption.blocks+=findings?.blocks??1;(0,collections.BC)(adoption.problems,findings?.problems??[]);if(updated===text)return;adoption.changes.push({path,before:bytes,
after:(0,base_encoding.rN)(updated,encoding)});(0,collections.BC)(adoption.stale,findings?.stale??[])}function planAdoption(survey,chosen){const{project,files,found,left,prose,isNarrowed}=survey;const problems=[
...survey.problems];const adoption={changes:[],adopted:[],offered:[],left,stale:[],blocks:0,problems};const byFile=(0,collections.$z)(found.map(one=>({...one,marking:chosen.has(one)?one.mark():void 0})),
({place})=>place.file);for(const file of files)record(adoption,file,byFile.get(file.path)??[],survey);const lacksLayout=adoption.blocks+found.length+left.length===0&&!(0,problem.Cs)(problems);if(lacksLayout&&
prose&&!isNarrowed){const message="This section gives the layout in sentences, which cannot be checked, so no tree was added. To add one all the same, run `treekeeper init FILE`.";problems.push({severity:"\
warning",message,place:prose})}else if(lacksLayout){(0,problem.CD)(problems,void 0,()=>{const change=addFirstTree(project,isNarrowed?files:[],problems);if(change)Object.assign(adoption,{changes:[change],
firstTree:change.path,blocks:1})})}return{...adoption,problems:(0,problem.w$)([...problems,...project.settings.problems])}}var plan=__webpack_require__(2361);var tags=__webpack_require__(3413);var version=__webpack_require__(
4846);;const WORKFLOW_PATH=".github/workflows/treekeeper.yml";const MAJOR_TAG=`v${parseInt(version.x)}`;const WORKFLOW=`name: treekeeper

on:
  push:
    branches: [BRANCH]
  pull_request:
  merge_group:
  issue_comment:
    types: [created]

permissions: {}

concurrency:
  group: \${{ github.workflow }}-\${{ github.event.comment.id || github.ref }}

jobs:
  check:
    if: github.event_name == 'pull_request' || github.event_name == 'merge_group'
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: OWNER/treekeeper@${MAJOR_TAG}
        with:
          mentions: true

  update:
    if: >-
      github.event_name == 'push' ||
      (github.event.issue.pull_request && startsWith(github.event.comment.body, '/tree update'))
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: OWNER/treekeeper@${MAJOR_TAG}
        with:
          mentions: true
`;const WORKFLOW_ADVICE='On a protected branch, and for an edit that is a guess, the workflow opens a pull request. For that, turn on "Allow GitHub Actions to create and approve pull requests" under S\
ettings > Actions > General.';function workflowToAdd(documents,raw){const present=(0,lookup.s9)(documents,".github/workflows");const runsUs=entry=>entry.kind==="file"&&/^[^#\n]*(?:uses:.*\btreekeeper|\btreekeeper (?:check|update))/im.
test(documents.read(entry,limits.F.configBytes)?.toString()??"");const isBlocked=[".github",".github/workflows"].some(path=>((0,lookup.w4)(documents,path)?.kind??"folder")!=="folder");if(isBlocked||(0,
lookup.w4)(documents,WORKFLOW_PATH)||present.some(runsUs))return void 0;const name=/^[a-z][\w./-]*$/i.test(raw)?raw:JSON.stringify(raw);return{path:WORKFLOW_PATH,after:Buffer.from(WORKFLOW.replace("BR\
ANCH",()=>name))}}function pathsToMend(repository){if(repository.hasWholeHistory?.()!==true)return void 0;const everyPage={patterns:[],from:"",within:""};const{edits}=(0,plan.r_)(repository,everyPage,
(0,tags.Yu)(["--mentions"],[]));return edits.flatMap(({blocks})=>blocks).filter(({mention})=>mention).length}var diff=__webpack_require__(6936);var update_invocation=__webpack_require__(8302);var write=__webpack_require__(
9789);var cli_arguments=__webpack_require__(4555);var visible=__webpack_require__(284);var describe=__webpack_require__(133);var terminal=__webpack_require__(8215);;const SCREEN_LINES=38;const MOST_FOLDERS_NAMED=3;
function placeOf(layout,dryRun=false){return dryRun?layout.place:layout.placeAfter}function sayJson(outcome){const{adopted=[],offered=[],left=[],changes=[],dryRun,problems}=outcome;const entryOf=layout=>{
const{heading,folder,names,stale}=layout;return{place:placeOf(layout,dryRun),heading,folder,names,stale}};const result={written:changes.length>0&&!dryRun,adopted:adopted.map(layout=>({...entryOf(layout),
opener:layout.opener})),offered:offered.map(layout=>({...entryOf(layout),reason:layout.reason})),left,files:changes.map(({path})=>path),mentions:outcome.mentions,problems};(0,terminal.cv)(JSON.stringify(
result,void 0,2))}function describeCompleteness({whole,withSubfolders}){const named=folders=>folders.length>MOST_FOLDERS_NAMED?`${folders.length} folders`:folders.map(folder=>`${folder||"."}/`).join("\
, ");const parts=[whole.length>0&&`all of ${named(whole)}`,withSubfolders.length>0&&`every subfolder of ${named(withSubfolders)}`];return`it shows ${parts.filter(Boolean).join(", and ")}, so --complet\
e draws new ones`}function init_report_remarksOn({remarks,kept,complete}){const lines=[...remarks];if(kept.length>0)lines.push(`history does not show what became of ${kept.join(", ")}, so --keep spare\
s ${kept.length===1?"that line":"those lines"}`);if(complete)lines.push(describeCompleteness(complete));return lines}function describeFirstRun(paths2){if(paths2===void 0)return"; without the whole his\
tory, there is no telling how many";const preview=paths2>0?", which `treekeeper check --mentions` shows":"";return`; its first run will mend ${(0,phrases.hS)(paths2,"path")}${preview}`}function additions({
firstTree,workflow,mentions,changes,dryRun},showPath){const added=path=>`${(0,visible.ko)(showPath(path))}: ${dryRun?"would add":"added"}`;const isNew=changes.some(({path,before})=>path===firstTree&&!before);
return[firstTree!==void 0&&`${added(firstTree)} a tree`,isNew&&"  the file is new and lists itself, so `git add` it before an update",workflow!==void 0&&`${added(workflow)} the workflow`,workflow!==void 0&&
`  it follows renames into links and sentences${describeFirstRun(mentions)}`].filter(line=>line!==false)}function nextSteps(outcome,showPath){const{offered,stale,workflow,changes,blocks,dryRun}=outcome;
const offer=offered[0]&&placeOf(offered[0],dryRun);const command=offer&&["treekeeper","init",`${(0,visible.ko)(showPath(offer.file))}:${offer.line}`];const isWritten=changes.length>0&&!dryRun;const steps=[
command&&`To adopt an offer, name its line: ${(0,phrases.q$)(command)}`,isWritten&&stale.length>0&&"Run `treekeeper update` to mend what is stale; `--keep=PATTERN` in a marker spares a line.",isWritten&&
workflow&&"In the workflow, replace OWNER with the account that hosts treekeeper.",isWritten&&workflow&&WORKFLOW_ADVICE,isWritten&&"Read `git diff`, and commit.",changes.length>0&&dryRun&&"To write th\
is, run it again without --dry-run."].filter(step=>typeof step==="string");const idle=blocks>0?"Nothing to do: this repository is set up.":"Nothing was written.";return[...changes.length===0?[idle]:[],
...steps.length>0?["","Next:",...steps.map(step=>`  ${step}`)]:[]]}function shareOf(lengths,room){const total=most2=>lengths.reduce((sum,length)=>sum+Math.min(length,most2+1),0);let most=room;while(most>
1&&total(most)>room)most--;return most}function sayReport(outcome,showPath,verbose){const{adopted,offered,left,stale,problems,dryRun}=outcome;const at=(place,text)=>`${(0,describe.df)(place,showPath)}\
: ${(0,visible.ko)(text)}`;const heads=adopted.map(one=>at(placeOf(one,dryRun),`${dryRun?"would adopt":"adopted"} as ${one.opener}`));const detailed=adopted.flatMap((one,index)=>[heads[index]??"",...init_report_remarksOn(
one).map(line=>`  ${(0,visible.ko)(line)}`)]);const others=[[offered.map(one=>at(placeOf(one,dryRun),`offered: ${one.reason}`)),"offered"],[left.map(({place,reason})=>at(place,`left: ${reason}`)),"lef\
t"],[stale.flatMap(describe.BA).map(({place,message})=>at(place,message)),"stale"]];const ending=[...additions(outcome,showPath),...nextSteps(outcome,showPath)];const lengths=[detailed,problems,...others.
map(([lines])=>lines)].map(one=>one.length);const most=verbose?Infinity:shareOf(lengths,SCREEN_LINES-ending.length);const shown=all=>all.length>most+1?all.slice(0,most):all;const rest=(all,noun)=>shown(
all)===all?[]:[`\u2026 and ${all.length-most} more ${noun}; --verbose lists all`];(0,terminal.xx)(shown(problems),showPath);rest(problems,"warnings").forEach(terminal.cc);const isBrief=shown(detailed)!==
detailed;const sections=[[isBrief?heads:detailed,"adopted"],...others];for(const[lines,noun]of sections)[...shown(lines),...rest(lines,noun)].forEach(terminal.cv);ending.forEach(terminal.cv)};const INTERRUPTED=130;
function defaultBranch(git){const nameOf=ref=>git?.tryRun(["symbolic-ref","--short",ref])?.toString().trim();const usual=()=>["main","master"].find(name=>git?.tryRun(["rev-parse","--verify",`refs/head\
s/${name}`]));return nameOf("refs/remotes/origin/HEAD")?.replace(/^origin\//,"")??usual()??nameOf("HEAD")??"main"}function splitLineNumbers(operands){const parts=operands.map(operand=>(0,external_node_fs_.
existsSync)(operand)?null:/^(.+?):(\d+)(?::\d+)?:?$/.exec(operand));const invocation=(0,update_invocation.J)(process.cwd(),operands.map((operand,at)=>parts[at]?.[1]??operand));const{workingCopy,choice}=invocation;
const named=new Map;parts.forEach((part,at)=>{const files=part?(0,update_files.P)(workingCopy,{...choice,patterns:choice.patterns.slice(at,at+1)},[]):[];for(const{path}of files)named.set(path,[...named.
get(path)??[],Number(part?.[2])])});return{invocation,named}}function canAsk(){const{CI,TERM}=process.env;return(0,external_node_tty_.isatty)(terminal.TF)&&(0,external_node_tty_.isatty)(terminal.UU)&&
!CI&&TERM!=="dumb"&&"styleText"in external_node_util_namespaceObject}async function initialise({invocation,named},flags){const{workingCopy,choice,showPath}=invocation;const progress=(0,terminal.oz)();
const survey=surveyRepository(workingCopy,choice,named,(done,all)=>{progress.show(`Searching page ${done+1} of ${all}`)});progress.clear();const{found}=survey;const isAnswered=flags.has("--yes")||flags.
has("--json")||named.size>0;const sure=found.filter(({reason})=>reason===void 0);const chosen=isAnswered||!canAsk()||found.length===0||(0,problem.Cs)(survey.problems)?sure:await(await Promise.all([__webpack_require__.
e(789),__webpack_require__.e(368)]).then(__webpack_require__.bind(__webpack_require__,5368))).chooseLayouts(found,showPath);if(!chosen)return void 0;const adoption=planAdoption(survey,new Set(chosen));
const{problems}=adoption;const untracked=adoption.adopted.flatMap(({kept})=>kept).filter(path=>(0,lookup.w4)(workingCopy.untracked(),path));if(untracked.length>0){const message=`These are only untrack\
ed: ${untracked.map(phrases.TL).join(", ")}. Run \`git add\` on them, and take their \`--keep\` out.`;problems.push({severity:"warning",message})}const workflow=adoption.blocks>0?workflowToAdd(workingCopy.
documents,defaultBranch(workingCopy.git)):void 0;const changes=workflow?[...adoption.changes,workflow]:adoption.changes;const mentions=workflow&&pathsToMend(workingCopy);const dryRun=flags.has("--dry-\
run");if(!dryRun&&!(0,problem.Cs)(problems))(0,problem.CD)(problems,void 0,()=>{(0,write.h)(workingCopy.root,changes)});return{...adoption,changes,workflow:workflow?.path,mentions,dryRun}}async function runInit(args){
const{flags,tags:tags2,operands,problems}=(0,cli_arguments.W)(args,["--dry-run","--json","--verbose","--yes"]);const refuse=errors=>{if(flags.has("--json"))sayJson({problems:errors});else(0,terminal.xx)(
errors);return terminal.dc.error};for(const{flag}of tags2)problems.push({severity:"error",message:`\`init\` takes no tags, found ${(0,phrases.TL)(flag)}. Add it to the marker afterwards.`});const request=problems.
length===0&&(0,problem.CD)(problems,void 0,()=>splitLineNumbers(operands));if(!request)return refuse(problems);const{showPath}=request.invocation;const outcome=await initialise(request,flags);const isFailed=!outcome||
(0,problem.Cs)(outcome.problems);if(outcome&&flags.has("--json"))sayJson(isFailed?{problems:outcome.problems}:outcome);else if(isFailed){(0,terminal.xx)(outcome?.problems??[],showPath);(0,terminal.cc)(
"Nothing was written.")}else{if(outcome.dryRun)for(const change of outcome.changes)(0,terminal.bU)((0,diff.n)(change));sayReport(outcome,showPath,flags.has("--verbose"))}return!outcome?INTERRUPTED:isFailed?
terminal.dc.error:terminal.dc.fine}})};;
