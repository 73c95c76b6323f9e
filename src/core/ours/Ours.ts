import type { CosmosMsg } from '../cosmos/cosmosMsg'
import type { Block, Expiration } from '../cosmos/expiration'
import type { TokenRef } from '../cosmos/token'

/** In base units. */
export type TokenAmount = { token: TokenRef; amount: string }

/** One way in which an address of ours controls a contract. */
export type Control = {
  by: string
  /** `module` is a part of the DAO, `admin` can replace the code, and `role` is stored in the contract. */
  how: 'module' | 'admin' | 'role'
  /** Where a role is stored, such as `config.owner`. */
  role?: string
}

export type Controlled = {
  address: string
  /**
   * An `account` sends whatever its admins tell it to, as a cw1 wallet does. So do the `dao` and a `subDao`.
   */
  kind: 'dao' | 'module' | 'subDao' | 'account' | 'token' | 'collection' | 'contract'
  label: string
  /** The name and version that the contract gives itself. Empty if it gives none. */
  name: string
  version: string
  codeId: string
  creator: string
  admin: string | null
  /** How we control the contract. Empty for the DAO itself. */
  controls: Control[]
  /** Why the contract is believed to be ours. Absent if it only claims to be. */
  reason?: 'dao' | 'module' | 'created' | 'dealtWith' | 'stored' | 'added'
  /**
   * True if a factory of ours created the contract and no vote has dealt with it, so that a stranger may have
   * chosen its settings.
   */
  isUnvoted?: true
  /** True if its creator is known to be a wallet. */
  isMadeByWallet?: true
  /** Its coins, and its balances of the cw20s that the search found. */
  balances: TokenAmount[]
}

export const POWER_KINDS = [
  'daoAdmin',
  'proposalModule',
  'codeAdmin',
  'accountAdmin',
  'authz',
  'memberAdmin',
  'minter',
  'burner',
  'role',
  'pendingOwner',
  'allowance',
  'subkey',
  'nftOperator',
  'nftApproval',
  'feeGrant',
  'rewardsRecipient',
  'vetoer',
  'hook',
  'governance',
] as const

export type PowerKind = (typeof POWER_KINDS)[number]

/**
 * How to take a power back: `by`, an address of ours, sends `msgs`. `revokeMsgs` makes a
 * proposal's messages of it.
 */
export type Revocation = {
  by: string
  msgs: CosmosMsg[]
  /** True where the contract follows no standard, and only a rehearsal will show whether this works. */
  isGuess?: boolean
  /** The whole list of an account's admins, since the message replaces it. */
  admins?: string[]
}

/** Something that an address can do to what is ours with no vote. */
export type Power = {
  /** Identifies the power, and stays the same from one block to the next. */
  id: string
  kind: PowerKind
  holder: string
  isOutsider: boolean
  /**
   * The contract of ours that the power is over. For an allowance or an NFT, the account
   * whose tokens can be taken.
   */
  over: string
  /**
   * The contracts by which the holder reaches it, nearest to the holder first. Empty where it
   * is held directly.
   */
  through: string[]
  /** The cw20, the collection or the denom that it concerns. */
  asset?: string
  /**
   * Where a role is stored, a grant's message type, a hook's list, an NFT's id, or a subkey's permissions.
   */
  detail?: string
  /** How much of the allowance is left. Absent if the power has no limit. */
  limit?: TokenAmount[]
  /** What the holder could take now: the balances in reach, up to `limit`. */
  atStake: TokenAmount[]
  expires?: Expiration
  /** True where the holder can act as `over` in everything, and so use whatever `over` holds. */
  isTotal?: boolean
  /** True if the power is enough to act or decide for the whole DAO. */
  reachesDao?: boolean
  /** Our account on another chain that this power is enough to take over. */
  reachesRemote?: string
  /**
   * Set if the power is reported by a token or contract that no vote has dealt with, which anyone can
   * arrange: that contract's address.
   */
  unvoted?: string
  /**
   * True for a role whose holder is a contract that `over` may only call, such as an oracle,
   * and may need to work.
   */
  mayBeNeeded?: true
  /** The latest executed proposal that gave the power, such as `A12`. Absent if none is known to have. */
  since?: string
  /** How to take the power back. Absent if we cannot. */
  revocation?: Revocation
}

/** An entry of a contract's storage that names an account of ours. Both `key` and `value` are base64. */
type PositionEntry = { owner: string; key: string; value: string }

/** What our accounts have inside a contract, which need not be ours. */
export type Position = {
  contract: string
  label: string
  entries: PositionEntry[]
  /** False if the contract's storage is too large to read whole, so that entries may be missing. */
  isComplete: boolean
  /** What the DAO paid to the contract, and had from it. Absent where there is no history to tell. */
  putIn?: TokenAmount[]
  cameBack?: TokenAmount[]
}

/**
 * An account of the DAO on another chain, as the home chain knows it. `queryRemoteHoldings` reads it there.
 */
export type RemoteAccount = {
  address: string
  kind: 'polytone' | 'interchain'
  /** The note, or the connection. */
  via: string
  connection: string
  /** The chain id that the connection claims. Empty if it does not lead to a CometBFT chain. */
  chainId: string
  /** The note's counterpart on the other chain. */
  voice?: string
}

/** Something that the search may have missed. `code` names a string under `ours.missed`. */
export type Missed = {
  code:
    | 'stopped'
    | 'strangers'
    | 'storage'
    | 'list'
    | 'unanswered'
    | 'history'
    | 'noIndex'
    | 'notOurs'
    | 'turnout'
    | 'transfers'
    | 'interchainItem'
  subject?: string
  count?: number
  /** The cause, verbatim. */
  reason?: string
}

/** What a DAO controls, and who has power over it, as plain JSON. */
export type Ours = {
  dao: string
  block: Block
  /** The DAO first, and each contract after one that controls it. */
  contracts: Controlled[]
  /**
   * Contracts that name us as admin or in a role, but that the DAO never dealt with. Anyone can make one, so
   * never trust them.
   */
  claimed: (Controlled & { powers: Power[] })[]
  /** Outsiders' powers come first. The DAO's own are not listed, since using them takes a vote. */
  powers: Power[]
  positions: Position[]
  remote: RemoteAccount[]
  missed: Missed[]
}

/** Where a search starts, besides the DAO and its modules. */
export type Leads = {
  /** What the DAO has called or paid in the past. */
  dealtWith?: string[]
  /** The addresses that the DAO has called, which are therefore contracts whatever their length. */
  called?: string[]
  /** What a member says is ours. It is listed only if we do control it. */
  added?: string[]
  /** Addresses to look at, with no reason to trust them. */
  named?: string[]
  /**
   * The contracts in which proposals revoked a power. That call vouches for nothing, since a stranger can
   * fake a power to make the DAO call its token.
   */
  revokedIn?: string[]
  /** Contracts whose admin was changed to the DAO. Anyone can lengthen this list. */
  handedOver?: string[]
}

/** Whether those who voted in the latest proposals could pass one by themselves. Powers are in base units. */
export type Decisiveness = {
  /** How many proposals were looked at, and how many addresses voted in them. */
  proposals: number
  voters: number
  /** What those voters hold today. */
  activePower: string
  totalPower: string
  /** By enabled proposal module. `needed` is absent where its rules are not known. */
  modules: { address: string; prefix: string; needed?: string }[]
  /**
   * `barely`: without the largest of those voters it is not enough. `unknown`: no votes yet,
   * or unknown rules.
   */
  answer: 'yes' | 'barely' | 'no' | 'unknown'
}
