/** Converts between stored dates and times and the local time of a native input. */

const MINUTE = 60_000;
/** How many digits of a second the usual platforms write. */
const FRACTIONS = [3, 6, 7, 9];
const MOMENT =
  /^(?:(\d{4}-\d\d-\d\d)([t ]))?((?:[01]\d|2[0-3]):[0-5]\d)(:[0-5]\d)?(\.\d+)?(z|[+-](?:[01]\d|2[0-3]):?[0-5]\d)?$/i;

/** A time, with or without a day, in the parts that it was written in. */
interface Moment {
  day: string | undefined;
  separator: string | undefined;
  clock: string;
  seconds: string | undefined;
  fraction: string;
  /** `Z`, an offset, or empty for a time that is local wherever it is read. */
  zone: string;
}

/** Whether the calendar has this day. `Date` would roll 30 February over into March. */
export function isRealDay(text: string): boolean {
  return /^(?!0000)\d{4}-\d\d-\d\d$/.test(text) && !!new Date(text).toJSON()?.startsWith(text);
}

function parse(text = ''): Moment | undefined {
  const [, day, separator, clock, seconds, fraction = '', zone = ''] = MOMENT.exec(text) ?? [];
  const isReal = clock && (!day || isRealDay(day)) && (seconds || !fraction);
  return isReal ? { day, separator, clock, seconds, fraction, zone } : undefined;
}

/** What the calendar and the clock read, in milliseconds as if that were UTC. */
function wallOf({ day = '2000-01-02', clock, seconds = '' }: Moment): number {
  return Date.parse(`${day}T${clock}${seconds}Z`);
}

function offsetOf(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)/.exec(zone) ?? [];
  return (Number(hours) * 60 + Number(minutes)) * (sign === '-' ? -MINUTE : MINUTE);
}

function zoneOf(offset: number): string {
  return (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toJSON().slice(11, 16);
}

/**
 * In whole minutes, as RFC 3339 has them, although zones had odd seconds before about 1900. A time
 * has no day, so it takes today's offset in both directions.
 */
function localOffset({ day }: Moment, instant: number): number {
  return -Math.round(new Date(day ? instant : Date.now()).getTimezoneOffset()) * MINUTE;
}

const instantOf = (moment: Moment): number => wallOf(moment) - offsetOf(moment.zone);

/** The day, if it has four digits and is not in the year 0, and the clock with its seconds. */
function readWall(wall: number): [day: string | undefined, clock: string, seconds: string] {
  const [day, time] = new Date(wall).toJSON().split('T') as [string, string];
  return [isRealDay(day) ? day : undefined, time.slice(0, 5), time.slice(5, 8)];
}

/**
 * The text for a native input, or `undefined` if such an input cannot show the value. The `date` of
 * a date-time is its local day.
 */
export function toLocal(format: string, value: string): string | undefined {
  if (format === 'date' && isRealDay(value)) return value;
  const moment = parse(value);
  if (!moment || !moment.day !== (format === 'time')) return undefined;
  const instant = instantOf(moment);
  const [day, clock, seconds] = readWall(
    instant + (moment.zone ? localOffset(moment, instant) : 0),
  );
  if (format === 'date') return day;
  const time = seconds === ':00' ? clock : clock + seconds;
  return format === 'time' ? time : day && `${day}T${time}`;
}

/** The instant at which local clocks read `typed`. Of two, the one on the same side as `near`. */
function instantFor(typed: Moment, near: Moment | undefined): number {
  const wall = wallOf(typed);
  const guess = near?.zone && near.day ? localOffset(typed, instantOf(near)) : undefined;
  if (guess !== undefined && localOffset(typed, wall - guess) === guess) return wall - guess;
  const offset = localOffset(typed, Date.parse(`${typed.day}T${typed.clock}`));
  // An hour that the clocks skip comes out as the hour after it.
  return wall - localOffset(typed, wall - offset);
}

/**
 * The ways to store the text of a native time or date-time input, best first: as the `earlier`
 * value was spelt, then RFC 3339 in local time and in UTC, then without an offset or seconds.
 */
export function* spellingsOf(text: string, earlier?: string): Generator<string> {
  const typed = parse(text);
  if (!typed) return yield text;
  const like = parse(earlier);
  const instant = instantFor(typed, like);
  const local = zoneOf(localOffset(typed, instant));
  // An offset that was the user's own follows their clocks into summer time.
  const wasLocal = like?.zone === zoneOf(like ? localOffset(like, instantOf(like)) : 0);
  const zones = [
    like && !wasLocal ? like.zone : local,
    local,
    'Z',
    '+00:00',
    '',
    local.replace(':', ''),
  ];
  for (const separator of new Set([like?.separator ?? 'T', 'T', ' '])) {
    for (const zone of new Set(zones)) {
      const [day, clock, seconds] = readWall(zone ? instant + offsetOf(zone) : wallOf(typed));
      if (typed.day && !day) continue;
      const full = seconds + (typed.fraction || (like?.fraction ?? ''));
      const brief = full === ':00' ? '' : full;
      const first = like && !like.seconds && like.zone === zone ? brief : full;
      const padded = FRACTIONS.map((digits) => `${seconds}.${'0'.repeat(digits)}`);
      for (const end of new Set([first, full, brief, seconds, ...padded])) {
        yield `${typed.day ? day + separator : ''}${clock}${end}${zone}`;
      }
    }
  }
}
