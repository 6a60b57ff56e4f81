package words

// The words of a fish survey, from lists/fish.*.txt. Those files also have a list of names for each kind of fish.
var (
	FishLength   = Word(`<fish_length>|<total_length>|<part_length>`)
	NoFishLength = Word(`<no_fish_length>`) // the length of something else
	TotalLength  = Word(`<total_length>`)
	PartLength   = Word(`<part_length>`) // ends short of the tail's tip

	FishCount   = Word(`<fish_count>`)
	FishNumber  = Word(`<fish_number>`) // may count the fish, or number them
	NoFishCount = Word(`<no_fish_count>`)
	FishShare   = Part(`%|(?:^|[^a-z])<fish_share>(?:$|[^a-z])`)

	FishSpecies = Word(`<fish_species>`)
	OtherStage  = Whole(`<other_stage>`) // of life, than the one that migrates
	FishSummary = Whole(`<fish_summary>(?:[ .:=(].*)?`)
	Unmeasured  = Whole(`<unmeasured>`)
)
