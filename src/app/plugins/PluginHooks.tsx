import { useContext, useEffect } from 'react'
import { latestBlockSelector } from '../../state/blocks'
import { useChain } from '../../state/connection'
import { useOptional } from '../../state/useOptional'
import { PluginStateContext } from './pluginContexts'

/**
 * The last height of each chain, by id. It is kept outside React, so that a reset is noticed even if it
 * happened while another page was open.
 */
const lastHeights = new Map<string, number>()

/** Tells plugins of the open chain's blocks. The node is asked only if one of them listens. */
export function PluginHooks() {
  const { chainId } = useChain()
  const { plugins, call } = useContext(PluginStateContext)
  const isWanted = plugins.some(({ onBlock, onRevert }) => onBlock ?? onRevert)
  const latest = useOptional(isWanted ? latestBlockSelector() : undefined)

  useEffect(() => {
    const previousHeight = lastHeights.get(chainId) ?? 0
    if (!latest || latest.height === previousHeight) return
    lastHeights.set(chainId, latest.height)
    const block = { chainId, height: latest.height, time: latest.time }
    const reverted =
      block.height < previousHeight && call('onRevert', (one) => one.onRevert?.({ ...block, previousHeight }))
    void Promise.resolve(reverted).then(() => call('onBlock', (one) => one.onBlock?.({ ...block })))
  }, [chainId, latest, call])

  return null
}
