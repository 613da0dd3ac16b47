; after find-known-calls, language known-calls, source albs, format 1
; Closures whose captures suit each way to store a case, and a type of closure that nothing makes.
(program
  (data never-made (case nothing) (case holding (fn (flt) flt)))
  (global kept (list (fn (int) int)) mutable)
  (function each ((fs.1 (list (fn (int) int))) (n.1 int)) (unit)
    (if (int= (list-length fs.1) 0)
      (write-byte 10b)
      (block
        (do (write-int (apply (list-get fs.1 0) n.1)))
        (do (write-byte 59b))
        (call each (list-drop fs.1 1) n.1))))
  (function by-long ((l.1 long)) (fn (int) int)
    (lambda ((n.1 int)) int (int+ n.1 (long->int (long/ l.1 1000000L)))))
  (function knots ((n.1 int)) int
    (if (int= n.1 0)
      0
      (block
        (let (a.1 (array (fn (int) int))) (make-array 2 (lambda ((k.1 int)) int k.1)))
        (do (array-set a.1 0 (lambda ((k.2 int)) int (apply (array-get a.1 1) (int- k.2 1)))))
        (call knots (apply (array-get a.1 0) n.1)))))
  (function unwrap ((v.1 (data never-made))) flt
    (match v.1 (case nothing () 0.5f) (case holding ((f.1 (fn (flt) flt))) (apply f.1 1.0f))))
  (function program-start () int
    (block
      (let (one.1 int) (int+ (argument-count) 1))
      (let (yes.1 bool) (int= one.1 1))
      (let (a.1 (array int)) (make-array 3 one.1))
      (let (b.1 (array int)) (make-array 4 one.1))
      (let (c.1 (cell int)) (make-cell 5))
      (let (xs.1 (list int)) (list int one.1 6))
      (let (x.1 flt) (int->flt one.1))
      (do (set-global kept
        (list (fn (int) int)
          (lambda ((n.1 int)) int n.1)
          (lambda ((n.2 int)) int (int+ n.2 one.1))
          (lambda ((n.3 int)) int (if yes.1 (int+ n.3 2) 0))
          (lambda ((n.4 int)) int (int+ n.4 (array-length a.1)))
          (lambda ((n.5 int)) int (int+ n.5 (array-length b.1)))
          (lambda ((n.6 int)) int (int+ n.6 (cell-get c.1)))
          (lambda ((n.7 int)) int (int+ n.7 (list-get xs.1 1)))
          (lambda ((n.8 int)) int (int+ n.8 (flt->int (flt* x.1 7.0f))))
          (call by-long 8000000L)
          (call by-long 9000000000L)
          (lambda ((n.9 int)) int
            (block (do (set-global kept (list (fn (int) int)))) (int+ n.9 (list-length xs.1)))))))
      (do (call each (global kept) 10)) ; out: 10;11;12;13;14;15;16;17;18;9010;12;
      (do (write-int (list-length (global kept))))
      (do (write-int (call knots 40000)))
      (do (write-flt (call unwrap (construct never-made nothing))))
      (do (write-byte 10b)) ; out: 000.5
      0)))
