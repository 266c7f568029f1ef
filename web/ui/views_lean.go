//go:build lean

package ui

import (
	"cliquelab/web/ui/internal/app"
	"cliquelab/web/ui/internal/ondemand"
)

func teachView(page *app.Page) app.View   { return ondemand.New(page, "Teach") }
func studentView(page *app.Page) app.View { return ondemand.New(page, "Assignment") }
