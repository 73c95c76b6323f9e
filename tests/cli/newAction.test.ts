import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { newAction } from '../../src/cli/newAction'
import { tempDir } from './fixtures'

it.each(['pay-rent', 'payRent', 'PayRent', 'pay_rent'])('names the action and its test after %s', (name) => {
  const dir = tempDir()
  expect(newAction([name], dir)).toContain(`npx vitest run ${name}`)
  const read = (file) => readFileSync(join(dir, name, file), 'utf8')
  expect(read('index.tsx')).toMatch(new RegExp(`key: 'payRent'.*label: 'Pay rent'.*name: '${name}'`, 's'))
  expect(read('index.test.ts')).toContain("'payRent'")
  expect(readdirSync(join(dir, name)).map(read).join()).not.toMatch(/retire/i)
})

it.each([
  [[], 'takes one name'],
  [['pay', 'rent'], 'takes one name'],
  [['../up'], '"../up" cannot name an action'],
  [['2fa'], '"2fa" cannot name an action'],
  [["it's"], 'cannot name an action'],
  [['taken'], 'taken exists already'],
])('refuses %j and writes nothing', (args, message) => {
  const dir = tempDir()
  writeFileSync(join(dir, 'taken'), 'mine')
  expect(() => newAction(args, dir)).toThrow(message)
  expect(readdirSync(dir)).toEqual(['taken'])
})
