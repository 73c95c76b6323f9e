// The fields of a CosmosMsg, checked and turned into what the protobuf codecs take.

import { fromBase64 } from '@cosmjs/encoding'
import { isLosslessNumber } from 'lossless-json'
import * as z from 'zod/mini'
import { decimalSteps } from './decimal'

export const text = z.string('must be text')
const digits = text.check(z.regex(/^\d+$/, 'must be a whole number'))
export const uint64 = z.pipe(
  z.pipe(
    z.transform((value) => (typeof value === 'number' || isLosslessNumber(value) ? String(value) : value)),
    z.string('must be a whole number').check(z.regex(/^\d+$/, 'must be a whole number')),
  ),
  z.pipe(z.transform<string, bigint>(BigInt), z.bigint().check(z.lt(2n ** 64n, 'must fit in 64 bits'))),
)
export const binary = z.pipe(z.base64('must be base64'), z.transform(fromBase64))
export const coin = z.strictObject({ denom: text, amount: digits }, 'must be a coin')
// The chain sorts the coins of a contract's message, but refuses unsorted ones from an account.
export const coins = z.pipe(
  z.array(coin, 'must be a list of coins'),
  z.transform((list) => list.toSorted((a, b) => (a.denom < b.denom ? -1 : 1))),
)
const VOTE_OPTIONS = ['yes', 'abstain', 'no', 'no_with_veto'] as const
export const voteOption = z.pipe(
  z.enum(VOTE_OPTIONS, `must be one of ${VOTE_OPTIONS.join(', ')}`),
  z.transform((option) => VOTE_OPTIONS.indexOf(option) + 1),
)
// On the wire, a decimal is a whole number of 10^-18.
export const weight = z.pipe(
  text.check(z.regex(/^\d+(\.\d{1,18})?$/, 'must be a decimal')),
  z.transform((value) => String(decimalSteps(value))),
)
