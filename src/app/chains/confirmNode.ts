import type { TFunction } from 'i18next'
import { httpUrl } from '../../core/chain/config'
import { queryNodeChainId } from '../../core/chain/queryNodeChainId'
import { errorMessage } from '../../core/cosmos/errorMessage'

/** Resolves once the node at `url` has shown that it serves the chain. Otherwise the error says what is wrong. */
export async function confirmNode(url: string, chainId: string, t: TFunction): Promise<void> {
  if (!httpUrl.safeParse(url).success || !URL.canParse(url)) throw new Error(t('chains.node.notAUrl'))
  const found = await queryNodeChainId(url).catch((cause: unknown) => {
    throw new Error(t('chains.node.noAnswer', { reason: errorMessage(cause) }), { cause })
  })
  if (found !== chainId) throw new Error(t('chains.node.otherChain', { found, chainId }))
}
