"use strict";exports.id=479;exports.ids=[479];exports.modules={2224:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{COMMAND_HELP:()=>COMMAND_HELP,
OVERVIEW:()=>OVERVIEW,SHORT_HELP_NOTE:()=>SHORT_HELP_NOTE});var _options_help_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(9464);const TAGS=`Tags are the options of a tree. They also work in ma\
rkers and in .treeignore.
--no-NAME turns one off.`;const FILES=`A FILE is a path, a folder or a glob, and !GLOB excludes. Without one, every
Markdown file that is tracked or not ignored is scanned, except in node_modules.`;const DRY_RUN_FLAG="  --dry-run                Print the diff and write nothing.";const SHARED_FLAGS=`  --json        \
           Print the result as JSON.
  --verbose                List the lines and links that were not checked,
                           and why.`;const OVERVIEW=`treekeeper keeps the directory trees in your Markdown true.

Usage:
  treekeeper init [FILE[:LINE]\u2026]      Adopt hand-drawn trees, add the workflow.
  treekeeper update [FILE\u2026] [TAG\u2026]    Rewrite the trees that are out of date.
  treekeeper check [FILE\u2026] [TAG\u2026]     Fail if a tree is out of date (stale).
  treekeeper print [DIR] [TAG\u2026]       Print the trees of a folder.
  treekeeper tree [FLAG\u2026] [DIR\u2026]      List folders as tree(1) does.
  treekeeper COMMAND --help           Show the flags of a command.
  treekeeper --version

To get a tree, put this on a line of its own in a Markdown file, and run update:

  <!-- tree ./src --level=2 -->

A mention is a path in a link or in prose. With --mentions=strict, update also
rewrites renamed mentions, and check fails on one that a commit broke.
Tags, such as --level=2, are the options of a tree.
\`treekeeper update --help\` lists them.

Exit codes: 0 fine, 1 stale or broken (check), 2 error.`;const SHORT_HELP_NOTE="Typed alone, -h shows this help. For sizes in a tree, write --human.";const COMMAND_HELP={update:["Usage: treekeeper upd\
ate [FILE\u2026] [TAG\u2026]",`Rewrites the stale trees, and says what changed.
${FILES}`,`${DRY_RUN_FLAG}
${SHARED_FLAGS}`,TAGS,(0,_options_help_js__WEBPACK_IMPORTED_MODULE_0__.L)(["all","docs"])],check:["Usage: treekeeper check [FILE\u2026] [TAG\u2026]",`Writes nothing. Prints a diff and exits with 1 if \
a tree or a mention is stale,
or if a mention is broken under --mentions=strict.
${FILES}`,`  --staged                 Read Markdown and .treeignore from git's index,
                           as a commit hook should.
  --base REF               Fail only for what changed since the merge base
                           with REF, such as origin/main or HEAD.
  --code-quality FILE      Also write GitLab's Code Quality report to FILE.
${SHARED_FLAGS}`,TAGS,(0,_options_help_js__WEBPACK_IMPORTED_MODULE_0__.L)(["all","docs"])],print:["Usage: treekeeper print [DIR] [--profile NAME] [TAG\u2026]","Prints the tree of a folder, and then on\
e tree for each profile in .treeignore.","  --profile NAME           Print only this profile.",`${TAGS}
Those that differ between machines, such as -D, need --source=disk.`,(0,_options_help_js__WEBPACK_IMPORTED_MODULE_0__.L)(["all","docs","disk"])],init:["Usage: treekeeper init [FILE[:LINE]\u2026]",`Set\
s up a repository. It puts markers around the layouts (hand-written trees,
lists and tables of paths) in your READMEs, or adds a tree if there is none.
It turns on the checking of links and paths, and adds a CI workflow for your
git host. At a terminal it asks first.
${FILES}
FILE:LINE adopts the layout at that line, even if init has doubts about it.`,`  --yes                    Ask nothing, and accept the default choices.
  --no-tree                Add no tree, even if no page shows a layout.
  --no-workflow            Add no workflow, and print no job for GitLab.
  --no-mentions            Do not put --mentions=strict into .treeignore.
${DRY_RUN_FLAG}
  --json                   Print the result as JSON, and ask nothing.
  --verbose                Print the whole report, however long.`]}}),9464:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{L:()=>optionHelp});
