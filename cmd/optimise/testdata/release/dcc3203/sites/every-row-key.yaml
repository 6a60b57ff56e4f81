# A made-up site with the keys that pick a flow file's rows and dates.
plant: {discharge: 5}
channel: {width: 4, depth: 2}
flows:
  file: rows.txt
  unit: m3/s
  column: 5
  time_columns: month=2,day=3,year=4
  where: 1=73*
  missing: [-1, 88]
