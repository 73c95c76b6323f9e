import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { useRecoilValue, waitForAll } from 'recoil'
import type { ContractInfo } from '../../core/chain/wasm'
import { knownRelease } from '../../core/fork/code/knownReleases'
import { releasePhrase } from '../../core/review/rehearsed/rehearsalText'
import { useChain } from '../../state/connection'
import { codeHistorySelector, codeInfoSelector, contractVersionSelector } from '../../state/contractDetails'
import { daoLookupSelector } from '../../state/daos/daoSelectors'
import { useOptional } from '../../state/useOptional'
import { Address } from '../../ui/Address'
import { Fact } from '../../ui/Fact'
import { LongList } from '../../ui/LongList'
import { SafeText } from '../../ui/SafeText'
import { Sentence } from '../../ui/Sentence'
import { paths } from '../paths'

const STEP = 5

/** What the chain records of a contract, and the code that it has had. It may suspend. */
export function CodePanel({ address, info }: { address: string; info: ContractInfo }) {
  const { t } = useTranslation()
  const chain = useChain()
  const [code, version, history] = useRecoilValue(
    waitForAll([
      codeInfoSelector(info.codeId),
      contractVersionSelector(address),
      codeHistorySelector(address),
    ]),
  )
  const isDao = useOptional(daoLookupSelector(address))?.dao
  return (
    <div className="rule-list">
      <Fact label={t('contract.code.admin')}>
        {info.admin ? (
          <Sentence id="contract.code.hasAdmin" values={{ admin: <Address address={info.admin} short /> }} />
        ) : (
          t('contract.code.noAdmin')
        )}
      </Fact>
      <Fact label={t('contract.code.creator')}>
        <Address address={info.creator} short />
      </Fact>
      <Fact label={t('rehearsal.code.label')}>
        <SafeText>{info.label}</SafeText>
      </Fact>
      <Fact label={t('rehearsal.code.stated')}>
        {version ? <SafeText>{`${version.contract} ${version.version}`}</SafeText> : t('ui.none')}{' '}
        {isDao && <Link to={paths.dao(chain.chainId, address)}>{t('contract.openDao')}</Link>}
      </Fact>
      {code && (
        <Fact label={t('rehearsal.code.title')}>
          <Sentence
            id="rehearsal.code.uploaded"
            values={{ id: info.codeId, uploader: <Address address={code.creator} short /> }}
          />
          <div className="muted small">
            <Sentence {...releasePhrase({ release: knownRelease(code, chain.codeIds) })} />
          </div>
          <div className="mono muted">{code.checksum}</div>
        </Fact>
      )}
      <Fact label={t('contract.code.history')}>
        <LongList items={history.toReversed()} step={STEP}>
          {({ operation, codeId, height }, index) => (
            <li key={index}>
              {t(`contract.code.${operation}`, { codeId })}{' '}
              {height !== undefined && (
                <span className="muted">{t('contract.code.atBlock', { height })}</span>
              )}
            </li>
          )}
        </LongList>
      </Fact>
    </div>
  )
}
