import { lazy } from 'react'
import { HashRouter, Route, Routes } from 'react-router'
import { ChainsProvider } from './chains/ChainsProvider'
import { shippedChains } from './chains/shippedChains'
import { ConfigProvider } from './ConfigProvider'
import { DaoLayout } from './dao/DaoLayout'
import { LazyGalleryPage } from './gallery/LazyGalleryPage'
import { HomePage } from './home/HomePage'
import { DaoInspectPage, InspectPage } from './inspect/InspectPage'
import { PluginHost } from './plugins/PluginHost'
import { ProposalPage } from './proposal/ProposalPage'
import { ChainLayout } from './shell/ChainLayout'
import { NotFoundPage } from './shell/NotFoundPage'

const CreateDaoPage = lazy(() => import('./create/CreateDaoPage'))
const DaoPage = lazy(() => import('./dao/DaoPage'))
const NewProposalPage = lazy(() => import('./compose/NewProposalPage'))
const WalletPage = lazy(() => import('./wallet/WalletPage'))

export function App() {
  return (
    <HashRouter>
      <ConfigProvider>
        <ChainsProvider shipped={shippedChains}>
          <PluginHost>
            <Routes>
              <Route index element={<HomePage />} />
              <Route path="gallery" element={<LazyGalleryPage />} />
              <Route path=":chainId" element={<HomePage />} />
              <Route element={<ChainLayout />}>
                <Route path=":chainId/inspect" element={<InspectPage />} />
                <Route path=":chainId/wallet" element={<WalletPage />} />
                <Route path=":chainId/create" element={<CreateDaoPage />} />
                <Route path=":chainId/dao/:address" element={<DaoLayout />}>
                  <Route index element={<DaoPage />} />
                  <Route path="inspect" element={<DaoInspectPage />} />
                  <Route path="proposals/new" element={<NewProposalPage />} />
                  <Route path="proposals/:proposal" element={<ProposalPage />} />
                </Route>
              </Route>
              <Route path="*" element={<NotFoundPage />} />
            </Routes>
          </PluginHost>
        </ChainsProvider>
      </ConfigProvider>
    </HashRouter>
  )
}
