package web

import (
	"slices"
	"strconv"
	"strings"

	"github.com/fishrack/fishrack/internal/message"
	"github.com/fishrack/fishrack/internal/read/site"
	"github.com/fishrack/fishrack/internal/study"
	"github.com/fishrack/fishrack/internal/write/report"
	"github.com/fishrack/fishrack/models"
)

// keyName is the plain name of a key that is given without an entry's number. Today's rack and the bids share theirs.
func keyName(key site.Key) message.Value {
	if key == positionsKey+".name" {
		return message.New("web.position_name")
	}
	key = termOf(key)
	section, name, _ := strings.Cut(string(key), ".")
	if name != "" && (section == "existing" || section == "options") {
		return message.New("web.rack_key." + message.Code(name))
	}
	if slices.Contains(renamed, key) {
		return message.New("web.key." + message.Code(key))
	}
	return study.InputName(string(key))
}

func topicName(key site.Key) message.Value { return message.New("web.topic." + message.Code(key)) }

// renamed are the keys that the form calls otherwise than the report does.
var renamed = []site.Key{"plant.discharge", "channel.width", "flows.file", "fish.max_normal_velocity"}

// choiceName words one of a key's choices. Names from the user's files stay as they are.
func choiceName(key site.Key, choice string) message.Value {
	code := message.Code(choice)
	month, notMonth := strconv.Atoi(choice)
	if answer, isTruth := map[string]message.Code{"true": "answer.yes", "false": "answer.no"}[choice]; isTruth {
		return message.New(answer)
	}
	switch name := string(key[strings.LastIndexByte(string(key), '.')+1:]); name {
	case "family", "families":
		family := message.New("family." + code + ".name")
		if !models.Family(choice).Proven() && choice != string(models.Vertical) {
			return message.New("name.not_proven").With("name", family)
		}
		return family
	case "profile", "profiles":
		return report.ProfileName(models.Profile{Name: choice})
	case "spacer_shape", "spacer_shapes", "support_shape", "support_shapes":
		return study.ShapeName("shape.", choice)
	case "months":
		if notMonth == nil {
			return message.Month(month)
		}
	case "language":
		return languageName(message.Language(choice))
	case "objective":
		return message.New("cost." + code)
	case "species", "velocities", "units", "date_order", "decimal", "exceedance":
		return message.New("web.choice." + code)
	}
	return message.Text(choice)
}

// languageName is a language's name for itself.
func languageName(l message.Language) message.Value {
	return message.Text((&message.Voice{Language: l}).Say(message.New("web.language_name")))
}
