import { useTranslation } from 'react-i18next'
import { useReading } from '../../state/chainReading'
import { LongList } from '../../ui/LongList'
import type { ProposalProps } from '../proposal/types'
import UnreachedNotice from '../remote/UnreachedNotice'
import { Panel } from '../shell/Panel'
import { ReadingView } from '../shell/ReadingView'
import { packetsReading, useFollowPackets } from './packetReadings'
import { PacketRow } from './PacketRow'

/** What became of each packet that an executed proposal sent. `isIndexed` is false where no index has the execution. */
export default function ProposalPackets({
  module,
  proposal,
  isIndexed,
}: ProposalProps & { isIndexed: boolean }) {
  const { t } = useTranslation()
  const reading = useReading(packetsReading({ module, proposal, isIndexed }))
  useFollowPackets(reading.value ?? [], reading.reload)
  const mayHaveNone = !isIndexed && reading.value === undefined && !reading.failure
  if (mayHaveNone || reading.value?.length === 0) return null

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
