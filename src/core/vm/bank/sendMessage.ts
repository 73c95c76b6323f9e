import { MsgSend } from 'cosmjs-types/cosmos/bank/v1beta1/tx'
import { normalizeAddress } from '../sdk/address'
import { emit } from '../sdk/context'
import { ChainError, messageOf } from '../sdk/errors'
import { defineMessage } from '../sdk/message'
import { checkRecipient, sendCoins } from './bank'
import { faultInCoins, formatCoins } from './coins'

export const sendMessage = defineMessage(MsgSend, {
  signer: (msg) => msg.fromAddress,
  run(context, { toAddress, amount }, sender) {
    const recipient = readRecipient(toAddress, context.platform.prefix)
    if (amount.length === 0 || faultInCoins(amount)) throw new ChainError('invalidCoins', formatCoins(amount))
    checkRecipient(context, recipient)
    sendCoins(context, sender, recipient, amount)
    emit(context, 'message', { sender })
    return new Uint8Array()
  },
})

function readRecipient(address: string, prefix: string): string {
  try {
    return normalizeAddress(address, prefix)
  } catch (error) {
    const reason = messageOf(error).replace(
      /^invalid Bech32 prefix; expected (.*), got (.*)$/,
      "hrp does not match bech32 prefix: expected '$1' got '$2': internal logic error",
    )
    throw new ChainError('invalidAddress', `invalid to address: ${reason}`)
  }
}
