import { expect } from '@open-wc/testing';
import { violations } from '../look/audit.js';
import { mountField, textsOf, until } from '../widgets/helpers.js';
import { isVisible, string } from './fixtures.js';

const open = (description, more, hints = {}) =>
  mountField({ ...string, description }, hints, undefined, more);
const note = (form) => form.find('/x', '.sf-description');
const markup = (form) =>
  note(form)
    .innerHTML.replace(/<!--.*?-->| target="_blank" rel="noopener noreferrer"/g, '')
    .trim();

describe('a long description', () => {
  it('is cut to three lines until More is pressed', async () => {
    const form = await open('Many words make it long. '.repeat(60));
    const lines = () =>
      Math.round(note(form).offsetHeight / parseFloat(getComputedStyle(note(form)).lineHeight));
    expect(lines()).to.equal(3);
    expect(await violations(form.element)).to.deep.equal([]);
    await form.act('/x', 'more');
    expect(lines()).to.be.above(5);
    expect(document.activeElement.textContent.trim()).to.equal('Less');
  });

  it('has More only at a width where something is cut off', async () => {
    const form = await open('Some words. '.repeat(15));
    const more = form.find('/x', '[data-action=more]');
    form.element.style.width = '200px';
    await until(() => isVisible(more));
    form.element.style.width = '700px';
    await until(() => !isVisible(more));
    expect(note(form).scrollHeight).to.be.closeTo(note(form).clientHeight, 2);
  });
});

describe('Markdown', () => {
  for (const [text, expected] of [
    ['Use `a *b*` or ``x`y``', '<p>Use <code>a *b*</code> or <code>x`y</code></p>'],
    [
      '*a* __b__ **c `d`**',
      '<p><em>a</em> <strong>b</strong> <strong>c <code>d</code></strong></p>',
    ],
    ['snake_case_name, 2 * 3 * 4, \\*x\\*', '<p>snake_case_name, 2 * 3 * 4, *x*</p>'],
    ['Ends in _. Not __a_', '<p>Ends in _. Not __a_</p>'],
    ['> Quoted', '<p>Quoted</p>'],
    ['Match *.js or *.ts', '<p>Match *.js or *.ts</p>'],
    [
      'One\n\nTwo:\n- a\n- b\n\n1. c',
      '<p>One</p><p>Two:</p><ul><li>a</li><li>b</li></ul><ol><li>c</li></ol>',
    ],
    ['```js\n- a\n\n<b>\n```', '<pre><code>- a\n\n&lt;b&gt;</code></pre>'],
    ['[a](https://x.test/(b))', '<p><a href="https://x.test/(b)">a</a></p>'],
    ['[a](mailto:a@x.test)', '<p><a href="mailto:a@x.test">a</a></p>'],
    ['(See http://x.test/a_b.)', '<p>(See <a href="http://x.test/a_b">http://x.test/a_b</a>.)</p>'],
    ['[a](javascript:alert(1)) [b](/c)', '<p>a b</p>'],
    ['<img src="https://x.test/a.png">', '<p>&lt;img src="https://x.test/a.png"&gt;</p>'],
  ]) {
    it(`reads ${JSON.stringify(text)}`, async () => {
      expect(markup(await open(text, { markdown: true }))).to.equal(expected);
    });
  }

  it('is plain text unless the page asks for it', async () => {
    const form = await open('`a` <b>', {}, { markdown: true });
    expect(markup(form)).to.equal('`a` &lt;b&gt;');
  });

  it('is never read in a value that a formula quotes', async () => {
    const hints = { description: { formula: 'x' } };
    const form = await mountField(string, hints, '[a](https://x.test)', { markdown: true });
    expect(markup(form)).to.equal('[a](https://x.test)');
  });

  it('goes through the page’s own renderer, once', async () => {
    const texts = [];
    const renderMarkdown = (text) => (texts.push(text), document.createElement('hr'));
    const form = await open('---', { markdown: true, renderMarkdown });
    await form.type('/x', 'ab');
    expect([markup(form), texts]).to.deep.equal(['<hr>', ['---']]);
  });
});

describe('a deprecated field', () => {
  it('says what to use instead, also to a screen reader', async () => {
    const form = await open(undefined, {}, { deprecated: 'Use the port' });
    expect(textsOf(form.element, '.sf-badge')).to.deep.equal(['Deprecated']);
    const id = form.control('/x').getAttribute('aria-describedby');
    expect(document.getElementById(id).textContent).to.equal('Use the port');
  });
});

describe('the text of a description', () => {
  it('flows on where a comment was broken in mid-sentence', async () => {
    const line = 'This line is as long as the lines of a comment tend to';
    const form = await open(`${line}\nbe.\nshort\n${line}\nterm: text`);
    expect(note(form).textContent).to.equal(`${line} be.\nshort\n${line}\nterm: text`);
  });

  it('is the `markdownDescription` only where Markdown is drawn', async () => {
    const schema = { ...string, description: 'Use a', markdownDescription: 'Use `a`' };
    const form = await mountField(schema, {});
    expect(markup(form)).to.equal('Use a');
    await form.set({ markdown: true });
    expect(markup(form)).to.equal('<p>Use <code>a</code></p>');
  });
});
