export type Role = 'recipient' | 'amount' | 'token'

const NAMES: Record<Role, string> = {
  recipient:
    'recipient recipients receiver address addr wallet account payee beneficiary destination to ' +
    'destinatario direccion beneficiario empfanger adresse destinataire 地址 收款人 收款地址 接收方',
  amount:
    'amount amounts amt value quantity qty sum total payment payout importe cantidad monto betrag montant 金额 数量',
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
