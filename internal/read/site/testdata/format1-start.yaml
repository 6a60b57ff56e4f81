# Frozen, as format1.yaml is: the key of format 1 that dates daily values.
format: 1
plant: {discharge: 5}
channel: {width: 4, depth: 2}
flows: {file: gauge.txt, start: 2019-01-31}
