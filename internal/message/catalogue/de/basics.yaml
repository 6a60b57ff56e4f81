# What fishrack says, in German, in the order of the English. A model translated it, and no native
# engineer has reviewed it. Names that are set in other entries stand in the nominative; racks are
# masculine, and the names of costs are plurals that no case changes.

# Thousands are set off by a no-break space (\_):
# a site file takes 1 500, but refuses 1.500 as ambiguous.
format.date: "02.01.2006"
format.decimal: ","
format.thousands: "\_"
unit.year: "a"
unit.years: "Jahre"

list.comma: "{first}, {next}"
list.semicolon: "{first}; {next}"
list.space: "{first} {next}"
list.and: "{first} und {next}"
list.or: "{first} oder {next}"
list.about: "{subjects}: {text}"

month.January: "Januar"
month.February: "Februar"
month.March: "März"
month.April: "April"
month.May: "Mai"
month.June: "Juni"
month.July: "Juli"
month.August: "August"
month.September: "September"
month.October: "Oktober"
month.November: "November"
month.December: "Dezember"

list.slash: "{first}/{next}"

month.short.January: "Jan"
month.short.February: "Feb"
month.short.March: "Mär"
month.short.April: "Apr"
month.short.May: "Mai"
month.short.June: "Jun"
month.short.July: "Jul"
month.short.August: "Aug"
month.short.September: "Sep"
month.short.October: "Okt"
month.short.November: "Nov"
month.short.December: "Dez"
