# A made-up mill, with its prices in yen. The test of slips scales each number in turn.
plant: {discharge: 0.5, head: 2.5, residual_flow: 0.12, full_load_hours: 5000}
channel: {width: 1.4, depth: 0.8, length: 6, freeboard: 0.15, drawdown: 0.05}
clogging: [0.05, 0.05, 0.05, 0, 0, 0, 0, 0, 0.1, 0.3, 0.3, 0.1]
bypass: {flow: 0.05, capital: 1500000}
structure: {differential_head: 0.8, spacer_size: 15, max_reach: 3, frame: 30}
economics:
  currency: JPY
  price: 29000
  fixed: 2000000
  per_area: 300000
  per_kg: 1200
  per_spacer_metre: 9000
  per_support_metre: 60000
  per_pier_metre: 250000
  budget: 9000000
existing: {family: inclined, angle: 45, thickness: 6, bar_depth: 40, gap: 30, support_rows: 1, beam_size: 60}
positions:
  - {name: A, bypass: {flow: 0.1}, plant: {residual_flow: 0.13}, clogging: 0.2}
