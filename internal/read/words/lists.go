package words

// Quantities.
var (
	Flow        = Word(`<flow>`)
	Level       = Word(`<level_phrase>|<level>`)
	LevelPhrase = Word(`<level_phrase>`) // means water level even in running text
	Rain        = Word(`<rain>`)
	Place       = Word(`<place>`)                // a name that holds the word for a quantity, as Rain am Lech does
	Sensed      = Word(`<sensed>|<temperature>`) // unlike Other, not found in the names of places
	Other       = Word(`<other>`)
	Remark      = Word(`<remark>`) // heads a column that describes a value and is not one
	Value       = Word(`<value>`)
)

// Statistics.
var (
	Mean       = Word(`<mean>`)
	Extreme    = Word(`<extreme>`)
	LowOrHigh  = Word(`<low_or_high>`)
	RunningSum = Word(`<running_sum>`)
	Backward   = Word(`<backward>`) // each value holds for the time before it
)

// Times.
var (
	Date     = Word(`<date>`)
	SideDate = Word(`<side_date>`) // not the time of the measurement
	Year     = Whole(`<year>`)
	Month    = Whole(`<month>`)
	Day      = Whole(`<day>`)
	YearDay  = Whole(`<year_day>`)
	Hour     = Whole(`<hour>(?: ?[(\[].*)?`)
	Minute   = Whole(`<minute>`)
	Zone     = Whole(`<zone>`)
	Weekday  = Whole(`<weekday>`)

	Step      = Whole(`<step>`) // stands beside the number of a day or a month in a heading
	YearTitle = Word(`<year_title>`)
)

// Keys of notes, and headings of the columns that say what a row belongs to.
var (
	StationNumber = Whole(`<station>[ _-]?<number>\.?|<station_number>`)
	StationName   = Whole(`<station>[ _-]?<name>?|<station_name>`)
	River         = Whole(`<river>`) // tells series apart where no station is named
	Gauge         = Whole(`<gauge>`) // over numbers it heads water levels, not stations
	Parameter     = Whole(`<parameter>`)
	Statistic     = Whole(`<statistic>`)
	Series        = Whole(`<series>`) // one among those of a station
	Unit          = Whole(`<unit>`)
	Missing       = Part(`<missing>`)
	Passing       = Word(`<passing>`) // may differ from one part of a record to the next
	History       = Word(`<history>`) // heads a column that changes over one station's record
	State         = Word(`<state>`)   // fills such a column
)

// Flags.
var (
	// Dry stands for no flow. The USGS puts its letters for approved, provisional and estimated around it.
	Dry   = Whole(`(?:[ape][ ,:;]+)*<dry>(?:[ ,:;]+[ape])*`)
	Gap   = Whole(`<gap>`) // flags a 0 that only fills the place of a value
	Doubt = Word(`<doubt>`)
	// NoValue holds a day's place in a list without dates.
	NoValue = Whole(`<no_value>|<gap>|<dry>`)
)

// Duration curves.
var (
	Exceedance  = Word(`<exceedance>`)
	Exceeded    = Part(`<exceeded>`)
	NotExceeded = Part(`<not_exceeded>`)
	Rank        = Part(`<rank>`) // may count from either end
	Percent     = Part(`<percent>`)
	Days        = Word(`<days>`)
	Fraction    = Word(`<fraction>`)
)
