import { ShieldCheck } from 'lucide-react'
import { useId, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { checkLimit } from '../../core/cosmos/limits'
import type { Ours, Power } from '../../core/ours/Ours'
import { revokeMsgs } from '../../core/ours/revoke'
import { byHolder, powerNotes, powerSentence } from '../../core/ours/sentences'
import { Address } from '../../ui/Address'
import { EmptyState } from '../../ui/EmptyState'
import { LongList } from '../../ui/LongList'
import { RefusalNotice } from '../files/RefusalNotice'
import { OursSentence } from './OursSentence'
import { useStartDraft } from './useStartDraft'

const STEP = 25

type Choosing = { chosen: string[]; choose(ids: string[]): void; revoke(powers: Power[]): void }

/** `powers` by holder, outsiders first, with the ways to take them back. */
export function Powers({ ours, powers }: { ours: Ours; powers: Power[] }) {
  const { t } = useTranslation()
  const startDraft = useStartDraft(ours.dao)
  const [chosen, choose] = useState<string[]>([])
  const [refusal, setRefusal] = useState<unknown>()
  const picked = powers.filter(({ id, revocation }) => revocation && chosen.includes(id))

  function revoke(some: Power[]) {
    try {
      const msgs = revokeMsgs(ours, some)
      checkLimit('draftActions', msgs.length)
      startDraft({ title: t('control.draftTitle', { count: some.length }), msgs })
    } catch (error) {
      setRefusal(error)
    }
  }

  const outsiders = powers.filter(({ isOutsider }) => isOutsider)
  // Set apart the roles that our contracts hold in each other, which would bury the powers
  // that a member can act on.
  const links = powers.filter(
    ({ isOutsider, kind, revocation }) => !isOutsider && kind === 'role' && !revocation,
  )
  const insiders = powers.filter((power) => !power.isOutsider && !links.includes(power))
  const list = (some: Power[]) => (
    <LongList items={byHolder(some)} step={STEP}>
      {(one) => <Holder key={one.holder} {...one} {...{ chosen, choose, revoke }} />}
    </LongList>
  )
  if (powers.length === 0) return <EmptyState icon={<ShieldCheck />}>{t('control.noPowers')}</EmptyState>
  return (
    <>
      {outsiders.length > 0 && (
        <div className="holders">
          <h3>{t('control.outsiders')}</h3>
          {list(outsiders)}
        </div>
      )}
      {outsiders.length < powers.length && (
        <div className="holders">
          <h3>{t('control.insiders')}</h3>
          <p className="muted small">{t('control.insidersHint')}</p>
          {list(insiders)}
          {links.length > 0 && (
            <details className="disclosure">
              <summary>{t('control.links', { number: links.length })}</summary>
              {list(links)}
            </details>
          )}
        </div>
      )}
      {refusal !== undefined && <RefusalNotice error={refusal} />}
      {picked.length > 0 && (
        <div className="buttons chosen-powers">
          <button type="button" className="primary" onClick={() => revoke(picked)}>
            {t('control.revokeChosen', { count: picked.length })}
          </button>
          <button type="button" className="quiet" onClick={() => choose([])}>
            {t('control.clearChosen')}
          </button>
        </div>
      )}
    </>
  )
}

function Holder({
  holder,
  isOutsider,
  powers,
  ...choosing
}: Choosing & { holder: string; isOutsider: boolean; powers: Power[] }) {
  const { t } = useTranslation()
  const id = useId()
  const revocable = powers.filter(({ revocation }) => revocation)
  return (
    <li className="holder">
      <div className="holder-head">
        <span id={id} className="grow">
          <Address address={holder} short={!isOutsider} />
        </span>
        {revocable.length > 1 && (
          <button
            type="button"
            className="link small"
            aria-describedby={id}
            onClick={() => choosing.revoke(revocable)}
          >
            {t('control.revokeAll', { number: revocable.length })}
          </button>
        )}
      </div>
      <LongList items={powers} step={STEP}>
        {(power) => <PowerRow key={power.id} power={power} choosing={choosing} />}
      </LongList>
    </li>
  )
}

function PowerRow({ power, choosing }: { power: Power; choosing: Choosing }) {
  const { t } = useTranslation()
  const id = useId()
  const { kind, holder, over, revocation } = power
  const others = choosing.chosen.filter((one) => one !== power.id)
  return (
    <li className="power" data-power={kind} data-holder={holder} data-over={over}>
      {revocation && (
        <input
          type="checkbox"
          aria-label={t('control.choose')}
          aria-describedby={id}
          checked={choosing.chosen.includes(power.id)}
          onChange={({ target }) => choosing.choose(target.checked ? [...others, power.id] : others)}
        />
      )}
      <div className="power-words">
        <p id={id}>
          <OursSentence say={(words) => powerSentence(power, words)} />
        </p>
        <p className="muted small">
          <OursSentence say={(words) => powerNotes(power, words).join(' ')} />
          {revocation?.isGuess && ` ${t('control.guess')}`}
        </p>
      </div>
      {revocation && (
        <button type="button" aria-describedby={id} onClick={() => choosing.revoke([power])}>
          {t('control.revoke')}
        </button>
      )}
    </li>
  )
}
