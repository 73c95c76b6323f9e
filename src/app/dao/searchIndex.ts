import i18next from 'i18next'
import { useCallback, useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import { pluggedActions } from '../../actions/plugged/pluggedMakers'
import { reviewOptions } from '../../actions/plugged/reviewOptions'
import { useActions } from '../../actionBase/useActions'
import { useCards } from '../../cards/useCards'
import { queryToken } from '../../core/chain/tokens'
import { formatAmount, toDecimalText } from '../../core/cosmos/amount'
import { distinctBy } from '../../core/cosmos/distinctBy'
import { type Token, tokenKey } from '../../core/cosmos/token'
import { allMsgs } from '../../core/daos/proposal'
import type { Dao } from '../../core/daos/types'
import { inBatches } from '../../core/history/inBatches'
import { type ListedProposal, listProposals } from '../../core/history/listProposals'
import { type Contents, syncContents } from '../../core/history/proposalContents'
import { searchable, searchProposals, withWords } from '../../core/history/searchProposals'
import { chainReading } from '../../state/chainReading'
import { useNaming } from '../../state/names/NamingContext'

/** `contents` is filled in later, since reading the messages takes longer than fetching them. */
export type ProposalIndex = {
  all: ListedProposal[]
  contents?: Map<string, Contents>
  tokens?: Map<string, Token>
}

export const indexReading = chainReading<ProposalIndex, { dao: Dao; plugins: string[] }>(
  'proposalIndex',
  async ({ chain, rpc, cache }, { dao, plugins }, report) => {
    const list = await listProposals(rpc, dao, cache)
    report(list)
    const { catalogue } = reviewOptions(chain, pluggedActions(plugins), i18next.t)
    const contents = await syncContents({ chain, rpc }, dao, { catalogue, plugins }, list, cache)
    const named = [...contents.values()].flatMap(({ amounts }) => amounts.map(({ token }) => token))
    const tokens = await inBatches(distinctBy(named, tokenKey), (token) => queryToken(rpc, chain, token))
    return { ...list, contents, tokens: new Map(tokens.map((token) => [tokenKey(token), token])) }
  },
)

/** The proposals that match a query. The caller must render `probes`, among the DAO's actions. */
export function useMatches({ all, contents, tokens }: ProposalIndex, query: string) {
  const { t, i18n } = useTranslation()
  const { entries: names } = useNaming().names
  const actions = useActions()
  const labelOf = useCallback(
    (key: string) => actions.find((action) => action.key === key)?.label ?? t(`actions.${key}.about.label`),
    [actions, t],
  )
  const index = useMemo(
    () =>
      all.map((entry) => {
        const { keys = [], amounts = [] } = contents?.get(entry.name) ?? {}
        const figures = amounts.map(({ token, amount }) => {
          const { decimals = 0, symbol } = tokens?.get(tokenKey(token)) ?? {}
          return `${toDecimalText(amount, decimals)} ${formatAmount(amount, decimals, i18n.language)} ${symbol ?? ''}`
        })
        return searchable(entry, [...keys.map(labelOf), ...figures])
      }),
    [all, contents, tokens, labelOf, i18n.language],
  )
  const searchWith = (keysOf: (name: string) => string[]) =>
    searchProposals(
      index.map((entry) => withWords(entry, keysOf(entry.name).map(labelOf))),
      query,
      names,
    )

  // An action that is written as hooks is run only on the proposals that it would add to the result.
  const sure = searchProposals(index, query, names)
  const known = new Set(sure.map(({ name }) => name))
  const unsure = searchWith((name) => contents?.get(name)?.passedOver ?? []).filter(
    ({ name }) => !known.has(name),
  )
  const owners = unsure.flatMap(({ name, proposal }) => allMsgs(proposal).map(() => name))
  const { probes, cards, list } = useCards(unsure.flatMap(({ proposal }) => allMsgs(proposal)))
  const probed = new Map<string | undefined, string[]>()
  for (const { position, action } of cards.flatMap(({ decoded }) => decoded ?? []))
    probed.set(owners[position], [...(probed.get(owners[position]) ?? []), action.key])
  const matches = probed.size === 0 ? sure : searchWith((name) => probed.get(name) ?? [])
  return { probes, matches, isComplete: contents !== undefined && list.complete }
}
