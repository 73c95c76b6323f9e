import { toHex } from '@cosmjs/encoding'
import { useState } from 'react'
import { useChain } from '../../state/connection'
import { keepTabText, readTabText } from '../../state/storage'

/**
 * A random name for what a kept form holds, which lasts as the form does: across a reload,
 * and into a copy of the tab.
 */
export function useContentId(form: string) {
  const key = `filling/${form}/${encodeURIComponent(useChain().chainId)}`
  function create() {
    const contentId = toHex(crypto.getRandomValues(new Uint8Array(16)))
    keepTabText(key, contentId)
    return contentId
  }
  const [contentId, setContentId] = useState(() => /^[\da-f]{32}$/.exec(readTabText(key))?.[0] ?? create())
  return {
    contentId,
    renew: () => setContentId(create()),
    /** After this, the next load of the page starts another. */
    forget: () => keepTabText(key, ''),
  }
}
