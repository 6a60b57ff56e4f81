plant: {discharge: 60, head: 4}
channel: {width: 12, depth: 4, length: 10}
structure: {support_size: 100, spacer_size: 40}
