import { ArrowDownLeft, ArrowUpRight } from 'lucide-react'
import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { explorerTxUrl } from '../../core/chain/explorer'
import type { Line } from '../../core/ledger/queryLedger'
import { useChain } from '../../state/connection'
import { Address } from '../../ui/Address'
import { CopyButton } from '../../ui/CopyButton'
import { ExplorerLink } from '../../ui/ExplorerLink'
import { SafeText } from '../../ui/SafeText'
import { Sentence } from '../../ui/Sentence'
import { Time } from '../../ui/Time'
import { useDao } from '../dao/useDao'
import { paths } from '../paths'
import { SignedAmount } from './SignedAmount'

const HASH_SHOWN = 8

export function LedgerLine({ line }: { line: Line }) {
  const { t } = useTranslation()
  const chain = useChain()
  const dao = useDao()
  const { kind, party, time, height, proposal, hash } = line
  const isIn = 'token' in line ? !line.amount.startsWith('-') : line.isIn

  return (
    <li className="ledger-line" data-entry={kind} data-direction={isIn ? 'in' : 'out'}>
      {isIn ? <ArrowDownLeft /> : <ArrowUpRight />}
      <span>
        {kind !== 'transfer' ? (
          t(`ledger.kind.${kind}`)
        ) : party ? (
          <Sentence
            id={isIn ? 'ledger.from' : 'ledger.to'}
            values={{ party: <Address address={party} short nameable /> }}
          />
        ) : (
          t(isIn ? 'ledger.received' : 'ledger.spent')
        )}
      </span>
      <span className="ledger-amount">
        {'token' in line ? (
          <SignedAmount token={line.token} amount={BigInt(line.amount)} />
        ) : (
          <>
            {isIn ? '+' : '−'}
            <Sentence
              id="staking.nft"
              values={{
                id: (
                  <span className="one-line">
                    <SafeText>{line.tokenId}</SafeText>
                  </span>
                ),
              }}
            />{' '}
            <Address address={line.collection} short bare />
          </>
        )}
      </span>
      <span className="row-facts">
        {time === undefined ? t('ui.atBlock', { height }) : <Time millis={time} />}
        {proposal && (
          <Link to={paths.proposal(chain.chainId, dao.address, proposal)}>
            {t('ledger.proposal', { name: proposal })}
          </Link>
        )}
        <span>
          <span className="mono" title={hash}>
            {hash.slice(0, HASH_SHOWN)}…
          </span>
          <CopyButton text={hash} label={t('transaction.copyHash')} />
          <ExplorerLink url={explorerTxUrl(chain, hash)} />
        </span>
      </span>
    </li>
  )
}
