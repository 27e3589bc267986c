"use strict";exports.id=368;exports.ids=[368];exports.modules={5368:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__);__webpack_require__.d(
__webpack_exports__,{chooseLayouts:()=>chooseLayouts});var _clack_core__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(2170);var _base_phrases_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(7372);
var _base_visible_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(284);var _base_width_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(3934);var _terminal_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(
8215);const FRAME={lines:9,columns:13};const NARROWEST=8;function cut(text,width,keeps="start"){let shown=text;for(const letters=Array.from(text);(0,_base_width_js__WEBPACK_IMPORTED_MODULE_1__.F)(shown)>
Math.max(1,width);){letters.splice(keeps==="end"?0:-1,1);shown=keeps==="end"?`\u2026${letters.join("")}`:`${letters.join("")}\u2026`}return shown}function cellsOf(found,showPath){const{place,heading,folder,
names,stale}=found;return[`${(0,_base_visible_js__WEBPACK_IMPORTED_MODULE_2__.ko)(showPath(place.file))}:${place.line}`,(0,_base_visible_js__WEBPACK_IMPORTED_MODULE_2__.ko)(heading.replace(/[*`]/g,"").
slice(0,100).toWellFormed()),`${(0,_base_visible_js__WEBPACK_IMPORTED_MODULE_2__.ko)(folder||".")}/`,stale>0?`${stale}/${names} stale`:"fresh"]}function rowSetter(rows,columns){const widest=at=>rows.reduce(
(most,row)=>Math.max(most,(0,_base_width_js__WEBPACK_IMPORTED_MODULE_1__.F)(row[at]??"")),0);const room=columns-FRAME.columns-widest(3);const place=Math.min(widest(0),Math.max(room>>1,room-widest(1)-widest(
2)));const folder=Math.min(widest(2),Math.max(room-place>>1,room-place-widest(1)));const heading=Math.min(widest(1),room-place-folder);const widths=room<4*NARROWEST?[Math.min(widest(0),room+4),0,0]:[place,
heading,folder];return row=>widths.flatMap((width,at)=>{const cell=cut(row[at]??"",width,at===1?"start":"end");return width>0?`${cell}${" ".repeat(width-(0,_base_width_js__WEBPACK_IMPORTED_MODULE_1__.
F)(cell))}  `:[]}).join("")+row[3]}async function chooseLayouts(found,showPath){const sure=found.filter(({reason})=>reason===void 0);const options=[...sure,...found.filter(({reason})=>reason!==void 0)].
map(value=>({value,cells:cellsOf(value,showPath)}));const paint=(0,_terminal_js__WEBPACK_IMPORTED_MODULE_3__.C2)(_terminal_js__WEBPACK_IMPORTED_MODULE_3__.UU);function screen(cursor,ticked){const[columns,
lines]=[process.stdout.columns||80,process.stdout.rows||24];const setRow=rowSetter(options.map(({cells})=>cells),columns);const height=Math.max(1,lines-FRAME.lines);const first=Math.max(0,Math.min(cursor-
(height>>1),options.length-height));const rows=options.slice(first,first+height).map(({value:value2,cells},at)=>{const row=`[${ticked.includes(value2)?"x":" "}] ${setRow(cells)}`;return first+at===cursor?
paint("cyan",`> ${row}`):`  ${row}`});const{value,cells:[place,heading,folder]=[]}=options[cursor]??{};const fit=line=>cut(line,columns-1);return[fit(`Found ${(0,_base_phrases_js__WEBPACK_IMPORTED_MODULE_4__.
hS)(options.length,"layout")}. Which should be kept true?`),"",...rows,"",fit(`${cursor+1} of ${options.length}: ${place??""}`),fit(`Shows ${folder??""}${heading?`, under "${heading}"`:""}`),fit(value?.
reason===void 0?"":`Offered: ${(0,_base_visible_js__WEBPACK_IMPORTED_MODULE_2__.ko)(value.reason)}`),fit(`Space ticks, Enter adopts ${ticked.length}, Ctrl-C quits`)].join("\n")}const chosen=await new _clack_core__WEBPACK_IMPORTED_MODULE_0__.
Qv({options,initialValues:sure,render(){const isOver=this.state==="submit"||this.state==="cancel";return isOver?"":screen(this.cursor,this.value??[])}}).prompt();return(0,_clack_core__WEBPACK_IMPORTED_MODULE_0__.
FZ)(chosen)?void 0:chosen}})};;
