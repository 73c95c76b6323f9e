import { exampleAddress } from '../../src/core/cosmos/address'
import { type CodeIds, createToken } from '../../src/devnet/seed/contracts'
import { FEE_DENOM, PREFIX } from '../../src/devnet/seed/devChain'
import { bankSend, wasmExecute } from '../../src/devnet/seed/messages'
import type { Signer } from '../../src/devnet/seed/signer'

/** The seeded members DAO's grant: a payment in a cw20, and one in a coin that the config does not list. */
export const ORDINARY = { name: 'A4', count: 2, texts: ['400 BUILD'] }

const recipient = (index: number) => exampleAddress(PREFIX, (index % 250) + 1)

/** Payments that go round new cw20s, each of which a reader has to look up. */
export async function tokenPayments(sender: Signer, codeIds: CodeIds, count: number, tokenCount: number) {
  const symbols = Array.from(
    { length: tokenCount },
    (_, index) => `TOK${String.fromCharCode(65 + Math.floor(index / 26), 65 + (index % 26))}`,
  )
  const tokens = []
  for (const symbol of symbols) tokens.push(await createToken(sender, codeIds, { symbol, balances: [] }))
  const msgs = Array.from({ length: count }, (_, index) =>
    wasmExecute(tokens[index % tokenCount], { transfer: { recipient: recipient(index), amount: '1000000' } }),
  )
  return { msgs, count, texts: symbols }
}

/** A payment, a contract call and a change of admin in turn, so that no run is folded into a table. */
export function mixedMessages(count: number, contract: string) {
  return Array.from({ length: count }, (_, index) => {
    const kinds = [
      bankSend(recipient(index), String(1_000_000 + index), FEE_DENOM),
      wasmExecute(contract, { record: { entry: index, owner: recipient(index) } }),
      { wasm: { update_admin: { contract_addr: contract, admin: recipient(index) } } },
    ]
    return kinds[index % kinds.length]
  })
}
