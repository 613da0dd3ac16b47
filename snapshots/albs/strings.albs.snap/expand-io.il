; after expand-io, language albs-streams, source albs, format 1
(program
  (do (write-text (list-of chr 'h' 'i' '\x0a'))))
