import { FollowGov } from '../../state/gov'
import { useDao } from '../dao/useDao'
import { TouchingList } from './TouchingList'
import { useTouching } from './useTouching'

/** The chain's proposals that touch the DAO whose page this is. */
export function DaoTouching() {
  return (
    <>
      <FollowGov isPatient />
      <TouchingList reading={useTouching([useDao().address])} />
    </>
  )
}
