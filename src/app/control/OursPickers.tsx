import type { TFunction } from 'i18next'
import { type ReactNode, useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import { selectorFamily, waitForAll } from 'recoil'
import { OwnAccountsContext } from '../../actions/otherChains/remoteAccounts'
import { type Holding, sameToken, type Token, type TokenRef } from '../../core/cosmos/token'
import type { Dao } from '../../core/daos/types'
import { posesAsListed } from '../../core/names/vouchFor'
import type { Ours } from '../../core/ours/Ours'
import { tokenOrigin } from '../../core/ours/tokenOrigin'
import { votedContracts } from '../../core/ours/votedContracts'
import { useChain } from '../../state/connection'
import { listedCw20sSelector } from '../../state/daos/daoSelectors'
import { useOurs } from '../../state/ours/useOurs'
import { tokenSelector } from '../../state/tokens'
import { useOptional } from '../../state/useOptional'
import { type Display, DisplayContext, useDisplay } from '../../ui/DisplayContext'
import { useChainName } from '../remote/useChainName'
import { OursDisplay } from './OursDisplay'

const tokensSelector = selectorFamily<Token[], TokenRef[]>({
  key: 'tokens',
  cachePolicy_UNSTABLE: { eviction: 'lru', maxSize: 8 },
  get:
    (refs) =>
    ({ get }) =>
      get(waitForAll(refs.map(tokenSelector))),
})

/**
 * Lets the pickers below offer the DAO's contracts and all its tokens. They also work while the search runs,
 * and if it fails.
 */
export function OursPickers({ dao, children }: { dao: Dao; children: ReactNode }) {
  const { t } = useTranslation()
  const outer = useDisplay()
  const chain = useChain()
  const { value: ours, failure } = useOurs(dao)
  const nameOf = useChainName()
  const own = useMemo(() => {
    const found = ours?.remote ?? (failure && [])
    const accounts = found?.map((account) => ({ ...account, chainName: nameOf(account.chainId) }))
    return { chainId: chain.chainId, dao: dao.address, accounts }
  }, [ours, failure, nameOf, chain, dao])

  const display = useMemo((): Display => {
    const held = ours?.contracts[0]?.balances ?? []
    const ownTokens = (ours?.contracts ?? []).flatMap(({ kind, address, isUnvoted }) =>
      kind === 'token' && !isUnvoted ? { token: { type: 'cw20' as const, denom: address }, amount: '0' } : [],
    )
    const cw20s = [...held, ...ownTokens].filter(({ token }) => token.type === 'cw20')
    const refs = cw20s.flatMap(({ token }) => [token, ...((ours && tokenOrigin(ours, token)?.tokens) ?? [])])
    return {
      ...outer,
      useHoldings() {
        const listed = outer.useHoldings()
        const tracked = useOptional(listedCw20sSelector(dao)) ?? []
        const described = useOptional(tokensSelector(refs)) ?? []
        if (!listed) return listed
        const all: Holding[] = [...listed]
        for (const { token: ref, amount } of cw20s) {
          const token = described.find((one) => sameToken(one, ref))
          if (token && !all.some((one) => sameToken(one.token, ref))) all.push({ token, amount })
        }
        return all.map(({ token, amount }) => ({
          token,
          amount,
          note: posesAsListed(token, chain) ? undefined : noteOn(token, { ours, tracked, described }, t),
        }))
      },
    }
  }, [outer, ours, dao, chain, t])

  return (
    <DisplayContext.Provider value={display}>
      <OursDisplay ours={ours} isDraft>
        <OwnAccountsContext.Provider value={own}>{children}</OwnAccountsContext.Provider>
      </OursDisplay>
    </DisplayContext.Provider>
  )
}

type Known = { ours?: Ours; tracked: string[]; described: Token[] }

function noteOn(token: Token, { ours, tracked, described }: Known, t: TFunction): string | undefined {
  const behind = (ours && tokenOrigin(ours, token)?.tokens) ?? []
  const symbols = behind.map((ref) => described.find((one) => sameToken(one, ref))?.symbol ?? ref.denom)
  if (symbols.length > 0) return t('positions.token.madeBy', { tokens: symbols.slice(0, 3).join(' + ') })
  if (votedContracts(ours).includes(token.denom)) return t('positions.token.ours')
  return tracked.includes(token.denom) ? t('positions.token.tracked') : undefined
}
