import type { Ours } from './Ours'

/** The contracts of ours that no stranger can have set up. Only their token events are trusted. */
export function votedContracts(ours: Pick<Ours, 'contracts'> | undefined): string[] {
  return (ours?.contracts ?? []).flatMap(({ address, isUnvoted }) => (isUnvoted ? [] : address))
}
