import type { Client } from '../../core/chain/client'
import type { ReviewRequest } from '../../core/review/Review'

/** A proposal's one list, or one of its options. */
export type TargetList = { title?: string; description?: string; request: ReviewRequest }

/** `outcome` says how a chain proposal has fared. */
export type Target = {
  client: Client
  title: string
  lists: TargetList[]
  outcome?: { status: string; reason?: string }
}
