import { KeyRound, Landmark, Plus, Scale, Users, Vote } from 'lucide-react'
import type { ReactNode } from 'react'
import { useTranslation } from 'react-i18next'
import { Link, NavLink } from 'react-router'
import { useChain } from '../../state/connection'
import { familySelector } from '../../state/daos/memberSelectors'
import { useOptional } from '../../state/useOptional'
import { Address } from '../../ui/Address'
import { Folded } from '../../ui/Folded'
import { Markdown } from '../../ui/Markdown'
import { SafeText } from '../../ui/SafeText'
import { Sentence } from '../../ui/Sentence'
import { paths } from '../paths'
import { PluginTabs } from '../plugins/PluginSlot'
import { PageTitle } from '../shell/PageTitle'
import { DaoPicture } from './DaoPicture'
import { FollowButton } from './FollowButton'
import { PausedNotice } from './PausedNotice'
import { useDao } from './useDao'

import './dao.css'

const TABS = [
  { name: 'proposals', path: paths.dao, Icon: Vote },
  { name: 'treasury', path: paths.treasury, Icon: Landmark },
  { name: 'members', path: paths.members, Icon: Users },
  { name: 'control', path: paths.control, Icon: KeyRound },
  { name: 'rules', path: paths.rules, Icon: Scale },
]

/** The header and the tabs that a DAO's main pages share. */
export function DaoFrame({ children }: { children: ReactNode }) {
  const { t } = useTranslation()
  const { chainId } = useChain()
  const dao = useDao()
  const { image, parent } = useOptional(familySelector(dao.address)) ?? {}

  return (
    <div className="stack">
      <div className="page-head">
        <DaoPicture address={dao.address} image={image} />
        <div className="grow stack tight">
          <PageTitle>{dao.name}</PageTitle>
          <Folded>
            <Markdown>{dao.description}</Markdown>
          </Folded>
          <div className="meta">
            <Address address={dao.address} bare />
            {parent && (
              <span>
                <Sentence
                  id={parent.isAcknowledged ? 'dao.subDaoOf' : 'dao.claimsParent'}
                  values={{
                    parent: (
                      <Link className="one-line" to={paths.dao(chainId, parent.address)}>
                        <SafeText>{parent.name}</SafeText>
                      </Link>
                    ),
                  }}
                />
              </span>
            )}
          </div>
        </div>
        <div className="buttons">
          <FollowButton />
          <Link className="button" to={paths.daoInspect(chainId, dao.address)}>
            {t('inspect.title')}
          </Link>
          <Link className="button primary" to={paths.newProposal(chainId, dao.address)}>
            <Plus />
            {t('compose.title')}
          </Link>
        </div>
      </div>
      <nav className="tabs" aria-label={t('dao.pages')}>
        {TABS.map(({ name, path, Icon }) => (
          <NavLink key={name} to={path(chainId, dao.address)} end>
            <Icon />
            {t(`dao.${name}`)}
          </NavLink>
        ))}
        <PluginTabs />
      </nav>
      <PausedNotice />
      {children}
    </div>
  )
}
