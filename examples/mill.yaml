# A made-up small mill. None of these figures is from a real site, and nor is its gauge file.
name: Example Mill (made up)

plant: {discharge: 3200 l/s, head: 2.8, residual_flow: 0.1, min_turbine_share: 20 %}
channel: {width: 4.5, depth: 1.5, length: 8}
flows: {file: mill-gauge.csv}

# Leaves fall in autumn, and power is dearer in winter.
clogging: [0.05, 0.05, 0.05, 0.05, 0.05, 0.05, 0.05, 0.05, 0.15, 0.3, 0.3, 0.1]
economics:
  price: [140, 140, 140, 70, 70, 70, 70, 70, 70, 70, 140, 140]

fish: {species: [silver-eel-50cm]}
bypass: {share: 6 %, months: [3, 4, 5, 9, 10, 11, 12]}
structure: {differential_head: 1.5}

existing:
  thickness: 8
  gap: 50
  angle: 75
  measurements:        # m³/s and mm
    - {discharge: 2.0, head_loss: 1.2}
    - {discharge: 3.1, head_loss: 3}
