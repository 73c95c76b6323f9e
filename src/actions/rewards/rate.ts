import { initialData, slotsOf } from '../../core/read/Field'
import { readTemplate, type Template } from '../../core/read/Shape'
import { byField, inJsonText } from '../../core/read/templates'
import { wire } from '../../core/read/wire'

/** Where DAO DAO's own interface keeps the rate of a paused distribution: `<this>:<distributor>:<id>`. */
export const SAVED_RATE_ITEM = 'rewards_saved_rate'

const fields = {
  kind: wire.oneOf('linear', 'immediate', 'paused', 'unchanged'),
  amount: wire.amount(),
  duration: wire.duration(),
  continuous: wire.flag(),
}

function rateWith(otherForms: Record<string, Template>) {
  return wire.group(fields, ({ kind, ...linear }) =>
    byField(kind, {
      linear: { linear },
      immediate: { immediate: {} },
      paused: { paused: {} },
      ...otherForms,
    }),
  )
}

/** How fast a distribution pays out. */
export const rateField = rateWith({})

/** In an update, the rate can also be left out. */
export const rateChangeField = rateWith({ unchanged: undefined })

export type Rate = typeof rateField.initial

export const EXAMPLE_RATE: Rate = {
  kind: 'linear',
  amount: '2000000',
  duration: { unit: 'time', count: '3600' },
  continuous: false,
}

export function readSavedRate(item: string | undefined): Rate | undefined {
  const saved = { rate: rateField }
  const data = initialData(saved)
  return readTemplate(inJsonText(slotsOf(saved).rate), item, data) ? data.rate : undefined
}

/** Who may add to a distribution. */
export const fundersField = wire.named({ unset: undefined, anyone: true, owner: false })

export const distributionFields = { distributor: wire.text(), id: wire.integer() }
