import Form from '@rjsf/core';
import validator from '@rjsf/validator-ajv8';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

globalThis.mountForm = (host, { schema, value }, onChange) => {
  const form = createElement(Form, {
    schema,
    validator,
    initialFormData: value,
    liveValidate: 'onChange',
    onChange: ({ formData }) => onChange(formData),
  });
  flushSync(() => createRoot(host).render(form));
};
