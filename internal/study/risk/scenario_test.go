package risk_test

import (
	"reflect"
	"slices"
	"testing"

	"github.com/fishrack/fishrack/internal/family"
	"github.com/fishrack/fishrack/internal/study/risk"
)

func TestANewFamilyLeavesTheOtherDrawsAsTheyAre(t *testing.T) {
	before, families := risk.Draw(1, 50), family.All
	defer func() { family.All = families }()
	family.All = slices.Concat([]family.Spec{{Name: "new", Kin: "inclined"}}, families)
	for i, after := range risk.Draw(1, 80)[:50] {
		after.Formula, after.Works = after.Formula[1:], after.Works[1:]
		if !reflect.DeepEqual(after, before[i]) {
			t.Fatalf("scenario %d goes from %+v to %+v", i, before[i], after)
		}
	}
}
