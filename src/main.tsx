import { createRoot } from 'react-dom/client'
import { createApp } from './app/createApp'

const root = document.getElementById('root')
if (!root) throw new Error('The page has no element with the id "root"')
const App = createApp()
createRoot(root).render(<App />)
