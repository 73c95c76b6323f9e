/** What a plugin that is loaded at run time may import by name. It gets Docket's own copies. */
export const SHARED_MODULES = [
  'cw-docket',
  'react',
  'react/jsx-runtime',
  'react-hook-form',
  'recoil',
  'react-i18next',
]
