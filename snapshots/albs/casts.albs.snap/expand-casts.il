; after expand-casts, language albs-converted, source albs, format 1
(program
  (do (print (list chr) (apply (global cast/<int>/<chr>) (list-of int 111 107) 0 (list-of chr))))

  (function cast/<int>/<chr> ((xs.1 (list int)) (i.1 int) (done.1 (list chr))) (list chr)
    (block
      (if (int>= i.1 (list-length xs.1))
        (block
          (rtn done.1))
        (block))
      (rtn
        (apply (global cast/<int>/<chr>) xs.1 (int+ i.1 1)
          (list-push-back done.1
            (begin
              (let (code.1 int) (list-get xs.1 i.1))
              (check (bool-and (int>= code.1 0) (int<= code.1 127))
                (fail @2:7 ("cannot cast {} to chr: a code is from 0 " "to 127") code.1))
              (int->byte code.1))))))))
