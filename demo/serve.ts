/** Builds the site in memory, and serves it to this machine alone. */
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buildFiles, contentType } from './site/files.js';

const files = await buildFiles();
const { PORT } = process.env;

const server = createServer(({ url = '/' }, response) => {
  const name = url.replace(/^\/|\?.*/g, '') || 'index.html';
  const body = files.get(name);
  if (body === undefined) response.writeHead(404).end('Not found');
  else response.writeHead(200, { 'content-type': contentType(name) }).end(body);
});

server.on('listening', () => {
  console.log(`The playground is at http://localhost:${(server.address() as AddressInfo).port}/`);
});
server.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EADDRINUSE' && !PORT) server.listen(0, '127.0.0.1');
  else {
    console.error(`Cannot serve the playground: ${error.message}`);
    process.exitCode = 1;
  }
});
server.listen(Number(PORT || 8000), '127.0.0.1');
