# A fishrack site file. The intake is made up: put your own figures in.
#
# Only plant.discharge, channel.width and channel.depth are needed. Lines that are
# commented out show the default, rounded, or an example where marked "e.g.". Results list
# a default as assumed until you state it; to do so, remove the "# " before it.
# Write each value with its unit, as here: a bare number is always metric (m³/s, m, mm).
format: 1
name: Old Mill (made up)

report:
  # language: en                # or fr, de
  units: us                     # or si
  # author: Your office         # e.g.; for the title block, as are client, reference and date

plant:
  discharge: 700 cfs            # the design turbine discharge Q
  head: 13 ft                   # gives production and the bypass loss
  # ...

channel:
  width: 33 ft
  depth: 10 ft                  # of water
  length: 65 ft                 # free for the rack along the channel
  # ...

flows:                          # a curve or a file, or neither
  duration_curve:               # [% of time exceeded, river flow]
    - [0, 3200 cfs]
    - [10, 1400 cfs]
    - [50, 600 cfs]
    - [100, 140 cfs]
  # file: gauge.csv             # e.g.; `optimise flows gauge.csv` shows how it is read

clogging: 10 %                  # of the new rack; one share, or twelve from January

fish:
  species: [silver-eel]         # also smolt, silver-eel-50cm, and trout with a length
  # runs: [{species: smolt, lengths: {mean: 7 in, sd: 1 in}, months: [4, 5]}]   # e.g.; your own fish
  max_gap: 3/4 in               # otherwise from the species
  # ...

bypass:
  # ...

# stops: {months: [10, 11], hours: 12, days: 20}   # e.g.; of the turbine, for the fish

structure:                      # for sizing options; replaces no structural design
  # ...

economics:                      # replace the unit costs with quotes
  currency: USD                 # a label: the assumed costs below are not converted
  # ...

search:                         # inch stock sizes; put in your supplier's
  thickness: [3/16 in, 1/4 in, 5/16 in, 3/8 in, 1/2 in]
  bar_depth: [1.5 in, 2 in, 2.5 in, 3 in, 4 in, 5 in]
  bay: [6 ft, 10 ft, 14 ft, 20 ft]   # the longest span of a beam
  min_gap: 3/8 in
  gap_step: 1/16 in
  # ...

profiles:                       # a supplier's own bar, or an override
  # teardrop: {A: 1.3, like: hydrodynamic, cost_factor: 2.2}   # e.g.; list it in search.profiles

existing:                       # today's rack, as the baseline
  profile: rectangular
  thickness: 3/8 in
  gap: 3 in
  # angle: 90                   # degrees from the floor
  # clogging: 0
  # measurements: [{discharge: 630 cfs, head_loss: 0.2 in}]   # e.g.

options:                        # bids or ideas, ranked beside the search's own
  - name: Bid A
    family: inclined
    profile: rectangular
    thickness: 5/16 in
    bar_depth: 2.5 in
    gap: 3/4 in
    angle: 25                   # degrees
    capital: 340000             # left out, it is estimated

positions:                      # each side's terms, for `optimise compare`
  # - {name: Authority, fish: {max_gap: 5/8 in}, plant: {residual_flow: Q95}}   # e.g.

risk:                           # for `optimise risk`
  # ...
