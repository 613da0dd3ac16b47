; after expand-library, language albs-expanded, source albs, format 1
(program
  (function main ((args.1 (list (list chr)))) int
    (block
      (do
        (apply (global print/<chr>)
          (begin
            (check (int!= (list-length args.1) 0) (fail @3:11 "head of an empty list"))
            (list-get args.1 0))))
      (rtn (list-length args.1))))

  (function print/<chr> ((value.1 (list chr))) void
    (block
      (do (write-text value.1))
      (if
        (choose (int!= (list-length value.1) 0)
          (byte= (list-get value.1 (int- (list-length value.1) 1)) '\x0a')
          false)
        (block
          (rtn void))
        (block))
      (rtn (write-byte '\x0a')))))
