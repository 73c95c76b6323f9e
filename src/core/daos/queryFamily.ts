import type { Rpc } from '../chain/rpc/createRpc'
import { queryProfile, querySubDaos } from './coreLists'

type Family = {
  image: string
  /** Who may act as the DAO without a vote. Absent where that is only the DAO itself. */
  admin?: string
  /**
   * The admin, where it is a DAO. Any DAO can name any admin, so `isAcknowledged` says
   * whether that one lists it.
   */
  parent?: { address: string; name: string; isAcknowledged: boolean }
}

export async function queryFamily(rpc: Rpc, dao: string): Promise<Family> {
  const { image = '', admin = '' } = (await queryProfile(rpc, dao)) ?? {}
  if (admin === '' || admin === dao) return { image }
  const [parent, children] = await Promise.all([queryProfile(rpc, admin), querySubDaos(rpc, admin)])
  return {
    image,
    admin,
    parent: parent
      ? { address: admin, name: parent.name, isAcknowledged: children.includes(dao) }
      : undefined,
  }
}
