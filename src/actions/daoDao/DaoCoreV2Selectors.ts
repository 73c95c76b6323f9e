import { selectorFamily, waitForAll } from 'recoil'
import type { JsonObject } from '../../core/cosmos/json'
import { smartQuerySelector } from '../../state/contracts'
import type { ConfigResponse, SubDao } from './types'

/** `chainId` is ignored, since a page reads only the chain that is open. */
type Core = { contractAddress: string; chainId?: string }

function asking<T, Params extends JsonObject[] = []>(name: string) {
  return ({ contractAddress, params }: Core & { params?: Params }) =>
    smartQuerySelector<T>({ contractAddress, query: { [name]: params?.[0] ?? {} } })
}

const configSelector = asking<ConfigResponse>('config')
// Without a limit, a core lists everything.
const listAllSubDaosSelector = asking<SubDao[]>('list_sub_daos')

const allSubDaoConfigsSelector = selectorFamily<(ConfigResponse & { address: string })[], Core>({
  key: 'allSubDaoConfigs',
  get:
    (core) =>
    ({ get }) => {
      const addresses = get(listAllSubDaosSelector(core)).map(({ addr }) => addr)
      get(waitForAll(addresses.map((contractAddress) => configSelector({ contractAddress }))))
      return addresses.map((address) => ({ ...get(configSelector({ contractAddress: address })), address }))
    },
})

/** The selectors over a DAO's core that DAO DAO's actions use, under its names. */
export const DaoCoreV2Selectors = {
  configSelector,
  listAllSubDaosSelector,
  allSubDaoConfigsSelector,
  adminSelector: asking<string>('admin'),
  votingModuleSelector: asking<string>('voting_module'),
  getItemSelector: asking<{ item: string | null }, [{ key: string }]>('get_item'),
  listAllItemsSelector: asking<[key: string, value: string][]>('list_items'),
  allCw20TokenListSelector: asking<string[]>('cw20_token_list'),
  allCw721TokenListSelector: asking<string[]>('cw721_token_list'),
}
