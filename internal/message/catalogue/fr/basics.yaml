# What fishrack says, in French: the entries of the English catalogue, in its order.
# The translation is model-made, and has not been reviewed by a native engineer.
#
# Entries that are set inside others must keep their grammar:
# - family.*.rack is masculine and starts with "un", as it follows "d'" and comes before "posé";
# - cost.* is masculine, profile.* agrees with "profil", and shape.* with "section";
# - check.* has no article, and limit.under and limit.over have no verb.
# The plural form "one" covers 0 and 1. Whole millions ask for "many", and fall back on "other".

format.date: "02/01/2006"
format.decimal: ","
format.thousands: "\_"
unit.year: "an"
unit.years: "ans"

list.comma: "{first}, {next}"
list.semicolon: "{first}\_; {next}"
list.space: "{first} {next}"
list.and: "{first} et {next}"
list.or: "{first} ou {next}"
list.about: "{subjects}\_: {text}"

month.January: "janvier"
month.February: "février"
month.March: "mars"
month.April: "avril"
month.May: "mai"
month.June: "juin"
month.July: "juillet"
month.August: "août"
month.September: "septembre"
month.October: "octobre"
month.November: "novembre"
month.December: "décembre"

list.slash: "{first}/{next}"

month.short.January: "janv."
month.short.February: "févr."
month.short.March: "mars"
month.short.April: "avr."
month.short.May: "mai"
month.short.June: "juin"
month.short.July: "juil."
month.short.August: "août"
month.short.September: "sept."
month.short.October: "oct."
month.short.November: "nov."
month.short.December: "déc."
