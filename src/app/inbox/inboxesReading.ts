import { errorMessage } from '../../core/cosmos/errorMessage'
import { lookUpDao } from '../../core/daos/lookUpDao'
import type { Dao } from '../../core/daos/types'
import { type Inbox, queryInbox } from '../../core/inbox/queryInbox'
import { type Claimable, queryClaims } from '../../core/treasury/queryClaims'
import { chainReading } from '../../state/chainReading'

export type DaoInbox = Inbox & { dao: Dao; claims: Claimable[] }

/** One DAO's failure leaves the others. `reason` is absent where the address holds no DAO. */
type Inboxes = { read: DaoInbox[]; failed: { address: string; reason?: string }[] }

type Params = { daos: string[]; account?: string; seen: Inbox['newest'] }

export const inboxesReading = chainReading<Inboxes, Params>(
  'inboxes',
  async ({ rpc, cache }, { daos, account, seen }) => {
    const results = await Promise.all(
      daos.map(async (address): Promise<DaoInbox | Inboxes['failed'][number]> => {
        try {
          const { dao } = await lookUpDao(rpc, address)
          if (!dao) return { address }
          const [inbox, claims] = await Promise.all([
            queryInbox(rpc, dao, cache, { account, seen }),
            account ? queryClaims(rpc, dao, account) : [],
          ])
          return { ...inbox, dao, claims: claims.filter(({ amount }) => amount !== '0') }
        } catch (error) {
          return { address, reason: errorMessage(error) }
        }
      }),
    )
    return { read: results.filter((one) => 'dao' in one), failed: results.filter((one) => 'address' in one) }
  },
  { isIncomplete: ({ failed }) => failed.some(({ reason }) => reason !== undefined) },
)
