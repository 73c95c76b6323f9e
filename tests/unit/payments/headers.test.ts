import { describe, expect, test } from 'vitest'
import { ANA, BEN, outcomes, TOKENS, workbook } from './fixtures'

const token = (symbol, denom) => ({ type: 'native', denom, symbol, decimals: 6, verified: true })
const ATOM = token('ATOM', 'ibc/A70')
const KNOWN = [
  ...TOKENS,
  ATOM,
  token('stATOM', 'ibc/57A'),
  token('ATOM.axl', 'ibc/AA1'),
  token('WRAP', 'factory/maker/ucosm'),
  // Anyone can send a treasury a token with any symbol.
  ...['BASE', 'IN', 'AMOUNT', 'TOKEN'].map((symbol) => token(symbol, `factory/maker/${symbol}`)),
]

const under = async (header, cells, answers?) =>
  (await outcomes(`recipient;${header}\n${ANA};${cells}`, answers, KNOWN))[0].replace(`${ANA} `, '')

describe('the token in the header of the amounts', () => {
  test.each([
    ['Amount (stATOM)', '5000000 ibc/57A'],
    ['stATOM amount', '5000000 ibc/57A'],
    ['amountStAtom', '5000000 ibc/57A'],
    ['Amount (ATOM.axl)', '5000000 ibc/AA1'],
    ['Amount (ATOM)', '5000000 ibc/A70'],
    ['Amount in ATOM:', '5000000 ibc/A70'],
    ['net_amount_atom', '5000000 ibc/A70'],
    ['Amount/ATOM', '5000000 ibc/A70'],
    ['atomAmount', '5000000 ibc/A70'],
    ['金额（ATOM）', '5000000 ibc/A70'],
    ['Amount [ucosm]', '5 ucosm'],
    ['Amount (BASE)', '5000000 factory/maker/BASE'],
    ['Amount (TOKEN)', '5000000 factory/maker/TOKEN'],
    ['Amount (factory/maker/ucosm)', 'units'],
  ])('is read whole from %s', async (header, expected) => {
    expect(await under(header, '5')).toBe(expected)
  })

  test.each([
    'Amount (stCOSM)',
    'Amount (COSM.axl)',
    'Amount (COSM-LP)',
    'amount_st_cosm',
    'Amount (factory/other/ucosm)',
    'Amount (COSM or ATOM)',
    'Token amount',
  ])('is not guessed from %s', async (header) => {
    expect(await under(header, '5')).toBe('noToken')
  })

  test('leaves the choice to the row where it names several', async () => {
    expect(await under('Amount (COSM or ATOM);token', '5;ATOM')).toBe('5000000 ibc/A70')
  })

  test('is not found in the words of an export', async () => {
    expect(await under('amount in base units;token', '5;ucosm')).toBe('5 ucosm')
    expect(await under('Amount (base units);token', '5;ucosm')).toBe('5 ucosm')
  })
})

describe('a header that hints at base units', () => {
  test.each([
    'Amount (uatom)',
    'Amount (µATOM)',
    'Amount (micro)',
    'microATOM amount',
    'raw_amount',
    'Amount (wei)',
  ])('makes a question of a symbol under %s', async (header) => {
    const read = (answers?) => under(`${header};token`, '5;ATOM', answers)
    expect(await read()).toBe('units')
    expect(await read({ units: 'base' })).toBe('5 ibc/A70')
    expect(await read({ units: 'whole' })).toBe('5000000 ibc/A70')
  })

  test('makes a question of a chosen token too', async () => {
    expect(await under('Amount (uatom)', '5', { token: ATOM })).toBe('units')
    expect(await under('Amount (uatom)', '5', { token: ATOM, units: 'base' })).toBe('5 ibc/A70')
  })

  test('needs no question where the denom agrees', async () => {
    expect(await under('Amount (micro);token', '5;ucosm')).toBe('5 ucosm')
  })
})

test.each([
  'Amount in dollars',
  'Importe (dólares)',
  'Amount (euros)',
  '金额（美元）',
  'Fiat value',
  'Amount (BRL)',
])('%s is money, and is not read as tokens', async (header) => {
  await expect(under(`${header};token`, '5;ATOM')).rejects.toMatchObject({ code: 'moneyColumn' })
})

describe('a second header', () => {
  const stacked = (second) => [['Recipient', 'Amount (COSM)'], [ANA, '5'], [], second, [BEN, '7']]
  const csv = (rows) => rows.map((cells) => cells.join()).join('\n')

  test.each([csv, (rows) => workbook({ Pay: rows })])(
    'that differs refuses the table (%#)',
    async (write) => {
      await expect(outcomes(write(stacked(['Recipient', 'Amount (GUILD)'])))).rejects.toMatchObject({
        code: 'secondHeader',
        values: { row: 4 },
      })
    },
  )

  test('is known by its likeness to the first, or by its own names', async () => {
    const refusal = { code: 'secondHeader' }
    await expect(outcomes(`Who,COSM\n${ANA},5\nWho,GUILD\n${BEN},7`)).rejects.toMatchObject(refusal)
    await expect(outcomes(`${ANA},5\nWallet,Amount (GUILD)\n${BEN},7`)).rejects.toMatchObject(refusal)
  })

  test('is not seen in a footer, or in a row that lacks its address', async () => {
    const text = `to,Amount (COSM)\n${ANA},5\nwallet unknown,6\n${BEN},7\nTotal,to be confirmed`
    expect((await outcomes(text)).map((row) => row.endsWith('ucosm'))).toEqual([true, false, true, false])
  })

  test('that repeats the first is an error of its own row alone', async () => {
    const [first, repeated, last] = await outcomes(csv(stacked(['recipient', 'Amount (COSM)'])))
    expect([first, last]).toEqual([`${ANA} 5000000 ucosm`, `${BEN} 7000000 ucosm`])
    expect(repeated).not.toContain('ucosm')
  })
})

describe('of two columns of numbers', () => {
  const paid = (header, answers?) =>
    under(`${header};token`, '160;4200;ATOM', answers).catch((error) => error.code)

  test.each(['Total hours;Net pay', 'Payment no;Salary', 'Rate;Palkka', 'Fee;Amount', '#;Total'])(
    'the second is paid under %s',
    async (header) => expect(await paid(header)).toBe('4200000000 ibc/A70'),
  )

  test.each(['Gross;Net', 'Amount;Net pay', 'Total;Palkka', 'Tunnit;Palkka', 'Tax;Pay for period'])(
    'neither is paid under %s until one is chosen',
    async (header) => {
      expect(await paid(header)).toBe('severalColumns.amount')
      expect(await paid(header, { columns: { amount: 2 } })).toBe('4200000000 ibc/A70')
    },
  )

  test('hours are not paid for want of another', async () => {
    expect(await paid('Total hours;Rate')).toBe('noColumn.amount')
  })
})
