# Frozen, as every-key.yaml is: the keys of format 1 that go with a flow file.
format: 1
plant: {discharge: 5}
channel: {width: 4, depth: 2}
flows:
  file: gauge.xlsx
  sheet: Daily
  station: "0042"
  column: Abfluss
  unit: l/s
  scale: 2
  date_order: dmy
  decimal: comma
