import { Address, Fact, jsonAt, type PluginView, Time, useAnswer, useStoredContracts } from 'cw-docket'
import { useTranslation } from 'react-i18next'
import { LAST_DATE, toMillis, useUnit } from './units'

const useManagers = (dao: string) => useStoredContracts(dao, 'epoch_manager') ?? []

function LiveEpoch({ contract }: { contract: string }) {
  const { t } = useTranslation()
  const epoch = jsonAt(useAnswer(contract, { current_epoch: {} }), 'epoch')
  const config = jsonAt(useAnswer(contract, { config: {} }), 'epoch_config')
  const id = jsonAt(epoch, 'id')
  // A start is a Timestamp, in nanoseconds, whichever unit the schedule has.
  const start = toMillis(jsonAt(epoch, 'start_time'), 'nanoseconds')
  const duration = toMillis(jsonAt(config, 'duration'), useUnit(contract))
  const end = start !== undefined && duration !== undefined ? start + duration : undefined

  return (
    <div className="stack tight">
      <Address address={contract} short />
      <Fact label={t('epochs.now')}>{typeof id === 'number' ? id : t('epochs.unknown')}</Fact>
      {end !== undefined && end <= LAST_DATE && (
        <Fact label={t(end < Date.now() ? 'epochs.ended' : 'epochs.ends')}>
          <Time millis={end} />
        </Fact>
      )}
    </div>
  )
}

/** The live epoch of each manager that the DAO notes in its items. */
export const epochPanel: PluginView = {
  title: 'epochs.title',
  useOffered: ({ dao }) => useManagers(dao.address).length > 0,
  Component: function Epochs({ dao }) {
    return (
      <div className="stack">
        {useManagers(dao.address).map(({ key, contract }) => (
          <LiveEpoch key={key} contract={contract} />
        ))}
      </div>
    )
  },
}
