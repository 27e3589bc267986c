import { parse as parseToml } from 'smol-toml';

function valueAt(data: unknown, key: string): unknown {
  return key
    .split('.')
    .reduce((table, name) => (table as Record<string, unknown> | undefined)?.[name], data);
}

/**
 * Returns a function that parses a manifest and gives the first string among `keys`, which are
 * paths such as `project.description`.
 */
function field(
  parse: (text: string) => unknown,
  ...keys: string[]
): (text: string) => string | undefined {
  return (text) => {
    try {
      const data = parse(text);
      return keys.map((key) => valueAt(data, key)).find((value) => typeof value === 'string');
    } catch {
      // A manifest with a syntax error gives no description. Reporting it is not our job.
      return undefined;
    }
  };
}

/** The package manifests, each with a function that extracts its description. */
export const MANIFESTS = Object.entries({
  'package.json': field(JSON.parse, 'description'),
  'pyproject.toml': field(parseToml, 'project.description', 'tool.poetry.description'),
  'Cargo.toml': field(parseToml, 'package.description', 'workspace.package.description'),
});
