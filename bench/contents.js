// The files and pages that generated repositories are made of.

export const readme = (text) => ({ 'README.md': text });
export const times = (count, item) => Array.from({ length: count }, (_, at) => item(at));
export const filesOf = (count, file) => Object.fromEntries(times(count, file));
export const nested = (count) =>
  filesOf(count, (at) => [`src/d${at % 50}/e${at % 7}/${at}.ts`, `${at}`]);
export const nameOf = (at) => `file-${String(at).padStart(5, '0')}.ts`;
export const flat = (count) => filesOf(count, (at) => [`src/${nameOf(at)}`, `${at}`]);
export const drawing = (lines) =>
  `\`\`\`text\nsrc/\n${lines.map((line, at) => `${at < lines.length - 1 ? '├' : '└'}── ${line}\n`).join('')}\`\`\`\n`;
export const block = (tags, lines) =>
  `<!-- tree ./src ${tags}-->\n\n${drawing(lines)}\n<!-- /tree -->\n`;
