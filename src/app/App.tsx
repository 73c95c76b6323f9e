import { lazy } from 'react'
import { HashRouter, Outlet, Route, Routes } from 'react-router'
import { ChainsProvider } from './chains/ChainsProvider'
import { shippedChains } from './chains/shippedChains'
import { ConfigProvider } from './ConfigProvider'
import { DaoLayout } from './dao/DaoLayout'
import { PluginHost } from './plugins/PluginHost'
import { ProposalPage } from './proposal/ProposalPage'
import { ChainLayout } from './shell/ChainLayout'
import { LazyPage } from './shell/LazyPage'
import { NotFoundPage } from './shell/NotFoundPage'

const ContractPage = lazy(() => import('./contract/ContractPage'))
const ControlPage = lazy(() => import('./control/ControlPage'))
const CreateDaoPage = lazy(() => import('./create/CreateDaoPage'))
const DaoPage = lazy(() => import('./dao/DaoPage'))
const AddressBookPage = lazy(() => import('./names/AddressBookPage'))
const GalleryPage = lazy(() => import('./gallery/GalleryPage'))
const GovPage = lazy(() => import('./gov/GovPage'))
const ChainProposalPage = lazy(() => import('./gov/ChainProposalPage'))
const HomePage = lazy(() => import('./home/HomePage'))
const InboxPage = lazy(() => import('./inbox/InboxPage'))
const InspectPage = lazy(async () => ({ default: (await import('./inspect/InspectPage')).InspectPage }))
const DaoInspectPage = lazy(async () => ({ default: (await import('./inspect/InspectPage')).DaoInspectPage }))
const MembersPage = lazy(() => import('./members/MembersPage'))
const PluginPage = lazy(() => import('./plugins/PluginPage'))
const PluginsPage = lazy(() => import('./plugins/PluginsPage'))
const RulesPage = lazy(() => import('./rules/RulesPage'))
const TreasuryPage = lazy(() => import('./treasury/TreasuryPage'))
const NewProposalPage = lazy(() => import('./compose/NewProposalPage'))
const WalletPage = lazy(() => import('./wallet/WalletPage'))

export function App() {
  return (
    <HashRouter>
      <ConfigProvider>
        <ChainsProvider shipped={shippedChains}>
          <PluginHost>
            <Routes>
              <Route
                element={
                  <LazyPage>
                    <Outlet />
                  </LazyPage>
                }
              >
                <Route index element={<HomePage />} />
                <Route path="gallery" element={<GalleryPage />} />
                <Route path="plugins" element={<PluginsPage />} />
                <Route path="inbox" element={<InboxPage />} />
                <Route path="names" element={<AddressBookPage />} />
                <Route path=":chainId" element={<HomePage />} />
              </Route>
              <Route element={<ChainLayout />}>
                <Route path=":chainId/inspect" element={<InspectPage />} />
                <Route path=":chainId/wallet" element={<WalletPage />} />
                <Route path=":chainId/create" element={<CreateDaoPage />} />
                <Route path=":chainId/contract/:address" element={<ContractPage />} />
                <Route path=":chainId/gov" element={<GovPage />} />
                <Route path=":chainId/gov/:id" element={<ChainProposalPage />} />
                <Route path=":chainId/dao/:address" element={<DaoLayout />}>
                  <Route index element={<DaoPage />} />
                  <Route path="treasury" element={<TreasuryPage />} />
                  <Route path="members" element={<MembersPage />} />
                  <Route path="plugins/:plugin" element={<PluginPage />} />
                  <Route path="control" element={<ControlPage />} />
                  <Route path="rules" element={<RulesPage />} />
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
