# A made-up 50 m³/s plant, with two bids and two positions. None of these figures is from a real site.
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

# What each side asks for, as changes to the terms above. `optimise compare` prices them.
positions:
  - name: Operator
    bypass: {months: [3, 4, 5, 10, 11]}
  - name: Authority
    fish: {max_gap: 15}
    bypass: {share: 0.05}
    plant: {residual_flow: 3}
    stops: {months: [10, 11], hours: 12, days: 20}
