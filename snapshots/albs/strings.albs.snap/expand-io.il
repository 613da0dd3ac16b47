; after expand-io, language albs-streams, source albs, format 1
(program
  (let (word.1 (list chr)) (list-of chr 'h' 'i'))
  (do (apply (global print/<chr>) (list-push-back (list-push-back word.1 '!') '\x0a')))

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
