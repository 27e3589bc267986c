// Prints results as Markdown tables, which can be pasted into the docs.

export const milliseconds = (seconds) => `${Math.round(seconds * 1000)} ms`;
export const megabytes = (amount) => `${Math.round(amount)} MB`;
export const factor = (ratio) => `${ratio.toFixed(2)}×`;

/** The cell that says whether a target is met. A miss also makes the script exit with 1. */
export function verdict(isMet) {
  if (!isMet) process.exitCode = 1;
  return isMet ? 'met' : 'missed';
}

/** Prints a table as Prettier would align it, unless it has no rows. */
export function printTable(header, rows) {
  if (rows.length === 0) return;
  const widths = header.map((_, at) => Math.max(...[header, ...rows].map((row) => row[at].length)));
  console.log();
  for (const row of [header, widths.map((width) => '-'.repeat(width)), ...rows])
    console.log(`| ${row.map((cell, at) => cell.padEnd(widths[at])).join(' | ')} |`);
}
