; after remove-statements, language core, source albs, format 1
(program
  (function main ((args.1 (list (list byte)))) int
    (block
      (do
        (call print/<chr>
          (block
            (check (int!= (list-length args.1) 0) (fail @3:11 "head of an empty list"))
            (list-get args.1 0))))
      (list-length args.1)))

  (function print/<chr> ((value.1 (list byte))) (unit)
    (block
      (do (write-text value.1))
      (if
        (if (int!= (list-length value.1) 0)
          (byte= (list-get value.1 (int- (list-length value.1) 1)) 10b)
          false)
        (unit)
        (write-byte 10b))))

  (function program-start () int
    (call main
      (join (jump collect.1 0 (list (list byte)))
        (point collect.1 ((i.1 int) (args.1 (list (list byte))))
          (if (int>= i.1 (argument-count))
            args.1
            (jump collect.1 (int+ i.1 1) (list-push-back args.1 (argument-text i.1)))))))))
