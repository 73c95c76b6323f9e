// `cw-docket/core`, for scripts: it needs no React and no browser. Whatever is here is
// supported in every later release.

export type { Client } from '../core/chain/client'
export type { MsgNode } from '../core/read/MsgNode'
export type { Review, Verdict } from '../core/review/Review'
export { buildMessages } from './buildMessages'
export { createClient } from './createClient'
export { readProposal, review } from './review'
export { reviewMarkdown } from './reviewMarkdown'
