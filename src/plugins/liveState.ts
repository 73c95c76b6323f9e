import { type Action, type Json, smartQuerySelector, useOptional, validateAddress } from 'cw-docket'
import { useRecoilValue, waitForAllSettled } from 'recoil'

/** A contract's answer, kept fresh. Undefined while the address is being typed, while loading, and on a refusal. */
export function useAnswer(contractAddress: string, query: Json): Json | undefined {
  const isAddress = contractAddress !== '' && validateAddress(contractAddress) === true
  return useOptional(isAddress ? smartQuerySelector({ contractAddress, query }) : undefined)
}

/**
 * Lets an action read a message only if the contract answers `query`. Many contracts take `{"leave":{}}`, and a
 * card must not call them all an admin list. The others get the Execute card.
 */
export function onlyWhereAnswered<Data extends { contract: string }>(
  query: Json,
  accepts: (answer: Json) => boolean,
  action: Action<Data>,
): Action<Data> {
  return {
    ...action,
    useDecodedCosmosMsg(msg, following) {
      const decoded = action.useDecodedCosmosMsg(msg, following)
      const queries = decoded.match
        ? [smartQuerySelector({ contractAddress: decoded.data.contract, query })]
        : []
      const answer = useRecoilValue(waitForAllSettled(queries))[0]?.valueMaybe()
      return decoded.match && answer !== undefined && accepts(answer) ? decoded : { match: false }
    },
  }
}
