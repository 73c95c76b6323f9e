// Everything that needs the generated codecs. Reach it through `loadCodecs`, which keeps it
// out of the first load.
export { knownType, TYPE_URLS } from './knownTypes'
export { fromNestedAny, toNestedAny } from './nestedAny'
export { openAny } from './openAny'
export { packAny } from './packAny'
