import { useTranslation } from 'react-i18next'
import type { Abroad, RemoteRun } from '../../core/abroad/Abroad'
import { arrivalPhrase, runPhrase } from '../../core/abroad/abroadText'
import { Fact } from '../../ui/Fact'
import { SafeText } from '../../ui/SafeText'
import { FarDisplay } from '../remote/FarDisplay'
import { EffectList } from '../review/EffectList'
import { Lines } from '../review/Lines'
import { PhraseText } from '../review/PhraseText'

/** What a list's packets would do on other chains, in those chains' own names and tokens. */
export function AbroadSummary({ abroad }: { abroad: Abroad }) {
  const { t, i18n } = useTranslation()
  const arrivals = abroad.transfers.flatMap((transfer) => {
    const phrase = arrivalPhrase({ t, language: i18n.language }, transfer)
    return phrase && transfer.arrival ? { phrase, to: transfer.receiver, chain: transfer.arrival.chain } : []
  })
  return (
    <>
      <Lines label={t('abroad.transfers')} items={arrivals}>
        {({ phrase, to, chain }) => (
          <FarDisplay chain={chain} tokens={[]}>
            <span data-remote-transfer={to}>
              <PhraseText {...phrase} short />
            </span>
          </FarDisplay>
        )}
      </Lines>
      {abroad.runs.map((run, index) => (
        <Run key={index} run={run} />
      ))}
    </>
  )
}

function Run({ run }: { run: RemoteRun }) {
  const { t } = useTranslation()
  const { chain, account, outcome, review } = run
  return (
    <FarDisplay chain={chain} tokens={Object.values(review?.tokens ?? {}).map(({ token }) => token)}>
      <div
        className="stack tight"
        data-remote-run={outcome}
        data-chain={chain.chainId}
        data-account={account}
      >
        <Fact label={<SafeText>{chain.name}</SafeText>}>
          <PhraseText {...runPhrase(run)} short />
        </Fact>
        {review && <EffectList review={review} label={t('abroad.account')} />}
        {review?.abroad && <AbroadSummary abroad={review.abroad} />}
      </div>
    </FarDisplay>
  )
}
