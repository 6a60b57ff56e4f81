criterion.gap: "gap"
criterion.normal_velocity: "Vn"
criterion.guidance_inclined: "Vt/Vn inclined"
criterion.guidance_angled: "Vt/Vn angled"

notes.on_title: "title"
notes.on_warning: "warning"

warnings.title: "Warnings"
warnings.lead: "Warnings:"

cost.energy: "energy cost"
cost.lifetime: "lifetime cost"

formula.vertical: "{author} vertical"
formula.inclined: "{author} inclined"
formula.angled: "{author} angled"

name.starred: "{name}*"
name.not_proven: "{name} (not proven)"
name.with_unit: "{name} ({unit})"

answer.yes: "yes"
answer.no: "no"

rack.size: "{thickness}\_×\_{depth}"
rack.bars_brief: "{profile} {size}"
rack.size_brief: "{thickness}×{depth}"
rack.no_spacers: "no spacer rows"
rack.brief: "{profile} {size} bars, gap {gap}, {angle}"
rack.opening: "{text} (the staggered bars open to {opening})"

specification.cables:
  one: "{count} {profile} cable of {size}"
  other: "{count} {profile} cables of {size}"
specification.bars:
  one: "{count} {profile} bar of {size}"
  other: "{count} {profile} bars of {size}"
specification.spacers:
  one: "{count} {shape} spacer row of {size}"
  other: "{count} {shape} spacer rows of {size}"
specification.from_floor: "{angle} from the floor"
specification.from_bank: "{angle} from the bank"

performance.head_clogged: "{clean} of head when clean ({clogged} at {clogging} clogging)"
performance.head: "{clean} of head when clean"
performance.energy_share: "{energy} a year ({share} of production)"
performance.energy: "{energy} a year"
performance.existing: "It loses {head} and {energy}, worth {cost}."
performance.new: "It loses {head} and {energy}, worth {cost}; the formula is taken as good to {range}."
performance.quoted: "Capital: {capital}, quoted."
performance.estimated: "Capital: {capital}, estimated."

limit.at_least: "at least {limit}"
limit.at_most: "at most {limit}"
limit.under: "{check} is {value}, {share} under the limit of {limit}"
limit.over: "{check} is {value}, {share} over the limit of {limit}"
limit.least: "at least"
limit.most: "at most"

checks.binding: "A check binds if it sits on its limit, or stops a better design one step away."
checks.title: "Checks"

options.title: "Racks"

losses.title: "Head loss at the design discharge"
losses.note: "Head loss is ξ·V1²/2g. Where a formula lumps bars and rows, the rows' term is what they add to the same rack without them."

formulas.xi: "clean ξ"
formulas.own: "as used here"
formulas.see_warnings: "see the warnings"
formulas.clog_factor: "clog factor"
formulas.title: "The published formulas side by side"
formulas.note: "The clog factor multiplies ξ in the worst month."

front.title: "The whole front"
front.size:
  one: "The front holds {count} compliant design that no other beats on energy cost, capital and gap together."
  other: "The front holds {count} compliant designs that no other beats on energy cost, capital and gap together."

by_gap.title: "By gap: the design of least {cost}"
by_gap.extras: "Extras are beyond the design at {gap}, the widest gap that complies. Each gap has the same clogging; a finer rack may clog more."
by_gap.sawtooth: "Rows come in whole numbers, so a narrower gap can cost less; a limit costs the least of the rows up to it."
by_gap.nominal: "Gaps are nominal. Staggered elliptic bars open wider, and would fail a limit set at their gap; set fish.max_gap to test one."
by_gap.thinned: "The table shows {shown} of the {gaps} gaps; the CSV, the JSON and the workbook of the pareto command have them all."
by_gap.needs_head: "The share of production needs plant.head."

permitted.title: "Within the permitted gap of {gap}: from cheapest to most efficient"
permitted.marks: "K marks the knee, and L the least lifetime cost. The knee is the design furthest below the straight line from the cheapest to the most efficient, with both costs scaled from 0 to 1."
permitted.payback: "Payback is the capital beyond the row above over the energy cost that it saves, without upkeep or interest."

mark.knee_letter: "K"
mark.lifetime_letter: "L"
mark.knee: "knee"
mark.lifetime: "least lifetime cost"

criteria.none: "none complies"
criteria.optimum: "{name} {angle}"
criteria.stricter: "stricter"
criteria.looser: "looser"

rejected.title: "Not compliant"
rejected.no_designs: "no thickness in search.thickness keeps gap over thickness in the tested range; list other thicknesses, or set search.extrapolate."
rejected.blocked: "in every design, the rows that the bars need would fill the section."
rejected.closest: "in the closest design ({rack}), {failures}."

bypass.title: "Bypass"
bypass.flow: "The bypass takes {flow}."

ranking.title: "Ranking by {cost}"

