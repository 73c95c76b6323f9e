import { type ReactNode, useMemo } from 'react'
import { stringifyJson } from '../../core/cosmos/json'
import { ActionsProvider } from './ActionsProvider'
import { usePluggedMakers } from '../plugged/pluggedMakers'
import type { ActionSource } from '../registry'
import type { ActionOptions, AnyAction } from '../../actionBase/types'
import { failureHandlerOf } from '../plugged/registerAdapters'
import { DAO_ADAPTERS, findAdapter, PROPOSAL_ADAPTERS, VOTING_ADAPTERS } from '../../core/daos/registry'
import type { Dao, Module } from '../../core/daos/types'
import { madeOnce } from './madeOnce'
import { useSenderOptions } from './useSenderOptions'
import type { Adapter } from '../plugged/adapters'
import { useRecoilValue } from 'recoil'
import { votingLinksSelector } from '../../state/daos/daoSelectors'
import { moduleActions } from '../moduleActions'
import { MODULE_MAKERS } from '../makers'

/** Offers the core actions and those of the DAO's adapters, with the DAO as the sender. It may suspend. */
export function DaoActionsProvider({ dao, children }: { dao: Dao; children: ReactNode }) {
  const options = useSenderOptions(dao.address, dao)
  const links = useRecoilValue(votingLinksSelector(dao.votingModule))
  const sources = madeOnce(options, stringifyJson([dao, links]), () => [
    {
      name: "the DAO's modules",
      actions: moduleActions<ActionOptions, AnyAction>(MODULE_MAKERS, options, dao, links),
    },
  ])
  const plugged = usePluggedMakers()
  // A plugin's adapters come and go with its makers.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const adapters = useMemo(() => adaptersOf(dao), [dao, plugged])

  return (
    <WithAdapters options={options} remaining={adapters} sources={sources}>
      {children}
    </WithAdapters>
  )
}

type AdapterUse = { adapter: Adapter; modules: [Module, ...Module[]] }
type Props = { options: ActionOptions; remaining: AdapterUse[]; sources: ActionSource[]; children: ReactNode }

/** `useActions` is a hook, so each adapter gets a component of its own. */
function WithAdapters({ remaining: [first, ...remaining], ...props }: Props) {
  if (!first) return <ActionsProvider {...props} />
  return <WithAdapter key={first.adapter.name} {...props} {...first} remaining={remaining} />
}

function WithAdapter({ adapter, modules, sources, ...props }: Props & AdapterUse) {
  const actions = adapter.useActions?.(props.options, modules)
  const all = useMemo(
    () => [
      ...sources,
      { name: `the ${adapter.name} adapter`, actions: actions ?? [], onFailure: failureHandlerOf(adapter) },
    ],
    [sources, adapter, actions],
  )
  return <WithAdapters {...props} sources={all} />
}

function adaptersOf(dao: Dao): AdapterUse[] {
  const pairs: [Adapter[], Module][] = [
    [DAO_ADAPTERS, dao],
    [VOTING_ADAPTERS, dao.votingModule],
    ...dao.proposalModules.map((module): [Adapter[], Module] => [PROPOSAL_ADAPTERS, module]),
  ]
  const uses: AdapterUse[] = []
  for (const [adapters, module] of pairs) {
    const adapter = findAdapter(adapters, module)
    if (!adapter?.useActions) continue
    const known = uses.find((use) => use.adapter === adapter)
    if (known) known.modules.push(module)
    else uses.push({ adapter, modules: [module] })
  }
  return uses
}
