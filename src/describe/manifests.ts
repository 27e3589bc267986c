import { parse as parseToml } from 'smol-toml';

function valueAt(data: unknown, key: string): unknown {
  return key
    .split('.')
    .reduce((table, name) => (table as Record<string, unknown> | undefined)?.[name], data);
}

/** Finds the first of the dotted `keys` that holds text. */
function field(
  parse: (text: string) => unknown,
  ...keys: string[]
): (text: string) => string | undefined {
  return (text) => {
    try {
      const data = parse(text);
      return keys.map((key) => valueAt(data, key)).find((value) => typeof value === 'string');
    } catch {
      // A broken manifest is for its own tool to report.
      return undefined;
    }
  };
}

/** The files in which a package describes itself. */
export const MANIFESTS = Object.entries({
  'package.json': field(JSON.parse, 'description'),
  'pyproject.toml': field(parseToml, 'project.description', 'tool.poetry.description'),
  'Cargo.toml': field(parseToml, 'package.description', 'workspace.package.description'),
});
