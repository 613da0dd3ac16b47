package driver_test

import (
	"strings"
	"testing"

	"albsc/driver/internal/tools/clitest"
)

// Every case is built both as a constant and at run time, and then read and freed.
const treeProgram = `(program
  (data tree
    (case leaf)
    (case small int)
    (case whole long)
    (case packed long)
    (case row (array int))
    (case pair byte (data tree) int (data tree))
    (case items (list (tuple byte (data tree) int)))
    (case later (fn () int)))

  (function sum ((t (data tree))) int
    (match t
      (case leaf () 1)
      (case small ((n int)) n)
      (case whole ((w long)) (long->int (long% w 1000L)))
      (case packed ((p long)) (long->int (long% p 1000L)))
      (case row ((r (array int))) (array-get r 0))
      (case pair ((b byte) (left (data tree)) (k int) (right (data tree)))
        (int+ (int+ (byte->int b) k) (int+ (call sum left) (call sum right))))
      (case items ((xs (list (tuple byte (data tree) int))))
        (if (int= (list-length xs) 0) 0
          (block
            (let (c byte) (item (data tree)) (m int) (list-get xs 0))
            (int+ (int+ (byte->int c) m)
              (int+ (call sum item) (call sum (construct tree items (list-drop xs 1))))))))
      (case later ((f (fn () int))) (apply f))))

  (function mirror ((t (data tree))) (data tree)
    (match t
      (case pair ((b byte) (left (data tree)) (k int) (right (data tree)))
        (construct tree pair b (call mirror right) k (call mirror left)))
      (else t)))

  (function show ((t (data tree))) (unit)
    (block (do (write-int (call sum (call mirror t)))) (write-byte 32b)))

  (function show-all ((n int) (big long)) (unit)
    (block
      (let (whole (data tree)) (construct tree whole (int->long n)))
      (let (fixed (list (tuple byte (data tree) int)))
        (list (tuple byte (data tree) int) (tuple 1b (construct tree whole 2L) 3) (tuple 4b (construct tree packed 5L) 6)))
      (do (call show (construct tree pair 1b (construct tree small 2) 3 (construct tree packed 5000000004L))))
      (do (call show (construct tree pair 1b (construct tree small n) n whole)))
      (do (call show (construct tree pair 0b (construct tree packed big) 0 (construct tree packed (int->long n)))))
      (do (call show (construct tree row (make-array 1 n))))
      (do (call show (construct tree items
        (list-concat (list-push-back (list-push-front fixed (tuple 1b whole n)) (tuple 2b (construct tree leaf) n)) fixed))))
      (call show (construct tree later (lambda () int (int+ n (call sum whole)))))))

  (function program-start () int
    (block
      (do (call show-all 10 7000000020L))
      (do (call show-all 100 -3L))
      0)))`

// These are valid, and unlike what choose-layouts would choose.
const unusualLayouts = `(program
  (layout tree
    (case leaf immediate (tag 64999))
    (case small immediate (tag 300))
    (case whole boxed (tag 0) (record (bytes 40) (at 24 long)))
    (case packed compact (tag 40000) (record (bytes 16) (at 8 long)))
    (case row boxed (tag 7) (record (bytes 24) (at 8 (array int))))
    (case pair boxed (tag 1) (record (bytes PAIR) (at 25 byte) (at 16 (data tree)) (at 36 int) (at 8 (data tree))))
    (case items boxed (tag 33000) (record (bytes 32) (at 8 (buffer (tuple byte (data tree) int))) (at 28 int) (at 16 int)))
    (case later boxed (tag 2) (record (bytes 16) (at 8 (fn () int)))))
  (closure-layout show-all/lambda (record (bytes 48) (at 16 (data tree)) (at 40 int)))
  (slot-layout (tuple byte (data tree) int) (record (bytes 32) (at 11 byte) (at 0 (data tree)) (at 20 int)))
`

func TestTheBackEndObeysAnyValidLayout(t *testing.T) {
	const want = "10 31 30 10 76 20 " + "10 301 97 100 346 200 "
	dir := clitest.NewDir(t).Write("tree.il", coreHeader+treeProgram)
	dump := dir.Run("--dump-after=choose-layouts", "tree.il").WantStatus(0).Stdout
	header, _, _ := strings.Cut(dump, "(program")
	_, code, _ := strings.Cut(dump, "\n  (data tree")
	for _, size := range []string{"48", "4096"} { // the second is too large for a free list
		dir.Write("unusual.il", header+strings.Replace(unusualLayouts, "PAIR", size, 1)+"(data tree"+code)
		dir.Shell("albsc build unusual.il -o unusual && ./unusual && ALBSC_CHECK_HEAP=1 ./unusual").WantOnly(want + want)
	}
}
