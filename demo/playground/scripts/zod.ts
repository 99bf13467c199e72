import type { SchemaFormElement } from 'schema-form-element';
import * as z from 'zod/mini';

const owners = z.array(z.object({ share: z.optional(z.number()) })).check(
  z.refine((rows) => {
    const total = rows.reduce((sum, row) => sum + (row.share ?? 0), 0);
    return Math.abs(total - 100) < 1e-9;
  }, 'Make the shares add up to 100'),
);

export function addZod(form: SchemaFormElement): void {
  form.validators = z.object({ owners: z.optional(owners) });
}
