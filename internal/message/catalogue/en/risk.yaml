swing.formula: "formula error"
swing.clogging: "clogging"
swing.price: "energy price"
swing.flow: "wet or dry year"
swing.civil: "civil costs"
swing.steel: "steel costs"

sure.beyond_tests: "{clogging}, which is beyond the tests"

intervals.title: "Cost intervals"

regret.least: "least regret"
regret.other: "The design of least expected regret is {name}: {rack}."
regret.note:
  one: "Regret is the {cost} beyond that of the best design in the whole space, in each of {count} scenario."
  other: "Regret is the {cost} beyond that of the best design in the whole space, in each of {count} scenarios."
regret.title: "Regret"

tornado.note: "Each input goes from its P10 to its P90 alone. A range of {range} is a factor from 1/{factor} to {factor}; that of clogging is in points either way. Set them under risk in the site file."

sure.title: "How sure the advice is"
sure.keep: "The advice is to keep today's rack. What follows is about new ones."
sure.nothing: "Nothing can be advised, so there is no first place to test. The reasons and the remedies come with the ranking."
sure.advised_wins: "The advised rack ({rack}) has the least {cost}, of the options that may be advised, in {chance} of {scenarios} scenarios."
sure.wins: "The rack of least {cost} ({rack}) keeps that place, among the options that may be advised, in {chance} of {scenarios} scenarios."
sure.flips_rising: "It yields to {name} if the mean clogging rises to {clogging}."
sure.flips_falling: "It yields to {name} if the mean clogging falls to {clogging}."
sure.holds: "No clogging from 0 to {clogging} changes that."
intervals.note: "One scenario in ten lies below P10, and one above P90. Energy is the cost of one year. The chance is that of the least {cost}. A quoted capital is taken as firm."
regret.first: "least {cost}"
regret.same: "The design of least {cost} also has the least expected regret."
tornado.title: "What matters most to the rack of least {cost}"
