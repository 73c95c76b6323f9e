/** Shows the message of a react-hook-form error, and nothing when there is none. */
export function InputErrorMessage({ error }: { error?: { message?: unknown } }) {
  if (typeof error?.message !== 'string') return null
  return (
    <span className="input-error" role="alert">
      {error.message}
    </span>
  )
}
