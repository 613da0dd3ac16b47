; after remove-statements, language core, source albs, format 1
(program
  (function main ((args.1 (list (list byte)))) int
    (list-length args.1))

  (function program-start () int
    (call main (call arguments-from 0 (list (list byte)))))

  ; library code
  (function arguments-from ((i.1 int) (args.1 (list (list byte)))) (list (list byte))
    (if (int>= i.1 (argument-count))
      args.1
      (call arguments-from (int+ i.1 1) (list-push-back args.1 (argument-text i.1))))))
