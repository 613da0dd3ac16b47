; after call-main, language albs-exiting, source albs, format 1
(program
  (function main ((args.1 (list (list chr)))) int
    (block
      (rtn (list-length args.1))))

  (exit (apply (global main) (apply (global arguments-from) 0 (list-of (list chr)))))

  ; library code
  (function arguments-from ((i.1 int) (args.1 (list (list chr)))) (list (list chr))
    (block
      (if (int>= i.1 (argument-count))
        (block
          (rtn args.1))
        (block))
      (rtn (apply (global arguments-from) (int+ i.1 1) (list-push-back args.1 (argument-text i.1))))
      )))
