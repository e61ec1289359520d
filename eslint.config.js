import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx}', '**/testing/**', 'e2e/**'];

const NODE = { regex: '^node:', message: 'This layer also runs in the browser.' };
const PAGE = {
  regex: '^(react|zustand|cytoscape|recharts|radix-ui|lucide-react)([/-]|$)',
  message: 'This layer also runs without a page.',
};

/** Data flows down this table, so imports only point up it. */
const LAYERS = {
  solver: { imports: [], never: [NODE, PAGE] },
  wording: { imports: ['solver'], never: [NODE, PAGE] },
  formats: { imports: ['solver', 'wording'], never: [NODE, PAGE] },
  experiments: { imports: ['solver', 'wording', 'formats'], never: [NODE, PAGE] },
  edits: { imports: ['solver', 'wording', 'formats'], never: [NODE, PAGE] },
  lessons: { imports: ['solver', 'wording', 'formats', 'edits'], never: [NODE] },
  worker: { imports: ['solver', 'wording', 'formats', 'experiments', 'lessons'], never: [NODE, PAGE] },
  store: {
    imports: ['solver', 'wording', 'formats', 'experiments', 'edits', 'lessons', 'worker'],
    never: [NODE],
  },
  components: {
    imports: ['solver', 'wording', 'formats', 'experiments', 'edits', 'lessons', 'worker', 'store'],
    never: [NODE],
  },
  cli: { imports: ['solver', 'wording', 'formats', 'experiments'], never: [PAGE] },
};

/** A rule for each depth, because only the number of `../` tells a layer from a file of the same name. */
function layerRules([layer, { imports, never }]) {
  return [0, 1, 2, 3].map((depth) => {
    const otherLayer = {
      regex: `^(\\.\\./){${depth + 1}}(?!(${[layer, ...imports, '\\.\\.'].join('|')})(/|$))`,
      message: `src/${layer} may import ${imports.length > 0 ? `only ${imports.join(', ')}` : 'no other layer'}.`,
    };
    return {
      files: [`src/${layer}/${'*/'.repeat(depth)}*.{ts,tsx}`],
      ignores: TESTS,
      rules: { 'no-restricted-imports': ['error', { patterns: [otherLayer, ...never] }] },
    };
  });
}

export default defineConfig(
  globalIgnores(['dist', 'test-results', 'playwright-report']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['src/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['src/{solver,wording,formats,experiments}/**'],
    ignores: TESTS,
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'process', 'Buffer'] },
  },
  Object.entries(LAYERS).flatMap(layerRules),
);
