import { fromBase64, toBase64 } from '@cosmjs/encoding'
import { useEffect, useLayoutEffect, useRef, useState } from 'react'
import { attempt, keepTabText, readTabText } from '../../state/storage'

/** A larger file is not kept, since it would take storage that a draft may need. */
const MOST_KEPT_BYTES = 1_000_000

/** Text that the tab keeps across a reload. When `key` changes, the text moves with it. */
export function useTabText(key: string) {
  const [text, setText] = useState(() => readTabText(key))
  const keptAt = useRef(key)

  // A layout effect, so that every box clears its old key before any writes its new one, which may be a
  // neighbour's old key.
  useLayoutEffect(() => {
    if (keptAt.current !== key) keepTabText(keptAt.current, '')
    keptAt.current = key
  }, [key])
  useEffect(() => keepTabText(key, text), [key, text])

  return [text, setText] as const
}

/** A chosen file that the tab keeps across a reload. `lost` is the name of one that could not be kept. */
export function useTabFile(key: string) {
  const [name, setName] = useTabText(`${key}/fileName`)
  const [bytes, setBytes] = useTabText(`${key}/fileBytes`)
  const [file, setFile] = useState(() =>
    bytes ? attempt(() => new File([fromBase64(bytes).slice()], name)) : undefined,
  )
  const [choose] = useState(() => {
    let latest: File | undefined
    return (chosen: File | undefined) => {
      latest = chosen
      setFile(chosen)
      setName(chosen?.name ?? '')
      setBytes('')
      if (!chosen || chosen.size > MOST_KEPT_BYTES) return
      const keep = (read: ArrayBuffer) => latest === chosen && setBytes(toBase64(new Uint8Array(read)))
      // A read error is ignored here, since the review of the file reports it.
      chosen.arrayBuffer().then(keep, () => undefined)
    }
  })
  return { file, lost: file ? '' : name, choose }
}
