import { queryToken } from '../chain/tokens'
import { queryContractInfo } from '../chain/wasm'
import { isAddress } from '../cosmos/address'
import { statedTransfers } from '../read/transfers'
import type { Sources } from './queryTokens'
import type { Facts } from './Review'

/** Bounds the queries that one proposal can cause. */
const MAX_ASKED = 200

/** Which recipients are token contracts, and which look like a contract where there is none. */
export async function queryRecipients(
  { chain, need }: Sources,
  { steps, dao, tokenContracts }: Facts,
): Promise<Pick<Facts, 'tokenContracts' | 'missingContracts'>> {
  const isLong = (address: string) => address.length - chain.bech32Prefix.length > 50
  const recipients = statedTransfers(steps).flatMap(({ kind, to }) => (to && kind !== 'call' ? [to] : []))
  // On some chains a contract's address is no longer than an account's.
  const mayBeContracts = [...new Set(recipients)].filter(
    (to) => (isLong(to) || to.length === dao?.address.length) && isAddress(to, chain.bech32Prefix),
  )
  if (mayBeContracts.length > MAX_ASKED) {
    await need({ code: 'manyRecipients', unanswered: false }, () =>
      Promise.reject(new Error(`Only the first ${MAX_ASKED} were looked up`)),
    )
  }

  const found = { tokenContracts: [...tokenContracts], missingContracts: [] as string[] }
  const lookUps = mayBeContracts.slice(0, MAX_ASKED).map((address) =>
    need({ code: 'recipient', subject: address }, async (rpc) => {
      const [{ symbol }, exists] = await Promise.all([
        queryToken(rpc, chain, { type: 'cw20', denom: address }),
        !isLong(address) || queryContractInfo(rpc, address),
      ])
      if (symbol !== null) found.tokenContracts.push(address)
      if (!exists) found.missingContracts.push(address)
    }),
  )
  await Promise.all(lookUps)
  return found
}
