// Dist packs a release into dist: an archive for each platform, the site as a zip, and checksums.
// Run it through `make dist`, which first builds the site that goes inside.
package main

import (
	"crypto/sha256"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"cliquelab/tools/internal/notices"
	"cliquelab/tools/internal/repo"
)

func main() {
	log.SetFlags(0)
	version := flag.String("version", "unknown", "what --version prints")
	flag.Parse()
	if err := release(*version); err != nil {
		log.Fatal(err)
	}
}

func release(version string) error {
	var sums []byte
	save := func(name string, pack packer, files []file) error {
		name = "cliquelab-" + version + "-" + name
		archive, err := pack.bytes(name, files)
		if err != nil {
			return err
		}
		name += pack.suffix
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(archive), name)
		fmt.Println(filepath.Join("dist", name))
		return os.WriteFile(filepath.Join("dist", name), archive, 0o644)
	}

	site, err := readFiles(os.DirFS("dist/site"), ".")
	if err != nil {
		return err
	}
	if err := save("site", zipPacker, site); err != nil {
		return err
	}
	manual, err := readFiles(os.DirFS("."), "README.md", "docs")
	if err != nil {
		return err
	}
	for _, system := range []struct {
		name, program string
		pack          packer
	}{{"linux", "cliquelab", tarPacker}, {"darwin", "cliquelab", tarPacker}, {"windows", "cliquelab.exe", zipPacker}} {
		for _, processor := range []string{"amd64", "arm64"} {
			program, err := repo.Compile("./tools/cliquelab", system.name, processor, "-X main.version="+version)
			if err != nil {
				return err
			}
			bundled, err := notices.Of(notices.Page, notices.Program{Package: "./tools/cliquelab", OS: system.name, Arch: processor})
			if err != nil {
				return err
			}
			files := append([]file{{system.program, 0o755, program}, {notices.FileName, 0o644, notices.Text(bundled)}}, manual...)
			if err := save(system.name+"-"+processor, system.pack, files); err != nil {
				return err
			}
		}
	}
	return os.WriteFile(filepath.Join("dist", "SHA256SUMS"), sums, 0o644)
}

func readFiles(tree fs.FS, roots ...string) ([]file, error) {
	var files []file
	for _, root := range roots {
		contents, err := repo.ReadTree(tree, root)
		if err != nil {
			return nil, err
		}
		for _, name := range slices.Sorted(maps.Keys(contents)) {
			files = append(files, file{name, 0o644, contents[name]})
		}
	}
	return files, nil
}
