import { execFileSync } from 'node:child_process';
import { appendFileSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'vite';
import { filesIn, ROOT, writeFile } from '../files.js';
import { describeSource } from '../manifest/describe.js';
import { editorData, reactTypes } from '../manifest/editors.js';

const ENTRIES =
  /^src\/(index|format|server\/index|behaviors\/[^/]+\/index|elements\/gx-[^/]+)\.ts$/;

/** Has a folder's `index.d.ts` import every file below it that declares a tag, event or global. */
function bringGlobals(folder) {
  const imports = filesIn(folder, /\.d\.ts$/)
    .filter((file) => readFileSync(`${ROOT}/${file}`, 'utf8').includes('declare global'))
    .map((file) => `import '.${file.slice(folder.length).replace(/d\.ts$/, 'js')}';\n`);
  appendFileSync(`${ROOT}/${folder}/index.d.ts`, imports.join(''));
}

/** Writes `lib/`: ES modules and their types, for bundlers and Node. */
export async function buildLib() {
  await build({
    root: ROOT,
    logLevel: 'warn',
    build: {
      outDir: 'lib',
      minify: false,
      lib: { entry: filesIn('src', ENTRIES), formats: ['es'] },
      rolldownOptions: {
        external: /^(@?[a-z][\w-]*(\/|$)|node:)/,
        output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
      },
    },
  });
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], {
    cwd: ROOT,
    stdio: 'inherit',
  });

  // The main entry loads any module or element on need, so it brings the types of all of them.
  bringGlobals('lib');
  for (const index of filesIn('lib/behaviors', /^lib\/behaviors\/[^/]+\/index\.js$/)) {
    bringGlobals(path.posix.dirname(index));
  }

  const source = await describeSource();
  const { ENTRY_ATTRIBUTES } = await import('../../lib/core/entries.js');
  const { components } = await import('../../lib/behaviors/ui/components.js');
  const { formatters } = await import('../../lib/values/format/index.js');
  const choices = {
    'ux-enhance': Object.keys(components),
    'fx-format': [...formatters.keys(), 'smart'],
  };
  writeFile(
    'lib/html-data.json',
    JSON.stringify(editorData(source, ENTRY_ATTRIBUTES, choices), null, 2),
  );
  writeFile('lib/react.d.ts', reactTypes(source));
  writeFile('lib/react.js', 'export {};\n');
}
