# Frozen: every key of fish.runs. All lengths are made up.
plant: {discharge: 50}
channel: {width: 16, depth: 4}
fish:
  runs:
    - {species: silver-eel, source: made up, months: [10, 11], lengths: {values: [0.5, 0.7]}}
    - {species: nase, width_ratio: 0.11, lengths: {mean: 0.25, sd: 0.06}}
    - species: trout
      lengths: {file: survey.csv, column: B, unit: mm, counts: none, species: T, sheet: 1, decimal: comma}
