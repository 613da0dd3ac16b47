// Package overlap keeps a second core busy. It changes how long a pass takes, never what it gives.
package overlap

// Map gives second(first(item)) for each item, in order. It runs first on later items while second
// is at earlier ones. A panic in either reaches the caller, where the driver can name the pass.
func Map[A, B, C any](items []A, first func(A) B, second func(B) C) []C {
	halfway, fault := make(chan B, len(items)), make(chan any, 1)
	go func() {
		defer func() {
			fault <- recover()
			close(halfway)
		}()
		for _, item := range items {
			halfway <- first(item)
		}
	}()
	results := make([]C, 0, len(items))
	for item := range halfway {
		results = append(results, second(item))
	}
	if cause := <-fault; cause != nil {
		panic(cause)
	}
	return results
}
