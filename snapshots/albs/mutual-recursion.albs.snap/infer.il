; after infer, language albs-typed, source albs, format 1
(program
  (function isEven ((n.1 int)) bln
    (block
      (declare (odd.1 (fn (int) bln)))
      (declare (even.1 (fn (int) bln)))
      (define even.1
        (lambda ((k.1 int)) bln
          (block
            (rtn (| bln (== int k.1 0) (call odd.1 (- int k.1 1)))))))
      (define odd.1 @5:17
        (lambda ((k.2 int)) bln
          (block
            (rtn (& bln (!= int k.2 0) (call even.1 (- int k.2 1)))))))
      (rtn (call even.1 n.1))))

  (do (print bln (call (global isEven) 7))))
