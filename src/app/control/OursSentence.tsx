import { Fragment, type ReactNode } from 'react'
import { useTranslation } from 'react-i18next'
import type { Words } from '../../core/ours/sentences'
import { SafeText } from '../../ui/SafeText'
import { ExpirationText } from '../../ui/Time'
import { TokenAmount } from '../../ui/TokenAmount'
import { Mention } from './Mention'

const MARK = '\u0000'

/**
 * One of the sentences that the command prints too, with the page's own addresses, amounts and times in it.
 */
export function OursSentence({ say }: { say(words: Words): string }) {
  const { t, i18n } = useTranslation()
  const parts: ReactNode[] = []
  const mark = (part: ReactNode) => `${MARK}${parts.push(part) - 1}${MARK}`
  const sentence = say({
    t,
    language: i18n.language,
    text: (text) => mark(<SafeText>{text}</SafeText>),
    address: (address) => mark(<Mention address={address} />),
    amount: (held) => mark(<TokenAmount {...held} />),
    expiry: (expiration) => mark(<ExpirationText expiration={expiration} />),
  })
  return sentence
    .split(MARK)
    .map((text, index) => <Fragment key={index}>{index % 2 === 0 ? text : parts[Number(text)]}</Fragment>)
}
