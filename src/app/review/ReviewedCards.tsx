import { MessageCards } from '../../actions/cards/MessageCards'
import type { Proposal } from '../../adapters/proposal'
import type { ProposalModule } from '../../adapters/types'
import type { CosmosMsg } from '../../cosmos/cosmosMsg'

/** `module` is what would run the messages, and `proposal` the one that they belong to, where there are any. */
type Props = { msgs: CosmosMsg[]; module?: ProposalModule; proposal?: Proposal }

export function ReviewedCards({ msgs }: Props) {
  return <MessageCards msgs={msgs} />
}
