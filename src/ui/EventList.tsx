import { Fact } from './Fact'
import { SafeText } from './SafeText'

type Event = { type: string; attributes: { key: string; value: string }[] }

/** A transaction's events with their attributes, in order and as emitted. */
export function EventList({ events }: { events: Event[] }) {
  return (
    <ol className="events">
      {events.map(({ type, attributes }, index) => (
        <li key={index}>
          <strong>
            <SafeText>{type}</SafeText>
          </strong>
          {attributes.map(({ key, value }, position) => (
            <Fact key={position} label={<SafeText>{key}</SafeText>}>
              <SafeText>{value}</SafeText>
            </Fact>
          ))}
        </li>
      ))}
    </ol>
  )
}
