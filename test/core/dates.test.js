import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { spellingsOf, toLocal } from '../../src/i18n/dates.ts';

function bestIn(zone, text, earlier) {
  process.env.TZ = zone;
  return spellingsOf(text, earlier).next().value;
}

describe('a local date and time', () => {
  const inLondon = (text, earlier) => bestIn('Europe/London', text, earlier);

  it('is stored with the offset of its own day', () => {
    assert.equal(inLondon('2030-06-15T11:30'), '2030-06-15T11:30:00+01:00');
    assert.equal(
      inLondon('2030-01-15T11:30', '2030-06-15T11:30:00+01:00'),
      '2030-01-15T11:30:00+00:00',
    );
  });

  it('keeps the spelling of the value that it replaces', () => {
    for (const earlier of ['T10:30:00.125Z', 'T16:00:00+05:30', ' 11:30:00', 'T11:30']) {
      assert.equal(inLondon('2027-06-15T11:30', `2030-06-15${earlier}`), `2027-06-15${earlier}`);
    }
  });

  it('stays in the same one of an hour that the clocks repeat', () => {
    assert.equal(inLondon('2025-10-26T01:31', '2025-10-26T01:30:00Z'), '2025-10-26T01:31:00Z');
    assert.equal(inLondon('2025-10-26T01:31', '2025-10-26T00:30:00Z'), '2025-10-26T00:31:00Z');
  });

  it('moves on from an hour that the clocks skip', () => {
    assert.equal(inLondon('2025-03-30T01:30'), '2025-03-30T02:30:00+01:00');
    assert.equal(bestIn('America/New_York', '2025-03-09T02:30'), '2025-03-09T03:30:00-04:00');
  });

  it('shows as it was typed, in any year and zone', () => {
    const zone = fc.constantFrom('Europe/London', 'Asia/Kathmandu', 'America/St_Johns');
    const day = fc.date({
      min: new Date('0001-01-03'),
      max: new Date('9999-12-29'),
      noInvalidDate: true,
    });
    const earlier = fc.constantFrom(undefined, '2030-06-15T10:30:00Z', '2030-06-15T10:30:00-11:00');
    const comesBack = (place, date, before) => {
      const text = `${date.toJSON().slice(0, 10)}T12:34:56`;
      assert.equal(toLocal('date-time', bestIn(place, text, before)), text);
    };
    fc.assert(fc.property(zone, day, earlier, comesBack), { seed: 1, numRuns: 500 });
  });
});
