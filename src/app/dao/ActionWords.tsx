import { useTranslation } from 'react-i18next'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import type { Dao } from '../../core/daos/types'
import { chainQuery } from '../../state/chainQuery'
import { useOptional } from '../../state/useOptional'

const KINDS_SHOWN = 2

const actionKeysSelector = chainQuery(
  'actionKeys',
  async ({ chain, rpc }, { dao, msgs }: { dao: Dao; msgs: CosmosMsg[] }) => {
    const [{ catalogueOf }, { readProposal }] = await Promise.all([
      import('../../actions/catalogue'),
      import('../../core/read/readProposal'),
    ])
    const tree = await readProposal({ chain, rpc }, { msgs, sender: dao.address, dao }, catalogueOf(chain))
    return tree.map(({ reading }) => reading.key)
  },
  { isFinal: () => true },
)

/** A few words on what messages do, such as "3 × Spend, Manage members". */
export function ActionWords({ dao, msgs }: { dao: Dao; msgs: CosmosMsg[] }) {
  const { t } = useTranslation()
  const keys = useOptional(msgs.length > 0 ? actionKeysSelector({ dao, msgs }) : undefined)
  if (msgs.length === 0) return <span>{t('rows.noActions')}</span>
  if (!keys) return <span>{t('rows.messages', { count: msgs.length })}</span>

  const kinds = [...new Set(keys)]
  const words = kinds.slice(0, KINDS_SHOWN).map((key) => {
    const [label, times] = [t(`actions.${key}.about.label`), keys.filter((other) => other === key).length]
    return times === 1 ? label : t('review.times', { label, times })
  })
  const rest = keys.filter((key) => kinds.indexOf(key) >= KINDS_SHOWN).length
  return <span>{[...words, ...(rest > 0 ? [t('rows.more', { rest })] : [])].join(', ')}</span>
}
