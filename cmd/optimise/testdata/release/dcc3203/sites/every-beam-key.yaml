# Frozen: the keys for beams, real intakes and the report. The site is made up.
objective: lifetime
report: {language: en, units: us, author: Engineering office, client: Mill company, reference: R-17, date: 2026-03-31}
plant: {discharge: 20}
channel: {width: 12, depth: 3, freeboard: 80 cm, drawdown: 0.4, racks: 2}
bypass: {flow: 900 l/s, within_residual: false}
structure: {pier_size: 250, max_reach: 11}
economics: {per_pier_metre: 1800, budget: 450 000}
row_shapes:
  girder: {coefficient: 2.2, section: box}
  profiled: {coefficient: 0.9}
search: {bay: [2.5, 5], support_shapes: [girder]}
existing: {thickness: 10, gap: 40, angle: 50, support_rows: 1, beam_size: 150, piers: 1, support_size: null}
options:
  - {name: Own beam, family: inclined, thickness: 8, bar_depth: 60, gap: 20, angle: 25, beam_size: 200, piers: 2}
  - {name: Own section, family: horizontal, thickness: 8, bar_depth: 60, gap: 20, angle: 35, support_size: 120}
