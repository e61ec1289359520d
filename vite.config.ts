import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { firstLoadBudget } from './scripts/first-load-budget.js';

export default defineConfig({
  base: './',
  plugins: [
    react(),
    firstLoadBudget({ maxBytes: 300_000, late: ['recharts', 'glpk', 'zod', 'd3-force', 'katex'] }),
    VitePWA({
      strategies: 'injectManifest',
      srcDir: 'src/worker',
      filename: 'offline.worker.ts',
      injectRegister: false,
      injectManifest: { rollupFormat: 'iife', globPatterns: ['**/*.{html,js,css,svg,wasm,woff2}'] },
      manifest: {
        name: 'Regret Lab',
        short_name: 'Regret Lab',
        theme_color: '#eef0f4',
        background_color: '#eef0f4',
        icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
      },
    }),
  ],
  worker: { format: 'es' },
  // Cytoscape alone is past the default warning; the budget above is the check that counts.
  build: { outDir: 'dist/site', chunkSizeWarningLimit: 1000 },
  // The time-outs only end a hang. No test measures time.
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
});
