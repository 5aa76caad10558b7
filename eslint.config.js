import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import typescript from 'typescript-eslint';

const layers = (...names) => ({
  regex: `^(\\.\\./)+(src/)?(${names.join('|')})(/|$)`,
  message: 'Imports point toward the engine: engine ← project ← figures ← cli, main, preload, renderer.',
});
const electron = { regex: '^electron(-store)?(/|$)', message: 'Only src/main and src/preload use Electron.' };
const node = { regex: `^(node:|(${builtinModules.join('|')})$)`, message: 'This code runs without Node.' };
const view = { regex: '^(vue|pinia)$', message: 'Only src/renderer uses Vue.' };
const bridge = {
  regex: '^(\\.\\./)+preload/(index|bridge)',
  allowTypeImports: true,
  message: 'Take only types from here: the code runs in the preload script.',
};

const forbidImports = (folder, ...patterns) => ({
  files: [`src/${folder}/**`],
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

// ECMAScript leaves the last bits of these to the implementation, and they differ between V8 versions.
const UNPORTABLE = 'exp expm1 log log1p log2 log10 pow sin cos tan asin acos atan atan2 sinh cosh tanh cbrt hypot';
const usePortable = 'Its result depends on the V8 version. Use src/engine/math/portable.ts.';

export default defineConfig(
  globalIgnores(['out', 'dist', 'test-results', 'playwright-report', '**/*.generated.ts']),
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/recommended'],
  prettier,
  {
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { ignores: ['src/**'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: typescript.parser }, globals: globals.browser },
    // The type checker covers undefined names, and an optional prop's type says that it may be undefined.
    rules: { 'no-undef': 'off', 'vue/require-default-prop': 'off' },
  },
  {
    files: ['src/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },

  forbidImports('engine', layers('project', 'figures', 'cli', 'main', 'preload', 'renderer'), electron, node, view),
  forbidImports('project', layers('figures', 'cli', 'main', 'preload', 'renderer'), electron, view),
  forbidImports('figures', layers('cli', 'main', 'preload', 'renderer'), electron, view),
  forbidImports('cli', layers('main', 'preload', 'renderer'), electron, view),
  forbidImports('main', layers('cli', 'renderer'), bridge, view),
  forbidImports('preload', layers('cli', 'main', 'renderer'), node, view),
  forbidImports('renderer', layers('cli', 'main'), bridge, electron, node),

  {
    files: ['src/engine/**'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer', 'fetch'],
      'no-restricted-properties': [
        'error',
        ...UNPORTABLE.split(' ').map((property) => ({ object: 'Math', property, message: usePortable })),
        { object: 'Math', property: 'random', message: 'Results follow from the seed. Use src/engine/math/random.ts.' },
      ],
      'no-restricted-syntax': ['error', { selector: '[operator=/^\\*\\*=?$/]', message: usePortable }],
    },
  },
  {
    // AssemblyScript compiles its own Math into the loops, has 64-bit literals, and its == is strict.
    files: ['src/engine/simulators/assembly/**'],
    rules: {
      'no-restricted-properties': 'off',
      'no-restricted-syntax': 'off',
      'no-loss-of-precision': 'off',
      eqeqeq: 'off',
    },
  },
);
