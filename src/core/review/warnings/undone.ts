import { defineCheck } from './defineCheck'

const putBack = (code: string, earlier: boolean) =>
  defineCheck(code, 'warning', ({ undone = [] }) =>
    undone
      .filter(({ isEarlier = false }) => isEarlier === earlier)
      .map(({ path, fields }) => ({ path, fields: fields.join(', ') })),
  )

export const UNDOES_LATER_CHANGE = putBack('undoesLaterChange', false)
export const UNDOES_RECENT_CHANGE = putBack('undoesRecentChange', true)
