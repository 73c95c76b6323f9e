import { useTranslation } from 'react-i18next'
import { Link, useNavigate } from 'react-router'
import { useRecoilValue } from 'recoil'
import { normalizeAddress } from '../../core/cosmos/address'
import { supports } from '../../core/cosmos/contractVersion'
import { executeMsg } from '../../core/cosmos/cosmosMsg'
import { isKind } from '../../core/daos/contractKinds'
import { withEntries } from '../../core/names/addressBook'
import { NAME_ITEM } from '../../core/names/daoNames'
import type { NameEntry } from '../../core/names/Name'
import { useChain } from '../../state/connection'
import { daoNamesSelector } from '../../state/names/nameSelectors'
import { Address } from '../../ui/Address'
import { Disclosure } from '../../ui/Disclosure'
import { LongList } from '../../ui/LongList'
import { useDao } from '../dao/useDao'
import { describeRefusedEntry } from '../names/describeRefusedEntry'
import { NameFields } from '../names/NameFields'
import { paths } from '../paths'

/** The names that the DAO keeps by vote, and the way to propose another. It may suspend. */
export function DaoBook() {
  const { t } = useTranslation()
  const navigate = useNavigate()
  const { chainId } = useChain()
  const dao = useDao()
  const { book } = useRecoilValue(daoNamesSelector(dao))

  async function propose(entry: NameEntry): Promise<string | undefined> {
    const { book: changed, refused } = withEntries(book, [entry])
    if (refused[0]) return describeRefusedEntry(refused[0], t)
    const address = normalizeAddress(entry.address)
    const name = changed.find((one) => one.address === address)?.name
    const item = {
      key: `${NAME_ITEM}:${address}`,
      [supports(dao.version, 'setItemValue') ? 'value' : 'addr']: name,
    }
    const content = {
      title: t('names.daoBook.proposal', { name }),
      description: '',
      msgs: [executeMsg(dao.address, { set_item: item })],
    }
    const { draftRoute } = await import('../drafts/draftRoute')
    await navigate(await draftRoute({ version: 1, chainId, dao: dao.address, ...content }))
    return undefined
  }

  return (
    <>
      {isKind(dao.contract, 'core') ? (
        <>
          <p className="muted small">{t('names.daoBook.about')}</p>
          <LongList items={book} step={20}>
            {({ address }) => (
              <li key={address} className="row">
                <Address address={address} short />
              </li>
            )}
          </LongList>
          <Disclosure summary={t('names.daoBook.add')}>
            <NameFields button={t('names.daoBook.draft')} onSubmit={propose} />
          </Disclosure>
        </>
      ) : (
        <p className="muted small">{t('names.daoBook.none')}</p>
      )}
      <Link className="small" to={paths.addressBook}>
        {t('names.own')}
      </Link>
    </>
  )
}
