; after hoist-constants, language static, source albs, format 1
(program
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
    (block
      (open-closure self.1 (bundle.1 (data program-start/bundle)) (i.1 int))
      (match bundle.1
        (case bundle
          ((a.1 int) (b.1 int) (c.1 int) (d.1 int) (e.1 int) (f.1 int) (g.1 int) (h.1 int))
          (block
            (let (sum.1 int) (int+ a.1 b.1))
            (let (sum.2 int) (int+ sum.1 c.1))
            (let (sum.3 int) (int+ sum.2 d.1))
            (let (sum.4 int) (int+ sum.3 e.1))
            (let (sum.5 int) (int+ sum.4 f.1))
            (let (sum.6 int) (int+ sum.5 g.1))
            (let (sum.7 int) (int+ sum.6 h.1))
            (let (sum.8 int) (int+ sum.7 i.1))
            (int+ sum.8 j.1))))))

  (function program-start/middle ((self.1 (fn (int) (fn (int) int))) (i.1 int)) (fn (int) int)
    (block
      (open-closure self.1 (bundle.1 (data program-start/bundle)))
      (make-closure program-start/inner bundle.1 i.1)))

  (function program-start/lambda
    ((self.1 (data closure)) (a.1 int) (b.1 int) (c.1 int) (d.1 int) (e.1 int) (f.1 int) (g.1 int)
     (h.1 int)) (fn (int) (fn (int) int))
    (block
      (let (bundle.1 (data program-start/bundle))
        (construct program-start/bundle bundle a.1 b.1 c.1 d.1 e.1 f.1 g.1 h.1))
      (make-closure program-start/middle bundle.1)))

  (function program-start/inner~2 ((self.1 (fn (int) int)) (j.1 int)) int
    (block
      (open-closure self.1 (bundle.1 (data program-start/bundle~2)) (i.1 int))
      (match bundle.1
        (case bundle
          ((a.1 int) (b.1 int) (c.1 int) (d.1 int) (e.1 int) (f.1 int) (g.1 int) (h.1 int))
          (block
            (let (sum.1 int) (int+ a.1 b.1))
            (let (sum.2 int) (int+ sum.1 c.1))
            (let (sum.3 int) (int+ sum.2 d.1))
            (let (sum.4 int) (int+ sum.3 e.1))
            (let (sum.5 int) (int+ sum.4 f.1))
            (let (sum.6 int) (int+ sum.5 g.1))
            (let (sum.7 int) (int+ sum.6 h.1))
            (let (sum.8 int) (int+ sum.7 i.1))
            (int+ sum.8 j.1))))))

  (function program-start/middle~2 ((self.1 (fn (int) (fn (int) int))) (i.1 int)) (fn (int) int)
    (block
      (open-closure self.1 (bundle.1 (data program-start/bundle~2)))
      (make-closure program-start/inner~2 bundle.1 i.1)))

  (function program-start/lambda~2
    ((self.1 (data closure)) (a.1 int) (b.1 int) (c.1 int) (d.1 int) (e.1 int) (f.1 int) (g.1 int)
     (h.1 int)) (fn (int) (fn (int) int))
    (block
      (let (bundle.1 (data program-start/bundle~2))
        (construct program-start/bundle~2 bundle a.1 b.1 c.1 d.1 e.1 f.1 g.1 h.1))
      (make-closure program-start/middle~2 bundle.1)))

  (function program-start () int
    (block
      (let (buffer.1 (buffer (data closure))) (global program-start/buffer))
      (let (buffer.2 (buffer byte)) (read-bytes))
      (let (length.1 int) (buffer-end buffer.2))
      (let (at-least.1 bool) (int>= length.1 0))
      (let (less.1 bool) (int< length.1 2))
      (let (both.1 bool) (bool-and at-least.1 less.1))
      (check both.1 (fail @9:7 ("index {} is out of range for a list of " "length {}") length.1 2))
      (let (item.1 (data closure)) (buffer-get buffer.1 length.1))
      (let (result.1 (fn (int) (fn (int) int)))
        (match item.1
          (case program-start/lambda () (call program-start/lambda item.1 1 2 3 4 5 6 7 8))
          (case program-start/lambda~2 () (call program-start/lambda~2 item.1 1 2 3 4 5 6 7 8))))
      (let (result.2 (fn (int) int)) (call-closure result.1 9))
      (let (result.3 int) (call-closure result.2 10))
      (do (call print/int result.3))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
