# A made-up site with six positions of 20 terms in all. The benchmark makes its gauge file.
plant: {discharge: 50, head: 5, residual_flow: 1.5}
channel: {width: 16, depth: 4, length: 30}
flows: {file: gauge.csv}
clogging: 0.1
existing: {profile: rectangular, thickness: 10, gap: 80}
positions:
  - {name: Operator, bypass: {share: 0.03, months: [3, 4, 5, 10, 11]}}
  - name: Authority
    fish: {max_gap: 15}
    bypass: {share: 0.05}
    plant: {residual_flow: Q95}
    stops: {months: [10, 11], hours: 12}
  - name: Anglers
    fish: {max_gap: 10}
    bypass: {share: 0.06}
    plant: {residual_flow: Q80}
    stops: {months: [10, 11, 12]}
    clogging: 0.2
  - name: Seasons
    plant: {residual_flow: [2, 2, 2, 6, 6, 6, 6, 6, 6, 3, 3, 3], take_share: 0.8}
  - name: First compromise
    fish: {max_gap: 18}
    bypass: {share: 0.05, months: [3, 4, 5, 9, 10, 11, 12]}
    stops: {months: [11], hours: 12, days: 10}
  - name: Second compromise
    fish: {max_gap: 15}
    bypass: {capital: 150000}
    plant: {residual_flow: 3}
