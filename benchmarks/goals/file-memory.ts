import { col, createSession, udaf } from "foldframe";
import { average } from "../aggregates/typed";
import { peakMegabytes, reply, request } from "../process";

const { path, threads } = request<{ path: string; threads: number }>();
createSession({ threads })
  .read.json(path)
  .groupBy("id1")
  .agg(udaf(average)(col("v3")))
  .collect();
reply(peakMegabytes());
