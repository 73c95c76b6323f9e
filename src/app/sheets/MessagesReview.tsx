import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import type { Messages } from '../../core/formats/Input'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { describeRemark } from '../files/describeRefusal'
import type { ShowReviewed } from './InputReview'

const MOST_LEFTOVERS = 20

/** Says what came with the messages, and offers to send as the DAO those that another account signed. */
export function MessagesReview({ messages, children }: { messages: Messages; children: ShowReviewed }) {
  const { t } = useTranslation()
  const { notes, resent, draft } = messages
  const signers = resent?.signers.join(', ')
  // Remember which signers the author agreed to replace, so that the choice does not carry over to others.
  const [changed, setChanged] = useState<string>()
  const chosen = changed === signers ? resent : undefined
  const leftovers = chosen?.leftovers ?? []

  return (
    <>
      {notes.length > 0 && (
        <Notice code="importNotes">
          {[...new Set(notes.map((note) => describeRemark(note, t)))].slice(0, MOST_LEFTOVERS).map((text) => (
            <p key={text}>
              <SafeText>{text}</SafeText>
            </p>
          ))}
        </Notice>
      )}
      {resent && (
        <Notice tone={chosen ? 'info' : 'warning'} code="otherSigner">
          <div className="stack tight">
            <p>
              <SafeText>{t(chosen ? 'formats.senderChanged' : 'formats.otherSigner', { signers })}</SafeText>
            </p>
            <div>
              <button type="button" onClick={() => setChanged(chosen ? undefined : signers)}>
                {t(chosen ? 'formats.keepSender' : 'formats.changeSender')}
              </button>
            </div>
          </div>
        </Notice>
      )}
      {leftovers.length > 0 && (
        <Notice tone="warning" code="oldSenderRemains">
          {leftovers.slice(0, MOST_LEFTOVERS).map((leftover, index) => (
            <p key={index}>
              <SafeText>{t('formats.leftover', leftover)}</SafeText>
            </p>
          ))}
          {leftovers.length > MOST_LEFTOVERS &&
            t('formats.moreLeftovers', { number: leftovers.length - MOST_LEFTOVERS })}
        </Notice>
      )}
      {children({ groups: (chosen ?? messages).groups, isHeld: false, draft })}
    </>
  )
}
