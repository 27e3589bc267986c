/** Files of twenty distinct lines each, which git pairs without doubt. They name no path. */
export const files = (...paths) =>
  Object.fromEntries(paths.map((path) => [path, steps(path.replace(/\W/g, ' '), 20)]));

export const lines = (...all) => `${all.join('\n')}\n`;

export const steps = (what, count = 6) =>
  Array.from({ length: count }, (_, at) => `${what}, step ${at + 1}.\n`).join('');

/** What `check --json` finds, each as `file text` or `file text > new text`. */
export function findings(repo, ...args) {
  const { status, stdout } = repo.run('check', '--json', ...args);
  const report = JSON.parse(stdout);
  const named = ({ place, text, newText }) =>
    `${place.file} ${text}${newText === undefined ? '' : ` > ${newText}`}`;
  const edits = report.files.flatMap(({ mentions = [] }) => mentions);
  const withCertainty = (wanted) => edits.filter(({ evidence }) => evidence.certainty === wanted);
  return {
    status,
    proven: withCertainty('proven').map(named),
    guessed: withCertainty('guess').map(named),
    broken: report.broken.map(named),
    suggestions: report.suggestions.map(named),
    warnings: report.problems.map(({ message }) => message),
    report,
  };
}

export const strictly = (repo, ...args) => findings(repo, '--mentions=strict', ...args);

export const NOTHING = {
  status: 0,
  proven: [],
  guessed: [],
  broken: [],
  suggestions: [],
  warnings: [],
};
