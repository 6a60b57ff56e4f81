# A fishrack site file. The intake is made up: put your own figures in.
#
# Only plant.discharge, channel.width and channel.depth are needed. Lines that are
# commented out show the default, or an example where marked "e.g.". Results list a
# default as assumed until you state it; to do so, remove the "# " before it.
# A bare number is in the unit shown. A value may carry its own: 2 cm, 1765 cfs, 10 %.
format: 1
name: Old Mill (made up)

report:
  # language: en                # or fr, de
  # units: si                   # or us
  # author: Your office         # e.g.; for the title block, as are client, reference and date

plant:
  discharge: 20                 # m³/s, the design turbine discharge Q
  head: 4                       # m; gives production and the bypass loss
  # ...

channel:
  width: 10                     # m
  depth: 3                      # m of water
  length: 20                    # m free for the rack along the channel
  # ...

flows:                          # a curve or a file, or neither
  duration_curve:               # [% of time exceeded, river flow in m³/s]
    - [0, 90]
    - [10, 40]
    - [50, 17]
    - [100, 4]
  # file: gauge.csv             # e.g.; `optimise flows gauge.csv` shows how it is read

clogging: 10 %                  # of the new rack; one share, or twelve from January

fish:
  species: [silver-eel]         # also smolt, silver-eel-50cm, and trout with a length
  # runs: [{species: smolt, lengths: {mean: 17 cm, sd: 2.5 cm}, months: [4, 5]}]   # e.g.; your own fish
  # ...

bypass:
  # ...

# stops: {months: [10, 11], hours: 12, days: 20}   # e.g.; of the turbine, for the fish

structure:                      # for sizing options; replaces no structural design
  # ...

economics:                      # replace the unit costs with quotes
  # ...

search:
  # ...

profiles:                       # a supplier's own bar, or an override
  # teardrop: {A: 1.3, like: hydrodynamic, cost_factor: 2.2}   # e.g.; list it in search.profiles

existing:                       # today's rack, as the baseline
  profile: rectangular
  thickness: 10                 # mm
  gap: 80                       # mm
  # angle: 90                   # degrees from the floor
  # clogging: 0
  # measurements: [{discharge: 18, head_loss: 5}]   # e.g.; m³/s, mm

options:                        # bids or ideas, ranked beside the search's own
  - name: Bid A
    family: inclined
    profile: rectangular
    thickness: 8                # mm
    bar_depth: 60               # mm
    gap: 20                     # mm
    angle: 25                   # degrees
    capital: 340000             # left out, it is estimated

positions:                      # each side's terms, for `optimise compare`
  # - {name: Authority, fish: {max_gap: 15}, plant: {residual_flow: Q95}}   # e.g.

risk:                           # for `optimise risk`
  # ...
