import './files.css'

type Props = { label: string; accept?: string; onFile(file: File): void }

export function FileButton({ label, accept, onFile }: Props) {
  return (
    <label className="button file-button">
      {label}
      <input
        type="file"
        accept={accept}
        onChange={({ target }) => {
          const file = target.files?.[0]
          if (file) onFile(file)
          // Clear the input, or the same file could not be chosen again after it was corrected.
          target.value = ''
        }}
      />
    </label>
  )
}
