import fc from "fast-check";
import { civilFromDays, daysFromCivil, weekday } from "../../../src/data/time/calendar";
import { patternFormatter } from "../../../src/data/time/format-pattern";
import { formatTimestamp, parseTimestamp } from "../../../src/data/time/iso-text";
import { toInstant, toLocal } from "../../../src/data/time/local-time";
import { patternParser } from "../../../src/data/time/parse-pattern";
import { findZone, requireZone, UTC } from "../../../src/data/time/zone";
import { MAX_LONG, MIN_LONG, toInteger } from "../../../src/data/values/value";

const zone = fc
  .constantFrom("UTC", "-03:30", "Europe/Paris", "Australia/Lord_Howe", "Pacific/Apia")
  .map(requireZone);
const instant = fc.bigInt(-(2n ** 55n), 2n ** 56n).map(toInteger);

test("the calendar agrees with Date", () => {
  fc.assert(
    fc.property(fc.integer({ min: -1e8, max: 1e8 }), (days) => {
      const date = new Date(days * 86_400_000);
      const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
      expect(civilFromDays(days)).toEqual({ year, month, day });
      expect(daysFromCivil(year, month, day)).toBe(days);
      expect((weekday(days) + 1) % 7).toBe(date.getUTCDay());
    }),
  );
});

test("every timestamp survives its text", () => {
  fc.assert(
    fc.property(fc.bigInt(MIN_LONG, MAX_LONG).map(toInteger), (micros) => {
      expect(parseTimestamp(formatTimestamp(micros, UTC), UTC)).toBe(micros);
    }),
  );
});

test("a pattern with an offset reads back what it printed, in any zone", () => {
  const pattern = "d MMMM yyyy hh:mm:ss.SSSSSS a XXXXX";
  fc.assert(
    fc.property(instant, zone, (micros, printedIn) => {
      expect(patternParser(pattern, UTC)(patternFormatter(pattern, printedIn)(micros))).toBe(
        micros,
      );
    }),
  );
});

test("a skipped time moves forward, and a repeated one is the earlier", () => {
  const paris = requireZone("Europe/Paris");
  const halfPastTwo = (month: number, day: number) =>
    toInstant(daysFromCivil(2024, month, day), 9e9, paris);
  expect(formatTimestamp(halfPastTwo(3, 31), paris)).toBe("2024-03-31 03:30:00");
  expect(formatTimestamp(halfPastTwo(10, 27), UTC)).toBe("2024-10-27 00:30:00");
});

test("UTC and fixed offsets never ask Intl", () => {
  const intl = jest.spyOn(Intl, "DateTimeFormat");
  expect(["Z", "+05:45"].map((id) => toLocal(0, requireZone(id)).micros)).toEqual([0, 20_700e6]);
  expect(intl).not.toHaveBeenCalled();
  intl.mockRestore();
});

test.each(["", "Mars/Olympus", "+19:00", "+01:60", "__proto__"])("%j is no zone", (id) => {
  expect(findZone(id)).toBeUndefined();
});
