import { gzipSync } from 'node:zlib';

/**
 * Fails the build if what index.html loads before it can draw is too large, or holds a package that must
 * load late.
 *
 * @param {{ maxBytes: number, late: string[] }} budget gzipped bytes, and parts of package names
 * @returns {import('vite').Plugin}
 */
export function firstLoadBudget({ maxBytes, late }) {
  return {
    name: 'first-load-budget',
    apply: 'build',
    writeBundle(_options, bundle) {
      const files = firstLoad(bundle);
      const packages = files.flatMap((file) => file.moduleIds ?? []).map(packageOf);
      const early = packages.find((name) => late.some((part) => name.includes(part)));
      if (early) this.error(`The page loads ${early} up front. Reach it through import() instead.`);

      const bytes = files.reduce((sum, file) => sum + gzipSync(file.code ?? file.source).length, 0);
      const summary = `The page loads ${kilobytes(bytes)} gzipped up front, of ${kilobytes(maxBytes)} allowed.`;
      if (bytes > maxBytes) this.error(summary);
      console.error(summary);
    },
  };
}

function firstLoad(bundle) {
  const entries = Object.keys(bundle).filter((name) => bundle[name].isEntry);
  const names = new Set(['index.html', ...entries]);
  for (const name of names) {
    const { imports = [], viteMetadata } = bundle[name] ?? {};
    for (const next of [...imports, ...(viteMetadata?.importedCss ?? [])]) names.add(next);
  }
  return [...names].flatMap((name) => bundle[name] ?? []);
}

const packageOf = (moduleId) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(moduleId)?.[1] ?? '';
const kilobytes = (bytes) => `${Math.ceil(bytes / 1000)} kB`;
