# A made-up plant with a usual value for each numeric key. The test of slips scales each in turn.
plant: {discharge: 50, head: 5, efficiency: 0.85, residual_flow: 5, take_share: 0.8, min_turbine_share: 0.2}
channel: {width: 16, depth: 4, length: 30, freeboard: 0.5, drawdown: 0.2, racks: 1}
flows: {duration_curve: [[0, 210], [10, 95], [50, 42], [100, 9]], scale: 1.1}
clogging: 0.1
fish:
  length: 0.2
  max_gap: 20
  max_normal_velocity: 0.5
  max_approach_velocity: 1
  min_guidance_inclined: 2
  min_guidance_angled: 1
  runs:
    - {species: nase, width_ratio: 0.11, lengths: {mean: 0.25, sd: 0.06}}
    - {species: silver-eel, lengths: {values: [0.5, 0.6, 0.8]}}
bypass: {share: 0.04, velocity_factor: 1.2, capital: 185000}
stops: {months: [Oct, Nov], hours: 12, days: 20}
structure:
  differential_head: 2
  allowable_stress: 140
  max_slenderness: 12
  max_free_length: 70
  vibration_margin: 1.5
  strouhal: 0.2
  spacer_size: 30
  rake_depth: 25
  support_size: 150
  pier_size: 200
  max_reach: 12
  frame: 100
economics:
  price: 80
  discount_rate: 0.04
  lifetime: 30
  maintenance: 0.015
  fixed: 150000
  per_area: 2000
  per_kg: 6
  per_spacer_metre: 60
  per_support_metre: 400
  per_pier_metre: 1500
  budget: 450000
profiles: {rectangular: {A: 3.85, K: 2.89, k: 1.69, KF: 2.42, cost_factor: 1}}
row_shapes: {round: {coefficient: 1.79, cost_factor: 1.3}}
search: {thickness: [5, 8], bar_depth: [60, 100], bay: [2, 4], min_gap: 10, gap_step: 1, angle_step: 1}
existing:
  thickness: 10
  bar_depth: 60
  gap: 80
  angle: 75
  spacer_rows: 2
  spacer_size: 30
  support_rows: 1
  support_size: 100
  piers: 1
  clogging: 0.05
  measurements: [{discharge: 40, head_loss: 15, depth: 3.9}]
options:
  - name: A
    family: inclined
    thickness: 8
    bar_depth: 60
    gap: 20
    angle: 25
    spacer_rows: 17
    spacer_size: 30
    support_rows: 5
    beam_size: 150
    piers: 3
    capital: 610000
  - {name: B, family: inclined, thickness: 8, bar_depth: 60, gap: 20, angle: 25, support_size: 100}
risk: {formula: 0.25, clogging: 0.1, price: 0.3, flow: 0.2, civil: 0.3, steel: 0.3}
