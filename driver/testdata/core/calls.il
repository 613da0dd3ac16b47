; after find-known-calls, language known-calls, source albs, format 1
; Tail calls between functions of very different widths, directly and through a closure.
(program
  (function narrow ((n.1 int)) (tuple int int int int flt flt flt)
    (if (int= n.1 0)
      (tuple 1 2 3 4 0.5f 1.5f 2.5f)
      (apply
        (call choose n.1) n.1 1 2 3 4 5 6 (list int n.1))))
  (function choose ((n.1 int)) (fn (int int int int int int int (list int)) (tuple int int int int flt flt flt))
    (if (int= (int% n.1 2) 0)
      (lambda ((a.1 int) (b.1 int) (c.1 int) (d.1 int) (e.1 int) (f.1 int) (g.1 int) (h.1 (list int)))
        (tuple int int int int flt flt flt)
        (call narrow (int- (list-get h.1 0) (int- g.1 f.1))))
      (lambda ((a.2 int) (b.2 int) (c.2 int) (d.2 int) (e.2 int) (f.2 int) (g.2 int) (h.2 (list int)))
        (tuple int int int int flt flt flt)
        (call narrow (int- n.1 (list-length h.2))))))
  (function program-start () int
    (block
      (let (a.1 int) (b.1 int) (c.1 int) (d.1 int) (x.1 flt) (y.1 flt) (z.1 flt) (call narrow 30000))
      (do (write-int (int* (int* a.1 b.1) (int* c.1 d.1))))
      (do (write-byte 32b))
      (do (write-flt (flt- z.1 (flt* x.1 y.1))))
      (do (write-byte 10b)) ; out: 24 1.75
      0)))
