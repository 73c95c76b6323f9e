import { Fragment } from 'react'
import { useTranslation } from 'react-i18next'
import { splitInvisible } from '../core/cosmos/invisible'

/**
 * Text from the chain or a user. Invisible characters show as their code, and its direction stays its own.
 */
export function SafeText({ children }: { children: string }) {
  return (
    <bdi className="safe-text">
      <Revealed text={children} />
    </bdi>
  )
}

export function Revealed({ text }: { text: string }) {
  return splitInvisible(text).map((part, index) => (
    <Fragment key={index}>{part.invisible ? <InvisibleMark code={part.text} /> : part.text}</Fragment>
  ))
}

function InvisibleMark({ code }: { code: string }) {
  const { t } = useTranslation()
  return (
    <mark className="invisible-mark" title={t('ui.invisibleCharacter')} data-warning="invisibleCharacter">
      {code}
    </mark>
  )
}
