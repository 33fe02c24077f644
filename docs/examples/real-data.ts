// The fuel economy of a fleet is the harmonic mean of its cars' miles per gallon, not the mean.
// The data is cars.json of the vega-datasets package, in which some cars have no figure.
import { createRequire } from "node:module";
import { join } from "node:path";
import { aggregator, avg, col, createSession, Encoders, udaf } from "foldframe";

const fleetEconomy = udaf(
  aggregator({
    zero: () => ({ cars: 0, gallonsPerMile: 0 }),
    reduce: (b, mpg: number) => ({ cars: b.cars + 1, gallonsPerMile: b.gallonsPerMile + 1 / mpg }),
    merge: (a, b) => ({
      cars: a.cars + b.cars,
      gallonsPerMile: a.gallonsPerMile + b.gallonsPerMile,
    }),
    finish: (b) => b.cars / b.gallonsPerMile,
    bufferEncoder: Encoders.product({ cars: Encoders.long, gallonsPerMile: Encoders.double }),
  }),
).skipNulls();

const entry = createRequire(import.meta.url).resolve("vega-datasets");
const mpg = col("Miles_per_Gallon");

createSession()
  .read.json(join(entry, "../../data/cars.json"))
  .groupBy("Origin")
  .agg(fleetEconomy(mpg).alias("fleet_mpg"), avg(mpg).alias("mean_mpg"))
  .orderBy("Origin")
  .show();
