; after remove-statements, language core, source albs, format 1
(program
  (function main ((args.1 (list (list byte)))) int
    (list-length args.1))

  (function program-start () int
    (call main
      (join (jump collect.1 0 (list (list byte)))
        (point collect.1 ((i.1 int) (args.1 (list (list byte))))
          (if (int>= i.1 (argument-count))
            args.1
            (jump collect.1 (int+ i.1 1) (list-push-back args.1 (argument-text i.1)))))))))
