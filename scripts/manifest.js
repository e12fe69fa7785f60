// Writes custom-elements.json and the docs' option tables from the schemas.
// With `--check`, writes nothing and fails when they are stale.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import { filesIn, ROOT, writeFile } from './files.js';
import { describeSource } from './manifest/describe.js';
import { customElementsManifest, withOptionTables } from './manifest/outputs.js';

const read = (file) =>
  existsSync(path.join(ROOT, file)) ? readFileSync(path.join(ROOT, file), 'utf8') : '';
const { elements, behaviors } = await describeSource();

const outputs = {
  'custom-elements.json': JSON.stringify(customElementsManifest(elements), null, 2) + '\n',
};
for (const file of filesIn('docs', /\.md$/)) {
  if (!read(file).includes('<!-- options:')) continue;
  const style = { ...(await resolveConfig(path.join(ROOT, file))), filepath: file };
  outputs[file] = await format(withOptionTables(read(file), behaviors), style);
}

const stale = Object.keys(outputs).filter((file) => outputs[file] !== read(file));
if (!process.argv.includes('--check')) stale.forEach((file) => writeFile(file, outputs[file]));
else if (stale.length) {
  console.error(`Stale: ${stale.join(', ')}. Run npm run manifest.`);
  process.exitCode = 1;
}
