import type { SchemaFormElement } from 'schema-form-element';
import { pause } from '../pause.js';

export function addUpload(form: SchemaFormElement): void {
  form.upload = async (file, { signal, onProgress }) => {
    for (let tenth = 1; tenth <= 10; tenth++) {
      await pause(120, signal);
      onProgress(tenth / 10);
    }
    // A real hook sends the file, and returns its address.
    return URL.createObjectURL(file);
  };
}
