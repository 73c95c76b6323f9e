import { useMemo } from 'react'
import { useRecoilValue } from 'recoil'
import { useActionOptions } from '../../actionBase/useActions'
import type { InputScope } from '../../core/formats/Input'
import { connectionAtom } from '../../state/connection'

/** The chain, and whoever sends the actions of the surrounding page. */
export function useInputScope(): InputScope {
  const { chain, rpc } = useRecoilValue(connectionAtom)
  const { address } = useActionOptions()
  return useMemo(() => ({ chain, rpc, sender: address }), [chain, rpc, address])
}
