// Package scoped has a map whose changes can be undone, so that a branch need not copy it.
package scoped

import "slices"

// Map is a map with a record of its changes.
type Map[K comparable, V any] struct {
	values  map[K]V
	changes []change[K, V]
}

type change[K comparable, V any] struct {
	key     K
	old     V
	existed bool
}

// NewMap makes an empty Map.
func NewMap[K comparable, V any]() *Map[K, V] { return &Map[K, V]{values: map[K]V{}} }

// Get returns the value of key, or the zero value.
func (m *Map[K, V]) Get(key K) V { return m.values[key] }

// Set gives key a value.
func (m *Map[K, V]) Set(key K, value V) {
	old, existed := m.values[key]
	m.values[key], m.changes = value, append(m.changes, change[K, V]{key, old, existed})
}

// Mark names the present state.
func (m *Map[K, V]) Mark() int { return len(m.changes) }

// Undo goes back to a marked state.
func (m *Map[K, V]) Undo(mark int) {
	for _, c := range slices.Backward(m.changes[mark:]) {
		if c.existed {
			m.values[c.key] = c.old
		} else {
			delete(m.values, c.key)
		}
	}
	m.changes = m.changes[:mark]
}

// ReplacedSince lists the keys that the map had at mark and that have been set since, with their
// present values.
func (m *Map[K, V]) ReplacedSince(mark int) (keys []K, values map[K]V) {
	values, seen := map[K]V{}, map[K]bool{}
	for _, c := range m.changes[mark:] {
		if c.existed && !seen[c.key] {
			keys, values[c.key] = append(keys, c.key), m.values[c.key]
		}
		seen[c.key] = true
	}
	return keys, values
}
