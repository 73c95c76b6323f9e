// @vitest-environment happy-dom
import { fireEvent, render, screen } from '@testing-library/react'
import { useContext } from 'react'
import { MemoryRouter } from 'react-router'
import { expect, test, vi } from 'vitest'
import { ChainsProvider } from '../../../src/app/chains/ChainsProvider'
import { OwnChainSettings } from '../../../src/app/home/OwnChainSettings'
import NameChain from '../../../src/app/remote/NameChain'
import { FindChainContext } from '../../../src/state/connection'
import { startI18n } from '../../../src/ui/i18n'

vi.mock('../../../src/app/useConfig', () => ({ useConfig: () => ({ chains: [] }) }))

test('a shipped chain is found only while the user allows its public nodes', async () => {
  startI18n()
  const settings = { chainId: 'far-1', name: 'Far', rpc: ['http://127.0.0.1:1'] }
  let find
  function Finder() {
    find = useContext(FindChainContext)
    return null
  }
  render(
    <MemoryRouter>
      <ChainsProvider shipped={[{ chainId: 'far-1', name: 'Far', load: async () => settings }]}>
        <Finder />
        <NameChain chainId="far-1" />
        <OwnChainSettings chainId="far-1" />
      </ChainsProvider>
    </MemoryRouter>,
  )
  expect(await find('far-1')).toBeUndefined()
  fireEvent.click(screen.getByText('Ask the public nodes of Far'))
  expect(await find('far-1')).toBe(settings)
  fireEvent.click(screen.getByText('Take that back'))
  expect(await find('far-1')).toBeUndefined()
})
