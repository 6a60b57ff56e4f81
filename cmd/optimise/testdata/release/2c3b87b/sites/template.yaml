# A fishrack site file. The intake is made up: put your own figures in, then run
#
#     optimise --site site.yaml
#
# Only plant.discharge, channel.width and channel.depth are needed. Lines that are
# commented out show the default, or an example where marked "e.g.". Results list a
# default as assumed until you state it; to do so, remove the "# " before it.
# A bare number is in the unit shown. A value may carry its own: 2 cm, 1765 cfs, 10 %.
format: 1
name: Old Mill (made up)

plant:
  discharge: 20                 # m³/s, the design turbine discharge Q
  head: 4                       # m; gives production and the bypass loss
  # efficiency: 0.85
  # residual_flow: 0            # m³/s that must stay in the river
  # min_turbine_share: 0        # of Q, below which the turbine stands still
  # full_load_hours: 4500       # used only without flows

channel:
  width: 10                     # m
  depth: 3                      # m of water
  length: 20                    # m free for the rack along the channel

flows:                          # a curve or a file, or neither
  duration_curve:               # [% of time exceeded, river flow in m³/s]
    - [0, 90]
    - [10, 40]
    - [50, 17]
    - [100, 4]
  # file: gauge.csv             # e.g.; `optimise flows gauge.csv` shows how it is read

clogging: 10 %                  # of the new rack; one share, or twelve from January

fish:
  species: [silver-eel]         # also smolt, silver-eel-50cm
  # length: 0.15                # e.g.; m, of the smallest fish to stop
  # max_gap: 20                 # e.g.; mm; otherwise from the species
  # max_normal_velocity: 0.5    # e.g.; m/s
  # max_approach_velocity: 0.7  # e.g.; m/s
  # min_guidance_inclined: 2    # Vt/Vn
  # min_guidance_angled: 1
  # velocities: measured        # or geometric

bypass:
  # share: 0.04                 # of Q
  # months: [3, 4, 5, 10, 11]   # e.g.; otherwise all year

structure:                      # for sizing options; replaces no structural design
  # differential_head: 2        # m across a blocked rack
  # allowable_stress: 140       # MPa
  # max_slenderness: 12         # bar depth over thickness
  # max_free_length: 70         # bar thicknesses between spacer rows
  # vibration_margin: 1.5
  # strouhal: 0.2
  # spacer_size: 40             # mm facing the flow
  # support_size: 100           # mm facing the flow
  # frame: 0                    # mm, each side

economics:                      # replace the unit costs with quotes
  # currency: EUR
  # price: 80                   # per MWh; one value, or twelve
  # discount_rate: 0.04
  # lifetime: 30                # years
  # maintenance: 0.015          # of capital, a year
  # fixed: 0
  # per_area: 2000              # per m² of rack: civil works and cleaning machine
  # per_kg: 6
  # per_spacer_metre: 60
  # per_support_metre: 400

search:
  # families: [inclined, horizontal, perpendicular, streamwise, round-bar, cable]
  # profiles: [rectangular, hydrodynamic]
  # thickness: [5, 6, 8, 10, 12]            # mm
  # bar_depth: [40, 50, 60, 80, 100, 120]   # mm
  # min_gap: 10                             # mm
  # gap_step: 1                             # mm
  # angle_step: 1                           # degrees
  # spacer_shapes: [round]                  # also rectangular, profiled
  # support_shapes: [rectangular, round]
  # extrapolate: false                      # true searches beyond the tested ranges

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
    capital: 240000             # left out, it is estimated

risk:                           # for `optimise risk`
  # formula: 0.25               # e.g.; otherwise by family
  # clogging: 0.1
  # price: 0.3
  # flow: 0.2
  # civil: 0.3
  # steel: 0.3
