// Medplum's FHIR router, in memory, behind tokens from oidc-provider. It prints "ready", and ends when its input closes.
//   node medplum.mjs PORT JWKS NOW
// JWKS is the client's public keys as JSON. NOW is the time on the test's clock.
import { generateKeyPairSync } from 'node:crypto';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { getStatus, indexSearchParameterBundle, indexStructureDefinitionBundle, validateResource } from '@medplum/core';
import { readJson } from '@medplum/definitions';
import { FhirRouter, MemoryRepository } from '@medplum/fhir-router';
import Provider from 'oidc-provider';

const [port, jwks, now] = process.argv.slice(2);
const root = `http://127.0.0.1:${port}`;
const types = ['Patient', 'Observation', 'QuestionnaireResponse', 'DocumentReference'];
Date.now = () => Date.parse(now);

indexStructureDefinitionBundle(readJson('fhir/r4/profiles-types.json'));
indexStructureDefinitionBundle(readJson('fhir/r4/profiles-resources.json'));
indexSearchParameterBundle(readJson('fhir/r4/search-parameters.json'));
const router = new FhirRouter();
const repository = new MemoryRepository();

const provider = new Provider(root, {
  clients: [{
    client_id: 'phqbot',
    jwks: JSON.parse(jwks),
    token_endpoint_auth_method: 'private_key_jwt',
    grant_types: ['client_credentials'],
    response_types: [],
    redirect_uris: [],
  }],
  jwks: { keys: [generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' })] },
  enabledJWA: { clientAuthSigningAlgValues: ['RS384', 'ES384'] },
  features: { clientCredentials: { enabled: true }, devInteractions: { enabled: false } },
  scopes: types.flatMap((type) => [`system/${type}.read`, `system/${type}.write`]),
  ttl: { ClientCredentials: 300 },
  fetch: () => Promise.reject(new Error('Nothing may be looked up elsewhere.')),
});
const signIn = provider.callback();

// The router has no statement of its own.
const statement = {
  resourceType: 'CapabilityStatement',
  rest: [{
    mode: 'server',
    interaction: [{ code: 'transaction' }],
    resource: types.map((type) => ({ type, conditionalCreate: true, interaction: [{ code: 'create' }, { code: 'search-type' }] })),
  }],
};
const transactions = [];

async function route(method, url, body) {
  const [outcome, resource] = await router.handleRequest(
    { method, url, pathname: '', params: {}, query: {}, body, config: { transactions: true } },
    repository,
  );
  return [getStatus(outcome), resource ?? outcome];
}

async function answer(request) {
  const url = request.url.replace(/^\/fhir\/?/, '');
  if (url === '.well-known/smart-configuration') return [200, { token_endpoint: `${root}/token` }];
  if (url === 'metadata') return [200, statement];

  // The test's own way in.
  if (url === '/transactions') return [200, transactions];
  if (url.startsWith('/chart/')) return route('GET', url.slice('/chart/'.length));

  const token = await provider.ClientCredentials.find(request.headers.authorization?.replace('Bearer ', ''));
  if (!token) return [401, {}];

  const body = request.method === 'POST' ? JSON.parse(await text(request)) : undefined;
  const resources = body?.entry?.map((entry) => entry.resource) ?? (body ? [body] : []);
  const needed = body ? resources.map((one) => `system/${one.resourceType}.write`) : [`system/${url.split('?')[0]}.read`];
  if (!needed.every((scope) => token.scopes.has(scope))) return [403, {}];

  resources.forEach((resource) => validateResource(resource));
  const result = await route(request.method, url, body);
  if (url === '') transactions.push(result[0]);
  return result;
}

await repository.createResource({ resourceType: 'Patient', id: 'dana', identifier: [{ system: 'urn:oid:2.999.1', value: 'MR-7' }] });
createServer(async (request, response) => {
  if (request.url === '/token') return signIn(request, response);
  const [status, body] = await answer(request).catch((fault) => [400, fault.outcome ?? { issue: [{ diagnostics: fault.message }] }]);
  response.writeHead(status, { 'content-type': 'application/fhir+json' }).end(JSON.stringify(body));
}).listen(port, '127.0.0.1', () => console.log('ready'));
process.stdin.on('end', () => process.exit()).resume();
