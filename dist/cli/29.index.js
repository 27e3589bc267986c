"use strict";exports.id=29;exports.ids=[29];exports.modules={2029:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{codeQualityReport:()=>codeQualityReport});
var node_crypto__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(7598);var _describe_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(133);var _report_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
1578);function foundIn({edits,deadMentions=[],problems}){const stale=edits.flatMap(({blocks})=>blocks).map(one=>({name:one.mention?"stale-mention":"stale-tree",description:`${one.mention?"":"This tree\
 is stale: "}${(0,_describe_js__WEBPACK_IMPORTED_MODULE_1__.N4)(one)}. Run \`treekeeper update\`.`,severity:"major",place:one.place}));const dead=deadMentions.map(one=>({name:(0,_report_js__WEBPACK_IMPORTED_MODULE_2__.
X5)(one)?"suggestion":"broken-mention",description:one.message,severity:(0,_report_js__WEBPACK_IMPORTED_MODULE_2__.k2)(one)?"major":(0,_report_js__WEBPACK_IMPORTED_MODULE_2__.X5)(one)?"info":"minor",place:one.
place}));const others=problems.flatMap(({severity,message:description,place})=>place?[{name:severity,description,severity:severity==="error"?"critical":"minor",place}]:[]);return[...stale,...dead,...others]}
function codeQualityReport(result){const seen=new Map;return foundIn(result).map(({name,description,severity,place})=>{const key=`${place.file}\0${description}`;seen.set(key,(seen.get(key)??0)+1);return{
description,check_name:`treekeeper/${name}`,fingerprint:(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(`${key}\0${seen.get(key)??0}`).digest("hex"),severity,location:{path:place.
file,lines:{begin:place.line}}}})}})};;
