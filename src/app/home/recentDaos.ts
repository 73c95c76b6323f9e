import * as z from 'zod/mini'
import { readSetting, writeSetting } from '../../state/storage'

const SETTING = 'recentDaos'
const MOST = 12

const schema = z.array(z.object({ chainId: z.string(), address: z.string(), name: z.string() }))

type RecentDao = z.output<typeof schema>[number]

/** Newest first. */
export function recentDaos(): RecentDao[] {
  return schema.safeParse(readSetting(SETTING)).data ?? []
}

export function rememberDao(dao: RecentDao): void {
  const others = recentDaos().filter(
    ({ chainId, address }) => chainId !== dao.chainId || address !== dao.address,
  )
  writeSetting(SETTING, [dao, ...others].slice(0, MOST))
}
