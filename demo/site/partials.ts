/** The markup that every page shares, which replaces comments such as `<!-- header -->`. */
import { demos } from './demos.js';

const head = `<meta name="viewport" content="width=device-width, initial-scale=1" />
    <link rel="icon" href="icon.svg" />
    <link rel="stylesheet" href="site.css" />`;

/** The panel that `showValue` fills. */
const readout = `<section class="card readout">
          <h2>Value</h2>
          <pre id="value" tabindex="0"></pre>
        </section>`;

function header(page: string): string {
  const link = (name: string, title: string): string =>
    `<a href="${name}.html"${name === page ? ' aria-current="page"' : ''}>${title}</a>`;
  return `<a class="brand" href="index.html" aria-label="schema-form"><img src="icon.svg" alt="" /><span>schema-form</span></a>
      <nav class="pages" aria-label="Pages">
        ${link('index', 'Playground')}
        ${link('builder', 'Builder')}
        <button type="button" class="menu-button" popovertarget="demos">Demos</button>
        <div id="demos" class="menu" popover>
          ${Object.entries(demos)
            .map(([name, title]) => link(name, title))
            .join('\n          ')}
        </div>
      </nav>`;
}

function listing(source: string): string {
  const escaped = source.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<details class="card source"><summary>Source</summary><pre tabindex="0">${escaped}</pre></details>`;
}

export function withPartials(markup: string, page: string, source: string): string {
  const partials: Record<string, string> = {
    head,
    readout,
    header: header(page),
    source: listing(source),
  };
  return markup.replace(/<!-- (\w+) -->/g, (comment, name: string) => partials[name] ?? comment);
}
