# Frozen: every later release must read this file. The site is made up.
plant:
  discharge: 8
  head: 3
  residual_flow: [1, 1, 1, 2, 2, 2, 2, 2, 2, 1, 1, 500 l/s]
  take_share: 80 %
channel: {width: 6, depth: 2}
flows: {duration_curve: [[0, 40], [50, 12], [100, 2]]}
fish: {max_gap: 18, max_normal_velocity: 0.4}
bypass: {flow: 0.5, capital: 30000}
stops: {months: [10, 11], hours: 12, days: 20}
rack: usual
positions:
  - name: Operator
    rack: HB
    stops: none
    bypass: {share: 3 %, months: [4, May], within_residual: no, velocity_factor: 1.1, capital: 0}
    plant: {residual_flow: 0.7, take_share: 1}
    economics: {budget: 200000}
    search: {families: [HB]}
  - name: Authority
    fish: {species: [silver-eel-50cm], max_approach_velocity: 0.8, min_guidance_inclined: 2.2, min_guidance_angled: 1.2}
    stops: {months: [12]}
    plant: {residual_flow: Q95}
    clogging: 0.2
  - name: Anglers
    fish: {length: 0.12, max_gap: 10}
    bypass: {flow: 0.9}
  - name: Consultant
    fish: {max_normal_velocity: 0.3}
    stops: {months: [1], hours: 6, days: 10}
