/** The configuration of an imaginary web gateway: many settings, of which a document sets few. */

type Schema = Record<string, unknown>;

const typed =
  (type: string, facts?: Schema) =>
  (description: string, more?: Schema): Schema => ({ type, description, ...facts, ...more });
const text = typed('string');
const flag = typed('boolean');
const count = typed('integer', { minimum: 0 });
const seconds = typed('number', { minimum: 0, 'ui:suffix': 's' });
const texts = typed('array', { items: { type: 'string' } });
const map = typed('object', { additionalProperties: { type: 'string' } });
const oneOf = (description: string, ...values: string[]): Schema => ({ description, enum: values });
const group = (description: string, properties: Schema, required?: string[]): Schema => ({
  type: 'object',
  description,
  ...(required && { required }),
  properties,
});
const listOf = (name: string): Schema => ({ type: 'array', items: { $ref: `#/$defs/${name}` } });

const timeouts = group('How long to wait before giving up.', {
  connect: seconds('For a connection to open.'),
  read: seconds('Between two parts of a response.'),
  write: seconds('Between two parts of a request.'),
  idle: seconds('Before an unused connection is closed.'),
});

const tls = group('Encryption of the connection.', {
  certificate: text('The path of a certificate chain, in `PEM` format.'),
  privateKey: text('The path of its key. Only the gateway’s user should be able to read it.'),
  passphrase: text('Unlocks the key.', { writeOnly: true }),
  minimumVersion: oneOf('Older clients are refused.', '1.2', '1.3'),
  clientCertificates: oneOf('Whether a client must prove who it is.', 'ignore', 'ask', 'require'),
});

const rateLimit = group('Answers `429` to a client that asks too often.', {
  requests: count('The most requests in one window.'),
  window: seconds('The length of a window.'),
  burst: count('Requests over the limit that wait instead of failing.'),
  countBy: oneOf('What counts as one client.', 'address', 'token', 'header'),
});

const listener = group(
  'A port that takes requests.',
  {
    name: text('Names it in logs.'),
    port: count('Ports below 1024 need extra rights.', { minimum: 1, maximum: 65535 }),
    address: text('The interface to listen on. *All of them* if empty.', { format: 'ipv4' }),
    protocol: oneOf('The newest protocol to offer.', 'http/1.1', 'h2', 'h3'),
    redirectToHttps: flag('Answers every request with `308`.'),
    maxConnections: count('Further clients wait.'),
    tls,
    timeouts,
  },
  ['name', 'port'],
);

const service = group(
  'Servers that can answer the same requests.',
  {
    name: text('Routes refer to it by this name.', { pattern: '^[a-z-]+$', examples: ['shop'] }),
    servers: texts('Each as `host:port`.', { minItems: 1 }),
    balancing: oneOf('How a server is picked.', 'round-robin', 'least-busy', 'by-client'),
    healthCheck: group('Takes a failing server out of turn.', {
      path: text('Must answer `200`.'),
      interval: seconds('Between two checks.'),
      failures: count('In a row, before the server is out.'),
      successes: count('In a row, before it is back.'),
    }),
    retries: group('Repeats a request that failed.', {
      attempts: count('Including the first.'),
      backoff: seconds('Doubles after each attempt.'),
      unsafeMethods: flag('Also repeats `POST`. **An order may then arrive twice.**'),
    }),
    tls,
    timeouts,
  },
  ['name', 'servers'],
);

