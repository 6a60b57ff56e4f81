# What fishrack says, in English. A value stands in braces and brings its own unit.

# The date is Go's layout for 2 January 2006.
format.date: "2006-01-02"
format.decimal: "."
format.thousands: ","
unit.year: "yr"
unit.years: "years"

list.comma: "{first}, {next}"
list.semicolon: "{first}; {next}"
list.space: "{first} {next}"
list.and: "{first} and {next}"
list.or: "{first} or {next}"
list.about: "{subjects}: {text}"

month.January: "January"
month.February: "February"
month.March: "March"
month.April: "April"
month.May: "May"
month.June: "June"
month.July: "July"
month.August: "August"
month.September: "September"
month.October: "October"
month.November: "November"
month.December: "December"

# The answers' sentences, titles and columns. \_ is a space that no line ends at.

list.slash: "{first}/{next}"

month.short.January: "Jan"
month.short.February: "Feb"
month.short.March: "Mar"
month.short.April: "Apr"
month.short.May: "May"
month.short.June: "Jun"
month.short.July: "Jul"
month.short.August: "Aug"
month.short.September: "Sep"
month.short.October: "Oct"
month.short.November: "Nov"
month.short.December: "Dec"
