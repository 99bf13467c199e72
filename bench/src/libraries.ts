interface Library {
  title: string;
  /** The installed packages whose versions are reported. */
  packages: string[];
}

/** Each has an adapter of the same name in `libraries/`. `lazy` shares that of `ours`. */
export const LIBRARIES = {
  ours: { title: '`<schema-form>`', packages: [] },
  lazy: { title: '`<schema-form>` from `./lazy`', packages: [] },
  plain: { title: 'Plain inputs, no library', packages: [] },
  rjsf: { title: 'react-jsonschema-form', packages: ['@rjsf/core', 'react', 'ajv'] },
  jedison: { title: 'Jedison', packages: ['jedison'] },
  'json-editor': { title: 'json-editor', packages: ['@json-editor/json-editor'] },
  sjsf: { title: 'svelte-jsonschema-form', packages: ['@sjsf/form', 'svelte', 'ajv'] },
} satisfies Record<string, Library>;

export type LibraryName = keyof typeof LIBRARIES;

export const isOurs = (library: LibraryName): library is 'ours' | 'lazy' =>
  library === 'ours' || library === 'lazy';

/** What "the fastest library" is chosen from. Plain inputs are only a yardstick. */
export const PEERS: LibraryName[] = ['rjsf', 'jedison', 'json-editor', 'sjsf'];
