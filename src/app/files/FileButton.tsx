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
          // Or the same file, once mended, could not be chosen again.
          target.value = ''
        }}
      />
    </label>
  )
}
