import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import { chainRegistryPlugin } from './build/chainRegistryPlugin.ts'
import { sitePlugins } from './build/sitePlugins.ts'

export default defineConfig({
  // Relative links let the site work from any path, such as one on IPFS.
  base: './',
  plugins: [react(), chainRegistryPlugin(), ...sitePlugins()],
  // So that the worker loads the devnet's stand-ins only where it meets them.
  worker: { format: 'es' },
  // The one large chunk is CosmJS, which loads only for signing.
  build: { chunkSizeWarningLimit: 2000 },
})
