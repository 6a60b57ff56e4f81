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
  runs:
    - species: silver-eel
      source: made up
      lengths: [0.38, 0.41, 0.43, 0.45, 0.47, 0.49, 0.51, 0.53, 0.55, 0.57, 0.59, 0.61, 0.62, 0.64, 0.65,   # m
                0.66, 0.67, 0.68, 0.69, 0.70, 0.71, 0.72, 0.73, 0.75, 0.76, 0.78, 0.80, 0.83, 0.86, 0.91]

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
