package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"io/fs"
	"path"
	"time"
)

type file struct {
	name    string
	mode    fs.FileMode
	content []byte
}

// packer writes one kind of archive, with all its files in a folder.
type packer struct {
	suffix string
	write  func(w io.Writer, folder string, files []file) error
}

var (
	tarPacker = packer{".tar.gz", writeTar}
	zipPacker = packer{".zip", writeZip}
	npmPacker = packer{".tgz", writeTar}
)

// packedAt is the time of packing and not a fixed date, since static hosts tell a new file by its time.
var packedAt = time.Now()

func (p packer) bytes(folder string, files []file) ([]byte, error) {
	var archive bytes.Buffer
	err := p.write(&archive, folder, files)
	return archive.Bytes(), err
}

func writeTar(w io.Writer, folder string, files []file) error {
	compressor := gzip.NewWriter(w)
	archive := tar.NewWriter(compressor)
	for _, f := range files {
		header := &tar.Header{Name: path.Join(folder, f.name), Mode: int64(f.mode), Size: int64(len(f.content)), ModTime: packedAt}
		if err := archive.WriteHeader(header); err != nil {
			return err
		}
		if _, err := archive.Write(f.content); err != nil {
			return err
		}
	}
	return errors.Join(archive.Close(), compressor.Close())
}

func writeZip(w io.Writer, folder string, files []file) error {
	archive := zip.NewWriter(w)
	for _, f := range files {
		header := &zip.FileHeader{Name: path.Join(folder, f.name), Method: zip.Deflate, Modified: packedAt}
		header.SetMode(f.mode)
		entry, err := archive.CreateHeader(header)
		if err != nil {
			return err
		}
		if _, err := entry.Write(f.content); err != nil {
			return err
		}
	}
	return archive.Close()
}