var _table_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(8248);function usageOf({flags,value,optional}){const joint=flags.at(-1)?.startsWith("--")?"=":" ";return flags.join(", ")+(value===void 0?
"":optional?`[=${value}]`:joint+value)}function optionHelp(scopes){const sections=_table_js__WEBPACK_IMPORTED_MODULE_0__.z.flatMap(({section,specs})=>{const lines=specs.filter(({scope})=>scopes.includes(
scope)).map(spec=>`  ${usageOf(spec).padEnd(24)} ${spec.help}`);return lines.length>0?[`${section}:`,...lines].join("\n"):[]});return sections.join("\n\n")}}),5322:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{Q1:()=>eastAsianWidth});;const ambiguousMinimalCodePoint=161;const ambiguousMaximumCodePoint=1114109;const ambiguousRanges=[161,161,164,164,167,168,170,170,173,
174,176,180,182,186,188,191,198,198,208,208,215,216,222,225,230,230,232,234,236,237,240,240,242,243,247,250,252,252,254,254,257,257,273,273,275,275,283,283,294,295,299,299,305,307,312,312,319,322,324,
324,328,331,333,333,338,339,358,359,363,363,462,462,464,464,466,466,468,468,470,470,472,472,474,474,476,476,593,593,609,609,708,708,711,711,713,715,717,717,720,720,728,731,733,733,735,735,768,879,913,
929,931,937,945,961,963,969,1025,1025,1040,1103,1105,1105,8208,8208,8211,8214,8216,8217,8220,8221,8224,8226,8228,8231,8240,8240,8242,8243,8245,8245,8251,8251,8254,8254,8308,8308,8319,8319,8321,8324,8364,
8364,8451,8451,8453,8453,8457,8457,8467,8467,8470,8470,8481,8482,8486,8486,8491,8491,8531,8532,8539,8542,8544,8555,8560,8569,8585,8585,8592,8601,8632,8633,8658,8658,8660,8660,8679,8679,8704,8704,8706,
8707,8711,8712,8715,8715,8719,8719,8721,8721,8725,8725,8730,8730,8733,8736,8739,8739,8741,8741,8743,8748,8750,8750,8756,8759,8764,8765,8776,8776,8780,8780,8786,8786,8800,8801,8804,8807,8810,8811,8814,
8815,8834,8835,8838,8839,8853,8853,8857,8857,8869,8869,8895,8895,8978,8978,9312,9449,9451,9547,9552,9587,9600,9615,9618,9621,9632,9633,9635,9641,9650,9651,9654,9655,9660,9661,9664,9665,9670,9672,9675,
9675,9678,9681,9698,9701,9711,9711,9733,9734,9737,9737,9742,9743,9756,9756,9758,9758,9792,9792,9794,9794,9824,9825,9827,9829,9831,9834,9836,9837,9839,9839,9886,9887,9919,9919,9926,9933,9935,9939,9941,
9953,9955,9955,9960,9961,9963,9969,9972,9972,9974,9977,9979,9980,9982,9983,10045,10045,10102,10111,11094,11097,12872,12879,57344,63743,65024,65039,65533,65533,127232,127242,127248,127277,127280,127337,
127344,127373,127375,127376,127387,127404,917760,917999,983040,1048573,1048576,1114109];const fullwidthMinimalCodePoint=12288;const fullwidthMaximumCodePoint=65510;const fullwidthRanges=[12288,12288,65281,
65376,65504,65510];const lookup_data_halfwidthMinimalCodePoint=8361;const lookup_data_halfwidthMaximumCodePoint=65518;const lookup_data_halfwidthRanges=null;const lookup_data_narrowMinimalCodePoint=32;
const lookup_data_narrowMaximumCodePoint=10630;const lookup_data_narrowRanges=null;const wideMinimalCodePoint=4352;const wideMaximumCodePoint=262141;const wideRanges=[4352,4447,8986,8987,9001,9002,9193,
9196,9200,9200,9203,9203,9725,9726,9748,9749,9776,9783,9800,9811,9855,9855,9866,9871,9875,9875,9889,9889,9898,9899,9917,9918,9924,9925,9934,9934,9940,9940,9962,9962,9970,9971,9973,9973,9978,9978,9981,
9981,9989,9989,9994,9995,10024,10024,10060,10060,10062,10062,10067,10069,10071,10071,10133,10135,10160,10160,10175,10175,11035,11036,11088,11088,11093,11093,11904,11929,11931,12019,12032,12245,12272,12287,
12289,12350,12353,12438,12441,12543,12549,12591,12593,12686,12688,12773,12783,12830,12832,12871,12880,42124,42128,42182,43360,43388,44032,55203,63744,64255,65040,65049,65072,65106,65108,65126,65128,65131,
94176,94180,94192,94198,94208,101594,101631,101664,101760,101874,101888,102801,102816,102866,110576,110579,110581,110587,110589,110590,110592,110888,110898,110898,110928,110930,110933,110933,110948,110952,
110960,111355,119552,119638,119648,119670,126980,126980,127183,127183,127374,127374,127377,127386,127406,127406,127488,127490,127504,127547,127552,127560,127568,127569,127584,127589,127744,127776,127789,
127797,127799,127868,127870,127891,127904,127946,127951,127955,127968,127984,127988,127988,127992,128062,128064,128064,128066,128252,128255,128317,128331,128334,128336,128359,128378,128378,128405,128406,
128420,128420,128507,128591,128640,128709,128716,128716,128720,128722,128725,128729,128732,128735,128747,128748,128756,128764,128986,128986,128992,129003,129008,129008,129292,129338,129340,129349,129351,
129535,129648,129660,129664,129734,129736,129736,129740,129757,129759,129771,129775,129786,131072,196605,196608,262141];;const utilities_isInRange=(ranges,codePoint)=>{let low=0;let high=Math.floor(ranges.
length/2)-1;while(low<=high){const mid=Math.floor((low+high)/2);const i=mid*2;if(codePoint<ranges[i]){high=mid-1}else if(codePoint>ranges[i+1]){low=mid+1}else{return true}}return false};;const commonCjkCodePoint=19968;
const[wideFastPathStart,wideFastPathEnd]=findWideFastPathRange(wideRanges);function findWideFastPathRange(ranges){let fastPathStart=ranges[0];let fastPathEnd=ranges[1];for(let index=0;index<ranges.length;index+=
2){const start=ranges[index];const end=ranges[index+1];if(commonCjkCodePoint>=start&&commonCjkCodePoint<=end){return[start,end]}if(end-start>fastPathEnd-fastPathStart){fastPathStart=start;fastPathEnd=
end}}return[fastPathStart,fastPathEnd]}const isAmbiguous=codePoint=>{if(codePoint<ambiguousMinimalCodePoint||codePoint>ambiguousMaximumCodePoint){return false}return utilities_isInRange(ambiguousRanges,
codePoint)};const isFullwidth=codePoint=>{if(codePoint<fullwidthMinimalCodePoint||codePoint>fullwidthMaximumCodePoint){return false}return utilities_isInRange(fullwidthRanges,codePoint)};const isHalfwidth=codePoint=>{
if(codePoint<halfwidthMinimalCodePoint||codePoint>halfwidthMaximumCodePoint){return false}return isInRange(halfwidthRanges,codePoint)};const isNarrow=codePoint=>{if(codePoint<narrowMinimalCodePoint||codePoint>
narrowMaximumCodePoint){return false}return isInRange(narrowRanges,codePoint)};const isWide=codePoint=>{if(codePoint>=wideFastPathStart&&codePoint<=wideFastPathEnd){return true}if(codePoint<wideMinimalCodePoint||
codePoint>wideMaximumCodePoint){return false}return utilities_isInRange(wideRanges,codePoint)};function lookup_getCategory(codePoint){if(isAmbiguous(codePoint)){return"ambiguous"}if(isFullwidth(codePoint)){
return"fullwidth"}if(isHalfwidth(codePoint)){return"halfwidth"}if(isNarrow(codePoint)){return"narrow"}if(isWide(codePoint)){return"wide"}return"neutral"};function validate(codePoint){if(!Number.isSafeInteger(
codePoint)){throw new TypeError(`Expected a code point, got \`${typeof codePoint}\`.`)}}function eastAsianWidthType(codePoint){validate(codePoint);return getCategory(codePoint)}function eastAsianWidth(codePoint,{
ambiguousAsWide=false}={}){validate(codePoint);if(isFullwidth(codePoint)||isWide(codePoint)||ambiguousAsWide&&isAmbiguous(codePoint)){return 2}return 1}})};;
