import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Linter } from 'eslint';
import { ROOT } from '../../scripts/files.js';
import { importDirection } from '../../scripts/import-direction.js';

const config = {
  files: ['**/*.ts'],
  plugins: { genx: { rules: { importDirection } } },
  rules: { 'genx/importDirection': 'error' },
};
const problems = (file, code) =>
  new Linter({ cwd: ROOT })
    .verify(code, config, `${ROOT}/src/${file}`)
    .map(({ message }) => message);

test('imports run one way, and never between modules', () => {
  assert.deepEqual(problems('behaviors/a/x.ts', "import '../../core/y.ts'; import './z.ts'"), []);
  assert.deepEqual(problems('core/x.ts', "export * from '../patterns/y.ts'"), [
    'core may not import patterns',
  ]);
  assert.match(problems('behaviors/a/x.ts', "import('../b/y.ts')")[0], /a may not import b/);
});
