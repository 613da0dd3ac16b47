; after call-main, language albs-exiting, source albs, format 1
(program
  (do (write-text (list-of chr 'h' 'i' '\x0a')))
  (exit 0))
