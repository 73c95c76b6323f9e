import { traitsOf } from '../../core/chain/traits'
import type { Slot } from '../../core/read/Field'
import { byField } from '../../core/read/templates'
import { wire } from '../../core/read/wire'
import type { SenderOptions } from '../../actionBase/types'

const PACKAGES = {
  osmosis: 'osmosis.tokenfactory.v1beta1',
  injective: 'injective.tokenfactory.v1beta1',
} as const

/** Whose token factory a message is for. Either is read on any chain. */
export const factoryField = wire.oneOf('osmosis', 'injective')

export function factoryOn({ chainId }: SenderOptions): { factory: keyof typeof PACKAGES } {
  return { factory: traitsOf(chainId).tokenFactory === PACKAGES.injective ? 'injective' : 'osmosis' }
}

export function factoryType(factory: Slot, name: string) {
  return byField(factory, {
    osmosis: `/${PACKAGES.osmosis}.${name}`,
    injective: `/${PACKAGES.injective}.${name}`,
  })
}
