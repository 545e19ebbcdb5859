import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'
import noImportCircles from './tooling/no-import-circles.js'

const OTHER_PACKAGES = '(query|data|ui|pdf|meta|nuxt|css-bundler)'
/** Each may use those before it. */
const UI_FAMILIES = [
  'foundation',
  'general',
  'feedback',
  'content',
  'overlays',
  'forms',
  'navigation',
  'import',
  'table',
  'chart',
]

/** Imports run one way: `files` may reach only the `allowed` workspaces, and nothing that matches `banned`. */
function layer(files, allowed, ...banned) {
  const regexes = [
    '^strapvue($|/)',
    `^@strapvue/(?!(${allowed.join('|')})($|/))`,
    `\\.\\./${OTHER_PACKAGES}/src/`,
    ...banned,
  ]
  const patterns = regexes.map((regex) => ({ regex, message: 'Imports run one way: see CONTRIBUTING.md.' }))
  return {
    files: [files],
    ignores: ['**/*.test.ts', '**/fixtures/**', '**/testing/**'],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  }
}

export default defineConfig(
  globalIgnores(['**/dist', '**/.nuxt', '**/.output', '**/.data', '**/*.scratch.*']),
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/recommended-error'],
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      // The formatter owns layout.
      ...vue.configs['no-layout-rules'].rules,
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      // Button, Table and Select are the public names.
      'vue/multi-word-component-names': 'off',
      'vue/no-reserved-component-names': 'off',
      'vue/require-default-prop': 'off',
    },
  },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    // vue-tsc knows the globals, Nuxt's auto-imports among them.
    rules: { 'no-undef': 'off' },
  },
  {
    files: ['**/*.test.ts', '**/testing/**'],
    // No compiler reads the tests, so a missing import must be found here.
    rules: { 'no-undef': 'error', 'vue/one-component-per-file': 'off', 'vue/require-prop-types': 'off' },
  },
  {
    files: ['packages/**/*.{ts,vue}'],
    plugins: { local: { rules: { 'no-import-circles': noImportCircles } } },
    rules: { 'local/no-import-circles': 'error' },
  },
  layer('packages/query/**', [], '^vue$', '^@vue'),
  layer('packages/data/**', ['query'], '^vue$', '^@vue'),
  ...UI_FAMILIES.map((family, index) =>
    layer(
      `packages/ui/src/${family}/**`,
      ['query', 'data'],
      `\\.\\./(${[...UI_FAMILIES.slice(index + 1), 'src'].join('|')})/`,
    ),
  ),
  layer('packages/ui/src/{index.ts,locale/**}', ['data', 'meta']),
  layer('packages/pdf/**', ['query', 'data', 'ui']),
  layer('packages/{meta,css-bundler,nuxt}/**', []),
)
