import { type ReactNode, useId } from 'react'
import { useTranslation } from 'react-i18next'
import { oneLine } from '../../core/cosmos/invisible'
import type { ProposalOption } from '../../core/daos/proposal'
import { Markdown } from '../../ui/Markdown'
import { ProposerText } from '../../ui/ProposerText'
import { SafeText } from '../../ui/SafeText'

type Props = { option: ProposalOption; index: number; won?: boolean; children: ReactNode }

/** One option of a multiple-choice proposal, around its cards. */
export function OptionSection({ option, index, won = false, children }: Props) {
  const { t } = useTranslation()
  const id = useId()
  return (
    <section className="option stack tight" aria-labelledby={id} data-won={won}>
      <h3 id={id}>
        {index + 1}. <SafeText>{oneLine(option.title)}</SafeText>{' '}
        {won && <span className="tag success">{t('proposal.options.winner')}</span>}
      </h3>
      {option.description && (
        <ProposerText>
          <Markdown>{option.description}</Markdown>
        </ProposerText>
      )}
      {option.msgs.length === 0 ? <p className="empty">{t('proposal.options.noActions')}</p> : children}
    </section>
  )
}
