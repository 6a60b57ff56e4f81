package site

import "testing"

func TestAPastedBidIsNeverMixedWithOurDesign(t *testing.T) {
	const head = "key\tmeaning\tour design\tyour bid\r\n"
	for text, want := range map[string]Draft{
		head + "name\tthe bidder\t\tAcme\r\ngap\tclear\t20 mm\t18 mm\r\npiers\tnumber\t2\t\r\n": {"name": "Acme", "gap": "18 mm"},
		head + "name\tthe bidder\t\t\r\ngap\tclear\t20 mm\t\r\n":                                {"gap": "20 mm"},
		"| `name` | the bidder | | |\n| `gap` | clear | 20 mm | 18 mm |":                        {"gap": "18 mm"},
		"- name: Acme: steel\n  gap_mm: 18\n":                                                   {"name": "Acme: steel", "gap": "18"},
		"Dear all,\n\nour offer follows.":                                                       nil,
	} {
		equal(t, text, ReadBid(text), want)
	}
}
