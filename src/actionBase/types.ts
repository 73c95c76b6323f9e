import type { TFunction } from 'i18next'
import type { ComponentType, ReactNode } from 'react'
import type { FieldError } from 'react-hook-form'
import type { ContractVersion } from '../core/cosmos/contractVersion'
import type { CosmosMsg, OpenedMsg } from '../core/cosmos/cosmosMsg'

export enum ActionOptionsContextType {
  Dao = 'dao',
  Wallet = 'wallet',
}

export enum CoreActionKey {
  Spend = 'spend',
  UpdateInfo = 'updateInfo',
  Execute = 'execute',
  Instantiate = 'instantiate',
  Migrate = 'migrate',
  UpdateAdmin = 'updateAdmin',
  Custom = 'custom',
}

export enum AdapterActionKey {
  ManageMembers = 'manageMembers',
  Mint = 'mint',
}

type ActionOptionsContext =
  | {
      type: ActionOptionsContextType.Dao
      /** The name that the DAO's contract gives itself, such as `dao-dao-core`. */
      coreContract: string
      coreVersion: ContractVersion
    }
  | { type: ActionOptionsContextType.Wallet }

export interface ActionOptions {
  t: TFunction
  chainId: string
  bech32Prefix: string
  /**
   * Who will send the messages: the DAO's core contract, or the wallet. Empty while no wallet is connected.
   */
  address: string
  context: ActionOptionsContext
  /** The code ids that the config gives for this chain, by contract name, such as `cw721-base`. */
  codeIds?: Readonly<Record<string, number>>
}

/** What a spec is made from. */
export type SenderOptions = Omit<ActionOptions, 't'>

/** Gives null where the action is not offered. */
export type ActionMaker<Data = unknown> = (options: ActionOptions) => Action<Data> | null

export type UseDefaults<Data> = () => Data
export type UseTransformToCosmos<Data> = () => (data: Data) => CosmosMsg | CosmosMsg[] | undefined
export type DecodedCosmosMsg<Data> = { match: false } | { match: true; data: Data }
export type UseDecodedCosmosMsg<Data> = (msg: OpenedMsg, following: OpenedMsg[]) => DecodedCosmosMsg<Data>

/** The groups of the picker, in order. */
export const ACTION_CATEGORIES = [
  'treasury',
  'nfts',
  'governance',
  'subDaos',
  'contracts',
  'chain',
  'otherChains',
  'other',
] as const
type ActionCategory = (typeof ACTION_CATEGORIES)[number]

export interface Action<Data = unknown> {
  key: string
  Icon: ComponentType
  label: string
  description: string
  Component: ActionComponent<Data>
  useDefaults: UseDefaults<Data>
  useTransformToCosmos: UseTransformToCosmos<Data>
  useDecodedCosmosMsg: UseDecodedCosmosMsg<Data>
  category?: ActionCategory
  /** More words that find the action in the picker. */
  keywords?: string[]
  /** Keeps the action out of the picker. It still reads messages. */
  hidden?: boolean
  /** Whether the picker offers the action right now, where that depends on the chain. It must not suspend. */
  useOffered?: () => boolean
  /** The conformance suite proves the action on these. */
  examples?: Data[]
  /**
   * For a message that replaces a whole set of settings. The editor then keeps the fields that the author
   * left alone equal to the live ones. `target` names the field that says whose settings they are.
   */
  replaces?: { target?: string; useLive(data: Data): Partial<Data> | undefined }
  /** A cheap, pure test. Where it says false, the hooks are not run. */
  mayMatch?: (msg: OpenedMsg) => boolean
}

/** An action whose `Data` has been forgotten, as in a list. Its parts only ever meet each other's data. */
export type AnyAction = Omit<Action, 'Component' | 'useTransformToCosmos'> & {
  Component: ActionComponent<never>
  useTransformToCosmos: UseTransformToCosmos<never>
}

export type ActionKeyAndData = { key: string; data: unknown }

/** By a field's name or a row's index, at any depth, as in `errors?.rows?.[0]?.address`. */
interface ActionErrors {
  // As a type alias, this can lose its recursion, depending on the order in which files are checked.
  [name: string]: (FieldError & ActionErrors) | undefined
}

export interface ActionComponentProps<Data = unknown> {
  /** Put this before a field's name to get its path in the form. */
  fieldNamePrefix: string
  index: number
  data: Data
  allActionsWithData: ActionKeyAndData[]
  isCreating: boolean
  /** This and the two below are given only while creating. */
  onRemove?: () => void
  errors?: ActionErrors
  addAction?: (action: { key: string; data?: unknown }) => void
}

export type ActionComponent<Data = unknown> = (props: ActionComponentProps<Data>) => ReactNode
