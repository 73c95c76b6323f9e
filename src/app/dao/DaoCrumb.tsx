import { Link } from 'react-router'
import { useChain } from '../../state/connection'
import { SafeText } from '../../ui/SafeText'
import { paths } from '../paths'
import { useDao } from './useDao'

/** The way back to the DAO's page. */
export function DaoCrumb() {
  const dao = useDao()
  return (
    <Link className="crumb" to={paths.dao(useChain().chainId, dao.address)}>
      <SafeText>{dao.name}</SafeText>
    </Link>
  )
}
