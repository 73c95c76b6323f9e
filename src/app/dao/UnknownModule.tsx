import { useTranslation } from 'react-i18next'
import type { Module } from '../../core/daos/types'
import { Address } from '../../ui/Address'
import { Notice } from '../../ui/Notice'
import { Sentence } from '../../ui/Sentence'

/** Says what a module without an adapter leaves out. */
export function UnknownModule({
  module,
  role,
}: {
  module: Module
  role: 'voting' | 'proposal' | 'prePropose'
}) {
  const { t } = useTranslation()
  const contract = `${module.contract} ${module.version}`.trim() || t('dao.unnamed')
  return (
    <Notice tone="warning" code="unknownModule">
      <Sentence
        id={`dao.unknown.${role}`}
        values={{ contract, address: <Address address={module.address} /> }}
      />
    </Notice>
  )
}
