// Builds dist/plugin.js, which a deployment lists in its config.json.
export default {
  define: { 'process.env.NODE_ENV': '"production"' },
  build: {
    lib: { entry: 'index.tsx', formats: ['es'], fileName: () => 'plugin.js' },
    // The page supplies these, so that the plugin shares its form and its state.
    rollupOptions: {
      external: ['cw-docket', 'react', 'react/jsx-runtime', 'react-hook-form', 'recoil', 'react-i18next'],
    },
  },
}
