import { useTranslation } from 'react-i18next'
import type { Coin } from '../../core/cosmos/coin'
import { jsonAt, listAt } from '../../core/cosmos/json'
import type { Call } from '../../core/fork/Rehearsal'
import { fieldsOf, methodOf, nameOf } from '../../core/fork/run/describeCall'
import { Address } from '../../ui/Address'
import { CoinList } from '../../ui/CoinList'
import { Disclosure } from '../../ui/Disclosure'
import { JsonView } from '../../ui/JsonView'
import { SafeText } from '../../ui/SafeText'

/** Who calls whom, with what, and where it fails. */
export function CallTree({ calls }: { calls: Call[] }) {
  return (
    <ol className="calls">
      {calls.map((call, index) => (
        <li key={index} data-call={call.failed ? 'failed' : call.skipped ? 'skipped' : 'done'}>
          <CallLine {...call} />
          {call.calls.length > 0 && <CallTree calls={call.calls} />}
        </li>
      ))}
    </ol>
  )
}

function CallLine({ sender, msg, target, failed, reason, skipped }: Call) {
  const { t } = useTranslation()
  const coins = listAt(fieldsOf(msg), jsonAt(msg, 'bank') ? 'amount' : 'funds').filter(isCoin)
  return (
    <>
      <p>
        <Address address={sender} short />{' '}
        {target && (
          <>
            → <Address address={target} short />
          </>
        )}
      </p>
      <Disclosure
        summary={
          <>
            <span className="mono">
              <SafeText>{methodOf(msg) ?? nameOf(msg)}</SafeText>
            </span>{' '}
            {failed && (
              <span className="tag danger">
                {t(reason === undefined ? 'rehearsal.calls.undone' : 'rehearsal.calls.fails')}
              </span>
            )}
            {skipped && <span className="tag">{t('rehearsal.calls.skipped')}</span>}
          </>
        }
      >
        <JsonView value={msg} />
      </Disclosure>
      {coins.length > 0 && (
        <p>
          <CoinList coins={coins} />
        </p>
      )}
      {reason && (
        <span className="simulation-reason">
          <SafeText>{reason}</SafeText>
        </span>
      )}
    </>
  )
}

function isCoin(value: unknown): value is Coin {
  return typeof jsonAt(value, 'denom') === 'string' && typeof jsonAt(value, 'amount') === 'string'
}
