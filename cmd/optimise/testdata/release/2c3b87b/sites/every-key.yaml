# Frozen: a made-up site in format 1. Every later release must read it to the same values,
# so never edit it. With every-flow-key.yaml it uses every key of that format.
format: 1
name: Frozen Mill
plant:
  discharge: 50
  head: 5
  efficiency: 0.9
  residual_flow: 2.5
  min_turbine_share: 0.15
  full_load_hours: 5200
channel:
  width: 16
  depth: 4
  length: 30
flows:
  exceedance: percent
  duration_curve: [[0, 210], [10, 95], [50, 42], [100, 9]]
clogging: [0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08, 0.09, 0.1, 0.11, 0.12]
fish:
  species: [smolt, silver-eel-50cm]
  length: 0.18
  max_gap: 18
  max_normal_velocity: 0.55
  max_approach_velocity: 0.9
  min_guidance_inclined: 1.9
  min_guidance_angled: 1.1
  velocities: geometric
bypass:
  share: 0.03
  months: [3, April, oct]
  velocity_factor: 1.2
structure:
  differential_head: 1.5
  allowable_stress: 160
  max_slenderness: 14
  max_free_length: 90
  vibration_margin: 1.4
  strouhal: 0.18
  spacer_size: 30
  support_size: 120
  frame: 25
economics:
  currency: CHF
  price: 95
  discount_rate: 0.03
  lifetime: 40
  maintenance: 0.02
  fixed: 50000
  per_area: 2400
  per_kg: 7.5
  per_spacer_metre: 70
  per_support_metre: 450
profiles:
  hydrodynamic: {cost_factor: 1.4}
  teardrop: {A: 1.3, like: hydrodynamic}
  wedge: {A: 2.5, K: 2.2, k: 1.9, KF: 1.5, section: rectangle}
row_shapes:
  round: {cost_factor: 1.1}
  oval: {coefficient: 1.2, cost_factor: 1.7}
search:
  families: [inclined, horizontal, cable]
  profiles: [hydrodynamic, teardrop]
  thickness: [6, 7.5]
  bar_depth: [50, 70]
  min_gap: 12
  gap_step: 0.5
  angle_step: 2.5
  spacer_shapes: [round, oval]
  support_shapes: [profiled]
  extrapolate: true
existing:
  family: vertical
  profile: wedge
  thickness: 12
  bar_depth: 100
  gap: 70
  angle: 75
  spacer_rows: 2
  spacer_shape: oval
  support_rows: 1
  support_shape: round
  clogging: 0.05
  measurements:
    - {discharge: 40, head_loss: 60, depth: 3.9}
    - {discharge: 25, head_loss: 22}
options:
  - name: Bid A
    family: inclined
    profile: teardrop
    thickness: 8
    bar_depth: 60
    gap: 17
    angle: 25
    spacer_rows: 12
    spacer_shape: oval
    support_rows: 4
    support_shape: profiled
    capital: 610000
  - {name: Fence, family: cable, thickness: 8, gap: 16, angle: 30}
risk:
  formula: {inclined: 0.1, horizontal: 0.2, perpendicular: 0.6, streamwise: 0.4, round-bar: 0.35, cable: 0.45, vertical: 0}
  clogging: 0.05
  price: 0.5
  flow: 0.15
  civil: 0.4
  steel: 0.2
