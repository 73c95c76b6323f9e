import { queryCw20Balance } from '../chain/tokens'
import { integerAt } from '../cosmos/readJson'
import { cw20Amount } from './amounts'
import { canSendAnything, type ContractOfOurs } from './decideOurs'
import type { TokenAmount } from './Ours'
import type { ReadContract } from './readContract'
import type { OursSearch } from './OursSearch'
import { isWhole, mapOf } from './storage'
import { rawAddress } from './storedAddresses'

/**
 * A contract's balances of these cw20s. A small token's storage has them all. A large token is queried only
 * for our accounts and for contracts that name it, or the calls would grow with tokens times contracts.
 */
export async function queryCw20Balances(
  search: OursSearch,
  member: ContractOfOurs,
  tokens: ReadContract[],
): Promise<TokenAmount[]> {
  const { address, settings } = member.read
  const forms = [address, rawAddress(address)]
  const amounts = await Promise.all(
    tokens.map(async (token) => {
      const balances = mapOf(token.storage, 'balance')
      if (token.kind === 'token' && isWhole(token.storage) && balances.length > 0)
        return integerAt(balances.find(({ parts }) => forms.includes(parts[0] ?? ''))?.json)
      if (!canSendAnything(member) && !settings.some((one) => one.address === token.address)) return undefined
      return integerAt(
        await search.attempt(token.address, (rpc) => queryCw20Balance(rpc, token.address, address)),
      )
    }),
  )
  return tokens.flatMap((token, index) => (amounts[index] ? cw20Amount(token.address, amounts[index]) : []))
}
