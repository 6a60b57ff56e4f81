# A made-up site whose racks have beams, posts and piers, with every count stated.
plant: {discharge: 30, head: 4}
channel: {width: 15, depth: 3, freeboard: 1, drawdown: 0.4}
clogging: 0.1
structure: {spacer_size: 40, pier_size: 250}
economics: {per_pier_metre: 1800}
existing: {thickness: 10, gap: 40, angle: 50, support_rows: 1, beam_size: 150, piers: 1}
options:
  - {name: Sloped, family: inclined, thickness: 8, bar_depth: 60, gap: 20, angle: 25, spacer_rows: 16, support_rows: 5, piers: 4}
  - {name: Posts, family: horizontal, thickness: 5, bar_depth: 40, gap: 20, angle: 35, spacer_rows: 74, support_rows: 27, support_shape: round}
  - {name: In line, family: streamwise, thickness: 8, bar_depth: 60, gap: 16, angle: 30, spacer_rows: 7, support_rows: 2, beam_size: 120, piers: 9, capital: 700000}
  - {name: Own section, family: horizontal, thickness: 8, bar_depth: 60, gap: 20, angle: 35, spacer_rows: 46, support_rows: 14, support_size: 120}
