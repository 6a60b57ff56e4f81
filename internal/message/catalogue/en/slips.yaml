# Doubts about a number that is possible, but was probably meant otherwise.
slip.high: "{key} is {value}, which is unusually high for such a site; {mend}"
slip.low: "{key} is {value}, which is unusually low for such a site; {mend}"
slip.meant: "you may have meant {meant}"
slip.check: "check it and its unit"
slip.as_typed: "{meant} ({number}\_{unit})"
slip.river: "The river's mean flow"
slip.quote: "The quote for {name}"
