import { defineCheck } from './defineCheck'

export const UNDOES_LATER_CHANGE = defineCheck('undoesLaterChange', 'warning', ({ undone = [] }) =>
  undone.map(({ path, fields }) => ({ path, fields: fields.join(', ') })),
)
