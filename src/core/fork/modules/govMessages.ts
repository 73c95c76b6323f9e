import { MsgCommunityPoolSpend } from 'cosmjs-types/cosmos/distribution/v1beta1/tx'
import { MsgCommunityPoolSpend as MsgProtocolPoolSpend } from 'cosmjs-types/cosmos/protocolpool/v1/tx'
import * as wasm from 'cosmjs-types/cosmwasm/wasm/v1/tx'
import { checkRecipient, sendCoins } from '../../vm/bank/bank'
import { faultInCoins, formatCoins } from '../../vm/bank/coins'
import { moduleAddress, normalizeAddress } from '../../vm/sdk/address'
import type { Context } from '../../vm/sdk/context'
import { ChainError } from '../../vm/sdk/errors'
import { defineMessage } from '../../vm/sdk/message'
import { table } from '../../vm/store/table'
import { codes, getCode } from '../../vm/wasm/codes'
import { setLabel, sudo } from '../../vm/wasm/lifecycle'
import { checkAddress, checkLabel, checkPayload } from '../../vm/wasm/validation'

const NOTHING = new Uint8Array()
const signer = (msg: { authority: string }) => msg.authority

const sudoMessage = defineMessage(wasm.MsgSudoContract, {
  signer,
  validate({ contract, msg }, prefix) {
    checkAddress('contract', contract, prefix)
    checkPayload(msg)
  },
  run(context, { contract, msg }) {
    const data = sudo(context, normalizeAddress(contract, context.platform.prefix), msg)
    return wasm.MsgSudoContractResponse.encode({ data }).finish()
  },
})

/** Pinning only changes what a call costs, so the fork validates these messages and changes no state. */
const pinMessages = [wasm.MsgPinCodes, wasm.MsgUnpinCodes].map((codec) =>
  defineMessage(codec, {
    signer,
    validate({ codeIds }) {
      if (codeIds.length === 0) throw new ChainError('invalidRequest', 'empty code ids')
      if (new Set(codeIds).size < codeIds.length) throw new ChainError('invalidRequest', 'duplicate code ids')
    },
    run(context, { codeIds }) {
      for (const id of codeIds) getCode(context, id)
      return NOTHING
    },
  }),
)

const permissionMessage = defineMessage(wasm.MsgUpdateInstantiateConfig, {
  signer: (msg) => msg.sender,
  run(context, { codeId, newInstantiatePermission: instantiatePermission }) {
    if (!instantiatePermission) throw new ChainError('invalidRequest', 'instantiate permission is required')
    codes.set(context, String(codeId), { ...getCode(context, codeId), instantiatePermission })
    return NOTHING
  },
})

const labelMessage = defineMessage(wasm.MsgUpdateContractLabel, {
  signer: (msg) => msg.sender,
  validate: ({ newLabel }) => checkLabel(newLabel),
  run(context, { contract, newLabel }, sender) {
    setLabel(context, sender, normalizeAddress(contract, context.platform.prefix), newLabel)
    return NOTHING
  },
})

/**
 * The distribution module's pool, in whole base units by denom, or the words in which the
 * chain refuses to use it.
 */
export type FeePool = { coins: Record<string, string> } | { refusal: string }

const feePool = table<FeePool>('feePool')

function payOut(context: Context, module: string, { recipient, amount }: MsgCommunityPoolSpend): Uint8Array {
  const { prefix } = context.platform
  if (faultInCoins(amount)) throw new ChainError('invalidCoins', formatCoins(amount))
  const payee = normalizeAddress(recipient, prefix)
  checkRecipient(context, payee)
  sendCoins(context, moduleAddress(module, prefix), payee, amount)
  return NOTHING
}

/**
 * Spends from the pool's own record. The module's balance also holds the stakers' rewards, so
 * it is not the limit.
 */
const feePoolSpendMessage = defineMessage(MsgCommunityPoolSpend, {
  signer,
  run(context, msg) {
    const pool = feePool.get(context, 'all') ?? { coins: {} }
    if ('refusal' in pool) throw new ChainError('unregistered', pool.refusal)
    const left = new Map(Object.entries(pool.coins))
    const response = payOut(context, 'distribution', msg)
    for (const { denom, amount } of msg.amount) {
      const rest = BigInt(left.get(denom) ?? 0) - BigInt(amount)
      if (rest < 0n && !context.platform.mayOverdraw?.())
        throw new ChainError('unregistered', 'community pool does not have sufficient coins to distribute')
      left.set(denom, String(rest))
    }
    feePool.set(context, 'all', { coins: Object.fromEntries(left) })
    return response
  },
})

const protocolPoolSpendMessage = defineMessage(MsgProtocolPoolSpend, {
  signer,
  run: (context, msg) => payOut(context, 'protocolpool', msg),
})

/** What the fork runs only for the chain's governance. */
export const GOV_MESSAGES = [
  sudoMessage,
  ...pinMessages,
  permissionMessage,
  labelMessage,
  feePoolSpendMessage,
  protocolPoolSpendMessage,
]
