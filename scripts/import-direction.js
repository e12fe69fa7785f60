import path from 'node:path';

const SOURCE = path.resolve(import.meta.dirname, '../src');

/** The folders that each folder of `src/` may import from, besides itself. */
const ALLOWED = {
  elements: ['behaviors', 'patterns', 'core', 'values'],
  behaviors: ['patterns', 'core', 'values'],
  patterns: ['core', 'values'],
  core: ['values'],
  values: [],
  server: ['values'],
  vendor: [],
};

/** Why `from` may not import `to`, both relative to `src/`; undefined when it may. */
export function violation(from, to) {
  const [fromLayer, fromModule] = from.split(path.sep);
  const [toLayer, toModule] = to.split(path.sep);
  if (!ALLOWED[fromLayer]) return undefined;
  if (fromLayer !== toLayer) {
    return ALLOWED[fromLayer].includes(toLayer)
      ? undefined
      : `${fromLayer} may not import ${toLayer}`;
  }
  return fromLayer === 'behaviors' && fromModule !== toModule
    ? `${fromModule} may not import ${toModule}: use a pattern or a contract in core`
    : undefined;
}

export const importDirection = {
  create(context) {
    const check = ({ source }) => {
      if (!source?.value?.startsWith('.')) return;
      const target = path.resolve(path.dirname(context.filename), source.value);
      const message = violation(
        path.relative(SOURCE, context.filename),
        path.relative(SOURCE, target),
      );
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
