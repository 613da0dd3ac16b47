; after choose-layouts, language layouts, source albs, format 1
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
  (constant closure/program-start/lambda (data closure) (construct closure program-start/lambda))
  (constant closure/program-start/lambda~2 (data closure)
    (construct closure program-start/lambda~2))
  (constant program-start/buffer (buffer (data closure))
    (buffer (data closure) (global closure/program-start/lambda)
      (global closure/program-start/lambda~2)))

  (function program-start/inner ((self.1 (fn (int) int)) (j.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (open-closure self.1 (bundle.1 (data program-start/bundle)) (i.1 int))
          (dismantle self.1 program-start/inner (bundle.1) ())
          (match bundle.1
            (case bundle
              ((a.1 int) (b.1 int) (c.1 int) (d.1 int) (e.1 int) (f.1 int) (g.1 int) (h.1 int))
              (jump bundle.2)))))
      (point bundle.2 ()
        (block
          (dismantle bundle.1 bundle () ())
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
          (dismantle self.1 program-start/middle (bundle.1) ())
          (make-closure program-start/inner bundle.1 i.1)))))

  (function program-start/lambda
    ((self.1 (data closure)) (a.1 int) (b.1 int) (c.1 int) (d.1 int) (e.1 int))
    (fn (int) (fn (int) int))
    (blocks
      (point start.1 ()
        (block
          (let (f.1 int) (unspill 0 int))
          (let (g.1 int) (unspill 1 int))
          (let (h.1 int) (unspill 2 int))
          (let (bundle.1 (data program-start/bundle))
            (construct program-start/bundle bundle a.1 b.1 c.1 d.1 e.1 f.1 g.1 h.1))
          (make-closure program-start/middle bundle.1)))))

  (function program-start/inner~2 ((self.1 (fn (int) int)) (j.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (open-closure self.1 (bundle.1 (data program-start/bundle~2)) (i.1 int))
          (dismantle self.1 program-start/inner~2 (bundle.1) ())
          (match bundle.1
            (case bundle
              ((a.1 int) (b.1 int) (c.1 int) (d.1 int) (e.1 int) (f.1 int) (g.1 int) (h.1 int))
              (jump bundle.2)))))
      (point bundle.2 ()
        (block
          (dismantle bundle.1 bundle () ())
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
          (dismantle self.1 program-start/middle~2 (bundle.1) ())
          (make-closure program-start/inner~2 bundle.1 i.1)))))

  (function program-start/lambda~2
    ((self.1 (data closure)) (a.1 int) (b.1 int) (c.1 int) (d.1 int) (e.1 int))
    (fn (int) (fn (int) int))
    (blocks
      (point start.1 ()
        (block
          (let (f.1 int) (unspill 0 int))
          (let (g.1 int) (unspill 1 int))
          (let (h.1 int) (unspill 2 int))
          (let (bundle.1 (data program-start/bundle~2))
            (construct program-start/bundle~2 bundle a.1 b.1 c.1 d.1 e.1 f.1 g.1 h.1))
          (make-closure program-start/middle~2 bundle.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 (buffer (data closure))) (global program-start/buffer))
          (let (buffer.2 (buffer byte)) (read-bytes))
          (let (length.1 int) (buffer-end buffer.2))
          (release buffer.2)
          (let (at-least.1 bool) (int>= length.1 0))
          (let (less.1 bool) (int< length.1 2))
          (let (both.1 bool) (bool-and at-least.1 less.1))
          (check both.1
            (fail @9:7 ("index {} is out of range for a list of " "length {}") length.1 2))
          (let (item.1 (data closure)) (buffer-get buffer.1 length.1))
          (match item.1
            (case program-start/lambda () (jump program-start/lambda.1))
            (case program-start/lambda~2 () (jump program-start/lambda~2.1)))))
      (point program-start/lambda.1 ()
        (block
          (spill 0 6)
          (spill 1 7)
          (spill 2 8)
          (let (result.1 (fn (int) (fn (int) int))) (call program-start/lambda item.1 1 2 3 4 5))
          (jump after.1 result.1)))
      (point program-start/lambda~2.1 ()
        (block
          (spill 0 6)
          (spill 1 7)
          (spill 2 8)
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
          (do (write-int value.1))
          (write-byte 10b))))))
