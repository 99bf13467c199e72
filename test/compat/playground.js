/** What the playground shows once it has opened a link. */
export async function outcomeOf(site, hash) {
  await site.visit(`index.html${hash}`);
  return site.page.$eval('#stage schema-form', async (element) => {
    await element.updateComplete;
    const { value, errors, readonly, validateOn, encoding } = element;
    return {
      value: JSON.stringify(value),
      errors: errors.map(({ path, keyword }) => `${path} ${keyword}`),
      readonly,
      validateOn,
      encoding,
      language: element.closest('[lang]').lang,
      theme: document.documentElement.dataset.theme,
    };
  });
}
