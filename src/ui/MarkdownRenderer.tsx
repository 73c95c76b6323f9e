import { memo, type ReactNode, useState } from 'react'
import { useTranslation } from 'react-i18next'
import ReactMarkdown, { type Components } from 'react-markdown'
import remarkGfm from 'remark-gfm'
import { revealInvisible } from '../core/cosmos/invisible'
import { MARKDOWN_LIMITS } from '../core/cosmos/limits'
import { SafeText } from './SafeText'
import { webUrl } from './webUrl'

const PLUGINS = [remarkGfm, () => revealDecoded]

const COMPONENTS: Components = {
  a: ({ href, children }) => <ExternalLink href={href}>{children}</ExternalLink>,
  img: ({ src, alt }) => <ImageOnRequest src={src} alt={alt} />,
  // A task's box is a picture, and no control.
  input: ({ checked }) => (checked ? '☑' : '☐'),
  // One level for all, below the page's title: a proposer's own levels need not fit the page's outline.
  h1: 'h2',
  h3: Subheading,
  h4: Subheading,
  h5: Subheading,
  h6: Subheading,
}

/** Renders untrusted Markdown: HTML stays text, and only web links and images survive. */
export default memo(function MarkdownRenderer({ children }: { children: string }) {
  const { t } = useTranslation()
  if (isTooCostly(children)) {
    return (
      <>
        <p className="muted">{t('limits.markdown')}</p>
        <p>
          <SafeText>{children}</SafeText>
        </p>
      </>
    )
  }
  return (
    <ReactMarkdown remarkPlugins={PLUGINS} components={COMPONENTS}>
      {revealInvisible(children)}
    </ReactMarkdown>
  )
})

const DEEP_LINE = new RegExp(
  `^(?:[ \\t]*(?:>|[-+*][ \\t]|\\d+[.)][ \\t])){${MARKDOWN_LIMITS.depth + 1}}`,
  'm',
)

function isTooCostly(text: string): boolean {
  if (text.length > MARKDOWN_LIMITS.characters || DEEP_LINE.test(text)) return true
  const blocks = text.split(/\n[ \t\r]*\n|\n[-+*] (?=\S)/)
  return (
    blocks.some((block) => (block.match(/[*_~[\]]/g)?.length ?? 0) > MARKDOWN_LIMITS.marksInABlock) ||
    text.split(/\n[ \t\r]*\n/).reduce((cells, block) => cells + tableCells(block), 0) > MARKDOWN_LIMITS.cells
  )
}

/**
 * An upper bound on a table's cells. Short rows are padded to the header's width, so a few characters can
 * make many cells.
 */
function tableCells(block: string): number {
  const lines = block.split(/[\r\n]+/)
  const columns = lines.reduce((most, line) => Math.max(most, line.split('|').length - 1), 0)
  return columns > MARKDOWN_LIMITS.columns ? Infinity : columns * lines.length
}

type Node = { value?: string; alt?: string | null; children?: Node[] }

/**
 * Reveals invisible characters after parsing too, since a reference such as `&#x202E;` becomes one only then.
 */
function revealDecoded(node: Node): void {
  node.value &&= revealInvisible(node.value)
  node.alt &&= revealInvisible(node.alt)
  node.children?.forEach(revealDecoded)
}

function Subheading({ children }: { children?: ReactNode }) {
  return <h2 className="minor">{children}</h2>
}

/** A link's text can claim any site, so its real host stands beside it. */
function ExternalLink({ href, children }: { href?: string; children: ReactNode }) {
  const url = webUrl(href)
  if (!url) return children
  return (
    <>
      <a href={url.href} target="_blank" rel="noopener noreferrer nofollow">
        {children}
      </a>{' '}
      <span className="tag">{url.host}</span>
    </>
  )
}

/** Loading an image tells its host who is reading, so the reader decides. */
function ImageOnRequest({ src, alt = '' }: { src?: string; alt?: string }) {
  const { t } = useTranslation()
  const [requested, setRequested] = useState<string>()
  const url = webUrl(src)
  if (!url) return alt
  if (requested === url.href) return <img src={url.href} alt={alt} referrerPolicy="no-referrer" />
  return (
    <button
      type="button"
      onClick={(event) => {
        // Do not follow a link that the image sits in.
        event.preventDefault()
        setRequested(url.href)
      }}
    >
      {t('ui.loadImage', { host: url.host })} {alt}
    </button>
  )
}
