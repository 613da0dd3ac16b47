; after expand-io, language albs-streams, source albs, format 1
(program
  (function main ((args.1 (list (list chr)))) int
    (block
      (do (apply (global print/<chr>) (head (list chr) args.1 @3:11)))
      (rtn (listLength (list chr) args.1))))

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
