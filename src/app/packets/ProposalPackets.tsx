import { useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import { statesPackets } from '../../core/packets/proposalPackets'
import { useReading } from '../../state/chainReading'
import { LongList } from '../../ui/LongList'
import type { ProposalProps } from '../proposal/types'
import UnreachedNotice from '../remote/UnreachedNotice'
import { Panel } from '../shell/Panel'
import { ReadingView } from '../shell/ReadingView'
import { packetsReading, useFollowPackets } from './packetReadings'
import { PacketRow } from './PacketRow'

/** What became of each packet that an executed proposal sent. `isFound` is false where no index has the execution. */
export default function ProposalPackets({ module, proposal, isFound }: ProposalProps & { isFound: boolean }) {
  const { t } = useTranslation()
  const { id, startHeight } = proposal
  const hasPackets = useMemo(() => isFound || statesPackets(proposal), [isFound, proposal])
  const reading = useReading(hasPackets ? packetsReading({ module, id, startHeight }) : undefined)
  useFollowPackets(reading.value ?? [], reading.reload)
  if (!hasPackets || reading.value?.length === 0) return null

  const again = (
    <button type="button" className="quiet" disabled={reading.isBusy} onClick={reading.reload}>
      {t('packets.again')}
    </button>
  )
  return (
    <Panel title={t('packets.title')} tools={again}>
      <ReadingView reading={reading}>
        {(packets) => {
          if (!packets) return <p data-packet="unknown">{t('packets.noExecution')}</p>
          const unread = new Map(
            packets.flatMap(({ unreached }) =>
              unreached ? [[unreached.chainId ?? unreached.via, unreached]] : [],
            ),
          )
          return (
            <>
              <LongList items={packets} step={10}>
                {(one) => <PacketRow key={`${one.packet.channel}/${one.packet.sequence}`} followed={one} />}
              </LongList>
              {[...unread].map(([key, unreached]) => (
                <UnreachedNotice key={key} unreached={unreached} />
              ))}
            </>
          )
        }}
      </ReadingView>
    </Panel>
  )
}
