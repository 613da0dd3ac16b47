; after call-runtime, language runtime-calls, source albs, format 1
(program
  (layout program-start/bundle
    (case bundle boxed (tag 0)
      (record (bytes 40) (at 8 int) (at 12 int) (at 16 int) (at 20 int) (at 24 int) (at 28 int)
        (at 32 int) (at 36 int))))

  (layout program-start/bundle~2
    (case bundle boxed (tag 0)
      (record (bytes 40) (at 8 int) (at 12 int) (at 16 int) (at 20 int) (at 24 int) (at 28 int)
        (at 32 int) (at 36 int))))

  (layout closure
    (case program-start/lambda immediate (tag 0))
    (case program-start/lambda~2 immediate (tag 1)))

  (closure-layout program-start/inner
    (record (bytes 32) (at 16 (data program-start/bundle)) (at 24 int)))
  (closure-layout program-start/middle (record (bytes 24) (at 16 (data program-start/bundle))))
  (closure-layout program-start/inner~2
    (record (bytes 32) (at 16 (data program-start/bundle~2)) (at 24 int)))
  (closure-layout program-start/middle~2 (record (bytes 24) (at 16 (data program-start/bundle~2))))
  (slot-layout (data closure) (record (bytes 8) (at 0 (data closure))))
  (data program-start/bundle (case bundle int int int int int int int int))
  (data program-start/bundle~2 (case bundle int int int int int int int int))
  (data closure (case program-start/lambda) (case program-start/lambda~2))
  (global spill.0.int int mutable)
  (global spill.1.int int mutable)
  (global spill.2.int int mutable)
  (static program-start/buffer 268435456 65001 0 2 2 8 1L 3L)

  (function program-start/inner ((self.1 (fn (int) int)) (j.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (open-closure self.1 (bundle.1 (data program-start/bundle)) (i.1 int))
          (let (unshared.1 bool) (is-unshared self.1))
          (if unshared.1 (jump unshared.2) (jump shared.1))))
      (point unshared.2 ()
        (block
          (do (free-cell self.1 4))
          (jump dismantled.1)))
      (point shared.1 ()
        (block
          (do (release-shared self.1))
          (do (retain-object bundle.1))
          (jump dismantled.1)))
      (point dismantled.1 ()
        (match bundle.1
          (case bundle
            ((a.1 int) (b.1 int) (c.1 int) (d.1 int) (e.1 int) (f.1 int) (g.1 int) (h.1 int))
            (jump bundle.2))))
      (point bundle.2 ()
        (block
          (let (unshared.3 bool) (is-unshared bundle.1))
          (if unshared.3 (jump unshared.4) (jump shared.2))))
      (point unshared.4 ()
        (block
          (do (free-cell bundle.1 5))
          (jump dismantled.2)))
      (point shared.2 ()
        (block
          (do (release-shared bundle.1))
          (jump dismantled.2)))
      (point dismantled.2 ()
        (block
          (let (sum.1 int) (int+ a.1 b.1))
          (let (sum.2 int) (int+ sum.1 c.1))
          (let (sum.3 int) (int+ sum.2 d.1))
          (let (sum.4 int) (int+ sum.3 e.1))
          (let (sum.5 int) (int+ sum.4 f.1))
          (let (sum.6 int) (int+ sum.5 g.1))
          (let (sum.7 int) (int+ sum.6 h.1))
          (let (sum.8 int) (int+ sum.7 i.1))
          (int+ sum.8 j.1)))))

  (function program-start/middle ((self.1 (fn (int) (fn (int) int))) (i.1 int)) (fn (int) int)
    (blocks
      (point start.1 ()
        (block
          (open-closure self.1 (bundle.1 (data program-start/bundle)))
          (let (unshared.1 bool) (is-unshared self.1))
          (if unshared.1 (jump unshared.2) (jump shared.1))))
      (point unshared.2 ()
        (block
          (do (free-cell self.1 3))
          (jump dismantled.1)))
      (point shared.1 ()
        (block
          (do (release-shared self.1))
          (do (retain-object bundle.1))
          (jump dismantled.1)))
      (point dismantled.1 () (make-closure program-start/inner bundle.1 i.1))))

  (function program-start/lambda
    ((self.1 (data closure)) (a.1 int) (b.1 int) (c.1 int) (d.1 int) (e.1 int))
    (fn (int) (fn (int) int))
    (blocks
      (point start.1 ()
        (block
          (let (place.1 address) (address-of spill.0.int))
          (let (f.1 int) (load global int place.1 0))
          (let (place.2 address) (address-of spill.1.int))
          (let (g.1 int) (load global int place.2 0))
          (let (place.3 address) (address-of spill.2.int))
          (let (h.1 int) (load global int place.3 0))
          (let (bundle.1 (data program-start/bundle))
            (construct program-start/bundle bundle a.1 b.1 c.1 d.1 e.1 f.1 g.1 h.1))
          (make-closure program-start/middle bundle.1)))))

  (function program-start/inner~2 ((self.1 (fn (int) int)) (j.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (open-closure self.1 (bundle.1 (data program-start/bundle~2)) (i.1 int))
          (let (unshared.1 bool) (is-unshared self.1))
          (if unshared.1 (jump unshared.2) (jump shared.1))))
      (point unshared.2 ()
        (block
          (do (free-cell self.1 4))
          (jump dismantled.1)))
      (point shared.1 ()
        (block
          (do (release-shared self.1))
          (do (retain-object bundle.1))
          (jump dismantled.1)))
      (point dismantled.1 ()
        (match bundle.1
          (case bundle
            ((a.1 int) (b.1 int) (c.1 int) (d.1 int) (e.1 int) (f.1 int) (g.1 int) (h.1 int))
            (jump bundle.2))))
      (point bundle.2 ()
        (block
          (let (unshared.3 bool) (is-unshared bundle.1))
          (if unshared.3 (jump unshared.4) (jump shared.2))))
      (point unshared.4 ()
        (block
          (do (free-cell bundle.1 5))
          (jump dismantled.2)))
      (point shared.2 ()
        (block
          (do (release-shared bundle.1))
          (jump dismantled.2)))
      (point dismantled.2 ()
        (block
          (let (sum.1 int) (int+ a.1 b.1))
          (let (sum.2 int) (int+ sum.1 c.1))
          (let (sum.3 int) (int+ sum.2 d.1))
          (let (sum.4 int) (int+ sum.3 e.1))
          (let (sum.5 int) (int+ sum.4 f.1))
          (let (sum.6 int) (int+ sum.5 g.1))
          (let (sum.7 int) (int+ sum.6 h.1))
          (let (sum.8 int) (int+ sum.7 i.1))
          (int+ sum.8 j.1)))))

  (function program-start/middle~2 ((self.1 (fn (int) (fn (int) int))) (i.1 int)) (fn (int) int)
    (blocks
      (point start.1 ()
        (block
          (open-closure self.1 (bundle.1 (data program-start/bundle~2)))
          (let (unshared.1 bool) (is-unshared self.1))
          (if unshared.1 (jump unshared.2) (jump shared.1))))
      (point unshared.2 ()
        (block
          (do (free-cell self.1 3))
          (jump dismantled.1)))
      (point shared.1 ()
        (block
          (do (release-shared self.1))
          (do (retain-object bundle.1))
          (jump dismantled.1)))
      (point dismantled.1 () (make-closure program-start/inner~2 bundle.1 i.1))))

  (function program-start/lambda~2
    ((self.1 (data closure)) (a.1 int) (b.1 int) (c.1 int) (d.1 int) (e.1 int))
    (fn (int) (fn (int) int))
    (blocks
      (point start.1 ()
        (block
          (let (place.1 address) (address-of spill.0.int))
          (let (f.1 int) (load global int place.1 0))
          (let (place.2 address) (address-of spill.1.int))
          (let (g.1 int) (load global int place.2 0))
          (let (place.3 address) (address-of spill.2.int))
          (let (h.1 int) (load global int place.3 0))
          (let (bundle.1 (data program-start/bundle~2))
            (construct program-start/bundle~2 bundle a.1 b.1 c.1 d.1 e.1 f.1 g.1 h.1))
          (make-closure program-start/middle~2 bundle.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 (buffer (data closure))) (address-of program-start/buffer))
          (let (buffer.2 (buffer byte)) (albsc_read_bytes))
          (let (length.1 int) (load window int buffer.2 12))
          (do (release-flat buffer.2))
          (let (at-least.1 bool) (int>= length.1 0))
          (let (less.1 bool) (int< length.1 2))
          (let (both.1 bool) (bool-and at-least.1 less.1))
          (if both.1 (jump passed.1) (jump failed.1))))
      (point failed.1 ()
        (abort @9:7 ("index %i is out of range for a list of " "length %i") length.1 2))
      (point passed.1 ()
        (block
          (let (slot.1 address) (element buffer.1 length.1 8L))
          (let (item.1 (data closure)) (load slot (data closure) slot.1 24))
          (match item.1
            (case program-start/lambda () (jump program-start/lambda.1))
            (case program-start/lambda~2 () (jump program-start/lambda~2.1)))))
      (point program-start/lambda.1 ()
        (block
          (let (place.1 address) (address-of spill.0.int))
          (do (store global place.1 0 6))
          (let (place.2 address) (address-of spill.1.int))
          (do (store global place.2 0 7))
          (let (place.3 address) (address-of spill.2.int))
          (do (store global place.3 0 8))
          (let (result.1 (fn (int) (fn (int) int))) (call program-start/lambda item.1 1 2 3 4 5))
          (jump after.1 result.1)))
      (point program-start/lambda~2.1 ()
        (block
          (let (place.4 address) (address-of spill.0.int))
          (do (store global place.4 0 6))
          (let (place.5 address) (address-of spill.1.int))
          (do (store global place.5 0 7))
          (let (place.6 address) (address-of spill.2.int))
          (do (store global place.6 0 8))
          (let (result.2 (fn (int) (fn (int) int))) (call program-start/lambda~2 item.1 1 2 3 4 5))
          (jump after.1 result.2)))
      (point after.1 ((result.3 (fn (int) (fn (int) int))))
        (block
          (let (result.4 (fn (int) int)) (call-closure result.3 9))
          (let (result.5 int) (call-closure result.4 10))
          (do (call print/int result.5))
          0))))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (albsc_write_int value.1))
          (albsc_write_byte 10)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
