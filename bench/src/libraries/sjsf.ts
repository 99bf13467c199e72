import '@sjsf/basic-theme/css/basic.css';
import { flushSync, mount } from 'svelte';
import Form from './sjsf-form.svelte';

globalThis.mountForm = (host, sample, onChange) => {
  mount(Form, { target: host, props: { ...sample, onChange } });
  flushSync();
};
