// All that an action's author imports. Whatever is here is supported in every later release.

export { ActionCard } from './cards/ActionCard'
export { getActions } from './actions/makers'
export { type ActionDefinition, defineAction } from './actions/defineAction'
export { contractAnswers, contractNamed } from './actions/confirmations'
export { defineChainAction } from './actions/defineChainAction'
export { type ChainData, defineChainSpec } from './actions/defineChainSpec'
export type { Choice } from './actions/lookups/ChoicePicker'
export { storedChoices, useStoredContracts } from './actions/lookups/storedContracts'
export { useAnswer } from './actions/lookups/useAnswer'
export { useLookup } from './actions/lookups/useLookup'
export { type LiveProps, withLive } from './actions/lookups/withLive'
export { TYPE as PROTOBUF_TYPE } from './core/cosmos/protobuf/OpenedAny'
export { asDigits, nestedMessages } from './core/read/protobufShapes'
export { exampleAddresses } from './actions/examples'
export { useFollower } from './editor/live/useFollower'
export { NestedActionsInput } from './editor/nested/NestedActionsInput'
export type { ContractSchema } from './forms/schemas/registry'
export type { DataOf, Field } from './core/read/Field'
export { byField, carryingOver, inBase64, sequence, wasmExecute } from './core/read/templates'
export { wire } from './core/read/wire'
export {
  type Action,
  type ActionComponent,
  type ActionComponentProps,
  type ActionMaker,
  type ActionOptions,
  ActionOptionsContextType,
  AdapterActionKey,
  CoreActionKey,
  type UseDecodedCosmosMsg,
  type UseDefaults,
  type UseTransformToCosmos,
} from './actionBase/types'
export { useActionForm } from './actionBase/useActionForm'
export { useActionOptions } from './actionBase/useActions'

export { Button, Checkbox, FormSwitchCard, IconButton, ProfileDisplay } from './actions/daoDao/controls'
export { DaoCoreV2Selectors } from './actions/daoDao/DaoCoreV2Selectors'
export { objectMatchesStructure } from './actions/daoDao/objectMatchesStructure'
export type { ConfigResponse, DaoDaoActionComponent, SubDao } from './actions/daoDao/types'

export type { DaoAdapter, ProposalAdapter, VotingAdapter } from './actions/plugged/adapters'
export type { Module } from './core/daos/types'
export { queryContractSmart } from './core/chain/wasm'

export { type AppOptions, createApp } from './app/createApp'
export {
  API_VERSION,
  type Plugin,
  type PluginBlock,
  type PluginPosition,
  type PluginView,
  type PluginViewProps,
} from './app/plugins/Plugin'

export type { Coin } from './core/cosmos/coin'
export { ContractVersion } from './core/cosmos/contractVersion'
export { type CosmosMsg, makeWasmMessage, type OpenedMsg } from './core/cosmos/cosmosMsg'
export { type Json, jsonAt, parseJson, stringifyJson } from './core/cosmos/json'
export type { Token, TokenRef } from './core/cosmos/token'

export type { Rpc } from './core/chain/rpc/createRpc'
export type { Step } from './core/read/Step'
export type { Facts } from './core/review/Review'
export type { WarningCheck } from './core/review/warnings/WarningCheck'

export { latestBlockSelector } from './state/blocks'
export { configSelector, contractInfoSelector, smartQuerySelector } from './state/contracts'
export { cw20BalanceSelector, nativeBalancesSelector, tokenSelector } from './state/tokens'
export { useOptional } from './state/useOptional'

export { Address } from './ui/Address'
export { CoinList } from './ui/CoinList'
export { Fact } from './ui/Fact'
export {
  BabyEmoji,
  emoji,
  GearEmoji,
  HerbEmoji,
  InfoEmoji,
  KeyEmoji,
  MoneyEmoji,
  PeopleEmoji,
  RobotEmoji,
  SwordsEmoji,
  WhaleEmoji,
} from './ui/icons'
export { AddressInput } from './ui/inputs/AddressInput'
export { AmountInput } from './ui/inputs/AmountInput'
export { CoinsInput } from './ui/inputs/CoinsInput'
export { DurationInput, SecondsInput } from './ui/inputs/DurationInput'
export { ExpirationInput } from './ui/inputs/ExpirationInput'
export { FormSwitch } from './ui/inputs/FormSwitch'
export { InputErrorMessage } from './ui/inputs/InputErrorMessage'
export { InputLabel } from './ui/inputs/InputLabel'
export { JsonInput } from './ui/inputs/JsonInput'
export { ListInput } from './ui/inputs/ListInput'
export { IntegerInput, NumberInput } from './ui/inputs/NumberInput'
export { PercentInput } from './ui/inputs/PercentInput'
export { SelectInput } from './ui/inputs/SelectInput'
export { TextAreaInput, TextInput } from './ui/inputs/TextInput'
export { TimestampInput } from './ui/inputs/TimestampInput'
export { TokenInput } from './ui/inputs/TokenInput'
export { Notice } from './ui/Notice'
export { SafeText } from './ui/SafeText'
export { Shown } from './ui/Shown'
export { Time } from './ui/Time'
export { TokenAmount } from './ui/TokenAmount'
export {
  makeValidateAddress,
  validateAddress,
  validateContractAddress,
  validateCosmosMsg,
  validateInteger,
  validateJSON,
  validateNonNegative,
  validatePositive,
  validateRequired,
  validateUrl,
} from './ui/validators'
