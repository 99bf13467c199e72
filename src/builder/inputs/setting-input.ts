import type { WidgetContext } from '../../index.js';
import type { Editor } from '../editor.js';
import { LightElement } from '../view/parts.js';

/** A widget of the settings form that needs more of the design than its own value. */
export class SettingInput extends LightElement {
  static override properties = { context: {} };

  declare editor: Editor;
  declare context: Pick<WidgetContext, 'id' | 'label' | 'path' | 'value' | 'setValue'>;

  /** Focuses a control once the edit that makes it has been drawn. */
  protected async focusOn(selector: string, index = -1): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve));
    const control = [...this.querySelectorAll<HTMLInputElement>(selector)].at(index);
    control?.focus();
    if (control?.localName === 'input') control.select();
  }
}
