import { type FormEvent, useId, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { Link, useNavigate, useParams } from 'react-router'
import { type AddressFault, addressFault, addressPrefix } from '../../core/cosmos/address'
import { readDaoLink } from '../../core/daos/readDaoLink'
import { InputErrorMessage } from '../../ui/inputs/InputErrorMessage'
import { Notice } from '../../ui/Notice'
import { useChainsHolding } from '../chains/useChainsHolding'
import { paths } from '../paths'

export function OpenDaoForm({ chains }: { chains: Parameters<typeof findDaoPath>[1] }) {
  const { t } = useTranslation()
  const navigate = useNavigate()
  const id = useId()
  const [text, setText] = useState('')
  const [message, setMessage] = useState<string>()

  const [choices, setChoices] = useState<{ name: string; path: string }[]>([])
  const [isLooking, setLooking] = useState(false)
  const findHolders = useChainsHolding(useParams().chainId)

  async function open(event: FormEvent) {
    event.preventDefault()
    setChoices([])
    const found = findDaoPath(text, chains)
    if ('fault' in found) return setMessage(t(`validation.address.${found.fault.code}`))
    if ('unknownPrefix' in found) return setMessage(t('home.unknownPrefix', { prefix: found.unknownPrefix }))
    setMessage(undefined)
    const link = readDaoLink(text)
    if (link.chainId !== undefined) return navigate(found.path)

    setLooking(true)
    const { holding, silent } = await findHolders(link.address)
    setLooking(false)
    // The same address on another chain is another DAO, so the reader chooses. If no chain
    // has it, the DAO's page says so.
    const places = (holding.length > 0 ? holding : silent).flatMap((chain) => {
      const there = findDaoPath(text, [chain])
      return 'path' in there ? { name: chain.name, path: there.path } : []
    })
    if (places.length > 1) setChoices(places)
    else await navigate(places[0]?.path ?? found.path)
  }

  return (
    <form className="field" onSubmit={(event) => void open(event)}>
      <label htmlFor={id}>{t('home.openLabel')}</label>
      <div className="with-unit">
        <input
          id={id}
          type="text"
          className="mono"
          spellCheck={false}
          aria-invalid={message !== undefined}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <button className="primary" disabled={isLooking}>
          {t('home.open')}
        </button>
      </div>
      <InputErrorMessage error={{ message }} />
      {choices.length > 0 && (
        <Notice code="severalChains">
          {t('chains.severalFit')}
          <div className="buttons">
            {choices.map(({ name, path }) => (
              <Link key={path} to={path}>
                {name}
              </Link>
            ))}
          </div>
        </Notice>
      )}
    </form>
  )
}

type Chain = { chainId: string; bech32Prefix: string }

type FoundPath = { path: string } | { fault: AddressFault } | { unknownPrefix: string }

/** The route for a pasted address or link. `chains` are in order of preference. */
function findDaoPath(text: string, chains: Chain[]): FoundPath {
  const { chainId: linkedChain, address, proposal } = readDaoLink(text)
  const fault = addressFault(address)
  if (fault) return { fault }

  const prefix = addressPrefix(address)
  // A link's own chain stands even when it is unknown here: the same address on another chain is another DAO.
  const chainId = linkedChain ?? chains.find((chain) => chain.bech32Prefix === prefix)?.chainId
  if (chainId === undefined) return { unknownPrefix: prefix }
  return {
    path: proposal ? paths.proposal(chainId, address, proposal) : paths.dao(chainId, address),
  }
}
