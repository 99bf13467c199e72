import { expect } from '@open-wc/testing';
import { deferred, focused, mountField, textsOf, until } from './helpers.js';

const dataUrl = { type: 'string', format: 'data-url' };
const note = (name, text = 'hi') => new File([text], name, { type: 'text/plain' });

async function picture() {
  const canvas = new OffscreenCanvas(40, 30);
  canvas.getContext('2d').fillRect(0, 0, 20, 30);
  return new File([await canvas.convertToBlob()], 'me.png', { type: 'image/png' });
}

async function choose(form, ...files) {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  form.control('/x').files = transfer.files;
  form.control('/x').dispatchEvent(new Event('change', { bubbles: true }));
  await form.settle();
}

async function read(form, ...files) {
  await choose(form, ...files);
  await until(() => !form.element.pending);
  await form.settle();
}

describe('files', () => {
  it('stores a photo as a data URL, previews it and removes it', async () => {
    const form = await mountField(dataUrl, { widget: 'photo' });
    expect(form.control('/x').getAttribute('capture')).to.equal('environment');
    await read(form, await picture());
    expect(form.value.x).to.match(/^data:image\/png;base64,/);
    expect(form.events.map(({ type }) => type)).to.deep.equal(['input', 'change']);
    await form.find('/x', 'img').decode();
    expect(form.find('/x', 'img').naturalWidth).to.equal(40);
    await form.act('/x', 'remove');
    expect(form.value).to.deep.equal({});
    expect(focused()).to.equal('/x');
  });

  it('adds to an array', async () => {
    const first = 'data:text/plain;name=my%20notes+1.txt;base64,';
    const form = await mountField({ type: 'array', items: dataUrl }, {}, [first]);
    await read(form, note('a.txt', 'a'), note('b.txt', 'b'));
    expect(textsOf(form.element, 'li')).to.deep.equal(['my notes+1.txt', 'a.txt', 'b.txt']);
    expect(form.value.x.length).to.equal(3);
  });

  for (const [hints, message] of [
    [{ accept: 'image/*, .pdf' }, 'a.txt is not an accepted type of file (image/*, .pdf)'],
    [{ maxSize: 2000 }, 'a.txt is larger than 2 kB'],
  ]) {
    it(`refuses a file by ${Object.keys(hints)}, and keeps the earlier value`, async () => {
      const upload = deferred();
      const form = await mountField(dataUrl, hints, 'data:,old', { upload });
      await choose(form, note('a.txt', 'x'.repeat(2001)));
      expect(textsOf(form.element, '[role=alert]')).to.deep.equal([message]);
      expect([form.value.x, upload.calls]).to.deep.equal(['data:,old', []]);
      expect(await form.submit()).to.be.true;
    });
  }
});

describe('an upload', () => {
  async function start() {
    const upload = deferred();
    const form = await mountField({ type: 'string' }, { widget: 'file' }, '/old', { upload });
    await choose(form, note('a.txt'));
    return [form, upload.calls[0], upload];
  }

  it('shows progress, holds back the submit, and stores the URL', async () => {
    const [form, { args, resolve }] = await start();
    args[1].onProgress(0.4);
    await form.settle();
    expect(form.find('/x', 'progress').value).to.equal(0.4);
    expect(form.element.checkValidity()).to.be.false;
    resolve('/files/1');
    await form.settle();
    expect(form.value.x).to.equal('/files/1');
    expect(await form.submit()).to.be.true;
  });

  it('says why it failed, and keeps the earlier value', async () => {
    const [form, { reject }] = await start();
    reject(new Error('Disk full'));
    await form.settle();
    expect(form.messages).to.deep.equal(['a.txt could not be added: Disk full']);
    expect([form.value.x, form.element.pending]).to.deep.equal(['/old', false]);
    form.element.reset();
    await form.settle();
    expect(form.messages).to.deep.equal([]);
  });

  it('gives way to a later file', async () => {
    const [form, first, upload] = await start();
    await choose(form, note('b.txt'));
    upload.calls[1].resolve('/b');
    first.resolve('/a');
    await form.settle();
    expect([first.args[1].signal.aborted, form.value.x]).to.deep.equal([true, '/b']);
  });

  it('does not land in a document that was loaded meanwhile', async () => {
    const [form, { resolve }] = await start();
    await form.set({ value: { x: '/other' } });
    resolve('/a');
    await form.settle();
    expect([form.value.x, form.element.pending]).to.deep.equal(['/other', false]);
  });
});

describe('several uploads', () => {
  async function start(hints) {
    const upload = deferred();
    const schema = { type: 'array', items: dataUrl };
    return [await mountField(schema, hints, undefined, { upload }), upload.calls];
  }

  it('all arrive, in the order of choosing', async () => {
    const [form, calls] = await start();
    await choose(form, note('a.txt'));
    await choose(form, note('b.txt'));
    calls[1].resolve('/b');
    await form.settle();
    expect(form.element.pending).to.be.true;
    calls[0].resolve('/a');
    await form.settle();
    expect([form.value.x, form.element.pending]).to.deep.equal([['/a', '/b'], false]);
  });

  it('keep the files that succeed, and name each that does not', async () => {
    const [form, calls] = await start({ accept: '.txt' });
    await choose(form, note('a.txt'), note('b.txt'), note('c.txt'), note('d.exe'));
    calls[0].resolve('/a');
    calls[1].reject(new Error('Disk full'));
    calls[2].resolve('/c');
    await form.settle();
    expect(form.value.x).to.deep.equal(['/a', '/c']);
    expect(form.messages.join()).to.match(/d\.exe is not[^]*b\.txt could not/);
  });

  it('arrive after the element has been moved, or locked', async () => {
    const [form, calls] = await start();
    await choose(form, note('a.txt'));
    const { parentNode } = form.element;
    form.element.remove();
    await form.set({ disabled: true });
    parentNode.append(form.element);
    calls[0].resolve('/a');
    await form.settle();
    expect(form.value.x).to.deep.equal(['/a']);
  });
});

describe('the schema of a file', () => {
  for (const contentMediaType of ['text/plain; charset=utf-8', 'application/octet-stream']) {
    it(`takes a text file as ${contentMediaType}`, async () => {
      const form = await mountField({ type: 'string', format: 'binary', contentMediaType });
      await read(form, note('a.txt'));
      expect(form.value.x).to.equal('data:text/plain;base64,aGk=');
    });
  }
});

describe('a file whose system gives it another type, or none', () => {
  for (const [contentMediaType, name, type] of [
    ['text/csv', 'a.CSV', 'application/vnd.ms-excel'],
    ['application/x-yaml', 'a.yml', ''],
    ['application/xml', 'a.xml', 'text/xml'],
  ]) {
    it(`is taken as ${contentMediaType} by its name`, async () => {
      const form = await mountField({ type: 'string', format: 'binary', contentMediaType });
      await read(form, new File(['hi'], name, { type }));
      expect(form.value.x).to.match(/base64,aGk=$/);
    });
  }
});
