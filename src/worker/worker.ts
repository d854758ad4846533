import type { Envelope } from './messages.ts';

// Nothing else may live in this file. The bundler would have lazy chunks import it, and WebKit runs a worker's entry
// afresh when it is imported.
const server = import('./server.ts').then(({ createServer }) =>
  createServer((answer, transfer) => self.postMessage(answer, { transfer })),
);

self.addEventListener('message', ({ data }: MessageEvent<Envelope>) => {
  server.then(
    (serve) => serve(data),
    () => self.postMessage({ id: data.id, error: 'Farsight’s own code could not be loaded. Reload the page' }),
  );
});