remedy.budget: "raise the budget to {budget}"
remedy.any: "To comply, {changes}."
remedy.all: "No single change is enough. To comply, {changes}."
remedy.none: "No change to the plant or the channel was found that helps; try other bar sizes or row sizes, or search.extrapolate."
remedy.lower: "lower the discharge from {from} to {to}"
remedy.deepen: "deepen the channel from {from} to {to}"
remedy.extend: "extend the free length from {from} to {to}"
remedy.widen: "widen the channel from {from} to {to}"
remedy.narrow: "narrow the channel from {from} to {to}"

site.title: "{discharge} in a channel {width} wide and {depth} deep ({velocity})"
site.flows: "Flows: {basis}"
site.curve:
  one: "a duration curve of {count} point."
  other: "a duration curve of {count} points."
site.no_flows: "none given, so losses are for {hours}\_hours at full load, which errs high."

measurements.title: "Measured across the existing rack"
measurements.note: "Together they give ξ\_=\_{measured}, against {predicted} predicted for the clean rack. The baseline uses the clogging that this implies, {clogging}; it also takes up any error of the formula."

verdict.title: "Verdict"
verdict.rack: "{kind} ({bars}) with {rows}"
verdict.racks: "{kind} ({bars}) in {racks} equal parts, each with {rows}"
verdict.build: "Build {rack}."
verdict.build_bid: "Build {name}, {rack}."
verdict.estimated: "It costs about {capital}."
verdict.quoted: "It is quoted at {capital}."
verdict.loses: "It loses {head} of head when clean, and {energy} ({cost}) a year, ±{range}."
verdict.least_lifetime: "Over {years} it costs {cost}, the least among the sizes searched."
verdict.least_energy: "Its energy cost is the least among the sizes searched, as you asked; over {years} it costs {cost}."
verdict.not_certified: "The search was not complete, so a better rack may exist."
verdict.not_proven: "This family is not proven."
verdict.untested: "The rack lies outside the range in which its formula was tested."
verdict.weak_supports: "Supports of the stated size cannot bear their load."
verdict.keep: "Keep today's rack ({rack}): it meets the fish criteria."
verdict.replacement: "Over {years} that costs {cost}, against {new} for the best new rack."
verdict.none: "No rack complies here, so none can be advised."
verdict.none_proven: "No proven rack complies here, so none can be advised; only unproven ones do."
verdict.over_budget: "The budget of {budget} is too small: the cheapest compliant rack, {kind}, costs {capital}."
verdict.nearest: "The nearest is {kind}, but {failures}."

alternative.same: "No size searched has a lower energy cost, or a lower lifetime cost."
alternative.rack: "{name}: {bars}"
alternative.dearer: "The rack of least energy cost ({rack}) takes {capital} more to save {saving} a year."
alternative.cheaper: "Against the rack of least lifetime cost ({rack}), it takes {capital} more to save {saving} a year."
alternative.no_saving: "The new rack of least energy cost ({rack}) would cost {capital} and save no energy."
alternative.payback_never: "That pays back in {years}, and never once upkeep is counted."
alternative.payback: "That pays back in {years}."
today.complies: "Today's rack meets the fish criteria, but loses {energy} a year, for a lifetime cost of {cost}."
today.fails: "Today's rack loses {energy} a year, and fails the fish criteria."

racks.title: "The racks"
role.advised: "Advised"
role.least_energy: "Least energy cost"
role.least_lifetime: "Least lifetime cost"
role.today: "Today"

rack.rows_brief: "{first}+{next}"
rack.legend: "Bars: thickness × depth. Rows: spacers + beams + piers, and the beams' shape."
rack.spacers:
  one: "{count} spacer row"
  other: "{count} spacer rows"
rack.no_supports: "no beams"
rack.supports:
  one: "{count} support of {size} ({shape}, not sized)"
  other: "{count} supports of {size} ({shape}, not sized)"
rack.beams:
  one: "{count} beam ({size} {shape})"
  other: "{count} beams ({size} {shape})"
rack.posts:
  one: "{count} post ({size} {shape})"
  other: "{count} posts ({size} {shape})"
rack.piers:
  one: "{count} pier"
  other: "{count} piers"
beam.tube: "tube"
beam.box: "box"
beam.faired: "faired tube"

specification.whole: "{rack}, set at {angle}, with {bars}, each {length} long, at a clear gap of {gap}."
specification.parts: "It has {parts}."
specification.piers:
  one: "{count} pier of {size}, for spans of {bay}"
  other: "{count} piers of {size}, for spans of {bay}"
specification.freeboard: "It rises {height} above the water."
specification.racks: "Those counts are for each of {racks} such racks, each across {width} of the channel."
specification.area: "The whole area is {area}."
specification.area_mass: "The whole area is {area}, and bars and sized beams weigh {mass}."

