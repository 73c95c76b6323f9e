import { useTranslation } from 'react-i18next'
import { jsonAt } from '../../core/cosmos/json'
import { integerAt } from '../../core/cosmos/readJson'
import type { Call, CodeFacts as Code, Observation } from '../../core/fork/Rehearsal'
import { fieldsOf } from '../../core/fork/run/describeCall'
import { releasePhrase } from '../../core/review/rehearsed/rehearsalText'
import { Address } from '../../ui/Address'
import { Disclosure } from '../../ui/Disclosure'
import { Fact } from '../../ui/Fact'
import { SafeText } from '../../ui/SafeText'
import { Sentence } from '../../ui/Sentence'

type Props = { call: Call; observation: Observation }

/** What the contract that an action calls, migrates or makes is, and whose word that is. */
export function CodeFacts({ call: { msg, target = '' }, observation: { contracts, codes } }: Props) {
  const { t } = useTranslation()
  const contract = jsonAt(msg, 'wasm') ? contracts[target] : undefined
  const code = contract && codes[contract.codeId]
  if (!contract || !code) return null
  const nextId = integerAt(fieldsOf(msg), 'new_code_id')?.toString()
  const next = nextId === undefined ? undefined : codes[nextId]
  const stated = [contract.name, contract.version].filter(Boolean).join(' ')

  return (
    <div data-code={(next ?? code).checksum}>
      <Disclosure
        summary={
          <>
            {t(next ? 'rehearsal.code.next' : 'rehearsal.code.title')}:{' '}
            <Sentence {...releasePhrase(next ?? code)} />{' '}
            {next?.checksum === code.checksum && t('rehearsal.code.same')}
          </>
        }
      >
        <div className="stack tight">
          <Fact label={t('rehearsal.code.label')}>
            <SafeText>{contract.label}</SafeText>
          </Fact>
          <Fact label={t('rehearsal.code.stated')}>
            {stated ? <SafeText>{stated}</SafeText> : t('ui.none')}
          </Fact>
          <Fact label={t('rehearsal.code.admin')}>
            {contract.admin ? <Address address={contract.admin} /> : t('rehearsal.code.noAdmin')}
          </Fact>
          <Bytes label={t('rehearsal.code.title')} id={contract.codeId} code={code} />
          {next && nextId && <Bytes label={t('rehearsal.code.next')} id={nextId} code={next} />}
        </div>
      </Disclosure>
    </div>
  )
}

function Bytes({ label, id, code }: { label: string; id: string; code: Code }) {
  return (
    <Fact label={label}>
      <Sentence id="rehearsal.code.uploaded" values={{ id, uploader: <Address address={code.uploader} /> }} />
      <div className="mono checksum">{code.checksum}</div>
    </Fact>
  )
}
