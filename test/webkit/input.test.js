/** The launcher's own check: keys and mouse reach the page as they do in the other browsers. */
import { expect } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse, setViewport } from '@web/test-runner-commands';

describe('the test browser', () => {
  let first, second;
  beforeEach(() => {
    document.body.innerHTML = '<input><textarea></textarea><button>Go</button>';
    [first, second] = document.body.children;
    first.focus();
  });

  it('types capitals, symbols and letters of any script', async () => {
    const text = 'Aa @{"~_ 1,5 é€ß';
    await sendKeys({ type: text });
    expect(first.value).to.equal(text);
  });

  it('holds a modifier over other keys', async () => {
    second.focus();
    await sendKeys({ down: 'Shift' });
    await sendKeys({ press: 'Tab' });
    await sendKeys({ up: 'Shift' });
    expect(document.activeElement === first).to.be.true;
    await sendKeys({ type: 'old' });
    await sendKeys({ down: 'Control' });
    await sendKeys({ press: 'a' });
    await sendKeys({ up: 'Control' });
    await sendKeys({ type: 'new' });
    expect(first.value).to.equal('new');
  });

  it('presses Enter and Space', async () => {
    second.focus();
    await sendKeys({ type: 'a\nb' });
    expect(second.value).to.equal('a\nb');
    const clicks = [];
    const button = document.querySelector('button');
    button.onclick = (event) => clicks.push(event.isTrusted);
    button.focus();
    await sendKeys({ press: 'Enter' });
    await sendKeys({ press: ' ' });
    expect(clicks).to.deep.equal([true, true]);
  });

  it('clicks', async () => {
    const { x, y } = second.getBoundingClientRect();
    await sendMouse({ type: 'click', position: [Math.round(x + 5), Math.round(y + 5)] });
    await resetMouse();
    expect(document.activeElement === second).to.be.true;
  });

  it('takes the size of a phone', async () => {
    await setViewport({ width: 360, height: 640 });
    expect([innerWidth, innerHeight]).to.deep.equal([360, 640]);
  });
});
