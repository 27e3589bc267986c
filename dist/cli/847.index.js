"use strict";exports.id=847;exports.ids=[847];exports.modules={5228:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__);__webpack_require__.d(
__webpack_exports__,{runInit:()=>runInit});var collections=__webpack_require__(2855);var outline=__webpack_require__(3313);var scan=__webpack_require__(9035);var options=__webpack_require__(5937);var plugin_document=__webpack_require__(
9619);var inspect=__webpack_require__(3270);var markers=__webpack_require__(3947);var plugin_project=__webpack_require__(3705);var text_encoding=__webpack_require__(4283);var text_paths=__webpack_require__(
4776);var splice=__webpack_require__(8770);var user_error=__webpack_require__(9788);var config_settings=__webpack_require__(6371);var complete=__webpack_require__(7964);var words=__webpack_require__(3938);
var container=__webpack_require__(4951);var select_select=__webpack_require__(9672);var lookup=__webpack_require__(8446);var lines=__webpack_require__(2847);;function markerText(words2,mdx){return[mdx?
"{/* tree":"<!-- tree",...words2,mdx?"*/}":"-->"].join(" ")}function linesFromAbove({drawing,audit},source){const root=drawing.root.path;const above=root===""?[]:(0,text_paths.tD)((0,text_paths.gN)(root));
const paths=audit.missing.filter(({folder})=>folder===root).map(({path})=>(0,text_paths.Br)(root,path));return paths.filter(path=>above.some(folder=>(0,lookup.w4)(source,path,folder)))}function openerFor(rooted,file,{
settings}){const{drawing}=rooted;const from=(0,text_paths.gN)(file);const root=drawing.root.path;const path=root===settings.defaultRoot(from)?[]:[(0,config_settings.A)(from,root)];const selection=settings.
select({use:"block",from,path:`/${root}`,profile:void 0,tags:[]});const isComplete=(0,complete.C)(drawing,(0,select_select.V)(selection),String).changes.length===0;const kept=linesFromAbove(rooted,selection.
source).map(line2=>`--keep=${(0,words.XW)(`/${line2}`)}`);return markerText([...path,"--curated",...isComplete?["--complete"]:[],...kept],(0,plugin_document.z)(file))}function wrap({start,end,prefix},opener,{
path,text}){const lineBreak=(0,lines.pn)(text,start);const blankLine=lineBreak+(0,container.Fe)(prefix,"")+lineBreak+prefix;return[{start,end:start,text:opener+blankLine},{start:end,end,text:blankLine+
(0,markers.Y4)({mdx:(0,plugin_document.z)(path)})}]}var drawing_audit=__webpack_require__(5124);var drawing_drawing=__webpack_require__(7321);var line=__webpack_require__(8221);var drawing_names=__webpack_require__(
4887);var read=__webpack_require__(7926);var memoize=__webpack_require__(5910);var phrases=__webpack_require__(7542);;const MOST_ROOTS_TRIED=30;const COMMONPLACE=/^(?:readme|licen[cs]e|changelog|contributing|index|main|app|src|lib|docs?|tests?|__tests__|__init__|package|package-lock|tsconfig|setup|requirements|pyproject|cargo|go|makefile|dockerfile|config|public|assets|scripts|dist|\.git\w*|workflows)$/i;
function nameOn({line:{body}}){const text=body.slice((0,line.fE)(body).icon.length);return(0,drawing_names.EJ)(text.slice(0,(0,drawing_names.wU)(text)))}function readsAsListing({outline:outline2,all},{
found,missing}){const isCommandOrPattern=body=>/^\S+ +--?[a-z]|^!|\s[=|]\s|[;{]$/i.test(body);const isNested=all.some(({children})=>children.length>0);const isAnnotated=all.some(({branch,end})=>end<branch.
line.body.trimEnd().length);return found.length>=(isNested||isAnnotated?2:3)&&(found.length+missing.length)*3>=all.length*2-3&&found.length>missing.length&&!outline2.lines.some(({body})=>isCommandOrPattern(
body)&&!/\s\s|#/.test(body))}function judge(best){const{drawing,audit}=best;const{found,missing}=audit;const named=drawing.all.filter(({isLabel})=>!isLabel);if(!drawing.outline.connected&&!readsAsListing(
drawing,audit)){const paths=missing.filter(drawn=>(0,drawing_names.j8)((0,drawing_drawing.lD)(drawn)));const isNested=drawing.all.some(({children})=>children.length>0);if(!isNested||paths.length<2||paths.
length*2<named.length||found.length>missing.length)return{}}if(found.length===0&&!named.some(drawn=>(0,drawing_names.j8)((0,drawing_drawing.lD)(drawn)))){return named.length<2?{}:{reason:"its lines do\
 not name files"}}if(found.length<missing.length||found.length===0||found.length*4<named.length&&found.length<3){return{reason:`only ${found.length} of its ${named.length} entries ${found.length===1?"\
exists":"exist"} in any one folder of this repository`}}const isTelling=found.some(({path})=>!COMMONPLACE.test((0,text_paths.Vc)((0,text_paths.Fl)(path))));if(missing.length*4>found.length&&!isTelling){
return{reason:`it names ${missing.length} of ${found.length+missing.length} entries that this repository lacks, and the rest are in most projects`}}return void 0}function rootFinder(excuses){const{source,
isExcused}=excuses;const byStem=(0,memoize.R)(()=>(0,collections.$z)((0,lookup.yO)(source,"",isExcused),({name})=>(0,text_paths.Vc)(name).toLowerCase()));return(outline2,documentFolder)=>{const names=[
...outline2.top,...outline2.top.flatMap(({children})=>children)].map(branch=>nameOn(branch).split("/",1)[0]??"");const votes=(0,collections.$z)([...new Set(names)].flatMap(name=>byStem().get((0,text_paths.
Vc)(name).toLowerCase())??[]),({path})=>(0,text_paths.gN)(path));const nearby=(0,text_paths.tD)(documentFolder);const voted=[...votes].sort((a,b)=>b[1].length-a[1].length).slice(0,MOST_ROOTS_TRIED);const labelled=(byStem().
get((0,text_paths.Vc)((0,text_paths.Fl)(outline2.top[0]?nameOn(outline2.top[0]):"")).toLowerCase())??[]).slice(0,MOST_ROOTS_TRIED);const tried=[...new Set([...nearby,...labelled.map(({path})=>path),...voted.
map(([folder])=>folder)])].flatMap(folder=>{const root=(0,lookup.w4)(source,folder);if(root?.kind!=="folder")return[];const drawing=(0,read.f)(outline2,source,{...root,name:(0,text_paths.Fl)(folder)});
const audit=(0,drawing_audit.O)(drawing,excuses);const label=(0,drawing_drawing.cM)(drawing);const isNamed=label!==void 0&&folder!==""&&`/${folder}`.endsWith(`/${(0,drawing_names.EJ)((0,drawing_drawing.
lD)(label))}`);const score=audit.found.length+(isNamed&&audit.found.length>0?1.5:0)+(nearby.includes(folder)?.25:0);return{drawing,audit,score,isNearby:nearby.includes(folder)}});const[best,second]=tried.
sort((a,b)=>b.score-a.score);if(!best)return{};const verdict=judge(best);if(verdict)return verdict;if(second?.score===best.score&&!best.isNearby){return{reason:`it fits ${(0,phrases.TL)(best.drawing.root.
path)} and ${(0,phrases.TL)(second.drawing.root.path)} equally well`}}return best}}var limits=__webpack_require__(1612);var update_block=__webpack_require__(79);;function findReadme(documents){for(const folder of[
".github","","docs"]){const readme=(0,lookup.s9)(documents,folder).find(({name})=>/^readme\.(?:md|markdown|mdx)$/i.test(name));const real=readme&&(0,user_error.J0)(()=>(0,lookup.LI)(documents,"",readme.
path));if(real?.kind==="file")return real}return void 0}function withTreeSection(text,opener){const lineBreak=(0,lines.pn)(text,0);const endsInBreak=/[\r\n]$/.test(text);const space=text===""?"":lineBreak.
repeat(/\n\r?\n$/.test(text)?0:endsInBreak?1:2);return text+space+["## Layout","",opener].join(lineBreak)+(endsInBreak||text===""?lineBreak:"")}function withNewFile(repository,name){return{...repository,
treeSource(options2){const{source,origin}=repository.treeSource(options2);const top=[...source.list("")??[],{name,path:name,kind:"file"}];return{origin,source:{...source,list:folder=>folder===""?top:source.
list(folder)}}}}}function fileToSeed(documents,named){const readme=findReadme(documents);const chosen=named.find(({path})=>path===readme?.path)??named[0];if(chosen)return chosen;if(readme)return{path:readme.
path,bytes:documents.read(readme,limits.F.markdownBytes)};if(!(0,lookup.w4)(documents,"README.md"))return{path:"README.md"};throw new user_error.yo("README.md is not a file that can take a tree. Name \
one: `treekeeper init FILE`.")}function seedTree(project,named,problems){const{settings}=project;const{path,bytes}=fileToSeed(settings.repository.documents,named);const{text,encoding}=(0,text_encoding.
JG)(bytes??Buffer.alloc(0));const words2=[...settings.defaultRoot((0,text_paths.gN)(path))===""?[]:["/"],"--level=2"];const marked=withTreeSection(text,markerText(words2,(0,plugin_document.z)(path)));
const findings=(0,inspect.q)((0,plugin_document.l)(path,marked),bytes?project:(0,plugin_project.v)(withNewFile(settings.repository,path)));if(findings.blocks===0){throw new user_error.yo("This file en\
ds inside a code block, so no tree can follow. Close the block.",(0,user_error.GH)(path))}(0,collections.BC)(problems,findings.problems);return{path,before:bytes,after:(0,text_encoding.rN)((0,update_block.
r)(marked,findings.stale),encoding)}}var content=__webpack_require__(1708);var find_blocks=__webpack_require__(912);var parse=__webpack_require__(7395);var survey=__webpack_require__(9756);;function findSpecimens(document,documents,problems){
const{text}=document;const root=(0,parse.h)(document,"whole");const blocks=(0,find_blocks.y)(root,document,documents,problems);const isManaged=start=>blocks.some(({opener,closer})=>start>opener.offset&&
(closer?start<closer.offset:!/[^\s>]/.test(text.slice(opener.lineEnd,start))));const specimens=(0,survey.Ly)(root,({type})=>type==="code"||type==="html"||type==="paragraph").flatMap(({node,start,end})=>{
if(isManaged(start))return[];const prefix=(0,container.U2)(text,start);const source=text.slice(start,end);const[first="",...rest]=(0,lines.uz)(source);const{body}=node.type==="paragraph"?{}:(0,content.
c_)([first,...rest.map((0,container.Tz)(prefix))]);if(body&&body.kind!=="details"&&!(body.kind==="pre"&&source.includes("<a ")))return[{start,end,prefix,body}];const isDrawn=rest.filter(line2=>/^[\s│|┃>]*(?:[├└┣┗]|[|`]--\s*[\w.])/.
test(line2)).length>=2;return isDrawn&&!source.startsWith("<!--")?[{start,end,prefix}]:[]});return{specimens,blocks:blocks.length}};const OTHER_LANGUAGES=/^\s*(?:(?:git|docker|npm)?ignore|diff|patch|mermaid|json5?|toml|csv)\b/i;
const HISTORICAL=/^(?:change(?:log|s)|history|news|releases?)\b/i;function withoutAdvice(message){return message.split(". ",1).join()}class Adopter{project;adoption={changes:[],adopted:[],passedOver:[],
stale:[],problems:[]};blocks=0;findRoot;constructor(project){this.project=project;const{repository,isGitignored}=project.settings;this.findRoot=rootFinder({source:repository.treeSource(options.zY).source,
isExcused:isGitignored})}examine({body},path){if(!body)return{reason:"it is not in a code block of its own; put it in a fence and run `treekeeper init` again"};if(OTHER_LANGUAGES.test(body.fence?.info??
"")&&!body.lines.some(line2=>/[├└]─/.test(line2)))return{};const result=this.findRoot((0,outline.p)(body.lines),(0,text_paths.gN)(path));return"drawing"in result&&HISTORICAL.test((0,text_paths.Fl)(
path))?{reason:"a changelog shows the past"}:result}tryOn(specimen,file){const result=this.examine(specimen,file.path);if(!("drawing"in result))return result;const opener=openerFor(result,file.path,this.
project);const lines2=specimen.body?.lines??[];const trial=[opener,"~".repeat(20),...lines2,"~".repeat(20),(0,markers.Y4)({mdx:(0,plugin_document.z)(file.path)})].join("\n");const[problem]=(0,inspect.
q)((0,plugin_document.l)(file.path,trial),this.project).problems.filter(({severity})=>severity==="error");return problem?{reason:withoutAdvice(problem.message)}:opener}adoptIn(file){const{path,text,bytes,
encoding}=file;const{adoption,project}=this;const document=(0,plugin_document.l)(path,text);const{specimens,blocks}=findSpecimens(document,project.settings.repository.documents,adoption.problems);this.
blocks+=blocks;const splices=specimens.flatMap(specimen=>{const place=document.placeAt(specimen.start);const outcome=this.tryOn(specimen,file);if(typeof outcome==="string")adoption.adopted.push({place,
opener:outcome});else if(outcome.reason!==void 0)adoption.passedOver.push({place,reason:outcome.reason});return typeof outcome==="string"?wrap(specimen,outcome,file):[]});if(splices.length===0)return;
const updated=(0,splice.U)(text,splices);const{stale,problems}=(0,inspect.q)((0,plugin_document.l)(path,updated),project);adoption.changes.push({path,before:bytes,after:(0,text_encoding.rN)(updated,encoding)});
(0,collections.BC)(adoption.stale,stale);(0,collections.BC)(adoption.problems,problems)}}function planAdoption(repository,choice){const project=(0,plugin_project.v)(repository);const adopter=new Adopter(
project);const{adoption}=adopter;const{problems}=adoption;const files=(0,scan.k)(repository,choice,()=>true,problems);for(const file of files.filter(({text})=>(0,markers.B2)(text)||/```|~~~|<pre|[├└┣]|^(?: {4}|\t)/im.
test(text))){const refusals=[];(0,user_error.CD)(refusals,(0,user_error.GH)(file.path),()=>{adopter.adoptIn(file)});if(refusals.length>0&&(0,markers.B2)(file.text))adopter.blocks++;for(const{place=(0,
user_error.GH)(file.path),message}of refusals)problems.push({severity:"warning",place,message:`Not searched for drawings: ${withoutAdvice(message)}.`})}if(adopter.blocks===0&&adoption.adopted.length===
0){(0,user_error.CD)(problems,void 0,()=>{const named=choice.patterns.length>0?files:[];const change=seedTree(project,named,problems);adoption.changes.push(change);adoption.seeded=change.path})}return{
...adoption,problems:(0,user_error.w$)([...problems,...project.settings.problems])}};const WORKFLOW_PATH=".github/workflows/treekeeper.yml";const WORKFLOW=`name: treekeeper

on:
  push:
    branches: [BRANCH]
  pull_request:

permissions:
  contents: write
  pull-requests: write

concurrency:
  group: treekeeper-\${{ github.ref }}

jobs:
  trees:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/treekeeper@v1
`;function workflowToAdd(documents,branch){const present=(0,lookup.s9)(documents,".github/workflows");const runsUs=entry=>entry.kind==="file"&&/^[^#\n]*(?:uses:.*\btreekeeper|\btreekeeper (?:check|update))/im.
test(documents.read(entry,limits.F.configBytes)?.toString()??"");const isBlocked=[".github",".github/workflows"].some(path=>((0,lookup.w4)(documents,path)?.kind??"folder")!=="folder");if(isBlocked||(0,
lookup.w4)(documents,WORKFLOW_PATH)||present.some(runsUs))return void 0;const name=/^[a-z][\w./-]*$/i.test(branch)?branch:JSON.stringify(branch);return{path:WORKFLOW_PATH,after:Buffer.from(WORKFLOW.replace(
"BRANCH",()=>name))}}var write=__webpack_require__(635);var describe=__webpack_require__(9675);var diff=__webpack_require__(5665);var visible=__webpack_require__(6086);var workplace=__webpack_require__(
6386);var cli_arguments=__webpack_require__(4555);var terminal=__webpack_require__(8215);var untracked=__webpack_require__(2416);;function defaultBranch(git){const nameOf=ref=>git?.tryRun(["symbolic-r\
ef","--short",ref])?.toString().trim();const usual=()=>["main","master"].find(name=>git?.tryRun(["rev-parse","--verify",`refs/heads/${name}`]));return nameOf("refs/remotes/origin/HEAD")?.replace(/^origin\//,
"")??usual()??nameOf("HEAD")??"main"}function describeAdoption({adopted,passedOver,stale,seeded},dryRun,showPath){const missing=stale.flatMap(describe.BA).map(({place,message})=>`  ${(0,describe.df)(place,
showPath)}: ${message}`);return[...adopted.map(({place,opener})=>`${(0,describe.df)(place,showPath)}: ${dryRun?"would adopt":"adopted"} as ${(0,visible.ko)(opener)}`),...passedOver.map(({place,reason})=>`${(0,
describe.df)(place,showPath)}: passed over a drawing: ${(0,visible.ko)(reason)}`),...seeded===void 0?[]:[`${(0,visible.ko)(showPath(seeded))}: ${dryRun?"would add":"added"} a two-level tree`],...missing.
length>0?["Already stale; `treekeeper update` fixes these, and `--keep=PATTERN` in the marker spares one:",...missing]:[]]}function runInit(args){const{flags,tags,operands,problems}=(0,cli_arguments.W)(
args,["--dry-run"]);for(const{flag}of tags)problems.push({severity:"error",message:`\`init\` takes no tags, found ${(0,phrases.TL)(flag)}. Add it to the marker afterwards.`});(0,terminal.xx)(problems);
if(problems.length>0)return terminal.dc.error;const dryRun=flags.has("--dry-run");const{workingCopy,choice,showPath}=(0,workplace.x)(process.cwd(),operands);const adoption=planAdoption(workingCopy,choice);
(0,terminal.xx)(adoption.problems,showPath);if((0,user_error.Cs)(adoption.problems)){(0,terminal.cc)("Nothing was written.");return terminal.dc.error}const workflow=workflowToAdd(workingCopy.documents,
defaultBranch(workingCopy.git));const changes=workflow?[...adoption.changes,workflow]:adoption.changes;if(!dryRun)(0,write.h)(workingCopy.root,changes);for(const line2 of describeAdoption(adoption,dryRun,
showPath))(0,terminal.cv)(line2);if(adoption.stale.length>0)(0,terminal.xx)((0,untracked.D)({selections:[],settingsFiles:[]},adoption.stale,workingCopy.untracked()));if(workflow)(0,terminal.cv)(`${showPath(
workflow.path)}: ${dryRun?"would add":"added"} the workflow; replace OWNER in it with the account that hosts treekeeper`);if(dryRun)for(const change of changes)(0,terminal.bU)((0,diff.n)(change));if(changes.
length===0)(0,terminal.cv)("Nothing to do: this repository is set up.");return terminal.dc.fine}})};;
