"use strict";exports.id=971;exports.ids=[971];exports.modules={971:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__);__webpack_require__.d(
__webpack_exports__,{runInit:()=>runInit});var external_node_fs_=__webpack_require__(3024);var external_node_path_=__webpack_require__(6760);var collections=__webpack_require__(895);var base_encoding=__webpack_require__(
5341);var paths=__webpack_require__(2142);var problem=__webpack_require__(2469);var splice=__webpack_require__(5272);var blocks_plugin=__webpack_require__(4923);var markdown_document=__webpack_require__(
2177);var markdown_markers=__webpack_require__(7649);var scan=__webpack_require__(8241);var options=__webpack_require__(4084);var syntax=__webpack_require__(2406);var follow=__webpack_require__(7043);
var markup_syntax=__webpack_require__(5765);var lookup=__webpack_require__(3993);var phrases=__webpack_require__(7372);var layout_layout=__webpack_require__(723);var name_reader=__webpack_require__(8084);
var layout_names=__webpack_require__(5305);var near=__webpack_require__(5987);;const LAYOUT=/\bstru[ck]tur|estru|layout|organi[sz]ation|repo(?:sitory)? (?:map|overview|tour)|структур|结构|結構|構成|構造|구조/i;
const CONTENTS=/directories|folders|this (?:directory|folder|repo\w*) (?:contains|holds)|\bfiles\b|modules|packages|crates|\btree\b|codebase|dossier|ordner|carpeta|pasta|каталог|папк|目录|目錄|模块|ディレクトリ|폴더|디렉/i;
const FOLDER_COLUMN=/^[\s|*]*(?:director(?:y|ies)|folders?)[\s*]*\|/i;const POINTS_ELSEWHERE=/see also|related|further|referenc|\bread(?:ing)?\b|learn|\blinks?\b|resources|table of contents|\bsteps?\b|\bcheck|upstream|overrid|to-?do|modif|chang|creat|\badd(?:ed)?\b|updat|remov|delet|affect|touch|ignor|exclu|\bedit|review|\bnew\b|\bappl(?:y|ies)|\bscope|修改|新增|阅读|参考|适用/i;
const OTHER_TREE=/\b(?:dependenc(?:y|ies)|call|import|inheritance|class|type|component|widget|render)\s+(?:graph|tree|chain|stack|flow|hierarchy|relation)|\b(?:data|control|request)[ -]?flow/i;const GUIDE_FILE=/readme|^(?:agents?|claude|gemini)\b|instructions|contributing|hacking|develop(?:ment|ing|er)|architecture|codebase|overview|\.mdc$|架构/i;
const REPORT_FILE=/(?:^|[/_-])(?:research|notes|reports|reviews|audits|meetings|journal|tasks|tickets|stories|completed|done)\/|(?:20\d\d-?[01]\d-?[0-3]\d|[_-](?:report|summary|analysis|complete|review|audit)\b)[^/]*$/i;
const PAST_FILE=/(?:^|\/)(?:\d{4}-\d\d-\d\d|(?:change(?:log|s)|history|news|releases?|migrat\w*|upgrad\w*)\b[^/]*$|(?:_posts|archived?|versioned_docs|changelogs?|\.changeset|adrs?)\/)/i;const PAST_WORDS=/\b(?:deprecated|legacy|obsolete|archived|outdated|deleted|removed|migrat\w+ from)\b|已废弃|旧版/i;
const BEFORE=/^\W*(?:before|old|previous(?:ly)?|former(?:ly)?|original(?:ly)?)\b|\((?:before|old)\)|\bused to\b/i;const PROPOSAL_FILE=/(?:^|[/_-])(?:proposals?|rfcs?)[/._-]|(?:^|\/)(?:(?:plans|specifications?)\/|specs\/.*\/)/i;
const PROPOSAL_TITLE=/^\W*(?:proposal|rfc)\b/i;const PLAN_FILE=/(?:^|[/_-])(?:plans?|roadmap|todo)[/._-]/i;const EXAMPLE=/^#[^a-z]*examples\b|\bexamples:|\b(?:example|e\.g|sample|for instance|exemple|ejemplo|exemplo|beispiel)\b|пример|示例|例如|例子|예시/i;
const NOT_YET=/\b(?:your|like this|something like|should|could|may|might|would|will|recommended|suggested|proposed|planned|target|typical|each|every|possible|generate[sd]|creates?|results? in|resulting)\b|あなたの|(?:作成|生成|追加)され|[你您]的|安[装裝][后後]/i;
const SAMPLE_FOLDER=/(?:^|\/)_*(?:templates?|examples?|samples?|fixtures?|testdata|skeletons?|boilerplates?)_*(?:\/|$)/i;const TEST_DATA=/(?:^|\/)_*(?:fixtures?|testdata|snapshots?|tests?\/resources)_*\/.*\//i;
const SAMPLE_FILE=/(?:^|[/_.-])(?:example|sample|template)[_.-][^/]*$/i;function wordsAround({heading,lead}){return`${heading} ${lead}`.replace(/`[^`]*`|\]\([^)]*\)/g,"")}function announcesLayout(excerpt){
return[LAYOUT,CONTENTS].some(words=>words.test(wordsAround(excerpt)))||excerpt.kind==="table"&&FOLDER_COLUMN.test(excerpt.lines[0]??"")}function isLayoutHeading(heading){return LAYOUT.test(heading)}function pointsElsewhere(excerpt){
return POINTS_ELSEWHERE.test(wordsAround(excerpt))}function isCalledLayout(excerpt){return LAYOUT.test(wordsAround(excerpt))}function announcesOtherTree(excerpt){return OTHER_TREE.test(wordsAround(excerpt))&&
!isCalledLayout(excerpt)}function isHeadedAsLayout(excerpt){const isCaption=excerpt.lead.split(/\s+/).length<=4&&excerpt.lead.length<=36;const headed=isCaption?excerpt:{...excerpt,lead:""};return announcesLayout(
headed)&&!pointsElsewhere(headed)}function isInSection({heading,title}){return heading!==title}function isGuide(document){return[GUIDE_FILE,LAYOUT].some(words=>words.test((0,paths.Fl)(document)))}function isRecordOfPast(document){
return PAST_FILE.test(document)||REPORT_FILE.test(document)&&!/readme[^/]*$/i.test(document)}function isCalledOld({title,heading,lead}){return PAST_WORDS.test(`${title} ${heading}`)||BEFORE.test(heading)||
BEFORE.test(lead)}function isProposal(document,title=""){return PROPOSAL_FILE.test(document)||PROPOSAL_TITLE.test(title)}function isPlan(document){return PLAN_FILE.test(document)}function isCalledExample(excerpt){
return EXAMPLE.test(wordsAround(excerpt))}function isHedged(excerpt){return NOT_YET.test(wordsAround(excerpt))}function isInSamples(path){return SAMPLE_FOLDER.test(path)}function isTestData(document){
return TEST_DATA.test(document)}function isSample(document){return isInSamples(document)||SAMPLE_FILE.test(document)};const MANY_NAMES=10;const PLACEHOLDER_NAME=/^(?:my|your|some|sample|example|demo|foo)(?:[-_A-Z]|$)/;
function knownOf({exact,former}){return[...exact,...former]}function unknownOf({verdicts,former,fates}){const wasHere=new Set(former);return verdicts.missing.filter(item=>!wasHere.has(item)&&!fates.destinations.
has(item))}function showsThePast({document,excerpt}){if(isRecordOfPast(document))return"a changelog, a migration guide, a report or an archive shows the past";return isCalledOld(excerpt)?"the words ar\
ound it say that it shows the past":void 0}function standsInPlan({document,excerpt,layout}){return isProposal(document,excerpt.title)||isPlan(document)&&layout.outline.isMarkup?"it stands in a plan or\
 a specification":void 0}function namesAnotherRoot(found){const{layout,isNamed,isNearby,isGitignored}=found;const label=(0,layout_layout.cM)(layout);const name=label?(0,name_reader.Q)(label):"";const{
path}=layout.root;if(name===""||isNamed||/\s/.test(name)&&!name.includes("/"))return void 0;const isPlaceholder=(0,layout_names.gZ)(name)!==void 0;const isRepository=path===""&&(isPlaceholder?/root|repo|home/i.
test(name)&&!name.includes("/"):!name.includes("/"));const isFromAbove=path!==""&&isNearby&&name.endsWith(`/${path}`);const isOutput=isGitignored({name,path:name,kind:"folder"})&&(0,near.Jx)(name);return isRepository&&
!isOutput||isFromAbove?void 0:`its root line, ${(0,phrases.TL)(name)}, does not name the folder that it fits best`}function showsATemplate(found){const{path}=found.layout.root;const isMeant=found.isNearby||
found.isNamed&&found.formerRoot===void 0;const isTemplate=/\{\{|\{%|<%/.test(path)||isInSamples(path)&&!isMeant;return isTemplate?`it fits ${(0,phrases.TL)(path)}, which is a template or an example`:void 0}
function standsInTemplate({document,layout:{root}}){if(isTestData(document))return"its document is test data";const isOwnFolder=root.path!==""&&root.path===(0,paths.gN)(document);return isSample(document)&&
!isOwnFolder&&!isInSamples(root.path)?"its document is a template or an example":void 0}function isMostlyUnknown(found){const[known,unknown]=[knownOf(found),unknownOf(found)];const all=found.layout.all.
filter(({isLabel})=>!isLabel).length;const isSparse=known.length*4<all&&known.length<3;const isAnnounced=announcesLayout(found.excerpt)&&(found.isNearby||found.isNamed)&&known.length>=5;if(known.length>=
2&&known.length>=unknown.length*(isAnnounced?1:2)&&!isSparse)return void 0;if(known.length>=all)return"it is too short to tell which folder it shows";const share=known.length===0?"none of its":`only ${known.
length} of its ${all}`;return`${share} entries ${known.length<=1?"is":"are"} in any one folder of this repository, now or in history`}function isAnyProject(found){const[known,unknown]=[knownOf(found),
unknownOf(found)];if(unknown.length*4<=known.length||known.some(({path})=>!(0,near.Jx)((0,paths.Fl)(path))))return void 0;return`it names ${unknown.length} of ${known.length+unknown.length} entries th\
at this repository lacks, and the rest are in most projects`}function isAnExample(found){const{excerpt,layout,document,isNamed,isNearby,exact}=found;const label=(0,layout_layout.cM)(layout);const isCalledSo=isCalledExample(
excerpt)&&!(isNamed&&isInSamples(layout.root.path))&&!isInSamples(document);const isVague=isHedged(excerpt)||isPlan(document)||label&&!isNamed&&PLACEHOLDER_NAME.test((0,name_reader.Q)(label));if(!isCalledSo&&
(!isVague||found.isAskedFor&&found.isNamed))return void 0;const unknown=unknownOf(found).length;const allowed=isCalledSo?0:Math.floor(knownOf(found).length/10);const isPlaced=!(isCalledSo&&layout.outline.
isMarkup)&&found.formerRoot===void 0&&(isNamed||isNearby||exact.length>=MANY_NAMES);return unknown<=allowed&&isPlaced?void 0:"the words around it say that it is an example or a plan"}function fitsSeveral(found){
const{layout,isNearby,isNamed,rivals}=found;const label=(0,layout_layout.cM)(layout);const own=new Set(found.exact.map(({path})=>path));if(isNearby||isNamed&&label&&(0,name_reader.Q)(label)===layout.root.
path)return void 0;const rival=rivals.find(other=>other.exact.filter(({path})=>!own.has(path)).length>=Math.max(2,own.size*.8)&&(other.isNamed||!isNamed));const isOwn=isNamed&&found.formerRoot===void 0&&
(0,paths.tD)((0,paths.gN)(found.document)).includes((0,paths.gN)(layout.root.path));return rival&&!isOwn?`it fits ${(0,phrases.TL)(layout.root.path)} and ${(0,phrases.TL)(rival.layout.root.path||".")}\
 about equally well`:void 0}function isUnannounced(found){const{layout,excerpt,verdicts,former}=found;if(announcesLayout(excerpt))return void 0;const reason="neither its heading nor the sentence befor\
e it calls it a layout";if(layout.outline.isMarkup)return reason;const isProven=knownOf(found).length>=MANY_NAMES||verdicts.missing.length===former.length;return isInSection(excerpt)&&!isProven?`${reason}\
, and some of its names were never here`:void 0}function standsInOtherPage(found){const{document,excerpt,layout,isAskedFor}=found;const isProminent=!layout.outline.isMarkup&&(knownOf(found).length>=MANY_NAMES||
!isInSection(excerpt));return isAskedFor||isProminent||isGuide(document)||isHeadedAsLayout(excerpt)?void 0:"its page is no guide to the repository, and no heading calls it the layout"}function hasMarkup({
excerpt:{kind,lines}}){const isMarked=kind==="unfenced"&&lines.some(line=>/<br|\\$|\*\*|\]\(|&\w+;|`[^-]|\\_/.test(line));return isMarked?"it holds Markdown and is not in a code block; put it in a fen\
ce":void 0}function doubtAbout(found){for(const rule of[isMostlyUnknown,namesAnotherRoot,showsThePast,standsInPlan,showsATemplate,standsInTemplate,isAnyProject,isAnExample,fitsSeveral,isUnannounced,standsInOtherPage,
hasMarkup]){const doubt=rule(found);if(doubt!==void 0)return doubt}return void 0}function documentsRepository(found){const known=knownOf(found).length;const isElsewhere=[namesAnotherRoot,showsThePast,
standsInPlan,showsATemplate,standsInTemplate,isAnExample,fitsSeveral].some(rule=>rule(found)!==void 0);return!isElsewhere&&known>0&&known>=unknownOf(found).length&&(found.isNearby||found.isNamed||known>=
3)}var base_lines=__webpack_require__(129);var config_settings=__webpack_require__(3204);var changes=__webpack_require__(3804);var complete=__webpack_require__(5938);var keep=__webpack_require__(3268);
var containers=__webpack_require__(5972);var fences=__webpack_require__(1294);var options_words=__webpack_require__(3938);;function markerText(words,mdx){return[mdx?"{/* tree":"<!-- tree",...words,mdx?
"*/}":"-->"].join(" ")}function pathsToKeep({layout:{root},verdicts,fates,former},source){const above=root.path===""?[]:(0,paths.tD)((0,paths.gN)(root.path));const wasHere=new Set(former);const kept=new Map;
for(const item of verdicts.missing){const isFromAbove=!wasHere.has(item)&&item.folder===root.path&&above.some(folder=>(0,lookup.w4)(source,(0,paths.Br)(root.path,item.path),folder));const isGuess=!fates.
destinations.has(item)&&fates.evidence.get(item)?.certainty!=="proven";if(kept.has(item.parent)&&item.parent)kept.set(item,void 0);else if(isFromAbove||isGuess)kept.set(item,(0,keep.m0)(item,fates))}return[
...new Set(kept.values())].filter(path=>path!==void 0&&(0,paths.FK)(root.path,path))}function openerFor(found,syntax2,{settings}){const{layout,document,formerRoot,fates}=found;const from=(0,paths.gN)(
document);const{root}=layout;const path=formerRoot===void 0&&root.path===settings.defaultRoot(from)?[]:[(0,options_words.XW)((0,config_settings.A)(from,formerRoot??root.path))];const selection=settings.
select({use:"block",from,path:`/${root.path}`,profile:void 0,tags:[]});const kept=pathsToKeep(found,selection.source);const followed=new Set([...fates.destinations].flatMap(([item,{entry}])=>kept.includes(
(0,keep.m0)(item,fates))?[]:(0,changes.pS)(entry)));const lacking=(0,complete.a)(layout,(0,complete.P)(layout,selection),syntax2,followed).changes.length;const isComplete=lacking===0&&[...fates.destinations].
every(([item,{entry}])=>(0,paths.gN)(entry.path)===(0,paths.gN)((0,keep.m0)(item,fates))&&item.children.length===0);const words=[...path,"--curated",...isComplete?["--complete"]:[],...kept.map(one=>`-\
-keep=${(0,options_words.XW)((0,keep.E0)(root,one))}`)];return{opener:markerText(words,(0,markdown_document.zi)(document)),kept,lacking}}function wrap(excerpt,opener,{path,text},region){const{start,end,
prefix,kind,lines,fence}=excerpt;const lineBreak=(0,base_lines.pn)(text,start);const newLine=lineBreak+prefix;const blankLine=lineBreak+(0,containers.Fe)(prefix,"")+newLine;const closer=(0,markdown_markers.
Y4)({mdx:(0,markdown_document.zi)(path)});const marks=fence?.marks??(0,fences.Lt)((0,base_lines.b6)(lines));const opening=kind==="unfenced"?`${marks}text${newLine}`:"";const closing=kind==="unfenced"||
kind==="unclosed"?newLine+marks:"";const isSpaced=(side,pattern)=>kind==="code"||pattern.test(side);const before=isSpaced(text.slice(Math.max(0,start-200),start),/(?:^|[\r\n][ \t>]*[\r\n])[ \t>]*$/)||
/[^\s>]/.test(text.slice((0,base_lines.PT)(text,start),start))?"":newLine;const after=isSpaced(text.slice(end,end+200),/^[ \t]*(?:(?:\r\n?|\n)[ \t>]*)?(?:[\r\n]|$)/)?"":lineBreak+(0,containers.Fe)(prefix,
"");const head={start,end:start,text:before+opener+blankLine+opening};const foot={start:end,end,text:closing+blankLine+closer+after};if(!region)return[head,foot];const isBlankBetween=(from,to)=>!/[^\s>]/.
test(text.slice(from,to));const removed=({start:from,end:to})=>({start:from,end:to,text:""});return[...isBlankBetween(region.opener.end,start)?[{...head,start:region.opener.start}]:[removed(region.opener),
head],...isBlankBetween(end,region.closer.start)?[{...foot,end:region.closer.end}]:[foot,removed(region.closer)]]}var judge=__webpack_require__(3093);var prefixes=__webpack_require__(4001);var read=__webpack_require__(
8208);var trace=__webpack_require__(4114);;const MOST_ROOTS_TRIED=30;const MOST_ROOTS_ASKED=2;function nameOn({name,line:{body}}){const text=body.slice((0,prefixes.E3)(body).icon.length);return(0,layout_names.
EJ)(name?.text??text.slice(0,(0,layout_names.wU)(text)))}function scoreOf({exact,former,isNamed,isNearby}){const known=exact.length+former.length;return known+(isNamed&&known>0?1.5:0)+(isNearby?.25:0)}
function rootFinder(surroundings){const{source,history,isGitignored}=surroundings;const byStem=(0,collections.RZ)(()=>(0,collections.$z)((0,lookup.yO)(source,"",entry=>isGitignored(entry)||(0,paths.Ee)(
entry.path)),({name})=>(0,paths.Vc)(name).toLowerCase()));const named=name=>byStem().get((0,paths.Vc)(name).toLowerCase())??[];const parentsOf=(0,collections.Bj)(name=>[...new Set(named(name).map(({path})=>(0,
paths.gN)(path)))].slice(0,1e3));function votedFor({top}){const names=[...top,...top.flatMap(({children})=>children)].map(raw=>nameOn(raw).split("/",1)[0]??"");const votes=(0,collections.$z)([...new Set(
names)].flatMap(parentsOf),String);return[...votes].sort((a,b)=>b[1].length-a[1].length).slice(0,MOST_ROOTS_TRIED).map(([folder])=>folder)}return(outline,documentFolder,asksHistory)=>{const nearby=(0,
paths.tD)(documentFolder);const first=outline.top[0]?nameOn(outline.top[0]):"";const moved=new Map;for(const folder of asksHistory&&outline.top.length===1&&first!=="."?nearby:[]){const former=(0,paths.
cm)(folder,first);const entry=(0,lookup.w4)(source,former)?void 0:(0,trace.uP)(history,source,former)?.entry;if(entry)moved.set(entry.path,former)}const labelled=named((0,paths.Fl)(first)).slice(0,MOST_ROOTS_TRIED).
map(({path})=>path);const folders=new Set([...nearby,...moved.keys(),...labelled,...votedFor(outline)]);const tried=[...folders].flatMap(folder=>{const root=(0,lookup.w4)(source,folder);if(root?.kind!==
"folder"||(0,paths.Ee)(`${folder}/`)&&!nearby.includes(folder))return[];const layout=(0,read.T)(outline,source,{...root,name:(0,paths.Fl)(folder)});const verdicts=(0,judge._)(layout,source,surroundings);
const label=(0,layout_layout.cM)(layout);const formerRoot=label&&moved.get(folder);const isNamed=label!==void 0&&(outline.top.length===1||!outline.isMarkup)&&folder!==""&&`/${formerRoot??folder}`.endsWith(
`/${(0,name_reader.Q)(label)}`);return{layout,verdicts,exact:verdicts.found.filter(({entry,path})=>entry&&(0,paths.FK)(folder,path)),former:[],isNamed,formerRoot,isNearby:nearby.includes(folder)}});const byScore=(a,b)=>scoreOf(
b)-scoreOf(a);const asked=tried.sort(byScore).filter(({isNearby,isNamed},at)=>asksHistory&&(isNearby||isNamed||at<MOST_ROOTS_ASKED));const pathsOf=({layout,formerRoot},{path})=>formerRoot===void 0?[path]:
[path,(0,paths.cm)(formerRoot,(0,paths.Br)(layout.root.path,path))];history.expect(asked.flatMap(rooted=>rooted.verdicts.missing.flatMap(item=>pathsOf(rooted,item))));for(const rooted of asked)rooted.
former=rooted.verdicts.missing.filter(item=>pathsOf(rooted,item).some(path=>history.departure(path,"full")));return tried.sort(byScore)}}var markup_name=__webpack_require__(2303);;const DATA_LANGUAGES=/^\s*(?:(?:git|docker|npm)?ignore|diff|patch|mermaid|json5?|toml|csv|ini|http|sql|log)\b/i;
const SHELLS=/^\s*(?:(?:ba|z|fi)?sh|shell\S*|console|powershell|ps1?|cmd|bat)\b/i;const OTHER_COLUMN=/(?:^|\|)[\s*]*(?:flags?|options?|variables?|parameters?|settings?|commands?|defaults?|values?|actions?|changes?|status)[\s*]*(?:\||$)/i;
function isMost(items,test){return items.filter(test).length*2>items.length}function everyRaw(raws){return raws.flatMap(raw=>[raw,...everyRaw(raw.children)])}function isListingOfPaths(excerpt,raws){if(excerpt.
kind==="table"&&OTHER_COLUMN.test(excerpt.lines[0]??""))return false;if(raws.some(({line})=>/[\d[]/.test(line.connector)))return false;const isLink=({line})=>/^\W{0,6}\[/.test(line.body);const isReading=raw=>isLink(
raw)&&(/\.(?:mdx?|rst|html|pdf)$/i.test(raw.name?.target??nameOn(raw))||!(0,markup_name.fV)(raw.name?.text??"",raw.name?.target??nameOn(raw)));if(isMost(raws,isReading)||pointsElsewhere(excerpt))return false;
const saysMore=({name,line,children})=>children.length>0||/\S/.test(name?line.body.slice(name.end):line.body.replace(/^\S+/,""));if(!raws.some(saysMore))return false;return announcesLayout(excerpt)||isMost(
raws,raw=>/\/$/.test(raw.name?.text??raw.line.body.split(/[\s:]/,1).join()))}function mayBeLayout(excerpt,{top,lines,connected,isMarkup}){const raws=everyRaw(top);if(raws.length<2||announcesOtherTree(
excerpt))return false;if(isMarkup)return isListingOfPaths(excerpt,raws);const isList=!connected&&raws.length===top.length;if(isList&&pointsElsewhere(excerpt)&&!isCalledLayout(excerpt))return false;const texts=lines.
map(({text})=>text.trim()).filter(Boolean);if(isMost(texts,text=>/^[|│┃+┌└├].*\S.*[|│┃+┐┘┤]$/.test(text)))return false;if(isMost(raws,({line})=>new RegExp("\\d\\s?%|^\\S+\\s+\\([\\d,.]+\\\
s?\\p{L}+\\)\\s*$","u").test(line.body)))return false;if(raws.some(({line})=>/^(?:(?:GET|POST|PUT|PATCH|DELETE) +\/|\S*\/:\w)/.test(line.body)))return false;const language=excerpt.fence?.info??"";const isYaml=/^\s*ya?ml\b/i.
test(language)&&isMost(raws,({line})=>/^[\w.-]+:(?:\s|$)/.test(line.body));return connected||!(isYaml||DATA_LANGUAGES.test(language))}function namesFiles({top,connected,isMarkup}){const raws=everyRaw(
top);const paths2=raws.filter(({name,line})=>{const text=name?.text??line.body.slice((0,prefixes.E3)(line.body).icon.length);const written=name?text:text.slice(0,(0,layout_names.wU)(text));return(0,layout_names.
j8)(written)&&(0,layout_names.sh)(written,"")});const isNested=raws.some(({line,children})=>children.length>0&&/^[^\s"'(]+[/\\](?:\s|$)/.test(line.body));return paths2.length>=2&&paths2.length*(connected?
4:2)>=raws.length&&(connected||isNested||isMarkup===true)}function readsAsLayout(excerpt,{layout,verdicts,exact,former}){const{outline,all}=layout;const items=all.filter(({isLabel})=>!isLabel);const known=exact.
length+former.length;if(outline.connected)return known>0||namesFiles(outline);const isNested=all.some(({children})=>children.length>0);const isAnnotated=items.some(item=>(0,layout_layout.gA)(item).length>
0&&!(0,layout_layout.Pu)(item));const names=[...verdicts.found,...verdicts.missing].length+verdicts.unchecked.filter(({item})=>(0,layout_names.j8)((0,layout_layout.lD)(item))||!/\s/.test((0,layout_layout.
lD)(item))).length;if(names*3<items.length*2)return false;if(new Set(exact.map(({path})=>path)).size*4<exact.length*3+1&&exact.length>1)return false;if(outline.isMarkup)return known>0&&known*2>=verdicts.
found.length+verdicts.missing.length;const beforeNote=item=>(0,layout_layout.B7)(item).split(/\s\s|\t|\s(?:#|\/\/|<-|-+>?\s)|[←—–]/,1).join();const isCode=item=>/\s--?[a-z]|\s[=|]\s|[;{(]$|\s\\$|^[\w$]+,$/i.
test((0,layout_layout.lD)(item)+beforeNote(item))||item.raw.line.body.startsWith("!");const hasArguments=item=>/\S \S/.test((0,layout_layout.lD)(item)+beforeNote(item));const isRun=item=>hasArguments(
item)||item.entry?.kind!=="folder"&&((0,layout_layout.lD)(item).startsWith("./")||/\.(?:sh|bat|ps1)$/.test(item.path));const isCommands=!isNested&&SHELLS.test(excerpt.fence?.info??"")&&isMost(items,isRun);
const isReport=isMost(items,item=>/^[\s:|]*[\d.,]+\s?(?:%|[a-z]{1,2}\b|\s|$)/i.test((0,layout_layout.B7)(item))||/^\s*:\d/.test((0,layout_layout.B7)(item)));if(all.some(isCode)||isCommands||isReport)return false;
return known>=(isNested||isAnnotated?2:3)&&known*2>=names||isNested&&namesFiles(outline)};function withoutAdvice(message){return message.split(". ",1).join()}function examiner(project,isAskedFor){const{
repository,isGitignored}=project.settings;const{history}=repository;const{source}=repository.treeSource(options.zY);const findRoots=rootFinder({source,history,isGitignored,isKept:()=>false});const entries=(0,
collections.RZ)(()=>(0,lookup.yO)(source,"",entry=>isGitignored(entry)||(0,paths.Ee)(entry.path)));const names=(0,collections.RZ)(()=>new Set(entries().map(({name})=>name)));function syntaxOf({kind,lines},document){
if(kind!=="list"&&kind!=="table")return(0,syntax.W)(String);return(0,markup_syntax.A)(lines,{folder:(0,paths.gN)(document),source,has:name=>names().has((0,paths.Fl)(name)),check:()=>void 0})}function trial({
kind,lines},opener,document){const edge=kind==="list"||kind==="table"?"":"~".repeat(20);const text=[opener,edge,...lines,edge,(0,markdown_markers.Y4)({mdx:(0,markdown_document.zi)(document)})].join("\n");
const error=(0,blocks_plugin.qb)((0,markdown_document.lM)(document,text),project).problems.find(({severity})=>severity==="error");return error&&withoutAdvice(error.message)}return(excerpt,document,voucher)=>{
const isVouched=voucher==="user";if(!isVouched&&["list","table"].includes(excerpt.kind)&&!announcesLayout(excerpt)&&!excerpt.lines.some(line=>/\w\/[`*\]\s:]/.test(line)))return{};const syntax2=syntaxOf(
excerpt,document);const outline=syntax2.read(excerpt.lines);if(!isVouched&&!mayBeLayout(excerpt,outline))return{};const[likeliest]=findRoots(outline,(0,paths.gN)(document),false);const isPromising=isVouched||
namesFiles(outline)||(likeliest?.exact.length??0)>Number(!outline.connected);const[best,...rivals]=isPromising?findRoots(outline,(0,paths.gN)(document),true):[];if(!best||!isVouched&&!readsAsLayout(excerpt,
best))return{};const{layout,verdicts,exact,former}=best;const isOfHere=exact.length+former.length>0;const candidates=()=>entries().filter(({path})=>(0,paths.FK)(layout.root.path,path));const fates=(0,
follow.y)(layout,isOfHere?verdicts.missing:[],{source,history,candidates,isPartial:true});const found={...best,excerpt,document,fates,rivals,isGitignored,isAskedFor:isAskedFor(document)};const doubt=isVouched||
voucher&&isOfHere?void 0:doubtAbout(found);if(doubt!==void 0)return{doubt,isOfHere:documentsRepository(found)};const adopted=openerFor(found,syntax2,project);const error=trial(excerpt,adopted.opener,document);
return error===void 0?{adopted}:{doubt:error,isOfHere}}}var limits=__webpack_require__(1476);var update_block=__webpack_require__(2783);;function findReadme(documents){for(const folder of[".github","",
"docs"]){const readme=(0,lookup.s9)(documents,folder).find(({name})=>/^readme\.(?:md|markdown|mdx)$/i.test(name));const real=readme&&(0,problem.J0)(()=>(0,lookup.LI)(documents,"",readme.path));if(real?.
kind==="file")return real}return void 0}function withTreeSection(text,opener){const lineBreak=(0,base_lines.pn)(text,0);const endsInBreak=/[\r\n]$/.test(text);const space=text===""?"":lineBreak.repeat(
/\n\r?\n$/.test(text)?0:endsInBreak?1:2);return text+space+["## Layout","",opener].join(lineBreak)+(endsInBreak||text===""?lineBreak:"")}function withNewFile(repository,name){return{...repository,treeSource(options2){
const{source,origin}=repository.treeSource(options2);const top=[...source.list("")??[],{name,path:name,kind:"file"}];return{origin,source:{...source,list:folder=>folder===""?top:source.list(folder)}}}}}
function fileForFirstTree(documents,named){const readme=findReadme(documents);const chosen=named.find(({path})=>path===readme?.path)??named[0];if(chosen)return chosen;if(readme)return{path:readme.path,
bytes:documents.read(readme,limits.F.markdownBytes)};if(!(0,lookup.w4)(documents,"README.md"))return{path:"README.md"};throw new problem.yo("README.md is not a file that can take a tree. Name one: `tr\
eekeeper init FILE`.")}function addFirstTree(project,named,problems){const{settings}=project;const{documents}=settings.repository;const{path,bytes}=fileForFirstTree(documents,named);const other=bytes?
void 0:[".github","","docs"].flatMap(folder=>(0,lookup.s9)(documents,folder)).find(({name,kind})=>kind!=="folder"&&/^readme(?:\.|$)/i.test(name));if(other){const message="This README is not Markdown, \
so it cannot hold a tree, and none was added. To put one in a Markdown file, run `treekeeper init FILE`.";problems.push({severity:"warning",message,place:(0,problem.GH)(other.path)});return void 0}const{
text,encoding}=(0,base_encoding.JG)(bytes??Buffer.alloc(0));const words=[...settings.defaultRoot((0,paths.gN)(path))===""?[]:["/"],"--level=2"];const marked=withTreeSection(text,markerText(words,(0,markdown_document.
zi)(path)));const findings=(0,blocks_plugin.qb)((0,markdown_document.lM)(path,marked),bytes?project:(0,blocks_plugin.v8)(withNewFile(settings.repository,path)));if(findings.blocks===0){throw new problem.
yo("This file ends inside a code block, so no tree can follow. Close the block.",(0,problem.GH)(path))}(0,collections.BC)(problems,findings.problems);return{path,before:bytes,after:(0,base_encoding.rN)(
(0,update_block.r)(marked,findings.stale),encoding)}}const OTHER_MARKUP=/\.(?:rst|rest|adoc|asciidoc|org|pod|rdoc|textile|tex|html?)$|(?:^|\/)readme(?:\.txt)?$/i;function isOtherMarkup(path){return OTHER_MARKUP.
test(path)}var not_ours=__webpack_require__(614);var parse=__webpack_require__(8021);var content=__webpack_require__(3595);var contexts=__webpack_require__(8960);var fragment=__webpack_require__(3472);
;const DRAWN=/^[\s│|┃]*(?:[├└┣┗]|[|`+\\]--\s*[\w.])/;function inCode(lines,start,end){const{body}=(0,content.c)(lines);if(body)return body.lines.some(line=>line.includes("<a "))?[]:[{start,
end,kind:"code",lines:body.lines,fence:body.fence}];const fence=(0,fences.sv)(lines[0]??"");const inside=lines.slice(1,lines.findLastIndex(line=>!(0,base_lines.z3)(line))+1);const isWhole=fence&&!inside.
slice(1).some((line,at)=>(0,base_lines.z3)(inside[at]??"")&&!DRAWN.test(line));return isWhole?[{start,end,kind:"unclosed",lines:inside,fence}]:[]}function inParagraph(lines,starts){const piece=(kind,from,to)=>({
kind,start:starts[from]??0,end:(starts[to-1]??0)+(lines[to-1]??"").length,lines:lines.slice(from,to)});const header=lines.findIndex((line,at)=>line.includes("|")&&(0,fragment.Eh)(lines,at));if(header>=
0)return[piece("table",header,lines.length)];if(lines.filter(line=>DRAWN.test(line)).length<2)return[];const first=lines.findIndex(line=>DRAWN.test(line));const hasRootLine=/^\S*[^\s:：]\s*$/.test(lines[first-
1]??"");return[piece("unfenced",first-Number(hasRootLine),lines.findLastIndex(line=>DRAWN.test(line))+1)]}function drawnPrefix(written,container){const unprefixed=(0,containers.Tz)(container);const drawn=written.
slice(1).filter(line=>line.includes("|")||DRAWN.test(unprefixed(line)));let prefix=container;while(!drawn.every(line=>line.startsWith(prefix)))prefix=prefix.slice(0,-1);return prefix}function lastSentence(text){
return text.slice(-400).trim().split(new RegExp("(?<=[.!?\u3002])\\s+(?=\\P{Ll})","u")).at(-1)??""}function findExcerpts(root,{text}){const lists=(0,contexts.Ly)(root,({type})=>type==="list");const leaves=(0,
contexts.Ly)(root,({type})=>["code","html","paragraph","heading"].includes(type));const place={title:"",heading:"",lead:"",section:0};return[...lists,...leaves].sort((a,b)=>a.start-b.start).flatMap(({
node,start,end})=>{const source=text.slice(start,end).trimEnd();if(node.type==="heading"){Object.assign(place,{title:place.title||source,heading:source,lead:"",section:start});return[]}const isIndentedList=node.
type==="list"&&(0,base_lines.z3)(text.slice((0,base_lines.PT)(text,start),start));const from=isIndentedList?(0,base_lines.PT)(text,start):start;const container=(0,containers.U2)(text,from);const written=(0,
base_lines.uz)(text.slice(from,start)+source);const prefix=node.type==="paragraph"?drawnPrefix(written,container):container;const unprefixed=(0,containers.Tz)(prefix);const lines=written.map((line,at)=>at===
0?line:unprefixed(line));let next=from;const starts=written.map((line,at)=>{const offset=next+line.length-(lines[at]??"").length;next=(0,base_lines.mt)(text,next+line.length);return offset});const pieces=node.
type==="list"?[{kind:"list",start:from,end:start+source.length,lines}]:node.type==="paragraph"?inParagraph(lines,starts).filter(piece=>prefix===container||piece.kind==="unfenced"&&piece.start>start):inCode(
lines,start,start+source.length);const excerpts=pieces.map(piece=>({...place,...piece,prefix,lead:piece.start>start?lastSentence(text.slice(start,piece.start)):place.lead}));if(!source.startsWith("<!-\
-"))place.lead=node.type==="paragraph"&&pieces.length===0?lastSentence(source):"";return excerpts})};const COMMENT=/^[\s>]*(?:<!--(.*)-->|\{\/\*(.*)\*\/\}|\[(?:\/\/|comment)\]: (?:#|<>) \((.*)\))\s*$/;
const ABOUT_TREES=/tree|dree|structure/i;const OPENS=/(?:\b|_)(?:start|begin)(?:\b|_)|^(?:automd:|doc-gen |docs )|^dir-?tree\b/i;const CLOSES=/(?:\b|_)(?:end|stop)(?:\b|_)|^\//i;const MOST_LINES_BETWEEN=4;
const PROGRAMS=[[/^automd/i,/automd/i],[/^(?:auto-generated-content|doc-gen|docs )/i,/markdown-magic|md-magic/i],[/dree/i,/ga-dree/i],[/readme-tree/i,/readme-tree/i]];function commentNear(text,offset,direction,pattern){
let[start,end]=[(0,base_lines.PT)(text,offset),(0,base_lines.kd)(text,offset)];for(let lines=0;lines<=MOST_LINES_BETWEEN&&(direction==="up"?start>0:end<text.length);){start=direction==="up"?(0,base_lines.
PT)(text,start-(text.startsWith("\r\n",start-2)?2:1)):(0,base_lines.mt)(text,end);end=(0,base_lines.kd)(text,start);const line=text.slice(start,end);const words=line.length<limits.F.markerLength?COMMENT.
exec(line)?.slice(1).join("").trim():void 0;if(words!==void 0&&pattern.test(words))return{start:start+line.search(/[^\s>]/),end,words};if(/^\s*(?:```|~~~)/.test(line))return void 0;if(/[^\s>]/.test(line))
lines++}return void 0}function regionAround(text,{start,end}){const opener=commentNear(text,start,"up",OPENS);const closer=opener&&ABOUT_TREES.test(opener.words)?commentNear(text,end,"down",CLOSES):void 0;
return opener&&closer&&{opener,closer}}const SCRIPT=/(?:^|\/)(?:package\.json|makefile|justfile|taskfile\.ya?ml|\.husky\/[^/]+)$|\.(?:ya?ml|sh|bash|ps1|py|rb|[cm]?[jt]s|toml)$/i;const MOST_SCRIPTS_READ=2e3;
function mentionsOf({opener:{words}},repository){const literal=new RegExp(/^[^(]*/.exec(words)?.[0].trim().replace(/\W/g,"\\$&")??"","i");const mention=PROGRAMS.find(([marker])=>marker.test(words))?.[1]??
literal;const scripts=[...new Set(repository.paths())].filter(path=>SCRIPT.test(path)&&!(0,paths.Ee)(path)&&!/lock\./.test(path));return scripts.sort((a,b)=>a.split("/").length-b.split("/").length).slice(
0,MOST_SCRIPTS_READ).filter(path=>mention.test((0,problem.J0)(()=>(0,lookup.xO)(repository.documents,"",path))?.toString()??""))};const FEWEST_PATHS=3;function findLayoutInProse(root,{path,text,placeAt},source){
if(isRecordOfPast(path)||isProposal(path)||isSample(path))return void 0;const headings=(0,contexts.Ly)(root,({type})=>type==="heading");const folders=(0,paths.tD)((0,paths.gN)(path));const exists=name=>folders.
some(folder=>(0,lookup.w4)(source(),(0,layout_names.EJ)(name),folder));const heading=headings.find(({start,end},at)=>{if(!isLayoutHeading(text.slice(start,end)))return false;const section=text.slice(end,
headings[at+1]?.start);const names=[...new Set(section.match(/(?<=`)[^`\s]+(?=`)/g))].filter(layout_names.j8);const here=names.filter(exists).length;return here>=FEWEST_PATHS&&here*2>names.length});return heading&&
placeAt(heading.start)};function isReminder({opener,closer}){return!closer&&opener.profile===void 0&&!/--(?:curated|complete|format|level|root|keep|collapse|describe)/.test(opener.words)}function isInBlock({
start,end},block,text){const{opener,closer}=block;if(opener.offset>=start)return opener.offset<end;return closer?start<closer.offset:!isReminder(block)&&!/[^\s>]/.test(text.slice(opener.lineEnd,start))}
function excerptsAt(lines,all,{path,placeAt},problems){return lines.flatMap(line=>{const excerpt=all.findLast(({start,end})=>placeAt(start).line<=line&&line<=placeAt(end).line);const message="Found no\
 code block, list or table at this line that is not in a block already. Name a line of the layout.";if(!excerpt)problems.push({severity:"error",message,place:{...(0,problem.GH)(path),line}});return excerpt??
[]})}function isBeside({offset},all,at,text){const{section=0,end=0}=all[at]??{};const isBetweenOthers=offset>=Math.max(section,all[at-1]?.end??0)&&offset<(all[at+1]?.start??Infinity);return isBetweenOthers&&
!/^#{1,6} /m.test(text.slice(end,Math.max(end,offset)))}function remarksOn({kind},region,repository){return[...kind==="unfenced"?["put it in a fence"]:kind==="unclosed"?["closed its fence"]:[],...region?
[`replaced the markers of another tool, ${(0,phrases.TL)(region.opener.words)}`]:[],...(region?mentionsOf(region,repository):[]).map(path=>`${path} still mentions that tool; remove it there`)]}function takeEmptyRegions(marking,markers,{
text,placeAt,isMdx}){markers.forEach(({opener:start},at)=>{const end=markers[at+1]?.opener;if(!end||!(0,not_ours.jy)(end)||/[^\s>]/.test(text.slice(start.lineEnd,end.offset)))return;const opener=markerText(
["--level=2"],isMdx);marking.adopted.push({opener,kept:[],lacking:0,place:placeAt(start.offset),remarks:["replaced the markers of another tool"]});marking.splices.push({start:start.offset,end:start.lineEnd,
text:opener},{start:end.offset,end:end.lineEnd,text:(0,markdown_markers.Y4)(end)})})}function markDocument(document,lines,settings,examine){const{path,text,placeAt}=document;const marking={splices:[],
adopted:[],passedOver:[],isOfHere:false,problems:[]};const root=(0,parse.h)(document,"whole");const marked=(0,collections.$z)((0,blocks_plugin.AP)(root,document,settings.repository,[]),block=>(0,not_ours.
wL)(block,document,settings));const blocks=marked.get(false)??[];const reminders=new Set(blocks.filter(isReminder).map(({opener})=>opener));const all=findExcerpts(root,document).filter(excerpt=>!blocks.
some(block=>isInBlock(excerpt,block,text)));const named=lines&&excerptsAt(lines,all,document,marking.problems);let reached=0;all.forEach((excerpt,at)=>{if(excerpt.start<reached||named&&!named.includes(
excerpt))return;const place=placeAt(excerpt.start);const region=regionAround(text,excerpt);const{adopted,doubt,isOfHere=false}=examine(excerpt,path,named?"user":region&&"tool");marking.isOfHere||=isOfHere;
if(doubt!==void 0&&named)marking.problems.push({severity:"error",message:`This cannot be adopted: ${doubt}.`,place});else if(doubt!==void 0)marking.passedOver.push({place,reason:doubt});if(!adopted)return;
reached=excerpt.end;const remarks=remarksOn(excerpt,region,settings.repository);for(const reminder of reminders){if(!isBeside(reminder,all,at,text))continue;const word=reminder.offset+text.slice(reminder.
offset).search(/tree/i);reminders.delete(reminder);marking.splices.push({start:word,end:word,text:"$ "});remarks.push(`made the comment on line ${placeAt(word).line} plain text; as a marker, it would \
draw a tree of its own`)}marking.adopted.push({...adopted,place,remarks});(0,collections.BC)(marking.splices,wrap(excerpt,adopted.opener,document,region))});if(!named)takeEmptyRegions(marking,marked.get(
true)??[],document);marking.prose=findLayoutInProse(root,document,()=>settings.repository.treeSource(options.zY).source);marking.splices.sort((a,b)=>a.start-b.start);return marking};function record(adoption,file,marking,project){
const{path,text,bytes,encoding}=file;const updated=(0,splice.U)(text,marking.splices);(0,collections.BC)(adoption.adopted,marking.adopted);(0,collections.BC)(adoption.passedOver,marking.passedOver);(0,
collections.BC)(adoption.problems,marking.problems);if(!(0,markdown_markers.B2)(updated))return;const{stale,problems,blocks}=(0,blocks_plugin.qb)((0,markdown_document.lM)(path,updated),project);adoption.
blocks+=blocks;(0,collections.BC)(adoption.problems,problems);if(updated===text)return;adoption.changes.push({path,before:bytes,after:(0,base_encoding.rN)(updated,encoding)});(0,collections.BC)(adoption.
stale,stale)}function planAdoption(repository,choice,named){const project=(0,blocks_plugin.v8)(repository);const examine=examiner(project,path=>choice.patterns.some(pattern=>external_node_path_.posix.
resolve("/",choice.from,pattern)===`/${path}`));const adoption={changes:[],adopted:[],passedOver:[],stale:[],blocks:0,problems:[]};const documented=new Set;let prose;const{problems}=adoption;const isAsked=path=>choice.
patterns.some(pattern=>(0,paths.Ee)(`${choice.from}/${pattern}/`))||!(0,paths.Ee)(path);const files=(0,scan.k)(repository,choice,()=>true,problems).filter(({path})=>isAsked(path));for(const{path}of files.
filter(file=>isOtherMarkup(file.path)))problems.push({severity:"error",message:"This file is not Markdown, so it cannot hold markers. Name a Markdown file.",place:(0,problem.GH)(path)});for(const file of(0,
problem.Cs)(problems)?[]:files){const refusals=[];(0,problem.CD)(refusals,(0,problem.GH)(file.path),()=>{const marking=markDocument((0,markdown_document.lM)(file.path,file.text),named.get(file.path),project.
settings,examine);if(marking.isOfHere)documented.add(file.path);prose??=marking.prose;record(adoption,file,marking,project)});if(refusals.length>0&&(0,markdown_markers.B2)(file.text))adoption.blocks++;
for(const{place=(0,problem.GH)(file.path),message}of refusals)problems.push({severity:"warning",place,message:`Not searched for drawings: ${withoutAdvice(message)}.`})}const lacksLayout=adoption.blocks===
0&&documented.size===0&&!(0,problem.Cs)(problems);if(lacksLayout&&prose&&choice.patterns.length===0){const message="This section gives the layout in sentences, which cannot be checked, so no tree was \
added. To add one all the same, run `treekeeper init FILE`.";problems.push({severity:"warning",message,place:prose})}else if(lacksLayout){(0,problem.CD)(problems,void 0,()=>{const change=addFirstTree(
project,choice.patterns.length>0?files:[],problems);if(change)Object.assign(adoption,{changes:[change],firstTree:change.path,blocks:1})})}return{...adoption,problems:(0,problem.w$)([...problems,...project.
settings.problems])}}var version=__webpack_require__(4846);;const WORKFLOW_PATH=".github/workflows/treekeeper.yml";const MAJOR_TAG=`v${parseInt(version.x)}`;const WORKFLOW=`name: treekeeper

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
      - uses: OWNER/treekeeper@${MAJOR_TAG}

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
      - uses: OWNER/treekeeper@${MAJOR_TAG}
`;const WORKFLOW_ADVICE='On a protected branch, and for an edit that is a guess, the workflow opens a pull request. For that, turn on "Allow GitHub Actions to create and approve pull requests" under S\
ettings > Actions > General.';function workflowToAdd(documents,raw){const present=(0,lookup.s9)(documents,".github/workflows");const runsUs=entry=>entry.kind==="file"&&/^[^#\n]*(?:uses:.*\btreekeeper|\btreekeeper (?:check|update))/im.
test(documents.read(entry,limits.F.configBytes)?.toString()??"");const isBlocked=[".github",".github/workflows"].some(path=>((0,lookup.w4)(documents,path)?.kind??"folder")!=="folder");if(isBlocked||(0,
lookup.w4)(documents,WORKFLOW_PATH)||present.some(runsUs))return void 0;const name=/^[a-z][\w./-]*$/i.test(raw)?raw:JSON.stringify(raw);return{path:WORKFLOW_PATH,after:Buffer.from(WORKFLOW.replace("BR\
ANCH",()=>name))}}var visible=__webpack_require__(284);var describe=__webpack_require__(133);var diff=__webpack_require__(6936);var update_files=__webpack_require__(7497);var update_invocation=__webpack_require__(
8302);var write=__webpack_require__(9789);var cli_arguments=__webpack_require__(4555);var terminal=__webpack_require__(8215);;function defaultBranch(git){const nameOf=ref=>git?.tryRun(["symbolic-ref",
"--short",ref])?.toString().trim();const usual=()=>["main","master"].find(name=>git?.tryRun(["rev-parse","--verify",`refs/heads/${name}`]));return nameOf("refs/remotes/origin/HEAD")?.replace(/^origin\//,
"")??usual()??nameOf("HEAD")??"main"}function describeAdoption({adopted,passedOver,stale,firstTree,changes:changes2},dryRun,showPath){const missing=stale.flatMap(describe.BA).map(({place,message})=>` \
 ${(0,describe.df)(place,showPath)}: ${message}`);const[first]=passedOver;const isCreated=changes2.some(({before})=>before===void 0);return[...adopted.flatMap(({place,opener,remarks,kept,lacking})=>[`${(0,
describe.df)(place,showPath)}: ${dryRun?"would adopt":"adopted"} as ${(0,visible.ko)(opener)}`,...[...remarks,...kept.length>0?[`history does not show what became of ${kept.join(", ")}, so --keep spar\
es ${kept.length===1?"that line":"those lines"}`]:[],...lacking>0?[`its open folders lack ${(0,phrases.hS)(lacking,"entry","entries")}; --complete in the marker adds ${lacking===1?"it":"them"}`]:[]].map(
line=>`  ${(0,visible.ko)(line)}`)]),...passedOver.map(({place,reason})=>`${(0,describe.df)(place,showPath)}: passed over a layout: ${(0,visible.ko)(reason)}`),...first?[`To adopt one all the same, na\
me its line: ${(0,phrases.q$)(["treekeeper","init",`${(0,visible.ko)(showPath(first.place.file))}:${first.place.line}`])}`]:[],...firstTree===void 0?[]:[`${(0,visible.ko)(showPath(firstTree))}: ${dryRun?
"would add":"added"} a two-level tree`,...isCreated?["  the file is new and lists itself, so `git add` it before an update"]:[]],...missing.length>0?["Already stale; `treekeeper update` fixes these, a\
nd `--keep=PATTERN` in the marker spares one:",...missing]:[]]}function splitLineNumbers(operands){const parts=operands.map(operand=>(0,external_node_fs_.existsSync)(operand)?null:/^(.+?):(\d+)(?::\d+)?:?$/.
exec(operand));const invocation=(0,update_invocation.J)(process.cwd(),operands.map((operand,at)=>parts[at]?.[1]??operand));const{workingCopy,choice}=invocation;const named=new Map;parts.forEach((part,at)=>{
const files=part?(0,update_files.P)(workingCopy,{...choice,patterns:choice.patterns.slice(at,at+1)},[]):[];for(const{path}of files)named.set(path,[...named.get(path)??[],Number(part?.[2])])});return{invocation,
named}}function runInit(args){const{flags,tags,operands,problems}=(0,cli_arguments.W)(args,["--dry-run"]);for(const{flag}of tags)problems.push({severity:"error",message:`\`init\` takes no tags, found ${(0,
phrases.TL)(flag)}. Add it to the marker afterwards.`});(0,terminal.xx)(problems);if(problems.length>0)return terminal.dc.error;const dryRun=flags.has("--dry-run");const{invocation,named}=splitLineNumbers(
operands);const{workingCopy,choice,showPath}=invocation;const adoption=planAdoption(workingCopy,choice,named);(0,terminal.xx)(adoption.problems,showPath);if((0,problem.Cs)(adoption.problems)){(0,terminal.
cc)("Nothing was written.");return terminal.dc.error}const workflow=adoption.blocks>0?workflowToAdd(workingCopy.documents,defaultBranch(workingCopy.git)):void 0;const changes2=workflow?[...adoption.changes,
workflow]:adoption.changes;if(!dryRun)(0,write.h)(workingCopy.root,changes2);for(const line of describeAdoption(adoption,dryRun,showPath))(0,terminal.cv)(line);const untracked=adoption.adopted.flatMap(
({kept})=>kept).filter(path=>(0,lookup.w4)(workingCopy.untracked(),path));if(untracked.length>0){const message=`These are only untracked: ${untracked.map(phrases.TL).join(", ")}. Run \`git add\` on them\
, and take their \`--keep\` out.`;(0,terminal.xx)([{severity:"warning",message}])}if(workflow)(0,terminal.cv)(`${showPath(workflow.path)}: ${dryRun?"would add":"added"} the workflow; replace OWNER in \
it with the account that hosts treekeeper
  ${WORKFLOW_ADVICE}`);if(dryRun)for(const change of changes2)(0,terminal.bU)((0,diff.n)(change));if(changes2.length===0)(0,terminal.cv)(adoption.blocks>0?"Nothing to do: this repository is set up.":"\
Nothing was written.");return terminal.dc.fine}})};;
