import { defineConfig } from 'vite';

/** The command and the library are one build, so that they share one copy of the solver. */
export default defineConfig({
  publicDir: false,
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist',
    emptyOutDir: false,
    rolldownOptions: {
      input: {
        'cli/main': 'src/cli/main.ts',
        'cli/trial-thread': 'src/cli/trial-thread.ts',
        'lib/index': 'src/index.ts',
      },
      output: { entryFileNames: '[name].js', chunkFileNames: 'lib/chunks/[name]-[hash].js' },
    },
  },
});
