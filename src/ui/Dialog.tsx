import { X } from 'lucide-react'
import { type ReactNode, useEffect, useId, useRef } from 'react'
import { useTranslation } from 'react-i18next'

type Props = { title: string; onClose(): void; children: ReactNode }

/**
 * A modal dialog, open for as long as it is rendered. The browser keeps the focus in it, and
 * closes it on Escape.
 */
export function Dialog({ title, onClose, children }: Props) {
  const { t } = useTranslation()
  const id = useId()
  const dialog = useRef<HTMLDialogElement>(null)
  useEffect(() => {
    const opener = document.activeElement
    dialog.current?.showModal()
    return () => {
      if (opener instanceof HTMLElement) opener.focus()
    }
  }, [])

  return (
    <dialog ref={dialog} className="dialog" aria-labelledby={id} onClose={onClose}>
      <div className="stack tight">
        <h2 id={id}>{title}</h2>
        {children}
      </div>
      <button
        type="button"
        className="quiet icon dialog-close"
        aria-label={t('controls.close')}
        onClick={onClose}
      >
        <X />
      </button>
    </dialog>
  )
}
