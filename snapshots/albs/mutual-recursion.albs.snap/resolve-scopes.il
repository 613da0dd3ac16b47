; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (function isEven ((n.1 int)) bln
    (block
      (declare (odd.1 (fn (int) bln)))
      (declare (even.1 (fn (int) bln)))
      (define even.1
        (lambda ((k.1 int)) bln
          (block
            (rtn (| (== k.1 0) (call odd.1 (- k.1 1)))))))
      (define odd.1 @5:17
        (lambda ((k.2 int)) bln
          (block
            (rtn (& (!= k.2 0) (call even.1 (- k.2 1)))))))
      (rtn (call even.1 n.1))))

  (do (call (builtin print) (call (global isEven) 7))))
