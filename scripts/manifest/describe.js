import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import ts from 'typescript';
import { kebabCase } from '../../src/core/options.ts';
import { attributeName } from '../../src/core/scope.ts';
import { filesIn, ROOT } from '../files.js';

/** Writes doc comments into the code as `doc` values, which a shipped build does not carry. */
function withDocComments(source) {
  const file = ts.createSourceFile('', source, ts.ScriptTarget.Latest, true);
  const insertions = [];
  const visit = (node) => {
    const comment = node.jsDoc?.at(-1)?.getText();
    const doc = JSON.stringify(comment?.replace(/^\/\*\*|\*\/$|^\s*\* ?/gm, '').trim());
    const value = node.initializer ?? node.declarationList?.declarations[0].initializer;
    if (doc && ts.isClassDeclaration(node)) {
      insertions.push([node.members.pos, `static doc = ${doc};`]);
    } else if (
      doc &&
      value &&
      ts.isPropertyAssignment(node) &&
      ts.isObjectLiteralExpression(value)
    ) {
      insertions.push([
        value.end - 1,
        `${value.properties.hasTrailingComma || !value.properties.length ? '' : ','}doc: ${doc}`,
      ]);
    } else if (doc && value && ts.isCallExpression(value)) {
      insertions.push([value.getStart(), 'globalThis.documented('], [value.end, `, ${doc})`]);
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  for (const [at, text] of insertions.sort(([a], [b]) => b - a)) {
    source = source.slice(0, at) + text + source.slice(at);
  }
  return source;
}

async function importDocumented(files) {
  const outfile = path.join(ROOT, '.cache/documented.mjs');
  const imports = files.map((file, index) => `import * as m${index} from './${file}';`);
  await build({
    stdin: {
      contents: `${imports.join('')} export default [${files.map((_, index) => 'm' + index)}];`,
      resolveDir: ROOT,
    },
    outfile,
    bundle: true,
    format: 'esm',
    packages: 'external',
    loader: { '.css': 'text' },
    plugins: [
      {
        name: 'doc-comments',
        setup: (plugin) =>
          plugin.onLoad(
            { filter: /src.(behaviors|elements|patterns).*\.ts$/ },
            ({ path: file }) => ({
              contents: withDocComments(readFileSync(file, 'utf8')),
              loader: 'ts',
            }),
          ),
      },
    ],
  });
  globalThis.documented = (value, doc) => (value?.connect ? Object.assign(value, { doc }) : value);
  return (await import(pathToFileURL(outfile))).default;
}

/** Splits a doc comment into its text and its `@fires name - description` lines. */
function readDoc(doc = '') {
  const [description, ...fired] = doc
    .split(/^@fires /m)
    .map((part) => part.replace(/\s+/g, ' ').trim());
  const events = fired.map((line) => {
    const [, name, text] = /^(\S+)(?: - )?(.*)/.exec(line);
    return { name, description: text };
  });
  return { description, events };
}

function describeBehavior({ name, prefix, namespace, options, doc }) {
  return {
    name,
    prefix,
    ...readDoc(doc),
    options: Object.entries(options).map(([key, option]) => {
      if (!option.doc) throw new Error(`The option "${key}" of "${name}" has no doc comment`);
      return {
        name: key,
        attribute: kebabCase(key),
        prefixed: attributeName({ prefix, namespace }, key),
        type: option.type,
        default: option.default,
        description: readDoc(option.doc).description,
      };
    }),
  };
}

/** Every exported behavior and element, with the descriptions in their doc comments. */
export async function describeSource() {
  const behaviorFiles = filesIn('src/behaviors', /(?<!\.d)\.ts$/);
  const elementFiles = filesIn('src/elements', /\/gx-[^/]+\.ts$/);
  const exported = (await importDocumented([...elementFiles, ...behaviorFiles])).map(Object.values);

  const elements = elementFiles.map((file, index) => {
    const elementClass = exported[index].find((value) => value.behaviors);
    const behaviors = elementClass.behaviors.map(describeBehavior);
    const own = readDoc(elementClass.doc);
    return {
      file,
      tag: path.basename(file, '.ts'),
      className: /export class (\w+)/.exec(readFileSync(path.join(ROOT, file), 'utf8'))[1],
      description: own.description || behaviors[0].description,
      behaviors,
      options: unique(behaviors.flatMap(({ options }) => options)),
      events: unique([own, ...behaviors].flatMap(({ events }) => events)),
      methods: elementClass.methods ?? [],
    };
  });
  // A behavior that two modules share lives in patterns/, and is found through its element.
  const behaviors = exported
    .flat()
    .flatMap((value) => value?.behaviors ?? value)
    .filter((value) => value?.connect && value.options);
  return { elements, behaviors: unique(behaviors).map(describeBehavior) };
}

const unique = (items) =>
  items.filter((item, index) => items.findIndex(({ name }) => name === item.name) === index);
