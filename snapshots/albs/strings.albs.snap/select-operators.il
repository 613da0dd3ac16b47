; after select-operators, language albs-selected, source albs, format 1
(program
  (let (word.1 (list chr)) (list-of chr 'h' 'i'))
  (do (print (list chr) (list-push-back (list-push-back word.1 '!') '\x0a'))))
