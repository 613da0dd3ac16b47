; after remove-dead-code, language normal, source albs, format 1
(program
  (function program-start () int
    (block
      (let (lambda.1 (fn (int int int int int int int int) (fn (int) (fn (int) int))))
        (lambda ((a.1 int) (b.1 int) (c.1 int) (d.1 int) (e.1 int) (f.1 int) (g.1 int) (h.1 int))
          (fn (int) (fn (int) int))
          (block
            (let (middle.1 (fn (int) (fn (int) int)))
              (lambda ((i.1 int)) (fn (int) int)
                (block
                  (let (inner.1 (fn (int) int))
                    (lambda ((j.1 int)) int
                      (block
                        (let (sum.1 int) (int+ a.1 b.1))
                        (let (sum.2 int) (int+ sum.1 c.1))
                        (let (sum.3 int) (int+ sum.2 d.1))
                        (let (sum.4 int) (int+ sum.3 e.1))
                        (let (sum.5 int) (int+ sum.4 f.1))
                        (let (sum.6 int) (int+ sum.5 g.1))
                        (let (sum.7 int) (int+ sum.6 h.1))
                        (let (sum.8 int) (int+ sum.7 i.1))
                        (int+ sum.8 j.1))))
                  inner.1)))
            middle.1)))
      (let (lambda.2 (fn (int int int int int int int int) (fn (int) (fn (int) int))))
        (lambda ((a.2 int) (b.2 int) (c.2 int) (d.2 int) (e.2 int) (f.2 int) (g.2 int) (h.2 int))
          (fn (int) (fn (int) int))
          (block
            (let (middle.2 (fn (int) (fn (int) int)))
              (lambda ((i.2 int)) (fn (int) int)
                (block
                  (let (inner.2 (fn (int) int))
                    (lambda ((j.2 int)) int
                      (block
                        (let (sum.9 int) (int+ a.2 b.2))
                        (let (sum.10 int) (int+ sum.9 c.2))
                        (let (sum.11 int) (int+ sum.10 d.2))
                        (let (sum.12 int) (int+ sum.11 e.2))
                        (let (sum.13 int) (int+ sum.12 f.2))
                        (let (sum.14 int) (int+ sum.13 g.2))
                        (let (sum.15 int) (int+ sum.14 h.2))
                        (let (sum.16 int) (int+ sum.15 i.2))
                        (int+ sum.16 j.2))))
                  inner.2)))
            middle.2)))
      (let (list.1 (list (fn (int int int int int int int int) (fn (int) (fn (int) int)))))
        (list (fn (int int int int int int int int) (fn (int) (fn (int) int))) lambda.1 lambda.2))
      (let (list.2 (list byte)) (read-text))
      (let (index.1 int) (list-length list.2))
      (let (length.1 int) (list-length list.1))
      (let (at-least.1 bool) (int>= index.1 0))
      (let (less.1 bool) (int< index.1 length.1))
      (let (both.1 bool) (bool-and at-least.1 less.1))
      (check both.1
        (fail @9:7 ("index {} is out of range for a list of " "length {}") index.1 length.1))
      (let (item.1 (fn (int int int int int int int int) (fn (int) (fn (int) int))))
        (list-get list.1 index.1))
      (let (result.1 (fn (int) (fn (int) int))) (apply item.1 1 2 3 4 5 6 7 8))
      (let (result.2 (fn (int) int)) (apply result.1 9))
      (let (result.3 int) (apply result.2 10))
      (do (call print/int result.3))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
