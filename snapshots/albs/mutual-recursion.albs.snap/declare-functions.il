; after declare-functions, language albs-declared, source albs, format 1
(program
  (define isEven ((param n int)) bln
    (block
      (declare odd (fn (int) bln))
      (declare even (fn (int) bln))
      (define even ((param k int)) bln
        (block
          (rtn (| (== k 0) (call odd (- k 1))))))
      (define odd ((param k int)) bln @5:17
        (block
          (rtn (& (!= k 0) (call even (- k 1))))))
      (rtn (call even n))))

  (do (call (builtin print) (call isEven 7))))
