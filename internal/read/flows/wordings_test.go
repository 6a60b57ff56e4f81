package flows

import "testing"

func TestOtherWordings(t *testing.T) { checkOutcomes(t, wordings()) }

func wordings() []outcome {
	named := func(quantity string) string { return "date,what,value\n" + days(0, 5, "@,"+quantity+",%") }
	withSixty := flowing + days(20, 2, "@,60")
	return []outcome{
		{name: "Dutch levels", options: inM3s, says: "water levels", content: named("Waterhoogte")},
		{name: "Czech levels", options: inM3s, says: "water levels", content: named("Vodní stav")},
		{name: "a gauge's reading", options: inM3s, says: "water levels", content: named("Pegel")},
		{name: "a gauge's name", options: inM3s, valid: 5, mean: 5, content: named("Pegel Au")},
		{name: "turbidity", options: inM3s, says: "not discharge", content: named("Turbidity")},
		{name: "mark before its meaning", valid: 20, mean: 5, says: "60", content: "# 60 indicates missing data\n" + withSixty},
		{name: "mark in a German sentence", valid: 20, mean: 5, content: "# Lücken sind mit 60 gekennzeichnet\n" + withSixty},
		{name: "mark in an Italian footer", valid: 20, mean: 5, content: withSixty + "# valore mancante: 60\n"},
		{name: "count that equals the greatest flow", valid: 20, mean: 5, content: "# Missing values: 7\n" + flowing},
		{name: "canal at full flow", valid: 25, mean: 20, content: flowing + days(20, 5, "@,80")},
		{name: "zeros flagged as gaps", valid: 5, mean: 5, content: "date,Q (m3/s),flag\n" + days(0, 5, "@,%,ok") + days(5, 2, "@,0,missing")},
		{name: "filled gaps", valid: 10, mean: 5, content: "date,Q (m3/s),flag\n" + days(0, 5, "@,%,missing") + days(5, 5, "@,%,")},
		{name: "yearbook of a station numbered like a year", valid: 2, mean: 4, says: "2021-01-01",
			content: "Flow m3/s 2021 (station 1987)\nDay;Jan;Feb;Mar;Apr;May;Jun;Jul;Aug;Sep;Oct;Nov;Dec\n1;3;;;;;;;;;;;\n2;5;;;;;;;;;;;\n"},
		{name: "dry in Italian", valid: 25, mean: 4, content: flowing + days(20, 5, "@,asciutto")},
		{name: "quality in Finnish", valid: 10, mean: 5, content: "date,Q (m3/s),Laatu\n" + days(0, 5, "@,%,hyvä") + days(5, 5, "@,%,huono")},
		{name: "Spanish extremes", valid: 5, mean: 5, content: "Fecha;Caudal (m3/s);;\n;Máximo;Mínimo;Medio\n" + days(0, 5, "@;9;1;%")},
		{name: "German extremes", valid: 5, mean: 5, content: "Datum;Durchfluss [m3/s];;\n;Höchstwert;Niedrigstwert;Mittelwert\n" + days(0, 5, "@;9;1;%")},
		{name: "a place that sounds like a level", options: inM3s, valid: 5, mean: 5, content: "place,date,value\n" + days(0, 5, "Stage Road,@,%")},
		{name: "Italian extremes", valid: 5, mean: 5, content: "Data;Portata (m3/s);;\n;massima;media;minima\n" + days(0, 5, "@;9;%;1")},
		{name: "stations numbered like years", says: "several", content: "# Gauge 2011\n" + flowing + "# Gauge 2012\n" + plainHeading + days(20, 5, "@,%")},
		{name: "years after a gauge", valid: 10, mean: 5, content: "# Mill gauge 2021\n" + plainHeading + days(360, 5, "@,%") + "# Mill gauge 2022\n" + plainHeading + days(365, 5, "@,%")},
	}
}
