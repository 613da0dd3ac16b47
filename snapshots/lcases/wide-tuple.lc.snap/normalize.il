; after normalize, language normal, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (data %Group<Int*Int*Int*Int*Int> (case %group long long long long long))
  (data %Group<Int*Int*Int*Int*Int*Int> (case %group long long long long long long))

  (function row ((n.1 long))
    (tuple (data %Group<Int*Int*Int*Int*Int>) (data %Group<Int*Int*Int*Int*Int*Int>)
      (data %Group<Int*Int*Int*Int*Int>) (data %Group<Int*Int*Int*Int*Int*Int>)
      (data %Group<Int*Int*Int*Int*Int>) (data %Group<Int*Int*Int*Int*Int*Int>))
    (block
      (let (%group.1 (data %Group<Int*Int*Int*Int*Int>))
        (construct %Group<Int*Int*Int*Int*Int> %group n.1 n.1 n.1 n.1 n.1))
      (let (%group.2 (data %Group<Int*Int*Int*Int*Int*Int>))
        (construct %Group<Int*Int*Int*Int*Int*Int> %group n.1 n.1 n.1 n.1 n.1 n.1))
      (let (%group.3 (data %Group<Int*Int*Int*Int*Int>))
        (construct %Group<Int*Int*Int*Int*Int> %group n.1 n.1 n.1 n.1 n.1))
      (let (%group.4 (data %Group<Int*Int*Int*Int*Int*Int>))
        (construct %Group<Int*Int*Int*Int*Int*Int> %group n.1 n.1 n.1 n.1 n.1 n.1))
      (let (%group.5 (data %Group<Int*Int*Int*Int*Int>))
        (construct %Group<Int*Int*Int*Int*Int> %group n.1 n.1 n.1 n.1 n.1))
      (let (%group.6 (data %Group<Int*Int*Int*Int*Int*Int>))
        (construct %Group<Int*Int*Int*Int*Int*Int> %group n.1 n.1 n.1 n.1 n.1 n.1))
      (tuple %group.1 %group.2 %group.3 %group.4 %group.5 %group.6)))

  (function main () long
    (block
      (let (item-1.1 (data %Group<Int*Int*Int*Int*Int>))
        (item-2.1 (data %Group<Int*Int*Int*Int*Int*Int>))
        (item-3.1 (data %Group<Int*Int*Int*Int*Int>))
        (item-4.1 (data %Group<Int*Int*Int*Int*Int*Int>))
        (item-5.1 (data %Group<Int*Int*Int*Int*Int>))
        (item-6.1 (data %Group<Int*Int*Int*Int*Int*Int>)) (call row 7L))
      (let (group.1 (data %Group<Int*Int*Int*Int*Int>)) item-1.1)
      (let (chosen.1 long)
        (match group.1
          (case %group
            ((items-1.1 long) (items-2.1 long) (items-3.1 long) (items-4.1 long) (items-5.1 long))
            items-2.1)))
      (let (result.1 (fn () long)) (call wrap_with_io<Int> chosen.1))
      (apply result.1)))

  (function program-start () int
    (block
      (let (result.1 long) (call main))
      0))

  ; library code
  (function wrap_with_io<Int> ((x.1 long)) (fn () long)
    (lambda () long x.1)))
