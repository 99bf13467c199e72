import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fromSpreadsheet } from '../../src/builder/core/spreadsheet.ts';
import { design, field, NUMBER, object, rows, TEXT } from '../builder/designs.js';

const order = design(
  object({
    lines: rows({ qty: NUMBER, each: { title: 'Unit price', ...NUMBER }, amount: NUMBER }),
    home: object({ city: TEXT }),
    work: object({ city: TEXT }),
    'vat rate': { title: 'VAT (%)', ...NUMBER },
    count: NUMBER,
    total: NUMBER,
  }),
);

describe('a formula that is written as in a spreadsheet', () => {
  const cases = [
    ['/lines/*/amount', '= QTY × Unit price', 'qty * each'],
    ['/total', '=SUM(Amount)', 'sum(lines.amount)'],
    ['/total', 'Sum(Lines.Unit price) ÷ Count', 'sum(lines.each) / count'],
    ['/total', 'COUNT(Lines) * VAT (%)', 'count(lines) * this["vat rate"]'],
    ['/total', 'Round(1.5; 2) >= NET(Count)', 'round(1.5, 2) >= net(count)'],
    ['/total', 'Home.City = "Count = 1" || Count <> 2', 'home.city == "Count = 1" || count != 2'],
    ['/total', 'City + Counter', 'City + Counter'],
    ['/home/city', 'constructor == TRUE', 'constructor == true'],
  ];
  for (const [path, typed, formula] of cases) {
    it(`reads ${typed} as ${formula}`, () => {
      assert.equal(fromSpreadsheet(typed, field(order, path), ['net']), formula);
    });
  }
});
