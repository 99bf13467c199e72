import { expect } from '@open-wc/testing';
import '../../src/yaml.ts';
import { addToPage, Driver, mount, object } from '../support/mount.js';

async function open(markup) {
  const form = new Driver(addToPage(markup).querySelector('schema-form'));
  await form.settle();
  return form;
}

const labels = ({ element }) =>
  [...element.querySelectorAll('label')].map((label) => label.textContent.trim());

const API = `
openapi: 3.0.3
components:
  schemas:
    Pet:
      xml: { name: pet }
      properties:
        name: { $ref: '#/components/schemas/Name' }
    Name: { type: string, title: Call name, default: Rex }
`;

describe('a schema', () => {
  it('may be one part of an API in YAML', async () => {
    const url = URL.createObjectURL(new Blob([API]));
    const form = await open(`<schema-form src="${url}#/components/schemas/Pet"></schema-form>`);
    expect(labels(form)).to.deep.equal(['Call name']);
    expect(form.value).to.deep.equal({ name: 'Rex' });

    form.element.src = `${url}#/components/schemas/Cat`;
    await form.settle();
    expect(form.element.querySelector('[role="alert"]').textContent).to.contain('schemas/Cat');
    expect(form.value).to.deep.equal({ name: 'Rex' });
  });

  it('may be YAML in a child script', async () => {
    const form = await open(`<schema-form>
      <script type="application/yaml">
        properties:
          apiUrl: { type: string }
      </script>
    </schema-form>`);
    expect(labels(form)).to.deep.equal(['API URL']);
  });

  it('judges a pattern that would backtrack for ever', async () => {
    const schema = object({ code: { type: 'string', pattern: '^(a+)+$' } });
    const form = await mount({ schema, value: { code: `${'a'.repeat(10_000)}!` } });
    expect(form.element.checkValidity()).to.equal(false);
    expect(form.element.errors.map(({ keyword }) => keyword)).to.deep.equal(['pattern']);
  });
});
