const { writeFileSync } = require("node:fs");

/** The first process to get here leaves its id in `file`, and then spins until it is killed. */
exports.stallOnce = (file) => {
  try {
    writeFileSync(file, String(process.pid), { flag: "wx" });
  } catch {
    return;
  }
  for (;;);
};
