# A made-up site with the keys of spacers and the rake. Like every frozen file, it must always open.
plant: {discharge: 10}
channel: {width: 8, depth: 2}
structure: {rake_depth: 25}
economics: {per_area: {inclined: 1500, horizontal: 0}}
existing: {thickness: 10, gap: 80, spacer_rows: 2, spacer_size: 30}
options:
  - {name: A, family: inclined, thickness: 8, bar_depth: 60, gap: 20, angle: 25, spacer_size: 2 cm}
