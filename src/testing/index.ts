// `cw-docket/testing`. Whatever is here is supported in every later release.

export { checkConformance } from './pluginConformance'
export { cardsOf, messagesOf } from './pluginMessages'
export type { Card } from './readCards'
export { startTestChain, type TestChain } from './startTestChain'
