import { type Json, jsonAt } from '../json'
import { operatorAccount } from '../validatorAddress'

/** The fields that can name a message's signer. If a message has several, the first in this list signs. */
const SIGNER_FIELDS = [
  'signer',
  'authority',
  'sender',
  'fromAddress',
  'delegatorAddress',
  'depositor',
  'voter',
  'proposer',
  'owner',
  'granter',
  'grantee',
  'pruner',
]
const OPERATOR_FIELDS = ['validatorAddress', 'validatorAddr']

/** Which of these fields names the account that must sign. */
export function signerField(names: string[]): string | undefined {
  return SIGNER_FIELDS.find((name) => names.includes(name))
}

/** The account that must sign an opened message. Empty where that cannot be told. */
export function signerOf(opened: Json | undefined): string {
  const spender = jsonAt(opened, 'inputs', 0, 'address')
  if (typeof spender === 'string') return spender
  const [field, signer] =
    [...SIGNER_FIELDS, ...OPERATOR_FIELDS]
      .map((name) => [name, jsonAt(opened, name)] as const)
      .find(([, value]) => value) ?? []
  if (!field || typeof signer !== 'string') return ''
  return OPERATOR_FIELDS.includes(field) ? (operatorAccount(signer) ?? '') : signer
}
