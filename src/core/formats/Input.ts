import type { Client } from '../chain/client'
import type { CosmosMsg } from '../cosmos/cosmosMsg'
import type { Draft } from './drafts/draft'
import type { Remark } from './Refusal'
import type { Table } from './sheets/table'

/** `sender` is the DAO or account that would send the messages. Empty where there is none. */
export type InputScope = Client & { sender: string }

/** The messages of one list, proposal or multiple-choice option. */
export type MessageGroup = { title?: string; description?: string; isOption?: boolean; msgs: CosmosMsg[] }

/**
 * A place in a message that still names the original signer after the sender was changed. `number` counts the
 * messages from 1.
 */
type Leftover = { number: number; path: string; address: string }

export type Messages = {
  groups: MessageGroup[]
  /** Notes for the reader about the input, such as parts of it that are not messages. */
  notes: Remark[]
  /**
   * Set if messages name signers other than the sender: those signers, and the messages
   * rewritten for the sender.
   */
  resent?: { signers: string[]; groups: MessageGroup[]; leftovers: Leftover[] }
  /** Set if the input is one of Docket's own drafts. */
  draft?: Draft
}

/** What a file or a paste holds. A table may need its author's answers, and a workbook may have several. */
export type Input = Messages | { tables: [Table, ...Table[]] }
