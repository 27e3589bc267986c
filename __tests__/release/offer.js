import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { parse } from 'yaml';

/** A line for each thing that a type may hold, so that a wider type only adds lines. */
function typeLines(checker, type, path) {
  const below = (inner, step) => typeLines(checker, inner, path + step);
  if (type.isUnion()) return type.types.flatMap((member) => below(member, ''));
  if (!(type.flags & ts.TypeFlags.Object)) return [`${path}: ${checker.typeToString(type)}`];
  if (checker.isArrayType(type)) return below(checker.getTypeArguments(type)[0], '[]');
  if (type.symbol?.name === 'Promise') return below(checker.getTypeArguments(type)[0], '.then');
  return [
    ...type.getProperties().flatMap((key) => below(checker.getTypeOfSymbol(key), `.${key.name}`)),
    ...type
      .getCallSignatures()
      .flatMap((call) => [
        ...call.parameters.flatMap((one, at) => below(checker.getTypeOfSymbol(one), `(${at})`)),
        ...below(call.getReturnType(), '()'),
      ]),
  ];
}

function exportedTypes(root, exports) {
  const files = Object.values(exports).flatMap(({ types }) => (types ? [join(root, types)] : []));
  const options = { strict: true, lib: ['lib.es5.d.ts'], types: [] };
  // Only our own declarations are read: those of other packages are slow, and not ours to keep.
  const host = ts.createCompilerHost(options);
  host.fileExists = (path) => path.includes('/dist/types/') && ts.sys.fileExists(path);
  const program = ts.createProgram(files, options, host);
  const checker = program.getTypeChecker();
  return Object.entries(exports).flatMap(([entry, { types }]) => {
    if (!types) return [];
    const module = checker.getSymbolAtLocation(program.getSourceFile(join(root, types)));
    return checker.getExportsOfModule(module).flatMap((exported) => {
      const isAlias = exported.flags & ts.SymbolFlags.Alias;
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
      const type =
        symbol.flags & ts.SymbolFlags.Type
          ? checker.getDeclaredTypeOfSymbol(symbol)
          : checker.getTypeOfSymbol(symbol);
      return typeLines(checker, type, `${entry} ${exported.name}`);
    });
  });
}

async function exportedValues(root, exports) {
  const lines = [];
  for (const [entry, { default: file }] of Object.entries(exports)) {
    if (!file) continue;
    const module = await import(pathToFileURL(join(root, file)).href);
    for (const [name, value] of Object.entries(module))
      lines.push(`${entry} ${name}: ${typeof value}`);
  }
  return lines;
}

/** What the package in `root` declares, as lists to which a later release may only add. */
export async function declaredIn(root) {
  const read = (path) => parse(readFileSync(join(root, path), 'utf8'));
  const { bin, exports } = read('package.json');
  const { inputs, outputs } = read('action.yml');
  return {
    programs: Object.keys(bin),
    inputs: Object.entries(inputs).map(([name, input]) =>
      [name, input.required && '(required)', input.default && `= ${input.default}`]
        .filter(Boolean)
        .join(' '),
    ),
    outputs: Object.keys(outputs),
    hooks: read('.pre-commit-hooks.yaml').map(({ id, entry }) => `${id}: ${entry}`),
    exports: await exportedValues(root, exports),
    types: exportedTypes(root, exports),
  };
}
