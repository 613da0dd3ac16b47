; after normalize, language normal, source albs, format 1
(program
  (function main ((args.1 (list (list byte)))) int
    (block
      (let (length.1 int) (list-length args.1))
      (let (unequal.1 bool) (int!= length.1 0))
      (check unequal.1 (fail @3:11 "head of an empty list"))
      (let (item.1 (list byte)) (list-get args.1 0))
      (do (call print/<chr> item.1))
      (list-length args.1)))

  (function print/<chr> ((value.1 (list byte))) (unit)
    (block
      (do (write-text value.1))
      (let (length.1 int) (list-length value.1))
      (let (unequal.1 bool) (int!= length.1 0))
      (let (chosen.1 bool)
        (if unequal.1
          (block
            (let (length.2 int) (list-length value.1))
            (let (difference.1 int) (int- length.2 1))
            (let (item.1 byte) (list-get value.1 difference.1))
            (byte= item.1 10b))
          false))
      (if chosen.1 (unit) (write-byte 10b))))

  (function program-start () int
    (block
      (let (chosen.1 (list (list byte)))
        (join
          (block
            (let (list.1 (list (list byte))) (list (list byte)))
            (jump collect.1 0 list.1))
          (point collect.1 ((i.1 int) (args.1 (list (list byte))))
            (block
              (let (count.1 int) (argument-count))
              (let (at-least.1 bool) (int>= i.1 count.1))
              (if at-least.1 args.1
                (block
                  (let (sum.1 int) (int+ i.1 1))
                  (let (list.2 (list byte)) (argument-text i.1))
                  (let (list.3 (list (list byte))) (list-push-back args.1 list.2))
                  (jump collect.1 sum.1 list.3)))))))
      (call main chosen.1))))
