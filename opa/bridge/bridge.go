// Package bridge carries one JSON request and its JSON reply across the Wasm boundary.
package bridge

import (
	"encoding/json"
	"unsafe"
)

var request, reply []byte

// Reserve returns the address to which the host writes its next request.
func Reserve(size uint32) unsafe.Pointer {
	request = make([]byte, size)
	return unsafe.Pointer(unsafe.SliceData(request))
}

// Serve answers the request. It returns the reply's address and length in one word.
func Serve[Request, Reply any](handle func(Request) Reply) uint64 {
	var decoded Request
	err := json.Unmarshal(request, &decoded)
	if err == nil {
		reply, err = json.Marshal(handle(decoded))
	}
	if err != nil {
		panic(err)
	}
	return Share(reply)
}

// Share returns the address and length of bytes that the caller keeps alive.
func Share(bytes []byte) uint64 {
	return uint64(uintptr(unsafe.Pointer(unsafe.SliceData(bytes))))<<32 | uint64(len(bytes))
}
