import { createHash } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { transform } from 'esbuild';
import { build } from 'vite';
import { filesIn, ROOT, writeFile } from '../files.js';
import { packFiles } from './pack.js';
import { HELPERS, once } from './wrap.js';

const BOOTLOADER = 'src/bootloader.ts';

const integrityOf = (code) => 'sha384-' + createHash('sha384').update(code).digest('base64');

async function bundle(entry, output) {
  const [result] = await build({
    root: ROOT,
    logLevel: 'warn',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      lib: { entry, formats: ['es'] },
      rolldownOptions: {
        // htmx 2 has an `eval` of its own; lint keeps it out of our source.
        checks: { eval: false },
        // Between chunks a constant is shorter than its import; in one file it would only repeat.
        optimization: output.codeSplitting === false ? {} : { inlineConst: { mode: 'all' } },
        preserveEntrySignatures: 'allow-extension',
        output: { minify: true, comments: false, ...output },
      },
    },
  });
  return result.output;
}

/** Module prefixes by the path of their `index.ts`. */
function modulePrefixes() {
  const loaders = readFileSync(path.join(ROOT, 'src/loaders.ts'), 'utf8');
  const matches = loaders.matchAll(/(\w+): \(\) => import\('\.\/(behaviors\/.+?)'\)/g);
  return new Map(
    [...matches].map(([, prefix, file]) => [path.posix.join(ROOT, 'src', file), prefix]),
  );
}

/** The bootloader and all that it can load, by file name. */
async function splitScripts() {
  const prefixes = modulePrefixes();
  const chunks = await bundle(
    { bootloader: BOOTLOADER },
    {
      entryFileNames: '[name].js',
      hashCharacters: 'base36',
      // `modulePaths` and `sri` address the chunk that holds the module's own code.
      chunkFileNames({ moduleIds, name }) {
        const prefix = moduleIds.map((id) => prefixes.get(id)).find(Boolean);
        if (prefix) return `modules/${prefix}.js`;
        return name === 'rolldown-runtime' ? HELPERS : 'chunks/[name]-[hash:8].js';
      },
    },
  );
  // Other people's libraries are bundled apart, so that `genx.all.js` can fetch them as well.
  for (const file of filesIn('src/vendor', /(?<!\.d)\.ts$/)) {
    const name = 'vendor/' + path.basename(file, '.ts');
    chunks.push(
      ...(await bundle({ [name]: file }, { entryFileNames: '[name].js', codeSplitting: false })),
    );
  }
  return packFiles(chunks);
}

async function styleSheet() {
  // Tokens and patterns first, as the modules adopt them.
  const files = ['src/patterns', 'src/behaviors', 'src/elements'].flatMap((folder) =>
    filesIn(folder, /\.css$/),
  );
  const css = files.map((file) => readFileSync(path.join(ROOT, file), 'utf8')).join('\n');
  return (await transform(css, { loader: 'css', minify: true })).code;
}

/** Writes `dist/`: everything that a page loads by URL. */
export async function buildDist() {
  const { 'bootloader.js': bootloader, ...files } = await splitScripts();
  const hashes = Object.fromEntries(
    Object.entries(files).map(([name, code]) => [name, integrityOf(code)]),
  );
  files['integrity.js'] = `__genx("integrity.js",[],()=>(${JSON.stringify(hashes)}))`;
  const pinned = (code) => code.replace('%INTEGRITY%', integrityOf(files['integrity.js']));

  const [all] = await bundle(BOOTLOADER, { codeSplitting: false });
  files['bootloader.js'] = pinned(bootloader);
  files['genx.all.js'] = pinned(once(all.code.trim()));
  files['genx.css'] = await styleSheet();

  const sri = { modules: {} };
  for (const name of ['bootloader.js', 'genx.all.js', 'genx.css'])
    sri[name] = integrityOf(files[name]);
  for (const prefix of modulePrefixes().values())
    sri.modules[prefix] = hashes[`modules/${prefix}.js`];
  files['sri.json'] = JSON.stringify(sri, null, 2) + '\n';

  rmSync(path.join(ROOT, 'dist'), { recursive: true, force: true });
  for (const name in files) writeFile('dist/' + name, files[name]);
}
