import { cpuQuota } from "../../src/base/machine";

const [SELF, ROOT] = ["/proc/self/cgroup", "/sys/fs/cgroup"];

test.each<[string, Record<string, string>, number]>([
  ["no control groups", {}, Infinity],
  ["no quota", { [SELF]: "0::/\n", [`${ROOT}/cpu.max`]: "max 100000\n" }, Infinity],
  ["a container", { [SELF]: "0::/\n", [`${ROOT}/cpu.max`]: "150000 100000\n" }, 1.5],
  [
    "a pod above the container",
    {
      [SELF]: "0::/pod/app\n",
      [`${ROOT}/pod/app/cpu.max`]: "400000 100000",
      [`${ROOT}/pod/cpu.max`]: "50000 100000",
    },
    0.5,
  ],
  [
    "version 1, mounted as the root",
    {
      [SELF]: "5:cpuset:/\n3:cpu,cpuacct:/docker/abc\n",
      [`${ROOT}/cpu,cpuacct/cpu.cfs_quota_us`]: "200000\n",
      [`${ROOT}/cpu,cpuacct/cpu.cfs_period_us`]: "100000\n",
    },
    2,
  ],
  [
    "version 1 without a quota",
    { [SELF]: "1:cpu:/\n", [`${ROOT}/cpu/cpu.cfs_quota_us`]: "-1\n" },
    Infinity,
  ],
])("the CPU quota under %s", (_, files, cores) => {
  expect(cpuQuota((path) => files[path])).toBe(cores);
});
