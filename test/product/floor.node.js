import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { Linter } from 'eslint';
import { filesIn, ROOT } from '../../scripts/files.js';

const read = (file) => readFileSync(`${ROOT}/${file}`, 'utf8');
const matching = (files, pattern) =>
  files.flatMap((file) => pattern.exec(read(file))?.[0].replace(/^/, `${file}: `) ?? []);

test('the built scripts are ES2021, which Chrome 90, Firefox 88 and Safari 14 parse', () => {
  const config = { languageOptions: { ecmaVersion: 2021, sourceType: 'script' } };
  for (const file of ['dist/genx.all.js', ...filesIn('dist/modules', /\.js$/)]) {
    assert.deepEqual(new Linter().verify(read(file), config), [], file);
  }
});

// The compiler's `lib` setting keeps out newer parts of the language, but has no version for the DOM.
test('the source calls no DOM API that those browsers lack', () => {
  const newer =
    /\b(structuredClone|reportError|requestIdleCallback|randomUUID|AbortSignal\.(any|timeout|abort)|throwIfAborted|URL\.(canParse|parse)|checkVisibility|CloseWatcher|attachInternals|BroadcastChannel|TextDecoderStream)\(|\bnew (CloseWatcher|BroadcastChannel|TextDecoderStream)|\(\?<[=!]/;
  assert.deepEqual(matching(filesIn('src', /^src\/(?!server).*\.ts$/), newer), []);
});

test('the style sheets use no syntax that those browsers would drop a whole rule for', () => {
  assert.deepEqual(
    matching(filesIn('src', /\.css$/), /@(layer|container|scope)\b|^\s*&|@media[^{]*[<>]/m),
    [],
  );
});
