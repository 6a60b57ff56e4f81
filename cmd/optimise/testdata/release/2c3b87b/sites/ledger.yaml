# A made-up site, with a coarse search.
name: Ledger Mill
plant: {discharge: 12, head: 4, efficiency: 0.9, residual_flow: 0.2}
channel: {width: 7, depth: 2.5, length: 12}
flows: {duration_curve: [[0, 10.2], [100, 2.2]]}
clogging: [0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.25, 0.1, 0.1]
fish: {max_gap: 18, velocities: geometric}
bypass: {share: 0.05}
structure: {support_size: 100, differential_head: 2, frame: 20}
economics: {price: 110, discount_rate: 0.03, lifetime: 25, maintenance: 0.02, fixed: 9000}
search:
  thickness: [6, 10]
  bar_depth: [60, 100]
  min_gap: 12
  gap_step: 3
  angle_step: 5
  support_shapes: [round]
existing:
  thickness: 10
  gap: 60
  angle: 75
  measurements:
    - {discharge: 8, head_loss: 4}
    - {discharge: 11, head_loss: 9, depth: 2.4}
options:
  - {name: Quoted, family: inclined, profile: rectangular, thickness: 8, bar_depth: 70, gap: 17, angle: 24, spacer_rows: 12, support_rows: 3, capital: 260000}
  - {name: Steep, family: inclined, profile: hydrodynamic, thickness: 9, bar_depth: 80, gap: 22, angle: 55, spacer_rows: 6, support_rows: 2}
