import { type ReactNode, useContext, useEffect, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { NeedsProtobufContext } from '../../actions/defineChainAction'
import { ExecutionContext } from '../../actionBase/execution'
import { DisplayProvider } from '../../actions/senders/DisplayProvider'
import { useActionOptions } from '../../actionBase/useActions'
import type { ChainConfig } from '../../core/chain/config'
import { CONNECTION_ID } from '../../core/chain/ibc'
import { connectRemote } from '../../core/chain/rpc/connect'
import { isAddress } from '../../core/cosmos/address'
import { askRemote } from '../../core/remote/askRemote'
import { contractAt, queryProxy } from '../../core/remote/polytone'
import { mayPass, type Unreached } from '../../core/remote/Unreached'
import { type RemoteScopeProps, SenderScope } from '../../editor/nested/SenderScope'
import { chainReading, useReading } from '../../state/chainReading'
import { ChainRoot } from '../../state/ChainRoot'
import { useChain } from '../../state/connection'
import { Address } from '../../ui/Address'
import { Sentence } from '../../ui/Sentence'
import { Skeleton } from '../../ui/Skeleton'
import { NamesProvider } from '../names/NamesProvider'
import { Boundary } from '../shell/Boundary'
import UnreachedNotice from './UnreachedNotice'

/** After this, the cards show without the other chain, and are drawn again if it answers. */
const WAIT_MS = 2_500

/** `proxy` is the owner's Polytone account, and null where it has none yet. */
type Reached = { chain: ChainConfig; proxy?: string | null }
type FarSide = { reached?: Reached; unreached?: Unreached }

const farSideReading = chainReading<FarSide, { via: string; owner: string }>(
  'farSide',
  async (client, { via, owner }, _report, earlier) => {
    const { value, unreached } = await askRemote(
      client,
      via,
      async ({ chain, rpc }, far): Promise<Reached> => {
        if (!far.channel || owner === '') return { chain }
        const ends = {
          note: via,
          voice: contractAt(far.channel.remotePort),
          connection: far.remoteConnection,
        }
        return { chain, proxy: (await queryProxy(rpc, ends, owner))?.address ?? null }
      },
    )
    // During an outage keep the last answer, or the amounts in an open form would turn into base units.
    return { reached: mayPass(unreached) ? earlier?.reached : value, unreached }
  },
  { isIncomplete: ({ unreached }) => mayPass(unreached) },
)

/**
 * Puts nested cards on the chain that they run on. Where that cannot be read, they work
 * without names and decimals.
 */
export default function RemoteScope({ via, sender, isEditing, children }: RemoteScopeProps) {
  const { t } = useTranslation()
  const { address: owner } = useActionOptions()
  const isNote = isAddress(via, useChain().bech32Prefix)
  const isRoute = isNote || CONNECTION_ID.test(via)
  const { value, isBusy } = useReading(
    isRoute ? farSideReading({ via, owner: isNote ? owner : '' }) : undefined,
  )
  const { reached, unreached } = value ?? {}
  // Before execution the review already shows a gap with a button, so the notice is needed only without one.
  const hasNoReview = useContext(ExecutionContext) !== undefined || isEditing
  const isAsking = isBusy && !value
  const hasWaited = useHasWaited()
  if (isAsking && !hasWaited) return <Skeleton />

  return (
    <>
      {unreached && hasNoReview && <UnreachedNotice unreached={unreached} />}
      {reached ? (
        <OnChain {...reached} sender={isNote ? (reached.proxy ?? '') : sender} isEditing={isEditing}>
          {children}
        </OnChain>
      ) : (
        <>
          {isRoute && (
            <p className="muted small">
              {isAsking && `${t('remote.scope.reading')} `}
              {t('remote.scope.unread')}{' '}
              {unreached?.chainId && (
                <Sentence id="remote.scope.claims" values={{ chainId: unreached.chainId }} />
              )}
            </p>
          )}
          <SenderScope sender="" remote>
            {children}
          </SenderScope>
        </>
      )}
    </>
  )
}

type OnChainProps = Reached & { sender: string; isEditing: boolean; children: ReactNode }

function OnChain({ chain, proxy, sender, isEditing, children }: OnChainProps) {
  const values = { chain: chain.name, account: proxy && <Address address={proxy} /> }
  return (
    <ChainRoot chain={chain} rpc={connectRemote(chain)} isPolled={isEditing}>
      <Boundary>
        <NamesProvider>
          <DisplayProvider>
            <p className="muted small" data-runs-on={chain.chainId}>
              <Sentence
                id={`remote.scope.${proxy ? 'as' : proxy === null ? 'opens' : 'on'}`}
                values={values}
              />
            </p>
            <NeedsProtobufContext.Provider value={Boolean(proxy)}>
              {/* Actions encode for their sender, so another sender needs another editor. */}
              <SenderScope key={sender} sender={sender} remote={false}>
                {children}
              </SenderScope>
            </NeedsProtobufContext.Provider>
          </DisplayProvider>
        </NamesProvider>
      </Boundary>
    </ChainRoot>
  )
}

function useHasWaited(): boolean {
  const [hasWaited, setWaited] = useState(false)
  useEffect(() => {
    const timer = setTimeout(() => setWaited(true), WAIT_MS)
    return () => clearTimeout(timer)
  }, [])
  return hasWaited
}
