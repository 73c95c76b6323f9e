import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import { sitePlugins } from './build/sitePlugins'

export default defineConfig({
  // Relative links let the site work from any path, such as one on IPFS.
  base: './',
  plugins: [react(), ...sitePlugins()],
  // The one large chunk is CosmJS, which loads only for signing.
  build: { chunkSizeWarningLimit: 2000 },
})
