import fc from "fast-check";

// A fixed seed makes every run the same; HOLDFAST_SEED explores other inputs.
fc.configureGlobal({ seed: Number(process.env.HOLDFAST_SEED ?? 1) });
