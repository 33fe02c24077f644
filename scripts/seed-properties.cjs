// Property tests repeat exactly from run to run. Set SEED to explore other cases.
require("fast-check").configureGlobal({ seed: Number(process.env.SEED ?? 20261220) });
