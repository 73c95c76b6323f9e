import i18next from 'i18next'
import { useTranslation } from 'react-i18next'
import { pluggedActions, usePluggedMakers } from '../../actions/plugged/pluggedMakers'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import type { Dao } from '../../core/daos/types'
import { chainQuery } from '../../state/chainQuery'
import { useOptional } from '../../state/useOptional'

const KINDS_SHOWN = 2

/** `dao` is the sender, where that is one. */
type Props = { sender: string; dao?: Dao; msgs: CosmosMsg[] }

const actionKeysSelector = chainQuery(
  'actionKeys',
  async ({ chain, rpc }, { plugins, ...run }: Props & { plugins: string[] }) => {
    const [{ reviewOptions }, { readProposal }] = await Promise.all([
      import('../../actions/plugged/reviewOptions'),
      import('../../core/read/readProposal'),
    ])
    const { catalogue } = reviewOptions(chain, pluggedActions(plugins), i18next.t)
    const tree = await readProposal({ chain, rpc }, run, catalogue)
    return tree.map(({ reading }) => reading.key)
  },
  { isFinal: () => true },
)

/** A few words on what messages do, such as "3 × Spend, Manage members". */
export function ActionWords({ sender, dao, msgs }: Props) {
  const { t } = useTranslation()
  const plugins = usePluggedMakers().map(({ owner }) => owner.name)
  const keys = useOptional(msgs.length > 0 ? actionKeysSelector({ sender, dao, msgs, plugins }) : undefined)
  if (msgs.length === 0) return <span>{t('rows.noActions')}</span>
  if (!keys) return <span>{t('rows.messages', { count: msgs.length })}</span>

  const kinds = [...new Set(keys)]
  const words = kinds.slice(0, KINDS_SHOWN).map((key) => {
    const [label, times] = [
      t(`actions.${key}.about.label`, key),
      keys.filter((other) => other === key).length,
    ]
    return times === 1 ? label : t('review.times', { label, times })
  })
  const rest = keys.filter((key) => kinds.indexOf(key) >= KINDS_SHOWN).length
  return <span>{[...words, ...(rest > 0 ? [t('rows.more', { rest })] : [])].join(', ')}</span>
}
