plant: {discharge: 50, head: 5}
channel: {width: 16, depth: 4, length: 30}
clogging: 0.1
structure: {support_size: 100, spacer_size: 40}
