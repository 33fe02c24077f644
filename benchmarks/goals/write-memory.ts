// Copies a Parquet file, so many times over, into one file of another format.
import { rmSync } from "node:fs";
import { createSession } from "foldframe";
import { peakMegabytes, reply, request } from "../process";

const { from, times, to, threads } = request<{
  from: string;
  times: number;
  to: string;
  threads: number;
}>();
createSession({ threads })
  .read.parquet(Array<string>(times).fill(from))
  .write.mode("overwrite")
  .save(to);
rmSync(to);
reply(peakMegabytes());
