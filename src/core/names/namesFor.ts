import type { ChainConfig } from '../chain/config'
import { addressPrefix } from '../cosmos/address'
import type { Dao } from '../daos/types'
import { createNames, type Names } from './createNames'
import type { DaoNames } from './daoNames'
import { moduleAccounts } from './moduleAccounts'
import type { NameEntry, Translate } from './Name'

type NameScope = {
  chain: Pick<ChainConfig, 'bech32Prefix'>
  dao?: Dao
  daoNames?: DaoNames
  /** The connected account. */
  you?: string
  /** The reader's own address book. */
  book?: NameEntry[]
}

const ROLES = ['you', 'dao', 'voting', 'module', 'group', 'staking', 'token', 'subDao']

/** Reserved in all languages at once, since the members of one DAO read it in different ones. */
const RESERVED = ['You', 'This DAO', 'Tú', 'Esta DAO', '你', '本 DAO']

/** All names that hold on a chain, or within one of its DAOs. */
export function namesFor({ chain, dao, daoNames, you, book = [] }: NameScope, t: Translate): Names {
  const role = (address: string | undefined, name: string, prefix = '') =>
    address ? [{ address, name: t(`names.role.${name}`, { prefix }) }] : []
  const onChain = ({ address }: NameEntry) => addressPrefix(address).startsWith(chain.bech32Prefix)
  const { electorate, votingToken, subDaos = [] } = daoNames ?? {}
  const ownBook = book.filter(onChain)
  const daoBook = daoNames?.book.filter(onChain) ?? []

  const modules = moduleAccounts(chain.bech32Prefix)
  const known = [
    ...role(you, 'you'),
    ...role(dao?.address, 'dao'),
    ...role(dao?.votingModule.address, 'voting'),
    ...(dao?.proposalModules.flatMap(({ address, prefix }) => role(address, 'module', prefix)) ?? []),
    ...(electorate ? role(electorate.address, electorate.role) : []),
    ...role(votingToken?.type === 'cw20' ? votingToken.denom : undefined, 'token'),
    ...[...modules].map(([address, name]) => ({
      address,
      name: t(`names.module.${name}`),
    })),
    ...subDaos.map((subDao) => ({
      address: subDao.address,
      name: subDao.name ? t('names.subDao', { name: subDao.name }) : t('names.role.subDao'),
    })),
    // This entry is never shown, since the DAO is named above. It keeps other addresses from
    // using the DAO's name.
    ...(dao ? [{ address: dao.address, name: dao.name }] : []),
  ]
  const reserved = [...RESERVED, ...ROLES.map((name) => t(`names.role.${name}`, { prefix: '' }))]
  const names = createNames({ known, book: ownBook, daoBook, reserved })
  // The chain refuses payments to its modules, so pickers do not offer them.
  return { ...names, entries: names.entries.filter(({ address }) => !modules.has(address)) }
}
