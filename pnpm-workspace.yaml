packages:
  - packages/*
  - benchmarks
  - docs/examples

# danfojs-node downloads these two from outside the npm registry; the overrides stay inside it.
overrides:
  danfojs-node>xlsx: 0.18.5
  danfojs-node>@tensorflow/tfjs-node: npm:@tensorflow/tfjs@3.21.0
  # pnpm would install even optional peers of the root. Only `npm run test:notebook` needs these.
  foldframe>vega: "-"
  foldframe>vega-lite: "-"
