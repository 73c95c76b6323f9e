import { chainQuery } from './chainQuery'

/** The account's type on chain where Docket cannot sign for it, and otherwise null. */
export const unsignableAccountTypeSelector = chainQuery(
  'unsignableAccountType',
  async ({ rpc }, address: string) => {
    // Loaded on demand, since readers who never connect a wallet need no account codecs.
    const { queryAccount, UnsignableAccountError } = await import('../core/chain/accounts')
    try {
      await queryAccount(rpc, address)
      return null
    } catch (error) {
      if (error instanceof UnsignableAccountError) return error.typeUrl
      throw error
    }
  },
  { isFinal: () => true },
)
