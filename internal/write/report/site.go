package report

import (
	"cmp"
	"slices"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/table"
)

// Title names the site with its main sizes.
func Title(s *study.Study) message.Value {
	site := s.Site
	title := message.New("site.title").With("discharge", message.Flow.Exact(site.Plant.Discharge)).With("width", message.Length.Exact(site.Channel.Width)).
		With("depth", message.Length.Exact(site.Channel.Depth)).With("velocity", message.Velocity.Rounded(site.ApproachVelocity(), rough))
	if position := s.Project.Position; position != "" {
		title = message.New("compare.under").With("site", title).With("name", message.Text(position))
	}
	return either(site.Name == "", title, About(message.Text(site.Name), title))
}

// FlowLine says in one line what the energy figures rest on.
func FlowLine(s *study.Study) message.Value {
	return message.New("site.flows").With("basis", flowBasis(s))
}

func flowBasis(s *study.Study) message.Value {
	switch {
	case s.Project.Flows != nil:
		return About(message.Text(s.Project.FlowFile), s.Project.FlowSummary)
	case s.Site.River.Known():
		return message.New("site.curve").With("count", message.Count(len(s.Site.River.Curve)))
	default:
		return message.New("site.no_flows").With("hours", message.Hours.Exact(s.Site.Plant.FullLoadHours).Bare())
	}
}

// InputsTable lists every input with its origin.
func InputsTable(s *study.Study) table.Section {
	type in = study.Input
	return table.New("inputs", message.New("inputs.title"), s.Inputs,
		table.Col(message.New("column.key"), func(i in) message.Value { return inputKey(i.Key, i) }),
		table.Col(message.New("column.value"), func(i in) message.Value { return i.Value }),
		table.Col(message.New("column.unit"), func(i in) message.Value { return i.Unit }),
		table.Col(message.New("column.origin"), func(i in) message.Value { return OriginName(i.Origin) }),
		table.Col(message.New("column.source"), func(i in) message.Value { return message.Text(i.Source) }),
		table.Col(message.New("column.input"), func(i in) message.Value { return study.InputName(i.Key) }).For(table.Workbook),
	)
}

func inputKey(key string, in study.Input) message.Value {
	return message.Sentences(message.Text(key), in.When)
}

// InputText is an input's value with its unit.
func InputText(in study.Input) message.Value {
	_, isFigure := in.Value.(message.Figure)
	return either(isFigure || in.Unit == message.Plain, in.Value, message.New("inputs.quantity").With("value", in.Value).With("unit", in.Unit))
}

// assumedSection gives readers the assumed inputs in a paragraph, with a sentence for each section of the site file.
func assumedSection(s *study.Study) table.Section {
	assumed := slices.DeleteFunc(slices.Clone(s.Inputs), func(in study.Input) bool { return in.Origin != study.Assumed })
	var sentences, items, named []message.Value
	for i, in := range assumed {
		group, key, nested := strings.Cut(in.Key, ".")
		if !nested {
			key = group
		}
		items = append(items, message.New("inputs.item").With("key", inputKey(key, in)).With("value", InputText(in)))
		name := WithUnit(message.Sentences(study.InputName(in.Key), in.When), message.Text(in.Key))
		named = append(named, About(name, InputText(in)))
		if i+1 == len(assumed) || !strings.HasPrefix(assumed[i+1].Key, group+".") {
			all := message.Commas(items...)
			sentences, items = append(sentences, message.New("inputs.sentence").With("inputs", either(nested, About(message.Text(group), all), all))), nil
		}
	}
	text := message.Keyed{ByKeys: message.Sentences(sentences...), ByNames: message.New("inputs.sentence").With("inputs", message.Clauses(named...))}
	return table.Section{ID: "assumed", Title: message.New("inputs.assumed"), Only: table.Reading, Lead: []message.Value{when(len(assumed) > 0, text)}}
}

// document frames the sections of an answer about a site.
func document(s *study.Study, detail Detail, warnings []message.Value, sections ...table.Section) *table.Document {
	return &table.Document{
		Title: Title(s), Subtitle: FlowLine(s), Currency: s.Site.Economics.Currency, Warnings: warnings,
		Sections: append(sections, detail.from(Full, assumedSection(s)), InputsTable(s).For(table.Data),
			table.Section{ID: "more", Only: table.Reading, Lead: []message.Value{when(detail == Usual, message.New("hint.full"))}}),
	}
}

// MeasurementsTable compares the head losses measured at the site with the prediction.
func MeasurementsTable(s *study.Study) table.Section {
	type reading = study.Reading
	c := cmp.Or(s.Calibration, &study.Calibration{})
	return table.New("measurements", message.New("measurements.title"), c.Points,
		table.Num(message.New("column.discharge"), message.Flow, exactly, func(r reading) float64 { return r.Discharge }),
		table.Num(message.New("column.measured"), message.Size, exactly, func(r reading) float64 { return r.HeadLoss }),
		table.Num(message.New("column.predicted_clean"), message.Size, roughly, func(r reading) float64 { return r.Predicted }),
		table.Num(message.New("column.measured_xi"), message.Plain, roughly, func(r reading) float64 { return r.Xi }),
		table.Num(message.New("column.implied_clogging"), message.Share, roughly, func(r reading) float64 { return r.Clogging }),
	).Noted(message.New("measurements.note").With("measured", message.Plain.Rounded(c.Xi, rough)).
		With("predicted", message.Plain.Rounded(c.CleanXi, rough)).With("clogging", percent(c.Clogging)))
}
