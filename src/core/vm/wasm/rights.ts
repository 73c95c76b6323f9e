import { AccessType, type AccessConfig } from 'cosmjs-types/cosmwasm/wasm/v1/types'
import { moduleAddress } from '../sdk/address'
import type { Context } from '../sdk/context'

// wasmd's authorization policies. The chain's governance passes every check of the wasm module.

export const isGov = (address: string, prefix: string) => address === moduleAddress('gov', prefix)

export const hasAllRights = ({ platform, waived }: Context, sender: string) =>
  waived === 'all' || isGov(sender, platform.prefix)

export const allows = ({ permission, addresses }: AccessConfig, address: string) =>
  permission === AccessType.ACCESS_TYPE_EVERYBODY || addresses.includes(address)

export function mayUseCode(context: Context, permission: AccessConfig, sender: string): boolean {
  return allows(permission, sender) || context.waived !== undefined || hasAllRights(context, sender)
}

/**
 * Every call that follows from an instantiation by the governance may use any code. No other
 * right is passed on.
 */
export function forSubMessages(context: Context, sender: string, after: 'instantiate' | 'migrate'): Context {
  const passesOn = isGov(sender, context.platform.prefix)
    ? after === 'instantiate' && context.waived !== 'all'
    : context.waived === 'codePermission'
  return { ...context, waived: passesOn ? 'codePermission' : undefined }
}
