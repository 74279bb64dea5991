package assets_test

import (
	"bytes"
	"fmt"
	"image/png"
	"os"
	"strings"
	"testing"

	"anaphora/assets"
)

func TestPackagingAgreesWithTheProgram(t *testing.T) {
	for file, lines := range map[string][]string{
		"../FyneApp.toml": {
			fmt.Sprintf("ID = %q", assets.AppID),
			fmt.Sprintf("Name = %q", assets.AppName),
			fmt.Sprintf("Version = %q", assets.Version),
		},
		"../packaging/linux/install.sh": {"id=" + assets.AppID},
	} {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, line := range lines {
			if !strings.Contains(string(text), line) {
				t.Errorf("%s lacks the line %s", file, line)
			}
		}
	}
}

func TestIconHasTheSizeThatPackagesInstallItAs(t *testing.T) {
	const size = 256
	icon, err := png.DecodeConfig(bytes.NewReader(assets.Icon))
	if err != nil || icon.Width != size || icon.Height != size {
		t.Errorf("the icon is %d×%d, error %v", icon.Width, icon.Height, err)
	}
}
