/** Opens what the address names, and wires up the buttons of the page. */
import { find } from '../site/find.js';
import { exampleById, firstExample } from './examples/index.js';
import { showGallery } from './gallery.js';
import { logSubmit } from './inspector.js';
import { pack, unpack } from './link.js';
import { readFile } from './read-file.js';
import { asHtml, asReact, asVue, snapshotOf } from './snippets.js';
import { draftOf, type State } from './state.js';
import { currentView, showView } from './switches.js';
import { tabsIn } from './tabs.js';
import { copyText, toast } from './toast.js';
import { currentDraft, form, openDraft } from './workbench.js';

function open(state: State, title: string, summary: string): void {
  find('#title').textContent = title;
  find('#summary').textContent = summary;
  showGallery(exampleById(state.example));
  void openDraft(state);
  showView(state);
}

async function followAddress(): Promise<void> {
  const { hash } = location;
  const address = new URLSearchParams(hash.slice(1));
  const packed = address.get('state');
  const shared = packed ? await unpack(packed).catch(() => undefined) : undefined;
  if (hash !== location.hash) return;
  if (shared)
    return open(
      shared,
      'A shared form',
      'It came from the link. Its schema is data, and nothing in it runs.',
    );
  if (packed) toast('This link is damaged or incomplete, so the first example is shown.');
  const example = exampleById(address.get('example')) ?? firstExample;
  open({ ...draftOf(example), ...example.view }, example.title, example.summary);
}

async function openFile(): Promise<void> {
  const input = find<HTMLInputElement>('#file');
  const [file] = input.files ?? [];
  if (!file) return;
  const schema = await readFile(file);
  // Cleared, so that choosing the same file again counts as a change.
  input.value = '';
  history.pushState(null, '', '#');
  open(
    { schema, ui: '', value: '', options: {} },
    file.name,
    'Read from your device. Nothing was uploaded.',
  );
}

async function share(): Promise<void> {
  history.replaceState(null, '', `#state=${await pack({ ...currentDraft(), ...currentView() })}`);
  await copyText(location.href, {
    done: 'Link copied. It holds the schema, the hints and the value.',
    refused: 'The link is in the address bar.',
  });
}

function showSnippets(): void {
  const hasScript = !!exampleById(currentDraft().example)?.script;
  const snapshot = snapshotOf(form, currentView().language, hasScript);
  find('#as-html').textContent = asHtml(snapshot);
  find('#as-vue').textContent = asVue(snapshot);
  find('#as-react').textContent = asReact(snapshot);
  find<HTMLDialogElement>('#snippets').showModal();
}

function copySnippet(): Promise<void> {
  return copyText(find('#snippets pre:not([hidden])').textContent, {
    done: 'Code copied.',
    refused: 'The browser refused the clipboard. Select the code to copy it.',
  });
}

const showFailure = (error: Error): void => toast(error.message);

tabsIn(find('#snippets'));
addEventListener('hashchange', followAddress);
find('#gallery').addEventListener('click', ({ target }) => {
  if (!(target instanceof HTMLAnchorElement)) return;
  find('#gallery').togglePopover(false);
  if (target.hash === location.hash) void followAddress();
});
find('#open').addEventListener('click', () => find('#file').click());
find('#file').addEventListener('change', () => openFile().catch(showFailure));
find('#share').addEventListener('click', () => share().catch(showFailure));
find('#export').addEventListener('click', showSnippets);
find('#copy').addEventListener('click', copySnippet);
find('#undo').addEventListener('click', () => form.undo());
find('#redo').addEventListener('click', () => form.redo());
find('#preview').addEventListener('submit', (event) => {
  event.preventDefault();
  logSubmit(new FormData(find<HTMLFormElement>('#preview')));
});
void followAddress();
