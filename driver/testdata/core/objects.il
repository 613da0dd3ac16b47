; after find-known-calls, language known-calls, source albs, format 1
; Every way to store a case: immediates with and without a field, boxes, and a bare array.
(program
  (data value
    (case none) (case flag bool) (case small int) (case array (array (data value)))
    (case mixed bool long byte (list int) flt (data value)))
  (global kept (data value) mutable)
  (function show ((v.1 (data value))) (unit)
    (match v.1
      (case none () (write-text (text "none")))
      (case flag ((b.1 bool)) (write-int (if b.1 1 0)))
      (case small ((n.1 int)) (write-int n.1))
      (case array ((a.1 (array (data value)))) (write-int (array-length a.1)))
      (case mixed ((b.2 bool) (l.1 long) (c.1 byte) (xs.1 (list int)) (x.1 flt) (rest.1 (data value)))
        (block
          (do (write-int (if b.2 (long->int l.1) 0)))
          (do (write-byte c.1))
          (do (write-int (list-get xs.1 1)))
          (do (write-byte c.1))
          (do (write-flt x.1))
          (do (write-byte c.1))
          (call show rest.1)))))
  (function line ((v.1 (data value))) (unit)
    (block (do (set-global kept v.1)) (do (call show (global kept))) (write-byte 10b)))
  (function is-array ((v.1 (data value))) int
    (match v.1 (case array ((a.1 (array (data value)))) 1) (else 0)))
  (function rings ((n.1 int)) (unit)
    (if (int= n.1 0)
      (unit)
      (block
        (let (a.1 (array (data value))) (make-array 3 (construct value none)))
        (do (array-set a.1 1
          (construct value mixed true 1L 32b (list int n.1) 0.5f (construct value array a.1))))
        (call rings (int- n.1 1)))))
  (function program-start () int
    (block
      (let (n.1 int) (int- (argument-count) 5))
      (do (call line (construct value small n.1))) ; out: -5
      (do (call line (construct value flag (int< n.1 0)))) ; out: 1
      (do (call line (construct value mixed true 7L 44b (list int 1 2) 0.5f (construct value small -1))))
      ; out: 7,2,0.5,-1
      (do (call line (construct value mixed true 8L 59b (list int 1 n.1) 1.5f (construct value none))))
      ; out: 8;-5;1.5;none
      (let (v.1 (data value)) (construct value array (make-array 4 (global kept))))
      (do (call line v.1)) ; out: 4
      (do (write-int (int+ (call is-array v.1) (call is-array (construct value none)))))
      (let (c.1 (cell flt)) (make-cell 2.5f))
      (do (cell-set c.1 (flt* (cell-get c.1) 2.0f)))
      (do (write-flt (cell-get c.1)))
      (do (write-byte 10b)) ; out: 15.0
      (do (call rings 40000))
      0)))
