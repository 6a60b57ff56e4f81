# A made-up mill.
plant: {discharge: 8, head: 3}
channel: {width: 6, depth: 2}
positions:
  - {name: Operator, bypass: {flow: 0.32}}
  - {name: Authority, bypass: {flow: 0.6}, fish: {max_gap: 15}}
