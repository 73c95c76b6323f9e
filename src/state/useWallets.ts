import { useCallback, useEffect, useMemo, useRef } from 'react'
import { atom, useRecoilState, useRecoilValue } from 'recoil'
import type { WalletConfig } from '../core/chain/config'
import { type Account, availableWallets } from '../core/chain/wallets/wallets'
import { errorMessage } from '../core/cosmos/errorMessage'
import { useChain } from './connection'
import { readSetting, writeSetting } from './storage'

type WalletState = { walletId?: string; account?: Account; error?: string }

const walletAtom = atom<WalletState>({ key: 'wallet', default: {}, dangerouslyAllowMutability: true })

export function useAccount(): Account | undefined {
  return useRecoilValue(walletAtom).account
}

/** Drives the chain's one wallet switcher: reconnects after a reload and follows account changes. */
export function useWallets(configured?: WalletConfig[]) {
  const chain = useChain()
  const [state, setState] = useRecoilState(walletAtom)
  const wallets = useMemo(() => availableWallets(chain, configured), [chain, configured])
  const attempts = useRef(0)
  const setting = `wallet/${chain.chainId}`

  const select = useCallback(
    async (walletId: string | undefined) => {
      const attempt = ++attempts.current
      const wallet = wallets.find((candidate) => candidate.id === walletId)
      setState({ walletId: wallet?.id })
      const result = await wallet?.connect().then(
        (account): WalletState => ({ walletId, account }),
        (error): WalletState => ({ error: errorMessage(error) }),
      )
      if (attempt !== attempts.current) return
      writeSetting(setting, result?.walletId)
      setState(result ?? {})
    },
    [wallets, setState, setting],
  )

  useEffect(() => {
    function reconnect() {
      const remembered = readSetting(setting)
      if (typeof remembered === 'string') void select(remembered)
    }
    if (document.readyState === 'complete') return reconnect()
    // Wait until the page has loaded, since only then is an extension sure to have injected itself.
    addEventListener('load', reconnect)
    return () => removeEventListener('load', reconnect)
  }, [select, setting])

  useEffect(() => {
    const wallet = wallets.find((candidate) => candidate.id === state.walletId)
    return wallet?.onAccountChange(() => void select(wallet.id))
  }, [wallets, state.walletId, select])

  return { ...state, wallets, select }
}
