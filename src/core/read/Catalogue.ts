import type { OpenedMsg } from '../cosmos/cosmosMsg'
import type { Dao, VotingLinks } from '../daos/types'
import type { Reader } from './Reader'

/** An action that may read a message. One that is written as hooks has no reader. */
export type Candidate = { key: string; reader?: Reader; mayMatch?(msg: OpenedMsg): boolean }

/** Who sends a list. `address` is empty where that is not known, or is on another chain. */
type Sender = { address: string; dao?: Dao; links?: VotingLinks }

/** A sender's actions, in matching order. A message that none of them reads is `custom`. */
export type Catalogue = (sender: Sender) => Candidate[]
