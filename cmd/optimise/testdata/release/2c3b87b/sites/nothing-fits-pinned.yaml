# A made-up intake that is too fast and too short for any rack. The command exits with
# code 3, and says what would have to change.
name: Example Gorge (made up)
plant: {discharge: 42, head: 6}
channel: {width: 10, depth: 3.4, length: 8}
clogging: 0.1
existing: {thickness: 12, gap: 70}
structure: {support_size: 100, differential_head: 2}
