import { useEffect, useRef, useState } from 'react'
import type { FieldValues, UseFormWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { sameJson } from '../../core/cosmos/json'
import type { ProposalContent } from '../../core/daos/proposal'
import { useRefresh } from '../../state/useRefresh'

/**
 * Keeps a preview equal to the form behind it, which goes on following the chain. `encode` gives what the
 * form says now, or throws. `reread` asks the chain first, and is for the moment of signing.
 */
export function useFollowedPreview<Values extends FieldValues>(
  watch: UseFormWatch<Values>,
  first: ProposalContent | undefined,
  encode: () => ProposalContent,
) {
  const { t } = useTranslation()
  const refresh = useRefresh()
  const [later, setLater] = useState<{ first?: ProposalContent; content: ProposalContent }>()
  const content = later && later.first === first ? later.content : first
  const [, rerender] = useState({})
  const afterRender = useRef<(() => void)[]>([])
  const follow = useRef<() => ProposalContent>()

  useEffect(() => {
    follow.current = () => {
      const next = encode()
      // This also runs after signing, and must not reopen a preview that was closed meanwhile.
      if (first && !sameJson(next, content)) setLater({ first, content: next })
      return next
    }
    const waiting = afterRender.current
    return () => {
      follow.current = undefined
      for (const resume of waiting.splice(0)) resume()
    }
  })

  useEffect(() => {
    if (!first) return
    // A form that no longer encodes leaves the preview as it is, and `reread` says why.
    const tryLater = () => Promise.resolve().then(() => follow.current?.())
    return watch(() => void tryLater().catch(() => undefined)).unsubscribe
  }, [watch, first])

  async function reread() {
    if (!(await refresh())) throw new Error(t('compose.cannotReread'))
    // Recoil hands out new answers in one render, and the cards take them up in the next.
    for (let round = 0; round < 2 && follow.current; round++) {
      await new Promise<void>((resume) => {
        afterRender.current.push(resume)
        rerender({})
      })
    }
    const now = follow.current?.() ?? content
    return now?.options?.map(({ msgs }) => msgs) ?? [now?.msgs ?? []]
  }

  return { content, reread }
}
