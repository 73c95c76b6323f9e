import { Link } from 'react-router'
import { shortenAddress } from '../../core/cosmos/address'
import { SafeText } from '../../ui/SafeText'
import { paths } from '../paths'

type Props = { chainId: string; address: string; name?: string; note?: string }

export function DaoLink({ chainId, address, name, note }: Props) {
  return (
    <li>
      <Link className="row-link" to={paths.dao(chainId, address)}>
        <strong className="grow">
          <SafeText>{name ?? shortenAddress(address)}</SafeText>
        </strong>
        <span className="muted">
          {note} <span className="mono">{name && shortenAddress(address)}</span>
        </span>
      </Link>
    </li>
  )
}
