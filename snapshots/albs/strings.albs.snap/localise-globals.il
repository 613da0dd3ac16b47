; after localise-globals, language albs-uncurried, source albs, format 1
(program
  (let (word.1 (list chr)) (list-of chr 'h' 'i'))
  (do (print (list chr) (+ (list chr) word.1 (list-of chr '!' '\x0a')))))
