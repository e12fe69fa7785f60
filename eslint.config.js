import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { importDirection } from './scripts/import-direction.js';

export default tseslint.config(
  { ignores: ['dist', 'lib', 'storybook-static', '.cache', '**/node_modules'] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } } },
  { files: ['**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { genx: { rules: { 'import-direction': importDirection } } },
    rules: {
      'genx/import-direction': 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'AssignmentExpression[left.property.name=/^(inner|outer)HTML$/]',
          message: 'Text stays text: build nodes instead.',
        },
        {
          selector: 'ExportNamedDeclaration > VariableDeclaration[kind="let"]',
          message: 'The script build copies exports, so an importer would not see a new value.',
        },
        {
          selector:
            ':matches(ForStatement > .update, WhileStatement .expression)[right.property.name=/^parent(Node|Element)$/]',
          message: 'A form field may have this name: step with `parentOf` or `parentNodeOf`.',
        },
        {
          selector: 'ChainExpression CallExpression > SpreadElement',
          message: 'Chrome 90 miscompiles a spread call within an optional chain.',
        },
        {
          selector: 'Literal[regex.pattern=/\\(\\?<[=!]/]',
          message: 'Safari 14 cannot parse a lookbehind.',
        },
      ],
    },
  },
);
