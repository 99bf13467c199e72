<script>
  import { createFormValidator } from '@sjsf/ajv8-validator';
  import { theme } from '@sjsf/basic-theme';
  import { BasicForm, createForm, getValueSnapshot, ON_INPUT } from '@sjsf/form';
  import { createFormIdBuilder } from '@sjsf/form/id-builders/modern';
  import { createFormMerger } from '@sjsf/form/mergers/modern';
  import { resolver } from '@sjsf/form/resolvers/basic';
  import { translation } from '@sjsf/form/translations/en';

  const { schema, value, onChange } = $props();

  // svelte-ignore state_referenced_locally
  const form = createForm({
    theme,
    schema,
    resolver,
    translation,
    initialValue: value,
    merger: createFormMerger,
    validator: createFormValidator,
    idBuilder: createFormIdBuilder,
    fieldsValidationMode: ON_INPUT,
  });
</script>

<BasicForm {form} oninput={() => onChange(getValueSnapshot(form))} />
