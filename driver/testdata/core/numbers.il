; after find-known-calls, language known-calls, source albs, format 1
; Scalars at their edges. The values pass through functions, so that -O0 computes them at run time.
(program
  (function flt ((x.1 flt)) (unit) (block (do (write-flt x.1)) (write-byte 10b)))
  (function int ((x.1 int)) (unit) (block (do (write-int x.1)) (write-byte 10b)))
  (function real ((x.1 real)) (unit) (block (do (write-text (real-to-text x.1))) (write-byte 10b)))
  (function truth ((x.1 bool)) (unit) (call int (if x.1 1 0)))
  (function divide ((a.1 int) (b.1 int)) (unit)
    (block (do (call int (int/ a.1 b.1))) (call int (int% a.1 b.1))))
  (function program-start () int
    (block
      (do (call flt 0.1f)) ; out: 0.1
      (do (call flt -0.0f)) ; out: -0.0
      (do (call flt 100.0f)) ; out: 100.0
      (do (call flt 0.015625f)) ; out: 0.015625
      (do (call flt 2147483648.0f)) ; out: 2147483600.0
      (do (call flt 1e-45f)) ; out: 0.000000000000000000000000000000000000000000001
      (do (call flt 3.4028235e+38f)) ; out: 340282350000000000000000000000000000000.0
      (do (call flt -inff)) ; out: -inf
      (do (call flt +nanf)) ; out: nan
      (do (call flt (flt% 7.5f -2.0f))) ; out: 1.5
      (do (call real 5e-324)) ; out: 4.94065645841247e-324
      (do (call real +inf)) ; out: inf
      (do (call real +nan)) ; out: nan
      (do (call real (real-rint 2.5))) ; out: 2
      (do (call real (real-pow 2.0 (text-to-real (text "-2"))))) ; out: 0.25
      (do (call divide -2147483648 -1)) ; out: -2147483648
      ; out: 0
      (do (call divide -7 2)) ; out: -3
      ; out: -1
      (do (call truth (byte< 97b 200b))) ; out: 1
      (do (call int (byte->int 200b))) ; out: 200
      (do (call truth (long*fits 4294967296L 2147483648L))) ; out: 0
      (do (call truth (long*fits 4294967296L -2147483648L))) ; out: 1
      (do (call truth (flt!= +nanf +nanf))) ; out: 1
      0)))
