import { useTranslation } from 'react-i18next'
import { isAddress } from '../../core/cosmos/address'
import { chainPhrase, type Phrase, relationText, warningPhrase, whenText } from '../../core/review/reviewText'
import { plainReason } from '../../core/review/simulation/plainReason'
import type { Warning } from '../../core/review/warnings/WarningCheck'
import { Address } from '../../ui/Address'
import { Sentence } from '../../ui/Sentence'
import { ChainRefusal } from './ChainRefusal'

/** A sentence of a review, with its addresses named. */
export function PhraseText({
  id,
  values,
  count,
  short,
  isRemote,
}: Phrase & { short?: boolean; isRemote?: boolean }) {
  const shown = Object.entries(values).map(([name, text]) => {
    if (name === 'reason' && plainReason(text))
      return [name, <ChainRefusal key={name} reason={text} isRemote={isRemote} />] as const
    return [name, isAddress(text) ? <Address address={text} nameable={false} short={short} /> : text] as const
  })
  return <Sentence id={id} count={count} values={Object.fromEntries(shown)} />
}

export function OnChain({ chain }: { chain?: string }) {
  return (
    chain && (
      <>
        <PhraseText {...chainPhrase(chain)} />{' '}
      </>
    )
  )
}

export function WarningText({ warning }: { warning: Warning }) {
  const { t, i18n } = useTranslation()
  return (
    <>
      <OnChain chain={warning.chain} />
      <PhraseText
        {...warningPhrase({ t, language: i18n.language }, warning)}
        isRemote={warning.chain !== undefined}
      />
      {warning.at !== undefined && (
        <strong data-later> {whenText({ t, language: i18n.language }, warning)}</strong>
      )}
      {warning.standing && (
        <span data-standing={warning.standing}> {relationText({ t, language: i18n.language }, warning)}</span>
      )}
      {warning.old && <em data-old> {t('review.old')}</em>}
    </>
  )
}
