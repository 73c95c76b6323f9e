import { addressPrefix, isAddress } from '../../cosmos/address'
import { textAt } from '../../cosmos/readJson'
import type { Facts } from '../Review'
import { statedTransfers } from '../steps/transfers'
import { defineCheck, type Details } from './defineCheck'

/** People compare the ends of an address. By chance, two share this many characters there once in 150 million. */
const SHARED_CHARACTERS = 6

/** One key for each way to take the shared characters from the start and the end. */
function endKeys(address: string): string[] {
  const data = address.slice(addressPrefix(address).length + 1)
  return Array.from(
    { length: SHARED_CHARACTERS + 1 },
    (_, start) => `${data.slice(0, start)}…${data.slice(data.length - SHARED_CHARACTERS + start)}`,
  )
}

/** Whoever gets tokens, an NFT or a seat. */
function recipients({ steps, changes }: Facts): { position: number; to?: string }[] {
  const nfts = steps
    .filter(({ call, elsewhere }) => call?.name === 'transfer_nft' && !elsewhere)
    .map(({ position, call }) => ({ position, to: textAt(call?.args, 'recipient') }))
  const seats = changes
    .filter(({ kind }) => kind === 'members')
    .flatMap(({ position, before, after }) =>
      Object.keys(after).flatMap((to) => (to in before ? [] : [{ position, to }])),
    )
  return [...statedTransfers(steps), ...nfts, ...seats]
}

function lookalikes(facts: Facts): Details[] {
  const known = new Set(facts.knownAddresses)
  const byEnds = new Map([...known].flatMap((address) => endKeys(address).map((key) => [key, address])))
  return recipients(facts).flatMap(({ position, to }) => {
    if (!to || known.has(to) || !isAddress(to)) return []
    const like = endKeys(to)
      .map((key) => byEnds.get(key))
      .find(Boolean)
    return like ? [{ position, to, like }] : []
  })
}

export const RECIPIENT_CHECKS = [
  defineCheck('lookalikeRecipient', 'danger', lookalikes),
  defineCheck('recipientIsToken', 'danger', ({ steps, tokenContracts }) =>
    statedTransfers(steps)
      .filter(
        ({ kind, to = '', token }) => to === token.denom || (kind !== 'call' && tokenContracts.includes(to)),
      )
      .map(({ position, to }) => ({ position, to })),
  ),
]
