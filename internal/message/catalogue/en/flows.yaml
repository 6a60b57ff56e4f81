flow_record.kind.series: "series"
flow_record.kind.duration_curve: "duration_curve"
flow_record.more_gaps: "These are the first {shown} of {all}; --format csv lists all."
flow_record.curve: "Duration curve"
flow_record.moment: "{date}T{time}"
flow_record.its_kind: "kind"
flow_record.format: "format"
flow_record.column: "column"
flow_record.unit: "unit"
flow_record.station: "station"
flow_record.first: "first"
flow_record.last: "last"
flow_record.step: "usual step"
flow_record.gap_count: "gaps"
flow_record.valid: "valid values"
flow_record.missing: "missing"
flow_record.negative: "negative"
flow_record.mean: "mean over time"
flow_record.least: "least"
flow_record.greatest: "greatest"
flow_record.title: "As understood"
flow_record.gaps: "Gaps"
flow_record.days: "days"
flow_record.months: "Monthly means"

# Gauge files: what was read.
flows.summary.series:
  one: '"{column}" in {unit}, {first} to {last}, {valid} valid, {missing} missing, {count} gap, mean {mean}'
  other: '"{column}" in {unit}, {first} to {last}, {valid} valid, {missing} missing, {count} gaps, mean {mean}'
flows.summary.curve:
  one: '"{column}" in {unit}, duration curve of {count} point, mean {mean}'
  other: '"{column}" in {unit}, duration curve of {count} points, mean {mean}'

flows.shown.quantity: "quantity"
flows.shown.discharge: "discharge"
flows.shown.named_discharge: "discharge ({name})"
flows.shown.doubtful: "flagged raw or doubtful"
flows.shown.dropped: "Rows left out"
flows.shown.reason: "reason"
flows.shown.rows: "rows"
flows.shown.first_line: "from line"
flows.shown.chart: "from 0 to the highest"

# Why rows were left out.
flows.dropped.empty: "the cell is empty"
flows.dropped.text: "the cell says {text}"
flows.dropped.other_text: "the cell holds some other text or mark"
flows.dropped.mark: "{mark} marks a missing value"
flows.dropped.inferred: "{mark} lies far outside the record"
flows.dropped.other_series: "another station, quantity or series"
flows.dropped.filtered: "not among the rows asked for"
flows.dropped.repeat: "the same time and flow again"
flows.dropped.undated: "no date or exceedance"
flows.dropped.no_day: "the day does not exist"
flows.dropped.cut: "the file is cut off"

# Warnings about rows. A key is one of the two words that follow.
flows.key.date: "date"
flows.key.exceedance: "exceedance"
flows.stray_row: "line {line} was left out: it has no {key} ({text})"
flows.stray_rows: "rows among the data have no {key} and were left out, the first on line {line} ({text})"
flows.preamble: "the rows above the headings on line {line} were taken for notes, not data"
flows.cut_row: "line {line} was left out: the file seems to be cut off there"
flows.cut_value: "the last value, {value} on line {line}, has fewer decimals than all others: the file may be cut off"
flows.unknown_parameter: "rows of an unknown parameter were left out, such as {name} on line {line}"
flows.sheets_left_out:
  one: "sheet {sheets} was left out, as it is hidden or holds no dated flows"
  other: "{count} sheets were left out, as they are hidden or hold no dated flows; among them are {sheets}"
flows.next_page: "this is one page of a longer download: the file links to a next page"
flows.full_page: "this may be one page of a longer download: it reaches the server's limit of {count} records"

# About dates.
flows.short_years: "years of two digits, as in {date}, are read as {first} to {last}"
flows.no_century: "the file gives no century, so the record is taken to start in {year}"
flows.day_counts: "dates such as {date} are read as a spreadsheet's days since 1900"
flows.water_year: "the table's year {year} is taken to start in {month} {start}"

# About values.
flows.thousands: "{value} on line {line} is read as thousands, since {proof} on line {proof_line} shows the decimal mark"
flows.other_heading: "column {column} is read as discharge, though its heading names something else"
flows.extremes: "{name} seems to hold maxima or minima, where energy needs mean flows"
flows.largest: "the largest value, {value} on line {line}, counts as a flow but looks like a mark for a missing one"
flows.inferred_mark:
  one: "{mark} on line {line} lies far outside the record, and was dropped as a mark for a missing value; if it is a flow, set {setting} to none"
  other: "{mark} comes {count} times, first on line {line}, far outside the record, and was dropped as a mark for missing values; if it is a flow, set {setting} to none"
flows.declared_mark:
  one: "{mark} on line {line} was dropped: the file declares it a mark for a missing value"
  other: "{mark} was dropped {count} times, first on line {line}: the file declares it a mark for missing values"
flows.zeros: "{count} values are 0 and count as flows, though the least other flow is {least}; if they mark missing values, set {setting} to 0"
flows.dry:
  one: "{word} on line {line} counts as a flow of 0"
  other: "{count} rows that say there was no flow, such as {word} on line {line}, count as 0"
flows.doubtful:
  one: "{count} value is flagged as raw or doubtful, with {flag} on line {line}, and counts as a flow"
  other: "{count} values are flagged as raw or doubtful, the first with {flag} on line {line}, and count as flows"
flows.negative:
  one: "{count} negative flow, the first on line {line}, will count as no generation"
  other: "{count} negative flows, the first on line {line}, will count as no generation"
flows.rises: "the flow rises about {ratio} times on {date} (line {line}) and stays there: the unit may change between l/s and m³/s"
flows.falls: "the flow falls about {ratio} times on {date} (line {line}) and stays there: the unit may change between l/s and m³/s"
flows.great_mean: "the mean flow, {mean}, is more than all but the greatest rivers carry: check the unit (read as {unit}), as l/s is often mislabelled"
flows.tiny_mean: "the mean flow, {mean}, is less than a brook carries: check the unit (read as {unit}) and the scale"
flows.us_gallons: "{unit} is read in US gallons; for imperial gallons, set the scale to 1.201"
flows.too_large: "the river's mean flow, {mean}, is {ratio} times the design discharge of {design}: check the unit (read as {unit}), the station and the scale"
flows.too_small: "the river's mean flow, {mean}, is only {share} of the design discharge of {design}: check the unit (read as {unit}), the station and the scale"

# About coverage.
flows.short_record: "the record is shorter than a year: its values cover {days} days, which may not be typical"
flows.empty_months: "no data for {months}: the record's mean is used there"
flows.no_step: "the record has no regular step: each value stands until the next, for up to {longest}"
flows.long_step: "values are about {days} days apart: such means hide the swings of the flow, on which the energy loss depends"
flows.not_exceeded: "the flow rises with {column}, which is therefore read as the time not exceeded"
flows.short_curve: "the curve covers only {from} to {to} of the time, and is taken as level beyond that"
