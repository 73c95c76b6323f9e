type Role = 'recipient' | 'amount' | 'token'

const PLAIN_AMOUNT = 'amount amounts amt importe monto betrag montant 金额'

/** Header words for numbers that are not an amount to pay: times, unit prices and serial numbers. */
const NOT_MONEY = new Set(
  (
    'no nr num number id index row serial ref phone date period year hours hrs days weeks months rate price ' +
    'percent pct horas dias fecha numero stunden datum 工时 日期 序号 编号'
  ).split(' '),
)

const EXTRAS = {
  name: /^((full|first|payee|recipient|member|contributor) )?(name|nombre|nom|姓名|名字|名称)$|^(payee|recipient|contributor|member|who)$/,
  memo: /^(memos?|notes?|description|reason|purpose|comments?|concepto|notas?|verwendungszweck|备注)$/,
}

const NAMES: Record<Role, string> = {
  recipient:
    'recipient recipients receiver address addr wallet account payee beneficiary destination to ' +
    'destinatario direccion beneficiario empfanger adresse destinataire 地址 收款人 收款地址 接收方',
  amount:
    `${PLAIN_AMOUNT} value quantity qty sum total payment payout pay salary wage wages net gross due owed bonus ` +
    'reward compensation cantidad salario sueldo gehalt 数量 工资',
  token:
    'token tokens denom denomination symbol ticker currency asset coin unit moneda wahrung devise 代币 币种',
}

const WORDS = new Map(
  Object.entries(NAMES).flatMap(([role, names]) =>
    names.split(' ').map((name) => [name, role as Role] as const),
  ),
)

/** What a column of this name holds. "Token amount" is an amount, and "Token address" a token. */
export function roleOfHeader(header: string): Role | undefined {
  const words = wordsOf(header)
  if (words.some((word) => ['from', 'sender', 'source'].includes(word))) return undefined
  const roles = words.map((word) => WORDS.get(word))
  return (['amount', 'token', 'recipient'] as const).find((role) => roles.includes(role))
}

/** True for "Total hours" and "Payment no", although each has a word for an amount. */
export function countsOtherThings(header: string): boolean {
  return /[#%№]/.test(header) || wordsOf(header).some((word) => NOT_MONEY.has(word))
}

/** True where the header says "amount" itself, and not one of the words that may stand for it. */
export function saysAmount(header: string): boolean {
  return wordsOf(header).some((word) => PLAIN_AMOUNT.split(' ').includes(word))
}

export function namesExtra(header: string, extra: keyof typeof EXTRAS): boolean {
  return EXTRAS[extra].test(wordsOf(header).join(' '))
}

export function roleOfWord(word: string): Role | undefined {
  return WORDS.get(wordsOf(word).join(' '))
}

/** Without case, accents or punctuation, so that `toAddress`, `TO_ADDRESS` and `To address:` are one. */
export function wordsOf(header: string): string[] {
  const spaced = header.replace(/([a-z]{2})([A-Z])/g, '$1 $2')
  return (
    spaced
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  )
}
