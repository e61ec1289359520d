/**
 * The service worker. It keeps a whole release for use offline, and never takes over from an earlier one
 * while a tab is open: that tab may still need its own release's late parts.
 */
import { clientsClaim } from 'workbox-core';
import { addRoute, precache, PrecacheFallbackPlugin, type PrecacheEntry } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { NetworkOnly } from 'workbox-strategies';

declare const self: { __WB_MANIFEST: PrecacheEntry[]; location: Location };

const PATIENCE_SECONDS = 3;
const home = new URL('.', self.location.href).pathname;

precache(self.__WB_MANIFEST);
clientsClaim();

// The network comes first, so that a reload brings the newest release.
registerRoute(
  ({ request, url }) => request.mode === 'navigate' && [home, `${home}index.html`].includes(url.pathname),
  new NetworkOnly({
    networkTimeoutSeconds: PATIENCE_SECONDS,
    plugins: [new PrecacheFallbackPlugin({ fallbackURL: 'index.html' })],
  }),
);
addRoute();

// A newer release's files, which its own worker has stored while it waits. Their names hold their hashes.
registerRoute(
  ({ url }) => url.pathname.startsWith(`${home}assets/`),
  async ({ request }) => (await caches.match(request.url)) ?? fetch(request),
);
