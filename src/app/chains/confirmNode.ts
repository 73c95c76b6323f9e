import type { TFunction } from 'i18next'
import { httpUrl } from '../../core/chain/config'
import { queryNodeChainId } from '../../core/chain/queryNodeChainId'
import { errorMessage } from '../../core/cosmos/errorMessage'

/** The id of the chain that the node at `url` serves. It must be `chainId`, unless that is empty. */
export async function confirmNode(url: string, chainId: string, t: TFunction): Promise<string> {
  if (!httpUrl.safeParse(url).success || !URL.canParse(url)) throw new Error(t('chains.node.notAUrl'))
  const found = await queryNodeChainId(url).catch((cause: unknown) => {
    throw new Error(t('chains.node.noAnswer', { reason: errorMessage(cause) }), { cause })
  })
  if (chainId && found !== chainId) throw new Error(t('chains.node.otherChain', { found, chainId }))
  return found
}
