import { Quote } from 'lucide-react'
import type { ReactNode } from 'react'
import { useTranslation } from 'react-i18next'
import { Folded } from './Folded'

/** Frames what a proposer wrote, so that it cannot pass for a part of the page. */
export function ProposerText({ children }: { children: ReactNode }) {
  const { t } = useTranslation()
  return (
    <figure className="proposer-text">
      <figcaption>
        <Quote /> {t('proposal.proposersWords')}
      </figcaption>
      <Folded>{children}</Folded>
    </figure>
  )
}
