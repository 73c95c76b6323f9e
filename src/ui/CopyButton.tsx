import { Copy } from 'lucide-react'
import { useEffect, useState } from 'react'
import { useTranslation } from 'react-i18next'

const FEEDBACK_MS = 1500

type Props = { text: string; label: string; /** Shows the label beside the icon. */ isWorded?: boolean }

export function CopyButton({ text, label, isWorded = false }: Props) {
  const { t } = useTranslation()
  const [result, setResult] = useState<'copied' | 'copyFailed'>()

  useEffect(() => {
    if (!result) return
    const timer = setTimeout(() => setResult(undefined), FEEDBACK_MS)
    return () => clearTimeout(timer)
  }, [result])

  async function copy() {
    try {
      await navigator.clipboard.writeText(text)
      setResult('copied')
    } catch {
      setResult('copyFailed')
    }
  }

  return (
    <button
      type="button"
      className={isWorded ? 'link' : 'inline-icon copy'}
      aria-label={label}
      title={label}
      onClick={() => void copy()}
    >
      {result ? (
        <span role="status">{t(`ui.${result}`)}</span>
      ) : (
        <>
          <Copy />
          {isWorded && label}
        </>
      )}
    </button>
  )
}
