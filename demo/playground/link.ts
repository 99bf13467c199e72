/** Packs the state into the fragment of a URL, which no server sees. */
import { createForm } from 'schema-form-element';
import { stateSchema, type State } from './state.js';

/** A short link can unpack to far more than a tab can hold. */
const MAX_CHARACTERS = 5_000_000;

export async function pack(state: State): Promise<string> {
  const text = JSON.stringify(state);
  if (text.length > MAX_CHARACTERS) throw new Error('This is too large for a link');
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Rejects unless the text unpacks to a `State`. */
export async function unpack(packed: string): Promise<State> {
  const binary = atob(packed.replaceAll('-', '+').replaceAll('_', '/'));
  let text = '';
  const write = (chunk: string): void => {
    text += chunk;
    if (text.length > MAX_CHARACTERS) throw new Error('The link holds too much');
  };
  await new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .pipeThrough(new TextDecoderStream())
    .pipeTo(new WritableStream({ write }));
  const state = JSON.parse(text) as State;
  const [error] = createForm({ schema: stateSchema, value: state, defaults: 'none' }).errors;
  if (error) throw new Error(`${error.path}: ${error.message}`);
  return state;
}
