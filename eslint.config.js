import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig } from 'eslint/config'
import tseslint from 'typescript-eslint'

/** Each may import only those before it. Cards and the editor get their actions through `actionBase`. */
const ACTION_LAYERS = ['actionBase', 'cards', 'editor', 'forms', 'actions']
const LAYERS = ['core', 'ui', 'state', ...ACTION_LAYERS, 'devnet', 'headless', 'app', 'cli']
const upTo = (layer) => LAYERS.slice(0, LAYERS.indexOf(layer) + 1)
const REACT = { regex: '^(react|react-.*|recoil)$', message: 'This layer is free of React.' }
const I18NEXT = { regex: '^i18next$', allowTypeImports: true, message: 'The core is given its translator.' }
const RECOIL = { regex: '^recoil$', message: 'Views are stateless: pass state in through props.' }
const NODE = { regex: '^node:', message: 'This layer runs in the browser.' }

/** Lets `files` import from the `allowed` layers only, and from none of the `banned` packages. */
const boundary = (files, allowed, ...banned) => ({
  files: [files],
  ignores: ['**/*.test.*'],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${LAYERS.filter((layer) => !allowed.includes(layer)).join('|')})/`,
            message: 'Imports point one way: see docs/architecture.md.',
          },
          ...banned,
        ],
      },
    ],
  },
})

const PLUGIN_IMPORTS = ['cw-docket', 'react', 'react-hook-form', 'recoil', 'react-i18next']
const ABOVE_VALUES = {
  regex: '^(\\.\\./)+(chain|daos|read|review|vm|fork|formats)/',
  message: 'core/cosmos holds pure values.',
}

export default defineConfig(
  { ignores: ['dist', 'lib', 'test-results'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    plugins: { 'react-hooks': reactHooks },
    rules: {
      // TypeScript knows the globals; the few plain scripts run on Node.
      'no-undef': 'off',
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**'],
    ignores: ['**/*.test.*', 'src/state/storage.ts'],
    rules: { 'no-restricted-globals': ['error', 'localStorage', 'sessionStorage'] },
  },
  boundary('src/core/**', ['core'], REACT, I18NEXT, NODE),
  boundary('src/core/cosmos/**', ['core'], REACT, I18NEXT, NODE, ABOVE_VALUES),
  {
    files: ['src/core/**'],
    ignores: ['**/*.test.*'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'localStorage', 'sessionStorage', 'Buffer'],
    },
  },
  boundary('src/ui/**', ['core', 'ui'], RECOIL, NODE),
  boundary('src/state/**', ['core', 'ui', 'state'], NODE),
  ACTION_LAYERS.map((layer) => boundary(`src/${layer}/**`, upTo(layer), NODE)),
  boundary('src/actions/**/Component.tsx', ['core', 'ui', ...ACTION_LAYERS], RECOIL, NODE),
  boundary('src/actions/**/spec.ts', ['core', 'actionBase', 'actions'], REACT, NODE),
  {
    files: ['src/{actionBase,actions}/**'],
    // Its notice says why a chosen file was refused, which is no statement about a message.
    ignores: ['src/actions/contracts/uploadCode/CodeInput.tsx'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: [
            'JSXOpeningElement[name.name="Notice"] > JSXAttribute[name.name=/^(tone|code)$/]',
            'JSXAttribute[name.name="data-warning"]',
            'JSXAttribute[name.name="className"][value.value=/\\b(warning|danger)\\b/]',
          ].join(),
          message: 'The verdict never sees a warning in a card. Write a check: see docs/contributing.md.',
        },
      ],
    },
  },
  boundary('src/headless/**', ['core', 'actionBase', 'actions', 'devnet', 'headless'], REACT, NODE),
  boundary('src/app/**', [...upTo('actions'), 'app'], NODE),
  boundary('src/devnet/**', ['core', 'devnet'], REACT),
  boundary('src/devnet/standIns/**', ['core', 'devnet'], REACT, NODE),
  {
    files: ['src/plugins/**'],
    ignores: ['**/*.test.*'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: `^(?!(${PLUGIN_IMPORTS.join('|')})$|\\.)|^(\\.\\./)+((${LAYERS.join('|')}|testing)/|index$)`,
              message:
                'A plugin imports its own files, and the public API as "cw-docket": see docs/plugins.md.',
            },
          ],
        },
      ],
    },
  },
)
