import { ArrowDownLeft, ArrowLeftRight, ArrowUpRight } from 'lucide-react'
import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { explorerTxUrl } from '../../core/chain/explorer'
import { titleKey } from '../../core/ledger/details'
import { isIncoming } from '../../core/ledger/flowsByContract'
import type { Movement } from '../../core/ledger/movements'
import type { Line } from '../../core/ledger/queryLedger'
import { useReading } from '../../state/chainReading'
import { useChain } from '../../state/connection'
import { Address } from '../../ui/Address'
import { CopyButton } from '../../ui/CopyButton'
import { ExplorerLink } from '../../ui/ExplorerLink'
import { SafeText } from '../../ui/SafeText'
import { Sentence } from '../../ui/Sentence'
import { Time } from '../../ui/Time'
import { useDao } from '../dao/useDao'
import { paths } from '../paths'
import type { detailsReading } from './ledgerReadings'
import { SignedAmount } from './SignedAmount'

const HASH_SHOWN = 8

/** `isSorted` is false while it is not yet known which addresses are ours. */
type Props = { row: Movement; details?: ReturnType<typeof detailsReading>; isSorted: boolean }

export function LedgerLine({ row, details, isSorted }: Props) {
  const { t } = useTranslation()
  const chain = useChain()
  const dao = useDao()
  const found = useReading(details).value
  const { category, lines } = row
  const { kind, height, proposal, hash, account, memo, takenBy, call } = lines[0]
  const time = lines[0].time ?? found?.times[height]
  const title = proposal && found?.titles[titleKey({ account, proposal })]
  const direction = category === 'trade' ? 'both' : isIncoming(lines[0]) ? 'in' : 'out'
  const Icon = { both: ArrowLeftRight, in: ArrowDownLeft, out: ArrowUpRight }[direction]
  const address = (value: string) => <Address address={value} short />

  return (
    <li
      className="ledger-line"
      data-entry={kind}
      data-direction={direction}
      data-category={isSorted ? category : undefined}
    >
      <Icon />
      <span>
        <Heading row={row} />
        {isSorted && category === 'move' && (
          <>
            {' '}
            <span className="tag">{t('ledger.ownAccount')}</span>
          </>
        )}
      </span>
      <span className="ledger-amount ledger-sums">
        {lines.map((line, index) => (
          <Amount key={index} line={line} />
        ))}
      </span>
      <span className="row-facts">
        {time ? <Time millis={time} /> : t('ui.atBlock', { height })}
        {proposal && (
          <Link to={paths.proposal(chain.chainId, account, proposal)}>
            {t('ledger.proposal', { name: proposal })}
            {title && (
              <>
                : <SafeText>{title}</SafeText>
              </>
            )}
          </Link>
        )}
        {takenBy && !call && (
          <span data-taken-by={takenBy}>
            <Sentence
              id={
                'token' in lines[0] && lines[0].token.type === 'native'
                  ? 'ledger.takenByGrant'
                  : 'ledger.takenByAllowance'
              }
              values={{ by: address(takenBy) }}
            />
          </span>
        )}
        {memo && (
          <span className="ledger-memo">
            <Sentence id="ledger.memo" values={{ memo }} />
          </span>
        )}
        {account !== dao.address && (
          <span>
            <Sentence id="ledger.inAccount" values={{ account: address(account) }} />
          </span>
        )}
        {hash ? (
          <span>
            <span className="mono" title={hash}>
              {hash.slice(0, HASH_SHOWN)}…
            </span>
            <CopyButton text={hash} label={t('transaction.copyHash')} />
            <ExplorerLink url={explorerTxUrl(chain, hash)} />
          </span>
        ) : (
          <span>{t('ledger.byChain')}</span>
        )}
      </span>
    </li>
  )
}

function Heading({
  row: {
    category,
    party,
    lines: [line],
  },
}: {
  row: Movement
}) {
  const { t } = useTranslation()
  const isIn = isIncoming(line)
  const isWithContract = category === 'trade' || category === 'deposit' || category === 'withdrawal'
  if (line.kind !== 'transfer' && !(isWithContract && party)) return t(`ledger.kind.${line.kind}`)
  if (!party) return t(isIn ? 'ledger.received' : 'ledger.spent')
  return (
    <Sentence
      id={isWithContract ? `ledger.with.${category}` : isIn ? 'ledger.from' : 'ledger.to'}
      values={{ party: <Address address={party} short nameable /> }}
    />
  )
}

function Amount({ line }: { line: Line }) {
  if ('token' in line) return <SignedAmount token={line.token} amount={BigInt(line.amount)} />
  const id = (
    <span className="one-line">
      <SafeText>{line.tokenId}</SafeText>
    </span>
  )
  return (
    <span>
      {line.isIn ? '+' : '−'}
      <Sentence id="staking.nft" values={{ id }} /> <Address address={line.collection} short bare />
    </span>
  )
}
