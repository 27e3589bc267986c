"use strict";exports.id=371;exports.ids=[371];exports.modules={2371:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__);__webpack_require__.d(
__webpack_exports__,{runInit:()=>runInit});var external_node_fs_=__webpack_require__(3024);var external_node_tty_=__webpack_require__(7066);var external_node_util_=__webpack_require__(7975);var external_node_util_namespaceObject=__webpack_require__.
t(external_node_util_,2);var collections=__webpack_require__(895);var base_encoding=__webpack_require__(5341);var problem=__webpack_require__(2469);var splice=__webpack_require__(5272);var blocks_plugin=__webpack_require__(
386);var markdown_document=__webpack_require__(2177);var markdown_markers=__webpack_require__(7649);var limits=__webpack_require__(1476);var base_lines=__webpack_require__(129);var paths=__webpack_require__(
2142);var phrases=__webpack_require__(7372);var update_block=__webpack_require__(2783);var parse=__webpack_require__(8021);var pages_kind=__webpack_require__(445);var lookup=__webpack_require__(3993);
var config_settings=__webpack_require__(3908);var mend=__webpack_require__(2288);var layout_layout=__webpack_require__(723);var reading_names=__webpack_require__(2330);var growing_gaps=__webpack_require__(
1730);var wanted=__webpack_require__(1024);;const[PICKED,SUBFOLDERS,WHOLE]=[0,1,2];function mayGainRows({outline,all},gaps){const leadsWithPath=item=>!/\S.*\|/.test(item.raw.line.margin.replace(/^\s*\|/,
""))&&`/${item.path}`.endsWith(`/${(0,reading_names.EJ)((0,layout_layout.lD)(item))}`);const isIndex=all.every(({path})=>/\.mdx?$/i.test(path));return all.every(item=>!item.entry||leadsWithPath(item))&&
!isIndex&&(!outline.isFlat||gaps.length===1)}function patternsFor(shares,root,slash){const leastBelow=new Map;for(const[folder,share]of shares)for(const above of folder===""?[]:(0,paths.tD)((0,paths.gN)(
folder)))leastBelow.set(above,Math.min(share,leastBelow.get(above)??WHOLE));const covered=new Set;return[...shares].flatMap(([folder,share])=>{if(share===PICKED||(0,paths.tD)(folder).some(at=>covered.
has(at)))return[];const start=folder===root.path?"":(0,wanted.uo)(root,folder);if(share===SUBFOLDERS)return`${start}/${slash}`;if(leastBelow.get(folder)!==WHOLE)return`${start}/*`;covered.add(folder);
return start===""?"*":`${start}/**`})}function exceptionsFor(shares,root,slash){const exceptions=[...shares].flatMap(([folder,share])=>{const start=folder===root.path?"":(0,wanted.uo)(root,folder);return share===
WHOLE?[]:[`!${start}/*`,...share===SUBFOLDERS?[`${start}/${slash}`]:[]]});return["*",...exceptions]}function completenessOf(layout,selection,mdx){const{gaps}=(0,growing_gaps.d)(layout,selection);if(layout.
outline.isMarkup&&!mayGainRows(layout,gaps))return void 0;const isLeftOut=(0,wanted.iK)(layout);const isListOfFolders=layout.outline.isMarkup&&layout.all.every(({entry})=>!entry||entry.kind==="folder");
function shareOf({folder,lacking,lines}){if(lacking.some(({kind})=>kind==="folder"))return PICKED;const hasFolder=lines.some(({entry})=>entry?.kind==="folder"||entry&&(0,paths.gN)(entry.path)!==folder);
const wouldListFiles=!isListOfFolders&&(lines.length>1||!hasFolder);const isWhole=wouldListFiles&&lacking.every(isLeftOut);return isWhole?WHOLE:hasFolder?SUBFOLDERS:PICKED}const shares=new Map;for(const gap of gaps.
toSorted((a,b)=>(0,collections.UF)(a.folder,b.folder)))shares.set(gap.folder,Math.min(shareOf(gap),shares.get(gap.folder)??WHOLE));const having=share=>[...shares.keys()].filter(folder=>shares.get(folder)===
share);const[each="",allBut=""]=[patternsFor,exceptionsFor].map(write2=>write2(shares,layout.root,mdx?"*?/":"*/").join(","));const patterns2=!layout.outline.isFlat&&allBut.length*2<each.length?allBut:
each;const isFit=patterns2!==""&&patterns2.length<limits.F.markerLength/2;return isFit?{patterns:patterns2,whole:having(WHOLE),withSubfolders:having(SUBFOLDERS)}:void 0}var keep=__webpack_require__(285);
var reading_read=__webpack_require__(8634);var options_words=__webpack_require__(3938);var changes=__webpack_require__(3804);;const SHOWN_PER_LACKING=3;function fewLacking({lacking,lines},isMinor){const shown=lines.
flatMap(({entry})=>entry??[]);const isFolder=({kind})=>kind==="folder";const entries=lacking.filter(entry=>!isMinor(entry));if(entries.length*SHOWN_PER_LACKING<=shown.length)return entries;const folders=lacking.
filter(isFolder);return folders.length*SHOWN_PER_LACKING<=shown.filter(isFolder).length?folders:[]}function findLacking(layout,selection,isMdx){const isMinor=(0,wanted.iK)(layout);const few=(0,growing_gaps.
d)(layout,selection).gaps.flatMap(gap=>fewLacking(gap,isMinor));if(few.length===0)return void 0;const hidden=new Set(few.map(({path})=>path));const judge2=entry=>hidden.has(entry.path)?"hide":selection.
judge(entry);const complete=completenessOf(layout,{...selection,judge:judge2},isMdx);if(!complete)return void 0;const covered=few.filter(({path,kind})=>complete.whole.includes((0,paths.gN)(path))||kind===
"folder"&&complete.withSubfolders.includes((0,paths.gN)(path)));return covered.length>0?{paths:covered.map(changes.pS),complete}:void 0};function markerText(words,mdx){return[mdx?"{/* tree":"<!-- tree",
...words,mdx?"*/}":"-->"].join(" ")}function completeTag({patterns:patterns2}){return`--complete=${(0,options_words.XW)(patterns2)}`}function pathsToKeep({layout:{root},verdicts,fates,former},source){
const above=root.path===""?[]:(0,paths.tD)((0,paths.gN)(root.path));const wasHere=new Set(former);const kept=new Map;for(const item of verdicts.missing){const existsAbove=!wasHere.has(item)&&item.folder===
root.path&&above.some(folder=>(0,lookup.w4)(source,(0,paths.Br)(root.path,item.path),folder));const isUnproven=!fates.destinations.has(item)&&fates.evidence.get(item)?.certainty!=="proven";if(item.parent&&
kept.has(item.parent))kept.set(item,void 0);else if(existsAbove||isUnproven)kept.set(item,(0,keep.m0)(item,fates))}return[...new Set(kept.values())].filter(path=>path!==void 0&&(0,paths.FK)(root.path,
path))}function afterUpdate({layout,verdicts,fates},kept,syntax2,source){const isMended=item=>!(0,paths.tD)((0,keep.m0)(item,fates)).some(at=>kept.includes(at));const{lines}=(0,mend.X)(layout,{...verdicts,
missing:verdicts.missing.filter(isMended)},{...fates,destinations:new Map([...fates.destinations].filter(([item])=>isMended(item)))},syntax2);return(0,reading_read.T)(syntax2.read(lines),source,layout.
root)}function openerFor(traced,syntax2,{settings},drawsLacking){const{document,formerRoot}=traced;const{root}=traced.layout;const from=(0,paths.gN)(document);const isMdx=(0,markdown_document.zi)(document);
const path=formerRoot===void 0&&root.path===settings.defaultRoot(from)?[]:[(0,options_words.XW)((0,config_settings.A)(from,formerRoot??root.path))];const selection=settings.select({use:"block",from,path:`\
/${root.path}`,profile:void 0,tags:[]});const kept=pathsToKeep(traced,selection.source);const mended=afterUpdate(traced,kept,syntax2,selection.source);const lacking=findLacking(mended,selection,isMdx);
const complete=drawsLacking&&lacking?lacking.complete:completenessOf(mended,selection,isMdx);const words=[...path,"--curated",...complete?[completeTag(complete)]:[],...kept.map(one=>`--keep=${(0,options_words.
XW)((0,keep.E0)(root,one))}`)];return{opener:markerText(words,isMdx),kept,complete,lacking:drawsLacking?void 0:lacking}}var external_node_path_=__webpack_require__(6760);var options=__webpack_require__(
4084);var front_matter=__webpack_require__(2511);var headings=__webpack_require__(6363);var update_files=__webpack_require__(7497);var scan=__webpack_require__(8241);var drawing_syntax=__webpack_require__(
2406);var follow=__webpack_require__(6900);var markup_syntax=__webpack_require__(9763);var near=__webpack_require__(7878);var name_reader=__webpack_require__(4607);var prefixes=__webpack_require__(6948);
;const MOST_RANKED=30;const MOST_READ=4;const FEW_FOLDERS=2;function nameOn({name,line:{body}}){const text=body.slice((0,prefixes.E3)(body).icon.length);return(0,reading_names.EJ)(name?.text??text.slice(
0,(0,reading_names.wU)(text)))}function startsWithSlashes({top,isMarkup,connected}){const isPlainLines=!connected&&top.every(({children})=>children.length===0);return(isMarkup??isPlainLines)&&top.every(
({line})=>/^[*`[]*\//.test(line.body))}function candidateRootFinder(source,entries){const byStem=(0,collections.RZ)(()=>(0,collections.$z)(entries(),({name})=>(0,paths.Vc)(name).toLowerCase()));const entriesLike=name=>byStem().
get((0,paths.Vc)(name).toLowerCase())??[];const foldersHolding=(0,collections.Bj)(name=>[...new Set(entriesLike(name).map(({path})=>(0,paths.gN)(path)))].slice(0,1e3));function votedFolders({top},nameOf){
const names=[...top,...top.flatMap(({children})=>children)].map(raw=>nameOf(raw).split("/",1)[0]??"");const votes=(0,collections.$z)([...new Set(names)].flatMap(foldersHolding),String);const isOneVoteEnough=votes.
size<=FEW_FOLDERS||names.length<=2;return[...votes].filter(([,voters])=>voters.length>1||isOneVoteEnough).sort((a,b)=>b[1].length-a[1].length).slice(0,MOST_RANKED).map(([folder])=>folder)}function countHits(raws,folder,nameOf){
return raws.reduce((hits,raw)=>{const name=nameOf(raw);const entry=name===""?void 0:(0,lookup.w4)(source,name,folder)??(name.includes(" ")?(0,lookup.w4)(source,name.split(" ",1).join(),folder):void 0);
const inside=entry?.kind==="folder"?entry.path:folder;return hits+Number(entry!==void 0)+countHits(raw.children,inside,nameOf)},0)}return(outline,{nearby,labels})=>{const nameOf=(0,collections.Bj)(nameOn);
const isFolder=path=>(0,lookup.w4)(source,path)?.kind==="folder";const hitsIn=(0,collections.Bj)(folder=>countHits(outline.top,folder,nameOf));const around=nearby.filter((folder,at)=>at===0||folder===
""||hitsIn(folder)>0);if(startsWithSlashes(outline))return around;const pointedTo=labels.flatMap(label=>nearby.map(folder=>(0,paths.cm)(folder,label))).filter(isFolder);const sure=new Set([...around,...pointedTo]);
const namesakes=labels.flatMap(label=>entriesLike((0,paths.Fl)(label)).slice(0,MOST_RANKED).flatMap(({path,kind})=>kind==="folder"?path:[]));const rankOf=(0,collections.Bj)(folder=>hitsIn(folder)+(labels.
some(label=>`/${folder}`.endsWith(`/${label}`))?1.5:0));const others=[...new Set([...namesakes,...votedFolders(outline,nameOf)])].filter(folder=>!sure.has(folder)&&!(0,paths.Ee)(`${folder}/`));const best=[
...sure,...others].reduce((most,folder)=>Math.max(most,rankOf(folder)),0);const contenders=others.filter(folder=>rankOf(folder)*2>=best).sort((a,b)=>rankOf(b)-rankOf(a));return[...sure,...contenders.slice(
0,MOST_READ)]}};const LAYOUT=/\bstru[ck]tur|estru|layout|organi[sz]ation|\bdirectories|\bfolders|структур|结构|結構|構成|構造|구조/i;const ELSEWHERE=/\b(?:examples?|e\.g|sample|your|each|every|should|could|will|would|proposed|planned|generate[sd]|create[sd]|before|old|deprecated|legacy|removed)\b|пример|示例|例如|예시/i;
function namesLayout(words){return LAYOUT.test(words)}function wordsAbove({heading,lead}){return`${heading} ${lead}`.replace(/`[^`]*`|\]\([^)]*\)/g,"")}function isCalledLayout(excerpt){return namesLayout(
wordsAbove(excerpt))}function hedgeAbove(excerpt){return ELSEWHERE.exec(wordsAbove(excerpt))?.[0]};const DATA_LANGUAGES=/^\s*(?:(?:git|docker|npm)?ignore|diff|patch|mermaid|json5?|toml|csv|ini|http|sql|log)\b/i;
const SHELLS=/^\s*(?:(?:ba|z|fi)?sh|shell\S*|console|powershell|ps1?|cmd|bat)\b/i;const CODE_AFTER_WORD=String.raw`\S*(?: ?=|: ?['"{[]|\(['"{)]|['"],)`;const FIRST_WORD=new RegExp(String.raw`(?:^|\|)[^\p{L}\p{N}_./|]*([\p{L}\p{N}_./\\-]+)(?!${CODE_AFTER_WORD})`,
"gu");const BOXED_LINE=/^[|│┃+┌└├].*\S.*[|│┃+┐┘┤]$/;const MEASURED_LINE=new RegExp("\\d\\s?%|^\\S+\\s+\\([\\d,.]+\\s?\\p{L}+\\)\\s*$","u");const ROUTE=/^(?:(?:GET|POST|PUT|PATCH|DELETE) +\/|\S*\/:\w)/;
const YAML_KEY=/^[\w.-]+:(?:\s|$)/;const STEP_BULLET=/[\d[]/;const LEADING_LINK=/^\W{0,6}\[.*\][([]/;const LEADING_FOLDER=/^[^\s"'(]+[/\\](?:\s|$)/;const NOTE_SEPARATOR=/\s\s|\t|\s(?:#|\/\/|<-|-+>?\s)|[←—–]/;
const SIGNS_OF_CODE=[/\s--?[a-z]/i,/\s[=|]\s/,/[;{(]$/,/\s\\$/,/^[\w$]+,$/,/^!/];const SCRIPT=/^\.\/|\.(?:sh|bat|ps1)$/;const FIGURE=/^[\s:|]*[\d.,]+\s?(?:%|[a-z]{1,2}\b|\s|$)|^\s*:\d/i;const INLINE_LINK=/\[.{0,999}\]\([^)]*\)/g;
function hasLeadingNames(lines,fewest,has){const names=new Set;for(const line of lines){FIRST_WORD.lastIndex=0;let word=FIRST_WORD.exec(line)?.[1];while(word!==void 0&&!word.split(/[/\\]/).some(has))word=
FIRST_WORD.exec(line)?.[1];if(word!==void 0&&names.add(word).size>=fewest)return true}return false}function hasConnectors(text){return/[├└┣┗]|^[ \t>|]*[|`+\\]--+ ?[\w.]/m.test(text)}function isMost(items,test){
return items.filter(test).length*2>items.length}function everyRaw(raws){return raws.flatMap(raw=>[raw,...everyRaw(raw.children)])}function isLinkToPage(raw){const{text="",target=nameOn(raw)}=raw.name??
{};const isPage=/\.(?:mdx?|rst|html|pdf)$/i.test(target)&&!text.endsWith("/");return LEADING_LINK.test(raw.line.body)&&(isPage||/\s/.test(text))}function mayBeLayout(excerpt,{top,lines,connected,isMarkup}){
const raws=everyRaw(top);if(raws.length<2)return false;if(isMarkup)return!top.some(({line})=>STEP_BULLET.test(line.connector))&&!isMost(raws,isLinkToPage);const texts=lines.map(({text})=>text.trim()).
filter(Boolean);if(isMost(texts,text=>BOXED_LINE.test(text)))return false;if(isMost(raws,({line})=>MEASURED_LINE.test(line.body)))return false;if(raws.some(({line})=>ROUTE.test(line.body)))return false;
const language=excerpt.fence?.info??"";const isYaml=/^\s*ya?ml\b/i.test(language)&&isMost(raws,({line})=>YAML_KEY.test(line.body));return connected||!(isYaml||DATA_LANGUAGES.test(language))}function namesFiles({
top,connected,isMarkup}){const raws=everyRaw(top);const paths2=raws.filter(({name,line})=>{const text=name?.text??line.body.slice((0,prefixes.E3)(line.body).icon.length);const written=name?text:text.slice(
0,(0,reading_names.wU)(text));return(0,reading_names.j8)(written)&&(0,reading_names.sh)(written,"")});const isNested=raws.some(({line,children})=>children.length>0&&LEADING_FOLDER.test(line.body));return paths2.
length>=2&&paths2.length*(connected?4:2)>=raws.length&&(connected||isNested||isMarkup===true)}function rowsOf({layout:{all,outline},known}){const named=new Set(known);const isNote=item=>outline.isMarkup===
true&&item.parent!==void 0&&!named.has(item)&&!(0,reading_names.j8)((0,layout_layout.lD)(item));return all.filter(item=>!item.isLabel&&!item.isHeading&&!isNote(item))}function isOverview({known}){return!isMost(
known,({entry})=>entry?.kind==="file")||new Set(known.map(({path})=>(0,paths.gN)(path))).size===1}function isOtherText({fence},rows,isNested){const beforeNote=item=>(0,layout_layout.lD)(item)+(0,layout_layout.
B7)(item).split(NOTE_SEPARATOR,1).join();const isCode=item=>SIGNS_OF_CODE.some(sign=>sign.test(beforeNote(item)));const isCommand=item=>{const hasArguments=/\S \S/.test(beforeNote(item));return hasArguments||
item.entry?.kind!=="folder"&&SCRIPT.test((0,layout_layout.lD)(item))};return rows.some(isCode)||isMost(rows,item=>FIGURE.test((0,layout_layout.B7)(item)))||!isNested&&SHELLS.test(fence?.info??"")&&isMost(
rows,isCommand)}function hasWordsBeside(markup,item){return new RegExp("\\p{L}","u").test((0,layout_layout.gA)(item).join().replace(markup,""))}function readsAsLayout(excerpt,rooted,isNamedPage){const{
layout,verdicts,known}=rooted;const{outline,all}=layout;if(outline.connected)return known.length>0||namesFiles(outline);const rows=rowsOf(rooted);const checked=new Set([...known,...verdicts.found,...verdicts.
missing]);const names=rows.filter(item=>{const name=(0,layout_layout.lD)(item);const isPath=(0,reading_names.j8)(name)||/^\S+\/\S+$/.test(name);const isLoneWordInFence=!outline.isMarkup&&!/\s/.test(name);
return checked.has(item)||isPath||isLoneWordInFence});const isRepeating=new Set(known.map(({path})=>path)).size*4<=known.length*3;if(names.length*3<rows.length*2||known.length>1&&isRepeating)return false;
const isNested=all.some(({children})=>children.length>0);const isExplained=item=>hasWordsBeside(INLINE_LINK,item);if(outline.isMarkup)return isNested||isMost(rows,isExplained)||isNamedPage&&namesLayout(
excerpt.heading);const isAnnotated=rows.some(item=>(0,layout_layout.gA)(item).length>0&&!(0,layout_layout.Pu)(item));const isMostlyKnown=known.length>=(isNested||isAnnotated?2:3)&&known.length*2>=names.
length;return!isOtherText(excerpt,all,isNested)&&(isMostlyKnown||isNested&&namesFiles(outline))};const MANY_NAMES=10;function unknownOf({verdicts,known}){const isKnown=new Set(known);return verdicts.missing.
filter(item=>!isKnown.has(item))}function isOrdinaryPage({page}){return page==="other"||page==="rule"}function isWrittenAsPath(item){return(0,reading_names.j8)((0,layout_layout.lD)(item))||(0,layout_layout.
lD)(item).includes("/")}function doubtAboutPage(found){const{page,document,layout}=found;if(page==="front"||page==="named")return void 0;if(isOrdinaryPage(found))return"it is not on a front page, such\
 as a README";const showsItsOwnSample=page==="sample"&&(0,pages_kind.B4)(document)&&(0,pages_kind.zT)(layout.root.path);return showsItsOwnSample&&unknownOf(found).length===0?void 0:"its page is a temp\
late or an example"}function knownPerUnknown({known,excerpt,isNearby,isNamed,page,layout}){const isList=layout.outline.isMarkup===true;const isCalled=isCalledLayout(excerpt)||page==="named";if(!isCalled&&
!isList&&excerpt.isInSection&&known.length<MANY_NAMES)return MANY_NAMES;if(known.every(({path})=>(0,near.Jx)((0,paths.Fl)(path))))return 4;return isCalled&&(isNearby||isNamed)&&known.length>=5?1:2}function doubtAboutNames(found){
const[known,unknown]=[found.known.length,unknownOf(found)];const needed=knownPerUnknown(found);const outweighs=({length})=>known>=Math.max(2,length*needed);if(outweighs(unknown))return void 0;const mayBeExcused=needed<
MANY_NAMES&&!isOrdinaryPage(found);if(mayBeExcused&&outweighs(unknown.filter(item=>!found.fates().destinations.has(item))))return void 0;if(unknown.length===0)return"it has fewer than two names that c\
an be checked";return`only ${known} of its ${known+unknown.length} names ${known===1?"is":"are"} here or in history`}function mayNameRepository(label){const name=(0,name_reader.Q)(label);const isPlaceholder=(0,
reading_names.gZ)(name)!==void 0&&!/root|repo|home/i.test(name);const isAbsolute=/^[~/].*\/./.test((0,layout_layout.lD)(label));const isUsualFolder=name.startsWith(".")||(0,near.Jx)(name.split("/",1).
join());return!isPlaceholder&&!isAbsolute&&!isUsualFolder}function isBesideItsChildren(label,{layout,source}){const sibling=(0,lookup.w4)(source,(0,name_reader.Q)(label),layout.root.path);return sibling?.
kind==="folder"&&layout.all.every(item=>!isWrittenAsPath(item)&&(item.isLabel??item.path!==sibling.path))}function doubtAboutRootLine(found){const{layout,isNamed,isNearby}=found;const label=(0,layout_layout.
cM)(layout);const name=label?(0,name_reader.Q)(label):"";const isTitle=/\s/.test(name)&&!name.includes("/");if(!label||name===""||isNamed||isTitle)return void 0;const{path}=layout.root;const isRight=path===
""?mayNameRepository(label):isNearby&&name.endsWith(`/${path}`);return isRight&&!isBesideItsChildren(label,found)?void 0:`its root line, ${(0,phrases.TL)(name)}, is not the folder that it fits`}function closeRival({
rivals,exact,isNamed,page}){const own=new Set(exact.map(item=>item.path));const share=page==="named"?1:.7;return rivals.find(other=>other.exact.filter(item=>!own.has(item.path)).length>=Math.max(2,own.
size*share)&&(other.isNamed||!isNamed))}function doubtAboutFolder(found){const{layout,isNearby,isNamed,formerRoot,page}=found;const{path}=layout.root;if(isNearby)return void 0;const isNamedByTodaysPath=isNamed&&
formerRoot===void 0;if((0,pages_kind.zT)(path)&&!isNamedByTodaysPath)return`it fits ${(0,phrases.TL)(path)}, which is a template or an example`;if(isNamed&&found.isNamedWhole)return void 0;const rival=closeRival(
found);if(rival)return`it fits both ${(0,phrases.TL)(path)} and ${(0,phrases.TL)(rival.layout.root.path||".")}`;return isNamed||!layout.outline.isMarkup||page==="named"?void 0:`it fits ${(0,phrases.TL)(
path)}, which the page does not name`}function coverage({known,source}){const folder=(0,paths.tD)((0,paths.gN)(known[0]?.path??"")).find(one=>known.every(({path})=>(0,paths.FK)(one,path)))??"";const covered=new Set(
known.flatMap(({path})=>(0,paths.tD)(path)));const entries=(0,lookup.s9)(source,folder).filter(({name})=>!/^\.|^readme/i.test(name));const kinds=new Set(entries.filter(({path})=>covered.has(path)).map(
({kind})=>kind));const wanted2=entries.filter(({kind})=>kinds.has(kind));return wanted2.filter(({path})=>covered.has(path)).length/wanted2.length}function doubtAboutWording(found){const{excerpt,layout,
verdicts,exact,page,isNearby}=found;const word=hedgeAbove(excerpt);if(word===void 0||page==="named")return void 0;const isTrueToday=layout.outline.isMarkup?isNearby&&verdicts.missing.length===0&&exact.
length>=3&&coverage(found)===1:verdicts.missing.length*10<=exact.length;return isTrueToday?void 0:`${(0,phrases.TL)(word)} above it suggests an example, a plan or an old state`}function isUncalledList({
layout:{outline,all},excerpt}){const isPlainLines=!outline.connected&&all.every(({parent})=>!parent);return(outline.isMarkup===true||isPlainLines)&&!isCalledLayout(excerpt)}function doubtAboutList(found){
const{layout,known,former,verdicts,page,isNamed,document}=found;if(!isUncalledList(found)||page==="named")return void 0;const home=(0,paths.gN)(document);const isFolderGiven=isNamed||home!==""&&known.
every(({path})=>(0,paths.gN)(path)===home);if(!known.some(isWrittenAsPath)){if(isMost(known,layout_layout.Pu)&&!isFolderGiven)return"its names may be words in sentences, not paths";if(rowsOf(found).some(
row=>!known.includes(row)))return"its names are not written as paths, and not all of them are here or in history"}const names=new Set([...known,...verdicts.found,...verdicts.missing]);const rowsAreNames=!layout.
all.some(({isHeading})=>isHeading)&&rowsOf(found).filter(row=>!names.has(row)).length*2<=names.size;const isExplained=layout.all.some(item=>item.parent??hasWordsBeside(/`.*?`/g,item));const isListOfPages=known.
every(({path})=>/\.mdx?$/i.test(path));const coversFolder=isOverview(found)&&coverage(found)>(known.length>2?.5:.9);const fillsGivenFolder=isFolderGiven&&known.length-former.length>2;return rowsAreNames&&
isExplained&&!isListOfPages&&(coversFolder||fillsGivenFolder)?void 0:"it picks some paths, and no heading calls it the layout"}const INLINE_MARKUP=/<br|\\$|\*\*|\]\(|&\w+;|`[^-]|\\_/;function doubtAboutMarkup({
excerpt:{kind,lines}}){return kind==="unfenced"&&lines.some(line=>INLINE_MARKUP.test(line))?"it holds Markdown and is not in a code block; put it in a fence":void 0}function doubtAbout(found){return doubtAboutMarkup(
found)??doubtAboutNames(found)??doubtAboutRootLine(found)??doubtAboutFolder(found)??doubtAboutWording(found)??doubtAboutList(found)??doubtAboutPage(found)}function isWorthOffering(found){const{layout,
known,page}=found;const count=known.length+Number(found.isNamed&&(0,layout_layout.cM)(layout)!==void 0);const isTwoAmongMany=count<3&&count*4<layout.all.length-1;if(isTwoAmongMany||count<Math.max(2,unknownOf(
found).length))return false;const isList=isUncalledList(found);const isLookUpTable=layout.top.some(({raw})=>/[\p{L}\p{N}]/u.test(raw.line.margin));if(isLookUpTable&&(isList||!isOverview(found)))return false;
if(doubtAboutRootLine(found))return known.length>=MANY_NAMES;if(page==="foreign")return layout.root.path===(0,paths.gN)(found.document);if(isOrdinaryPage(found)&&!found.isNearby&&!found.isNamed&&(0,pages_kind.
zT)(layout.root.path))return false;if(!isList)return true;if(doubtAboutFolder(found)&&!isMost(known,item=>(0,reading_names.j8)((0,layout_layout.lD)(item))))return false;return!isOrdinaryPage(found)||isOverview(
found)&&known.length>2}var trace=__webpack_require__(4424);var judge=__webpack_require__(9572);;const MOST_ROOTS_ASKED=2;const PATH_IN_SENTENCE=/(?<=`)[^`\s]+(?=`)|[\w.@-]*\/[\w.@/-]*/g;function byScore(one,other){
const score=({known,isNamed,isNearby})=>known.length+(isNamed&&known.length>0?1.5:0)+(isNearby?.25:0);return score(other)-score(one)}function pathsAbove({heading,lead}){const words=`${lead} ${heading}`.
match(PATH_IN_SENTENCE)??[];return words.map(reading_names.EJ).filter(Boolean)}function askHistory(history,roots){const pathsOf=({layout,formerRoot},{path})=>formerRoot===void 0?[path]:[path,(0,paths.
cm)(formerRoot,(0,paths.Br)(layout.root.path,path))];history.inBulk(roots.flatMap(rooted=>rooted.verdicts.missing.flatMap(item=>pathsOf(rooted,item))).map(path=>()=>history.departure(path,"full")));for(const rooted of roots){
rooted.former=rooted.verdicts.missing.filter(item=>pathsOf(rooted,item).some(path=>history.departure(path,"full")));rooted.known=[...new Set([...rooted.known,...rooted.former])]}}function rootFinder(surroundings,entries){
const{source,history}=surroundings;const candidateRoots=candidateRootFinder(source,entries);const lowerNamesIn=(0,collections.Bj)(folder=>new Set((0,lookup.s9)(source,folder).map(({name})=>name.toLowerCase())));
function almostExisting({all},{found}){const isFound=new Set(found);return all.filter(item=>!item.entry&&(isFound.has(item)||lowerNamesIn((0,paths.gN)(item.path)).has((0,paths.Fl)(item.path).toLowerCase())))}
return(outline,from,excerpt,isPromising)=>{const nearby=(0,paths.tD)(from);const first=outline.top[0]?nameOn(outline.top[0]):"";const above=pathsAbove(excerpt);function read(folder,oldPath){const root=(0,
lookup.w4)(source,folder);const isNearby=nearby.includes(folder);if(root?.kind!=="folder"||(0,paths.Ee)(`${folder}/`)&&!isNearby)return[];const layout=(0,reading_read.T)(outline,source,{...root,name:(0,
paths.Fl)(folder)});const verdicts=(0,judge._h)(layout,source,surroundings);const label=(0,layout_layout.cM)(layout);const formerRoot=label&&oldPath;const path=formerRoot??folder;const hasRootLine=label&&
(outline.top.length===1||!outline.isMarkup)&&(0,name_reader.Q)(label)!=="";const names=hasRootLine?[(0,name_reader.Q)(label)]:above;const exact=verdicts.found.filter(item=>item.entry&&(0,paths.FK)(folder,
item.path));const isNamed=names.some(name=>`/${path}`.endsWith(`/${name}`));const almost=isNearby||isNamed?almostExisting(layout,verdicts):[];return{layout,verdicts,exact,former:[],known:[...exact,...almost],
isNamed,isNamedWhole:names.some(name=>nearby.some(one=>(0,paths.cm)(one,name)===folder)),formerRoot,isNearby}}const tried=candidateRoots(outline,{nearby,labels:[first,...above]}).flatMap(folder=>read(
folder)).sort(byScore);if(!isPromising(tried[0]?.known.length??0))return[];const moved=(outline.top.length===1&&first!=="."?nearby:[]).flatMap(folder=>{const former=(0,paths.cm)(folder,first);const entry=(0,
lookup.w4)(source,former)?void 0:(0,trace.uP)(history,source,former)?.entry;return entry?read(entry.path,former):[]});const all=(0,collections.pD)([...tried,...moved],({layout})=>layout.root.path).sort(
byScore);askHistory(history,all.filter(({isNearby,isNamed},at)=>isNearby||isNamed||at<MOST_ROOTS_ASKED));return all.sort(byScore)}};function withoutAdvice(message){return message.split(". ",1).join()}
function examiner(project){const{repository,isGitignored}=project.settings;const{history}=repository;const{source}=repository.treeSource(options.zY);const entries=(0,collections.RZ)(()=>(0,lookup.yO)(
source,"",entry=>isGitignored(entry)||(0,paths.Ee)(entry.path)));const findRoots=rootFinder({source,history,isGitignored,isKept:()=>false},entries);const names=(0,collections.RZ)(()=>new Set(entries().
map(({name})=>name)));const has=name=>names().has((0,paths.Fl)(name));function errorUnder({kind,lines},opener,document){const edge=kind==="list"||kind==="table"?"":"~".repeat(20);const text=[opener,edge,
...lines,edge,(0,markdown_markers.Y4)({mdx:(0,markdown_document.zi)(document)})].join("\n");const error=(0,blocks_plugin.qb)((0,markdown_document.lM)(document,text),project).problems.find(({severity})=>severity===
"error");return error&&withoutAdvice(error.message)}function fatesOf({layout,verdicts,known},page){const candidates=()=>entries().filter(({path})=>(0,paths.FK)(layout.root.path,path));const missing=known.
length>0?verdicts.missing:[];return(0,follow.y)(layout,missing,{source,history,page,candidates,isPartial:true})}function examine(excerpt,setting){const{document,page,isGuide,voucher}=setting;const isMarkup=excerpt.
kind==="list"||excerpt.kind==="table";const isVouched=voucher==="user";const needsConnectors=isGuide&&!voucher&&!namesLayout(excerpt.heading);if(needsConnectors&&!hasConnectors(excerpt.lines.join("\n")))
return void 0;const fewest=excerpt.kind==="list"?2:Math.max(2,excerpt.lines.length/5);if(page!=="front"&&page!=="named"&&!hasLeadingNames(excerpt.lines,fewest,has))return void 0;const folder=(0,paths.
gN)(document);const syntax2=isMarkup?(0,markup_syntax.A)(excerpt.lines,{folder,source,has,check:()=>void 0}):(0,drawing_syntax.W)(String);const outline=syntax2.read(excerpt.lines);if(!isVouched&&!mayBeLayout(
excerpt,outline))return void 0;const isPromising=known=>isVouched||namesFiles(outline)||known>=(outline.connected?1:2);const[best,...rivals]=findRoots(outline,folder,excerpt,isPromising);if(!best||!isVouched&&
!readsAsLayout(excerpt,best,page==="named"))return void 0;const isSure=isVouched||voucher==="tool"&&best.known.length>0;const fates=(0,collections.RZ)(()=>fatesOf(best,document));const found={...best,
...setting,excerpt,rivals,source,fates};if(!isSure&&page!=="named"&&!isWorthOffering(found))return void 0;const{found:here,missing}=best.verdicts;if(!isSure&&best.known.length+missing.length===0)return void 0;
return{folder:best.layout.root.path,names:here.length+missing.length,stale:missing.length,reason:isSure?void 0:doubtAbout(found),marker:(0,collections.Bj)(drawsLacking=>{const opener=openerFor({...best,
document,fates:fates()},syntax2,project,drawsLacking);return{...opener,error:errorUnder(excerpt,opener.opener,document)}})}}return{has,examine}}var page_index=__webpack_require__(2697);;const FEWEST_PATHS=3;
function findLayoutInProse({path,text},source){if(!namesLayout(text)||!text.includes("`"))return void 0;const{headings:headings2=[],code=[]}=(0,problem.jA)(()=>(0,page_index.mM)(path,text))??{};const folders=(0,
paths.tD)((0,paths.gN)(path));const exists=name=>folders.some(folder=>(0,lookup.w4)(source,(0,reading_names.EJ)(name),folder));const heading=headings2.find((own,at)=>{if(!namesLayout(own.text))return false;
const end=headings2.slice(at+1).find(({depth})=>depth<=own.depth)?.start??Infinity;const spans=code.filter(({start,isBlock})=>!isBlock&&own.end<=start&&start<end).map(span=>text.slice(span.start,span.
end).replaceAll("`",""));const names=[...new Set(spans)].filter(span=>!/\s/.test(span)&&(0,reading_names.j8)(span));const existing=names.filter(exists).length;return existing>=FEWEST_PATHS&&existing*2>
names.length});return heading&&(0,base_lines.fl)(path,text)(heading.start)}var not_ours=__webpack_require__(614);var contexts=__webpack_require__(8960);var containers=__webpack_require__(5972);var content=__webpack_require__(
3595);var fences=__webpack_require__(1294);var fragment=__webpack_require__(3472);;const DRAWN=/^[\s│|┃]*(?:[├└┣┗]|[|`+\\]--\s*[\w.])/;function inCode(lines,start,end){const{body}=(0,content.
c)(lines);if(body)return body.lines.some(line=>line.includes("<a "))?[]:[{start,end,kind:"code",lines:body.lines,fence:body.fence}];const fence=(0,fences.sv)(lines[0]??"");const inside=lines.slice(1,lines.
findLastIndex(line=>!(0,base_lines.z3)(line))+1);const isWhole=fence&&!inside.slice(1).some((line,at)=>(0,base_lines.z3)(inside[at]??"")&&!DRAWN.test(line));return isWhole?[{start,end,kind:"unclosed",
lines:inside,fence}]:[]}function inParagraph(lines,starts){const piece=(kind,from,to)=>({kind,start:starts[from]??0,end:(starts[to-1]??0)+(lines[to-1]??"").length,lines:lines.slice(from,to)});const header=lines.
findIndex((line,at)=>line.includes("|")&&(0,fragment.Eh)(lines,at));if(header>=0)return[piece("table",header,lines.length)];if(lines.filter(line=>DRAWN.test(line)).length<2)return[];const first=lines.
findIndex(line=>DRAWN.test(line));const hasRootLine=/^\S*[^\s:：]\s*$/.test(lines[first-1]??"");return[piece("unfenced",first-Number(hasRootLine),lines.findLastIndex(line=>DRAWN.test(line))+1)]}function drawnPrefix(written,container){
const unprefixed=(0,containers.Tz)(container);const drawn=written.slice(1).filter(line=>line.includes("|")||DRAWN.test(unprefixed(line)));let prefix=container;while(!drawn.every(line=>line.startsWith(
prefix)))prefix=prefix.slice(0,-1);return prefix}function lastSentence(text){return text.slice(-400).trim().split(new RegExp("(?<=[.!?\u3002])\\s+(?=\\P{Ll})","u")).at(-1)??""}function findExcerpts(root,{
text}){const lists=(0,contexts.Ly)(root,({type})=>type==="list");const leaves=(0,contexts.Ly)(root,({type})=>["code","html","paragraph","heading"].includes(type));const place={heading:"",lead:"",section:0,
isInSection:false};return[...lists,...leaves].sort((a,b)=>a.start-b.start).flatMap(({node,start,end})=>{const source=text.slice(start,end).trimEnd();if(node.type==="heading"){Object.assign(place,{heading:source,
lead:"",section:start,isInSection:place.heading!==""});return[]}const isIndentedList=node.type==="list"&&(0,base_lines.z3)(text.slice((0,base_lines.PT)(text,start),start));const from=isIndentedList?(0,
base_lines.PT)(text,start):start;const container=(0,containers.U2)(text,from);const written=(0,base_lines.uz)(text.slice(from,start)+source);const prefix=node.type==="paragraph"?drawnPrefix(written,container):
container;const unprefixed=(0,containers.Tz)(prefix);const lines=written.map((line,at)=>at===0?line:unprefixed(line));let next=from;const starts=written.map((line,at)=>{const offset=next+line.length-(lines[at]??
"").length;next=(0,base_lines.mt)(text,next+line.length);return offset});const pieces=node.type==="list"?[{kind:"list",start:from,end:start+source.length,lines}]:node.type==="paragraph"?inParagraph(lines,
starts).filter(piece=>prefix===container||piece.kind==="unfenced"&&piece.start>start):inCode(lines,start,start+source.length);const excerpts=pieces.map(piece=>({...place,...piece,prefix,lead:piece.start>
start?lastSentence(text.slice(start,piece.start)):place.lead}));if(!source.startsWith("<!--"))place.lead=node.type==="paragraph"&&pieces.length===0?lastSentence(source):"";return excerpts})};const ENDS_IN_BLANK_LINE=/(?:^|[\r\n][ \t>]*[\r\n])[ \t>]*$/;
const STARTS_WITH_BLANK_LINE=/^[ \t]*(?:(?:\r\n?|\n)[ \t>]*)?(?:[\r\n]|$)/;const REACH=200;function listsIn(nodes){return nodes.flatMap(node=>{const inner="children"in node?listsIn(node.children):[];return node.
type==="list"?[node,...inner]:inner})}function tightListTest(root){const lists=(0,collections.RZ)(()=>listsIn(root.children));return({start,end,kind})=>{const innermost=lists().findLast(({position})=>(position?.
start.offset??0)<=start&&end<=(position?.end.offset??0));if(kind==="list"||!innermost)return false;return![innermost,...innermost.children].some(node=>node.spread)}}function markersAround({start,end,prefix,
kind,lines,fence},opener,{path,text},isTight){const lineBreak=(0,base_lines.pn)(text,start);const newLine=lineBreak+prefix;const blankLine=lineBreak+(0,containers.Fe)(prefix,"");const gap=isTight?newLine:
blankLine+newLine;const marks=fence?.marks??(0,fences.Lt)((0,base_lines.b6)(lines));const fenceStart=kind==="unfenced"?`${marks}text${newLine}`:"";const fenceEnd=kind==="unfenced"||kind==="unclosed"?newLine+
marks:"";const needsSpacing=kind!=="code"&&!isTight;const startsItsLine=!/[^\s>]/.test(text.slice((0,base_lines.PT)(text,start),start));const touchesAbove=startsItsLine&&!ENDS_IN_BLANK_LINE.test(text.
slice(Math.max(0,start-REACH),start));const touchesBelow=!STARTS_WITH_BLANK_LINE.test(text.slice(end,end+REACH));const above=needsSpacing&&touchesAbove?newLine:"";const below=needsSpacing&&touchesBelow?
blankLine:"";const closer=(0,markdown_markers.Y4)({mdx:(0,markdown_document.zi)(path)});return[{start,end:start,text:above+opener+gap+fenceStart},{start:end,end,text:fenceEnd+gap+closer+below}]}function enclose(excerpt,opener,document,{
region,isTight}){const[head,foot]=markersAround(excerpt,opener,document,isTight);if(!region)return[head,foot];const isBlankBetween=(from,to)=>!/[^\s>]/.test(document.text.slice(from,to));const removed=({
start,end})=>({start,end,text:""});return[...isBlankBetween(region.opener.end,excerpt.start)?[{...head,start:region.opener.start}]:[removed(region.opener),head],...isBlankBetween(excerpt.end,region.closer.
start)?[{...foot,end:region.closer.end}]:[foot,removed(region.closer)]]}var patterns=__webpack_require__(9167);;const COMMENT_FORMS=[/<!--(.{1,999})-->/,/\{\/\*(.{1,999})\*\/\}/,/\[(?:\/\/|comment)\]: (?:#|<>) \((.{1,999})\)/];
const COMMENT=new RegExp(`^[ \\t>]*(?:${(0,patterns.E)(COMMENT_FORMS).source})[ \\t]*$`,"gm");const SWITCH=/ignore|lint/i;const ABOUT_TREES=/tree|dree|structure/i;const OPENS=/(?:\b|_)(?:start|begin)(?:\b|_)|^(?:automd:|doc-gen |docs )|^dir-?tree\b/i;
const CLOSES=/(?:\b|_)(?:end|stop)(?:\b|_)|^\//i;const MOST_LINES_BETWEEN=4;const PROGRAMS=[[/^automd/i,/automd/i],[/^(?:auto-generated-content|doc-gen|docs )/i,/markdown-magic|md-magic/i],[/dree/i,/ga-dree/i],
[/readme-tree/i,/readme-tree/i]];function edgesIn(text,root){const code=(0,contexts.Ly)(root,({type})=>type==="code");return[...text.matchAll(COMMENT)].flatMap(({0:line,1:html,2:mdx,3:label,index})=>{
const words=(html??mdx??label??"").trim();const isEdge=(OPENS.test(words)||CLOSES.test(words))&&!SWITCH.test(words)&&!code.some(({start,end})=>start<=index&&index<end);return isEdge?{start:index+line.
search(/[^\s>]/),end:index+line.length,words}:[]})}function regionFinder(text,root){const edges=edgesIn(text,root);const landmarks=(0,contexts.Ly)(root,({type})=>type==="heading"||type==="code");const holdsLittle=(from,to)=>!landmarks.
some(({start,end})=>from<=start&&end<=to)&&(text.slice(from,to).match(/[^\s>].*/g)?.length??0)<=MOST_LINES_BETWEEN;return({start,end})=>{const at=(0,collections.wE)(0,edges.length,index=>(edges[index]?.
start??0)>=start);const[opener,closer]=[edges[at-1],edges[at]];if(!opener||!closer||!OPENS.test(opener.words)||!CLOSES.test(closer.words))return void 0;const isTree=ABOUT_TREES.test(opener.words)&&holdsLittle(
opener.end,start)&&holdsLittle(end,closer.start);return{opener,closer,isTree}}}const other_tools_SCRIPT=/(?:^|\/)(?:package\.json|makefile|justfile|taskfile\.ya?ml|\.husky\/[^/]+)$|\.(?:ya?ml|sh|bash|ps1|py|rb|[cm]?[jt]s|toml)$/i;
const MOST_SCRIPTS_READ=2e3;function scriptsBehind({opener:{words}},repository){const withoutOptions=words.split("(",1).join().trim();const literal=new RegExp(withoutOptions.replace(/\W/g,"\\$&"),"i");
const mention=PROGRAMS.find(([marker])=>marker.test(words))?.[1]??literal;const scripts=[...new Set(repository.paths())].filter(path=>other_tools_SCRIPT.test(path)&&!(0,paths.Ee)(path)&&!/lock\./.test(
path));return scripts.sort((a,b)=>a.split("/").length-b.split("/").length).slice(0,MOST_SCRIPTS_READ).filter(path=>mention.test((0,problem.jA)(()=>(0,lookup.xO)(repository.documents,"",path))?.toString()??
""))};function isReminder({opener,closer}){return!closer&&opener.profile===void 0&&!/--(?:curated|complete|format|level|root|keep|collapse|describe)/.test(opener.words)}function isInBlock({start,end},block,text){
const{opener,closer}=block;if(opener.offset>=start)return opener.offset<end;return closer?start<closer.offset:!isReminder(block)&&!/[^\s>]/.test(text.slice(opener.lineEnd,start))}function excerptsAt(lines,all,{
path,placeAt},problems){return lines.flatMap(line=>{const excerpt=all.findLast(({start,end})=>placeAt(start).line<=line&&line<=placeAt(end).line);const message="Found no code block, list or table at t\
his line that is not in a block already. Name a line of the layout.";if(!excerpt)problems.push({severity:"error",message,place:{...(0,problem.GH)(path),line}});return excerpt??[]})}function isBeside({
offset},all,at,headings2){const{section=0,end=0}=all[at]??{};const nextHeading=[...headings2.keys()].find(start=>start>=end);const from=Math.max(section,all[at-1]?.end??0);const to=Math.min(nextHeading??
Infinity,all[at+1]?.start??Infinity);return from<=offset&&offset<to}function headingAbove({section},headings2,text){const heading=headings2.get(section);const words=heading?.type==="heading"?heading.children:
[];const[start,end]=[words[0]?.position?.start.offset,words.at(-1)?.position?.end.offset];return text.slice(start??0,end??0).split(/[\r\n]/,1).join().trim()}function remarksOn({kind},region,repository){
return[...kind==="unfenced"?["put it in a fence"]:kind==="unclosed"?["closed its fence"]:[],...region?[`replaced the markers of another tool, ${(0,phrases.TL)(region.opener.words)}`]:[],...(region?scriptsBehind(
region,repository):[]).map(path=>`${path} still mentions that tool; remove it there`)]}function emptyRegions(markers,{text,placeAt,isMdx}){return markers.flatMap(({opener:{offset,lineEnd}},at)=>{const end=markers[at+
1]?.opener;if(!end||!(0,not_ours.jy)(end)||/[^\s>]/.test(text.slice(lineEnd,end.offset)))return[];const opener=markerText(["--level=2"],isMdx);const splices=[{start:offset,end:lineEnd,text:opener},{start:end.
offset,end:end.lineEnd,text:(0,markdown_markers.Y4)(end)}];const remarks=["replaced the markers of another tool"];const mark=()=>({opener,kept:[],splices,remarks});return{place:placeAt(offset),offset,
heading:"",folder:"",names:0,stale:0,mark}})}function searchDocument(document,{page,isGuide,lines},settings,{examine,has},problems){const{path,text,placeAt}=document;const{repository}=settings;const isIdle=section=>!hasLeadingNames(
section,2,has);const isFront=page==="front"||page==="named";const root=(0,parse.hP)(document,"whole",isFront?void 0:isIdle);const marked=(0,collections.$z)((0,blocks_plugin.AP)(root,document,repository,
[]),block=>(0,not_ours.wL)(block,document,settings));const blocks=marked.get(false)??[];const reminders=new Set(blocks.filter(isReminder).map(({opener})=>opener));const all=findExcerpts(root,document).
filter(excerpt=>!blocks.some(block=>isInBlock(excerpt,block,text)));const named=lines&&excerptsAt(lines,all,document,problems);const regionAround=regionFinder(text,root);const isInTightList=tightListTest(
root);const headings2=new Map((0,contexts.Ly)(root,({type})=>type==="heading").map(({start,node})=>[start,node]));const search={found:[],left:[]};let reached=0;all.forEach((excerpt,at)=>{if(excerpt.start<
reached||named&&!named.includes(excerpt))return;const around=regionAround(excerpt);const region=around?.isTree?around:void 0;const voucher=named?"user":region&&"tool";const finding=examine(excerpt,{document:path,
page,isGuide,voucher});if(!finding)return;const place=placeAt(excerpt.start);if(around&&!region&&page!=="named"){search.left.push({place,reason:`another tool writes this part, from ${(0,phrases.TL)(around.
opener.words)} on`});return}reached=excerpt.end;const beside=[...reminders].filter(reminder=>isBeside(reminder,all,at,headings2));for(const reminder of beside)reminders.delete(reminder);const words=beside.
map(({offset})=>offset+text.slice(offset).search(/tree/i));const mark=(drawsLacking=false)=>({...finding.marker(drawsLacking),splices:[...words.map(start=>({start,end:start,text:"$ "})),...enclose(excerpt,
finding.marker(drawsLacking).opener,document,{region,isTight:isInTightList(excerpt)})],remarks:[...remarksOn(excerpt,region,repository),...words.map(word=>`made the comment on line ${placeAt(word).line}\
 plain text; as a marker, it would draw a tree of its own`)]});const heading=headingAbove(excerpt,headings2,text);search.found.push({...finding,place,offset:excerpt.start,heading,mark})});if(!named)(0,
collections.BC)(search.found,emptyRegions(marked.get(true)??[],document));return search};const OTHER_MARKUP=/\.(?:rst|rest|adoc|asciidoc|org|pod|rdoc|textile|tex|html?)$|(?:^|\/)readme(?:\.txt)?$/i;function whyGenerated({
source}){return`its page is generated${source===void 0?"":` from ${(0,phrases.TL)(source)}`}`}function filesToSearch(repository,choice,problems){const wantsVendored=choice.patterns.some(one=>(0,paths.
Ee)(`${choice.from}/${one}/`));const files=(0,scan.k$)(repository,choice,()=>true,problems).filter(({path})=>wantsVendored||!(0,paths.Ee)(path));const markdown=(0,collections.RZ)(()=>(0,update_files.P)(
repository,update_files.s,[]));const message="This file is not Markdown, so it cannot hold markers. Name a Markdown file.";for(const{path}of files)if(OTHER_MARKUP.test(path)&&!markdown().some(entry=>entry.
path===path))problems.push({severity:"error",message,place:(0,problem.GH)(path)});return(0,problem.Cs)(problems)?[]:files}function isSiteGuide({path,text},kind){const isOfSite=(0,markdown_document.zi)(
path)||(0,front_matter.QY)(text)>0;return kind==="other"&&isOfSite&&!namesLayout((0,paths.Fl)(path))}function mayHoldLayout(text,isGuide,has){if((0,markdown_markers.B2)(text))return true;const hasLayoutHeading=()=>namesLayout(
text)&&(0,headings.W5)(text).some(namesLayout);if(isGuide&&!hasConnectors(text)&&!hasLayoutHeading())return false;return text.split(/^(?=##+ )/m).some(part=>hasLeadingNames((0,base_lines.uz)(part),2,has))}
function surveyRepository(repository,choice,named,progress){const project=(0,blocks_plugin.v8)(repository);repository.history.expectMany?.();const[examine,pageOf]=[examiner(project),(0,pages_kind.vb)(
repository.documents)];const problems=[];const files=filesToSearch(repository,choice,problems);const isNarrowed=choice.patterns.length>0;const findProse=(0,collections.RZ)(()=>{const{source}=repository.
treeSource(options.zY);for(const file of files){const isOfThisProject=!["record","sample","foreign"].includes(pageOf(file.path,file.text).kind);const place=isOfThisProject?findLayoutInProse(file,source):
void 0;if(place)return place}return void 0});const survey={project,files,isNarrowed,findProse,found:[],left:[],problems};const asked=new Set(choice.patterns.map(one=>external_node_path_.posix.resolve(
"/",choice.from,one)));function search(file){const{path,text}=file;const lines=named.get(path);const own=pageOf(path,text);const page=lines||asked.has(`/${path}`)||(0,paths.Ee)(path)?"named":own.kind;
const isFront=page==="front"||page==="named";const isGuide=!isFront&&isSiteGuide(file,own.kind);if(page==="record"||!isFront&&!mayHoldLayout(text,isGuide,examine.has))return;const document=(0,markdown_document.
lM)(path,text);const{found,left}=searchDocument(document,{page,isGuide,lines},project.settings,examine,problems);(0,collections.BC)(survey.left,left);for(const one of found){const error=one.reason===void 0&&
page!=="generated"?one.mark().error:void 0;const{place}=one;if(page==="generated")survey.left.push({place,reason:whyGenerated(own)});else if(error===void 0)survey.found.push(one);else if(!lines)survey.
left.push({place,reason:error});else problems.push({severity:"error",message:`This cannot be adopted: ${error}.`,place})}}files.forEach((file,at)=>{progress(at,files.length);const refusals=[];(0,problem.
CD)(refusals,(0,problem.GH)(file.path),()=>{search(file)});for(const{place,message}of refusals)problems.push({severity:"warning",place,message:`Not searched for drawings: ${withoutAdvice(message)}.`})});
return survey};const MOST_LINES=30;const FEWEST_LINES=4;const SIZES=[["--level=2"],["--level=2","-d"],["--level=1"],["--level=1","-d"]];const CLOSING=/li[cz]en[csz]|contribu|acknowledg|credits|thanks|authors?\b|citation|sponsor|contact|лиценз|许可|协议|贡献|ライセンス|라이선스/i;
const README_FOLDERS=[".github","","docs"];const ENTRY_LINE=/^[ │|]*[├└|`][─-]/gm;const ANCHOR_OR_OPENING_COMMENT=/^<(?:a [^>]*>(?:<\/a>)?$|!--(?!.*(?:\/|end\b)))/i;function findReadme(documents){
for(const folder of README_FOLDERS){const readme=(0,lookup.s9)(documents,folder).find(({name})=>/^readme\.(?:md|markdown|mdx)$/i.test(name));const real=readme&&(0,problem.jA)(()=>(0,lookup.LI)(documents,
"",readme.path));if(real?.kind==="file")return real}return void 0}function sectionHeadings(nodes){const headings2=nodes.filter(node=>node.type==="heading").filter(({depth},at)=>at>0||depth>1);const topDepth=headings2.
reduce((least,{depth})=>Math.min(least,depth),6);return headings2.filter(({depth})=>depth===topDepth)}function placeForSection(text,{children:nodes}){const textOf2=({position})=>text.slice(position?.start.
offset,position?.end.offset);const sections=sectionHeadings(nodes);const depth=sections[0]?.depth??2;const isClosing=sections.map(heading=>CLOSING.test(textOf2(heading)));const closing=isClosing.indexOf(
true,sections.length>>1);const firstOfRun=sections[isClosing.lastIndexOf(false,closing)+1];if(closing<0||!firstOfRun)return{offset:text.length,depth};const lastToStayAbove=nodes.slice(0,nodes.indexOf(
firstOfRun)).findLastIndex(node=>!ANCHOR_OR_OPENING_COMMENT.test(textOf2(node)));return{offset:(0,base_lines.PT)(text,nodes[lastToStayAbove+1]?.position?.start.offset??0),depth}}function sectionAdder(text,root){
const{offset,depth}=placeForSection(text,root);const[before,after]=[text.slice(0,offset),text.slice(offset)];const lineBreak=(0,base_lines.pn)(text,0);const endsInBreak=before===""||/[\r\n]$/.test(before);
const endsInBlankLine=before===""||/\n\r?\n$/.test(before);const breaksAbove=endsInBlankLine?0:endsInBreak?1:2;const breaksBelow=after===""?Number(endsInBreak):2;return opener=>before+lineBreak.repeat(
breaksAbove)+[`${"#".repeat(depth)} Layout`,"",opener].join(lineBreak)+lineBreak.repeat(breaksBelow)+after}function withNewFile(repository,name){return{...repository,treeSource(options2){const{source,
origin}=repository.treeSource(options2);const top=[...source.list("")??[],{name,path:name,kind:"file"}];return{origin,source:{...source,list:folder=>folder===""?top:source.list(folder)}}}}}function fileForFirstTree(documents,named){
const readme=findReadme(documents);const chosen=named.find(({path})=>path===readme?.path)??named[0];if(chosen)return chosen;if(readme)return{path:readme.path,bytes:documents.read(readme,limits.F.markdownBytes)};
if(!(0,lookup.w4)(documents,"README.md"))return{path:"README.md"};throw new problem.yo("README.md is not a file that can take a tree. Name one: `treekeeper init FILE`.")}function objectionTo(path,text,documents){
const advice="To put one in another file, run `treekeeper init FILE`.";if(text===void 0){const other=README_FOLDERS.flatMap(folder=>(0,lookup.s9)(documents,folder)).find(({name,kind})=>kind!=="folder"&&
/^readme(?:\.|$)/i.test(name));const message="This README is not Markdown, so it cannot hold a tree, and none was added. To put one in a Markdown file, run `treekeeper init FILE`.";return other&&{message,
place:(0,problem.GH)(other.path)}}const page=(0,pages_kind.vb)(documents)(path,text);const isOfOnePackage=!README_FOLDERS.includes((0,paths.gN)(path));if(page.kind!=="generated"&&!isOfOnePackage)return void 0;
const reason=page.kind==="generated"?whyGenerated(page):`the README is a symlink to this page, which is about ${(0,phrases.TL)(`${(0,paths.gN)(path)}/`)} only`;return{message:`No tree was added, since\
 ${reason}. ${advice}`,place:(0,problem.GH)(path)}}function addFirstTree(project,named,problems){const{settings}=project;const{documents}=settings.repository;const{path,bytes}=fileForFirstTree(documents,
named);const{text,encoding}=(0,base_encoding.JG)(bytes??Buffer.alloc(0));const objection=named.length===0&&objectionTo(path,bytes&&text,documents);if(objection){problems.push({severity:"warning",...objection});
return void 0}const parsed=(0,problem.jA)(()=>(0,parse.hP)((0,markdown_document.lM)(path,text),"whole"));if(!parsed)return void 0;const root=settings.defaultRoot((0,paths.gN)(path))===""?[]:["/"];const withSection=sectionAdder(
text,parsed);const after=bytes?project:(0,blocks_plugin.v8)(withNewFile(settings.repository,path));const draw=tags2=>{const marked2=withSection(markerText([...root,...tags2],(0,markdown_document.zi)(path)));
return{marked:marked2,findings:(0,blocks_plugin.qb)((0,markdown_document.lM)(path,marked2),after)}};const{marked,findings}=draw(SIZES.find((tags2,at)=>{const lines=draw(tags2).findings.stale[0]?.splice.
text.match(ENTRY_LINE)?.length??0;return lines<MOST_LINES&&(at===0||lines>=FEWEST_LINES)})??["--level=1",`--max-entries=${MOST_LINES-5}`]);if(findings.blocks===0){throw new problem.yo("This file ends \
inside a code block, so no tree can follow. Close the block.",(0,problem.GH)(path))}(0,collections.BC)(problems,findings.problems);return{path,before:bytes,after:(0,base_encoding.rN)((0,update_block.r)(
marked,findings.stale),encoding)}};function offsetAfter(splices,offset){return splices.filter(({start})=>start<offset).reduce((sum,{start,end,text})=>sum+text.length-(end-start),offset)}function addFile(adoption,{
path,text,bytes,encoding},layouts,{project}){const splices=layouts.flatMap(({marking})=>marking?.error===void 0?marking?.splices??[]:[]).sort((a,b)=>a.start-b.start);const updated=(0,splice.U)(text,splices);
if(layouts.length===0&&!(0,markdown_markers.B2)(updated))return;const document=(0,markdown_document.lM)(path,updated);for(const{marking,...found}of layouts){const start=(marking?.splices??[]).reduce((at,one)=>Math.
min(at,one.start),found.offset);const placeAfter=document.placeAt(offsetAfter(splices,start));const reason=marking?.error??found.reason??"you left it unticked";if(marking&&marking.error===void 0)adoption.
adopted.push({...found,...marking,placeAfter});else adoption.offered.push({...found,reason,placeAfter})}if(!(0,markdown_markers.B2)(updated))return;const findings=(0,problem.jA)(()=>(0,blocks_plugin.qb)(
document,project));adoption.blocks+=findings?.blocks??1;(0,collections.BC)(adoption.problems,findings?.problems??[]);if(updated===text)return;adoption.changes.push({path,before:bytes,after:(0,base_encoding.
rN)(updated,encoding)});(0,collections.BC)(adoption.stale,findings?.stale??[])}function planAdoption(survey,answers){const{project,files,found,left,isNarrowed}=survey;const problems=[...survey.problems];
const adoption={changes:[],adopted:[],offered:[],left,stale:[],blocks:0,problems};const byFile=(0,collections.$z)(found.map(one=>({...one,marking:answers.adopt.has(one)?one.mark(answers.drawLacking.has(
one)):void 0})),({place})=>place.file);for(const file of files)addFile(adoption,file,byFile.get(file.path)??[],survey);const lacksLayout=adoption.blocks+found.length+left.length===0&&!(0,problem.Cs)(problems);
const wantsTree=lacksLayout&&answers.addFirstTree;const prose=wantsTree&&!isNarrowed&&survey.findProse();if(prose){const message="This section gives the layout in sentences, which cannot be checked, s\
o no tree was added. To add one all the same, run `treekeeper init FILE`.";problems.push({severity:"warning",message,place:prose})}else if(wantsTree){(0,problem.CD)(problems,void 0,()=>{const change=addFirstTree(
project,isNarrowed?files:[],problems);if(change)Object.assign(adoption,{changes:[change],firstTree:change.path,blocks:1})})}return{...adoption,problems:(0,problem.w$)([...problems,...project.settings.
problems])}}var tags=__webpack_require__(3413);var update_plan=__webpack_require__(3574);var report=__webpack_require__(1578);;const BY_HOST=[[/github/i,"github"],[/gitlab/i,"gitlab"],[/forgejo|^codeberg\.org$/i,
"forgejo"],[/gitea/i,"gitea"],[/bitbucket|(?:^|\.)(?:dev\.azure\.com|visualstudio\.com|sr\.ht)$/i,"other"]];const BY_CI_FILE=[[".forgejo/workflows","forgejo"],[".gitea/workflows","gitea"],[".gitlab-ci\
.yml","gitlab"],[".github/workflows","github"],["bitbucket-pipelines.yml","other"]];function detectForge(repository){const host=repository.origin?.()?.address.split("/",1)[0]??"";const match=BY_HOST.find(
([pattern])=>pattern.test(host))??BY_CI_FILE.find(([path])=>(0,lookup.w4)(repository.documents,path));return match?.[1]??"github"}var syntax=__webpack_require__(3798);var treeignore=__webpack_require__(
4783);;const TREEIGNORE=".treeignore";const STRICT="--mentions=strict";const mentions_setting_COMMENT="# treekeeper also checks the links and paths in Markdown pages.";function tagsLine(tags2){return`\
tags = [${tags2.map(tag=>`"${tag}"`).join(", ")}]`}function offsetOf(text,{line,column}){let offset=0;for(let at=1;at<line;at++)offset=(0,base_lines.mt)(text,(0,base_lines.kd)(text,offset));return offset+
column-1}function withStrictTag(text){const lineBreak=(0,base_lines.pn)(text,0);const list=(0,syntax.Y)(TREEIGNORE,(0,base_lines.uz)(text),[]).assignments.findLast(({name})=>name.text.toLowerCase()===
"tags");if(!list){const separator=text===""?"":lineBreak.repeat(/[\r\n]$/.test(text)?1:2);return text+separator+[mentions_setting_COMMENT,tagsLine([STRICT]),""].join(lineBreak)}const insert=(offset2,added)=>text.
slice(0,offset2)+added+text.slice(offset2);const[first]=list.values;if(!first){const nameOffset=offsetOf(text,list.name.place);const upToBracket=/^[^#\r\n]*?\[/m.exec(text.slice(nameOffset));const bracketEnd=(upToBracket?.
index??0)+(upToBracket?.[0].length??0);return insert(nameOffset+bracketEnd,`"${STRICT}"`)}const offset=offsetOf(text,first.place);const before=text.slice((0,base_lines.PT)(text,offset),offset);const hasOwnLine=before.
trim()==="";return insert(offset,`"${STRICT}",${hasOwnLine?lineBreak+before:" "}`)}function newTreeignore(settings,trees){const{repository}=settings;const isFromDisk=({options:options2})=>repository.treeSource(
options2).origin==="disk";const affected=trees.filter(({root,options:options2})=>!settings.nearestTreeignore(root.path)&&!options2.gitignore);const needsGitignore=isFromDisk({options:options.zY})||affected.
some(isFromDisk);if(needsGitignore&&!affected.every(isFromDisk))return void 0;const listsItself=trees.some(({root,options:options2})=>root.path===""&&options2.all);return[mentions_setting_COMMENT,tagsLine(
needsGitignore?[STRICT,"--gitignore"]:[STRICT]),...listsItself?["",`/${TREEIGNORE}`]:[],""].join("\n")}function strictMentionsChange(settings,trees,problems){const{documents}=settings.repository;if(!(0,
lookup.w4)(documents,TREEIGNORE)){const text2=newTreeignore(settings,trees());if(text2!==void 0)return{path:TREEIGNORE,after:Buffer.from(text2)};const message=`Mentions were not turned on, because a n\
ew .treeignore would make the trees with \`--source=disk\` show what git ignores. Add \`--gitignore\` to their markers, and run \`treekeeper init\` again.`;problems.push({severity:"warning",message});
return void 0}const file=(0,problem.jA)(()=>(0,lookup.LI)(documents,"",TREEIGNORE));const before=file?.kind==="file"&&(0,problem.jA)(()=>documents.read(file,limits.F.configBytes));const parsed=before&&
(0,treeignore.g)(TREEIGNORE,before);if(!file||!before||!parsed||(0,problem.Cs)(parsed.problems)){const message="Mentions were not turned on, because this file cannot be read. `treekeeper print` shows \
why.";problems.push({severity:"warning",message,place:(0,problem.GH)(TREEIGNORE)});return void 0}if(parsed.global.tags.some(({spec})=>spec.flags.includes("--mentions")))return void 0;const{text,encoding}=(0,
base_encoding.JG)(before);return{path:file.path,before,after:(0,base_encoding.rN)(withStrictTag(text),encoding)}}var version=__webpack_require__(4846);;const MAJOR_TAG=`v${parseInt(version.x)}`;function yamlString(name){
return/^[a-z][\w./-]*$/i.test(name)?name:JSON.stringify(name)}function githubWorkflow(branch){return`name: treekeeper

on:
  push:
    branches: [${yamlString(branch)}]
  pull_request:
  merge_group:
  issue_comment:
    types: [created]

permissions: {}

concurrency:
  group: \${{ github.workflow }}-\${{ github.event.comment.id || github.ref }}

jobs:
  treekeeper-check:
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

  treekeeper-update:
    if: >-
      github.event_name == 'push' ||
      (github.event.issue.pull_request && startsWith(github.event.comment.body, '/tree '))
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
`}function giteaWorkflow(branch,forge){const host=forge==="forgejo"?"https://github.com/":"";return`name: treekeeper

on:
  push:
    branches: [${yamlString(branch)}]
  pull_request:

permissions:
  contents: read
  pull-requests: write

jobs:
  treekeeper-check:
    runs-on: ${forge==="forgejo"?"docker":"ubuntu-latest"}
    steps:
      - uses: ${host}actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: ${host}OWNER/treekeeper@${MAJOR_TAG}
        with:
          fail-on: introduced
`}const GITLAB_JOB=`treekeeper:
  image: node:24
  variables: { GIT_DEPTH: '0', npm_config_allow_git: all }
  rules:
    - if: $CI_MERGE_REQUEST_DIFF_BASE_SHA
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH && $CI_COMMIT_BEFORE_SHA !~ /^0+$/
      allow_failure: true
  script:
    - npx --yes github:OWNER/treekeeper#${MAJOR_TAG} check
      --base "\${CI_MERGE_REQUEST_DIFF_BASE_SHA:-$CI_COMMIT_BEFORE_SHA}"
      --code-quality=gl-code-quality-report.json
  artifacts:
    when: always
    reports: { codequality: gl-code-quality-report.json }`;;const WORKFLOW_FOLDERS={github:[".github/workflows"],gitea:[".gitea/workflows",".github/workflows"],forgejo:[".forgejo/workflows",".gitea/wo\
rkflows",".github/workflows"]};const RUNS_TREEKEEPER=/^[^#\n]*(?:uses:.*\btreekeeper|\btreekeeper(?:[#@]\S+)? (?:check|update))/im;function textOf(documents,entry){return entry?.kind==="file"?documents.
read(entry,limits.F.configBytes)?.toString()??"":""}function ciFilesWithTreekeeper(documents){const workflows=WORKFLOW_FOLDERS.forgejo.flatMap(folder=>(0,lookup.s9)(documents,folder));return[...workflows,
(0,lookup.w4)(documents,".gitlab-ci.yml")].flatMap(entry=>{const text=textOf(documents,entry);return entry&&RUNS_TREEKEEPER.test(text)?{path:entry.path,text}:[]})}function ciSetupFor(forge,documents,branch){
if(ciFilesWithTreekeeper(documents).length>0)return void 0;if(forge==="other")return{forge};if(forge==="gitlab")return{forge,job:GITLAB_JOB};const folders=WORKFLOW_FOLDERS[forge];const folder=folders.
find(path2=>(0,lookup.w4)(documents,path2))??folders[0];const path=`${folder}/treekeeper.yml`;const isBlocked=(0,paths.tD)(folder).some(above=>((0,lookup.w4)(documents,above)?.kind??"folder")!=="folde\
r");if(isBlocked||(0,lookup.w4)(documents,path))return void 0;const text=forge==="github"?githubWorkflow(branch):giteaWorkflow(branch,forge);return{forge,workflow:{path,after:Buffer.from(text)}}};function warningsOnMentions({
path,before},{project}){const{repository,isGitignored}=project.settings;const warnings=ciFilesWithTreekeeper(repository.documents).flatMap(file=>{const offset=file.text.search(/(?<=^[ \t]*)mentions: *['"]?(?:true|false)\b/m);
const message="This input overrides `--mentions=strict` in .treeignore. Remove it, so that CI and your terminal agree.";if(offset<0)return[];return[{severity:"warning",message,place:(0,base_lines.fl)(
file.path,file.text)(offset)}]});if(!before&&isGitignored({name:path,path,kind:"file"})){const message=`Git ignores this file, so CI would not see it. Run \`git add --force ${path}\`.`;warnings.push({
severity:"warning",message,place:(0,problem.GH)(path)})}return warnings}function proposeSetup({project:{settings}},wanted2,defaultBranch2,problems){const{repository}=settings;const trees=(0,collections.
RZ)(()=>(0,update_plan.r_)(repository,update_files.s,(0,tags.Yu)(["--no-mentions"],[])).selections);return{mentions:wanted2.mentions?strictMentionsChange(settings,trees,problems):void 0,ci:wanted2.workflow?
ciSetupFor(detectForge(repository),repository.documents,defaultBranch2()):void 0}}function hasPages(repository){return(0,update_files.P)(repository,update_files.s,[]).length>0}function countBacklog(repository){
if(repository.hasWholeHistory?.()!==true)return void 0;const focus=()=>(suspect,kind)=>(0,pages_kind.ur)(kind)||suspect.mention.kind!=="word";repository.history.expectMany?.();const plan=(0,update_plan.
r_)(repository,update_files.s,(0,tags.Yu)(["--mentions=strict"],[]),{focus});return{renamed:plan.edits.flatMap(({blocks})=>blocks).filter(({mention})=>mention).length,broken:plan.deadMentions.filter(report.
k2).length}}var diff=__webpack_require__(6936);var update_invocation=__webpack_require__(8302);var write=__webpack_require__(9789);var cli_arguments=__webpack_require__(4555);var visible=__webpack_require__(
284);var describe=__webpack_require__(133);var terminal=__webpack_require__(8215);;const SCREEN_LINES=38;const MOST_FOLDERS_NAMED=3;const MOST_LACKING_NAMED=5;function placeOf(layout,dryRun=false){return dryRun?
layout.place:layout.placeAfter}function sayJson(outcome){const{adopted=[],offered=[],left=[],changes:changes2=[],dryRun,problems}=outcome;const entryOf=layout=>{const{heading,folder,names,stale}=layout;
return{place:placeOf(layout,dryRun),heading,folder,names,stale}};const result={written:changes2.length>0&&!dryRun,adopted:adopted.map(layout=>({...entryOf(layout),opener:layout.opener,lacks:layout.lacking?.
paths})),offered:offered.map(layout=>({...entryOf(layout),reason:layout.reason})),left,files:changes2.map(({path})=>path),mentions:outcome.backlog?.renamed,broken:outcome.backlog?.broken,forge:outcome.
ci?.forge,job:outcome.ci?.job,problems};(0,terminal.cv)(JSON.stringify(result,void 0,2))}function describeCompleteness({whole,withSubfolders}){const named=folders=>folders.length>MOST_FOLDERS_NAMED?`${folders.
length} folders`:folders.map(folder=>`${folder||"."}/`).join(", ");const parts=[whole.length>0&&`all of ${named(whole)}`,withSubfolders.length>0&&`every subfolder of ${named(withSubfolders)}`];return`\
it shows ${parts.filter(Boolean).join(", and ")}, so --complete draws new ones`}function init_report_remarksOn({remarks,kept,complete,lacking}){const lines=[...remarks];if(kept.length>0)lines.push(`hi\
story does not show what became of ${kept.join(", ")}, so --keep spares ${kept.length===1?"that line":"those lines"}`);if(complete)lines.push(describeCompleteness(complete));if(lacking){const paths2=(0,
phrases.$y)(lacking.paths,MOST_LACKING_NAMED,String).join(", ");const tag=completeTag(lacking.complete);const fix=complete?`change its --complete to ${tag}`:`add ${tag} to its marker`;lines.push(`it l\
acks ${paths2}; to have \`treekeeper update\` draw what it lacks, ${fix}`)}return lines}function describeBacklog({backlog,dryRun}){const check=`\`treekeeper check${dryRun?" --mentions=strict":""}\``;if(!backlog)
return`the whole history is not here, so broken paths were not counted`;const{renamed,broken}=backlog;const parts=[renamed>0&&`\`treekeeper update\` will mend ${(0,phrases.hS)(renamed,"renamed path")}`,
broken>0&&`${(0,phrases.hS)(broken,"path is","paths are")} broken already`].filter(Boolean);return parts.length>0?`${parts.join(", and ")}; ${check} lists ${renamed+broken>1?"them":"it"}`:void 0}function additions(outcome,showPath){
const{firstTree,mentions,ci,changes:changes2,dryRun}=outcome;const added=path=>`${(0,visible.ko)(showPath(path))}: ${dryRun?"would add":"added"}`;const isNew=changes2.some(({path,before})=>path===firstTree&&
!before);const backlog=mentions&&describeBacklog(outcome);return[firstTree!==void 0&&`${added(firstTree)} a tree`,isNew&&"  the file is new and lists itself, so `git add` it before an update",mentions&&
`${added(mentions.path)} --mentions=strict, which checks links and paths too`,backlog!==void 0&&`  ${backlog}`,ci?.workflow&&`${added(ci.workflow.path)} the workflow`].filter(line=>typeof line==="stri\
ng")}function ciSteps({forge,job}){const replaceOwner="replace OWNER with the account that hosts treekeeper";if(job!==void 0)return[`Add this job to .gitlab-ci.yml, and ${replaceOwner}:`,`
${job}
`];if(forge==="other")return["In your CI, fetch the whole history, and run `treekeeper check --base TARGET_BRANCH` on each pull request."];return[`In the workflow, ${replaceOwner}.`,forge==="github"?'\
On a protected branch, and for an edit that is a guess, the workflow opens a pull request. For that, turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > Gener\
al.':"Set its `runs-on` to a label of your runner. It checks and comments, but does not commit."]}function nextSteps(outcome,showPath){const{offered,stale,ci,changes:changes2,blocks,declined,dryRun}=outcome;
const offer=offered[0]&&placeOf(offered[0],dryRun);const command=offer&&["treekeeper","init",`${(0,visible.ko)(showPath(offer.file))}:${offer.line}`,...declined];const isWritten=changes2.length>0&&!dryRun;
const hasNewFiles=changes2.some(({before})=>!before);const steps=[command&&`To adopt an offer, name its line: ${(0,phrases.q$)(command)}`,isWritten&&stale.length>0&&"Run `treekeeper update` to mend wh\
at is stale; `--keep=PATTERN` in a marker protects a line.",...ci&&(isWritten||!ci.workflow)?ciSteps(ci):[],isWritten&&`Read \`git diff\`, ${hasNewFiles?"`git add` the new files, ":""}and commit.`,changes2.
length>0&&dryRun&&"To write this, run it again without --dry-run."].filter(step=>typeof step==="string");const isSetUp=blocks>0&&steps.length===Number(offer!==void 0);const idle=isSetUp?"Nothing to do\
: this repository is set up.":"Nothing was written.";const indented=steps.map(step=>step.startsWith("\n")?step:`  ${step}`);return[...changes2.length===0?[idle]:[],...steps.length>0?["","Next:",...indented.
flatMap(step=>step.split("\n"))]:[]]}function linesPerSection(lengths,room){const total=most2=>lengths.reduce((sum,length)=>sum+Math.min(length,most2+1),0);let most=room;while(most>1&&total(most)>room)
most--;return most}function sayReport(outcome,showPath,verbose){const{adopted,offered,left,stale,problems,dryRun}=outcome;const at=(place,text)=>`${(0,describe.df)(place,showPath)}: ${(0,visible.ko)(text)}`;
const heads=adopted.map(one=>at(placeOf(one,dryRun),`${dryRun?"would adopt":"adopted"} as ${one.opener}`));const detailed=adopted.flatMap((one,index)=>[heads[index]??"",...init_report_remarksOn(one).map(
line=>`  ${(0,visible.ko)(line)}`)]);const others=[[offered.map(one=>at(placeOf(one,dryRun),`offered: ${one.reason}`)),"offered"],[left.map(({place,reason})=>at(place,`left: ${reason}`)),"left"],[stale.
flatMap(describe.BA).map(({place,message})=>at(place,message)),"stale"]];const ending=[...additions(outcome,showPath),...nextSteps(outcome,showPath)];const lengths=[detailed,problems,...others.map(([lines])=>lines)].
map(one=>one.length);const most=verbose?Infinity:linesPerSection(lengths,SCREEN_LINES-ending.length);const shown=all=>all.length>most+1?all.slice(0,most):all;const rest=(all,noun)=>shown(all)===all?[]:
[`\u2026 and ${all.length-most} more ${noun}; --verbose lists all`];(0,terminal.xx)(shown(problems),showPath);rest(problems,"warnings").forEach(terminal.cc);const isBrief=shown(detailed)!==detailed;const sections=[
[isBrief?heads:detailed,"adopted"],...others];for(const[lines,noun]of sections)[...shown(lines),...rest(lines,noun)].forEach(terminal.cv);ending.forEach(terminal.cv)};const INTERRUPTED=130;const FLAGS=[
"--dry-run","--json","--verbose","--yes","--no-tree","--no-workflow","--no-mentions"];function defaultBranch(git){const nameOf=ref=>git?.tryRun(["symbolic-ref","--short",ref])?.toString().trim();const usual=()=>[
"main","master"].find(name=>git?.tryRun(["rev-parse","--verify",`refs/heads/${name}`]));return nameOf("refs/remotes/origin/HEAD")?.replace(/^origin\//,"")??usual()??nameOf("HEAD")??"main"}function readOperands(operands){
const parts=operands.map(operand=>(0,external_node_fs_.existsSync)(operand)?null:/^(.+?):(\d+)(?::\d+)?:?$/.exec(operand));const invocation=(0,update_invocation.J)(process.cwd(),operands.map((operand,at)=>parts[at]?.[1]??
operand));const{workingCopy,choice}=invocation;const named=new Map;parts.forEach((part,at)=>{const files=part?(0,update_files.P)(workingCopy,{...choice,patterns:choice.patterns.slice(at,at+1)},[]):[];
for(const{path}of files)named.set(path,[...named.get(path)??[],Number(part?.[2])])});return{invocation,named}}function canAsk(){const{CI,TERM}=process.env;return(0,external_node_tty_.isatty)(terminal.
TF)&&(0,external_node_tty_.isatty)(terminal.UU)&&!CI&&TERM!=="dumb"&&"styleText"in external_node_util_namespaceObject}async function decide(survey,{invocation:{workingCopy,showPath},named},flags){const{
found}=survey;const defaults={adopt:new Set(found.filter(({reason})=>reason===void 0)),drawLacking:new Set,addFirstTree:!flags.has("--no-tree")};const adoption=planAdoption(survey,defaults);const{firstTree,
problems}=adoption;if((0,problem.Cs)(problems)||firstTree===void 0&&!hasPages(workingCopy))return{adoption,setup:{}};const warnings=[];const wanted2={mentions:!flags.has("--no-mentions"),workflow:!flags.
has("--no-workflow")};const setup=proposeSetup(survey,wanted2,()=>defaultBranch(workingCopy.git),warnings);const withWarnings=planned=>({...planned,problems:[...planned.problems,...warnings]});const hasQuestions=found.
length>0&&named.size===0||[firstTree,setup.mentions,setup.ci?.workflow].some(part=>part!==void 0);if(!hasQuestions||flags.has("--yes")||flags.has("--json")||!canAsk())return{adoption:withWarnings(adoption),
setup};const{askAbout}=await Promise.all([__webpack_require__.e(789),__webpack_require__.e(416)]).then(__webpack_require__.bind(__webpack_require__,1416));const answers=await askAbout({...setup,layouts:found,
firstTree},showPath);if(!answers)return void 0;const addFirstTree2=firstTree===void 0?defaults.addFirstTree:answers.addFirstTree;return{adoption:withWarnings(planAdoption(survey,{...answers,addFirstTree:addFirstTree2})),
setup:answers}}function warningsOnUntracked({adopted},workingCopy){const untracked=adopted.flatMap(({kept})=>kept).filter(path=>(0,lookup.w4)(workingCopy.untracked(),path));const message=`These files \
are untracked: ${untracked.map(phrases.TL).join(", ")}. Run \`git add\` on them, and remove their \`--keep\` from the marker.`;return untracked.length>0?[{severity:"warning",message}]:[]}async function initialise(request,flags){
const{workingCopy,choice}=request.invocation;const progress=(0,terminal.oz)();const survey=surveyRepository(workingCopy,choice,request.named,(done,all)=>{progress.show(`Searching page ${done+1} of ${all}`)});
progress.clear();const decision=await decide(survey,request,flags);if(!decision)return void 0;const{adoption,setup}=decision;const{mentions}=setup;const problems=[...adoption.problems,...warningsOnUntracked(
adoption,workingCopy),...mentions?warningsOnMentions(mentions,survey):[]];const hasWork=adoption.blocks>0||mentions!==void 0||survey.project.settings.mentionMode("",[])!=="off";const ci=hasWork?setup.
ci:void 0;const changes2=[...adoption.changes,mentions,ci?.workflow].filter(one=>one!==void 0);const backlog=mentions&&countBacklog(workingCopy);const dryRun=flags.has("--dry-run");if(!dryRun&&!(0,problem.
Cs)(problems))(0,problem.CD)(problems,void 0,()=>{(0,write.h)(workingCopy.root,changes2)});const declined=["--no-mentions","--no-workflow"].filter(flag=>flags.has(flag));return{...adoption,changes:changes2,
problems,mentions,ci,backlog,declined,dryRun}}async function runInit(args){const{flags,tags:tags2,operands,problems}=(0,cli_arguments.W)(args,FLAGS);const refuse=errors=>{if(flags.has("--json"))sayJson(
{problems:errors});else(0,terminal.xx)(errors);return terminal.dc.error};for(const{flag}of tags2)problems.push({severity:"error",message:`\`init\` takes no tags, found ${(0,phrases.TL)(flag)}. Add it \
to the marker afterwards.`});const request=problems.length===0&&(0,problem.CD)(problems,void 0,()=>readOperands(operands));if(!request)return refuse(problems);const{showPath}=request.invocation;const outcome=await initialise(
request,flags);const isFailed=!outcome||(0,problem.Cs)(outcome.problems);if(outcome&&flags.has("--json"))sayJson(isFailed?{problems:outcome.problems}:outcome);else if(isFailed){(0,terminal.xx)(outcome?.
problems??[],showPath);(0,terminal.cc)("Nothing was written.")}else{if(outcome.dryRun)for(const change of outcome.changes)(0,terminal.bU)((0,diff.n)(change));sayReport(outcome,showPath,flags.has("--ve\
rbose"))}return!outcome?INTERRUPTED:isFailed?terminal.dc.error:terminal.dc.fine}})};;
