import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Keeps imports flowing one way: `folders` may import from no layer but `allowed`. */
function layer(folders, allowed) {
  const regex = `^\\.\\./(?!(${allowed.join('|')})/)[^/]+/`;
  const message = `src/${folders[0]} imports only from: ${allowed.join(', ')}.`;
  return {
    files: folders.map((folder) => `src/${folder}/*.ts`),
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

export default defineConfig(
  { ignores: ['lib/', 'dist/', 'test/fixtures/'] },
  js.configs.recommended,
  { files: ['**/*.js', '**/*.cjs'], languageOptions: { globals: globals.node } },
  { files: ['test/integration/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: { allowDefaultProject: ['gulpfile.ts'] } } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  layer(['rdf', 'support'], ['support']),
  layer(['read', 'write', 'model'], ['rdf', 'support']),
);
