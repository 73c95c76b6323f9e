import { useTranslation } from 'react-i18next'
import { shortenAddress } from '../../core/cosmos/address'
import type { Controlled, Ours } from '../../core/ours/Ours'
import { useDisplay, useName } from '../../ui/DisplayContext'
import { Identicon } from '../../ui/Identicon'
import { SafeText } from '../../ui/SafeText'

const MOST_BRANCHES = 14
const MOST_DEPTH = 4

type Props = { ours: Ours; contract: Controlled; depth: number }

/** Who controls what, as a tree from the DAO down. The lists beside it have the addresses. */
export function Diagram({ ours }: { ours: Ours }) {
  const [dao] = ours.contracts
  return <ul className="diagram">{dao && <Branch ours={ours} contract={dao} depth={0} />}</ul>
}

/**
 * A contract's parent in the diagram: its first listed controller. Controllers are listed
 * first, so there is no cycle.
 */
function parentOf({ contracts }: Ours, { controls }: Controlled): string | undefined {
  return contracts.find(({ address }) => controls.some(({ by }) => by === address))?.address
}

function Branch({ ours, contract: { address }, depth }: Props) {
  const { t } = useTranslation()
  const name = useName(address)
  const below = ours.contracts.slice(1).filter((one) => parentOf(ours, one) === address)
  const shown = below.slice(0, depth < MOST_DEPTH ? MOST_BRANCHES : 0)
  // Leave out the chain's governance, which has power over every contract and would mark them all.
  const outsiders = new Set(
    ours.powers.flatMap((power) =>
      power.over === address && power.isOutsider && power.kind !== 'governance' ? power.holder : [],
    ),
  )
  return (
    <li>
      <div className="diagram-node">
        <a href={useDisplay().contractUrl?.(address, true)} data-name-source={name?.source}>
          <Identicon address={address} />
          <span className="one-line">
            <SafeText>{name && name.source !== 'posing' ? name.text : shortenAddress(address)}</SafeText>
          </span>
        </a>
        {outsiders.size > 0 && (
          <span className="tag warning">{t('control.outsiderCount', { count: outsiders.size })}</span>
        )}
      </div>
      {below.length > 0 && (
        <ul>
          {shown.map((one) => (
            <Branch key={one.address} ours={ours} contract={one} depth={depth + 1} />
          ))}
          {below.length > shown.length && (
            <li>
              <div className="diagram-node muted">
                {t('control.more', { number: below.length - shown.length })}
              </div>
            </li>
          )}
        </ul>
      )}
    </li>
  )
}
