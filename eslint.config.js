import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig } from 'eslint/config'
import tseslint from 'typescript-eslint'

const LAYERS = ['cosmos', 'chain', 'state', 'ui', 'actions', 'adapters', 'review', 'app', 'devnet', 'cli']
const REACT = { regex: '^(react|react-.*|recoil)$', message: 'This layer is free of React.' }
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
const BELOW_ACTIONS = ['cosmos', 'chain', 'state', 'ui']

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
  boundary('src/cosmos/**', ['cosmos'], REACT, NODE),
  boundary('src/chain/**', ['cosmos', 'chain'], REACT, NODE),
  boundary('src/state/**', ['cosmos', 'chain', 'state'], NODE),
  boundary('src/ui/**', ['cosmos', 'ui'], RECOIL, NODE),
  boundary('src/actions/**', [...BELOW_ACTIONS, 'actions'], NODE),
  boundary('src/adapters/**', [...BELOW_ACTIONS, 'actions', 'adapters'], NODE),
  boundary('src/review/**', [...BELOW_ACTIONS, 'actions', 'adapters', 'review'], NODE),
  boundary('src/app/**', [...BELOW_ACTIONS, 'actions', 'adapters', 'review', 'app'], NODE),
  boundary('src/{actions,adapters}/**/Component.tsx', ['cosmos', 'ui', 'actions'], RECOIL, NODE),
  boundary('src/devnet/**', ['cosmos', 'chain', 'devnet'], REACT),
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
