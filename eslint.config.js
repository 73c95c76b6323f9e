import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig } from 'eslint/config'
import tseslint from 'typescript-eslint'

/** Each may import those before it. The four in the middle are one layer, since actions nest and so hold editors. */
const ACTION_LAYER = ['actions', 'cards', 'editor', 'forms']
const LAYERS = ['core', 'ui', 'state', ...ACTION_LAYER, 'devnet', 'headless', 'app', 'cli']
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
const UP_TO_ACTIONS = ['core', 'ui', 'state', ...ACTION_LAYER]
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
  boundary(`src/{${ACTION_LAYER}}/**`, UP_TO_ACTIONS, NODE),
  boundary('src/actions/**/Component.tsx', ['core', 'ui', ...ACTION_LAYER], RECOIL, NODE),
  boundary('src/actions/**/spec.ts', ['core', 'actions'], REACT, NODE),
  {
    files: ['src/actions/**'],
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
  boundary('src/headless/**', ['core', 'actions', 'devnet', 'headless'], REACT, NODE),
  boundary('src/app/**', [...UP_TO_ACTIONS, 'app'], NODE),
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
