import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import { contractAdminsSelector } from '../../state/daos/memberSelectors'
import { Address } from '../../ui/Address'
import { Sentence } from '../../ui/Sentence'
import { useDao } from '../dao/useDao'

/** Who can replace the code of each of the DAO's contracts. It may suspend. */
export function ContractAdmins() {
  const { t } = useTranslation()
  const dao = useDao()
  const contracts = useRecoilValue(contractAdminsSelector(dao))
  return (
    <ul className="rows">
      {contracts.map(({ address, admin, codeId }) => (
        <li key={address} className="row" data-contract={address}>
          <span className="grow">
            <Address address={address} short />
          </span>
          <span className="muted small">{t('rules.code', { codeId })}</span>
          {admin === null || admin === dao.address ? (
            <span className="full-row muted small">
              {t(admin ? 'rules.replace.dao' : 'rules.replace.nobody')}
            </span>
          ) : (
            <span className="full-row warning-text small">
              <Sentence id="rules.replace.other" values={{ admin: <Address address={admin} short /> }} />
            </span>
          )}
        </li>
      ))}
    </ul>
  )
}
