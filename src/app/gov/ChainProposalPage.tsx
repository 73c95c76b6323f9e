import { useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import { useParams, useSearchParams } from 'react-router'
import { constSelector, useRecoilValue } from 'recoil'
import { DisplayProvider } from '../../actions/senders/DisplayProvider'
import { isAddress, normalizeAddress } from '../../core/cosmos/address'
import type { Dao } from '../../core/daos/types'
import type { ChainProposal } from '../../core/gov/ChainProposal'
import { namedBy } from '../../core/names/namedBy'
import { viewpointOf } from '../../core/review/gov/viewpointOf'
import { useChain } from '../../state/connection'
import { daoLookupSelector } from '../../state/daos/daoSelectors'
import { chainProposalSelector } from '../../state/gov'
import { useOurs } from '../../state/ours/useOurs'
import { Notice } from '../../ui/Notice'
import { DaoChips } from '../contract/DaoChooser'
import { OursDisplay } from '../control/OursDisplay'
import { DaoDisplay } from '../dao/DaoDisplay'
import { paths } from '../paths'
import { NotFound } from '../shell/NotFoundPage'
import { Panel } from '../shell/Panel'
import { ChainProposalView } from './ChainProposalView'
import { GovSupport } from './GovSupport'

/** One proposal of the chain's own. `?dao=` names the DAO from whose side it is judged. */
export default function ChainProposalPage() {
  const { id = '' } = useParams()
  return (
    <GovSupport>
      <Lookup key={id} id={id} />
    </GovSupport>
  )
}

function Lookup({ id }: { id: string }) {
  const { t } = useTranslation()
  const { chainId, bech32Prefix } = useChain()
  const named = useSearchParams()[0].get('dao')
  const address = normalizeAddress(named ?? '')
  const found = useRecoilValue(
    isAddress(address, bech32Prefix) ? daoLookupSelector(address) : constSelector(null),
  )
  const proposal = useRecoilValue(chainProposalSelector(id))
  if (!proposal) {
    const back = { to: paths.gov(chainId, found?.dao?.address), label: t('chainGov.seeAll') }
    return <NotFound reason={t('chainGov.notFound', { replace: { id } })} back={back} />
  }
  if (found?.dao) return <FromDao key={found.dao.address} proposal={proposal} dao={found.dao} />

  return (
    <DisplayProvider>
      <ChainProposalView proposal={proposal}>
        <Panel title={t('contract.choose.title')}>
          {named !== null && <Notice tone="warning">{t('contract.choose.noSuchDao')}</Notice>}
          <p className="muted">{t('chainGov.chooseDao')}</p>
          <DaoChips pathFor={(dao) => paths.govProposal(chainId, id, dao)} />
        </Panel>
      </ChainProposalView>
    </DisplayProvider>
  )
}

function FromDao({ proposal, dao }: { proposal: ChainProposal; dao: Dao }) {
  const ours = useOurs(dao, { positions: true, showsPowers: true })
  const seenBy = useMemo(() => ours.value && viewpointOf(dao, ours.value), [dao, ours.value])
  const withheld = useMemo(() => namedBy(proposal.msgs), [proposal.msgs])
  return (
    <DaoDisplay dao={dao} withheld={withheld}>
      <OursDisplay ours={ours.value}>
        <ChainProposalView proposal={proposal} side={{ dao, ours, seenBy }} />
      </OursDisplay>
    </DaoDisplay>
  )
}
