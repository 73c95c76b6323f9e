import { useTranslation } from 'react-i18next'
import { parseGasPrice } from '../../core/chain/gasPrice'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { chainQuery } from '../../state/chainQuery'
import { useOptional } from '../../state/useOptional'
import { useAccount } from '../../state/useWallets'
import { Notice } from '../../ui/Notice'

const excessSelector = chainQuery(
  'ledgerExcess',
  async ({ chain }, { address, messages }: { address: string; messages: CosmosMsg[] }) => {
    const { LEDGER_LIMITS: most, measureForLedger } = await import('../../core/chain/signing/ledger')
    const { bytes, tokens } = measureForLedger(
      chain.chainId,
      parseGasPrice(chain.gasPrice).denom,
      address,
      messages,
    )
    if (bytes > most.bytes) return { code: 'bytes', size: bytes, max: most.bytes } as const
    if (tokens > most.tokens) return { code: 'tokens', size: tokens, max: most.tokens } as const
    return tokens > most.tokensOnStax
      ? ({ code: 'stax', size: tokens, max: most.tokensOnStax } as const)
      : null
  },
  { isFinal: () => true },
)

/**
 * Says so, before the device is asked, where the connected account is a Ledger that cannot
 * hold these messages.
 */
export function LedgerWarning({ messages }: { messages: CosmosMsg[] }) {
  const { t } = useTranslation()
  const account = useAccount()
  const excess = useOptional(
    account?.isLedger ? excessSelector({ address: account.address, messages }) : undefined,
  )
  if (!excess) return null
  return (
    <Notice tone="warning" code="tooLargeForLedger">
      {t(`wallet.ledger.${excess.code}`, { size: excess.size, max: excess.max })} {t('wallet.ledger.advice')}
    </Notice>
  )
}
