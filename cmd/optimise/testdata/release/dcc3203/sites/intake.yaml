# A made-up site with two racks, a freeboard and a budget that shuts some families out.
objective: lifetime
report: {author: Engineering office, client: Mill company, reference: R-17, date: 2026-03-31}
plant: {discharge: 20, head: 4, residual_flow: 0.5}
channel: {width: 12, depth: 3, freeboard: 80 cm, drawdown: 0.4, racks: 2}
flows: {duration_curve: [[0, 60], [20, 25], [60, 12], [100, 4]]}
clogging: 0.1
structure: {support_size: 100, spacer_size: 40, max_reach: 11}
economics: {budget: 300 000}
search: {thickness: [6, 10], bar_depth: [60, 100], gap_step: 5, angle_step: 5}
existing: {thickness: 10, gap: 40, angle: 70}
options:
  - {name: Dear, family: horizontal, thickness: 8, bar_depth: 60, gap: 20, angle: 35, capital: 900000}
