plant: {discharge: 6, head: 3, residual_flow: 0.8, min_turbine_share: 0.2}
channel: {width: 6, depth: 2.2}
flows:
  duration_curve:
  - [0, 40]
  - [10, 15]
  - [50, 5]
  - [100, 0.9]
clogging: [0.05, 0.05, 0.05, 0.05, 0.05, 0.05, 0.05, 0.05, 0.15, 0.3, 0.3, 0.1]
fish: {max_gap: 15, velocities: geometric}
structure: {max_free_length: 150, frame: 30, support_size: 100, spacer_size: 40}
economics:
  price: [140, 140, 140, 70, 70, 70, 70, 70, 70, 70, 140, 140]
existing: {profile: rectangular, thickness: 8, gap: 50}
