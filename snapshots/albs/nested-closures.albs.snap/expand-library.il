; after expand-library, language albs-expanded, source albs, format 1
(program
  (function sum ((a.1 int) (b.1 int) (c.1 int) (d.1 int) (e.1 int) (f.1 int) (g.1 int) (h.1 int))
    (fn (int) (fn (int) int))
    (block
      (let (middle.1 (fn (int) (fn (int) int)))
        (lambda ((i.1 int)) (fn (int) int)
          (block
            (let (inner.1 (fn (int) int))
              (lambda ((j.1 int)) int
                (block
                  (rtn
                    (int+
                      (int+
                        (int+ (int+ (int+ (int+ (int+ (int+ (int+ a.1 b.1) c.1) d.1) e.1) f.1) g.1)
                          h.1) i.1) j.1)))))
            (rtn inner.1))))
      (rtn middle.1)))

  (do
    (apply (global print/int)
      (apply
        (apply
          (apply
            (begin
              (let (list.1 (list (fn (int int int int int int int int) (fn (int) (fn (int) int)))))
                (list-of (fn (int int int int int int int int) (fn (int) (fn (int) int)))
                  (global sum) (global sum)))
              (let (index.1 int) (list-length (read-text)))
              (let (length.1 int) (list-length list.1))
              (check (bool-and (int>= index.1 0) (int< index.1 length.1))
                (fail @9:7 ("index {} is out of range for a list of " "length {}") index.1 length.1)
                )
              (list-get list.1 index.1)) 1 2 3 4 5 6 7 8) 9) 10)))

  ; library code
  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
