import type { ProposalModule } from '../../adapters/types'
import type { CosmosMsg } from '../../cosmos/cosmosMsg'

/** `actions` has the messages of each action of the editor, or undefined for one that is not complete. */
type Props = { actions: (CosmosMsg[] | undefined)[]; module?: ProposalModule }

export function DraftCheck(_props: Props) {
  return null
}
