import { CommunityPoolSpendProposal } from 'cosmjs-types/cosmos/distribution/v1beta1/distribution'
import { MsgCommunityPoolSpend } from 'cosmjs-types/cosmos/distribution/v1beta1/tx'
import { TextProposal } from 'cosmjs-types/cosmos/gov/v1beta1/gov'
import * as legacy from 'cosmjs-types/cosmwasm/wasm/v1/proposal_legacy'
import * as wasm from 'cosmjs-types/cosmwasm/wasm/v1/tx'
import { textAt } from '../../chain/moduleQuery'
import { bytesField } from '../../chain/protobuf'
import { addressPrefix } from '../../cosmos/address'
import { exactWriter } from '../../cosmos/protobuf/exactWriter'
import { moduleAddress, normalizeAddress } from '../../vm/sdk/address'
import { toBase64 } from '../../vm/sdk/bytes'
import type { Context } from '../../vm/sdk/context'
import type { Message } from '../../vm/sdk/message'
import { runCosmosMsg } from '../../vm/wasm/runCosmosMsg'

export const LEGACY_CONTENT = '/cosmos.gov.v1.MsgExecLegacyContent'

type Writer = ReturnType<typeof exactWriter>
type Encoder<T> = { typeUrl: string; encode(value: T, writer: Writer): Writer }
type Sent = { sender: string; typeUrl: string; bytes: Uint8Array; waived?: Context['waived'] }

/** `waived` is set if the legacy handler skips the wasm module's permission checks for `sender`. */
function sent<T>(codec: Encoder<T>, sender: string, fields: NoInfer<T>, waived?: 'all'): Sent {
  return { sender, typeUrl: codec.typeUrl, bytes: codec.encode(fields, exactWriter()).finish(), waived }
}

function content<T>(
  codec: { typeUrl: string; decode(bytes: Uint8Array): T },
  messages: (value: T, gov: string) => Sent[],
) {
  return [codec.typeUrl, (bytes: Uint8Array, gov: string) => messages(codec.decode(bytes), gov)] as const
}

/**
 * Converts each legacy content to the messages that do the same. With `runAs`, governance
 * acts in any account's name.
 */
const CONTENTS = new Map([
  content(TextProposal, () => []),
  content(CommunityPoolSpendProposal, (one, authority) => [
    sent(MsgCommunityPoolSpend, authority, { ...one, authority }),
  ]),
  content(legacy.StoreCodeProposal, (one) => [
    sent(wasm.MsgStoreCode, one.runAs, { ...one, sender: one.runAs }, 'all'),
  ]),
  content(legacy.InstantiateContractProposal, (one) => [
    sent(wasm.MsgInstantiateContract, one.runAs, { ...one, sender: one.runAs }, 'all'),
  ]),
  content(legacy.InstantiateContract2Proposal, (one) => [
    sent(wasm.MsgInstantiateContract2, one.runAs, { ...one, sender: one.runAs }, 'all'),
  ]),
  content(legacy.StoreAndInstantiateContractProposal, (one) => [
    sent(wasm.MsgStoreAndInstantiateContract, one.runAs, { ...one, authority: one.runAs }, 'all'),
  ]),
  content(legacy.ExecuteContractProposal, (one) => [
    sent(wasm.MsgExecuteContract, one.runAs, { ...one, sender: one.runAs }),
  ]),
  // The legacy handler makes the contract the sender of its own migration.
  content(legacy.MigrateContractProposal, (one) => [
    sent(wasm.MsgMigrateContract, one.contract, { ...one, sender: one.contract }, 'all'),
  ]),
  content(legacy.SudoContractProposal, (one, authority) => [
    sent(wasm.MsgSudoContract, authority, { ...one, authority }),
  ]),
  // The old handler names no sender, and so can make the governance itself the admin, which
  // its own message cannot.
  content(legacy.UpdateAdminProposal, (one, gov) => {
    const sender = moduleAddress('wasm', addressPrefix(gov))
    return [sent(wasm.MsgUpdateAdmin, sender, { ...one, sender }, 'all')]
  }),
  content(legacy.ClearAdminProposal, (one, sender) => [sent(wasm.MsgClearAdmin, sender, { ...one, sender })]),
  content(legacy.PinCodesProposal, (one, authority) => [
    sent(wasm.MsgPinCodes, authority, { ...one, authority }),
  ]),
  content(legacy.UnpinCodesProposal, (one, authority) => [
    sent(wasm.MsgUnpinCodes, authority, { ...one, authority }),
  ]),
  content(legacy.UpdateInstantiateConfigProposal, ({ accessConfigUpdates }, sender) =>
    accessConfigUpdates.map(({ codeId, instantiatePermission: newInstantiatePermission }) =>
      sent(wasm.MsgUpdateInstantiateConfig, sender, { sender, codeId, newInstantiatePermission }),
    ),
  ),
])

/**
 * The bytes of a `MsgExecLegacyContent`, ready to run. Undefined where the fork has no
 * handler for its content.
 */
export function decodeLegacyContent(bytes: Uint8Array, prefix: string): Message | undefined {
  const read = CONTENTS.get(textAt(bytes, 1, 1))
  if (!read) return undefined
  const signer = normalizeAddress(textAt(bytes, 2), prefix)
  const messages = read(bytesField(bytesField(bytes, 1), 2), signer)
  const run = (context: Context) => {
    for (const { sender, typeUrl, bytes: value, waived } of messages) {
      const msg = { stargate: { type_url: typeUrl, value: toBase64(value) } }
      runCosmosMsg(
        { ...context, waived },
        { sender: normalizeAddress(sender, prefix), msg, awaitsAnswer: false },
      )
    }
    return new Uint8Array()
  }
  return { typeUrl: LEGACY_CONTENT, value: {}, signer, validate: () => undefined, run }
}
