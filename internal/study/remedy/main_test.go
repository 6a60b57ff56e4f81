package remedy_test

import (
	"testing"

	"github.com/fishrack/fishrack/internal/testsite"
)

func TestMain(m *testing.M) {
	testsite.CollectSeldom()
	m.Run()
}
