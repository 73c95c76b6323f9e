import { toBase64 } from '@cosmjs/encoding'
import { lazy, useState } from 'react'
import { predictedAddressSelector } from '../../actionBase/confirmed'
import { isAddress } from '../../core/cosmos/address'
import { isBase64 } from '../../core/cosmos/isBase64'
import { useDisplay } from '../../ui/DisplayContext'
import { BabyEmoji, emoji, KeyEmoji, SwordsEmoji, WhaleEmoji } from '../../ui/icons'
import { actionMaker } from '../actionMaker'
import { ActionOptionsContextType } from '../../actionBase/types'
import { useActionOptions } from '../../actionBase/useActions'
import { useLocal } from '../lookups/useLocal'
import { clearAdminSpec } from './clearAdmin/spec'
import { ExecuteComponent } from './execute/Component'
import { executeSpec } from './execute/spec'
import { InstantiateComponent } from './instantiate/Component'
import { instantiateSpec } from './instantiate/spec'
import { instantiate2Spec } from './instantiate2/spec'
import { MigrateComponent } from './migrate/Component'
import { migrateSpec } from './migrate/spec'
import { proxyExecuteSpec } from './proxyExecute/spec'
import { UpdateAdminComponent } from './updateAdmin/Component'
import { updateAdminSpec } from './updateAdmin/spec'
import { uploadCodeSpec } from './uploadCode/spec'
import { useCreated } from './useCreated'

export const makeClearAdminAction = actionMaker(clearAdminSpec, {
  Icon: emoji('🔒'),
  category: 'contracts',
  Component: lazy(() => import('./clearAdmin/Component')),
})

export const makeExecuteAction = actionMaker(executeSpec, {
  Icon: SwordsEmoji,
  category: 'contracts',
  Component: ExecuteComponent,
})

export const makeMigrateAction = actionMaker(migrateSpec, {
  Icon: WhaleEmoji,
  category: 'contracts',
  Component: MigrateComponent,
})

export const makeProxyExecuteAction = actionMaker(proxyExecuteSpec, {
  Icon: emoji('🎭'),
  category: 'contracts',
  Component: lazy(() => import('./proxyExecute/Component')),
})

export const makeUpdateAdminAction = actionMaker(updateAdminSpec, {
  Icon: KeyEmoji,
  category: 'contracts',
  Component: UpdateAdminComponent,
})

export const makeUploadCodeAction = actionMaker(uploadCodeSpec, {
  Icon: emoji('📦'),
  Component: lazy(() => import('./uploadCode/Component')),
  category: 'contracts',
  // Offered only to wallets, since code does not fit in a DAO's proposal.
  hidden: ({ context }) => context.type !== ActionOptionsContextType.Wallet,
})

export const makeInstantiateAction = actionMaker(instantiateSpec, {
  Icon: BabyEmoji,
  category: 'contracts',
  Component: InstantiateComponent,
  useLive: useCreated,
  useDefaults: ({ address }) => ({ admin: address || null }),
})

const randomSalt = () => toBase64(crypto.getRandomValues(new Uint8Array(12)))

export const makeInstantiate2Action = actionMaker(instantiate2Spec, {
  Icon: emoji('🔮'),
  Component: lazy(() => import('./instantiate2/Component')),
  category: 'contracts',
  useLive({ spelling, signer, codeId, salt }) {
    const { address } = useActionOptions()
    return usePredictedAddress(codeId, spelling === 'native' ? address : signer, salt)
  },
  useDefaults: ({ address }) => ({ admin: address || null, salt: useState(randomSalt)[0] }),
})

/**
 * The address that `instantiate2` will give. Undefined until it is known, and for a creator on another chain,
 * where the code id means other code.
 */
function usePredictedAddress(codeId: string, creator: string, salt: string): string | undefined {
  const { bech32Prefix } = useDisplay()
  const isComplete = isAddress(creator, bech32Prefix) && salt !== '' && isBase64(salt)
  return useLocal(isComplete && predictedAddressSelector({ codeId, creator, salt })) ?? undefined
}
