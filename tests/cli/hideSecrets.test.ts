import { expect, test } from 'vitest'
import { hideSecrets, publicName } from '../../src/cli/doctor/hideSecrets'

test.each([
  ['https://ann:hunter2@k3y-name.juno.example.com:8443/t0ken/?key=s3cret', 'https://…example.com'],
  ['https://example.com/t0ken', 'https://example.com'],
  ['k3y-name.example.com:443', '…'],
  ['http://192.0.2.7:26657', 'http://…'],
  ['http://127.0.0.1:26657/t0ken', 'http://127.0.0.1:26657'],
])('%s is named %s', (url, name) => {
  expect(publicName(url)).toBe(name)
  expect(hideSecrets(`${url}: HTTP 500`, [url])).toBe(`${name}: HTTP 500`)
})

test('parts of a URL that an error repeats are hidden too', () => {
  const url = 'https://ann:hunter2@k3y-name.example.com/t0ken/?key=s3cret'
  const error =
    'ENOTFOUND k3y-name.example.com, bad key s3cret for /t0ken and hunter2, see https://example.org/0ther'
  expect(hideSecrets(error, [url])).toBe('ENOTFOUND …, bad key … for /… and …, see https://example.org')
})

test("a chain's name in the URL leaves its addresses and denoms whole", () => {
  expect(hideSecrets('juno1abc lacks 5ujuno', ['https://juno.example.com/juno'])).toBe(
    'juno1abc lacks 5ujuno',
  )
})
