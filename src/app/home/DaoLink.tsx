import { Link } from 'react-router'
import { shortenAddress } from '../../core/cosmos/address'
import { Identicon } from '../../ui/Identicon'
import { SafeText } from '../../ui/SafeText'
import { paths } from '../paths'

type Props = { chainId: string; address: string; name?: string; note?: string }

export function DaoLink({ chainId, address, name, note }: Props) {
  return (
    <li>
      <Link className="dao-link" to={paths.dao(chainId, address)}>
        <Identicon address={address} />
        <span className="grow">
          <strong className="row-title">
            <SafeText>{name ?? shortenAddress(address)}</SafeText>
          </strong>
          <span className="muted small">
            {note} <span className="mono">{name && shortenAddress(address)}</span>
          </span>
        </span>
      </Link>
    </li>
  )
}
