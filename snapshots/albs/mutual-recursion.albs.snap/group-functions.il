; after group-functions, language albs-grouped, source albs, format 1
(program
  (function isEven ((n.1 int)) bln
    (block
      (letrec
        (recursive (even.1 (fn (int) bln))
          (lambda ((k.1 int)) bln
            (block
              (rtn (| bln (== int k.1 0) (apply odd.1 (- int k.1 1)))))))
        (recursive (odd.1 (fn (int) bln))
          (lambda ((k.2 int)) bln
            (block
              (rtn (& bln (!= int k.2 0) (apply even.1 (- int k.2 1))))))))
      (rtn (apply even.1 n.1))))

  (do (print bln (apply (global isEven) 7))))
