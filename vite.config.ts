import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { firstLoadBudget } from './scripts/first-load-budget.js';

export default defineConfig({
  base: './',
  plugins: [react(), firstLoadBudget({ maxBytes: 300_000, late: ['recharts', 'glpk', 'zod', 'd3-force'] })],
  worker: { format: 'es' },
  // Cytoscape alone is past the default warning; the budget above is the check that counts.
  build: { outDir: 'dist/site', chunkSizeWarningLimit: 1000 },
  // The time-outs only end a hang. No test measures time.
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
});
