import { createRoot } from 'react-dom/client'
import { App } from './app/App'
import './app/styles/index.css'
import { startI18n } from './ui/i18n'

const root = document.getElementById('root')
if (!root) throw new Error('The page has no element with the id "root"')
startI18n()
createRoot(root).render(<App />)
