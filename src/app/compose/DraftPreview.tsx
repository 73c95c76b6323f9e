import { type ComponentProps, useEffect, useRef } from 'react'
import { useTranslation } from 'react-i18next'
import { Markdown } from '../../ui/Markdown'
import { SafeText } from '../../ui/SafeText'
import { ReviewedCards } from '../review/ReviewedCards'
import { PreviewedContext } from '../review/useRun'
import { Boundary } from '../shell/Boundary'
import { SizeMeter } from './SizeMeter'
import { SubmitProposal } from './SubmitProposal'

type Props = ComponentProps<typeof SubmitProposal> & { onBack(): void }

/** The proposal as voters will see it, decoded from the very messages that get signed. */
export function DraftPreview({ onBack, ...submitting }: Props) {
  const { t } = useTranslation()
  const { module, content } = submitting
  const heading = useRef<HTMLHeadingElement>(null)
  useEffect(() => heading.current?.focus(), [])

  return (
    <PreviewedContext.Provider value={content}>
      <div className="stack">
        <p className="muted">{t('compose.previewHint')}</p>
        <h2 ref={heading} tabIndex={-1}>
          <SafeText>{content.title}</SafeText>
        </h2>
        <Markdown>{content.description}</Markdown>
        {content.options?.map(({ title, description, msgs }, index) => (
          <section
            key={index}
            className="draft-option"
            aria-label={t('compose.option', { number: index + 1 })}
          >
            <h2>
              <span className="muted">{index + 1}.</span> <SafeText>{title}</SafeText>
            </h2>
            <Markdown>{description}</Markdown>
            {msgs.length === 0 && <p className="empty">{t('compose.optionHasNoActions')}</p>}
            <ReviewedCards msgs={msgs} module={module} />
          </section>
        )) ?? (
          <>
            {content.msgs.length === 0 && <p className="empty">{t('proposal.noActions')}</p>}
            <ReviewedCards msgs={content.msgs} module={module} />
          </>
        )}
        <SizeMeter module={module} content={content} />
        <Boundary lines={1}>
          <SubmitProposal {...submitting} />
        </Boundary>
        <div>
          <button type="button" onClick={onBack}>
            {t('compose.back')}
          </button>
        </div>
      </div>
    </PreviewedContext.Provider>
  )
}
