; after expand-library, language albs-expanded, source albs, format 1
(program
  (function main ((args.1 (list (list chr)))) int
    (block
      (rtn (list-length args.1)))))
