import { argument, assembleContract, call, END } from '../../../src/devnet/seed/assembleContract'
import { writing } from '../../../src/devnet/seed/scriptedContract'
import { encodeRequest } from '../../../src/core/chain/moduleQuery'

const [IF, ELSE, I32] = [0x04, 0x05, 0x7f]

/** The node reads these too, so a wrong field number fails there. */
export const factoryMsg = (name: string, fields: Parameters<typeof encodeRequest>[0]) => ({
  stargate: {
    type_url: `/injective.tokenfactory.v1beta1.${name}`,
    value: Buffer.from(encodeRequest(fields).finish()).toString('base64'),
  },
})

/**
 * The code for a contract at `self` that does as an issuer does: it makes a denom, stores the reply under
 * "made", mints, and after that reply stores the answers about its "supply", "balance" and "metadata".
 */
export function minterCode(self: string): Uint8Array {
  const denom = `factory/${self}/ushare`
  const questions = {
    supply: { supply: { denom } },
    balance: { balance: { address: self, denom } },
    metadata: { denom_metadata: { denom } },
  }
  return assembleContract((region) => {
    const idle = writing({})(region)
    const awaiting = (msg: object) =>
      region(
        JSON.stringify({
          ok: { messages: [{ id: 1, msg, reply_on: 'success' }], attributes: [], events: [] },
        }),
      )
    const afterCreating = [
      [region('made'), argument(1), call('db_write')],
      awaiting(factoryMsg('MsgMint', { 1: self, 2: { 1: denom, 2: '7000' } })),
    ]
    const afterMinting = Object.entries(questions).map(([key, bank]) => [
      [region(key), region(JSON.stringify({ bank })), call('query_chain'), call('db_write')],
    ])
    return {
      instantiate: idle,
      migrate: idle,
      execute: awaiting(factoryMsg('MsgCreateDenom', { 1: self, 2: 'ushare', 3: 'Share', 4: 'SHARE', 5: 6 })),
      reply: [region('made'), call('db_read'), IF, I32, afterMinting, idle, ELSE, afterCreating, END].flat(4),
    }
  })
}
