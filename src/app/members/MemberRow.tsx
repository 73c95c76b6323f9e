import type { ReactNode } from 'react'
import { useTranslation } from 'react-i18next'
import { formatShare } from '../../core/cosmos/amount'
import type { Member } from '../../core/daos/types'
import { Address } from '../../ui/Address'
import { Power } from '../dao/Power'

type Props = Member & { total?: string; nameable?: boolean; children?: ReactNode }

export function MemberRow({ address, power, total, nameable, children }: Props) {
  const { i18n } = useTranslation()
  return (
    <li className="row" data-member={address}>
      <span className="grow">
        <Address address={address} short nameable={nameable} />
      </span>
      <Power amount={power} />
      {total && <span className="muted share">{formatShare(power, total, i18n.language)}</span>}
      {children}
    </li>
  )
}
