import type { Ours } from './Ours'

/** The contracts of ours that no stranger can have set up. Only these are believed about their own tokens. */
export function votedContracts(ours: Pick<Ours, 'contracts'> | undefined): string[] {
  return (ours?.contracts ?? []).flatMap(({ address, isUnvoted }) => (isUnvoted ? [] : address))
}
