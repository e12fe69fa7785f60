import path from 'node:path';
import { parseAst } from 'vite';

/** The bundler's few helpers. They are not worth a request, so whatever needs them carries them. */
export const HELPERS = 'helpers.js';

export const isFetched = (name) => name !== 'bootloader.js' && name !== HELPERS;

/**
 * Turns an ES module chunk into the call that `src/core/files.ts` expects. The result is valid both
 * as a classic script and as a module. `files` are those to fetch for it, all in one round.
 */
export function wrapChunk(chunk, files) {
  const resolve = (specifier) => path.posix.join(path.posix.dirname(chunk.fileName), specifier);
  const edits = [];
  const imports = new Map();
  const exports = [];

  visit(parseAst(chunk.code), (node) => {
    if (node.type === 'ImportDeclaration') {
      const file = resolve(node.source.value);
      const bindings = node.specifiers.map(
        ({ imported, local }) => `${imported.name}:${local.name}`,
      );
      imports.set(file, [...(imports.get(file) ?? []), ...bindings]);
      edits.push([node, '']);
    } else if (node.type === 'ExportNamedDeclaration') {
      if (node.declaration || node.source)
        throw new Error(`Unexpected export in ${chunk.fileName}`);
      exports.push(
        ...node.specifiers.map(({ exported, local }) => `${exported.name}:${local.name}`),
      );
      edits.push([node, '']);
    } else if (node.type === 'ImportExpression') {
      const specifier = node.source.value ?? node.source.quasis?.[0].value.cooked;
      if (specifier) edits.push([node, `__genx.load(${JSON.stringify(resolve(specifier))})`]);
    }
  });

  let code = chunk.code;
  for (const [{ start, end }, text] of edits.sort(([a], [b]) => b.start - a.start)) {
    code = code.slice(0, start) + text + code.slice(end);
  }
  const name = JSON.stringify(chunk.fileName);
  if (chunk.fileName === 'bootloader.js') {
    if (imports.size) throw new Error('The bootloader must be one file');
    return once(`${code.trim()};__genx(${name},[],()=>({${exports}}))`);
  }
  const names = [...imports.keys()];
  const parameters = [...imports.values()].map((bindings) => `{${bindings}}`);
  const factory = `(${parameters})=>{${code.trim()};return{${exports}}}`;
  const isImplied = !files || `${[...files].sort()}` === `${names.filter(isFetched).sort()}`;
  const rest = isImplied ? '' : ',' + JSON.stringify(files);
  return `__genx(${name},${JSON.stringify(names)},${factory}${rest})`;
}

/** A second copy of the script does nothing. */
export const once = (code) => `"use strict";typeof __genx=="function"||(()=>{${code}})()`;

function visit(node, callback) {
  if (node?.type) callback(node);
  for (const child of Object.values(node ?? {}))
    if (typeof child === 'object') visit(child, callback);
}