const route = group(
  'The first route that matches a request takes it.',
  {
    path: text(
      [
        'Matches the start of the path, one whole segment at a time.',
        '- `/shop` matches `/shop` and `/shop/cart`, but not `/shopping`\n- `*` stands for any one segment\n- A final `$` matches the whole path only',
        'Paths are normalised first, as [RFC 3986](https://www.rfc-editor.org/rfc/rfc3986) describes.',
      ].join('\n\n'),
    ),
    service: text('The name of the service that answers.'),
    host: text('Matches only this host.', { format: 'hostname' }),
    methods: texts('Matches only these.', {
      items: { enum: ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'] },
      uniqueItems: true,
    }),
    stripPrefix: flag('Removes the matched part before passing the request on.'),
    requestHeaders: map('Added on the way in.'),
    responseHeaders: map('Added on the way out.'),
    cors: group('Lets pages of other origins call this route.', {
      origins: texts('Each with its scheme, as in `https://example.com`.'),
      credentials: flag('Lets them send cookies.'),
      maxAge: seconds('How long a browser may remember the answer.'),
    }),
    rateLimit,
    timeouts,
  },
  ['path', 'service'],
);

const schema = {
  ...group(
    'Takes requests from the internet, and passes them to your services.',
    {
      name: text('Names this gateway in logs and metrics.'),
      environment: oneOf('Outside production, errors show details.', 'test', 'production'),
      workers: count('The default is one for each core.'),
      listeners: listOf('listener'),
      services: listOf('service'),
      routes: listOf('route'),
      authentication: group('Checks a bearer token before any route.', {
        issuer: text('Its keys are found through `/.well-known/`.', { format: 'uri' }),
        audience: text('A token for anyone else is refused.'),
        clientSecret: text('Needed to look up opaque tokens.', { writeOnly: true }),
        clockSkew: seconds('How long after its expiry a token still counts.'),
        publicPaths: texts('These need no token.'),
      }),
      cache: group('Keeps responses that allow it.', {
        size: count('The oldest responses go first.', { 'ui:suffix': 'MB' }),
        defaultLifetime: seconds('For a response without `Cache-Control`.'),
        serveStale: flag('Answers from the cache while a service is down.'),
        varyBy: texts('Headers that make two requests different.'),
      }),
      compression: group('Shrinks text responses.', {
        algorithm: oneOf('Used if the client takes it.', 'gzip', 'brotli', 'zstd'),
        level: count('Higher is smaller and slower.', { minimum: 1, maximum: 9 }),
        minimumSize: count('Smaller responses go as they are.', { 'ui:suffix': 'bytes' }),
      }),
      logging: group('One line for each request.', {
        level: oneOf('The least that is written.', 'debug', 'info', 'warning', 'error'),
        format: oneOf('`json` suits a log service.', 'text', 'json'),
        file: text('Standard output if empty.'),
        redact: texts('Headers whose values are never written.'),
      }),
      metrics: group('Counts and timings for your monitoring.', {
        port: count('Keep it off the internet.', { minimum: 1, maximum: 65535 }),
        labels: map('Added to every figure.'),
        traceShare: typed('number')('The share of requests to trace.', {
          minimum: 0,
          maximum: 1,
          'ui:numberFormat': { style: 'percent' },
        }),
      }),
      rateLimit,
      timeouts,
    },
    ['name', 'listeners'],
  ),
  title: 'Gateway',
  $defs: { listener, service, route },
};

const value = {
  name: 'storefront',
  environment: 'production',
  listeners: [
    { name: 'plain', port: 80, redirectToHttps: true },
    {
      name: 'secure',
      port: 443,
      protocol: 'h2',
      tls: { certificate: 'certs/shop.pem', privateKey: 'certs/shop.key' },
    },
  ],
  services: [
    {
      name: 'shop',
      servers: ['shop-1:8080', 'shop-2:8080'],
      healthCheck: { path: '/health', interval: 10 },
    },
    { name: 'search', servers: ['search-1:9200'], timeouts: { read: 2.5 } },
    { name: 'images', servers: ['images-1:8080'] },
  ],
  routes: [
    { path: '/search', service: 'search', rateLimit: { requests: 30, window: 60 } },
    { path: '/media', service: 'images', methods: ['GET'], stripPrefix: true },
    { path: '/', service: 'shop', responseHeaders: { 'X-Frame-Options': 'DENY' } },
  ],
  cache: { size: 512, serveStale: true },
  logging: { level: 'info', format: 'json', redact: ['Authorization', 'Cookie'] },
};

export const gateway = { schema, value };