ranking.legend: "> Advised."
ranking.quoted: "{mark} Quoted."
ranking.ties: "Within the formulas' error of the advised rack: {names}."
ranking.close: "Closer in {cost} than the formulas can tell apart: {pairs}."
unproven.included: "* Not proven, but allowed to win here."
unproven.excluded: "* Not proven, so not advised."
unproven.unchecked: "The coefficient k of perpendicular has not been checked against its source."
proof.open: "Not certified: the {method} search made {evaluations} evaluations in a space of {designs} designs, and a better one may exist."
proof.best: "Certified: each family's rack is its best, among {designs} designs."
proof.none: "Certified: none of the {designs} designs complies."
proof.work: "Of those, {swept} were evaluated, and {pruned} provably fail or cannot win."

# These name flags, so only the terminal and its exports show them.
hint.exhaustive: "--method exhaustive gives the proof."
hint.experimental: "--experimental lets families that are not proven win."
hint.full: "Default costs and sizing rules are assumed; capital is no project budget. See --full."
hint.all: "--all prints them."

bids.title: "Bids"
bid.quote: "{name}: {quote} quoted, {estimate} by our estimate."
bid.filled: "we filled in the {parts}."
filled.rows: "rows"
filled.beams: "beams"
bid.dearer: "{name} is over a third dearer than our estimate, so our own designs are probably priced too low."
bid.cheaper: "{name} is over a third cheaper than our estimate, so our own designs are probably priced too high."
bid.matching: "Unit costs {factor} times ours would match: {costs}."

judgement.standing: "it meets the fish criteria."
judgement.complies: "it meets the fish criteria, and passes every other check."
judgement.fish_only: "it meets the fish criteria, but {failures}."
judgement.fails: "it fails the fish criteria: {failures}."
judgement.also: "Besides, {failures}."
judgement.assumed:
  one: "The sizing rule is our assumption ({keys})."
  other: "The sizing rules are our assumptions ({keys})."
judgement.passing: "It would pass with {changes}."
passing.spacers:
  one: "{count} spacer row"
  other: "{count} spacer rows"
passing.supports:
  one: "{count} beam"
  other: "{count} beams"
passing.beam: "a beam size of {size}"

rejected.missed: "a compliant design exists, but this method missed it; the full sweep finds it."
rejected.budget: "its cheapest compliant rack ({rack}) costs {capital}, over the limit of {budget} that the budget sets."
remedy.sill: "reduce the depth at the rack from {from} to {to}"
remedy.vee: "build two racks or a V"
remedy.racks: "go from {from} racks to {to}"

bypass.shafts:
  one: "The bypass takes {flow} through {count} full-depth shaft, {width} wide."
  other: "The bypass takes {flow} through {count} full-depth shafts, each {width} wide."
bypass.surface:
  one: "The bypass takes {flow} through {count} surface entrance, {width} wide and {depth} deep."
  other: "The bypass takes {flow} through {count} surface entrances, each {width} wide and {depth} deep."
bypass.needs_head: "Its loss is not known without plant.head; it is often several times the rack's."
bypass.cost: "With any rack it costs a further {cost} ({energy}) a year."
bypass.cost_within: "It costs a further {cost} a year if it counts towards the residual flow."
bypass.free: "It costs nothing if it counts towards the residual flow of {residual}."
bypass.beyond: "If not, {cost} a year."
bypass.estimate: "That is an estimate, without river flows."
bypass.joined: "The two wings of a V may join their shafts."
bypass.decides: "A rack that meets the criteria can still fail for its bypass, and no share of fish guided is predicted here."

checks.structure: "The sizing rules are assumed, and replace no structural design."
checks.rows: "Spacers, beams and piers make {share} of the clean loss, which rests on their sizes."
checks.of_advised: "Checks of the advised rack"

quantities.note: "Counts and lengths are for one rack, with its freeboard; area and mass are for all. The load is one span's share of the differential head."
bill.title: "Bill of quantities"
bill.totals: "Capital in all: {totals}."
bill.note: "Counts and masses are for all racks. The bars' mass is by the rack's area, not by their count; spacers are priced by length."
limits.not_designed: "Not designed: piers, sill, deck, foundations, walls, connections and the cleaning machine. Beams and bars are checked in bending only."
limits.no_budget: "Capital is no project budget: it leaves out the bypass, dewatering, outage and planning."
loads.title: "Loads on one rack"
loads.note: "From the differential head, {pressure} on a blocked rack, square to it and without safety factors. An edge is each of the two that the bars' ends rest on. Beams take more than their share, as the bars run on over them, so the loads add up to more than the whole."

front.empty: "The front is empty: no family that may be advised has a compliant design. The reasons and the remedies come with the ranking."
criteria.title: "The price of each criterion, by least {cost}"
criteria.note: "Each row is the best design with that one limit moved, found by sweeping again, against the best at the present limits."
rejected.unproven: "Of the unproven families, these have no compliant design: {names}."
