# A made-up 50 m³/s plant with two made-up bids. None of these figures is from a real site.
name: Example Weir (made up)

plant:
  discharge: 50        # m³/s
  head: 5              # m
  residual_flow: 1.5   # m³/s

channel:
  width: 16            # m
  depth: 4             # m
  length: 30           # m free for the rack

flows:
  # % of the time exceeded, and m³/s
  duration_curve: [[0, 210], [10, 95], [30, 58], [50, 42], [80, 21], [100, 9]]

clogging: 0.1

fish:
  species: [silver-eel, smolt]

existing: {profile: rectangular, thickness: 10, gap: 80}

options:
  - {name: Bid A, family: inclined, profile: rectangular, thickness: 8, bar_depth: 60, gap: 20, angle: 25, capital: 610000}
  - {name: Bid B, family: horizontal, profile: hydrodynamic, thickness: 8, bar_depth: 60, gap: 15, angle: 35, capital: 480000}
structure: {support_size: 100, differential_head: 2}
