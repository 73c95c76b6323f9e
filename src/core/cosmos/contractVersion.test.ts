import { expect, test } from 'vitest'
import { supports } from './contractVersion'

test.each([
  ['0.1.0', 'prePropose', false],
  ['0.2.0', 'prePropose', true],
  ['0.2.3', 'rationale', false],
  ['2.0.0-beta', 'rationale', true],
  ['2.0.0-beta', 'multipleChoiceRationale', false],
  ['2.5.0', 'nftClaimType', false],
  ['2.10.0', 'nftClaimType', true],
  ['', 'prePropose', false],
] as const)('version "%s" has %s: %s', (version, feature, expected) => {
  expect(supports(version, feature)).toBe(expected)
})
